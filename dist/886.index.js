"use strict";
exports.id = 886;
exports.ids = [886];
exports.modules = {

/***/ 6886:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   explainNoMatch: () => (/* binding */ explainNoMatch),
/* harmony export */   isEmptyFolder: () => (/* binding */ isEmptyFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49);
/* harmony import */ var _base_suggest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(345);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1206);
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(823);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7281);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7520);







/** One search enters no more folders than this, so that a hint stays quick in a large repository. */
const MOST_FOLDERS = 2000;
function namesIn(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).sort();
    }
    catch {
        return undefined;
    }
}
const isEmptyFolder = (folder) => namesIn(folder)?.length === 0;
function firstMatch(glob, links) {
    let first;
    let folders = 0;
    (0,_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .walk */ .G)(glob, links, {
        skips: (folder) => first !== undefined || (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseName */ .Fl)(folder) === '.git' || ++folders > MOST_FOLDERS,
        file: (path) => (first ??= path),
        problem: () => undefined,
    });
    return first;
}
/** The glob with each misspelt name replaced by the closest one on the disk. */
function corrected(text, paths) {
    const parts = text.split('/');
    let folder = paths.root;
    for (const [index, part] of parts.entries()) {
        const isThere = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .statIfThere */ .CL)((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .join */ .fj)(folder, part)) !== undefined;
        const name = isThere ? part : (0,_base_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .closestName */ .N)(part, namesIn(folder) ?? []);
        if (name === undefined || /[*?[{]/.test(part))
            break;
        parts[index] = name;
        folder = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .join */ .fj)(folder, name);
    }
    return parts.join('/');
}
/** What the user may have meant, the most likely first. */
function variantsOf(text, paths) {
    const fixed = corrected(text, paths);
    const variants = new Set([
        fixed,
        fixed.replace(/\.ya?ml\b/, (extension) => (extension === '.yml' ? '.yaml' : '.yml')),
        // `app.yaml.tmpl` for `app.yaml`, and the reverse.
        `${fixed}.*`,
        fixed.replace(/(?<=\.\w+)\.\w+$/, ''),
        // A checkout with `path:`, or a folder that `working-directory` has already.
        `**/${text}`,
        text.slice(text.indexOf('/') + 1).replace(/^\*+(?:\/\*)?$/, text),
        /[*?[{]/.test((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseName */ .Fl)(text)) ? text : `**/${(0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseName */ .Fl)(text) || text}`,
    ]);
    variants.delete(text);
    return variants;
}
function closestFile(text, paths, links) {
    const exists = (path) => (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .statIfThere */ .CL)(path) !== undefined;
    for (const variant of variantsOf(text, paths)) {
        const path = paths.resolve(variant);
        if (variant !== '' && exists(path))
            return paths.relative(path);
        const match = firstMatch(_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .Glob */ .f.parse(variant, paths, exists, false), links);
        if (match !== undefined)
            return paths.relative(match);
    }
    return undefined;
}
function explainNoMatch(text, glob, paths, links) {
    const relative = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .below */ .Gz)(paths.root, paths.resolve(text));
    if (!relative)
        return {};
    if (isEmptyFolder(paths.root))
        return { isEmpty: true };
    const hidden = firstMatch(glob.withSkippedFolders(), links) ?? '';
    const skippedFolder = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .below */ .Gz)(glob.base, hidden)?.split('/').slice(0, -1).find(_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .isSkippedFolder */ .t);
    if (skippedFolder)
        return { skippedFolder, closest: paths.relative(hidden) };
    try {
        return { closest: closestFile(relative, paths, links) };
    }
    catch (error) {
        // A name from the disk can have more braces than a glob may.
        if (error instanceof _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz)
            return {};
        throw error;
    }
}


/***/ })

};
;
