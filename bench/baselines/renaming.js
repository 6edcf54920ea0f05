// The bare script with a safe write: every result goes to a new file before any is renamed.
import { readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';

const env = { ...process.env };
const paths = readdirSync('k8s').map((name) => `k8s/${name}`);
for (const path of paths) {
  const text = readFileSync(path, 'utf8');
  writeFileSync(
    `${path}.new`,
    text.replace(/\$\{(\w+)\}/g, (_, variable) => env[variable] ?? ''),
  );
}
for (const path of paths) renameSync(`${path}.new`, path);
