"use strict";
exports.id = 618;
exports.ids = [618];
exports.modules = {

/***/ 65:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ dotenv),
  _: () => (/* binding */ env)
});

// EXTERNAL MODULE: ./escaping/shortcuts.js
var shortcuts = __webpack_require__(9645);
// EXTERNAL MODULE: ./escaping/escapes.js
var escapes = __webpack_require__(6962);
// EXTERNAL MODULE: ./escaping/sites.js
var sites = __webpack_require__(6998);
// EXTERNAL MODULE: ./parsers/env-lines.js
var env_lines = __webpack_require__(9455);
// EXTERNAL MODULE: ./formats/comments.js
var comments = __webpack_require__(1242);
// EXTERNAL MODULE: ./formats/lines.js
var lines = __webpack_require__(5181);
// EXTERNAL MODULE: ./formats/shell.js
var shell = __webpack_require__(9480);
// EXTERNAL MODULE: ./escaping/context.js
var context = __webpack_require__(6889);
// EXTERNAL MODULE: ./escaping/escaper.js
var escaper = __webpack_require__(4593);
;// CONCATENATED MODULE: ./formats/env/dotenv.js






const SPECIAL = /["\\$`\r]/g;
const dotenv_escape = (text) => (0,escapes/* backslashed */._n)(text, SPECIAL);
const FITS = {
    plain: shell/* needsNoQuotes */.If,
    single: (value) => !/['\r]|\\$/.test(value),
    double: (value) => value.search(SPECIAL) === -1,
};
const IN_DOUBLE = {
    escape: dotenv_escape,
    meaningAsIs: (0,context/* meaningUnder */._t)({
        special: SPECIAL,
        escapes: /\\["\\$nrt]/g,
        references: shell/* SHELL_REFERENCES */.qk,
    }),
    json: '',
};
const BARE = {
    escape: (value) => `'${value}'`,
    meaningAsIs: (value) => (/^(?:'[^'\r\n]*'|"[^"\\$`\r\n]*")$/.test(value) ? 'escaped' : undefined),
};
/** Whether an unquoted value is still one once it is filled, under the rules of `env-files`. */
function readsBackBare(draft, site) {
    const source = draft.fill(site);
    const line = `N=${draft.text[site.start - 1] === '=' ? '' : ' '}${source}`;
    const [, value, rest] = (0,env_lines/* splitEnvLines */.tE)(line);
    return !rest && value?.kind === 'plain' && line.slice(value.start, value.end) === source;
}
/** Leaves `$HOME/data` to the reader, unless the step names its format. */
function keepReferences(escaper, holes, quoting) {
    if (!escaper.isInferred || quoting === 'single')
        return false;
    const kept = holes.filter(({ secret, text }) => {
        const rest = text.replace(shell/* SHELL_REFERENCES */.qk, '_');
        return !secret && rest !== text && FITS[quoting](rest);
    });
    for (const hole of kept)
        escaper.keep(hole, 'references');
    return kept.length > 0;
}
function warnOfReaders(escaper, hole) {
    escaper.warn('reader-dependent', hole, { fact: 'dotenv' });
}
/** The author's text of each quoting, as it is spelt in double quotes with its references alive. */
const AS_DOUBLE = {
    plain: (text) => (0,escapes/* backslashed */._n)(text, /"|\\(?!\$)/g),
    single: dotenv_escape,
    double: (text) => text,
};
function writeDotenv(draft, site, quoting) {
    const { holes } = site;
    const escaper = draft.escaper.forDialect('dotenv');
    // In a file that is surely an env file, only `escape: dotenv` accepts a value's own escapes.
    if (draft.escaper.policy.acceptsOwnEscapes || !escaper.isInferred) {
        const context = { double: IN_DOUBLE, plain: BARE, single: undefined }[quoting];
        for (const hole of holes)
            if (context)
                escaper.applyPolicy(hole, context, draft.text);
    }
    const keepsValue = keepReferences(escaper, holes, quoting);
    const open = holes.filter(({ finalText }) => finalText === undefined);
    for (const hole of open)
        if (/\$\{.*\}|\\\\|\\$|[\0\r]/s.test(hole.text))
            warnOfReaders(escaper, hole);
    if (quoting === 'double')
        draft.escaper.refuseAfterBackslash(open.filter(({ text }) => /^["\\$nrt]/.test(text)), draft.text);
    const staysBare = quoting !== 'plain' || open.length < holes.length || readsBackBare(draft, site);
    if (staysBare && open.every(({ text }) => FITS[quoting](text)))
        return draft.fill(site, (value) => value);
    const edge = quoting === 'plain' ? 0 : 1;
    const content = { start: site.start + edge, end: site.end - edge, holes };
    const authors = draft.marked(content);
    const isLive = quoting !== 'single' && (keepsValue || /\$[{(A-Za-z_]/.test(authors));
    const hasEscapes = quoting === 'double' && (authors.includes('\\') || open.length < holes.length);
    const whole = draft.fill(content);
    if (!isLive && !hasEscapes && FITS.single(whole))
        return `'${whole}'`;
    // Node and dotenv undo none of these escapes.
    const escapesText = AS_DOUBLE[quoting](authors) !== authors;
    for (const hole of open)
        if ((escapesText && !(0,shortcuts/* isWord */.J)(hole.text)) || !FITS.double(hole.text))
            warnOfReaders(escaper, hole);
    return `"${draft.fill(content, dotenv_escape, AS_DOUBLE[quoting])}"`;
}

// EXTERNAL MODULE: ./formats/env/names.js
var names = __webpack_require__(2150);
;// CONCATENATED MODULE: ./formats/env/index.js









/** With no sign of its reader, a value is quoted only where `env-files` would not read it back. */
function writeForAnyReader(draft, site) {
    const { escaper } = draft;
    const plain = draft.fill(site);
    const isEmbedded = escaper.target.origin === 'embedded';
    if ((0,lines/* refuseLineBreaks */.$)(draft, site.holes, isEmbedded ? 'quotes' : 'dotenv'))
        return plain;
    for (const hole of site.holes.filter(({ text }) => !(0,shell/* needsNoQuotes */.If)(text))) {
        escaper.warn('env-quotes', hole, { isEmbedded });
    }
    const isQuotedByHand = escaper.isInferred && /^(?:'[^']*'|"[^"]*")$/.test(plain);
    if (isQuotedByHand || readsBackBare(draft, site))
        return plain;
    if (!plain.includes("'"))
        return `'${plain}'`;
    const escape = (text) => (0,escapes/* backslashed */._n)(text, /["\\]/g);
    return `"${draft.fill(site, escape, escape)}"`;
}
/** Neither means anything to `docker run`, so a template with either is for the other readers. */
function quotesOrExports(text) {
    for (const { kind, start } of (0,env_lines/* splitEnvLines */.tE)(text)) {
        if (kind === 'single' || kind === 'double')
            return true;
        if (kind === 'name' && /export\s+$/.test(text.slice(Math.max(0, start - 20), start)))
            return true;
    }
    return false;
}
function write(draft, isDotenv) {
    const edits = [];
    for (const site of (0,sites/* sitesOf */.Yc)(draft, env_lines/* splitEnvLines */.tE)) {
        const { kind, start, end, holes } = site;
        if (kind === 'plain' || kind === 'single' || kind === 'double') {
            const text = isDotenv ? writeDotenv(draft, site, kind) : writeForAnyReader(draft, site);
            edits.push({ start, end, text });
        }
        else if (kind === 'name')
            (0,names/* refuseInName */.j)(draft, holes);
        else if (kind === 'comment')
            draft.place(holes, comments/* LINE */.pj);
        else
            draft.place(holes, { reason: 'no-assignment' });
    }
    return edits;
}
function firstError(text) {
    for (const { kind, start } of (0,env_lines/* splitEnvLines */.tE)(text))
        if ((0,env_lines/* isBadLine */.QQ)(kind))
            return start;
    return undefined;
}
const shared = {
    safeAnywhere: () => shortcuts/* isWord */.J,
    comments: (0,sites/* commentsBy */.S$)(env_lines/* splitEnvLines */.tE, /#/),
    firstError,
};
const NAMES = /^(?:env\.[\w.-]+|\.env[-_][\w.-]+|\.flaskenv|\.dev\.vars(?:\.[\w-]+)?)$/;
const STAGE = /^(?:prod|dev|stag|test|local|qa|uat|ci$|pre|demo|docker|live|sandbox|int|acc|default|vars$)/;
const env = {
    ...shared,
    name: 'env',
    sureExtensions: ['env'],
    // `env.production` is an env file, and `env.rb` is not.
    recognises: ({ stem, extension }, text) => NAMES.test(stem) &&
        (/^(?:flaskenv|env[-_].*)$/.test(extension) ||
            STAGE.test(extension) ||
            (extension.length > 4 && firstError(text) === undefined)),
    write: (draft) => write(draft, quotesOrExports(draft.text)),
};
const dotenv = {
    ...shared,
    name: 'dotenv',
    family: env,
    write: (draft) => write(draft, true),
};


/***/ }),

/***/ 9729:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ split),
/* harmony export */   r: () => (/* binding */ envLiteral)
/* harmony export */ });
/* harmony import */ var _escaping_shortcuts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9645);
/* harmony import */ var _escaping_context_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6889);
/* harmony import */ var _escaping_sites_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6998);
/* harmony import */ var _parsers_spans_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9979);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5181);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2150);







// `docker run --env-file` and `kubectl --from-env-file` take the rest of a line as it is.
function* split(text) {
    for (const line of (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_5__/* .linesOf */ .Dx)(text)) {
        const { end } = line;
        const start = (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_5__/* .skip */ .iv)(text, /[ \t]*/y, line.start);
        const equals = start + text.slice(start, end).indexOf('=');
        if (text[start] === '#')
            yield { kind: 'comment', start, end };
        else if (equals < start)
            yield { kind: 'bare', start, end };
        else {
            yield { kind: 'name', start, end: equals };
            yield { kind: 'value', start: equals + 1, end };
        }
    }
}
function write(draft) {
    for (const { kind, holes } of (0,_escaping_sites_js__WEBPACK_IMPORTED_MODULE_2__/* .sitesOf */ .Yc)(draft, split)) {
        if (kind === 'name')
            (0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .refuseInName */ .j)(draft, holes);
        else if (kind === 'value')
            (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseLineBreaks */ .$)(draft, holes);
        else
            draft.place(holes, { reason: 'no-assignment' });
    }
    return [];
}
const envLiteral = {
    name: 'env-literal',
    family: _index_js__WEBPACK_IMPORTED_MODULE_4__/* .env */ ._,
    safeAnywhere: () => _escaping_shortcuts_js__WEBPACK_IMPORTED_MODULE_0__/* .isWord */ .J,
    comments: (0,_escaping_sites_js__WEBPACK_IMPORTED_MODULE_2__/* .commentsBy */ .S$)(split, /#/),
    write,
};


/***/ }),

/***/ 2150:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ refuseInName)
/* harmony export */ });
function refuseInName(draft, holes) {
    draft.place(holes, { reason: 'env-name', isSafe: (value) => /^[\w.-]*$/.test(value) });
}


