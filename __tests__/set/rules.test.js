import { chooseFormat } from '../../src/formats/index.js';
import { prepare } from '../../src/library/prepare.js';
import { renderString } from '../../src/library/render-string.js';
import { fill } from '../support/engine.js';
import { runAction } from '../support/runner.js';

const VARIABLES = { APP: 'web', DOTS: 'a.b[0]', N: '80', EMPTY: '', PIN: '654321', PW: 'p"\'@$1' };

const set = (name, file, lines, options) =>
  fill(file, VARIABLES, {
    file: name,
    set: lines,
    allow: ['*'],
    secrets: ['PIN', 'PW'],
    ...options,
  });

/** Each row is a file's name and text, the lines of `set`, the result, and any codes that it draws. */
function results(title, rows) {
  test.each(rows)(`${title}: %s, %j with %j`, (...row) => {
    const [name, file, lines, text, codes = [], options] = row;
    expect(set(name, file, lines, options)).toMatchObject({ text, codes });
    expect(set(name, text, lines, options)).toMatchObject({ text, errors: [] });
  });
}

results('paths', [
  ['a.yaml', 'a: {}', '+a.${DOTS}=1', 'a: {"a.b[0]": 1}'],
  ['a.yaml', 'a: [b: 1]', '+a[0].c=2', 'a: [{b: 1, c: 2}]'],
  ['a.yaml', 'web-80: 1', '${APP}-${N}=2', 'web-80: 2'],
  ['a.yaml', 'a.b: 1', '${UNSET:-a.b}=2', 'a.b: 2'],
  [
    'a.yaml',
    'l: [{k: "${APP}", v: 1}, {k: web, v: 1}]',
    'l[k=${APP}].v=2',
    'l: [{k: "${APP}", v: 2}, {k: web, v: 1}]',
  ],
  ['a.yaml', 'l: [{k: "${UNSET}"}]', '+l[k=${UNSET}].v=2', 'l: [{k: "${UNSET}", v: 2}]'],
  ['a.json', '{"\\"a\\"": 1}', '"a"=2', '{"\\"a\\"": 2}'],
  ['a.yaml', 'a: {"*": 1, b: 1}', 'a.*=2', 'a: {"*": 2, b: 1}'],
  ['a.yaml', 'a: {"*": {}}', '+a.*.b=2', 'a: {"*": {b: 2}}'],
  ['a.json', '{}', '+$schema=x\n+@scope/a:b=x', '{"$schema":"x","@scope/a:b":"x"}'],
  ['a.yaml', 'a: []', '+a[k!=x].v=1', 'a: [{"k!": x, v: 1}]', ['unknown-path-syntax']],
  ['a.yaml', 'a: []', '+a[k=*].v=1', 'a: [{k: "*", v: 1}]', ['unknown-path-syntax']],
  ['a.yaml', 'a: 1\n', '+a |= 2', 'a: 1\n"a |": 2\n', ['unknown-path-syntax']],
  ['a.yaml', 'a: 1\n', '+$APP=2', 'a: 1\n"$APP": 2\n', ['unknown-path-syntax']],
  ['a.yaml', 'l:\n- k: 1\n-\n- k: 1', 'l[1]=x', 'l:\n- k: 1\n- x\n- k: 1'],
  ['a.ini', '[a]\nenv =\n  A = 1\n  B = 1\n', 'a.A=2', '[a]\nenv =\n  A = 2\n  B = 1\n'],
  ['a.ini', '[a]\n\tb = 1\n\tc = 1\n', 'a.b=2', '[a]\n\tb = 2\n\tc = 1\n'],
  ['a.ini', '[a]\nurl:x\n', 'a.url=b=c', '[a]\nurl: b=c\n'],
  ['a.xml', '<a><b v="1"/><b v="1"/></a>', 'a.b[*].@v=2', '<a><b v="2"/><b v="2"/></a>'],
  ['a.xml', '<a><![CDATA[x]]></a>', 'a=]]>', '<a><![CDATA[]]]]><![CDATA[>]]></a>'],
]);

