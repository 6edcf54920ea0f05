// Generates files with keys, in the many styles that people write. Every old value has `old` in it.
import toml from '@iarna/toml';
import fc from 'fast-check';

const key = fc.constantFrom('a', 'b', 'c', 'd', 'e_1', 'F');
const mapOf = (value, minKeys = 1) =>
  fc.dictionary(key, value, { minKeys, maxKeys: 3, noNullPrototype: true });
const listOf = (value, minLength = 1) => fc.array(value, { minLength, maxLength: 3 });
const comment = fc.constantFrom('', '', ' # note');
const indent = (lines, width) => lines.map((line) => line && ' '.repeat(width) + line);

// A YAML node is what follows its colon or dash: `head` on that line, and `lines` below.

const properties = (tag) =>
  fc.constantFrom('', '', '', ' &x', ` ${tag}`, ` &x ${tag}`, ` ${tag} &x`);

const IN_FLOW = [
  'old',
  "'old''s'",
  '"old\\n"',
  '7',
  'null',
  '[]',
  '{}',
  '&x old',
  '!!str 7',
  '*word',
];
const inFlow = fc.constantFrom(...IN_FLOW, '{a: old, b: [old]}', '{<<: *base}');

const yamlScalar = fc.oneof(
  fc
    .tuple(
      properties('!!str'),
      fc.constantFrom('old', 'old one', "'old'", '"old: 1"', '""'),
      comment,
    )
    .map(([before, text, after]) => ({ head: `${before} ${text}${after}`, lines: [] })),
  fc
    .tuple(
      fc.constantFrom(' 7', ' true', ' ~', '', ' &x', ' !!int 7', ' !!int "7"', ' *word'),
      comment,
    )
    .map(([text, after]) => ({ head: text + after, lines: [] })),
  fc
    .tuple(
      properties('!!str'),
      fc.constantFrom('|', '|-', '|+', '>', '>-'),
      comment,
      fc.constantFrom(
        ['old'],
        ['old', '  old', '', 'old'],
        ['old', ''],
        ['old', '   '],
        ['', '# old'],
      ),
    )
    .map(([before, header, after, lines]) => ({ head: `${before} ${header}${after}`, lines })),
  fc.constantFrom(
    { head: ' old', lines: ['old'] },
    { head: '', lines: ['old'] },
    { head: ' "old', lines: ['old"'] },
    { head: ' |', lines: [] },
  ),
);

const yamlFlow = fc.oneof(
  listOf(inFlow, 0).map((items) => ({ head: ` [${items.join(', ')}]`, lines: [] })),
  mapOf(inFlow, 0).map((map) => ({
    head: ` { ${Object.entries(map).map((entry) => entry.join(': '))} }`,
    lines: [],
  })),
  listOf(inFlow).map((items) => ({
    head: ' [',
    lines: [...items.map((item) => `${item}, # note`), ']'],
  })),
);

const below = (lead, { head, lines, isFlush }) => [
  lead + head,
  ...indent(lines, isFlush && lead !== '-' ? 0 : 2),
];
const entryLines = (map) => Object.entries(map).flatMap(([name, node]) => below(`${name}:`, node));

/** `- a: 1`, with the first key on the line of the dash. */
const compact = ([first, ...lines]) => ({ head: ` ${first}`, lines });

