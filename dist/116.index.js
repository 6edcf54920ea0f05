"use strict";
exports.id = 116;
exports.ids = [116,415];
exports.modules = {

/***/ 8415:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Checkouts: () => (/* binding */ Checkouts)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./files/errors.js
var errors = __webpack_require__(1206);
// EXTERNAL MODULE: ./files/paths.js
var paths = __webpack_require__(7281);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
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
        return (0,errors/* statIfThere */.CL)((0,external_node_path_.join)(root, '.git')) && new GitFolder(root);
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
            const found = files.filter((file) => (0,errors/* statIfThere */.CL)((0,paths/* join */.fj)(root, file))).length;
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

/***/ 7116:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeSummary: () => (/* binding */ writeSummary)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1915);
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3137);
/* harmony import */ var _repository_checkouts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8415);




/** The runner drops a summary of more than 1 MiB. The preview and the step come on top of this. */
const MOST_BYTES = 450_000;
async function writeSummary(result, { preview, step }, workspace, warn) {
    // Some other runners of GitHub actions have no summaries.
    if (!process.env.GITHUB_STEP_SUMMARY)
        return;
    const checkouts = new _repository_checkouts_js__WEBPACK_IMPORTED_MODULE_3__.Checkouts(workspace);
    const urlOf = checkouts.urlOf.bind(checkouts);
    const isExcluded = (name) => result.variables.lookup(name).excluded;
    const text = (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .markdown */ .w)(result, { mostBytes: MOST_BYTES, urlOf, isExcluded, preview, step });
    try {
        await _actions_core__WEBPACK_IMPORTED_MODULE_0__.summary.addRaw(text, true).write();
    }
    catch {
        warn((0,_diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .diagnostic */ .YK)('runner-file', { fact: 'summary' }));
    }
}


/***/ }),

/***/ 3137:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ markdown)
});

// EXTERNAL MODULE: ./base/text.js
var base_text = __webpack_require__(1440);
// EXTERNAL MODULE: ./diagnostics/argument-types.js
var argument_types = __webpack_require__(7315);
// EXTERNAL MODULE: ./template/own-names.js
var own_names = __webpack_require__(2901);
// EXTERNAL MODULE: ./report/wording.js
var wording = __webpack_require__(9652);
;// CONCATENATED MODULE: ./report/markup.js


