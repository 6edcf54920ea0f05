import { execFileSync } from 'node:child_process';
import jsYaml from 'js-yaml';
import { MANIFEST_CODES } from '../../src/diagnostics/catalogue/manifests.js';
import { chooseFormat } from '../../src/formats/index.js';
import { fill } from '../support/engine.js';
import { CORPUS, corpus, describeIf, filesIn, hasGnuEnvsubst } from '../support/project.js';
import { runAction } from '../support/runner.js';

const files = corpus();
const templates = Object.entries(files ?? {}).map(([name, bytes]) => [name, bytes.toString()]);
const namesIn = (text) => [
  ...new Set(Array.from(text.matchAll(/\$\{?([A-Za-z_]\w*)/g), (match) => match[1])),
];
const valuesFor = (text, value) =>
  Object.fromEntries(namesIn(text).map((name, index) => [name, value(index)]));

/** The data with every scalar blanked. */
const shape = (data) =>
  typeof data !== 'object' || data === null || data instanceof Date
    ? 0
    : Object.entries(data).map(([key, item]) => [/v\d+w/.test(key) || key, shape(item)]);

const READERS = { yaml: (text) => jsYaml.loadAll(text), json: JSON.parse };

describeIf(files, `the corpus in ${CORPUS}`, 'real templates', () => {
  describeIf(hasGnuEnvsubst(), 'GNU envsubst', 'under syntax: gnu', () => {
    test("come out of the action as GNU envsubst's bytes", async () => {
      const names = namesIn(templates.join('')).filter(
        (name, index) => index % 3 > 0 && !/^(PATH|LANG|NODE_.*)$/.test(name),
      );
      const env = Object.fromEntries(names.map((name, index) => [name, `é "${index}" #$A`]));
      env.PATH = process.env.PATH;
      const inputs = { input: '.', syntax: 'gnu', escape: 'none', 'on-missing': 'empty' };
      const run = await runAction({ files, inputs, env });
      expect(run.errors).toEqual([]);
      // The runner's variables are the action's too.
      const all = { GITHUB_SHA: 'abc123', GITHUB_REPOSITORY: 'acme/shop', ...env };
      for (const [name, input] of Object.entries(files)) {
        expect([name, run.read(name)]).toEqual([
          name,
          execFileSync('envsubst', { input, env: all }).toString(),
        ]);
      }
    });
  });

  test('are unchanged under an allow-list that they do not use', async () => {
    const run = await runAction({
      files,
      inputs: { input: '.', output: 'out/', allow: 'NOT_USED_HERE' },
    });
    expect(run.errors).toEqual([]);
    expect(filesIn(`${run.workspace}/out`, null)).toEqual(files);
  });

  const escaped = templates
    .map(([name, text]) => ({ name, text, escape: chooseFormat('auto', [name]).formatName }))
    .filter(({ escape }) => escape !== 'none');

  test.each(escaped)(
    '$name takes harmless values as plain substitution does',
    ({ text, escape }) => {
      const variables = valuesFor(text, (index) =>
        escape === 'json' || escape === 'toml' ? `${index + 1}` : `v${index}w`,
      );
      const [ours, plain] = [escape, 'none'].map((format) =>
        fill(text, variables, { escape: format }),
      );
      const withoutComments = (result) => result.text.replace(/(^|\s)(#|;|<!--|\/\/).*/g, '');
      expect(ours.errors).toEqual(plain.errors);
      expect(withoutComments(ours)).toBe(withoutComments(plain));
    },
  );

  const AWKWARD = [' #x', ': x', '\nadmin: true', '"\\', "'", ', x]}', '\r\n\t\x1b'];
  test.each(escaped.filter(({ escape }) => READERS[escape]))(
    '$name keeps its structure, or names the remedy',
    ({ text, escape }) => {
      const render = (suffix) =>
        fill(
          text,
          valuesFor(text, (index) => `v${index}w${suffix}`),
          { escape },
        );
      let expected;
      try {
        expected = shape(READERS[escape](render('').text));
      } catch {
        expected = 'not valid';
      }
      for (const result of AWKWARD.map(render)) {
        for (const message of result.errors) expect(message).toMatch(/raw|escape: none/);
        if (result.errors.length > 0) continue;
        if (expected === 'not valid') expect(() => READERS[escape](result.text)).toThrow();
        else expect(shape(READERS[escape](result.text))).toEqual(expected);
      }
    },
  );
});

const ABOUT_VALUES = [...Object.keys(MANIFEST_CODES), 'filter-after-default', 'final-line-break'];

function suitable(name, index) {
  if (/GPU_PER|REPLICAS|^(?:CPU|MEMORY|CONTAINER_PORT)$/.test(name)) return '2';
  return /_BUNDLE$/.test(name) ? btoa('a certificate') : `v${index}w`;
}

describeIf(files, `the corpus in ${CORPUS}`, 'real templates with their names in allow', () => {
  test.each(templates)(
    "%s draws no message about a value, and no warning but for Spring's defaults and bare words",
    (file, text) => {
      const allow = namesIn(text).filter((name) => !/[a-z]/.test(name));
      const variables = Object.fromEntries(
        allow.map((name, index) => [name, suitable(name, index)]),
      );
      const { warnings, codes } = fill(text, variables, { file, allow });
      expect(codes.filter((code) => ABOUT_VALUES.includes(code))).toEqual([]);
      // A word that stands bare in JSON or TOML is quoted as a guess.
      expect(warnings.filter((message) => !/Spring|which is a guess/.test(message))).toEqual([]);
    },
  );
});
