import type * as list from './list.js';

// The published declarations have these unions spelt out.

export type FormatName = (typeof list)[keyof typeof list]['name'];

/** The names that a report has: a dialect's is that of the format which it refines. */
export type FamilyName = NonNullable<(typeof list)[keyof typeof list]['family']>['name'];
