import { literally } from '../base/text.js';
import { FILTERS } from '../template/filters.js';
import type { RenderState } from '../template/render-state.js';
import { ENV_TAG } from '../template/tags.js';
import type { Form } from '../template/tokens.js';
import type { Check } from './shared/check.js';
import { holdsToken } from './shared/placeholders.js';

/** `base64(A)`, `.A` or `env.A`, and `A:-x`. */
const NEARLY =
  /^\s*(?:(?<call>\w+)\(\s*(?<argument>[\w.:-]+)[^()]*\)|(?:[.$]|env[.:])(?<marked>\w+)|(?<first>[\w.-]+)\s*(?<operator>:[-=]|\?\?|\|).*)\s*$/;

function checkBetween(template: RenderState, { open, close }: Form): void {
  const { text, scope, rules, findings } = template;
  const inComment = template.hints.comments();
  // Other languages have `{{ … }}` and `$(…)` too, but none has `#{…}#`.
  const isOursAlone = open !== close && close.length > 1 && !/^\$?[{[(<]+%?$/.test(open);
  const inner = `((?:(?!${literally(open)})[^\\r\\n]){1,200}?)`;
  for (const match of text.matchAll(new RegExp(literally(open) + inner + literally(close), 'g'))) {
    const { 0: whole, 1: content = '', index: at } = match;
    const { call = '', argument, marked, first, operator } = NEARLY.exec(content)?.groups ?? {};
    const nearly = argument ?? marked ?? first;
    const spelt = nearly ?? /[A-Za-z_][\w.:-]*/.exec(content)?.[0];
    if (spelt === undefined || !(isOursAlone || (nearly && scope.isKnown(spelt)))) continue;
    if (holdsToken(template, at, at + whole.length) || inComment(at)) continue;
    const { name, excluded } = scope.lookup(spelt);
    const isUnset = content.trim() === spelt;
    if (excluded || (isUnset && rules.onMissing === 'keep')) continue;
    const filter = call.toLowerCase();
    const rest = (FILTERS.has(filter) ? `|${filter}` : '') + close;
    findings.report('nearly-reference', at, {
      name,
      open,
      close,
      hasDefault: !isUnset && operator !== undefined && operator !== '|',
      spelling: isUnset ? undefined : { open, name: spelt, rest },
    });
  }
}

/** Something between the step's own delimiters that is nearly a name, such as `#{base64(A)}#`. */
export const check: Check = () => ({
  onTemplateEnd(template) {
    for (const tag of template.rules.syntax.tags) {
      if (tag !== ENV_TAG && tag.form.filters) checkBetween(template, tag.form);
    }
  },
});
