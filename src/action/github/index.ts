// The entry of dist/github, which has the toolkit's real HTTP client.
export { context, getOctokit } from '@actions/github';
