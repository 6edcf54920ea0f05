"use strict";
exports.id = 832;
exports.ids = [832];
exports.modules = {

/***/ 4832:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  android: () => (/* reexport */ android),
  compose: () => (/* reexport */ manifests/* compose */.Zz),
  dotenv: () => (/* reexport */ env/* dotenv */.P),
  env: () => (/* reexport */ env/* env */._),
  envLiteral: () => (/* reexport */ literal/* envLiteral */.r),
  hcl: () => (/* reexport */ hcl),
  html: () => (/* reexport */ html),
  ini: () => (/* reexport */ ini),
  javascript: () => (/* reexport */ javascript),
  json: () => (/* reexport */ manifests_json/* json */.P),
  kubernetes: () => (/* reexport */ manifests/* kubernetes */.pm),
  nginx: () => (/* reexport */ nginx),
  php: () => (/* reexport */ php),
  properties: () => (/* reexport */ properties/* properties */.qo),
  python: () => (/* reexport */ python),
  shell: () => (/* reexport */ shell/* shell */.vf),
  sql: () => (/* reexport */ sql),
  toml: () => (/* reexport */ toml),
  xml: () => (/* reexport */ xml),
  yaml: () => (/* reexport */ manifests/* yaml */.oQ)
});

// EXTERNAL MODULE: ./escaping/context.js
var escaping_context = __webpack_require__(6889);
// EXTERNAL MODULE: ./escaping/escapes.js
var escaping_escapes = __webpack_require__(6962);
// EXTERNAL MODULE: ./escaping/hole.js
var escaping_hole = __webpack_require__(4370);
// EXTERNAL MODULE: ./escaping/layers.js
var escaping_layers = __webpack_require__(2506);
// EXTERNAL MODULE: ./parsers/spans.js
var spans = __webpack_require__(9979);
// EXTERNAL MODULE: ./base/text.js
var base_text = __webpack_require__(1440);
// EXTERNAL MODULE: ./escaping/draft.js
var escaping_draft = __webpack_require__(3445);
// EXTERNAL MODULE: ./escaping/sites.js
var sites = __webpack_require__(6998);
// EXTERNAL MODULE: ./formats/comments.js
var comments = __webpack_require__(1242);
// EXTERNAL MODULE: ./formats/markup.js
var markup = __webpack_require__(5668);
// EXTERNAL MODULE: ./formats/xml/split.js
var split = __webpack_require__(236);
;// CONCATENATED MODULE: ./formats/xml/index.js







