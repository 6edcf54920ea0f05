import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { statIfThere } from '../../files/errors.js';

function read(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

const textOf = (path: string): string => read(path)?.toString().trim() ?? '';

/** The few facts that a checkout's `.git` gives without git, which a container may not have. */
export class GitFolder {
  private readonly own: string;
  /** Where a linked work tree has its refs and its configuration. */
  private readonly common: string;
  private index: Buffer | undefined;

  private constructor(root: string) {
    const dotGit = join(root, '.git');
    this.own = resolve(root, /^gitdir: (.*)/.exec(textOf(dotGit))?.[1] ?? dotGit);
    this.common = resolve(this.own, textOf(join(this.own, 'commondir')));
  }

  static at(root: string): GitFolder | undefined {
    return statIfThere(join(root, '.git')) && new GitFolder(root);
  }

  /** Undefined where HEAD is detached. */
  get branch(): string | undefined {
    return /^ref: refs\/heads\/(.*)/.exec(textOf(join(this.own, 'HEAD')))?.[1];
  }

  get commit(): string | undefined {
    const { branch } = this;
    if (branch !== undefined) return this.commitOf(`refs/heads/${branch}`);
    return textOf(join(this.own, 'HEAD')) || undefined;
  }

  commitOf(ref: string): string | undefined {
    const packed = (): string | undefined =>
      textOf(join(this.common, 'packed-refs'))
        .split('\n')
        .find((line) => line.endsWith(` ${ref}`))
        ?.split(' ')[0];
    return textOf(join(this.common, ref)) || packed();
  }

  /** Whether it has remotes, and none is one of these repositories, each given as `owner/name`. */
  isCloneOfOther(repositories: readonly string[]): boolean {
    const urls = textOf(join(this.common, 'config')).matchAll(
      /^\s*url\s*=.*[:/]([^:/\s]+\/[^/\s]+?)(?:\.git)?\/?\s*$/gm,
    );
    const remotes = Array.from(urls, ([, name = '']) => name.toLowerCase());
    return remotes.length > 0 && !repositories.some((name) => remotes.includes(name.toLowerCase()));
  }

  /** Undefined where that is not known: only versions 2 and 3 of the index spell out each path. */
  tracks(path: string): boolean | undefined {
    const index = (this.index ??= read(join(this.own, 'index')) ?? Buffer.alloc(0));
    if (index.length < 12 || index.readUInt32BE(4) > 3) return undefined;
    const bytes = Buffer.from(`${path}\0`);
    // The two bytes before a path end in its length, unless version 3 has put more flags between.
    const length = (bytes.length - 1) & 0xff;
    for (let at = 0; (at = index.indexOf(bytes, at + 1)) !== -1;) {
      if (index[at - 1] === length || (index[at - 1] === 0 && index[at - 3] === length))
        return true;
    }
    return false;
  }
}
