import type * as Undici from 'undici/index.js';

// The toolkit imports undici at start-up, where it costs as much as all else together, and uses it
// only for requests. scripts/bundle.js points the toolkit's `undici` at this module, whose
// exports are filled with the real ones before the first request.

export let fetch: typeof Undici.fetch;
export let ProxyAgent: typeof Undici.ProxyAgent;

export async function loadUndici(): Promise<void> {
  ({ fetch, ProxyAgent } = await import('undici/index.js'));
}
