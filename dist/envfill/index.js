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
/* harmony import */ var _main_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(748);

process.exitCode = await (0,_main_js__WEBPACK_IMPORTED_MODULE_0__/* .main */ .i)(process.argv.slice(2));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 748:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  i: () => (/* binding */ main)
});

// NAMESPACE OBJECT: ./formats/list.js
var list_namespaceObject = {};
__nccwpck_require__.r(list_namespaceObject);
__nccwpck_require__.d(list_namespaceObject, {
  android: () => (android),
  compose: () => (compose),
  dotenv: () => (dotenv),
  env: () => (env),
  envLiteral: () => (envLiteral),
  hcl: () => (hcl),
  html: () => (html),
  ini: () => (ini),
  javascript: () => (javascript),
  json: () => (json),
  kubernetes: () => (kubernetes),
  nginx: () => (nginx),
  php: () => (php),
  properties: () => (properties),
  python: () => (python),
  shell: () => (shell),
  sql: () => (sql),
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
function remove(path, how = external_node_fs_namespaceObject.unlinkSync) {
    try {
        how(path);
    }
    catch {
        // It is gone already, or its folder no longer takes changes. Nothing more can be done.
    }
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./files/read.js



const CHUNK = 64 * 1024;
/** Reads a file or a stream of at most `limit` bytes. */
function readAll(limit, stats, read) {
    const size = stats?.isFile() ? stats.size : 0;
    let buffer = external_node_buffer_namespaceObject.Buffer.allocUnsafe(size > limit || size === 0 ? CHUNK : size);
    let length = 0;
    for (;;) {
        const count = read(buffer, length, buffer.length - length);
        length += count;
        const tooLarge = size > limit || length > limit;
        if (count === 0 || tooLarge || length === size) {
            const bytes = length === buffer.length ? buffer : buffer.subarray(0, length);
            return { bytes, tooLarge, stats };
        }
        if (length === buffer.length)
            buffer = external_node_buffer_namespaceObject.Buffer.concat([buffer], Math.min(2 * length, limit + 1));
    }
}
function readContents(path, limit) {
    try {
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(path, 'r');
        try {
            return readAll(limit, (0,external_node_fs_namespaceObject.fstatSync)(descriptor), (buffer, offset, length) => (0,external_node_fs_namespaceObject.readSync)(descriptor, buffer, offset, length, null));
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
    /** A path that a user gave, in which `~/` is the home folder. */
    resolve(given) {
        if (!this.slashed(given).startsWith('~/'))
            return this.absolute(given);
        return this.absolute(`.${given.slice(1)}`, homeFolder());
    }
    /** A path from the disk or from a report, in which `~` is a name like any other. */
    absolute(name, from = this.root) {
        return this.slashed(this.platform.resolve(from, name));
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
function homeFolder() {
    try {
        return (0,external_node_os_namespaceObject.homedir)();
    }
    catch {
        // A container's user may have no entry in the system's list. A shell keeps the `~` then too.
        return '~';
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
    const start = folder.endsWith('/') ? folder.length : folder.length + 1;
    const isBelow = absolute[start - 1] === '/' && absolute.startsWith(folder);
    return isBelow ? absolute.slice(start) : undefined;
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
/** Windows finds a file under any letter case, and a rename over it would change its name to that. */
function spelling(path) {
    if (process.platform !== 'win32')
        return baseName(path);
    try {
        const real = (0,external_node_path_namespaceObject.basename)(external_node_fs_namespaceObject.realpathSync.native(path));
        return real.toLowerCase() === baseName(path).toLowerCase() ? real : baseName(path);
    }
    catch {
        return baseName(path);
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
            return isPlain ? here : join(folder, spelling(here));
        if (hops === MOST_LINKS)
            throw new InputError('Its symbolic links form a loop.');
        const real = this.follow(paths.absolute(target, folder), false, hops + 1);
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
/** A text as the source of a regular expression that matches it. */
function literally(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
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
        return progress.some(({ source, pattern, next }) => !next && (source === '*' || pattern?.matches(file.normalize())));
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
            : this.matches(exclusion, path));
    }
    /** Whether a path would be a template, if there were a file at it. */
    includes(path) {
        const matched = this.lines.some(({ target }) => typeof target === 'string'
            ? this.paths.key(target) === this.paths.key(path)
            : this.matches(target, path));
        return matched && !this.excludes(path);
    }
    /** On Windows, a glob's fixed part may be in another letter case than the path. */
    matches(glob, path) {
        const { base } = glob;
        return this.paths.contains(base, path) && glob.matches(base + path.slice(base.length));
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

;// CONCATENATED MODULE: ./template/findings.js

const MAX_LOCATIONS = 100;
/** What the evaluation of one template finds, besides its result. */
class Findings {
    onReference;
    uses = new Map();
    problems = new Map();
    /** Texts made from secrets by an operator, a filter or escaping. */
    secretForms = new Set();
    /** Names in references that are left alone on purpose, as in a comment. */
    mentioned = new Set();
    replacements = 0;
    clue;
    kinds = new Set();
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
            use = { binding, offsets: [at], required, missing: false, foreign, default: undefined };
            this.uses.set(binding.name, use);
            return use;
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
        this.uses.forEach(({ foreign }, name) => foreign || names.push(name));
        return names;
    }
    mention(name) {
        if (this.mentioned.size < LIMITS.names)
            this.mentioned.add(name);
    }
    get holdsReference() {
        for (const { foreign } of this.uses.values())
            if (!foreign)
                return true;
        return this.mentioned.size > 0;
    }
    hasKind(kind) {
        return this.kinds.has(kind);
    }
    add(finding) {
        const key = `${finding.level} ${finding.kind} ${finding.name}`;
        if (this.problems.has(key) || this.problems.size > LIMITS.names)
            return;
        this.problems.set(key, finding);
        this.kinds.add(finding.kind);
    }
    /** A limit has ended the work on the template. */
    stop(at, message) {
        this.problems.set('limit', {
            level: 'error',
            kind: 'limit',
            name: '',
            at,
            message: () => message,
        });
    }
    /** A report on so many names would help nobody, and take longer than the rest of the run. */
    giveUp() {
        this.uses.clear();
        this.problems.clear();
        throw new LimitExceeded('names');
    }
}

;// CONCATENATED MODULE: ./template/scope.js
/** GitHub gives a misspelt or withheld secret as an empty string, so that counts as no value. */
function usableValue({ value, secret }) {
    return secret && value === '' ? undefined : value;
}

;// CONCATENATED MODULE: ./report/totals.js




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
/** Each variable's uses, over all the templates of a run. */
class Totals {
    byName = new Map();
    has(name) {
        return this.byName.has(name);
    }
    /** False where some names are past the limit, and left out. */
    add(file, text, { uses }) {
        const places = [];
        let fits = true;
        uses.forEach((use) => {
            const locations = this.totalFor(use)?.locations;
            if (!locations)
                fits = false;
            if (!locations || locations.length >= MAX_LOCATIONS)
                return;
            for (const at of use.offsets.slice(0, MAX_LOCATIONS - locations.length)) {
                places.push({ at, locations });
            }
        });
        if (places.length === 0)
            return fits;
        const locator = new Locator(text);
        for (const { at, locations } of places.sort((first, second) => first.at - second.at)) {
            const { line, column } = locator.locate(at);
            locations.push({ file, line, column });
        }
        return fits;
    }
    rows() {
        return [...this.byName.keys()].sort().flatMap((name) => {
            const total = this.byName.get(name);
            if (!total)
                return [];
            const { binding, required, locations } = total;
            const { source, secret } = binding;
            const fallback = total.default === undefined ? {} : { default: total.default };
            return { name, status: statusOf(total), source, secret, required, ...fallback, locations };
        });
    }
    totalFor(use) {
        const { binding, required, missing, foreign } = use;
        let total = this.byName.get(binding.name);
        if (!total) {
            if (this.byName.size === LIMITS.names)
                return undefined;
            total = { binding, required, missing, foreign, default: undefined, locations: [] };
            this.byName.set(binding.name, total);
        }
        total.required ||= required;
        total.missing ||= missing;
        total.foreign &&= foreign;
        total.default ??= use.default;
        return total;
    }
}

;// CONCATENATED MODULE: ./report/tally.js



const MOST_PROBLEMS = 20_000;
function positionsOf(text, offsets) {
    if (offsets.length === 0)
        return new Map();
    const locator = new Locator(text);
    return new Map(offsets.sort((a, b) => a - b).map((offset) => [offset, locator.locate(offset)]));
}
const rank = (clue) => (clue ? 1 + Number(clue.isKnown) : 0);
/** Adds up what each template of a run finds. */
class Tally {
    policy;
    files = [];
    failed = false;
    leftChanges = false;
    holdsReference = false;
    /** Of the files with no reference, the one that best shows what was meant. */
    bareFile;
    replacements = 0;
    totals = new Totals();
    mentioned = new Set();
    withheld = new Set();
    warnedOf = new Set();
    namesByFile = new Map();
    problems = [];
    /** The warnings that depend on whether any template uses a name. */
    waiting = [];
    saidOnce = new Set();
    leftOut = 0;
    constructor(policy) {
        this.policy = policy;
    }
    addProblem(problem) {
        const level = this.policy.strict ? 'error' : problem.level;
        if (this.admit(level))
            this.problems.push({ ...problem, level });
    }
    addTemplateProblem(problem) {
        const level = this.levelInTemplate(problem.level);
        if (this.admit(level))
            this.problems.push({ ...problem, level });
    }
    /** `file` is undefined for a template that is only a string. `names` are those that go into it. */
    addFindings(file, text, findings, names = findings.names()) {
        const fits = this.totals.add(file ?? '', text, findings);
        if (!fits && this.isNews({ kind: 'names', name: '', oncePerRun: true })) {
            this.addTemplateProblem({ level: 'error', message: limitMessage('names') });
        }
        for (const name of findings.mentioned)
            if (this.mentioned.size < LIMITS.names)
                this.mentioned.add(name);
        this.addProblems(file, text, findings);
        this.noteIfBare(file, text, findings);
        this.replacements += findings.replacements;
        if (file !== undefined)
            this.namesByFile.set(file, names);
    }
    addProblems(file, text, findings) {
        if (findings.problems.size === 0)
            return;
        const accepted = this.policy.lists['no-warn'];
        const problems = [...findings.problems.values()].filter((finding) => (finding.level === 'error' || !accepted.has(finding.name)) && this.isNews(finding));
        const positions = positionsOf(text, problems.map(({ at }) => at));
        // A limit ends the work on the file, so it goes before a flood of other problems.
        const order = ({ kind, at }) => (kind === 'limit' ? -1 : at);
        for (const finding of problems.sort((first, second) => order(first) - order(second))) {
            const place = { ...(file === undefined ? {} : { file }), ...positions.get(finding.at) };
            if (finding.unlessUsed === undefined)
                this.tell(finding, finding.message, place);
            else if (this.waiting.length < MOST_PROBLEMS)
                this.waiting.push([finding, place]);
        }
    }
    /** After the last template: tells the warnings that had to wait for it. */
    settle() {
        for (const [finding, place] of this.waiting) {
            const message = this.isUsed(finding.unlessUsed ?? '') ? finding.otherwise : finding.message;
            if (message)
                this.tell(finding, message, place);
        }
        this.waiting = [];
    }
    isUsed(name) {
        return this.totals.has(name) || this.mentioned.has(name);
    }
    hasWarnedOf(name) {
        return this.warnedOf.has(name);
    }
    /** Keeps an entry of a list out of the report, as it may be a value. */
    withhold(name) {
        this.withheld.add(name);
    }
    /** `declared` are the names spelt out in `allow` and `secrets`. */
    finish(declared) {
        const { mode } = this.policy;
        const { failed, leftChanges, replacements, namesByFile, totals, leftOut } = this;
        const problems = [...this.problems];
        if (leftOut > 0)
            problems.push({ level: 'warning', message: `${leftOut} more problems are left out.` });
        const report = {
            version: 1,
            files: this.files.sort((first, second) => (first.input < second.input ? -1 : 1)),
            variables: totals.rows(),
            unused: declared.filter((name) => !totals.has(name) && !this.withheld.has(name)).sort(),
            problems,
        };
        return { report, mode, failed, leftChanges, replacements, namesByFile };
    }
    /** A dry run only warns of a problem in a template or a variable. */
    levelInTemplate(level) {
        const { mode, strict } = this.policy;
        return mode === 'dry-run' ? 'warning' : strict ? 'error' : level;
    }
    tell(finding, message, place) {
        const level = this.levelInTemplate(finding.level);
        if (!this.admit(level))
            return;
        this.problems.push({ level, message: message(), ...place });
        this.warnedOf.add(finding.name);
    }
    noteIfBare(file, text, findings) {
        const { clue } = findings;
        this.holdsReference ||= findings.holdsReference || findings.problems.has('limit');
        if (this.holdsReference || (this.bareFile && rank(clue) <= rank(this.bareFile.clue)))
            return;
        const position = clue && new Locator(text).locate(clue.at);
        this.bareFile = { place: { ...(file === undefined ? {} : { file }), ...position }, clue };
    }
    isNews({ kind, name, oncePerRun, }) {
        if (!oncePerRun)
            return true;
        return this.saidOnce.size < this.saidOnce.add(`${kind} ${name}`).size;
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

;// CONCATENATED MODULE: external "node:module"
const external_node_module_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:module");
;// CONCATENATED MODULE: ./base/node-crypto.js

/** Loading `crypto` takes a tenth of a run on one file, so it waits for its first use. */
function nodeCrypto() {
    return (0,external_node_module_namespaceObject.createRequire)(process.execPath)('node:crypto');
}

;// CONCATENATED MODULE: ./template/filters.js



function urlencode(value) {
    return encodeURIComponent(value.toWellFormed()).replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
}
const sha256 = (value) => nodeCrypto().createHash('sha256').update(value).digest('hex');
/** Node's own decoder passes over whatever it does not know. */
function fromBase64(value) {
    const [, digits, padding] = /^([\w+/-]*)(={0,2})$/.exec(value.replace(/\s+/g, '')) ?? [];
    const rest = (digits?.length ?? 1) % 4;
    if (rest === 1 || (padding && rest + padding.length !== 4)) {
        throw new InputError('it is not valid base64');
    }
    return Buffer.from(digits ?? '', 'base64');
}
function textFromBase64(value) {
    const bytes = fromBase64(value);
    if ((0,external_node_buffer_namespaceObject.isUtf8)(bytes))
        return bytes.toString();
    throw new InputError('its bytes are not UTF-8 text. To write bytes, make this reference the whole of template');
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
/** Equal for names that differ only in case and in their separators. */
function looseForm(name) {
    return name.toUpperCase().replace(/__|[.:-]/g, '_');
}
function looseHint(name, close) {
    return looseForm(name) === looseForm(close) ? ' With match-names: loose, the two match.' : '';
}

;// CONCATENATED MODULE: ./template/tokens.js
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
// A hint spells a reference only in a way that its own syntax reads.
function withDefault(given, word) {
    const { form, name, operation, filters } = given;
    return form.operators && !operation && !filters ? `\${${name}:-${word}}` : undefined;
}
function withFilter({ form, name, operation, filters = [] }, filter, place) {
    const chain = place === 'first' ? [filter, ...filters] : [...filters, filter];
    return form.filters && !operation
        ? form.open + [name, ...chain].join('|') + form.close
        : undefined;
}

;// CONCATENATED MODULE: ./template/own-names.js

const MACHINE_NAMES = new Set('HOME PATH PWD USER SHELL HOSTNAME LANG TERM TMPDIR'.split(' '));
const SHELL_NAMES = /^(?:_|BASH(?:PID|_\w+)?|LC_\w+|E?UID|PPID|OLDPWD|SHLVL|LOGNAME|IFS|RANDOM|SECONDS|LINENO|OPT(?:ARG|IND)|PIPESTATUS|FUNCNAME|REPLY|PS[1-4]|OSTYPE|HOSTTYPE)$/;
/** `HOME` and its like, which a machine or a shell sets, and which belong to a script. */
function isMachineName(name) {
    return MACHINE_NAMES.has(name) || SHELL_NAMES.test(name);
}
const NAME = String.raw `[A-Za-z_]\w*`;
// Each captures the names. What follows an assignment is looked at, so that it can be read again.
const ASSIGNMENTS = [
    String.raw `(?<![\w$.-])(${NAME})(?:[ \t]?[+:?]?=(?![=>]))(?=([^\r\n]{0,200}))`,
    String.raw `\b(?:for|select|getopts \S{1,80})[ \t]+(${NAME})`,
    String.raw `\b(?:ARG|ENV)[ \t]+(${NAME})(?=([^\r\n]{0,200}))`,
    String.raw `\b(?:read|local|declare|mapfile)((?:[ \t]+-?\w+){1,12})`,
    // An item of a container's `env`.
    String.raw `\bname: ["']?(${NAME})["']?,?(?=\s{1,200}(value[^\r\n]{0,200}))`,
];
/** The names that a file gives a value itself. `A=${A}` is a template's line, and does not count. */
function namesAssignedIn(text) {
    const assigned = new Set();
    for (const source of ASSIGNMENTS) {
        for (const [, names = '', rest = ''] of text.matchAll(new RegExp(source, 'g'))) {
            for (const name of names.trim().split(/\s+/)) {
                const isRead = rest.includes(`$${name}`) || rest.includes(`\${${name}`);
                if (!isRead && assigned.size < LIMITS.names)
                    assigned.add(name);
            }
        }
    }
    return assigned;
}

;// CONCATENATED MODULE: ./template/unlisted.js





/** Whether a reference that nobody has listed can hardly be another program's. */
function isSurelyOurs(reading, reference) {
    const { name, form, bare, start } = reference;
    if (form !== BRACED && form !== GNU)
        return !isMachineName(name);
    if (bare || !isUpperCase(name) || isMachineName(name) || !isRequired(reference))
        return false;
    return !isEscaped(reading.text, start) && !reading.assigns(name);
}
/** Applies `on-unlisted` to a reference that a list leaves out. */
class Unlisted {
    reading;
    constructor(reading) {
        this.reading = reading;
    }
    /** `stays` is false in a value, and in a branch that is not taken. */
    reference(binding, reference, at, stays) {
        const { reading } = this;
        const { name, value } = binding;
        const policy = reading.rules.onUnlisted;
        if (policy === 'keep' || (policy === 'auto' && binding.excluded))
            return;
        if (policy === 'error') {
            const message = `${name} is not listed in allow or secrets. List it, or remove the reference.`;
            return reading.fail('unlisted', name, at, () => message);
        }
        const forgotten = value !== undefined && isUpperCase(name) && !isMachineName(name);
        const isMeant = policy === 'warn' || forgotten || (stays && isSurelyOurs(reading, reference));
        const message = isMeant ? () => `${kept(name)} ${remedy(binding)}` : undefined;
        if (stays && this.misspelt(binding, at, message))
            return;
        if (message)
            reading.warn('unlisted', name, at, message);
    }
    /** Warns where a name is close to a listed one, unless some template uses that one. */
    misspelt(binding, at, otherwise) {
        const { reading } = this;
        const { name } = binding;
        if (binding.excluded || reading.rules.onUnlisted === 'keep')
            return false;
        const close = reading.scope.closestListed(name);
        if (close === undefined || (!otherwise && (isMachineName(name) || reading.assigns(name)))) {
            return false;
        }
        const message = () => `${kept(name)} Did you mean ${close}, which nothing uses?${looseHint(name, close)} ${remedy(binding)}`;
        reading.warn('unlisted', name, at, message, { unlessUsed: close, otherwise });
        return true;
    }
}
const kept = (name) => `${shorten(name, 200)} is not listed in allow or secrets, so its reference is kept.`;
// An `allow` of exclusions alone would allow every other name.
function remedy({ name, excluded }) {
    if (excluded)
        return 'Take its exclusion out of the list, or set on-unlisted: auto.';
    return `To have it filled, list it in allow. If it is another program's, list !${shorten(name, 200)} there, beside your own names.`;
}

;// CONCATENATED MODULE: ./template/claims.js





/** Decides which tokens are ours to replace, and reports those that nearly are. */
class Claims {
    reading;
    complain;
    isAssigned;
    unlisted;
    constructor(reading, complain, isAssigned) {
        this.reading = reading;
        this.complain = complain;
        this.isAssigned = isAssigned;
        this.unlisted = new Unlisted(reading);
    }
    /**
     * The binding of a reference that is to be substituted. `at` is its place in the template, and
     * `isTaken` is false in a branch that is not.
     */
    reference(source, token, at, isTaken) {
        const { scope, findings } = this.reading;
        const { owner } = source;
        const binding = scope.lookup(token.name);
        const { access, rivals } = binding;
        const unknownFilter = token.filters?.find((filter) => !FILTERS.has(filter));
        const foreign = this.isForeign(token, binding);
        if (access === 'allowed' && !foreign && !rivals && unknownFilter === undefined)
            return binding;
        const stays = isTaken && !owner;
        if ((owner || unknownFilter !== undefined) && !this.isKnown(source, binding)) {
            if (stays && this.seemsOurs(binding)) {
                this.complain.unknownFilter(token.name, at, unknownFilter, false);
            }
            return undefined;
        }
        findings.use(binding, at, isRequired(token), foreign);
        if (foreign) {
            if (stays && !this.unlisted.misspelt(binding, at))
                this.runsOn(token, at);
        }
        else if (access === 'unlisted')
            this.unlisted.reference(binding, token, at, stays);
        else if (access === 'blocked')
            this.complain.blocked(binding, at);
        else if (rivals)
            this.complain.ambiguous(binding, at);
        else
            this.complain.unknownFilter(token.name, at, owner ? undefined : unknownFilter, true);
        return undefined;
    }
    /** Whether each pair of dollars stands for one. `end` is that of the text being read. */
    isEscape({ scanner }, token, end) {
        const { rules, scope } = this.reading;
        if (rules.syntax.doubleDollar)
            return true;
        if (token.beforeBrace && !scope.restricted)
            return true;
        const next = token.before ?? scanner.next(token.end, end);
        if (next?.kind !== 'reference' || next.start > token.end)
            return false;
        const binding = scope.lookup(next.name);
        return binding.access !== 'unlisted' && !this.isForeign(next, binding);
    }
    nearMiss(source, token, at) {
        if (token.kind === 'too-deep')
            throw new LimitExceeded('depth');
        const binding = this.reading.scope.lookup(token.name);
        if (!source.owner)
            this.reading.findings.mention(binding.name);
        if (binding.access === 'unlisted')
            return;
        const isKnown = this.isKnown(source, binding);
        if (token.kind === 'unclosed') {
            if (isKnown || (!source.owner && this.seemsOurs(binding))) {
                this.complain.unclosed(token.name, at, isKnown);
            }
        }
        else if (binding.value !== undefined && !source.owner) {
            const digits = source.scanner.text.slice(token.start + token.name.length + 3, token.end - 1);
            this.complain.springDefault(token.name, at, digits);
        }
    }
    /** `$TAG_suffix`, where `${TAG}_suffix` was meant. */
    runsOn({ name }, at) {
        const { scope, rules } = this.reading;
        const head = /^[A-Z][A-Z\d_]{1,200}(?=_[a-z])/.exec(name)?.[0];
        if (head === undefined || rules.onUnlisted === 'keep' || !scope.isSet(head))
            return;
        if (scope.lookup(head).access !== 'allowed')
            return;
        const message = `$${head} runs on into the word behind it, and is left as text. Write \${${head}}.`;
        this.reading.warn('runs-on', head, at, () => message);
    }
    seemsOurs({ name, access }) {
        return access !== 'unlisted' && isUpperCase(name);
    }
    /** Inside a value, a name that nobody has set or spelt out is only a piece of that value. */
    isKnown({ owner }, { name, value, listed, spelledOut }) {
        return value !== undefined || (owner ? spelledOut : listed || this.isAssigned(name));
    }
    /** A bare name such as nginx's `$host`. */
    isForeign({ bare, name }, binding) {
        if (!bare || binding.value !== undefined || binding.spelledOut || binding.rivals)
            return false;
        if (this.reading.rules.onMissing === 'empty' && binding.access === 'allowed')
            return false;
        return !isUpperCase(name) && !this.isAssigned(name);
    }
}

;// CONCATENATED MODULE: ./template/complaints.js




/** Applies the `on-*` policies, and words what is wrong with a reference and what to do. */
class Complaints {
    reading;
    constructor(reading) {
        this.reading = reading;
    }
    missing(binding, reference, at) {
        this.byPolicy(this.reading.rules.onMissing, 'missing', binding.name, at, () => {
            const remedy = this.remedyForMissing(binding, reference, at);
            return `${this.absence(binding)} ${remedy}${this.didYouMean(binding.name)}`;
        });
    }
    /** The name is a piece of a secret's value, so the message names the secret instead. */
    missingInSecret(secret, at, onMissing = this.reading.rules.onMissing) {
        const message = `The value of ${secret} refers to a name that is not set. Set that name, or turn recursive off.`;
        this.byPolicy(onMissing, 'inside', secret, at, () => message);
    }
    /** For `?` and `:?`. */
    demanded(binding, at, authorsMessage) {
        this.reading.fail('demanded', binding.name, at, () => {
            const absence = this.absence(binding);
            const text = authorsMessage
                ? `${absence.slice(0, -1)}: ${shorten(authorsMessage, 1000)}`
                : `${absence} The template requires it.`;
            return text + this.didYouMean(binding.name);
        });
    }
    empty({ name }, reference, at) {
        const { onEmpty } = this.reading.rules;
        this.byPolicy(onEmpty, 'empty', name, at, () => {
            const cause = onEmpty === 'error' ? ', and on-empty is error' : ', as a misspelt vars.X would be';
            const spelling = withDefault(reference, '');
            const accept = `${spelling ? `write ${spelling}, or ` : ''}set on-empty: allow`;
            return `${name} is empty${cause}. Give it a value. If it may be empty, ${accept}.`;
        });
    }
    blocked({ name }, at) {
        const message = `${name} is blocked, as it may hold a credential of the runner. Pass what you need under another name.`;
        this.reading.fail('blocked', name, at, () => message);
    }
    ambiguous({ name, rivals = [] }, at) {
        const message = `${name} is not set, and matches each of ${rivals.join(' and ')}. Spell it as one of them.`;
        this.reading.fail('ambiguous', name, at, () => message);
    }
    /** Only a name that is surely ours fails the run. */
    unclosed(name, at, isOurs) {
        this.byPolicy(isOurs ? 'error' : 'warn', 'unclosed', name, at, () => {
            return `\${${shorten(name, 200)} is unclosed. Add its closing brace on the same line.`;
        });
    }
    springDefault(name, at, digits) {
        const message = `\${${name}:${digits}} is left as text: it is a default in Spring and a substring in bash. Write \${${name}:-${digits}} for a default, or \${${name}: ${digits}} for a substring.`;
        this.reading.warn('spring', name, at, () => message);
    }
    unknownFilter(name, at, filter, isOurs) {
        this.byPolicy(isOurs ? 'error' : 'warn', 'filter', name, at, () => {
            const named = filter === undefined ? '' : ` "${shorten(filter, 40)}"`;
            return `${name} has an unknown filter${named}. The filters are ${[...FILTERS.keys()].join(', ')}.`;
        });
    }
    badValue({ name, at }, reason) {
        this.reading.fail('operator', name, at, () => `${name} ${reason}.`);
    }
    cycle(chain, at) {
        const message = `Values refer to each other in a cycle: ${chain.join(' -> ')}. Break it, or turn recursive off.`;
        this.reading.fail('cycle', chain[0] ?? '', at, () => message);
    }
    remedyForMissing(binding, reference, at) {
        const { scope, surroundings } = this.reading;
        const { name, secret, spelledOut } = binding;
        const spelling = withDefault(reference, secret ? '' : 'value');
        const fill = spelling
            ? `give it a default: ${spelling}`
            : 'let on-missing say what to write: keep or empty';
        if (spelledOut || reference.form.open[0] !== '$')
            return `Set it, or ${fill}.`;
        const list = scope.restricted
            ? `add !${shorten(name, 200)} to allow`
            : 'list only your own names in allow';
        const leave = reference.bare ? `${list}, or set syntax: braces` : list;
        // Setting a script's own name would spoil the script.
        const code = surroundings.codeAt(at);
        const isLikely = reference.bare || !isUpperCase(name);
        if (code && isLikely)
            return `If it belongs to the ${code}, ${leave}. If it is yours, set it.`;
        const mayBeForeign = isLikely || code !== undefined;
        return `Set it, or ${fill}.${mayBeForeign ? ` If it belongs to another program, ${leave}.` : ''}`;
    }
    absence({ name, value, secret }) {
        if (value === undefined)
            return `${shorten(name, 200)} is not set.`;
        return secret
            ? `${name} is an empty secret, which counts as missing: GitHub turns a misspelt or withheld secret into an empty string.`
            : `${name} is empty.`;
    }
    didYouMean(name) {
        const close = this.reading.scope.suggest(name);
        return close === undefined ? '' : ` Did you mean ${close}?${looseHint(name, close)}`;
    }
    byPolicy(policy, kind, name, at, message) {
        if (policy === 'error')
            this.reading.fail(kind, name, at, message);
        else if (policy === 'warn')
            this.reading.warn(kind, name, at, message);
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
        this.change(value, 'be cut', () => transform(operator, value.text, words, this.budget));
        if (operator === ':' && value.mode === 'plain')
            value.mode = 'string';
        if (operator === '//' && /^(?:\\?\$|\[\$\])$/.test(words[0] ?? '') && words[1] === '$$') {
            value.escapedFor = 'compose';
        }
    }
    /** With `asBytes`, a filter that can give bytes leaves them beside the text. */
    filter(value, name, asBytes) {
        const filter = FILTERS.get(name);
        if (!filter)
            return;
        // A filter may make a text six times as long.
        this.budget.spend(value.text.length * 6);
        this.change(value, `go through ${name}`, () => {
            if (!asBytes || !filter.bytes)
                return filter.apply(value.text);
            value.bytes = filter.bytes(value.text);
            return (0,external_node_buffer_namespaceObject.isUtf8)(value.bytes) ? filter.apply(value.text) : '';
        });
        if (value.mode !== 'raw')
            value.mode = filter.raw ? 'raw' : 'string';
        value.indent ||= filter.indent === true;
        if (name === 'json')
            value.escapedFor = 'json';
        else if (name !== 'trim')
            value.escapedFor = undefined;
    }
    change(value, doing, derive) {
        try {
            value.text = derive();
        }
        catch (error) {
            if (!(error instanceof InputError))
                throw error;
            this.complain.badValue(value, `cannot ${doing}: ${error.message}`);
        }
        if (value.masked)
            this.secretForms.add(value.text);
    }
}

;// CONCATENATED MODULE: ./template/doubts.js


/** Warns where a reference is filled, but perhaps not with what its author meant. */
class Doubts {
    reading;
    lostDollar;
    keptDollars = false;
    constructor(reading) {
        this.reading = reading;
    }
    /** A variable's own value goes in. */
    value(binding, reference, at) {
        const { name, value = '', secret, doubt } = binding;
        if (doubt)
            this.reading.warn('source', name, at, () => `${name} ${doubt}`, ONCE);
        if (secret) {
            if (value.endsWith('\n'))
                this.finalLineBreak(name, value, reference, at);
        }
        else if (binding.fromEnvFile)
            this.referenceInValue(name, value, at);
        if (!this.reading.scope.restricted && binding.source === 'env') {
            this.scriptsOwn(binding, reference, at);
        }
        if (reference.bare && reference.name !== name)
            this.looseBareName(name, reference, at);
        if (reference.operation?.operator === '-')
            this.twoReadings(name, reference, at);
    }
    /** An operator gives its word, or nothing, as its name is not set. */
    unsetChoice({ name }, at) {
        const { scope, surroundings } = this.reading;
        if (scope.restricted || surroundings.codeAt(at) !== 'script')
            return;
        const message = `${name} is not set, so the script gets its default now and not when it runs. List your own names in allow, with ${name} only if it is yours.`;
        this.reading.warn('default', name, at, () => message);
    }
    dollars({ before, start }, isEscape) {
        if (!isEscape)
            this.keptDollars = true;
        else if (before)
            this.lostDollar ??= { name: before.name, at: start };
    }
    /** At the end of the template. */
    finish() {
        const { scope, surroundings } = this.reading;
        const { lostDollar } = this;
        if (!lostDollar || !this.keptDollars || scope.restricted || !surroundings.doublesDollars)
            return;
        const { name, at } = lostDollar;
        const message = `The $$ before ${name} becomes one dollar, so Compose will fill ${name}, while another $$ in this file stays two. To keep them all, list your own names in allow. To halve them all, add double-dollar to syntax.`;
        this.reading.warn('dollar', name, at, () => message);
    }
    finalLineBreak(name, value, reference, at) {
        if (!/^[^\r\n]+\r?\n$/.test(value))
            return;
        const { filters = [] } = reference;
        if (filters.some((filter) => FILTERS.get(filter)?.trims))
            return;
        const spelling = withFilter(reference, 'trim', 'first');
        const trim = spelling ? `Write ${spelling}, or store` : 'To trim it, store';
        const message = `${name} ends in a line break, as a secret does that was stored with echo. ${trim} the secret without it. If it belongs there, list ${name} in no-warn.`;
        this.reading.warn('line-break', name, at, () => message, ONCE);
    }
    referenceInValue(name, value, at) {
        const { rules, scope } = this.reading;
        if (rules.recursive || !value.includes('${'))
            return;
        for (const [, inner = ''] of value.matchAll(/(?<!\$)\$\{([A-Za-z_]\w*)[}:-]/g)) {
            if (!scope.isSet(inner))
                continue;
            const steps = ['set recursive: true'];
            if (!rules.syntax.dollar)
                steps.push('add braces to syntax');
            if (scope.lookup(inner).access === 'unlisted')
                steps.push(`list ${inner} in allow`);
            const message = `The value of ${name} refers to ${inner}, and goes in as it is. To have that filled, ${steps.join(' and ')}. Otherwise list ${name} in no-warn.`;
            return this.reading.warn('nested', name, at, () => message, ONCE);
        }
    }
    /** With no list, the environment fills whatever a script calls by the same name. */
    scriptsOwn({ name, ofMachine }, { form }, at) {
        const { reading } = this;
        const { rules, surroundings } = reading;
        if (!(ofMachine && rules.warnOfMachineNames)) {
            if (form.open[0] !== '$')
                return;
            if (name !== '_' && surroundings.codeAt(at) !== 'script')
                return;
            if (!ofMachine && !reading.assigns(name))
                return;
        }
        const fact = ofMachine
            ? `${name} is filled with the runner's own value`
            : `${name} is filled from the environment, though the script assigns it`;
        const escape = form === BRACED ? `write $\${${name}}, or ` : '';
        const message = `${fact}. If it belongs to a script, ${escape}list your names in allow. If it is meant, list it there too.`;
        reading.warn('machine', name, at, () => message);
    }
    looseBareName(name, reference, at) {
        const code = this.reading.surroundings.codeAt(at);
        if (!code)
            return;
        const message = `$${reference.name} is filled with ${name}, as match-names is loose. If it belongs to the ${code}, set syntax: braces. If it is yours, put braces around it.`;
        this.reading.warn('loose', name, at, () => message);
    }
    /** `${db-password}`, where both `db` and `db-password` are set. */
    twoReadings(name, { start, end }, at) {
        const whole = start === at ? this.reading.text.slice(start + 2, end - 1) : '';
        if (whole.length > 256 || !this.reading.scope.isSet(whole))
            return;
        const message = `\${${whole}} is read as ${name} with a default, though ${whole} is set too. Rename one of the two, or write \${${name}} if that is meant.`;
        this.reading.warn('hyphen', name, at, () => message);
    }
}
const ONCE = { oncePerRun: true };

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
const HYPHENATED = /[\w.-]{1,256}(?=[}:|#%/^,=?+ \t])/y;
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
        const words = this.words(operator, tail + operator.length, close);
        return reference(start, close + 1, name, BRACED, { operator, words });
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
        return reference(start, end, name, BRACED, { operator: ':', words });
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

;// CONCATENATED MODULE: ./template/tags.js



// Repetitions that could run over further openers are bounded, so a line full of openers is read
// in linear time.
const ENV_TAG = {
    form: { open: '{{env ', close: '}}', filters: true, operators: false },
    expression: /\{\{[ \t]*env[ \t]+([A-Za-z_]\w*)[ \t]*((?:\|[^{}\r\n]{0,1000})?)\}\}/g,
};
const FILTER_CHAIN = String.raw `((?:[ \t]*\|[ \t]*[A-Za-z][A-Za-z0-9]*){0,64})`;
const LONG_NAME = /[\w.:-]{1,256}/y;
/** The tag for a pattern such as `#{NAME}#`, `YOUR_NAME` or `NAME_PLACEHOLDER`. */
function patternTag(open, close) {
    const form = { open, close, filters: open !== '' && close !== '', operators: false };
    const [before, after] = [literally(open), literally(close)];
    if (close === '')
        return { form, expression: new RegExp(`${before}([A-Za-z_]\\w*)()`, 'g') };
    if (open === '') {
        const edge = /\w$/.test(close) ? '(?!\\w)' : '';
        return { form, expression: new RegExp(`(?<!\\w)([A-Za-z_]\\w*?)()${after}${edge}`, 'g') };
    }
    // With `__NAME__`, a ruler made of underscores is not a name.
    const first = open.endsWith('_') ? '[A-Za-z]' : '[A-Za-z_]';
    const tail = String.raw `${FILTER_CHAIN}[ \t]*${after}`;
    return {
        form,
        expression: new RegExp(String.raw `${before}[ \t]*(${first}[\w.:-]{0,255}?)${tail}`, 'g'),
        tail: /^[\w.:-]/.test(close) ? new RegExp(tail, 'y') : undefined,
    };
}
function tagged(form, start, end, name, chain = '') {
    return reference(start, end, name, form, undefined, chain ? splitFilters(chain) : undefined);
}
/** `__Db__Host__` as `Db__Host`. */
function longer(text, short, tail, names) {
    const { form, start, name } = short;
    const from = text.indexOf(name, start + form.open.length);
    LONG_NAME.lastIndex = from;
    const run = LONG_NAME.exec(text)?.[0] ?? '';
    for (let end = run.length; end > name.length; end = run.lastIndexOf(form.close, end - 1)) {
        tail.lastIndex = from + end;
        const rest = tail.exec(text);
        if (rest && names.isKnown(run.slice(0, end))) {
            return tagged(form, start, tail.lastIndex, run.slice(0, end), rest[1]);
        }
    }
    return undefined;
}
function tagFinder(text, { form, expression, tail }, names) {
    return (from) => {
        expression.lastIndex = from;
        for (let match; (match = expression.exec(text)); expression.lastIndex = match.index + 1) {
            const [, name = '', chain] = match;
            // With a colon it could as well be another program's default.
            if (name.includes(':') && !names.isKnown(name))
                continue;
            const found = tagged(form, match.index, expression.lastIndex, name, chain);
            return (tail && !names.isSet(name) && longer(text, found, tail, names)) || found;
        }
        return undefined;
    };
}
/** Finds whole words that are names, the longest first. */
function wordFinder(text, names) {
    const starts = /(?<!\w)[A-Za-z_]/g;
    return (from) => {
        starts.lastIndex = from;
        for (let match; (match = starts.exec(text));) {
            LONG_NAME.lastIndex = match.index;
            const run = LONG_NAME.exec(text)?.[0] ?? '';
            for (let end = Math.min(run.length, names.longestWord); end > 0; end--) {
                if (continuesName(text.charCodeAt(match.index + end)))
                    continue;
                const name = run.slice(0, end);
                if (names.isWord(name))
                    return tagged(WORD, match.index, match.index + end, name);
            }
        }
        return undefined;
    };
}

;// CONCATENATED MODULE: ./template/scanner.js


/** Merges the tokens of all syntaxes in text order. No syntax reads a stretch of text twice. */
class Scanner {
    text;
    lanes;
    constructor(text, syntax, names) {
        this.text = text;
        const finders = syntax.tags.map((tag) => tagFinder(text, tag, names));
        if (syntax.dollar)
            finders.unshift(dollarFinder(text, syntax.dollar, names));
        if (syntax.words)
            finders.push(wordFinder(text, names));
        this.lanes = finders.map((find) => ({ find, searchedFrom: Infinity, found: undefined }));
    }
    /** The first token that lies within `from` and `to`. */
    next(from, to) {
        let first;
        // This runs for every token, mostly before V8 has optimised an iterator away.
        for (let index = 0, lane; (lane = this.lanes[index]); index++) {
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
function maskReferences(text, syntax, names) {
    const scanner = new Scanner(text, syntax, names);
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
function newValue(text, binding, reference, at, made) {
    const { name, raw } = binding;
    const secret = binding.secret || made?.secret === true;
    const masked = binding.masked || made?.masked === true;
    const mode = raw ? 'raw' : secret ? 'string' : 'plain';
    return { text, name, reference, at, secret, masked, mode, indent: false, escapedFor: undefined };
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
        chose: (...choice) => sinks.forEach((sink) => sink.chose?.(...choice)),
    };
}
/** The author's own text, where it has to be written as a value is. */
function authorsValue(text, name, at) {
    const flags = { secret: false, masked: false, indent: false };
    return { text, name, reference: undefined, at, ...flags, mode: 'plain', escapedFor: undefined };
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
    reading;
    /** Where the latest reference starts in the template. */
    at = 0;
    template;
    rules;
    findings;
    doubts;
    budget;
    complain;
    claims;
    derive;
    assigned = new Map();
    /** Each value is expanded once, so values that double through recursion cost no more. */
    expanded = new Map();
    chain = [];
    constructor(reading) {
        this.reading = reading;
        const { scanner, text, findings } = reading;
        this.template = { scanner, owner: undefined };
        this.rules = reading.rules;
        this.findings = findings;
        this.budget = Budget.forTemplate(text.length);
        this.complain = new Complaints(reading);
        this.doubts = new Doubts(reading);
        this.claims = new Claims(reading, this.complain, (name) => this.assigned.has(name));
        this.derive = new Derivations(this.budget, findings.secretForms, this.complain);
    }
    /** After the last stretch. */
    finish() {
        this.doubts.finish();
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
            if (inComment?.(token.start)) {
                this.mention(token);
                continue;
            }
            if (context === 'pattern' && isEscaped(text, token.start))
                continue;
            if (!source.owner)
                this.at = token.start;
            if (token.kind === 'reference') {
                const binding = this.claims.reference(source, token, this.at, sink !== DISCARD);
                if (!binding)
                    continue;
                sink.text(authorsText(text.slice(copied, token.start), context));
                this.substitute(source, token, binding, sink);
                from = copied = token.end;
            }
            else if (token.kind !== 'dollars')
                this.claims.nearMiss(source, token, this.at);
            else {
                const isEscape = this.claims.isEscape(source, token, end);
                if (!source.owner) {
                    this.mention(token);
                    this.doubts.dollars(token, isEscape);
                }
                if (!isEscape)
                    continue;
                // The text takes the first half of the dollars with it.
                sink.text(authorsText(text.slice(copied, (token.start + token.end) / 2), context));
                copied = token.end;
            }
        }
        sink.text(authorsText(text.slice(copied, end), context));
    }
    mention(token) {
        const named = token.kind === 'dollars' ? token.before : token;
        if (named)
            this.findings.mention(named.name);
    }
    substitute(source, reference, binding, sink) {
        const { at } = this;
        const { owner } = source;
        const isPlain = !owner && !reference.operation && !reference.filters && sink !== DISCARD;
        if (isPlain && binding.value && !this.rules.recursive && this.assigned.size === 0) {
            // Most references need nothing of what follows.
            this.findings.use(binding, at, true, false);
            this.doubts.value(binding, reference, at);
            sink.value(newValue(binding.value, binding, reference, at));
            this.findings.replacements++;
            return;
        }
        const isHidden = owner?.secret && binding.value === undefined && !binding.spelledOut;
        const call = { source, reference, binding, at, hiddenIn: isHidden ? owner : undefined };
        const use = isHidden ? undefined : this.findings.use(binding, at, isRequired(reference), false);
        if (use && !owner && reference.operation)
            use.default ??= this.defaultOf(reference, binding);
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
    defaultOf({ operation }, { secret }) {
        const { text, surroundings } = this.reading;
        const word = operation && /[-=]$/.test(operation.operator) ? operation.words[0] : undefined;
        if (!word || secret || surroundings.inline)
            return undefined;
        return shorten(text.slice(word.start, Math.min(word.end, word.start + 201)), 200);
    }
    /** For `-`, `=`, `?` and `+`, which give the value, the word or nothing. False if it is missing. */
    choose(call, { operator, words: [word] }, given, sink) {
        const { source, reference, binding, at, hiddenIn } = call;
        if (!given && !source.owner && !operator.endsWith('?'))
            this.doubts.unsetChoice(binding, at);
        const value = given?.text === '' && operator.startsWith(':') ? undefined : given;
        if (!word || operator.endsWith('+') !== (value !== undefined)) {
            if (value?.text === '' && operator === '?')
                this.complain.empty(binding, reference, at);
            if (value)
                sink.value(value);
            else
                sink.chose?.(0, binding, at);
            this.skipWords(call);
        }
        else if (operator.endsWith('?')) {
            const isShown = !source.owner && !this.reading.surroundings.inline;
            const message = !isShown ? '' : source.scanner.text.slice(word.start, word.end);
            if (hiddenIn)
                this.complain.missingInSecret(hiddenIn.name, at, 'error');
            else
                this.complain.demanded(binding, at, message);
            sink.text(STAND_IN);
            return false;
        }
        else {
            const assignment = operator.endsWith('=') ? new Collector(this.budget) : undefined;
            this.walk(source, word, 'word', assignment ? tee(assignment, sink) : sink);
            if (assignment)
                this.assigned.set(binding.name, assignment);
            if (!source.scanner.next(word.start, word.end))
                sink.chose?.(word.end - word.start, binding, at);
        }
        return true;
    }
    /** For a reference that needs its value, with any operator or filters. False if it is missing. */
    compute(call, given, sink) {
        const { source, reference, binding, at, hiddenIn } = call;
        const { operation, filters } = reference;
        const { onMissing } = this.rules;
        if (given?.text === '') {
            // `${A:=}` has said that it may be empty.
            const isMeant = this.rules.onEmpty === 'warn' && this.assigned.has(binding.name);
            if (!isMeant)
                this.complain.empty(binding, reference, at);
        }
        else if (!given) {
            if (hiddenIn)
                this.complain.missingInSecret(hiddenIn.name, at);
            else
                this.complain.missing(binding, reference, at);
            this.skipWords(call);
            if (onMissing !== 'empty') {
                sink.text(onMissing === 'error'
                    ? STAND_IN
                    : source.scanner.text.slice(reference.start, reference.end));
                return false;
            }
        }
        const value = given ?? newValue('', binding, reference, at);
        // As in bash, no pattern matches a name that is not set.
        if (operation && (given || operation.operator === 'length')) {
            this.derive.operate(value, operation.operator, this.operands(source, operation, value));
        }
        filters?.forEach((name, index) => {
            this.derive.filter(value, name, sink.takesBytes === true && index === filters.length - 1);
        });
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
    valueOf({ binding, reference, at }) {
        const made = this.assigned.get(binding.name) ?? this.expand(binding, at);
        const text = made ? made.result : usableValue(binding);
        if (text === undefined)
            return undefined;
        if (binding.value !== undefined)
            this.doubts.value(binding, reference, at);
        return newValue(text, binding, reference, at, made);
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
        const source = {
            scanner: new Scanner(value, this.rules.syntax, this.reading.scope),
            owner: binding,
        };
        this.walk(source, { start: 0, end: value.length }, 'document', expansion);
        this.chain.pop();
        this.expanded.set(name, expansion);
        if (binding.masked)
            this.findings.secretForms.add(expansion.result);
        return expansion;
    }
}

;// CONCATENATED MODULE: ./template/syntax.js



const KEYWORDS = ['shell', 'braces', 'gnu', 'env', 'double-dollar'];
/** Reads the `syntax` option. */
function parseSyntax(list) {
    const entries = list
        .flatMap((text) => 
    // The spaces in `{{ NAME }}` belong to the pattern and do not separate entries.
    text.replace(/(?<=[^a-z\s,])[ \t]+NAME[ \t]+(?=[^a-z\s,])/g, 'NAME').split(/[\s,]+/))
        .filter((entry) => entry !== '');
    const keywords = new Set();
    const tags = [];
    for (const entry of entries.filter((entry) => entry !== 'NAME')) {
        const [open = '', close, ...rest] = entry.split('NAME');
        if (KEYWORDS.includes(entry.toLowerCase()))
            keywords.add(entry.toLowerCase());
        else if (close !== undefined && rest.length === 0)
            tags.push(patternTag(open, close));
        else {
            throw new InputError(`takes ${KEYWORDS.join(', ')}, NAME, or delimiters around NAME such as #{NAME}#`);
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
    return { dollar, doubleDollar, tags, words: entries.includes('NAME') };
}
/** A reference to a name, in the first way that a syntax has. */
function spellIn({ dollar, tags: [tag] }, name) {
    const { open, close } = dollar ? BRACED : (tag?.form ?? WORD);
    return open + name + close;
}

;// CONCATENATED MODULE: ./template/placeholders.js






const hasOperators = ({ dollar }) => dollar === 'shell' || dollar === 'braces';
const around = (syntax, telling = false) => ({
    source: syntax.split('NAME').map(literally).join('N'),
    syntax,
    telling,
});
const KINDS = [
    { source: String.raw `#\{ ?N ?\}#`, syntax: '#{NAME}#', telling: true },
    around('#{NAME}'),
    around('__NAME__', true),
    ...['%%NAME%%', '%NAME%', '@@NAME@@', '@NAME@', '$(NAME)', '<<NAME>>', '<NAME>', '[[NAME]]'].map((syntax) => around(syntax)),
    { source: String.raw `\$\{\{ ?(?:secrets|vars|env)\.N ?\}\}`, telling: true },
    { source: String.raw `\$\{\{ ?N ?\}\}`, syntax: '${{NAME}}' },
    { source: String.raw `\{\{ ?env N ?\}\}`, syntax: 'env' },
    { source: String.raw `\{\{ ?(?:env "|\.Env\.|\.)N"? ?\}\}` },
    { source: String.raw `\{\{ ?N ?\}\}`, syntax: '{{NAME}}' },
    { source: String.raw `\$\{(?: |env[:.])N ?\}` },
    { source: String.raw `\$\{N \}` },
    { source: String.raw `\$\{(?=\w+\.)N\}`, syntax: '${NAME}' },
    { source: String.raw `\$\{N:[^-=?+\r\n][^{}\r\n]{0,200}\}`, syntax: 'spring' },
    { source: String.raw `\$\{N(?=[}:|#%/^,])`, syntax: 'braces', isSeenBy: hasOperators },
    {
        source: String.raw `\$N`,
        syntax: 'shell',
        isSeenBy: ({ dollar }) => dollar === 'shell' || dollar === 'gnu',
    },
    { source: String.raw `(?<!\$)\{N\}`, syntax: '{NAME}' },
];
const searches = new WeakMap();
function searchFor(syntax) {
    let search = searches.get(syntax);
    if (!search) {
        const kinds = KINDS.filter(({ isSeenBy }) => !isSeenBy?.(syntax));
        const sources = kinds.map(({ source }) => source.replace('N', source.endsWith('N') ? '([A-Za-z_]\\w*)' : '([A-Za-z][\\w.-]{0,99}?)'));
        searches.set(syntax, (search = { kinds, expression: new RegExp(sources.join('|'), 'g') }));
    }
    return search;
}
function placeholders_remedy({ syntax }, name, own) {
    if (syntax === undefined)
        return `Write ${spellIn(own, name)}`;
    if (syntax === 'spring') {
        return `Write ${hasOperators(own) ? `\${${name}:-default}` : spellIn(own, name)}`;
    }
    return own.dollar === 'gnu' && syntax === 'braces'
        ? 'Put shell in the place of gnu in syntax'
        : `Add ${syntax} to syntax`;
}
function isReference({ scanner, text }, start, end) {
    const token = scanner.next(start, text.length);
    return token !== undefined && token.kind !== 'dollars' && token.start < end;
}
function otherSyntaxes(reading, inComment) {
    const { text, scope, rules, findings } = reading;
    const { kinds, expression } = searchFor(rules.syntax);
    const isBare = !findings.holdsReference;
    expression.lastIndex = 0;
    for (let match; (match = expression.exec(text));) {
        const index = match.findIndex((group, place) => place > 0 && group !== undefined);
        const [kind, name = '', at] = [kinds[index - 1], match[index], match.index];
        const isKnown = scope.isKnown(name) && !isMachineName(name);
        const looksLikeOurs = kind?.syntax === '#{NAME}#' || (isUpperCase(name) && !!kind?.syntax);
        const isLikely = isKnown || (isBare && looksLikeOurs && !isMachineName(name));
        if (!kind || !isLikely || isReference(reading, at, expression.lastIndex))
            continue;
        if (inComment(at) || (!isKnown && findings.clue))
            continue;
        const binding = scope.lookup(name);
        const { hasFixedSyntax } = reading.surroundings;
        const advice = placeholders_remedy(hasFixedSyntax ? {} : kind, name, rules.syntax);
        if (isBare && !findings.clue?.isKnown)
            findings.clue = { name, at, advice, isKnown };
        if (!isKnown || binding.access !== 'allowed')
            continue;
        // One warning of Spring's defaults speaks for the whole file.
        if (kind.syntax === 'spring' && findings.hasKind('spring'))
            continue;
        const isDeclared = binding.spelledOut || binding.source === 'variables';
        const isSure = (kind.telling ?? hasFixedSyntax) && (isDeclared || isUpperCase(name) || isBare);
        if (!isSure && !isDeclared)
            continue;
        const message = `${name} stands in a placeholder that this step's syntax does not fill. ${advice}, or list ${name} in no-warn.`;
        const conditions = isSure ? {} : { unlessUsed: binding.name };
        const label = kind.syntax === 'spring' ? 'spring' : 'placeholder';
        reading.warn(label, binding.name, at, () => message, conditions);
    }
}
const NEARLY = /^\s*(?:(?<call>\w+)\(\s*(?<argument>[\w.:-]+)[^()]*\)|(?:[.$]|env[.:])(?<marked>\w+)|(?<first>[\w.-]+)\s*(?<operator>:[-=]|\?\?|\|).*)\s*$/;
/** What stands between the step's own delimiters, and is nearly a name. */
function nearNames(reading, form, inComment) {
    const { text, scope, rules } = reading;
    const { open, close } = form;
    // Other languages have `{{ … }}` and `$(…)` too, but none has `#{…}#`.
    const isOursAlone = open !== close && close.length > 1 && !/^\$?[{[(<]+%?$/.test(open);
    const inner = `((?:(?!${literally(open)})[^\\r\\n]){1,200}?)`;
    for (const match of text.matchAll(new RegExp(literally(open) + inner + literally(close), 'g'))) {
        const { 0: whole, 1: content = '', index: at } = match;
        const { call = '', argument, marked, first, operator } = NEARLY.exec(content)?.groups ?? {};
        const nearly = argument ?? marked ?? first;
        const name = nearly ?? /[A-Za-z_][\w.:-]*/.exec(content)?.[0];
        if (name === undefined || !(isOursAlone || (nearly && scope.isKnown(name))))
            continue;
        if (isReference(reading, at, at + whole.length) || inComment(at))
            continue;
        const binding = scope.lookup(name);
        const isUnset = content.trim() === name;
        if (binding.excluded || (isUnset && rules.onMissing === 'keep'))
            continue;
        const filter = call.toLowerCase();
        const advice = isUnset
            ? 'Set that name'
            : operator && operator !== '|'
                ? `A default works only as \${${name}:-value}, with braces in syntax. Write that`
                : `Write ${open}${name}${FILTERS.has(filter) ? `|${filter}` : ''}${close}`;
        const message = `${name} stands in ${open}…${close}, but not as a reference, so it is left as text. ${advice}, or list ${name} in no-warn.`;
        reading.warn('nearly', binding.name, at, () => message);
    }
}
/** A declared name as a bare word, in a file that shows no other way. */
function bareWord(reading) {
    const { text, scope, findings } = reading;
    const word = wordFinder(text, scope)(0);
    if (word?.kind !== 'reference' || findings.clue?.isKnown)
        return;
    findings.clue = { name: word.name, at: word.start, advice: 'Add NAME to syntax', isKnown: true };
}
/** `comments` gives a new test for the template's comments, to be asked in ascending order. */
function findPlaceholders(reading, comments) {
    const { rules, findings, scope } = reading;
    for (const tag of rules.syntax.tags) {
        if (tag !== ENV_TAG && tag.form.filters)
            nearNames(reading, tag.form, comments());
    }
    if (rules.onUnlisted === 'keep')
        return;
    otherSyntaxes(reading, comments());
    if (!findings.holdsReference && scope.longestWord > 0)
        bareWord(reading);
}

;// CONCATENATED MODULE: ./template/reading.js


/** One template under one step's settings: what evaluating it and advising on it share. */
class Reading {
    text;
    scope;
    rules;
    findings;
    surroundings;
    scanner;
    assigned;
    constructor(text, scope, rules, findings, surroundings) {
        this.text = text;
        this.scope = scope;
        this.rules = rules;
        this.findings = findings;
        this.surroundings = surroundings;
        this.scanner = new Scanner(text, rules.syntax, scope);
    }
    assigns(name) {
        return (this.assigned ??= namesAssignedIn(this.text)).has(name);
    }
    fail(kind, name, at, message) {
        this.findings.add({ level: 'error', kind, name, at, message });
    }
    warn(kind, name, at, message, more) {
        this.findings.add({ level: 'warning', kind, name, at, message, ...more });
    }
}

;// CONCATENATED MODULE: ./escaping/draft.js

/** Stands for a hole in a string that is taken out of the draft. No format allows it in text. */
const MARK = '\0';
const same = (text) => text;
/** A document with the author's text in place and a hole for each value. */
class Draft {
    text;
    holes;
    context;
    raws;
    choices;
    judge;
    lineBreak;
    escapedLength = 0;
    constructor(text, holes, context, raws = [], choices = []) {
        this.text = text;
        this.holes = holes;
        this.context = context;
        this.raws = raws;
        this.choices = choices;
        this.judge = context.judge;
        this.lineBreak = context.lineBreak;
    }
    /** The same text and holes, before another judge. */
    before(judge) {
        return new Draft(this.text, this.holes, { ...this.context, judge });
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
    marked({ start, end, holes }) {
        let result = '';
        let copied = start;
        for (const { offset } of holes) {
            result += this.text.slice(copied, offset) + MARK;
            copied = offset + 1;
        }
        return result + this.text.slice(copied, end);
    }
    fillMarks(marked, holes, escape, escapeText = same) {
        return marked.split(MARK).reduce((result, text, index) => {
            const hole = holes[index];
            return result + escapeText(text) + (hole ? this.escaped(hole, escape) : '');
        }, '');
    }
    /** The edits that write values in their position, leaving out those that go in as they are. */
    place(holes, position) {
        const edits = [];
        for (const hole of holes) {
            checkSize(hole);
            const text = this.counted(hole, this.judge.place(hole, position, this.text));
            if (text !== hole.text)
                edits.push({ start: hole.offset, end: hole.offset + 1, text });
        }
        return edits;
    }
    /** For a format that writes a string as a whole: lets the judge see its values first. */
    review(holes, spelling) {
        if (spelling.afterBackslash)
            this.judge.refuseAfterBackslash(holes, this.text);
        for (const hole of holes)
            this.judge.settle(hole, spelling);
    }
    insertIfHarmless(holes, as) {
        this.judge.insertIfHarmless(holes, as, this.text);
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
    escaped(hole, escape) {
        if (!escape)
            return hole.text;
        checkSize(hole);
        return this.counted(hole, hole.settled ?? escape(hole.text, hole));
    }
    counted(hole, text) {
        this.escapedLength += text.length;
        if (this.escapedLength > LIMITS.resultBytes)
            throw new LimitExceeded('resultBytes');
        this.judge.noteForm(hole, text);
        return text;
    }
}
function checkSize({ text }) {
    if (text.length > LIMITS.escapedValue && !/^[\w+/=]*$/.test(text)) {
        throw new LimitExceeded('escapedValue');
    }
}

;// CONCATENATED MODULE: ./escaping/escapes.js

const NAMED = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const unicodeEscape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
/** Writes each match of `special` as the backslash escape that most languages share. */
function backslashed(text, special) {
    return text.replace(special, (char) => NAMED[char] ?? (char >= ' ' && char <= '~' ? `\\${char}` : unicodeEscape(char)));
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

;// CONCATENATED MODULE: ./escaping/hole.js
function holeFor(value, offset) {
    const { text, name, reference, at, secret, masked, mode, indent, escapedFor } = value;
    // Holes of one shape keep the code that reads millions of them fast.
    return {
        text,
        name,
        reference,
        at,
        secret,
        masked,
        mode,
        indent,
        escapedFor,
        offset,
        settled: undefined,
    };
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

;// CONCATENATED MODULE: ./escaping/draft-builder.js




const PARTS_PER_CHUNK = 8192;
/** A longer default is no number or date. */
const LONGEST_CHOICE = 80;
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
    choices = [];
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
            const { name, at } = value;
            this.findings.add({ level: 'error', kind: 'encoding', name, at, message });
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
    chose(length, { name }, at) {
        const { choices, length: end } = this;
        if (!this.target.format?.writesChoices || length > LONGEST_CHOICE)
            return;
        if (choices.length < LIMITS.valuesToEscape)
            choices.push({ start: end - length, end, name, at });
    }
    finish() {
        const { holes, raws, choices, target } = this;
        return new Draft(this.parts.join(''), holes, target.context, raws, choices);
    }
    hole(value) {
        const count = this.holes.push(holeFor(value, this.length));
        if (count > LIMITS.valuesToEscape)
            throw new LimitExceeded('valuesToEscape');
        this.reserve(value.text.length - 1);
        this.text('x');
    }
    raw(value) {
        const start = this.length;
        const { text, indent } = value;
        this.text(indent && text.includes('\n')
            ? indentLines(text, this.margin(), this.target.context.lineBreak)
            : text);
        const { format } = this.target;
        if (!format?.firstError || format.isInert?.(text))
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

;// CONCATENATED MODULE: ./escaping/spelling.js


/** Anything but words, paths, versions and addresses, which no format acts on. */
const mayHarm = (text) => /^[ @:]|[ :]$|: |^-+(?: |$)/.test(text) || (/[^\w./@+=:~ -]/.test(text) && hasSymbol(text));
const hasSymbol = unicodeTest(String.raw `[^\p{L}\p{M}\p{N}_./@+=:~ -]`);
/** Safe in every position of every program, and beside anything. */
const isWord = (value) => /^[\w.-]+$/.test(value) && !value.includes('--');
/** A spelling's `asIs`. The expressions are global. */
function asIsUnder(grammar) {
    const { special, escapes, references, literal } = grammar;
    return (value) => {
        const unescaped = value.replace(escapes, '_');
        const plain = references ? unescaped.replace(references, '_') : unescaped;
        if ((literal ? plain.replace(literal, '_') : plain).search(special) !== -1)
            return undefined;
        if (plain !== unescaped)
            return 'references';
        if (unescaped !== value)
            return 'escaped';
        return literal ? 'right' : undefined;
    };
}
/** The spelling of a string in which a backslash escapes. */
function withBackslashes(grammar, more = {}) {
    const escape = (value) => backslashed(value, grammar.special);
    return { escape, asIs: asIsUnder(grammar), afterBackslash: /^/, ...more };
}
const ALL_OF_JSON = '"\\bfnrtu';

;// CONCATENATED MODULE: ./escaping/judge.js


const COULD_BE_MEANT = {
    escaped: 'looks escaped already',
    references: "holds what the file's reader takes for a reference of its own",
    markup: 'holds markup',
};
const JSON_PIECES = /\\(?:u[\da-f]{4}|.)|[^\\]+/gs;
/** The author's own text in `set` has no name to list. */
const asItIs = ({ name, reference }) => reference ? `list ${name} in raw` : 'pass it as a variable, and list that in raw';
/** Decides, for all formats, between writing a value, keeping it with a warning, and refusing it. */
class Judge {
    standing;
    findings;
    constructor(standing, findings) {
        this.standing = standing;
        this.findings = findings;
    }
    /** For rules that 1.0 did not have, over a format that it had. Exact only under their own name. */
    layer(name, { embedded = false } = {}) {
        const { standing } = this;
        if (standing.embedded)
            return this;
        const trust = standing.trust === 'named' && standing.name === name ? 'named' : 'guessed';
        const { bySet } = standing;
        return new Judge({ name, trust, released: false, bySet, embedded }, this.findings);
    }
    get isGuess() {
        return this.standing.trust === 'guessed';
    }
    /** What to write for a value. `text` is the draft's. */
    place(hole, position, text) {
        const caution = position.caution?.(hole);
        if ('as' in position) {
            if (!position.isSafe)
                this.insertIfHarmless([hole], position.as, text);
            else if (!position.isSafe(hole.text, hole))
                this.cannotEscape(hole, position.as);
        }
        else {
            if (position.afterBackslash?.test(hole.text))
                this.refuseAfterBackslash([hole], text);
            this.settle(hole, position);
        }
        if (caution !== undefined)
            this.warn(hole, caution);
        return hole.settled ?? ('as' in position ? hole.text : position.escape(hole.text, hole));
    }
    /** Settles the values that are not to get a spelling's exact escape. */
    settle(hole, spelling) {
        const { text, secret } = hole;
        if (hole.settled !== undefined || this.standing.released)
            return;
        if (hole.escapedFor === 'json' && spelling.json)
            return this.settleJson(hole, spelling);
        if (!this.isGuess || spelling.escape(text, hole) === text)
            return;
        const asIs = spelling.asIs?.(text, hole);
        if (asIs === 'right')
            hole.settled = text;
        else if (asIs === 'escaped' || (asIs && !secret))
            this.keep(hole, COULD_BE_MEANT[asIs]);
        else if (!secret && spelling.commands?.test(text)) {
            const remedy = `If that is meant, set escape: ${this.standing.name} for this file. To have it run, ${asItIs(hole)}.`;
            this.warn(hole, `holds a command, which is escaped and will not run. ${remedy}`);
        }
    }
    /** Leaves a value as it is, as that could have been meant. */
    keep(hole, fact) {
        hole.settled = hole.text;
        this.warn(hole, `${fact}, so it is written as it is. ${this.choice(hole)}`);
    }
    /** Whether quotes may be put around values that stand outside any string. */
    mayQuote(holes) {
        if (!this.isGuess)
            return true;
        const harmful = holes.filter(({ text }) => mayHarm(text));
        const doubtful = harmful.length > 0 ? harmful : holes.filter(({ text }) => text !== '');
        for (const hole of doubtful)
            this.keep(hole, 'stands outside any string');
        return false;
    }
    /** `reason` has the remedy too. */
    refuse(value, reason) {
        if (!this.isGuess)
            return this.add('error', 'escape', value, reason);
        value.settled = value.text;
        this.warn(value, `${reason} It is written as it is; escape: ${this.standing.name} refuses it.`);
    }
    cannotEscape(hole, as) {
        const remedy = `To insert it as it is, ${asItIs(hole)}, or set escape: none.`;
        this.refuse(hole, `cannot be escaped, as ${as}. ${remedy}`);
    }
    /** For values whose position is unknown, and which only a harmless text could survive. */
    insertIfHarmless(holes, as, text) {
        for (const hole of holes) {
            if (mayHarm(hole.text) || text[hole.offset - 1] === '\\')
                this.cannotEscape(hole, as);
        }
    }
    /** Refuses values behind a backslash that would take their first character as an escape. */
    refuseAfterBackslash(holes, text) {
        const reason = 'follows a backslash that would change its first character. Double the backslash, or set escape: none.';
        for (const hole of holes)
            if (isEscaped(text, hole.offset))
                this.refuse(hole, reason);
    }
    warn(value, reason) {
        this.add('warning', 'escape', value, reason);
    }
    warnOfGuess(holes) {
        for (const hole of holes) {
            const confirm = this.standing.bySet ? 'the old value' : 'the reference';
            const reason = `was quoted to keep it one string, which is a guess. Quote ${confirm} to confirm it, or ${asItIs(hole)} to insert it as it is.`;
            this.add('warning', 'guess', hole, reason);
        }
    }
    /** Records how a secret is spelt in the result, so that this spelling can be masked. */
    noteForm(hole, text) {
        if (hole.masked && text !== hole.text && !text.includes('\0')) {
            this.findings.secretForms.add(text);
        }
    }
    /** JSON's escapes stay, and the format's others apply to what is between them. */
    settleJson(hole, { escape, json = '' }) {
        hole.settled = hole.text.replace(JSON_PIECES, (piece) => {
            if (piece[0] !== '\\')
                return escape(piece, hole);
            if (!json.includes(piece.charAt(1))) {
                const remedy = `Take the filter away, or list ${hole.name} in no-warn.`;
                this.warn(hole, `gets an escape from json that not every reader knows here. ${remedy}`);
            }
            return piece;
        });
    }
    choice(hole) {
        return `To have it escaped, set escape: ${this.standing.name} for this file. To keep it as it is, ${asItIs(hole)}.`;
    }
    add(level, kind, { name, at }, reason) {
        const message = () => `${name} ${reason}`;
        this.findings.add({ level, kind, name, at, message, oncePerRun: kind === 'guess' });
    }
}

;// CONCATENATED MODULE: ./escaping/layers.js


/** `replacements` are in order. The holes inside them are gone. */
function replaced(draft, replacements) {
    if (replacements.length === 0)
        return draft;
    const cursor = new HoleCursor(draft.holes);
    const holes = [];
    let text = '';
    let copied = 0;
    const copyTo = (end) => {
        const shift = text.length - copied;
        for (const hole of cursor.takeBefore(end))
            holes.push(holeFor(hole, hole.offset + shift));
        text += draft.text.slice(copied, end);
    };
    for (const { start, end, by } of replacements) {
        copyTo(start);
        cursor.takeBefore(end);
        if (typeof by !== 'string')
            holes.push(holeFor(by, text.length));
        text += typeof by === 'string' ? by : 'x';
        copied = end;
    }
    copyTo(draft.text.length);
    return new Draft(text, holes, draft.context);
}
/** An inner format's edits as values, each without the author's text at its ends. */
function asValues(draft, edits) {
    const cursor = new HoleCursor(draft.holes);
    return edits.flatMap(({ start, end, text }) => {
        cursor.takeBefore(start);
        const holes = cursor.takeBefore(end);
        const [first, last] = [holes[0], holes.at(-1)];
        if (!first || !last || text === draft.fill({ start, end, holes }))
            return [];
        let [head, tail] = [0, 0];
        while (start + head < first.offset && text[head] === draft.text[start + head])
            head++;
        while (end - tail - 1 > last.offset &&
            head + tail < text.length &&
            text[text.length - tail - 1] === draft.text[end - tail - 1]) {
            tail++;
        }
        const by = {
            ...first,
            text: text.slice(head, text.length - tail),
            secret: holes.some(({ secret }) => secret),
            masked: holes.some(({ masked }) => masked),
        };
        return { start: start + head, end: end - tail, by };
    });
}
/** Has the outer format write `next`, which was made from `draft`. */
function editsVia(draft, next, write) {
    if (next === draft)
        return write(draft);
    return [{ start: 0, end: draft.text.length, text: next.apply(write(next)) }];
}

;// CONCATENATED MODULE: ./escaping/raw-check.js



/** A word suits most places, and a number suits bare JSON. Nothing suits a line of its own. */
const STAND_INS = ['x', '1', ''];
const MOST_SUSPECTS = 16;
/** The document as it would be with `standIn` for the given raw values. */
function withStandIns(format, draft, raws, standIn) {
    const replacements = raws.map(({ start, end }) => ({ start, end, by: standIn }));
    const trial = replaced(draft, replacements).before(new Judge(draft.judge.standing, new Findings()));
    return trial.apply(format.write(trial));
}
/** Refuses a raw value that keeps a document from parsing, where it parses with harmless ones. */
function checkRawValues(format, draft, result) {
    const errorAt = format.firstError?.(result);
    if (errorAt === undefined)
        return;
    const parsesWithout = (raws) => STAND_INS.some((standIn) => format.firstError?.(withStandIns(format, draft, raws, standIn)) === undefined);
    // A parser notices a fault at or after its cause, so the nearest value before it goes first.
    const before = draft.raws.filter(({ start }) => start <= errorAt).reverse();
    const suspects = [...before, ...draft.raws.slice(before.length)];
    const tries = Math.min(MOST_SUSPECTS, Math.floor(1_000_000 / result.length));
    const culprit = suspects.slice(0, tries).find((raw) => parsesWithout([raw])) ??
        (parsesWithout(draft.raws) ? suspects[0] : undefined);
    if (!culprit)
        return;
    draft.judge.refuse(culprit, `is inserted raw, and with it the file is no longer valid ${(format.family ?? format).name}. Correct the value, or have it escaped by taking away raw.`);
}

;// CONCATENATED MODULE: ./escaping/render.js










const rangesOf = (text, format) => format?.documents?.(text) ?? [{ start: 0, end: text.length }];
/** A template's documents, each with the test for the comments whose references stay. */
function* documentsOf(reading, target) {
    const { text, rules, scope } = reading;
    const { format, released } = target;
    for (const { start, end } of rangesOf(text, format)) {
        const part = text.slice(start, end);
        const masked = () => maskReferences(part, rules.syntax, scope);
        const test = released ? format?.comments?.(part, masked) : undefined;
        yield { start, end, inComment: test && ((offset) => test(offset - start)) };
    }
}
function commentsOf(reading, target) {
    const documents = documentsOf(reading, target);
    let current;
    return (offset) => {
        while (!current || current.end <= offset)
            current = documents.next().value;
        return current.inComment?.(offset) === true;
    };
}
function surroundingsOf(text, { target: { seems }, inline }) {
    let scripts;
    const codeAt = (offset) => {
        if (seems?.code)
            return seems.code;
        scripts ??= seems?.scripts?.(text) ?? [];
        return scripts.length > 0 && rangeAt(scripts, offset) ? 'script' : undefined;
    };
    return { codeAt, doublesDollars: seems?.doublesDollars, inline };
}
function contextOf(text, origin, findings) {
    const { target, knowsEncoding = false } = origin;
    const writeEmbedded = (name, draft) => target.recognise(name, draft.text)?.write(draft) ?? [];
    const judge = new Judge(target, findings);
    return { judge, lineBreak: lineBreakOf(text), knowsEncoding, writeEmbedded };
}
/** A draft's result. */
function finish(draft, format) {
    if (!format)
        return draft.text;
    const hasWork = draft.holes.length + draft.choices.length > 0;
    const result = hasWork ? draft.apply(format.write(draft)) : draft.text;
    if (draft.raws.length > 0)
        checkRawValues(format, draft, result);
    return result;
}
/** Runs work on a text whose lines end in CR alone as if they ended in LF, where its format must. */
function withLineFeeds(text, { format }, work) {
    if (!format?.needsLineFeeds || !text.includes('\r') || text.includes('\n'))
        return work(text);
    const rendered = work(text.replaceAll('\r', '\n'));
    return { ...rendered, text: rendered.text.replaceAll('\n', '\r') };
}
/** Fills a template, and escapes its values for its format. */
function renderText(template, scope, rules, origin) {
    return withLineFeeds(template, origin.target, (text) => fill(text, scope, rules, origin));
}
function fill(template, scope, rules, origin) {
    const { target, objection } = origin;
    const { format } = target;
    const findings = new Findings();
    const reading = new Reading(template, scope, rules, findings, surroundingsOf(template, origin));
    const evaluator = new Evaluator(reading);
    const context = contextOf(template, origin, findings);
    let text = '';
    try {
        for (const document of documentsOf(reading, target)) {
            const room = LIMITS.resultBytes - text.length;
            const builder = new DraftBuilder({ format, objection, context }, findings, room);
            evaluator.fill(document, builder, document.inComment);
            const result = finish(builder.finish(), format);
            if (result.length > room)
                throw new LimitExceeded('resultBytes');
            text += result;
        }
        evaluator.finish();
        findPlaceholders(reading, () => commentsOf(reading, target));
    }
    catch (error) {
        const { message } = asLimit(error);
        if (format && context.judge.isGuess)
            return unescaped(template, scope, rules, origin, message);
        findings.stop(evaluator.at, message);
    }
    return { text, findings };
}
/** A guess at the format must not fail a run, not even at a limit. */
function unescaped(text, scope, rules, origin, why) {
    const target = { ...origin.target, format: undefined };
    const rendered = fill(text, scope, rules, { ...origin, target });
    if (!rendered.findings.problems.has('limit')) {
        const message = () => `No value in this file was escaped. ${why}`;
        rendered.findings.add({ level: 'warning', kind: 'escape', name: '', at: 0, message });
    }
    return rendered;
}
/** Words that nest inside values that recurse can reach the end of the stack below both limits. */
function asLimit(error) {
    if (error instanceof LimitExceeded)
        return error;
    if (!(error instanceof RangeError))
        throw error;
    return new LimitExceeded(error.message.includes('call stack') ? 'depth' : 'resultBytes');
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
            return paths.absolute(/(?:\*\*|\/)$/.test(output) ? `./${rest}/${name}` : `./${rest}`, folder);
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

;// CONCATENATED MODULE: ./files/temporary.js
/** The start of one run's temporary names. They are opened exclusively, so it need not be secret. */
function temporaryPrefix() {
    return `.envfill-${Math.random().toString(36).slice(2, 10)}-`;
}
function isTemporaryName(name) {
    return name.startsWith('.envfill-') && /\.(?:new|old)$/.test(name);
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





/** Other actions take several globs in one line, as `a;b`, `a, b` or a JSON array. */
function listHint(text) {
    const isList = /^\[\s*["']|^- |[;,]/.test(text.replace(/\{.*\}/, '')) || /^\[.*\..*\]$/.test(text);
    return isList ? 'It looks like a list: give one glob a line, with no quotes or separators. ' : '';
}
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
            this.noFiles(`No file matches the input "${line.text}"`, listHint(line.text));
    }
    addFile(path, mayBeLink, line, rule) {
        const { paths, links, inputs } = this;
        const key = paths.key(path);
        if (this.selection.excludes(path) || (!line.output && inputs.has(key)))
            return;
        if (inputs.add(key).size > LIMITS.files)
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
        else if (this.paths.key(rival.input.path) !== this.paths.key(input.path)) {
            const message = `${rival.input.name} and ${input.name} would both be written to ${output.name}. Give each its own output, such as a folder or a pattern.`;
            this.report(input.name, message, output.path);
        }
    }
    report(file, message, key = file) {
        if (!this.reported.has(key))
            this.problems.push({ level: 'error', message, file });
        this.reported.add(key);
    }
    noFiles(fact, hint = '') {
        const { onNoFiles } = this.options;
        if (onNoFiles === 'ignore')
            return;
        const message = `${fact}. ${hint}Check the path and working-directory, or set on-no-files.`;
        this.problems.push({ level: onNoFiles === 'error' ? 'error' : 'warning', message });
    }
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
/** `"${V|json}"` is escaped twice where the string is escaped anyway, which suits only JSON inside it. */
function warnOfDoubleEscape(draft, { start, end, holes }) {
    const twice = holes.filter(({ escapedFor, text }) => escapedFor === 'json' && text.includes('\\'));
    if (twice.length === 0 || !draft.judge.standing.released)
        return;
    if (draft.text.slice(start, end).includes('\\"'))
        return;
    for (const hole of twice) {
        const remedy = `Take the filter away. If that is meant, list ${hole.name} in no-warn.`;
        draft.judge.warn(hole, `is escaped twice, by json and for its string. ${remedy}`);
    }
}
/**
 * Keeps a format's edits only if the result parses, which shows that the positions were judged
 * right. `changed` are the sites of the edits, and `quoted` those of them that were given quotes.
 */
function checked(draft, { edits, changed, quoted }, firstError, language) {
    const { judge } = draft;
    if (edits.length === 0)
        return [];
    if (firstError(withoutKeptReferences(draft.apply(edits))) !== undefined) {
        for (const { holes } of changed)
            draft.insertIfHarmless(holes, `the template is not valid ${language}`);
        return [];
    }
    const bare = new Set();
    for (const { start, holes } of quoted) {
        if (judge.mayQuote(holes))
            judge.warnOfGuess(holes);
        else
            bare.add(start);
    }
    return edits.filter(({ start }) => !bare.has(start));
}

;// CONCATENATED MODULE: ./formats/lexicon.js


/** A stretch in which one position holds, and what ends it. Patterns capture nothing. */
class State {
    position;
    exits;
    isOpenEnded;
    search;
    constructor(position, exits, 
    /** The text may end in it. */
    isOpenEnded = false) {
        this.position = position;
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
const CODE = { as: 'it stands outside any string' };
/** In these languages an address that stands bare is a syntax error, harmless as it looks. */
const EXPRESSION = {
    ...CODE,
    caution: (hole) => /^\w+:\/\//.test(hole.text)
        ? `is an address outside any string. Put the reference in quotes, or ${asItIs(hole)}.`
        : undefined,
};
function comment(ends) {
    return { as: 'it would end the comment that it stands in', isSafe: (value) => !ends.test(value) };
}
const LINE = comment(/[\r\n]/);
const BLOCK = comment(/\*\/|^\/|\*$/);
const LINE_COMMENT = new State(LINE, () => [[/(?=[\r\n])/, 'leave']], true);
const BLOCK_COMMENT = new State(BLOCK, () => [[/\*\//, 'leave']]);
function refusingNul({ text }) {
    return text.includes('\0')
        ? 'has a NUL, which no reader takes. Use the base64 filter.'
        : undefined;
}
/** Each stretch with holes and its position, or undefined where the text is not of this language. */
function locate(draft, start) {
    const { text } = draft;
    const cursor = new HoleCursor(draft.holes);
    const found = [];
    const lexing = { text, at: 0, waiting: [] };
    const outer = [];
    let state = start;
    for (let step; (step = state.next(text, lexing.at));) {
        const [match, exit] = step;
        lexing.at = match.index + match[0].length;
        if (cursor.hasBefore(lexing.at))
            found.push([cursor.takeBefore(lexing.at), state.position]);
        const action = typeof exit === 'function' ? exit(match[0], lexing) : exit;
        if (action === 'fault')
            return undefined;
        if (action === 'leave')
            state = outer.pop() ?? start;
        else if (action !== 'stay') {
            outer.push(state);
            state = action;
        }
    }
    found.push([cursor.takeBefore(Infinity), state.position]);
    return [...outer, state].every(({ isOpenEnded }) => isOpenEnded) ? found : undefined;
}
/** Writes each stretch's values, or takes only harmless ones where no position is sure. */
function writeLocated(draft, found) {
    if (found)
        return found.flatMap(([holes, position]) => draft.place(holes, position));
    const as = 'its place is unclear: a string, a comment or a bracket of the template is not closed';
    return draft.place(draft.holes, { as });
}
/** A format's `write`, for a language that starts in this state. */
function writerFrom(start) {
    return (draft) => writeLocated(draft, locate(draft, start));
}

;// CONCATENATED MODULE: ./formats/markup.js
// What XML, HTML and JSX share.
const ENTITY = /&(?:[A-Za-z][A-Za-z\d]{1,31}|#\d{1,7}|#[xX][\dA-Fa-f]{1,6});/g;
const markup_NAMED = { '&': 'amp', '<': 'lt', '"': 'quot', "'": 'apos' };
function asEntities(text, special) {
    return text.replace(special, (char) => `&${markup_NAMED[char] ?? `#${char.charCodeAt(0)}`};`);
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
const THROUGH_ALIAS = 'it goes through an alias, whose value other keys share. Set that value where its anchor is';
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
    const lineBreak = lineBreakOf(text);
    const isLineStart = offset === 0 || text[offset - 1] === '\n';
    const at = isLineStart ? offset : lineEnd(text, offset);
    const added = lines.join(lineBreak);
    return { start: at, end: at, text: isLineStart ? added + lineBreak : lineBreak + added };
}
/** The white space at the start of an offset's line. */
function marginAt(text, offset) {
    const start = lineStart(text, offset);
    return text.slice(start, skip(text, /[ \t]*/y, start));
}

;// CONCATENATED MODULE: ./parsers/load.js
const load = (name) => __WEBPACK_EXTERNAL_createRequire(import.meta.url)(`../parsers/${name}/index.cjs`);
;// CONCATENATED MODULE: ./parsers/libraries.js

const loaded = {};
/** A package, loaded at its first use. The build bundles each one that `Libraries` names. */
function library(name) {
    return (loaded[name] ??= load(name));
}

;// CONCATENATED MODULE: ./formats/xml/split.js


const TAG_START = /<\/?[^\s/<>"'!]*/y;
/** A tag or a declaration. Returns where it ends. */
function* splitTag(text, start) {
    const isTag = text[start + 1] !== '!';
    const stops = /["'<>]/g;
    stops.lastIndex = skip(text, TAG_START, start);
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
        stops.lastIndex = after(text, stop[0], index + 1);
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
            yield { kind: 'comment', start, end: (end = after(text, '-->', start + 4)) };
        }
        else if (text.startsWith('<![CDATA[', start)) {
            end = after(text, ']]>', start + 9);
            yield { kind: 'cdata', start: start + 9, end: Math.max(start + 9, end - 3) };
        }
        else if (text.startsWith('<?', start))
            end = after(text, '?>', start + 2);
        else
            end = yield* splitTag(text, start);
    }
}
function firstXmlError(text) {
    const parser = new (library('saxes').SaxesParser)();
    try {
        parser.write(text).close();
        return undefined;
    }
    catch {
        return parser.position;
    }
}

;// CONCATENATED MODULE: ./formats/xml/keys.js



const CHARACTERS = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const decoded = (text) => text.replace(ENTITY, (entity) => {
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
            return 'it leads to an element that holds elements, and not to a text';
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
            return 'in XML only an attribute can be added';
        }
        const at = this.attributesEnd;
        const quote = this.source[at - 1] === "'" ? "'" : '"';
        return { start: at, end: at, text: ` ${key.slice(1)}=${quote}${quote}` };
    }
}
function xmlKeys(text) {
    const errorAt = firstXmlError(text);
    if (errorAt !== undefined)
        throw new NotValid(errorAt);
    const root = new Element(text, '', 0);
    const open = [root];
    let inTag;
    for (const span of splitXml(text)) {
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

;// CONCATENATED MODULE: ./formats/xml/index.js








const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
const breaksMarkup = unicodeTest(String.raw `[^\p{L}\p{N}_.:-]|--`);
const XML_ENTITY = /&(?:amp|lt|gt|quot|apos|#\d{1,7}|#x[\dA-Fa-f]{1,6});/g;
const cure = (text) => text.replaceAll(']]>', ']]&gt;');
const xml_spelling = (special) => ({
    escape: (value) => asEntities(value, special),
    asIs: asIsUnder({ special, escapes: XML_ENTITY }),
});
// A parser turns a literal tab or line break in an attribute into a space.
const IN_DOUBLE = xml_spelling(/[&<"\t\n\r]/g);
const IN_SINGLE = xml_spelling(/[&<'\t\n\r]/g);
const IN_TEXT = {
    escape: (value) => cure(asEntities(value, /[&<\r]/g)),
    asIs(value) {
        const rest = value.replace(XML_ENTITY, '_');
        if (rest.includes('&') || rest.includes(']]>'))
            return undefined;
        if (rest.includes('<'))
            return markupIn(value);
        return rest === value ? undefined : 'escaped';
    },
};
/** Escapes each value, and then any `]]>` that forms across the edge of one. */
function writeSite(draft, site, kind) {
    if (kind !== 'cdata') {
        const spelling = kind === 'text' ? IN_TEXT : draft.text[site.start] === '"' ? IN_DOUBLE : IN_SINGLE;
        draft.review(site.holes, spelling);
        const text = draft.fill(site, spelling.escape);
        return kind === 'text' ? cure(text) : text;
    }
    // CDATA has no escapes: the section is closed and opened again around what it cannot hold.
    const reopen = (text) => text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll(MARK, ']]>&#13;<![CDATA[');
    return reopen(draft.fill(site, (value, hole) => {
        const marked = value.replaceAll('\r', MARK);
        draft.judge.noteForm(hole, reopen(marked));
        return marked;
    }));
}
function write(draft) {
    const edits = [];
    for (const { kind, ...site } of sitesOf(draft, splitXml)) {
        if (kind === 'comment') {
            draft.place(site.holes, comment(/--|-$/));
            continue;
        }
        if (kind !== 'text' && kind !== 'attribute' && kind !== 'cdata') {
            for (const hole of site.holes) {
                if (breaksMarkup(hole.text))
                    draft.judge.cannotEscape(hole, 'it stands in XML markup');
            }
            continue;
        }
        for (const hole of site.holes) {
            if (!FORBIDDEN.test(hole.text))
                continue;
            draft.judge.refuse(hole, 'has a control character that XML cannot hold. Remove it, or use the base64 filter.');
        }
        edits.push({ start: site.start, end: site.end, text: writeSite(draft, site, kind) });
    }
    return edits;
}
const xml = {
    name: 'xml',
    knownAs: ['xml', 'xsd', 'xsl', 'xslt', 'svg', 'plist', 'csproj', 'nuspec'],
    extensions: ['resx', 'props', 'targets', 'vbproj', 'fsproj', 'pubxml', 'xaml', 'entitlements'],
    // A PHP page may start with the declaration that it prints.
    recognises: ({ extension }, text) => extension === 'config' ? /^\s*</.test(text) : text.startsWith('<?xml') && extension !== 'php',
    comments: commentsBy(splitXml, /<!--/),
    write,
    firstError: firstXmlError,
    keys: xmlKeys,
};

;// CONCATENATED MODULE: ./formats/xml/android.js







// Android's string resources: once the XML is read, aapt undoes backslashes and joins white space.
const RESOURCE = /^[@?][+*]?(?:[\w.]+:)?\w+\/[\w.]+$|^@(?:null|empty)$|^\?(?:android:)?attr\/?\w+$/;
const SPECIAL = /['"\\\n\t\r\x85\xa0\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/g;
const ESCAPES = /\\(?:['"\\nt@?]|u[\dA-Fa-f]{4})/g;
function spellingIn(text) {
    const isFirst = ({ offset }) => /[>[]/.test(neighbour(text, offset, -1));
    const escape = (value, hole) => {
        const isEdge = (at) => /[\s<>[\]]/.test(text.charAt(hole.offset + at));
        return value
            .replace(SPECIAL, (char) => (char === '\r' ? unicodeEscape(char) : backslashed(char, /[^]/)))
            .replace(/^[@?]/, (mark) => (isFirst(hole) ? `\\${mark}` : mark))
            .replace(/ /g, (space, at, all) => all[at - 1] === ' ' || (at === 0 && isEdge(-1)) || (at === all.length - 1 && isEdge(1))
            ? unicodeEscape(space)
            : space);
    };
    const unquoted = asIsUnder({ special: /['"\\]|^[@?]/g, escapes: ESCAPES });
    const asIs = (value) => {
        if (RESOURCE.test(value))
            return 'right';
        return /^"[^"\\]*"$/.test(value) ? 'escaped' : unquoted(value);
    };
    return { escape, asIs };
}
function android_write(draft) {
    const { text } = draft;
    const strings = draft.before(draft.judge.layer('android'));
    const spelling = spellingIn(text);
    const cursor = new HoleCursor(draft.holes);
    /** For each open element, whether it is in a string. */
    const open = [];
    const edits = [];
    for (const { kind, start, end } of splitXml(text)) {
        const holes = cursor.takeBefore(end);
        const inString = open.at(-1) === true;
        if (kind === 'open')
            open.push(inString || /^<(?:string|item)$/.test(text.slice(start, end)));
        else if (kind === 'close' || (kind === 'end' && end - start === 2))
            open.pop();
        else if (inString && (kind === 'text' || kind === 'cdata')) {
            // The XML around it is judged afresh.
            edits.push(strings.place(holes.map((hole) => holeFor(hole, hole.offset)), spelling));
        }
    }
    return editsVia(draft, replaced(draft, asValues(draft, edits.flat())), (next) => xml.write(next));
}
function rootOf(text) {
    for (const { kind, start, end } of splitXml(text))
        if (kind === 'open')
            return text.slice(start + 1, end);
    return undefined;
}
const android = {
    ...xml,
    name: 'android',
    family: xml,
    knownAs: [],
    extensions: [],
    recognises: (_, text) => rootOf(text) === 'resources',
    write: android_write,
};

;// CONCATENATED MODULE: ./formats/shell.js



// POSIX, Shell Command Language 2.2 and 2.7.4, with bash's `$'…'`.
const SHELL_REFERENCES = /\$(?:[A-Za-z_]\w*|\{[A-Za-z_]\w*(?::?-[\w./:-]*)?\})/g;
const COMMANDS = /\$\(|`/;
const shell_hasSymbol = unicodeTest(String.raw `[^\p{L}\p{M}\p{N}_./:@%+=,!*?^-]`);
/** Whether a value may stand bare behind `NAME=`, for a shell and for the readers of env files. */
const needsNoQuotes = (value) => /^[\w./:@%+=,!*?^-]*$/.test(value) || (/[^\0-\x7f]/.test(value) && !shell_hasSymbol(value));
const inSingle = (value) => value.replaceAll("'", "'\\''");
const SINGLE = {
    escape: inSingle,
    asIs: asIsUnder({ special: /'/g, escapes: /'\\''|'"'"'/g }),
    caution: refusingNul,
};
const DOUBLE = withBackslashes({
    special: /["\\$`]/g,
    escapes: /\\["\\$`\n]/g,
    references: SHELL_REFERENCES,
    literal: /\\(?!$)/g,
}, { json: '"\\', commands: COMMANDS, caution: refusingNul });
const ANSI = withBackslashes({ special: /['\\]/g, escapes: /\\['"\\abeEfnrtvxuU0-7]/g }, { caution: refusingNul });
const unquoted = asIsUnder({
    special: /[\s"'\\$`;&|()<>]|(?<=^|:)~|\{[^{}]*(?:,|\.\.)/g,
    escapes: /\\[ "'\\$`;&|()<>#*?~!]/g,
    references: SHELL_REFERENCES,
    literal: /(?!)/g,
});
const ONE_WORD = /^(?:'[^']*'|\([\w./@:+=, -]*\)|~(?:\/[\w./@+-]*)?)$/;
/** A bare value after `NAME=`. */
const ASSIGNED = {
    escape: (value) => (needsNoQuotes(value) ? value : `'${inSingle(value)}'`),
    asIs(value, hole) {
        if (ONE_WORD.test(value))
            return 'escaped';
        const quoted = /^"(.*)"$/s.exec(value)?.[1];
        if (quoted === undefined)
            return unquoted(value);
        const inside = DOUBLE.asIs?.(quoted, hole);
        return inside === 'right' ? 'escaped' : inside;
    },
    afterBackslash: /^/,
    commands: COMMANDS,
    caution: refusingNul,
};
const EXPANSION = { as: "it stands in one of the shell's own expansions" };
const single = new State(SINGLE, () => [[/'/, 'leave']]);
const ansi = new State(ANSI, () => [ESCAPED, [/'/, 'leave']]);
const backticks = new State(EXPANSION, () => [ESCAPED, [/`/, 'leave']]);
const sum = new State(EXPANSION, () => [
    [/\(/, sum],
    [/\)/, 'leave'],
]);
const expansions = (braces) => [
    ESCAPED,
    [/`/, backticks],
    [/\$\((?=\()/, sum],
    [/\$\(/, subshell],
    [/\$\{/, braces],
];
const shell_double = new State(DOUBLE, () => [[/"/, 'leave'], ...expansions(quotedParameter)]);
const quotes = () => [
    [/\$'/, ansi],
    [/'/, single],
    [/"/, shell_double],
    ...expansions(parameter),
];
const parameter = new State(EXPANSION, () => [[/\}/, 'leave'], ...quotes()]);
// Inside double quotes, `${x:-it's}` has no single quote.
const quotedParameter = new State(EXPANSION, () => [
    [/\}/, 'leave'],
    [/"/, shell_double],
    ...expansions(quotedParameter),
]);
const assignment = new State(ASSIGNED, () => [[/(?=[\s;&|()<>])/, 'leave'], ...quotes()], true);
function hereDocument(opener, { waiting }) {
    const word = literally(opener.replace(/^<<-?[ \t]*|["'\\]/g, ''));
    const end = new RegExp(`(?<=\\n)${opener[2] === '-' ? '\\t*' : ''}${word}(?=\\r?\\n|$)`);
    waiting.push(new State({ as: 'it stands in a here-document' }, () => [[end, 'leave']], true));
    return 'stay';
}
const commands = () => [
    ...quotes(),
    [/(?<![^\s;&|()])#/, LINE_COMMENT],
    [/(?<![^\s;&|(])[A-Za-z_]\w*\+?=/, assignment],
    [/<<</, 'stay'],
    [/<<-?[ \t]*(?:"[^"\n]+"|'[^'\n]+'|\\?[\w.!@%+-]+)/, hereDocument],
    [/\((?=\()/, sum],
    NEXT_LINE,
];
const subshell = new State(CODE, () => [[/\)/, 'leave'], ...commands(), [/\(/, subshell]]);
const SHEBANG = /^#![ \t]*\S*\/(?:env[ \t]+(?:-\S+[ \t]+)*)?(?:ba|da|a|k|z)?sh\b/;
const shell = {
    name: 'shell',
    extensions: ['sh', 'bash'],
    recognises: (_, text) => SHEBANG.test(text.slice(0, 200)),
    code: 'script',
    isInert: isWord,
    write: writerFrom(new State(CODE, commands, true)),
};

;// CONCATENATED MODULE: ./formats/unknown.js



const LONGEST_LOOK = 2000;
// An apostrophe inside a word opens nothing, but a one-letter prefix, as in `r'…'`, may.
const OPENER = /"|(?<![\w\x80-\uffff]{2}|[ac-dg-qstv-zAC-DG-KMOPQSTV-Z\d])'/g;
/** The quote that is open at an offset of its line. A long line is read only so far back. */
function openQuote(text, offset) {
    const before = text.slice(Math.max(0, offset - LONGEST_LOOK), offset);
    const line = before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
    OPENER.lastIndex = 0;
    for (let opener; (opener = OPENER.exec(line));) {
        const close = unescapedIndex(line, opener[0], OPENER.lastIndex);
        if (close === -1)
            return opener[0];
        OPENER.lastIndex = close + 1;
    }
    return undefined;
}
/** Warns of a value that would break the quotes around it, in a language that we do not know. */
function warnBetweenQuotes(draft, holes, remedy) {
    const { text, judge } = draft;
    const warned = new Set();
    for (const hole of holes) {
        if (warned.has(hole.name) || !/["'\\\r\n]/.test(hole.text))
            continue;
        const quote = openQuote(text, hole.offset);
        if (quote === undefined || (quote === '"' && hole.escapedFor === 'json'))
            continue;
        const rest = text.slice(hole.offset, hole.offset + LONGEST_LOOK);
        if (!rest.slice(0, lineEnd(rest, 0)).includes(quote))
            continue;
        if (!hole.text.includes(quote) && !/[\\\r\n]/.test(hole.text))
            continue;
        warned.add(hole.name);
        const fact = 'stands between quotes, and holds that quote, a backslash or a line break';
        judge.warn(hole, `${fact}. It is written as it is. ${remedy}, or ${asItIs(hole)}.`);
    }
}
/** For a file that `auto` cannot place. */
const unknown = {
    name: 'none',
    isInert: (value) => !/["'\\\r\n]/.test(value),
    write(draft) {
        const remedy = draft.judge.standing.embedded
            ? 'Give its key the extension of a format that envfill knows'
            : "Name the file's format in escape, set escape: none";
        warnBetweenQuotes(draft, draft.holes, remedy);
        return [];
    },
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
    if (style === 'double')
        return doubleQuoted(draft, content, style);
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
        draft.judge.noteForm(hole, escapeDouble(withoutFinalBreaks(hole.text)));
    return {
        start: site.header,
        end: site.end,
        text: `"${escapeDouble(content)}"${headerTail}${ending}`,
    };
}
/** Under envsubst, a value had to bring the indentation of its further lines itself. */
function warnOfOwnMargin(draft, holes, margin) {
    if (margin === '' || draft.judge.standing.bySet)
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
        const fact = 'has its further lines indented already, and its block indents them again';
        draft.judge.warn(hole, `${fact}. To insert it as it is, ${asItIs(hole)}. Otherwise list it in no-warn.`);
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
const types_KEYWORDS = ('y Y yes Yes YES n N no No NO true True TRUE false False FALSE on On ON off Off OFF ' +
    'null Null NULL ~ << =').split(' ');
const TYPED = [
    /^[-+]?(?:0b[01_]+|0o[0-7_]+|0x[\da-f_]+)$/i,
    /^[-+]?(?:\d[\d_]*(?:\.[\d_]*)?|\.[\d_]*)$/,
    /^[-+]?(?:\d[\d_]*)?(?:\.[\d_]*)?e[-+]?\d+$/i,
    /^[-+]?\d[\d_]*(?::[0-5]?\d){1,100}(?:\.[\d_]*)?$/,
    /^[-+]?\.(?:inf|nan)$/i,
    /^\d{4}-\d\d?-\d\d?(?:(?:t|[ \t]+)\d\d?:\d\d?:\d\d?(?:\.\d*)?(?:[ \t]*(?:z|[-+]\d\d?(?::?\d\d)?))?)?$/i,
];
function isTypedByYaml(text) {
    if (text.length <= 5 && types_KEYWORDS.includes(text))
        return true;
    return /^[-+.\deE]/.test(text) && TYPED.some((type) => type.test(text));
}
/** Go's parser drops every underscore before it looks for a number, and takes a sign after `0b`. */
const GO_NUMBER = /^[-+]?(?:0x[\da-f]+|0o[-+]?[0-7]+|0b[-+]?[01]+|(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?)$/i;
const isGoNumber = (text) => /^[-+.\d]/.test(text) && GO_NUMBER.test(text.replaceAll('_', ''));
/** Whether some reader takes the scalar for a number, a boolean, null, a date or a merge key. */
function isTyped(text) {
    return isTypedByYaml(text) || isGoNumber(text);
}
/** 1.0 wrote these as they are, so they must not fail a run. */
function isTypedOnlyByGo(text) {
    return isGoNumber(text) && !isTypedByYaml(text);
}
/** A number, a boolean or null that every reader gives back in the same spelling. */
function keepsItsType(text) {
    if (text === 'true' || text === 'false' || text === 'null')
        return true;
    return /^-?\d{1,16}(?:\.\d+)?$/.test(text) && String(Number(text)) === text;
}
const ALL_KEYWORDS = `${types_KEYWORDS.join(' ')} .inf .nan`.toLowerCase();
/** Whether no scalar that holds this text can be typed. */
function forcesString(text) {
    if (!/[g-nprsuvwy/@q]/i.test(text))
        return false;
    return text.length > 5 || !ALL_KEYWORDS.includes(text.toLowerCase());
}

;// CONCATENATED MODULE: ./formats/yaml/embedded.js









// A block scalar under a key such as `app.json` is a document of that format.
const FILE_BLOCK = /\.\w+["']?: +[|>]|[|>][-+\d]*\r?\n +#!/;
const matters = ({ text }) => !isWord(text) || (isTyped(text) && !keepsItsType(text));
function mayEmbed({ text, holes, context, judge }) {
    if (!context.writeEmbedded || judge.standing.bySet)
        return false;
    if (!text.includes('|') && !text.includes('>'))
        return false;
    return holes.some(matters) && FILE_BLOCK.test(text);
}
/** A block's content, and for each of its lines where that starts here and in the draft. */
function contentOf(draft, site) {
    const { indent, folded } = readBlock(draft, site);
    const lines = [];
    let text = '';
    const parts = draft.text.slice(site.start, site.end).split('\n');
    let at = site.start;
    parts.forEach((part, index) => {
        const line = part.slice(indent).replace(/\r$/, '');
        const folds = folded && /^\S/.test(line) && /^\S/.test(parts[index + 1]?.slice(indent) ?? '');
        const start = text.length;
        text += line + (folds ? ' ' : '\n');
        lines.push({ start, end: text.length, shift: at + Math.min(indent, part.length) - start });
        at += part.length + 1;
    });
    return { text, lines };
}
/** The values of a block, as its own format writes them. Outside Kubernetes it can only warn. */
function writeEmbedded(draft, site, isResource) {
    const { writeEmbedded: write } = draft.context;
    const name = site.step?.key;
    if (!write || name === undefined)
        return [];
    const { text, lines } = contentOf(draft, site);
    // A reference that is the whole block is the document itself.
    if (site.holes.length === 1 && text.trim() === 'x')
        return [];
    let line = 0;
    const holes = site.holes.map((hole) => {
        const isPast = (range = lines[line]) => !!range && range.end + range.shift <= hole.offset;
        while (isPast())
            line++;
        return holeFor(hole, hole.offset - (lines[line]?.shift ?? 0));
    });
    const judge = draft.judge.layer('kubernetes', { embedded: true });
    const inner = new Draft(text, holes, { judge, lineBreak: '\n', knowsEncoding: false });
    if (!isResource) {
        const remedy = 'To have it escaped for the file that its key names, set escape: kubernetes';
        if (/\.\w+$/.test(name))
            warnBetweenQuotes(inner, holes, remedy);
        return [];
    }
    const outer = (offset) => offset + (rangeAt(lines, offset)?.shift ?? 0);
    return asValues(inner, write(name, inner)).map(({ start, end, by }) => ({
        start: outer(start),
        end: outer(end - 1) + 1,
        by,
    }));
}
const SCRIPT_KEY = /\.(?:ba)?sh["']?:/;
const BLOCK_HEADER = /^([ -]*)([^\n#:]{0,200}:)? *[|>][-+\d]{0,2} *(?:#.*)?\r?\n/gm;
/** The block scalars that are shell scripts, by their key's extension or their first line. */
function scriptsIn(text) {
    const scripts = [];
    if (!text.includes('#!') && !SCRIPT_KEY.test(text))
        return scripts;
    BLOCK_HEADER.lastIndex = 0;
    for (let header; (header = BLOCK_HEADER.exec(text));) {
        const [, margin = '', key] = header;
        const start = BLOCK_HEADER.lastIndex;
        const column = key ? margin.length : Math.max(0, margin.lastIndexOf('-'));
        const dedent = new RegExp(`^ {0,${column}}\\S`, 'gm');
        dedent.lastIndex = start;
        const end = (BLOCK_HEADER.lastIndex = dedent.exec(text)?.index ?? text.length);
        const firstLine = text.slice(start, Math.min(end, start + 400)).trimStart();
        if (SCRIPT_KEY.test(key ?? '') || SHEBANG.test(firstLine))
            scripts.push({ start, end });
    }
    return scripts;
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
        if (text[start] === ':')
            start++;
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
function checkYamlSize(length) {
    if (length > LIMITS.yamlDocument)
        throw new LimitExceeded('yamlDocument');
}
/** Follows the tokens of `yaml`'s lexer, which costs a third of its parser. */
class Reader {
    text;
    trail;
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
    lastScalar = '';
    constructor(text, trail) {
        this.text = text;
        this.trail = trail;
        checkYamlSize(text.length);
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
                yield {
                    kind,
                    start,
                    end,
                    flow: this.flow.at(-1),
                    previous,
                    tag,
                    header,
                    parentIndent,
                    step: this.trail?.here,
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
            this.trail?.open(token);
        }
        else if (token === ']' || token === '}') {
            this.suspect ||= this.flow.pop() === undefined;
            this.trail?.close();
        }
        else if (token === ':' && this.flow.at(-1) === '{')
            this.trail?.flowKey(this.lastScalar);
        else if (this.flow.length === 0 && (token === '-' || token === '?' || token === ':')) {
            const keyed = token === ':' && this.nodeStart !== -1;
            this.suspect ||= this.lineHasKey || (keyed && this.nodeStart < this.lineStart);
            this.parentIndent = (keyed ? this.nodeStart : start) - this.lineStart;
            if (token === '-')
                this.trail?.item(this.parentIndent);
            else
                this.trail?.key(this.parentIndent, keyed ? this.lastScalar : '');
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
        if (this.previous === ':')
            this.trail?.value(token);
        this.lastScalar = token;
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

;// CONCATENATED MODULE: ./formats/yaml/nodes.js







const spell = (word) => /^[A-Za-z_][\w./-]*$/.test(word) && !isTyped(word) ? word : JSON.stringify(word);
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
function nodes_unquoted(text, slot, value, isString) {
    const isAlone = !slot.before && atLineEdge(text, slot.start, -1);
    const keepsType = keepsItsType(value.text) || (/^[[{]/.test(value.text) && isJson(value.text));
    const string = isString || (value.isNew && !keepsType);
    const standsAlone = isInert(value.text) || (!string && !value.isString && keepsType);
    if (!value.isRaw && (value.text === '' || (isAlone && !standsAlone)))
        return quoting(slot);
    return { ...slot, isString: string };
}
/** Keeps a block scalar where one can spell the value. */
function blockSlot(text, { start, end }, value) {
    const headerEnd = lineEnd(text, start);
    const [header = ''] = /^[|>][-+\d]*/.exec(text.slice(start, headerEnd)) ?? [];
    const tail = text.slice(start + header.length, headerEnd);
    const body = text.slice(headerEnd, end);
    const last = headerEnd + body.trimEnd().length;
    const range = { start, end: lineEnd(text, last) };
    const margin = /\n( +)\S/.exec(body)?.[1];
    const content = value.text.replace(/\n$/, '');
    const chomp = content !== value.text;
    const fits = /^\S(?:[^]*\S)?$/.test(content) &&
        !NEEDS_ESCAPE.test(content) &&
        (!chomp || range.end < text.length);
    if (!fits || margin === undefined || /\d/.test(header))
        return quoting({ ...range, after: tail });
    const before = `${header.charAt(0)}${chomp ? '' : '-'}${tail}${lineBreakOf(text)}${margin}`;
    return { ...range, before, chomp, isString: true };
}
function scalarNode(seat, range, style, content, tag) {
    const { text, lead, column } = seat;
    const source = text.slice(range.start, range.end);
    const isEmpty = style === 'plain' && source === '';
    const at = isEmpty && lead !== undefined ? skip(text, PROPERTIES, lead) : range.start;
    const end = isEmpty ? at : range.end;
    const slot = (value) => {
        if (style === 'block')
            return blockSlot(text, range, value);
        if (style !== 'plain')
            return inQuotes(range);
        if (isEmpty && lead === undefined)
            return 'its key has no colon';
        const isString = tag
            ? tag.endsWith(':str')
            : !isEmpty && !(isTyped(source) && /[\w~]/.test(source) && !/^[yn]$/i.test(source));
        return nodes_unquoted(text, { start: at, end, before: isEmpty ? ' ' : '' }, value, isString);
    };
    const node = { kind: 'scalar', at, end, text: content, slot };
    if (style !== 'plain' || lead === undefined || !/^(?:null|~|)$/.test(source))
        return node;
    // A key with no value takes what is added below it.
    node.add = (addition) => {
        const start = skip(text, PROPERTIES, lead);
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
            return nodes_unquoted(text, { start, end }, value, false);
        if (lead === undefined)
            return 'it leads to the whole document';
        const between = text.slice(lead, start);
        const before = `${/\s&\S+/.exec(between.replace(/#.*/g, ''))?.[0].replace(/^\s/, ' ') ?? ''} `;
        const after = /^[^\n#]*?([ \t]+#.*)/.exec(between)?.[1] ?? '';
        const stop = text[end - 1] === '\n' ? start + text.slice(start, end).trimEnd().length : lineEnd(text, end);
        return nodes_unquoted(text, { start: lead, end: stop, before, after }, value, false);
    };
    const add = (addition) => {
        if (!isFlow) {
            const column = start - lineStart(text, start);
            return linesAfter(text, end, indented(inBlock(text, addition), column));
        }
        const at = lastEnd ?? start + 1;
        return { start: at, end: at, text: (lastEnd ? ', ' : '') + inFlow(addition).slice(1, -1) };
    };
    return { kind, at: start, end, entries, slot, add };
}

;// CONCATENATED MODULE: ./formats/yaml/simple.js

// Most manifests have only lines such as `key:`, `key: scalar` and `- scalar`. There each line
// speaks for itself, and one expression finds the scalars much faster than the lexer.
const MARGIN = String.raw `( *)(?! )((?:- ){0,8})`;
const KEY = String.raw `(\w[\w./-]*:(?: +(?! )|(?=\r?\n|$)))?`;
const simple_SCALAR = String.raw `("[^"\\\r\n]*"|'[^'\r\n]*'|(?:[\w/]|--?\w)[^\s#:]*(?:[: ][^\s#:]+){0,64}|\[\]|\{\})?`;
const REST = String.raw ` *(?:(?<!\S)#.*)?(?:\r?\n|$)`;
const simple_LINE = new RegExp(MARGIN + KEY + simple_SCALAR + REST, 'y');
const DOCUMENT_START = /^---\r?\n/;
const keyOf = (key) => key.slice(0, key.indexOf(':'));
/** Gives each line to `take`, until that says false. False where the document is not that simple. */
function readSimpleLines(text, take) {
    // A line that is indented further than this would continue the scalar before it.
    let deepest = Infinity;
    for (let at = DOCUMENT_START.exec(text)?.[0].length ?? 0; at < text.length; at = simple_LINE.lastIndex) {
        simple_LINE.lastIndex = at;
        const line = simple_LINE.exec(text);
        if (line === null)
            return false;
        const indent = line[1]?.length ?? 0;
        const column = indent + (line[2]?.length ?? 0);
        const key = line[3];
        const scalar = line[4];
        if (key === undefined && column === indent) {
            if (scalar === undefined)
                continue;
            return false;
        }
        if (indent > deepest)
            return false;
        deepest = scalar === undefined ? Infinity : key === undefined ? column - 2 : column;
        const start = at + column + (key?.length ?? 0);
        if (!take({ at, indent, column, key, start, end: start + (scalar?.length ?? 0) }))
            return false;
    }
    return true;
}
const styleAt = (text, start) => text[start] === '"' ? 'double' : text[start] === "'" ? 'single' : 'plain';
/** The scalars that hold the holes, or undefined where the document is not that simple. */
function simpleScalars(text, holes, trail) {
    const cursor = new HoleCursor(holes);
    const scalars = [];
    const isSimple = readSimpleLines(text, ({ indent, column, key, start, end }) => {
        if (trail) {
            for (let dash = indent; dash < column; dash += 2)
                trail.item(dash);
            if (key !== undefined)
                trail.key(column, keyOf(key));
            trail.value(text.slice(start, end));
        }
        if (!cursor.hasBefore(end))
            return true;
        if (cursor.hasBefore(start))
            return false;
        scalars.push({
            kind: styleAt(text, start),
            start,
            end,
            flow: undefined,
            previous: key === undefined ? '-' : ':',
            tag: undefined,
            header: -1,
            parentIndent: key === undefined ? column - 2 : column,
            step: trail?.here,
            holes: cursor.takeBefore(end),
        });
        return true;
    });
    return isSimple && !cursor.hasBefore(Infinity) ? scalars : undefined;
}

;// CONCATENATED MODULE: ./formats/yaml/keys.js







function simpleParts(text) {
    const parts = [];
    const isSimple = readSimpleLines(text, ({ at, indent, column, key, start, end }) => {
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
    const style = styleAt(text, range.start);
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
function toNode(node, seat, fallback) {
    const { isAlias, isMap, isScalar } = library('yaml');
    const { text } = seat;
    if (!node)
        return scalarNode(seat, { start: fallback, end: fallback }, 'plain', () => '');
    const [start, end] = node.range;
    if (isAlias(node))
        return { kind: 'alias', at: start, end, slot: () => THROUGH_ALIAS };
    if (isScalar(node)) {
        const style = STYLES[node.type ?? ''] ?? 'block';
        return scalarNode(seat, { start, end }, style, () => node.source, node.tag);
    }
    const isFlow = node.flow === true;
    const column = isFlow ? undefined : start - lineStart(text, start);
    let from = start;
    const seatBehind = (indicator) => {
        const at = skip(text, TO_INDICATOR, from);
        return { text, lead: text[at] === indicator ? at + 1 : undefined, column };
    };
    const entries = isMap(node)
        ? node.items.map(({ key, value }) => {
            from = key?.range[1] ?? from;
            return [isScalar(key) ? key.source : '', toNode(value, seatBehind(':'), from)];
        })
        : node.items.map((item, index) => {
            const child = toNode(item, seatBehind('-'), from);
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
    checkYamlSize(text.length);
    const options = {
        schema: 'failsafe',
        uniqueKeys: false,
        prettyErrors: false,
        logLevel: 'error',
    };
    const { contents, errors } = library('yaml').parseDocument(text, options);
    if (errors[0])
        throw new NotValid(errors[0].pos[0]);
    const seat = { text, lead: undefined, column: undefined };
    if (contents && contents.range[1] > contents.range[0])
        return toNode(contents, seat, 0);
    return isWholeFile
        ? collectionNode(seat, 'map', [], { start: 0, end: text.length }, false)
        : undefined;
}

;// CONCATENATED MODULE: ./formats/yaml/trail.js
/** The key of a list's item. */
const ITEM = '-';
const trail_unquoted = (scalar) => scalar.replace(/^["']|["']$/g, '');
/** Follows the keys of a document by their columns, so it needs no tree and no valid YAML. */
class Trail {
    root = { key: '', parent: undefined, column: -1 };
    here = this.root;
    /** A list may stand at the column of its own key. */
    item(column) {
        this.leave((step) => step.column > column || (step.column === column && step.key === ITEM));
        this.enter(ITEM, column);
    }
    key(column, key) {
        this.leave((step) => step.column >= column);
        this.enter(trail_unquoted(key), column);
    }
    open(bracket) {
        this.enter(bracket === '[' ? ITEM : '', Infinity);
    }
    flowKey(key) {
        this.close();
        this.enter(trail_unquoted(key), Infinity);
    }
    close() {
        if (this.here.column === Infinity)
            this.here = this.here.parent ?? this.root;
    }
    value(scalar) {
        const { key, parent } = this.here;
        if (parent && (key === 'kind' || key === 'apiVersion'))
            parent[key] ??= trail_unquoted(scalar);
    }
    enter(key, column) {
        this.here = { key, parent: this.here, column };
    }
    leave(isOver) {
        while (this.here.parent && isOver(this.here))
            this.here = this.here.parent;
    }
}
/** Whether a document's root is that of a Kubernetes resource. */
const isResource = ({ kind, apiVersion }) => kind !== undefined && apiVersion !== undefined;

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
function firstError(text, checkNodes = true) {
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
function read(text, holes, trail) {
    const reader = new Reader(text, trail);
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
function locate_locate(draft) {
    let text = withoutKeptReferences(draft.text);
    const simple = simpleScalars(text, draft.holes);
    if (simple)
        return { scalars: simple, alone: [], elsewhere: [], valid: true };
    let found = read(text, draft.holes);
    const alone = found.scalars
        .filter(({ kind, flow }) => kind === 'plain' && flow === undefined)
        .flatMap((site) => linesOfHoles(text, site));
    if (alone.length > 0) {
        // Such a line stands for optional entries, and the rest is valid YAML only without it.
        text = blanked(text, alone);
        const taken = new Set(alone.flatMap(({ holes }) => holes));
        const holes = draft.holes.filter((hole) => !taken.has(hole));
        found = read(text, holes);
    }
    const valid = !found.suspect || firstError(text, false) === undefined;
    return { scalars: found.scalars, alone, elsewhere: found.elsewhere, valid };
}
/** The scalars with holes, each with its keys. Undefined for a document too large for the lexer. */
function scalarsAlong(draft) {
    const text = withoutKeptReferences(draft.text);
    let trail = new Trail();
    let sites = simpleScalars(text, draft.holes, trail);
    if (!sites && text.length > LIMITS.yamlDocument)
        return undefined;
    sites ??= read(text, draft.holes, (trail = new Trail())).scalars;
    return { sites, root: trail.root };
}

;// CONCATENATED MODULE: ./formats/yaml/kubelet.js


// The kubelet expands `$(NAME)` in a container's `command`, `args` and `env` values, and so takes
// `$$` for one dollar there.
function isExpanded({ key, parent }) {
    if (key === ITEM)
        return parent?.key === 'args' || parent?.key === 'command';
    return key === 'value' && parent?.key === ITEM && parent.parent?.key === 'env';
}
const wouldLoseDollar = ({ secret, text, escapedFor }) => secret && escapedFor !== 'compose' && text.includes('$$');
/** Doubling them would be no correction: the secret may have been stored that way. */
function warnOfHalvedDollars(draft, always) {
    const found = draft.holes.some(wouldLoseDollar) ? scalarsAlong(draft) : undefined;
    if (!found || !(always || isResource(found.root)))
        return;
    for (const { step, holes } of found.sites) {
        for (const hole of step && isExpanded(step) ? holes.filter(wouldLoseDollar) : []) {
            draft.judge.warn(hole, `has two dollars in a row, which Kubernetes makes one in a container's command, args and env. Pass it in a Secret, with secretKeyRef. If it is doubled on purpose, list ${hole.name} in no-warn.`);
        }
    }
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
const looksLikeCollection = (text) => /^\[.*\]$|^\{.*\}$/s.test(text);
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
/** A tag on the line before a key belongs to the mapping. */
function hasOwnTag(draft, site, inKey) {
    return site.tag !== undefined && !(inKey && !site.flow && atLineEdge(draft.text, site.start, -1));
}
const hasColon = (draft, { end }) => skip(draft.text, KEY_COLON, end) > end;
function isKey(draft, site) {
    const { flow, previous } = site;
    return hasColon(draft, site) || (flow === '{' && previous !== ':' && previous !== '?');
}
/** Whether the filled scalar reads back as its text, or as a type that it may keep. */
function fitsUnquoted(draft, site, inKey) {
    const lines = filledLines(draft, site);
    const text = lines.join(' ');
    const mayKeepType = site.holes.every(({ mode }) => mode !== 'string');
    if (mayKeepType && !inKey && site.tag !== '!!str' && isCollection(text))
        return true;
    if (!lines.every((line, index) => isPlainLine(line, site.flow !== undefined, index === 0))) {
        return false;
    }
    if (/^\n?$/.test(draft.text.charAt(site.start - 1)) && DOCUMENT_MARKER.test(text))
        return false;
    return hasOwnTag(draft, site, inKey) || !isTyped(text) || (mayKeepType && keepsItsType(text));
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
    const filled = site.holes.filter(({ text }) => text !== '');
    for (const hole of filled.length > 0 ? filled : site.holes) {
        const indent = hole.reference && withFilter(hole.reference, 'indent', 'last');
        draft.judge.refuse(hole, `would need quotes, but stands ${where}. Quote the reference if it is a string. If it is YAML, ${asItIs(hole)}${indent ? `, or write ${indent} for several lines` : ''}.`);
    }
}
/** Whether the author may have meant the text as another type, or as several items. */
function isGuess(text, inFlow) {
    return isTyped(text) || looksLikeCollection(text) || (inFlow && text.includes(','));
}
function writePlain(draft, site) {
    const { start, end, holes, flow, previous } = site;
    const inKey = isKey(draft, site);
    if (fitsUnquoted(draft, site, inKey))
        return undefined;
    const text = draft.fill(site);
    if (draft.judge.isGuess &&
        isJson(text) &&
        !/[\r\n]/.test(text) &&
        (!isTyped(text) || keepsItsType(text))) {
        return undefined;
    }
    if (!draft.judge.mayQuote(holes))
        return undefined;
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
        const comma = neighbour(draft.text, end, 1) === ',' ? draft.text.indexOf(',', end) + 1 : end;
        return { start, end: comma, text: draft.text.slice(end, comma).replace(',', '') };
    }
    // 1.0 let these keys through, so they are quoted and not refused.
    if (inKey && !isTypedOnlyByGo(text) && !(site.tag && isTyped(text))) {
        refuseToQuote(draft, site, 'in an unquoted key');
        return undefined;
    }
    if (holes.every(({ mode }) => mode !== 'string') && isGuess(text, flow !== undefined)) {
        draft.judge.warnOfGuess(holes);
    }
    return { start, end, text: doubleQuoted(draft, site, 'plain') };
}

;// CONCATENATED MODULE: ./formats/yaml/write.js










const write_IN_DOUBLE = withBackslashes({ special: /["\\\n]/g, escapes: /\\(?:["\\/0abefnrtv]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4})/g }, { escape: escapeDouble, json: ALL_OF_JSON });
const write_IN_SINGLE = {
    escape: (value) => value.replaceAll("'", "''"),
    asIs: asIsUnder({ special: /['\n]/g, escapes: /''/g }),
};
function writeScalar(draft, site) {
    const { kind, start, end, holes } = site;
    if (kind === 'block')
        return writeBlock(draft, site);
    if (kind !== 'single' && kind !== 'double')
        return writePlain(draft, site);
    draft.review(holes, kind === 'single' ? write_IN_SINGLE : write_IN_DOUBLE);
    if (kind === 'double')
        warnOfDoubleEscape(draft, site);
    return { start, end, text: writeQuoted(draft, site, kind) };
}
/** A template that is not valid, such as a Helm chart, takes only harmless values. */
function writeInvalid(draft, scalars) {
    const as = 'the template is not valid YAML';
    draft.insertIfHarmless(draft.holes, as);
    // `1.10` is harmless inside quotes or a word, but not as a scalar of its own.
    return scalars.flatMap((site) => {
        const text = draft.fill(site);
        if (site.kind !== 'plain' || !isTyped(text) || fitsUnquoted(draft, site, false))
            return [];
        const isNewRule = isTypedOnlyByGo(text) || draft.text[site.start - 1] === ':';
        if (isNewRule)
            return writePlain(draft, site) ?? [];
        for (const hole of site.holes)
            draft.judge.cannotEscape(hole, as);
        return [];
    });
}
function writeYaml(draft) {
    if (allHarmless(draft))
        return [];
    checkYamlSize(draft.text.length);
    const { scalars, alone, elsewhere, valid } = locate_locate(draft);
    for (const site of alone) {
        const text = draft.fill(site);
        if (text === '' || fitsUnquoted(draft, site, false))
            continue;
        if (!isTypedOnlyByGo(text))
            refuseToQuote(draft, site, 'alone on a line');
        else {
            const reason = 'is a number to Go, and stands alone on a line. Quote the reference.';
            for (const hole of site.holes)
                draft.judge.warn(hole, reason);
        }
    }
    if (!valid)
        return writeInvalid(draft, scalars);
    const { released } = draft.judge.standing;
    // Where comments are filled, a value there need only stay in its comment.
    const inComment = ({ offset }) => !released && /(?:^|\s)#[^\n]*$/.test(draft.text.slice(Math.max(0, offset - 500), offset));
    draft.place(elsewhere.filter(inComment), LINE);
    draft.insertIfHarmless(elsewhere.filter((hole) => !inComment(hole)), 'it stands outside any YAML scalar');
    return scalars.flatMap((site) => writeScalar(draft, site) ?? []);
}

;// CONCATENATED MODULE: ./formats/yaml/kubernetes.js











// Where the Kubernetes API wants a string, and where it wants a number.
const STRING_MAPS = new Set(['labels', 'annotations', 'matchLabels', 'nodeSelector']);
const NUMBERS = new Set(['replicas', 'containerPort', 'port', 'targetPort', 'nodePort']);
const MAY_HOLD_STRINGS = new Set([...STRING_MAPS, 'selector', 'data', 'stringData']);
function wantsString(step) {
    const { key, parent } = step;
    if (!parent)
        return false;
    if (key === ITEM || parent.key === ITEM)
        return isExpanded(step);
    const owner = parent.parent;
    switch (parent.key) {
        case 'metadata':
            return key === 'name' || key === 'namespace';
        case 'selector':
            return owner?.key === 'spec' && owner.parent?.kind === 'Service';
        case 'data':
        case 'stringData':
            return owner?.kind === 'ConfigMap' || owner?.kind === 'Secret';
        default:
            return STRING_MAPS.has(parent.key);
    }
}
const isInteger = (text) => /^(?:0|[1-9]\d{0,9})$/.test(text);
const isNoString = (text) => text === '' || isTyped(text) || looksLikeCollection(text);
const ENTRY = /^( *)(- +)?([\w./-]+): +$/;
const SPACES = / */y;
const kubernetes_LONGEST_LOOK = 4000;
/** Tells most numbers, such as `replicas`, by their line and its parent's, with no need to read on. */
function surelyWantsNoString(text, offset) {
    const before = text.slice(Math.max(0, offset - 200), offset);
    const own = before.slice(before.lastIndexOf('\n') + 1);
    const entry = ENTRY.exec(own);
    if (!entry)
        return false;
    const { 1: margin = '', 2: dash, 3: key } = entry;
    if (key === 'value' || key === 'name' || key === 'namespace')
        return false;
    if (dash || margin === '')
        return true;
    for (let end = offset - own.length - 1; end > 0 && offset - end < kubernetes_LONGEST_LOOK;) {
        const start = lineStart(text, end);
        const indent = skip(text, SPACES, start) - start;
        if (indent < margin.length && !/[\r\n#]/.test(text.charAt(start + indent))) {
            const line = text.slice(start + indent, end);
            if (line.startsWith('- ') && indent + 2 === margin.length)
                return true;
            const parent = /^(?:- )?([\w./-]+):/.exec(line)?.[1];
            return parent !== undefined && !MAY_HOLD_STRINGS.has(parent);
        }
        end = start - 1;
    }
    return false;
}
const TYPED_BEFORE = /(?:^\s*|[:-] +|[[,]\s*|["']:)([\w.+:-]*)$/;
const TYPED_AFTER = /([\w.+:-]*)(?:[ \t]*(?:[\r\n,\]}]|$)| +[#\dx])/y;
/** Whether the author's text around a stretch leaves room for a scalar that is no string. */
function mayBeTyped(text, start, end) {
    if (surelyWantsNoString(text, start))
        return false;
    const nearby = text.slice(Math.max(0, start - 80), start);
    const before = TYPED_BEFORE.exec(nearby.slice(nearby.lastIndexOf('\n') + 1))?.[1];
    TYPED_AFTER.lastIndex = end;
    const after = TYPED_AFTER.exec(text)?.[1];
    if (before === undefined || after === undefined)
        return false;
    return !forcesString(before) && !forcesString(after);
}
function mayChangeType({ text }, { text: value, mode, secret, offset }) {
    if (mode === 'string')
        return secret && isInteger(value);
    if (/^[[{]|[\]}]$/.test(value))
        return true;
    return /^[\w.+:~ -]*$/.test(value) && mayBeTyped(text, offset, offset + 1);
}
/** The defaults that could read as another type, in order. */
function doubtfulChoices({ text, choices }) {
    return choices.filter(({ start, end }) => {
        const word = text.slice(start, end);
        return (/^[\w.+:-]*$/.test(word) &&
            !forcesString(word) &&
            word !== 'null' &&
            mayBeTyped(text, start, end));
    });
}
/** Quotes or frees each scalar whose type the API fixes. `probe` has holes for the defaults too. */
function retype(probe, site) {
    const { start, holes, step, flow } = site;
    if (!step || !isBareValue(probe, site))
        return [];
    const text = probe.fill(site);
    if (!wantsString(step)) {
        if (NUMBERS.has(step.key) && isInteger(text))
            for (const hole of holes)
                hole.mode = 'plain';
        return [];
    }
    // A reference alone on its line may stand for further entries.
    const isAlone = !flow && atLineEdge(probe.text, start, -1) && text === '';
    if (!isNoString(text) || isAlone || (flow && text === ''))
        return [];
    return quotesAround(probe, site);
}
/** The draft with quotes around the scalars that must be strings. */
function retyped(draft, always) {
    if (!always && !(draft.text.includes('apiVersion') && draft.text.includes('kind')))
        return draft;
    const choices = doubtfulChoices(draft);
    if (choices.length === 0 && !draft.holes.some((hole) => mayChangeType(draft, hole)))
        return draft;
    // For as long as it takes to find their place, the defaults are holes too.
    const standIns = choices.map(({ start, end, name, at }) => {
        return { start, end, by: authorsValue(draft.text.slice(start, end), name, at) };
    });
    const probe = replaced(draft, standIns);
    const found = scalarsAlong(probe);
    if (!found && probe.holes[0]) {
        const reason = 'stands in a document too large to look for the strings of Kubernetes. Split it with ---.';
        draft.judge.warn(probe.holes[0], reason);
    }
    if (!found || !(always || isResource(found.root)))
        return draft;
    const quoted = replaced(probe, found.sites.flatMap((site) => retype(probe, site)));
    const defaults = choices.length > 0 ? quoted.holes.filter(({ reference }) => !reference) : [];
    return replaced(quoted, defaults.map(({ offset, text }) => ({ start: offset, end: offset + 1, by: text })));
}
/** Kubernetes over YAML. Unless `always`, only for a document with `apiVersion` and `kind`. */
function writeKubernetes(draft, always) {
    warnOfHalvedDollars(draft, always);
    let next = retyped(draft, always);
    const found = mayEmbed(next) ? scalarsAlong(next) : undefined;
    if (found) {
        const blocks = found.sites.filter(({ kind }) => kind === 'block');
        const isOurs = always || isResource(found.root);
        next = replaced(next, blocks.flatMap((site) => writeEmbedded(next, site, isOurs)));
    }
    return editsVia(draft, next, writeYaml);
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
const startsWithKey = (text) => /^\w+:(?:\s|$)/.test(/^(?!#|---).*\S/m.exec(text)?.[0] ?? '');
const yaml = {
    name: 'yaml',
    knownAs: ['yaml', 'yml'],
    // A manifest on standard input, or with a name such as `deployment.tpl`.
    recognises: ({ extension }, text) => extension === '' && /^apiVersion: /m.test(text) && /^kind: /m.test(text) && startsWithKey(text),
    scripts: scriptsIn,
    needsLineFeeds: true,
    documents,
    isInert: isInert,
    comments,
    write: (draft) => writeKubernetes(draft, false),
    writesChoices: true,
    firstError: firstError,
    keys: yamlKeys,
};
const kubernetes = {
    ...yaml,
    name: 'kubernetes',
    family: yaml,
    knownAs: [],
    recognises: () => false,
    write: (draft) => writeKubernetes(draft, true),
};

;// CONCATENATED MODULE: ./formats/yaml/compose.js







// Compose interpolates every value of its file once the YAML is read, and takes `$$` for one dollar.
const hasLoneDollar = (value) => value.replaceAll('$$', '').includes('$');
const DOLLARS = {
    escape: (value, { escapedFor }) => escapedFor === 'compose' ? value : value.split('$').join('$$'),
    asIs: (value) => (hasLoneDollar(value) ? 'references' : 'escaped'),
};
// Where in a service Compose takes only scalars.
const MAPS = 'environment labels annotations build/args build/labels deploy/labels'.split(' ');
const LISTS = 'command entrypoint healthcheck/test'.split(' ');
const DEEPEST = 5;
/** The keys from the root, or none where the step is too deep to be one of those. */
function keysTo(step) {
    const keys = [];
    for (let at = step; at?.parent; at = at.parent)
        if (keys.unshift(at.key) > DEEPEST)
            return [];
    return keys;
}
function wantsScalar(inService) {
    const key = inService.at(-1);
    return key !== '<<' && (key === ITEM ? LISTS : MAPS).includes(inService.slice(0, -1).join('/'));
}
function quoteJson(draft, site) {
    if (!isBareValue(draft, site) || !looksLikeCollection(draft.fill(site)))
        return [];
    const [top, ...below] = keysTo(site.step);
    if (top === 'services' && wantsScalar(below.slice(1)))
        return quotesAround(draft, site);
    // An extension may be merged into a service, or be another program's, which wants the list.
    if (top?.startsWith('x-') && wantsScalar(below) && fitsUnquoted(draft, site, false)) {
        for (const hole of site.holes) {
            const reason = `is JSON, which Compose rejects here if a service takes this extension over. Quote the reference if it is a string. If it is YAML, ${asItIs(hole)}.`;
            draft.judge.warn(hole, reason);
        }
    }
    return [];
}
/** The draft with quotes around JSON that Compose would reject as a list or a mapping. */
function withJsonAsText(draft) {
    if (!draft.holes.some(({ text }) => /^[[{]/.test(text)))
        return draft;
    const sites = scalarsAlong(draft)?.sites ?? [];
    return replaced(draft, sites.flatMap((site) => quoteJson(draft, site)));
}
function compose_write(draft) {
    const holes = draft.holes.filter(({ text }) => text.includes('$'));
    // The YAML around a value is judged afresh.
    const copies = holes.map((hole) => holeFor(hole, hole.offset));
    const edits = draft.before(draft.judge.layer('compose')).place(copies, DOLLARS);
    const doubled = replaced(draft, asValues(draft, edits));
    return editsVia(draft, withJsonAsText(doubled), (next) => yaml.write(next));
}
const compose = {
    ...yaml,
    name: 'compose',
    family: yaml,
    knownAs: [],
    recognises: ({ name }) => /^(?:docker-)?compose[._-]/.test(name),
    doublesDollars: true,
    writesChoices: false,
    write: compose_write,
};

;// CONCATENATED MODULE: ./parsers/env-lines.js


const BLANK = /\s+/y;
const env_lines_SPACES = /[ \t]*/y;
const EXPORT = /export[ \t]+(?=[A-Za-z_])/y;
const env_lines_NAME = /[A-Za-z_][\w.-]*/y;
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
        const nameEnd = skip(text, env_lines_NAME, nameStart);
        const equals = skip(text, env_lines_SPACES, nameEnd);
        if (nameEnd === nameStart || text[equals] !== '=') {
            end = lineEnd(text, start);
            yield { kind: text[start] === '#' ? 'comment' : 'no-assignment', start, end };
            continue;
        }
        yield { kind: 'name', start: nameStart, end: nameEnd };
        const value = valueAt(text, skip(text, env_lines_SPACES, equals + 1));
        yield value;
        const rest = skip(text, env_lines_SPACES, value.end);
        end = lineEnd(text, rest);
        if (rest < end)
            yield { kind: text[rest] === '#' ? 'comment' : 'after-quote', start: rest, end };
    }
}
const env_lines_ESCAPES = { n: '\n', r: '\r', t: '\t' };
/** The value that a `plain`, `single` or `double` span spells. */
function decodeEnvValue(source, kind) {
    if (kind === 'plain')
        return source;
    const inner = source.slice(1, -1).replaceAll('\r\n', '\n');
    if (kind === 'single')
        return inner;
    return inner.replace(/\\([nrt"\\$])/g, (_, char) => env_lines_ESCAPES[char] ?? char);
}
const ENV_FAULTS = {
    'no-assignment': 'This line is not NAME=value. Quote a value that has several lines.',
    'unclosed-quote': 'The quote that starts this value is never closed.',
    'after-quote': 'Text follows the closing quote. Put the whole value in one pair of quotes.',
};

;// CONCATENATED MODULE: ./formats/lines.js



/** Refuses the values that would start a new line of an env or ini file. True if there is one. */
function refuseLineBreaks(draft, holes, first) {
    const broken = holes.filter(({ text }) => hasLineBreak(text));
    for (const hole of broken) {
        const remedy = `${first ? `${first}, use` : 'Use'} the trim or base64 filter, or ${asItIs(hole)}.`;
        draft.judge.refuse(hole, `has a line break, which would start a new entry. ${remedy}`);
    }
    return broken.length > 0;
}
const leaf = (slot) => ({ kind: 'scalar', at: slot.start, slot: () => slot });
/** Keys with nothing below them, whose dots are their own. */
function flatMap(entries, add) {
    return {
        kind: 'map',
        at: entries[0]?.[1].at ?? 0,
        entries,
        isFlat: true,
        slot: () => 'it leads to a section, and not to a value',
        add: (addition) => add(chainOf(addition)?.join('.') ?? ''),
    };
}

;// CONCATENATED MODULE: ./formats/env/dotenv.js





const dotenv_SPECIAL = /["\\$`\r]/g;
const dotenv_escape = (text) => backslashed(text, dotenv_SPECIAL);
const FITS = {
    plain: needsNoQuotes,
    single: (value) => !/['\r]|\\$/.test(value),
    double: (value) => value.search(dotenv_SPECIAL) === -1,
};
const dotenv_IN_DOUBLE = {
    escape: dotenv_escape,
    asIs: asIsUnder({ special: dotenv_SPECIAL, escapes: /\\["\\$nrt]/g, references: SHELL_REFERENCES }),
    json: '',
};
const BARE = {
    escape: (value) => `'${value}'`,
    asIs: (value) => (/^(?:'[^'\r\n]*'|"[^"\\$`\r\n]*")$/.test(value) ? 'escaped' : undefined),
};
/** Whether an unquoted value is still one once it is filled, under the rules of `env-files`. */
function readsBackBare(draft, site) {
    const source = draft.fill(site);
    const line = `N=${draft.text[site.start - 1] === '=' ? '' : ' '}${source}`;
    const [, value, rest] = splitEnvLines(line);
    return !rest && value?.kind === 'plain' && line.slice(value.start, value.end) === source;
}
/** Leaves `$HOME/data` to the reader, unless the step names its format. */
function keepReferences(judge, holes, quoting) {
    if (!judge.isGuess || quoting === 'single')
        return false;
    const kept = holes.filter(({ secret, text }) => {
        const rest = text.replace(SHELL_REFERENCES, '_');
        return !secret && rest !== text && FITS[quoting](rest);
    });
    for (const hole of kept)
        judge.keep(hole, COULD_BE_MEANT.references);
    return kept.length > 0;
}
function warnOfReaders(judge, hole) {
    const fact = 'has a quote, a backslash, a ${…} or a control character on which the readers of env files disagree. It is spelt as shells read it';
    judge.warn(hole, `${fact}. Use the base64 filter, or check yours and list ${hole.name} in no-warn.`);
}
/** The author's text of each quoting, as it is spelt in double quotes with its references alive. */
const dotenv_AS_DOUBLE = {
    plain: (text) => backslashed(text, /"|\\(?!\$)/g),
    single: dotenv_escape,
    double: (text) => text,
};
function writeDotenv(draft, site, quoting) {
    const { holes } = site;
    const judge = draft.judge.layer('dotenv');
    // 1.0 escaped the files that it knew, so there a value has not been escaped by hand.
    if (!draft.judge.standing.released || !judge.isGuess) {
        const spelling = { double: dotenv_IN_DOUBLE, plain: BARE, single: undefined }[quoting];
        for (const hole of holes)
            if (spelling)
                judge.settle(hole, spelling);
    }
    const keepsValue = keepReferences(judge, holes, quoting);
    const open = holes.filter(({ settled }) => settled === undefined);
    for (const hole of open)
        if (/\$\{.*\}|\\\\|\\$|[\0\r]/s.test(hole.text))
            warnOfReaders(judge, hole);
    if (quoting === 'double')
        draft.judge.refuseAfterBackslash(open.filter(({ text }) => /^["\\$nrt]/.test(text)), draft.text);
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
    const escapesText = dotenv_AS_DOUBLE[quoting](authors) !== authors;
    for (const hole of open)
        if (escapesText || !FITS.double(hole.text))
            warnOfReaders(judge, hole);
    return `"${draft.fill(content, dotenv_escape, dotenv_AS_DOUBLE[quoting])}"`;
}

;// CONCATENATED MODULE: ./formats/env/names.js



function refuseInName(draft, holes) {
    for (const hole of holes) {
        if (/^[\w.-]*$/.test(hole.text))
            continue;
        draft.judge.refuse(hole, `cannot be part of a name. To insert it as it is, ${asItIs(hole)}.`);
    }
}
/** An env file's entries, to which `+` adds a line that starts with `prefix`. */
function envMap(text, entries, prefix) {
    return flatMap(entries, (name) => /^[A-Za-z_][\w.-]*$/.test(name)
        ? linesAfter(text, text.length, [`${prefix}${name}=`])
        : 'it is not a name that an env file can hold');
}

;// CONCATENATED MODULE: ./formats/env/index.js










/** How to say which kind of reader a file has. Inside another document, only its quotes can. */
const WAYS = {
    file: ['Set escape: dotenv', 'escape: env-literal for the second, or '],
    embedded: ['Put the reference in double quotes', ''],
};
/** With no sign of its reader, a value is quoted only where `env-files` would not read it back. */
function writeForAnyReader(draft, site) {
    const { judge } = draft;
    const plain = draft.fill(site);
    const [quoted, literal] = judge.standing.embedded ? WAYS.embedded : WAYS.file;
    if (refuseLineBreaks(draft, site.holes, `${quoted} if the file's reader takes quotes`))
        return plain;
    for (const hole of site.holes.filter(({ text }) => !needsNoQuotes(text))) {
        judge.warn(hole, `needs quotes for Compose, shells, Node and dotenv, while docker run and kubectl would take quotes as part of it. ${quoted} for the first, or ${literal}${asItIs(hole)}.`);
    }
    const isQuotedByHand = judge.isGuess && /^(?:'[^']*'|"[^"]*")$/.test(plain);
    if (isQuotedByHand || readsBackBare(draft, site))
        return plain;
    if (!plain.includes("'"))
        return `'${plain}'`;
    const escape = (text) => backslashed(text, /["\\]/g);
    return `"${draft.fill(site, escape, escape)}"`;
}
/** Neither means anything to `docker run`, so a template with either is for the other readers. */
function quotesOrExports(text) {
    for (const { kind, start } of splitEnvLines(text)) {
        if (kind === 'single' || kind === 'double')
            return true;
        if (kind === 'name' && /export\s+$/.test(text.slice(Math.max(0, start - 20), start)))
            return true;
    }
    return false;
}
function env_write(draft, isDotenv) {
    const edits = [];
    for (const site of sitesOf(draft, splitEnvLines)) {
        const { kind, start, end, holes } = site;
        if (kind === 'plain' || kind === 'single' || kind === 'double') {
            const text = isDotenv ? writeDotenv(draft, site, kind) : writeForAnyReader(draft, site);
            edits.push({ start, end, text });
        }
        else if (kind === 'name')
            refuseInName(draft, holes);
        else if (kind === 'comment')
            draft.place(holes, LINE);
        else
            draft.insertIfHarmless(holes, 'its line is not NAME=value');
    }
    return edits;
}
function env_firstError(text) {
    for (const { kind, start } of splitEnvLines(text))
        if (ENV_FAULTS[kind])
            return start;
    return undefined;
}
function keys(text) {
    const entries = [];
    let name = { start: 0, end: 0 };
    for (const { kind, start, end } of splitEnvLines(text)) {
        if (ENV_FAULTS[kind])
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
const shared = {
    isInert: (value) => /^[\w.-]+$/.test(value),
    comments: commentsBy(splitEnvLines, /#/),
    firstError: env_firstError,
    keys,
};
const NAMES = /^(?:env\.[\w.-]+|\.env[-_][\w.-]+|\.flaskenv|\.dev\.vars(?:\.[\w-]+)?)$/;
const STAGE = /^(?:prod|dev|stag|test|local|qa|uat|ci$|pre|demo|docker|live|sandbox|int|acc|default|vars$)/;
const env = {
    ...shared,
    name: 'env',
    knownAs: ['env'],
    // `env.production` is an env file, and `env.rb` is not.
    recognises: ({ stem, extension }, text) => NAMES.test(stem) &&
        (/^(?:flaskenv|env[-_].*)$/.test(extension) ||
            STAGE.test(extension) ||
            (extension.length > 4 && env_firstError(text) === undefined)),
    write: (draft) => env_write(draft, quotesOrExports(draft.text)),
};
const dotenv = {
    ...shared,
    name: 'dotenv',
    family: env,
    write: (draft) => env_write(draft, true),
};

;// CONCATENATED MODULE: ./formats/env/literal.js






// `docker run --env-file` and `kubectl --from-env-file` take the rest of a line as it is.
function* split(text) {
    for (const line of linesOf(text)) {
        const { end } = line;
        const start = skip(text, /[ \t]*/y, line.start);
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
function literal_write(draft) {
    for (const { kind, holes } of sitesOf(draft, split)) {
        if (kind === 'name')
            refuseInName(draft, holes);
        else if (kind === 'value')
            refuseLineBreaks(draft, holes);
        else
            draft.insertIfHarmless(holes, 'its line is not NAME=value');
    }
    return [];
}
function literal_keys(text) {
    const entries = [];
    let name = '';
    for (const { kind, start, end } of split(text)) {
        if (kind === 'name')
            name = text.slice(start, end);
        else if (kind === 'value')
            entries.push([name, leaf({ start, end })]);
    }
    return envMap(text, entries, '');
}
const envLiteral = {
    name: 'env-literal',
    family: env,
    isInert: isWord,
    comments: commentsBy(split, /#/),
    write: literal_write,
    keys: literal_keys,
};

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
    const spelling = {
        escape: (value, hole) => withoutTemplates(backslashed(value, /["\\\0-\x08\x0a-\x1f]/g), hole, text, unicodeEscape),
        asIs: asIsUnder({
            special: /["\\\r\n]|[$%]\{/g,
            escapes: /\\(?:["\\nrt]|u[\dA-Fa-f]{4})|\$\$\{|%%\{/g,
            references: REFERENCES,
        }),
        json: '"\\nrtu',
        afterBackslash: /^/,
    };
    return new State(spelling, () => [
        ESCAPED,
        [/"/, 'leave'],
        [/\n/, 'fault'],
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
function hcl_hereDocument(opener, { text, at }, braces) {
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
        const startsLine = atLineEdge(text, hole.offset, -1) || text[hole.offset - 1] === 'x';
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
    const asIs = asIsUnder({
        special: new RegExp(`[$%]\\{|^\\s*${word}\\s*$`, 'gm'),
        escapes: /\$\$\{|%%\{/g,
        references: REFERENCES,
    });
    return new State({ escape, asIs }, () => [[end, 'leave'], ...templates(braces)]);
}
const templates = (inside) => [
    [/\$\$\{|%%\{/, 'stay'],
    [/[$%]\{/, inside],
];
/** Escapes look at a value's neighbours, so the states are made for one text. */
function bodyOf(text) {
    const code = () => [
        [/"/, string],
        [/#|\/\//, LINE_COMMENT],
        [/\/\*/, BLOCK_COMMENT],
        [/<<-?[A-Za-z_][\w-]*\r?\n/, (opener, lexing) => hcl_hereDocument(opener, lexing, braces)],
    ];
    const braces = new State(EXPRESSION, () => [[/\}/, 'leave'], [/\{/, braces], ...code()]);
    const string = stringIn(text, braces);
    return new State(EXPRESSION, code, true);
}
const hcl = {
    name: 'hcl',
    extensions: ['tf', 'tfvars', 'hcl'],
    code: 'program',
    isInert: isWord,
    write: (draft) => writerFrom(bodyOf(draft.text))(draft),
};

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
function locate_read(text, holes, jsx) {
    const cursor = new HoleCursor(holes);
    const found = [];
    /** For each template literal that is open, whether it is `String.raw`'s. */
    const templates = [];
    let [end, elements, last] = [0, 0, ''];
    for (const token of library('js-tokens')(text, { jsx })) {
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
        return locate_read(text, holes, true) ?? locate_read(text, holes, false);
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
const quoted = (quote) => withBackslashes({ special: new RegExp(`[${quote}\\\\\\0-\\x1f\\u2028\\u2029]`, 'g'), escapes: javascript_ESCAPES }, quote === '"' ? { json: ALL_OF_JSON } : {});
// A `$` at the end or a `{` at the start could form `${` with a neighbour.
const template = (text) => {
    const special = /[`\\\r\0]|\$(?=\{|$)/g;
    const references = /\$\{[A-Za-z_$][\w.$]*\}/g;
    const escape = (value, { offset }) => (value[0] === '{' && text[offset - 1] === '$' ? '\\' : '') + backslashed(value, special);
    return withBackslashes({ special, escapes: javascript_ESCAPES, references }, { escape });
};
// JSX trims lines, and joins them with a space.
const jsx = (special) => ({
    escape: (value) => asEntities(value, special),
    asIs(value) {
        const asIs = asIsUnder({ special, escapes: ENTITY, literal: /&/g })(value);
        return asIs ?? (!/[{}]/.test(value) && '<'.search(special) === 0 ? markupIn(value) : undefined);
    },
});
const POSITIONS = {
    '"': quoted('"'),
    "'": quoted("'"),
    raw: { as: 'it stands in String.raw', isSafe: (value) => !/[`\r]|\$\{|[\\$]$/.test(value) },
    code: { ...EXPRESSION, isSafe: (value) => !mayHarm(value) || isJson(value) },
    expression: {
        as: 'it stands in a regular expression',
        isSafe: (value) => /^[\w .@:=-]+$/.test(value),
    },
    line: comment(/[\r\n\u2028\u2029]/),
    block: BLOCK,
    'jsx-text': jsx(/[&<>{}\t\r\n\u2028\u2029]/g),
    'jsx-"': jsx(/[&"\r\n]/g),
    "jsx-'": jsx(/[&'\r\n]/g),
};
/** Harmless anywhere in a script. An address is so only between quotes. */
function isHarmlessInScript({ text: value, offset }, text) {
    if (mayHarm(value) || /[\\*<]/.test(text.charAt(offset - 1)))
        return false;
    return !value.includes('://') || openQuote(text, offset) !== undefined;
}
/** `adapt` is for a script inside another document. */
function writeScript(draft, adapt = (position) => position) {
    const { text, holes } = draft;
    if (holes.every((hole) => isHarmlessInScript(hole, text)))
        return [];
    const positions = { ...POSITIONS, '`': template(text) };
    const found = locateInScript(text, holes);
    return writeLocated(draft, found?.flatMap(([some, kind]) => some.map((hole) => [[hole], adapt(positions[kind], hole)])));
}
const javascript = {
    name: 'javascript',
    extensions: ['js', 'mjs', 'cjs', 'jsx', 'ts', 'mts', 'cts', 'tsx', 'json5'],
    code: 'program',
    isInert: isWord,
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
function html_decoded(value, isText) {
    let result = '';
    const parser = new (library('htmlparser2').Parser)({
        ontext: (text) => (result += text),
        onattribute: (_, text) => (result = text),
    });
    parser.end(isText ? value : `<a b="${value.replaceAll('"', '&quot;')}">`);
    return result;
}
function html_spelling(special, isText, hasMarkup = false) {
    const decode = (value) => html_decoded(value, isText);
    // Unlike XML, HTML takes most `&` and some `<` for themselves.
    const literal = isText ? /&(?![\w#]*$)|<(?=[\s\d=])/g : /&(?![\w#]*$)/g;
    return {
        escape: (value) => asEntities(value, special),
        asIs(value) {
            const rest = value.replace(ENTITY, '_').replace(literal, '_');
            if (rest.search(special) !== -1)
                return hasMarkup ? markupIn(value, VOID) : undefined;
            if (decode(value) === value)
                return 'right';
            const entities = value.match(ENTITY) ?? [];
            return entities.some((entity) => decode(entity) !== entity) ? 'escaped' : undefined;
        },
        caution: refusingNul,
    };
}
const TEXT = html_spelling(/[&<\r]/g, true, true);
const TEXT_ONLY = html_spelling(/[&<\r]/g, true);
const ATTRIBUTE = { '"': html_spelling(/[&"\r]/g, false), "'": html_spelling(/[&'\r]/g, false) };
const UNQUOTED = {
    as: 'it stands in a tag, outside quotes',
    isSafe: (value) => !mayHarm(value) && !value.includes(' '),
};
const STYLE = {
    as: 'it stands in a style element',
    isSafe: (value) => !mayHarm(value) || /^#[\dA-Fa-f]{3,8}$/.test(value),
};
const COMMENT = comment(/--!?>|^-?>|-!?$/);
const OTHER_LANGUAGE = { as: 'it stands in another language inside HTML' };
/** A parser drops a line break right behind `<pre>` and `<textarea>`. */
const keepingFirstBreak = (base, start) => ({
    ...base,
    escape: (value, hole) => (hole.offset === start && value[0] === '\n' ? '\n' : '') + base.escape(value, hole),
    asIs: (value, hole) => hole.offset === start && value[0] === '\n' ? undefined : base.asIs?.(value, hole),
});
const guardScript = (value) => value.replace(/<\/(?=script)/gi, '<\\/').replace(ENDS_SCRIPT, unicodeEscape);
function inScript(position, text) {
    const guard = (value, { offset }) => guardScript(value).replace(/^[/!]/, (char) => text[offset - 1] === '<' ? unicodeEscape(char) : char);
    if ('as' in position) {
        const { isSafe = (value) => !mayHarm(value) } = position;
        return {
            ...position,
            isSafe: (value, hole) => isSafe(value, hole) && guard(value, hole) === value,
        };
    }
    return {
        ...position,
        escape: (value, hole) => guard(position.escape(value, hole), hole),
        asIs: (value, hole) => guard(value, hole) === value ? position.asIs?.(value, hole) : undefined,
    };
}
function writeScriptAt(draft, { start, end, holes }) {
    const text = draft.text.slice(start, end);
    const shifted = holes.map((hole) => holeFor(hole, hole.offset - start));
    const script = new Draft(text, shifted, draft.context);
    // In one JSON value a `<` can stand only in a string, which has an escape for it.
    const asJson = { escape: guardScript };
    const edits = writeScript(script, (position, hole) => 'as' in position && position.isSafe?.(hole.text, hole) && isJson(hole.text)
        ? asJson
        : inScript(position, text));
    return edits.map((edit) => ({ ...edit, start: edit.start + start, end: edit.end + start }));
}
function attributePosition(text, name, start, end) {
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
    const textPosition = (start, end) => {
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
    const tokenizer = new (library('htmlparser2').Tokenizer)({ decodeEntities: false }, {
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
            stretches.push({ start, end, position: attributePosition(text, attribute, start, end) });
        },
        ontext: (start, end) => stretches.push({ start, end, position: textPosition(start, end) }),
        oncomment: (start, end) => stretches.push({ start, end, position: COMMENT }),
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
    const isHarmless = (hole) => {
        const before = text.slice(Math.max(0, hole.offset - 200), hole.offset);
        const mayBeInTag = hole.text.includes(' ') && /<[^>]*$/.test(before) && !openQuote(text, hole.offset);
        return !mayBeInTag && isHarmlessInScript(hole, text);
    };
    if (draft.holes.every(isHarmless))
        return [];
    const cursor = new HoleCursor(draft.holes);
    const edits = stretchesOf(text).flatMap(({ start, end, position }) => {
        if (!cursor.hasBefore(end))
            return [];
        draft.place(cursor.takeBefore(start), UNQUOTED);
        const holes = cursor.takeBefore(end);
        return position === 'script'
            ? writeScriptAt(draft, { start, end, holes })
            : draft.place(holes, position);
    });
    draft.place(cursor.takeBefore(Infinity), UNQUOTED);
    return edits;
}
const html = {
    name: 'html',
    extensions: ['html', 'htm'],
    code: 'program',
    isInert: isWord,
    write: html_write,
};

;// CONCATENATED MODULE: ./formats/ini.js







function* ini_split(text) {
    for (const { start, end } of linesOf(text)) {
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
const ini_IN_DOUBLE = withBackslashes({ special: /["\\]/g, escapes: /\\["\\]/g }, { json: '"\\' });
/** The `ini` package ends a line at these too. */
const OTHER_BREAK = /[\u2028\u2029]/;
const DOUBTFUL = {
    double: [
        /[\\\0-\x1f]|\$\{/,
        'a line break, a backslash, a ${ or a control character inside quotes',
    ],
    single: [/['"\0]|\\\\/, 'a quote or two backslashes inside single quotes'],
    bare: [
        /[;#"'\0]|^\s|\s$|\\(?:\\|$)|\$\{/,
        'a ;, a #, a quote, a ${, backslashes or a space at its edge',
    ],
    name: [/[;#"'=[\]\0]|^\s|\s$/, 'a character that ends a key or a section'],
};
function ini_warnOfReaders(draft, hole, kind) {
    const [signs, fact] = DOUBTFUL[kind] ?? [];
    if (!signs || !(signs.test(hole.text) || OTHER_BREAK.test(hole.text)))
        return;
    const remedy = kind === 'bare'
        ? 'Put the reference in double quotes, if your reader takes them'
        : 'Use the base64 filter';
    const accept = `or check your reader and list ${hole.name} in no-warn`;
    draft.judge.warn(hole, `has ${fact}, on which readers of ini files disagree. ${remedy}, ${accept}.`);
}
function ini_writeQuoted(draft, holes) {
    const escapes = holes.some(({ text }) => text.includes('"'));
    for (const hole of holes) {
        if (escapes && hasLineBreak(hole.text)) {
            const remedy = `Use the base64 filter, or ${asItIs(hole)}.`;
            draft.judge.refuse(hole, `has a line break beside a quote, which would start a new entry. ${remedy}`);
        }
        else if (!escapes || /[\0-\x1f\u2028\u2029]|\$\{/.test(hole.text))
            ini_warnOfReaders(draft, hole, 'double');
    }
    // 1.0 escaped nothing here, so a value may have been escaped by hand.
    const spelling = { ...ini_IN_DOUBLE, afterBackslash: undefined };
    return escapes ? draft.before(draft.judge.layer('ini')).place(holes, spelling) : [];
}
function ini_write(draft) {
    return [...sitesOf(draft, ini_split)].flatMap(({ kind, holes }) => {
        if (kind === 'double')
            return ini_writeQuoted(draft, holes);
        if (refuseLineBreaks(draft, holes))
            return [];
        for (const hole of holes)
            ini_warnOfReaders(draft, hole, kind);
        return [];
    });
}
const ini_ENTRY = /^(\s*)([^=]*?)(\s*=[ \t]*)|^(\s*)([^:]*?)(\s*:[ \t]*)/;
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
function ini_keys(text) {
    let separator = ' = ';
    const entry = (key) => key + separator;
    const isKey = (key) => /^[^\s=;#[][^=\r\n]*$/.test(key);
    const top = { entries: [], end: 0 };
    let section = top;
    for (const { start, end } of linesOf(text)) {
        const line = text.slice(start, end);
        if (/^\s*(?:[;#]|$)/.test(line))
            continue;
        if (/^\s*\[/.test(line)) {
            if (!line.includes(']'))
                throw new NotValid(start);
            const own = (section = { entries: [], end });
            const add = (key) => isKey(key) ? linesAfter(text, own.end, [entry(key)]) : NO_KEY;
            const name = line.slice(line.indexOf('[') + 1, line.indexOf(']')).trim();
            top.entries.push([name, flatMap(own.entries, add)]);
            continue;
        }
        section.end = end;
        const match = ini_ENTRY.exec(line);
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
            return NO_KEY;
        if (rest.length === 0)
            return linesAfter(text, top.end, [entry(key)]);
        return linesAfter(text, text.length, [...(text ? [''] : []), `[${first}]`, entry(key)]);
    };
    return { kind: 'map', at: 0, entries: top.entries, slot: () => NO_KEY, add };
}
const NO_KEY = 'it is not a key that an ini file can hold';
const ini = {
    name: 'ini',
    knownAs: ['ini'],
    extensions: ['npmrc'],
    isInert: isWord,
    comments: commentsBy(ini_split, /[;#]/),
    write: ini_write,
    keys: ini_keys,
};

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
    const isOpen = last ? atLineEdge(text, last.offset, -1) : step !== '';
    const outer = marginAt(text, node.offset);
    const lineBreak = lineBreakOf(text);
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
    const [rest = '', comma] = /^[ \t]*(,)?[ \t]*(?:\/\/.*)?$/.exec(text.slice(start, lineEnd(text, start))) ?? [];
    return {
        start,
        end: start + rest.length,
        text: `${comma ? '' : ','}${rest}${child}${comma ?? ''}`,
    };
}
function keys_toNode(layout, node) {
    const range = { start: node.offset, end: endOf(node) };
    const slot = (value) => {
        if (node.type === 'string')
            return inQuotes(range);
        return value.isNew && (value.isString || !isJson(value.text)) ? quoting(range) : range;
    };
    const { type, offset: at, children = [] } = node;
    if (type !== 'object' && type !== 'array') {
        return { kind: 'scalar', at, slot, text: () => String(node.value) };
    }
    const entries = children.map((child, index) => {
        const [key, value = child] = type === 'object' ? (child.children ?? []) : [];
        return [String(key?.value ?? index), keys_toNode(layout, value)];
    });
    const kind = type === 'object' ? 'map' : 'list';
    return { kind, at, slot, entries, add: (addition) => add(layout, node, addition) };
}
function jsonKeys(text) {
    const errors = [];
    const root = library('jsonc-parser').parseTree(text, errors, { allowTrailingComma: true });
    if (!root || errors[0])
        throw new NotValid(errors[0]?.offset ?? 0);
    return keys_toNode(layoutOf(text), root);
}

;// CONCATENATED MODULE: ./formats/json/index.js









const PUNCTUATION = /[\s,:[\]{}]+/y;
const json_BARE = /.[^\s,:[\]{}"/]*/y;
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
            end = skip(text, json_BARE, start);
            while (text[end] === '/' && !/[/*]/.test(text.charAt(end + 1)))
                end = skip(text, json_BARE, end);
        }
        yield { kind, start, end };
    }
}
const json_escape = (text) => backslashed(text, /["\\\0-\x1f]/g);
const IN_STRING = withBackslashes({ special: /["\\\0-\x1f]/g, escapes: /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/g }, { json: ALL_OF_JSON });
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
    const changed = [];
    for (const site of sitesOf(draft, json_split)) {
        const { start, end, holes } = site;
        if (site.kind === 'string') {
            draft.review(holes, IN_STRING);
            warnOfDoubleEscape(draft, site);
            const text = draft.fill(site, json_escape);
            if (text === draft.fill(site))
                continue;
            edits.push({ start, end, text });
            changed.push({ start, end, holes: holes.filter((hole) => json_escape(hole.text) !== hole.text) });
        }
        else if (site.kind === 'bare') {
            if (fitsBare(draft, site))
                continue;
            edits.push({ start, end, text: `"${draft.fill(site, json_escape, json_escape)}"` });
            quoted.push(site);
            changed.push(site);
        }
        else
            draft.place(holes, draft.text[start + 1] === '*' ? BLOCK : LINE);
    }
    return checked(draft, { edits, quoted, changed }, json_firstError, 'JSON');
}
const json = {
    name: 'json',
    knownAs: ['json', 'jsonc'],
    extensions: ['webmanifest'],
    comments: commentsBy(json_split, /\/[/*]/),
    write: json_write,
    firstError: json_firstError,
    keys: jsonKeys,
};

;// CONCATENATED MODULE: ./formats/nginx.js



// nginx's own reader, ngx_conf_read_token: a quote or a `#` counts only at the start of a word.
function caution(hole) {
    if (!hole.text.includes('$'))
        return refusingNul(hole);
    return `has a $, which nginx takes for a variable and has no escape for. Use a value without it. If a variable is meant, list ${hole.name} in no-warn, or ${asItIs(hole)}.`;
}
function nginx_quoted(quote) {
    const special = new RegExp(`[${quote}\\\\]`, 'g');
    const spelling = withBackslashes({ special, escapes: /\\["'\\trn]/g, literal: /\\(?!$)/g }, { caution, afterBackslash: /^(?:["'\\trn]|$)/, ...(quote === '"' && { json: '"\\nrt' }) });
    return new State(spelling, () => [ESCAPED, [new RegExp(quote), 'leave']]);
}
const nginx_BARE = { ...CODE, isSafe: (value) => !/[;{}"'\\$#\0-\x1f]/.test(value) };
const directives = new State(nginx_BARE, () => [
    ESCAPED,
    [/(?<![^\s;{}])"/, nginx_quoted('"')],
    [/(?<![^\s;{}])'/, nginx_quoted("'")],
    [/(?<![^\s;{}])#/, LINE_COMMENT],
], true);
const BLOCKS = String.raw `(?:server|http|events|stream|(?:location|upstream|map)[ \t][^\n{;]{1,200})\s{0,80}\{`;
const DIRECTIVES = String.raw `(?:listen|server_name|worker_processes|add_header|try_files|(?:proxy|fastcgi|ssl)_\w+)[ \t]+[^\s=][^\n;]{0,500};`;
const SIGNS = new RegExp(`^[ \\t]{0,80}(?:${BLOCKS}|${DIRECTIVES})`, 'm');
const nginx = {
    name: 'nginx',
    recognises: ({ extension }, text) => extension === 'conf' && SIGNS.test(text),
    code: 'program',
    isInert: isWord,
    write: writerFrom(directives),
};

;// CONCATENATED MODULE: ./formats/php.js


// The PHP manual, Language Reference, Strings. An escape that PHP does not know stands for itself.
const php_SINGLE = withBackslashes({ special: /['\\]/g, escapes: /\\['\\]/g, literal: /\\(?!$)/g }, { afterBackslash: /^(?:['\\]|$)/ });
const php_DOUBLE = withBackslashes({
    special: /["\\$]/g,
    escapes: /\\(?:[nrtvef\\$"0-7]|x[\dA-Fa-f]|u\{[\dA-Fa-f]+\})/g,
    references: /\$[A-Za-z_]\w*(?![\w[]|->)/g,
    literal: /\\(?!$)/g,
}, { json: '"\\fnrt' });
const php_single = new State(php_SINGLE, () => [ESCAPED, [/'/, 'leave']]);
const php_double = new State(php_DOUBLE, () => [ESCAPED, [/"/, 'leave'], [/\{(?=\$)/, braces]]);
const braces = new State(CODE, () => [
    [/\}/, 'leave'],
    [/'/, php_single],
    [/"/, php_double],
]);
const php_backticks = new State(CODE, () => [ESCAPED, [/`/, 'leave']]);
const line = new State(comment(/[\r\n]|\?>|\?$|^>/), () => [[/(?=[\r\n]|\?>)/, 'leave']], true);
function php_hereDocument(opener) {
    const end = new RegExp(`\\n[ \\t]*${opener.replace(/\W/g, '')}\\b`);
    return new State({ as: 'it stands in a here-document' }, () => [[end, 'leave']]);
}
const php_code = new State(EXPRESSION, () => [
    [/\?>/, 'leave'],
    [/'/, php_single],
    [/"/, php_double],
    [/`/, php_backticks],
    [/\/\/|#(?!\[)/, line],
    [/\/\*/, BLOCK_COMMENT],
    [/<<<[ \t]*["']?\w+["']?(?=\r?\n)/, php_hereDocument],
], true);
const page = new State({ as: 'it stands outside <?php' }, () => [[/<\?(?!xml)/, php_code]], true);
const php = {
    name: 'php',
    extensions: ['php'],
    code: 'program',
    isInert: isWord,
    write: writerFrom(page),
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
const properties_ESCAPES = /\\(?:[\\nrtf:=#! ]|u[\dA-Fa-f]{4})/g;
const OUTSIDE_ASCII = /[^\0-\x7f]/;
const inKey = (text) => text.replace(/[ \t\f=:]/g, '\\$&');
function properties_write(draft) {
    const { text } = draft;
    // Java reads a stream as Latin-1, so only a file that shows its encoding may have other bytes.
    const isAscii = !draft.context.knowsEncoding && !OUTSIDE_ASCII.test(text);
    const special = isAscii ? /[\\\r\n\x80-\uffff]/g : /[\\\r\n]/g;
    const escapeLines = (value) => backslashed(value, special);
    const spelling = withBackslashes({ special: /[\\\r\n]/g, escapes: properties_ESCAPES }, { escape: escapeLines });
    const edits = [];
    for (const site of sitesOf(draft, properties_split)) {
        const { kind, start, end, holes } = site;
        if (kind !== 'key' && kind !== 'value') {
            draft.place(holes, LINE);
            continue;
        }
        draft.review(holes, spelling);
        // A reader drops white space at the start of a value, and of a continued line.
        const escape = (value, { offset }) => {
            if (kind === 'key')
                return inKey(escapeLines(value));
            const first = offset === start || atLineEdge(text, offset, -1);
            return first ? escapeLines(value).replace(/^[ \t\f]/, '\\$&') : escapeLines(value);
        };
        const separated = /[=:]\s*$/.test(text.slice(Math.max(0, start - 80), start));
        const misread = kind === 'key' ? /^[#!]/ : separated ? /^[ \t\f]/ : /^[ \t\f=:]/;
        edits.push({ start, end, text: draft.fill(site, escape).replace(misread, '\\$&') });
    }
    return edits;
}
/** A malformed `\u` is the one thing that Java's reader refuses. */
function properties_firstError(text) {
    for (const { index } of text.matchAll(/\\u(?![\da-fA-F]{4})/g)) {
        if (!isEscaped(text, index))
            return index;
    }
    return undefined;
}
const CONTROLS = { n: '\n', r: '\r', t: '\t', f: '\f' };
const properties_unescaped = (key) => key.replace(/\\(?:u([\dA-Fa-f]{4})|\r?\n[ \t]*|(.))/g, (_, code, char = '') => code ? String.fromCharCode(parseInt(code, 16)) : (CONTROLS[char] ?? char));
function properties_keys(text) {
    const entries = [];
    let [key, separator] = [{ start: 0, end: 0 }, '='];
    for (const { kind, start, end } of properties_split(text)) {
        if (kind === 'key')
            key = { start, end };
        if (kind !== 'value')
            continue;
        const between = text.slice(key.end, start);
        if (/[=:]/.test(between))
            separator = between;
        const slot = { start, end, before: between === '' ? '=' : '' };
        entries.push([properties_unescaped(text.slice(key.start, key.end)), leaf(slot)]);
    }
    return flatMap(entries, (name) => {
        const spelt = inKey(backslashed(name, /[\\\x80-\uffff]|^[#!]/g));
        return linesAfter(text, text.length, [spelt + separator]);
    });
}
const properties = {
    name: 'properties',
    knownAs: ['properties'],
    comments: commentsBy(properties_split, /[#!]/),
    write: properties_write,
    firstError: properties_firstError,
    keys: properties_keys,
};

;// CONCATENATED MODULE: ./formats/python.js



// The Python Language Reference, 2.4: a prefix and one of four quotes make a string's rules.
const python_ESCAPES = /\\(?:[\\'"abfnrtv0-7]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8})/g;
const RAW = 'it stands in a raw string';
const inHex = (text) => Buffer.from(text).toString('hex').replace(/../g, '\\x$&');
function positionFor(prefix, quote) {
    const [char = ''] = quote;
    const isLong = quote.length === 3;
    // In a long string, one quote among other characters ends nothing.
    const ends = isLong ? `^${char}|${char}(?=${char}|$)` : `${char}|\\n`;
    const isFormatted = /[ft]/.test(prefix);
    const isBytes = prefix.includes('b');
    if (prefix.includes('r')) {
        const others = `${isFormatted ? '|[{}]' : ''}${isBytes ? '|[^\\0-\\x7f]' : ''}`;
        const unsafe = new RegExp(`${ends}|[\\0\\r]|\\\\$${others}`);
        return { as: RAW, isSafe: (value) => !unsafe.test(value) };
    }
    const special = new RegExp(`${ends}|[\\\\\\r]`, 'g');
    const escape = (value) => {
        const text = backslashed(value, special).replace(isBytes ? /[^\x01-\x7f]+/g : /\0/g, inHex);
        return isFormatted ? text.replace(/[{}]/g, '$&$&') : text;
    };
    const asIs = asIsUnder({
        special: new RegExp(`${special.source}|\\0${isFormatted ? '|[{}]' : ''}${isBytes ? '|[^\\0-\\x7f]' : ''}`, 'g'),
        escapes: isFormatted ? new RegExp(`${python_ESCAPES.source}|\\{\\{|\\}\\}`, 'g') : python_ESCAPES,
        ...(isFormatted && { references: /\{[A-Za-z_][\w.]*\}/g }),
    });
    const json = isBytes ? '"\\bfnrt' : ALL_OF_JSON;
    return { escape, asIs, afterBackslash: /^/, ...(char === '"' && { json }) };
}
const field = new State(CODE, () => [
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
        ...(quote.length === 1 ? [[/\n/, 'fault']] : []),
        ...(/[ft]/.test(prefix)
            ? [
                [/\{\{/, 'stay'],
                [/\{/, field],
            ]
            : []),
    ];
    const state = strings.get(opener) ?? new State(positionFor(prefix, quote), exits);
    strings.set(opener, state);
    return state;
}
const python_code = new State(EXPRESSION, () => [
    [/#/, LINE_COMMENT],
    [/(?:\b[rRbBuUfFtT]{1,2})?(?:'''|"""|'|")/, string],
], true);
const python = {
    name: 'python',
    extensions: ['py'],
    code: 'program',
    isInert: isWord,
    write: writerFrom(python_code),
};

;// CONCATENATED MODULE: ./formats/sql.js


// Standard SQL doubles a quote. MySQL also takes a backslash for an escape, and others do not.
function sql_caution(hole) {
    if (!hole.text.includes('\\'))
        return refusingNul(hole);
    return `has a backslash, which MySQL takes for an escape and other databases do not. It is not doubled. For MySQL, double it in the value. Then list ${hole.name} in no-warn.`;
}
function sql_quoted(quote) {
    const spelling = {
        escape: (value) => value.replaceAll(quote, quote + quote),
        asIs: asIsUnder({ special: new RegExp(quote, 'g'), escapes: new RegExp(quote + quote, 'g') }),
        caution: sql_caution,
    };
    return new State(spelling, () => [
        [new RegExp(`${quote}${quote}|\\\\\\\\`), 'stay'],
        // Where `'it\'s'` ends depends on the database.
        [new RegExp(`\\\\${quote}(?=\\w)`), 'fault'],
        [new RegExp(quote), 'leave'],
    ]);
}
/** PostgreSQL's `E'…'`. */
const extended = new State(withBackslashes({ special: /['\\]/g, escapes: /''|\\['\\bfnrt]/g }, { caution: refusingNul }), () => [ESCAPED, [/''/, 'stay'], [/'/, 'leave']]);
const sql_code = new State(CODE, () => [
    [/\b[Ee]'/, extended],
    [/'/, sql_quoted("'")],
    [/"/, sql_quoted('"')],
    [/`/, sql_quoted('`')],
    [/--|(?<![^\n])#/, LINE_COMMENT],
    [/\/\*/, BLOCK_COMMENT],
], true);
const writeStatements = writerFrom(sql_code);
/** A body between `$$` is read as more SQL, but no string inside it can hold that mark. */
function sql_write(draft) {
    const marks = new Set(draft.text.match(/\$\w{0,63}\$/g));
    for (const hole of marks.size > 0 ? draft.holes : []) {
        const found = Array.from(hole.text.matchAll(/(?=(\$\w{0,63}\$))/g), ([, mark = '']) => mark);
        if (found.some((mark) => marks.has(mark))) {
            const remedy = `Give the template's dollar quotes another tag, or list ${hole.name} in no-warn.`;
            draft.judge.warn(hole, `holds a mark that ends a dollar-quoted body. ${remedy}`);
        }
    }
    return writeStatements(draft);
}
const sql = {
    name: 'sql',
    extensions: ['sql'],
    code: 'program',
    isInert: isWord,
    write: sql_write,
};

;// CONCATENATED MODULE: ./formats/toml/read.js

function read_read(text) {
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
    const table = read_read(`v = ${source}`);
    return typeof table === 'object' && Object.keys(table).length === 1 ? table.v : undefined;
}
function firstTomlError(text) {
    const result = read_read(text);
    return typeof result === 'number' ? result : undefined;
}
/** Whether a text is one value, and nothing more. */
function isValue(text) {
    if (/^(?:true|false|-?(?:0|[1-9]\d{0,14}))$/.test(text))
        return true;
    // Inside an array, a comment or a second value at its end shows.
    const items = text === text.trim() && readValue(`[${text},0]`);
    return Array.isArray(items) && items.length === 2 && readValue(text) !== undefined;
}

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
    slot: () => 'it leads to a table, and not to a value',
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
                    ? table(range[0], () => 'a table cannot be added to an array of tables', 'list')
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
            return 'a list cannot be added to this table';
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
        const slot = (given) => given.isNew && (given.isString || !isValue(given.text))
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
    const { parseTOML, ParseError } = library('toml-eslint-parser');
    try {
        return new Tables(text).read(parseTOML(text).body);
    }
    catch (error) {
        throw error instanceof ParseError ? new NotValid(error.index) : error;
    }
}

;// CONCATENATED MODULE: ./formats/toml/index.js









const toml_KEY = /.[^\s,.=[\]{}#"']*/y;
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
            end = skip(text, inValue ? toml_BARE : toml_KEY, start);
            yield { kind: inValue ? 'bare' : 'key', start, end };
        }
    }
}
const toml_escape = (text) => backslashed(text, /["\\\0-\x08\x0a-\x1f\x7f]/g);
const escapeButLines = (text) => backslashed(text, /["\\\0-\x08\x0b-\x1f\x7f]/g);
const IN_BASIC = withBackslashes({ special: /["\\\n]/g, escapes: /\\(?:["\\bfnrt]|u[\dA-Fa-f]{4})/g }, { escape: toml_escape, json: ALL_OF_JSON });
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
        warnOfDoubleEscape(draft, site);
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
    if (filled !== '')
        return isValue(filled);
    return neighbour(draft.text, site.start, -1) + neighbour(draft.text, site.end, 1) === '[]';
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
            draft.place(site.holes, LINE);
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
    return checked(draft, { edits, quoted, changed }, firstTomlError, 'TOML');
}
const toml = {
    name: 'toml',
    knownAs: ['toml'],
    comments: commentsBy(toml_split, /#/),
    write: toml_write,
    firstError: firstTomlError,
    keys: tomlKeys,
};

;// CONCATENATED MODULE: ./formats/list.js
// Every format. Their names, the choices of `escape` and the types follow from this list.



















;// CONCATENATED MODULE: ./formats/index.js


const FORMATS = Object.values(list_namespaceObject).sort((first, second) => first.name < second.name ? -1 : 1);
const FORMAT_NAMES = FORMATS.map(({ name }) => name);
const TEMPLATE_SUFFIXES = /(?:[._-](?:tmpl|tpl|template|templ|gotmpl|j2|jinja2?|envsubst|subst|example|sample|dist|in))+$/;
/** `.env.js` and the like are programs that hold settings. */
const formats_CODE = /\.(?:[cm]?[jt]s|py|rb|php|sh|ps1|md)$/;
const byExtension = (field) => new Map(FORMATS.flatMap((format) => format[field]?.map((end) => [end, format]) ?? []));
const KNOWN = byExtension('knownAs');
const GUESSED = byExtension('extensions');
const DIALECTS = FORMATS.filter((format) => format.family !== undefined);
function fileName(path) {
    const name = path
        .slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
        .toLowerCase();
    const stem = name.replace(TEMPLATE_SUFFIXES, '');
    // In `env.example`, the stem is the extension.
    const dot = stem.lastIndexOf('.');
    const isExtension = dot !== -1 || (stem !== name && KNOWN.has(stem));
    return { name, stem, extension: isExtension ? stem.slice(dot + 1) : '' };
}
function knownByName({ name, stem, extension }) {
    const isEnv = name.startsWith('.env.') && !formats_CODE.test(stem);
    return KNOWN.get(extension) ?? (isEnv ? env : undefined);
}
function firstOf(items, find) {
    for (const item of items) {
        const format = find(item);
        if (format)
            return format;
    }
    return undefined;
}
/** What 1.0 knew goes first. Then what a file says of itself, then its extension. */
function recognise(paths, text) {
    const files = (paths.length > 0 ? paths : ['']).map(fileName);
    const claims = (format) => files.some((file) => format.recognises?.(file, text));
    const known = firstOf(files, knownByName);
    const base = known ??
        FORMATS.find((format) => !format.family && claims(format)) ??
        firstOf(files, ({ extension }) => GUESSED.get(extension));
    const dialect = DIALECTS.find((format) => format.family === base && claims(format));
    return { seems: dialect ?? base, isKnown: known !== undefined };
}
const recogniseEmbedded = (name, text) => recognise([name], text).seems ?? (name.includes('.') ? unknown : undefined);
/** The format that `escape` names or, for `auto`, that which a file's paths and its text show. */
function chooseFormat(escape, paths, text = '') {
    const { seems, isKnown } = recognise(paths, text);
    const named = escape === 'auto' ? undefined : FORMATS.find(({ name }) => name === escape);
    const format = escape === 'auto' ? (seems ?? unknown) : named;
    const trust = escape !== 'auto' ? 'named' : isKnown ? 'known' : 'guessed';
    return {
        format,
        name: format?.name ?? 'none',
        trust,
        released: trust !== 'guessed' && (format?.family ?? format)?.knownAs !== undefined,
        seems: named && named.name !== seems?.family?.name ? named : seems,
        recognise: recogniseEmbedded,
    };
}
/** What the report calls a target's format. */
function familyOf({ format }) {
    return (format?.family?.name ?? format?.name ?? 'none');
}

;// CONCATENATED MODULE: ./template/surroundings.js
const PLAIN_TEXT = { codeAt: () => undefined };

// EXTERNAL MODULE: ../node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(818);
;// CONCATENATED MODULE: ./set/find.js

/** A path cannot be followed, for a reason that ends the sentence "It cannot be set, as …". */
class Obstacle extends Error {
    at;
    constructor(reason, at) {
        super(reason);
        this.at = at;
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
            throw new Obstacle(THROUGH_ALIAS, node.at);
        if (node.kind === 'group' && !this.choosesItem(index)) {
            const found = itemsOf(node)
                .map((item) => this.find(item, index))
                .filter((some) => some.length > 0);
            if (found.length <= 1)
                return found.flat();
            throw new Obstacle('several elements match. Choose with [key=value] or [0]', node.at);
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
            throw new Obstacle(THROUGH_ALIAS, merge.at);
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
            throw new Obstacle('several elements could take it. Choose with [key=value] or [0]', node.at);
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
        const what = node.kind === 'scalar' ? 'a value that has no keys' : `a ${node.kind}, which cannot take it`;
        throw new Obstacle(edit ?? `it goes through ${what}`, node.at);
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
            throw new Obstacle('its index would leave a gap in the list', node.at);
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
/** Every path to a value, with the line's own selectors where an item has their key. */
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
function selectorOf(node, keys) {
    for (const key of keys) {
        const [value] = textsAt(node, key);
        if (value !== undefined)
            return `[${key}=${value}]`;
    }
    return undefined;
}
/** The path in these documents that is spelt most like a line's. */
function closestPath({ path, steps }, roots) {
    const selectors = steps.flatMap(({ kind, key }) => (kind === 'selector' ? key : []));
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

;// CONCATENATED MODULE: ./set/lines.js




const QUOTED = String.raw `"(?:[^"\\]|\\.)*"|'[^']*'`;
const BRACKET = new RegExp(String.raw `\[\s*(?:(\d+)|(${QUOTED})|(${QUOTED}|[^\]="']+?)\s*=\s*(${QUOTED}|[^\]]*?))\s*\]`, 'y');
const lines_KEY = /[^.[\]=]+/y;
const lines_unquoted = (word) => /^(["']).*\1$/.test(word)
    ? word.slice(1, -1).replace(word[0] === '"' ? /\\(["\\])/g : /(?!)/g, '$1')
    : word;
function stepAt(line, start) {
    if (line[start] !== '[') {
        const key = line.slice(start, skip(line, lines_KEY, start)).trimEnd();
        return key === '' ? undefined : { kind: 'key', key, start, end: start + key.length };
    }
    BRACKET.lastIndex = start;
    const [whole, index, quoted, key = '', value = ''] = BRACKET.exec(line) ?? [];
    if (whole === undefined)
        return undefined;
    const range = { start, end: start + whole.length };
    if (index !== undefined)
        return { kind: 'index', key: String(Number(index)), ...range };
    if (quoted !== undefined)
        return { kind: 'quoted', key: lines_unquoted(quoted), ...range };
    return { kind: 'selector', key: lines_unquoted(key), value: lines_unquoted(value), ...range };
}
/** The steps up to the `=`. A line is never quoted, as it may be part of a pasted value. */
function stepsOf(line, fail) {
    if (!line.includes('='))
        fail(0, 'is not path=text. Pass a value with several lines as a variable');
    const steps = [];
    for (let at = 0;;) {
        const step = stepAt(line, at);
        if (!step) {
            const brackets = 'has brackets that are none of [0], ["key"] and [key=value]';
            fail(at, line[at] === '[' ? brackets : 'has a path with an empty key');
        }
        if (steps.push(step) > LIMITS.depth)
            fail(at, `has a path of more than ${LIMITS.depth} keys`);
        const next = skip(line, /\s*/y, step.end);
        if (line[next] === '=')
            return steps;
        if (line[next] !== '.' && line[next] !== '[') {
            fail(next, next === line.length ? 'is not path=text' : 'has a path that goes on with no dot');
        }
        at = next + Number(line[next] === '.');
    }
}
/** Reads the `set` option. */
function parseSet(texts) {
    if (texts.length === 0)
        return undefined;
    const text = texts.join('\n');
    const lines = [...linesOf(text)].flatMap(({ start, end }, index) => {
        const whole = text.slice(start, end);
        if (/^\s*(?:#|$)/.test(whole))
            return [];
        // A dot at the start is how yq spells a path.
        const [lead = '', plus] = /^\s*(\+)?\s*\.?/.exec(whole) ?? [];
        const at = start + lead.length;
        const line = text.slice(at, end).trimEnd();
        const steps = stepsOf(line, (column, reason) => {
            throw new InputError(`${reason} (line ${index + 1}, column ${lead.length + column + 1})`);
        });
        const path = line.slice(0, steps.at(-1)?.end);
        const range = { start: at + skip(line, /\s*=\s*/y, path.length), end: at + line.length };
        return [{ at, number: index + 1, path, steps, adds: plus !== undefined, text: range }];
    });
    if (lines.length === 0)
        throw new InputError('has no line of path=text');
    return { text, lines };
}
/** A long word on its own is no path, but may be a line of a key that was pasted in. */
const shownPath = ({ path, steps, number }) => steps.length === 1 && path.length > 40 ? `The path of line ${number}` : shorten(path, 300);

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
            const reason = `line ${last.change.line.number} replaces what holds it`;
            return this.refuse(write.change, new Obstacle(reason, write.node.at));
        });
    }
    refuse(change, obstacle) {
        change.isFound = true;
        this.report(change.line, obstacle);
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
            throw new Obstacle('the file would not be valid with it', edits[0]?.start ?? 0);
        }
        return true;
    }
    attempt(change, work) {
        try {
            return work();
        }
        catch (error) {
            if (!(error instanceof Obstacle))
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
        throw new Obstacle(slot, node.at);
    return slot;
}

;// CONCATENATED MODULE: ./set/setter.js

















/** The most documents that are kept, to name the closest path where one is not found. */
const MOST_SAMPLES = 200;
const BRACES = parseSyntax(['braces']);
/** `set` is a template whose holes are found by path: once an old value is a hole, the engine writes it. */
class Setter {
    set;
    /** What the lines' own templates hold. */
    findings = new Findings();
    changes;
    samples = [];
    constructor(set, scope, rules) {
        this.set = set;
        const surroundings = { ...PLAIN_TEXT, inline: true, hasFixedSyntax: true };
        const reading = new Reading(set.text, scope, { ...rules, syntax: BRACES }, this.findings, surroundings);
        const evaluator = new Evaluator(reading);
        this.changes = set.lines.map((line) => {
            const pieces = [];
            const own = (text) => authorsValue(text, shownPath(line), 0);
            const sink = {
                text: (text) => void (text && pieces.push(own(text))),
                // All of the text is escaped, also what has been through `json`.
                value: (value) => pieces.push(value.escapedFor === 'json' ? { ...value, escapedFor: undefined } : value),
            };
            try {
                evaluator.fill(line.text, sink);
            }
            catch (error) {
                this.findings.stop(evaluator.at, asLimit(error).message);
            }
            return {
                line,
                finder: new PathFinder(line),
                pieces: pieces.length > 0 ? pieces : [own('')],
                isFound: false,
            };
        });
        const texts = set.lines.map(({ text }) => text);
        findPlaceholders(reading, () => (offset) => !rangeAt(texts, offset));
        // What counts is each value that is set.
        this.findings.replacements = 0;
    }
    /** Sets the paths that one file has. `names` are the variables that went into it. */
    apply(source, origin) {
        const names = new Set();
        const rendered = withLineFeeds(source, origin.target, (text) => this.applyTo(text, origin, names));
        return { ...rendered, names: [...names] };
    }
    /** After the last file: an error for each path that none had. */
    missingPaths() {
        const findings = new Findings();
        for (const { line } of this.changes.filter(({ isFound }) => !isFound)) {
            const closest = closestPath(line, this.samples);
            const hint = closest === undefined ? '' : ` The closest is ${closest}.`;
            const add = line.adds ? '' : ' To add it, start its line with +.';
            const message = () => `${shownPath(line)} is in no file.${hint}${add}`;
            findings.add({ level: 'error', kind: `path ${line.number}`, name: '', at: line.at, message });
        }
        return findings;
    }
    applyTo(source, origin, names) {
        const { target, objection } = origin;
        const { format } = target;
        const findings = new Findings();
        // No bytes of 1.0 are at stake here, so a guess at the format is as good as knowledge.
        const trust = target.trust === 'named' ? 'named' : 'known';
        const standing = { ...target, trust, released: true, bySet: true };
        const context = contextOf(source, { ...origin, target: standing }, findings);
        let text = '';
        for (const { start, end } of rangesOf(source, format)) {
            try {
                const builder = new DraftBuilder({ format, objection, context }, findings, LIMITS.resultBytes - text.length);
                const document = {
                    text: source.slice(start, end),
                    isWholeFile: end - start === source.length,
                    start,
                };
                text += this.applyToDocument(document, target, builder, findings, names);
            }
            catch (error) {
                if (error instanceof NotValid)
                    findings.stop(start + error.offset, this.notValid(target));
                else
                    findings.stop(start, error instanceof InputError ? error.message : asLimit(error).message);
                // Its paths may well be in this file.
                for (const change of this.changes)
                    change.isFound = true;
                break;
            }
        }
        return { text, findings };
    }
    notValid({ format }) {
        return `This is not valid ${(format?.family ?? format)?.name}, so set cannot find its keys. Correct it, or exclude the file.`;
    }
    applyToDocument(document, { format }, builder, findings, names) {
        if (!format?.keys) {
            const what = !format || format.name === 'none'
                ? "This file's format is not known"
                : `A ${format.name} file has no keys`;
            throw new InputError(`${what}, so set cannot change it. Name a format with keys in escape, or exclude the file.`);
        }
        const parse = (text) => format.keys?.(text, document.isWholeFile);
        const tree = new KeyedDocument(document.text, parse, (line, { message, at }) => {
            const text = `${shownPath(line)} cannot be set, as ${message}.`;
            findings.add({
                level: 'error',
                kind: `path ${line.number}`,
                name: '',
                at: document.start + at,
                message: () => text,
            });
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
        const result = finish(builder.finish(), format);
        const lost = writes.find(({ node }) => node.entries?.length);
        if (lost &&
            findings.problems.size === 0 &&
            format.firstError?.(result) !== undefined &&
            format.firstError(tree.text) === undefined) {
            tree.refuse(lost.change, new Obstacle('the rest of the file needs what it would replace', lost.node.at));
        }
        return result;
    }
}

;// CONCATENATED MODULE: ./variables/name-list.js



const GNU_SPELLING = /^(?:\$(?:[\w*.-]+|\{[\w*.-]+\}))+$/;
const name_list_NAME = /^[A-Za-z_*][\w*.:-]*$/;
/** The entry is not repeated, as it may be a pasted value. */
const noName = (entry) => `takes names, * patterns and !exclusions, never values, and entry ${entry} is none of them`;
class Entries {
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
/** The `allow`, `secrets`, `raw` or `no-warn` option: names, `*` patterns and `!` exclusions. */
class NameList {
    included = new Entries();
    excluded = new Entries();
    /** The names with punctuation, and which entry each is. They may as well be pasted values. */
    punctuated = new Map();
    constructor(list) {
        const entries = list.flatMap((text) => text.split(/[\s,]+/)).filter((entry) => entry !== '');
        entries.forEach((entry, index) => {
            const spelling = entry.replace(/^!/, '');
            const names = GNU_SPELLING.test(spelling) ? spelling.match(/[\w*.-]+/g) : [spelling];
            for (const name of names ?? []) {
                if (!name_list_NAME.test(name))
                    throw new InputError(noName(index + 1));
                if (/[.:-]/.test(name) && !/[!*]/.test(entry))
                    this.punctuated.set(name, index + 1);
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
    excludes(name) {
        return this.excluded.has(name);
    }
    /** As `has`, but a list of exclusions alone means every other name. */
    admits(name) {
        return this.included.isEmpty ? this.isGiven && !this.excluded.has(name) : this.has(name);
    }
}

;// CONCATENATED MODULE: ./pipeline/conclusion.js


/** A step that fills nothing has most likely the wrong `syntax`. */
function warnOfNoReference(tally, settings) {
    const { lists, variables, valueFiles, envFiles, set, onUnlisted } = settings;
    const { bareFile } = tally;
    if (!bareFile || tally.holdsReference || set || onUnlisted === 'keep')
        return;
    const { place, clue } = bareFile;
    const declares = lists.allow.isGiven ||
        lists.secrets.isGiven ||
        variables.length + valueFiles.length + envFiles.length > 0;
    if (clue ? lists['no-warn'].has(clue.name) || tally.hasWarnedOf(clue.name) : !declares)
        return;
    const fact = clue
        ? `No file holds a reference, but ${clue.name} looks like a placeholder. ${clue.advice}`
        : 'No file holds a reference, though this step has names to fill. Check input and syntax';
    const message = `${fact}. If there is nothing to fill, set on-unlisted: keep.`;
    tally.addTemplateProblem({ level: 'warning', message, ...place });
}
/** What can be said only once every template has been read. */
function concludeRun(tally, settings, variables) {
    tally.settle();
    warnOfNoReference(tally, settings);
    // `hunter-2` is a name only if something sets it or refers to it, or other delimiters could.
    if (settings.syntax.words || settings.syntax.tags.some((tag) => tag !== ENV_TAG))
        return;
    for (const [name, entry] of settings.lists.secrets.punctuated) {
        if (variables.isSet(name) || tally.isUsed(name))
            continue;
        tally.withhold(name);
        tally.addProblem({ level: 'error', message: `${settings.label('secrets')} ${noName(entry)}.` });
    }
}

;// CONCATENATED MODULE: ./pipeline/targets.js



function targetChooser({ globs, otherwise }, paths) {
    const rules = globs.map(([text, escape]) => {
        const glob = Glob.parse(text, paths, () => false, false);
        // A glob with no folder in it is for a file's name, wherever the file is.
        const isName = !paths.slashed(text).includes('/');
        const matches = (name) => glob.matches(paths.resolve(isName ? baseName(name) : name));
        return { matches, escape };
    });
    if (rules.length === 0)
        return (names, text) => chooseFormat(otherwise, names, text);
    return (names, text) => {
        const rule = names.flatMap((name) => rules.find(({ matches }) => matches(name)) ?? [])[0];
        return chooseFormat(rule?.escape ?? otherwise, names, text);
    };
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
function codecNamed(name, bytes) {
    if (isUtf8Name(name))
        return (0,external_node_buffer_namespaceObject.isUtf8)(bytes) ? UTF8 : UTF8_WITH_STRAYS;
    if (isUtf16Name(name))
        return utf16(!name.endsWith('be'));
    return name === 'legacy' ? UNKNOWN : (legacyCodec(name) ?? UNKNOWN);
}
/** How to write a text that comes from no file. */
function codecFor(text, named) {
    const bytes = Buffer.from(text);
    return codecNamed(named === 'auto' ? (declaredInXml(bytes) ?? 'utf-8') : named, bytes);
}
// Most templates are small and plain UTF-8, which their decoded text shows at once.
const SMALL = 64 * 1024;
const isPlain = (text) => !/^(?:\ufeff|<\?)/.test(text) && !text.includes('\0') && !text.includes('\ufffd');
/** Decodes a file, or gives undefined for a binary one. `named` is the `encoding` option. */
function decode(bytes, named) {
    if (named === 'auto' && bytes.length < SMALL) {
        const text = bytes.toString();
        const { encode, objection } = UTF8;
        if (isPlain(text))
            return { text, encode, objection, isMarked: false };
    }
    const sniffed = sniff(bytes);
    const name = encodingOf(bytes, sniffed, named);
    if (name === 'binary')
        return undefined;
    const codec = codecNamed(name, bytes);
    const { markLength } = sniffed;
    const { objection } = codec;
    if (markLength === 0)
        return { text: codec.decode(bytes), encode: codec.encode, objection, isMarked: false };
    const mark = bytes.subarray(0, markLength);
    return {
        text: codec.decode(bytes.subarray(markLength)),
        encode: (text) => Buffer.concat([mark, codec.encode(text)]),
        objection,
        isMarked: true,
    };
}

;// CONCATENATED MODULE: ./pipeline/template-file.js












function limited(result) {
    if (result.length > LIMITS.resultBytes)
        throw new InputError(limitMessage('resultBytes'));
    return result;
}
/** Decodes and fills one file's contents. Gives undefined for a binary file. */
function fillContents({ bytes, tooLarge }, encoding, filler) {
    if (tooLarge) {
        if (sniff(bytes).encoding === 'binary')
            return undefined;
        throw new InputError(limitMessage('templateBytes'));
    }
    const decoded = decode(bytes, encoding);
    if (!decoded)
        return undefined;
    const { text: template, objection, isMarked } = decoded;
    const target = filler.choose(template);
    const knowsEncoding = isMarked || encoding !== 'auto';
    const { text, findings, names } = filler.fill(template, { target, objection, knowsEncoding });
    const encode = () => limited(text === template ? bytes : decoded.encode(text));
    return { target, template, findings, names, encode };
}
/** A template that is one reference is the file itself, so nothing is escaped. */
function fillWhole(text, scope, rules) {
    const findings = new Findings();
    const evaluator = new Evaluator(new Reading(text, scope, rules, findings, { ...PLAIN_TEXT, inline: true }));
    const result = { text: '', findings, bytes: undefined };
    const sink = {
        takesBytes: true,
        text: (part) => (result.text += part),
        value: (value) => {
            result.text += value.text;
            result.bytes = value.reference?.start === 0 ? value.bytes : undefined;
        },
    };
    try {
        evaluator.fill({ start: 0, end: text.length }, sink);
    }
    catch (error) {
        findings.stop(evaluator.at, asLimit(error).message);
    }
    return result;
}
/** Fills the text of the `template` option. */
function fillInline(template, scope, settings, target) {
    const { encode, objection } = codecFor(template, settings.encoding);
    const text = template.replace(/\r?\n$/, '');
    const only = new Scanner(text, settings.syntax, scope).next(0, text.length);
    if (only?.kind === 'reference' && only.start === 0 && only.end === text.length) {
        const whole = fillWhole(text, scope, settings);
        const encodeWhole = () => {
            const reason = whole.bytes ? undefined : objection(whole.text);
            if (reason !== undefined)
                throw new InputError(`${only.name} ${reason}`);
            return limited(whole.bytes ?? encode(whole.text));
        };
        return {
            target: { ...target, format: undefined },
            template,
            findings: whole.findings,
            encode: encodeWhole,
        };
    }
    const reason = objection(template);
    if (reason !== undefined)
        throw new InputError(`The template ${reason}`);
    const origin = { target, objection, knowsEncoding: settings.encoding !== 'auto', inline: true };
    const rendered = renderText(template, scope, settings, origin);
    return {
        target,
        template,
        findings: rendered.findings,
        encode: () => limited(encode(rendered.text)),
    };
}
/** The names that another version of a template references. `paths` are its output and its own. */
function namesIn(bytes, paths, scope, settings) {
    const choose = targetChooser(settings.escape, new Paths(settings.workingDirectory));
    const filled = fillContents({ bytes, tooLarge: false, stats: undefined }, settings.encoding, {
        choose: (text) => choose(paths, text),
        fill: (text, origin) => renderText(text, scope, settings, origin),
    });
    return filled?.findings.names() ?? [];
}

;// CONCATENATED MODULE: ./pipeline/batch.js










/** How reports name standard input and standard output. */
const STANDARD_STREAM = '-';
const NO_CONTENTS = { bytes: Buffer.alloc(0), tooLarge: false, stats: undefined };
/** Renders the templates of a run, one at a time. */
class Batch {
    settings;
    variables;
    tally;
    host;
    setter;
    constructor(settings, variables, tally, host) {
        this.settings = settings;
        this.variables = variables;
        this.tally = tally;
        this.host = host;
    }
    *results(selection, paths, links) {
        const { settings, variables, tally, host } = this;
        const jobs = this.plan(selection, paths, links);
        if (settings.set) {
            this.setter = new Setter(settings.set, variables, settings);
            this.note('set', settings.set.text, this.setter.findings);
        }
        const choose = this.chooser(paths);
        for (let index = 0, job; choose && (job = jobs[index]); index++) {
            const result = this.render(job, choose);
            if (result)
                yield result;
            host.onProgress?.(index + 1, jobs.length);
        }
        if (this.setter && jobs.length > 0) {
            tally.addProblems('set', this.setter.set.text, this.setter.missingPaths());
        }
        concludeRun(tally, settings, variables);
    }
    chooser(paths) {
        try {
            return targetChooser(this.settings.escape, paths);
        }
        catch (error) {
            if (!(error instanceof InputError))
                throw error;
            this.tally.addProblem({ level: 'error', message: `escape: ${error.message}` });
            return undefined;
        }
    }
    plan(selection, paths, links) {
        const { settings, tally, host } = this;
        const { output, onNoFiles, template } = settings;
        const plan = new Plan(selection, { output, onNoFiles, inPlace: !host.print }, paths, links);
        if (template && (output ? /[*]|\/$/.test(paths.slashed(output)) : !host.print)) {
            const message = 'template has no name of its own, so output must name one file.';
            tally.addProblem({ level: 'error', message });
        }
        else if (template)
            plan.addStream('template');
        else if (host.standardInput)
            plan.addStream(STANDARD_STREAM);
        else
            plan.addSelection();
        for (const problem of plan.problems)
            tally.addProblem(problem);
        return plan.jobs;
    }
    render(job, choose) {
        const { input, output } = job;
        const { settings, tally, host } = this;
        const file = {
            input: input.name,
            output: output?.name ?? STANDARD_STREAM,
            format: 'none',
            status: 'planned',
        };
        tally.files.push(file);
        let contents = settings.template ? NO_CONTENTS : host.standardInput;
        try {
            contents ??= readContents(input.path, LIMITS.templateBytes);
            const names = output && output !== input ? [output.name, input.name] : [input.name];
            const filled = this.fill(contents, (text) => choose(names, text));
            if (!filled)
                return {
                    file,
                    input,
                    contents,
                    output,
                    content: this.binary(job, contents, choose(names, '')),
                };
            file.format = familyOf(filled.target);
            this.note(input.name, filled.template, filled.findings, filled.names);
            return { file, input, contents, template: filled.template, output, content: filled.encode() };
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
    fill(contents, choose) {
        const { settings, variables, setter } = this;
        const { template, encoding } = settings;
        if (template)
            return fillInline(template, variables, settings, choose(template));
        const fill = (text, origin) => setter ? setter.apply(text, origin) : renderText(text, variables, settings, origin);
        return fillContents(contents, encoding, { choose, fill });
    }
    note(file, text, findings, names) {
        const { onSecret } = this.host;
        if (onSecret)
            for (const form of findings.secretForms)
                onSecret(form);
        this.tally.addFindings(file, text, findings, names);
    }
    binary({ input }, { bytes, stats, tooLarge }, { trust }) {
        if (this.setter)
            throw new InputError('This looks like binary data, which has no keys to set. Exclude the file.');
        const isStream = stats?.isFile() !== true;
        if (isStream && tooLarge)
            throw new InputError(limitMessage('templateBytes'));
        if (isStream || trust === 'known' || this.holdsReference(bytes)) {
            const message = 'This looks like binary data, so nothing in it was filled. If it is text, save it as UTF-8. If not, exclude it.';
            this.tally.addTemplateProblem({ level: 'warning', message, file: input.name });
        }
        return isStream ? bytes : { copyOf: input.path };
    }
    /** A text with one NUL in it counts as binary, and would keep its references without a word. */
    holdsReference(bytes) {
        const start = bytes.toString('latin1', 0, 65_536);
        return Array.from(start.matchAll(/\$\{([A-Z_][A-Z\d_]{2,})\}/g)).some(([, name = '']) => this.variables.isWord(name));
    }
}

;// CONCATENATED MODULE: ./report/blanks.js
/** What stands in a report for text that may be a value, as it does in the runner's log. */
const HIDDEN = '***';
/** This many characters of a secret count as a piece of it. */
const PIECE = 8;
const blanks_WORD = /\w+(?:[.:-]\w+)*/g;
/** Blanks out texts wherever they stand. */
class Blanks {
    wholes = new Set();
    words = new Set();
    pieces = new Set();
    get isEmpty() {
        return this.wholes.size + this.words.size + this.pieces.size === 0;
    }
    addWhole(text) {
        if (text !== '')
            this.wholes.add(text);
    }
    /** Only where it is no part of a longer word. */
    addWord(word) {
        this.words.add(word);
    }
    /** Also finds what is left of a text that has been split, cut short or tidied as a path. */
    addPieces(text) {
        for (let at = 0; at + PIECE <= text.length; at++)
            this.pieces.add(text.slice(at, at + PIECE));
    }
    clear = (text) => {
        if (this.isEmpty)
            return text;
        let marks;
        const mark = (at, length) => void (marks ??= new Uint8Array(text.length)).fill(1, at, at + length);
        for (const whole of this.wholes) {
            for (let at = -1; (at = text.indexOf(whole, at + 1)) !== -1;)
                mark(at, whole.length);
        }
        for (const pattern of this.words.size > 0 ? [blanks_WORD, /\w+/g] : []) {
            for (const { 0: word, index } of text.matchAll(pattern)) {
                if (this.words.has(word))
                    mark(index, word.length);
            }
        }
        for (let at = 0; this.pieces.size > 0 && at + PIECE <= text.length; at++) {
            if (this.pieces.has(text.slice(at, at + PIECE)))
                mark(at, PIECE);
        }
        if (!marks)
            return text;
        let cleared = '';
        for (let at = 0; at < text.length; at++) {
            if (!marks[at])
                cleared += text.charAt(at);
            else if (!marks[at - 1])
                cleared += HIDDEN;
        }
        return cleared.toWellFormed();
    };
}

;// CONCATENATED MODULE: ./report/rewrite.js
function rewriteVariable(variable, how) {
    const { name, source, locations } = variable;
    const isFile = source !== null && source !== 'env' && source !== 'variables';
    const result = {
        ...variable,
        name: how.name(name),
        source: isFile ? how.path(source) : source,
        locations: locations.map((place) => ({ ...place, file: how.path(place.file) })),
    };
    const text = result.default === undefined ? undefined : how.default(result.default, variable);
    if (text === undefined)
        delete result.default;
    else
        result.default = text;
    return result;
}
/** The same outcome, with every text that a user gave passed through `how`. */
function rewrite(outcome, how) {
    const { report, namesByFile } = outcome;
    const { path, name } = how;
    return {
        ...outcome,
        report: {
            ...report,
            files: report.files.map((file) => ({
                ...file,
                input: path(file.input),
                output: path(file.output),
            })),
            variables: report.variables.map((variable) => rewriteVariable(variable, how)),
            unused: report.unused.map(name),
            problems: report.problems.map((problem) => ({
                ...problem,
                message: how.message(problem),
                ...(problem.file === undefined ? {} : { file: path(problem.file) }),
            })),
        },
        namesByFile: new Map(Array.from(namesByFile, ([file, names]) => [path(file), names.map(name)])),
    };
}

;// CONCATENATED MODULE: ./pipeline/secrecy/entries.js

// `secrets: ${{ secrets.PW }}` is an easy slip. A list's entry that nothing sets and no template
// uses can be told from such a value only by its looks.
/** A word such as `TOKEN`, `S3`, `K8S` or `2024`. */
const CAPITALS = /^(?:[A-Z]{1,12}(?:\d{1,2}[A-Z]?)?|\d{1,4})$/;
/** Words such as `image`, `imageTag` or `Host2`. */
const CAMEL_CASE = /^[A-Za-z][a-z]{0,13}(?:[A-Z][a-z]{1,13}){0,4}\d{0,2}$/;
/** GitHub keeps the names of secrets in upper case, so any other entry of `secrets` is doubtful. */
function isPlainlyName(entry, inSecrets) {
    const words = entry.split(/[_.:-]+/).filter((word) => word !== '');
    if (inSecrets) {
        const isLoneCode = words.length === 1 && entry.length >= PIECE && /\d/.test(entry);
        return !isLoneCode && words.every((word) => CAPITALS.test(word));
    }
    return (entry.length < PIECE || words.every((word) => CAPITALS.test(word) || CAMEL_CASE.test(word)));
}

;// CONCATENATED MODULE: ./pipeline/secrecy/conceal.js



/** No message quotes more of a line than this, on either side of its place. */
const REACH = 1200;
const FIRST_NAME = /^\W*(?:env\s+)?([A-Za-z_]\w*)/;
const WHY = `${HIDDEN} stands for text that may be part of a value that an earlier step filled in.`;
/** Takes all that may be a value out of an outcome. */
class Concealment {
    outcome;
    variables;
    forms;
    strays;
    earlier;
    /** Names, and entries of lists, that may be values or parts of them. */
    hiddenNames = new Set();
    inMessages = new Blanks();
    hasFilled;
    constructor(outcome, variables, forms, strays, earlier) {
        this.outcome = outcome;
        this.variables = variables;
        this.forms = forms;
        this.strays = strays;
        this.earlier = earlier;
        const { files, variables: rows, unused } = outcome.report;
        const filled = earlier ? files.filter(({ input }) => earlier.filled(input)) : [];
        this.hasFilled = filled.length > 0;
        for (const { input } of filled)
            if (earlier?.hasSecretPath(input))
                strays.addPieces(input);
        for (const row of rows)
            if (this.mayBePiece(row))
                this.hide(row.name);
        for (const entry of unused) {
            const { value, secret } = variables.lookup(entry);
            if (value === undefined && !isPlainlyName(entry, secret))
                this.hide(entry);
        }
    }
    result() {
        const { outcome, hiddenNames, strays } = this;
        const hasDefaults = outcome.report.variables.some((row) => row.default !== undefined);
        if (hiddenNames.size === 0 && strays.isEmpty && !this.hasFilled && !hasDefaults)
            return outcome;
        const unused = new Set(outcome.report.unused);
        return rewrite(outcome, {
            path: strays.clear,
            name: (name) => {
                const isDoubtful = unused.has(name) ? this.isUnset(name) : !this.isOwnName(name);
                return hiddenNames.has(name) || (isDoubtful && strays.clear(name) !== name) ? HIDDEN : name;
            },
            message: (problem) => strays.clear(this.message(problem)),
            default: (text, row) => (this.mayBeValue(text, row) ? undefined : text),
        });
    }
    hide(name) {
        this.hiddenNames.add(name);
        // A short word such as `set` would take the message's own words with it.
        if (name.length >= PIECE || /[^a-z]/.test(name))
            this.inMessages.addWord(name);
        if (name.length > 4 * PIECE)
            this.inMessages.addPieces(name.slice(0, REACH));
    }
    isUnset(name) {
        return this.variables.lookup(name).value === undefined;
    }
    /** The step itself sets or lists it. */
    isOwnName(name) {
        return !this.isUnset(name) || this.variables.lookup(name).spelledOut;
    }
    isKnownName(name) {
        return this.isOwnName(name) || this.earlier?.knowsName(name) === true;
    }
    isFilled(file) {
        return this.hasFilled && file !== undefined && this.earlier?.filled(file) === true;
    }
    mayBePiece({ name, source, locations }) {
        if (source !== null || this.isOwnName(name))
            return false;
        if (this.forms.hasFragment(name))
            return true;
        return (this.hasFilled &&
            !this.isKnownName(name) &&
            locations.every(({ file }) => this.isFilled(file)));
    }
    mayBeValue(text, { name, locations }) {
        if (this.hiddenNames.has(name) || this.strays.clear(text) !== text)
            return true;
        if (locations.some(({ file }) => this.isFilled(file)))
            return true;
        for (const form of this.forms.lines) {
            if (text.includes(form) || form.includes(`-${text}}`) || form.includes(`=${text}}`))
                return true;
        }
        return false;
    }
    message(problem) {
        const { file, line, column = 1, message } = problem;
        if (file === undefined || line === undefined || !this.isFilled(file)) {
            return this.inMessages.clear(message);
        }
        // Whatever the wording, a message can quote only what stands around its place.
        const text = this.earlier?.lineOf(file, line) ?? '';
        const at = offsetOf(text, column);
        const around = text.slice(Math.max(0, at - REACH), at + REACH);
        const quotes = new Blanks();
        const name = FIRST_NAME.exec(text.slice(at, at + REACH))?.[1];
        if (name !== undefined && !this.isKnownName(name))
            quotes.addWord(name);
        quotes.addPieces(around.replace(/\w+/g, (word) => (this.isPlainName(word) ? '\0' : word)));
        const cleared = this.inMessages.clear(quotes.clear(message));
        return cleared === message ? message : `${cleared} ${WHY}`;
    }
    /** A name of a letter or two could well be part of a secret by chance. */
    isPlainName(word) {
        return word.length > 2 && this.isKnownName(word);
    }
}
/** Columns count characters, and some of those take two units. */
function offsetOf(line, column) {
    if (!/[\ud800-\udbff]/.test(line))
        return column - 1;
    let at = 0;
    for (let count = 1; count < column; count++)
        at += (line.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
    return at;
}

;// CONCATENATED MODULE: ./pipeline/secrecy/earlier-steps.js





/** A name behind the opening delimiter of any usual syntax, since the next step may use another. */
const SPELT_NAME = /(?:[$%@#]|\{#? *(?:env +)?|__|<<|\[\[)[A-Za-z_][\w.-]*/g;
/** The same without `$NAME` and `${NAME`, for a step whose own report has those. */
const OTHER_NAME = /(?:\$\$\{?|[%@#]|\{(?<!\$\{)#? *(?:env +)?|__|<<|\[\[)[A-Za-z_][\w.-]*/g;
const earlier_steps_OPENER = /^(?:\{#? *(?:env +)?|__|\W+)/;
/** Past these sizes, a name that only another syntax would find is hidden from the next step. */
const MOST_SEARCHED = 1024 * 1024;
const MOST_NAMES = 50_000;
const MOST_BYTES_KEPT = 32 * 1024 * 1024;
/** What a run learns from the earlier steps of its job, and leaves for the later ones. */
class EarlierSteps {
    record;
    paths;
    links;
    settings;
    outputs = [];
    spellings = new Set();
    /** Filled templates as they were read, as this run may replace them. */
    kept = new Map();
    bytesKept = 0;
    realPaths = new Map();
    latest;
    constructor(record, paths, links, settings) {
        this.record = record;
        this.paths = paths;
        this.links = links;
        this.settings = settings;
    }
    *watch(results) {
        for (const result of results) {
            this.note(result);
            yield result;
        }
    }
    /** Whether an earlier step has put values into the file of this name. */
    filled(file) {
        return !this.record.isEmpty && this.record.has(this.realPath(file));
    }
    hasSecretPath(file) {
        return !this.record.isEmpty && this.record.hasSecretPath(this.realPath(file));
    }
    /** Whether a template spelt this name before any value was in it. */
    knowsName(name) {
        return this.record.knowsName(name);
    }
    lineOf(file, line) {
        if (this.latest?.file !== file) {
            const text = this.read(file);
            this.latest = { file, lines: text.split(text.includes('\n') ? '\n' : '\r') };
        }
        return this.latest.lines[line - 1] ?? '';
    }
    /** For a run that has written its files. `names` are those of its report. */
    handOn(names, holdsSecret) {
        const { outputs } = this;
        if (outputs.length === 0)
            return;
        const spelt = [...this.spellings].flatMap((spelling) => {
            const name = spelling.replace(earlier_steps_OPENER, '');
            return [name, name.replace(/\W.*/, ''), name.replace(/__\W*$/, '')];
        });
        this.record.add(outputs.map(({ path }) => path), outputs.filter(({ name }) => holdsSecret(name)).map(({ path }) => path), [...new Set([...names, ...spelt])].filter((name) => !holdsSecret(name)));
    }
    note({ input, output, contents, template = '', content }) {
        const bytes = this.settings.template ? external_node_buffer_namespaceObject.Buffer.from(template) : contents.bytes;
        if (!external_node_buffer_namespaceObject.Buffer.isBuffer(content))
            return;
        this.realPaths.set(input.name, input.path);
        if (this.record.has(input.path)) {
            if ((this.bytesKept += bytes.length) <= MOST_BYTES_KEPT)
                this.kept.set(input.name, bytes);
        }
        else if (this.spellings.size < MOST_NAMES) {
            const { syntax, set } = this.settings;
            const pattern = syntax.dollar === 'shell' && !set ? OTHER_NAME : SPELT_NAME;
            const found = template.slice(0, MOST_SEARCHED).match(pattern);
            if (found)
                for (const spelling of found)
                    this.spellings.add(spelling);
        }
        if (output && (output.path !== input.path || content !== bytes))
            this.outputs.push(output);
    }
    realPath(file) {
        let path = this.realPaths.get(file);
        if (path !== undefined)
            return path;
        path = this.paths.absolute(file);
        try {
            path = this.links.follow(path);
        }
        catch (error) {
            if (!(error instanceof InputError))
                throw error;
        }
        this.realPaths.set(file, path);
        return path;
    }
    read(file) {
        try {
            const bytes = this.kept.get(file) ?? readContents(this.realPath(file), LIMITS.templateBytes).bytes;
            return decode(bytes, this.settings.encoding)?.text ?? '';
        }
        catch (error) {
            if (!(error instanceof InputError))
                throw error;
            return '';
        }
    }
}

;// CONCATENATED MODULE: ./pipeline/secrecy/forms.js

/** A shorter mask, such as a lone `{`, would hide ordinary text for the rest of the job. */
const SHORTEST = 4;
/** Far above a secret's 48 KB in any spelling. Only a template that doubles a value gets here. */
const LONGEST = 1024 * 1024;
/** The runner drops every job output that holds a mask. */
const ORDINARY = /^(?:true|false|null)$/i;
const FRAGMENT = /\$\{?([A-Za-z_]\w*)/g;
/** The texts that stand for a run's secrets: each line of each value, and of each form made of one. */
class SecretForms {
    isReference;
    onMask;
    /** Without the white space around them. */
    lines = new Set();
    /** What a later step would take for names, such as `vTq8` in `k9$vTq8`. */
    fragments = new Set();
    seen = new Set();
    constructor(
    /** Whether a name inside a value is a reference that this run fills. */
    isReference, onMask) {
        this.isReference = isReference;
        this.onMask = onMask;
    }
    add = (secret) => {
        if (this.seen.has(secret))
            return;
        const text = secret.slice(0, LONGEST);
        this.seen.add(text);
        for (const line of text.split(/[\r\n]+/))
            this.addLine(line);
        for (const [fragment, name = ''] of text.matchAll(FRAGMENT)) {
            if (fragment.length < SHORTEST || this.isReference(name))
                continue;
            this.fragments.add(name.slice(0, PIECE));
            this.addLine(fragment);
            if (name.length >= PIECE)
                this.addLine(name);
        }
    };
    /** The template's own text may follow a fragment, so a long one counts by its start. */
    hasFragment(name) {
        return this.fragments.has(name.slice(0, PIECE));
    }
    addLine(text) {
        // The runner also masks a mask's trimmed form, however short that is.
        const line = text.trim();
        if (Array.from(line.slice(0, 2 * SHORTEST)).length < SHORTEST)
            return;
        if (ORDINARY.test(line) || this.lines.has(line))
            return;
        this.lines.add(line);
        this.onMask?.(text);
    }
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
/** Whether a file is as `file-mode` wants it. Windows has only the owner's right to write. */
function hasMode({ mode }, wanted) {
    const bits = process.platform === 'win32' ? 0o200 : 0o7777;
    return wanted === undefined || (mode & bits) === (wanted & bits);
}

;// CONCATENATED MODULE: ./options/escape.js


const ESCAPE_NAMES = ['auto', 'none', ...FORMAT_NAMES];
function nameOf(word) {
    const name = ESCAPE_NAMES.find((choice) => choice === word.trim().toLowerCase());
    if (name)
        return name;
    throw new InputError(`must be one of: ${ESCAPE_NAMES.join(', ')}, or lines of glob => format`);
}
function parseEscape(texts) {
    const escapes = { globs: [], otherwise: 'auto' };
    // Of a flag that is repeated, the last plain one counts.
    for (const text of texts) {
        const lines = text.split('\n').filter((line) => !/^\s*(?:#|$)/.test(line));
        const [plain, second] = lines.filter((line) => !line.includes('=>')).map(nameOf);
        if (second)
            throw new InputError('takes at most one line with no glob');
        escapes.otherwise = plain ?? escapes.otherwise;
        for (const line of lines.filter((line) => line.includes('=>'))) {
            const arrow = line.lastIndexOf('=>');
            const glob = line.slice(0, arrow).trim();
            if (glob === '')
                throw new InputError('needs a glob before each =>');
            escapes.globs.push([glob, nameOf(line.slice(arrow + 2))]);
        }
    }
    return escapes;
}

;// CONCATENATED MODULE: ./options/table.js







const lines = (texts) => texts.flatMap((text) => text.split('\n').map((line) => line.trim())).filter(Boolean);
function parseValueFiles(texts) {
    return lines(texts)
        .filter((line) => !line.startsWith('#'))
        .map((line, index) => {
        const [, name, path] = /^([A-Za-z_][\w.:-]*)\s*=\s*(.+)$/.exec(line) ?? [];
        if (name !== undefined && path !== undefined)
            return { name, path };
        throw new InputError(`takes lines of NAME=path, and entry ${index + 1} is none`);
    });
}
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
    template: {
        type: 'document',
        placeholder: 'TEXT',
        filesOnly: true,
        description: "A template's text, in place of `input`. `output` names its file.",
        help: "A template's text, in place of a file.",
    },
    set: {
        type: 'list',
        placeholder: 'PATH=TEXT',
        libraryType: 'readonly string[] | string',
        parse: parseSet,
        description: 'Values to change by their key, in files that need no references. One `path=text` a line.',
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
    strict: flag('Fail on every warning about a template, a variable, a file or an option.'),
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
    'value-files': {
        type: 'list',
        placeholder: 'NAME=PATH',
        filesOnly: true,
        parse: parseValueFiles,
        description: "Lines of `NAME=path`. A file's whole text is the value.",
    },
    syntax: {
        type: 'list',
        default: 'shell env',
        placeholder: 'LIST',
        libraryType: 'readonly string[] | string',
        parse: parseSyntax,
        description: 'The references to recognise: `shell`, `braces`, `gnu`, `env`, `double-dollar`, `NAME` for bare words, or a pattern such as `#{NAME}#`.',
    },
    'match-names': keyword(['exact', 'loose'], 'Whether `db.host` may stand for `DB_HOST`'),
    'on-missing': keyword(['error', 'warn', 'keep', 'empty'], 'For a variable that is not set'),
    'on-empty': keyword(['warn', 'allow', 'error'], 'For an empty value with no default'),
    'on-unlisted': keyword(['auto', 'keep', 'warn', 'error'], 'For a name outside `allow` and `secrets`'),
    'on-no-files': {
        ...keyword(['error', 'warn', 'ignore'], 'For a line of `input` with no match'),
        filesOnly: true,
    },
    'no-warn': {
        type: 'list',
        placeholder: 'NAMES',
        description: 'Names whose warnings you have judged and accept.',
    },
    escape: {
        type: 'list',
        default: 'auto',
        choices: ESCAPE_NAMES,
        placeholder: 'FORMAT',
        libraryType: '`${string}=>${string}` | readonly string[]',
        parse: parseEscape,
        description: `The format to escape values for, or lines of \`glob => format\`: ${oneOf(ESCAPE_NAMES)}.`,
    },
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

;// CONCATENATED MODULE: ./pipeline/secrecy/stray-secrets.js



const PLAIN_WORDS = /^[a-z]+(?:[-_./][a-z]+)*$/;
/** The text of every option that can show in a report. `variables` is where values belong. */
function optionsText(settings) {
    const texts = (value, depth) => {
        if (typeof value === 'string')
            return [value];
        if (typeof value !== 'object' || value === null || depth === 0)
            return [];
        const items = value instanceof Map ? [...value] : Object.values(value);
        return items.flatMap((item) => texts(item, depth - 1));
    };
    const given = Object.entries(OPTIONS).filter(([name, { type }]) => name !== 'variables' && type !== 'keyword');
    return given.flatMap(([name]) => texts(Reflect.get(settings, camelCase(name)), 3)).join('\n');
}
/** Finds the secrets that stand where none belongs: in an option, or in a file's name. */
function straySecrets(forms, report, settings, paths) {
    const blanks = new Blanks();
    if (forms.size === 0)
        return blanks;
    const options = optionsText(settings);
    const templates = report.files.map(({ input }) => input).join('\n');
    const places = `${templates}\n${report.files.map(({ output }) => output).join('\n')}`;
    for (const form of forms) {
        if (form.length < PIECE)
            continue;
        // A user called `postgres` does not make `postgres.yaml` a secret, nor does `HOME` the workspace.
        if (PLAIN_WORDS.test(form) && templates.includes(form))
            continue;
        if (paths.contains(paths.slashed(form), paths.root))
            continue;
        if (places.includes(form))
            blanks.addWhole(form);
        if (!options.includes(form))
            continue;
        blanks.addPieces(form);
        // In a pattern, each star gives way to a file's name, and only what is between them stays.
        for (const part of form.includes('*') ? form.split('*') : []) {
            if (part.length >= PIECE / 2)
                blanks.addWhole(part);
        }
    }
    return blanks;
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
/** The offset of a comment that follows on the same line. */
function commentAfter(text, end) {
    const at = skip(text, /[ \t]*/y, end);
    return text[at] === '#' ? at : undefined;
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
            const value = decodeEnvValue(text.slice(start, end), kind);
            const inBackticks = kind === 'plain' && /^`.*`$/.test(value);
            const cutAt = kind === 'plain' ? commentAfter(text, end) : undefined;
            assignments.push({ name, value, offset: start, cutAt, inBackticks });
        }
        if (assignments.length > LIMITS.names)
            throw new BadValues(limitMessage('names'), start);
    }
    return [assignments];
}

;// CONCATENATED MODULE: ./variables/from-yaml.js




const from_yaml_offsetOf = (node) => node?.range?.[0] ?? 0;
/** `anchors` grows in document order, so an alias finds the last anchor before it. */
function from_yaml_toTree(node, anchors, source) {
    const { isAlias, isMap, isNode, isScalar, isSeq } = library('yaml');
    if (isAlias(node)) {
        const tree = anchors.get(node.source);
        if (tree)
            return tree;
        throw new BadValues('This value starts with *, which is an alias. Quote it.', from_yaml_offsetOf(node));
    }
    if (isNode(node) && node.tag !== undefined && !node.tag.startsWith('tag:yaml.org')) {
        throw new BadValues('This value starts with !, which is a tag. Quote it.', from_yaml_offsetOf(node));
    }
    let tree;
    if (isSeq(node)) {
        const items = node.items.map((item, index) => [
            String(index),
            from_yaml_toTree(item, anchors, source),
            from_yaml_offsetOf(item),
        ]);
        tree = { isList: true, children: () => items };
    }
    else if (isMap(node)) {
        const pairs = node.items.map(({ key, value }) => {
            if (isScalar(key))
                return [String(key.value), from_yaml_toTree(value, anchors, source), from_yaml_offsetOf(key)];
            throw new BadValues('A key here is not a name. Quote a value that has braces.', from_yaml_offsetOf(node));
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
    const { parseDocument, isMap } = library('yaml');
    const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false };
    const { contents, errors } = parseDocument(text, options);
    if (errors[0] || !isMap(contents)) {
        const offset = errors[0]?.pos[0] ?? from_yaml_offsetOf(contents);
        throw new BadValues('This is not NAME=value, a YAML mapping or JSON.', offset);
    }
    return [flatten(from_yaml_toTree(contents, new Map(), text))];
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
const NOT_UTF8 = 'This value is not valid UTF-8. Save the file as UTF-8, or name its encoding in the encoding option.';
function check(group, refuseRepeats) {
    const seen = new Set();
    for (const { name, value, offset } of group) {
        if (refuseRepeats && seen.has(name)) {
            const remedy = 'If a value has several lines, quote it or pass it in the environment.';
            throw new BadValues(`${shorten(name, 200)} is given twice. ${remedy}`, offset);
        }
        if (!value.isWellFormed())
            throw new BadValues(NOT_UTF8, offset);
        seen.add(name);
    }
}
function doubtOf({ cutAt, inBackticks }, isInput) {
    if (inBackticks) {
        return 'keeps the backticks around its value, which only dotenv takes for quotes. Put quotes in their place, or around them.';
    }
    if (cutAt === undefined || !isInput)
        return undefined;
    return 'is cut at " #" in variables, which starts a comment. Put quotes around the value, or pass it in env:.';
}
const STRAY_BYTE = /(?<![\ud800-\udbff])[\udc00-\udfff]/;
/**
 * Reads `variables` or an env file. In `variables`, a repeated name is refused, as that is how an
 * expression with several lines would override another value.
 */
function parseValues(text, isInput) {
    try {
        const groups = values_read(text);
        for (const group of groups)
            check(group, isInput);
        const values = new Map();
        const doubts = new Map();
        for (const assignment of groups.flat()) {
            const doubt = doubtOf(assignment, isInput);
            values.set(assignment.name, assignment.value);
            if (doubt)
                doubts.set(assignment.name, doubt);
            else
                doubts.delete(assignment.name);
        }
        return { values, doubts };
    }
    catch (error) {
        // The parsers are recursive, and overflow the stack on brackets that are thousands deep.
        if (error instanceof RangeError)
            throw new InputError(limitMessage('depth'), 1);
        if (!(error instanceof BadValues))
            throw error;
        // In a code page such as Shift JIS, half of a character can look like a backslash.
        const stray = text.search(STRAY_BYTE);
        const { message, offset } = stray === -1 ? error : new BadValues(NOT_UTF8, stray);
        throw new InputError(message, new Locator(text).locate(offset).line);
    }
}

;// CONCATENATED MODULE: ./variables/name-index.js

const name_index_SEPARATOR = /__|[_.:-]/g;
/** An underscore, or two, may stand for punctuation. Other differences count. */
function separatorsAgree(first, second) {
    const others = second.match(name_index_SEPARATOR) ?? [];
    return (first.match(name_index_SEPARATOR) ?? []).every((separator, index) => {
        const other = others[index] ?? '';
        return separator === other || separator.startsWith('_') !== other.startsWith('_');
    });
}
/** Finds the names that a spelling matches under `match-names: loose`. */
class NameIndex {
    byForm = new Map();
    constructor(names) {
        for (const name of names) {
            const form = looseForm(name);
            this.byForm.set(form, (this.byForm.get(form) ?? new Set()).add(name));
        }
    }
    matches(spelling) {
        const candidates = this.byForm.get(looseForm(spelling)) ?? [];
        return [...candidates].filter((name) => separatorsAgree(spelling, name)).sort();
    }
}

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
    access;
    restricted;
    longestWord;
    sources;
    spelledOut;
    /** The names that count as bare words. */
    words;
    loose;
    bindings = new Map();
    suggestions = new Map();
    closeNames = new Map();
    comparisons = 0;
    /** Later sources win. */
    constructor(sources, access) {
        this.access = access;
        const { allow, secrets } = access.lists;
        const namesOf = (some) => some.flatMap(({ values }) => [...values.keys()]);
        this.sources = sources.toReversed();
        this.restricted = allow.isGiven || secrets.isGiven;
        this.spelledOut = new Set([...allow.spelledOut, ...secrets.spelledOut]);
        const words = [...this.spelledOut, ...namesOf(sources.filter(({ kind }) => kind === 'step'))];
        this.words = new Set(words);
        const longest = words.reduce((most, word) => Math.max(most, word.length), 0);
        this.longestWord = access.matchNames === 'loose' ? 2 * longest : longest;
        if (access.matchNames === 'loose') {
            const set = new NameIndex(namesOf(sources));
            this.loose = { set, spelledOut: new NameIndex(this.spelledOut) };
        }
    }
    lookup(name) {
        let binding = this.bindings.get(name);
        if (binding === undefined) {
            const [own = name, ...others] = this.ownNames(name);
            binding = others.length === 0 ? this.bind(own) : this.bindRivals(name, [own, ...others]);
            if (this.bindings.size < LIMITS.names)
                this.bindings.set(name, binding);
        }
        return binding;
    }
    isSet(name) {
        return this.sourceOf(name) !== undefined || !!this.loose?.set.matches(name).length;
    }
    isKnown(name) {
        return this.spelledOut.has(name) || this.isSet(name) || this.ownNames(name).length > 0;
    }
    isWord(name) {
        return this.words.has(name) || this.ownNames(name).some((own) => this.words.has(own));
    }
    suggest(name) {
        return this.closest(name, this.suggestions, () => this.namesToSuggest());
    }
    closestListed(name) {
        if (this.spelledOut.size === 0)
            return undefined;
        return this.closest(name, this.closeNames, () => {
            this.comparisons += this.spelledOut.size;
            return this.spelledOut;
        });
    }
    /** The names in `allow` and `secrets`, patterns aside. */
    declaredNames() {
        return [...this.spelledOut];
    }
    /** Every value of every declared secret, also one that a later source overrides. */
    *secretValues() {
        if (!this.access.lists.secrets.isGiven)
            return;
        for (const source of this.sources) {
            for (const [name, value] of source.values)
                if (this.isMasked(name, source))
                    yield value;
        }
    }
    closest(name, known, candidates) {
        if (!known.has(name) && this.comparisons < MOST_COMPARISONS) {
            known.set(name, closestName(name, candidates()));
        }
        return known.get(name);
    }
    *namesToSuggest() {
        for (const source of this.sources) {
            for (const [name, value] of source.values) {
                this.comparisons++;
                if (value !== '' && /^[\w.:-]+$/.test(name) && !this.isBlocked(name, source))
                    yield name;
            }
        }
    }
    sourceOf(name) {
        return this.sources.find(({ values }) => values.has(name));
    }
    /** The variables that a name matches loosely. A listed one counts even where it is missing. */
    ownNames(name) {
        if (!this.loose || this.sourceOf(name))
            return [];
        const set = this.loose.set.matches(name);
        return set.length > 0 ? set : this.loose.spelledOut.matches(name).slice(0, 1);
    }
    bindRivals(name, rivals) {
        const isOurs = rivals.some((rival) => this.bind(rival).access !== 'unlisted');
        return isOurs ? { ...this.bind(name), access: 'allowed', rivals } : this.bind(name);
    }
    bind(name) {
        const { allow, secrets, raw } = this.access.lists;
        const source = this.sourceOf(name);
        const listed = allow.admits(name) || secrets.has(name);
        const givenInStep = !allow.isGiven && source !== undefined && source.kind !== 'environment';
        const admitted = !this.restricted || listed || givenInStep;
        return {
            name,
            access: !admitted ? 'unlisted' : this.isBlocked(name, source) ? 'blocked' : 'allowed',
            value: source?.values.get(name),
            source: source?.label ?? null,
            fromEnvFile: source?.kind === 'env-file',
            ofMachine: isMachineName(name),
            doubt: source?.doubts?.get(name),
            secret: this.isSecret(name),
            masked: this.isMasked(name, source),
            raw: raw.has(name),
            listed,
            excluded: !admitted && (allow.excludes(name) || secrets.excludes(name)),
            spelledOut: this.spelledOut.has(name),
            rivals: undefined,
        };
    }
    /** The leaves of a nested secret are secrets too. */
    isSecret(name) {
        const { secrets } = this.access.lists;
        return secrets.has(name) || (name.includes('.') && secrets.has(name.replace(/\..*/s, '')));
    }
    /** Masking an input or a branch's name would hide that word for the rest of the job. */
    isMasked(name, source) {
        const { lists, ownInputs, publicNames } = this.access;
        if (!this.isSecret(name))
            return false;
        if (source?.kind !== 'environment')
            return true;
        if (ownInputs?.has(name))
            return false;
        return !publicNames?.has(name) || lists.secrets.spelledOut.includes(name);
    }
    isBlocked(name, source) {
        if (source && source.kind !== 'environment')
            return /(?:^|\.)github_token$/.test(name);
        const isOwnInput = this.access.ownInputs?.has(name) === true;
        return name.startsWith('ACTIONS_') || name === 'github_token' || isOwnInput;
    }
}

;// CONCATENATED MODULE: ./pipeline/sources.js







/** Copying the names also makes them case-sensitive on Windows. */
function recordSource(record, kind) {
    const values = new Map();
    for (const [name, value] of Object.entries(record))
        if (value !== undefined)
            values.set(name, value);
    return { label: kind === 'environment' ? 'env' : 'variables', kind, values };
}
function readText(path, encoding, ifBinary) {
    const { bytes, tooLarge } = readContents(path, LIMITS.valuesFile);
    if (tooLarge)
        throw new InputError(limitMessage('valuesFile'));
    // `encoding` is the templates'. It speaks for another file only where that cannot be UTF-8.
    const decoded = decode(bytes, (0,external_node_buffer_namespaceObject.isUtf8)(bytes) ? 'auto' : encoding);
    if (!decoded)
        throw new InputError(ifBinary);
    return decoded.text;
}
/** Reads `env-files`, `value-files` and `variables`. A broken one is a problem, and is left out. */
function readSources(settings, paths, links) {
    const { encoding } = settings;
    const sources = [];
    const problems = [];
    const add = (file, read) => {
        try {
            sources.push({ label: file ?? 'variables', ...read() });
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
    const addFile = (given, ifBinary, parse) => {
        const path = paths.resolve(given);
        add(paths.relative(path), () => {
            links.follow(path);
            return parse(readText(path, encoding, ifBinary));
        });
    };
    for (const path of settings.envFiles) {
        const ifBinary = 'This env file is binary. Save it as UTF-8 text.';
        addFile(path, ifBinary, (text) => ({ kind: 'env-file', ...parseValues(text, false) }));
    }
    for (const { name, path } of settings.valueFiles) {
        addFile(path, `The value of ${name} is binary, and must be text. Encode it with base64 first.`, (text) => {
            if (!text.isWellFormed())
                throw new InputError(NOT_UTF8);
            return { kind: 'step', values: new Map([[name, text]]) };
        });
    }
    for (const text of settings.variables) {
        add(undefined, () => ({ kind: 'step', ...parseValues(text.replace(/^\ufeff/, ''), true) }));
    }
    return { sources, problems };
}
/** The variables of a run, from all its sources. Files are read only where it `hasRoot`. */
function readVariables(settings, host, { paths, links, hasRoot }) {
    const read = readSources(hasRoot ? settings : { ...settings, envFiles: [], valueFiles: [] }, paths, links);
    const sources = [recordSource(host.environment, 'environment'), ...read.sources];
    if (host.overrides)
        sources.push(recordSource(host.overrides, 'step'));
    const { lists, matchNames } = settings;
    const { ownInputs, publicNames } = host;
    const variables = new Variables(sources, { lists, matchNames, ownInputs, publicNames });
    return { variables, problems: read.problems };
}

;// CONCATENATED MODULE: ./files/destination.js





const destination_CHUNK = 1024 * 1024;
/** The file that an output would replace, if there is one. */
function existingFile(path, known) {
    try {
        const stats = known ?? (0,external_node_fs_namespaceObject.statSync)(path, { throwIfNoEntry: false });
        if (!stats && process.platform === 'win32')
            closestFolder(path);
        if (!stats || stats.isFile())
            return stats;
        const kind = stats.isDirectory() ? 'a folder' : 'something that is not a regular file';
        throw new InputError(`Cannot write the file: ${kind} stands in its place.`);
    }
    catch (error) {
        throw asInputError(error, 'write the file');
    }
}
/** The closest folder above a path that exists. Windows calls a file in its place only absent. */
function closestFolder(path) {
    const folder = (0,external_node_path_namespaceObject.dirname)(path);
    const stats = statIfThere(folder);
    if (!stats && folder !== (0,external_node_path_namespaceObject.dirname)(folder))
        return closestFolder(folder);
    if (stats?.isDirectory() === false)
        throw Object.assign(new Error(), { code: 'ENOTDIR' });
    return folder;
}
/** For a check, which writes nothing: would this output take its result? */
function checkWritable(path, isMountPoint) {
    try {
        if (isMountPoint)
            (0,external_node_fs_namespaceObject.accessSync)(path, external_node_fs_namespaceObject.constants.W_OK);
        else
            (0,external_node_fs_namespaceObject.accessSync)(closestFolder(path), external_node_fs_namespaceObject.constants.W_OK | external_node_fs_namespaceObject.constants.X_OK);
    }
    catch (error) {
        throw asInputError(error, 'write the file');
    }
}
/** Not by `copyFileSync`, which also copies the mode, and fails where that is refused. */
function writeContent(descriptor, content) {
    if (external_node_buffer_namespaceObject.Buffer.isBuffer(content)) {
        for (let at = 0; at < content.length;)
            at += (0,external_node_fs_namespaceObject.writeSync)(descriptor, content, at);
        return;
    }
    const source = (0,external_node_fs_namespaceObject.openSync)(content.copyOf, 'r');
    try {
        const chunk = external_node_buffer_namespaceObject.Buffer.allocUnsafe(destination_CHUNK);
        for (let count; (count = (0,external_node_fs_namespaceObject.readSync)(source, chunk, 0, destination_CHUNK, null)) > 0;) {
            writeContent(descriptor, chunk.subarray(0, count));
        }
    }
    finally {
        (0,external_node_fs_namespaceObject.closeSync)(source);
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

;// CONCATENATED MODULE: ./files/new-files.js



/** How a file system says that it has no modes, or none that this user may set. */
const REFUSALS = ['EPERM', 'EACCES', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'EINVAL'];
function setFileMode(descriptor, mode) {
    try {
        external_node_fs_namespaceObject.fchmodSync(descriptor, mode);
    }
    catch (error) {
        throw asInputError(error, 'give the file the mode that file-mode asks for');
    }
}
function keepMode(descriptor, mode) {
    try {
        external_node_fs_namespaceObject.fchmodSync(descriptor, mode);
    }
    catch (error) {
        if (!REFUSALS.includes(codeOf(error) ?? ''))
            throw error;
    }
}
function keepOwner(descriptor, { uid, gid }) {
    for (const user of [uid, -1]) {
        try {
            return external_node_fs_namespaceObject.fchownSync(descriptor, user, gid);
        }
        catch {
            // Only root may give a file away. Anyone may give it a group of their own.
        }
    }
}
/** Makes files in one folder, each with its owner, group and mode. */
class NewFiles {
    /** Who owns a file that is made here. The folder may choose the group. */
    owner;
    /** The modes that the umask is seen to leave as they are. */
    unmasked = new Set();
    /** `onOpen` is called once the file is there, and so has to be removed after a failure. */
    make(path, content, permissions, onOpen) {
        const { fileMode, newMode, replaces } = permissions;
        const mode = fileMode ?? (replaces ? replaces.mode & 0o7777 : newMode);
        // Nobody else may open the file until it has its final group.
        const firstMode = !replaces || this.isBornAs(replaces) ? mode & 0o777 : 0o600;
        const descriptor = external_node_fs_namespaceObject.openSync(path, 'wx', firstMode);
        onOpen();
        try {
            writeContent(descriptor, content);
            if (replaces && !(firstMode === mode && this.unmasked.has(mode) && this.isBornAs(replaces))) {
                this.owner = external_node_fs_namespaceObject.fstatSync(descriptor);
                if ((this.owner.mode & 0o777) === firstMode)
                    this.unmasked.add(firstMode);
                if (!this.isBornAs(replaces))
                    keepOwner(descriptor, replaces);
                if (fileMode === undefined)
                    keepMode(descriptor, mode);
            }
            if (fileMode !== undefined)
                setFileMode(descriptor, fileMode);
        }
        finally {
            external_node_fs_namespaceObject.closeSync(descriptor);
        }
    }
    isBornAs({ uid, gid }) {
        return this.owner?.uid === uid && this.owner.gid === gid;
    }
}

;// CONCATENATED MODULE: ./files/mounts.js





// Docker gives a container a single file as a mount point, and nothing can be renamed over that.
/** Linux lists its mount points in the fifth column, with octal escapes for white space. */
function listMounts() {
    try {
        const lines = external_node_fs_namespaceObject.readFileSync('/proc/self/mountinfo', 'utf8').split('\n');
        const unescape = (_, octal) => String.fromCharCode(parseInt(octal, 8));
        return new Set(lines.map((line) => (line.split(' ')[4] ?? '').replace(/\\(\d{3})/g, unescape)));
    }
    catch {
        return new Set();
    }
}
class Mounts {
    listed;
    has(path) {
        if (process.platform === 'linux')
            return (this.listed ??= listMounts()).has(path);
        return (process.platform !== 'win32' && statIfThere(path)?.dev !== statIfThere((0,external_node_path_namespaceObject.dirname)(path))?.dev);
    }
}
/** Writes a file where it is. `onOpen` is called before the first change. */
function overwrite(path, bytes, mode, onOpen) {
    const descriptor = external_node_fs_namespaceObject.openSync(path, 'r+');
    try {
        if (mode !== undefined && (external_node_fs_namespaceObject.fstatSync(descriptor).mode & 0o7777) !== mode) {
            setFileMode(descriptor, mode);
        }
        onOpen?.();
        // The file is cut only afterwards, so that a full disk still has room for its old content.
        writeContent(descriptor, bytes);
        external_node_fs_namespaceObject.ftruncateSync(descriptor, bytes.length);
    }
    finally {
        external_node_fs_namespaceObject.closeSync(descriptor);
    }
}

;// CONCATENATED MODULE: ./files/rename.js


/** On Windows, a virus scanner or an indexer locks a new file for a moment. */
const LOCK_WAITS_MS = process.platform === 'win32' ? [20, 80, 300, 600] : [];
function rename(from, to) {
    for (const wait of LOCK_WAITS_MS) {
        try {
            return external_node_fs_namespaceObject.renameSync(from, to);
        }
        catch (error) {
            if (!['EPERM', 'EBUSY', 'EACCES'].includes(codeOf(error) ?? ''))
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
        }
    }
    external_node_fs_namespaceObject.renameSync(from, to);
}

;// CONCATENATED MODULE: ./files/transaction.js









/** Results wait in memory up to this size, so a small run that fails never touches the disk. */
const MOST_BYTES_WAITING = 32 * 1024 * 1024;
/** Up to this size in all, old contents stay in memory, which saves a link and its removal. */
const transaction_MOST_BYTES_KEPT = 16 * 1024 * 1024;
const CLOSED_FOLDER = ['EACCES', 'EPERM', 'EROFS'];
/** A failure to write one output. */
class WriteError extends Error {
    file;
    constructor(file, cause) {
        super(asInputError(cause, 'write the file').message);
        this.file = file;
    }
}
function restoreTimes(path, { atimeMs, mtimeMs }) {
    try {
        external_node_fs_namespaceObject.utimesSync(path, atimeMs / 1000, mtimeMs / 1000);
    }
    catch {
        // Only a file's owner may set its times, and the content is back.
    }
}
/**
 * Replaces all files or none. Each result is written beside its output and renamed over it, and
 * the old file stays, in memory or under a second name, until the last rename has worked.
 */
class Transaction {
    signals;
    witness;
    mounts = new Mounts();
    waiting = [];
    bytesWaiting = 0;
    bytesKept = 0;
    staged = [];
    folders = new Map();
    newFolders = [];
    prefix = temporaryPrefix();
    user = process.geteuid?.();
    constructor(signals, witness) {
        this.signals = signals;
        this.witness = witness;
    }
    /** Gives a promise only where it has to write, as waiting for each of many files takes time. */
    add(change) {
        const { content, oldBytes, replaces } = change;
        // A copy could not bring back another user's file, or one with a second name.
        const isPlain = replaces?.nlink === 1 && replaces.uid === this.user;
        if (oldBytes && isPlain && this.bytesKept + oldBytes.length <= transaction_MOST_BYTES_KEPT) {
            this.bytesKept += oldBytes.length;
        }
        else
            change.oldBytes = undefined;
        this.waiting.push(change);
        this.bytesWaiting += external_node_buffer_namespaceObject.Buffer.isBuffer(content) ? content.length : 0;
        return this.bytesWaiting > MOST_BYTES_WAITING ? this.stageWaiting() : undefined;
    }
    async commit() {
        await this.stageWaiting();
        if (this.staged.length === 0)
            return;
        await this.signals.pause(true);
        for (const file of this.staged) {
            try {
                this.replace(file);
            }
            catch (error) {
                throw new WriteError(file.output.name, error);
            }
            const pause = this.signals.pause();
            if (pause)
                await pause;
        }
        await this.signals.pause(true);
        for (const { stem, hasBackup } of this.staged)
            if (hasBackup)
                remove(`${stem}.old`);
        this.staged = [];
        this.newFolders.length = 0;
    }
    /** Undoes all that was not committed, and names any file that could not be put back. */
    rollBack() {
        const problems = [];
        // Last first, so the results that were never used make room on a full disk.
        for (const file of this.staged.toReversed()) {
            if (file.state !== 'renamed')
                remove(`${file.stem}.new`);
            try {
                this.putBack(file);
                if (file.hasBackup)
                    remove(`${file.stem}.old`);
            }
            catch (error) {
                const { message } = asInputError(error, 'put the file back as it was');
                const kept = file.hasBackup ? ` Its old content is in ${file.stem}.old.` : '';
                problems.push({ level: 'error', message: message + kept, file: file.output.name });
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
            const pause = this.signals.pause();
            if (pause)
                await pause;
        }
        this.waiting = [];
        this.bytesWaiting = 0;
    }
    stage(change) {
        const { output, content, replaces, oldBytes, fileMode, newMode } = change;
        const folder = (0,external_node_path_namespaceObject.dirname)(output.path);
        const files = this.filesIn(folder);
        this.witness?.file(output.path, replaces, this.prefix);
        const file = {
            output,
            replaces,
            oldBytes,
            fileMode,
            newMode,
            stem: join(folder, this.prefix + this.staged.length),
            held: undefined,
            hasBackup: false,
            state: 'staged',
        };
        try {
            files.make(`${file.stem}.new`, content, change, () => this.staged.push(file));
        }
        catch (error) {
            const isClosed = this.staged.at(-1) !== file && CLOSED_FOLDER.includes(codeOf(error) ?? '');
            if (!isClosed || !replaces || !this.mounts.has(output.path))
                throw error;
            file.held = external_node_buffer_namespaceObject.Buffer.isBuffer(content) ? content : external_node_fs_namespaceObject.readFileSync(content.copyOf);
            this.staged.push(file);
        }
    }
    /** Makes the folder, where it is not there. */
    filesIn(folder) {
        let files = this.folders.get(folder);
        if (files)
            return files;
        if (!external_node_fs_namespaceObject.existsSync(folder) && folder !== (0,external_node_path_namespaceObject.dirname)(folder)) {
            this.filesIn((0,external_node_path_namespaceObject.dirname)(folder));
            this.witness?.folder(folder);
            external_node_fs_namespaceObject.mkdirSync(folder);
            this.newFolders.push(folder);
        }
        this.folders.set(folder, (files = new NewFiles()));
        return files;
    }
    replace(file) {
        const { output, stem, replaces, held } = file;
        if (held)
            return this.overwrite(file, held);
        if (replaces && !file.oldBytes)
            this.keepOld(file);
        try {
            rename(`${stem}.new`, output.path);
            file.state = 'renamed';
        }
        catch (error) {
            // On Windows, that code means a lock.
            if (!replaces || codeOf(error) !== 'EBUSY' || process.platform === 'win32')
                throw error;
            this.overwrite(file, external_node_fs_namespaceObject.readFileSync(`${stem}.new`));
            remove(`${stem}.new`);
        }
    }
    overwrite(file, bytes) {
        const { path } = file.output;
        file.oldBytes ??= external_node_fs_namespaceObject.readFileSync(path);
        overwrite(path, bytes, file.fileMode, () => (file.state = 'overwritten'));
    }
    keepOld(file) {
        const [{ path }, backup] = [file.output, `${file.stem}.old`];
        try {
            external_node_fs_namespaceObject.linkSync(path, backup);
            file.hasBackup = true;
        }
        catch {
            // Some file systems have no hard links.
            this.copyOld(file, { copyOf: path });
        }
    }
    copyOld(file, content) {
        const backup = `${file.stem}.old`;
        try {
            const permissions = { ...file, fileMode: undefined };
            this.filesIn((0,external_node_path_namespaceObject.dirname)(backup)).make(backup, content, permissions, () => undefined);
        }
        catch (error) {
            remove(backup);
            throw error;
        }
        if (file.replaces)
            restoreTimes(backup, file.replaces);
        file.hasBackup = true;
    }
    putBack(file) {
        const { output, replaces, oldBytes, state } = file;
        if (state === 'staged')
            return;
        if (!replaces)
            return external_node_fs_namespaceObject.unlinkSync(output.path);
        if (oldBytes && state === 'overwritten') {
            overwrite(output.path, oldBytes, replaces.mode & 0o7777);
            return restoreTimes(output.path, replaces);
        }
        if (oldBytes)
            this.copyOld(file, oldBytes);
        rename(`${file.stem}.old`, output.path);
    }
}

;// CONCATENATED MODULE: ./pipeline/interruption.js
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const PAUSE_EVERY_MS = 20;
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));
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
    onSignal = (signal) => void (this.signal ??= signal);
    note = (signal) => this.onSignal(signal);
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
    /** Goes on holding signals back, with no gap, and hands them to someone else. */
    handOver(onSignal) {
        this.onSignal = onSignal;
        this.isListening = false;
    }
    release() {
        if (this.isListening)
            for (const signal of SIGNALS)
                process.off(signal, this.note);
        this.isListening = false;
    }
    /** Lets the event loop run, if it is due to, and throws where a signal has come. */
    pause = (force = false) => {
        // Until a command listens, a signal simply ends it. A library's caller has other work waiting.
        if (this.ownsProcess && !this.isListening)
            return undefined;
        return force || Date.now() - this.lastPause >= PAUSE_EVERY_MS ? this.takeTurn() : undefined;
    };
    async takeTurn() {
        // Signals are read when the loop polls, and only the second turn is sure to come after that.
        await nextTurn();
        await nextTurn();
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
        this.transaction = new Transaction(this.interruption, host.witness);
    }
    /** Takes results as they are rendered. Gives the signal that stopped it, if one did. */
    async write(results) {
        const { tally, transaction, interruption } = this;
        try {
            for (const result of results) {
                const pause = this.take(result) ?? interruption.pause();
                if (pause)
                    await pause;
            }
            if (tally.failed || this.settings.mode !== 'write')
                return undefined;
            await transaction.commit();
            if (this.host.onLateSignal)
                interruption.handOver(this.host.onLateSignal);
            for (const { file, status } of this.statuses)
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
            for (const problem of transaction.rollBack()) {
                tally.addProblem(problem);
                tally.leftChanges = true;
            }
            interruption.release();
        }
        return undefined;
    }
    take(result) {
        const { file, input, output, content } = result;
        try {
            if (!external_node_buffer_namespaceObject.Buffer.isBuffer(content) && output?.path === input.path)
                file.status = 'skipped';
            else if (output)
                return this.stage(output, result);
            else if (!this.tally.failed && this.settings.mode === 'write') {
                this.host.print?.(content, file.format);
                this.statuses.push({ file, status: 'written' });
            }
        }
        catch (error) {
            if (!(error instanceof InputError))
                throw error;
            const { name } = output ?? input;
            this.tally.addProblem({ level: 'error', message: error.message, file: name });
        }
        return undefined;
    }
    stage(output, result) {
        const { file, input, contents, content } = result;
        const { settings, transaction } = this;
        const { mode, fileMode } = settings;
        const { bytes, stats } = contents;
        const inPlace = output.path === input.path;
        const replaces = existingFile(output.path, inPlace ? stats : undefined);
        const unchanged = replaces !== undefined &&
            hasMode(replaces, fileMode) &&
            (inPlace
                ? external_node_buffer_namespaceObject.Buffer.isBuffer(content) && content.equals(bytes)
                : hasContent(output.path, replaces, content));
        this.statuses.push({ file, status: unchanged ? 'unchanged' : 'written' });
        if (unchanged)
            return undefined;
        if (mode === 'check') {
            checkWritable(output.path, replaces !== undefined && transaction.mounts.has(output.path));
        }
        if (mode !== 'write' || this.tally.failed)
            return undefined;
        const newMode = stats?.isFile() ? stats.mode & 0o777 : 0o666;
        const oldBytes = inPlace ? bytes : undefined;
        return transaction.add({ output, content, fileMode, newMode, replaces, oldBytes });
    }
}

;// CONCATENATED MODULE: ./pipeline/run.js













/** From settings to a report. Problems are in the report; only a fault is thrown. */
async function run(settings, host) {
    const tally = new Tally(settings);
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
    const isReference = (name) => settings.recursive && variables.lookup(name).value !== undefined;
    const forms = new SecretForms(isReference, host.onSecret);
    for (const value of variables.secretValues())
        forms.add(value);
    for (const problem of problems)
        tally.addProblem(problem);
    const selection = new Selection(settings.input, paths);
    const started = !tally.failed;
    const batch = new Batch(settings, variables, tally, { ...host, onSecret: forms.add });
    const { filledFiles } = host;
    const earlier = filledFiles && new EarlierSteps(filledFiles, paths, links, settings);
    const results = started ? batch.results(selection, paths, links) : [];
    const signal = await new Writer(settings, tally, host).write(earlier?.watch(results) ?? results);
    const uncleared = tally.finish(started ? variables.declaredNames() : []);
    const strays = straySecrets(forms.lines, uncleared.report, settings, paths);
    const concealment = new Concealment(uncleared, variables, forms, strays, earlier);
    const { hiddenNames } = concealment;
    const outcome = concealment.result();
    if (outcome.mode === 'write' && (!outcome.failed || outcome.leftChanges)) {
        const names = outcome.report.variables.map(({ name }) => name);
        earlier?.handOn(names, (text) => hiddenNames.has(text) || strays.clear(text) !== text);
    }
    return {
        ...outcome,
        uncleared,
        hiddenNames,
        secretForms: forms.lines,
        clearPath: strays.clear,
        wasFilled: (file) => earlier?.filled(file) === true,
        namesIn: (bytes, names) => namesIn(bytes, names, variables, settings),
        paths,
        selection,
        variables,
        started,
        signal,
    };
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
const fileCount = ({ files }) => files.filter(({ status }) => status !== 'skipped').length;
/** What a run found, with no verdict. */
function factsOf(report) {
    const variables = report.variables.filter(({ status }) => status !== 'ignored');
    const missing = variables.filter(({ status }) => status === 'missing').length;
    return `${plural(variables.length, 'variable')} in ${plural(fileCount(report), 'file')}, ${missing || 'none'} missing`;
}
/** The result of a run in one sentence. */
function headline({ report, mode, failed, leftChanges, replacements }) {
    const [files, facts] = [fileCount(report), factsOf(report)];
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
/** As `someOf`, but the hidden names are only counted. */
function nameList(names, most, show, count = (hidden) => `${plural(hidden, 'name')} not shown`) {
    const shown = names.filter((name) => name !== HIDDEN);
    const hidden = names.length - shown.length;
    const parts = [someOf(shown, most, show), hidden > 0 ? count(hidden) : ''];
    return parts.filter((part) => part !== '').join(', and ');
}
function unusedList(names, most, show) {
    const count = (hidden) => `${plural(hidden, 'name')} that nothing sets, not shown in case a value was given for a name`;
    return nameList(names, most, show, count);
}
/** An empty default is one too. */
function defaultOf(variable) {
    return variable.default === '' ? '(empty)' : (variable.default ?? '');
}
const INVISIBLE = /[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
/** Spells out line breaks, terminal escapes and changes of direction. */
function visible(text) {
    return text
        .toWellFormed()
        .replace(INVISIBLE, (char) => char === '\n' ? '\\n' : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

;// CONCATENATED MODULE: ./base/version.js
const VERSION = '1.1.0';
;// CONCATENATED MODULE: ./files/streams.js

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

;// CONCATENATED MODULE: ./options/settings.js



function readSettings(reader, needsInput) {
    const values = reader.read(OPTIONS);
    const names = (name, list) => {
        try {
            return new NameList(list);
        }
        catch (error) {
            if (!(error instanceof InputError))
                throw error;
            reader.refuse(name, error.message);
            return new NameList([]);
        }
    };
    const { input, template, set, allow, secrets, raw, noWarn } = values;
    if (template && input.length > 0)
        reader.refuse('template', 'takes the place of input. Give one of them');
    if (template && set)
        reader.refuse('template', 'cannot go with set, which changes the files of input');
    if (needsInput && !template && input.length === 0) {
        reader.refuse('input', 'is required. Give it the globs of your files, or give template');
    }
    return {
        ...values,
        lists: {
            allow: names('allow', allow),
            secrets: names('secrets', secrets),
            raw: names('raw', raw),
            'no-warn': names('no-warn', noWarn),
        },
        mode: values.check ? 'check' : values.dryRun ? 'dry-run' : 'write',
        warnOfMachineNames: false,
        problems: reader.problems,
        label: reader.label,
    };
}

;// CONCATENATED MODULE: ./cli/envfill/command.js




function assignments(texts) {
    return Object.fromEntries(texts.map((text) => {
        const name = /^[A-Za-z_][\w.:-]*(?==)/.exec(text)?.[0];
        if (name === undefined)
            throw new UsageError('-e (--env) takes NAME=value.');
        return [name, text.slice(name.length + 1)];
    }));
}
/** Checks the flags, alone and together. */
function readCommand({ flags, operands }) {
    const input = [...(flags.get('input') ?? []), ...operands];
    const hasTemplate = flags.get('template')?.at(-1)?.trim();
    const readsStandardInput = !hasTemplate && (input.length === 0 || input.includes('-'));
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
const table_MOST_NAMES = 50;
/** A longer cell pushes its own row aside, rather than widening every row. */
const WIDEST = 36;
/** Makes a user's text safe for a log: it cannot start a line or form a workflow command. */
function logSafe(text) {
    return visible(text)
        .replaceAll('##[', '## [')
        .replace(/^(\s*):(?=:)/, '$1\\:');
}
function cellsOf(variable, hasDefaults) {
    const { name, status, source, secret, required, locations } = variable;
    const places = someOf(locations, 1, ({ file, line, column }) => `${shorten(file, 200)}:${line}:${column}`);
    const cells = [
        shorten(name, 120),
        status,
        secret ? 'yes' : '',
        required ? 'yes' : '',
        ...(hasDefaults ? [shorten(defaultOf(variable), 40)] : []),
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
    const shown = variables.slice(0, MOST_ROWS);
    const hasDefaults = shown.some((variable) => variable.default !== undefined);
    const defaults = hasDefaults ? ['Default'] : [];
    const head = ['Variable', 'Status', 'Secret', 'Required', ...defaults, 'Source', 'Where'];
    const rows = [head, ...shown.map((variable) => cellsOf(variable, hasDefaults))];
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
function noteLines(report, mode = 'dry-run') {
    const show = (name) => shorten(name, 60);
    const ignored = namesWith(report, 'ignored').map((name) => (mode === 'write' ? HIDDEN : name));
    const notes = [
        ['Declared but unused', unusedList(report.unused, table_MOST_NAMES, show)],
        [
            "Left alone as other programs' names",
            nameList(ignored, table_MOST_NAMES, (name) => show(`$${name}`)),
        ],
    ];
    return notes.filter(([, list]) => list !== '').map(([label, list]) => `${label}: ${list}`);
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
    try {
        writeAll(STDERR, `envfill: ${label}${logSafe(message)}\n`);
    }
    catch (error) {
        if (!isClosedPipe(error))
            throw error;
    }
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
    try {
        if (!result.failed && !json)
            spool.print();
        if (json)
            writeAll(STDOUT, reportAsJson(result.report));
        else if (result.mode !== 'write' && result.started)
            showTable(result);
    }
    catch (error) {
        // A reader that has seen enough changes neither the problems nor the status.
        if (!isClosedPipe(error))
            throw error;
    }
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
