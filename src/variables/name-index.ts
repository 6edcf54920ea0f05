import { looseForm } from '../template/names.js';

const SEPARATOR = /__|[_.:-]/g;

/** An underscore, or two, may stand for punctuation. Other differences count. */
function separatorsAgree(first: string, second: string): boolean {
  const others = second.match(SEPARATOR) ?? [];
  return (first.match(SEPARATOR) ?? []).every((separator, index) => {
    const other = others[index] ?? '';
    return separator === other || separator.startsWith('_') !== other.startsWith('_');
  });
}

/** Finds the names that a spelling matches under `match-names: loose`. */
export class NameIndex {
  private readonly byForm = new Map<string, Set<string>>();

  constructor(names: Iterable<string>) {
    for (const name of names) {
      const form = looseForm(name);
      this.byForm.set(form, (this.byForm.get(form) ?? new Set<string>()).add(name));
    }
  }

  matches(spelling: string): string[] {
    const candidates = this.byForm.get(looseForm(spelling)) ?? [];
    return [...candidates].filter((name) => separatorsAgree(spelling, name)).sort();
  }
}
