import toml from '@iarna/toml';
import { DOMParser } from '@xmldom/xmldom';
import { parseLines } from 'dot-properties';
import dotenv from 'dotenv';
import fc from 'fast-check';
import ini from 'ini';
import jsYaml from 'js-yaml';
import { stringify } from 'yaml';
import { chooseFormat } from '../../src/formats/index.js';
import { fill } from '../support/engine.js';
import { CORPUS, corpus, describeIf } from '../support/project.js';
import { awkwardValue, runs, textOf } from '../support/properties.js';

const set = (escape, text, lines, variables = {}, options = {}) =>
  fill(text, variables, { escape, set: lines, onEmpty: 'allow', ...options });

// format, file, lines, result
test.each([
  ['yaml', 'a: \'x\' # c\r\nb: "y"\r\n', "a=it's\nb=1", "a: 'it''s' # c\r\nb: \"1\"\r\n"],
  ['yaml', 'a: &x old\nb: *x\n', 'a=new', 'a: &x new\nb: *x\n'],
  ['yaml', 'a: # c\nb: ~\n', 'a=1\nb=x: y', 'a: 1 # c\nb: "x: y"\n'],
  ['yaml', 'a: [x, {b: y}]\n', 'a.0=\na[1].b=1,2', 'a: ["", {b: "1,2"}]\n'],
  ['yaml', 'a: | # c\n  x\n  y\n\nb: 1\n', 'a=z', 'a: |- # c\n  z\n\nb: 1\n'],
  ['yaml', 'a:\n  text\n', 'a=b: c', 'a:\n  "b: c"\n'],
  ['yaml', 'a: &m # c\n  b: 1\n  c: 2\nd: 1\n', 'a={"e": 1}', 'a: &m {"e": 1} # c\nd: 1\n'],
  [
    'yaml',
    'a.b:\n  c: 1\nd:\n  e.f: 1\n',
    '.a.b.c = 2\n# note\nd["e.f"]=3',
    'a.b:\n  c: 2\nd:\n  e.f: 3\n',
  ],
  ['yaml', 'a: 1\n---\na: 1\nb: ${B}\n', 'a=2\na=3', 'a: 3\n---\na: 3\nb: ${B}\n'],
  [
    'yaml',
    'm: {name: a}\nv: 1\n---\nm: {name: b}\nv: 1\n',
    '[m.name=b].v=2',
    'm: {name: a}\nv: 1\n---\nm: {name: b}\nv: 2\n',
  ],
  [
    'yaml',
    'a:\n    b: 1 # c\n# d\ne: 1',
    '+a.x.y=1.10\n+a.x.z=2\n+f=g',
    'a:\n    b: 1 # c\n    x:\n        "y": "1.10"\n        z: 2\n# d\ne: 1\nf: g',
  ],
  ['yaml', '# c\n---\na: # c\nb: {}\n', '+a.k=v\n+b.k=v', '# c\n---\na: # c\n  k: v\nb: {k: v}\n'],
  ['yaml', '', '+a.b=c', 'a:\n  b: c\n'],
  [
    'yaml',
    'c:\n- name: a\n  i: |\n    x\n',
    '+c[name=a].env[name=K].value=v\n+c[1]=z',
    'c:\n- name: a\n  i: |\n    x\n  env:\n  - name: K\n    value: v\n- z\n',
  ],
  ['yaml', 'b: &b {k: 1}\nc:\n  <<: *b\n', '+c.k=2', 'b: &b {k: 1}\nc:\n  <<: *b\n  k: 2\n'],
  [
    'yaml',
    'apiVersion: v1\nkind: Pod\nmetadata:\n  name: a\n',
    '+metadata.labels.c=4417023',
    'apiVersion: v1\nkind: Pod\nmetadata:\n  name: a\n  labels:\n    c: "4417023"\n',
  ],
  ['compose', 'a: b\n', 'a=c$d', 'a: c$$d\n'],
  [
    'json',
    '{"a": null, "b": {"c": 1}}',
    'a=[1]\nb=2\n+d.e=f',
    '{"a": [1], "b": 2, "d": {"e": "f"}}',
  ],
  [
    'json',
    '{\r\n\t"a": 1 // c\r\n}',
    '+b.c=2',
    '{\r\n\t"a": 1, // c\r\n\t"b": {\r\n\t\t"c": 2\r\n\t}\r\n}',
  ],
  [
    'json',
    '{\n  "a": {},\n  "l": []\n}',
    '+a.b=x\n+l[0]=1',
    '{\n  "a": {\n    "b": "x"\n  },\n  "l": [\n    1\n  ]\n}',
  ],
  [
    'toml',
    "a = 'x' # c\n[[t]]\nn = 'p'\nv = 1\n[[t]]\nn = 'q'\nv = 1\n",
    "a=it's\nt[n=q].v=2",
    "a = \"it's\" # c\n[[t]]\nn = 'p'\nv = 1\n[[t]]\nn = 'q'\nv = 2\n",
  ],
  [
    'toml',
    'd.e = 1\n[a]\nb = {c = 1}\n',
    '+a.x=y\n+a.b.z=2\n+d.f=3\n+n.m=4\n+top=5',
    'd.e = 1\nd.f = 3\ntop = 5\n[a]\nb = {c = 1, z = 2}\nx = "y"\n\n[n]\nm = 4\n',
  ],
  [
    'xml',
    '<a><b/><c><![CDATA[x]]></c><d><!-- c -->x</d></a>',
    'a.b=<\na.c=<\na.d=y\n+a.@k=v',
    '<a k="v"><b>&lt;</b><c><![CDATA[<]]></c><d><!-- c -->y</d></a>',
  ],
  [
    'xml',
    '<P><G><N>a</N></G><G><V>1</V></G><s.w x="1"/></P>',
    'P.G.V=2\nP.G[0].N=b\nP.s.w.@x=3',
    '<P><G><N>b</N></G><G><V>2</V></G><s.w x="3"/></P>',
  ],
  [
    'env',
    'export A= # c\nexport B="x"',
    'A=1\nB=a b\n+C=c d',
    'export A=1 # c\nexport B="a b"\nexport C=\'c d\'',
  ],
  ['env-literal', 'A="x" # y\n', 'A=a "b"', 'A=a "b"\n'],
  [
    'properties',
    'a.b : x\\\n  y\nl[0].k=1\nf\n',
    'a.b=é\nl[0].k=2\nf=3\n+n.m=4',
    'a.b : \\u00e9\nl[0].k=2\nf=3\nn.m=4\n',
  ],
  [
    'ini',
    't=1\n[a]\nk = x ; c\nq = "x"\n\n[b.c]\nk=1\n',
    't=2\na.k=y\na.q=z\nb.c.k=2\n+a.n=3\n+d.e.f=4',
    't=2\n[a]\nk = y ; c\nq = "z"\nn=3\n\n[b.c]\nk=2\n\n[d]\ne.f=4\n',
  ],
])('%s: %j with %j', (escape, file, lines, text) => {
  expect(set(escape, file, lines)).toMatchObject({ text, problems: [] });
});

