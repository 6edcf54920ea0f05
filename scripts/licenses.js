import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function notice(folder) {
  const { name, version, license, author } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  );
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file
    ? readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim()
    : `Copyright ${author?.name ?? author}`;
  return `${name} ${version}\n${license}\n\n${text}\n`;
}

/** The licences of the packages in a bundle. ncc's own list misses the ES modules that it merges. */
export function licenses(compilation) {
  const modules = [...compilation.modules].flatMap((module) => module.modules ?? module);
  const folders = modules
    .map(({ resource }) => PACKAGE_FOLDER.exec(resource ?? '')?.[0])
    .filter((folder) => folder && !folder.endsWith('ncc'));
  return [...new Set([...new Set(folders)].map(notice))].sort().join(`\n${'-'.repeat(72)}\n\n`);
}
