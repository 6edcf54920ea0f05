// The programs that read each format. A reader takes many texts at once, and gives the value of
// `OUT` in each, or whatever went wrong in its place.
import toml from '@iarna/toml';
import { DOMParser } from '@xmldom/xmldom';
import dotenv from 'dotenv';
import ini from 'ini';
import jsYaml from 'js-yaml';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseEnv } from 'node:util';
import vm from 'node:vm';
import { parse as parseHtml } from 'parse5';
import { listen } from './github.js';
import { folderWith, hasProgram } from './project.js';
import { execute } from './runner.js';

const { parse: parseHcl } = globalThis.requireOnce('@cdktf/hcl2json');
const ts = globalThis.requireOnce('typescript');

const QUIET = { encoding: 'utf8', maxBuffer: 1e9, stdio: 'pipe' };
const DEBIAN_PYTHON = '/usr/bin/python3';

const each = (read) => ({
  read: (texts) =>
    Promise.all(
      texts.map((text) => (async () => read(text))().catch((error) => ({ failed: String(error) }))),
    ),
});

/** A program that gets the texts as the files `0`, `1` and so on, and writes `0.out` for each. */
const onFiles = (isThere, command, args, more = {}) => ({
  isThere,
  read(texts) {
    const cwd = folderWith({ ...texts, ...more });
    execFileSync(command, [...args, ...texts.keys()].map(String), {
      ...QUIET,
      cwd,
      env: { PATH: process.env.PATH },
    });
    const results = texts.map((_, index) => path.join(cwd, `${index}.out`));
    return results.map((file) =>
      fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : { failed: true },
    );
  },
});

const shell = (name) =>
  onFiles(() => hasProgram(name, ['-c', 'echo ok'], /ok/), name, [
    '-c',
    'for f; do (. "./$f" && printf %s "$OUT" > "$f.out") </dev/null; done; true',
    name,
  ]);

const python = (command, imports, expression) =>
  onFiles(() => hasProgram(command, ['-c', `import ${imports}; print("ok")`], /ok/), command, [
    '-c',
    `import sys, ${imports}
def run(source):
    scope = {}
    exec(source, scope)
    return scope['OUT']
for name in sys.argv[1:]:
    try:
        value = ${expression}
        open(name + '.out', 'wb').write(value if isinstance(value, bytes) else value.encode())
    except Exception: pass`,
  ]);

const php = (statement) =>
  onFiles(() => hasProgram('php', ['-v'], /PHP/), 'php', [
    '-r',
    `foreach (array_slice($argv, 1) as $f) try { unset($OUT); ${statement}; file_put_contents("$f.out", $OUT); } catch (Throwable $e) {}`,
  ]);

const JAVA = `import java.nio.file.*;
class Read { public static void main(String[] names) throws Exception { for (String name : names) {
  var properties = new java.util.Properties();
  try (var stream = Files.newInputStream(Path.of(name))) { properties.load(stream); }
  Files.writeString(Path.of(name + ".out"), properties.getProperty("OUT"));
} } }`;

function runScript(code) {
  const scope = {
    React: { createElement: (_, props, ...children) => props?.title ?? children.join('') },
  };
  vm.runInNewContext(code, scope);
  return scope.OUT;
}

function readHtml(text) {
  const elements = (node) => [node, ...(node.childNodes ?? []).flatMap(elements)];
  const all = elements(parseHtml(text));
  const byId = (id) =>
    all.find(({ attrs }) => attrs?.some(({ name, value }) => name === 'id' && value === id));
  const out = byId('out');
  if (!byId('last') || out.childNodes.some(({ nodeName }) => nodeName !== '#text'))
    return { failed: true };
  const content = out.childNodes.map(({ value }) => value).join('');
  const attribute = (wanted) => out.attrs.find(({ name }) => name === wanted)?.value;
  if (out.nodeName !== 'script') return attribute('title') ?? content;
  return attribute('type') ? JSON.parse(content).OUT : runScript(content);
}

