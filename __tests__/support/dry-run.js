// Asks a real kube-apiserver about documents, in a dry run. Start it in a network of its own.
// It reads `[path, yaml]` pairs as JSON, and prints for each the server's refusal, or null.
import { withApiServer } from '../../scripts/field-tables/api-server.js';

const requests = JSON.parse(Buffer.concat(await process.stdin.toArray()).toString());

// Admission would refuse a Pod for want of its namespace or its service account.
const FLAGS = {
  'disable-admission-plugins': 'NamespaceLifecycle,ServiceAccount',
  'service-node-port-range': '1-65535',
};

const refusals = await withApiServer(process.cwd(), FLAGS, async (ask) => {
  const answers = [];
  for (const [path, yaml] of requests) {
    const { status, body } = await ask(`${path}?dryRun=All`, yaml);
    answers.push(status === 201 ? null : `${status} ${body}`);
  }
  return answers;
});
process.stdout.write(JSON.stringify(refusals));
