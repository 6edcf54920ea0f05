import fc from 'fast-check';
import jsYaml from 'js-yaml';
import { parse } from 'yaml';
import { FORMAT_NAMES, chooseFormat } from '../../src/formats/index.js';
import * as formats from '../../src/formats/list.js';
import { fill } from '../support/engine.js';
import { runs, textOf } from '../support/properties.js';

const GUESS = [expect.stringMatching(/^V was quoted.*Quote the reference.*no-warn/)];
const WHICH_READER = [expect.stringMatching(/^V needs quotes.*dotenv.*env-literal/)];
const READERS_DIFFER = [expect.stringMatching(/^V has .*disagree/)];

// format, template, value, result, warnings
test.each([
  ['yaml', 'a: ${V} # c', "it's a:b, c#d", "a: it's a:b, c#d # c"],
  ['yaml', 'a: ${V}', '-1.5', 'a: -1.5'],
  ['yaml', 'a: ${V}', '10.0.0.1', 'a: 10.0.0.1'],
  ['yaml', 'a: ${V}', '{"k": [1]}', 'a: {"k": [1]}'],
  ['yaml', 'a: ${V}', '', 'a: ""'],
  ['yaml', 'a: ${U:-}', '', 'a: '],
  ['yaml', 'a: ${V:0:3}', '1234', 'a: "123"'],
  ['yaml', 'a: ${V|trim}', 'true', 'a: "true"'],
  ['yaml', 'a: 1.${V}', '10', 'a: "1.10"', GUESS],
  ['yaml', 'a: n${V}', 'o', 'a: "no"', GUESS],
  ['yaml', 'a: ${V}', '1234e56', 'a: "1234e56"', GUESS],
  ['yaml', 'a: ${V}', '12345678901234567890', 'a: "12345678901234567890"', GUESS],
  ['yaml', 'a: ${V}\nb: ${V}', '[a, b]', 'a: "[a, b]"\nb: "[a, b]"', GUESS],
  ['yaml', 'a: [${V}]', 'a, b', 'a: ["a, b"]', GUESS],
  ['yaml', 'a: !!int ${V}', '007', 'a: !!int 007'],
  ['yaml', 'a: [&x ${V}, b]', '', 'a: [&x "", b]'],
  ['yaml', "a: '${V}'", "it's", "a: 'it''s'"],
  ['yaml', "a: '${V}'", 'a\nb', 'a: "a\\nb"'],
  ['yaml', 'a: |\r\n  ${V}\r\n', 'a\nb', 'a: |\r\n  a\r\n  b\r\n'],
  ['yaml', 'a: |-\n  ${V}\n', ' a', 'a: |2-\n   a\n'],
  ['yaml', 'a: >\n  x\n  ${V}\n', 'a: #b', 'a: >\n  x\n  a: #b\n'],
  ['yaml', 'a: > # c\n  ${V}\n', 'a\nb', 'a: | # c\n  a\n  b\n'],
  ['yaml', 'a: |\n  # ${V}\nb: "x # ${V}" # ${V}', 'v', 'a: |\n  # v\nb: "x # v" # ${V}'],
  ['yaml', '# ${U:=1}\na: ${U:-2}', '', '# ${U:=1}\na: 2'],
  ['yaml', 'a:\n  b: 1\n  ${V}\n  c: x${V}\n  d: ${V}', '', 'a:\n  b: 1\n  \n  c: x\n  d: ""'],
  ['yaml', '${V}k: 1', '', 'k: 1'],
  ['yaml', '${V}: 1', '8080', '8080: 1'],
  ['yaml', 'a: &${V} 1\nb: *${V}', '1', 'a: &1 1\nb: *1'],
  ['yaml', 'a: [$${U}, ${V}]', 'a: b', 'a: [${U}, "a: b"]'],
  ['yaml', '%YAML 1.2\n---\na: ${V}\n...\n', '#', '%YAML 1.2\n---\na: "#"\n...\n'],
  [
    'yaml',
    '{{- if .x }}\na: ${V}\n{{- end }}',
    'two words',
    '{{- if .x }}\na: two words\n{{- end }}',
  ],
  ['yaml', '{{- if .x }}\na: ${V|raw}\n{{- end }}', '"', '{{- if .x }}\na: "\n{{- end }}'],
  ['json', '{"a": ${V}} // ${U}', '1.10', '{"a": 1.10} // ${U}'],
  [
    'json',
    '{"u": "http://x", /* $U\n */ "a": [${V}]}',
    '',
    '{"u": "http://x", /* $U\n */ "a": []}',
  ],
  ['json', '[${V},]', '1, 2', '["1, 2",]', GUESS],
  ['json', '{${V}: 1}', '1', '{"1": 1}', GUESS],
  ['json', '{% if x %} {"a": ${V}}', 'word', '{% if x %} {"a": word}'],
  ['toml', 'a = ${V} # ${U}', '[1, "b"]', 'a = [1, "b"] # ${U}'],
  ['toml', 'a = ${V}', '1979-05-27 07:32:00', 'a = 1979-05-27 07:32:00'],
  ['toml', 'a = ${V}', '1 # c', 'a = "1 # c"', GUESS],
  ['toml', 'a = [${V}]', '', 'a = []'],
  ['toml', 'a = $${U}\nb = "${V}"', '"', 'a = ${U}\nb = "\\""'],
  ['json', '[$${U}, "${V}"]', '"', '[${U}, "\\""]'],
  ['yaml', '{{- if .x }}\na: "${V}"\n{{- end }}', '1.10', '{{- if .x }}\na: "1.10"\n{{- end }}'],
  ['toml', "a = '${V}'", 'C:\\"x', "a = 'C:\\\"x'"],
  ['toml', 'a = """${V}"""', 'say "hi"\nok', 'a = """say "hi"\nok"""'],
  ['toml', '[a.${V}]\nb = 1', 'c', '[a.c]\nb = 1'],
  ['xml', '<a b="${V}">${V}<!-- $U --></a>', "'>", '<a b="\'>">\'><!-- $U --></a>'],
  ['properties', 'a=${V}\n! $U', 'x = é: #', 'a=x = \\u00e9: #\n! $U'],
  ['env', 'A=${V} # $U', 'a b#c"', 'A=a b#c" # $U', WHICH_READER],
  ['env', 'A=${V}', 'a #b', "A='a #b'", WHICH_READER],
  ['env', 'A="${V}"', 'a\\b\nc', "A='a\\b\nc'"],
  ['ini', '; $U\na = ${V}', 'a;"b\\', '; $U\na = a;"b\\', READERS_DIFFER],
  ['ini', 'a = "${V}"', 'a\nb', 'a = "a\nb"', READERS_DIFFER],
])('%s: %j with %j', (escape, template, V, text, warnings = []) => {
  expect(fill(template, { V }, { escape, onEmpty: 'allow' })).toMatchObject({
    text,
    warnings,
    errors: [],
  });
});

