// Every format.
export { android } from './xml/android.js';
export { dotenv, env } from './env/index.js';
export { envLiteral } from './env/literal.js';
export { hcl } from './hcl.js';
export { html } from './html.js';
export { ini } from './ini/index.js';
export { javascript } from './javascript/index.js';
export { json } from './manifests/json.js';
export { compose, kubernetes, yaml } from './manifests/index.js';
export { nginx } from './nginx.js';
export { php } from './php.js';
export { properties } from './properties/index.js';
export { python } from './python.js';
export { shell } from './shell.js';
export { sql } from './sql.js';
export { toml } from './toml/index.js';
export { xml } from './xml/index.js';
