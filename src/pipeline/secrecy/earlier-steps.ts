import { Buffer } from 'node:buffer';
import type { Range } from '../../base/positions.js';
import { InputError } from '../../diagnostics/diagnostic.js';
import type { FilledFiles } from '../../files/filled.js';
import type { Links } from '../../files/links.js';
import type { NamedPath } from '../../files/named-path.js';
import type { Paths } from '../../files/paths.js';
import type { Settings } from '../../options/settings.js';
import type { HiddenTexts } from '../../report/hidden-texts.js';
import type { Result } from '../writer.js';
import type { SecretForms } from './forms.js';

/** A name behind the opening delimiter of any usual syntax, since the next step may use another. */
const SPELT_NAME = /(?:[$%@#]|\{#? *(?:env +)?|__|<<|\[\[)[A-Za-z_][\w.-]*/g;
/** The same without `$NAME` and `${NAME`, for a step whose own report has those. */
const OTHER_NAME = /(?:\$\$\{?|[%@#]|\{(?<!\$\{)#? *(?:env +)?|__|<<|\[\[)[A-Za-z_][\w.-]*/g;
const OPENER = /^(?:\{#? *(?:env +)?|__|\W+)/;
/** Past these sizes, a name that only another syntax would find is hidden from the next step. */
const MOST_SEARCHED = 1024 * 1024;
const MOST_NAMES = 50_000;

/** What a run learns from the earlier steps of its job, and leaves for the later ones. */
export class EarlierSteps {
  private readonly outputs: NamedPath[] = [];
  private readonly spellings = new Set<string>();

  private readonly realPaths = new Map<string, string>();

  constructor(
    private readonly record: FilledFiles,
    private readonly paths: Paths,
    private readonly links: Links,
    private readonly settings: Settings,
  ) {}

  *watch(results: Iterable<Result>): Generator<Result> {
    for (const result of results) {
      this.note(result);
      yield result;
    }
  }

  /** Whether an earlier step has put values into the file of this name. */
  filled(file: string): boolean {
    return !this.record.isEmpty && this.record.has(this.realPath(file));
  }

  get knowsSecretPaths(): boolean {
    return this.record.knowsSecretPaths;
  }

  hasSecretPath(file: string): boolean {
    return this.knowsSecretPaths && this.record.hasSecretPath(this.realPath(file));
  }

  /** Whether a template spelt this name before any value was in it. */
  knowsName(name: string): boolean {
    return this.record.knowsName(name);
  }

  /**
   * Records a run that has written its files. `names` are those of its report, and `misplaced` the
   * secrets that it hides in paths.
   */
  save(
    names: string[],
    hiddenNames: ReadonlySet<string>,
    forms: SecretForms,
    misplaced: HiddenTexts,
  ): void {
    const { outputs } = this;
    if (outputs.length === 0) return;
    const spelt = [...this.spellings].flatMap((spelling) => {
      const name = spelling.replace(OPENER, '');
      return [name, name.replace(/\W.*/, ''), name.replace(/__\W*$/, '')];
    });
    const secretParts = (text: string): Range[] => [
      ...forms.parts.rangesIn(text),
      ...misplaced.rangesIn(text),
    ];
    const isPublic = (name: string): boolean =>
      !hiddenNames.has(name) &&
      !forms.hasFragment(name) &&
      secretParts(name).length === 0 &&
      !forms.includes(name);
    this.record.add(
      outputs.map(({ name, path }) => ({
        path,
        blanks: secretParts(path),
        isSecret: misplaced.clear(name) !== name,
      })),
      [...new Set([...names, ...spelt])].filter(isPublic),
    );
  }

  private note({ input, output, contents, template = '', content }: Result): void {
    const bytes = this.settings.template ? Buffer.from(template) : contents.bytes;
    if (!Buffer.isBuffer(content)) return;
    this.realPaths.set(input.name, input.path);
    if (!this.record.has(input.path) && this.spellings.size < MOST_NAMES) {
      const { syntax, set } = this.settings;
      const pattern = syntax.dollar === 'shell' && !set ? OTHER_NAME : SPELT_NAME;
      const found = template.slice(0, MOST_SEARCHED).match(pattern);
      if (found) for (const spelling of found) this.spellings.add(spelling);
    }
    if (output && (output.path !== input.path || content !== bytes)) this.outputs.push(output);
  }

  private realPath(file: string): string {
    let path = this.realPaths.get(file);
    if (path !== undefined) return path;
    path = this.paths.absolute(file);
    try {
      path = this.links.follow(path);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    this.realPaths.set(file, path);
    return path;
  }
}
