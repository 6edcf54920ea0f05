"use strict";
exports.id = 397;
exports.ids = [397,193];
exports.modules = {

/***/ 2043:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M6: () => (/* binding */ imageTagField),
/* harmony export */   UK: () => (/* binding */ fieldAt),
/* harmony export */   Xo: () => (/* binding */ otherField),
/* harmony export */   e0: () => (/* binding */ fieldByKind),
/* harmony export */   e1: () => (/* binding */ DEEPEST_FIELD),
/* harmony export */   ul: () => (/* binding */ fieldByKeyName),
/* harmony export */   yk: () => (/* binding */ builtInField)
/* harmony export */ });
/* unused harmony export fieldTypeAt */
/* harmony import */ var _parsers_load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3704);
/* harmony import */ var _built_in_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6455);
/* harmony import */ var _other_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(987);



/** No field of a table is deeper than this, and none below `**` is deeper than that. */
const DEEPEST_FIELD = 40;
const DEEPEST_ANYWHERE = 4;
let table;
const types = new Map();
/** The fields of a type of the table, whose names have dots. Any other word is a scalar's type. */
function resolved(name) {
    if (!types.has(name))
        types.set(name, name.includes('.') ? table?.typeOf(name) : name);
    return types.get(name) ?? name;
}
const own = (record, key) => Object.hasOwn(record, key) ? record[key] : undefined;
function walk(start, keys, from) {
    let [fields, name] = [start, ''];
    for (let index = from; fields !== undefined; index++) {
        if (typeof fields === 'string')
            fields = resolved(fields);
        const key = keys[index];
        if (key === undefined)
            return { type: typeof fields === 'string' ? fields : 'collection', name };
        if (typeof fields === 'string')
            return undefined;
        const exact = key === '*' ? undefined : own(fields, key);
        if (exact !== undefined && key !== '-')
            name = key;
        fields = exact ?? (key === '-' ? undefined : fields['*']);
    }
    return undefined;
}
/** A scalar field of some hand-written rows. */
function inRows(rows, keys) {
    const anywhere = typeof rows === 'string' ? undefined : rows['**'];
    let found = keys.length < DEEPEST_FIELD ? walk(rows, keys, 0) : undefined;
    // The longest match wins: `labels.port` is a label.
    for (let from = Math.max(0, keys.length - DEEPEST_ANYWHERE); from < keys.length; from++) {
        if (found && found.type !== 'collection')
            break;
        found = walk(anywhere, keys, from);
    }
    return found?.type === 'collection' ? undefined : found;
}
const typeNames = new Map();
/** A version that the table no longer has takes the fields of a later one. */
function typeNameOf({ kinds }, apiVersion, kind) {
    const key = `${apiVersion} ${kind}`;
    if (!typeNames.has(key) && typeNames.size < 1000) {
        const group = apiVersion.slice(0, apiVersion.indexOf('/') + 1);
        const groups = group === 'extensions/' ? ['apps/', 'networking.k8s.io/'] : group ? [group] : [];
        const isLater = (other) => other.endsWith(` ${kind}`) && groups.some((name) => other.startsWith(name));
        typeNames.set(key, own(kinds, key) ?? own(kinds, Object.keys(kinds).findLast(isLater) ?? ''));
    }
    return typeNames.get(key) ?? own(kinds, key);
}
/** A field of a built-in kind, from the generated table. */
function builtInField({ apiVersion = '', kind }, keys) {
    if (kind === undefined || !(0,_built_in_js__WEBPACK_IMPORTED_MODULE_1__/* .mayBeBuiltIn */ .G)(apiVersion) || keys.length >= DEEPEST_FIELD)
        return undefined;
    table ??= (0,_parsers_load_js__WEBPACK_IMPORTED_MODULE_2__/* .loadKubernetesFields */ .C)();
    return walk(typeNameOf(table, apiVersion, kind), keys, 0);
}
/** A field that every Kubernetes resource is taken to have, wherever its key stands. */
const fieldByKeyName = (keys) => inRows(_other_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .BY_KEY_NAME */ .sO, keys);
/** A field of a ConfigMap, a Secret or a Service, at some keys below its mapping. */
function fieldByKind(kind, keys) {
    const rows = own(_other_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .BY_KIND */ .Rd, kind);
    return rows === undefined ? undefined : inRows(rows, keys);
}
/** A field of the rows that are written by hand. */
function otherField(tables, keys) {
    for (const rows of tables) {
        const found = inRows(rows, keys);
        if (found)
            return found;
    }
    return undefined;
}
/** `imageTag`, and `tag` under a key that ends in `image`, in any YAML and any letter case. */
function imageTagField(keys) {
    const [parent = '', key = ''] = [keys.at(-2), keys.at(-1)];
    const isTag = /^imagetag$/i.test(key) || (/^tag$/i.test(key) && /image$/i.test(parent));
    return isTag ? { type: 'string', name: 'tag' } : undefined;
}
/** The field at some keys of a document. A list's item is the key `-`. */
function fieldAt(document, keys) {
    return builtInField(document, keys) ?? otherField((0,_other_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .rowsFor */ .f4)(document), keys) ?? imageTagField(keys);
}
/** The type of a scalar field, if a table has it. */
function fieldTypeAt(document, keys) {
    const type = fieldAt(document, keys)?.type;
    return type === 'collection' ? undefined : type;
}


/***/ }),

/***/ 7878:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Oh: () => (/* binding */ decodesToText),
/* harmony export */   RB: () => (/* binding */ fitsField),
/* harmony export */   W9: () => (/* binding */ takesString)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);

// What Kubernetes takes in a field. It reads YAML 1.1 with Go's parser, and decodes that as JSON.
const BOOLEAN = /^(?:y|Y|yes|Yes|YES|n|N|no|No|NO|true|True|TRUE|false|False|FALSE|on|On|ON|off|Off|OFF)$/;
const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const QUANTITY = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[KMGTPE]i|[numkMGTPE]|[eE][-+]?\d+)?$/;
const TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[-+]\d\d:\d\d)$/;
/** `0644` is octal, `0x1f` hexadecimal, and `1_000` a thousand. */
function numberOf(text) {
    if (!/^[-+.\d]/.test(text) || text.length > 80)
        return NaN;
    const plain = text.replaceAll('_', '');
    const [, sign, digits = ''] = /^([-+]?)(0x[\da-f]+|0o?[0-7]+|0b[01]+)$/i.exec(plain) ?? [];
    if (sign !== undefined)
        return Number(digits.replace(/^0(?=\d)/, '0o')) * (sign === '-' ? -1 : 1);
    return DECIMAL.test(plain) ? Number(plain) : NaN;
}
function isInteger(text, bits) {
    const number = numberOf(text);
    return Number.isInteger(number) && number >= -(2 ** (bits - 1)) && number < 2 ** (bits - 1);
}
/** Whether a text is a number or a boolean that the field takes, and so must have no quotes. */
function fitsField(type, text) {
    switch (type) {
        case 'integer':
        case 'int-or-string':
            return isInteger(text, 32);
        case 'long':
            return isInteger(text, 64);
        case 'number':
            return Number.isFinite(numberOf(text));
        case 'boolean':
            return BOOLEAN.test(text);
        case 'maybe-integer':
            return /^(?:0|[1-9]\d{0,9})$/.test(text);
        default:
            return false;
    }
}
/** Go's decoder wants the padding, and skips line breaks. */
function isBase64(text) {
    const digits = text.replace(/[\r\n]/g, '');
    return digits.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(digits.replace(/==?$/, ''));
}
/** Whether Kubernetes decodes a text, given as a string, in a field of this type. */
function takesString(type, text) {
    if (type === 'base64')
        return isBase64(text);
    if (type === 'quantity')
        return QUANTITY.test(text.trim());
    if (type === 'time')
        return TIME.test(text);
    return !['integer', 'long', 'number', 'boolean'].includes(type);
}
function decodesToText(base64) {
    const bytes = Buffer.from(base64, 'base64');
    return ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) && !bytes.some((byte) => byte < 9 || (byte > 13 && byte < 32 && byte !== 27)));
}


/***/ }),

/***/ 987:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NC: () => (/* binding */ isResource),
/* harmony export */   Rd: () => (/* binding */ BY_KIND),
/* harmony export */   f4: () => (/* binding */ rowsFor),
/* harmony export */   sO: () => (/* binding */ BY_KEY_NAME)
/* harmony export */ });
/* unused harmony export ALL_ROWS */
// The fields of the documents that Kubernetes' own description does not cover.
const STRINGS = { '*': 'string' };
/** For every resource, where the generated table does not have the field. */
const BY_KEY_NAME = {
    '**': {
        metadata: { name: 'string', namespace: 'string' },
        labels: STRINGS,
        annotations: STRINGS,
        matchLabels: STRINGS,
        nodeSelector: STRINGS,
        command: { '-': 'string' },
        args: { '-': 'string' },
        env: { '-': { value: 'string' } },
        replicas: 'maybe-integer',
        containerPort: 'maybe-integer',
        port: 'maybe-integer',
        targetPort: 'maybe-integer',
        nodePort: 'maybe-integer',
    },
};
/** By `kind` alone, so they also hold for a resource inside another. */
const BY_KIND = {
    ConfigMap: { data: STRINGS, stringData: STRINGS },
    Secret: { data: STRINGS, stringData: STRINGS },
    Service: { spec: { selector: STRINGS } },
};
const KUSTOMIZATION = {
    images: { '-': { newTag: 'string' } },
    namespace: 'string',
    namePrefix: 'string',
    nameSuffix: 'string',
    commonLabels: STRINGS,
    commonAnnotations: STRINGS,
    labels: { '-': { pairs: STRINGS } },
};
const ARGO_CD = {
    '**': {
        targetRevision: 'string',
        helm: { parameters: { '-': { value: 'string' } }, values: 'yaml-document' },
        kustomize: KUSTOMIZATION,
    },
};
const FLUX = {
    spec: {
        ...KUSTOMIZATION,
        targetNamespace: 'string',
        ref: { tag: 'string', branch: 'string', commit: 'string' },
        chart: { spec: { version: 'string' } },
        postBuild: { substitute: STRINGS },
    },
};
const CHART = { version: 'string', appVersion: 'string' };
const COMPOSE = { services: { '*': { image: 'string', restart: 'string' } } };
/** A Kubernetes resource has `apiVersion` and `kind`. Under `escape: kubernetes`, any document is one. */
const isResource = ({ apiVersion, kind, format }) => format === 'kubernetes' || (apiVersion !== undefined && kind !== undefined);
const isCalled = ({ stems }, name) => stems.some((stem) => name.test(stem));
const TABLES = [
    [
        (document) => document.apiVersion === undefined
            ? document.kind === 'Kustomization' || isCalled(document, /^kustomization(?:\.ya?ml)?$/)
            : document.apiVersion.startsWith('kustomize.config.k8s.io/'),
        KUSTOMIZATION,
    ],
    [
        ({ apiVersion, kind = '' }) => !!apiVersion?.startsWith('argoproj.io/') && /^Application(?:Set)?$/.test(kind),
        ARGO_CD,
    ],
    [({ apiVersion }) => !!apiVersion?.includes('.toolkit.fluxcd.io/'), FLUX],
    [(document) => isCalled(document, /^chart\.ya?ml$/), CHART],
    [({ format }) => format === 'compose', COMPOSE],
    [isResource, BY_KEY_NAME],
];
const ALL_ROWS = [BY_KIND, ...TABLES.map(([, rows]) => rows)];
/** The rows that hold for a document. The first that has a field decides. */
const rowsFor = (document) => TABLES.filter(([applies]) => applies(document)).map(([, fields]) => fields);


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

/***/ 4193:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lineArgs: () => (/* binding */ lineArgs),
/* harmony export */   parseSet: () => (/* binding */ parseSet),
/* harmony export */   spellingOf: () => (/* binding */ spellingOf),
/* harmony export */   unescaped: () => (/* binding */ unescaped),
/* harmony export */   withEvery: () => (/* binding */ withEvery)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9035);
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49);
/* harmony import */ var _parsers_spans_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9979);



