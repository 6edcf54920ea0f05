import { Complaints } from './complaints.js';
import { FILTERS } from './filters.js';
import type { Findings } from './findings.js';
import { Budget, LIMITS, LimitExceeded } from './limits.js';
import { isUpperCase } from './names.js';
import { isTransform, transform } from './operators.js';
import { type Range, isEscaped } from './positions.js';
import { InputError } from './problem.js';
import { Scanner } from './scanner.js';
import { type Binding, type Rules, type Scope, usableValue } from './scope.js';
import { Collector, DISCARD, type Sink, type Value } from './sink.js';
import type { Dollars, NearMiss, Operation, Reference, Token } from './tokens.js';

/** The text being read: the template or, with `recursive`, a value. */
interface Source {
  scanner: Scanner;
  /** The variable whose value this is. */
  owner: Binding | undefined;
}

/** In a word, a backslash escapes `}` and `/`. In a pattern, the matcher reads backslashes. */
type Context = 'document' | 'word' | 'pattern';

function isRequired({ operation }: Reference): boolean {
  return operation === undefined || !/^:?[-=+]$/.test(operation.operator);
}

/** Fills the references of one template. */
export class Evaluator {
  /** Where the reference being filled starts in the template. */
  at = 0;
  private readonly template: Source;
  private readonly complain: Complaints;
  private readonly budget: Budget;
  private readonly assigned = new Map<string, Collector>();
  /** Each value is expanded once, so values that double through recursion cost no more. */
  private readonly expanded = new Map<string, Collector>();
  private readonly chain: string[] = [];

  constructor(
    text: string,
    private readonly scope: Scope,
    private readonly rules: Rules,
    private readonly findings: Findings,
  ) {
    this.template = { scanner: new Scanner(text, rules.syntax), owner: undefined };
    this.budget = Budget.forTemplate(text.length);
    this.complain = new Complaints(findings, scope, rules);
  }

  /** Sends a stretch of the template to `sink`, leaving the references in comments alone. */
  fill(range: Range, sink: Sink, inComment?: (offset: number) => boolean): void {
    this.at = range.start;
    this.walk(this.template, range, 'document', sink, inComment);
  }

  private walk(
    source: Source,
    { start, end }: Range,
    context: Context,
    sink: Sink,
    inComment?: (offset: number) => boolean,
  ): void {
    const { scanner } = source;
    const { text } = scanner;
    let copied = start;
    for (let from = start, token; (token = scanner.next(from, end));) {
      // Scanning goes on inside whatever is not ours.
      from = token.kind === 'dollars' ? token.end : token.start + 1;
      if (inComment?.(token.start)) continue;
      if (context === 'pattern' && isEscaped(text, token.start)) continue;
      if (!source.owner) this.at = token.start;
      const binding = this.claim(source, token, end);
      if (!binding) continue;
      sink.text(authorsText(text.slice(copied, token.start), context));
      if (binding === 'escape') sink.text('$'.repeat((token.end - token.start) / 2));
      else this.substitute(source, token as Reference, binding, sink);
      from = copied = token.end;
    }
    sink.text(authorsText(text.slice(copied, end), context));
  }

  /** Decides whether a token is ours to replace, and reports one that is not. */
  private claim(source: Source, token: Token, end: number): Binding | 'escape' | undefined {
    if (token.kind === 'dollars') return this.isEscape(source, token, end) ? 'escape' : undefined;
    const binding = this.scope.lookup(token.name);
    if (token.kind !== 'reference') return this.nearMiss(source, token, binding);
    const unknownFilter = token.filters?.find((filter) => !FILTERS.has(filter));
    if (unknownFilter !== undefined && !this.isKnown(binding)) return undefined;
    const foreign = this.isForeign(token, binding);
    if (binding.access === 'allowed' && !foreign && unknownFilter === undefined) return binding;
    // Inside a value, a name that nobody has set or listed is only a piece of that value.
    if (source.owner && !this.isKnown(binding)) return undefined;
    this.findings.use(binding, this.at, isRequired(token), foreign);
    if (foreign) return undefined;
    if (binding.access === 'unlisted') this.complain.unlisted(binding, this.at);
    else if (binding.access === 'blocked') this.complain.blocked(binding, this.at);
    else this.complain.unknownFilter(token.name, this.at, source.owner ? undefined : unknownFilter);
    return undefined;
  }

