"use strict";
exports.id = 984;
exports.ids = [984,415];
exports.modules = {

/***/ 9984:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  keepComment: () => (/* binding */ keepComment)
});

// EXTERNAL MODULE: ./diagnostics/diagnostic.js + 1 modules
var diagnostic = __webpack_require__(49);
// EXTERNAL MODULE: ./diagnostics/message.js
var message = __webpack_require__(2725);
// EXTERNAL MODULE: ./action/repository/checkouts.js + 1 modules
var repository_checkouts = __webpack_require__(8415);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./action/comment/api.js

const REQUEST_MS = 10_000;
const TOTAL_MS = 90_000;
const WAITS_MS = [500, 1500, 4000];
/** What GitHub asks for after a rate limit that names no time. No longer wait is worth a job's time. */
const MINUTE_MS = 60_000;
const PAGE_SIZE = 100;
class NoReply extends Error {
}
function statusOf(error) {
    const failure = error;
    return failure.response ? failure.status : undefined;
}
const headersOf = ({ headers, response }) => headers ?? response?.headers ?? {};
function isRateLimit(error) {
    const { status, message = '', errors } = error;
    if (Array.isArray(errors))
        return errors.some(({ type }) => type?.startsWith('RATE_LIMIT'));
    const headers = headersOf(error);
    const limited = headers['x-ratelimit-remaining'] === '0' || 'retry-after' in headers;
    return status === 429 || (status === 403 && (limited || /rate limit|abuse/i.test(message)));
}
/** How long GitHub asks us to send nothing, or undefined where trying again cannot help. */
function waitAfter(error) {
    const isLimit = isRateLimit(error);
    if (!isLimit && (error.status ?? 0) < 500)
        return undefined;
    const headers = headersOf(error);
    const after = headers['retry-after'] ?? '';
    const asked = /^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now();
    if (!Number.isNaN(asked))
        return asked;
    if (!isLimit)
        return 0;
    const isUsedUp = headers['x-ratelimit-remaining'] === '0';
    const reset = isUsedUp ? Number(headers['x-ratelimit-reset']) * 1000 - Date.now() : 0;
    return Math.max(MINUTE_MS, reset || 0);
}
/** GitHub's API, with time-outs and retries, which `@actions/github` does not have. */
class Api {
    octokit;
    deadline = Date.now() + TOTAL_MS;
    /** A wait that was too long to sit out. It holds for every later request too. */
    ban;
    constructor(connect, token) {
        const quiet = () => undefined;
        const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
        this.octokit = connect(token, { log });
    }
    /** Leaves time for the comment itself, however long the comparison took. */
    extendDeadline() {
        this.deadline = Math.max(this.deadline, Date.now() + 3 * REQUEST_MS);
    }
    /** Runs requests, and runs them again from the start after a temporary failure. */
    async call(work) {
        if (this.ban && Date.now() < this.ban.until)
            throw this.ban.error;
        for (let attempt = 0;; attempt++) {
            const signals = [];
            const timed = () => {
                const left = Math.max(0, Math.min(REQUEST_MS, this.deadline - Date.now()));
                const signal = AbortSignal.timeout(left);
                signals.push(signal);
                return { request: { signal } };
            };
            try {
                return await work(this.octokit, timed);
            }
            catch (error) {
                if (signals.at(-1)?.aborted)
                    throw new NoReply();
                const [asked, usual] = [waitAfter(error), WAITS_MS[attempt]];
                if (asked === undefined)
                    throw error;
                const until = Date.now() + asked;
                if (usual === undefined || asked > MINUTE_MS || until >= this.deadline) {
                    this.ban = { until, error };
                    throw error;
                }
                // A timer may fire a moment early.
                await (0,promises_.setTimeout)(Math.max(asked + 50, usual));
            }
        }
    }
}
/** The items of a list, page by page. Each page gets its own time-out. */
async function* pages(get) {
    for (let page = 1;; page++) {
        const { data, headers } = await get(page);
        yield* data;
        if (!headers.link?.includes('rel="next"'))
            return;
    }
}

