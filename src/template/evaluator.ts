import { Budget, LIMITS, LimitExceeded } from '../base/limits.js';
import { type Range, isEscaped } from '../base/positions.js';
import { shorten } from '../base/text.js';
import { withCommitAsString } from './commit-hash.js';
import type { Findings } from './findings.js';
import type { ReferenceUse } from './observer.js';
import { isTransform } from './operators.js';
import {
  reportEmpty,
  reportMissing,
  reportMissingInSecret,
  reportRequired,
} from './reference-errors.js';
import { ReferenceResolver } from './reference-resolver.js';
import type { RenderState } from './render-state.js';
import { Scanner, type Source } from './scanner.js';
import { type Binding, type Rules, usableValue } from './scope.js';
import { Collector, DISCARD, type Sink, type Value, newValue, tee } from './sink.js';
import { type Operation, type Reference, type Token, isRequired } from './tokens.js';
import { ValueTransformer } from './value-transformer.js';

/** In a word, a backslash escapes `}` and `/`. In a pattern, the matcher reads backslashes. */
type Context = 'document' | 'word' | 'pattern';

/** A reference that is being substituted. */
interface Call extends ReferenceUse {
  source: Source;
  /** The secret whose value holds this unset name, which must then not be shown. */
  hiddenIn: Binding | undefined;
}

interface Surroundings {
  inComment?: ((offset: number) => boolean) | undefined;
  /** The reference whose operator chose this word. */
  chosenBy?: Call;
}

/** Takes a reference's place after an error. A digit suits every format, so no false problem follows. */
const STAND_IN = '1';

function literalText(text: string, context: Context): string {
  if (context !== 'word' || !text.includes('\\')) return text;
  return text.replace(/\\([\\}/])/g, (pair, char: string) => (char === '\\' ? pair : char));
}

/** Fills the references of one template. */
export class Evaluator {
  /** Where the latest reference starts in the template. */
  at = 0;
  private readonly source: Source;
  private readonly rules: Rules;
  private readonly findings: Findings;

  private readonly budget: Budget;
  private readonly resolver: ReferenceResolver;
  private readonly transformer: ValueTransformer;
  private readonly assigned = new Map<string, Collector>();
  /** Each value is expanded once, so values that double through recursion cost no more. */
  private readonly expanded = new Map<string, Collector>();
  private readonly chain: string[] = [];

  constructor(private readonly template: RenderState) {
    const { scanner, text, findings, rules } = template;
    this.source = { scanner, owner: undefined };
    this.rules = rules;
    this.findings = findings;
    this.budget = Budget.forTemplate(text.length);
    this.resolver = new ReferenceResolver(template, (name) => this.assigned.has(name));
    this.transformer = new ValueTransformer(this.budget, findings);
  }

  /** Call it after the last stretch. */
  finish(): void {
    this.template.observer.onTemplateEnd?.(this.template);
  }

  /** Sends a stretch of the template to `sink`, leaving the references in comments alone. */
  fill(range: Range, sink: Sink, inComment?: (offset: number) => boolean): void {
    this.at = range.start;
    this.walk(this.source, range, 'document', sink, { inComment });
  }

  private walk(
    source: Source,
    { start, end }: Range,
    context: Context,
    sink: Sink,
    { inComment, chosenBy }: Surroundings = {},
  ): void {
    const { scanner } = source;
    const { text } = scanner;
    let copied = start;
    const copyTo = (to: number): void => {
      const literal = literalText(text.slice(copied, to), context);
      sink.text(literal);
      if (chosenBy && (literal !== '' || start === end)) sink.chose?.(literal.length, chosenBy);
    };
    for (let from = start, token; (token = scanner.next(from, end));) {
      // Scanning goes on inside whatever is not ours.
      from = token.kind === 'dollars' ? token.end : token.start + 1;
      const ownDollars = source.owner ? undefined : this.template.hints.ownDollarsAt?.(token.start);
      if (ownDollars) {
        from = ownDollars.end;
        continue;
      }
      if (inComment?.(token.start)) {
        this.mention(token);
        continue;
      }
      if (context === 'pattern' && isEscaped(text, token.start)) continue;
      if (!source.owner) this.at = token.start;
      if (token.kind === 'reference') {
        const binding = this.resolver.resolve(source, token, this.at, sink !== DISCARD);
        if (!binding) continue;
        copyTo(token.start);
        this.substitute(source, token, binding, sink);
        from = copied = token.end;
      } else if (token.kind !== 'dollars') this.resolver.nearMiss(source, token, this.at);
      else {
        const isHalved = this.resolver.isHalved(source, token, end);
        if (!source.owner) {
          this.mention(token);
          this.template.observer.onDollars?.(this.template, token, isHalved);
        }
        if (!isHalved) continue;
        // The text takes the first half of the dollars with it.
        copyTo((token.start + token.end) / 2);
        copied = token.end;
      }
    }
    copyTo(end);
  }

