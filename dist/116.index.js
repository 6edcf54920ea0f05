"use strict";
exports.id = 116;
exports.ids = [116];
exports.modules = {

/***/ 415:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ Checkouts)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(24);
// EXTERNAL MODULE: ./files/faults.js
var faults = __webpack_require__(36);
// EXTERNAL MODULE: ./files/paths.js
var paths = __webpack_require__(281);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(760);
;// CONCATENATED MODULE: ./action/repository/git-folder.js



function read(path) {
    try {
        return (0,external_node_fs_.readFileSync)(path);
    }
    catch {
        return undefined;
    }
}
const textOf = (path) => read(path)?.toString().trim() ?? '';
/** The few facts that a checkout's `.git` gives without git, which a container may not have. */
class GitFolder {
    own;
    /** Where a linked work tree has its refs and its configuration. */
    common;
    index;
    constructor(root) {
        const dotGit = (0,external_node_path_.join)(root, '.git');
        this.own = (0,external_node_path_.resolve)(root, /^gitdir: (.*)/.exec(textOf(dotGit))?.[1] ?? dotGit);
        this.common = (0,external_node_path_.resolve)(this.own, textOf((0,external_node_path_.join)(this.own, 'commondir')));
    }
    static at(root) {
        return (0,faults/* statIfThere */.CL)((0,external_node_path_.join)(root, '.git')) && new GitFolder(root);
    }
    /** Undefined where HEAD is detached. */
    get branch() {
        return /^ref: refs\/heads\/(.*)/.exec(textOf((0,external_node_path_.join)(this.own, 'HEAD')))?.[1];
    }
    get commit() {
        const { branch } = this;
        if (branch !== undefined)
            return this.commitOf(`refs/heads/${branch}`);
        return textOf((0,external_node_path_.join)(this.own, 'HEAD')) || undefined;
    }
    commitOf(ref) {
        const packed = () => textOf((0,external_node_path_.join)(this.common, 'packed-refs'))
            .split('\n')
            .find((line) => line.endsWith(` ${ref}`))
            ?.split(' ')[0];
        return textOf((0,external_node_path_.join)(this.common, ref)) || packed();
    }
    /** Whether it has remotes, and none is one of these repositories, each given as `owner/name`. */
    isCloneOfOther(repositories) {
        const urls = textOf((0,external_node_path_.join)(this.common, 'config')).matchAll(/^\s*url\s*=.*[:/]([^:/\s]+\/[^/\s]+?)(?:\.git)?\/?\s*$/gm);
        const remotes = Array.from(urls, ([, name = '']) => name.toLowerCase());
        return remotes.length > 0 && !repositories.some((name) => remotes.includes(name.toLowerCase()));
    }
    /** Undefined where that is not known: only versions 2 and 3 of the index spell out each path. */
    tracks(path) {
        const index = (this.index ??= read((0,external_node_path_.join)(this.own, 'index')) ?? Buffer.alloc(0));
        if (index.length < 12 || index.readUInt32BE(4) > 3)
            return undefined;
        const bytes = Buffer.from(`${path}\0`);
        // The two bytes before a path end in its length, unless version 3 has put more flags between.
        const length = (bytes.length - 1) & 0xff;
        for (let at = 0; (at = index.indexOf(bytes, at + 1)) !== -1;) {
            if (index[at - 1] === length || (index[at - 1] === 0 && index[at - 3] === length))
                return true;
        }
        return false;
    }
}

;// CONCATENATED MODULE: ./action/repository/checkouts.js




