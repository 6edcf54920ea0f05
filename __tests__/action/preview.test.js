import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { OptionReader } from '../../src/options/reader.js';
import { readSettings } from '../../src/options/settings.js';
import { run } from '../../src/pipeline/run.js';
import { markdown } from '../../src/report/markdown.js';
import { Preview } from '../../src/report/preview/index.js';
import { FORMAT_NAMES } from '../../src/formats/index.js';
import { FILTERS } from '../../src/template/filters.js';
import { startGitHub } from '../support/github.js';
import { PLACES } from '../support/places.js';
import { describeIf, folderWith, hasProgram } from '../support/project.js';
import { awkwardValue, runs, textOf } from '../support/properties.js';
import { Job, commandsIn, envfill, runAction } from '../support/runner.js';

const directory = folderWith();

/** A dry run in this process, where no runner masks anything. `text` is the file's, if there is one. */
async function previewOf(text, environment, inputs = {}) {
  const given = { output: 'f', 'dry-run': 'true', ...inputs };
  const preview = new Preview();
  const result = await run(readSettings(new OptionReader((name) => given[name], String), false), {
    directory,
    environment,
    ownsProcess: false,
    standardInput: text && { bytes: Buffer.from(text), tooLarge: false, stats: undefined },
    onResult: preview.add,
  });
  expect(result.started).toBe(true);
  return { ...preview.text(result.redactor), result };
}

const SECRET = { secrets: 'PW', allow: '*' };
const ENV = { PW: 'one\ntwo: "x"\nthree', A: 'a: b', N: '1\n2\n', E: '' };

test.each([
  ['x\ny: ${A}\r\nz: <$E>', {}, ['f:2: y: a: b', 'f:3: z: <>']],
  ['a: ${A}\nb: ${PW}', { output: 'f.yaml' }, ['f.yaml:1: a: "a: b"', 'f.yaml:2: b: "***"']],
  ['<${N}>\n${A}', {}, ['f:1: <1', 'f:2: 2', 'f:4: a: b']],
  ['<${PW}>\n\t${A}', {}, ['f:1: <***>', 'f:4: \ta: b']],
  ['${NOPE|upper} ${U:-default} $host\n$host', {}, ['f:1: ${NOPE|upper} default $host']],
  ['${PW:+given} ${A/b/$PW} one', {}, ['f:1: *** *** one']],
  ['${U:-$host}\n${U:-a$$b}', {}, ['f:1: $host', 'f:2: a$$b']],
  ['${NOPE}\nx', { 'on-missing': 'keep' }, ['f:1: ${NOPE}']],
  ['${URL|base64} ${A}', { variables: 'PW=reef-lamp\nURL=s://u:reef-lamp@h' }, ['f:1: *** a: b']],
  ['a ${A} ${PW}', { variables: 'PW=a' }, ['f:1: a a: b ***']],
  [
    '#{db}# #{db.login.pw}# #{db.host}#',
    { syntax: '#{NAME}#', secrets: 'db.login', variables: 'db: {login: {pw: x}, host: h}' },
    ['f:1: *** *** h'],
  ],
  [
    'a: s://u:${PW}@h/${U:-db}\nb: \'{"p": "${PW}", "q": "${Q}"}\'',
    { output: 'f.yaml', variables: 'Q=x"y' },
    ['f.yaml:1: a: s://u:***@h/db', 'f.yaml:2: b: \'{"p": "***", "q": "x\\"y"}\''],
  ],
  ['${PW:-fallback}', { variables: 'PW=' }, ['f:1: ***']],
  [
    'a: old\nb: 1\n',
    { output: 'f.yaml', set: 'a=x-${A/: /}\n+c=${PW|sha256}' },
    ['f.yaml:1: a: x-ab', expect.stringMatching(/^f.yaml:3: c: "?\*\*\*"?$/)],
  ],
  ['$S $T', { variables: '{"github_token": "t", "S": "stored"}\n', secrets: '' }, ['f:1: *** $T']],
  [undefined, { template: '${PW|base64}' }, ['f:1: ***']],
  [undefined, { template: '${U:-$PW}' }, ['f:1: ***']],
  [undefined, { template: '${A}' }, ['f:1: a: b']],
  [undefined, { template: '${NOPE|base64decode}' }, ['f:1: ${NOPE|base64decode}']],
  [undefined, { template: '${B|base64decode}', variables: 'B=//79' }, ['f:1: (3 bytes)']],
  [undefined, { template: 'a=${A}\nb=${PW}' }, ['f:1: a=a: b', 'f:2: b=***']],
])('%j with %j', async (text, inputs, lines) => {
  expect((await previewOf(text, ENV, { ...SECRET, ...inputs })).lines).toEqual(lines);
});

