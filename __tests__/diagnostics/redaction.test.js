import path from 'node:path';
import { NAME, OPTION_TEXT, PATH, QUOTE, SHOW_ALL } from '../../src/diagnostics/argument-types.js';
import { CATALOGUE } from '../../src/diagnostics/catalogue/index.js';
import { messageOf } from '../../src/diagnostics/message.js';
import { FilledFiles } from '../../src/files/filled.js';
import { OptionReader } from '../../src/options/reader.js';
import { readSettings } from '../../src/options/settings.js';
import { run } from '../../src/pipeline/run.js';
import { folderWith } from '../support/project.js';

// Walks the catalogue, so a new code is covered as soon as it has an entry. Each argument that can
// show a text is given a secret, and the run's own redactor makes the report.

const SECRET = 'Zq8vT3mLp0Xw7';
const PIECE = SECRET.slice(2, 10);

/** The forms in which an argument can take a text. The proxy has it in every field. */
function shapesOf(text) {
  const record = new Proxy({ text }, { get: (_, key) => (key === 'file' ? undefined : text) });
  return [text, [text], record, [record], [[text]]];
}

function attempt(work) {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** A value for an argument that holds `text`, and the kinds of redaction that it asks for. */
function probe(type, text) {
  for (const given of shapesOf(text)) {
    const kinds = new Set();
    const spy = (kind) => (shown) => kinds.add(kind) && shown;
    const redactor = { name: spy('name'), path: spy('path'), quote: spy('quote') };
    const shown = attempt(() => JSON.stringify(type.show(given, redactor)));
    // A number or a flag gives back whatever it gets, and the compiler keeps text out of it.
    if (shown?.includes(text) && kinds.size > 0) return { given, kinds };
  }
  return undefined;
}

/** Stands for a phrase or a choice, whose keys the test does not know. */
const fixed = { show: () => 'fixed' };

const CODES = Object.entries(CATALOGUE).flatMap(([code, entry]) => {
  const probes = Object.entries(entry.args).map(([key, type]) => [key, probe(type, SECRET)]);
  const texts = probes.filter(([, found]) => found);
  return texts.length === 0 ? [] : [[code, Object.fromEntries(texts)]];
});

/** Runs `work` while the code's message is all of its arguments, whichever its sentence would use. */
async function showingAllArguments(code, texts, work) {
  const entry = CATALOGUE[code];
  const { args, message } = entry;
  entry.args = Object.fromEntries(
    Object.entries(args).map(([key, type]) => [key, texts[key] ? type : fixed]),
  );
  entry.message = (shown) => JSON.stringify(shown);
  try {
    return await work();
  } finally {
    Object.assign(entry, { args, message });
  }
}

const directory = folderWith({ 'a.txt': '$PW' });

async function reportOf(options, host) {
  const given = { input: 'a.txt', 'dry-run': 'true', ...options };
  const settings = readSettings(new OptionReader((name) => given[name], String), true);
  const { report } = await run(settings, {
    directory,
    ownsProcess: false,
    environment: {},
    ...host,
  });
  return report;
}

function diagnosticWith(code, texts) {
  const args = Object.entries(texts).map(([key, { given }]) => [key, given]);
  return { code, args: Object.fromEntries(args), level: 'warning', file: 'a.txt' };
}

async function expectHidden(code, texts, options, host) {
  const found = diagnosticWith(code, texts);
  await showingAllArguments(code, texts, async () => {
    expect(messageOf(found, SHOW_ALL)).toContain(SECRET);
    const { problems } = await reportOf(options, { ...host, diagnostics: [found] });
    expect(problems[0].code).toBe(code);
    expect(problems[0].message).not.toContain(PIECE);
  });
}

test('the walk finds every argument of the types for text', () => {
  const direct = Object.entries(CATALOGUE).flatMap(([code, { args }]) =>
    Object.keys(args)
      .filter((key) => [NAME, PATH, QUOTE, OPTION_TEXT].includes(args[key]))
      .map((key) => `${code}.${key}`),
  );
  const found = CODES.flatMap(([code, texts]) => Object.keys(texts).map((key) => `${code}.${key}`));
  expect(found).toEqual(
    expect.arrayContaining([...direct, 'required.note', 'unfilled.kept', 'other-syntax.spelling']),
  );
});

test.each(CODES)('%s hides a declared secret in every argument', (code, texts) =>
  expectHidden(code, texts, { secrets: 'PW' }, { environment: { PW: SECRET } }),
);

describe('in a file that an earlier step has filled', () => {
  const record = path.join(folderWith(), 'record');
  beforeAll(() =>
    reportOf(
      { 'dry-run': 'false' },
      { environment: { PW: SECRET }, filledFiles: new FilledFiles(record) },
    ),
  );

  // Paths and options do not come from a file's text.
  const fromFile = CODES.flatMap(([code, texts]) => {
    const own = Object.entries(texts).filter(([, { kinds }]) => !kinds.has('path'));
    return own.length === 0 ? [] : [[code, Object.fromEntries(own)]];
  });

  test.each(fromFile)('%s hides names and quotes, with no secret declared', (code, texts) =>
    expectHidden(code, texts, {}, { filledFiles: new FilledFiles(record) }),
  );
});
