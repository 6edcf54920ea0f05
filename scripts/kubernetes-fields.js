// Writes the table of Kubernetes' field types, from the API description of a real kube-apiserver.
// It needs `kube-apiserver` and `etcd` on the path, and starts both on loopback.
import { spawn } from 'node:child_process';
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

const FOLDER = fileURLToPath(new URL('../src/formats/manifests', import.meta.url));
const [ETCD, ETCD_PEERS, PORT] = ['http://127.0.0.1:23790', 'http://127.0.0.1:23800', 26443];

/** The types that the description has as plain strings, though Kubernetes reads them otherwise. */
const SPECIAL = {
  'io.k8s.apimachinery.pkg.api.resource.Quantity': 'quantity',
  'io.k8s.apimachinery.pkg.util.intstr.IntOrString': 'int-or-string',
  'io.k8s.apimachinery.pkg.apis.meta.v1.Time': 'time',
  'io.k8s.apimachinery.pkg.apis.meta.v1.MicroTime': 'time',
};

async function describeApi(scratch) {
  const token = randomUUID();
  const [key, tokens] = [join(scratch, 'key.pem'), join(scratch, 'tokens.csv')];
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  writeFileSync(key, privateKey.export({ type: 'pkcs1', format: 'pem' }));
  writeFileSync(tokens, `${token},admin,admin,system:masters\n`);
  const start = (command, flags) =>
    spawn(
      command,
      Object.entries(flags).map(([name, value]) => `--${name}=${value}`),
      { stdio: 'ignore' },
    );
  const servers = [
    start('etcd', {
      'data-dir': join(scratch, 'etcd'),
      'listen-client-urls': ETCD,
      'advertise-client-urls': ETCD,
      'listen-peer-urls': ETCD_PEERS,
    }),
    start('kube-apiserver', {
      'etcd-servers': ETCD,
      'bind-address': '127.0.0.1',
      'advertise-address': '127.0.0.1',
      'endpoint-reconciler-type': 'none',
      'secure-port': PORT,
      'cert-dir': scratch,
      'token-auth-file': tokens,
      'service-account-key-file': key,
      'service-account-signing-key-file': key,
      'service-account-issuer': 'https://127.0.0.1',
      'service-cluster-ip-range': '10.96.0.0/24',
      'runtime-config': 'api/all=true',
      'feature-gates': 'AllAlpha=true,AllBeta=true',
    }),
  ];
  const fetchJson = (path) =>
    new Promise((resolve, reject) => {
      const ca = readFileSync(join(scratch, 'apiserver.crt'));
      const headers = { authorization: `Bearer ${token}` };
      get({ host: '127.0.0.1', port: PORT, path, ca, headers }, async (reply) => {
        const body = Buffer.concat(await reply.toArray()).toString();
        if (reply.statusCode === 200) resolve(path === '/readyz' ? body : JSON.parse(body));
        else reject(new Error(`${path} answered ${reply.statusCode}`));
      }).on('error', reject);
    });
  try {
    for (let tries = 60; !(await fetchJson('/readyz').catch(() => false)); tries--) {
      if (tries === 0) throw new Error('kube-apiserver did not become ready.');
      await sleep(1000);
    }
    const [{ gitVersion }, { definitions }] = await Promise.all(
      ['/version', '/openapi/v2'].map(fetchJson),
    );
    return { version: gitVersion, definitions };
  } finally {
    for (const server of servers) server.kill('SIGKILL');
  }
}

const sorted = (entries) => Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));

/** In the form of `Fields` in other-kinds.ts. Undefined for a field that takes anything. */
function tableOf({ version, definitions }) {
  const types = new Map();
  const shortName = (name) => name.replace(/^io\.k8s\.(?:api\.|.*\.apis\.)/, '');
  const fieldsOf = ({ $ref, type, format, items, properties, additionalProperties }) => {
    if ($ref) return named($ref.replace('#/definitions/', ''));
    if (type === 'string') return format === 'byte' ? 'base64' : 'string';
    if (type === 'integer') return format === 'int64' ? 'long' : 'integer';
    if (type === 'boolean' || type === 'number') return type;
    const children = Object.entries({ ...properties, '-': items, '*': additionalProperties })
      .map(([key, schema]) => [key, schema && fieldsOf(schema)])
      .filter(([, fields]) => fields !== undefined);
    return children.length > 0 ? sorted(children) : undefined;
  };
  const named = (name) => {
    if (SPECIAL[name]) return SPECIAL[name];
    if (!definitions[name].properties) return undefined;
    const short = shortName(name);
    // A type may hold itself, so its name is taken before its fields are read.
    if (!types.has(short)) types.set(short, {}).set(short, fieldsOf(definitions[name]));
    return short;
  };
  const kinds = Object.entries(definitions).flatMap(([name, schema]) => {
    const [{ group, version: apiVersion, kind } = {}, other] =
      schema['x-kubernetes-group-version-kind'] ?? [];
    // Options and events of the protocol belong to every group, and are in no manifest.
    if (!kind || other) return [];
    return [[`${group ? `${group}/` : ''}${apiVersion} ${kind}`, named(name)]];
  });
  return { kubernetes: version, kinds: sorted(kinds), types: sorted([...types]) };
}

/** The names of the fields, and of the lists and maps of fields, that do not take every word. */
function typedKeysOf({ types }) {
  const isTyped = (fields) =>
    typeof fields === 'string'
      ? !(fields in types) && fields !== 'string' && fields !== 'int-or-string'
      : Object.values(fields).some(isTyped);
  const keys = Object.values(types).flatMap((fields) =>
    Object.keys(fields).filter((key) => isTyped(fields[key])),
  );
  return [...new Set(keys)].sort();
}

async function save(name, text) {
  const filepath = join(FOLDER, name);
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

const scratch = mkdtempSync(join(tmpdir(), 'envfill-kubernetes-'));
try {
  const table = tableOf(await describeApi(scratch));
  const lines = typedKeysOf(table)
    .join(' ')
    .match(/\S.{0,95}(?= |$)/g);
  await save('kubernetes-fields.json', JSON.stringify(table));
  await save(
    'kubernetes-typed-keys.ts',
    `// Written by \`npm run generate:kubernetes\`, from Kubernetes ${table.kubernetes}.

/** The keys in kubernetes-fields.json that do not take every word. */
export const TYPED_KEYS = \`\n${lines.join('\n')}\n\`;`,
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