  private isEscape({ scanner }: Source, token: Dollars, end: number): boolean {
    if (this.rules.syntax.doubleDollar || (token.beforeBrace && !this.scope.restricted))
      return true;
    const next = token.before ?? scanner.next(token.end, end);
    if (next?.kind !== 'reference' || next.start > token.end) return false;
    const binding = this.scope.lookup(next.name);
    return binding.access !== 'unlisted' && !this.isForeign(next, binding);
  }

  private nearMiss(source: Source, token: NearMiss, binding: Binding): undefined {
    if (token.kind === 'too-deep') throw new LimitExceeded('depth');
    if (binding.access === 'unlisted' || !this.isKnown(binding)) return undefined;
    if (token.kind === 'unclosed') this.complain.unclosed(token.name, this.at);
    else if (binding.value !== undefined && !source.owner) {
      const digits = source.scanner.text.slice(token.start + token.name.length + 3, token.end - 1);
      this.complain.springDefault(token.name, this.at, digits);
    }
    return undefined;
  }

  private isKnown({ name, value, listed }: Binding): boolean {
    return value !== undefined || listed || this.assigned.has(name);
  }

  /** A bare name such as nginx's `$host`. */
  private isForeign({ bare, name }: Reference, binding: Binding): boolean {
    if (!bare || binding.value !== undefined || binding.spelledOut) return false;
    if (this.rules.onMissing === 'empty' && binding.access === 'allowed') return false;
    return !isUpperCase(name) && !this.assigned.has(name);
  }

  private substitute(source: Source, reference: Reference, binding: Binding, sink: Sink): void {
    const { operation } = reference;
    const { at } = this;
    const holder = this.holdsSecretly(source, binding);
    const use = holder ? undefined : this.findings.use(binding, at, isRequired(reference), false);
    if (sink === DISCARD) return this.skipWords(source, operation);

    const value = this.valueOf(binding, at);
    if (operation && !isTransform(operation.operator)) {
      const { operator } = operation;
      const present = value !== undefined && (value.text !== '' || !operator.startsWith(':'));
      if (operator.endsWith('?') && !present) {
        if (use) use.missing = true;
        const [word] = operation.words;
        const message = source.owner ? '' : source.scanner.text.slice(word?.start, word?.end);
        if (holder) this.complain.missingInSecret(holder.name, at, 'error');
        else this.complain.demanded(binding, at, message);
        return;
      }
      if (operator.endsWith('?') && value?.text === '') this.complain.empty(binding, at);
      this.choose(source, binding, operation, present ? value : undefined, at, sink);
    } else {
      if (value === undefined) {
        if (use) use.missing = true;
        if (holder) this.complain.missingInSecret(holder.name, at);
        else this.complain.missing(binding, at);
        if (this.rules.onMissing !== 'empty') {
          this.skipWords(source, operation);
          // After an error, a digit suits every format, so that only real problems follow.
          const kept = source.scanner.text.slice(reference.start, reference.end);
          return sink.text(this.rules.onMissing === 'error' ? '1' : kept);
        }
      } else if (value.text === '') this.complain.empty(binding, at);
      sink.value(this.compute(source, reference, value, binding, at));
    }
    if (!source.owner) this.findings.replacements++;
  }

  /** The secret whose value holds this unset name, which must then not be shown. */
  private holdsSecretly({ owner }: Source, binding: Binding): Binding | undefined {
    return owner?.secret && binding.value === undefined && !binding.spelledOut ? owner : undefined;
  }