// Escapes a user's text for GitHub's Markdown.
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
/** Text in a code block stays as it is, so the runner's masks still match it. */
function codeBlock(language, lines) {
    const runs = lines.join('\n').match(/`{3,}/g) ?? [];
    const fence = '`'.repeat(runs.reduce((longest, { length }) => Math.max(longest, length + 1), 3));
    return [fence + language, ...lines, fence, ''];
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
                return this.add('', `_Left out here: ${(0,base_text/* plural */.LS)(items.length - index, `more ${noun}`)}. The JSON report has all._`, '');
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
var report_report = __webpack_require__(4156);
;// CONCATENATED MODULE: ./report/markdown.js






/** A list longer than this starts folded. */
const OPEN_ROWS = 12;
const MOST_STEP_BYTES = 300_000;
const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const LEVELS = ['error', 'warning', 'notice'];
/** The tables show a missing name and its place. Only a close name is news. */
const repeatsTable = ({ code: word, message }) => word === 'missing' && !message.includes('Did you mean');
class MarkdownView {
    outcome;
    options;
    page;
    constructor(outcome, options) {
        this.outcome = outcome;
        this.options = options;
        this.page = new Page(options.mostBytes);
        const { changes, preview, step } = options;
        this.verdict();
        this.atAGlance();
        if (changes)
            this.changes(changes);
        this.problems();
        this.secrets();
        this.variables();
        this.files();
        if (preview)
            this.preview(preview);
        if (step)
            this.step(step);
    }
    verdict() {
        const { outcome, page } = this;
        const { report, failed } = outcome;
        const { changes, otherCheckout } = this.options;
        const doubts = report.problems.length + (changes?.caveats.length ?? 0);
        const icon = failed ? '❌' : doubts > 0 || otherCheckout ? '⚠️' : '✅';
        page.add(`### ${icon} envfill`, '');
        if (otherCheckout) {
            const found = failed ? (0,wording/* headline */.Pl)(outcome) : `${(0,wording/* factsOf */.xS)(report)}.`;
            page.add(`**${markup_text(otherCheckout)}** In that checkout: ${found}`, '');
        }
        else
            page.add((0,wording/* headline */.Pl)(outcome), '');
    }
    atAGlance() {
        const { report } = this.outcome;
        const forgotten = report.variables.filter((variable) => variable.source && this.statusOf(variable) === 'unlisted' && !(0,own_names/* isSystemName */.L)(variable.name));
        const listOf = (names) => (0,wording/* nameList */.OD)(names, 12, code);
        const missing = listOf((0,report_report/* namesWith */.Z)(report, 'missing'));
        const lists = [
            ['Missing', missing && `${missing}. Pass each one in the step's \`env:\`.`],
            ['Blocked', listOf((0,report_report/* namesWith */.Z)(report, 'blocked'))],
            ['Set but not listed', listOf(forgotten.map(({ name }) => name))],
            ['Declared but unused', (0,wording/* unusedList */.XK)(report.unused, 12, code)],
        ];
        const given = lists.filter(([, list]) => list !== '');
        this.page.rows(given, 0.15, 'list', ([label, list]) => `**${label}:** ${list}\n`);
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
        page.rows(rows, 0.15, 'change', ({ name, secret, files, starts }) => {
            const what = secret ? `the secret 🔒 **${code(name)}**` : code(name);
            const where = (0,wording/* someOf */.yU)(files, 3, (file) => (starts ? this.place(file) : code(file)));
            return `- ${starts ? 'starts' : 'stops'} referencing ${what} in ${where}`;
        });
        for (const caveat of caveats)
            page.add(`_${markup_text(caveat)}_`, '');
    }
    problems() {
        const { problems, notices } = this.outcome.report;
        const listed = [...problems, ...notices].filter((problem) => !repeatsTable(problem));
        const byLevel = LEVELS.map((level) => listed.filter((problem) => problem.level === level));
        const counts = LEVELS.flatMap((level, index) => byLevel[index]?.length ? (0,base_text/* plural */.LS)(byLevel[index].length, level) : []);
        const title = (listed.length < problems.length + notices.length ? 'Also ' : '') + counts.join(', ');
        this.section(title, listed.length, OPEN_ROWS, () => this.page.rows(byLevel.flat(), 0.2, 'problem', ({ level, code: word, message, file, line }) => {
            const place = file === undefined ? '' : `${this.place(file, line)}: `;
            return `- ${ICONS[level]} ${place}${markup_text(message, 2500)} ${code(word)}`;
        }));
    }
    secrets() {
        const { report, namesByFile } = this.outcome;
        const secrets = (0,wording/* byUrgency */.td)(report.variables).filter(({ secret }) => secret);
        const outputs = new Map(secrets.map(({ name }) => [name, []]));
        for (const { input, output } of report.files) {
            for (const name of namesByFile.get(input) ?? [])
                outputs.get(name)?.push(output);
        }
        this.section((0,base_text/* plural */.LS)(secrets.length, 'secret'), secrets.length, 2 * OPEN_ROWS, () => {
            this.tableHead(['Secret', 'Status', 'Goes into', 'Source', 'Where']);
            this.page.rows(secrets, 0.15, 'secret', (secret) => {
                const files = (0,wording/* someOf */.yU)(outputs.get(secret.name) ?? [], 8, code);
                const cells = [
                    `🔒 ${code(secret.name)}`,
                    this.status(secret),
                    files,
                    ...this.origin(secret),
                ];
                return `| ${cells.join(' | ')} |`;
            });
        });
    }
    variables() {
        const { report, mode } = this.outcome;
        const all = (0,wording/* byUrgency */.td)(report.variables, this.options.isExcluded);
        const variables = all.filter(({ secret }) => !secret);
        const hasDefaults = variables.some((variable) => variable.default !== undefined);
        const title = (0,base_text/* plural */.LS)(variables.length, variables.length < all.length ? 'other variable' : 'variable');
        this.section(title, variables.length, 2 * OPEN_ROWS, () => {
            this.tableHead([
                'Variable',
                'Status',
                'Required',
                ...(hasDefaults ? ['Default'] : []),
                'Source',
                'Where',
            ]);
            this.page.rows(variables, 0.2, 'variable', (variable) => {
                const cells = [
                    code(variable.name),
                    this.status(variable),
                    (0,wording/* isRequired */.gx)(variable) ? 'yes' : 'no',
                    ...(hasDefaults ? [variable.default ? code(variable.default) : (0,wording/* defaultOf */.HA)(variable)] : []),
                    ...this.origin(variable),
                ];
                return `| ${cells.join(' | ')} |`;
            });
        });
        const ignored = (0,report_report/* namesWith */.Z)(report, 'ignored').map((name) => (mode === 'write' ? argument_types/* HIDDEN */.RG : name));
        if (ignored.length === 0)
            return;
        const names = (0,wording/* nameList */.OD)(ignored, 12, (name) => code(`$${name}`));
        this.page.add(`Left alone as other programs' names: ${names}`, '');
    }
    files() {
        const { files } = this.outcome.report;
        this.section((0,base_text/* plural */.LS)(files.length, 'file'), files.length, 0, () => {
            this.tableHead(['Template', 'Output', 'Format', 'Status']);
            this.page.rows(files, 0.08, 'file', ({ input, output, format, status }) => {
                return `| ${this.place(input)} | ${output === input ? 'in place' : code(output)} | ${format} | ${status} |`;
            });
        });
    }
    preview({ lines, notes }) {
        this.page.add('#### Preview', '');
        if (lines.length > 0) {
            const about = `The lines that received a value. Secrets are ${code(argument_types/* HIDDEN */.RG)}.`;
            this.page.add(about, '', ...codeBlock('text', lines));
        }
        for (const note of notes)
            this.page.add(`_${note}_`, '');
    }
    step(lines) {
        const block = codeBlock('yaml', lines).join('\n');
        const fits = Buffer.byteLength(block) <= MOST_STEP_BYTES;
        this.page.add('#### A step to paste', '', fits ? block : '_It is too long for this page. The log has it._');
    }
    section(title, rows, mostOpen, body) {
        if (rows === 0)
            return;
        this.page.add(`<details${rows <= mostOpen ? ' open' : ''}><summary><b>${title}</b></summary>`, '');
        body();
        this.page.add('</details>', '');
    }
    tableHead(titles) {
        this.page.add(`| ${titles.join(' | ')} |`, `|${' --- |'.repeat(titles.length)}`);
    }
    statusOf(variable) {
        return (0,wording/* statusOf */.c2)(variable, this.options.isExcluded);
    }
    /** GitHub gives a misspelt or withheld secret as an empty string, which counts as missing. */
    status(variable) {
        const word = this.statusOf(variable);
        if (word !== 'missing' && word !== 'blocked')
            return word;
        return `❌&nbsp;**${word}**${word === 'missing' && variable.source ? ' (empty)' : ''}`;
    }
    /** The cells `Source` and `Where`. A secret's row is already wide with its outputs. */
    origin({ source, secret, locations }) {
        return [
            markup_text(source ?? ''),
            (0,wording/* someOf */.yU)(locations, secret ? 1 : 2, ({ file, line }) => this.place(file, line)),
        ];
    }
    /** A long path shows its end, which tells files apart, and links to the whole. */
    place(file, line) {
        const short = file.length > 64 ? `…${file.slice(-60).toWellFormed()}` : file;
        return markup_link(code(line === undefined ? short : `${short}:${line}`), this.options.urlOf(file, line));
    }
}
/** The job summary, and with `changes` the comment. */
function markdown(outcome, options) {
    return new MarkdownView(outcome, options).page.toString();
}


/***/ })

};
;
