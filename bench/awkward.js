import { linkSync, mkdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { HEAP_CAP, action, newJob } from './contenders.js';
import { writeFiles } from './manifest.js';

const numbered = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('');
const doubling = (seed) => `V0=${seed}\n${numbered(60, (n) => `V${n + 1}=\${V${n}}\${V${n}}\n`)}`;
const assigning = (seed) => `\${V0:=${seed}}${numbered(60, (n) => `\${V${n + 1}:=$V${n}$V${n}}`)}`;
const MILLION = 1_000_000;

const container = (n) => `  - name: c${n}
    ports:
    - containerPort: \${U:-80}
    env:
    - name: A
      value: $Q
    - name: B
      value: \${U:-1}
`;

/** A custom resource's schema is the one built-in type that holds itself, so it has no last level. */
function nestedSchema(count) {
  const level = (n) => {
    const lines = ['description: $Q', 'maxLength: ${U:-1}', 'properties:', ' a:'];
    return lines.map((line) => `${' '.repeat(8 + 2 * n)}${line}\n`).join('');
  };
  return `apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
spec:
  versions:
  - schema:
      openAPIV3Schema:
${numbered(count, level)}`;
}

function manyFiles(folder) {
  for (let group = 0; group < 101; group++) {
    const path = `${folder}/k8s/${group}`;
    mkdirSync(path);
    writeFileSync(`${path}/0`, '');
    for (let n = 1; n < 1000; n++) linkSync(`${path}/0`, `${path}/${n}`);
  }
}

// An input with `says` must fail with those words. Any other must be rendered.
const INPUTS = {
  '2 million unclosed references on one line': {
    text: () => '${A:-'.repeat(2 * MILLION),
    says: 'unclosed',
  },
  '2 million unclosed tags on one line': {
    text: () => '{{env A #{B __C'.repeat(MILLION),
    inputs: { syntax: 'env #{NAME}# __NAME##' },
  },
  '2 million foreign references, nested': {
    text: () => '${A '.repeat(2 * MILLION) + '}'.repeat(2 * MILLION),
  },
  '20 million dollars and backslashes': {
    text: () => '$'.repeat(10 * MILLION) + '${A#' + '\\'.repeat(10 * MILLION) + '}',
  },
  '200,000 missing names on one line': {
    text: () => numbered(200_000, (n) => `😀\${N${n}}`),
    says: 'is not set',
  },
  '2 million different names': {
    text: () => numbered(2 * MILLION, (n) => `$N${n} `),
    says: 'limit of 250,000',
  },
  'words nested a million deep': {
    text: () => '${U:-'.repeat(MILLION) + '}'.repeat(MILLION),
    says: 'limit of 64',
  },
  'a pattern with 1,000 stars': {
    text: () =>
      ['##', '%%', '//'].map((operator) => `\${LONG${operator}${'*a'.repeat(1000)}b}`).join(''),
  },
  'long patterns that nearly match': {
    text: () => `\${LONG//${'a'.repeat(5000)}b}`,
    says: 'limit of 256 MiB',
  },
  'a glob and a list with 40 stars': {
    text: () => `$${'a'.repeat(200)}`,
    extension: 'a'.repeat(200),
    inputs: { input: `k8s/*\n!k8s/${'*a'.repeat(40)}b`, allow: `${'*a'.repeat(40)}b` },
  },
  'values that double through recursion': {
    text: () => '$V60',
    inputs: { recursive: 'true', variables: doubling('x') },
    says: 'limit of 256 MiB',
  },
  'recursion that doubles nothing': {
    text: () => '$V60',
    inputs: { recursive: 'true', variables: doubling('') },
  },
  'values that double through assignment': { text: () => assigning('x'), says: 'limit of 256 MiB' },
  'the same in YAML, to be escaped': {
    text: () => `a: ${assigning('"')}`,
    extension: 'yaml',
    says: 'limit of',
  },
  'assignment that doubles nothing': { text: () => assigning('') },
  'a result of 100 GB': { text: () => '$LONG '.repeat(MILLION), says: 'limit of 256 MiB' },
  'the same in JSON': {
    text: () => `"${'$LONG '.repeat(MILLION)}"`,
    extension: 'json',
    says: 'limit of 256 MiB',
  },
  '300,000 values to escape on one YAML line': {
    text: () => `a: [${'$Q, '.repeat(300_000)}]`,
    extension: 'yaml',
  },
  '300,000 values to escape in one YAML scalar': {
    text: () => `a: |\n  ${'$Q'.repeat(300_000)}`,
    extension: 'yaml',
  },
  '300,000 values to escape on one JSON line': {
    text: () => `[${'"$Q",'.repeat(300_000)}0]`,
    extension: 'json',
  },
  '100,000 values to escape in TOML': {
    text: () => numbered(100_000, (n) => `k${n} = "$Q"\n`),
    extension: 'toml',
  },
  'YAML brackets nested 100,000 deep': {
    text: () => `a: ${'{'.repeat(100_000)}$Q${'}'.repeat(100_000)}`,
    extension: 'yaml',
    says: 'not valid YAML',
  },
  'a raw value beside 50,000 YAML keys': {
    text: () => `${numbered(50_000, (n) => `k${n}: 1\n`)}a: \${Q|raw}`,
    extension: 'yaml',
    says: 'no longer valid',
  },
  'a YAML document of 17 MiB to escape': {
    text: () => `${'- item\n'.repeat(2.6 * MILLION)}- $Q`,
    extension: 'yaml',
    says: 'limit of 16 MiB',
  },
  ...Object.fromEntries(
    Object.entries({
      'JavaScript: template literals nested 300,000 deep': [
        'js',
        '`${1+'.repeat(300_000) + "'$Q'" + '}`'.repeat(300_000),
      ],
      'JavaScript: a million comments that never close': ['js', `'$Q';${'/* '.repeat(MILLION)}`],
      'JavaScript: a million expressions that never close': ['js', `'$Q';${'=/['.repeat(MILLION)}`],
      'HTML: 200,000 open elements with a value each': ['html', '<b title="$Q">$Q'.repeat(200_000)],
      'HTML: 50,000 scripts with a value each': ['html', '<script>a="$Q"</script>'.repeat(50_000)],
      'shell: 300,000 nested commands': [
        'sh',
        `${'"$('.repeat(300_000)}"$Q"${')"'.repeat(300_000)}`,
      ],
      'shell: 50,000 here-documents': ['sh', numbered(50_000, (n) => `cat <<E${n}\n$Q\nE${n}\n`)],
      'HCL: 50,000 here-documents': ['tf', numbered(50_000, (n) => `a = <<-E${n}\n $Q\n E${n}\n`)],
      'PHP: 300,000 strings on one line': ['php', `<?php ${'"$Q".'.repeat(300_000)}1;`],
      'Python: fields nested a million deep': ['py', `f"$Q${'{ '.repeat(MILLION)}`],
      'SQL: 300,000 strings beside dollar quotes': ['sql', `DO $b$ ${"'$Q',".repeat(300_000)} $b$`],
      'nginx: 300,000 strings': ['conf', `server {${' "$Q"'.repeat(300_000)};}`],
      'Android: 100,000 nested elements': ['xml', `<resources>${'<item>$Q'.repeat(100_000)}`],
      'env: 200,000 quoted values': ['env', numbered(200_000, (n) => `K${n}="$Q"\n`)],
      'ini: 300,000 values on one line': ['ini', `a = ${'"$Q" '.repeat(300_000)}`],
      'no format: 300,000 values on one line': ['txt', '$Q '.repeat(300_000)],
      'Kubernetes: a Pod with 30,000 containers': [
        'yaml',
        `apiVersion: v1\nkind: Pod\nspec:\n  containers:\n${numbered(30_000, container)}`,
      ],
      'Kubernetes: a schema nested 2,000 deep, with a value at each level': [
        'yaml',
        nestedSchema(1000),
      ],
      'Kubernetes: 20,000 documents in a ConfigMap': [
        'yaml',
        `apiVersion: v1\nkind: ConfigMap\ndata:\n${numbered(20_000, (n) => `  ${n}.json: |\n    ["$Q"]\n  k${n}: \${U:-1}\n`)}`,
      ],
    }).map(([name, [extension, text]]) => [name, { extension, text: () => text }]),
  ),
  'set: 10,000 items that one selector chooses': {
    text: () => `a:\n${'- {k: v, b: x}\n'.repeat(10_000)}`,
    extension: 'yaml',
    inputs: { set: 'a[k=v].b=${Q}\n+a[k=v].c=1' },
  },
  'a template of 1 GB': {
    text: () => 'x'.repeat(MILLION),
    extend: (folder) => truncateSync(`${folder}/k8s/0.txt`, 1e9),
    says: 'limit of 128 MiB',
  },
  '101,000 files': {
    text: () => '',
    extend: manyFiles,
    inputs: { input: 'k8s' },
    says: 'limit of 100,000',
  },
};

const LONGEST_LOG = 100_000;

export function awkwardInputs(folder) {
  const contender = ([name, { text, extension = 'txt', inputs, extend, says }]) => {
    const { command, env } = action(folder, inputs, HEAP_CAP);
    return {
      name,
      command,
      env: { ...env, A: 'a', Q: '"a": #b', LONG: 'a'.repeat(100_000) },
      prepare: () => {
        newJob(folder);
        writeFiles(folder, 1, text(), extension);
        extend?.(folder);
      },
      check: (status) => {
        const log = readFileSync(`${folder}/stdout`, 'utf8');
        return (
          status === (says ? 1 : 0) && log.includes(says ?? 'Filled') && log.length < LONGEST_LOG
        );
      },
    };
  };
  return {
    title: 'Awkward inputs, under a 2 GiB heap',
    rounds: 1,
    contenders: () => Object.entries(INPUTS).map(contender),
    mostMs: 5000,
  };
}
