// The manual's entry for each code of the catalogue.
import { stringify } from 'yaml';

const LEVELS = { error: 'Error', warning: 'Warning', notice: 'Notice' };

function exampleOf({ file = 'app.yaml', text, files, with: inputs, env }) {
  const all = { ...(text !== undefined && { [file]: text }), ...files };
  const step = { ...(inputs && { with: inputs }), ...(env && { env }) };
  const blocks = Object.entries(all).map(([name, content]) => `# ${name}\n${content}`.trimEnd());
  if (inputs || env) blocks.push(stringify(step, { lineWidth: 0 }).trimEnd());
  return `\`\`\`text\n${blocks.join('\n\n')}\n\`\`\``;
}

function entryOf([code, { level, otherLevels = '', about, remedy, example }]) {
  return [
    `### \`${code}\``,
    `**${LEVELS[level]}.** ${about} ${otherLevels}`.trim(),
    typeof example === 'string' ? `Example: ${example}` : exampleOf(example),
    `**Remedy:** ${remedy}`,
  ].join('\n\n');
}

/** Replaces what follows the page's marker. */
export function messagesPage(page, sections) {
  const marker =
    '<!-- The rest is written by `npm run generate`, from src/diagnostics/catalogue. -->';
  const parts = Object.entries(sections).flatMap(([title, codes]) => [
    `## ${title}`,
    ...Object.entries(codes).map(entryOf),
  ]);
  return [page.split(marker)[0].trimEnd(), marker, ...parts].join('\n\n');
}