test.each([
  ['yaml', '${V}: 1', 'a: b', /unquoted key.*raw.*indent/],
  ['yaml', '${V}: 1', 'no', /unquoted key/],
  ['yaml', 'a: {${V}}', 'b: c', /unquoted key/],
  ['yaml', 'a:\n  b: 1\n  ${V}\n', 'c: 2', /alone on a line.*raw.*indent/],
  ['yaml', 'a: &${V} 1', 'b: c', /raw.*escape: none/],
  ['yaml', 'a: "\\${V}"', 'name', /backslash/],
  ['yaml', '{{- if .x }}\na: ${V}\n{{- end }}', 'b: c', /not valid YAML.*raw.*escape: none/],
  ['yaml', 'a: ${V|raw}\nb: ${V|raw}', '*nothing', /no longer valid yaml/],
  ['yaml', 'a: 1\n${V|indent}\n', 'a: 2', /no longer valid yaml/],
  ['yaml', '{{- if .x }}\na: ${V}\n{{- end }}', '1.10', /not valid YAML/],
  ['json', '{"a": ${V|raw}}', 'word', /no longer valid json/],
  ['json', '{"a": "\\${V}"}', 'name', /backslash/],
  ['json', '{% if x %} {"a": "${V}"}', '"', /not valid JSON.*raw/],
  ['toml', 'a = ${V|raw}', '"', /no longer valid toml/],
  ['xml', '<a>${V|raw}</a>', '<b>', /no longer valid xml/],
  ['xml', '<a ${V}/>', 'b="c"', /markup.*raw/],
  ['env', 'A=${V|raw}', '"', /no longer valid env/],
  ['env', '${V}=1', 'A=', /name/],
  ['ini', 'a = ${V}', '1\nb = 2', /line break/],
  ['ini', 'a = "${V}"', '1"\nb = "2', /line break/],
])('%s: %j refuses %j', (escape, template, V, message) => {
  const { errors } = fill(template, { V }, { escape });
  expect(errors).toEqual([expect.stringMatching(message)]);
  expect(errors[0]).toMatch(/^V /);
});

