import { isUtf8 } from 'node:buffer';
import { LIMITS } from '../base/limits.js';
import { plural } from '../base/text.js';
import { inputError } from '../diagnostics/diagnostic.js';
import type { FormatChoice } from '../escaping/format.js';
import {
  type FileContext,
  type Rendered,
  limitDiagnostic,
  renderText,
} from '../escaping/render.js';
import { codecFor, decode } from '../files/encoding.js';
import { Paths } from '../files/paths.js';
import type { Contents } from '../files/read.js';
import { sniff } from '../files/sniff.js';
import type { Settings } from '../options/settings.js';
import { Evaluator } from '../template/evaluator.js';
import { NO_HINTS } from '../template/file-hints.js';
import { Findings } from '../template/findings.js';
import { type RenderSetup, RenderState } from '../template/render-state.js';
import { Scanner } from '../template/scanner.js';
import type { Scope } from '../template/scope.js';
import type { Sink } from '../template/sink.js';
import { formatChooser } from './format-chooser.js';

export interface Filled extends Rendered {
  target: FormatChoice;
  /** The text in which the findings have their places. */
  template: string;
  /** The variables that went into it, where those are not the ones that it references. */
  names?: string[] | undefined;
  encode(): Buffer;
}

/** Gives a text its format, and makes its result. */
export interface Filler {
  choose(text: string): FormatChoice;
  fill(text: string, origin: FileContext): Rendered & { names?: string[] };
  tracksValues?: boolean;
}

function limited(result: Buffer): Buffer {
  if (result.length > LIMITS.resultBytes) throw inputError('limit', { limit: 'resultBytes' });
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
    throw inputError('limit', { limit: 'templateBytes' });
  }
  const decoded = decode(bytes, encoding);
  if (!decoded) return undefined;
  const { text: template, cannotEncode, isMarked } = decoded;
  const target = filler.choose(template);
  const knowsEncoding = isMarked || encoding !== 'auto';
  const { text, findings, names } = filler.fill(template, {
    target,
    cannotEncode,
    knowsEncoding,
    tracksValues: filler.tracksValues,
  });
  const encode = (): Buffer => limited(text === template ? bytes : decoded.encode(text));
  return { target, template, text, findings, names, encode };
}

/** A template that is one reference is the file itself, so nothing is escaped. */
function fillWhole(state: RenderState, name: string): Rendered & { bytes: Buffer | undefined } {
  const { text, findings, scope } = state;
  const evaluator = new Evaluator(state);
  const binding = scope.lookup(name);
  let secret = binding.secret || binding.masked;
  let isMissing = false;
  const result = { text: '', findings, bytes: undefined as Buffer | undefined };
  const sink: Sink = {
    takesBytes: true,
    text: (part) => (result.text += part),
    value: (value) => {
      result.text += value.text;
      result.bytes = value.reference?.start === 0 ? value.bytes : undefined;
      secret ||= value.secret || value.masked;
    },
    stoodIn: () => (isMissing = true),
    kept: () => (isMissing = true),
  };
  try {
    evaluator.fill({ start: 0, end: text.length }, sink);
  } catch (error) {
    findings.stop(evaluator.at, limitDiagnostic(error));
  }
  const { bytes } = result;
  const isBinary = !secret && bytes !== undefined && !isUtf8(bytes);
  const standsInFor = isMissing ? text : isBinary ? `(${plural(bytes.length, 'byte')})` : undefined;
  if (isMissing || findings.replacements > 0)
    findings.written.push({ start: 0, end: result.text.length, name, secret, standsInFor });
  return result;
}

interface InlineOptions extends Pick<FileContext, 'target' | 'tracksValues'> {
  encoding: string;
  /** Gets a template that is one reference. No check looks at such a template as a whole. */
  onWhole: ((template: RenderState) => void) | undefined;
}

/** Fills the text of the `template` option. */
export function fillInline(
  template: string,
  setup: RenderSetup,
  { encoding, target, tracksValues, onWhole }: InlineOptions,
): Filled {
  const { encode, cannotEncode } = codecFor(template, encoding);
  const text = template.replace(/\r?\n$/, '');
  const only = new Scanner(text, setup.rules.syntax, setup.scope).next(0, text.length);
  if (only?.kind === 'reference' && only.start === 0 && only.end === text.length) {
    const state = new RenderState(text, setup, new Findings(), { ...NO_HINTS, inline: true });
    const whole = fillWhole(state, only.name);
    onWhole?.(state);
    const encodeWhole = (): Buffer => {
      const reason = whole.bytes ? undefined : cannotEncode(whole.text);
      if (reason !== undefined) throw inputError('cannot-encode', { name: only.name, ...reason });
      return limited(whole.bytes ?? encode(whole.text));
    };
    return {
      target: { ...target, format: undefined },
      template,
      text: whole.text,
      findings: whole.findings,
      encode: encodeWhole,
    };
  }
  const reason = cannotEncode(template);
  if (reason !== undefined) throw inputError('cannot-encode', reason);
  const origin = {
    target,
    cannotEncode,
    knowsEncoding: encoding !== 'auto',
    file: 'template',
    inline: true,
    tracksValues,
  };
  const rendered = renderText(template, setup, origin);
  return {
    target,
    template,
    ...rendered,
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
  const choose = formatChooser(settings.escape, new Paths(settings.workingDirectory));
  const filled = fillContents({ bytes, tooLarge: false, stats: undefined }, settings.encoding, {
    choose: (text) => choose(paths, text),
    fill: (text, origin) => renderText(text, { scope, rules: settings, observer: {} }, origin),
  });
  return filled?.findings.names() ?? [];
}
