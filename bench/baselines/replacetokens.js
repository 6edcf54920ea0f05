import { replaceTokens } from '@qetza/replacetokens';

// Its log of every file is left out of its time.
for (const method of ['debug', 'info', 'group', 'groupEnd']) console[method] = () => {};
const token = { pattern: 'custom', prefix: '${', suffix: '}' };
await replaceTokens('k8s/*.yaml', (name) => process.env[name], { token });
