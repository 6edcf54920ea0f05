import { fill } from '../support/engine.js';

// Each hint is followed as a user would: a path or a reference that the message spells is copied
// from the message itself.

const withPath = (pattern) => (step, message) => ({
  set: step.set.replace(/^(\+?).*(?==[^=\]]*$)/, (_, plus) => plus + pattern.exec(message)[1]),
});
const withReference = (pattern) => (step, message) => ({
  set: step.set.replace(/(?<==).*/, () => pattern.exec(message)[1]),
});
const rewritten = (words, change) => (step, message) => {
  expect(message).toContain(words);
  return change;
};

const closest = withPath(/The closest is (.*?)\.(?: To add|$)/);
const every = withPath(/For every item, write (\S+)\./);
const plus = (step, message) =>
  rewritten('start its line with +', { set: `+${step.set}` })(step, message);

const PLIST = (value) => `<plist><dict><key>Build</key><string>${value}</string></dict></plist>`;

// code, format, file, set, how to follow the hint, intended file, other options
const HINTS = [
  ['path-not-found', 'yaml', 'image:\n  tag: a', 'image.tga=b', closest, 'image:\n  tag: b'],
  [
    'path-not-found',
    'yaml',
    'kind: x\nimage:\n  tag: a',
    'tag=b',
    closest,
    'kind: x\nimage:\n  tag: b',
  ],
  ['path-not-found', 'yaml', 'm:\n  a.b/c: x', 'm["a.b/d"]=z', closest, 'm:\n  a.b/c: z'],
  ['path-not-found', 'json', '{"a\\"=": 1}', '["a="]=2', closest, '{"a\\"=": 2}'],
  [
    'path-not-found',
    'yaml',
    'l: [{k: web, tag: a}]',
    'l[k=${APP}].tga=b',
    closest,
    'l: [{k: web, tag: b}]',
  ],
  [
    'path-not-found',
    'yaml',
    'l: [{tag: a}, {tag: a}]',
    'l[*].tga=b',
    closest,
    'l: [{tag: b}, {tag: b}]',
  ],
  [
    'path-not-found',
    'yaml',
    'k: p\nvv: 1\n---\nvv: 1',
    '[k=p].v=2',
    closest,
    'k: p\nvv: 2\n---\nvv: 1',
  ],
  [
    'path-not-found',
    'xml',
    '<a><b v="1"/><b w="1"/></a>',
    'a.b[1].w=2',
    closest,
    '<a><b v="1"/><b w="2"/></a>',
  ],
  ['path-not-found', 'xml', PLIST(1), 'plist.dict.Biuld=2', closest, PLIST(2)],
  [
    'path-not-found',
    'properties',
    'a.list[0].key=1',
    'a.list[0].kye=2',
    closest,
    'a.list[0].key=2',
  ],
  ['path-not-found', 'ini', '[a.b]\nkey=1', 'a.b.kye=2', closest, '[a.b]\nkey=2'],
  ['path-not-found', 'yaml', 'a: 1\n', 'b.c=2', plus, 'a: 1\nb:\n  c: 2\n'],
  ['path-not-found', 'yaml', 'l: []', 'l[k=${APP}].v=2', plus, 'l: [{k: web, v: 2}]'],
  ['path-not-found', 'toml', 'a = 1', 'b=2', plus, 'a = 1\nb = 2'],
  ['path-not-found', 'xml', '<a/>', 'a.@b=2', plus, '<a b="2"/>'],
  ['path-not-found', 'yaml', 's: {a: {v: 1}}', 's.*.v=2', every, 's: {a: {v: 2}}'],
  ['unknown-path-syntax', 'yaml', 's: {a: {}}', '+s.*.v=2', every, 's: {a: {v: 2}}'],
  [
    'unknown-path-syntax',
    'yaml',
    's: {}',
    '+s.a|b=2',
    rewritten('["key"]', { set: '+s["a|b"]=2' }),
    's: {"a|b": 2}',
  ],
  [
    'cannot-set',
    'yaml',
    'a: &a {v: 1}\nb: {<<: *a}',
    'b.v=2',
    plus,
    'a: &a {v: 1}\nb: {<<: *a, v: 2}',
  ],
  [
    'cannot-set',
    'yaml',
    'a: &a {v: 1}\nb: *a',
    'b.v=2',
    rewritten('where its anchor is', { set: 'a.v=2' }),
    'a: &a {v: 2}\nb: *a',
  ],
  [
    'cannot-set',
    'xml',
    '<a><b/><b/></a>',
    'a.b=x',
    rewritten('[0]', { set: 'a.b[0]=x' }),
    '<a><b>x</b><b/></a>',
  ],
  [
    'cannot-set',
    'xml',
    '<a><b/><b k="p"/></a>',
    '+a.b.@v=x',
    rewritten('[key=value]', { set: '+a.b[k=p].@v=x' }),
    '<a><b/><b k="p" v="x"/></a>',
  ],
  [
    'secret-in-key',
    'yaml',
    'web: 1',
    '${PIN}=2',
    rewritten('no secret', { set: '${APP}=2' }),
    'web: 2',
  ],
  [
    'yq-function',
    'yaml',
    'a: x',
    '.a = strenv(APP)',
    withReference(/write (\S+) in its place/),
    'a: web',
  ],
  [
    'number-or-string',
    'toml',
    '',
    '+v=${VERSION}',
    withReference(/write (\S+) or/),
    'v = "1.10"\n',
  ],
  [
    'number-or-string',
    'json',
    '{"v": null}',
    'v=${PIN}',
    withReference(/write (\S+) or/),
    '{"v": "654321"}',
  ],
  [
    'number-or-string',
    'yaml',
    'port: 1',
    'port=${PIN}',
    withReference(/ or (\S+)\./),
    'port: 654321',
  ],
  [
    'number-or-string',
    'yaml',
    'port: 1',
    'port=${PIN|trim}',
    withReference(/write (\S+) or/),
    'port: "654321"',
  ],
  [
    'number-or-string',
    'json',
    '{}',
    '+v=1.10',
    rewritten('pass it as a variable', { set: '+v=${VERSION|string}' }),
    '{"v":"1.10"}',
  ],
  [
    'type-guess',
    'yaml',
    'v: 1',
    'v=${VERSION}',
    rewritten('Quote the old value', { file: 'v: "1"' }),
    'v: "1.10"',
  ],
  [
    'replaces-collection',
    'yaml',
    'i: {tag: a}',
    'i=b',
    rewritten('one value inside', { set: 'i.tag=b' }),
    'i: {tag: b}',
  ],
  [
    'replaces-collection',
    'yaml',
    'l:\n- a',
    'l=b',
    rewritten('give JSON', { set: 'l=["b"]' }),
    'l: ["b"]',
  ],
  [
    'quotes-in-text',
    'json',
    '{"a": "x"}',
    'a="${APP}"',
    rewritten('Remove them', { set: 'a=${APP}' }),
    '{"a": "web"}',
  ],
  [
    'several-paths',
    'yaml',
    'a: x\nb: x',
    'a=p,b=q',
    rewritten('a line of its own', { set: 'a=p\nb=q' }),
    'a: p\nb: q',
  ],
  [
    'value-attribute',
    'xml',
    '<a Value="x"/>',
    'a=z',
    (_, message) => ({ set: `a${/end the path in (\S+)\./.exec(message)[1]}=z` }),
    '<a Value="z"/>',
  ],
  ['tag-stays', 'yaml', 'a: !Ref x', 'a=z', rewritten('remove the tag', { file: 'a: x' }), 'a: z'],
  [
    'reference-over-value',
    'yaml',
    'a: x',
    'a=${UNSET}',
    rewritten('on-empty: keep', { variables: { UNSET: '' }, onEmpty: 'keep' }),
    'a: x',
    { onMissing: 'keep' },
  ],
  ['ini-key-in-section', 'ini', '[a.b]\nk=1', '+k=2', withPath(/write (\S+)\./), '[a.b]\nk=2'],
  [
    'ini-repeated-key',
    'ini',
    '[a]\nk=1\nk=2',
    'a.k=${APP}',
    rewritten('put a reference in the file', { file: '[a]\nk=1\nk=${APP}', set: undefined }),
    '[a]\nk=1\nk=web',
  ],
  [
    'ini-indented-line',
    'ini',
    '[a]\nk = A=1\n  B=2',
    'a.k=x',
    rewritten('a line of its own', { file: '[a]\nk =\n  A=1\n  B=2' }),
    '[a]\nk = x',
  ],
];

