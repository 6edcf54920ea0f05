import { prepare } from '../../src/library/prepare.js';
import { renderString } from '../../src/library/render-string.js';
import { chooseFormat } from '../../src/formats/index.js';

/** Renders a string from source, and also gives what `render` keeps to itself. `file` is for `auto`. */
export function fill(template, variables = {}, { file, ...options } = {}) {
  const prepared = prepare(template, { variables, ...options });
  if (file) prepared.target = chooseFormat(prepared.settings.escape.otherwise, [file], template);
  const { text, findings, outcome } = renderString(prepared, 't');
  const { report, replacements } = outcome;
  const messages = (level) =>
    report.problems.filter((problem) => problem.level === level).map(({ message }) => message);
  return {
    ...report,
    text,
    replacements,
    errors: messages('error'),
    warnings: messages('warning'),
    notices: report.notices.map(({ message }) => message),
    noticeEntries: report.notices,
    codes: [...report.problems, ...report.notices].map(({ code }) => code),
    secretForms: [...findings.secretForms],
  };
}
