import { ROOT, filesIn, read } from './project.js';

const under = (folder) =>
  Object.entries(filesIn(`${ROOT}/${folder}`)).map(([name, text]) => [`${folder}/${name}`, text]);

export const PAGES = [
  ...['README.md', 'CHANGELOG.md', 'CONTRIBUTING.md', 'SECURITY.md'].map((name) => [
    name,
    read(name),
  ]),
  ...under('docs'),
];
export const WORKFLOWS = [
  ...under('.github/workflows'),
  ...under('examples').filter(([name]) => name.endsWith('.yml')),
];

export const codeBlocks = (page, language) =>
  Array.from(
    page.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'gm')),
    (match) => match[1],
  );

/**
 * Every code block of the manual. `place` is its page and the heading above it. Those of
 * docs/messages.md are written from the catalogue, whose own test runs them.
 */
export const BLOCKS = PAGES.filter(([name]) => name !== 'docs/messages.md').flatMap(
  ([name, page]) => {
    let heading = '';
    return [...page.matchAll(/^#+ (.*)$|^```(\w*)\n([^]*?)^```$/gm)].flatMap((match) => {
      const [, title, language, code] = match;
      heading = title ?? heading;
      return title ? [] : [{ place: `${name}: ${heading}`, language, code }];
    });
  },
);

/** The rows of the tables that start with this column, each with the heading above it. */
export function tableRows(page, firstColumn) {
  let [heading, wanted] = ['', false];
  return page.split('\n').flatMap((line) => {
    if (line.startsWith('#')) heading = line.replace(/^#+ /, '');
    const cells = line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll('\\|', '|'));
    if (!line.startsWith('|')) wanted = false;
    else if (cells[0] === firstColumn) wanted = true;
    else if (wanted && !cells[0].startsWith('--'))
      return [
        [heading, ...cells.map((cell) => cell.replace(/^`(.*)`$/, '$1').replaceAll('⏎', '\n'))],
      ];
    return [];
  });
}
