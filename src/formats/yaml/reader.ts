// The parts of YAML that need a document's structure. They load together, through reader.lazy.ts.
export { lenientRaws } from './lenient-raws.js';
export { TokenReader } from './lexer.js';
export { firstError } from './validity.js';
export { writeYaml } from './write.js';