// EXTERNAL MODULE: ./base/text.js
var base_text = __webpack_require__(1440);
;// CONCATENATED MODULE: ./report/changes.js
function filesByName(namesByFile) {
    const files = new Map();
    for (const [file, names] of namesByFile) {
        for (const name of names) {
            if (!files.get(name)?.push(file))
                files.set(name, [file]);
        }
    }
    return files;
}
/** A name that only moves from one template to another is no change. */
function compareNames(base, head, isSecret) {
    const [before, after] = [filesByName(base), filesByName(head)];
    const onlyIn = (these, others) => [...these]
        .filter(([name]) => !others.has(name))
        .sort(([first], [second]) => (first < second ? -1 : 1))
        .map(([name, files]) => ({ name, secret: isSecret(name), files }));
    return { started: onlyIn(after, before), stopped: onlyIn(before, after) };
}

;// CONCATENATED MODULE: ./action/comment/pull-request.js
/** On these events, `GITHUB_SHA` and the default checkout are the pull request's merge commit. */
const OWN_EVENTS = ['pull_request', 'pull_request_review', 'pull_request_review_comment'];
const isOwnEvent = () => OWN_EVENTS.includes(process.env.GITHUB_EVENT_NAME ?? '');
const forkOf = (name) => name === process.env.GITHUB_REPOSITORY ? undefined : name;
async function pullOfRun(run, context, api) {
    const ownId = context.payload.repository?.id;
    // The list also has other repositories' pull requests from this branch, and never a fork's.
    let pulls = (run.pull_requests ?? []).filter((pull) => pull !== null && (!ownId || (pull.base?.repo?.id ?? ownId) === ownId));
    const fork = forkOf(run.head_repository?.full_name);
    if (fork) {
        const head = `${fork.split('/')[0]}:${run.head_branch}`;
        const { data } = await api.call(({ rest }, timed) => rest.pulls.list({ ...context.repo, head, ...timed() }));
        pulls = data;
    }
    return pulls.find(({ head }) => head?.sha === run.head_sha) ?? pulls[0];
}
async function pullRequestOf(context, api) {
    const { issue } = context.payload;
    const run = context.payload.workflow_run;
    let pull = context.payload.pull_request;
    if (!pull && run)
        pull = await pullOfRun(run, context, api);
    if (!pull && issue?.pull_request) {
        const { number } = issue;
        // Without its commits the comment can still be posted, and says that it compared nothing.
        pull = await api
            .call(({ rest }, timed) => rest.pulls.get({ ...context.repo, pull_number: number, ...timed() }))
            .then(({ data }) => ({ ...data, number }), () => ({ number }));
    }
    return pull && { ...pull, repository: context.repo, fork: forkOf(pull.head?.repo?.full_name) };
}
/** Whether a checkout has the pull request's files. Without git's word, the event has to tell. */
function isCheckoutOf(pull, git) {
    const commit = git?.commit;
    if (!git || commit === undefined)
        return isOwnEvent();
    const { number, head, base, fork } = pull;
    const own = [
        head?.sha,
        pull.merge_commit_sha,
        isOwnEvent() ? process.env.GITHUB_SHA : undefined,
        ...['merge', 'head'].map((name) => git.commitOf(`refs/remotes/pull/${number}/${name}`)),
    ];
    if (own.includes(commit))
        return true;
    if (git.branch !== undefined && git.branch === head?.ref && !fork)
        return true;
    // An event that gives no commit of this kind cannot speak against the checkout.
    return isOwnEvent() && commit !== base?.sha && commit.length !== head?.sha?.length;
}

;// CONCATENATED MODULE: ./action/comment/comparison.js





