"use strict";
exports.id = 760;
exports.ids = [760];
exports.modules = {

/***/ 9760:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Setter: () => (/* binding */ Setter)
});

// EXTERNAL MODULE: ./base/limits.js
var limits = __webpack_require__(9035);
// EXTERNAL MODULE: ./base/positions.js
var positions = __webpack_require__(6955);
// EXTERNAL MODULE: ./diagnostics/diagnostic.js
var diagnostic = __webpack_require__(9767);
// EXTERNAL MODULE: ./escaping/draft-builder.js
var draft_builder = __webpack_require__(3343);
// EXTERNAL MODULE: ./parsers/spans.js
var spans = __webpack_require__(9979);
;// CONCATENATED MODULE: ./escaping/keys.js


const inQuotes = ({ start, end }, width = 1) => ({
    start: start + width,
    end: end - width,
    isString: true,
});
/** The same slot, with double quotes around the new value. */
const quoting = (slot) => ({
    ...slot,
    before: `${slot.before ?? ''}"`,
    after: `"${slot.after ?? ''}`,
    isString: true,
});
/** The place of the value in an `Addition`. Any other string there is a key's own value. */
const PENDING = '';
class NotValid extends Error {
    offset;
    constructor(offset) {
        super('The document is not valid');
        this.offset = offset;
    }
}
/** The keys of an addition that has no list in it and leads straight to the value. */
function chainOf(addition) {
    if (typeof addition === 'string')
        return [];
    const [entry, other] = Array.isArray(addition) ? addition : [];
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

// EXTERNAL MODULE: ./escaping/policy.js
var policy = __webpack_require__(4978);
// EXTERNAL MODULE: ./escaping/render.js + 5 modules
var render = __webpack_require__(2875);
// EXTERNAL MODULE: ./template/evaluator.js + 3 modules
var template_evaluator = __webpack_require__(1221);
// EXTERNAL MODULE: ./template/file-hints.js
var file_hints = __webpack_require__(611);
// EXTERNAL MODULE: ./template/findings.js
var template_findings = __webpack_require__(3972);
// EXTERNAL MODULE: ./template/render-state.js + 1 modules
var render_state = __webpack_require__(5326);
// EXTERNAL MODULE: ./template/sink.js
var template_sink = __webpack_require__(4381);
// EXTERNAL MODULE: ./template/syntax.js
var syntax = __webpack_require__(3941);
// EXTERNAL MODULE: ../node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(2818);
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
const childrenOf = (node, key) => (node.entries ?? []).flatMap(([name, child]) => (name === key ? child : []));
const itemsOf = (node) => (node.entries ?? []).map(([, child]) => child);
/** The texts under a selector's key, which may be an attribute or have dots. */
function textsAt(node, key) {
    const own = [...childrenOf(node, key), ...childrenOf(node, `@${key}`)];
    const dot = key.indexOf('.');
    if (own.length === 0 && dot > 0) {
        return childrenOf(node, key.slice(0, dot)).flatMap((child) => textsAt(child, key.slice(dot + 1)));
    }
    const members = own.flatMap((child) => (child.kind === 'group' ? itemsOf(child) : child));
    return members.flatMap((member) => member.text?.() ?? []);
}
/** Follows one line's path through a document. */
class PathFinder {
    line;
    constructor(line) {
        this.line = line;
    }
    /** The nodes at the end of the path. */
    find(node, index = 0) {
        const step = this.line.steps[index];
        if (node.kind === 'alias')
            throw new CannotSet('alias', node.at);
        if (node.kind === 'group' && !this.choosesItem(index)) {
            const found = itemsOf(node)
                .map((item) => this.find(item, index))
                .filter((some) => some.length > 0);
            if (found.length <= 1)
                return found.flat();
            throw new CannotSet('several-match', node.at);
        }
        if (!step)
            return [node];
        for (const ways of this.readings(node, index)) {
            const found = ways.flatMap(([child, next]) => this.find(child, next));
            if (found.length > 0)
                return found;
        }
        const merge = childrenOf(node, '<<')[0];
        if (merge &&
            !(this.line.adds && index === this.line.steps.length - 1) &&
            this.readings(node, index).length === 0) {
            throw new CannotSet('alias', merge.at);
        }
        return [];
    }
    /** The edits that add what the document lacks of the path. */
    additions(node, index = 0) {
        const { steps } = this.line;
        const step = steps[index];
        if (!step)
            return [];
        const hasPath = (child, next) => this.find(child, next).length > 0;
        if (node.kind === 'group' && !this.choosesItem(index)) {
            const [only, other] = itemsOf(node);
            if (hasPath(node, index) || !only)
                return [];
            if (!other)
                return this.additions(only, index);
            throw new CannotSet('several-take', node.at);
        }
        if (node.kind === 'alias' || childrenOf(node, '<<').length > 0)
            this.find(node, index);
        const readings = this.readings(node, index);
        const ways = readings.find((some) => some.some((way) => hasPath(...way))) ?? readings[0];
        if (ways)
            return ways.flatMap((way) => this.additions(...way));
        // A selector that is not met chooses other documents. Only the last one may make its item.
        const selectors = steps.flatMap(({ kind }, at) => kind === 'selector' && at >= index ? at : []);
        const [first = index] = selectors;
        if (selectors.length > 1 ||
            first > index + 1 ||
            (step.kind === 'selector' && (index === 0 || node.kind === 'map'))) {
            return [];
        }
        return [this.add(node, index)];
    }
    add(node, index) {
        const addition = this.addition(node, index);
        const fits = node.kind === 'scalar' || Array.isArray(addition) === (node.kind === 'map');
        const edit = typeof addition !== 'string' && fits ? node.add?.(addition) : undefined;
        if (typeof edit === 'object')
            return edit;
        const through = node.kind === 'scalar' || node.kind === 'map' ? node.kind : 'list';
        throw new CannotSet(edit ?? `through-${through}`, node.at);
    }
    addition(node, index) {
        const { steps, path } = this.line;
        const rest = steps.slice(index);
        if (node.isFlat && rest[0]) {
            return [
                {
                    key: rest.length === 1 && rest[0].kind === 'quoted'
                        ? rest[0].key
                        : path.slice(rest[0].start),
                    value: PENDING,
                },
            ];
        }
        return rest.reduceRight((value, step, place) => {
            const isList = place === 0 && node.kind === 'list';
            if (step.kind === 'selector') {
                return {
                    item: [{ key: step.key, value: step.value }, ...(Array.isArray(value) ? value : [])],
                };
            }
            if (step.kind !== 'index' && !(isList && /^\d+$/.test(step.key)))
                return [{ key: step.key, value }];
            if (Number(step.key) === (isList ? itemsOf(node).length : 0))
                return { item: value };
            throw new CannotSet('gap', node.at);
        }, PENDING);
    }
    choosesItem(index) {
        const step = this.line.steps[index];
        return step !== undefined && (step.kind === 'selector' || /^\d+$/.test(step.key));
    }
    /** The ways on from a node. A key that holds dots takes several steps at once. */
    readings(node, index) {
        const { steps, path } = this.line;
        const step = steps[index];
        if (!step || !node.entries)
            return [];
        if (step.kind === 'selector') {
            const chosen = (node.kind === 'map' ? [node] : itemsOf(node)).filter((item) => textsAt(item, step.key).includes(step.value));
            return chosen.length > 0 ? [chosen.map((item) => [item, index + 1])] : [];
        }
        const readings = [];
        for (let last = index, end; (end = steps[last]); last++) {
            if (last > index && (step.kind !== 'key' || (end.kind !== 'key' && end.kind !== 'index')))
                break;
            const children = childrenOf(node, last === index ? step.key : path.slice(step.start, end.end));
            if (children.length > 0)
                readings.push(children.map((child) => [child, last + 1]));
        }
        return readings;
    }
}

;// CONCATENATED MODULE: ./set/closest.js


const MOST_PATHS = 20_000;
/** Every path to a value, with the line's own selectors where an item meets them. */
function* pathsOf(node, path, selectors) {
    const { entries = [], kind, isFlat } = node;
    if (entries.length === 0 || (node.text && path !== ''))
        yield path;
    for (const [key, child] of entries) {
        const dotted = isFlat || /^[^.[\]=]+$/.test(key) ? (path && '.') + key : `[${JSON.stringify(key)}]`;
        const isOnly = kind === 'group' && entries.length === 1;
        const step = kind === 'map' ? dotted : (selectorOf(child, selectors) ?? (isOnly ? '' : `[${key}]`));
        yield* pathsOf(child, path + step, selectors);
    }
}
/** Only a selector of the line itself is shown, as a document's values may be secrets. */
function selectorOf(node, selectors) {
    const met = selectors.find(({ key, value }) => textsAt(node, key).includes(value));
    return met && `[${met.key}=${met.value}]`;
}
/** The path in these documents that is spelt most like a line's. */
function closestPath({ path, steps }, roots) {
    const selectors = steps.filter((step) => step.kind === 'selector');
    const leading = steps[0]?.kind === 'selector' ? selectors.slice(0, 1) : [];
    let [best, least, count] = [undefined, Infinity, 0];
    for (const root of roots) {
        for (const candidate of pathsOf(root, selectorOf(root, leading) ?? '', selectors.slice(leading.length))) {
            if (++count > MOST_PATHS)
                return best;
            const edits = candidate === '' || candidate.length > 300
                ? Infinity
                : (0,mod/* distance */.Io)(path.slice(0, 300), candidate);
            if (edits < least)
                [best, least] = [candidate, edits];
        }
    }
    return best;
}

// EXTERNAL MODULE: ./set/lines.js
var lines = __webpack_require__(4193);
// EXTERNAL MODULE: ./parsers/env-lines.js
var env_lines = __webpack_require__(9455);
;// CONCATENATED MODULE: ./formats/flat-keys.js

const leaf = (slot) => ({ kind: 'scalar', at: slot.start, slot: () => slot });
/** Keys with nothing below them, whose dots are their own. */
function flatMap(entries, add) {
    return {
        kind: 'map',
        at: entries[0]?.[1].at ?? 0,
        entries,
        isFlat: true,
        slot: () => 'section',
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
function envKeys(text) {
    const entries = [];
    let name = { start: 0, end: 0 };
    for (const { kind, start, end } of (0,env_lines/* splitEnvLines */.tE)(text)) {
        if ((0,env_lines/* isBadLine */.QQ)(kind))
            throw new NotValid(start);
        if (kind === 'name')
            name = { start, end };
        else if (kind !== 'comment') {
            // An empty value stands before the white space that leads to its comment.
            const from = start === end && text[start] === '#' ? text.indexOf('=', name.end) + 1 : start;
            const slot = kind === 'plain' ? { start: from, end: from + end - start } : inQuotes({ start, end });
            entries.push([text.slice(name.start, name.end), leaf(slot)]);
        }
    }
    const prefix = /export\s+$/.test(text.slice(Math.max(0, name.start - 20), name.start))
        ? 'export '
        : '';
    return envMap(text, entries, prefix);
}
function literalEnvKeys(text) {
    const entries = [];
    let name = '';
    for (const { kind, start, end } of (0,literal/* split */.l)(text)) {
        if (kind === 'name')
            name = text.slice(start, end);
        else if (kind === 'value')
            entries.push([name, leaf({ start, end })]);
    }
    return envMap(text, entries, '');
}

;// CONCATENATED MODULE: ./formats/ini/keys.js



const ENTRY = /^(\s*)([^=]*?)(\s*=[ \t]*)|^(\s*)([^:]*?)(\s*:[ \t]*)/;
const VALUE = /^(?:"(?:[^"\\]|\\.)*"|"[^"]*"|'[^']*')(?=\s*(?:[;#]|$))/;
function slotOf(text, start, end) {
    const rest = text.slice(start, end);
    const quoted = VALUE.exec(rest)?.[0];
    if (quoted)
        return inQuotes({ start, end: start + quoted.length });
    if (/^[;#]/.test(rest) && text[start - 1] === ' ')
        return { start, end: start, after: ' ' };
    return { start, end: start + (rest.split(/[ \t][;#]/, 1)[0] ?? '').trimEnd().length };
}
function iniKeys(text) {
    let separator = ' = ';
    const entry = (key) => key + separator;
    const isKey = (key) => /^[^\s=;#[][^=\r\n]*$/.test(key);
    const top = { entries: [], end: 0 };
    let section = top;
    for (const { start, end } of (0,spans/* linesOf */.Dx)(text)) {
        const line = text.slice(start, end);
        if (/^\s*(?:[;#]|$)/.test(line))
            continue;
        if (/^\s*\[/.test(line)) {
            if (!line.includes(']'))
                throw new NotValid(start);
            const own = (section = { entries: [], end });
            const add = (key) => isKey(key) ? linesAfter(text, own.end, [entry(key)]) : 'ini-key';
            const name = line.slice(line.indexOf('[') + 1, line.indexOf(']')).trim();
            top.entries.push([name, flatMap(own.entries, add)]);
            continue;
        }
        section.end = end;
        const match = ENTRY.exec(line);
        if (!match)
            continue;
        separator = match[3] ?? match[6] ?? separator;
        section.entries.push([
            match[2] ?? match[5] ?? '',
            leaf(slotOf(text, start + match[0].length, end)),
        ]);
    }
    const add = (addition) => {
        const [first = '', ...rest] = chainOf(addition) ?? [];
        const key = rest.length > 0 ? rest.join('.') : first;
        if (!isKey(key))
            return 'ini-key';
        if (rest.length === 0)
            return linesAfter(text, top.end, [entry(key)]);
        return linesAfter(text, text.length, [...(text ? [''] : []), `[${first}]`, entry(key)]);
    };
    return { kind: 'map', at: 0, entries: top.entries, slot: () => 'ini-key', add };
}

// EXTERNAL MODULE: ./parsers/json.js
var json = __webpack_require__(466);
// EXTERNAL MODULE: ./parsers/libraries.js
var libraries = __webpack_require__(3849);
;// CONCATENATED MODULE: ./formats/json/keys.js





function dataOf(addition) {
    if (typeof addition === 'string')
        return addition === PENDING ? null : addition;
    if (!Array.isArray(addition))
        return [dataOf(addition.item)];
    return Object.fromEntries(addition.map(({ key, value }) => [key, dataOf(value)]));
}
const layoutOf = (text) => ({
    text,
    step: /^[ \t]+(?=")/m.exec(text)?.[0] ?? '',
    space: text.includes(': ') || text.includes(', ') ? ' ' : '',
});
const endOf = ({ offset, length }) => offset + length;
/** Adds behind the last child, on a line of its own where that has one. */
function add({ text, step, space }, node, addition) {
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
    if (!isOpen) {
        const spaced = whole
            .slice(1, -1)
            .replace(/"(?:[^"\\]|\\.)*"|[:,]/g, (part) => (part[0] === '"' ? part : part + space));
        return { start, end: start, text: `,${space}${spaced}` };
    }
    // A comment stays on the line of the value that it is about.
    const [rest = '', comma] = /^[ \t]*(,)?[ \t]*(?:\/\/.*)?$/.exec(text.slice(start, (0,positions/* lineEnd */.kd)(text, start))) ?? [];
    return {
        start,
        end: start + rest.length,
        text: `${comma ? '' : ','}${rest}${child}${comma ?? ''}`,
    };
}
function toNode(layout, node) {
    const range = { start: node.offset, end: endOf(node) };
    const slot = (value) => {
        if (node.type === 'string')
            return inQuotes(range);
        return value.isNew && (value.isString || !(0,json/* isJson */.F)(value.text)) ? quoting(range) : range;
    };
    const { type, offset: at, children = [] } = node;
    if (type !== 'object' && type !== 'array') {
        return { kind: 'scalar', at, slot, text: () => String(node.value) };
    }
    const entries = children.map((child, index) => {
        const [key, value = child] = type === 'object' ? (child.children ?? []) : [];
        return [String(key?.value ?? index), toNode(layout, value)];
    });
    const kind = type === 'object' ? 'map' : 'list';
    return { kind, at, slot, entries, add: (addition) => add(layout, node, addition) };
}
function jsonKeys(text) {
    const errors = [];
    const root = (0,libraries/* library */.Y)('jsonc-parser').parseTree(text, errors, { allowTrailingComma: true });
    if (!root || errors[0])
        throw new NotValid(errors[0]?.offset ?? 0);
    return toNode(layoutOf(text), root);
}

// EXTERNAL MODULE: ./escaping/escapes.js
var escapes = __webpack_require__(6962);
// EXTERNAL MODULE: ./formats/properties/index.js
var properties = __webpack_require__(9994);
;// CONCATENATED MODULE: ./formats/properties/keys.js




const CONTROLS = { n: '\n', r: '\r', t: '\t', f: '\f' };
const unescaped = (key) => key.replace(/\\(?:u([\dA-Fa-f]{4})|\r?\n[ \t]*|(.))/g, (_, code, char = '') => code ? String.fromCharCode(parseInt(code, 16)) : (CONTROLS[char] ?? char));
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
        const slot = { start, end, before: between === '' ? '=' : '' };
        entries.push([unescaped(text.slice(key.start, key.end)), leaf(slot)]);
    }
    return flatMap(entries, (name) => {
        const spelt = (0,properties/* inKey */.nt)((0,escapes/* backslashed */._n)(name, /[\\\x80-\uffff]|^[#!]/g));
        return linesAfter(text, text.length, [spelt + separator]);
    });
}

// EXTERNAL MODULE: ./formats/toml/read.js
var read = __webpack_require__(9135);
;// CONCATENATED MODULE: ./formats/toml/keys.js


const spellKey = (key) => (/^[\w-]+$/.test(key) ? key : JSON.stringify(key));
const spellKeys = (keys) => keys.map(spellKey).join('.');
function inline(addition) {
    if (typeof addition === 'string')
        return addition === PENDING ? '0' : JSON.stringify(addition);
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
    slot: () => 'table',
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
        if (!keys)
            return 'table-list';
        const all = [...path, ...keys];
        const lines = [`[${spellKeys(all.slice(0, -1))}]`, `${spellKeys(all.slice(-1))} = 0`];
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
        const slot = (given) => given.isNew && (given.isString || !(0,read/* isValue */.ml)(given.text))
            ? quoting({ start, end })
            : { start, end };
        if (value.type === 'TOMLValue') {
            const text = () => value.kind === 'string' ? value.value : this.text.slice(start, end);
            if (value.kind !== 'string')
                return { kind: 'scalar', at: start, text, slot };
            const inside = inQuotes({ start, end }, value.multiline ? 3 : 1);
            return { kind: 'scalar', at: start, text, slot: () => inside };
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
        const node = { kind: isList ? 'list' : 'map', at: start, entries: [], slot, add };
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
        throw new NotValid(program);
    return new Tables(text).read(program.body);
}

// EXTERNAL MODULE: ./formats/markup.js
var markup = __webpack_require__(5668);
// EXTERNAL MODULE: ./formats/xml/split.js
var split = __webpack_require__(236);
;// CONCATENATED MODULE: ./formats/xml/keys.js



const CHARACTERS = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const decoded = (text) => text.replace(markup/* ENTITY */.Ct, (entity) => {
    const name = entity.slice(1, -1);
    return name[0] === '#'
        ? String.fromCodePoint(Number(`0${name.slice(1)}`))
        : (CHARACTERS[name] ?? entity);
});
class Element {
    source;
    name;
    at;
    kind = 'map';
    entries = [];
    /** Its text, CDATA and comments. */
    content = [];
    /** The `>` or `/>` of its start tag. */
    tagEnd = { start: 0, end: 0 };
    closeAt;
    attributesEnd;
    groups = new Map();
    constructor(source, name, at) {
        this.source = source;
        this.name = name;
        this.at = at;
        this.attributesEnd = at + 1 + name.length;
    }
    addAttribute({ start, end }) {
        const { source } = this;
        const name = source.slice(this.attributesEnd, start).replace('=', '').trim();
        const slot = inQuotes({ start, end });
        const text = () => decoded(source.slice(slot.start, slot.end));
        this.entries.push([`@${name}`, { kind: 'scalar', at: start, text, slot: () => slot }]);
        this.attributesEnd = end;
    }
    addChild(child) {
        let group = this.groups.get(child.name);
        if (!group) {
            group = { kind: 'group', at: child.at, entries: [], slot: (value) => child.slot(value) };
            this.groups.set(child.name, group);
            this.entries.push([child.name, group]);
        }
        group.entries?.push([String(group.entries.length), child]);
    }
    text = () => this.content
        .filter(({ kind }) => kind !== 'comment')
        .map(({ kind, start, end }) => (kind === 'text' ? decoded : String)(this.source.slice(start, end)))
        .join('')
        .trim();
    slot = () => {
        const { source, tagEnd, closeAt, content } = this;
        if (this.groups.size > 0)
            return 'elements';
        if (closeAt === undefined)
            return { ...tagEnd, before: '>', after: `</${this.name}>` };
        const [only, other] = content;
        if (only && !other && only.kind === 'cdata')
            return only;
        const comments = content.filter(({ kind }) => kind === 'comment');
        const first = content.find(({ kind, start, end }) => kind !== 'comment' && source.slice(start, end).trim());
        const spell = (isBefore) => comments
            .filter(({ start }) => start < (first?.start ?? Infinity) === isBefore)
            .map(({ start, end }) => source.slice(start, end))
            .join('');
        return { start: tagEnd.end, end: closeAt, before: spell(true), after: spell(false) };
    };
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
        throw new NotValid(errorAt);
    const root = new Element(text, '', 0);
    const open = [root];
    let inTag;
    for (const span of (0,split/* splitXml */.A)(text)) {
        const { kind, start, end } = span;
        const parent = open.at(-1) ?? root;
        if (kind === 'open')
            parent.addChild((inTag = new Element(text, text.slice(start + 1, end), start)));
        else if (kind === 'attribute')
            inTag?.addAttribute(span);
        else if (kind === 'close')
            (open.pop() ?? root).closeAt = start;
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
// EXTERNAL MODULE: ./formats/yaml/types.js
var types = __webpack_require__(2621);
;// CONCATENATED MODULE: ./formats/yaml/nodes.js







const spell = (word) => /^[A-Za-z_][\w./-]*$/.test(word) && !(0,types/* isTyped */.xN)(word) ? word : JSON.stringify(word);
function inFlow(addition) {
    if (typeof addition === 'string')
        return addition === PENDING ? 'null' : spell(addition);
    if (!Array.isArray(addition))
        return `[${inFlow(addition.item)}]`;
    return `{${addition.map(({ key, value }) => `${spell(key)}: ${inFlow(value)}`).join(', ')}}`;
}
/** How far the file indents a mapping, and a list, under its key. */
function stepIn(text, addition) {
    const first = Array.isArray(addition) ? '[^\\s#-]' : '- ';
    return (new RegExp(`^( *)[^\\s#-].*:\\r?\\n\\1( ${first === '- ' ? '*' : '+'})${first}`, 'm').exec(text)?.[2] ?? '  ');
}
function inBlock(text, addition) {
    if (typeof addition === 'string')
        return [inFlow(addition)];
    if (!Array.isArray(addition)) {
        return inBlock(text, addition.item).map((line, index) => (index === 0 ? '- ' : '  ') + line);
    }
    return addition.flatMap(({ key, value }) => typeof value === 'string'
        ? `${spell(key)}: ${inFlow(value)}`
        : [`${spell(key)}:`, ...inBlock(text, value).map((line) => stepIn(text, value) + line)]);
}
const indented = (lines, column) => lines.map((line) => ' '.repeat(column) + line);
const PROPERTIES = /(?:[ \t]+[&!]\S*)*/y;
/** An unquoted value. The engine would drop an empty item, and refuse to quote a line of its own. */
function unquoted(text, slot, value, isString) {
    const isAlone = !slot.before && (0,spans/* atLineEdge */.$s)(text, slot.start, -1);
    const keepsType = (0,types/* keepsItsType */.rj)(value.text) || (/^[[{]/.test(value.text) && (0,json/* isJson */.F)(value.text));
    const string = isString || (value.isNew && !keepsType);
    const standsAlone = (0,harmless/* isInert */.ND)(value.text) || (!string && !value.isString && keepsType);
    if (!value.isRaw && (value.text === '' || (isAlone && !standsAlone)))
        return quoting(slot);
    return { ...slot, isString: string };
}
/** Keeps a block scalar where one can spell the value. */
function blockSlot(text, { start, end }, value) {
    const headerEnd = (0,positions/* lineEnd */.kd)(text, start);
    const [header = ''] = /^[|>][-+\d]*/.exec(text.slice(start, headerEnd)) ?? [];
    const tail = text.slice(start + header.length, headerEnd);
    const body = text.slice(headerEnd, end);
    const last = headerEnd + body.trimEnd().length;
    const range = { start, end: (0,positions/* lineEnd */.kd)(text, last) };
    const margin = /\n( +)\S/.exec(body)?.[1];
    const content = value.text.replace(/\n$/, '');
    const chomp = content !== value.text;
    const fits = /^\S(?:[^]*\S)?$/.test(content) &&
        !quoted/* NEEDS_ESCAPE */.qq.test(content) &&
        (!chomp || range.end < text.length);
    if (!fits || margin === undefined || /\d/.test(header))
        return quoting({ ...range, after: tail });
    const before = `${header.charAt(0)}${chomp ? '' : '-'}${tail}${(0,positions/* lineBreakOf */.n_)(text)}${margin}`;
    return { ...range, before, chomp, isString: true };
}
function scalarNode(seat, range, style, content, tag) {
    const { text, lead, column } = seat;
    const source = text.slice(range.start, range.end);
    const isEmpty = style === 'plain' && source === '';
    const at = isEmpty && lead !== undefined ? (0,spans/* skip */.iv)(text, PROPERTIES, lead) : range.start;
    const end = isEmpty ? at : range.end;
    const slot = (value) => {
        if (style === 'block')
            return blockSlot(text, range, value);
        if (style !== 'plain')
            return inQuotes(range);
        if (isEmpty && lead === undefined)
            return 'no-colon';
        const isString = tag
            ? tag.endsWith(':str')
            : !isEmpty && !((0,types/* isTyped */.xN)(source) && /[\w~]/.test(source) && !/^[yn]$/i.test(source));
        return unquoted(text, { start: at, end, before: isEmpty ? ' ' : '' }, value, isString);
    };
    const node = { kind: 'scalar', at, end, text: content, slot };
    if (style !== 'plain' || lead === undefined || !/^(?:null|~|)$/.test(source))
        return node;
    // A key with no value takes what is added below it.
    node.add = (addition) => {
        const start = (0,spans/* skip */.iv)(text, PROPERTIES, lead);
        if (column === undefined)
            return { start, end, text: ` ${inFlow(addition)}` };
        const step = stepIn(text, addition).length || (text[lead - 1] === '-' ? 2 : 0);
        const lines = linesAfter(text, end, indented(inBlock(text, addition), column + step));
        return { start, end: lines.end, text: text.slice(end, lines.start) + lines.text };
    };
    return node;
}
function collectionNode(seat, kind, entries, { start, end }, isFlow) {
    const { text, lead } = seat;
    const lastEnd = entries.at(-1)?.[1].end;
    const slot = (value) => {
        if (isFlow)
            return unquoted(text, { start, end }, value, false);
        if (lead === undefined)
            return 'document';
        const between = text.slice(lead, start);
        const before = `${/\s&\S+/.exec(between.replace(/#.*/g, ''))?.[0].replace(/^\s/, ' ') ?? ''} `;
        const after = /^[^\n#]*?([ \t]+#.*)/.exec(between)?.[1] ?? '';
        const stop = text[end - 1] === '\n' ? start + text.slice(start, end).trimEnd().length : (0,positions/* lineEnd */.kd)(text, end);
        return unquoted(text, { start: lead, end: stop, before, after }, value, false);
    };
    const add = (addition) => {
        if (!isFlow) {
            const column = start - (0,positions/* lineStart */.PT)(text, start);
            return linesAfter(text, end, indented(inBlock(text, addition), column));
        }
        const at = lastEnd ?? start + 1;
        return { start: at, end: at, text: (lastEnd ? ', ' : '') + inFlow(addition).slice(1, -1) };
    };
    return { kind, at: start, end, entries, slot, add };
}

// EXTERNAL MODULE: ./formats/yaml/simple.js
var simple = __webpack_require__(3484);
;// CONCATENATED MODULE: ./formats/yaml/keys.js







function simpleParts(text) {
    const parts = [];
    const isSimple = (0,simple/* readSimpleLines */.Is)(text, ({ at, indent, column, key, start, end }) => {
        for (let dash = indent; dash < column; dash += 2) {
            parts.push({ kind: 'list', column: dash, start: at + dash, end: at + dash + 1 });
        }
        if (key !== undefined) {
            parts.push({
                kind: 'map',
                column,
                start: at + column,
                end: at + column + key.indexOf(':') + 1,
            });
        }
        if (end > start)
            parts.push({ kind: 'scalar', column: Infinity, start, end });
        return true;
    });
    return isSimple ? parts : undefined;
}
function simpleScalar(seat, range) {
    const { text } = seat;
    const first = text[range.start];
    if (first === '[' || first === '{') {
        return collectionNode(seat, first === '[' ? 'list' : 'map', [], range, true);
    }
    const style = (0,simple/* styleAt */.R1)(text, range.start);
    const { start, end } = style === 'plain' ? range : inQuotes(range);
    return scalarNode(seat, range, style, () => text.slice(start, end));
}
/** The tree of a document of simple lines, which is several times faster than the parser's. */
function simpleTree(text) {
    const parts = simpleParts(text) ?? [];
    let next = 0;
    const read = (owner) => {
        const seat = { text, lead: owner?.end, column: owner?.column };
        const first = parts[next];
        if (first?.kind === 'scalar')
            return simpleScalar(seat, parts[next++] ?? first);
        // A list may stand at the column of its own key.
        const least = owner ? owner.column + Number(owner.kind !== 'map' || first?.kind !== 'list') : 0;
        if (!first || first.column < least) {
            return scalarNode(seat, { start: seat.lead ?? 0, end: seat.lead ?? 0 }, 'plain', () => '');
        }
        const entries = [];
        for (let part; (part = parts[next]) && part.kind === first.kind && part.column === first.column;) {
            next++;
            const key = part.kind === 'map' ? text.slice(part.start, part.end - 1) : String(entries.length);
            entries.push([key, read(part)]);
        }
        const range = { start: first.start, end: entries.at(-1)?.[1].end ?? first.end };
        return collectionNode(seat, first.kind, entries, range, false);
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
function keys_toNode(node, seat, fallback) {
    const { isAlias, isMap, isScalar } = (0,libraries/* library */.Y)('yaml');
    const { text } = seat;
    if (!node)
        return scalarNode(seat, { start: fallback, end: fallback }, 'plain', () => '');
    const [start, end] = node.range;
    if (isAlias(node))
        return { kind: 'alias', at: start, end, slot: () => 'alias' };
    if (isScalar(node)) {
        const style = STYLES[node.type ?? ''] ?? 'block';
        return scalarNode(seat, { start, end }, style, () => node.source, node.tag);
    }
    const isFlow = node.flow === true;
    const column = isFlow ? undefined : start - (0,positions/* lineStart */.PT)(text, start);
    let from = start;
    const seatBehind = (indicator) => {
        const at = (0,spans/* skip */.iv)(text, TO_INDICATOR, from);
        return { text, lead: text[at] === indicator ? at + 1 : undefined, column };
    };
    const entries = isMap(node)
        ? node.items.map(({ key, value }) => {
            from = key?.range[1] ?? from;
            return [isScalar(key) ? key.source : '', keys_toNode(value, seatBehind(':'), from)];
        })
        : node.items.map((item, index) => {
            const child = keys_toNode(item, seatBehind('-'), from);
            from = child.end;
            return [String(index), child];
        });
    const range = { start, end: isFlow ? end : (entries.at(-1)?.[1].end ?? end) };
    return collectionNode(seat, isMap(node) ? 'map' : 'list', entries, range, isFlow);
}
function yamlKeys(text, isWholeFile) {
    const simple = simpleTree(text);
    if (simple)
        return simple;
    (0,lexer/* checkYamlSize */.zt)(text.length);
    const options = {
        schema: 'failsafe',
        uniqueKeys: false,
        prettyErrors: false,
        logLevel: 'error',
    };
    const { contents, errors } = (0,libraries/* library */.Y)('yaml').parseDocument(text, options);
    if (errors[0])
        throw new NotValid(errors[0].pos[0]);
    const seat = { text, lead: undefined, column: undefined };
    if (contents && contents.range[1] > contents.range[0])
        return keys_toNode(contents, seat, 0);
    return isWholeFile
        ? collectionNode(seat, 'map', [], { start: 0, end: text.length }, false)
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

;// CONCATENATED MODULE: ./set/tree.js


/** One document, which grows by the paths that `+` adds. */
class KeyedDocument {
    text;
    parse;
    report;
    root;
    constructor(text, parse, report) {
        this.text = text;
        this.parse = parse;
        this.report = report;
        this.root = parse(text);
    }
    /** Where each value goes, in the order of the text. Of two lines for one value, the later wins. */
    writes(changes) {
        const added = new Set(changes.filter((change) => change.line.adds && this.attempt(change, () => this.add(change))));
        const byNode = new Map();
        for (const change of changes) {
            this.attempt(change, () => {
                for (const node of this.root ? change.finder.find(this.root) : []) {
                    byNode.set(node, { change, node, slot: slotFor(node, change, added.has(change)) });
                    change.isFound = true;
                }
            });
        }
        let last;
        return [...byNode.values()]
            .sort((first, second) => first.slot.start - second.slot.start)
            .filter((write) => {
            if (!last || write.slot.start >= last.slot.end)
                return (last = write);
            return this.refuse(write.change, new CannotSet('replaced', write.node.at, last.change.line.number));
        });
    }
    refuse(change, error) {
        change.isFound = true;
        this.report(change.line, error);
    }
    add({ finder }) {
        const edits = this.root ? finder.additions(this.root) : [];
        if (edits.length === 0)
            return false;
        // Of two additions at one place, the one that was found later comes first.
        const inOrder = [...edits].reverse().sort((first, second) => first.start - second.start);
        let text = '';
        let copied = 0;
        for (const edit of inOrder) {
            text += this.text.slice(copied, edit.start) + edit.text;
            copied = edit.end;
        }
        text += this.text.slice(copied);
        try {
            [this.root, this.text] = [this.parse(text), text];
        }
        catch (error) {
            if (!(error instanceof NotValid))
                throw error;
            throw new CannotSet('invalid', edits[0]?.start ?? 0);
        }
        return true;
    }
    attempt(change, work) {
        try {
            return work();
        }
        catch (error) {
            if (!(error instanceof CannotSet))
                throw error;
            this.refuse(change, error);
            return undefined;
        }
    }
}
function slotFor(node, { pieces }, isNew) {
    const slot = node.slot({
        text: pieces.map(({ text }) => text).join(''),
        isString: pieces.some(({ mode }) => mode === 'string'),
        isRaw: pieces.some(({ mode }) => mode === 'raw'),
        isNew,
    });
    if (typeof slot === 'string')
        throw new CannotSet(slot, node.at);
    return slot;
}

;// CONCATENATED MODULE: ./set/setter.js


















/** The most documents that are kept, to name the closest path where one is not found. */
const MOST_SAMPLES = 200;
const BRACES = (0,syntax/* parseSyntax */.Z)(['braces']);
/** `set` is a template whose holes are found by path: once an old value is a hole, the engine writes it. */
class Setter {
    set;
    /** What the lines' own templates hold. */
    findings = new template_findings/* Findings */.F();
    changes;
    samples = [];
    constructor(set, setup) {
        this.set = set;
        const texts = set.lines.map(({ text }) => text);
        const comments = () => (offset) => !(0,positions/* rangeAt */.B3)(texts, offset);
        const hints = { ...file_hints/* NO_HINTS */.f, file: 'set', comments, inline: true, hasFixedSyntax: true };
        const rules = { ...setup.rules, syntax: BRACES };
        const evaluator = new template_evaluator/* Evaluator */.o(new render_state/* RenderState */.M(set.text, { ...setup, rules }, this.findings, hints));
        this.changes = set.lines.map((line) => {
            const pieces = [];
            const own = (text) => (0,template_sink/* literalValue */.XP)(text, (0,lines/* lineArgs */.C)(line).path ?? `The path of line ${line.number}`, 0);
            const sink = {
                text: (text) => void (text && pieces.push(own(text))),
                // All of the text is escaped, also what has been through `json`.
                value: (value) => pieces.push(value.escapedFor === 'json' ? { ...value, escapedFor: undefined } : value),
            };
            try {
                evaluator.fill(line.text, sink);
            }
            catch (error) {
                this.findings.stop(evaluator.at, (0,render/* limitDiagnostic */.VJ)(error));
            }
            return {
                line,
                finder: new PathFinder(line),
                pieces: pieces.length > 0 ? pieces : [own('')],
                isFound: false,
            };
        });
        evaluator.finish();
        // What counts is each value that is set.
        this.findings.replacements = 0;
    }
    /** Whether files of this format have keys. */
    canRead({ format }) {
        return readerOf(format) !== undefined;
    }
    /** Sets the paths that one file has. `names` are the variables that went into it. */
    apply(source, origin, maySkip = false) {
        if (maySkip && !this.canRead(origin.target))
            return { text: source, findings: new template_findings/* Findings */.F(), names: [] };
        const names = new Set();
        const rendered = (0,render/* withLineFeeds */.gX)(source, origin.target, (text) => this.applyTo(text, origin, names));
        return { ...rendered, names: [...names] };
    }
    /** After the last file: an error for each path that none had. */
    missingPaths() {
        const findings = new template_findings/* Findings */.F();
        for (const { line } of this.changes.filter(({ isFound }) => !isFound)) {
            const closest = closestPath(line, this.samples);
            findings.report('path-not-found', line.at, { ...(0,lines/* lineArgs */.C)(line), closest, canAdd: !line.adds }, { key: String(line.number) });
        }
        return findings;
    }
    applyTo(source, origin, names) {
        const { target, cannotEncode } = origin;
        const { format } = target;
        const findings = new template_findings/* Findings */.F();
        // A file that has the path is surely of its format, even if `auto` only infers that.
        const exact = { ...target, policy: policy/* POLICIES */.P.data, origin: 'set' };
        const settings = (0,render/* draftSettings */.lS)(source, { ...origin, target: exact }, findings);
        let text = '';
        for (const { start, end } of (0,render/* rangesOf */.wA)(source, format)) {
            try {
                const builder = new draft_builder/* DraftBuilder */.h({ format, cannotEncode, settings }, findings, limits/* LIMITS */.b1.resultBytes - text.length);
                const document = {
                    text: source.slice(start, end),
                    isWholeFile: end - start === source.length,
                    start,
                    resultStart: text.length,
                };
                text += this.applyToDocument(document, target, builder, findings, names);
            }
            catch (error) {
                if (error instanceof NotValid) {
                    const name = (format?.family ?? format)?.name ?? '';
                    findings.stop(start + error.offset, (0,diagnostic/* diagnostic */.YK)('invalid-document', { format: name }));
                }
                else
                    findings.stop(start, error instanceof diagnostic/* InputError */.dz ? error.diagnostic : (0,render/* limitDiagnostic */.VJ)(error));
                // Its paths may well be in this file.
                for (const change of this.changes)
                    change.isFound = true;
                break;
            }
        }
        return { text, findings };
    }
    applyToDocument(document, { format }, builder, findings, names) {
        const read = readerOf(format);
        if (!format || !read) {
            throw (0,diagnostic/* inputError */.Xu)('no-keys', { format: format?.name === 'none' ? undefined : format?.name });
        }
        const parse = (text) => read(text, document.isWholeFile);
        const tree = new KeyedDocument(document.text, parse, (line, { reason, at, otherLine }) => {
            const args = { ...(0,lines/* lineArgs */.C)(line), reason, otherLine };
            findings.report('cannot-set', document.start + at, args, { key: String(line.number) });
        });
        if (tree.root && this.samples.length < MOST_SAMPLES)
            this.samples.push(tree.root);
        const writes = tree.writes(this.changes);
        let copied = 0;
        for (const { change, node, slot } of writes) {
            builder.text(tree.text.slice(copied, slot.start) + (slot.before ?? ''));
            const at = document.start + Math.min(node.at, document.text.length);
            change.pieces.forEach((piece, index, { length }) => {
                const text = slot.chomp && index === length - 1 ? piece.text.replace(/\n$/, '') : piece.text;
                builder.value({
                    ...piece,
                    text,
                    at,
                    mode: slot.isString && piece.mode === 'plain' ? 'string' : piece.mode,
                });
                if (piece.reference)
                    names.add(piece.name);
            });
            builder.text(slot.after ?? '');
            copied = slot.end;
        }
        builder.text(tree.text.slice(copied));
        findings.replacements += writes.length;
        const result = (0,render/* finish */.O9)(builder.finish(), format, document.resultStart);
        const lost = writes.find(({ node }) => node.entries?.length);
        if (lost &&
            findings.diagnostics.size === 0 &&
            format.firstError?.(result) !== undefined &&
            format.firstError(tree.text) === undefined) {
            tree.refuse(lost.change, new CannotSet('needed', lost.node.at));
        }
        return result;
    }
}


/***/ })

};
;
