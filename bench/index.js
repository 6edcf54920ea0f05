// npm run bench [WORD]: runs the comparisons whose title has WORD, or all, and prints Markdown.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { awkwardInputs } from './awkward.js';
import { NODE, here } from './contenders.js';
import { measure } from './measure.js';
import { comparisons } from './speed.js';

const UNITS = { ratio: '×', mb: 'MB', ms: 'ms' };
const whole = (number) =>
  Number.isNaN(number) ? 'not measured' : Math.round(number).toLocaleString('en-US');

function verdict(result, target = {}) {
  const parts = Object.entries(target).map(([key, most]) => {
    if (result[key] > most) process.exitCode = 1;
    const word = Number.isNaN(result[key]) ? 'unknown' : result[key] > most ? 'MISSED' : 'met';
    return `${most.toLocaleString('en-US')} ${UNITS[key]}: ${word}`;
  });
  return parts.join(', ');
}

function print({ title, targets, unrelated }, results) {
  const row = (name, ms, ratio, mb, target) =>
    `| ${[name, ms, ...(unrelated ? [] : [ratio]), mb, target].join(' | ')} |`;
  console.log(`\n### ${title}\n`);
  console.log(row('', 'ms', 'Ratio', 'Peak MB', 'Target'));
  console.log(row('---', '--:', '--:', '--:', '---'));
  for (const { name, ms, mb } of results) {
    const ratio = ms / results[0].ms;
    console.log(
      row(name, whole(ms), ratio.toFixed(2), whole(mb), verdict({ ms, mb, ratio }, targets[name])),
    );
  }
}

if (!existsSync(here('node_modules'))) {
  execSync('npm install --no-package-lock --no-audit --no-fund', {
    cwd: here('.'),
    stdio: ['ignore', 2, 2],
  });
}
const version = (program) =>
  execFileSync(program, ['--version'], { encoding: 'utf8' }).split('\n')[0];
console.log(
  `${cpus().length} cores of ${cpus()[0].model}, ${whole(totalmem() / 2 ** 30)} GiB, ${process.platform}`,
);
console.log(`Node ${version(NODE)}, ${version('envsubst')}`);

const folder = mkdtempSync(join(tmpdir(), 'envfill-bench-'));
try {
  for (const comparison of [...comparisons(folder), awkwardInputs(folder)]) {
    if (!comparison.title.toLowerCase().includes(process.argv[2]?.toLowerCase() ?? '')) continue;
    print(comparison, measure(folder, comparison.contenders(), comparison.rounds));
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
