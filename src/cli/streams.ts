export * from '../files/streams.js';