/** Finds the workflow's repository in the workspace, where `path:` may have put it in a folder. */
class Checkouts {
    workspace;
    top;
    realTop;
    repositories = [process.env.GITHUB_REPOSITORY ?? ''];
    byFolder = new Map();
    realPaths = new Map();
    /** For files with no `.git` above them, as a checkout without git leaves them. */
    bare;
    /** A checkout of `fork` counts as one of the repository. */
    constructor(workspace, fork) {
        this.workspace = workspace;
        this.top = workspace.top;
        this.realTop = this.real(this.top.root);
        this.bare = { root: this.realTop, git: undefined };
        if (fork)
            this.repositories.push(fork);
    }
    /** The path without links, as far as it exists. */
    real(path) {
        let real = this.realPaths.get(path);
        if (real !== undefined)
            return real;
        try {
            real = this.top.slashed(external_node_fs_.realpathSync.native(path));
        }
        catch {
            const parent = this.top.parent(path);
            real = parent === path ? path : (0,paths/* join */.fj)(this.real(parent), (0,paths/* baseName */.Fl)(path));
        }
        this.realPaths.set(path, real);
        return real;
    }
    /** `path` has no link among its folders. Undefined for one outside the repository. */
    locate(path) {
        const checkout = this.checkoutOf(this.top.parent(path)) ?? this.bare;
        const { root } = checkout;
        if (!this.top.contains(root, path) || checkout.isOther)
            return undefined;
        return { checkout, path: path.slice((0,paths/* join */.fj)(root, '').length) };
    }
    /** With no `.git`, the root is the folder above `templates` that has most of these `files`. */
    inferRoot(templates, files) {
        const { top, realTop } = this;
        const candidates = new Set([realTop]);
        for (const template of templates) {
            let folder = top.parent(template);
            if (this.checkoutOf(folder))
                continue;
            for (; top.contains(realTop, folder) && !candidates.has(folder); folder = top.parent(folder)) {
                candidates.add(folder);
            }
        }
        let most = 0;
        for (const root of [...candidates].sort((a, b) => a.length - b.length).slice(0, 50)) {
            const found = files.filter((file) => (0,faults/* statIfThere */.CL)((0,paths/* join */.fj)(root, file))).length;
            if (found > most)
                [most, this.bare] = [found, { root, git: undefined }];
        }
    }
    /** Where GitHub shows a file of the report, behind any links. */
    urlOf(file, line) {
        const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_SHA } = process.env;
        const absolute = this.workspace.absolute(file);
        const located = absolute && this.locate(this.real(absolute));
        if (!GITHUB_REPOSITORY || !GITHUB_SHA || !located)
            return undefined;
        const path = located.path.toWellFormed().split('/').map(encodeURIComponent).join('/');
        const safe = path.replaceAll('(', '%28').replaceAll(')', '%29');
        const server = GITHUB_SERVER_URL || 'https://github.com';
        return `${server}/${GITHUB_REPOSITORY}/blob/${GITHUB_SHA}/${safe}${line === undefined ? '' : `#L${line}`}`;
    }
    checkoutOf(folder) {
        if (!this.top.contains(this.realTop, folder))
            return undefined;
        if (!this.byFolder.has(folder)) {
            const git = GitFolder.at(folder);
            const parent = this.top.parent(folder);
            const above = () => parent === folder ? undefined : this.checkoutOf(parent);
            this.byFolder.set(folder, git ? { root: folder, git, isOther: git.isCloneOfOther(this.repositories) } : above());
        }
        return this.byFolder.get(folder);
    }
}


/***/ }),

/***/ 116:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeSummary: () => (/* binding */ writeSummary)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(137);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(230);
/* harmony import */ var _repository_checkouts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(415);




/** The runner drops a summary of more than 1 MiB whole. */
const MOST_BYTES = 900_000;
async function writeSummary(outcome, workspace) {
    // Some runners that take GitHub's actions have no summaries.
    if (!process.env.GITHUB_STEP_SUMMARY)
        return;
    const checkouts = new _repository_checkouts_js__WEBPACK_IMPORTED_MODULE_3__/* .Checkouts */ .g(workspace);
    const urlOf = checkouts.urlOf.bind(checkouts);
    const text = (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .w)(outcome, { mostBytes: MOST_BYTES, urlOf });
    try {
        await _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .summary */ .z.addRaw(text, true).write();
    }
    catch {
        (0,_log_js__WEBPACK_IMPORTED_MODULE_2__/* .warn */ .R)('The job summary could not be written.');
    }
}


/***/ }),

/***/ 137:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ markdown)
});

// EXTERNAL MODULE: ./report/blanks.js
var blanks = __webpack_require__(765);
// EXTERNAL MODULE: ./base/text.js
var base_text = __webpack_require__(440);
// EXTERNAL MODULE: ./report/wording.js
var wording = __webpack_require__(271);
;// CONCATENATED MODULE: ./report/markup.js


