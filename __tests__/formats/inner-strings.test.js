import fc from 'fast-check';
import { ConnectionString } from 'mongodb-connection-string-url';
import { execFileSync } from 'node:child_process';
import { parse } from 'yaml';
import { fill } from '../support/engine.js';
import { PLACES } from '../support/places.js';
import { CORPUS, corpus, describeIf, folderWith, hasProgram } from '../support/project.js';
import { awkwardValue, runs, textOf } from '../support/properties.js';

const withSecret = (file, template, V) => fill(template, { V }, { file, secrets: ['V'] });

describe('a secret in the middle of a string', () => {
  const secret = fc
    .tuple(awkwardValue, fc.constantFrom(...'"\'$;&|#*`\\ '), awkwardValue)
    .map(([before, sign, after]) => `a${before}${sign}${after}z`.toWellFormed());
  const inPlace = (place, string) =>
    place.template.replace('${V}', () => string.replace('§', '${V}'));

  test('draws a message in every format, where envfill does not know the next reader', () => {
    const strings = fc.constantFrom('app:§:rest', 'a=§,b=1', '§/rest', 'key/§/rest');
    const property = fc.property(
      fc.constantFrom(...PLACES),
      strings,
      secret,
      (place, string, V) => {
        const { codes } = withSecret(place.file, inPlace(place, string), V);
        expect([place.entry, codes]).not.toEqual([place.entry, []]);
      },
    );
    fc.assert(property, runs(4000));
  });

  test.each([
    ['a harmless secret', 'app:§:rest', 'reef-lamp_9'],
    ['the end of one word', 'app:§', 'reef!lamp'],
    ["a URL's password", 'redis://app:§@db', 'reef!lamp@9'],
  ])('draws no inner-string as %s', (_, string, V) => {
    // These have text of their own around the reference.
    const isAmongText = ({ entry }) => /a ?\$\{V\}|\}\$\{V\}|<<|printf/.test(entry);
    const noticed = PLACES.filter((place) => !isAmongText(place)).filter((place) =>
      withSecret(place.file, inPlace(place, string), V).codes.includes('inner-string'),
    );
    expect(noticed.map(({ file, entry }) => [file, entry])).toEqual([]);
  });

  test.each([
    ['a.yaml', 'runcmd:\n  - [sh, -c, "login ${V}"]\n'],
    ['a.yaml', 'note: >\n  login\n  ${V} now\n'],
    ['a.json', '{"query": "ALTER USER app PASSWORD \'${V}\'"}'],
    ['a.toml', 'script = """\nlogin ${V} now\n"""\n'],
    ['a.xml', '<a><![CDATA[login ${V} now]]></a>'],
    ['a.sh', 'psql -c "ALTER USER app PASSWORD \'${V}\'"\n'],
    ['a.sh', "cat > app.conf <<'END'\npassword = ${V}\nEND\n"],
    ['a.py', 'os.system("login ${V} now")\n'],
    ['.env', 'JAVA_OPTS="-Dpassword=${V} -Xmx1g"\n'],
    ['a.yaml', 'config: \'{"command": "login ${V} now"}\'\n'],
    [
      'a.yaml',
      'apiVersion: v1\nkind: ConfigMap\ndata:\n  a.json: |\n    {"run": "login ${V} now"}\n',
    ],
    [
      'a.yaml',
      'apiVersion: v1\nkind: Pod\nspec:\n  containers:\n    - command: [sh, -c, "psql -c \'login ${V} now\'"]\n',
    ],
  ])('draws only inner-string in %s: %j', (file, template) => {
    expect(withSecret(file, template, 'reef!lamp').codes).toEqual(['inner-string']);
  });

  test('draws it under set, too', () => {
    const options = { file: 'a.yaml', secrets: ['V'], set: 'run=login ${V} now' };
    expect(fill('run: a\n', { V: 'reef!lamp' }, options).codes).toEqual(['inner-string']);
  });
});

const PASSWORDS = [
  ...['reef #lamp9', 'reef: lamp', '*reef', 'reef$lamp', 'r+f:l/m@p', `it's "reef"`, '50%^(x)'],
  ...fc.sample(
    textOf([...'@/:?#%&+=;[]{}$\'"!*()`\\ aZ9'], 6).map((text) => `r${text}f`),
    runs(120),
  ),
];

/** Renders the template with each password, and expects the reader to get those that draw no message. */
function expectReadBack(file, template, read) {
  const results = PASSWORDS.map((V) => ({ V, ...withSecret(file, template, V) }));
  const silent = results.filter(({ codes }) => codes.length === 0);
  expect(silent.length).toBeGreaterThan(results.length * 0.75);
  expect(read(silent.map(({ text }) => text))).toEqual(silent.map(({ V }) => V));
}

const outputOf = (command, args, files) => {
  const cwd = folderWith(files);
  // Compose needs no daemon for this, and gets an address where none listens.
  const env = { PATH: process.env.PATH, HOME: cwd, DOCKER_HOST: 'tcp://127.0.0.1:1' };
  return execFileSync(command, args, { cwd, env, encoding: 'utf8' });
};

