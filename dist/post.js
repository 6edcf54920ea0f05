import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 24:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 452:
/***/ ((module) => {

// @actions/core imports an HTTP client, with undici, and a process runner. They would double the
// action's start-up time, and serve only `getIDToken` and `platform`, which ESLint bars. So the
// action's bundle has this empty module in their place. The comment's client, in dist/github, is
// a bundle of its own with the real HTTP client.
module.exports = {};


/***/ }),

/***/ 587:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  e: () => (/* binding */ JOURNAL_STATE)
});

// UNUSED EXPORTS: arrangeCleanup

// EXTERNAL MODULE: ../../node_modules/@actions/core/lib/core.js + 11 modules
var lib_core = __nccwpck_require__(393);
// EXTERNAL MODULE: ../../build/diagnostics/diagnostic.js + 15 modules
var diagnostic = __nccwpck_require__(39);
// EXTERNAL MODULE: ../../build/files/errors.js
var errors = __nccwpck_require__(917);
// EXTERNAL MODULE: ../../build/files/journal.js + 8 modules
var journal = __nccwpck_require__(526);
;// CONCATENATED MODULE: ../../build/action/runner-names.js
/** Set for the rest of the job by a step that asks for `cleanup`. `post-if` in action.yml reads it. */
const runner_names_CLEANUP_FLAG = 'ENVFILL_CLEANUP';
const GITHUB = `ACTION ACTION_PATH ACTION_REF ACTION_REPOSITORY ACTIONS ACTOR ACTOR_ID API_URL
  ARTIFACTS ARTIFACTS_LIST BASE_REF
  ENV EVENT_NAME EVENT_PATH GRAPHQL_URL HEAD_REF JOB OUTPUT PATH REF REF_NAME REF_PROTECTED REF_TYPE
  REPOSITORY REPOSITORY_ID REPOSITORY_OWNER REPOSITORY_OWNER_ID RETENTION_DAYS RUN_ATTEMPT RUN_ID
  RUN_NUMBER SERVER_URL SHA STATE STEP_SUMMARY TRIGGERING_ACTOR WORKFLOW WORKFLOW_REF WORKFLOW_SHA
  WORKSPACE`;
const RUNNER = 'ARCH DEBUG ENVIRONMENT NAME OS TEMP TOOL_CACHE WORKSPACE';
/** The runner's default variables. Not by their prefix: `GITHUB_CLIENT_SECRET` is a user's own. */
const RUNNER_NAMES = new Set([
    'CI',
    runner_names_CLEANUP_FLAG,
    ...GITHUB.split(/\s+/).map((name) => `GITHUB_${name}`),
    ...RUNNER.split(' ').map((name) => `RUNNER_${name}`),
]);

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(24);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(760);
;// CONCATENATED MODULE: ../../build/files/filled.js

/** FNV-1a. Anyone can test a guess against it, so it is never taken of a secret. */
function fingerprint(text) {
    let hash = 0x811c9dc5;
    for (let at = 0; at < text.length; at++)
        hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    return hash;
}
/** `out/reef-lamp.txt` with a blank over the secret counts as `out/?????????.txt`. */
function pathFingerprint(path, blanks) {
    let rest = path;
    for (const { start, end } of blanks) {
        rest = rest.slice(0, start) + '\0'.repeat(rest.slice(start, end).length) + rest.slice(end);
    }
    return fingerprint(process.platform === 'win32' ? rest.toLowerCase() : rest);
}
/** The files that the earlier steps of a job have filled. The record holds no text at all. */
class filled_FilledFiles {
    record;
    files = new Set();
    secretPaths = new Set();
    names = new Set();
    blanks = [[]];
    constructor(record) {
        this.record = record;
        if (!existsSync(record))
            return;
        try {
            for (const line of readFileSync(record, 'utf8').split('\n').slice(0, -1)) {
                const entry = JSON.parse(line);
                for (const key of ['files', 'secretPaths', 'names']) {
                    for (const item of entry[key])
                        this[key].add(item);
                }
                for (const ranges of entry.blanks ?? [])
                    this.blanks.push(ranges.map(({ start, end }) => ({ start, end })));
            }
        }
        catch {
            // Something else has written to the record. What could be read of it still counts.
        }
    }
    get isEmpty() {
        return this.files.size === 0;
    }
    get knowsSecretPaths() {
        return this.secretPaths.size > 0;
    }
    has(realPath) {
        return this.isAmong(this.files, realPath);
    }
    hasSecretPath(realPath) {
        return this.isAmong(this.secretPaths, realPath);
    }
    knowsName(name) {
        return this.names.has(fingerprint(name));
    }
    /** Tells the steps that follow. This step goes on seeing only the earlier ones. */
    add(files, names) {
        const ofFile = ({ path, blanks }) => pathFingerprint(path, blanks);
        const blanked = files.map(({ blanks }) => blanks).filter((blanks) => blanks.length > 0);
        const entry = {
            files: files.map(ofFile),
            secretPaths: files.filter(({ isSecret }) => isSecret).map(ofFile),
            blanks: [...new Map(blanked.map((blanks) => [JSON.stringify(blanks), blanks])).values()],
            names: names.map(fingerprint),
        };
        try {
            appendFileSync(this.record, `${JSON.stringify(entry)}\n`, { mode: 0o600 });
        }
        catch {
            // The JSON report goes to the same folder, and its warning says what is wrong with it.
        }
    }
    isAmong(fingerprints, path) {
        if (fingerprints.size === 0)
            return false;
        return this.blanks.some((blanks) => fingerprints.has(pathFingerprint(path, blanks)));
    }
}

;// CONCATENATED MODULE: ../../build/action/temporary-folder.js




// The runner empties RUNNER_TEMP between jobs. A `container:` job runs as root and the runner does
// not, so one private folder there would stop that for good. It can remove private files.
/** Makes a new file that only this user can read, and gives its path. */
function temporary_folder_privateFile(name, content) {
    // The file is opened exclusively, so its name need not be secret.
    const unique = Math.random().toString(36).slice(2, 12);
    const path = join(process.env.RUNNER_TEMP || tmpdir(), `envfill-${unique}-${name}`);
    writeFileSync(path, content, { flag: 'wx', mode: 0o600 });
    return path;
}
/** The system's temporary folder would not do here, as other jobs share it. */
function filledFilesOfJob() {
    const { RUNNER_TEMP } = process.env;
    return RUNNER_TEMP ? new FilledFiles(join(RUNNER_TEMP, 'envfill-filled.jsonl')) : undefined;
}

;// CONCATENATED MODULE: ../../build/action/cleanup.js






const JOURNAL_STATE = 'journal';
/** Asks for the post step before any file is written, since a cancellation can come at any time. */
function arrangeCleanup() {
    let path;
    try {
        path = privateFile('journal', '');
    }
    catch (error) {
        throw asInputError(error, 'start-journal');
    }
    const journal = new Journal(path);
    try {
        core.saveState(JOURNAL_STATE, path);
        core.exportVariable(CLEANUP_FLAG, 'true');
    }
    catch {
        journal.remove();
        throw inputError('no-cleanup', {});
    }
    return journal;
}


/***/ }),

/***/ 509:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  k$: () => (/* binding */ logCrash),
  uJ: () => (/* binding */ logDiagnostic),
  bA: () => (/* binding */ warnUnless)
});

// UNUSED EXPORTS: logLines, logOutcome

// EXTERNAL MODULE: ../../node_modules/@actions/core/lib/core.js + 11 modules
var lib_core = __nccwpck_require__(393);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(161);
// EXTERNAL MODULE: ../../build/base/text.js
var base_text = __nccwpck_require__(485);
// EXTERNAL MODULE: ../../build/diagnostics/diagnostic.js + 15 modules
var diagnostics_diagnostic = __nccwpck_require__(39);
;// CONCATENATED MODULE: ../../build/diagnostics/crash.js

/** The stack without the error's message, which may have several lines and may quote a value. */
function framesOf({ stack = '', message }) {
    const messageAt = stack.indexOf(message);
    // A message that was changed afterwards leaves no way to tell where the frames start.
    if (messageAt === -1)
        return [];
    const lines = stack
        .split('\n')
        .slice(stack.slice(0, messageAt + message.length).split('\n').length);
    return lines.filter((line) => line.startsWith('    at ')).map((line) => line.trim());
}
/** What is reported of an unexpected exception. Each frame is a line that starts with `at`. */
function describeCrash(error) {
    if (!(error instanceof Error))
        return { crash: (0,diagnostics_diagnostic/* diagnostic */.YK)('crash', { kind: 'unknown' }), frames: [] };
    const { code } = error;
    const kind = typeof code === 'string' ? code : error.name;
    return { crash: (0,diagnostics_diagnostic/* diagnostic */.YK)('crash', { kind }), frames: framesOf(error) };
}

// EXTERNAL MODULE: ../../build/diagnostics/argument-types.js
var argument_types = __nccwpck_require__(368);
;// CONCATENATED MODULE: ../../build/diagnostics/message.js


const HIDDEN_NOTE = ` ${argument_types/* HIDDEN */.RG} stands for text that may be part of a value, such as one that an earlier step filled in.`;
/** A longer list of entries for `no-warn` would crowd out the remedy. */
const MOST_TO_ACCEPT = 10;
const isName = (name) => typeof name === 'string' && /^[A-Za-z_][\w.:-]*$/.test(name);
const accepting = (entries) => ` If the result is right, add ${entries.join(' ')} to no-warn.`;
/** For several names, the hint has all or none. It never offers the code alone, which ends the check. */
function hintForLists(code, names) {
    const fits = names.length <= MOST_TO_ACCEPT && names.every(isName);
    return fits ? accepting(names.map((name) => `${code}/${name}`)) : '';
}
/** Builds the sentence, from the arguments as `redactor` lets them be shown. */
function messageOf(diagnostic, redactor = argument_types/* SHOW_ALL */.u6, { others = [], paste = '' } = {}) {
    const { code, level } = diagnostic;
    const entry = (0,diagnostics_diagnostic/* entryOf */.Ms)(code);
    let hasHidden = false;
    const noted = (given, shown) => {
        hasHidden ||= shown !== given;
        return shown;
    };
    const show = ({ args, file }) => {
        const inFile = {
            name: (name, from = file) => noted(name, redactor.name(name, from)),
            path: (path) => redactor.path(path),
            quote: (text) => noted(text, redactor.quote(text, file)),
        };
        const shown = Object.entries(entry.args).map(([key, type]) => [
            key,
            type.show(args[key], inFile),
        ]);
        return Object.fromEntries(shown);
    };
    const first = show(diagnostic);
    const several = others.length > 0 && entry.lists?.several?.([first, ...others.map(show)]);
    let hint = '';
    if (level !== 'error' && (entry.mayBeRight ?? level === 'notice')) {
        const listed = [diagnostic, ...others].flatMap((one) => (0,diagnostics_diagnostic/* namesToList */.GJ)(one) ?? []);
        const names = new Set(listed.map(({ name, file }) => redactor.name(name, file)));
        if (names.size > 0)
            hint = hintForLists(code, [...names]);
        else
            hint = accepting([isName(first.name) ? `${code}/${first.name}` : code]);
    }
    return (several || entry.message(first)) + paste + hint + (hasHidden ? HIDDEN_NOTE : '');
}
/** A diagnostic as the public interface has it. `level` is what `strict` or a dry run made of it. */
function toProblem(diagnostic, redactor = argument_types/* SHOW_ALL */.u6, level = diagnostic.level, extras) {
    const { code, file, line, column } = diagnostic;
    return {
        level,
        code,
        message: messageOf(diagnostic, redactor, extras),
        ...(file !== undefined && { file: redactor.path(file) }),
        ...(line !== undefined && { line }),
        ...(column !== undefined && { column }),
    };
}

;// CONCATENATED MODULE: ../../build/diagnostics/problem.js
/** `file:line:column: message [code]`, with the parts of the place that are known. */
function describeProblem(problem) {
    const { file, line, column, message, code } = problem;
    const place = [file, line, column].filter((part) => part !== undefined).join(':');
    return `${place && `${place}: `}${message}${code ? ` [${code}]` : ''}`;
}

;// CONCATENATED MODULE: ../../build/report/wording.js



// What the log's table and the Markdown have in common.
const fileCount = ({ files }) => files.filter(({ status }) => status !== 'skipped').length;
/** What a run found, with no verdict. */
function factsOf(report) {
    const variables = report.variables.filter(({ status }) => status !== 'ignored');
    const missing = variables.filter(({ status }) => status === 'missing').length;
    return `${plural(variables.length, 'variable')} in ${plural(fileCount(report), 'file')}, ${missing || 'none'} missing`;
}
/** The result of a run in one sentence. */
function wording_headline(outcome) {
    const { report, messages, mode, failed, leftChanges, replacements } = outcome;
    const [files, facts] = [fileCount(report), factsOf(report)];
    if (mode === 'dry-run' && !failed)
        return `Dry run: ${facts}.`;
    if (mode === 'check')
        return `Check ${failed ? 'failed' : 'passed'}: ${facts}.`;
    if (!failed)
        return `Filled ${plural(replacements, 'reference')} in ${plural(files, 'file')}.`;
    const errors = messages.filter(({ level }) => level === 'error').length;
    return `Failed with ${plural(errors, 'error')}.${leftChanges ? '' : ' No file was changed.'}`;
}
const URGENCY = (/* unused pure expression or super */ null && (['missing', 'blocked', 'unlisted', 'empty', 'set', 'optional']));
/** What needs attention comes first, so a view that is cut short keeps it. */
function wording_byUrgency(variables, isExcluded) {
    const rank = ({ name, status, secret, source }) => {
        // A name that is neither listed nor set belongs to another program.
        if (status === 'unlisted' && (source === null || isExcluded?.(name)))
            return 2 * URGENCY.length;
        return 2 * URGENCY.indexOf(status) + Number(!secret);
    };
    return variables
        .filter(({ status }) => status !== 'ignored')
        .sort((first, second) => rank(first) - rank(second));
}
/** The first items of a list, and how many are left out. */
function wording_someOf(items, most, show) {
    const shown = items.slice(0, most).map(show).join(', ');
    return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}
