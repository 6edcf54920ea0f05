import dotenv from 'dotenv';
import fs from 'node:fs';
import { parse } from 'yaml';
import { renderFiles } from '../../src/library/index.js';
import { fill } from '../support/engine.js';
import { ROOT, folderWith } from '../support/project.js';
import { execute } from '../support/runner.js';

const resource = (kind, body) => `apiVersion: v1\nkind: ${kind}\n${body}\n`;

// `«` and `»` mark the references that must come out as strings. The others keep their type.
test.each([
  [
    'Pod',
    'metadata:\n  name: «${N}»\n  generation: ${N}\n  annotations: {a: «1.${N}», b: «${U:-true}»}',
  ],
  [
    'Pod',
    'metadata:\n  labels:\n    replicas: «${N}»\n    a: ${U:-null}\n    b: ${N|raw}\n    c: «${U:-}»',
  ],
  [
    'Pod',
    'spec:\n  nodeSelector:\n    a: «${B}»\n  selector:\n    a: ${N}\n  command:\n    - «${N}»',
  ],
  [
    'Pod',
    'spec:\n  env:\n  - value: «${N}»\n    name: a\n  tolerations:\n  - value: «${N}»\n  other:\n  - value: ${N}\ndata:\n  a: ${N}',
  ],
  ['Service', 'spec:\n  selector:\n    a: «${N}»\n  ports: [{port: ${N}}]'],
  ['List', 'items:\n- data:\n    port: «${N}»\n  kind: Secret'],
  ['Pod', 'metadata:\n  labels:\n{{- if .x }}\n    a: «${N}»\n{{- end }}'],
])('Kubernetes: %s with %j', (kind, body) => {
  const variables = { N: '10', B: 'no' };
  const template = resource(kind, body.replace(/[«»]/g, ''));
  const { text } = fill(resource(kind, body.replace(/[«»]/g, '"')), variables, { escape: 'none' });
  for (const options of [{ file: 'a.yaml' }, { escape: 'yaml' }, { escape: 'kubernetes' }, {}]) {
    expect(fill(template, variables, options)).toMatchObject({ text, problems: [] });
  }
});

test.each([
  ['env:\n- name: A\n  value: ${V}', 1],
  ['args: [a, "--password=${V}"]', 1],
  ['command:\n- |\n  run ${V}', 1],
  ['args: ["${V//$/$$}"]', 0],
  ['stringData:\n  value: ${V}', 0],
])("a secret's $$ in %j draws %i warnings, as the kubelet halves it", (body, count) => {
  const options = { file: 'a.yaml', secrets: ['V'] };
  const warnings = (template, V) => fill(template, { V }, options).warnings;
  expect(warnings(resource('Pod', body), 'pa$$word')).toHaveLength(count);
  expect([...warnings(resource('Pod', body), 'pa$word'), ...warnings(body, 'pa$$word')]).toEqual(
    [],
  );
});

test('a document with no kind is Kubernetes only by name', () => {
  const render = (escape) => fill('labels:\n  a: ${N}', { N: '1' }, { escape }).text;
  expect([render('yaml'), render('kubernetes')]).toEqual(['labels:\n  a: 1', 'labels:\n  a: "1"']);
});

test.each([
  ['a.json', '{"a": "${V|json}", "b": ${U:-1}}', 'a"\\\nb'],
  ['a.sh', 'A="${V|json}"', 'a"\\b'],
  ['a.yaml', 'a: ${V}', '["x"]'],
  ['a.ini', 'a = "${V|json}"', 'a"\\b'],
])('what was escaped by hand in %s keeps its bytes', (name, line, V) => {
  const template = resource('ConfigMap', `data:\n  ${name}: |\n    ${line}`);
  const { text } = fill(template, { V }, { escape: 'none' });
  for (const escape of ['auto', 'kubernetes']) {
    expect(fill(template, { V }, { escape, file: 'a.yaml' })).toMatchObject({ text, problems: [] });
  }
});

describe('a hint inside a ConfigMap names no format that would undo the YAML', () => {
  const render = (name, line, V, escape = 'auto') =>
    fill(
      resource('ConfigMap', `data:\n  ${name}: |\n    ${line}`),
      { V },
      { escape, file: 'a.yaml' },
    );

  test.each([
    ['.env', 'A="${V}"', '$HOME/a', "A='$HOME/a'"],
    ['a.ini', 'a = "${V}"', 'x\\"y', 'a = "x\\\\\\"y"'],
    ['compose.yaml', 'a: ${V}', 'x$y', 'a: x$$y'],
    ['a.xml', '<resources><string>${V}</string></resources>', "a\\'", "a\\\\\\'<"],
  ])('%s: naming kubernetes is exact', (name, line, V, result) => {
    expect(render(name, line, V).warnings).toEqual([expect.stringMatching(/escape: kubernetes/)]);
    const named = render(name, line, V, 'kubernetes');
    expect(named).toMatchObject({ text: expect.stringContaining(result), problems: [] });
  });

  test.each(['a#b', 'a\nb'])('an env file takes %j once it has quotes', (V) => {
    expect(render('.env', 'A=${V}', V).warnings).toEqual([expect.stringMatching(/double quotes/)]);
    const { text, problems } = render('.env', 'A="${V}"', V);
    expect([dotenv.parse(parse(text).data['.env']).A, problems]).toEqual([V, []]);
  });

  test('a file of no known format', () => {
    expect(render('a.rb', "'${V}'", "'").warnings).toEqual([expect.not.stringMatching(/escape:/)]);
  });
});

