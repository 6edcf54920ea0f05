import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
import * as __WEBPACK_EXTERNAL_MODULE__parsers_index_cjs_9477fbb7__ from "../parsers/index.cjs";
/******/ var __webpack_modules__ = ({

/***/ 916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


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
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  vH: () => (/* reexport */ RenderError),
  XX: () => (/* reexport */ render),
  gt: () => (/* reexport */ renderFiles),
  SQ: () => (/* reexport */ scan)
});

// NAMESPACE OBJECT: ./build/formats/list.js
var list_namespaceObject = {};
__nccwpck_require__.r(list_namespaceObject);
__nccwpck_require__.d(list_namespaceObject, {
  android: () => (android),
  compose: () => (compose),
  dotenv: () => (dotenv),
  env: () => (env),
  envLiteral: () => (envLiteral),
  hcl: () => (hcl),
  html: () => (html),
  ini: () => (ini),
  javascript: () => (javascript),
  json: () => (json),
  kubernetes: () => (kubernetes),
  nginx: () => (nginx),
  php: () => (php),
  properties: () => (properties),
  python: () => (python),
  shell: () => (shell),
  sql: () => (sql),
  toml: () => (toml),
  xml: () => (xml),
  yaml: () => (yaml)
});

// NAMESPACE OBJECT: ./build/checks/shared/list.js
var shared_list_namespaceObject = {};
__nccwpck_require__.r(shared_list_namespaceObject);
__nccwpck_require__.d(shared_list_namespaceObject, {
  filterAfterDefault: () => (filter_after_default_check),
  finalLineBreak: () => (final_line_break_check),
  looseMatch: () => (loose_match_check),
  misreadValue: () => (misread_value_check),
  misspeltInput: () => (misspelt_input_check),
  mixedDollars: () => (mixed_dollars_check),
  nameOrDefault: () => (name_or_default_check),
  nearlyReference: () => (nearly_reference_check),
  noReference: () => (no_reference_check),
  otherSyntax: () => (other_syntax_check),
  referenceInValue: () => (reference_in_value_check),
  replacedSecret: () => (replaced_secret_check),
  runsOn: () => (runs_on_check),
  scriptDefault: () => (script_default_check),
  scriptName: () => (script_name_check),
  shortSecret: () => (short_secret_check),
  springDefault: () => (spring_default_check),
  undeclaredSecret: () => (undeclared_secret_check),
  unfilled: () => (unfilled_check),
  unlisted: () => (unlisted_check),
  valueInSecrets: () => (value_in_secrets_check)
});

;// CONCATENATED MODULE: ./build/diagnostics/problem.js
/** `file:line:column: message [code]`, with the parts of the place that are known. */
function describeProblem(problem) {
    const { file, line, column, message, code } = problem;
    const place = [file, line, column].filter((part) => part !== undefined).join(':');
    return `${place && `${place}: `}${message}${code ? ` [${code}]` : ''}`;
}

;// CONCATENATED MODULE: ./build/library/render-error.js

const MOST_IN_MESSAGE = 10;
/** Thrown for a problem in a template, a variable, a file or the options. It holds no value. */
class RenderError extends Error {
    name = 'RenderError';
    /** The errors, and any warnings beside them. */
    problems;
    /** From `renderFiles`, the report of the run that failed. */
    report;
    /** A problem that your own program makes needs no `code`. */
    constructor(problems, report) {
        const errors = problems.filter(({ level }) => level === 'error');
        const lines = errors.slice(0, MOST_IN_MESSAGE).map(describeProblem);
        if (errors.length > lines.length)
            lines.push(`and ${errors.length - lines.length} more`);
        super(lines.join('\n'));
        this.problems = problems;
        this.report = report;
    }
}

;// CONCATENATED MODULE: ./build/base/text.js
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

;// CONCATENATED MODULE: ./build/diagnostics/argument-types.js

// A message is built from typed arguments. Every type that can hold a user's text passes it through
// the view's redactor first, and there is no type for plain strings, so no message can skip that.
/** What stands in a report for text that may be a value, as it does in the runner's log. */
const HIDDEN = '***';
const SHOW_ALL = { name: String, path: String, quote: String };
const argument_types_text = (kind, longest) => ({
    show: (given, redactor) => shorten(redactor[kind](given), longest),
});
const NAME = argument_types_text('name', 200);
const PATH = argument_types_text('path', 2000);
const OPTION_TEXT = argument_types_text('path', 300);
const QUOTE = argument_types_text('quote', 1000);
/** A word of envfill's or of the system's, such as `yaml`, `--strict` or `EACCES`. */
const TERM = argument_types_text('path', 400);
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

;// CONCATENATED MODULE: ./build/diagnostics/entry.js
const entry = (fields) => fields;

;// CONCATENATED MODULE: ./build/diagnostics/catalogue/action.js



/** Why a request to GitHub failed. */
const FAILURE = {
    cause: phrase({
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
    status: optional(NUMBER),
    advice: optional(phrase({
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
        args: { event: TERM },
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
            count: optional(NUMBER),
            gap: phrase({
                'many-files': 'GitHub lists only 3,000 of the changed files, so others were not compared.',
                'many-templates': 'Only {count} of the changed templates were compared with the base.',
                'no-merge-base': "GitHub did not give the merge base, so the templates were compared with the base's commit. A change may come from the base, and not from this pull request.",
                unread: '{templates} could not be compared, as GitHub did not give both versions. The job needs the permission contents: read.',
            }),
        },
        message: ({ gap, count = 0 }) => gap
            .replace('{count}', String(count))
            .replace('{templates}', plural(count, 'changed template')),
    }),
    'runner-file': entry({
        level: 'warning',
        about: "The runner's file for the summary or the outputs cannot be written.",
        remedy: "Check the space and the permissions in the runner's temporary folder.",
        example: "The runner's disk is full.",
        args: {
            fact: phrase({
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
        args: { output: TERM, kept: NUMBER, total: NUMBER },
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
        message: () => `A path holds a secret, so the output "files" has ${HIDDEN} in its place. Keep secrets out of paths, or take that name out of secrets.`,
    }),
    'late-signal': entry({
        level: 'warning',
        about: 'The job was cancelled after the files were written.',
        remedy: 'Run it again if you need the summary or the comment.',
        example: 'The job is cancelled while the comment is posted.',
        args: { signal: TERM },
        message: ({ signal }) => `${signal} came after the files were written. The summary or the comment may be missing.`,
    }),
};

;// CONCATENATED MODULE: ./build/base/limits.js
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

;// CONCATENATED MODULE: ./build/diagnostics/catalogue/files.js




const size = (limit) => `the limit of ${LIMITS[limit] / 2 ** 20} MiB`;
const count = (limit) => `the limit of ${withCommas(LIMITS[limit])}`;
const LIMIT = phrase({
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
            glob: optional(OPTION_TEXT),
            looksLikeList: optional(FLAG),
            isEmpty: optional(FLAG),
            skippedFolder: optional(PATH),
            closest: optional(PATH),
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
        args: { first: PATH, second: PATH, output: PATH },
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
        args: { outer: PATH, inner: PATH },
        message: ({ outer, inner }) => `${outer} would be both a file and the folder of ${inner}. Change one of the two outputs.`,
    }),
    'output-needs-name': entry({
        level: 'error',
        about: '`template` and standard input have no file name, so their `output` cannot be a folder or a pattern.',
        remedy: 'Give `output` the path of one file.',
        example: { with: { template: 'a: 1', output: 'out/' } },
        args: { source: phrase({ template: 'template', stream: 'Standard input' }) },
        message: ({ source }) => `${source} has no name of its own, so output must name one file.`,
    }),
    'file-system': entry({
        level: 'error',
        otherLevels: 'A warning if only the JSON report cannot be saved.',
        about: 'The system refused to read or write a file.',
        remedy: 'Remove the cause that the message names.',
        example: { text: 'a: ${A}', with: { 'env-files': 'prod.env' } },
        args: {
            task: phrase({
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
            errorCode: TERM,
            backup: optional(PATH),
        },
        message: ({ task, errorCode, backup }) => `Cannot ${task}: ${CAUSES[errorCode] ?? 'the system refused'} (${errorCode}).${backup ? ` Its old content is in ${backup}.` : ''}`,
    }),
    'not-a-file': entry({
        level: 'error',
        about: 'A folder, a pipe or a device stands where a result should be written.',
        remedy: 'Remove it, or choose another `output`.',
        example: { text: 'a: 1', files: { 'out/app.yaml/old': '' }, with: { output: 'out/' } },
        args: { isFolder: FLAG },
        message: ({ isFolder }) => `Cannot write the file: ${isFolder ? 'a folder' : 'something that is not a regular file'} stands in its place.`,
    }),
    'bad-link': entry({
        level: 'error',
        about: 'A symbolic link leads out of the working directory, or links form a loop.',
        remedy: 'Name the real path, or exclude the link.',
        example: '`k8s/app.yaml` is a link to `/etc/passwd`.',
        args: { linkToOutside: optional(PATH) },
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
        args: { encoding: optional(OPTION_TEXT) },
        message: ({ encoding }) => encoding
            ? `The file has bytes that would not survive the encoding ${encoding}. Check encoding.`
            : 'The file is UTF-16, but ends in the middle of a character.',
    }),
    'cannot-encode': entry({
        level: 'error',
        about: "A value has a character that the file's encoding cannot hold, or the encoding is not known.",
        remedy: 'Save the template as UTF-8, or name its `encoding`.',
        example: { text: 'city: ${CITY}', with: { encoding: 'windows-1252' }, env: { CITY: 'Łódź' } },
        args: { name: optional(NAME), encoding: optional(QUOTE), isBroken: optional(FLAG) },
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
        args: { limit: LIMIT, glob: optional(OPTION_TEXT), inputLine: optional(NUMBER) },
        message: ({ limit, glob, inputLine }) => `${glob ? `"${glob}": ` : ''}${inputLine ? `variables, line ${inputLine}: ` : ''}${limit}`,
    }),
    'too-many-problems': entry({
        level: 'warning',
        about: 'A run has more problems than a report holds.',
        remedy: 'Fix the first ones, and run again.',
        example: 'A run has more than 20,000 problems.',
        args: { count: NUMBER },
        message: ({ count }) => `${count} more problems are left out.`,
    }),
    interrupted: entry({
        level: 'error',
        about: 'A signal stopped the run. Every file that was replaced has been restored.',
        remedy: 'Run it again.',
        example: 'The job is cancelled while files are written.',
        args: { signal: TERM },
        message: ({ signal }) => `Stopped by ${signal}.`,
    }),
    crash: entry({
        level: 'error',
        otherLevels: 'A warning if the files were already written.',
        about: "envfill has a bug. The log shows the stack frames, without the exception's own message, which might quote a value.",
        remedy: 'Report it with those frames.',
        example: 'An unexpected exception.',
        args: { kind: TERM },
        message: ({ kind }) => `envfill met an unexpected error (${kind}). Please report it with the stack frames below, and the template if you can.`,
    }),
};

;// CONCATENATED MODULE: ./build/diagnostics/catalogue/escaping.js



/** What the escaper adds to every message about a value. */
const VALUE = {
    name: NAME,
    /** False for the author's own text in `set`, which has no name to list. */
    isVariable: FLAG,
    /** The `escape` that would be exact, where the format is only inferred. */
    inferred: optional(TERM),
    /** It is written as it is, though it cannot be escaped. */
    isKept: optional(FLAG),
};
const useRaw = ({ name, isVariable }) => isVariable ? `list ${name} in raw` : 'pass it as a variable, and list that in raw';
const keptAnyway = ({ isKept, inferred }) => isKept ? ` It is written as it is${inferred ? `; escape: ${inferred} refuses it` : ''}.` : '';
const NAME_THE_FORMAT = phrase({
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
        args: { ...VALUE, isOldValue: FLAG, offersRaw: FLAG },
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
            reason: phrase({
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
        args: { ...VALUE, language: TERM, errorLine: optional(NUMBER), isHelm: optional(FLAG) },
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
            where: phrase({ key: 'in an unquoted key', alone: 'alone on a line' }),
            indented: optional(SPELLING),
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
            quoting: optional(phrase({ dotenv: 'Set escape: dotenv', quotes: 'Put the reference in double quotes' })),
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
            what: phrase({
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
        args: { ...VALUE, format: TERM },
        message: (args) => `${args.name} is inserted raw, and with it the file is no longer valid ${args.format}. Correct the value, or have it escaped by taking away raw.${keptAnyway(args)}`,
    }),
    'ambiguous-value': entry({
        level: 'warning',
        about: 'The format is inferred, and the value is valid as it is, though the reader will change it. It is left unchanged.',
        remedy: 'To have it escaped, name the format in `escape`. To keep it, list its name in `raw`.',
        example: { file: 'run.sh', text: 'DATA="${DATA_DIR}"', env: { DATA_DIR: '$HOME/data' } },
        args: {
            ...VALUE,
            fact: phrase({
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
        args: { ...VALUE, format: optional(TERM) },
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
            fact: phrase({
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
        args: { ...VALUE, isEmbedded: FLAG },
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

;// CONCATENATED MODULE: ./build/diagnostics/catalogue/inner-strings.js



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
        args: { ...VALUE, spelling: optional(SPELLING) },
        message: ({ name, spelling }) => `${name} has & or #, which ends its parameter in the URL's query. ${encodeIt(spelling)}`,
    }),
    'url-part': entry({
        level: 'notice',
        about: 'A value in a URL is left unchanged, though it may need percent-encoding: a password with `%40`, a secret user name with `@` or `:`, or a secret in a query with `+`, `%` or a space.',
        remedy: 'Use the `urlencode` filter, unless the value is encoded already.',
        example: { text: 'url: postgres://shop:${PW}@db/shop', ...secret('reef%40lamp') },
        args: {
            ...VALUE,
            spelling: optional(SPELLING),
            fact: phrase({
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
            fact: phrase({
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

;// CONCATENATED MODULE: ./build/diagnostics/catalogue/manifests.js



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
const CURE = { filter: optional(TERM), spelling: optional(SPELLING) };
const cure = ({ filter, spelling }) => filter ? ` To correct it, ${withFilter(filter, spelling)}.` : '';
const MANIFEST_CODES = {
    'invalid-image': entry({
        level: 'notice',
        otherLevels: 'An error for a line of `images`.',
        about: 'A value makes an image that no registry can have, so the container would never start.',
        remedy: "Use `lower` for a repository's name, and `slug` for a branch in a tag.",
        example: { text: `${POD}image: ghcr.io/\${REPO}:1`, env: { REPO: 'Acme/Shop' } },
        args: {
            name: optional(NAME),
            field: optional(TERM),
            /** The line of `images`, if the image is from there. */
            line: optional(NUMBER),
            fault: phrase({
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
            name: NAME,
            field: TERM,
            rule: phrase({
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
            faults: listOf(phrase({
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
        args: { ...VALUE, field: TERM, isQuoted: FLAG },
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
        args: { name: NAME, spelling: optional(SPELLING) },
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
            field: TERM,
            type: phrase({
                string: 'a string',
                integer: 'a number (an integer of 32 bits)',
                long: 'a number (an integer)',
                number: 'a number',
                'loose-number': 'a number',
                boolean: 'a boolean (true or false)',
                quantity: 'a quantity such as 500m or 1Gi',
                time: 'a time such as 2030-01-31T12:00:00Z',
            }),
            isQuoted: FLAG,
        },
        message: ({ name, field, type, isQuoted }) => `${name} goes into ${field}, which takes ${type}, ${isQuoted ? 'but it stands in quotes. Remove the quotes' : 'and its value is not one. Correct the value'}.`,
    }),
    'not-base64': entry({
        level: 'warning',
        otherLevels: NOT_SURE,
        about: "A field that Kubernetes decodes from base64, such as a Secret's `data`, gets other text. envfill never encodes unasked, as the step would then work for only some passwords.",
        remedy: 'Use the `base64` filter, or move the key to `stringData`.',
        example: { text: SECRET, ...manifests_secret('reef-lamp_7') },
        args: { ...VALUE, field: TERM, isInSecret: FLAG, spelling: optional(SPELLING) },
        message: ({ name, field, isInSecret, spelling }) => `${name} goes into ${field}, where Kubernetes wants base64, and its value is not base64. To encode it, ${withFilter('base64', spelling)}${isInSecret ? ', or move the key to stringData' : ''}.`,
    }),
    'maybe-not-base64': entry({
        level: 'notice',
        about: "A value in a Secret's `data` is valid base64, but decodes to no text. It may be a plain password, or a binary file.",
        remedy: 'For a password, use the `base64` filter or `stringData`.',
        example: { text: SECRET, ...manifests_secret('reeflamp1234') },
        args: { ...VALUE, spelling: optional(SPELLING) },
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
        args: { ...VALUE, isItem: FLAG },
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

;// CONCATENATED MODULE: ./build/diagnostics/catalogue/options.js



/** How the user knows the option, such as `--on-missing`. The reader of options adds it. */
const OPTION = { option: optional(TERM) };
const OPTION_CODES = {
    'bad-option': entry({
        level: 'error',
        about: 'An option has a value that it does not take. The value is not shown, as it may be a secret.',
        remedy: 'Give one of the values that the message names.',
        example: { text: 'a: 1', with: { 'on-missing': 'skip' } },
        args: {
            ...OPTION,
            choices: optional(listOf(TERM)),
            entry: optional(NUMBER),
            rule: phrase({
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
        args: { line: OPTION_TEXT },
        message: ({ line }) => `input "${line}": => needs a glob before it and an output after it.`,
    }),
    'no-working-directory': entry({
        level: 'error',
        about: '`working-directory` does not exist, or is not a folder.',
        remedy: 'Correct the path. It is relative to the workspace.',
        example: { text: 'a: 1', with: { 'working-directory': 'deploy' } },
        args: { path: OPTION_TEXT, isEmpty: optional(FLAG) },
        message: ({ path, isEmpty }) => `working-directory "${path}" is not a folder. ${isEmpty ? NO_CHECKOUT : 'Correct the path.'}`,
    }),
    'misspelt-input': entry({
        level: 'notice',
        about: "The step has an input that is nearly one of envfill's, and so has no effect. A variable such as `INPUT_SECRET` draws no notice if a list or a template uses it.",
        remedy: "Correct the input's name.",
        example: { text: 'a: 1', with: { dry_run: 'true' } },
        args: { name: NAME, suggestion: TERM },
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
        args: { given: OPTION_TEXT, suggestion: optional(TERM), help: optional(TERM) },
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
            flag: optional(OPTION_TEXT),
            rule: phrase({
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

;// CONCATENATED MODULE: ./build/base/stored-name.js
/** Where GitHub keeps a name's value, such as `vars.TAG`. It takes only letters, digits and `_`, and no `GITHUB_` in front. */
function storedName(name, isSecret) {
    if (isSecret && name === 'GITHUB_TOKEN')
        return `secrets.${name}`;
    const word = name.replace(/\W/g, '_').replace(/^GITHUB_/i, 'GH_');
    return `${isSecret ? 'secrets' : 'vars'}.${word}`;
}
/** The line that passes a name in a step's `env:`. */
const envLine = (name, isSecret) => `${name}: \${{ ${storedName(name, isSecret)} }}`;

;// CONCATENATED MODULE: ./build/diagnostics/catalogue/names.js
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

;// CONCATENATED MODULE: ./build/diagnostics/catalogue/references.js




/** A name that is close to the one in the template. */
const SUGGESTION = { suggestion: optional(NAME), matchesLoosely: optional(FLAG) };
const looseHint = (matchesLoosely) => matchesLoosely ? ' With match-names: loose, the two match.' : '';
const didYouMean = (args) => args.suggestion ? ` Did you mean ${args.suggestion}?${looseHint(args.matchesLoosely)}` : '';
const ABSENCE = phrase({
    unset: 'is not set',
    empty: 'is empty',
    'empty-secret': 'is an empty secret, which counts as missing: GitHub turns a misspelt or withheld secret into an empty string',
});
/** In the action, the context from which the step's `env:` should take a name. */
const PASS_FROM = optional(choice('vars', 'secrets'));
function passIn(name, absence, from) {
    const line = `the line ${envLine(name, from === 'secrets')}`;
    if (absence === ABSENCE.show('unset', SHOW_ALL))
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
            name: NAME,
            absence: ABSENCE,
            isSecret: FLAG,
            passFrom: PASS_FROM,
            takesDefault: FLAG,
            /** Whose name it may be, if it may not be the user's. */
            owner: optional(choice('script', 'program', 'other')),
            hasList: FLAG,
            isBare: FLAG,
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
        args: { name: NAME },
        message: ({ name }) => `The value of ${name} refers to a name that is not set. Set that name, or turn recursive off.`,
    }),
    required: entry({
        level: 'error',
        about: 'A reference with `?` or `:?` has no value. This fails whatever `on-missing` says.',
        remedy: 'Give it a value.',
        example: { text: 'host: ${DB_HOST:?ask the platform team}' },
        args: {
            name: NAME,
            absence: ABSENCE,
            note: optional(QUOTE),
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
        args: { name: NAME, isRefused: FLAG },
        message: ({ name, isRefused }) => `${name} is empty, ${isRefused ? 'and on-empty is error' : 'as a misspelt vars.X would be'}. Give it a value, or set on-empty: allow to take every empty value.`,
        mayBeRight: true,
    }),
    blocked: entry({
        level: 'error',
        about: "A template reads one of the runner's credentials, or an input of this action.",
        remedy: 'Pass what you need under another name.',
        example: { text: 'token: ${ACTIONS_RUNTIME_TOKEN}' },
        args: { name: NAME },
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
        args: { name: NAME, matches: listOf(NAME) },
        message: ({ name, matches }) => `${name} is not set, and matches each of ${matches.join(' and ')}. Spell it as one of them.`,
    }),
    unclosed: entry({
        level: 'error',
        otherLevels: 'A warning if the name is neither set nor listed.',
        about: 'A `${NAME` has no closing brace on its line.',
        remedy: 'Add the brace.',
        example: { text: 'tag: ${TAG', env: { TAG: 'v1' } },
        args: { name: NAME },
        message: ({ name }) => `\${${name} is unclosed. Add its closing brace on the same line.`,
    }),
    'unknown-filter': entry({
        level: 'error',
        otherLevels: 'As with `unclosed`, an unknown name makes it a warning.',
        about: 'A reference has a filter that envfill does not know.',
        remedy: 'Use one of the [filters](templates.md#filters).',
        example: { text: 'tag: ${TAG|b64enc}', env: { TAG: 'v1' } },
        args: { name: NAME, filter: optional(QUOTE), filters: listOf(TERM) },
        message: ({ name, filter, filters }) => `${name} has an unknown filter${filter === undefined ? '' : ` "${filter}"`}. The filters are ${filters.join(', ')}.`,
    }),
    'filter-after-default': entry({
        level: 'notice',
        about: 'A default ends in `|` and the name of a filter. That is text, and no filter runs.',
        remedy: 'Use the filter with no default, and give the default where you set the variable.',
        example: { text: 'branch: ${BRANCH:-Main|lower}' },
        args: { name: NAME, filter: TERM, spelling: SPELLING },
        message: ({ name, filter, spelling }) => `After a default, |${filter} is only text, so ${name} is not filtered. Write ${spelling}, and give the default where you set ${name}.`,
    }),
    'bad-value': entry({
        level: 'error',
        about: 'A filter or an operator cannot take the value.',
        remedy: 'Correct the value, or the reference.',
        example: { text: 'key: ${KEY|base64decode}', env: { KEY: 'not base64!' } },
        args: {
            name: NAME,
            filter: optional(TERM),
            reason: phrase({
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
        args: { name: NAME, chain: listOf(NAME) },
        message: ({ chain }) => `Values refer to each other in a cycle: ${chain.join(' -> ')}. Break it, or turn recursive off.`,
    }),
    'script-name': entry({
        level: 'warning',
        otherLevels: 'A notice where only `*` or a list of exclusions lets the name in.',
        about: 'The environment fills `HOME` or its like, or a name that a script assigns, and no list names it.',
        remedy: 'Exclude it with `!NAME`. If the value is meant, list its name in `allow`.',
        example: { file: 'start.sh', text: 'cd ${HOME}', env: { HOME: '/home/runner' } },
        args: { name: NAME, isSystemName: FLAG, hasList: FLAG, canDouble: FLAG },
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
        args: { name: NAME },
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
        args: { name: NAME, spelling: NAME, owner: choice('script', 'program') },
        message: ({ name, spelling, owner }) => `$${spelling} is filled with ${name}, as match-names is loose. If it belongs to the ${owner}, set syntax: braces. If it is yours, put braces around it.`,
    }),
    'name-or-default': entry({
        level: 'warning',
        about: '`${db-password}` can be one name, or `db` with a default, and both names are set. It is read as the second.',
        remedy: 'Rename one of the two variables.',
        example: { text: 'a: ${db-password}', with: { variables: '{"db": "a", "db-password": "b"}' } },
        args: { name: NAME, longName: NAME },
        message: ({ name, longName }) => `\${${longName}} is read as ${name} with a default, though ${longName} is set too. Rename one of the two, or write \${${name}} if that is meant.`,
    }),
    'compose-dollars': entry({
        level: 'warning',
        otherLevels: 'Under a list, a notice for each `$$NAME` whose name is listed.',
        about: 'In a Compose file `$$NAME` loses a dollar, so Compose will fill it. The step has no list, and keeps another `$$`.',
        remedy: 'Write `$$$$NAME`. A list keeps the `$$` before every name that it does not have.',
        example: { file: 'compose.yaml', text: 'command: echo $${GREETING} $$1' },
        args: { name: NAME, hasList: FLAG },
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
        args: { name: optional(NAME) },
        message: ({ name }) => `The $$ ${name ? `before ${name}` : 'here'} becomes one dollar, while another $$ in this file stays two. To halve them all, add double-dollar to syntax.`,
    }),
};

;// CONCATENATED MODULE: ./build/diagnostics/catalogue/set.js




/** A line of `set`. Its path is left out where it may be part of a pasted value. */
const LINE = { path: optional(OPTION_TEXT), lineNumber: NUMBER };
const pathOf = (line) => line.path ?? `The path of line ${line.lineNumber}`;
const SET_CODES = {
    'bad-set-line': entry({
        level: 'error',
        about: 'A line of `set` is not `path=text`. The line is not shown, as it may be part of a pasted value.',
        remedy: 'Correct the [path](set.md#paths). Pass a value with several lines as a variable.',
        example: { text: 'tag: old', with: { set: 'tag: new' } },
        args: {
            ...OPTION,
            line: optional(NUMBER),
            column: optional(NUMBER),
            reason: phrase({
                empty: 'has no line of path=text',
                'no-image': 'has no line with an image',
                'no-equals': 'is not path=text. Pass a value with several lines as a variable',
                'no-text': 'is not path=text',
                brackets: 'has brackets that are none of [0], ["key"], [key=value], [*] and []',
                append: 'has [] where it cannot append. To append, write +list[]=text. For every item, write [*]',
                'empty-key': 'has a path with an empty key',
                'no-dot': 'has a path that goes on with no dot',
                'too-long': `has a path of more than ${LIMITS.depth} keys`,
            }),
        },
        message: ({ option, reason, line, column }) => `${option} ${reason}${line ? ` (line ${line}, column ${column})` : ''}.`,
    }),
    'path-not-found': entry({
        level: 'error',
        about: 'No file has the path.',
        remedy: 'Correct the path. To add it, start its line with `+`.',
        example: { text: 'image:\n  tag: old', with: { set: 'image.tga=v2' } },
        args: { ...LINE, closest: optional(QUOTE), every: optional(OPTION_TEXT), canAdd: FLAG },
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
            otherLine: optional(NUMBER),
            reason: phrase({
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
        args: { format: optional(TERM), isBinary: optional(FLAG) },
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
        args: { format: TERM, isHelm: FLAG },
        message: ({ format, isHelm }) => isHelm
            ? "This looks like a Helm template, which is not YAML until Helm fills it. Change the chart's values.yaml, and exclude this file."
            : `This is not valid ${format}, so its keys cannot be found. Correct it, or exclude the file.`,
    }),
    'image-not-found': entry({
        level: 'error',
        about: 'No file has an image with the name in a line of `images`.',
        remedy: 'Spell the name as the file does, or write `old-name=image`.',
        example: { text: 'image: acme/shop:v1', with: { images: 'ghcr.io/acme/shop:v2' } },
        args: { line: NUMBER, places: listOf(PATH), hasMore: FLAG },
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
        args: { line: NUMBER },
        message: ({ line }) => `Line ${line} of images has only a digest, and this image has no key for one. Write name:tag@digest, which goes into tag.`,
    }),
    'image-beside-tag': entry({
        level: 'notice',
        about: '`image` had only a name, and `tag` or `imageTag` stands beside it. A chart may join them.',
        remedy: 'Change the tag with `set`.',
        example: { text: 'image: shop\ntag: v1', with: { images: 'shop:v2' } },
        args: { line: NUMBER },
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
        args: { line: NUMBER },
        message: ({ line }) => `Line ${line} of images would also change this other image, which shares a value with it. Give this image a value of its own, or a line in images.`,
    }),
    'repeated-image': entry({
        level: 'notice',
        about: 'Two lines of `images` have one name, as in the tags of docker/metadata-action.',
        remedy: 'Give only the tag to deploy.',
        example: { text: 'image: shop:v1', with: { images: 'shop:v2\nshop:latest' } },
        args: { line: NUMBER, firstLine: NUMBER },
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
        args: { file: PATH },
        message: ({ file }) => `${file} has none of the paths or images, so it stays as it is. Add a line for it, or take it out of input.`,
    }),
    'wrong-document': entry({
        level: 'notice',
        about: '`+` has added a path to a document that it may not be meant for.',
        remedy: 'Start the path with a selector such as `[kind=Deployment]`.',
        example: { text: 'kind: App\nspec: {}\n---\nkind: Team', with: { set: '+spec.size=3' } },
        args: {
            ...LINE,
            file: optional(PATH),
            reason: phrase({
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
        args: { name: NAME },
        message: ({ name }) => `${name} is a secret, so it cannot be part of a path. Use a variable that is no secret.`,
    }),
    'yq-function': entry({
        level: 'warning',
        otherLevels: 'A notice for `env(NAME)` in TOML, where Supabase reads it.',
        about: "The text has yq's `strenv(NAME)` or `env(NAME)`, which `set` writes as it is.",
        remedy: 'Write `${NAME}`.',
        example: { text: 'tag: old', with: { set: '.tag = strenv(TAG)' }, env: { TAG: 'v2' } },
        args: { ...LINE, name: OPTION_TEXT },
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
            name: optional(NAME),
            fact: phrase({
                'secret-string': 'was a number, and becomes a string because it gets a secret',
                'secret-number': 'gets a secret, which is written as a number',
                spelling: 'gets a number that is not read as it is spelt, as 1.10 is read as 1.1',
            }),
            asString: optional(SPELLING),
            asNumber: optional(SPELLING),
        },
        message: (args) => `${pathOf(args)} ${args.fact}. To choose the type, ${args.asString ? 'write' : 'pass it as a variable, and write'} ${args.asString ?? '${NAME|string}'} or ${args.asNumber ?? '${NAME|number}'}.`,
    }),
    'replaces-collection': entry({
        level: 'notice',
        about: 'Plain text replaces a mapping or a list, and all that was in it is gone.',
        remedy: 'Give the path of one value inside it. To replace all of it, give JSON.',
        example: { text: 'image:\n  repository: shop\n  tag: v1', with: { set: 'image=shop:v2' } },
        args: { ...LINE, kind: phrase({ map: 'mapping', list: 'list' }) },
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
        args: { ...LINE, step: OPTION_TEXT, every: optional(OPTION_TEXT) },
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
        args: { ...LINE, attribute: TERM },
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
        args: { ...LINE, name: NAME },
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
        args: { ...LINE, inSection: QUOTE },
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

;// CONCATENATED MODULE: ./build/diagnostics/catalogue/unfilled.js




/** How to have a placeholder filled: add a syntax, leave `gnu`, or spell it anew. */
const SYNTAX_FIX = {
    add: optional(TERM),
    replacesGnu: optional(FLAG),
    spelling: optional(SPELLING),
};
function syntaxFix(fix) {
    if (fix.spelling)
        return `Write ${fix.spelling}`;
    return fix.replacesGnu ? 'Put shell in the place of gnu in syntax' : `Add ${fix.add} to syntax`;
}
/** A name from one of several files. Its own file decides whether a view may show it. */
const NAME_IN_FILE = {
    show: ({ name, file }, redactor) => NAME.show(redactor.name(name, file), SHOW_ALL),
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
            name: NAME,
            kept: listOf(NAME_IN_FILE),
            doubled: listOf(NAME_IN_FILE),
            hasGiven: FLAG,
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
            name: NAME,
            isRefused: optional(FLAG),
            isExcluded: FLAG,
            isSecret: FLAG,
            /** The step has no `allow`, and so fills every name of `variables` and of its files. */
            needsWholeList: FLAG,
            /** `variables` or the file that sets it. */
            setIn: optional(PATH),
            ...SUGGESTION,
            isSet: optional(FLAG),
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
        args: { name: optional(NAME), ...SYNTAX_FIX },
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
        args: { name: NAME, ...SYNTAX_FIX },
        message: (args) => `${args.name} stands in a placeholder that this step's syntax does not fill. ${syntaxFix(args)}.`,
        mayBeRight: true,
    }),
    'nearly-reference': entry({
        level: 'warning',
        about: 'Your delimiters hold something that is nearly a name, so it stays as text.',
        remedy: 'Write it as the message shows.',
        example: { text: 'key: "#{base64(KEY)}#"', with: { syntax: '#{NAME}#' }, env: { KEY: 'x' } },
        args: {
            name: NAME,
            open: OPTION_TEXT,
            close: OPTION_TEXT,
            hasDefault: FLAG,
            spelling: optional(SPELLING),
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
        args: { name: NAME },
        message: ({ name }) => `$${name} runs on into the word behind it, and is left as text. Write \${${name}}.`,
    }),
    'spring-default': entry({
        level: 'warning',
        about: "`${PORT:8080}` has Spring's kind of default, and `PORT` is set. It stays as text.",
        remedy: 'Write `${PORT:-8080}`.',
        example: { text: 'port: ${PORT:8080}', env: { PORT: '80' } },
        args: { name: NAME, digits: optional(QUOTE), spelling: optional(SPELLING) },
        message: ({ name, digits, spelling }) => digits === undefined
            ? `${name} stands in a placeholder with Spring's kind of default, which envfill does not fill. Write ${spelling}.`
            : `\${${name}:${digits}} is left as text: it is a default in Spring and a substring in bash. Write \${${name}:-${digits}} for a default, or \${${name}: ${digits}} for a substring.`,
        mayBeRight: true,
    }),
};

;// CONCATENATED MODULE: ./build/base/looks-secret.js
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

;// CONCATENATED MODULE: ./build/diagnostics/catalogue/variables.js




/** A problem in `variables` has no file to carry its line. */
const IN_INPUT = { inputLine: optional(NUMBER) };
const inInput = (line) => line === undefined ? '' : `variables, line ${line}: `;
const VARIABLE_CODES = {
    'bad-variables': entry({
        level: 'error',
        about: '`variables`, an env file or a value file cannot be read. The message gives the line, and never its text.',
        remedy: 'Correct that line. [Variables](variables.md#sources) has the forms.',
        example: { text: 'a: ${A}', with: { variables: 'A="never closed' } },
        args: {
            ...IN_INPUT,
            reason: phrase({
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
        args: { ...IN_INPUT, name: NAME },
        message: ({ inputLine, name }) => `${inInput(inputLine)}${name} is given twice. If a value has several lines, quote it or pass it in the environment.`,
    }),
    'binary-value': entry({
        level: 'error',
        about: 'A file in `value-files` is not text.',
        remedy: 'Encode it with base64 first.',
        example: '`value-files: KEY_STORE=release.jks`',
        args: { name: NAME },
        message: ({ name }) => `The value of ${name} is binary, and must be text. Encode it with base64 first.`,
    }),
    'value-cut': entry({
        level: 'warning',
        about: 'In `variables`, a space and a `#` start a comment, which cuts an unquoted value.',
        remedy: 'Quote the value, or pass it in `env:`.',
        example: { text: 'title: ${TITLE}', with: { variables: 'TITLE=Build #7' } },
        args: { name: NAME },
        message: ({ name }) => `${name} is cut at " #" in variables, which starts a comment. Put quotes around the value, or pass it in env:.`,
        mayBeRight: true,
        oncePerRun: true,
    }),
    backticks: entry({
        level: 'warning',
        about: 'A value stands between backticks. Only the dotenv library takes them for quotes, and envfill keeps them.',
        remedy: 'Use single or double quotes.',
        example: { text: 'title: ${TITLE}', with: { variables: 'TITLE=`Our shop`' } },
        args: { name: NAME },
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
        args: { name: NAME, inner: NAME, needsBraces: FLAG, isUnlisted: FLAG, isOwn: FLAG },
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
        args: { name: NAME },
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
        args: { name: NAME, source: PATH },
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
        args: { name: NAME, source: PATH },
        message: ({ name, source }) => `The secret ${name} from ${source} is too short to mask, so a later step of a workflow can print it. Use a value of four characters or more.`,
        oncePerRun: true,
    }),
    'final-line-break': entry({
        level: 'warning',
        otherLevels: 'A notice for a value that is no secret, unless it is alone on its line.',
        about: 'A value is one line and a final line break, as when it was stored with `echo`.',
        remedy: 'Use the `trim` filter, or store the value again.',
        example: { text: 'password: ${PW}', with: { secrets: 'PW' }, env: { PW: 'reef-lamp\n' } },
        args: { name: NAME, spelling: optional(SPELLING) },
        message: ({ name, spelling }) => `${name} ends in a line break, as a value does that was stored with echo. ${spelling ? `Write ${spelling}` : 'Use the trim filter'}, or store it without the line break.`,
        mayBeRight: true,
        oncePerRun: true,
    }),
};

;// CONCATENATED MODULE: ./build/diagnostics/catalogue/index.js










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

;// CONCATENATED MODULE: ./build/diagnostics/diagnostic.js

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

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: external "../parsers/index.cjs"
var x = (y) => {
	var x = {}; __nccwpck_require__.d(x, y); return x
} 
var y = (x) => (() => (x))
const index_cjs_namespaceObject = x({ ["default"]: () => (__WEBPACK_EXTERNAL_MODULE__parsers_index_cjs_9477fbb7__["default"]) });
;// CONCATENATED MODULE: ./build/parsers/libraries.js

const loaded = {};
/** A package, loaded at its first use. */
function library(name) {
    return (loaded[name] ??= index_cjs_namespaceObject["default"][name]());
}

;// CONCATENATED MODULE: ./build/files/stray-bytes.js
// A byte that is not part of a UTF-8 character is kept as a lone surrogate, U+DC80 to U+DCFF.
// No decoded character can be one, so the bytes come back exactly.
const STRAY = 0xdc00;
function characterLength(bytes, at) {
    const first = bytes[at] ?? 0;
    const length = first < 0xc2 ? 0 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : first < 0xf5 ? 4 : 0;
    let low = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80;
    let high = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf;
    for (let next = 1; next < length; next++, low = 0x80, high = 0xbf) {
        const byte = bytes[at + next] ?? 0;
        if (byte < low || byte > high)
            return 0;
    }
    return length;
}
function decodeWithStrays(bytes) {
    const units = Buffer.allocUnsafe(bytes.length * 2);
    let size = 0;
    for (let at = 0; at < bytes.length;) {
        const first = bytes[at++] ?? 0;
        const length = first < 0x80 ? 1 : characterLength(bytes, at - 1);
        let code = length === 0 ? STRAY + first : length === 1 ? first : first & (0x7f >> length);
        for (let next = 1; next < length; next++)
            code = (code << 6) | ((bytes[at++] ?? 0) & 0x3f);
        if (code > 0xffff) {
            size = units.writeUInt16LE(0xd7c0 + (code >> 10), size);
            code = 0xdc00 + (code & 0x3ff);
        }
        size = units.writeUInt16LE(code, size);
    }
    return units.toString('utf16le', 0, size);
}
function encodeWithStrays(text) {
    const bytes = Buffer.allocUnsafe(Buffer.byteLength(text));
    let size = 0;
    for (let at = 0; at < text.length; at++) {
        const code = text.codePointAt(at) ?? 0;
        if (code < 0x80 || code >> 8 === STRAY >> 8)
            bytes[size++] = code & 0xff;
        else {
            const length = code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
            bytes[size++] = ((0xf00 >> length) & 0xff) | (code >> (6 * (length - 1)));
            for (let next = length - 2; next >= 0; next--)
                bytes[size++] = 0x80 | ((code >> (6 * next)) & 0x3f);
            if (length === 4)
                at++;
        }
    }
    return bytes.subarray(0, size);
}

;// CONCATENATED MODULE: ./build/files/codecs.js




const isAscii = (text) => !/[\u0080-\uffff]/.test(text);
const brokenUnicode = (value) => value.isWellFormed() ? undefined : { isBroken: true };
const UTF8 = {
    decode: (bytes) => bytes.toString(),
    encode: (text) => external_node_buffer_namespaceObject.Buffer.from(text),
    cannotEncode: brokenUnicode,
};
const UTF8_WITH_STRAYS = {
    decode: decodeWithStrays,
    encode: encodeWithStrays,
    cannotEncode: brokenUnicode,
};
const UNKNOWN = {
    ...UTF8_WITH_STRAYS,
    cannotEncode: (value) => (isAscii(value) ? undefined : {}),
};
function utf16(littleEndian) {
    return {
        decode(bytes) {
            if (bytes.length % 2 === 1) {
                throw inputError('bad-encoding', {});
            }
            return (littleEndian ? bytes : external_node_buffer_namespaceObject.Buffer.from(bytes).swap16()).toString('utf16le');
        },
        encode(text) {
            const bytes = external_node_buffer_namespaceObject.Buffer.from(text, 'utf16le');
            return littleEndian ? bytes : bytes.swap16();
        },
        cannotEncode: brokenUnicode,
    };
}
/** A code page of one byte for each character keeps the bytes that it leaves undefined. */
function byTable(table) {
    const units = Uint16Array.from(table, (char, byte) => char === '\ufffd' || table.indexOf(char) < byte ? STRAY + byte : char.charCodeAt(0));
    const bytesOf = new Uint8Array(0x10000);
    units.forEach((unit, byte) => (bytesOf[unit] = byte));
    return {
        decode(bytes) {
            const text = external_node_buffer_namespaceObject.Buffer.allocUnsafe(bytes.length * 2);
            bytes.forEach((byte, at) => text.writeUInt16LE(units[byte] ?? 0, at * 2));
            return text.toString('utf16le');
        },
        encode(text) {
            const bytes = external_node_buffer_namespaceObject.Buffer.allocUnsafe(text.length);
            for (let at = 0; at < text.length; at++)
                bytes[at] = bytesOf[text.charCodeAt(at)] ?? 0;
            return bytes;
        },
    };
}
function load(name) {
    const iconv = library('iconv-lite');
    // These two turn bytes into text, but are no encodings of text.
    if (/^(?:base64|hex)$/.test(name) || !iconv.encodingExists(name))
        return undefined;
    const decode = (bytes) => iconv.decode(bytes, name, { stripBOM: false });
    const encode = (text) => iconv.encode(text, name, { addBOM: false });
    const cannotEncode = (value) => value.isWellFormed() && decode(encode(value)) === value ? undefined : { encoding: name };
    const allBytes = external_node_buffer_namespaceObject.Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    const table = decode(allBytes);
    if (table.length === 256)
        return { ...byTable(table), cannotEncode };
    const exactly = (bytes) => {
        const text = decode(bytes);
        if (encode(text).equals(bytes))
            return text;
        throw inputError('bad-encoding', { encoding: name });
    };
    return { decode: exactly, encode, cannotEncode };
}
const codecs_loaded = new Map();
/** A legacy encoding by its name, or undefined where there is no such encoding. */
function legacyCodec(name) {
    const codec = codecs_loaded.get(name) ?? load(name);
    codecs_loaded.set(name, codec);
    return codec;
}

;// CONCATENATED MODULE: ./build/files/sniff.js

const SAMPLE = 8000;
const MARKS = [
    ['utf-8', [0xef, 0xbb, 0xbf]],
    ['utf-32le', [0xff, 0xfe, 0, 0]],
    ['utf-32be', [0, 0, 0xfe, 0xff]],
    ['utf-16le', [0xff, 0xfe]],
    ['utf-16be', [0xfe, 0xff]],
];
/** Control characters that text does not hold. Tabs, line breaks, SUB and ESC are not among them. */
const isControl = (code) => code < 7 || (code > 13 && code < 26);
/** Whether a sample has more faults than a text with a stray one or two would have. */
const tooMany = (faults, length) => faults > 1 + length / 100;
/** Reads a sample as UTF-16, and counts its ASCII characters and what text would not hold. */
function asUtf16(sample, littleEndian) {
    let [ascii, faults, afterHigh] = [0, 0, false];
    for (let at = 0; at + 1 < sample.length; at += 2) {
        const unit = littleEndian ? sample.readUInt16LE(at) : sample.readUInt16BE(at);
        if (isControl(unit) || unit >= 0xfffe || (unit >> 10 === 0x37) !== afterHigh)
            faults++;
        else if (unit < 0x80)
            ascii++;
        afterHigh = unit >> 10 === 0x36;
    }
    return { ascii, faults };
}
function unmarkedUtf16(sample) {
    const score = (littleEndian) => {
        const { ascii, faults } = asUtf16(sample, littleEndian);
        return faults > 0 ? 0 : ascii;
    };
    const [little, big] = [score(true), score(false)];
    // ASCII text with a stray NUL also reads as UTF-16, but as a run of ideographs.
    const printable = sample.reduce((count, byte) => count + Number(byte > 8 && byte < 0x7f), 0);
    const needed = printable > sample.length * 0.9 ? sample.length : Math.max(2, sample.length / 400);
    if (Math.max(little, big) < needed || little === big)
        return undefined;
    return little > big ? 'utf-16le' : 'utf-16be';
}
/** What a file's own bytes say of its encoding. */
function sniff(bytes) {
    for (const [encoding, mark] of MARKS) {
        if (!mark.every((byte, index) => bytes[index] === byte))
            continue;
        // Two bytes can also be the start of a binary file.
        const sample = bytes.subarray(0, mark.length === 2 ? SAMPLE : 0);
        const isBinary = tooMany(asUtf16(sample, encoding === 'utf-16le').faults, sample.length / 2);
        return isBinary ? { encoding: 'binary', markLength: 0 } : { encoding, markLength: mark.length };
    }
    const firstNul = bytes.indexOf(0);
    let encoding;
    if (firstNul !== -1 && firstNul < SAMPLE) {
        encoding = unmarkedUtf16(bytes.subarray(0, SAMPLE)) ?? 'binary';
    }
    else if ((0,external_node_buffer_namespaceObject.isUtf8)(bytes))
        encoding = 'utf-8';
    else {
        const sample = bytes.subarray(0, SAMPLE);
        const controls = sample.reduce((count, byte) => count + Number(isControl(byte)), 0);
        encoding = firstNul !== -1 || tooMany(controls, sample.length) ? 'binary' : 'legacy';
    }
    return { encoding, markLength: 0 };
}

;// CONCATENATED MODULE: ./build/files/encoding.js




const isUtf8Name = (name) => /^utf-?8$/.test(name);
const isUtf16Name = (name) => /^(?:utf-?16|ucs-?2)(?:-?[lb]e)?$/.test(name);
/** Reads the `encoding` option. */
function parseEncoding([text = '']) {
    const name = text.trim().toLowerCase();
    if (name === 'auto' || isUtf8Name(name) || isUtf16Name(name) || legacyCodec(name))
        return name;
    throw inputError('bad-option', { rule: 'encoding' });
}
function declaredInXml(bytes) {
    if (bytes[0] !== 0x3c || bytes[1] !== 0x3f)
        return undefined;
    const declaration = /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/;
    const name = declaration.exec(bytes.toString('latin1', 0, 256))?.[1]?.toLowerCase();
    // A declaration that can be read as ASCII is wrong if it says UTF-16.
    return name !== undefined && isUtf16Name(name) ? undefined : name;
}
/** A mark, or the pattern of UTF-16, is surer than a name that holds for a whole run. */
function encodingOf(bytes, { encoding, markLength }, named) {
    if (markLength > 0 || encoding.startsWith('utf-16'))
        return encoding;
    if (isUtf16Name(named))
        return encoding === 'legacy' || bytes.includes(0) ? named : encoding;
    if (encoding === 'binary')
        return named.startsWith('utf-32') ? named : encoding;
    return named === 'auto' ? (declaredInXml(bytes) ?? encoding) : named;
}
function codecNamed(name, bytes) {
    if (isUtf8Name(name))
        return (0,external_node_buffer_namespaceObject.isUtf8)(bytes) ? UTF8 : UTF8_WITH_STRAYS;
    if (isUtf16Name(name))
        return utf16(!name.endsWith('be'));
    return name === 'legacy' ? UNKNOWN : (legacyCodec(name) ?? UNKNOWN);
}
/** How to write a text that comes from no file. */
function codecFor(text, named) {
    const bytes = Buffer.from(text);
    return codecNamed(named === 'auto' ? (declaredInXml(bytes) ?? 'utf-8') : named, bytes);
}
// Most templates are small and plain UTF-8, which their decoded text shows at once.
const SMALL = 64 * 1024;
const isPlain = (text) => !/^(?:\ufeff|<\?)/.test(text) && !text.includes('\0') && !text.includes('\ufffd');
/** Decodes a file, or gives undefined for a binary one. `named` is the `encoding` option. */
function decode(bytes, named) {
    if (named === 'auto' && bytes.length < SMALL) {
        const text = bytes.toString();
        const { encode, cannotEncode } = UTF8;
        if (isPlain(text))
            return { text, encode, cannotEncode, isMarked: false };
    }
    const sniffed = sniff(bytes);
    const name = encodingOf(bytes, sniffed, named);
    if (name === 'binary')
        return undefined;
    const codec = codecNamed(name, bytes);
    const { markLength } = sniffed;
    const { cannotEncode } = codec;
    if (markLength === 0)
        return { text: codec.decode(bytes), encode: codec.encode, cannotEncode, isMarked: false };
    const mark = bytes.subarray(0, markLength);
    return {
        text: codec.decode(bytes.subarray(markLength)),
        encode: (text) => Buffer.concat([mark, codec.encode(text)]),
        cannotEncode,
        isMarked: true,
    };
}

;// CONCATENATED MODULE: ./build/files/mode.js

/** Reads the `file-mode` option. */
function parseFileMode([text]) {
    if (text === undefined)
        return undefined;
    const digits = /^(?:0o?)?([0-7]{3})$/.exec(text.trim())?.[1];
    if (digits === undefined)
        throw inputError('bad-option', { rule: 'file-mode' });
    return parseInt(digits, 8);
}
/** Whether a file is as `file-mode` wants it. Windows has only the owner's right to write. */
function hasMode({ mode }, wanted) {
    const bits = process.platform === 'win32' ? 0o200 : 0o7777;
    return wanted === undefined || (mode & bits) === (wanted & bits);
}

;// CONCATENATED MODULE: ./build/base/positions.js
const LOW_SURROGATE = /[\udc00-\udfff]/;
/** Turns offsets into lines and columns, in linear time when they come in ascending order. */
class Locator {
    text;
    offset = 0;
    line = 1;
    column = 1;
    nextBreak;
    lineBreak;
    hasPairs;
    constructor(text) {
        this.text = text;
        this.lineBreak = text.includes('\n') ? '\n' : '\r';
        this.nextBreak = text.indexOf(this.lineBreak);
        this.hasPairs = LOW_SURROGATE.test(text);
    }
    locate(offset) {
        if (offset < this.offset)
            this.moveToLine(1, 0);
        while (this.nextBreak !== -1 && this.nextBreak < offset) {
            this.moveToLine(this.line + 1, this.nextBreak + 1);
        }
        this.column += offset - this.offset;
        if (this.hasPairs) {
            for (let at = this.offset; at < offset; at++) {
                if ((this.text.codePointAt(at) ?? 0) > 0xffff)
                    this.column--;
            }
        }
        this.offset = offset;
        return { line: this.line, column: this.column };
    }
    moveToLine(line, start) {
        this.line = line;
        this.column = 1;
        this.offset = start;
        this.nextBreak = this.text.indexOf(this.lineBreak, start);
    }
}
const LINE_BREAK = /[\r\n]/g;
/** The offset of the line break that ends the line at `from`, or the end of the text. */
function lineEnd(text, from) {
    LINE_BREAK.lastIndex = from;
    return LINE_BREAK.test(text) ? LINE_BREAK.lastIndex - 1 : text.length;
}
function lineStart(text, offset) {
    return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}
/** The line break that a text uses, judged by its first one. */
function lineBreakOf(text) {
    return text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
}
/** Whether an odd number of backslashes stands right before `offset`. */
function isEscaped(text, offset) {
    let start = offset;
    while (text[start - 1] === '\\')
        start--;
    return (offset - start) % 2 === 1;
}
/** The one of some ranges, in order and apart, that holds an offset. */
function rangeAt(ranges, offset) {
    let low = 0;
    let high = ranges.length;
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((ranges[middle]?.end ?? 0) <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    const range = ranges[low];
    return range && range.start <= offset ? range : undefined;
}

;// CONCATENATED MODULE: ./build/parsers/spans.js

/** The offset of the first `close` from `from` on that no backslash escapes, or -1. */
function unescapedIndex(text, close, from) {
    let at = text.indexOf(close, from);
    while (at !== -1 && isEscaped(text, at))
        at = text.indexOf(close, at + 1);
    return at;
}
/** The offset after the first `close` from `from` on, or the end of the text. */
function after(text, close, from) {
    const at = text.indexOf(close, from);
    return at === -1 ? text.length : at + close.length;
}
/** The end of what a sticky expression matches at `from`, or `from`. */
function skip(text, sticky, from) {
    sticky.lastIndex = from;
    return sticky.test(text) ? sticky.lastIndex : from;
}
/** The nearest character before or after `from` that is not white space. */
function neighbour(text, from, step) {
    let at = step === 1 ? from : from - 1;
    while (/\s/.test(text.charAt(at)))
        at += step;
    return text.charAt(at);
}
/** Whether only spaces and tabs stand between `from` and its line's start (-1) or end (1). */
function atLineEdge(text, from, step) {
    let at = step === 1 ? from : from - 1;
    while (text[at] === ' ' || text[at] === '\t')
        at += step;
    return at < 0 || at >= text.length || text[at] === '\n' || text[at] === '\r';
}
/** Each line of a text, without its line break. */
function* linesOf(text) {
    for (let start = 0; start < text.length;) {
        const end = lineEnd(text, start);
        yield { start, end };
        start = end + (text.startsWith('\r\n', end) ? 2 : 1);
    }
}

;// CONCATENATED MODULE: ./build/set/lines.js



const DOUBLE_QUOTED = String.raw `"(?:[^"\\]|\\.)*"`;
const QUOTED = `${DOUBLE_QUOTED}|'[^']*'`;
const inBrackets = (inside) => new RegExp(String.raw `\[\s*(?:${inside})\s*\]`, 'dy');
const selector = (equals) => inBrackets(String.raw `(${QUOTED}|[^\]="']+?)\s*${equals}\s*(${QUOTED}|[^\]]*?)`);
const LITERAL = [
    ['index', inBrackets(String.raw `(\d+)`)],
    ['quoted', inBrackets(`(${QUOTED})`)],
    ['selector', selector('=')],
    ['key', /([^.[\]=]*[^.[\]=\s])/dy],
];
const FULL = [
    ['every', inBrackets(String.raw `\*`)],
    ['append', inBrackets('')],
    ['index', inBrackets(String.raw `(\$\{x*\})`)],
    ['quoted', new RegExp(String.raw `(${DOUBLE_QUOTED})(?=\s*[.[=])`, 'dy')],
    ['selector', selector('==?')],
    ...LITERAL,
];
/** Hides the dots, brackets and `=` inside references, such as `${A:=b.c}`. */
const withBlankReferences = (line) => line.replace(/\$\{(?:[^{}]|\{[^{}]*\})*\}/g, ({ length }) => `\${${'x'.repeat(length - 3)}}`);
const JSON_ESCAPE = /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/g;
/** In the literal reading, `["C:\temp"]` has a backslash and no tab. */
const QUOTE_ESCAPE = /\\["\\]/g;
/** Undoes the escapes of a text that stands behind this character. */
const unescaped = (text, quote, escape = JSON_ESCAPE) => quote === '"' ? text.replace(escape, (found) => JSON.parse(`"${found}"`)) : text;
/** The steps up to the `=`. `line` starts at `offset` in the text of `set`. */
function stepsOf(line, offset, grammar) {
    const scanned = grammar === FULL ? withBlankReferences(line) : line;
    if (!scanned.includes('='))
        return { reason: 'no-equals', at: 0 };
    const steps = [];
    for (let [at, lastEnd] = [0, 0];;) {
        const [kind, pattern] = grammar.find(([, some]) => skip(scanned, some, at) > at) ?? [];
        if (!kind || !pattern)
            return { reason: line[at] === '[' ? 'brackets' : 'empty-key', at };
        const end = skip(scanned, pattern, at);
        pattern.lastIndex = at;
        const [key, value] = (pattern.exec(scanned)?.indices ?? [])
            .slice(1)
            .map(([from, to] = [0, 0]) => {
            const quote = kind !== 'key' && /^(["']).*\1$/.test(line.slice(from, to)) ? line[from] : undefined;
            const [start, stop] = quote ? [from + 1, to - 1] : [from, to];
            return {
                text: unescaped(line.slice(start, stop), quote, grammar === FULL ? JSON_ESCAPE : QUOTE_ESCAPE),
                start: offset + start,
                end: offset + stop,
            };
        });
        const count = steps.push({
            kind,
            key: (kind === 'index' ? key?.text.replace(/^0+(?=\d)/, '') : key?.text) ?? '',
            value: value?.text ?? '',
            spelling: line.slice(at, end),
            separator: line.slice(lastEnd, at),
            keyRange: key,
            valueRange: value,
        });
        if (count > LIMITS.depth)
            return { reason: 'too-long', at };
        const next = skip(line, /\s*/y, end);
        if (line[next] === '=')
            return steps;
        if (line[next] !== '.' && line[next] !== '[') {
            return { reason: next === line.length ? 'no-text' : 'no-dot', at: next };
        }
        [at, lastEnd] = [next + Number(line[next] === '.'), end];
    }
}
const spellingOf = (steps) => steps.map(({ separator, spelling }) => separator + spelling).join('');
/** The path with `[*]` for each key that is called `*`. */
const withEvery = (steps) => steps
    .map(({ separator, spelling }) => (spelling === '*' ? '[*]' : separator + spelling))
    .join('');
/** In the middle of a path, `[]` is yq's `[*]`. With `+` it could mean either. */
function withAppends(steps, adds) {
    const last = steps.length - 1;
    const wrong = steps.findIndex(({ kind }, index) => kind === 'append' && adds !== (index === last));
    if (wrong !== -1)
        return { reason: 'append', at: spellingOf(steps.slice(0, wrong)).length };
    return steps.map((step) => (step.kind === 'append' && !adds ? { ...step, kind: 'every' } : step));
}
function parseLine(text, { start, end }, number) {
    // A dot at the start is how yq spells a path.
    const [lead = '', plus] = /^\s*(\+)?\s*\.?/.exec(text.slice(start, end)) ?? [];
    const at = start + lead.length;
    const line = text.slice(at, end).trimEnd();
    const adds = plus !== undefined;
    const full = stepsOf(line, at, FULL);
    const literal = stepsOf(line, at, LITERAL);
    const steps = Array.isArray(full)
        ? withAppends(full, adds)
        : Array.isArray(literal)
            ? literal
            : full;
    // The line is never quoted, as it may be part of a pasted value.
    if (!Array.isArray(steps)) {
        throw inputError('bad-set-line', {
            reason: steps.reason,
            line: number,
            column: lead.length + steps.at + 1,
        });
    }
    const path = spellingOf(steps);
    const mayDiffer = Array.isArray(literal) && /\$\{|"|==/.test(path) && spellingOf(literal) === path;
    const range = { start: at + skip(line, /\s*=\s*/y, path.length), end: at + line.length };
    return {
        at,
        number,
        path,
        steps,
        literalSteps: mayDiffer ? literal : undefined,
        adds,
        text: range,
    };
}
/** The lines that are neither blank nor comments. */
function* entriesOf(text) {
    let number = 0;
    for (const range of linesOf(text)) {
        number++;
        if (!/^\s*(?:#|$)/.test(text.slice(range.start, range.end)))
            yield { ...range, number };
    }
}
function parseSet(texts) {
    const text = texts.join('\n');
    const lines = Array.from(entriesOf(text), (entry) => parseLine(text, entry, entry.number));
    if (lines.length === 0)
        throw inputError('bad-set-line', { reason: 'empty' });
    return { text, lines };
}
/** A line is checked later, once its references are filled. */
function parseImages(texts) {
    const text = texts.join('\n');
    const trimmed = (start, end) => {
        const from = Math.min(skip(text, /\s*/y, start), end);
        return { start: from, end: from + text.slice(from, end).trimEnd().length };
    };
    const lines = Array.from(entriesOf(text), ({ start, end, number }) => {
        // Only the line's own `=` renames, so a value that is meant as a tag cannot swap the image.
        const equals = withBlankReferences(text.slice(start, end)).indexOf('=');
        const oldName = equals === -1 ? undefined : trimmed(start, start + equals);
        return { number, oldName, text: trimmed(start + equals + 1, end) };
    });
    if (lines.length === 0)
        throw inputError('bad-set-line', { reason: 'no-image' });
    return { text, lines };
}
/** How a message names a line. A long word on its own is no path, but may be part of a pasted key. */
const lineArgs = ({ path, steps, number, }) => ({
    path: steps.length === 1 && path.length > 40 ? undefined : path,
    lineNumber: number,
});

;// CONCATENATED MODULE: ./build/template/names.js
/** Whether a character code, or a byte, may start a name: `[A-Za-z_]`. */
function startsName(code) {
    return (code >= 65 && code <= 90) || (code >= 97 && code <= 122) || code === 95;
}
function continuesName(code) {
    return startsName(code) || (code >= 48 && code <= 57);
}
/** The end of the name at `start`, or `start` where there is none. */
function nameEnd(text, start) {
    if (!startsName(text.charCodeAt(start)))
        return start;
    let end = start + 1;
    while (continuesName(text.charCodeAt(end)))
        end++;
    return end;
}
function isUpperCase(name) {
    return /[A-Z]/.test(name) && !/[a-z]/.test(name);
}
/** Equal for names that differ only in case and in their separators. */
function looseForm(name) {
    return name.toUpperCase().replace(/__|[.:-]/g, '_');
}
/** The arguments with which a message offers a close name. */
function suggesting(name, suggestion) {
    if (suggestion === undefined)
        return {};
    return { suggestion, matchesLoosely: looseForm(name) === looseForm(suggestion) };
}

;// CONCATENATED MODULE: ./build/template/tokens.js
const BRACED = { open: '${', close: '}', filters: true, operators: true };
const GNU = { open: '${', close: '}', filters: false, operators: false };
const WORD = { open: '', close: '', filters: false, operators: false };
function reference(start, end, name, form, operation, filters) {
    // Only `$NAME` is shorter than its form's delimiters allow.
    const bare = end - start < form.open.length + name.length + form.close.length;
    return { kind: 'reference', start, end, name, form, bare, operation, filters };
}
/** The names in a chain such as `| trim | base64`. */
function splitFilters(chain) {
    return chain
        .split('|')
        .slice(1)
        .map((filter) => filter.trim());
}
/** Whether a reference has no default. */
function isRequired({ operation }) {
    return operation === undefined || !/^:?[-=+]$/.test(operation.operator);
}
/** Whether `${NAME:-word}` can take the place of a reference. */
function takesDefault({ form, operation, filters }) {
    return form.operators && !operation && !filters;
}
/** A reference with one more filter, or undefined where its syntax cannot have one. */
function tokens_withFilter({ form, name, operation, filters = [] }, filter, place) {
    const chain = place === 'first' ? [filter, ...filters] : [...filters, filter];
    return form.filters && !operation
        ? { open: form.open, name, rest: `|${chain.join('|')}${form.close}` }
        : undefined;
}

;// CONCATENATED MODULE: ./build/template/tags.js



// Repetitions that could run over further openers are bounded, so a line full of openers is read
// in linear time.
const ENV_TAG = {
    form: { open: '{{env ', close: '}}', filters: true, operators: false },
    expression: /\{\{[ \t]*env[ \t]+([A-Za-z_]\w*)[ \t]*((?:\|[^{}\r\n]{0,1000})?)\}\}/g,
};
const FILTER_CHAIN = String.raw `((?:[ \t]*\|[ \t]*[A-Za-z][A-Za-z0-9]*){0,64})`;
const LONG_NAME = /[\w.:-]{1,256}/y;
/** The tag for a pattern such as `#{NAME}#`, `YOUR_NAME` or `NAME_PLACEHOLDER`. */
function patternTag(open, close) {
    const form = { open, close, filters: open !== '' && close !== '', operators: false };
    const [before, after] = [literally(open), literally(close)];
    if (close === '')
        return { form, expression: new RegExp(`${before}([A-Za-z_]\\w*)()`, 'g') };
    if (open === '') {
        const edge = /\w$/.test(close) ? '(?!\\w)' : '';
        return { form, expression: new RegExp(`(?<!\\w)([A-Za-z_]\\w*?)()${after}${edge}`, 'g') };
    }
    // With `__NAME__`, a ruler made of underscores is not a name.
    const first = open.endsWith('_') ? '[A-Za-z]' : '[A-Za-z_]';
    const tail = String.raw `${FILTER_CHAIN}[ \t]*${after}`;
    return {
        form,
        expression: new RegExp(String.raw `${before}[ \t]*(${first}[\w.:-]{0,255}?)${tail}`, 'g'),
        tail: /^[\w.:-]/.test(close) ? new RegExp(tail, 'y') : undefined,
    };
}
function tagged(form, start, end, name, chain = '') {
    return reference(start, end, name, form, undefined, chain ? splitFilters(chain) : undefined);
}
/** `__Db__Host__` as `Db__Host`. */
function longer(text, short, tail, names) {
    const { form, start, name } = short;
    const from = text.indexOf(name, start + form.open.length);
    LONG_NAME.lastIndex = from;
    const run = LONG_NAME.exec(text)?.[0] ?? '';
    for (let end = run.length; end > name.length; end = run.lastIndexOf(form.close, end - 1)) {
        tail.lastIndex = from + end;
        const rest = tail.exec(text);
        if (rest && names.isKnown(run.slice(0, end))) {
            return tagged(form, start, tail.lastIndex, run.slice(0, end), rest[1]);
        }
    }
    return undefined;
}
function tagFinder(text, { form, expression, tail }, names) {
    return (from) => {
        expression.lastIndex = from;
        for (let match; (match = expression.exec(text)); expression.lastIndex = match.index + 1) {
            const [, name = '', chain] = match;
            // With a colon it could as well be another program's default.
            if (name.includes(':') && !names.isKnown(name))
                continue;
            const found = tagged(form, match.index, expression.lastIndex, name, chain);
            return (tail && !names.isSet(name) && longer(text, found, tail, names)) || found;
        }
        return undefined;
    };
}
/** Finds whole words that are names, the longest first. */
function wordFinder(text, names) {
    const starts = /(?<!\w)[A-Za-z_]/g;
    return (from) => {
        starts.lastIndex = from;
        for (let match; (match = starts.exec(text));) {
            LONG_NAME.lastIndex = match.index;
            const run = LONG_NAME.exec(text)?.[0] ?? '';
            for (let end = Math.min(run.length, names.longestWord); end > 0; end--) {
                if (continuesName(text.charCodeAt(match.index + end)))
                    continue;
                const name = run.slice(0, end);
                if (names.isWord(name))
                    return tagged(WORD, match.index, match.index + end, name);
            }
        }
        return undefined;
    };
}

;// CONCATENATED MODULE: ./build/template/syntax.js



const KEYWORDS = ['shell', 'braces', 'gnu', 'env', 'double-dollar'];
/** Reads the `syntax` option. */
function parseSyntax(list) {
    const entries = list
        .flatMap((text) => 
    // The spaces in `{{ NAME }}` belong to the pattern and do not separate entries.
    text.replace(/(?<=[^a-z\s,])[ \t]+NAME[ \t]+(?=[^a-z\s,])/g, 'NAME').split(/[\s,]+/))
        .filter((entry) => entry !== '');
    const keywords = new Set();
    const tags = [];
    for (const entry of entries.filter((entry) => entry !== 'NAME')) {
        const [open = '', close, ...rest] = entry.split('NAME');
        if (KEYWORDS.includes(entry.toLowerCase()))
            keywords.add(entry.toLowerCase());
        else if (close !== undefined && rest.length === 0)
            tags.push(patternTag(open, close));
        else
            throw inputError('bad-option', { rule: 'syntax', choices: KEYWORDS });
    }
    const dollar = ['shell', 'braces', 'gnu'].find((keyword) => keywords.has(keyword));
    if (keywords.has('gnu') && dollar !== 'gnu') {
        throw inputError('bad-option', { rule: 'syntax-gnu' });
    }
    const doubleDollar = keywords.has('double-dollar');
    if (doubleDollar && dollar !== 'shell' && dollar !== 'braces') {
        throw inputError('bad-option', { rule: 'syntax-double-dollar' });
    }
    if (keywords.has('env'))
        tags.unshift(ENV_TAG);
    return { entries, dollar, doubleDollar, tags, words: entries.includes('NAME') };
}
/** A reference to a name, in the first way that a syntax has. */
function spellIn({ dollar, tags: [tag] }, name) {
    const { open, close } = dollar ? BRACED : (tag?.form ?? WORD);
    return { open, name, rest: close };
}

;// CONCATENATED MODULE: ./build/variables/list-entries.js

const COMMENT = /(?<!\S)#.*/g;
const YAML_DASH = /^[ \t]*-(?!\S)/gm;
const list_entries_QUOTED = /^(["'])(.*)\1$/;
function split(text) {
    const list = text.replace(COMMENT, '').trim();
    const isArray = list.startsWith('[') && list.endsWith(']');
    return ((isArray ? list.slice(1, -1) : list.replace(YAML_DASH, ''))
        .split(/[\s,]+/)
        .map((entry) => entry.replace(list_entries_QUOTED, '$2'))
        // The `variables` output has `***` for a hidden name. As a pattern it would match every name.
        .filter((entry) => entry !== '' && !(isArray && entry === HIDDEN)));
}
/** The same for entries that may hold spaces, such as paths. Each is on its own line. */
function lineEntriesOf(list) {
    return list.flatMap((text) => {
        const lines = text.split('\n').map((line) => line.trim());
        const entries = lines.filter((line) => line !== '' && !/^#(?!\S)/.test(line));
        const isYaml = entries.every((line) => line.startsWith('- '));
        if (isYaml)
            return entries.map((line) => line.slice(2).trim().replace(list_entries_QUOTED, '$2'));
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

;// CONCATENATED MODULE: ./build/base/pattern.js

const CLASSES = new Map([
    ['alnum', unicodeTest('[\\p{Alphabetic}\\p{Nd}]')],
    ['alpha', unicodeTest('\\p{Alphabetic}')],
    ['ascii', unicodeTest('\\p{ASCII}')],
    ['blank', unicodeTest('[\\t\\p{Zs}]')],
    ['cntrl', unicodeTest('\\p{Cc}')],
    ['digit', unicodeTest('\\d')],
    ['graph', unicodeTest('[^\\p{Cc}\\s]')],
    ['lower', unicodeTest('\\p{Lowercase}')],
    ['print', unicodeTest('\\P{Cc}')],
    ['punct', unicodeTest('[\\p{P}\\p{S}]')],
    ['space', unicodeTest('\\s')],
    ['upper', unicodeTest('\\p{Uppercase}')],
    ['word', unicodeTest('[\\p{Alphabetic}\\p{Nd}_]')],
    ['xdigit', unicodeTest('[\\da-fA-F]')],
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

;// CONCATENATED MODULE: ./build/variables/name-list.js




const GNU_SPELLING = /^(?:\$(?:[\w*.-]+|\{[\w*.-]+\}))+$/;
const name_list_NAME = /^[A-Za-z_*][\w*.:-]*$/;
class Entries {
    exact = new Set();
    patterns = [];
    matchesAll = false;
    add(entry) {
        if (/^\*+$/.test(entry))
            this.matchesAll = true;
        else if (entry.includes('*'))
            this.patterns.push(new Pattern(entry, new Budget(Infinity)));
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
                if (!name_list_NAME.test(name))
                    throw inputError('bad-option', { rule: 'names', entry: index + 1 });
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
    if (list_entries_entriesOf(list).some((entry) => STARTS_VALUE.test(entry))) {
        throw inputError('bad-option', { rule: 'secret-values' });
    }
    return new NameList(list);
}

;// CONCATENATED MODULE: ./build/escaping/policy.js
const POLICIES = {
    /** A data file, such as YAML or JSON, with a sure extension or named in `escape`. Also `set`. */
    data: {
        onAmbiguous: 'escape',
        onCommand: 'escape',
        onUnescapable: 'error',
        onDoubt: 'warning',
        acceptsOwnEscapes: false,
        fillsComments: false,
    },
    /** A program or a dialect that `escape` names. */
    named: {
        onAmbiguous: 'escape',
        onCommand: 'escape',
        onUnescapable: 'error',
        onDoubt: 'warning',
        acceptsOwnEscapes: true,
        fillsComments: true,
    },
    /** A format that `auto` infers. It corrects what is surely wrong, and never fails a run. */
    inferred: {
        onAmbiguous: 'keep',
        onCommand: 'warn',
        onUnescapable: 'warning',
        onDoubt: 'warning',
        acceptsOwnEscapes: true,
        fillsComments: true,
    },
    /** A script or a document inside a string, whatever `escape` names. Users may escape it by hand. */
    nested: {
        onAmbiguous: 'keep',
        onCommand: 'keep',
        onUnescapable: 'notice',
        onDoubt: 'notice',
        acceptsOwnEscapes: true,
        fillsComments: true,
    },
};

;// CONCATENATED MODULE: ./build/escaping/escapes.js

const NAMED = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const unicodeEscape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
/** Writes each match of `special` as the backslash escape that most languages share. */
function backslashed(text, special) {
    return text.replace(special, (char) => NAMED[char] ?? (char >= ' ' && char <= '~' ? `\\${char}` : unicodeEscape(char)));
}
function hasLineBreak(text) {
    return text.includes('\n') || text.includes('\r');
}
/** Indents each line but the first. Empty lines stay empty. */
function indentLines(text, margin, lineBreak) {
    if (text.length > LIMITS.escapedValue)
        throw new LimitExceeded('escapedValue');
    const lines = text.split(/\r?\n/);
    if (lines.length * margin.length > LIMITS.resultBytes)
        throw new LimitExceeded('resultBytes');
    return lines
        .map((line, index) => (index === 0 || line === '' ? line : margin + line))
        .join(lineBreak);
}

;// CONCATENATED MODULE: ./build/escaping/context.js


const hasSymbol = unicodeTest(String.raw `[^\p{L}\p{M}\p{N}_./@+=:~ -]`);
/** Words, paths, versions and addresses. A context with no rule of its own takes these. */
const isHarmless = (text) => !/^[ @:]|[ :]$|: |^-+ |^--+$/.test(text) && (!/[^\w./@+=:~ -]/.test(text) || !hasSymbol(text));
/** A word such as `web-1` or `v1.4.2`, which no context of a program escapes. */
const isWord = (value) => /^[\w.-]+$/.test(value) && !value.includes('--');
/**
 * The one question that decides whether a value may go in as it is. It is asked of the innermost
 * context. `text` is the draft's.
 */
function isSafeIn(context, hole, text) {
    if (!('reason' in context))
        return context.escape(hole.text, hole) === hole.text;
    if (context.isSafe)
        return context.isSafe(hole.text, hole);
    return isHarmless(hole.text) && text[hole.offset - 1] !== '\\';
}
/** A spelling's `meaningAsIs`. The expressions are global. */
function meaningUnder(grammar) {
    const { special, escapes, references, literal } = grammar;
    return (value) => {
        const unescaped = value.replace(escapes, '_');
        const plain = references ? unescaped.replace(references, '_') : unescaped;
        if ((literal ? plain.replace(literal, '_') : plain).search(special) !== -1)
            return undefined;
        if (plain !== unescaped)
            return 'references';
        if (unescaped !== value)
            return 'escaped';
        return literal ? 'right' : undefined;
    };
}
/** The spelling of a string in which a backslash escapes. */
function withBackslashes(grammar, more = {}) {
    const escape = (value) => backslashed(value, grammar.special);
    return { escape, meaningAsIs: meaningUnder(grammar), afterBackslash: /^/, ...more };
}
const ALL_OF_JSON = '"\\bfnrtu';

;// CONCATENATED MODULE: ./build/escaping/hole.js
/** The one character that a hole takes in a draft's text. Every format reads it as a plain word. */
const HOLE = 'x';
function holeFor(value, offset) {
    const { text, name, reference, at, secret, masked, mode, askedType, indent, escapedFor } = value;
    // Holes of one shape keep the code that reads millions of them fast.
    return {
        text,
        name,
        reference,
        at,
        secret,
        masked,
        mode,
        askedType,
        indent,
        escapedFor,
        offset,
        finalText: undefined,
        escapedText: undefined,
        fieldTakes: value.fieldTakes ?? (askedType === 'number' ? 'bare' : undefined),
        isFromInnerFormat: value.isFromInnerFormat ?? false,
    };
}
/** A string's site without its quotes. */
const inside = ({ start, end, holes }, quoteWidth = 1) => ({
    start: start + quoteWidth,
    end: end - quoteWidth,
    holes,
});
/** The index of the first hole at or after an offset. */
function firstFrom(holes, offset) {
    let [low, high] = [0, holes.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((holes[middle]?.offset ?? 0) < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
/** Whether a text is nothing but one value, which is then a whole document or command. */
const isOneValue = (text, holes) => holes.length === 1 && text.trim() === HOLE;
/** The replacement that gives a hole other properties. */
const changed = (hole, changes) => ({
    start: hole.offset,
    end: hole.offset + 1,
    by: { ...hole, ...changes },
});
/** Hands out a draft's holes to the stretches that hold them, asked in ascending order. */
class HoleCursor {
    holes;
    next = 0;
    constructor(holes) {
        this.holes = holes;
    }
    /** Whether a hole that was not yet taken stands before `end`. */
    hasBefore(end) {
        return (this.holes[this.next]?.offset ?? Infinity) < end;
    }
    takeBefore(end) {
        const first = this.next;
        while (this.hasBefore(end))
            this.next++;
        return this.holes.slice(first, this.next);
    }
}

;// CONCATENATED MODULE: ./build/template/sink.js

/** `made` is the word or the expansion that the text comes from, if it is not the variable's own. */
function newValue(text, binding, reference, at, made) {
    const { name, raw } = binding;
    const secret = binding.secret || made?.secret === true;
    const masked = binding.masked || made?.masked === true;
    const mode = raw ? 'raw' : secret ? 'string' : 'plain';
    return {
        text,
        name,
        reference,
        at,
        secret,
        masked,
        mode,
        askedType: undefined,
        indent: false,
        escapedFor: undefined,
    };
}
/** Gathers a word, or a value with references in it, into one string. */
class Collector {
    budget;
    result = '';
    secret = false;
    masked = false;
    constructor(budget) {
        this.budget = budget;
    }
    text(text) {
        this.budget.spend(text.length);
        this.result += text;
        if (this.result.length > LIMITS.resultBytes)
            throw new LimitExceeded('resultBytes');
    }
    value(value) {
        this.text(value.text);
        this.secret ||= value.secret;
        this.masked ||= value.masked;
    }
}
/** For a branch that is not taken: its names are listed, and nothing is evaluated. */
const DISCARD = { text: () => undefined, value: () => undefined };
function tee(...sinks) {
    return {
        text: (text) => sinks.forEach((sink) => sink.text(text)),
        value: (value) => sinks.forEach((sink) => sink.value(value)),
        reached: (name) => sinks.forEach((sink) => sink.reached?.(name)),
        stoodIn: (...standIn) => sinks.forEach((sink) => sink.stoodIn?.(...standIn)),
        chose: (...choice) => sinks.forEach((sink) => sink.chose?.(...choice)),
    };
}
/** The author's own text, where it has to be written as a value is. */
function literalValue(text, name, at) {
    const flags = { secret: false, masked: false, askedType: undefined, indent: false };
    return { text, name, reference: undefined, at, ...flags, mode: 'plain', escapedFor: undefined };
}

;// CONCATENATED MODULE: ./build/escaping/draft.js


/** Stands for a hole in a string that is taken out of the draft. No format allows it in text. */
const MARK = '\0';
const same = (text) => text;
/** A document with the author's text in place and a hole for each value. */
class Draft {
    text;
    holes;
    settings;
    raws;
    defaults;
    escaper;
    lineBreak;
    /** The values that are in the text itself, with no hole. Only a preview needs them. */
    inlined = [];
    /** The draft that this one was made from, and how. */
    source;
    escapedLength = 0;
    last;
    constructor(text, holes, settings, raws = [], defaults = []) {
        this.text = text;
        this.holes = holes;
        this.settings = settings;
        this.raws = raws;
        this.defaults = defaults;
        this.escaper = settings.escaper;
        this.lineBreak = settings.lineBreak;
    }
    /** What `read` makes of this draft. It is worked out once for those who ask in a row. */
    once(read) {
        if (this.last?.read !== read)
            this.last = { read, result: read(this) };
        return this.last.result;
    }
    /** The same text and holes, under another escaper. */
    withEscaper(escaper) {
        return new Draft(this.text, this.holes, { ...this.settings, escaper });
    }
    /** A stretch of the text, with the holes in it. */
    siteAt({ start, end }) {
        const { holes } = this;
        return { start, end, holes: holes.slice(firstFrom(holes, start), firstFrom(holes, end)) };
    }
    /** A stretch of the text with its values filled in. Rules that read nearby text ask this. */
    filled(start, end) {
        return this.fill(this.siteAt({ start: Math.max(0, start), end }));
    }
    /** A site's text with its values, each part passed through its own escape. */
    fill(site, escape, escapeText = same) {
        let result = '';
        let copied = site.start;
        for (const hole of site.holes) {
            result += escapeText(this.text.slice(copied, hole.offset)) + this.escaped(hole, escape);
            copied = hole.offset + 1;
        }
        return result + escapeText(this.text.slice(copied, site.end));
    }
    /** A site's text with `MARK` for each hole, to be decoded and given to `fillMarks`. */
    marked({ start, end, holes }) {
        let result = '';
        let copied = start;
        for (const { offset } of holes) {
            result += this.text.slice(copied, offset) + MARK;
            copied = offset + 1;
        }
        return result + this.text.slice(copied, end);
    }
    fillMarks(marked, holes, escape, escapeText = same) {
        return marked.split(MARK).reduce((result, text, index) => {
            const hole = holes[index];
            return result + escapeText(text) + (hole ? this.escaped(hole, escape) : '');
        }, '');
    }
    /** The edits that write values in a context, leaving out those that go in as they are. */
    place(holes, context) {
        const edits = [];
        for (const hole of holes) {
            checkSize(hole);
            const text = this.counted(hole, this.escaper.write(hole, context, this.text));
            if (text !== hole.text)
                edits.push({ start: hole.offset, end: hole.offset + 1, text });
        }
        return edits;
    }
    /** For a format that writes a string as a whole: lets the escaper see its values first. */
    review(holes, context) {
        if (context.afterBackslash)
            this.escaper.refuseAfterBackslash(holes, this.text);
        for (const hole of holes)
            this.escaper.applyPolicy(hole, context, this.text);
    }
    /** The result: `edits`, which are in order, and plain substitution everywhere else. */
    apply(edits = []) {
        const { text, holes } = this;
        let result = '';
        let copied = 0;
        let next = 0;
        const copyTo = (end) => {
            for (let hole; (hole = holes[next]) && hole.offset < end; next++) {
                if (hole.offset < copied)
                    continue;
                result += text.slice(copied, hole.offset) + hole.text;
                copied = hole.offset + 1;
            }
            result += text.slice(copied, end);
        };
        for (const edit of edits) {
            copyTo(edit.start);
            result += edit.text;
            copied = edit.end;
        }
        copyTo(text.length);
        return result;
    }
    escaped(hole, escape) {
        if (!escape)
            return hole.text;
        checkSize(hole);
        return this.counted(hole, hole.finalText ?? escape(hole.text, hole));
    }
    counted(hole, text) {
        this.escapedLength += text.length;
        if (this.escapedLength > LIMITS.resultBytes)
            throw new LimitExceeded('resultBytes');
        hole.escapedText = text;
        this.escaper.noteForm(hole, text);
        return text;
    }
}
function checkSize({ text }) {
    if (text.length > LIMITS.escapedValue && !/^[\w+/=]*$/.test(text)) {
        throw new LimitExceeded('escapedValue');
    }
}

;// CONCATENATED MODULE: ./build/escaping/written-values.js

// Follows each value from a draft into its result, by position, so that a preview can hide secrets.
/** The edit as one edit for each value and each changed quote, if that gives the same text. */
function byValue(draft, { start, end, text }, holes) {
    const values = holes.map(({ offset, escapedText, text: plain }) => ({
        start: offset,
        end: offset + 1,
        text: escapedText ?? plain,
    }));
    let [joined, copied] = ['', start];
    for (const value of values) {
        joined += draft.text.slice(copied, value.start) + value.text;
        copied = value.end;
    }
    joined += draft.text.slice(copied, end);
    if (text === joined)
        return values;
    const hasQuotes = holes[0]?.offset !== start && holes.at(-1)?.offset !== end - 1;
    const inside = text.slice(1, -1);
    const width = inside === joined ? 0 : hasQuotes && inside === joined.slice(1, -1) ? 1 : undefined;
    if (width === undefined || text.length < 2)
        return undefined;
    return [
        { start, end: start + width, text: text.charAt(0) },
        ...values,
        { start: end - width, end, text: text.slice(-1) },
    ];
}
/** The edit without the literal text that it leaves unchanged at its ends. */
function trimmed(draft, { start, end, text }, holes) {
    const [first, afterLast] = [holes[0]?.offset ?? end, (holes.at(-1)?.offset ?? start - 1) + 1];
    let [head, tail] = [0, 0];
    while (start + head < first && text[head] === draft.text[start + head])
        head++;
    const room = Math.min(text.length - head, end - Math.max(afterLast, start + head));
    while (tail < room && text[text.length - tail - 1] === draft.text[end - tail - 1])
        tail++;
    return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}
/** Edits with the same result, each as short as it can be, so that no more is hidden than must be. */
function narrowed(draft, edits) {
    const cursor = new HoleCursor(draft.holes);
    return edits.flatMap((edit) => {
        cursor.takeBefore(edit.start);
        const holes = cursor.takeBefore(edit.end);
        return (holes.length > 0 && byValue(draft, edit, holes)) || trimmed(draft, edit, holes);
    });
}
/** Where a draft's values are once `edits` are applied. `offset` is where that result starts. */
function writtenValues(draft, given, offset) {
    const cursor = new HoleCursor(draft.holes);
    const edits = [];
    const addUnedited = (end) => {
        for (const { offset: start, text } of cursor.takeBefore(end))
            edits.push({ start, end: start + 1, text });
    };
    for (const edit of narrowed(draft, given)) {
        addUnedited(edit.start);
        cursor.takeBefore(edit.end);
        edits.push(edit);
    }
    addUnedited(Infinity);
    const inHoles = draft.holes.map(({ offset: start, name, secret, masked }) => ({
        start,
        end: start + 1,
        name,
        secret: secret || masked,
    }));
    const values = [...inHoles, ...draft.inlined];
    const written = [];
    let [index, shift] = [0, offset];
    const growth = ({ start, end, text }) => text.length - (end - start);
    for (const value of values.sort((a, b) => a.start - b.start || a.end - b.end)) {
        for (let edit; (edit = edits[index]) && edit.end <= value.start; index++)
            shift += growth(edit);
        // A value takes in the whole of each edit that it overlaps.
        let [start, end, endShift] = [value.start, value.end, shift];
        for (let at = index, edit; (edit = edits[at]) && edit.start < value.end; at++) {
            [start, end] = [Math.min(start, edit.start), Math.max(end, edit.end)];
            endShift += growth(edit);
        }
        const last = written.at(-1);
        if (last && start + shift < last.end) {
            last.end = Math.max(last.end, end + endShift);
            if (value.secret)
                Object.assign(last, { name: value.name, secret: true });
            (last.rewrittenWith ??= [last.name]).push(value.name);
            last.standsInFor = undefined;
            last.isRest ||= value.isRest;
        }
        else {
            const isAlone = start === value.start && end === value.end;
            const rewritten = isAlone ? {} : { standsInFor: undefined, rewrittenWith: [value.name] };
            written.push({ ...value, ...rewritten, start: start + shift, end: end + endShift });
        }
    }
    return written;
}

;// CONCATENATED MODULE: ./build/escaping/layers.js




// A dialect, an embedded document or a URL is one context handing text to another. What the inner
// one writes becomes the values of a new draft, which the outer one writes as usual.
/** A new draft. `replacements` are in order, and the holes inside them are gone. */
function replaced(draft, replacements) {
    if (replacements.length === 0)
        return draft;
    const cursor = new HoleCursor(draft.holes);
    const holes = [];
    let text = '';
    let copied = 0;
    const copyTo = (end) => {
        const shift = text.length - copied;
        for (const hole of cursor.takeBefore(end))
            holes.push(holeFor(hole, hole.offset + shift));
        text += draft.text.slice(copied, end);
    };
    for (const { start, end, by } of replacements) {
        copyTo(start);
        cursor.takeBefore(end);
        if (typeof by !== 'string')
            holes.push(holeFor(by, text.length));
        text += typeof by === 'string' ? by : HOLE;
        copied = end;
    }
    copyTo(draft.text.length);
    const next = new Draft(text, holes, draft.settings, [], shifted(draft.defaults, replacements));
    next.source = { draft, replacements };
    return next;
}
const lengthOf = ({ by }) => (typeof by === 'string' ? by.length : 1);
/** The ranges that no replacement overlaps, at their new places. */
function shifted(items, replacements) {
    let [index, shift] = [0, 0];
    return items.flatMap((item) => {
        let next;
        for (; (next = replacements[index]) && next.end <= item.start && next.start < item.start; index++) {
            shift += lengthOf(next) - (next.end - next.start);
        }
        const isOverlapped = next && (next.start < item.end || next.start === item.start);
        return isOverlapped ? [] : { ...item, start: item.start + shift, end: item.end + shift };
    });
}
/** Gives a hole another text, and records that form of a secret. */
function rewritten(draft, hole, text) {
    draft.escaper.noteForm(hole, text);
    return changed(hole, { text });
}
/** An inner format's edits as values, each without the literal text at its ends. */
function asValues(draft, edits) {
    const cursor = new HoleCursor(draft.holes);
    return edits.flatMap(({ start, end, text }) => {
        cursor.takeBefore(start);
        const holes = cursor.takeBefore(end);
        const [first, last] = [holes[0], holes.at(-1)];
        if (text === draft.fill({ start, end, holes }))
            return [];
        if (!first || !last)
            return [{ start, end, by: literalValue(text, '', 0) }];
        let [head, tail] = [0, 0];
        while (start + head < first.offset && text[head] === draft.text[start + head])
            head++;
        while (end - tail - 1 > last.offset &&
            head + tail < text.length &&
            text[text.length - tail - 1] === draft.text[end - tail - 1]) {
            tail++;
        }
        const by = {
            ...first,
            text: text.slice(head, text.length - tail),
            secret: holes.some(({ secret }) => secret),
            masked: holes.some(({ masked }) => masked),
        };
        return [{ start: start + head, end: end - tail, by }];
    });
}
/** Turns the edits of a draft into those of the draft that it was made from. */
function editsOfSource(next, replacements, edits) {
    const result = [];
    const cursor = new HoleCursor(next.holes);
    /** How far the text of `next` has moved against that of its source. */
    let shift = 0;
    let [nextEdit, nextReplacement] = [0, 0];
    const replacementStart = () => (replacements[nextReplacement]?.start ?? Infinity) + shift;
    const editStart = () => edits[nextEdit]?.start ?? Infinity;
    // Replacements and edits that touch each other become one edit.
    for (let from; (from = Math.min(replacementStart(), editStart())) !== Infinity;) {
        const start = from - shift;
        let [text, copied, to] = ['', from, from];
        cursor.takeBefore(from);
        const copyTo = (end) => {
            text += next.fill({ start: copied, end, holes: cursor.takeBefore(end) });
        };
        for (;;) {
            const [replacement, edit] = [replacements[nextReplacement], edits[nextEdit]];
            if (replacement && replacementStart() <= to) {
                to = Math.max(to, replacementStart() + lengthOf(replacement));
                shift += lengthOf(replacement) - (replacement.end - replacement.start);
                nextReplacement++;
            }
            else if (edit && edit.start <= to) {
                copyTo(edit.start);
                text += edit.text;
                cursor.takeBefore((copied = edit.end));
                to = Math.max(to, edit.end);
                nextEdit++;
            }
            else
                break;
        }
        copyTo(to);
        result.push({ start, end: to - shift, text });
    }
    return result;
}
/** Has the outer format write `next`, which was made from `draft`, and gives the edits of `draft`. */
function editsVia(draft, next, write) {
    draft.settings.onLayer?.(next);
    let edits = write(next);
    for (let made = next; made !== draft && made.source; made = made.source.draft) {
        edits = editsOfSource(made, made.source.replacements, made.settings.written ? narrowed(made, edits) : edits);
    }
    return edits;
}

;// CONCATENATED MODULE: ./build/escaping/quotes.js

const LONGEST_LOOK = 2000;
// An apostrophe inside a word opens nothing, but a one-letter prefix, as in `r'…'`, may.
const OPENER = /"|(?<![\w\x80-\uffff]{2}|[ac-dg-qstv-zAC-DG-KMOPQSTV-Z\d])'/g;
/** The quote that is open at an offset of its line. A long line is read only so far back. */
function openQuote(text, offset) {
    const before = text.slice(Math.max(0, offset - LONGEST_LOOK), offset);
    const line = before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
    OPENER.lastIndex = 0;
    for (let opener; (opener = OPENER.exec(line));) {
        const close = unescapedIndex(line, opener[0], OPENER.lastIndex);
        if (close === -1)
            return opener[0];
        OPENER.lastIndex = close + 1;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/parsers/json.js
function isJson(text) {
    // A failing parse is slow, so most texts are turned away by their first character.
    if (!/^\s*(?:[[{"]|(?:true|false|null|-?\d[\d.eE+-]*)\s*$)/.test(text))
        return false;
    try {
        JSON.parse(text);
        return true;
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./build/escaping/inner-strings/neighbours.js



const REACH = 300;
/** No neighbour reaches the middle of a long value. */
const withoutMiddle = (text) => text.length > 2 * REACH ? text.slice(0, REACH) + text.slice(-REACH) : text;
/**
 * Gives the text around each of a site's holes, with the other values filled in. Those
 * that `isOpaque` picks stay a plain word instead.
 */
function neighboursIn(draft, site, isOpaque = () => false) {
    const { start, end, holes } = draft.siteAt({
        start: Math.max(site.start, (site.holes[0]?.offset ?? 0) - REACH),
        end: Math.min(site.end, (site.holes.at(-1)?.offset ?? 0) + REACH),
    });
    const [starts, ends] = [[], []];
    let [text, copied] = ['', start];
    for (const hole of holes) {
        text += draft.text.slice(copied, hole.offset);
        starts.push(text.length);
        text += isOpaque(hole) ? HOLE : withoutMiddle(hole.text);
        ends.push(text.length);
        copied = hole.offset + 1;
    }
    text += draft.text.slice(copied, end);
    return ({ offset }) => {
        const index = firstFrom(holes, offset);
        const [from = 0, to = 0] = [starts[index], ends[index]];
        return {
            before: text.slice(Math.max(0, from - REACH), from),
            after: text.slice(to, to + REACH),
        };
    };
}
/** Only the part that is on the value's own line. */
const onItsLine = ({ before, after }) => ({
    before: before.slice(before.lastIndexOf('\n') + 1),
    after: after.slice(0, lineEnd(after, 0)),
});
/** The value as its reader gets it, without the escapes that the template has given it by hand. */
function plainTextOf({ text, escapedFor }) {
    if (escapedFor === 'compose')
        return text.replaceAll('$$', () => '$');
    return escapedFor === 'json' && isJson(`"${text}"`) ? JSON.parse(`"${text}"`) : text;
}

;// CONCATENATED MODULE: ./build/escaping/inner-strings/connection-string.js



// `Server=db;Password=…`, as ADO.NET, ODBC and JDBC for SQL Server read it. Their quotes differ, so
// a value is never changed. Each doubles the character that would end its quotes.
/** The key, the opening quote as the file may spell it, and any text before the value. */
const BEFORE = /([A-Za-z][\w ]{0,40})=[ \t]*(\\?"|&quot;|''?|&apos;|\{)?[^;"'=]*$/;
const KNOWN_KEY = /(?:^|[;"'>= ])(?:server|host|data source|database|initial catalog|user(?: id|name)?|uid|password|pwd|driver|dsn|provider|endpoint|account(?:name|key)|sharedaccesskey)\s*=/i;
const NEXT_PAIR = /^[^;\s]*; ?[A-Za-z][\w ]{0,40}=/;
const CLOSERS = {
    '&quot;': '"',
    '\\"': '"',
    '&apos;': "'",
    "''": "'",
    '{': '}',
};
const IN_OWN_QUOTES = /^(?:'(?:[^']|'')*'|"(?:[^"]|"")*"|\{(?:[^}]|\}\})*\})$/;
/** `x;Encrypt=True`, which may be meant as the rest of the connection string. */
const FURTHER_ENTRIES = /^[^;]*(?:; ?[A-Za-z][\w ]{0,40}=[^;]*){1,100};?$/;
/** The entry that a value stands in, if it does. `isCode` says that the text is a program's. */
function entryAt({ before, after }, isCode) {
    const isInList = before.includes(';') || after.includes(';');
    const entry = isInList && KNOWN_KEY.test(before + HOLE + after) && BEFORE.exec(before);
    if (!entry)
        return undefined;
    if (!/; ?$/.test(before.slice(0, entry.index)) && !NEXT_PAIR.test(after))
        return undefined;
    // Outside a string, `host=db;password=…` is two statements of a script.
    return isCode && !openQuote(before, entry.index) ? undefined : { quote: entry[2] };
}
/** Reports a secret that would end its entry or its quotes. */
function checkConnectionString(escaper, hole, { quote }) {
    const value = plainTextOf(hole);
    if (quote !== undefined) {
        const closer = CLOSERS[quote] ?? quote;
        if (value.replaceAll(closer + closer, '').includes(closer))
            escaper.warn('connection-string', hole, { fact: 'quote' });
    }
    else if (value.includes(';') && !(value.length < 100_000 && IN_OWN_QUOTES.test(value))) {
        const report = FURTHER_ENTRIES.test(value) ? 'notice' : 'warn';
        escaper[report]('connection-string', hole, { fact: 'semicolon' });
    }
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./build/template/bad-value.js
/** A filter or an operator cannot take a value. */
class BadValue extends Error {
    reason;
    constructor(reason) {
        super(reason);
        this.reason = reason;
    }
}

;// CONCATENATED MODULE: ./build/template/filters.js



function urlencode(value) {
    return encodeURIComponent(value.toWellFormed()).replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
}
const sha256 = (value) => (0,external_node_crypto_namespaceObject.createHash)('sha256').update(value).digest('hex');
/** Node's own decoder passes over whatever it does not know. */
function fromBase64(value) {
    const [, digits, padding] = /^([\w+/-]*)(={0,2})$/.exec(value.replace(/\s+/g, '')) ?? [];
    const rest = (digits?.length ?? 1) % 4;
    if (rest === 1 || (padding && rest + padding.length !== 4)) {
        throw new BadValue('not-base64');
    }
    return Buffer.from(digits ?? '', 'base64');
}
function textFromBase64(value) {
    const bytes = fromBase64(value);
    if ((0,external_node_buffer_namespaceObject.isUtf8)(bytes))
        return bytes.toString();
    throw new BadValue('not-text');
}
/** JSON's numbers, which YAML and TOML read too. With a leading zero, readers would disagree. */
function asNumber(value) {
    if (/^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/.test(value))
        return value;
    throw new BadValue('not-number');
}
/** A DNS label, as GitLab makes `CI_COMMIT_REF_SLUG`. */
function slug(value) {
    const label = value.toLowerCase().replace(/[^a-z\d]/gu, '-');
    return label.slice(0, 63).replace(/^-+|-+$/g, '');
}
const FILTERS = new Map([
    ['base64', { apply: (value) => Buffer.from(value).toString('base64') }],
    ['base64decode', { apply: textFromBase64, bytes: fromBase64, trims: true }],
    ['sha256', { apply: sha256 }],
    ['urlencode', { apply: urlencode }],
    ['json', { apply: (value) => JSON.stringify(value).slice(1, -1) }],
    ['trim', { apply: (value) => value.trim(), trims: true }],
    ['upper', { apply: (value) => value.toUpperCase() }],
    ['lower', { apply: (value) => value.toLowerCase() }],
    ['slug', { apply: slug, trims: true }],
    ['string', { apply: (value) => value, type: 'string' }],
    ['number', { apply: asNumber, type: 'number' }],
    ['raw', { apply: (value) => value, raw: true }],
    ['indent', { apply: (value) => value, raw: true, indent: true }],
]);

;// CONCATENATED MODULE: ./build/escaping/inner-strings/url.js





/** From `://` to the value. JSON may spell a slash as `\/`. */
const BEFORE_IN_USER_INFO = /:\\?\/\\?\/([^\s/?#"'`<>]*)$/;
const AFTER_IN_USER_INFO = /^([^\s/?#"'`<>@]*)@(?!sha\d+:)/;
const BEFORE_IN_PATH = /:\\?\/\\?\/[^\s/?#"'`<>]*\/[^\s?#"'`<>]*$/;
const BEFORE_IN_QUERY = /\?(?:[^\s"'`<>#?]*[&;])?[\w.%[\]-]+=[^\s&#"'`<>?]*$/;
/** In JDBC's `//db:1433;user=a@b`, the `@` belongs to a property. */
const PROPERTY = /;[\w.]+=/;
const NOT_IN_USER_INFO = /[^\w.~!$&'()*+,;=:%-]|%(?![\dA-Fa-f]{2})/;
/** MongoDB's drivers refuse a colon, and some take a plus for a space. */
const NOT_FOR_MONGODB = /[:+]/g;
/** `${X}`, `$(X)`, `{{ x }}`, `#{X}#` and `%(x)s`, which a later program fills. */
const OTHER_REFERENCES = /\$\{[^{}]+\}|\$\([\w.-]+\)|\$[A-Z_][A-Z\d_]+\b|\$?\{\{[^{}]+\}\}|#\{[\w.:-]+\}#?|%\(\w+\)s/g;
/** The same as a whole value, such as `<path:a/b#c>`, `%env(PW)%` or `{vault:pw}`. */
const PLACEHOLDER = /^(?:<.+>|%.+%|\{.+\}|\[\[.+\]\]|\(\(.+\)\)|ENC[[(].+[\])]|@[\w.-]+@)$/;
/** `1&sp=r`, which may be meant as the rest of the query. */
const FURTHER_PARAMETERS = /^[^&#]*(?:&[\w.%[\]-]+=[^&#]*){1,100}$/;
/** The part of a URL that a value stands in, by the text on its line. */
function urlPartAt({ before, after }) {
    const end = AFTER_IN_USER_INFO.exec(after);
    const start = end && BEFORE_IN_USER_INFO.exec(before);
    if (start && !PROPERTY.test(`${start[1]} ${end[1]}`)) {
        // A reference that stays, such as `${USER:-app}`, may have a colon of its own.
        if (!start[1]?.replace(/\$\{[^{}]*\}/g, '').includes(':'))
            return 'user';
        const isMongoDb = /mongodb(?:\+srv)?$/i.test(before.slice(0, start.index));
        return isMongoDb ? 'mongodb-password' : 'password';
    }
    if (BEFORE_IN_QUERY.test(before))
        return 'query';
    return BEFORE_IN_PATH.test(before) ? 'path' : undefined;
}
const hasUrlencodeFilter = ({ reference }) => reference?.filters?.includes('urlencode') === true;
const encodedSpelling = ({ reference }) => reference && tokens_withFilter(reference, 'urlencode', 'last');
/** Says that a value in a URL is left as it is. */
function noticeInUrl(escaper, hole, fact) {
    escaper.notice('url-part', hole, { fact, spelling: encodedSpelling(hole) });
}
/** Whether a text may stand as a URL's password, with its percent signs taken for escapes. */
const isValidPassword = (text) => !NOT_IN_USER_INFO.test(text);
function writePassword(draft, hole, isMongoDb) {
    const value = plainTextOf(hole);
    if (value.length > LIMITS.escapedValue && !isValidPassword(value))
        throw new LimitExceeded('escapedValue');
    if (!hole.secret && PLACEHOLDER.test(value))
        return undefined;
    const encoded = (text) => rewritten(draft, { ...hole, escapedFor: 'url' }, text);
    const rest = hole.secret ? value : value.replace(OTHER_REFERENCES, '_');
    const isForMongoDb = isMongoDb && rest.search(NOT_FOR_MONGODB) !== -1;
    if (isValidPassword(rest) && rest.includes('%')) {
        noticeInUrl(draft.escaper, hole, 'encoded');
        return isForMongoDb && rest === value
            ? encoded(value.replace(NOT_FOR_MONGODB, urlencode))
            : undefined;
    }
    if (isValidPassword(rest) && !isForMongoDb)
        return undefined;
    // `host:5000/app@v1` has a port and a path where a password could be.
    if (rest === value && (hole.secret || !/^\d+\//.test(value)))
        return encoded(urlencode(value));
    noticeInUrl(draft.escaper, hole, 'not-password');
    return undefined;
}
function checkQuery(escaper, hole, value) {
    if (/[&#]/.test(value)) {
        const report = FURTHER_PARAMETERS.test(value) ? 'notice' : 'warn';
        escaper[report]('url-query', hole, { spelling: encodedSpelling(hole) });
    }
    else if (/[+%\s]/.test(value))
        noticeInUrl(escaper, hole, 'query');
}
/** Percent-encodes a URL's password. In other parts of a URL, it only reports what may go wrong. */
function writeInUrl(draft, hole, part) {
    if (hasUrlencodeFilter(hole))
        return undefined;
    if (part !== 'user' && part !== 'query')
        return writePassword(draft, hole, part === 'mongodb-password');
    if (!hole.secret)
        return undefined;
    const value = plainTextOf(hole);
    if (part === 'query')
        checkQuery(draft.escaper, hole, value);
    else if (!isValidPassword(value) || value.includes(':'))
        noticeInUrl(draft.escaper, hole, 'user');
    return undefined;
}

;// CONCATENATED MODULE: ./build/escaping/inner-strings/unknown-reader.js




// A value is escaped for its string. But that string may be a command, a query or a document, which
// another program reads next. Where envfill does not know that program, it says so.
const SPACE_OR_QUOTE = /[\s"'`]|&(?:quot|apos);/;
const PERCENT_ENCODED = /^[\w.~%-]*$/;
/** `Server=`, `DB=Data Source=` or `jdbc:sqlserver:`, and not a command that has one as an argument. */
const STARTS_CONNECTION_STRING = /^(?:[^\s"']*:\/\/|jdbc:|[A-Za-z][\w .]{0,60}=(?!["']))/;
/** A secret that a second reader could take for more than one word of plain text. */
const mayBeMisread = ({ secret, text }) => secret && (!isHarmless(text) || text.includes(' '));
/** Whether the rules for URLs or for connection strings have dealt with the string's reader. */
function hasKnownReader({ text }, string, line) {
    const isOneLine = line.before === string.before && line.after === string.after;
    const part = urlPartAt(line);
    if (part && PERCENT_ENCODED.test(text))
        return true;
    if (!isOneLine)
        return false;
    if (entryAt(line, false))
        return STARTS_CONNECTION_STRING.test(line.before);
    if (part === 'path' && /[\s?#%]/.test(text))
        return false;
    return part !== undefined && !SPACE_OR_QUOTE.test(line.before + line.after);
}
/** The string's own lines, where its format spells a line break as `\n` or joins lines with `\`. */
function withRealLines(source, hole, context) {
    const joined = context?.afterBackslash ? source.replace(/\\\r?\n[ \t]*/g, '') : source;
    return context ? joined.replaceAll(context.escape('\n', hole), '\n') : joined;
}
/**
 * Gives the notice `inner-string` for the secrets in the middle of a string. `content` is the string
 * without its quotes, and `context` has its escapes.
 */
function checkInnerString(draft, content, context) {
    const holes = content.holes.filter(mayBeMisread);
    if (holes.length === 0)
        return;
    const neighboursOf = neighboursIn(draft, { ...content, holes });
    for (const hole of holes) {
        const source = neighboursOf(hole);
        const before = withRealLines(source.before, hole, context);
        const after = withRealLines(source.after, hole, context);
        const line = onItsLine({ before, after });
        const isAlone = (line.before + line.after).trim() === '';
        // `--password=${PW}` and `app:${PW}` are cut once, at the front.
        const endsOneWord = after === '' && !SPACE_OR_QUOTE.test(before);
        if (!isAlone && !endsOneWord && !hasKnownReader(hole, { before, after }, line))
            draft.escaper.notice('inner-string', hole, {});
    }
}

;// CONCATENATED MODULE: ./build/escaping/sites.js


/** The spans that hold holes. Holes between spans come as `other`. */
function* sitesOf(draft, split) {
    const cursor = new HoleCursor(draft.holes);
    const other = (end) => {
        return { kind: 'other', start: end, end, holes: cursor.takeBefore(end) };
    };
    for (const { kind, start, end } of split(draft.text)) {
        if (cursor.hasBefore(start))
            yield other(start);
        if (cursor.hasBefore(end))
            yield { kind, start, end, holes: cursor.takeBefore(end) };
        if (!cursor.hasBefore(Infinity))
            return;
    }
    if (cursor.hasBefore(Infinity))
        yield other(draft.text.length);
}
/** Tells whether offsets, asked in ascending order, are inside a span of the kind `comment`. */
function commentTest(spans) {
    const iterator = spans[Symbol.iterator]();
    let current = iterator.next();
    return (offset) => {
        while (!current.done && current.value.end <= offset)
            current = iterator.next();
        return !current.done && current.value.kind === 'comment' && current.value.start <= offset;
    };
}
/** A format's `comments`, for one that has a splitter. Texts with no `opener` are not split. */
function commentsBy(split, opener) {
    return (text, masked) => (opener.test(text) ? commentTest(split(masked())) : undefined);
}
/**
 * Puts digits over the references that stay for a later step, such as `[${OTHER}]`. They are not
 * valid as they stand, but a number is valid wherever their value will be.
 */
function withoutKeptReferences(text) {
    if (!text.includes('$') && !text.includes('{{'))
        return text;
    const kept = /\$(?:\{[\w.:=/+-]{1,200}(?:\[\]|\{\}|"")?\}|[A-Za-z_]\w*)|\{\{ ?env \w+ ?\}\}/g;
    return text.replace(kept, (reference) => '1'.repeat(reference.length));
}
/** `"${V|json}"` is escaped twice where the string is escaped anyway, which suits only JSON inside it. */
function warnOfDoubleEscape(draft, { start, end, holes }) {
    const twice = holes.filter(({ escapedFor, text }) => escapedFor === 'json' && text.includes('\\'));
    if (twice.length === 0 || draft.escaper.policy.acceptsOwnEscapes)
        return;
    if (draft.text.slice(start, end).includes('\\"'))
        return;
    for (const hole of twice)
        draft.escaper.warn('double-escape', hole, {});
}
const HELM_TAG = /\{\{-?\s*(?:\$?\.(?:Values|Release|Chart)\b|(?:include|toYaml|tpl|define|if|range|with) )/;
const lineCount = (text, end) => text.slice(0, end).split('\n').length;
/** The context of every value in a template that does not parse, such as a Helm chart's. */
function invalidTemplate(draft, language, firstError) {
    let described;
    const describe = () => {
        const { text, holes, settings } = draft;
        // A digit is valid wherever a value may stand.
        const errorAt = firstError(withoutKeptReferences(draft.marked({ start: 0, end: text.length, holes }).replaceAll(MARK, '1')));
        // The draft's lines are the template's, counted from any value that both have.
        const [anchor] = holes;
        const shift = anchor ? settings.lineAt(anchor.at) - lineCount(text, anchor.offset) : 0;
        const errorLine = errorAt === undefined
            ? undefined
            : lineCount(text, Math.min(errorAt, text.trimEnd().length)) + shift;
        return { language, errorLine, isHelm: language === 'YAML' && HELM_TAG.test(text) };
    };
    return { reason: () => (described ??= describe()) };
}
/**
 * Keeps a format's edits only if the result parses, which shows that the contexts were
 * right. `changed` are the sites of the edits, and `quoted` those of them that were given quotes.
 */
function checked(draft, { edits, changed, quoted }, firstError, language) {
    const { escaper } = draft;
    if (edits.length === 0)
        return [];
    if (firstError(withoutKeptReferences(draft.apply(edits))) !== undefined) {
        const context = invalidTemplate(draft, language, firstError);
        for (const { holes } of changed)
            draft.place(holes, context);
        return [];
    }
    const bare = new Set();
    for (const site of quoted) {
        const { start, holes } = site;
        if (holes.some(({ askedType }) => askedType === 'string'))
            continue;
        if (!escaper.mayQuote(holes))
            bare.add(start);
        else if (!holes.every(({ fieldTakes }) => fieldTakes === 'string'))
            escaper.warnOfGuess(holes, draft.fill(site));
    }
    return edits.filter(({ start }) => !bare.has(start));
}

;// CONCATENATED MODULE: ./build/formats/comments.js
/** A comment, which takes any value that does not end it. */
function comment(ends) {
    return { reason: 'comment', isSafe: (value) => !ends.test(value) };
}
const comments_LINE = comment(/[\r\n]/);
const BLOCK = comment(/\*\/|^\/|\*$/);

;// CONCATENATED MODULE: ./build/formats/markup.js
// What XML, HTML and JSX share.
const ENTITY = /&(?:[A-Za-z][A-Za-z\d]{1,31}|#\d{1,7}|#[xX][\dA-Fa-f]{1,6});/g;
const markup_NAMED = { '&': 'amp', '<': 'lt', '"': 'quot', "'": 'apos' };
function asEntities(text, special) {
    return text.replace(special, (char) => `&${markup_NAMED[char] ?? `#${char.charCodeAt(0)}`};`);
}
const TAG = /<(\/?)([A-Za-z][\w:.-]*)(?:\s+[\w:.-]+(?:\s*=\s*(?:"[^"<]*"|'[^'<]*'))?){0,64}\s*(\/?)>|<!--[^<>]*-->/g;
/** Whether a value has tags, and each that it opens is closed. `isEmpty` tells those that need not be. */
function markupIn(value, isEmpty) {
    const open = [];
    let isBalanced = true;
    const rest = value.replace(TAG, (_, slash, name, closed) => {
        if (slash)
            isBalanced &&= open.pop() === name;
        else if (name !== undefined && !closed && !isEmpty?.test(name))
            open.push(name);
        return '';
    });
    const isWellFormed = isBalanced && open.length === 0 && !rest.includes('<');
    return isWellFormed && rest !== value ? 'markup' : undefined;
}

;// CONCATENATED MODULE: ./build/formats/xml/split.js


const TAG_START = /<\/?[^\s/<>"'!]*/y;
/** A tag or a declaration. Returns where it ends. */
function* splitTag(text, start) {
    const isTag = text[start + 1] !== '!';
    const stops = /["'<>]/g;
    stops.lastIndex = skip(text, TAG_START, start);
    if (isTag)
        yield { kind: text[start + 1] === '/' ? 'close' : 'open', start, end: stops.lastIndex };
    for (let stop; (stop = stops.exec(text));) {
        const { index } = stop;
        if (stop[0] === '<')
            return index;
        if (stop[0] === '>') {
            if (isTag)
                yield { kind: 'end', start: index - Number(text[index - 1] === '/'), end: index + 1 };
            return index + 1;
        }
        stops.lastIndex = after(text, stop[0], index + 1);
        yield { kind: 'attribute', start: index, end: stops.lastIndex };
    }
    return text.length;
}
function* splitXml(text) {
    for (let start = 0, end; start < text.length; start = end) {
        if (text[start] !== '<') {
            end = text.indexOf('<', start);
            yield { kind: 'text', start, end: end === -1 ? (end = text.length) : end };
        }
        else if (text.startsWith('<!--', start)) {
            yield { kind: 'comment', start, end: (end = after(text, '-->', start + 4)) };
        }
        else if (text.startsWith('<![CDATA[', start)) {
            end = after(text, ']]>', start + 9);
            yield { kind: 'cdata', start: start + 9, end: Math.max(start + 9, end - 3) };
        }
        else if (text.startsWith('<?', start))
            end = after(text, '?>', start + 2);
        else
            end = yield* splitTag(text, start);
    }
}
function firstXmlError(text) {
    const parser = new (library('saxes').SaxesParser)();
    try {
        parser.write(text).close();
        return undefined;
    }
    catch {
        return parser.position;
    }
}

;// CONCATENATED MODULE: ./build/formats/xml/index.js









const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
const breaksMarkup = unicodeTest(String.raw `[^\p{L}\p{N}_.:-]|--`);
const XML_ENTITY = /&(?:amp|lt|gt|quot|apos|#\d{1,7}|#x[\dA-Fa-f]{1,6});/g;
const xml_cure = (text) => text.replaceAll(']]>', ']]&gt;');
const withEntities = (special) => ({
    escape: (value) => asEntities(value, special),
    meaningAsIs: meaningUnder({ special, escapes: XML_ENTITY }),
});
// A parser turns a literal tab or line break in an attribute into a space.
const IN_DOUBLE = withEntities(/[&<"\t\n\r]/g);
const IN_SINGLE = withEntities(/[&<'\t\n\r]/g);
const IN_TEXT = {
    escape: (value) => xml_cure(asEntities(value, /[&<\r]/g)),
    meaningAsIs(value) {
        const rest = value.replace(XML_ENTITY, '_');
        if (rest.includes('&') || rest.includes(']]>'))
            return undefined;
        if (rest.includes('<'))
            return markupIn(value);
        return rest === value ? undefined : 'escaped';
    },
};
/** Escapes each value, and then any `]]>` that forms across the edge of one. */
function writeSite(draft, site, kind) {
    if (kind !== 'cdata') {
        const context = kind === 'text' ? IN_TEXT : draft.text[site.start] === '"' ? IN_DOUBLE : IN_SINGLE;
        draft.review(site.holes, context);
        checkInnerString(draft, kind === 'text' ? site : inside(site), context);
        const text = draft.fill(site, context.escape);
        return kind === 'text' ? xml_cure(text) : text;
    }
    checkInnerString(draft, site);
    // CDATA has no escapes: the section is closed and opened again around what it cannot hold.
    const reopen = (text) => text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll(MARK, ']]>&#13;<![CDATA[');
    return reopen(draft.fill(site, (value, hole) => {
        const marked = value.replaceAll('\r', MARK);
        draft.escaper.noteForm(hole, reopen(marked));
        return marked;
    }));
}
function write(draft) {
    const edits = [];
    for (const { kind, ...site } of sitesOf(draft, splitXml)) {
        if (kind === 'comment') {
            draft.place(site.holes, comment(/--|-$/));
            continue;
        }
        if (kind !== 'text' && kind !== 'attribute' && kind !== 'cdata') {
            draft.place(site.holes, { reason: 'xml-markup', isSafe: (value) => !breaksMarkup(value) });
            continue;
        }
        for (const hole of site.holes) {
            if (FORBIDDEN.test(hole.text))
                draft.escaper.refuse('control-character', hole, { what: 'xml' });
        }
        edits.push({ start: site.start, end: site.end, text: writeSite(draft, site, kind) });
    }
    return edits;
}
const xml = {
    name: 'xml',
    sureExtensions: ['xml', 'xsd', 'xsl', 'xslt', 'svg', 'plist', 'csproj', 'nuspec'],
    likelyExtensions: [
        'resx',
        'props',
        'targets',
        'vbproj',
        'fsproj',
        'pubxml',
        'xaml',
        'entitlements',
    ],
    // A PHP page may start with the declaration that it prints.
    recognises: ({ extension }, text) => extension === 'config' ? /^\s*</.test(text) : text.startsWith('<?xml') && extension !== 'php',
    comments: commentsBy(splitXml, /<!--/),
    checksDefaults: true,
    write,
    firstError: firstXmlError,
};

;// CONCATENATED MODULE: ./build/formats/xml/android.js







// Android's string resources: once the XML is read, aapt undoes backslashes and joins white space.
const RESOURCE = /^[@?][+*]?(?:[\w.]+:)?\w+\/[\w.]+$|^@(?:null|empty)$|^\?(?:android:)?attr\/?\w+$/;
const SPECIAL = /['"\\\n\t\r\x85\xa0\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/g;
const ESCAPES = /\\(?:['"\\nt@?]|u[\dA-Fa-f]{4})/g;
function contextIn(text) {
    const isFirst = ({ offset }) => /[>[]/.test(neighbour(text, offset, -1));
    const escape = (value, hole) => {
        const isEdge = (at) => /[\s<>[\]]/.test(text.charAt(hole.offset + at));
        return value
            .replace(SPECIAL, (char) => (char === '\r' ? unicodeEscape(char) : backslashed(char, /[^]/)))
            .replace(/^[@?]/, (mark) => (isFirst(hole) ? `\\${mark}` : mark))
            .replace(/ /g, (space, at, all) => all[at - 1] === ' ' || (at === 0 && isEdge(-1)) || (at === all.length - 1 && isEdge(1))
            ? unicodeEscape(space)
            : space);
    };
    const unquoted = meaningUnder({ special: /['"\\]|^[@?]/g, escapes: ESCAPES });
    const meaningAsIs = (value) => {
        if (RESOURCE.test(value))
            return 'right';
        return /^"[^"\\]*"$/.test(value) ? 'escaped' : unquoted(value);
    };
    return { escape, meaningAsIs };
}
function android_write(draft) {
    const { text } = draft;
    const strings = draft.withEscaper(draft.escaper.forDialect('android'));
    const context = contextIn(text);
    const cursor = new HoleCursor(draft.holes);
    /** For each open element, whether it is in a string. */
    const open = [];
    const edits = [];
    for (const { kind, start, end } of splitXml(text)) {
        const holes = cursor.takeBefore(end);
        const inString = open.at(-1) === true;
        if (kind === 'open')
            open.push(inString || /^<(?:string|item)$/.test(draft.filled(start, end)));
        else if (kind === 'close' || (kind === 'end' && end - start === 2))
            open.pop();
        else if (inString && (kind === 'text' || kind === 'cdata')) {
            // The XML around it is escaped on its own.
            edits.push(strings.place(holes.map((hole) => holeFor(hole, hole.offset)), context));
        }
    }
    return editsVia(draft, replaced(draft, asValues(draft, edits.flat())), (next) => xml.write(next));
}
function rootOf(text) {
    for (const { kind, start, end } of splitXml(text))
        if (kind === 'open')
            return text.slice(start + 1, end);
    return undefined;
}
const android = {
    ...xml,
    name: 'android',
    family: xml,
    sureExtensions: [],
    likelyExtensions: [],
    recognises: (_, text) => rootOf(text) === 'resources',
    write: android_write,
};

;// CONCATENATED MODULE: ./build/parsers/env-lines.js


const BLANK = /\s+/y;
const SPACES = /[ \t]*/y;
const EXPORT = /export[ \t]+(?=[A-Za-z_])/y;
const env_lines_NAME = /[A-Za-z_][\w.-]*/y;
const isSpace = (char) => char === ' ' || char === '\t';
/** An unquoted value runs to a `#` that follows white space, less the white space at its end. */
function plainEnd(text, start, limit) {
    let end = start;
    while (end < limit && !(text[end] === '#' && isSpace(text[end - 1])))
        end++;
    while (end > start && isSpace(text[end - 1]))
        end--;
    return end;
}
function valueAt(text, start) {
    const quote = text[start];
    if (quote !== '"' && quote !== "'") {
        return { kind: 'plain', start, end: plainEnd(text, start, lineEnd(text, start)) };
    }
    const close = quote === '"' ? unescapedIndex(text, quote, start + 1) : text.indexOf(quote, start + 1);
    if (close === -1)
        return { kind: 'unclosed-quote', start, end: lineEnd(text, start) };
    return { kind: quote === '"' ? 'double' : 'single', start, end: close + 1 };
}
function* splitEnvLines(text) {
    for (let start = 0, end; (start = skip(text, BLANK, start)) < text.length; start = end) {
        const nameStart = skip(text, EXPORT, start);
        const nameEnd = skip(text, env_lines_NAME, nameStart);
        const equals = skip(text, SPACES, nameEnd);
        if (nameEnd === nameStart || text[equals] !== '=') {
            end = lineEnd(text, start);
            yield { kind: text[start] === '#' ? 'comment' : 'no-assignment', start, end };
            continue;
        }
        yield { kind: 'name', start: nameStart, end: nameEnd };
        const value = valueAt(text, skip(text, SPACES, equals + 1));
        yield value;
        const rest = skip(text, SPACES, value.end);
        end = lineEnd(text, rest);
        if (rest < end)
            yield { kind: text[rest] === '#' ? 'comment' : 'after-quote', start: rest, end };
    }
}
const env_lines_ESCAPES = { n: '\n', r: '\r', t: '\t' };
/** The value that a `plain`, `single` or `double` span spells. */
function decodeEnvValue(source, kind) {
    if (kind === 'plain')
        return source;
    const inner = source.slice(1, -1).replaceAll('\r\n', '\n');
    if (kind === 'single')
        return inner;
    return inner.replace(/\\([nrt"\\$])/g, (_, char) => env_lines_ESCAPES[char] ?? char);
}
const isBadLine = (kind) => kind === 'no-assignment' || kind === 'unclosed-quote' || kind === 'after-quote';

;// CONCATENATED MODULE: ./build/formats/lines.js

/** Refuses the values that would start a new line of an env or ini file. True if there is one. */
function refuseLineBreaks(draft, holes, quoting) {
    const broken = holes.filter(({ text }) => hasLineBreak(text));
    for (const hole of broken)
        draft.escaper.refuse('line-break', hole, { quoting });
    return broken.length > 0;
}

;// CONCATENATED MODULE: ./build/formats/language-lexer.js





/** A stretch in which one context holds, and what ends it. Patterns capture nothing. */
class State {
    context;
    exits;
    isOpenEnded;
    search;
    constructor(context, exits, 
    /** The text may end in it. */
    isOpenEnded = false) {
        this.context = context;
        this.exits = exits;
        this.isOpenEnded = isOpenEnded;
    }
    next(text, from) {
        if (!this.search) {
            const exits = this.exits();
            const source = exits.map(([pattern]) => `(${pattern.source})`).join('|');
            this.search = { exits, expression: new RegExp(source, 'g') };
        }
        const { exits, expression } = this.search;
        expression.lastIndex = from;
        const match = expression.exec(text);
        const exit = match && exits.find((_, index) => match[index + 1] !== undefined);
        return match && exit ? [match, exit[1]] : undefined;
    }
}
const ESCAPED = [/\\[^]/, 'stay'];
const NEXT_LINE = [/\n/, (_, { waiting }) => waiting.shift() ?? 'stay'];
/** Outside any string, a space ends a word: `rm -rf /srv/${APP}` would remove two paths. */
const noticeSpace = (hole, escaper) => {
    if (hole.text.includes(' ') && isHarmless(hole.text))
        escaper.notice('space-in-code', hole, {});
};
const CODE = { reason: 'code', check: noticeSpace };
/** In these languages an address that stands bare is a syntax error, harmless as it looks. */
const EXPRESSION = {
    ...CODE,
    check(hole, escaper) {
        if (/^\w+:\/\//.test(hole.text))
            escaper.warn('bare-url', hole, {});
        else
            noticeSpace(hole, escaper);
    },
};
const LINE_COMMENT = new State(comments_LINE, () => [[/(?=[\r\n])/, 'leave']], true);
const BLOCK_COMMENT = new State(BLOCK, () => [[/\*\//, 'leave']]);
const warnOfNul = (hole, escaper) => {
    if (hole.text.includes('\0'))
        escaper.warn('control-character', hole, { what: 'nul' });
};
/**
 * The body of a here-document. `isEnd` tells the line that ends it. One with a quoted delimiter
 * takes any value that `takes` does not refuse, and others take only harmless ones.
 */
function hereDocumentContext(draft, isEnd, isQuoted, takes = () => true) {
    const isSafe = (value, hole) => {
        const { offset } = hole;
        // A line that is longer than this is no delimiter.
        const [before, after] = [
            draft.filled(offset - 200, offset),
            draft.filled(offset + 1, offset + 200),
        ];
        const lines = before.slice(before.lastIndexOf('\n') + 1) + value + after.slice(0, lineEnd(after, 0));
        if (lines.split('\n').some(isEnd))
            return false;
        return isQuoted ? takes(value) : isSafeIn(CODE, hole, draft.text);
    };
    return { reason: 'here-document', isSafe, check: isQuoted ? warnOfNul : undefined };
}
/** Each stretch that has holes, or undefined where the text is not of this language. */
function locate(draft, first) {
    const { text } = draft;
    const cursor = new HoleCursor(draft.holes);
    const found = [];
    const lexing = { draft, text, at: 0, waiting: [] };
    const enter = (state) => ({
        state,
        start: lexing.at,
        stretches: [],
    });
    const outer = [];
    let open = enter(first);
    const takeHolesBefore = (end) => {
        if (!cursor.hasBefore(end))
            return;
        const { state, start, stretches } = open;
        const stretch = {
            start,
            end: text.length,
            holes: cursor.takeBefore(end),
            context: state.context,
        };
        stretches.push(stretch);
        found.push(stretch);
    };
    for (let step; (step = open.state.next(text, lexing.at));) {
        const [match, exit] = step;
        lexing.at = match.index + match[0].length;
        takeHolesBefore(lexing.at);
        const action = typeof exit === 'function' ? exit(match[0], lexing) : exit;
        if (action === 'invalid')
            return undefined;
        if (action === 'leave') {
            for (const stretch of open.stretches)
                stretch.end = match.index;
            open = outer.pop() ?? enter(first);
        }
        else if (action !== 'stay') {
            outer.push(open);
            open = enter(action);
        }
    }
    takeHolesBefore(Infinity);
    return [...outer, open].every(({ state }) => state.isOpenEnded) ? found : undefined;
}
/** Writes the values of one stretch. */
function writeStretch(draft, stretch) {
    const { holes, context } = stretch;
    if (!('reason' in context))
        checkInnerString(draft, stretch, context);
    else if (context.reason === 'here-document' || context.reason === 'raw-string') {
        // The others are refused, which is message enough.
        const taken = holes.filter((hole) => isSafeIn(context, hole, draft.text));
        checkInnerString(draft, { ...stretch, holes: taken });
    }
    return draft.place(holes, context);
}
/** Writes each stretch's values, or takes only harmless ones where no context is sure. */
function writeLocated(draft, found) {
    if (found)
        return found.flatMap((stretch) => writeStretch(draft, stretch));
    return draft.place(draft.holes, { reason: 'unclosed' });
}
/** A format's `write`, for a language that starts in this state. */
function writerFrom(start) {
    return (draft) => writeLocated(draft, locate(draft, start));
}

;// CONCATENATED MODULE: ./build/formats/shebang.js
/** The first line of a shell script. */
const SHEBANG = /^#![ \t]*\S*\/(?:env[ \t]+(?:-\S+[ \t]+)*)?(?:ba|da|a|k|z)?sh\b/;

;// CONCATENATED MODULE: ./build/formats/shell.js




// POSIX, Shell Command Language 2.2 and 2.7.4, with bash's `$'…'`.
const SHELL_REFERENCES = /\$(?:[A-Za-z_]\w*|\{[A-Za-z_]\w*(?::?-[\w./:-]*)?\})/g;
const COMMANDS = /\$\(|`/;
const shell_hasSymbol = unicodeTest(String.raw `[^\p{L}\p{M}\p{N}_./:@%+=,!*?^-]`);
/** Whether a value may stand bare behind `NAME=`, for a shell and for the readers of env files. */
const needsNoQuotes = (value) => /^[\w./:@%+=,!*?^-]*$/.test(value) || (/[^\0-\x7f]/.test(value) && !shell_hasSymbol(value));
const inSingle = (value) => value.replaceAll("'", "'\\''");
const SINGLE = {
    escape: inSingle,
    meaningAsIs: meaningUnder({ special: /'/g, escapes: /'\\''|'"'"'/g }),
    check: warnOfNul,
};
const DOUBLE = withBackslashes({
    special: /["\\$`]/g,
    escapes: /\\["\\$`\n]/g,
    references: SHELL_REFERENCES,
    literal: /\\(?!$)/g,
}, { json: '"\\', commands: COMMANDS, check: warnOfNul });
const ANSI = withBackslashes({ special: /['\\]/g, escapes: /\\['"\\abeEfnrtvxuU0-7]/g }, { check: warnOfNul });
const unquoted = meaningUnder({
    special: /[\s"'\\$`;&|()<>]|(?<=^|:)~|\{[^{}]*(?:,|\.\.)/g,
    escapes: /\\[ "'\\$`;&|()<>#*?~!]/g,
    references: SHELL_REFERENCES,
    literal: /(?!)/g,
});
const ONE_WORD = /^(?:'[^']*'|\([\w./@:+=, -]*\)|~(?:\/[\w./@+-]*)?)$/;
/** A bare value after `NAME=`. */
const ASSIGNED = {
    escape: (value) => (needsNoQuotes(value) ? value : `'${inSingle(value)}'`),
    meaningAsIs(value, hole) {
        if (ONE_WORD.test(value))
            return 'escaped';
        const quoted = /^"(.*)"$/s.exec(value)?.[1];
        if (quoted === undefined)
            return unquoted(value);
        const inside = DOUBLE.meaningAsIs?.(quoted, hole);
        return inside === 'right' ? 'escaped' : inside;
    },
    afterBackslash: /^/,
    commands: COMMANDS,
    check: warnOfNul,
};
const EXPANSION = { reason: 'expansion' };
const single = new State(SINGLE, () => [[/'/, 'leave']]);
const ansi = new State(ANSI, () => [ESCAPED, [/'/, 'leave']]);
const backticks = new State(EXPANSION, () => [ESCAPED, [/`/, 'leave']]);
const sum = new State(EXPANSION, () => [
    [/\(/, sum],
    [/\)/, 'leave'],
]);
const expansions = (braces) => [
    ESCAPED,
    [/`/, backticks],
    [/\$\((?=\()/, sum],
    [/\$\(/, subshell],
    [/\$\{/, braces],
];
const shell_double = new State(DOUBLE, () => [[/"/, 'leave'], ...expansions(quotedParameter)]);
const quotes = () => [
    [/\$'/, ansi],
    [/'/, single],
    [/"/, shell_double],
    ...expansions(parameter),
];
const parameter = new State(EXPANSION, () => [[/\}/, 'leave'], ...quotes()]);
// Inside double quotes, `${x:-it's}` has no single quote.
const quotedParameter = new State(EXPANSION, () => [
    [/\}/, 'leave'],
    [/"/, shell_double],
    ...expansions(quotedParameter),
]);
const assignment = new State(ASSIGNED, () => [[/(?=[\s;&|()<>])/, 'leave'], ...quotes()], true);
function hereDocument(opener, { draft, waiting }) {
    const word = opener.replace(/^<<-?[ \t]*|["'\\]/g, '');
    const stripsTabs = opener[2] === '-';
    const isEnd = (line) => (stripsTabs ? line.replace(/^\t+/, '') : line) === word;
    const keepsTabs = (value) => !stripsTabs || !/^\t/m.test(value);
    const context = hereDocumentContext(draft, isEnd, /["'\\]/.test(opener), keepsTabs);
    const end = [/(?<=\n)[^\r\n]+(?=\r?\n|$)/, (line) => (isEnd(line) ? 'leave' : 'stay')];
    waiting.push(new State(context, () => [end], true));
    return 'stay';
}
const commands = () => [
    ...quotes(),
    [/(?<![^\s;&|()])#/, LINE_COMMENT],
    [/(?<![^\s;&|(])[A-Za-z_]\w*\+?=/, assignment],
    [/<<</, 'stay'],
    [/<<-?[ \t]*(?:"[^"\n]+"|'[^'\n]+'|\\?[\w.!@%+-]+)/, hereDocument],
    [/\((?=\()/, sum],
    NEXT_LINE,
];
/** A reserved word counts only where a command could start. */
const reserved = (word) => new RegExp(String.raw `${word}(?=[\s;)&|])(?<=(?:[;&|(){!\n]|\s(?:then|do|else|elif|if|while|until|in)\s)[ \t]{0,80}${word})`);
const inParentheses = () => [...commands(), [/\(/, subshell], [reserved('case'), cases]];
const subshell = new State(CODE, () => [[/\)/, 'leave'], ...inParentheses()]);
// Up to `esac`, a `)` ends a pattern, and not the parentheses around the `case`.
const cases = new State(CODE, () => [[reserved('esac'), 'leave'], ...inParentheses()]);
const shell = {
    name: 'shell',
    likelyExtensions: ['sh', 'bash'],
    recognises: (_, text) => SHEBANG.test(text.slice(0, 200)),
    code: 'script',
    write: writerFrom(new State(CODE, commands, true)),
};

;// CONCATENATED MODULE: ./build/escaping/escaper.js



const JSON_PIECES = /\\(?:u[\da-f]{4}|.)|[^\\]+/gs;
/** Applies a policy: escapes a value, keeps it with a message, or refuses it. */
class Escaper {
    target;
    findings;
    policy;
    constructor(target, findings) {
        this.target = target;
        this.findings = findings;
        this.policy = target.policy;
    }
    /** A dialect's rules are enforced only when `escape` names the dialect. Otherwise they warn. */
    forDialect(formatName, origin = this.target.origin) {
        const { target } = this;
        if (target.origin === 'embedded')
            return this;
        const isNamed = target.isNamed && target.formatName === formatName;
        const policy = isNamed ? POLICIES.named : POLICIES.inferred;
        return new Escaper({ policy, formatName, isNamed, origin }, this.findings);
    }
    /** For a script or a document inside a string, which `escape` cannot name. */
    forNested() {
        const target = { policy: POLICIES.nested, formatName: undefined, isNamed: false };
        return new Escaper({ ...target, origin: 'embedded' }, this.findings);
    }
    get keepsAmbiguousValues() {
        return this.policy.onAmbiguous === 'keep';
    }
    /** What to write for a value. `text` is the draft's. */
    write(hole, context, text) {
        if ('reason' in context) {
            if (!isSafeIn(context, hole, text))
                this.refuseIn(context, hole);
        }
        else {
            if (context.afterBackslash?.test(hole.text))
                this.refuseAfterBackslash([hole], text);
            this.applyPolicy(hole, context, text);
        }
        context.check?.(hole, this);
        return hole.finalText ?? ('reason' in context ? hole.text : context.escape(hole.text, hole));
    }
    /** Sets the final text of a value, where the policy keeps a context from escaping it as usual. */
    applyPolicy(hole, context, draftText) {
        const { text, secret } = hole;
        if (hole.escapedFor === 'inner-document' && this.target.origin === 'embedded')
            hole.finalText = text;
        if (hole.finalText !== undefined || hole.isFromInnerFormat || !this.policy.acceptsOwnEscapes)
            return;
        if (hole.escapedFor === 'json' && context.json)
            return this.keepJsonEscapes(hole, context);
        if (!this.keepsAmbiguousValues || isSafeIn(context, hole, draftText))
            return;
        const meaning = context.meaningAsIs?.(text, hole);
        if (meaning === 'right')
            hole.finalText = text;
        else if (meaning === 'escaped' || (meaning && !secret))
            this.keep(hole, meaning);
        else if (!secret && context.commands?.test(text)) {
            const { onCommand } = this.policy;
            if (onCommand === 'keep')
                this.keep(hole, 'command');
            else if (onCommand === 'warn')
                this.warn('escaped-command', hole, { format: this.target.formatName });
        }
    }
    /** Leaves an ambiguous value as it is, and says so. */
    keep(hole, fact) {
        hole.finalText = hole.text;
        this.report('ambiguous-value', hole, { fact, inferred: this.target.formatName }, this.policy.onDoubt);
    }
    /** Whether quotes may be put around values that stand outside any string. */
    mayQuote(holes) {
        if (!this.keepsAmbiguousValues)
            return true;
        const harmful = holes.filter(({ text }) => !isHarmless(text));
        const doubtful = harmful.length > 0 ? harmful : holes.filter(({ text }) => text !== '');
        for (const hole of doubtful)
            this.keep(hole, 'bare');
        return false;
    }
    /** For a value that cannot be written right. The policy says whether that fails the run. */
    refuse(code, value, args) {
        const level = this.policy.onUnescapable;
        if (level === 'error')
            return this.report(code, value, args, level);
        value.finalText = value.text;
        this.report(code, value, { ...args, isKept: true, inferred: this.target.formatName }, level);
    }
    /** Refuses values behind a backslash that would take their first character as an escape. */
    refuseAfterBackslash(holes, text) {
        for (const hole of holes)
            if (isEscaped(text, hole.offset))
                this.refuse('after-backslash', hole, {});
    }
    warn(code, value, args) {
        this.report(code, value, args, this.policy.onDoubt);
    }
    notice(code, value, args) {
        this.report(code, value, args, 'notice');
    }
    /** `raw` is offered only for what may be a list or a boolean. It would make `007` the number 7. */
    warnOfGuess(holes, text) {
        const offersRaw = /^[[{]|,|^(?:y|n|yes|no|on|off|true|false|null|~)$/i.test(text);
        const isOldValue = this.target.origin === 'set';
        for (const hole of holes)
            this.warn('type-guess', hole, { isOldValue, offersRaw });
    }
    /** Records how a secret is spelt in the result, so that this spelling can be masked. */
    noteForm(hole, text) {
        if (hole.masked && text !== hole.text && !text.includes('\0'))
            this.findings.secretForms.add(text);
    }
    refuseIn({ reason }, hole) {
        if (typeof reason === 'string')
            this.refuse('cannot-escape', hole, { reason });
        else
            this.refuse('invalid-template', hole, reason());
    }
    /** JSON's escapes stay, and the context's others apply to what is between them. */
    keepJsonEscapes(hole, { escape, json = '' }) {
        hole.finalText = hole.text.replace(JSON_PIECES, (piece) => {
            if (piece[0] !== '\\')
                return escape(piece, hole);
            if (!json.includes(piece.charAt(1)))
                this.warn('reader-dependent', hole, { fact: 'json-escape' });
            return piece;
        });
    }
    report(code, { name, reference, at }, args, level) {
        this.findings.report(code, at, { ...args, name, isVariable: reference !== undefined }, { level });
    }
}

;// CONCATENATED MODULE: ./build/formats/env/dotenv.js






const dotenv_SPECIAL = /["\\$`\r]/g;
const dotenv_escape = (text) => backslashed(text, dotenv_SPECIAL);
const FITS = {
    plain: needsNoQuotes,
    single: (value) => !/['\r]|\\$/.test(value),
    double: (value) => value.search(dotenv_SPECIAL) === -1,
};
const dotenv_IN_DOUBLE = {
    escape: dotenv_escape,
    meaningAsIs: meaningUnder({
        special: dotenv_SPECIAL,
        escapes: /\\["\\$nrt]/g,
        references: SHELL_REFERENCES,
    }),
    json: '',
};
const BARE = {
    escape: (value) => `'${value}'`,
    meaningAsIs: (value) => (/^(?:'[^'\r\n]*'|"[^"\\$`\r\n]*")$/.test(value) ? 'escaped' : undefined),
};
/** Whether an unquoted value is still one once it is filled, under the rules of `env-files`. */
function readsBackBare(draft, site) {
    const source = draft.fill(site);
    const line = `N=${draft.text[site.start - 1] === '=' ? '' : ' '}${source}`;
    const [, value, rest] = splitEnvLines(line);
    return !rest && value?.kind === 'plain' && line.slice(value.start, value.end) === source;
}
/** Keeps a value that is already escaped or quoted, such as `'a b'`, if the policy says so. */
function keepEscapedValues({ escaper, text }, holes, quoting) {
    if (quoting === 'single')
        return;
    const dialect = escaper.forDialect('dotenv');
    // In a file that is surely an env file, only `escape: dotenv` accepts a value's own escapes.
    if (dialect.keepsAmbiguousValues && !escaper.policy.acceptsOwnEscapes)
        return;
    for (const hole of holes)
        dialect.applyPolicy(hole, quoting === 'double' ? dotenv_IN_DOUBLE : BARE, text);
}
/** Leaves `$HOME/data` to the reader, unless the step names its format. Says whether it left any. */
function keepReferences(escaper, holes, quoting) {
    if (!escaper.keepsAmbiguousValues || quoting === 'single')
        return false;
    const kept = holes.filter(({ secret, text }) => {
        const rest = text.replace(SHELL_REFERENCES, '_');
        return !secret && rest !== text && FITS[quoting](rest);
    });
    for (const hole of kept)
        escaper.keep(hole, 'references');
    return kept.length > 0;
}
/** Whether a value stays as it is, whatever is done to the others. */
const isKept = ({ finalText }) => finalText !== undefined;
/** In any quotes, the readers disagree on `${x}`, two backslashes, a final one, NUL and CR. */
const NO_COMMON_SPELLING = /\$\{.*\}|\\\\|\\$|[\0\r]/s;
function warnOfReaders(escaper, holes) {
    for (const hole of holes)
        escaper.warn('reader-dependent', hole, { fact: 'dotenv' });
}
/** Whether the values can go in as they are, in the quotes that the template has. */
function fitsAsItIs(draft, site, quoting) {
    const { holes } = site;
    if (!holes.every((hole) => isKept(hole) || FITS[quoting](hole.text)))
        return false;
    return quoting !== 'plain' || holes.some(isKept) || readsBackBare(draft, site);
}
/** Single quotes would turn off the template's own references and escapes, and take no `'`. */
function fitsSingleQuotes(draft, content, quoting) {
    const ownText = draft.marked(content);
    const hasReferences = quoting !== 'single' && /\$[{(A-Za-z_]/.test(ownText);
    const hasEscapes = quoting === 'double' && (ownText.includes('\\') || content.holes.some(isKept));
    return !hasReferences && !hasEscapes && FITS.single(draft.fill(content));
}
/** How the template's own text is spelt once it is in double quotes. Its references still work. */
const AS_DOUBLE = {
    plain: (text) => backslashed(text, /"|\\(?!\$)/g),
    single: dotenv_escape,
    double: (text) => text,
};
/** Node and dotenv undo no escape in double quotes, so a value that brings one in draws a warning. */
function inDoubleQuotes(draft, content, quoting) {
    const ownText = draft.marked(content);
    const escapesOwnText = AS_DOUBLE[quoting](ownText) !== ownText;
    const bringsEscape = (hole) => !isKept(hole) && (!FITS.double(hole.text) || (escapesOwnText && !isWord(hole.text)));
    warnOfReaders(draft.escaper.forDialect('dotenv'), content.holes.filter(bringsEscape));
    return `"${draft.fill(content, dotenv_escape, AS_DOUBLE[quoting])}"`;
}
/** The text after `NAME=`: as it is if that is safe, or else in single quotes, or else in double. */
function writeDotenv(draft, site, quoting) {
    const escaper = draft.escaper.forDialect('dotenv');
    keepEscapedValues(draft, site.holes, quoting);
    const keepsReferences = keepReferences(escaper, site.holes, quoting);
    const toEscape = site.holes.filter((hole) => !isKept(hole));
    const disputed = toEscape.filter(({ text }) => NO_COMMON_SPELLING.test(text));
    warnOfReaders(escaper, disputed);
    if (quoting === 'double') {
        const endsAnEscape = toEscape.filter(({ text }) => /^["\\$nrt]/.test(text));
        draft.escaper.refuseAfterBackslash(endsAnEscape, draft.text);
    }
    if (fitsAsItIs(draft, site, quoting))
        return draft.fill(site, (value) => value);
    const content = quoting === 'plain' ? site : inside(site);
    return !keepsReferences && fitsSingleQuotes(draft, content, quoting)
        ? `'${draft.fill(content)}'`
        : inDoubleQuotes(draft, content, quoting);
}

;// CONCATENATED MODULE: ./build/formats/env/names.js
function refuseInName(draft, holes) {
    draft.place(holes, { reason: 'env-name', isSafe: (value) => /^[\w.-]*$/.test(value) });
}

;// CONCATENATED MODULE: ./build/formats/env/index.js











const FRONT_END_NAME = /^[ \t]*(?:export[ \t]+)?(?:NEXT_PUBLIC|VITE|REACT_APP)_\w*[ \t]*=/m;
/** With no sign of its reader, a value is quoted only where `env-files` would not read it back. */
function writeForAnyReader(draft, site) {
    const { escaper } = draft;
    const plain = draft.fill(site);
    const isEmbedded = escaper.target.origin === 'embedded';
    if (refuseLineBreaks(draft, site.holes, isEmbedded ? 'quotes' : 'dotenv'))
        return plain;
    for (const hole of site.holes.filter(({ text }) => !needsNoQuotes(text))) {
        escaper.warn('env-quotes', hole, { isEmbedded });
    }
    const isQuotedByHand = escaper.keepsAmbiguousValues && /^(?:'[^']*'|"[^"]*")$/.test(plain);
    if (isQuotedByHand || readsBackBare(draft, site))
        return plain;
    if (!plain.includes("'"))
        return `'${plain}'`;
    const escape = (text) => backslashed(text, /["\\]/g);
    return `"${draft.fill(site, escape, escape)}"`;
}
/** Neither means anything to `docker run`, so a template with either is for the other readers. */
function quotesOrExports(text) {
    for (const { kind, start } of splitEnvLines(text)) {
        if (kind === 'single' || kind === 'double')
            return true;
        if (kind === 'name' && /export\s+$/.test(text.slice(Math.max(0, start - 20), start)))
            return true;
    }
    return false;
}
/** Next.js, Vite and Create React App expand `$` once they have read a value, whatever its quotes. */
function checkDollars({ holes, text, escaper }) {
    const secrets = holes.filter((hole) => hole.secret && /(?<!\\)\$/.test(hole.text));
    if (secrets.length === 0 || !FRONT_END_NAME.test(text))
        return;
    for (const hole of secrets)
        escaper.notice('expanded-dollar', hole, {});
}
function env_write(draft, isDotenv) {
    checkDollars(draft);
    const edits = [];
    for (const site of sitesOf(draft, splitEnvLines)) {
        const { kind, start, end, holes } = site;
        if (kind === 'plain' || kind === 'single' || kind === 'double') {
            const text = isDotenv ? writeDotenv(draft, site, kind) : writeForAnyReader(draft, site);
            edits.push({ start, end, text });
            checkInnerString(draft, kind === 'plain' ? site : inside(site));
        }
        else if (kind === 'name')
            refuseInName(draft, holes);
        else if (kind === 'comment')
            draft.place(holes, comments_LINE);
        else
            draft.place(holes, { reason: 'no-assignment' });
    }
    return edits;
}
function firstError(text) {
    for (const { kind, start } of splitEnvLines(text))
        if (isBadLine(kind))
            return start;
    return undefined;
}
const shared = {
    comments: commentsBy(splitEnvLines, /#/),
    firstError,
    // For `docker run --env-file`, a line may be a name alone.
    lenientRaws: ({ raws }) => raws.filter(({ text }) => isWord(text)),
};
const NAMES = /^(?:env\.[\w.-]+|\.env[-_][\w.-]+|\.flaskenv|\.dev\.vars(?:\.[\w-]+)?)$/;
const STAGE = /^(?:prod|dev|stag|test|local|qa|uat|ci$|pre|demo|docker|live|sandbox|int|acc|default|vars$)/;
const env = {
    ...shared,
    name: 'env',
    sureExtensions: ['env'],
    // `env.production` is an env file, and `env.rb` is not.
    recognises: ({ stem, extension }, text) => NAMES.test(stem) &&
        (/^(?:flaskenv|env[-_].*)$/.test(extension) ||
            STAGE.test(extension) ||
            (extension.length > 4 && firstError(text) === undefined)),
    write: (draft) => env_write(draft, quotesOrExports(draft.text)),
};
const dotenv = {
    ...shared,
    name: 'dotenv',
    family: env,
    write: (draft) => env_write(draft, true),
};

;// CONCATENATED MODULE: ./build/formats/env/literal.js






// `docker run --env-file` and `kubectl --from-env-file` take the rest of a line as it is.
function* literal_split(text) {
    for (const line of linesOf(text)) {
        const { end } = line;
        const start = skip(text, /[ \t]*/y, line.start);
        const equals = start + text.slice(start, end).indexOf('=');
        if (text[start] === '#')
            yield { kind: 'comment', start, end };
        else if (equals < start)
            yield { kind: 'bare', start, end };
        else {
            yield { kind: 'name', start, end: equals };
            yield { kind: 'value', start: equals + 1, end };
        }
    }
}
function literal_write(draft) {
    for (const site of sitesOf(draft, literal_split)) {
        const { kind, holes } = site;
        if (kind === 'name')
            refuseInName(draft, holes);
        else if (kind !== 'value')
            draft.place(holes, { reason: 'no-assignment' });
        else if (!refuseLineBreaks(draft, holes))
            checkInnerString(draft, site);
    }
    return [];
}
const envLiteral = {
    name: 'env-literal',
    family: env,
    comments: commentsBy(literal_split, /#/),
    write: literal_write,
};

;// CONCATENATED MODULE: ./build/formats/hcl.js






// HCL's native syntax, "Template Expressions": `${` and `%{` start one, and are escaped by doubling.
const REFERENCES = /(?<!\$)\$\{[A-Za-z_][\w.-]*(?:\[\d+\][\w.-]*)*\}/g;
/** `alone` spells one character so that it cannot join its neighbours. */
function withoutTemplates(value, { offset }, text, alone) {
    const joinsNext = /[{$%x]/.test(text.charAt(offset + 1));
    const joinsLast = /[$%]/.test(text.charAt(offset - 1));
    return value.replace(/[$%]+\{?|^\{/g, (run, at) => {
        const mayJoin = (at === 0 && joinsLast) || (at + run.length === value.length && joinsNext);
        if (!run.endsWith('{') || run === '{')
            return mayJoin ? run.replace(/./g, alone) : run;
        if (run.length === 2 && !(at === 0 && joinsLast))
            return run.charAt(0) + run;
        return run.slice(0, -1).replace(/./g, alone) + '{';
    });
}
function stringIn(text, braces) {
    const context = {
        escape: (value, hole) => withoutTemplates(backslashed(value, /["\\\0-\x08\x0a-\x1f]/g), hole, text, unicodeEscape),
        meaningAsIs: meaningUnder({
            special: /["\\\r\n]|[$%]\{/g,
            escapes: /\\(?:["\\nrt]|u[\dA-Fa-f]{4})|\$\$\{|%%\{/g,
            references: REFERENCES,
        }),
        json: '"\\nrtu',
        afterBackslash: /^/,
    };
    return new State(context, () => [
        ESCAPED,
        [/"/, 'leave'],
        [/\n/, 'invalid'],
        ...templates(braces),
    ]);
}
/** A line of one word, which may end a here-document. */
const WORD_LINE = /(?<=\n)[ \t]*[\w-]+[ \t]*(?=\r?\n|$)/g;
const meaningInBody = meaningUnder({
    special: /[$%]\{/g,
    escapes: /\$\$\{|%%\{/g,
    references: REFERENCES,
});
function bodyAt(text, start, isEnd) {
    WORD_LINE.lastIndex = start;
    let line;
    do
        line = WORD_LINE.exec(text);
    while (line && !isEnd(line[0]));
    return text.slice(start, line?.index);
}
/** The white space that `<<-` takes from each line. */
function marginOf(body) {
    let least;
    for (const [margin] of body.matchAll(/^[ \t]*(?=\S)/gm)) {
        if (least === undefined || margin.length < least.length)
            least = margin;
    }
    return least ?? '';
}
function hcl_hereDocument(opener, { text, at }, braces) {
    const word = opener.replace(/^<<-?|\s+$/g, '');
    const isEnd = (line) => line.trim() === word;
    const isFlush = opener[2] === '-';
    const margin = isFlush ? marginOf(bodyAt(text, at, isEnd)) : '';
    const alone = (char) => `\${${JSON.stringify(char)}}`;
    const escape = (value, hole) => {
        const lines = withoutTemplates(value, hole, text, alone)
            .replace(/\r(?!\n)/g, alone)
            .split('\n');
        const startsLine = atLineEdge(text, hole.offset, -1) || text[hole.offset - 1] === HOLE;
        const endsLine = /[\r\n]/.test(text.charAt(hole.offset + 1));
        const spelt = lines.map((line, index) => {
            const isWhole = index < lines.length - 1 || endsLine;
            const isBlank = line.trim() === '';
            // An empty expression keeps a line from ending the document, and its margin from growing.
            const guarded = isEnd(line) || (isFlush && index === 0 && !/^\S/.test(line));
            const guard = guarded && (index > 0 || startsLine) ? alone('') : '';
            return (index === 0 || (isBlank && isWhole) ? '' : margin) + guard + line;
        });
        return spelt.join('\n');
    };
    const meaningAsIs = (value) => value.split(/[\r\n]/).some(isEnd) ? undefined : meaningInBody(value);
    return new State({ escape, meaningAsIs }, () => [
        [WORD_LINE, (line) => (isEnd(line) ? 'leave' : 'stay')],
        ...templates(braces),
    ]);
}
const templates = (inside) => [
    [/\$\$\{|%%\{/, 'stay'],
    [/[$%]\{/, inside],
];
/** A JSON list or object is HCL too, unless a string in it has a template or one of JSON's own escapes. */
const isJsonCollection = (value) => /^\s*[[{]/.test(value) && !/[$%]\{|\\[/bf]/.test(value.replaceAll('\\\\', '')) && isJson(value);
/** Escapes look at a value's neighbours, so the states are made for one text. */
function bodyOf(text) {
    const code = () => [
        [/"/, string],
        [/#|\/\//, LINE_COMMENT],
        [/\/\*/, BLOCK_COMMENT],
        [/<<-?[A-Za-z_][\w-]*\r?\n/, (opener, lexing) => hcl_hereDocument(opener, lexing, braces)],
    ];
    const outsideStrings = {
        ...EXPRESSION,
        isSafe: (value, hole) => isJsonCollection(value) || isSafeIn(EXPRESSION, hole, text),
    };
    const braces = new State(outsideStrings, () => [
        [/\}/, 'leave'],
        [/\{/, braces],
        ...code(),
    ]);
    const string = stringIn(text, braces);
    return new State(outsideStrings, code, true);
}
const hcl = {
    name: 'hcl',
    likelyExtensions: ['tf', 'tfvars', 'hcl'],
    code: 'program',
    write: (draft) => writerFrom(bodyOf(draft.text))(draft),
};

;// CONCATENATED MODULE: ./build/formats/javascript/locate.js


function kindOf({ type, value }, isRaw) {
    if (type === 'StringLiteral')
        return value[0] === '"' ? '"' : "'";
    if (type === 'JSXString')
        return value[0] === '"' ? 'jsx-"' : "jsx-'";
    if (type.includes('Template'))
        return isRaw ? 'raw' : '`';
    if (type === 'JSXText')
        return 'jsx-text';
    if (type === 'MultiLineComment')
        return 'block';
    if (type.endsWith('Comment'))
        return 'line';
    return type === 'RegularExpressionLiteral' ? 'expression' : 'code';
}
function read(text, holes, jsx) {
    const cursor = new HoleCursor(holes);
    const found = [];
    /** For each template literal that is open, whether it is `String.raw`'s. */
    const templates = [];
    let [end, elements, last] = [0, 0, ''];
    for (const token of library('js-tokens')(text, { jsx })) {
        const { type, value } = token;
        if (('closed' in token && !token.closed) || type === 'JSXInvalid')
            return undefined;
        end += value.length;
        if (value[0] === '`' && type !== 'JSXText')
            templates.push(last === 'raw');
        if (cursor.hasBefore(end)) {
            const opener = /String|Template/.test(type) ? 1 : 0;
            const closer = /TemplateHead|TemplateMiddle/.test(type) ? '${'.length : opener;
            found.push({
                start: end - value.length + opener,
                end: end - closer,
                holes: cursor.takeBefore(end),
                kind: kindOf(token, templates.at(-1) === true),
            });
        }
        if (type === 'NoSubstitutionTemplate' || type === 'TemplateTail')
            templates.pop();
        else if (type === 'JSXPunctuator' && value === '<')
            elements++;
        else if (type === 'JSXPunctuator' && value === '/')
            elements -= last === '<' ? 2 : 1;
        last = value;
    }
    return elements === 0 && templates.length === 0 ? found : undefined;
}
/** Where each hole stands, or undefined where that cannot be told. */
function locateInScript(text, holes) {
    try {
        // TypeScript's `<T>value` looks like an element that is never closed.
        return read(text, holes, true) ?? read(text, holes, false);
    }
    catch (error) {
        // The tokenizer's expressions give up on a token of many megabytes.
        if (error instanceof RangeError)
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./build/formats/javascript/index.js







// ECMAScript, 12.9.4 and 12.9.6. Inside double quotes, what is written is valid JSON too.
const javascript_ESCAPES = /\\(?:["'`\\/$bfnrtv]|0(?!\d)|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|u\{[\dA-Fa-f]+\})/g;
const quoted = (quote) => withBackslashes({ special: new RegExp(`[${quote}\\\\\\0-\\x1f\\u2028\\u2029]`, 'g'), escapes: javascript_ESCAPES }, quote === '"' ? { json: ALL_OF_JSON } : {});
// A `$` at the end or a `{` at the start could form `${` with a neighbour.
const template = (text) => {
    const special = /[`\\\r\0]|\$(?=\{|$)/g;
    const references = /\$\{[A-Za-z_$][\w.$]*\}/g;
    const escape = (value, { offset }) => (value[0] === '{' && text[offset - 1] === '$' ? '\\' : '') + backslashed(value, special);
    return withBackslashes({ special, escapes: javascript_ESCAPES, references }, { escape });
};
// JSX trims lines, and joins them with a space.
const jsx = (special) => ({
    escape: (value) => asEntities(value, special),
    meaningAsIs(value) {
        const meaningAsIs = meaningUnder({ special, escapes: ENTITY, literal: /&/g })(value);
        return (meaningAsIs ??
            (!/[{}]/.test(value) && '<'.search(special) === 0 ? markupIn(value) : undefined));
    },
});
const CONTEXTS = {
    '"': quoted('"'),
    "'": quoted("'"),
    raw: { reason: 'raw-string', isSafe: (value) => !/[`\r]|\$\{|[\\$]$/.test(value) },
    code: { ...EXPRESSION, isSafe: (value) => isHarmless(value) || isJson(value) },
    expression: {
        reason: 'regular-expression',
        isSafe: (value) => /^[\w .@:=-]+$/.test(value) || (isHarmless(value) && !value.includes('/')),
    },
    line: comment(/[\r\n\u2028\u2029]/),
    block: BLOCK,
    'jsx-text': jsx(/[&<>{}\t\r\n\u2028\u2029]/g),
    'jsx-"': jsx(/[&"\r\n]/g),
    "jsx-'": jsx(/[&'\r\n]/g),
};
/** `adapt` is for a script inside another document. */
function writeScript(draft, adapt = (context) => context) {
    const { text, holes } = draft;
    const contexts = { ...CONTEXTS, '`': template(text) };
    const found = locateInScript(text, holes);
    return writeLocated(draft, found?.flatMap(({ kind, start, end, holes: some }) => some.map((hole) => ({ start, end, holes: [hole], context: adapt(contexts[kind], hole) }))));
}
const javascript = {
    name: 'javascript',
    likelyExtensions: ['js', 'mjs', 'cjs', 'jsx', 'ts', 'mts', 'cts', 'tsx', 'json5'],
    code: 'program',
    write: (draft) => writeScript(draft),
};

;// CONCATENATED MODULE: ./build/formats/html.js










// The HTML Standard, 13.2.5 for the tokens and 4.12.1.3 for what a script may hold.
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
const RAW_TEXT = /^(?:xmp|iframe|noembed|noframes|plaintext)$/;
const SCRIPT_TYPE = /^\s*$|(?:java|ecma)script|json|^\s*(?:module|importmap|text\/babel)\s*$/i;
/** What keeps a script's end tag from ending it, and what a neighbour could make into either. */
const ENDS_SCRIPT = /<(?=!--|(?:\/[a-z]{0,5}|!-?)?$)/gi;
/** What a parser reads from a value as an element's text, or as an attribute. */
function decoded(value, isText) {
    let result = '';
    const parser = new (library('htmlparser2').Parser)({
        ontext: (text) => (result += text),
        onattribute: (_, text) => (result = text),
    });
    parser.end(isText ? value : `<a b="${value.replaceAll('"', '&quot;')}">`);
    return result;
}
function html_withEntities(special, isText, hasMarkup = false) {
    const decode = (value) => decoded(value, isText);
    // Unlike XML, HTML takes most `&` and some `<` for themselves.
    const literal = isText ? /&(?![\w#]*$)|<(?=[\s\d=])/g : /&(?![\w#]*$)/g;
    return {
        escape: (value) => asEntities(value, special),
        meaningAsIs(value) {
            const rest = value.replace(ENTITY, '_').replace(literal, '_');
            if (rest.search(special) !== -1)
                return hasMarkup ? markupIn(value, VOID) : undefined;
            if (decode(value) === value)
                return 'right';
            const entities = value.match(ENTITY) ?? [];
            return entities.some((entity) => decode(entity) !== entity) ? 'escaped' : undefined;
        },
        check: warnOfNul,
    };
}
const TEXT = html_withEntities(/[&<\r]/g, true, true);
const TEXT_ONLY = html_withEntities(/[&<\r]/g, true);
const ATTRIBUTE = { '"': html_withEntities(/[&"\r]/g, false), "'": html_withEntities(/[&'\r]/g, false) };
const UNQUOTED = {
    reason: 'tag',
    isSafe: (value) => isHarmless(value) && !value.includes(' '),
};
const STYLE = {
    reason: 'style',
    isSafe: (value) => isHarmless(value) || /^#[\dA-Fa-f]{3,8}$/.test(value),
};
const html_COMMENT = comment(/--!?>|^-?>|-[-!]$/);
const OTHER_LANGUAGE = { reason: 'other-language' };
/** A parser drops a line break right behind `<pre>` and `<textarea>`. */
const keepingFirstBreak = (base, start) => ({
    ...base,
    escape: (value, hole) => (hole.offset === start && value[0] === '\n' ? '\n' : '') + base.escape(value, hole),
    meaningAsIs: (value, hole) => hole.offset === start && value[0] === '\n' ? undefined : base.meaningAsIs?.(value, hole),
});
const guardScript = (value) => value.replace(/<\/(?=script)/gi, '<\\/').replace(ENDS_SCRIPT, unicodeEscape);
function inScript(context, text) {
    const guard = (value, { offset }) => guardScript(value).replace(/^[/!]/, (char) => text[offset - 1] === '<' ? unicodeEscape(char) : char);
    if ('reason' in context) {
        const { isSafe = (value) => isHarmless(value) } = context;
        return {
            ...context,
            isSafe: (value, hole) => isSafe(value, hole) && guard(value, hole) === value,
        };
    }
    return {
        ...context,
        escape: (value, hole) => guard(context.escape(value, hole), hole),
        meaningAsIs: (value, hole) => guard(value, hole) === value ? context.meaningAsIs?.(value, hole) : undefined,
    };
}
function writeScriptAt(draft, { start, end, holes }) {
    const text = draft.text.slice(start, end);
    const shifted = holes.map((hole) => holeFor(hole, hole.offset - start));
    const script = new Draft(text, shifted, draft.settings);
    // In one JSON value a `<` can stand only in a string, which has an escape for it.
    const asJson = { escape: guardScript };
    const edits = writeScript(script, (context, hole) => 'reason' in context && context.isSafe?.(hole.text, hole) && isJson(hole.text)
        ? asJson
        : inScript(context, text));
    return edits.map((edit) => ({ ...edit, start: edit.start + start, end: edit.end + start }));
}
function attributeContext(text, name, start, end) {
    const quote = text[start - 1];
    if (quote !== '"' && quote !== "'")
        return UNQUOTED;
    const isCode = /^on|^srcdoc$/.test(name) || /^\s*javascript:/i.test(text.slice(start, end));
    return isCode ? OTHER_LANGUAGE : ATTRIBUTE[quote];
}
function stretchesOf(draft) {
    const { text } = draft;
    const stretches = [];
    let [element, attribute, type, raw] = ['', '', '', ''];
    const lower = (start, end) => draft.filled(start, end).toLowerCase();
    const textContext = (start, end) => {
        if (element === 'script') {
            const source = text.slice(start, end).toLowerCase();
            // After `<!--` and `<script`, the next end tag does not end the element.
            const isNested = source.includes('<!--') && source.includes('<script');
            return SCRIPT_TYPE.test(type) && !isNested ? 'script' : OTHER_LANGUAGE;
        }
        if (element === 'style')
            return STYLE;
        if (raw)
            return OTHER_LANGUAGE;
        const base = element === 'title' || element === 'textarea' ? TEXT_ONLY : TEXT;
        return element === 'pre' || element === 'textarea' ? keepingFirstBreak(base, start) : base;
    };
    const nothing = () => undefined;
    const tokenizer = new (library('htmlparser2').Tokenizer)({ decodeEntities: false }, {
        onopentagname(start, end) {
            [element, type] = [lower(start, end), ''];
            if (!raw && RAW_TEXT.test(element))
                raw = element;
        },
        onclosetag(start, end) {
            if (lower(start, end) === raw)
                raw = '';
            element = '';
        },
        onattribname: (start, end) => (attribute = lower(start, end)),
        onattribdata(start, end) {
            if (attribute === 'type')
                type = draft.filled(start, end);
            stretches.push({ start, end, context: attributeContext(text, attribute, start, end) });
        },
        ontext: (start, end) => stretches.push({ start, end, context: textContext(start, end) }),
        oncomment: (start, end) => stretches.push({ start, end, context: html_COMMENT }),
        onattribend: nothing,
        onattribentity: nothing,
        oncdata: nothing,
        ondeclaration: nothing,
        onend: nothing,
        onopentagend: nothing,
        onprocessinginstruction: nothing,
        onselfclosingtag: nothing,
        ontextentity: nothing,
    });
    tokenizer.write(text);
    tokenizer.end();
    return stretches;
}
function html_write(draft) {
    const cursor = new HoleCursor(draft.holes);
    const edits = stretchesOf(draft).flatMap(({ start, end, context }) => {
        if (!cursor.hasBefore(end))
            return [];
        draft.place(cursor.takeBefore(start), UNQUOTED);
        const holes = cursor.takeBefore(end);
        return context === 'script'
            ? writeScriptAt(draft, { start, end, holes })
            : writeStretch(draft, { start, end, holes, context });
    });
    draft.place(cursor.takeBefore(Infinity), UNQUOTED);
    return edits;
}
const html = {
    name: 'html',
    likelyExtensions: ['html', 'htm'],
    code: 'program',
    write: html_write,
};

;// CONCATENATED MODULE: external "node:querystring"
const external_node_querystring_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");
;// CONCATENATED MODULE: ./build/formats/ini/percent-signs.js



// Python's configparser takes `%%` for one percent sign, and refuses a single one, as in `p%40ss`.
// Other readers of ini files take each as it is.
const IS_FOR_PYTHON = /^[ \t]*\[alembic\]|%\(\w+\)s/m;
/** `p%%40ss`, which its owner has prepared for configparser. In Python's files, `p%%ss` is too. */
function isDoubledAlready(password, isForPython) {
    const pairs = isForPython ? /%%/g : /%%[\dA-Fa-f]{2}/g;
    const rest = password.replace(pairs, '_');
    return rest !== password && !rest.includes('%') && isValidPassword(rest);
}
function forItsReader(draft, hole, isForPython) {
    const password = hole.escapedFor === 'url' ? (0,external_node_querystring_namespaceObject.unescape)(hole.text) : undefined;
    if (password !== undefined && isDoubledAlready(password, isForPython)) {
        noticeInUrl(draft.escaper, hole, 'encoded');
        return rewritten(draft, hole, password);
    }
    if (isForPython)
        return rewritten(draft, hole, hole.text.replaceAll('%', '%%'));
    if (password !== undefined)
        draft.escaper.notice('ini-percent', hole, {});
    return [];
}
/** The draft with the percent signs that envfill wrote spelt for the file's reader. */
function withPercentSigns(draft) {
    const encoded = draft.holes.filter((hole) => hole.text.includes('%') && (hole.escapedFor === 'url' || hasUrlencodeFilter(hole)));
    if (encoded.length === 0)
        return draft;
    const isForPython = IS_FOR_PYTHON.test(draft.apply());
    return replaced(draft, encoded.flatMap((hole) => forItsReader(draft, hole, isForPython)));
}

;// CONCATENATED MODULE: ./build/formats/ini/index.js








function* ini_split(text) {
    for (const { start, end } of linesOf(text)) {
        const line = text.slice(start, end);
        if (/^\s*[;#]/.test(line)) {
            yield { kind: 'comment', start, end };
            continue;
        }
        let from = start + (/^[^"=]*=/.exec(line)?.[0].length ?? (/^\s*\[/.test(line) ? line.length : 0));
        yield { kind: 'name', start, end: from };
        const rest = text.slice(from, end);
        const offset = from;
        const quotes = /^\s*'[^'"]*'\s*(?:[;#]|$)/.test(rest) ? /'[^']*'/g : /"[^"]*"/g;
        for (const { 0: quoted, index } of rest.matchAll(quotes)) {
            yield { kind: 'bare', start: from, end: offset + index };
            from = offset + index + quoted.length;
            yield { kind: quoted[0] === '"' ? 'double' : 'single', start: offset + index, end: from };
        }
        yield { kind: 'bare', start: from, end };
    }
}
const ini_IN_DOUBLE = withBackslashes({ special: /["\\]/g, escapes: /\\["\\]/g }, { json: '"\\' });
/** The `ini` package ends a line at these too. */
const OTHER_BREAK = /[\u2028\u2029]/;
/** What readers disagree on, in each part of a line. */
const DOUBTFUL = {
    double: /[\\\0-\x1f]|\$\{/,
    single: /['"\0]|\\\\/,
    bare: /[;#"'\0]|^\s|\s$|\\(?:\\|$)|\$\{/,
    name: /[;#"'=[\]\0]|^\s|\s$/,
};
function ini_warnOfReaders(draft, hole, kind) {
    if (kind === 'comment' || kind === 'other')
        return;
    if (DOUBTFUL[kind].test(hole.text) || OTHER_BREAK.test(hole.text)) {
        draft.escaper.warn('reader-dependent', hole, { fact: `ini-${kind}` });
    }
}
function writeQuoted(draft, holes) {
    const escapes = holes.some(({ text }) => text.includes('"'));
    for (const hole of holes) {
        if (escapes && hasLineBreak(hole.text)) {
            draft.escaper.refuse('line-break', hole, {});
        }
        else if (!escapes || /[\0-\x1f\u2028\u2029]|\$\{/.test(hole.text))
            ini_warnOfReaders(draft, hole, 'double');
    }
    // Not every reader undoes these escapes, so they are enforced only under `escape: ini`.
    const context = { ...ini_IN_DOUBLE, afterBackslash: undefined };
    return escapes ? draft.withEscaper(draft.escaper.forDialect('ini')).place(holes, context) : [];
}
/** What follows each key, without the quotes around all of it, and without a comment. */
function* values(text) {
    const VALUE = /^(?![ \t]*[;#[])((?:[^"=\r\n]*=)?[ \t]*)(?:(["'])([^"'\r\n]*)\2(?=[ \t]*(?:[;#]|$))|(.*?)(?=[ \t][;#]|$))/gm;
    for (const { 1: key = '', 2: quote = '', 3: quoted, 4: bare = '', index } of text.matchAll(VALUE)) {
        const start = index + key.length + quote.length;
        yield { kind: 'value', start, end: start + (quoted ?? bare.trimEnd()).length };
    }
}
function writeValues(draft) {
    for (const site of sitesOf(draft, values))
        if (site.kind === 'value')
            checkInnerString(draft, site);
    return [...sitesOf(draft, ini_split)].flatMap(({ kind, holes }) => {
        if (kind === 'double')
            return writeQuoted(draft, holes);
        if (refuseLineBreaks(draft, holes))
            return [];
        for (const hole of holes)
            ini_warnOfReaders(draft, hole, kind);
        return [];
    });
}
const ini = {
    name: 'ini',
    sureExtensions: ['ini'],
    likelyExtensions: ['npmrc'],
    comments: commentsBy(ini_split, /[;#]/),
    write: (draft) => editsVia(draft, withPercentSigns(draft), writeValues),
};

;// CONCATENATED MODULE: ./build/formats/json/index.js










const PUNCTUATION = /[\s,:[\]{}]+/y;
const json_BARE = /.[^\s,:[\]{}"/]*/y;
function* json_split(text) {
    for (let start = 0, end; (start = skip(text, PUNCTUATION, start)) < text.length; start = end) {
        let kind = 'comment';
        if (text[start] === '"') {
            kind = 'string';
            end = unescapedIndex(text, '"', start + 1) + 1 || text.length;
        }
        else if (text.startsWith('//', start))
            end = lineEnd(text, start);
        else if (text.startsWith('/*', start))
            end = after(text, '*/', start + 2);
        else {
            kind = 'bare';
            end = skip(text, json_BARE, start);
            while (text[end] === '/' && !/[/*]/.test(text.charAt(end + 1)))
                end = skip(text, json_BARE, end);
        }
        yield { kind, start, end };
    }
}
const json_escape = (text) => backslashed(text, /["\\\0-\x1f]/g);
const IN_STRING = withBackslashes({ special: /["\\\0-\x1f]/g, escapes: /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/g }, { json: ALL_OF_JSON });
function json_firstError(text) {
    if (isJson(text))
        return undefined;
    let first;
    const onError = (_, offset) => void (first ??= offset);
    const { visit } = library('jsonc-parser');
    try {
        visit(text, { onError }, { allowTrailingComma: true });
    }
    catch {
        // The parser is recursive, and gives up on brackets that are thousands deep.
        return first ?? 0;
    }
    return first;
}
function fitsBare(draft, site) {
    if (site.holes.some(({ askedType }) => askedType === 'string'))
        return false;
    const filled = draft.fill(site);
    const next = neighbour(draft.text, site.end, 1);
    if (next === ':')
        return filled.startsWith('"') && isJson(filled);
    if (filled !== '')
        return isJson(filled);
    return next === ']' && neighbour(draft.text, site.start, -1) === '[';
}
function json_write(draft) {
    const edits = [];
    const quoted = [];
    const changed = [];
    for (const site of sitesOf(draft, json_split)) {
        const { start, end, holes } = site;
        if (site.kind === 'string') {
            draft.review(holes, IN_STRING);
            warnOfDoubleEscape(draft, site);
            checkInnerString(draft, inside(site), IN_STRING);
            const text = draft.fill(site, json_escape);
            if (text === draft.fill(site))
                continue;
            edits.push({ start, end, text });
            changed.push({ start, end, holes: holes.filter((hole) => json_escape(hole.text) !== hole.text) });
        }
        else if (site.kind === 'bare') {
            if (fitsBare(draft, site))
                continue;
            checkInnerString(draft, site);
            edits.push({ start, end, text: `"${draft.fill(site, json_escape, json_escape)}"` });
            quoted.push(site);
            changed.push(site);
        }
        else
            draft.place(holes, draft.text[start + 1] === '*' ? BLOCK : comments_LINE);
    }
    return checked(draft, { edits, quoted, changed }, json_firstError, 'JSON');
}
/** JSON alone. ../manifests/json.ts adds Kubernetes' field types to it. */
const plainJson = {
    name: 'json',
    sureExtensions: ['json', 'jsonc'],
    likelyExtensions: ['webmanifest'],
    comments: commentsBy(json_split, /\/[/*]/),
    // Even a word needs quotes, where it stands outside a string.
    isInert: () => false,
    checksDefaults: true,
    write: json_write,
    firstError: json_firstError,
};

;// CONCATENATED MODULE: ./build/formats/manifests/kustomization.js
// The fields of a Kustomization. kustomize publishes no schema, so a test gives each row to kustomize.
const STRINGS = { '-': 'string' };
const STRING_MAP = { '*': 'string' };
const LABELS = { '*': 'label-value?' };
/** Fields that are all strings. */
const strings = (keys) => Object.fromEntries(keys.split(' ').map((key) => [key, 'string']));
const kustomization_RESOURCE = strings('group version kind name namespace');
const SELECTOR = { ...kustomization_RESOURCE, ...strings('labelSelector annotationSelector') };
const PATCHES = { '-': { path: 'string', patch: 'yaml-document', target: SELECTOR } };
const IMAGES = {
    '-': {
        name: 'image',
        newName: 'image-name?',
        newTag: 'image-tag?',
        digest: 'image-digest?',
        tagSuffix: 'string',
    },
};
const GENERATOR_OPTIONS = { labels: LABELS, annotations: STRING_MAP };
const GENERATOR = {
    ...strings('name namespace behavior env'),
    literals: STRINGS,
    files: STRINGS,
    envs: STRINGS,
    options: GENERATOR_OPTIONS,
};
const FIELD_OPTIONS = { delimiter: 'string', index: 'long' };
/** What Flux and Argo CD take over from a Kustomization, for where their schemas say less or nothing. */
const KUSTOMIZE_PARTS = {
    ...strings('namespace namePrefix nameSuffix'),
    images: IMAGES,
    patches: PATCHES,
    commonLabels: LABELS,
    commonAnnotations: STRING_MAP,
};
const KUSTOMIZATION = {
    ...KUSTOMIZE_PARTS,
    metadata: { ...strings('name namespace'), labels: STRING_MAP, annotations: STRING_MAP },
    resources: STRINGS,
    bases: STRINGS,
    components: STRINGS,
    crds: STRINGS,
    configurations: STRINGS,
    generators: STRINGS,
    transformers: STRINGS,
    validators: STRINGS,
    buildMetadata: STRINGS,
    openapi: STRING_MAP,
    labels: { '-': { pairs: LABELS, fields: { '-': strings('group version kind path') } } },
    imageTags: IMAGES,
    replicas: { '-': { name: 'string', count: 'long' } },
    patchesStrategicMerge: STRINGS,
    patchesJson6902: PATCHES,
    configMapGenerator: { '-': GENERATOR },
    secretGenerator: { '-': { ...GENERATOR, type: 'string' } },
    generatorOptions: GENERATOR_OPTIONS,
    replacements: {
        '-': {
            ...strings('path sourceValue'),
            source: { ...kustomization_RESOURCE, fieldPath: 'string', options: FIELD_OPTIONS },
            targets: {
                '-': {
                    select: SELECTOR,
                    reject: { '-': SELECTOR },
                    fieldPaths: STRINGS,
                    options: FIELD_OPTIONS,
                },
            },
        },
    },
    vars: {
        '-': {
            name: 'string',
            objref: { ...kustomization_RESOURCE, apiVersion: 'string' },
            fieldref: strings('fieldPath fieldpath'),
        },
    },
    helmGlobals: strings('chartHome configHome'),
    helmCharts: {
        '-': {
            ...strings('name version repo releaseName namespace nameTemplate kubeVersion'),
            ...strings('valuesFile valuesMerge'),
            additionalValuesFiles: STRINGS,
            apiVersions: STRINGS,
        },
    },
    sortOptions: { order: 'string', legacySortOptions: { orderFirst: STRINGS, orderLast: STRINGS } },
};

;// CONCATENATED MODULE: ./build/formats/manifests/other-kinds.js

const other_kinds_STRINGS = { '*': 'string' };
const other_kinds_LABELS = { '*': 'label-value?' };
/** For every resource in YAML, where no generated table has the field. */
const BY_KEY_NAME = {
    '**': {
        metadata: { name: 'string', namespace: 'string' },
        labels: other_kinds_STRINGS,
        annotations: other_kinds_STRINGS,
        matchLabels: other_kinds_STRINGS,
        nodeSelector: other_kinds_STRINGS,
        command: { '-': 'string' },
        args: { '-': 'string' },
        env: { '-': { value: 'string' } },
        replicas: 'maybe-integer',
        containerPort: 'maybe-integer',
        port: 'maybe-integer',
        targetPort: 'maybe-integer',
        nodePort: 'maybe-integer',
    },
};
/** By `kind` alone, so they also hold for a resource inside another. */
const BY_KIND = {
    ConfigMap: { data: other_kinds_STRINGS, stringData: other_kinds_STRINGS },
    Secret: { data: other_kinds_STRINGS, stringData: other_kinds_STRINGS },
    Service: { spec: { selector: other_kinds_LABELS } },
};
const named = (name) => ({ metadata: { name, namespace: 'dns-label?' } });
const RESOURCE_LABELS = {
    '**': {
        labels: other_kinds_LABELS,
        matchLabels: other_kinds_LABELS,
        nodeSelector: other_kinds_LABELS,
        // Prometheus' own labels take any text.
        groups: { '-': { labels: other_kinds_STRINGS } },
        rules: { '-': { labels: other_kinds_STRINGS } },
        staticConfig: { labels: other_kinds_STRINGS },
        staticConfigs: { '-': { labels: other_kinds_STRINGS } },
    },
};
const ARGO_CD = {
    '**': {
        // The schema leaves out the elements of a list generator.
        targetRevision: 'string',
        helm: { parameters: { '-': { value: 'string' } }, values: 'yaml-document' },
        kustomize: KUSTOMIZE_PARTS,
    },
};
const FLUX = { spec: KUSTOMIZE_PARTS, '**': { kustomize: KUSTOMIZE_PARTS } };
const GATEWAY_API = {
    spec: { hostnames: { '-': 'host' }, listeners: { '-': { hostname: 'host' } } },
};
/** The name of a revision, which Cloud Run's users often make of a branch or a hash. */
const KNATIVE = { spec: { template: { metadata: { name: 'dns-label?' } } } };
const CHART = { version: 'string', appVersion: 'string' };
const CONTAINERS = {
    '-': {
        name: 'dns-label',
        // In Helm's values it may be a mapping.
        image: { '.': 'image' },
        command: { '-': 'string' },
        args: { '-': 'string' },
        env: {
            '-': { name: 'string', value: 'string', valueFrom: { secretKeyRef: { key: 'string' } } },
        },
    },
};
const IN_ANY_DOCUMENT = {
    '**': {
        containers: CONTAINERS,
        initContainers: CONTAINERS,
        ephemeralContainers: CONTAINERS,
        containerDefinitions: { '-': { image: { '.': 'image' } } },
    },
};
/** Argo Workflows and Tekton have containers under other keys. */
const WORKFLOW = {
    '**': {
        container: { image: 'image' },
        script: { image: 'image' },
        sidecars: { '-': { image: 'image' } },
        steps: { '-': { image: 'image' } },
    },
};
const OTHER_ENV = { '**': { env: { '-': { value: 'maybe-string' } } } };
/** Helm's values. `image` stands for any key that ends so, and the letter case does not matter. */
const HELM_IMAGE = {
    '**': {
        image: { repository: { '.': 'image-name?' }, tag: { '.': 'image-tag?' } },
        imagetag: { '.': 'image-tag?' },
    },
};
/** Of JSON files, only one with such a name is taken for Helm's values. */
const isNamedValues = (stems) => stems.some((stem) => /\bvalues\b/.test(stem));
/** A Kubernetes resource has `apiVersion` and `kind`. Under `escape: kubernetes`, any document is one. */
const isResource = ({ apiVersion, kind, format }) => format === 'kubernetes' || (apiVersion !== undefined && kind !== undefined);
/** Tests `apiVersion` and `kind`, with a space between them. */
const is = (pattern) => ({ apiVersion = '', kind = '' }) => pattern.test(`${apiVersion} ${kind}`);
const isCalled = ({ stems }, name) => stems.some((stem) => name.test(stem));
const isKustomization = (document) => document.apiVersion === undefined
    ? document.kind === 'Kustomization' || isCalled(document, /^kustomization(?:\.ya?ml)?$/)
    : document.apiVersion.startsWith('kustomize.config.k8s.io/');
const ROWS = [
    [isKustomization, KUSTOMIZATION],
    [is(/^argoproj\.io\/\S* Application(?:Set)?$/), ARGO_CD],
    [is(/^\w+\.toolkit\.fluxcd\.io\//), FLUX],
    [is(/^gateway\.networking\.k8s\.io\//), GATEWAY_API],
    [is(/^serving\.knative\.dev\//), KNATIVE],
    [is(/^(?:argoproj\.io\/\S* \w*Workflow|tekton\.dev\/)/), WORKFLOW],
    [(document) => isCalled(document, /^chart\.ya?ml$/), CHART],
    // These look like resources, but no cluster reads them. Skaffold's labels are an image's.
    [is(/^skaffold\//), { '**': { labels: other_kinds_STRINGS } }],
    [is(/^(?:eksctl\.io|backstage\.io|skaffold|[\w.]*config\.k8s\.io)\//), named('string')],
    [is(/^(?:rbac\.authorization\.k8s\.io|certificates\.k8s\.io|policy)\//), named('path-segment')],
    [is(/^(?:v1 Namespace|apps\/\S* StatefulSet)$/), named('dns-label')],
    [is(/^(?:v1|serving\.knative\.dev\/\S*) Service$/), named('service-name')],
    [is(/^batch\/\S* Job$/), named('job-name')],
    [is(/^batch\/\S* CronJob$/), named('cron-job-name')],
    [isResource, named('dns-subdomain')],
    [isResource, RESOURCE_LABELS],
    [() => true, IN_ANY_DOCUMENT],
    [(document) => isResource(document) && document.format !== 'json', BY_KEY_NAME],
    [() => true, OTHER_ENV],
];
/** The rows that hold for a document. The first that has a field decides. */
const rowsFor = (document) => ROWS.filter(([applies]) => applies(document)).map(([, rows]) => rows);

;// CONCATENATED MODULE: ./build/template/commit-hash.js
/** A hash that reads as a number. With other letters, it is a string anyway. */
const readsAsNumber = (text) => text.length >= 7 && /^\d+(?:e\d+)?$/.test(text);
/** A value that is the start of `GITHUB_SHA` asks to be a string, even if it has only digits. */
function withCommitAsString(value, scope) {
    const { text, mode, askedType } = value;
    if (mode === 'raw' || askedType || !readsAsNumber(text))
        return value;
    const isCommit = scope.lookup('GITHUB_SHA').value?.startsWith(text);
    return isCommit ? { ...value, askedType: 'string' } : value;
}
/** Whether a value asks to be a string as a hash, and not by a filter. A field's known type overrules that. */
const isCommitHash = ({ text, askedType, reference }) => askedType === 'string' &&
    reference !== undefined &&
    reference.filters?.at(-1) !== 'string' &&
    readsAsNumber(text);

;// CONCATENATED MODULE: ./build/escaping/shortcuts.js
/**
 * The one switch for the shortcuts: the reader of simple YAML lines, and `set`'s adding of several
 * paths in one round. Only the tests that compare the results with and without them turn it off.
 */
const shortcuts = { areOn: true };

;// CONCATENATED MODULE: ./build/formats/yaml/types.js
// What an unquoted scalar reads as, under YAML 1.1 and 1.2 together.
const types_KEYWORDS = ('y Y yes Yes YES n N no No NO true True TRUE false False FALSE on On ON off Off OFF ' +
    'null Null NULL ~ << =').split(' ');
const TYPED = [
    /^[-+]?(?:0b[01_]+|0o[0-7_]+|0x[\da-f_]+)$/i,
    /^[-+]?(?:\d[\d_]*(?:\.[\d_]*)?|\.[\d_]*)$/,
    /^[-+]?(?:\d[\d_]*)?(?:\.[\d_]*)?e[-+]?\d+$/i,
    /^[-+]?\d[\d_]*(?::[0-5]?\d){1,100}(?:\.[\d_]*)?$/,
    /^[-+]?\.(?:inf|nan)$/i,
    /^\d{4}-\d\d?-\d\d?(?:(?:t|[ \t]+)\d\d?:\d\d?:\d\d?(?:\.\d*)?(?:[ \t]*(?:z|[-+]\d\d?(?::?\d\d)?))?)?$/i,
];
function isTypedByYaml(text) {
    if (text.length <= 5 && types_KEYWORDS.includes(text))
        return true;
    return /^[-+.\deE]/.test(text) && TYPED.some((type) => type.test(text));
}
/** Go's parser drops every underscore before it looks for a number, and takes a sign after `0b`. */
const GO_NUMBER = /^[-+]?(?:0x[\da-f]+|0o[-+]?[0-7]+|0b[-+]?[01]+|(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?)$/i;
const isGoNumber = (text) => /^[-+.\d]/.test(text) && GO_NUMBER.test(text.replaceAll('_', ''));
/** Whether some reader takes the scalar for a number, a boolean, null, a date or a merge key. */
function isTyped(text) {
    return isTypedByYaml(text) || isGoNumber(text);
}
/** Most readers take it for a string, so it never fails a run. */
function isTypedOnlyByGo(text) {
    return isGoNumber(text) && !isTypedByYaml(text);
}
/** A number, a boolean or null that every reader gives back in the same spelling. */
function keepsItsType(text) {
    if (text === 'true' || text === 'false' || text === 'null')
        return true;
    return /^-?\d{1,16}(?:\.\d+)?$/.test(text) && String(Number(text)) === text;
}
const ALL_KEYWORDS = `${types_KEYWORDS.join(' ')} .inf .nan`.toLowerCase();
/** Whether no scalar that holds this text can be typed. */
function forcesString(text) {
    if (!/[g-nprsuvwy/@q]/i.test(text))
        return false;
    return text.length > 5 || !ALL_KEYWORDS.includes(text.toLowerCase());
}
const looksLikeCollection = (text) => /^\[.*\]$|^\{.*\}$/s.test(text);

;// CONCATENATED MODULE: ./build/formats/yaml/harmless.js

const PLAIN = /^[\w/][\w./@+=:-]*$/;
const WORD_CHARACTER = /[\w.+:-]/;
const LONGEST_WORD = 256;
const needsNoEscape = (value) => PLAIN.test(value) && !value.endsWith(':');
/** Whether a value needs no escape in any scalar, and makes every unquoted one a string. */
function isInert(value) {
    return needsNoEscape(value) && forcesString(value);
}
/** The values of a scalar that a message about its quotes is about. */
const culprits = (holes) => holes.filter(({ text }) => !isInert(text));
/** Whether the word that a value is part of could be a typed scalar, or a piece of a date. */
function isDoubtful(word, holes) {
    if (keepsItsType(word))
        return holes.some(({ mode, fieldTakes }) => mode === 'string' && fieldTakes !== 'bare');
    return isTyped(word) || /^\d\d?:\d\d?:\d/.test(word);
}
/** For a document too large to read: whether each value is right as it is, wherever it may stand. */
function needsNoWork(draft) {
    const { text, holes } = draft;
    for (let index = 0, first; (first = holes[index]);) {
        if (isInert(first.text) && text[first.offset - 1] !== '\\') {
            index++;
            continue;
        }
        let start = first.offset;
        let end = start + 1;
        while (start > (holes[index - 1]?.offset ?? -1) + 1 &&
            WORD_CHARACTER.test(text.charAt(start - 1)))
            start--;
        while (end - start <= LONGEST_WORD && WORD_CHARACTER.test(text.charAt(end)))
            end++;
        if (end - start > LONGEST_WORD || text[start - 1] === '\\')
            return false;
        // A key's colon is not part of it.
        if (text[end - 1] === ':')
            end--;
        if (text[start] === ':')
            start++;
        const inWord = [];
        for (let hole; (hole = holes[index]) && hole.offset < end; index++) {
            if (!needsNoEscape(hole.text))
                return false;
            inWord.push(hole);
        }
        if (isDoubtful(draft.fill({ start, end, holes: inWord }), inWord))
            return false;
        if (/\d{4}-\d\d?-\d\d? /.test(text.slice(Math.max(0, start - 32), start)))
            return false;
    }
    return true;
}

;// CONCATENATED MODULE: ./build/formats/yaml/key-path.js
/** The key of a list's item. */
const ITEM = '-';
/** The lists that hold a program and its arguments. */
const COMMAND_KEYS = new Set(['command', 'args', 'entrypoint', 'test']);
/** The keys that tell what their mapping is. */
const SIGN_KEYS = new Set(['name', 'containerDefinitions']);
const pathTo = (key, parent, column) => ({
    key,
    parent,
    column,
    kind: undefined,
    apiVersion: undefined,
    commands: undefined,
    signs: undefined,
});
/** The keys from `root` to a path, or only the last `most` of them. */
function keysOf(path, most, root) {
    const keys = [];
    for (let at = path; at.parent && at !== root && keys.length < most; at = at.parent)
        keys.push(at.key);
    return keys.reverse();
}
/** Follows the keys of a document by their columns, so it needs no tree and no valid YAML. */
class KeyPathTracker {
    textAt;
    root = pathTo('', undefined, -1);
    here = this.root;
    /** `textAt` gives a stretch of the document with its values filled in. */
    constructor(textAt) {
        this.textAt = textAt;
    }
    /** A list may stand at the column of its own key. */
    item(column) {
        let { here } = this;
        while (here.parent && (here.column > column || (here.column === column && here.key === ITEM)))
            here = here.parent;
        this.here = pathTo(ITEM, here, column);
    }
    key(column, start, end) {
        let { here } = this;
        while (here.parent && here.column >= column)
            here = here.parent;
        this.enter(this.scalarAt(start, end), here, column);
    }
    open(bracket) {
        this.here = pathTo(bracket === '[' ? ITEM : '', this.here, Infinity);
    }
    flowKey(start, end) {
        this.close();
        this.enter(this.scalarAt(start, end), this.here, Infinity);
    }
    close() {
        if (this.here.column === Infinity)
            this.here = this.here.parent ?? this.root;
    }
    /** A scalar that is the value of the current key, or the current item. */
    value(start, end) {
        const { key, parent } = this.here;
        if (!parent)
            return;
        if (key === 'kind' || key === 'apiVersion')
            parent[key] ??= this.scalarAt(start, end);
        else if (key === ITEM && parent.parent && COMMAND_KEYS.has(parent.key)) {
            ((parent.parent.commands ??= {})[parent.key] ??= []).push({ start, end });
        }
    }
    enter(key, mapping, column) {
        if (SIGN_KEYS.has(key))
            (mapping.signs ??= []).push(key);
        this.here = pathTo(key, mapping, column);
    }
    scalarAt(start, end) {
        const text = this.textAt(start, end);
        return text[0] === '"' || text[0] === "'" ? text.slice(1, -1) : text;
    }
}

;// CONCATENATED MODULE: ./build/formats/yaml/lexer.js


// Markers that the lexer puts between tokens. They take no room in the text.
const DOCUMENT = '\x02';
const FLOW_BROKEN = '\x18';
const SCALAR = '\x1f';
/** The tokens that lead to a value or an item. */
const VALUE_FOLLOWS = [':', '-', '[', ','];
function checkYamlSize(length) {
    if (length > LIMITS.yamlDocument)
        throw new LimitExceeded('yamlDocument');
}
/** Follows the tokens of `yaml`'s lexer, which costs a third of its parser. */
class TokenReader {
    text;
    tracker;
    /** Tokens came in an order that valid YAML seldom has, so the full parser should decide. */
    suspect = false;
    flow = [];
    previous = '';
    tag;
    header = -1;
    parentIndent = -1;
    lineStart = 0;
    /** Where the node being read starts, with its tag and anchor. */
    nodeStart = -1;
    nodeEnded = false;
    lineHasKey = false;
    lastScalar = { start: 0, end: 0 };
    constructor(text, tracker) {
        this.text = text;
        this.tracker = tracker;
        checkYamlSize(text.length);
    }
    *tokens() {
        let start = 0;
        let isScalar = false;
        for (const token of new (library('yaml').Lexer)().lex(this.text)) {
            if (!isScalar && token.length === 1 && token < ' ' && this.text[start] !== token) {
                isScalar = token === SCALAR;
                this.suspect ||= token === FLOW_BROKEN;
                if (isScalar || token === DOCUMENT || token === FLOW_BROKEN)
                    continue;
            }
            const end = start + token.length;
            const kind = isScalar ? (this.header === -1 ? 'plain' : 'block') : this.read(token, start);
            isScalar = false;
            if (kind) {
                const { previous, tag, header, parentIndent } = this;
                yield {
                    kind,
                    start,
                    end,
                    flow: this.flow.at(-1),
                    previous,
                    tag,
                    header,
                    parentIndent,
                    path: this.tracker?.here,
                };
                if (kind !== 'comment')
                    this.scalar(kind, token, start);
            }
            start = end;
        }
        this.suspect ||= this.flow.length > 0;
    }
    read(token, start) {
        switch (token[0]) {
            case ' ':
            case '\t':
                return undefined;
            case '\r':
            case '\n':
                this.newLine(start + token.length);
                return undefined;
            case '#':
                return 'comment';
            case '"':
                return 'double';
            case "'":
                return 'single';
            case '|':
            case '>':
                this.header = start;
                return undefined;
            case '!':
            case '&':
            case '*':
                if (token[0] === '!')
                    this.tag = token;
                if (this.nodeStart === -1)
                    this.nodeStart = start;
                return undefined;
            default:
                this.punctuation(token, start);
                return undefined;
        }
    }
    punctuation(token, start) {
        if (token === '[' || token === '{') {
            this.suspect ||= this.nodeEnded || (token === '{' && this.previous === '{');
            if (this.nodeStart === -1)
                this.nodeStart = start;
            this.flow.push(token);
            this.tracker?.open(token);
        }
        else if (token === ']' || token === '}') {
            this.suspect ||= this.flow.pop() === undefined;
            this.tracker?.close();
        }
        else if (token === ':' && this.flow.at(-1) === '{')
            this.tracker?.flowKey(this.lastScalar.start, this.lastScalar.end);
        else if (this.flow.length === 0 && (token === '-' || token === '?' || token === ':')) {
            const keyed = token === ':' && this.nodeStart !== -1;
            this.suspect ||= this.lineHasKey || (keyed && this.nodeStart < this.lineStart);
            this.parentIndent = (keyed ? this.nodeStart : start) - this.lineStart;
            if (token === '-')
                this.tracker?.item(this.parentIndent);
            else
                this.tracker?.key(this.parentIndent, keyed ? this.lastScalar.start : start, keyed ? this.lastScalar.end : start);
            this.lineHasKey = keyed;
            this.nodeStart = -1;
        }
        else
            this.suspect ||= token[0] === '%';
        this.nodeEnded = token === ']' || token === '}';
        this.previous = token;
        this.tag = undefined;
    }
    scalar(style, token, start) {
        if (style !== 'block') {
            const quoted = style !== 'plain';
            this.suspect ||=
                this.nodeEnded || (quoted ? token.at(-1) !== token[0] : /^[@`%,]/.test(token));
            // In a block collection, a scalar at the left edge with no colon is a stray line.
            if (this.flow.length === 0 && start - this.lineStart <= this.parentIndent) {
                this.suspect ||= !/^[ \t]*:/.test(this.text.slice(start + token.length, start + token.length + 8));
            }
        }
        if (this.nodeStart === -1)
            this.nodeStart = start;
        const end = start + token.length;
        if (VALUE_FOLLOWS.includes(this.previous))
            this.tracker?.value(start, end);
        this.lastScalar = { start, end };
        this.nodeEnded = true;
        this.previous = 'scalar';
        this.tag = undefined;
        this.header = -1;
        if (style === 'block')
            this.newLine(start + token.length);
        else if (token.includes('\n'))
            this.lineStart = start + token.lastIndexOf('\n') + 1;
    }
    newLine(start) {
        this.lineStart = start;
        if (this.flow.length > 0)
            return;
        this.nodeStart = -1;
        this.nodeEnded = false;
        this.lineHasKey = false;
    }
}

;// CONCATENATED MODULE: ./build/formats/yaml/simple.js

// Most manifests have only lines such as `key:`, `key: scalar` and `- scalar`. There each line
// speaks for itself, and a few expressions find the scalars much faster than the lexer. None has a
// capturing group, as making the groups would take most of the time.
const INDENT = / */y;
const DASHES = /(?:- ){0,8}/y;
const KEY = /(?:\w[\w./-]*:(?: +(?! )|(?=\r?\n|$)))?/y;
const simple_SCALAR = /(?:"[^"\\\r\n]*"|'[^'\r\n]*'|(?:[\w/]|--?\w)[^\s#:]*(?:[: ][^\s#:]+){0,64}|\[\]|\{\})?/y;
const REST = / *(?:(?<!\S)#.*)?(?:\r?\n|$)/y;
const DOCUMENT_START = /(?:---\r?\n)?/y;
/** The line that starts at an offset. */
function lineAt(text, at) {
    const indent = skip(text, INDENT, at) - at;
    const first = text[at + indent] === '-' ? skip(text, DASHES, at + indent) : at + indent;
    const start = skip(text, KEY, first);
    const colon = start > first ? text.indexOf(':', first) : undefined;
    const end = text[start] === '\n' ? start : skip(text, simple_SCALAR, start);
    REST.lastIndex = end;
    const next = text[end] === '\n' ? end + 1 : REST.test(text) ? REST.lastIndex : undefined;
    return { at, indent, column: first - at, colon, start, end: next ? end : start, next };
}
/**
 * Gives each line that has something on it to `take`, until that says false. False where the
 * document is not that simple. `takeOther` gets a line with any other value, and gives the offset at
 * which to go on, if it can.
 */
function readSimpleLines(text, take, takeOther) {
    // A line that is indented further than this would continue the scalar before it.
    let deepest = Infinity;
    let at = skip(text, DOCUMENT_START, 0);
    while (at !== undefined && at < text.length) {
        const line = lineAt(text, at);
        const { indent, column, colon, next } = line;
        const hasValue = next === undefined || line.end > line.start;
        if (colon === undefined && column === indent) {
            if (hasValue)
                return false;
            at = next;
            continue;
        }
        if (indent > deepest)
            return false;
        deepest = !hasValue ? Infinity : colon === undefined ? column - 2 : column;
        if (next !== undefined)
            at = take(line) ? next : undefined;
        else
            at = takeOther?.(line);
    }
    return at !== undefined;
}
const styleAt = (text, start) => text[start] === '"' ? 'double' : text[start] === "'" ? 'single' : 'plain';

;// CONCATENATED MODULE: ./build/formats/yaml/simple-scalars.js


// A shortcut for the lexer. Beside simple lines, it reads `[a, b]` and `{a: b}` on one line, and
// block scalars with nothing unusual about them.
const simple_scalars_ITEM = String.raw `"[^"\\\r\n]*"|'[^'\r\n]*'|(?:[\w/]|--?\w)[\w./=@+%-]*`;
const simple_scalars_listOf = (item) => String.raw ` *${item}(?: *, *${item}){0,63} *`;
const SEQUENCE = String.raw `\[${simple_scalars_listOf(`(?:${simple_scalars_ITEM})`)}\]`;
const MAPPING = String.raw `\{${simple_scalars_listOf(String.raw `\w[\w./-]*: +(?:${simple_scalars_ITEM})`)}\}`;
const FLOW = new RegExp(`(${SEQUENCE}|${MAPPING})${REST.source}`, 'y');
const ITEMS = new RegExp(simple_scalars_ITEM, 'g');
const BLOCK_HEADER = /[|>]-?\r?\n(?=( +)\S)/y;
const BLOCK_LINE = /( *)(.*)(?:\r?\n|$)/y;
function matchAt(pattern, text, at) {
    pattern.lastIndex = at;
    return pattern.exec(text);
}
/** The end of the last line of a block whose lines start at `margin`. */
function blockEnd(text, start, margin) {
    let end = start;
    for (let at = start; at < text.length; at = BLOCK_LINE.lastIndex) {
        const [line, spaces = '', rest = ''] = matchAt(BLOCK_LINE, text, at) ?? [];
        if (line === undefined || /^\s/.test(rest) || (rest === '' && spaces !== ''))
            return undefined;
        if (rest === '')
            continue;
        if (spaces.length < margin)
            break;
        end = at + line.length;
    }
    return end;
}
/** The scalars that hold the holes, or undefined where the document is not that simple. */
function simpleScalars(text, holes, tracker) {
    const cursor = new HoleCursor(holes);
    const scalars = [];
    const enter = ({ at, indent, column, colon }) => {
        if (!tracker)
            return;
        for (let dash = indent; dash < column; dash += 2)
            tracker.item(dash);
        if (colon !== undefined)
            tracker.key(column, at + column, colon);
    };
    const parentIndentOf = ({ colon, column }) => colon === undefined ? column - 2 : column;
    const takeScalar = (line, header = -1) => {
        const { start, end } = line;
        enter(line);
        if (end > start)
            tracker?.value(start, end);
        if (!cursor.hasBefore(end))
            return true;
        if (cursor.hasBefore(start))
            return false;
        scalars.push({
            kind: header === -1 ? styleAt(text, start) : 'block',
            start,
            end,
            flow: undefined,
            previous: line.colon === undefined ? '-' : ':',
            tag: undefined,
            header,
            parentIndent: parentIndentOf(line),
            path: tracker?.here,
            holes: cursor.takeBefore(end),
        });
        return true;
    };
    const takeBlock = (line) => {
        const [header, margin = ''] = matchAt(BLOCK_HEADER, text, line.start) ?? [];
        if (header === undefined || margin.length <= parentIndentOf(line))
            return undefined;
        const start = line.start + header.length;
        const end = blockEnd(text, start, margin.length);
        return end !== undefined && takeScalar({ ...line, start, end }, line.start) ? end : undefined;
    };
    const takeFlow = (line) => {
        const [all, flow = ''] = matchAt(FLOW, text, line.start) ?? [];
        if (all === undefined || cursor.hasBefore(line.start + all.length))
            return undefined;
        enter(line);
        if (tracker && flow.startsWith('[')) {
            tracker.open('[');
            for (const { 0: item, index } of flow.matchAll(ITEMS))
                tracker.value(line.start + index, line.start + index + item.length);
            tracker.close();
        }
        return line.start + all.length;
    };
    const isSimple = readSimpleLines(text, takeScalar, (line) => takeFlow(line) ?? takeBlock(line));
    return isSimple && !cursor.hasBefore(Infinity) ? scalars : undefined;
}

;// CONCATENATED MODULE: ./build/formats/yaml/validity.js


/** The parser takes a few hundred times a document's size in memory. */
const MOST_TO_PARSE = 2 * 1024 * 1024;
/** The lexer sees open quotes and brackets and stray text, but not wrong indentation. */
function firstSuspicion(text) {
    const reader = new TokenReader(text);
    for (const { start } of reader.tokens())
        if (reader.suspect)
            return start;
    return reader.suspect ? text.length : undefined;
}
/** The parser's own check for repeated keys takes quadratic time, and it has none for aliases. */
function firstBadNode(document) {
    const { visit, isAlias, isMap, isScalar } = library('yaml');
    const anchors = new Set();
    let offset;
    visit(document, {
        Node(_, node) {
            if (isAlias(node)) {
                if (!anchors.has(node.source))
                    offset ??= node.range?.[0];
                return;
            }
            if (node.anchor)
                anchors.add(node.anchor);
            if (!isMap(node))
                return;
            const keys = new Set();
            for (const { key } of node.items) {
                if (!isScalar(key) || key.value === '<<')
                    continue;
                if (keys.has(key.value))
                    offset ??= key.range?.[0];
                keys.add(key.value);
            }
        },
    });
    return offset;
}
function validity_firstError(text, checkNodes = true) {
    if (text.length > MOST_TO_PARSE)
        return firstSuspicion(text);
    const { Composer, Parser } = library('yaml');
    const composer = new Composer({ uniqueKeys: false, logLevel: 'silent' });
    const stackTraceLimit = Error.stackTraceLimit;
    // The composer makes an error for every fault, and their stacks would take most of the time.
    Error.stackTraceLimit = 0;
    try {
        for (const document of composer.compose(new Parser().parse(text))) {
            const offset = document.errors[0]?.pos[0] ?? (checkNodes ? firstBadNode(document) : undefined);
            if (offset !== undefined)
                return offset;
        }
        return undefined;
    }
    catch {
        // The parser is recursive, and gives up on collections that are thousands deep.
        return 0;
    }
    finally {
        Error.stackTraceLimit = stackTraceLimit;
    }
}

;// CONCATENATED MODULE: ./build/formats/yaml/locate.js









/** The runs of holes that fill a line of an unquoted scalar by themselves. */
function linesOfHoles(text, site) {
    const lines = [];
    for (let index = 0, first; (first = site.holes[index]);) {
        const start = first.offset;
        const from = index;
        let end = start;
        while (site.holes[index]?.offset === end)
            [index, end] = [index + 1, end + 1];
        if (!atLineEdge(text, start, -1))
            continue;
        if (atLineEdge(text, end, 1) ||
            (end === site.end && /^[ \t]+#/.test(text.slice(end, end + 200)))) {
            lines.push({ ...site, start, end, holes: site.holes.slice(from, index) });
        }
    }
    return lines;
}
function blanked(text, ranges) {
    let result = '';
    for (const { start, end } of ranges) {
        result += text.slice(result.length, start) + ' '.repeat(end - start);
    }
    return result + text.slice(result.length);
}
function readTokens(text, holes, tracker) {
    const reader = new TokenReader(text, tracker);
    const cursor = new HoleCursor(holes);
    const scalars = [];
    const elsewhere = [];
    for (const token of reader.tokens()) {
        if (token.kind === 'comment' || !cursor.hasBefore(token.end))
            continue;
        elsewhere.push(cursor.takeBefore(token.start));
        const inside = cursor.takeBefore(token.end);
        if (inside.length > 0)
            scalars.push({ ...token, holes: inside });
    }
    elsewhere.push(cursor.takeBefore(Infinity));
    return { scalars, elsewhere: elsewhere.flat(), root: tracker.root, suspect: reader.suspect };
}
/** Reads a draft's text, or one of the same length, with either reader. */
function locate_read(draft, text, holes) {
    const newTracker = () => new KeyPathTracker((start, end) => draft.filled(start, end));
    const tracker = newTracker();
    const scalars = shortcuts.areOn ? simpleScalars(text, holes, tracker) : undefined;
    if (scalars)
        return { scalars, elsewhere: [], root: tracker.root, suspect: false };
    return readTokens(text, holes, newTracker());
}
const readWhole = (draft) => locate_read(draft, withoutKeptReferences(draft.text), draft.holes);
/** The scalars that hold a draft's values, each with its keys. The rules and the writer both ask. */
const readDraft = (draft) => draft.once(readWhole);
/** Finds where each hole of a draft stands. */
function locate_locate(draft) {
    let text = withoutKeptReferences(draft.text);
    let found = readDraft(draft);
    const alone = found.scalars
        .filter(({ kind, flow }) => kind === 'plain' && flow === undefined)
        .flatMap((site) => linesOfHoles(text, site))
        .filter(({ holes }) => !holes.some((hole) => isInert(hole.text)));
    if (alone.length > 0) {
        // Such a line stands for optional entries, and the rest is valid YAML only without it.
        text = blanked(text, alone);
        const taken = new Set(alone.flatMap(({ holes }) => holes));
        const holes = draft.holes.filter((hole) => !taken.has(hole));
        found = locate_read(draft, text, holes);
    }
    const valid = !found.suspect || validity_firstError(text, false) === undefined;
    return { scalars: found.scalars, alone, elsewhere: found.elsewhere, valid };
}

;// CONCATENATED MODULE: ./build/formats/manifests/commands.js

// The commands of containers and of Compose's services.
const SHELL = /^(?:\S*\/)?(?:ba|da|a|k|z)?sh$/;
/** A script is among the first words of a command. */
const MOST_WORDS = 16;
/** The list that comes before each other one in the same command. */
const COMES_AFTER = { args: 'command', command: 'entrypoint' };
/** The words of the command that an item is in, up to that item. */
function wordsBefore(draft, site, list) {
    const lists = list.parent?.commands ?? {};
    const own = (lists[list.key] ?? []).slice(0, MOST_WORDS);
    const index = own.findIndex(({ start }) => start === site.start);
    if (index === -1)
        return [];
    const earlier = lists[COMES_AFTER[list.key] ?? '']?.slice(-MOST_WORDS) ?? [];
    return [...earlier, ...own.slice(0, index)].map(({ start, end }) => draft.filled(start, end).replace(/^["']|["']$/g, ''));
}
/** Whether a scalar is the script after `sh -c`, `bash -o pipefail -ec` or Compose's `CMD-SHELL`. */
function isShellScript(draft, manifest, site) {
    const list = site.path?.key === ITEM ? site.path.parent : undefined;
    if (!list?.parent?.commands || !(manifest.isResource || manifest.format === 'compose'))
        return false;
    return startsScript(wordsBefore(draft, site, list));
}
/** Whether the next word of a command is a script. */
function startsScript(words) {
    if (words.length === 1 && words[0] === 'CMD-SHELL')
        return true;
    const shell = words.findIndex((word) => SHELL.test(word));
    const options = words
        .slice(shell + 1)
        .join(' ')
        .replace(/(?<=[-+]\w*o) [a-z]+/g, '')
        .split(' ');
    return (shell !== -1 &&
        options.every((word) => /^[-+]/.test(word)) &&
        options.some((word) => /^-[a-z]*c[a-z]*$/.test(word)));
}
/** The kubelet expands `$(NAME)` in these, and so takes `$$` for one dollar. */
function isExpandedByKubelet({ key, parent }) {
    if (key === ITEM)
        return parent?.key === 'args' || parent?.key === 'command';
    return key === 'value' && parent?.key === ITEM && parent.parent?.key === 'env';
}
/** Doubling the dollars would be no correction: the secret may have been stored that way. */
function checkKubeletDollars(draft, { path, holes }, rewritten) {
    if (!path || !isExpandedByKubelet(path))
        return;
    for (const hole of holes) {
        const { secret, escapedFor, offset } = hole;
        if (!secret || escapedFor === 'compose')
            continue;
        const inScript = rewritten.find(({ start }) => start === offset)?.by;
        if ((typeof inScript === 'object' ? inScript : hole).text.includes('$$'))
            draft.escaper.warn('kubelet-dollars', hole, {});
    }
}

;// CONCATENATED MODULE: ./build/formats/unknown.js




function breaksQuotes(text, { text: value, offset, escapedFor }) {
    if (!/["'\\\r\n]/.test(value))
        return false;
    const quote = openQuote(text, offset);
    if (quote === undefined || (quote === '"' && escapedFor === 'json'))
        return false;
    const rest = text.slice(offset, offset + LONGEST_LOOK);
    return (rest.slice(0, lineEnd(rest, 0)).includes(quote) &&
        (value.includes(quote) || /[\\\r\n]/.test(value)));
}
/** Reports the values that may need an escape, in a language that envfill does not know. */
function checkUnescaped(draft, remedy) {
    const { text, holes, escaper } = draft;
    // A value that is the whole document, such as a key file, has nothing around it to break.
    if (isOneValue(text, holes))
        return;
    const warned = new Set();
    for (const hole of holes) {
        if (warned.has(hole.name) || !breaksQuotes(text, hole))
            continue;
        warned.add(hole.name);
        escaper.warn('breaks-quotes', hole, { remedy });
    }
    for (const hole of holes) {
        if (warned.has(hole.name) || hole.reference?.filters?.at(-1) === 'urlencode')
            continue;
        if (mayBeMisread(hole))
            escaper.notice('not-escaped', hole, { remedy });
    }
}
/** For a file that `auto` cannot place. */
const unknown = {
    name: 'none',
    write(draft) {
        checkUnescaped(draft, draft.escaper.target.origin === 'embedded' ? 'key' : 'file');
        return [];
    },
};

;// CONCATENATED MODULE: ./build/formats/yaml/quoted.js


/** What only double quotes can hold. YAML 1.1 takes U+0085, U+2028 and U+2029 as line breaks. */
const UNPRINTABLE = String.raw `\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff`;
const NEEDS_ESCAPE = new RegExp(`[${UNPRINTABLE}]`);
const quoted_SPECIAL = new RegExp(String.raw `["\\\n${UNPRINTABLE}]`, 'g');
const escapeDouble = (text) => backslashed(text, quoted_SPECIAL);
/** The author's text of each style, as it must be spelt inside double quotes. */
const quoted_AS_DOUBLE = {
    double: (text) => text,
    plain: (text) => backslashed(text, /["\\]/g),
    single: (text) => backslashed(text.replaceAll("''", "'"), /["\\]/g),
};
/** Line folding strips white space at the edges of lines, and reads an empty line as a break. */
function foldingWouldChange(text, { offset, text: value }) {
    return ((!/^[^ \t]/.test(value) && atLineEdge(text, offset, -1)) ||
        (!/[^ \t]$/.test(value.slice(-1)) && atLineEdge(text, offset + 1, 1)));
}
function isFolded(draft, site) {
    if (!draft.text.slice(site.start, site.end).includes('\n'))
        return false;
    const touchesEmpty = site.holes.some(({ text }) => text === '') && site.holes.length > 1;
    return touchesEmpty || site.holes.some((hole) => foldingWouldChange(draft.text, hole));
}
/** Puts a double-quoted scalar's lines on one, by the rules of folding. */
function onOneLine(source) {
    return source.replace(/\\\r?\n[ \t]*|\\.|[ \t\r\n]+/g, (match) => {
        if (!match.includes('\n'))
            return match;
        if (match[0] === '\\')
            return '';
        return '\\n'.repeat(match.split('\n').length - 2) || ' ';
    });
}
/** Writes a scalar's content in double quotes, on the author's lines where those can stay. */
function doubleQuoted(draft, content, style) {
    if (!isFolded(draft, content))
        return `"${draft.fill(content, escapeDouble, quoted_AS_DOUBLE[style])}"`;
    const marked = onOneLine(quoted_AS_DOUBLE[style](draft.marked(content)));
    return `"${draft.fillMarks(marked, content.holes, escapeDouble)}"`;
}
function quoted_writeQuoted(draft, site, style) {
    const content = { start: site.start + 1, end: site.end - 1, holes: site.holes };
    if (style === 'double')
        return doubleQuoted(draft, content, style);
    const fits = site.holes.every(({ text }) => !text.includes('\n') && !NEEDS_ESCAPE.test(text));
    const escapeSingle = (value) => value.replaceAll("'", "''");
    return fits && !isFolded(draft, content)
        ? draft.fill(site, escapeSingle)
        : doubleQuoted(draft, content, style);
}

;// CONCATENATED MODULE: ./build/formats/yaml/block.js




function readBlock(draft, site) {
    const headerLine = draft.text.slice(site.header, lineEnd(draft.text, site.header));
    const header = /^[|>][-+1-9]{0,2}/.exec(headerLine)?.[0] ?? '';
    const indicator = /\d/.exec(header)?.[0] ?? '';
    const body = draft.marked(site);
    const lines = body.split(/\r?\n/);
    const indent = indicator
        ? Math.max(site.parentIndent, 0) + Number(indicator)
        : (lines.find((line) => /[^ ]/.test(line))?.search(/[^ ]/) ?? 0);
    let length = body.length;
    while (lines.at(-1)?.slice(indent) === '') {
        length = body.lastIndexOf('\n', length - 1);
        if (body[length - 1] === '\r')
            length--;
        lines.pop();
    }
    return {
        folded: header[0] === '>',
        chomping: /[-+]/.exec(header)?.[0] ?? '',
        indicator,
        headerTail: headerLine.slice(header.length),
        indent,
        lines: lines.map((line) => line.slice(indent)),
        ending: body.slice(length),
    };
}
/** Joins the lines of a folded scalar. A break stays beside a line that starts with white space. */
function unfold(lines) {
    let content = '';
    let blanks = 0;
    let previous;
    for (const line of lines) {
        if (line === '') {
            blanks++;
            continue;
        }
        if (previous === undefined)
            content += '\n'.repeat(blanks);
        else if (/^[ \t]/.test(previous) || /^[ \t]/.test(line))
            content += '\n'.repeat(blanks + 1);
        else
            content += '\n'.repeat(blanks) || ' ';
        content += line;
        previous = line;
        blanks = 0;
    }
    return content + '\n'.repeat(blanks);
}
function withoutFinalBreaks(text) {
    let end = text.length;
    while (text[end - 1] === '\n')
        end--;
    return text.slice(0, end);
}
/** The last resort, for content that no block scalar can spell. */
function asDoubleQuoted(draft, site, block, marked) {
    const { chomping, headerTail, ending } = block;
    const filled = draft.fillMarks(marked, site.holes) + '\n'.repeat(ending.split('\n').length - 1);
    const kept = withoutFinalBreaks(filled);
    const clipped = kept === '' || kept === filled ? kept : `${kept}\n`;
    const content = chomping === '+' ? filled : chomping === '-' ? kept : clipped;
    for (const hole of site.holes)
        draft.escaper.noteForm(hole, escapeDouble(withoutFinalBreaks(hole.text)));
    return {
        start: site.header,
        end: site.end,
        text: `"${escapeDouble(content)}"${headerTail}${ending}`,
    };
}
/** Under envsubst, a value had to bring the indentation of its further lines itself. */
function warnOfOwnMargin(draft, holes, margin) {
    if (margin === '' || draft.escaper.target.origin === 'set')
        return;
    for (const hole of holes) {
        const firstBreak = hole.text.indexOf('\n');
        if (firstBreak === -1 || /^\s/.test(hole.text))
            continue;
        const further = hole.text
            .slice(firstBreak + 1)
            .split('\n')
            .filter((line) => line.trim() !== '');
        if (further.length === 0 || !further.every((line) => line.startsWith(margin)))
            continue;
        draft.escaper.warn('indented-twice', hole, {});
    }
}
function writeBlock(draft, site) {
    const { holes } = site;
    const block = readBlock(draft, site);
    const literal = block.lines.join('\n');
    const marked = block.folded ? unfold(block.lines) : literal;
    const content = draft.fillMarks(marked, holes);
    const asWritten = block.folded ? draft.fillMarks(literal, holes) : content;
    const margin = ' '.repeat(block.indent);
    warnOfOwnMargin(draft, holes, margin);
    // Folding may stay where it gives the same content. Otherwise the scalar becomes a literal one.
    const staysFolded = block.folded && unfold(asWritten.split('\n')) === content;
    const body = staysFolded ? asWritten : content;
    const step = block.indent - site.parentIndent;
    const needsIndicator = block.indicator === '' && /^\n*[ \t]/.test(body);
    const trimmed = withoutFinalBreaks(body);
    if (holes.some(({ text }) => NEEDS_ESCAPE.test(text)) ||
        (needsIndicator && (step > 9 || site.parentIndent < 0)) ||
        (margin === '' && /^(?:---|\.\.\.)/m.test(body)) ||
        // Readers disagree on a last line that is only white space.
        (trimmed !== '' && trimmed.slice(trimmed.lastIndexOf('\n') + 1).trim() === '') ||
        // With no content, the block would take the comment after it as its text.
        (trimmed === '' && (body !== '' || neighbour(draft.text, site.end, 1) === '#'))) {
        return asDoubleQuoted(draft, site, block, marked);
    }
    const header = (staysFolded ? '>' : '|') + (needsIndicator ? String(step) : '');
    const rest = draft.text.slice(site.header + 1, site.start);
    const sameLines = staysFolded || !block.folded || marked === literal;
    const indented = (text) => indentLines(text, margin, draft.lineBreak);
    const escape = (value, { offset }) => value.endsWith('\n') && !/^\r?\n?$/.test(draft.text.charAt(offset + 1))
        ? indented(value) + margin
        : indented(value);
    const text = sameLines
        ? draft.fill(site, escape)
        : (body.startsWith('\n') ? '' : margin) + indented(body) + block.ending;
    return { start: site.header, end: site.end, text: header + rest + text };
}

;// CONCATENATED MODULE: ./build/formats/yaml/content.js


const content_ESCAPES = {
    0: '\0',
    a: '\x07',
    b: '\b',
    t: '\t',
    n: '\n',
    v: '\v',
    f: '\f',
    r: '\r',
    e: '\x1b',
    N: '\x85',
    _: '\xa0',
    L: '\u2028',
    P: '\u2029',
};
const FOLD = String.raw `(?<![ \t])[ \t]*(?:\r?\n[ \t]*)+`;
const content_SPECIAL = {
    plain: new RegExp(FOLD, 'g'),
    single: new RegExp(`''|${FOLD}`, 'g'),
    double: new RegExp(String.raw `\\(?:x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|\r?\n[ \t]*|[^x])|${FOLD}`, 'g'),
};
function content_decode(spelling) {
    if (spelling === "''")
        return "'";
    if (spelling[0] !== '\\')
        return '\n'.repeat(spelling.split('\n').length - 2) || ' ';
    if (spelling.includes('\n'))
        return '';
    const rest = spelling.slice(1);
    return rest.length > 1
        ? String.fromCharCode(parseInt(rest.slice(1), 16))
        : (content_ESCAPES[rest] ?? rest);
}
function readFlowScalar(draft, site, style, add) {
    const edge = style === 'plain' ? 0 : 1;
    const [start, end] = [site.start + edge, site.end - edge];
    let copied = start;
    for (const { 0: spelling, index } of draft.text.slice(start, end).matchAll(content_SPECIAL[style])) {
        add(draft.text.slice(copied, start + index), copied, start + index);
        copied = start + index + spelling.length;
        add(content_decode(spelling), start + index, copied);
    }
    add(draft.text.slice(copied, end), copied, end);
}
function readBlockScalar(draft, site, add) {
    const { indent, folded } = readBlock(draft, site);
    const lines = draft.text.slice(site.start, site.end).split('\n');
    let at = site.start;
    lines.forEach((whole, index) => {
        const line = whole.slice(indent).replace(/\r$/, '');
        const folds = folded && /^\S/.test(line) && /^\S/.test(lines[index + 1]?.slice(indent) ?? '');
        const start = at + Math.min(indent, whole.length);
        add(line, start, start + line.length);
        at += whole.length + 1;
        const nextStart = at + Math.min(indent, lines[index + 1]?.length ?? 0);
        add(folds ? ' ' : '\n', start + line.length, Math.min(nextStart, site.end));
    });
}
function contentOf(draft, site) {
    const runs = [];
    let text = '';
    const add = (part, start, end) => {
        if (part !== '')
            runs.push({ start: text.length, end: (text += part).length, source: { start, end } });
    };
    const { kind } = site;
    if (kind === 'block' || kind === 'comment')
        readBlockScalar(draft, site, add);
    else
        readFlowScalar(draft, site, kind, add);
    let index = 0;
    const offsets = site.holes.map(({ offset }) => {
        while ((runs[index]?.source.end ?? Infinity) <= offset)
            index++;
        const run = runs[index];
        return run ? Math.min(run.start + offset - run.source.start, run.end - 1) : text.length;
    });
    const sourceAt = (offset) => {
        const run = rangeAt(runs, offset);
        return run ? run.source.start + offset - run.start : (runs.at(-1)?.source.end ?? site.start);
    };
    const sourceOf = ({ start, end }) => {
        const last = end > start ? rangeAt(runs, end - 1) : undefined;
        return { start: sourceAt(start), end: last?.end === end ? last.source.end : sourceAt(end) };
    };
    return { text, offsets, sourceOf };
}

;// CONCATENATED MODULE: ./build/formats/manifests/compose-command.js




/** What Compose acts on, outside and inside each quote. */
const SPLITS = { bare: /[\s"'\\;&|<>()`]/, double: /["\\]/, single: /'/ };
const compose_command_IN_OWN_QUOTES = /^(?:'[^']*'|"[^"\\]*")$/;
/** `--user app`, which may be meant as several words. */
const FLAGS = /^(?:[^\s;&|<>()`]+ +)*--?[A-Za-z][^;&|<>()`\n]*$/;
function* compose_command_split(text) {
    const parts = text.matchAll(/"(?:[^"\\]|\\[^])*"?|'[^']*'?|(?:[^\s"'\\]|\\[^]?)+/g);
    for (const { 0: part, index } of parts) {
        const kind = part[0] === '"' ? 'double' : part[0] === "'" ? 'single' : 'bare';
        yield { kind, start: index, end: index + part.length };
    }
}
function isComposeCommand({ format }, { path }) {
    if (format !== 'compose' || (path?.key !== 'command' && path?.key !== 'entrypoint'))
        return false;
    const keys = keysOf(path, 4);
    return keys.length === 3 && keys[0] === 'services';
}
/** Reports the secrets that would be split or cut. `command` is the string as a draft of its own. */
function checkComposeCommand(command) {
    const { escaper } = command;
    const runsScript = /\b(?:ba)?sh +-\w*c\b/.test(command.apply());
    for (const site of sitesOf(command, compose_command_split)) {
        if (site.kind === 'other')
            continue;
        const isBare = site.kind === 'bare';
        const unsplit = [];
        for (const hole of site.holes.filter(mayBeMisread)) {
            if (SPLITS[site.kind].test(hole.text)) {
                const mayBeMeant = isBare && (compose_command_IN_OWN_QUOTES.test(hole.text) || FLAGS.test(hole.text));
                escaper[mayBeMeant ? 'notice' : 'warn']('compose-command', hole, {});
            }
            else if (!isBare && runsScript)
                escaper.notice('compose-command', hole, {});
            else
                unsplit.push(hole);
        }
        checkInnerString(command, { ...inside(site, isBare ? 0 : 1), holes: unsplit });
    }
}

;// CONCATENATED MODULE: ./build/formats/manifests/compose-names.js
// How sure envfill is that a YAML file is for Compose.
/** The names that Compose itself looks for, such as `compose.yaml` and `docker-compose.prod.yml`. */
const SURE_NAME = /^(?:docker-)?compose[._-]/;
const LIKELY_NAME = /^docker-stack|(?<![a-z])compose(?![a-z])/;
const SERVICES = /^["']?services["']?:/m;
const isComposeFile = (name, text) => SURE_NAME.test(name) || (LIKELY_NAME.test(name) && SERVICES.test(text));
/** Where the name is only a likely one, Compose's rules give notices, and no warnings. */
function composeEscaper({ escaper, settings: { stems } }) {
    const isLikely = stems.length > 0 && !stems.some((stem) => SURE_NAME.test(`${stem}.`));
    return isLikely && !escaper.target.isNamed ? escaper.forNested() : escaper;
}
function hasComposeServices(text) {
    const start = text.search(SERVICES);
    if (start === -1)
        return false;
    const [section = ''] = text.slice(start).split(/\n(?=[^\s#])/, 1);
    const services = section.replace(/\s#.*/g, '');
    const isList = /^[^:]*:\s*[-[]/.test(services);
    return !isList && /[\s{,]["']?(?:image|build)["']?:/.test(services);
}
/** In YAML of any other name that looks like Compose's, reports the secrets that Compose would change. */
function checkMaybeCompose({ holes, text, escaper }) {
    const secrets = holes.filter((hole) => hole.secret && hole.escapedFor !== 'compose' && hole.text.includes('$'));
    if (secrets.length === 0 || escaper.target.isNamed || !hasComposeServices(text))
        return;
    for (const hole of secrets)
        escaper.notice('maybe-compose', hole, {});
}

;// CONCATENATED MODULE: ./build/formats/manifests/embedded-in-set.js

// `set` has a hole for the literal text of a line too. For a document inside the string, that text
// is the template, as in `{"password": "${PW}"}`.
/** A scalar's content with the line's own text in place, and the holes that are left in it. */
function withOwnText(content, all) {
    // A raw value has no hole, and may be any part of the document.
    if (content.text.replace(/\n+$/, '').length !== all.length)
        return undefined;
    const holes = [];
    const offsets = [];
    let text = '';
    for (const hole of all) {
        if (hole.reference) {
            const isJson = hole.reference.filters?.at(-1) === 'json';
            holes.push(isJson ? { ...hole, escapedFor: 'json' } : hole);
            offsets.push(text.length);
        }
        text += hole.reference ? HOLE : hole.text;
    }
    return [{ text, offsets, sourceOf: (range) => range }, holes];
}
/** One value for the whole scalar, from the replacements that an inner format made in `content`. */
function asOneValue(all, [content, holes], replacements) {
    const [first, last, value] = [all[0], all.at(-1), holes[0]];
    if (!first || !last || !value || replacements.length === 0)
        return [];
    const untouched = content.offsets.flatMap((start, index) => replacements.some((some) => some.start <= start && start < some.end)
        ? []
        : { start, end: start + 1, by: holes[index] ?? '' });
    let [text, copied] = ['', 0];
    for (const { start, end, by } of [...replacements, ...untouched].sort((a, b) => a.start - b.start)) {
        text += content.text.slice(copied, start) + (typeof by === 'string' ? by : by.text);
        copied = end;
    }
    const by = {
        ...value,
        text: text + content.text.slice(copied),
        secret: holes.some(({ secret }) => secret),
        masked: holes.some(({ masked }) => masked),
        mode: all.some(({ mode }) => mode === 'string') ? 'string' : 'plain',
        escapedFor: undefined,
        isFromInnerFormat: true,
    };
    return [{ start: first.offset, end: last.offset + 1, by }];
}

;// CONCATENATED MODULE: ./build/formats/manifests/embedded.js












// A string that is a document of its own: a file in a ConfigMap, Argo CD's values, a patch, a script or
// JSON. Its format writes the values first, and YAML then writes what comes of that.
const SCRIPT = 'script.sh';
/** A scalar's content as a draft of its own. */
function innerDraft(draft, holes, content, escaper) {
    const inner = holes.map((hole, index) => holeFor(hole, content.offsets[index] ?? 0));
    const settings = { ...draft.settings, escaper, lineBreak: '\n', knowsEncoding: false };
    return new Draft(content.text, inner, {
        ...settings,
        stems: [],
        recognise: undefined,
        written: undefined,
    });
}
function written(inner, content, format) {
    return asValues(inner, format.write(inner)).map(({ by, ...range }) => ({
        ...content.sourceOf(range),
        by: typeof by === 'string' ? by : { ...by, isFromInnerFormat: true },
    }));
}
/** `'{"user": "${USER}"}'`. With no string of its own, `"[${ENV}]"` is more likely a label. */
function isJsonDocument(inner) {
    const { text, holes } = inner;
    if (!/^\s*[[{]/.test(text) || !text.includes('"'))
        return false;
    return isJson(withoutKeptReferences(inner.marked({ start: 0, end: text.length, holes }).replaceAll(MARK, '1')));
}
/**
 * Compose makes one dollar of two before the shell sees the script. Unless `isExact`, a value whose
 * dollars are all in pairs counts as doubled already.
 */
function writeComposeScript(inner, content, shell, isExact) {
    const isDoubled = ({ text }) => text.includes('$$') && !text.replaceAll('$$', '').includes('$');
    const doubled = inner.holes.filter((hole) => hole.escapedFor === 'compose' || (isDoubled(hole) && !isExact));
    const places = new Set(doubled.map(({ at }) => at));
    const halved = inner.holes.map((hole) => places.has(hole.at) ? { ...hole, text: hole.text.replaceAll('$$', () => '$') } : hole);
    return written(new Draft(inner.text, halved, inner.settings), content, shell).map(({ by, ...range }) => {
        if (typeof by === 'string' || !places.has(by.at))
            return { ...range, by };
        const text = by.text.replaceAll('$', () => '$$');
        inner.escaper.noteForm(by, text);
        return { ...range, by: { ...by, text, escapedFor: 'compose' } };
    });
}
/** The file name of the language that a scalar's place gives it, if it does. */
function languageOf(draft, manifest, site) {
    const type = site.path && manifest.fieldAt(site.path)?.type;
    if (type === 'yaml-document')
        return 'document.yaml';
    return type === 'script' || isShellScript(draft, manifest, site) ? SCRIPT : undefined;
}
/** A block whose key is a file's name. Undefined for any other scalar. */
function writeFile(draft, manifest, site, content) {
    const { kind, path, holes } = site;
    if (kind !== 'block' || !path || !manifest.isResource)
        return undefined;
    const inner = innerDraft(draft, holes, content, draft.escaper.forDialect('kubernetes', 'embedded'));
    const format = draft.settings.recognise?.(path.key, inner.apply());
    return format && format.name !== 'none' ? written(inner, content, format) : undefined;
}
/** Reports the values in a string whose language envfill cannot write. */
function checkUnknown(draft, manifest, site, inner) {
    const { escaper } = draft;
    const key = site.kind === 'block' && escaper.target.origin !== 'set' ? site.path?.key : undefined;
    const isFile = key !== undefined &&
        draft.settings.recognise &&
        (manifest.isResource ? /\./ : /\.\w+$/).test(key);
    if (isFile) {
        const asFile = inner.withEscaper(escaper.forDialect('kubernetes', 'embedded'));
        checkUnescaped(asFile, manifest.isResource ? 'key' : 'block');
    }
    else if (isComposeCommand(manifest, site)) {
        checkComposeCommand(inner.withEscaper(composeEscaper(draft)));
    }
    else
        checkInnerString(inner, inner.siteAt({ start: 0, end: inner.text.length }));
}
/** The values of a scalar as the document in it has them, if it holds one that envfill knows. */
function writeEmbedded(draft, manifest, site) {
    const { escaper, settings } = draft;
    const language = languageOf(draft, manifest, site);
    const mayHoldDocument = language || site.kind === 'block' || /^["']?\s*[[{]/.test(draft.fill(site));
    if (!mayHoldDocument && !site.holes.some(mayBeMisread))
        return [];
    const isSet = escaper.target.origin === 'set';
    const source = contentOf(draft, site);
    const own = isSet ? withOwnText(source, site.holes) : undefined;
    const [content, holes] = own ?? [source, site.holes];
    // A reference that is the whole scalar is the document itself.
    if (isOneValue(content.text, holes))
        return [];
    const asFile = isSet ? undefined : writeFile(draft, manifest, site, content);
    if (asFile)
        return asFile;
    const inner = innerDraft(draft, holes, content, escaper.forNested());
    const name = language ?? (isJsonDocument(inner) ? 'document.json' : undefined);
    const format = name && (own || !isSet) ? settings.recognise?.(name, '') : undefined;
    if (!format) {
        checkUnknown(draft, manifest, site, inner);
        return [];
    }
    if (own)
        return asOneValue(site.holes, own, written(inner, content, format));
    if (name !== SCRIPT || manifest.format !== 'compose')
        return written(inner, content, format);
    return writeComposeScript(inner, content, format, escaper.target.isNamed);
}

;// CONCATENATED MODULE: ./build/parsers/tables.js

const tables_loaded = {};
/** A table, loaded at its first use. */
const table = (name) => (tables_loaded[name] ??= index_cjs_namespaceObject["default"][name]());

;// CONCATENATED MODULE: ./build/base/image-reference.js
// References to container images, `name[:tag][@digest]`, in the grammar of distribution/reference.
const MAX_PATH_LENGTH = 255;
const MAX_TAG_LENGTH = 128;
/** A registry with a port or an IPv6 address, whose colons do not start the tag. */
const REGISTRY_WITH_COLON = /^(?:\[[^\]/]*\](?::\d+)?|[^/:]*:\d+)\//;
const REGISTRY = /^(?:\[[\da-f:]+\]|([^:]*))(?::\d+)?$/i;
const HOST_LABEL = /^[a-z\d](?:[a-z\d-]*[a-z\d])?$/i;
const PATH_STEP = /^[a-z\d]+(?:(?:[._]|__|-+)[a-z\d]+)*$/;
const DIGEST = /^(?:sha256:[\da-f]{64}|sha384:[\da-f]{96}|sha512:[\da-f]{128})$/;
function cutAt(text, mark, from = 0) {
    const at = text.indexOf(mark, from);
    return at === -1 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}
/** Splits any text, valid or not. The tag of `acme/shop:fix/cart` is `fix/cart`. */
function splitImage(reference) {
    const [tagged, digest] = cutAt(reference, '@');
    const [name, tag] = cutAt(tagged, ':', REGISTRY_WITH_COLON.exec(tagged)?.[0].length);
    return { name, tag, digest };
}
function isRegistry(text) {
    const match = REGISTRY.exec(text);
    return match !== null && (match[1]?.split('.').every((label) => HOST_LABEL.test(label)) ?? true);
}
/**
 * Only a registry may have capitals, and it has a dot or a port. Docker also takes the `Acme` of
 * `Acme/shop` for a registry, and then fails to find that host. Here it counts as part of the path.
 */
function nameFault(name) {
    const [first, rest] = cutAt(name, '/');
    const path = rest !== undefined && /[.:]/.test(first) && isRegistry(first) ? rest : name;
    if (path.length > MAX_PATH_LENGTH)
        return 'long-name';
    const steps = path.split('/');
    if (steps.includes(''))
        return 'empty-name';
    if (!steps.every((step) => PATH_STEP.test(step.toLowerCase())))
        return 'bad-name';
    return path === path.toLowerCase() ? undefined : 'capitals';
}
function tagFault(tag) {
    if (tag === '')
        return 'empty-tag';
    if (tag.includes('/'))
        return 'slash-in-tag';
    if (!/^\w[\w.-]*$/.test(tag))
        return 'bad-tag';
    return tag.length > MAX_TAG_LENGTH ? 'long-tag' : undefined;
}
function digestFault(digest) {
    return DIGEST.test(digest) ? undefined : 'bad-digest';
}
/** The first thing that is wrong with a reference or with one part of it. Nothing if it is valid. */
function imageFault(text, part = 'reference') {
    if (/[\r\n]/.test(text))
        return 'line-break';
    if (/\s/.test(text))
        return 'space';
    if (part === 'name')
        return nameFault(text);
    if (part === 'tag')
        return tagFault(text);
    if (part === 'digest')
        return digestFault(text);
    const { name, tag, digest } = splitImage(text);
    return (nameFault(name) ??
        (tag === undefined ? undefined : tagFault(tag)) ??
        (digest === undefined ? undefined : digestFault(digest)));
}

;// CONCATENATED MODULE: ./build/formats/manifests/grammars.js

// The grammars that a row in a table of fields may name.
/** Helm and kustomize join the parts as they are, so the tag `v2@sha256:…` works, as does the name `shop@sha256`. */
function partFault(text, part) {
    if (part === 'name')
        return imageFault(text.replace(/@sha256$/, ''), part);
    return part === 'tag' && text.includes('@') && !text.includes('/')
        ? imageFault(`name:${text}`)
        : imageFault(text, part);
}
const CHARACTERS = [
    ['line-break', /[\r\n]/],
    ['space', /\s/],
    ['capitals', /[A-Z]/],
    ['slash', /\//],
    ['underscore', /_/],
    ['dot', /\./],
];
const LABEL = '[a-z\\d](?:[a-z\\d-]*[a-z\\d])?';
const DOMAIN = `${LABEL}(?:\\.${LABEL})*`;
const grammars_name = (refuses, shape, longest) => ({
    type: 'string',
    refuses: new RegExp(refuses, 'g'),
    shape: new RegExp(`^${shape}$`, 's'),
    longest,
});
const dnsLabel = (shape, longest = 63) => grammars_name(/[^a-z\d-]/, shape, longest);
const subdomain = (longest) => grammars_name(/[^a-z\d.-]/, DOMAIN, longest);
/** It has a letter, and no two hyphens in a row. */
const grammars_PORT_NAME = dnsLabel(`(?=.*[a-z])(?!.*--)${LABEL}`, 15);
const NAME_GRAMMARS = {
    'dns-subdomain': subdomain(253),
    'dns-label': dnsLabel(LABEL),
    'service-name': dnsLabel(`(?=[a-z])${LABEL}`),
    'job-name': subdomain(63),
    'cron-job-name': subdomain(52),
    'path-segment': grammars_name(/[/%]/, '(?!\\.\\.?$).+', Infinity),
    'label-value': grammars_name(/[^\w.-]/, '[A-Za-z\\d](?:.*[A-Za-z\\d])?', 63),
    host: grammars_name(/[^a-z\d.*-]/, `(?!(?:\\d{1,3}\\.){3}\\d{1,3}$)(?:\\*\\.)?${DOMAIN}`, 253),
    'port-name': grammars_PORT_NAME,
    /** A port's number or its name. */
    port: { ...grammars_PORT_NAME, type: 'int-or-string' },
};
const GRAMMARS = {
    ...NAME_GRAMMARS,
    image: { type: 'string', part: 'reference' },
    'image-name': { type: 'string', part: 'name' },
    'image-tag': { type: 'string', part: 'tag' },
    'image-digest': { type: 'string', part: 'digest' },
    'port-number': { type: 'integer' },
};
/** The first thing that is wrong with an image, or with a part of one. */
function imageFaults(text, { part }) {
    const fault = partFault(text, part);
    return fault ? [fault] : [];
}
/** All that is wrong with a name. */
function nameFaults(text, { refuses, shape, longest }) {
    if (text === '')
        return ['empty'];
    const faults = new Set();
    for (const character of text.slice(0, 1000).match(refuses) ?? [])
        faults.add(CHARACTERS.find(([, kind]) => kind.test(character))?.[0] ?? 'other-character');
    if (text.length > longest)
        faults.add('long');
    return faults.size === 0 && !shape.test(text) ? ['shape'] : [...faults];
}

;// CONCATENATED MODULE: ./build/formats/manifests/fields.js

/** No field of a table is deeper than this, and none below `**` is deeper than that. */
const DEEPEST_FIELD = 40;
const DEEPEST_ANYWHERE = 7;
const own = (record, key) => (Object.hasOwn(record, key) ? record[key] : undefined);
function scalarField(word, name, takesCollection) {
    const mayBeEmpty = word.endsWith('?');
    const base = mayBeEmpty ? word.slice(0, -1) : word;
    const grammar = Object.hasOwn(GRAMMARS, base) ? base : undefined;
    const type = grammar ? GRAMMARS[grammar].type : base;
    return { type, name, grammar, mayBeEmpty, takesCollection };
}
/** Follows `keys` from `start`. `types` has the fields of each type's name. */
function walk(start, keys, types = {}) {
    let [fields, name] = [start, ''];
    for (let index = 0; fields !== undefined; index++) {
        if (typeof fields === 'string')
            fields = own(types, fields) ?? fields;
        if (fields === 'any')
            return 'any';
        const key = keys[index];
        if (typeof fields === 'string')
            return key === undefined ? scalarField(fields, name, false) : undefined;
        if (key === undefined)
            return typeof fields['.'] === 'string' ? scalarField(fields['.'], name, true) : 'collection';
        const exact = key === '*' ? undefined : own(fields, key);
        if (exact !== undefined && key !== '-')
            name = key;
        fields = exact ?? (key === '-' ? undefined : fields['*']);
    }
    return undefined;
}
const asField = (found) => typeof found === 'object' ? found : undefined;
/** A scalar field of some written rows. Below `**`, the longest match wins: `labels.port` is a label. */
function inRows(rows, keys) {
    const field = keys.length < DEEPEST_FIELD ? asField(walk(rows, keys)) : undefined;
    const anywhere = typeof rows === 'string' ? undefined : rows['**'];
    if (field || typeof anywhere !== 'object')
        return field;
    for (let from = Math.max(0, keys.length - DEEPEST_ANYWHERE); from < keys.length; from++) {
        if (!Object.hasOwn(anywhere, keys[from] ?? ''))
            continue;
        const below = asField(walk(anywhere, keys.slice(from)));
        if (below)
            return below;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/formats/manifests/field-types.js



// Finds a document's fields: in its generated table, and in the written rows.
/** The API groups that each table may have. No other document loads it. */
const GROUPS = [
    [
        'kubernetes',
        /^(?:v1$|(?:apps|batch|autoscaling|policy|extensions|\w+(?:\.authorization|\.apiserver)?\.k8s\.io)\/)/,
    ],
    [
        'custom-resources',
        /^[\w.]*\b(?:(?:argoproj|cert-manager|cnpg|external-secrets|fluxcd|istio|traefik)\.io|keda\.sh|knative\.dev|gateway\.networking\.k8s\.io|monitoring\.coreos\.com|traefik\.containo\.us)\//,
    ],
];
/** The groups that took over the kinds of an old one. */
const LATER_GROUPS = {
    'extensions/': ['apps/', 'networking.k8s.io/'],
    'traefik.containo.us/': ['traefik.io/'],
};
/** A version that the table does not have takes the fields of another. */
function typeOfKind({ kinds }, apiVersion, kind) {
    const group = apiVersion.slice(0, apiVersion.indexOf('/') + 1);
    const groups = own(LATER_GROUPS, group) ?? (group ? [group] : []);
    const isOtherVersion = (key) => key.endsWith(` ${kind}`) && groups.some((name) => key.startsWith(name));
    return (own(kinds, `${apiVersion} ${kind}`) ??
        own(kinds, Object.keys(kinds).findLast(isOtherVersion) ?? ''));
}
function schemaOf(document) {
    const { apiVersion = '', kind, format, isTaskDefinition } = document;
    const from = (name, find) => {
        const loaded = table(name);
        const root = find(loaded);
        return root ? { name, root, types: loaded.types } : undefined;
    };
    if (format === 'compose')
        return from('compose', ({ kinds }) => kinds.Compose);
    if (isTaskDefinition)
        return from('ecs', ({ kinds }) => kinds.TaskDefinition);
    const name = GROUPS.find(([, groups]) => groups.test(apiVersion))?.[0];
    return name && kind ? from(name, (loaded) => typeOfKind(loaded, apiVersion, kind)) : undefined;
}
/** A field that every Kubernetes resource is taken to have, wherever its key stands. */
const fieldByKeyName = (keys) => inRows(BY_KEY_NAME, keys);
/** A field of a ConfigMap, a Secret or a Service, at some keys below its mapping. */
function fieldByKind(kind, keys) {
    const rows = own(BY_KIND, kind);
    return rows === undefined ? undefined : inRows(rows, keys);
}
function helmImageField(keys) {
    const [parent = '', key = ''] = [keys.at(-2), keys.at(-1)];
    return inRows(HELM_IMAGE, [/image$/i.test(parent) ? 'image' : '', key.toLowerCase()]);
}
const isText = ({ type }) => type === 'string' || type === 'yaml-document';
/** The fields of one document, by their keys. A list's item is the key `-`. */
class DocumentFields {
    document;
    schema;
    rows;
    constructor(document) {
        this.document = document;
        this.schema = schemaOf(document);
        this.rows = rowsFor(document);
    }
    /** It is one of Kubernetes' own kinds. */
    get isBuiltIn() {
        return this.schema?.name === 'kubernetes';
    }
    /** What the document's generated table has at some keys. Without a table, that is `any`. */
    inSchema(keys) {
        const { schema } = this;
        return schema && keys.length < DEEPEST_FIELD ? walk(schema.root, keys, schema.types) : 'any';
    }
    /**
     * A scalar field. The generated table decides, but a written row may say more of a plain string.
     * `nearest` is a written field that comes before the document's own rows.
     */
    at(keys, nearest) {
        const found = this.inSchema(keys);
        if (found === 'collection')
            return undefined;
        const generated = asField(found);
        if (generated && (generated.type !== 'string' || generated.grammar))
            return generated;
        const written = nearest ?? this.written(keys);
        if (!generated)
            return written;
        const saysMore = written && isText(written);
        return saysMore ? { ...written, takesCollection: generated.takesCollection } : generated;
    }
    written(keys) {
        for (const rows of this.rows) {
            const field = inRows(rows, keys);
            if (field)
                return field;
        }
        const { format, stems } = this.document;
        return format !== 'json' || isNamedValues(stems) ? helmImageField(keys) : undefined;
    }
}

;// CONCATENATED MODULE: ./build/formats/manifests/manifest.js




/** Looks up the fields of one document. */
class Manifest {
    root;
    format;
    isResource;
    stems;
    fields = new Map();
    /** Several rules in a row ask about the same scalar. */
    last;
    constructor({ settings }, root, format) {
        this.root = root;
        this.format = format;
        this.stems = settings.stems;
        this.isResource = isResource(this.kindOf(root));
    }
    /** The resource that a path is in: an item of a list such as `List` or `PodList`, or else the document. */
    resourceOf(path) {
        const { root } = this;
        if (!root.kind?.endsWith('List'))
            return root;
        let depth = 0;
        for (let at = path; at.parent && depth++ < DEEPEST_FIELD; at = at.parent) {
            if (at.parent.key === 'items' && at.parent.parent === root)
                return at.kind || root.kind === 'List' ? at : root;
        }
        return root;
    }
    fieldAt(path) {
        if (this.last?.path !== path) {
            const resource = this.resourceOf(path);
            const keys = keysOf(path, DEEPEST_FIELD, resource);
            this.last = { path, field: this.fieldsOf(resource).at(keys, this.fieldByKind(path)) };
        }
        return this.last.field;
    }
    /** Whether a path is in one of Kubernetes' own kinds. */
    isBuiltIn(path) {
        return this.fieldsOf(this.resourceOf(path)).isBuiltIn;
    }
    /** A ConfigMap, a Secret or a Service is known by its `kind`, wherever it stands in a resource. */
    fieldByKind(path) {
        if (!this.isResource)
            return undefined;
        for (const owner of [path.parent?.parent, path.parent?.parent?.parent]) {
            const field = owner?.kind === undefined ? undefined : fieldByKind(owner.kind, keysOf(path, 3, owner));
            if (field)
                return field;
        }
        return undefined;
    }
    fieldsOf(resource) {
        const fields = this.fields.get(resource) ?? new DocumentFields(this.kindOf(resource));
        this.fields.set(resource, fields);
        return fields;
    }
    kindOf({ apiVersion, kind, signs }) {
        const isTaskDefinition = signs?.includes('containerDefinitions') === true;
        return { apiVersion, kind, isTaskDefinition, stems: this.stems, format: this.format };
    }
}

;// CONCATENATED MODULE: ./build/formats/yaml/plain.js







// A tab is here because YAML 1.1 readers end an unquoted scalar at one.
const ENDS_PLAIN = /[\t\n]|: | #|^ |[ :]$/;
const STARTS_OTHER = /^(?:[,[\]{}#&*!|>'"%@`]|[-?](?: |$))/;
const ENDS_IN_FLOW = /[,[\]{}?]|^:/;
const DOCUMENT_MARKER = /^(?:---|\.\.\.)(?: |$)/;
const KEY_COLON = /[ \t]*:(?=[\s,\]}]|$)/y;
function isPlainLine(text, flow, first) {
    if (text === '' || ENDS_PLAIN.test(text) || NEEDS_ESCAPE.test(text))
        return false;
    if (first ? STARTS_OTHER.test(text) : text.startsWith('#'))
        return false;
    return !(flow && ENDS_IN_FLOW.test(text));
}
function isCollection(text) {
    return /^[[{][^\t\n]*[\]}]$/.test(text) && !NEEDS_ESCAPE.test(text) && isJson(text);
}
/** The filled lines of a scalar, without the author's indentation. */
function filledLines(draft, site) {
    if (!draft.text.slice(site.start, site.end).includes('\n'))
        return [draft.fill(site)];
    let taken = 0;
    return draft
        .marked(site)
        .split('\n')
        .map((line) => line.trim())
        .filter((line) => line !== '')
        .map((line) => {
        const count = line.split(MARK).length - 1;
        return draft.fillMarks(line, site.holes.slice(taken, (taken += count)));
    });
}
/** A tag on the line before a key belongs to the mapping. */
function hasOwnTag(draft, site, inKey) {
    return site.tag !== undefined && !(inKey && !site.flow && atLineEdge(draft.text, site.start, -1));
}
const hasColon = (draft, { end }) => skip(draft.text, KEY_COLON, end) > end;
function isKey(draft, site) {
    const { flow, previous } = site;
    return hasColon(draft, site) || (flow === '{' && previous !== ':' && previous !== '?');
}
/** Whether the filled scalar reads back as its text, or as a type that it may keep. */
function fitsUnquoted(draft, site, inKey) {
    const lines = filledLines(draft, site);
    const text = lines.join(' ');
    if (isTyped(text) && site.holes.every(({ fieldTakes }) => fieldTakes === 'bare'))
        return true;
    const mayKeepType = site.holes.every(({ mode }) => mode !== 'string');
    if (mayKeepType && !inKey && site.tag !== '!!str' && isCollection(text))
        return true;
    if (!lines.every((line, index) => isPlainLine(line, site.flow !== undefined, index === 0))) {
        return false;
    }
    if (/^\n?$/.test(draft.text.charAt(site.start - 1)) && DOCUMENT_MARKER.test(text))
        return false;
    return hasOwnTag(draft, site, inKey) || !isTyped(text) || (mayKeepType && keepsItsType(text));
}
const isBareValue = (draft, site) => site.kind === 'plain' && !site.tag && !isKey(draft, site);
/** Puts a plain scalar in double quotes, unless the author's own text would read otherwise there. */
function quotesAround(draft, site) {
    const { start, end, flow, previous } = site;
    // On a line of its own after another entry, it is not that entry's value.
    if (!flow && previous === 'scalar')
        return [];
    if (/["\\\n]/.test(draft.text.slice(start, end)))
        return [];
    return [start, end].map((at) => ({ start: at, end: at, by: '"' }));
}
function refuseToQuote(draft, site, where) {
    const holes = culprits(site.holes);
    const filled = holes.filter(({ text }) => text !== '');
    for (const hole of filled.length > 0 ? filled : holes) {
        const indented = hole.reference && tokens_withFilter(hole.reference, 'indent', 'last');
        draft.escaper.refuse('needs-quotes', hole, { where, indented });
    }
}
/** Whether the author may have meant the text as another type, or as several items. */
function mayBeMeantUnquoted(text, inFlow) {
    return isTyped(text) || looksLikeCollection(text) || (inFlow && text.includes(','));
}
/** In quotes of its own, a block, or after a tag or an anchor. */
const MAY_BE_YAML = /^"[^]*"$|^'[^]*'$|^(?:[|>][-+\d]*)?\r?\n|^[!&]\S* /;
/** A reserved character at the start, or a second `: ` on the line, is a syntax error. */
const IS_NO_YAML = /^[@`%]|^[\w/][^#\n]*:(?: |$)/;
/** Whether a text that does not fit unquoted cannot be YAML that the author has written by hand. */
function isSurelyText(text, isSecret) {
    if (!isSecret)
        return !text.includes('\n') && IS_NO_YAML.test(text);
    return text !== '' && !MAY_BE_YAML.test(text) && !mayBeMeantUnquoted(text, false);
}
function writePlain(draft, site) {
    const { start, end, holes, flow, previous } = site;
    const inKey = isKey(draft, site);
    if (fitsUnquoted(draft, site, inKey))
        return undefined;
    const text = draft.fill(site);
    const isAskedFor = holes.some(({ askedType }) => askedType === 'string');
    if (draft.escaper.keepsAmbiguousValues && !isAskedFor) {
        const isValidAsIs = isJson(text) && !/[\r\n]/.test(text) && (!isTyped(text) || keepsItsType(text));
        if (isValidAsIs)
            return undefined;
        const mustQuote = !inKey &&
            !flow &&
            isSurelyText(text, holes.some(({ secret }) => secret));
        if (!mustQuote && !draft.escaper.mayQuote(culprits(holes)))
            return undefined;
    }
    if (text === '' &&
        flow &&
        !hasColon(draft, site) &&
        (previous === flow || previous === ',') &&
        !site.tag) {
        if (draft.text[start - 1] === ' ' &&
            /&\S+ +$/.test(draft.text.slice(Math.max(0, start - 80), start))) {
            return { start, end, text: '""' };
        }
        // An item that is left out takes its comma with it.
        const comma = neighbour(draft.text, end, 1) === ',' ? draft.text.indexOf(',', end) + 1 : end;
        return { start, end: comma, text: draft.text.slice(end, comma).replace(',', '') };
    }
    // A key that few readers take for a number is quoted, and not refused.
    if (inKey && !isTypedOnlyByGo(text) && !(site.tag && isTyped(text))) {
        refuseToQuote(draft, site, 'key');
        return undefined;
    }
    if (holes.every(({ mode }) => mode !== 'string') &&
        mayBeMeantUnquoted(text, flow !== undefined)) {
        draft.escaper.warnOfGuess(culprits(holes), text);
    }
    return { start, end, text: doubleQuoted(draft, site, 'plain') };
}

;// CONCATENATED MODULE: ./build/formats/manifests/field-use.js



/** A scalar's content as its reader gets it, with its holes' texts. */
function textOf(draft, site) {
    if (site.kind === 'plain')
        return draft.fill(site);
    const { text, offsets } = contentOf(draft, site);
    let [result, copied] = ['', 0];
    offsets.forEach((offset, index) => {
        result += text.slice(copied, offset) + site.holes[index]?.text;
        copied = offset + 1;
    });
    result += text.slice(copied);
    return site.kind === 'block' && readBlock(draft, site).chomping === '-'
        ? result.replace(/(?<!\n)\n+$/, '')
        : result;
}
function fieldUse(draft, site, field, format) {
    const isAskedFor = site.holes.some(({ askedType }) => askedType === 'string');
    const isBare = site.kind === 'plain' && !isAskedFor;
    // In JSON a value may bring its own quotes, as one from `toJSON` does.
    const hasOwnQuotes = (text) => isBare && format === 'json' && text.startsWith('"') && isJson(text);
    const textWith = (holes) => {
        const text = textOf(draft, { ...site, holes });
        return hasOwnQuotes(text) ? JSON.parse(text) : text;
    };
    const isQuoted = !isBare || hasOwnQuotes(draft.fill(site));
    return { field, site, text: textWith(site.holes), textWith, isQuoted };
}
/** `${X}`, `$(X)`, `$X`, `{{ x }}`, `#{X}`, `<X>`, `__X__`, `%X%`, SOPS' `ENC[…]` and vals' `ref+`. */
const field_use_PLACEHOLDER = /\$[{(]\w|\$[A-Z_]{2}|[{#]\{|<[^<>]+>|(?<![a-z\d_])__\w+__|%[A-Z_]{2,}%|^ENC\[|^ref\+/;
/** Whether a scalar holds what a later program replaces. A secret's text says nothing about that. */
function holdsPlaceholder(draft, site) {
    const open = draft.fill({ ...site, holes: site.holes.filter(({ secret }) => !secret) });
    return field_use_PLACEHOLDER.test(open.replace(/^["']|["']$/g, ''));
}

;// CONCATENATED MODULE: ./build/formats/manifests/field-values.js

// What Kubernetes takes in a field. It reads YAML 1.1 with Go's parser, and decodes that as JSON.
const BOOLEAN = /^(?:y|Y|yes|Yes|YES|n|N|no|No|NO|true|True|TRUE|false|False|FALSE|on|On|ON|off|Off|OFF)$/;
const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const QUANTITY = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[KMGTPE]i|[numkMGTPE]|[eE][-+]?\d+)?$/;
const TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[-+]\d\d:\d\d)$/;
/** `0644` is octal, `0x1f` hexadecimal, and `1_000` a thousand. */
function numberOf(text) {
    if (!/^[-+.\d]/.test(text) || text.length > 80)
        return NaN;
    const plain = text.replaceAll('_', '');
    const [, sign, digits = ''] = /^([-+]?)(0x[\da-f]+|0o?[0-7]+|0b[01]+)$/i.exec(plain) ?? [];
    if (sign !== undefined)
        return Number(digits.replace(/^0(?=\d)/, '0o')) * (sign === '-' ? -1 : 1);
    return DECIMAL.test(plain) ? Number(plain) : NaN;
}
function isInteger(text, bits) {
    const number = numberOf(text);
    return Number.isInteger(number) && number >= -(2 ** (bits - 1)) && number < 2 ** (bits - 1);
}
/** Whether a text is a number or a boolean that the field takes, and so must have no quotes. */
function fitsField(type, text) {
    switch (type) {
        case 'integer':
        case 'int-or-string':
            return isInteger(text, 32);
        case 'long':
            return isInteger(text, 64);
        case 'number':
        case 'loose-number':
            return Number.isFinite(numberOf(text));
        case 'boolean':
            return BOOLEAN.test(text);
        case 'maybe-integer':
            return /^(?:0|[1-9]\d{0,9})$/.test(text);
        default:
            return false;
    }
}
/** Go's decoder wants the padding, and skips line breaks. */
function isBase64(text) {
    const digits = text.replace(/[\r\n]/g, '');
    return digits.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(digits.replace(/==?$/, ''));
}
const NOT_ANY_TEXT = [
    'integer',
    'long',
    'number',
    'loose-number',
    'boolean',
    'quantity',
    'time',
];
const refusesSomeText = (type) => NOT_ANY_TEXT.some((other) => other === type);
/** Whether Kubernetes decodes a text, given as a string, in a field of this type. */
function takesString(type, text) {
    if (type === 'base64')
        return isBase64(text);
    if (type === 'quantity')
        return QUANTITY.test(text.trim());
    if (type === 'time')
        return TIME.test(text);
    return !refusesSomeText(type);
}
function decodesToText(base64) {
    const bytes = Buffer.from(base64, 'base64');
    return ((0,external_node_buffer_namespaceObject.isUtf8)(bytes) && !bytes.some((byte) => byte < 9 || (byte > 13 && byte < 32 && byte !== 27)));
}

;// CONCATENATED MODULE: ./build/formats/manifests/grammar-checks.js





/** From the mildest to the strongest. */
const CURES = ['trim', 'lower', 'trim|lower', 'slug'];
/** If this word in a value's place makes the field valid, that value is at fault. */
const HARMLESS = { text: 'a' };
/** Every mix of trials is tried, so only for a scalar of this size. */
const MOST = { holes: 4, characters: 2000 };
/**
 * Where the template's own text is invalid, these are most likely for a later program to replace:
 * `$tag`, `{tag}`, `((tag))`, `%tag%`, `@tag@`, or a long word in capitals such as `PROJECT_ID`.
 */
const OWN_PLACEHOLDER = /[$({[<%#]|@[\w.]+@|__\w+__|\b[A-Z][A-Z\d_]{4}/;
const filtered = (text, chain) => chain.split('|').reduce((value, name) => FILTERS.get(name)?.apply(value) ?? value, text);
/** A filter is no cure if it makes the field valid, but gives another image or host than was meant. */
function keepsMeaning(filter, value, use) {
    const { grammar } = use.field;
    if (filter === 'trim')
        return true;
    if (filter !== 'slug')
        return grammar !== 'image' || !/[A-Z]/.test(splitImage(value).tag ?? '');
    if (value.trim().includes('\n') || grammar === 'image-digest')
        return false;
    const hasParts = grammar === 'image' || grammar === 'image-name' || grammar === 'host';
    return !hasParts || (value !== use.text && !/[:@]/.test(value));
}
function trialsOf({ text, reference }, use) {
    const cures = CURES.filter((filter) => reference && keepsMeaning(filter, text, use))
        .map((filter) => ({ filter, text: filtered(text, filter) }))
        .filter((cure) => cure.text !== text && cure.text !== '');
    return [{ text }, ...cures, HARMLESS];
}
/** The first mix, of one trial from each list, that is valid. */
function firstValid(lists, isValid, start = []) {
    const trials = lists[start.length];
    if (!trials)
        return isValid(start) ? start : undefined;
    for (const trial of trials) {
        const mix = firstValid(lists, isValid, [...start, trial]);
        if (mix)
            return mix;
    }
    return undefined;
}
function culpritsOf(draft, use, faultsOf) {
    const { site, text } = use;
    const faults = faultsOf(text);
    if (faults.length === 0 || holdsPlaceholder(draft, site))
        return [];
    const textWith = (mix) => use.textWith(site.holes.map((hole, index) => ({ ...hole, text: mix[index]?.text ?? '-' })));
    const faultsWith = (mix) => faultsOf(textWith(mix));
    const isSmall = site.holes.length <= MOST.holes && text.length <= MOST.characters;
    const trials = isSmall ? site.holes.map((hole) => trialsOf(hole, use)) : undefined;
    const valid = trials && firstValid(trials, (mix) => faultsWith(mix).length === 0);
    if (!valid) {
        const hole = site.holes.findLast(({ reference }) => reference) ?? site.holes[0];
        return hole && !OWN_PLACEHOLDER.test(textWith([])) ? [{ hole, faults }] : [];
    }
    return site.holes
        .map((hole, index) => ({
        hole,
        faults: faultsWith(valid.with(index, hole)),
        filter: valid[index]?.filter,
    }))
        .filter((culprit) => culprit.faults.length > 0);
}
/** Gives a notice for each value that makes an image or a name invalid. */
function checkGrammar(draft, use) {
    const { field, text } = use;
    if (!field.grammar || (text === '' && field.mayBeEmpty))
        return;
    const grammar = GRAMMARS[field.grammar];
    const cure = ({ hole: { reference }, filter }) => ({
        filter,
        spelling: filter && reference && tokens_withFilter(reference, filter, 'last'),
    });
    if ('part' in grammar) {
        // A program such as ko puts an image in place of `ko://…`.
        if (/^[a-z][a-z\d+.-]*:\/\//i.test(text))
            return;
        for (const culprit of culpritsOf(draft, use, (image) => imageFaults(image, grammar))) {
            const [fault = 'bad-name'] = culprit.faults;
            const args = { field: field.name, fault, ...cure(culprit) };
            draft.escaper.notice('invalid-image', culprit.hole, args);
        }
    }
    else if ('shape' in grammar) {
        const rule = field.grammar;
        for (const culprit of culpritsOf(draft, use, (name) => nameFaults(name, grammar))) {
            const args = { field: field.name, rule, faults: culprit.faults, ...cure(culprit) };
            draft.escaper.notice('invalid-name', culprit.hole, args);
        }
    }
}

;// CONCATENATED MODULE: ./build/formats/manifests/field-checks.js







// Reports a scalar that its field does not take.
/** Valid base64 in a Secret may still be a plain password. */
function checkSecretData(draft, { site, text }) {
    const isEncoded = site.holes.some(({ reference }) => reference?.filters?.includes('base64'));
    if (isEncoded || decodesToText(text))
        return;
    for (const hole of site.holes) {
        draft.escaper.notice('maybe-not-base64', hole, {
            spelling: hole.reference && tokens_withFilter(hole.reference, 'base64', 'last'),
        });
    }
}
/** An `env` list outside a container may end up in one, as in Helm's values, and may not. */
function checkEnvValue(draft, use, path, format) {
    const { site, text, isQuoted } = use;
    if (isQuoted || text === 'null' || !path.parent?.signs?.includes('name'))
        return;
    const staysTyped = isTyped(text) && (format === 'json' ? isJson(text) : keepsItsType(text));
    if (!staysTyped || site.holes.some(({ mode, askedType }) => mode !== 'plain' || askedType))
        return;
    for (const hole of site.holes) {
        draft.escaper.notice('env-not-string', hole, {
            spelling: hole.reference && tokens_withFilter(hole.reference, 'string', 'last'),
        });
    }
}
/** An integer in a port must be in range. In quotes, it is taken for a port's name. */
function checkPort(draft, { field, site, text, isQuoted }) {
    const number = numberOf(text);
    const isInRange = number <= 65535 && number >= (field.mayBeEmpty ? 0 : 1);
    if (!isQuoted && (isInRange || !field.grammar))
        return;
    for (const hole of site.holes)
        draft.escaper.notice('invalid-port', hole, { field: field.name, isQuoted });
}
const isPort = ({ field: { type, name, grammar } }) => grammar === 'port-number' || (type === 'int-or-string' && /port$/i.test(name));
function checkField(draft, manifest, path, use) {
    const { field, site, text, isQuoted } = use;
    const { type, name } = field;
    if (type === 'maybe-string')
        return checkEnvValue(draft, use, path, manifest.format);
    const fits = fitsField(type, text);
    const isNumberForString = !isQuoted &&
        (type === 'string' || type === 'base64') &&
        isTyped(text) &&
        site.holes.some(({ askedType }) => askedType === 'number');
    const isInSecret = name === 'data' && path.key !== ITEM && manifest.resourceOf(path).kind === 'Secret';
    const hasRightType = takesString(type, text) || (fits && (!isQuoted || type === 'loose-number'));
    if (hasRightType && !isNumberForString) {
        if (type === 'base64' && isInSecret)
            checkSecretData(draft, use);
        else if (fits && isPort(use))
            checkPort(draft, use);
        else
            checkGrammar(draft, use);
        return;
    }
    // Only the table of Kubernetes' own kinds is from the very program that reads the file.
    const [isSure, isFilledLater] = [manifest.isBuiltIn(path), holdsPlaceholder(draft, site)];
    if (isFilledLater && !isSure)
        return;
    const report = isSure && !isFilledLater ? 'warn' : 'notice';
    for (const hole of site.holes) {
        if (isNumberForString) {
            draft.escaper[report]('wrong-type', hole, { field: name, type: 'string', isQuoted });
        }
        else if (type === 'base64') {
            const spelling = hole.reference && tokens_withFilter(hole.reference, 'base64', 'last');
            draft.escaper[report]('not-base64', hole, { field: name, isInSecret, spelling });
        }
        else if (refusesSomeText(type)) {
            draft.escaper[report]('wrong-type', hole, { field: name, type, isQuoted: fits });
        }
    }
}

;// CONCATENATED MODULE: ./build/formats/manifests/typed-fields.js













// Gives each scalar of a manifest the type that its field wants.
/** A default that is only the text of a scalar. `${A:-[]}` and `${A:-"x"}` are YAML of the author's. */
const isScalarText = (text) => /^(?:[\w.+/-](?:[\w.+/@=-]|[: ](?=\w))*)?$/.test(text) &&
    !/^-(?: |$)/.test(text) &&
    text !== 'null';
/** The draft with a hole for each default too. Such a hole has no `reference`. */
function withDefaultsAsHoles(draft) {
    const defaults = draft.defaults.flatMap(({ start, end, name, at }) => {
        const text = draft.text.slice(start, end);
        return isScalarText(text) ? { start, end, by: literalValue(text, name, at) } : [];
    });
    return replaced(draft, defaults);
}
function withDefaultsAsText(draft) {
    const defaults = draft.holes.filter(({ reference }) => !reference);
    return replaced(draft, defaults.map(({ offset, text }) => ({ start: offset, end: offset + 1, by: text })));
}
/** Under an inferred policy the engine quotes nothing, so a string field asks for it outright. */
function isSurelyMisread(draft, site, text) {
    if (!draft.escaper.keepsAmbiguousValues || site.flow || /^["'*&!|>]|\n/.test(text))
        return false;
    return !fitsUnquoted(draft, site, false);
}
/** The quotes that keep an unquoted scalar a string. */
function asString(draft, manifest, site, path, text) {
    const { holes, flow } = site;
    if (text === '' && flow)
        return [];
    const isWrittenByAuthor = holes.every(({ reference }) => !reference) && draft.escaper.target.origin !== 'set';
    const mayBeNull = text === ''
        ? isWrittenByAuthor
        : text === 'null' && holes.every(({ mode }) => mode === 'plain');
    // Null leaves a field unset, which may be meant. In a label or an argument it never is.
    if (mayBeNull &&
        !manifest.fieldByKind(path) &&
        fieldByKeyName(keysOf(path, 4))?.type !== 'string') {
        for (const hole of text === '' ? [] : holes)
            draft.escaper.notice('null-value', hole, {});
        return [];
    }
    const mustQuote = text === '' || looksLikeCollection(text) || isTyped(text) || isSurelyMisread(draft, site, text);
    if (!mustQuote && manifest.format !== 'json' && fitsUnquoted(draft, site, false))
        return [];
    const [open = [], close = []] = mustQuote ? quotesAround(draft, site) : [];
    const strings = holes.map((hole) => changed(hole, { mode: 'string', fieldTakes: 'string' }));
    return [open, strings, close].flat();
}
function retype(draft, manifest, site, path, type, text) {
    const { holes } = site;
    const asked = holes.find(({ askedType }) => askedType)?.askedType;
    if (asked || type === 'loose-number' || type === 'maybe-string')
        return [];
    if (fitsField(type, text)) {
        const isRight = fitsUnquoted(draft, site, false);
        return isRight ? [] : holes.map((hole) => changed(hole, { fieldTakes: 'bare' }));
    }
    if (type === 'maybe-integer')
        return [];
    if (takesString(type, text) || type === 'base64') {
        // An amount may be a number too.
        const mayBeNumber = type === 'quantity' && keepsItsType(text);
        return mayBeNumber ? [] : asString(draft, manifest, site, path, text);
    }
    // It has drawn a message of its own, so its quotes need none.
    const willBeQuoted = isTyped(text) && !keepsItsType(text);
    return willBeQuoted ? holes.map((hole) => changed(hole, { mode: 'string' })) : [];
}
/** Whether a scalar is the whole value of its key, or a whole item. */
function isValue(draft, site) {
    if (site.tag || !VALUE_FOLLOWS.includes(site.previous) || isKey(draft, site))
        return false;
    if (site.kind !== 'plain')
        return true;
    const source = draft.text.slice(site.start, site.end);
    // A reference alone on its line may stand for further entries.
    const isAlone = !site.flow && atLineEdge(draft.text, site.start, -1);
    return !source.includes('\n') && !(isAlone && draft.fill(site) === '');
}
/** A commit's hash is a string where it is a value, and nothing else gives it a type. */
function applyCommitType(draft, manifest, site) {
    if (site.kind !== 'plain')
        return [];
    const type = site.path && manifest.fieldAt(site.path)?.type;
    const isString = isValue(draft, site) && (!type || type === 'maybe-string');
    return site.holes
        .filter(isCommitHash)
        .map((hole) => changed(hole, isString ? { mode: 'string' } : { askedType: undefined }));
}
/** Checks a scalar against its field. It gives the quotes to add, and the values with their type. */
function applyFieldType(draft, manifest, site) {
    const { path, holes } = site;
    if (!path || !isValue(draft, site))
        return [];
    const field = manifest.fieldAt(path);
    if (!field)
        return [];
    const text = textOf(draft, site);
    const isPlain = site.kind === 'plain';
    const asked = holes.find(({ askedType }) => askedType)?.askedType;
    if (isPlain && !asked && field.takesCollection && looksLikeCollection(text))
        return [];
    // Null leaves a field unset, and an empty value in `[…]` leaves its item out.
    const isNull = text === 'null' && holes.every(({ mode }) => mode === 'plain');
    const isLeftOut = text === '' && (site.flow === '[' || holes.every(({ reference }) => !reference));
    const isUnset = isPlain && !asked && (isNull || isLeftOut);
    if (!isUnset)
        checkField(draft, manifest, path, fieldUse(draft, site, field, manifest.format));
    return isPlain ? retype(draft, manifest, site, path, field.type, text) : [];
}

;// CONCATENATED MODULE: ./build/formats/manifests/rules.js









function applied(draft, format, rules) {
    if (draft.text.length > LIMITS.yamlDocument) {
        const doubtful = draft.holes.find(({ text }) => isTyped(text));
        if (doubtful && (format === 'kubernetes' || draft.text.includes('apiVersion')))
            draft.escaper.warn('manifest-too-large', doubtful, {});
        return draft;
    }
    const found = readDraft(draft);
    const manifest = new Manifest(draft, found.root, format);
    const replacements = [];
    for (const site of found.scalars) {
        for (const rule of rules) {
            const some = rule(draft, manifest, site);
            for (const replacement of some)
                replacements.push(replacement);
            if (some.length > 0)
                break;
        }
    }
    return replaced(draft, replacements);
}
const embeddedDocument = (draft, manifest, site) => {
    const replacements = writeEmbedded(draft, manifest, site);
    if (manifest.isResource)
        checkKubeletDollars(draft, site, replacements);
    return replacements;
};
const withCommitTypes = (draft, format) => draft.holes.some(isCommitHash) ? applied(draft, format, [applyCommitType]) : draft;
/** The draft once its values and defaults have the types of their fields. */
function withFieldTypes(given, format) {
    const draft = withCommitTypes(given, format);
    if (draft.defaults.length === 0)
        return applied(draft, format, [applyFieldType]);
    const withHoles = withDefaultsAsHoles(draft);
    const typed = applied(withHoles, format, [applyFieldType]);
    return typed === withHoles ? draft : withDefaultsAsText(typed);
}
/** The draft once the rules for manifests, and `more` of a dialect's, have been applied. */
function withManifestRules(draft, format, more = []) {
    if (draft.defaults.length === 0) {
        const rules = [embeddedDocument, applyFieldType, ...more];
        return applied(withCommitTypes(draft, format), format, rules);
    }
    // A default is the author's own text, so only its type is checked.
    const typed = withFieldTypes(draft, format);
    return typed.holes.length > 0 ? applied(typed, format, [embeddedDocument, ...more]) : typed;
}

;// CONCATENATED MODULE: ./build/formats/manifests/json.js




// JSON is YAML, so the same rules find its fields.
/** Helm's values apart, JSON without one of these keys has no known field, and is not read as YAML. */
const KEY_WITH_FIELDS = /"(?:apiVersion"|(?:containerDefinitions|\w*[cC]ontainers|env)"\s*:\s*\[)/;
const hasFields = ({ text, settings }) => /^\s*[[{]/.test(text) && (KEY_WITH_FIELDS.test(text) || isNamedValues(settings.stems));
const json = {
    ...plainJson,
    checksDefaults: true,
    write: (draft) => editsVia(draft, hasFields(draft) ? withFieldTypes(draft, 'json') : draft, plainJson.write),
};

;// CONCATENATED MODULE: ./build/formats/yaml/lenient-raws.js




/**
 * The raw values that are JSON on several lines, as jq prints it, and are a whole scalar. The YAML
 * standard wants such lines indented, but kubectl, yq and PyYAML read them as they are.
 */
function lenientRaws(draft) {
    const raws = draft.raws.filter(({ text }) => /^[[{][^\t]*\n[^\t]*$/.test(text) && isJson(text));
    if (raws.length === 0 || draft.text.length > LIMITS.yamlDocument)
        return [];
    const probe = replaced(draft, raws.map((raw) => ({ ...raw, by: raw })));
    const whole = readDraft(probe)
        .scalars.filter(({ kind, start, end, previous }) => kind === 'plain' && end - start === 1 && previous !== 'scalar')
        .map(({ holes }) => holes[0]?.at);
    const places = new Set(whole);
    return raws.filter(({ at }) => places.has(at));
}

;// CONCATENATED MODULE: ./build/formats/yaml/write.js












const write_IN_DOUBLE = withBackslashes({ special: /["\\\n]/g, escapes: /\\(?:["\\/0abefnrtv]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4})/g }, { escape: escapeDouble, json: ALL_OF_JSON });
const write_IN_SINGLE = {
    escape: (value) => value.replaceAll("'", "''"),
    meaningAsIs: meaningUnder({ special: /['\n]/g, escapes: /''/g }),
};
function writeScalar(draft, site) {
    const { kind, start, end, holes } = site;
    if (kind === 'block')
        return writeBlock(draft, site);
    if (kind !== 'single' && kind !== 'double')
        return writePlain(draft, site);
    draft.review(holes, kind === 'single' ? write_IN_SINGLE : write_IN_DOUBLE);
    if (kind === 'double')
        warnOfDoubleEscape(draft, site);
    return { start, end, text: quoted_writeQuoted(draft, site, kind) };
}
/** A template that is not valid, such as a Helm chart, takes only harmless values. */
function writeInvalid(draft, scalars) {
    const context = invalidTemplate(draft, 'YAML', (text) => validity_firstError(text, false));
    draft.place(draft.holes, context);
    // `1.10` is harmless inside quotes or a word, but not as a scalar of its own.
    return scalars.flatMap((site) => {
        const text = draft.fill(site);
        if (site.kind !== 'plain' ||
            !(isTyped(text) || text === '-') ||
            fitsUnquoted(draft, site, false))
            return [];
        const isSurelyValue = isTypedOnlyByGo(text) || draft.text[site.start - 1] === ':';
        if (isSurelyValue)
            return writePlain(draft, site) ?? [];
        return draft.place(site.holes, { ...context, isSafe: () => false });
    });
}
/** A reference alone on a line may stand for YAML, so it is never quoted. */
function checkAlone(draft, { alone, valid }) {
    const collections = [];
    for (const site of alone) {
        const text = draft.fill(site);
        if (text === '' || fitsUnquoted(draft, site, false)) {
            if (looksLikeCollection(text))
                collections.push(site);
        }
        else if (!isTypedOnlyByGo(text))
            refuseToQuote(draft, site, 'alone');
        else
            for (const hole of site.holes)
                draft.escaper.warn('needs-quotes', hole, { where: 'alone' });
    }
    if (collections.length === 0 || !valid)
        return;
    // JSON is valid as the only thing under a key, and not beside other entries.
    const filled = replaced(draft, alone.map((site) => ({ ...site, by: draft.fill(site) })));
    if (validity_firstError(withoutKeptReferences(filled.text), false) === undefined)
        return;
    for (const hole of collections.flatMap(({ holes }) => holes))
        draft.escaper.warn('json-among-entries', hole, {});
}
/** The lexer cannot tell a value in a comment from one in an anchor or a tag. */
const isInComment = (text, { offset }) => /(?:^|\s)#[^\n]*$/.test(text.slice(Math.max(0, offset - 500), offset));
function writeYaml(draft) {
    const { text, escaper } = draft;
    checkYamlSize(text.length);
    const layout = locate_locate(draft);
    const { scalars, elsewhere, valid } = layout;
    checkAlone(draft, layout);
    if (!valid)
        return writeInvalid(draft, scalars);
    for (const hole of elsewhere) {
        const staysInComment = escaper.policy.fillsComments && isInComment(text, hole);
        draft.place([hole], staysInComment ? comments_LINE : { reason: 'outside-scalar' });
    }
    // A scalar with only inert values keeps the author's style, whatever that is.
    const mayNeedWork = ({ text: value, offset }) => !isInert(value) || text[offset - 1] === '\\';
    return scalars.flatMap((site) => (site.holes.some(mayNeedWork) && writeScalar(draft, site)) || []);
}

;// CONCATENATED MODULE: ./build/formats/yaml/index.js








/** `---` at the start of a line begins a document, whatever comes before it. */
function* documents(text) {
    let start = 0;
    for (let at = text.indexOf('\n---'); at !== -1; at = text.indexOf('\n---', at + 1)) {
        if (/\S/.test(text.charAt(at + 4)))
            continue;
        // A directive belongs to the document that follows it.
        if (text[text.lastIndexOf('\n', at - 1) + 1] === '%')
            continue;
        yield { start, end: at + 1 };
        start = at + 1;
    }
    yield { start, end: text.length };
}
/** Only a reference with a `#` before it on its line is worth the lexer's time. */
function comments(text, masked) {
    let hash = text.indexOf('#');
    if (hash === -1)
        return undefined;
    let hashLineEnd = -1;
    let exact;
    return (offset) => {
        while (hashLineEnd <= offset && hash !== -1 && hash < offset) {
            if (!/\S/.test(text.charAt(hash - 1)))
                hashLineEnd = lineEnd(text, hash);
            hash = text.indexOf('#', Math.max(hash + 1, hashLineEnd));
        }
        if (hashLineEnd <= offset)
            return false;
        exact ??= commentTest(new TokenReader(masked()).tokens());
        return exact(offset);
    };
}
function yaml_write(draft) {
    // A document too large for the lexer can still take values that need no work.
    if (draft.text.length > LIMITS.yamlDocument && needsNoWork(draft))
        return [];
    return writeYaml(draft);
}
/** YAML alone. The formats that `escape` can name add their rules to it, in ../manifests. */
const plainYaml = {
    name: 'yaml',
    needsLineFeeds: true,
    documents,
    comments,
    isInert: isInert,
    checksDefaults: true,
    write: yaml_write,
    firstError: validity_firstError,
    lenientRaws: lenientRaws,
};

;// CONCATENATED MODULE: ./build/formats/manifests/compose.js








// Compose interpolates every value of its file once the YAML is read, and takes `$$` for one dollar.
const hasLoneDollar = (value) => value.replaceAll('$$', '').includes('$');
const DOLLARS = {
    escape: (value, { escapedFor }) => escapedFor === 'compose' ? value : value.split('$').join('$$'),
    meaningAsIs: (value) => (hasLoneDollar(value) ? 'references' : 'escaped'),
};
// Where in a service Compose takes only scalars.
const MAPS = 'environment labels annotations build/args build/labels deploy/labels'.split(' ');
const LISTS = 'command entrypoint healthcheck/test'.split(' ');
/** No rule here is for a deeper key. */
const DEEPEST = 6;
function wantsScalar(inService) {
    const key = inService.at(-1);
    return key !== '<<' && (key === ITEM ? LISTS : MAPS).includes(inService.slice(0, -1).join('/'));
}
/** Quotes JSON that Compose would reject as a list or a mapping, or warns of it. */
const jsonAsText = (draft, _, site) => {
    if (!site.path || !isBareValue(draft, site) || !looksLikeCollection(draft.fill(site)))
        return [];
    const [top, ...below] = keysOf(site.path, DEEPEST + 1);
    if (below.length >= DEEPEST)
        return [];
    const isService = top === 'services';
    const keys = isService ? below.slice(1) : below;
    if (isService && wantsScalar(keys))
        return quotesAround(draft, site);
    // An extension may be merged into a service, or be another program's, which wants the list.
    const inExtension = top?.startsWith('x-') === true && wantsScalar(keys);
    // An item of `environment` must be `NAME=value`, which quotes would not make it.
    const isItem = isService && keys.at(-1) === ITEM && MAPS.includes(keys.slice(0, -1).join('/'));
    if ((inExtension || isItem) && fitsUnquoted(draft, site, false)) {
        for (const hole of site.holes)
            composeEscaper(draft).warn('compose-json', hole, { isItem });
    }
    return [];
};
function writeCompose(draft) {
    const next = withManifestRules(draft, 'compose', [jsonAsText]);
    // The YAML around a value is escaped on its own, so the dollars are doubled in copies.
    const copies = next.holes
        .filter(({ text }) => text.includes('$'))
        .map((hole) => holeFor({ ...hole, isFromInnerFormat: false }, hole.offset));
    const edits = next.withEscaper(composeEscaper(next).forDialect('compose')).place(copies, DOLLARS);
    return editsVia(draft, replaced(next, asValues(next, edits)), plainYaml.write);
}

;// CONCATENATED MODULE: ./build/formats/manifests/scripts.js

// Runs on the template, before any value is in it, for the checks on a script's own names.
const SCRIPT_KEY = /\.(?:ba)?sh["']?:/;
const scripts_BLOCK_HEADER = /^([ -]*)([^\n#:]{0,200}:)? *[|>][-+\d]{0,2} *(?:#.*)?\r?\n/gm;
/** The block scalars that are shell scripts, by their key's extension or their first line. */
function scriptsIn(text) {
    const scripts = [];
    if (!text.includes('#!') && !SCRIPT_KEY.test(text))
        return scripts;
    scripts_BLOCK_HEADER.lastIndex = 0;
    for (let header; (header = scripts_BLOCK_HEADER.exec(text));) {
        const [, margin = '', key] = header;
        const start = scripts_BLOCK_HEADER.lastIndex;
        const column = key ? margin.length : Math.max(0, margin.lastIndexOf('-'));
        const dedent = new RegExp(`^ {0,${column}}\\S`, 'gm');
        dedent.lastIndex = start;
        const end = (scripts_BLOCK_HEADER.lastIndex = dedent.exec(text)?.index ?? text.length);
        const firstLine = text.slice(start, Math.min(end, start + 400)).trimStart();
        if (SCRIPT_KEY.test(key ?? '') || SHEBANG.test(firstLine))
            scripts.push({ start, end });
    }
    return scripts;
}

;// CONCATENATED MODULE: ./build/formats/manifests/index.js






// YAML with the rules of what it is used for.
const writeWithRules = (draft, format) => editsVia(draft, withManifestRules(draft, format), plainYaml.write);
const startsWithKey = (text) => /^\w+:(?:\s|$)/.test(/^(?!#|---).*\S/m.exec(text)?.[0] ?? '');
const yaml = {
    ...plainYaml,
    sureExtensions: ['yaml', 'yml'],
    // A manifest on standard input, or with a name such as `deployment.tpl`.
    recognises: ({ extension }, text) => extension === '' && /^apiVersion: /m.test(text) && /^kind: /m.test(text) && startsWithKey(text),
    scripts: scriptsIn,
    write(draft) {
        checkMaybeCompose(draft);
        return writeWithRules(draft, 'yaml');
    },
};
const kubernetes = {
    ...yaml,
    name: 'kubernetes',
    family: yaml,
    sureExtensions: [],
    recognises: () => false,
    write: (draft) => writeWithRules(draft, 'kubernetes'),
};
const compose = {
    ...yaml,
    name: 'compose',
    family: yaml,
    sureExtensions: [],
    recognises: ({ name }, text) => isComposeFile(name, text),
    doublesDollars: true,
    write: writeCompose,
};

;// CONCATENATED MODULE: ./build/formats/nginx.js


// nginx's own reader, ngx_conf_read_token: a quote or a `#` counts only at the start of a word.
const check = (hole, escaper) => {
    if (hole.text.includes('$'))
        escaper.warn('reader-dependent', hole, { fact: 'nginx-dollar' });
    else
        warnOfNul(hole, escaper);
};
function nginx_quoted(quote) {
    const special = new RegExp(`[${quote}\\\\]`, 'g');
    const context = withBackslashes({ special, escapes: /\\["'\\trn]/g, literal: /\\(?!$)/g }, { check, afterBackslash: /^(?:["'\\trn]|$)/, ...(quote === '"' && { json: '"\\nrt' }) });
    return new State(context, () => [ESCAPED, [new RegExp(quote), 'leave']]);
}
const nginx_BARE = {
    reason: 'code',
    isSafe: (value) => !/[;{}"'\\$#\0-\x1f]/.test(value),
    // Many directives take several words, as `server_name` does. A secret is one.
    check(hole, escaper) {
        if (hole.secret)
            noticeSpace(hole, escaper);
    },
};
const directives = new State(nginx_BARE, () => [
    ESCAPED,
    [/(?<![^\s;{}])"/, nginx_quoted('"')],
    [/(?<![^\s;{}])'/, nginx_quoted("'")],
    [/(?<![^\s;{}])#/, LINE_COMMENT],
], true);
const BLOCKS = String.raw `(?:server|http|events|stream|(?:location|upstream|map)[ \t][^\n{;]{1,200})\s{0,80}\{`;
const DIRECTIVES = String.raw `(?:listen|server_name|worker_processes|add_header|try_files|(?:proxy|fastcgi|ssl)_\w+)[ \t]+[^\s=][^\n;]{0,500};`;
const SIGNS = new RegExp(`^[ \\t]{0,80}(?:${BLOCKS}|${DIRECTIVES})`, 'm');
const nginx = {
    name: 'nginx',
    recognises: ({ extension }, text) => extension === 'conf' && SIGNS.test(text),
    code: 'program',
    write: writerFrom(directives),
};

;// CONCATENATED MODULE: ./build/formats/php.js




// The PHP manual, Language Reference, Strings. An escape that PHP does not know stands for itself.
const php_SINGLE = withBackslashes({ special: /['\\]/g, escapes: /\\['\\]/g, literal: /\\(?!$)/g }, { afterBackslash: /^(?:['\\]|$)/ });
const php_DOUBLE = withBackslashes({
    special: /["\\$]/g,
    escapes: /\\(?:[nrtvef\\$"0-7]|x[\dA-Fa-f]|u\{[\dA-Fa-f]+\})/g,
    references: /\$[A-Za-z_]\w*(?![\w[]|->)/g,
    literal: /\\(?!$)/g,
}, { json: '"\\fnrt' });
const php_single = new State(php_SINGLE, () => [ESCAPED, [/'/, 'leave']]);
const php_double = new State(php_DOUBLE, () => [ESCAPED, [/"/, 'leave'], [/\{(?=\$)/, braces]]);
const braces = new State(CODE, () => [
    [/\}/, 'leave'],
    [/'/, php_single],
    [/"/, php_double],
]);
const php_backticks = new State(CODE, () => [ESCAPED, [/`/, 'leave']]);
const line = new State(comment(/[\r\n]|\?>|\?$|^>/), () => [[/(?=[\r\n]|\?>)/, 'leave']], true);
function php_hereDocument(opener, { draft, text, at }) {
    const line = `[ \\t]*${opener.replace(/\W/g, '')}\\b`;
    const end = new RegExp(`\\n${line}`, 'g');
    end.lastIndex = at;
    // PHP takes the indentation of the last line from every other, so each line must have it.
    const isIndented = /^\n[ \t]/.test(end.exec(text)?.[0] ?? '');
    const takes = (value) => !isIndented || !hasLineBreak(value);
    const isEnd = (some) => new RegExp(`^${line}`).test(some);
    const context = hereDocumentContext(draft, isEnd, opener.endsWith("'"), takes);
    return new State(context, () => [[end, 'leave']]);
}
const php_code = new State(EXPRESSION, () => [
    [/\?>/, 'leave'],
    [/'/, php_single],
    [/"/, php_double],
    [/`/, php_backticks],
    [/\/\/|#(?!\[)/, line],
    [/\/\*/, BLOCK_COMMENT],
    [/<<<[ \t]*["']?\w+["']?(?=\r?\n)/, php_hereDocument],
], true);
const page = new State({ reason: 'outside-php' }, () => [[/<\?(?!xml)/, php_code]], true);
const php = {
    name: 'php',
    likelyExtensions: ['php'],
    code: 'program',
    write: writerFrom(page),
};

;// CONCATENATED MODULE: ./build/formats/properties/index.js







const properties_BLANK = /[ \t\f\r\n]+/y;
const SEPARATOR = /[ \t\f]*[=:]?[ \t\f]*/y;
/** A backslash at the end of a line joins the next one to it. */
function entryEnd(text, start) {
    let end = lineEnd(text, start);
    while (end < text.length && isEscaped(text, end)) {
        end = lineEnd(text, end + (text.startsWith('\r\n', end) ? 2 : 1));
    }
    return end;
}
function* properties_split(text) {
    for (let start = 0, end; (start = skip(text, properties_BLANK, start)) < text.length; start = end) {
        if (text[start] === '#' || text[start] === '!') {
            yield { kind: 'comment', start, end: (end = lineEnd(text, start)) };
            continue;
        }
        end = entryEnd(text, start);
        let keyEnd = start;
        while (keyEnd < end && !' \t\f=:'.includes(text.charAt(keyEnd))) {
            keyEnd += text[keyEnd] === '\\' ? 2 : 1;
        }
        keyEnd = Math.min(keyEnd, end);
        yield { kind: 'key', start, end: keyEnd };
        yield { kind: 'value', start: skip(text, SEPARATOR, keyEnd), end };
    }
}
const properties_ESCAPES = /\\(?:[\\nrtf:=#! ]|u[\dA-Fa-f]{4})/g;
const OUTSIDE_ASCII = /[^\0-\x7f]/;
const inKey = (text) => text.replace(/[ \t\f=:]/g, '\\$&');
function properties_write(draft) {
    const { text } = draft;
    // Java reads a stream as Latin-1, so only a file that shows its encoding may have other bytes.
    const isAscii = !draft.settings.knowsEncoding && !OUTSIDE_ASCII.test(text);
    const special = isAscii ? /[\\\r\n\x80-\uffff]/g : /[\\\r\n]/g;
    const escapeLines = (value) => backslashed(value, special);
    const context = withBackslashes({ special: /[\\\r\n]/g, escapes: properties_ESCAPES }, { escape: escapeLines });
    const edits = [];
    for (const site of sitesOf(draft, properties_split)) {
        const { kind, start, end, holes } = site;
        if (kind !== 'key' && kind !== 'value') {
            draft.place(holes, comments_LINE);
            continue;
        }
        draft.review(holes, context);
        checkInnerString(draft, site, context);
        // A reader drops white space at the start of a value, and of a continued line.
        const escape = (value, { offset }) => {
            if (kind === 'key')
                return inKey(escapeLines(value));
            const first = offset === start || atLineEdge(text, offset, -1);
            return first ? escapeLines(value).replace(/^[ \t\f]/, '\\$&') : escapeLines(value);
        };
        const separated = /[=:]\s*$/.test(text.slice(Math.max(0, start - 80), start));
        const misread = kind === 'key' ? /^[#!]/ : separated ? /^[ \t\f]/ : /^[ \t\f=:]/;
        edits.push({ start, end, text: draft.fill(site, escape).replace(misread, '\\$&') });
    }
    return edits;
}
/** A malformed `\u` is the one thing that Java's reader refuses. */
function properties_firstError(text) {
    for (const { index } of text.matchAll(/\\u(?![\da-fA-F]{4})/g)) {
        if (!isEscaped(text, index))
            return index;
    }
    return undefined;
}
const properties = {
    name: 'properties',
    sureExtensions: ['properties'],
    comments: commentsBy(properties_split, /[#!]/),
    checksDefaults: true,
    write: properties_write,
    firstError: properties_firstError,
};

;// CONCATENATED MODULE: ./build/formats/python.js



// The Python Language Reference, 2.4: a prefix and one of four quotes make a string's rules.
const python_ESCAPES = /\\(?:[\\'"abfnrtv0-7]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8})/g;
const inHex = (text) => Buffer.from(text).toString('hex').replace(/../g, '\\x$&');
function contextFor(prefix, quote) {
    const [char = ''] = quote;
    const isLong = quote.length === 3;
    // In a long string, one quote among other characters ends nothing.
    const ends = isLong ? `^${char}|${char}(?=${char}|$)` : `${char}|\\n`;
    const isFormatted = /[ft]/.test(prefix);
    const isBytes = prefix.includes('b');
    if (prefix.includes('r')) {
        const others = `${isFormatted ? '|[{}]' : ''}${isBytes ? '|[^\\0-\\x7f]' : ''}`;
        const unsafe = new RegExp(`${ends}|[\\0\\r]|\\\\$${others}`);
        return { reason: 'raw-string', isSafe: (value) => !unsafe.test(value) };
    }
    const special = new RegExp(`${ends}|[\\\\\\r]`, 'g');
    const escape = (value) => {
        const text = backslashed(value, special).replace(isBytes ? /[^\x01-\x7f]+/g : /\0/g, inHex);
        return isFormatted ? text.replace(/[{}]/g, '$&$&') : text;
    };
    const meaningAsIs = meaningUnder({
        special: new RegExp(`${special.source}|\\0${isFormatted ? '|[{}]' : ''}${isBytes ? '|[^\\0-\\x7f]' : ''}`, 'g'),
        escapes: isFormatted ? new RegExp(`${python_ESCAPES.source}|\\{\\{|\\}\\}`, 'g') : python_ESCAPES,
        ...(isFormatted && { references: /\{[A-Za-z_][\w.]*\}/g }),
    });
    const json = isBytes ? '"\\bfnrt' : ALL_OF_JSON;
    return { escape, meaningAsIs, afterBackslash: /^/, ...(char === '"' && { json }) };
}
const field = new State(CODE, () => [
    [/'[^'\n]*'|"[^"\n]*"/, 'stay'],
    [/\{/, field],
    [/\}/, 'leave'],
]);
const python_strings = new Map();
function string(opener) {
    const [, prefix = '', quote = ''] = /^(\w*)(.*)$/.exec(opener.toLowerCase()) ?? [];
    const exits = () => [
        [/\\(?:\r\n|[^{}])/, 'stay'],
        [new RegExp(quote), 'leave'],
        ...(quote.length === 1 ? [[/\n/, 'invalid']] : []),
        ...(/[ft]/.test(prefix)
            ? [
                [/\{\{/, 'stay'],
                [/\{/, field],
            ]
            : []),
    ];
    const state = python_strings.get(opener) ?? new State(contextFor(prefix, quote), exits);
    python_strings.set(opener, state);
    return state;
}
const python_code = new State(EXPRESSION, () => [
    [/#/, LINE_COMMENT],
    [/(?:\b[rRbBuUfFtT]{1,2})?(?:'''|"""|'|")/, string],
], true);
const python = {
    name: 'python',
    likelyExtensions: ['py'],
    code: 'program',
    write: writerFrom(python_code),
};

;// CONCATENATED MODULE: ./build/formats/sql.js





// Standard SQL doubles a quote. MySQL also takes a backslash for an escape, and others do not.
// PostgreSQL has dollar quotes, `$$…$$` or `$tag$…$tag$`, in which nothing is escaped.
const sql_MARK = /(?<![\w$])\$(?:[A-Za-z_]\w{0,62})?\$/;
/** MySQL's scripts end their statements with `$$`. */
const hasOwnDelimiter = (text) => /^[ \t]*DELIMITER\s/im.test(text);
const sql_check = (hole, escaper) => {
    if (hole.text.includes('\\'))
        escaper.warn('reader-dependent', hole, { fact: 'sql-backslash' });
    else
        warnOfNul(hole, escaper);
};
/** `outer` are the exits of the dollar quote around it, whose end also ends all inside it. */
function sql_quoted(quote, outer) {
    const context = {
        escape: (value) => value.replaceAll(quote, quote + quote),
        meaningAsIs: meaningUnder({
            special: new RegExp(quote, 'g'),
            escapes: new RegExp(quote + quote, 'g'),
        }),
        check: sql_check,
    };
    return new State(context, () => [
        ...outer,
        [new RegExp(`${quote}${quote}|\\\\\\\\`), 'stay'],
        // Where `'it\'s'` ends depends on the database.
        [new RegExp(`\\\\${quote}(?=\\w)`), 'invalid'],
        [new RegExp(quote), 'leave'],
    ]);
}
/** PostgreSQL's `E'…'`. */
const EXTENDED = withBackslashes({ special: /['\\]/g, escapes: /''|\\['\\bfnrt]/g }, { check: warnOfNul });
function statements(outer, dollarQuotes) {
    return [
        [/\b[Ee]'/, new State(EXTENDED, () => [...outer, ESCAPED, [/''/, 'stay'], [/'/, 'leave']])],
        [/'/, sql_quoted("'", outer)],
        [/"/, sql_quoted('"', outer)],
        [/`/, sql_quoted('`', outer)],
        [/--|(?<![^\n])#/, new State(comments_LINE, () => [...outer, [/(?=[\r\n])/, 'leave']], true)],
        [/\/\*/, new State(BLOCK, () => [...outer, [/\*\//, 'leave']])],
        ...dollarQuotes,
    ];
}
/** Warns of a value that would end a dollar quote, also together with the text beside it. */
const dollarString = (mark, text) => ({
    escape: (value) => value,
    check(hole, escaper) {
        const after = text.slice(hole.offset + 1, hole.offset + mark.length);
        if ((hole.text + after).includes(mark))
            escaper.warn('dollar-quote', hole, {});
        else
            warnOfNul(hole, escaper);
    },
});
/** The body after `DO` or `AS` is more SQL. Any other is a string, though it may hold a query. */
function dollarQuote(mark, { text, at }) {
    const end = text.indexOf(mark, at);
    if (end === -1)
        return 'stay';
    const close = [new RegExp(literally(mark)), 'leave'];
    const outer = [[new RegExp(`(?=${literally(mark)})`), 'leave']];
    const lead = text.slice(Math.max(0, at - mark.length - 80), at - mark.length);
    if (/\b(?:AS|DO(?:\s+LANGUAGE\s+\w+)?)\s*$/i.test(lead)) {
        return new State(CODE, () => [close, ...statements(outer, [[sql_MARK, dollarQuote]])]);
    }
    // An apostrophe in a word, or one with no partner, opens no string.
    const string = sql_quoted("'", outer);
    const opens = (_, lexing) => text.lastIndexOf("'", end) >= lexing.at ? string : 'stay';
    return new State(dollarString(mark, text), () => [close, [/(?<!\w)'/, opens]]);
}
const writeStandard = writerFrom(new State(CODE, () => statements([], [[sql_MARK, dollarQuote]]), true));
const writeMySql = writerFrom(new State(CODE, () => statements([], []), true));
function sql_write(draft) {
    // No string inside a dollar quote can hold its mark.
    const marks = new Set(draft.text.match(/\$\w{0,63}\$/g));
    for (const hole of marks.size > 0 ? draft.holes : []) {
        const found = Array.from(hole.text.matchAll(/(?=(\$\w{0,63}\$))/g), ([, mark = '']) => mark);
        if (found.some((mark) => marks.has(mark)))
            draft.escaper.warn('dollar-quote', hole, {});
    }
    return (hasOwnDelimiter(draft.text) ? writeMySql : writeStandard)(draft);
}
/** The marks of a template's dollar quotes, as in `$$${PW}$$`. `$${NAME}` and `$$NAME` are none. */
function ownDollars(template, isKnown) {
    const marks = [];
    if (hasOwnDelimiter(template))
        return marks;
    const openers = new RegExp(`${sql_MARK.source}(?!\\{)`, 'g');
    const unpaired = new Set();
    const closers = new Set();
    for (let opener; unpaired.size < 100 && (opener = openers.exec(template));) {
        const { 0: mark, index: start } = opener;
        const end = start + mark.length;
        const isReference = mark === '$$' ? /\w/.test(template.charAt(end)) : isKnown(mark.slice(1, -1));
        if (isReference || closers.has(start) || unpaired.has(mark) || openQuote(template, start))
            continue;
        const closer = new RegExp(`${literally(mark)}(?![\\w\${])`, 'g');
        closer.lastIndex = end;
        const close = closer.exec(template)?.index;
        if (close === undefined)
            unpaired.add(mark);
        else {
            marks.push({ start, end }, { start: close, end: close + mark.length });
            closers.add(close);
        }
    }
    return marks.sort((first, second) => first.start - second.start);
}
const sql = {
    name: 'sql',
    likelyExtensions: ['sql'],
    code: 'program',
    ownDollars,
    write: sql_write,
};

;// CONCATENATED MODULE: ./build/formats/toml/locate.js


const locate_KEY = /.[^\s,.=[\]{}#"']*/y;
// A date and a time may have one space between them.
const locate_BARE = /.[^\s,[\]{}#"']*(?: (?=[\dx])[^\s,[\]{}#"']*)?/y;
function quoteAt(text, start) {
    const triple = text.charAt(start).repeat(3);
    return text.startsWith(triple, start) ? triple : text.charAt(start);
}
function stringEnd(text, start) {
    const quote = quoteAt(text, start);
    const from = start + quote.length;
    const close = quote[0] === '"' ? unescapedIndex(text, quote, from) : text.indexOf(quote, from);
    if (close === -1)
        return text.length;
    let end = close + quote.length;
    while (quote.length === 3 && text[end] === quote[0] && end < close + 5)
        end++;
    return end;
}
function* splitToml(text) {
    const open = [];
    let inValue = false;
    for (let start = 0, end; start < text.length; start = end) {
        const char = text.charAt(start);
        end = start + 1;
        if (char === '#')
            yield { kind: 'comment', start, end: (end = lineEnd(text, start)) };
        else if (char === '"' || char === "'") {
            yield { kind: 'string', start, end: (end = stringEnd(text, start)) };
        }
        else if (char === '=')
            inValue = true;
        else if (char === '\n')
            inValue &&= open.length > 0;
        else if (char === ',')
            inValue = open.at(-1) === '[';
        else if (char === '[' || char === '{') {
            if (inValue)
                open.push(char);
            inValue &&= char === '[';
        }
        else if (char === ']' || char === '}')
            inValue = open.pop() !== undefined;
        else if (/\S/.test(char) && (inValue || char !== '.')) {
            end = skip(text, inValue ? locate_BARE : locate_KEY, start);
            yield { kind: inValue ? 'bare' : 'key', start, end };
        }
    }
}

;// CONCATENATED MODULE: ./build/formats/toml/read.js

/** A text's syntax tree, or the offset of its first error. */
function parseToml(text) {
    const { parseTOML, ParseError } = library('toml-eslint-parser');
    try {
        // The parser gives a wrong range for some values that end a text, such as `0`.
        return parseTOML(text.endsWith('\n') ? text : `${text}\n`, { tomlVersion: '1.1' });
    }
    catch (error) {
        if (error instanceof ParseError)
            return Math.min(error.index, text.length);
        // Its check for repeated keys is recursive, and gives up on brackets that are thousands deep.
        if (error instanceof RangeError)
            return 0;
        throw error;
    }
}
/** A syntax tree takes a hundred times a file's size in memory, so this asks a parser that builds none. */
function firstTomlError(text) {
    const { parse, TomlError } = library('smol-toml');
    try {
        parse(text, { integersAsBigInt: 'asNeeded' });
        return undefined;
    }
    catch (error) {
        const { line, column } = error instanceof TomlError ? error : { line: 1, column: 1 };
        const linesBefore = text.split('\n', line - 1);
        return linesBefore.reduce((offset, { length }) => offset + length + 1, column - 1);
    }
}
/** The value that a text spells, if it is one value and nothing more. */
function read_valueOf(source) {
    const line = `v=${source}`;
    const program = parseToml(line);
    const pair = typeof program === 'number' ? undefined : program.body[0].body[0];
    if (pair?.type !== 'TOMLKeyValue')
        return undefined;
    const [start, end] = pair.value.range;
    return end - start === source.length ? pair.value : undefined;
}
/** The content of a string that is given with its quotes. */
function readString(source) {
    const value = read_valueOf(source);
    return value?.type === 'TOMLValue' && value.kind === 'string' ? value.value : undefined;
}
const read_isValue = (text) => /^(?:true|false|-?(?:0|[1-9]\d{0,14}))$/.test(text) || read_valueOf(text) !== undefined;

;// CONCATENATED MODULE: ./build/formats/toml/index.js










const toml_escape = (text) => backslashed(text, /["\\\0-\x08\x0a-\x1f\x7f]/g);
const escapeButLines = (text) => backslashed(text, /["\\\0-\x08\x0b-\x1f\x7f]/g);
const IN_BASIC = withBackslashes({ special: /["\\\n]/g, escapes: /\\(?:["\\bfnrt]|u[\dA-Fa-f]{4})/g }, { escape: toml_escape, json: ALL_OF_JSON });
const toml_SPECIAL = /["'\\\0-\x1f\x7f]/;
/** The first spelling that reads back right: plain, then escaped as little as will do. */
function writeString(draft, site) {
    const { text } = draft;
    const quote = quoteAt(text, site.start);
    const basic = quote[0] === '"';
    const multiline = quote.length === 3;
    if (basic)
        draft.review(site.holes, IN_BASIC);
    if (basic && !multiline)
        warnOfDoubleEscape(draft, site);
    const inner = inside(site, quote.length);
    checkInnerString(draft, inner, basic ? IN_BASIC : undefined);
    // A multi-line string drops a line break at its start, and white space behind a backslash.
    const isRisky = (value) => toml_SPECIAL.test(value) || (multiline && !/^\S/.test(value));
    if (!site.holes.some((hole) => isRisky(hole.text)))
        return;
    // In a one-line basic string, each escape that can apply is needed.
    if (basic && !multiline) {
        const escaped = draft.fill(site, toml_escape);
        return escaped === draft.fill(site) ? undefined : escaped;
    }
    const standIn = '\uf8ff\uf8fe';
    const marked = readString(draft.marked(site).replaceAll(MARK, standIn));
    if (marked === undefined)
        return draft.fill(site, toml_escape);
    const content = marked.replaceAll(standIn, MARK);
    const expected = draft.fillMarks(content, site.holes);
    const plain = draft.fill(site);
    if (!site.holes.some((hole) => hole.text.includes('\r')) && readString(plain) === expected)
        return;
    const escapeText = (part) => (basic ? part : backslashed(part, /["\\]/g));
    const newQuote = multiline ? '"""' : '"';
    for (const escapeValue of multiline ? [escapeButLines, toml_escape] : [toml_escape]) {
        const source = newQuote + draft.fill(inner, escapeValue, escapeText) + newQuote;
        if (!multiline || readString(source) === expected)
            return source;
    }
    return `"${draft.fillMarks(content, site.holes, toml_escape, toml_escape)}"`;
}
function toml_fitsBare(draft, site) {
    const filled = draft.fill(site);
    if (filled !== '')
        return read_isValue(filled);
    return neighbour(draft.text, site.start, -1) + neighbour(draft.text, site.end, 1) === '[]';
}
function toml_write(draft) {
    const edits = [];
    const changed = [];
    const quoted = [];
    for (const site of sitesOf(draft, (text) => splitToml(withoutKeptReferences(text)))) {
        let text;
        if (site.kind === 'string')
            text = writeString(draft, site);
        else if (site.kind === 'comment' || site.kind === 'other') {
            draft.place(site.holes, comments_LINE);
        }
        else if (site.kind === 'bare' && site.holes.some(({ askedType }) => askedType === 'string')) {
            text = `"${draft.fill(site, toml_escape, toml_escape)}"`;
        }
        else if (!(site.kind === 'key' ? /^[\w-]+$/.test(draft.fill(site)) : toml_fitsBare(draft, site))) {
            text = `"${draft.fill(site, toml_escape, toml_escape)}"`;
            quoted.push(site);
        }
        if (text === undefined)
            continue;
        if (site.kind !== 'string')
            checkInnerString(draft, site);
        edits.push({ start: site.start, end: site.end, text });
        changed.push(site);
    }
    return checked(draft, { edits, quoted, changed }, firstTomlError, 'TOML');
}
const toml = {
    name: 'toml',
    sureExtensions: ['toml'],
    comments: commentsBy(splitToml, /#/),
    // Even a word needs quotes, where it stands outside a string.
    isInert: () => false,
    checksDefaults: true,
    write: toml_write,
    firstError: firstTomlError,
};

;// CONCATENATED MODULE: ./build/formats/list.js
// Every format.


















;// CONCATENATED MODULE: ./build/formats/index.js



const FORMATS = Object.values(list_namespaceObject).sort((first, second) => first.name < second.name ? -1 : 1);
const FORMAT_NAMES = FORMATS.map(({ name }) => name);
const withSureExtension = (extension) => FORMATS.find(({ sureExtensions }) => sureExtensions?.includes(extension));
const TEMPLATE_SUFFIXES = /(?:[._-](?:tmpl|tpl|template|templ|gotmpl|j2|jinja2?|envsubst|subst|example|sample|dist|in))+$/;
/** `.env.js` and the like are programs that hold settings. */
const formats_CODE = /\.(?:[cm]?[jt]s|py|rb|php|sh|ps1|md)$/;
function fileName(path) {
    const name = path
        .slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
        .toLowerCase();
    const stem = name.replace(TEMPLATE_SUFFIXES, '');
    // In `env.example`, the stem is the extension.
    const dot = stem.lastIndexOf('.');
    const isExtension = dot !== -1 || (stem !== name && withSureExtension(stem) !== undefined);
    return { name, stem, extension: isExtension ? stem.slice(dot + 1) : '' };
}
function sureByName({ name, stem, extension }) {
    const isEnv = name.startsWith('.env.') && !formats_CODE.test(stem);
    return withSureExtension(extension) ?? (isEnv ? env : undefined);
}
function firstOf(items, find) {
    for (const item of items) {
        const format = find(item);
        if (format)
            return format;
    }
    return undefined;
}
/** A sure extension goes first. Then what a file says of itself, then its extension. */
function recognise(files, text) {
    const isOf = (format) => files.some((file) => format.recognises?.(file, text));
    const sure = firstOf(files, sureByName);
    const base = sure ??
        FORMATS.find((format) => !format.family && isOf(format)) ??
        firstOf(files, ({ extension }) => FORMATS.find(({ likelyExtensions }) => likelyExtensions?.includes(extension)));
    const dialect = base && FORMATS.find((format) => format.family === base && isOf(format));
    return { seems: dialect ?? base, isSure: sure !== undefined };
}
const recogniseEmbedded = (name, text) => recognise([fileName(name)], text).seems ?? (name.includes('.') ? unknown : undefined);
/** The format that `escape` names or, for `auto`, that which a file's paths and its text show. */
function chooseFormat(escape, paths, text = '') {
    const files = (paths.length > 0 ? paths : ['']).map(fileName);
    const { seems, isSure } = recognise(files, text);
    const named = escape === 'auto' || escape === 'none'
        ? undefined
        : FORMATS.find(({ name }) => name === escape);
    const format = escape === 'auto' ? (seems ?? unknown) : named;
    const isNamed = escape !== 'auto';
    const isData = (format?.family ?? format)?.sureExtensions !== undefined;
    return {
        format,
        policy: POLICIES[!isNamed && !isSure ? 'inferred' : isData ? 'data' : 'named'],
        formatName: format?.name,
        isNamed,
        origin: 'template',
        stems: files.map(({ stem }) => stem),
        isSureByName: !isNamed && isSure,
        seems: named && named.name !== seems?.family?.name ? named : seems,
        recognise: recogniseEmbedded,
    };
}
/** What the report calls a target's format. */
function familyOf({ format }) {
    return (format?.family?.name ?? format?.name ?? 'none');
}

;// CONCATENATED MODULE: ./build/options/escape.js


const ESCAPE_NAMES = ['auto', 'none', ...FORMAT_NAMES];
function escape_nameOf(word) {
    const name = ESCAPE_NAMES.find((choice) => choice === word.trim().toLowerCase());
    if (name)
        return name;
    throw inputError('bad-option', { rule: 'escape', choices: ESCAPE_NAMES });
}
function parseEscape(texts) {
    const escapes = { globs: [], otherwise: 'auto' };
    // Of a flag that is repeated, the last plain one counts.
    for (const text of texts) {
        const lines = text.split('\n').filter((line) => !/^\s*(?:#|$)/.test(line));
        const [plain, second] = lines.filter((line) => !line.includes('=>')).map(escape_nameOf);
        if (second)
            throw inputError('bad-option', { rule: 'escape-lines' });
        escapes.otherwise = plain ?? escapes.otherwise;
        for (const line of lines.filter((line) => line.includes('=>'))) {
            const arrow = line.lastIndexOf('=>');
            const glob = line.slice(0, arrow).trim();
            if (glob === '')
                throw inputError('bad-option', { rule: 'escape-glob' });
            escapes.globs.push([glob, escape_nameOf(line.slice(arrow + 2))]);
        }
    }
    return escapes;
}

;// CONCATENATED MODULE: ./build/options/no-warn.js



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
            if (isCode(code)) {
                this.namesByCode.set(code, [
                    ...(this.namesByCode.get(code) ?? []),
                    new NameList([name ?? '*']),
                ]);
            }
            else if (name !== undefined) {
                throw inputError('bad-option', { rule: 'unknown-code', entry: index + 1 });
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

;// CONCATENATED MODULE: ./build/options/option.js
/** The headings under which the README and `--help` list the options, the common ones first. */
const option_GROUPS = (/* unused pure expression or super */ null && ([
    'Common',
    'Seeing the result',
    'Templates and escaping',
    'Values',
    'Files',
    'Errors, warnings and notices',
]));
const camelCase = (name) => name.replace(/-./g, (pair) => pair.charAt(1).toUpperCase());
function oneOf(choices) {
    const words = choices.map((choice) => `\`${choice}\``);
    return `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
}
/** The first choice is the default. */
function keyword(group, choices, description) {
    return { group, type: 'keyword', choices, default: choices[0], description };
}
function flag(group, description) {
    return { group, type: 'boolean', default: 'false', description };
}
/** The rows of a table under each heading that has any. */
function inGroups(table) {
    const rows = Object.entries(table);
    return option_GROUPS.map((group) => [
        group,
        rows.filter(([, row]) => row.group === group),
    ]).filter(([, some]) => some.length > 0);
}

;// CONCATENATED MODULE: ./build/options/table.js










const names = (texts) => new NameList(texts);
function parseValueFiles(texts) {
    return lineEntriesOf(texts)
        .filter((line) => !line.startsWith('#'))
        .map((line, index) => {
        const [, name, path] = /^([A-Za-z_][\w.:-]*)\s*=\s*(.+)$/.exec(line) ?? [];
        if (name !== undefined && path !== undefined)
            return { name, path };
        throw inputError('bad-option', { rule: 'value-files', entry: index + 1 });
    });
}
/**
 * The options that the action, the command and the library share, under the action's names.
 * `npm run generate` writes them into `action.yml`, the README and the library's types.
 */
const OPTIONS = {
    input: {
        group: 'Common',
        type: 'list',
        placeholder: 'GLOB',
        filesOnly: true,
        libraryType: 'readonly string[] | string',
        description: 'The files to fill, one on each line: a path, a folder or a glob. `!glob` excludes files, and `glob => output` gives a line its own output.',
        help: 'The same as a FILE or GLOB argument.',
    },
    output: {
        group: 'Common',
        type: 'text',
        placeholder: 'PATH',
        filesOnly: true,
        description: 'Where to write: a folder, a file, or a pattern such as `out/**/*`. By default, each file is replaced by its result.',
        help: 'Write to a folder, a file, or a pattern such as out/**/*.',
    },
    allow: {
        group: 'Common',
        type: 'list',
        placeholder: 'NAMES',
        parse: names,
        description: 'The variables to fill. References to other names stay as they are. `APP_*` matches many names, and `!NAME` excludes one.',
    },
    secrets: {
        group: 'Common',
        type: 'list',
        placeholder: 'NAMES',
        parse: parseSecrets,
        description: 'The names of the secrets to fill, not their values. The action masks them. An empty secret counts as missing.',
        help: 'The names of the secrets to fill, not their values. A preview hides them. An empty secret counts as missing.',
    },
    strict: {
        ...flag('Common', '`true` fails on warnings. `all` also fails on notices, including those that later releases add.'),
        choices: ['all'],
        libraryType: 'boolean',
        help: 'Fail on warnings. With --strict=all, also fail on notices.',
    },
    'dry-run': {
        ...flag('Seeing the result', 'Write nothing. List the variables, and print a step to paste. A problem in a template or a variable is only a warning.'),
        filesOnly: true,
        help: 'Write nothing, and list the variables. A problem in a template or a variable is only a warning.',
        libraryNote: 'Write nothing. A problem in a template or a variable is only a warning.',
    },
    check: {
        ...flag('Seeing the result', 'Write nothing, but fail where a real run would fail.'),
        filesOnly: true,
    },
    template: {
        group: 'Templates and escaping',
        type: 'document',
        placeholder: 'TEXT',
        filesOnly: true,
        description: 'The text of a template, instead of `input`. `output` names the file to write.',
        help: 'The text of a template, instead of a file.',
    },
    set: {
        group: 'Templates and escaping',
        type: 'list',
        placeholder: 'PATH=TEXT',
        libraryType: 'readonly string[] | string',
        parse: (texts) => (texts.length > 0 ? parseSet(texts) : undefined),
        description: 'Change values by key, one `path=text` on each line, such as `image.tag=${TAG}`. The files need no references.',
        help: 'Change a value by key, such as image.tag=${TAG}. The files need no references.',
    },
    images: {
        group: 'Templates and escaping',
        type: 'list',
        placeholder: 'IMAGE',
        libraryType: 'readonly string[] | string',
        parse: (texts) => (texts.length > 0 ? parseImages(texts) : undefined),
        description: 'Change container images by name, one on each line, such as `ghcr.io/acme/shop:${TAG}`. `old-name=image` also changes the name. The files need no references.',
        help: 'Change a container image by name, such as ghcr.io/acme/shop:${TAG}. OLD-NAME=IMAGE also changes the name.',
    },
    syntax: {
        group: 'Templates and escaping',
        type: 'list',
        default: 'shell env',
        placeholder: 'LIST',
        libraryType: 'readonly string[] | string',
        parse: parseSyntax,
        description: 'How references are written: `shell`, `braces`, `gnu`, `env`, `double-dollar`, `NAME` for bare words, or a pattern such as `#{NAME}#`.',
    },
    escape: {
        group: 'Templates and escaping',
        type: 'list',
        default: 'auto',
        choices: ESCAPE_NAMES,
        placeholder: 'FORMAT',
        libraryType: '`${string}=>${string}` | readonly string[]',
        parse: parseEscape,
        description: `The format to escape values for: ${oneOf(ESCAPE_NAMES)}. A line \`glob => format\` sets it for some files.`,
    },
    raw: {
        group: 'Templates and escaping',
        type: 'list',
        placeholder: 'NAMES',
        parse: names,
        description: 'The variables to insert without escaping.',
    },
    variables: {
        group: 'Values',
        type: 'list',
        placeholder: 'TEXT',
        libraryType: 'Readonly<Record<string, string | undefined>>',
        libraryNote: 'The values. Defaults to `process.env`.',
        description: 'Values, as `NAME=value` lines, YAML or JSON. They override the environment and the files.',
    },
    'env-files': {
        group: 'Values',
        type: 'list',
        placeholder: 'PATH',
        filesOnly: true,
        parse: lineEntriesOf,
        description: 'Files with values, one path on each line. A file overrides the environment and earlier files.',
        help: 'A file with values. It overrides the environment and earlier files.',
    },
    'value-files': {
        group: 'Values',
        type: 'list',
        placeholder: 'NAME=PATH',
        filesOnly: true,
        parse: parseValueFiles,
        description: 'One `NAME=path` on each line. The whole text of the file is the value.',
        help: 'Use the whole text of a file as a value.',
    },
    'match-names': keyword('Values', ['exact', 'loose'], '`exact` or `loose`. With `loose`, a reference to `db.host` finds `DB_HOST`.'),
    recursive: flag('Values', 'Also fill references inside values.'),
    'working-directory': {
        group: 'Files',
        type: 'text',
        placeholder: 'DIR',
        filesOnly: true,
        description: 'The folder that relative paths start from.',
    },
    encoding: {
        group: 'Files',
        type: 'text',
        default: 'auto',
        placeholder: 'NAME',
        filesOnly: true,
        parse: parseEncoding,
        description: 'The encoding of the templates, such as `windows-1252`. `auto` detects UTF-8 and UTF-16.',
    },
    'file-mode': {
        group: 'Files',
        type: 'text',
        placeholder: 'MODE',
        filesOnly: true,
        parse: parseFileMode,
        description: 'The permissions of the files that are written, such as `600`.',
    },
    'no-warn': {
        group: 'Errors, warnings and notices',
        type: 'list',
        placeholder: 'NAMES',
        parse: (texts) => new NoWarn(texts),
        description: 'The warnings and notices to silence. Each entry is the name of a variable, a code, or `code/NAME`.',
    },
    'on-missing': keyword('Errors, warnings and notices', ['error', 'warn', 'keep', 'empty'], 'What to do when a variable is not set. `error` fails, `keep` keeps the reference, `warn` keeps it and warns, and `empty` writes nothing.'),
    'on-empty': keyword('Errors, warnings and notices', ['warn', 'allow', 'error', 'keep'], 'What to do with an empty value that has no default. `allow` writes it, `warn` writes it and warns, and `error` fails. `keep` keeps the reference, or the old value in `set`.'),
    'on-unlisted': keyword('Errors, warnings and notices', ['auto', 'keep', 'warn', 'error'], 'What to do with a name that is not in `allow` or `secrets`. `auto` reports it if it may be yours, `keep` is silent, `warn` always warns, and `error` fails.'),
    'on-no-files': {
        ...keyword('Errors, warnings and notices', ['error', 'warn', 'ignore'], 'What to do when a line of `input` matches no file: `error`, `warn` or `ignore`.'),
        filesOnly: true,
        help: 'What to do when a FILE or GLOB matches no file: error, warn or ignore.',
    },
};
/** For the action and the command. The library has no log to show it in. */
const PREVIEW = flag('Seeing the result', 'Show each line that received a value, in the log and the job summary. Declared secrets, and values that look secret, are `***`. All else is shown.');
const OPTION_NAMES = Object.keys(OPTIONS);

;// CONCATENATED MODULE: ./build/options/settings.js

function readSettings(reader, needsInput) {
    const values = reader.read(OPTIONS);
    const { input, template, set, images, allow, secrets, raw } = values;
    const setsValues = set !== undefined || images !== undefined;
    if (template && input.length > 0)
        reader.refuse('template', 'template-with-input');
    if (template && setsValues)
        reader.refuse('template', 'template-with-set');
    if (needsInput && !template && input.length === 0) {
        reader.refuse('input', 'input-required');
    }
    return {
        ...values,
        lists: { allow, secrets, raw },
        mode: values.check ? 'check' : values.dryRun ? 'dry-run' : 'write',
        setsValues,
        isAction: false,
        diagnostics: reader.diagnostics,
        optionsText: reader.textOf(Object.entries(OPTIONS)
            .filter(([name, { type }]) => name !== 'variables' && type !== 'keyword' && type !== 'boolean')
            .map(([name]) => name)),
        label: reader.label,
    };
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(916);
;// CONCATENATED MODULE: ./build/base/suggest.js

const LONGEST_NAME = 100;
/** The closest of `names`, if it differs only in case or by at most `mostEdits` typing errors. */
function closestName(name, names, mostEdits = name.length < 3 ? 0 : name.length < 6 ? 1 : 2) {
    if (name.length > LONGEST_NAME)
        return undefined;
    const wanted = name.toUpperCase();
    let best;
    let reach = mostEdits;
    for (const candidate of names) {
        if (candidate === name || Math.abs(candidate.length - name.length) > reach)
            continue;
        const upper = candidate.toUpperCase();
        const steps = isSwap(wanted, upper) ? 1 : (0,mod/* distance */.Io)(wanted, upper);
        if (steps > reach)
            continue;
        best = candidate;
        reach = steps - 1;
    }
    return best;
}
function isSwap(first, second) {
    let at = 0;
    while (at < first.length && first[at] === second[at])
        at++;
    const swapped = first.charAt(at + 1) + first.charAt(at) + first.slice(at + 2);
    return at + 1 < first.length && swapped === second.slice(at);
}

;// CONCATENATED MODULE: ./build/checks/misspelt-input.js


const PREFIX = 'INPUT_';
const lettersOf = (name) => name.slice(PREFIX.length).replace(/[\W_]/g, '');
/** Two edits would make `command` a `comment`, so only a long name may have two. */
function closestInput(name, ownInputs) {
    const byLetters = new Map(Array.from(ownInputs, (own) => [lettersOf(own), own]));
    const letters = lettersOf(name);
    const mostEdits = letters.length < 4 ? 0 : letters.length < 9 ? 1 : 2;
    const own = byLetters.get(letters) ??
        byLetters.get(closestName(letters, byLetters.keys(), mostEdits) ?? '');
    return own?.slice(PREFIX.length).toLowerCase();
}
function reportMisspeltInputs({ settings, variables, builder }) {
    const { ownInputs } = variables.access;
    if (!ownInputs)
        return;
    const { allow, secrets, raw } = settings.lists;
    for (const name of variables.environment.keys()) {
        if (!name.startsWith(PREFIX) || ownInputs.has(name) || builder.isUsed(name))
            continue;
        if ([allow, secrets, raw].some((list) => list.mentions(name)))
            continue;
        const suggestion = closestInput(name, ownInputs);
        if (suggestion)
            builder.add(diagnostic('misspelt-input', { name, suggestion }));
    }
}
/** The runner passes an input that `action.yml` does not have, such as `dry_run`, like any other. */
const misspelt_input_check = (run) => ({ onRunEnd: () => reportMisspeltInputs(run) });

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: ./build/files/errors.js


function codeOf(error) {
    const code = error?.code;
    return typeof code === 'string' ? code : undefined;
}
/** Turns a failure of the file system into an `InputError`. Anything else is thrown on. */
function asInputError(error, task) {
    if (error instanceof InputError)
        return error;
    const errorCode = codeOf(error);
    if (errorCode === undefined)
        throw error;
    return inputError('file-system', { task, errorCode });
}
/** What a path leads to, or undefined where that cannot be seen. */
function statIfThere(path) {
    try {
        return (0,external_node_fs_namespaceObject.statSync)(path, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
function remove(path, how = external_node_fs_namespaceObject.unlinkSync) {
    try {
        how(path);
    }
    catch {
        // It is gone already, or its folder no longer takes changes. Nothing more can be done.
    }
}

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: ./build/files/paths.js


// Inside a run, paths are absolute and use `/`, which Windows accepts too.
/** Path arithmetic against one working directory. Tests pass `path.win32`. */
class Paths {
    platform;
    root;
    constructor(workingDirectory, platform = external_node_path_namespaceObject) {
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
        return (0,external_node_os_namespaceObject.homedir)();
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

;// CONCATENATED MODULE: ./build/files/links.js




const MOST_LINKS = 40;
function linkTarget(path) {
    try {
        const isLink = (0,external_node_fs_namespaceObject.lstatSync)(path, { throwIfNoEntry: false })?.isSymbolicLink();
        return isLink ? (0,external_node_fs_namespaceObject.readlinkSync)(path) : undefined;
    }
    catch {
        // Whatever is wrong with the path shows again, with its cause, when the path is used.
        return undefined;
    }
}
/** Windows finds a file under any letter case, and a rename over it would change its name to that. */
function spelling(path) {
    if (process.platform !== 'win32')
        return baseName(path);
    try {
        const real = (0,external_node_path_namespaceObject.basename)(external_node_fs_namespaceObject.realpathSync.native(path));
        return real.toLowerCase() === baseName(path).toLowerCase() ? real : baseName(path);
    }
    catch {
        return baseName(path);
    }
}
/** Follows symbolic links, also dangling ones, and keeps those in the working directory in it. */
class Links {
    paths;
    folders = new Map();
    realRoot;
    constructor(paths) {
        this.paths = paths;
        this.realRoot = this.follow(paths.root);
    }
    /** The path without links. `isPlain` saves a look where the last name is known to be no link. */
    follow(path, isPlain = false, hops = 0) {
        const { paths, realRoot } = this;
        const parent = paths.parent(path);
        if (parent === path)
            return path;
        let folder = this.folders.get(parent);
        if (folder === undefined)
            this.folders.set(parent, (folder = this.follow(parent, false, hops)));
        const here = join(folder, baseName(path));
        const target = isPlain ? undefined : linkTarget(here);
        if (target === undefined)
            return isPlain ? here : join(folder, spelling(here));
        if (hops === MOST_LINKS)
            throw inputError('bad-link', {});
        const real = this.follow(paths.absolute(target, folder), false, hops + 1);
        if (realRoot !== undefined &&
            paths.contains(realRoot, here) &&
            !paths.contains(realRoot, real)) {
            throw inputError('bad-link', { linkToOutside: paths.relative(path) });
        }
        return real;
    }
}

;// CONCATENATED MODULE: ./build/files/glob.js




// File names are matched by the engine's shell patterns. Unlike the regular expressions that glob
// libraries build, they take no longer for having many stars.
const UNCOUNTED = new Budget(Infinity);
const MAGIC = /[*?[{]/;
const ALTERNATIVES = /(?<!\\)\{([^{},]*,[^{}]*)\}/;
function expandBraces(glob) {
    const done = new Set();
    const pending = [glob];
    for (let steps = 0, next; (next = pending.pop()) !== undefined; steps++) {
        if (steps > 2 * LIMITS.globAlternatives)
            throw inputError('limit', { limit: 'globAlternatives', glob });
        const match = ALTERNATIVES.exec(next);
        if (!match)
            done.add(next);
        else {
            const [head, tail] = [next.slice(0, match.index), next.slice(match.index + match[0].length)];
            for (const choice of match[1]?.split(',') ?? [])
                pending.push(head + choice + tail);
        }
    }
    return [...done];
}
function chain(glob) {
    const sources = glob.split('/').filter((source) => source !== '' && source !== '.');
    if (sources.at(-1) === '**')
        sources.push('*');
    else if (glob.endsWith('/'))
        sources.push('**', '*');
    return sources.reduceRight((next, source) => {
        const pattern = source === '**' ? undefined : new Pattern(source.normalize(), UNCOUNTED);
        return { source, pattern, next };
    }, undefined);
}
/** `**` may match no folder at all. */
function withSkips(segments) {
    const all = new Set();
    for (let segment of segments) {
        for (; segment && !all.has(segment); segment = segment.pattern ? undefined : segment.next) {
            all.add(segment);
        }
    }
    return [...all];
}
/** A wildcard enters these only where the pattern names them. */
const isSkippedFolder = (name) => name.startsWith('.') || name === 'node_modules';
function enters({ source }, folder) {
    if (folder.startsWith('.'))
        return source.startsWith('.');
    return folder !== 'node_modules' || source.startsWith('node_modules');
}
function starText(source, name) {
    const star = source.lastIndexOf('*');
    const chars = characters(name, UNCOUNTED);
    const end = new Pattern(source.slice(star + 1), UNCOUNTED).startOfSuffix(chars, false);
    const rest = chars.slice(0, end === -1 ? undefined : end);
    return slice(rest, Math.max(0, new Pattern(source.slice(0, star), UNCOUNTED).endFrom(rest, 0, true)));
}
class Glob {
    base;
    rest;
    isExclusion;
    start;
    /** `base` is the fixed part, as an absolute folder. An exclusion also looks into dot folders. */
    constructor(base, rest, isExclusion = false) {
        this.base = base;
        this.rest = rest;
        this.isExclusion = isExclusion;
        this.start = withSkips(expandBraces(rest).map(chain));
    }
    /** Splits a glob at its first wildcard. Leading folders that exist count as fixed. */
    static parse(glob, paths, exists, isExclusion) {
        const parts = paths.slashed(glob).split('/');
        const fixed = (count) => paths.resolve(count === 0 ? '.' : `${parts.slice(0, count).join('/')}/`);
        let count = 0;
        while (count < parts.length - 1 &&
            (!MAGIC.test(parts[count] ?? '') || exists(fixed(count + 1)))) {
            count++;
        }
        return new Glob(fixed(count), parts.slice(count).join('/') || '**', isExclusion);
    }
    /** The same glob, but it also enters dot folders and `node_modules`. */
    withSkippedFolders() {
        return new Glob(this.base, this.rest, true);
    }
    enter(progress, folder) {
        const name = folder.normalize();
        return withSkips(progress
            .filter((segment) => this.isExclusion || enters(segment, name))
            .map((segment) => !segment.pattern ? segment : segment.pattern.matches(name) ? segment.next : undefined));
    }
    accepts(progress, file) {
        return progress.some(({ source, pattern, next }) => !next && (source === '*' || pattern?.matches(file.normalize())));
    }
    /** Judges a path without looking at the disk. An exclusion covers all under a folder it matches. */
    matches(path) {
        const names = below(this.base, path)?.split('/') ?? [];
        let progress = this.start;
        for (const [index, name] of names.entries()) {
            const counts = this.isExclusion || index === names.length - 1;
            if (counts && this.accepts(progress, name))
                return true;
            progress = this.enter(progress, name);
        }
        return false;
    }
    /** What the last `*` matched in a path below the base; the file's name where there is no `*`. */
    lastStar(relative) {
        const names = relative.split('/');
        const visited = names.map(() => new Set());
        const search = (segment, index, star) => {
            const name = names[index];
            if (!segment || name === undefined)
                return !segment && name === undefined ? star : undefined;
            if (visited[index]?.has(segment))
                return undefined;
            visited[index]?.add(segment);
            const { pattern, source, next } = segment;
            if (!pattern)
                return search(segment, index + 1, star) ?? search(next, index, star);
            if (!pattern.matches(name.normalize()))
                return undefined;
            return search(next, index + 1, source.includes('*') ? starText(source, name) : star);
        };
        const file = names.at(-1) ?? '';
        for (const segment of this.start) {
            const star = search(segment, 0, file);
            if (star !== undefined)
                return star;
        }
        return file;
    }
}

;// CONCATENATED MODULE: ./build/files/temporary.js
/** The start of one run's temporary names. They are opened exclusively, so it need not be secret. */
function temporaryPrefix() {
    return `.envfill-${Math.random().toString(36).slice(2, 10)}-`;
}
function isTemporaryName(name) {
    return name.startsWith('.envfill-') && /\.(?:new|old)$/.test(name);
}

;// CONCATENATED MODULE: ./build/files/walk.js




function walk_entriesOf(folder) {
    try {
        const entries = (0,external_node_fs_namespaceObject.readdirSync)(folder, { withFileTypes: true });
        return entries.sort((first, second) => (first.name < second.name ? -1 : 1));
    }
    catch (error) {
        if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR')
            return [];
        throw error;
    }
}
/** Visits a glob's files in name order, and enters only the folders that could hold one. */
function walk_walk(glob, links, visitor) {
    const ancestors = new Set();
    const visit = (folder, progress, isLink) => {
        let real;
        let entries;
        try {
            real = links.follow(folder, !isLink);
            // A link back to a folder above would lead round for ever.
            if (ancestors.has(real))
                return;
            entries = walk_entriesOf(folder);
        }
        catch (error) {
            return visitor.problem(folder, asInputError(error, 'read-folder'));
        }
        ancestors.add(real);
        for (const entry of entries) {
            const { name } = entry;
            const path = join(folder, name);
            const link = entry.isSymbolicLink();
            const kind = link ? statIfThere(path) : entry;
            if (kind?.isDirectory()) {
                const inside = glob.enter(progress, name);
                if (inside.length > 0 && !visitor.skips(path))
                    visit(path, inside, link);
            }
            else if ((kind?.isFile() ?? true) &&
                glob.accepts(progress, name) &&
                !isTemporaryName(name)) {
                visitor.file(path, link);
            }
        }
        ancestors.delete(real);
    };
    visit(glob.base, glob.start, true);
}

;// CONCATENATED MODULE: ./build/files/no-match.js







/** One search enters no more folders than this, so that a hint stays quick in a large repository. */
const MOST_FOLDERS = 2000;
function namesIn(folder) {
    try {
        return (0,external_node_fs_namespaceObject.readdirSync)(folder).sort();
    }
    catch {
        return undefined;
    }
}
const isEmptyFolder = (folder) => namesIn(folder)?.length === 0;
function firstMatch(glob, links) {
    let first;
    let folders = 0;
    walk_walk(glob, links, {
        skips: (folder) => first !== undefined || baseName(folder) === '.git' || ++folders > MOST_FOLDERS,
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
        const isThere = statIfThere(join(folder, part)) !== undefined;
        const name = isThere ? part : closestName(part, namesIn(folder) ?? []);
        if (name === undefined || /[*?[{]/.test(part))
            break;
        parts[index] = name;
        folder = join(folder, name);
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
        /[*?[{]/.test(baseName(text)) ? text : `**/${baseName(text) || text}`,
    ]);
    variants.delete(text);
    return variants;
}
function closestFile(text, paths, links) {
    const exists = (path) => statIfThere(path) !== undefined;
    for (const variant of variantsOf(text, paths)) {
        const path = paths.resolve(variant);
        if (variant !== '' && exists(path))
            return paths.relative(path);
        const match = firstMatch(Glob.parse(variant, paths, exists, false), links);
        if (match !== undefined)
            return paths.relative(match);
    }
    return undefined;
}
/** Other actions take several globs in one line, as `a b`, `a;b`, `a, b` or a JSON array. */
function looksLikeList(text, paths) {
    if (/^\[\s*["']|^- |[;,]/.test(text.replace(/\{.*\}/, '')) || /^\[.*\..*\]$/.test(text))
        return true;
    // One path may have a space too, as `my app.yaml` has.
    const isPath = (word) => /\*|\.\w+["']?$|\/$/.test(word) || statIfThere(paths.resolve(word)) !== undefined;
    const words = text.split(/\s+/);
    return words.length > 1 && words.every(isPath);
}
function explainNoMatch(text, glob, paths, links) {
    if (looksLikeList(text, paths))
        return { looksLikeList: true };
    const relative = below(paths.root, paths.resolve(text));
    if (!relative)
        return {};
    if (isEmptyFolder(paths.root))
        return { isEmpty: true };
    const hidden = firstMatch(glob.withSkippedFolders(), links) ?? '';
    const skippedFolder = below(glob.base, hidden)?.split('/').slice(0, -1).find(isSkippedFolder);
    if (skippedFolder)
        return { skippedFolder, closest: paths.relative(hidden) };
    try {
        return { closest: closestFile(relative, paths, links) };
    }
    catch (error) {
        // A name from the disk can have more braces than a glob may.
        if (error instanceof InputError)
            return {};
        throw error;
    }
}

;// CONCATENATED MODULE: ./build/files/selection.js



/** The `input` option: which paths are templates. */
class Selection {
    paths;
    stat;
    lines = [];
    diagnostics = [];
    named = new Set();
    exclusions = [];
    constructor(input, paths, stat = statIfThere) {
        this.paths = paths;
        this.stat = stat;
        for (const entry of input) {
            for (const line of this.exists(entry) ? [entry] : entry.split(/\r?\n/)) {
                try {
                    this.add(this.exists(line) ? line : line.trim());
                }
                catch (error) {
                    this.diagnostics.push(diagnosticOf(error));
                }
            }
        }
    }
    excludes(path) {
        return this.exclusions.some((exclusion) => typeof exclusion === 'string'
            ? this.paths.contains(exclusion, path)
            : this.matches(exclusion, path));
    }
    /** Whether a line names this file outright. */
    names(path) {
        return this.named.has(this.paths.key(path));
    }
    /** Whether a path would be a template, if there were a file at it. */
    includes(path) {
        const matched = this.lines.some(({ target }) => typeof target === 'string'
            ? this.paths.key(target) === this.paths.key(path)
            : this.matches(target, path));
        return matched && !this.excludes(path);
    }
    /** On Windows, a glob's fixed part may be in another letter case than the path. */
    matches(glob, path) {
        const { base } = glob;
        return this.paths.contains(base, path) && glob.matches(base + path.slice(base.length));
    }
    add(line) {
        const literal = this.exists(line);
        if (line === '' || (!literal && line.startsWith('#')))
            return;
        if (!literal && line.startsWith('!')) {
            const text = line.slice(1).trim();
            this.exclusions.push(this.exists(text) ? this.paths.resolve(text) : this.glob(text, true));
            return;
        }
        const arrow = literal ? -1 : line.lastIndexOf('=>');
        const text = arrow === -1 ? line : line.slice(0, arrow).trim();
        const output = arrow === -1 ? undefined : line.slice(arrow + 2).trim();
        if (text === '' || output === '')
            throw inputError('bad-input-line', { line });
        const path = this.paths.resolve(text);
        const stats = this.stat(path);
        const target = !stats
            ? this.glob(text, false)
            : stats.isDirectory()
                ? new Glob(path, '**')
                : path;
        if (target === path)
            this.named.add(this.paths.key(path));
        this.lines.push({ text, target, output });
    }
    glob(text, isExclusion) {
        return Glob.parse(text, this.paths, (path) => this.stat(path) !== undefined, isExclusion);
    }
    exists(text) {
        return text.trim() !== '' && this.stat(this.paths.resolve(text)) !== undefined;
    }
}

;// CONCATENATED MODULE: ./build/template/findings.js


const MAX_LOCATIONS = 100;
/** What the evaluation of one template finds, besides its result. */
class Findings {
    onReference;
    uses = new Map();
    /** One for each level, code and name. */
    diagnostics = new Map();
    /** Texts made from secrets by an operator, a filter or escaping. */
    secretForms = new Set();
    /** Names in references that are left alone on purpose, as in a comment. */
    mentioned = new Set();
    /** Where the values are in the result, in order. It is filled only under `tracksValues`. */
    written = [];
    replacements = 0;
    /** An error ended the work before the end of the template. */
    isStopped = false;
    codes = new Set();
    /** `onReference` hears of every reference, while `uses` keeps only the first ones. */
    constructor(onReference) {
        this.onReference = onReference;
    }
    use(binding, at, required, foreign) {
        this.onReference?.(binding.name, at, required && !foreign);
        let use = this.uses.get(binding.name);
        if (use === undefined) {
            if (this.uses.size === LIMITS.names)
                this.giveUp();
            use = { binding, offsets: [at], required, missing: false, foreign, default: undefined };
            this.uses.set(binding.name, use);
            return use;
        }
        if (use.offsets.length < MAX_LOCATIONS && use.offsets.at(-1) !== at)
            use.offsets.push(at);
        use.required ||= required;
        use.foreign &&= foreign;
        return use;
    }
    /** The names that are referenced, without other programs' bare names. */
    names() {
        const names = [];
        this.uses.forEach(({ foreign }, name) => foreign || names.push(name));
        return names;
    }
    mention(name) {
        if (this.mentioned.size < LIMITS.names)
            this.mentioned.add(name);
    }
    get holdsReference() {
        for (const { foreign } of this.uses.values())
            if (!foreign)
                return true;
        return this.mentioned.size > 0;
    }
    hasCode(code) {
        return this.codes.has(code);
    }
    report(code, at, args, more = {}) {
        const { level, unlessUsed, otherwise } = more;
        const made = diagnostic(code, args, { level });
        const key = `${made.level} ${code} ${more.key ?? nameOf(made)}`;
        if (this.diagnostics.has(key) || this.diagnostics.size > LIMITS.names)
            return;
        this.diagnostics.set(key, { diagnostic: made, at, unlessUsed, otherwise });
        this.codes.add(code);
    }
    /** Reports the error that ends the work on the template. */
    stop(at, error) {
        this.isStopped = true;
        this.diagnostics.set('stop', { diagnostic: error, at });
    }
    /** A report on so many names would help nobody, and take longer than the rest of the run. */
    giveUp() {
        this.uses.clear();
        this.diagnostics.clear();
        throw new LimitExceeded('names');
    }
}

;// CONCATENATED MODULE: ./build/base/mask-length.js
/** A shorter mask, such as a lone `{`, would hide ordinary text for the rest of the job. */
const SHORTEST_MASK = 4;
/** A secret is masked line by line. */
const linesToMask = (text) => text.split(/[\r\n]+/);
/** The runner also masks a mask's trimmed form, so white space at the ends does not count. */
const isTooShortToMask = (line) => Array.from(line.trim().slice(0, 2 * SHORTEST_MASK)).length < SHORTEST_MASK;

;// CONCATENATED MODULE: ./build/template/scope.js


/** GitHub gives a misspelt or withheld secret as an empty string, so that counts as no value. */
function usableValue({ value, secret }) {
    return secret && value === '' ? undefined : value;
}
/** A file's value stays as it is, and as a secret it could not be empty, short or untrimmed. */
function canBeSecret({ source, value = '' }) {
    if (source === null || source === 'env' || source === 'variables')
        return true;
    return !isTooShortToMask(value) && !/^[^\r\n]+\r?\n$/.test(value);
}
/** Whether a name belongs in `secrets`, and not in `allow`. */
function seemsSecret(binding) {
    const { name, masked, secret, isSystemName } = binding;
    return secret || masked || (!isSystemName && looksSecret(name) && canBeSecret(binding));
}

;// CONCATENATED MODULE: ./build/report/variable-totals.js




function statusOf({ binding, missing, foreign }) {
    if (foreign)
        return 'ignored';
    if (binding.access !== 'allowed')
        return binding.access;
    if (missing)
        return 'missing';
    if (usableValue(binding))
        return 'set';
    return binding.value === undefined ? 'optional' : 'empty';
}
/** Each variable's uses, over all the templates of a run. */
class VariableTotals {
    byName = new Map();
    has(name) {
        return this.byName.has(name);
    }
    /** False where some names are past the limit, and left out. */
    add(file, text, { uses }) {
        const places = [];
        let fits = true;
        uses.forEach((use) => {
            const locations = this.totalFor(use)?.locations;
            if (!locations)
                fits = false;
            if (!locations || locations.length >= MAX_LOCATIONS)
                return;
            for (const at of use.offsets.slice(0, MAX_LOCATIONS - locations.length)) {
                places.push({ at, locations });
            }
        });
        if (places.length === 0)
            return fits;
        const locator = new Locator(text);
        for (const { at, locations } of places.sort((first, second) => first.at - second.at)) {
            const { line, column } = locator.locate(at);
            locations.push({ file, line, column });
        }
        return fits;
    }
    rows() {
        return [...this.byName.keys()].sort().flatMap((name) => {
            const total = this.byName.get(name);
            if (!total)
                return [];
            const { binding, required, locations } = total;
            const { source, secret } = binding;
            const fallback = total.default === undefined ? {} : { default: total.default };
            return { name, status: statusOf(total), source, secret, required, ...fallback, locations };
        });
    }
    totalFor(use) {
        const { binding, required, missing, foreign } = use;
        let total = this.byName.get(binding.name);
        if (!total) {
            if (this.byName.size === LIMITS.names)
                return undefined;
            total = { binding, required, missing, foreign, default: undefined, locations: [] };
            this.byName.set(binding.name, total);
        }
        total.required ||= required;
        total.missing ||= missing;
        total.foreign &&= foreign;
        total.default ??= use.default;
        return total;
    }
}

;// CONCATENATED MODULE: ./build/report/builder.js




const MOST_PROBLEMS = 20_000;
/** Adds up what each template of a run finds, and applies `strict` and `no-warn`. */
class ReportBuilder {
    policy;
    files = [];
    failed = false;
    leftChanges = false;
    holdsReference = false;
    /** What the messages about lists are about. Undefined where there is no such message. */
    namesToList;
    /** The lines that end those messages. */
    paste;
    replacements = 0;
    totals = new VariableTotals();
    mentioned = new Set();
    withheld = new Set();
    codesByName = new Map();
    namesByFile = new Map();
    reported = [];
    /** The diagnostics that depend on whether any template uses a name. */
    waiting = [];
    reportedOnce = new Set();
    leftOut = 0;
    constructor(policy) {
        this.policy = policy;
    }
    /** For a diagnostic about the options or the file system, which fails a dry run too. */
    add(found) {
        this.keep(found, this.underStrict(found.level));
    }
    /** For a diagnostic about a template or a variable, which never fails a dry run. */
    addForTemplate(found) {
        const { level } = found;
        if (this.policy.mode !== 'dry-run')
            this.add(found);
        else
            this.keep(found, level === 'error' ? 'warning' : level);
    }
    /** `file` is undefined for a template that is only a string. `names` are those that go into it. */
    addFindings(file, text, findings, names = findings.names()) {
        const fits = this.totals.add(file ?? '', text, findings);
        if (!fits && this.isFirst('limit'))
            this.addForTemplate(diagnostic('limit', { limit: 'names' }));
        for (const name of findings.mentioned)
            if (this.mentioned.size < LIMITS.names)
                this.mentioned.add(name);
        this.addDiagnostics(file, text, findings);
        this.holdsReference ||= findings.holdsReference || findings.isStopped;
        this.replacements += findings.replacements;
        if (file !== undefined)
            this.namesByFile.set(file, names);
    }
    addDiagnostics(file, text, findings) {
        if (findings.diagnostics.size === 0)
            return;
        const locator = new Locator(text);
        const located = [...findings.diagnostics.values()]
            .sort((first, second) => first.at - second.at)
            .map(({ diagnostic: found, at, ...conditions }) => ({
            ...conditions,
            diagnostic: { ...found, file, ...locator.locate(at) },
        }));
        // A limit ends the work on the file, so it goes before a flood of other problems.
        const rank = ({ diagnostic: { code } }) => Number(code !== 'limit');
        for (const pending of located.sort((first, second) => rank(first) - rank(second))) {
            if (pending.unlessUsed === undefined)
                this.addForTemplate(pending.diagnostic);
            else if (this.waiting.length < MOST_PROBLEMS)
                this.waiting.push(pending);
        }
    }
    /** After the last template: reports the diagnostics that had to wait for it. */
    endTemplates() {
        for (const { diagnostic: found, unlessUsed = '', otherwise } of this.waiting) {
            if (!this.isUsed(unlessUsed))
                this.addForTemplate(found);
            else if (otherwise)
                this.addForTemplate({ ...found, ...otherwise });
        }
        this.waiting = [];
    }
    /** Whether some template references or mentions a name. */
    isUsed(name) {
        return this.totals.has(name) || this.mentioned.has(name);
    }
    rows() {
        return this.totals.rows();
    }
    /** Whether a name has drawn a warning or an error, even one that `no-warn` accepts. */
    hasReported(name, code) {
        const codes = this.codesByName.get(name);
        return codes !== undefined && (code === undefined || codes.has(code));
    }
    /** Keeps an entry of a list out of the report, as it may be a value. */
    withhold(name) {
        this.withheld.add(name);
    }
    /** `declared` are the names spelt out in `allow` and `secrets`. */
    finish(declared) {
        const { failed, leftChanges, replacements, namesByFile, totals, leftOut } = this;
        const diagnostics = [...this.reported];
        if (leftOut > 0) {
            diagnostics.push({
                diagnostic: diagnostic('too-many-problems', { count: leftOut }),
                level: 'warning',
            });
        }
        return {
            files: this.files.sort((first, second) => (first.input < second.input ? -1 : 1)),
            variables: totals.rows(),
            unused: declared.filter((name) => !totals.has(name) && !this.withheld.has(name)).sort(),
            diagnostics,
            paste: this.paste,
            mode: this.policy.mode,
            failed,
            leftChanges,
            replacements,
            namesByFile,
        };
    }
    underStrict(level) {
        const { strict } = this.policy;
        return strict === 'all' || (strict && level === 'warning') ? 'error' : level;
    }
    isFirst(key) {
        return this.reportedOnce.size < this.reportedOnce.add(key).size;
    }
    noteNamesToList(found) {
        const names = namesToList(found);
        if (!names)
            return;
        this.namesToList ??= new Map();
        for (const item of names) {
            const key = item.hint === 'doubled' ? `$$${item.name}` : item.name;
            if (!this.namesToList.has(key))
                this.namesToList.set(key, item);
        }
    }
    keep(found, level) {
        const { code } = found;
        const name = nameOf(found);
        if (found.level !== 'notice' && this.codesByName.size < LIMITS.names)
            this.codesByName.set(name, (this.codesByName.get(name) ?? new Set()).add(code));
        if (found.level !== 'error' && this.policy.noWarn.accepts(code, name))
            return;
        if (entryOf(code).oncePerRun && !this.isFirst(`${found.level} ${code} ${name}`))
            return;
        this.noteNamesToList(found);
        // The first error always gets in, however many warnings came before it.
        const isFirstError = level === 'error' && !this.failed;
        this.failed ||= isFirstError;
        if (isFirstError || this.reported.length < MOST_PROBLEMS)
            this.reported.push({ diagnostic: found, level });
        else if (level !== 'notice')
            this.leftOut++;
    }
}

;// CONCATENATED MODULE: ./build/diagnostics/message.js


const HIDDEN_NOTE = ` ${HIDDEN} stands for text that may be part of a value, such as one that an earlier step filled in.`;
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
function messageOf(diagnostic, redactor = SHOW_ALL, { others = [], paste = '' } = {}) {
    const { code, level } = diagnostic;
    const entry = entryOf(code);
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
        const listed = [diagnostic, ...others].flatMap((one) => namesToList(one) ?? []);
        const names = new Set(listed.map(({ name, file }) => redactor.name(name, file)));
        if (names.size > 0)
            hint = hintForLists(code, [...names]);
        else
            hint = accepting([isName(first.name) ? `${code}/${first.name}` : code]);
    }
    return (several || entry.message(first)) + paste + hint + (hasHidden ? HIDDEN_NOTE : '');
}
/** A diagnostic as the public interface has it. `level` is what `strict` or a dry run made of it. */
function toProblem(diagnostic, redactor = SHOW_ALL, level = diagnostic.level, extras) {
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

;// CONCATENATED MODULE: ./build/diagnostics/paste.js

/** A message names no more of the names that are not set. */
const MOST_UNSET = 8;
function inputLine(input, words, reader) {
    const text = words.join(' ') || '[]';
    if (reader === 'command') {
        return `--${input} ${/^[\w-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`}`;
    }
    // In YAML, `!` and `*` start a tag and an alias, and ` #` a comment.
    const isPlain = /^\w/.test(text) && !/ #|:(?: |$)/.test(text);
    return `${input}: ${isPlain ? text : `'${text.replaceAll("'", "''")}'`}`;
}
function pasteLines(paste, redactor) {
    const { reader, syntax, needsAuto } = paste;
    const isShown = ({ name, file, mayBeValue }) => !mayBeValue && redactor.name(name, file) === name;
    const inputs = [];
    let hasGap = false;
    for (const input of ['allow', 'secrets']) {
        const entries = paste[input];
        if (!entries)
            continue;
        // `***` in the place of an entry would be a pattern for every name.
        const shown = entries.filter(isShown);
        const isWhole = shown.length === entries.length;
        hasGap ||= !isWhole;
        if (!isWhole && shown.every(({ excludes }) => excludes))
            continue;
        const words = shown
            .sort((first, second) => Number(first.excludes) - Number(second.excludes))
            .map(({ name, excludes }) => (excludes ? `!${name}` : name));
        inputs.push(inputLine(input, words, reader));
    }
    if (syntax)
        inputs.push(inputLine('syntax', [redactor.path(syntax.join(' '))], reader));
    if (needsAuto)
        inputs.push(inputLine('on-unlisted', ['auto'], reader));
    const isAction = reader === 'action';
    const unset = paste.unset
        .filter(isShown)
        .map(({ name, isSecret }) => (isAction ? envLine(name, isSecret) : name));
    return { inputs, unset, isAction, hasGap: hasGap && inputs.length > 0 };
}
/** The sentences with which a message gives the lines. Each starts with a space. */
function pasteSentences({ inputs, unset, isAction, hasGap }) {
    const sentences = inputs.map((line, index) => ` ${index > 0 ? 'Also use' : 'Use'} \`${line}\`.`);
    if (hasGap)
        sentences.push(' An entry that may be a value is left out there: keep your own.');
    const named = unset.slice(0, MOST_UNSET).map((line) => (isAction ? `\`${line}\`` : line));
    const more = unset.length > named.length ? `, and ${unset.length - named.length} more` : '';
    if (named.length > 0)
        sentences.push(` ${isAction ? "Add to the step's env:" : 'Set'} ${named.join(', ')}${more}.`);
    return sentences.join('');
}

;// CONCATENATED MODULE: ./build/report/messages.js



/** An annotation has room for this, beside the rest of its message. */
const LONGEST_PASTE = 1900;
/** An input cannot be larger than 128 KiB, and nobody reads a list that is a quarter as long. */
const LONGEST_LIST = 32_000;
/** The same for diagnostics that become one message. Undefined for one that is not about lists. */
function groupOf({ diagnostic, level }) {
    const { code, args } = diagnostic;
    const { lists } = entryOf(code);
    if (!lists || !namesToList(diagnostic))
        return undefined;
    const remedy = lists.several ? (lists.remedyOf?.(args) ?? '') : nameOf(diagnostic);
    return `${level} ${code} ${remedy}`;
}
const messages_TOO_LONG = ' The lines to paste are too long for this message.';
function endingOf(paste, redactor) {
    const sentences = paste ? pasteSentences(pasteLines(paste, redactor)) : '';
    return sentences.length <= LONGEST_PASTE ? sentences : messages_TOO_LONG;
}
function messagesOf(diagnostics, paste, redactor) {
    const forPeople = endingOf(paste, redactor);
    // The report is the same through every entry point.
    const forReport = endingOf(paste && { ...paste, reader: 'report' }, redactor);
    const lines = paste && forPeople === messages_TOO_LONG ? pasteLines(paste, redactor).inputs : [];
    const groups = new Map();
    const single = new Map();
    for (const reported of diagnostics) {
        const { diagnostic, level } = reported;
        const key = groupOf(reported);
        const byName = groups.get(key ?? reported) ?? new Map();
        // Only the first entry of a group has the lines, or the report would grow with the square of the names.
        const extras = key !== undefined && byName.size === 0 ? { paste: forReport } : {};
        single.set(reported, toProblem(diagnostic, redactor, level, extras));
        if (!byName.has(nameOf(diagnostic)))
            byName.set(nameOf(diagnostic), reported);
        groups.set(key ?? reported, byName);
    }
    const merged = [...groups].flatMap(([key, byName]) => {
        if (typeof key !== 'string')
            return single.get(key) ?? [];
        const [first, ...rest] = byName.values();
        const extras = { others: rest.map(({ diagnostic }) => diagnostic), paste: forPeople };
        return first ? toProblem(first.diagnostic, redactor, first.level, extras) : [];
    });
    const longLines = lines.every(({ length }) => length <= LONGEST_LIST) ? lines : [];
    return { all: [...single.values()], merged, longLines };
}

;// CONCATENATED MODULE: ./build/report/redact.js


const SHOW_WHOLE_REPORT = { ...SHOW_ALL, showsDefault: () => true };
function redactVariable(variable, redactor) {
    const { name, source, locations } = variable;
    const isFile = source !== null && source !== 'env' && source !== 'variables';
    const result = {
        ...variable,
        name: redactor.name(name),
        source: isFile ? redactor.path(source) : source,
        locations: locations.map((place) => ({ ...place, file: redactor.path(place.file) })),
    };
    if (result.default !== undefined && !redactor.showsDefault(variable))
        delete result.default;
    return result;
}
/** The only way from what a run found to a report: every text of the user's passes `redactor`. */
function redact(found, redactor) {
    const { files, variables, unused, diagnostics, paste, namesByFile, ...facts } = found;
    const path = (text) => redactor.path(text);
    const name = (text) => redactor.name(text);
    const { all, merged, longLines } = messagesOf(diagnostics, paste, redactor);
    const report = {
        version: 1,
        files: files.map((file) => ({ ...file, input: path(file.input), output: path(file.output) })),
        variables: variables.map((variable) => redactVariable(variable, redactor)),
        unused: unused.map(name),
        problems: all.filter((message) => message.level !== 'notice'),
        notices: all.filter((message) => message.level === 'notice'),
    };
    const names = Array.from(namesByFile, ([file, used]) => [path(file), used.map(name)]);
    return { ...facts, report, messages: merged, longLines, namesByFile: new Map(names) };
}

;// CONCATENATED MODULE: ./build/template/assignments.js


const assignments_NAME = String.raw `[A-Za-z_]\w*`;
/** What is assigned ends with its command, so `A=1; echo $A` does not make `A` from itself. */
const assignments_VALUE = String.raw `(?:"[^"\r\n]{0,200}"|(?!;|&&|\|\||\\n)[^\r\n]){0,200}`;
/** An item of a container's `env`. */
const IN_CONTAINER = String.raw `\bname"?: ["']?(${assignments_NAME})["']?,?(?=\s{1,200}("?value[^\r\n]{0,200}))`;
// Each captures the names. A second group looks ahead at the value, without consuming it.
const ASSIGNMENTS = [
    String.raw `(?<![\w$.-])(${assignments_NAME})(?:[ \t]?[+:?]?=(?![=>]))(?=(${assignments_VALUE}))`,
    String.raw `\b(?:for|select)[ \t]+(${assignments_NAME})(?=[ \t]*;|(?:\s|\\[n\r\n]){1,200}(?:in|do)\b)`,
    String.raw `\b(?:getopts \S{1,80}|printf -v)[ \t]+(${assignments_NAME})`,
    String.raw `\b(?:ARG|ENV)[ \t]+(${assignments_NAME})(?=([^\r\n]{0,200}))`,
    String.raw `\b(?:read|local|declare|mapfile)((?:[ \t]+-?\w+){1,12})(?=(${assignments_VALUE}))`,
    // nginx's variables.
    String.raw `\b(?:set|map \S{1,200}) +\$([a-z]\w*)`,
    IN_CONTAINER,
];
// A script can stand in a file of any format, so the usual comments count in every file.
const assignments_QUOTED = String.raw `\\.|"(?:[^"\\\r\n]|\\.){0,2000}"|(?<!\w)'[^'\r\n]{0,2000}'`;
const COMMENTS = [
    // `#{NAME}#` is a placeholder.
    String.raw `(?<!\S)(?:#(?!\{)|//).*`,
    String.raw `<!--[^]*?(?:-->|(?![^]))`,
    // In a script, `rm -rf /* x` starts no comment.
    String.raw `^[ \t]*/\*[\s*][^]*?(?:\*/|(?![^]))`,
    String.raw `(?<!\S)/\* .{0,200}? \*/`,
];
/** These marks are code in a shell script, so they count only in the files that have them. */
const COMMENTS_BY_NAME = [
    [/\.(?:sql|lua)\b[^/]*$/i, String.raw `(?<!\S)--.*`],
    [/\.(?:ini|cnf|cfg|conf|service)\b[^/]*$/i, String.raw `^[ \t]*;.*`],
    [/\.properties\b[^/]*$/i, String.raw `^[ \t]*!.*`],
];
function commentsIn(text, file) {
    const own = COMMENTS_BY_NAME.filter(([name]) => name.test(file)).map(([, comment]) => comment);
    const search = new RegExp(`${assignments_QUOTED}|(${[...COMMENTS, ...own].join('|')})`, 'gm');
    const comments = [];
    for (const { 1: comment, index } of text.matchAll(search)) {
        if (comment)
            comments.push({ start: index, end: index + comment.length });
    }
    return comments;
}
const HERE_DOCUMENT = /(?<!<)<<-?[ \t]*["']?([A-Za-z_]\w*)[^]*?(?:\n[ \t]*\1\b|$)/g;
/** Where a script's text starts anew: on a line that continues no other, and after `sh -c '`. */
const NEW_TEXT = /(?<!\\\r?)\n|\\n|\s-[a-z]*c ["']/;
const KEYWORD = 'if|elif|then|else|while|until|do|for|export|local|readonly|declare|let|const|var';
const BEFORE_ASSIGNMENT = new RegExp(String.raw `^\s*(?:(?:${KEYWORD}|[{!]|-\w+|\w+=\S*)\s+)*$`);
/** As in `CI=1 make`, which sets the name for that command alone. */
const FOR_ONE_COMMAND = /^\w+=[^\s"'`$(;&|]*[ \t]+(?!\w+=)[\w./]/;
/** Whether an assignment is a command, and no text in a string or an argument. */
function isCommand(text, at) {
    const line = text
        .slice(Math.max(0, at - 300), at)
        .split(NEW_TEXT)
        .at(-1) ?? '';
    const unquoted = line.replace(/"[^"]*"|'[^']*'/g, 'x');
    if (/["']/.test(unquoted) || FOR_ONE_COMMAND.test(text.slice(at, at + 300)))
        return false;
    const words = unquoted.split(/[;|()]|&&|\{\s/).at(-1) ?? '';
    return !/^\s*-/.test(words) && BEFORE_ASSIGNMENT.test(words);
}
const reads = (value, name) => Array.from(value.matchAll(/\$\{?#?(\w+)/g)).some(([, read]) => read === name);
/** The names that a file's code gives a value. */
function assignmentsIn(text, file = '') {
    const assignments = new Map();
    const comments = commentsIn(text, file);
    const hereDocuments = Array.from(text.matchAll(HERE_DOCUMENT), ({ 0: whole, index }) => ({
        start: index,
        end: index + whole.length,
    }));
    for (const source of ASSIGNMENTS) {
        for (const { 1: names = '', 2: value = '', index } of text.matchAll(new RegExp(source, 'g'))) {
            if (rangeAt(comments, index))
                continue;
            for (const name of names.trim().split(/\s+/)) {
                const found = assignments.get(name) ?? {};
                if (assignments.size < LIMITS.names)
                    assignments.set(name, found);
                if (reads(value, name))
                    continue;
                found.hasValue = true;
                if (source === IN_CONTAINER)
                    found.isInContainer = true;
                else if (index < (found.holds?.start ?? Infinity) && isCommand(text, index))
                    found.holds = { start: index, end: rangeAt(hereDocuments, index)?.end ?? text.length };
            }
        }
    }
    return assignments;
}

;// CONCATENATED MODULE: ./build/template/braces.js


/** Matches braces within a line. A backslash takes a brace out of the count. */
class Braces {
    text;
    from = 0;
    to = 0;
    unclosed;
    constructor(text) {
        this.text = text;
    }
    /** One backward pass answers for every brace on the line, however many are unclosed. */
    isClosed(open) {
        if (open < this.from || open >= this.to)
            this.readLine(open);
        return this.unclosed?.[open - this.from] !== 1;
    }
    /** The partner of a closed brace, or undefined where references nest too deeply inside. */
    closeOf(open) {
        const { text } = this;
        const referenceDepths = [];
        let depth = 0;
        for (let at = open; at < text.length; at++) {
            const char = text[at];
            if (char === '\\')
                at++;
            else if (char === '{') {
                if (text[at - 1] === '$' && referenceDepths.push(depth) > LIMITS.depth)
                    return undefined;
                depth++;
            }
            else if (char === '}') {
                if (--depth === 0)
                    return at;
                if (referenceDepths.at(-1) === depth)
                    referenceDepths.pop();
            }
        }
        return undefined;
    }
    /** The first `/` that is neither escaped nor inside braces, or `to`. */
    slashIn(from, to) {
        let depth = 0;
        for (let at = from; at < to; at++) {
            const char = this.text[at];
            if (char === '\\')
                at++;
            else if (char === '{')
                depth++;
            else if (char === '}')
                depth--;
            else if (char === '/' && depth === 0)
                return at;
        }
        return to;
    }
    readLine(from) {
        const { text } = this;
        this.from = from;
        this.to = lineEnd(text, from);
        this.unclosed = undefined;
        let closers = 0;
        for (let at = this.to - 1; at >= from; at--) {
            const char = text[at];
            if ((char !== '{' && char !== '}') || isEscaped(text, at))
                continue;
            if (char === '}')
                closers++;
            else if (closers > 0)
                closers--;
            else
                (this.unclosed ??= new Uint8Array(this.to - from))[at - from] = 1;
        }
    }
}

;// CONCATENATED MODULE: ./build/template/final-filters.js


/**
 * The filters at the end of an operator's text, such as `|lower` in `${REPO%.git|lower}`. A bar is
 * text if it is escaped, or if no filter's name follows it.
 */
function finalFilters(text, from, to) {
    const names = [];
    let start = to;
    for (const part of text.slice(from, to).split('|').slice(1).reverse()) {
        const bar = start - part.length - 1;
        if (!FILTERS.has(part.trim()) || isEscaped(text, bar))
            break;
        names.push(part.trim());
        start = bar;
    }
    if (names.length === 0)
        return undefined;
    // `${V%.git | lower}` has a space on both sides of its bar. `${V//-/ |upper}` writes a space.
    const isPadded = start > from && text.startsWith(' | ', start - 1);
    return { start: isPadded ? start - 1 : start, names: names.reverse() };
}

;// CONCATENATED MODULE: ./build/template/operators.js



function trimStart(longest) {
    return (value, [pattern = ''], budget) => slice(value, Math.max(0, new Pattern(pattern, budget).endFrom(value, 0, longest)));
}
function replaceEnd(longest) {
    return (value, [pattern = '', replacement = ''], budget) => {
        const start = new Pattern(pattern, budget).startOfSuffix(value, longest);
        return start === -1 ? slice(value, 0) : slice(value, 0, start) + replacement;
    };
}
const replaceStart = (value, [pattern = '', replacement = ''], budget) => {
    const end = new Pattern(pattern, budget).endFrom(value, 0, true);
    return end === -1 ? slice(value, 0) : replacement + slice(value, end);
};
function replace(all) {
    return (value, [source = '', replacement = ''], budget) => {
        if (source === '')
            return slice(value, 0);
        const pattern = new Pattern(source, budget);
        let result = '';
        let copied = 0;
        for (let match; (match = pattern.find(value, copied));) {
            budget.spend(32);
            result += slice(value, copied, match[0]) + replacement;
            if (result.length > LIMITS.resultBytes)
                throw new LimitExceeded('resultBytes');
            copied = match[1];
            if (!all || copied === value.length)
                break;
        }
        return result + slice(value, copied);
    };
}
/** Bash maps one character to one, so `ß`, whose upper case is `SS`, stays. */
function oneToOne(char, mapped) {
    return mapped.length === char.length ? mapped : char;
}
const upper = (char) => oneToOne(char, char.toUpperCase());
const lower = (char) => (char === 'İ' ? 'i' : oneToOne(char, char.toLowerCase()));
function changeCase(convert, all) {
    return (value, [source], budget) => {
        const pattern = new Pattern(source || '?', budget);
        const count = all ? value.length : Math.min(1, value.length);
        budget.spend(count * 16);
        const changed = Array.from(slice(value, 0, count), (char) => pattern.endFrom([char], 0, true) === 1 ? convert(char) : char);
        return changed.join('') + slice(value, count);
    };
}
/** As in bash, a leading zero makes a number octal. */
function integer(word) {
    const text = word.replace(/[ \t()]/g, '');
    if (!/^[-+]?0\d/.test(text))
        return Number(text);
    if (/[89]/.test(text))
        throw new BadValue('not-octal');
    return parseInt(text, 8);
}
const substring = (value, [offsetWord = '', lengthWord]) => {
    const offset = integer(offsetWord);
    const start = offset < 0 ? value.length + offset : offset;
    if (start < 0 || start > value.length)
        return '';
    const length = lengthWord === undefined ? Infinity : integer(lengthWord);
    const end = length < 0 ? value.length + length : start + length;
    if (end < start)
        throw new BadValue('negative-length');
    return slice(value, start, end);
};
/** By their spelling behind the name. */
const SPELT = new Map([
    ['#', trimStart(false)],
    ['##', trimStart(true)],
    ['%', replaceEnd(false)],
    ['%%', replaceEnd(true)],
    ['/', replace(false)],
    ['//', replace(true)],
    ['/#', replaceStart],
    ['/%', replaceEnd(true)],
    ['^', changeCase(upper, false)],
    ['^^', changeCase(upper, true)],
    [',', changeCase(lower, false)],
    [',,', changeCase(lower, true)],
]);
/** The length and the substring have a grammar of their own. */
const TRANSFORMS = new Map([
    ...SPELT,
    ['length', (value) => String(value.length)],
    [':', substring],
]);
/** The longest operator that is spelt at an offset. */
function operatorAt(text, at) {
    return [text.slice(at, at + 2), text.charAt(at)].find((spelling) => SPELT.has(spelling) || /^:?[-=?+]$/.test(spelling));
}
function isTransform(operator) {
    return TRANSFORMS.has(operator);
}
function transform(operator, value, words, budget) {
    budget.spend(value.length);
    return TRANSFORMS.get(operator)?.(characters(value, budget), words, budget) ?? value;
}

;// CONCATENATED MODULE: ./build/template/dollar.js






const INTEGER = String.raw `[ \t]*(?:\([ \t]*[-+]?\d+[ \t]*\)[ \t]*|[-+]?\d+[ \t]*)?`;
const SUBSTRING = new RegExp(String.raw `:(?![ \t]*[|}])(${INTEGER})(?::(${INTEGER}))?(?=[|}])`, 'y');
const HYPHENATED = /[\w.-]{1,256}(?=[}:|#%/^,=?+ \t])/y;
const FILTERS_AND_CLOSE = /[|\w \t]*\}/y;
const FILTER_BAR = /[ \t]*\|/y;
/** Reads `$NAME`, `${NAME}` and, outside the `gnu` syntax, operators, filters and `$$`. */
class DollarParser {
    text;
    mode;
    names;
    braces;
    form;
    constructor(text, mode, names) {
        this.text = text;
        this.mode = mode;
        this.names = names;
        this.form = mode === 'gnu' ? GNU : BRACED;
        this.braces = new Braces(text);
    }
    find(from) {
        const { text } = this;
        for (let at = text.indexOf('$', from); at !== -1; at = text.indexOf('$', at + 1)) {
            const token = this.mode !== 'gnu' && text[at + 1] === '$' ? this.dollars(at) : this.single(at);
            if (token)
                return token;
        }
        return undefined;
    }
    dollars(start) {
        let after = start;
        while (this.text[after] === '$')
            after++;
        const next = this.single(after - 1);
        return {
            kind: 'dollars',
            start,
            end: after - ((after - start) % 2),
            before: next?.kind === 'reference' ? next : undefined,
            beforeBrace: this.text[after] === '{',
        };
    }
    single(start) {
        const { text } = this;
        const braced = text[start + 1] === '{';
        if (!braced && this.mode === 'braces')
            return undefined;
        const nameStart = start + (braced ? 2 : 1);
        const end = nameEnd(text, nameStart);
        if (end === nameStart)
            return braced && this.mode !== 'gnu' ? this.length(start) : undefined;
        if (!braced)
            return reference(start, end, text.slice(nameStart, end), this.form);
        const name = this.withHyphens(nameStart, text.slice(nameStart, end));
        const tail = nameStart + name.length;
        if (text[tail] === '}')
            return reference(start, tail + 1, name, this.form);
        return this.mode === 'gnu' ? undefined : this.withTail(start, name, tail);
    }
    /** `${db-password}` is no default where only `db-password` exists. */
    withHyphens(start, name) {
        const { text, names } = this;
        if (text[start + name.length] !== '-' || !names || this.mode === 'gnu')
            return name;
        const long = this.match(HYPHENATED, start)?.[0];
        return long !== undefined && names.isKnown(long) && !names.isSet(name) ? long : name;
    }
    length(start) {
        if (this.text[start + 2] !== '#')
            return undefined;
        const end = nameEnd(this.text, start + 3);
        if (end === start + 3 || this.text[end] !== '}')
            return undefined;
        const name = this.text.slice(start + 3, end);
        return reference(start, end + 1, name, BRACED, { operator: 'length', words: [] });
    }
    withTail(start, name, tail) {
        if (!this.braces.isClosed(start + 1))
            return { kind: 'unclosed', start, end: tail, name };
        const operator = operatorAt(this.text, tail);
        if (operator === undefined && !this.match(FILTER_BAR, tail)) {
            return this.substring(start, name, tail);
        }
        const close = this.braces.closeOf(start + 1);
        if (close === undefined)
            return { kind: 'too-deep', start, end: tail, name };
        if (operator === undefined) {
            const filters = splitFilters(this.text.slice(tail, close));
            return reference(start, close + 1, name, BRACED, undefined, filters);
        }
        const from = tail + operator.length;
        // These operators need a pattern, so `${V%|json}` removes the text `|json`.
        const first = /^[#%/]/.test(operator) ? from + 1 : from;
        const chain = finalFilters(this.text, first, close);
        const takesFilters = isTransform(operator);
        const words = this.words(operator, from, takesFilters && chain ? chain.start : close);
        const operation = { operator, words, ignoredFilters: takesFilters ? undefined : chain?.names };
        const filters = takesFilters ? chain?.names : undefined;
        return reference(start, close + 1, name, BRACED, operation, filters);
    }
    words(operator, start, end) {
        if (!operator.startsWith('/'))
            return [{ start, end }];
        // In bash, a slash right after `//` starts the pattern rather than ends it.
        const from = operator === '//' && this.text[start] === '/' ? start + 1 : start;
        const slash = this.braces.slashIn(from, end);
        return [
            { start, end: slash },
            { start: Math.min(slash + 1, end), end },
        ];
    }
    substring(start, name, tail) {
        const match = this.match(SUBSTRING, tail);
        if (match === null)
            return undefined;
        const [whole, offset = '', length] = match;
        const numbersEnd = tail + whole.length;
        const rest = this.match(FILTERS_AND_CLOSE, numbersEnd)?.[0];
        if (rest === undefined)
            return undefined;
        const end = numbersEnd + rest.length;
        const filters = rest === '}' ? undefined : splitFilters(rest.slice(0, -1));
        if (filters?.some((filter) => !FILTERS.has(filter)))
            return undefined;
        if (!filters && length === undefined && /^\d+$/.test(offset)) {
            return { kind: 'spring-default', start, end, name };
        }
        const offsetEnd = tail + 1 + offset.length;
        const words = [{ start: tail + 1, end: offsetEnd }];
        if (length !== undefined)
            words.push({ start: offsetEnd + 1, end: numbersEnd });
        return reference(start, end, name, BRACED, { operator: ':', words }, filters);
    }
    match(sticky, at) {
        sticky.lastIndex = at;
        return sticky.exec(this.text);
    }
}
function dollarFinder(text, mode, names) {
    const parser = new DollarParser(text, mode, names);
    return (from) => parser.find(from);
}

;// CONCATENATED MODULE: ./build/template/scanner.js


/** Merges the tokens of all syntaxes in text order. No syntax reads a stretch of text twice. */
class Scanner {
    text;
    lanes;
    constructor(text, syntax, names) {
        this.text = text;
        const finders = syntax.tags.map((tag) => tagFinder(text, tag, names));
        if (syntax.dollar)
            finders.unshift(dollarFinder(text, syntax.dollar, names));
        if (syntax.words)
            finders.push(wordFinder(text, names));
        this.lanes = finders.map((find) => ({ find, searchedFrom: Infinity, found: undefined }));
    }
    /** The first token that lies within `from` and `to`. */
    next(from, to) {
        let first;
        // This runs for every token, mostly before V8 has optimised an iterator away.
        for (let index = 0, lane; (lane = this.lanes[index]); index++) {
            if (from < lane.searchedFrom || (lane.found && lane.found.start < from)) {
                lane.searchedFrom = from;
                lane.found = lane.find(from);
            }
            const { found } = lane;
            if (found && found.end <= to && (!first || found.start < first.start))
                first = found;
        }
        return first;
    }
}
/** A stretch of a template with `x` over each reference, so that a format's parser can read it. */
function maskReferences(text, syntax, names) {
    const scanner = new Scanner(text, syntax, names);
    let masked = '';
    let copied = 0;
    for (let at = 0, token; (token = scanner.next(at, text.length)); at = token.end) {
        const span = token.kind === 'dollars' ? token.before : token;
        if (span?.kind !== 'reference' || span.start < copied)
            continue;
        masked += text.slice(copied, span.start) + 'x'.repeat(span.end - span.start);
        copied = span.end;
    }
    return masked + text.slice(copied);
}

;// CONCATENATED MODULE: ./build/checks/shared/manifest-places.js



// The places in a manifest, in YAML or in JSON, that tell what a name is for.
const SECRET_KIND = /\bkind["']?\s*:\s*["']?Secret\b/;
const COMMAND_OPTION = /[\s"',]-[a-z]{0,4}c[a-z]{0,4}[\s"',\]]|CMD-SHELL/;
const STARTS_SHELL = /^(?:\S*\/)?(?:ba)?sh +-[a-z]*c /;
const manifest_places_DOCUMENT_START = /^(?=---(?:\s|$))/m;
/** The parser is slow. In the documents past this, an assigned name counts as doubtful. */
const MOST_PARSED = 1024 * 1024;
function rangesIn(document, pick) {
    const { parseDocument, visit, isNode } = library('yaml');
    const ranges = [];
    try {
        visit(parseDocument(document, { uniqueKeys: false, prettyErrors: false }), {
            Map(_, map) {
                for (const node of pick(map)) {
                    if (isNode(node) && node.range)
                        ranges.push({ start: node.range[0], end: node.range[1] });
                }
            },
        });
    }
    catch (error) {
        // The parser is recursive, and no manifest is thousands of levels deep.
        if (!(error instanceof RangeError))
            throw error;
    }
    return ranges.sort((first, second) => first.start - second.start);
}
/** Parses only the documents that have `sign` and a reference. */
function places({ text, rules, scope }, sign, pick) {
    let [next, room] = [0, MOST_PARSED];
    return text.split(manifest_places_DOCUMENT_START).flatMap((document) => {
        const offset = next;
        next += document.length;
        if (document.length > room || !sign.test(document))
            return [];
        const masked = maskReferences(document, rules.syntax, scope);
        if (masked === document)
            return [];
        room -= document.length;
        return rangesIn(masked, pick).map(({ start, end }) => ({
            start: offset + start,
            end: offset + end,
        }));
    });
}
/** The `data` and `stringData` of each Kubernetes Secret. */
const secretData = (template) => places(template, SECRET_KIND, (map) => map.get('kind') === 'Secret' ? [map.get('data', true), map.get('stringData', true)] : []);
/** The script after `sh -c` in each command. A command that is one string counts as a whole. */
const commandScripts = (template) => places(template, COMMAND_OPTION, (map) => {
    const { isScalar, isSeq } = library('yaml');
    const parts = ['entrypoint', 'command', 'args', 'test'].map((key) => map.get(key, true));
    const items = parts.flatMap((part) => (isSeq(part) ? part.items : [])).slice(0, MOST_WORDS);
    const words = items.map((item) => (isScalar(item) ? String(item.value) : ''));
    return [
        ...items.filter((_, index) => startsScript(words.slice(0, index))),
        ...parts.filter((part) => isScalar(part) && STARTS_SHELL.test(String(part.value))),
    ];
});
/** Each string that is the value of a key, or an item of a list there. */
const manifest_places_strings = (template) => places(template, /["\w]:[\s"[{]/, (map) => {
    const { isScalar, isSeq } = library('yaml');
    return map.items.flatMap(({ value }) => (isSeq(value) ? value.items : value)).filter(isScalar);
});

;// CONCATENATED MODULE: ./build/checks/shared/owners.js







/** nginx's own variables that are often written in braces. */
const NGINX_NAME = /^(?:is_args|args|(?:request_)?uri|(?:arg|cookie)_\w+)$/;
/** Gives a function that works its answer out once for each key. */
function once(find) {
    const known = new WeakMap();
    return (key) => known.get(key) ?? known.set(key, find(key)).get(key);
}
const commandsOf = once(commandScripts);
const stringsOf = once((template) => template.hints.codeAt(0) ? [] : manifest_places_strings(template));
const assignmentsOf = once(({ text }) => once(({ start, end }) => assignmentsIn(text.slice(start, end).replace(/^["']/, ' '))));
const codeAt = (template, at) => template.hints.codeAt(at) ?? (rangeAt(commandsOf(template), at) && 'script');
/** What one reference says of its name. */
function ownerOf(template, reference) {
    const { name, form, bare, start } = reference;
    if (form.open !== '${')
        return 'step';
    const code = codeAt(template, start);
    const { hasValue, isInContainer } = template.assignments.get(name) ?? {};
    // Each string of a manifest may be a script of its own.
    const string = hasValue ? rangeAt(stringsOf(template), start) : undefined;
    const { holds } = (string ? assignmentsOf(template)(string) : template.assignments).get(name) ?? {};
    const at = start - (string?.start ?? 0);
    if (holds && rangeAt([holds], at))
        return code || string ? 'script' : 'maybe-script';
    if (code === 'script' && isInContainer)
        return 'script';
    if (code && holds && at < holds.start)
        return 'maybe-script';
    if (!isUpperCase(name)) {
        if (template.scope.isSet(name))
            return 'step';
        return bare || NGINX_NAME.test(name) ? 'script' : code ? 'maybe-script' : 'step';
    }
    if (code !== 'script')
        return hasValue && (code || (bare && !isInContainer)) ? 'maybe-step' : 'step';
    if (template.assignments.has(name))
        return isRequired(reference) ? 'maybe-step' : 'maybe-script';
    return bare || isEscaped(template.text, start) ? 'maybe-step' : 'step';
}
/** A template's references and its runs of `$$`, outside comments. */
function* tokensOf(template) {
    const { text, rules, scope, hints } = template;
    const scanner = new Scanner(text, rules.syntax, scope);
    const inComment = hints.comments();
    for (let from = 0, token; (token = scanner.next(from, text.length));) {
        // A default may hold further references.
        from = token.kind === 'dollars' ? token.end : token.start + 1;
        if ((token.kind === 'dollars' || token.kind === 'reference') && !inComment(token.start))
            yield token;
    }
}
/** Adds up what the references of a run say of each name. */
class Owners {
    byName = new Map();
    /** The names that stand somewhere outside scripts and programs. */
    inData = new Set();
    add(template, reference) {
        const { name } = template.scope.lookup(reference.name);
        if (this.byName.size >= LIMITS.names)
            return;
        this.byName.set(name, (this.byName.get(name) ?? new Set()).add(ownerOf(template, reference)));
        if (!codeAt(template, reference.start))
            this.inData.add(name);
    }
    of(name) {
        const owners = [...(this.byName.get(name) ?? ['step'])];
        if (!owners.includes('step'))
            return owners.find((owner) => owner !== 'script') ?? 'script';
        // To fill such a name would change the script, and to leave it would ship a placeholder.
        if (owners.includes('script'))
            return isUpperCase(name) ? 'maybe-step' : 'maybe-script';
        return 'step';
    }
}

;// CONCATENATED MODULE: ./build/checks/shared/list-advice.js



/** An entry of `secrets` that nothing sets or uses may be a pasted value, unless it looks like this. */
const SURELY_NO_VALUE = /^[A-Z_*]+(?:\d{1,2}[A-Z_*]+)*$/;
const including = ({ name, file }) => ({ name, file, excludes: false });
const excluding = ({ name, file }) => ({ name, file, excludes: true });
/**
 * Works out the lines that end all of a run's messages about lists. They change only the names that
 * those messages are about: whatever the step fills now, it still fills.
 */
class ListAdvice {
    run;
    owners = new Owners();
    filesRead = new Set();
    /** The names before which `$$` becomes one dollar. Under a list that needs them to be listed. */
    halvedBefore = new Set();
    keepsDollars = false;
    constructor(run) {
        this.run = run;
    }
    onDollars({ hints }, { before }, isHalved) {
        if (!isHalved || hints.doublesDollars)
            this.keepsDollars = true;
        else if (before && this.halvedBefore.size < LIMITS.names)
            this.halvedBefore.add(before.name);
    }
    /** Reads a template again, but only for names that may draw a message. */
    onTemplateEnd(template) {
        const { findings, rules, scope, hints } = template;
        const hasScriptNames = findings.hasCode('script-name') || findings.hasCode('script-default');
        const names = new Set();
        for (const [name, { binding, missing, foreign }] of findings.uses) {
            const isOpen = binding.access === 'unlisted' && !binding.excluded && !binding.isSystemName;
            if (hasScriptNames || missing || (isOpen && !foreign && rules.onUnlisted !== 'keep'))
                names.add(name);
        }
        if (names.size === 0)
            return;
        this.filesRead.add(hints.file ?? '');
        for (const token of tokensOf(template)) {
            if (token.kind === 'reference' && names.has(scope.lookup(token.name).name))
                this.owners.add(template, token);
        }
    }
    /** After the last template. Undefined where no message is about a list. */
    paste() {
        const { settings, variables, builder } = this.run;
        const { namesToList } = builder;
        if (!namesToList)
            return undefined;
        const { allow, secrets } = settings.lists;
        const rows = new Map(builder.rows().map((row) => [row.name, row]));
        const wanted = [...namesToList.values()].filter(({ hint }) => hint !== 'doubled');
        const { allowed, secret, left } = this.sorted(wanted, rows);
        const unset = [...allowed, ...secret].filter(({ name }) => {
            const { required, source, status } = rows.get(name) ?? {};
            return required && source === null && status === 'unlisted';
        });
        // A step's first `allow` or first list turns off names that it fills now, so it has to have them.
        const startsList = !allow.isGiven && (allowed.length > 0 || !secrets.isGiven);
        if (startsList) {
            const filled = [...rows.values()].filter(({ name, status, secret }) => status !== 'unlisted' && status !== 'ignored' && !secret && !namesToList.has(name));
            const more = this.sorted(filled, rows, 'keep-filled');
            allowed.push(...more.allowed);
            secret.push(...more.secret);
            left.push(...more.left);
        }
        // An `allow` of exclusions alone would allow every other name. `secrets` takes them too.
        const allowTakesThem = allow.entries.length + allowed.length > 0 || (!variables.restricted && secret.length === 0);
        const isForAllow = ({ name }) => allowTakesThem && !secrets.has(name);
        const forAllow = [...allowed.map(including), ...left.filter(isForAllow).map(excluding)];
        const forSecrets = [
            ...secret.map(including),
            ...left.filter((name) => !isForAllow(name)).map(excluding),
        ];
        const needsEmptyList = !variables.restricted && forAllow.length + forSecrets.length === 0;
        const isInLists = new Set([...allowed, ...secret].map(({ name }) => name));
        const losesHalving = startsList &&
            !this.keepsDollars &&
            [...this.halvedBefore].some((name) => !isInLists.has(name) && !secrets.has(name));
        const needsDoubleDollar = wanted.length < namesToList.size || losesHalving;
        const { syntax, onUnlisted, isAction } = settings;
        const excludesSome = left.length > 0 || wanted.some(({ name }) => variables.lookup(name).excluded);
        return {
            reader: isAction ? 'action' : 'command',
            allow: forAllow.length > 0 || needsEmptyList ? [...allow.entries, ...forAllow] : undefined,
            secrets: forSecrets.length > 0 ? [...this.declaredSecrets(), ...forSecrets] : undefined,
            syntax: needsDoubleDollar && !syntax.doubleDollar
                ? [...syntax.entries, 'double-dollar']
                : undefined,
            // These two also report a name that `!NAME` excludes.
            needsAuto: excludesSome && (onUnlisted === 'warn' || onUnlisted === 'error'),
            unset: unset.map(({ name }) => ({ name, isSecret: seemsSecret(variables.lookup(name)) })),
        };
    }
    sorted(names, rows, mode) {
        const { variables } = this.run;
        const additions = { allowed: [], secret: [], left: [] };
        for (const item of names) {
            const binding = variables.lookup(item.name);
            if (binding.excluded)
                continue;
            const stays = variables.isBlocked(item.name) || (!mode && this.isScripts(item, rows.get(item.name)));
            if (stays)
                additions.left.push(item);
            else if (!binding.listed)
                additions[seemsSecret(binding) ? 'secret' : 'allowed'].push(item);
        }
        return additions;
    }
    /** Whether a name seems to be a script's or another program's. */
    isScripts({ name, hint }, row) {
        const { isSystemName, value } = this.run.variables.lookup(name);
        if (isSystemName && hint === 'script')
            return true;
        if (row?.locations.some(({ file }) => !this.filesRead.has(file)))
            return false;
        if (hint === 'script' && !this.owners.inData.has(name))
            return true;
        const owner = this.owners.of(name);
        return owner === 'script' || (owner === 'maybe-script' && value === undefined);
    }
    declaredSecrets() {
        const { settings, variables, builder } = this.run;
        return settings.lists.secrets.entries.map((entry) => {
            const { name } = entry;
            const isName = variables.isSet(name) || builder.isUsed(name) || SURELY_NO_VALUE.test(name);
            return { ...entry, mayBeValue: !isName };
        });
    }
}

;// CONCATENATED MODULE: ./build/checks/filter-after-default.js
function report({ findings }, { reference, at }) {
    const { form, name, operation, start } = reference;
    const filter = operation?.ignoredFilters?.join('|');
    if (!filter || start !== at)
        return;
    const spelling = { open: form.open, name, rest: `|${filter}${form.close}` };
    findings.report('filter-after-default', at, { name, filter, spelling });
}
/** In `${BRANCH:-main|slug}`, the default is `main|slug`, and no filter runs. */
const filter_after_default_check = () => ({ onValue: report, onDefault: report });

;// CONCATENATED MODULE: ./build/checks/final-line-break.js






/** It is from `value-files`. */
const isWholeFile = ({ source, fromEnvFile }) => !fromEnvFile && source !== 'env' && source !== 'variables';
/** Whether the end of a value is still there after the reference's operator. */
function keepsLineBreak(text, { operation }, value) {
    if (!operation)
        return true;
    const { operator, words } = operation;
    if (!isTransform(operator))
        return !operator.endsWith('+');
    const operands = words.map(({ start, end }) => text.slice(start, end));
    try {
        return transform(operator, value, operands, Budget.forTemplate(text.length)).endsWith('\n');
    }
    catch (error) {
        if (error instanceof BadValue)
            return false;
        throw error;
    }
}
/** A value that was stored with `echo`. */
const final_line_break_check = () => ({
    onValue({ findings, text }, { binding, reference, at }) {
        const { name, value, secret } = binding;
        if (!value?.endsWith('\n') || !/^[^\r\n]+\r?\n$/.test(value))
            return;
        if (reference.filters?.some((filter) => FILTERS.get(filter)?.trims))
            return;
        if (!secret) {
            const isInTemplate = reference.start === at;
            const isAlone = atLineEdge(text, reference.start, -1) && atLineEdge(text, reference.end, 1);
            if (!isInTemplate || isAlone || isWholeFile(binding))
                return;
            if (!keepsLineBreak(text, reference, value))
                return;
        }
        const spelling = tokens_withFilter(reference, 'trim', 'first');
        findings.report('final-line-break', at, { name, spelling }, { level: secret ? 'warning' : 'notice' });
    },
});

;// CONCATENATED MODULE: ./build/checks/loose-match.js
/** Under `match-names: loose`, a program's `$host` is filled with `HOST`. */
const loose_match_check = () => ({
    onValue({ findings, hints }, { binding: { name }, reference, at }) {
        const owner = reference.bare && reference.name !== name && hints.codeAt(at);
        if (owner)
            findings.report('loose-match', at, { name, spelling: reference.name, owner });
    },
});

;// CONCATENATED MODULE: ./build/checks/misread-value.js
/** `TITLE=Build #7` in `variables`, or backticks around a value. */
const misread_value_check = () => ({
    onValue({ findings }, { binding: { name, misreading }, at }) {
        if (misreading)
            findings.report(misreading === 'comment' ? 'value-cut' : 'backticks', at, { name });
    },
});

;// CONCATENATED MODULE: ./build/checks/mixed-dollars.js
/** One `$$` of a file is halved while another is kept. Compose fills a name that is left with one dollar. */
const mixed_dollars_check = () => {
    const firstHalved = new WeakMap();
    const keepsSome = new WeakSet();
    return {
        onDollars(template, token, isHalved) {
            const { findings, scope, hints, rules } = template;
            if (!isHalved)
                return void keepsSome.add(template);
            // In a Compose file, `$$$$` is how to get `$$`.
            if (hints.doublesDollars && (token.end - token.start) % 4 === 0)
                return;
            if (hints.doublesDollars && scope.restricted) {
                // In `$$$NAME` the reference has a dollar of its own, and is filled.
                if (!token.before || token.before.start >= token.end || rules.syntax.doubleDollar)
                    return;
                const args = { name: token.before.name, hasList: true };
                return findings.report('compose-dollars', token.start, args, { level: 'notice' });
            }
            // The first one before a name makes the better message.
            const first = firstHalved.get(template);
            if (!first || (token.before && !first.before))
                firstHalved.set(template, token);
        },
        onTemplateEnd(template) {
            const { findings, hints } = template;
            const halved = firstHalved.get(template);
            if (!halved || !keepsSome.has(template) || hints.hasFixedSyntax)
                return;
            const name = halved.before?.name;
            if (hints.doublesDollars && name)
                findings.report('compose-dollars', halved.start, { name, hasList: false });
            else
                findings.report('mixed-dollars', halved.start, { name });
        },
    };
};

;// CONCATENATED MODULE: ./build/checks/name-or-default.js
/** `${db-password}`, where both `db` and `db-password` are set. */
const name_or_default_check = () => ({
    onValue({ findings, scope, text }, { binding: { name }, reference, at }) {
        if (reference.operation?.operator !== '-' || reference.start !== at)
            return;
        const longName = text.slice(reference.start + 2, reference.end - 1);
        if (longName.length <= 256 && scope.isSet(longName))
            findings.report('name-or-default', at, { name, longName });
    },
});

;// CONCATENATED MODULE: ./build/checks/shared/placeholders.js


const hasOperators = ({ dollar }) => dollar === 'shell' || dollar === 'braces';
const around = (syntax, isDistinctive = false) => ({
    source: syntax.split('NAME').map(literally).join('N'),
    syntax,
    isDistinctive,
});
const KINDS = [
    { source: String.raw `#\{ ?N ?\}#`, syntax: '#{NAME}#', isDistinctive: true },
    around('#{NAME}'),
    around('__NAME__', true),
    ...['%%NAME%%', '%NAME%', '@@NAME@@', '@NAME@', '$(NAME)', '<<NAME>>', '<NAME>', '[[NAME]]'].map((syntax) => around(syntax)),
    { source: String.raw `\$\{\{ ?(?:secrets|vars|env)\.N ?\}\}`, isDistinctive: true },
    { source: String.raw `\$\{\{ ?N ?\}\}`, syntax: '${{NAME}}' },
    { source: String.raw `\{\{ ?env N ?\}\}`, syntax: 'env' },
    { source: String.raw `\{\{ ?(?:env "|\.Env\.|\.)N"? ?\}\}` },
    { source: String.raw `\{\{ ?N ?\}\}`, syntax: '{{NAME}}' },
    { source: String.raw `\$\{(?: |env[:.])N ?\}` },
    { source: String.raw `\$\{N \}` },
    { source: String.raw `\$\{(?=\w+\.)N\}`, syntax: '${NAME}' },
    { source: String.raw `\$\{N:[^-=?+\r\n][^{}\r\n]{0,200}\}`, syntax: 'spring' },
    { source: String.raw `\$\{N(?=[}:|#%/^,])`, syntax: 'braces', isSeenBy: hasOperators },
    {
        source: String.raw `\$N`,
        syntax: 'shell',
        isSeenBy: ({ dollar }) => dollar === 'shell' || dollar === 'gnu',
    },
    { source: String.raw `(?<!\$)\{N\}`, syntax: '{NAME}' },
];
const searches = new WeakMap();
function searchFor(syntax) {
    let search = searches.get(syntax);
    if (!search) {
        const kinds = KINDS.filter(({ isSeenBy }) => !isSeenBy?.(syntax));
        const sources = kinds.map(({ source }) => source.replace('N', source.endsWith('N') ? '([A-Za-z_]\\w*)' : '([A-Za-z][\\w.-]{0,99}?)'));
        searches.set(syntax, (search = { kinds, expression: new RegExp(sources.join('|'), 'g') }));
    }
    return search;
}
function fixFor({ rules, hints }, { kind, name }) {
    const own = rules.syntax;
    const syntax = hints.hasFixedSyntax ? undefined : kind.syntax;
    if (syntax === 'spring' && hasOperators(own))
        return { spelling: { open: '${', name, rest: ':-default}' } };
    if (syntax === undefined || syntax === 'spring')
        return { spelling: spellIn(own, name) };
    return { add: syntax, replacesGnu: own.dollar === 'gnu' && syntax === 'braces' };
}
/** Whether the step's own syntax finds a token in a stretch. */
function holdsToken({ scanner, text }, start, end) {
    const token = scanner.next(start, text.length);
    return token !== undefined && token.kind !== 'dollars' && token.start < end;
}
/** A template's placeholders in other syntaxes that `isWanted` takes, outside comments. */
function placeholdersIn(template, isWanted, take) {
    const { kinds, expression } = searchFor(template.rules.syntax);
    let inComment;
    expression.lastIndex = 0;
    for (let match; (match = expression.exec(template.text));) {
        const index = match.findIndex((group, place) => place > 0 && group !== undefined);
        const [kind, name = '', at] = [kinds[index - 1], match[index], match.index];
        if (!kind || !isWanted(name, kind) || holdsToken(template, at, expression.lastIndex))
            continue;
        inComment ??= template.hints.comments();
        if (!inComment(at))
            take({ kind, name, at });
    }
}

;// CONCATENATED MODULE: ./build/checks/nearly-reference.js




/** `base64(A)`, `.A` or `env.A`, and `A:-x`. */
const NEARLY = /^\s*(?:(?<call>\w+)\(\s*(?<argument>[\w.:-]+)[^()]*\)|(?:[.$]|env[.:])(?<marked>\w+)|(?<first>[\w.-]+)\s*(?<operator>:[-=]|\?\?|\|).*)\s*$/;
function checkBetween(template, { open, close }) {
    const { text, scope, rules, findings } = template;
    const inComment = template.hints.comments();
    // Other languages have `{{ … }}` and `$(…)` too, but none has `#{…}#`.
    const isOursAlone = open !== close && close.length > 1 && !/^\$?[{[(<]+%?$/.test(open);
    const inner = `((?:(?!${literally(open)})[^\\r\\n]){1,200}?)`;
    for (const match of text.matchAll(new RegExp(literally(open) + inner + literally(close), 'g'))) {
        const { 0: whole, 1: content = '', index: at } = match;
        const { call = '', argument, marked, first, operator } = NEARLY.exec(content)?.groups ?? {};
        const nearly = argument ?? marked ?? first;
        const spelt = nearly ?? /[A-Za-z_][\w.:-]*/.exec(content)?.[0];
        if (spelt === undefined || !(isOursAlone || (nearly && scope.isKnown(spelt))))
            continue;
        if (holdsToken(template, at, at + whole.length) || inComment(at))
            continue;
        const { name, excluded } = scope.lookup(spelt);
        const isUnset = content.trim() === spelt;
        if (excluded || (isUnset && rules.onMissing === 'keep'))
            continue;
        const filter = call.toLowerCase();
        const rest = (FILTERS.has(filter) ? `|${filter}` : '') + close;
        findings.report('nearly-reference', at, {
            name,
            open,
            close,
            hasDefault: !isUnset && operator !== undefined && operator !== '|',
            spelling: isUnset ? undefined : { open, name: spelt, rest },
        });
    }
}
/** Something between the step's own delimiters that is nearly a name, such as `#{base64(A)}#`. */
const nearly_reference_check = () => ({
    onTemplateEnd(template) {
        for (const tag of template.rules.syntax.tags) {
            if (tag !== ENV_TAG && tag.form.filters)
                checkBetween(template, tag.form);
        }
    },
});

;// CONCATENATED MODULE: ./build/template/own-names.js
const words = (list, prefix = '') => list.split(/\s+/).map((word) => prefix + word);
const MACHINE = 'HOME PATH PWD USER SHELL HOSTNAME LANG TERM TMPDIR';
const own_names_SHELL = `_ BASH BASHPID UID EUID PPID OLDPWD SHLVL LOGNAME IFS RANDOM SECONDS LINENO OPTARG
  OPTIND PIPESTATUS FUNCNAME REPLY PS1 PS2 PS3 PS4 OSTYPE HOSTTYPE`;
const BASH = `ALIASES ARGC ARGV ARGV0 CMDS COMMAND COMPAT ENV EXECUTION_STRING LINENO REMATCH SOURCE
  SUBSHELL VERSINFO VERSION XTRACEFD`;
const LOCALE = `ADDRESS ALL COLLATE CTYPE IDENTIFICATION MEASUREMENT MESSAGES MONETARY NAME NUMERIC
  PAPER TELEPHONE TIME`;
const STANDARD_NAMES = new Set([
    ...words(MACHINE),
    ...words(own_names_SHELL),
    ...words(BASH, 'BASH_'),
    ...words(LOCALE, 'LC_'),
]);
/** The fixed list of `HOME` and its like, which a machine or a shell sets. */
const isStandardName = (name) => STANDARD_NAMES.has(name);
/** Those names, and any other with one of their prefixes. `LC_API_KEY` may be the user's. */
const isSystemName = (name) => isStandardName(name) || /^(?:BASH|LC)_\w+$/.test(name);

;// CONCATENATED MODULE: ./build/checks/no-reference.js






const weight = (clue) => (clue ? 1 + Number(clue.isKnown) : 0);
function clueIn(template) {
    const { text, scope } = template;
    let clue;
    const isBetter = (name, { syntax }) => {
        if (clue?.isKnown || isSystemName(name))
            return false;
        return (scope.isKnown(name) || (!clue && (syntax === '#{NAME}#' || (isUpperCase(name) && !!syntax))));
    };
    placeholdersIn(template, isBetter, (found) => {
        clue = { ...found, fix: fixFor(template, found), isKnown: scope.isKnown(found.name) };
    });
    const word = clue?.isKnown || scope.longestWord === 0 ? undefined : wordFinder(text, scope)(0);
    if (word?.kind !== 'reference')
        return clue;
    return { name: word.name, at: word.start, fix: { add: 'NAME' }, isKnown: true };
}
/** A step that fills nothing has most likely the wrong `syntax`. */
const no_reference_check = ({ settings, builder }) => {
    const { lists, variables, valueFiles, envFiles, setsValues, onUnlisted } = settings;
    if (setsValues || onUnlisted === 'keep')
        return {};
    /** Of the files with no reference, the one that best shows what was meant. */
    let best;
    return {
        onTemplateEnd(template) {
            if (builder.holdsReference || template.findings.holdsReference)
                return;
            const clue = clueIn(template);
            if (best && weight(clue) <= weight(best.clue))
                return;
            const position = clue && new Locator(template.text).locate(clue.at);
            best = { place: { file: template.hints.file, ...position }, clue };
        },
        onRunEnd() {
            if (!best || builder.holdsReference)
                return;
            const { place, clue } = best;
            const hasNames = lists.allow.isGiven ||
                lists.secrets.isGiven ||
                variables.length + valueFiles.length + envFiles.length > 0;
            if (clue ? builder.hasReported(clue.name) : !hasNames)
                return;
            builder.addForTemplate(diagnostic('no-reference', { name: clue?.name, ...clue?.fix }, place));
        },
    };
};

;// CONCATENATED MODULE: ./build/checks/other-syntax.js



function other_syntax_report(template, placeholder) {
    const { findings, scope, hints } = template;
    const { kind, at } = placeholder;
    const { name, access, spelledOut, source } = scope.lookup(placeholder.name);
    const isSpring = kind.syntax === 'spring';
    // One warning of Spring's defaults is enough for a file.
    if (access !== 'allowed' || (isSpring && findings.hasCode('spring-default')))
        return;
    const isDeclared = spelledOut || source === 'variables';
    const isSure = (kind.isDistinctive ?? hints.hasFixedSyntax) &&
        (isDeclared || isUpperCase(placeholder.name) || !findings.holdsReference);
    if (!isSure && !isDeclared)
        return;
    const args = { name, ...fixFor(template, placeholder) };
    findings.report(isSpring ? 'spring-default' : 'other-syntax', at, args, {
        unlessUsed: isSure ? undefined : name,
    });
}
/** One of the step's names in a placeholder that `syntax` does not fill, such as `__TAG__`. */
const other_syntax_check = () => ({
    onTemplateEnd(template) {
        if (template.rules.onUnlisted === 'keep')
            return;
        const isKnown = (name) => template.scope.isKnown(name) && !isSystemName(name);
        placeholdersIn(template, isKnown, (placeholder) => other_syntax_report(template, placeholder));
    },
});

;// CONCATENATED MODULE: ./build/checks/reference-in-value.js

function inBraces(value, { scope, rules }) {
    if (!value.includes('${'))
        return undefined;
    for (const [, name = ''] of value.matchAll(/(?<!\$)\$\{([A-Za-z_]\w*)[}:-]/g)) {
        if (scope.isSet(name))
            return { name, needsBraces: !rules.syntax.dollar };
    }
    return undefined;
}
/** Bare words are left out, as any value may hold a word that is also a name. */
function inOwnSyntax(value, { scope, rules }) {
    const scanner = new Scanner(value, { ...rules.syntax, words: false }, scope);
    for (let at = 0, token; (token = scanner.next(at, value.length));) {
        if (token.kind === 'reference' && scope.isSet(token.name))
            return { name: token.name, needsBraces: false };
        at = token.kind === 'dollars' ? token.end : token.start + 1;
    }
    return undefined;
}
/** `URL=https://${HOST}` without `recursive`: a warning in an env file, a notice in `variables`. */
const reference_in_value_check = ({ settings }) => {
    if (settings.recursive)
        return {};
    const innerByName = new Map();
    return {
        onValue(template, { binding, at }) {
            const { name, value, source, secret, fromEnvFile, fromStore } = binding;
            if (!value || secret || (!fromEnvFile && (source !== 'variables' || fromStore)))
                return;
            if (!innerByName.has(name)) {
                const braced = inBraces(value, template);
                innerByName.set(name, braced ?? (fromEnvFile ? undefined : inOwnSyntax(value, template)));
            }
            const inner = innerByName.get(name);
            if (!inner)
                return;
            const { name: innerName, access } = template.scope.lookup(inner.name);
            const args = {
                name,
                inner: innerName,
                needsBraces: inner.needsBraces,
                isUnlisted: access === 'unlisted',
                isOwn: innerName === name,
            };
            const level = fromEnvFile ? 'warning' : 'notice';
            template.findings.report('reference-in-value', at, args, { level });
        },
    };
};

;// CONCATENATED MODULE: ./build/checks/replaced-secret.js
/** `PW=changeme` in an env file wins over the real secret in the environment. */
const replaced_secret_check = ({ variables }) => ({
    onValue({ findings }, { binding: { name, value, source, secret, fromEnvFile }, at }) {
        if (!secret || !fromEnvFile || source === null)
            return;
        // An empty secret counts as not set.
        const replaced = variables.environment.get(name);
        if (replaced && replaced !== value)
            findings.report('replaced-secret', at, { name, source });
    },
});

;// CONCATENATED MODULE: ./build/checks/runs-on.js
/** `$TAG_suffix`, where `${TAG}_suffix` was meant. */
const runs_on_check = () => ({
    onKept({ findings, rules, scope }, { reference, at, reason, isInTemplate }) {
        if (reason !== 'foreign' || !isInTemplate || rules.onUnlisted === 'keep')
            return;
        const name = /^[A-Z][A-Z\d_]{1,200}(?=_[a-z])/.exec(reference.name)?.[0];
        if (name === undefined || !scope.isSet(name) || scope.lookup(name).access !== 'allowed')
            return;
        // A name that is close to a listed one is more likely misspelt, which `unlisted` reports.
        if (scope.closestListed(reference.name) === undefined)
            findings.report('runs-on', at, { name });
    },
});

;// CONCATENATED MODULE: ./build/checks/script-default.js
/** With no list, a script's `${PORT:-80}` is filled now and not when the script runs. */
const script_default_check = () => ({
    onDefault({ findings, scope, hints }, { binding: { name }, at }) {
        if (!scope.restricted && hints.codeAt(at) === 'script')
            findings.report('script-default', at, { name });
    },
});

;// CONCATENATED MODULE: ./build/checks/script-name.js


/** The environment fills whatever a script calls by the same name, such as `$HOME`, unless a list stops it. */
const script_name_check = ({ settings }) => ({
    onValue(template, { binding: { name, source, isSystemName }, reference: { form }, at }) {
        if (source !== 'env')
            return;
        const { allow, secrets } = settings.lists;
        const hasList = template.scope.restricted;
        // Under a list, only `*` or exclusions alone let in a name that no entry is about.
        if (allow.mentions(name) || secrets.mentions(name))
            return;
        if (!(hasList ? isStandardName(name) : isSystemName && settings.isAction)) {
            if (form.open[0] !== '$')
                return;
            if (name !== '_' && template.hints.codeAt(at) !== 'script')
                return;
            if (!isSystemName && !template.assigns(name))
                return;
        }
        const args = { name, isSystemName, hasList, canDouble: form === BRACED };
        template.findings.report('script-name', at, args, { level: hasList ? 'notice' : 'warning' });
    },
});

;// CONCATENATED MODULE: ./build/checks/short-secret.js

/** The runner does not know a secret from a file, and the action masks no short text. */
const short_secret_check = ({ variables }) => ({
    onValue({ findings }, { binding: { name, value = '', secret, fromStore }, at }) {
        if (!secret || fromStore || value.trim() === '')
            return;
        const { kind, label: source = '' } = variables.sourceOf(name) ?? {};
        if ((kind === 'env-file' || kind === 'value-file') &&
            linesToMask(value).every(isTooShortToMask))
            findings.report('short-secret', at, { name, source });
    },
});

;// CONCATENATED MODULE: ./build/checks/spring-default.js
/** `${PORT:8080}` is a default in Spring and a substring in bash, so it is left as text. */
const spring_default_check = () => ({
    onSpringDefault({ findings, scope, text }, { name, start, end }) {
        if (scope.lookup(name).value === undefined)
            return;
        const digits = text.slice(start + `\${${name}:`.length, end - 1);
        findings.report('spring-default', start, { name, digits });
    },
});

;// CONCATENATED MODULE: ./build/checks/undeclared-secret.js
/** With `secrets` and no `allow`, a template reads another secret from `toJSON(secrets)`. */
const undeclared_secret_check = ({ settings: { lists } }) => {
    if (!lists.secrets.isGiven || lists.allow.isGiven)
        return {};
    return {
        onValue({ findings }, { binding: { name, fromStore, secret }, at }) {
            if (fromStore && !secret)
                findings.report('undeclared-secret', at, { name });
        },
    };
};

;// CONCATENATED MODULE: ./build/checks/unfilled.js





/** Under a list, names every unlisted reference that stays and drew no warning, in one notice. */
const unfilled_check = ({ settings, variables, builder }) => {
    if (!variables.restricted || settings.onUnlisted === 'keep')
        return {};
    const found = new Map();
    const locators = new WeakMap();
    function note(template, binding, at, isDoubled) {
        const { name, excluded, source } = binding;
        const key = isDoubled ? `$$${name}` : name;
        if (excluded || isStandardName(name) || found.has(key) || found.size >= LIMITS.names)
            return;
        const locator = locators.get(template) ?? new Locator(template.text);
        locators.set(template, locator);
        const { file = template.hints.inline ? 'template' : undefined } = template.hints;
        const isGiven = !isDoubled && source !== null && source !== 'env';
        found.set(key, { name, isDoubled, isGiven, file, ...locator.locate(at) });
    }
    const isOpen = ({ name, isDoubled }) => !settings.noWarn.accepts('unfilled', name) &&
        (isDoubled || !builder.hasReported(name, 'unlisted'));
    return {
        onUnfilled(template, { reference, binding, at }) {
            if (!reference.bare || isUpperCase(reference.name))
                note(template, binding, at, false);
        },
        onDollars(template, { before, start, end }, isHalved) {
            const { hints, scope } = template;
            // In `$$${NAME}` the reference has a dollar of its own, and comes to `onUnfilled`.
            if (isHalved || !before || before.bare || before.start >= end || hints.doublesDollars)
                return;
            note(template, scope.lookup(before.name), start, !hints.hasFixedSyntax);
        },
        onRunEnd() {
            const open = [...found.values()].filter(isOpen);
            if (!open[0])
                return;
            const { name, file, line, column } = open[0];
            const args = {
                name,
                kept: open.filter(({ isDoubled }) => !isDoubled),
                doubled: open.filter(({ isDoubled }) => isDoubled),
                hasGiven: open.some(({ isGiven }) => isGiven),
            };
            builder.addForTemplate(diagnostic('unfilled', args, { file, line, column }));
        },
    };
};

;// CONCATENATED MODULE: ./build/checks/unlisted.js







/** A script gives the name a value, if only from itself, as in `RETRIES=${RETRIES:-5}`. */
function isScriptsOwn(template, { reference, isInTemplate }) {
    if (!isInTemplate || !template.assignments.has(reference.name))
        return false;
    const owner = ownerOf(template, reference);
    return owner === 'maybe-step' ? codeAt(template, reference.start) === 'script' : owner !== 'step';
}
/** Whether a reference that no list has can hardly be another program's. */
function wasMeantToBeFilled(template, kept) {
    const { binding, reference, isInTemplate } = kept;
    const { name, form, bare, start } = reference;
    if (isScriptsOwn(template, kept))
        return false;
    if (binding.value !== undefined && isUpperCase(binding.name) && !binding.isSystemName)
        return true;
    if (!isInTemplate || isSystemName(name))
        return false;
    if (form !== BRACED && form !== GNU)
        return true;
    if (bare || !isUpperCase(name) || !isRequired(reference))
        return false;
    return !isEscaped(template.text, start) && !template.assigns(name);
}
/** Applies `on-unlisted` to a reference that a list leaves out, and finds misspelt names. */
const unlisted_check = ({ settings, variables }) => {
    const { lists, envFiles, valueFiles } = settings;
    const needsWholeList = !lists.allow.isGiven && envFiles.length + valueFiles.length + settings.variables.length > 0;
    return {
        onKept(template, kept) {
            const { findings, scope } = template;
            const { binding, at, isInTemplate } = kept;
            const { name, source, excluded: isExcluded } = binding;
            const policy = template.rules.onUnlisted;
            const isUnlisted = kept.reason === 'unlisted';
            if (policy === 'keep' || (isExcluded && (policy === 'auto' || !isUnlisted)))
                return;
            const setIn = source === null || source === 'env' || isExcluded ? undefined : source;
            const args = { name, setIn, isExcluded, needsWholeList, isSecret: seemsSecret(binding) };
            if (isUnlisted && policy === 'error')
                return findings.report('unlisted', at, { ...args, isRefused: true }, { level: 'error' });
            const warns = isUnlisted && (policy === 'warn' || wasMeantToBeFilled(template, kept));
            const close = isInTemplate && !isExcluded ? scope.closestListed(name) : undefined;
            const mayBeMisspelt = () => !binding.isSystemName && !template.assigns(name) && !isScriptsOwn(template, kept);
            if (close !== undefined && (warns || mayBeMisspelt())) {
                const otherwise = warns ? diagnostic('unlisted', args) : undefined;
                const misspelt = { ...args, ...suggesting(name, close), isSet: variables.isSet(name) };
                findings.report('unlisted', at, misspelt, { unlessUsed: close, otherwise });
            }
            else if (warns)
                findings.report('unlisted', at, args);
        },
    };
};

;// CONCATENATED MODULE: ./build/checks/value-in-secrets.js


/** `hunter-2` in `secrets` is a name only if something sets or uses it, or other delimiters could. */
const value_in_secrets_check = ({ settings, variables, builder }) => ({
    onRunEnd() {
        if (settings.syntax.words || settings.syntax.tags.some((tag) => tag !== ENV_TAG))
            return;
        for (const [name, entry] of settings.lists.secrets.punctuated) {
            if (variables.isSet(name) || builder.isUsed(name))
                continue;
            builder.withhold(name);
            builder.add(diagnostic('bad-option', { option: settings.label('secrets'), rule: 'names', entry }));
        }
    },
});

;// CONCATENATED MODULE: ./build/checks/shared/list.js
// Written by `npm run generate`, from the files in src/checks.






















;// CONCATENATED MODULE: ./build/checks/shared/start.js


/** Starts every check for a run, and gives hooks that call all of theirs. */
function startChecks(run) {
    const advice = new ListAdvice(run);
    // The advice is made from what the checks have reported, so it comes last.
    const started = [
        ...Object.values(shared_list_namespaceObject).map((check) => check(run)),
        {
            onDollars: advice.onDollars.bind(advice),
            onTemplateEnd: advice.onTemplateEnd.bind(advice),
            onRunEnd: () => (run.builder.paste = advice.paste()),
        },
    ];
    const each = (name) => {
        const hooks = started.flatMap((hooks) => (hooks[name] ?? []));
        const callAll = (first, second, third) => {
            for (const hook of hooks)
                hook(first, second, third);
        };
        return callAll;
    };
    return {
        onValue: each('onValue'),
        onDefault: each('onDefault'),
        onKept: each('onKept'),
        onUnfilled: each('onUnfilled'),
        onSpringDefault: each('onSpringDefault'),
        onDollars: each('onDollars'),
        onTemplateEnd: each('onTemplateEnd'),
        onRunEnd: each('onRunEnd'),
    };
}

;// CONCATENATED MODULE: ./build/template/reference-errors.js



// Reports the references that have no value, at the level that `on-missing` or `on-empty` gives.
const LEVELS = { error: 'error', warn: 'warning' };
function absenceOf({ value, secret }) {
    if (value === undefined)
        return 'unset';
    return secret ? 'empty-secret' : 'empty';
}
/** The context from which the workflow should pass a name. An empty value from a file is that file's. */
function passFrom({ rules }, binding) {
    if (!rules.isAction || (binding.source ?? 'env') !== 'env')
        return undefined;
    return seemsSecret(binding) ? 'secrets' : 'vars';
}
/** Whose a missing name may be. To set a script's own name would break the script. */
function likelyOwner(template, use) {
    const { binding, reference, at } = use;
    const { name, spelledOut, isSystemName } = binding;
    if (spelledOut || reference.form.open[0] !== '$')
        return undefined;
    const code = template.hints.codeAt(at);
    if (code && (isSystemName || !isUpperCase(name) || template.assigns(name)))
        return code;
    return code || reference.bare || !isUpperCase(name) ? 'other' : undefined;
}
function reportMissing(template, use) {
    const { findings, rules, scope } = template;
    const { binding, reference, at } = use;
    const { name } = binding;
    const level = LEVELS[rules.onMissing];
    if (!level)
        return;
    const args = {
        name,
        absence: absenceOf(binding),
        isSecret: binding.secret,
        passFrom: passFrom(template, binding),
        takesDefault: takesDefault(reference),
        owner: likelyOwner(template, use),
        hasList: scope.restricted,
        isBare: reference.bare,
        ...suggesting(name, scope.suggest(name)),
    };
    findings.report('missing', at, args, { level });
}
/** The missing name is a part of a secret's value, so the message names the secret instead. */
function reportMissingInSecret(template, { name }, at, onMissing = template.rules.onMissing) {
    const level = LEVELS[onMissing];
    if (level)
        template.findings.report('missing-in-secret', at, { name }, { level });
}
/** For `?` and `:?`. `note` is the template's own message. */
function reportRequired(template, use, note) {
    const { name } = use.binding;
    const suggestion = suggesting(name, template.scope.suggest(name));
    template.findings.report('required', use.at, {
        name,
        absence: absenceOf(use.binding),
        note,
        passFrom: passFrom(template, use.binding),
        ...suggestion,
    });
}
function reportEmpty({ findings, rules }, { binding, at }) {
    const level = LEVELS[rules.onEmpty];
    if (level)
        findings.report('empty-value', at, { name: binding.name, isRefused: level === 'error' }, { level });
}

;// CONCATENATED MODULE: ./build/template/reference-resolver.js




const looksLikeOurs = ({ name, access }) => access !== 'unlisted' && isUpperCase(name);
/** Decides which tokens are replaced, and reports those that cannot be. */
class ReferenceResolver {
    template;
    isAssigned;
    constructor(template, 
    /** Whether an earlier `${NAME:=word}` has given the name a value. */
    isAssigned) {
        this.template = template;
        this.isAssigned = isAssigned;
    }
    /**
     * The binding of a reference that is to be filled. `at` is its place in the template, and
     * `isTaken` is false in a branch that is not taken.
     */
    resolve(source, reference, at, isTaken) {
        const { template } = this;
        const { scope, findings, observer } = template;
        const { owner } = source;
        const binding = scope.lookup(reference.name);
        const { name, access, looseMatches } = binding;
        const unknownFilter = reference.filters?.find((filter) => !FILTERS.has(filter));
        const foreign = this.isForeign(reference, binding);
        if (access === 'allowed' && !foreign && !looseMatches && unknownFilter === undefined)
            return binding;
        if (access === 'unlisted' && isTaken && !owner?.secret && !owner?.masked)
            observer.onUnfilled?.(template, { reference, binding, at });
        const isInTemplate = isTaken && !owner;
        if ((owner || unknownFilter !== undefined) && !this.isKnown(source, binding)) {
            if (isInTemplate && looksLikeOurs(binding))
                this.reportFilter(reference, at, unknownFilter, 'warning');
            return undefined;
        }
        findings.use(binding, at, isRequired(reference), foreign);
        if (foreign || access === 'unlisted') {
            const reason = foreign ? 'foreign' : 'unlisted';
            observer.onKept?.(template, { reference, binding, at, reason, isInTemplate });
        }
        else if (access === 'blocked')
            findings.report('blocked', at, { name });
        else if (looseMatches)
            findings.report('ambiguous-name', at, { name, matches: looseMatches });
        // Inside a value, the filter's name is a part of that value.
        else
            this.reportFilter(reference, at, owner ? undefined : unknownFilter, 'error');
        return undefined;
    }
    /** Whether each pair of dollars stands for one. `end` is that of the text being read. */
    isHalved({ scanner }, token, end) {
        const { rules, scope } = this.template;
        if (rules.syntax.doubleDollar)
            return true;
        if (token.beforeBrace && !scope.restricted)
            return true;
        const next = token.before ?? scanner.next(token.end, end);
        if (next?.kind !== 'reference' || next.start > token.end)
            return false;
        const binding = scope.lookup(next.name);
        return binding.access !== 'unlisted' && !this.isForeign(next, binding);
    }
    nearMiss(source, token, at) {
        if (token.kind === 'too-deep')
            throw new LimitExceeded('depth');
        const { template } = this;
        const binding = template.scope.lookup(token.name);
        if (!source.owner)
            template.findings.mention(binding.name);
        if (binding.access === 'unlisted')
            return;
        if (token.kind === 'spring-default') {
            if (!source.owner)
                template.observer.onSpringDefault?.(template, token);
            return;
        }
        const isKnown = this.isKnown(source, binding);
        if (isKnown || (!source.owner && looksLikeOurs(binding))) {
            template.findings.report('unclosed', at, { name: token.name }, { level: isKnown ? 'error' : 'warning' });
        }
    }
    reportFilter({ name }, at, filter, level) {
        const args = { name, filter, filters: [...FILTERS.keys()] };
        this.template.findings.report('unknown-filter', at, args, { level });
    }
    /** Inside a value, a name that nobody has set or listed exactly is only a part of that value. */
    isKnown({ owner }, { name, value, listed, spelledOut }) {
        return value !== undefined || (owner ? spelledOut : listed || this.isAssigned(name));
    }
    /** Another program's bare name, such as nginx's `$host`. */
    isForeign({ bare, name }, binding) {
        if (!bare || binding.value !== undefined || binding.spelledOut || binding.looseMatches)
            return false;
        if (this.template.rules.onMissing === 'empty' && binding.access === 'allowed')
            return false;
        return !isUpperCase(name) && !this.isAssigned(name);
    }
}

;// CONCATENATED MODULE: ./build/template/value-transformer.js




/** Applies operators and filters to a value, and notes each form that they make of a secret. */
class ValueTransformer {
    budget;
    findings;
    constructor(budget, findings) {
        this.budget = budget;
        this.findings = findings;
    }
    /** `areOwnWords` says that no value went into the operator's words. */
    operate(value, operator, words, areOwnWords) {
        const wasPlain = !/["'\\$`\0-\x1f]/.test(value.text);
        this.change(value, undefined, () => transform(operator, value.text, words, this.budget));
        if (operator === ':' && value.mode === 'plain')
            value.mode = 'string';
        if (wasPlain && areOwnWords && /["']/.test(value.text))
            value.escapedFor = 'inner-document';
        if (operator === '//' && /^(?:\\?\$|\[\$\])$/.test(words[0] ?? '') && words[1] === '$$') {
            value.escapedFor = 'compose';
        }
    }
    /** With `asBytes`, a filter that can give bytes leaves them beside the text. */
    filter(value, name, asBytes) {
        const filter = FILTERS.get(name);
        if (!filter)
            return;
        // A filter may make a text six times as long.
        this.budget.spend(value.text.length * 6);
        this.change(value, name, () => {
            if (!asBytes || !filter.bytes)
                return filter.apply(value.text);
            value.bytes = filter.bytes(value.text);
            return (0,external_node_buffer_namespaceObject.isUtf8)(value.bytes) ? filter.apply(value.text) : '';
        });
        if (value.mode !== 'raw')
            value.mode = filter.raw ? 'raw' : filter.type === 'number' ? 'plain' : 'string';
        value.askedType = filter.type;
        value.indent ||= filter.indent === true;
        if (name === 'json')
            value.escapedFor = 'json';
        else if (name !== 'trim' && !filter.type)
            value.escapedFor = undefined;
    }
    change(value, filter, derive) {
        try {
            value.text = derive();
        }
        catch (error) {
            if (!(error instanceof BadValue))
                throw error;
            this.findings.report('bad-value', value.at, {
                name: value.name,
                filter,
                reason: error.reason,
            });
        }
        if (value.masked)
            this.findings.secretForms.add(value.text);
    }
}

;// CONCATENATED MODULE: ./build/template/evaluator.js












/** Takes a reference's place after an error. A digit suits every format, so no false problem follows. */
const STAND_IN = '1';
function literalText(text, context) {
    if (context !== 'word' || !text.includes('\\'))
        return text;
    return text.replace(/\\([\\}/])/g, (pair, char) => (char === '\\' ? pair : char));
}
/** Fills the references of one template. */
class Evaluator {
    template;
    /** Where the latest reference starts in the template. */
    at = 0;
    source;
    rules;
    findings;
    budget;
    resolver;
    transformer;
    assigned = new Map();
    /** Each value is expanded once, so values that double through recursion cost no more. */
    expanded = new Map();
    chain = [];
    constructor(template) {
        this.template = template;
        const { scanner, text, findings, rules } = template;
        this.source = { scanner, owner: undefined };
        this.rules = rules;
        this.findings = findings;
        this.budget = Budget.forTemplate(text.length);
        this.resolver = new ReferenceResolver(template, (name) => this.assigned.has(name));
        this.transformer = new ValueTransformer(this.budget, findings);
    }
    /** Call it after the last stretch. */
    finish() {
        this.template.observer.onTemplateEnd?.(this.template);
    }
    /** Sends a stretch of the template to `sink`, leaving the references in comments alone. */
    fill(range, sink, inComment) {
        this.at = range.start;
        this.walk(this.source, range, 'document', sink, { inComment });
    }
    walk(source, { start, end }, context, sink, { inComment, chosenBy } = {}) {
        const { scanner } = source;
        const { text } = scanner;
        let copied = start;
        const copyTo = (to) => {
            const literal = literalText(text.slice(copied, to), context);
            sink.text(literal);
            if (chosenBy && (literal !== '' || start === end))
                sink.chose?.(literal.length, chosenBy);
        };
        for (let from = start, token; (token = scanner.next(from, end));) {
            // Scanning goes on inside whatever is not ours.
            from = token.kind === 'dollars' ? token.end : token.start + 1;
            const ownDollars = source.owner ? undefined : this.template.hints.ownDollarsAt?.(token.start);
            if (ownDollars) {
                from = ownDollars.end;
                continue;
            }
            if (inComment?.(token.start)) {
                this.mention(token);
                continue;
            }
            if (context === 'pattern' && isEscaped(text, token.start))
                continue;
            if (!source.owner)
                this.at = token.start;
            if (token.kind === 'reference') {
                const binding = this.resolver.resolve(source, token, this.at, sink !== DISCARD);
                if (!binding)
                    continue;
                copyTo(token.start);
                this.substitute(source, token, binding, sink);
                from = copied = token.end;
            }
            else if (token.kind !== 'dollars')
                this.resolver.nearMiss(source, token, this.at);
            else {
                const isHalved = this.resolver.isHalved(source, token, end);
                if (!source.owner) {
                    this.mention(token);
                    this.template.observer.onDollars?.(this.template, token, isHalved);
                }
                if (!isHalved)
                    continue;
                // The text takes the first half of the dollars with it.
                copyTo((token.start + token.end) / 2);
                copied = token.end;
            }
        }
        copyTo(end);
    }
    mention(token) {
        const named = token.kind === 'dollars' ? token.before : token;
        if (named)
            this.findings.mention(named.name);
    }
    substitute(source, reference, binding, sink) {
        const { at } = this;
        const { owner } = source;
        const isInSecret = owner !== undefined && (owner.secret || owner.masked);
        const isHidden = isInSecret && binding.value === undefined && !binding.spelledOut;
        const call = { source, reference, binding, at, hiddenIn: isHidden ? owner : undefined };
        const use = isHidden ? undefined : this.findings.use(binding, at, isRequired(reference), false);
        if (use && !owner && reference.operation)
            use.default ??= this.defaultOf(reference, binding);
        if (sink === DISCARD)
            return this.skipWords(call);
        const { operation } = reference;
        const value = this.valueOf(call);
        const chooses = operation !== undefined && !isTransform(operation.operator);
        if (!chooses && value?.text === '' && this.rules.onEmpty === 'keep')
            return this.keep(call, 'empty', sink);
        const found = chooses
            ? this.choose(call, operation, value, sink)
            : this.compute(call, value, sink);
        if (use && !found)
            use.missing = true;
        if (!owner && (found || (!chooses && this.rules.onMissing === 'empty')))
            this.findings.replacements++;
    }
    defaultOf({ operation }, { secret }) {
        const { text, hints } = this.template;
        const word = operation && /[-=]$/.test(operation.operator) ? operation.words[0] : undefined;
        if (!word || secret || hints.inline)
            return undefined;
        return shorten(text.slice(word.start, Math.min(word.end, word.start + 201)), 200);
    }
    /** For `-`, `=`, `?` and `+`, which give the value, the word or nothing. False if it is missing. */
    choose(call, { operator, words: [word] }, given, sink) {
        const { source, binding, at, hiddenIn } = call;
        if (!given && !source.owner && !operator.endsWith('?'))
            this.template.observer.onDefault?.(this.template, call);
        const value = given?.text === '' && operator.startsWith(':') ? undefined : given;
        if (!word || operator.endsWith('+') !== (value !== undefined)) {
            if (value?.text === '' && operator === '?')
                reportEmpty(this.template, call);
            if (value)
                sink.value(withCommitAsString(value, this.template.scope));
            else
                sink.chose?.(0, call);
            this.skipWords(call);
        }
        else if (operator.endsWith('?')) {
            const isShown = !source.owner && !this.template.hints.inline;
            const message = !isShown ? '' : source.scanner.text.slice(word.start, word.end);
            if (hiddenIn)
                reportMissingInSecret(this.template, hiddenIn, at, 'error');
            else
                reportRequired(this.template, call, message);
            this.standIn(call, sink);
            return false;
        }
        else {
            const assignment = operator.endsWith('=') ? new Collector(this.budget) : undefined;
            if (source.scanner.next(word.start, word.end))
                sink.reached?.(binding.name);
            this.walk(source, word, 'word', assignment ? tee(assignment, sink) : sink, {
                chosenBy: call,
            });
            if (assignment)
                this.assigned.set(binding.name, assignment);
        }
        return true;
    }
    /** For a reference that needs its value, with any operator or filters. False if it is missing. */
    compute(call, given, sink) {
        const { source, reference, binding, at, hiddenIn } = call;
        const { operation, filters } = reference;
        const { onMissing } = this.rules;
        if (given?.text === '') {
            // `${A:=}` has said that it may be empty.
            const isMeant = this.rules.onEmpty === 'warn' && this.assigned.has(binding.name);
            if (!isMeant)
                reportEmpty(this.template, call);
        }
        else if (!given) {
            if (hiddenIn)
                reportMissingInSecret(this.template, hiddenIn, at);
            else
                reportMissing(this.template, call);
            this.skipWords(call);
            if (onMissing !== 'empty') {
                if (onMissing === 'error')
                    this.standIn(call, sink);
                else
                    this.keep(call, 'missing', sink);
                return false;
            }
        }
        const value = given ?? newValue('', binding, reference, at);
        // As in bash, no pattern matches a name that is not set.
        if (operation && (given || operation.operator === 'length')) {
            const areOwnWords = !operation.words.some(({ start, end }) => source.scanner.next(start, end));
            const words = this.operands(source, operation, value);
            this.transformer.operate(value, operation.operator, words, areOwnWords);
        }
        filters?.forEach((name, index) => {
            this.transformer.filter(value, name, sink.takesBytes === true && index === filters.length - 1);
        });
        sink.value(withCommitAsString(value, this.template.scope));
        return given !== undefined;
    }
    /** Writes a reference as it is spelt, for want of a value. */
    keep({ source, reference }, reason, sink) {
        sink.reached?.(reference.name);
        sink.text(source.scanner.text.slice(reference.start, reference.end));
        sink.kept?.(reason);
    }
    standIn({ source, reference }, sink) {
        sink.text(STAND_IN);
        sink.stoodIn?.(STAND_IN.length, reference.name, source.owner ? undefined : source.scanner.text.slice(reference.start, reference.end));
    }
    /** A secret in an operand makes the result one. */
    operands(source, { words }, value) {
        return words.map((word, index) => {
            const collector = new Collector(this.budget);
            this.walk(source, word, index === 0 ? 'pattern' : 'word', collector);
            value.secret ||= collector.secret;
            value.masked ||= collector.masked;
            return collector.result;
        });
    }
    skipWords({ source, reference: { operation } }) {
        if (operation)
            for (const word of operation.words)
                this.walk(source, word, 'word', DISCARD);
    }
    valueOf(call) {
        const { binding, reference, at } = call;
        const made = this.assigned.get(binding.name) ?? this.expand(binding, at);
        const text = made ? made.result : usableValue(binding);
        if (text === undefined)
            return undefined;
        if (binding.value !== undefined)
            this.template.observer.onValue?.(this.template, call);
        return newValue(text, binding, reference, at, made);
    }
    expand(binding, at) {
        const { name, value } = binding;
        if (!this.rules.recursive || !value)
            return undefined;
        let expansion = this.expanded.get(name);
        if (expansion)
            return expansion;
        expansion = new Collector(this.budget);
        if (this.chain.includes(name)) {
            const chain = [...this.chain.slice(this.chain.indexOf(name)), name];
            this.findings.report('cycle', at, { name, chain });
            return expansion;
        }
        if (this.chain.push(name) > LIMITS.depth + 1)
            throw new LimitExceeded('depth');
        const source = {
            scanner: new Scanner(value, this.rules.syntax, this.template.scope),
            owner: binding,
        };
        this.walk(source, { start: 0, end: value.length }, 'document', expansion);
        this.chain.pop();
        this.expanded.set(name, expansion);
        if (binding.masked)
            this.findings.secretForms.add(expansion.result);
        return expansion;
    }
}

;// CONCATENATED MODULE: ./build/template/render-state.js


/** One template while it is rendered. The evaluator and the checks both work on it. */
class RenderState {
    text;
    findings;
    hints;
    scope;
    rules;
    observer;
    scanner;
    assigned;
    constructor(text, { scope, rules, observer }, findings, hints) {
        this.text = text;
        this.findings = findings;
        this.hints = hints;
        this.scope = scope;
        this.rules = rules;
        this.observer = observer;
        this.scanner = new Scanner(text, rules.syntax, scope);
    }
    get assignments() {
        return (this.assigned ??= assignmentsIn(this.text, this.hints.file));
    }
    /** Whether the file gives this name a value itself, as a script does. `A=${A}` does not count. */
    assigns(name) {
        return this.assignments.get(name)?.hasValue === true;
    }
}

;// CONCATENATED MODULE: ./build/escaping/draft-builder.js





const PARTS_PER_CHUNK = 8192;
/** More holes would fill the memory. Past this many in one document, a plain word gets none. */
const MOST_HOLES = 1_000_000;
/** A preview shows only a file's first values, and millions of them would fill the memory. */
const MOST_TRACKED = 100_000;
/** Turns the evaluator's pieces into a draft. With no format, the draft's text is the result. */
class DraftBuilder {
    target;
    findings;
    room;
    parts = [];
    joinedParts = 0;
    length = 0;
    holes = [];
    raws = [];
    defaults = [];
    inlined = [];
    constructor(target, findings, 
    /** How much longer the result may grow. */
    room) {
        this.target = target;
        this.findings = findings;
        this.room = room;
    }
    text(text) {
        if (text === '')
            return;
        this.reserve(text.length);
        this.length += text.length;
        // Joining now and then keeps the memory for millions of small pieces low.
        if (this.parts.push(text) - this.joinedParts === PARTS_PER_CHUNK) {
            this.parts.push(this.parts.splice(this.joinedParts++).join(''));
        }
    }
    value(value) {
        const { format, cannotEncode } = this.target;
        const reason = cannotEncode?.(value.text);
        if (reason)
            this.findings.report('cannot-encode', value.at, { name: value.name, ...reason });
        const start = this.length;
        if (value.mode === 'raw')
            this.raw(value);
        else if (format && this.needsHole(format, value))
            return this.hole(value);
        else
            this.text(value.text);
        this.noteInlined(start, value.name, value.secret || value.masked);
    }
    chose(length, { binding, reference, at }) {
        const { defaults, length: end } = this;
        const { name } = binding;
        // A secret's default is used as the secret.
        this.noteInlined(end - length, name, length > 0 && (binding.secret || binding.masked));
        if (!this.target.format?.checksDefaults)
            return;
        if (defaults.length < LIMITS.valuesToEscape)
            defaults.push({ start: end - length, end, name, reference, at });
    }
    reached(name) {
        this.noteInlined(this.length, name, false);
    }
    stoodIn(length, name, reference) {
        this.noteInlined(this.length - length, name, false, reference);
    }
    finish() {
        const { holes, raws, defaults, target } = this;
        const draft = new Draft(this.parts.join(''), holes, target.settings, raws, defaults);
        draft.inlined = this.inlined;
        return draft;
    }
    noteInlined(start, name, secret, standsInFor) {
        const { inlined, length: end } = this;
        const { written } = this.target.settings;
        if (!written || inlined.at(-1)?.isRest)
            return;
        const isRest = written.length + inlined.length >= MOST_TRACKED;
        inlined.push({ start, end, name, secret, standsInFor, isRest });
    }
    needsHole({ isInert = isWord }, { text }) {
        if (this.holes.length < MOST_HOLES)
            return true;
        return !isWord(text) || !isInert(text) || this.parts.at(-1)?.endsWith('\\') === true;
    }
    hole(value) {
        const count = this.holes.push(holeFor(value, this.length));
        if (count > LIMITS.valuesToEscape)
            throw new LimitExceeded('valuesToEscape');
        this.reserve(value.text.length - 1);
        this.text(HOLE);
    }
    raw(value) {
        const start = this.length;
        const { text, indent } = value;
        this.text(indent && text.includes('\n')
            ? indentLines(text, this.margin(), this.target.settings.lineBreak)
            : text);
        if (!this.target.format?.firstError)
            return;
        const count = this.raws.push({ ...value, start, end: this.length });
        if (count > LIMITS.valuesToEscape)
            throw new LimitExceeded('valuesToEscape');
    }
    /** White space as wide as the result's current line. */
    margin() {
        let line = '';
        for (let index = this.parts.length - 1; index >= 0; index--) {
            const part = this.parts[index] ?? '';
            const lineStart = part.lastIndexOf('\n') + 1;
            line = part.slice(lineStart) + line;
            if (lineStart > 0)
                break;
        }
        const start = this.length - line.length;
        const holes = this.holes.slice(this.holes.findLastIndex(({ offset }) => offset < start) + 1);
        const leading = /^[ \t]*/.exec(line)?.[0] ?? '';
        const width = holes.reduce((sum, hole) => sum + hole.text.length - 1, line.length);
        return leading.padEnd(width);
    }
    reserve(length) {
        this.room -= length;
        if (this.room < 0)
            throw new LimitExceeded('resultBytes');
    }
}

;// CONCATENATED MODULE: ./build/escaping/inner-strings/index.js





/** In `set`, a line's own text has holes too. Those have no reference. */
const isVariable = ({ reference }) => reference !== undefined;
function inKnownPlaces(format, draft) {
    const holes = draft.holes.filter((hole) => isVariable(hole) && !isWord(hole.text));
    if (holes.length === 0)
        return [];
    const document = { start: 0, end: draft.text.length, holes };
    // The template's own text goes first, so that an awkward value beside this one hides no place.
    // Then the other values may show one, as the scheme in `${BASE}:${PW}@db` does.
    const views = [neighboursIn(draft, document, isVariable), neighboursIn(draft, document)];
    return holes.flatMap((hole) => {
        for (const neighboursOf of views) {
            const neighbours = onItsLine(neighboursOf(hole));
            const part = urlPartAt(neighbours);
            if (part && part !== 'path')
                return writeInUrl(draft, hole, part) ?? [];
            const entry = hole.secret && entryAt(neighbours, format.code !== undefined);
            if (!entry)
                continue;
            checkConnectionString(draft.escaper, hole, entry);
            break;
        }
        return [];
    });
}
/** Writes a draft: first the URLs and connection strings in it, and then its own format. */
function writeDraft(format, draft) {
    return editsVia(draft, replaced(draft, inKnownPlaces(format, draft)), format.write);
}

;// CONCATENATED MODULE: ./build/escaping/validity.js







// Raw values and defaults go into a document unescaped, so they can keep it from parsing.
/** A word suits most places, and a number suits bare JSON. Nothing suits a line of its own. */
const STAND_INS = ['x', '1', ''];
const MOST_SUSPECTS = 16;
/** How many characters all trials of one document may parse. */
const MOST_TO_TRY = 4_000_000;
const VALID_ANYWHERE = /^(?:0|[1-9]\d{0,14}|true|false)$/;
/** The result that a draft would have with some replacements. It reports nothing. */
function tryWith(format, draft, replacements) {
    const trial = replaced(draft, replacements).withEscaper(new Escaper(draft.escaper.target, new Findings()));
    return trial.apply(format.write(trial));
}
/**
 * A default is the author's text, so `${L:-[a, b]}` is a list. But one that makes the document
 * invalid, as `${H:-*}` does in YAML, becomes a value, which is then escaped.
 */
function withInvalidDefaultsAsValues(format, draft) {
    const { isInert = isHarmless } = format;
    const textOf = ({ start, end }) => draft.text.slice(start, end);
    const suspects = draft.defaults.filter((some) => !isInert(textOf(some)) && !VALID_ANYWHERE.test(textOf(some)));
    const asValues = new Set();
    const replacements = () => suspects.map((some) => {
        const { start, end, name, reference, at } = some;
        const value = { ...literalValue(textOf(some), name, at), reference };
        return { start, end, by: asValues.has(some) ? value : value.text };
    });
    const parses = () => format.firstError?.(withoutKeptReferences(tryWith(format, draft, replacements()))) ===
        undefined;
    if (suspects.length === 0 || draft.text.length > LIMITS.yamlDocument || parses())
        return draft;
    for (const some of suspects)
        asValues.add(some);
    if (!parses())
        return draft;
    // Gives back each group that the document can take as text, and halves the others.
    const groups = [suspects];
    for (let left = MOST_TO_TRY / draft.text.length, group; left-- > 0 && (group = groups.shift());) {
        for (const some of group)
            asValues.delete(some);
        if (parses())
            continue;
        for (const some of group)
            asValues.add(some);
        const half = group.length >> 1;
        if (half > 0)
            groups.push(group.slice(0, half), group.slice(half));
    }
    return replaced(draft, replacements().filter(({ by }) => typeof by !== 'string'));
}
/** Refuses a raw value that keeps a document from parsing, where it parses with harmless ones. */
function checkRawValues(format, draft, result) {
    const errorAt = format.firstError?.(result);
    if (errorAt === undefined)
        return;
    const lenient = format.lenientRaws?.(draft) ?? [];
    const parsesWithout = (raws) => {
        const all = [...new Set([...raws, ...lenient])].sort((first, second) => first.start - second.start);
        return STAND_INS.some((by) => {
            const standIns = all.map(({ start, end }) => ({ start, end, by }));
            return format.firstError?.(tryWith(format, draft, standIns)) === undefined;
        });
    };
    if (lenient.length > 0 && parsesWithout([]))
        return;
    // A parser notices a fault at or after its cause, so the nearest value before it goes first.
    const before = draft.raws.filter(({ start }) => start <= errorAt).reverse();
    const suspects = [...before, ...draft.raws.slice(before.length)];
    const tries = Math.min(MOST_SUSPECTS, Math.floor(1_000_000 / result.length));
    const culprit = suspects.slice(0, tries).find((raw) => parsesWithout([raw])) ??
        (parsesWithout(draft.raws) ? suspects[0] : undefined);
    if (!culprit)
        return;
    draft.escaper.refuse('invalid-raw-value', culprit, { format: (format.family ?? format).name });
}

;// CONCATENATED MODULE: ./build/escaping/render.js













const rangesOf = (text, format) => format?.documents?.(text) ?? [{ start: 0, end: text.length }];
/** A template's documents, each with the test for the comments whose references stay. */
function* documentsOf(text, { rules, scope }, { format, policy }) {
    for (const { start, end } of rangesOf(text, format)) {
        const part = text.slice(start, end);
        const masked = () => maskReferences(part, rules.syntax, scope);
        const test = policy.fillsComments ? undefined : format?.comments?.(part, masked);
        yield { start, end, inComment: test && ((offset) => test(offset - start)) };
    }
}
function render_commentTest(documents) {
    let current;
    return (offset) => {
        while (!current || current.end <= offset)
            current = documents.next().value;
        return current.inComment?.(offset) === true;
    };
}
function hintsOf(text, setup, { target, file, inline }) {
    const { seems } = target;
    let scripts;
    const codeAt = (offset) => {
        if (seems?.code)
            return seems.code;
        scripts ??= seems?.scripts?.(text) ?? [];
        return scripts.length > 0 && rangeAt(scripts, offset) ? 'script' : undefined;
    };
    const comments = () => render_commentTest(documentsOf(text, setup, target));
    const { scope, rules } = setup;
    const marks = rules.syntax.doubleDollar
        ? undefined
        : target.format?.ownDollars?.(text, (name) => scope.isKnown(name));
    const ownDollarsAt = marks && ((offset) => rangeAt(marks, offset));
    return { file, codeAt, comments, ownDollarsAt, doublesDollars: seems?.doublesDollars, inline };
}
function draftSettings(text, origin, findings) {
    const { target, knowsEncoding = false } = origin;
    let locator;
    return {
        escaper: new Escaper(target, findings),
        lineBreak: lineBreakOf(text),
        knowsEncoding,
        stems: target.stems,
        recognise: target.recognise,
        lineAt: (at) => (locator ??= new Locator(text)).locate(at).line,
        written: origin.tracksValues ? findings.written : undefined,
    };
}
/** A draft's result. `offset` is where that starts in the result of the whole file. */
function finish(draft, format, offset) {
    const hasWork = format && draft.holes.length + draft.defaults.length > 0;
    const edits = hasWork
        ? editsVia(draft, withInvalidDefaultsAsValues(format, draft), (next) => writeDraft(format, next))
        : [];
    const result = hasWork ? draft.apply(edits) : draft.text;
    if (format && draft.raws.length > 0)
        checkRawValues(format, draft, result);
    const { written } = draft.settings;
    if (written)
        for (const value of writtenValues(draft, edits, offset))
            written.push(value);
    return result;
}
/** Runs work on a text whose lines end in CR alone as if they ended in LF, where its format must. */
function withLineFeeds(text, { format }, work) {
    if (!format?.needsLineFeeds || !text.includes('\r') || text.includes('\n'))
        return work(text);
    const rendered = work(text.replaceAll('\r', '\n'));
    return { ...rendered, text: rendered.text.replaceAll('\n', '\r') };
}
/** Fills a template, and escapes its values for its format. */
function renderText(template, setup, origin) {
    return withLineFeeds(template, origin.target, (text) => fill(text, setup, origin));
}
function fill(template, setup, origin) {
    const { target, cannotEncode } = origin;
    const { format } = target;
    const findings = new Findings();
    const evaluator = new Evaluator(new RenderState(template, setup, findings, hintsOf(template, setup, origin)));
    const settings = draftSettings(template, origin, findings);
    let text = '';
    try {
        for (const document of documentsOf(template, setup, target)) {
            const room = LIMITS.resultBytes - text.length;
            const builder = new DraftBuilder({ format, cannotEncode, settings }, findings, room);
            evaluator.fill(document, builder, document.inComment);
            const result = finish(builder.finish(), format, text.length);
            if (result.length > room)
                throw new LimitExceeded('resultBytes');
            text += result;
        }
        evaluator.finish();
    }
    catch (error) {
        const limit = limitOf(error);
        if (format && settings.escaper.keepsAmbiguousValues)
            return render_unescaped(template, setup, origin, limit);
        findings.stop(evaluator.at, diagnostic('limit', { limit }));
    }
    return { text, findings };
}
/** An inferred format must not fail a run, not even at a limit. */
function render_unescaped(text, setup, origin, limit) {
    const { target } = origin;
    const rendered = fill(text, setup, { ...origin, target: { ...target, format: undefined } });
    const level = target.seems ? 'warning' : 'notice';
    if (!rendered.findings.isStopped)
        rendered.findings.report('file-not-escaped', 0, { limit }, { level });
    return rendered;
}
/** Words that nest inside values that recurse can reach the end of the stack below both limits. */
function limitOf(error) {
    if (error instanceof LimitExceeded)
        return error.limit;
    if (!(error instanceof RangeError))
        throw error;
    return error.message.includes('call stack') ? 'depth' : 'resultBytes';
}
/** The diagnostic of a caught limit. Any other error is thrown on. */
const limitDiagnostic = (error) => diagnostic('limit', { limit: limitOf(error) });

;// CONCATENATED MODULE: ./build/files/outputs.js


function outputRule(given, target, paths, stat = statIfThere) {
    const output = paths.slashed(given);
    const glob = typeof target === 'string' ? undefined : target;
    const relative = (input) => (glob && below(glob.base, input)) ?? baseName(input);
    if (output.includes('*')) {
        const fixedEnd = output.lastIndexOf('/', output.indexOf('*')) + 1;
        const folder = paths.resolve(output.slice(0, fixedEnd) || '.');
        const pathFor = (input) => {
            const path = relative(input);
            const name = baseName(path);
            const rest = output
                .slice(fixedEnd)
                .replace(/\*\*?/g, (stars) => stars === '*' ? (glob?.lastStar(path) ?? name) : path.slice(0, -name.length).slice(0, -1));
            return paths.absolute(/(?:\*\*|\/)$/.test(output) ? `./${rest}/${name}` : `./${rest}`, folder);
        };
        return { folder, pathFor };
    }
    const path = paths.resolve(output);
    const stats = stat(path);
    const isFolder = output.endsWith('/') || (stats ? stats.isDirectory() : glob && !baseName(path).includes('.'));
    return isFolder
        ? { folder: path, pathFor: (input) => join(path, relative(input)) }
        : { folder: undefined, pathFor: () => path };
}

;// CONCATENATED MODULE: ./build/files/plan.js






/** Pairs each template with its output. */
class Plan {
    selection;
    options;
    paths;
    links;
    jobs = [];
    diagnostics;
    inputs = new Set();
    byOutput = new Map();
    outputFolders = [];
    reported = new Set();
    constructor(selection, options, paths, links) {
        this.selection = selection;
        this.options = options;
        this.paths = paths;
        this.links = links;
        this.diagnostics = [...selection.diagnostics];
    }
    /** Plans the one template that comes on standard input. */
    addStream(name) {
        const { paths, options } = this;
        const input = { name, path: '' };
        try {
            const path = paths.resolve(options.output);
            if (/[*]|\/$/.test(paths.slashed(options.output))) {
                throw inputError('output-needs-name', { source: 'stream' });
            }
            const output = options.output
                ? { name: paths.relative(path), path: this.links.follow(path) }
                : undefined;
            this.jobs.push({ input, output });
        }
        catch (error) {
            this.report(name, diagnosticOf(error));
        }
    }
    addSelection() {
        const { selection, options, paths } = this;
        // A line with its own output goes first, so that it wins over a broader glob.
        const lines = selection.lines
            .toSorted((first, second) => Number(!first.output) - Number(!second.output))
            .map((line) => {
            const output = line.output ?? options.output;
            return { line, rule: output ? outputRule(output, line.target, paths) : undefined };
        });
        this.outputFolders = [...new Set(lines.flatMap(({ rule }) => rule?.folder ?? []))];
        try {
            for (const { line, rule } of lines)
                this.addLine(line, rule);
        }
        catch (error) {
            if (!(error instanceof LimitExceeded))
                throw error;
            this.jobs.length = 0;
            this.diagnostics.push(diagnostic('limit', { limit: error.limit }));
        }
        if (this.jobs.length + this.diagnostics.length === 0)
            this.noFiles({});
    }
    addLine(line, rule) {
        const { target } = line;
        if (typeof target === 'string')
            return this.addFile(target, true, line, rule);
        const { paths, selection } = this;
        const earlierOutput = this.outputFolders.filter((folder) => !paths.contains(folder, target.base));
        let matched = false;
        walk_walk(target, this.links, {
            skips: (folder) => {
                if (earlierOutput.some((output) => paths.contains(output, folder)))
                    return true;
                const excluded = selection.excludes(folder);
                matched ||= excluded;
                return excluded;
            },
            file: (path, isLink) => {
                matched = true;
                this.addFile(path, isLink, line, rule);
            },
            problem: (path, error) => {
                matched = true;
                this.report(paths.relative(path), error.diagnostic);
            },
        });
        if (matched || this.options.onNoFiles === 'ignore')
            return;
        const { text } = line;
        this.noFiles({ glob: text, ...explainNoMatch(text, target, paths, this.links) });
    }
    addFile(path, mayBeLink, line, rule) {
        const { paths, links, inputs } = this;
        const key = paths.key(path);
        if (this.selection.excludes(path) || (!line.output && inputs.has(key)))
            return;
        if (inputs.add(key).size > LIMITS.files)
            throw new LimitExceeded('files');
        const name = paths.relative(path);
        try {
            const real = links.follow(path, !mayBeLink);
            // A pipe such as /dev/fd/63 can be opened only through its link.
            const input = { name, path: mayBeLink && !statIfThere(real) ? path : real };
            const to = rule?.pathFor(path);
            const named = to === undefined ? undefined : { name: paths.relative(to), path: links.follow(to) };
            const output = named ?? (this.options.inPlace ? input : undefined);
            this.addJob({ input, output, isMatched: !this.selection.names(path) });
        }
        catch (error) {
            this.report(name, diagnosticOf(error));
        }
    }
    addJob(job) {
        const { input, output } = job;
        const earlier = output && this.byOutput.get(this.paths.key(output.path));
        if (!earlier) {
            this.jobs.push(job);
            if (output)
                this.byOutput.set(this.paths.key(output.path), job);
        }
        else if (this.paths.key(earlier.input.path) !== this.paths.key(input.path)) {
            const clash = diagnostic('output-clash', {
                first: earlier.input.name,
                second: input.name,
                output: output.name,
            });
            this.report(input.name, clash, output.path);
        }
    }
    report(file, found, key = file) {
        if (!this.reported.has(key))
            this.diagnostics.push({ ...found, file });
        this.reported.add(key);
    }
    noFiles(args) {
        const { onNoFiles } = this.options;
        if (onNoFiles === 'ignore')
            return;
        this.diagnostics.push(diagnostic('no-files', args, { level: onNoFiles === 'error' ? 'error' : 'warning' }));
    }
}

;// CONCATENATED MODULE: ./build/files/read.js



const CHUNK = 64 * 1024;
/** Reads a file or a stream of at most `limit` bytes. */
function readAll(limit, stats, read) {
    const size = stats?.isFile() ? stats.size : 0;
    let buffer = external_node_buffer_namespaceObject.Buffer.allocUnsafe(size > limit || size === 0 ? CHUNK : size);
    let length = 0;
    for (;;) {
        const count = read(buffer, length, buffer.length - length);
        length += count;
        const tooLarge = size > limit || length > limit;
        if (count === 0 || tooLarge || length === size) {
            const bytes = length === buffer.length ? buffer : buffer.subarray(0, length);
            return { bytes, tooLarge, stats };
        }
        if (length === buffer.length)
            buffer = external_node_buffer_namespaceObject.Buffer.concat([buffer], Math.min(2 * length, limit + 1));
    }
}
function readContents(path, limit) {
    try {
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(path, 'r');
        try {
            return readAll(limit, (0,external_node_fs_namespaceObject.fstatSync)(descriptor), (buffer, offset, length) => (0,external_node_fs_namespaceObject.readSync)(descriptor, buffer, offset, length, null));
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
    }
    catch (error) {
        throw asInputError(error, 'read');
    }
}

;// CONCATENATED MODULE: ./build/escaping/keys.js


/** Stands in an `Addition` for the value, which is written once the key exists. */
const keys_PLACEHOLDER = null;
const isAddition = (added) => typeof added === 'object' && added !== keys_PLACEHOLDER;
class InvalidDocument extends Error {
    offset;
    constructor(offset) {
        super('The document is not valid');
        this.offset = offset;
    }
}
/** The place between the quotes of a string. */
const insideQuotes = ({ start, end }, width = 1) => ({
    start: start + width,
    end: end - width,
    isString: true,
});
/** The same place, with double quotes around the new value. */
const withQuotes = (place) => ({
    ...place,
    before: `${place.before ?? ''}"`,
    after: `"${place.after ?? ''}`,
    isString: true,
});
/**
 * The place of a value in JSON or TOML. `quoteWidth` is 0 where the old value is no string, and
 * `isValue` tells whether a text is a value without quotes.
 */
function typedPlace(document, { start, end, quoteWidth }, value, isValue) {
    const { text, type } = value;
    const range = { start, end };
    if (type === 'bare')
        return range;
    if (type === undefined && text.trim() === document.slice(start, end) && !value.isNew) {
        // An earlier run wrote this very text, with its quotes or its white space.
        const from = start - (text.length - text.trimStart().length);
        if (document.startsWith(text, from))
            return { start: from, end: from + text.length };
    }
    if (quoteWidth > 0)
        return insideQuotes(range, quoteWidth);
    const isString = type === 'string' ||
        (text === '' && !value.isRaw) ||
        (value.isNew && (value.prefersString || !isValue(text)));
    return isString ? withQuotes(range) : range;
}
/** The keys of an addition that has no list in it and leads straight to the value. */
function chainOf(added) {
    if (!isAddition(added))
        return [];
    const [entry, other] = Array.isArray(added) ? added : [];
    const rest = entry && !other ? chainOf(entry.value) : undefined;
    return entry && rest && [entry.key, ...rest];
}
/** The edit that puts lines behind the one that ends at or after an offset. */
function linesAfter(text, offset, lines) {
    const lineBreak = lineBreakOf(text);
    const isLineStart = offset === 0 || text[offset - 1] === '\n';
    const at = isLineStart ? offset : lineEnd(text, offset);
    const added = lines.join(lineBreak);
    return { start: at, end: at, text: isLineStart ? added + lineBreak : lineBreak + added };
}
/** Whether each of a collection's items starts a line. `start` is where its bracket is. */
const hasOneItemPerLine = (text, start, items) => items.every((item, index) => text.slice(items[index - 1]?.end ?? start, item.start).includes('\n'));
/**
 * The edit that puts lines behind the item that ends at an offset, with the comma between them. A
 * comment stays on the line of its item, and a comma behind the last item stays the custom.
 */
function linesAfterItem(text, offset, lines) {
    const added = lines.map((line) => lineBreakOf(text) + line).join('');
    const [rest = '', comma] = /^[ \t]*(?:(,)[ \t]*)?(?:(?:\/\/|#).*)?$/.exec(text.slice(offset, lineEnd(text, offset))) ?? [];
    const end = offset + rest.length;
    return comma
        ? { start: end, end, text: `${added},` }
        : { start: offset, end, text: `,${rest}${added}` };
}
/** The white space at the start of an offset's line. */
function marginAt(text, offset) {
    const start = lineStart(text, offset);
    return text.slice(start, skip(text, /[ \t]*/y, start));
}

;// CONCATENATED MODULE: ./build/template/file-hints.js
const NO_HINTS = { codeAt: () => undefined, comments: () => () => false };

;// CONCATENATED MODULE: ./build/set/evaluate.js






const BRACES = parseSyntax(['braces']);
/** Fills the references in some ranges of an option's text. The checks take the rest for comments. */
class LineEvaluator {
    findings;
    evaluator;
    constructor({ name, text }, ranges, setup, findings) {
        this.findings = findings;
        const comments = () => (offset) => !rangeAt(ranges, offset);
        const hints = { ...NO_HINTS, file: name, comments, inline: true, hasFixedSyntax: true };
        const rules = { ...setup.rules, syntax: BRACES };
        this.evaluator = new Evaluator(new RenderState(text, { ...setup, rules }, findings, hints));
    }
    fill(range, sink) {
        try {
            this.evaluator.fill(range, sink);
        }
        catch (error) {
            this.findings.stop(this.evaluator.at, limitDiagnostic(error));
        }
    }
    finish() {
        this.evaluator.finish();
        // What counts is each value that is set, and not each reference.
        this.findings.replacements = 0;
    }
}

;// CONCATENATED MODULE: ./build/set/find.js
/** A path cannot be followed. `otherLine` is the line of `set` that stands in its way. */
class CannotSet extends Error {
    reason;
    at;
    otherLine;
    constructor(reason, at, otherLine) {
        super(reason);
        this.reason = reason;
        this.at = at;
        this.otherLine = otherLine;
    }
}
const rootMatch = (node) => ({
    node,
    taken: 0,
    parent: undefined,
    key: '',
    shared: undefined,
});
/** The matches from the root's child down to this one. */
function trailOf(match) {
    const trail = [];
    for (let at = match; at.parent; at = at.parent)
        trail.push(at);
    return trail.reverse();
}
/** Tells a node from all others of its document, also after the document is parsed again. */
const addressOf = (match) => JSON.stringify(trailOf(match).map(({ key }) => key));
const resolved = (node) => node.target ?? node;
const inheritedByNode = new WeakMap();
/** The entries that a mapping has only through its merge key. */
function inheritedBy(node) {
    if (!node.merged)
        return [];
    let inherited = inheritedByNode.get(node);
    if (!inherited) {
        const keys = new Set(node.entries?.map(([key]) => key));
        inherited = node.merged
            .map(resolved)
            .flatMap((source) => [...(source.entries ?? []), ...inheritedBy(source)])
            .filter(([key]) => !keys.has(key) && keys.add(key));
        inheritedByNode.set(node, inherited);
    }
    return inherited;
}
function childrenOf(node, key) {
    const children = [];
    for (const entry of node.entries ?? [])
        if (entry[0] === key)
            children.push(entry[1]);
    if (children.length > 0)
        return children;
    return (node.otherEntries ?? inheritedBy(node)).flatMap(([name, child]) => name === key ? child : []);
}
/** The texts under a selector's key, which may be an attribute or have dots. */
function textsAt(given, key) {
    const node = resolved(given);
    const own = [...childrenOf(node, key), ...childrenOf(node, `@${key}`)];
    const dot = key.indexOf('.');
    if (own.length === 0 && dot > 0) {
        return childrenOf(node, key.slice(0, dot)).flatMap((child) => textsAt(child, key.slice(dot + 1)));
    }
    const members = own.flatMap((child) => child.kind === 'group' ? (child.entries ?? []).map(([, item]) => item) : child);
    return members.flatMap((member) => resolved(member).text?.() ?? []);
}
const meets = (node, { key, value }) => textsAt(node, key).includes(value);
/** Some steps as the one key that they spell, such as `app.hosts[0]`. Undefined if they spell none. */
function joinedKey(steps) {
    let joined = '';
    for (const [index, { kind, key, separator }] of steps.entries()) {
        if (kind === 'index')
            joined += steps.length === 1 ? key : `${index > 0 ? separator : ''}[${key}]`;
        else if (kind === 'key' || kind === 'quoted')
            joined += (index > 0 ? separator || '.' : '') + key;
        else
            return undefined;
    }
    return joined;
}
/** Follows one path through documents. */
class PathFinder {
    steps;
    /** For each step, the keys that it spells alone and with further steps, as far as they were needed. */
    joinedKeys = [];
    /** The path ends in `[]`. */
    appends;
    constructor(steps) {
        this.steps = steps;
        this.appends = steps.at(-1)?.kind === 'append';
    }
    /** The ends of the path, each once. One that only an alias leads to cannot be set. */
    find(root) {
        return withoutShared(this.ends(rootMatch(root)));
    }
    /** Every end of the path below a match, also those behind an alias. */
    ends(given) {
        const match = this.behindAlias(given);
        const { node, taken } = match;
        // An alias with no anchor may stand for anything.
        if (node.kind === 'alias')
            return [match];
        if (this.isOpenGroup(match)) {
            const found = this.items(match, taken)
                .map((item) => this.ends(item))
                .filter((some) => some.length > 0);
            if (found.length <= 1)
                return found.flat();
            throw new CannotSet('several-match', node.at);
        }
        if (taken === this.steps.length)
            return [match];
        for (const reading of this.readings(match)) {
            const found = reading.flatMap((next) => this.ends(next));
            if (found.length > 0)
                return found;
        }
        return [];
    }
    behindAlias(match) {
        const { node, shared } = match;
        if (node.kind !== 'alias')
            return match;
        return { ...match, node: resolved(node), shared: shared ?? { at: node.at, isLastKey: false } };
    }
    /** Whether it is XML's elements of one name, and the next step does not choose among them. */
    isOpenGroup({ node, taken }) {
        const step = this.steps[taken];
        if (node.kind !== 'group')
            return false;
        return (!step || !(['selector', 'every', 'append'].includes(step.kind) || /^\d+$/.test(step.key)));
    }
    items(parent, taken, entries = parent.node.entries ?? []) {
        return entries.map(([key, node]) => this.child(parent, key, node, taken));
    }
    /** The ways on from a match. There are several where a key holds dots, and so takes several steps. */
    readings(match) {
        const { node, taken } = match;
        const step = this.steps[taken];
        if (!step || !node.entries || step.kind === 'append')
            return [];
        if (step.kind === 'every') {
            const named = node.kind === 'map' ? node.otherEntries : undefined;
            const own = node.entries.filter(([key, child]) => !child.partOf && !(node.merged && key === '<<'));
            return [this.items(match, taken + 1, named ?? [...own, ...inheritedBy(node)])];
        }
        if (step.kind === 'selector') {
            const all = node.kind === 'map' ? [{ ...match, taken: taken + 1 }] : this.items(match, taken + 1);
            const chosen = all.filter((item) => meets(item.node, step));
            return chosen.length > 0 ? [chosen] : [];
        }
        const readings = [];
        const keys = (this.joinedKeys[taken] ??= []);
        for (let last = taken; last < this.steps.length; last++) {
            // In a tree, quotes say where a key ends.
            if (last > taken &&
                !node.isFlat &&
                (step.kind !== 'key' || this.steps[last]?.kind === 'quoted'))
                break;
            const name = (keys[last - taken] ??= joinedKey(this.steps.slice(taken, last + 1)));
            if (name === undefined)
                break;
            const children = childrenOf(node, name);
            if (children.length > 0)
                readings.push(children.map((child) => this.child(match, name, child, last + 1)));
        }
        return readings;
    }
    child(parent, key, node, taken) {
        const merge = parent.node.merged?.[0];
        const isInherited = merge && inheritedBy(parent.node).some((entry) => entry[0] === key);
        const own = isInherited ? { at: merge.at, isLastKey: taken === this.steps.length } : undefined;
        return { node, taken, parent, key, shared: parent.shared ?? own };
    }
}
/** Drops the matches behind an alias whose node the path also reaches directly, and refuses the others. */
function withoutShared(matches) {
    const direct = matches.filter(({ shared }) => !shared);
    if (direct.length === matches.length)
        return matches;
    const nodes = new Set(direct.map(({ node }) => node));
    const shared = matches.find(({ node }) => !nodes.has(node))?.shared;
    if (shared)
        throw new CannotSet(shared.isLastKey ? 'merged' : 'alias', shared.at);
    return direct;
}

;// CONCATENATED MODULE: ./build/set/path.js


// Fills the references of a path. It is parsed first, so a value is one key or one selector's value.
/** Operators, wildcards and quotes, `$NAME`, and `-1` for the last item. `$schema` is a usual key. */
const ODD_KEY = /[!"#%&'()*+,;<>?\\^`{|}~]|\$(?![a-z]+$)|^-\d*$|^\s/;
const ODD_VALUE = /[*"'=,|&()]|^~|\$[{A-Z]/;
/** `key` and `value` are the line's own text, with `x` for each value. */
function isOdd(step, key, value, text) {
    const { kind, keyRange, valueRange } = step;
    const isQuoted = (range) => range !== undefined && /["']/.test(text.charAt(range.start - 1));
    // A reference that is not filled would become part of the key.
    if (`${key} ${value}`.includes('${'))
        return true;
    if (kind !== 'key' && kind !== 'selector')
        return false;
    const isOddKey = !isQuoted(keyRange) && ODD_KEY.test(key);
    return isOddKey || (!isQuoted(valueRange) && ODD_VALUE.test(value));
}
/** Undefined where a variable has no value. `findings` gets what the references draw. */
function filledPath(text, line, setup, findings) {
    const whole = { start: line.at, end: line.at + line.path.length };
    const evaluator = line.path.includes('${')
        ? new LineEvaluator({ name: 'set', text }, [whole], setup, findings)
        : undefined;
    let hasNoValue = false;
    const fill = (range, asWritten) => {
        if (!range || !asWritten.includes('${'))
            return [asWritten, asWritten];
        let [filled, own] = ['', ''];
        evaluator?.fill(range, {
            text(part) {
                filled += unescaped(part, text[range.start - 1]);
                own += part;
            },
            value({ text: value, name, at, secret, masked }) {
                if (secret || masked)
                    findings.report('secret-in-key', at, { name });
                filled += value;
                own += 'x';
            },
            kept: (reason) => (hasNoValue ||= reason === 'empty'),
            stoodIn: () => (hasNoValue = true),
        });
        return [filled, own];
    };
    const steps = line.steps.map((step) => {
        const [key, ownKey] = fill(step.keyRange, step.key);
        const [value, ownValue] = fill(step.valueRange, step.value);
        const isIndex = step.kind === 'index';
        const isWrong = isIndex ? !/^(?:0|[1-9]\d*)$/.test(key) : key === '' && step.key !== '';
        if (isWrong && !hasNoValue) {
            const reason = isIndex ? 'not-index' : 'empty-key';
            findings.report('cannot-set', line.at, { ...lineArgs(line), reason });
        }
        return { ...step, key, value, isOdd: isOdd(step, ownKey, ownValue, text) };
    });
    evaluator?.finish();
    return hasNoValue ? undefined : steps;
}

;// CONCATENATED MODULE: ./build/set/assignment.js






const assignment_namesOf = (pieces) => pieces.flatMap(({ reference, name }) => (reference ? name : []));
const hasError = ({ diagnostics }) => diagnostics.size > 0 &&
    [...diagnostics.values()].some(({ diagnostic }) => diagnostic.level === 'error');
function literalReading(steps) {
    if (!steps)
        return undefined;
    const last = steps.findLastIndex(({ spelling }) => /\$\{|"|==/.test(spelling));
    return { finder: new PathFinder(steps), sign: new PathFinder(steps.slice(0, last + 1)) };
}
/** `subject` is what a message calls the line's own text. */
function filledText(evaluator, range, subject, setup) {
    const pieces = [];
    let kept;
    let missingName;
    const sink = {
        text: (part) => void (part && pieces.push(literalValue(part, subject, 0))),
        // All of the text is escaped, also what has been through `json`.
        value: (value) => pieces.push(value.escapedFor === 'json' ? { ...value, escapedFor: undefined } : value),
        kept(reason) {
            if (kept !== 'empty')
                kept = reason;
            if (reason === 'missing' && setup.rules.onMissing === 'keep')
                missingName ??= /^\$\{#?([\w.-]+)/.exec(pieces.at(-1)?.text ?? '')?.[1];
        },
        stoodIn: (_, name, reference) => Object.assign(pieces.at(-1) ?? {}, { name, standIn: { reference } }),
    };
    evaluator.fill(range, sink);
    if (pieces.length === 0)
        pieces.push(literalValue('', subject, 0));
    const text = pieces.map((piece) => piece.text).join('');
    const ownText = pieces.map((piece) => (piece.reference ? 'x' : piece.text)).join('');
    return { pieces, text, ownText, kept, missingName };
}
/** Fills the references of every line. `findings` gets what the texts draw. */
function assignment_assignmentsOf(set, setup, findings) {
    const texts = set.lines.map((line) => line.text);
    const evaluator = new LineEvaluator({ name: 'set', text: set.text }, texts, setup, findings);
    const assignments = set.lines.map((line) => {
        const subject = lineArgs(line).path ?? `The path of line ${line.number}`;
        const pathFindings = new Findings();
        const steps = filledPath(set.text, line, setup, pathFindings);
        return {
            line,
            finder: steps && !hasError(pathFindings) ? new PathFinder(steps) : undefined,
            literal: literalReading(line.literalSteps),
            pathFindings,
            ...filledText(evaluator, line.text, subject, setup),
            isFound: false,
            readings: { filled: false, literal: false },
        };
    });
    evaluator.finish();
    return assignments;
}
function leadsSomewhere(finder, root) {
    try {
        return finder.ends(rootMatch(root)).length > 0;
    }
    catch (error) {
        if (error instanceof CannotSet)
            return true;
        throw error;
    }
}
/** A document that has the path just as it is spelt, such as `[name=${APP}]` in a template, gets that reading. */
function changeIn(root, assignment) {
    const { literal, finder, pieces, pathFindings, readings, line } = assignment;
    const names = assignment_namesOf(pieces);
    if (literal && (leadsSomewhere(literal.sign, root) || leadsSomewhere(literal.finder, root))) {
        readings.literal = true;
        return { assignment, finder: literal.finder, names };
    }
    if (!finder)
        return undefined;
    if (literal)
        readings.filled ||= line.adds || leadsSomewhere(finder, root);
    return { assignment, finder, names: [...names, ...pathFindings.names()] };
}

;// CONCATENATED MODULE: ./build/set/additions.js


/** Whether a path that ends at this match is for other documents, whose selectors it meets. */
function isForOthers(steps, { node, taken }) {
    const rest = steps.slice(taken);
    if (rest.some(({ kind }) => kind === 'every'))
        return true;
    // Only the last selector may make its item, and only with the list that holds it.
    const first = rest.findIndex(({ kind }) => kind === 'selector');
    const last = rest.findLastIndex(({ kind }) => kind === 'selector');
    return first !== last || first > 1 || (first === 0 && (taken === 0 || node.kind === 'map'));
}
/** The mappings that a node merges, also through others. */
function mergedBy({ merged = [] }) {
    const sources = new Set(merged.map(resolved));
    for (const source of sources)
        for (const next of source.merged ?? [])
            sources.add(resolved(next));
    return [...sources];
}
function gapsBelow(finder, given, watched) {
    const match = finder.behindAlias(given);
    const { node, taken } = match;
    const hasPath = (some) => finder.ends(some).length > 0;
    if (taken === finder.steps.length)
        return [];
    if (finder.isOpenGroup(match)) {
        const [only, other] = finder.items(match, taken);
        if (hasPath(match) || !only)
            return [];
        if (!other)
            return gapsBelow(finder, only, watched);
        throw new CannotSet('several-take', node.at);
    }
    if (node.merged)
        watched.push(...mergedBy(node));
    const readings = finder.readings(match);
    const reading = readings.find((some) => some.some(hasPath)) ?? readings[0];
    // A key of its own overrides one that a merge key brings in.
    const overrides = !match.shared && reading?.[0]?.shared?.isLastKey && finder.steps[taken]?.kind !== 'every';
    if (finder.steps[taken]?.kind === 'every')
        watched.push(node);
    if (reading && !overrides)
        return reading.flatMap((next) => gapsBelow(finder, next, watched));
    if (!isForOthers(finder.steps, match))
        return [match];
    watched.push(node);
    return [];
}
/**
 * The nodes at which a document lacks the rest of a path. `watched` gets the nodes in which a new
 * entry could change the gaps, as it does under `[*]` or in a mapping that is merged.
 */
const gapsIn = (finder, root, watched = []) => withoutShared(gapsBelow(finder, rootMatch(root), watched));
function addedAt(gap, rest, rules) {
    const { node } = gap;
    if (node.isFlat) {
        const key = joinedKey(rest);
        if (key === undefined)
            throw new CannotSet('no-lists', node.at);
        return [{ key, value: keys_PLACEHOLDER }];
    }
    return rest.reduceRight((value, { kind, key, value: chosen }, place) => {
        const isList = place === 0 && node.kind === 'list';
        if (kind === 'append')
            return { item: value };
        if (kind === 'selector') {
            const others = Array.isArray(value) ? value.filter((entry) => entry.key !== key) : [];
            // The next run would not find the item, and would add another.
            const isRenamed = Array.isArray(value)
                ? others.length < value.length && rules.text !== chosen
                : false;
            if (isRenamed)
                throw new CannotSet('own-selector', node.at);
            const keys = [...rest.slice(0, place).map((step) => step.key), '-', key];
            const isNumber = String(Number(chosen)) === chosen && rules.isNumber(gap, keys, chosen);
            return { item: [{ key, value: isNumber ? Number(chosen) : chosen }, ...others] };
        }
        if (kind !== 'index' && !(isList && /^\d+$/.test(key)))
            return [{ key, value }];
        if (Number(key) === (isList ? node.entries?.length : 0))
            return { item: value };
        throw new CannotSet('gap', node.at);
    }, keys_PLACEHOLDER);
}
function editAt(gap, rest, rules) {
    const { node } = gap;
    if (node.kind === 'alias')
        throw new CannotSet('alias', node.at);
    if (node.kind === 'group')
        throw new CannotSet('xml-element', node.at);
    const added = addedAt(gap, rest, rules);
    const fits = node.kind === 'scalar' || Array.isArray(added) === (node.kind === 'map');
    const edit = isAddition(added) && fits ? node.add?.(added) : undefined;
    if (typeof edit === 'object')
        return edit;
    throw new CannotSet(edit ?? `through-${node.kind}`, node.at);
}
/** What a document lacks of a path. */
function additionsTo(finder, root, rules, watched) {
    const { steps } = finder;
    return gapsIn(finder, root, watched)
        .filter((gap) => !(steps[gap.taken]?.kind === 'append' && gap.node.kind === 'list' && rules.hasItem(gap)))
        .map((gap) => ({ gap, edit: editAt(gap, steps.slice(gap.taken), rules) }));
}

;// CONCATENATED MODULE: ./build/set/field.js


/** The fields of the resource that a match is in, and the keys that lead to the match. */
function fieldsAround({ format, stems }, match) {
    const family = (format?.family ?? format)?.name;
    if (!format || (family !== 'yaml' && family !== 'json'))
        return [];
    let trail = trailOf(match);
    let resource = (trail[0]?.parent ?? match).node;
    // Each item of a `List` or a `PodList` is a resource of its own, if it has a kind.
    const item = trail[0]?.key === 'items' ? trail[1]?.node : undefined;
    if (item && textsAt(resource, 'kind')[0]?.endsWith('List') && textsAt(item, 'kind').length > 0)
        [resource, trail] = [item, trail.slice(2)];
    const [apiVersion, kind] = ['apiVersion', 'kind'].map((key) => textsAt(resource, key)[0]);
    const isTaskDefinition = resource.entries?.some(([key]) => key === 'containerDefinitions') === true;
    return [
        new DocumentFields({ apiVersion, kind, isTaskDefinition, stems, format: format.name }),
        trail.map(({ parent, key }) => (parent?.node.kind === 'list' ? '-' : key)),
    ];
}
/** The type that a manifest's schema gives a node, or the node at `moreKeys` below it. */
function fieldTypeOf(choice, match, moreKeys = []) {
    const [fields, keys = []] = fieldsAround(choice, match);
    const type = fields?.at([...keys, ...moreKeys])?.type;
    // These two take a value with or without quotes, so the old value decides.
    if (type === 'loose-number' || type === 'maybe-string')
        return undefined;
    return type === 'script' || type === 'yaml-document' ? 'string' : type;
}
/** Whether the document's kind has a field at `moreKeys` below a match. Undefined if no schema says. */
function hasField(choice, match, moreKeys) {
    const [fields, keys = []] = fieldsAround(choice, match);
    const found = fields ? fields.inSchema([...keys, ...moreKeys]) : 'any';
    return found === 'any' ? undefined : found !== undefined;
}

;// CONCATENATED MODULE: ./build/set/documents.js





const keyOf = ({ kind, key }) => kind === 'quoted' || (kind === 'key' && !/^\d+$/.test(key)) ? key : '-';
/** Undefined where the line's selectors leave the document out. */
function fitOf(root, { finder }, target) {
    let gaps = [];
    try {
        gaps = gapsIn(finder, root);
    }
    catch (error) {
        // The edit reports it.
        if (!(error instanceof CannotSet))
            throw error;
    }
    const { steps } = finder;
    const [gap] = gaps;
    if (!gap)
        return leadsSomewhere(finder, root) ? { canHave: true, hasParent: true } : undefined;
    const hasParent = gap.taken === steps.length - 1;
    // Every resource has `metadata`.
    if (steps[0]?.key === 'metadata' && textsAt(root, 'kind').length > 0)
        return { canHave: true, hasParent };
    return { canHave: hasField(target, gap, steps.slice(gap.taken).map(keyOf)), hasParent };
}
/** What the files of a run have shown of the lines with `+`. */
class AdditionRecord {
    /** The lines whose path some document can surely have. */
    suited = new Set();
    /** The lines that were added to a kind that has no such field, with the first such file. */
    misplaced = new Map();
    /** `[kind=…]` is surely missing only if the line also suits some other document. */
    report(findings) {
        for (const [assignment, file] of this.misplaced) {
            const { line } = assignment;
            const args = { ...lineArgs(line), reason: 'no-field', file };
            if (this.suited.has(assignment))
                findings.report('wrong-document', line.at, args, { key: String(line.number) });
        }
    }
}
/** Decides for the documents of one file. */
class DocumentChooser {
    origin;
    record;
    readAll;
    /** The lines whose path some document of the file may have. */
    possible;
    withParent = new Set();
    /** Where the first document of an unknown kind starts that lacks the parent. */
    withoutParent = new Map();
    /** `readAll` parses the file again, so it is called only if a document cannot have a path. */
    constructor(origin, record, readAll) {
        this.origin = origin;
        this.record = record;
        this.readAll = readAll;
    }
    /** The changes that a document gets. `start` is where it starts in the file. */
    choose({ root, changes }, start) {
        return changes.filter((change) => {
            const { assignment } = change;
            const adds = assignment.line.adds && assignment.kept !== 'empty';
            const fit = adds ? fitOf(root, change, this.origin.target) : undefined;
            if (!fit)
                return true;
            const { suited, misplaced } = this.record;
            if (fit.canHave === false) {
                if ((this.possible ??= this.findPossible()).has(assignment))
                    return false;
                if (!misplaced.has(assignment))
                    misplaced.set(assignment, this.origin.file);
            }
            if (fit.canHave)
                suited.add(assignment);
            if (fit.hasParent)
                this.withParent.add(assignment);
            else if (fit.canHave === undefined && !this.withoutParent.has(assignment))
                this.withoutParent.set(assignment, start + root.at);
            return true;
        });
    }
    /** After the last document. */
    report(findings) {
        for (const [assignment, at] of this.withoutParent) {
            const args = { ...lineArgs(assignment.line), reason: 'no-parent' };
            if (this.withParent.has(assignment))
                findings.report('wrong-document', at, args, { key: String(assignment.line.number) });
        }
    }
    findPossible() {
        const possible = new Set();
        for (const { root, changes } of this.readAll()) {
            for (const change of changes.filter(({ assignment }) => assignment.line.adds)) {
                const fit = fitOf(root, change, this.origin.target);
                if (fit && fit.canHave !== false)
                    possible.add(change.assignment);
            }
        }
        return possible;
    }
}

;// CONCATENATED MODULE: ./build/set/compare.js
/** Compares a document's tree before and after an edit. */
class Comparison {
    intended;
    /** What became of each node. */
    successors = new Map();
    constructor(intended) {
        this.intended = intended;
    }
    /** The first node of the old tree that changed though it should not have. */
    firstChange(before, after) {
        const { replaced, onAdded } = this.intended;
        this.successors.set(before, after);
        if (replaced?.has(before)) {
            // An XML element keeps its attributes when it takes a text.
            return before.text ? this.firstChangeBelow(before, after) : undefined;
        }
        // A key with no value may get entries.
        if (onAdded && before.type === 'null' && after.entries)
            return void onAdded(after);
        const isSame = before.kind === after.kind &&
            before.text?.() === after.text?.() &&
            before.tag === after.tag &&
            before.type === after.type &&
            (!before.target || (!!after.target && this.successors.get(before.target) === after.target));
        if (!isSame)
            return before;
        // A merge key needs a mapping.
        const unmerged = before.merged?.find(({ target }, index) => target?.kind === 'map' && after.merged?.[index]?.target?.kind !== 'map');
        return this.firstChangeBelow(before, after) ?? unmerged;
    }
    firstChangeBelow(before, after) {
        if (!before.entries)
            return undefined;
        const { isRemoved, onAdded } = this.intended;
        const now = after.entries ?? [];
        let next = 0;
        // The old entries keep their order, and new ones may stand between them.
        // This runs for every entry, and `[key, node]` would make an iterator each time.
        for (const { 0: key, 1: node } of before.entries) {
            if (isRemoved?.(node))
                continue;
            let entry;
            while ((entry = now[next++]) && entry[0] !== key && onAdded)
                onAdded(entry[1]);
            const change = entry?.[0] === key ? this.firstChange(node, entry[1]) : node;
            if (change)
                return change;
        }
        if (next < now.length && !onAdded)
            return before;
        for (const [, node] of now.slice(next))
            onAdded?.(node);
        return undefined;
    }
}
/** Whether two nodes have the same texts under the same keys. So `80` is the same as `"80"`. */
function isSameData(first, second) {
    const [one, other] = [first.target ?? first, second.target ?? second];
    if ((one.type === 'null') !== (other.type === 'null'))
        return false;
    if (one.kind !== other.kind || one.text?.() !== other.text?.())
        return false;
    const others = new Map(other.entries);
    return (others.size === (one.entries?.length ?? 0) &&
        (one.entries ?? []).every(([key, node]) => {
            const counterpart = others.get(key);
            return counterpart !== undefined && isSameData(node, counterpart);
        }));
}

;// CONCATENATED MODULE: ./build/set/check.js


function hasType({ value, place, field }, { type, tag }) {
    // The format has no types, or a tag such as `!Ref` or `!!int` gives the type.
    if (type === undefined || (tag && type !== 'string'))
        return true;
    if (value.type === 'bare')
        return type !== 'string';
    return type === 'string' || !place.isString || field === 'maybe-integer';
}
function hasValue(write, node, text) {
    if (!node || !hasType(write, node))
        return false;
    return node.holds ? node.holds(text) : node.text?.() === text;
}
/** The last write that starts at or before an offset, which is the likely cause of a change there. */
const writeBefore = (writes, offset) => writes.findLast(({ place }) => place.start <= offset);
/** `writes` are in the order of the text. */
function checkResult(document, writes, written) {
    const nodes = new Set(writes.map(({ match }) => match.node));
    const raw = writes.find(({ value }) => value.isRaw);
    const comparison = new Comparison({
        // In ini, a value may have further lines that are entries too. They change together.
        replaced: new Set([...nodes].flatMap((node) => [node, node.partOf ?? node])),
        isRemoved: ({ partOf }) => partOf !== undefined && nodes.has(partOf),
        // A raw value is the author's own code, and may bring entries with it.
        onAdded: raw && (() => undefined),
    });
    const { successors } = comparison;
    const failed = (write, reason, at = write.match.node.at) => ({
        successors,
        fault: { write, error: new CannotSet(reason, at) },
    });
    const root = document.tryParse(written.text);
    if (!root)
        return failed(raw ?? writes[0], 'invalid');
    const changed = comparison.firstChange(document.root, root);
    if (changed?.kind === 'alias') {
        const cause = writeBefore(writes, changed.target?.at ?? 0);
        return failed(cause ?? writes[0], 'needed');
    }
    if (changed)
        return failed(writeBefore(writes, changed.at) ?? writes[0], 'changes-other');
    const wrong = writes.find((write) => !write.value.isRaw &&
        !write.place.isAlreadyRight &&
        !write.pieces.some(({ standIn }) => standIn) &&
        !hasValue(write, successors.get(write.match.node), written.expectedText(write)));
    return wrong ? failed(wrong, 'not-read-back') : { successors };
}

;// CONCATENATED MODULE: ./build/formats/flat-keys.js

// The nodes that env, ini and properties files share.
const flatValue = (place, text) => ({
    kind: 'scalar',
    at: place.start,
    text,
    placeFor: () => place,
});
/** Keys with nothing below them, whose dots are their own. */
function flatMap(entries, add) {
    return {
        kind: 'map',
        at: entries[0]?.[1].at ?? 0,
        entries,
        isFlat: true,
        placeFor: () => 'section',
        add: (addition) => add(chainOf(addition)?.join('.') ?? ''),
    };
}

;// CONCATENATED MODULE: ./build/formats/env/keys.js




/** An env file's entries, to which `+` adds a line that starts with `prefix`. */
function envMap(text, entries, prefix) {
    return flatMap(entries, (name) => /^[A-Za-z_][\w.-]*$/.test(name)
        ? linesAfter(text, text.length, [`${prefix}${name}=`])
        : 'env-name');
}
/** As a shell does, this also undoes the escape of a backtick. */
function keys_decoded(source, kind) {
    const withBackticks = (escape) => (escape === '\\`' ? '`' : escape);
    return decodeEnvValue(kind === 'double' ? source.replace(/\\./g, withBackticks) : source, kind);
}
/** Quotes in a file show which readers it is for, so a value that adds them would change the next run's choices. */
function envValue(source, kind, place) {
    const text = () => keys_decoded(source, kind);
    const isLiteral = () => kind === 'single' || !/[$`]/.test(source.replace(/\\./g, ''));
    return {
        ...flatValue(place, text),
        placeFor: (value) => ({ ...place, isAlreadyRight: value.text === text() && isLiteral() }),
    };
}
function envKeys(text) {
    const entries = [];
    let name = { start: 0, end: 0 };
    for (const { kind, start, end } of splitEnvLines(text)) {
        if (isBadLine(kind))
            throw new InvalidDocument(start);
        if (kind === 'name')
            name = { start, end };
        else if (kind !== 'comment') {
            // An empty value stands before the white space that leads to its comment.
            const from = start === end && text[start] === '#' ? text.indexOf('=', name.end) + 1 : start;
            const place = kind === 'plain' ? { start: from, end: from + end - start } : insideQuotes({ start, end });
            entries.push([
                text.slice(name.start, name.end),
                envValue(text.slice(start, end), kind, place),
            ]);
        }
    }
    const isExported = /export\s+$/.test(text.slice(Math.max(0, name.start - 20), name.start));
    return envMap(text, entries, isExported ? 'export ' : '');
}
function literalEnvKeys(text) {
    const entries = [];
    let name = '';
    for (const { kind, start, end } of literal_split(text)) {
        if (kind === 'name')
            name = text.slice(start, end);
        else if (kind === 'value')
            entries.push([name, flatValue({ start, end }, () => text.slice(start, end))]);
    }
    return envMap(text, entries, '');
}

;// CONCATENATED MODULE: ./build/formats/ini/keys.js




// `url: http://a?b=c` splits at its colon, and npm's `//host/:token=x` at its `=`.
const ENTRY = /^\s*(?:([^=]*?)(\s*:[ \t]+)|([^=]*?)(\s*=[ \t]*)|([^:]*?)(\s*:[ \t]*))/;
const keys_QUOTED = /^(?:"(?:[^"\\]|\\.)*"|"[^"]*"|'[^']*')(?=\s*(?:[;#]|$))/;
const SECTION = /^\s*\[[^\]]*\]\s*(?:[;#]|$)/;
/** `name = value`, but not `name==1.2` or `name>=1.2`. */
const SURE_ENTRY = /^\s*[\w.@/ [\]-]+?\s*(?:=(?!=)|:\s)/;
/** A key with no value, such as MySQL's `skip-networking`. */
const keys_FLAG = /^[\w-]+[ \t]*$/m;
class IniValue {
    source;
    at;
    separator;
    kind = 'scalar';
    mayContinue = false;
    partOf;
    /** The end of the last line that continues it, if one does. */
    continuedTo;
    rest;
    /** `separator` is the `=` with the white space around it. */
    constructor(source, at, separator) {
        this.source = source;
        this.at = at;
        this.separator = separator;
        this.rest = source.slice(at, lineEnd(source, at));
    }
    get isEmpty() {
        return this.rest === '';
    }
    text() {
        const { start, end } = this.oldPlace();
        return this.source.slice(start, end);
    }
    holds(text) {
        const old = this.text();
        // White space at an unquoted value's edge is lost, which draws a warning of its own.
        return (old === text ||
            old === text.trim() ||
            old.replace(/\\(["\\])/g, '$1') === text ||
            !!this.rangeOf(text));
    }
    placeFor({ text }) {
        const place = this.rangeOf(text) ?? this.oldPlace();
        // `a:b=c` would be the key `a:b`.
        const needsSpace = this.separator.endsWith(':') && text.includes('=') && place.start === this.at;
        return needsSpace ? { ...place, before: ' ' } : place;
    }
    /** Where the line already has this text, though readers may take a part of it for a comment. */
    rangeOf(text) {
        const { source, at, rest, separator } = this;
        if (text === '' || this.continuedTo !== undefined)
            return undefined;
        const spaces = separator.length - separator.trimEnd().length;
        const start = at - Math.min(spaces, text.search(/[^ \t]|$/));
        const end = start + text.length;
        const isAll = /^(?:\s*$|\s+[;#])/.test(source.slice(end, at + rest.length));
        return isAll && source.startsWith(text, start) ? { start, end } : undefined;
    }
    oldPlace() {
        const { source, at: start, rest, continuedTo, separator } = this;
        if (continuedTo !== undefined) {
            return {
                start,
                end: continuedTo,
                before: /^\s.*\S$|^:$/.test(separator) && this.isEmpty ? ' ' : '',
            };
        }
        const quoted = keys_QUOTED.exec(rest)?.[0];
        if (quoted)
            return insideQuotes({ start, end: start + quoted.length });
        if (/^[;#]/.test(rest) && source[start - 1] === ' ')
            return { start, end: start, after: ' ' };
        return { start, end: start + (rest.split(/[ \t][;#]/, 1)[0] ?? '').trimEnd().length };
    }
}
const keys_isKey = (key) => /^[^\s=;#[][^=\r\n]*$/.test(key);
function iniKeys(text) {
    let separator = ' = ';
    const top = { entries: [], end: 0 };
    let section = top;
    /** The latest key that does not itself continue a value. */
    let last;
    const hasFlags = keys_FLAG.test(text);
    /** Python's configparser takes every line that is indented below a key as more of its value. */
    function continues(line, indent) {
        if (!last || indent <= last.indent || SECTION.test(line))
            return false;
        const { value } = last;
        if (value.continuedTo !== undefined || value.isEmpty)
            return true;
        // Other readers ignore indentation, so a line that is surely an entry for them stays one.
        value.mayContinue ||= SURE_ENTRY.test(line) || (hasFlags && keys_FLAG.test(line.trim()));
        return !value.mayContinue;
    }
    for (const { start, end } of linesOf(text)) {
        const line = text.slice(start, end);
        if (/^\s*(?:[;#]|$)/.test(line))
            continue;
        const indent = line.search(/\S/);
        const isContinued = continues(line, indent);
        if (isContinued && last)
            last.value.continuedTo = end;
        else if (line[indent] === '[') {
            if (!line.includes(']'))
                throw new InvalidDocument(start);
            const own = (section = { entries: [], end });
            const add = (key) => keys_isKey(key) ? linesAfter(text, own.end, [key + separator]) : 'ini-key';
            top.entries.push([
                line.slice(indent + 1, line.indexOf(']')).trim(),
                flatMap(own.entries, add),
            ]);
            last = undefined;
            continue;
        }
        section.end = end;
        const [lead, ...parts] = ENTRY.exec(line) ?? [];
        const [key = '', between = ''] = parts.filter((part) => part !== undefined);
        if (lead === undefined) {
            if (!isContinued)
                last = undefined;
            continue;
        }
        // A line of a value can be set too, as `A` can in tox's `setenv =⏎  A = 1`.
        const value = new IniValue(text, start + lead.length, between);
        section.entries.push([key, value]);
        if (isContinued)
            value.partOf = last?.value;
        else
            last = { value, indent };
        separator = /(?<!\s)\s*=[ \t]*/.exec(line)?.[0] ?? between;
    }
    function add(addition) {
        const [first = '', ...rest] = chainOf(addition) ?? [];
        const key = rest.length > 0 ? rest.join('.') : first;
        if (!keys_isKey(key))
            return 'ini-key';
        if (rest.length === 0)
            return linesAfter(text, top.end, [key + separator]);
        return linesAfter(text, text.length, [...(text ? [''] : []), `[${first}]`, key + separator]);
    }
    return { kind: 'map', at: 0, entries: top.entries, placeFor: () => 'ini-key', add };
}

;// CONCATENATED MODULE: ./build/formats/json/keys.js





function dataOf(added) {
    if (!isAddition(added))
        return added;
    if (!Array.isArray(added))
        return [dataOf(added.item)];
    return Object.fromEntries(added.map(({ key, value }) => [key, dataOf(value)]));
}
const layoutOf = (text) => ({
    text,
    step: /^[ \t]+(?=")/m.exec(text)?.[0] ?? '',
    space: text.includes(': ') || text.includes(', ') ? ' ' : '',
});
const endOf = ({ offset, length }) => offset + length;
const inOneLine = ({ space }, addition) => JSON.stringify(dataOf(addition)).replace(/"(?:[^"\\]|\\.)*"|[:,]/g, (part) => part[0] === '"' ? part : part + space);
/** Adds behind the last child, on a line of its own where that has one. */
function add(layout, node, addition) {
    const { text, step, space } = layout;
    const last = node.children?.at(-1);
    const isOpen = last ? atLineEdge(text, last.offset, -1) : step !== '';
    const outer = marginAt(text, node.offset);
    const lineBreak = lineBreakOf(text);
    const margin = last ? marginAt(text, last.offset) : outer + step;
    const whole = JSON.stringify(dataOf(addition), null, isOpen ? step || ' ' : undefined);
    const lines = isOpen ? whole.split('\n').slice(1, -1) : [];
    const child = lines.map((line) => margin + line.slice(step.length || 1));
    if (!last) {
        const at = node.offset + 1;
        const close = isOpen && text[at] !== '\n' && text[at] !== '\r' ? lineBreak + outer : '';
        const added = isOpen ? ['', ...child].join(lineBreak) : whole.slice(1, -1);
        return { start: at, end: at, text: added + close };
    }
    const start = endOf(last);
    if (isOpen)
        return linesAfterItem(text, start, child);
    return { start, end: start, text: `,${space}${inOneLine(layout, addition).slice(1, -1)}` };
}
function toNode(layout, node) {
    const { type, offset: at, children = [] } = node;
    const end = endOf(node);
    const old = { start: at, end, quoteWidth: Number(type === 'string') };
    const placeFor = (value) => typedPlace(layout.text, old, value, isJson);
    const holds = (text) => text === node.value || text.trim() === layout.text.slice(at, end);
    if (type !== 'object' && type !== 'array') {
        const scalarType = type === 'string' || type === 'number' || type === 'null' ? type : 'other';
        return {
            kind: 'scalar',
            at,
            type: scalarType,
            placeFor,
            holds,
            text: () => String(node.value),
            // Null takes what is added below it.
            add: (addition) => type === 'null' ? { start: at, end, text: inOneLine(layout, addition) } : 'through-scalar',
        };
    }
    const entries = children.map((child, index) => {
        const [key, value = child] = type === 'object' ? (child.children ?? []) : [];
        return [String(key?.value ?? index), toNode(layout, value)];
    });
    const kind = type === 'object' ? 'map' : 'list';
    return { kind, at, placeFor, holds, entries, add: (addition) => add(layout, node, addition) };
}
function jsonKeys(text) {
    const errors = [];
    const root = library('jsonc-parser').parseTree(text, errors, { allowTrailingComma: true });
    if (!root || errors[0])
        throw new InvalidDocument(errors[0]?.offset ?? 0);
    return toNode(layoutOf(text), root);
}

;// CONCATENATED MODULE: ./build/formats/properties/keys.js





const CONTROLS = { n: '\n', r: '\r', t: '\t', f: '\f' };
const ESCAPE = /\\(?:u([\dA-Fa-f]{4})|(?:\r\n?|\n)[ \t\f]*|([^])|$)/g;
const keys_unescaped = (text) => text.replace(ESCAPE, (_, code, char = '') => code ? String.fromCharCode(parseInt(code, 16)) : (CONTROLS[char] ?? char));
function propertiesKeys(text) {
    const entries = [];
    let [key, separator] = [{ start: 0, end: 0 }, '='];
    for (const { kind, start, end } of properties_split(text)) {
        if (kind === 'key')
            key = { start, end };
        if (kind !== 'value')
            continue;
        const between = text.slice(key.end, start);
        if (/[=:]/.test(between))
            separator = between;
        const place = { start, end, before: between === '' ? '=' : '' };
        const value = flatValue(place, () => keys_unescaped(text.slice(start, end)));
        entries.push([keys_unescaped(text.slice(key.start, key.end)), value]);
    }
    return flatMap(entries, (name) => {
        const line = inKey(backslashed(name, /[\\\r\n\x80-\uffff]|^[#!]/g)) + separator;
        // A backslash at the end of the last line would join the new one to it.
        const isOpen = isEscaped(text, text.replace(/\r?\n$/, '').length);
        return linesAfter(text, text.length, isOpen ? ['', line] : [line]);
    });
}

;// CONCATENATED MODULE: ./build/formats/toml/keys.js


const spellKey = (key) => (/^[\w-]+$/.test(key) ? key : JSON.stringify(key));
const spellKeys = (keys) => keys.map(spellKey).join('.');
function inline(addition) {
    // TOML has no null.
    if (!isAddition(addition))
        return addition === keys_PLACEHOLDER ? '0' : JSON.stringify(addition);
    return Array.isArray(addition) ? `{ ${pair([], addition)} }` : `[${inline(addition.item)}]`;
}
/** `a.b = value`, with dotted keys as far as the addition is a chain. */
function pair(prefix, addition) {
    if (!Array.isArray(addition))
        return inline(addition);
    const pairs = addition.map(({ key, value }) => Array.isArray(value) && value.length === 1
        ? pair([...prefix, key], value)
        : `${spellKeys([...prefix, key])} = ${inline(value)}`);
    return pairs.join(', ');
}
const keys_table = (at, add, kind = 'map') => ({
    kind,
    at,
    entries: [],
    placeFor: () => 'table',
    add,
});
/** Builds the tree of one document, whose tables may be spread over it. */
class Tables {
    text;
    children = new Map();
    constructor(text) {
        this.text = text;
    }
    read([top]) {
        const { text } = this;
        const pairs = top.body.filter((item) => item.type === 'TOMLKeyValue');
        const root = keys_table(0, (addition) => (chainOf(addition)?.length ?? 0) > 1
            ? this.newSection([], addition)
            : linesAfter(text, pairs.at(-1)?.range[1] ?? 0, [pair([], addition)]));
        this.fill(root, pairs, (end, added) => linesAfter(text, end, [added]));
        for (const section of top.body.filter((item) => item.type === 'TOMLTable')) {
            const { resolvedKey, range, body } = section;
            const node = resolvedKey.reduce((parent, key, index) => {
                const path = resolvedKey.slice(0, index + 1).filter((part) => typeof part === 'string');
                return this.child(parent, String(key), () => typeof resolvedKey[index + 1] === 'number'
                    ? keys_table(range[0], () => 'table-array', 'list')
                    : keys_table(range[0], (addition) => this.newSection(path, addition)));
            }, root);
            node.add = (addition) => linesAfter(text, range[1], [pair([], addition)]);
            this.fill(node, body, (end, added) => linesAfter(text, end, [added]));
        }
        return root;
    }
    newSection(path, addition) {
        const keys = chainOf(addition);
        const header = spellKeys([...path, ...(keys ?? []).slice(0, -1)]);
        const lines = [`[${header}]`, keys ? `${spellKeys(keys.slice(-1))} = 0` : pair([], addition)];
        return linesAfter(this.text, this.text.length, this.text ? ['', ...lines] : lines);
    }
    child(parent, key, make) {
        const known = this.children.get(parent) ?? new Map();
        this.children.set(parent, known);
        let node = known.get(key);
        if (!node) {
            known.set(key, (node = make()));
            parent.entries?.push([key, node]);
        }
        return node;
    }
    fill(parent, pairs, append) {
        for (const { key, value, range } of pairs) {
            const keys = key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
            keys.reduce((node, name, index) => {
                const add = (addition) => append(range[1], pair(keys.slice(0, index + 1), addition));
                const isLast = index === keys.length - 1;
                return this.child(node, name, () => (isLast ? this.value(value) : keys_table(range[0], add)));
            }, parent);
        }
    }
    value(value) {
        const [start, end] = value.range;
        const isString = value.type === 'TOMLValue' && value.kind === 'string';
        const old = { start, end, quoteWidth: isString ? (value.multiline ? 3 : 1) : 0 };
        const placeFor = (given) => typedPlace(this.text, old, given, read_isValue);
        const source = () => this.text.slice(start, end);
        const text = () => (isString ? value.value : source());
        const holds = (given) => given === text() || given === source();
        if (value.type === 'TOMLValue') {
            const isNumber = value.kind === 'integer' || value.kind === 'float';
            const type = isString ? 'string' : isNumber ? 'number' : 'other';
            return { kind: 'scalar', at: start, type, text, holds, placeFor };
        }
        const isList = value.type === 'TOMLArray';
        const append = (at, added) => ({
            start: at,
            end: at,
            text: `, ${added}`,
        });
        const add = (addition) => {
            const added = 'item' in addition ? inline(addition.item) : pair([], addition);
            const children = isList ? value.elements : value.body;
            const items = children.map(({ range }) => ({ start: range[0], end: range[1] }));
            const last = items.at(-1);
            if (!last)
                return { start: start + 1, end: start + 1, text: added };
            return hasOneItemPerLine(this.text, start, items)
                ? linesAfterItem(this.text, last.end, [marginAt(this.text, last.start) + added])
                : append(last.end, added);
        };
        const node = {
            kind: isList ? 'list' : 'map',
            at: start,
            entries: [],
            holds,
            placeFor,
            add,
        };
        if (isList)
            node.entries = value.elements.map((item, index) => [String(index), this.value(item)]);
        else
            this.fill(node, value.body, append);
        return node;
    }
}
function tomlKeys(text) {
    const program = parseToml(text);
    if (typeof program === 'number')
        throw new InvalidDocument(program);
    return new Tables(text).read(program.body);
}

;// CONCATENATED MODULE: ./build/formats/xml/property-list.js
const isBoolean = (name) => name === 'true' || name === 'false';
function property_list_valueOf(element) {
    if (element.name !== 'array')
        return element;
    return {
        kind: 'list',
        at: element.at,
        entries: element.children.map((child, index) => [String(index), property_list_valueOf(child)]),
        otherEntries: element.entries,
        placeFor: () => 'elements',
        add: () => 'xml-element',
    };
}
/** The values of a `<dict>` by their keys. */
function dictEntries({ children }) {
    return children.flatMap((child, index) => {
        const value = children[index + 1];
        return child.name === 'key' && value ? [[child.text(), property_list_valueOf(value)]] : [];
    });
}
const TAKES = {
    integer: /^\s*[-+]?(?:\d+|0x[\da-f]+)\s*$/i,
    real: /^\s*[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|nan|inf(?:inity)?)\s*$/i,
};
/** What a later step fills: `$(A)`, `${A}`, `#{A}#`, `{{ a }}`, `$A`, `@A@`, `%A%`, `__A__` or `A_B`. */
const LATER_PLACEHOLDER = /^(?:\$\([^()]+\)|[$#]?\{[^{}]+\}#?|\$?\{\{[^{}]+\}\}|\$[A-Za-z_]\w*|([@%]{1,2}|__)[\w.-]+\1|[A-Z][A-Z\d]*_[A-Z\d_]+)$/;
/** The place of a boolean, or why an element cannot take a text. Undefined for any other text. */
function plistPlace({ name, at, end }, { text, isRaw }) {
    if (isBoolean(name))
        return isBoolean(text) ? { start: at, end, before: '<', after: '/>' } : 'plist-type';
    if (isRaw)
        return undefined;
    if (name === 'dict' || name === 'array')
        return text === '' ? undefined : 'elements';
    return TAKES[name]?.test(text) === false && !LATER_PLACEHOLDER.test(text)
        ? 'plist-type'
        : undefined;
}

;// CONCATENATED MODULE: ./build/formats/xml/keys.js





const keys_CHARACTERS = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const xml_keys_decoded = (text) => text.replace(ENTITY, (entity) => {
    const name = entity.slice(1, -1);
    return name[0] === '#'
        ? String.fromCodePoint(Number(`0${name.slice(1)}`))
        : (keys_CHARACTERS[name] ?? entity);
});
class Element {
    source;
    name;
    at;
    isInPlist;
    kind = 'map';
    entries = [];
    otherEntries;
    children = [];
    /** Its text, CDATA and comments. */
    content = [];
    /** The `>` or `/>` of its start tag. */
    tagEnd = { start: 0, end: 0 };
    /** Where its end tag starts, if it has one. */
    closeAt;
    attributesEnd;
    groups = new Map();
    constructor(source, name, at, isInPlist) {
        this.source = source;
        this.name = name;
        this.at = at;
        this.isInPlist = isInPlist;
        this.attributesEnd = at + 1 + name.length;
    }
    get end() {
        return this.closeAt === undefined ? this.tagEnd.end : after(this.source, '>', this.closeAt);
    }
    addAttribute({ start, end }) {
        const { source } = this;
        const name = source.slice(this.attributesEnd, start).replace('=', '').trim();
        const place = insideQuotes({ start, end });
        const text = () => xml_keys_decoded(source.slice(place.start, place.end));
        this.entries.push([`@${name}`, { kind: 'scalar', at: start, text, placeFor: () => place }]);
        this.attributesEnd = end;
    }
    addChild(child) {
        // A boolean's name is its value, and changes when it is set.
        const name = child.isPlistBoolean ? 'boolean' : child.name;
        let group = this.groups.get(name);
        if (!group) {
            group = { kind: 'group', at: child.at, entries: [], placeFor: () => 'several-match' };
            this.groups.set(name, group);
            this.entries.push([name, group]);
        }
        group.entries?.push([String(group.entries.length), child]);
        this.children.push(child);
    }
    close(at) {
        this.closeAt = at;
        if (this.isInPlist && this.name === 'dict')
            this.otherEntries = dictEntries(this);
    }
    text() {
        return this.wholeText().trim();
    }
    holds(text) {
        return this.wholeText() === text;
    }
    get isPlistBoolean() {
        return this.isInPlist && isBoolean(this.name);
    }
    wholeText() {
        if (this.isPlistBoolean)
            return this.name;
        return this.content
            .filter(({ kind }) => kind !== 'comment')
            .map(({ kind, start, end }) => (kind === 'text' ? xml_keys_decoded : String)(this.source.slice(start, end)))
            .join('');
    }
    placeFor(value) {
        const { source, tagEnd, closeAt, content } = this;
        if (this.groups.size > 0)
            return 'elements';
        const inPlist = this.isInPlist ? plistPlace(this, value) : undefined;
        if (inPlist)
            return inPlist;
        if (closeAt === undefined)
            return { ...tagEnd, before: '>', after: `</${this.name}>` };
        const [head, tail] = [content[0], content.at(-1)];
        // A text with `]]>` in it takes several sections of CDATA.
        if (head?.kind === 'cdata' &&
            tail?.kind === 'cdata' &&
            (head === tail || this.holds(value.text)))
            return { start: head.start, end: tail.end };
        const comments = content.filter(({ kind }) => kind === 'comment');
        const first = content.find(({ kind, start, end }) => kind !== 'comment' && source.slice(start, end).trim());
        const spell = (isBefore) => comments
            .filter(({ start }) => start < (first?.start ?? Infinity) === isBefore)
            .map(({ start, end }) => source.slice(start, end))
            .join('');
        return { start: tagEnd.end, end: closeAt, before: spell(true), after: spell(false) };
    }
    add(addition) {
        const [key = '', ...rest] = chainOf(addition) ?? [];
        if (!this.name || rest.length > 0 || !/^@[A-Za-z_][\w.:-]*$/.test(key)) {
            return 'xml-element';
        }
        const at = this.attributesEnd;
        const quote = this.source[at - 1] === "'" ? "'" : '"';
        return { start: at, end: at, text: ` ${key.slice(1)}=${quote}${quote}` };
    }
}
function xmlKeys(text) {
    const errorAt = firstXmlError(text);
    if (errorAt !== undefined)
        throw new InvalidDocument(errorAt);
    const root = new Element(text, '', 0, false);
    const open = [root];
    let inTag;
    for (const span of splitXml(text)) {
        const { kind, start, end } = span;
        const parent = open.at(-1) ?? root;
        if (kind === 'open') {
            const name = text.slice(start + 1, end);
            const isInPlist = parent.isInPlist || (parent === root && name === 'plist');
            parent.addChild((inTag = new Element(text, name, start, isInPlist)));
        }
        else if (kind === 'attribute')
            inTag?.addAttribute(span);
        else if (kind === 'close')
            open.pop()?.close(start);
        else if (kind !== 'end')
            parent.content.push(span);
        else if (inTag) {
            inTag.tagEnd = { start, end };
            if (end - start === 1)
                open.push(inTag);
            inTag = undefined;
        }
    }
    return root;
}

;// CONCATENATED MODULE: ./build/formats/yaml/nodes.js







const spell = (word) => /^[A-Za-z_][\w./-]*$/.test(word) && !isTyped(word) ? word : JSON.stringify(word);
function inFlow(added) {
    if (!isAddition(added))
        return typeof added === 'string' ? spell(added) : String(added);
    if (!Array.isArray(added))
        return `[${inFlow(added.item)}]`;
    return `{${added.map(({ key, value }) => `${spell(key)}: ${inFlow(value)}`).join(', ')}}`;
}
const INDENTED_MAPPING = /^( *)[^\s#-].*:\r?\n\1( +)[^\s#-]/m;
const INDENTED_LIST = /^( *)[^\s#-].*:\r?\n\1( *)- /m;
/** How far the file indents a mapping, or a list, under its key. */
const indentFor = (source, addition) => (Array.isArray(addition) ? INDENTED_MAPPING : INDENTED_LIST).exec(source)?.[2] ?? '  ';
function inBlock(source, added) {
    if (!isAddition(added))
        return [inFlow(added)];
    if (!Array.isArray(added)) {
        return inBlock(source, added.item).map((line, index) => (index === 0 ? '- ' : '  ') + line);
    }
    return added.flatMap(({ key, value }) => isAddition(value)
        ? [`${spell(key)}:`, ...inBlock(source, value).map((line) => indentFor(source, value) + line)]
        : `${spell(key)}: ${inFlow(value)}`);
}
const indented = (lines, column) => lines.map((line) => ' '.repeat(column) + line);
/** Anchors and tags. In a flow collection, a comma or a bracket ends one. */
const PROPERTIES = /(?:[ \t]+(?:!<[^>\s]*>|[&!][^\s,[\]{}]*))*/y;
const NULL = /^(?:null|Null|NULL|~|)$/;
/** An unquoted value. The engine would drop an empty item, and refuse to quote a line of its own. */
function nodes_unquoted(source, place, value, wasString) {
    const { text, type } = value;
    if (type === 'bare')
        return place;
    const isAlone = !place.before && atLineEdge(source, place.start, -1);
    const keepsType = keepsItsType(text) || (/^[[{]/.test(text) && isJson(text));
    const isString = wasString || type === 'string' || (value.isNew && !keepsType);
    const isPlainWord = isInert(text) || (value.isNew && spell(text) === text);
    const standsAlone = isPlainWord || (!isString && !value.prefersString && keepsType);
    if (!value.isRaw && (text === '' || (isAlone && !standsAlone)))
        return withQuotes(place);
    // JSON as jq prints it ends at the margin, where YAML would take it for the end of the parent.
    const indentsRaw = value.isRaw && /^[[{][^]*\n[\]}]\s*$/.test(text) && marginAt(source, place.start) !== '';
    return { ...place, isString, indentsRaw };
}
/** What each of YAML's own tags can stand before. */
const TAG_TAKES = {
    str: ({ type }) => type !== 'bare',
    int: ({ text }) => /^[-+]?(?:\d[\d_]*|0x[\dA-Fa-f_]+|0o[0-7_]+|0b[01_]+)$/.test(text),
    float: ({ text }) => /^[-+]?(?:[\d.][\d_.]*(?:e[-+]?\d+)?|\.inf|\.nan)$/i.test(text) && isTyped(text),
    bool: ({ text }) => /^(?:true|false|yes|no|on|off)$/i.test(text),
    null: ({ text }) => NULL.test(text),
    map: ({ text }) => text.startsWith('{') && isJson(text),
    seq: ({ text }) => text.startsWith('[') && isJson(text),
};
/** Takes away a tag such as `!!int` where the new value is not of its type. */
function withFittingTag(owner, tag, place, value) {
    const name = /^tag:yaml\.org,2002:(\w+)$/.exec(tag ?? '')?.[1];
    if (!name || !Object.hasOwn(TAG_TAKES, name) || value.isRaw)
        return place;
    if (TAG_TAKES[name]?.(value) && (value.type !== 'string' || name === 'str'))
        return place;
    const start = owner.source.lastIndexOf(`!!${name}`, place.start);
    if (start < (owner.indicatorEnd ?? 0))
        return place;
    const between = owner.source.slice(start + name.length + 2, place.start) + (place.before ?? '');
    return { ...place, start, before: between.replace(/^[ \t]+/, '') };
}
/** Keeps a block scalar where one can spell the value. */
function blockPlace(source, { start, end }, value) {
    const headerEnd = lineEnd(source, start);
    const [header = ''] = /^[|>][-+\d]*/.exec(source.slice(start, headerEnd)) ?? [];
    const comment = source.slice(start + header.length, headerEnd);
    const body = source.slice(headerEnd, end);
    const margin = /\n( +)[^ \r\n]/.exec(body)?.[1];
    // A blank line at the end is content too, if it is longer than the margin.
    let last = lineEnd(source, headerEnd + body.trimEnd().length);
    const blankLines = last;
    for (const { 0: line, index } of source.slice(blankLines, end).matchAll(/[^\r\n]+/g)) {
        if (line.length > (margin?.length ?? Infinity))
            last = blankLines + index + line.length;
    }
    const range = { start, end: last };
    if (value.type === 'bare')
        return { ...range, after: comment };
    const content = value.text.replace(/\n$/, '');
    const addsLineBreak = content !== value.text;
    const fits = /^\S(?:[^]*\S)?$/.test(content) &&
        !NEEDS_ESCAPE.test(content) &&
        (!addsLineBreak || range.end < source.length);
    if (!fits || margin === undefined || /\d/.test(header))
        return withQuotes({ ...range, after: comment });
    const before = `${header.charAt(0)}${addsLineBreak ? '' : '-'}${comment}${lineBreakOf(source)}${margin}`;
    return { ...range, before, addsLineBreak, isString: true };
}
class YamlScalar {
    owner;
    style;
    content;
    tag;
    kind = 'scalar';
    at;
    end;
    isEmpty;
    constructor(owner, { start, end }, style, content, tag) {
        this.owner = owner;
        this.style = style;
        this.content = content;
        this.tag = tag;
        const { source, indicatorEnd } = owner;
        this.isEmpty = style === 'plain' && start === end;
        this.at =
            this.isEmpty && indicatorEnd !== undefined ? skip(source, PROPERTIES, indicatorEnd) : start;
        this.end = this.isEmpty ? this.at : end;
    }
    get type() {
        const { content, tag } = this;
        if (tag ? tag.endsWith(':str') : this.style !== 'plain')
            return 'string';
        if (tag)
            return /:(?:int|float)$/.test(tag) ? 'number' : 'other';
        if (NULL.test(content))
            return 'null';
        if (!isTyped(content))
            return 'string';
        return /^(?!\d{4}-)[-+]?\.?\d/.test(content) ? 'number' : 'other';
    }
    /** It is a block whose last line of text ends the file, with no line break. */
    get isUnendedBlock() {
        const { source } = this.owner;
        if (this.style !== 'block' || this.end < source.length)
            return false;
        const lastLine = source.slice(lineStart(source, this.end));
        const margin = /\n( *)[^ \r\n]/.exec(source.slice(this.at))?.[1];
        return margin !== undefined && lastLine.length > margin.length;
    }
    /** The parser gives an unended block a final line break. YAML's rules, Go and Python do not. */
    text() {
        return this.isUnendedBlock ? this.content.replace(/\n$/, '') : this.content;
    }
    placeFor(value) {
        const place = this.placeBehindTag(value);
        return typeof place === 'string' ? place : withFittingTag(this.owner, this.tag, place, value);
    }
    placeBehindTag(value) {
        const { style, isEmpty, content, owner } = this;
        const range = { start: this.at, end: this.end };
        if (style === 'block')
            return blockPlace(owner.source, range, value);
        if (style !== 'plain')
            return value.type === 'bare' ? range : insideQuotes(range);
        if (isEmpty && owner.indicatorEnd === undefined)
            return 'no-colon';
        // Few readers take `y`, `n` or `=` for anything but a string.
        const wasString = this.type === 'string' || (!this.tag && /^(?:[yn]|[^\w~]+)$/i.test(content));
        return nodes_unquoted(owner.source, { ...range, before: isEmpty ? ' ' : '' }, value, wasString);
    }
    /** A key with no value takes what is added below it. */
    add(addition) {
        const { end } = this;
        const { source, indicatorEnd, column } = this.owner;
        if (this.type !== 'null')
            return 'through-scalar';
        if (column === undefined && !this.isEmpty)
            return { start: this.at, end, text: inFlow(addition) };
        if (indicatorEnd === undefined)
            return 'no-colon';
        const start = skip(source, PROPERTIES, indicatorEnd);
        if (column === undefined)
            return { start, end, text: ` ${inFlow(addition)}` };
        const step = indentFor(source, addition).length || (source[indicatorEnd - 1] === '-' ? 2 : 0);
        const lines = linesAfter(source, end, indented(inBlock(source, addition), column + step));
        return { start, end: lines.end, text: source.slice(end, lines.start) + lines.text };
    }
}
class YamlCollection {
    owner;
    kind;
    entries;
    isFlow;
    tag;
    at;
    end;
    merged;
    constructor(owner, kind, entries, { start, end }, isFlow, tag) {
        this.owner = owner;
        this.kind = kind;
        this.entries = entries;
        this.isFlow = isFlow;
        this.tag = tag;
        this.at = start;
        this.end = end;
    }
    holds(text) {
        return this.owner.source.slice(this.at, this.end) === text;
    }
    placeFor(value) {
        const { at: start, end } = this;
        const { source, indicatorEnd } = this.owner;
        if (this.isFlow)
            return withFittingTag(this.owner, this.tag, nodes_unquoted(source, { start, end }, value, false), value);
        if (indicatorEnd === undefined)
            return 'document';
        // Its anchor stays, and so does a comment on the line of its key.
        const between = source.slice(indicatorEnd, start);
        const anchor = /\s(&\S+)/.exec(between.replace(/(?<!\S)#.*/g, ''))?.[1];
        const before = anchor ? ` ${anchor} ` : ' ';
        const after = /^[^\n#]*?([ \t]+#.*)/.exec(between)?.[1] ?? '';
        const last = source[end - 1] === '\n' ? start + source.slice(start, end).trimEnd().length : end;
        return nodes_unquoted(source, { start: indicatorEnd, end: lineEnd(source, last), before, after }, value, false);
    }
    add(addition) {
        const { source } = this.owner;
        if (this.isFlow)
            return this.addInFlow(addition);
        const column = this.at - lineStart(source, this.at);
        const lines = indented(inBlock(source, addition), column);
        const last = lastLeaf(this);
        if (last instanceof YamlScalar && last.isUnendedBlock)
            return afterUnendedBlock(source, last.at, lines);
        // Spaces at the end of the file would become one more line of a block with `+`.
        const end = atLineEdge(source, this.end, -1) ? lineStart(source, this.end) : this.end;
        return linesAfter(source, end, lines);
    }
    addInFlow(addition) {
        const { source } = this.owner;
        // YAML takes `{{ toYaml .Values.labels }}` for a mapping.
        if (source.startsWith('{{', this.at))
            return 'helm';
        const added = inFlow(addition).slice(1, -1);
        const items = this.entries.map(([, { at, end }]) => ({ start: at, end }));
        const last = items.at(-1);
        if (!last)
            return { start: this.at + 1, end: this.at + 1, text: added };
        // `[a: 1]` has a mapping with no braces, which can have only one key.
        if (this.kind === 'map' && source[this.at] !== '{')
            return {
                start: this.at,
                end: last.end,
                text: `{${source.slice(this.at, last.end)}, ${added}}`,
            };
        return hasOneItemPerLine(source, this.at, items)
            ? linesAfterItem(source, last.end, [marginAt(source, last.start) + added])
            : { start: last.end, end: last.end, text: `, ${added}` };
    }
}
function lastLeaf(node) {
    const last = node.entries?.at(-1)?.[1];
    return last ? lastLeaf(last) : node;
}
/** The block is about to get a final line break, so a `-` in its header keeps that out of its value. */
function afterUnendedBlock(source, start, lines) {
    const edit = linesAfter(source, source.length, lines);
    const block = source.slice(start);
    if (/^.\d?-/.test(block))
        return edit;
    return { ...edit, start, text: block.replace(/^(.)\+?(\d?)\+?/, '$1$2-') + edit.text };
}

;// CONCATENATED MODULE: ./build/formats/yaml/keys.js








function simpleParts(text) {
    const parts = [];
    const isSimple = readSimpleLines(text, ({ at, indent, column, colon, start, end }) => {
        for (let dash = indent; dash < column; dash += 2) {
            parts.push({ kind: 'list', column: dash, start: at + dash, end: at + dash + 1 });
        }
        if (colon !== undefined)
            parts.push({ kind: 'map', column, start: at + column, end: colon + 1 });
        if (end > start)
            parts.push({ kind: 'scalar', column: Infinity, start, end });
        return true;
    });
    return isSimple ? parts : undefined;
}
const emptyScalar = (owner, at) => new YamlScalar(owner, { start: at, end: at }, 'plain', '');
function simpleScalar(owner, range) {
    const { source } = owner;
    const first = source[range.start];
    if (first === '[' || first === '{') {
        return new YamlCollection(owner, first === '[' ? 'list' : 'map', [], range, true);
    }
    const style = styleAt(source, range.start);
    const quote = Number(style !== 'plain');
    return new YamlScalar(owner, range, style, source.slice(range.start + quote, range.end - quote));
}
/** A shortcut: the tree of a document of simple lines, which is several times faster than the parser's. */
function simpleTree(source) {
    const parts = simpleParts(source) ?? [];
    let next = 0;
    const read = (parent) => {
        const owner = { source, indicatorEnd: parent?.end, column: parent?.column };
        const first = parts[next];
        if (first?.kind === 'scalar')
            return simpleScalar(owner, parts[next++] ?? first);
        // A list may stand at the column of its own key.
        const least = parent
            ? parent.column + Number(parent.kind !== 'map' || first?.kind !== 'list')
            : 0;
        if (!first || first.column < least)
            return emptyScalar(owner, parent?.end ?? 0);
        const entries = [];
        for (let part; (part = parts[next]) && part.kind === first.kind && part.column === first.column;) {
            next++;
            const key = part.kind === 'map' ? source.slice(part.start, part.end - 1) : String(entries.length);
            entries.push([key, read(part)]);
        }
        const range = { start: first.start, end: entries.at(-1)?.[1].end ?? first.end };
        return new YamlCollection(owner, first.kind, entries, range, false);
    };
    const root = parts.length > 0 ? read(undefined) : undefined;
    return next === parts.length ? root : undefined;
}
const STYLES = {
    PLAIN: 'plain',
    QUOTE_DOUBLE: 'double',
    QUOTE_SINGLE: 'single',
};
const TO_INDICATOR = /(?:\s|#.*)*/y;
/** Turns the parser's nodes into ours. */
class ParsedTree {
    anchors = new Map();
    /** `fallback` is where a node stands that has no text at all. */
    read(parsed, owner, fallback) {
        if (!parsed)
            return emptyScalar(owner, fallback);
        const node = this.nodeOf(parsed, owner);
        if (parsed.anchor)
            this.anchors.set(parsed.anchor, node);
        return node;
    }
    nodeOf(parsed, owner) {
        const { isAlias, isMap, isScalar } = library('yaml');
        const { source } = owner;
        const [start, end] = parsed.range;
        if (isAlias(parsed)) {
            const target = this.anchors.get(parsed.source);
            return { kind: 'alias', at: start, end, target, placeFor: () => 'alias' };
        }
        if (isScalar(parsed)) {
            const style = STYLES[parsed.type ?? ''] ?? 'block';
            return new YamlScalar(owner, { start, end }, style, parsed.source, parsed.tag);
        }
        const isFlow = parsed.flow === true;
        const column = isFlow ? undefined : start - lineStart(source, start);
        let from = start;
        const ownerBehind = (indicator) => {
            const at = skip(source, TO_INDICATOR, from);
            return { source, indicatorEnd: source[at] === indicator ? at + 1 : undefined, column };
        };
        const entries = isMap(parsed)
            ? parsed.items.map(({ key, value }) => {
                from = key?.range[1] ?? from;
                return [isScalar(key) ? key.source : '', this.read(value, ownerBehind(':'), from)];
            })
            : parsed.items.map((item, index) => {
                const child = this.read(item, ownerBehind('-'), from);
                from = child.end;
                return [String(index), child];
            });
        const range = { start, end: isFlow ? end : (entries.at(-1)?.[1].end ?? end) };
        const node = new YamlCollection(owner, isMap(parsed) ? 'map' : 'list', entries, range, isFlow, parsed.tag);
        const merges = entries.filter(([key]) => key === '<<').map(([, value]) => value);
        if (merges.length > 0) {
            node.merged = merges.flatMap((value) => value.kind === 'list' ? (value.entries ?? []).map(([, item]) => item) : value);
        }
        return node;
    }
}
function yamlKeys(source, isWholeFile) {
    const simple = shortcuts.areOn ? simpleTree(source) : undefined;
    if (simple)
        return simple;
    checkYamlSize(source.length);
    const { contents, errors } = library('yaml').parseDocument(source, {
        schema: 'failsafe',
        // A tag such as `!!omap` would otherwise change the nodes below it.
        resolveKnownTags: false,
        uniqueKeys: false,
        prettyErrors: false,
        logLevel: 'error',
    });
    if (errors[0])
        throw new InvalidDocument(errors[0].pos[0]);
    const owner = { source, indicatorEnd: undefined, column: undefined };
    if (contents && contents.range[1] > contents.range[0])
        return new ParsedTree().read(contents, owner, 0);
    return isWholeFile
        ? new YamlCollection(owner, 'map', [], { start: 0, end: source.length }, false)
        : undefined;
}

;// CONCATENATED MODULE: ./build/set/readers.js








const READERS = {
    env: envKeys,
    'env-literal': literalEnvKeys,
    ini: iniKeys,
    json: jsonKeys,
    properties: propertiesKeys,
    toml: tomlKeys,
    xml: xmlKeys,
    yaml: yamlKeys,
};
/** The reader of a format, or of the format that it refines. Undefined where it has no keys. */
const readerOf = (format) => format && (READERS[format.name] ?? READERS[format.family?.name ?? '']);
/** Undefined where the text is not valid. */
function tryReading(read) {
    try {
        return read();
    }
    catch (error) {
        if (error instanceof InvalidDocument)
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./build/set/round.js



/** What tells a new entry from others of its node. Undefined for an index, which depends on them. */
function round_nameOf({ finder, assignment }, { gap }) {
    const rest = finder.steps.slice(gap.taken);
    const [{ kind, key, value } = {}] = rest;
    if (gap.node.isFlat)
        return joinedKey(rest);
    if (kind === 'append')
        return `line ${assignment.line.number}`;
    if (kind === 'selector')
        return `${key}=${value}`;
    return gap.node.kind === 'list' ? undefined : key;
}
/** Whether it is plain text behind the node's last entry, which another such text can follow. */
const isAtEnd = ({ gap, edit }) => !!gap.node.entries?.length && edit.start === edit.end;
/**
 * The lines that can be added to a tree together, in order. The first line is always among them, and
 * only its `CannotSet` is thrown.
 */
function nextRound(root, changes, rulesFor) {
    const round = [];
    /** The names that earlier lines add to each node. */
    const names = new Map();
    /** A line waits to add to these nodes, so later lines wait behind it. */
    const closed = new Set();
    for (const change of shortcuts.areOn ? changes : changes.slice(0, 1)) {
        const watched = [];
        let entries;
        try {
            entries = additionsTo(change.finder, root, rulesFor(change), watched);
        }
        catch (error) {
            // The earlier lines may add what this one needs.
            if (error instanceof CannotSet && round.length > 0)
                break;
            throw error;
        }
        const isTaken = (entry) => names.get(entry.gap.node)?.has(round_nameOf(change, entry)) === true;
        const mustWait = (entry) => names.has(entry.gap.node) &&
            (closed.has(entry.gap.node) || isTaken(entry) || !isAtEnd(entry) || !round_nameOf(change, entry));
        const waits = entries.some(mustWait);
        if (watched.some((node) => waits || names.has(node)))
            break;
        if (!waits)
            round.push({ change, entries });
        for (const entry of entries) {
            const { node } = entry.gap;
            // Where its name is taken, the line will add below that entry, and not to this node.
            if (waits && !(isTaken(entry) && round_nameOf(change, entry)))
                closed.add(node);
            names.set(node, (names.get(node) ?? new Set()).add(round_nameOf(change, entry)));
        }
    }
    return round;
}

;// CONCATENATED MODULE: ./build/set/document.js




const depthOf = ({ gap }) => trailOf(gap).length;
/** One document, which grows by the paths that `+` adds. */
class GrowingDocument {
    text;
    root;
    parse;
    addedFor = new Map();
    /** The edits of each round, in the order of the text. */
    history = [];
    constructor(text, root, parse) {
        this.text = text;
        this.root = root;
        this.parse = parse;
    }
    /** Adds what the document lacks of some paths, with a placeholder for each value. */
    add(changes, rulesFor, refuse) {
        for (let waiting = changes, first; (first = waiting[0]);) {
            let done = new Set([first]);
            try {
                done = new Set(this.addRound(nextRound(this.root, waiting, rulesFor)));
            }
            catch (error) {
                if (!(error instanceof CannotSet))
                    throw error;
                refuse(first, error);
            }
            waiting = waiting.filter((change) => !done.has(change));
        }
    }
    /** The nodes at the end of a path. For `[]`, those are the items that were added for it. */
    targetsOf(change) {
        const { finder } = change;
        return this.endsIn(this.root, finder)
            .filter(({ node }) => !finder.appends || this.addedFor.get(node) === change)
            .map((match) => ({ change, match, isNew: this.isAdded(match.node) }));
    }
    isAdded(node) {
        return this.addedFor.has(node);
    }
    /** Undefined where the text is not valid. */
    tryParse(text) {
        return tryReading(() => this.parse(text));
    }
    /** Where an offset was before anything was added. */
    originalOffset(offset) {
        return this.history.reduce((at, edits) => {
            let growth = 0;
            for (const { start, end, text } of edits) {
                if (at <= start + growth)
                    break;
                if (at < start + growth + text.length)
                    return start;
                growth += text.length - (end - start);
            }
            return at - growth;
        }, offset);
    }
    /** Gives the lines that it has added. If they fail together, that is only the first. */
    addRound(round) {
        try {
            this.grow(round);
            return round.map(({ change }) => change);
        }
        catch (error) {
            if (!(error instanceof CannotSet) || round.length === 1)
                throw error;
            return this.addRound(round.slice(0, 1));
        }
    }
    /** Makes the edits, and checks that each path is then there and that nothing else has changed. */
    grow(round) {
        // Of two additions at one place, the one for the inner node comes first.
        const edits = round
            .flatMap(({ entries }) => entries)
            .sort((one, other) => one.edit.start - other.edit.start || depthOf(other) - depthOf(one))
            .map(({ edit }) => edit);
        if (!edits[0])
            return;
        let [text, copied] = ['', 0];
        for (const edit of edits) {
            if (edit.start < copied)
                throw new CannotSet('changes-other', edit.start);
            text += this.text.slice(copied, edit.start) + edit.text;
            copied = edit.end;
        }
        text += this.text.slice(copied);
        const root = this.tryParse(text);
        if (!root)
            throw new CannotSet('invalid', edits[0].start);
        const addedFor = new Map();
        const onAdded = (node) => {
            addedFor.set(node, undefined);
            for (const [, child] of node.entries ?? [])
                onAdded(child);
        };
        const comparison = new Comparison({ onAdded });
        const changed = comparison.firstChange(this.root, root);
        if (changed)
            throw new CannotSet('changes-other', changed.at);
        for (const { change, entries } of round.toReversed()) {
            if (entries[0] && this.claim(root, change, addedFor) < entries.length)
                throw new CannotSet('not-read-back', entries[0].edit.start);
        }
        for (const [node, earlier] of this.addedFor) {
            const successor = comparison.successors.get(node);
            if (successor)
                addedFor.set(successor, earlier);
        }
        [this.text, this.root, this.addedFor] = [text, root, addedFor];
        this.history.unshift(edits);
    }
    /** Gives a line the new nodes on its path that no later line has, and counts its ends among them. */
    claim(root, change, addedFor) {
        const isFree = (node) => addedFor.has(node) && !addedFor.get(node);
        const lists = new Set();
        let count = 0;
        for (const end of this.endsIn(root, change.finder).reverse()) {
            // `[]` takes the last free item of each list.
            if (!isFree(end.node) || (change.finder.appends && lists.has(end.parent?.node)))
                continue;
            lists.add(end.parent?.node);
            for (const { node } of trailOf(end))
                if (isFree(node))
                    addedFor.set(node, change);
            count++;
        }
        return count;
    }
    /** For `[]`, the ends of a path are all the items of its lists. */
    endsIn(root, finder) {
        if (!finder.appends)
            return finder.find(root);
        const toLists = new PathFinder(finder.steps.slice(0, -1));
        return toLists.find(root).flatMap((list) => toLists.items(list, list.taken + 1));
    }
}

;// CONCATENATED MODULE: ./build/set/plan.js






/** A filter decides first, and then the field. Otherwise the format goes by the old value. */
function typeOf({ pieces, text }, field, isYaml) {
    if (pieces.some((piece) => piece.askedType === 'string' && !(field && isCommitHash(piece))))
        return 'string';
    const isNumber = /^-?\d/.test(text) && isJson(text);
    if (isNumber && pieces.some(({ askedType }) => askedType === 'number'))
        return 'bare';
    // Null leaves a field unset, which may be meant.
    if (field === 'string')
        return text === 'null' ? undefined : 'string';
    // A key's name alone is too weak a sign to overrule the old value.
    if (!field || field === 'maybe-integer')
        return undefined;
    return fitsField(field, text) && (isYaml || isJson(text)) ? 'bare' : undefined;
}
/** A secret inside the line's own JSON does not make a string of a mapping or a list. */
function piecesFor({ change, match }) {
    const { pieces } = change.assignment;
    const [first] = pieces;
    const isOwnJson = first && !first.reference && /^(?:\{\s*"|\[\s*["{[])/.test(first.text);
    if (!isOwnJson || !match.node.entries)
        return pieces;
    return pieces.map((piece) => (piece.mode === 'string' ? { ...piece, mode: 'plain' } : piece));
}
/** Where a raw text already stands, with any quotes or white space of its own around the old value. */
function placeOfRaw(document, place, text) {
    if (text === '')
        return place.start === place.end ? { start: place.end, end: place.end } : undefined;
    for (let start = place.start - text.search(/[^\s"']|$/); start <= place.start; start++) {
        const end = start + text.length;
        if (start >= 0 && end >= place.end && document.startsWith(text, start))
            return { start, end };
    }
    return undefined;
}
/** Decides the type of a value, and asks the format for its place. */
function planWrite(document, target, choice) {
    const { change, match, isNew } = target;
    const { text } = change.assignment;
    const pieces = piecesFor(target);
    const isRaw = pieces.some(({ mode }) => mode === 'raw');
    const field = !isRaw && isTyped(text) ? fieldTypeOf(choice, match) : undefined;
    const isYaml = (choice.format?.family ?? choice.format)?.name === 'yaml';
    const value = {
        text,
        type: typeOf(change.assignment, field, isYaml),
        prefersString: pieces.some(({ mode }) => mode === 'string'),
        isRaw,
        isNew,
    };
    let place = match.node.placeFor(value);
    if (typeof place === 'string')
        throw new CannotSet(place, match.node.at);
    if (pieces.length > 1)
        place = { ...place, isAlreadyRight: false };
    else if (isRaw && !isNew)
        place = placeOfRaw(document, place, text) ?? place;
    return { change, match, isNew, pieces, value, field, place };
}

;// CONCATENATED MODULE: ./build/set/write.js




function addValue(builder, { pieces, place, match }) {
    pieces.forEach((piece, index) => {
        const isLast = index === pieces.length - 1;
        const text = place.addsLineBreak && isLast ? piece.text.replace(/\n$/, '') : piece.text;
        if (piece.standIn) {
            builder.text(text);
            builder.stoodIn(text.length, piece.name, piece.standIn.reference);
        }
        else {
            const mode = place.isString && piece.mode === 'plain' ? 'string' : piece.mode;
            const indent = piece.indent || place.indentsRaw === true;
            builder.value({ ...piece, text, at: match.node.at, mode, indent });
        }
    });
}
/** Makes a hole of each old value, and has the engine fill it as it would in a template. */
function write_writeValues(document, writes, context, findings) {
    const { target, cannotEncode, source, resultStart } = context;
    const { format } = target;
    // A file that has the path is surely of its format, even if `auto` only infers that.
    const exact = { ...target, policy: POLICIES.data, origin: 'set' };
    const settings = draftSettings(source, { ...context, target: exact }, findings);
    let outermost;
    settings.onLayer = (layer) => {
        if (layer.escaper === settings.escaper)
            outermost = layer;
    };
    const room = LIMITS.resultBytes - resultStart;
    const builder = new DraftBuilder({ format, cannotEncode, settings }, findings, room);
    let copied = 0;
    for (const write of writes) {
        const { start, end, before = '', after = '' } = write.place;
        builder.text(document.slice(copied, start) + before);
        const [only] = write.pieces;
        if (only && write.place.isAlreadyRight && !only.standIn) {
            const spelling = document.slice(start, end);
            settings.escaper.noteForm(only, spelling);
            builder.value({ ...only, text: spelling, mode: 'raw', indent: false });
        }
        else
            addValue(builder, write);
        builder.text(after);
        copied = end;
    }
    builder.text(document.slice(copied));
    outermost = builder.finish();
    const text = finish(outermost, format, resultStart);
    const byNode = new Map();
    for (const { at, text: part } of outermost.holes)
        byNode.set(at, (byNode.get(at) ?? '') + part);
    return {
        text,
        expectedText: ({ match, place }) => (byNode.get(match.node.at) ?? '') + (place.addsLineBreak ? '\n' : ''),
    };
}

;// CONCATENATED MODULE: ./build/set/edit.js











const appendKey = ({ assignment }, list) => `${assignment.line.number} ${addressOf(list)}`;
/** One try at applying every line to a document: add, write, and check. */
class DocumentEdit {
    document;
    context;
    present;
    /** Their places are those of `document`, with its additions. */
    findings = new Findings();
    writes = [];
    text;
    /** The document has a path, even if nothing is written to it. */
    hasPath = false;
    /** What each node has become. It is empty where the edit has failed. */
    successors = new Map();
    /** `present` are the items that `[]` need not append, as their list has them. */
    constructor(document, changes, context, present = new Set()) {
        this.document = document;
        this.context = context;
        this.present = present;
        document.add(changes.filter(({ assignment: { line, kept } }) => line.adds && kept !== 'empty'), (change) => this.additionRules(change), (change, error) => this.refuse(change, error));
        this.writes = this.withoutOverlaps(this.plan(changes));
        this.text = document.text;
        const [first, ...others] = this.writes;
        if (!first)
            return;
        const written = write_writeValues(document.text, this.writes, context, this.findings);
        this.text = written.text;
        if (hasError(this.findings))
            return;
        const { successors, fault } = checkResult(document, [first, ...others], written);
        if (fault)
            this.refuse(fault.write.change, fault.error);
        else
            this.successors = successors;
    }
    /** The appended items that equal an earlier one. Only the result shows that, as it has the escapes. */
    repeatedItems() {
        const repeated = new Set();
        for (const { change, match } of this.writes) {
            const item = change.finder.appends ? this.successors.get(match.node) : undefined;
            if (!item || !match.parent)
                continue;
            const items = this.successors.get(match.parent.node)?.entries ?? [];
            if (items.find(([, other]) => isSameData(item, other))?.[1] !== item)
                repeated.add(appendKey(change, match.parent));
        }
        return repeated;
    }
    additionRules(change) {
        return {
            text: change.assignment.text,
            hasItem: (list) => this.present.has(appendKey(change, list)),
            isNumber: (match, keys, text) => {
                const field = fieldTypeOf(this.context.target, match, keys);
                return field !== undefined && field !== 'maybe-integer' && fitsField(field, text);
            },
        };
    }
    /** Of two lines for one node, the later wins. */
    plan(changes) {
        const byNode = new Map();
        for (const change of changes) {
            const { assignment } = change;
            try {
                const targets = this.document.targetsOf(change);
                assignment.isFound ||= targets.length > 0;
                this.hasPath ||=
                    targets.length > 0 || (assignment.kept === 'empty' && assignment.line.adds);
                if (assignment.kept === 'empty')
                    continue;
                for (const target of targets)
                    byNode.set(target.match.node, planWrite(this.document.text, target, this.context.target));
            }
            catch (error) {
                if (!(error instanceof CannotSet))
                    throw error;
                this.refuse(change, error);
            }
        }
        return [...byNode.values()].sort((first, second) => first.place.start - second.place.start);
    }
    withoutOverlaps(writes) {
        let last;
        return writes.filter((write) => {
            if (!last || write.place.start >= last.place.end)
                return (last = write);
            const otherLine = last.change.assignment.line.number;
            return this.refuse(write.change, new CannotSet('replaced', write.match.node.at, otherLine));
        });
    }
    refuse({ assignment }, { reason, at, otherLine }) {
        const { line, pieces } = assignment;
        assignment.isFound = this.hasPath = true;
        // The stand-in for a missing value need not suit its place.
        if (reason === 'plist-type' && pieces.some(({ standIn }) => standIn))
            return;
        const args = { ...lineArgs(line), reason, otherLine };
        this.findings.report('cannot-set', at, args, { key: `${line.number} ${line.path}` });
    }
}
/** Applies every line to a document. `[]` always appends at first, and is left out if that repeats an item. */
function editDocument({ text, root, parse }, changes, context) {
    const first = new DocumentEdit(new GrowingDocument(text, root, parse), changes, context);
    const repeated = first.repeatedItems();
    if (repeated.size === 0)
        return first;
    const edit = new DocumentEdit(new GrowingDocument(text, root, parse), changes, context, repeated);
    edit.hasPath = true;
    for (const form of first.findings.secretForms)
        edit.findings.secretForms.add(form);
    return edit;
}

;// CONCATENATED MODULE: ./build/set/image-lines.js



/** The pieces that make up a range of their text. */
function piecesIn(pieces, { start, end }) {
    let at = 0;
    return pieces.flatMap((piece) => {
        const text = piece.text.slice(Math.max(0, start - at), Math.max(0, end - at));
        at += piece.text.length;
        return text === '' ? [] : { ...piece, text };
    });
}
/** The name of an image that may hold references. The colon in `${HOST:-x}` does not start a tag. */
function imageName(reference) {
    const withDigits = reference.replace(/\$\{[^{}]*\}/g, ({ length }) => '0'.repeat(length));
    return reference.slice(0, splitImage(withDigits).name.length);
}
/** Fills and checks the lines. It gives those that can be used, by the name that they look for. */
function newImages({ text, lines }, setup, findings) {
    // The checks leave an old name alone, as it may be a file's placeholder such as `__IMAGE__`.
    const ranges = lines.map((line) => line.text);
    const evaluator = new LineEvaluator({ name: 'images', text }, ranges, setup, findings);
    const images = new Map();
    for (const line of lines) {
        const { number, text: range } = line;
        const subject = `Line ${number} of images`;
        const old = line.oldName && filledText(evaluator, line.oldName, subject, setup);
        const { text: reference, pieces, kept } = filledText(evaluator, range, subject, setup);
        if (kept === 'empty' || old?.kept === 'empty')
            continue;
        const parts = splitImage(reference);
        const oldName = old ? imageName(old.text) : parts.name;
        const noTag = (parts.tag ?? parts.digest) === undefined ? 'no-tag' : undefined;
        const fault = oldName === '' ? 'empty-name' : (imageFault(reference) ?? noTag);
        const first = images.get(oldName);
        const key = String(number);
        const isIncomplete = [...(old?.pieces ?? []), ...pieces].some(({ standIn }) => standIn);
        const image = { ...parts, line, oldName, reference, pieces, isIncomplete };
        if (isIncomplete) {
            if (!noTag && !first)
                images.set(oldName, image);
        }
        else if (fault) {
            const filter = fault === 'capitals' ? 'lower' : fault === 'slash-in-tag' ? 'slug' : undefined;
            const args = { line: number, fault, filter };
            findings.report('invalid-image', range.start, args, { key, level: 'error' });
        }
        else if (first) {
            const args = { line: number, firstLine: first.line.number };
            findings.report('repeated-image', range.start, args, { key });
        }
        else
            images.set(oldName, image);
    }
    evaluator.finish();
    return images;
}

;// CONCATENATED MODULE: ./build/set/image-places.js



const HELM_KEYS = ['registry', 'repository', 'tag', 'digest'];
const KUSTOMIZE_KEYS = ['name', 'newName', 'newTag', 'digest'];
/** The text of a scalar. Null and a collection have the empty text. */
function stringOf(given) {
    const node = given && resolved(given);
    return node?.type === 'null' ? '' : (node?.text?.() ?? '');
}
const stringAt = (node, key) => stringOf(childrenOf(node, key)[0]);
/** Visits each node where it stands, and so never through an alias. */
function image_places_walk(parent, visit) {
    visit(parent);
    for (const { 0: key, 1: node } of parent.node.entries ?? [])
        image_places_walk({ node, taken: parent.taken + 1, parent, key, shared: undefined }, visit);
}
const hasOwn = ({ entries = [] }, keys) => entries.some(({ 0: key }) => keys.includes(key));
/** Other files have lists called `images` too, whose items would not read a `newTag`. */
function isKustomizeItem(match, target) {
    if (match.parent?.key !== 'images' || match.parent.node.kind !== 'list')
        return false;
    return hasOwn(match.node, ['newName', 'newTag']) || !!fieldTypeOf(target, match, ['newTag']);
}
function placeOfMapping(holder, target) {
    const { node } = holder;
    if (isKustomizeItem(holder, target)) {
        const name = stringAt(node, 'newName') || imageName(stringAt(node, 'name'));
        return { kind: 'kustomize', holder, keys: KUSTOMIZE_KEYS, name, at: node.at };
    }
    // A mapping that only merges another follows that one.
    if (!hasOwn(node, HELM_KEYS))
        return undefined;
    const [registry, repository] = [stringAt(node, 'registry'), stringAt(node, 'repository')];
    const name = repository && (registry && `${registry}/`) + repository;
    return { kind: 'helm', holder, keys: HELM_KEYS, name, at: node.at };
}
const placeOfString = ({ parent: holder, key, node }) => holder && { kind: 'string', holder, keys: [key], name: imageName(stringOf(node)), at: node.at };
function imagePlaces(root, target) {
    const places = [];
    const add = (place) => void (place?.name && places.push(place));
    const anchors = new Set();
    image_places_walk(rootMatch(root), (match) => {
        const { node, key } = match;
        if (node.kind === 'map')
            add(placeOfMapping(match, target));
        else if (key === 'image' && node.target)
            anchors.add(node.target);
        else if (key === 'image')
            add(placeOfString(match));
    });
    // For `image: *app`, the image stands at the anchor, whatever the key is there.
    if (anchors.size > 0) {
        image_places_walk(rootMatch(root), (match) => {
            if (anchors.has(match.node) && match.key !== 'image')
                add(placeOfString(match));
        });
    }
    return places;
}
/** Some charts keep only the name under `image`, and add a `tag` that stands beside it. */
const hasTagBeside = ({ kind, holder: { node }, name }) => kind === 'string' && stringAt(node, 'image') === name && hasOwn(node, ['tag', 'imageTag']);

;// CONCATENATED MODULE: ./build/set/image-anchors.js


/**
 * The changes that are still needed once aliases have followed their anchors. `onShared` hears of a
 * change that would also reach another image.
 */
function withAnchorsFollowed(root, images, onShared) {
    const byNode = new Map();
    const byHolder = new Map();
    for (const [place, changes] of images) {
        byHolder.set(place.holder.node, changes);
        for (const change of changes.values()) {
            // A key that stands twice in a mapping gives a path two ends.
            for (const { node } of change.finder.ends(rootMatch(root)).filter(({ shared }) => !shared)) {
                const earlier = byNode.get(node);
                if (!earlier)
                    byNode.set(node, change);
                else if (earlier.assignment.text !== change.assignment.text)
                    onShared(earlier, place);
            }
        }
    }
    const needed = [];
    for (const [place, changes] of images) {
        const { node } = place.holder;
        for (const key of new Set([...changes.keys(), ...place.keys])) {
            const [child] = childrenOf(node, key);
            // An absent key may be added to a mapping that this one merges.
            const cause = child
                ? byNode.get(resolved(child))
                : node.merged?.map((source) => byHolder.get(resolved(source))?.get(key)).find(Boolean);
            const own = changes.get(key);
            const isRight = cause?.assignment.text === (own?.assignment.text ?? stringOf(child));
            if (own && (own === cause || !isRight))
                needed.push(own);
            else if (cause && !isRight)
                onShared(cause, place);
        }
    }
    return needed;
}

;// CONCATENATED MODULE: ./build/set/image-edits.js


const NOTHING = { start: 0, end: 0 };
function image_edits_rangesOf({ name, tag, digest, reference, }) {
    const { length } = reference;
    return {
        name: { start: 0, end: name.length },
        tag: tag ? { start: name.length + 1, end: name.length + 1 + tag.length } : NOTHING,
        digest: digest ? { start: length - digest.length, end: length } : NOTHING,
    };
}
/** A chart joins `registry` and `repository` with a slash, so a registry that is in use stays in use. */
function helmName(node, name) {
    const registry = stringAt(node, 'registry');
    const slash = name.startsWith(`${registry}/`) ? registry.length : name.indexOf('/');
    const start = registry === '' ? 0 : slash + 1;
    return {
        registry: start > 0 ? { start: 0, end: slash } : NOTHING,
        repository: { start, end: name.length },
    };
}
/** Undefined where the mapping has no key that would take the digest. */
function editsFor({ kind, holder: { node }, keys: [key = ''], name }, image) {
    if (kind === 'string')
        return { [key]: { start: 0, end: image.reference.length } };
    const { name: newName, tag, digest } = image_edits_rangesOf(image);
    const isRenamed = name !== image.name;
    if (kind === 'kustomize')
        return { ...(isRenamed && { newName }), newTag: tag, digest };
    const names = isRenamed && helmName(node, image.name);
    if (!image.digest)
        return { ...names, tag, digest };
    if (childrenOf(node, 'digest').length > 0)
        return { ...names, ...(image.tag && { tag }), digest };
    // A chart with no `digest` would not read one, but `name:tag@digest` works in any chart.
    return image.tag ? { ...names, tag: { start: tag.start, end: digest.end } } : undefined;
}
function isUpToDate(place, image) {
    const { node } = place.holder;
    const edits = editsFor(place, image);
    return (edits !== undefined &&
        Object.entries(edits).every(([key, { start, end }]) => stringAt(node, key) === image.reference.slice(start, end)));
}

;// CONCATENATED MODULE: ./build/set/images.js










/** The most images that are kept, and that are shown, for a line that matches none. */
const [MOST_KEPT, MOST_SHOWN] = [200, 10];
/** The line of `set` that would write a range of a new reference to a key. */
function changeTo(holder, key, image, range) {
    const { number, text } = image.line;
    const steps = [...trailOf(holder), { key }].map((step) => ({ kind: 'quoted', key: step.key, value: '', spelling: '', separator: '' }));
    const given = piecesIn(image.pieces, range);
    // A tag such as 1.10 is a string, whatever the old value was.
    const pieces = (given.length > 0 ? given : [literalValue('', key, 0)]).map((piece) => ({ ...piece, mode: 'string', askedType: 'string' }));
    const adds = !hasOwn(holder.node, [key]);
    const line = { at: text.start, number, path: 'The image', steps, adds, text };
    const part = image.reference.slice(range.start, range.end);
    return {
        assignment: { line, pieces, text: part, ownText: '', isFound: true },
        finder: new PathFinder(steps),
        names: assignment_namesOf(pieces),
    };
}
/** Finds where the images of `images` go, in one document after another. `set` writes them. */
class Images {
    input;
    /** What the lines draw. */
    findings = new Findings();
    /** The images that differ from their new reference. */
    changed = [];
    byOldName;
    renames;
    unmatched;
    /** Where each other name is first. */
    others = new Map();
    locator;
    constructor(input, setup) {
        this.input = input;
        this.byOldName = newImages(input, setup, this.findings);
        const images = [...this.byOldName.values()];
        this.renames = images.filter(({ line }) => line.oldName);
        this.unmatched = new Set(images.filter(({ isIncomplete }) => !isIncomplete));
    }
    /** `findings` are those of the file. */
    changesIn(root, context, findings) {
        const images = new Map(imagePlaces(root, context.target).map((place) => [
            place,
            this.changesTo(place, context, findings),
        ]));
        return withAnchorsFollowed(root, images, ({ assignment: { line } }, other) => {
            const at = context.start + other.at;
            findings.report('shared-image', at, { line: line.number }, { key: String(at) });
        });
    }
    /** A file could not be read, and any image may be in it. */
    assumeAllMatch() {
        this.unmatched.clear();
    }
    /** After the last file: an error for each line that no image matched. */
    notFound() {
        const findings = new Findings();
        for (const { oldName, line } of this.unmatched) {
            const edits = (name) => (0,mod/* distance */.Io)(name.slice(0, 300), oldName.slice(0, 300));
            const others = [...this.others].sort(([one], [other]) => edits(one) - edits(other));
            const shown = others.slice(0, MOST_SHOWN).map(([, place]) => place);
            const args = {
                line: line.number,
                places: shown.map(({ file, line: at }) => (file ? `${file}:${at}` : `line ${at}`)),
                hasMore: others.length > shown.length,
            };
            findings.report('image-not-found', line.text.start, args, { key: String(line.number) });
        }
        return findings;
    }
    changesTo(place, context, findings) {
        const { holder, name } = place;
        const changes = new Map();
        const image = this.imageFor(place);
        if (!image) {
            if (this.others.size < MOST_KEPT && !this.others.has(name))
                this.others.set(name, this.locate(place, context));
            return changes;
        }
        this.unmatched.delete(image);
        if (!isUpToDate(place, image))
            this.changed.push(this.locate(place, context));
        const edits = editsFor(place, image);
        const problem = edits ? hasTagBeside(place) && 'image-beside-tag' : 'image-needs-tag';
        const at = context.start + place.at;
        if (problem)
            findings.report(problem, at, { line: image.line.number }, { key: String(at) });
        for (const [key, range] of Object.entries(edits ?? {})) {
            if (range.end > 0 || stringAt(holder.node, key) !== '')
                changes.set(key, changeTo(holder, key, image, range));
        }
        return changes;
    }
    imageFor(place) {
        const { kind, holder, name } = place;
        // As in `kustomize edit set image`, a line with `=` also finds an item by its `name`.
        const itemName = kind === 'kustomize' ? imageName(stringAt(holder.node, 'name')) : undefined;
        return (this.byOldName.get(name) ??
            this.renames.find(({ oldName }) => oldName === itemName) ??
            // A second run finds what the first has renamed.
            this.renames.find((image) => isUpToDate(place, image)));
    }
    locate({ at }, { file, source, start }) {
        if (this.locator?.source !== source)
            this.locator = { source, lines: new Locator(source) };
        return { file, line: this.locator.lines.locate(start + at).line };
    }
}

;// CONCATENATED MODULE: ./build/set/spelling.js
/** A key that reads as itself with no brackets around it. */
const BARE_KEY = /^(?![+#\s])[^.[\]="\r\n]+(?<!\s)$/;
/** A path with one more key. In a flat file, a key's dots and indexes are spelt as they are. */
function spelling_spellKey(path, key, isFlat = false) {
    const parts = isFlat
        ? key.replace(/(?<=[^.])\[(?:0|[1-9]\d*)\](?=[.[]|$)/g, '').split('.')
        : [key];
    if (parts.every((part) => BARE_KEY.test(part)))
        return path + (path && '.') + key;
    return `${path}[${JSON.stringify(key)}]`;
}

;// CONCATENATED MODULE: ./build/set/closest.js




const MOST_PATHS = 20_000;
const LONGEST_PATH = 300;
/** An XML element with no element in it is a scalar too. */
const isScalar = (node) => node.kind === 'scalar' ||
    (!!node.text && !node.entries?.some(([, child]) => child.kind === 'group'));
/** Lists the paths of a document in the words of one line. A document's values may be secrets, so none is used. */
class closest_Paths {
    steps;
    selectors;
    /** The keys that the line has before `[*]`. */
    beforeEvery;
    constructor(steps) {
        this.steps = steps;
        this.selectors = steps.filter(({ kind }, index) => kind === 'selector' && index > 0);
        this.beforeEvery = steps.flatMap(({ kind }, at) => kind === 'every' ? steps[at - 1]?.key : []);
    }
    of(root) {
        const [first] = this.steps;
        const isChosen = first?.kind === 'selector' && root.kind === 'map' && meets(root, first);
        if (first?.kind === 'selector' && root.kind === 'list')
            this.selectors.push(first);
        return this.below(root, isChosen ? first.spelling : '', undefined);
    }
    *below(node, path, ownKey) {
        const { kind, isFlat } = node;
        const entries = (kind === 'map' ? node.otherEntries : undefined) ?? node.entries ?? [];
        const isOnly = kind === 'group' && entries.length === 1;
        const isEvery = this.beforeEvery.includes(ownKey);
        for (const [key, child] of entries) {
            // The key by which a selector finds its item is not the one to set.
            if (this.steps.some((step) => step.kind === 'selector' && step.key === key && path.endsWith(step.spelling)))
                continue;
            let next;
            if (isEvery)
                next = `${path}[*]`;
            else if (kind === 'map')
                next = spelling_spellKey(path, key, isFlat);
            else {
                const selector = this.selectors.find((step) => meets(child, step));
                next = path + (selector?.spelling ?? (isOnly ? '' : `[${key}]`));
            }
            if (child.kind !== 'group')
                yield { path: next, isScalar: isScalar(child) };
            yield* this.below(child, next, isEvery ? '' : key);
        }
    }
}
/** A path that only lacks its first keys, as `tag` for `image.tag`, is closer than one with two typos. */
function distanceOf(asked, path) {
    if (path.length > LONGEST_PATH || /[\r\n]/.test(path))
        return Infinity;
    return path.endsWith(`.${asked}`) ? 1.5 : (0,mod/* distance */.Io)(asked, path);
}
/** The path in these documents that is spelt most like a line's, if it leads to a scalar. */
function closestPath(steps, roots) {
    const asked = spellingOf(steps).slice(0, LONGEST_PATH);
    let [best, least, count] = ['', Infinity, 0];
    const collections = new Set();
    for (const root of roots) {
        for (const { path, isScalar: isValue } of new closest_Paths(steps).of(root)) {
            if (++count > MOST_PATHS)
                break;
            if (!isValue)
                collections.add(path);
            const edits = distanceOf(asked, path) + (isValue ? 0 : 0.25);
            if (edits < least)
                [best, least] = [path, edits];
        }
    }
    return best === '' || collections.has(best) ? undefined : best;
}

;// CONCATENATED MODULE: ./build/set/not-found.js




/** The most documents that are kept, to name the closest path. */
const MOST_SAMPLES = 200;
/** Learns from each document what to advise for a path that none of them has. */
class Advice {
    samples = [];
    /** Whether `+` would work. One document that refuses it is enough to fail the step. */
    canAdd = new Map();
    see(root, changes) {
        if (this.samples.length < MOST_SAMPLES)
            this.samples.push(root);
        for (const { assignment, finder } of changes) {
            const { isFound, line, text } = assignment;
            if (isFound || line.adds || this.canAdd.get(assignment) === false)
                continue;
            try {
                const rules = { text, hasItem: () => false, isNumber: () => false };
                if (additionsTo(finder, root, rules).length > 0)
                    this.canAdd.set(assignment, true);
            }
            catch (error) {
                if (!(error instanceof CannotSet))
                    throw error;
                this.canAdd.set(assignment, false);
            }
        }
    }
    for(assignment) {
        const { line, finder } = assignment;
        const steps = finder?.steps ?? line.steps;
        const every = steps.some(({ spelling }) => spelling === '*') ? withEvery(steps) : undefined;
        const isOdd = steps.some((step) => step.isOdd);
        return {
            ...lineArgs(line),
            every,
            closest: every || finder?.appends ? undefined : closestPath(steps, this.samples),
            canAdd: !isOdd && this.canAdd.get(assignment) === true,
        };
    }
}

;// CONCATENATED MODULE: ./build/set/slips.js




const yqFunction = ({ ownText, family }, report) => {
    const [, inText, whole] = /\bstrenv\((\w+)\)|^env\((\w+)\)$/.exec(ownText) ?? [];
    const name = inText ?? whole;
    // Supabase reads `env(NAME)` in its TOML file.
    if (name)
        report('yq-function', { name }, whole && family === 'toml' ? 'notice' : 'warning');
};
const replacedCollection = ({ write, old, now }, report) => {
    if (!old.entries?.length || now.kind !== 'scalar' || now.type === 'null' || write.value.isRaw)
        return;
    report('replaces-collection', { kind: old.kind === 'list' ? 'list' : 'map' });
};
const keptQuotes = ({ ownText, now }, report) => {
    if (/^(?:"[^"]*"|'[^']*')$/.test(ownText) && now.text?.()[0] === ownText[0])
        report('quotes-in-text', {});
};
/** `a=1,b=2`. A text such as `cn=a,dc=b` starts with a key of its own, and is one value. */
const severalPaths = ({ ownText }, report) => {
    if (/^[^=[{]*,[A-Za-z_][\w.[\]\\/-]*=/.test(ownText.replace(/^\{[^{}]*\}/, '')))
        report('several-paths', {});
};
const valueAttribute = ({ old }, report) => {
    const attribute = old.entries?.find(([key]) => /^@value$/i.test(key))?.[0];
    if (attribute && old.text?.() === '')
        report('value-attribute', { attribute });
};
const keptTag = ({ now }, report) => {
    if (now.tag && !/:(?:str|int|float|bool|null|map|seq)$/.test(now.tag))
        report('tag-stays', {});
};
const keptReference = ({ write, old, now }, report) => {
    const { missingName: name } = write.change.assignment;
    const hadValue = !write.isNew && old.type !== 'null' && old.text?.() !== '';
    if (name && hadValue && old.text?.() !== now.text?.())
        report('reference-over-value', { name });
};
const doubtfulNumber = ({ write, old, now }, report) => {
    const { pieces, value, field, isNew } = write;
    if (value.type || value.isRaw || (field && field !== 'maybe-integer'))
        return;
    const secret = pieces.find((piece) => piece.secret);
    let fact;
    if (isNew || old.type === 'null') {
        if (now.type !== 'number' || (!secret && String(Number(value.text)) === value.text))
            return;
        fact = secret ? 'secret-number' : 'spelling';
    }
    else if (secret && old.type === 'number' && now.type === 'string') {
        // With a word of the line's own beside it, the secret cannot be meant as a number.
        if (pieces.length > 1 || !/^-?\d+(?:\.\d+)?$/.test(value.text))
            return;
        fact = 'secret-string';
    }
    else
        return;
    const { name, reference } = secret ?? pieces.find((piece) => piece.reference) ?? {};
    const [asString, asNumber] = ['string', 'number'].map((filter) => reference && tokens_withFilter(reference, filter, 'last'));
    report('number-or-string', { name, fact, asString, asNumber });
};
const unknownSyntax = ({ write: { change, isNew, match }, document }, report) => {
    const { steps } = change.finder;
    if (!isNew || !steps.some(({ isOdd }) => isOdd))
        return;
    const firstNew = trailOf(match).find(({ node }) => document.isAdded(node));
    const added = steps.slice(firstNew?.parent?.taken ?? 0);
    const odd = added.find(({ isOdd }) => isOdd);
    if (!odd)
        return;
    const every = added.some(({ spelling }) => spelling === '*') ? withEvery(steps) : undefined;
    report('unknown-path-syntax', { step: odd.spelling, every });
};
const slips_iniKeys = ({ write, old, family, previous }, report) => {
    if (family !== 'ini')
        return;
    const { change, match, isNew } = write;
    if (old.mayContinue)
        report('ini-indented-line', {});
    if (previous && !change.finder.steps.some(({ kind }) => kind === 'every' || kind === 'selector'))
        report('ini-repeated-key', {});
    if (!isNew || match.parent?.parent)
        return;
    const [section] = match.parent?.node.entries?.find(([, { entries }]) => entries?.some(([key]) => key === match.key)) ?? [];
    if (section !== undefined)
        report('ini-key-in-section', { inSection: spelling_spellKey(spelling_spellKey('', section), match.key) });
};
const SLIPS = [
    yqFunction,
    replacedCollection,
    keptQuotes,
    severalPaths,
    valueAttribute,
    keptTag,
    keptReference,
    doubtfulNumber,
    unknownSyntax,
    slips_iniKeys,
];
function reportSlips(outcome, report) {
    for (const slip of SLIPS)
        slip(outcome, report);
}

;// CONCATENATED MODULE: ./build/set/setter.js












/** `{{- `, `{{ .Values` or a keyword of Go's templates. `${{` is a workflow's expression. */
const HELM_ACTION = /(?<!\$)\{\{(?:- | *(?:\$?\.[A-Z]|\/\*|(?:if|range|with|end|define|include|template|tpl|toYaml)\b))/;
const setter_familyOf = ({ format }) => (format?.family ?? format)?.name ?? '';
const mayHaveImages = (target) => /^(?:yaml|json)$/.test(setter_familyOf(target));
/** Applies the lines of `set` and `images` to one file after another. */
class Setter {
    note;
    set;
    /** What the texts of the lines of `set` hold. */
    findings = new Findings();
    assignments = [];
    images;
    advice = new Advice();
    additions = new AdditionRecord();
    /** A slip is one of its line, so it is reported for the first file only. */
    reportedSlips = new Set();
    someFileHasPath = false;
    namedWithoutPath = [];
    constructor({ set, images }, setup, note) {
        this.note = note;
        this.set = set;
        if (set) {
            this.assignments = assignment_assignmentsOf(set, setup, this.findings);
            note('set', set.text, this.findings);
        }
        if (images) {
            this.images = new Images(images, setup);
            note('images', images.text, this.images.findings);
        }
    }
    /** Undefined without `images`. */
    get changedImages() {
        return this.images?.changed;
    }
    /** The files that were named outright, and have none of the paths or images that others have. */
    get filesLeftAlone() {
        return this.someFileHasPath ? this.namedWithoutPath : [];
    }
    /** Whether files of this format may have any of the paths or images. */
    canRead(target) {
        return this.set ? readerOf(target.format) !== undefined : mayHaveImages(target);
    }
    /** Sets the paths and images that one file has. One that a folder or a glob matched need have none. */
    apply(source, origin, isMatched = false) {
        const result = { findings: new Findings(), names: new Set(), hasPath: false };
        if (isMatched && !this.canRead(origin.target))
            return { text: source, findings: result.findings, names: [] };
        const rendered = withLineFeeds(source, origin.target, (text) => ({
            text: this.applyToFile(text, origin, result),
            findings: result.findings,
        }));
        if (result.hasPath)
            this.someFileHasPath = true;
        else if (!isMatched && origin.file)
            this.namedWithoutPath.push(origin.file);
        return { ...rendered, names: [...result.names] };
    }
    /** After the last file: what the paths' references drew, and an error for each line that none had. */
    finish() {
        const { set, images } = this;
        if (images)
            this.note('images', images.input.text, images.notFound(), images.findings.names());
        if (!set)
            return;
        const missing = new Findings();
        const all = [missing];
        for (const assignment of this.assignments) {
            const { line, finder, isFound, kept, readings, pathFindings } = assignment;
            if (readings.filled || !readings.literal)
                all.push(pathFindings);
            if (isFound || !finder || (kept === 'empty' && line.adds))
                continue;
            const key = String(line.number);
            missing.report('path-not-found', line.at, this.advice.for(assignment), { key });
        }
        this.additions.report(missing);
        const names = [...new Set([this.findings, ...all].flatMap((some) => some.names()))];
        for (const findings of all)
            this.note('set', set.text, findings, names);
    }
    applyToFile(source, origin, result) {
        const { target } = origin;
        const chooser = new DocumentChooser(origin, this.additions, () => this.readAll(source, target));
        let text = '';
        for (const { start, end } of rangesOf(source, target.format)) {
            try {
                const context = { ...origin, source, start, resultStart: text.length };
                text += this.applyToDocument(source.slice(start, end), context, chooser, result);
            }
            catch (error) {
                if (error instanceof InvalidDocument) {
                    const format = setter_familyOf(target);
                    const isHelm = format === 'yaml' && HELM_ACTION.test(source);
                    const found = diagnostic('invalid-document', { format, isHelm });
                    result.findings.stop(start + error.offset, found);
                }
                else {
                    const found = error instanceof InputError ? error.diagnostic : limitDiagnostic(error);
                    result.findings.stop(start, found);
                }
                // The paths and images may well be in this file.
                for (const assignment of this.assignments)
                    assignment.isFound = true;
                this.images?.assumeAllMatch();
                result.hasPath = true;
                break;
            }
        }
        chooser.report(result.findings);
        return text;
    }
    changesIn(root) {
        return this.assignments.flatMap((assignment) => changeIn(root, assignment) ?? []);
    }
    *readAll(source, { format }) {
        for (const { start, end } of rangesOf(source, format)) {
            const root = tryReading(() => readerOf(format)?.(source.slice(start, end), false));
            if (root)
                yield { root, changes: this.changesIn(root) };
        }
    }
    applyToDocument(text, context, chooser, result) {
        const { target, start } = context;
        const { format } = target;
        const read = readerOf(format);
        if (!read)
            throw inputError('no-keys', { format: format?.name === 'none' ? undefined : format?.name });
        const parse = (some) => read(some, text.length === context.source.length);
        const root = parse(text);
        if (!root)
            return text;
        const images = mayHaveImages(target) ? this.images : undefined;
        const ofImages = images?.changesIn(root, context, result.findings) ?? [];
        const ofSet = chooser.choose({ root, changes: this.changesIn(root) }, start);
        // Of two changes to one value the later wins, and a path says more than a name.
        const edit = editDocument({ text, root, parse }, [...ofImages, ...ofSet], context);
        if (this.set)
            this.advice.see(root, ofSet);
        this.noteSlips(edit, setter_familyOf(target));
        this.collect(edit, start, result);
        result.hasPath ||= edit.hasPath || hasError(result.findings);
        return hasError(edit.findings) ? text : edit.text;
    }
    noteSlips({ writes, successors, findings, document }, family) {
        const latest = new Map();
        for (const write of writes) {
            const { change, match, pieces } = write;
            const { line, ownText } = change.assignment;
            const [old, now, previous] = [match.node, successors.get(match.node), latest.get(change)];
            latest.set(change, write);
            if (!now || pieces.some(({ standIn }) => standIn))
                continue;
            const report = (code, args, level) => {
                const key = `${code} ${line.number} ${line.path}`;
                if (this.reportedSlips.has(key))
                    return;
                this.reportedSlips.add(key);
                findings.report(code, old.at, { ...lineArgs(line), ...args }, { key, level });
            };
            reportSlips({ write, old, now, ownText, family, previous, document }, report);
        }
    }
    /** Adds what one document drew to what its file did. */
    collect(edit, start, { findings, names }) {
        const { diagnostics, secretForms, written } = edit.findings;
        for (const [key, pending] of diagnostics) {
            if (findings.diagnostics.has(key))
                continue;
            const at = start + edit.document.originalOffset(pending.at);
            findings.diagnostics.set(key, { ...pending, at });
        }
        for (const form of secretForms)
            findings.secretForms.add(form);
        if (!hasError(edit.findings))
            for (const value of written)
                findings.written.push(value);
        findings.replacements += edit.writes.length;
        for (const { change } of edit.writes)
            for (const name of change.names)
                names.add(name);
    }
}

;// CONCATENATED MODULE: ./build/pipeline/format-chooser.js



function formatChooser({ globs, otherwise }, paths) {
    const rules = globs.map(([text, escape]) => {
        const glob = Glob.parse(text, paths, () => false, false);
        // A glob with no folder in it is for a file's name, wherever the file is.
        const isName = !paths.slashed(text).includes('/');
        const matches = (name) => glob.matches(paths.resolve(isName ? baseName(name) : name));
        return { matches, escape };
    });
    if (rules.length === 0)
        return (names, text) => chooseFormat(otherwise, names, text);
    return (names, text) => {
        const rule = names.flatMap((name) => rules.find(({ matches }) => matches(name)) ?? [])[0];
        return chooseFormat(rule?.escape ?? otherwise, names, text);
    };
}

;// CONCATENATED MODULE: ./build/report/preview/spellings.js

// Finds a secret in a text where envfill did not put it, and so does not know how it is escaped.
const spellings_NAMED = {
    '&': ['&amp;'],
    '<': ['&lt;'],
    '>': ['&gt;'],
    '"': ['&quot;'],
    "'": ['&apos;', "'\\''"],
    '\t': ['t'],
};
/** A string inside a string has three backslashes before a quote. */
const BACKSLASHES = ['', '\\', '\\\\', '\\\\\\'];
const hex = (code, width) => code.toString(16).padStart(width, '0');
function escapesOf(char) {
    const code = char.codePointAt(0) ?? 0;
    const units = char.split('').map((unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
    const bytes = Array.from(external_node_buffer_namespaceObject.Buffer.from(char), (byte) => `%${hex(byte, 2)}`);
    const numbered = [units.join(''), bytes.join(''), `\\x${hex(code, 2)}`, `&#x${hex(code, 1)};`];
    const inCapitals = numbered.map((text) => text.replace(/[a-f]/g, (digit) => digit.toUpperCase()));
    const all = [char, char + char, `&#${code};`, ...numbered, ...inCapitals, ...(spellings_NAMED[char] ?? [])];
    return [...new Set(all.flatMap((text) => BACKSLASHES.map((before) => before + text)))];
}
const known = new Map();
/** `"` may be `\"`, `""`, `&quot;`, `%22` and so on. No format escapes a letter or a digit. */
function spellingsOf(char) {
    let spellings = known.get(char);
    if (!spellings)
        known.set(char, (spellings = /[a-z\d]/i.test(char) ? [char] : escapesOf(char)));
    return spellings;
}
/** Where the longest spelling of the secret ends, if one starts here. */
function spellings_endOf(secret, text, start) {
    let ends = new Set([start]);
    for (const char of secret) {
        const next = new Set();
        for (const at of ends) {
            for (const spelling of spellingsOf(char)) {
                if (text.startsWith(spelling, at))
                    next.add(at + spelling.length);
            }
        }
        if (next.size === 0)
            return undefined;
        ends = next;
    }
    return Math.max(...ends);
}
/** Each place where a text has one line of a secret, as it is or escaped. Places may overlap. */
function placesOf(secret, text) {
    const [first] = secret;
    if (first === undefined || secret.length > text.length)
        return [];
    const places = [];
    for (const spelling of spellingsOf(first)) {
        for (let start = -1; (start = text.indexOf(spelling, start + 1)) !== -1;) {
            const end = spellings_endOf(secret, text, start);
            if (end !== undefined)
                places.push({ start, end });
        }
    }
    return places;
}

;// CONCATENATED MODULE: ./build/pipeline/secrecy/pasted-secrets.js


/**
 * After `set: password=${{ secrets.PW }}`, a secret reaches the result with no reference. Gives a
 * function that finds how a result spells such secrets, so that these forms can be masked.
 */
function pastedSecrets({ set, template }, variables) {
    const inputs = `${set?.text ?? ''}\n${template ?? ''}`;
    const pasted = [...variables.secretValues()]
        .flatMap(({ value }) => linesToMask(value))
        .map((line) => line.trim())
        .filter((line) => !isTooShortToMask(line) && placesOf(line, inputs).length > 0)
        // There it is a template's text, in which `$$NAME` may lose a dollar.
        .flatMap((line) => [...new Set([line, line.replace(/\$\$(?=[{a-z_])/gi, '$')])]);
    return (result) => pasted.flatMap((line) => placesOf(line, result).map(({ start, end }) => result.slice(start, end)));
}

;// CONCATENATED MODULE: ./build/pipeline/template-file.js














function limited(result) {
    if (result.length > LIMITS.resultBytes)
        throw inputError('limit', { limit: 'resultBytes' });
    return result;
}
/** Decodes and fills one file's contents. Gives undefined for a binary file. */
function fillContents({ bytes, tooLarge }, encoding, filler) {
    if (tooLarge) {
        if (sniff(bytes).encoding === 'binary')
            return undefined;
        throw inputError('limit', { limit: 'templateBytes' });
    }
    const decoded = decode(bytes, encoding);
    if (!decoded)
        return undefined;
    const { text: template, cannotEncode, isMarked } = decoded;
    const target = filler.choose(template);
    const knowsEncoding = isMarked || encoding !== 'auto';
    const { text, findings, names } = filler.fill(template, {
        target,
        cannotEncode,
        knowsEncoding,
        tracksValues: filler.tracksValues,
    });
    const encode = () => limited(text === template ? bytes : decoded.encode(text));
    return { target, template, text, findings, names, encode };
}
/** A template that is one reference is the file itself, so nothing is escaped. */
function fillWhole(state, name) {
    const { text, findings, scope } = state;
    const evaluator = new Evaluator(state);
    const binding = scope.lookup(name);
    let secret = binding.secret || binding.masked;
    let isMissing = false;
    const result = { text: '', findings, bytes: undefined };
    const sink = {
        takesBytes: true,
        text: (part) => (result.text += part),
        value: (value) => {
            result.text += value.text;
            result.bytes = value.reference?.start === 0 ? value.bytes : undefined;
            secret ||= value.secret || value.masked;
        },
        stoodIn: () => (isMissing = true),
        kept: () => (isMissing = true),
    };
    try {
        evaluator.fill({ start: 0, end: text.length }, sink);
    }
    catch (error) {
        findings.stop(evaluator.at, limitDiagnostic(error));
    }
    const { bytes } = result;
    const isBinary = !secret && bytes !== undefined && !(0,external_node_buffer_namespaceObject.isUtf8)(bytes);
    const standsInFor = isMissing ? text : isBinary ? `(${plural(bytes.length, 'byte')})` : undefined;
    if (isMissing || findings.replacements > 0)
        findings.written.push({ start: 0, end: result.text.length, name, secret, standsInFor });
    return result;
}
/** Fills the text of the `template` option. */
function fillInline(template, setup, { encoding, target, tracksValues, onWhole }) {
    const { encode, cannotEncode } = codecFor(template, encoding);
    const text = template.replace(/\r?\n$/, '');
    const only = new Scanner(text, setup.rules.syntax, setup.scope).next(0, text.length);
    if (only?.kind === 'reference' && only.start === 0 && only.end === text.length) {
        const state = new RenderState(text, setup, new Findings(), { ...NO_HINTS, inline: true });
        const whole = fillWhole(state, only.name);
        onWhole?.(state);
        const encodeWhole = () => {
            const reason = whole.bytes ? undefined : cannotEncode(whole.text);
            if (reason !== undefined)
                throw inputError('cannot-encode', { name: only.name, ...reason });
            return limited(whole.bytes ?? encode(whole.text));
        };
        return {
            target: { ...target, format: undefined },
            template,
            text: whole.text,
            findings: whole.findings,
            encode: encodeWhole,
        };
    }
    const reason = cannotEncode(template);
    if (reason !== undefined)
        throw inputError('cannot-encode', reason);
    const origin = {
        target,
        cannotEncode,
        knowsEncoding: encoding !== 'auto',
        file: 'template',
        inline: true,
        tracksValues,
    };
    const rendered = renderText(template, setup, origin);
    return {
        target,
        template,
        ...rendered,
        encode: () => limited(encode(rendered.text)),
    };
}
/** The names that another version of a template references. `paths` are its output and its own. */
function template_file_namesIn(bytes, paths, scope, settings) {
    const choose = formatChooser(settings.escape, new Paths(settings.workingDirectory));
    const filled = fillContents({ bytes, tooLarge: false, stats: undefined }, settings.encoding, {
        choose: (text) => choose(paths, text),
        fill: (text, origin) => renderText(text, { scope, rules: settings, observer: {} }, origin),
    });
    return filled?.findings.names() ?? [];
}

;// CONCATENATED MODULE: ./build/pipeline/batch.js











/** How reports name standard input and standard output. */
const STANDARD_STREAM = '-';
const NO_CONTENTS = { bytes: Buffer.alloc(0), tooLarge: false, stats: undefined };
/** Renders the templates of a run, one at a time. */
class Batch {
    settings;
    variables;
    builder;
    host;
    setter;
    pastedSecretsIn;
    constructor(settings, variables, builder, host) {
        this.settings = settings;
        this.variables = variables;
        this.builder = builder;
        this.host = host;
        this.pastedSecretsIn = pastedSecrets(settings, variables);
    }
    /** The images that differ from their new reference. Undefined without `images`. */
    get changedImages() {
        return this.setter?.changedImages;
    }
    *results(selection, paths, links) {
        const { settings, variables, builder, host } = this;
        const jobs = this.plan(selection, paths, links);
        const checks = startChecks({ settings, variables, builder });
        const onTemplateEnd = (template) => {
            checks.onTemplateEnd(template);
            host.onTemplate?.(template);
        };
        const setup = { scope: variables, rules: settings, observer: { ...checks, onTemplateEnd } };
        if (settings.setsValues)
            this.setter = new Setter(settings, setup, this.note.bind(this));
        const choose = this.chooser(paths);
        for (let index = 0, job; choose && (job = jobs[index]); index++) {
            const result = this.render(job, choose, setup);
            if (result)
                yield result;
            host.onProgress?.(index + 1, jobs.length);
        }
        if (this.setter && jobs.length > 0) {
            this.setter.finish();
            for (const file of this.setter.filesLeftAlone)
                builder.addForTemplate(diagnostic('nothing-to-set', { file }, { file }));
        }
        builder.endTemplates();
        checks.onRunEnd();
    }
    chooser(paths) {
        try {
            return formatChooser(this.settings.escape, paths);
        }
        catch (error) {
            this.builder.add(diagnosticOf(error));
            return undefined;
        }
    }
    plan(selection, paths, links) {
        const { settings, builder, host } = this;
        const { output, onNoFiles, template } = settings;
        const plan = new Plan(selection, { output, onNoFiles, inPlace: !host.print }, paths, links);
        if (template && (output ? /[*]|\/$/.test(paths.slashed(output)) : !host.print)) {
            builder.add(diagnostic('output-needs-name', { source: 'template' }));
        }
        else if (template)
            plan.addStream('template');
        else if (host.standardInput)
            plan.addStream(STANDARD_STREAM);
        else
            plan.addSelection();
        for (const found of plan.diagnostics)
            builder.add(found);
        return plan.jobs;
    }
    render(job, choose, setup) {
        const { input, output } = job;
        const { settings, builder, host } = this;
        const file = {
            input: input.name,
            output: output?.name ?? STANDARD_STREAM,
            format: 'none',
            status: 'planned',
        };
        builder.files.push(file);
        let contents = settings.template ? NO_CONTENTS : host.standardInput;
        try {
            contents ??= readContents(input.path, LIMITS.templateBytes);
            const names = output && output !== input ? [output.name, input.name] : [input.name];
            const filled = this.fill(job, contents, (text) => choose(names, text), setup);
            if (job.isMatched && this.setter && !(filled && this.setter.canRead(filled.target))) {
                // A file with no keys is still copied to an output, as a binary file is.
                if (output)
                    return { file, input, contents, output, content: { copyOf: input.path } };
                file.status = 'skipped';
                return undefined;
            }
            if (!filled)
                return {
                    file,
                    input,
                    contents,
                    output,
                    content: this.binary(job, contents, choose(names, '')),
                };
            file.format = familyOf(filled.target);
            for (const form of this.pastedSecretsIn(filled.text))
                host.onSecret?.(form);
            this.note(input.name, filled.template, filled.findings, filled.names);
            host.onResult?.((output ?? input).name, filled.text, filled.findings, this.variables);
            return { file, input, contents, template: filled.template, output, content: filled.encode() };
        }
        catch (error) {
            const found = diagnosticOf(error, { file: input.name });
            if (contents)
                builder.addForTemplate(found);
            else
                builder.add(found);
            return undefined;
        }
    }
    fill({ input: { name: file }, isMatched }, contents, choose, setup) {
        const { settings, setter, host } = this;
        const { template, encoding } = settings;
        const tracksValues = host.onResult !== undefined;
        if (template) {
            const options = {
                encoding,
                target: choose(template),
                tracksValues,
                onWhole: host.onTemplate,
            };
            return fillInline(template, setup, options);
        }
        const fill = (text, origin) => setter
            ? setter.apply(text, { ...origin, file }, isMatched)
            : renderText(text, setup, { ...origin, file });
        return fillContents(contents, encoding, { choose, fill, tracksValues });
    }
    note(file, text, findings, names) {
        const { onSecret } = this.host;
        if (onSecret)
            for (const form of findings.secretForms)
                onSecret(form);
        this.builder.addFindings(file, text, findings, names);
    }
    binary({ input }, { bytes, stats, tooLarge }, { isSureByName }) {
        if (this.setter)
            throw inputError('no-keys', { isBinary: true });
        const isStream = stats?.isFile() !== true;
        if (isStream && tooLarge)
            throw inputError('limit', { limit: 'templateBytes' });
        if (isStream || isSureByName || this.holdsReference(bytes)) {
            this.builder.addForTemplate(diagnostic('binary-file', {}, { file: input.name }));
        }
        return isStream ? bytes : { copyOf: input.path };
    }
    /** A text with one NUL in it counts as binary, and would keep its references without a word. */
    holdsReference(bytes) {
        const start = bytes.toString('latin1', 0, 65_536);
        return Array.from(start.matchAll(/\$\{([A-Z_][A-Z\d_]{2,})\}/g)).some(([, name = '']) => this.variables.isWord(name));
    }
}

;// CONCATENATED MODULE: ./build/pipeline/secrecy/earlier-steps.js


/** A name behind the opening delimiter of any usual syntax, since the next step may use another. */
const SPELT_NAME = /(?:[$%@#]|\{#? *(?:env +)?|__|<<|\[\[)[A-Za-z_][\w.-]*/g;
/** The same without `$NAME` and `${NAME`, for a step whose own report has those. */
const OTHER_NAME = /(?:\$\$\{?|[%@#]|\{(?<!\$\{)#? *(?:env +)?|__|<<|\[\[)[A-Za-z_][\w.-]*/g;
const earlier_steps_OPENER = /^(?:\{#? *(?:env +)?|__|\W+)/;
/** Past these sizes, a name that only another syntax would find is hidden from the next step. */
const MOST_SEARCHED = 1024 * 1024;
const MOST_NAMES = 50_000;
/** What a run learns from the earlier steps of its job, and leaves for the later ones. */
class EarlierSteps {
    record;
    paths;
    links;
    settings;
    outputs = [];
    spellings = new Set();
    realPaths = new Map();
    constructor(record, paths, links, settings) {
        this.record = record;
        this.paths = paths;
        this.links = links;
        this.settings = settings;
    }
    *watch(results) {
        for (const result of results) {
            this.note(result);
            yield result;
        }
    }
    /** Whether an earlier step has put values into the file of this name. */
    filled(file) {
        return !this.record.isEmpty && this.record.has(this.realPath(file));
    }
    get knowsSecretPaths() {
        return this.record.knowsSecretPaths;
    }
    hasSecretPath(file) {
        return this.knowsSecretPaths && this.record.hasSecretPath(this.realPath(file));
    }
    /** Whether a template spelt this name before any value was in it. */
    knowsName(name) {
        return this.record.knowsName(name);
    }
    /**
     * Records a run that has written its files. `names` are those of its report, and `misplaced` the
     * secrets that it hides in paths.
     */
    save(names, hiddenNames, forms, misplaced) {
        const { outputs } = this;
        if (outputs.length === 0)
            return;
        const spelt = [...this.spellings].flatMap((spelling) => {
            const name = spelling.replace(earlier_steps_OPENER, '');
            return [name, name.replace(/\W.*/, ''), name.replace(/__\W*$/, '')];
        });
        const secretParts = (text) => [
            ...forms.parts.rangesIn(text),
            ...misplaced.rangesIn(text),
        ];
        const isPublic = (name) => !hiddenNames.has(name) &&
            !forms.hasFragment(name) &&
            secretParts(name).length === 0 &&
            !forms.includes(name);
        this.record.add(outputs.map(({ name, path }) => ({
            path,
            blanks: secretParts(path),
            isSecret: misplaced.clear(name) !== name,
        })), [...new Set([...names, ...spelt])].filter(isPublic));
    }
    note({ input, output, contents, template = '', content }) {
        const bytes = this.settings.template ? external_node_buffer_namespaceObject.Buffer.from(template) : contents.bytes;
        if (!external_node_buffer_namespaceObject.Buffer.isBuffer(content))
            return;
        this.realPaths.set(input.name, input.path);
        if (!this.record.has(input.path) && this.spellings.size < MOST_NAMES) {
            const { syntax, set } = this.settings;
            const pattern = syntax.dollar === 'shell' && !set ? OTHER_NAME : SPELT_NAME;
            const found = template.slice(0, MOST_SEARCHED).match(pattern);
            if (found)
                for (const spelling of found)
                    this.spellings.add(spelling);
        }
        if (output && (output.path !== input.path || content !== bytes))
            this.outputs.push(output);
    }
    realPath(file) {
        let path = this.realPaths.get(file);
        if (path !== undefined)
            return path;
        path = this.paths.absolute(file);
        try {
            path = this.links.follow(path);
        }
        catch (error) {
            if (!(error instanceof InputError))
                throw error;
        }
        this.realPaths.set(file, path);
        return path;
    }
}

;// CONCATENATED MODULE: ./build/report/hidden-texts.js

/** This many characters of a secret count as a piece of it. */
const PIECE = 8;
/** The ranges in order. Those that touch are one. */
function merged(all) {
    const ranges = [];
    for (const range of all.toSorted((first, second) => first.start - second.start)) {
        const last = ranges.at(-1);
        if (last && range.start <= last.end)
            last.end = Math.max(last.end, range.end);
        else
            ranges.push({ ...range });
    }
    return ranges;
}
/** A text with `***` in the place of these ranges. */
function withHidden(text, ranges) {
    let [cleared, copied] = ['', 0];
    for (const { start, end } of merged(ranges)) {
        cleared += text.slice(copied, start) + HIDDEN;
        copied = end;
    }
    return copied === 0 ? text : (cleared + text.slice(copied)).toWellFormed();
}
/** Puts `***` in the place of some texts, wherever they stand. */
class HiddenTexts {
    wholes = new Set();
    pieces = new Set();
    get isEmpty() {
        return this.wholes.size + this.pieces.size === 0;
    }
    addWhole(text) {
        if (text !== '')
            this.wholes.add(text);
    }
    /** Also finds what is left of a text that has been split, cut short or normalised as a path. */
    addPieces(text) {
        for (let at = 0; at + PIECE <= text.length; at++)
            this.pieces.add(text.slice(at, at + PIECE));
    }
    /** Where a text has hidden parts, in order. */
    rangesIn(text) {
        const found = [];
        for (const whole of this.wholes) {
            for (let at = -1; (at = text.indexOf(whole, at + 1)) !== -1;) {
                found.push({ start: at, end: at + whole.length });
            }
        }
        for (let at = 0; this.pieces.size > 0 && at + PIECE <= text.length; at++) {
            if (this.pieces.has(text.slice(at, at + PIECE)))
                found.push({ start: at, end: at + PIECE });
        }
        return merged(found);
    }
    clear = (text) => this.isEmpty ? text : withHidden(text, this.rangesIn(text));
}

;// CONCATENATED MODULE: ./build/pipeline/secrecy/forms.js


/** Far above a secret's 48 KB in any spelling. Only a template that doubles a value gets here. */
const LONGEST = 1024 * 1024;
/** The runner drops every job output that holds a mask. */
const ORDINARY = /^(?:true|false|null)$/i;
const DOLLAR_NAME = /\$\{?([A-Za-z_]\w*)/g;
/** A name after the opening delimiter of another syntax, as in `{{env NAME` or `__NAME`. */
const forms_OTHER_NAME = /(?:[{%@<[(] ?(?:env +)?|__)([A-Za-z][A-Za-z\d]*(?:_[A-Za-z\d]+)*)/g;
/** The texts that stand for a run's secrets: each line of each value, and of each form made of one. */
class SecretForms {
    isReference;
    /** Without the white space around them. */
    lines = new Set();
    /** The same lines as they are spelt. */
    masks = [];
    /** The lines that do not come from `toJSON(secrets)` alone. */
    declaredLines = new Set();
    /** What a later step would take for names, such as `vTq8` in `k9$vTq8`. */
    fragments = new Set();
    /** Each whole text, and whether it is declared. */
    texts = new Map();
    index;
    constructor(
    /** Whether a name inside a value is a reference that this run fills. */
    isReference) {
        this.isReference = isReference;
    }
    /** The run has no secret, not even an empty or a short one. */
    get isEmpty() {
        return this.texts.size === 0;
    }
    add(secret, isDeclared = true) {
        const text = secret.slice(0, LONGEST);
        const wasDeclared = this.texts.get(text);
        if (wasDeclared === true || wasDeclared === isDeclared)
            return;
        this.texts.set(text, isDeclared);
        this.index = undefined;
        for (const line of linesToMask(text))
            this.addLine(line, isDeclared);
        for (const [fragment, name = ''] of text.matchAll(DOLLAR_NAME)) {
            if (fragment.length < SHORTEST_MASK || this.isReference(name))
                continue;
            this.fragments.add(name.slice(0, PIECE));
            this.addLine(fragment, isDeclared);
            if (name.length >= PIECE)
                this.addLine(name, isDeclared);
        }
        for (const [, name = ''] of text.matchAll(forms_OTHER_NAME)) {
            if (name.length >= SHORTEST_MASK)
                this.fragments.add(name.slice(0, PIECE));
        }
    }
    /** The template's own text may follow a fragment, so a long one counts by its start. */
    hasFragment(name) {
        return this.fragments.has(name.slice(0, PIECE));
    }
    /** Whether some secret holds all of this text. */
    includes(text) {
        return this.indexed().all.includes(text);
    }
    /** Finds every piece of a secret in a text, and each line that is shorter than a piece. */
    get parts() {
        return this.indexed().parts;
    }
    indexed() {
        if (this.index)
            return this.index;
        const parts = new HiddenTexts();
        for (const line of this.lines) {
            if (line.length < PIECE)
                parts.addWhole(line);
            else
                parts.addPieces(line);
        }
        return (this.index = { all: [...this.texts.keys()].join('\0'), parts });
    }
    addLine(text, isDeclared) {
        const line = text.trim();
        if (isTooShortToMask(line) || ORDINARY.test(line))
            return;
        if (isDeclared)
            this.declaredLines.add(line);
        if (this.lines.has(line))
            return;
        this.lines.add(line);
        this.masks.push(text);
    }
}

;// CONCATENATED MODULE: ./build/pipeline/secrecy/masks.js

// GitHub's runner merges masks that overlap. `act` applies them one after another, so a short mask
// that comes first leaves the rest of a longer secret in the log.
/** Past this many pairs, the search for one secret inside another is skipped. */
const MOST_PAIRS = 5_000_000;
const longestFirst = (texts) => [...new Set(texts)].sort((first, second) => second.trim().length - first.trim().length);
/**
 * `act` hides the workflow's own secrets before it applies any mask, in no fixed order. With the
 * secrets `lamp` and `reef-lamp-77`, our masks then see `reef-***-77`.
 */
function partlyHidden(masks, variables) {
    const values = Array.from(variables.secretValues(), ({ value }) => value);
    const secrets = longestFirst(values.filter((value) => value !== ''));
    if (masks.length * secrets.length > MOST_PAIRS)
        return [];
    const hide = (text, secret) => text.replaceAll(secret, HIDDEN);
    return masks.flatMap((mask) => {
        const inner = secrets.filter((secret) => secret !== mask && mask.includes(secret));
        const variants = [inner.reduce(hide, mask), ...inner.map((secret) => hide(mask, secret))];
        return variants.filter((variant) => variant !== mask && /[^*"'\s]/.test(variant));
    });
}
/**
 * Gives a function that registers all masks, longest first. Call it when no more forms can come.
 * Only its first call counts. Undefined for a run that has nothing to mask.
 */
function maskRegistrar(forms, variables, register) {
    if (forms.isEmpty)
        return undefined;
    let isDone = false;
    return () => {
        if (isDone)
            return;
        isDone = true;
        const masks = forms.masks.concat(variables.environment.has('ACT') ? partlyHidden(forms.masks, variables) : []);
        for (const mask of longestFirst(masks))
            register(mask);
    };
}

;// CONCATENATED MODULE: ./build/pipeline/secrecy/misplaced-secrets.js

const PLAIN_WORDS = /^[a-z]+(?:[-_./][a-z]+)*$/;
function stringsIn(data) {
    if (typeof data === 'string')
        return [data];
    return typeof data === 'object' && data !== null ? Object.values(data).flatMap(stringsIn) : [];
}
/** Every text that a message may show, such as the path in a hint. */
const textsInMessages = ({ diagnostics }) => new Set(diagnostics.flatMap(({ diagnostic: { file, args } }) => stringsIn([file, args])));
/** Finds the secrets that stand where none belongs: in an option, a file's name or a message. */
function misplacedSecrets(forms, outcome, settings, paths) {
    const hidden = new HiddenTexts();
    if (forms.size === 0)
        return hidden;
    const options = settings.optionsText;
    const templates = outcome.files.map(({ input }) => input).join('\n');
    const outputs = outcome.files.map(({ output }) => output);
    const places = [templates, ...outputs, ...textsInMessages(outcome)].join('\n');
    for (const form of forms) {
        if (form.length < PIECE)
            continue;
        // A user called `postgres` does not make `postgres.yaml` a secret, nor does `HOME` the workspace.
        if (PLAIN_WORDS.test(form) && templates.includes(form))
            continue;
        if (paths.contains(paths.slashed(form), paths.root))
            continue;
        if (places.includes(form))
            hidden.addWhole(form);
        if (!options.includes(form))
            continue;
        hidden.addPieces(form);
        // In a pattern, a file's name replaces each star, and only what is between the stars stays.
        for (const part of form.includes('*') ? form.split('*') : []) {
            if (part.length >= PIECE / 2)
                hidden.addWhole(part);
        }
    }
    return hidden;
}

;// CONCATENATED MODULE: ./build/pipeline/secrecy/entries.js

// `secrets: ${{ secrets.PW }}` is a common mistake. A list's entry that nothing sets and no template
// uses can be told from such a value only by its looks.
/** A word such as `TOKEN`, `S3`, `K8S` or `2024`. */
const CAPITALS = /^(?:[A-Z]+(?:\d{1,2}[A-Z]*)?|\d{1,4})$/;
/** Words such as `image`, `imageTag` or `Host2`. */
const CAMEL_CASE = /^[A-Za-z][a-z]*(?:[A-Z][a-z]+)*\d{0,2}$/;
/** GitHub keeps the names of secrets in upper case, so any other entry of `secrets` is doubtful. */
function isPlainlyName(entry, inSecrets) {
    const words = entry.split(/[_.:-]+/).filter((word) => word !== '');
    if (inSecrets) {
        // `HUNTER22` is more likely a password, and `OAUTH2CLIENTSECRET` a name.
        const isLoneCode = words.length === 1 && entry.length >= PIECE && /\d$/.test(entry);
        return !isLoneCode && words.every((word) => CAPITALS.test(word));
    }
    return (entry.length < PIECE || words.every((word) => CAPITALS.test(word) || CAMEL_CASE.test(word)));
}

;// CONCATENATED MODULE: ./build/pipeline/secrecy/redactor.js







/** A shorter quote, such as `80`, is part of some secret only by chance. */
const SHORTEST_PART = 4;
/** Hides all that may be a value, for the log, the summary, the outputs and the JSON report. */
class RunRedactor {
    outcome;
    variables;
    forms;
    misplaced;
    earlier;
    /** Names, and entries of lists, that may be values or parts of them. */
    hiddenNames = new Set();
    unused;
    constructor(outcome, variables, forms, 
    /** The secrets that stand in a path or an option. */
    misplaced, earlier) {
        this.outcome = outcome;
        this.variables = variables;
        this.forms = forms;
        this.misplaced = misplaced;
        this.earlier = earlier;
        const { files, variables: rows, unused, diagnostics } = outcome;
        this.unused = new Set(unused);
        if (earlier?.knowsSecretPaths) {
            const paths = [...files.map(({ input }) => input), ...textsInMessages(outcome)];
            for (const path of paths)
                if (earlier.hasSecretPath(path))
                    misplaced.addPieces(path);
        }
        for (const row of rows)
            if (this.mayBePartOfValue(row))
                this.hiddenNames.add(row.name);
        // An entry that is nearly a name in a template is a name too.
        const suggested = new Set(diagnostics.map(({ diagnostic }) => diagnostic.args.suggestion));
        for (const entry of unused) {
            if (suggested.has(entry))
                continue;
            const { value, secret } = variables.lookup(entry);
            if (value === undefined && !isPlainlyName(entry, secret))
                this.hiddenNames.add(entry);
        }
    }
    name(name, file) {
        if (this.hiddenNames.has(name))
            return HIDDEN;
        if (this.unused.has(name) ? this.isSet(name) : this.isOwnName(name))
            return name;
        const mayBeValue = this.forms.hasFragment(name) ||
            this.misplaced.clear(name) !== name ||
            (this.isFilled(file) && !this.earlier?.knowsName(name));
        return mayBeValue ? HIDDEN : name;
    }
    path(path) {
        return this.misplaced.clear(path);
    }
    quote(text, file) {
        if (text === '')
            return text;
        if (this.isFilled(file) || this.holdsSecret(text))
            return HIDDEN;
        // A secret that was already in the file may start or end inside the quote, or hold all of it.
        const isPart = text.length >= SHORTEST_PART && this.forms.includes(text);
        return isPart ? HIDDEN : this.forms.parts.clear(text);
    }
    showsDefault({ name, default: text = '', locations }) {
        if (this.hiddenNames.has(name) || this.holdsSecret(text))
            return false;
        if (locations.some(({ file }) => this.isFilled(file)))
            return false;
        // A secret such as `a${b:-c}` that is already in the template has given it this default.
        return ![...this.forms.lines].some((form) => form.includes(`-${text}}`) || form.includes(`=${text}}`));
    }
    textsToHide() {
        const lines = [...this.forms.lines];
        // An operator can put one variable into another, as in `${URL/x/$TOKEN}`.
        const undeclared = this.outcome.variables
            .filter(({ name }) => looksSecret(name))
            .flatMap(({ name }) => linesToMask(this.variables.lookup(name).value ?? ''))
            .map((line) => line.trim())
            .filter(({ length }) => length >= PIECE);
        return [...lines, ...lines.map((line) => external_node_buffer_namespaceObject.Buffer.from(line).toString('base64')), ...undeclared];
    }
    filledBefore() {
        const files = this.outcome.files.filter(({ input }) => this.isFilled(input));
        return new Set(files.flatMap(({ input, output }) => [input, output]));
    }
    namesFromValues() {
        const rows = this.outcome.variables.filter(({ name, locations }) => !this.earlier?.knowsName(name) && locations.some(({ file }) => this.isFilled(file)));
        return new Set(rows.map(({ name }) => name));
    }
    holdsSecret(text) {
        for (const form of this.forms.lines)
            if (text.includes(form))
                return true;
        return this.misplaced.clear(text) !== text;
    }
    isSet(name) {
        return this.variables.lookup(name).value !== undefined;
    }
    /** The step itself sets or lists it. */
    isOwnName(name) {
        return this.isSet(name) || this.variables.lookup(name).spelledOut;
    }
    /** Whether an earlier step of the job has put values into a file. */
    isFilled(file) {
        return file !== undefined && this.earlier?.filled(file) === true;
    }
    mayBePartOfValue({ name, source, locations }) {
        if (source !== null || this.isOwnName(name))
            return false;
        if (this.forms.hasFragment(name))
            return true;
        return !this.earlier?.knowsName(name) && locations.every(({ file }) => this.isFilled(file));
    }
}

;// CONCATENATED MODULE: ./build/pipeline/template-is-path.js

/** `template: k8s/app.yaml`, where `input` was meant. */
function templateIsPath({ template, syntax }, names, paths) {
    const text = template.trim();
    if (text === '' || text.includes('\n') || (syntax.words && names.isWord(text)))
        return false;
    return statIfThere(paths.resolve(text))?.isFile() === true;
}

;// CONCATENATED MODULE: ./build/variables/secret-store.js
// `toJSON(secrets)` is known by the key that GitHub always adds to it.
const TOKEN_KEY = /(?:^|\.)github_token$/;
const isTokenKey = (name) => TOKEN_KEY.test(name);
/** `toJSON(secrets)` as a whole mapping: all of its names, or none if it is another mapping. */
const namesInStore = (names) => names.includes('github_token') ? names : [];
/** The same for a store under a key. With `a.b.github_token`, that is `a`, `a.b` and `a.b.*`. */
function namesInNestedStores(names) {
    const stores = new Set(names.filter(isTokenKey).map((name) => name.replace(TOKEN_KEY, '')));
    if (stores.size === 0)
        return [];
    if (stores.has(''))
        return names;
    const holders = new Set([...stores].flatMap((store) => [store, ...parentsOf(store)]));
    return names.filter((name) => holders.has(name) || parentsOf(name).some((up) => stores.has(up)));
}
/** `a` and `a.b`, for `a.b.c`. */
const parentsOf = (name) => Array.from(name.matchAll(/\./g), ({ index }) => name.slice(0, index));

;// CONCATENATED MODULE: ./build/variables/assignment.js


/** An error at an offset of `variables` or an env file. */
class BadValues extends InputError {
    offset;
    constructor(found, offset) {
        super(found);
        this.offset = offset;
    }
}
const badValues = (reason, offset) => new BadValues(diagnostic('bad-variables', { reason }), offset);
const pastLimit = (limit, offset) => new BadValues(diagnostic('limit', { limit }), offset);
/** The offset of a comment that follows on the same line. */
function commentAfter(text, end) {
    const at = skip(text, /[ \t]*/y, end);
    return text[at] === '#' ? at : undefined;
}

;// CONCATENATED MODULE: ./build/variables/tree.js


/** Names a mapping's values: a nested one as its JSON text, and its leaves under dotted names. */
function flatten(root) {
    const assignments = [];
    let size = 0;
    // Aliases can repeat a subtree without end, so the work is counted.
    const add = (name, tree, offset, depth) => {
        if (depth > LIMITS.depth)
            throw pastLimit('depth', offset);
        if (assignments.length >= LIMITS.names)
            throw pastLimit('names', offset);
        const cutAt = 'text' in tree ? tree.cutAt : undefined;
        const assignment = { name, value: '', offset, cutAt };
        assignments.push(assignment);
        let json;
        if ('text' in tree)
            [assignment.value, json] = [tree.text, tree.json];
        else {
            const items = tree.children().map(([key, child, at]) => {
                const item = add(`${name}.${key}`, child, at, depth + 1);
                return tree.isList ? item : `${JSON.stringify(key)}:${item}`;
            });
            json = assignment.value = tree.isList ? `[${items.join(',')}]` : `{${items.join(',')}}`;
        }
        size += name.length + json.length;
        if (size > LIMITS.resultBytes)
            throw pastLimit('valuesFile', offset);
        return json;
    };
    if ('text' in root)
        return assignments;
    for (const [key, tree, offset] of root.children())
        add(key, tree, offset, 1);
    return assignments;
}

;// CONCATENATED MODULE: ./build/variables/from-json.js



function toTree(node, text) {
    const children = node.children ?? [];
    if (node.type === 'array') {
        return {
            isList: true,
            children: () => children.map((item, index) => [String(index), toTree(item, text), item.offset]),
        };
    }
    if (node.type === 'object') {
        return {
            isList: false,
            children: () => children.flatMap(({ children: [key, value] = [] }) => key && value ? [[String(key.value), toTree(value, text), key.offset]] : []),
        };
    }
    const json = text.slice(node.offset, node.offset + node.length);
    return { text: node.type === 'string' ? String(node.value) : json, json };
}
/** Reads an object, or an array of objects. Each object gives one group of assignments. */
function fromJson(text) {
    const errors = [];
    const root = library('jsonc-parser').parseTree(text, errors, { allowTrailingComma: true });
    const errorAt = errors[0]?.offset;
    if (!root)
        throw badValues('not-json', errorAt ?? 0);
    if (errorAt !== undefined) {
        const isAfter = errorAt >= root.offset + root.length && text.slice(errorAt).trim() !== '';
        throw badValues(isAfter ? 'after-json' : 'not-json', errorAt);
    }
    return (root.type === 'array' ? (root.children ?? []) : [root]).map((node) => {
        if (node.type === 'object')
            return flatten(toTree(node, text));
        throw badValues('not-objects', node.offset);
    });
}

;// CONCATENATED MODULE: ./build/variables/from-lines.js



/** `[database]` or `[remote "origin"]`, and not a JSON array. */
const isIniSection = (line) => /^\[ *[A-Za-z_][^[\]{}]*\]\s*(?:[#;].*)?$/.test(line);
const NO_BREAK_SPACE = /[\u00a0\u2007\u202f]/g;
const AROUND_EQUALS = /^[^=\r\n]*=[ \t\u00a0\u2007\u202f]*/gm;
/** Text from a web page can have no-break spaces beside `=`. Every offset stays the same. */
const withPlainSpaces = (text) => text.search(NO_BREAK_SPACE) === -1
    ? text
    : text.replace(AROUND_EQUALS, (start) => start.replace(NO_BREAK_SPACE, ' '));
/** Reads `NAME=value` lines. */
function fromLines(text) {
    const assignments = [];
    let name = '';
    // Values are cut from the original text, so a quoted value keeps all its characters.
    for (const { kind, start, end } of splitEnvLines(withPlainSpaces(text))) {
        if (isBadLine(kind)) {
            throw badValues(isIniSection(text.slice(start, end)) ? 'ini-section' : kind, start);
        }
        if (kind === 'name')
            name = text.slice(start, end);
        else if (kind !== 'comment') {
            const value = decodeEnvValue(text.slice(start, end), kind);
            const inBackticks = kind === 'plain' && /^`.*`$/.test(value);
            const cutAt = kind === 'plain' ? commentAfter(text, end) : undefined;
            assignments.push({ name, value, offset: start, cutAt, inBackticks });
        }
        if (assignments.length > LIMITS.names)
            throw pastLimit('names', start);
    }
    return [assignments];
}

;// CONCATENATED MODULE: ./build/variables/from-yaml.js




const offsetOf = (node) => node?.range?.[0] ?? 0;
/** `anchors` grows in document order, so an alias finds the last anchor before it. */
function from_yaml_toTree(node, anchors, source) {
    const { isAlias, isMap, isNode, isScalar, isSeq } = library('yaml');
    if (isAlias(node)) {
        const tree = anchors.get(node.source);
        if (tree)
            return tree;
        throw badValues('alias', offsetOf(node));
    }
    if (isNode(node) && node.tag !== undefined && !node.tag.startsWith('tag:yaml.org')) {
        throw badValues('tag', offsetOf(node));
    }
    let tree;
    if (isSeq(node)) {
        const items = node.items.map((item, index) => [
            String(index),
            from_yaml_toTree(item, anchors, source),
            offsetOf(item),
        ]);
        tree = { isList: true, children: () => items };
    }
    else if (isMap(node)) {
        const pairs = node.items.map(({ key, value }) => {
            if (isScalar(key))
                return [String(key.value), from_yaml_toTree(value, anchors, source), offsetOf(key)];
            throw badValues('complex-key', offsetOf(node));
        });
        let merged;
        tree = { isList: false, children: () => (merged ??= withMerges(pairs)) };
    }
    else {
        const text = isScalar(node) ? (node.source ?? '') : '';
        const bare = !isScalar(node) || node.type === 'PLAIN';
        tree = {
            text,
            json: bare && (text === '' || isJson(text)) ? text || 'null' : JSON.stringify(text),
            cutAt: bare && isScalar(node) ? commentAfter(source, node.range?.[1] ?? 0) : undefined,
        };
    }
    if (isNode(node) && node.anchor)
        anchors.set(node.anchor, tree);
    return tree;
}
/** Replaces `<<` with the entries that it brings in. The mapping's own entries win. */
function withMerges(pairs) {
    const entries = pairs.filter(([key]) => key !== '<<');
    const keys = new Set(entries.map(([key]) => key));
    for (const [key, tree] of pairs) {
        if (key !== '<<' || 'text' in tree)
            continue;
        for (const source of tree.isList ? tree.children().map(([, item]) => item) : [tree]) {
            for (const child of 'text' in source ? [] : source.children()) {
                if (!keys.has(child[0]))
                    entries.push(child);
                keys.add(child[0]);
            }
        }
    }
    return entries;
}
/** Reads a mapping. The failsafe schema keeps each scalar as it is spelt. */
function fromYaml(given) {
    // The parser knows only line ends with a line feed.
    const text = given.includes('\n') ? given : given.replaceAll('\r', '\n');
    const { parseDocument, isMap } = library('yaml');
    const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false };
    const { contents, errors } = parseDocument(text, options);
    if (errors[0] || !isMap(contents)) {
        const offset = errors[0]?.pos[0] ?? offsetOf(contents);
        throw badValues('not-mapping', offset);
    }
    return [flatten(from_yaml_toTree(contents, new Map(), text))];
}

;// CONCATENATED MODULE: ./build/variables/values.js








function firstEntry(text) {
    for (const { start, end } of linesOf(text)) {
        const line = text.slice(start, end).trim();
        if (line !== '' && !line.startsWith('#'))
            return line;
    }
    return '';
}
const startsJson = (line) => /^(?:[[{]|\/[/*])/.test(line);
/** The first entry shows the form. */
function values_read(text, first) {
    if (isIniSection(first))
        throw badValues('ini-section', text.indexOf(first));
    if (!startsJson(first)) {
        return /^(?:---|%|[^=]*?:(?:\s|$))/.test(first) ? fromYaml(text) : fromLines(text);
    }
    try {
        return fromJson(text);
    }
    catch (error) {
        // With an unquoted key it was meant as a YAML flow mapping.
        if (error instanceof BadValues && /^\s*\{\s*[\w']/.test(text))
            return fromYaml(text);
        throw error;
    }
}
function validate(group, refuseRepeats) {
    const seen = new Set();
    for (const { name, value, offset } of group) {
        if (refuseRepeats && seen.has(name)) {
            throw new BadValues(diagnostic('repeated-name', { name }), offset);
        }
        if (!value.isWellFormed())
            throw badValues('not-utf8', offset);
        seen.add(name);
    }
}
function misreadingOf({ cutAt, inBackticks }, isInput) {
    if (inBackticks)
        return 'backticks';
    return cutAt !== undefined && isInput ? 'comment' : undefined;
}
/** In an env file only JSON counts: a `.tfvars` file may set `github_token` beside plain values. */
function storedNames(group, isInput, isJson) {
    const names = group.map(({ name }) => name);
    return new Set(isInput ? namesInNestedStores(names) : isJson ? namesInStore(names) : []);
}
const STRAY_BYTE = /(?<![\ud800-\udbff])[\udc00-\udfff]/;
/**
 * Reads `variables` or an env file. In `variables`, a repeated name is refused, as that is how an
 * expression with several lines would override another value.
 */
function parseValues(text, isInput) {
    try {
        const first = firstEntry(text);
        const groups = values_read(text, first);
        for (const group of groups)
            validate(group, isInput);
        const values = new Map();
        const misreadings = new Map();
        const stored = new Set();
        for (const group of groups) {
            const inStore = storedNames(group, isInput, startsJson(first));
            for (const assignment of group) {
                const { name, value } = assignment;
                const misreading = misreadingOf(assignment, isInput);
                values.set(name, value);
                if (misreading)
                    misreadings.set(name, misreading);
                else
                    misreadings.delete(name);
                if (inStore.has(name))
                    stored.add(name);
                else
                    stored.delete(name);
            }
        }
        return { values, misreadings, stored };
    }
    catch (error) {
        // The parsers are recursive, and overflow the stack on brackets that are thousands deep.
        if (error instanceof RangeError)
            throw inputError('limit', { limit: 'depth' }, { line: 1 });
        if (!(error instanceof BadValues))
            throw error;
        // In a code page such as Shift JIS, half of a character can look like a backslash.
        const stray = text.search(STRAY_BYTE);
        const { diagnostic: found, offset } = stray === -1 ? error : badValues('not-utf8', stray);
        throw new InputError({ ...found, line: new Locator(text).locate(offset).line });
    }
}

;// CONCATENATED MODULE: ./build/variables/name-index.js

const name_index_SEPARATOR = /__|[_.:-]/g;
/** An underscore, or two, may stand for punctuation. Other differences count. */
function separatorsAgree(first, second) {
    const others = second.match(name_index_SEPARATOR) ?? [];
    return (first.match(name_index_SEPARATOR) ?? []).every((separator, index) => {
        const other = others[index] ?? '';
        return separator === other || separator.startsWith('_') !== other.startsWith('_');
    });
}
/** Finds the names that a spelling matches under `match-names: loose`. */
class NameIndex {
    byForm = new Map();
    constructor(names) {
        for (const name of names) {
            const form = looseForm(name);
            this.byForm.set(form, (this.byForm.get(form) ?? new Set()).add(name));
        }
    }
    matches(spelling) {
        const candidates = this.byForm.get(looseForm(spelling)) ?? [];
        return [...candidates].filter((name) => separatorsAgree(spelling, name)).sort();
    }
}

;// CONCATENATED MODULE: ./build/variables/variables.js





/** Comparing one name with all that are set is slow, so hints stop after this many comparisons. */
const MOST_COMPARISONS = 500_000;
/** The values of a run, and which of them may be substituted. */
class Variables {
    access;
    restricted;
    longestWord;
    /** The environment's values, also those that another source overrides. */
    environment;
    sources;
    spelledOut;
    /** The names that count as bare words. */
    words;
    loose;
    bindings = new Map();
    suggestions = new Map();
    closeNames = new Map();
    secretRelatives = new Map();
    comparisons = 0;
    /** Later sources win. */
    constructor(sources, access) {
        this.access = access;
        const { allow, secrets } = access.lists;
        const namesOf = (some) => some.flatMap(({ values }) => [...values.keys()]);
        this.sources = sources.toReversed();
        this.environment = sources.find(({ kind }) => kind === 'environment')?.values ?? new Map();
        this.restricted = allow.isGiven || secrets.isGiven;
        this.spelledOut = new Set([...allow.spelledOut, ...secrets.spelledOut]);
        const inStep = sources.filter(({ kind }) => kind === 'variables' || kind === 'value-file');
        const words = [...this.spelledOut, ...namesOf(inStep)];
        this.words = new Set(words);
        const longest = words.reduce((most, word) => Math.max(most, word.length), 0);
        this.longestWord = access.matchNames === 'loose' ? 2 * longest : longest;
        if (access.matchNames === 'loose') {
            const set = new NameIndex(namesOf(sources));
            this.loose = { set, spelledOut: new NameIndex(this.spelledOut) };
        }
    }
    lookup(name) {
        let binding = this.bindings.get(name);
        if (binding === undefined) {
            const [own = name, ...others] = this.ownNames(name);
            binding = others.length === 0 ? this.bind(own) : this.bindAmbiguous(name, [own, ...others]);
            if (this.bindings.size < LIMITS.names)
                this.bindings.set(name, binding);
        }
        return binding;
    }
    isSet(name) {
        return this.sourceOf(name) !== undefined || !!this.loose?.set.matches(name).length;
    }
    isKnown(name) {
        return this.spelledOut.has(name) || this.isSet(name) || this.ownNames(name).length > 0;
    }
    isWord(name) {
        return this.words.has(name) || this.ownNames(name).some((own) => this.words.has(own));
    }
    suggest(name) {
        return this.closest(name, this.suggestions, () => this.namesToSuggest());
    }
    closestListed(name) {
        if (this.spelledOut.size === 0)
            return undefined;
        return this.closest(name, this.closeNames, () => {
            this.comparisons += this.spelledOut.size;
            return this.spelledOut;
        });
    }
    /** The names in `allow` and `secrets`, patterns aside. */
    declaredNames() {
        return [...this.spelledOut];
    }
    /** Every value to mask, also one that a later source overrides. */
    *secretValues() {
        for (const source of this.sources) {
            if (!this.access.lists.secrets.isGiven && !source.stored?.size)
                continue;
            for (const [name, value] of source.values) {
                if (this.isMasked(name, source))
                    yield { value, isDeclared: this.isSecret(name) };
            }
        }
    }
    /** The source that gives a name its value. */
    sourceOf(name) {
        return this.sources.find(({ values }) => values.has(name));
    }
    closest(name, known, candidates) {
        if (!known.has(name) && this.comparisons < MOST_COMPARISONS) {
            known.set(name, closestName(name, candidates()));
        }
        return known.get(name);
    }
    *namesToSuggest() {
        for (const source of this.sources) {
            for (const [name, value] of source.values) {
                this.comparisons++;
                if (value !== '' && /^[\w.:-]+$/.test(name) && !this.isBlocked(name, source))
                    yield name;
            }
        }
    }
    /** The variables that a name matches loosely. A listed one counts even where it is missing. */
    ownNames(name) {
        if (!this.loose || this.sourceOf(name))
            return [];
        const set = this.loose.set.matches(name);
        return set.length > 0 ? set : this.loose.spelledOut.matches(name).slice(0, 1);
    }
    bindAmbiguous(name, looseMatches) {
        const isOurs = looseMatches.some((match) => this.bind(match).access !== 'unlisted');
        return isOurs ? { ...this.bind(name), access: 'allowed', looseMatches } : this.bind(name);
    }
    bind(name) {
        const { allow, secrets, raw } = this.access.lists;
        const source = this.sourceOf(name);
        const listed = allow.admits(name) || secrets.has(name);
        const givenInStep = !allow.isGiven && source !== undefined && source.kind !== 'environment';
        const admitted = !this.restricted || listed || givenInStep;
        return {
            name,
            access: !admitted ? 'unlisted' : this.isBlocked(name, source) ? 'blocked' : 'allowed',
            value: source?.values.get(name),
            source: source?.label ?? null,
            fromEnvFile: source?.kind === 'env-file',
            fromStore: source?.stored?.has(name) === true,
            isSystemName: isSystemName(name),
            misreading: source?.misreadings?.get(name),
            secret: this.isSecret(name),
            masked: this.isMasked(name, source),
            raw: raw.has(name),
            listed,
            excluded: !admitted && (allow.excludes(name) || secrets.excludes(name)),
            spelledOut: this.spelledOut.has(name),
            looseMatches: undefined,
        };
    }
    /** The leaves of a nested secret are secrets too. */
    isSecret(name) {
        const { secrets } = this.access.lists;
        return secrets.has(name) || (name.includes('.') && secrets.has(name.replace(/\..*/s, '')));
    }
    /** A pattern skips public values: a mask on a branch's name or on `HOME` lasts for the whole job. */
    isMasked(name, source) {
        const { lists, ownInputs, publicNames } = this.access;
        if (source?.stored?.has(name))
            return true;
        if (!this.isSecret(name))
            return source !== undefined && this.relativesIn(source).has(name);
        if (source?.kind !== 'environment')
            return true;
        if (ownInputs?.has(name))
            return false;
        const isPublic = publicNames?.has(name) === true || isStandardName(name);
        return !isPublic || lists.secrets.spelledOut.includes(name);
    }
    /** With the secret `db.login`, `db` holds it as JSON, and `db.login.password` is a part of it. */
    relativesIn(source) {
        let relatives = this.secretRelatives.get(source);
        if (relatives)
            return relatives;
        this.secretRelatives.set(source, (relatives = new Set()));
        const { secrets } = this.access.lists;
        const { kind, values } = source;
        if (!secrets.isGiven || kind === 'environment')
            return relatives;
        const isNested = (name) => /^[[{]/.test(values.get(name) ?? '');
        for (const name of values.keys()) {
            const parents = name.includes('.') ? parentsOf(name).filter(isNested) : [];
            if (parents.some((parent) => secrets.has(parent)))
                relatives.add(name);
            else if (secrets.has(name))
                for (const parent of parents)
                    relatives.add(parent);
        }
        return relatives;
    }
    /** Whether a name may hold a credential of the runner. No list lets such a name in. */
    isBlocked(name, source = this.sourceOf(name)) {
        if (source && source.kind !== 'environment')
            return isTokenKey(name);
        const isOwnInput = this.access.ownInputs?.has(name) === true;
        return name.startsWith('ACTIONS_') || name === 'github_token' || isOwnInput;
    }
}

;// CONCATENATED MODULE: ./build/pipeline/sources.js








/** Copying the names also makes them case-sensitive on Windows. */
function recordSource(record, kind) {
    const values = new Map();
    for (const [name, value] of Object.entries(record))
        if (value !== undefined)
            values.set(name, value);
    if (kind === 'environment')
        return { label: 'env', kind, values };
    return { label: kind, kind, values, stored: new Set(namesInStore([...values.keys()])) };
}
function readText(path, encoding, ifBinary) {
    const { bytes, tooLarge } = readContents(path, LIMITS.valuesFile);
    if (tooLarge)
        throw inputError('limit', { limit: 'valuesFile' });
    // `encoding` is for templates. It applies to this file only if the file is not valid UTF-8.
    const decoded = decode(bytes, (0,external_node_buffer_namespaceObject.isUtf8)(bytes) ? 'auto' : encoding);
    if (!decoded)
        throw ifBinary;
    return decoded.text;
}
/** Reads `env-files`, `value-files` and `variables`. A broken one is a problem, and is left out. */
function readSources(settings, paths, links) {
    const { encoding } = settings;
    const sources = [];
    const diagnostics = [];
    const add = (file, read) => {
        try {
            sources.push({ label: file ?? 'variables', ...read() });
        }
        catch (error) {
            const { line, ...found } = diagnosticOf(error);
            // The `variables` input is no file, so its line goes into the message.
            diagnostics.push(file === undefined
                ? { ...found, args: { ...found.args, inputLine: line } }
                : { ...found, file, line });
        }
    };
    const addFile = (given, ifBinary, parse) => {
        const path = paths.resolve(given);
        add(paths.relative(path), () => {
            links.follow(path);
            return parse(readText(path, encoding, ifBinary));
        });
    };
    for (const path of settings.envFiles) {
        const ifBinary = inputError('bad-variables', { reason: 'binary' });
        addFile(path, ifBinary, (text) => ({
            kind: 'env-file',
            ...parseValues(text, false),
        }));
    }
    for (const { name, path } of settings.valueFiles) {
        addFile(path, inputError('binary-value', { name }), (text) => {
            if (!text.isWellFormed())
                throw inputError('bad-variables', { reason: 'not-utf8' });
            return { kind: 'value-file', values: new Map([[name, text]]) };
        });
    }
    for (const text of settings.variables) {
        add(undefined, () => ({
            kind: 'variables',
            ...parseValues(text.replace(/^\ufeff/, ''), true),
        }));
    }
    return { sources, diagnostics };
}
/** The variables of a run, from all its sources. Files are read only where it `hasRoot`. */
function readVariables(settings, host, { paths, links, hasRoot }) {
    const read = readSources(hasRoot ? settings : { ...settings, envFiles: [], valueFiles: [] }, paths, links);
    const sources = [recordSource(host.environment, 'environment'), ...read.sources];
    if (host.overrides)
        sources.push(recordSource(host.overrides, 'variables'));
    const { lists, matchNames } = settings;
    const { ownInputs, publicNames } = host;
    const variables = new Variables(sources, { lists, matchNames, ownInputs, publicNames });
    return { variables, diagnostics: read.diagnostics };
}

;// CONCATENATED MODULE: ./build/files/destination.js





const destination_CHUNK = 1024 * 1024;
/** The file that an output would replace, if there is one. */
function existingFile(path, known) {
    try {
        const stats = known ?? (0,external_node_fs_namespaceObject.statSync)(path, { throwIfNoEntry: false });
        if (!stats && process.platform === 'win32')
            closestFolder(path);
        if (!stats || stats.isFile())
            return stats;
        throw inputError('not-a-file', { isFolder: stats.isDirectory() });
    }
    catch (error) {
        throw asInputError(error, 'write');
    }
}
/** The closest folder above a path that exists. Windows calls a file in its place only absent. */
function closestFolder(path) {
    const folder = (0,external_node_path_namespaceObject.dirname)(path);
    const stats = statIfThere(folder);
    if (!stats && folder !== (0,external_node_path_namespaceObject.dirname)(folder))
        return closestFolder(folder);
    if (stats?.isDirectory() === false)
        throw Object.assign(new Error(), { code: 'ENOTDIR' });
    return folder;
}
/** For a check, which writes nothing: would this output take its result? */
function checkWritable(path, isMountPoint) {
    try {
        if (isMountPoint)
            (0,external_node_fs_namespaceObject.accessSync)(path, external_node_fs_namespaceObject.constants.W_OK);
        else
            (0,external_node_fs_namespaceObject.accessSync)(closestFolder(path), external_node_fs_namespaceObject.constants.W_OK | external_node_fs_namespaceObject.constants.X_OK);
    }
    catch (error) {
        throw asInputError(error, 'write');
    }
}
/** Not by `copyFileSync`, which also copies the mode, and fails where that is refused. */
function writeContent(descriptor, content) {
    if (external_node_buffer_namespaceObject.Buffer.isBuffer(content)) {
        for (let at = 0; at < content.length;)
            at += (0,external_node_fs_namespaceObject.writeSync)(descriptor, content, at);
        return;
    }
    const source = (0,external_node_fs_namespaceObject.openSync)(content.copyOf, 'r');
    try {
        const chunk = external_node_buffer_namespaceObject.Buffer.allocUnsafe(destination_CHUNK);
        for (let count; (count = (0,external_node_fs_namespaceObject.readSync)(source, chunk, 0, destination_CHUNK, null)) > 0;) {
            writeContent(descriptor, chunk.subarray(0, count));
        }
    }
    finally {
        (0,external_node_fs_namespaceObject.closeSync)(source);
    }
}
function chunkAt(content, position, size) {
    if (external_node_buffer_namespaceObject.Buffer.isBuffer(content))
        return content.subarray(position, position + size);
    const descriptor = (0,external_node_fs_namespaceObject.openSync)(content.copyOf, 'r');
    try {
        const chunk = external_node_buffer_namespaceObject.Buffer.allocUnsafe(size);
        return chunk.subarray(0, (0,external_node_fs_namespaceObject.readSync)(descriptor, chunk, 0, size, position));
    }
    finally {
        (0,external_node_fs_namespaceObject.closeSync)(descriptor);
    }
}
/** Whether a file already has this content. One that cannot be read is simply replaced. */
function hasContent(path, { size }, content) {
    try {
        if (size !== (external_node_buffer_namespaceObject.Buffer.isBuffer(content) ? content.length : (0,external_node_fs_namespaceObject.statSync)(content.copyOf).size))
            return false;
        for (let position = 0; position < size; position += destination_CHUNK) {
            const length = Math.min(destination_CHUNK, size - position);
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

;// CONCATENATED MODULE: ./build/files/new-outputs.js


const new_outputs_keyOf = (path) => (process.platform === 'win32' ? path.toLowerCase() : path);
/** The outputs that do not exist yet. The disk cannot show that one is the folder of another. */
class NewOutputs {
    files = new Map();
    /** Each folder above an output, with the name of one output in it. */
    folders = new Map();
    /** Throws an `InputError` if this output is in an earlier one, or an earlier one is in it. */
    add({ name, path }) {
        const key = new_outputs_keyOf(path);
        const inner = this.folders.get(key);
        if (inner !== undefined)
            throw inputError('output-in-output', { outer: name, inner });
        // The root is its own parent, so the loop ends there at the latest.
        for (let folder = (0,external_node_path_namespaceObject.dirname)(key); !this.folders.has(folder); folder = (0,external_node_path_namespaceObject.dirname)(folder)) {
            this.folders.set(folder, name);
            const outer = this.files.get(folder);
            if (outer !== undefined)
                throw inputError('output-in-output', { outer, inner: name });
        }
        this.files.set(key, name);
    }
}

;// CONCATENATED MODULE: ./build/files/new-files.js



/** How a file system says that it has no modes, or none that this user may set. */
const REFUSALS = ['EPERM', 'EACCES', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'EINVAL'];
function setFileMode(descriptor, mode) {
    try {
        external_node_fs_namespaceObject.fchmodSync(descriptor, mode);
    }
    catch (error) {
        throw asInputError(error, 'set-mode');
    }
}
function keepMode(descriptor, mode) {
    try {
        external_node_fs_namespaceObject.fchmodSync(descriptor, mode);
    }
    catch (error) {
        if (!REFUSALS.includes(codeOf(error) ?? ''))
            throw error;
    }
}
function keepOwner(descriptor, { uid, gid }) {
    for (const user of [uid, -1]) {
        try {
            return external_node_fs_namespaceObject.fchownSync(descriptor, user, gid);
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
        const descriptor = external_node_fs_namespaceObject.openSync(path, 'wx', firstMode);
        onOpen();
        try {
            writeContent(descriptor, content);
            if (replaces && !(firstMode === mode && this.unmasked.has(mode) && this.isBornAs(replaces))) {
                this.owner = external_node_fs_namespaceObject.fstatSync(descriptor);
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
            external_node_fs_namespaceObject.closeSync(descriptor);
        }
    }
    isBornAs({ uid, gid }) {
        return this.owner?.uid === uid && this.owner.gid === gid;
    }
}

;// CONCATENATED MODULE: ./build/files/mounts.js





// Docker gives a container a single file as a mount point, and nothing can be renamed over that.
/** Linux lists its mount points in the fifth column, with octal escapes for white space. */
function listMounts() {
    try {
        const lines = external_node_fs_namespaceObject.readFileSync('/proc/self/mountinfo', 'utf8').split('\n');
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
        return (process.platform !== 'win32' && statIfThere(path)?.dev !== statIfThere((0,external_node_path_namespaceObject.dirname)(path))?.dev);
    }
}
/** Writes a file where it is. `onOpen` is called before the first change. */
function overwrite(path, bytes, mode, onOpen) {
    const descriptor = external_node_fs_namespaceObject.openSync(path, 'r+');
    try {
        if (mode !== undefined && (external_node_fs_namespaceObject.fstatSync(descriptor).mode & 0o7777) !== mode) {
            setFileMode(descriptor, mode);
        }
        onOpen?.();
        // The file is cut only afterwards, so that a full disk still has room for its old content.
        writeContent(descriptor, bytes);
        external_node_fs_namespaceObject.ftruncateSync(descriptor, bytes.length);
    }
    finally {
        external_node_fs_namespaceObject.closeSync(descriptor);
    }
}

;// CONCATENATED MODULE: ./build/files/rename.js


/** On Windows, a virus scanner or an indexer locks a new file for a moment. */
const LOCK_WAITS_MS = process.platform === 'win32' ? [20, 80, 300, 600] : [];
function rename(from, to) {
    for (const wait of LOCK_WAITS_MS) {
        try {
            return external_node_fs_namespaceObject.renameSync(from, to);
        }
        catch (error) {
            if (!['EPERM', 'EBUSY', 'EACCES'].includes(codeOf(error) ?? ''))
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
        }
    }
    external_node_fs_namespaceObject.renameSync(from, to);
}

;// CONCATENATED MODULE: ./build/files/transaction.js










/** Results wait in memory up to this size, so a small run that fails never touches the disk. */
const MOST_BYTES_WAITING = 32 * 1024 * 1024;
/** Up to this size in all, old contents stay in memory, which saves a link and its removal. */
const MOST_BYTES_KEPT = 16 * 1024 * 1024;
const CLOSED_FOLDER = ['EACCES', 'EPERM', 'EROFS'];
const writeError = (file, cause) => new InputError(diagnosticOf(asInputError(cause, 'write'), { file }));
function restoreTimes(path, { atimeMs, mtimeMs }) {
    try {
        external_node_fs_namespaceObject.utimesSync(path, atimeMs / 1000, mtimeMs / 1000);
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
                remove(`${stem}.old`);
        this.staged = [];
        this.newFolders.length = 0;
    }
    /** Undoes all that was not committed, and names any file that could not be put back. */
    rollBack() {
        const problems = [];
        // Last first, so the results that were never used make room on a full disk.
        for (const file of this.staged.toReversed()) {
            if (file.state !== 'renamed')
                remove(`${file.stem}.new`);
            try {
                this.putBack(file);
                if (file.hasBackup)
                    remove(`${file.stem}.old`);
            }
            catch (error) {
                const found = diagnosticOf(asInputError(error, 'restore'), { file: file.output.name });
                const backup = file.hasBackup ? `${file.stem}.old` : undefined;
                problems.push({ ...found, args: { ...found.args, backup } });
            }
        }
        for (const folder of this.newFolders.toReversed())
            remove(folder, external_node_fs_namespaceObject.rmdirSync);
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
        const folder = (0,external_node_path_namespaceObject.dirname)(output.path);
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
            const isClosed = this.staged.at(-1) !== file && CLOSED_FOLDER.includes(codeOf(error) ?? '');
            if (!isClosed || !replaces || !this.mounts.has(output.path))
                throw error;
            file.held = external_node_buffer_namespaceObject.Buffer.isBuffer(content) ? content : external_node_fs_namespaceObject.readFileSync(content.copyOf);
            this.staged.push(file);
        }
    }
    /** Makes the folder, where it is not there. */
    filesIn(folder) {
        let files = this.folders.get(folder);
        if (files)
            return files;
        if (!external_node_fs_namespaceObject.existsSync(folder) && folder !== (0,external_node_path_namespaceObject.dirname)(folder)) {
            this.filesIn((0,external_node_path_namespaceObject.dirname)(folder));
            this.journal?.folder(folder);
            external_node_fs_namespaceObject.mkdirSync(folder);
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
            if (!replaces || codeOf(error) !== 'EBUSY' || process.platform === 'win32')
                throw error;
            this.overwrite(file, external_node_fs_namespaceObject.readFileSync(`${stem}.new`));
            remove(`${stem}.new`);
        }
    }
    overwrite(file, bytes) {
        const { path } = file.output;
        file.oldBytes ??= external_node_fs_namespaceObject.readFileSync(path);
        overwrite(path, bytes, file.fileMode, () => (file.state = 'overwritten'));
    }
    keepOld(file) {
        const [{ path }, backup] = [file.output, `${file.stem}.old`];
        try {
            external_node_fs_namespaceObject.linkSync(path, backup);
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
            this.filesIn((0,external_node_path_namespaceObject.dirname)(backup)).make(backup, content, permissions, () => undefined);
        }
        catch (error) {
            remove(backup);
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
            return external_node_fs_namespaceObject.unlinkSync(output.path);
        if (oldBytes && state === 'overwritten') {
            overwrite(output.path, oldBytes, replaces.mode & 0o7777);
            return restoreTimes(output.path, replaces);
        }
        if (oldBytes)
            this.copyOld(file, oldBytes);
        rename(`${file.stem}.old`, output.path);
    }
}

;// CONCATENATED MODULE: ./build/pipeline/interruption.js
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const PAUSE_EVERY_MS = 20;
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));
class Interrupted extends Error {
    signal;
    constructor(signal) {
        super(`Stopped by ${signal}.`);
        this.signal = signal;
    }
}
/**
 * Holds back the signals that would end the process while it has temporary files. File work is
 * synchronous, which is several times faster, so it has to pause for a signal to be seen.
 */
class Interruption {
    ownsProcess;
    signal;
    lastPause = Date.now();
    isListening = false;
    onSignal = (signal) => void (this.signal ??= signal);
    note = (signal) => this.onSignal(signal);
    constructor(ownsProcess) {
        this.ownsProcess = ownsProcess;
    }
    listen() {
        if (!this.ownsProcess || this.isListening)
            return;
        this.isListening = true;
        for (const signal of SIGNALS)
            process.on(signal, this.note);
    }
    /** Goes on holding signals back, with no gap, and hands them to someone else. */
    handOver(onSignal) {
        this.onSignal = onSignal;
        this.isListening = false;
    }
    release() {
        if (this.isListening)
            for (const signal of SIGNALS)
                process.off(signal, this.note);
        this.isListening = false;
    }
    /** Lets the event loop run, if it is due to, and throws where a signal has come. */
    pause = (force = false) => {
        // Until a command listens, a signal simply ends it. A library's caller has other work waiting.
        if (this.ownsProcess && !this.isListening)
            return undefined;
        return force || Date.now() - this.lastPause >= PAUSE_EVERY_MS ? this.takeTurn() : undefined;
    };
    async takeTurn() {
        // Signals are read when the loop polls, and only the second turn is sure to come after that.
        await nextTurn();
        await nextTurn();
        this.lastPause = Date.now();
        if (this.signal)
            throw new Interrupted(this.signal);
    }
}

;// CONCATENATED MODULE: ./build/pipeline/writer.js







/** Writes all the results of a run, or none. */
class Writer {
    settings;
    builder;
    host;
    interruption;
    transaction;
    newOutputs = new NewOutputs();
    statuses = [];
    constructor(settings, builder, host) {
        this.settings = settings;
        this.builder = builder;
        this.host = host;
        this.interruption = new Interruption(host.ownsProcess);
        this.transaction = new Transaction(this.interruption, host.journal);
    }
    /**
     * Takes results as they are rendered. Gives the signal that stopped it, if one did.
     * `afterRendering` is called before any output is replaced, also after a crash or a signal.
     */
    async write(results, afterRendering) {
        const { builder, transaction, interruption } = this;
        try {
            await this.takeAll(results, afterRendering);
            if (builder.failed || this.settings.mode !== 'write')
                return undefined;
            await transaction.commit();
            if (this.host.onLateSignal)
                interruption.handOver(this.host.onLateSignal);
            for (const { file, status } of this.statuses)
                file.status = status;
        }
        catch (error) {
            if (error instanceof InputError)
                builder.add(error.diagnostic);
            else if (error instanceof Interrupted) {
                builder.add(diagnostic('interrupted', { signal: error.signal }));
                return error.signal;
            }
            else
                throw error;
        }
        finally {
            for (const problem of transaction.rollBack()) {
                builder.add(problem);
                builder.leftChanges = true;
            }
            interruption.release();
        }
        return undefined;
    }
    async takeAll(results, afterwards) {
        const { interruption } = this;
        if (afterwards)
            interruption.listen();
        try {
            for (const result of results) {
                const pause = this.take(result) ?? interruption.pause();
                if (pause)
                    await pause;
            }
        }
        finally {
            afterwards?.();
        }
        // A run that writes nothing has no later pause in which to see a signal.
        if (afterwards)
            await interruption.pause(true);
    }
    take(result) {
        const { file, input, output, content } = result;
        try {
            if (!external_node_buffer_namespaceObject.Buffer.isBuffer(content) && output?.path === input.path)
                file.status = 'skipped';
            else if (output)
                return this.stage(output, result);
            else if (!this.builder.failed && this.settings.mode === 'write') {
                this.host.print?.(content, file.format);
                this.statuses.push({ file, status: 'written' });
            }
        }
        catch (error) {
            this.builder.add(diagnosticOf(error, { file: (output ?? input).name }));
        }
        return undefined;
    }
    stage(output, result) {
        const { file, input, contents, content } = result;
        const { settings, transaction } = this;
        const { mode, fileMode } = settings;
        const { bytes, stats } = contents;
        const inPlace = output.path === input.path;
        const replaces = existingFile(output.path, inPlace ? stats : undefined);
        const unchanged = replaces !== undefined &&
            hasMode(replaces, fileMode) &&
            (inPlace
                ? external_node_buffer_namespaceObject.Buffer.isBuffer(content) && content.equals(bytes)
                : hasContent(output.path, replaces, content));
        this.statuses.push({ file, status: unchanged ? 'unchanged' : 'written' });
        if (unchanged)
            return undefined;
        if (!replaces && mode !== 'dry-run')
            this.newOutputs.add(output);
        if (mode === 'check') {
            checkWritable(output.path, replaces !== undefined && transaction.mounts.has(output.path));
        }
        if (mode !== 'write' || this.builder.failed)
            return undefined;
        const newMode = stats?.isFile() ? stats.mode & 0o777 : 0o666;
        const oldBytes = inPlace ? bytes : undefined;
        return transaction.add({ output, content, fileMode, newMode, replaces, oldBytes });
    }
}

;// CONCATENATED MODULE: ./build/pipeline/run.js



















/** From settings to a report. Problems are in the report; only a bug throws. */
async function run(settings, host) {
    const builder = new ReportBuilder(settings);
    const paths = new Paths(new Paths(host.directory).resolve(settings.workingDirectory));
    for (const found of [...settings.diagnostics, ...(host.diagnostics ?? [])])
        builder.add(found);
    const hasRoot = statIfThere(paths.root)?.isDirectory() === true;
    if (!hasRoot) {
        const isEmpty = isEmptyFolder(host.directory);
        builder.add(diagnostic('no-working-directory', { path: settings.workingDirectory, isEmpty }));
    }
    const links = new Links(hasRoot ? paths : new Paths(host.directory));
    // The sources are read even after a problem, so that their secrets are still masked.
    const { variables, diagnostics } = readVariables(settings, host, { paths, links, hasRoot });
    const isReference = (name) => settings.recursive && variables.lookup(name).value !== undefined;
    const forms = new SecretForms(isReference);
    for (const { value, isDeclared } of variables.secretValues())
        forms.add(value, isDeclared);
    for (const found of diagnostics)
        builder.add(found);
    const started = !builder.failed;
    const { filledFiles } = host;
    const earlier = filledFiles && new EarlierSteps(filledFiles, paths, links, settings);
    const registerMasks = host.onSecret && maskRegistrar(forms, variables, host.onSecret);
    const onSecret = (form) => forms.add(form, settings.lists.secrets.isGiven);
    const batch = new Batch(settings, variables, builder, { ...host, onSecret });
    let selection;
    let signal;
    try {
        selection = new Selection(settings.input, paths);
        if (!started)
            reportMisspeltInputs({ settings, variables, builder });
        if (templateIsPath(settings, variables, paths))
            builder.addForTemplate(diagnostic('template-is-path', {}));
        const results = started ? batch.results(selection, paths, links) : [];
        const writer = new Writer(settings, builder, host);
        signal = await writer.write(earlier?.watch(results) ?? results, registerMasks);
    }
    finally {
        // The writer has done this already, unless a bug came before it.
        registerMasks?.();
    }
    const unredacted = builder.finish(started ? variables.declaredNames() : []);
    const misplaced = misplacedSecrets(forms.declaredLines, unredacted, settings, paths);
    const redactor = new RunRedactor(unredacted, variables, forms, misplaced, earlier);
    const outcome = redact(unredacted, redactor);
    if (outcome.mode === 'write' && (!outcome.failed || outcome.leftChanges)) {
        const names = outcome.report.variables.map(({ name }) => name);
        earlier?.save(names, redactor.hiddenNames, forms, misplaced);
    }
    return {
        ...outcome,
        unredacted,
        redactor,
        secretForms: forms.lines,
        wasFilled: (file) => earlier?.filled(file) === true,
        namesIn: (bytes, names) => template_file_namesIn(bytes, names, variables, settings),
        paths,
        selection,
        variables,
        started,
        changedImages: batch.changedImages?.map(({ file = '', line }) => `${redactor.path(file)}:${line}`),
        signal,
    };
}

;// CONCATENATED MODULE: ./build/library/conclude.js


/** For errors that come before there is a report. */
const errorFrom = (errors) => new RenderError(errors.map((error) => toProblem(error)));
/** Tells the caller of the warnings and notices of a call that has not failed. */
function notify({ onWarning, onNotice }, report) {
    for (const warning of report.problems)
        onWarning?.(warning);
    for (const notice of report.notices)
        onNotice?.(notice);
}

;// CONCATENATED MODULE: ./build/options/reader.js


/**
 * Reads options from any entry. A wrong value becomes a problem, which does not repeat the value,
 * and the default stands in so that the other options are still read.
 */
class OptionReader {
    given;
    label;
    diagnostics = [];
    constructor(given, 
    /** How this entry's users know an option, such as `--on-missing`. */
    label) {
        this.given = given;
        this.label = label;
    }
    read(table) {
        const values = {};
        for (const [name, option] of Object.entries(table)) {
            try {
                values[camelCase(name)] = reader_valueOf(option, this.given(name) ?? '');
            }
            catch (error) {
                const found = diagnosticOf(error);
                this.diagnostics.push({ ...found, args: { ...found.args, option: this.label(name) } });
                values[camelCase(name)] = reader_valueOf(option, '');
            }
        }
        return values;
    }
    /** What was given for some options, as one text. */
    textOf(names) {
        return names
            .flatMap((name) => this.given(name))
            .filter((text) => typeof text === 'string')
            .join('\n');
    }
    refuse(name, rule) {
        this.diagnostics.push(diagnostic('bad-option', { option: this.label(name), rule }));
    }
}
/** The given texts, or the default where all are blank. */
function textsOf({ type, default: fallback }, given) {
    const items = type === 'list' && Array.isArray(given) ? given : [given];
    if (!items.every((item) => typeof item === 'string')) {
        throw inputError('bad-option', { rule: type === 'list' ? 'strings' : 'string' });
    }
    const filled = items.filter((text) => text.trim() !== '');
    return filled.length === 0 && fallback !== undefined ? [fallback] : filled;
}
function choose(text, choices) {
    const word = text.trim().toLowerCase();
    if (choices.includes(word))
        return word;
    throw inputError('bad-option', { rule: 'choice', choices });
}
function reader_valueOf(option, given) {
    const { type, choices, parse } = option;
    if (type === 'boolean' && typeof given === 'boolean')
        return given;
    const texts = textsOf(option, given);
    if (parse)
        return parse(texts);
    if (type === 'list')
        return texts;
    const [text = ''] = texts;
    if (type === 'boolean') {
        const word = choose(text || 'false', ['false', 'true', ...(choices ?? [])]);
        return word === 'true' || (word !== 'false' && word);
    }
    if (choices)
        return choose(text, choices);
    return type === 'document' ? text : text.trim();
}

;// CONCATENATED MODULE: ./build/library/read-options.js





const KNOWN = [...OPTION_NAMES.map(camelCase), 'onWarning', 'onNotice'];
/** A misspelt `secrets` would quietly allow every name, so an unknown option is refused. */
function readOptions(options) {
    const { variables = process.env, onWarning, onNotice, ...rest } = options;
    const given = (name) => rest[camelCase(name)];
    const reader = new OptionReader(given, (name) => `The option ${camelCase(name)}`);
    for (const name of Object.keys(rest).filter((key) => !KNOWN.includes(key))) {
        reader.diagnostics.push(diagnostic('unknown-option', { given: name, suggestion: closestName(name, KNOWN) }));
    }
    for (const [name, listener] of Object.entries({ onWarning, onNotice })) {
        if (listener != null && typeof listener !== 'function')
            reader.refuse(name, 'function');
    }
    if (variables === process.env)
        return { reader, environment: variables, overrides: {} };
    const isRecord = typeof variables === 'object' && variables !== null && !Array.isArray(variables);
    const entries = Object.entries(isRecord ? variables : {}).filter(([, value]) => value != null);
    if (!isRecord ||
        entries.some(([, value]) => typeof value === 'object' || typeof value === 'function')) {
        reader.refuse('variables', 'record');
    }
    const pick = (ofRunner) => Object.fromEntries(entries
        .filter(([name]) => name.startsWith('ACTIONS_') === ofRunner)
        .map(([name, value]) => [name, String(value)]));
    // The record is often a copy of the environment, whose credentials must stay blocked.
    return { reader, environment: pick(true), overrides: pick(false) };
}

;// CONCATENATED MODULE: ./build/library/render-files.js





/** Renders files as the action does: all of them, or none. Rejects with a `RenderError`. */
async function renderFiles(options) {
    const { reader, environment, overrides } = readOptions(options);
    const settings = readSettings(reader, true);
    const host = { directory: process.cwd(), environment, overrides, ownsProcess: false };
    const { report, failed } = await run(settings, host);
    if (failed)
        throw new RenderError(report.problems, report);
    notify(options, report);
    return report;
}

;// CONCATENATED MODULE: ./build/library/prepare.js








/** Checks the arguments of `render` and `scan`. */
function prepare(template, options) {
    if (typeof template !== 'string')
        throw new TypeError('The template must be a string.');
    const { reader, environment, overrides } = readOptions(options);
    const settings = readSettings(reader, false);
    const { envFiles, valueFiles, diagnostics } = settings;
    const forFiles = {
        'env-files': envFiles,
        'value-files': valueFiles,
        template: settings.template,
    };
    for (const [name, given] of Object.entries(forFiles)) {
        if (given.length > 0)
            reader.refuse(name, 'files-only');
    }
    if (template.length > LIMITS.templateBytes) {
        diagnostics.push(diagnostic('limit', { limit: 'templateBytes' }));
    }
    if (diagnostics.length > 0)
        throw errorFrom(diagnostics);
    const sources = [recordSource(environment, 'environment'), recordSource(overrides, 'variables')];
    const mark = template.startsWith('\ufeff') ? '\ufeff' : '';
    const text = template.slice(mark.length);
    const scope = new Variables(sources, settings);
    return { mark, text, scope, settings, target: chooseFormat(settings.escape.otherwise, [], text) };
}

;// CONCATENATED MODULE: ./build/library/render-string.js





/** The result, complete only where nothing has failed, and all that the run found. */
function renderString({ mark, text, scope, settings, target }, file) {
    const builder = new ReportBuilder({ ...settings, mode: 'write' });
    const checks = startChecks({ settings, variables: scope, builder });
    const setup = { scope, rules: settings, observer: checks };
    const origin = { target, file, knowsEncoding: mark !== '' };
    const setter = settings.setsValues
        ? new Setter(settings, setup, builder.addFindings.bind(builder))
        : undefined;
    const rendered = setter ? setter.apply(text, origin) : renderText(text, setup, origin);
    builder.addFindings(file, text, rendered.findings);
    setter?.finish();
    builder.endTemplates();
    checks.onRunEnd();
    return {
        ...rendered,
        text: mark + rendered.text,
        outcome: redact(builder.finish([]), SHOW_WHOLE_REPORT),
    };
}

;// CONCATENATED MODULE: ./build/library/render.js




/** Fills a template. Throws a `RenderError` with all its problems. */
function render(template, options = {}) {
    const { text, outcome } = renderString(prepare(template, options));
    if (outcome.failed)
        throw new RenderError(outcome.report.problems);
    notify(options, outcome.report);
    return text;
}

;// CONCATENATED MODULE: ./build/library/scan.js











/** Lists a template's references in order, whether or not their names are set or listed. */
function scan(template, options = {}) {
    const { text, scope, settings, target } = prepare(template, options);
    const locator = new Locator(text);
    const references = [];
    const findings = new Findings((name, at, required) => {
        references.push({ name, ...locator.locate(at), required });
    });
    const setup = { scope, rules: settings, observer: {} };
    const state = new RenderState(text, setup, findings, NO_HINTS);
    const evaluator = new Evaluator(state);
    try {
        for (const document of documentsOf(text, setup, target)) {
            evaluator.fill(document, DISCARD, document.inComment);
        }
    }
    catch (error) {
        if (!(error instanceof LimitExceeded))
            throw error;
        throw errorFrom([diagnostic('limit', { limit: error.limit }, locator.locate(evaluator.at))]);
    }
    return references;
}

;// CONCATENATED MODULE: ./build/library/index.js





var __webpack_exports__RenderError = __webpack_exports__.vH;
var __webpack_exports__render = __webpack_exports__.XX;
var __webpack_exports__renderFiles = __webpack_exports__.gt;
var __webpack_exports__scan = __webpack_exports__.SQ;
export { __webpack_exports__RenderError as RenderError, __webpack_exports__render as render, __webpack_exports__renderFiles as renderFiles, __webpack_exports__scan as scan };