  private mention(token: Token): void {
    const named = token.kind === 'dollars' ? token.before : token;
    if (named) this.findings.mention(named.name);
  }

  private substitute(source: Source, reference: Reference, binding: Binding, sink: Sink): void {
    const { at } = this;
    const { owner } = source;
    const isInSecret = owner !== undefined && (owner.secret || owner.masked);
    const isHidden = isInSecret && binding.value === undefined && !binding.spelledOut;
    const call = { source, reference, binding, at, hiddenIn: isHidden ? owner : undefined };
    const use = isHidden ? undefined : this.findings.use(binding, at, isRequired(reference), false);
    if (use && !owner && reference.operation) use.default ??= this.defaultOf(reference, binding);
    if (sink === DISCARD) return this.skipWords(call);

    const { operation } = reference;
    const value = this.valueOf(call);
    const chooses = operation !== undefined && !isTransform(operation.operator);
    if (!chooses && value?.text === '' && this.rules.onEmpty === 'keep')
      return this.keep(call, 'empty', sink);
    const found = chooses
      ? this.choose(call, operation, value, sink)
      : this.compute(call, value, sink);
    if (use && !found) use.missing = true;
    if (!owner && (found || (!chooses && this.rules.onMissing === 'empty')))
      this.findings.replacements++;
  }

  private defaultOf({ operation }: Reference, { secret }: Binding): string | undefined {
    const { text, hints } = this.template;
    const word = operation && /[-=]$/.test(operation.operator) ? operation.words[0] : undefined;
    if (!word || secret || hints.inline) return undefined;
    return shorten(text.slice(word.start, Math.min(word.end, word.start + 201)), 200);
  }

  /** For `-`, `=`, `?` and `+`, which give the value, the word or nothing. False if it is missing. */
  private choose(
    call: Call,
    { operator, words: [word] }: Operation,
    given: Value | undefined,
    sink: Sink,
  ): boolean {
    const { source, binding, at, hiddenIn } = call;
    if (!given && !source.owner && !operator.endsWith('?'))
      this.template.observer.onDefault?.(this.template, call);
    const value = given?.text === '' && operator.startsWith(':') ? undefined : given;
    if (!word || operator.endsWith('+') !== (value !== undefined)) {
      if (value?.text === '' && operator === '?') reportEmpty(this.template, call);
      if (value) sink.value(withCommitAsString(value, this.template.scope));
      else sink.chose?.(0, call);
      this.skipWords(call);
    } else if (operator.endsWith('?')) {
      const isShown = !source.owner && !this.template.hints.inline;
      const message = !isShown ? '' : source.scanner.text.slice(word.start, word.end);
      if (hiddenIn) reportMissingInSecret(this.template, hiddenIn, at, 'error');
      else reportRequired(this.template, call, message);
      this.standIn(call, sink);
      return false;
    } else {
      const assignment = operator.endsWith('=') ? new Collector(this.budget) : undefined;
      if (source.scanner.next(word.start, word.end)) sink.reached?.(binding.name);
      this.walk(source, word, 'word', assignment ? tee(assignment, sink) : sink, {
        chosenBy: call,
      });
      if (assignment) this.assigned.set(binding.name, assignment);
    }
    return true;
  }

