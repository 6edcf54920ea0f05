import { Evaluator, Lexer, Parser, data } from '@actions/expressions';

const EXPRESSION = /\$\{\{((?:'[^']*'|[^'}])*)\}\}/g;

/**
 * A step with each `${{ … }}` worked out by GitHub's own evaluator. `contexts` has `vars`, `secrets`
 * and so on. As on GitHub, a name that does not exist gives an empty text.
 */
export function evaluated(step, contexts) {
  const context = JSON.parse(JSON.stringify(contexts), data.reviver);
  const valueOf = (_, source) => {
    const parser = new Parser(new Lexer(source).lex().tokens, Object.keys(contexts), []);
    return new Evaluator(parser.parse(), context).evaluate().coerceString();
  };
  return JSON.parse(JSON.stringify(step), (_, value) =>
    typeof value === 'string' ? value.replace(EXPRESSION, valueOf) : value,
  );
}
