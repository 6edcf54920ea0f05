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
    ({ file, text }, V, W, list) => sameWithout(text, { V, W }, options(file, list)),
  );
  fc.assert(property, runs(5000));
});
