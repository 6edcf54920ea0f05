import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { fill } from '../support/engine.js';
import { describeIf, hasProgram } from '../support/project.js';
import { awkwardValue, runs, textOf } from '../support/properties.js';
import { READERS } from '../support/readers.js';

const URL_TEMPLATE = 'postgres://shop:${V}@db.example:5432/shop?ssl=1';

const inConfigMap = (key, scalar) =>
  `apiVersion: v1\nkind: ConfigMap\ndata:\n  ${key}: ${scalar}\n`;
const insideOf = (key) => async (texts) => {
  const documents = await READERS['js-yaml'].read(
    texts.map((text) => `${text}OUT: *data\n`.replace('data:', 'data: &data')),
  );
  return READERS['JSON.parse'].read(documents.map((data) => data[key]));
};

// A file, its text with `§` for the URL, and its reader.
const PLACES = [
  ['app.yaml', 'OUT: §\n', 'js-yaml'],
  ['app.yaml', "OUT: '§'\n", 'js-yaml'],
  ['app.yaml', '{OUT: "§"}\n', 'js-yaml'],
  ['app.yaml', 'OUT: |-\n  §\n', 'js-yaml'],
  ['app.json', '{"OUT": "§"}\n', 'JSON.parse'],
  ['app.toml', 'OUT = "§"\n', '@iarna/toml'],
  ['app.toml', "OUT = '§'\n", '@iarna/toml'],
  ['app.xml', '<a><out value="§"/></a>\n', 'xmldom'],
  ['app.xml', '<a><out>§</out></a>\n', 'xmldom'],
  ['app.properties', 'OUT=§\n', 'Java'],
  ['.env', 'OUT=§\n', 'dotenv'],
  ['app.ini', '[main]\nOUT = §\n', 'ini'],
  ['map.yaml', inConfigMap('app.json', '|\n    {"OUT": "§"}'), insideOf('app.json')],
  ['map.yaml', inConfigMap('app', `'{"OUT": "§"}'`), insideOf('app')],
];

const password = fc
  .oneof(awkwardValue, textOf([..."@/:?#%&+=;[]$'!*() aZ9", '%40', '%zz', '://'], 6))
  .filter((text) => text !== '' && text.isWellFormed());

function byNode(url) {
  const { username, password: encoded, host, pathname, search } = new URL(url);
  return [username, decodeURIComponent(encoded), host, pathname, search.slice(1)];
}

const PYTHON = `import json, sys
from urllib.parse import urlsplit, unquote
print(json.dumps([[u.username, unquote(u.password), f'{u.hostname}:{u.port}', u.path, u.query] for u in map(urlsplit, json.load(sys.stdin))]))`;
const byPython = (urls) =>
  JSON.parse(execFileSync('python3', ['-c', PYTHON], { input: JSON.stringify(urls) }));

const hasReaders = hasProgram('python3', ['--version'], /Python/) && READERS.Java.isThere();

describeIf(hasReaders, 'Python and Java', "a secret as a URL's password", () => {
  test.each(PLACES)(
    'in %s, %j, reaches two URL parsers, or draws a notice',
    async (file, around, reader) => {
      const template = around.replace('§', () => URL_TEMPLATE);
      const results = fc
        .sample(password, runs(400))
        .map((V) => ({ V, ...fill(template, { V }, { file, secrets: ['V'] }) }));
      expect(results.flatMap(({ errors }) => errors)).toEqual([]);
      const noticed = results.filter(({ codes }) => codes.includes('url-part'));
      for (const { V } of noticed) expect(V).toMatch(/%[\dA-F]{2}/i);
      // A URL may have a `;` as it is, and readers of ini disagree on whether that starts a comment.
      const mayBeCut = ({ V, codes }) =>
        reader === 'ini' && V.includes(';') && codes.includes('reader-dependent');
      const sure = results.filter((result) => !noticed.includes(result) && !mayBeCut(result));
      expect(sure.length).toBeGreaterThan(results.length / 2);

      const read = READERS[reader]?.read ?? reader;
      const urls = await read(sure.map(({ text }) => text));
      const expected = sure.map(({ V }) => ['shop', V, 'db.example:5432', '/shop', 'ssl=1']);
      expect(urls.map(byNode)).toEqual(expected);
      expect(byPython(urls)).toEqual(expected);
    },
  );
});

test('each form that is made of it is masked', () => {
  const template = inConfigMap('app', `'{"url": "${URL_TEMPLATE}", "password": "\${V}"}'`);
  const { secretForms } = fill(template, { V: `reef@'la"mp` }, { file: 'a.yaml', secrets: ['V'] });
  expect(secretForms).toEqual(
    expect.arrayContaining(['reef%40%27la%22mp', `reef@'la\\"mp`, `reef@''la\\"mp`]),
  );
});
