#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
var __webpack_exports__ = {};

;// CONCATENATED MODULE: ./build/base/limits.js
const MIB = 1024 * 1024;
const LIMITS = {
    templateBytes: 128 * MIB,
    resultBytes: 256 * MIB,
    yamlDocument: 16 * MIB,
    valuesFile: 16 * MIB,
    depth: 64,
    files: 100_000,
    globAlternatives: 4096,
    names: 250_000,
    valuesToEscape: 8_000_000,
    escapedValue: 16 * MIB,
    operatorSteps: 256 * MIB,
};
/** Ends the work on one template. Whoever started that work reports it. */
class LimitExceeded extends Error {
    limit;
    constructor(limit) {
        super(limit);
        this.limit = limit;
    }
}
/** Counts work that the template's size does not bound, such as matching in a doubled value. */
class Budget {
    left;
    constructor(left) {
        this.left = left;
    }
    /** A long template may do more, as long as that is in line with its length. */
    static forTemplate(length) {
        return new Budget(LIMITS.operatorSteps + 32 * length);
    }
    spend(steps) {
        this.left -= steps;
        if (this.left < 0 || steps > LIMITS.operatorSteps)
            throw new LimitExceeded('operatorSteps');
    }
}

;// CONCATENATED MODULE: ./build/base/positions.js
const LOW_SURROGATE = /[\udc00-\udfff]/;
/** Turns offsets into lines and columns, in linear time when they come in ascending order. */
class Locator {
    text;
    offset = 0;
    line = 1;
    column = 1;
    nextBreak;
    lineBreak;
    hasPairs;
    constructor(text) {
        this.text = text;
        this.lineBreak = text.includes('\n') ? '\n' : '\r';
        this.nextBreak = text.indexOf(this.lineBreak);
        this.hasPairs = LOW_SURROGATE.test(text);
    }
    locate(offset) {
        if (offset < this.offset)
            this.moveToLine(1, 0);
        while (this.nextBreak !== -1 && this.nextBreak < offset) {
            this.moveToLine(this.line + 1, this.nextBreak + 1);
        }
        this.column += offset - this.offset;
        if (this.hasPairs) {
            for (let at = this.offset; at < offset; at++) {
                if ((this.text.codePointAt(at) ?? 0) > 0xffff)
                    this.column--;
            }
        }
        this.offset = offset;
        return { line: this.line, column: this.column };
    }
    moveToLine(line, start) {
        this.line = line;
        this.column = 1;
        this.offset = start;
        this.nextBreak = this.text.indexOf(this.lineBreak, start);
    }
}
const LINE_BREAK = /[\r\n]/g;
/** The offset of the line break that ends the line at `from`, or the end of the text. */
function lineEnd(text, from) {
    LINE_BREAK.lastIndex = from;
    return LINE_BREAK.test(text) ? LINE_BREAK.lastIndex - 1 : text.length;
}
function lineStart(text, offset) {
    return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}
