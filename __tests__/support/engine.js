import { renderText } from '../../src/escaping/render.js';
import { prepare } from '../../src/library/prepare.js';
import { Tally } from '../../src/report/tally.js';

/** Renders a string from source, and also gives what `render` keeps to itself. */
export function fill(template, variables = {}, options = {}) {
  const { text, scope, rules, format } = prepare(template, { variables, ...options });
  const rendered = renderText(text, scope, rules, { format });
  const tally = new Tally('write');
  tally.addFindings('t', text, rendered.findings);
  const { report, replacements } = tally.finish([]);
  const messages = (level) =>
    report.problems.filter((problem) => problem.level === level).map(({ message }) => message);
  return {
    ...report,
    text: rendered.text,
    replacements,
    errors: messages('error'),
    warnings: messages('warning'),
    secretForms: [...rendered.findings.secretForms],
  };
}
