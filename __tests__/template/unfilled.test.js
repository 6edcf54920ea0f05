import fc from 'fast-check';
import { fill } from '../support/engine.js';
import { runs } from '../support/properties.js';

const K = { K: '1' };
const listed = (template, options, variables) =>
  fill(`${template}\n\${K}`, { ...K, ...variables }, { allow: ['K'], ...options });

test.each([
  ['${REPLICAS:-2}', 'REPLICAS'],
  ['$DB_HOST', 'DB_HOST'],
  ['${lower}', 'lower'],
  ['${#lower}', 'lower'],
  ['${A|nope}', 'A'],
  ['${U:-$INNER}', 'U, INNER'],
  ['${K:+$TAKEN}', 'TAKEN'],
  ['N=1\necho $N ${N}', 'N'],
  ['\\${LATER}', 'LATER'],
  ['${LC_API_KEY}', 'LC_API_KEY'],
  ['$$${ODD:-1}', 'ODD'],
])('%s draws the notice', (template, names) => {
  expect(listed(template)).toMatchObject({
    codes: ['unfilled'],
    notices: [expect.stringContaining(`not filled: ${names}. `)],
    text: expect.not.stringContaining('${K}'),
  });
  expect(listed(template, { strict: true }).errors).toEqual([]);
  expect(listed(template, { strict: 'all' }).errors).toHaveLength(1);
});

test.each([
  ['$host $HOME ${PATH} $${USER} ${BASH_SOURCE}', {}],
  ['# ${OLD} $${OLD}', { file: 'a.yaml' }],
  ['${A:-1} $${A}', { allow: ['K', '!A'] }],
  ['$A', { allow: [], secrets: ['K', '!A'] }],
  ['${A:-1} $${B}', { onUnlisted: 'keep' }],
  ['a: $${A}', { file: 'compose.yaml' }],
  ['${K:-$NOT_TAKEN} $${K} ${a.b} ${SPRING:80}', {}],
  ['pa$$WORD', {}],
])('%s is exempt with %j', (template, options) => {
  expect(listed(template, options).codes).toEqual([]);
});

test('a name that drew a warning is not named again', () => {
  expect(listed('${A} ${A:-1} $B')).toMatchObject({
    codes: ['unlisted', 'unfilled'],
    notices: [expect.stringContaining('not filled: B. ')],
  });
  expect(listed('${A}', { noWarn: ['unlisted/A'] }).codes).toEqual([]);
});

test.each(['A', 'unfilled/A'])('no-warn: %s takes one name out of it', (entry) => {
  const { problems } = listed('$A\n $B $C', { noWarn: [entry], strict: 'all' });
  expect(problems).toMatchObject([
    { line: 2, column: 2, message: expect.stringMatching(/filled: B, C\. .*unfilled\/B /) },
  ]);
  expect(listed('$A', { noWarn: [entry] }).codes).toEqual([]);
});

test('for $${NAME} it offers double-dollar, which works', () => {
  expect(listed('$${A}').notices).toEqual([expect.stringMatching(/\$\$\{A\}\..*double-dollar/)]);
  expect(listed('$${A}', { syntax: 'shell double-dollar' })).toMatchObject({
    text: '${A}\n1',
    codes: [],
  });
});

test('with recursive it names a reference in a value, but not one in a secret', () => {
  const options = { recursive: true, allow: ['K', 'V'], secrets: ['PW'], escape: 'none' };
  const { notices } = listed('$V $PW', options, { V: '${OPEN}', PW: 'k9${HUSH}' });
  expect(notices).toEqual([expect.stringContaining('not filled: OPEN. ')]);
});

test('of very many names it counts the rest', () => {
  const [notice] = listed(Array.from({ length: 1000 }, (_, n) => `$NAME_${n}`).join(' ')).notices;
  const [named, more] = [notice.match(/ NAME_/g).length, /room for (\d+)/.exec(notice)[1]];
  expect([named + Number(more), notice.length < 3000]).toEqual([1000, true]);
});

test('a run that passes strict: all leaves no reference but the exempt ones', () => {
  const NAMES = ['TAG', 'TGA', 'DB_HOST', 'APP_A', 'N', 'host', 'imageTag', 'HOME', 'PATH'];
  const name = fc.constantFrom(...NAMES);
  const FORMS = [
    '$N',
    '${N}',
    '${N:-d}',
    '${N:+w}',
    '${N^^}',
    '${N|trim}',
    '${N|nope}',
    '{{env N}}',
  ];
  const MORE = [
    '$${N}',
    '$$${N}',
    '\\${N}',
    '${#N}',
    '${N:-$M}',
    '${N:+${M}}',
    'N=1 $N',
    'for N in a; ${N}',
  ];
  const piece = fc
    .tuple(fc.constantFrom(...FORMS, ...MORE), name, name)
    .map(([form, N, M]) => form.replace(/[NM]/g, (letter) => ({ N, M })[letter]));
  const line = fc
    .tuple(fc.constantFrom('- a ', '- a ', '- a ', '# '), piece)
    .map((parts) => parts.join(''));
  const entry = fc.oneof(
    name,
    name.map((one) => `!${one}`),
    fc.constant('APP_*'),
  );
  const step = fc.record({
    lines: fc.array(line, { minLength: 1, maxLength: 3 }),
    file: fc.constantFrom('a.yaml', 'a.txt', 'a.sh', 'compose.yaml'),
    allow: fc.array(entry, { maxLength: 6 }),
    secrets: fc.array(name, { minLength: 1, maxLength: 2 }),
    onUnlisted: fc.constantFrom('auto', 'auto', 'warn', 'error'),
    set: fc.subarray(NAMES, { minLength: 5 }),
  });
  const seen = { passed: 0, passedWithExempt: 0, failedByNotice: 0 };
  const property = fc.property(step, ({ lines, set, ...options }) => {
    const variables = Object.fromEntries(set.map((one) => [one, 'v']));
    const { text, codes } = fill(lines.join('\n'), variables, { ...options, strict: 'all' });
    if (codes.join() === 'unfilled') seen.failedByNotice++;
    if (codes.length > 0) return;
    seen.passed++;
    const { file, allow, secrets } = options;
    const isOpen = allow.length > 0 && allow.every((one) => one.startsWith('!'));
    const isListed = (one) =>
      isOpen ||
      (allow.length === 0 && set.includes(one)) ||
      [...allow, ...secrets].includes(one) ||
      (one === 'APP_A' && allow.includes('APP_*'));
    const code = file.endsWith('.yaml') ? text.replace(/^#.*/gm, '') : text;
    for (const [whole, dollars, ...names] of code.matchAll(
      /(\$+)(?:\{#?(\w+)|([A-Z][A-Z_]*)\b)|\{\{env (\w+)/g,
    )) {
      const left = names.find(Boolean);
      // The author has escaped these: `$${NAME}` gives `${NAME}` for a listed name, and Compose reads `$$`.
      const wasEscaped = lines.some((one) => one.includes(` $\${${left}}`));
      const isEscape =
        wasEscaped && (isListed(left) || (dollars === '$$' && file === 'compose.yaml'));
      const isExempt = ['HOME', 'PATH'].includes(left) || allow.includes(`!${left}`) || isEscape;
      // With a filter that does not exist, a lower-case name that is not set is another program's text.
      const isText = isListed(left) && /[a-z]/.test(left) && code.includes(`${whole}|nope`);
      expect([whole, isExempt || isText]).toEqual([whole, true]);
      seen.passedWithExempt++;
    }
  });
  fc.assert(property, runs(6000));
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});
