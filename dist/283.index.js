"use strict";
exports.id = 283;
exports.ids = [283];
exports.modules = {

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


/***/ }),

/***/ 5283:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseValues: () => (/* binding */ parseValues)
});

// EXTERNAL MODULE: ./base/positions.js
var positions = __webpack_require__(6955);
// EXTERNAL MODULE: ./diagnostics/diagnostic.js + 1 modules
var diagnostic = __webpack_require__(49);
// EXTERNAL MODULE: ./parsers/spans.js
var spans = __webpack_require__(9979);
;// CONCATENATED MODULE: ./variables/assignment.js


/** An error at an offset of `variables` or an env file. */
class BadValues extends diagnostic/* InputError */.dz {
    offset;
    constructor(found, offset) {
        super(found);
        this.offset = offset;
    }
}
const badValues = (reason, offset) => new BadValues((0,diagnostic/* diagnostic */.YK)('bad-variables', { reason }), offset);
const pastLimit = (limit, offset) => new BadValues((0,diagnostic/* diagnostic */.YK)('limit', { limit }), offset);
/** The offset of a comment that follows on the same line. */
function commentAfter(text, end) {
    const at = (0,spans/* skip */.iv)(text, /[ \t]*/y, end);
    return text[at] === '#' ? at : undefined;
}

// EXTERNAL MODULE: ./parsers/libraries.js
var libraries = __webpack_require__(3849);
// EXTERNAL MODULE: ./base/limits.js
var limits = __webpack_require__(9035);
;// CONCATENATED MODULE: ./variables/tree.js


/** Names a mapping's values: a nested one as its JSON text, and its leaves under dotted names. */
function flatten(root) {
    const assignments = [];
    let size = 0;
    // Aliases can repeat a subtree without end, so the work is counted.
    const add = (name, tree, offset, depth) => {
        if (depth > limits/* LIMITS */.b1.depth)
            throw pastLimit('depth', offset);
        if (assignments.length >= limits/* LIMITS */.b1.names)
            throw pastLimit('names', offset);
        const cutAt = 'text' in tree ? tree.cutAt : undefined;
        const assignment = { name, value: '', offset, cutAt };
        assignments.push(assignment);
        let json;
        if ('text' in tree)
            [assignment.value, json] = [tree.text, tree.json];
        else {
            const items = tree.children().map(([key, child, at]) => {
                const item = add(`${name}.${key}`, child, at, depth + 1);
                return tree.isList ? item : `${JSON.stringify(key)}:${item}`;
            });
            json = assignment.value = tree.isList ? `[${items.join(',')}]` : `{${items.join(',')}}`;
        }
        size += name.length + json.length;
        if (size > limits/* LIMITS */.b1.resultBytes)
            throw pastLimit('valuesFile', offset);
        return json;
    };
    if ('text' in root)
        return assignments;
    for (const [key, tree, offset] of root.children())
        add(key, tree, offset, 1);
    return assignments;
}

;// CONCATENATED MODULE: ./variables/from-json.js



function toTree(node, text) {
    const children = node.children ?? [];
    if (node.type === 'array') {
        return {
            isList: true,
            children: () => children.map((item, index) => [String(index), toTree(item, text), item.offset]),
        };
    }
    if (node.type === 'object') {
        return {
            isList: false,
            children: () => children.flatMap(({ children: [key, value] = [] }) => key && value ? [[String(key.value), toTree(value, text), key.offset]] : []),
        };
    }
    const json = text.slice(node.offset, node.offset + node.length);
    return { text: node.type === 'string' ? String(node.value) : json, json };
}
/** Reads an object, or an array of objects. Each object gives one group of assignments. */
function fromJson(text) {
    const errors = [];
    const root = (0,libraries/* library */.Y)('jsonc-parser').parseTree(text, errors, { allowTrailingComma: true });
    const errorAt = errors[0]?.offset;
    if (!root)
        throw badValues('not-json', errorAt ?? 0);
    if (errorAt !== undefined) {
        const isAfter = errorAt >= root.offset + root.length && text.slice(errorAt).trim() !== '';
        throw badValues(isAfter ? 'after-json' : 'not-json', errorAt);
    }
    return (root.type === 'array' ? (root.children ?? []) : [root]).map((node) => {
        if (node.type === 'object')
            return flatten(toTree(node, text));
        throw badValues('not-objects', node.offset);
    });
}

