"use strict";
exports.id = 417;
exports.ids = [417];
exports.modules = {

/***/ 4037:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ readBlock),
/* harmony export */   n: () => (/* binding */ writeBlock)
/* harmony export */ });
/* harmony import */ var _base_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6955);
/* harmony import */ var _escaping_escapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6962);
/* harmony import */ var _parsers_spans_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9979);
/* harmony import */ var _quoted_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(674);




function readBlock(draft, site) {
    const headerLine = draft.text.slice(site.header, (0,_base_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .lineEnd */ .kd)(draft.text, site.header));
    const header = /^[|>][-+1-9]{0,2}/.exec(headerLine)?.[0] ?? '';
    const indicator = /\d/.exec(header)?.[0] ?? '';
    const body = draft.marked(site);
    const lines = body.split(/\r?\n/);
    const indent = indicator
        ? Math.max(site.parentIndent, 0) + Number(indicator)
        : (lines.find((line) => /[^ ]/.test(line))?.search(/[^ ]/) ?? 0);
    let length = body.length;
    while (lines.at(-1)?.slice(indent) === '') {
        length = body.lastIndexOf('\n', length - 1);
        if (body[length - 1] === '\r')
            length--;
        lines.pop();
    }
    return {
        folded: header[0] === '>',
        chomping: /[-+]/.exec(header)?.[0] ?? '',
        indicator,
        headerTail: headerLine.slice(header.length),
        indent,
        lines: lines.map((line) => line.slice(indent)),
        ending: body.slice(length),
    };
}
/** Joins the lines of a folded scalar. A break stays beside a line that starts with white space. */
function unfold(lines) {
    let content = '';
    let blanks = 0;
    let previous;
    for (const line of lines) {
        if (line === '') {
            blanks++;
            continue;
        }
        if (previous === undefined)
            content += '\n'.repeat(blanks);
        else if (/^[ \t]/.test(previous) || /^[ \t]/.test(line))
            content += '\n'.repeat(blanks + 1);
        else
            content += '\n'.repeat(blanks) || ' ';
        content += line;
        previous = line;
        blanks = 0;
    }
    return content + '\n'.repeat(blanks);
}
function withoutFinalBreaks(text) {
    let end = text.length;
    while (text[end - 1] === '\n')
        end--;
    return text.slice(0, end);
}
/** The last resort, for content that no block scalar can spell. */
function asDoubleQuoted(draft, site, block, marked) {
    const { chomping, headerTail, ending } = block;
    const filled = draft.fillMarks(marked, site.holes) + '\n'.repeat(ending.split('\n').length - 1);
    const kept = withoutFinalBreaks(filled);
    const clipped = kept === '' || kept === filled ? kept : `${kept}\n`;
    const content = chomping === '+' ? filled : chomping === '-' ? kept : clipped;
    for (const hole of site.holes)
        draft.escaper.noteForm(hole, (0,_quoted_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeDouble */ .f6)(withoutFinalBreaks(hole.text)));
    return {
        start: site.header,
        end: site.end,
        text: `"${(0,_quoted_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeDouble */ .f6)(content)}"${headerTail}${ending}`,
    };
}
/** Under envsubst, a value had to bring the indentation of its further lines itself. */
function warnOfOwnMargin(draft, holes, margin) {
    if (margin === '' || draft.escaper.target.origin === 'set')
        return;
    for (const hole of holes) {
        const firstBreak = hole.text.indexOf('\n');
        if (firstBreak === -1 || /^\s/.test(hole.text))
            continue;
        const further = hole.text
            .slice(firstBreak + 1)
            .split('\n')
            .filter((line) => line.trim() !== '');
        if (further.length === 0 || !further.every((line) => line.startsWith(margin)))
            continue;
        draft.escaper.warn('indented-twice', hole, {});
    }
}
function writeBlock(draft, site) {
    const { holes } = site;
    const block = readBlock(draft, site);
    const literal = block.lines.join('\n');
    const marked = block.folded ? unfold(block.lines) : literal;
    const content = draft.fillMarks(marked, holes);
    const asWritten = block.folded ? draft.fillMarks(literal, holes) : content;
    const margin = ' '.repeat(block.indent);
    warnOfOwnMargin(draft, holes, margin);
    // Folding may stay where it gives the same content. Otherwise the scalar becomes a literal one.
    const staysFolded = block.folded && unfold(asWritten.split('\n')) === content;
    const body = staysFolded ? asWritten : content;
    const step = block.indent - site.parentIndent;
    const needsIndicator = block.indicator === '' && /^\n*[ \t]/.test(body);
    const trimmed = withoutFinalBreaks(body);
    if (holes.some(({ text }) => _quoted_js__WEBPACK_IMPORTED_MODULE_1__/* .NEEDS_ESCAPE */ .qq.test(text)) ||
        (needsIndicator && (step > 9 || site.parentIndent < 0)) ||
        (margin === '' && /^(?:---|\.\.\.)/m.test(body)) ||
        // Readers disagree on a last line that is only white space.
        (trimmed !== '' && trimmed.slice(trimmed.lastIndexOf('\n') + 1).trim() === '') ||
        // With no content, the block would take the comment after it as its text.
        (trimmed === '' && (body !== '' || (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_3__/* .neighbour */ .uo)(draft.text, site.end, 1) === '#'))) {
        return asDoubleQuoted(draft, site, block, marked);
    }
    const header = (staysFolded ? '>' : '|') + (needsIndicator ? String(step) : '');
    const rest = draft.text.slice(site.header + 1, site.start);
    const sameLines = staysFolded || !block.folded || marked === literal;
    const indented = (text) => (0,_escaping_escapes_js__WEBPACK_IMPORTED_MODULE_0__/* .indentLines */ .eT)(text, margin, draft.lineBreak);
    const escape = (value, { offset }) => value.endsWith('\n') && !/^\r?\n?$/.test(draft.text.charAt(offset + 1))
        ? indented(value) + margin
        : indented(value);
    const text = sameLines
        ? draft.fill(site, escape)
        : (body.startsWith('\n') ? '' : margin) + indented(body) + block.ending;
    return { start: site.header, end: site.end, text: header + rest + text };
}


