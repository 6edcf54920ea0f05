import { main } from './main.js';

// If nobody reads the log any more, that is no reason to fail a step that has changed files.
process.stdout.on('error', () => {});

// dist/post.js only loads this bundle, so that every job does not download the toolkit twice.
if (/[\\/]post\.js$/.test(process.argv[1] ?? ''))
  void import('./post.js').then(({ post }) => post());
else void main();
