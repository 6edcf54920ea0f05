// The built action and commands on Windows' Node. Run with: npm run test:windows
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { action, filesIn, folderWith, start } from './support.js';

let [passed, failed] = [0, 0];

function check(title, body) {
  try {
    body();
    passed++;
    console.log(`ok   ${title}`);
  } catch (error) {
    failed++;
    console.log(`FAIL ${title}\n${error.message}`);
  }
}

/** A step that passes with no warning, and the files that it adds or changes. */
function writes(title, files, inputs, expected, env) {
  check(title, () => {
    const workspace = folderWith(files);
    const run = action(workspace, typeof inputs === 'function' ? inputs(workspace) : inputs, env);
    assert.doesNotMatch(run.log, /::error|::warning/);
    assert.deepEqual([run.status, filesIn(workspace)], [0, { ...files, ...expected }]);
  });
}

function refuses(title, files, inputs, message) {
  check(title, () => {
    const workspace = folderWith(files);
    const run = action(workspace, inputs);
    assert.match(run.log, message);
    assert.deepEqual([run.status, filesIn(workspace)], [1, files]);
  });
}

assert.equal(process.platform, 'win32');
const TREE = { 'k8s/a.txt': '$A', 'k8s/old/b.txt': '$A' };
const OUT = { 'out/a.txt': 'one', 'out/old/b.txt': 'one' };

writes(
  'paths: backslashes in a glob and a pattern',
  TREE,
  { input: 'k8s\\**\\*.txt', output: 'out\\**\\*.txt' },
  OUT,
);
writes(
  'paths: absolute, with a drive in lower case',
  TREE,
  (at) => ({ input: `${at[0].toLowerCase()}${at.slice(1)}\\k8s`, output: `${at}\\out\\` }),
  OUT,
);
writes(
  'paths: working-directory and ..',
  TREE,
  { input: '.\\**', output: '..\\out\\', 'working-directory': '.\\k8s\\' },
  OUT,
);
writes(
  'paths: longer than 260 characters',
  TREE,
  { input: 'k8s\\a.txt', output: `${'d'.repeat(150)}\\${'e'.repeat(150)}\\` },
  { [`${'d'.repeat(150)}/${'e'.repeat(150)}/a.txt`]: 'one' },
);
writes(
  'globs: braces, sets and an exclusion',
  TREE,
  { input: 'k8s\\**\\[ab].{txt,md}\r\n!k8s\\old' },
  { 'k8s/a.txt': 'one' },
);

