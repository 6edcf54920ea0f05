import fc from 'fast-check';
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { decodeWithStrays, encodeWithStrays } from '../../src/files/stray-bytes.js';
import { renderFiles } from '../../src/library/index.js';
import { filesIn, folderWith } from '../support/project.js';
import { runs } from '../support/properties.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16le = (text) => Buffer.from(text, 'utf16le');

const WAYS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': utf16le,
  'UTF-16LE with a mark': (text) => utf16le(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16le(text).swap16(),
  'UTF-16BE with a mark and CRLF': (text) =>
    utf16le(`\ufeff${text.replaceAll('\n', '\r\n')}`).swap16(),
  'Latin-1': latin1,
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'no final newline': (text) => Buffer.from(text.trimEnd()),
};

const SAMPLES = {
  'a.yaml': [
    '# café $NOPE\na: é ${V}\nb: |\n  ${LINES}\n',
    '# café $NOPE\na: "é a \\"b\\" #&"\nb: |\n  1\n  2\n',
  ],
  'a.json': ['{\n"é": "${V}"\n}\n', '{\n"é": "a \\"b\\" #&"\n}\n'],
  '.env': ['# é\nA=${V}\n', '# é\nA=\'a "b" #&\'\n'],
  'a.xml': ['<a>\né ${V}</a>\n', '<a>\né a "b" #&amp;</a>\n'],
  'a b [1] é.txt': ['é\n$V\n', 'é\na "b" #&\n'],
};

async function render(files, variables, options = {}) {
  const workingDirectory = folderWith(files);
  await renderFiles({ workingDirectory, input: Object.keys(files)[0], variables, ...options });
  return Object.values(filesIn(workingDirectory, null))[0];
}

describe.each(Object.entries(WAYS))('saved as %s', (way, save) => {
  test.each(Object.entries(SAMPLES))(
    '%s gives the clean result, saved the same way',
    async (name, [template, result]) => {
      expect(await render({ [name]: save(template) }, { V: 'a "b" #&', LINES: '1\n2' })).toEqual(
        save(result),
      );
    },
  );

  test.each(['A=é\nB="1\n2"\n', 'A: é\nB: |-\n  1\n  2\n', '{"A": "é",\n"B": "1\\n2"}\n'])(
    'the env file %j is read',
    async (text) => {
      const files = { 'a.txt': '$A $B', values: save(text) };
      const result = render(files, {}, { envFiles: ['values'] });
      if (way === 'Latin-1') await expect(result).rejects.toThrow(/^values:1: .*encoding/);
      else expect(String(await result)).toBe('é 1\n2');
    },
  );
});

test('YAML with CR alone for line ends is read by its lines', async () => {
  const result = await render({ 'a.yaml': '# $NOPE\ra: |\r  $V\r' }, { V: '1\n2' });
  expect(String(result)).toBe('# $NOPE\ra: |\r  1\r  2\r');
});

test.each([
  ['windows-1252', latin1('\x80\x81 $V'), '€é', latin1('\x80\x81 \x80\xe9')],
  ['Shift_JIS', latin1('\x83\x7d$V'), '表', latin1('\x83\x7d\x95\x5c')],
  ['utf-8', latin1('\xff\xc3\xa9 $V'), 'é', latin1('\xff\xc3\xa9 \xc3\xa9')],
  ['latin1', Buffer.from('\ufeff$V'), '€', Buffer.from('\ufeff€')],
  [
    'auto',
    latin1('<?xml version="1.0" encoding="ISO-8859-1"?><a>$V</a>'),
    'é',
    latin1('<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>'),
  ],
  [
    'auto',
    latin1('<?xml version="1.0" encoding="utf-16"?><a>$V</a>'),
    'é',
    Buffer.from('<?xml version="1.0" encoding="utf-16"?><a>é</a>'),
  ],
  [
    'auto',
    utf16le('日本語の設定です。一\n名前=$V'),
    '😀',
    utf16le('日本語の設定です。一\n名前=😀'),
  ],
  ['auto', latin1('\xff\xfe\0\0$\0\0\0V\0\0\0'), 'é', latin1('\xff\xfe\0\0é\0\0\0')],
  ['auto', Buffer.alloc(0), '', Buffer.alloc(0)],
])('encoding %s, case %#', async (encoding, template, V, result) => {
  expect(await render({ 'a.txt': template }, { V }, { encoding })).toEqual(result);
});

test.each([
  ['auto', latin1('\xe9 $V'), 'é', /^a.txt:1:3: V is not ASCII.*encoding/],
  [
    'latin1',
    latin1('$V'),
    '€',
    /^a.txt:1:1: V has a character that the encoding latin1 cannot hold/,
  ],
  ['shift_jis', latin1('$V \x83'), 'a', /would not survive/],
  ['auto', latin1('\xff\xfea\0b'), 'a', /middle of a character/],
  ['auto', '$V', '\ud800', /surrogate/],
  ['klingon', '$V', 'a', /encoding must be/],
])('encoding %s refuses case %#', async (encoding, template, V, message) => {
  await expect(render({ 'a.txt': template }, { V }, { encoding })).rejects.toThrow(message);
});

test('a binary file is skipped in place, and copied to another output', async () => {
  const files = {
    'in/a.gz': gzipSync('$V', { level: 0 }),
    'in/b.bin': latin1('\xff\xfe\x01\0\x02\0\x03\0$\0V\0'),
    'in/c.dat': Buffer.from('$V\0 and text'),
  };
  const options = { workingDirectory: folderWith(files), input: 'in', variables: { V: 'v' } };
  expect((await renderFiles(options)).files.map(({ status }) => status)).toEqual([
    'skipped',
    'skipped',
    'skipped',
  ]);
  await renderFiles({ ...options, output: 'out' });
  expect(Object.values(filesIn(`${options.workingDirectory}/out`, null))).toEqual(
    Object.values(files),
  );
});

test('a manifest that looks binary is not skipped in silence', async () => {
  const { problems } = await renderFiles({
    workingDirectory: folderWith({ 'a.yaml': 'a: $V\0\0\0' }),
    input: 'a.yaml',
  });
  expect(problems).toMatchObject([
    { level: 'warning', file: 'a.yaml', message: expect.stringContaining('binary') },
  ]);
});

test('a template past the limit is refused by name, and a binary file of that size is skipped', async () => {
  const workingDirectory = folderWith({ 'big.txt': 'text '.repeat(20_000), 'big.iso': '' });
  for (const name of ['big.txt', 'big.iso'])
    fs.truncateSync(`${workingDirectory}/${name}`, 128 * 1024 * 1024 + 1);
  await expect(renderFiles({ workingDirectory, input: 'big.txt' })).rejects.toThrow(
    'limit of 128 MiB',
  );
  expect((await renderFiles({ workingDirectory, input: 'big.iso' })).files[0].status).toBe(
    'skipped',
  );
});

test('any bytes come back as they were, and valid UTF-8 is decoded as such', () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.string({ unit: 'binary', maxLength: 2 }).map(Buffer.from),
  );
  const bytes = fc.array(piece).map((pieces) => Buffer.concat(pieces));
  fc.assert(
    fc.property(bytes, (given) => encodeWithStrays(decodeWithStrays(given)).equals(given)),
    runs(1000),
  );
  fc.assert(
    fc.property(
      fc.string({ unit: 'binary' }),
      (text) => decodeWithStrays(Buffer.from(text)) === text,
    ),
    runs(300),
  );
});