// A user's text in GitHub's Markdown.
const MARKUP = /[&<>"\\`*[\]|~$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|:(?=\/\/)|(?<=www)\.|@|#/gi;
/** GitHub finds mentions and issue numbers after it decodes entities, so those get a joiner. */
function markup_text(raw, most = 600) {
    return (0,wording/* visible */.RK)((0,base_text/* shorten */.ml)(raw, most)).replace(MARKUP, (char) => `&#${char.charCodeAt(0)};${char === '@' || char === '#' ? '&#8288;' : ''}`);
}
const isPlain = (0,base_text/* unicodeTest */.oL)(String.raw `^[\p{L}\p{N}_$*.…/:+=-]+$`);
function code(raw) {
    const short = (0,base_text/* shorten */.ml)(raw, 160);
    return isPlain(short) ? `\`${short}\`` : `<code>${markup_text(short)}</code>`;
}
function markup_link(label, url) {
    return url === undefined ? label : `[${label}](${url})`;
}
/** Markdown that stops growing at a size, and says what did not fit. */
class Page {
    mostBytes;
    lines = [];
    size = 0;
    constructor(mostBytes) {
        this.mostBytes = mostBytes;
    }
    add(...lines) {
        for (const line of lines)
            this.size += Buffer.byteLength(line) + 1;
        this.lines.push(...lines);
    }
    /** Adds rows while they fit in a share of the page. The shares of a page add up to under 1. */
    rows(items, share, noun, row) {
        const limit = this.size + this.mostBytes * share;
        for (const [index, item] of items.entries()) {
            const line = row(item);
            if (this.size + Buffer.byteLength(line) > limit) {
                return this.add('', `_Left out here: ${items.length - index} more ${noun}. The JSON report has all._`, '');
            }
            this.add(line);
        }
        this.add('');
    }
    toString() {
        return this.lines.join('\n');
    }
}

// EXTERNAL MODULE: ./report/report.js
var report_report = __webpack_require__(156);
;// CONCATENATED MODULE: ./report/markdown.js




/** A list longer than this starts folded. */
const OPEN_ROWS = 12;
class MarkdownView {
    outcome;
    options;
    page;
    constructor(outcome, options) {
        this.outcome = outcome;
        this.options = options;
        this.page = new Page(options.mostBytes);
        const { report, failed } = outcome;
        const { changes, otherCheckout } = options;
        const doubts = report.problems.length + (changes?.caveats.length ?? 0);
        const icon = failed ? '❌' : doubts > 0 || otherCheckout ? '⚠️' : '✅';
        this.page.add(`### ${icon} envfill`, '');
        if (otherCheckout) {
            const found = failed ? (0,wording/* headline */.Pl)(outcome) : `${(0,wording/* factsOf */.xS)(report)}.`;
            this.page.add(`**${markup_text(otherCheckout)}** In that checkout: ${found}`, '');
        }
        else
            this.page.add((0,wording/* headline */.Pl)(outcome), '');
        if (changes)
            this.changes(changes);
        this.atAGlance();
        this.secrets();
        this.problems();
        this.variables();
        this.files();
    }
    changes({ started, stopped, caveats }) {
        const { page } = this;
        const rows = [
            ...started.map((change) => ({ ...change, starts: true })),
            ...stopped.map((change) => ({ ...change, starts: false })),
        ].sort((first, second) => Number(second.secret) - Number(first.secret));
        if (rows.length > 0)
            page.add('**This pull request**', '');
        else if (caveats.length === 0)
            page.add('This pull request references the same variables as its base.', '');
        page.rows(rows, 0.15, 'changes', ({ name, secret, files, starts }) => {
            const what = secret ? `the secret 🔒 **${code(name)}**` : code(name);
            const where = (0,wording/* someOf */.yU)(files, 3, (file) => (starts ? this.place(file) : code(file)));
            return `- ${starts ? 'starts' : 'stops'} referencing ${what} in ${where}`;
        });
        for (const caveat of caveats)
            page.add(`_${markup_text(caveat)}_`, '');
    }
    atAGlance() {
        const { report } = this.outcome;
        const forgotten = report.variables.filter(({ status, source }) => status === 'unlisted' && source);
        const listOf = (names) => (0,wording/* nameList */.OD)(names, 12, code);
        const lists = [
            ['Missing', listOf((0,report_report/* namesWith */.Z)(report, 'missing'))],
            ['Blocked', listOf((0,report_report/* namesWith */.Z)(report, 'blocked'))],
            ['Set but not listed', listOf(forgotten.map(({ name }) => name))],
            ['Declared but unused', (0,wording/* unusedList */.XK)(report.unused, 12, code)],
        ];
        const given = lists.filter(([, list]) => list !== '');
        this.page.rows(given, 0.15, 'lists', ([label, list]) => `- **${label}:** ${list}`);
    }
    secrets() {
        const { report, namesByFile } = this.outcome;
        const secrets = (0,wording/* byUrgency */.td)(report.variables).filter(({ secret }) => secret);
        if (secrets.length === 0)
            return;
        const outputs = new Map(secrets.map(({ name }) => [name, []]));
        for (const { input, output } of report.files) {
            for (const name of namesByFile.get(input) ?? [])
                outputs.get(name)?.push(output);
        }
        this.page.add('| Secret | Status | Goes into |', '| --- | --- | --- |');
        this.page.rows(secrets, 0.15, 'secrets', (secret) => {
            const files = (0,wording/* someOf */.yU)(outputs.get(secret.name) ?? [], 8, code);
            return `| 🔒 ${code(secret.name)} | ${markdown_status(secret)} | ${files} |`;
        });
    }
    problems() {
        const { problems } = this.outcome.report;
        const rank = ({ level }) => Number(level !== 'error');
        const sorted = problems.toSorted((first, second) => rank(first) - rank(second));
        this.section((0,wording/* plural */.LS)(problems.length, 'problem'), problems.length, OPEN_ROWS, () => this.page.rows(sorted, 0.2, 'problems', ({ level, message, file, line }) => {
            const place = file === undefined ? '' : `${this.place(file, line)}: `;
            return `- ${level === 'error' ? '❌' : '⚠️'} ${place}${markup_text(message)}`;
        }));
    }
    variables() {
        const { report, mode } = this.outcome;
        const variables = (0,wording/* byUrgency */.td)(report.variables);
        const hasDefaults = variables.some((variable) => variable.default !== undefined);
        this.section((0,wording/* plural */.LS)(variables.length, 'variable'), variables.length, 2 * OPEN_ROWS, () => {
            const defaults = hasDefaults ? ['Default'] : [];
            const head = ['Variable', 'Status', 'Required', ...defaults, 'Source', 'Where'];
            this.page.add(`| ${head.join(' | ')} |`, `|${' --- |'.repeat(head.length)}`);
            this.page.rows(variables, 0.2, 'variables', (variable) => {
                const { name, secret, required, source, locations } = variable;
                const where = (0,wording/* someOf */.yU)(locations, 2, ({ file, line }) => this.place(file, line));
                const cells = [
                    (secret ? '🔒 ' : '') + code(name),
                    markdown_status(variable),
                    required ? 'yes' : 'no',
                    ...(hasDefaults ? [variable.default ? code(variable.default) : (0,wording/* defaultOf */.HA)(variable)] : []),
                    markup_text(source ?? ''),
                    where,
                ];
                return `| ${cells.join(' | ')} |`;
            });
        });
        const ignored = (0,report_report/* namesWith */.Z)(report, 'ignored').map((name) => (mode === 'write' ? blanks/* HIDDEN */.RG : name));
        if (ignored.length === 0)
            return;
        const names = (0,wording/* nameList */.OD)(ignored, 12, (name) => code(`$${name}`));
        this.page.add(`Left alone as other programs' names: ${names}`, '');
    }
    files() {
        const { files } = this.outcome.report;
        this.section((0,wording/* plural */.LS)(files.length, 'file'), files.length, 0, () => {
            this.page.add('| Template | Output | Format | Status |', '| --- | --- | --- | --- |');
            this.page.rows(files, 0.08, 'files', ({ input, output, format, status }) => {
                return `| ${this.place(input)} | ${output === input ? 'in place' : code(output)} | ${format} | ${status} |`;
            });
        });
    }
    section(title, rows, mostOpen, body) {
        if (rows === 0)
            return;
        this.page.add(`<details${rows <= mostOpen ? ' open' : ''}><summary><b>${title}</b></summary>`, '');
        body();
        this.page.add('</details>', '');
    }
    /** A long path shows its end, which tells files apart, and links to the whole. */
    place(file, line) {
        const short = file.length > 64 ? `…${file.slice(-60).toWellFormed()}` : file;
        return markup_link(code(line === undefined ? short : `${short}:${line}`), this.options.urlOf(file, line));
    }
}
function markdown_status({ status: word }) {
    return word === 'missing' || word === 'blocked' ? `❌ **${word}**` : word;
}
/** The job summary, and with `changes` the comment. */
function markdown(outcome, options) {
    return new MarkdownView(outcome, options).page.toString();
}


/***/ })

};
;