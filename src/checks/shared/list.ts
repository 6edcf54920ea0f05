// Written by `npm run generate`, from the files in src/checks.

export { check as filterAfterDefault } from '../filter-after-default.js';
export { check as finalLineBreak } from '../final-line-break.js';
export { check as looseMatch } from '../loose-match.js';
export { check as misreadValue } from '../misread-value.js';
export { check as misspeltInput } from '../misspelt-input.js';
export { check as mixedDollars } from '../mixed-dollars.js';
export { check as nameOrDefault } from '../name-or-default.js';
export { check as nearlyReference } from '../nearly-reference.js';
export { check as noReference } from '../no-reference.js';
export { check as otherSyntax } from '../other-syntax.js';
export { check as referenceInValue } from '../reference-in-value.js';
export { check as replacedSecret } from '../replaced-secret.js';
export { check as runsOn } from '../runs-on.js';
export { check as scriptDefault } from '../script-default.js';
export { check as scriptName } from '../script-name.js';
export { check as shortSecret } from '../short-secret.js';
export { check as springDefault } from '../spring-default.js';
export { check as undeclaredSecret } from '../undeclared-secret.js';
export { check as unfilled } from '../unfilled.js';
export { check as unlisted } from '../unlisted.js';
export { check as valueInSecrets } from '../value-in-secrets.js';