/***/ }),

/***/ 1355:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uo: () => (/* binding */ ITEM),
/* harmony export */   YD: () => (/* binding */ keysOf),
/* harmony export */   rj: () => (/* binding */ KeyPathTracker)
/* harmony export */ });
/** The key of a list's item. */
const ITEM = '-';
/** The lists that hold a program and its arguments. */
const COMMAND_KEYS = new Set(['command', 'args', 'entrypoint', 'test']);
const pathTo = (key, parent, column) => ({
    key,
    parent,
    column,
    kind: undefined,
    apiVersion: undefined,
    commands: undefined,
});
/** The keys from `root` to a path, or only the last `most` of them. */
function keysOf(path, most, root) {
    const keys = [];
    for (let at = path; at.parent && at !== root && keys.length < most; at = at.parent)
        keys.push(at.key);
    return keys.reverse();
}
/** Follows the keys of a document by their columns, so it needs no tree and no valid YAML. */
class KeyPathTracker {
    textAt;
    root = pathTo('', undefined, -1);
    here = this.root;
    /** `textAt` gives a stretch of the document with its values filled in. */
    constructor(textAt) {
        this.textAt = textAt;
    }
    /** A list may stand at the column of its own key. */
    item(column) {
        let { here } = this;
        while (here.parent && (here.column > column || (here.column === column && here.key === ITEM)))
            here = here.parent;
        this.here = pathTo(ITEM, here, column);
    }
    key(column, start, end) {
        let { here } = this;
        while (here.parent && here.column >= column)
            here = here.parent;
        this.here = pathTo(this.scalarAt(start, end), here, column);
    }
    open(bracket) {
        this.here = pathTo(bracket === '[' ? ITEM : '', this.here, Infinity);
    }
    flowKey(start, end) {
        this.close();
        this.here = pathTo(this.scalarAt(start, end), this.here, Infinity);
    }
    close() {
        if (this.here.column === Infinity)
            this.here = this.here.parent ?? this.root;
    }
    /** A scalar that is the value of the current key, or the current item. */
    value(start, end) {
        const { key, parent } = this.here;
        if (!parent)
            return;
        if (key === 'kind' || key === 'apiVersion')
            parent[key] ??= this.scalarAt(start, end);
        else if (key === ITEM && parent.parent && COMMAND_KEYS.has(parent.key)) {
            ((parent.parent.commands ??= {})[parent.key] ??= []).push({ start, end });
        }
    }
    scalarAt(start, end) {
        const text = this.textAt(start, end);
        return text[0] === '"' || text[0] === "'" ? text.slice(1, -1) : text;
    }
}


/***/ }),

/***/ 7106:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t5: () => (/* binding */ VALUE_FOLLOWS),
/* harmony export */   vR: () => (/* binding */ TokenReader),
/* harmony export */   zt: () => (/* binding */ checkYamlSize)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9035);
/* harmony import */ var _parsers_libraries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3849);


