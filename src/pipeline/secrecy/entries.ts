import { PIECE } from '../../report/hidden-texts.js';

// `secrets: ${{ secrets.PW }}` is an easy slip. A list's entry that nothing sets and no template
// uses can be told from such a value only by its looks.

/** A word such as `TOKEN`, `S3`, `K8S` or `2024`. */
const CAPITALS = /^(?:[A-Z]{1,12}(?:\d{1,2}[A-Z]?)?|\d{1,4})$/;
/** Words such as `image`, `imageTag` or `Host2`. */
const CAMEL_CASE = /^[A-Za-z][a-z]{0,13}(?:[A-Z][a-z]{1,13}){0,4}\d{0,2}$/;

/** GitHub keeps the names of secrets in upper case, so any other entry of `secrets` is doubtful. */
export function isPlainlyName(entry: string, inSecrets: boolean): boolean {
  const words = entry.split(/[_.:-]+/).filter((word) => word !== '');
  if (inSecrets) {
    const isLoneCode = words.length === 1 && entry.length >= PIECE && /\d/.test(entry);
    return !isLoneCode && words.every((word) => CAPITALS.test(word));
  }
  return (
    entry.length < PIECE || words.every((word) => CAPITALS.test(word) || CAMEL_CASE.test(word))
  );
}