check('paths: outputs, annotations and links have forward slashes', () => {
  const workspace = folderWith({ 'app/k8s/a.txt': '$NOPE', 'app/.git/HEAD': '' });
  const env = { GITHUB_REPOSITORY: 'acme/shop', GITHUB_SHA: 'abc' };
  const run = action(
    workspace,
    { input: 'k8s\\*', output: 'out\\', 'working-directory': 'app' },
    env,
  );
  assert.equal(run.outputs.files, '["out/a.txt"]');
  assert.match(run.log, /::error file=app\/k8s\/a.txt,line=1/);
  assert.match(run.summary, /\/blob\/abc\/k8s\/a.txt#L1/);
});

for (const mode of ['false', 'true']) {
  for (const output of ['out\\', 'out\\deep\\']) {
    refuses(
      `paths: a file stands in the way of ${output} (check: ${mode})`,
      { ...TREE, out: '' },
      { input: 'k8s', output, check: mode },
      /a file stands where a folder is needed/,
    );
  }
}

writes(
  'case: a file keeps the spelling of its name',
  TREE,
  { input: 'K8S\\A.TXT' },
  { 'k8s/a.txt': 'one' },
);
writes(
  'case: so does an output',
  { ...TREE, 'Out.txt': '' },
  { input: 'k8s\\a.txt', output: 'OUT.TXT' },
  { 'Out.txt': 'one' },
);
writes('case: an excluded folder', TREE, { input: 'k8s\r\n!K8S\\OLD' }, { 'k8s/a.txt': 'one' });
writes(
  "case: an exclusion's fixed part",
  TREE,
  { input: 'k8s\r\n!K8S\\Old\\*.txt' },
  { 'k8s/a.txt': 'one' },
);
writes(
  'case: wildcards tell it apart, as on Linux',
  { 'a.txt': '$A', 'b.TXT': '$A' },
  { input: '*.txt' },
  { 'a.txt': 'one' },
);
writes(
  'case: two spellings are one template',
  TREE,
  { input: 'k8s\\a.txt => k8s\\a.txt\r\nK8S\\A.txt => K8S\\a.TXT' },
  { 'k8s/a.txt': 'one' },
);
writes(
  'case: earlier output is not read',
  { 'a.txt': '$A', 'out/a.txt': '' },
  { input: '**\\*.txt', output: 'OUT\\' },
  { 'out/a.txt': 'one' },
);
writes(
  'case: names of variables tell it apart',
  { 'a.txt': '$A $a' },
  { input: 'a.txt' },
  { 'a.txt': 'one $a' },
);
refuses(
  'case: two outputs that differ only in it',
  TREE,
  { input: 'k8s\\a.txt => x.txt\r\nk8s\\old\\b.txt => X.TXT' },
  /would both be written/,
);

writes(
  'line ends: CRLF and a byte-order mark stay',
  { 'a.yaml': '\ufeffa: $A\r\nb: |\r\n  $B\r\n', 'e.env': 'B="x\\ny"\r\n' },
  { input: 'a.yaml\r\n', 'env-files': 'e.env\r\n' },
  { 'a.yaml': '\ufeffa: one\r\nb: |\r\n  x\r\n  y\r\n' },
);

check('line ends: the commands leave them, and Ctrl-Z, as they are', () => {
  for (const script of ['envfill/index.js', 'envsubst/index.js']) {
    const run = start(script, [], { stdin: '$A\r\n\x1a$A\n' });
    assert.deepEqual(run, { status: 0, log: 'one\r\n\x1aone\n' });
  }
});

check('the command expands globs itself, and fails a check as the run would', () => {
  const cwd = folderWith({ ...TREE, file: '' });
  assert.equal(start('envfill/index.js', ['k8s', '-o', 'file\\', '--check'], { cwd }).status, 1);
  assert.equal(start('envfill/index.js', ['k8s\\**\\*.txt', '-o', 'out\\'], { cwd }).status, 0);
  assert.deepEqual(filesIn(cwd), { ...TREE, ...OUT, file: '' });
});

check('~: with either slash', () => {
  const home = folderWith({ 'a.txt': '$B', 'e.env': 'B=two' });
  const inputs = { input: '~\\*.txt', output: '~/out/', 'env-files': '~\\e.env' };
  assert.equal(action(folderWith(), inputs, { USERPROFILE: home }).status, 0);
  assert.equal(filesIn(home)['out/a.txt'], 'two');
});

check('file-mode: a second run finds nothing to change', () => {
  const workspace = folderWith(TREE);
  const run = () => action(workspace, { input: 'k8s', output: 'out', 'file-mode': '600' });
  const statuses = ({ outputs }) =>
    JSON.parse(fs.readFileSync(outputs.report)).files.map(({ status }) => status);
  assert.deepEqual(
    [...statuses(run()), ...statuses(run())],
    ['written', 'written', 'unchanged', 'unchanged'],
  );
});

check('cleanup: two steps are undone, and the second shows no piece of a secret', () => {
  const files = { 'In/a.txt': '$PW\r\n$A', 'b.tmpl': '$PW' };
  const [workspace, RUNNER_TEMP] = [folderWith(files), folderWith()];
  const env = { RUNNER_TEMP, PW: 'k9$vTq82LmzR4w' };
  const input = 'In\\a.txt\r\nb.tmpl => new\\deep\\b.txt';
  const first = action(workspace, { input, allow: 'PW', cleanup: 'true' }, env);
  const second = action(workspace, { input: 'IN\\A.TXT', cleanup: 'true' }, env);
  assert.equal(filesIn(workspace)['In/a.txt'], `${env.PW}\r\none`);
  assert.deepEqual([second.post().status, first.post().status], [0, 0]);
  assert.deepEqual(filesIn(workspace), files);
  assert.equal(fs.existsSync(path.join(workspace, 'new')), false);
  assert.doesNotMatch(JSON.stringify(filesIn(RUNNER_TEMP)), /vTq82Lmz/);
});

console.log(`Node ${process.version} for Windows: ${passed} passed, ${failed} failed`);
process.exitCode = Number(failed > 0);