describeIf(hasProgram('kustomize', ['version'], /v\d/), 'kustomize', "kustomize's patches", () => {
  const MAP = 'apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: app\ndata: {}\n';
  const operation = (value) =>
    `  - target: {kind: ConfigMap}\n    patch: |-\n      - op: add\n        path: /data/KEY\n        value: ${value}\n`;
  const merged = (value) =>
    `  - patch: |\n      apiVersion: v1\n      kind: ConfigMap\n      metadata: {name: app}\n      data:\n        KEY: ${value}\n`;

  function built(texts) {
    const patches = texts.map((text, index) =>
      text.replace('patches:\n', '').replace('KEY', `key${index}`),
    );
    const kustomization = `resources: [map.yaml]\npatches:\n${patches.join('')}`;
    const files = { 'map.yaml': MAP, 'kustomization.yaml': kustomization };
    const { data } = parse(outputOf('kustomize', ['build'], files));
    return texts.map((_, index) => data[`key${index}`]);
  }

  test.each([operation('${V}'), operation('"${V}"'), merged('${V}'), merged("'${V}'")])(
    'give back each password from %j',
    (patch) => expectReadBack('kustomization.yaml', `patches:\n${patch}`, built),
  );
});

const hasCompose = hasProgram('docker-compose', ['--version'], /Docker Compose/);

describeIf(hasCompose, 'Compose 2 or later', 'Compose', () => {
  const service = (lines) => `services:\n  app:\n    image: a\n    ${lines}\n`;

  function servicesOf(texts) {
    const renamed = texts.map((text, index) => text.replace('services:\n  app:', `  s${index}:`));
    const files = { 'compose.yaml': `services:\n${renamed.join('')}` };
    const printed = outputOf('docker-compose', ['-p', 'a', 'config', '--format', 'json'], files);
    // `config` prints each dollar doubled again.
    const { services } = JSON.parse(printed.replaceAll('$$', () => '$'));
    return texts.map((_, index) => services[`s${index}`]);
  }

  const healthChecks = (texts) =>
    servicesOf(texts).map(({ healthcheck }) => outputOf('sh', ['-c', healthcheck.test[1]]));

  test.each(["printf %s '${V}'", `'printf %s "\${V}"'`])(
    'gives the shell each password from the health check %s',
    (script) =>
      expectReadBack('compose.yaml', service(`healthcheck:\n      test: ${script}`), healthChecks),
  );

  test.each(['docker-stack.yml', 'prod.compose.yaml'])('reads each password from %s', (file) =>
    expectReadBack(file, service('environment:\n      PW: ${V}'), (texts) =>
      servicesOf(texts).map(({ environment }) => environment.PW),
    ),
  );
});

describeIf(hasProgram('python3', ['--version'], /Python/), 'Python', 'configparser', () => {
  const SCRIPT = `import configparser, json, sys
from urllib.parse import urlsplit, unquote
def password(text):
    parser = configparser.ConfigParser()
    parser.read_string(text)
    return unquote(urlsplit(parser[parser.sections()[0]]['url']).password)
print(json.dumps([password(text) for text in json.load(sys.stdin)]))`;
  const passwordsIn = (texts) =>
    JSON.parse(execFileSync('python3', ['-c', SCRIPT], { input: JSON.stringify(texts) }));

  test.each([
    '[alembic]\nurl = postgresql://app:${V}@db/shop\n',
    '[alembic]\nurl = postgresql://app:${V|urlencode}@db/shop\n',
    '[app:main]\nurl = postgresql://app:${V}@db/shop\nlog = %(here)s/log\n',
  ])('reads each password from %j', (template) => expectReadBack('app.ini', template, passwordsIn));
});

test.each(['mongodb://app:${V}@a:27017,b:27017/shop', 'mongodb+srv://app:${V}@db.example.com/'])(
  "MongoDB's parser reads each password from %s",
  (url) =>
    expectReadBack('app.yaml', `url: ${url}\n`, (texts) =>
      texts.map((text) => {
        const { password } = new ConnectionString(parse(text).url);
        // The drivers for Python and Java take a plus for a space.
        return decodeURIComponent(password.replaceAll('+', ' '));
      }),
    ),
);

describeIf(corpus(), `the corpus in ${CORPUS}`, 'real templates with awkward passwords', () => {
  test('draw inner-string only on lines that a second program reads', () => {
    const noticed = Object.entries(corpus()).flatMap(([file, bytes]) => {
      const text = bytes.toString();
      const names = [...new Set(text.match(/(?<=\$\{?)[A-Z_][A-Z\d_]*\b/g))];
      const secrets = names.filter((name) => /PASS|PWD|TOKEN|SECRET$|_KEY$/.test(name));
      const variables = names.map((name) => [name, secrets.includes(name) ? 'r#e$f&9!' : 'word']);
      const allow = names.filter((name) => !secrets.includes(name));
      if (secrets.length === 0) return [];
      const { noticeEntries } = fill(text, Object.fromEntries(variables), { file, allow, secrets });
      const lines = text.split('\n');
      return noticeEntries
        .filter(({ code }) => code === 'inner-string')
        .map(({ line }) => lines[line - 1]);
    });
    // A command in a shell's variable, which the shell splits into words where it is used.
    expect(noticed).toEqual([expect.stringMatching(/^ *MARIADB="mariadb .* -p\$\w+"$/)]);
  });
});
