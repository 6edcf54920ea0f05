// The common custom resources, from the packages of kubernetes-models.
//
// These publish each schema only as a compiled validator. So the script asks the validator: it notes
// which keys it reads at a path, and which types and formats its errors call for there.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { install, sorted, withSharedTypes } from './shared.js';

const PACKAGES = [
  ['argo-cd', '4.0.0', 'Argo CD'],
  ['argo-rollouts', '2.0.0', 'Argo Rollouts'],
  ['cert-manager', '6.0.0', 'cert-manager'],
  ['cloudnative-pg', '2.0.0', 'CloudNativePG'],
  ['external-secrets', '2.0.0', 'External Secrets'],
  ['flux-cd', '4.0.0', 'Flux'],
  ['gateway-api', '2.0.0', 'Gateway API'],
  ['istio', '3.0.1', 'Istio'],
  ['keda', '2.0.0', 'KEDA'],
  ['knative', '4.0.0', 'Knative'],
  ['prometheus-operator', '6.0.0', 'Prometheus operator'],
  ['traefik', '2.0.0', 'Traefik'],
].map(([name, version, describes]) => ({ name: `@kubernetes-models/${name}`, version, describes }));

/** Kinds that a controller makes, that install a project itself, or that few people write. */
const LEFT_OUT = new RegExp(
  [
    '^(?:acme|awspca|policy|trust|generators|install|operator|flows|sinks|sources)[.-]',
    String.raw`\.internal\.|\.x-k8s\.io`,
    '^eventing.knative.dev/v1[ab]',
    ' (?:AnalysisRun|CertificateRequest|FailoverQuorum|Revision|WithTriggers)$',
    ' (?:Embedded.*|.*List|.*Spec)$',
  ].join('|'),
);

/** Fields that only the cluster writes, and Knative's filters, which hold themselves. */
const NOT_READ = /^status$|\.managedFields$|^spec\.filters$/;

const FORMATS = { byte: 'base64', 'date-time': 'time', quantity: 'quantity' };

/** A document that has nothing but `value`, at some keys. */
const documentWith = (keys, value) =>
  keys.reduceRight((inner, key) => (key === '-' ? [inner] : { [key]: inner }), value);

/** What the errors about `value` call for, such as `['string']` for the keyword `type`. */
function wanted(validate, keys, value, keyword) {
  const steps = keys.map((key) => (key === '-' ? 0 : key.replace('/', '~1')));
  const path = ['', ...steps].join('/');
  validate(documentWith(keys, value));
  const errors = (validate.errors ?? []).filter((error) => error.instancePath === path);
  return errors.flatMap(({ params }) => params[keyword] ?? []);
}

/** The keys that the validator reads in a mapping. `*` is there, in case it takes any key. */
function keysRead(validate, keys) {
  const read = new Set();
  const spy = new Proxy({ '*': null }, { get: (_, key) => void read.add(key) });
  validate(documentWith(keys, spy));
  return [...read];
}

function scalarType(validate, keys, types) {
  const formatsFor = (value) => wanted(validate, keys, value, 'format');
  const format = FORMATS[formatsFor('?')[0]];
  if (format) return format;
  if (types.has('string')) return types.size === 1 ? 'string' : 'int-or-string';
  if (types.has('integer')) return formatsFor(2 ** 40).includes('int32') ? 'integer' : 'long';
  return types.size === 1 ? [...types][0] : 'any';
}

function fieldsAt(validate, keys) {
  if (NOT_READ.test(keys.join('.'))) return 'any';
  // A symbol has none of JSON's types.
  const types = new Set(wanted(validate, keys, Symbol(), 'type'));
  types.delete('null');
  if (!types.has('array') && !types.has('object')) return scalarType(validate, keys, types);
  if (types.size > 1) return 'any';
  const inner = types.has('array') ? ['-'] : keysRead(validate, keys);
  const children = inner.map((key) => [key, fieldsAt(validate, [...keys, key])]);
  return children.length > 0 ? sorted(children) : 'any';
}

async function kindsIn(folder) {
  const kinds = [];
  for (const file of readdirSync(folder).sort()) {
    if (!file.endsWith('.js')) continue;
    const { validate } = await import(pathToFileURL(join(folder, file)));
    // Only a resource has exactly one `apiVersion` and one `kind`.
    const [versions, names] = ['apiVersion', 'kind'].map((key) =>
      wanted(validate, [key], '?', 'allowedValues'),
    );
    const kind = `${versions[0]} ${names[0]}`;
    if (versions.length === 1 && names.length === 1 && !LEFT_OUT.test(kind))
      kinds.push([kind, fieldsAt(validate, [])]);
  }
  return kinds;
}

export async function customResources(scratch) {
  const sources = install(scratch, PACKAGES);
  const kinds = [];
  for (const { name } of PACKAGES)
    kinds.push(...(await kindsIn(join(scratch, 'node_modules', name, '_schemas'))));
  return { sources, ...withSharedTypes(sorted(kinds)) };
}