results("JSON's escapes in a quoted key", [
  ['a.json', '{"a\\tb": 1, "é": 1}', '["a\\tb"]=2\n"\\u00e9"=2', '{"a\\tb": 2, "é": 2}'],
  ['a.yaml', 'l: [{k: "a\\tb"}]', '+l[k="a\\tb"].v=2', 'l: [{k: "a\\tb", v: 2}]'],
  ['a.toml', '', '+["a\\nb"]=2', '"a\\nb" = 2\n'],
  ['a.json', '{"C:\\\\temp": 1}', '["C:\\temp"]=2', '{"C:\\\\temp": 2}'],
]);

describe("a property list's number", () => {
  const plist = (tag, text) => `<plist><dict><key>K</key><${tag}>${text}</${tag}></dict></plist>`;
  const setTo = (tag, text) => set('a.plist', plist(tag, '1'), `plist.dict.K=${text}`);

  test.each([
    ['integer', '-3'],
    ['real', '1.5e3'],
    ['integer', '$(BUILD)'],
    ['real', '{{ size }}'],
  ])('%s takes %s', (tag, text) => {
    expect(setTo(tag, text)).toMatchObject({ text: plist(tag, text), codes: [] });
  });

  test.each([
    ['integer', '1.5'],
    ['integer', ''],
    ['integer', '1$(BUILD)'],
    ['real', 'a$c'],
  ])('%s refuses %j', (tag, text) => {
    expect(setTo(tag, text).errors).toEqual([expect.stringContaining("its element's type")]);
  });
});

test.each([
  ['a: {{ include "name" . }}-web', true],
  ['a:\n  {{- toYaml .Values.a | nindent 2 }}', true],
  ['{{ if .Values.a }}\na: {}\n{{ end }}', true],
  ['a: {{ .Values.a }}', true],
  ['b: ${{ if }}\na: [', false],
])('the error for %j names Helm: %s', (file, isHelm) => {
  const { errors } = set('a.yaml', file, '+a.b=1');
  expect(errors.map((error) => error.includes('Helm template'))).toEqual([isHelm]);
});

test.each([
  ['apiVersion: v1\nkind: Pod\nspec: {priority: #}', 'spec.priority', '7310452'],
  ['build: {commit: #}', 'build.commit', '"7310452"'],
  [
    'kind: PodList\nitems: [{apiVersion: v1, kind: Pod, spec: {priority: #}}]',
    'items[0].spec.priority',
    '7310452',
  ],
])("a commit's hash is a string where no field says otherwise: %j", (file, path, value) => {
  const variables = { V: '7310452', GITHUB_SHA: '7310452abc' };
  const result = fill(file.replace('#', '1'), variables, { escape: 'yaml', set: `${path}=\${V}` });
  expect(result).toMatchObject({ text: file.replace('#', value), codes: [] });
});

results('appending', [
  ['a.yaml', 'l: []', '+l[]=a\n+l[]=b\n+l[]=a', 'l: [a, b]'],
  ['a.yaml', 'l: ["80", null]', '+l[]=80\n+l[]=', 'l: ["80", null, ""]'],
  ['a.yaml', 'l: [a]', 'l[0]=b\n+l[]=a', 'l: [b, a]'],
  ['a.yaml', 'l:\n- {b: 1, a: x}', '+l[]={"a": "x", "b": 1}', 'l:\n- {b: 1, a: x}'],
  ['a.yaml', 's: {a: {l: [x]}, b: {}}', '+s[*].l[]=x', 's: {a: {l: [x]}, b: {l: [x]}}'],
  ['a.yaml', 'l: []', '+l[]=pg://a:${PW}@b', 'l: [pg://a:p%22%27%40%241@b]'],
  ['compose.yaml', 'l: []', '+l[]=a$b', 'l: [a$$b]', [], { escape: 'compose' }],
  ['a.toml', 'l = [1]', '+l[]=2', 'l = [1, 2]'],
]);

const resource = (kind, rest, apiVersion = 'v1') =>
  `apiVersion: ${apiVersion}\nkind: ${kind}\n${rest}`;
