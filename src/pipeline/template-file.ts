import { LIMITS, limitMessage } from '../base/limits.js';
import { InputError } from '../base/problem.js';
import type { Target } from '../escaping/format.js';
import { type Origin, type Rendered, asLimit, renderText } from '../escaping/render.js';
import { codecFor, decode } from '../files/encoding.js';
import { Paths } from '../files/paths.js';
import type { Contents } from '../files/read.js';
import { sniff } from '../files/sniff.js';
import type { Settings } from '../options/settings.js';
import { Evaluator } from '../template/evaluator.js';
import { Findings } from '../template/findings.js';
import { Reading } from '../template/reading.js';
import { Scanner } from '../template/scanner.js';
import type { Rules, Scope } from '../template/scope.js';
import type { Sink } from '../template/sink.js';
import { PLAIN_TEXT } from '../template/surroundings.js';
import { targetChooser } from './targets.js';

export interface Filled {
  target: Target;
  /** The text in which the findings have their places. */
  template: string;
  findings: Findings;
  /** The variables that went into it, where those are not the ones that it references. */
  names?: string[] | undefined;
  encode(): Buffer;
}

/** Gives a text its format, and makes its result. */
export interface Filler {
  choose(text: string): Target;
  fill(text: string, origin: Origin): Rendered & { names?: string[] };
}

function limited(result: Buffer): Buffer {
  if (result.length > LIMITS.resultBytes) throw new InputError(limitMessage('resultBytes'));
  return result;
}

/** Decodes and fills one file's contents. Gives undefined for a binary file. */
export function fillContents(
  { bytes, tooLarge }: Contents,
  encoding: string,
  filler: Filler,
): Filled | undefined {
  if (tooLarge) {
    if (sniff(bytes).encoding === 'binary') return undefined;
    throw new InputError(limitMessage('templateBytes'));
  }
  const decoded = decode(bytes, encoding);
  if (!decoded) return undefined;
  const { text: template, objection, isMarked } = decoded;
  const target = filler.choose(template);
  const knowsEncoding = isMarked || encoding !== 'auto';
  const { text, findings, names } = filler.fill(template, { target, objection, knowsEncoding });
  const encode = (): Buffer => limited(text === template ? bytes : decoded.encode(text));
  return { target, template, findings, names, encode };
}

/** A template that is one reference is the file itself, so nothing is escaped. */
function fillWhole(
  text: string,
  scope: Scope,
  rules: Rules,
): Rendered & { bytes: Buffer | undefined } {
  const findings = new Findings();
  const evaluator = new Evaluator(
    new Reading(text, scope, rules, findings, { ...PLAIN_TEXT, inline: true }),
  );
  const result = { text: '', findings, bytes: undefined as Buffer | undefined };
  const sink: Sink = {
    takesBytes: true,
    text: (part) => (result.text += part),
    value: (value) => {
      result.text += value.text;
      result.bytes = value.reference?.start === 0 ? value.bytes : undefined;
    },
  };
  try {
    evaluator.fill({ start: 0, end: text.length }, sink);
  } catch (error) {
    findings.stop(evaluator.at, asLimit(error).message);
  }
  return result;
}

/** Fills the text of the `template` option. */
export function fillInline(
  template: string,
  scope: Scope,
  settings: Settings,
  target: Target,
): Filled {
  const { encode, objection } = codecFor(template, settings.encoding);
  const text = template.replace(/\r?\n$/, '');
  const only = new Scanner(text, settings.syntax, scope).next(0, text.length);
  if (only?.kind === 'reference' && only.start === 0 && only.end === text.length) {
    const whole = fillWhole(text, scope, settings);
    const encodeWhole = (): Buffer => {
      const reason = whole.bytes ? undefined : objection(whole.text);
      if (reason !== undefined) throw new InputError(`${only.name} ${reason}`);
      return limited(whole.bytes ?? encode(whole.text));
    };
    return {
      target: { ...target, format: undefined },
      template,
      findings: whole.findings,
      encode: encodeWhole,
    };
  }
  const reason = objection(template);
  if (reason !== undefined) throw new InputError(`The template ${reason}`);
  const origin = { target, objection, knowsEncoding: settings.encoding !== 'auto', inline: true };
  const rendered = renderText(template, scope, settings, origin);
  return {
    target,
    template,
    findings: rendered.findings,
    encode: () => limited(encode(rendered.text)),
  };
}

/** The names that another version of a template references. `paths` are its output and its own. */
export function namesIn(
  bytes: Buffer,
  paths: string[],
  scope: Scope,
  settings: Settings,
): string[] {
  const choose = targetChooser(settings.escape, new Paths(settings.workingDirectory));
  const filled = fillContents({ bytes, tooLarge: false, stats: undefined }, settings.encoding, {
    choose: (text) => choose(paths, text),
    fill: (text, origin) => renderText(text, scope, settings, origin),
  });
  return filled?.findings.names() ?? [];
}
