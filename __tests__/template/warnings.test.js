import { fill } from '../support/engine.js';

const K = { K: '1' };
const SCRIPT = { file: 'run.sh' };

// Each row: a template, its variables and options, what the one problem must say, and the remedies
// that it offers. A remedy changes the template or the options, and gives the text that was meant.
const HINTS = [
  [
    '${K} ${TAG}',
    K,
    { allow: ['K'] },
    /^TAG is not listed.*list it in allow.*!TAG/,
    [
      [{ allow: ['K', 'TAG'], variables: { TAG: 'v' } }, '1 v'],
      [{ allow: ['K', '!TAG'] }, '1 ${TAG}'],
      [{ onUnlisted: 'keep' }, '1 ${TAG}'],
    ],
  ],
  [
    '{{env K}} {{env tag}}',
    K,
    { allow: ['K'] },
    /!tag/,
    [[{ allow: ['K', '!tag'] }, '1 {{env tag}}']],
  ],
  [
    '#{K}# #{Tag}#',
    K,
    { allow: ['K'], syntax: '#{NAME}#' },
    /!Tag/,
    [[{ allow: ['K', '!Tag'] }, '1 #{Tag}#']],
  ],
  [
    '$K $DB_PASWORD',
    { ...K, DB_PASSWORD: 'p' },
    { allow: ['K', 'DB_PASSWORD'] },
    /Did you mean DB_PASSWORD/,
    [[{ template: '$K $DB_PASSWORD' }, '1 p']],
  ],
  [
    '#{ApiKey}#',
    { APIKEY: 'k' },
    { syntax: '#{NAME}#' },
    /APIKEY\? With match-names: loose/,
    [[{ matchNames: 'loose' }, 'k']],
  ],
  [
    '${K} $TAG_id',
    { ...K, TAG: 'v' },
    {},
    /Write \$\{TAG\}\./,
    [[{ template: '${K} ${TAG}_id' }, '1 v_id']],
  ],
  [
    'a: ${TAG',
    {},
    {},
    /closing brace/,
    [[{ template: 'a: ${TAG}', variables: { TAG: 'v' } }, 'a: v']],
  ],
  ['${TAG|what}', {}, {}, /unknown filter/, [[{ noWarn: ['TAG'] }, '${TAG|what}']]],
  [
    '#{K}# #{base64(K)}#',
    K,
    { syntax: '#{NAME}#' },
    /Write #\{K\|base64\}#/,
    [[{ template: '#{K|base64}#' }, 'MQ==']],
  ],
  [
    '%K% %upper(K)%',
    K,
    { syntax: '%NAME%' },
    /Write %K\|upper%/,
    [[{ template: '%K|upper%' }, '1']],
  ],
  [
    '#{K}# #{U:-2}#',
    K,
    { syntax: '#{NAME}#' },
    /\$\{U:-value\}, with braces in syntax/,
    [[{ template: '#{K}# ${U:-2}', syntax: '#{NAME}# braces' }, '1 2']],
  ],
  [
    '#{K}# #{Conn:Default}#',
    K,
    { syntax: '#{NAME}#' },
    /Set that name/,
    [[{ variables: { 'Conn:Default': 'db' } }, '1 db']],
  ],
  [
    '${K} ${{ secrets.PW }}',
    { ...K, PW: 'p' },
    {},
    /Write \$\{PW\}/,
    [[{ template: '${K} ${PW}' }, '1 p']],
  ],
  ['${K} ${ PW }', { ...K, PW: 'p' }, {}, /Write \$\{PW\}/, [[{ template: '${K} ${PW}' }, '1 p']]],
  [
    '${K} ${PW:none}',
    { ...K, PW: 'p' },
    {},
    /Write \$\{PW:-default\}/,
    [[{ template: '${K} ${PW:-none}' }, '1 p']],
  ],
  [
    '${K} ${db.host}',
    { ...K, 'db.host': 'h' },
    {},
    /Add \$\{NAME\} to syntax/,
    [[{ syntax: 'shell ${NAME}' }, '1 h']],
  ],
  [
    '${K} ${PW:-x}',
    { ...K, PW: 'p' },
    { syntax: 'gnu' },
    /shell in the place of gnu/,
    [[{ syntax: 'shell' }, '1 p']],
  ],
  [
    '${K} $PW',
    { ...K, PW: 'p' },
    { syntax: 'braces' },
    /Add shell/,
    [[{ syntax: 'braces shell' }, '1 p']],
  ],
  [
    'image: TAG',
    { TAG: 'v' },
    { allow: ['TAG'] },
    /Add NAME to syntax/,
    [[{ syntax: 'shell NAME' }, 'image: v']],
  ],
  [
    'plain',
    K,
    { allow: ['K'] },
    /No file holds a reference.*on-unlisted: keep/,
    [[{ onUnlisted: 'keep' }, 'plain']],
  ],
  [
    'sleep ${DELAY:-5} $K',
    K,
    SCRIPT,
    /allow/,
    [
      [{ allow: ['K'] }, 'sleep ${DELAY:-5} 1'],
      [{ allow: ['K', 'DELAY'] }, 'sleep 5 1'],
    ],
  ],
  [
    '- |\n  #!/bin/sh\n  sleep ${DELAY:-5}\n- ${U:-1}',
    {},
    { file: 't.yaml' },
    /^DELAY.*allow/,
    [[{ allow: ['U'] }, '- |\n  #!/bin/sh\n  sleep ${DELAY:-5}\n- 1']],
  ],
  [
    'N=3; echo $N ${K}',
    K,
    SCRIPT,
    /^N is not set\. If it belongs to the script, list only your own names in allow, or set syntax: braces/,
    [
      [{ allow: ['K'] }, 'N=3; echo $N 1'],
      [{ syntax: 'braces' }, 'N=3; echo $N 1'],
    ],
  ],
  [
    'a: $${A}\nb: $$b $K',
    K,
    { file: 'compose.yaml' },
    /allow.*double-dollar/,
    [
      [{ allow: ['K'] }, 'a: $${A}\nb: $$b 1'],
      [{ syntax: 'shell double-dollar' }, 'a: ${A}\nb: $b 1'],
    ],
  ],
  [
    'a: |\n  ${V}\n',
    { V: 'x\n  y' },
    { escape: 'yaml' },
    /list V in raw/,
    [[{ raw: ['V'] }, 'a: |\n  x\n  y\n']],
  ],
  [
    '{"a": "${V|json}"}',
    { V: '"' },
    { escape: 'json' },
    /Take the filter away/,
    [[{ template: '{"a": "${V}"}' }, '{"a": "\\""}']],
  ],
  [
    'a = "${V}"',
    { V: 'x\\ny' },
    { file: 'a.js' },
    /escape: javascript.*list V in raw/,
    [
      [{ escape: 'javascript' }, 'a = "x\\\\ny"'],
      [{ raw: ['V'] }, 'a = "x\\ny"'],
    ],
  ],
  [
    'A=${V}',
    { V: 'a#b' },
    { file: '.env' },
    /escape: dotenv.*escape: env-literal/,
    [
      [{ escape: 'dotenv' }, "A='a#b'"],
      [{ escape: 'env-literal' }, 'A=a#b'],
    ],
  ],
  [
    'a: ${V}',
    { V: '$HOME' },
    { file: 'compose.yml' },
    /escape: compose.*raw/,
    [
      [{ escape: 'compose' }, 'a: $$HOME'],
      [{ raw: ['V'] }, 'a: $HOME'],
    ],
  ],
  [
    "a = '${V}'",
    { V: "'" },
    { file: 'a.rb' },
    /escape: yaml.*raw/,
    [
      [{ raw: ['V'] }, "a = '''"],
      [{ escape: 'none' }, "a = '''"],
    ],
  ],
];

