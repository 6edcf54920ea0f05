import { readlinkSync } from 'node:fs';
import { baseName, below, join } from '../../files/paths.js';
import type { Run } from '../../pipeline/run.js';
import type { Checkout, Checkouts } from '../repository/checkouts.js';
import type { Workspace } from '../workspace.js';

const MOST_LINKS = 40;

export interface Template {
  /** In the report. */
  name: string;
  output: string;
  /** The checkout that has its text. Undefined where that is not in the repository. */
  checkout: Checkout | undefined;
  /** In the repository: each link that leads to it, and then the file itself. */
  paths: string[];
  /** In the repository: its path as the step names it, through any linked folders. */
  route: string | undefined;
}

function linkTarget(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}

/** Where the templates of a run are in the repository. */
export class Templates {
  readonly all: Template[];
  readonly areInStep: boolean;
  /** Each folder that `input` looks into, under its real path and under the step's. */
  private readonly folders: [real: string, named: string][];

  /** `changed` are files of the pull request, which help to find a checkout that has no `.git`. */
  constructor(
    private readonly result: Run,
    workspace: Workspace,
    private readonly checkouts: Checkouts,
    changed: readonly string[],
  ) {
    const { paths, selection, unredacted } = result;
    this.areInStep = workspace.inlineName !== undefined;
    const files = unredacted.files
      .filter(({ status }) => status !== 'skipped')
      .map(({ input, output }) => {
        const path = workspace.absolute(input);
        return { name: input, output, path, chain: path === undefined ? [] : this.chain(path) };
      });
    const bases = selection.lines.map(({ target }) =>
      typeof target === 'string' ? paths.parent(target) : target.base,
    );
    const parents = files.flatMap(({ path }) => (path === undefined ? [] : paths.parent(path)));
    this.folders = [...new Set([...bases, ...parents])].map((named) => [
      checkouts.real(named),
      named,
    ]);
    checkouts.inferRoot(
      files.flatMap(({ chain }) => chain),
      changed,
    );
    this.all = files.map(({ name, output, path, chain }) => {
      const located = chain.map((step) => checkouts.locate(step));
      const route = path && join(checkouts.real(workspace.top.root), workspace.top.relative(path));
      return {
        name,
        output,
        checkout: located.at(-1)?.checkout,
        paths: located.flatMap((step) => step?.path ?? []),
        route: route && checkouts.locate(route)?.path,
      };
    });
  }

  /** The checkouts of the repository that the step reads from. */
  checkoutsRead(): Checkout[] {
    const ofFolders = this.folders.map(
      ([real]) => this.checkouts.locate(join(real, '.'))?.checkout,
    );
    const ofFiles = this.all.map(({ checkout }) => checkout);
    return [...new Set([...ofFiles, ...ofFolders])].filter((checkout) => checkout !== undefined);
  }

  /** The report's name for a file that is not in the checkout, if the step would take it there. */
  nameOfAbsent(path: string, { root }: Checkout): string | undefined {
    const { paths, selection } = this.result;
    for (const [real, named] of this.folders) {
      const rest = below(real, join(root, path));
      if (rest && selection.includes(join(named, rest))) return paths.relative(join(named, rest));
    }
    return undefined;
  }

  private chain(start: string): string[] {
    const { paths } = this.result;
    const chain: string[] = [];
    for (let path: string | undefined = start; path && chain.length < MOST_LINKS;) {
      const folder = this.checkouts.real(paths.parent(path));
      const target = linkTarget(join(folder, baseName(path)));
      chain.push(target === undefined ? this.checkouts.real(path) : join(folder, baseName(path)));
      path = target && paths.absolute(target, folder);
    }
    return chain;
  }
}
