#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 818:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 397:
/***/ ((__webpack_module__, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _main_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(670);

process.exitCode = await (0,_main_js__WEBPACK_IMPORTED_MODULE_0__/* .main */ .i)(process.argv.slice(2));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 670:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  i: () => (/* binding */ main)
});

// NAMESPACE OBJECT: ./formats/list.js
var list_namespaceObject = {};
__nccwpck_require__.r(list_namespaceObject);
__nccwpck_require__.d(list_namespaceObject, {
  env: () => (env),
  ini: () => (ini),
  json: () => (json),
  properties: () => (properties),
  toml: () => (toml),
  xml: () => (xml),
  yaml: () => (yaml)
});

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: external "node:tty"
const external_node_tty_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tty");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: ./base/problem.js
/** `file:line:column: message`, with the parts of the place that are known. */
function describeProblem({ file, line, column, message }) {
    const place = [file, line, column].filter((part) => part !== undefined).join(':');
    return place === '' ? message : `${place}: ${message}`;
}
function isError(problem) {
    return problem.level === 'error';
}
/** Bad input that ends one step, such as reading a file. The run reports it and goes on. */
class InputError extends Error {
    line;
    constructor(message, line) {
        super(message);
        this.line = line;
    }
}

;// CONCATENATED MODULE: ./files/faults.js