function follow(
  template,
  variables,
  options,
  { template: changed = template, variables: more, ...rest },
) {
  return fill(changed, { ...variables, ...more }, { ...options, ...rest, strict: true });
}

test.each(HINTS)('%j: each remedy works', (template, variables, options, message, remedies) => {
  const { problems } = fill(template, variables, options);
  expect(problems).toMatchObject([{ message: expect.stringMatching(message), file: 't' }]);
  expect(fill(template, variables, { ...options, strict: true }).errors).toHaveLength(1);
  for (const [change, text] of remedies) {
    expect(follow(template, variables, options, change)).toMatchObject({ text, problems: [] });
  }
});

const SYNTAXES = {
  shell: '$V',
  braces: '${V}',
  gnu: '${V}',
  env: '{{env V}}',
  '#{NAME}#': '#{V}#',
  __NAME__: '__V__',
  YOUR_NAME: 'YOUR_V',
  NAME_HERE: 'V_HERE',
  NAME: 'V',
};

describe.each(Object.entries(SYNTAXES))('under the syntax %s', (syntax, reference) => {
  /** The reference that a message spells, with `V` in it. */
  const spelt = (message) => /(?:rite|default:) (\S*(?:env )?V\S*[}#_])/.exec(message)?.[1];
  const takesFilters = /[{_]NAME[}_]|^(shell|braces|env)$/.test(syntax);
  const takesDefaults = syntax === 'shell' || syntax === 'braces';
  const run = (template, variables, options) =>
    fill(template, variables, { syntax, allow: ['V'], ...options });

  test('the hint for a missing variable works', () => {
    const [message] = run(reference, {}).errors;
    expect(spelt(message) !== undefined).toBe(takesDefaults);
    const followed = takesDefaults
      ? run(spelt(message), {})
      : run(reference, {}, { onMissing: 'empty' });
    expect(message).toContain(takesDefaults ? ':-value' : 'on-missing');
    expect(followed).toMatchObject({ text: takesDefaults ? 'value' : '', problems: [] });
  });

  test('the hint for an empty value works', () => {
    const [message] = run(reference, { V: '' }).warnings;
    expect(message).toMatch(/on-empty: allow.* add empty-value\/V to no-warn/);
    expect(run(reference, { V: '' }, { onEmpty: 'allow' })).toMatchObject({
      text: '',
      problems: [],
    });
    expect(run(reference, { V: '' }, { noWarn: ['empty-value/V'] })).toMatchObject({
      text: '',
      problems: [],
    });
  });

  test("the hint for a secret's line break works", () => {
    const given = [{ V: 'pw\n' }, { secrets: ['V'] }];
    const [message] = run(reference, ...given).warnings;
    expect([spelt(message) !== undefined, message]).toEqual([
      takesFilters,
      expect.stringMatching(/trim.*no-warn/),
    ]);
    if (takesFilters)
      expect(run(spelt(message), ...given)).toMatchObject({ text: 'pw', problems: [] });
    expect(run(reference, given[0], { ...given[1], noWarn: ['V'] }).problems).toEqual([]);
  });

  test('the hint for YAML in a value works', () => {
    const given = [{ V: 'b: 1\nc: 2' }, { escape: 'yaml' }];
    const [message] = run(`a:\n  ${reference}\n`, ...given).errors;
    expect(spelt(message) !== undefined).toBe(takesFilters);
    if (takesFilters)
      expect(run(`a:\n  ${spelt(message)}\n`, ...given)).toMatchObject({
        text: 'a:\n  b: 1\n  c: 2\n',
        problems: [],
      });
  });

  test.each([
    '#{V}#',
    '#{V}',
    '__V__',
    '{{ V }}',
    '{{env V}}',
    '$(V)',
    '%V%',
    '@V@',
    '<V>',
    '${V}',
    '$V',
    '${{ V }}',
  ])('the hint for the placeholder %s works', (placeholder) => {
    const first = run(placeholder, { V: 'v' });
    // It is filled already, at least as a bare word.
    if (first.replacements > 0) return expect(first.text).toContain('v');
    const [, added] = /Add (\S+) to syntax/.exec(first.warnings[0]);
    expect(run(placeholder, { V: 'v' }, { syntax: `${syntax} ${added}` })).toMatchObject({
      text: 'v',
      problems: [],
    });
  });
});

test.each([
  ['N=1\necho ${N} ${K}', K, { allow: ['K'] }],
  ['for ITEM in a; do echo ${ITEM}; done; read -r A B; echo ${B} ${K}', K, { allow: ['K'] }],
  ['${HOME} ${RANDOM} ${BASH_SOURCE} \\${LATER} $${LATER} ${K}', K, { allow: ['K'] }],
  ['- name: POD\n  valueFrom: {}\n- echo ${POD} ${K}', K, { allow: ['K'] }],
  ['${K:-${OTHER}}', K, { allow: ['K'] }],
  ['${K} ${OTHER}', { ...K, OTHER: '1' }, { allow: ['K', '!OTHER'] }],
  ['$host ${HOST}', { HOST: 'h' }, { allow: ['HOST'] }],
  ['$(PW) ${PW}', { PW: 'p' }, { allow: ['PW'] }],
  ['${K} __init__ #{name} {{ .Values.x }} <b> 100%', K, {}],
  ['{{K}} {{ if .x }} {{ toYaml(y) }}', K, { syntax: '{{NAME}}' }],
  ['# ${K}\na: 1', K, { allow: ['K'], escape: 'yaml' }],
  ['${A:=} $A', {}, {}],
  ['a: $${A}\nb: $K', K, { file: 'compose.yaml' }],
  ['${K|base64decode}', { K: 'YQ==\n' }, { secrets: ['K'] }],
  ['plain', {}, {}],
])('%j is quiet', (template, variables, options) => {
  expect(fill(template, variables, options).problems).toEqual([]);
});

test.each(['PW=${PW}', 'PW: ${PW}', '- name: PW\n  value: ${PW}', 'export PW="${PW}"'])(
  '%j does not assign its name, and so is warned of',
  (template) => {
    expect(fill(`${template}\n\${K}`, K, { allow: ['K'] }).warnings).toEqual([
      expect.stringMatching(/^PW is not listed/),
    ]);
  },
);

test('no-warn takes patterns, and does not silence an error', () => {
  const { errors, warnings } = fill('${APP_A} ${APP_B}', { APP_A: '' }, { noWarn: ['APP_*'] });
  expect([errors, warnings]).toEqual([[expect.stringMatching(/^APP_B is not set/)], []]);
});

test("a variable's default is reported as the template spells it, unless it is a secret's", () => {
  const { variables } = fill(
    '${A:-x${B}} ${B=} ${S:-hidden} ${C:+c}',
    { A: '1' },
    { secrets: ['S'], allow: ['*'] },
  );
  expect(variables.map((variable) => [variable.name, variable.default])).toEqual([
    ['A', 'x${B}'],
    ['B', ''],
    ['C', undefined],
    ['S', undefined],
  ]);
});
