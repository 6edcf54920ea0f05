import { main } from './main.js';

// If nobody reads the log any more, that is no reason to fail a step that has changed files.
process.stdout.on('error', () => {});

await main();
