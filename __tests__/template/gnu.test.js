import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { fill } from '../support/engine.js';
import { describeIf, hasGnuEnvsubst } from '../support/project.js';
import { runs, textOf } from '../support/properties.js';

describeIf(hasGnuEnvsubst(), 'GNU envsubst', 'syntax: gnu', () => {
  test('finds the references that GNU envsubst finds', () => {
    const variables = { A: 'one', AB: '$A', a: '', _1: 'é' };
    const templates = fc.sample(
      textOf([...'$$${}}AABa_1 \\:-#|é', '${', '{{env A}}'], 14),
      runs(5000),
    );
    const env = { PATH: process.env.PATH, ...variables };
    const expected = execFileSync('envsubst', { input: templates.join('\n'), env, maxBuffer: 1e9 });
    const options = { syntax: 'gnu', onMissing: 'empty', onEmpty: 'allow', onUnlisted: 'keep' };
    const results = templates.map((template) => fill(template, variables, options));
    expect(results.flatMap(({ problems }) => problems)).toEqual([]);
    expect(results.map(({ text }) => text)).toEqual(expected.toString().split('\n'));
  });
});
