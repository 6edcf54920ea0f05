import { PIECE } from '../../report/hidden-texts.js';

// `secrets: ${{ secrets.PW }}` is a common mistake. A list's entry that nothing sets and no template
// uses can be told from such a value only by its looks.

/** A word such as `TOKEN`, `S3`, `K8S` or `2024`. */
const CAPITALS = /^(?:[A-Z]+(?:\d{1,2}[A-Z]*)?|\d{1,4})$/;
/** Words such as `image`, `imageTag` or `Host2`. */
const CAMEL_CASE = /^[A-Za-z][a-z]*(?:[A-Z][a-z]+)*\d{0,2}$/;

/** GitHub keeps the names of secrets in upper case, so any other entry of `secrets` is doubtful. */
export function isPlainlyName(entry: string, inSecrets: boolean): boolean {
  const words = entry.split(/[_.:-]+/).filter((word) => word !== '');
  if (inSecrets) {
    // `HUNTER22` is more likely a password, and `OAUTH2CLIENTSECRET` a name.
    const isLoneCode = words.length === 1 && entry.length >= PIECE && /\d$/.test(entry);
    return !isLoneCode && words.every((word) => CAPITALS.test(word));
  }
  return (
    entry.length < PIECE || words.every((word) => CAPITALS.test(word) || CAMEL_CASE.test(word))
  );
}
