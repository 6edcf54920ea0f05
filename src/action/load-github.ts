import type * as github from './github/index.js';

/**
 * GitHub's client is larger than the action, so it is a bundle of its own, and is loaded only to post
 * a comment. The path is the same in `src` and in `dist`, so the bundler is told to leave it.
 */
export const loadGitHub = (): Promise<typeof github> =>
  import(/* webpackIgnore: true */ './github/index.js');
