// npm run bench [WORD]: runs the comparisons whose title has WORD, or all, and prints Markdown.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { awkwardInputs } from './awkward.js';
import { NODE, here } from './contenders.js';
import { measure } from './measure.js';
import { comparisons } from './speed.js';

const whole = (number) =>
  Number.isNaN(number) ? 'not measured' : Math.round(number).toLocaleString('en-US');

function verdict(measured, most) {
  if (Number.isNaN(measured)) return 'unknown';
  if (measured <= most) return 'met';
  process.exitCode = 1;
  return 'MISSED';
}

function describeTarget(result, { ratio, to, ms, mb } = {}, results) {
  const parts = [];
  if (ratio) {
    const base = to ? results.find(({ name }) => name === to) : results[0];
    const measured = result.ms / base.ms;
    const what = to ? ` ${to}, and is ${measured.toFixed(2)}` : '';
    parts.push(`${ratio} ×${what}: ${verdict(measured, ratio)}`);
  }
  if (ms) parts.push(`${whole(ms)} ms: ${verdict(result.ms, ms)}`);
  if (mb) parts.push(`${mb} MB: ${verdict(result.mb, mb)}`);
  return parts.join(', ');
}

function printTable(folder, { contenders, rounds, targets }) {
  const results = measure(folder, contenders(), rounds);
  const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
  row('', 'ms', 'Ratio', 'Peak MB', 'Target');
  row('---', '--:', '--:', '--:', '---');
  for (const result of results) {
    const { name, ms, mb } = result;
    const target = describeTarget(result, targets[name], results);
    row(name, whole(ms), (ms / results[0].ms).toFixed(2), whole(mb), target);
  }
}

/** For many unrelated inputs with one target: the extremes, and each miss. */
function printSummary(folder, { contenders, rounds, mostMs }) {
  const all = contenders();
  const [results, misses] = [[], []];
  for (const contender of all) {
    try {
      const [result] = measure(folder, [contender], rounds);
      results.push(result);
      if (result.ms > mostMs) misses.push(`${result.name} took ${whole(result.ms)} ms.`);
    } catch (error) {
      misses.push(error.message.split('\n')[0]);
    }
  }
  console.log(
    `${all.length - misses.length} of ${all.length} inputs gave the right result within ${whole(mostMs)} ms.\n`,
  );
  for (const [key, title, unit] of [
    ['ms', 'Slowest', 'ms'],
    ['mb', 'Most memory', 'MB'],
  ]) {
    const [top] = results.filter((result) => result[key] > 0).sort((a, b) => b[key] - a[key]);
    if (top) console.log(`- ${title}: ${whole(top[key])} ${unit}, for ${top.name}.`);
  }
  for (const miss of misses) console.log(`- MISSED: ${miss}`);
  if (misses.length > 0) process.exitCode = 1;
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
    console.log(`\n### ${comparison.title}\n`);
    (comparison.mostMs ? printSummary : printTable)(folder, comparison);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