test.each([
  ['yaml', 'a: &x {b: 1}\nc: *x\n', 'c.b=2', /^c\.b cannot be set.*alias/, 2],
  ['yaml', 'a: &x {b: 1}\nc:\n  <<: *x\n', 'c.b=2', /merge key/, 3],
  ['yaml', 'a:\n  b: &x 1\nc: *x\n', 'a=2', /needs what it would replace/, 2],
  ['yaml', 'a: 1\n', '+a.b=2', /a value that has no keys/, 1],
  ['yaml', 'a: [1]\n', '+a[5]=2', /gap/, 1],
  ['yaml', 'a:\n  b: 1\n', 'a=1\na.b=2', /line 1 replaces what holds it/, 2],
  ['yaml', 'a: 1\n  b: 2\n', 'a=1', /not valid yaml/, 1],
  [
    'yaml',
    'kind: D\nc:\n- name: app\n  i: 1\n',
    '[kind=D].c[name=ap].i=2',
    /closest is \[kind=D\]\.c\[0\]\.i\./,
    1,
  ],
  ['json', '{\n"a": }', 'a=1', /not valid json/, 2],
  ['toml', '[a]\nb = 1\n', 'a=1', /table/, 1],
  ['toml', 'a = 1\nb = ?\n', 'a=1', /not valid toml/, 2],
  ['xml', '<a><b/><b/></a>', 'a.b=1', /several elements/, 1],
  ['xml', '<a><b/></a>', '+a.c=1', /only an attribute/, 1],
  ['xml', '<a>\n<b></a>', 'a.b=1', /not valid xml/, 2],
  ['env', 'A=1\nwhat\n', 'A=2', /not valid env/, 2],
  ['shell', 'A=1\n', 'A=2', /no keys/, 1],
  ['auto', 'A=1\n', 'A=2', /format is not known/, 1],
])('%s: %j refuses %j', (escape, file, lines, message, line) => {
  expect(set(escape, file, lines).problems).toMatchObject([
    { level: 'error', message: expect.stringMatching(message), line },
  ]);
});

