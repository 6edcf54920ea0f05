import jsYaml from 'js-yaml';

// Everyday places for the reference `${V}`, each in a file whose reader then has it under `OUT`.
// What stands around them is there to mislead a lexer.

const places = (format, file, readers, around, entries, more = {}) =>
  entries.map((entry) => {
    const [text, expected = (value) => value, own = readers] = [entry].flat();
    return {
      format,
      file,
      readers: [own].flat(),
      entry: text,
      template: around(text),
      expected,
      ...more,
    };
  });

const line = (value) => `${value}\n`;
const inText = (value) => `a ${value} b`;

/** The same file as a block of a ConfigMap. */
const embedded = (list) =>
  list.map((place) => ({
    ...place,
    format: 'kubernetes',
    file: 'map.yaml',
    entry: `${place.file}: ${place.entry}`,
    template: `apiVersion: v1\nkind: ConfigMap\ndata:\n  ${place.file}: |\n${place.template.replace(/^(?=.)/gm, '    ')}  last: "1"\n`,
    unwrap: (text) => jsYaml.load(text).data[place.file],
  }));

const json = places('json', 'app.json', 'JSON.parse', (entry) => `{"a": "'", ${entry}}\n`, [
  '"OUT": "${V}"',
]);
const xml = places('xml', 'web.config', 'xmldom', (entry) => `<c><!-- it's -->${entry}</c>\n`, [
  '<out value="${V}"/>',
  '<out>${V}</out>',
]);
const properties = places('properties', 'app.properties', 'Java', line, ['OUT=${V}']);
const yaml = places('yaml', 'app.yaml', 'js-yaml', line, ['OUT: "${V}"', "OUT: '${V}'"]);
const toml = places('toml', 'app.toml', '@iarna/toml', line, ['OUT = "${V}"']);

const javascript = places(
  'javascript',
  'env.js',
  'V8',
  (entry) => `// it's\nvar r = /['"\`]/, half = 4 / 2 / 1; /* " */\n${entry};\n`,
  [
    "OUT = '${V}'",
    'OUT = "${V}"',
    'OUT = `${V}`',
    ['OUT = `${1 + `${"a"}`}${V}{`', (value) => `1a${value}{`],
  ],
);

const shell = places(
  'shell',
  'env.sh',
  ['bash', 'dash'],
  (entry) => `# it's\nn=$((1 << 2)) m="$(echo "'")"\n: <<'END'\nit's\nEND\n${entry}\n`,
  [
    'OUT=${V}',
    ['export OUT=a${V}b # note', (value) => `a${value}b`],
    "OUT='${V}'",
    'OUT="${V}"',
    ['OUT="$(printf %s. "${V}")"', (value) => `${value}.`],
    ["OUT=$'${V}'", undefined, 'bash'],
  ],
);

const kubernetes = (entry, ...path) =>
  places(
    'kubernetes',
    'pod.yaml',
    'JSON.parse',
    (text) => `apiVersion: v1\nkind: Pod\n${text}\n`,
    [entry],
    {
      unwrap: (text) =>
        JSON.stringify({ OUT: path.reduce((node, key) => node[key], jsYaml.load(text)) }),
    },
  );

const ENV_READERS = [
  'dotenv',
  'Node',
  'bash',
  'python-dotenv',
  'the env_file of Compose 2 or later',
];