const deployment = (spec) => resource('Deployment', `spec:\n  ${spec}\n`, 'apps/v1');
const pod = (spec) => resource('Pod', `spec:\n  ${spec}\n`);
const inJson = (more) => JSON.stringify({ apiVersion: 'apps/v1', kind: 'Deployment', ...more });
const inList = (item) =>
  resource('List', `items:\n- {apiVersion: apps/v1, kind: Deployment, spec: ${item}}`);
const custom = (spec) => resource('Thing', `spec: ${spec}`, 'example.com/v1');

results('types', [
  ...['"${N}"', "'1'", 'COUNT', '|\n    1', '!!str 1', ''].flatMap((old) => [
    ['a.yaml', deployment(`replicas: ${old}`.trim()), 'spec.replicas=3', deployment('replicas: 3')],
    [
      'a.yaml',
      deployment(`replicas: ${old}`.trim()),
      'spec.replicas=${PIN}',
      deployment('replicas: 654321'),
    ],
  ]),
  ['a.yaml', deployment('paused: "x"'), 'spec.paused=yes', deployment('paused: yes')],
  [
    'a.yaml',
    deployment('replicas: 1'),
    'spec.replicas=many',
    deployment('replicas: many'),
    ['wrong-type'],
  ],
  [
    'a.yaml',
    deployment('replicas: 1'),
    'spec.replicas=${N|string}',
    deployment('replicas: "80"'),
    ['wrong-type'],
  ],
  ['a.yaml', deployment('replicas: "1"'), 'spec.replicas=${N|raw}', deployment('replicas: "80"')],
  [
    'a.yaml',
    pod('volumes: [{secret: {}}]'),
    '+spec.volumes[0].secret.defaultMode=0644',
    pod('volumes: [{secret: {defaultMode: 0644}}]'),
  ],
  ['a.yaml', pod('hostname: 1'), 'spec.hostname=2', pod('hostname: "2"')],
  [
    'a.yaml',
    pod('containers: [{}]'),
    '+spec.containers[0].args[]=80',
    pod('containers: [{args: ["80"]}]'),
  ],
  [
    'a.yaml',
    pod('containers: [{}]'),
    '+spec.containers[0].ports[containerPort=80].name=a',
    pod('containers: [{ports: [{containerPort: 80, name: a}]}]'),
  ],
  [
    'a.yaml',
    resource('Secret', 'data: {a: eA==}'),
    'data.a=a-b',
    resource('Secret', 'data: {a: a-b}'),
    ['not-base64'],
  ],
  ['a.yaml', inList('{replicas: x}'), 'items[0].spec.replicas=3', inList('{replicas: 3}')],
  ['a.yaml', custom('{port: "80"}'), 'spec.port=81', custom('{port: "81"}')],
  [
    'kustomization.yaml',
    'images: [{name: a}]',
    '+images[name=a].newTag=1234567',
    'images: [{name: a, newTag: "1234567"}]',
  ],
  ['Chart.yaml', 'appVersion: 1.0', 'appVersion=1.10', 'appVersion: "1.10"'],
  [
    'a.json',
    inJson({ spec: { replicas: 'N' } }),
    'spec.replicas=3\n+metadata.name=7',
    inJson({ spec: { replicas: 3 }, metadata: { name: '7' } }),
  ],
  ['a.toml', "v = '''1'''\nw = 1", 'v=${N|number}\nw=${N|string}', 'v = 80\nw = "80"'],
  ['a.yaml', 'v: "1"', 'v=${N|number}px', 'v: "80px"'],
  ['a.yaml', 'v: &a !!int 1\nw: !!int 1', 'v=x\nw=2', 'v: &a x\nw: !!int 2'],
  ['a.json', '{"v": [1]}', 'v[0]=', '{"v": [""]}'],
]);

const container = (script) => pod(`containers: [{command: [sh, -c, ${script}]}]`);

