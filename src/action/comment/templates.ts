import { readlinkSync } from 'node:fs';
import { baseName, below, join } from '../../files/paths.js';
import type { Run } from '../../pipeline/run.js';
import type { Checkout, Checkouts } from '../repository/checkouts.js';
import type { Workspace } from '../workspace.js';

const MOST_LINKS = 40;

/** A template, and its place in the repository. Its paths start at the repository's root. */
export interface Template {
  /** Its name and its output's name, as the report has them. */
  name: string;
  output: string;
  /** The checkout that has the file. Undefined for a file outside the repository. */
  checkout: Checkout | undefined;
  /** The path of each symbolic link that leads to the file, and then the file's own. */
  paths: string[];
  /** The path by which the step names it. Its folders may be links, unlike those in `paths`. */
  namedPath: string | undefined;
}

/** A template on the disk. Its paths are absolute. */
interface FileOnDisk extends Pick<Template, 'name' | 'output'> {
  /** Undefined where the name leads to no file, as that of an inline template does. */
  path: string | undefined;
  /** Each symbolic link that leads to the file, and then the file itself. */
  chain: string[];
}

/** A folder that `input` looks into. The two paths differ if a link leads to it. */
interface Folder {
  named: string;
  real: string;
}

function linkTarget(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}

/** Finds the templates of a run in the repository, to match them with a pull request's files. */
export class Templates {
  readonly all: Template[];
  /** The references are in `template`, `set` or `images`, and not in files. */
  readonly areInlineTemplates: boolean;
  private readonly folders: Folder[];

  /** `changed` are files of the pull request, which help to find a checkout that has no `.git`. */
  constructor(
    private readonly result: Run,
    private readonly workspace: Workspace,
    private readonly checkouts: Checkouts,
    changed: readonly string[],
  ) {
    this.areInlineTemplates = workspace.inlineName !== undefined;
    const files = this.filesRead();
    this.folders = this.foldersRead(files);
    // No file can be located before the root is known.
    const allPaths = files.flatMap(({ chain }) => chain);
    checkouts.inferRoot(allPaths, changed);
    this.all = files.map((file) => this.inRepository(file));
  }

  /** The checkouts of the repository that the step reads from. */
  checkoutsRead(): Checkout[] {
    const ofFolders = this.folders.map(
      ({ real }) => this.checkouts.locate(join(real, '.'))?.checkout,
    );
    const ofFiles = this.all.map(({ checkout }) => checkout);
    return [...new Set([...ofFiles, ...ofFolders])].filter((checkout) => checkout !== undefined);
  }

  /**
   * The name that the report would give a file that is not on the disk, such as one that the pull
   * request deletes. Undefined if `input` would not match it.
   */
  nameOfAbsent(path: string, { root }: Checkout): string | undefined {
    const { paths, selection } = this.result;
    for (const { named, real } of this.folders) {
      const rest = below(real, join(root, path));
      if (rest && selection.includes(join(named, rest))) return paths.relative(join(named, rest));
    }
    return undefined;
  }

  private filesRead(): FileOnDisk[] {
    return this.result.unredacted.files
      .filter(({ status }) => status !== 'skipped')
      .map(({ input: name, output }) => {
        const path = this.workspace.absolute(name);
        return { name, output, path, chain: this.followLinks(path) };
      });
  }

  /** The folder where each line of `input` starts, and the folder of each file. */
  private foldersRead(files: readonly FileOnDisk[]): Folder[] {
    const { paths, selection } = this.result;
    const ofLines = selection.lines.map(({ target }) =>
      typeof target === 'string' ? paths.parent(target) : target.base,
    );
    const ofFiles = files.flatMap(({ path }) => (path === undefined ? [] : paths.parent(path)));
    const folders = [...new Set([...ofLines, ...ofFiles])];
    return folders.map((named) => ({ named, real: this.checkouts.real(named) }));
  }

  /** Each link on the way from `start`, and then the file. None has a link among its folders. */
  private followLinks(start: string | undefined): string[] {
    const { paths } = this.result;
    const chain: string[] = [];
    let path = start;
    while (path !== undefined && chain.length < MOST_LINKS) {
      const folder = this.checkouts.real(paths.parent(path));
      const inRealFolder = join(folder, baseName(path));
      const target = linkTarget(inRealFolder);
      if (target === undefined) return [...chain, this.checkouts.real(path)];
      chain.push(inRealFolder);
      path = paths.absolute(target, folder);
    }
    return chain;
  }

  private inRepository({ name, output, path, chain }: FileOnDisk): Template {
    const places = chain.map((step) => this.checkouts.locate(step));
    return {
      name,
      output,
      checkout: places.at(-1)?.checkout,
      paths: places.flatMap((place) => place?.path ?? []),
      namedPath: path && this.namedPathOf(path),
    };
  }

  /** Only the links above the workspace are followed, since they are no part of the repository. */
  private namedPathOf(path: string): string | undefined {
    const { top } = this.workspace;
    const realTop = this.checkouts.real(top.root);
    return this.checkouts.locate(join(realTop, top.relative(path)))?.path;
  }
}
