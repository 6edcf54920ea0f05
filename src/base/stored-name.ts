/** Where GitHub keeps a name's value, such as `vars.TAG`. It takes only letters, digits and `_`, and no `GITHUB_` in front. */
export function storedName(name: string, isSecret: boolean): string {
  if (isSecret && name === 'GITHUB_TOKEN') return `secrets.${name}`;
  const word = name.replace(/\W/g, '_').replace(/^GITHUB_/i, 'GH_');
  return `${isSecret ? 'secrets' : 'vars'}.${word}`;
}

/** The line that passes a name in a step's `env:`. */
export const envLine = (name: string, isSecret: boolean): string =>
  `${name}: \${{ ${storedName(name, isSecret)} }}`;