test.each(['a', 'a..b=1', 'a[=1', 'a[b]=1', '=1', 'a[0]b=1', 'a["b]=1', '# only'])(
  'the line %j is refused, and not repeated',
  (line) => {
    expect(() => set('yaml', 'a: 1', line)).toThrow(/^The option set (?:is not|has) /);
  },
);

test('the text is a template: lists, filters, the report and hints hold', () => {
  const result = set(
    'yaml',
    'a: x\nb: x\n',
    'a=${PW|upper}"\nb=$TAG',
    { PW: 'p"w-1', TAG: '1' },
    { secrets: ['PW'], allow: ['TAG'] },
  );
  expect(result.text).toBe('a: P"W-1"\nb: $TAG\n');
  expect(result.problems).toMatchObject([
    { file: 'set', line: 2, message: expect.stringContaining('Write ${TAG}') },
  ]);
  expect(result.variables).toMatchObject([
    { name: 'PW', secret: true, locations: [{ file: 'set', line: 1, column: 3 }] },
  ]);
});

/** Each scalar with its path. What a YAML alias repeats is left out. */
function leaves(data, path = [], seen = new Set()) {
  if (typeof data !== 'object' || data === null || data instanceof Date) return [[path, data]];
  if (seen.has(data)) return [];
  seen.add(data);
  return Object.entries(data).flatMap(([key, item]) =>
    leaves(item, [...path, Array.isArray(data) ? Number(key) : key], seen),
  );
}

const spell = (path) => path.map((key) => `[${JSON.stringify(key)}]`).join('');

function withValue(data, [key, ...rest], value) {
  const copy = Array.isArray(data) ? [...data] : { ...data };
  copy[key] = rest.length > 0 ? withValue(data[key], rest, value) : value;
  return copy;
}

/** What is left of a text between the start and the end that it shares with another. */
function changedPart(text, other) {
  let [head, tail] = [0, 0];
  while (head < text.length && text[head] === other[head]) head++;
  while (
    head + tail < Math.min(text.length, other.length) &&
    text.at(-1 - tail) === other.at(-1 - tail)
  )
    tail++;
  return text.slice(head, text.length - tail);
}

const key = textOf(['a', 'b', 'K', '_1'], 3).map((word) => `k${word}`);
const old = fc.constantFrom('old', 'old one', "old's", 'old: "x"', 'old\nlines\n');
const plainOld = fc.constantFrom('old', 'old one');
const mapOf = (value) =>
  fc.dictionary(key, value, { minKeys: 1, maxKeys: 3, noNullPrototype: true });
const tree = mapOf(
  fc.oneof(
    old,
    mapOf(fc.oneof(old, fc.array(old, { minLength: 1, maxLength: 2 }))),
    fc.array(mapOf(old), { minLength: 1, maxLength: 2 }),
  ),
);

const toXml = (data) =>
  Object.entries(data)
    .map(([name, item]) =>
      typeof item === 'string'
        ? `<${name}>${item}</${name}>`
        : `<${name} at='old'>\n<!-- c -->${toXml(item)}</${name}>`,
    )
    .join('\n');

function fromXml(element) {
  const children = [...element.childNodes].filter(({ nodeType }) => nodeType === 1);
  if (children.length === 0) return element.textContent;
  const attributes = [...(element.attributes ?? [])].map(({ name, value }) => [`@${name}`, value]);
  const elements = children.map(({ nodeName }) => {
    const group = children.filter((child) => child.nodeName === nodeName).map(fromXml);
    return [nodeName, group.length === 1 ? group[0] : group];
  });
  return Object.fromEntries([...attributes, ...elements]);
}

const lines = (data, line) =>
  Object.entries(data)
    .map(([name, value], index) => `# c\n${line(name, value, index)}\n`)
    .join('');
const plain = (data) => JSON.parse(JSON.stringify(data));
const yamlStyle = fc.record({
  collectionStyle: fc.constantFrom('block', 'block', 'flow'),
  defaultStringType: fc.constantFrom(
    'PLAIN',
    'PLAIN',
    'QUOTE_SINGLE',
    'QUOTE_DOUBLE',
    'BLOCK_FOLDED',
  ),
  defaultKeyType: fc.constant('PLAIN'),
  indentSeq: fc.boolean(),
});

