import { LIMITS } from '../base/limits.js';
import { Locator } from '../base/positions.js';
import { type Findings, MAX_LOCATIONS, type Use } from '../template/findings.js';
import { usableValue } from '../template/scope.js';
import type { Location, VariableReport } from './report.js';

interface Total extends Omit<Use, 'offsets'> {
  locations: Location[];
}

function statusOf({ binding, missing, foreign }: Total): VariableReport['status'] {
  if (foreign) return 'ignored';
  if (binding.access !== 'allowed') return binding.access;
  if (missing) return 'missing';
  if (usableValue(binding)) return 'set';
  return binding.value === undefined ? 'optional' : 'empty';
}

/** Each variable's uses, over all the templates of a run. */
export class VariableTotals {
  private readonly byName = new Map<string, Total>();

  has(name: string): boolean {
    return this.byName.has(name);
  }

  /** False where some names are past the limit, and left out. */
  add(file: string, text: string, { uses }: Findings): boolean {
    const places: { at: number; locations: Location[] }[] = [];
    let fits = true;
    uses.forEach((use) => {
      const locations = this.totalFor(use)?.locations;
      if (!locations) fits = false;
      if (!locations || locations.length >= MAX_LOCATIONS) return;
      for (const at of use.offsets.slice(0, MAX_LOCATIONS - locations.length)) {
        places.push({ at, locations });
      }
    });
    if (places.length === 0) return fits;
    const locator = new Locator(text);
    for (const { at, locations } of places.sort((first, second) => first.at - second.at)) {
      const { line, column } = locator.locate(at);
      locations.push({ file, line, column });
    }
    return fits;
  }

  rows(): VariableReport[] {
    return [...this.byName.keys()].sort().flatMap((name) => {
      const total = this.byName.get(name);
      if (!total) return [];
      const { binding, required, locations } = total;
      const { source, secret } = binding;
      const fallback = total.default === undefined ? {} : { default: total.default };
      return { name, status: statusOf(total), source, secret, required, ...fallback, locations };
    });
  }

  private totalFor(use: Use): Total | undefined {
    const { binding, required, missing, foreign } = use;
    let total = this.byName.get(binding.name);
    if (!total) {
      if (this.byName.size === LIMITS.names) return undefined;
      total = { binding, required, missing, foreign, default: undefined, locations: [] };
      this.byName.set(binding.name, total);
    }
    total.required ||= required;
    total.missing ||= missing;
    total.foreign &&= foreign;
    total.default ??= use.default;
    return total;
  }
}
