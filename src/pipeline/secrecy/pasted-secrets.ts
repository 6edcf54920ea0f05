import { isTooShortToMask, linesToMask } from '../../base/mask-length.js';
import type { Settings } from '../../options/settings.js';
import { placesOf } from '../../report/preview/spellings.js';
import type { Variables } from '../../variables/variables.js';

/**
 * After `set: password=${{ secrets.PW }}`, a secret reaches the result with no reference. Gives a
 * function that finds how a result spells such secrets, so that these forms can be masked.
 */
export function pastedSecrets(
  { set, template }: Settings,
  variables: Variables,
): (result: string) => string[] {
  const inputs = `${set?.text ?? ''}\n${template ?? ''}`;
  const pasted = [...variables.secretValues()]
    .flatMap(({ value }) => linesToMask(value))
    .map((line) => line.trim())
    .filter((line) => !isTooShortToMask(line) && placesOf(line, inputs).length > 0)
    // There it is a template's text, in which `$$NAME` may lose a dollar.
    .flatMap((line) => [...new Set([line, line.replace(/\$\$(?=[{a-z_])/gi, '$')])]);
  return (result) =>
    pasted.flatMap((line) =>
      placesOf(line, result).map(({ start, end }) => result.slice(start, end)),
    );
}