  /** For a reference that needs its value, with any operator or filters. False if it is missing. */
  private compute(call: Call, given: Value | undefined, sink: Sink): boolean {
    const { source, reference, binding, at, hiddenIn } = call;
    const { operation, filters } = reference;
    const { onMissing } = this.rules;
    if (given?.text === '') {
      // `${A:=}` has said that it may be empty.
      const isMeant = this.rules.onEmpty === 'warn' && this.assigned.has(binding.name);
      if (!isMeant) reportEmpty(this.template, call);
    } else if (!given) {
      if (hiddenIn) reportMissingInSecret(this.template, hiddenIn, at);
      else reportMissing(this.template, call);
      this.skipWords(call);
      if (onMissing !== 'empty') {
        if (onMissing === 'error') this.standIn(call, sink);
        else this.keep(call, 'missing', sink);
        return false;
      }
    }
    const value = given ?? newValue('', binding, reference, at);
    // As in bash, no pattern matches a name that is not set.
    if (operation && (given || operation.operator === 'length')) {
      const areOwnWords = !operation.words.some(({ start, end }) =>
        source.scanner.next(start, end),
      );
      const words = this.operands(source, operation, value);
      this.transformer.operate(value, operation.operator, words, areOwnWords);
    }
    filters?.forEach((name, index) => {
      this.transformer.filter(
        value,
        name,
        sink.takesBytes === true && index === filters.length - 1,
      );
    });
    sink.value(withCommitAsString(value, this.template.scope));
    return given !== undefined;
  }

  /** Writes a reference as it is spelt, for want of a value. */
  private keep({ source, reference }: Call, reason: 'missing' | 'empty', sink: Sink): void {
    sink.reached?.(reference.name);
    sink.text(source.scanner.text.slice(reference.start, reference.end));
    sink.kept?.(reason);
  }

  private standIn({ source, reference }: Call, sink: Sink): void {
    sink.text(STAND_IN);
    sink.stoodIn?.(
      STAND_IN.length,
      reference.name,
      source.owner ? undefined : source.scanner.text.slice(reference.start, reference.end),
    );
  }

  /** A secret in an operand makes the result one. */
  private operands(source: Source, { words }: Operation, value: Value): string[] {
    return words.map((word, index) => {
      const collector = new Collector(this.budget);
      this.walk(source, word, index === 0 ? 'pattern' : 'word', collector);
      value.secret ||= collector.secret;
      value.masked ||= collector.masked;
      return collector.result;
    });
  }

  private skipWords({ source, reference: { operation } }: Call): void {
    if (operation) for (const word of operation.words) this.walk(source, word, 'word', DISCARD);
  }

  private valueOf(call: Call): Value | undefined {
    const { binding, reference, at } = call;
    const made = this.assigned.get(binding.name) ?? this.expand(binding, at);
    const text = made ? made.result : usableValue(binding);
    if (text === undefined) return undefined;
    if (binding.value !== undefined) this.template.observer.onValue?.(this.template, call);
    return newValue(text, binding, reference, at, made);
  }

  private expand(binding: Binding, at: number): Collector | undefined {
    const { name, value } = binding;
    if (!this.rules.recursive || !value) return undefined;
    let expansion = this.expanded.get(name);
    if (expansion) return expansion;
    expansion = new Collector(this.budget);
    if (this.chain.includes(name)) {
      const chain = [...this.chain.slice(this.chain.indexOf(name)), name];
      this.findings.report('cycle', at, { name, chain });
      return expansion;
    }
    if (this.chain.push(name) > LIMITS.depth + 1) throw new LimitExceeded('depth');
    const source = {
      scanner: new Scanner(value, this.rules.syntax, this.template.scope),
      owner: binding,
    };
    this.walk(source, { start: 0, end: value.length }, 'document', expansion);
    this.chain.pop();
    this.expanded.set(name, expansion);
    if (binding.masked) this.findings.secretForms.add(expansion.result);
    return expansion;
  }
}