  /** For `-`, `=`, `?` and `+`, which give the value, the word or nothing. */
  private choose(
    source: Source,
    binding: Binding,
    operation: Operation,
    value: Value | undefined,
    at: number,
    sink: Sink,
  ): void {
    const [word] = operation.words;
    const takesWord = operation.operator.endsWith('+') === (value !== undefined);
    if (!takesWord || !word) {
      if (value) sink.value(value);
      return this.skipWords(source, operation);
    }
    if (!operation.operator.endsWith('=')) return this.walk(source, word, 'word', sink);
    const assignment = new Collector(this.budget);
    this.walk(source, word, 'word', tee(sink, assignment));
    this.assigned.set(binding.name, assignment);
    this.at = at;
  }

  private skipWords(source: Source, operation: Operation | undefined): void {
    if (!operation) return;
    for (const word of operation.words) this.walk(source, word, 'word', DISCARD);
  }

  private valueOf(binding: Binding, at: number): Value | undefined {
    const made = this.assigned.get(binding.name) ?? this.expand(binding);
    const text = made ? made.result : usableValue(binding);
    if (text === undefined) return undefined;
    if (!made) this.complain.filledFromMachine(binding, at);
    return newValue(text, binding, at, binding.secret || made?.secret === true);
  }

  private expand(binding: Binding): Collector | undefined {
    const { name, value } = binding;
    if (!this.rules.recursive || !value) return undefined;
    let expansion = this.expanded.get(name);
    if (expansion) return expansion;
    expansion = new Collector(this.budget);
    if (this.chain.includes(name)) {
      this.complain.cycle([...this.chain.slice(this.chain.indexOf(name)), name], this.at);
      return expansion;
    }
    if (this.chain.push(name) > LIMITS.depth + 1) throw new LimitExceeded('depth');
    const source = { scanner: new Scanner(value, this.rules.syntax), owner: binding };
    this.walk(source, { start: 0, end: value.length }, 'document', expansion);
    this.chain.pop();
    this.expanded.set(name, expansion);
    if (binding.secret) this.findings.secretForms.add(expansion.result);
    return expansion;
  }

  /** Applies a reference's operator or filters. As in bash, no pattern matches an unset name. */
  private compute(
    source: Source,
    { operation, filters }: Reference,
    given: Value | undefined,
    binding: Binding,
    at: number,
  ): Value {
    const value = given ?? newValue('', binding, at, false);
    if (operation && (given || operation.operator === 'length')) {
      this.operate(source, operation, value);
    } else this.skipWords(source, operation);
    if (filters) for (const name of filters) this.filter(name, value);
    return value;
  }

  private operate(source: Source, { operator, words }: Operation, value: Value): void {
    const texts = words.map((word, index) => {
      const collector = new Collector(this.budget);
      this.walk(source, word, index === 0 ? 'pattern' : 'word', collector);
      value.secret ||= collector.secret;
      return collector.result;
    });
    try {
      this.change(value, transform(operator, value.text, texts, this.budget));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.complain.badOperation(value.name, value.at, error.message);
    }
    if (operator === ':' && value.mode === 'plain') value.mode = 'string';
  }

  private filter(name: string, value: Value): void {
    const filter = FILTERS.get(name);
    if (!filter) return;
    this.budget.spend(value.text.length * 6);
    this.change(value, filter.apply(value.text));
    if (value.mode !== 'raw') value.mode = filter.raw ? 'raw' : 'string';
    value.indent ||= filter.indent === true;
  }

  private change(value: Value, text: string): void {
    value.text = text;
    if (value.secret) this.findings.secretForms.add(text);
  }
}

function newValue(text: string, { name, raw }: Binding, at: number, secret: boolean): Value {
  const mode = raw ? 'raw' : secret ? 'string' : 'plain';
  return { text, name, at, secret, mode, indent: false };
}

function authorsText(text: string, context: Context): string {
  if (context !== 'word' || !text.includes('\\')) return text;
  return text.replace(/\\([\\}/])/g, (pair, char: string) => (char === '\\' ? pair : char));
}

function tee(first: Sink, second: Sink): Sink {
  return {
    text(text) {
      second.text(text);
      first.text(text);
    },
    value(value) {
      second.value(value);
      first.value(value);
    },
  };
}
