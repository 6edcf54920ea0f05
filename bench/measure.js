import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';

const GNU_TIME = '/usr/bin/time';
const hasGnuTime = existsSync(GNU_TIME) && spawnSync(GNU_TIME, ['--version']).status === 0;
const TIME_OUT_MS = 120_000;

/** Runs a contender once. Its preparation and its check are not timed. */
function runOnce(folder, { name, command, env, stdin, prepare, check }, weigh) {
  prepare?.();
  const [program, ...args] = weigh ? [GNU_TIME, '-f', '%M', '-o', 'peak', ...command] : command;
  const files = [
    stdin ? openSync(`${folder}/${stdin}`) : 'ignore',
    openSync(`${folder}/stdout`, 'w'),
  ];
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, {
    cwd: folder,
    env: { PATH: process.env.PATH, ...env },
    stdio: [...files, 'pipe'],
    timeout: TIME_OUT_MS,
  });
  const ms = performance.now() - start;
  for (const file of files) if (file !== 'ignore') closeSync(file);
  if (!(check ? check(status) : status === 0))
    throw new Error(`${name} gave a wrong result (status ${status}).\n${stderr}`);
  const peakKb = weigh ? /(\d+)\s*$/.exec(readFileSync(`${folder}/peak`, 'utf8'))[1] : NaN;
  return { ms, mb: (peakKb * 1024) / 1e6 };
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Median time and peak memory. A first round warms up and weighs; then the contenders take turns. */
export function measure(folder, contenders, rounds) {
  const results = contenders.map((contender) => ({
    name: contender.name,
    mb: runOnce(folder, contender, hasGnuTime).mb,
    times: [],
  }));
  for (let round = 0; round < rounds; round++) {
    contenders.forEach((_, turn) => {
      const index = (round + turn) % contenders.length;
      results[index].times.push(runOnce(folder, contenders[index], false).ms);
    });
  }
  return results.map(({ name, mb, times }) => ({ name, mb, ms: median(times) }));
}
