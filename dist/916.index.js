"use strict";
exports.id = 916;
exports.ids = [916];
exports.modules = {

/***/ 7535:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   arrangeCleanup: () => (/* binding */ arrangeCleanup),
/* harmony export */   e: () => (/* binding */ JOURNAL_STATE)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1915);
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49);
/* harmony import */ var _files_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1206);
/* harmony import */ var _files_journal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9614);
/* harmony import */ var _runner_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6413);
/* harmony import */ var _temporary_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4441);






const JOURNAL_STATE = 'journal';
/** Asks for the post step before any file is written, since a cancellation can come at any time. */
function arrangeCleanup() {
    let path;
    try {
        path = (0,_temporary_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .privateFile */ .o)('journal', '');
    }
    catch (error) {
        throw (0,_files_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .asInputError */ .XW)(error, 'start-journal');
    }
    const journal = new _files_journal_js__WEBPACK_IMPORTED_MODULE_3__/* .Journal */ .C(path);
    try {
        _actions_core__WEBPACK_IMPORTED_MODULE_0__.saveState(JOURNAL_STATE, path);
        _actions_core__WEBPACK_IMPORTED_MODULE_0__.exportVariable(_runner_names_js__WEBPACK_IMPORTED_MODULE_4__/* .CLEANUP_FLAG */ .I, 'true');
    }
    catch {
        journal.remove();
        throw (0,_diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .inputError */ .Xu)('no-cleanup', {});
    }
    return journal;
}


/***/ }),

/***/ 9614:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ Journal)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49);
/* harmony import */ var _destination_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4017);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1206);
/* harmony import */ var _transaction_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5924);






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
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(this.path);
    }
    folder(path) {
        this.note(() => ({ kind: 'folder', path }));
    }
    file(path, replaces, prefix) {
        this.note(() => {
            if (!replaces)
                return { kind: 'made', path, prefix };
            const copy = String(this.copies++);
            const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync(this.pathOf(copy), 'wx', 0o600);
            try {
                (0,_destination_js__WEBPACK_IMPORTED_MODULE_3__/* .writeContent */ .jB)(descriptor, { copyOf: path });
            }
            finally {
                node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(descriptor);
            }
            const { mode, uid, gid, atimeMs, mtimeMs } = replaces;
            return { kind: 'replaced', path, prefix, copy, old: { mode, uid, gid, atimeMs, mtimeMs } };
        });
    }
    /** Forgets every change. The empty journal stays, to show that there is nothing to undo. */
    discard() {
        (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(this.path, node_fs__WEBPACK_IMPORTED_MODULE_0__.truncateSync);
        this.removeCopies();
    }
    remove() {
        (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(this.path);
        this.removeCopies();
    }
    /** Undoes every change, last first, and goes on after a failure. Counts the files that it changed. */
    async undo() {
        const problems = [];
        const swept = new Set();
        let undone = 0;
        for (const entry of this.entries().reverse()) {
            const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(entry.path);
            try {
                if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .statIfThere */ .CL)(folder)?.isDirectory())
                    continue;
                // A folder that has been given other files stays, with them.
                if (entry.kind === 'folder')
                    (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(entry.path, node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync);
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
                problems.push((0,_diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .diagnosticOf */ .T4)((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .asInputError */ .XW)(error, 'clean-up'), { file: entry.path }));
            }
        }
        return { undone, problems };
    }
    pathOf(copy) {
        return `${this.path}.${copy}`;
    }
    removeCopies() {
        (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(this.path), (folder) => sweep(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(this.pathOf(''))));
    }
    /** False if the file already has its old content and mode. */
    async restore(path, copy, old) {
        const content = { copyOf: this.pathOf(copy) };
        const now = (0,_destination_js__WEBPACK_IMPORTED_MODULE_3__/* .existingFile */ ._h)(path);
        if (now?.mode === old.mode && (0,_destination_js__WEBPACK_IMPORTED_MODULE_3__/* .hasContent */ .ov)(path, now, content))
            return false;
        const transaction = new _transaction_js__WEBPACK_IMPORTED_MODULE_5__/* .Transaction */ .Z(NO_SIGNALS);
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
        (0,_transaction_js__WEBPACK_IMPORTED_MODULE_5__/* .restoreTimes */ .N)(path, old);
        return true;
    }
    note(entry) {
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync(this.path, `${JSON.stringify(entry())}\n`, { mode: 0o600 });
        }
        catch (error) {
            throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .asInputError */ .XW)(error, 'write-journal');
        }
    }
    entries() {
        // A last line with no line break was cut short, before its change was made.
        const lines = node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(this.path, 'utf8').split('\n').slice(0, -1);
        return lines.map((line) => JSON.parse(line));
    }
}
/** Removes the files whose names start with `prefix`, such as those of a run that was killed. */
function sweep(folder, prefix) {
    for (const name of node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder)) {
        if (name.startsWith(prefix))
            (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
    }
}
/** False if the file is gone already, or a folder has taken its place. */
function removeFile(path) {
    try {
        if (node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(path).isDirectory())
            return false;
        node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync(path);
        return true;
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'ENOENT')
            throw error;
        return false;
    }
}


/***/ })

};
;
