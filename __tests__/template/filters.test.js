import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { fill } from '../support/engine.js';
import { describeIf, hasProgram } from '../support/project.js';
import { awkwardValue, runs, textOf } from '../support/properties.js';

const slug = (V) => fill('${V|slug}', { V }, { onEmpty: 'allow' }).text;

describe('slug', () => {
  test.each([
    ['feature/ABC-12_x', 'feature-abc-12-x'],
    ['123/merge', '123-merge'],
    ['_a//b.', 'a--b'],
    ['café😀s', 'caf--s'],
    ['v1.4\n', 'v1-4'],
    [`${'a'.repeat(62)}/b`, 'a'.repeat(62)],
    [`/${'a'.repeat(70)}`, 'a'.repeat(62)],
    ['___', ''],
  ])('makes of %j %j', (value, result) => expect(slug(value)).toBe(result));

  test('gives a DNS label or nothing, and leaves its own result alone', () => {
    const long = textOf([...'aZ7-/_.é'], 90);
    const property = fc.property(fc.oneof(awkwardValue, long), (value) => {
      const label = slug(value);
      expect(label).toMatch(/^(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?)?$/);
      expect(slug(label)).toBe(label);
    });
    fc.assert(property, runs(400));
  });
});

const V = 'Refs/Heads/Fix_it';

describeIf(
  hasProgram('bash', ['--version'], /version [5-9]/),
  'bash 5',
  'filters after an operator',
  () => {
    const OPERATIONS = '#*/ ##*/ %/* %%/* /s/_ //\\//- /#R/x /%t/x /s ^ ^^ , ,, :5:5 ::4 :(-3)';

    test.each(OPERATIONS.split(' '))("take bash's result of ${V%s}", (operation) => {
      const script = `printf %s "\${V${operation}}"`;
      const result = execFileSync('bash', ['-c', script], { env: { ...process.env, V } });
      const template = `\${V${operation}|base64} \${V${operation} | base64 | upper}`;
      const encoded = result.toString('base64');
      expect(fill(template, { V })).toMatchObject({
        text: `${encoded} ${encoded.toUpperCase()}`,
        codes: [],
      });
    });
  },
);

test.each([
  ['${V:5|lower}', 'heads/fix_it', []],
  ['${U:-${V##*/|slug}}', 'fix-it', []],
  ['${V//\\//|}', 'Refs|Heads|Fix_it', []],
  ['${V/_/|or}', 'Refs/Heads/Fix|orit', []],
  ['${V/_/|or|upper}', 'REFS/HEADS/FIX|ORIT', []],
  ['${V/_/ |upper}', 'REFS/HEADS/FIX IT', []],
  ['${V%\\|lower}', V, []],
  ['${V%|lower}', V, []],
  ['${U:-a|b}', 'a|b', []],
  ['${U:-Main|lower}', 'Main|lower', ['filter-after-default']],
  ['${U:=Main | lower}', 'Main | lower', ['filter-after-default']],
  ['${V:-Main|trim|slug}', V, ['filter-after-default']],
])('%s gives %j, with %j', (template, text, codes) => {
  expect(fill(template, { V })).toMatchObject({ text, codes, warnings: [] });
});

test('the result of a filter after an operator is a form of its secret', () => {
  const { secretForms } = fill('${V##*/|upper}', { V }, { secrets: ['V'] });
  expect(secretForms).toContain('FIX_IT');
});

describe("a commit's hash", () => {
  const render = (file, template, hash, options) =>
    fill(template, { V: hash, GITHUB_SHA: `${hash}abcdef` }, { file, allow: ['V'], ...options });
  const CONFIG_MAP = 'apiVersion: v1\nkind: ConfigMap\ndata:\n';
  const POD = 'apiVersion: v1\nkind: Pod\n';

  // `«` and `»` mark the references that must come out as strings.
  test.each([
    ['a.yaml', 'a: «${V}»\nb: [«${V}», «${V:-1}», «${U:-${V}}», «1.${V}»]', { allow: ['*'] }],
    ['a.yaml', '${V}: !!int ${V}\nb: ${V|number}\nc: ${V|raw}\nd: v${V}'],
    ['a.json', '{"a": «${V}», "b": [«${V:0:7}»], "c": ${V|number}}'],
    ['a.toml', 'a = «${V}»\n${V} = 1'],
    ['a.yaml', `${POD}spec: {priority: \${V}, other: «\${V}»}`],
    ['a.json', '{"apiVersion": "v1", "kind": "Pod", "spec": {"priority": ${V}, "a": «${V}»}}'],
    ['a.yaml', 'env: [{name: COMMIT, value: «${V}»}]'],
    ['a.yaml', `${CONFIG_MAP}  a.yaml: |\n    commit: «\${V}»\n  a.json: |\n    [«\${V}»]`],
  ])('is a string where no type is known, in %s: %j', (file, marked, options = {}) => {
    const { text } = fill(marked.replace(/[«»]/g, '"'), { V: '7310452' }, { escape: 'none' });
    const template = marked.replace(/[«»]/g, '');
    expect(render(file, template, '7310452', options)).toMatchObject({ text, codes: [] });
  });

  test.each(['0123456', '12e4567'])('needs no guess as %s', (hash) => {
    expect(render('a.yaml', 'a: ${V}', hash)).toMatchObject({ text: `a: "${hash}"`, codes: [] });
  });

  test('is a string through set, unless its field takes a number', () => {
    const { text } = render('a.json', '{"a": 1}', '7310452', { set: 'a=${V}' });
    expect(text).toBe('{"a": "7310452"}');
    const set = 'spec.priority=${V}';
    expect(render('a.yaml', `${POD}spec: {priority: 1}`, '7310452', { set })).toMatchObject({
      text: `${POD}spec: {priority: 7310452}`,
      codes: [],
    });
  });

  test('has seven digits or more, from the start of GITHUB_SHA', () => {
    const variables = { A: '731045', B: '3104521', GITHUB_SHA: '73104521abcdef' };
    expect(fill('[${A}, ${B}]', variables, { file: 'a.yaml' }).text).toBe('[731045, 3104521]');
  });
});
