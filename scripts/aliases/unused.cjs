// @actions/core imports an HTTP client, with undici, and a process runner. They would double the
// action's start-up time, and serve only `getIDToken` and `platform`, which ESLint bars. So the
// action's bundle has this empty module in their place. The comment's client, in dist/github, is
// a bundle of its own with the real HTTP client.
module.exports = {};