const CAUSES = {
    EACCES: 'permission is denied',
    EBUSY: 'it is locked, or is a mount point',
    EDQUOT: 'the disk quota is used up',
    EEXIST: 'a file stands where a folder is needed',
    EFBIG: 'the file is larger than the system allows',
    EIO: 'the disk reported an error',
    EISDIR: 'it is a folder',
    ELOOP: 'its symbolic links form a loop',
    EMFILE: 'too many files are open',
    ENAMETOOLONG: 'its name is too long',
    ENOENT: 'it does not exist',
    ENOSPC: 'no space is left on the disk',
    ENOTDIR: 'a file stands where a folder is needed',
    EPERM: 'it is locked, or the operation is not permitted',
    EROFS: 'the file system is read-only',
    EXDEV: 'it is a mount point',
};
function codeOf(error) {
    const code = error?.code;
    return typeof code === 'string' ? code : undefined;
}
/** Words a failure of the file system. Anything else is thrown on. */
function asInputError(error, doing) {
    if (error instanceof InputError)
        return error;
    const code = codeOf(error);
    if (code === undefined)
        throw error;
    return new InputError(`Cannot ${doing}: ${CAUSES[code] ?? 'the system refused'} (${code}).`);
}
/** What a path leads to, or undefined where that cannot be seen. */
function statIfThere(path) {
    try {
        return (0,external_node_fs_namespaceObject.statSync)(path, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./files/read.js



const CHUNK = 64 * 1024;
/** Reads a file or a stream of at most `limit` bytes. */
function readAll(limit, stats, read) {
    const size = stats?.isFile() ? stats.size : 0;
    // One byte more than the size shows, without another read, that the file ends there.
    let buffer = external_node_buffer_namespaceObject.Buffer.allocUnsafe(size > limit || size === 0 ? CHUNK : size + 1);
    let length = 0;
    for (;;) {
        const count = read(buffer, length, buffer.length - length);
        length += count;
        const tooLarge = size > limit || length > limit;
        if (count === 0 || tooLarge || length === size) {
            return { bytes: buffer.subarray(0, length), tooLarge, stats };
        }
        if (length === buffer.length)
            buffer = external_node_buffer_namespaceObject.Buffer.concat([buffer], Math.min(2 * length, limit + 1));
    }
}
function readContents(path, limit) {
    try {
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(path, 'r');
        try {
            return readAll(limit, (0,external_node_fs_namespaceObject.fstatSync)(descriptor), (...args) => (0,external_node_fs_namespaceObject.readSync)(descriptor, ...args, null));
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
    }
    catch (error) {
        throw asInputError(error, 'read the file');
    }
}

;// CONCATENATED MODULE: ./pipeline/fault.js

/** Words an unexpected exception. Its own message might quote a value, so that is left out. */
function describeFault(error) {
    const kind = codeOf(error) ?? (error instanceof Error ? error.name : 'unknown');
    return `envfill met an unexpected fault (${kind}). Please report it, with the template if you can.`;
}

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ./files/paths.js

// Inside a run, paths are absolute and use `/`, which Windows accepts too.
/** Path arithmetic against one working directory. Tests pass `path.win32`. */
class Paths {
    platform;
    root;
    constructor(workingDirectory, platform = external_node_path_namespaceObject) {
        this.platform = platform;
        this.root = this.slashed(platform.resolve(workingDirectory));
    }
    /** On Windows a backslash separates folders. Elsewhere it is part of a name. */
    slashed(text) {
        if (this.platform.sep === '/')
            return text;
        return text.replaceAll('\\', '/').replace(/^[a-z]:/, (drive) => drive.toUpperCase());
    }
    resolve(given, from = this.root) {
        return this.slashed(this.platform.resolve(from, given));
    }
    /** The form that reports show: relative where it can be, and with `/`. */
    relative(absolute) {
        return below(this.root, absolute) || this.slashed(this.platform.relative(this.root, absolute));
    }
    /** Equal for two spellings of one path. */
    key(absolute) {
        return this.platform.sep === '/' ? absolute : absolute.toLowerCase();
    }
    contains(folder, absolute) {
        return below(this.key(folder), this.key(absolute)) !== undefined;
    }
    parent(absolute) {
        return this.platform.dirname(absolute);
    }
}
function join(folder, name) {
    return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}
function baseName(slashed) {
    return slashed.slice(slashed.lastIndexOf('/') + 1);
}
/** The part of a path below a folder: '' for the folder itself, undefined for one outside it. */
function below(folder, absolute) {
    if (absolute === folder)
        return '';
    const prefix = join(folder, '');
    return absolute.startsWith(prefix) ? absolute.slice(prefix.length) : undefined;
}

;// CONCATENATED MODULE: ./files/links.js



const MOST_LINKS = 40;
function linkTarget(path) {
    try {
        const isLink = (0,external_node_fs_namespaceObject.lstatSync)(path, { throwIfNoEntry: false })?.isSymbolicLink();
        return isLink ? (0,external_node_fs_namespaceObject.readlinkSync)(path) : undefined;
    }
    catch {
        // Whatever is wrong with the path shows again, with its cause, when the path is used.
        return undefined;
    }
}
/** Follows symbolic links, also dangling ones, and keeps those in the working directory in it. */
class Links {
    paths;
    folders = new Map();
    realRoot;
    constructor(paths) {
        this.paths = paths;
        this.realRoot = this.follow(paths.root);
    }
    /** The path without links. `isPlain` saves a look where the last name is known to be no link. */
    follow(path, isPlain = false, hops = 0) {
        const { paths, realRoot } = this;
        const parent = paths.parent(path);
        if (parent === path)
            return path;
        let folder = this.folders.get(parent);
        if (folder === undefined)
            this.folders.set(parent, (folder = this.follow(parent, false, hops)));
        const here = join(folder, baseName(path));
        const target = isPlain ? undefined : linkTarget(here);
        if (target === undefined)
            return here;
        if (hops === MOST_LINKS)
            throw new InputError('Its symbolic links form a loop.');
        const real = this.follow(paths.resolve(target, folder), false, hops + 1);
        if (realRoot !== undefined &&
            paths.contains(realRoot, here) &&
            !paths.contains(realRoot, real)) {
            throw new InputError(`The symbolic link ${paths.relative(path)} leads outside the working directory. Name the real path, or exclude the link.`);
        }
        return real;
    }
}

;// CONCATENATED MODULE: ./base/text.js
/** Keeps quoted text short enough for a message or a table cell. */
function shorten(text, length) {
    return text.length <= length ? text : `${text.slice(0, length - 1).toWellFormed()}…`;
}
// Unicode's tables take milliseconds to load, which a run on one file would notice. So numbers are
// not formatted by `toLocaleString`, and expressions with `\p` are built at their first use.
function withCommas(number) {
    return String(number).replace(/\B(?=(?:\d{3})+$)/g, ',');
}
function unicodeTest(source) {
    let expression;
    return (text) => (expression ??= new RegExp(source, 'u')).test(text);
}

;// CONCATENATED MODULE: ./base/limits.js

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
const mib = (bytes) => `${bytes / MIB} MiB`;
const MESSAGES = {
    templateBytes: (limit) => `The template is larger than the limit of ${mib(limit)}. Split it, or stream it through the envsubst command.`,
    resultBytes: (limit) => `The result would be larger than the limit of ${mib(limit)}.`,
    yamlDocument: (limit) => `This YAML document needs a parser and is larger than the limit of ${mib(limit)}. Split it with ---, or set escape: none.`,
    valuesFile: (limit) => `The variables are larger than the limit of ${mib(limit)}.`,
    depth: (limit) => `Nesting or recursion goes deeper than the limit of ${limit} levels.`,
    files: (limit) => `The input matches more than the limit of ${withCommas(limit)} files.`,
    globAlternatives: (limit) => `The braces of this glob give more than the limit of ${withCommas(limit)} alternatives.`,
    names: (limit) => `There are more than the limit of ${withCommas(limit)} different names.`,
    valuesToEscape: (limit) => `This document has more than the limit of ${withCommas(limit)} values to escape. Split it, or set escape: none.`,
    escapedValue: (limit) => `A value to escape is larger than the limit of ${mib(limit)}. List its name in raw, or set escape: none.`,
    operatorSteps: (limit) => `Operators, filters and assignments in this template go through more than the limit of ${mib(limit)} of text.`,
};
function limitMessage(limit) {
    return MESSAGES[limit](LIMITS[limit]);
}
/** Ends the work on one template. Whoever started that work turns it into a problem. */
class LimitExceeded extends Error {
    constructor(limit) {
        super(limitMessage(limit));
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

;// CONCATENATED MODULE: ./base/pattern.js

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
function characters(text, budget) {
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
        const chars = characters(source, budget);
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
        const chars = characters(text, this.budget);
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

;// CONCATENATED MODULE: ./files/glob.js




// File names are matched by the engine's shell patterns. Unlike the regular expressions that glob
// libraries build, they take no longer for having many stars.
const UNCOUNTED = new Budget(Infinity);
const MAGIC = /[*?[{]/;
const ALTERNATIVES = /(?<!\\)\{([^{},]*,[^{}]*)\}/;
function expandBraces(glob) {
    const done = new Set();
    const pending = [glob];
    for (let steps = 0, next; (next = pending.pop()) !== undefined; steps++) {
        if (steps > 2 * LIMITS.globAlternatives)
            throw new InputError(limitMessage('globAlternatives'));
        const match = ALTERNATIVES.exec(next);
        if (!match)
            done.add(next);
        else {
            const [head, tail] = [next.slice(0, match.index), next.slice(match.index + match[0].length)];
            for (const choice of match[1]?.split(',') ?? [])
                pending.push(head + choice + tail);
        }
    }
    return [...done];
}
function chain(glob) {
    const sources = glob.split('/').filter((source) => source !== '' && source !== '.');
    if (sources.at(-1) === '**')
        sources.push('*');
    else if (glob.endsWith('/'))
        sources.push('**', '*');
    return sources.reduceRight((next, source) => {
        const pattern = source === '**' ? undefined : new Pattern(source.normalize(), UNCOUNTED);
        return { source, pattern, next };
    }, undefined);
}
/** `**` may match no folder at all. */
function withSkips(segments) {
    const all = new Set();
    for (let segment of segments) {
        for (; segment && !all.has(segment); segment = segment.pattern ? undefined : segment.next) {
            all.add(segment);
        }
    }
    return [...all];
}
function enters({ source }, folder) {
    if (folder.startsWith('.'))
        return source.startsWith('.');
    return folder !== 'node_modules' || source.startsWith('node_modules');
}
function starText(source, name) {
    const star = source.lastIndexOf('*');
    const chars = characters(name, UNCOUNTED);
    const end = new Pattern(source.slice(star + 1), UNCOUNTED).startOfSuffix(chars, false);
    const rest = chars.slice(0, end === -1 ? undefined : end);
    return slice(rest, Math.max(0, new Pattern(source.slice(0, star), UNCOUNTED).endFrom(rest, 0, true)));
}
class Glob {
    base;
    isExclusion;
    start;
    /** `base` is the fixed part, as an absolute folder. An exclusion also looks into dot folders. */
    constructor(base, rest, isExclusion = false) {
        this.base = base;
        this.isExclusion = isExclusion;
        this.start = withSkips(expandBraces(rest).map(chain));
    }
    /** Splits a glob at its first wildcard. Leading folders that exist count as fixed. */
    static parse(glob, paths, exists, isExclusion) {
        const parts = paths.slashed(glob).split('/');
        const fixed = (count) => paths.resolve(count === 0 ? '.' : `${parts.slice(0, count).join('/')}/`);
        let count = 0;
        while (count < parts.length - 1 &&
            (!MAGIC.test(parts[count] ?? '') || exists(fixed(count + 1)))) {
            count++;
        }
        return new Glob(fixed(count), parts.slice(count).join('/') || '**', isExclusion);
    }
    enter(progress, folder) {
        const name = folder.normalize();
        return withSkips(progress
            .filter((segment) => this.isExclusion || enters(segment, name))
            .map((segment) => !segment.pattern ? segment : segment.pattern.matches(name) ? segment.next : undefined));
    }
    accepts(progress, file) {
        const name = file.normalize();
        return progress.some(({ pattern, next }) => !next && pattern?.matches(name));
    }
    /** Judges a path without looking at the disk. An exclusion covers all under a folder it matches. */
    matches(path) {
        const names = below(this.base, path)?.split('/') ?? [];
        let progress = this.start;
        for (const [index, name] of names.entries()) {
            const counts = this.isExclusion || index === names.length - 1;
            if (counts && this.accepts(progress, name))
                return true;
            progress = this.enter(progress, name);
        }
        return false;
    }
    /** What the last `*` matched in a path below the base; the file's name where there is no `*`. */
    lastStar(relative) {
        const names = relative.split('/');
        const visited = names.map(() => new Set());
        const search = (segment, index, star) => {
            const name = names[index];
            if (!segment || name === undefined)
                return !segment && name === undefined ? star : undefined;
            if (visited[index]?.has(segment))
                return undefined;
            visited[index]?.add(segment);
            const { pattern, source, next } = segment;
            if (!pattern)
                return search(segment, index + 1, star) ?? search(next, index, star);
            if (!pattern.matches(name.normalize()))
                return undefined;
            return search(next, index + 1, source.includes('*') ? starText(source, name) : star);
        };
        const file = names.at(-1) ?? '';
        for (const segment of this.start) {
            const star = search(segment, 0, file);
            if (star !== undefined)
                return star;
        }
        return file;
    }
}

;// CONCATENATED MODULE: ./files/selection.js



/** The `input` option: which paths are templates. */
class Selection {
    paths;
    stat;
    lines = [];
    problems = [];
    exclusions = [];
    constructor(input, paths, stat = statIfThere) {
        this.paths = paths;
        this.stat = stat;
        for (const entry of input) {
            for (const line of this.exists(entry) ? [entry] : entry.split(/\r?\n/)) {
                try {
                    this.add(this.exists(line) ? line : line.trim());
                }
                catch (error) {
                    if (!(error instanceof InputError))
                        throw error;
                    this.problems.push({ level: 'error', message: `input "${line}": ${error.message}` });
                }
            }
        }
    }
    excludes(path) {
        return this.exclusions.some((exclusion) => typeof exclusion === 'string'
            ? this.paths.contains(exclusion, path)
            : exclusion.matches(path));
    }
    /** Whether a path would be a template, if there were a file at it. */
    includes(path) {
        const matched = this.lines.some(({ target }) => typeof target === 'string' ? target === path : target.matches(path));
        return matched && !this.excludes(path);
    }
    add(line) {
        const literal = this.exists(line);
        if (line === '' || (!literal && line.startsWith('#')))
            return;
        if (!literal && line.startsWith('!')) {
            const text = line.slice(1).trim();
            this.exclusions.push(this.exists(text) ? this.paths.resolve(text) : this.glob(text, true));
            return;
        }
        const arrow = literal ? -1 : line.lastIndexOf('=>');
        const text = arrow === -1 ? line : line.slice(0, arrow).trim();
        const output = arrow === -1 ? undefined : line.slice(arrow + 2).trim();
        if (text === '' || output === '')
            throw new InputError('=> needs a glob before it and an output after it.');
        const path = this.paths.resolve(text);
        const stats = this.stat(path);
        const target = !stats
            ? this.glob(text, false)
            : stats.isDirectory()
                ? new Glob(path, '**')
                : path;
        this.lines.push({ text, target, output });
    }
    glob(text, isExclusion) {
        return Glob.parse(text, this.paths, (path) => this.stat(path) !== undefined, isExclusion);
    }
    exists(text) {
        return text.trim() !== '' && this.stat(this.paths.resolve(text)) !== undefined;
    }
}

;// CONCATENATED MODULE: ./template/findings.js

const MAX_LOCATIONS = 100;
/** What the evaluation of one template finds, besides its result. */
class Findings {
    onReference;
    uses = new Map();
    problems = new Map();
    /** Texts made from secrets by an operator, a filter or escaping. */
    secretForms = new Set();
    replacements = 0;
    /** `onReference` hears of every reference, while `uses` keeps only the first ones. */
    constructor(onReference) {
        this.onReference = onReference;
    }
    use(binding, at, required, foreign) {
        this.onReference?.(binding.name, at, required && !foreign);
        let use = this.uses.get(binding.name);
        if (use === undefined) {
            if (this.uses.size === LIMITS.names)
                this.giveUp();
            use = { binding, offsets: [], required, missing: false, foreign };
            this.uses.set(binding.name, use);
        }
        if (use.offsets.length < MAX_LOCATIONS && use.offsets.at(-1) !== at)
            use.offsets.push(at);
        use.required ||= required;
        use.foreign &&= foreign;
        return use;
    }
    /** The names that are referenced, without other programs' bare names. */
    names() {
        const names = [];
        for (const [name, { foreign }] of this.uses)
            if (!foreign)
                names.push(name);
        return names;
    }
    add(finding) {
        if (this.problems.has(finding.key) || this.problems.size > LIMITS.names)
            return;
        this.problems.set(finding.key, finding);
    }
    /** A report on so many names would help nobody, and take longer than the rest of the run. */
    giveUp() {
        this.uses.clear();
        this.problems.clear();
        throw new LimitExceeded('names');
    }
}

;// CONCATENATED MODULE: ./base/positions.js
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

;// CONCATENATED MODULE: ./template/scope.js
/** GitHub gives a misspelt or withheld secret as an empty string, so that counts as no value. */
function usableValue({ value, secret }) {
    return secret && value === '' ? undefined : value;
}

;// CONCATENATED MODULE: ./report/tally.js




const MOST_PROBLEMS = 20_000;
function statusOf({ binding, missing, foreign }) {
    if (foreign)
        return 'ignored';
    if (binding.access !== 'allowed')
        return binding.access;
    if (missing)
        return 'missing';
    if (usableValue(binding))
        return 'set';
    return binding.value === undefined ? 'optional' : 'empty';
}
function positionsOf(text, offsets) {
    if (offsets.length === 0)
        return new Map();
    const locator = new Locator(text);
    return new Map(offsets.sort((a, b) => a - b).map((offset) => [offset, locator.locate(offset)]));
}
/** Adds up what each template of a run finds. */
class Tally {
    mode;
    files = [];
    failed = false;
    leftChanges = false;
    replacements = 0;
    totals = new Map();
    namesByFile = new Map();
    problems = [];
    saidOnce = new Set();
    leftOut = 0;
    constructor(mode) {
        this.mode = mode;
    }
    addProblem(problem) {
        if (this.admit(problem.level))
            this.problems.push(problem);
    }
    /** A dry run only warns of a problem in a template or a variable. */
    addTemplateProblem(problem) {
        this.addProblem(this.mode === 'dry-run' ? { ...problem, level: 'warning' } : problem);
    }
    /** `file` is undefined for a template that is only a string. */
    addFindings(file, text, findings) {
        const problems = [...findings.problems.values()].filter((finding) => this.isNews(finding));
        const offsets = problems.map(({ at }) => at);
        const toLocate = [];
        for (const use of findings.uses.values()) {
            const total = this.totalFor(use);
            if (!total)
                break;
            const room = MAX_LOCATIONS - total.locations.length;
            if (room === 0)
                continue;
            const wanted = use.offsets.slice(0, room);
            toLocate.push([total.locations, wanted]);
            offsets.push(...wanted);
        }
        const positions = positionsOf(text, offsets);
        for (const [locations, wanted] of toLocate) {
            for (const at of wanted)
                locations.push({ file: file ?? '', line: 1, column: 1, ...positions.get(at) });
        }
        // A limit ends the work on the file, so it goes before a flood of other problems.
        const order = ({ key, at }) => (key === 'limit' ? -1 : at);
        for (const finding of problems.sort((first, second) => order(first) - order(second))) {
            const level = this.mode === 'dry-run' ? 'warning' : finding.level;
            if (!this.admit(level))
                continue;
            const place = { ...(file === undefined ? {} : { file }), ...positions.get(finding.at) };
            this.problems.push({ level, message: finding.message(), ...place });
        }
        this.replacements += findings.replacements;
        if (file !== undefined)
            this.namesByFile.set(file, findings.names());
    }
    /** `declared` are the names spelt out in `allow` and `secrets`. */
    finish(declared) {
        const { mode, failed, leftChanges, replacements, namesByFile, totals, leftOut } = this;
        const variables = [...totals.keys()].sort().flatMap((name) => {
            const total = totals.get(name);
            if (!total)
                return [];
            const { binding, required, locations } = total;
            const { source, secret } = binding;
            return { name, status: statusOf(total), source, secret, required, locations };
        });
        const problems = [...this.problems];
        if (leftOut > 0)
            problems.push({ level: 'warning', message: `${leftOut} more problems are left out.` });
        const report = {
            version: 1,
            files: this.files.sort((first, second) => (first.input < second.input ? -1 : 1)),
            variables,
            unused: declared.filter((name) => !totals.has(name)).sort(),
            problems,
        };
        return { report, mode, failed, leftChanges, replacements, namesByFile };
    }
    totalFor({ binding, required, missing, foreign }) {
        let total = this.totals.get(binding.name);
        if (!total) {
            if (this.totals.size === LIMITS.names) {
                if (this.isNews({ key: 'names', oncePerRun: true })) {
                    this.addTemplateProblem({ level: 'error', message: limitMessage('names') });
                }
                return undefined;
            }
            this.totals.set(binding.name, (total = { binding, required, missing, foreign, locations: [] }));
        }
        total.required ||= required;
        total.missing ||= missing;
        total.foreign &&= foreign;
        return total;
    }
    isNews({ key, oncePerRun }) {
        if (!oncePerRun)
            return true;
        return this.saidOnce.size < this.saidOnce.add(key).size;
    }
    /** The first error always gets in, however many warnings came before it. */
    admit(level) {
        const isFirstError = level === 'error' && !this.failed;
        this.failed ||= isFirstError;
        if (isFirstError || this.problems.length < MOST_PROBLEMS)
            return true;
        this.leftOut++;
        return false;
    }
}

;// CONCATENATED MODULE: ./files/outputs.js


function outputRule(given, target, paths, stat = statIfThere) {
    const output = paths.slashed(given);
    const glob = typeof target === 'string' ? undefined : target;
    const relative = (input) => (glob && below(glob.base, input)) ?? baseName(input);
    if (output.includes('*')) {
        const fixedEnd = output.lastIndexOf('/', output.indexOf('*')) + 1;
        const folder = paths.resolve(output.slice(0, fixedEnd) || '.');
        const pathFor = (input) => {
            const path = relative(input);
            const name = baseName(path);
            const rest = output
                .slice(fixedEnd)
                .replace(/\*\*?/g, (stars) => stars === '*' ? (glob?.lastStar(path) ?? name) : path.slice(0, -name.length).slice(0, -1));
            return paths.resolve(/(?:\*\*|\/)$/.test(output) ? `./${rest}/${name}` : `./${rest}`, folder);
        };
        return { folder, pathFor };
    }
    const path = paths.resolve(output);
    const stats = stat(path);
    const isFolder = output.endsWith('/') || (stats ? stats.isDirectory() : glob && !baseName(path).includes('.'));
    return isFolder
        ? { folder: path, pathFor: (input) => join(path, relative(input)) }
        : { folder: undefined, pathFor: () => path };
}

;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: ./files/transaction.js






/** Results wait in memory up to this size, so a small run that fails never touches the disk. */
const MOST_BYTES_WAITING = 32 * 1024 * 1024;
/** On Windows, a virus scanner or an indexer locks a new file for a moment. */
const LOCK_WAITS_MS = process.platform === 'win32' ? [20, 80, 300, 600] : [];
function isTemporaryName(name) {
    return name.startsWith('.envfill-') && /\.(?:new|old)$/.test(name);
}
/** A failure to write one output. */
class WriteError extends Error {
    file;
    constructor(file, cause) {
        super(asInputError(cause, 'write the file').message);
        this.file = file;
    }
}
/**
 * Replaces all files or none. Each result is written beside its output and renamed over it, and
 * the old file stays under a second name until the last rename has worked.
 */
class Transaction {
    signals;
    waiting = [];
    bytesWaiting = 0;
    staged = [];
    knownFolders = new Set();
    newFolders = [];
    prefix = `.envfill-${Math.random().toString(36).slice(2, 10)}-`;
    owner = { uid: process.geteuid?.(), gid: process.getegid?.() };
    constructor(signals) {
        this.signals = signals;
    }
    async add(change) {
        this.waiting.push(change);
        this.bytesWaiting += external_node_buffer_namespaceObject.Buffer.isBuffer(change.content) ? change.content.length : 0;
        if (this.bytesWaiting > MOST_BYTES_WAITING)
            await this.stageWaiting();
    }
    async commit() {
        await this.stageWaiting();
        await this.signals.pause(true);
        for (const file of this.staged) {
            try {
                if (file.replaces)
                    this.keepOld(file);
                await rename(file.temporary, file.output.path);
            }
            catch (error) {
                throw new WriteError(file.output.name, error);
            }
            file.done = true;
            await this.signals.pause();
        }
        await this.signals.pause(true);
        for (const { backup } of this.staged)
            if (backup)
                remove(backup);
        this.staged = [];
        this.newFolders.length = 0;
    }
    /** Undoes all that was not committed, and names any file that could not be put back. */
    async rollBack() {
        const problems = [];
        for (const { output, temporary, backup, done } of this.staged.toReversed()) {
            if (!done) {
                remove(temporary);
                if (backup)
                    remove(backup);
                continue;
            }
            try {
                if (backup)
                    await rename(backup, output.path);
                else
                    external_node_fs_namespaceObject.unlinkSync(output.path);
            }
            catch (error) {
                const { message } = asInputError(error, 'put the file back as it was');
                const kept = backup ? ` Its old content is in ${backup}.` : '';
                problems.push({ level: 'error', message: message + kept, file: output.name });
            }
        }
        for (const folder of this.newFolders.toReversed())
            remove(folder, external_node_fs_namespaceObject.rmdirSync);
        this.staged = [];
        this.waiting = [];
        return problems;
    }
    async stageWaiting() {
        if (this.waiting.length > 0)
            this.signals.listen();
        for (const change of this.waiting) {
            try {
                this.stage(change);
            }
            catch (error) {
                throw new WriteError(change.output.name, error);
            }
            await this.signals.pause();
        }
        this.waiting = [];
        this.bytesWaiting = 0;
    }
    stage({ output, content, mode, replaces }) {
        const folder = (0,external_node_path_namespaceObject.dirname)(output.path);
        if (!replaces)
            this.makeFolder(folder);
        const temporary = join(folder, `${this.prefix}${this.staged.length}.new`);
        // Nobody else may read the file until it has its final owner and mode.
        const descriptor = external_node_fs_namespaceObject.openSync(temporary, 'wx', mode === undefined ? 0o666 : 0o600);
        this.staged.push({ output, replaces, temporary, backup: undefined, done: false });
        try {
            if (!external_node_buffer_namespaceObject.Buffer.isBuffer(content))
                external_node_fs_namespaceObject.copyFileSync(content.copyOf, temporary);
            else
                for (let at = 0; at < content.length;)
                    at += external_node_fs_namespaceObject.writeSync(descriptor, content, at);
            if (replaces)
                this.keepOwner(descriptor, replaces);
            if (mode !== undefined)
                external_node_fs_namespaceObject.fchmodSync(descriptor, mode);
        }
        finally {
            external_node_fs_namespaceObject.closeSync(descriptor);
        }
    }
    keepOwner(descriptor, { uid, gid }) {
        const { owner } = this;
        if (owner.uid === undefined || (uid === owner.uid && gid === owner.gid))
            return;
        try {
            external_node_fs_namespaceObject.fchownSync(descriptor, uid, gid);
        }
        catch {
            // Only root may give a file away. For anyone else, the new file is their own.
        }
    }
    makeFolder(folder) {
        if (this.knownFolders.has(folder))
            return;
        if (!external_node_fs_namespaceObject.existsSync(folder) && folder !== (0,external_node_path_namespaceObject.dirname)(folder)) {
            this.makeFolder((0,external_node_path_namespaceObject.dirname)(folder));
            external_node_fs_namespaceObject.mkdirSync(folder);
            this.newFolders.push(folder);
        }
        this.knownFolders.add(folder);
    }
    keepOld(file) {
        file.backup = `${file.temporary.slice(0, -3)}old`;
        try {
            external_node_fs_namespaceObject.linkSync(file.output.path, file.backup);
        }
        catch {
            // Some file systems have no hard links.
            external_node_fs_namespaceObject.copyFileSync(file.output.path, file.backup, external_node_fs_namespaceObject.constants.COPYFILE_EXCL);
        }
    }
}
async function rename(from, to) {
    for (const wait of LOCK_WAITS_MS) {
        try {
            return external_node_fs_namespaceObject.renameSync(from, to);
        }
        catch (error) {
            if (!['EPERM', 'EBUSY', 'EACCES'].includes(codeOf(error) ?? ''))
                throw error;
            await (0,promises_namespaceObject.setTimeout)(wait);
        }
    }
    external_node_fs_namespaceObject.renameSync(from, to);
}
function remove(path, how = external_node_fs_namespaceObject.unlinkSync) {
    try {
        how(path);
    }
    catch {
        // It is gone already, or its folder no longer takes changes. Nothing more can be done.
    }
}

;// CONCATENATED MODULE: ./files/walk.js




function entriesOf(folder) {
    try {
        const entries = (0,external_node_fs_namespaceObject.readdirSync)(folder, { withFileTypes: true });
        return entries.sort((first, second) => (first.name < second.name ? -1 : 1));
    }
    catch (error) {
        if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR')
            return [];
        throw error;
    }
}
/** Visits a glob's files in name order, and enters only the folders that could hold one. */
function walk(glob, links, visitor) {
    const ancestors = new Set();
    const visit = (folder, progress, isLink) => {
        let real;
        let entries;
        try {
            real = links.follow(folder, !isLink);
            // A link back to a folder above would lead round for ever.
            if (ancestors.has(real))
                return;
            entries = entriesOf(folder);
        }
        catch (error) {
            return visitor.problem(folder, asInputError(error, 'read the folder').message);
        }
        ancestors.add(real);
        for (const entry of entries) {
            const { name } = entry;
            const path = join(folder, name);
            const link = entry.isSymbolicLink();
            const kind = link ? statIfThere(path) : entry;
            if (kind?.isDirectory()) {
                const inside = glob.enter(progress, name);
                if (inside.length > 0 && !visitor.skips(path))
                    visit(path, inside, link);
            }
            else if ((kind?.isFile() ?? true) &&
                glob.accepts(progress, name) &&
                !isTemporaryName(name)) {
                visitor.file(path, link);
            }
        }
        ancestors.delete(real);
    };
    visit(glob.base, glob.start, true);
}

;// CONCATENATED MODULE: ./files/plan.js





/** Pairs each template with its output. */
class Plan {
    selection;
    options;
    paths;
    links;
    jobs = [];
    problems;
    inputs = new Set();
    byOutput = new Map();
    outputFolders = [];
    reported = new Set();
    constructor(selection, options, paths, links) {
        this.selection = selection;
        this.options = options;
        this.paths = paths;
        this.links = links;
        this.problems = [...selection.problems];
    }
    /** Plans the one template that comes on standard input. */
    addStream(name) {
        const { paths, options } = this;
        const input = { name, path: '' };
        try {
            const path = paths.resolve(options.output);
            if (/[*]|\/$/.test(paths.slashed(options.output))) {
                throw new InputError('Standard input has no name, so its output must be a file.');
            }
            const output = options.output
                ? { name: paths.relative(path), path: this.links.follow(path) }
                : undefined;
            this.jobs.push({ input, output });
        }
        catch (error) {
            if (!(error instanceof InputError))
                throw error;
            this.report(name, error.message);
        }
    }
    addSelection() {
        const { selection, options, paths } = this;
        // A line with its own output goes first, so that it wins over a broader glob.
        const lines = selection.lines
            .toSorted((first, second) => Number(!first.output) - Number(!second.output))
            .map((line) => {
            const output = line.output ?? options.output;
            return { line, rule: output ? outputRule(output, line.target, paths) : undefined };
        });
        this.outputFolders = [...new Set(lines.flatMap(({ rule }) => rule?.folder ?? []))];
        try {
            for (const { line, rule } of lines)
                this.addLine(line, rule);
        }
        catch (error) {
            if (!(error instanceof LimitExceeded))
                throw error;
            this.jobs.length = 0;
            this.problems.push({ level: 'error', message: error.message });
        }
        if (this.jobs.length + this.problems.length === 0)
            this.noFiles('input leaves no file to render');
    }
    addLine(line, rule) {
        const { target } = line;
        if (typeof target === 'string')
            return this.addFile(target, true, line, rule);
        const { paths, selection } = this;
        const earlierOutput = this.outputFolders.filter((folder) => !paths.contains(folder, target.base));
        let matched = false;
        walk(target, this.links, {
            skips: (folder) => {
                if (earlierOutput.some((output) => paths.contains(output, folder)))
                    return true;
                const excluded = selection.excludes(folder);
                matched ||= excluded;
                return excluded;
            },
            file: (path, isLink) => {
                matched = true;
                this.addFile(path, isLink, line, rule);
            },
            problem: (path, message) => {
                matched = true;
                this.report(paths.relative(path), message);
            },
        });
        if (!matched)
            this.noFiles(`No file matches the input "${line.text}"`);
    }
    addFile(path, mayBeLink, line, rule) {
        const { paths, links, inputs } = this;
        if (this.selection.excludes(path) || (!line.output && inputs.has(paths.key(path))))
            return;
        if (inputs.add(paths.key(path)).size > LIMITS.files)
            throw new LimitExceeded('files');
        const name = paths.relative(path);
        try {
            const real = links.follow(path, !mayBeLink);
            // A pipe such as /dev/fd/63 can be opened only through its link.
            const input = { name, path: mayBeLink && !statIfThere(real) ? path : real };
            const to = rule?.pathFor(path);
            if (to === undefined)
                this.addJob({ input, output: this.options.inPlace ? input : undefined });
            else
                this.addJob({ input, output: { name: paths.relative(to), path: links.follow(to) } });
        }
        catch (error) {
            if (!(error instanceof InputError))
                throw error;
            this.report(name, error.message);
        }
    }
    addJob(job) {
        const { input, output } = job;
        const rival = output && this.byOutput.get(this.paths.key(output.path));
        if (!rival) {
            this.jobs.push(job);
            if (output)
                this.byOutput.set(this.paths.key(output.path), job);
        }
        else if (rival.input.path !== input.path) {
            const message = `${rival.input.name} and ${input.name} would both be written to ${output.name}. Give each its own output, such as a folder or a pattern.`;
            this.report(input.name, message, output.path);
        }
    }
    report(file, message, key = file) {
        if (!this.reported.has(key))
            this.problems.push({ level: 'error', message, file });
        this.reported.add(key);
    }
    noFiles(fact) {
        const { onNoFiles } = this.options;
        if (onNoFiles === 'ignore')
            return;
        const message = `${fact}. Check the path and working-directory, or set on-no-files.`;
        this.problems.push({ level: onNoFiles === 'error' ? 'error' : 'warning', message });
    }
}

;// CONCATENATED MODULE: ./escaping/escapes.js

const NAMED = {
    '"': '\\"',
    '\\': '\\\\',
    '\n': '\\n',
    '\r': '\\r',
    '\t': '\\t',
};
/** Writes each match of `special` as the backslash escape that JSON, YAML and TOML share. */
function backslashed(text, special) {
    return text.replace(special, (char) => NAMED[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
function hasLineBreak(text) {
    return text.includes('\n') || text.includes('\r');
}
/** Indents each line but the first. Empty lines stay empty. */
function indentLines(text, margin, lineBreak) {
    if (text.length > LIMITS.escapedValue)
        throw new LimitExceeded('escapedValue');
    const lines = text.split(/\r?\n/);
    if (lines.length * margin.length > LIMITS.resultBytes)
        throw new LimitExceeded('resultBytes');
    return lines
        .map((line, index) => (index === 0 || line === '' ? line : margin + line))
        .join(lineBreak);
}

;// CONCATENATED MODULE: ./escaping/draft.js



/** Stands for a hole in a string that is taken out of the draft. No format allows it in text. */
const MARK = '\0';
/** Anything but words, paths, versions and addresses, which no format acts on. */
const mayHarm = unicodeTest(String.raw `[^\p{L}\p{M}\p{N}_./@+=:~ -]|^[ @:]|[ :]$|: |^-+(?: |$)`);
const same = (text) => text;
/** A document with the author's text in place and a hole for each value. */
class Draft {
    text;
    holes;
    raws;
    lineBreak;
    findings;
    escapedLength = 0;
    constructor(text, holes, raws, lineBreak, findings) {
        this.text = text;
        this.holes = holes;
        this.raws = raws;
        this.lineBreak = lineBreak;
        this.findings = findings;
    }
    /** A site's text with its values, each part passed through its own escape. */
    fill(site, escape, escapeText = same) {
        let result = '';
        let copied = site.start;
        for (const hole of site.holes) {
            result += escapeText(this.text.slice(copied, hole.offset)) + this.escaped(hole, escape);
            copied = hole.offset + 1;
        }
        return result + escapeText(this.text.slice(copied, site.end));
    }
    /** A site's text with `MARK` for each hole, to be decoded and given to `fillMarks`. */
    marked(site) {
        return this.fill(site, () => MARK);
    }
    fillMarks(marked, holes, escape, escapeText = same) {
        return marked.split(MARK).reduce((result, text, index) => {
            const hole = holes[index];
            return result + escapeText(text) + (hole ? this.escaped(hole, escape) : '');
        }, '');
    }
    /** The result: `edits`, which are in order, and plain substitution everywhere else. */
    apply(edits = []) {
        const { text, holes } = this;
        let result = '';
        let copied = 0;
        let next = 0;
        const copyTo = (end) => {
            for (let hole; (hole = holes[next]) && hole.offset < end; next++) {
                if (hole.offset < copied)
                    continue;
                result += text.slice(copied, hole.offset) + hole.text;
                copied = hole.offset + 1;
            }
            result += text.slice(copied, end);
        };
        for (const edit of edits) {
            copyTo(edit.start);
            result += edit.text;
            copied = edit.end;
        }
        copyTo(text.length);
        return result;
    }
    refuse({ name, at }, reason) {
        const message = () => `${name} ${reason}`;
        this.findings.add({ level: 'error', key: `escape ${name}`, at, message });
    }
    /** For a value whose position is unknown, and which only a harmless text could survive. */
    insertIfHarmless(holes, where) {
        for (const hole of holes) {
            if (mayHarm(hole.text) || this.text[hole.offset - 1] === '\\')
                this.refuseHere(hole, where);
        }
    }
    refuseHere(hole, where) {
        const remedy = `To insert it as it is, list ${hole.name} in raw, or set escape: none.`;
        this.refuse(hole, `cannot be escaped, as ${where}. ${remedy}`);
    }
    /** Refuses values behind a backslash that would take their first character as an escape. */
    refuseAfterBackslash(holes) {
        const reason = 'follows a backslash that would change its first character. Double the backslash, or set escape: none.';
        for (const hole of holes)
            if (isEscaped(this.text, hole.offset))
                this.refuse(hole, reason);
    }
    warnOfGuess(holes) {
        for (const { name, at } of holes) {
            const message = () => `${name} was quoted to keep it one string, which is a guess. Quote the reference to confirm it, or list ${name} in raw to insert it as it is.`;
            this.findings.add({ level: 'warning', key: `guess ${name}`, at, message, oncePerRun: true });
        }
    }
    /** Records how a secret is spelt in the result, so that this spelling can be masked. */
    noteForm(hole, text) {
        if (hole.masked && text !== hole.text && !text.includes(MARK))
            this.findings.secretForms.add(text);
    }
    escaped(hole, escape) {
        if (!escape)
            return hole.text;
        if (hole.text.length > LIMITS.escapedValue && !/^[\w+/=]*$/.test(hole.text)) {
            throw new LimitExceeded('escapedValue');
        }
        const text = escape(hole.text, hole);
        this.escapedLength += text.length;
        if (this.escapedLength > LIMITS.resultBytes)
            throw new LimitExceeded('resultBytes');
        this.noteForm(hole, text);
        return text;
    }
}
/** Hands out a draft's holes to the stretches that hold them, asked in ascending order. */
class HoleCursor {
    holes;
    next = 0;
    constructor(holes) {
        this.holes = holes;
    }
    /** Whether a hole that was not yet taken stands before `end`. */
    hasBefore(end) {
        return (this.holes[this.next]?.offset ?? Infinity) < end;
    }
    takeBefore(end) {
        const first = this.next;
        while (this.hasBefore(end))
            this.next++;
        return this.holes.slice(first, this.next);
    }
}

;// CONCATENATED MODULE: ./escaping/sites.js

/** The spans that hold holes. Holes between spans come as `other`. */
function* sitesOf(draft, split) {
    const cursor = new HoleCursor(draft.holes);
    const other = (end) => {
        return { kind: 'other', start: end, end, holes: cursor.takeBefore(end) };
    };
    for (const { kind, start, end } of split(draft.text)) {
        if (cursor.hasBefore(start))
            yield other(start);
        if (cursor.hasBefore(end))
            yield { kind, start, end, holes: cursor.takeBefore(end) };
        if (!cursor.hasBefore(Infinity))
            return;
    }
    if (cursor.hasBefore(Infinity))
        yield other(draft.text.length);
}
/** Tells whether offsets, asked in ascending order, are inside a span of the kind `comment`. */
function commentTest(spans) {
    const iterator = spans[Symbol.iterator]();
    let current = iterator.next();
    return (offset) => {
        while (!current.done && current.value.end <= offset)
            current = iterator.next();
        return !current.done && current.value.kind === 'comment' && current.value.start <= offset;
    };
}
/** A format's `comments`, for one that has a splitter. Texts with no `opener` are not split. */
function commentsBy(split, opener) {
    return (text, masked) => (opener.test(text) ? commentTest(split(masked())) : undefined);
}
/**
 * Puts digits over the references that stay for a later step, such as `[${OTHER}]`. They are not
 * valid as they stand, but a number is valid wherever their value will be.
 */
function withoutKeptReferences(text) {
    const kept = /\$(?:\{[\w.:=/+-]{1,200}(?:\[\]|\{\}|"")?\}|[A-Za-z_]\w*)|\{\{ ?env \w+ ?\}\}/g;
    return text.replace(kept, (reference) => '1'.repeat(reference.length));
}

;// CONCATENATED MODULE: ./parsers/spans.js

/** The offset of the first `close` from `from` on that no backslash escapes, or -1. */
function unescapedIndex(text, close, from) {
    let at = text.indexOf(close, from);
    while (at !== -1 && isEscaped(text, at))
        at = text.indexOf(close, at + 1);
    return at;
}
/** The offset after the first `close` from `from` on, or the end of the text. */
function after(text, close, from) {
    const at = text.indexOf(close, from);
    return at === -1 ? text.length : at + close.length;
}
/** The end of what a sticky expression matches at `from`, or `from`. */
function skip(text, sticky, from) {
    sticky.lastIndex = from;
    return sticky.test(text) ? sticky.lastIndex : from;
}
/** The nearest character before or after `from` that is not white space. */
function neighbour(text, from, step) {
    let at = step === 1 ? from : from - 1;
    while (/\s/.test(text.charAt(at)))
        at += step;
    return text.charAt(at);
}
/** Whether only spaces and tabs stand between `from` and its line's start (-1) or end (1). */
function atLineEdge(text, from, step) {
    let at = step === 1 ? from : from - 1;
    while (text[at] === ' ' || text[at] === '\t')
        at += step;
    return at < 0 || at >= text.length || text[at] === '\n' || text[at] === '\r';
}
/** Each line of a text, without its line break. */
function* linesOf(text) {
    for (let start = 0; start < text.length;) {
        const end = lineEnd(text, start);
        yield { start, end };
        start = end + (text.startsWith('\r\n', end) ? 2 : 1);
    }
}

;// CONCATENATED MODULE: ./parsers/env-lines.js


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
        return { kind: 'plain', start, end: plainEnd(text, start, lineEnd(text, start)) };
    }
    const close = quote === '"' ? unescapedIndex(text, quote, start + 1) : text.indexOf(quote, start + 1);
    if (close === -1)
        return { kind: 'unclosed-quote', start, end: lineEnd(text, start) };
    return { kind: quote === '"' ? 'double' : 'single', start, end: close + 1 };
}
function* splitEnvLines(text) {
    for (let start = 0, end; (start = skip(text, BLANK, start)) < text.length; start = end) {
        const nameStart = skip(text, EXPORT, start);
        const nameEnd = skip(text, NAME, nameStart);
        const equals = skip(text, SPACES, nameEnd);
        if (nameEnd === nameStart || text[equals] !== '=') {
            end = lineEnd(text, start);
            yield { kind: text[start] === '#' ? 'comment' : 'no-assignment', start, end };
            continue;
        }
        yield { kind: 'name', start: nameStart, end: nameEnd };
        const value = valueAt(text, skip(text, SPACES, equals + 1));
        yield value;
        const rest = skip(text, SPACES, value.end);
        end = lineEnd(text, rest);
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
const ENV_FAULTS = {
    'no-assignment': 'This line is not NAME=value. Quote a value that has several lines.',
    'unclosed-quote': 'The quote that starts this value is never closed.',
    'after-quote': 'Text follows the closing quote. Put the whole value in one pair of quotes.',
};

;// CONCATENATED MODULE: ./formats/lines.js

/** Refuses the values that would start a new line of an env or ini file. */
function refuseLineBreaks(draft, holes) {
    for (const hole of holes) {
        if (!hasLineBreak(hole.text))
            continue;
        const remedy = `Put the reference in double quotes, use the trim or base64 filter, or list ${hole.name} in raw.`;
        draft.refuse(hole, `has a line break, which would start a new entry. ${remedy}`);
    }
}

;// CONCATENATED MODULE: ./formats/env.js




const env_escape = (text) => backslashed(text, /["\\\r]/g);
function readsBack(source, before, expected) {
    const line = `N=${before}${source}`;
    const [, value, rest] = splitEnvLines(line);
    if (!value || rest || ENV_FAULTS[value.kind])
        return false;
    return decodeEnvValue(line.slice(value.start, value.end), value.kind) === expected;
}
function writeValue(draft, site, kind) {
    if (kind !== 'double')
        refuseLineBreaks(draft, site.holes);
    const content = decodeEnvValue(draft.marked(site), kind);
    const expected = draft.fillMarks(content, site.holes);
    const plain = draft.fill(site);
    const before = draft.text[site.start - 1] === '=' ? '' : ' ';
    if (readsBack(plain, before, expected))
        return plain;
    if (kind === 'double') {
        draft.refuseAfterBackslash(site.holes);
        return draft.fill(site, env_escape);
    }
    // Single quotes mean the same to shells, Compose and dotenv libraries.
    if (!expected.includes("'"))
        return `'${expected}'`;
    return `"${draft.fillMarks(content, site.holes, env_escape, env_escape)}"`;
}
function write(draft) {
    const edits = [];
    for (const site of sitesOf(draft, splitEnvLines)) {
        const { kind, start, end, holes } = site;
        if (kind === 'plain' || kind === 'single' || kind === 'double') {
            edits.push({ start, end, text: writeValue(draft, site, kind) });
        }
        else if (kind === 'name') {
            for (const hole of holes) {
                if (/^[\w.-]*$/.test(hole.text))
                    continue;
                draft.refuse(hole, `cannot be part of a name. To insert it as it is, list ${hole.name} in raw.`);
            }
        }
        else
            draft.insertIfHarmless(holes, 'its line is not NAME=value');
    }
    return draft.apply(edits);
}
function firstError(text) {
    for (const { kind, start } of splitEnvLines(text))
        if (ENV_FAULTS[kind])
            return start;
    return undefined;
}
const env = {
    name: 'env',
    extensions: ['env'],
    isInert: (value) => /^[\w.-]+$/.test(value),
    comments: commentsBy(splitEnvLines, /#/),
    write,
    firstError,
};

;// CONCATENATED MODULE: ./formats/ini.js




// Readers of ini files agree on no escapes, so values go in as they are or not at all.
function* split(text) {
    for (const { start, end } of linesOf(text)) {
        const line = text.slice(start, end);
        if (/^\s*[;#]/.test(line))
            yield { kind: 'comment', start, end };
        else {
            for (const { 0: quoted, index } of line.matchAll(/"[^"]*"/g)) {
                yield { kind: 'double', start: start + index, end: start + index + quoted.length };
            }
        }
    }
}
function ini_write(draft) {
    for (const { kind, holes } of sitesOf(draft, split)) {
        if (kind !== 'double')
            refuseLineBreaks(draft, holes);
        else if (holes.some(({ text }) => text.includes('"'))) {
            for (const hole of holes.filter(({ text }) => hasLineBreak(text))) {
                const remedy = `Use the base64 filter, or list ${hole.name} in raw.`;
                draft.refuse(hole, `has a line break beside a quote, which would start a new entry. ${remedy}`);
            }
        }
    }
    return draft.apply();
}
const ini = {
    name: 'ini',
    extensions: ['ini'],
    isInert: (value) => !/["\r\n]/.test(value),
    comments: commentsBy(split, /[;#]/),
    write: ini_write,
    firstError: () => undefined,
};

;// CONCATENATED MODULE: ./parsers/json.js
function isJson(text) {
    // A failing parse is slow, so most texts are turned away by their first character.
    if (!/^\s*(?:[[{"]|(?:true|false|null|-?\d[\d.eE+-]*)\s*$)/.test(text))
        return false;
    try {
        JSON.parse(text);
        return true;
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./parsers/load.js
const load = (name) => __WEBPACK_EXTERNAL_createRequire(import.meta.url)(`../parsers/${name}/index.cjs`);
;// CONCATENATED MODULE: ./parsers/libraries.js

const loaded = {};
/** A package, loaded at its first use. The build bundles each one that `Libraries` names. */
function library(name) {
    return (loaded[name] ??= load(name));
}

;// CONCATENATED MODULE: ./formats/json.js






const PUNCTUATION = /[\s,:[\]{}]+/y;
const BARE = /.[^\s,:[\]{}"/]*/y;
function* json_split(text) {
    for (let start = 0, end; (start = skip(text, PUNCTUATION, start)) < text.length; start = end) {
        let kind = 'comment';
        if (text[start] === '"') {
            kind = 'string';
            end = unescapedIndex(text, '"', start + 1) + 1 || text.length;
        }
        else if (text.startsWith('//', start))
            end = lineEnd(text, start);
        else if (text.startsWith('/*', start))
            end = after(text, '*/', start + 2);
        else {
            kind = 'bare';
            end = skip(text, BARE, start);
            while (text[end] === '/' && !/[/*]/.test(text.charAt(end + 1)))
                end = skip(text, BARE, end);
        }
        yield { kind, start, end };
    }
}
const json_escape = (text) => backslashed(text, /["\\\0-\x1f]/g);
function json_firstError(text) {
    if (isJson(text))
        return undefined;
    let first;
    const onError = (_, offset) => void (first ??= offset);
    const { visit } = library('jsonc-parser');
    try {
        visit(text, { onError }, { allowTrailingComma: true });
    }
    catch {
        // The parser is recursive, and gives up on brackets that are thousands deep.
        return first ?? 0;
    }
    return first;
}
function fitsBare(draft, site) {
    const filled = draft.fill(site);
    const next = neighbour(draft.text, site.end, 1);
    if (next === ':')
        return filled.startsWith('"') && isJson(filled);
    if (filled !== '')
        return isJson(filled);
    return next === ']' && neighbour(draft.text, site.start, -1) === '[';
}
function json_write(draft) {
    const edits = [];
    const quoted = [];
    for (const site of sitesOf(draft, json_split)) {
        const { start, end, holes } = site;
        if (site.kind === 'string') {
            draft.refuseAfterBackslash(holes);
            const text = draft.fill(site, json_escape);
            if (text !== draft.fill(site))
                edits.push({ start, end, text });
        }
        else if (site.kind === 'bare') {
            if (fitsBare(draft, site))
                continue;
            edits.push({ start, end, text: `"${draft.fill(site, json_escape, json_escape)}"` });
            quoted.push(site);
        }
        else
            draft.insertIfHarmless(holes, 'it stands in a comment');
    }
    if (edits.length === 0)
        return draft.apply();
    const result = draft.apply(edits);
    // Where the positions were judged right, the result parses.
    if (json_firstError(withoutKeptReferences(result)) !== undefined) {
        const unsure = draft.holes.filter(({ text }) => json_escape(text) !== text);
        const bare = quoted.flatMap((site) => site.holes);
        draft.insertIfHarmless([...unsure, ...bare], 'the template is not valid JSON');
        return draft.apply();
    }
    for (const { holes } of quoted)
        draft.warnOfGuess(holes);
    return result;
}
const json = {
    name: 'json',
    extensions: ['json', 'jsonc'],
    comments: commentsBy(json_split, /\/[/*]/),
    write: json_write,
    firstError: json_firstError,
};

;// CONCATENATED MODULE: ./formats/properties.js




const properties_BLANK = /[ \t\f\r\n]+/y;
const SEPARATOR = /[ \t\f]*[=:]?[ \t\f]*/y;
/** A backslash at the end of a line joins the next one to it. */
function entryEnd(text, start) {
    let end = lineEnd(text, start);
    while (end < text.length && isEscaped(text, end)) {
        end = lineEnd(text, end + (text.startsWith('\r\n', end) ? 2 : 1));
    }
    return end;
}
function* properties_split(text) {
    for (let start = 0, end; (start = skip(text, properties_BLANK, start)) < text.length; start = end) {
        if (text[start] === '#' || text[start] === '!') {
            yield { kind: 'comment', start, end: (end = lineEnd(text, start)) };
            continue;
        }
        end = entryEnd(text, start);
        let keyEnd = start;
        while (keyEnd < end && !' \t\f=:'.includes(text.charAt(keyEnd))) {
            keyEnd += text[keyEnd] === '\\' ? 2 : 1;
        }
        keyEnd = Math.min(keyEnd, end);
        yield { kind: 'key', start, end: keyEnd };
        yield { kind: 'value', start: skip(text, SEPARATOR, keyEnd), end };
    }
}
const escapeLines = (value) => backslashed(value, /[\\\r\n]/g);
function properties_write(draft) {
    const { text } = draft;
    const edits = [];
    for (const site of sitesOf(draft, properties_split)) {
        const { kind, start, end, holes } = site;
        if (kind !== 'key' && kind !== 'value') {
            draft.insertIfHarmless(holes, 'it stands in a comment');
            continue;
        }
        draft.refuseAfterBackslash(holes);
        // A reader drops white space at the start of a value, and of a continued line.
        const escape = (value, { offset }) => {
            if (kind === 'key')
                return escapeLines(value).replace(/[ \t\f=:]/g, '\\$&');
            const first = offset === start || atLineEdge(text, offset, -1);
            return first ? escapeLines(value).replace(/^[ \t\f]/, '\\$&') : escapeLines(value);
        };
        const separated = /[=:]\s*$/.test(text.slice(Math.max(0, start - 80), start));
        const misread = kind === 'key' ? /^[#!]/ : separated ? /^[ \t\f]/ : /^[ \t\f=:]/;
        edits.push({ start, end, text: draft.fill(site, escape).replace(misread, '\\$&') });
    }
    return draft.apply(edits);
}
/** A malformed `\u` is the one thing that Java's reader refuses. */
function properties_firstError(text) {
    for (const { index } of text.matchAll(/\\u(?![\da-fA-F]{4})/g)) {
        if (!isEscaped(text, index))
            return index;
    }
    return undefined;
}
const properties = {
    name: 'properties',
    extensions: ['properties'],
    comments: commentsBy(properties_split, /[#!]/),
    write: properties_write,
    firstError: properties_firstError,
};

;// CONCATENATED MODULE: ./formats/toml.js






const KEY = /.[^\s,.=[\]{}#"']*/y;
// A date and a time may have one space between them.
const toml_BARE = /.[^\s,[\]{}#"']*(?: (?=[\dx])[^\s,[\]{}#"']*)?/y;
function quoteAt(text, start) {
    const triple = text.charAt(start).repeat(3);
    return text.startsWith(triple, start) ? triple : text.charAt(start);
}
function stringEnd(text, start) {
    const quote = quoteAt(text, start);
    const from = start + quote.length;
    const close = quote[0] === '"' ? unescapedIndex(text, quote, from) : text.indexOf(quote, from);
    if (close === -1)
        return text.length;
    let end = close + quote.length;
    while (quote.length === 3 && text[end] === quote[0] && end < close + 5)
        end++;
    return end;
}
function* toml_split(text) {
    const open = [];
    let inValue = false;
    for (let start = 0, end; start < text.length; start = end) {
        const char = text.charAt(start);
        end = start + 1;
        if (char === '#')
            yield { kind: 'comment', start, end: (end = lineEnd(text, start)) };
        else if (char === '"' || char === "'") {
            yield { kind: 'string', start, end: (end = stringEnd(text, start)) };
        }
        else if (char === '=')
            inValue = true;
        else if (char === '\n')
            inValue &&= open.length > 0;
        else if (char === ',')
            inValue = open.at(-1) === '[';
        else if (char === '[' || char === '{') {
            if (inValue)
                open.push(char);
            inValue &&= char === '[';
        }
        else if (char === ']' || char === '}')
            inValue = open.pop() !== undefined;
        else if (/\S/.test(char) && (inValue || char !== '.')) {
            end = skip(text, inValue ? toml_BARE : KEY, start);
            yield { kind: inValue ? 'bare' : 'key', start, end };
        }
    }
}
function read(text) {
    const { parse, TomlError } = library('smol-toml');
    try {
        return parse(text, { integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        const line = error instanceof TomlError ? error.line : 1;
        return text.split('\n', line - 1).join('\n').length + 1;
    }
}
function readValue(source) {
    const table = read(`v = ${source}`);
    return typeof table === 'object' && Object.keys(table).length === 1 ? table.v : undefined;
}
function toml_firstError(text) {
    const result = read(text);
    return typeof result === 'number' ? result : undefined;
}
const toml_escape = (text) => backslashed(text, /["\\\0-\x08\x0a-\x1f\x7f]/g);
const escapeButLines = (text) => backslashed(text, /["\\\0-\x08\x0b-\x1f\x7f]/g);
const SPECIAL = /["'\\\0-\x1f\x7f]/;
/** The first spelling that reads back right: plain, then escaped as little as will do. */
function writeString(draft, site) {
    const { text } = draft;
    const quote = quoteAt(text, site.start);
    const basic = quote[0] === '"';
    const multiline = quote.length === 3;
    if (basic)
        draft.refuseAfterBackslash(site.holes);
    // A multi-line string drops a line break at its start, and white space behind a backslash.
    const isRisky = (value) => SPECIAL.test(value) || (multiline && !/^\S/.test(value));
    if (!site.holes.some((hole) => isRisky(hole.text)))
        return;
    // In a one-line basic string, each escape that can apply is needed.
    if (basic && !multiline) {
        const escaped = draft.fill(site, toml_escape);
        return escaped === draft.fill(site) ? undefined : escaped;
    }
    const standIn = '\uf8ff\uf8fe';
    const marked = readValue(draft.marked(site).replaceAll(MARK, standIn));
    if (typeof marked !== 'string')
        return draft.fill(site, toml_escape);
    const content = marked.replaceAll(standIn, MARK);
    const expected = draft.fillMarks(content, site.holes);
    const plain = draft.fill(site);
    if (!site.holes.some((hole) => hole.text.includes('\r')) && readValue(plain) === expected)
        return;
    const inner = { ...site, start: site.start + quote.length, end: site.end - quote.length };
    const escapeText = (part) => (basic ? part : backslashed(part, /["\\]/g));
    const newQuote = multiline ? '"""' : '"';
    for (const escapeValue of multiline ? [escapeButLines, toml_escape] : [toml_escape]) {
        const source = newQuote + draft.fill(inner, escapeValue, escapeText) + newQuote;
        if (!multiline || readValue(source) === expected)
            return source;
    }
    return `"${draft.fillMarks(content, site.holes, toml_escape, toml_escape)}"`;
}
function toml_fitsBare(draft, site) {
    const filled = draft.fill(site);
    if (/^(?:true|false|-?(?:0|[1-9]\d{0,14}))$/.test(filled))
        return true;
    if (filled === '') {
        return neighbour(draft.text, site.start, -1) + neighbour(draft.text, site.end, 1) === '[]';
    }
    // Inside an array, a comment or a second value at its end shows.
    const items = filled === filled.trim() && readValue(`[${filled},0]`);
    return Array.isArray(items) && items.length === 2 && readValue(filled) !== undefined;
}
function toml_write(draft) {
    const edits = [];
    const changed = [];
    const quoted = [];
    for (const site of sitesOf(draft, toml_split)) {
        let text;
        if (site.kind === 'string')
            text = writeString(draft, site);
        else if (site.kind === 'comment' || site.kind === 'other') {
            draft.insertIfHarmless(site.holes, 'it stands in a comment');
        }
        else if (!(site.kind === 'key' ? /^[\w-]+$/.test(draft.fill(site)) : toml_fitsBare(draft, site))) {
            text = `"${draft.fill(site, toml_escape, toml_escape)}"`;
            quoted.push(site);
        }
        if (text === undefined)
            continue;
        edits.push({ start: site.start, end: site.end, text });
        changed.push(site);
    }
    const result = draft.apply(edits);
    if (edits.length > 0 && toml_firstError(withoutKeptReferences(result)) !== undefined) {
        for (const { holes } of changed)
            draft.insertIfHarmless(holes, 'the template is not valid TOML');
        return draft.apply();
    }
    for (const { holes } of quoted)
        draft.warnOfGuess(holes);
    return result;
}
const toml = {
    name: 'toml',
    extensions: ['toml'],
    comments: commentsBy(toml_split, /#/),
    write: toml_write,
    firstError: toml_firstError,
};

;// CONCATENATED MODULE: ./formats/xml.js





/** The quoted values of a tag, a declaration or an instruction. Returns where it ends. */
function* splitTag(text, from) {
    const stops = /["'<>]/g;
    stops.lastIndex = from;
    for (let stop; (stop = stops.exec(text));) {
        if (stop[0] === '>')
            return stop.index + 1;
        if (stop[0] === '<')
            return stop.index;
        stops.lastIndex = after(text, stop[0], stop.index + 1);
        yield { kind: 'attribute', start: stop.index, end: stops.lastIndex };
    }
    return text.length;
}
function* xml_split(text) {
    for (let start = 0, end; start < text.length; start = end) {
        if (text[start] !== '<') {
            end = text.indexOf('<', start);
            yield { kind: 'text', start, end: end === -1 ? (end = text.length) : end };
        }
        else if (text.startsWith('<!--', start)) {
            yield { kind: 'comment', start, end: (end = after(text, '-->', start + 4)) };
        }
        else if (text.startsWith('<![CDATA[', start)) {
            end = after(text, ']]>', start + 9);
            yield { kind: 'cdata', start: start + 9, end: Math.max(start + 9, end - 3) };
        }
        else if (text.startsWith('<?', start))
            end = after(text, '?>', start + 2);
        else
            end = yield* splitTag(text, start + 1);
    }
}
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
const breaksMarkup = unicodeTest(String.raw `[^\p{L}\p{N}_.:-]|--`);
const ENTITIES = { '&': 'amp', '<': 'lt', '"': 'quot', "'": 'apos' };
function entities(text, special) {
    return text.replace(special, (char) => `&${ENTITIES[char] ?? `#${char.charCodeAt(0)}`};`);
}
/** Escapes each value, and then any `]]>` that forms across the edge of one. */
function writeSite(draft, site, kind) {
    if (kind === 'attribute') {
        // A parser turns a literal tab or line break in an attribute into a space.
        const special = draft.text[site.start] === '"' ? /[&<"\t\n\r]/g : /[&<'\t\n\r]/g;
        return draft.fill(site, (value) => entities(value, special));
    }
    if (kind === 'text') {
        const cure = (text) => text.replaceAll(']]>', ']]&gt;');
        return cure(draft.fill(site, (value) => cure(entities(value, /[&<\r]/g))));
    }
    // CDATA has no escapes: the section is closed and opened again around what it cannot hold.
    const reopen = (text) => text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll(MARK, ']]>&#13;<![CDATA[');
    return reopen(draft.fill(site, (value, hole) => {
        const marked = value.replaceAll('\r', MARK);
        draft.noteForm(hole, reopen(marked));
        return marked;
    }));
}
function xml_write(draft) {
    const edits = [];
    for (const { kind, ...site } of sitesOf(draft, xml_split)) {
        if (kind === 'comment' || kind === 'other') {
            for (const hole of site.holes) {
                if (breaksMarkup(hole.text))
                    draft.refuseHere(hole, 'it stands in XML markup');
            }
            continue;
        }
        for (const hole of site.holes) {
            if (!FORBIDDEN.test(hole.text))
                continue;
            draft.refuse(hole, 'has a control character that XML cannot hold. Remove it, or use the base64 filter.');
        }
        edits.push({ start: site.start, end: site.end, text: writeSite(draft, site, kind) });
    }
    return draft.apply(edits);
}
function xml_firstError(text) {
    const parser = new (library('saxes').SaxesParser)();
    try {
        parser.write(text).close();
        return undefined;
    }
    catch {
        return parser.position;
    }
}
const xml = {
    name: 'xml',
    extensions: ['xml', 'xsd', 'xsl', 'xslt', 'svg', 'plist', 'csproj', 'nuspec'],
    comments: commentsBy(xml_split, /<!--/),
    write: xml_write,
    firstError: xml_firstError,
};

;// CONCATENATED MODULE: ./formats/yaml/quoted.js


/** What only double quotes can hold. YAML 1.1 takes U+0085, U+2028 and U+2029 as line breaks. */
const UNPRINTABLE = String.raw `\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff`;
const NEEDS_ESCAPE = new RegExp(`[${UNPRINTABLE}]`);
const quoted_SPECIAL = new RegExp(String.raw `["\\\n${UNPRINTABLE}]`, 'g');
const escapeDouble = (text) => backslashed(text, quoted_SPECIAL);
/** The author's text of each style, as it must be spelt inside double quotes. */
const AS_DOUBLE = {
    double: (text) => text,
    plain: (text) => backslashed(text, /["\\]/g),
    single: (text) => backslashed(text.replaceAll("''", "'"), /["\\]/g),
};
/** Line folding strips white space at the edges of lines, and reads an empty line as a break. */
function foldingWouldChange(text, { offset, text: value }) {
    return ((!/^[^ \t]/.test(value) && atLineEdge(text, offset, -1)) ||
        (!/[^ \t]$/.test(value.slice(-1)) && atLineEdge(text, offset + 1, 1)));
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
    if (style === 'double') {
        draft.refuseAfterBackslash(site.holes);
        return doubleQuoted(draft, content, style);
    }
    const fits = site.holes.every(({ text }) => !text.includes('\n') && !NEEDS_ESCAPE.test(text));
    const escapeSingle = (value) => value.replaceAll("'", "''");
    return fits && !isFolded(draft, content)
        ? draft.fill(site, escapeSingle)
        : doubleQuoted(draft, content, style);
}

;// CONCATENATED MODULE: ./formats/yaml/block.js




function readBlock(draft, site) {
    const headerLine = draft.text.slice(site.header, lineEnd(draft.text, site.header));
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
        draft.noteForm(hole, escapeDouble(withoutFinalBreaks(hole.text)));
    return {
        start: site.header,
        end: site.end,
        text: `"${escapeDouble(content)}"${headerTail}${ending}`,
    };
}
function writeBlock(draft, site) {
    const { holes } = site;
    const block = readBlock(draft, site);
    const literal = block.lines.join('\n');
    const marked = block.folded ? unfold(block.lines) : literal;
    const content = draft.fillMarks(marked, holes);
    const asWritten = draft.fillMarks(literal, holes);
    const margin = ' '.repeat(block.indent);
    // Folding may stay where it gives the same content. Otherwise the scalar becomes a literal one.
    const staysFolded = block.folded && unfold(asWritten.split('\n')) === content;
    const body = staysFolded ? asWritten : content;
    const step = block.indent - site.parentIndent;
    const needsIndicator = block.indicator === '' && /^\n*[ \t]/.test(body);
    const trimmed = withoutFinalBreaks(body);
    if (holes.some(({ text }) => NEEDS_ESCAPE.test(text)) ||
        (needsIndicator && (step > 9 || site.parentIndent < 0)) ||
        (margin === '' && /^(?:---|\.\.\.)/m.test(body)) ||
        // Readers disagree on a last line that is only white space.
        (trimmed !== '' && trimmed.slice(trimmed.lastIndexOf('\n') + 1).trim() === '') ||
        // With no content, the block would take the comment after it as its text.
        (trimmed === '' && (body !== '' || neighbour(draft.text, site.end, 1) === '#'))) {
        return asDoubleQuoted(draft, site, block, marked);
    }
    const header = (staysFolded ? '>' : '|') + (needsIndicator ? String(step) : '');
    const rest = draft.text.slice(site.header + 1, site.start);
    const sameLines = staysFolded || !block.folded || marked === literal;
    const indented = (text) => indentLines(text, margin, draft.lineBreak);
    const escape = (value, { offset }) => value.endsWith('\n') && !/^\r?\n?$/.test(draft.text.charAt(offset + 1))
        ? indented(value) + margin
        : indented(value);
    const text = sameLines
        ? draft.fill(site, escape)
        : (body.startsWith('\n') ? '' : margin) + indented(body) + block.ending;
    return { start: site.header, end: site.end, text: header + rest + text };
}

;// CONCATENATED MODULE: ./formats/yaml/types.js
// What an unquoted scalar reads as, under YAML 1.1 and 1.2 together.
const KEYWORDS = ('y Y yes Yes YES n N no No NO true True TRUE false False FALSE on On ON off Off OFF ' +
    'null Null NULL ~ << =').split(' ');
const TYPED = [
    /^[-+]?(?:0b[01_]+|0o[0-7_]+|0x[\da-f_]+)$/i,
    /^[-+]?(?:\d[\d_]*(?:\.[\d_]*)?|\.[\d_]*)$/,
    /^[-+]?(?:\d[\d_]*)?(?:\.[\d_]*)?e[-+]?\d+$/i,
    /^[-+]?\d[\d_]*(?::[0-5]?\d){1,100}(?:\.[\d_]*)?$/,
    /^[-+]?\.(?:inf|nan)$/i,
    /^\d{4}-\d\d?-\d\d?(?:(?:t|[ \t]+)\d\d?:\d\d?:\d\d?(?:\.\d*)?(?:[ \t]*(?:z|[-+]\d\d?(?::?\d\d)?))?)?$/i,
];
/** Whether some reader takes the scalar for a number, a boolean, null, a date or a merge key. */
function isTyped(text) {
    if (text.length <= 5 && KEYWORDS.includes(text))
        return true;
    return /^[-+.\deE]/.test(text) && TYPED.some((type) => type.test(text));
}
/** A number, a boolean or null that every reader gives back in the same spelling. */
function keepsItsType(text) {
    if (text === 'true' || text === 'false' || text === 'null')
        return true;
    return /^-?\d{1,16}(?:\.\d+)?$/.test(text) && String(Number(text)) === text;
}
const ALL_KEYWORDS = `${KEYWORDS.join(' ')} .inf .nan`.toLowerCase();
/** Whether no scalar that holds this text can be typed. */
function forcesString(text) {
    if (!/[g-nprsuvwy/@q]/i.test(text))
        return false;
    return text.length > 5 || !ALL_KEYWORDS.includes(text.toLowerCase());
}

;// CONCATENATED MODULE: ./formats/yaml/harmless.js

// Judges values without a parser. A "no" here only means that the lexer has to look.
const SAFE = /^[\w/][\w./@+=:-]*$/;
const WORD_CHARACTER = /[\w.+:-]/;
const LONGEST_WORD = 256;
const isSafe = (value) => SAFE.test(value) && !value.endsWith(':');
function isInert(value) {
    return isSafe(value) && forcesString(value);
}
/** Whether the word that a value is part of could be a typed scalar, or a piece of a date. */
function isDoubtful(word, holes) {
    if (keepsItsType(word))
        return holes.some(({ mode }) => mode === 'string');
    return isTyped(word) || /^\d\d?:\d\d?:\d/.test(word);
}
/** Whether plain substitution is right for every hole, wherever it may stand. */
function allHarmless(draft) {
    const { text, holes } = draft;
    for (let index = 0, first; (first = holes[index]);) {
        let start = first.offset;
        let end = start + 1;
        while (WORD_CHARACTER.test(text.charAt(start - 1)))
            start--;
        while (WORD_CHARACTER.test(text.charAt(end)))
            end++;
        if (end - start > LONGEST_WORD || text[start - 1] === '\\')
            return false;
        // A key's colon is not part of it.
        if (text[end - 1] === ':')
            end--;
        const inWord = [];
        for (let hole; (hole = holes[index]) && hole.offset < end; index++) {
            if (!isSafe(hole.text))
                return false;
            inWord.push(hole);
        }
        if (isDoubtful(draft.fill({ start, end, holes: inWord }), inWord))
            return false;
        if (/\d{4}-\d\d?-\d\d? /.test(text.slice(Math.max(0, start - 32), start)))
            return false;
    }
    return true;
}

;// CONCATENATED MODULE: ./formats/yaml/lexer.js


// Markers that the lexer puts between tokens. They take no room in the text.
const DOCUMENT = '\x02';
const FLOW_BROKEN = '\x18';
const SCALAR = '\x1f';
function checkSize(length) {
    if (length > LIMITS.yamlDocument)
        throw new LimitExceeded('yamlDocument');
}
/** Follows the tokens of `yaml`'s lexer, which costs a third of its parser. */
class Reader {
    text;
    /** Tokens came in an order that valid YAML seldom has, so the full parser should judge. */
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
    constructor(text) {
        this.text = text;
        checkSize(text.length);
    }
    *pieces() {
        let start = 0;
        let isScalar = false;
        for (const token of new (library('yaml').Lexer)().lex(this.text)) {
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
                yield { kind, start, end, flow: this.flow.at(-1), previous, tag, header, parentIndent };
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
        }
        else if (token === ']' || token === '}')
            this.suspect ||= this.flow.pop() === undefined;
        else if (this.flow.length === 0 && (token === '-' || token === '?' || token === ':')) {
            const keyed = token === ':' && this.nodeStart !== -1;
            this.suspect ||= this.lineHasKey || (keyed && this.nodeStart < this.lineStart);
            this.parentIndent = (keyed ? this.nodeStart : start) - this.lineStart;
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

;// CONCATENATED MODULE: ./formats/yaml/simple.js

// Most manifests have only lines such as `key:`, `key: scalar` and `- scalar`. There each line
// speaks for itself, and one expression finds the scalars much faster than the lexer.
const MARGIN = String.raw `( *)(?! )((?:- ){0,8})`;
const simple_KEY = String.raw `(\w[\w./-]*:(?: +(?! )|(?=\r?\n|$)))?`;
const simple_SCALAR = String.raw `("[^"\\\r\n]*"|'[^'\r\n]*'|[\w/][^\s#:]*(?:[: ][^\s#:]+){0,64}|\[\]|\{\})?`;
const REST = String.raw ` *(?:(?<!\S)#.*)?(?:\r?\n|$)`;
const LINE = new RegExp(MARGIN + simple_KEY + simple_SCALAR + REST, 'y');
const DOCUMENT_START = /^---\r?\n/;
/** The scalars that hold the holes, or undefined where the document is not that simple. */
function simpleScalars(text, holes) {
    const cursor = new HoleCursor(holes);
    const scalars = [];
    // A line that is indented further than this would continue the scalar before it.
    let deepest = Infinity;
    for (let at = DOCUMENT_START.exec(text)?.[0].length ?? 0; at < text.length; at = LINE.lastIndex) {
        LINE.lastIndex = at;
        const line = LINE.exec(text);
        if (line === null)
            return undefined;
        const indent = line[1]?.length ?? 0;
        const column = indent + (line[2]?.length ?? 0);
        const key = line[3];
        const scalar = line[4];
        if (key === undefined && column === indent) {
            if (scalar === undefined)
                continue;
            return undefined;
        }
        if (indent > deepest)
            return undefined;
        const parentIndent = key === undefined ? column - 2 : column;
        deepest = scalar === undefined ? Infinity : parentIndent;
        const start = at + column + (key?.length ?? 0);
        const end = start + (scalar?.length ?? 0);
        if (!cursor.hasBefore(end))
            continue;
        if (cursor.hasBefore(start))
            return undefined;
        const kind = text[start] === '"' ? 'double' : text[start] === "'" ? 'single' : 'plain';
        const previous = key === undefined ? '-' : ':';
        scalars.push({
            kind,
            start,
            end,
            flow: undefined,
            previous,
            tag: undefined,
            header: -1,
            parentIndent,
            holes: cursor.takeBefore(end),
        });
    }
    return cursor.hasBefore(Infinity) ? undefined : scalars;
}

;// CONCATENATED MODULE: ./formats/yaml/validity.js


/** The parser takes a few hundred times a document's size in memory. */
const MOST_TO_PARSE = 2 * 1024 * 1024;
/** The lexer sees open quotes and brackets and stray text, but not wrong indentation. */
function firstSuspicion(text) {
    const reader = new Reader(text);
    for (const { start } of reader.pieces())
        if (reader.suspect)
            return start;
    return reader.suspect ? text.length : undefined;
}
/** The parser's own check for repeated keys takes quadratic time, and it has none for aliases. */
function firstBadNode(document) {
    const { visit, isAlias, isMap, isScalar } = library('yaml');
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
function validity_firstError(text, checkNodes = true) {
    if (text.length > MOST_TO_PARSE)
        return firstSuspicion(text);
    const { Composer, Parser } = library('yaml');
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
        if (!atLineEdge(text, start, -1))
            continue;
        if (atLineEdge(text, end, 1) ||
            (end === site.end && /^[ \t]+#/.test(text.slice(end, end + 200)))) {
            lines.push({ ...site, start, end, holes: site.holes.slice(from, index) });
        }
    }
    return lines;
}
function locate_read(text, holes) {
    const reader = new Reader(text);
    const cursor = new HoleCursor(holes);
    const scalars = [];
    const elsewhere = [];
    for (const piece of reader.pieces()) {
        if (piece.kind === 'comment' || !cursor.hasBefore(piece.end))
            continue;
        elsewhere.push(cursor.takeBefore(piece.start));
        const inside = cursor.takeBefore(piece.end);
        if (inside.length > 0)
            scalars.push({ ...piece, holes: inside });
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
/** Finds where each hole of a draft stands. */
function locate(draft) {
    let text = withoutKeptReferences(draft.text);
    const simple = simpleScalars(text, draft.holes);
    if (simple)
        return { scalars: simple, alone: [], elsewhere: [], valid: true };
    let found = locate_read(text, draft.holes);
    const alone = found.scalars
        .filter(({ kind, flow }) => kind === 'plain' && flow === undefined)
        .flatMap((site) => linesOfHoles(text, site));
    if (alone.length > 0) {
        // Such a line stands for optional entries, and the rest is valid YAML only without it.
        text = blanked(text, alone);
        const taken = new Set(alone.flatMap(({ holes }) => holes));
        const holes = draft.holes.filter((hole) => !taken.has(hole));
        found = locate_read(text, holes);
    }
    const valid = !found.suspect || validity_firstError(text, false) === undefined;
    return { scalars: found.scalars, alone, elsewhere: found.elsewhere, valid };
}

;// CONCATENATED MODULE: ./formats/yaml/plain.js





// A tab is here because YAML 1.1 readers end an unquoted scalar at one.
const ENDS_PLAIN = /[\t\n]|: | #|^ |[ :]$/;
const STARTS_OTHER = /^(?:[,[\]{}#&*!|>'"%@`]|[-?](?: |$))/;
const ENDS_IN_FLOW = /[,[\]{}?]|^:/;
const DOCUMENT_MARKER = /^(?:---|\.\.\.)(?: |$)/;
const KEY_COLON = /[ \t]*:(?=[\s,\]}]|$)/y;
function isPlainLine(text, flow, first) {
    if (text === '' || ENDS_PLAIN.test(text) || NEEDS_ESCAPE.test(text))
        return false;
    if (first ? STARTS_OTHER.test(text) : text.startsWith('#'))
        return false;
    return !(flow && ENDS_IN_FLOW.test(text));
}
function isCollection(text) {
    return /^[[{][^\t\n]*[\]}]$/.test(text) && !NEEDS_ESCAPE.test(text) && isJson(text);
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
        const count = line.split(MARK).length - 1;
        return draft.fillMarks(line, site.holes.slice(taken, (taken += count)));
    });
}
/** Whether the filled scalar reads back as its text, or as a type that it may keep. */
function fitsUnquoted(draft, site, isKey) {
    const lines = filledLines(draft, site);
    const text = lines.join(' ');
    const mayKeepType = site.holes.every(({ mode }) => mode !== 'string');
    if (mayKeepType && !isKey && site.tag !== '!!str' && isCollection(text))
        return true;
    if (!lines.every((line, index) => isPlainLine(line, site.flow !== undefined, index === 0))) {
        return false;
    }
    if (/^\n?$/.test(draft.text.charAt(site.start - 1)) && DOCUMENT_MARKER.test(text))
        return false;
    return site.tag !== undefined || !isTyped(text) || (mayKeepType && keepsItsType(text));
}
function refuseToQuote(draft, site, where) {
    const filled = site.holes.filter(({ text }) => text !== '');
    for (const hole of filled.length > 0 ? filled : site.holes) {
        draft.refuse(hole, `would need quotes, but stands ${where}. Quote the reference if it is a string. If it is YAML, list ${hole.name} in raw, or write \${${hole.name}|indent} for several lines.`);
    }
}
/** Whether the author may have meant the text as another type, or as several items. */
function isGuess(text, inFlow) {
    return isTyped(text) || /^\[.*\]$|^\{.*\}$/s.test(text) || (inFlow && text.includes(','));
}
function writePlain(draft, site) {
    const { start, end, holes, flow, previous } = site;
    const hasColon = skip(draft.text, KEY_COLON, end) > end;
    const isKey = hasColon || (flow === '{' && previous !== ':' && previous !== '?');
    if (fitsUnquoted(draft, site, isKey))
        return undefined;
    const text = draft.fill(site);
    if (text === '' && flow && !hasColon && (previous === flow || previous === ',') && !site.tag) {
        if (draft.text[start - 1] === ' ' &&
            /&\S+ +$/.test(draft.text.slice(Math.max(0, start - 80), start))) {
            return { start, end, text: '""' };
        }
        // An item that is left out takes its comma with it.
        const comma = neighbour(draft.text, end, 1) === ',' ? draft.text.indexOf(',', end) + 1 : end;
        return { start, end: comma, text: draft.text.slice(end, comma).replace(',', '') };
    }
    if (isKey) {
        refuseToQuote(draft, site, 'in an unquoted key');
        return undefined;
    }
    if (holes.every(({ mode }) => mode !== 'string') && isGuess(text, flow !== undefined)) {
        draft.warnOfGuess(holes);
    }
    return { start, end, text: doubleQuoted(draft, site, 'plain') };
}

;// CONCATENATED MODULE: ./formats/yaml/index.js










/** `---` at the start of a line begins a document, whatever comes before it. */
function* documents(text) {
    let start = 0;
    for (let at = text.indexOf('\n---'); at !== -1; at = text.indexOf('\n---', at + 1)) {
        if (/\S/.test(text.charAt(at + 4)))
            continue;
        // A directive belongs to the document that follows it.
        if (text[text.lastIndexOf('\n', at - 1) + 1] === '%')
            continue;
        yield { start, end: at + 1 };
        start = at + 1;
    }
    yield { start, end: text.length };
}
/** Only a reference with a `#` before it on its line is worth the lexer's time. */
function comments(text, masked) {
    let hash = text.indexOf('#');
    if (hash === -1)
        return undefined;
    let hashLineEnd = -1;
    let exact;
    return (offset) => {
        while (hashLineEnd <= offset && hash !== -1 && hash < offset) {
            if (!/\S/.test(text.charAt(hash - 1)))
                hashLineEnd = lineEnd(text, hash);
            hash = text.indexOf('#', Math.max(hash + 1, hashLineEnd));
        }
        if (hashLineEnd <= offset)
            return false;
        exact ??= commentTest(new Reader(masked()).pieces());
        return exact(offset);
    };
}
function writeScalar(draft, site) {
    const { kind, start, end } = site;
    if (kind === 'block')
        return writeBlock(draft, site);
    if (kind === 'single' || kind === 'double') {
        return { start, end, text: writeQuoted(draft, site, kind) };
    }
    return writePlain(draft, site);
}
function yaml_write(draft) {
    if (allHarmless(draft))
        return draft.apply();
    checkSize(draft.text.length);
    const { scalars, alone, elsewhere, valid } = locate(draft);
    for (const site of alone) {
        if (draft.fill(site) === '' || fitsUnquoted(draft, site, false))
            continue;
        refuseToQuote(draft, site, 'alone on a line');
    }
    if (!valid) {
        const where = 'the template is not valid YAML';
        draft.insertIfHarmless(draft.holes, where);
        // `1.10` is harmless inside quotes or a word, but not as a scalar of its own.
        for (const site of scalars) {
            if (site.kind !== 'plain' || !isTyped(draft.fill(site)) || fitsUnquoted(draft, site, false))
                continue;
            for (const hole of site.holes)
                draft.refuseHere(hole, where);
        }
        return draft.apply();
    }
    draft.insertIfHarmless(elsewhere, 'it stands outside any YAML scalar');
    return draft.apply(scalars.flatMap((site) => writeScalar(draft, site) ?? []));
}
const yaml = {
    name: 'yaml',
    extensions: ['yaml', 'yml'],
    needsLineFeeds: true,
    documents,
    isInert: isInert,
    comments,
    write: yaml_write,
    firstError: validity_firstError,
};

;// CONCATENATED MODULE: ./formats/list.js
// Every format. Their names, the choices of `escape` and the types follow from this list.








;// CONCATENATED MODULE: ./formats/index.js

const FORMATS = Object.values(list_namespaceObject).sort((first, second) => first.name < second.name ? -1 : 1);
const FORMAT_NAMES = FORMATS.map(({ name }) => name);
const TEMPLATE_SUFFIXES = /(?:[._-](?:tmpl|tpl|template|templ|gotmpl|j2|jinja2?|envsubst|subst|example|sample|dist|in))+$/;
/** `.env.js` and the like are programs that hold settings. */
const CODE = /\.(?:[cm]?[jt]s|py|rb|php|sh|ps1|md)$/;
const BY_EXTENSION = new Map(FORMATS.flatMap((format) => format.extensions.map((extension) => [`.${extension}`, format])));
const byExtension = (name) => BY_EXTENSION.get(name.slice(name.lastIndexOf('.')));
function formatOfName(path) {
    const name = path.toLowerCase().replace(/^.*[\\/]/s, '');
    const stem = name.replace(TEMPLATE_SUFFIXES, '');
    // In `env.example`, the stem is the extension.
    const format = byExtension(stem === name ? stem : `.${stem}`);
    return format ?? (name.startsWith('.env.') && !CODE.test(stem) ? env : undefined);
}
/** The format that `escape` names or, for `auto`, that of the first path that shows one. */
function formats_chooseFormat(escape, paths) {
    if (escape !== 'auto')
        return FORMATS.find(({ name }) => name === escape);
    for (const path of paths) {
        const format = byExtension(path) ?? formatOfName(path);
        if (format)
            return format;
    }
    return undefined;
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./template/filters.js

function urlencode(value) {
    return encodeURIComponent(value.toWellFormed()).replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
}
const FILTERS = new Map([
    ['base64', { apply: (value) => Buffer.from(value).toString('base64') }],
    ['sha256', { apply: (value) => (0,external_node_crypto_namespaceObject.createHash)('sha256').update(value).digest('hex') }],
    ['urlencode', { apply: urlencode }],
    ['json', { apply: (value) => JSON.stringify(value).slice(1, -1) }],
    ['trim', { apply: (value) => value.trim() }],
    ['raw', { apply: (value) => value, raw: true }],
    ['indent', { apply: (value) => value, raw: true, indent: true }],
]);

;// CONCATENATED MODULE: ./template/names.js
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

;// CONCATENATED MODULE: ./template/tokens.js
function reference(start, end, name, bare = false, operation, filters) {
    return { kind: 'reference', start, end, name, bare, operation, filters };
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

;// CONCATENATED MODULE: ./template/claims.js




/** Decides which tokens are ours to replace, and reports those that nearly are. */
class Claims {
    scope;
    rules;
    findings;
    complain;
    isAssigned;
    constructor(scope, rules, findings, complain, isAssigned) {
        this.scope = scope;
        this.rules = rules;
        this.findings = findings;
        this.complain = complain;
        this.isAssigned = isAssigned;
    }
    /** The binding of a reference that is to be substituted. `at` is its place in the template. */
    reference(source, token, at) {
        const binding = this.scope.lookup(token.name);
        const unknownFilter = token.filters?.find((filter) => !FILTERS.has(filter));
        const foreign = this.isForeign(token, binding);
        if (binding.access === 'allowed' && !foreign && unknownFilter === undefined)
            return binding;
        if ((source.owner || unknownFilter !== undefined) && !this.isKnown(source, binding))
            return undefined;
        this.findings.use(binding, at, isRequired(token), foreign);
        if (foreign)
            return undefined;
        if (binding.access === 'unlisted')
            this.complain.unlisted(binding, at);
        else if (binding.access === 'blocked')
            this.complain.blocked(binding, at);
        else
            this.complain.unknownFilter(token.name, at, source.owner ? undefined : unknownFilter);
        return undefined;
    }
    /** Whether each pair of dollars stands for one. `end` is that of the text being read. */
    isEscape({ scanner }, token, end) {
        if (this.rules.syntax.doubleDollar)
            return true;
        if (token.beforeBrace && !this.scope.restricted)
            return true;
        const next = token.before ?? scanner.next(token.end, end);
        if (next?.kind !== 'reference' || next.start > token.end)
            return false;
        const binding = this.scope.lookup(next.name);
        return binding.access !== 'unlisted' && !this.isForeign(next, binding);
    }
    nearMiss(source, token, at) {
        if (token.kind === 'too-deep')
            throw new LimitExceeded('depth');
        const binding = this.scope.lookup(token.name);
        if (binding.access === 'unlisted' || !this.isKnown(source, binding))
            return;
        if (token.kind === 'unclosed')
            this.complain.unclosed(token.name, at);
        else if (binding.value !== undefined && !source.owner) {
            const digits = source.scanner.text.slice(token.start + token.name.length + 3, token.end - 1);
            this.complain.springDefault(token.name, at, digits);
        }
    }
    /** Inside a value, a name that nobody has set or spelt out is only a piece of that value. */
    isKnown({ owner }, { name, value, listed, spelledOut }) {
        return value !== undefined || (owner ? spelledOut : listed || this.isAssigned(name));
    }
    /** A bare name such as nginx's `$host`. */
    isForeign({ bare, name }, binding) {
        if (!bare || binding.value !== undefined || binding.spelledOut)
            return false;
        if (this.rules.onMissing === 'empty' && binding.access === 'allowed')
            return false;
        return !isUpperCase(name) && !this.isAssigned(name);
    }
}

;// CONCATENATED MODULE: ./template/complaints.js



const MACHINE_NAMES = new Set('HOME PATH PWD USER SHELL HOSTNAME LANG TERM TMPDIR'.split(' '));
/** Applies the `on-*` policies, and words what is wrong with a reference and what to do. */
class Complaints {
    findings;
    scope;
    rules;
    constructor(findings, scope, rules) {
        this.findings = findings;
        this.scope = scope;
        this.rules = rules;
    }
    missing(binding, at) {
        const { onMissing } = this.rules;
        if (onMissing !== 'error' && onMissing !== 'warn')
            return;
        const { name } = binding;
        this.add(onMissing === 'error' ? 'error' : 'warning', 'missing', name, at, () => {
            const remedy = `Set it, or give it a default: \${${name}:-${binding.secret ? '' : 'value'}}.`;
            const foreign = isUpperCase(name) || binding.spelledOut
                ? ''
                : ' If it belongs to another program, list only your own names in allow.';
            return `${this.absence(binding)} ${remedy}${foreign}${this.didYouMean(name)}`;
        });
    }
    /** The name is a piece of a secret's value, so the message names the secret instead. */
    missingInSecret(secret, at, onMissing = this.rules.onMissing) {
        if (onMissing !== 'error' && onMissing !== 'warn')
            return;
        const message = `The value of ${secret} refers to a name that is not set. Set that name, or turn recursive off.`;
        this.add(onMissing === 'error' ? 'error' : 'warning', 'inside', secret, at, () => message);
    }
    /** For `?` and `:?`. */
    demanded(binding, at, authorsMessage) {
        this.add('error', 'demanded', binding.name, at, () => {
            const absence = this.absence(binding);
            const text = authorsMessage
                ? `${absence.slice(0, -1)}: ${shorten(authorsMessage, 1000)}`
                : `${absence} The template requires it.`;
            return text + this.didYouMean(binding.name);
        });
    }
    empty({ name }, at) {
        if (this.rules.onEmpty === 'allow')
            return;
        const message = `${name} is empty, and on-empty is error. Set it, or give it a default: \${${name}:-}.`;
        this.add('error', 'empty', name, at, () => message);
    }
    unlisted({ name, value }, at) {
        const policy = this.rules.onUnlisted;
        const forgotten = value !== undefined && isUpperCase(name) && !MACHINE_NAMES.has(name);
        if (policy === 'keep' || (policy === 'auto' && !forgotten))
            return;
        this.add(policy === 'error' ? 'error' : 'warning', 'unlisted', name, at, () => policy === 'error'
            ? `${name} is not listed in allow or secrets. List it, or remove the reference.`
            : `${name} is not listed in allow or secrets, so its reference is kept. List it to have it filled.`);
    }
    blocked({ name }, at) {
        const message = `${name} is blocked, as it may hold a credential of the runner. Pass what you need under another name.`;
        this.add('error', 'blocked', name, at, () => message);
    }
    filledFromMachine({ name, source }, at) {
        if (!this.rules.warnOfMachineNames || this.scope.restricted)
            return;
        if (source !== 'env' || !MACHINE_NAMES.has(name))
            return;
        const message = `${name} is filled with the runner's own value. If it belongs to a script, write $\${${name}}, or list your names in allow.`;
        this.add('warning', 'machine', name, at, () => message);
    }
    unclosed(name, at) {
        const message = () => `\${${name} is unclosed. Add its closing brace on the same line.`;
        this.add('error', 'unclosed', name, at, message);
    }
    springDefault(name, at, digits) {
        const message = `\${${name}:${digits}} is left as text: it is a default in Spring and a substring in bash. Write \${${name}:-${digits}} for a default, or \${${name}: ${digits}} for a substring.`;
        this.add('warning', 'spring', name, at, () => message);
    }
    unknownFilter(name, at, filter) {
        const named = filter === undefined ? '' : ` "${shorten(filter, 40)}"`;
        const message = `${name} has an unknown filter${named}. The filters are ${[...FILTERS.keys()].join(', ')}.`;
        this.add('error', 'filter', name, at, () => message);
    }
    badOperation(name, at, reason) {
        this.add('error', 'operator', name, at, () => `${name} cannot be cut: ${reason}.`);
    }
    cycle(chain, at) {
        const message = `Values refer to each other in a cycle: ${chain.join(' -> ')}. Break it, or turn recursive off.`;
        this.add('error', 'cycle', chain[0] ?? '', at, () => message);
    }
    absence({ name, value, secret }) {
        if (value === undefined)
            return `${shorten(name, 200)} is not set.`;
        return secret
            ? `${name} is an empty secret, which counts as missing: GitHub turns a misspelt or withheld secret into an empty string.`
            : `${name} is empty.`;
    }
    didYouMean(name) {
        const close = this.scope.suggest(name);
        return close === undefined ? '' : ` Did you mean ${close}?`;
    }
    add(level, kind, name, at, message) {
        this.findings.add({ level, key: `${kind} ${name}`, at, message });
    }
}

;// CONCATENATED MODULE: ./template/operators.js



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
        throw new InputError('a number with a leading zero must be octal');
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
        throw new InputError('the negative length ends the substring before its start');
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

;// CONCATENATED MODULE: ./template/derivations.js



/** Applies operators and filters to a value, and notes each form that they make of a secret. */
class Derivations {
    budget;
    secretForms;
    complain;
    constructor(budget, secretForms, complain) {
        this.budget = budget;
        this.secretForms = secretForms;
        this.complain = complain;
    }
    operate(value, operator, words) {
        try {
            this.change(value, transform(operator, value.text, words, this.budget));
        }
        catch (error) {
            if (!(error instanceof InputError))
                throw error;
            this.complain.badOperation(value.name, value.at, error.message);
        }
        if (operator === ':' && value.mode === 'plain')
            value.mode = 'string';
    }
    filter(value, name) {
        const filter = FILTERS.get(name);
        if (!filter)
            return;
        // A filter may make a text six times as long.
        this.budget.spend(value.text.length * 6);
        this.change(value, filter.apply(value.text));
        if (value.mode !== 'raw')
            value.mode = filter.raw ? 'raw' : 'string';
        value.indent ||= filter.indent === true;
    }
    change(value, text) {
        value.text = text;
        if (value.masked)
            this.secretForms.add(text);
    }
}

;// CONCATENATED MODULE: ./template/braces.js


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

;// CONCATENATED MODULE: ./template/dollar.js




const INTEGER = String.raw `[ \t]*(?:\([ \t]*[-+]?\d+[ \t]*\)[ \t]*|[-+]?\d+[ \t]*)?`;
const SUBSTRING = new RegExp(String.raw `:(?![ \t]*\})(${INTEGER})(?::(${INTEGER}))?\}`, 'y');
const FILTER_BAR = /[ \t]*\|/y;
/** Reads `$NAME`, `${NAME}` and, outside the `gnu` syntax, operators, filters and `$$`. */
class DollarParser {
    text;
    mode;
    braces;
    constructor(text, mode) {
        this.text = text;
        this.mode = mode;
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
        const name = text.slice(nameStart, end);
        if (!braced)
            return reference(start, end, name, true);
        if (text[end] === '}')
            return reference(start, end + 1, name);
        return this.mode === 'gnu' ? undefined : this.withTail(start, name, end);
    }
    length(start) {
        if (this.text[start + 2] !== '#')
            return undefined;
        const end = nameEnd(this.text, start + 3);
        if (end === start + 3 || this.text[end] !== '}')
            return undefined;
        const name = this.text.slice(start + 3, end);
        return reference(start, end + 1, name, false, { operator: 'length', words: [] });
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
            return reference(start, close + 1, name, false, undefined, filters);
        }
        const words = this.words(operator, tail + operator.length, close);
        return reference(start, close + 1, name, false, { operator, words });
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
        const end = tail + whole.length;
        if (length === undefined && /^\d+$/.test(offset)) {
            return { kind: 'spring-default', start, end, name };
        }
        const offsetEnd = tail + 1 + offset.length;
        const words = [{ start: tail + 1, end: offsetEnd }];
        if (length !== undefined)
            words.push({ start: offsetEnd + 1, end: end - 1 });
        return reference(start, end, name, false, { operator: ':', words });
    }
    match(sticky, at) {
        sticky.lastIndex = at;
        return sticky.exec(this.text);
    }
}
function dollarFinder(text, mode) {
    const parser = new DollarParser(text, mode);
    return (from) => parser.find(from);
}

;// CONCATENATED MODULE: ./template/tags.js

// A tag's expression captures the name and the chain of filters. Repetitions that could run over
// further openers are bounded, so a line full of openers is read in linear time.
const ENV_TAG = /\{\{[ \t]*env[ \t]+([A-Za-z_]\w*)[ \t]*((?:\|[^{}\r\n]{0,1000})?)\}\}/g;
const tags_FILTERS = String.raw `((?:[ \t]*\|[ \t]*[A-Za-z][A-Za-z0-9]*){0,64})`;
function literally(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
/** The expression for a pattern such as `#{NAME}#`. */
function delimitedTag(open, close) {
    if (close === '')
        return new RegExp(String.raw `${literally(open)}([A-Za-z_]\w*)()`, 'g');
    // With `__NAME__`, a ruler made of underscores is not a name.
    const first = open.endsWith('_') ? '[A-Za-z]' : '[A-Za-z_]';
    const name = String.raw `(${first}[\w.-]{0,255}?)`;
    return new RegExp(String.raw `${literally(open)}[ \t]*${name}${tags_FILTERS}[ \t]*${literally(close)}`, 'g');
}
function tagFinder(text, tag) {
    return (from) => {
        tag.lastIndex = from;
        const match = tag.exec(text);
        if (match === null)
            return undefined;
        const [, name = '', chain] = match;
        const filters = chain ? splitFilters(chain) : undefined;
        return reference(match.index, tag.lastIndex, name, false, undefined, filters);
    };
}

;// CONCATENATED MODULE: ./template/scanner.js


/** Merges the tokens of all syntaxes in text order. No syntax reads a stretch of text twice. */
class Scanner {
    text;
    lanes;
    constructor(text, syntax) {
        this.text = text;
        const finders = syntax.tags.map((tag) => tagFinder(text, tag));
        if (syntax.dollar)
            finders.unshift(dollarFinder(text, syntax.dollar));
        this.lanes = finders.map((find) => ({ find, searchedFrom: Infinity, found: undefined }));
    }
    /** The first token that lies within `from` and `to`. */
    next(from, to) {
        let first;
        for (const lane of this.lanes) {
            if (from < lane.searchedFrom || (lane.found && lane.found.start < from)) {
                lane.searchedFrom = from;
                lane.found = lane.find(from);
            }
            const { found } = lane;
            if (found && found.end <= to && (!first || found.start < first.start))
                first = found;
        }
        return first;
    }
}
/** A stretch of a template with `x` over each reference, so that a format's parser can read it. */
function maskReferences(text, syntax) {
    const scanner = new Scanner(text, syntax);
    let masked = '';
    let copied = 0;
    for (let at = 0, token; (token = scanner.next(at, text.length)); at = token.end) {
        const span = token.kind === 'dollars' ? token.before : token;
        if (span?.kind !== 'reference' || span.start < copied)
            continue;
        masked += text.slice(copied, span.start) + 'x'.repeat(span.end - span.start);
        copied = span.end;
    }
    return masked + text.slice(copied);
}

;// CONCATENATED MODULE: ./template/sink.js

/** `made` is the word or the expansion that the text comes from, if it is not the variable's own. */
function newValue(text, binding, at, made) {
    const { name, raw } = binding;
    const secret = binding.secret || made?.secret === true;
    const masked = binding.masked || made?.masked === true;
    const mode = raw ? 'raw' : secret ? 'string' : 'plain';
    return { text, name, at, secret, masked, mode, indent: false };
}
/** Gathers a word, or a value with references in it, into one string. */
class Collector {
    budget;
    result = '';
    secret = false;
    masked = false;
    constructor(budget) {
        this.budget = budget;
    }
    text(text) {
        this.budget.spend(text.length);
        this.result += text;
        if (this.result.length > LIMITS.resultBytes)
            throw new LimitExceeded('resultBytes');
    }
    value(value) {
        this.text(value.text);
        this.secret ||= value.secret;
        this.masked ||= value.masked;
    }
}
/** For a branch that is not taken: its names are listed, and nothing is evaluated. */
const DISCARD = { text: () => undefined, value: () => undefined };
function tee(...sinks) {
    return {
        text: (text) => sinks.forEach((sink) => sink.text(text)),
        value: (value) => sinks.forEach((sink) => sink.value(value)),
    };
}

;// CONCATENATED MODULE: ./template/evaluator.js










/** Takes a reference's place after an error. A digit suits every format, so no false problem follows. */
const STAND_IN = '1';
function authorsText(text, context) {
    if (context !== 'word' || !text.includes('\\'))
        return text;
    return text.replace(/\\([\\}/])/g, (pair, char) => (char === '\\' ? pair : char));
}
/** Fills the references of one template. */
class Evaluator {
    rules;
    findings;
    /** Where the latest reference starts in the template. */
    at = 0;
    template;
    budget;
    complain;
    claims;
    derive;
    assigned = new Map();
    /** Each value is expanded once, so values that double through recursion cost no more. */
    expanded = new Map();
    chain = [];
    constructor(text, scope, rules, findings) {
        this.rules = rules;
        this.findings = findings;
        this.template = { scanner: new Scanner(text, rules.syntax), owner: undefined };
        this.budget = Budget.forTemplate(text.length);
        this.complain = new Complaints(findings, scope, rules);
        this.claims = new Claims(scope, rules, findings, this.complain, (name) => this.assigned.has(name));
        this.derive = new Derivations(this.budget, findings.secretForms, this.complain);
    }
    /** Sends a stretch of the template to `sink`, leaving the references in comments alone. */
    fill(range, sink, inComment) {
        this.at = range.start;
        this.walk(this.template, range, 'document', sink, inComment);
    }
    walk(source, { start, end }, context, sink, inComment) {
        const { scanner } = source;
        const { text } = scanner;
        let copied = start;
        for (let from = start, token; (token = scanner.next(from, end));) {
            // Scanning goes on inside whatever is not ours.
            from = token.kind === 'dollars' ? token.end : token.start + 1;
            if (inComment?.(token.start))
                continue;
            if (context === 'pattern' && isEscaped(text, token.start))
                continue;
            if (!source.owner)
                this.at = token.start;
            if (token.kind === 'reference') {
                const binding = this.claims.reference(source, token, this.at);
                if (!binding)
                    continue;
                sink.text(authorsText(text.slice(copied, token.start), context));
                this.substitute(source, token, binding, sink);
                from = copied = token.end;
            }
            else if (token.kind !== 'dollars')
                this.claims.nearMiss(source, token, this.at);
            else if (this.claims.isEscape(source, token, end)) {
                // The text takes the first half of the dollars with it.
                sink.text(authorsText(text.slice(copied, (token.start + token.end) / 2), context));
                copied = token.end;
            }
        }
        sink.text(authorsText(text.slice(copied, end), context));
    }
    substitute(source, reference, binding, sink) {
        const { at } = this;
        const { owner } = source;
        const isHidden = owner?.secret && binding.value === undefined && !binding.spelledOut;
        const call = { source, reference, binding, at, hiddenIn: isHidden ? owner : undefined };
        const use = isHidden ? undefined : this.findings.use(binding, at, isRequired(reference), false);
        if (sink === DISCARD)
            return this.skipWords(call);
        const { operation } = reference;
        const value = this.valueOf(call);
        const chooses = operation !== undefined && !isTransform(operation.operator);
        const found = chooses
            ? this.choose(call, operation, value, sink)
            : this.compute(call, value, sink);
        if (use && !found)
            use.missing = true;
        if (!owner && (found || (!chooses && this.rules.onMissing === 'empty')))
            this.findings.replacements++;
    }
    /** For `-`, `=`, `?` and `+`, which give the value, the word or nothing. False if it is missing. */
    choose(call, { operator, words: [word] }, given, sink) {
        const { source, binding, at, hiddenIn } = call;
        const value = given?.text === '' && operator.startsWith(':') ? undefined : given;
        if (!word || operator.endsWith('+') !== (value !== undefined)) {
            if (value?.text === '' && operator === '?')
                this.complain.empty(binding, at);
            if (value)
                sink.value(value);
            this.skipWords(call);
        }
        else if (operator.endsWith('?')) {
            const message = source.owner ? '' : source.scanner.text.slice(word.start, word.end);
            if (hiddenIn)
                this.complain.missingInSecret(hiddenIn.name, at, 'error');
            else
                this.complain.demanded(binding, at, message);
            sink.text(STAND_IN);
            return false;
        }
        else if (operator.endsWith('=')) {
            const assignment = new Collector(this.budget);
            this.walk(source, word, 'word', tee(assignment, sink));
            this.assigned.set(binding.name, assignment);
        }
        else
            this.walk(source, word, 'word', sink);
        return true;
    }
    /** For a reference that needs its value, with any operator or filters. False if it is missing. */
    compute(call, given, sink) {
        const { source, reference, binding, at, hiddenIn } = call;
        const { operation, filters } = reference;
        const { onMissing } = this.rules;
        if (given?.text === '')
            this.complain.empty(binding, at);
        else if (!given) {
            if (hiddenIn)
                this.complain.missingInSecret(hiddenIn.name, at);
            else
                this.complain.missing(binding, at);
            this.skipWords(call);
            if (onMissing !== 'empty') {
                sink.text(onMissing === 'error'
                    ? STAND_IN
                    : source.scanner.text.slice(reference.start, reference.end));
                return false;
            }
        }
        const value = given ?? newValue('', binding, at);
        // As in bash, no pattern matches a name that is not set.
        if (operation && (given || operation.operator === 'length')) {
            this.derive.operate(value, operation.operator, this.operands(source, operation, value));
        }
        if (filters)
            for (const name of filters)
                this.derive.filter(value, name);
        sink.value(value);
        return given !== undefined;
    }
    /** A secret in an operand makes the result one. */
    operands(source, { words }, value) {
        return words.map((word, index) => {
            const collector = new Collector(this.budget);
            this.walk(source, word, index === 0 ? 'pattern' : 'word', collector);
            value.secret ||= collector.secret;
            value.masked ||= collector.masked;
            return collector.result;
        });
    }
    skipWords({ source, reference: { operation } }) {
        if (operation)
            for (const word of operation.words)
                this.walk(source, word, 'word', DISCARD);
    }
    valueOf({ binding, at }) {
        const made = this.assigned.get(binding.name) ?? this.expand(binding, at);
        const text = made ? made.result : usableValue(binding);
        if (text === undefined)
            return undefined;
        this.complain.filledFromMachine(binding, at);
        return newValue(text, binding, at, made);
    }
    expand(binding, at) {
        const { name, value } = binding;
        if (!this.rules.recursive || !value)
            return undefined;
        let expansion = this.expanded.get(name);
        if (expansion)
            return expansion;
        expansion = new Collector(this.budget);
        if (this.chain.includes(name)) {
            this.complain.cycle([...this.chain.slice(this.chain.indexOf(name)), name], at);
            return expansion;
        }
        if (this.chain.push(name) > LIMITS.depth + 1)
            throw new LimitExceeded('depth');
        const source = { scanner: new Scanner(value, this.rules.syntax), owner: binding };
        this.walk(source, { start: 0, end: value.length }, 'document', expansion);
        this.chain.pop();
        this.expanded.set(name, expansion);
        if (binding.masked)
            this.findings.secretForms.add(expansion.result);
        return expansion;
    }
}

;// CONCATENATED MODULE: ./escaping/draft-builder.js



const PARTS_PER_CHUNK = 8192;
/** Turns the evaluator's pieces into a draft. With no format, the draft's text is the result. */
class DraftBuilder {
    target;
    findings;
    room;
    parts = [];
    joinedParts = 0;
    length = 0;
    holes = [];
    raws = [];
    constructor(target, findings, 
    /** How much longer the result may grow. */
    room) {
        this.target = target;
        this.findings = findings;
        this.room = room;
    }
    text(text) {
        if (text === '')
            return;
        this.reserve(text.length);
        this.length += text.length;
        // Joining now and then keeps the memory for millions of small pieces low.
        if (this.parts.push(text) - this.joinedParts === PARTS_PER_CHUNK) {
            this.parts.push(this.parts.splice(this.joinedParts++).join(''));
        }
    }
    value(value) {
        const { format, objection } = this.target;
        const reason = objection?.(value.text);
        if (reason !== undefined) {
            const message = () => `${value.name} ${reason}`;
            this.findings.add({ level: 'error', key: `encoding ${value.name}`, at: value.at, message });
        }
        if (value.mode === 'raw')
            this.raw(value);
        else if (!format)
            this.text(value.text);
        else if (format.isInert?.(value.text) && !this.parts.at(-1)?.endsWith('\\')) {
            this.text(value.text);
        }
        else
            this.hole(value);
    }
    finish() {
        const { holes, raws, target, findings } = this;
        return new Draft(this.parts.join(''), holes, raws, target.lineBreak, findings);
    }
    hole({ text, name, at, secret, masked, mode, indent }) {
        const hole = { text, name, at, secret, masked, mode, indent, offset: this.length };
        if (this.holes.push(hole) > LIMITS.valuesToEscape)
            throw new LimitExceeded('valuesToEscape');
        this.reserve(text.length - 1);
        this.text('x');
    }
    raw(value) {
        const start = this.length;
        const { text, indent } = value;
        this.text(indent && text.includes('\n')
            ? indentLines(text, this.margin(), this.target.lineBreak)
            : text);
        const { format } = this.target;
        if (!format || format.isInert?.(text))
            return;
        const count = this.raws.push({ ...value, start, end: this.length });
        if (count > LIMITS.valuesToEscape)
            throw new LimitExceeded('valuesToEscape');
    }
    /** White space as wide as the result's current line. */
    margin() {
        let line = '';
        for (let index = this.parts.length - 1; index >= 0; index--) {
            const part = this.parts[index] ?? '';
            const lineStart = part.lastIndexOf('\n') + 1;
            line = part.slice(lineStart) + line;
            if (lineStart > 0)
                break;
        }
        const start = this.length - line.length;
        const holes = this.holes.slice(this.holes.findLastIndex(({ offset }) => offset < start) + 1);
        const leading = /^[ \t]*/.exec(line)?.[0] ?? '';
        const width = holes.reduce((sum, hole) => sum + hole.text.length - 1, line.length);
        return leading.padEnd(width);
    }
    reserve(length) {
        this.room -= length;
        if (this.room < 0)
            throw new LimitExceeded('resultBytes');
    }
}

;// CONCATENATED MODULE: ./escaping/raw-check.js


/** A word suits most places, and a number suits bare JSON. Nothing suits a line of its own. */
const STAND_INS = ['x', '1', ''];
const MOST_SUSPECTS = 16;
/** The document as it would be with `standIn` for the given raw values. */
function withStandIns(format, draft, raws, standIn) {
    let text = '';
    let copied = 0;
    let next = 0;
    const holes = draft.holes.map((hole) => ({ ...hole }));
    for (const { start, end } of [...raws, { start: draft.text.length, end: Infinity }]) {
        for (let hole; (hole = holes[next]) && hole.offset < start; next++) {
            hole.offset += text.length - copied;
        }
        text += draft.text.slice(copied, start) + (end === Infinity ? '' : standIn);
        copied = end;
    }
    return format.write(new Draft(text, holes, [], draft.lineBreak, new Findings()));
}
/** Refuses a raw value that keeps a document from parsing, where it parses with harmless ones. */
function checkRawValues(format, draft, result) {
    const errorAt = format.firstError(result);
    if (errorAt === undefined)
        return;
    const parsesWithout = (raws) => STAND_INS.some((standIn) => format.firstError(withStandIns(format, draft, raws, standIn)) === undefined);
    // A parser notices a fault at or after its cause, so the nearest value before it goes first.
    const before = draft.raws.filter(({ start }) => start <= errorAt).reverse();
    const suspects = [...before, ...draft.raws.slice(before.length)];
    const tries = Math.min(MOST_SUSPECTS, Math.floor(1_000_000 / result.length));
    const culprit = suspects.slice(0, tries).find((raw) => parsesWithout([raw])) ??
        (parsesWithout(draft.raws) ? suspects[0] : undefined);
    if (!culprit)
        return;
    draft.refuse(culprit, `is inserted raw, and with it the file is no longer valid ${format.name}. Correct the value, or have it escaped by taking away raw.`);
}

;// CONCATENATED MODULE: ./escaping/render.js







/** A template's documents, each with the test for its comments. */
function* documentsOf(text, format, syntax) {
    for (const { start, end } of format?.documents?.(text) ?? [{ start: 0, end: text.length }]) {
        const part = text.slice(start, end);
        const test = format?.comments(part, () => maskReferences(part, syntax));
        yield { start, end, inComment: test && ((offset) => test(offset - start)) };
    }
}
/** Fills a template, and escapes its values for its format. */
function renderText(template, scope, rules, { format, objection }) {
    if (format?.needsLineFeeds && template.includes('\r') && !template.includes('\n')) {
        const { text, findings } = renderText(template.replaceAll('\r', '\n'), scope, rules, {
            format,
            objection,
        });
        return { text: text.replaceAll('\n', '\r'), findings };
    }
    const findings = new Findings();
    const evaluator = new Evaluator(template, scope, rules, findings);
    const target = { format, objection, lineBreak: lineBreakOf(template) };
    let text = '';
    try {
        for (const document of documentsOf(template, format, rules.syntax)) {
            const builder = new DraftBuilder(target, findings, LIMITS.resultBytes - text.length);
            evaluator.fill(document, builder, document.inComment);
            const draft = builder.finish();
            const result = format && draft.holes.length > 0 ? format.write(draft) : draft.text;
            if (format && draft.raws.length > 0)
                checkRawValues(format, draft, result);
            if (text.length + result.length > LIMITS.resultBytes)
                throw new LimitExceeded('resultBytes');
            text += result;
        }
    }
    catch (error) {
        const { message } = asLimit(error);
        findings.problems.set('limit', {
            level: 'error',
            key: 'limit',
            at: evaluator.at,
            message: () => message,
        });
    }
    return { text, findings };
}
/** Words that nest inside values that recurse can reach the end of the stack below both limits. */
function asLimit(error) {
    if (error instanceof LimitExceeded)
        return error;
    if (!(error instanceof RangeError))
        throw error;
    return new LimitExceeded(error.message.includes('call stack') ? 'depth' : 'resultBytes');
}

;// CONCATENATED MODULE: ./files/stray-bytes.js
// A byte that is not part of a UTF-8 character is kept as a lone surrogate, U+DC80 to U+DCFF.
// No decoded character can be one, so the bytes come back exactly.
const STRAY = 0xdc00;
function characterLength(bytes, at) {
    const first = bytes[at] ?? 0;
    const length = first < 0xc2 ? 0 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : first < 0xf5 ? 4 : 0;
    let low = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80;
    let high = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf;
    for (let next = 1; next < length; next++, low = 0x80, high = 0xbf) {
        const byte = bytes[at + next] ?? 0;
        if (byte < low || byte > high)
            return 0;
    }
    return length;
}
function decodeWithStrays(bytes) {
    const units = Buffer.allocUnsafe(bytes.length * 2);
    let size = 0;
    for (let at = 0; at < bytes.length;) {
        const first = bytes[at++] ?? 0;
        const length = first < 0x80 ? 1 : characterLength(bytes, at - 1);
        let code = length === 0 ? STRAY + first : length === 1 ? first : first & (0x7f >> length);
        for (let next = 1; next < length; next++)
            code = (code << 6) | ((bytes[at++] ?? 0) & 0x3f);
        if (code > 0xffff) {
            size = units.writeUInt16LE(0xd7c0 + (code >> 10), size);
            code = 0xdc00 + (code & 0x3ff);
        }
        size = units.writeUInt16LE(code, size);
    }
    return units.toString('utf16le', 0, size);
}
function encodeWithStrays(text) {
    const bytes = Buffer.allocUnsafe(Buffer.byteLength(text));
    let size = 0;
    for (let at = 0; at < text.length; at++) {
        const code = text.codePointAt(at) ?? 0;
        if (code < 0x80 || code >> 8 === STRAY >> 8)
            bytes[size++] = code & 0xff;
        else {
            const length = code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
            bytes[size++] = ((0xf00 >> length) & 0xff) | (code >> (6 * (length - 1)));
            for (let next = length - 2; next >= 0; next--)
                bytes[size++] = 0x80 | ((code >> (6 * next)) & 0x3f);
            if (length === 4)
                at++;
        }
    }
    return bytes.subarray(0, size);
}

;// CONCATENATED MODULE: ./files/codecs.js




const isAscii = (text) => !/[\u0080-\uffff]/.test(text);
const unicodeObjection = (value) => value.isWellFormed() ? undefined : 'has half of a surrogate pair, which no encoding can hold.';
const UTF8 = {
    decode: (bytes) => bytes.toString(),
    encode: (text) => external_node_buffer_namespaceObject.Buffer.from(text),
    objection: unicodeObjection,
};
const UTF8_WITH_STRAYS = {
    decode: decodeWithStrays,
    encode: encodeWithStrays,
    objection: unicodeObjection,
};
const UNKNOWN = {
    ...UTF8_WITH_STRAYS,
    objection: (value) => isAscii(value)
        ? undefined
        : 'is not ASCII, and the file is neither UTF-8 nor UTF-16. Set encoding to the one it has, such as windows-1252.',
};
function utf16(littleEndian) {
    return {
        decode(bytes) {
            if (bytes.length % 2 === 1) {
                throw new InputError('The file is UTF-16, but ends in the middle of a character.');
            }
            return (littleEndian ? bytes : external_node_buffer_namespaceObject.Buffer.from(bytes).swap16()).toString('utf16le');
        },
        encode(text) {
            const bytes = external_node_buffer_namespaceObject.Buffer.from(text, 'utf16le');
            return littleEndian ? bytes : bytes.swap16();
        },
        objection: unicodeObjection,
    };
}
/** A code page of one byte for each character keeps the bytes that it leaves undefined. */
function byTable(table) {
    const units = Uint16Array.from(table, (char, byte) => char === '\ufffd' || table.indexOf(char) < byte ? STRAY + byte : char.charCodeAt(0));
    const bytesOf = new Uint8Array(0x10000);
    units.forEach((unit, byte) => (bytesOf[unit] = byte));
    return {
        decode(bytes) {
            const text = external_node_buffer_namespaceObject.Buffer.allocUnsafe(bytes.length * 2);
            bytes.forEach((byte, at) => text.writeUInt16LE(units[byte] ?? 0, at * 2));
            return text.toString('utf16le');
        },
        encode(text) {
            const bytes = external_node_buffer_namespaceObject.Buffer.allocUnsafe(text.length);
            for (let at = 0; at < text.length; at++)
                bytes[at] = bytesOf[text.charCodeAt(at)] ?? 0;
            return bytes;
        },
    };
}
function codecs_load(name) {
    const iconv = library('iconv-lite');
    // These two turn bytes into text, but are no encodings of text.
    if (/^(?:base64|hex)$/.test(name) || !iconv.encodingExists(name))
        return undefined;
    const decode = (bytes) => iconv.decode(bytes, name, { stripBOM: false });
    const encode = (text) => iconv.encode(text, name, { addBOM: false });
    const objection = (value) => value.isWellFormed() && decode(encode(value)) === value
        ? undefined
        : `has a character that the encoding ${name} cannot hold. Save the template as UTF-8.`;
    const allBytes = external_node_buffer_namespaceObject.Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    const table = decode(allBytes);
    if (table.length === 256)
        return { ...byTable(table), objection };
    const exactly = (bytes) => {
        const text = decode(bytes);
        if (encode(text).equals(bytes))
            return text;
        throw new InputError(`The file has bytes that would not survive the encoding ${name}. Check encoding.`);
    };
    return { decode: exactly, encode, objection };
}
const codecs_loaded = new Map();
/** A legacy encoding by its name, or undefined where there is no such encoding. */
function legacyCodec(name) {
    const codec = codecs_loaded.get(name) ?? codecs_load(name);
    codecs_loaded.set(name, codec);
    return codec;
}

;// CONCATENATED MODULE: ./files/sniff.js

const SAMPLE = 8000;
const MARKS = [
    ['utf-8', [0xef, 0xbb, 0xbf]],
    ['utf-32le', [0xff, 0xfe, 0, 0]],
    ['utf-32be', [0, 0, 0xfe, 0xff]],
    ['utf-16le', [0xff, 0xfe]],
    ['utf-16be', [0xfe, 0xff]],
];
/** Control characters that text does not hold. Tabs, line breaks, SUB and ESC are not among them. */
const isControl = (code) => code < 7 || (code > 13 && code < 26);
/** Whether a sample has more faults than a text with a stray one or two would have. */
const tooMany = (faults, length) => faults > 1 + length / 100;
/** Reads a sample as UTF-16, and counts its ASCII characters and what text would not hold. */
function asUtf16(sample, littleEndian) {
    let [ascii, faults, afterHigh] = [0, 0, false];
    for (let at = 0; at + 1 < sample.length; at += 2) {
        const unit = littleEndian ? sample.readUInt16LE(at) : sample.readUInt16BE(at);
        if (isControl(unit) || unit >= 0xfffe || (unit >> 10 === 0x37) !== afterHigh)
            faults++;
        else if (unit < 0x80)
            ascii++;
        afterHigh = unit >> 10 === 0x36;
    }
    return { ascii, faults };
}
function unmarkedUtf16(sample) {
    const score = (littleEndian) => {
        const { ascii, faults } = asUtf16(sample, littleEndian);
        return faults > 0 ? 0 : ascii;
    };
    const [little, big] = [score(true), score(false)];
    // ASCII text with a stray NUL also reads as UTF-16, but as a run of ideographs.
    const printable = sample.reduce((count, byte) => count + Number(byte > 8 && byte < 0x7f), 0);
    const needed = printable > sample.length * 0.9 ? sample.length : Math.max(2, sample.length / 400);
    if (Math.max(little, big) < needed || little === big)
        return undefined;
    return little > big ? 'utf-16le' : 'utf-16be';
}
/** What a file's own bytes say of its encoding. */
function sniff(bytes) {
    for (const [encoding, mark] of MARKS) {
        if (!mark.every((byte, index) => bytes[index] === byte))
            continue;
        // Two bytes can also be the start of a binary file.
        const sample = bytes.subarray(0, mark.length === 2 ? SAMPLE : 0);
        const isBinary = tooMany(asUtf16(sample, encoding === 'utf-16le').faults, sample.length / 2);
        return isBinary ? { encoding: 'binary', markLength: 0 } : { encoding, markLength: mark.length };
    }
    const firstNul = bytes.indexOf(0);
    let encoding;
    if (firstNul !== -1 && firstNul < SAMPLE) {
        encoding = unmarkedUtf16(bytes.subarray(0, SAMPLE)) ?? 'binary';
    }
    else if ((0,external_node_buffer_namespaceObject.isUtf8)(bytes))
        encoding = 'utf-8';
    else {
        const sample = bytes.subarray(0, SAMPLE);
        const controls = sample.reduce((count, byte) => count + Number(isControl(byte)), 0);
        encoding = firstNul !== -1 || tooMany(controls, sample.length) ? 'binary' : 'legacy';
    }
    return { encoding, markLength: 0 };
}

;// CONCATENATED MODULE: ./files/encoding.js




const isUtf8Name = (name) => /^utf-?8$/.test(name);
const isUtf16Name = (name) => /^(?:utf-?16|ucs-?2)(?:-?[lb]e)?$/.test(name);
/** Reads the `encoding` option. */
function parseEncoding([text = '']) {
    const name = text.trim().toLowerCase();
    if (name === 'auto' || isUtf8Name(name) || isUtf16Name(name) || legacyCodec(name))
        return name;
    throw new InputError('must be auto or the name of an encoding, such as utf-8, utf-16le, windows-1252 or shift_jis');
}
function declaredInXml(bytes) {
    if (bytes[0] !== 0x3c || bytes[1] !== 0x3f)
        return undefined;
    const declaration = /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/;
    const name = declaration.exec(bytes.toString('latin1', 0, 256))?.[1]?.toLowerCase();
    // A declaration that can be read as ASCII is wrong if it says UTF-16.
    return name !== undefined && isUtf16Name(name) ? undefined : name;
}
/** A mark, or the pattern of UTF-16, is surer than a name that holds for a whole run. */
function encodingOf(bytes, { encoding, markLength }, named) {
    if (markLength > 0 || encoding.startsWith('utf-16'))
        return encoding;
    if (isUtf16Name(named))
        return encoding === 'legacy' || bytes.includes(0) ? named : encoding;
    if (encoding === 'binary')
        return named.startsWith('utf-32') ? named : encoding;
    return named === 'auto' ? (declaredInXml(bytes) ?? encoding) : named;
}
/** Decodes a file, or gives undefined for a binary one. `named` is the `encoding` option. */
function decode(bytes, named) {
    const sniffed = sniff(bytes);
    const name = encodingOf(bytes, sniffed, named);
    if (name === 'binary')
        return undefined;
    let codec;
    if (isUtf8Name(name))
        codec = (0,external_node_buffer_namespaceObject.isUtf8)(bytes) ? UTF8 : UTF8_WITH_STRAYS;
    else if (isUtf16Name(name))
        codec = utf16(!name.endsWith('be'));
    else
        codec = name === 'legacy' ? UNKNOWN : (legacyCodec(name) ?? UNKNOWN);
    const { markLength } = sniffed;
    const { objection } = codec;
    if (markLength === 0)
        return { text: codec.decode(bytes), encode: codec.encode, objection };
    const mark = bytes.subarray(0, markLength);
    return {
        text: codec.decode(bytes.subarray(markLength)),
        encode: (text) => Buffer.concat([mark, codec.encode(text)]),
        objection,
    };
}

;// CONCATENATED MODULE: ./pipeline/template-file.js






/** Decodes and fills one file's contents. Gives undefined for a binary file. */
function fillContents({ bytes, tooLarge }, format, scope, settings) {
    if (tooLarge) {
        if (sniff(bytes).encoding === 'binary')
            return undefined;
        throw new InputError(limitMessage('templateBytes'));
    }
    const decoded = decode(bytes, settings.encoding);
    if (!decoded)
        return undefined;
    const { text: template, objection } = decoded;
    const { text, findings } = renderText(template, scope, settings, { format, objection });
    const encode = () => {
        const result = text === template ? bytes : decoded.encode(text);
        if (result.length > LIMITS.resultBytes)
            throw new InputError(limitMessage('resultBytes'));
        return result;
    };
    return { template, findings, encode };
}
/** The names that another version of a template references. `paths` are its output and its own. */
function namesIn(bytes, paths, scope, settings) {
    const contents = { bytes, tooLarge: false, stats: undefined };
    const format = chooseFormat(settings.escape, paths);
    return fillContents(contents, format, scope, settings)?.findings.names() ?? [];
}

;// CONCATENATED MODULE: ./pipeline/batch.js






/** How reports name standard input and standard output. */
const STANDARD_STREAM = '-';
/** Renders the templates of a run, one at a time. */
class Batch {
    settings;
    variables;
    tally;
    host;
    constructor(settings, variables, tally, host) {
        this.settings = settings;
        this.variables = variables;
        this.tally = tally;
        this.host = host;
    }
    *results(selection, paths, links) {
        const { settings, tally, host } = this;
        const { output, onNoFiles } = settings;
        const plan = new Plan(selection, { output, onNoFiles, inPlace: !host.print }, paths, links);
        if (host.standardInput)
            plan.addStream(STANDARD_STREAM);
        else
            plan.addSelection();
        for (const problem of plan.problems)
            tally.addProblem(problem);
        for (const [index, job] of plan.jobs.entries()) {
            const result = this.render(job);
            if (result)
                yield result;
            host.onProgress?.(index + 1, plan.jobs.length);
        }
    }
    render(job) {
        const { input, output } = job;
        const { tally, host } = this;
        const file = {
            input: input.name,
            output: output?.name ?? STANDARD_STREAM,
            format: 'none',
            status: 'planned',
        };
        tally.files.push(file);
        let contents;
        try {
            contents = host.standardInput ?? readContents(input.path, LIMITS.templateBytes);
            return { file, input, contents, output, content: this.fill(job, contents, file) };
        }
        catch (error) {
            if (!(error instanceof InputError))
                throw error;
            const problem = { level: 'error', message: error.message, file: input.name };
            if (contents)
                tally.addTemplateProblem(problem);
            else
                tally.addProblem(problem);
            return undefined;
        }
    }
    fill({ input, output }, contents, file) {
        const { settings, tally, host } = this;
        const format = formats_chooseFormat(settings.escape, output ? [output.name, input.name] : [input.name]);
        const filled = fillContents(contents, format, this.variables, settings);
        if (filled) {
            file.format = format?.name ?? 'none';
            if (host.onSecret)
                for (const form of filled.findings.secretForms)
                    host.onSecret(form);
            tally.addFindings(input.name, filled.template, filled.findings);
            return filled.encode();
        }
        const isStream = contents.stats?.isFile() !== true;
        if (isStream && contents.tooLarge)
            throw new InputError(limitMessage('templateBytes'));
        if (isStream || (format && settings.escape === 'auto')) {
            const message = 'This looks like binary data, so nothing in it was filled. If it is text, save it as UTF-8.';
            tally.addProblem({ level: 'warning', message, file: input.name });
        }
        return isStream ? contents.bytes : { copyOf: input.path };
    }
}

;// CONCATENATED MODULE: ./variables/assignment.js
/** A fault in `variables` or an env file. The message never quotes the text. */
class BadValues extends Error {
    offset;
    constructor(message, offset) {
        super(message);
        this.offset = offset;
    }
}

;// CONCATENATED MODULE: ./variables/tree.js


/** Names a mapping's values: a nested one as its JSON text, and its leaves under dotted names. */
function flatten(root) {
    const assignments = [];
    let size = 0;
    // Aliases can repeat a subtree without end, so the work is counted.
    const add = (name, tree, offset, depth) => {
        if (depth > LIMITS.depth)
            throw new BadValues(limitMessage('depth'), offset);
        if (assignments.length >= LIMITS.names)
            throw new BadValues(limitMessage('names'), offset);
        const assignment = { name, value: '', offset };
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
        if (size > LIMITS.resultBytes)
            throw new BadValues(limitMessage('valuesFile'), offset);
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
    const root = library('jsonc-parser').parseTree(text, errors, { allowTrailingComma: true });
    if (!root || errors[0])
        throw new BadValues('This is not valid JSON.', errors[0]?.offset ?? 0);
    return (root.type === 'array' ? (root.children ?? []) : [root]).map((node) => {
        if (node.type === 'object')
            return flatten(toTree(node, text));
        throw new BadValues('A JSON array of variables must hold objects.', node.offset);
    });
}

;// CONCATENATED MODULE: ./variables/from-lines.js



/** Reads `NAME=value` lines. */
function fromLines(text) {
    const assignments = [];
    let name = '';
    for (const { kind, start, end } of splitEnvLines(text)) {
        const fault = ENV_FAULTS[kind];
        if (fault !== undefined)
            throw new BadValues(fault, start);
        if (kind === 'name')
            name = text.slice(start, end);
        else if (kind !== 'comment') {
            assignments.push({
                name,
                value: decodeEnvValue(text.slice(start, end), kind),
                offset: start,
            });
        }
        if (assignments.length > LIMITS.names)
            throw new BadValues(limitMessage('names'), start);
    }
    return [assignments];
}

;// CONCATENATED MODULE: ./variables/from-yaml.js




const offsetOf = (node) => node?.range?.[0] ?? 0;
/** `anchors` grows in document order, so an alias finds the last anchor before it. */
function from_yaml_toTree(node, anchors) {
    const { isAlias, isMap, isNode, isScalar, isSeq } = library('yaml');
    if (isAlias(node)) {
        const tree = anchors.get(node.source);
        if (tree)
            return tree;
        throw new BadValues('This value starts with *, which is an alias. Quote it.', offsetOf(node));
    }
    if (isNode(node) && node.tag !== undefined && !node.tag.startsWith('tag:yaml.org')) {
        throw new BadValues('This value starts with !, which is a tag. Quote it.', offsetOf(node));
    }
    let tree;
    if (isSeq(node)) {
        const items = node.items.map((item, index) => [
            String(index),
            from_yaml_toTree(item, anchors),
            offsetOf(item),
        ]);
        tree = { isList: true, children: () => items };
    }
    else if (isMap(node)) {
        const pairs = node.items.map(({ key, value }) => {
            if (isScalar(key))
                return [String(key.value), from_yaml_toTree(value, anchors), offsetOf(key)];
            throw new BadValues('A key here is not a name. Quote a value that has braces.', offsetOf(node));
        });
        let merged;
        tree = { isList: false, children: () => (merged ??= withMerges(pairs)) };
    }
    else {
        const text = isScalar(node) ? (node.source ?? '') : '';
        const bare = !isScalar(node) || node.type === 'PLAIN';
        tree = {
            text,
            json: bare && (text === '' || isJson(text)) ? text || 'null' : JSON.stringify(text),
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
function fromYaml(text) {
    const { parseDocument, isMap } = library('yaml');
    const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false };
    const { contents, errors } = parseDocument(text, options);
    if (errors[0] || !isMap(contents)) {
        const offset = errors[0]?.pos[0] ?? offsetOf(contents);
        throw new BadValues('This is not NAME=value, a YAML mapping or JSON.', offset);
    }
    return [flatten(from_yaml_toTree(contents, new Map()))];
}

;// CONCATENATED MODULE: ./variables/values.js









function firstEntry(text) {
    for (const { start, end } of linesOf(text)) {
        const line = text.slice(start, end).trim();
        if (line !== '' && !line.startsWith('#'))
            return line;
    }
    return '';
}
/** The first entry shows the form. */
function values_read(text) {
    const first = firstEntry(text);
    if (!/^(?:[[{]|\/[/*])/.test(first)) {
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
function check(group, refuseRepeats) {
    const seen = new Set();
    for (const { name, value, offset } of group) {
        if (refuseRepeats && seen.has(name)) {
            const remedy = 'If a value has several lines, quote it or pass it in the environment.';
            throw new BadValues(`${shorten(name, 200)} is given twice. ${remedy}`, offset);
        }
        if (!value.isWellFormed()) {
            const remedy = 'Save the file as UTF-8, or name its encoding in the encoding option.';
            throw new BadValues(`This value is not valid UTF-8. ${remedy}`, offset);
        }
        seen.add(name);
    }
}
/**
 * Reads `variables` or an env file. In `variables`, a repeated name is refused, as that is how an
 * expression with several lines would override another value.
 */
function parseValues(text, refuseRepeats) {
    try {
        const groups = values_read(text);
        for (const group of groups)
            check(group, refuseRepeats);
        return new Map(groups.flat().map(({ name, value }) => [name, value]));
    }
    catch (error) {
        // The parsers are recursive, and overflow the stack on brackets that are thousands deep.
        if (error instanceof RangeError)
            throw new InputError(limitMessage('depth'), 1);
        if (!(error instanceof BadValues))
            throw error;
        throw new InputError(error.message, new Locator(text).locate(error.offset).line);
    }
}

// EXTERNAL MODULE: ../node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(818);
;// CONCATENATED MODULE: ./variables/suggest.js

const LONGEST_NAME = 100;
/** The closest of `names`, where it differs only in case or by a slip of the finger. */
function closestName(name, names) {
    if (name.length > LONGEST_NAME)
        return undefined;
    const wanted = name.toUpperCase();
    let best;
    let reach = name.length < 3 ? 0 : name.length < 6 ? 1 : 2;
    for (const candidate of names) {
        if (candidate === name || Math.abs(candidate.length - name.length) > reach)
            continue;
        const upper = candidate.toUpperCase();
        const steps = isSwap(wanted, upper) ? 1 : (0,mod/* distance */.Io)(wanted, upper);
        if (steps > reach)
            continue;
        best = candidate;
        reach = steps - 1;
    }
    return best;
}
function isSwap(first, second) {
    let at = 0;
    while (at < first.length && first[at] === second[at])
        at++;
    const swapped = first.charAt(at + 1) + first.charAt(at) + first.slice(at + 2);
    return at + 1 < first.length && swapped === second.slice(at);
}

;// CONCATENATED MODULE: ./variables/variables.js


/** Comparing one name with all that are set is slow, and nobody reads more hints than this. */
const MOST_COMPARISONS = 500_000;
/** The values of a run, and which of them may be substituted. */
class Variables {
    lists;
    ownInputs;
    publicNames;
    restricted;
    sources;
    spelledOut;
    bindings = new Map();
    suggestions = new Map();
    comparisons = 0;
    /** Later sources win. `ownInputs` are the environment's names for the action's inputs. */
    constructor(sources, lists, ownInputs, publicNames = new Set()) {
        this.lists = lists;
        this.ownInputs = ownInputs;
        this.publicNames = publicNames;
        this.sources = sources.toReversed();
        this.restricted = lists.allow.isGiven || lists.secrets.isGiven;
        this.spelledOut = new Set([...lists.allow.spelledOut, ...lists.secrets.spelledOut]);
    }
    lookup(name) {
        let binding = this.bindings.get(name);
        if (binding === undefined) {
            binding = this.bind(name);
            if (this.bindings.size < LIMITS.names)
                this.bindings.set(name, binding);
        }
        return binding;
    }
    suggest(name) {
        if (!this.suggestions.has(name) && this.comparisons < MOST_COMPARISONS) {
            this.suggestions.set(name, closestName(name, this.namesToSuggest()));
        }
        return this.suggestions.get(name);
    }
    /** The names in `allow` and `secrets`, patterns aside. */
    declaredNames() {
        return [...this.spelledOut];
    }
    /** Every value of every declared secret, also one that a later source overrides. */
    *secretValues() {
        if (!this.lists.secrets.isGiven)
            return;
        for (const source of this.sources) {
            for (const [name, value] of source.values) {
                if (this.isMasked(name, source))
                    yield value;
            }
        }
    }
    *namesToSuggest() {
        for (const source of this.sources) {
            for (const [name, value] of source.values) {
                this.comparisons++;
                if (value !== '' && /^[\w.-]+$/.test(name) && !this.isBlocked(name, source))
                    yield name;
            }
        }
    }
    bind(name) {
        const { allow, secrets, raw } = this.lists;
        const source = this.sources.find(({ values }) => values.has(name));
        const listed = allow.admits(name) || secrets.has(name);
        const givenInStep = !allow.isGiven && source?.isEnvironment === false;
        const admitted = !this.restricted || listed || givenInStep;
        return {
            name,
            access: !admitted ? 'unlisted' : this.isBlocked(name, source) ? 'blocked' : 'allowed',
            value: source?.values.get(name),
            source: source?.label ?? null,
            secret: this.isSecret(name),
            masked: this.isMasked(name, source),
            raw: raw.has(name),
            listed,
            spelledOut: this.spelledOut.has(name),
        };
    }
    /** The leaves of a nested secret are secrets too. */
    isSecret(name) {
        const { secrets } = this.lists;
        return secrets.has(name) || (name.includes('.') && secrets.has(name.replace(/\..*/s, '')));
    }
    /** Masking an input or a branch's name would hide that word for the rest of the job. */
    isMasked(name, source) {
        if (!this.isSecret(name))
            return false;
        if (!source?.isEnvironment)
            return true;
        if (this.ownInputs.has(name))
            return false;
        return !this.publicNames.has(name) || this.lists.secrets.spelledOut.includes(name);
    }
    isBlocked(name, source) {
        if (source && !source.isEnvironment)
            return /(?:^|\.)github_token$/.test(name);
        return name.startsWith('ACTIONS_') || name === 'github_token' || this.ownInputs.has(name);
    }
}

;// CONCATENATED MODULE: ./pipeline/sources.js







/** Copying the names also makes them case-sensitive on Windows. */
function recordSource(record, isEnvironment) {
    const values = new Map();
    for (const [name, value] of Object.entries(record))
        if (value !== undefined)
            values.set(name, value);
    return { label: isEnvironment ? 'env' : 'variables', isEnvironment, values };
}
function readEnvFile(path, encoding) {
    const { bytes, tooLarge } = readContents(path, LIMITS.valuesFile);
    if (tooLarge)
        throw new InputError(limitMessage('valuesFile'));
    // `encoding` is the templates'. It speaks for an env file only where that cannot be UTF-8.
    const decoded = decode(bytes, (0,external_node_buffer_namespaceObject.isUtf8)(bytes) ? 'auto' : encoding);
    if (!decoded)
        throw new InputError('This env file is binary. Save it as UTF-8 text.');
    return decoded.text;
}
/** Reads `env-files` and `variables`, in that order. A broken one is a problem, and is left out. */
function readSources(settings, paths, links) {
    const sources = [];
    const problems = [];
    const add = (file, read) => {
        try {
            const values = parseValues(read(), file === undefined);
            sources.push({ label: file ?? 'variables', isEnvironment: false, values });
        }
        catch (error) {
            if (!(error instanceof InputError))
                throw error;
            const { message, line } = error;
            if (file === undefined)
                problems.push({ level: 'error', message: `variables, line ${line}: ${message}` });
            else
                problems.push({ level: 'error', message, file, ...(line === undefined ? {} : { line }) });
        }
    };
    for (const given of settings.envFiles) {
        const path = paths.resolve(given);
        add(paths.relative(path), () => {
            links.follow(path);
            return readEnvFile(path, settings.encoding);
        });
    }
    for (const text of settings.variables)
        add(undefined, () => text.replace(/^\ufeff/, ''));
    return { sources, problems };
}
/** The variables of a run, from all its sources. Files are read only where it `hasRoot`. */
function readVariables(settings, host, { paths, links, hasRoot }) {
    const read = readSources(hasRoot ? settings : { ...settings, envFiles: [] }, paths, links);
    const sources = [recordSource(host.environment, true), ...read.sources];
    if (host.overrides)
        sources.push(recordSource(host.overrides, false));
    const variables = new Variables(sources, settings.lists, host.ownInputs ?? new Set(), host.publicNames);
    return { variables, problems: read.problems };
}

;// CONCATENATED MODULE: ./files/destination.js





const destination_CHUNK = 1024 * 1024;
/** The file that an output would replace, if there is one. */
function existingFile(path, known) {
    try {
        const stats = known ?? (0,external_node_fs_namespaceObject.statSync)(path, { throwIfNoEntry: false });
        if (!stats || stats.isFile())
            return stats;
        const kind = stats.isDirectory() ? 'a folder' : 'something that is not a regular file';
        throw new InputError(`Cannot write the file: ${kind} stands in its place.`);
    }
    catch (error) {
        throw asInputError(error, 'write the file');
    }
}
/** For a check, which writes nothing: would the folder of this output take a new file? */
function checkWritable(path) {
    let folder = (0,external_node_path_namespaceObject.dirname)(path);
    while (!statIfThere(folder) && folder !== (0,external_node_path_namespaceObject.dirname)(folder))
        folder = (0,external_node_path_namespaceObject.dirname)(folder);
    try {
        (0,external_node_fs_namespaceObject.accessSync)(`${folder}/.`, external_node_fs_namespaceObject.constants.W_OK);
    }
    catch (error) {
        throw asInputError(error, 'write the file');
    }
}
function chunkAt(content, position, size) {
    if (external_node_buffer_namespaceObject.Buffer.isBuffer(content))
        return content.subarray(position, position + size);
    const descriptor = (0,external_node_fs_namespaceObject.openSync)(content.copyOf, 'r');
    try {
        const chunk = external_node_buffer_namespaceObject.Buffer.allocUnsafe(size);
        return chunk.subarray(0, (0,external_node_fs_namespaceObject.readSync)(descriptor, chunk, 0, size, position));
    }
    finally {
        (0,external_node_fs_namespaceObject.closeSync)(descriptor);
    }
}
/** Whether a file already has this content. One that cannot be read is simply replaced. */
function hasContent(path, { size }, content) {
    try {
        if (size !== (external_node_buffer_namespaceObject.Buffer.isBuffer(content) ? content.length : (0,external_node_fs_namespaceObject.statSync)(content.copyOf).size))
            return false;
        for (let position = 0; position < size; position += destination_CHUNK) {
            const length = Math.min(destination_CHUNK, size - position);
            const there = chunkAt({ copyOf: path }, position, length);
            if (!there.equals(chunkAt(content, position, length)))
                return false;
        }
        return true;
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./pipeline/interruption.js

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const PAUSE_EVERY_MS = 20;
class Interrupted extends Error {
    signal;
    constructor(signal) {
        super(`Stopped by ${signal}.`);
        this.signal = signal;
    }
}
/**
 * Holds back the signals that would end the process while it has temporary files. File work is
 * synchronous, which is several times faster, so it has to pause for a signal to be seen.
 */
class Interruption {
    ownsProcess;
    signal;
    lastPause = Date.now();
    isListening = false;
    note = (signal) => void (this.signal ??= signal);
    constructor(ownsProcess) {
        this.ownsProcess = ownsProcess;
    }
    listen() {
        if (!this.ownsProcess || this.isListening)
            return;
        this.isListening = true;
        for (const signal of SIGNALS)
            process.on(signal, this.note);
    }
    release() {
        if (this.isListening)
            for (const signal of SIGNALS)
                process.off(signal, this.note);
        this.isListening = false;
    }
    /** Lets the event loop run, if it is due to, and throws where a signal has come. */
    pause = (force = false) => force || Date.now() - this.lastPause >= PAUSE_EVERY_MS ? this.takeTurn() : undefined;
    async takeTurn() {
        // Signals are read when the loop polls, and only the second turn is sure to come after that.
        await (0,promises_namespaceObject.setImmediate)();
        await (0,promises_namespaceObject.setImmediate)();
        this.lastPause = Date.now();
        if (this.signal)
            throw new Interrupted(this.signal);
    }
}

;// CONCATENATED MODULE: ./pipeline/writer.js





/** Writes all the results of a run, or none. */
class Writer {
    settings;
    tally;
    host;
    interruption;
    transaction;
    statuses = [];
    constructor(settings, tally, host) {
        this.settings = settings;
        this.tally = tally;
        this.host = host;
        this.interruption = new Interruption(host.ownsProcess);
        this.transaction = new Transaction(this.interruption);
    }
    /** Takes results as they are rendered. Gives the signal that stopped it, if one did. */
    async write(results) {
        const { tally, transaction, interruption } = this;
        try {
            for (const result of results) {
                await this.take(result);
                await interruption.pause();
            }
            if (tally.failed || this.settings.mode !== 'write')
                return undefined;
            await transaction.commit();
            for (const [file, status] of this.statuses)
                file.status = status;
        }
        catch (error) {
            if (error instanceof WriteError) {
                tally.addProblem({ level: 'error', message: error.message, file: error.file });
            }
            else if (error instanceof Interrupted) {
                tally.addProblem({ level: 'error', message: error.message });
                return error.signal;
            }
            else
                throw error;
        }
        finally {
            for (const problem of await transaction.rollBack()) {
                tally.addProblem(problem);
                tally.leftChanges = true;
            }
            interruption.release();
        }
        return undefined;
    }
    async take(result) {
        const { file, input, output, content } = result;
        try {
            if (!external_node_buffer_namespaceObject.Buffer.isBuffer(content) && output?.path === input.path)
                file.status = 'skipped';
            else if (output)
                await this.stage(output, result);
            else if (!this.tally.failed && this.settings.mode === 'write') {
                this.host.print?.(content, file.format);
                this.statuses.push([file, 'written']);
            }
        }
        catch (error) {
            if (!(error instanceof InputError))
                throw error;
            const { name } = output ?? input;
            this.tally.addProblem({ level: 'error', message: error.message, file: name });
        }
    }
    async stage(output, { file, input, contents, content }) {
        const { mode } = this.settings;
        const { bytes, stats } = contents;
        const inPlace = output.path === input.path;
        const replaces = existingFile(output.path, inPlace ? stats : undefined);
        const unchanged = inPlace
            ? external_node_buffer_namespaceObject.Buffer.isBuffer(content) && content.equals(bytes)
            : replaces !== undefined && hasContent(output.path, replaces, content);
        this.statuses.push([file, unchanged ? 'unchanged' : 'written']);
        if (unchanged)
            return;
        if (mode === 'check')
            checkWritable(output.path);
        if (mode !== 'write' || this.tally.failed)
            return;
        const permissions = replaces
            ? replaces.mode & 0o7777
            : stats?.isFile()
                ? stats.mode & 0o777
                : undefined;
        await this.transaction.add({ output, content, mode: permissions, replaces });
    }
}

;// CONCATENATED MODULE: ./pipeline/run.js








/** From settings to a report. Problems are in the report; only a fault is thrown. */
async function run(settings, host) {
    const tally = new Tally(settings.mode);
    const paths = new Paths(new Paths(host.directory).resolve(settings.workingDirectory));
    for (const problem of [...settings.problems, ...(host.warnings ?? [])])
        tally.addProblem(problem);
    const hasRoot = statIfThere(paths.root)?.isDirectory() === true;
    if (!hasRoot) {
        const message = `working-directory "${settings.workingDirectory}" is not a folder.`;
        tally.addProblem({ level: 'error', message });
    }
    const links = new Links(hasRoot ? paths : new Paths(host.directory));
    // The sources are read even after a problem, so that their secrets are still masked.
    const { variables, problems } = readVariables(settings, host, { paths, links, hasRoot });
    if (host.onSecret)
        for (const value of variables.secretValues())
            host.onSecret(value);
    for (const problem of problems)
        tally.addProblem(problem);
    const selection = new Selection(settings.input, paths);
    const started = !tally.failed;
    const batch = new Batch(settings, variables, tally, host);
    const results = started ? batch.results(selection, paths, links) : [];
    const signal = await new Writer(settings, tally, host).write(results);
    const outcome = tally.finish(started ? variables.declaredNames() : []);
    return { ...outcome, paths, selection, variables, started, signal };
}

;// CONCATENATED MODULE: ./report/report.js
function namesWith(report, ...statuses) {
    return report.variables.filter(({ status }) => statuses.includes(status)).map(({ name }) => name);
}
/** With `##[` broken up, as the runner would take it for a command anywhere in a log line. */
function reportAsJson(report) {
    // Nobody reads a report this long by eye, and indentation would double it.
    const indent = report.variables.length + report.files.length > 10_000 ? 0 : 2;
    return `${JSON.stringify(report, null, indent).replaceAll('##[', '#\\u0023[')}\n`;
}

;// CONCATENATED MODULE: ./report/wording.js

// What the table and the Markdown have in common.
function plural(count, noun) {
    return `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;
}
/** The result of a run in one sentence. */
function headline({ report, mode, failed, leftChanges, replacements }) {
    const files = report.files.filter(({ status }) => status !== 'skipped').length;
    const variables = report.variables.filter(({ status }) => status !== 'ignored');
    const missing = variables.filter(({ status }) => status === 'missing').length;
    const facts = `${plural(variables.length, 'variable')} in ${plural(files, 'file')}, ${missing || 'none'} missing`;
    if (mode === 'dry-run' && !failed)
        return `Dry run: ${facts}.`;
    if (mode === 'check')
        return `Check ${failed ? 'failed' : 'passed'}: ${facts}.`;
    if (!failed)
        return `Filled ${plural(replacements, 'reference')} in ${plural(files, 'file')}.`;
    const errors = report.problems.filter(({ level }) => level === 'error').length;
    return `Failed with ${plural(errors, 'error')}.${leftChanges ? '' : ' No file was changed.'}`;
}
const URGENCY = ['missing', 'blocked', 'unlisted', 'empty', 'set', 'optional'];
/** What needs attention comes first, so a view that is cut short keeps it. */
function byUrgency(variables) {
    const rank = ({ status, secret, source }) => {
        // A name that is neither listed nor set belongs to another program.
        if (status === 'unlisted' && source === null)
            return 2 * URGENCY.length;
        return 2 * URGENCY.indexOf(status) + Number(!secret);
    };
    return variables
        .filter(({ status }) => status !== 'ignored')
        .sort((first, second) => rank(first) - rank(second));
}
/** The first items of a list, and how many are left out. */
function someOf(items, most, show) {
    const shown = items.slice(0, most).map(show).join(', ');
    return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}
const INVISIBLE = /[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
/** Spells out line breaks, terminal escapes and changes of direction. */
function visible(text) {
    return text
        .toWellFormed()
        .replace(INVISIBLE, (char) => char === '\n' ? '\\n' : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

;// CONCATENATED MODULE: ./base/version.js
const VERSION = '1.0.0';
;// CONCATENATED MODULE: ./cli/streams.js

// Plain reads and writes are faster than Node's streams, and need no buffering. A descriptor that
// another process has made non-blocking fails with EAGAIN, and is tried again after a short sleep.
const STDIN = 0;
const STDOUT = 1;
const STDERR = 2;
const LONGEST_SLEEP_MS = 25;
const sleeper = new Int32Array(new SharedArrayBuffer(4));
function patiently(call) {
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
    return patiently(() => (0,external_node_fs_namespaceObject.readSync)(descriptor, buffer, offset, length, null));
}
function writeAll(descriptor, data) {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    for (let at = 0; at < bytes.length;)
        at += patiently(() => (0,external_node_fs_namespaceObject.writeSync)(descriptor, bytes, at));
}
function isClosedPipe(error) {
    const { code, syscall } = error;
    return syscall === 'write' && (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET');
}

;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
;// CONCATENATED MODULE: ./files/mode.js

/** Reads the `file-mode` option. */
function parseFileMode([text]) {
    if (text === undefined)
        return undefined;
    const digits = /^(?:0o?)?([0-7]{3})$/.exec(text.trim())?.[1];
    if (digits === undefined)
        throw new InputError('must be three octal digits, such as 600');
    return parseInt(digits, 8);
}

;// CONCATENATED MODULE: ./template/syntax.js


const syntax_KEYWORDS = ['shell', 'braces', 'gnu', 'env', 'double-dollar'];
/** Reads the `syntax` option. */
function parseSyntax(list) {
    const entries = list
        .flatMap((text) => 
    // The spaces in `{{ NAME }}` belong to the pattern and do not separate entries.
    text.replace(/(?<=[^a-z\s,])[ \t]+NAME[ \t]+(?=[^a-z\s,])/g, 'NAME').split(/[\s,]+/))
        .filter((entry) => entry !== '');
    const keywords = new Set();
    const tags = [];
    for (const entry of entries) {
        const [open, close, ...rest] = entry.split('NAME');
        if (syntax_KEYWORDS.includes(entry.toLowerCase()))
            keywords.add(entry.toLowerCase());
        else if (open && close !== undefined && rest.length === 0)
            tags.push(delimitedTag(open, close));
        else {
            throw new InputError(`takes ${syntax_KEYWORDS.join(', ')}, or delimiters around NAME such as #{NAME}#`);
        }
    }
    const dollar = ['shell', 'braces', 'gnu'].find((keyword) => keywords.has(keyword));
    if (keywords.has('gnu') && dollar !== 'gnu') {
        throw new InputError('takes gnu or one of shell and braces, as they read $ differently');
    }
    const doubleDollar = keywords.has('double-dollar');
    if (doubleDollar && dollar !== 'shell' && dollar !== 'braces') {
        throw new InputError('takes double-dollar only together with shell or braces');
    }
    if (keywords.has('env'))
        tags.unshift(ENV_TAG);
    return { dollar, doubleDollar, tags };
}

;// CONCATENATED MODULE: ./options/option.js
const camelCase = (name) => name.replace(/-./g, (pair) => pair.charAt(1).toUpperCase());
function oneOf(choices) {
    const words = choices.map((choice) => `\`${choice}\``);
    return `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
}
/** The first choice is the default. */
function keyword(choices, subject) {
    const description = `${subject}: ${oneOf(choices)}.`;
    return { type: 'keyword', choices, default: choices[0], description };
}
function flag(description) {
    return { type: 'boolean', default: 'false', description };
}

;// CONCATENATED MODULE: ./options/table.js





const lines = (texts) => texts.flatMap((text) => text.split('\n').map((line) => line.trim())).filter(Boolean);
/**
 * The options that the action, the command and the library share, under the action's names.
 * `npm run generate` writes them into `action.yml`, the README and the library's types.
 */
const OPTIONS = {
    input: {
        type: 'list',
        placeholder: 'GLOB',
        filesOnly: true,
        libraryType: 'readonly string[] | string',
        description: 'The templates. One glob, `!exclusion` or `glob => output` a line.',
        help: 'The same as a FILE or GLOB argument.',
    },
    output: {
        type: 'text',
        placeholder: 'PATH',
        filesOnly: true,
        description: 'A folder, a file or a pattern such as `out/**/*`. Without it, files are rendered in place.',
        help: 'Write to a folder, a file or a pattern such as out/**/*.',
    },
    'working-directory': {
        type: 'text',
        placeholder: 'DIR',
        filesOnly: true,
        description: 'The base of every relative path.',
    },
    allow: {
        type: 'list',
        placeholder: 'NAMES',
        description: 'Names that may be substituted. Takes `*` patterns and `!` exclusions.',
    },
    secrets: {
        type: 'list',
        placeholder: 'NAMES',
        description: 'Names, not values, of secrets. They are allowed and may not be empty, and the action masks them.',
    },
    variables: {
        type: 'list',
        placeholder: 'TEXT',
        libraryType: 'Readonly<Record<string, string | undefined>>',
        libraryNote: 'The values. They take the place of `process.env`, which is the default.',
        description: 'Values as `NAME=value` lines, a YAML mapping or JSON. They win over the environment and files.',
    },
    'env-files': {
        type: 'list',
        placeholder: 'PATH',
        filesOnly: true,
        parse: lines,
        description: 'Files with values, one path a line. Later ones win.',
    },
    syntax: {
        type: 'list',
        default: 'shell env',
        placeholder: 'LIST',
        libraryType: 'readonly string[] | string',
        parse: parseSyntax,
        description: 'The references to recognise: `shell`, `braces`, `gnu`, `env`, `double-dollar`, or a pattern such as `#{NAME}#`.',
    },
    'on-missing': keyword(['error', 'warn', 'keep', 'empty'], 'For a variable that is not set'),
    'on-empty': keyword(['allow', 'error'], 'For an empty value with no default'),
    'on-unlisted': keyword(['auto', 'keep', 'warn', 'error'], 'For a name outside `allow` and `secrets`'),
    'on-no-files': {
        ...keyword(['error', 'warn', 'ignore'], 'For a line of `input` with no match'),
        filesOnly: true,
    },
    escape: keyword(['auto', 'none', ...FORMAT_NAMES], 'The format to escape values for'),
    raw: {
        type: 'list',
        placeholder: 'NAMES',
        description: 'Names whose values are inserted without escaping.',
    },
    recursive: flag('Also substitute references inside values.'),
    encoding: {
        type: 'text',
        default: 'auto',
        placeholder: 'NAME',
        filesOnly: true,
        parse: parseEncoding,
        description: "The templates' encoding, such as `windows-1252`. `auto` recognises UTF-8 and UTF-16.",
    },
    'file-mode': {
        type: 'text',
        placeholder: 'MODE',
        filesOnly: true,
        parse: parseFileMode,
        description: 'The mode of every file that is written, such as `600`.',
    },
    'dry-run': {
        ...flag('Write nothing and list the variables. A problem in a template or a variable is a warning.'),
        filesOnly: true,
    },
    check: { ...flag('A dry run that fails wherever the real run would.'), filesOnly: true },
};
const OPTION_NAMES = Object.keys(OPTIONS);

;// CONCATENATED MODULE: ./cli/envfill/flags.js

/** The flags that only the command has. */
const OWN_FLAGS = {
    'in-place': { type: 'boolean', short: 'i', description: 'Replace each file with its result.' },
    env: { type: 'list', short: 'e', placeholder: 'NAME=value', description: 'Give one value.' },
    json: { type: 'boolean', description: 'Print the report as JSON.' },
    help: { type: 'boolean', short: 'h', description: 'Print this help.' },
    version: { type: 'boolean', short: 'v', description: 'Print the version (also -V).' },
};
const FLAGS = {
    ...OPTIONS,
    output: { ...OPTIONS.output, short: 'o' },
    ...OWN_FLAGS,
};
/** Other spellings of flags. */
const ALIASES = new Map([
    // Node reads a file of this flag for itself, so the manual shows the other spelling.
    ['env-file', 'env-files'],
    ['V', 'version'],
]);

;// CONCATENATED MODULE: ./cli/envfill/arguments.js



class UsageError extends Error {
}
const CONFIG = Object.fromEntries([...Object.keys(FLAGS), 'env-file'].map((name) => {
    const { type, short } = FLAGS[ALIASES.get(name) ?? name] ?? {};
    return [
        name,
        { type: type === 'boolean' ? 'boolean' : 'string', ...(short && { short }) },
    ];
}));
/** The parser's own errors run to several lines and may quote a value, so its tokens are judged here. */
function parseArguments(args) {
    const { tokens } = (0,external_node_util_namespaceObject.parseArgs)({ args, options: CONFIG, strict: false, tokens: true });
    const flags = new Map();
    const operands = [];
    for (const token of tokens) {
        if (token.kind === 'positional')
            operands.push(token.value);
        if (token.kind !== 'option')
            continue;
        const name = ALIASES.get(token.name) ?? token.name;
        const flag = Object.hasOwn(FLAGS, name) ? FLAGS[name] : undefined;
        if (!flag) {
            const close = closestName(name, Object.keys(FLAGS));
            const hint = close === undefined ? 'See envfill --help.' : `Did you mean --${close}?`;
            throw new UsageError(`${token.rawName} is not an option. ${hint}`);
        }
        const isFlagItself = !token.inlineValue && /^--?[A-Za-z]/.test(token.value ?? '');
        if (flag.type !== 'boolean' && (token.value === undefined || isFlagItself)) {
            throw new UsageError(`${token.rawName} needs a value.`);
        }
        flags.set(name, [...(flags.get(name) ?? []), token.value ?? 'true']);
    }
    return { flags, operands };
}

;// CONCATENATED MODULE: ./options/reader.js


/**
 * Reads options from any entry. A wrong value becomes a problem, which does not repeat the value,
 * and the default stands in so that the other options are still read.
 */
class OptionReader {
    given;
    label;
    problems = [];
    constructor(given, 
    /** How this entry's users know an option, such as `--on-missing`. */
    label) {
        this.given = given;
        this.label = label;
    }
    read(table) {
        const values = {};
        for (const [name, option] of Object.entries(table)) {
            try {
                values[camelCase(name)] = reader_valueOf(option, this.given(name) ?? '');
            }
            catch (error) {
                if (!(error instanceof InputError))
                    throw error;
                this.refuse(name, error.message);
                values[camelCase(name)] = reader_valueOf(option, '');
            }
        }
        return values;
    }
    refuse(name, reason) {
        this.problems.push({ level: 'error', message: `${this.label(name)} ${reason}.` });
    }
}
/** The given texts, or the default where all are blank. */
function textsOf({ type, default: fallback }, given) {
    const items = type === 'list' && Array.isArray(given) ? given : [given];
    if (!items.every((item) => typeof item === 'string')) {
        throw new InputError(`takes ${type === 'list' ? 'an array of strings' : 'a string'}`);
    }
    const filled = items.filter((text) => text.trim() !== '');
    return filled.length === 0 && fallback !== undefined ? [fallback] : filled;
}
function choose(text, choices) {
    const word = text.trim().toLowerCase();
    if (choices.includes(word))
        return word;
    throw new InputError(`must be one of: ${choices.join(', ')}`);
}
function reader_valueOf(option, given) {
    const { type, choices, parse } = option;
    if (type === 'boolean' && typeof given === 'boolean')
        return given;
    const texts = textsOf(option, given);
    if (parse)
        return parse(texts);
    if (type === 'list')
        return texts;
    const [text = ''] = texts;
    if (type === 'boolean')
        return choose(text || 'false', ['false', 'true']) === 'true';
    if (choices)
        return choose(text, choices);
    return type === 'document' ? text : text.trim();
}

;// CONCATENATED MODULE: ./variables/name-list.js



const GNU_SPELLING = /^(?:\$(?:[\w*.-]+|\{[\w*.-]+\}))+$/;
const PLAIN_NAME = /^[A-Za-z_*][\w*]*$/;
const DOTTED_NAME = /^[A-Za-z_*][\w*.-]*$/;
class Names {
    exact = new Set();
    patterns = [];
    add(entry) {
        if (entry.includes('*'))
            this.patterns.push(new Pattern(entry, new Budget(Infinity)));
        else
            this.exact.add(entry);
    }
    get isEmpty() {
        return this.exact.size + this.patterns.length === 0;
    }
    has(name) {
        return this.exact.has(name) || this.patterns.some((pattern) => pattern.matches(name));
    }
}
/** The `allow`, `secrets` or `raw` option: names, `*` patterns and `!` exclusions. */
class NameList {
    included = new Names();
    excluded = new Names();
    /** `dotted` admits the names that only other delimiters can reference. */
    constructor(list, dotted) {
        const entries = list.flatMap((text) => text.split(/[\s,]+/)).filter((entry) => entry !== '');
        entries.forEach((entry, index) => {
            const spelling = entry.replace(/^!/, '');
            const names = GNU_SPELLING.test(spelling) ? spelling.match(/[\w*.-]+/g) : [spelling];
            for (const name of names ?? []) {
                if (!(dotted ? DOTTED_NAME : PLAIN_NAME).test(name)) {
                    // The entry is not repeated, as it may be a pasted value.
                    throw new InputError(`takes names, * patterns and !exclusions, never values, and entry ${index + 1} is none of them`);
                }
                (spelling === entry ? this.included : this.excluded).add(name);
            }
        });
    }
    get isGiven() {
        return !this.included.isEmpty || !this.excluded.isEmpty;
    }
    /** The names that stand in the list as themselves. */
    get spelledOut() {
        return [...this.included.exact].filter((name) => !this.excluded.has(name));
    }
    has(name) {
        return this.included.has(name) && !this.excluded.has(name);
    }
    /** As `has`, but a list of exclusions alone means every other name. */
    admits(name) {
        return this.included.isEmpty ? this.isGiven && !this.excluded.has(name) : this.has(name);
    }
}

;// CONCATENATED MODULE: ./options/settings.js




function readSettings(reader, needsInput) {
    const values = reader.read(OPTIONS);
    const dotted = values.syntax.tags.some((tag) => tag !== ENV_TAG);
    const names = (name) => {
        try {
            return new NameList(values[name], dotted);
        }
        catch (error) {
            if (!(error instanceof InputError))
                throw error;
            reader.refuse(name, error.message);
            return new NameList([], dotted);
        }
    };
    if (needsInput && values.input.length === 0) {
        reader.refuse('input', 'is required. Give it the globs of your templates');
    }
    return {
        ...values,
        lists: { allow: names('allow'), secrets: names('secrets'), raw: names('raw') },
        mode: values.check ? 'check' : values.dryRun ? 'dry-run' : 'write',
        warnOfMachineNames: false,
        problems: reader.problems,
    };
}

;// CONCATENATED MODULE: ./cli/envfill/command.js




function assignments(texts) {
    return Object.fromEntries(texts.map((text) => {
        const name = /^[A-Za-z_][\w.-]*(?==)/.exec(text)?.[0];
        if (name === undefined)
            throw new UsageError('-e (--env) takes NAME=value.');
        return [name, text.slice(name.length + 1)];
    }));
}
/** Checks the flags, alone and together. */
function readCommand({ flags, operands }) {
    const input = [...(flags.get('input') ?? []), ...operands];
    const readsStandardInput = input.length === 0 || input.includes('-');
    if (readsStandardInput && input.length > 1)
        throw new UsageError('- (standard input) cannot be mixed with files.');
    const given = (option) => {
        if (option === 'input')
            return readsStandardInput ? [] : input;
        return FLAGS[option]?.type === 'list' ? flags.get(option) : flags.get(option)?.at(-1);
    };
    const reader = new OptionReader(given, (name) => `--${name}`);
    const settings = readSettings(reader, !readsStandardInput);
    const { inPlace, json } = reader.read(OWN_FLAGS);
    if (settings.problems[0])
        throw new UsageError(settings.problems[0].message);
    if (inPlace && settings.output)
        throw new UsageError('-i (--in-place) and -o (--output) exclude each other.');
    if (inPlace && readsStandardInput)
        throw new UsageError('-i (--in-place) needs a file.');
    // The report takes the place of the results on standard output, so nothing would come of them.
    const prints = !inPlace && !settings.output && !input.some((line) => line.includes('=>'));
    if (json && prints && settings.mode === 'write')
        settings.mode = 'check';
    return {
        settings,
        overrides: assignments(flags.get('env') ?? []),
        readsStandardInput,
        inPlace,
        json,
    };
}

;// CONCATENATED MODULE: ./cli/envfill/help.js

const COLUMN = 29;
const WIDTH = 80;
function wrap(text) {
    const lines = text.match(new RegExp(`\\S.{0,${WIDTH - COLUMN - 1}}(?= |$)`, 'g')) ?? [];
    return lines.join(`\n${' '.repeat(COLUMN)}`);
}
function describe([name, flag]) {
    const value = flag.type === 'boolean' ? '' : ` ${flag.placeholder ?? 'WORD'}`;
    const spelling = `  ${flag.short ? `-${flag.short},` : '   '} --${name}${value}`;
    const meaning = flag.help ?? flag.description.replaceAll('`', '');
    const fallback = flag.type !== 'boolean' && flag.default ? ` The default is ${flag.default}.` : '';
    const gap = spelling.length < COLUMN ? '' : `\n${' '.repeat(COLUMN)}`;
    return spelling.padEnd(COLUMN) + gap + wrap(meaning + fallback);
}
function help() {
    return `Usage: envfill [OPTION]... [FILE|GLOB]...

Fills environment variables into templates, and escapes each value for the
file's format. With no file, it filters standard input. With files, it prints
them, unless -o or -i is given. Flags that take a list may be repeated.

Options:
${Object.entries(FLAGS).map(describe).join('\n')}

Examples:
  echo '{{env HOME}} \${PORT:-80}' | envfill
  envfill app.yaml -e TAG=v1.4.2 --secrets DB_PASSWORD | kubectl apply -f -
  envfill 'k8s/**/*.yaml' -o rendered/ --env-files prod.env
  envfill 'k8s/**/*.yaml' --dry-run

The exit status is 0 on success, 1 on a problem in the input, and 2 on wrong
usage. A run that fails prints no result and changes no file.
`;
}

;// CONCATENATED MODULE: ./cli/envfill/spool.js





const MOST_IN_MEMORY = 64 * 1024 * 1024;
const spool_CHUNK = 1024 * 1024;
function copy(from, to) {
    const chunk = Buffer.allocUnsafe(spool_CHUNK);
    for (let at = 0, count; (count = (0,external_node_fs_namespaceObject.readSync)(from, chunk, 0, spool_CHUNK, at)) > 0; at += count) {
        writeAll(to, chunk.subarray(0, count));
    }
}
/** A file without a name: it vanishes with the process, however that ends. */
function openNameless() {
    const folder = (0,external_node_fs_namespaceObject.mkdtempSync)((0,external_node_path_namespaceObject.join)((0,external_node_os_namespaceObject.tmpdir)(), 'envfill-'));
    try {
        return (0,external_node_fs_namespaceObject.openSync)((0,external_node_path_namespaceObject.join)(folder, 'results'), 'wx+', 0o600);
    }
    finally {
        (0,external_node_fs_namespaceObject.rmSync)(folder, { recursive: true, force: true });
    }
}
/** Holds results back until the whole run has worked, so that a pipe never gets half of them. */
class Spool {
    parts = [];
    size = 0;
    overflow;
    /** What has to come before a further YAML file, if the last file was one. */
    separator;
    add = (content, format) => {
        const yaml = format === 'yaml' && Buffer.isBuffer(content) ? content : undefined;
        if (yaml?.length === 0)
            return;
        // Without a separator, two manifests would be read as one with repeated keys.
        if (yaml && this.separator !== undefined) {
            const marker = /^---\s/.test(yaml.toString('latin1', 0, 4)) ? '' : '---\n';
            this.parts.push(Buffer.from(this.separator + marker));
        }
        this.separator = yaml && (yaml.at(-1) === 0x0a ? '' : '\n');
        if (this.size > MOST_IN_MEMORY)
            this.spill();
        this.parts.push(content);
        this.size += Buffer.isBuffer(content) ? content.length : 0;
    };
    print() {
        if (this.overflow !== undefined)
            copy(this.overflow, STDOUT);
        this.drainTo(STDOUT);
    }
    spill() {
        try {
            this.drainTo((this.overflow ??= openNameless()));
        }
        catch (error) {
            throw asInputError(error, 'hold the results in a temporary file');
        }
    }
    drainTo(descriptor) {
        for (const part of this.parts) {
            if (Buffer.isBuffer(part))
                writeAll(descriptor, part);
            else {
                const source = (0,external_node_fs_namespaceObject.openSync)(part.copyOf, 'r');
                copy(source, descriptor);
                (0,external_node_fs_namespaceObject.closeSync)(source);
            }
        }
        this.parts = [];
        this.size = 0;
    }
}

;// CONCATENATED MODULE: ./report/table.js



const MOST_ROWS = 500;
const MOST_NAMES = 50;
/** A longer cell pushes its own row aside, rather than widening every row. */
const WIDEST = 36;
/** Makes a user's text safe for a log: it cannot start a line or form a workflow command. */
function logSafe(text) {
    return visible(text)
        .replaceAll('##[', '## [')
        .replace(/^(\s*):(?=:)/, '$1\\:');
}
function cellsOf({ name, status, source, secret, required, locations }) {
    const places = someOf(locations, 1, ({ file, line, column }) => `${shorten(file, 200)}:${line}:${column}`);
    const cells = [
        shorten(name, 120),
        status,
        secret ? 'yes' : '',
        required ? 'yes' : '',
        shorten(source ?? '', 40),
        places,
    ];
    return cells.map(logSafe);
}
/** The variables as lines of aligned text. `paint` may colour a row by its status. */
function tableLines(report, paint = (line) => line) {
    const variables = byUrgency(report.variables);
    if (variables.length === 0)
        return [];
    const head = ['Variable', 'Status', 'Secret', 'Required', 'Source', 'Where'];
    const rows = [head, ...variables.slice(0, MOST_ROWS).map(cellsOf)];
    const widths = head.map((_, column) => Math.min(WIDEST, Math.max(...rows.map((row) => row[column]?.length ?? 0))));
    const lines = rows.map((row, index) => {
        const line = row
            .map((cell, column) => cell.padEnd(widths[column] ?? 0))
            .join('  ')
            .trimEnd();
        const variable = variables[index - 1];
        return variable ? paint(line, variable.status) : line;
    });
    const more = variables.length - MOST_ROWS;
    return more > 0
        ? [...lines, `Left out here: ${plural(more, 'more variable')}, which the JSON report has.`]
        : lines;
}
/** The names that are in no row of the table. */
function noteLines(report) {
    const notes = [
        ['Declared but unused', report.unused],
        ["Left alone as other programs' names", namesWith(report, 'ignored').map((name) => `$${name}`)],
    ];
    return notes
        .filter(([, names]) => names.length > 0)
        .map(([label, names]) => `${label}: ${someOf(names, MOST_NAMES, (name) => shorten(name, 60))}`);
}
/** The first problems of each level, errors last, and a count of any others: `3 more errors`. */
function problemsToLog(report, mostPerLevel) {
    return ['warning', 'error'].map((level) => {
        const problems = report.problems.filter((problem) => problem.level === level);
        const more = problems.length - mostPerLevel;
        return {
            shown: problems.slice(0, mostPerLevel),
            leftOut: more > 0 ? plural(more, `more ${level}`) : undefined,
        };
    });
}

;// CONCATENATED MODULE: ./cli/envfill/terminal.js





const MOST_PER_LEVEL = 100;
const PROGRESS_AFTER_MS = 500;
const PROGRESS_EVERY_MS = 100;
const CLEAR_LINE = '\r\x1b[K';
const [RED, YELLOW] = [31, 33];
const STATUS_COLOURS = {
    missing: RED,
    blocked: RED,
    unlisted: YELLOW,
};
const isSmartTerminal = (descriptor) => (0,external_node_tty_namespaceObject.isatty)(descriptor) && process.env.TERM !== 'dumb';
function paint(descriptor, colour, text) {
    const wanted = colour !== undefined && !process.env.NO_COLOR && isSmartTerminal(descriptor);
    return wanted ? `\x1b[${colour}m${text}\x1b[0m` : text;
}
/** Each line starts with fixed text, so that a CI system cannot read it as a command. */
function say(message, level) {
    const label = level ? `${paint(STDERR, level === 'error' ? RED : YELLOW, level)}: ` : '';
    writeAll(STDERR, `envfill: ${label}${logSafe(message)}\n`);
}
function showProblems({ report }) {
    for (const { shown, leftOut } of problemsToLog(report, MOST_PER_LEVEL)) {
        for (const problem of shown)
            say(describeProblem(problem), problem.level);
        if (leftOut)
            say(`Left out here: ${leftOut}, which --json shows.`);
    }
}
function showTable(outcome) {
    const { report } = outcome;
    const rows = tableLines(report, (line, status) => paint(STDOUT, STATUS_COLOURS[status], line));
    const lines = [...rows, ...noteLines(report), headline(outcome)];
    writeAll(STDOUT, `${lines.join('\n')}\n`);
}
/** A counter that appears on a terminal once a run takes long. */
class Progress {
    due = Date.now() + PROGRESS_AFTER_MS;
    isShown = false;
    update = isSmartTerminal(STDERR)
        ? (done, total) => {
            if (Date.now() < this.due)
                return;
            this.due = Date.now() + PROGRESS_EVERY_MS;
            this.isShown = true;
            writeAll(STDERR, `${CLEAR_LINE}envfill: ${done} of ${plural(total, 'file')}`);
        }
        : undefined;
    clear() {
        if (this.isShown)
            writeAll(STDERR, CLEAR_LINE);
    }
}

;// CONCATENATED MODULE: ./cli/envfill/main.js
















function readStandardInput() {
    if ((0,external_node_tty_namespaceObject.isatty)(STDIN)) {
        const key = process.platform === 'win32' ? 'Ctrl-Z' : 'Ctrl-D';
        say(`Reading a template from the terminal. End it with ${key}, or see envfill --help.`);
    }
    return readAll(LIMITS.templateBytes, undefined, (...args) => readSome(STDIN, ...args));
}
async function execute(command) {
    const { settings, overrides, inPlace, json } = command;
    const standardInput = command.readsStandardInput ? readStandardInput() : undefined;
    const spool = new Spool();
    const progress = new Progress();
    const result = await run(settings, {
        directory: process.cwd(),
        environment: process.env,
        overrides,
        ownsProcess: true,
        standardInput,
        print: inPlace ? undefined : spool.add,
        onProgress: progress.update,
    });
    progress.clear();
    if (!result.failed && !json)
        spool.print();
    if (json)
        writeAll(STDOUT, reportAsJson(result.report));
    else if (result.mode !== 'write' && result.started)
        showTable(result);
    showProblems(result);
    if (result.mode === 'write' && (inPlace || settings.output) && (0,external_node_tty_namespaceObject.isatty)(STDERR))
        say(headline(result));
    return result.signal ? 128 + external_node_os_namespaceObject.constants.signals[result.signal] : Number(result.failed);
}
/** Gives the exit status. */
async function main(args) {
    try {
        const parsed = parseArguments(args);
        if (parsed.flags.has('help'))
            writeAll(STDOUT, help());
        else if (parsed.flags.has('version'))
            writeAll(STDOUT, `envfill ${VERSION}\n`);
        else
            return await execute(readCommand(parsed));
        return 0;
    }
    catch (error) {
        if (isClosedPipe(error))
            return 0;
        if (error instanceof UsageError) {
            say(error.message);
            return 2;
        }
        const { syscall } = error;
        const doing = syscall === 'read' ? 'read standard input' : 'write standard output';
        say(syscall && codeOf(error) ? asInputError(error, doing).message : describeFault(error), 'error');
        return 1;
    }
}


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(397);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
