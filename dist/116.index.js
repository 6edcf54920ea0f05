"use strict";
exports.id = 116;
exports.ids = [116];
exports.modules = {

/***/ 7116:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeSummary: () => (/* binding */ writeSummary)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1915);
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9767);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3137);
/* harmony import */ var _repository_checkouts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8415);




/** The runner drops a summary of more than 1 MiB whole. */
const MOST_BYTES = 900_000;
async function writeSummary(outcome, workspace, warn) {
    // Some runners that take GitHub's actions have no summaries.
    if (!process.env.GITHUB_STEP_SUMMARY)
        return;
    const checkouts = new _repository_checkouts_js__WEBPACK_IMPORTED_MODULE_3__/* .Checkouts */ .g(workspace);
    const urlOf = checkouts.urlOf.bind(checkouts);
    const text = (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .markdown */ .w)(outcome, { mostBytes: MOST_BYTES, urlOf });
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
// EXTERNAL MODULE: ./report/wording.js
var wording = __webpack_require__(9652);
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
var report_report = __webpack_require__(4156);
;// CONCATENATED MODULE: ./report/markdown.js





/** A list longer than this starts folded. */
const OPEN_ROWS = 12;
const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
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
        const { problems, notices } = this.outcome.report;
        const rank = ({ level }) => Number(level !== 'error');
        const sorted = problems.toSorted((first, second) => rank(first) - rank(second));
        const all = [...sorted, ...notices];
        this.section((0,base_text/* plural */.LS)(all.length, 'problem'), all.length, OPEN_ROWS, () => this.page.rows(all, 0.2, 'problems', ({ level, code: word, message, file, line }) => {
            const place = file === undefined ? '' : `${this.place(file, line)}: `;
            return `- ${ICONS[level]} ${place}${markup_text(message)} ${code(word)}`;
        }));
    }
    variables() {
        const { report, mode } = this.outcome;
        const variables = (0,wording/* byUrgency */.td)(report.variables);
        const hasDefaults = variables.some((variable) => variable.default !== undefined);
        this.section((0,base_text/* plural */.LS)(variables.length, 'variable'), variables.length, 2 * OPEN_ROWS, () => {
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
        const ignored = (0,report_report/* namesWith */.Z)(report, 'ignored').map((name) => (mode === 'write' ? argument_types/* HIDDEN */.RG : name));
        if (ignored.length === 0)
            return;
        const names = (0,wording/* nameList */.OD)(ignored, 12, (name) => code(`$${name}`));
        this.page.add(`Left alone as other programs' names: ${names}`, '');
    }
    files() {
        const { files } = this.outcome.report;
        this.section((0,base_text/* plural */.LS)(files.length, 'file'), files.length, 0, () => {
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