const WORD = 'Zq7Kx9Wv3';

test.each([
  ['a ${DB_PASSWORD|upper} ${TOKEN_TTL}', { DB_PASSWORD: WORD, TOKEN_TTL: '5' }, 'a *** 5'],
  ['${API_KEY:-dev} <${PW}> ${GONE_TOKEN}', { PW: '' }, '*** <> ${GONE_TOKEN}'],
  ['${A/b/$TOKEN} ${A}', { A: 'abc', TOKEN: WORD }, '*** abc'],
  ['${A|base64}', { A: '$B', B: 'x${TOKEN}', TOKEN: WORD }, '***', { recursive: 'true' }],
  [
    'a: say "${A}" ${TOKEN|base64}',
    { A: 'a: b', TOKEN: WORD },
    /^a: .*\*\*\*/,
    { output: 'f.yaml' },
  ],
  ['s://${U}:${A}@${H}/db', { U: 'app', A: '12/a b', H: 'db' }, 's://app:***@db/db'],
  ['"s:\\/\\/u:${A}@h"', { A: WORD }, '"s:\\/\\/u:***@h"'],
  ['s://${A}@h', { A: `app:${WORD}` }, 's://***@h'],
  ['${A} ${A|base64}', { A: `redis://:${WORD}@cache` }, '*** ***'],
  ['${A} ${B}', { A: `u:${WORD}@tcp(db)/x`, B: `jdbc:oracle:thin:u/${WORD}@db` }, '*** ***'],
  ['${A}', { A: `Server=db;Pwd=${WORD}` }, '***'],
  ['${A}', { A: `host=db password=${WORD}` }, '***'],
  [
    'Server=${H};Password="${A}";Port=${P}',
    { H: 'h', A: 'a";b', P: '1' },
    'Server=h;Password="***";Port=1',
  ],
  ['${A} ${B}', { A: `https://${WORD}@h/a`, B: `https://h/a?sv=1&sig=${WORD}` }, '*** ***'],
  ['x://h:${P};password=${A};user=a@b', { A: WORD, P: '1' }, 'x://h:1;password=***;user=a@b'],
  ['<token>${A}</token>${P}', { A: WORD, P: '1' }, '<token>***</token>1'],
  ['/x?token=${A}&page=${P}', { A: WORD, P: '1' }, '/x?token=***&page=1'],
  ['{"password": "${A}", "key": "${P}"}', { A: WORD, P: '1' }, '{"password": "***", "key": "1"}'],
  ['s://u:$(PW)@${H}', { H: 'db' }, 's://u:$(PW)@db'],
  // All of the URL may be a secret that the runner masks, so no part of it is shown.
  [`s://u:${WORD}@h/ \${H}`, { H: 'db' }, '… db (19 characters left out)'],
  [`Server=\${H};Password=${WORD};`, { H: 'db' }, '… db … (27 characters left out)'],
  ['http://h:${P}/users/@me', { P: '80' }, 'http://h:80/users/@me'],
  [
    '${A} ${B}',
    { A: 'oci://r:5000/a@sha256:0f', B: 'ssh://git@h:22/a' },
    'oci://r:5000/a@sha256:0f ssh://git@h:22/a',
  ],
  [
    'e: [{name: API_KEY, value: x}]',
    {},
    /value: \*\*\*/,
    { output: 'f.yaml', set: 'e[name=API_KEY].value=v' },
  ],
])('with nothing declared, %j with %j', async (text, environment, line, inputs = {}) => {
  const { lines } = await previewOf(text, environment, { allow: '*', ...inputs });
  expect(lines.map((shown) => shown.replace(/^\S+ /, ''))).toEqual([
    line instanceof RegExp ? expect.stringMatching(line) : line,
  ]);
});

test.each([
  `reef&"lamp' é`,
  'reef&amp;&quot;lamp&apos; &#233;',
  String.raw`reef&\"lamp' \u00E9`,
  String.raw`reef&"lamp'\'' é`,
  `reef&"lamp'' é`,
  'reef%26%22lamp%27%20%C3%A9',
  btoa('reef&"lamp\' \xc3\xa9'),
])('a declared secret that is in the line already, as %s, is hidden', async (form) => {
  const { lines } = await previewOf(`<${form}> $A`, { PW: `reef&"lamp' é`, A: 'a' }, SECRET);
  expect(lines).toEqual(['f:1: <***> a']);
});