/** Each costs two requests, and a workflow's token has 1,000 an hour. */
const MOST_TEMPLATES = 100;
/** GitHub lists no more files of a pull request than this. */
const MOST_LISTED = 3000;
const IN_STEP = "The references are in the step's own inputs, so they could not be compared with the base.";
/** Compares the names in the templates that a pull request changes with those at its merge base. */
class Comparison {
    versions;
    pull;
    result;
    templates;
    warnings = [];
    /** Files as they were and as they are. A rename is a removal and an addition. */
    before = new Set();
    after = new Set();
    constructor(versions, pull, result, templates, listed) {
        this.versions = versions;
        this.pull = pull;
        this.result = result;
        this.templates = templates;
        for (const { filename, previous_filename: previous, status } of listed) {
            if (status !== 'added' && status !== 'copied')
                this.before.add(previous ?? filename);
            if (status !== 'removed')
                this.after.add(filename);
        }
        if (listed.length >= MOST_LISTED) {
            this.warnings.push((0,diagnostic/* diagnostic */.YK)('partly-compared', { gap: 'many-files' }));
        }
    }
    async between(baseSha, headSha) {
        const { result, warnings } = this;
        // With `set`, the references are in the workflow, and a file's own are left alone.
        if (this.templates.areInStep)
            return { started: [], stopped: [], caveats: [IN_STEP], warnings: [] };
        const all = this.edits();
        const edits = all.slice(0, MOST_TEMPLATES);
        if (edits.length < all.length) {
            warnings.push((0,diagnostic/* diagnostic */.YK)('partly-compared', { gap: 'many-templates', count: edits.length }));
        }
        const needsBase = edits.some(({ before }) => before !== undefined);
        const mergeBase = needsBase ? await this.versions.mergeBase(baseSha, headSha) : baseSha;
        if (mergeBase === undefined) {
            warnings.push((0,diagnostic/* diagnostic */.YK)('partly-compared', { gap: 'no-merge-base' }));
        }
        const head = new Map();
        for (const [file, names] of result.unredacted.namesByFile)
            head.set(file, this.shown(names));
        const base = new Map(head);
        let unread = 0;
        for (const edit of edits) {
            const old = await this.namesAt(edit, edit.before, mergeBase ?? baseSha);
            // The checkout is a merge, with what the base has gained since, so it is only a last resort.
            const now = (await this.namesAt(edit, edit.after, headSha)) ?? this.inCheckout(edit, head);
            if (old && now) {
                base.set(edit.name, old);
                head.set(edit.name, now);
            }
            else
                unread++;
        }
        if (unread > 0) {
            warnings.push((0,diagnostic/* diagnostic */.YK)('partly-compared', { gap: 'unread', count: unread }));
        }
        const isSecret = (name) => result.variables.lookup(name).secret;
        const caveats = [...warnings.map((warning) => (0,message/* messageOf */.b)(warning)), ...this.outOfReach(all)];
        return { ...compareNames(base, head, isSecret), caveats, warnings };
    }
    edits() {
        const { before, after, templates } = this;
        const edit = (template, path) => ({
            ...template,
            before: before.has(path) ? path : undefined,
            after: after.has(path) ? path : undefined,
        });
        const edits = new Map();
        const present = new Set();
        for (const template of templates.all) {
            present.add(template.name);
            // GitHub follows links, so the first one that changed covers all behind it.
            const path = template.paths.find((path) => before.has(path) || after.has(path));
            if (path !== undefined)
                edits.set(template.name, edit(template, path));
        }
        for (const checkout of templates.checkoutsRead()) {
            for (const path of new Set([...before, ...after])) {
                const name = templates.nameOfAbsent(path, checkout);
                if (name === undefined || present.has(name))
                    continue;
                edits.set(name, edit({ name, output: name, checkout }, path));
            }
        }
        return [...edits.values()];
    }
    /** Templates of which the list of changed files says nothing. */
    outOfReach(edits) {
        const edited = new Set(edits.map(({ name }) => name));
        const isChanged = (path) => this.after.has(path) || this.before.has(path);
        const isBehindChange = (path = '') => Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index)).some(isChanged);
        const count = this.templates.all.filter(({ name, checkout, paths, route }) => {
            if (!checkout || isBehindChange(route))
                return true;
            if (edited.has(name))
                return false;
            return !(checkout.git?.tracks(paths.at(-1) ?? '') ?? !this.result.wasFilled(name));
        }).length;
        if (count === 0)
            return [];
        return [
            `${(0,base_text/* plural */.LS)(count, 'template')} could not be compared with the base: only files of this repository can be, and not behind a linked folder that changes.`,
        ];
    }
    inCheckout({ name, checkout }, head) {
        const isAsPushed = isCheckoutOf(this.pull, checkout?.git) && !this.result.wasFilled(name);
        return isAsPushed ? head.get(name) : undefined;
    }
    async namesAt({ name, output }, path, ref) {
        if (path === undefined)
            return [];
        const bytes = await this.versions.download(path, ref);
        return bytes && this.shown(this.result.namesIn(bytes, [output, name]));
    }
    shown(names) {
        return names.filter((name) => !this.result.redactor.hiddenNames.has(name));
    }
}

;// CONCATENATED MODULE: ./action/comment/failure.js

