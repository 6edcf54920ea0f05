import { execFileSync } from 'node:child_process';
import { parse } from 'yaml';
import { fill } from '../support/engine.js';
import { describeIf, hasProgram } from '../support/project.js';

const withSecret = (file, template, PW) => fill(template, { PW }, { file, secrets: ['PW'] });

describe('a manifest in JSON', () => {
  const render = (apiVersion, kind, rest, V) =>
    fill(
      `{\n\t"apiVersion": "${apiVersion}",\n\t"kind": "${kind}",\n\t${rest}\n}`,
      { V },
      { file: 'a.json' },
    );

  test.each(['3', 'web', 'true'])('has %s as a string in a string field', (V) => {
    const { text, codes } = render('v1', 'Pod', '"metadata":{"name":${V}, "uid": ${U:-7}}', V);
    expect([JSON.parse(text).metadata, codes]).toEqual([{ name: V, uid: '7' }, []]);
  });

  test.each([
    ['apps/v1', 'Deployment', '"spec": {"replicas": "${V}"}', ['wrong-type']],
    ['apps/v1', 'Deployment', '"spec": {"replicas": ${V}}', []],
    ['v1', 'Secret', '"data": {"a": "${V}"}', ['not-base64']],
    ['v1', 'Config', '"args": [${V}]', []],
  ])('of %s %s, with %s, draws %j', (apiVersion, kind, rest, expected) => {
    const { text, codes } = render(apiVersion, kind, rest, '3');
    expect(codes).toEqual(expected);
    expect(text).toContain(rest.replace('${V}', '3'));
  });
});

describe("an unquoted secret in Argo CD's values", () => {
  const template =
    'apiVersion: argoproj.io/v1alpha1\nkind: Application\nspec:\n  source:\n    helm:\n      values: |\n        password: ${PW}\n';
  const valuesOf = (text) => parse(parse(text).spec.source.helm.values);

  test.each(['reef: lamp', 'reef #7', '*reef', '!reef', '"reef', '@reef', 'reef\nlamp'])(
    'is quoted for %j',
    (PW) => {
      const { text, codes } = withSecret('a.yaml', template, PW);
      expect([valuesOf(text), codes]).toEqual([{ password: PW }, []]);
    },
  );

  test('stays, with a notice, if it has quotes of its own', () => {
    const { text, codes } = withSecret('a.yaml', template, "'reef: lamp'");
    expect([valuesOf(text), codes]).toEqual([{ password: 'reef: lamp' }, ['ambiguous-value']]);
  });
});

describeIf(hasProgram('sh', ['-c', 'echo ok'], /ok/), 'sh', 'the script after sh -c', () => {
  const PW = `re'ef"$(la\\mp) \`7\``;

  test.each([
    `command: ["sh", "-c", "printf %s '\${PW}'"]`,
    `command: [/bin/sh, -ec]\n      args:\n        - |\n          printf %s "\${PW}"`,
    `args: ['printf %s "\${PW}"']\n      command: [sh, -c]`,
  ])('prints the secret that was given, in %j', (lines) => {
    const template = `apiVersion: v1\nkind: Pod\nspec:\n  containers:\n    - ${lines}\n`;
    const { text, codes } = withSecret('a.yaml', template, PW);
    const [{ command, args = [] }] = parse(text).spec.containers;
    const [shell, ...words] = [...command, ...args];
    expect([execFileSync(shell, words, { encoding: 'utf8' }), codes]).toEqual([PW, []]);
  });
});
