"use strict";
exports.id = 461;
exports.ids = [461];
exports.modules = {

/***/ 7461:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  CATALOGUE: () => (/* binding */ CATALOGUE),
  SECTIONS: () => (/* binding */ SECTIONS)
});

// EXTERNAL MODULE: ./base/text.js
var base_text = __webpack_require__(1440);
// EXTERNAL MODULE: ./diagnostics/argument-types.js
var argument_types = __webpack_require__(7315);
;// CONCATENATED MODULE: ./diagnostics/entry.js
const entry = (fields) => fields;

;// CONCATENATED MODULE: ./diagnostics/catalogue/action.js



const NEVER_FAILS = '`strict` does not make it an error.';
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
    }),
    'no-cleanup': entry({
        level: 'error',
        about: 'The step cannot ask the runner for its post step, so it writes no file.',
        remedy: "Check the runner's temporary folder.",
        example: 'The `GITHUB_STATE` file is read-only.',
        args: {},
        message: () => "Cannot arrange the cleanup: the runner's GITHUB_STATE or GITHUB_ENV file cannot be written.",
    }),
    'no-journal': entry({
        level: 'warning',
        otherLevels: NEVER_FAILS,
        about: 'At the end of the job, the journal that `cleanup` keeps in `RUNNER_TEMP` is gone. The rendered files stay.',
        remedy: 'Do not delete the `envfill-*` files in `RUNNER_TEMP` during the job.',
        example: 'A later step runs `rm -rf "$RUNNER_TEMP"/*`.',
        args: {},
        message: () => 'Nothing was cleaned up, as the journal in RUNNER_TEMP is gone. The rendered files may still hold secrets. Do not delete the envfill-* files there during the job.',
    }),
    'no-comment': entry({
        level: 'warning',
        otherLevels: NEVER_FAILS,
        about: 'The comment could not be posted.',
        remedy: 'Run the step on a pull request, with the permission `pull-requests: write`.',
        example: { text: 'a: 1', with: { comment: 'true' } },
        args: FAILURE,
        message: (args) => `No comment was posted: ${failure(args)}`,
    }),
    'not-compared': entry({
        level: 'warning',
        otherLevels: NEVER_FAILS,
        about: 'The comment was posted, without its comparison with the base.',
        remedy: 'Give the job the permission `contents: read`, or run it again.',
        example: 'GitHub does not list the changed files.',
        args: FAILURE,
        message: (args) => `The templates could not be compared with the base: ${failure(args)}`,
    }),
    'partly-compared': entry({
        level: 'warning',
        otherLevels: NEVER_FAILS,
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
        otherLevels: NEVER_FAILS,
        about: "The runner's file for the summary or the outputs cannot be written.",
        remedy: "Check the runner's temporary folder.",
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
        otherLevels: NEVER_FAILS,
        about: "An output would pass the runner's limit of 1 MB, so it has only its first entries.",
        remedy: 'Read the JSON report, which has all.',
        example: 'A run writes 50,000 files.',
        args: { output: argument_types/* TERM */.VH, kept: argument_types/* NUMBER */.uk, total: argument_types/* NUMBER */.uk },
        message: ({ output, kept, total }) => `The output "${output}" has only the first ${kept} of ${total} entries, to fit the runner's limit. The JSON report has all.`,
    }),
    'secret-in-path': entry({
        level: 'warning',
        otherLevels: NEVER_FAILS,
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
        otherLevels: NEVER_FAILS,
        about: 'The job was cancelled after the files were written.',
        remedy: 'Run it again if you need the summary or the comment.',
        example: 'The job is cancelled while the comment is posted.',
        args: { signal: argument_types/* TERM */.VH },
        message: ({ signal }) => `${signal} came after the files were written. The summary or the comment may be missing.`,
    }),
};

// EXTERNAL MODULE: ./base/limits.js
var limits = __webpack_require__(9035);
;// CONCATENATED MODULE: ./diagnostics/catalogue/files.js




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
            const hint = looksLikeList
                ? 'It looks like a list: give one glob a line, with no quotes or separators. '
                : closest
                    ? `Did you mean ${closest}? `
                    : '';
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

