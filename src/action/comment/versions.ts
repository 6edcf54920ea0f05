import { posix } from 'node:path';
import { type Api, PAGE_SIZE, pages, statusOf } from './api.js';
import type { PullRequest } from './pull-request.js';

const MOST_LINKS = 8;

export interface ChangedFile {
  filename: string;
  previous_filename?: string;
  status: string;
}

function unlessAbsent(error: unknown): undefined {
  if (statusOf(error) !== 404) throw error;
  return undefined;
}

/** What GitHub has of a pull request's files. */
export class Versions {
  constructor(
    private readonly api: Api,
    private readonly pull: PullRequest,
  ) {}

  changedFiles(): Promise<ChangedFile[]> {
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

  /** The commit at which the pull request left its base. Undefined after any failure. */
  mergeBase(base: string, head: string): Promise<string | undefined> {
    const query = { ...this.pull.repository, basehead: `${base}...${head}`, per_page: 1 };
    return this.api
      .call(({ rest }, timed) => rest.repos.compareCommitsWithBasehead({ ...query, ...timed() }))
      .then(({ data }) => data.merge_base_commit.sha)
      .catch(() => undefined);
  }

  /** Undefined where the commit has no such file. */
  async download(path: string, ref: string, hops = 0): Promise<Buffer | undefined> {
    const { api } = this;
    const { repository } = this.pull;
    const reply = await api
      .call(({ rest }, timed) => rest.repos.getContent({ ...repository, path, ref, ...timed() }))
      .catch(unlessAbsent);
    const data = reply?.data;
    if (!data || Array.isArray(data)) return undefined;
    if (data.type === 'symlink' && hops < MOST_LINKS) {
      const target = posix.join(posix.dirname(path), data.target);
      const isOutside = data.target.startsWith('/') || target.startsWith('../');
      return isOutside ? undefined : this.download(target, ref, hops + 1);
    }
    if (!('content' in data)) return undefined;
    if (data.encoding !== 'none') return Buffer.from(data.content, 'base64');
    // A file of more than 1 MB comes without its content.
    const blob = await api.call(({ rest }, timed) =>
      rest.git.getBlob({ ...repository, file_sha: data.sha, ...timed() }),
    );
    return Buffer.from(blob.data.content, 'base64');
  }
}