test('a missing variable brings no false problem for its neighbours', () => {
  const { errors } = fill(
    '[#{NOPE}#, "#{V}#"]',
    { V: '"' },
    { escape: 'json', syntax: '#{NAME}#' },
  );
  expect(errors).toEqual([expect.stringMatching(/^NOPE is not set/)]);
});

test('a raw value is checked in a document too large for the full parser', () => {
  const errors = (V) =>
    fill(`a: \${V|raw}\nb: ${'x'.repeat(2_200_000)}\n`, { V }, { escape: 'yaml' }).errors;
  expect([errors('[1, 2]'), errors('[1, 2'), errors('a: b')].map((list) => list.length)).toEqual([
    0, 1, 1,
  ]);
});

test('of several raw values, the one that breaks the file is named', () => {
  const variables = { GOOD: '[1]', BAD: '"open', LATE: '2' };
  const { problems } = fill('a: $GOOD\nb: $BAD\nc: $LATE\n', variables, {
    escape: 'yaml',
    raw: ['*'],
  });
  expect(problems).toEqual([
    expect.objectContaining({ message: expect.stringMatching(/^BAD /), line: 2, column: 4 }),
  ]);
});

test('an unquoted scalar reads back as its text, or as a plainly spelt number, boolean or null', () => {
  const part = textOf(
    [...'0019.-+_:exobTZ~yn ', 'true', 'nul', 'l', 'inf', 'on', '2026-12-21', '10:20:30'],
    3,
  );
  const property = fc.property(
    part,
    part,
    fc.constantFrom('', '.', ':0', '-0', ' '),
    (A, B, between) => {
      const { text } = fill(`k: \${A}${between}\${B}\n`, { A, B }, { escape: 'yaml' });
      for (const { k } of [jsYaml.load(text), parse(text, { version: '1.1' }), parse(text)]) {
        expect([text, String(k)]).toEqual([text, A + between + B]);
      }
    },
  );
  fc.assert(property, runs(2000));
});

test.each([
  ['app.yaml.tmpl', 'yaml'],
  ['app.tmpl.YML', 'yaml'],
  ['job.yaml-template', 'yaml'],
  ['a/.env', 'env'],
  ['.env.production', 'env'],
  ['.env.json', 'json'],
  ['prod.env.example', 'env'],
  ['config.env.js', 'javascript'],
  ['.env.js', 'javascript'],
  ['yaml', 'none'],
  ['a.json/deployment.tpl', 'none'],
])('the name %s shows the format %s', (name, format) => {
  expect(chooseFormat('auto', [name]).formatName).toBe(format);
});

test('FORMAT_NAMES has the name of every format', () => {
  expect(FORMAT_NAMES).toEqual(
    Object.values(formats)
      .map(({ name }) => name)
      .sort(),
  );
});
