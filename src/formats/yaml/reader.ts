// All that has to read a document's structure.
export { lenientRaws } from './lenient-raws.js';
export { TokenReader } from './lexer.js';
export { firstError } from './validity.js';
export { writeYaml } from './write.js';
