import { main } from './main.js';
import { writeLogDirectly } from './standard-output.js';

writeLogDirectly();
// dist/post.js only loads this bundle, so that every job does not download the toolkit twice.
if (/[\\/]post\.js$/.test(process.argv[1] ?? ''))
  void import('./post.js').then(({ post }) => post());
else void main();