;// CONCATENATED MODULE: ./diagnostics/catalogue/escaping.js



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
const REFUSAL_LEVELS = 'A warning where the format is [inferred](escaping.md#inferred-formats), and a notice in a script or a document inside a string.';
const ESCAPING_CODES = {
    'type-guess': entry({
        level: 'warning',
        otherLevels: 'A notice in a script or a document inside a string.',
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
        otherLevels: REFUSAL_LEVELS,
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
        otherLevels: REFUSAL_LEVELS,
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
        otherLevels: `${REFUSAL_LEVELS} A warning for a number that only Go reads as one.`,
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
        otherLevels: REFUSAL_LEVELS,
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
        otherLevels: REFUSAL_LEVELS,
        about: "The template has a backslash right before the reference, which would escape the value's first character.",
        remedy: 'Double the backslash.',
        example: { file: 'app.json', text: '{"dir": "C:\\${DIR}"}', env: { DIR: 'temp' } },
        args: VALUE,
        message: (args) => `${args.name} follows a backslash that would change its first character. Double the backslash, or set escape: none.${keptAnyway(args)}`,
    }),
    'control-character': entry({
        level: 'error',
        otherLevels: 'A warning where the format is inferred, and for a NUL in a program.',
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
        otherLevels: REFUSAL_LEVELS,
        about: 'A value is inserted raw, and with it the file no longer parses.',
        remedy: 'Correct the value, or take its name out of `raw`.',
        example: { text: 'ports: ${PORTS}', with: { raw: 'PORTS' }, env: { PORTS: '[80, 443' } },
        args: { ...VALUE, format: argument_types/* TERM */.VH },
        message: (args) => `${args.name} is inserted raw, and with it the file is no longer valid ${args.format}. Correct the value, or have it escaped by taking away raw.${keptAnyway(args)}`,
    }),
    'ambiguous-value': entry({
        level: 'warning',
        otherLevels: 'A notice in a script or a document inside a string.',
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
        otherLevels: 'A notice in a script or a document inside a string.',
        about: 'The programs that read this format disagree on the value, or the format has no escape for one of its characters.',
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
        about: 'In a format that envfill does not know, a value holds the quote around it, a backslash or a line break.',
        remedy: "Name the file's format in `escape`, or escape the value yourself and list it in `raw`.",
        example: { file: 'app.rb', text: "shop = '${SHOP}'", env: { SHOP: "Sam's" } },
        args: {
            ...VALUE,
            remedy: (0,argument_types/* phrase */.MZ)({
                file: "Name the file's format in escape, set escape: none",
                key: 'Give its key the extension of a format that envfill knows',
                block: 'To have it escaped for the file that its key names, set escape: kubernetes',
            }),
        },
        message: (args) => `${args.name} stands between quotes, and holds that quote, a backslash or a line break. It is written as it is. ${args.remedy}, or ${useRaw(args)}.`,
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
        remedy: 'Check that the reader gets it, or name a format in `escape`.',
        example: {
            file: 'run.ps1',
            text: '$password = "${PW}"',
            with: { secrets: 'PW' },
            env: { PW: 'Reef$lamp9' },
        },
        args: VALUE,
        message: ({ name }) => `${name} has special characters and was not escaped, as envfill does not know this format. Check that its reader gets the value.`,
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

;// CONCATENATED MODULE: ./diagnostics/catalogue/manifests.js



const POD = 'apiVersion: v1\nkind: Pod\nspec:\n  containers:\n    - ';
const SECRET = 'apiVersion: v1\nkind: Secret\ndata:\n  password: ${PW}';
const secret = (PW) => ({
    with: { secrets: 'PW' },
    env: { PW },
});
const FILLED_LATER = 'A notice if the value is a placeholder for a later tool, such as `${OTHER}`.';
const withFilter = (filter, spelling) => spelling ? `write ${spelling}` : `use the ${filter} filter`;
const MANIFEST_CODES = {
    'wrong-type': entry({
        level: 'warning',
        otherLevels: FILLED_LATER,
        about: 'A field of a Kubernetes resource gets a value of another type, so the cluster would reject the manifest.',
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
                boolean: 'a boolean (true or false)',
                quantity: 'a quantity such as 500m or 1Gi',
                time: 'a time such as 2030-01-31T12:00:00Z',
            }),
            isQuoted: argument_types/* FLAG */.lx,
        },
        message: ({ name, field, type, isQuoted }) => `${name} goes into ${field}, where Kubernetes wants ${type}, ${isQuoted ? 'but it stands in quotes. Remove the quotes' : 'and its value is not one. Correct the value'}.`,
    }),
    'not-base64': entry({
        level: 'warning',
        otherLevels: FILLED_LATER,
        about: "A field that Kubernetes decodes from base64, such as a Secret's `data`, gets other text. envfill never encodes unasked, as the step would then work for only some passwords.",
        remedy: 'Use the `base64` filter, or move the key to `stringData`.',
        example: { text: SECRET, ...secret('reef-lamp_7') },
        args: { ...VALUE, field: argument_types/* TERM */.VH, isInSecret: argument_types/* FLAG */.lx, spelling: (0,argument_types/* optional */.lq)(argument_types/* SPELLING */.zY) },
        message: ({ name, field, isInSecret, spelling }) => `${name} goes into ${field}, where Kubernetes wants base64, and its value is not base64. To encode it, ${withFilter('base64', spelling)}${isInSecret ? ', or move the key to stringData' : ''}.`,
    }),
    'maybe-not-base64': entry({
        level: 'notice',
        about: "A value in a Secret's `data` is valid base64, but decodes to no text. It may be a plain password, or a binary file.",
        remedy: 'For a password, use the `base64` filter or `stringData`.',
        example: { text: SECRET, ...secret('reeflamp1234') },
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
    'url-query': entry({
        level: 'warning',
        about: "A secret in a URL's query has `&` or `#`, which ends the parameter.",
        remedy: 'Use the `urlencode` filter.',
        example: { text: 'url: jdbc:postgresql://db/shop?password=${PW}', ...secret('reef&lamp') },
        args: { ...VALUE, spelling: (0,argument_types/* optional */.lq)(argument_types/* SPELLING */.zY) },
        message: ({ name, spelling }) => `${name} has & or #, which ends its parameter in the URL's query. To encode it, ${withFilter('urlencode', spelling)}.`,
    }),
    'url-part': entry({
        level: 'notice',
        about: 'A value in a URL is left unchanged, though it may need percent-encoding: a password with `%40`, a secret user name with `@`, or a secret in a query with `+`, `%` or a space.',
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
        message: ({ name, fact, spelling }) => `${name} ${fact}. It is written as it is. To encode it, ${withFilter('urlencode', spelling)}.`,
    }),
    'connection-string': entry({
        level: 'warning',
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
        otherLevels: 'A notice if the secret has quotes of its own, or is in a script after `sh -c`.',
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

;// CONCATENATED MODULE: ./diagnostics/catalogue/options.js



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
                'template-with-set': 'cannot go with set, which changes the files of input',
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

;// CONCATENATED MODULE: ./diagnostics/catalogue/references.js


/** A name that is close to the one in the template. */
const SUGGESTION = { suggestion: (0,argument_types/* optional */.lq)(argument_types/* NAME */.o_), matchesLoosely: (0,argument_types/* optional */.lq)(argument_types/* FLAG */.lx) };
const looseHint = (matchesLoosely) => matchesLoosely ? ' With match-names: loose, the two match.' : '';
const didYouMean = (args) => args.suggestion ? ` Did you mean ${args.suggestion}?${looseHint(args.matchesLoosely)}` : '';
const ABSENCE = (0,argument_types/* phrase */.MZ)({
    unset: 'is not set',
    empty: 'is empty',
    'empty-secret': 'is an empty secret, which counts as missing: GitHub turns a misspelt or withheld secret into an empty string',
});
/** The name of a GitHub secret has only letters, digits and `_`. */
const envLine = (name) => `the line ${name}: \${{ secrets.${name.replace(/[.:-]/g, '_')} }}`;
function passSecret(name, absence) {
    return absence === ABSENCE.show('unset', argument_types/* SHOW_ALL */.u6)
        ? `Add ${envLine(name)} to the step's env:.`
        : `Check that the step's env: has ${envLine(name)}, and that this job can read that secret.`;
}
const REFERENCE_CODES = {
    missing: entry({
        level: 'error',
        otherLevels: 'A warning under `on-missing: warn`.',
        about: 'A reference has no default, and its variable is not set. An empty secret counts as not set.',
        remedy: "Set the variable, or give the reference a default. Pass a secret in the step's `env:`.",
        example: { text: 'host: ${DB_HOST}' },
        args: {
            name: argument_types/* NAME */.o_,
            absence: ABSENCE,
            isSecret: argument_types/* FLAG */.lx,
            needsEnvLine: (0,argument_types/* optional */.lq)(argument_types/* FLAG */.lx),
            takesDefault: argument_types/* FLAG */.lx,
            /** Whose name it may be, if it may not be the user's. */
            owner: (0,argument_types/* optional */.lq)((0,argument_types/* choice */.Yq)('script', 'program', 'other')),
            hasList: argument_types/* FLAG */.lx,
            isBare: argument_types/* FLAG */.lx,
            ...SUGGESTION,
        },
        message(args) {
            const { name, absence, isSecret, takesDefault, owner, hasList, isBare } = args;
            const fill = takesDefault
                ? `give it a default: \${${name}:-${isSecret ? '' : 'value'}}`
                : 'let on-missing say what to write: keep or empty';
            const list = hasList ? `add !${name} to allow` : 'list only your own names in allow';
            const leave = isBare ? `${list}, or set syntax: braces` : list;
            const setSecret = args.needsEnvLine ? passSecret(name, absence) : 'Set it.';
            const set = isSecret ? `${setSecret} If it may be empty, ${fill}.` : `Set it, or ${fill}.`;
            const remedy = owner === 'script' || owner === 'program'
                ? `If it belongs to the ${owner}, ${leave}. If it is yours, set it.`
                : `${set}${owner ? ` If it belongs to another program, ${leave}.` : ''}`;
            return `${name} ${absence}. ${remedy}${didYouMean(args)}`;
        },
    }),
    'missing-in-secret': entry({
        level: 'error',
        otherLevels: 'A warning under `on-missing: warn`.',
        about: 'With `recursive`, a secret holds a reference to a name that is not set. That name is part of the secret, so it is not shown.',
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
        remedy: 'Set the variable.',
        example: { text: 'host: ${DB_HOST:?ask the platform team}' },
        args: {
            name: argument_types/* NAME */.o_,
            absence: ABSENCE,
            note: (0,argument_types/* optional */.lq)(argument_types/* QUOTE */.jA),
            needsEnvLine: (0,argument_types/* optional */.lq)(argument_types/* FLAG */.lx),
            ...SUGGESTION,
        },
        message(args) {
            const { name, absence, note, needsEnvLine } = args;
            const fact = `${name} ${absence}${note ? `: ${note}` : '. The template requires it.'}`;
            const remedy = needsEnvLine ? `${note ? '.' : ''} ${passSecret(name, absence)}` : '';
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
        otherLevels: 'A warning if the name is neither set nor listed.',
        about: 'A reference has a filter that envfill does not know.',
        remedy: 'Use one of the [filters](templates.md#filters).',
        example: { text: 'tag: ${TAG|b64enc}', env: { TAG: 'v1' } },
        args: { name: argument_types/* NAME */.o_, filter: (0,argument_types/* optional */.lq)(argument_types/* QUOTE */.jA), filters: (0,argument_types/* listOf */.c3)(argument_types/* TERM */.VH) },
        message: ({ name, filter, filters }) => `${name} has an unknown filter${filter === undefined ? '' : ` "${filter}"`}. The filters are ${filters.join(', ')}.`,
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
        about: "The step has no list, and the environment fills a name that seems to be a script's own: `HOME` and its like, or a name that the script assigns.",
        remedy: 'List your own names in `allow`.',
        example: { file: 'start.sh', text: 'cd ${HOME}', env: { HOME: '/home/runner' } },
        args: { name: argument_types/* NAME */.o_, isSystemName: argument_types/* FLAG */.lx, canDouble: argument_types/* FLAG */.lx },
        message({ name, isSystemName, canDouble }) {
            const fact = isSystemName
                ? "the runner's own value"
                : "the environment's value, though the script assigns it";
            const escape = canDouble ? `write $\${${name}}, or ` : '';
            return `${name} is filled with ${fact}. If it belongs to a script, ${escape}list your names in allow. If it is meant, list it there too.`;
        },
    }),
    'script-default': entry({
        level: 'warning',
        about: "The step has no list, so a shell script's default is filled in now, and not when the script runs.",
        remedy: 'List your own names in `allow`.',
        example: { file: 'start.sh', text: 'serve --port ${PORT:-80}' },
        args: { name: argument_types/* NAME */.o_ },
        message: ({ name }) => `${name} is not set, so the script gets its default now and not when it runs. List your own names in allow, with ${name} only if it is yours.`,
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
        about: 'The step has no list. In a Compose file one `$$` is halved and another is kept, so Compose will fill the first.',
        remedy: 'List your own names in `allow`, which keeps every `$$`.',
        example: { file: 'compose.yaml', text: 'command: echo $${GREETING} $$1' },
        args: { name: argument_types/* NAME */.o_ },
        message: ({ name }) => `The $$ before ${name} becomes one dollar, so Compose will fill ${name}, while another $$ in this file stays two. To keep them all, list your own names in allow. To halve them all, add double-dollar to syntax.`,
    }),
    'mixed-dollars': entry({
        level: 'notice',
        about: 'The step has no list. One `$$` of a file is halved, as it stands before a reference, and another is kept.',
        remedy: 'To halve them all, add `double-dollar` to `syntax`. To keep them all, set `allow`.',
        example: { text: 'run: echo $${GREETING} $$1' },
        args: { name: (0,argument_types/* optional */.lq)(argument_types/* NAME */.o_) },
        message: ({ name }) => `The $$ ${name ? `before ${name}` : 'here'} becomes one dollar, while another $$ in this file stays two. To halve them all, add double-dollar to syntax.`,
    }),
};

;// CONCATENATED MODULE: ./diagnostics/catalogue/set.js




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
            return `${fact}, so set cannot change it. Name a format with keys in escape, or exclude the file.`;
        },
    }),
    'invalid-document': entry({
        level: 'error',
        about: 'A file of `input` does not parse, so `set` cannot find its keys.',
        remedy: 'Correct the file, or exclude it.',
        example: { file: 'app.json', text: '{"tag": }', with: { set: 'tag=v2' } },
        args: { format: argument_types/* TERM */.VH },
        message: ({ format }) => `This is not valid ${format}, so set cannot find its keys. Correct it, or exclude the file.`,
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

;// CONCATENATED MODULE: ./diagnostics/catalogue/unfilled.js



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
const UNFILLED_CODES = {
    unfilled: entry({
        level: 'notice',
        about: "Under a list, this one notice names every unlisted reference that stays in a result and drew no warning: each name in upper case or in braces, and `$${NAME}` outside a Compose file. It skips `HOME` and its like, a data file's comments, names that `!NAME` excludes, and everything under `on-unlisted: keep`.",
        remedy: "List your own names in `allow`. For another program's, add `!NAME` to the list or `unfilled/NAME` to `no-warn`. For `$${NAME}`, add `double-dollar` to `syntax`.",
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
            more: argument_types/* NUMBER */.uk,
            hasGiven: argument_types/* FLAG */.lx,
        },
        message({ kept, doubled, more, hasGiven }) {
            const sentences = [];
            if (kept.length > 0) {
                sentences.push(`Not listed in allow or secrets, and so not filled: ${kept.join(', ')}.`, ...(hasGiven ? ['With allow, names from variables and files must be listed too.'] : []), 'To have a name filled, list it in allow.');
            }
            if (doubled.length > 0) {
                const spellings = doubled.map((name) => `$\${${name}}`).join(', ');
                sentences.push(`Not listed, and so left with both dollars: ${spellings}.`, 'To get one dollar, add double-dollar to syntax.');
            }
            if (more > 0)
                sentences.push(`This message has no room for ${more} more.`);
            return sentences.join(' ');
        },
    }),
    unlisted: entry({
        level: 'warning',
        otherLevels: 'An error under `on-unlisted: error`.',
        about: 'A list leaves out a name that was surely meant to be filled: it is in upper case and set, or in braces with no default, or in other delimiters, or close to a listed name that nothing uses.',
        remedy: "List it in `allow`. If it is another program's, list `!NAME` there.",
        example: { text: 'host: ${DB_HOST}\ntag: ${TAG}', with: { allow: 'TAG' }, env: { TAG: 'v1' } },
        args: {
            name: argument_types/* NAME */.o_,
            isRefused: (0,argument_types/* optional */.lq)(argument_types/* FLAG */.lx),
            isExcluded: (0,argument_types/* optional */.lq)(argument_types/* FLAG */.lx),
            /** `variables` or the file that sets it. */
            setIn: (0,argument_types/* optional */.lq)(argument_types/* PATH */.gI),
            ...SUGGESTION,
        },
        message({ name, isRefused, isExcluded, setIn, suggestion, matchesLoosely }) {
            const fact = `${name} is not listed in allow or secrets`;
            const why = setIn
                ? ` It is set in ${setIn}, but a step with allow fills only the names that it lists.`
                : '';
            if (isRefused)
                return `${fact}.${why} List it, or remove the reference.`;
            const close = suggestion
                ? ` Did you mean ${suggestion}, which nothing uses?${looseHint(matchesLoosely)}`
                : '';
            // An `allow` of exclusions alone would allow every other name.
            const remedy = isExcluded
                ? 'Take its exclusion out of the list, or set on-unlisted: auto.'
                : `To have it filled, list it in allow. If it is another program's, list !${name} there, beside your own names.`;
            return `${fact}, so its reference is kept.${why}${close} ${remedy}`;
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

;// CONCATENATED MODULE: ./diagnostics/catalogue/variables.js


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
                steps.push(`list ${inner} in allow`);
            return `${fact} To have that filled, ${steps.join(' and ')}.`;
        },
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
        message: ({ name }) => `${name} is filled from toJSON(secrets), though secrets does not declare it. Set allow, so that templates can read only the names that you list.`,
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
        about: 'A secret is one line and a final line break, as when it was stored with `echo`.',
        remedy: 'Use the `trim` filter, or store the secret again.',
        example: { text: 'password: ${PW}', with: { secrets: 'PW' }, env: { PW: 'reef-lamp\n' } },
        args: { name: argument_types/* NAME */.o_, spelling: (0,argument_types/* optional */.lq)(argument_types/* SPELLING */.zY) },
        message: ({ name, spelling }) => `${name} ends in a line break, as a secret does that was stored with echo. ${spelling ? `Write ${spelling}, or store` : 'To trim it, store'} the secret without it.`,
        mayBeRight: true,
        oncePerRun: true,
    }),
};

;// CONCATENATED MODULE: ./diagnostics/catalogue/index.js









/** The catalogue under the manual's headings. */
const SECTIONS = {
    References: REFERENCE_CODES,
    'Placeholders that stay': UNFILLED_CODES,
    'Variables and secrets': VARIABLE_CODES,
    Escaping: ESCAPING_CODES,
    'Manifests, URLs and connection strings': MANIFEST_CODES,
    'Setting values by key': SET_CODES,
    Files: FILE_CODES,
    Options: OPTION_CODES,
    'The action': ACTION_CODES,
};
/** Every code. A released code keeps its name, because users list it in `no-warn`. */
const CATALOGUE = {
    ...REFERENCE_CODES,
    ...UNFILLED_CODES,
    ...VARIABLE_CODES,
    ...ESCAPING_CODES,
    ...MANIFEST_CODES,
    ...SET_CODES,
    ...FILE_CODES,
    ...OPTION_CODES,
    ...ACTION_CODES,
};


/***/ })

};
;
