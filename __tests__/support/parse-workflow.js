// Prints what GitHub's parser finds wrong with the files that come as JSON on standard input. It
// imports its schemas without `with { type: 'json' }`, which Node refuses and jest warns of.
import fs from 'node:fs';
import { register } from 'node:module';

const HOOK = `export const load = (url, context, next) =>
  next(url, url.endsWith('.json') ? { ...context, importAttributes: { type: 'json' } } : context);`;
register(`data:text/javascript,${encodeURIComponent(HOOK)}`);

const { NoOperationTraceWriter, convertWorkflowTemplate, parseWorkflow } =
  await import('@actions/workflow-parser');
const { parseAction } = await import('@actions/workflow-parser/actions/action-parser');

async function errorsIn(file) {
  const isAction = file.name === 'action.yml';
  const { context, value } = (isAction ? parseAction : parseWorkflow)(
    file,
    new NoOperationTraceWriter(),
  );
  if (value && !isAction) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}

const files = JSON.parse(fs.readFileSync(0, 'utf8'));
console.log(JSON.stringify(await Promise.all(files.map(errorsIn))));
