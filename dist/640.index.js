"use strict";
exports.id = 640;
exports.ids = [640];
exports.modules = {

/***/ 9640:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   post: () => (/* binding */ post)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1915);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1440);
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3613);
/* harmony import */ var _files_journal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9614);
/* harmony import */ var _cleanup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9916);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8504);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1592);







/** Once one step of a job asks for `cleanup`, this runs for all. The others have no state. */
async function post() {
    const path = _actions_core__WEBPACK_IMPORTED_MODULE_0__.getState(_cleanup_js__WEBPACK_IMPORTED_MODULE_3__/* .JOURNAL_STATE */ .e);
    if (path === '')
        return;
    const journal = new _files_journal_js__WEBPACK_IMPORTED_MODULE_2__/* .Journal */ .C(path);
    try {
        if (!journal.exists)
            return (0,_log_js__WEBPACK_IMPORTED_MODULE_5__/* .warnUnless */ .bA)((0,_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .readInputs */ .K)().settings.noWarn)((0,_diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .diagnostic */ .YK)('no-journal', {}));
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


/***/ })

};
;