function yamlNode(depth) {
  if (depth === 0) return yamlScalar;
  const child = yamlNode(depth - 1);
  const merge = fc.constantFrom([], [], ['<<: *base'], ['<<: [*base]'], ['# note']);
  const map = fc
    .tuple(properties('!!map'), comment, merge, mapOf(child))
    .map(([before, after, first, entries]) => ({
      head: before + after,
      lines: [...first, ...entryLines(entries)],
    }));
  // js-yaml misreads a list whose last item is empty.
  const notEmpty = child.filter(
    ({ head, lines }) => lines.length > 0 || !/^(?: &x)?(?: #.*)?$/.test(head),
  );
  const item = fc.oneof(notEmpty, mapOf(child).map(entryLines).map(compact));
  const list = fc
    .tuple(properties('!!seq'), listOf(item), fc.boolean())
    .map(([head, items, isFlush]) => ({
      head,
      lines: items.flatMap((node) => below('-', node)),
      isFlush,
    }));
  return fc.oneof(yamlScalar, yamlFlow, map, list);
}

/** `shared` has the anchors that the rest may use. `merged` is the key that `<<` brings in. */
const SHARED = ['shared:', '  base: &base', '    merged: old', '  word: &word alias'];

const yaml = fc
  .tuple(fc.constantFrom([], ['---'], ['# note', '']), mapOf(yamlNode(2)))
  .map(([start, map]) => [...start, ...SHARED, ...entryLines(map), ''].join('\n'))
  .map((text) => text.replace(/&x/g, (anchor, offset) => anchor + offset));

/** Only lines such as `key: word`, which have a reader of their own. */
const simpleNode = (depth) =>
  fc.oneof(
    fc
      .constantFrom(' old', ' "old"', ' 7 # note', '', ' []', ' {}')
      .map((head) => ({ head, lines: [] })),
    ...(depth === 0
      ? []
      : [
          mapOf(simpleNode(depth - 1)).map((map) => ({ head: '', lines: entryLines(map) })),
          fc
            .tuple(
              listOf(
                mapOf(simpleNode(depth - 1))
                  .map(entryLines)
                  .map(compact),
              ),
              fc.boolean(),
            )
            .map(([items, isFlush]) => ({
              head: '',
              lines: items.flatMap((node) => below('-', node)),
              isFlush,
            })),
          listOf(fc.constantFrom('- old', '- 7')).map((lines) => ({ head: '', lines })),
        ]),
  );
const simpleYaml = mapOf(simpleNode(2)).map((map) => [...entryLines(map), ''].join('\n'));

const scalar = fc.constantFrom('old', "old's", 'old: "x"', 'old\nlines\n', 0, 7, true);
const tree = (leaf) =>
  mapOf(
    fc.oneof(
      leaf,
      listOf(leaf, 0),
      mapOf(fc.oneof(leaf, mapOf(leaf), listOf(leaf)), 0),
      listOf(mapOf(leaf)),
    ),
  );

const json = fc
  .tuple(tree(fc.oneof(scalar, fc.constant(null))), fc.constantFrom(0, 2, '\t'))
  .map(([data, step]) => `${JSON.stringify(data, null, step)}\n`);

const TOML_START = [
  '',
  '# note\n',
  "g.a = 'old' # note\ng.b = '''\nold'''\n",
  'h = { a = 0, b = [\n  0,\n] }\n',
];
const tomlFile = fc
  .tuple(fc.constantFrom(...TOML_START), tree(scalar))
  .map(([start, data]) => start + toml.stringify(data));

const lines = (value, line) => mapOf(value).map((map) => Object.entries(map).map(line).join(''));

const dotenv = lines(
  fc.constantFrom('old', '"old one"', "'old' # note", '', '"old\nlines"'),
  ([name, value], index) => `${['', '# note\n', 'export '][index]}${name}=${value}\n`,
);

const javaProperties = lines(
  fc.constantFrom('=old', ' : old one', ' old', '', '=old\\\n  old'),
  ([name, value]) => `# note\nx.${name}${value}\n`,
);

const iniEntries = lines(
  fc.constantFrom(
    ' = old',
    ': old',
    '=',
    ' =\n    old\n    old>=1',
    ' = old\n\told one',
    ' =\n  old\n\n  # note\n  old',
  ),
  ([name, value]) => `${name}${value}\n`,
);
const ini = lines(iniEntries, ([name, entries]) => `[${name}]\n${entries}`);

const XML_CONTENT = ['>old', '><![CDATA[old]]>', '><!-- note -->old', " at='old'>old", '>'];
const xmlLeaves = lines(
  fc.constantFrom(...XML_CONTENT),
  ([name, rest]) => `<${name}${rest}</${name}>\n`,
);
const xml = lines(xmlLeaves, ([name, inner]) => `<${name} at="old">\n${inner}<z/></${name}>`).map(
  (inner) => `<root>${inner}</root>\n`,
);

const plistValue = fc.constantFrom('<string>old</string>', '<string/>');
const dict = (value) =>
  lines(value, ([name, text]) => `\t<key>${name}</key>\n\t${text}\n`).map(
    (inner) => `<dict>\n${inner}</dict>`,
  );
const plist = dict(
  fc.oneof(
    plistValue,
    dict(plistValue),
    listOf(plistValue).map((items) => `<array>${items.join('')}</array>`),
  ),
).map((inner) => `<?xml version="1.0" encoding="UTF-8"?>\n<plist version="1.0">${inner}</plist>\n`);

/** The same file as it may be saved: with CRLF, or with no final line break. */
const saved = (texts) =>
  fc.tuple(texts, fc.boolean(), fc.boolean()).map(([text, isCrlf, isCut]) => {
    const cut = isCut ? text.replace(/\n$/, '') : text;
    return isCrlf ? cut.replaceAll('\n', '\r\n') : cut;
  });

export const DOCUMENTS = Object.fromEntries(
  Object.entries({
    yaml,
    simpleYaml,
    json,
    toml: tomlFile,
    dotenv,
    properties: javaProperties,
    ini,
    xml,
    plist,
  }).map(([name, texts]) => [name, saved(texts)]),
);
