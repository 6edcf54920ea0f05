// Writes the README's tables of inputs and outputs from action.yml. With --check, only compares.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { parse } from 'yaml';

const README = fileURLToPath(new URL('../README.md', import.meta.url));
const { inputs, outputs } = parse(readFileSync(new URL('../action.yml', import.meta.url), 'utf8'));

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const fallback = (input) =>
  input.required ? 'required' : input.default ? `\`${input.default}\`` : '';

const TABLES = {
  inputs: table(
    ['Input', 'Default', 'Meaning'],
    Object.entries(inputs).map(([name, input]) => [
      `\`${name}\``,
      fallback(input),
      input.description,
    ]),
  ),
  outputs: table(
    ['Output', 'Value'],
    Object.entries(outputs).map(([name, output]) => [`\`${name}\``, output.description]),
  ),
};

const old = readFileSync(README, 'utf8');
let text = old;
for (const [name, rows] of Object.entries(TABLES)) {
  const block = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`);
  if (!block.test(text)) throw new Error(`README.md has no place for the ${name}.`);
  text = text.replace(block, (_, start, end) => `${start}\n\n${rows}\n\n${end}`);
}
text = await format(text, { ...(await resolveConfig(README)), filepath: README });

if (!process.argv.includes('--check')) writeFileSync(README, text);
else if (text !== old) {
  console.error("README.md's tables differ from action.yml. Run: npm run docs");
  process.exitCode = 1;
}
