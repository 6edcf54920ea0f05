import toml from '@iarna/toml';
import { parse } from 'yaml';
import { runForMessages } from '../support/in-process.js';
import { ROOT, filesIn } from '../support/project.js';
import { ACTION, runAction } from '../support/runner.js';

// Worked examples, one to a line, in one file for each topic.
//
// A case gives a `file` name, its `template`, any other `files`, the `env` and the inputs (`with`).
// Where `template` is null, the file does not exist yet and there is no `input`. Then:
//
//   text, text_in, data  The file's exact text, one of several, or the data that it parses to.
//   error                The step fails, no file changes, and an error holds this word.
//   warning              A warning holds this word.
//   notice               A notice holds this word, and there is no warning.
//   quiet, silent        There is no warning; there is neither a warning nor a notice.
//   avoid                This text is in no log line, summary, output or report.

const cases = Object.values(filesIn(`${ROOT}/__tests__/fixtures/cases`))
  .flatMap((text) => text.trim().split('\n'))
  .map((line) => JSON.parse(line));

const messages = (list) => list.map(({ message }) => message).join('\n');

/** Every string in some data, so that JSON's escapes hide nothing from a search. */
const stringsIn = (data) =>
  typeof data === 'object'
    ? Object.entries(data ?? {})
        .flat()
        .flatMap(stringsIn)
    : [String(data)];

const dataOf = (file, text) =>
  file.endsWith('.toml')
    ? JSON.parse(JSON.stringify(toml.parse(text)))
    : parse(text, { merge: true });

const CHECKS = {
  text: (run, text, { file }) => expect(run.read(file)).toBe(text),
  text_in: (run, texts, { file }) => expect(texts).toContain(run.read(file)),
  data: (run, data, { file }) => expect(dataOf(file, run.read(file))).toEqual(data),
  error: (run, _, { files }) => expect(filesIn(run.workspace)).toEqual(files),
  warning: (run, word) => expect(messages(run.warnings)).toContain(word),
  notice: (run, word) =>
    expect([messages(run.notices), run.warnings]).toEqual([expect.stringContaining(word), []]),
  quiet: (run) => expect(run.warnings).toEqual([]),
  silent: (run) => expect([...run.warnings, ...run.notices]).toEqual([]),
  avoid: ({ log, errors, warnings, notices, summary, outputs, report }, text) => {
    const shown = [log, messages([...errors, ...warnings, ...notices]), summary, outputs, report];
    expect(stringsIn(shown).filter((view) => view.includes(text))).toEqual([]);
  },
};
const GIVEN = ['topic', 'name', 'file', 'template', 'files', 'env', 'with'];

test.each(cases)('$topic: $name', async (given) => {
  const { file, template, env, with: inputs, error } = given;
  const checks = Object.keys(given).filter((field) => !GIVEN.includes(field));
  expect(checks).not.toEqual([]);
  expect(Object.keys(CHECKS)).toEqual(expect.arrayContaining(checks));

  const exists = template !== null;
  const files = { ...(exists && { [file]: template }), ...given.files };
  const isMisspelt = Object.keys(inputs ?? {}).some((name) => !(name in ACTION.inputs));
  const run = await ('avoid' in given || isMisspelt ? runAction : runForMessages)({
    files,
    inputs: { ...(exists && { input: file }), ...inputs },
    env,
  });
  expect([run.status, messages(run.errors)]).toEqual(
    error === undefined ? [0, ''] : [1, expect.stringContaining(error)],
  );
  for (const field of checks) CHECKS[field](run, given[field], { file, files });
});