/** As `someOf`, but the hidden names are only counted. */
function nameList(names, most, show, count = (hidden) => `${plural(hidden, 'name')} not shown`) {
    const shown = names.filter((name) => name !== HIDDEN);
    const hidden = names.length - shown.length;
    const parts = [wording_someOf(shown, most, show), hidden > 0 ? count(hidden) : ''];
    return parts.filter((part) => part !== '').join(', and ');
}
function wording_unusedList(names, most, show) {
    const count = (hidden) => `${plural(hidden, 'name')} that nothing sets, not shown in case a value was given for a name`;
    return nameList(names, most, show, count);
}
/** The names that are taken for other programs'. A real run shows none, as one may be part of a value. */
function wording_ignoredNames({ report, mode }) {
    return mode === 'write' ? [] : namesWith(report, 'ignored').filter((name) => name !== HIDDEN);
}
/** What `images` would do, for a run that writes nothing. */
function wording_imagesNote({ changedImages, mode }, show) {
    if (!changedImages || mode === 'write')
        return undefined;
    if (changedImages.length === 0)
        return 'No image would change.';
    return `Images would change at ${wording_someOf(changedImages, 50, show)}.`;
}
function wording_statusOf({ name, status }, isExcluded) {
    return status === 'unlisted' && isExcluded?.(name) ? 'excluded' : status;
}
/** A reference that the step leaves alone needs no value. */
const wording_isRequired = ({ required, status }) => required && status !== 'unlisted';
/** A table of variables shows the same fact. */
const wording_isAboutMissing = ({ code }) => code === 'missing' || code === 'required';
/** An empty default is shown too. */
function wording_defaultOf(variable) {
    return variable.default === '' ? '(empty)' : (variable.default ?? '');
}
const INVISIBLE = /[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
/** Escapes line breaks, terminal escapes and changes of text direction. */
function visible(text) {
    return text
        .toWellFormed()
        .replace(INVISIBLE, (char) => char === '\n' ? '\\n' : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

;// CONCATENATED MODULE: ../../build/report/table.js


const MOST_ROWS = 500;
const MOST_NAMES = 50;
const MOST_FILES = 200;
/** A dry run's table already shows the missing names. */
const MOST_REPEATED = 10;
/** A longer cell shifts its own row, instead of widening every row. */
const WIDEST = 36;
/** Makes a user's text safe for a log: it cannot start a line or form a workflow command. */
function logSafe(text) {
    return visible(text)
        .replaceAll('##[', '## [')
        .replace(/^(\s*):(?=:)/, '$1\\:');
}
function cellsOf(variable, hasDefaults, isExcluded) {
    const { name, source, secret, locations } = variable;
    const places = someOf(locations, 1, ({ file, line, column }) => `${shorten(file, 200)}:${line}:${column}`);
    const cells = [
        shorten(name, 120),
        statusOf(variable, isExcluded),
        secret ? 'yes' : '',
        isRequired(variable) ? 'yes' : '',
        ...(hasDefaults ? [shorten(defaultOf(variable), 40)] : []),
        shorten(source ?? '', 40),
        places,
    ];
    return cells.map(logSafe);
}
/** The variables as lines of aligned text. */
function table_tableLines(report, { isExcluded, paint } = {}) {
    const variables = byUrgency(report.variables, isExcluded);
    if (variables.length === 0)
        return [];
    const shown = variables.slice(0, MOST_ROWS);
    const hasDefaults = shown.some((variable) => variable.default !== undefined);
    const defaults = hasDefaults ? ['Default'] : [];
    const head = ['Variable', 'Status', 'Secret', 'Required', ...defaults, 'Source', 'Where'];
    const rows = [head, ...shown.map((variable) => cellsOf(variable, hasDefaults, isExcluded))];
    const widths = head.map((_, column) => Math.min(WIDEST, Math.max(...rows.map((row) => row[column]?.length ?? 0))));
    const lines = rows.map((row, index) => {
        const line = row
            .map((cell, column) => cell.padEnd(widths[column] ?? 0))
            .join('  ')
            .trimEnd();
        const variable = variables[index - 1];
        return variable && paint ? paint(line, statusOf(variable, isExcluded)) : line;
    });
    const more = variables.length - MOST_ROWS;
    return more > 0
        ? [...lines, `Left out here: ${plural(more, 'more variable')}, which the JSON report has.`]
        : lines;
}
/** What is in no row of the table. */
function table_noteLines(outcome) {
    const show = (name) => shorten(name, 60);
    const unused = unusedList(outcome.report.unused, MOST_NAMES, show);
    const ignored = someOf(ignoredNames(outcome), MOST_NAMES, (name) => show(`$${name}`));
    return [
        unused && `Declared but unused: ${unused}`,
        ignored && `Left alone as other programs' names: ${ignored}`,
        imagesNote(outcome, (place) => logSafe(shorten(place, 200))) ?? '',
    ].filter((line) => line !== '');
}
/** The files that a real run wrote, or found up to date. */
function table_fileLines({ files }) {
    const done = files.filter(({ status }) => status === 'written' || status === 'unchanged');
    const lines = done.slice(0, MOST_FILES).map(({ input, output, status }) => {
        const origin = input === output ? '' : ` from ${shorten(input, 200)}`;
        const verb = status === 'written' ? 'Wrote' : 'Unchanged:';
        return logSafe(`${verb} ${shorten(output, 200)}${origin}`);
    });
    const more = done.length - lines.length;
    if (more > 0)
        lines.push(`Left out here: ${plural(more, 'more file')}, which the JSON report has.`);
    return lines;
}
/** The first problems of each level, errors last, and a count of any others: `3 more errors`. */
function table_problemsToLog({ messages, mode }, mostPerLevel) {
    return ['notice', 'warning', 'error'].map((level) => {
        const all = messages.filter((problem) => problem.level === level);
        let repeated = 0;
        const shown = all
            .filter((problem) => mode !== 'dry-run' || !isAboutMissing(problem) || ++repeated <= MOST_REPEATED)
            .slice(0, mostPerLevel);
        const more = all.length - shown.length;
        return { shown, leftOut: more > 0 ? plural(more, `more ${level}`) : undefined };
    });
}
/** The lines to paste that no message had room for. */
const table_longPasteLines = ({ longLines }) => longLines.length > 0 ? ['The lines to paste:', ...longLines.map(logSafe)] : [];

;// CONCATENATED MODULE: ../../build/action/log.js









/** The runner shows ten of each level as annotations, and the rest in the log alone. */
const MOST_PER_LEVEL = 50;
/** An annotation holds 4,096 characters, with its place and its code. */
const LONGEST_MESSAGE = 3600;
/** `file` is the problem's file in the repository, if it has one. */
function annotate(problem, file) {
    const shown = {
        ...problem,
        file: problem.file && (0,base_text/* shorten */.ml)(logSafe(file ?? problem.file), 400),
        message: (0,base_text/* shorten */.ml)(logSafe(problem.message), LONGEST_MESSAGE),
    };
    const place = file === undefined
        ? {}
        : { file: logSafe(file), startLine: problem.line, startColumn: problem.column };
    lib_core[problem.level](describeProblem(shown), place);
}
function logDiagnostic(found) {
    annotate(toProblem(found));
}
function warnUnless(noWarn) {
    return (warning) => {
        if (!noWarn.accepts(warning.code, (0,diagnostics_diagnostic/* nameOf */.Vb)(warning)))
            logDiagnostic({ ...warning, level: 'warning' });
    };
}
function logCrash(error, level) {
    const { crash, frames } = describeCrash(error);
    logDiagnostic({ ...crash, level });
    for (const frame of frames)
        lib_core.info(logSafe(frame));
    if (level === 'error')
        process.exitCode = lib_core.ExitCode.Failure;
}
/** For lines that start with fixed text or a name, or have been through `logSafe`. */
function logLines(lines) {
    if (lines.length > 0)
        core.info(lines.join(EOL));
}
/** The variables and the files, the preview if there is one, the problems, and the verdict. */
function logOutcome(result, workspace, preview) {
    const { report, mode, variables } = result;
    const table = tableLines(report, { isExcluded: (name) => variables.lookup(name).excluded });
    const details = mode === 'write' ? [...table, ...fileLines(report)] : table;
    const isFolded = mode === 'write' && details.length > 0;
    if (isFolded)
        core.startGroup('Variables and files');
    logLines(details);
    if (isFolded)
        core.endGroup();
    logLines([...noteLines(result), ...preview]);
    for (const { shown, leftOut } of problemsToLog(result, MOST_PER_LEVEL)) {
        for (const problem of shown)
            annotate(problem, problem.file && workspace.pathOf(problem.file));
        if (leftOut)
            core.info(`Left out here: ${leftOut}, which the JSON report has.`);
    }
    logLines(longPasteLines(result));
    core.info(headline(result));
}


/***/ }),

/***/ 329:
/***/ ((__webpack_module__, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(393);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(485);
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(39);
/* harmony import */ var _files_journal_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(526);
/* harmony import */ var _options_no_warn_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(71);
/* harmony import */ var _cleanup_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(587);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(509);







/** Once one step of a job asks for `cleanup`, this runs for all. The others have no state. */
async function post() {
    const path = _actions_core__WEBPACK_IMPORTED_MODULE_0__.getState(_cleanup_js__WEBPACK_IMPORTED_MODULE_4__/* .JOURNAL_STATE */ .e);
    if (path === '')
        return;
    const journal = new _files_journal_js__WEBPACK_IMPORTED_MODULE_2__/* .Journal */ .C(path);
    try {
        if (!journal.exists) {
            const warn = (0,_log_js__WEBPACK_IMPORTED_MODULE_5__/* .warnUnless */ .bA)(new _options_no_warn_js__WEBPACK_IMPORTED_MODULE_3__/* .NoWarn */ .w([_actions_core__WEBPACK_IMPORTED_MODULE_0__.getInput('no-warn')]));
            return warn((0,_diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .diagnostic */ .YK)('no-journal', {}));
        }
        const { undone, problems } = await journal.undo();
        for (const problem of problems)
            (0,_log_js__WEBPACK_IMPORTED_MODULE_5__/* .logDiagnostic */ .uJ)(problem);
        if (problems.length > 0)
            process.exitCode = _actions_core__WEBPACK_IMPORTED_MODULE_0__.ExitCode.Failure;
        _actions_core__WEBPACK_IMPORTED_MODULE_0__.info(`Cleaned up ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(undone, 'file')}.`);
    }
    catch (error) {
        (0,_log_js__WEBPACK_IMPORTED_MODULE_5__/* .logCrash */ .k$)(error, 'error');
    }
    finally {
        journal.remove();
    }
}
// If nobody reads the log any more, the files must still be cleaned up.
process.stdout.on('error', () => { });
await post();

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 394:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   __: () => (/* binding */ Budget),
/* harmony export */   b1: () => (/* binding */ LIMITS)
/* harmony export */ });
/* unused harmony export LimitExceeded */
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
/** Ends the work on one template. Whoever started that work reports it. */
class LimitExceeded extends Error {
    limit;
    constructor(limit) {
        super(limit);
        this.limit = limit;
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


/***/ }),

/***/ 485:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   oL: () => (/* binding */ unicodeTest),
/* harmony export */   rX: () => (/* binding */ withCommas)
/* harmony export */ });
/* unused harmony export literally */
/** Keeps quoted text short enough for a message or a table cell. */
function shorten(text, length) {
    return text.length <= length ? text : `${text.slice(0, length - 1).toWellFormed()}…`;
}
// Unicode's tables take milliseconds to load, which a run on one file would notice. So numbers are
// not formatted by `toLocaleString`, and expressions with `\p` are built at their first use.
function withCommas(number) {
    return String(number).replace(/\B(?=(?:\d{3})+$)/g, ',');
}
function plural(count, noun) {
    return `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;
}
function unicodeTest(source) {
    let expression;
    return (text) => (expression ??= new RegExp(source, 'u')).test(text);
}
/** A text as the source of a regular expression that matches it. */
function literally(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}


/***/ }),

/***/ 368:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IU: () => (/* binding */ OPTION_TEXT),
/* harmony export */   MZ: () => (/* binding */ phrase),
/* harmony export */   RG: () => (/* binding */ HIDDEN),
/* harmony export */   VH: () => (/* binding */ TERM),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   gI: () => (/* binding */ PATH),
/* harmony export */   jA: () => (/* binding */ QUOTE),
/* harmony export */   lq: () => (/* binding */ optional),
/* harmony export */   lx: () => (/* binding */ FLAG),
/* harmony export */   o_: () => (/* binding */ NAME),
/* harmony export */   u6: () => (/* binding */ SHOW_ALL),
/* harmony export */   uk: () => (/* binding */ NUMBER),
/* harmony export */   zY: () => (/* binding */ SPELLING)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(485);

// A message is built from typed arguments. Every type that can hold a user's text passes it through
// the view's redactor first, and there is no type for plain strings, so no message can skip that.
/** What stands in a report for text that may be a value, as it does in the runner's log. */
const HIDDEN = '***';
const SHOW_ALL = { name: String, path: String, quote: String };
const text = (kind, longest) => ({
    show: (given, redactor) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(redactor[kind](given), longest),
});
const NAME = text('name', 200);
const PATH = text('path', 2000);
const OPTION_TEXT = text('path', 300);
const QUOTE = text('quote', 1000);
/** A word of envfill's or of the system's, such as `yaml`, `--strict` or `EACCES`. */
const TERM = text('path', 400);
const NUMBER = { show: (given) => given };
const FLAG = { show: (given) => given };
/** One of some fixed words. */
function choice(...words) {
    return { show: (given) => words[words.indexOf(given)] };
}
/** One of some fixed phrases. The code gives its key, and the message gets its text. */
function phrase(phrases) {
    return { show: (key) => phrases[key] };
}
function optional(type) {
    return {
        show: (given, redactor) => (given === undefined ? undefined : type.show(given, redactor)),
    };
}
function listOf(type) {
    return { show: (items, redactor) => items.map((item) => type.show(item, redactor)) };
}
/** A reference as a hint spells it, such as `${NAME|trim}`. */
const SPELLING = {
    show: ({ open, name, rest }, redactor) => redactor.path(open) + NAME.show(name, redactor) + redactor.path(rest),
};


/***/ }),

/***/ 39:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  dz: () => (/* binding */ InputError),
  YK: () => (/* binding */ diagnostic),
  T4: () => (/* binding */ diagnosticOf),
  Ms: () => (/* binding */ entryOf),
  Xu: () => (/* binding */ inputError),
  _m: () => (/* binding */ isCode),
  Vb: () => (/* binding */ nameOf),
  GJ: () => (/* binding */ namesToList)
});

// EXTERNAL MODULE: ../../build/base/text.js
var base_text = __nccwpck_require__(485);
// EXTERNAL MODULE: ../../build/diagnostics/argument-types.js
var argument_types = __nccwpck_require__(368);
;// CONCATENATED MODULE: ../../build/diagnostics/entry.js
const entry = (fields) => fields;

;// CONCATENATED MODULE: ../../build/diagnostics/catalogue/action.js



/** Why a request to GitHub failed. */
const FAILURE = {
    cause: (0,argument_types/* phrase */.MZ)({
        'no-event': 'the event of this run could not be read',
        'no-token': 'the input "token" is empty',
        'no-pull-request': 'this event has no pull request',
        'no-templates': 'the step read none',
        'no-commit': 'its commit is not known',
        timeout: 'the request timed out with no reply from GitHub',
        'rate-limit': "GitHub's rate limit is reached",
        unreachable: 'GitHub could not be reached, or its reply could not be read',
        answer: 'GitHub answered',
    }),
    status: (0,argument_types/* optional */.lq)(argument_types/* NUMBER */.uk),
    advice: (0,argument_types/* optional */.lq)((0,argument_types/* phrase */.MZ)({
        read: 'The job needs the permissions contents: read and pull-requests: write',
        write: "Grant the job the permission pull-requests: write. Dependabot's token gets it in that way too, while a fork's cannot",
        fork: "On a fork's pull request the token never has the permission pull-requests: write. The job summary can show the same report",
    })),
};
function failure(args) {
    const { cause, status, advice } = args;
    const code = status === undefined ? '' : cause.endsWith('answered') ? ` ${status}` : ` (${status})`;
    return `${cause}${code}.${advice ? ` ${advice}.` : ''}`;
}
const ACTION_CODES = {
    'no-list': entry({
        level: 'warning',
        about: "On `pull_request_target` and `workflow_run` a template may be a fork's, and the step has no list to limit what it reads.",
        remedy: 'Set `allow` or `secrets`.',
        example: { text: 'a: 1', env: { GITHUB_EVENT_NAME: 'pull_request_target' } },
        args: { event: argument_types/* TERM */.VH },
        message: ({ event }) => `On ${event} a template may come from a fork, and with no list it can read every variable of this step. Set allow or secrets.`,
        lists: { names: () => [] },
    }),
    'no-cleanup': entry({
        level: 'error',
        about: 'The step cannot ask the runner for its post step, so it writes no file.',
        remedy: "Check the runner's temporary folder.",
        example: 'The `GITHUB_STATE` file is read-only.',
        args: {},
        message: () => "Cannot arrange the cleanup: the runner's GITHUB_STATE or GITHUB_ENV file cannot be written.",
    }),
};
/** These come after the verdict, and are in no report. */
const LATE_CODES = {
    'no-journal': entry({
        level: 'warning',
        about: 'At the end of the job, the journal that `cleanup` keeps in `RUNNER_TEMP` is gone. The rendered files stay.',
        remedy: 'Do not delete the `envfill-*` files in `RUNNER_TEMP` during the job.',
        example: 'A later step runs `rm -rf "$RUNNER_TEMP"/*`.',
        args: {},
        message: () => 'Nothing was cleaned up, as the journal in RUNNER_TEMP is gone. The rendered files may still hold secrets. Do not delete the envfill-* files there during the job.',
    }),
    'no-comment': entry({
        level: 'warning',
        about: 'The comment could not be posted.',
        remedy: 'Run the step on a pull request, with the permission `pull-requests: write`.',
        example: { text: 'a: 1', with: { comment: 'true' } },
        args: FAILURE,
        message: (args) => `No comment was posted: ${failure(args)}`,
    }),
    'not-compared': entry({
        level: 'warning',
        about: 'The comment was posted, without its comparison with the base.',
        remedy: 'Give the job the permission `contents: read`, or run it again.',
        example: 'GitHub does not list the changed files.',
        args: FAILURE,
        message: (args) => `The templates could not be compared with the base: ${failure(args)}`,
    }),
    'partly-compared': entry({
        level: 'warning',
        about: "The comment's comparison with the base is not complete.",
        remedy: 'Review the templates that it left out.',
        example: 'A pull request changes more than 100 templates.',
        args: {
            count: (0,argument_types/* optional */.lq)(argument_types/* NUMBER */.uk),
            gap: (0,argument_types/* phrase */.MZ)({
                'many-files': 'GitHub lists only 3,000 of the changed files, so others were not compared.',
                'many-templates': 'Only {count} of the changed templates were compared with the base.',
                'no-merge-base': "GitHub did not give the merge base, so the templates were compared with the base's commit. A change may come from the base, and not from this pull request.",
                unread: '{templates} could not be compared, as GitHub did not give both versions. The job needs the permission contents: read.',
            }),
        },
        message: ({ gap, count = 0 }) => gap
            .replace('{count}', String(count))
            .replace('{templates}', (0,base_text/* plural */.LS)(count, 'changed template')),
    }),
    'runner-file': entry({
        level: 'warning',
        about: "The runner's file for the summary or the outputs cannot be written.",
        remedy: "Check the space and the permissions in the runner's temporary folder.",
        example: "The runner's disk is full.",
        args: {
            fact: (0,argument_types/* phrase */.MZ)({
                summary: 'The job summary could not be written.',
                outputs: "The outputs could not be set: the runner's GITHUB_OUTPUT file cannot be written.",
            }),
        },
        message: ({ fact }) => fact,
    }),
    'output-cut': entry({
        level: 'warning',
        about: "An output would pass the runner's limit of 1 MB, so it has only its first entries.",
        remedy: 'Read the JSON report, which has all.',
        example: 'A run writes 50,000 files.',
        args: { output: argument_types/* TERM */.VH, kept: argument_types/* NUMBER */.uk, total: argument_types/* NUMBER */.uk },
        message: ({ output, kept, total }) => `The output "${output}" has only the first ${kept} of ${total} entries, to fit the runner's limit. The JSON report has all.`,
    }),
    'secret-in-path': entry({
        level: 'warning',
        about: "A result's path holds a secret, so the output `files` cannot show it.",
        remedy: 'Keep secrets out of paths.',
        example: {
            text: 'password: ${PW}',
            with: { secrets: 'PW', output: 'Reef-Lamp-77/' },
            env: { PW: 'Reef-Lamp-77' },
        },
        args: {},
        message: () => `A path holds a secret, so the output "files" has ${argument_types/* HIDDEN */.RG} in its place. Keep secrets out of paths, or take that name out of secrets.`,
    }),
    'late-signal': entry({
        level: 'warning',
        about: 'The job was cancelled after the files were written.',
        remedy: 'Run it again if you need the summary or the comment.',
        example: 'The job is cancelled while the comment is posted.',
        args: { signal: argument_types/* TERM */.VH },
        message: ({ signal }) => `${signal} came after the files were written. The summary or the comment may be missing.`,
    }),
};

// EXTERNAL MODULE: ../../build/base/limits.js
var limits = __nccwpck_require__(394);
;// CONCATENATED MODULE: ../../build/diagnostics/catalogue/files.js




const size = (limit) => `the limit of ${limits/* LIMITS */.b1[limit] / 2 ** 20} MiB`;
const count = (limit) => `the limit of ${(0,base_text/* withCommas */.rX)(limits/* LIMITS */.b1[limit])}`;
const LIMIT = (0,argument_types/* phrase */.MZ)({
    templateBytes: `The template is larger than ${size('templateBytes')}. Split it, or stream it through the envsubst command.`,
    resultBytes: `The result would be larger than ${size('resultBytes')}.`,
    yamlDocument: `This YAML document needs a parser and is larger than ${size('yamlDocument')}. Split it with ---, or set escape: none.`,
    valuesFile: `The variables are larger than ${size('valuesFile')}.`,
    depth: `Nesting or recursion goes deeper than ${count('depth')} levels.`,
    files: `The input matches more than ${count('files')} files.`,
    globAlternatives: `The braces of this glob give more than ${count('globAlternatives')} alternatives.`,
    names: `There are more than ${count('names')} different names.`,
    valuesToEscape: `This document has more than ${count('valuesToEscape')} values to escape. Split it, or set escape: none.`,
    escapedValue: `A value to escape is larger than ${size('escapedValue')}. List its name in raw, or set escape: none.`,
    operatorSteps: `Operators, filters and assignments in this template go through more than ${size('operatorSteps')} of text.`,
});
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
const NO_CHECKOUT = 'The workspace is empty. In a workflow, run actions/checkout before this step.';
const FILE_CODES = {
    'no-files': entry({
        level: 'error',
        otherLevels: 'A warning under `on-no-files: warn`.',
        about: 'A line of `input` matches no file. The message names a close path, a dot folder that wildcards skip, or an empty workspace.',
        remedy: 'Check the path and `working-directory`, or set `on-no-files`.',
        example: { with: { input: 'k8s/*.yaml' } },
        args: {
            glob: (0,argument_types/* optional */.lq)(argument_types/* OPTION_TEXT */.IU),
            looksLikeList: (0,argument_types/* optional */.lq)(argument_types/* FLAG */.lx),
            isEmpty: (0,argument_types/* optional */.lq)(argument_types/* FLAG */.lx),
            skippedFolder: (0,argument_types/* optional */.lq)(argument_types/* PATH */.gI),
            closest: (0,argument_types/* optional */.lq)(argument_types/* PATH */.gI),
        },
        message({ glob, looksLikeList, isEmpty, skippedFolder, closest }) {
            const fact = glob ? `No file matches the input "${glob}"` : 'input leaves no file to render';
            if (isEmpty)
                return `${fact}. ${NO_CHECKOUT}`;
            if (skippedFolder) {
                return `${fact}. Wildcards skip the folder ${skippedFolder}, where ${closest} would match. Name that folder in input.`;
            }
            if (looksLikeList) {
                return `${fact}. It looks like several paths, which go one on each line. Write "input: |" and below it one glob a line, with no quotes or separators.`;
            }
            const hint = closest ? `Did you mean ${closest}? ` : '';
            return `${fact}. ${hint}Check the path and working-directory, or set on-no-files.`;
        },
    }),
    'output-clash': entry({
        level: 'error',
        about: 'Two templates would be written to one file.',
        remedy: 'Make `output` a folder or a pattern.',
        example: {
            files: { 'a.yaml': 'a: 1', 'b.yaml': 'b: 2' },
            with: { input: '*.yaml', output: 'all.yml' },
        },
        args: { first: argument_types/* PATH */.gI, second: argument_types/* PATH */.gI, output: argument_types/* PATH */.gI },
        message: ({ first, second, output }) => `${first} and ${second} would both be written to ${output}. Give each its own output, such as a folder or a pattern.`,
    }),
    'output-in-output': entry({
        level: 'error',
        about: 'One output would have to be the folder of another.',
        remedy: 'Change one of the two outputs.',
        example: {
            files: { 'a.tmpl': 'a: 1', 'b.tmpl': 'b: 2' },
            with: { input: 'a.tmpl => out/app\nb.tmpl => out/app/b.yaml' },
        },
        args: { outer: argument_types/* PATH */.gI, inner: argument_types/* PATH */.gI },
        message: ({ outer, inner }) => `${outer} would be both a file and the folder of ${inner}. Change one of the two outputs.`,
    }),
    'output-needs-name': entry({
        level: 'error',
        about: '`template` and standard input have no file name, so their `output` cannot be a folder or a pattern.',
        remedy: 'Give `output` the path of one file.',
        example: { with: { template: 'a: 1', output: 'out/' } },
        args: { source: (0,argument_types/* phrase */.MZ)({ template: 'template', stream: 'Standard input' }) },
        message: ({ source }) => `${source} has no name of its own, so output must name one file.`,
    }),
    'file-system': entry({
        level: 'error',
        otherLevels: 'A warning if only the JSON report cannot be saved.',
        about: 'The system refused to read or write a file.',
        remedy: 'Remove the cause that the message names.',
        example: { text: 'a: ${A}', with: { 'env-files': 'prod.env' } },
        args: {
            task: (0,argument_types/* phrase */.MZ)({
                read: 'read the file',
                'read-folder': 'read the folder',
                write: 'write the file',
                restore: 'restore the file',
                'set-mode': 'give the file the mode that file-mode asks for',
                'clean-up': 'clean up the file',
                'start-journal': 'make the temporary file that cleanup needs',
                'write-journal': 'keep what cleanup needs in the temporary folder',
                'save-report': 'save the JSON report',
                'hold-results': 'hold the results in a temporary file',
                'read-input': 'read standard input',
                'write-output': 'write standard output',
            }),
            errorCode: argument_types/* TERM */.VH,
            backup: (0,argument_types/* optional */.lq)(argument_types/* PATH */.gI),
        },
        message: ({ task, errorCode, backup }) => `Cannot ${task}: ${CAUSES[errorCode] ?? 'the system refused'} (${errorCode}).${backup ? ` Its old content is in ${backup}.` : ''}`,
    }),
    'not-a-file': entry({
        level: 'error',
        about: 'A folder, a pipe or a device stands where a result should be written.',
        remedy: 'Remove it, or choose another `output`.',
        example: { text: 'a: 1', files: { 'out/app.yaml/old': '' }, with: { output: 'out/' } },
        args: { isFolder: argument_types/* FLAG */.lx },
        message: ({ isFolder }) => `Cannot write the file: ${isFolder ? 'a folder' : 'something that is not a regular file'} stands in its place.`,
    }),
    'bad-link': entry({
        level: 'error',
        about: 'A symbolic link leads out of the working directory, or links form a loop.',
        remedy: 'Name the real path, or exclude the link.',
        example: '`k8s/app.yaml` is a link to `/etc/passwd`.',
        args: { linkToOutside: (0,argument_types/* optional */.lq)(argument_types/* PATH */.gI) },
        message: ({ linkToOutside }) => linkToOutside
            ? `The symbolic link ${linkToOutside} leads outside the working directory. Name the real path, or exclude the link.`
            : 'Its symbolic links form a loop.',
    }),
    'binary-file': entry({
        level: 'warning',
        about: 'A file looks binary, though its name or its content suggests a template. Nothing in it is filled.',
        remedy: 'Save it as UTF-8, or exclude it.',
        example: '`app.yaml` holds a NUL byte.',
        args: {},
        message: () => 'This looks like binary data, so nothing in it was filled. If it is text, save it as UTF-8. If not, exclude it.',
    }),
    'bad-encoding': entry({
        level: 'error',
        about: "A file's bytes are not valid in its encoding.",
        remedy: 'Check `encoding`, or save the file as UTF-8.',
        example: 'A UTF-16 file has an odd number of bytes.',
        args: { encoding: (0,argument_types/* optional */.lq)(argument_types/* OPTION_TEXT */.IU) },
        message: ({ encoding }) => encoding
            ? `The file has bytes that would not survive the encoding ${encoding}. Check encoding.`
            : 'The file is UTF-16, but ends in the middle of a character.',
    }),
    'cannot-encode': entry({
        level: 'error',
        about: "A value has a character that the file's encoding cannot hold, or the encoding is not known.",
        remedy: 'Save the template as UTF-8, or name its `encoding`.',
        example: { text: 'city: ${CITY}', with: { encoding: 'windows-1252' }, env: { CITY: 'Łódź' } },
        args: { name: (0,argument_types/* optional */.lq)(argument_types/* NAME */.o_), encoding: (0,argument_types/* optional */.lq)(argument_types/* QUOTE */.jA), isBroken: (0,argument_types/* optional */.lq)(argument_types/* FLAG */.lx) },
        message({ name = 'The template', encoding, isBroken }) {
            if (isBroken)
                return `${name} has half of a surrogate pair, which no encoding can hold.`;
            return encoding
                ? `${name} has a character that the encoding ${encoding} cannot hold. Save the template as UTF-8.`
                : `${name} is not ASCII, and the file is neither UTF-8 nor UTF-16. Set encoding to the one it has, such as windows-1252.`;
        },
    }),
    limit: entry({
        level: 'error',
        about: 'The input is past one of the [limits](files.md#limits).',
        remedy: 'Split the input.',
        example: 'A template is larger than 128 MiB.',
        args: { limit: LIMIT, glob: (0,argument_types/* optional */.lq)(argument_types/* OPTION_TEXT */.IU), inputLine: (0,argument_types/* optional */.lq)(argument_types/* NUMBER */.uk) },
        message: ({ limit, glob, inputLine }) => `${glob ? `"${glob}": ` : ''}${inputLine ? `variables, line ${inputLine}: ` : ''}${limit}`,
    }),
    'too-many-problems': entry({
        level: 'warning',
        about: 'A run has more problems than a report holds.',
        remedy: 'Fix the first ones, and run again.',
        example: 'A run has more than 20,000 problems.',
        args: { count: argument_types/* NUMBER */.uk },
        message: ({ count }) => `${count} more problems are left out.`,
    }),
    interrupted: entry({
        level: 'error',
        about: 'A signal stopped the run. Every file that was replaced has been restored.',
        remedy: 'Run it again.',
        example: 'The job is cancelled while files are written.',
        args: { signal: argument_types/* TERM */.VH },
        message: ({ signal }) => `Stopped by ${signal}.`,
    }),
    crash: entry({
        level: 'error',
        otherLevels: 'A warning if the files were already written.',
        about: "envfill has a bug. The log shows the stack frames, without the exception's own message, which might quote a value.",
        remedy: 'Report it with those frames.',
        example: 'An unexpected exception.',
        args: { kind: argument_types/* TERM */.VH },
        message: ({ kind }) => `envfill met an unexpected error (${kind}). Please report it with the stack frames below, and the template if you can.`,
    }),
};

