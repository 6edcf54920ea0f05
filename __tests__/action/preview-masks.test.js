import fc from 'fast-check';
import fs from 'node:fs';
import path from 'node:path';
import { FilledFiles } from '../../src/files/filled.js';
import { OptionReader } from '../../src/options/reader.js';
import { readSettings } from '../../src/options/settings.js';
import { run } from '../../src/pipeline/run.js';
import { Preview } from '../../src/report/preview/index.js';

import { runs } from '../support/properties.js';
import { Job } from '../support/runner.js';

const job = new Job();

/** A step of the job, in this process. `shown` is its preview after the runner's masks. */
async function step(inputs, environment) {
  const preview = new Preview();
  const result = await run(readSettings(new OptionReader((name) => inputs[name], String), true), {
    directory: job.workspace,
    environment,
    ownsProcess: false,
    filledFiles: new FilledFiles(path.join(job.temp, 'filled')),
    onResult: preview.add,
    onSecret: (mask) => job.masks.push(mask),
  });
  const printed = preview.text(result.redactor).lines.join('\n');
  return { failed: result.failed, printed, shown: job.masked(printed) };
}

/** New folders for each case would take most of the time. */
function startJob(files) {
  job.masks = [];
  fs.rmSync(path.join(job.temp, 'filled'), { force: true });
  for (const [name, text] of Object.entries(files))
    fs.writeFileSync(path.join(job.workspace, name), text);
}

// Nothing else in these tests has ZQ, so any word of a secret that shows is seen.
const WORDS = ['ZQa1', 'ZQb22', 'ZQc333', 'ZQ4444dd'];
const ANY_WORD = /ZQ/;

/** Words with punctuation between them. */
const secretWith = (punctuation) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.constantFrom(...WORDS), fc.constantFrom(...punctuation)), {
        minLength: 1,
        maxLength: 12,
      }),
      fc.constantFrom(...WORDS),
    )
    .map((parts) => parts.flat(2).join(''));

const PUNCTUATION = [...' ,;"\'<>(){}&\\:#=@/%$!*\té😀', ': ', ' #', '$$', '%41', '\\n', ']]>'];

/** One line that has a secret, some other text, and a value for the second step. */
const LINES = [
  ['a.txt', '${PW} PAD ${TAG} ${PW}'],
  ['a.json', '{"a": "${PW}", "b": "PAD", "c": "${TAG}", "d": "${PW}"}'],
  ['a.json', '{"a": "PAD s://u:${PW}@${TAG}/db"}'],
  ['a.yaml', 'a: PAD ${PW} ${TAG} ${PW}'],
  ['a.yaml', "a: 'PAD ${TAG} ${PW}'"],
  ['a.yaml', 'a: ["${PW}", PAD, "${TAG}"]'],
  ['a.yaml', 'a: \'{"b": "${PW}", "c": "PAD${TAG}"}\''],
  ['a.xml', '<a b="${PW}" c="PAD">${TAG}${PW}</a>'],
  ['a.toml', "a = 'PAD ${PW} ${TAG}'"],
  ['a.env', 'A=PAD${PW}${TAG}'],
  ['a.properties', 'a=Server=PAD;Password=${PW};Port=${TAG}'],
  ['a.js', 'f("${PW}", "PAD", "${TAG}");'],
  ['a.sh', "echo '${PW}' PAD '${TAG}'"],
];

test('after two steps on one file, the preview shows no part of a secret', async () => {
  const seen = { long: 0, short: 0 };
  const property = fc.asyncProperty(
    fc.constantFrom(...LINES),
    fc.constantFrom(0, 1, 50, 100, 400),
    secretWith([...PUNCTUATION, '\n', '\x1b', '##[', '-$USER-', '${x:-', '${USER}']),
    fc.constantFrom('v1', 'v1: "it\'s"', 'v1\nv2'),
    // The second step knows nothing of the secret, all of it, or another secret that is in it.
    fc.constantFrom('none', 'all', 'part'),
    async ([input, line], padding, PW, TAG, knows) => {
      startJob({ [input]: `${line.replace('PAD', 'x '.repeat(padding) + 'x')}\n` });
      const first = await step({ input, secrets: 'PW', allow: '!TAG' }, { PW });
      const other = { all: PW, part: WORDS[0] }[knows];
      const second = await step(
        { input, allow: 'TAG USER', secrets: other && 'OTHER', 'on-missing': 'keep' },
        { TAG, USER: 'me', OTHER: other ?? '' },
      );
      expect(`${first.shown}\n${second.shown}`).not.toMatch(ANY_WORD);
      if (first.failed || !second.shown.includes('v1')) return;
      seen[second.shown.includes('left out') ? 'long' : 'short']++;
    },
  );
  const options = runs(800, 200);
  await fc.assert(property, options);
  expect(Math.min(seen.long, seen.short)).toBeGreaterThan(options.numRuns / 10);
});

const DOCUMENTS = {
  'a.yaml': 'a: x\n',
  'b.yaml': "a: 'x'\n",
  'compose.yaml': 'services: {}\na: x\n',
  'a.json': '{"a": "x"}',
  'a.toml': 'a = "x"\n',
  'a.xml': '<a>x</a>',
  'a.env': 'a=x\n',
  'a.properties': 'a=x\n',
  'a.ini': 'a=x\n',
};

test('a secret that was pasted into set or template is hidden, and masked as the file has it', async () => {
  let written = 0;
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.keys(DOCUMENTS)),
    secretWith(PUNCTUATION.filter((text) => text !== '$')),
    fc.constantFrom('', 'a-'),
    fc.boolean(),
    fc.constantFrom('TAG', '*'),
    async (file, PW, before, isTemplate, allow) => {
      startJob({ [file]: DOCUMENTS[file] });
      const inputs = isTemplate
        ? { template: DOCUMENTS[file].replace('x', () => `${before}${PW} \${TAG}`), output: file }
        : { set: `a=${before}${PW}`, input: file };
      const { failed, printed } = await step(
        { ...inputs, secrets: 'PW', allow },
        { PW, TAG: 'v1: "x"' },
      );
      const result = fs.readFileSync(path.join(job.workspace, file), 'utf8');
      expect(`${printed}\n${job.masked(result)}`).not.toMatch(ANY_WORD);
      written += Number(!failed);
    },
  );
  const options = runs(400, 100);
  await fc.assert(property, options);
  expect(written).toBeGreaterThan(options.numRuns / 2);
});
