import fs, { type Stats } from 'node:fs';
import { type Content, writeContent } from './destination.js';
import { asInputError, codeOf } from './errors.js';

/** What a file that is replaced hands on to the new one. */
export type Attributes = Pick<Stats, 'mode' | 'uid' | 'gid'>;

export interface Permissions {
  /** The `file-mode` option, which holds whatever the umask is. */
  fileMode: number | undefined;
  /** The mode of a file that replaces none, before the umask. */
  newMode: number;
  /** The file that is there now. */
  replaces: Attributes | undefined;
}

/** How a file system says that it has no modes, or none that this user may set. */
const REFUSALS = ['EPERM', 'EACCES', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'EINVAL'];

export function setFileMode(descriptor: number, mode: number): void {
  try {
    fs.fchmodSync(descriptor, mode);
  } catch (error) {
    throw asInputError(error, 'set-mode');
  }
}

function keepMode(descriptor: number, mode: number): void {
  try {
    fs.fchmodSync(descriptor, mode);
  } catch (error) {
    if (!REFUSALS.includes(codeOf(error) ?? '')) throw error;
  }
}

function keepOwner(descriptor: number, { uid, gid }: Attributes): void {
  for (const user of [uid, -1]) {
    try {
      return fs.fchownSync(descriptor, user, gid);
    } catch {
      // Only root may give a file away. Anyone may give it a group of their own.
    }
  }
}

/** Makes files in one folder, each with its owner, group and mode. */
export class NewFiles {
  /** Who owns a file that is made here. The folder may choose the group. */
  private owner: Attributes | undefined;
  /** The modes that the umask is seen to leave as they are. */
  private readonly unmasked = new Set<number>();

  /** `onOpen` is called once the file is there, and so has to be removed after a failure. */
  make(path: string, content: Content, permissions: Permissions, onOpen: () => void): void {
    const { fileMode, newMode, replaces } = permissions;
    const mode = fileMode ?? (replaces ? replaces.mode & 0o7777 : newMode);
    // Nobody else may open the file until it has its final group.
    const firstMode = !replaces || this.isBornAs(replaces) ? mode & 0o777 : 0o600;
    const descriptor = fs.openSync(path, 'wx', firstMode);
    onOpen();
    try {
      writeContent(descriptor, content);
      if (replaces && !(firstMode === mode && this.unmasked.has(mode) && this.isBornAs(replaces))) {
        this.owner = fs.fstatSync(descriptor);
        if ((this.owner.mode & 0o777) === firstMode) this.unmasked.add(firstMode);
        if (!this.isBornAs(replaces)) keepOwner(descriptor, replaces);
        if (fileMode === undefined) keepMode(descriptor, mode);
      }
      if (fileMode !== undefined) setFileMode(descriptor, fileMode);
    } finally {
      fs.closeSync(descriptor);
    }
  }

  private isBornAs({ uid, gid }: Attributes): boolean {
    return this.owner?.uid === uid && this.owner.gid === gid;
  }
}