/***/ }),

/***/ 5081:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $H: () => (/* binding */ hereDocumentContext),
/* harmony export */   Lv: () => (/* binding */ noticeSpace),
/* harmony export */   N3: () => (/* binding */ EXPRESSION),
/* harmony export */   Oh: () => (/* binding */ ESCAPED),
/* harmony export */   QP: () => (/* binding */ BLOCK_COMMENT),
/* harmony export */   Sq: () => (/* binding */ CODE),
/* harmony export */   Uw: () => (/* binding */ State),
/* harmony export */   Wx: () => (/* binding */ writeLocated),
/* harmony export */   YC: () => (/* binding */ writerFrom),
/* harmony export */   hH: () => (/* binding */ wordsOutsideHereDocuments),
/* harmony export */   nF: () => (/* binding */ LINE_COMMENT),
/* harmony export */   t7: () => (/* binding */ warnOfNul),
/* harmony export */   zc: () => (/* binding */ NEXT_LINE)
/* harmony export */ });
/* harmony import */ var _escaping_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6889);
/* harmony import */ var _base_positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6955);
/* harmony import */ var _escaping_shortcuts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9645);
/* harmony import */ var _escaping_hole_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4370);
/* harmony import */ var _comments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1242);





/** A stretch in which one context holds, and what ends it. Patterns capture nothing. */
class State {
    context;
    exits;
    isOpenEnded;
    search;
    constructor(context, exits, 
    /** The text may end in it. */
    isOpenEnded = false) {
        this.context = context;
        this.exits = exits;
        this.isOpenEnded = isOpenEnded;
    }
    next(text, from) {
        if (!this.search) {
            const exits = this.exits();
            const source = exits.map(([pattern]) => `(${pattern.source})`).join('|');
            this.search = { exits, expression: new RegExp(source, 'g') };
        }
        const { exits, expression } = this.search;
        expression.lastIndex = from;
        const match = expression.exec(text);
        const exit = match && exits.find((_, index) => match[index + 1] !== undefined);
        return match && exit ? [match, exit[1]] : undefined;
    }
}
const ESCAPED = [/\\[^]/, 'stay'];
const NEXT_LINE = [/\n/, (_, { waiting }) => waiting.shift() ?? 'stay'];
/** Outside any string, a space ends a word: `rm -rf /srv/${APP}` would remove two paths. */
const noticeSpace = (hole, escaper) => {
    if (hole.text.includes(' ') && (0,_escaping_context_js__WEBPACK_IMPORTED_MODULE_0__/* .isHarmless */ .EW)(hole.text))
        escaper.notice('space-in-code', hole, {});
};
const CODE = { reason: 'code', check: noticeSpace };
/** In these languages an address that stands bare is a syntax error, harmless as it looks. */
const EXPRESSION = {
    ...CODE,
    check(hole, escaper) {
        if (/^\w+:\/\//.test(hole.text))
            escaper.warn('bare-url', hole, {});
        else
            noticeSpace(hole, escaper);
    },
};
const LINE_COMMENT = new State(_comments_js__WEBPACK_IMPORTED_MODULE_2__/* .LINE */ .pj, () => [[/(?=[\r\n])/, 'leave']], true);
const BLOCK_COMMENT = new State(_comments_js__WEBPACK_IMPORTED_MODULE_2__/* .BLOCK */ .IE, () => [[/\*\//, 'leave']]);
const warnOfNul = (hole, escaper) => {
    if (hole.text.includes('\0'))
        escaper.warn('control-character', hole, { what: 'nul' });
};
/** A word is safe anywhere, unless it could be the line that ends a here-document. */
const wordsOutsideHereDocuments = (template) => template.includes('<<') ? undefined : _escaping_shortcuts_js__WEBPACK_IMPORTED_MODULE_1__/* .isWord */ .J;
/**
 * The body of a here-document. `isEnd` tells the line that ends it. One with a quoted delimiter
 * takes any value that `takes` does not refuse, and others take only harmless ones.
 */
function hereDocumentContext(text, isEnd, isQuoted, takes = () => true) {
    const isSafe = (value, hole) => {
        const { offset } = hole;
        // A line that is longer than this is no delimiter.
        const [before, after] = [
            text.slice(Math.max(0, offset - 200), offset),
            text.slice(offset + 1, offset + 200),
        ];
        const lines = before.slice(before.lastIndexOf('\n') + 1) + value + after.slice(0, (0,_base_positions_js__WEBPACK_IMPORTED_MODULE_3__/* .lineEnd */ .kd)(after, 0));
        if (lines.split('\n').some((line) => isEnd.test(line)))
            return false;
        return isQuoted ? takes(value) : (0,_escaping_context_js__WEBPACK_IMPORTED_MODULE_0__/* .isSafeIn */ .Jl)(CODE, hole, text);
    };
    return { reason: 'here-document', isSafe, check: isQuoted ? warnOfNul : undefined };
}
/** Each stretch with holes and its context, or undefined where the text is not of this language. */
function locate(draft, start) {
    const { text } = draft;
    const cursor = new _escaping_hole_js__WEBPACK_IMPORTED_MODULE_4__/* .HoleCursor */ .fj(draft.holes);
    const found = [];
    const lexing = { text, at: 0, waiting: [] };
    const outer = [];
    let state = start;
    for (let step; (step = state.next(text, lexing.at));) {
        const [match, exit] = step;
        lexing.at = match.index + match[0].length;
        if (cursor.hasBefore(lexing.at))
            found.push([cursor.takeBefore(lexing.at), state.context]);
        const action = typeof exit === 'function' ? exit(match[0], lexing) : exit;
        if (action === 'invalid')
            return undefined;
        if (action === 'leave')
            state = outer.pop() ?? start;
        else if (action !== 'stay') {
            outer.push(state);
            state = action;
        }
    }
    found.push([cursor.takeBefore(Infinity), state.context]);
    return [...outer, state].every(({ isOpenEnded }) => isOpenEnded) ? found : undefined;
}
/** Writes each stretch's values, or takes only harmless ones where no context is sure. */
function writeLocated(draft, found) {
    if (found)
        return found.flatMap(([holes, context]) => draft.place(holes, context));
    return draft.place(draft.holes, { reason: 'unclosed' });
}
/** A format's `write`, for a language that starts in this state. */
function writerFrom(start) {
    return (draft) => writeLocated(draft, locate(draft, start));
}


/***/ }),

/***/ 5181:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ refuseLineBreaks)
/* harmony export */ });
/* harmony import */ var _escaping_escapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6962);

