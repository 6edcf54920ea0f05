import type { ArgsOf } from '../diagnostics/diagnostic.js';

/** A filter or an operator cannot take a value. */
export class BadValue extends Error {
  constructor(readonly reason: ArgsOf<'bad-value'>['reason']) {
    super(reason);
  }
}
