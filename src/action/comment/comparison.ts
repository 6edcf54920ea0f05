import { plural } from '../../base/text.js';
import { type Diagnostic, diagnostic } from '../../diagnostics/diagnostic.js';
import { messageOf } from '../../diagnostics/message.js';
import type { Run } from '../../pipeline/run.js';
import { type Changes, compareNames } from '../../report/changes.js';
import { type PullRequest, isCheckoutOf } from './pull-request.js';
import type { Template, Templates } from './templates.js';
import type { ChangedFile, Versions } from './versions.js';

/** Each costs two requests, and a workflow's token has 1,000 an hour. */
const MOST_TEMPLATES = 100;
/** GitHub lists no more files of a pull request than this. */
const MOST_LISTED = 3000;

const INLINE_CAVEAT =
  "The references are in the step's own inputs, so they could not be compared with the base.";

/** A template that the pull request changes, and its path in the repository before and after. */
interface Edit extends Pick<Template, 'name' | 'output' | 'checkout'> {
  before: string | undefined;
  after: string | undefined;
}

export interface Compared extends Changes {
  /** The caveats that come from a limit or a failure, and not from how the job is set up. */
  warnings: Diagnostic[];
}

/** Compares the names in the templates that a pull request changes with those at its merge base. */
export class Comparison {
  private readonly warnings: Diagnostic[] = [];
  /** Files as they were and as they are. A rename is a removal and an addition. */
  private readonly before = new Set<string>();
  private readonly after = new Set<string>();

  constructor(
    private readonly versions: Versions,
    private readonly pull: PullRequest,
    private readonly result: Run,
    private readonly templates: Templates,
    listed: readonly ChangedFile[],
  ) {
    for (const { filename, previous_filename: previous, status } of listed) {
      if (status !== 'added' && status !== 'copied') this.before.add(previous ?? filename);
      if (status !== 'removed') this.after.add(filename);
    }
    if (listed.length >= MOST_LISTED) {
      this.warnings.push(diagnostic('partly-compared', { gap: 'many-files' }));
    }
  }

  async between(baseSha: string, headSha: string): Promise<Compared> {
    const { result, warnings } = this;
    // With `set`, the references are in the workflow, and a file's own are left alone.
    if (this.templates.areInlineTemplates)
      return { started: [], stopped: [], caveats: [INLINE_CAVEAT], warnings: [] };
    const all = this.edits();
    const edits = all.slice(0, MOST_TEMPLATES);
    if (edits.length < all.length) {
      warnings.push(diagnostic('partly-compared', { gap: 'many-templates', count: edits.length }));
    }
    const needsBase = edits.some(({ before }) => before !== undefined);
    const mergeBase = needsBase ? await this.versions.mergeBase(baseSha, headSha) : baseSha;
    if (mergeBase === undefined) {
      warnings.push(diagnostic('partly-compared', { gap: 'no-merge-base' }));
    }
    const head = new Map<string, readonly string[]>();
    for (const [file, names] of result.unredacted.namesByFile) head.set(file, this.shown(names));
    const base = new Map(head);
    let unread = 0;
    for (const edit of edits) {
      const old = await this.namesAt(edit, edit.before, mergeBase ?? baseSha);
      // The checkout is a merge, with what the base has gained since, so it is only a last resort.
      const now = (await this.namesAt(edit, edit.after, headSha)) ?? this.inCheckout(edit, head);
      if (old && now) {
        base.set(edit.name, old);
        head.set(edit.name, now);
      } else unread++;
    }
    if (unread > 0) {
      warnings.push(diagnostic('partly-compared', { gap: 'unread', count: unread }));
    }
    const isSecret = (name: string): boolean => result.variables.lookup(name).secret;
    const caveats = [...warnings.map((warning) => messageOf(warning)), ...this.outOfReach(all)];
    return { ...compareNames(base, head, isSecret), caveats, warnings };
  }

  private edits(): Edit[] {
    const { before, after, templates } = this;
    const edit = (template: Omit<Edit, 'before' | 'after'>, path: string): Edit => ({
      ...template,
      before: before.has(path) ? path : undefined,
      after: after.has(path) ? path : undefined,
    });
    const edits = new Map<string, Edit>();
    const present = new Set<string>();
    for (const template of templates.all) {
      present.add(template.name);
      // GitHub follows links, so the first one that changed covers all behind it.
      const path = template.paths.find((path) => before.has(path) || after.has(path));
      if (path !== undefined) edits.set(template.name, edit(template, path));
    }
    for (const checkout of templates.checkoutsRead()) {
      for (const path of new Set([...before, ...after])) {
        const name = templates.nameOfAbsent(path, checkout);
        if (name === undefined || present.has(name)) continue;
        edits.set(name, edit({ name, output: name, checkout }, path));
      }
    }
    return [...edits.values()];
  }

  /** Templates of which the list of changed files says nothing. */
  private outOfReach(edits: Edit[]): string[] {
    const edited = new Set(edits.map(({ name }) => name));
    const isChanged = (path: string): boolean => this.after.has(path) || this.before.has(path);
    const isBehindChange = (path = ''): boolean =>
      Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index)).some(isChanged);
    const count = this.templates.all.filter(({ name, checkout, paths, namedPath }) => {
      if (!checkout || isBehindChange(namedPath)) return true;
      if (edited.has(name)) return false;
      return !(checkout.git?.tracks(paths.at(-1) ?? '') ?? !this.result.wasFilled(name));
    }).length;
    if (count === 0) return [];
    return [
      `${plural(count, 'template')} could not be compared with the base: only files of this repository can be, and not behind a linked folder that changes.`,
    ];
  }

  private inCheckout(
    { name, checkout }: Edit,
    head: ReadonlyMap<string, readonly string[]>,
  ): readonly string[] | undefined {
    const isAsPushed = isCheckoutOf(this.pull, checkout?.git) && !this.result.wasFilled(name);
    return isAsPushed ? head.get(name) : undefined;
  }

  private async namesAt(
    { name, output }: Edit,
    path: string | undefined,
    ref: string,
  ): Promise<string[] | undefined> {
    if (path === undefined) return [];
    const bytes = await this.versions.download(path, ref);
    return bytes && this.shown(this.result.namesIn(bytes, [output, name]));
  }

  private shown(names: readonly string[]): string[] {
    return names.filter((name) => !this.result.redactor.hiddenNames.has(name));
  }
}
