import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT, describeIf, folderWith } from './project.js';

const COMMITS = { 1.1: '1e9fc6f', 1.2: '7dc1358' };

const hasRelease = (version) =>
  spawnSync('git', ['cat-file', '-e', `${COMMITS[version]}^{commit}`], { cwd: ROOT }).status === 0;

const folders = {};

/**
 * A folder with the dist, action.yml and package.json of a release, taken from git. Give it to
 * `runAction` or `runWorkflow` as `action`.
 */
export function releaseFolder(version) {
  if (folders[version]) return folders[version];
  const folder = folderWith();
  const paths = ['dist', 'action.yml', 'package.json'];
  const archive = path.join(folder, 'release.tar');
  execFileSync('git', ['archive', '--output', archive, COMMITS[version], ...paths], { cwd: ROOT });
  execFileSync('tar', ['-xf', 'release.tar'], { cwd: folder });
  fs.rmSync(archive);
  return (folders[version] = folder);
}

/** `describe`, or a skipped one that says so, where git lacks the release's commit. */
export const describeWithRelease = (version, title, body) =>
  describeIf(hasRelease(version), `commit ${COMMITS[version]} in git's history`, title, body);