results('a string inside a string', [
  ['a.yaml', 'a: x', 'a={"pw": "${PW}"}', String.raw`a: "{\"pw\": \"p\\\"'@$1\"}"`],
  ['a.yaml', 'a: x', 'a={"pw": "${PW|json}"}', String.raw`a: "{\"pw\": \"p\\\"'@$1\"}"`],
  ['a.yaml', 'a:\n  b: 1', 'a={"pw": "${PW}"}', String.raw`a: {"pw": "p\"'@$1"}`],
  [
    'a.yaml',
    container('x'),
    "spec.containers[0].command[2]=login '${PW}'",
    container(String.raw`login 'p"'\''@$1'`),
  ],
  ['a.env', 'URL=x', 'URL=pg://a:${PW}@b', 'URL=pg://a:p%22%27%40%241@b'],
]);

const KEEP = { onEmpty: 'keep' };

results('on-empty: keep', [
  ['a.yaml', 'a: x', 'a=v${EMPTY}\n+b.c=${EMPTY}\n+l[]=${EMPTY}', 'a: x', [], KEEP],
  ['a.yaml', 'a: x', 'a=z\na=${EMPTY}', 'a: z', [], KEEP],
  ['a.yaml', 'a: x', 'a=${EMPTY:-z}', 'a: z', [], KEEP],
  ['a.yaml', 'a: []', '+a[k=${EMPTY}].v=1', 'a: []', [], KEEP],
]);

results('no slip', [
  ['a.yaml', 'a: x', 'a=cn=me,dc=example', 'a: cn=me,dc=example'],
  ['a.yaml', 'a: x', 'a=%env(URL)%', 'a: "%env(URL)%"'],
  ['a.yaml', 'a: x', 'a="b" or "c"', String.raw`a: "\"b\" or \"c\""`],
  ['a.json', '{"a": 1}', 'a="x"', '{"a": "x"}'],
  ['a.yaml', 'a: {}\nb: [1]', 'a=x\nb=null', 'a: x\nb: null'],
  ['a.json', '{"a": 1.5}', 'a=1.10\n+b=2.5', '{"a": 1.10, "b": 2.5}'],
  ['a.yaml', 'a: x', 'a=${PIN}\n+b=${PIN}', 'a: "654321"\nb: "654321"'],
]);

results('raw', [
  ['a.yaml', 'a: x', 'a=${V|raw}', "a: 'z'", [], { variables: { V: "'z'" } }],
  [
    'a.yaml',
    'a:\n  b: 1\n',
    'a.b=${V|raw}',
    'a:\n  b: [\n       1\n     ]\n',
    [],
    { variables: { V: '[\n  1\n]' } },
  ],
]);

test.each([
  ['a.yaml', 'a: 1', '${UNSET}=2', 'missing'],
  ['a.yaml', 'a: [1]', 'a[${APP}]=2', 'cannot-set'],
  ['a.yaml', 'a: 1', '+a[k=${PW|sha256}].v=2', 'secret-in-key'],
  ['a.yaml', 'a: 1', 'a=${APP|number}', 'bad-value'],
  ['a.yaml', 'a: []', '+a[k=p].k=q', 'cannot-set'],
  ['a.yaml', 'a: &a {v: 1}\nb: {<<: *a}', 'a=x', 'cannot-set'],
  ['a.yaml', 'a: [b]', 'a=["c"]\n+a[]=b', 'cannot-set'],
  ['a.env', 'A=1', '+A[]=2', 'cannot-set'],
  [
    'a.plist',
    '<plist><dict><key>A</key><true/></dict></plist>',
    'plist.dict.A=maybe',
    'cannot-set',
  ],
])('%s: %j with %j fails with %s', (name, file, lines, code) => {
  expect(set(name, file, lines).problems).toMatchObject([{ level: 'error', code }]);
});

test('a variable in a path is under the lists, and in the report', () => {
  const step = ['a.yaml', 'web: 1', '${APP}=2'];
  expect(set(...step).variables).toMatchObject([{ name: 'APP', locations: [{ file: 'set' }] }]);
  expect(set(...step, { allow: ['N'] }).codes).toContain('path-not-found');
});

