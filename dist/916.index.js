"use strict";
exports.id = 916;
exports.ids = [916];
exports.modules = {

/***/ 916:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   arrangeCleanup: () => (/* binding */ arrangeCleanup),
/* harmony export */   e: () => (/* binding */ JOURNAL_STATE)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(652);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(592);
/* harmony import */ var _files_faults_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36);
/* harmony import */ var _files_journal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(614);
/* harmony import */ var _runner_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(413);
/* harmony import */ var _temporary_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(441);






const JOURNAL_STATE = 'journal';
/** Asks for the post step before any file is written, since a cancellation can come at any time. */
function arrangeCleanup() {
    let folder;
    try {
        folder = (0,_temporary_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .privateFolder */ .q)('envfill-cleanup-');
    }
    catch (error) {
        throw (0,_files_faults_js__WEBPACK_IMPORTED_MODULE_2__/* .asInputError */ .XW)(error, 'make the temporary folder that cleanup needs');
    }
    const journal = new _files_journal_js__WEBPACK_IMPORTED_MODULE_3__/* .Journal */ .C(folder);
    try {
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .saveState */ .LZ(JOURNAL_STATE, folder);
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .exportVariable */ .dN(_runner_names_js__WEBPACK_IMPORTED_MODULE_4__/* .CLEANUP_FLAG */ .I, 'true');
    }
    catch {
        journal.discard();
        throw new _base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz("Cannot arrange the cleanup: the runner's GITHUB_STATE or GITHUB_ENV file cannot be written.");
    }
    return journal;
}


/***/ }),

/***/ 614:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ Journal)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(760);
/* harmony import */ var _destination_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36);
/* harmony import */ var _transaction_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(924);





const ENTRIES = 'entries.jsonl';
const NO_SIGNALS = { listen: () => undefined, pause: () => undefined };
/**
 * Notes each change before it is made, with a copy of what it replaces, so that even a run that was
 * killed can be undone later. Its folder must be private: an old file may hold secrets too.
 */
class Journal {
    home;
    copies = 0;
    constructor(home) {
        this.home = home;
    }
    folder(path) {
        this.note(() => ({ kind: 'folder', path }));
    }
    file(path, replaces, prefix) {
        this.note(() => {
            if (!replaces)
                return { kind: 'made', path, prefix };
            const copy = String(this.copies++);
            const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.home, copy), 'wx', 0o600);
            try {
                (0,_destination_js__WEBPACK_IMPORTED_MODULE_2__/* .writeContent */ .jB)(descriptor, { copyOf: path });
            }
            finally {
                node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(descriptor);
            }
            const { mode, uid, gid, atimeMs, mtimeMs } = replaces;
            return { kind: 'replaced', path, prefix, copy, old: { mode, uid, gid, atimeMs, mtimeMs } };
        });
    }
    discard() {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(this.home, { recursive: true, force: true });
    }
    /** Undoes every change, last first, and goes on after a failure. */
    async undo() {
        const problems = [];
        const swept = new Set();
        let undone = 0;
        for (const entry of this.entries().reverse()) {
            const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(entry.path);
            try {
                if (!(0,_faults_js__WEBPACK_IMPORTED_MODULE_3__/* .statIfThere */ .CL)(folder)?.isDirectory())
                    continue;
                // A folder that has been given other files stays, with them.
                if (entry.kind === 'folder')
                    (0,_faults_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)(entry.path, node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync);
                else {
                    if (swept.size < swept.add(folder).size)
                        sweep(folder, entry.prefix);
                    if (entry.kind === 'made')
                        removeFile(entry.path);
                    else
                        await this.restore(entry.path, entry.copy, entry.old);
                    undone++;
                }
            }
            catch (error) {
                const { message } = error instanceof _transaction_js__WEBPACK_IMPORTED_MODULE_4__/* .WriteError */ .QM ? error : (0,_faults_js__WEBPACK_IMPORTED_MODULE_3__/* .asInputError */ .XW)(error, 'clean up the file');
                problems.push({ level: 'error', message, file: entry.path });
            }
        }
        return { undone, problems };
    }
    async restore(path, copy, old) {
        const transaction = new _transaction_js__WEBPACK_IMPORTED_MODULE_4__/* .Transaction */ .ZX(NO_SIGNALS);
        const now = (0,_destination_js__WEBPACK_IMPORTED_MODULE_2__/* .existingFile */ ._h)(path);
        try {
            await transaction.add({
                output: { name: path, path },
                content: { copyOf: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.home, copy) },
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
        (0,_transaction_js__WEBPACK_IMPORTED_MODULE_4__/* .restoreTimes */ .Nk)(path, old);
    }
    note(entry) {
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.home, ENTRIES), `${JSON.stringify(entry())}\n`);
        }
        catch (error) {
            throw (0,_faults_js__WEBPACK_IMPORTED_MODULE_3__/* .asInputError */ .XW)(error, 'keep what cleanup needs in the temporary folder');
        }
    }
    entries() {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.home, ENTRIES);
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(path))
            return [];
        // A last line with no line break was cut short, before its change was made.
        const lines = node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(path, 'utf8').split('\n').slice(0, -1);
        return lines.map((line) => JSON.parse(line));
    }
}
/** Removes the temporary files of a run that was killed. */
function sweep(folder, prefix) {
    for (const name of node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder)) {
        if (name.startsWith(prefix))
            (0,_faults_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
    }
}
function removeFile(path) {
    try {
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(path).isDirectory())
            node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync(path);
    }
    catch (error) {
        if ((0,_faults_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'ENOENT')
            throw error;
    }
}


/***/ })

};
;