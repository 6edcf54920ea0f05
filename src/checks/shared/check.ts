import type { Settings } from '../../options/settings.js';
import type { ReportBuilder } from '../../report/builder.js';
import type { Observer } from '../../template/render-state.js';
import type { Variables } from '../../variables/variables.js';

/** What a check knows of its run. */
export interface RunContext {
  settings: Settings;
  variables: Variables;
  /** Takes the diagnostics that belong to no one template. */
  builder: ReportBuilder;
}

export interface Hooks extends Observer {
  /** After the last template. */
  onRunEnd?(): void;
}

/**
 * Each file in `src/checks` exports one of these as `check`. It is called once for each run, so
 * its hooks can share what they have seen.
 */
export type Check = (run: RunContext) => Hooks;
