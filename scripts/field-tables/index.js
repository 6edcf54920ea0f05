// Writes the tables of fields in src/formats/manifests/tables: all of them, or those that are named.
// Their form is that of `Fields` in src/formats/manifests/fields.ts.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { compose } from './compose.js';
import { customResources } from './custom-resources.js';
import { ecs } from './ecs.js';
import { kubernetes } from './kubernetes.js';

const FOLDER = fileURLToPath(new URL('../../src/formats/manifests/tables', import.meta.url));
const TABLES = { kubernetes, 'custom-resources': customResources, compose, ecs };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TABLES);
for (const name of names) {
  if (!Object.hasOwn(TABLES, name))
    throw new Error(`There is no table ${name}. The tables are ${Object.keys(TABLES).join(', ')}.`);
  const scratch = mkdtempSync(join(tmpdir(), 'envfill-fields-'));
  try {
    const table = { command: `npm run generate:fields ${name}`, ...(await TABLES[name](scratch)) };
    const filepath = join(FOLDER, `${name}.json`);
    const options = { ...(await resolveConfig(filepath)), filepath };
    writeFileSync(filepath, await format(JSON.stringify(table), options));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