/** The line break that a text uses, judged by its first one. */
function lineBreakOf(text) {
    return text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
}
/** Whether an odd number of backslashes stands right before `offset`. */
function isEscaped(text, offset) {
    let start = offset;
    while (text[start - 1] === '\\')
        start--;
    return (offset - start) % 2 === 1;
}
/** The one of some ranges, in order and apart, that holds an offset. */
function rangeAt(ranges, offset) {
    let low = 0;
    let high = ranges.length;
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((ranges[middle]?.end ?? 0) <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    const range = ranges[low];
    return range && range.start <= offset ? range : undefined;
}

;// CONCATENATED MODULE: ./build/template/braces.js


/** Matches braces within a line. A backslash takes a brace out of the count. */
class Braces {
    text;
    from = 0;
    to = 0;
    unclosed;
    constructor(text) {
        this.text = text;
    }
    /** One backward pass answers for every brace on the line, however many are unclosed. */
    isClosed(open) {
        if (open < this.from || open >= this.to)
            this.readLine(open);
        return this.unclosed?.[open - this.from] !== 1;
    }
    /** The partner of a closed brace, or undefined where references nest too deeply inside. */
    closeOf(open) {
        const { text } = this;
        const referenceDepths = [];
        let depth = 0;
        for (let at = open; at < text.length; at++) {
            const char = text[at];
            if (char === '\\')
                at++;
            else if (char === '{') {
                if (text[at - 1] === '$' && referenceDepths.push(depth) > LIMITS.depth)
                    return undefined;
                depth++;
            }
            else if (char === '}') {
                if (--depth === 0)
                    return at;
                if (referenceDepths.at(-1) === depth)
                    referenceDepths.pop();
            }
        }
        return undefined;
    }
    /** The first `/` that is neither escaped nor inside braces, or `to`. */
    slashIn(from, to) {
        let depth = 0;
        for (let at = from; at < to; at++) {
            const char = this.text[at];
            if (char === '\\')
                at++;
            else if (char === '{')
                depth++;
            else if (char === '}')
                depth--;
            else if (char === '/' && depth === 0)
                return at;
        }
        return to;
    }
    readLine(from) {
        const { text } = this;
        this.from = from;
        this.to = lineEnd(text, from);
        this.unclosed = undefined;
        let closers = 0;
        for (let at = this.to - 1; at >= from; at--) {
            const char = text[at];
            if ((char !== '{' && char !== '}') || isEscaped(text, at))
                continue;
            if (char === '}')
                closers++;
            else if (closers > 0)
                closers--;
            else
                (this.unclosed ??= new Uint8Array(this.to - from))[at - from] = 1;
        }
    }
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./build/template/bad-value.js
/** A filter or an operator cannot take a value. */
class BadValue extends Error {
    reason;
    constructor(reason) {
        super(reason);
        this.reason = reason;
    }
}

;// CONCATENATED MODULE: ./build/template/filters.js



function urlencode(value) {
    return encodeURIComponent(value.toWellFormed()).replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
}
const sha256 = (value) => (0,external_node_crypto_namespaceObject.createHash)('sha256').update(value).digest('hex');
/** Node's own decoder passes over whatever it does not know. */
function fromBase64(value) {
    const [, digits, padding] = /^([\w+/-]*)(={0,2})$/.exec(value.replace(/\s+/g, '')) ?? [];
    const rest = (digits?.length ?? 1) % 4;
    if (rest === 1 || (padding && rest + padding.length !== 4)) {
        throw new BadValue('not-base64');
    }
    return Buffer.from(digits ?? '', 'base64');
}
function textFromBase64(value) {
    const bytes = fromBase64(value);
    if ((0,external_node_buffer_namespaceObject.isUtf8)(bytes))
        return bytes.toString();
    throw new BadValue('not-text');
}
/** JSON's numbers, which YAML and TOML read too. With a leading zero, readers would disagree. */
function asNumber(value) {
    if (/^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/.test(value))
        return value;
    throw new BadValue('not-number');
}
/** A DNS label, as GitLab makes `CI_COMMIT_REF_SLUG`. */
function slug(value) {
    const label = value.toLowerCase().replace(/[^a-z\d]/gu, '-');
    return label.slice(0, 63).replace(/^-+|-+$/g, '');
}
const FILTERS = new Map([
    ['base64', { apply: (value) => Buffer.from(value).toString('base64') }],
    ['base64decode', { apply: textFromBase64, bytes: fromBase64, trims: true }],
    ['sha256', { apply: sha256 }],
    ['urlencode', { apply: urlencode }],
    ['json', { apply: (value) => JSON.stringify(value).slice(1, -1) }],
    ['trim', { apply: (value) => value.trim(), trims: true }],
    ['upper', { apply: (value) => value.toUpperCase() }],
    ['lower', { apply: (value) => value.toLowerCase() }],
    ['slug', { apply: slug, trims: true }],
    ['string', { apply: (value) => value, type: 'string' }],
    ['number', { apply: asNumber, type: 'number' }],
    ['raw', { apply: (value) => value, raw: true }],
    ['indent', { apply: (value) => value, raw: true, indent: true }],
]);

;// CONCATENATED MODULE: ./build/template/final-filters.js


/**
 * The filters at the end of an operator's text, such as `|lower` in `${REPO%.git|lower}`. A bar is
 * text if it is escaped, or if no filter's name follows it.
 */
function finalFilters(text, from, to) {
    const names = [];
    let start = to;
    for (const part of text.slice(from, to).split('|').slice(1).reverse()) {
        const bar = start - part.length - 1;
        if (!FILTERS.has(part.trim()) || isEscaped(text, bar))
            break;
        names.push(part.trim());
        start = bar;
    }
    if (names.length === 0)
        return undefined;
    // `${V%.git | lower}` has a space on both sides of its bar. `${V//-/ |upper}` writes a space.
    const isPadded = start > from && text.startsWith(' | ', start - 1);
    return { start: isPadded ? start - 1 : start, names: names.reverse() };
}

;// CONCATENATED MODULE: ./build/template/names.js
/** Whether a character code, or a byte, may start a name: `[A-Za-z_]`. */
function startsName(code) {
    return (code >= 65 && code <= 90) || (code >= 97 && code <= 122) || code === 95;
}
function continuesName(code) {
    return startsName(code) || (code >= 48 && code <= 57);
}
/** The end of the name at `start`, or `start` where there is none. */
function nameEnd(text, start) {
    if (!startsName(text.charCodeAt(start)))
        return start;
    let end = start + 1;
    while (continuesName(text.charCodeAt(end)))
        end++;
    return end;
}
function isUpperCase(name) {
    return /[A-Z]/.test(name) && !/[a-z]/.test(name);
}
/** Equal for names that differ only in case and in their separators. */
function looseForm(name) {
    return name.toUpperCase().replace(/__|[.:-]/g, '_');
}
/** The arguments with which a message offers a close name. */
function suggesting(name, suggestion) {
    if (suggestion === undefined)
        return {};
    return { suggestion, matchesLoosely: looseForm(name) === looseForm(suggestion) };
}

;// CONCATENATED MODULE: ./build/base/text.js
/** Keeps quoted text short enough for a message or a table cell. */
function shorten(text, length) {
    return text.length <= length ? text : `${text.slice(0, length - 1).toWellFormed()}…`;
}
// Unicode's tables take milliseconds to load, which a run on one file would notice. So numbers are
// not formatted by `toLocaleString`, and expressions with `\p` are built at their first use.
function withCommas(number) {
    return String(number).replace(/\B(?=(?:\d{3})+$)/g, ',');
}
function plural(count, noun) {
    return `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;
}
function unicodeTest(source) {
    let expression;
    return (text) => (expression ??= new RegExp(source, 'u')).test(text);
}
/** A text as the source of a regular expression that matches it. */
function literally(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

;// CONCATENATED MODULE: ./build/base/pattern.js

const CLASSES = new Map([
    ['alnum', unicodeTest('[\\p{Alphabetic}\\p{Nd}]')],
    ['alpha', unicodeTest('\\p{Alphabetic}')],
    ['ascii', unicodeTest('\\p{ASCII}')],
    ['blank', unicodeTest('[\\t\\p{Zs}]')],
    ['cntrl', unicodeTest('\\p{Cc}')],
    ['digit', unicodeTest('\\d')],
    ['graph', unicodeTest('[^\\p{Cc}\\s]')],
    ['lower', unicodeTest('\\p{Lowercase}')],
    ['print', unicodeTest('\\P{Cc}')],
    ['punct', unicodeTest('[\\p{P}\\p{S}]')],
    ['space', unicodeTest('\\s')],
    ['upper', unicodeTest('\\p{Uppercase}')],
    ['word', unicodeTest('[\\p{Alphabetic}\\p{Nd}_]')],
    ['xdigit', unicodeTest('[\\da-fA-F]')],
]);
/** A text that is indexed by character. Splitting is needed only where it has astral ones. */
function pattern_characters(text, budget) {
    if (!/[\ud800-\udbff]/.test(text))
        return text;
    budget.spend(text.length * 16);
    return Array.from(text);
}
function slice(chars, start, end) {
    return typeof chars === 'string' ? chars.slice(start, end) : chars.slice(start, end).join('');
}
const code = (char) => char?.codePointAt(0) ?? -1;
/** Reads the bracket expression at `open`. An unclosed `[` is an ordinary character. */
function bracket(chars, open, budget) {
    const negated = chars[open + 1] === '!' || chars[open + 1] === '^';
    const first = open + (negated ? 2 : 1);
    const tests = [];
    for (let at = first; at < chars.length; at++) {
        budget.spend(32);
        if (chars[at] === ']' && at > first) {
            const atom = (char) => {
                budget.spend(tests.length);
                return tests.some((test) => test(char)) !== negated;
            };
            return { atom, close: at };
        }
        const named = chars[at] === '[' && /^\[:(\w+):\]/.exec(slice(chars, at, at + 10));
        if (named) {
            tests.push((char) => CLASSES.get(named[1] ?? '')?.(char) ?? false);
            at += named[0].length - 1;
            continue;
        }
        const low = code(chars[chars[at] === '\\' ? ++at : at]);
        let high = low;
        if (chars[at + 1] === '-' && at + 2 < chars.length && chars[at + 2] !== ']') {
            at += chars[at + 2] === '\\' ? 3 : 2;
            high = code(chars[at]);
        }
        tests.push((char) => code(char) >= low && code(char) <= high);
    }
    return undefined;
}
/**
 * A shell pattern, kept as the fixed-length segments between its stars. Each segment takes its
 * nearest place, so matching never backtracks, however many stars there are.
 */
class Pattern {
    budget;
    head = [];
    middle = [];
    /** What follows the last star, if there is a star. */
    tail;
    constructor(source, budget) {
        this.budget = budget;
        budget.spend(source.length * 16);
        const chars = pattern_characters(source, budget);
        let segment = this.head;
        for (let at = 0; at < chars.length; at++) {
            const char = chars[at] ?? '';
            const set = char === '[' ? bracket(chars, at, budget) : undefined;
            if (set) {
                segment.push(set.atom);
                at = set.close;
            }
            else if (char === '*')
                this.middle.push((segment = []));
            else if (char === '?')
                segment.push(() => true);
            else
                segment.push(char === '\\' ? (chars[++at] ?? char) : char);
        }
        this.tail = this.middle.pop();
    }
    matches(text) {
        const chars = pattern_characters(text, this.budget);
        return this.endFrom(chars, 0, true) === chars.length;
    }
    /** Where a match that begins at `start` ends, or -1. */
    endFrom(chars, start, longest) {
        if (!this.fits(this.head, chars, start))
            return -1;
        let at = start + this.head.length;
        if (!this.tail)
            return at;
        for (const segment of this.middle) {
            at = this.search(segment, chars, at, chars.length, false);
            if (at === -1)
                return -1;
            at += segment.length;
        }
        at = this.search(this.tail, chars, at, chars.length, longest);
        return at === -1 ? -1 : at + this.tail.length;
    }
    /** Where a match that reaches the end of the text begins, or -1. */
    startOfSuffix(chars, longest) {
        const last = this.tail ?? this.head;
        let at = chars.length - last.length;
        if (!this.fits(last, chars, at))
            return -1;
        if (!this.tail)
            return at;
        for (const segment of this.middle.toReversed()) {
            at = this.search(segment, chars, 0, at, true);
            if (at === -1)
                return -1;
        }
        return this.search(this.head, chars, 0, at, !longest);
    }
    /** The leftmost, longest match from `from` on. If the first start fails, later ones do too. */
    find(chars, from) {
        const start = this.search(this.head, chars, from, chars.length, false);
        const end = start === -1 ? -1 : this.endFrom(chars, start, true);
        return end === -1 ? undefined : [start, end];
    }
    search(atoms, chars, from, to, last) {
        const latest = to - atoms.length;
        for (let at = last ? latest : from; at >= from && at <= latest; at += last ? -1 : 1) {
            if (this.fits(atoms, chars, at))
                return at;
        }
        return -1;
    }
    fits(atoms, chars, at) {
        if (at < 0 || at + atoms.length > chars.length)
            return false;
        let matched = 0;
        for (const atom of atoms) {
            const char = chars[at + matched] ?? '';
            if (typeof atom === 'string' ? atom !== char : !atom(char))
                break;
            matched++;
        }
        this.budget.spend(2 * matched + 2);
        return matched === atoms.length;
    }
}

;// CONCATENATED MODULE: ./build/template/operators.js



function trimStart(longest) {
    return (value, [pattern = ''], budget) => slice(value, Math.max(0, new Pattern(pattern, budget).endFrom(value, 0, longest)));
}
function replaceEnd(longest) {
    return (value, [pattern = '', replacement = ''], budget) => {
        const start = new Pattern(pattern, budget).startOfSuffix(value, longest);
        return start === -1 ? slice(value, 0) : slice(value, 0, start) + replacement;
    };
}
const replaceStart = (value, [pattern = '', replacement = ''], budget) => {
    const end = new Pattern(pattern, budget).endFrom(value, 0, true);
    return end === -1 ? slice(value, 0) : replacement + slice(value, end);
};
function replace(all) {
    return (value, [source = '', replacement = ''], budget) => {
        if (source === '')
            return slice(value, 0);
        const pattern = new Pattern(source, budget);
        let result = '';
        let copied = 0;
        for (let match; (match = pattern.find(value, copied));) {
            budget.spend(32);
            result += slice(value, copied, match[0]) + replacement;
            if (result.length > LIMITS.resultBytes)
                throw new LimitExceeded('resultBytes');
            copied = match[1];
            if (!all || copied === value.length)
                break;
        }
        return result + slice(value, copied);
    };
}
/** Bash maps one character to one, so `ß`, whose upper case is `SS`, stays. */
function oneToOne(char, mapped) {
    return mapped.length === char.length ? mapped : char;
}
const upper = (char) => oneToOne(char, char.toUpperCase());
const lower = (char) => (char === 'İ' ? 'i' : oneToOne(char, char.toLowerCase()));
function changeCase(convert, all) {
    return (value, [source], budget) => {
        const pattern = new Pattern(source || '?', budget);
        const count = all ? value.length : Math.min(1, value.length);
        budget.spend(count * 16);
        const changed = Array.from(slice(value, 0, count), (char) => pattern.endFrom([char], 0, true) === 1 ? convert(char) : char);
        return changed.join('') + slice(value, count);
    };
}
/** As in bash, a leading zero makes a number octal. */
function integer(word) {
    const text = word.replace(/[ \t()]/g, '');
    if (!/^[-+]?0\d/.test(text))
        return Number(text);
    if (/[89]/.test(text))
        throw new BadValue('not-octal');
    return parseInt(text, 8);
}
const substring = (value, [offsetWord = '', lengthWord]) => {
    const offset = integer(offsetWord);
    const start = offset < 0 ? value.length + offset : offset;
    if (start < 0 || start > value.length)
        return '';
    const length = lengthWord === undefined ? Infinity : integer(lengthWord);
    const end = length < 0 ? value.length + length : start + length;
    if (end < start)
        throw new BadValue('negative-length');
    return slice(value, start, end);
};
/** By their spelling behind the name. */
const SPELT = new Map([
    ['#', trimStart(false)],
    ['##', trimStart(true)],
    ['%', replaceEnd(false)],
    ['%%', replaceEnd(true)],
    ['/', replace(false)],
    ['//', replace(true)],
    ['/#', replaceStart],
    ['/%', replaceEnd(true)],
    ['^', changeCase(upper, false)],
    ['^^', changeCase(upper, true)],
    [',', changeCase(lower, false)],
    [',,', changeCase(lower, true)],
]);
/** The length and the substring have a grammar of their own. */
const TRANSFORMS = new Map([
    ...SPELT,
    ['length', (value) => String(value.length)],
    [':', substring],
]);
/** The longest operator that is spelt at an offset. */
function operatorAt(text, at) {
    return [text.slice(at, at + 2), text.charAt(at)].find((spelling) => SPELT.has(spelling) || /^:?[-=?+]$/.test(spelling));
}
function isTransform(operator) {
    return TRANSFORMS.has(operator);
}
function transform(operator, value, words, budget) {
    budget.spend(value.length);
    return TRANSFORMS.get(operator)?.(characters(value, budget), words, budget) ?? value;
}

;// CONCATENATED MODULE: ./build/template/tokens.js
const BRACED = { open: '${', close: '}', filters: true, operators: true };
const GNU = { open: '${', close: '}', filters: false, operators: false };
const WORD = { open: '', close: '', filters: false, operators: false };
function reference(start, end, name, form, operation, filters) {
    // Only `$NAME` is shorter than its form's delimiters allow.
    const bare = end - start < form.open.length + name.length + form.close.length;
    return { kind: 'reference', start, end, name, form, bare, operation, filters };
}
/** The names in a chain such as `| trim | base64`. */
function splitFilters(chain) {
    return chain
        .split('|')
        .slice(1)
        .map((filter) => filter.trim());
}
/** Whether a reference has no default. */
function isRequired({ operation }) {
    return operation === undefined || !/^:?[-=+]$/.test(operation.operator);
}
/** Whether `${NAME:-word}` can take the place of a reference. */
function takesDefault({ form, operation, filters }) {
    return form.operators && !operation && !filters;
}
/** A reference with one more filter, or undefined where its syntax cannot have one. */
function withFilter({ form, name, operation, filters = [] }, filter, place) {
    const chain = place === 'first' ? [filter, ...filters] : [...filters, filter];
    return form.filters && !operation
        ? { open: form.open, name, rest: `|${chain.join('|')}${form.close}` }
        : undefined;
}

;// CONCATENATED MODULE: ./build/template/dollar.js






const INTEGER = String.raw `[ \t]*(?:\([ \t]*[-+]?\d+[ \t]*\)[ \t]*|[-+]?\d+[ \t]*)?`;
const SUBSTRING = new RegExp(String.raw `:(?![ \t]*[|}])(${INTEGER})(?::(${INTEGER}))?(?=[|}])`, 'y');
const HYPHENATED = /[\w.-]{1,256}(?=[}:|#%/^,=?+ \t])/y;
const FILTERS_AND_CLOSE = /[|\w \t]*\}/y;
const FILTER_BAR = /[ \t]*\|/y;
/** Reads `$NAME`, `${NAME}` and, outside the `gnu` syntax, operators, filters and `$$`. */
class DollarParser {
    text;
    mode;
    names;
    braces;
    form;
    constructor(text, mode, names) {
        this.text = text;
        this.mode = mode;
        this.names = names;
        this.form = mode === 'gnu' ? GNU : BRACED;
        this.braces = new Braces(text);
    }
    find(from) {
        const { text } = this;
        for (let at = text.indexOf('$', from); at !== -1; at = text.indexOf('$', at + 1)) {
            const token = this.mode !== 'gnu' && text[at + 1] === '$' ? this.dollars(at) : this.single(at);
            if (token)
                return token;
        }
        return undefined;
    }
    dollars(start) {
        let after = start;
        while (this.text[after] === '$')
            after++;
        const next = this.single(after - 1);
        return {
            kind: 'dollars',
            start,
            end: after - ((after - start) % 2),
            before: next?.kind === 'reference' ? next : undefined,
            beforeBrace: this.text[after] === '{',
        };
    }
    single(start) {
        const { text } = this;
        const braced = text[start + 1] === '{';
        if (!braced && this.mode === 'braces')
            return undefined;
        const nameStart = start + (braced ? 2 : 1);
        const end = nameEnd(text, nameStart);
        if (end === nameStart)
            return braced && this.mode !== 'gnu' ? this.length(start) : undefined;
        if (!braced)
            return reference(start, end, text.slice(nameStart, end), this.form);
        const name = this.withHyphens(nameStart, text.slice(nameStart, end));
        const tail = nameStart + name.length;
        if (text[tail] === '}')
            return reference(start, tail + 1, name, this.form);
        return this.mode === 'gnu' ? undefined : this.withTail(start, name, tail);
    }
    /** `${db-password}` is no default where only `db-password` exists. */
    withHyphens(start, name) {
        const { text, names } = this;
        if (text[start + name.length] !== '-' || !names || this.mode === 'gnu')
            return name;
        const long = this.match(HYPHENATED, start)?.[0];
        return long !== undefined && names.isKnown(long) && !names.isSet(name) ? long : name;
    }
    length(start) {
        if (this.text[start + 2] !== '#')
            return undefined;
        const end = nameEnd(this.text, start + 3);
        if (end === start + 3 || this.text[end] !== '}')
            return undefined;
        const name = this.text.slice(start + 3, end);
        return reference(start, end + 1, name, BRACED, { operator: 'length', words: [] });
    }
    withTail(start, name, tail) {
        if (!this.braces.isClosed(start + 1))
            return { kind: 'unclosed', start, end: tail, name };
        const operator = operatorAt(this.text, tail);
        if (operator === undefined && !this.match(FILTER_BAR, tail)) {
            return this.substring(start, name, tail);
        }
        const close = this.braces.closeOf(start + 1);
        if (close === undefined)
            return { kind: 'too-deep', start, end: tail, name };
        if (operator === undefined) {
            const filters = splitFilters(this.text.slice(tail, close));
            return reference(start, close + 1, name, BRACED, undefined, filters);
        }
        const from = tail + operator.length;
        // These operators need a pattern, so `${V%|json}` removes the text `|json`.
        const first = /^[#%/]/.test(operator) ? from + 1 : from;
        const chain = finalFilters(this.text, first, close);
        const takesFilters = isTransform(operator);
        const words = this.words(operator, from, takesFilters && chain ? chain.start : close);
        const operation = { operator, words, ignoredFilters: takesFilters ? undefined : chain?.names };
        const filters = takesFilters ? chain?.names : undefined;
        return reference(start, close + 1, name, BRACED, operation, filters);
    }
    words(operator, start, end) {
        if (!operator.startsWith('/'))
            return [{ start, end }];
        // In bash, a slash right after `//` starts the pattern rather than ends it.
        const from = operator === '//' && this.text[start] === '/' ? start + 1 : start;
        const slash = this.braces.slashIn(from, end);
        return [
            { start, end: slash },
            { start: Math.min(slash + 1, end), end },
        ];
    }
    substring(start, name, tail) {
        const match = this.match(SUBSTRING, tail);
        if (match === null)
            return undefined;
        const [whole, offset = '', length] = match;
        const numbersEnd = tail + whole.length;
        const rest = this.match(FILTERS_AND_CLOSE, numbersEnd)?.[0];
        if (rest === undefined)
            return undefined;
        const end = numbersEnd + rest.length;
        const filters = rest === '}' ? undefined : splitFilters(rest.slice(0, -1));
        if (filters?.some((filter) => !FILTERS.has(filter)))
            return undefined;
        if (!filters && length === undefined && /^\d+$/.test(offset)) {
            return { kind: 'spring-default', start, end, name };
        }
        const offsetEnd = tail + 1 + offset.length;
        const words = [{ start: tail + 1, end: offsetEnd }];
        if (length !== undefined)
            words.push({ start: offsetEnd + 1, end: numbersEnd });
        return reference(start, end, name, BRACED, { operator: ':', words }, filters);
    }
    match(sticky, at) {
        sticky.lastIndex = at;
        return sticky.exec(this.text);
    }
}
function dollarFinder(text, mode, names) {
    const parser = new DollarParser(text, mode, names);
    return (from) => parser.find(from);
}

