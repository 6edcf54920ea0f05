"use strict";
exports.id = 415;
exports.ids = [415];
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


/***/ })

};
;