const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
const breaksMarkup = (0,base_text/* unicodeTest */.oL)(String.raw `[^\p{L}\p{N}_.:-]|--`);
const XML_ENTITY = /&(?:amp|lt|gt|quot|apos|#\d{1,7}|#x[\dA-Fa-f]{1,6});/g;
const cure = (text) => text.replaceAll(']]>', ']]&gt;');
const withEntities = (special) => ({
    escape: (value) => (0,markup/* asEntities */.iL)(value, special),
    meaningAsIs: (0,escaping_context/* meaningUnder */._t)({ special, escapes: XML_ENTITY }),
});
// A parser turns a literal tab or line break in an attribute into a space.
const IN_DOUBLE = withEntities(/[&<"\t\n\r]/g);
const IN_SINGLE = withEntities(/[&<'\t\n\r]/g);
const IN_TEXT = {
    escape: (value) => cure((0,markup/* asEntities */.iL)(value, /[&<\r]/g)),
    meaningAsIs(value) {
        const rest = value.replace(XML_ENTITY, '_');
        if (rest.includes('&') || rest.includes(']]>'))
            return undefined;
        if (rest.includes('<'))
            return (0,markup/* markupIn */.W7)(value);
        return rest === value ? undefined : 'escaped';
    },
};
/** Escapes each value, and then any `]]>` that forms across the edge of one. */
function writeSite(draft, site, kind) {
    if (kind !== 'cdata') {
        const context = kind === 'text' ? IN_TEXT : draft.text[site.start] === '"' ? IN_DOUBLE : IN_SINGLE;
        draft.review(site.holes, context);
        const text = draft.fill(site, context.escape);
        return kind === 'text' ? cure(text) : text;
    }
    // CDATA has no escapes: the section is closed and opened again around what it cannot hold.
    const reopen = (text) => text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll(escaping_draft/* MARK */.M, ']]>&#13;<![CDATA[');
    return reopen(draft.fill(site, (value, hole) => {
        const marked = value.replaceAll('\r', escaping_draft/* MARK */.M);
        draft.escaper.noteForm(hole, reopen(marked));
        return marked;
    }));
}
function write(draft) {
    const edits = [];
    for (const { kind, ...site } of (0,sites/* sitesOf */.Yc)(draft, split/* splitXml */.A)) {
        if (kind === 'comment') {
            draft.place(site.holes, (0,comments/* comment */.Im)(/--|-$/));
            continue;
        }
        if (kind !== 'text' && kind !== 'attribute' && kind !== 'cdata') {
            draft.place(site.holes, { reason: 'xml-markup', isSafe: (value) => !breaksMarkup(value) });
            continue;
        }
        for (const hole of site.holes) {
            if (FORBIDDEN.test(hole.text))
                draft.escaper.refuse('control-character', hole, { what: 'xml' });
        }
        edits.push({ start: site.start, end: site.end, text: writeSite(draft, site, kind) });
    }
    return edits;
}
const xml = {
    name: 'xml',
    sureExtensions: ['xml', 'xsd', 'xsl', 'xslt', 'svg', 'plist', 'csproj', 'nuspec'],
    likelyExtensions: [
        'resx',
        'props',
        'targets',
        'vbproj',
        'fsproj',
        'pubxml',
        'xaml',
        'entitlements',
    ],
    // A PHP page may start with the declaration that it prints.
    recognises: ({ extension }, text) => extension === 'config' ? /^\s*</.test(text) : text.startsWith('<?xml') && extension !== 'php',
    comments: (0,sites/* commentsBy */.S$)(split/* splitXml */.A, /<!--/),
    write,
    firstError: split/* firstXmlError */.g,
};

;// CONCATENATED MODULE: ./formats/xml/android.js







// Android's string resources: once the XML is read, aapt undoes backslashes and joins white space.
const RESOURCE = /^[@?][+*]?(?:[\w.]+:)?\w+\/[\w.]+$|^@(?:null|empty)$|^\?(?:android:)?attr\/?\w+$/;
const SPECIAL = /['"\\\n\t\r\x85\xa0\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/g;
const ESCAPES = /\\(?:['"\\nt@?]|u[\dA-Fa-f]{4})/g;
function contextIn(text) {
    const isFirst = ({ offset }) => /[>[]/.test((0,spans/* neighbour */.uo)(text, offset, -1));
    const escape = (value, hole) => {
        const isEdge = (at) => /[\s<>[\]]/.test(text.charAt(hole.offset + at));
        return value
            .replace(SPECIAL, (char) => (char === '\r' ? (0,escaping_escapes/* unicodeEscape */.RT)(char) : (0,escaping_escapes/* backslashed */._n)(char, /[^]/)))
            .replace(/^[@?]/, (mark) => (isFirst(hole) ? `\\${mark}` : mark))
            .replace(/ /g, (space, at, all) => all[at - 1] === ' ' || (at === 0 && isEdge(-1)) || (at === all.length - 1 && isEdge(1))
            ? (0,escaping_escapes/* unicodeEscape */.RT)(space)
            : space);
    };
    const unquoted = (0,escaping_context/* meaningUnder */._t)({ special: /['"\\]|^[@?]/g, escapes: ESCAPES });
    const meaningAsIs = (value) => {
        if (RESOURCE.test(value))
            return 'right';
        return /^"[^"\\]*"$/.test(value) ? 'escaped' : unquoted(value);
    };
    return { escape, meaningAsIs };
}
function android_write(draft) {
    const { text } = draft;
    const strings = draft.withEscaper(draft.escaper.forDialect('android'));
    const context = contextIn(text);
    const cursor = new escaping_hole/* HoleCursor */.fj(draft.holes);
    /** For each open element, whether it is in a string. */
    const open = [];
    const edits = [];
    for (const { kind, start, end } of (0,split/* splitXml */.A)(text)) {
        const holes = cursor.takeBefore(end);
        const inString = open.at(-1) === true;
        if (kind === 'open')
            open.push(inString || /^<(?:string|item)$/.test(text.slice(start, end)));
        else if (kind === 'close' || (kind === 'end' && end - start === 2))
            open.pop();
        else if (inString && (kind === 'text' || kind === 'cdata')) {
            // The XML around it is escaped on its own.
            edits.push(strings.place(holes.map((hole) => (0,escaping_hole/* holeFor */.il)(hole, hole.offset)), context));
        }
    }
    return (0,escaping_layers/* editsVia */.O7)(draft, (0,escaping_layers/* replaced */.$3)(draft, (0,escaping_layers/* asValues */.XS)(draft, edits.flat())), (next) => xml.write(next));
}
function rootOf(text) {
    for (const { kind, start, end } of (0,split/* splitXml */.A)(text))
        if (kind === 'open')
            return text.slice(start + 1, end);
    return undefined;
}
const android = {
    ...xml,
    name: 'android',
    family: xml,
    sureExtensions: [],
    likelyExtensions: [],
    recognises: (_, text) => rootOf(text) === 'resources',
    write: android_write,
};

// EXTERNAL MODULE: ./formats/env/index.js + 1 modules
var env = __webpack_require__(65);
// EXTERNAL MODULE: ./formats/env/literal.js
var literal = __webpack_require__(9729);
// EXTERNAL MODULE: ./parsers/json.js
var json = __webpack_require__(466);
// EXTERNAL MODULE: ./formats/language-lexer.js
var language_lexer = __webpack_require__(5081);
;// CONCATENATED MODULE: ./formats/hcl.js





// HCL's native syntax, "Template Expressions": `${` and `%{` start one, and are escaped by doubling.
const REFERENCES = /(?<!\$)\$\{[A-Za-z_][\w.-]*(?:\[\d+\][\w.-]*)*\}/g;
/** `alone` spells one character so that it cannot join its neighbours. */
function withoutTemplates(value, { offset }, text, alone) {
    const joinsNext = /[{$%x]/.test(text.charAt(offset + 1));
    const joinsLast = /[$%]/.test(text.charAt(offset - 1));
    return value.replace(/[$%]+\{?|^\{/g, (run, at) => {
        const mayJoin = (at === 0 && joinsLast) || (at + run.length === value.length && joinsNext);
        if (!run.endsWith('{') || run === '{')
            return mayJoin ? run.replace(/./g, alone) : run;
        if (run.length === 2 && !(at === 0 && joinsLast))
            return run.charAt(0) + run;
        return run.slice(0, -1).replace(/./g, alone) + '{';
    });
}
function stringIn(text, braces) {
    const context = {
        escape: (value, hole) => withoutTemplates((0,escaping_escapes/* backslashed */._n)(value, /["\\\0-\x08\x0a-\x1f]/g), hole, text, escaping_escapes/* unicodeEscape */.RT),
        meaningAsIs: (0,escaping_context/* meaningUnder */._t)({
            special: /["\\\r\n]|[$%]\{/g,
            escapes: /\\(?:["\\nrt]|u[\dA-Fa-f]{4})|\$\$\{|%%\{/g,
            references: REFERENCES,
        }),
        json: '"\\nrtu',
        afterBackslash: /^/,
    };
    return new language_lexer/* State */.Uw(context, () => [
        language_lexer/* ESCAPED */.Oh,
        [/"/, 'leave'],
        [/\n/, 'invalid'],
        ...templates(braces),
    ]);
}
/** The white space that `<<-` takes from each line. */
function marginOf(body) {
    let least;
    for (const [margin] of body.matchAll(/^[ \t]*(?=\S)/gm)) {
        if (least === undefined || margin.length < least.length)
            least = margin;
    }
    return least ?? '';
}
function hereDocument(opener, { text, at }, braces) {
    const word = opener.replace(/^<<-?|\s+$/g, '');
    const end = new RegExp(`(?<=\\n)[ \\t]*${word}[ \\t]*(?=\\r?\\n|$)`, 'g');
    end.lastIndex = at;
    const isFlush = opener[2] === '-';
    const margin = isFlush ? marginOf(text.slice(at, end.exec(text)?.index)) : '';
    const alone = (char) => `\${${JSON.stringify(char)}}`;
    const escape = (value, hole) => {
        const lines = withoutTemplates(value, hole, text, alone)
            .replace(/\r(?!\n)/g, alone)
            .split('\n');
        const startsLine = (0,spans/* atLineEdge */.$s)(text, hole.offset, -1) || text[hole.offset - 1] === 'x';
        const endsLine = /[\r\n]/.test(text.charAt(hole.offset + 1));
        const spelt = lines.map((line, index) => {
            const isWhole = index < lines.length - 1 || endsLine;
            const isBlank = line.trim() === '';
            // An empty expression keeps a line from ending the document, and its margin from growing.
            const guarded = line.trim() === word || (isFlush && index === 0 && !/^\S/.test(line));
            const guard = guarded && (index > 0 || startsLine) ? alone('') : '';
            return (index === 0 || (isBlank && isWhole) ? '' : margin) + guard + line;
        });
        return spelt.join('\n');
    };
    const meaningAsIs = (0,escaping_context/* meaningUnder */._t)({
        special: new RegExp(`[$%]\\{|^\\s*${word}\\s*$`, 'gm'),
        escapes: /\$\$\{|%%\{/g,
        references: REFERENCES,
    });
    return new language_lexer/* State */.Uw({ escape, meaningAsIs }, () => [[end, 'leave'], ...templates(braces)]);
}
const templates = (inside) => [
    [/\$\$\{|%%\{/, 'stay'],
    [/[$%]\{/, inside],
];
/** A JSON list or object is HCL too, unless a string in it has a template or one of JSON's own escapes. */
const isJsonCollection = (value) => /^\s*[[{]/.test(value) && !/[$%]\{|\\[/bf]/.test(value.replaceAll('\\\\', '')) && (0,json/* isJson */.F)(value);
/** Escapes look at a value's neighbours, so the states are made for one text. */
function bodyOf(text) {
    const code = () => [
        [/"/, string],
        [/#|\/\//, language_lexer/* LINE_COMMENT */.nF],
        [/\/\*/, language_lexer/* BLOCK_COMMENT */.QP],
        [/<<-?[A-Za-z_][\w-]*\r?\n/, (opener, lexing) => hereDocument(opener, lexing, braces)],
    ];
    const outsideStrings = {
        ...language_lexer/* EXPRESSION */.N3,
        isSafe: (value, hole) => isJsonCollection(value) || (0,escaping_context/* isSafeIn */.Jl)(language_lexer/* EXPRESSION */.N3, hole, text),
    };
    const braces = new language_lexer/* State */.Uw(outsideStrings, () => [
        [/\}/, 'leave'],
        [/\{/, braces],
        ...code(),
    ]);
    const string = stringIn(text, braces);
    return new language_lexer/* State */.Uw(outsideStrings, code, true);
}
const hcl = {
    name: 'hcl',
    likelyExtensions: ['tf', 'tfvars', 'hcl'],
    code: 'program',
    safeAnywhere: language_lexer/* wordsOutsideHereDocuments */.hH,
    write: (draft) => (0,language_lexer/* writerFrom */.YC)(bodyOf(draft.text))(draft),
};

// EXTERNAL MODULE: ./escaping/shortcuts.js
var shortcuts = __webpack_require__(9645);
// EXTERNAL MODULE: ./parsers/libraries.js
var libraries = __webpack_require__(3849);
;// CONCATENATED MODULE: ./formats/javascript/locate.js


function kindOf({ type, value }, isRaw) {
    if (type === 'StringLiteral')
        return value[0] === '"' ? '"' : "'";
    if (type === 'JSXString')
        return value[0] === '"' ? 'jsx-"' : "jsx-'";
    if (type.includes('Template'))
        return isRaw ? 'raw' : '`';
    if (type === 'JSXText')
        return 'jsx-text';
    if (type === 'MultiLineComment')
        return 'block';
    if (type.endsWith('Comment'))
        return 'line';
    return type === 'RegularExpressionLiteral' ? 'expression' : 'code';
}
function read(text, holes, jsx) {
    const cursor = new escaping_hole/* HoleCursor */.fj(holes);
    const found = [];
    /** For each template literal that is open, whether it is `String.raw`'s. */
    const templates = [];
    let [end, elements, last] = [0, 0, ''];
    for (const token of (0,libraries/* library */.Y)('js-tokens')(text, { jsx })) {
        const { type, value } = token;
        if (('closed' in token && !token.closed) || type === 'JSXInvalid')
            return undefined;
        end += value.length;
        if (value[0] === '`' && type !== 'JSXText')
            templates.push(last === 'raw');
        if (cursor.hasBefore(end)) {
            found.push([cursor.takeBefore(end), kindOf(token, templates.at(-1) === true)]);
        }
        if (type === 'NoSubstitutionTemplate' || type === 'TemplateTail')
            templates.pop();
        else if (type === 'JSXPunctuator' && value === '<')
            elements++;
        else if (type === 'JSXPunctuator' && value === '/')
            elements -= last === '<' ? 2 : 1;
        last = value;
    }
    return elements === 0 && templates.length === 0 ? found : undefined;
}
/** Where each hole stands, or undefined where that cannot be told. */
function locateInScript(text, holes) {
    try {
        // TypeScript's `<T>value` looks like an element that is never closed.
        return read(text, holes, true) ?? read(text, holes, false);
    }
    catch (error) {
        // The tokenizer's expressions give up on a token of many megabytes.
        if (error instanceof RangeError)
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./formats/javascript/index.js








// ECMAScript, 12.9.4 and 12.9.6. Inside double quotes, what is written is valid JSON too.
const javascript_ESCAPES = /\\(?:["'`\\/$bfnrtv]|0(?!\d)|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|u\{[\dA-Fa-f]+\})/g;
const quoted = (quote) => (0,escaping_context/* withBackslashes */.VZ)({ special: new RegExp(`[${quote}\\\\\\0-\\x1f\\u2028\\u2029]`, 'g'), escapes: javascript_ESCAPES }, quote === '"' ? { json: escaping_context/* ALL_OF_JSON */.dN } : {});
// A `$` at the end or a `{` at the start could form `${` with a neighbour.
const template = (text) => {
    const special = /[`\\\r\0]|\$(?=\{|$)/g;
    const references = /\$\{[A-Za-z_$][\w.$]*\}/g;
    const escape = (value, { offset }) => (value[0] === '{' && text[offset - 1] === '$' ? '\\' : '') + (0,escaping_escapes/* backslashed */._n)(value, special);
    return (0,escaping_context/* withBackslashes */.VZ)({ special, escapes: javascript_ESCAPES, references }, { escape });
};
// JSX trims lines, and joins them with a space.
const jsx = (special) => ({
    escape: (value) => (0,markup/* asEntities */.iL)(value, special),
    meaningAsIs(value) {
        const meaningAsIs = (0,escaping_context/* meaningUnder */._t)({ special, escapes: markup/* ENTITY */.Ct, literal: /&/g })(value);
        return (meaningAsIs ??
            (!/[{}]/.test(value) && '<'.search(special) === 0 ? (0,markup/* markupIn */.W7)(value) : undefined));
    },
});
const CONTEXTS = {
    '"': quoted('"'),
    "'": quoted("'"),
    raw: { reason: 'raw-string', isSafe: (value) => !/[`\r]|\$\{|[\\$]$/.test(value) },
    code: { ...language_lexer/* EXPRESSION */.N3, isSafe: (value) => (0,escaping_context/* isHarmless */.EW)(value) || (0,json/* isJson */.F)(value) },
    expression: {
        reason: 'regular-expression',
        isSafe: (value) => /^[\w .@:=-]+$/.test(value) || ((0,escaping_context/* isHarmless */.EW)(value) && !value.includes('/')),
    },
    line: (0,comments/* comment */.Im)(/[\r\n\u2028\u2029]/),
    block: comments/* BLOCK */.IE,
    'jsx-text': jsx(/[&<>{}\t\r\n\u2028\u2029]/g),
    'jsx-"': jsx(/[&"\r\n]/g),
    "jsx-'": jsx(/[&'\r\n]/g),
};
/** `adapt` is for a script inside another document. */
function writeScript(draft, adapt = (context) => context) {
    const { text, holes } = draft;
    const contexts = { ...CONTEXTS, '`': template(text) };
    const found = locateInScript(text, holes);
    return (0,language_lexer/* writeLocated */.Wx)(draft, found?.flatMap(([some, kind]) => some.map((hole) => [[hole], adapt(contexts[kind], hole)])));
}
const javascript = {
    name: 'javascript',
    likelyExtensions: ['js', 'mjs', 'cjs', 'jsx', 'ts', 'mts', 'cts', 'tsx', 'json5'],
    code: 'program',
    safeAnywhere: () => shortcuts/* isWord */.J,
    write: (draft) => writeScript(draft),
};

;// CONCATENATED MODULE: ./formats/html.js











// The HTML Standard, 13.2.5 for the tokens and 4.12.1.3 for what a script may hold.
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
const RAW_TEXT = /^(?:xmp|iframe|noembed|noframes|plaintext)$/;
const SCRIPT_TYPE = /^\s*$|(?:java|ecma)script|json|^\s*(?:module|importmap|text\/babel)\s*$/i;
/** What keeps a script's end tag from ending it, and what a neighbour could make into either. */
const ENDS_SCRIPT = /<(?=!--|(?:\/[a-z]{0,5}|!-?)?$)/gi;
/** What a parser reads from a value as an element's text, or as an attribute. */
function decoded(value, isText) {
    let result = '';
    const parser = new ((0,libraries/* library */.Y)('htmlparser2').Parser)({
        ontext: (text) => (result += text),
        onattribute: (_, text) => (result = text),
    });
    parser.end(isText ? value : `<a b="${value.replaceAll('"', '&quot;')}">`);
    return result;
}
function html_withEntities(special, isText, hasMarkup = false) {
    const decode = (value) => decoded(value, isText);
    // Unlike XML, HTML takes most `&` and some `<` for themselves.
    const literal = isText ? /&(?![\w#]*$)|<(?=[\s\d=])/g : /&(?![\w#]*$)/g;
    return {
        escape: (value) => (0,markup/* asEntities */.iL)(value, special),
        meaningAsIs(value) {
            const rest = value.replace(markup/* ENTITY */.Ct, '_').replace(literal, '_');
            if (rest.search(special) !== -1)
                return hasMarkup ? (0,markup/* markupIn */.W7)(value, VOID) : undefined;
            if (decode(value) === value)
                return 'right';
            const entities = value.match(markup/* ENTITY */.Ct) ?? [];
            return entities.some((entity) => decode(entity) !== entity) ? 'escaped' : undefined;
        },
        check: language_lexer/* warnOfNul */.t7,
    };
}
const TEXT = html_withEntities(/[&<\r]/g, true, true);
const TEXT_ONLY = html_withEntities(/[&<\r]/g, true);
const ATTRIBUTE = { '"': html_withEntities(/[&"\r]/g, false), "'": html_withEntities(/[&'\r]/g, false) };
const UNQUOTED = {
    reason: 'tag',
    isSafe: (value) => (0,escaping_context/* isHarmless */.EW)(value) && !value.includes(' '),
};
const STYLE = {
    reason: 'style',
    isSafe: (value) => (0,escaping_context/* isHarmless */.EW)(value) || /^#[\dA-Fa-f]{3,8}$/.test(value),
};
const COMMENT = (0,comments/* comment */.Im)(/--!?>|^-?>|-[-!]$/);
const OTHER_LANGUAGE = { reason: 'other-language' };
/** A parser drops a line break right behind `<pre>` and `<textarea>`. */
const keepingFirstBreak = (base, start) => ({
    ...base,
    escape: (value, hole) => (hole.offset === start && value[0] === '\n' ? '\n' : '') + base.escape(value, hole),
    meaningAsIs: (value, hole) => hole.offset === start && value[0] === '\n' ? undefined : base.meaningAsIs?.(value, hole),
});
const guardScript = (value) => value.replace(/<\/(?=script)/gi, '<\\/').replace(ENDS_SCRIPT, escaping_escapes/* unicodeEscape */.RT);
function inScript(context, text) {
    const guard = (value, { offset }) => guardScript(value).replace(/^[/!]/, (char) => text[offset - 1] === '<' ? (0,escaping_escapes/* unicodeEscape */.RT)(char) : char);
    if ('reason' in context) {
        const { isSafe = (value) => (0,escaping_context/* isHarmless */.EW)(value) } = context;
        return {
            ...context,
            isSafe: (value, hole) => isSafe(value, hole) && guard(value, hole) === value,
        };
    }
    return {
        ...context,
        escape: (value, hole) => guard(context.escape(value, hole), hole),
        meaningAsIs: (value, hole) => guard(value, hole) === value ? context.meaningAsIs?.(value, hole) : undefined,
    };
}
function writeScriptAt(draft, { start, end, holes }) {
    const text = draft.text.slice(start, end);
    const shifted = holes.map((hole) => (0,escaping_hole/* holeFor */.il)(hole, hole.offset - start));
    const script = new escaping_draft/* Draft */.K(text, shifted, draft.settings);
    // In one JSON value a `<` can stand only in a string, which has an escape for it.
    const asJson = { escape: guardScript };
    const edits = writeScript(script, (context, hole) => 'reason' in context && context.isSafe?.(hole.text, hole) && (0,json/* isJson */.F)(hole.text)
        ? asJson
        : inScript(context, text));
    return edits.map((edit) => ({ ...edit, start: edit.start + start, end: edit.end + start }));
}
function attributeContext(text, name, start, end) {
    const quote = text[start - 1];
    if (quote !== '"' && quote !== "'")
        return UNQUOTED;
    const isCode = /^on|^srcdoc$/.test(name) || /^\s*javascript:/i.test(text.slice(start, end));
    return isCode ? OTHER_LANGUAGE : ATTRIBUTE[quote];
}
function stretchesOf(text) {
    const stretches = [];
    let [element, attribute, type, raw] = ['', '', '', ''];
    const lower = (start, end) => text.slice(start, end).toLowerCase();
    const textContext = (start, end) => {
        if (element === 'script') {
            const source = lower(start, end);
            // After `<!--` and `<script`, the next end tag does not end the element.
            const isNested = source.includes('<!--') && source.includes('<script');
            return SCRIPT_TYPE.test(type) && !isNested ? 'script' : OTHER_LANGUAGE;
        }
        if (element === 'style')
            return STYLE;
        if (raw)
            return OTHER_LANGUAGE;
        const base = element === 'title' || element === 'textarea' ? TEXT_ONLY : TEXT;
        return element === 'pre' || element === 'textarea' ? keepingFirstBreak(base, start) : base;
    };
    const nothing = () => undefined;
    const tokenizer = new ((0,libraries/* library */.Y)('htmlparser2').Tokenizer)({ decodeEntities: false }, {
        onopentagname(start, end) {
            [element, type] = [lower(start, end), ''];
            if (!raw && RAW_TEXT.test(element))
                raw = element;
        },
        onclosetag(start, end) {
            if (lower(start, end) === raw)
                raw = '';
            element = '';
        },
        onattribname: (start, end) => (attribute = lower(start, end)),
        onattribdata(start, end) {
            if (attribute === 'type')
                type = text.slice(start, end);
            stretches.push({ start, end, context: attributeContext(text, attribute, start, end) });
        },
        ontext: (start, end) => stretches.push({ start, end, context: textContext(start, end) }),
        oncomment: (start, end) => stretches.push({ start, end, context: COMMENT }),
        onattribend: nothing,
        onattribentity: nothing,
        oncdata: nothing,
        ondeclaration: nothing,
        onend: nothing,
        onopentagend: nothing,
        onprocessinginstruction: nothing,
        onselfclosingtag: nothing,
        ontextentity: nothing,
    });
    tokenizer.write(text);
    tokenizer.end();
    return stretches;
}
function html_write(draft) {
    const { text } = draft;
    const cursor = new escaping_hole/* HoleCursor */.fj(draft.holes);
    const edits = stretchesOf(text).flatMap(({ start, end, context }) => {
        if (!cursor.hasBefore(end))
            return [];
        draft.place(cursor.takeBefore(start), UNQUOTED);
        const holes = cursor.takeBefore(end);
        return context === 'script'
            ? writeScriptAt(draft, { start, end, holes })
            : draft.place(holes, context);
    });
    draft.place(cursor.takeBefore(Infinity), UNQUOTED);
    return edits;
}
const html = {
    name: 'html',
    likelyExtensions: ['html', 'htm'],
    code: 'program',
    safeAnywhere: () => shortcuts/* isWord */.J,
    write: html_write,
};

// EXTERNAL MODULE: ./formats/lines.js
var lines = __webpack_require__(5181);
;// CONCATENATED MODULE: ./formats/ini/index.js






function* ini_split(text) {
    for (const { start, end } of (0,spans/* linesOf */.Dx)(text)) {
        const line = text.slice(start, end);
        if (/^\s*[;#]/.test(line)) {
            yield { kind: 'comment', start, end };
            continue;
        }
        let from = start + (/^[^"=]*=/.exec(line)?.[0].length ?? (/^\s*\[/.test(line) ? line.length : 0));
        yield { kind: 'name', start, end: from };
        const rest = text.slice(from, end);
        const offset = from;
        const quotes = /^\s*'[^'"]*'\s*(?:[;#]|$)/.test(rest) ? /'[^']*'/g : /"[^"]*"/g;
        for (const { 0: quoted, index } of rest.matchAll(quotes)) {
            yield { kind: 'bare', start: from, end: offset + index };
            from = offset + index + quoted.length;
            yield { kind: quoted[0] === '"' ? 'double' : 'single', start: offset + index, end: from };
        }
        yield { kind: 'bare', start: from, end };
    }
}
const ini_IN_DOUBLE = (0,escaping_context/* withBackslashes */.VZ)({ special: /["\\]/g, escapes: /\\["\\]/g }, { json: '"\\' });
/** The `ini` package ends a line at these too. */
const OTHER_BREAK = /[\u2028\u2029]/;
/** What readers disagree on, in each part of a line. */
const DOUBTFUL = {
    double: /[\\\0-\x1f]|\$\{/,
    single: /['"\0]|\\\\/,
    bare: /[;#"'\0]|^\s|\s$|\\(?:\\|$)|\$\{/,
    name: /[;#"'=[\]\0]|^\s|\s$/,
};
function warnOfReaders(draft, hole, kind) {
    if (kind === 'comment' || kind === 'other')
        return;
    if (DOUBTFUL[kind].test(hole.text) || OTHER_BREAK.test(hole.text)) {
        draft.escaper.warn('reader-dependent', hole, { fact: `ini-${kind}` });
    }
}
function writeQuoted(draft, holes) {
    const escapes = holes.some(({ text }) => text.includes('"'));
    for (const hole of holes) {
        if (escapes && (0,escaping_escapes/* hasLineBreak */.wT)(hole.text)) {
            draft.escaper.refuse('line-break', hole, {});
        }
        else if (!escapes || /[\0-\x1f\u2028\u2029]|\$\{/.test(hole.text))
            warnOfReaders(draft, hole, 'double');
    }
    // Not every reader undoes these escapes, so they are enforced only under `escape: ini`.
    const context = { ...ini_IN_DOUBLE, afterBackslash: undefined };
    return escapes ? draft.withEscaper(draft.escaper.forDialect('ini')).place(holes, context) : [];
}
function ini_write(draft) {
    return [...(0,sites/* sitesOf */.Yc)(draft, ini_split)].flatMap(({ kind, holes }) => {
        if (kind === 'double')
            return writeQuoted(draft, holes);
        if ((0,lines/* refuseLineBreaks */.$)(draft, holes))
            return [];
        for (const hole of holes)
            warnOfReaders(draft, hole, kind);
        return [];
    });
}
const ini = {
    name: 'ini',
    sureExtensions: ['ini'],
    likelyExtensions: ['npmrc'],
    safeAnywhere: () => shortcuts/* isWord */.J,
    comments: (0,sites/* commentsBy */.S$)(ini_split, /[;#]/),
    write: ini_write,
};

// EXTERNAL MODULE: ./formats/manifests/json.js + 1 modules
var manifests_json = __webpack_require__(5232);
// EXTERNAL MODULE: ./formats/manifests/index.js + 3 modules
var manifests = __webpack_require__(7179);
;// CONCATENATED MODULE: ./formats/nginx.js



// nginx's own reader, ngx_conf_read_token: a quote or a `#` counts only at the start of a word.
const check = (hole, escaper) => {
    if (hole.text.includes('$'))
        escaper.warn('reader-dependent', hole, { fact: 'nginx-dollar' });
    else
        (0,language_lexer/* warnOfNul */.t7)(hole, escaper);
};
function nginx_quoted(quote) {
    const special = new RegExp(`[${quote}\\\\]`, 'g');
    const context = (0,escaping_context/* withBackslashes */.VZ)({ special, escapes: /\\["'\\trn]/g, literal: /\\(?!$)/g }, { check, afterBackslash: /^(?:["'\\trn]|$)/, ...(quote === '"' && { json: '"\\nrt' }) });
    return new language_lexer/* State */.Uw(context, () => [language_lexer/* ESCAPED */.Oh, [new RegExp(quote), 'leave']]);
}
const BARE = {
    reason: 'code',
    isSafe: (value) => !/[;{}"'\\$#\0-\x1f]/.test(value),
    // Many directives take several words, as `server_name` does. A secret is one.
    check(hole, escaper) {
        if (hole.secret)
            (0,language_lexer/* noticeSpace */.Lv)(hole, escaper);
    },
};
const directives = new language_lexer/* State */.Uw(BARE, () => [
    language_lexer/* ESCAPED */.Oh,
    [/(?<![^\s;{}])"/, nginx_quoted('"')],
    [/(?<![^\s;{}])'/, nginx_quoted("'")],
    [/(?<![^\s;{}])#/, language_lexer/* LINE_COMMENT */.nF],
], true);
const BLOCKS = String.raw `(?:server|http|events|stream|(?:location|upstream|map)[ \t][^\n{;]{1,200})\s{0,80}\{`;
const DIRECTIVES = String.raw `(?:listen|server_name|worker_processes|add_header|try_files|(?:proxy|fastcgi|ssl)_\w+)[ \t]+[^\s=][^\n;]{0,500};`;
const SIGNS = new RegExp(`^[ \\t]{0,80}(?:${BLOCKS}|${DIRECTIVES})`, 'm');
const nginx = {
    name: 'nginx',
    recognises: ({ extension }, text) => extension === 'conf' && SIGNS.test(text),
    code: 'program',
    safeAnywhere: () => shortcuts/* isWord */.J,
    write: (0,language_lexer/* writerFrom */.YC)(directives),
};

;// CONCATENATED MODULE: ./formats/php.js




// The PHP manual, Language Reference, Strings. An escape that PHP does not know stands for itself.
const SINGLE = (0,escaping_context/* withBackslashes */.VZ)({ special: /['\\]/g, escapes: /\\['\\]/g, literal: /\\(?!$)/g }, { afterBackslash: /^(?:['\\]|$)/ });
const DOUBLE = (0,escaping_context/* withBackslashes */.VZ)({
    special: /["\\$]/g,
    escapes: /\\(?:[nrtvef\\$"0-7]|x[\dA-Fa-f]|u\{[\dA-Fa-f]+\})/g,
    references: /\$[A-Za-z_]\w*(?![\w[]|->)/g,
    literal: /\\(?!$)/g,
}, { json: '"\\fnrt' });
const single = new language_lexer/* State */.Uw(SINGLE, () => [language_lexer/* ESCAPED */.Oh, [/'/, 'leave']]);
const php_double = new language_lexer/* State */.Uw(DOUBLE, () => [language_lexer/* ESCAPED */.Oh, [/"/, 'leave'], [/\{(?=\$)/, braces]]);
const braces = new language_lexer/* State */.Uw(language_lexer/* CODE */.Sq, () => [
    [/\}/, 'leave'],
    [/'/, single],
    [/"/, php_double],
]);
const backticks = new language_lexer/* State */.Uw(language_lexer/* CODE */.Sq, () => [language_lexer/* ESCAPED */.Oh, [/`/, 'leave']]);
const line = new language_lexer/* State */.Uw((0,comments/* comment */.Im)(/[\r\n]|\?>|\?$|^>/), () => [[/(?=[\r\n]|\?>)/, 'leave']], true);
function php_hereDocument(opener, { text, at }) {
    const line = `[ \\t]*${opener.replace(/\W/g, '')}\\b`;
    const end = new RegExp(`\\n${line}`, 'g');
    end.lastIndex = at;
    // PHP takes the indentation of the last line from every other, so each line must have it.
    const isIndented = /^\n[ \t]/.test(end.exec(text)?.[0] ?? '');
    const takes = (value) => !isIndented || !(0,escaping_escapes/* hasLineBreak */.wT)(value);
    const context = (0,language_lexer/* hereDocumentContext */.$H)(text, new RegExp(`^${line}`), opener.endsWith("'"), takes);
    return new language_lexer/* State */.Uw(context, () => [[end, 'leave']]);
}
const code = new language_lexer/* State */.Uw(language_lexer/* EXPRESSION */.N3, () => [
    [/\?>/, 'leave'],
    [/'/, single],
    [/"/, php_double],
    [/`/, backticks],
    [/\/\/|#(?!\[)/, line],
    [/\/\*/, language_lexer/* BLOCK_COMMENT */.QP],
    [/<<<[ \t]*["']?\w+["']?(?=\r?\n)/, php_hereDocument],
], true);
const page = new language_lexer/* State */.Uw({ reason: 'outside-php' }, () => [[/<\?(?!xml)/, code]], true);
const php = {
    name: 'php',
    likelyExtensions: ['php'],
    code: 'program',
    safeAnywhere: language_lexer/* wordsOutsideHereDocuments */.hH,
    write: (0,language_lexer/* writerFrom */.YC)(page),
};

// EXTERNAL MODULE: ./formats/properties/index.js
var properties = __webpack_require__(9994);
;// CONCATENATED MODULE: ./formats/python.js




// The Python Language Reference, 2.4: a prefix and one of four quotes make a string's rules.
const python_ESCAPES = /\\(?:[\\'"abfnrtv0-7]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8})/g;
const inHex = (text) => Buffer.from(text).toString('hex').replace(/../g, '\\x$&');
function contextFor(prefix, quote) {
    const [char = ''] = quote;
    const isLong = quote.length === 3;
    // In a long string, one quote among other characters ends nothing.
    const ends = isLong ? `^${char}|${char}(?=${char}|$)` : `${char}|\\n`;
    const isFormatted = /[ft]/.test(prefix);
    const isBytes = prefix.includes('b');
    if (prefix.includes('r')) {
        const others = `${isFormatted ? '|[{}]' : ''}${isBytes ? '|[^\\0-\\x7f]' : ''}`;
        const unsafe = new RegExp(`${ends}|[\\0\\r]|\\\\$${others}`);
        return { reason: 'raw-string', isSafe: (value) => !unsafe.test(value) };
    }
    const special = new RegExp(`${ends}|[\\\\\\r]`, 'g');
    const escape = (value) => {
        const text = (0,escaping_escapes/* backslashed */._n)(value, special).replace(isBytes ? /[^\x01-\x7f]+/g : /\0/g, inHex);
        return isFormatted ? text.replace(/[{}]/g, '$&$&') : text;
    };
    const meaningAsIs = (0,escaping_context/* meaningUnder */._t)({
        special: new RegExp(`${special.source}|\\0${isFormatted ? '|[{}]' : ''}${isBytes ? '|[^\\0-\\x7f]' : ''}`, 'g'),
        escapes: isFormatted ? new RegExp(`${python_ESCAPES.source}|\\{\\{|\\}\\}`, 'g') : python_ESCAPES,
        ...(isFormatted && { references: /\{[A-Za-z_][\w.]*\}/g }),
    });
    const json = isBytes ? '"\\bfnrt' : escaping_context/* ALL_OF_JSON */.dN;
    return { escape, meaningAsIs, afterBackslash: /^/, ...(char === '"' && { json }) };
}
const field = new language_lexer/* State */.Uw(language_lexer/* CODE */.Sq, () => [
    [/'[^'\n]*'|"[^"\n]*"/, 'stay'],
    [/\{/, field],
    [/\}/, 'leave'],
]);
const strings = new Map();
function string(opener) {
    const [, prefix = '', quote = ''] = /^(\w*)(.*)$/.exec(opener.toLowerCase()) ?? [];
    const exits = () => [
        [/\\(?:\r\n|[^{}])/, 'stay'],
        [new RegExp(quote), 'leave'],
        ...(quote.length === 1 ? [[/\n/, 'invalid']] : []),
        ...(/[ft]/.test(prefix)
            ? [
                [/\{\{/, 'stay'],
                [/\{/, field],
            ]
            : []),
    ];
    const state = strings.get(opener) ?? new language_lexer/* State */.Uw(contextFor(prefix, quote), exits);
    strings.set(opener, state);
    return state;
}
const python_code = new language_lexer/* State */.Uw(language_lexer/* EXPRESSION */.N3, () => [
    [/#/, language_lexer/* LINE_COMMENT */.nF],
    [/(?:\b[rRbBuUfFtT]{1,2})?(?:'''|"""|'|")/, string],
], true);
const python = {
    name: 'python',
    likelyExtensions: ['py'],
    code: 'program',
    safeAnywhere: () => shortcuts/* isWord */.J,
    write: (0,language_lexer/* writerFrom */.YC)(python_code),
};

// EXTERNAL MODULE: ./formats/shell.js
var shell = __webpack_require__(9480);
// EXTERNAL MODULE: ./escaping/quotes.js
var quotes = __webpack_require__(5681);
;// CONCATENATED MODULE: ./formats/sql.js






// Standard SQL doubles a quote. MySQL also takes a backslash for an escape, and others do not.
// PostgreSQL has dollar quotes, `$$…$$` or `$tag$…$tag$`, in which nothing is escaped.
const MARK = /(?<![\w$])\$(?:[A-Za-z_]\w{0,62})?\$/;
/** MySQL's scripts end their statements with `$$`. */
const hasOwnDelimiter = (text) => /^[ \t]*DELIMITER\s/im.test(text);
const sql_check = (hole, escaper) => {
    if (hole.text.includes('\\'))
        escaper.warn('reader-dependent', hole, { fact: 'sql-backslash' });
    else
        (0,language_lexer/* warnOfNul */.t7)(hole, escaper);
};
/** `outer` are the exits of the dollar quote around it, whose end also ends all inside it. */
function sql_quoted(quote, outer) {
    const context = {
        escape: (value) => value.replaceAll(quote, quote + quote),
        meaningAsIs: (0,escaping_context/* meaningUnder */._t)({
            special: new RegExp(quote, 'g'),
            escapes: new RegExp(quote + quote, 'g'),
        }),
        check: sql_check,
    };
    return new language_lexer/* State */.Uw(context, () => [
        ...outer,
        [new RegExp(`${quote}${quote}|\\\\\\\\`), 'stay'],
        // Where `'it\'s'` ends depends on the database.
        [new RegExp(`\\\\${quote}(?=\\w)`), 'invalid'],
        [new RegExp(quote), 'leave'],
    ]);
}
/** PostgreSQL's `E'…'`. */
const EXTENDED = (0,escaping_context/* withBackslashes */.VZ)({ special: /['\\]/g, escapes: /''|\\['\\bfnrt]/g }, { check: language_lexer/* warnOfNul */.t7 });
function statements(outer, dollarQuotes) {
    return [
        [/\b[Ee]'/, new language_lexer/* State */.Uw(EXTENDED, () => [...outer, language_lexer/* ESCAPED */.Oh, [/''/, 'stay'], [/'/, 'leave']])],
        [/'/, sql_quoted("'", outer)],
        [/"/, sql_quoted('"', outer)],
        [/`/, sql_quoted('`', outer)],
        [/--|(?<![^\n])#/, new language_lexer/* State */.Uw(comments/* LINE */.pj, () => [...outer, [/(?=[\r\n])/, 'leave']], true)],
        [/\/\*/, new language_lexer/* State */.Uw(comments/* BLOCK */.IE, () => [...outer, [/\*\//, 'leave']])],
        ...dollarQuotes,
    ];
}
/** Warns of a value that would end a dollar quote, also together with the text beside it. */
const dollarString = (mark, text) => ({
    escape: (value) => value,
    check(hole, escaper) {
        const after = text.slice(hole.offset + 1, hole.offset + mark.length);
        if ((hole.text + after).includes(mark))
            escaper.warn('dollar-quote', hole, {});
        else
            (0,language_lexer/* warnOfNul */.t7)(hole, escaper);
    },
});
/** The body after `DO` or `AS` is more SQL. Any other is a string, though it may hold a query. */
function dollarQuote(mark, { text, at }) {
    const end = text.indexOf(mark, at);
    if (end === -1)
        return 'stay';
    const close = [new RegExp((0,base_text/* literally */.Dk)(mark)), 'leave'];
    const outer = [[new RegExp(`(?=${(0,base_text/* literally */.Dk)(mark)})`), 'leave']];
    const lead = text.slice(Math.max(0, at - mark.length - 80), at - mark.length);
    if (/\b(?:AS|DO(?:\s+LANGUAGE\s+\w+)?)\s*$/i.test(lead)) {
        return new language_lexer/* State */.Uw(language_lexer/* CODE */.Sq, () => [close, ...statements(outer, [[MARK, dollarQuote]])]);
    }
    // An apostrophe in a word, or one with no partner, opens no string.
    const string = sql_quoted("'", outer);
    const opens = (_, lexing) => text.lastIndexOf("'", end) >= lexing.at ? string : 'stay';
    return new language_lexer/* State */.Uw(dollarString(mark, text), () => [close, [/(?<!\w)'/, opens]]);
}
const writeStandard = (0,language_lexer/* writerFrom */.YC)(new language_lexer/* State */.Uw(language_lexer/* CODE */.Sq, () => statements([], [[MARK, dollarQuote]]), true));
const writeMySql = (0,language_lexer/* writerFrom */.YC)(new language_lexer/* State */.Uw(language_lexer/* CODE */.Sq, () => statements([], []), true));
function sql_write(draft) {
    // No string inside a dollar quote can hold its mark.
    const marks = new Set(draft.text.match(/\$\w{0,63}\$/g));
    for (const hole of marks.size > 0 ? draft.holes : []) {
        const found = Array.from(hole.text.matchAll(/(?=(\$\w{0,63}\$))/g), ([, mark = '']) => mark);
        if (found.some((mark) => marks.has(mark)))
            draft.escaper.warn('dollar-quote', hole, {});
    }
    return (hasOwnDelimiter(draft.text) ? writeMySql : writeStandard)(draft);
}
/** The marks of a template's dollar quotes, as in `$$${PW}$$`. `$${NAME}` and `$$NAME` are none. */
function ownDollars(template, isKnown) {
    const marks = [];
    if (hasOwnDelimiter(template))
        return marks;
    const openers = new RegExp(`${MARK.source}(?!\\{)`, 'g');
    const unpaired = new Set();
    const closers = new Set();
    for (let opener; unpaired.size < 100 && (opener = openers.exec(template));) {
        const { 0: mark, index: start } = opener;
        const end = start + mark.length;
        const isReference = mark === '$$' ? /\w/.test(template.charAt(end)) : isKnown(mark.slice(1, -1));
        if (isReference || closers.has(start) || unpaired.has(mark) || (0,quotes/* openQuote */.n)(template, start))
            continue;
        const closer = new RegExp(`${(0,base_text/* literally */.Dk)(mark)}(?![\\w\${])`, 'g');
        closer.lastIndex = end;
        const close = closer.exec(template)?.index;
        if (close === undefined)
            unpaired.add(mark);
        else {
            marks.push({ start, end }, { start: close, end: close + mark.length });
            closers.add(close);
        }
    }
    return marks.sort((first, second) => first.start - second.start);
}
const sql = {
    name: 'sql',
    likelyExtensions: ['sql'],
    code: 'program',
    safeAnywhere: () => shortcuts/* isWord */.J,
    ownDollars,
    write: sql_write,
};

// EXTERNAL MODULE: ./base/positions.js
var positions = __webpack_require__(6955);
// EXTERNAL MODULE: ./formats/toml/read.js
var toml_read = __webpack_require__(9135);
;// CONCATENATED MODULE: ./formats/toml/locate.js




// `\"` stays, since it may not end a string, and so does the dot beside a quoted key.
const ESCAPE = String.raw `\\\\|\\(?!")`;
const IN_VALUE = String.raw `(?:[^\s,[\]{}#"'\\]+|${ESCAPE})+`;
const IN_WORD = String.raw `(?:[^\s,[\]{}#"'\\=.]+|${ESCAPE}|(?<!["'] ?)\.(?!["'\s]))+`;
// A date and a time may have one space between them.
const withTime = (word) => String.raw `${word}(?: (?=[\dx])${word})?`;
const WORD = String.raw `(?=\S)(?<==[ \t]*)${withTime(IN_VALUE)}|${withTime(IN_WORD)}`;
function outlineOf(template) {
    /** For each word: where it ends in the outline, and how far the template is ahead from there. */
    const ends = [];
    const shifts = [];
    const text = template.replace(new RegExp(WORD, 'g'), (word, at) => {
        const number = String(ends.length + 1);
        const shift = (shifts.at(-1) ?? 0) + word.length - number.length;
        ends.push(at + word.length - shift);
        shifts.push(shift);
        return number;
    });
    let passed = 0;
    const offsetOf = (offset) => {
        while ((ends[passed] ?? Infinity) <= offset)
            passed++;
        return offset + (shifts[passed - 1] ?? 0);
    };
    return { text, offsetOf };
}
function spansOf({ tokens, comments }) {
    const kindOf = (type) => type === 'Block'
        ? 'comment'
        : type === 'Bare'
            ? 'key'
            : /String/.test(type)
                ? 'string'
                : 'bare';
    return [...tokens, ...comments]
        .filter(({ type }) => type !== 'Punctuator')
        .map(({ type, range: [start, end] }) => ({ kind: kindOf(type), start, end }))
        .sort((first, second) => first.start - second.start);
}
/** A line that is never TOML, such as `{% if tls %}`, still has strings and a comment. */
function spansOfOtherLine(line) {
    // A line with a comma and no key is a list's.
    const valuesStart = /=|^(?=[^=]*,)/.exec(line)?.index ?? line.length;
    const parts = line.matchAll(/("(?:[^"\\]|\\.)*"|'[^']*')|(#.*)|\d+/g);
    return Array.from(parts, ({ 0: part, 1: string, 2: comment, index }) => ({
        kind: string ? 'string' : comment ? 'comment' : index < valuesStart ? 'key' : 'bare',
        start: index,
        end: index + part.length,
    }));
}
/** The lines at the start of a text that parse, or else its first line. */
function firstPart(text) {
    for (let length = text.length; length > 0;) {
        const parsed = (0,toml_read/* parseToml */.MT)(text.slice(0, length));
        if (typeof parsed !== 'number')
            return { length, spans: spansOf(parsed) };
        // An error at the end is an open list or string, which may have begun anywhere.
        length = (0,positions/* lineStart */.PT)(text, parsed < length ? parsed : length >> 1);
    }
    const length = (0,spans/* after */.Pl)(text, '\n', 0);
    return { length, spans: spansOfOtherLine(text.slice(0, length)) };
}
function* splitToml(template) {
    const outline = outlineOf(`${(0,sites/* withoutKeptReferences */.pM)(template)}\n`);
    for (let at = 0; at < outline.text.length;) {
        const { length, spans } = firstPart(outline.text.slice(at));
        for (const span of spans) {
            const start = outline.offsetOf(at + span.start);
            const end = outline.offsetOf(at + span.end);
            if (span.kind !== 'key')
                yield { kind: span.kind, start, end };
            else {
                // Each part of a dotted key takes quotes of its own.
                for (const { 0: part, index } of template.slice(start, end).matchAll(/[^.]+/g)) {
                    yield { kind: 'key', start: start + index, end: start + index + part.length };
                }
            }
        }
        at += length;
    }
}

;// CONCATENATED MODULE: ./formats/toml/index.js








function quoteAt(text, start) {
    const triple = text.charAt(start).repeat(3);
    return text.startsWith(triple, start) ? triple : text.charAt(start);
}
const toml_escape = (text) => (0,escaping_escapes/* backslashed */._n)(text, /["\\\0-\x08\x0a-\x1f\x7f]/g);
const escapeButLines = (text) => (0,escaping_escapes/* backslashed */._n)(text, /["\\\0-\x08\x0b-\x1f\x7f]/g);
const IN_BASIC = (0,escaping_context/* withBackslashes */.VZ)({ special: /["\\\n]/g, escapes: /\\(?:["\\bfnrt]|u[\dA-Fa-f]{4})/g }, { escape: toml_escape, json: escaping_context/* ALL_OF_JSON */.dN });
const toml_SPECIAL = /["'\\\0-\x1f\x7f]/;
/** The first spelling that reads back right: plain, then escaped as little as will do. */
function writeString(draft, site) {
    const { text } = draft;
    const quote = quoteAt(text, site.start);
    const basic = quote[0] === '"';
    const multiline = quote.length === 3;
    if (basic)
        draft.review(site.holes, IN_BASIC);
    if (basic && !multiline)
        (0,sites/* warnOfDoubleEscape */.Wn)(draft, site);
    // A multi-line string drops a line break at its start, and white space behind a backslash.
    const isRisky = (value) => toml_SPECIAL.test(value) || (multiline && !/^\S/.test(value));
    if (!site.holes.some((hole) => isRisky(hole.text)))
        return;
    // In a one-line basic string, each escape that can apply is needed.
    if (basic && !multiline) {
        const escaped = draft.fill(site, toml_escape);
        return escaped === draft.fill(site) ? undefined : escaped;
    }
    const standIn = '\uf8ff\uf8fe';
    const marked = (0,toml_read/* readString */.E3)(draft.marked(site).replaceAll(escaping_draft/* MARK */.M, standIn));
    if (marked === undefined)
        return draft.fill(site, toml_escape);
    const content = marked.replaceAll(standIn, escaping_draft/* MARK */.M);
    const expected = draft.fillMarks(content, site.holes);
    const plain = draft.fill(site);
    if (!site.holes.some((hole) => hole.text.includes('\r')) && (0,toml_read/* readString */.E3)(plain) === expected)
        return;
    const inner = { ...site, start: site.start + quote.length, end: site.end - quote.length };
    const escapeText = (part) => (basic ? part : (0,escaping_escapes/* backslashed */._n)(part, /["\\]/g));
    const newQuote = multiline ? '"""' : '"';
    for (const escapeValue of multiline ? [escapeButLines, toml_escape] : [toml_escape]) {
        const source = newQuote + draft.fill(inner, escapeValue, escapeText) + newQuote;
        if (!multiline || (0,toml_read/* readString */.E3)(source) === expected)
            return source;
    }
    return `"${draft.fillMarks(content, site.holes, toml_escape, toml_escape)}"`;
}
function fitsBare(draft, site) {
    const filled = draft.fill(site);
    if (filled !== '')
        return (0,toml_read/* isValue */.ml)(filled);
    return (0,spans/* neighbour */.uo)(draft.text, site.start, -1) + (0,spans/* neighbour */.uo)(draft.text, site.end, 1) === '[]';
}
function toml_write(draft) {
    const edits = [];
    const changed = [];
    const quoted = [];
    for (const site of (0,sites/* sitesOf */.Yc)(draft, splitToml)) {
        let text;
        if (site.kind === 'string')
            text = writeString(draft, site);
        else if (site.kind === 'comment' || site.kind === 'other') {
            draft.place(site.holes, comments/* LINE */.pj);
        }
        else if (site.kind === 'bare' && site.holes.some(({ askedType }) => askedType === 'string')) {
            text = `"${draft.fill(site, toml_escape, toml_escape)}"`;
        }
        else if (!(site.kind === 'key' ? /^[\w-]+$/.test(draft.fill(site)) : fitsBare(draft, site))) {
            text = `"${draft.fill(site, toml_escape, toml_escape)}"`;
            quoted.push(site);
        }
        if (text === undefined)
            continue;
        edits.push({ start: site.start, end: site.end, text });
        changed.push(site);
    }
    return (0,sites/* checked */.KD)(draft, { edits, quoted, changed }, toml_read/* firstTomlError */.Dl, 'TOML');
}
const toml = {
    name: 'toml',
    sureExtensions: ['toml'],
    comments: (0,sites/* commentsBy */.S$)(splitToml, /#/),
    write: toml_write,
    firstError: toml_read/* firstTomlError */.Dl,
};

;// CONCATENATED MODULE: ./formats/list.js
// Every format. FORMAT_NAMES in index.ts has their names, and a test holds the two together.



















/***/ })

};
;