;// CONCATENATED MODULE: ../../build/diagnostics/catalogue/escaping.js



/** What the escaper adds to every message about a value. */
const VALUE = {
    name: argument_types/* NAME */.o_,
    /** False for the author's own text in `set`, which has no name to list. */
    isVariable: argument_types/* FLAG */.lx,
    /** The `escape` that would be exact, where the format is only inferred. */
    inferred: (0,argument_types/* optional */.lq)(argument_types/* TERM */.VH),
    /** It is written as it is, though it cannot be escaped. */
    isKept: (0,argument_types/* optional */.lq)(argument_types/* FLAG */.lx),
};
const useRaw = ({ name, isVariable }) => isVariable ? `list ${name} in raw` : 'pass it as a variable, and list that in raw';
const keptAnyway = ({ isKept, inferred }) => isKept ? ` It is written as it is${inferred ? `; escape: ${inferred} refuses it` : ''}.` : '';
const NAME_THE_FORMAT = (0,argument_types/* phrase */.MZ)({
    file: 'To have it escaped, name the format, as in escape: yaml. If the file needs no escapes, set escape: none',
    key: 'To have it escaped, give its key the extension of a format that envfill knows',
    block: 'To have it escaped for the file that its key names, set escape: kubernetes',
});
const ESCAPING_CODES = {
    'type-guess': entry({
        level: 'warning',
        about: 'An unquoted value was quoted to keep it a string. You may have meant a number, a boolean or a list.',
        remedy: 'Quote the reference to confirm it. If the value is a boolean or a list, list its name in `raw`.',
        example: { text: 'version: ${VERSION}', env: { VERSION: '1.10' } },
        args: { ...VALUE, isOldValue: argument_types/* FLAG */.lx, offersRaw: argument_types/* FLAG */.lx },
        message: (args) => `${args.name} was quoted to keep it one string, which is a guess. Quote ${args.isOldValue ? 'the old value' : 'the reference'} to confirm it${args.offersRaw ? `, or ${useRaw(args)} to insert it as it is` : ''}.`,
        mayBeRight: true,
        oncePerRun: true,
    }),
    'cannot-escape': entry({
        level: 'error',
        about: 'A value has special characters, and stands where the format has no way to escape them.',
        remedy: 'Put the reference in a string. If the value is code, list its name in `raw`.',
        example: {
            file: 'run.sh',
            text: 'echo ${NOTE}',
            with: { escape: 'shell' },
            env: { NOTE: 'a; b' },
        },
        args: {
            ...VALUE,
            reason: (0,argument_types/* phrase */.MZ)({
                code: 'it stands outside any string',
                comment: 'it would end the comment that it stands in',
                'here-document': 'it stands in a here-document',
                'raw-string': 'it stands in a raw string',
                'regular-expression': 'it stands in a regular expression',
                expansion: "it stands in one of the shell's own expansions",
                'outside-php': 'it stands outside <?php',
                tag: 'it stands in a tag, outside quotes',
                style: 'it stands in a style element',
                'other-language': 'it stands in another language inside HTML',
                'xml-markup': 'it stands in XML markup',
                'outside-scalar': 'it stands outside any YAML scalar',
                'no-assignment': 'its line is not NAME=value',
                'env-name': 'it would be part of a name',
                unclosed: 'its place is unclear: a string, a comment or a bracket of the template is not closed',
            }),
        },
        message: (args) => `${args.name} cannot be escaped, as ${args.reason}. To insert it as it is, ${useRaw(args)}, or set escape: none.${keptAnyway(args)}`,
    }),
    'invalid-template': entry({
        level: 'error',
        about: "A value needs escaping, and the template does not parse, so the value's place is not known.",
        remedy: 'Correct the template at the place that the message gives. For a Helm chart, change `values.yaml` with `set`.',
        example: { text: 'title: ${TITLE}\nports: [80', env: { TITLE: 'Shop: beta' } },
        args: { ...VALUE, language: argument_types/* TERM */.VH, errorLine: (0,argument_types/* optional */.lq)(argument_types/* NUMBER */.uk), isHelm: (0,argument_types/* optional */.lq)(argument_types/* FLAG */.lx) },
        message(args) {
            const { name, language, errorLine, isHelm } = args;
            const where = errorLine ? ` at line ${errorLine}` : '';
            const remedy = isHelm
                ? "It is a Helm template: put the value in the chart's values.yaml with set"
                : 'Correct the template';
            return `${name} cannot be escaped, as the template is not valid ${language}${where}. ${remedy}. To insert the value as it is, ${useRaw(args)}, or set escape: none.${keptAnyway(args)}`;
        },
    }),
    'needs-quotes': entry({
        level: 'error',
        otherLevels: 'A warning for a number that only Go reads as one.',
        about: 'A YAML value would need quotes, but stands in an unquoted key or alone on a line, where it may be meant as YAML.',
        remedy: 'Quote the reference if it is a string. If it is YAML, use the `indent` filter.',
        example: { text: 'resources:\n  ${LIMITS}', env: { LIMITS: 'cpu: 1\nmemory: 1Gi' } },
        args: {
            ...VALUE,
            where: (0,argument_types/* phrase */.MZ)({ key: 'in an unquoted key', alone: 'alone on a line' }),
            indented: (0,argument_types/* optional */.lq)(argument_types/* SPELLING */.zY),
        },
        message: (args) => `${args.name} would need quotes, but stands ${args.where}. Quote the reference if it is a string. If it is YAML, ${useRaw(args)}${args.indented ? `, or write ${args.indented} for several lines` : ''}.${keptAnyway(args)}`,
    }),
    'line-break': entry({
        level: 'error',
        about: 'A line break in a value would start a new entry of an env or ini file.',
        remedy: "Use the `trim` or `base64` filter. If an env file's reader takes quotes, set `escape: dotenv`.",
        example: { file: '.env', text: 'KEY=${KEY}', env: { KEY: 'one\ntwo' } },
        args: {
            ...VALUE,
            quoting: (0,argument_types/* optional */.lq)((0,argument_types/* phrase */.MZ)({ dotenv: 'Set escape: dotenv', quotes: 'Put the reference in double quotes' })),
        },
        message: (args) => `${args.name} has a line break, which would start a new entry. ${args.quoting ? `${args.quoting} if the file's reader takes quotes, use` : 'Use'} the trim or base64 filter, or ${useRaw(args)}.${keptAnyway(args)}`,
    }),
    'after-backslash': entry({
        level: 'error',
        about: "The template has a backslash right before the reference, which would escape the value's first character.",
        remedy: 'Double the backslash.',
        example: { file: 'app.json', text: '{"dir": "C:\\${DIR}"}', env: { DIR: 'temp' } },
        args: VALUE,
        message: (args) => `${args.name} follows a backslash that would change its first character. Double the backslash, or set escape: none.${keptAnyway(args)}`,
    }),
    'control-character': entry({
        level: 'error',
        otherLevels: 'A warning for a NUL in a program.',
        about: 'A value has a control character that the format cannot hold.',
        remedy: 'Remove it, or use the `base64` filter.',
        example: { file: 'app.xml', text: '<a>${KEY}</a>', with: { variables: '{"KEY": "\\u0001"}' } },
        args: {
            ...VALUE,
            what: (0,argument_types/* phrase */.MZ)({
                xml: 'a control character that XML cannot hold',
                nul: 'a NUL, which no reader takes',
            }),
        },
        message: (args) => `${args.name} has ${args.what}. Remove it, or use the base64 filter.${keptAnyway(args)}`,
    }),
    'invalid-raw-value': entry({
        level: 'error',
        about: 'A value is inserted raw, and with it the file no longer parses.',
        remedy: 'Correct the value, or take its name out of `raw`.',
        example: { text: 'ports: ${PORTS}', with: { raw: 'PORTS' }, env: { PORTS: '[80, 443' } },
        args: { ...VALUE, format: argument_types/* TERM */.VH },
        message: (args) => `${args.name} is inserted raw, and with it the file is no longer valid ${args.format}. Correct the value, or have it escaped by taking away raw.${keptAnyway(args)}`,
    }),
    'ambiguous-value': entry({
        level: 'warning',
        about: 'The format is inferred, and the value is valid as it is, though the reader will change it. It is left unchanged.',
        remedy: 'To have it escaped, name the format in `escape`. To keep it, list its name in `raw`.',
        example: { file: 'run.sh', text: 'DATA="${DATA_DIR}"', env: { DATA_DIR: '$HOME/data' } },
        args: {
            ...VALUE,
            fact: (0,argument_types/* phrase */.MZ)({
                escaped: 'looks escaped already',
                references: "holds what the file's reader takes for a reference of its own",
                markup: 'holds markup',
                command: 'holds a command, which will run',
                bare: 'stands outside any string',
            }),
        },
        message(args) {
            const fact = `${args.name} ${args.fact}, so it is written as it is.`;
            return args.inferred
                ? `${fact} To have it escaped, set escape: ${args.inferred} for this file. To keep it as it is, ${useRaw(args)}.`
                : `${fact} If it is meant as plain text, put the reference in quotes or escape the value yourself.`;
        },
    }),
    'escaped-command': entry({
        level: 'warning',
        about: 'A value in an inferred shell script holds `$(…)` or a backtick. It is escaped, so the command will not run.',
        remedy: 'Set `escape: shell` to confirm it. To have it run, list its name in `raw`.',
        example: { file: 'run.sh', text: 'WHEN="${WHEN}"', env: { WHEN: '$(date)' } },
        args: { ...VALUE, format: (0,argument_types/* optional */.lq)(argument_types/* TERM */.VH) },
        message: (args) => `${args.name} holds a command, which is escaped and will not run. If that is meant, set escape: ${args.format} for this file. To have it run, ${useRaw(args)}.`,
    }),
    'double-escape': entry({
        level: 'warning',
        about: 'A value is escaped by the `json` filter, and again for the string that it stands in.',
        remedy: 'Remove the filter.',
        example: { file: 'app.json', text: '{"note": "${NOTE|json}"}', env: { NOTE: 'say "hi"' } },
        args: VALUE,
        message: ({ name }) => `${name} is escaped twice, by json and for its string. Take the filter away.`,
        mayBeRight: true,
    }),
    'reader-dependent': entry({
        level: 'warning',
        about: 'The programs that read this format disagree on the value, or the format has no escape for one of its characters. In an env file, that is a value with `${x}`, two backslashes in a row, a final backslash, or `\'` together with `"`, `\\`, `$` or a backtick. It is written as a shell reads it.',
        remedy: 'Use the `base64` filter or another value, or check what your reader makes of it.',
        example: { file: 'app.ini', text: 'password = ${PW}', env: { PW: 'reef;lamp' } },
        args: {
            ...VALUE,
            fact: (0,argument_types/* phrase */.MZ)({
                'json-escape': 'gets an escape from json that not every reader knows here. Take the filter away',
                dotenv: 'has a quote, a backslash, a ${…} or a control character on which the readers of env files disagree. It is spelt as shells read it. Use the base64 filter',
                'ini-double': 'has a line break, a backslash, a ${ or a control character inside quotes, on which readers of ini files disagree. Use the base64 filter',
                'ini-single': 'has a quote or two backslashes inside single quotes, on which readers of ini files disagree. Use the base64 filter',
                'ini-bare': 'has a ;, a #, a quote, a ${, backslashes or a space at its edge, on which readers of ini files disagree. Put the reference in double quotes, if your reader takes them',
                'ini-name': 'has a character that ends a key or a section, on which readers of ini files disagree. Use the base64 filter',
                'sql-backslash': 'has a backslash, which MySQL takes for an escape and other databases do not. It is not doubled. For MySQL, double it in the value',
                'nginx-dollar': 'has a $, which nginx takes for a variable and has no escape for. Use a value without it',
            }),
        },
        message: ({ name, fact }) => `${name} ${fact}.`,
        mayBeRight: true,
    }),
    'env-quotes': entry({
        level: 'warning',
        about: 'A value in an env file needs quotes for Compose, shells and dotenv, while `docker run --env-file` and `kubectl` would take them as part of it.',
        remedy: 'Say which reader the file has: `escape: dotenv` or `escape: env-literal`.',
        example: { file: '.env', text: 'TITLE=${TITLE}', env: { TITLE: 'Our shop' } },
        args: { ...VALUE, isEmbedded: argument_types/* FLAG */.lx },
        message: (args) => `${args.name} needs quotes for Compose, shells, Node and dotenv, while docker run and kubectl would take quotes as part of it. ${args.isEmbedded ? 'Put the reference in double quotes for the first, or' : 'Set escape: dotenv for the first, or escape: env-literal for the second, or'} ${useRaw(args)}.`,
    }),
    'bare-url': entry({
        level: 'warning',
        about: 'A URL stands outside any string in JavaScript, PHP, Python or HCL, where it is a syntax error.',
        remedy: 'Put the reference in quotes.',
        example: { file: 'env.js', text: 'const api = ${API};', env: { API: 'https://shop.example' } },
        args: VALUE,
        message: (args) => `${args.name} is an address outside any string. Put the reference in quotes, or ${useRaw(args)}.`,
    }),
    'dollar-quote': entry({
        level: 'warning',
        about: "A value holds the mark that ends one of an SQL file's dollar quotes.",
        remedy: 'Give the dollar quotes another tag, such as `$pw$`.',
        example: { file: 'init.sql', text: "DO $$ SELECT '${PW}' $$;", env: { PW: 'reef$$lamp' } },
        args: VALUE,
        message: ({ name }) => `${name} holds a mark that ends a dollar-quoted body. Give the template's dollar quotes another tag.`,
        mayBeRight: true,
    }),
    'breaks-quotes': entry({
        level: 'warning',
        about: "In a file, or a YAML block under a file's name, whose format envfill does not know, a value holds the quote around it, a backslash or a line break.",
        remedy: "Name the file's format in `escape`, or escape the value yourself and list it in `raw`.",
        example: { file: 'app.rb', text: "shop = '${SHOP}'", env: { SHOP: "Sam's" } },
        args: {
            ...VALUE,
            remedy: NAME_THE_FORMAT,
        },
        message: (args) => `${args.name} stands between quotes, and holds that quote, a backslash or a line break. It is written as it is. ${args.remedy}. To keep it so, ${useRaw(args)}.`,
    }),
    'space-in-code': entry({
        level: 'notice',
        about: 'A value with a space stands outside any string in a script or a program, so it is read as several words.',
        remedy: 'Put the reference in quotes.',
        example: { file: 'clean.sh', text: 'rm -rf /srv/${APP}', env: { APP: 'my app' } },
        args: VALUE,
        message: ({ name }) => `${name} has a space and stands outside any string, so it is read as several words. If it is one, put the reference in quotes.`,
    }),
    'not-escaped': entry({
        level: 'notice',
        about: "A secret has special characters, and envfill does not know the file's format, so it is written as it is.",
        remedy: 'Name a format in `escape`, or check that the reader gets the value.',
        example: {
            file: 'run.ps1',
            text: '$password = "${PW}"',
            with: { secrets: 'PW' },
            env: { PW: 'Reef$lamp9' },
        },
        args: { ...VALUE, remedy: NAME_THE_FORMAT },
        message: ({ name, remedy }) => `${name} has special characters and was not escaped, as envfill does not know this format. ${remedy}.`,
    }),
    'indented-twice': entry({
        level: 'warning',
        about: "A value's further lines are indented already, as envsubst needed, and its YAML block indents them again.",
        remedy: 'List its name in `raw`, or remove the indentation from the value.',
        example: { text: 'note: |\n  ${NOTE}', env: { NOTE: 'one\n  two' } },
        args: VALUE,
        message: (args) => `${args.name} has its further lines indented already, and its block indents them again. To insert it as it is, ${useRaw(args)}.`,
        mayBeRight: true,
    }),
    'file-not-escaped': entry({
        level: 'warning',
        otherLevels: 'A notice in a format that envfill does not know.',
        about: 'A file in an inferred format is past a limit of escaping, so its values are written as they are.',
        remedy: 'Split the file, or set `escape: none`.',
        example: 'A value in a `.js` file is larger than 16 MiB.',
        args: { limit: LIMIT },
        message: ({ limit }) => `No value in this file was escaped. ${limit}`,
    }),
};

;// CONCATENATED MODULE: ../../build/diagnostics/catalogue/inner-strings.js



const secret = (PW) => ({
    with: { secrets: 'PW' },
    env: { PW },
});
const encodeIt = (spelling) => `To encode it, ${spelling ? `write ${spelling}` : 'use the urlencode filter'}.`;
const INNER_STRING_CODES = {
    'inner-string': entry({
        level: 'notice',
        about: 'A secret with punctuation or a space shares a line of its string with other text. If that string is a command, a query or a document, the program that reads it next may get another value.',
        remedy: 'Pass the secret as a whole value, such as an environment variable or a key of its own.',
        example: { text: 'runcmd:\n  - echo "${PW}" > /etc/shop/password', ...secret('reef$lamp9') },
        args: VALUE,
        message: ({ name }) => `${name} has punctuation or a space, and is part of a longer string. It is escaped for this file, but not for a program that reads that string next. Pass the secret as a whole value, such as an environment variable or a key of its own.`,
    }),
    'url-query': entry({
        level: 'warning',
        otherLevels: 'A notice if the secret reads as further parameters, such as `1&sp=r`.',
        about: "A secret in a URL's query has `&` or `#`, which ends the parameter.",
        remedy: 'Use the `urlencode` filter.',
        example: { text: 'url: jdbc:postgresql://db/shop?password=${PW}', ...secret('reef&lamp') },
        args: { ...VALUE, spelling: (0,argument_types/* optional */.lq)(argument_types/* SPELLING */.zY) },
        message: ({ name, spelling }) => `${name} has & or #, which ends its parameter in the URL's query. ${encodeIt(spelling)}`,
    }),
    'url-part': entry({
        level: 'notice',
        about: 'A value in a URL is left unchanged, though it may need percent-encoding: a password with `%40`, a secret user name with `@` or `:`, or a secret in a query with `+`, `%` or a space.',
        remedy: 'Use the `urlencode` filter, unless the value is encoded already.',
        example: { text: 'url: postgres://shop:${PW}@db/shop', ...secret('reef%40lamp') },
        args: {
            ...VALUE,
            spelling: (0,argument_types/* optional */.lq)(argument_types/* SPELLING */.zY),
            fact: (0,argument_types/* phrase */.MZ)({
                encoded: "stands as a URL's password and looks percent-encoded already",
                'not-password': "stands as a URL's password, but seems to hold a path or another program's reference",
                user: "has a character that a URL's user name cannot hold",
                query: "has +, % or a space, which a URL's query reads as something else",
            }),
        },
        message: ({ name, fact, spelling }) => `${name} ${fact}. It is written as it is. ${encodeIt(spelling)}`,
    }),
    'connection-string': entry({
        level: 'warning',
        otherLevels: 'A notice if the secret reads as further entries, such as `x;Encrypt=True`.',
        about: 'A secret would end its entry or its quotes in a connection string. Drivers quote differently, so it is not changed.',
        remedy: "Quote the reference as your driver wants: `Password='${PW}'` for .NET, or in braces for ODBC and JDBC.",
        example: {
            file: 'app.json',
            text: '{"db": "Server=db;Password=${PW}"}',
            ...secret('reef;lamp'),
        },
        args: {
            ...VALUE,
            fact: (0,argument_types/* phrase */.MZ)({
                semicolon: 'has a semicolon, which ends its entry in the connection string. Put the reference in quotes for .NET, or in braces for ODBC and JDBC',
                quote: 'has the character that ends its quotes or braces in the connection string. Double that character in the value',
            }),
        },
        message: ({ name, fact }) => `${name} ${fact}.`,
    }),
    'compose-command': entry({
        level: 'warning',
        otherLevels: 'A notice if the secret reads as flags, has quotes of its own, or is in a script after `sh -c`.',
        about: "A service's `command` or `entrypoint` is one string, which Compose splits into words, and a secret in it would be split or cut.",
        remedy: 'Write the command as a list.',
        example: {
            file: 'compose.yaml',
            text: 'services:\n  cache:\n    command: redis-server --requirepass ${PW}',
            ...secret('reef lamp'),
        },
        args: VALUE,
        message: ({ name }) => `${name} has a space, a quote or another character that is acted on as this command is split into words. Write the command as a list, with one item for each word.`,
    }),
    'ini-percent': entry({
        level: 'notice',
        about: "A URL's password in an ini file was percent-encoded. Python's configparser needs each `%` doubled, and other readers do not.",
        remedy: 'For configparser, add a comment that holds `%(name)s`. envfill then doubles them.',
        example: { file: 'app.ini', text: 'url = redis://app:${PW}@db', ...secret('reef@lamp') },
        args: VALUE,
        message: ({ name }) => `${name} was percent-encoded as a URL's password. If Python's configparser reads this file, each % must be doubled: add the comment line "# %(name)s", and envfill doubles them.`,
    }),
    'maybe-compose': entry({
        level: 'notice',
        about: 'A secret has `$`, in YAML that has `services` as Compose does, but not its name. Compose would take the `$` for a variable.',
        remedy: 'Set `escape: compose`, or `escape: yaml` if another program reads the file.',
        example: {
            file: 'prod.yml',
            text: 'services:\n  db:\n    image: postgres\n    environment:\n      POSTGRES_PASSWORD: ${PW}',
            ...secret('reef$lamp'),
        },
        args: VALUE,
        message: ({ name }) => `${name} has a $, which Compose takes for a variable, and this file looks like Compose's. To have the $ doubled, set escape: compose for this file.`,
    }),
    'expanded-dollar': entry({
        level: 'notice',
        about: 'A secret has `$`, in an env file with `NEXT_PUBLIC_`, `VITE_` or `REACT_APP_` names. Those tools expand it, even in single quotes.',
        remedy: "Write each `$` as `\\$`, or pass the secret in the build step's own `env`.",
        example: { file: '.env', text: "VITE_TITLE='Shop'\nPW=${PW}", ...secret('reef$lamp') },
        args: VALUE,
        message: ({ name }) => `${name} has a $, which Next.js, Vite and Create React App expand, even in single quotes. Write each $ of the value as \\$, or pass the secret in the build step's own env.`,
    }),
};

