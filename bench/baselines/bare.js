// Reads each file, does one replacement and writes it back, with no checks.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';

const env = { ...process.env };
for (const name of readdirSync('k8s')) {
  const text = readFileSync(`k8s/${name}`, 'utf8');
  writeFileSync(
    `k8s/${name}`,
    text.replace(/\$\{(\w+)\}/g, (_, variable) => env[variable] ?? ''),
  );
}
