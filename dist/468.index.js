export const id = 468;
export const ids = [468];
export const modules = {

/***/ 3468:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  keepComment: () => (/* binding */ keepComment)
});

// EXTERNAL MODULE: ./report/markdown.js + 1 modules
var markdown = __webpack_require__(3137);
// EXTERNAL MODULE: ./action/log.js + 1 modules
var log = __webpack_require__(1058);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./action/comment/api.js

const REQUEST_MS = 10_000;
const TOTAL_MS = 90_000;
const WAITS_MS = [500, 1500, 4000];
const LONGEST_WAIT_MS = 15_000;
const PAGE_SIZE = 100;
class NoReply extends Error {
}
function statusOf(error) {
    const failure = error;
    return failure.response ? failure.status : undefined;
}
function isRateLimit(error) {
    const { status, message = '', response } = error;
    const headers = response?.headers ?? {};
    const limited = headers['x-ratelimit-remaining'] === '0' || 'retry-after' in headers;
    return status === 429 || (status === 403 && (limited || /rate limit/i.test(message)));
}
/** How long GitHub asks us to wait, or undefined where trying again cannot help. */
function waitAfter(error) {
    const { status, response } = error;
    if (!isRateLimit(error))
        return status !== undefined && status >= 500 ? 0 : undefined;
    const { 'retry-after': seconds, 'x-ratelimit-reset': reset } = response?.headers ?? {};
    return (seconds ? Number(seconds) * 1000 : Number(reset) * 1000 - Date.now()) || 0;
}
/** GitHub's API, with time-outs and retries, which `@actions/github` does not have. */
class Api {
    octokit;
    deadline = Date.now() + TOTAL_MS;
    constructor(connect, token) {
        const quiet = () => undefined;
        const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
        this.octokit = connect(token, { log });
    }
    /** Runs requests, and runs them again from the start after a passing fault. */
    async call(work) {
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
                if (asked === undefined || usual === undefined || asked > LONGEST_WAIT_MS)
                    throw error;
                await (0,promises_.setTimeout)(Math.max(asked, usual));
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

// EXTERNAL MODULE: ./pipeline/template-file.js
var template_file = __webpack_require__(603);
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

;// CONCATENATED MODULE: ./action/comment/changed-templates.js



/** Each costs a request, and a workflow's token has 1,000 an hour. */
const MOST_TEMPLATES = 100;
/** GitHub lists no more files of a pull request than this. */
const MOST_LISTED = 3000;
/** Compares the names in the templates that a pull request changes with those in its base. */
class ChangedTemplates {
    api;
    pull;
    result;
    settings;
    workspace;
    constructor(api, pull, result, settings, workspace) {
        this.api = api;
        this.pull = pull;
        this.result = result;
        this.settings = settings;
        this.workspace = workspace;
    }
    async compare(baseSha) {
        const listed = await this.listFiles();
        const changed = listed
            .map(({ filename, previous_filename: previous, status }) => ({
            before: status === 'added' || status === 'copied'
                ? undefined
                : this.template(previous ?? filename),
            after: status === 'removed' ? undefined : this.template(filename),
        }))
            .filter(({ before, after }) => before ?? after);
        const compared = changed.slice(0, MOST_TEMPLATES);
        const { headSha } = this.pull;
        const head = new Map(this.result.namesByFile);
        const base = new Map(head);
        for (const { before, after } of compared) {
            if (after)
                base.delete(after.name);
            if (before && headSha)
                head.delete(before.name);
        }
        for (const { before, after } of compared) {
            if (before)
                base.set(before.name, await this.namesAt(before, baseSha));
            if (after && headSha)
                head.set(after.name, await this.namesAt(after, headSha));
        }
        const partial = changed.length > compared.length || listed.length >= MOST_LISTED;
        const caveat = `Only ${compared.length} of the changed templates were compared with the base.`;
        const isSecret = (name) => this.result.variables.lookup(name).secret;
        return { ...compareNames(base, head, isSecret), caveat: partial ? caveat : undefined };
    }
    listFiles() {
        const pull = { ...this.pull.repository, pull_number: this.pull.number };
        return this.api.call(async ({ rest: { pulls } }, timed) => {
            const files = [];
            const all = pages((page) => pulls.listFiles({ ...pull, page, per_page: PAGE_SIZE, ...timed() }));
            for await (const file of all)
                files.push(file);
            return files;
        });
    }
    /** Undefined for a file of the repository that is no template of this step. */
    template(path) {
        const { paths, selection, namesByFile } = this.result;
        const absolute = this.workspace.absolute(path);
        const name = paths.relative(absolute);
        return namesByFile.has(name) || selection.includes(absolute) ? { path, name } : undefined;
    }
    async namesAt({ path, name }, ref) {
        const bytes = await this.download(path, ref);
        const output = this.result.report.files.find(({ input }) => input === name)?.output;
        return (0,template_file/* namesIn */.wX)(bytes, [output ?? name, name], this.result.variables, this.settings);
    }
    download(path, ref) {
        const { repository } = this.pull;
        return this.api.call(async ({ rest }, timed) => {
            try {
                const { data } = await rest.repos.getContent({ ...repository, path, ref, ...timed() });
                if (!('content' in data))
                    return Buffer.alloc(0);
                if (data.encoding !== 'none')
                    return Buffer.from(data.content, 'base64');
                // A file of more than 1 MB comes without its content.
                const blob = await rest.git.getBlob({ ...repository, file_sha: data.sha, ...timed() });
                return Buffer.from(blob.data.content, 'base64');
            }
            catch (error) {
                if (statusOf(error) === 404)
                    return Buffer.alloc(0);
                throw error;
            }
        });
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./action/comment/post.js


const withoutBot = (login) => login?.replace(/\[bot\]$/, '');
/** Who the token is. `GET /user` fails for a workflow's token, but GraphQL answers. */
async function ownLogin(api) {
    try {
        const { viewer } = await api.call((octokit, timed) => octokit.graphql('query { viewer { login } }', timed()));
        return withoutBot(viewer.login);
    }
    catch (error) {
        const status = statusOf(error);
        if (error instanceof NoReply || status === 429 || (status ?? 0) >= 500)
            throw error;
        return 'github-actions';
    }
}
/** Updates our comment for this key, or creates it. Anyone can paste a marker, so the author counts too. */
async function post(api, { repository, number }, login, key, text) {
    const marker = `<!-- envfill:${(0,external_node_crypto_.createHash)('sha256').update(key).digest('hex').slice(0, 16)} -->`;
    const body = `${marker}\n${text}`;
    const issue = { ...repository, issue_number: number };
    // A retry looks again first, since a request that failed may still have made the comment.
    await api.call(async ({ rest: { issues } }, timed) => {
        const comments = pages((page) => issues.listComments({ ...issue, page, per_page: PAGE_SIZE, ...timed() }));
        for await (const comment of comments) {
            if (withoutBot(comment.user?.login) !== login || !comment.body?.startsWith(marker))
                continue;
            await issues.updateComment({ ...repository, comment_id: comment.id, body, ...timed() });
            return;
        }
        await issues.createComment({ ...issue, body, ...timed() });
    });
}

;// CONCATENATED MODULE: ./action/comment/pull-request.js
function pullRequestOf(context) {
    const pull = context.payload.pull_request;
    if (!pull)
        return undefined;
    return {
        repository: context.repo,
        number: pull.number,
        baseSha: pull.base?.sha,
        headSha: context.eventName === 'pull_request_target' ? pull.head?.sha : undefined,
    };
}

;// CONCATENATED MODULE: ./action/comment/index.js






/** A comment holds 65,536 characters. */
const MOST_BYTES = 60_000;
function reason(error) {
    if (error instanceof NoReply)
        return 'the request timed out with no reply from GitHub';
    const status = statusOf(error);
    if (status === undefined)
        return 'GitHub could not be reached, or its reply could not be read';
    if (isRateLimit(error))
        return `GitHub's rate limit is reached (${status})`;
    if (status !== 403 && status !== 404)
        return `GitHub answered ${status}`;
    return `GitHub answered ${status}. The job needs the permission pull-requests: write, which the token of a fork or of Dependabot never has`;
}
/** Keeps the report as one comment on the pull request. Any trouble is only a warning. */
async function keepComment({ key, token }, result, settings, workspace) {
    try {
        // It reads the event file as it loads, and throws if that is broken.
        const github = await __webpack_require__.e(/* import() */ 889).then(__webpack_require__.bind(__webpack_require__, 9889)).catch(() => undefined);
        if (!github)
            return (0,log/* warn */.R)('No comment was posted: the event of this run could not be read.');
        const pull = pullRequestOf(github.context);
        if (!pull)
            return (0,log/* warn */.R)('No comment was posted: this event has no pull request.');
        if (!token)
            return (0,log/* warn */.R)('No comment was posted: the input "token" is empty.');
        const api = new Api(github.getOctokit, token);
        const login = await ownLogin(api);
        let changes;
        try {
            const templates = new ChangedTemplates(api, pull, result, settings, workspace);
            if (pull.baseSha && result.started)
                changes = await templates.compare(pull.baseSha);
        }
        catch (error) {
            const caveat = `The templates could not be compared with the base: ${reason(error)}.`;
            changes = { started: [], stopped: [], caveat };
        }
        const text = (0,markdown/* markdown */.w)(result, { mostBytes: MOST_BYTES, urlOf: workspace.urlOf, changes });
        await post(api, pull, login, key, text);
        if (changes?.caveat)
            (0,log/* warn */.R)(changes.caveat);
    }
    catch (error) {
        (0,log/* warn */.R)(`No comment was posted: ${reason(error)}.`);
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
// EXTERNAL MODULE: ./report/wording.js
var wording = __webpack_require__(9652);
;// CONCATENATED MODULE: ./report/markup.js


// A user's text in GitHub's Markdown.
const MARKUP = /[&<>"\\`*[\]|~$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|:(?=\/\/)|(?<=www)\.|@|#/gi;
/** GitHub finds mentions and issue numbers after it decodes entities, so those get a joiner. */
function markup_text(raw, most = 600) {
    return (0,wording/* visible */.RK)((0,base_text/* shorten */.ml)(raw, most)).replace(MARKUP, (char) => `&#${char.charCodeAt(0)};${char === '@' || char === '#' ? '&#8288;' : ''}`);
}
const isPlain = (0,base_text/* unicodeTest */.oL)(String.raw `^[\p{L}\p{N}_$.…/:+=-]+$`);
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
class MarkdownView {
    outcome;
    options;
    page;
    constructor(outcome, options) {
        this.outcome = outcome;
        this.options = options;
        this.page = new Page(options.mostBytes);
        const { report, failed } = outcome;
        const icon = failed ? '❌' : report.problems.length > 0 ? '⚠️' : '✅';
        this.page.add(`### ${icon} envfill`, '', (0,wording/* headline */.Pl)(outcome), '');
        if (options.changes)
            this.changes(options.changes);
        this.atAGlance();
        this.secrets();
        this.problems();
        this.variables();
        this.files();
    }
    changes({ started, stopped, caveat }) {
        const { page } = this;
        const rows = [
            ...started.map((change) => ({ ...change, starts: true })),
            ...stopped.map((change) => ({ ...change, starts: false })),
        ].sort((first, second) => Number(second.secret) - Number(first.secret));
        if (rows.length > 0)
            page.add('**This pull request**', '');
        else if (!caveat)
            page.add('This pull request references the same variables as its base.', '');
        page.rows(rows, 0.15, 'changes', ({ name, secret, files, starts }) => {
            const what = secret ? `the secret 🔒 **${code(name)}**` : code(name);
            const where = (0,wording/* someOf */.yU)(files, 3, (file) => (starts ? this.place(file) : code(file)));
            return `- ${starts ? 'starts' : 'stops'} referencing ${what} in ${where}`;
        });
        if (caveat)
            page.add(`_${markup_text(caveat)}_`, '');
    }
    atAGlance() {
        const { report } = this.outcome;
        const forgotten = report.variables.filter(({ status, source }) => status === 'unlisted' && source);
        const lists = [
            ['Missing', (0,report_report/* namesWith */.Z)(report, 'missing')],
            ['Blocked', (0,report_report/* namesWith */.Z)(report, 'blocked')],
            ['Set but not listed', forgotten.map(({ name }) => name)],
            ['Declared but unused', report.unused],
        ];
        const given = lists.filter(([, names]) => names.length > 0);
        this.page.rows(given, 0.15, 'lists', ([label, names]) => `- **${label}:** ${(0,wording/* someOf */.yU)(names, 12, code)}`);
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
        const { report } = this.outcome;
        const variables = (0,wording/* byUrgency */.td)(report.variables);
        this.section((0,wording/* plural */.LS)(variables.length, 'variable'), variables.length, 2 * OPEN_ROWS, () => {
            this.page.add('| Variable | Status | Required | Source | Where |', '| --- | --- | --- | --- | --- |');
            this.page.rows(variables, 0.2, 'variables', (variable) => {
                const { name, secret, required, source, locations } = variable;
                const where = (0,wording/* someOf */.yU)(locations, 2, ({ file, line }) => this.place(file, line));
                const cells = [
                    (secret ? '🔒 ' : '') + code(name),
                    markdown_status(variable),
                    required ? 'yes' : 'no',
                    markup_text(source ?? ''),
                    where,
                ];
                return `| ${cells.join(' | ')} |`;
            });
        });
        const ignored = (0,report_report/* namesWith */.Z)(report, 'ignored');
        if (ignored.length === 0)
            return;
        const names = (0,wording/* someOf */.yU)(ignored, 12, (name) => code(`$${name}`));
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