;// CONCATENATED MODULE: ../../build/diagnostics/catalogue/manifests.js



const POD = 'apiVersion: v1\nkind: Pod\nspec:\n  containers:\n    - ';
const SECRET = 'apiVersion: v1\nkind: Secret\ndata:\n  password: ${PW}';
const manifests_secret = (PW) => ({
    with: { secrets: 'PW' },
    env: { PW },
});
const NOT_SURE = "A notice outside Kubernetes' own kinds, or if the value is a later tool's placeholder, such as `${OTHER}`.";
const EDGES = 'with a letter or a digit first and last';
const PORT_NAME = 'at most 15 of a-z 0-9 and -, with a letter, and with - only between the others';
const TOO_LONG = 'is too long';
const CUT = ' To shorten it, cut the value, as in ${BRANCH:0:40|slug}.';
const withFilter = (filter, spelling) => spelling ? `write ${spelling}` : `use the ${filter} filter`;
/** The filter that makes a value fit its field, and the reference with that filter. */
const CURE = { filter: (0,argument_types/* optional */.lq)(argument_types/* TERM */.VH), spelling: (0,argument_types/* optional */.lq)(argument_types/* SPELLING */.zY) };
const cure = ({ filter, spelling }) => filter ? ` To correct it, ${withFilter(filter, spelling)}.` : '';
const MANIFEST_CODES = {
    'invalid-image': entry({
        level: 'notice',
        otherLevels: 'An error for a line of `images`.',
        about: 'A value makes an image that no registry can have, so the container would never start.',
        remedy: "Use `lower` for a repository's name, and `slug` for a branch in a tag.",
        example: { text: `${POD}image: ghcr.io/\${REPO}:1`, env: { REPO: 'Acme/Shop' } },
        args: {
            name: (0,argument_types/* optional */.lq)(argument_types/* NAME */.o_),
            field: (0,argument_types/* optional */.lq)(argument_types/* TERM */.VH),
            /** The line of `images`, if the image is from there. */
            line: (0,argument_types/* optional */.lq)(argument_types/* NUMBER */.uk),
            fault: (0,argument_types/* phrase */.MZ)({
                'line-break': 'it has a line break',
                space: 'it has a space',
                'empty-name': 'its name is empty, or has an empty part',
                capitals: 'its name has capitals',
                'bad-name': 'its name may have only a-z and 0-9, with . _ - or / between them',
                'long-name': 'its name is longer than 255 characters',
                'empty-tag': 'its tag is empty',
                'slash-in-tag': 'its tag has a slash',
                'bad-tag': 'its tag may have only A-Z a-z 0-9 _ . and -, and cannot start with . or -',
                'long-tag': 'its tag is longer than 128 characters',
                'bad-digest': 'its digest is not sha256: and 64 of 0-9 and a-f',
                'no-tag': 'it has neither a tag nor a digest',
            }),
            ...CURE,
        },
        message: (args) => args.line === undefined
            ? `${args.name} goes into ${args.field}, and the image is not valid: ${args.fault}.${cure(args)}`
            : `Line ${args.line} of images is not a valid image: ${args.fault}.${cure(args)}`,
    }),
    'invalid-name': entry({
        level: 'notice',
        about: 'A value makes a name, a label or a host that Kubernetes refuses.',
        remedy: 'Use the `slug` filter. If the result is too long, cut it, as in `${BRANCH:0:40|slug}`.',
        example: { text: `${POD}name: shop-\${BRANCH}`, env: { BRANCH: 'feature/ABC-12' } },
        args: {
            name: argument_types/* NAME */.o_,
            field: argument_types/* TERM */.VH,
            rule: (0,argument_types/* phrase */.MZ)({
                'dns-subdomain': `at most 253 of a-z 0-9 - and dots, ${EDGES}`,
                'dns-label': `at most 63 of a-z 0-9 and -, ${EDGES}`,
                'service-name': 'at most 63 of a-z 0-9 and -, with a letter first and no - last',
                'job-name': `at most 63 of a-z 0-9 - and dots, ${EDGES}`,
                'cron-job-name': `at most 52 of a-z 0-9 - and dots, ${EDGES}`,
                'path-segment': 'any name without / and %, but not . or ..',
                'label-value': `at most 63 of A-Z a-z 0-9 _ - and dots, ${EDGES}`,
                host: `a DNS name and no IP address: at most 253 of a-z 0-9 - and dots, ${EDGES}, or *. first`,
                'port-name': PORT_NAME,
                port: `a number, or a name of ${PORT_NAME}`,
            }),
            faults: (0,argument_types/* listOf */.c3)((0,argument_types/* phrase */.MZ)({
                empty: 'is empty',
                'line-break': 'has a line break',
                space: 'has a space',
                capitals: 'has capitals',
                slash: 'has a slash',
                underscore: 'has an underscore',
                dot: 'has a dot',
                'other-character': 'has a character that is not allowed',
                long: TOO_LONG,
                shape: 'has the wrong form',
            })),
            ...CURE,
        },
        message: (args) => `${args.name} goes into ${args.field}, and the result ${args.faults.join(', ').replace(/, (?!.*,)/, ' and ')}. Kubernetes takes ${args.rule}.${cure(args) || (args.faults.includes(TOO_LONG) ? CUT : '')}`,
    }),
    'invalid-port': entry({
        level: 'notice',
        about: "A port's number is out of range. Or it is in quotes where a port takes a number or a name, so Kubernetes takes it for a name.",
        remedy: 'Correct the value, or remove the quotes around the reference.',
        example: { text: `${POD}livenessProbe: {httpGet: {port: "\${PORT}"}}`, env: { PORT: '8080' } },
        args: { ...VALUE, field: argument_types/* TERM */.VH, isQuoted: argument_types/* FLAG */.lx },
        message: ({ name, field, isQuoted }) => isQuoted
            ? `${name} goes into ${field}, where a number in quotes is taken for a port's name. Remove the quotes.`
            : `${name} goes into ${field}, which takes a number from 1 to 65535. Correct the value.`,
    }),
    'env-not-string': entry({
        level: 'notice',
        about: "A number or a boolean is the `value` in an `env` list, as in Helm's values. A container takes only strings there.",
        remedy: 'Use the `string` filter, or quote the reference.',
        example: {
            file: 'values.yaml',
            text: 'env:\n  - name: DEBUG\n    value: ${DEBUG}',
            env: { DEBUG: 'true' },
        },
        args: { name: argument_types/* NAME */.o_, spelling: (0,argument_types/* optional */.lq)(argument_types/* SPELLING */.zY) },
        message: ({ name, spelling }) => `${name} is a number or a boolean in an env list, and a container takes only strings there. To make it a string, ${spelling ? `write ${spelling}` : 'quote it'}.`,
    }),
    'wrong-type': entry({
        level: 'warning',
        otherLevels: NOT_SURE,
        about: 'A field gets a value of another type, so its reader would refuse the file.',
        remedy: 'Correct the value, or remove the quotes around the reference.',
        example: {
            text: 'apiVersion: apps/v1\nkind: Deployment\nspec:\n  replicas: "${REPLICAS}"',
            env: { REPLICAS: '3' },
        },
        args: {
            ...VALUE,
            field: argument_types/* TERM */.VH,
            type: (0,argument_types/* phrase */.MZ)({
                string: 'a string',
                integer: 'a number (an integer of 32 bits)',
                long: 'a number (an integer)',
                number: 'a number',
                'loose-number': 'a number',
                boolean: 'a boolean (true or false)',
                quantity: 'a quantity such as 500m or 1Gi',
                time: 'a time such as 2030-01-31T12:00:00Z',
            }),
            isQuoted: argument_types/* FLAG */.lx,
        },
        message: ({ name, field, type, isQuoted }) => `${name} goes into ${field}, which takes ${type}, ${isQuoted ? 'but it stands in quotes. Remove the quotes' : 'and its value is not one. Correct the value'}.`,
    }),
    'not-base64': entry({
        level: 'warning',
        otherLevels: NOT_SURE,
        about: "A field that Kubernetes decodes from base64, such as a Secret's `data`, gets other text. envfill never encodes unasked, as the step would then work for only some passwords.",
        remedy: 'Use the `base64` filter, or move the key to `stringData`.',
        example: { text: SECRET, ...manifests_secret('reef-lamp_7') },
        args: { ...VALUE, field: argument_types/* TERM */.VH, isInSecret: argument_types/* FLAG */.lx, spelling: (0,argument_types/* optional */.lq)(argument_types/* SPELLING */.zY) },
        message: ({ name, field, isInSecret, spelling }) => `${name} goes into ${field}, where Kubernetes wants base64, and its value is not base64. To encode it, ${withFilter('base64', spelling)}${isInSecret ? ', or move the key to stringData' : ''}.`,
    }),
    'maybe-not-base64': entry({
        level: 'notice',
        about: "A value in a Secret's `data` is valid base64, but decodes to no text. It may be a plain password, or a binary file.",
        remedy: 'For a password, use the `base64` filter or `stringData`.',
        example: { text: SECRET, ...manifests_secret('reeflamp1234') },
        args: { ...VALUE, spelling: (0,argument_types/* optional */.lq)(argument_types/* SPELLING */.zY) },
        message: ({ name, spelling }) => `${name} goes into a Secret's data, and as base64 it decodes to no text. If it is a plain password, ${withFilter('base64', spelling)}, or move the key to stringData.`,
    }),
    'null-value': entry({
        level: 'notice',
        about: 'The value `null` stands unquoted in a string field. It is left so, which leaves the field unset.',
        remedy: 'Quote the reference if you mean the word.',
        example: { file: 'values.yaml', text: 'image:\n  tag: ${TAG}', env: { TAG: 'null' } },
        args: VALUE,
        message: ({ name }) => `${name} reads as YAML's null, which leaves its string field unset. If it is text, quote the reference.`,
    }),
    'json-among-entries': entry({
        level: 'warning',
        about: 'A JSON value stands on a line of its own beside other YAML entries, which makes the file invalid.',
        remedy: 'Put a key before the reference.',
        example: { text: 'labels:\n  app: shop\n${EXTRA}', env: { EXTRA: '{"team": "web"}' } },
        args: VALUE,
        message: ({ name }) => `${name} is JSON on a line of its own beside other entries, which is not valid YAML. Put a key before the reference.`,
    }),
    'kubelet-dollars': entry({
        level: 'warning',
        about: "A secret has `$$`, which Kubernetes makes one dollar in a container's `command`, `args` and `env`.",
        remedy: 'Pass it in a Secret, with `secretKeyRef`.',
        example: { text: `${POD}args: ["\${PW}"]`, with: { secrets: 'PW' }, env: { PW: 'reef$$lamp' } },
        args: VALUE,
        message: ({ name }) => `${name} has two dollars in a row, which Kubernetes makes one in a container's command, args and env. Pass it in a Secret, with secretKeyRef.`,
        mayBeRight: true,
    }),
    'compose-json': entry({
        level: 'warning',
        about: 'A JSON value stands unquoted where Compose takes only a string.',
        remedy: 'Quote the reference. If the value is meant as YAML, list its name in `raw`.',
        example: {
            file: 'compose.yaml',
            text: 'x-common:\n  environment:\n    HOSTS: ${HOSTS}',
            env: { HOSTS: '["a", "b"]' },
        },
        args: { ...VALUE, isItem: argument_types/* FLAG */.lx },
        message: (args) => args.isItem
            ? `${args.name} is JSON, and Compose rejects it as an item of this list. Put NAME= before the reference.`
            : `${args.name} is JSON, which Compose rejects here if a service takes this extension over. Quote the reference if it is a string. If it is YAML, ${useRaw(args)}.`,
    }),
    'manifest-too-large': entry({
        level: 'warning',
        about: 'A YAML document is too large to look up the types of its fields.',
        remedy: 'Split it with `---`.',
        example: 'A manifest of more than 16 MiB has a number in a label.',
        args: VALUE,
        message: ({ name }) => `${name} stands in a document too large to look up the types of its fields. Split it with ---.`,
    }),
};

;// CONCATENATED MODULE: ../../build/diagnostics/catalogue/options.js



/** How the user knows the option, such as `--on-missing`. The reader of options adds it. */
const OPTION = { option: (0,argument_types/* optional */.lq)(argument_types/* TERM */.VH) };
const OPTION_CODES = {
    'bad-option': entry({
        level: 'error',
        about: 'An option has a value that it does not take. The value is not shown, as it may be a secret.',
        remedy: 'Give one of the values that the message names.',
        example: { text: 'a: 1', with: { 'on-missing': 'skip' } },
        args: {
            ...OPTION,
            choices: (0,argument_types/* optional */.lq)((0,argument_types/* listOf */.c3)(argument_types/* TERM */.VH)),
            entry: (0,argument_types/* optional */.lq)(argument_types/* NUMBER */.uk),
            rule: (0,argument_types/* phrase */.MZ)({
                choice: 'must be one of: {choices}',
                string: 'takes a string',
                strings: 'takes an array of strings',
                record: 'takes a record of strings',
                function: 'takes a function',
                'files-only': 'is only for renderFiles',
                'input-required': 'is required. Give it the globs of your files, or give template',
                'template-with-input': 'takes the place of input. Give one of them',
                'template-with-set': 'cannot go with set or images, which change the files of input',
                encoding: 'must be auto or the name of an encoding, such as utf-8, utf-16le, windows-1252 or shift_jis',
                'file-mode': 'must be three octal digits, such as 600',
                escape: 'must be one of: {choices}, or lines of glob => format',
                'escape-lines': 'takes at most one line with no glob',
                'escape-glob': 'needs a glob before each =>',
                syntax: 'takes {choices}, NAME, or delimiters around NAME such as #{NAME}#',
                'syntax-gnu': 'takes gnu or one of shell and braces, as they read $ differently',
                'syntax-double-dollar': 'takes double-dollar only together with shell or braces',
                'value-files': 'takes lines of NAME=path, and entry {entry} is none',
                names: 'takes names, * patterns and !exclusions, never values, and entry {entry} is none of them',
                'secret-values': 'takes only names, and it has values too. Move the values to the environment (env: in a workflow), and keep the names here',
                'unknown-code': 'takes code/NAME, and entry {entry} does not start with a code',
            }),
        },
        message: ({ option, rule, choices = [], entry }) => `${option} ${rule.replace('{choices}', choices.join(', ')).replace('{entry}', String(entry))}.`,
    }),
    'bad-input-line': entry({
        level: 'error',
        about: 'A line of `input` has `=>` with nothing on one side.',
        remedy: 'Write `glob => output`.',
        example: { with: { input: 'app.tmpl =>' } },
        args: { line: argument_types/* OPTION_TEXT */.IU },
        message: ({ line }) => `input "${line}": => needs a glob before it and an output after it.`,
    }),
    'no-working-directory': entry({
        level: 'error',
        about: '`working-directory` does not exist, or is not a folder.',
        remedy: 'Correct the path. It is relative to the workspace.',
        example: { text: 'a: 1', with: { 'working-directory': 'deploy' } },
        args: { path: argument_types/* OPTION_TEXT */.IU, isEmpty: (0,argument_types/* optional */.lq)(argument_types/* FLAG */.lx) },
        message: ({ path, isEmpty }) => `working-directory "${path}" is not a folder. ${isEmpty ? NO_CHECKOUT : 'Correct the path.'}`,
    }),
    'misspelt-input': entry({
        level: 'notice',
        about: "The step has an input that is nearly one of envfill's, and so has no effect. A variable such as `INPUT_SECRET` draws no notice if a list or a template uses it.",
        remedy: "Correct the input's name.",
        example: { text: 'a: 1', with: { dry_run: 'true' } },
        args: { name: argument_types/* NAME */.o_, suggestion: argument_types/* TERM */.VH },
        message: ({ name, suggestion }) => `"${name.replace(/^INPUT_/, '').toLowerCase()}" is not an input of envfill, so it has no effect. Did you mean ${suggestion}?`,
        mayBeRight: false,
    }),
    'template-is-path': entry({
        level: 'warning',
        about: '`template` holds only the path of a file. That path becomes the text of the result.',
        remedy: 'Give the path as `input`.',
        example: { files: { 'app.tmpl': 'a: 1' }, with: { template: 'app.tmpl', output: 'app.yaml' } },
        args: {},
        message: () => "template is the path of a file, so the result is that path and not the file's text. To fill the file, give its path as input.",
        mayBeRight: true,
    }),
    'unknown-option': entry({
        level: 'error',
        about: 'The command or the library was given an option that it does not have.',
        remedy: 'Correct its name.',
        example: '`envfill --dryrun`',
        args: { given: argument_types/* OPTION_TEXT */.IU, suggestion: (0,argument_types/* optional */.lq)(argument_types/* TERM */.VH), help: (0,argument_types/* optional */.lq)(argument_types/* TERM */.VH) },
        message({ given, suggestion, help }) {
            const hint = suggestion ? ` Did you mean ${suggestion}?` : help ? ` See ${help}.` : '';
            return `${given} is not an option.${hint}`;
        },
    }),
    usage: entry({
        level: 'error',
        about: "The command's arguments do not fit together. The exit status is 2.",
        remedy: 'See `envfill --help`.',
        example: '`envfill -i -o out.yaml app.yaml`',
        args: {
            flag: (0,argument_types/* optional */.lq)(argument_types/* OPTION_TEXT */.IU),
            rule: (0,argument_types/* phrase */.MZ)({
                'needs-value': 'needs a value.',
                assignment: '-e (--env) takes NAME=value.',
                'stream-with-files': '- (standard input) cannot be mixed with files.',
                'in-place-with-output': '-i (--in-place) and -o (--output) exclude each other.',
                'in-place-with-stream': '-i (--in-place) needs a file.',
            }),
        },
        message: ({ flag, rule }) => (flag ? `${flag} ${rule}` : rule),
    }),
};

;// CONCATENATED MODULE: ../../build/base/stored-name.js
/** Where GitHub keeps a name's value, such as `vars.TAG`. It takes only letters, digits and `_`, and no `GITHUB_` in front. */
function storedName(name, isSecret) {
    if (isSecret && name === 'GITHUB_TOKEN')
        return `secrets.${name}`;
    const word = name.replace(/\W/g, '_').replace(/^GITHUB_/i, 'GH_');
    return `${isSecret ? 'secrets' : 'vars'}.${word}`;
}
/** The line that passes a name in a step's `env:`. */
const envLine = (name, isSecret) => `${name}: \${{ ${storedName(name, isSecret)} }}`;

;// CONCATENATED MODULE: ../../build/diagnostics/catalogue/names.js
/** A message counts the names past this many characters, so that it fits an annotation. */
const ROOM_FOR_NAMES = 1000;
function namesInRow(names) {
    let room = ROOM_FOR_NAMES;
    const named = names.filter((name, index) => (room -= name.length + 2) > 0 || index === 0);
    const more = names.length - named.length;
    return named.join(', ') + (more > 0 ? ` (no room for ${more} more)` : '');
}
const namesOf = (all) => namesInRow(all.map(({ name }) => name));
/** How to read the line that follows it. */
const LIST_EACH = "List each name, with ! before one that is a script's or another program's.";

;// CONCATENATED MODULE: ../../build/diagnostics/catalogue/references.js




