import type { Settings } from '../../options/settings.js';
import type { Run } from '../../pipeline/run.js';
import { namesIn } from '../../pipeline/template-file.js';
import { type Changes, compareNames } from '../../report/changes.js';
import type { Workspace } from '../workspace.js';
import { type Api, PAGE_SIZE, pages, statusOf } from './api.js';
import type { PullRequest } from './pull-request.js';

/** Each costs a request, and a workflow's token has 1,000 an hour. */
const MOST_TEMPLATES = 100;
/** GitHub lists no more files of a pull request than this. */
const MOST_LISTED = 3000;

/** Compares the names in the templates that a pull request changes with those in its base. */
export class ChangedTemplates {
  constructor(
    private readonly api: Api,
    private readonly pull: PullRequest,
    private readonly result: Run,
    private readonly settings: Settings,
    private readonly workspace: Workspace,
  ) {}

  async compare(baseSha: string): Promise<Changes> {
    const listed = await this.listFiles();
    const changed = listed
      .map(({ filename, previous_filename: previous, status }) => ({
        before:
          status === 'added' || status === 'copied'
            ? undefined
            : this.template(previous ?? filename),
        after: status === 'removed' ? undefined : this.template(filename),
      }))
      .filter(({ before, after }) => before ?? after);
    const compared = changed.slice(0, MOST_TEMPLATES);

    const { headSha } = this.pull;
    const head = new Map(this.result.namesByFile);
    const base = new Map(head);
    for (const { before, after } of compared) {
      if (after) base.delete(after.name);
      if (before && headSha) head.delete(before.name);
    }
    for (const { before, after } of compared) {
      if (before) base.set(before.name, await this.namesAt(before, baseSha));
      if (after && headSha) head.set(after.name, await this.namesAt(after, headSha));
    }
    const partial = changed.length > compared.length || listed.length >= MOST_LISTED;
    const caveat = `Only ${compared.length} of the changed templates were compared with the base.`;
    const isSecret = (name: string): boolean => this.result.variables.lookup(name).secret;
    return { ...compareNames(base, head, isSecret), caveat: partial ? caveat : undefined };
  }

  private listFiles(): Promise<{ filename: string; previous_filename?: string; status: string }[]> {
    const pull = { ...this.pull.repository, pull_number: this.pull.number };
    return this.api.call(async ({ rest: { pulls } }, timed) => {
      const files = [];
      const all = pages((page) =>
        pulls.listFiles({ ...pull, page, per_page: PAGE_SIZE, ...timed() }),
      );
      for await (const file of all) files.push(file);
      return files;
    });
  }

  /** Undefined for a file of the repository that is no template of this step. */
  private template(path: string): Template | undefined {
    const { paths, selection, namesByFile } = this.result;
    const absolute = this.workspace.absolute(path);
    const name = paths.relative(absolute);
    return namesByFile.has(name) || selection.includes(absolute) ? { path, name } : undefined;
  }

  private async namesAt({ path, name }: Template, ref: string): Promise<string[]> {
    const bytes = await this.download(path, ref);
    const output = this.result.report.files.find(({ input }) => input === name)?.output;
    return namesIn(bytes, [output ?? name, name], this.result.variables, this.settings);
  }

  private download(path: string, ref: string): Promise<Buffer> {
    const { repository } = this.pull;
    return this.api.call(async ({ rest }, timed) => {
      try {
        const { data } = await rest.repos.getContent({ ...repository, path, ref, ...timed() });
        if (!('content' in data)) return Buffer.alloc(0);
        if (data.encoding !== 'none') return Buffer.from(data.content, 'base64');
        // A file of more than 1 MB comes without its content.
        const blob = await rest.git.getBlob({ ...repository, file_sha: data.sha, ...timed() });
        return Buffer.from(blob.data.content, 'base64');
      } catch (error) {
        if (statusOf(error) === 404) return Buffer.alloc(0);
        throw error;
      }
    });
  }
}

interface Template {
  /** In the repository. */
  path: string;
  /** In the report. */
  name: string;
}
