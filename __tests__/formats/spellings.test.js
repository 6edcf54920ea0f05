import { fill } from '../support/engine.js';

// The exact text that each format writes. The manual's own examples are in project/docs.test.js.

function expectResult({ text, errors, warnings }, result, warningCount = 0) {
  expect(errors.length > 0 ? 'An error' : text).toBe(result);
  expect(warnings).toHaveLength(warningCount);
}

test.each([
  ['yaml', 'a: ${V}', 'web-1', 'a: web-1'],
  ['yaml', 'a: ${V}', '3', 'a: 3'],
  ['yaml', 'a: ${V}', '["x", 1]', 'a: ["x", 1]'],
  ['yaml', 'a: ${V}', 'x\nadmin: true', 'a: "x\\nadmin: true"'],
  ['yaml', 'a: ${V}', 'no', 'a: "no"', 1],
  ['yaml', 'a: ${V:0:3}', '12345', 'a: "123"'],
  ['yaml', 'a: ${V}', '', 'a: ""'],
  ['yaml', 'a: [${V}]', 'x, y', 'a: ["x, y"]', 1],
  ['yaml', 'a: "${V}"', 'say "hi"', 'a: "say \\"hi\\""'],
  ['yaml', "a: '${V}'", "it's", "a: 'it''s'"],
  ['yaml', "a: '${V}'", 'x\ny', 'a: "x\\ny"'],
  ['yaml', 'a: |\n  ${V}', 'x\ny', 'a: |\n  x\n  y'],
  ['yaml', '${V}: 1', 'x: y', 'An error'],
  ['kubernetes', 'args: [${U:-80}]', '', 'args: ["80"]'],
  ['kubernetes', 'app.json: |\n  {"a": "${V}"}', 'x"y', 'app.json: |\n  {"a": "x\\"y"}'],
  ['kubernetes', 'app.json: |\n  ${V}', '{"a": 1}', 'app.json: |\n  {"a": 1}'],
  ['json', '{"a": ${V}}', 'two words', '{"a": "two words"}', 1],
  ['json', '{"a": [${V}]}', '', '{"a": []}'],
  ['toml', 'a = "${V}"', 'say "hi"', 'a = "say \\"hi\\""'],
  ['toml', 'a = ${V}', '8080', 'a = 8080'],
  ['toml', 'a = ${V}', 'two words', 'a = "two words"', 1],
  ['xml', '<a>${V}</a>', '1 < 2 & 3', '<a>1 &lt; 2 &amp; 3</a>'],
  ['xml', '<a><![CDATA[${V}]]></a>', ']]>', '<a><![CDATA[]]]]><![CDATA[>]]></a>'],
  ['xml', '<a ${V}/>', 'b="c"', 'An error'],
  ['dotenv', 'A=${V}', 'x@y.z', 'A=x@y.z'],
  ['dotenv', 'A=${V}', 'x\ny', "A='x\ny'"],
  ['dotenv', 'A=${V}', "Sam's", 'A="Sam\'s"'],
  ['env-literal', 'A=${V}', '1\nB=2', 'An error'],
  ['env', 'A=${V}', 'abc #def', "A='abc #def'", 1],
  ['env', 'A=${V}', '1\nB=2', 'An error'],
  ['properties', 'a=${V}', 'C:\\x\ny', 'a=C:\\\\x\\ny'],
  ['ini', 'a = "${V}"', 'say "hi"', 'a = "say \\"hi\\""'],
  ['ini', 'a = "${V}"', 'C:\\x', 'a = "C:\\x"', 1],
  ['ini', 'a = ${V}', '1\nb = 2', 'An error'],
  ['javascript', 'a = ${V}', '{"b": 1}', 'a = {"b": 1}'],
  ['javascript', 'a = ${V}', 'f(1)', 'An error'],
  ['html', '<script>a = "${V}"</script>', '</script>', '<script>a = "<\\/script>"</script>'],
  ['shell', 'echo "${V}"', '$(id)', 'echo "\\$(id)"'],
  ['shell', "echo '${V}'", "Sam's", "echo 'Sam'\\''s'"],
  ['shell', 'echo ${V}', 'a; b', 'An error'],
  ['shell', "cat <<'E'\n${V}\nE", 'a; $b', "cat <<'E'\na; $b\nE"],
  ['hcl', 'a = ${V}', '["x", 1]', 'a = ["x", 1]'],
  ['sql', "SELECT '${V}'", "Sam's", "SELECT 'Sam''s'"],
  ['sql', 'SELECT $$${V}$$', "Sam's", "SELECT $$Sam's$$"],
  ['nginx', 'return 200 "${V}";', 'say "hi"', 'return 200 "say \\"hi\\"";'],
])('%s: %j with %j', (escape, template, V, ...expected) => {
  expectResult(fill(template, { V }, { escape, onEmpty: 'allow' }), ...expected);
});

test.each([
  ['env.js', "a = '${V}'", 'x\\ny', "a = 'x\\ny'", 1],
  ['a.html', '<p>${V}</p>', '<b>hi</b>', '<p><b>hi</b></p>', 1],
  ['a.py', 'a = ${V}', 'f(1)', 'a = f(1)', 1],
  ['a.rb', "a = '${V}'", "Sam's", "a = 'Sam's'", 1],
])('inferred for %s: %j with %j', (file, template, V, ...expected) => {
  expectResult(fill(template, { V }, { file, allow: ['V'] }), ...expected);
});

test.each([
  [
    'app.yaml',
    'a: redis://app:${PW}@db',
    'reef%40lamp',
    'a: redis://app:reef%40lamp@db',
    'url-part',
  ],
  ['app.yaml', 'a: http://db?key=${PW}', 'reef&lamp', 'a: http://db?key=reef&lamp', 'url-query'],
  ['app.yaml', 'a: http://db?key=${PW|urlencode}', 'reef&lamp', 'a: http://db?key=reef%26lamp'],
  ['app.yaml', "a: Server=db;Password='${PW}'", 'reef;lamp', "a: Server=db;Password='reef;lamp'"],
  [
    'v1 ConfigMap',
    'data:\n  app.json: |\n    {"a": "${V}"}',
    'x"y',
    'data:\n  app.json: |\n    {"a": "x\\"y"}',
  ],
  ['app.yaml', 'a: \'{"key": "${PW}"}\'', 're"ef', 'a: \'{"key": "re\\"ef"}\''],
  [
    'v1 Pod',
    "command: [sh, -c, 'login ${PW}']",
    're;ef',
    "command: [sh, -c, 'login re;ef']",
    'cannot-escape',
  ],
  [
    'compose.yaml',
    'services: {a: {command: "login ${PW}"}}',
    're ef',
    'services: {a: {command: "login re ef"}}',
    'compose-command',
  ],
])('inside a string of %s: %j with %j', (document, template, value, result, ...codes) => {
  const [apiVersion, kind] = document.split(' ');
  const head = kind ? `apiVersion: ${apiVersion}\nkind: ${kind}\n` : '';
  const options = { file: kind ? 'app.yaml' : document, allow: ['V'], secrets: ['PW'] };
  const filled = fill(head + template, { V: value, PW: value }, options);
  expect(filled).toMatchObject({ text: head + result, codes });
});