/** A name that is close to the one in the template. */
const SUGGESTION = { suggestion: (0,argument_types/* optional */.lq)(argument_types/* NAME */.o_), matchesLoosely: (0,argument_types/* optional */.lq)(argument_types/* FLAG */.lx) };
const looseHint = (matchesLoosely) => matchesLoosely ? ' With match-names: loose, the two match.' : '';
const didYouMean = (args) => args.suggestion ? ` Did you mean ${args.suggestion}?${looseHint(args.matchesLoosely)}` : '';
const ABSENCE = (0,argument_types/* phrase */.MZ)({
    unset: 'is not set',
    empty: 'is empty',
    'empty-secret': 'is an empty secret, which counts as missing: GitHub turns a misspelt or withheld secret into an empty string',
});
/** In the action, the context from which the step's `env:` should take a name. */
const PASS_FROM = (0,argument_types/* optional */.lq)((0,argument_types/* choice */.Yq)('vars', 'secrets'));
function passIn(name, absence, from) {
    const line = `the line ${envLine(name, from === 'secrets')}`;
    if (absence === ABSENCE.show('unset', argument_types/* SHOW_ALL */.u6))
        return `Add ${line} to the step's env:.`;
    const what = from === 'secrets' ? 'secret' : 'variable';
    return `Check that the step's env: has ${line}, and that this job can read that ${what}.`;
}
const asScripts = ({ name }) => [{ name, hint: 'script' }];
const REFERENCE_CODES = {
    missing: entry({
        level: 'error',
        otherLevels: 'A warning under `on-missing: warn`.',
        about: 'A reference has no default, and its variable is not set or is an empty secret.',
        remedy: "Pass it in the step's `env:`, or give the reference a default.",
        example: { text: 'host: ${DB_HOST}' },
        args: {
            name: argument_types/* NAME */.o_,
            absence: ABSENCE,
            isSecret: argument_types/* FLAG */.lx,
            passFrom: PASS_FROM,
            takesDefault: argument_types/* FLAG */.lx,
            /** Whose name it may be, if it may not be the user's. */
            owner: (0,argument_types/* optional */.lq)((0,argument_types/* choice */.Yq)('script', 'program', 'other')),
            hasList: argument_types/* FLAG */.lx,
            isBare: argument_types/* FLAG */.lx,
            ...SUGGESTION,
        },
        message(args) {
            const { name, absence, isSecret, passFrom, takesDefault, owner, hasList, isBare } = args;
            const fact = `${name} ${absence}.`;
            const exclude = hasList
                ? `add !${name} to ${isSecret ? 'secrets' : 'allow'}`
                : `set allow: '!${name}'`;
            const braces = isBare ? ', or set syntax: braces' : '';
            if (owner === 'script' || owner === 'program') {
                const leave = hasList ? exclude : 'list only your own names in allow';
                const set = passFrom
                    ? passIn(name, absence, passFrom).replace(/^./, (first) => first.toLowerCase())
                    : 'set it.';
                return `${fact} If it belongs to the ${owner}, ${leave}${braces}. If it is yours, ${set}${didYouMean(args)}`;
            }
            const fill = takesDefault
                ? `give it a default: \${${name}:-${isSecret ? '' : 'value'}}`
                : 'let on-missing say what to write: keep or empty';
            const pass = passFrom && passIn(name, absence, passFrom);
            const set = isSecret
                ? `${pass ?? 'Set it.'} If it may be empty, ${fill}.`
                : `${pass ? `${pass} Or` : 'Set it, or'} ${fill}.`;
            const leave = owner ? ` If it belongs to another program, ${exclude}${braces}.` : '';
            return `${fact} ${set}${leave}${didYouMean(args)}`;
        },
        lists: {
            names: (args) => args.owner === 'script' || args.owner === 'program' ? asScripts(args) : undefined,
            remedyOf: ({ name, suggestion }) => suggestion && name,
            several: (all) => `These names are not set, and seem to belong to a script or a program: ${namesOf(all)}. ${LIST_EACH} Set those that are yours${all.every(({ isBare }) => isBare) ? '. To leave every name without braces, set syntax: braces' : ''}.`,
        },
    }),
    'missing-in-secret': entry({
        level: 'error',
        about: 'As `missing`, for a reference that `recursive` finds in a secret. The name is part of the secret, so it is not shown.',
        remedy: 'Set that name, or turn `recursive` off.',
        example: {
            text: 'password: ${PW}',
            with: { secrets: 'PW', allow: '*', recursive: 'true' },
            env: { PW: 'reef${LAMP}' },
        },
        args: { name: argument_types/* NAME */.o_ },
        message: ({ name }) => `The value of ${name} refers to a name that is not set. Set that name, or turn recursive off.`,
    }),
    required: entry({
        level: 'error',
        about: 'A reference with `?` or `:?` has no value. This fails whatever `on-missing` says.',
        remedy: 'Give it a value.',
        example: { text: 'host: ${DB_HOST:?ask the platform team}' },
        args: {
            name: argument_types/* NAME */.o_,
            absence: ABSENCE,
            note: (0,argument_types/* optional */.lq)(argument_types/* QUOTE */.jA),
            passFrom: PASS_FROM,
            ...SUGGESTION,
        },
        message(args) {
            const { name, absence, note, passFrom } = args;
            const fact = `${name} ${absence}${note ? `: ${note}` : '. The template requires it.'}`;
            const remedy = passFrom ? `${note ? '.' : ''} ${passIn(name, absence, passFrom)}` : '';
            return fact + remedy + didYouMean(args);
        },
    }),
    'empty-value': entry({
        level: 'warning',
        otherLevels: 'An error under `on-empty: error`.',
        about: 'A value is empty, and its reference has no default. GitHub turns a misspelt `vars.X` into an empty string.',
        remedy: 'Give it a value. If it may be empty, give the reference an empty default, `"${NAME:-}"`, or set `on-empty: allow`.',
        example: { text: 'region: "${REGION}"', env: { REGION: '' } },
        args: { name: argument_types/* NAME */.o_, isRefused: argument_types/* FLAG */.lx },
        message: ({ name, isRefused }) => `${name} is empty, ${isRefused ? 'and on-empty is error' : 'as a misspelt vars.X would be'}. Give it a value, or set on-empty: allow to take every empty value.`,
        mayBeRight: true,
    }),
    blocked: entry({
        level: 'error',
        about: "A template reads one of the runner's credentials, or an input of this action.",
        remedy: 'Pass what you need under another name.',
        example: { text: 'token: ${ACTIONS_RUNTIME_TOKEN}' },
        args: { name: argument_types/* NAME */.o_ },
        message: ({ name }) => `${name} is blocked, as it may hold a credential of the runner. Pass what you need under another name.`,
    }),
    'ambiguous-name': entry({
        level: 'error',
        about: 'Under `match-names: loose`, a name matches more than one variable.',
        remedy: 'Spell it exactly as one of them.',
        example: {
            text: 'host: ${db_host}',
            with: { 'match-names': 'loose' },
            env: { DB_HOST: 'a', Db_Host: 'b' },
        },
        args: { name: argument_types/* NAME */.o_, matches: (0,argument_types/* listOf */.c3)(argument_types/* NAME */.o_) },
        message: ({ name, matches }) => `${name} is not set, and matches each of ${matches.join(' and ')}. Spell it as one of them.`,
    }),
    unclosed: entry({
        level: 'error',
        otherLevels: 'A warning if the name is neither set nor listed.',
        about: 'A `${NAME` has no closing brace on its line.',
        remedy: 'Add the brace.',
        example: { text: 'tag: ${TAG', env: { TAG: 'v1' } },
        args: { name: argument_types/* NAME */.o_ },
        message: ({ name }) => `\${${name} is unclosed. Add its closing brace on the same line.`,
    }),
    'unknown-filter': entry({
        level: 'error',
        otherLevels: 'As with `unclosed`, an unknown name makes it a warning.',
        about: 'A reference has a filter that envfill does not know.',
        remedy: 'Use one of the [filters](templates.md#filters).',
        example: { text: 'tag: ${TAG|b64enc}', env: { TAG: 'v1' } },
        args: { name: argument_types/* NAME */.o_, filter: (0,argument_types/* optional */.lq)(argument_types/* QUOTE */.jA), filters: (0,argument_types/* listOf */.c3)(argument_types/* TERM */.VH) },
        message: ({ name, filter, filters }) => `${name} has an unknown filter${filter === undefined ? '' : ` "${filter}"`}. The filters are ${filters.join(', ')}.`,
    }),
    'filter-after-default': entry({
        level: 'notice',
        about: 'A default ends in `|` and the name of a filter. That is text, and no filter runs.',
        remedy: 'Use the filter with no default, and give the default where you set the variable.',
        example: { text: 'branch: ${BRANCH:-Main|lower}' },
        args: { name: argument_types/* NAME */.o_, filter: argument_types/* TERM */.VH, spelling: argument_types/* SPELLING */.zY },
        message: ({ name, filter, spelling }) => `After a default, |${filter} is only text, so ${name} is not filtered. Write ${spelling}, and give the default where you set ${name}.`,
    }),
    'bad-value': entry({
        level: 'error',
        about: 'A filter or an operator cannot take the value.',
        remedy: 'Correct the value, or the reference.',
        example: { text: 'key: ${KEY|base64decode}', env: { KEY: 'not base64!' } },
        args: {
            name: argument_types/* NAME */.o_,
            filter: (0,argument_types/* optional */.lq)(argument_types/* TERM */.VH),
            reason: (0,argument_types/* phrase */.MZ)({
                'not-base64': 'it is not valid base64',
                'not-text': 'its bytes are not UTF-8 text. To write bytes, make this reference the whole of template',
                'not-number': 'it is not a decimal number such as 8080, -1 or 0.5',
                'not-octal': 'a number with a leading zero must be octal',
                'negative-length': 'the negative length ends the substring before its start',
            }),
        },
        message: ({ name, filter, reason }) => `${name} cannot ${filter ? `go through ${filter}` : 'be cut'}: ${reason}.`,
    }),
    cycle: entry({
        level: 'error',
        about: 'With `recursive`, values refer to each other in a circle.',
        remedy: 'Remove one of the references, or turn `recursive` off.',
        example: { text: 'a: ${A}', with: { recursive: 'true' }, env: { A: '${B}', B: '${A}' } },
        args: { name: argument_types/* NAME */.o_, chain: (0,argument_types/* listOf */.c3)(argument_types/* NAME */.o_) },
        message: ({ chain }) => `Values refer to each other in a cycle: ${chain.join(' -> ')}. Break it, or turn recursive off.`,
    }),
    'script-name': entry({
        level: 'warning',
        otherLevels: 'A notice where only `*` or a list of exclusions lets the name in.',
        about: 'The environment fills `HOME` or its like, or a name that a script assigns, and no list names it.',
        remedy: 'Exclude it with `!NAME`. If the value is meant, list its name in `allow`.',
        example: { file: 'start.sh', text: 'cd ${HOME}', env: { HOME: '/home/runner' } },
        args: { name: argument_types/* NAME */.o_, isSystemName: argument_types/* FLAG */.lx, hasList: argument_types/* FLAG */.lx, canDouble: argument_types/* FLAG */.lx },
        message({ name, isSystemName, hasList, canDouble }) {
            const fact = isSystemName
                ? "the runner's own value"
                : "the environment's value, though the script assigns it";
            const escape = canDouble ? `write $\${${name}}, or ` : '';
            const leave = hasList ? `exclude it with !${name}` : 'list your names in allow';
            // One more name in a list of exclusions would turn off all others.
            const keep = hasList ? `list * and ${name} in allow` : 'list it there too';
            return `${name} is filled with ${fact}. If it belongs to a script, ${escape}${leave}. If it is meant, ${keep}.`;
        },
        lists: {
            names: asScripts,
            several: (all) => `These names seem to be a script's own, but are filled from the runner's environment: ${namesOf(all)}. ${LIST_EACH}`,
        },
    }),
    'script-default': entry({
        level: 'warning',
        about: "The step has no list, so a shell script's default is filled in now, and not when the script runs.",
        remedy: 'List only your own names in `allow`.',
        example: { file: 'start.sh', text: 'serve --port ${PORT:-80}' },
        args: { name: argument_types/* NAME */.o_ },
        message: ({ name }) => `${name} is not set, so the script gets its default now and not when it runs. List your own names in allow, with ${name} only if it is yours.`,
        lists: {
            names: asScripts,
            several: (all) => `These names are not set, so a script gets their defaults now and not when it runs: ${namesOf(all)}. ${LIST_EACH}`,
        },
    }),
    'loose-match': entry({
        level: 'warning',
        about: "Under `match-names: loose`, a program's bare `$name` matches one of your variables.",
        remedy: 'Set `syntax: braces`. If the name is yours, put braces around it.',
        example: {
            file: 'start.sh',
            text: 'echo $tag',
            with: { 'match-names': 'loose' },
            env: { TAG: 'v1' },
        },
        args: { name: argument_types/* NAME */.o_, spelling: argument_types/* NAME */.o_, owner: (0,argument_types/* choice */.Yq)('script', 'program') },
        message: ({ name, spelling, owner }) => `$${spelling} is filled with ${name}, as match-names is loose. If it belongs to the ${owner}, set syntax: braces. If it is yours, put braces around it.`,
    }),
    'name-or-default': entry({
        level: 'warning',
        about: '`${db-password}` can be one name, or `db` with a default, and both names are set. It is read as the second.',
        remedy: 'Rename one of the two variables.',
        example: { text: 'a: ${db-password}', with: { variables: '{"db": "a", "db-password": "b"}' } },
        args: { name: argument_types/* NAME */.o_, longName: argument_types/* NAME */.o_ },
        message: ({ name, longName }) => `\${${longName}} is read as ${name} with a default, though ${longName} is set too. Rename one of the two, or write \${${name}} if that is meant.`,
    }),
    'compose-dollars': entry({
        level: 'warning',
        otherLevels: 'Under a list, a notice for each `$$NAME` whose name is listed.',
        about: 'In a Compose file `$$NAME` loses a dollar, so Compose will fill it. The step has no list, and keeps another `$$`.',
        remedy: 'Write `$$$$NAME`. A list keeps the `$$` before every name that it does not have.',
        example: { file: 'compose.yaml', text: 'command: echo $${GREETING} $$1' },
        args: { name: argument_types/* NAME */.o_, hasList: argument_types/* FLAG */.lx },
        message: ({ name, hasList }) => hasList
            ? `The $$ before ${name} becomes one dollar, as the step fills ${name}. So Compose will now fill it. To leave it to the container, write four dollars there: $$$$${name}.`
            : `The $$ before ${name} becomes one dollar, so Compose will fill ${name}, while another $$ in this file stays two. To keep them, list your own names in allow, and write $$$$ before those. To halve them all, add double-dollar to syntax.`,
        lists: { names: ({ hasList }) => (hasList ? undefined : []) },
    }),
    'mixed-dollars': entry({
        level: 'notice',
        about: 'One `$$` of a file is halved, as it stands before a reference, and another is kept.',
        remedy: 'To halve them all, add `double-dollar` to `syntax`.',
        example: { text: 'run: echo $${GREETING} $$1' },
        args: { name: (0,argument_types/* optional */.lq)(argument_types/* NAME */.o_) },
        message: ({ name }) => `The $$ ${name ? `before ${name}` : 'here'} becomes one dollar, while another $$ in this file stays two. To halve them all, add double-dollar to syntax.`,
    }),
};

;// CONCATENATED MODULE: ../../build/diagnostics/catalogue/set.js