const FORMATS = {
  yaml: [
    fc.tuple(tree, yamlStyle).map(([data, style]) => `# c\n${stringify(data, style)}`),
    jsYaml.load,
  ],
  json: [
    fc.tuple(tree, fc.nat(2)).map(([data, indent]) => JSON.stringify(data, null, indent)),
    JSON.parse,
  ],
  toml: [tree.map((data) => `# c\n${toml.stringify(data)}`), (text) => plain(toml.parse(text))],
  xml: [
    mapOf(fc.oneof(plainOld, mapOf(plainOld))).map((root) => toXml({ root })),
    (text) =>
      fromXml(
        new DOMParser({ onError() {}, normalizeLineEndings: String }).parseFromString(
          text,
          'text/xml',
        ),
      ),
  ],
  dotenv: [
    mapOf(plainOld).map((data) =>
      lines(data, (name, value, n) => `${name}=${['', '"', "'"][n]}${value}${['', '"', "'"][n]}`),
    ),
    dotenv.parse,
  ],
  properties: [
    mapOf(plainOld).map((data) =>
      lines(data, (name, value, n) => `a.${name}${['=', ' : ', ' '][n]}${value}`),
    ),
    (text) => Object.fromEntries(parseLines(text).filter(Array.isArray)),
  ],
  ini: [
    mapOf(mapOf(plainOld)).map((data) =>
      lines(
        data,
        (name, own) => `[${name}]\n${lines(own, (k, v, n) => `${k} = ${n ? `"${v}"` : v}`)}`,
      ),
    ),
    (text) =>
      JSON.parse(
        JSON.stringify(ini.parse(text), (_, value) =>
          typeof value === 'object' && value ? value : String(value),
        ),
      ),
  ],
};

test.each(Object.entries(FORMATS))(
  '%s: any string at any path changes that value alone',
  (escape, [documents, parse]) => {
    let checked = 0;
    const property = fc.property(
      documents,
      fc.nat(),
      awkwardValue,
      fc.boolean(),
      (source, choice, V, isCrlf) => {
        const file =
          isCrlf && escape !== 'toml' && escape !== 'xml'
            ? source.replaceAll('\n', '\r\n')
            : source;
        const data = parse(file);
        const all = leaves(data);
        const [path] = all[choice % all.length];
        const { text, problems } = set(escape, file, `${spell(path)}=\${V}`, { V });
        if (['yaml', 'json', 'toml', 'properties'].includes(escape)) expect(problems).toEqual([]);
        if (problems.length > 0) return;
        checked++;
        expect([text, parse(text)]).toEqual([text, withValue(data, path, V)]);
        // No key, comment or other value is in the stretch that has changed.
        expect(changedPart(file, text)).not.toMatch(/k|# c|<!--|old[^]*old/);
      },
    );
    fc.assert(property, runs(400, 400));
    expect(checked).toBeGreaterThan(80);
  },
);

const READ = {
  yaml: (text) => jsYaml.loadAll(text, { schema: jsYaml.CORE_SCHEMA }),
  json: (text) => [JSON.parse(text)],
  toml: (text) => [plain(toml.parse(text))],
  // dotenv passes over whatever it cannot read, such as the sections of an ini file.
  env: (text) => (/^\[/m.test(text) ? [] : [dotenv.parse(text)]),
  properties: (text) => [FORMATS.properties[1](text)],
  ini: (text) => [FORMATS.ini[1](text)],
  xml: (text) => [FORMATS.xml[1](text)],
};

const files = corpus();
describeIf(files, `the corpus in ${CORPUS}`, 'real files', () => {
  const parsed = Object.entries(files ?? {}).flatMap(([name, bytes]) => {
    const { format } = chooseFormat('auto', [name]);
    const escape = (format.family ?? format).name;
    try {
      const text = bytes.toString();
      const documents = READ[escape](text);
      return documents.length > 0 ? { name, text, escape, documents } : [];
    } catch {
      return [];
    }
  });

  test.each(parsed)(
    '$name takes a value at the path of every scalar',
    ({ text, escape, documents }) => {
      const V = ['yaml', 'json', 'toml'].includes(escape) ? 'new: "v" #1' : 'new-value';
      const paths = [
        ...new Set(documents.flatMap((data) => leaves(data).map(([path]) => spell(path)))),
      ].filter(Boolean);
      // A path that is a scalar in one document and a mapping in another is set in a run of its own.
      const isAbove = (path) => paths.some((other) => other !== path && other.startsWith(path));
      const chosen = paths.filter((path) => !isAbove(path));
      const result = set(
        escape,
        text,
        chosen.map((path) => `${path}=\${V}`),
        { V },
      );
      expect(result.errors).toEqual([]);
      const before = documents.flatMap((data) => leaves(data));
      const after = READ[escape](result.text).flatMap((data) => leaves(data));
      expect(after).toEqual(before.map(([path, old]) => [path, isAbove(spell(path)) ? old : V]));
    },
  );
});
