"use strict";
exports.id = 193;
exports.ids = [193];
exports.modules = {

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


/***/ })

};
;