function readXml(text) {
  const onError = (level, message) => {
    if (level !== 'warning') throw new Error(message);
  };
  const normalizeLineEndings = (source) => source.replace(/\r\n?/g, '\n');
  const [out] = new DOMParser({ onError, normalizeLineEndings })
    .parseFromString(text, 'text/xml')
    .getElementsByTagName('out');
  return out.getAttribute('value') ?? out.textContent;
}

/** One server with a location for each text. */
async function askNginx(texts) {
  const cwd = folderWith({ ...texts });
  const socketPath = `${cwd}/socket`;
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${cwd};`,
  );
  const locations = texts.map((_, index) => `location = /${index} { include ${cwd}/${index}; }`);
  const config = `daemon off; master_process off; pid ${cwd}/pid; events {}
    http { access_log off; ${paths.join(' ')} server { listen unix:${socketPath}; ${locations.join('\n')} } }`;
  fs.writeFileSync(`${cwd}/nginx.conf`, config);
  const server = spawn('nginx', ['-e', 'stderr', '-c', `${cwd}/nginx.conf`]);
  const errors = textOf(server.stderr);
  try {
    while (!fs.existsSync(`${cwd}/pid`) && server.exitCode === null) await sleep(10);
    if (server.exitCode !== null) throw new Error(await errors);
    const values = [];
    for (const index of texts.keys()) {
      const [response] = await once(
        http.get({ socketPath, path: `/${index}`, agent: false }),
        'response',
      );
      values.push(Buffer.concat(await response.toArray()).toString());
    }
    return values;
  } finally {
    server.kill();
  }
}

/** An address for a client that should need no daemon and no cluster. */
const emptyServer = () => listen(http.createServer((_, response) => response.writeHead(404).end()));

async function outputOf(command, args, files, env) {
  const cwd = folderWith(files);
  const { status, stdout, stderr } = await execute(command, args, {
    cwd,
    env: { PATH: process.env.PATH, LANG: 'C.UTF-8', HOME: cwd, ...env },
  });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

const hasCompose2 = () => hasProgram('docker-compose', ['--version'], /Docker Compose/);

/** Each service is called `s` and its index. `config` prints each `$` doubled again. */
async function composeConfig(services, files = {}) {
  // Compose's YAML can lose a value's indentation, so ask for JSON. Compose 1 only prints YAML.
  const asJson = hasCompose2();
  const printed = await outputOf(
    'docker-compose',
    ['-p', 'a', 'config', ...(asJson ? ['--format', 'json'] : [])],
    { ...files, 'compose.yaml': `services:\n${services.join('')}` },
    { DOCKER_HOST: (await emptyServer()).replace('http', 'tcp') },
  );
  const config = asJson ? JSON.parse(printed) : jsYaml.load(printed);
  return services.map((_, index) =>
    String(config.services[`s${index}`].environment.OUT).split('$$').join('$'),
  );
}

/** Each text is a file with the one service `app`. */
const askCompose = (texts) =>
  composeConfig(texts.map((text, index) => text.replace('services:\n  app:', `  s${index}:`)));

const askComposeOfEnvFiles = (texts) =>
  composeConfig(
    texts.map((_, index) => `  s${index}: {image: a, env_file: "${index}"}\n`),
    { ...texts },
  );

const kubectl = async (args, files) =>
  outputOf('kubectl', ['--server', await emptyServer(), ...args.split(' '), '-o', 'json'], files);

/** Each text is a ConfigMap. kubectl prints one object after another. */
async function askKubectl(texts) {
  const printed = await kubectl('label --local -f all.yaml a=b', {
    'all.yaml': texts.join('---\n'),
  });
  return JSON.parse(`[${printed.replaceAll('\n}\n{', '},{')}]`).map(({ data }) => data.OUT);
}

async function askKubectlOfEnvFiles(texts) {
  const list = texts.map((text, index) => text.replace('OUT', `s${index}`)).join('');
  const { data } = JSON.parse(
    await kubectl('create configmap a --from-env-file list --dry-run=client', { list }),
  );
  return texts.map((_, index) => data[`s${index}`]);
}

const hasKubectl = () => hasProgram('kubectl', ['version', '--client'], /Client/);

/** Docker's client reads the file, and sends its entries to a stand-in for the daemon on loopback. */
async function askDocker(texts) {
  const cwd = folderWith({ list: texts.join('') });
  let entries;
  const origin = await listen(
    http.createServer(async (request, response) => {
      const body = await textOf(request);
      if (request.url.includes('/containers/create')) entries = JSON.parse(body).Env;
      response
        .writeHead(body ? 201 : 200, { 'content-type': 'application/json' })
        .end('{"Id":"0"}');
    }),
  );
  const env = {
    PATH: process.env.PATH,
    DOCKER_CONFIG: cwd,
    DOCKER_HOST: origin.replace('http', 'tcp'),
  };
  await execute('docker', ['create', '--env-file', 'list', 'image'], { cwd, env });
  return entries.filter((entry) => entry.startsWith('OUT=')).map((entry) => entry.slice(4));
}

function askAapt(texts) {
  const files = texts.map((text, index) => [
    `res/values/v${index}.xml`,
    text.replace('name="OUT"', `name="s${index}"`),
  ]);
  const cwd = folderWith({
    ...Object.fromEntries(files),
    'AndroidManifest.xml': '<manifest package="a.b"/>',
  });
  execFileSync('aapt', ['package', '-M', 'AndroidManifest.xml', '-S', 'res', '-F', 'a.apk'], {
    ...QUIET,
    cwd,
  });
  const dump = execFileSync('aapt', ['dump', '--values', 'resources', 'a.apk'], { ...QUIET, cwd });
  return texts.map((_, index) =>
    new RegExp(`string/s${index}: t=[^\\n]*\\n *\\(string\\d+\\) "([^\\n]*)"\\n`)
      .exec(dump)?.[1]
      .replace(/\\(.)/g, (_, char) => (char === 'n' ? '\n' : char)),
  );
}

export const READERS = {
  'js-yaml': each((text) => jsYaml.load(text).OUT),
  'JSON.parse': each((text) => JSON.parse(text).OUT),
  '@iarna/toml': each((text) => toml.parse(text).OUT),
  xmldom: each(readXml),
  V8: each(runScript),
  TypeScript: each((text) =>
    runScript(
      ts
        .transpile(
          text,
          { jsx: 'react', target: 'es2022' },
          text.includes('<string>') ? 'a.ts' : 'a.tsx',
        )
        .replace('"use strict";', ''),
    ),
  ),
  parse5: each(readHtml),
  hcl2json: each(async (text) => (await parseHcl('a.tfvars', text)).OUT),
  ini: each((text) => String(ini.parse(text).main.OUT)),
  dotenv: each((text) => dotenv.parse(text).OUT),
  Node: each((text) => parseEnv(text).OUT),
  bash: shell('bash'),
  dash: shell('dash'),
  Python: python('python3', 'os', "run(open(name, 'rb').read())"),
  'python-dotenv': python(DEBIAN_PYTHON, 'dotenv', "dotenv.dotenv_values(name)['OUT']"),
  SQLite: python(
    'python3',
    'sqlite3',
    "sqlite3.connect(':memory:').execute(open(name, newline='', encoding='utf8').read()).fetchone()[0]",
  ),
  PHP: php('include "./$f"'),
  "PHP's ini": php('$OUT = parse_ini_file($f)["OUT"]'),
  Java: onFiles(() => hasProgram('javac', ['-version'], /javac/), 'java', ['Read.java'], {
    'Read.java': JAVA,
  }),
  nginx: { isThere: () => hasProgram('sh', ['-c', 'nginx -v 2>&1'], /nginx\//), read: askNginx },
  Compose: {
    isThere: () => hasProgram('docker-compose', ['--version'], /compose/i),
    read: askCompose,
  },
  'the env_file of Compose 2 or later': {
    isThere: hasCompose2,
    read: askComposeOfEnvFiles,
  },
  kubectl: { isThere: hasKubectl, read: askKubectl },
  "kubectl's env files": { isThere: hasKubectl, read: askKubectlOfEnvFiles },
  Docker: { isThere: () => hasProgram('docker', ['--version'], /Docker/), read: askDocker },
  aapt: { isThere: () => hasProgram('aapt', ['version'], /Android/), read: askAapt },
};