test('a message has the line that the file had before anything was added', () => {
  const { problems } = set('a.yaml', 'a:\nb: 1\nc: 1\n', '+a.p.q.r=1\nb=1.10');
  expect(problems).toMatchObject([{ code: 'type-guess', line: 2, column: 4 }]);
});

describe('the check of the result', () => {
  /** Runs `set` with a format whose writer has a fault. */
  function withFault(escape, file, lines, spell) {
    const prepared = prepare(file, { escape, set: lines });
    const write = ({ holes }) =>
      holes.map(({ offset, text }) => ({ start: offset, end: offset + 1, text: spell(text) }));
    const target = chooseFormat(escape, []);
    prepared.target = { ...target, format: { ...target.format, write } };
    return renderString(prepared).outcome.report.problems.map(({ message }) => message);
  }

  test.each([
    ['toml', 'port = 0', 'port=8080', (text) => `${text}0`, 'would not give the text back'],
    ['yaml', 'tag: x', 'tag=123', (text) => text, 'would not give the text back'],
    ['yaml', 'a: x\nb: x', 'a=z', (text) => `${text}\nc: 1`, 'change another value'],
    ['json', '{"a": "x"}', 'a=z', (text) => `${text}"`, 'would not be valid'],
    ['xml', '<a><b>x</b></a>', 'a.b=z', (text) => `${text}</b><b>`, 'change another value'],
    ['properties', 'a=x\nb=x', 'a=z', (text) => `${text}\\`, 'change another value'],
    ['ini', 'a=x', 'a=z', (text) => text + text, 'would not give the text back'],
    ['env', 'A=x', 'A=z', () => '', 'would not give the text back'],
  ])('catches a fault in %s: %j with %s', (escape, file, lines, spell, words) => {
    expect(withFault(escape, file, lines, spell)).toEqual([expect.stringContaining(words)]);
  });
});

describe('in the action', () => {
  const files = { 'k/a.yaml': 'a: {b: 1}\n', 'k/b.yaml': 'a: {b: 1}\n', 'k/README.md': 'a: 1\n' };

  test.each(['k', 'k/*'])('%s skips files with no keys, and reports a slip once', async (input) => {
    const run = await runAction({ files, inputs: { input, set: 'a=x' } });
    expect([run.status, run.notices.length]).toEqual([0, 1]);
    expect(Object.keys(files).map((name) => run.read(name))).toEqual([
      'a: x\n',
      'a: x\n',
      'a: 1\n',
    ]);
  });

  test.each([
    ['k/a.yaml\nk/c.yaml', { set: 'a.b=2' }, ['nothing-to-set']],
    ['k/a.yaml\nk/c.yaml', { images: 'shop:v2' }, ['nothing-to-set']],
    ['k/a.yaml\nk/c.yaml', { set: 'a.b=2', images: 'shop:v2' }, []],
    ['k/*', { set: 'a.b=2' }, []],
    ['k/service.yaml\nk/app.yaml', { set: '+spec.replicas=3' }, ['wrong-document']],
  ])('%j with %j draws %j', async (input, inputs, codes) => {
    const more = {
      'k/c.yaml': 'image: shop',
      'k/service.yaml': 'apiVersion: v1\nkind: Service',
      'k/app.yaml': 'apiVersion: apps/v1\nkind: Deployment',
    };
    const run = await runAction({ files: { ...files, ...more }, inputs: { input, ...inputs } });
    expect([run.status, run.report.notices.map(({ code }) => code)]).toEqual([0, codes]);
  });

  test.each([
    ['k/a.yaml\nk/README.md', 'a.b=2', 'no-keys'],
    ['k', 'a.b=2\n${UNSET}=2', 'missing'],
  ])('%j with %j writes no file', async (input, lines, code) => {
    const run = await runAction({ files, inputs: { input, set: lines } });
    expect(run.errors).toMatchObject([{ message: expect.stringContaining(`[${code}]`) }]);
    expect(run.read('k/a.yaml')).toBe(files['k/a.yaml']);
  });
});
