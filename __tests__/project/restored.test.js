import { pathToFileURL } from 'node:url';
import { ROOT, folderWith, hasProgram } from '../support/project.js';
import { describeWithRelease, releaseFolder } from '../support/releases.js';
import { execute, runAction } from '../support/runner.js';

const ts = globalThis.requireOnce('typescript');

// Results that were right in release 1.1, and that 1.2 changed or failed under `strict: true`.

const ALEMBIC = '[alembic]\nurl = postgresql://app:${PW}@db/shop\n';

/** A file, its template, the variable, and the right result if it is not the value as it is. */
const STEPS = [
  ['app.properties', 'url=jdbc:sqlserver://db:1433;password=${PW};user=a@b\n', { PW: 'reef@lamp' }],
  ['alembic.ini', ALEMBIC, { PW: 'reef%%40lamp' }],
  ['app.yaml', `hosts: '["\${V//,/","}"]'\n`, { V: 'a,b' }, `hosts: '["a","b"]'\n`],
  ['app.yaml', 'url: db://app:${V}@h\n', { V: '<path:a/b#c>' }],
  ['app.yaml', 'url: db://app:${V}@h\n', { V: '%env(PW)%' }],
  ['app.yaml', 'url: https://a.example/c?sv=${PW}\n', { PW: '2024&sp=r' }],
  ['app.json', '{"db": "Server=db;Password=${PW}"}\n', { PW: 'reef;Encrypt=True' }],
  ['compose.yaml', 'services:\n  a:\n    command: serve ${PW}\n', { PW: '--user app' }],
];

const passesStep = ([file, template, env, result]) =>
  async function (action) {
    const [[name, value]] = Object.entries(env);
    const inputs = { input: file, [name === 'PW' ? 'secrets' : 'allow']: name, strict: true };
    const run = await runAction({ action, files: { [file]: template }, inputs, env });
    const expected = result ?? template.replace(`\${${name}}`, () => value);
    return run.status === 0 && run.read(file) === expected;
  };

/** Python's own readers get the password, which 1.1 wrote as it is. */
async function passesInAlembic(action) {
  const [files, env] = [{ 'a.ini': ALEMBIC }, { PW: 'reef^lamp' }];
  const inputs = { input: 'a.ini', secrets: 'PW', strict: true };
  const { workspace } = await runAction({ action, files, inputs, env });
  const script = `import configparser, urllib.parse as url
parser = configparser.ConfigParser()
parser.read('a.ini')
print(url.unquote(url.urlsplit(parser['alembic']['url']).password), end='')`;
  const options = { cwd: workspace, env: { PATH: process.env.PATH } };
  return (await execute('python3', ['-c', script], options)).stdout === env.PW;
}

const NEW_ERROR = "new RenderError([{ level: 'error', message: 'No' }])";

async function hasPlainMessage(folder) {
  const library = pathToFileURL(`${folder}/dist/library/index.js`);
  const code = `const { RenderError } = await import('${library}'); console.log(${NEW_ERROR}.message)`;
  const { stdout } = await execute(process.execPath, ['--input-type=module', '-e', code]);
  return stdout.includes('No') && !stdout.includes('undefined');
}

function compiles(folder) {
  const types = JSON.stringify(`${folder}/dist/types/library/index.js`);
  const file = `${folderWith({ 'a.mts': `import { RenderError } from ${types};\n${NEW_ERROR};` })}/a.mts`;
  const options = {
    module: ts.ModuleKind.NodeNext,
    strict: true,
    lib: ['lib.es5.d.ts'],
    types: [],
  };
  const program = ts.createProgram([file], options);
  return program.getSemanticDiagnostics(program.getSourceFile(file)).length === 0;
}

const RESULTS = [
  ...STEPS.map((step) => [`${JSON.stringify(step.slice(1, 3))}`, passesStep(step)]),
  ...(hasProgram('python3', ['--version'], /Python/) ? [['configparser', passesInAlembic]] : []),
  ["a RenderError's message", hasPlainMessage],
  ["a RenderError's type", compiles],
];

const expectEach = (folder, isRight) =>
  test.each(RESULTS)('%s', async (_, passes) => expect(await passes(folder())).toBe(isRight));

describe('is right today', () => expectEach(() => ROOT, true));
describeWithRelease('1.1', 'was right in 1.1', () => expectEach(() => releaseFolder('1.1'), true));
describeWithRelease('1.2', 'was wrong in 1.2', () => expectEach(() => releaseFolder('1.2'), false));
