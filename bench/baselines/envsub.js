import { readdirSync } from 'node:fs';
import envsub from 'envsub';

for (const name of readdirSync('k8s')) {
  await envsub({ templateFile: `k8s/${name}`, outputFile: `k8s/${name}`, options: {} });
}
