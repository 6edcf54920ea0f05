import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspaceDirectory } from '../workspace.js';

function workflowText(): string {
  const [path] =
    /\.github\/workflows\/[^/\\]+?\.ya?ml(?=@|$)/.exec(process.env.GITHUB_WORKFLOW_REF ?? '') ?? [];
  try {
    return path ? readFileSync(join(workspaceDirectory(), path), 'utf8') : '';
  } catch {
    // The job has no checkout, or has it in another folder.
    return '';
  }
}

/**
 * The lines of the running workflow's file, trimmed, and the texts of its one-line inputs. A line of
 * an input that is among these is the author's own: no expression has put a value into it.
 */
export function workflowLines(): Set<string> {
  return new Set(
    workflowText()
      .split('\n')
      .flatMap((line) => {
        const text = line.trim();
        return [text, /^(?:set|template|images): +(["']?)(.*)\1$/.exec(text)?.[2] ?? text];
      }),
  );
}
