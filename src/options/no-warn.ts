import { type Code, inputError, isCode } from '../diagnostics/diagnostic.js';
import { entriesOf } from '../variables/list-entries.js';
import { NameList } from '../variables/name-list.js';

/** The `no-warn` option: entries of `NAME`, `code` and `code/NAME`. */
export class NoWarn {
  private readonly names: NameList;
  private readonly namesByCode = new Map<Code, NameList[]>();

  constructor(list: readonly string[]) {
    const entries = entriesOf(list);
    // Read as one list first, so that an error has the number of the entry.
    new NameList(entries.map((entry) => entry.replace(/^[a-z\d-]+\//, '')));
    entries.forEach((entry, index) => {
      const [code = '', name] = entry.split('/');
      if (isCode(code)) {
        this.namesByCode.set(code, [
          ...(this.namesByCode.get(code) ?? []),
          new NameList([name ?? '*']),
        ]);
      } else if (name !== undefined) {
        throw inputError('bad-option', { rule: 'unknown-code', entry: index + 1 });
      }
    });
    this.names = new NameList(entries.filter((entry) => !entry.includes('/')));
  }

  /** `name` is '' for a message that is about no variable. */
  accepts(code: Code, name: string): boolean {
    if (this.names.excludes(name)) return false;
    const byName = name !== '' && this.names.has(name);
    return byName || this.namesByCode.get(code)?.some((names) => names.has(name)) === true;
  }
}