/** Why a request failed. `advice` is given where the token lacks a permission. */
function failureOf(error, advice) {
    if (error instanceof NoReply)
        return { cause: 'timeout' };
    const status = statusOf(error);
    if (isRateLimit(error))
        return { cause: 'rate-limit', status };
    if (status === undefined)
        return { cause: 'unreachable' };
    return { cause: 'answer', status, advice: status === 403 || status === 404 ? advice : undefined };
}
/** What to tell a user whose token may not write a comment. */
function adviceToWrite(pull) {
    const event = process.env.GITHUB_EVENT_NAME ?? '';
    return pull?.fork && event.startsWith('pull_request') && event !== 'pull_request_target'
        ? 'fork'
        : 'write';
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./action/comment/post.js


const withoutBot = (login) => login?.replace(/\[bot\]$/, '');
/** After a passing fault, a guess at the author could miss our comment and make a second one. */
function unlessPassing(error) {
    const { status = 0 } = error;
    if (error instanceof NoReply || isRateLimit(error) || (statusOf(error) ?? status) >= 500)
        throw error;
    return undefined;
}
/** Who the token is. `GET /user` fails for a workflow's token, but GraphQL answers. */
async function ownLogin(api) {
    const login = (await api
        .call(async ({ graphql }, timed) => {
        const query = 'query { viewer { login } }';
        return (await graphql(query, timed())).viewer.login;
    })
        .catch(unlessPassing)) ??
        (await api
            .call(async ({ rest }, timed) => (await rest.users.getAuthenticated(timed())).data.login)
            .catch(unlessPassing));
    return withoutBot(login ?? 'github-actions');
}
const markerOf = (key) => `<!-- envfill:${(0,external_node_crypto_.createHash)('sha256').update(key).digest('hex').slice(0, 16)} -->`;
/**
 * Updates our comment for the key, or takes over the one for the former key, or creates one. Anyone
 * can paste a marker, so the author counts too.
 */
async function post(api, { repository, number }, login, { key, formerKey }, text) {
    const [marker, formerMarker] = [markerOf(key), markerOf(formerKey)];
    const body = `${marker}\n${text}`;
    const issue = { ...repository, issue_number: number };
    // A retry looks again first, since a request that failed may still have made the comment.
    await api.call(async ({ rest: { issues } }, timed) => {
        const comments = pages((page) => issues.listComments({ ...issue, page, per_page: PAGE_SIZE, ...timed() }));
        let id;
        for await (const comment of comments) {
            if (withoutBot(comment.user?.login) !== login)
                continue;
            if (comment.body?.startsWith(formerMarker))
                id ??= comment.id;
            if (!comment.body?.startsWith(marker))
                continue;
            id = comment.id;
            break;
        }
        if (id === undefined)
            await issues.createComment({ ...issue, body, ...timed() });
        else
            await issues.updateComment({ ...repository, comment_id: id, body, ...timed() });
    });
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./files/paths.js
var files_paths = __webpack_require__(7281);
;// CONCATENATED MODULE: ./action/comment/templates.js


const MOST_LINKS = 40;
function linkTarget(path) {
    try {
        return (0,external_node_fs_.readlinkSync)(path);
    }
    catch {
        return undefined;
    }
}
/** Where the templates of a run are in the repository. */
class Templates {
    result;
    checkouts;
    all;
    areInStep;
    /** Each folder that `input` looks into, under its real path and under the step's. */
    folders;
    /** `changed` are files of the pull request, which help to find a checkout that has no `.git`. */
    constructor(result, workspace, checkouts, changed) {
        this.result = result;
        this.checkouts = checkouts;
        const { paths, selection, unredacted } = result;
        this.areInStep = workspace.inlineName !== undefined;
        const files = unredacted.files
            .filter(({ status }) => status !== 'skipped')
            .map(({ input, output }) => {
            const path = workspace.absolute(input);
            return { name: input, output, path, chain: path === undefined ? [] : this.chain(path) };
        });
        const bases = selection.lines.map(({ target }) => typeof target === 'string' ? paths.parent(target) : target.base);
        const parents = files.flatMap(({ path }) => (path === undefined ? [] : paths.parent(path)));
        this.folders = [...new Set([...bases, ...parents])].map((named) => [
            checkouts.real(named),
            named,
        ]);
        checkouts.inferRoot(files.flatMap(({ chain }) => chain), changed);
        this.all = files.map(({ name, output, path, chain }) => {
            const located = chain.map((step) => checkouts.locate(step));
            const route = path && (0,files_paths/* join */.fj)(checkouts.real(workspace.top.root), workspace.top.relative(path));
            return {
                name,
                output,
                checkout: located.at(-1)?.checkout,
                paths: located.flatMap((step) => step?.path ?? []),
                route: route && checkouts.locate(route)?.path,
            };
        });
    }
    /** The checkouts of the repository that the step reads from. */
    checkoutsRead() {
        const ofFolders = this.folders.map(([real]) => this.checkouts.locate((0,files_paths/* join */.fj)(real, '.'))?.checkout);
        const ofFiles = this.all.map(({ checkout }) => checkout);
        return [...new Set([...ofFiles, ...ofFolders])].filter((checkout) => checkout !== undefined);
    }
    /** The report's name for a file that is not in the checkout, if the step would take it there. */
    nameOfAbsent(path, { root }) {
        const { paths, selection } = this.result;
        for (const [real, named] of this.folders) {
            const rest = (0,files_paths/* below */.Gz)(real, (0,files_paths/* join */.fj)(root, path));
            if (rest && selection.includes((0,files_paths/* join */.fj)(named, rest)))
                return paths.relative((0,files_paths/* join */.fj)(named, rest));
        }
        return undefined;
    }
    chain(start) {
        const { paths } = this.result;
        const chain = [];
        for (let path = start; path && chain.length < MOST_LINKS;) {
            const folder = this.checkouts.real(paths.parent(path));
            const target = linkTarget((0,files_paths/* join */.fj)(folder, (0,files_paths/* baseName */.Fl)(path)));
            chain.push(target === undefined ? this.checkouts.real(path) : (0,files_paths/* join */.fj)(folder, (0,files_paths/* baseName */.Fl)(path)));
            path = target && paths.absolute(target, folder);
        }
        return chain;
    }
}

// EXTERNAL MODULE: ./diagnostics/argument-types.js
var argument_types = __webpack_require__(7315);
// EXTERNAL MODULE: ./report/hidden-texts.js
var hidden_texts = __webpack_require__(4195);
// EXTERNAL MODULE: ./report/markdown.js + 1 modules
var markdown = __webpack_require__(3137);
// EXTERNAL MODULE: ./report/redact.js
var redact = __webpack_require__(4643);
// EXTERNAL MODULE: ./report/report.js
var report_report = __webpack_require__(4156);
;// CONCATENATED MODULE: ./action/comment/text.js





/** A comment holds 65,536 characters. */
const MOST_BYTES = 60_000;
/** The runner masks nothing in a comment, so it shows less than any other view. */
function commentText(result, changes, { urlOf, otherCheckout }) {
    const { report, variables, redactor } = result;
    const masks = new hidden_texts/* HiddenTexts */.n();
    for (const form of result.secretForms)
        masks.addWhole(form);
    const mayBePasted = report.unused.filter((entry) => {
        const { secret, value } = variables.lookup(entry);
        return secret && value === undefined;
    });
    const counted = new Set([...mayBePasted, ...(0,report_report/* namesWith */.Z)(report, 'ignored')]);
    const outcome = (0,redact/* redact */.E)(result.unredacted, {
        name: (name, file) => (counted.has(name) ? argument_types/* HIDDEN */.RG : masks.clear(redactor.name(name, file))),
        path: (path) => masks.clear(redactor.path(path)),
        quote: (text, file) => masks.clear(redactor.quote(text, file)),
        showsDefault: () => false,
    });
    const clear = (change) => ({
        ...change,
        name: masks.clear(change.name),
        files: change.files.map((file) => masks.clear(redactor.path(file))),
    });
    return (0,markdown/* markdown */.w)(outcome, {
        mostBytes: MOST_BYTES,
        otherCheckout,
        isExcluded: (name) => variables.lookup(name).excluded,
        changes: {
            ...changes,
            started: changes.started.map(clear),
            stopped: changes.stopped.map(clear),
        },
        urlOf: (file, line) => {
            const url = urlOf(file, line);
            const isClear = (text) => masks.clear(text) === text;
            return url && isClear(url) && isClear(decodeURIComponent(url)) ? url : undefined;
        },
    });
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./action/comment/versions.js


const versions_MOST_LINKS = 8;
function unlessAbsent(error) {
    if (statusOf(error) !== 404)
        throw error;
    return undefined;
}
/** What GitHub has of a pull request's files. */
class Versions {
    api;
    pull;
    constructor(api, pull) {
        this.api = api;
        this.pull = pull;
    }
    changedFiles() {
        const pull = { ...this.pull.repository, pull_number: this.pull.number };
        return this.api.call(async ({ rest: { pulls } }, timed) => {
            const files = [];
            const all = pages((page) => pulls.listFiles({ ...pull, page, per_page: PAGE_SIZE, ...timed() }));
            for await (const file of all)
                files.push(file);
            return files;
        });
    }
    /** The commit at which the pull request left its base. Undefined after any failure. */
    mergeBase(base, head) {
        const query = { ...this.pull.repository, basehead: `${base}...${head}`, per_page: 1 };
        return this.api
            .call(({ rest }, timed) => rest.repos.compareCommitsWithBasehead({ ...query, ...timed() }))
            .then(({ data }) => data.merge_base_commit.sha)
            .catch(() => undefined);
    }
    /** Undefined where the commit has no such file. */
    async download(path, ref, hops = 0) {
        const { api } = this;
        const { repository } = this.pull;
        const reply = await api
            .call(({ rest }, timed) => rest.repos.getContent({ ...repository, path, ref, ...timed() }))
            .catch(unlessAbsent);
        const data = reply?.data;
        if (!data || Array.isArray(data))
            return undefined;
        if (data.type === 'symlink' && hops < versions_MOST_LINKS) {
            const target = external_node_path_.posix.join(external_node_path_.posix.dirname(path), data.target);
            const isOutside = data.target.startsWith('/') || target.startsWith('../');
            return isOutside ? undefined : this.download(target, ref, hops + 1);
        }
        if (!('content' in data))
            return undefined;
        if (data.encoding !== 'none')
            return Buffer.from(data.content, 'base64');
        // A file of more than 1 MB comes without its content.
        const blob = await api.call(({ rest }, timed) => rest.git.getBlob({ ...repository, file_sha: data.sha, ...timed() }));
        return Buffer.from(blob.data.content, 'base64');
    }
}

;// CONCATENATED MODULE: ./action/comment/index.js











const OTHER_CHECKOUT = "The checkout is not this pull request's, but the base or another commit, so the pull request's own templates were not checked.";
function notCompared(why, warns) {
    const warning = (0,diagnostic/* diagnostic */.YK)('not-compared', why);
    return {
        started: [],
        stopped: [],
        caveats: [(0,message/* messageOf */.b)(warning)],
        warnings: warns ? [warning] : [],
    };
}
async function compose(api, pull, result, workspace) {
    const checkouts = new repository_checkouts.Checkouts(workspace, pull.fork);
    const [baseSha, headSha] = [pull.base?.sha, pull.head?.sha];
    let templates;
    let changes;
    try {
        if (!result.started)
            changes = notCompared({ cause: 'no-templates' }, false);
        else if (!baseSha || !headSha)
            changes = notCompared({ cause: 'no-commit' }, true);
        else {
            const versions = new Versions(api, pull);
            const listed = await versions.changedFiles();
            const names = listed.map(({ filename }) => filename);
            templates = new Templates(result, workspace, checkouts, names);
            const comparison = new Comparison(versions, pull, result, templates, listed);
            changes = await comparison.between(baseSha, headSha);
        }
    }
    catch (error) {
        changes = notCompared(failureOf(error, 'read'), true);
    }
    const read = (templates ?? new Templates(result, workspace, checkouts, [])).checkoutsRead();
    const gits = read.length > 0 ? read.map(({ git }) => git) : [undefined];
    const text = commentText(result, changes, {
        otherCheckout: gits.every((git) => isCheckoutOf(pull, git)) ? undefined : OTHER_CHECKOUT,
        urlOf: (file, line) => checkouts.urlOf(file, line),
    });
    return { text, warnings: changes.warnings };
}
/** Keeps the report as one comment on the pull request. Any failure is only a warning. */
async function keepComment(inputs, result, workspace, warn) {
    const giveUp = (why) => warn((0,diagnostic/* diagnostic */.YK)('no-comment', why));
    let pull;
    try {
        // It reads the event file as it loads, and throws if that is broken.
        const github = await __webpack_require__.e(/* import() */ 889).then(__webpack_require__.bind(__webpack_require__, 9889)).catch(() => undefined);
        if (!github)
            return giveUp({ cause: 'no-event' });
        if (!inputs.token)
            return giveUp({ cause: 'no-token' });
        const api = new Api(github.getOctokit, inputs.token);
        pull = await pullRequestOf(github.context, api);
        if (!pull)
            return giveUp({ cause: 'no-pull-request' });
        const login = await ownLogin(api);
        const { text, warnings } = await compose(api, pull, result, workspace);
        api.extendDeadline();
        await post(api, pull, login, inputs, text);
        for (const warning of warnings)
            warn(warning);
    }
    catch (error) {
        giveUp(failureOf(error, adviceToWrite(pull)));
    }
}


/***/ }),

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