/** Refuses the values that would start a new line of an env or ini file. True if there is one. */
function refuseLineBreaks(draft, holes, quoting) {
    const broken = holes.filter(({ text }) => (0,_escaping_escapes_js__WEBPACK_IMPORTED_MODULE_0__/* .hasLineBreak */ .wT)(text));
    for (const hole of broken)
        draft.escaper.refuse('line-break', hole, { quoting });
    return broken.length > 0;
}


/***/ }),

/***/ 5668:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ct: () => (/* binding */ ENTITY),
/* harmony export */   W7: () => (/* binding */ markupIn),
/* harmony export */   iL: () => (/* binding */ asEntities)
/* harmony export */ });
// What XML, HTML and JSX share.
const ENTITY = /&(?:[A-Za-z][A-Za-z\d]{1,31}|#\d{1,7}|#[xX][\dA-Fa-f]{1,6});/g;
const NAMED = { '&': 'amp', '<': 'lt', '"': 'quot', "'": 'apos' };
function asEntities(text, special) {
    return text.replace(special, (char) => `&${NAMED[char] ?? `#${char.charCodeAt(0)}`};`);
}
const TAG = /<(\/?)([A-Za-z][\w:.-]*)(?:\s+[\w:.-]+(?:\s*=\s*(?:"[^"<]*"|'[^'<]*'))?){0,64}\s*(\/?)>|<!--[^<>]*-->/g;
/** Whether a value has tags, and each that it opens is closed. `isEmpty` tells those that need not be. */
function markupIn(value, isEmpty) {
    const open = [];
    let isBalanced = true;
    const rest = value.replace(TAG, (_, slash, name, closed) => {
        if (slash)
            isBalanced &&= open.pop() === name;
        else if (name !== undefined && !closed && !isEmpty?.test(name))
            open.push(name);
        return '';
    });
    const isWellFormed = isBalanced && open.length === 0 && !rest.includes('<');
    return isWellFormed && rest !== value ? 'markup' : undefined;
}


/***/ }),

/***/ 9994:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lD: () => (/* binding */ split),
/* harmony export */   nt: () => (/* binding */ inKey),
/* harmony export */   qo: () => (/* binding */ properties)
/* harmony export */ });
/* harmony import */ var _base_positions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6955);
/* harmony import */ var _escaping_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6889);
/* harmony import */ var _escaping_escapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6962);
/* harmony import */ var _escaping_sites_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6998);
/* harmony import */ var _parsers_spans_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9979);
/* harmony import */ var _comments_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1242);