;// CONCATENATED MODULE: ./build/base/version.js
// Written by `npm run generate`, from package.json.
const VERSION = '1.3.0';

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: ./build/files/streams.js

// Plain reads and writes are faster than Node's streams, and need no buffering. A descriptor that
// another process has made non-blocking fails with EAGAIN, and is tried again after a short sleep.
const STDIN = 0;
const STDOUT = 1;
const STDERR = 2;
const LONGEST_SLEEP_MS = 25;
const sleeper = new Int32Array(new SharedArrayBuffer(4));
function withRetries(call) {
    for (let sleep = 0.1;; sleep = Math.min(2 * sleep, LONGEST_SLEEP_MS)) {
        try {
            return call();
        }
        catch (error) {
            const { code } = error;
            // Windows reports the end of a pipe as an error.
            if (code === 'EOF' && error.syscall === 'read')
                return 0;
            if (code !== 'EAGAIN' && code !== 'EINTR')
                throw error;
            Atomics.wait(sleeper, 0, 0, sleep);
        }
    }
}
/** Reads what is there, up to `length` bytes. 0 means the end. */
function readSome(descriptor, buffer, offset, length) {
    return withRetries(() => (0,external_node_fs_namespaceObject.readSync)(descriptor, buffer, offset, length, null));
}
function writeAll(descriptor, data) {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    for (let at = 0; at < bytes.length;)
        at += withRetries(() => (0,external_node_fs_namespaceObject.writeSync)(descriptor, bytes, at));
}
function isClosedPipe(error) {
    const { code, syscall } = error;
    return syscall === 'write' && (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET');
}

;// CONCATENATED MODULE: ./build/cli/envsubst/arguments.js
const LONG = ['help', 'variables', 'version'];
const SHORT = { h: 'help', v: 'variables', V: 'version' };
const fail = (message) => ({ action: 'fail', message });
/**
 * Reads arguments as GNU's getopt does: options may follow the operand, and a long one may be cut
 * short. `util.parseArgs` does not take abbreviations.
 */
function parseArguments(args, stopAtOperand) {
    const chosen = new Set();
    const operands = [];
    let optionsEnded = false;
    for (const arg of args) {
        if (optionsEnded || arg === '-' || !arg.startsWith('-')) {
            operands.push(arg);
            optionsEnded ||= stopAtOperand;
        }
        else if (arg === '--')
            optionsEnded = true;
        else if (arg.startsWith('--')) {
            const [prefix = '', value] = arg.slice(2).split('=');
            const [name, rival] = LONG.filter((long) => long.startsWith(prefix));
            if (name === undefined)
                return fail(`unrecognized option '${arg}'`);
            if (rival !== undefined)
                return fail(`option '${arg}' is ambiguous`);
            if (value !== undefined)
                return fail(`option '--${name}' doesn't allow an argument`);
            chosen.add(name);
        }
        else {
            for (const letter of arg.slice(1)) {
                const name = SHORT[letter];
                if (name === undefined)
                    return fail(`invalid option -- '${letter}'`);
                chosen.add(name);
            }
        }
    }
    if (chosen.has('version'))
        return { action: 'version' };
    if (chosen.has('help'))
        return { action: 'help' };
    const [format, extra] = operands;
    if (extra !== undefined)
        return fail('too many arguments');
    if (!chosen.has('variables'))
        return { action: 'substitute', format };
    return format === undefined ? fail('missing arguments') : { action: 'variables', format };
}

;// CONCATENATED MODULE: ./build/cli/envsubst/substituter.js

const DOLLAR = 0x24;
const OPEN = 0x7b;
const CLOSE = 0x7d;
const CHUNK = 256 * 1024;
const IN_NAME = Uint8Array.from({ length: 256 }, (_, byte) => Number(continuesName(byte)));
const newTrie = () => ({ next: [], value: undefined });
const NOTHING = new Uint8Array(0);
/**
 * GNU envsubst's substitution, on bytes. Input and output share one buffer, as copying within a
 * buffer is much cheaper than copying between two.
 */
class Substituter {
    onlyThese;
    write;
    names = newTrie();
    longestName;
    outputStart;
    buffer;
    outputEnd;
    /** A reference whose name outgrows every known one, and goes on in the next read. */
    overlong;
    /** With `onlyThese`, a reference to any other name stays. Without, it is removed. */
    constructor(values, onlyThese, write) {
        this.onlyThese = onlyThese;
        this.write = write;
        let longest = 0;
        for (const [name, value] of values) {
            let node = this.names;
            for (const byte of Buffer.from(name))
                node = node.next[byte] ??= newTrie();
            node.value = Buffer.from(value);
            longest = Math.max(longest, name.length);
        }
        this.longestName = longest;
        // The input's part has room for a read, what the last one left, and two bytes that end a scan.
        this.outputEnd = this.outputStart = CHUNK + longest + 8;
        this.buffer = Buffer.alloc(this.outputStart + 2 * CHUNK);
    }
    run(read) {
        const { buffer } = this;
        for (let left = 0, isLast = false; !isLast;) {
            const count = read(buffer, left, CHUNK);
            const end = left + count;
            isLast = count === 0;
            buffer[end] = DOLLAR;
            buffer[end + 1] = 0;
            const start = this.overlong ? this.finishOverlong(end, isLast) : 0;
            const done = this.substitute(start, end, isLast);
            this.flush();
            buffer.copyWithin(0, done, end);
            left = end - done;
        }
    }
    /** Gives the start of a reference that the next read has to complete, or `end`. */
    substitute(start, end, isLast) {
        const { buffer, names, onlyThese } = this;
        let copied = start;
        for (let at = start, dollar; (dollar = buffer.indexOf(DOLLAR, at)) < end;) {
            const braced = buffer[dollar + 1] === OPEN;
            at = dollar + (braced ? 2 : 1);
            const nameStart = at;
            let node = names;
            if (startsName(buffer[at] ?? 0)) {
                for (let byte; IN_NAME[(byte = buffer[at] ?? 0)] === 1; at++)
                    node = node?.next[byte];
            }
            if (at === end && !isLast) {
                this.copy(copied, dollar);
                if (at - nameStart <= this.longestName)
                    return dollar;
                this.overlong = { braced, held: [] };
                this.passOverlong(dollar, end);
                return end;
            }
            const value = node?.value ?? (onlyThese ? undefined : NOTHING);
            if (at === nameStart || !value || (braced && buffer[at] !== CLOSE))
                continue;
            this.copy(copied, dollar);
            this.put(value);
            copied = braced ? ++at : at;
        }
        this.copy(copied, end);
        return end;
    }
    /** Only `${` with no SHELL-FORMAT is held: it vanishes if a `}` follows, and stays if not. */
    passOverlong(start, end) {
        if (this.onlyThese)
            this.copy(start, end);
        else if (this.overlong?.braced)
            this.overlong.held.push(Buffer.from(this.buffer.subarray(start, end)));
    }
    finishOverlong(end, isLast) {
        const { buffer, overlong } = this;
        let at = 0;
        while (IN_NAME[buffer[at] ?? 0] === 1)
            at++;
        this.passOverlong(0, at);
        if (!overlong || (at === end && !isLast))
            return at;
        this.overlong = undefined;
        if (overlong.braced && !this.onlyThese && buffer[at] === CLOSE)
            return at + 1;
        for (const bytes of overlong.held)
            this.write(bytes);
        return at;
    }
    copy(start, end) {
        if (this.outputEnd + end - start > this.buffer.length)
            this.flush();
        if (end - start > CHUNK)
            return this.put(this.buffer.subarray(start, end));
        this.buffer.copyWithin(this.outputEnd, start, end);
        this.outputEnd += end - start;
    }
    put(bytes) {
        const { buffer } = this;
        if (this.outputEnd + bytes.length > buffer.length) {
            this.flush();
            return this.write(bytes);
        }
        buffer.set(bytes, this.outputEnd);
        this.outputEnd += bytes.length;
    }
    flush() {
        if (this.outputEnd > this.outputStart)
            this.write(this.buffer.subarray(this.outputStart, this.outputEnd));
        this.outputEnd = this.outputStart;
    }
}

;// CONCATENATED MODULE: ./build/cli/envsubst/main.js





const HELP = `Usage: envsubst [OPTION] [SHELL-FORMAT]

Copies standard input to standard output, with the environment's values in place
of $NAME and \${NAME}. A name that is not set becomes empty. With a SHELL-FORMAT,
only the names that it references are replaced.

  -v, --variables  print the names in SHELL-FORMAT, one a line, and read nothing
  -h, --help       print this help
  -V, --version    print the version

Example:
  envsubst '$PORT $HOST' < nginx.conf.template > nginx.conf

This is a drop-in for GNU envsubst. For defaults, escaping and errors on missing
variables, use envfill.
`;
function namesIn(format) {
    const find = dollarFinder(format, 'gnu');
    const names = [];
    for (let token = find(0); token?.kind === 'reference'; token = find(token.end))
        names.push(token.name);
    return names;
}
function substitute(format) {
    const environment = new Map(Object.entries(process.env));
    const names = format === undefined ? [...environment.keys()] : namesIn(format);
    const values = new Map(names.map((name) => [name, environment.get(name) ?? '']));
    const substituter = new Substituter(values, format !== undefined, (bytes) => writeAll(STDOUT, bytes));
    substituter.run((buffer, offset, length) => readSome(STDIN, buffer, offset, length));
}
/** Node ignores SIGPIPE until a listener has come and gone. Then it ends us as it ends GNU's. */
function endByClosedPipe() {
    if (process.platform === 'win32')
        return 1;
    const listener = () => undefined;
    process.on('SIGPIPE', listener).off('SIGPIPE', listener);
    process.kill(process.pid, 'SIGPIPE');
    return 1;
}
/** Gives the exit status. */
function main(args) {
    const request = parseArguments(args, process.env.POSIXLY_CORRECT !== undefined);
    if (request.action === 'fail') {
        writeAll(STDERR, `envsubst: ${request.message}\n`);
        return 1;
    }
    try {
        if (request.action === 'substitute')
            substitute(request.format);
        else if (request.action === 'variables') {
            writeAll(STDOUT, namesIn(request.format)
                .map((name) => `${name}\n`)
                .join(''));
        }
        else
            writeAll(STDOUT, request.action === 'help' ? HELP : `envsubst (envfill) ${VERSION}\n`);
        return 0;
    }
    catch (error) {
        if (isClosedPipe(error))
            return endByClosedPipe();
        const { syscall, code } = error;
        if (syscall === undefined)
            throw error;
        const stream = syscall === 'read' ? 'standard input' : 'standard output';
        writeAll(STDERR, `envsubst: cannot ${syscall} ${stream} (${code})\n`);
        return 1;
    }
}

;// CONCATENATED MODULE: ./build/cli/envsubst/index.js

process.exitCode = main(process.argv.slice(2));