// Markers that the lexer puts between tokens. They take no room in the text.
const DOCUMENT = '\x02';
const FLOW_BROKEN = '\x18';
const SCALAR = '\x1f';
/** The tokens that lead to a value or an item. */
const VALUE_FOLLOWS = [':', '-', '[', ','];
function checkYamlSize(length) {
    if (length > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.yamlDocument)
        throw new _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LimitExceeded */ .nP('yamlDocument');
}
/** Follows the tokens of `yaml`'s lexer, which costs a third of its parser. */
class TokenReader {
    text;
    tracker;
    /** Tokens came in an order that valid YAML seldom has, so the full parser should decide. */
    suspect = false;
    flow = [];
    previous = '';
    tag;
    header = -1;
    parentIndent = -1;
    lineStart = 0;
    /** Where the node being read starts, with its tag and anchor. */
    nodeStart = -1;
    nodeEnded = false;
    lineHasKey = false;
    lastScalar = { start: 0, end: 0 };
    constructor(text, tracker) {
        this.text = text;
        this.tracker = tracker;
        checkYamlSize(text.length);
    }
    *tokens() {
        let start = 0;
        let isScalar = false;
        for (const token of new ((0,_parsers_libraries_js__WEBPACK_IMPORTED_MODULE_1__/* .library */ .Y)('yaml').Lexer)().lex(this.text)) {
            if (!isScalar && token.length === 1 && token < ' ' && this.text[start] !== token) {
                isScalar = token === SCALAR;
                this.suspect ||= token === FLOW_BROKEN;
                if (isScalar || token === DOCUMENT || token === FLOW_BROKEN)
                    continue;
            }
            const end = start + token.length;
            const kind = isScalar ? (this.header === -1 ? 'plain' : 'block') : this.read(token, start);
            isScalar = false;
            if (kind) {
                const { previous, tag, header, parentIndent } = this;
                yield {
                    kind,
                    start,
                    end,
                    flow: this.flow.at(-1),
                    previous,
                    tag,
                    header,
                    parentIndent,
                    path: this.tracker?.here,
                };
                if (kind !== 'comment')
                    this.scalar(kind, token, start);
            }
            start = end;
        }
        this.suspect ||= this.flow.length > 0;
    }
    read(token, start) {
        switch (token[0]) {
            case ' ':
            case '\t':
                return undefined;
            case '\r':
            case '\n':
                this.newLine(start + token.length);
                return undefined;
            case '#':
                return 'comment';
            case '"':
                return 'double';
            case "'":
                return 'single';
            case '|':
            case '>':
                this.header = start;
                return undefined;
            case '!':
            case '&':
            case '*':
                if (token[0] === '!')
                    this.tag = token;
                if (this.nodeStart === -1)
                    this.nodeStart = start;
                return undefined;
            default:
                this.punctuation(token, start);
                return undefined;
        }
    }
    punctuation(token, start) {
        if (token === '[' || token === '{') {
            this.suspect ||= this.nodeEnded || (token === '{' && this.previous === '{');
            if (this.nodeStart === -1)
                this.nodeStart = start;
            this.flow.push(token);
            this.tracker?.open(token);
        }
        else if (token === ']' || token === '}') {
            this.suspect ||= this.flow.pop() === undefined;
            this.tracker?.close();
        }
        else if (token === ':' && this.flow.at(-1) === '{')
            this.tracker?.flowKey(this.lastScalar.start, this.lastScalar.end);
        else if (this.flow.length === 0 && (token === '-' || token === '?' || token === ':')) {
            const keyed = token === ':' && this.nodeStart !== -1;
            this.suspect ||= this.lineHasKey || (keyed && this.nodeStart < this.lineStart);
            this.parentIndent = (keyed ? this.nodeStart : start) - this.lineStart;
            if (token === '-')
                this.tracker?.item(this.parentIndent);
            else
                this.tracker?.key(this.parentIndent, keyed ? this.lastScalar.start : start, keyed ? this.lastScalar.end : start);
            this.lineHasKey = keyed;
            this.nodeStart = -1;
        }
        else
            this.suspect ||= token[0] === '%';
        this.nodeEnded = token === ']' || token === '}';
        this.previous = token;
        this.tag = undefined;
    }
    scalar(style, token, start) {
        if (style !== 'block') {
            const quoted = style !== 'plain';
            this.suspect ||=
                this.nodeEnded || (quoted ? token.at(-1) !== token[0] : /^[@`%,]/.test(token));
            // In a block collection, a scalar at the left edge with no colon is a stray line.
            if (this.flow.length === 0 && start - this.lineStart <= this.parentIndent) {
                this.suspect ||= !/^[ \t]*:/.test(this.text.slice(start + token.length, start + token.length + 8));
            }
        }
        if (this.nodeStart === -1)
            this.nodeStart = start;
        const end = start + token.length;
        if (VALUE_FOLLOWS.includes(this.previous))
            this.tracker?.value(start, end);
        this.lastScalar = { start, end };
        this.nodeEnded = true;
        this.previous = 'scalar';
        this.tag = undefined;
        this.header = -1;
        if (style === 'block')
            this.newLine(start + token.length);
        else if (token.includes('\n'))
            this.lineStart = start + token.lastIndexOf('\n') + 1;
    }
    newLine(start) {
        this.lineStart = start;
        if (this.flow.length > 0)
            return;
        this.nodeStart = -1;
        this.nodeEnded = false;
        this.lineHasKey = false;
    }
}


/***/ }),

/***/ 2446:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ keyedScalars),
  x: () => (/* binding */ locate)
});

// EXTERNAL MODULE: ./base/limits.js
var limits = __webpack_require__(9035);
// EXTERNAL MODULE: ./escaping/hole.js
var hole = __webpack_require__(4370);
// EXTERNAL MODULE: ./escaping/sites.js
var sites = __webpack_require__(6998);
// EXTERNAL MODULE: ./escaping/shortcuts.js
var shortcuts = __webpack_require__(9645);
// EXTERNAL MODULE: ./formats/yaml/harmless.js
var harmless = __webpack_require__(3101);
// EXTERNAL MODULE: ./parsers/spans.js
var spans = __webpack_require__(9979);
// EXTERNAL MODULE: ./formats/yaml/key-path.js
var key_path = __webpack_require__(1355);
// EXTERNAL MODULE: ./formats/yaml/lexer.js
var lexer = __webpack_require__(7106);
// EXTERNAL MODULE: ./formats/yaml/simple.js
var simple = __webpack_require__(3484);
;// CONCATENATED MODULE: ./formats/yaml/simple-scalars.js


// A shortcut for the lexer. Beside simple lines, it reads `[a, b]` and `{a: b}` on one line, and
// block scalars with nothing unusual about them.
const ITEM = String.raw `"[^"\\\r\n]*"|'[^'\r\n]*'|(?:[\w/]|--?\w)[\w./=@+%-]*`;
const listOf = (item) => String.raw ` *${item}(?: *, *${item}){0,63} *`;
const SEQUENCE = String.raw `\[${listOf(`(?:${ITEM})`)}\]`;
const MAPPING = String.raw `\{${listOf(String.raw `\w[\w./-]*: +(?:${ITEM})`)}\}`;
const FLOW = new RegExp(`(${SEQUENCE}|${MAPPING})${simple/* REST */.pX.source}`, 'y');
const ITEMS = new RegExp(ITEM, 'g');
const BLOCK_HEADER = /[|>]-?\r?\n(?=( +)\S)/y;
const BLOCK_LINE = /( *)(.*)(?:\r?\n|$)/y;
function matchAt(pattern, text, at) {
    pattern.lastIndex = at;
    return pattern.exec(text);
}
/** The end of the last line of a block whose lines start at `margin`. */
function blockEnd(text, start, margin) {
    let end = start;
    for (let at = start; at < text.length; at = BLOCK_LINE.lastIndex) {
        const [line, spaces = '', rest = ''] = matchAt(BLOCK_LINE, text, at) ?? [];
        if (line === undefined || /^\s/.test(rest) || (rest === '' && spaces !== ''))
            return undefined;
        if (rest === '')
            continue;
        if (spaces.length < margin)
            break;
        end = at + line.length;
    }
    return end;
}
/** The scalars that hold the holes, or undefined where the document is not that simple. */
function simpleScalars(text, holes, tracker) {
    const cursor = new hole/* HoleCursor */.fj(holes);
    const scalars = [];
    const enter = ({ at, indent, column, colon }) => {
        if (!tracker)
            return;
        for (let dash = indent; dash < column; dash += 2)
            tracker.item(dash);
        if (colon !== undefined)
            tracker.key(column, at + column, colon);
    };
    const parentIndentOf = ({ colon, column }) => colon === undefined ? column - 2 : column;
    const takeScalar = (line, header = -1) => {
        const { start, end } = line;
        enter(line);
        if (end > start)
            tracker?.value(start, end);
        if (!cursor.hasBefore(end))
            return true;
        if (cursor.hasBefore(start))
            return false;
        scalars.push({
            kind: header === -1 ? (0,simple/* styleAt */.R1)(text, start) : 'block',
            start,
            end,
            flow: undefined,
            previous: line.colon === undefined ? '-' : ':',
            tag: undefined,
            header,
            parentIndent: parentIndentOf(line),
            path: tracker?.here,
            holes: cursor.takeBefore(end),
        });
        return true;
    };
    const takeBlock = (line) => {
        const [header, margin = ''] = matchAt(BLOCK_HEADER, text, line.start) ?? [];
        if (header === undefined || margin.length <= parentIndentOf(line))
            return undefined;
        const start = line.start + header.length;
        const end = blockEnd(text, start, margin.length);
        return end !== undefined && takeScalar({ ...line, start, end }, line.start) ? end : undefined;
    };
    const takeFlow = (line) => {
        const [all, flow = ''] = matchAt(FLOW, text, line.start) ?? [];
        if (all === undefined || cursor.hasBefore(line.start + all.length))
            return undefined;
        enter(line);
        if (tracker && flow.startsWith('[')) {
            tracker.open('[');
            for (const { 0: item, index } of flow.matchAll(ITEMS))
                tracker.value(line.start + index, line.start + index + item.length);
            tracker.close();
        }
        return line.start + all.length;
    };
    const isSimple = (0,simple/* readSimpleLines */.Is)(text, takeScalar, (line) => takeFlow(line) ?? takeBlock(line));
    return isSimple && !cursor.hasBefore(Infinity) ? scalars : undefined;
}

// EXTERNAL MODULE: ./formats/yaml/validity.js
var validity = __webpack_require__(5964);
;// CONCATENATED MODULE: ./formats/yaml/locate.js










/** The runs of holes that fill a line of an unquoted scalar by themselves. */
function linesOfHoles(text, site) {
    const lines = [];
    for (let index = 0, first; (first = site.holes[index]);) {
        const start = first.offset;
        const from = index;
        let end = start;
        while (site.holes[index]?.offset === end)
            [index, end] = [index + 1, end + 1];
        if (!(0,spans/* atLineEdge */.$s)(text, start, -1))
            continue;
        if ((0,spans/* atLineEdge */.$s)(text, end, 1) ||
            (end === site.end && /^[ \t]+#/.test(text.slice(end, end + 200)))) {
            lines.push({ ...site, start, end, holes: site.holes.slice(from, index) });
        }
    }
    return lines;
}
function read(text, holes, tracker) {
    const reader = new lexer/* TokenReader */.vR(text, tracker);
    const cursor = new hole/* HoleCursor */.fj(holes);
    const scalars = [];
    const elsewhere = [];
    for (const token of reader.tokens()) {
        if (token.kind === 'comment' || !cursor.hasBefore(token.end))
            continue;
        elsewhere.push(cursor.takeBefore(token.start));
        const inside = cursor.takeBefore(token.end);
        if (inside.length > 0)
            scalars.push({ ...token, holes: inside });
    }
    elsewhere.push(cursor.takeBefore(Infinity));
    return { scalars, elsewhere: elsewhere.flat(), suspect: reader.suspect };
}
function blanked(text, ranges) {
    let result = '';
    for (const { start, end } of ranges) {
        result += text.slice(result.length, start) + ' '.repeat(end - start);
    }
    return result + text.slice(result.length);
}
function trackerFor(draft) {
    const { text, holes } = draft;
    return new key_path/* KeyPathTracker */.rj((start, end) => {
        const source = text.slice(start, end);
        if (!source.includes('x'))
            return source;
        const inside = holes.slice((0,hole/* firstFrom */.nT)(holes, start), (0,hole/* firstFrom */.nT)(holes, end));
        return draft.fill({ start, end, holes: inside });
    });
}
function bySimpleLines(draft, text) {
    if (!shortcuts/* shortcuts */.a.areOn)
        return undefined;
    const tracker = trackerFor(draft);
    const scalars = simpleScalars(text, draft.holes, tracker);
    return scalars && { scalars, root: tracker.root };
}
/** Undefined for a document too large for the lexer. */
function keyedScalars(draft) {
    const text = (0,sites/* withoutKeptReferences */.pM)(draft.text);
    const simple = bySimpleLines(draft, text);
    draft.knownSites = simple?.scalars;
    if (simple || text.length > limits/* LIMITS */.b1.yamlDocument)
        return simple;
    const tracker = trackerFor(draft);
    return { scalars: read(text, draft.holes, tracker).scalars, root: tracker.root };
}
/** Finds where each hole of a draft stands. */
function locate(draft) {
    let text = (0,sites/* withoutKeptReferences */.pM)(draft.text);
    const known = draft.knownSites;
    const simple = known ?? (shortcuts/* shortcuts */.a.areOn ? simpleScalars(text, draft.holes) : undefined);
    if (simple)
        return { scalars: simple, alone: [], elsewhere: [], valid: true };
    let found = read(text, draft.holes);
    const alone = found.scalars
        .filter(({ kind, flow }) => kind === 'plain' && flow === undefined)
        .flatMap((site) => linesOfHoles(text, site))
        .filter(({ holes }) => !holes.some((hole) => (0,harmless/* isInert */.ND)(hole.text)));
    if (alone.length > 0) {
        // Such a line stands for optional entries, and the rest is valid YAML only without it.
        text = blanked(text, alone);
        const taken = new Set(alone.flatMap(({ holes }) => holes));
        const holes = draft.holes.filter((hole) => !taken.has(hole));
        found = read(text, holes);
    }
    const valid = !found.suspect || (0,validity/* firstError */.b)(text, false) === undefined;
    return { scalars: found.scalars, alone, elsewhere: found.elsewhere, valid };
}


/***/ }),

/***/ 4212:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BE: () => (/* binding */ quotesAround),
/* harmony export */   Q: () => (/* binding */ fitsUnquoted),
/* harmony export */   U7: () => (/* binding */ refuseToQuote),
/* harmony export */   WP: () => (/* binding */ isBareValue),
/* harmony export */   m0: () => (/* binding */ isKey),
/* harmony export */   yi: () => (/* binding */ writePlain)
/* harmony export */ });
/* harmony import */ var _escaping_draft_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3445);
/* harmony import */ var _parsers_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(466);
/* harmony import */ var _parsers_spans_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9979);
/* harmony import */ var _template_tokens_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8280);
/* harmony import */ var _harmless_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3101);
/* harmony import */ var _quoted_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(674);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2621);







