import fc from 'fast-check';
import http from 'node:http';
import { fill } from '../support/engine.js';
import { listen } from '../support/github.js';
import { describeIf, folderWith, hasProgram } from '../support/project.js';
import { runs, textOf } from '../support/properties.js';
import { execute } from '../support/runner.js';

// Docker's client parses an image before it asks the daemon, which here is a stand-in on loopback.

const mostly = (usual, unusual) =>
  fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: unusual });

const anyWord = textOf([...'ab7Z._-/:@+ é\n', '__', 'a', 'b'], 5);
const HEX = '0123456789abcdef'.repeat(4);

const anyImage = fc
  .tuple(
    mostly(
      ['', '', 'ghcr.io/', 'GHCR.io/', 'localhost/', 'db:5000/', '10.0.0.1:5000/', '[::1]:5000/'],
      anyWord.map((word) => `a${word}.io/`),
    ),
    mostly(
      ['shop', 'acme/shop', 'a.b/c__d', 'a--b/c_d/e', 'acme/Shop'],
      fc.oneof(anyWord, fc.constant(`a/${'b'.repeat(254)}`)),
    ),
    mostly(
      ['', ':v1.4', ':7310452', ':Fix_IT-2', ':_a', `:${'a'.repeat(128)}`],
      fc.oneof(anyWord, fc.constantFrom('fix/cart', 'a'.repeat(129))).map((tag) => `:${tag}`),
    ),
    mostly(
      ['', '', '', `@sha256:${HEX}`],
      fc.constantFrom('@', `@${HEX}`, `@sha256:${HEX}0`, `@sha256:${HEX.toUpperCase()}`),
    ),
  )
  .map((parts) => parts.join(''));

/** Docker takes `Acme` for a registry's host, and would then fail to find it. */
const startsWithOwnerInCapitals = (image) => /^[^./:]*[A-Z][^./:]*\//.test(image);

function isValidForEnvfill(V) {
  const options = { file: 'a.yaml', onEmpty: 'allow' };
  return !fill('containers: [{image: "${V}"}]', { V }, options).codes.includes('invalid-image');
}

describeIf(
  hasProgram('docker', ['--version'], /Docker version (?:2[6-9]|[3-9]\d)/),
  "Docker's client, 26 or later",
  'the check of images',
  () => {
    test("agrees with Docker's client", async () => {
      const daemon = await listen(http.createServer((_, response) => response.end()));
      const env = {
        PATH: process.env.PATH,
        DOCKER_CONFIG: folderWith(),
        DOCKER_HOST: daemon.replace('http', 'tcp'),
      };
      const images = new Set(fc.sample(anyImage, runs(320)));
      const answers = [];
      for (const image of images) {
        if (startsWithOwnerInCapitals(image)) continue;
        const { status, stderr } = await execute('docker', ['tag', '--', image, 'a'], { env });
        expect(stderr).toMatch(/^$|^error parsing reference/i);
        answers.push({ image, isValid: status === 0 });
      }
      expect(answers.filter(({ image, isValid }) => isValidForEnvfill(image) !== isValid)).toEqual(
        [],
      );
      const valid = answers.filter(({ isValid }) => isValid).length;
      expect(Math.min(valid, answers.length - valid)).toBeGreaterThan(answers.length / 10);
    });
  },
);
