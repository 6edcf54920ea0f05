import fc from 'fast-check';
import { shortcuts } from '../../src/escaping/shortcuts.js';
import { fill } from '../support/engine.js';
import { anyManifest, anyValue } from '../support/manifests.js';
import { PLACES } from '../support/places.js';
import { runs } from '../support/properties.js';

function resultOf(areOn, template, variables, options) {
  shortcuts.areOn = areOn;
  try {
    const { text, problems, notices, errors, secretForms } = fill(template, variables, options);
    return { text: errors.length > 0 ? undefined : text, problems, notices, secretForms };
  } finally {
    shortcuts.areOn = true;
  }
}

const sameWithout = (...job) => expect(resultOf(true, ...job)).toEqual(resultOf(false, ...job));
const secrets = fc.constantFrom(undefined, ['V']);
const options = (file, list) => (list ? { file, allow: ['W', 'U'], secrets: list } : { file });

test('the shortcuts change no result and no message in any format', () => {
  const property = fc.property(
    fc.constantFrom(...PLACES),
    anyValue,
    secrets,
    fc.boolean(),
    (place, V, list, isNamed) =>
      sameWithout(
        place.template,
        { V },
        { ...options(place.file, list), escape: isNamed ? place.format : 'auto' },
      ),
  );
  fc.assert(property, runs(4000));
});

test('nor in a manifest', () => {
  const property = fc.property(
    anyManifest,
    anyValue,
    anyValue,
    secrets,
    fc.constantFrom('auto', 'auto', 'yaml', 'kubernetes'),
    ({ file, text }, V, W, list, escape) =>
      sameWithout(text, { V, W }, { ...options(file, list), escape }),
  );
  fc.assert(property, runs(10_000));
});

const POD = `apiVersion: v1
kind: Pod
metadata:
  name: a
  labels: {a: b}
spec:
  priority: 1
  containers:
  - image: "a"
    command: [sh, -c]
    args:
      - a
    ports:
      - containerPort: 1
    env:
      - name: a
        value: a
`;

test('nor under set', () => {
  const inContainer = 'image args[0] ports[0].containerPort env[0].value env[0].name'.split(' ');
  const paths = [
    'metadata.name',
    'metadata.labels.a',
    '+metadata.annotations.port',
    'spec.priority',
  ];
  const property = fc.property(
    fc.constantFrom(...paths, ...inContainer.map((path) => `spec.containers[0].${path}`)),
    fc.constantFrom('${V}', 'a-${V}', '{"a": "${V}"}', '${V|string}', '${V|number}', '7', 'yes'),
    anyValue,
    secrets,
    (path, text, V, list) =>
      sameWithout(POD, { V }, { ...options('a.yaml', list), set: `${path}=${text}` }),
  );
  fc.assert(property, runs(1500));
});
