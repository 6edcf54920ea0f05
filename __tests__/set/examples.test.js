import { fill } from '../support/engine.js';

// One small example for each form of a path, each rule for types, and each slip.

const VARIABLES = { APP: 'web', N: '80', VERSION: '1.10', PW: 'p@ss"1' };
const run = (escape, file, set) =>
  fill(file, VARIABLES, { escape, set, allow: ['*'], secrets: ['PW'] });

test.each([
  ['yaml', 'a:\n  b: x # why', 'a.b=z', 'a:\n  b: z # why'],
  ['yaml', 'a: [{k: p, v: 1}]', 'a[k=p].v=2', 'a: [{k: p, v: 2}]'],
  ['yaml', 'a: [{k: p, v: 1}]', 'a[k=="p"].v=2', 'a: [{k: p, v: 2}]'],
  ['yaml', 'a: [{v: 1}, {w: 1}]', 'a[*].v=2', 'a: [{v: 2}, {w: 1}]'],
  ['yaml', 'web: {v: 1}', '${APP}.v=2', 'web: {v: 2}'],
  ['toml', "[a]\nb = 'x'", 'a.b=y', "[a]\nb = 'y'"],
  ['xml', '<a><b>x</b></a>', 'a.b=1 & 2', '<a><b>1 &amp; 2</b></a>'],
  ['ini', '[a]\nb = x', 'a.b=y', '[a]\nb = y'],
  ['properties', 'a.b=x', 'a.b=y', 'a.b=y'],
  ['dotenv', 'A=x', 'A=y z', "A='y z'"],
  ['yaml', 'a: [x]', '+a[]=x', 'a: [x]'],
  ['yaml', 'a: [{v: 1}, {}]', '+a[*].v=2', 'a: [{v: 2}, {v: 2}]'],
  ['yaml', 'n: "1"', 'n=${N|number}', 'n: 80'],
  [
    'yaml',
    'apiVersion: apps/v1\nkind: Deployment\nspec: {replicas: "N"}',
    'spec.replicas=3',
    'apiVersion: apps/v1\nkind: Deployment\nspec: {replicas: 3}',
  ],
  ['yaml', 'n: 1', 'n=3', 'n: 3'],
  ['yaml', 'a:\n  b: 1', 'a={"c": 2}', 'a: {"c": 2}'],
  ['yaml', 'url: x', 'url=pg://me:${PW}@db', 'url: pg://me:p%40ss%221@db'],
  ['yaml', "auth: 'x'", 'auth={"pw": "${PW}"}', 'auth: \'{"pw": "p@ss\\"1"}\''],
  ['yaml', 'a: &n x\nb: *n', 'a=z', 'a: &n z\nb: *n'],
  ['yaml', 'tag: x', '.tag = strenv(APP)', 'tag: strenv(APP)', ['yq-function']],
  ['yaml', 'image: {tag: x}', 'image=shop:v2', 'image: shop:v2', ['replaces-collection']],
  ['yaml', "tag: 'x'", 'tag="v2"', 'tag: \'"v2"\'', ['quotes-in-text']],
  ['yaml', 'a: x\nb: x', 'a=1,b=2', 'a: 1,b=2\nb: x', ['several-paths']],
  ['yaml', 'a: {}', '+a.*=1', 'a: {"*": 1}', ['unknown-path-syntax']],
  ['yaml', 'a: !Ref x', 'a=z', 'a: !Ref z', ['tag-stays']],
  ['json', '{}', '+v=${VERSION}', '{"v":1.10}', ['number-or-string']],
  ['xml', '<a value="x"/>', 'a=z', '<a value="x">z</a>', ['value-attribute']],
  ['ini', '[a]\nb=1', '+b=2', 'b=2\n[a]\nb=1', ['ini-key-in-section']],
])('%s: %j with %s', (...row) => {
  const [escape, file, set, text, codes = []] = row;
  expect(run(escape, file, set)).toMatchObject({ text, codes });
});

test.each([
  ['xml', '<a/>', '+a.b=x'],
  ['yaml', 'a: &n x\nb: *n', 'b=z'],
  ['yaml', 'a: {v: &n x}\nb: *n', 'a={}'],
])('%s: %j refuses %s', (escape, file, set) => {
  expect(run(escape, file, set).codes).toEqual(['cannot-set']);
});
