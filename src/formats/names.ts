import type * as list from './list.js';

// The published declarations have these unions spelt out.

export type FormatName = (typeof list)[keyof typeof list]['name'];
