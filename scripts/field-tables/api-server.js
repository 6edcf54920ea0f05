// Runs a real kube-apiserver, with etcd, on loopback. Both programs must be on the path.
import { spawn } from 'node:child_process';
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:https';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const [ETCD, ETCD_PEERS, PORT] = ['http://127.0.0.1:23790', 'http://127.0.0.1:23800', 26443];

function start(command, flags) {
  const args = Object.entries(flags).map(([name, value]) => `--${name}=${value}`);
  return spawn(command, args, { stdio: 'ignore' });
}

/**
 * Gives what `work(ask)` gives. `ask(path, yaml)` gets a path, or posts a document to it, and gives
 * the `status` and the `body`. The servers keep their files in `folder`.
 */
export async function withApiServer(folder, flags, work) {
  const token = randomUUID();
  const [key, tokens] = [join(folder, 'key.pem'), join(folder, 'tokens.csv')];
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  writeFileSync(key, privateKey.export({ type: 'pkcs1', format: 'pem' }));
  writeFileSync(tokens, `${token},admin,admin,system:masters\n`);
  const servers = [
    start('etcd', {
      'data-dir': join(folder, 'etcd'),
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
      'cert-dir': folder,
      'token-auth-file': tokens,
      'service-account-key-file': key,
      'service-account-signing-key-file': key,
      'service-account-issuer': 'https://127.0.0.1',
      'service-cluster-ip-range': '10.96.0.0/24',
      ...flags,
    }),
  ];
  const ask = (path, yaml) =>
    new Promise((resolve, reject) => {
      const ca = readFileSync(join(folder, 'apiserver.crt'));
      const [method, type] = yaml === undefined ? ['GET', 'json'] : ['POST', 'yaml'];
      const headers = { authorization: `Bearer ${token}`, 'content-type': `application/${type}` };
      request({ host: '127.0.0.1', port: PORT, method, path, ca, headers }, async (reply) => {
        const body = Buffer.concat(await reply.toArray()).toString();
        resolve({ status: reply.statusCode, body });
      })
        .on('error', reject)
        .end(yaml);
    });
  const isReady = async () => (await ask('/readyz').catch(() => undefined))?.status === 200;
  try {
    for (let tries = 400; !(await isReady()); tries--) {
      if (tries === 0) throw new Error('kube-apiserver did not become ready.');
      await sleep(250);
    }
    return await work(ask);
  } finally {
    for (const server of servers) server.kill('SIGKILL');
  }
}
