const SECRET_WORD =
  /(?:PASS(?:WORD|WD|PHRASE)|SECRET|TOKEN|CREDENTIAL|CONNECTION_?STRING|(?:API|ACCESS|PRIVATE)KEY|KEYSTORE|KUBECONFIG)S?(?=_|$)|(?:^|_)(?:PASS|PWD?|KEY|PAT|DSN|SALT|CREDS|WEBHOOK|(?:DATABASE|DB)_UR[IL])(?=_|$)/;
/** `TOKEN_TTL` and `SECRET_NAME` are about a secret, and as secrets they would lose their type. */
const ABOUT_A_SECRET =
  /(?:^|_)PUB(?:LIC)?_|_(?:NAME|FILE|PATH|DIR|ID|ARN|REF|TYPE|TTL|TIMEOUT|EXPIRY|LIFETIME|SECONDS|MINUTES|HOURS|DAYS|LENGTH|SIZE|COUNT|ENABLED|REQUIRED|PREFIX|HEADER|HOST|PORT|ENDPOINT|PROVIDER)$|(?:TOKEN|KEY)_UR[IL]$/;

/** Whether a name such as `DB_PASSWORD`, `apiKey` or `db.password` seems to be that of a secret. */
export function looksSecret(name: string): boolean {
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z])|[.:-]/g, '_')
    .replace(/_?\d+$/, '')
    .toUpperCase();
  return SECRET_WORD.test(words) && !ABOUT_A_SECRET.test(words);
}