/** A line of `set`. Its path is left out where it may be part of a pasted value. */
const LINE = { path: (0,argument_types/* optional */.lq)(argument_types/* OPTION_TEXT */.IU), lineNumber: argument_types/* NUMBER */.uk };
const pathOf = (line) => line.path ?? `The path of line ${line.lineNumber}`;
const SET_CODES = {
    'bad-set-line': entry({
        level: 'error',
        about: 'A line of `set` is not `path=text`. The line is not shown, as it may be part of a pasted value.',
        remedy: 'Correct the [path](set.md#paths). Pass a value with several lines as a variable.',
        example: { text: 'tag: old', with: { set: 'tag: new' } },
        args: {
            ...OPTION,
            line: (0,argument_types/* optional */.lq)(argument_types/* NUMBER */.uk),
            column: (0,argument_types/* optional */.lq)(argument_types/* NUMBER */.uk),
            reason: (0,argument_types/* phrase */.MZ)({
                empty: 'has no line of path=text',
                'no-image': 'has no line with an image',
                'no-equals': 'is not path=text. Pass a value with several lines as a variable',
                'no-text': 'is not path=text',
                brackets: 'has brackets that are none of [0], ["key"], [key=value], [*] and []',
                append: 'has [] where it cannot append. To append, write +list[]=text. For every item, write [*]',
                'empty-key': 'has a path with an empty key',
                'no-dot': 'has a path that goes on with no dot',
                'too-long': `has a path of more than ${limits/* LIMITS */.b1.depth} keys`,
            }),
        },
        message: ({ option, reason, line, column }) => `${option} ${reason}${line ? ` (line ${line}, column ${column})` : ''}.`,
    }),
    'path-not-found': entry({
        level: 'error',
        about: 'No file has the path.',
        remedy: 'Correct the path. To add it, start its line with `+`.',
        example: { text: 'image:\n  tag: old', with: { set: 'image.tga=v2' } },
        args: { ...LINE, closest: (0,argument_types/* optional */.lq)(argument_types/* QUOTE */.jA), every: (0,argument_types/* optional */.lq)(argument_types/* OPTION_TEXT */.IU), canAdd: argument_types/* FLAG */.lx },
        message: (args) => [
            `${pathOf(args)} is in no file.`,
            args.every && `A * on its own is the name of a key. For every item, write ${args.every}.`,
            args.closest && `The closest is ${args.closest}.`,
            args.canAdd && 'To add it, start its line with +.',
        ]
            .filter(Boolean)
            .join(' '),
    }),
    'cannot-set': entry({
        level: 'error',
        about: 'The path leads to something that `set` cannot change or add to, or the result failed [its check](set.md#the-result-is-checked). No file is written.',
        remedy: 'Follow the message. Most often, give a path that leads to one value.',
        example: { text: 'base: &tag old\ntag: *tag', with: { set: 'tag=v2' } },
        args: {
            ...LINE,
            otherLine: (0,argument_types/* optional */.lq)(argument_types/* NUMBER */.uk),
            reason: (0,argument_types/* phrase */.MZ)({
                alias: 'it goes through an alias, whose value other keys share. Set that value where its anchor is',
                merged: 'it comes from a merge key, whose values other keys share. To override it here, start its line with +',
                'not-index': 'the variable in its brackets is not an index such as 0',
                'empty-key': 'a variable leaves one of its keys empty',
                'own-selector': 'it would change the key by which its own selector finds the item',
                'no-lists': 'this format has no lists',
                'plist-type': "the text is not of its element's type, such as true, false or an integer",
                'changes-other': 'that would also change another value',
                'not-read-back': 'the file would not give the text back as it is',
                'several-match': 'several elements match. Choose with [key=value] or [0]',
                'several-take': 'several elements could take it. Choose with [key=value] or [0]',
                'through-scalar': 'it goes through a value that has no keys',
                'through-map': 'it goes through a mapping, which cannot take it',
                'through-list': 'it goes through a list, which cannot take it',
                gap: 'its index would leave a gap in the list',
                replaced: 'line {line} replaces what holds it',
                invalid: 'the file would not be valid with it',
                needed: 'the rest of the file needs what it would replace',
                document: 'it leads to the whole document',
                section: 'it leads to a section, and not to a value',
                table: 'it leads to a table, and not to a value',
                elements: 'it leads to an element that holds elements, and not to a text',
                helm: 'it leads into {{ … }}, as in a Helm template. Change the values of the chart',
                'no-colon': 'its key has no colon',
                'env-name': 'it is not a name that an env file can hold',
                'ini-key': 'it is not a key that an ini file can hold',
                'table-array': 'a table cannot be added to an array of tables',
                'table-list': 'a list cannot be added to this table',
                'xml-element': 'in XML only an attribute can be added',
            }),
        },
        message: (args) => `${pathOf(args)} cannot be set, as ${args.reason.replace('{line}', String(args.otherLine))}.`,
    }),
    'no-keys': entry({
        level: 'error',
        about: 'A file that `input` names is in a format that has no keys. In a folder or a glob, such files are skipped.',
        remedy: 'Name a format with keys in `escape`, or exclude the file.',
        example: { file: 'notes.txt', text: 'tag: old', with: { set: 'tag=v2' } },
        args: { format: (0,argument_types/* optional */.lq)(argument_types/* TERM */.VH), isBinary: (0,argument_types/* optional */.lq)(argument_types/* FLAG */.lx) },
        message({ format, isBinary }) {
            if (isBinary)
                return 'This looks like binary data, which has no keys to set. Exclude the file.';
            const fact = format ? `A ${format} file has no keys` : "This file's format is not known";
            return `${fact}, so set and images cannot change it. Name a format with keys in escape, or exclude the file.`;
        },
    }),
    'invalid-document': entry({
        level: 'error',
        about: 'A file of `input` does not parse, so `set` cannot find its keys.',
        remedy: 'Correct the file, or exclude it.',
        example: { file: 'app.json', text: '{"tag": }', with: { set: 'tag=v2' } },
        args: { format: argument_types/* TERM */.VH, isHelm: argument_types/* FLAG */.lx },
        message: ({ format, isHelm }) => isHelm
            ? "This looks like a Helm template, which is not YAML until Helm fills it. Change the chart's values.yaml, and exclude this file."
            : `This is not valid ${format}, so its keys cannot be found. Correct it, or exclude the file.`,
    }),
    'image-not-found': entry({
        level: 'error',
        about: 'No file has an image with the name in a line of `images`.',
        remedy: 'Spell the name as the file does, or write `old-name=image`.',
        example: { text: 'image: acme/shop:v1', with: { images: 'ghcr.io/acme/shop:v2' } },
        args: { line: argument_types/* NUMBER */.uk, places: (0,argument_types/* listOf */.c3)(argument_types/* PATH */.gI), hasMore: argument_types/* FLAG */.lx },
        message: ({ line, places, hasMore }) => places.length > 0
            ? `Line ${line} of images matches no image. Other images, with the closest name first, are at ${places.join(', ')}${hasMore ? ' and more' : ''}. Spell the name as the file does, with its registry. To change the name, write old-name=image.`
            : `Line ${line} of images matches no image, and the files have no other image. Give input the YAML or JSON files that have it.`,
    }),
    'image-needs-tag': entry({
        level: 'error',
        about: "A line has only a digest, and Helm's values have no key `digest` for it.",
        remedy: 'Write `name:tag@digest`.',
        example: {
            text: 'image:\n  repository: shop\n  tag: v1',
            with: { images: `shop@sha256:${'ab'.repeat(32)}` },
        },
        args: { line: argument_types/* NUMBER */.uk },
        message: ({ line }) => `Line ${line} of images has only a digest, and this image has no key for one. Write name:tag@digest, which goes into tag.`,
    }),
    'image-beside-tag': entry({
        level: 'notice',
        about: '`image` had only a name, and `tag` or `imageTag` stands beside it. A chart may join them.',
        remedy: 'Change the tag with `set`.',
        example: { text: 'image: shop\ntag: v1', with: { images: 'shop:v2' } },
        args: { line: argument_types/* NUMBER */.uk },
        message: ({ line }) => `Line ${line} of images puts its tag into image, but a key for the tag stands beside it. If a chart joins the two, change that key with set instead.`,
    }),
    'shared-image': entry({
        level: 'error',
        about: 'A line of `images` would also change another image, which shares a value through a YAML anchor.',
        remedy: 'Give the other image a value of its own, or a line in `images`.',
        example: {
            text: 'web: {repository: shop, tag: &tag v1}\ndb: {repository: db, tag: *tag}',
            with: { images: 'shop:v2' },
        },
        args: { line: argument_types/* NUMBER */.uk },
        message: ({ line }) => `Line ${line} of images would also change this other image, which shares a value with it. Give this image a value of its own, or a line in images.`,
    }),
    'repeated-image': entry({
        level: 'notice',
        about: 'Two lines of `images` have one name, as in the tags of docker/metadata-action.',
        remedy: 'Give only the tag to deploy.',
        example: { text: 'image: shop:v1', with: { images: 'shop:v2\nshop:latest' } },
        args: { line: argument_types/* NUMBER */.uk, firstLine: argument_types/* NUMBER */.uk },
        message: ({ line, firstLine }) => `Line ${line} of images is not used, as line ${firstLine} has the same name and the first wins.`,
    }),
    'nothing-to-set': entry({
        level: 'notice',
        about: 'A file that `input` names has none of the paths or images, though another file has.',
        remedy: 'Add a line for this file, or take it out of `input`.',
        example: {
            text: 'tag: v1',
            files: { 'prod.yaml': 'app:\n  tag: v1' },
            with: { input: 'app.yaml\nprod.yaml', set: 'tag=v2' },
        },
        args: { file: argument_types/* PATH */.gI },
        message: ({ file }) => `${file} has none of the paths or images, so it stays as it is. Add a line for it, or take it out of input.`,
    }),
    'wrong-document': entry({
        level: 'notice',
        about: '`+` has added a path to a document that it may not be meant for.',
        remedy: 'Start the path with a selector such as `[kind=Deployment]`.',
        example: { text: 'kind: App\nspec: {}\n---\nkind: Team', with: { set: '+spec.size=3' } },
        args: {
            ...LINE,
            file: (0,argument_types/* optional */.lq)(argument_types/* PATH */.gI),
            reason: (0,argument_types/* phrase */.MZ)({
                'no-parent': "that lacked the path's parent, which other documents have",
                'no-field': 'whose kind has no such field',
            }),
        },
        message: (args) => `${pathOf(args)} is also added to a document ${args.file ? `in ${args.file} ` : ''}${args.reason}. To choose documents, start the path with [kind=…].`,
    }),
    'secret-in-key': entry({
        level: 'error',
        about: 'A path has a reference to a secret. Messages show keys, so a key must not be secret.',
        remedy: 'Use a variable that is no secret.',
        example: {
            text: 'users: {}',
            with: { set: '+users.${TOKEN}=admin', secrets: 'TOKEN' },
            env: { TOKEN: 's3cr3t-t0ken' },
        },
        args: { name: argument_types/* NAME */.o_ },
        message: ({ name }) => `${name} is a secret, so it cannot be part of a path. Use a variable that is no secret.`,
    }),
    'yq-function': entry({
        level: 'warning',
        otherLevels: 'A notice for `env(NAME)` in TOML, where Supabase reads it.',
        about: "The text has yq's `strenv(NAME)` or `env(NAME)`, which `set` writes as it is.",
        remedy: 'Write `${NAME}`.',
        example: { text: 'tag: old', with: { set: '.tag = strenv(TAG)' }, env: { TAG: 'v2' } },
        args: { ...LINE, name: argument_types/* OPTION_TEXT */.IU },
        message: (args) => `${pathOf(args)} gets a function of yq as plain text. To fill in the variable, write \${${args.name}} in its place.`,
        mayBeRight: true,
    }),
    'number-or-string': entry({
        level: 'notice',
        about: 'A secret turns an old number into a string. Or a new or null key gets a number that is a secret, or that is not read as it is spelt: `1.10` is 1.1.',
        remedy: 'Choose the type with the filter `string` or `number`.',
        example: {
            file: 'app.json',
            text: '{}',
            with: { set: '+version=${VERSION}' },
            env: { VERSION: '1.10' },
        },
        args: {
            ...LINE,
            name: (0,argument_types/* optional */.lq)(argument_types/* NAME */.o_),
            fact: (0,argument_types/* phrase */.MZ)({
                'secret-string': 'was a number, and becomes a string because it gets a secret',
                'secret-number': 'gets a secret, which is written as a number',
                spelling: 'gets a number that is not read as it is spelt, as 1.10 is read as 1.1',
            }),
            asString: (0,argument_types/* optional */.lq)(argument_types/* SPELLING */.zY),
            asNumber: (0,argument_types/* optional */.lq)(argument_types/* SPELLING */.zY),
        },
        message: (args) => `${pathOf(args)} ${args.fact}. To choose the type, ${args.asString ? 'write' : 'pass it as a variable, and write'} ${args.asString ?? '${NAME|string}'} or ${args.asNumber ?? '${NAME|number}'}.`,
    }),
    'replaces-collection': entry({
        level: 'notice',
        about: 'Plain text replaces a mapping or a list, and all that was in it is gone.',
        remedy: 'Give the path of one value inside it. To replace all of it, give JSON.',
        example: { text: 'image:\n  repository: shop\n  tag: v1', with: { set: 'image=shop:v2' } },
        args: { ...LINE, kind: (0,argument_types/* phrase */.MZ)({ map: 'mapping', list: 'list' }) },
        message: (args) => `${pathOf(args)} was a ${args.kind}, and plain text replaces all that was in it. Give the path of one value inside it, or give JSON for a new ${args.kind}.`,
    }),
    'quotes-in-text': entry({
        level: 'notice',
        about: 'The whole text is in quotes, which become part of the value.',
        remedy: 'Remove the quotes. `set` adds them where the file needs them.',
        example: { text: 'tag: old', with: { set: 'tag="v2"' } },
        args: LINE,
        message: (args) => `${pathOf(args)} gets the quotes around its text as part of the value. Remove them: set adds quotes where the file needs them.`,
    }),
    'several-paths': entry({
        level: 'notice',
        about: "The line looks like Helm's `a=1,b=2`. All that follows the first `=` is one text.",
        remedy: 'Put each path on a line of its own.',
        example: { text: 'tag: old\nname: old', with: { set: 'tag=v2,name=shop' } },
        args: LINE,
        message: (args) => `${pathOf(args)} gets the rest of its line as one text, which looks like several paths with commas between them. Put each path on a line of its own.`,
    }),
    'unknown-path-syntax': entry({
        level: 'notice',
        about: '`+` has added a key or an item whose name looks like the syntax of another tool, such as `*`, `select(…)` or `[name!=x]`.',
        remedy: 'Use one of the [forms of a path](set.md#paths). If the name is meant, put it in quotes, as in `["*"]`.',
        example: { text: 'services:\n  web: {}', with: { set: '+services.*.restart=always' } },
        args: { ...LINE, step: argument_types/* OPTION_TEXT */.IU, every: (0,argument_types/* optional */.lq)(argument_types/* OPTION_TEXT */.IU) },
        message: (args) => `${pathOf(args)} is added with ${args.path ? args.step : 'its key'} as a plain name. ${args.every ? `For every item, write ${args.every}.` : 'A path has only keys, [0], ["key"], [key=value], [*], [] and ${NAME}. If the name is meant, put it in quotes, as in ["key"].'}`,
    }),
    'value-attribute': entry({
        level: 'notice',
        about: 'Text goes into an XML element that has a `value` attribute and no text.',
        remedy: 'End the path in `.@value`.',
        example: {
            file: 'app.xml',
            text: '<settings><add key="Url" value="old"/></settings>',
            with: { set: 'settings.add[key=Url]=new' },
        },
        args: { ...LINE, attribute: argument_types/* TERM */.VH },
        message: (args) => `${pathOf(args)} gets a text, and its attribute ${args.attribute.slice(1)} stays as it is. To set the attribute, end the path in .${args.attribute}.`,
    }),
    'tag-stays': entry({
        level: 'notice',
        about: 'The old value has a YAML tag such as `!Ref`, which now applies to the new value.',
        remedy: 'If the new value is plain text, remove the tag from the file.',
        example: { text: 'bucket: !Ref Bucket', with: { set: 'bucket=shop-assets' } },
        args: LINE,
        message: (args) => `${pathOf(args)} has a tag, such as !Ref, which stays on the new value. If that value is plain text, remove the tag from the file.`,
    }),
    'reference-over-value': entry({
        level: 'notice',
        about: 'Under `on-missing: keep`, a reference with no variable replaces an old value.',
        remedy: 'Set the variable. To keep the old value, set the variable to nothing and use `on-empty: keep`.',
        example: { text: 'tag: v1', with: { set: 'tag=${TAG}', 'on-missing': 'keep' } },
        args: { ...LINE, name: argument_types/* NAME */.o_ },
        message: (args) => `${pathOf(args)} loses its old value to the reference, as ${args.name} is not set. To keep the old value, set ${args.name} to nothing and use on-empty: keep.`,
    }),
    'ini-repeated-key': entry({
        level: 'notice',
        about: 'An ini file has the key several times, as a list may be written. Each gets the value.',
        remedy: 'To change only one of them, put a reference in the file and fill that.',
        example: {
            file: 'php.ini',
            text: '[PHP]\nextension = gd\nextension = curl',
            with: { set: 'PHP.extension=intl' },
        },
        args: LINE,
        message: (args) => `${pathOf(args)} is a repeated key, and each of its lines gets the value. To change only one, put a reference in the file and fill that.`,
    }),
    'ini-key-in-section': entry({
        level: 'notice',
        about: '`+` has added a key above the first section, though a section has a key of that name.',
        remedy: 'Start the path with the name of the section.',
        example: { file: 'app.ini', text: '[server]\nport = 80', with: { set: '+port=8080' } },
        args: { ...LINE, inSection: argument_types/* QUOTE */.jA },
        message: (args) => `${pathOf(args)} is added outside any section, though a section has that key. To set it there, write ${args.inSection}.`,
    }),
    'ini-indented-line': entry({
        level: 'notice',
        about: "The line below the value is indented and looks like a key, so it stays. Python's configparser reads it as more of the value.",
        remedy: 'If the line belongs to the value, start the old value on a line of its own.',
        example: {
            file: 'tox.ini',
            text: '[testenv]\nsetenv = A=1\n  B=2',
            with: { set: 'testenv.setenv=C=3' },
        },
        args: LINE,
        message: (args) => `${pathOf(args)} has an indented line below it, which stays, and which some readers take as more of the value. To replace that line too, start the old value on a line of its own.`,
    }),
};

;// CONCATENATED MODULE: ../../build/diagnostics/catalogue/unfilled.js




/** How to have a placeholder filled: add a syntax, leave `gnu`, or spell it anew. */
const SYNTAX_FIX = {
    add: (0,argument_types/* optional */.lq)(argument_types/* TERM */.VH),
    replacesGnu: (0,argument_types/* optional */.lq)(argument_types/* FLAG */.lx),
    spelling: (0,argument_types/* optional */.lq)(argument_types/* SPELLING */.zY),
};
function syntaxFix(fix) {
    if (fix.spelling)
        return `Write ${fix.spelling}`;
    return fix.replacesGnu ? 'Put shell in the place of gnu in syntax' : `Add ${fix.add} to syntax`;
}
/** A name from one of several files. Its own file decides whether a view may show it. */
const NAME_IN_FILE = {
    show: ({ name, file }, redactor) => argument_types/* NAME */.o_.show(redactor.name(name, file), argument_types/* SHOW_ALL */.u6),
};
const WHOLE_LIST = 'With allow, names from variables and files must be listed too.';
const UNFILLED_CODES = {
    unfilled: entry({
        level: 'notice',
        about: 'Names the [unlisted references](variables.md#unlisted-names) that stay in a result and drew no warning, and each unlisted `$${NAME}` outside a Compose file.',
        remedy: 'List each name, or exclude it with `!NAME`. For `$${NAME}`, add `double-dollar` to `syntax`.',
        example: {
            text: 'tag: ${TAG}\nreplicas: ${REPLICAS:-2}',
            with: { allow: 'TAG' },
            env: { TAG: 'v1' },
        },
        args: {
            /** The first of the names. */
            name: argument_types/* NAME */.o_,
            kept: (0,argument_types/* listOf */.c3)(NAME_IN_FILE),
            doubled: (0,argument_types/* listOf */.c3)(NAME_IN_FILE),
            hasGiven: argument_types/* FLAG */.lx,
        },
        message({ kept, doubled, hasGiven }) {
            const sentences = [];
            if (kept.length > 0) {
                sentences.push(`Not listed in allow or secrets, and so not filled: ${namesInRow(kept)}.`, ...(hasGiven ? [WHOLE_LIST] : []), LIST_EACH);
            }
            if (doubled.length > 0) {
                const spellings = namesInRow(doubled.map((name) => `$\${${name}}`));
                sentences.push(`Not listed, and so left with both dollars: ${spellings}.`, 'To make each $$ one dollar, add double-dollar to syntax.');
            }
            return sentences.join(' ');
        },
        lists: {
            names: ({ kept, doubled }) => [
                ...kept.map(({ name, file }) => ({ name, file })),
                ...doubled.map(({ name, file }) => ({ name, file, hint: 'doubled' })),
            ],
        },
    }),
    unlisted: entry({
        level: 'warning',
        otherLevels: 'An error under `on-unlisted: error`.',
        about: 'A list leaves out a name that was surely meant to be filled: it is in upper case and set, or in braces with no default, or in other delimiters, or close to a listed name that nothing uses.',
        remedy: 'Paste [the lines](reports.md#messages) that end the message.',
        example: { text: 'host: ${DB_HOST}\ntag: ${TAG}', with: { allow: 'TAG' }, env: { TAG: 'v1' } },
        args: {
            name: argument_types/* NAME */.o_,
            isRefused: (0,argument_types/* optional */.lq)(argument_types/* FLAG */.lx),
            isExcluded: argument_types/* FLAG */.lx,
            isSecret: argument_types/* FLAG */.lx,
            /** The step has no `allow`, and so fills every name of `variables` and of its files. */
            needsWholeList: argument_types/* FLAG */.lx,
            /** `variables` or the file that sets it. */
            setIn: (0,argument_types/* optional */.lq)(argument_types/* PATH */.gI),
            ...SUGGESTION,
            isSet: (0,argument_types/* optional */.lq)(argument_types/* FLAG */.lx),
        },
        message(args) {
            const { name, isRefused, isExcluded, isSecret, needsWholeList, setIn, suggestion } = args;
            const fact = `${name} is not listed in allow or secrets${isRefused ? '' : ', so its reference is kept'}.`;
            if (isExcluded)
                return `${fact} Take its exclusion out of the list, or set on-unlisted: auto.`;
            const why = setIn
                ? ` It is set in ${setIn}, but a step with allow fills only the names that it lists.`
                : '';
            const close = suggestion
                ? ` Did you mean ${suggestion}, which nothing uses?${looseHint(args.matchesLoosely)}`
                : '';
            const fill = isSecret
                ? 'list it in secrets'
                : needsWholeList
                    ? 'set it in variables or an env file, or list it in allow with every name from those'
                    : 'list it in allow';
            // An `allow` of exclusions alone would allow every other name.
            const leave = isRefused
                ? 'Or remove the reference.'
                : `If it is another program's, list !${name} beside your own names.`;
            return `${fact}${why}${close} To have it filled, ${fill}. ${leave}`;
        },
        lists: {
            // To list a misspelt name would only make it a missing one.
            names: ({ name, suggestion, isSet }) => (suggestion && !isSet ? undefined : [{ name }]),
            remedyOf: ({ name, isExcluded, suggestion }) => (suggestion ? name : String(isExcluded)),
            several(all) {
                const fact = `Not listed in allow or secrets, and so not filled: ${namesOf(all)}.`;
                if (all.some(({ isExcluded }) => isExcluded))
                    return `${fact} Take their exclusions out of the list, or set on-unlisted: auto.`;
                const isAboutFiles = all.some(({ setIn, needsWholeList }) => setIn ?? needsWholeList);
                return `${fact} ${isAboutFiles ? `${WHOLE_LIST} ` : ''}${LIST_EACH}`;
            },
        },
    }),
    'no-reference': entry({
        level: 'warning',
        about: 'No file holds a reference, though the step has names to fill or a file has placeholders in another syntax.',
        remedy: 'Set the `syntax` that the message names, or correct `input`.',
        example: { text: 'tag: __TAG__' },
        args: { name: (0,argument_types/* optional */.lq)(argument_types/* NAME */.o_), ...SYNTAX_FIX },
        message(args) {
            const fact = args.name
                ? `but ${args.name} looks like a placeholder. ${syntaxFix(args)}`
                : 'though this step has names to fill. Check input and syntax';
            return `No file holds a reference, ${fact}. If there is nothing to fill, set on-unlisted: keep.`;
        },
    }),
    'other-syntax': entry({
        level: 'warning',
        about: 'One of your names stands in a placeholder that `syntax` does not fill.',
        remedy: 'Add that syntax, or write the placeholder as the message shows.',
        example: { text: 'tag: ${{ vars.TAG }}', env: { TAG: 'v1' } },
        args: { name: argument_types/* NAME */.o_, ...SYNTAX_FIX },
        message: (args) => `${args.name} stands in a placeholder that this step's syntax does not fill. ${syntaxFix(args)}.`,
        mayBeRight: true,
    }),
    'nearly-reference': entry({
        level: 'warning',
        about: 'Your delimiters hold something that is nearly a name, so it stays as text.',
        remedy: 'Write it as the message shows.',
        example: { text: 'key: "#{base64(KEY)}#"', with: { syntax: '#{NAME}#' }, env: { KEY: 'x' } },
        args: {
            name: argument_types/* NAME */.o_,
            open: argument_types/* OPTION_TEXT */.IU,
            close: argument_types/* OPTION_TEXT */.IU,
            hasDefault: argument_types/* FLAG */.lx,
            spelling: (0,argument_types/* optional */.lq)(argument_types/* SPELLING */.zY),
        },
        message({ name, open, close, hasDefault, spelling }) {
            const remedy = hasDefault
                ? `A default works only as \${${name}:-value}, with braces in syntax. Write that`
                : spelling
                    ? `Write ${spelling}`
                    : 'Set that name';
            return `${name} stands in ${open}…${close}, but not as a reference, so it is left as text. ${remedy}.`;
        },
        mayBeRight: true,
    }),
    'runs-on': entry({
        level: 'warning',
        about: 'In `$TAG_suffix`, the name runs on into the word behind it.',
        remedy: 'Write `${TAG}_suffix`.',
        example: { text: 'image: shop:$TAG_slim', env: { TAG: 'v1' } },
        args: { name: argument_types/* NAME */.o_ },
        message: ({ name }) => `$${name} runs on into the word behind it, and is left as text. Write \${${name}}.`,
    }),
    'spring-default': entry({
        level: 'warning',
        about: "`${PORT:8080}` has Spring's kind of default, and `PORT` is set. It stays as text.",
        remedy: 'Write `${PORT:-8080}`.',
        example: { text: 'port: ${PORT:8080}', env: { PORT: '80' } },
        args: { name: argument_types/* NAME */.o_, digits: (0,argument_types/* optional */.lq)(argument_types/* QUOTE */.jA), spelling: (0,argument_types/* optional */.lq)(argument_types/* SPELLING */.zY) },
        message: ({ name, digits, spelling }) => digits === undefined
            ? `${name} stands in a placeholder with Spring's kind of default, which envfill does not fill. Write ${spelling}.`
            : `\${${name}:${digits}} is left as text: it is a default in Spring and a substring in bash. Write \${${name}:-${digits}} for a default, or \${${name}: ${digits}} for a substring.`,
        mayBeRight: true,
    }),
};

;// CONCATENATED MODULE: ../../build/base/looks-secret.js
const SECRET_WORD = /(?:PASS(?:WORD|WD|PHRASE)|SECRET|TOKEN|CREDENTIAL|CONNECTION_?STRING|(?:API|ACCESS|PRIVATE)KEY|KEYSTORE|KUBECONFIG)S?(?=_|$)|(?:^|_)(?:PASS|PWD?|KEY|PAT|DSN|SALT|CREDS|WEBHOOK|(?:DATABASE|DB)_UR[IL])(?=_|$)/;
/** `TOKEN_TTL` and `SECRET_NAME` are about a secret, and as secrets they would lose their type. */
const ABOUT_A_SECRET = /(?:^|_)PUB(?:LIC)?_|_(?:NAME|FILE|PATH|DIR|ID|ARN|REF|TYPE|TTL|TIMEOUT|EXPIRY|LIFETIME|SECONDS|MINUTES|HOURS|DAYS|LENGTH|SIZE|COUNT|ENABLED|REQUIRED|PREFIX|HEADER|HOST|PORT|ENDPOINT|PROVIDER)$|(?:TOKEN|KEY)_UR[IL]$/;
/** Whether a name such as `DB_PASSWORD`, `apiKey` or `db.password` seems to be that of a secret. */
function looksSecret(name) {
    const words = name
        .replace(/(?<=[a-z])(?=[A-Z])|[.:-]/g, '_')
        .replace(/_?\d+$/, '')
        .toUpperCase();
    return SECRET_WORD.test(words) && !ABOUT_A_SECRET.test(words);
}

;// CONCATENATED MODULE: ../../build/diagnostics/catalogue/variables.js