const DOUBLE_QUOTED = String.raw `"(?:[^"\\]|\\.)*"`;
const QUOTED = `${DOUBLE_QUOTED}|'[^']*'`;
const inBrackets = (inside) => new RegExp(String.raw `\[\s*(?:${inside})\s*\]`, 'dy');
const selector = (equals) => inBrackets(String.raw `(${QUOTED}|[^\]="']+?)\s*${equals}\s*(${QUOTED}|[^\]]*?)`);
const LITERAL = [
    ['index', inBrackets(String.raw `(\d+)`)],
    ['quoted', inBrackets(`(${QUOTED})`)],
    ['selector', selector('=')],
    ['key', /([^.[\]=]*[^.[\]=\s])/dy],
];
const FULL = [
    ['every', inBrackets(String.raw `\*`)],
    ['append', inBrackets('')],
    ['index', inBrackets(String.raw `(\$\{x*\})`)],
    ['quoted', new RegExp(String.raw `(${DOUBLE_QUOTED})(?=\s*[.[=])`, 'dy')],
    ['selector', selector('==?')],
    ...LITERAL,
];
/** Hides the dots, brackets and `=` inside references, such as `${A:=b.c}`. */
const withBlankReferences = (line) => line.replace(/\$\{(?:[^{}]|\{[^{}]*\})*\}/g, ({ length }) => `\${${'x'.repeat(length - 3)}}`);
/** Undoes the escapes of a text that stands behind this character. */
const unescaped = (text, quote) => quote === '"' ? text.replace(/\\(["\\])/g, '$1') : text;
/** The steps up to the `=`. `line` starts at `offset` in the text of `set`. */
function stepsOf(line, offset, grammar) {
    const scanned = grammar === FULL ? withBlankReferences(line) : line;
    if (!scanned.includes('='))
        return { reason: 'no-equals', at: 0 };
    const steps = [];
    for (let [at, lastEnd] = [0, 0];;) {
        const [kind, pattern] = grammar.find(([, some]) => (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .skip */ .iv)(scanned, some, at) > at) ?? [];
        if (!kind || !pattern)
            return { reason: line[at] === '[' ? 'brackets' : 'empty-key', at };
        const end = (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .skip */ .iv)(scanned, pattern, at);
        pattern.lastIndex = at;
        const [key, value] = (pattern.exec(scanned)?.indices ?? [])
            .slice(1)
            .map(([from, to] = [0, 0]) => {
            const quote = kind !== 'key' && /^(["']).*\1$/.test(line.slice(from, to)) ? line[from] : undefined;
            const [start, stop] = quote ? [from + 1, to - 1] : [from, to];
            return {
                text: unescaped(line.slice(start, stop), quote),
                start: offset + start,
                end: offset + stop,
            };
        });
        const count = steps.push({
            kind,
            key: (kind === 'index' ? key?.text.replace(/^0+(?=\d)/, '') : key?.text) ?? '',
            value: value?.text ?? '',
            spelling: line.slice(at, end),
            separator: line.slice(lastEnd, at),
            keyRange: key,
            valueRange: value,
        });
        if (count > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.depth)
            return { reason: 'too-long', at };
        const next = (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .skip */ .iv)(line, /\s*/y, end);
        if (line[next] === '=')
            return steps;
        if (line[next] !== '.' && line[next] !== '[') {
            return { reason: next === line.length ? 'no-text' : 'no-dot', at: next };
        }
        [at, lastEnd] = [next + Number(line[next] === '.'), end];
    }
}
const spellingOf = (steps) => steps.map(({ separator, spelling }) => separator + spelling).join('');
/** The path with `[*]` for each key that is called `*`. */
const withEvery = (steps) => steps
    .map(({ separator, spelling }) => (spelling === '*' ? '[*]' : separator + spelling))
    .join('');
/** In the middle of a path, `[]` is yq's `[*]`. With `+` it could mean either. */
function withAppends(steps, adds) {
    const last = steps.length - 1;
    const wrong = steps.findIndex(({ kind }, index) => kind === 'append' && adds !== (index === last));
    if (wrong !== -1)
        return { reason: 'append', at: spellingOf(steps.slice(0, wrong)).length };
    return steps.map((step) => (step.kind === 'append' && !adds ? { ...step, kind: 'every' } : step));
}
function parseLine(text, { start, end }, number) {
    // A dot at the start is how yq spells a path.
    const [lead = '', plus] = /^\s*(\+)?\s*\.?/.exec(text.slice(start, end)) ?? [];
    const at = start + lead.length;
    const line = text.slice(at, end).trimEnd();
    const adds = plus !== undefined;
    const full = stepsOf(line, at, FULL);
    const literal = stepsOf(line, at, LITERAL);
    const steps = Array.isArray(full)
        ? withAppends(full, adds)
        : Array.isArray(literal)
            ? literal
            : full;
    // The line is never quoted, as it may be part of a pasted value.
    if (!Array.isArray(steps)) {
        throw (0,_diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .inputError */ .Xu)('bad-set-line', {
            reason: steps.reason,
            line: number,
            column: lead.length + steps.at + 1,
        });
    }
    const path = spellingOf(steps);
    const mayDiffer = Array.isArray(literal) && /\$\{|"|==/.test(path) && spellingOf(literal) === path;
    const range = { start: at + (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .skip */ .iv)(line, /\s*=\s*/y, path.length), end: at + line.length };
    return {
        at,
        number,
        path,
        steps,
        literalSteps: mayDiffer ? literal : undefined,
        adds,
        text: range,
    };
}
function parseSet(texts) {
    const text = texts.join('\n');
    const lines = [...(0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(text)].flatMap((range, index) => /^\s*(?:#|$)/.test(text.slice(range.start, range.end)) ? [] : parseLine(text, range, index + 1));
    if (lines.length === 0)
        throw (0,_diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .inputError */ .Xu)('bad-set-line', { reason: 'empty' });
    return { text, lines };
}
/** How a message names a line. A long word on its own is no path, but may be part of a pasted key. */
const lineArgs = ({ path, steps, number, }) => ({
    path: steps.length === 1 && path.length > 40 ? undefined : path,
    lineNumber: number,
});


/***/ }),

/***/ 3397:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Setter: () => (/* binding */ Setter)
});

// EXTERNAL MODULE: ./diagnostics/diagnostic.js + 1 modules
var diagnostic = __webpack_require__(49);
// EXTERNAL MODULE: ./base/positions.js
var positions = __webpack_require__(6955);
// EXTERNAL MODULE: ./parsers/spans.js
var spans = __webpack_require__(9979);
;// CONCATENATED MODULE: ./escaping/keys.js


/** Stands in an `Addition` for the value, which is written once the key exists. */
const PLACEHOLDER = null;
const isAddition = (added) => typeof added === 'object' && added !== PLACEHOLDER;
class InvalidDocument extends Error {
    offset;
    constructor(offset) {
        super('The document is not valid');
        this.offset = offset;
    }
}
/** The place between the quotes of a string. */
const insideQuotes = ({ start, end }, width = 1) => ({
    start: start + width,
    end: end - width,
    isString: true,
});
/** The same place, with double quotes around the new value. */
const withQuotes = (place) => ({
    ...place,
    before: `${place.before ?? ''}"`,
    after: `"${place.after ?? ''}`,
    isString: true,
});
/**
 * The place of a value in JSON or TOML. `quoteWidth` is 0 where the old value is no string, and
 * `isValue` tells whether a text is a value without quotes.
 */
function typedPlace(document, { start, end, quoteWidth }, value, isValue) {
    const { text, type } = value;
    const range = { start, end };
    if (type === 'bare')
        return range;
    if (type === undefined && text.trim() === document.slice(start, end) && !value.isNew) {
        // An earlier run wrote this very text, with its quotes or its white space.
        const from = start - (text.length - text.trimStart().length);
        if (document.startsWith(text, from))
            return { start: from, end: from + text.length };
    }
    if (quoteWidth > 0)
        return insideQuotes(range, quoteWidth);
    const isString = type === 'string' ||
        (text === '' && !value.isRaw) ||
        (value.isNew && (value.prefersString || !isValue(text)));
    return isString ? withQuotes(range) : range;
}
/** The keys of an addition that has no list in it and leads straight to the value. */
function chainOf(added) {
    if (!isAddition(added))
        return [];
    const [entry, other] = Array.isArray(added) ? added : [];
    const rest = entry && !other ? chainOf(entry.value) : undefined;
    return entry && rest && [entry.key, ...rest];
}
/** The edit that puts lines behind the one that ends at or after an offset. */
function linesAfter(text, offset, lines) {
    const lineBreak = (0,positions/* lineBreakOf */.n_)(text);
    const isLineStart = offset === 0 || text[offset - 1] === '\n';
    const at = isLineStart ? offset : (0,positions/* lineEnd */.kd)(text, offset);
    const added = lines.join(lineBreak);
    return { start: at, end: at, text: isLineStart ? added + lineBreak : lineBreak + added };
}
/** The white space at the start of an offset's line. */
function marginAt(text, offset) {
    const start = (0,positions/* lineStart */.PT)(text, offset);
    return text.slice(start, (0,spans/* skip */.iv)(text, /[ \t]*/y, start));
}

// EXTERNAL MODULE: ./escaping/render.js + 5 modules
var render = __webpack_require__(2875);
// EXTERNAL MODULE: ./template/findings.js
var template_findings = __webpack_require__(3972);
// EXTERNAL MODULE: ./template/sink.js
var template_sink = __webpack_require__(4381);
// EXTERNAL MODULE: ./template/evaluator.js + 3 modules
var evaluator = __webpack_require__(1221);
// EXTERNAL MODULE: ./template/file-hints.js
var file_hints = __webpack_require__(611);
// EXTERNAL MODULE: ./template/render-state.js + 1 modules
var render_state = __webpack_require__(5326);
// EXTERNAL MODULE: ./template/syntax.js
var syntax = __webpack_require__(3941);
;// CONCATENATED MODULE: ./set/evaluate.js






const BRACES = (0,syntax/* parseSyntax */.Z)(['braces']);
/** Fills the references in some ranges of the option's text. The checks take the rest for comments. */
class LineEvaluator {
    findings;
    evaluator;
    constructor(text, ranges, setup, findings) {
        this.findings = findings;
        const comments = () => (offset) => !(0,positions/* rangeAt */.B3)(ranges, offset);
        const hints = { ...file_hints/* NO_HINTS */.f, file: 'set', comments, inline: true, hasFixedSyntax: true };
        const rules = { ...setup.rules, syntax: BRACES };
        this.evaluator = new evaluator/* Evaluator */.o(new render_state/* RenderState */.M(text, { ...setup, rules }, findings, hints));
    }
    fill(range, sink) {
        try {
            this.evaluator.fill(range, sink);
        }
        catch (error) {
            this.findings.stop(this.evaluator.at, (0,render/* limitDiagnostic */.VJ)(error));
        }
    }
    finish() {
        this.evaluator.finish();
        // What counts is each value that is set, and not each reference.
        this.findings.replacements = 0;
    }
}

;// CONCATENATED MODULE: ./set/find.js
/** A path cannot be followed. `otherLine` is the line of `set` that stands in its way. */
class CannotSet extends Error {
    reason;
    at;
    otherLine;
    constructor(reason, at, otherLine) {
        super(reason);
        this.reason = reason;
        this.at = at;
        this.otherLine = otherLine;
    }
}
const rootMatch = (node) => ({
    node,
    taken: 0,
    parent: undefined,
    key: '',
    shared: undefined,
});
/** The matches from the root's child down to this one. */
function trailOf(match) {
    const trail = [];
    for (let at = match; at.parent; at = at.parent)
        trail.push(at);
    return trail.reverse();
}
/** Tells a node from all others of its document, also after the document is parsed again. */
const addressOf = (match) => JSON.stringify(trailOf(match).map(({ key }) => key));
const resolved = (node) => node.target ?? node;
const inheritedByNode = new WeakMap();
/** The entries that a mapping has only through its merge key. */
function inheritedBy(node) {
    if (!node.merged)
        return [];
    let inherited = inheritedByNode.get(node);
    if (!inherited) {
        const keys = new Set(node.entries?.map(([key]) => key));
        inherited = node.merged
            .map(resolved)
            .flatMap((source) => [...(source.entries ?? []), ...inheritedBy(source)])
            .filter(([key]) => !keys.has(key) && keys.add(key));
        inheritedByNode.set(node, inherited);
    }
    return inherited;
}
function childrenOf(node, key) {
    const children = [];
    for (const entry of node.entries ?? [])
        if (entry[0] === key)
            children.push(entry[1]);
    if (children.length > 0)
        return children;
    return (node.otherEntries ?? inheritedBy(node)).flatMap(([name, child]) => name === key ? child : []);
}
/** The texts under a selector's key, which may be an attribute or have dots. */
function textsAt(given, key) {
    const node = resolved(given);
    const own = [...childrenOf(node, key), ...childrenOf(node, `@${key}`)];
    const dot = key.indexOf('.');
    if (own.length === 0 && dot > 0) {
        return childrenOf(node, key.slice(0, dot)).flatMap((child) => textsAt(child, key.slice(dot + 1)));
    }
    const members = own.flatMap((child) => child.kind === 'group' ? (child.entries ?? []).map(([, item]) => item) : child);
    return members.flatMap((member) => resolved(member).text?.() ?? []);
}
const meets = (node, { key, value }) => textsAt(node, key).includes(value);
/** Some steps as the one key that they spell, such as `app.hosts[0]`. Undefined if they spell none. */
function joinedKey(steps) {
    let joined = '';
    for (const [index, { kind, key, separator }] of steps.entries()) {
        if (kind === 'index')
            joined += steps.length === 1 ? key : `${index > 0 ? separator : ''}[${key}]`;
        else if (kind === 'key' || kind === 'quoted')
            joined += (index > 0 ? separator || '.' : '') + key;
        else
            return undefined;
    }
    return joined;
}
/** Follows one path through documents. */
class PathFinder {
    steps;
    /** For each step, the keys that it spells alone and with each further step. */
    joinedKeys;
    /** The path ends in `[]`. */
    appends;
    constructor(steps) {
        this.steps = steps;
        this.appends = steps.at(-1)?.kind === 'append';
        this.joinedKeys = steps.map((_, first) => steps.slice(first).map((_, more) => joinedKey(steps.slice(first, first + more + 1))));
    }
    /** The ends of the path, each once. One that only an alias leads to cannot be set. */
    find(root) {
        return withoutShared(this.ends(rootMatch(root)));
    }
    /** Every end of the path below a match, also those behind an alias. */
    ends(given) {
        const match = this.behindAlias(given);
        const { node, taken } = match;
        // An alias with no anchor may stand for anything.
        if (node.kind === 'alias')
            return [match];
        if (this.isOpenGroup(match)) {
            const found = this.items(match, taken)
                .map((item) => this.ends(item))
                .filter((some) => some.length > 0);
            if (found.length <= 1)
                return found.flat();
            throw new CannotSet('several-match', node.at);
        }
        if (taken === this.steps.length)
            return [match];
        for (const reading of this.readings(match)) {
            const found = reading.flatMap((next) => this.ends(next));
            if (found.length > 0)
                return found;
        }
        return [];
    }
    behindAlias(match) {
        const { node, shared } = match;
        if (node.kind !== 'alias')
            return match;
        return { ...match, node: resolved(node), shared: shared ?? { at: node.at, isLastKey: false } };
    }
    /** Whether it is XML's elements of one name, and the next step does not choose among them. */
    isOpenGroup({ node, taken }) {
        const step = this.steps[taken];
        if (node.kind !== 'group')
            return false;
        return (!step || !(['selector', 'every', 'append'].includes(step.kind) || /^\d+$/.test(step.key)));
    }
    items(parent, taken, entries = parent.node.entries ?? []) {
        return entries.map(([key, node]) => this.child(parent, key, node, taken));
    }
    /** The ways on from a match. There are several where a key holds dots, and so takes several steps. */
    readings(match) {
        const { node, taken } = match;
        const step = this.steps[taken];
        if (!step || !node.entries || step.kind === 'append')
            return [];
        if (step.kind === 'every') {
            const named = node.kind === 'map' ? node.otherEntries : undefined;
            const own = node.entries.filter(([key, child]) => !child.partOf && !(node.merged && key === '<<'));
            return [this.items(match, taken + 1, named ?? [...own, ...inheritedBy(node)])];
        }
        if (step.kind === 'selector') {
            const all = node.kind === 'map' ? [{ ...match, taken: taken + 1 }] : this.items(match, taken + 1);
            const chosen = all.filter((item) => meets(item.node, step));
            return chosen.length > 0 ? [chosen] : [];
        }
        const readings = [];
        for (let last = taken, key; (key = this.joinedKeys[taken]?.[last - taken]) !== undefined; last++) {
            // In a tree, quotes say where a key ends.
            if (last > taken &&
                !node.isFlat &&
                (step.kind !== 'key' || this.steps[last]?.kind === 'quoted'))
                break;
            const [name, next] = [key, last + 1];
            const children = childrenOf(node, name);
            if (children.length > 0)
                readings.push(children.map((child) => this.child(match, name, child, next)));
        }
        return readings;
    }
    child(parent, key, node, taken) {
        const merge = parent.node.merged?.[0];
        const isInherited = merge && inheritedBy(parent.node).some((entry) => entry[0] === key);
        const own = isInherited ? { at: merge.at, isLastKey: taken === this.steps.length } : undefined;
        return { node, taken, parent, key, shared: parent.shared ?? own };
    }
}
/** Drops the matches behind an alias whose node the path also reaches directly, and refuses the others. */
function withoutShared(matches) {
    const direct = matches.filter(({ shared }) => !shared);
    if (direct.length === matches.length)
        return matches;
    const nodes = new Set(direct.map(({ node }) => node));
    const shared = matches.find(({ node }) => !nodes.has(node))?.shared;
    if (shared)
        throw new CannotSet(shared.isLastKey ? 'merged' : 'alias', shared.at);
    return direct;
}

// EXTERNAL MODULE: ./set/lines.js
var lines = __webpack_require__(4193);
;// CONCATENATED MODULE: ./set/path.js


// Fills the references of a path. It is parsed first, so a value is one key or one selector's value.
/** Operators, wildcards and quotes, `$NAME`, and `-1` for the last item. `$schema` is a usual key. */
const ODD_KEY = /[!"#%&'()*+,;<>?\\^`{|}~]|\$(?![a-z]+$)|^-\d*$|^\s/;
const ODD_VALUE = /[*"'=,|&()]|^~|\$[{A-Z]/;
/** `key` and `value` are the line's own text, with `x` for each value. */
function isOdd(step, key, value, text) {
    const { kind, keyRange, valueRange } = step;
    const isQuoted = (range) => range !== undefined && /["']/.test(text.charAt(range.start - 1));
    // A reference that is not filled would become part of the key.
    if (`${key} ${value}`.includes('${'))
        return true;
    if (kind !== 'key' && kind !== 'selector')
        return false;
    const isOddKey = !isQuoted(keyRange) && ODD_KEY.test(key);
    return isOddKey || (!isQuoted(valueRange) && ODD_VALUE.test(value));
}
/** Undefined where a variable has no value. `findings` gets what the references draw. */
function filledPath(text, line, setup, findings) {
    const whole = { start: line.at, end: line.at + line.path.length };
    const evaluator = line.path.includes('${')
        ? new LineEvaluator(text, [whole], setup, findings)
        : undefined;
    let hasNoValue = false;
    const fill = (range, asWritten) => {
        if (!range || !asWritten.includes('${'))
            return [asWritten, asWritten];
        let [filled, own] = ['', ''];
        evaluator?.fill(range, {
            text(part) {
                filled += (0,lines.unescaped)(part, text[range.start - 1]);
                own += part;
            },
            value({ text: value, name, at, secret, masked }) {
                if (secret || masked)
                    findings.report('secret-in-key', at, { name });
                filled += value;
                own += 'x';
            },
            kept: (reason) => (hasNoValue ||= reason === 'empty'),
            stoodIn: () => (hasNoValue = true),
        });
        return [filled, own];
    };
    const steps = line.steps.map((step) => {
        const [key, ownKey] = fill(step.keyRange, step.key);
        const [value, ownValue] = fill(step.valueRange, step.value);
        const isIndex = step.kind === 'index';
        const isWrong = isIndex ? !/^(?:0|[1-9]\d*)$/.test(key) : key === '' && step.key !== '';
        if (isWrong && !hasNoValue) {
            const reason = isIndex ? 'not-index' : 'empty-key';
            findings.report('cannot-set', line.at, { ...(0,lines.lineArgs)(line), reason });
        }
        return { ...step, key, value, isOdd: isOdd(step, ownKey, ownValue, text) };
    });
    evaluator?.finish();
    return hasNoValue ? undefined : steps;
}

;// CONCATENATED MODULE: ./set/assignment.js






const hasError = ({ diagnostics }) => diagnostics.size > 0 &&
    [...diagnostics.values()].some(({ diagnostic }) => diagnostic.level === 'error');
function literalReading(steps) {
    if (!steps)
        return undefined;
    const last = steps.findLastIndex(({ spelling }) => /\$\{|"|==/.test(spelling));
    return { finder: new PathFinder(steps), sign: new PathFinder(steps.slice(0, last + 1)) };
}
function filledText(evaluator, line, setup) {
    const pieces = [];
    let kept;
    let missingName;
    const subject = (0,lines.lineArgs)(line).path ?? `The path of line ${line.number}`;
    const sink = {
        text: (part) => void (part && pieces.push((0,template_sink/* literalValue */.XP)(part, subject, 0))),
        // All of the text is escaped, also what has been through `json`.
        value: (value) => pieces.push(value.escapedFor === 'json' ? { ...value, escapedFor: undefined } : value),
        kept(reason) {
            if (kept !== 'empty')
                kept = reason;
            if (reason === 'missing' && setup.rules.onMissing === 'keep')
                missingName ??= /^\$\{#?([\w.-]+)/.exec(pieces.at(-1)?.text ?? '')?.[1];
        },
        stoodIn: (_, name, reference) => Object.assign(pieces.at(-1) ?? {}, { name, standIn: { reference } }),
    };
    evaluator.fill(line.text, sink);
    if (pieces.length === 0)
        pieces.push((0,template_sink/* literalValue */.XP)('', subject, 0));
    const text = pieces.map((piece) => piece.text).join('');
    const ownText = pieces.map((piece) => (piece.reference ? 'x' : piece.text)).join('');
    return { pieces, text, ownText, kept, missingName };
}
/** Fills the references of every line. `findings` gets what the texts draw. */
function assignmentsOf(set, setup, findings) {
    const texts = set.lines.map((line) => line.text);
    const evaluator = new LineEvaluator(set.text, texts, setup, findings);
    const assignments = set.lines.map((line) => {
        const pathFindings = new template_findings/* Findings */.F();
        const steps = filledPath(set.text, line, setup, pathFindings);
        return {
            line,
            finder: steps && !hasError(pathFindings) ? new PathFinder(steps) : undefined,
            literal: literalReading(line.literalSteps),
            pathFindings,
            ...filledText(evaluator, line, setup),
            isFound: false,
            readings: { filled: false, literal: false },
        };
    });
    evaluator.finish();
    return assignments;
}
function leadsSomewhere(finder, root) {
    try {
        return finder.ends(rootMatch(root)).length > 0;
    }
    catch (error) {
        if (error instanceof CannotSet)
            return true;
        throw error;
    }
}
/** A document that has the path just as it is spelt, such as `[name=${APP}]` in a template, gets that reading. */
function changeIn(root, assignment) {
    const { literal, finder, pieces, pathFindings, readings, line } = assignment;
    const names = pieces.flatMap(({ reference, name }) => (reference ? name : []));
    if (literal && (leadsSomewhere(literal.sign, root) || leadsSomewhere(literal.finder, root))) {
        readings.literal = true;
        return { assignment, finder: literal.finder, names };
    }
    if (!finder)
        return undefined;
    if (literal)
        readings.filled ||= line.adds || leadsSomewhere(finder, root);
    return { assignment, finder, names: [...names, ...pathFindings.names()] };
}

// EXTERNAL MODULE: ./formats/manifests/field-values.js
var field_values = __webpack_require__(7878);
;// CONCATENATED MODULE: ./set/compare.js
/** Compares a document's tree before and after an edit. */
class Comparison {
    intended;
    /** What became of each node. */
    successors = new Map();
    constructor(intended) {
        this.intended = intended;
    }
    /** The first node of the old tree that changed though it should not have. */
    firstChange(before, after) {
        const { replaced, onAdded } = this.intended;
        this.successors.set(before, after);
        if (replaced?.has(before)) {
            // An XML element keeps its attributes when it takes a text.
            return before.text ? this.firstChangeBelow(before, after) : undefined;
        }
        // A key with no value may get entries.
        if (onAdded && before.type === 'null' && after.entries)
            return void onAdded(after);
        const isSame = before.kind === after.kind &&
            before.text?.() === after.text?.() &&
            before.tag === after.tag &&
            before.type === after.type &&
            (!before.target || (!!after.target && this.successors.get(before.target) === after.target));
        if (!isSame)
            return before;
        // A merge key needs a mapping.
        const unmerged = before.merged?.find(({ target }, index) => target?.kind === 'map' && after.merged?.[index]?.target?.kind !== 'map');
        return this.firstChangeBelow(before, after) ?? unmerged;
    }
    firstChangeBelow(before, after) {
        if (!before.entries)
            return undefined;
        const { isRemoved, onAdded } = this.intended;
        const now = after.entries ?? [];
        let next = 0;
        // The old entries keep their order, and new ones may stand between them.
        // This runs for every entry, and `[key, node]` would make an iterator each time.
        for (const { 0: key, 1: node } of before.entries) {
            if (isRemoved?.(node))
                continue;
            let entry;
            while ((entry = now[next++]) && entry[0] !== key && onAdded)
                onAdded(entry[1]);
            const change = entry?.[0] === key ? this.firstChange(node, entry[1]) : node;
            if (change)
                return change;
        }
        if (next < now.length && !onAdded)
            return before;
        for (const [, node] of now.slice(next))
            onAdded?.(node);
        return undefined;
    }
}
/** Whether two nodes have the same texts under the same keys. So `80` is the same as `"80"`. */
function isSameData(first, second) {
    const [one, other] = [first.target ?? first, second.target ?? second];
    if ((one.type === 'null') !== (other.type === 'null'))
        return false;
    if (one.kind !== other.kind || one.text?.() !== other.text?.())
        return false;
    const others = new Map(other.entries);
    return (others.size === (one.entries?.length ?? 0) &&
        (one.entries ?? []).every(([key, node]) => {
            const counterpart = others.get(key);
            return counterpart !== undefined && isSameData(node, counterpart);
        }));
}

;// CONCATENATED MODULE: ./set/check.js


function hasType({ value, place, field }, { type, tag }) {
    // The format has no types, or a tag such as `!Ref` or `!!int` gives the type.
    if (type === undefined || (tag && type !== 'string'))
        return true;
    if (value.type === 'bare')
        return type !== 'string';
    return type === 'string' || !place.isString || field === 'maybe-integer';
}
function hasValue(write, node, text) {
    if (!node || !hasType(write, node))
        return false;
    return node.holds ? node.holds(text) : node.text?.() === text;
}
/** The last write that starts at or before an offset, which is the likely cause of a change there. */
const writeBefore = (writes, offset) => writes.findLast(({ place }) => place.start <= offset);
/** `writes` are in the order of the text. */
function checkResult(document, writes, written) {
    const nodes = new Set(writes.map(({ match }) => match.node));
    const raw = writes.find(({ value }) => value.isRaw);
    const comparison = new Comparison({
        // In ini, a value may have further lines that are entries too. They change together.
        replaced: new Set([...nodes].flatMap((node) => [node, node.partOf ?? node])),
        isRemoved: ({ partOf }) => partOf !== undefined && nodes.has(partOf),
        // A raw value is the author's own code, and may bring entries with it.
        onAdded: raw && (() => undefined),
    });
    const { successors } = comparison;
    const failed = (write, reason, at = write.match.node.at) => ({
        successors,
        fault: { write, error: new CannotSet(reason, at) },
    });
    const root = document.tryParse(written.text);
    if (!root)
        return failed(raw ?? writes[0], 'invalid');
    const changed = comparison.firstChange(document.root, root);
    if (changed?.kind === 'alias') {
        const cause = writeBefore(writes, changed.target?.at ?? 0);
        return failed(cause ?? writes[0], 'needed');
    }
    if (changed)
        return failed(writeBefore(writes, changed.at) ?? writes[0], 'changes-other');
    const wrong = writes.find((write) => !write.value.isRaw &&
        !write.place.isAlreadyRight &&
        !write.pieces.some(({ standIn }) => standIn) &&
        !hasValue(write, successors.get(write.match.node), written.expectedText(write)));
    return wrong ? failed(wrong, 'not-read-back') : { successors };
}

;// CONCATENATED MODULE: ./set/additions.js


/** Whether a path that ends at this match is for other documents, whose selectors it meets. */
function isForOthers(steps, { node, taken }) {
    const rest = steps.slice(taken);
    if (rest.some(({ kind }) => kind === 'every'))
        return true;
    // Only the last selector may make its item, and only with the list that holds it.
    const first = rest.findIndex(({ kind }) => kind === 'selector');
    const last = rest.findLastIndex(({ kind }) => kind === 'selector');
    return first !== last || first > 1 || (first === 0 && (taken === 0 || node.kind === 'map'));
}
function gapsBelow(finder, given) {
    const match = finder.behindAlias(given);
    const { node, taken } = match;
    const hasPath = (some) => finder.ends(some).length > 0;
    if (taken === finder.steps.length)
        return [];
    if (finder.isOpenGroup(match)) {
        const [only, other] = finder.items(match, taken);
        if (hasPath(match) || !only)
            return [];
        if (!other)
            return gapsBelow(finder, only);
        throw new CannotSet('several-take', node.at);
    }
    const readings = finder.readings(match);
    const reading = readings.find((some) => some.some(hasPath)) ?? readings[0];
    // A key of its own overrides one that a merge key brings in.
    const overrides = !match.shared && reading?.[0]?.shared?.isLastKey && finder.steps[taken]?.kind !== 'every';
    if (reading && !overrides)
        return reading.flatMap((next) => gapsBelow(finder, next));
    return isForOthers(finder.steps, match) ? [] : [match];
}
/** The nodes at which a document lacks the rest of a path. */
const gapsIn = (finder, root) => withoutShared(gapsBelow(finder, rootMatch(root)));
function addedAt(gap, rest, rules) {
    const { node } = gap;
    if (node.isFlat) {
        const key = joinedKey(rest);
        if (key === undefined)
            throw new CannotSet('no-lists', node.at);
        return [{ key, value: PLACEHOLDER }];
    }
    return rest.reduceRight((value, { kind, key, value: chosen }, place) => {
        const isList = place === 0 && node.kind === 'list';
        if (kind === 'append')
            return { item: value };
        if (kind === 'selector') {
            const others = Array.isArray(value) ? value.filter((entry) => entry.key !== key) : [];
            // The next run would not find the item, and would add another.
            const isRenamed = Array.isArray(value)
                ? others.length < value.length && rules.text !== chosen
                : false;
            if (isRenamed)
                throw new CannotSet('own-selector', node.at);
            const keys = [...rest.slice(0, place).map((step) => step.key), '-', key];
            const isNumber = String(Number(chosen)) === chosen && rules.isNumber(gap, keys, chosen);
            return { item: [{ key, value: isNumber ? Number(chosen) : chosen }, ...others] };
        }
        if (kind !== 'index' && !(isList && /^\d+$/.test(key)))
            return [{ key, value }];
        if (Number(key) === (isList ? node.entries?.length : 0))
            return { item: value };
        throw new CannotSet('gap', node.at);
    }, PLACEHOLDER);
}
function editAt(gap, rest, rules) {
    const { node } = gap;
    if (node.kind === 'alias')
        throw new CannotSet('alias', node.at);
    if (node.kind === 'group')
        throw new CannotSet('xml-element', node.at);
    const added = addedAt(gap, rest, rules);
    const fits = node.kind === 'scalar' || Array.isArray(added) === (node.kind === 'map');
    const edit = isAddition(added) && fits ? node.add?.(added) : undefined;
    if (typeof edit === 'object')
        return edit;
    throw new CannotSet(edit ?? `through-${node.kind}`, node.at);
}
/** The edits that add what a document lacks of a path, with a placeholder for each value. */
function additionsTo(finder, root, rules) {
    const { steps } = finder;
    return gapsIn(finder, root)
        .filter((gap) => !(steps[gap.taken]?.kind === 'append' && gap.node.kind === 'list' && rules.hasItem(gap)))
        .map((gap) => editAt(gap, steps.slice(gap.taken), rules));
}

;// CONCATENATED MODULE: ./set/document.js




/** One document, which grows by the paths that `+` adds. */
class GrowingDocument {
    text;
    root;
    parse;
    /** The line that each new node was added for. */
    addedFor = new Map();
    /** The edits of each line, in the order of the text. */
    history = [];
    constructor(text, root, parse) {
        this.text = text;
        this.root = root;
        this.parse = parse;
    }
    /** Adds what the document lacks of a path, with a placeholder for each value. */
    add(change, rules) {
        // Of two additions at one place, the one that was found later comes first.
        const edits = additionsTo(change.finder, this.root, rules)
            .reverse()
            .sort((first, second) => first.start - second.start);
        if (!edits[0])
            return;
        let [text, copied] = ['', 0];
        for (const edit of edits) {
            text += this.text.slice(copied, edit.start) + edit.text;
            copied = edit.end;
        }
        text += this.text.slice(copied);
        const root = this.tryParse(text);
        if (!root)
            throw new CannotSet('invalid', edits[0].start);
        const addedFor = new Map();
        const onAdded = (node) => {
            addedFor.set(node, change);
            for (const [, child] of node.entries ?? [])
                onAdded(child);
        };
        const comparison = new Comparison({ onAdded });
        const changed = comparison.firstChange(this.root, root);
        if (changed)
            throw new CannotSet('changes-other', changed.at);
        const reached = this.endsIn(root, change.finder).filter(({ node }) => addedFor.has(node));
        if (reached.length < edits.length)
            throw new CannotSet('not-read-back', edits[0].start);
        for (const [node, earlier] of this.addedFor) {
            const successor = comparison.successors.get(node);
            if (successor)
                addedFor.set(successor, earlier);
        }
        [this.text, this.root, this.addedFor] = [text, root, addedFor];
        this.history.unshift(edits);
    }
    /** The nodes at the end of a path. For `[]`, those are the items that were added for it. */
    targetsOf(change) {
        const { finder } = change;
        return this.endsIn(this.root, finder)
            .filter(({ node }) => !finder.appends || this.addedFor.get(node) === change)
            .map((match) => ({ change, match, isNew: this.isAdded(match.node) }));
    }
    isAdded(node) {
        return this.addedFor.has(node);
    }
    /** Undefined where the text is not valid. */
    tryParse(text) {
        try {
            return this.parse(text);
        }
        catch (error) {
            if (error instanceof InvalidDocument)
                return undefined;
            throw error;
        }
    }
    /** Where an offset was before anything was added. */
    originalOffset(offset) {
        return this.history.reduce((at, edits) => {
            let growth = 0;
            for (const { start, end, text } of edits) {
                if (at <= start + growth)
                    break;
                if (at < start + growth + text.length)
                    return start;
                growth += text.length - (end - start);
            }
            return at - growth;
        }, offset);
    }
    /** For `[]`, the ends of a path are all the items of its lists. */
    endsIn(root, finder) {
        if (!finder.appends)
            return finder.find(root);
        const toLists = new PathFinder(finder.steps.slice(0, -1));
        return toLists.find(root).flatMap((list) => toLists.items(list, list.taken + 1));
    }
}

// EXTERNAL MODULE: ./formats/manifests/field-types.js
var field_types = __webpack_require__(2043);
;// CONCATENATED MODULE: ./set/field.js


/** The type that a manifest's schema gives a node, or the node at `moreKeys` below it. */
function fieldTypeOf({ format, stems }, match, moreKeys = []) {
    const family = (format?.family ?? format)?.name;
    if (!format || (family !== 'yaml' && family !== 'json'))
        return undefined;
    let trail = trailOf(match);
    let resource = (trail[0]?.parent ?? match).node;
    // Each item of a `List` is a resource of its own.
    if (trail[0]?.key === 'items' && trail[1] && textsAt(resource, 'kind')[0] === 'List') {
        [resource, trail] = [trail[1].node, trail.slice(2)];
    }
    const [apiVersion, kind] = ['apiVersion', 'kind'].map((key) => textsAt(resource, key)[0]);
    const keys = trail.map(({ parent, key }) => (parent?.node.kind === 'list' ? '-' : key));
    const document = { apiVersion, kind, stems, format: format.name };
    const field = (family === 'yaml' ? field_types/* fieldAt */.UK : field_types/* builtInField */.yk)(document, [...keys, ...moreKeys]);
    return field?.type === 'collection' ? undefined : field?.type;
}

// EXTERNAL MODULE: ./formats/yaml/types.js
var types = __webpack_require__(2621);
// EXTERNAL MODULE: ./parsers/json.js
var json = __webpack_require__(466);
;// CONCATENATED MODULE: ./set/plan.js





/** A filter decides first, and then the field. Otherwise the format goes by the old value. */
function typeOf({ pieces, text }, field, isYaml) {
    if (pieces.some(({ askedType }) => askedType === 'string'))
        return 'string';
    const isNumber = /^-?\d/.test(text) && (0,json/* isJson */.F)(text);
    if (isNumber && pieces.some(({ askedType }) => askedType === 'number'))
        return 'bare';
    // Null leaves a field unset, which may be meant.
    if (field === 'string')
        return text === 'null' ? undefined : 'string';
    // A key's name alone is too weak a sign to overrule the old value.
    if (!field || field === 'maybe-integer')
        return undefined;
    return (0,field_values/* fitsField */.RB)(field, text) && (isYaml || (0,json/* isJson */.F)(text)) ? 'bare' : undefined;
}
/** A secret inside the line's own JSON does not make a string of a mapping or a list. */
function piecesFor({ change, match }) {
    const { pieces } = change.assignment;
    const [first] = pieces;
    const isOwnJson = first && !first.reference && /^(?:\{\s*"|\[\s*["{[])/.test(first.text);
    if (!isOwnJson || !match.node.entries)
        return pieces;
    return pieces.map((piece) => (piece.mode === 'string' ? { ...piece, mode: 'plain' } : piece));
}
/** Where a raw text already stands, with any quotes or white space of its own around the old value. */
function placeOfRaw(document, place, text) {
    if (text === '')
        return place.start === place.end ? { start: place.end, end: place.end } : undefined;
    for (let start = place.start - text.search(/[^\s"']|$/); start <= place.start; start++) {
        const end = start + text.length;
        if (start >= 0 && end >= place.end && document.startsWith(text, start))
            return { start, end };
    }
    return undefined;
}
/** Decides the type of a value, and asks the format for its place. */
function planWrite(document, target, choice) {
    const { change, match, isNew } = target;
    const { text } = change.assignment;
    const pieces = piecesFor(target);
    const isRaw = pieces.some(({ mode }) => mode === 'raw');
    const field = !isRaw && (0,types/* isTyped */.xN)(text) ? fieldTypeOf(choice, match) : undefined;
    const isYaml = (choice.format?.family ?? choice.format)?.name === 'yaml';
    const value = {
        text,
        type: typeOf(change.assignment, field, isYaml),
        prefersString: pieces.some(({ mode }) => mode === 'string'),
        isRaw,
        isNew,
    };
    let place = match.node.placeFor(value);
    if (typeof place === 'string')
        throw new CannotSet(place, match.node.at);
    if (pieces.length > 1)
        place = { ...place, isAlreadyRight: false };
    else if (isRaw && !isNew)
        place = placeOfRaw(document, place, text) ?? place;
    return { change, match, isNew, pieces, value, field, place };
}

// EXTERNAL MODULE: ./base/limits.js
var limits = __webpack_require__(9035);
// EXTERNAL MODULE: ./escaping/draft-builder.js
var draft_builder = __webpack_require__(3343);
// EXTERNAL MODULE: ./escaping/policy.js
var policy = __webpack_require__(4978);
;// CONCATENATED MODULE: ./set/write.js




function addValue(builder, { pieces, place, match }) {
    pieces.forEach((piece, index) => {
        const isLast = index === pieces.length - 1;
        const text = place.addsLineBreak && isLast ? piece.text.replace(/\n$/, '') : piece.text;
        if (piece.standIn) {
            builder.text(text);
            builder.stoodIn(text.length, piece.name, piece.standIn.reference);
        }
        else {
            const mode = place.isString && piece.mode === 'plain' ? 'string' : piece.mode;
            const indent = piece.indent || place.indentsRaw === true;
            builder.value({ ...piece, text, at: match.node.at, mode, indent });
        }
    });
}
/** Makes a hole of each old value, and has the engine fill it as it would in a template. */
function writeValues(document, writes, context, findings) {
    const { target, cannotEncode, source, resultStart } = context;
    const { format } = target;
    // A file that has the path is surely of its format, even if `auto` only infers that.
    const exact = { ...target, policy: policy/* POLICIES */.P.data, origin: 'set' };
    const settings = (0,render/* draftSettings */.lS)(source, { ...context, target: exact }, findings);
    let outermost;
    settings.onLayer = (layer) => {
        if (layer.escaper === settings.escaper)
            outermost = layer;
    };
    const room = limits/* LIMITS */.b1.resultBytes - resultStart;
    const builder = new draft_builder/* DraftBuilder */.h({ format, cannotEncode, settings }, findings, room);
    let copied = 0;
    for (const write of writes) {
        const { start, end, before = '', after = '' } = write.place;
        builder.text(document.slice(copied, start) + before);
        const [only] = write.pieces;
        if (only && write.place.isAlreadyRight && !only.standIn) {
            const spelling = document.slice(start, end);
            settings.escaper.noteForm(only, spelling);
            builder.value({ ...only, text: spelling, mode: 'raw', indent: false });
        }
        else
            addValue(builder, write);
        builder.text(after);
        copied = end;
    }
    builder.text(document.slice(copied));
    outermost = builder.finish();
    const text = (0,render/* finish */.O9)(outermost, format, resultStart);
    const byNode = new Map();
    for (const { at, text: part } of outermost.holes)
        byNode.set(at, (byNode.get(at) ?? '') + part);
    return {
        text,
        expectedText: ({ match, place }) => (byNode.get(match.node.at) ?? '') + (place.addsLineBreak ? '\n' : ''),
    };
}

;// CONCATENATED MODULE: ./set/edit.js











const appendKey = ({ assignment }, list) => `${assignment.line.number} ${addressOf(list)}`;
/** One try at applying every line to a document: add, write, and check. */
class DocumentEdit {
    document;
    context;
    present;
    /** Their places are those of `document`, with its additions. */
    findings = new template_findings/* Findings */.F();
    writes = [];
    text;
    /** What each node has become. It is empty where the edit has failed. */
    successors = new Map();
    /** `present` are the items that `[]` need not append, as their list has them. */
    constructor(document, changes, context, present = new Set()) {
        this.document = document;
        this.context = context;
        this.present = present;
        for (const change of changes) {
            const { line, kept } = change.assignment;
            if (line.adds && kept !== 'empty')
                this.attempt(change, () => document.add(change, this.additionRules(change)));
        }
        this.writes = this.withoutOverlaps(this.plan(changes));
        this.text = document.text;
        const [first, ...others] = this.writes;
        if (!first)
            return;
        const written = writeValues(document.text, this.writes, context, this.findings);
        this.text = written.text;
        if (hasError(this.findings))
            return;
        const { successors, fault } = checkResult(document, [first, ...others], written);
        if (fault)
            this.refuse(fault.write.change, fault.error);
        else
            this.successors = successors;
    }
    /** The appended items that equal an earlier one. Only the result shows that, as it has the escapes. */
    repeatedItems() {
        const repeated = new Set();
        for (const { change, match } of this.writes) {
            const item = change.finder.appends ? this.successors.get(match.node) : undefined;
            if (!item || !match.parent)
                continue;
            const items = this.successors.get(match.parent.node)?.entries ?? [];
            if (items.find(([, other]) => isSameData(item, other))?.[1] !== item)
                repeated.add(appendKey(change, match.parent));
        }
        return repeated;
    }
    additionRules(change) {
        return {
            text: change.assignment.text,
            hasItem: (list) => this.present.has(appendKey(change, list)),
            isNumber: (match, keys, text) => {
                const field = fieldTypeOf(this.context.target, match, keys);
                return field !== undefined && field !== 'maybe-integer' && (0,field_values/* fitsField */.RB)(field, text);
            },
        };
    }
    /** Of two lines for one node, the later wins. */
    plan(changes) {
        const byNode = new Map();
        for (const change of changes) {
            const { assignment } = change;
            this.attempt(change, () => {
                const targets = this.document.targetsOf(change);
                assignment.isFound ||= targets.length > 0;
                if (assignment.kept === 'empty')
                    return;
                for (const target of targets)
                    byNode.set(target.match.node, planWrite(this.document.text, target, this.context.target));
            });
        }
        return [...byNode.values()].sort((first, second) => first.place.start - second.place.start);
    }
    withoutOverlaps(writes) {
        let last;
        return writes.filter((write) => {
            if (!last || write.place.start >= last.place.end)
                return (last = write);
            const otherLine = last.change.assignment.line.number;
            return this.refuse(write.change, new CannotSet('replaced', write.match.node.at, otherLine));
        });
    }
    attempt(change, work) {
        try {
            work();
        }
        catch (error) {
            if (!(error instanceof CannotSet))
                throw error;
            this.refuse(change, error);
        }
    }
    refuse({ assignment }, { reason, at, otherLine }) {
        const { line, pieces } = assignment;
        assignment.isFound = true;
        // The stand-in for a missing value need not suit its place.
        if (reason === 'plist-type' && pieces.some(({ standIn }) => standIn))
            return;
        const args = { ...(0,lines.lineArgs)(line), reason, otherLine };
        this.findings.report('cannot-set', at, args, { key: String(line.number) });
    }
}
/** Applies every line to a document. `[]` always appends at first, and is left out if that repeats an item. */
function editDocument({ text, root, parse }, changes, context) {
    const first = new DocumentEdit(new GrowingDocument(text, root, parse), changes, context);
    const repeated = first.repeatedItems();
    if (repeated.size === 0)
        return first;
    const edit = new DocumentEdit(new GrowingDocument(text, root, parse), changes, context, repeated);
    for (const form of first.findings.secretForms)
        edit.findings.secretForms.add(form);
    return edit;
}

// EXTERNAL MODULE: ../node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(2818);
;// CONCATENATED MODULE: ./set/spelling.js
/** A key that reads as itself with no brackets around it. */
const BARE_KEY = /^(?![+#\s])[^.[\]="]+(?<!\s)$/;
/** A path with one more key. In a flat file, a key's dots and indexes are spelt as they are. */
function spellKey(path, key, isFlat = false) {
    const parts = isFlat
        ? key.replace(/(?<=[^.])\[(?:0|[1-9]\d*)\](?=[.[]|$)/g, '').split('.')
        : [key];
    if (parts.every((part) => BARE_KEY.test(part)))
        return path + (path && '.') + key;
    return `${path}["${key.replace(/["\\]/g, '\\$&')}"]`;
}

;// CONCATENATED MODULE: ./set/closest.js




const MOST_PATHS = 20_000;
const LONGEST_PATH = 300;
/** An XML element with no element in it is a scalar too. */
const isScalar = (node) => node.kind === 'scalar' ||
    (!!node.text && !node.entries?.some(([, child]) => child.kind === 'group'));
/** Lists the paths of a document in the words of one line. A document's values may be secrets, so none is used. */
class Paths {
    steps;
    selectors;
    /** The keys that the line has before `[*]`. */
    beforeEvery;
    constructor(steps) {
        this.steps = steps;
        this.selectors = steps.filter(({ kind }, index) => kind === 'selector' && index > 0);
        this.beforeEvery = steps.flatMap(({ kind }, at) => kind === 'every' ? steps[at - 1]?.key : []);
    }
    of(root) {
        const [first] = this.steps;
        const isChosen = first?.kind === 'selector' && root.kind === 'map' && meets(root, first);
        if (first?.kind === 'selector' && root.kind === 'list')
            this.selectors.push(first);
        return this.below(root, isChosen ? first.spelling : '', undefined);
    }
    *below(node, path, ownKey) {
        const { kind, isFlat } = node;
        const entries = (kind === 'map' ? node.otherEntries : undefined) ?? node.entries ?? [];
        const isOnly = kind === 'group' && entries.length === 1;
        const isEvery = this.beforeEvery.includes(ownKey);
        for (const [key, child] of entries) {
            // The key by which a selector finds its item is not the one to set.
            if (this.steps.some((step) => step.kind === 'selector' && step.key === key && path.endsWith(step.spelling)))
                continue;
            let next;
            if (isEvery)
                next = `${path}[*]`;
            else if (kind === 'map')
                next = spellKey(path, key, isFlat);
            else {
                const selector = this.selectors.find((step) => meets(child, step));
                next = path + (selector?.spelling ?? (isOnly ? '' : `[${key}]`));
            }
            if (child.kind !== 'group')
                yield { path: next, isScalar: isScalar(child) };
            yield* this.below(child, next, isEvery ? '' : key);
        }
    }
}
/** A path that only lacks its first keys, as `tag` for `image.tag`, is closer than one with two typos. */
function distanceOf(asked, path) {
    if (path.length > LONGEST_PATH || /[\r\n]/.test(path))
        return Infinity;
    return path.endsWith(`.${asked}`) ? 1.5 : (0,mod/* distance */.Io)(asked, path);
}
/** The path in these documents that is spelt most like a line's, if it leads to a scalar. */
function closestPath(steps, roots) {
    const asked = (0,lines.spellingOf)(steps).slice(0, LONGEST_PATH);
    let [best, least, count] = ['', Infinity, 0];
    const collections = new Set();
    for (const root of roots) {
        for (const { path, isScalar: isValue } of new Paths(steps).of(root)) {
            if (++count > MOST_PATHS)
                break;
            if (!isValue)
                collections.add(path);
            const edits = distanceOf(asked, path) + (isValue ? 0 : 0.25);
            if (edits < least)
                [best, least] = [path, edits];
        }
    }
    return best === '' || collections.has(best) ? undefined : best;
}

;// CONCATENATED MODULE: ./set/not-found.js




/** The most documents that are kept, to name the closest path. */
const MOST_SAMPLES = 200;
/** Learns from each document what to advise for a path that none of them has. */
class Advice {
    samples = [];
    /** Whether `+` would work. One document that refuses it is enough to fail the step. */
    canAdd = new Map();
    see(root, changes) {
        if (this.samples.length < MOST_SAMPLES)
            this.samples.push(root);
        for (const { assignment, finder } of changes) {
            const { isFound, line, text } = assignment;
            if (isFound || line.adds || this.canAdd.get(assignment) === false)
                continue;
            try {
                const rules = { text, hasItem: () => false, isNumber: () => false };
                if (additionsTo(finder, root, rules).length > 0)
                    this.canAdd.set(assignment, true);
            }
            catch (error) {
                if (!(error instanceof CannotSet))
                    throw error;
                this.canAdd.set(assignment, false);
            }
        }
    }
    for(assignment) {
        const { line, finder } = assignment;
        const steps = finder?.steps ?? line.steps;
        const every = steps.some(({ spelling }) => spelling === '*') ? (0,lines.withEvery)(steps) : undefined;
        const isOdd = steps.some((step) => step.isOdd);
        return {
            ...(0,lines.lineArgs)(line),
            every,
            closest: every || finder?.appends ? undefined : closestPath(steps, this.samples),
            canAdd: !isOdd && this.canAdd.get(assignment) === true,
        };
    }
}

// EXTERNAL MODULE: ./parsers/env-lines.js
var env_lines = __webpack_require__(9455);
;// CONCATENATED MODULE: ./formats/flat-keys.js

// The nodes that env, ini and properties files share.
const flatValue = (place, text) => ({
    kind: 'scalar',
    at: place.start,
    text,
    placeFor: () => place,
});
/** Keys with nothing below them, whose dots are their own. */
function flatMap(entries, add) {
    return {
        kind: 'map',
        at: entries[0]?.[1].at ?? 0,
        entries,
        isFlat: true,
        placeFor: () => 'section',
        add: (addition) => add(chainOf(addition)?.join('.') ?? ''),
    };
}

// EXTERNAL MODULE: ./formats/env/literal.js
var literal = __webpack_require__(9729);
;// CONCATENATED MODULE: ./formats/env/keys.js




/** An env file's entries, to which `+` adds a line that starts with `prefix`. */
function envMap(text, entries, prefix) {
    return flatMap(entries, (name) => /^[A-Za-z_][\w.-]*$/.test(name)
        ? linesAfter(text, text.length, [`${prefix}${name}=`])
        : 'env-name');
}
/** As a shell does, this also undoes the escape of a backtick. */
function decoded(source, kind) {
    const withBackticks = (escape) => (escape === '\\`' ? '`' : escape);
    return (0,env_lines/* decodeEnvValue */.lz)(kind === 'double' ? source.replace(/\\./g, withBackticks) : source, kind);
}
/** Quotes in a file show which readers it is for, so a value that adds them would change the next run's choices. */
function envValue(source, kind, place) {
    const text = () => decoded(source, kind);
    const isLiteral = () => kind === 'single' || !/[$`]/.test(source.replace(/\\./g, ''));
    return {
        ...flatValue(place, text),
        placeFor: (value) => ({ ...place, isAlreadyRight: value.text === text() && isLiteral() }),
    };
}
function envKeys(text) {
    const entries = [];
    let name = { start: 0, end: 0 };
    for (const { kind, start, end } of (0,env_lines/* splitEnvLines */.tE)(text)) {
        if ((0,env_lines/* isBadLine */.QQ)(kind))
            throw new InvalidDocument(start);
        if (kind === 'name')
            name = { start, end };
        else if (kind !== 'comment') {
            // An empty value stands before the white space that leads to its comment.
            const from = start === end && text[start] === '#' ? text.indexOf('=', name.end) + 1 : start;
            const place = kind === 'plain' ? { start: from, end: from + end - start } : insideQuotes({ start, end });
            entries.push([
                text.slice(name.start, name.end),
                envValue(text.slice(start, end), kind, place),
            ]);
        }
    }
    const isExported = /export\s+$/.test(text.slice(Math.max(0, name.start - 20), name.start));
    return envMap(text, entries, isExported ? 'export ' : '');
}
function literalEnvKeys(text) {
    const entries = [];
    let name = '';
    for (const { kind, start, end } of (0,literal/* split */.l)(text)) {
        if (kind === 'name')
            name = text.slice(start, end);
        else if (kind === 'value')
            entries.push([name, flatValue({ start, end }, () => text.slice(start, end))]);
    }
    return envMap(text, entries, '');
}

;// CONCATENATED MODULE: ./formats/ini/keys.js




// `url: http://a?b=c` splits at its colon, and npm's `//host/:token=x` at its `=`.
const ENTRY = /^\s*(?:([^=]*?)(\s*:[ \t]+)|([^=]*?)(\s*=[ \t]*)|([^:]*?)(\s*:[ \t]*))/;
const QUOTED = /^(?:"(?:[^"\\]|\\.)*"|"[^"]*"|'[^']*')(?=\s*(?:[;#]|$))/;
const SECTION = /^\s*\[[^\]]*\]\s*(?:[;#]|$)/;
/** `name = value`, but not `name==1.2` or `name>=1.2`. */
const SURE_ENTRY = /^\s*[\w.@/ [\]-]+?\s*(?:=(?!=)|:\s)/;
/** A key with no value, such as MySQL's `skip-networking`. */
const FLAG = /^[\w-]+[ \t]*$/m;
class IniValue {
    source;
    at;
    separator;
    kind = 'scalar';
    mayContinue = false;
    partOf;
    /** The end of the last line that continues it, if one does. */
    continuedTo;
    rest;
    /** `separator` is the `=` with the white space around it. */
    constructor(source, at, separator) {
        this.source = source;
        this.at = at;
        this.separator = separator;
        this.rest = source.slice(at, (0,positions/* lineEnd */.kd)(source, at));
    }
    get isEmpty() {
        return this.rest === '';
    }
    text() {
        const { start, end } = this.oldPlace();
        return this.source.slice(start, end);
    }
    holds(text) {
        const old = this.text();
        // White space at an unquoted value's edge is lost, which draws a warning of its own.
        return (old === text ||
            old === text.trim() ||
            old.replace(/\\(["\\])/g, '$1') === text ||
            !!this.rangeOf(text));
    }
    placeFor({ text }) {
        const place = this.rangeOf(text) ?? this.oldPlace();
        // `a:b=c` would be the key `a:b`.
        const needsSpace = this.separator.endsWith(':') && text.includes('=') && place.start === this.at;
        return needsSpace ? { ...place, before: ' ' } : place;
    }
    /** Where the line already has this text, though readers may take a part of it for a comment. */
    rangeOf(text) {
        const { source, at, rest, separator } = this;
        if (text === '' || this.continuedTo !== undefined)
            return undefined;
        const spaces = separator.length - separator.trimEnd().length;
        const start = at - Math.min(spaces, text.search(/[^ \t]|$/));
        const end = start + text.length;
        const isAll = /^(?:\s*$|\s+[;#])/.test(source.slice(end, at + rest.length));
        return isAll && source.startsWith(text, start) ? { start, end } : undefined;
    }
    oldPlace() {
        const { source, at: start, rest, continuedTo, separator } = this;
        if (continuedTo !== undefined) {
            return {
                start,
                end: continuedTo,
                before: /^\s.*\S$|^:$/.test(separator) && this.isEmpty ? ' ' : '',
            };
        }
        const quoted = QUOTED.exec(rest)?.[0];
        if (quoted)
            return insideQuotes({ start, end: start + quoted.length });
        if (/^[;#]/.test(rest) && source[start - 1] === ' ')
            return { start, end: start, after: ' ' };
        return { start, end: start + (rest.split(/[ \t][;#]/, 1)[0] ?? '').trimEnd().length };
    }
}
const isKey = (key) => /^[^\s=;#[][^=\r\n]*$/.test(key);
function iniKeys(text) {
    let separator = ' = ';
    const top = { entries: [], end: 0 };
    let section = top;
    /** The latest key that does not itself continue a value. */
    let last;
    const hasFlags = FLAG.test(text);
    /** Python's configparser takes every line that is indented below a key as more of its value. */
    function continues(line, indent) {
        if (!last || indent <= last.indent || SECTION.test(line))
            return false;
        const { value } = last;
        if (value.continuedTo !== undefined || value.isEmpty)
            return true;
        // Other readers ignore indentation, so a line that is surely an entry for them stays one.
        value.mayContinue ||= SURE_ENTRY.test(line) || (hasFlags && FLAG.test(line.trim()));
        return !value.mayContinue;
    }
    for (const { start, end } of (0,spans/* linesOf */.Dx)(text)) {
        const line = text.slice(start, end);
        if (/^\s*(?:[;#]|$)/.test(line))
            continue;
        const indent = line.search(/\S/);
        const isContinued = continues(line, indent);
        if (isContinued && last)
            last.value.continuedTo = end;
        else if (line[indent] === '[') {
            if (!line.includes(']'))
                throw new InvalidDocument(start);
            const own = (section = { entries: [], end });
            const add = (key) => isKey(key) ? linesAfter(text, own.end, [key + separator]) : 'ini-key';
            top.entries.push([
                line.slice(indent + 1, line.indexOf(']')).trim(),
                flatMap(own.entries, add),
            ]);
            last = undefined;
            continue;
        }
        section.end = end;
        const [lead, ...parts] = ENTRY.exec(line) ?? [];
        const [key = '', between = ''] = parts.filter((part) => part !== undefined);
        if (lead === undefined) {
            if (!isContinued)
                last = undefined;
            continue;
        }
        // A line of a value can be set too, as `A` can in tox's `setenv =⏎  A = 1`.
        const value = new IniValue(text, start + lead.length, between);
        section.entries.push([key, value]);
        if (isContinued)
            value.partOf = last?.value;
        else
            last = { value, indent };
        separator = /(?<!\s)\s*=[ \t]*/.exec(line)?.[0] ?? between;
    }
    function add(addition) {
        const [first = '', ...rest] = chainOf(addition) ?? [];
        const key = rest.length > 0 ? rest.join('.') : first;
        if (!isKey(key))
            return 'ini-key';
        if (rest.length === 0)
            return linesAfter(text, top.end, [key + separator]);
        return linesAfter(text, text.length, [...(text ? [''] : []), `[${first}]`, key + separator]);
    }
    return { kind: 'map', at: 0, entries: top.entries, placeFor: () => 'ini-key', add };
}

// EXTERNAL MODULE: ./parsers/libraries.js
var libraries = __webpack_require__(3849);
;// CONCATENATED MODULE: ./formats/json/keys.js





function dataOf(added) {
    if (!isAddition(added))
        return added;
    if (!Array.isArray(added))
        return [dataOf(added.item)];
    return Object.fromEntries(added.map(({ key, value }) => [key, dataOf(value)]));
}
const layoutOf = (text) => ({
    text,
    step: /^[ \t]+(?=")/m.exec(text)?.[0] ?? '',
    space: text.includes(': ') || text.includes(', ') ? ' ' : '',
});
const endOf = ({ offset, length }) => offset + length;
const inOneLine = ({ space }, addition) => JSON.stringify(dataOf(addition)).replace(/"(?:[^"\\]|\\.)*"|[:,]/g, (part) => part[0] === '"' ? part : part + space);
/** Adds behind the last child, on a line of its own where that has one. */
function add(layout, node, addition) {
    const { text, step, space } = layout;
    const last = node.children?.at(-1);
    const isOpen = last ? (0,spans/* atLineEdge */.$s)(text, last.offset, -1) : step !== '';
    const outer = marginAt(text, node.offset);
    const lineBreak = (0,positions/* lineBreakOf */.n_)(text);
    const margin = last ? marginAt(text, last.offset) : outer + step;
    const whole = JSON.stringify(dataOf(addition), null, isOpen ? step || ' ' : undefined);
    const lines = isOpen ? whole.split('\n').slice(1, -1) : [];
    const child = lines.map((line) => lineBreak + margin + line.slice(step.length || 1)).join('');
    if (!last) {
        const at = node.offset + 1;
        const close = isOpen && text[at] !== '\n' && text[at] !== '\r' ? lineBreak + outer : '';
        return { start: at, end: at, text: (isOpen ? child : whole.slice(1, -1)) + close };
    }
    const start = endOf(last);
    if (!isOpen)
        return { start, end: start, text: `,${space}${inOneLine(layout, addition).slice(1, -1)}` };
    // A comment stays on the line of the value that it is about.
    const [rest = '', comma] = /^[ \t]*(,)?[ \t]*(?:\/\/.*)?$/.exec(text.slice(start, (0,positions/* lineEnd */.kd)(text, start))) ?? [];
    return {
        start,
        end: start + rest.length,
        text: `${comma ? '' : ','}${rest}${child}${comma ?? ''}`,
    };
}
function toNode(layout, node) {
    const { type, offset: at, children = [] } = node;
    const end = endOf(node);
    const old = { start: at, end, quoteWidth: Number(type === 'string') };
    const placeFor = (value) => typedPlace(layout.text, old, value, json/* isJson */.F);
    const holds = (text) => text === node.value || text.trim() === layout.text.slice(at, end);
    if (type !== 'object' && type !== 'array') {
        const scalarType = type === 'string' || type === 'number' || type === 'null' ? type : 'other';
        return {
            kind: 'scalar',
            at,
            type: scalarType,
            placeFor,
            holds,
            text: () => String(node.value),
            // Null takes what is added below it.
            add: (addition) => type === 'null' ? { start: at, end, text: inOneLine(layout, addition) } : 'through-scalar',
        };
    }
    const entries = children.map((child, index) => {
        const [key, value = child] = type === 'object' ? (child.children ?? []) : [];
        return [String(key?.value ?? index), toNode(layout, value)];
    });
    const kind = type === 'object' ? 'map' : 'list';
    return { kind, at, placeFor, holds, entries, add: (addition) => add(layout, node, addition) };
}
function jsonKeys(text) {
    const errors = [];
    const root = (0,libraries/* library */.Y)('jsonc-parser').parseTree(text, errors, { allowTrailingComma: true });
    if (!root || errors[0])
        throw new InvalidDocument(errors[0]?.offset ?? 0);
    return toNode(layoutOf(text), root);
}

// EXTERNAL MODULE: ./escaping/escapes.js
var escapes = __webpack_require__(6962);
// EXTERNAL MODULE: ./formats/properties/index.js
var properties = __webpack_require__(9994);
;// CONCATENATED MODULE: ./formats/properties/keys.js





const CONTROLS = { n: '\n', r: '\r', t: '\t', f: '\f' };
const ESCAPE = /\\(?:u([\dA-Fa-f]{4})|(?:\r\n?|\n)[ \t\f]*|([^])|$)/g;
const unescaped = (text) => text.replace(ESCAPE, (_, code, char = '') => code ? String.fromCharCode(parseInt(code, 16)) : (CONTROLS[char] ?? char));
function propertiesKeys(text) {
    const entries = [];
    let [key, separator] = [{ start: 0, end: 0 }, '='];
    for (const { kind, start, end } of (0,properties/* split */.lD)(text)) {
        if (kind === 'key')
            key = { start, end };
        if (kind !== 'value')
            continue;
        const between = text.slice(key.end, start);
        if (/[=:]/.test(between))
            separator = between;
        const place = { start, end, before: between === '' ? '=' : '' };
        const value = flatValue(place, () => unescaped(text.slice(start, end)));
        entries.push([unescaped(text.slice(key.start, key.end)), value]);
    }
    return flatMap(entries, (name) => {
        const line = (0,properties/* inKey */.nt)((0,escapes/* backslashed */._n)(name, /[\\\r\n\x80-\uffff]|^[#!]/g)) + separator;
        // A backslash at the end of the last line would join the new one to it.
        const isOpen = (0,positions/* isEscaped */.un)(text, text.replace(/\r?\n$/, '').length);
        return linesAfter(text, text.length, isOpen ? ['', line] : [line]);
    });
}

// EXTERNAL MODULE: ./formats/toml/read.js
var read = __webpack_require__(9135);
;// CONCATENATED MODULE: ./formats/toml/keys.js


const keys_spellKey = (key) => (/^[\w-]+$/.test(key) ? key : JSON.stringify(key));
const spellKeys = (keys) => keys.map(keys_spellKey).join('.');
function inline(addition) {
    // TOML has no null.
    if (!isAddition(addition))
        return addition === PLACEHOLDER ? '0' : JSON.stringify(addition);
    return Array.isArray(addition) ? `{ ${pair([], addition)} }` : `[${inline(addition.item)}]`;
}
/** `a.b = value`, with dotted keys as far as the addition is a chain. */
function pair(prefix, addition) {
    if (!Array.isArray(addition))
        return inline(addition);
    const pairs = addition.map(({ key, value }) => Array.isArray(value) && value.length === 1
        ? pair([...prefix, key], value)
        : `${spellKeys([...prefix, key])} = ${inline(value)}`);
    return pairs.join(', ');
}
const table = (at, add, kind = 'map') => ({
    kind,
    at,
    entries: [],
    placeFor: () => 'table',
    add,
});
/** Builds the tree of one document, whose tables may be spread over it. */
class Tables {
    text;
    children = new Map();
    constructor(text) {
        this.text = text;
    }
    read([top]) {
        const { text } = this;
        const pairs = top.body.filter((item) => item.type === 'TOMLKeyValue');
        const root = table(0, (addition) => (chainOf(addition)?.length ?? 0) > 1
            ? this.newSection([], addition)
            : linesAfter(text, pairs.at(-1)?.range[1] ?? 0, [pair([], addition)]));
        this.fill(root, pairs, (end, added) => linesAfter(text, end, [added]));
        for (const section of top.body.filter((item) => item.type === 'TOMLTable')) {
            const { resolvedKey, range, body } = section;
            const node = resolvedKey.reduce((parent, key, index) => {
                const path = resolvedKey.slice(0, index + 1).filter((part) => typeof part === 'string');
                return this.child(parent, String(key), () => typeof resolvedKey[index + 1] === 'number'
                    ? table(range[0], () => 'table-array', 'list')
                    : table(range[0], (addition) => this.newSection(path, addition)));
            }, root);
            node.add = (addition) => linesAfter(text, range[1], [pair([], addition)]);
            this.fill(node, body, (end, added) => linesAfter(text, end, [added]));
        }
        return root;
    }
    newSection(path, addition) {
        const keys = chainOf(addition);
        const header = spellKeys([...path, ...(keys ?? []).slice(0, -1)]);
        const lines = [`[${header}]`, keys ? `${spellKeys(keys.slice(-1))} = 0` : pair([], addition)];
        return linesAfter(this.text, this.text.length, this.text ? ['', ...lines] : lines);
    }
    child(parent, key, make) {
        const known = this.children.get(parent) ?? new Map();
        this.children.set(parent, known);
        let node = known.get(key);
        if (!node) {
            known.set(key, (node = make()));
            parent.entries?.push([key, node]);
        }
        return node;
    }
    fill(parent, pairs, append) {
        for (const { key, value, range } of pairs) {
            const keys = key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
            keys.reduce((node, name, index) => {
                const add = (addition) => append(range[1], pair(keys.slice(0, index + 1), addition));
                const isLast = index === keys.length - 1;
                return this.child(node, name, () => (isLast ? this.value(value) : table(range[0], add)));
            }, parent);
        }
    }
    value(value) {
        const [start, end] = value.range;
        const isString = value.type === 'TOMLValue' && value.kind === 'string';
        const old = { start, end, quoteWidth: isString ? (value.multiline ? 3 : 1) : 0 };
        const placeFor = (given) => typedPlace(this.text, old, given, read/* isValue */.ml);
        const source = () => this.text.slice(start, end);
        const text = () => (isString ? value.value : source());
        const holds = (given) => given === text() || given === source();
        if (value.type === 'TOMLValue') {
            const isNumber = value.kind === 'integer' || value.kind === 'float';
            const type = isString ? 'string' : isNumber ? 'number' : 'other';
            return { kind: 'scalar', at: start, type, text, holds, placeFor };
        }
        const isList = value.type === 'TOMLArray';
        const last = (isList ? value.elements : value.body).at(-1)?.range[1];
        const append = (at, added) => ({
            start: at,
            end: at,
            text: `, ${added}`,
        });
        const add = (addition) => {
            const added = 'item' in addition ? inline(addition.item) : pair([], addition);
            return last ? append(last, added) : { start: start + 1, end: start + 1, text: added };
        };
        const node = {
            kind: isList ? 'list' : 'map',
            at: start,
            entries: [],
            holds,
            placeFor,
            add,
        };
        if (isList)
            node.entries = value.elements.map((item, index) => [String(index), this.value(item)]);
        else
            this.fill(node, value.body, append);
        return node;
    }
}
function tomlKeys(text) {
    const program = (0,read/* parseToml */.MT)(text);
    if (typeof program === 'number')
        throw new InvalidDocument(program);
    return new Tables(text).read(program.body);
}

// EXTERNAL MODULE: ./formats/markup.js
var markup = __webpack_require__(5668);
;// CONCATENATED MODULE: ./formats/xml/property-list.js
const isBoolean = (name) => name === 'true' || name === 'false';
function property_list_valueOf(element) {
    if (element.name !== 'array')
        return element;
    return {
        kind: 'list',
        at: element.at,
        entries: element.children.map((child, index) => [String(index), property_list_valueOf(child)]),
        otherEntries: element.entries,
        placeFor: () => 'elements',
        add: () => 'xml-element',
    };
}
/** The values of a `<dict>` by their keys. */
function dictEntries({ children }) {
    return children.flatMap((child, index) => {
        const value = children[index + 1];
        return child.name === 'key' && value ? [[child.text(), property_list_valueOf(value)]] : [];
    });
}
const TAKES = {
    integer: /^\s*[-+]?(?:\d+|0x[\da-f]+)\s*$/i,
    real: /^\s*[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|nan|inf(?:inity)?)\s*$/i,
};
/** The place of a boolean, or why an element cannot take a text. Undefined for any other text. */
function plistPlace({ name, at, end }, { text, isRaw }) {
    if (isBoolean(name))
        return isBoolean(text) ? { start: at, end, before: '<', after: '/>' } : 'plist-type';
    if (isRaw)
        return undefined;
    if (name === 'dict' || name === 'array')
        return text === '' ? undefined : 'elements';
    // A placeholder such as `$(BUILD)` is for a later step to fill.
    return TAKES[name]?.test(text) === false && !/[$@{%_]/.test(text) ? 'plist-type' : undefined;
}

// EXTERNAL MODULE: ./formats/xml/split.js
var split = __webpack_require__(236);
;// CONCATENATED MODULE: ./formats/xml/keys.js





const CHARACTERS = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const keys_decoded = (text) => text.replace(markup/* ENTITY */.Ct, (entity) => {
    const name = entity.slice(1, -1);
    return name[0] === '#'
        ? String.fromCodePoint(Number(`0${name.slice(1)}`))
        : (CHARACTERS[name] ?? entity);
});
class Element {
    source;
    name;
    at;
    isInPlist;
    kind = 'map';
    entries = [];
    otherEntries;
    children = [];
    /** Its text, CDATA and comments. */
    content = [];
    /** The `>` or `/>` of its start tag. */
    tagEnd = { start: 0, end: 0 };
    /** Where its end tag starts, if it has one. */
    closeAt;
    attributesEnd;
    groups = new Map();
    constructor(source, name, at, isInPlist) {
        this.source = source;
        this.name = name;
        this.at = at;
        this.isInPlist = isInPlist;
        this.attributesEnd = at + 1 + name.length;
    }
    get end() {
        return this.closeAt === undefined ? this.tagEnd.end : (0,spans/* after */.Pl)(this.source, '>', this.closeAt);
    }
    addAttribute({ start, end }) {
        const { source } = this;
        const name = source.slice(this.attributesEnd, start).replace('=', '').trim();
        const place = insideQuotes({ start, end });
        const text = () => keys_decoded(source.slice(place.start, place.end));
        this.entries.push([`@${name}`, { kind: 'scalar', at: start, text, placeFor: () => place }]);
        this.attributesEnd = end;
    }
    addChild(child) {
        // A boolean's name is its value, and changes when it is set.
        const name = child.isPlistBoolean ? 'boolean' : child.name;
        let group = this.groups.get(name);
        if (!group) {
            group = { kind: 'group', at: child.at, entries: [], placeFor: () => 'several-match' };
            this.groups.set(name, group);
            this.entries.push([name, group]);
        }
        group.entries?.push([String(group.entries.length), child]);
        this.children.push(child);
    }
    close(at) {
        this.closeAt = at;
        if (this.isInPlist && this.name === 'dict')
            this.otherEntries = dictEntries(this);
    }
    text() {
        return this.wholeText().trim();
    }
    holds(text) {
        return this.wholeText() === text;
    }
    get isPlistBoolean() {
        return this.isInPlist && isBoolean(this.name);
    }
    wholeText() {
        if (this.isPlistBoolean)
            return this.name;
        return this.content
            .filter(({ kind }) => kind !== 'comment')
            .map(({ kind, start, end }) => (kind === 'text' ? keys_decoded : String)(this.source.slice(start, end)))
            .join('');
    }
    placeFor(value) {
        const { source, tagEnd, closeAt, content } = this;
        if (this.groups.size > 0)
            return 'elements';
        const inPlist = this.isInPlist ? plistPlace(this, value) : undefined;
        if (inPlist)
            return inPlist;
        if (closeAt === undefined)
            return { ...tagEnd, before: '>', after: `</${this.name}>` };
        const [head, tail] = [content[0], content.at(-1)];
        // A text with `]]>` in it takes several sections of CDATA.
        if (head?.kind === 'cdata' &&
            tail?.kind === 'cdata' &&
            (head === tail || this.holds(value.text)))
            return { start: head.start, end: tail.end };
        const comments = content.filter(({ kind }) => kind === 'comment');
        const first = content.find(({ kind, start, end }) => kind !== 'comment' && source.slice(start, end).trim());
        const spell = (isBefore) => comments
            .filter(({ start }) => start < (first?.start ?? Infinity) === isBefore)
            .map(({ start, end }) => source.slice(start, end))
            .join('');
        return { start: tagEnd.end, end: closeAt, before: spell(true), after: spell(false) };
    }
    add(addition) {
        const [key = '', ...rest] = chainOf(addition) ?? [];
        if (!this.name || rest.length > 0 || !/^@[A-Za-z_][\w.:-]*$/.test(key)) {
            return 'xml-element';
        }
        const at = this.attributesEnd;
        const quote = this.source[at - 1] === "'" ? "'" : '"';
        return { start: at, end: at, text: ` ${key.slice(1)}=${quote}${quote}` };
    }
}
function xmlKeys(text) {
    const errorAt = (0,split/* firstXmlError */.g)(text);
    if (errorAt !== undefined)
        throw new InvalidDocument(errorAt);
    const root = new Element(text, '', 0, false);
    const open = [root];
    let inTag;
    for (const span of (0,split/* splitXml */.A)(text)) {
        const { kind, start, end } = span;
        const parent = open.at(-1) ?? root;
        if (kind === 'open') {
            const name = text.slice(start + 1, end);
            const isInPlist = parent.isInPlist || (parent === root && name === 'plist');
            parent.addChild((inTag = new Element(text, name, start, isInPlist)));
        }
        else if (kind === 'attribute')
            inTag?.addAttribute(span);
        else if (kind === 'close')
            open.pop()?.close(start);
        else if (kind !== 'end')
            parent.content.push(span);
        else if (inTag) {
            inTag.tagEnd = { start, end };
            if (end - start === 1)
                open.push(inTag);
            inTag = undefined;
        }
    }
    return root;
}

// EXTERNAL MODULE: ./formats/yaml/lexer.js
var lexer = __webpack_require__(7106);
// EXTERNAL MODULE: ./formats/yaml/harmless.js
var harmless = __webpack_require__(3101);
// EXTERNAL MODULE: ./formats/yaml/quoted.js
var quoted = __webpack_require__(674);
;// CONCATENATED MODULE: ./formats/yaml/nodes.js







const spell = (word) => /^[A-Za-z_][\w./-]*$/.test(word) && !(0,types/* isTyped */.xN)(word) ? word : JSON.stringify(word);
function inFlow(added) {
    if (!isAddition(added))
        return typeof added === 'string' ? spell(added) : String(added);
    if (!Array.isArray(added))
        return `[${inFlow(added.item)}]`;
    return `{${added.map(({ key, value }) => `${spell(key)}: ${inFlow(value)}`).join(', ')}}`;
}
const INDENTED_MAPPING = /^( *)[^\s#-].*:\r?\n\1( +)[^\s#-]/m;
const INDENTED_LIST = /^( *)[^\s#-].*:\r?\n\1( *)- /m;
/** How far the file indents a mapping, or a list, under its key. */
const indentFor = (source, addition) => (Array.isArray(addition) ? INDENTED_MAPPING : INDENTED_LIST).exec(source)?.[2] ?? '  ';
function inBlock(source, added) {
    if (!isAddition(added))
        return [inFlow(added)];
    if (!Array.isArray(added)) {
        return inBlock(source, added.item).map((line, index) => (index === 0 ? '- ' : '  ') + line);
    }
    return added.flatMap(({ key, value }) => isAddition(value)
        ? [`${spell(key)}:`, ...inBlock(source, value).map((line) => indentFor(source, value) + line)]
        : `${spell(key)}: ${inFlow(value)}`);
}
const indented = (lines, column) => lines.map((line) => ' '.repeat(column) + line);
/** Anchors and tags. In a flow collection, a comma or a bracket ends one. */
const PROPERTIES = /(?:[ \t]+(?:!<[^>\s]*>|[&!][^\s,[\]{}]*))*/y;
const NULL = /^(?:null|Null|NULL|~|)$/;
/** An unquoted value. The engine would drop an empty item, and refuse to quote a line of its own. */
function unquoted(source, place, value, wasString) {
    const { text, type } = value;
    if (type === 'bare')
        return place;
    const isAlone = !place.before && (0,spans/* atLineEdge */.$s)(source, place.start, -1);
    const keepsType = (0,types/* keepsItsType */.rj)(text) || (/^[[{]/.test(text) && (0,json/* isJson */.F)(text));
    const isString = wasString || type === 'string' || (value.isNew && !keepsType);
    const standsAlone = (0,harmless/* isInert */.ND)(text) || (!isString && !value.prefersString && keepsType);
    if (!value.isRaw && (text === '' || (isAlone && !standsAlone)))
        return withQuotes(place);
    // JSON as jq prints it ends at the margin, where YAML would take it for the end of the parent.
    const indentsRaw = value.isRaw && /^[[{][^]*\n[\]}]\s*$/.test(text) && marginAt(source, place.start) !== '';
    return { ...place, isString, indentsRaw };
}
/** What each of YAML's own tags can stand before. */
const TAG_TAKES = {
    str: ({ type }) => type !== 'bare',
    int: ({ text }) => /^[-+]?(?:\d[\d_]*|0x[\dA-Fa-f_]+|0o[0-7_]+|0b[01_]+)$/.test(text),
    float: ({ text }) => /^[-+]?(?:[\d.][\d_.]*(?:e[-+]?\d+)?|\.inf|\.nan)$/i.test(text) && (0,types/* isTyped */.xN)(text),
    bool: ({ text }) => /^(?:true|false|yes|no|on|off)$/i.test(text),
    null: ({ text }) => NULL.test(text),
    map: ({ text }) => text.startsWith('{') && (0,json/* isJson */.F)(text),
    seq: ({ text }) => text.startsWith('[') && (0,json/* isJson */.F)(text),
};
/** Takes away a tag such as `!!int` where the new value is not of its type. */
function withFittingTag(owner, tag, place, value) {
    const name = /^tag:yaml\.org,2002:(\w+)$/.exec(tag ?? '')?.[1];
    if (!name || !Object.hasOwn(TAG_TAKES, name) || value.isRaw)
        return place;
    if (TAG_TAKES[name]?.(value) && (value.type !== 'string' || name === 'str'))
        return place;
    const start = owner.source.lastIndexOf(`!!${name}`, place.start);
    if (start < (owner.indicatorEnd ?? 0))
        return place;
    const between = owner.source.slice(start + name.length + 2, place.start) + (place.before ?? '');
    return { ...place, start, before: between.replace(/^[ \t]+/, '') };
}
/** Keeps a block scalar where one can spell the value. */
function blockPlace(source, { start, end }, value) {
    const headerEnd = (0,positions/* lineEnd */.kd)(source, start);
    const [header = ''] = /^[|>][-+\d]*/.exec(source.slice(start, headerEnd)) ?? [];
    const comment = source.slice(start + header.length, headerEnd);
    const body = source.slice(headerEnd, end);
    const margin = /\n( +)[^ \r\n]/.exec(body)?.[1];
    // A blank line at the end is content too, if it is longer than the margin.
    let last = (0,positions/* lineEnd */.kd)(source, headerEnd + body.trimEnd().length);
    const blankLines = last;
    for (const { 0: line, index } of source.slice(blankLines, end).matchAll(/[^\r\n]+/g)) {
        if (line.length > (margin?.length ?? Infinity))
            last = blankLines + index + line.length;
    }
    const range = { start, end: last };
    if (value.type === 'bare')
        return { ...range, after: comment };
    const content = value.text.replace(/\n$/, '');
    const addsLineBreak = content !== value.text;
    const fits = /^\S(?:[^]*\S)?$/.test(content) &&
        !quoted/* NEEDS_ESCAPE */.qq.test(content) &&
        (!addsLineBreak || range.end < source.length);
    if (!fits || margin === undefined || /\d/.test(header))
        return withQuotes({ ...range, after: comment });
    const before = `${header.charAt(0)}${addsLineBreak ? '' : '-'}${comment}${(0,positions/* lineBreakOf */.n_)(source)}${margin}`;
    return { ...range, before, addsLineBreak, isString: true };
}
class YamlScalar {
    owner;
    style;
    content;
    tag;
    kind = 'scalar';
    at;
    end;
    isEmpty;
    constructor(owner, { start, end }, style, content, tag) {
        this.owner = owner;
        this.style = style;
        this.content = content;
        this.tag = tag;
        const { source, indicatorEnd } = owner;
        this.isEmpty = style === 'plain' && start === end;
        this.at =
            this.isEmpty && indicatorEnd !== undefined ? (0,spans/* skip */.iv)(source, PROPERTIES, indicatorEnd) : start;
        this.end = this.isEmpty ? this.at : end;
    }
    get type() {
        const { content, tag } = this;
        if (tag ? tag.endsWith(':str') : this.style !== 'plain')
            return 'string';
        if (tag)
            return /:(?:int|float)$/.test(tag) ? 'number' : 'other';
        if (NULL.test(content))
            return 'null';
        if (!(0,types/* isTyped */.xN)(content))
            return 'string';
        return /^(?!\d{4}-)[-+]?\.?\d/.test(content) ? 'number' : 'other';
    }
    text() {
        return this.content;
    }
    placeFor(value) {
        const place = this.placeBehindTag(value);
        return typeof place === 'string' ? place : withFittingTag(this.owner, this.tag, place, value);
    }
    placeBehindTag(value) {
        const { style, isEmpty, content, owner } = this;
        const range = { start: this.at, end: this.end };
        if (style === 'block')
            return blockPlace(owner.source, range, value);
        if (style !== 'plain')
            return value.type === 'bare' ? range : insideQuotes(range);
        if (isEmpty && owner.indicatorEnd === undefined)
            return 'no-colon';
        // Few readers take `y`, `n` or `=` for anything but a string.
        const wasString = this.type === 'string' || (!this.tag && /^(?:[yn]|[^\w~]+)$/i.test(content));
        return unquoted(owner.source, { ...range, before: isEmpty ? ' ' : '' }, value, wasString);
    }
    /** A key with no value takes what is added below it. */
    add(addition) {
        const { end } = this;
        const { source, indicatorEnd, column } = this.owner;
        if (this.type !== 'null')
            return 'through-scalar';
        if (column === undefined && !this.isEmpty)
            return { start: this.at, end, text: inFlow(addition) };
        if (indicatorEnd === undefined)
            return 'no-colon';
        const start = (0,spans/* skip */.iv)(source, PROPERTIES, indicatorEnd);
        if (column === undefined)
            return { start, end, text: ` ${inFlow(addition)}` };
        const step = indentFor(source, addition).length || (source[indicatorEnd - 1] === '-' ? 2 : 0);
        const lines = linesAfter(source, end, indented(inBlock(source, addition), column + step));
        return { start, end: lines.end, text: source.slice(end, lines.start) + lines.text };
    }
}
class YamlCollection {
    owner;
    kind;
    entries;
    isFlow;
    tag;
    at;
    end;
    merged;
    constructor(owner, kind, entries, { start, end }, isFlow, tag) {
        this.owner = owner;
        this.kind = kind;
        this.entries = entries;
        this.isFlow = isFlow;
        this.tag = tag;
        this.at = start;
        this.end = end;
    }
    holds(text) {
        return this.owner.source.slice(this.at, this.end) === text;
    }
    placeFor(value) {
        const { at: start, end } = this;
        const { source, indicatorEnd } = this.owner;
        if (this.isFlow)
            return withFittingTag(this.owner, this.tag, unquoted(source, { start, end }, value, false), value);
        if (indicatorEnd === undefined)
            return 'document';
        // Its anchor stays, and so does a comment on the line of its key.
        const between = source.slice(indicatorEnd, start);
        const anchor = /\s(&\S+)/.exec(between.replace(/(?<!\S)#.*/g, ''))?.[1];
        const before = anchor ? ` ${anchor} ` : ' ';
        const after = /^[^\n#]*?([ \t]+#.*)/.exec(between)?.[1] ?? '';
        const last = source[end - 1] === '\n' ? start + source.slice(start, end).trimEnd().length : end;
        return unquoted(source, { start: indicatorEnd, end: (0,positions/* lineEnd */.kd)(source, last), before, after }, value, false);
    }
    add(addition) {
        const { source } = this.owner;
        if (!this.isFlow) {
            const column = this.at - (0,positions/* lineStart */.PT)(source, this.at);
            return linesAfter(source, this.end, indented(inBlock(source, addition), column));
        }
        const last = this.entries.at(-1)?.[1].end;
        // `[a: 1]` has a mapping with no braces, which can have only one key.
        if (this.kind === 'map' && source[this.at] !== '{') {
            const pair = source.slice(this.at, last);
            return {
                start: this.at,
                end: last ?? this.end,
                text: `{${pair}, ${inFlow(addition).slice(1)}`,
            };
        }
        const at = last ?? this.at + 1;
        return { start: at, end: at, text: (last ? ', ' : '') + inFlow(addition).slice(1, -1) };
    }
}

// EXTERNAL MODULE: ./formats/yaml/simple.js
var simple = __webpack_require__(3484);
;// CONCATENATED MODULE: ./formats/yaml/keys.js







function simpleParts(text) {
    const parts = [];
    const isSimple = (0,simple/* readSimpleLines */.Is)(text, ({ at, indent, column, colon, start, end }) => {
        for (let dash = indent; dash < column; dash += 2) {
            parts.push({ kind: 'list', column: dash, start: at + dash, end: at + dash + 1 });
        }
        if (colon !== undefined)
            parts.push({ kind: 'map', column, start: at + column, end: colon + 1 });
        if (end > start)
            parts.push({ kind: 'scalar', column: Infinity, start, end });
        return true;
    });
    return isSimple ? parts : undefined;
}
const emptyScalar = (owner, at) => new YamlScalar(owner, { start: at, end: at }, 'plain', '');
function simpleScalar(owner, range) {
    const { source } = owner;
    const first = source[range.start];
    if (first === '[' || first === '{') {
        return new YamlCollection(owner, first === '[' ? 'list' : 'map', [], range, true);
    }
    const style = (0,simple/* styleAt */.R1)(source, range.start);
    const quote = Number(style !== 'plain');
    return new YamlScalar(owner, range, style, source.slice(range.start + quote, range.end - quote));
}
/** The tree of a document of simple lines, which is several times faster than the parser's. */
function simpleTree(source) {
    const parts = simpleParts(source) ?? [];
    let next = 0;
    const read = (parent) => {
        const owner = { source, indicatorEnd: parent?.end, column: parent?.column };
        const first = parts[next];
        if (first?.kind === 'scalar')
            return simpleScalar(owner, parts[next++] ?? first);
        // A list may stand at the column of its own key.
        const least = parent
            ? parent.column + Number(parent.kind !== 'map' || first?.kind !== 'list')
            : 0;
        if (!first || first.column < least)
            return emptyScalar(owner, parent?.end ?? 0);
        const entries = [];
        for (let part; (part = parts[next]) && part.kind === first.kind && part.column === first.column;) {
            next++;
            const key = part.kind === 'map' ? source.slice(part.start, part.end - 1) : String(entries.length);
            entries.push([key, read(part)]);
        }
        const range = { start: first.start, end: entries.at(-1)?.[1].end ?? first.end };
        return new YamlCollection(owner, first.kind, entries, range, false);
    };
    const root = parts.length > 0 ? read(undefined) : undefined;
    return next === parts.length ? root : undefined;
}
const STYLES = {
    PLAIN: 'plain',
    QUOTE_DOUBLE: 'double',
    QUOTE_SINGLE: 'single',
};
const TO_INDICATOR = /(?:\s|#.*)*/y;
/** Turns the parser's nodes into ours. */
class ParsedTree {
    anchors = new Map();
    /** `fallback` is where a node stands that has no text at all. */
    read(parsed, owner, fallback) {
        if (!parsed)
            return emptyScalar(owner, fallback);
        const node = this.nodeOf(parsed, owner);
        if (parsed.anchor)
            this.anchors.set(parsed.anchor, node);
        return node;
    }
    nodeOf(parsed, owner) {
        const { isAlias, isMap, isScalar } = (0,libraries/* library */.Y)('yaml');
        const { source } = owner;
        const [start, end] = parsed.range;
        if (isAlias(parsed)) {
            const target = this.anchors.get(parsed.source);
            return { kind: 'alias', at: start, end, target, placeFor: () => 'alias' };
        }
        if (isScalar(parsed)) {
            const style = STYLES[parsed.type ?? ''] ?? 'block';
            return new YamlScalar(owner, { start, end }, style, parsed.source, parsed.tag);
        }
        const isFlow = parsed.flow === true;
        const column = isFlow ? undefined : start - (0,positions/* lineStart */.PT)(source, start);
        let from = start;
        const ownerBehind = (indicator) => {
            const at = (0,spans/* skip */.iv)(source, TO_INDICATOR, from);
            return { source, indicatorEnd: source[at] === indicator ? at + 1 : undefined, column };
        };
        const entries = isMap(parsed)
            ? parsed.items.map(({ key, value }) => {
                from = key?.range[1] ?? from;
                return [isScalar(key) ? key.source : '', this.read(value, ownerBehind(':'), from)];
            })
            : parsed.items.map((item, index) => {
                const child = this.read(item, ownerBehind('-'), from);
                from = child.end;
                return [String(index), child];
            });
        const range = { start, end: isFlow ? end : (entries.at(-1)?.[1].end ?? end) };
        const node = new YamlCollection(owner, isMap(parsed) ? 'map' : 'list', entries, range, isFlow, parsed.tag);
        const merges = entries.filter(([key]) => key === '<<').map(([, value]) => value);
        if (merges.length > 0) {
            node.merged = merges.flatMap((value) => value.kind === 'list' ? (value.entries ?? []).map(([, item]) => item) : value);
        }
        return node;
    }
}
function yamlKeys(source, isWholeFile) {
    const simple = simpleTree(source);
    if (simple)
        return simple;
    (0,lexer/* checkYamlSize */.zt)(source.length);
    const { contents, errors } = (0,libraries/* library */.Y)('yaml').parseDocument(source, {
        schema: 'failsafe',
        // A tag such as `!!omap` would otherwise change the nodes below it.
        resolveKnownTags: false,
        uniqueKeys: false,
        prettyErrors: false,
        logLevel: 'error',
    });
    if (errors[0])
        throw new InvalidDocument(errors[0].pos[0]);
    const owner = { source, indicatorEnd: undefined, column: undefined };
    if (contents && contents.range[1] > contents.range[0])
        return new ParsedTree().read(contents, owner, 0);
    return isWholeFile
        ? new YamlCollection(owner, 'map', [], { start: 0, end: source.length }, false)
        : undefined;
}

;// CONCATENATED MODULE: ./set/readers.js







const READERS = {
    env: envKeys,
    'env-literal': literalEnvKeys,
    ini: iniKeys,
    json: jsonKeys,
    properties: propertiesKeys,
    toml: tomlKeys,
    xml: xmlKeys,
    yaml: yamlKeys,
};
/** The reader of a format, or of the format that it refines. Undefined where it has no keys. */
const readerOf = (format) => format && (READERS[format.name] ?? READERS[format.family?.name ?? '']);

// EXTERNAL MODULE: ./template/tokens.js
var tokens = __webpack_require__(8280);
;// CONCATENATED MODULE: ./set/slips.js




const yqFunction = ({ ownText, family }, report) => {
    const [, inText, whole] = /\bstrenv\((\w+)\)|^env\((\w+)\)$/.exec(ownText) ?? [];
    const name = inText ?? whole;
    // Supabase reads `env(NAME)` in its TOML file.
    if (name)
        report('yq-function', { name }, whole && family === 'toml' ? 'notice' : 'warning');
};
const replacedCollection = ({ write, old, now }, report) => {
    if (!old.entries?.length || now.kind !== 'scalar' || now.type === 'null' || write.value.isRaw)
        return;
    report('replaces-collection', { kind: old.kind === 'list' ? 'list' : 'map' });
};
const keptQuotes = ({ ownText, now }, report) => {
    if (/^(?:"[^"]*"|'[^']*')$/.test(ownText) && now.text?.()[0] === ownText[0])
        report('quotes-in-text', {});
};
/** `a=1,b=2`. A text such as `cn=a,dc=b` starts with a key of its own, and is one value. */
const severalPaths = ({ ownText }, report) => {
    if (/^[^=[{]*,[A-Za-z_][\w.[\]\\/-]*=/.test(ownText.replace(/^\{[^{}]*\}/, '')))
        report('several-paths', {});
};
const valueAttribute = ({ old }, report) => {
    const attribute = old.entries?.find(([key]) => /^@value$/i.test(key))?.[0];
    if (attribute && old.text?.() === '')
        report('value-attribute', { attribute });
};
const keptTag = ({ now }, report) => {
    if (now.tag && !/:(?:str|int|float|bool|null|map|seq)$/.test(now.tag))
        report('tag-stays', {});
};
const keptReference = ({ write, old, now }, report) => {
    const { missingName: name } = write.change.assignment;
    const hadValue = !write.isNew && old.type !== 'null' && old.text?.() !== '';
    if (name && hadValue && old.text?.() !== now.text?.())
        report('reference-over-value', { name });
};
const doubtfulNumber = ({ write, old, now }, report) => {
    const { pieces, value, field, isNew } = write;
    if (value.type || value.isRaw || (field && field !== 'maybe-integer'))
        return;
    const secret = pieces.find((piece) => piece.secret);
    let fact;
    if (isNew || old.type === 'null') {
        if (now.type !== 'number' || (!secret && String(Number(value.text)) === value.text))
            return;
        fact = secret ? 'secret-number' : 'spelling';
    }
    else if (secret && old.type === 'number' && now.type === 'string') {
        // With a word of the line's own beside it, the secret cannot be meant as a number.
        if (pieces.length > 1 || !/^-?\d+(?:\.\d+)?$/.test(value.text))
            return;
        fact = 'secret-string';
    }
    else
        return;
    const { name, reference } = secret ?? pieces.find((piece) => piece.reference) ?? {};
    const [asString, asNumber] = ['string', 'number'].map((filter) => reference && (0,tokens/* withFilter */.pZ)(reference, filter, 'last'));
    report('number-or-string', { name, fact, asString, asNumber });
};
const unknownSyntax = ({ write: { change, isNew, match }, document }, report) => {
    const { steps } = change.finder;
    if (!isNew || !steps.some(({ isOdd }) => isOdd))
        return;
    const firstNew = trailOf(match).find(({ node }) => document.isAdded(node));
    const added = steps.slice(firstNew?.parent?.taken ?? 0);
    const odd = added.find(({ isOdd }) => isOdd);
    if (!odd)
        return;
    const every = added.some(({ spelling }) => spelling === '*') ? (0,lines.withEvery)(steps) : undefined;
    report('unknown-path-syntax', { step: odd.spelling, every });
};
const slips_iniKeys = ({ write, old, family, previous }, report) => {
    if (family !== 'ini')
        return;
    const { change, match, isNew } = write;
    if (old.mayContinue)
        report('ini-indented-line', {});
    if (previous && !change.finder.steps.some(({ kind }) => kind === 'every' || kind === 'selector'))
        report('ini-repeated-key', {});
    if (!isNew || match.parent?.parent)
        return;
    const [section] = match.parent?.node.entries?.find(([, { entries }]) => entries?.some(([key]) => key === match.key)) ?? [];
    if (section !== undefined)
        report('ini-key-in-section', { inSection: spellKey(spellKey('', section), match.key) });
};
const SLIPS = [
    yqFunction,
    replacedCollection,
    keptQuotes,
    severalPaths,
    valueAttribute,
    keptTag,
    keptReference,
    doubtfulNumber,
    unknownSyntax,
    slips_iniKeys,
];
function reportSlips(outcome, report) {
    for (const slip of SLIPS)
        slip(outcome, report);
}

;// CONCATENATED MODULE: ./set/setter.js










const familyOf = ({ format }) => (format?.family ?? format)?.name ?? '';
/** Applies the lines of `set` to one file after another. */
class Setter {
    set;
    /** What the lines' texts hold. */
    findings = new template_findings/* Findings */.F();
    assignments;
    advice = new Advice();
    /** A slip is one of its line, so it is reported for the first file only. */
    reportedSlips = new Set();
    constructor(set, setup) {
        this.set = set;
        this.assignments = assignmentsOf(set, setup, this.findings);
    }
    /** Whether files of this format have keys. */
    canRead({ format }) {
        return readerOf(format) !== undefined;
    }
    /** Sets the paths that one file has. With `maySkip`, a file with no keys is no error. */
    apply(source, origin, maySkip = false) {
        const result = { findings: new template_findings/* Findings */.F(), names: new Set() };
        if (maySkip && !this.canRead(origin.target))
            return { text: source, findings: result.findings, names: [] };
        const rendered = (0,render/* withLineFeeds */.gX)(source, origin.target, (text) => ({
            text: this.applyToFile(text, origin, result),
            findings: result.findings,
        }));
        return { ...rendered, names: [...result.names] };
    }
    /** After the last file: what the paths' references drew, and an error for each path that none had. */
    finish() {
        const missing = new template_findings/* Findings */.F();
        const all = [missing];
        for (const assignment of this.assignments) {
            const { line, finder, isFound, kept, readings, pathFindings } = assignment;
            if (readings.filled || !readings.literal)
                all.push(pathFindings);
            if (isFound || !finder || (kept === 'empty' && line.adds))
                continue;
            const key = String(line.number);
            missing.report('path-not-found', line.at, this.advice.for(assignment), { key });
        }
        const names = [...new Set([this.findings, ...all].flatMap((some) => some.names()))];
        return all.map((findings) => ({ findings, names }));
    }
    applyToFile(source, origin, result) {
        let text = '';
        for (const { start, end } of (0,render/* rangesOf */.wA)(source, origin.target.format)) {
            try {
                const context = { ...origin, source, start, resultStart: text.length };
                text += this.applyToDocument(source.slice(start, end), context, result);
            }
            catch (error) {
                if (error instanceof InvalidDocument) {
                    const found = (0,diagnostic/* diagnostic */.YK)('invalid-document', { format: familyOf(origin.target) });
                    result.findings.stop(start + error.offset, found);
                }
                else {
                    const found = error instanceof diagnostic/* InputError */.dz ? error.diagnostic : (0,render/* limitDiagnostic */.VJ)(error);
                    result.findings.stop(start, found);
                }
                // The paths may well be in this file.
                for (const assignment of this.assignments)
                    assignment.isFound = true;
                break;
            }
        }
        return text;
    }
    applyToDocument(text, context, result) {
        const { format } = context.target;
        const read = readerOf(format);
        if (!read)
            throw (0,diagnostic/* inputError */.Xu)('no-keys', { format: format?.name === 'none' ? undefined : format?.name });
        const parse = (some) => read(some, text.length === context.source.length);
        const root = parse(text);
        if (!root)
            return text;
        const changes = this.assignments.flatMap((assignment) => changeIn(root, assignment) ?? []);
        const edit = editDocument({ text, root, parse }, changes, context);
        this.advice.see(root, changes);
        this.noteSlips(edit, familyOf(context.target));
        this.collect(edit, context.start, result);
        return hasError(edit.findings) ? text : edit.text;
    }
    noteSlips({ writes, successors, findings, document }, family) {
        const latest = new Map();
        for (const write of writes) {
            const { change, match, pieces } = write;
            const { line, ownText } = change.assignment;
            const [old, now, previous] = [match.node, successors.get(match.node), latest.get(change)];
            latest.set(change, write);
            if (!now || pieces.some(({ standIn }) => standIn))
                continue;
            const report = (code, args, level) => {
                const key = `${code} ${line.number}`;
                if (this.reportedSlips.has(key))
                    return;
                this.reportedSlips.add(key);
                findings.report(code, old.at, { ...(0,lines.lineArgs)(line), ...args }, { key, level });
            };
            reportSlips({ write, old, now, ownText, family, previous, document }, report);
        }
    }
    /** Adds what one document drew to what its file did. */
    collect(edit, start, { findings, names }) {
        const { diagnostics, secretForms, written } = edit.findings;
        for (const [key, pending] of diagnostics) {
            if (findings.diagnostics.has(key))
                continue;
            const at = start + edit.document.originalOffset(pending.at);
            findings.diagnostics.set(key, { ...pending, at });
        }
        for (const form of secretForms)
            findings.secretForms.add(form);
        if (!hasError(edit.findings))
            for (const value of written)
                findings.written.push(value);
        findings.replacements += edit.writes.length;
        for (const { change } of edit.writes)
            for (const name of change.names)
                names.add(name);
    }
}


/***/ })

};
;