// file, template, value, what the warning says. The value stays under auto.
test.each([
  ['a.js', "'${V}'", 'a\\nb', /looks escaped/],
  ['a.js', 'f(${V})', 'a; b', /outside any string/],
  ['a.js', '// ${V}', 'a\nb', /comment/],
  ['a.js', "'\n'${V}'", "'", /place is unclear/],
  ['a.sh', 'A=${V}', "'a b'", /looks escaped/],
  ['a.sh', 'A=${V}', '(a b)', /looks escaped/],
  ['a.sh', 'A=${V}', '~/a', /looks escaped/],
  ['a.sh', 'A="${V}"', '$HOME/data', /reference of its own/],
  ['a.sh', 'cat <<E\n${V}\nE', '$(id)', /here-document/],
  ['.env', 'export A=${V}', '$HOME/data', /reference of its own/],
  ['a.tf', 'a = "${V}"', '${var.env}', /reference of its own/],
  ['a.html', '<p>${V}</p>', '<b>hi</b><br>', /markup/],
  ['a.html', '<p onclick="f(\'${V}\')">', "'", /another language/],
  ['a.html', '<p title=${V}>', 'a b', /outside quotes/],
  ['a.html', '<style>${V}</style>', '}', /style element/],
  ['a.resx', '<a>${V}</a>', '<b>hi</b>', /markup/],
  ['a.webmanifest', '[${V}]', 'a b', /outside any string/],
  ['env.production', 'A=${V}', 'a\nb', /line break/],
  ['strings.xml', '<resources><item>${V}</item></resources>', "it\\'s", /looks escaped/],
])('%s: %j keeps %j, with a warning', (file, template, V, message) => {
  const { text, errors, warnings } = fill(template, { V }, { file });
  expect([text, errors]).toEqual([template.replace('${V}', () => V), []]);
  expect(warnings).toEqual([expect.stringMatching(message)]);
  expect(warnings[0]).toMatch(/^V (?=.*raw)(?=.*escape: )/);
});

test.each([
  ['a.sh', 'A=${V}', '$HOME; id', "A='$HOME; id'"],
  ['a.js', "'${V}'", "\\n'", "'\\\\n\\''"],
  [
    'a.html',
    '<script>a = "${V}"</script>',
    '\\n</script>',
    '<script>a = "\\\\n<\\/script>"</script>',
  ],
  ['a.html', '<script>a = ${V}</script>', '["</script>"]', '<script>a = ["<\\/script>"]</script>'],
  ['a.html', '<a href="${V}">', '?a=1&b=2', '<a href="?a=1&b=2">'],
  ['a.php', "<?php '${V}'", 'corp\\Admins', "<?php 'corp\\Admins'"],
  ['a.sh', '# ${V}', "it's", "# it's"],
  ['a.tf', 'a = "${V|json}"', '"${', 'a = "\\"$${"'],
  [
    'a.xml',
    '<resources><item>${V}</item></resources>',
    '@color/a',
    '<resources><item>@color/a</item></resources>',
  ],
  ['.env', 'A=""\nB=${KEPT:-a}/${V}', 'a b', 'A=""\nB="${KEPT:-a}/a b"'],
  ['a.properties', '# é\na=${V}', 'ü', '# é\na=ü'],
])('%s: %j with %j is quiet', (file, template, V, text) => {
  expect(fill(template, { V }, { file, allow: ['V'] })).toMatchObject({ text, problems: [] });
});

test('what XML cannot hold fails only a file that 1.0 knew, or whose format is named', () => {
  const levels = [{ file: 'a.resx' }, { file: 'a.xml' }, { file: 'a.resx', escape: 'xml' }].map(
    (options) => fill('<a>${V}</a>', { V: '\x01' }, options).problems.map(({ level }) => level),
  );
  expect(levels).toEqual([['warning'], ['error'], ['error']]);
});

test("a command is escaped, and only a secret's quietly", () => {
  const render = (options) => fill('A="${V}"', { V: '$(id)' }, { file: 'a.sh', ...options });
  expect(render()).toMatchObject({
    text: 'A="\\$(id)"',
    warnings: [expect.stringContaining('will not run')],
  });
  expect(render({ secrets: ['V'] })).toMatchObject({ text: 'A="\\$(id)"', warnings: [] });
});

test.each([
  ['{"pin":${S}}', '{"pin":"12"}'],
  ['a: !x\n  ${S}: 1', 'a: !x\n  "12": 1'],
  ...['1e1_0', '0_x1F', '+_1', '0b-1'].map((V) => ['a: ${V}\n${V}: 1', `a: "${V}"\n"${V}": 1`, V]),
])('YAML: %j is %j', (template, text, V = '') => {
  expect(fill(template, { S: '12', V }, { escape: 'yaml', secrets: ['S'] })).toMatchObject({
    text,
    errors: [],
  });
});

