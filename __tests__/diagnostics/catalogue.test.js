import fs from 'node:fs';
import path from 'node:path';
import { CATALOGUE, SECTIONS } from '../../src/diagnostics/catalogue/index.js';
import { ROOT, read } from '../support/project.js';
import { runAction } from '../support/runner.js';

const entries = Object.entries(CATALOGUE);

test('each code is in lower case with hyphens, and in one section of the manual', () => {
  const codes = Object.values(SECTIONS).flatMap(Object.keys);
  expect(codes.toSorted()).toEqual(Object.keys(CATALOGUE).sort());
  expect(codes.filter((code) => !/^[a-z][a-z\d]*(?:-[a-z\d]+)*$/.test(code))).toEqual([]);
  expect(read('docs/messages.md').match(/(?<=^### `).*(?=`)/gm)).toEqual(codes);
});

test('each code is reported somewhere', () => {
  const source = fs
    .readdirSync(path.join(ROOT, 'src'), { recursive: true })
    .filter((name) => name.endsWith('.ts') && !name.includes('catalogue'))
    .map((name) => read(`src/${name}`))
    .join('\n');
  expect(Object.keys(CATALOGUE).filter((code) => !source.includes(`'${code}'`))).toEqual([]);
});

const examples = entries.filter(([, { example }]) => typeof example !== 'string');

test.concurrent.each(examples)("the manual's example of %s draws it", async (code, entry) => {
  const { file = 'app.yaml', text, files, with: inputs, env } = entry.example;
  const hasFile = text !== undefined;
  const run = await runAction({
    files: { ...(hasFile && { [file]: text }), ...files },
    inputs: { ...(hasFile && { input: file }), ...inputs },
    env,
  });
  const drawn = run.commands.filter(({ message }) => message.endsWith(` [${code}]`));
  expect(drawn.map(({ name }) => name)).toContain(entry.level);
  expect(run.log).not.toContain('undefined');
  expect(run.status).toBe(Number(entry.level === 'error'));
});