/** A problem in `variables` has no file to carry its line. */
const IN_INPUT = { inputLine: (0,argument_types/* optional */.lq)(argument_types/* NUMBER */.uk) };
const inInput = (line) => line === undefined ? '' : `variables, line ${line}: `;
const VARIABLE_CODES = {
    'bad-variables': entry({
        level: 'error',
        about: '`variables`, an env file or a value file cannot be read. The message gives the line, and never its text.',
        remedy: 'Correct that line. [Variables](variables.md#sources) has the forms.',
        example: { text: 'a: ${A}', with: { variables: 'A="never closed' } },
        args: {
            ...IN_INPUT,
            reason: (0,argument_types/* phrase */.MZ)({
                'no-assignment': 'This line is not NAME=value. Quote a value that has several lines.',
                'unclosed-quote': 'The quote that starts this value is never closed.',
                'after-quote': 'Text follows the closing quote. Put the whole value in one pair of quotes.',
                'not-json': 'This is not valid JSON.',
                'after-json': 'Text follows the JSON. Put these values into the JSON, or give an array of objects: [{…}, {…}].',
                'ini-section': 'This line is an ini section, and variables have no sections. Remove the line, and keep NAME=value lines.',
                'not-objects': 'A JSON array of variables must hold objects.',
                'not-mapping': 'This is not NAME=value, a YAML mapping or JSON.',
                alias: 'This value starts with *, which is an alias. Quote it.',
                tag: 'This value starts with !, which is a tag. Quote it.',
                'complex-key': 'A key here is not a name. Quote a value that has braces.',
                'not-utf8': 'This value is not valid UTF-8. Save the file as UTF-8, or name its encoding in the encoding option.',
                binary: 'This env file is binary. Save it as UTF-8 text.',
            }),
        },
        message: ({ inputLine, reason }) => inInput(inputLine) + reason,
    }),
    'repeated-name': entry({
        level: 'error',
        about: 'A name stands twice in `variables`. That is how an expression with a line break would replace another value.',
        remedy: 'Remove one. Pass a value with several lines in `env:`.',
        example: { text: 'a: ${A}', with: { variables: 'A=1\nA=2' } },
        args: { ...IN_INPUT, name: argument_types/* NAME */.o_ },
        message: ({ inputLine, name }) => `${inInput(inputLine)}${name} is given twice. If a value has several lines, quote it or pass it in the environment.`,
    }),
    'binary-value': entry({
        level: 'error',
        about: 'A file in `value-files` is not text.',
        remedy: 'Encode it with base64 first.',
        example: '`value-files: KEY_STORE=release.jks`',
        args: { name: argument_types/* NAME */.o_ },
        message: ({ name }) => `The value of ${name} is binary, and must be text. Encode it with base64 first.`,
    }),
    'value-cut': entry({
        level: 'warning',
        about: 'In `variables`, a space and a `#` start a comment, which cuts an unquoted value.',
        remedy: 'Quote the value, or pass it in `env:`.',
        example: { text: 'title: ${TITLE}', with: { variables: 'TITLE=Build #7' } },
        args: { name: argument_types/* NAME */.o_ },
        message: ({ name }) => `${name} is cut at " #" in variables, which starts a comment. Put quotes around the value, or pass it in env:.`,
        mayBeRight: true,
        oncePerRun: true,
    }),
    backticks: entry({
        level: 'warning',
        about: 'A value stands between backticks. Only the dotenv library takes them for quotes, and envfill keeps them.',
        remedy: 'Use single or double quotes.',
        example: { text: 'title: ${TITLE}', with: { variables: 'TITLE=`Our shop`' } },
        args: { name: argument_types/* NAME */.o_ },
        message: ({ name }) => `${name} keeps the backticks around its value, which only dotenv takes for quotes. Put quotes in their place, or around them.`,
        mayBeRight: true,
        oncePerRun: true,
    }),
    'reference-in-value': entry({
        level: 'warning',
        otherLevels: 'A notice for a value in `variables`.',
        about: 'A value from an env file refers to a name that is set. Values go in as they are.',
        remedy: 'Set `recursive: true`.',
        example: {
            text: 'url: ${URL}',
            files: { 'prod.env': 'HOST=shop.example\nURL=https://${HOST}' },
            with: { 'env-files': 'prod.env' },
        },
        args: { name: argument_types/* NAME */.o_, inner: argument_types/* NAME */.o_, needsBraces: argument_types/* FLAG */.lx, isUnlisted: argument_types/* FLAG */.lx, isOwn: argument_types/* FLAG */.lx },
        message({ name, inner, needsBraces, isUnlisted, isOwn }) {
            const fact = `The value of ${name} refers to ${inner}, and goes in as it is.`;
            const steps = [...(isOwn ? ['give the new value another name'] : []), 'set recursive: true'];
            if (needsBraces)
                steps.push('add braces to syntax');
            if (isUnlisted)
                steps.push(`list ${inner} in ${looksSecret(inner) ? 'secrets' : 'allow'}`);
            return `${fact} To have that filled, ${steps.join(' and ')}.`;
        },
        lists: { names: ({ inner, isUnlisted }) => (isUnlisted ? [{ name: inner }] : undefined) },
        mayBeRight: true,
        oncePerRun: true,
    }),
    'undeclared-secret': entry({
        level: 'notice',
        about: 'The step has `secrets` and no `allow`, and a template reads a secret from `toJSON(secrets)` that `secrets` does not declare. It is filled and masked.',
        remedy: 'Set `allow`, so that only listed names are filled. If the secret is needed, declare it.',
        example: {
            text: 'password: ${PW}\nkey: ${ROOT_KEY}',
            with: {
                secrets: 'PW',
                variables: '{"PW": "reef-lamp", "ROOT_KEY": "kelp-door", "github_token": "stand-in"}',
            },
        },
        args: { name: argument_types/* NAME */.o_ },
        message: ({ name }) => `${name} is filled from toJSON(secrets), though secrets does not declare it. Declare it if it is needed. With allow, templates can read only the names that you list.`,
        lists: {
            names: ({ name }) => [{ name }],
            several: (all) => `Filled from toJSON(secrets), though secrets does not declare them: ${namesOf(all)}. Declare those that are needed. With allow, templates can read only the names that you list.`,
        },
        oncePerRun: true,
    }),
    'replaced-secret': entry({
        level: 'notice',
        about: 'A declared secret is set in the environment, and an env file replaces it with another value. Env files win over the environment.',
        remedy: 'Remove the name from the env file.',
        example: {
            text: 'password: ${PW}',
            files: { 'defaults.env': 'PW=changeme' },
            with: { secrets: 'PW', 'env-files': 'defaults.env' },
            env: { PW: 'reef-lamp' },
        },
        args: { name: argument_types/* NAME */.o_, source: argument_types/* PATH */.gI },
        message: ({ name, source }) => `The secret ${name} is set in the environment, but ${source} replaces it with another value. Remove ${name} from that file.`,
        oncePerRun: true,
    }),
    'short-secret': entry({
        level: 'notice',
        about: 'A declared secret comes from a file, and has fewer than four characters. The action does not mask it, so a later step can print it.',
        remedy: 'Use a longer value. If it is no secret, move its name to `allow`.',
        example: {
            text: 'pin: ${PIN}',
            files: { 'prod.env': 'PIN=x42' },
            with: { secrets: 'PIN', 'env-files': 'prod.env' },
        },
        args: { name: argument_types/* NAME */.o_, source: argument_types/* PATH */.gI },
        message: ({ name, source }) => `The secret ${name} from ${source} is too short to mask, so a later step of a workflow can print it. Use a value of four characters or more.`,
        oncePerRun: true,
    }),
    'final-line-break': entry({
        level: 'warning',
        otherLevels: 'A notice for a value that is no secret, unless it is alone on its line.',
        about: 'A value is one line and a final line break, as when it was stored with `echo`.',
        remedy: 'Use the `trim` filter, or store the value again.',
        example: { text: 'password: ${PW}', with: { secrets: 'PW' }, env: { PW: 'reef-lamp\n' } },
        args: { name: argument_types/* NAME */.o_, spelling: (0,argument_types/* optional */.lq)(argument_types/* SPELLING */.zY) },
        message: ({ name, spelling }) => `${name} ends in a line break, as a value does that was stored with echo. ${spelling ? `Write ${spelling}` : 'Use the trim filter'}, or store it without the line break.`,
        mayBeRight: true,
        oncePerRun: true,
    }),
};

;// CONCATENATED MODULE: ../../build/diagnostics/catalogue/index.js










/** The catalogue under the manual's headings. */
const SECTIONS = {
    References: REFERENCE_CODES,
    'Placeholders that stay': UNFILLED_CODES,
    'Variables and secrets': VARIABLE_CODES,
    Escaping: ESCAPING_CODES,
    'Strings inside strings': INNER_STRING_CODES,
    Manifests: MANIFEST_CODES,
    'Setting values by key': SET_CODES,
    Files: FILE_CODES,
    Options: OPTION_CODES,
    'The action': ACTION_CODES,
    'Warnings that never fail a step, even under `strict`': LATE_CODES,
};
/** Every code. A released code keeps its name, because users list it in `no-warn`. */
const CATALOGUE = {
    ...REFERENCE_CODES,
    ...UNFILLED_CODES,
    ...VARIABLE_CODES,
    ...ESCAPING_CODES,
    ...MANIFEST_CODES,
    ...INNER_STRING_CODES,
    ...SET_CODES,
    ...FILE_CODES,
    ...OPTION_CODES,
    ...ACTION_CODES,
    ...LATE_CODES,
};

;// CONCATENATED MODULE: ../../build/diagnostics/diagnostic.js

const entryOf = (code) => CATALOGUE[code];
/** The level is the catalogue's, unless `more` has one. */
function diagnostic(code, args, more) {
    return { code, args, ...more, level: more?.level ?? entryOf(code).level };
}
const isCode = (word) => Object.hasOwn(CATALOGUE, word);
/** The variable that a diagnostic is about, or '' for none. */
const nameOf = ({ args }) => typeof args.name === 'string' ? args.name : '';
/** The names that a message about lists is about. Undefined for any other message. */
function namesToList({ code, args, file }) {
    return entryOf(code)
        .lists?.names(args)
        ?.map((name) => ({ ...name, file: name.file ?? file }));
}
/** Bad input that ends one task, such as reading a file. The run reports it and goes on. */
class InputError extends Error {
    diagnostic;
    constructor(diagnostic) {
        super(diagnostic.code);
        this.diagnostic = diagnostic;
    }
}
function inputError(code, args, place) {
    return new InputError(diagnostic(code, args, place));
}
/** The diagnostic of a caught `InputError`, at a place. Any other error is thrown on. */
function diagnosticOf(error, place) {
    if (!(error instanceof InputError))
        throw error;
    return { ...error.diagnostic, ...place };
}


/***/ }),

/***/ 917:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   CL: () => (/* binding */ statIfThere),
/* harmony export */   TF: () => (/* binding */ remove),
/* harmony export */   XW: () => (/* binding */ asInputError)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(24);
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(39);


function codeOf(error) {
    const code = error?.code;
    return typeof code === 'string' ? code : undefined;
}
/** Turns a failure of the file system into an `InputError`. Anything else is thrown on. */
function asInputError(error, task) {
    if (error instanceof _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz)
        return error;
    const errorCode = codeOf(error);
    if (errorCode === undefined)
        throw error;
    return (0,_diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .inputError */ .Xu)('file-system', { task, errorCode });
}
/** What a path leads to, or undefined where that cannot be seen. */
function statIfThere(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
function remove(path, how = node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync) {
    try {
        how(path);
    }
    catch {
        // It is gone already, or its folder no longer takes changes. Nothing more can be done.
    }
}


/***/ }),

/***/ 526:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  C: () => (/* binding */ Journal)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(24);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(760);
// EXTERNAL MODULE: ../../build/diagnostics/diagnostic.js + 15 modules
var diagnostic = __nccwpck_require__(39);
;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
// EXTERNAL MODULE: ../../build/files/errors.js
var errors = __nccwpck_require__(917);
;// CONCATENATED MODULE: ../../build/files/destination.js