const OPERATIONS = [':1:5', ': -3', '#?', '##*a', '%?', '%%a*', '/a/b', '//a/b', '/#/b', '/%/b']
  .concat(['^', '^^', ',', ',,', ':-d', '-d', ':=d', '=d', ':?', '?', ':+d', '+d', ''])
  .concat(
    [...FILTERS.keys()].map((filter) => `|${filter}`),
    '|base64|base64decode|json',
  );
/** Each way in which a secret reaches a result. `R` holds a reference to it. */
const REFERENCES = [
  ...OPERATIONS.map((operation) => `\${V${operation}}`),
  ...[
    '${#V}',
    '$V',
    '${V}${V}',
    '${U:-${V}}',
    '${U:=${V}}${U}',
    '${P/p/${V}}',
    '${R}',
    '${R|upper}',
  ],
];

const manifest = (entry) => `apiVersion: v1\nkind: Pod\nspec:\n  containers:\n    - ${entry}\n`;
const TEMPLATES = [
  ...PLACES.map(({ template, file }) => [template, { output: file }]),
  ...FORMAT_NAMES.flatMap((escape) =>
    ['k = ${V}\n', 'k: "a ${V}"\n', "'${V}'"].map((text) => [text, { escape }]),
  ),
  ...[
    'k: a ${V} b',
    'k: |\n  a ${V}\n  b',
    'k: >\n  ${V}',
    'k: [${V}]',
    '${V}: 1',
    'k: s://u:${V}@h',
  ]
    .concat(manifest('command: [sh, -c, "echo ${V}"]'), 'k: \'{"a": "${V}"}\'')
    .map((text) => [text, { output: 'f.yaml' }]),
  ...[
    'a.json: |\n    {"a": "${P}", "b": "s://u:${V}@${P}",\n     "c": ${V}}',
    'a.yaml: |\n    a: ${V} ${P}\n    b: |\n      ${V}',
    'a.sh: "echo \'${P}${V}\' \\"${V}\\""',
    'a.env: >\n    A=${V}\n\n    B="${P} ${V}"',
    'a: "{\\"a\\": \\"${V}\\", \\"b\\": \\"${P}\\"}"',
  ].flatMap((entry) =>
    ['auto', 'kubernetes'].map((escape) => [
      `a: \${P}\n---\napiVersion: v1\nkind: ConfigMap\ndata:\n  ${entry}\n`,
      { output: 'f.yaml', escape },
    ]),
  ),
  [
    'services:\n  a:\n    command: [sh, -c, "echo \'${V}\' ${P}"]\n    environment:\n      - U=s://u:${V}@${P}',
    { escape: 'compose' },
  ],
  ['{"a": "s://u:${V}@${P}"}', { output: 'f.json' }],
  ["a = 's://u:${V}@${P}'", { output: 'f.toml' }],
  ['<a><![CDATA[${V}]]></a>', { output: 'f.xml' }],
  ...Object.entries({
    yaml: 'k: 1',
    json: '{"k": 1}',
    toml: 'k = 1',
    env: 'k=1',
    xml: '<k>1</k>',
  }).map(([extension, text]) => [text, { output: `f.${extension}`, set: 'k=a ${V}' }]),
  [undefined, { template: '${V}' }],
];

