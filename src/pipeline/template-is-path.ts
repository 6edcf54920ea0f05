import { statIfThere } from '../files/errors.js';
import type { Paths } from '../files/paths.js';
import type { Settings } from '../options/settings.js';
import type { Names } from '../template/tokens.js';

/** `template: k8s/app.yaml`, where `input` was meant. */
export function templateIsPath(
  { template, syntax }: Settings,
  names: Names,
  paths: Paths,
): boolean {
  const text = template.trim();
  if (text === '' || text.includes('\n') || (syntax.words && names.isWord(text))) return false;
  return statIfThere(paths.resolve(text))?.isFile() === true;
}