const BLANK = /[ \t\f\r\n]+/y;
const SEPARATOR = /[ \t\f]*[=:]?[ \t\f]*/y;
/** A backslash at the end of a line joins the next one to it. */
function entryEnd(text, start) {
    let end = (0,_base_positions_js__WEBPACK_IMPORTED_MODULE_4__/* .lineEnd */ .kd)(text, start);
    while (end < text.length && (0,_base_positions_js__WEBPACK_IMPORTED_MODULE_4__/* .isEscaped */ .un)(text, end)) {
        end = (0,_base_positions_js__WEBPACK_IMPORTED_MODULE_4__/* .lineEnd */ .kd)(text, end + (text.startsWith('\r\n', end) ? 2 : 1));
    }
    return end;
}
function* split(text) {
    for (let start = 0, end; (start = (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_5__/* .skip */ .iv)(text, BLANK, start)) < text.length; start = end) {
        if (text[start] === '#' || text[start] === '!') {
            yield { kind: 'comment', start, end: (end = (0,_base_positions_js__WEBPACK_IMPORTED_MODULE_4__/* .lineEnd */ .kd)(text, start)) };
            continue;
        }
        end = entryEnd(text, start);
        let keyEnd = start;
        while (keyEnd < end && !' \t\f=:'.includes(text.charAt(keyEnd))) {
            keyEnd += text[keyEnd] === '\\' ? 2 : 1;
        }
        keyEnd = Math.min(keyEnd, end);
        yield { kind: 'key', start, end: keyEnd };
        yield { kind: 'value', start: (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_5__/* .skip */ .iv)(text, SEPARATOR, keyEnd), end };
    }
}
const ESCAPES = /\\(?:[\\nrtf:=#! ]|u[\dA-Fa-f]{4})/g;
const OUTSIDE_ASCII = /[^\0-\x7f]/;
const inKey = (text) => text.replace(/[ \t\f=:]/g, '\\$&');
function write(draft) {
    const { text } = draft;
    // Java reads a stream as Latin-1, so only a file that shows its encoding may have other bytes.
    const isAscii = !draft.settings.knowsEncoding && !OUTSIDE_ASCII.test(text);
    const special = isAscii ? /[\\\r\n\x80-\uffff]/g : /[\\\r\n]/g;
    const escapeLines = (value) => (0,_escaping_escapes_js__WEBPACK_IMPORTED_MODULE_1__/* .backslashed */ ._n)(value, special);
    const context = (0,_escaping_context_js__WEBPACK_IMPORTED_MODULE_0__/* .withBackslashes */ .VZ)({ special: /[\\\r\n]/g, escapes: ESCAPES }, { escape: escapeLines });
    const edits = [];
    for (const site of (0,_escaping_sites_js__WEBPACK_IMPORTED_MODULE_2__/* .sitesOf */ .Yc)(draft, split)) {
        const { kind, start, end, holes } = site;
        if (kind !== 'key' && kind !== 'value') {
            draft.place(holes, _comments_js__WEBPACK_IMPORTED_MODULE_3__/* .LINE */ .pj);
            continue;
        }
        draft.review(holes, context);
        // A reader drops white space at the start of a value, and of a continued line.
        const escape = (value, { offset }) => {
            if (kind === 'key')
                return inKey(escapeLines(value));
            const first = offset === start || (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_5__/* .atLineEdge */ .$s)(text, offset, -1);
            return first ? escapeLines(value).replace(/^[ \t\f]/, '\\$&') : escapeLines(value);
        };
        const separated = /[=:]\s*$/.test(text.slice(Math.max(0, start - 80), start));
        const misread = kind === 'key' ? /^[#!]/ : separated ? /^[ \t\f]/ : /^[ \t\f=:]/;
        edits.push({ start, end, text: draft.fill(site, escape).replace(misread, '\\$&') });
    }
    return edits;
}
/** A malformed `\u` is the one thing that Java's reader refuses. */
function firstError(text) {
    for (const { index } of text.matchAll(/\\u(?![\da-fA-F]{4})/g)) {
        if (!(0,_base_positions_js__WEBPACK_IMPORTED_MODULE_4__/* .isEscaped */ .un)(text, index))
            return index;
    }
    return undefined;
}
const properties = {
    name: 'properties',
    sureExtensions: ['properties'],
    comments: (0,_escaping_sites_js__WEBPACK_IMPORTED_MODULE_2__/* .commentsBy */ .S$)(split, /[#!]/),
    write,
    firstError,
};


/***/ }),

/***/ 9480:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   If: () => (/* binding */ needsNoQuotes),
/* harmony export */   qk: () => (/* binding */ SHELL_REFERENCES),
/* harmony export */   vf: () => (/* binding */ shell)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1440);
/* harmony import */ var _escaping_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6889);
/* harmony import */ var _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5081);
/* harmony import */ var _shebang_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6846);