/** Escaping may add these around a value, or to the author's text beside it. */
const QUOTING = /\*\*\*|&(?:quot|apos);|\|[-+\d]*|["'\\\s]/g;

function isSubsequence(part, whole) {
  let at = 0;
  return [...part].every((char) => (at = whole.indexOf(char, at) + 1) > 0);
}

const secrets = fc.oneof(
  fc.tuple(awkwardValue, awkwardValue).map((parts) => `${parts.join('ZQ7')}Q`),
  fc.constantFrom('73737', '{"Z": [7]}', 'WlE3WlE3'),
  fc.tuple(awkwardValue).map(([text]) => `${text}\nZQ\n\n7`),
);

test("a preview holds nothing of a secret: only the template's own text, quotes and ***", async () => {
  let hidden = 0;
  const check = async ([text, inputs], reference, V) => {
    // In `set`, a bare name is text.
    const form = inputs.set && reference === '$V' ? '${V}' : reference;
    const spell = (template) => template?.replaceAll('${V}', () => form);
    const [set, template] = [spell(inputs.set), spell(inputs.template)];
    const recursive = String(reference.includes('{R'));
    const { lines } = await previewOf(
      spell(text),
      { V: V.toWellFormed(), P: 'p', R: '${V}' },
      { ...inputs, set, template, recursive, secrets: 'V', allow: '*' },
    );
    const shown = lines.map((line) => line.replace(/^[\w.-]+:\d+: +/, '')).join('');
    const own = `${text}${inputs.set ? text.replace('1', 'ad') : ''}`
      .replaceAll('${V}', '')
      .replaceAll('${P}', 'p');
    const rest = shown.replace(QUOTING, '');
    expect([shown, isSubsequence(rest, own)]).toEqual([shown, true]);
    hidden += Number(shown.includes('***'));
  };
  // Every place and every reference comes at least once.
  const examples = TEMPLATES.map((place, index) => [
    place,
    REFERENCES[index % REFERENCES.length],
    'Z"Q\'7 #\\\nZQ',
  ]);
  const { numRuns, seed } = runs(4000);
  const inputs = [fc.constantFrom(...TEMPLATES), fc.constantFrom(...REFERENCES), secrets];
  await fc.assert(fc.asyncProperty(...inputs, check), {
    seed,
    examples,
    numRuns: numRuns + examples.length,
  });
  expect(hidden).toBeGreaterThan(0.8 * numRuns);
});

const TRICKS = ['\n', '\r', '::error::', '##[error]', '```', '~~~', '</pre>', '<img src=x>'].concat(
  ['[a](b)', '**', '\x1b[2J', '\u2028', '\x85', ' ', '`', '|'],
);

async function summaryWith(V) {
  const preview = await previewOf('${V}\na ${V}', { V }, { output: ' ::error::```' });
  const summary = markdown(preview.result, { mostBytes: 1e5, urlOf: () => undefined, preview });
  return { ...preview, summary: summary.slice(summary.indexOf('#### Preview')) };
}

test('a value is no workflow command, and cannot end its code block', async () => {
  const property = fc.asyncProperty(textOf(TRICKS), async (value) => {
    const { log, lines, summary } = await summaryWith(value);
    expect(commandsIn(log.join('\n'))).toEqual([]);
    expect(log.join('')).not.toMatch(/[\0-\x1f\x85\u2028]/);
    const [, fence, block] = /^(`{3,})text\n([^]*)\n\1\n$/m.exec(summary);
    expect([block, block.includes(fence)]).toEqual([lines.join('\n'), false]);
  });
  await fc.assert(property, runs(800));
});

describeIf(hasProgram('cmark-gfm', ['--version'], /cmark/), 'cmark-gfm', 'rendered', () => {
  test('a value makes no HTML element', async () => {
    const input = (await summaryWith(`${TRICKS.join('')}\n${TRICKS.join('\n')}`)).summary;
    const { stdout } = spawnSync('cmark-gfm', ['--unsafe', '-e', 'table'], { input });
    expect(String(stdout).match(/(?<=<)\w+/g)).toEqual(['h4', 'p', 'pre', 'code']);
  });
});

test('a minified bundle shows its first values, and says how much is left out', async () => {
  const code = 'var a=f(1,"x");'.repeat(350_000);
  const bundle = `${code}api="\${A}";${code}${'key="${PW}";'.repeat(2000)}`;
  const { lines } = await previewOf(bundle, ENV, SECRET);
  expect(lines).toEqual([
    expect.stringMatching(/^f:1: … a: b( … \*\*\*){20,} … \(10,5[\d,]+ characters left out\)$/),
  ]);
  expect(lines[0].length).toBeLessThan(400);
});

test('a long line shows whole values and no other text, since a mask misses half a secret', async () => {
  const word = `ghp_${'k'.repeat(60)}`;
  const { lines } = await previewOf(`${word} ${word} $A $L ${word} ${word}`, {
    A: word,
    L: word.repeat(9),
  });
  expect(lines).toEqual([`f:1: … ${word} … (837 characters left out)`]);
});

test('a value that is too long to search is hidden', async () => {
  const { lines } = await previewOf('$A ${A:0:4} $B', { A: '://a:'.repeat(400_000), B: 'b' });
  expect(lines).toEqual(['f:1: *** *** b']);
});

test('past the values that are tracked, nothing of a file is shown', async () => {
  const text = `$A\n${'$E'.repeat(100_001)}\n$A \${PW} $A\n\${PW} $A`;
  const { lines, notes } = await previewOf(text, ENV, { ...SECRET, escape: 'none' });
  expect([lines, notes]).toEqual([
    ['f:1: a: b', 'f:2: '],
    ['Left out here: the end of 1 file with too many values to count.'],
  ]);
});

test('a preview of 10,000 files is bounded, and counts the rest', async () => {
  const preview = new Preview();
  const { result } = await previewOf('$A', ENV);
  const text = `${'\x01😀'.repeat(90)}\nsecond`;
  const findings = { written: [{ start: 0, end: text.length, name: 'A', secret: false }] };
  for (let index = 0; index < 10_000; index++)
    preview.add(`${index}.txt`, text, findings, result.variables);
  const shown = preview.text(result.redactor);
  const summary = markdown(result, { mostBytes: 1e5, urlOf: () => undefined, preview: shown });
  expect(Buffer.byteLength(summary)).toBeLessThan(250_000);
  const [, more] = /Left out here: ([\d,]+) more lines in 9,\d+ files/.exec(summary);
  expect(shown.lines.length + Number(more.replace(',', ''))).toBe(20_000);
});

const FILES = { 'a.yaml': 'kind: x\ntag: ${TAG}\npassword: ${PW}\n' };
const VALUES = { TAG: 'shown-tag', PW: 'hidden-word' };
const LINES = 'out/a.yaml:2: tag: shown-tag\nout/a.yaml:3: password: ***\n';

test.each([{}, { 'dry-run': 'true' }])(
  'with %j it is in the log and the summary, and nowhere else',
  async (mode) => {
    const github = await startGitHub();
    const inputs = { input: 'a.yaml', output: 'out/', ...SECRET, preview: 'true', comment: 'true' };
    const env = { ...VALUES, ...github.env };
    const step = await runAction({ files: FILES, inputs: { ...inputs, ...mode }, env });
    for (const view of [step.log.replaceAll('\r', ''), step.summary]) expect(view).toContain(LINES);
    const others = [step.outputs, step.report, github.comments[0].body];
    expect(JSON.stringify(others)).not.toContain(VALUES.TAG);
  },
);

test.each([[[]], [['--json']], [['--dry-run']]])(
  'the command with %j shows it on standard error alone',
  async (flags) => {
    const args = ['a.yaml', '--secrets', 'PW', '--allow', 'TAG', ...flags];
    const options = { cwd: folderWith(FILES), env: VALUES };
    const [plain, shown] = await Promise.all(
      [args, [...args, '--preview']].map((list) => envfill(list, options)),
    );
    expect([shown.status, shown.stdout, plain.stderr]).toEqual([0, plain.stdout, '']);
    expect(shown.stderr).toContain(LINES.replaceAll('out/', ''));
  },
);

test('the command, which has no masks, hides what its earlier run wrote', async () => {
  const cwd = folderWith({ 'a.xml': '<a b="${PW}" c="${TAG}"/>' });
  const options = { cwd, env: { PW: 'reef&"lamp"', TAG: 'v1' } };
  await envfill(['-i', 'a.xml', '--secrets', 'PW', '--allow', '!TAG'], options);
  const second = await envfill(
    ['-i', 'a.xml', '--secrets=PW', '--allow=TAG', '--preview'],
    options,
  );
  expect(second.stderr).toMatch(
    /Hidden: .* All else is shown.\na.xml:1: <a b="\*\*\*" c="v1"\/>\n/,
  );
});

test("a long line shows nothing of an earlier step's secret", async () => {
  const job = new Job({ 'a.js': `/* ${'x '.repeat(200)}*/ f("\${PW}", "\${TAG}");` });
  const env = { PW: `${'reef lamp '.repeat(6)}77`, TAG: 'v1' };
  await job.step({ inputs: { input: 'a.js', secrets: 'PW', allow: '!TAG' }, env });
  const inputs = { input: 'a.js', allow: 'TAG', preview: 'true' };
  const { log, summary } = await job.step({ inputs, env: { TAG: 'v1' } });
  for (const view of [log, summary]) expect(view).toContain('a.js:1: … v1 … (');
  expect(log + summary).not.toMatch(/reef|lamp/);
});