// EXTERNAL MODULE: ./parsers/env-lines.js
var env_lines = __webpack_require__(9455);
;// CONCATENATED MODULE: ./variables/from-lines.js



/** `[database]` or `[remote "origin"]`, and not a JSON array. */
const isIniSection = (line) => /^\[ *[A-Za-z_][^[\]{}]*\]\s*(?:[#;].*)?$/.test(line);
const NO_BREAK_SPACE = /[\u00a0\u2007\u202f]/g;
const AROUND_EQUALS = /^[^=\r\n]*=[ \t\u00a0\u2007\u202f]*/gm;
/** Text from a web page can have no-break spaces beside `=`. Every offset stays the same. */
const withPlainSpaces = (text) => text.search(NO_BREAK_SPACE) === -1
    ? text
    : text.replace(AROUND_EQUALS, (start) => start.replace(NO_BREAK_SPACE, ' '));
/** Reads `NAME=value` lines. */
function fromLines(text) {
    const assignments = [];
    let name = '';
    // Values are cut from the original text, so a quoted value keeps all its characters.
    for (const { kind, start, end } of (0,env_lines/* splitEnvLines */.tE)(withPlainSpaces(text))) {
        if ((0,env_lines/* isBadLine */.QQ)(kind)) {
            throw badValues(isIniSection(text.slice(start, end)) ? 'ini-section' : kind, start);
        }
        if (kind === 'name')
            name = text.slice(start, end);
        else if (kind !== 'comment') {
            const value = (0,env_lines/* decodeEnvValue */.lz)(text.slice(start, end), kind);
            const inBackticks = kind === 'plain' && /^`.*`$/.test(value);
            const cutAt = kind === 'plain' ? commentAfter(text, end) : undefined;
            assignments.push({ name, value, offset: start, cutAt, inBackticks });
        }
        if (assignments.length > limits/* LIMITS */.b1.names)
            throw pastLimit('names', start);
    }
    return [assignments];
}

// EXTERNAL MODULE: ./parsers/json.js
var json = __webpack_require__(466);
;// CONCATENATED MODULE: ./variables/from-yaml.js




const offsetOf = (node) => node?.range?.[0] ?? 0;
/** `anchors` grows in document order, so an alias finds the last anchor before it. */
function from_yaml_toTree(node, anchors, source) {
    const { isAlias, isMap, isNode, isScalar, isSeq } = (0,libraries/* library */.Y)('yaml');
    if (isAlias(node)) {
        const tree = anchors.get(node.source);
        if (tree)
            return tree;
        throw badValues('alias', offsetOf(node));
    }
    if (isNode(node) && node.tag !== undefined && !node.tag.startsWith('tag:yaml.org')) {
        throw badValues('tag', offsetOf(node));
    }
    let tree;
    if (isSeq(node)) {
        const items = node.items.map((item, index) => [
            String(index),
            from_yaml_toTree(item, anchors, source),
            offsetOf(item),
        ]);
        tree = { isList: true, children: () => items };
    }
    else if (isMap(node)) {
        const pairs = node.items.map(({ key, value }) => {
            if (isScalar(key))
                return [String(key.value), from_yaml_toTree(value, anchors, source), offsetOf(key)];
            throw badValues('complex-key', offsetOf(node));
        });
        let merged;
        tree = { isList: false, children: () => (merged ??= withMerges(pairs)) };
    }
    else {
        const text = isScalar(node) ? (node.source ?? '') : '';
        const bare = !isScalar(node) || node.type === 'PLAIN';
        tree = {
            text,
            json: bare && (text === '' || (0,json/* isJson */.F)(text)) ? text || 'null' : JSON.stringify(text),
            cutAt: bare && isScalar(node) ? commentAfter(source, node.range?.[1] ?? 0) : undefined,
        };
    }
    if (isNode(node) && node.anchor)
        anchors.set(node.anchor, tree);
    return tree;
}
/** Replaces `<<` with the entries that it brings in. The mapping's own entries win. */
function withMerges(pairs) {
    const entries = pairs.filter(([key]) => key !== '<<');
    const keys = new Set(entries.map(([key]) => key));
    for (const [key, tree] of pairs) {
        if (key !== '<<' || 'text' in tree)
            continue;
        for (const source of tree.isList ? tree.children().map(([, item]) => item) : [tree]) {
            for (const child of 'text' in source ? [] : source.children()) {
                if (!keys.has(child[0]))
                    entries.push(child);
                keys.add(child[0]);
            }
        }
    }
    return entries;
}
/** Reads a mapping. The failsafe schema keeps each scalar as it is spelt. */
function fromYaml(given) {
    // The parser knows only line ends with a line feed.
    const text = given.includes('\n') ? given : given.replaceAll('\r', '\n');
    const { parseDocument, isMap } = (0,libraries/* library */.Y)('yaml');
    const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false };
    const { contents, errors } = parseDocument(text, options);
    if (errors[0] || !isMap(contents)) {
        const offset = errors[0]?.pos[0] ?? offsetOf(contents);
        throw badValues('not-mapping', offset);
    }
    return [flatten(from_yaml_toTree(contents, new Map(), text))];
}

// EXTERNAL MODULE: ./variables/secret-store.js
var secret_store = __webpack_require__(4575);
;// CONCATENATED MODULE: ./variables/values.js








function firstEntry(text) {
    for (const { start, end } of (0,spans/* linesOf */.Dx)(text)) {
        const line = text.slice(start, end).trim();
        if (line !== '' && !line.startsWith('#'))
            return line;
    }
    return '';
}
const startsJson = (line) => /^(?:[[{]|\/[/*])/.test(line);
/** The first entry shows the form. */
function read(text, first) {
    if (isIniSection(first))
        throw badValues('ini-section', text.indexOf(first));
    if (!startsJson(first)) {
        return /^(?:---|%|[^=]*?:(?:\s|$))/.test(first) ? fromYaml(text) : fromLines(text);
    }
    try {
        return fromJson(text);
    }
    catch (error) {
        // With an unquoted key it was meant as a YAML flow mapping.
        if (error instanceof BadValues && /^\s*\{\s*[\w']/.test(text))
            return fromYaml(text);
        throw error;
    }
}
function validate(group, refuseRepeats) {
    const seen = new Set();
    for (const { name, value, offset } of group) {
        if (refuseRepeats && seen.has(name)) {
            throw new BadValues((0,diagnostic/* diagnostic */.YK)('repeated-name', { name }), offset);
        }
        if (!value.isWellFormed())
            throw badValues('not-utf8', offset);
        seen.add(name);
    }
}
function misreadingOf({ cutAt, inBackticks }, isInput) {
    if (inBackticks)
        return 'backticks';
    return cutAt !== undefined && isInput ? 'comment' : undefined;
}
/** In an env file only JSON counts: a `.tfvars` file may set `github_token` beside plain values. */
function storedNames(group, isInput, isJson) {
    const names = group.map(({ name }) => name);
    return new Set(isInput ? (0,secret_store/* namesInNestedStores */.Tn)(names) : isJson ? (0,secret_store/* namesInStore */.b1)(names) : []);
}
const STRAY_BYTE = /(?<![\ud800-\udbff])[\udc00-\udfff]/;
/**
 * Reads `variables` or an env file. In `variables`, a repeated name is refused, as that is how an
 * expression with several lines would override another value.
 */
function parseValues(text, isInput) {
    try {
        const first = firstEntry(text);
        const groups = read(text, first);
        for (const group of groups)
            validate(group, isInput);
        const values = new Map();
        const misreadings = new Map();
        const stored = new Set();
        for (const group of groups) {
            const inStore = storedNames(group, isInput, startsJson(first));
            for (const assignment of group) {
                const { name, value } = assignment;
                const misreading = misreadingOf(assignment, isInput);
                values.set(name, value);
                if (misreading)
                    misreadings.set(name, misreading);
                else
                    misreadings.delete(name);
                if (inStore.has(name))
                    stored.add(name);
                else
                    stored.delete(name);
            }
        }
        return { values, misreadings, stored };
    }
    catch (error) {
        // The parsers are recursive, and overflow the stack on brackets that are thousands deep.
        if (error instanceof RangeError)
            throw (0,diagnostic/* inputError */.Xu)('limit', { limit: 'depth' }, { line: 1 });
        if (!(error instanceof BadValues))
            throw error;
        // In a code page such as Shift JIS, half of a character can look like a backslash.
        const stray = text.search(STRAY_BYTE);
        const { diagnostic: found, offset } = stray === -1 ? error : badValues('not-utf8', stray);
        throw new diagnostic/* InputError */.dz({ ...found, line: new positions/* Locator */.hO(text).locate(offset).line });
    }
}


/***/ })

};
;
