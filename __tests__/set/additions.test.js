import { jest } from '@jest/globals';
import { execFileSync } from 'node:child_process';
import { yamlKeys } from '../../src/formats/yaml/keys.js';
import { Comparison } from '../../src/set/compare.js';
import { GrowingDocument } from '../../src/set/document.js';
import { fill } from '../support/engine.js';
import { describeIf, folderWith, hasProgram } from '../support/project.js';

// What `+` does to the documents and the lines around it.

describe('in a file with several documents', () => {
  const KINDS = {
    Deployment: 'apiVersion: apps/v1\nspec: {}',
    Service: 'apiVersion: v1\nspec: {}',
    ConfigMap: 'apiVersion: v1',
    Certificate: 'apiVersion: cert-manager.io/v1\nspec: {}',
    Rollout: 'apiVersion: argoproj.io/v1alpha1\nspec: {}',
    App: 'apiVersion: acme.example/v1\nspec: {}',
    Team: 'apiVersion: acme.example/v1',
  };

  test.each([
    ['+spec.replicas=3', 'Service Deployment ConfigMap', 'Deployment'],
    ['+spec.replicas=3', 'Certificate Rollout Deployment', 'Rollout Deployment'],
    ['+spec.replicas=3', 'Service App', 'App'],
    ['+spec.template.metadata.labels.a=b', 'Deployment Service', 'Deployment'],
    ['+spec.ports[0].port=80', 'Deployment Service', 'Service'],
    ['+data.a=b', 'Deployment ConfigMap', 'ConfigMap'],
    ['+metadata.labels.a=b', 'Deployment Service Team', 'Deployment Service Team'],
    ['+spec.newField=1', 'Deployment Service', 'Deployment Service'],
    ['+[kind=Service].spec.replicas=3', 'Deployment Service', 'Service'],
    ['+spec.size=3', 'App Team', 'App Team', [expect.stringContaining('[kind=…]')]],
  ])('%s in %s changes %s', (...row) => {
    const [set, kinds, changed, notices = []] = row;
    const documents = kinds.split(' ').map((kind) => `kind: ${kind}\n${KINDS[kind]}\n`);
    const result = fill(documents.join('---\n'), {}, { escape: 'yaml', set });
    const others = result.text.split('---\n').filter((text) => !documents.includes(text));
    expect(others.map((text) => /\w+$/m.exec(text)[0]).join(' ')).toBe(changed);
    expect(result).toMatchObject({ problems: [], notices });
  });
});

describe('after a block at the end of the file', () => {
  const BLOCKS = ['|', '>', '|+', '|-', '|2', '&a | # why'].flatMap((header) =>
    ['\n  x', '\n  x\n  y', '\r\n  x', '\n  x\n', '\n  x\n\n', '\n  x\n  ', '\n  x\n   '].map(
      (body) => `a: ${header}${body}`,
    ),
  );

  test('the check sees a final line break that the block would gain', () => {
    const [before, after] = ['a: |\n  x', 'a: |\n  x\nb: 1'].map((text) => yamlKeys(text, true));
    const changed = new Comparison({ onAdded: () => {} }).firstChange(before, after);
    expect(changed).toBe(before.entries[0][1]);
  });

  describeIf(hasProgram('yq', ['--version'], /mikefarah/), "mikefarah's yq", 'real yq', () => {
    function dataOf(texts) {
      const cwd = folderWith({ ...texts });
      const args = ['-p=yaml', '-o=json', '-I=0', '.', ...Object.keys(texts)];
      const lines = execFileSync('yq', args, { cwd, encoding: 'utf8' }).trim().split('\n');
      return lines.map((line) => JSON.parse(line));
    }

    test('reads the same block before and after', () => {
      const results = BLOCKS.map((text) => fill(text, {}, { escape: 'yaml', set: '+b=1' }).text);
      expect(dataOf(results)).toEqual(dataOf(BLOCKS).map(({ a }) => ({ a, b: 1 })));
    });
  });
});

describe.each(['\n', '\r\n'])('with the line ending %j', (lineBreak) => {
  test.each([
    ['yaml', 'a: [\n  1, # why\n  2\n]', '+a[]=3\n+a[]=4', 'a: [\n  1, # why\n  2,\n  3,\n  4\n]'],
    ['yaml', 'a: [\n  x,\n]', '+a[]=z', 'a: [\n  x,\n  z,\n]'],
    ['yaml', 'a: {\n  b: 1,\n}', '+a.c=2', 'a: {\n  b: 1,\n  c: 2,\n}'],
    ['yaml', 'b:\n---\nb:', '+b.c=2', 'b:\n  c: 2\n---\nb:\n  c: 2'],
    ['json', '[\n  1 // why\n]', '+[]=2', '[\n  1, // why\n  2\n]'],
    ['json', '{\n "a": 1\n}', '+b.c=2', '{\n "a": 1,\n "b": {\n  "c": 2\n }\n}'],
    [
      'toml',
      'a = [\n  1,\n  2\n]\n',
      '+a[]=3\n+t.k=1',
      'a = [\n  1,\n  2,\n  3\n]\n\n[t]\nk = 1\n',
    ],
    ['toml', 'a = [1, 2]\n', '+a[]=3', 'a = [1, 2, 3]\n'],
    ['ini', '[a]\nb=1', '+c.d=1\n+a.e=2', '[a]\nb=1\ne=2\n\n[c]\nd=1'],
    ['properties', 'a=1\n', '+b=2', 'a=1\nb=2\n'],
  ])('%s: %j with %j', (escape, before, set, after) => {
    const [file, text] = [before, after].map((some) => some.replaceAll('\n', lineBreak));
    expect(fill(file, {}, { escape, set })).toMatchObject({ text, codes: [] });
  });
});

describe.each([
  ['yaml', 'a:\n  k: v\nl:\n  - k: v\n'],
  ['json', '{"a": {"k": "v"}, "l": [{"k": "v"}]}'],
  ['toml', 'l = [{k = "v"}]\n[a]\nk = "v"\n'],
])('twenty additions to %s', (escape, file) => {
  // Parsing is most of the cost. Each round of additions parses once, and so does the last check.
  test.each([
    ['+n#=v', 2],
    ['+a.n#=v', 2],
    ['+l[]=v#', 2],
    ['+l[k=n#].v=v', 2],
    ['+new.parents.n#=v', 3],
  ])('such as %s parse it again %i times', (line, count) => {
    const parses = jest.spyOn(GrowingDocument.prototype, 'tryParse');
    try {
      const set = Array.from({ length: 20 }, (_, index) => line.replace('#', index));
      expect(fill(file, {}, { escape, set })).toMatchObject({ replacements: 20, codes: [] });
      expect(parses).toHaveBeenCalledTimes(count);
    } finally {
      parses.mockRestore();
    }
  });
});

test('a line sees the key that an earlier one has added to a merged mapping', () => {
  const file = 'a: &a {k: 1}\nb: &b {<<: *a}\nc: {<<: *b}';
  const { errors } = fill(file, {}, { escape: 'yaml', set: '+a.l.x=1\n+c.l.z=2' });
  expect(errors).toEqual([expect.stringContaining('c.l.z cannot be set')]);
});
