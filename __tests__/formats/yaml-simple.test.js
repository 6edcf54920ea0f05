import fc from 'fast-check';
import { TokenReader } from '../../src/formats/yaml/lexer.js';
import { simpleScalars } from '../../src/formats/yaml/simple-scalars.js';
import { runs } from '../support/properties.js';

const one = (...choices) => fc.constantFrom(...choices);
const OTHER = [
  '[a, "b]"]',
  '[a b]',
  '{a: b}',
  '[x]',
  '|\n      x',
  '>-\n      a\n\n       x #',
  '|\n  x',
];
const line = fc
  .tuple(
    one('', '', '', ' ', '  ', '    '),
    one('', '', '- ', '- - ', '-  '),
    one('k: ', 'k: ', 'k: ', 'k:', 'a/b.c:   ', '', 'x: '),
    fc.oneof(
      {
        weight: 3,
        arbitrary: one(
          '',
          'x',
          'x',
          'a x',
          'a:x',
          'x,]',
          'a "x',
          '"x #"',
          "'x: '",
          '[]',
          '|',
          '"x',
          'x: a',
          'x#',
        ),
      },
      one(...OTHER),
    ),
    one('', '', '', '  ', ' # c', ' # x'),
    one('\n', '\n', '\r\n', '\n\n'),
  )
  .map((parts) => parts.join(''));

test('where the lines of a document are simple, they give the scalars that the lexer gives', () => {
  let compared = 0;
  const property = fc.property(fc.array(line, { minLength: 1, maxLength: 3 }), (lines) => {
    const text = lines.join('');
    const holes = Array.from(text.matchAll(/x/g), ({ index }) => ({ offset: index }));
    const simple = simpleScalars(text, holes);
    if (!simple) return;
    compared += simple.length;
    const pieces = [...new TokenReader(text).tokens()];
    const expected = pieces
      .map((piece) => ({
        ...piece,
        holes: holes.filter(({ offset }) => offset >= piece.start && offset < piece.end),
      }))
      .filter((site) => site.holes.length > 0);
    expect([text, simple]).toEqual([text, expected]);
  });
  fc.assert(property, runs(6000, 6000));
  expect(compared).toBeGreaterThan(200);
});
