import { Locator } from '../base/positions.js';
import { type Place, diagnostic } from '../diagnostics/diagnostic.js';
import { isUpperCase } from '../template/names.js';
import { isSystemName } from '../template/own-names.js';
import type { RenderState } from '../template/render-state.js';
import { wordFinder } from '../template/tags.js';
import type { Check } from './shared/check.js';
import { type Kind, type SyntaxFix, fixFor, placeholdersIn } from './shared/placeholders.js';

/** A sign of the syntax that a file with no reference seems to use. */
interface Clue {
  name: string;
  at: number;
  fix: SyntaxFix;
  /** The name is set or declared. */
  isKnown: boolean;
}

const weight = (clue: Clue | undefined): number => (clue ? 1 + Number(clue.isKnown) : 0);

function clueIn(template: RenderState): Clue | undefined {
  const { text, scope } = template;
  let clue: Clue | undefined;
  const isBetter = (name: string, { syntax }: Kind): boolean => {
    if (clue?.isKnown || isSystemName(name)) return false;
    return (
      scope.isKnown(name) || (!clue && (syntax === '#{NAME}#' || (isUpperCase(name) && !!syntax)))
    );
  };
  placeholdersIn(template, isBetter, (found) => {
    clue = { ...found, fix: fixFor(template, found), isKnown: scope.isKnown(found.name) };
  });
  const word = clue?.isKnown || scope.longestWord === 0 ? undefined : wordFinder(text, scope)(0);
  if (word?.kind !== 'reference') return clue;
  return { name: word.name, at: word.start, fix: { add: 'NAME' }, isKnown: true };
}

/** A step that fills nothing has most likely the wrong `syntax`. */
export const check: Check = ({ settings, builder }) => {
  const { lists, variables, valueFiles, envFiles, setsValues, onUnlisted } = settings;
  if (setsValues || onUnlisted === 'keep') return {};
  /** Of the files with no reference, the one that best shows what was meant. */
  let best: { place: Place; clue: Clue | undefined } | undefined;
  return {
    onTemplateEnd(template) {
      if (builder.holdsReference || template.findings.holdsReference) return;
      const clue = clueIn(template);
      if (best && weight(clue) <= weight(best.clue)) return;
      const position = clue && new Locator(template.text).locate(clue.at);
      best = { place: { file: template.hints.file, ...position }, clue };
    },
    onRunEnd() {
      if (!best || builder.holdsReference) return;
      const { place, clue } = best;
      const hasNames =
        lists.allow.isGiven ||
        lists.secrets.isGiven ||
        variables.length + valueFiles.length + envFiles.length > 0;
      if (clue ? builder.hasReported(clue.name) : !hasNames) return;
      builder.addForTemplate(diagnostic('no-reference', { name: clue?.name, ...clue?.fix }, place));
    },
  };
};