// POSIX, Shell Command Language 2.2 and 2.7.4, with bash's `$'…'`.
const SHELL_REFERENCES = /\$(?:[A-Za-z_]\w*|\{[A-Za-z_]\w*(?::?-[\w./:-]*)?\})/g;
const COMMANDS = /\$\(|`/;
const hasSymbol = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .unicodeTest */ .oL)(String.raw `[^\p{L}\p{M}\p{N}_./:@%+=,!*?^-]`);
/** Whether a value may stand bare behind `NAME=`, for a shell and for the readers of env files. */
const needsNoQuotes = (value) => /^[\w./:@%+=,!*?^-]*$/.test(value) || (/[^\0-\x7f]/.test(value) && !hasSymbol(value));
const inSingle = (value) => value.replaceAll("'", "'\\''");
const SINGLE = {
    escape: inSingle,
    meaningAsIs: (0,_escaping_context_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningUnder */ ._t)({ special: /'/g, escapes: /'\\''|'"'"'/g }),
    check: _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .warnOfNul */ .t7,
};
const DOUBLE = (0,_escaping_context_js__WEBPACK_IMPORTED_MODULE_0__/* .withBackslashes */ .VZ)({
    special: /["\\$`]/g,
    escapes: /\\["\\$`\n]/g,
    references: SHELL_REFERENCES,
    literal: /\\(?!$)/g,
}, { json: '"\\', commands: COMMANDS, check: _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .warnOfNul */ .t7 });
const ANSI = (0,_escaping_context_js__WEBPACK_IMPORTED_MODULE_0__/* .withBackslashes */ .VZ)({ special: /['\\]/g, escapes: /\\['"\\abeEfnrtvxuU0-7]/g }, { check: _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .warnOfNul */ .t7 });
const unquoted = (0,_escaping_context_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningUnder */ ._t)({
    special: /[\s"'\\$`;&|()<>]|(?<=^|:)~|\{[^{}]*(?:,|\.\.)/g,
    escapes: /\\[ "'\\$`;&|()<>#*?~!]/g,
    references: SHELL_REFERENCES,
    literal: /(?!)/g,
});
const ONE_WORD = /^(?:'[^']*'|\([\w./@:+=, -]*\)|~(?:\/[\w./@+-]*)?)$/;
/** A bare value after `NAME=`. */
const ASSIGNED = {
    escape: (value) => (needsNoQuotes(value) ? value : `'${inSingle(value)}'`),
    meaningAsIs(value, hole) {
        if (ONE_WORD.test(value))
            return 'escaped';
        const quoted = /^"(.*)"$/s.exec(value)?.[1];
        if (quoted === undefined)
            return unquoted(value);
        const inside = DOUBLE.meaningAsIs?.(quoted, hole);
        return inside === 'right' ? 'escaped' : inside;
    },
    afterBackslash: /^/,
    commands: COMMANDS,
    check: _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .warnOfNul */ .t7,
};
const EXPANSION = { reason: 'expansion' };
const single = new _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .State */ .Uw(SINGLE, () => [[/'/, 'leave']]);
const ansi = new _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .State */ .Uw(ANSI, () => [_language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .ESCAPED */ .Oh, [/'/, 'leave']]);
const backticks = new _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .State */ .Uw(EXPANSION, () => [_language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .ESCAPED */ .Oh, [/`/, 'leave']]);
const sum = new _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .State */ .Uw(EXPANSION, () => [
    [/\(/, sum],
    [/\)/, 'leave'],
]);
const expansions = (braces) => [
    _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .ESCAPED */ .Oh,
    [/`/, backticks],
    [/\$\((?=\()/, sum],
    [/\$\(/, subshell],
    [/\$\{/, braces],
];
const double = new _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .State */ .Uw(DOUBLE, () => [[/"/, 'leave'], ...expansions(quotedParameter)]);
const quotes = () => [
    [/\$'/, ansi],
    [/'/, single],
    [/"/, double],
    ...expansions(parameter),
];
const parameter = new _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .State */ .Uw(EXPANSION, () => [[/\}/, 'leave'], ...quotes()]);
// Inside double quotes, `${x:-it's}` has no single quote.
const quotedParameter = new _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .State */ .Uw(EXPANSION, () => [
    [/\}/, 'leave'],
    [/"/, double],
    ...expansions(quotedParameter),
]);
const assignment = new _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .State */ .Uw(ASSIGNED, () => [[/(?=[\s;&|()<>])/, 'leave'], ...quotes()], true);
function hereDocument(opener, { text, waiting }) {
    const word = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .literally */ .Dk)(opener.replace(/^<<-?[ \t]*|["'\\]/g, ''));
    const stripsTabs = opener[2] === '-';
    const line = (stripsTabs ? '\\t*' : '') + word;
    const end = new RegExp(`(?<=\\n)${line}(?=\\r?\\n|$)`);
    const keepsTabs = (value) => !stripsTabs || !/^\t/m.test(value);
    const context = (0,_language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .hereDocumentContext */ .$H)(text, new RegExp(`^${line}$`), /["'\\]/.test(opener), keepsTabs);
    waiting.push(new _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .State */ .Uw(context, () => [[end, 'leave']], true));
    return 'stay';
}
const commands = () => [
    ...quotes(),
    [/(?<![^\s;&|()])#/, _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .LINE_COMMENT */ .nF],
    [/(?<![^\s;&|(])[A-Za-z_]\w*\+?=/, assignment],
    [/<<</, 'stay'],
    [/<<-?[ \t]*(?:"[^"\n]+"|'[^'\n]+'|\\?[\w.!@%+-]+)/, hereDocument],
    [/\((?=\()/, sum],
    _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .NEXT_LINE */ .zc,
];
const subshell = new _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .State */ .Uw(_language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .CODE */ .Sq, () => [[/\)/, 'leave'], ...commands(), [/\(/, subshell]]);
const shell = {
    name: 'shell',
    likelyExtensions: ['sh', 'bash'],
    recognises: (_, text) => _shebang_js__WEBPACK_IMPORTED_MODULE_3__/* .SHEBANG */ .X.test(text.slice(0, 200)),
    code: 'script',
    safeAnywhere: _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOutsideHereDocuments */ .hH,
    write: (0,_language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .writerFrom */ .YC)(new _language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .State */ .Uw(_language_lexer_js__WEBPACK_IMPORTED_MODULE_1__/* .CODE */ .Sq, commands, true)),
};


/***/ }),

/***/ 9135:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ firstTomlError),
/* harmony export */   E3: () => (/* binding */ readString),
/* harmony export */   MT: () => (/* binding */ parseToml),
/* harmony export */   ml: () => (/* binding */ isValue)
/* harmony export */ });
/* harmony import */ var _parsers_libraries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3849);

/** A text's syntax tree, or the offset of its first error. */
function parseToml(text) {
    const { parseTOML, ParseError } = (0,_parsers_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .library */ .Y)('toml-eslint-parser');
    try {
        // The parser gives a wrong range for some values that end a text, such as `0`.
        return parseTOML(text.endsWith('\n') ? text : `${text}\n`, { tomlVersion: '1.1' });
    }
    catch (error) {
        if (error instanceof ParseError)
            return Math.min(error.index, text.length);
        // Its check for repeated keys is recursive, and gives up on brackets that are thousands deep.
        if (error instanceof RangeError)
            return 0;
        throw error;
    }
}
function firstTomlError(text) {
    const result = parseToml(text);
    return typeof result === 'number' ? result : undefined;
}
/** The value that a text spells, if it is one value and nothing more. */
function valueOf(source) {
    const line = `v=${source}`;
    const program = parseToml(line);
    const pair = typeof program === 'number' ? undefined : program.body[0].body[0];
    if (pair?.type !== 'TOMLKeyValue')
        return undefined;
    const [start, end] = pair.value.range;
    return end - start === source.length ? pair.value : undefined;
}
/** The content of a string that is given with its quotes. */
function readString(source) {
    const value = valueOf(source);
    return value?.type === 'TOMLValue' && value.kind === 'string' ? value.value : undefined;
}
const isValue = (text) => /^(?:true|false|-?(?:0|[1-9]\d{0,14}))$/.test(text) || valueOf(text) !== undefined;


/***/ }),

/***/ 236:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ splitXml),
/* harmony export */   g: () => (/* binding */ firstXmlError)
/* harmony export */ });
/* harmony import */ var _parsers_libraries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3849);
/* harmony import */ var _parsers_spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9979);


const TAG_START = /<\/?[^\s/<>"'!]*/y;
/** A tag or a declaration. Returns where it ends. */
function* splitTag(text, start) {
    const isTag = text[start + 1] !== '!';
    const stops = /["'<>]/g;
    stops.lastIndex = (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(text, TAG_START, start);
    if (isTag)
        yield { kind: text[start + 1] === '/' ? 'close' : 'open', start, end: stops.lastIndex };
    for (let stop; (stop = stops.exec(text));) {
        const { index } = stop;
        if (stop[0] === '<')
            return index;
        if (stop[0] === '>') {
            if (isTag)
                yield { kind: 'end', start: index - Number(text[index - 1] === '/'), end: index + 1 };
            return index + 1;
        }
        stops.lastIndex = (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)(text, stop[0], index + 1);
        yield { kind: 'attribute', start: index, end: stops.lastIndex };
    }
    return text.length;
}
function* splitXml(text) {
    for (let start = 0, end; start < text.length; start = end) {
        if (text[start] !== '<') {
            end = text.indexOf('<', start);
            yield { kind: 'text', start, end: end === -1 ? (end = text.length) : end };
        }
        else if (text.startsWith('<!--', start)) {
            yield { kind: 'comment', start, end: (end = (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)(text, '-->', start + 4)) };
        }
        else if (text.startsWith('<![CDATA[', start)) {
            end = (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)(text, ']]>', start + 9);
            yield { kind: 'cdata', start: start + 9, end: Math.max(start + 9, end - 3) };
        }
        else if (text.startsWith('<?', start))
            end = (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)(text, '?>', start + 2);
        else
            end = yield* splitTag(text, start);
    }
}
function firstXmlError(text) {
    const parser = new ((0,_parsers_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .library */ .Y)('saxes').SaxesParser)();
    try {
        parser.write(text).close();
        return undefined;
    }
    catch {
        return parser.position;
    }
}


/***/ }),

/***/ 9455:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QQ: () => (/* binding */ isBadLine),
/* harmony export */   lz: () => (/* binding */ decodeEnvValue),
/* harmony export */   tE: () => (/* binding */ splitEnvLines)
/* harmony export */ });
/* harmony import */ var _base_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6955);
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9979);


const BLANK = /\s+/y;
const SPACES = /[ \t]*/y;
const EXPORT = /export[ \t]+(?=[A-Za-z_])/y;
const NAME = /[A-Za-z_][\w.-]*/y;
const isSpace = (char) => char === ' ' || char === '\t';
/** An unquoted value runs to a `#` that follows white space, less the white space at its end. */
function plainEnd(text, start, limit) {
    let end = start;
    while (end < limit && !(text[end] === '#' && isSpace(text[end - 1])))
        end++;
    while (end > start && isSpace(text[end - 1]))
        end--;
    return end;
}
function valueAt(text, start) {
    const quote = text[start];
    if (quote !== '"' && quote !== "'") {
        return { kind: 'plain', start, end: plainEnd(text, start, (0,_base_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEnd */ .kd)(text, start)) };
    }
    const close = quote === '"' ? (0,_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .unescapedIndex */ .Ph)(text, quote, start + 1) : text.indexOf(quote, start + 1);
    if (close === -1)
        return { kind: 'unclosed-quote', start, end: (0,_base_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEnd */ .kd)(text, start) };
    return { kind: quote === '"' ? 'double' : 'single', start, end: close + 1 };
}
function* splitEnvLines(text) {
    for (let start = 0, end; (start = (0,_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(text, BLANK, start)) < text.length; start = end) {
        const nameStart = (0,_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(text, EXPORT, start);
        const nameEnd = (0,_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(text, NAME, nameStart);
        const equals = (0,_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(text, SPACES, nameEnd);
        if (nameEnd === nameStart || text[equals] !== '=') {
            end = (0,_base_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEnd */ .kd)(text, start);
            yield { kind: text[start] === '#' ? 'comment' : 'no-assignment', start, end };
            continue;
        }
        yield { kind: 'name', start: nameStart, end: nameEnd };
        const value = valueAt(text, (0,_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(text, SPACES, equals + 1));
        yield value;
        const rest = (0,_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(text, SPACES, value.end);
        end = (0,_base_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEnd */ .kd)(text, rest);
        if (rest < end)
            yield { kind: text[rest] === '#' ? 'comment' : 'after-quote', start: rest, end };
    }
}
const ESCAPES = { n: '\n', r: '\r', t: '\t' };
/** The value that a `plain`, `single` or `double` span spells. */
function decodeEnvValue(source, kind) {
    if (kind === 'plain')
        return source;
    const inner = source.slice(1, -1).replaceAll('\r\n', '\n');
    if (kind === 'single')
        return inner;
    return inner.replace(/\\([nrt"\\$])/g, (_, char) => ESCAPES[char] ?? char);
}
const isBadLine = (kind) => kind === 'no-assignment' || kind === 'unclosed-quote' || kind === 'after-quote';


/***/ })

};
;