function run({ file, variables, ...options }) {
  const all = { APP: 'web', VERSION: '1.10', PIN: '654321', ...variables };
  return fill(file, all, { allow: ['*'], secrets: ['PIN'], ...options });
}

test.each(HINTS)('%s in %s: %j with %s', (...row) => {
  const [code, escape, file, set, follow, text, options] = row;
  const step = { escape, file, set, ...options };
  const { codes, problems, notices } = run(step);
  expect(codes).toEqual([code]);
  const change = follow(step, problems[0]?.message ?? notices[0]);
  expect(run({ ...step, ...change })).toMatchObject({ text, codes: [] });
});

test.each([
  ['yaml', 'a: 1', 'a.b=2'],
  ['yaml', 'a: [1]', 'a[5]=2'],
  ['yaml', 'a: []', 'a[*].b=2'],
  ['yaml', 'a: {}\n---\na: 1', 'a.b=2'],
  ['yaml', 'kind: A', '[kind=B].a=2'],
  ['yaml', 'a: &a {}\nb: *a', 'b.c=2'],
  ['yaml', 'a: {}', 'a.select(b)=2'],
  ['xml', '<a/>', 'a.b=2'],
  ['toml', '[[a]]\nk = "p"', 'a[k=q].v=2'],
  ['env', 'A=1', 'a b=2'],
])('+ is not offered where it would not work, in %s: %j with %s', (escape, file, set) => {
  expect(run({ escape, file, set }).errors).toEqual([expect.stringMatching(/is in no file[^+]*$/)]);
  expect(run({ escape, file, set: `+${set}` }).codes).not.toEqual([]);
});

test.each([
  ['yaml', 'image: {tag: a}', 'imgae=b'],
  ['yaml', 'hosts: []', 'host=b'],
  ['yaml', 'aa: 1\n---\naa: {b: 1}', 'a=2'],
  ['xml', '<a><bb><c/></bb></a>', 'a.b=2'],
])('the closest path is not offered if it is no scalar, in %s: %j with %s', (escape, file, set) => {
  expect(run({ escape, file, set }).errors).toEqual([expect.not.stringContaining('closest')]);
});
