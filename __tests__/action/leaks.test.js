import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { startGitHub } from '../support/github.js';
import { runs } from '../support/properties.js';
import { runAction } from '../support/runner.js';

const SOURCES = ['S_ENV', 'S_FILE', 'S_INPUT'];
const everyName = (write) => SOURCES.map(write).join('\n');
const entries = (reference) => everyName((name) => `k${name}: ${reference(name)}`);

// Each scenario gives what it changes in a step whose three sources hold a marked value.
const SCENARIOS = {
  success: () => ({}),
  'operators and filters': () => ({
    template: entries(
      (name) => `\${${name}^^} \${${name}|base64} \${${name}|sha256} \${${name}:1:30}`,
    ),
  }),
  missing: () => ({
    template: entries((name) => `\${${name}X} \${U:?$${name}} \${U:-$${name}}`),
    fails: true,
  }),
  unclosed: () => ({
    template: entries((name) => `\${${name}|nope} \${${name}:80} \${${name}`),
    fails: true,
  }),
  substring: () => ({ template: entries((name) => `\${${name}:5:-99}`), fails: true }),
  unlisted: () => ({ inputs: { allow: 'NONE', secrets: '', 'on-unlisted': 'error' }, fails: true }),
  blocked: () => ({
    template: 'a: $INPUT_TOKEN $INPUT_VARIABLES $ACTIONS_RUNTIME_TOKEN',
    fails: true,
  }),
  'a key': () => ({ template: everyName((name) => `\${${name}}: 1`), fails: true }),
  'an invalid template': () => ({
    template: `{{- if x }}\n${entries((name) => `$${name}`)}\n{{- end }}`,
    fails: true,
  }),
  'raw YAML': () => ({ template: entries((name) => `[\${${name}|raw}]`), fails: true }),
  'raw JSON': () => ({ template: '[$S_ENV]', inputs: { escape: 'json', raw: '*' }, fails: true }),
  'raw TOML': () => ({
    template: 'a = $S_FILE',
    inputs: { escape: 'toml', raw: '*' },
    fails: true,
  }),
  'a control character in XML': () => ({
    template: '<a>$S_INPUT</a>',
    inputs: { escape: 'xml' },
    fails: true,
  }),
  'a line break in an env file': () => ({
    template: 'A=$S_ENV',
    inputs: { escape: 'env' },
    fails: true,
  }),
  encoding: () => ({ inputs: { encoding: 'ascii' }, fails: true }),
  cycle: (marker) => ({
    inputs: { recursive: 'true' },
    env: { S_ENV: `${marker} $S_ENV` },
    fails: true,
  }),
  'a name in a secret': (marker) => ({
    inputs: { recursive: 'true', secrets: 'S_*' },
    env: { S_ENV: `\${${marker}} \${U:?${marker}} \${S_FILE|${marker}}` },
    fails: true,
  }),
  'broken lines': (marker) => ({
    files: { values: `A=1\n${marker}\n` },
    inputs: { variables: `A="${marker}` },
    fails: true,
  }),
  'broken JSON and YAML': (marker) => ({
    files: { values: `{"A": ${marker}}` },
    inputs: { variables: `A: *${marker}\nB: [${marker}` },
    fails: true,
  }),
  'a value in a list or a keyword': (marker) => ({
    inputs: { allow: `${marker}!`, 'on-empty': marker, syntax: marker, encoding: marker },
    fails: true,
  }),
  set: () => ({
    template: entries(() => 'old'),
    inputs: { set: everyName((name) => `k${name}=\${${name}}`) },
  }),
  'a path that set does not find': (marker) => ({
    template: `env:\n  - value: ${marker}\n  - name: ${marker}\n`,
    inputs: { set: 'env[value=CHANGEME].value=${S_ENV}\nenv[name=A].b=${S_FILE}' },
    fails: true,
  }),
  template: () => ({
    inputs: {
      input: '',
      output: 'out.yaml',
      template: entries((name) => `\${${name}|base64} $${name}`),
    },
  }),
  'a template with the value pasted in': (marker) => ({
    inputs: {
      input: '',
      output: 'o.json',
      template: `{"a": \${U:?${marker}}, "b": \${V:-${marker}} ${marker} $S_ENV`,
    },
    fails: true,
  }),
  'a failed write': () => ({ inputs: { output: 'values/x.yaml' }, fails: true }),
};

function forms(marker, value) {
  const base64 = [0, 1, 2].map((skip) =>
    Buffer.from(marker.slice(skip, skip + 12)).toString('base64'),
  );
  const hashes = [
    Buffer.from(marker).toString('hex'),
    createHash('sha256').update(value).digest('hex'),
  ];
  return [marker.slice(2, 12), ...base64, ...hashes].map((form) => form.toLowerCase());
}

test.each(Object.entries(SCENARIOS))('no value shows after: %s', async (name, scenario) => {
  const markers = fc.nat().map(
    (n) =>
      `Q${createHash('sha1')
        .update(name + n)
        .digest('hex')
        .slice(0, 19)}`,
  );
  let count = 0;
  const property = fc.asyncProperty(markers, fc.boolean(), async (marker, check) => {
    const declared = count++ % 2 === 0;
    const value = `"${marker}: é\x01 #\n${marker}`;
    const {
      template = entries((source) => `$${source}`),
      files,
      inputs,
      env,
      fails,
    } = scenario(marker);
    const github = await startGitHub({
      changed: [{ filename: 't.yaml', status: 'modified' }],
      contents: { base: { 't.yaml': 'a: $S_ENV $OLD' } },
    });
    const run = await runAction({
      files: { 't.yaml': template, values: JSON.stringify({ S_FILE: value }), ...files },
      inputs: {
        ...{
          input: 't.yaml',
          output: 'out/',
          'env-files': 'values',
          variables: JSON.stringify({ S_INPUT: value }),
        },
        ...{
          allow: '*',
          secrets: declared ? 'S_*' : '',
          summary: 'true',
          comment: 'true',
          token: marker,
        },
        check,
        ...inputs,
      },
      env: { S_ENV: value, ACTIONS_RUNTIME_TOKEN: marker, ...github.env, ...env },
    });
    expect([run.status, github.comments.length]).toEqual([fails ? 1 : 0, 1]);
    const shown = JSON.stringify([
      run.log,
      run.outputs,
      run.summary,
      run.report,
      github.requests.map(({ route, text }) => route + text),
    ]);
    expect(forms(marker, value).filter((form) => shown.toLowerCase().includes(form))).toEqual([]);
  });
  // One run declares the secrets, and the next does not.
  await fc.assert(property, { ...runs(2, 2), endOnFailure: true });
});