test.each([
  ['web.config', '\n<c/>', 'xml'],
  ['app.config', 'a=1', 'none'],
  ['feed', '<?xml version="1.0"?><a/>', 'xml'],
  ['entrypoint', '#!/usr/bin/env bash\n', 'shell'],
  ['tool', '#!/usr/bin/env fish\n', 'none'],
  ['site.conf.template', 'server {\n}', 'nginx'],
  ['redis.conf', 'port 6379\n', 'none'],
  ['env.rb', 'A=1', 'none'],
  ...['env.production', '.env-prod', '.flaskenv', '.dev.vars'].map((name) => [name, 'A=1', 'env']),
  ['.npmrc', '', 'ini'],
  ['docker-compose.prod.yml', '', 'yaml'],
  ['notes.md', resource('Pod', ''), 'none'],
])('%s with %j is reported as %s', async (name, text, format) => {
  const { files } = await renderFiles({
    workingDirectory: folderWith({ [name]: text }),
    input: name,
  });
  expect(files[0].format).toBe(format);
});

test('files with only harmless values need no parser', async () => {
  const cwd = folderWith({
    'a.yaml': resource(
      'Pod',
      'metadata:\n  labels:\n    a: web-${N}\n  annotations: {a: b}\nspec:\n  replicas: ${N}\n  a.sh: |\n    sleep ${N} ${U}',
    ),
    'b.yaml': resource('Pod', 'env:\n- name: a\n  value: ${N}'),
    'a.json': '{"a": "${U}", "b": ${N}}',
    'a.toml': 'a = "${W}"',
    'web.config': '<a b="${U}"/>',
  });
  const dist = folderWith();
  for (const part of ['envfill', 'tables'])
    fs.cpSync(`${ROOT}/dist/${part}`, `${dist}/${part}`, { recursive: true });
  const run = (W) =>
    execute(process.execPath, [`${dist}/envfill/index.js`, '.'], {
      cwd,
      env: { N: '3', U: 'https://a.test/x', W },
    });
  expect(await run('a-word')).toMatchObject({ status: 0, stderr: '' });
  expect((await run('"')).stderr).toContain('MODULE_NOT_FOUND');
});

// `«` and `»` mark the JSON that Compose takes only as text.
test.each([
  'services:\n  a:\n    environment:\n      A: «${J}»\n      <<: ${J}\n    labels: ${J}',
  'services:\n  a:\n    build: {args: {A: «${L}»}}\n    command: ${L}',
  'services:\n  a:\n    command:\n    - «${J}»\n    ports:\n    - ${J}',
  'services:\n  a:\n    labels:\n      a: «${L}» # note\n      b: ${L|raw}\n      c: x${L}',
  'services:\n  a:\n    provider:\n      options:\n        a: ${L}',
  'services:\n  labels:\n    ports: ${L}\nx-tool:\n  args:\n    a: ${L}',
  'services:\n  a:\n    networks:\n      labels:\n        aliases: ${L}',
  'services:\n  a:\n    x-tool:\n      environment:\n        a: ${L}',
  'services:\n  a:\n    healthcheck:\n      test: [CMD, «${J}»]',
])('Compose: %j', (body) => {
  const variables = { J: '{"a": 1}', L: '["b"]' };
  const quoted = body.replace(/«\$\{(\w)\}»/g, (_, name) => JSON.stringify(variables[name]));
  const { text } = fill(quoted, variables, { escape: 'none' });
  for (const options of [{ file: 'compose.yaml' }, { escape: 'compose' }]) {
    const result = fill(body.replace(/[«»]/g, ''), variables, options);
    expect(result).toMatchObject({ text, problems: [] });
  }
});

test('Compose: JSON in an extension stays, with a warning whose remedies work', () => {
  const run = (reference, options) =>
    fill(
      `x-base:\n  environment:\n    A: ${reference}`,
      { L: '["b"]' },
      { file: 'compose.yaml', ...options },
    );
  const asList = 'x-base:\n  environment:\n    A: ["b"]';
  expect(run('${L}')).toMatchObject({
    text: asList,
    errors: [],
    warnings: [expect.stringContaining('L is JSON')],
  });
  expect(run('${L}', { raw: ['L'] })).toMatchObject({ text: asList, problems: [] });
  const quoted = run('"${L}"');
  expect([parse(quoted.text)['x-base'].environment.A, quoted.problems]).toEqual(['["b"]', []]);
});

test.each(['- ${J}', 'A: "1"\n      ${J}'])(
  'Compose: %j in environment is no value to quote',
  (entry) => {
    const template = `services:\n  a:\n    environment:\n      ${entry}\n`;
    expect(fill(template, { J: '{"a":1}' }, { file: 'compose.yaml' })).toMatchObject({
      text: template.replace('${J}', '{"a":1}'),
      errors: [],
    });
  },
);
