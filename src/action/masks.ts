import * as core from '@actions/core';

/** A shorter mask, such as a lone `{`, would hide ordinary text for the rest of the job. */
const SHORTEST = 4;
/** Far above a secret's 48 KB in any spelling. Only a template that doubles a value gets here. */
const LONGEST = 1024 * 1024;

/** Registers secrets with the runner line by line, each line once. */
export function masker(): (secret: string) => void {
  const registered = new Set<string>();
  return (secret) => {
    for (const part of secret.slice(0, LONGEST).split(/[\r\n]+/)) {
      // The runner also masks a mask's trimmed form, however short that is.
      const line = part.trim();
      if (Array.from(line.slice(0, 2 * SHORTEST)).length < SHORTEST || registered.has(line))
        continue;
      registered.add(line);
      core.setSecret(part);
    }
  };
}