// A tab is here because YAML 1.1 readers end an unquoted scalar at one.
const ENDS_PLAIN = /[\t\n]|: | #|^ |[ :]$/;
const STARTS_OTHER = /^(?:[,[\]{}#&*!|>'"%@`]|[-?](?: |$))/;
const ENDS_IN_FLOW = /[,[\]{}?]|^:/;
const DOCUMENT_MARKER = /^(?:---|\.\.\.)(?: |$)/;
const KEY_COLON = /[ \t]*:(?=[\s,\]}]|$)/y;
function isPlainLine(text, flow, first) {
    if (text === '' || ENDS_PLAIN.test(text) || _quoted_js__WEBPACK_IMPORTED_MODULE_3__/* .NEEDS_ESCAPE */ .qq.test(text))
        return false;
    if (first ? STARTS_OTHER.test(text) : text.startsWith('#'))
        return false;
    return !(flow && ENDS_IN_FLOW.test(text));
}
function isCollection(text) {
    return /^[[{][^\t\n]*[\]}]$/.test(text) && !_quoted_js__WEBPACK_IMPORTED_MODULE_3__/* .NEEDS_ESCAPE */ .qq.test(text) && (0,_parsers_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isJson */ .F)(text);
}
/** The filled lines of a scalar, without the author's indentation. */
function filledLines(draft, site) {
    if (!draft.text.slice(site.start, site.end).includes('\n'))
        return [draft.fill(site)];
    let taken = 0;
    return draft
        .marked(site)
        .split('\n')
        .map((line) => line.trim())
        .filter((line) => line !== '')
        .map((line) => {
        const count = line.split(_escaping_draft_js__WEBPACK_IMPORTED_MODULE_0__/* .MARK */ .M).length - 1;
        return draft.fillMarks(line, site.holes.slice(taken, (taken += count)));
    });
}
/** A tag on the line before a key belongs to the mapping. */
function hasOwnTag(draft, site, inKey) {
    return site.tag !== undefined && !(inKey && !site.flow && (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_6__/* .atLineEdge */ .$s)(draft.text, site.start, -1));
}
const hasColon = (draft, { end }) => (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_6__/* .skip */ .iv)(draft.text, KEY_COLON, end) > end;
function isKey(draft, site) {
    const { flow, previous } = site;
    return hasColon(draft, site) || (flow === '{' && previous !== ':' && previous !== '?');
}
/** Whether the filled scalar reads back as its text, or as a type that it may keep. */
function fitsUnquoted(draft, site, inKey) {
    const lines = filledLines(draft, site);
    const text = lines.join(' ');
    if ((0,_types_js__WEBPACK_IMPORTED_MODULE_4__/* .isTyped */ .xN)(text) && site.holes.every(({ staysUnquoted }) => staysUnquoted))
        return true;
    const mayKeepType = site.holes.every(({ mode }) => mode !== 'string');
    if (mayKeepType && !inKey && site.tag !== '!!str' && isCollection(text))
        return true;
    if (!lines.every((line, index) => isPlainLine(line, site.flow !== undefined, index === 0))) {
        return false;
    }
    if (/^\n?$/.test(draft.text.charAt(site.start - 1)) && DOCUMENT_MARKER.test(text))
        return false;
    return hasOwnTag(draft, site, inKey) || !(0,_types_js__WEBPACK_IMPORTED_MODULE_4__/* .isTyped */ .xN)(text) || (mayKeepType && (0,_types_js__WEBPACK_IMPORTED_MODULE_4__/* .keepsItsType */ .rj)(text));
}
const isBareValue = (draft, site) => site.kind === 'plain' && !site.tag && !isKey(draft, site);
/** Puts a plain scalar in double quotes, unless the author's own text would read otherwise there. */
function quotesAround(draft, site) {
    const { start, end, flow, previous } = site;
    // On a line of its own after another entry, it is not that entry's value.
    if (!flow && previous === 'scalar')
        return [];
    if (/["\\\n]/.test(draft.text.slice(start, end)))
        return [];
    return [start, end].map((at) => ({ start: at, end: at, by: '"' }));
}
function refuseToQuote(draft, site, where) {
    const holes = (0,_harmless_js__WEBPACK_IMPORTED_MODULE_2__/* .culprits */ .RI)(site.holes);
    const filled = holes.filter(({ text }) => text !== '');
    for (const hole of filled.length > 0 ? filled : holes) {
        const indented = hole.reference && (0,_template_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .withFilter */ .pZ)(hole.reference, 'indent', 'last');
        draft.escaper.refuse('needs-quotes', hole, { where, indented });
    }
}
/** Whether the author may have meant the text as another type, or as several items. */
function mayBeMeantUnquoted(text, inFlow) {
    return (0,_types_js__WEBPACK_IMPORTED_MODULE_4__/* .isTyped */ .xN)(text) || (0,_types_js__WEBPACK_IMPORTED_MODULE_4__/* .looksLikeCollection */ .ay)(text) || (inFlow && text.includes(','));
}
/** In quotes of its own, a block, or after a tag or an anchor. */
const MAY_BE_YAML = /^"[^]*"$|^'[^]*'$|^(?:[|>][-+\d]*)?\r?\n|^[!&]\S* /;
/** A reserved character at the start, or a second `: ` on the line, is a syntax error. */
const IS_NO_YAML = /^[@`%]|^[\w/][^#\n]*:(?: |$)/;
/** Whether a text that does not fit unquoted cannot be YAML that the author has written by hand. */
function isSurelyText(text, isSecret) {
    if (!isSecret)
        return !text.includes('\n') && IS_NO_YAML.test(text);
    return text !== '' && !MAY_BE_YAML.test(text) && !mayBeMeantUnquoted(text, false);
}
function writePlain(draft, site) {
    const { start, end, holes, flow, previous } = site;
    const inKey = isKey(draft, site);
    if (fitsUnquoted(draft, site, inKey))
        return undefined;
    const text = draft.fill(site);
    const isAskedFor = holes.some(({ askedType }) => askedType === 'string');
    if (draft.escaper.isInferred && !isAskedFor) {
        const isValidAsIs = (0,_parsers_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isJson */ .F)(text) && !/[\r\n]/.test(text) && (!(0,_types_js__WEBPACK_IMPORTED_MODULE_4__/* .isTyped */ .xN)(text) || (0,_types_js__WEBPACK_IMPORTED_MODULE_4__/* .keepsItsType */ .rj)(text));
        if (isValidAsIs)
            return undefined;
        const mustQuote = !inKey &&
            !flow &&
            isSurelyText(text, holes.some(({ secret }) => secret));
        if (!mustQuote && !draft.escaper.mayQuote((0,_harmless_js__WEBPACK_IMPORTED_MODULE_2__/* .culprits */ .RI)(holes)))
            return undefined;
    }
    if (text === '' &&
        flow &&
        !hasColon(draft, site) &&
        (previous === flow || previous === ',') &&
        !site.tag) {
        if (draft.text[start - 1] === ' ' &&
            /&\S+ +$/.test(draft.text.slice(Math.max(0, start - 80), start))) {
            return { start, end, text: '""' };
        }
        // An item that is left out takes its comma with it.
        const comma = (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_6__/* .neighbour */ .uo)(draft.text, end, 1) === ',' ? draft.text.indexOf(',', end) + 1 : end;
        return { start, end: comma, text: draft.text.slice(end, comma).replace(',', '') };
    }
    // A key that few readers take for a number is quoted, and not refused.
    if (inKey && !(0,_types_js__WEBPACK_IMPORTED_MODULE_4__/* .isTypedOnlyByGo */ .yT)(text) && !(site.tag && (0,_types_js__WEBPACK_IMPORTED_MODULE_4__/* .isTyped */ .xN)(text))) {
        refuseToQuote(draft, site, 'key');
        return undefined;
    }
    if (holes.every(({ mode }) => mode !== 'string') &&
        mayBeMeantUnquoted(text, flow !== undefined)) {
        draft.escaper.warnOfGuess((0,_harmless_js__WEBPACK_IMPORTED_MODULE_2__/* .culprits */ .RI)(holes), text);
    }
    return { start, end, text: (0,_quoted_js__WEBPACK_IMPORTED_MODULE_3__/* .doubleQuoted */ .UN)(draft, site, 'plain') };
}


/***/ }),

/***/ 674:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UN: () => (/* binding */ doubleQuoted),
/* harmony export */   f6: () => (/* binding */ escapeDouble),
/* harmony export */   kd: () => (/* binding */ writeQuoted),
/* harmony export */   qq: () => (/* binding */ NEEDS_ESCAPE)
/* harmony export */ });
/* harmony import */ var _escaping_escapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6962);
/* harmony import */ var _parsers_spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9979);


/** What only double quotes can hold. YAML 1.1 takes U+0085, U+2028 and U+2029 as line breaks. */
const UNPRINTABLE = String.raw `\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff`;
const NEEDS_ESCAPE = new RegExp(`[${UNPRINTABLE}]`);
const SPECIAL = new RegExp(String.raw `["\\\n${UNPRINTABLE}]`, 'g');
const escapeDouble = (text) => (0,_escaping_escapes_js__WEBPACK_IMPORTED_MODULE_0__/* .backslashed */ ._n)(text, SPECIAL);
/** The author's text of each style, as it must be spelt inside double quotes. */
const AS_DOUBLE = {
    double: (text) => text,
    plain: (text) => (0,_escaping_escapes_js__WEBPACK_IMPORTED_MODULE_0__/* .backslashed */ ._n)(text, /["\\]/g),
    single: (text) => (0,_escaping_escapes_js__WEBPACK_IMPORTED_MODULE_0__/* .backslashed */ ._n)(text.replaceAll("''", "'"), /["\\]/g),
};
/** Line folding strips white space at the edges of lines, and reads an empty line as a break. */
function foldingWouldChange(text, { offset, text: value }) {
    return ((!/^[^ \t]/.test(value) && (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .atLineEdge */ .$s)(text, offset, -1)) ||
        (!/[^ \t]$/.test(value.slice(-1)) && (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .atLineEdge */ .$s)(text, offset + 1, 1)));
}
function isFolded(draft, site) {
    if (!draft.text.slice(site.start, site.end).includes('\n'))
        return false;
    const touchesEmpty = site.holes.some(({ text }) => text === '') && site.holes.length > 1;
    return touchesEmpty || site.holes.some((hole) => foldingWouldChange(draft.text, hole));
}
/** Puts a double-quoted scalar's lines on one, by the rules of folding. */
function onOneLine(source) {
    return source.replace(/\\\r?\n[ \t]*|\\.|[ \t\r\n]+/g, (match) => {
        if (!match.includes('\n'))
            return match;
        if (match[0] === '\\')
            return '';
        return '\\n'.repeat(match.split('\n').length - 2) || ' ';
    });
}
/** Writes a scalar's content in double quotes, on the author's lines where those can stay. */
function doubleQuoted(draft, content, style) {
    if (!isFolded(draft, content))
        return `"${draft.fill(content, escapeDouble, AS_DOUBLE[style])}"`;
    const marked = onOneLine(AS_DOUBLE[style](draft.marked(content)));
    return `"${draft.fillMarks(marked, content.holes, escapeDouble)}"`;
}
function writeQuoted(draft, site, style) {
    const content = { start: site.start + 1, end: site.end - 1, holes: site.holes };
    if (style === 'double')
        return doubleQuoted(draft, content, style);
    const fits = site.holes.every(({ text }) => !text.includes('\n') && !NEEDS_ESCAPE.test(text));
    const escapeSingle = (value) => value.replaceAll("'", "''");
    return fits && !isFolded(draft, content)
        ? draft.fill(site, escapeSingle)
        : doubleQuoted(draft, content, style);
}


/***/ }),

/***/ 5964:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ firstError)
/* harmony export */ });
/* harmony import */ var _parsers_libraries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3849);
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7106);


/** The parser takes a few hundred times a document's size in memory. */
const MOST_TO_PARSE = 2 * 1024 * 1024;
/** The lexer sees open quotes and brackets and stray text, but not wrong indentation. */
function firstSuspicion(text) {
    const reader = new _lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .TokenReader */ .vR(text);
    for (const { start } of reader.tokens())
        if (reader.suspect)
            return start;
    return reader.suspect ? text.length : undefined;
}
/** The parser's own check for repeated keys takes quadratic time, and it has none for aliases. */
function firstBadNode(document) {
    const { visit, isAlias, isMap, isScalar } = (0,_parsers_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .library */ .Y)('yaml');
    const anchors = new Set();
    let offset;
    visit(document, {
        Node(_, node) {
            if (isAlias(node)) {
                if (!anchors.has(node.source))
                    offset ??= node.range?.[0];
                return;
            }
            if (node.anchor)
                anchors.add(node.anchor);
            if (!isMap(node))
                return;
            const keys = new Set();
            for (const { key } of node.items) {
                if (!isScalar(key) || key.value === '<<')
                    continue;
                if (keys.has(key.value))
                    offset ??= key.range?.[0];
                keys.add(key.value);
            }
        },
    });
    return offset;
}
function firstError(text, checkNodes = true) {
    if (text.length > MOST_TO_PARSE)
        return firstSuspicion(text);
    const { Composer, Parser } = (0,_parsers_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .library */ .Y)('yaml');
    const composer = new Composer({ uniqueKeys: false, logLevel: 'silent' });
    const stackTraceLimit = Error.stackTraceLimit;
    // The composer makes an error for every fault, and their stacks would take most of the time.
    Error.stackTraceLimit = 0;
    try {
        for (const document of composer.compose(new Parser().parse(text))) {
            const offset = document.errors[0]?.pos[0] ?? (checkNodes ? firstBadNode(document) : undefined);
            if (offset !== undefined)
                return offset;
        }
        return undefined;
    }
    catch {
        // The parser is recursive, and gives up on collections that are thousands deep.
        return 0;
    }
    finally {
        Error.stackTraceLimit = stackTraceLimit;
    }
}


/***/ })

};
;