export const PLACES = [
  ...json,
  ...xml,
  ...properties,
  ...yaml,
  ...toml,
  ...javascript,
  ...shell,
  ...places(
    'javascript',
    'page.tsx',
    'TypeScript',
    (entry) => `const a = <p>it's</p>;\n${entry};\n`,
    ['OUT = <p title="${V}" />', ['OUT = <p>a ${V} b</p>', inText], "OUT = '${V}'"],
  ),
  ...places(
    'javascript',
    'env.ts',
    'TypeScript',
    (entry) => `const a = <string>'x';\n${entry};\n`,
    ["OUT = '${V}'"],
  ),
  ...places(
    'html',
    'index.html',
    'parse5',
    (entry) => `<!doctype html><!-- it's --><p>it's ${entry}<br id="last">\n`,
    [
      '<b id="out">${V}</b>',
      '<b id="out" title="${V}"></b>',
      '<b id="out" title=\'${V}\'></b>',
      '<textarea id="out">${V}</textarea>',
      '<script id="out">OUT = "${V}"</script>',
      '<script id="out">OUT = `${V}`</script>',
      '<script id="out" type="application/json">{"OUT": "${V}"}</script>',
    ],
  ),
  ...places('hcl', 'prod.tfvars', 'hcl2json', (entry) => `# it's "\n${entry}\nlast = 1\n`, [
    'OUT = "${V}"',
    ['OUT = <<END\n${V}\nEND', line],
    ['OUT = <<-END\n  a\n  ${V}\n  END', (value) => `a\n${value}\n`],
  ]),
  ...places(
    'php',
    'config.php',
    'PHP',
    (entry) => `it's <?php // it's\n$a = "{$argv["0"]}"; # "\n${entry};\n`,
    ["$out = '${V}'; extract(['OUT' => $out])", '$out = "${V}"; extract(["OUT" => $out])'],
  ),
  ...places('python', 'settings.py', 'Python', (entry) => `# it's\n"""a " b"""\n${entry}\n`, [
    "OUT = '${V}'",
    'OUT = "${V}"',
    'OUT = """${V}"""',
    ["OUT = f'{1}${V}'", (value) => `1${value}`],
    "OUT = b'${V}'",
  ]),
  ...places('python', 'settings.py', 'Python', line, ["OUT = r'${V}'"], { isRare: true }),
  ...places('sql', 'init.sql', 'SQLite', (entry) => `-- it's\n/* " */ SELECT ${entry};\n`, [
    "'${V}'",
  ]),
  ...places(
    'nginx',
    'site.conf',
    'nginx',
    (entry) => `# it's\nadd_header A b;\nreturn 200 ${entry};\n`,
    ['"${V}"', "'${V}'"],
  ),
  ...places('ini', 'app.ini', 'ini', (entry) => `[main]\n${entry}\n`, [
    'OUT = ${V}',
    ['OUT = "${V}"', undefined, ['ini', "PHP's ini"]],
  ]),
  ...places('dotenv', '.env', ENV_READERS, (entry) => `A="1"\n${entry}\nB=2\n`, [
    'OUT=${V}',
    'OUT="${V}"',
    "OUT='${V}'",
  ]),
  ...places('env-literal', 'app.env', ['Docker', "kubectl's env files"], line, ['OUT=${V}']),
  ...places('android', 'strings.xml', 'aapt', (entry) => `<resources>${entry}</resources>\n`, [
    '<string name="OUT" formatted="false">${V}</string>',
  ]),
  ...places(
    'compose',
    'compose.yaml',
    'Compose',
    (entry) => `services:\n  app:\n    image: a\n    environment:\n      ${entry}\n`,
    ['OUT: "${V}"', ['OUT: a ${V} b', inText], '- OUT=${V}'],
  ),
  ...places(
    'kubernetes',
    'map.yaml',
    'kubectl',
    (entry) => `apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: a\ndata:\n  ${entry}\n`,
    ['OUT: ${V}'],
  ),
  ...kubernetes('metadata:\n  labels:\n    a: ${V}', 'metadata', 'labels', 'a'),
  ...kubernetes('spec:\n  env:\n  - name: A\n    value: ${V}', 'spec', 'env', 0, 'value'),
  ...kubernetes('spec: {args: [a, "${V}"]}', 'spec', 'args', 1),
  ...embedded([
    json[0],
    xml[0],
    properties[0],
    yaml[0],
    toml[0],
    javascript[0],
    shell[0],
    shell[3],
  ]),
];
