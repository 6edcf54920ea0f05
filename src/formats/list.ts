// Every format. Their names, the choices of `escape` and the types follow from this list.
export * from './env.js';
export * from './ini.js';
export * from './json.js';
export * from './properties.js';
export * from './toml.js';
export * from './xml.js';
export * from './yaml/index.js';