const CHUNK = 1024 * 1024;
/** The file that an output would replace, if there is one. */
function existingFile(path, known) {
    try {
        const stats = known ?? (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false });
        if (!stats && process.platform === 'win32')
            closestFolder(path);
        if (!stats || stats.isFile())
            return stats;
        throw (0,diagnostic/* inputError */.Xu)('not-a-file', { isFolder: stats.isDirectory() });
    }
    catch (error) {
        throw (0,errors/* asInputError */.XW)(error, 'write');
    }
}
/** The closest folder above a path that exists. Windows calls a file in its place only absent. */
function closestFolder(path) {
    const folder = (0,external_node_path_.dirname)(path);
    const stats = (0,errors/* statIfThere */.CL)(folder);
    if (!stats && folder !== (0,external_node_path_.dirname)(folder))
        return closestFolder(folder);
    if (stats?.isDirectory() === false)
        throw Object.assign(new Error(), { code: 'ENOTDIR' });
    return folder;
}
/** For a check, which writes nothing: would this output take its result? */
function checkWritable(path, isMountPoint) {
    try {
        if (isMountPoint)
            accessSync(path, constants.W_OK);
        else
            accessSync(closestFolder(path), constants.W_OK | constants.X_OK);
    }
    catch (error) {
        throw asInputError(error, 'write');
    }
}
/** Not by `copyFileSync`, which also copies the mode, and fails where that is refused. */
function writeContent(descriptor, content) {
    if (external_node_buffer_namespaceObject.Buffer.isBuffer(content)) {
        for (let at = 0; at < content.length;)
            at += (0,external_node_fs_.writeSync)(descriptor, content, at);
        return;
    }
    const source = (0,external_node_fs_.openSync)(content.copyOf, 'r');
    try {
        const chunk = external_node_buffer_namespaceObject.Buffer.allocUnsafe(CHUNK);
        for (let count; (count = (0,external_node_fs_.readSync)(source, chunk, 0, CHUNK, null)) > 0;) {
            writeContent(descriptor, chunk.subarray(0, count));
        }
    }
    finally {
        (0,external_node_fs_.closeSync)(source);
    }
}
function chunkAt(content, position, size) {
    if (external_node_buffer_namespaceObject.Buffer.isBuffer(content))
        return content.subarray(position, position + size);
    const descriptor = (0,external_node_fs_.openSync)(content.copyOf, 'r');
    try {
        const chunk = external_node_buffer_namespaceObject.Buffer.allocUnsafe(size);
        return chunk.subarray(0, (0,external_node_fs_.readSync)(descriptor, chunk, 0, size, position));
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
}
/** Whether a file already has this content. One that cannot be read is simply replaced. */
function hasContent(path, { size }, content) {
    try {
        if (size !== (external_node_buffer_namespaceObject.Buffer.isBuffer(content) ? content.length : (0,external_node_fs_.statSync)(content.copyOf).size))
            return false;
        for (let position = 0; position < size; position += CHUNK) {
            const length = Math.min(CHUNK, size - position);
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

;// CONCATENATED MODULE: ../../build/files/new-files.js



/** How a file system says that it has no modes, or none that this user may set. */
const REFUSALS = ['EPERM', 'EACCES', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'EINVAL'];
function setFileMode(descriptor, mode) {
    try {
        external_node_fs_.fchmodSync(descriptor, mode);
    }
    catch (error) {
        throw (0,errors/* asInputError */.XW)(error, 'set-mode');
    }
}
function keepMode(descriptor, mode) {
    try {
        external_node_fs_.fchmodSync(descriptor, mode);
    }
    catch (error) {
        if (!REFUSALS.includes((0,errors/* codeOf */.$N)(error) ?? ''))
            throw error;
    }
}
function keepOwner(descriptor, { uid, gid }) {
    for (const user of [uid, -1]) {
        try {
            return external_node_fs_.fchownSync(descriptor, user, gid);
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
        const descriptor = external_node_fs_.openSync(path, 'wx', firstMode);
        onOpen();
        try {
            writeContent(descriptor, content);
            if (replaces && !(firstMode === mode && this.unmasked.has(mode) && this.isBornAs(replaces))) {
                this.owner = external_node_fs_.fstatSync(descriptor);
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
            external_node_fs_.closeSync(descriptor);
        }
    }
    isBornAs({ uid, gid }) {
        return this.owner?.uid === uid && this.owner.gid === gid;
    }
}

;// CONCATENATED MODULE: ../../build/files/mounts.js





// Docker gives a container a single file as a mount point, and nothing can be renamed over that.
/** Linux lists its mount points in the fifth column, with octal escapes for white space. */
function listMounts() {
    try {
        const lines = external_node_fs_.readFileSync('/proc/self/mountinfo', 'utf8').split('\n');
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
        return (process.platform !== 'win32' && (0,errors/* statIfThere */.CL)(path)?.dev !== (0,errors/* statIfThere */.CL)((0,external_node_path_.dirname)(path))?.dev);
    }
}
/** Writes a file where it is. `onOpen` is called before the first change. */
function overwrite(path, bytes, mode, onOpen) {
    const descriptor = external_node_fs_.openSync(path, 'r+');
    try {
        if (mode !== undefined && (external_node_fs_.fstatSync(descriptor).mode & 0o7777) !== mode) {
            setFileMode(descriptor, mode);
        }
        onOpen?.();
        // The file is cut only afterwards, so that a full disk still has room for its old content.
        writeContent(descriptor, bytes);
        external_node_fs_.ftruncateSync(descriptor, bytes.length);
    }
    finally {
        external_node_fs_.closeSync(descriptor);
    }
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(161);
;// CONCATENATED MODULE: ../../build/files/paths.js


// Inside a run, paths are absolute and use `/`, which Windows accepts too.
/** Path arithmetic against one working directory. Tests pass `path.win32`. */
class Paths {
    platform;
    root;
    constructor(workingDirectory, platform = path) {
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
        return homedir();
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

;// CONCATENATED MODULE: ../../build/files/rename.js


/** On Windows, a virus scanner or an indexer locks a new file for a moment. */
const LOCK_WAITS_MS = process.platform === 'win32' ? [20, 80, 300, 600] : [];
function rename(from, to) {
    for (const wait of LOCK_WAITS_MS) {
        try {
            return external_node_fs_.renameSync(from, to);
        }
        catch (error) {
            if (!['EPERM', 'EBUSY', 'EACCES'].includes((0,errors/* codeOf */.$N)(error) ?? ''))
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
        }
    }
    external_node_fs_.renameSync(from, to);
}

;// CONCATENATED MODULE: ../../build/files/temporary.js
/** The start of one run's temporary names. They are opened exclusively, so it need not be secret. */
function temporaryPrefix() {
    return `.envfill-${Math.random().toString(36).slice(2, 10)}-`;
}
function isTemporaryName(name) {
    return name.startsWith('.envfill-') && /\.(?:new|old)$/.test(name);
}

;// CONCATENATED MODULE: ../../build/files/transaction.js










/** Results wait in memory up to this size, so a small run that fails never touches the disk. */
const MOST_BYTES_WAITING = 32 * 1024 * 1024;
/** Up to this size in all, old contents stay in memory, which saves a link and its removal. */
const MOST_BYTES_KEPT = 16 * 1024 * 1024;
const CLOSED_FOLDER = ['EACCES', 'EPERM', 'EROFS'];
const writeError = (file, cause) => new diagnostic/* InputError */.dz((0,diagnostic/* diagnosticOf */.T4)((0,errors/* asInputError */.XW)(cause, 'write'), { file }));
function restoreTimes(path, { atimeMs, mtimeMs }) {
    try {
        external_node_fs_.utimesSync(path, atimeMs / 1000, mtimeMs / 1000);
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
    journal;
    mounts = new Mounts();
    waiting = [];
    bytesWaiting = 0;
    bytesKept = 0;
    staged = [];
    folders = new Map();
    newFolders = [];
    prefix = temporaryPrefix();
    user = process.geteuid?.();
    constructor(signals, journal) {
        this.signals = signals;
        this.journal = journal;
    }
    /** Gives a promise only where it has to write, as waiting for each of many files takes time. */
    add(change) {
        const { content, oldBytes, replaces } = change;
        // A copy could not bring back another user's file, or one with a second name.
        const isPlain = replaces?.nlink === 1 && replaces.uid === this.user;
        if (oldBytes && isPlain && this.bytesKept + oldBytes.length <= MOST_BYTES_KEPT) {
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
                throw writeError(file.output.name, error);
            }
            const pause = this.signals.pause();
            if (pause)
                await pause;
        }
        await this.signals.pause(true);
        for (const { stem, hasBackup } of this.staged)
            if (hasBackup)
                (0,errors/* remove */.TF)(`${stem}.old`);
        this.staged = [];
        this.newFolders.length = 0;
    }
    /** Undoes all that was not committed, and names any file that could not be put back. */
    rollBack() {
        const problems = [];
        // Last first, so the results that were never used make room on a full disk.
        for (const file of this.staged.toReversed()) {
            if (file.state !== 'renamed')
                (0,errors/* remove */.TF)(`${file.stem}.new`);
            try {
                this.putBack(file);
                if (file.hasBackup)
                    (0,errors/* remove */.TF)(`${file.stem}.old`);
            }
            catch (error) {
                const found = (0,diagnostic/* diagnosticOf */.T4)((0,errors/* asInputError */.XW)(error, 'restore'), { file: file.output.name });
                const backup = file.hasBackup ? `${file.stem}.old` : undefined;
                problems.push({ ...found, args: { ...found.args, backup } });
            }
        }
        for (const folder of this.newFolders.toReversed())
            (0,errors/* remove */.TF)(folder, external_node_fs_.rmdirSync);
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
                throw writeError(change.output.name, error);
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
        const folder = (0,external_node_path_.dirname)(output.path);
        const files = this.filesIn(folder);
        this.journal?.file(output.path, replaces, this.prefix);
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
            const isClosed = this.staged.at(-1) !== file && CLOSED_FOLDER.includes((0,errors/* codeOf */.$N)(error) ?? '');
            if (!isClosed || !replaces || !this.mounts.has(output.path))
                throw error;
            file.held = external_node_buffer_namespaceObject.Buffer.isBuffer(content) ? content : external_node_fs_.readFileSync(content.copyOf);
            this.staged.push(file);
        }
    }
    /** Makes the folder, where it is not there. */
    filesIn(folder) {
        let files = this.folders.get(folder);
        if (files)
            return files;
        if (!external_node_fs_.existsSync(folder) && folder !== (0,external_node_path_.dirname)(folder)) {
            this.filesIn((0,external_node_path_.dirname)(folder));
            this.journal?.folder(folder);
            external_node_fs_.mkdirSync(folder);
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
            if (!replaces || (0,errors/* codeOf */.$N)(error) !== 'EBUSY' || process.platform === 'win32')
                throw error;
            this.overwrite(file, external_node_fs_.readFileSync(`${stem}.new`));
            (0,errors/* remove */.TF)(`${stem}.new`);
        }
    }
    overwrite(file, bytes) {
        const { path } = file.output;
        file.oldBytes ??= external_node_fs_.readFileSync(path);
        overwrite(path, bytes, file.fileMode, () => (file.state = 'overwritten'));
    }
    keepOld(file) {
        const [{ path }, backup] = [file.output, `${file.stem}.old`];
        try {
            external_node_fs_.linkSync(path, backup);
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
            this.filesIn((0,external_node_path_.dirname)(backup)).make(backup, content, permissions, () => undefined);
        }
        catch (error) {
            (0,errors/* remove */.TF)(backup);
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
            return external_node_fs_.unlinkSync(output.path);
        if (oldBytes && state === 'overwritten') {
            overwrite(output.path, oldBytes, replaces.mode & 0o7777);
            return restoreTimes(output.path, replaces);
        }
        if (oldBytes)
            this.copyOld(file, oldBytes);
        rename(`${file.stem}.old`, output.path);
    }
}

;// CONCATENATED MODULE: ../../build/files/journal.js






const NO_SIGNALS = { listen: () => undefined, pause: () => undefined };
/**
 * Notes each change before it is made, with a copy of what it replaces, so that even a run that was
 * killed can be undone later. The copies are private files beside it, as they may hold secrets.
 */
class Journal {
    path;
    copies = 0;
    /** `path` is a private file that exists. */
    constructor(path) {
        this.path = path;
    }
    get exists() {
        return external_node_fs_.existsSync(this.path);
    }
    folder(path) {
        this.note(() => ({ kind: 'folder', path }));
    }
    file(path, replaces, prefix) {
        this.note(() => {
            if (!replaces)
                return { kind: 'made', path, prefix };
            const copy = String(this.copies++);
            const descriptor = external_node_fs_.openSync(this.pathOf(copy), 'wx', 0o600);
            try {
                writeContent(descriptor, { copyOf: path });
            }
            finally {
                external_node_fs_.closeSync(descriptor);
            }
            const { mode, uid, gid, atimeMs, mtimeMs } = replaces;
            return { kind: 'replaced', path, prefix, copy, old: { mode, uid, gid, atimeMs, mtimeMs } };
        });
    }
    /** Forgets every change. The empty journal stays, to show that there is nothing to undo. */
    discard() {
        (0,errors/* remove */.TF)(this.path, external_node_fs_.truncateSync);
        this.removeCopies();
    }
    remove() {
        (0,errors/* remove */.TF)(this.path);
        this.removeCopies();
    }
    /** Undoes every change, last first, and goes on after a failure. Counts the files that it changed. */
    async undo() {
        const problems = [];
        const swept = new Set();
        let undone = 0;
        for (const entry of this.entries().reverse()) {
            const folder = (0,external_node_path_.dirname)(entry.path);
            try {
                if (!(0,errors/* statIfThere */.CL)(folder)?.isDirectory())
                    continue;
                // A folder that has been given other files stays, with them.
                if (entry.kind === 'folder')
                    (0,errors/* remove */.TF)(entry.path, external_node_fs_.rmdirSync);
                else {
                    if (swept.size < swept.add(folder).size)
                        sweep(folder, entry.prefix);
                    const hasChanged = entry.kind === 'made'
                        ? removeFile(entry.path)
                        : await this.restore(entry.path, entry.copy, entry.old);
                    if (hasChanged)
                        undone++;
                }
            }
            catch (error) {
                problems.push((0,diagnostic/* diagnosticOf */.T4)((0,errors/* asInputError */.XW)(error, 'clean-up'), { file: entry.path }));
            }
        }
        return { undone, problems };
    }
    pathOf(copy) {
        return `${this.path}.${copy}`;
    }
    removeCopies() {
        (0,errors/* remove */.TF)((0,external_node_path_.dirname)(this.path), (folder) => sweep(folder, (0,external_node_path_.basename)(this.pathOf(''))));
    }
    /** False if the file already has its old content and mode. */
    async restore(path, copy, old) {
        const content = { copyOf: this.pathOf(copy) };
        const now = existingFile(path);
        if (now?.mode === old.mode && hasContent(path, now, content))
            return false;
        const transaction = new Transaction(NO_SIGNALS);
        try {
            await transaction.add({
                output: { name: path, path },
                content,
                // A mount point keeps its mode, unless one is asked for.
                fileMode: now && now.mode === old.mode ? undefined : old.mode & 0o7777,
                newMode: old.mode & 0o777,
                replaces: now && { ...old, nlink: now.nlink },
            });
            await transaction.commit();
        }
        finally {
            transaction.rollBack();
        }
        restoreTimes(path, old);
        return true;
    }
    note(entry) {
        try {
            external_node_fs_.appendFileSync(this.path, `${JSON.stringify(entry())}\n`, { mode: 0o600 });
        }
        catch (error) {
            throw (0,errors/* asInputError */.XW)(error, 'write-journal');
        }
    }
    entries() {
        // A last line with no line break was cut short, before its change was made.
        const lines = external_node_fs_.readFileSync(this.path, 'utf8').split('\n').slice(0, -1);
        return lines.map((line) => JSON.parse(line));
    }
}
/** Removes the files whose names start with `prefix`, such as those of a run that was killed. */
function sweep(folder, prefix) {
    for (const name of external_node_fs_.readdirSync(folder)) {
        if (name.startsWith(prefix))
            (0,errors/* remove */.TF)((0,external_node_path_.join)(folder, name));
    }
}
/** False if the file is gone already, or a folder has taken its place. */
function removeFile(path) {
    try {
        if (external_node_fs_.lstatSync(path).isDirectory())
            return false;
        external_node_fs_.unlinkSync(path);
        return true;
    }
    catch (error) {
        if ((0,errors/* codeOf */.$N)(error) !== 'ENOENT')
            throw error;
        return false;
    }
}


/***/ }),

/***/ 71:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  w: () => (/* binding */ NoWarn)
});

// EXTERNAL MODULE: ../../build/diagnostics/diagnostic.js + 15 modules
var diagnostic = __nccwpck_require__(39);
// EXTERNAL MODULE: ../../build/diagnostics/argument-types.js
var argument_types = __nccwpck_require__(368);
;// CONCATENATED MODULE: ../../build/variables/list-entries.js

const COMMENT = /(?<!\S)#.*/g;
const YAML_DASH = /^[ \t]*-(?!\S)/gm;
const QUOTED = /^(["'])(.*)\1$/;
function split(text) {
    const list = text.replace(COMMENT, '').trim();
    const isArray = list.startsWith('[') && list.endsWith(']');
    return ((isArray ? list.slice(1, -1) : list.replace(YAML_DASH, ''))
        .split(/[\s,]+/)
        .map((entry) => entry.replace(QUOTED, '$2'))
        // The `variables` output has `***` for a hidden name. As a pattern it would match every name.
        .filter((entry) => entry !== '' && !(isArray && entry === argument_types/* HIDDEN */.RG)));
}
/** The same for entries that may hold spaces, such as paths. Each is on its own line. */
function lineEntriesOf(list) {
    return list.flatMap((text) => {
        const lines = text.split('\n').map((line) => line.trim());
        const entries = lines.filter((line) => line !== '' && !/^#(?!\S)/.test(line));
        const isYaml = entries.every((line) => line.startsWith('- '));
        if (isYaml)
            return entries.map((line) => line.slice(2).trim().replace(QUOTED, '$2'));
        return stringsInJson(entries.join('\n')) ?? entries;
    });
}
function stringsInJson(text) {
    if (!text.startsWith('['))
        return undefined;
    try {
        const items = JSON.parse(text);
        return items.every((item) => typeof item === 'string') ? items : undefined;
    }
    catch {
        // A path may start with a bracket.
        return undefined;
    }
}
/** The entries of `A B`, `A, B`, a YAML list or a JSON array, without `#` comments. */
const list_entries_entriesOf = (list) => list.flatMap(split);

// EXTERNAL MODULE: ../../build/base/limits.js
var limits = __nccwpck_require__(394);
// EXTERNAL MODULE: ../../build/base/text.js
var base_text = __nccwpck_require__(485);
;// CONCATENATED MODULE: ../../build/base/pattern.js

const CLASSES = new Map([
    ['alnum', (0,base_text/* unicodeTest */.oL)('[\\p{Alphabetic}\\p{Nd}]')],
    ['alpha', (0,base_text/* unicodeTest */.oL)('\\p{Alphabetic}')],
    ['ascii', (0,base_text/* unicodeTest */.oL)('\\p{ASCII}')],
    ['blank', (0,base_text/* unicodeTest */.oL)('[\\t\\p{Zs}]')],
    ['cntrl', (0,base_text/* unicodeTest */.oL)('\\p{Cc}')],
    ['digit', (0,base_text/* unicodeTest */.oL)('\\d')],
    ['graph', (0,base_text/* unicodeTest */.oL)('[^\\p{Cc}\\s]')],
    ['lower', (0,base_text/* unicodeTest */.oL)('\\p{Lowercase}')],
    ['print', (0,base_text/* unicodeTest */.oL)('\\P{Cc}')],
    ['punct', (0,base_text/* unicodeTest */.oL)('[\\p{P}\\p{S}]')],
    ['space', (0,base_text/* unicodeTest */.oL)('\\s')],
    ['upper', (0,base_text/* unicodeTest */.oL)('\\p{Uppercase}')],
    ['word', (0,base_text/* unicodeTest */.oL)('[\\p{Alphabetic}\\p{Nd}_]')],
    ['xdigit', (0,base_text/* unicodeTest */.oL)('[\\da-fA-F]')],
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

;// CONCATENATED MODULE: ../../build/variables/name-list.js




const GNU_SPELLING = /^(?:\$(?:[\w*.-]+|\{[\w*.-]+\}))+$/;
const NAME = /^[A-Za-z_*][\w*.:-]*$/;
class Entries {
    exact = new Set();
    patterns = [];
    matchesAll = false;
    add(entry) {
        if (/^\*+$/.test(entry))
            this.matchesAll = true;
        else if (entry.includes('*'))
            this.patterns.push(new Pattern(entry, new limits/* Budget */.__(Infinity)));
        else
            this.exact.add(entry);
    }
    get isEmpty() {
        return !this.matchesAll && this.exact.size + this.patterns.length === 0;
    }
    has(name) {
        return this.matchesAll || this.singlesOut(name);
    }
    singlesOut(name) {
        return this.exact.has(name) || this.patterns.some((pattern) => pattern.matches(name));
    }
}
/** The `allow`, `secrets` or `raw` option: names, `*` patterns and `!` exclusions. */
class NameList {
    included = new Entries();
    excluded = new Entries();
    /** The names with punctuation, and which entry each is. They may as well be pasted values. */
    punctuated = new Map();
    /** Every name and pattern, in the order given. */
    entries = [];
    /** Also true of `[]` and of comments alone: such a list admits no name. */
    isGiven;
    constructor(list) {
        this.isGiven = list.some((text) => /[^\s,]/.test(text));
        list_entries_entriesOf(list).forEach((entry, index) => {
            const spelling = entry.replace(/^!/, '');
            const names = GNU_SPELLING.test(spelling) ? spelling.match(/[\w*.-]+/g) : [spelling];
            for (const name of names ?? []) {
                if (!NAME.test(name))
                    throw (0,diagnostic/* inputError */.Xu)('bad-option', { rule: 'names', entry: index + 1 });
                if (/[.:-]/.test(name) && !/[!*]/.test(entry))
                    this.punctuated.set(name, index + 1);
                (spelling === entry ? this.included : this.excluded).add(name);
                this.entries.push({ name, excludes: spelling !== entry });
            }
        });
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
    /** Whether an entry other than a lone `*` is about this name. */
    mentions(name) {
        return this.included.singlesOut(name) || this.excluded.singlesOut(name);
    }
    /** As `has`, but a list of exclusions alone means every other name. */
    admits(name) {
        const { included, excluded } = this;
        return included.isEmpty ? !excluded.isEmpty && !excluded.has(name) : this.has(name);
    }
}
/** `NAME:`, `NAME=value`, a lone `=`, or the start of a JSON object. */
const STARTS_VALUE = /^(?:["']?[A-Za-z_][\w.-]*["']?(?::$|=)|[:=]$|\{)/;
/** Reads `secrets`. Other actions take values there, so that mistake has its own error. */
function parseSecrets(list) {
    if (entriesOf(list).some((entry) => STARTS_VALUE.test(entry))) {
        throw inputError('bad-option', { rule: 'secret-values' });
    }
    return new NameList(list);
}

;// CONCATENATED MODULE: ../../build/options/no-warn.js



/** The `no-warn` option: entries of `NAME`, `code` and `code/NAME`. */
class NoWarn {
    names;
    namesByCode = new Map();
    constructor(list) {
        const entries = list_entries_entriesOf(list);
        // Read as one list first, so that an error has the number of the entry.
        new NameList(entries.map((entry) => entry.replace(/^[a-z\d-]+\//, '')));
        entries.forEach((entry, index) => {
            const [code = '', name] = entry.split('/');
            if ((0,diagnostic/* isCode */._m)(code)) {
                this.namesByCode.set(code, [
                    ...(this.namesByCode.get(code) ?? []),
                    new NameList([name ?? '*']),
                ]);
            }
            else if (name !== undefined) {
                throw (0,diagnostic/* inputError */.Xu)('bad-option', { rule: 'unknown-code', entry: index + 1 });
            }
        });
        this.names = new NameList(entries.filter((entry) => !entry.includes('/')));
    }
    /** `name` is '' for a message that is about no variable. */
    accepts(code, name) {
        if (this.names.excludes(name))
            return false;
        const byName = name !== '' && this.names.has(name);
        return byName || this.namesByCode.get(code)?.some((names) => names.has(name)) === true;
    }
}


/***/ }),

/***/ 393:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  ExitCode: () => (/* binding */ ExitCode),
  addPath: () => (/* binding */ addPath),
  debug: () => (/* binding */ debug),
  endGroup: () => (/* binding */ endGroup),
  error: () => (/* binding */ error),
  exportVariable: () => (/* binding */ exportVariable),
  getBooleanInput: () => (/* binding */ getBooleanInput),
  getIDToken: () => (/* binding */ getIDToken),
  getInput: () => (/* binding */ getInput),
  getMultilineInput: () => (/* binding */ getMultilineInput),
  getState: () => (/* binding */ getState),
  group: () => (/* binding */ group),
  info: () => (/* binding */ info),
  isDebug: () => (/* binding */ isDebug),
  markdownSummary: () => (/* reexport */ markdownSummary),
  notice: () => (/* binding */ notice),
  platform: () => (/* reexport */ platform_namespaceObject),
  saveState: () => (/* binding */ saveState),
  setCommandEcho: () => (/* binding */ setCommandEcho),
  setFailed: () => (/* binding */ setFailed),
  setOutput: () => (/* binding */ setOutput),
  setSecret: () => (/* binding */ setSecret),
  startGroup: () => (/* binding */ startGroup),
  summary: () => (/* reexport */ summary),
  toPlatformPath: () => (/* reexport */ toPlatformPath),
  toPosixPath: () => (/* reexport */ toPosixPath),
  toWin32Path: () => (/* reexport */ toWin32Path),
  warning: () => (/* binding */ warning)
});

// NAMESPACE OBJECT: ../../node_modules/@actions/core/lib/platform.js
var platform_namespaceObject = {};
__nccwpck_require__.r(platform_namespaceObject);
__nccwpck_require__.d(platform_namespaceObject, {
  arch: () => (arch),
  getDetails: () => (getDetails),
  isLinux: () => (isLinux),
  isMacOS: () => (isMacOS),
  isWindows: () => (isWindows),
  platform: () => (platform)
});

;// CONCATENATED MODULE: external "os"
const external_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");
;// CONCATENATED MODULE: ../../node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ../../node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_namespaceObject.EOL);
}
function issue(name, message = '') {
    issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
;// CONCATENATED MODULE: external "crypto"
const external_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");
;// CONCATENATED MODULE: external "fs"
const external_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");
;// CONCATENATED MODULE: ../../node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_namespaceObject.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_namespaceObject.appendFileSync(filePath, `${toCommandValue(message)}${external_os_namespaceObject.EOL}`, {
        encoding: 'utf8'
    });
}
function prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_namespaceObject.randomUUID()}`;
    const convertedValue = toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_namespaceObject.EOL}${convertedValue}${external_os_namespaceObject.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");
// EXTERNAL MODULE: ./unused.cjs
var unused = __nccwpck_require__(452);
;// CONCATENATED MODULE: ../../node_modules/@actions/core/lib/oidc-utils.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



class OidcClient {
    static createHttpClient(allowRetry = true, maxRetry = 10) {
        const requestOptions = {
            allowRetries: allowRetry,
            maxRetries: maxRetry
        };
        return new unused.HttpClient('actions/oidc-client', [new unused.BearerCredentialHandler(OidcClient.getRequestToken())], requestOptions);
    }
    static getRequestToken() {
        const token = process.env['ACTIONS_ID_TOKEN_REQUEST_TOKEN'];
        if (!token) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_TOKEN env variable');
        }
        return token;
    }
    static getIDTokenUrl() {
        const runtimeUrl = process.env['ACTIONS_ID_TOKEN_REQUEST_URL'];
        if (!runtimeUrl) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_URL env variable');
        }
        return runtimeUrl;
    }
    static getCall(id_token_url) {
        return __awaiter(this, void 0, void 0, function* () {
            var _a;
            const httpclient = OidcClient.createHttpClient();
            const res = yield httpclient
                .getJson(id_token_url)
                .catch(error => {
                throw new Error(`Failed to get ID Token. \n 
        Error Code : ${error.statusCode}\n 
        Error Message: ${error.message}`);
            });
            const id_token = (_a = res.result) === null || _a === void 0 ? void 0 : _a.value;
            if (!id_token) {
                throw new Error('Response json body do not have ID Token field');
            }
            return id_token;
        });
    }
    static getIDToken(audience) {
        return __awaiter(this, void 0, void 0, function* () {
            try {
                // New ID Token is requested from action service
                let id_token_url = OidcClient.getIDTokenUrl();
                if (audience) {
                    const encodedAudience = encodeURIComponent(audience);
                    id_token_url = `${id_token_url}&audience=${encodedAudience}`;
                }
                debug(`ID token url is ${id_token_url}`);
                const id_token = yield OidcClient.getCall(id_token_url);
                setSecret(id_token);
                return id_token;
            }
            catch (error) {
                throw new Error(`Error message: ${error.message}`);
            }
        });
    }
}
//# sourceMappingURL=oidc-utils.js.map
;// CONCATENATED MODULE: ../../node_modules/@actions/core/lib/summary.js
var summary_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_namespaceObject.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return summary_awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_namespaceObject.constants.R_OK | external_fs_namespaceObject.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return summary_awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return summary_awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_namespaceObject.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = _summary;
const summary = _summary;
//# sourceMappingURL=summary.js.map
;// CONCATENATED MODULE: ../../node_modules/@actions/core/lib/path-utils.js

/**
 * toPosixPath converts the given path to the posix form. On Windows, \\ will be
 * replaced with /.
 *
 * @param pth. Path to transform.
 * @return string Posix path.
 */
function toPosixPath(pth) {
    return pth.replace(/[\\]/g, '/');
}
/**
 * toWin32Path converts the given path to the win32 form. On Linux, / will be
 * replaced with \\.
 *
 * @param pth. Path to transform.
 * @return string Win32 path.
 */
function toWin32Path(pth) {
    return pth.replace(/[/]/g, '\\');
}
/**
 * toPlatformPath converts the given path to a platform-specific path. It does
 * this by replacing instances of / and \ with the platform-specific path
 * separator.
 *
 * @param pth The path to platformize.
 * @return string The platform-specific path.
 */
function toPlatformPath(pth) {
    return pth.replace(/[/\\]/g, external_path_namespaceObject.sep);
}
//# sourceMappingURL=path-utils.js.map
;// CONCATENATED MODULE: ../../node_modules/@actions/core/lib/platform.js
var platform_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const getWindowsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout: version } = yield unused.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Version"', undefined, {
        silent: true
    });
    const { stdout: name } = yield unused.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Caption"', undefined, {
        silent: true
    });
    return {
        name: name.trim(),
        version: version.trim()
    };
});
const getMacOsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    var _a, _b, _c, _d;
    const { stdout } = yield unused.getExecOutput('sw_vers', undefined, {
        silent: true
    });
    const version = (_b = (_a = stdout.match(/ProductVersion:\s*(.+)/)) === null || _a === void 0 ? void 0 : _a[1]) !== null && _b !== void 0 ? _b : '';
    const name = (_d = (_c = stdout.match(/ProductName:\s*(.+)/)) === null || _c === void 0 ? void 0 : _c[1]) !== null && _d !== void 0 ? _d : '';
    return {
        name,
        version
    };
});
const getLinuxInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout } = yield unused.getExecOutput('lsb_release', ['-i', '-r', '-s'], {
        silent: true
    });
    const [name, version] = stdout.trim().split('\n');
    return {
        name,
        version
    };
});
const platform = external_os_namespaceObject.platform();
const arch = external_os_namespaceObject.arch();
const isWindows = platform === 'win32';
const isMacOS = platform === 'darwin';
const isLinux = platform === 'linux';
function getDetails() {
    return platform_awaiter(this, void 0, void 0, function* () {
        return Object.assign(Object.assign({}, (yield (isWindows
            ? getWindowsInfo()
            : isMacOS
                ? getMacOsInfo()
                : getLinuxInfo()))), { platform,
            arch,
            isWindows,
            isMacOS,
            isLinux });
    });
}
//# sourceMappingURL=platform.js.map
;// CONCATENATED MODULE: ../../node_modules/@actions/core/lib/core.js
var core_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return issueFileCommand('ENV', prepareKeyValueMessage(name, val));
    }
    issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function setSecret(secret) {
    issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${external_path_namespaceObject.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_namespaceObject.EOL);
    issueCommand('set-output', { name }, toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function debug(message) {
    issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    issueCommand('error', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    issueCommand('warning', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + external_os_namespaceObject.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return core_awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return core_awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map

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
/******/ var __webpack_exports__ = __nccwpck_require__(329);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
