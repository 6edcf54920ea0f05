// Kubernetes' own kinds, from the API description of a real kube-apiserver.
import { withApiServer } from './api-server.js';
import { sorted } from './shared.js';

/** The types that the description has as plain strings, though Kubernetes reads them otherwise. */
const SPECIAL = {
  'io.k8s.apimachinery.pkg.api.resource.Quantity': 'quantity',
  'io.k8s.apimachinery.pkg.util.intstr.IntOrString': 'int-or-string',
  'io.k8s.apimachinery.pkg.apis.meta.v1.Time': 'time',
  'io.k8s.apimachinery.pkg.apis.meta.v1.MicroTime': 'time',
};

/** The server checks these grammars in its code, so the description does not have them. */
const GRAMMARS = {
  'core.v1.ContainerPort': {
    containerPort: 'port-number',
    hostPort: 'port-number?',
    name: 'port-name?',
  },
  'core.v1.HTTPGetAction': { port: 'port' },
  'core.v1.TCPSocketAction': { port: 'port' },
  'core.v1.ServicePort': {
    name: 'dns-label?',
    nodePort: 'port-number?',
    port: 'port-number',
    targetPort: 'port?',
  },
  'networking.v1.IngressRule': { host: 'host?' },
  'networking.v1.IngressTLS': { hosts: { '-': 'host' } },
  'networking.v1.NetworkPolicyPort': { port: 'port' },
  'networking.v1.ServiceBackendPort': { name: 'port-name?', number: 'port-number' },
};

const EVERY_API = {
  'runtime-config': 'api/all=true',
  'feature-gates': 'AllAlpha=true,AllBeta=true',
};

function tableOf(definitions) {
  const types = new Map();
  const shortName = (name) => name.replace(/^io\.k8s\.(?:api\.|.*\.apis\.)/, '');
  const fieldsOf = ({ $ref, type, format, items, properties, additionalProperties }) => {
    if ($ref) return named($ref.replace('#/definitions/', ''));
    if (type === 'string') return format === 'byte' ? 'base64' : 'string';
    if (type === 'integer') return format === 'int64' ? 'long' : 'integer';
    if (type === 'boolean' || type === 'number') return type;
    const children = Object.entries({ ...properties, '-': items, '*': additionalProperties })
      .filter(([, schema]) => schema)
      .map(([key, schema]) => [key, fieldsOf(schema)]);
    return children.length > 0 ? sorted(children) : 'any';
  };
  const named = (name) => {
    if (SPECIAL[name]) return SPECIAL[name];
    if (!definitions[name].properties) return 'any';
    const short = shortName(name);
    // A type may hold itself, so its name is taken before its fields are read.
    if (!types.has(short))
      types.set(short, {}).set(short, { ...fieldsOf(definitions[name]), ...GRAMMARS[short] });
    return short;
  };
  const kinds = Object.entries(definitions).flatMap(([name, schema]) => {
    const [{ group, version, kind } = {}, other] = schema['x-kubernetes-group-version-kind'] ?? [];
    // Options and events of the protocol belong to every group, and are in no manifest.
    if (!kind || other) return [];
    return [[`${group ? `${group}/` : ''}${version} ${kind}`, named(name)]];
  });
  return { kinds: sorted(kinds), types: sorted([...types]) };
}

export const kubernetes = (scratch) =>
  withApiServer(scratch, EVERY_API, async (ask) => {
    const { gitVersion } = JSON.parse((await ask('/version')).body);
    const { definitions } = JSON.parse((await ask('/openapi/v2')).body);
    const source = { name: 'kube-apiserver', version: gitVersion, describes: 'Kubernetes' };
    return { sources: [{ ...source, license: 'Apache-2.0' }], ...tableOf(definitions) };
  });
