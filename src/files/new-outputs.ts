import { dirname } from 'node:path';
import { inputError } from '../diagnostics/diagnostic.js';
import type { NamedPath } from './named-path.js';

const keyOf = (path: string): string => (process.platform === 'win32' ? path.toLowerCase() : path);

/** The outputs that do not exist yet. The disk cannot show that one is the folder of another. */
export class NewOutputs {
  private readonly files = new Map<string, string>();
  /** Each folder above an output, with the name of one output in it. */
  private readonly folders = new Map<string, string>();

  /** Throws an `InputError` if this output is in an earlier one, or an earlier one is in it. */
  add({ name, path }: NamedPath): void {
    const key = keyOf(path);
    const inner = this.folders.get(key);
    if (inner !== undefined) throw inputError('output-in-output', { outer: name, inner });
    // The root is its own parent, so the loop ends there at the latest.
    for (let folder = dirname(key); !this.folders.has(folder); folder = dirname(folder)) {
      this.folders.set(folder, name);
      const outer = this.files.get(folder);
      if (outer !== undefined) throw inputError('output-in-output', { outer, inner: name });
    }
    this.files.set(key, name);
  }
}
