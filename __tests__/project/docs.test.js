import fs from 'node:fs';
import path from 'node:path';
import { LIMITS } from '../../src/base/limits.js';
import { LIMIT } from '../../src/diagnostics/catalogue/files.js';
import { FORMAT_NAMES } from '../../src/formats/index.js';
import { FILTERS } from '../../src/template/filters.js';
import { PAGES, tableRows } from '../support/documents.js';
import { fill } from '../support/engine.js';
import { ROOT, read } from '../support/project.js';

// The manual's tables and links. Its code blocks are in examples.test.js and steps.test.js.

const [ESCAPING, TEMPLATES] = [read('docs/escaping.md'), read('docs/templates.md')];

function expectRow({ text, errors, warnings }, result, note) {
  expect(errors.length > 0 ? 'An error' : text).toBe(result);
  expect(warnings).toHaveLength(/^A (?:guess|warning)/.test(note) ? 1 : 0);
}

test.each(tableRows(ESCAPING, 'Format'))(
  '%s: %s, %j with %j',
  (_, escape, template, V, ...rest) => {
    expectRow(fill(template, { V }, { escape, onEmpty: 'allow' }), ...rest);
  },
);

test.each(tableRows(ESCAPING, 'File'))('%s: %s, %j with %j', (_, file, template, V, ...rest) => {
  expectRow(fill(template, { V }, { file, allow: ['V'] }), ...rest);
});

test.each([read('docs/manifests.md'), ESCAPING].flatMap((page) => tableRows(page, 'Document')))(
  '%s: %s, %j with %j',
  (_, document, template, value, result, code) => {
    const [apiVersion, kind] = document.split(' ');
    const head = kind ? `apiVersion: ${apiVersion}\nkind: ${kind}\n` : '';
    const options = { file: kind ? 'app.yaml' : document, allow: ['V'], secrets: ['PW'] };
    expect(fill(head + template, { V: value, PW: value }, options)).toMatchObject({
      text: head + result,
      codes: code ? [code] : [],
    });
  },
);

test.each(tableRows(TEMPLATES, 'Template'))('%s: %s', (_, template, text) => {
  expect(fill(template, { V: 'refs/heads/main', E: '' })).toMatchObject({ text, problems: [] });
});

test.each(tableRows(TEMPLATES, 'Name that is set'))(
  '%s: %s under %s',
  (_, name, syntax, template, text) => {
    expect(fill(template, { [name]: 'x' }, { syntax })).toMatchObject({ text, problems: [] });
  },
);

test.each([
  ['GNU', '${U}|$host|${E}', { onMissing: 'empty', onEmpty: 'allow' }, '||'],
  ['GNU', '${A:-x} {{env A}} $$A ${A', { syntax: 'gnu' }, '${A:-x} {{env A}} $abc ${A'],
  ['Compose', 'pa$$word $${A}', { syntax: 'shell double-dollar' }, 'pa$word ${A}'],
  ['Flux', '$A $$ ${A: 2}', { syntax: 'braces double-dollar' }, '$A $ c'],
  ['Flux', '[${E=d}] ${E:-d} ${U:2}', {}, '[] d ${U:2}'],
  ['Flux', 'a: ${quote}${N}${quote}', { escape: 'yaml', raw: ['quote'] }, 'a: "1"'],
  ['a8m', '[${E-x}] [${E:+x}] ${E+x} $1', { onEmpty: 'error' }, '[] [] x $1'],
  ['qetza', '#{a|upper}#', { syntax: '#{NAME}#', matchNames: 'loose' }, 'ABC'],
])('the advice for users of %s holds: %s', (_, template, options, text) => {
  const variables = { A: 'abc', E: '', N: '1', quote: '"' };
  expect(fill(template, variables, options)).toMatchObject({ text, problems: [] });
});

test('every format is in the manual, with its readers and with examples', () => {
  const listed = tableRows(ESCAPING, 'Name').map(([, name]) => name);
  const shown = new Set(tableRows(ESCAPING, 'Format').map(([, name]) => name));
  expect([listed.sort(), [...shown].sort()]).toEqual([FORMAT_NAMES, FORMAT_NAMES]);
});

test('every filter and every limit is in the manual', () => {
  expect(tableRows(TEMPLATES, 'Filter').map(([, name]) => name)).toEqual([...FILTERS.keys()]);
  const limits = Object.keys(LIMITS).map(
    (name) => /limit of ([\d,]+(?: MiB)?)/.exec(LIMIT.show(name))[1],
  );
  expect(new Set(tableRows(read('docs/files.md'), 'What').map((row) => row[2]))).toEqual(
    new Set(limits),
  );
});

test('every link in the manual leads somewhere', () => {
  const anchors = (file) =>
    (fs.readFileSync(file, 'utf8').match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
      title
        .replace(/\]\(.*/, '')
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = PAGES.flatMap(([name, text]) =>
    Array.from(text.matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g), ([, target, anchor]) => ({
      name,
      anchor,
      file: target ? path.join(ROOT, path.dirname(name), target) : path.join(ROOT, name),
    })),
  );
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(
    links.filter(
      ({ file, anchor }) => !fs.existsSync(file) || (anchor && !anchors(file).includes(anchor)),
    ),
  ).toEqual([]);
});
