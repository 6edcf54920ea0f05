"use strict";
exports.id = 682;
exports.ids = [682,193];
exports.modules = {

/***/ 3682:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  StepWriter: () => (/* binding */ StepWriter)
});

// EXTERNAL MODULE: ../node_modules/@actions/core/lib/core.js + 11 modules
var core = __webpack_require__(1915);
// EXTERNAL MODULE: ./base/text.js
var base_text = __webpack_require__(1440);
// EXTERNAL MODULE: ./options/table.js + 5 modules
var table = __webpack_require__(6477);
// EXTERNAL MODULE: ./pipeline/secrecy/entries.js
var entries = __webpack_require__(5631);
// EXTERNAL MODULE: ./set/lines.js
var set_lines = __webpack_require__(4193);
// EXTERNAL MODULE: ./template/scanner.js + 2 modules
var template_scanner = __webpack_require__(630);
// EXTERNAL MODULE: ./template/syntax.js
var template_syntax = __webpack_require__(3941);
;// CONCATENATED MODULE: ./action/step/looks-secret.js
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

;// CONCATENATED MODULE: ./action/step/inline-text.js





// The runner has already put the value of each `${{ … }}` into `template` and `set`, and it looks
// like any other text. So a line that the workflow's file does not have keeps only its keys,
// references and punctuation. A new reference, such as `${TEXT_1}`, stands in for other text.
/** `NAME=` or `name:` at the start of a line, and `"name":` anywhere. */
const KEY = /(?<=^\s*)(?:export |- )?([A-Za-z_][\w.-]*)(?: ?=(?=[^=])|:(?= |$))|(?<=(?:^|[{,])\s*)"([A-Za-z_][\w.-]*)" ?:/g;
/** From the first to the last character that is no quote, bracket, comma or white space. */
const WORDS = /[^\s"'{}[\],](?:.*[^\s"'{}[\],])?/s;
const PUNCTUATION = /^[ -/:-@[-`{-~]{0,3}$/;
/** A longer line is no setting. */
const LONGEST_LINE = 2000;
const BRACES = (0,template_syntax/* parseSyntax */.Z)(['braces']);
/** Rewrites the text of `template` or `set` so that it holds no value. */
class InlineText {
    run;
    workflowLines;
    standIns = [];
    count = 0;
    constructor(run, workflowLines) {
        this.run = run;
        this.workflowLines = workflowLines;
    }
    template(text, syntax) {
        const lines = text.split(/\r?\n/).flatMap((line) => {
            if (this.isAuthors(line))
                return line;
            if (/^\s*# /.test(line))
                return [];
            if (line.length > LONGEST_LINE)
                return this.standIn(line, '', syntax);
            const keys = [...line.matchAll(KEY)].filter(([, bare, quoted]) => (0,entries/* isPlainlyName */.t)(bare ?? quoted ?? '', false));
            const kept = keys.map(({ 0: key, index }) => ({ start: index, end: index + key.length }));
            return this.rewrite(line, kept, syntax, (literal) => literal.replace(WORDS, (words) => this.standIn(words, keys[0]?.[1] ?? '', syntax)));
        });
        return lines.join('\n');
    }
    set({ text, lines }) {
        const rewritten = lines.flatMap((line) => {
            const start = text.lastIndexOf('\n', line.at) + 1;
            const whole = text.slice(start, line.text.end);
            if (this.isAuthors(whole))
                return whole;
            if ((0,set_lines.lineArgs)(line).path === undefined)
                return [];
            const path = { start: 0, end: line.text.start - start };
            return this.rewrite(whole, [path], BRACES, (literal) => this.standIn(literal, line.path, BRACES));
        });
        return rewritten.join('\n') + (rewritten.length > 1 ? '\n' : '');
    }
    isAuthors(line) {
        const text = line.trim();
        return text === '' || (this.workflowLines.has(text) && this.run.redactor.quote(text) === text);
    }
    /** Passes each stretch outside `kept` and the references to `replace`. */
    rewrite(line, kept, syntax, replace) {
        const ranges = [
            ...kept,
            ...this.referenceParts(line, syntax),
            { start: line.length, end: line.length },
        ];
        let result = '';
        let copied = 0;
        for (const { start, end } of ranges.sort((first, second) => first.start - second.start)) {
            const literal = line.slice(copied, start);
            result += PUNCTUATION.test(literal) ? literal : replace(literal);
            result += line.slice(Math.max(copied, start), end);
            copied = Math.max(copied, end);
        }
        return result;
    }
    /** The references of a line, without their defaults and patterns, which are text. */
    *referenceParts(line, syntax) {
        const { variables, redactor } = this.run;
        const scanner = new template_scanner/* Scanner */.L(line, syntax, variables);
        for (let from = 0, token; (token = scanner.next(from, line.length));) {
            from = token.kind === 'dollars' ? token.end : token.start + 1;
            if (token.kind === 'dollars')
                yield token;
            const reference = token.kind === 'dollars' ? token.before : token;
            if (reference?.kind !== 'reference' || redactor.name(reference.name) !== reference.name)
                continue;
            const { operation } = reference;
            let { start } = reference;
            for (const word of operation && operation.operator !== ':' ? operation.words : []) {
                yield { start, end: word.start };
                start = word.end;
            }
            yield { start, end: reference.end };
        }
    }
    standIn(literal, key, syntax) {
        const { variables, redactor, report } = this.run;
        let name;
        do
            name = `TEXT_${++this.count}`;
        while (variables.isKnown(name) || report.variables.some((row) => row.name === name));
        const isSecret = looksSecret(key) || redactor.quote(literal) !== literal;
        this.standIns.push({ name, isSecret, passedIn: 'env' });
        const { open, rest } = (0,template_syntax/* spellIn */.G)(syntax, name);
        return open + name + rest;
    }
}

// EXTERNAL MODULE: ./diagnostics/argument-types.js
var argument_types = __webpack_require__(7315);
// EXTERNAL MODULE: ./action/options.js
var options = __webpack_require__(5754);
// EXTERNAL MODULE: ./parsers/libraries.js
var libraries = __webpack_require__(3849);
// EXTERNAL MODULE: ./report/table.js
var report_table = __webpack_require__(4456);
;// CONCATENATED MODULE: ./action/step/yaml.js


const WIDTH = 90;
const indented = (lines) => lines.map((line) => line && `  ${line}`);
/** Words in lines of a readable length. */
function wrapped(words) {
    const lines = [];
    for (const word of words) {
        const last = lines.at(-1);
        if (last === undefined || last.length + word.length >= WIDTH)
            lines.push(word);
        else
            lines[lines.length - 1] = `${last} ${word}`;
    }
    return lines;
}
const comment = (text) => wrapped((0,report_table/* logSafe */.sN)(text).split(' ')).map((line) => `# ${line}`);
/** In double quotes, with nothing in it that the log or a terminal would act on. */
const escaped = (text) => JSON.stringify(text).replace(/[^ -~]|#(?=#\[)/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
/** A key and its text, as lines that are safe to log. */
function entry(key, text) {
    const options = { version: '1.1', lineWidth: 0, singleQuote: true };
    const lines = (0,libraries/* library */.Y)('yaml')
        .stringify({ [key]: text }, options)
        .split('\n')
        .slice(0, -1);
    return lines.every((line) => (0,report_table/* logSafe */.sN)(line) === line) ? lines : [`${key}: ${escaped(text)}`];
}

;// CONCATENATED MODULE: ./action/step/inputs.js




const TABLE = { ...table/* OPTIONS */.lw, cleanup: options/* GITHUB_OPTIONS */.r.cleanup };
/** These say which files the step is for, so they come first. */
const FILE_INPUTS = ['input', 'template', 'set', 'output', 'working-directory'];
/** The step has its own version of these, or has no use for them. */
const REPLACED = ['allow', 'secrets', 'strict', 'variables', 'dry-run', 'check'];
const OTHER_INPUTS = Object.keys(TABLE).filter((name) => !FILE_INPUTS.includes(name) && !REPLACED.includes(name));
/** Writes a declared secret that stands in an input as the expression that gives it. */
function withoutSecrets(text, { redactor, variables }) {
    if (redactor.path(text) === text)
        return text;
    let result = text;
    const secrets = variables
        .declaredNames()
        .map((name) => variables.lookup(name))
        .filter(({ name, secret, value = '' }) => secret && /^\w+$/.test(name) && redactor.path(value) !== value)
        .sort((first, second) => (second.value?.length ?? 0) - (first.value?.length ?? 0));
    for (const { name, value = '' } of secrets)
        result = result.replaceAll(value, () => `\${{ secrets.${name} }}`);
    return redactor.path(result);
}
/** An input of the dry run as lines of the step. There are none for its default. */
function inputLines(name, given, run) {
    const trimmed = given.trim();
    if (trimmed === '' || trimmed === TABLE[name]?.default)
        return [];
    if (TABLE[name]?.type === 'boolean')
        return trimmed.toLowerCase() === 'true' ? [`${name}: true`] : [];
    const spelling = name === 'template' ? given : trimmed + (trimmed.includes('\n') ? '\n' : '');
    // The runner would read `${{` as the start of an expression.
    const escaped = spelling.replaceAll('${{', () => "${{ '${{' }}");
    const text = withoutSecrets(escaped, run);
    const hasGap = text.includes(argument_types/* HIDDEN */.RG) && !given.includes(argument_types/* HIDDEN */.RG);
    const note = hasGap ? comment(`${argument_types/* HIDDEN */.RG} stands for a secret. Write your own text there.`) : [];
    return [...note, ...entry(name, text)];
}

// EXTERNAL MODULE: ./report/wording.js
var wording = __webpack_require__(9652);
;// CONCATENATED MODULE: ./action/step/lists.js



/** An input cannot be larger than 128 KiB, and nobody reads a list that is a quarter as long. */
const LONGEST_LIST = 32_000;
const MOST_IN_COMMENT = 50;
const sizeOf = (names) => names.join(' ').length;
const namesOf = (names) => names.map(({ name }) => name);
/** A comment that ends with some names, or no line if there are none. */
function remark(text, names) {
    return names.length === 0 ? [] : comment(`${text}: ${(0,wording/* someOf */.yU)(names, MOST_IN_COMMENT, String)}`);
}
/** Too many names become patterns of their first words, or failing that of their first letters. */
function shortened(names, key) {
    if (sizeOf(names) <= LONGEST_LIST)
        return { entries: [...names], note: [] };
    const patterns = (start) => [
        ...new Set(names.map((name) => `${start.exec(name)?.[0]}*`)),
    ];
    const byWord = patterns(/^.[A-Za-z]*_?/);
    return {
        entries: sizeOf(byWord) <= LONGEST_LIST ? byWord : patterns(/^./),
        note: comment(`${(0,base_text/* plural */.LS)(names.length, 'name')} are too many to list, so ${key} has patterns.`),
    };
}
function list(key, entries) {
    const lines = wrapped(entries);
    if (lines.length === 0)
        return [];
    return entry(key, lines.length === 1 ? lines.join('') : `${lines.join('\n')}\n`);
}
/** The first names that fit in a list. */
function firstOf(names, what) {
    let room = LONGEST_LIST;
    const entries = names.filter((name) => (room -= name.length + 2) >= 0);
    const more = names.length - entries.length;
    return { entries, note: more > 0 ? comment(`Left out here: ${(0,base_text/* plural */.LS)(more, what)}.`) : [] };
}
/** `escaped` are names in `$${NAME}`, which loses a dollar only if its name is listed. */
function allowLines({ own, others }, escaped) {
    const left = (reason) => namesOf(others.filter((other) => other.reason === reason));
    const allowed = shortened([...namesOf(own.filter(({ isSecret }) => !isSecret)), ...escaped], 'allow');
    const excluded = firstOf(namesOf(others), 'more exclusion');
    const isOpen = allowed.entries.length === 0 && others.length > 0;
    const repeated = isOpen ? namesOf(own.slice(0, 1)) : [];
    return [
        ...remark("A guess: these seem to be a script's or a program's own, and stay", left('guess')),
        ...remark('These may hold credentials of the runner, and are never filled', left('blocked')),
        ...remark('These need no value. They are listed so that $${NAME} becomes ${NAME}', escaped),
        ...remark('Exclusions alone would allow every other name, so this secret is repeated', repeated),
        ...allowed.note,
        ...excluded.note,
        ...list('allow', [
            ...allowed.entries,
            ...repeated,
            ...excluded.entries.map((name) => `!${name}`),
        ]),
    ];
}
function secretsLines({ own }) {
    const guessed = (guess) => namesOf(own.filter((name) => name.guess === guess));
    const secrets = firstOf(namesOf(own.filter(({ isSecret }) => isSecret)), 'more secret');
    return [
        ...remark('A guess: these names look secret', guessed('name')),
        ...remark('A guess: these stand in a Kubernetes Secret', guessed('place')),
        ...secrets.note,
        ...list('secrets', secrets.entries),
    ];
}

// EXTERNAL MODULE: ./template/names.js
var template_names = __webpack_require__(5756);
// EXTERNAL MODULE: ./action/runner-names.js
var runner_names = __webpack_require__(6413);
;// CONCATENATED MODULE: ./action/step/names.js




const isFromRunner = ({ name, isSystemName, source }) => (runner_names/* RUNNER_NAMES */.k.has(name) && (source ?? 'env') === 'env') || (isSystemName && source === 'env');
function passedIn(binding) {
    if (binding.source === 'variables')
        return 'variables';
    return (binding.source ?? 'env') === 'env' && !isFromRunner(binding) ? 'env' : undefined;
}
/** A file's value stays, and as a secret it could not be empty, too short to mask or untrimmed. */
const fileAllowsSecret = ({ value = '' }) => value.trim().length >= 4 && !/^[^\r\n]+\r?\n$/.test(value);
/** Sorts the names of a dry run into those that the step fills and those that it leaves. */
class NameSorter {
    settings;
    usage;
    isRestricted;
    constructor(settings, usage, isRestricted) {
        this.settings = settings;
        this.usage = usage;
        this.isRestricted = isRestricted;
    }
    /** A wrong `!NAME` ships a placeholder, while a wrong name in `allow` only fails the step. */
    reasonToLeave(binding) {
        const { name, access, source } = binding;
        if (binding.excluded)
            return 'excluded';
        if (access === 'blocked' || (name.startsWith('ACTIONS_') && (source ?? 'env') === 'env'))
            return 'blocked';
        if (access === 'unlisted' && this.settings.onUnlisted === 'keep')
            return 'excluded';
        const isGiven = source !== null && source !== 'env';
        if (binding.spelledOut || isGiven || runner_names/* RUNNER_NAMES */.k.has(name))
            return undefined;
        if (binding.isSystemName)
            return 'guess';
        const { names, usesDelimiters, usesUpperCase } = this.usage;
        const owners = names.get(name)?.owners;
        const isSet = source !== null;
        if (!owners || (binding.listed && (isSet || binding.secret)))
            return undefined;
        if (owners.has('step') || (owners.has('lower') && !usesUpperCase))
            return this.isRestricted && !binding.listed && !isSet && !(0,template_names/* isUpperCase */.DE)(name)
                ? 'guess'
                : undefined;
        if (owners.has('script'))
            return isSet && !(0,template_names/* isUpperCase */.DE)(name) ? undefined : 'guess';
        return !isSet && (usesDelimiters || owners.has('lower')) ? 'guess' : undefined;
    }
    ownName(binding) {
        const { inSecret, takesEmpty } = this.usage.names.get(binding.name) ?? {};
        const isLoose = this.settings.matchNames === 'loose' && binding.source === null;
        const name = isLoose && !binding.spelledOut ? (0,template_names/* looseForm */.xF)(binding.name) : binding.name;
        const own = { name, passedIn: passedIn(binding) };
        if (binding.secret || binding.masked)
            return { ...own, isSecret: true };
        const mayBeSecret = own.passedIn ? true : !isFromRunner(binding) && fileAllowsSecret(binding);
        if (mayBeSecret && looksSecret(name))
            return { ...own, isSecret: true, guess: 'name' };
        if (mayBeSecret && inSecret)
            return { ...own, isSecret: true, guess: 'place' };
        return { ...own, isSecret: false, takesEmpty };
    }
}
const isReferenced = ({ status }) => status !== 'ignored';
/** Only the report's names are used, so none shows that the report hides. */
function sortNames({ report, variables }, settings, usage) {
    const sorter = new NameSorter(settings, usage, variables.restricted);
    const all = report.variables.filter(isReferenced).map(({ name }) => name);
    const shown = all.filter((name) => name !== argument_types/* HIDDEN */.RG);
    const unusedSecrets = report.unused.filter((name) => name !== argument_types/* HIDDEN */.RG && variables.lookup(name).secret);
    const own = new Map();
    const others = [];
    for (const name of [...shown, ...unusedSecrets]) {
        const binding = variables.lookup(name);
        const reason = sorter.reasonToLeave(binding);
        if (reason)
            others.push({ name, reason });
        else {
            const found = sorter.ownName(binding);
            own.set(found.name, found);
        }
    }
    return { own: [...own.values()], others, hidden: all.length - shown.length };
}

// EXTERNAL MODULE: ./base/limits.js
var limits = __webpack_require__(9035);
// EXTERNAL MODULE: ./base/positions.js
var positions = __webpack_require__(6955);
// EXTERNAL MODULE: ./checks/shared/placeholders.js
var placeholders = __webpack_require__(7207);
// EXTERNAL MODULE: ./template/own-names.js
var own_names = __webpack_require__(2901);
// EXTERNAL MODULE: ./formats/manifests/commands.js
var commands = __webpack_require__(8669);
;// CONCATENATED MODULE: ./action/step/manifest-places.js



// The places in a manifest, in YAML or in JSON, that tell what a name is for.
const SECRET_KIND = /\bkind["']?\s*:\s*["']?Secret\b/;
const COMMAND_OPTION = /[\s"',]-[a-z]{0,4}c[a-z]{0,4}[\s"',\]]|CMD-SHELL/;
const DOCUMENT_START = /^(?=---(?:\s|$))/m;
/** Kubernetes takes no object that is this long. */
const LONGEST_DOCUMENT = 2 * 1024 * 1024;
function rangesIn(document, pick) {
    const { parseDocument, visit, isNode } = (0,libraries/* library */.Y)('yaml');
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
    if (!sign.test(text))
        return [];
    let next = 0;
    return text.split(DOCUMENT_START).flatMap((document) => {
        const offset = next;
        next += document.length;
        if (document.length > LONGEST_DOCUMENT || !sign.test(document))
            return [];
        const masked = (0,template_scanner/* maskReferences */.x)(document, rules.syntax, scope);
        if (masked === document)
            return [];
        return rangesIn(masked, pick).map(({ start, end }) => ({
            start: offset + start,
            end: offset + end,
        }));
    });
}
/** The `data` and `stringData` of each Kubernetes Secret. */
const secretData = (template) => places(template, SECRET_KIND, (map) => map.get('kind') === 'Secret' ? [map.get('data', true), map.get('stringData', true)] : []);
/** The script after `sh -c` in each command that is a list. */
const commandScripts = (template) => places(template, COMMAND_OPTION, (map) => {
    const { isScalar, isSeq } = (0,libraries/* library */.Y)('yaml');
    const items = ['entrypoint', 'command', 'args', 'test']
        .map((key) => map.get(key, true))
        .flatMap((list) => (isSeq(list) ? list.items : []))
        .slice(0, commands/* MOST_WORDS */.Oy);
    const words = items.map((item) => (isScalar(item) ? String(item.value) : ''));
    return items.filter((_, index) => (0,commands/* startsScript */.Ty)(words.slice(0, index)));
});

;// CONCATENATED MODULE: ./action/step/usage.js







const surveyOf = (template) => ({
    secrets: secretData(template),
    scripts: commandScripts(template),
    hasForeignNames: [...template.findings.uses.values()].some(({ foreign }) => foreign),
});
function ownerOf(template, reference, survey) {
    const { name, form, bare, start, operation, filters } = reference;
    if (form.open !== '${')
        return 'step';
    if ((0,positions/* isEscaped */.un)(template.text, start))
        return 'script';
    const code = (0,positions/* rangeAt */.B3)(survey.scripts, start) ? 'script' : template.hints.codeAt(start);
    if ((code || bare) && (!(0,template_names/* isUpperCase */.DE)(name) || template.assigns(name)))
        return 'script';
    if (bare && code === 'script')
        return 'bare';
    const isPlainLowerCase = name === name.toLowerCase() && !operation && !filters;
    return isPlainLowerCase && survey.hasForeignNames ? 'lower' : 'step';
}
/** What the step to paste has to know of the templates, besides the report. */
class Usage {
    names = new Map();
    /** The names in `$${NAME}` outside Compose files, each with a file that has it. */
    escapedNames = new Map();
    /** Some `$$` is no escape of ours, such as a shell's process id. `double-dollar` would halve it. */
    hasOtherDollars = false;
    /** Some reference of the step's has delimiters. */
    usesDelimiters = false;
    /** Some reference of the step's has a name in upper case. */
    usesUpperCase = false;
    /** The entries of `syntax` that would fill further placeholders, such as `__NAME__`. */
    otherSyntaxes = new Set();
    /** The names in those placeholders. */
    inOtherSyntax = new Set();
    add = (template) => {
        const { text, rules, scope, hints } = template;
        const scanner = new template_scanner/* Scanner */.L(text, rules.syntax, scope);
        const inComment = hints.comments();
        const survey = surveyOf(template);
        for (let from = 0, token; (token = scanner.next(from, text.length));) {
            // A default may hold further references.
            from = token.kind === 'dollars' ? token.end : token.start + 1;
            if (inComment(token.start))
                continue;
            if (token.kind === 'dollars')
                this.addDollars(template, token);
            else if (token.kind === 'reference')
                this.addReference(template, token, survey);
        }
        if (!hints.hasFixedSyntax)
            this.addOtherSyntaxes(template);
    };
    /** A container's `$(NAME)` is Kubernetes' own where the file sets that name. */
    addOtherSyntaxes(template) {
        const isWanted = (name, { syntax = 'spring' }) => syntax !== 'spring' && (0,template_names/* isUpperCase */.DE)(name) && !(0,own_names/* isSystemName */.L)(name) && !template.assigns(name);
        (0,placeholders/* placeholdersIn */.Qf)(template, isWanted, ({ kind, name }) => {
            if (kind.syntax)
                this.otherSyntaxes.add(kind.syntax);
            if (this.inOtherSyntax.size < limits/* LIMITS */.b1.names)
                this.inOtherSyntax.add(name);
        });
    }
    addReference(template, reference, survey) {
        const inSecret = (0,positions/* rangeAt */.B3)(survey.secrets, reference.start) !== undefined;
        const { name } = template.scope.lookup(reference.name);
        const usage = this.names.get(name) ?? { owners: new Set(), inSecret, takesEmpty: false };
        const owner = ownerOf(template, reference, survey);
        usage.owners.add(owner);
        usage.inSecret ||= inSecret;
        usage.takesEmpty ||= /^[-=+]$/.test(reference.operation?.operator ?? '');
        this.usesUpperCase ||= owner === 'step' && (0,template_names/* isUpperCase */.DE)(name);
        this.usesDelimiters ||= owner === 'step' && !reference.bare;
        if (this.names.size < limits/* LIMITS */.b1.names)
            this.names.set(name, usage);
    }
    addDollars({ hints, scope }, { before, beforeBrace }) {
        const isEscape = beforeBrace || (before !== undefined && (0,template_names/* isUpperCase */.DE)(before.name));
        if (!isEscape || hints.doublesDollars)
            this.hasOtherDollars = true;
        else if (before && !scope.lookup(before.name).excluded && this.escapedNames.size < limits/* LIMITS */.b1.names)
            this.escapedNames.set(before.name, hints.file);
    }
}

;// CONCATENATED MODULE: ./action/step/values.js



/** Past this, names belong in a file. */
const MOST_NAMES = 1000;
/** GitHub's name for a variable or a secret: letters, digits and `_`, and no `GITHUB_` in front. */
function storedName({ name, isSecret }) {
    if (isSecret && name === 'GITHUB_TOKEN')
        return name;
    const word = /^\w+$/.test(name) ? name : name.replace(/\W/g, '_').toUpperCase();
    return word.replace(/^GITHUB_/i, 'GH_');
}
/** Gives each name its `vars.X` or `secrets.X`. GitHub ignores letter case in those. */
function expressions(names) {
    const taken = new Set();
    const isRenamed = (own) => Number(storedName(own) !== own.name.toUpperCase());
    const result = new Map();
    for (const own of names.toSorted((first, second) => isRenamed(first) - isRenamed(second))) {
        const base = `${own.isSecret ? 'secrets' : 'vars'}.${storedName(own)}`;
        let expression = base;
        for (let count = 2; taken.has(expression.toUpperCase()); count++)
            expression = `${base}_${count}`;
        taken.add(expression.toUpperCase());
        result.set(own, expression);
    }
    return result;
}
/** The step's `variables` input, and its `env:`. */
function valueLines(own) {
    const passed = own.filter(({ passedIn }) => passedIn !== undefined);
    const secretsFirst = passed.toSorted((first, second) => Number(second.isSecret) - Number(first.isSecret));
    const stored = expressions(secretsFirst.slice(0, MOST_NAMES));
    const [variables, env] = [[], []];
    // GitHub refuses two keys of `env:` that differ only in letter case.
    const keys = new Set();
    for (const item of passed) {
        const { name, passedIn } = item;
        const expression = stored.get(item);
        if (expression === undefined)
            continue;
        if (passedIn === 'env' && !keys.has(name.toUpperCase())) {
            keys.add(name.toUpperCase());
            env.push(...entry(name, `\${{ ${expression} }}`));
        }
        else
            variables.push(...entry(name, `\${{ toJSON(${expression}) }}`));
    }
    const more = passed.length - stored.size;
    const notes = [
        ...remark('A variable that does not exist is empty, and ${NAME-default} keeps an empty value. To get the default, remove the line of', passed.filter(({ takesEmpty }) => takesEmpty).map(({ name }) => name)),
        ...(more > 0
            ? comment(`Left out here: ${(0,base_text/* plural */.LS)(more, 'more name')}. Put them in a file, and add it to env-files.`)
            : []),
    ];
    const hadVariables = passed.some(({ passedIn }) => passedIn === 'variables');
    const variablesNote = hadVariables
        ? comment('Your values are not shown. Keep your own "variables", or create these.')
        : [];
    return {
        variables: variables.length > 0
            ? [...variablesNote, ...entry('variables', `${variables.join('\n')}\n`)]
            : [],
        env: env.length > 0 ? ['env:', ...indented([...notes, ...env])] : notes,
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./action/workspace.js + 1 modules
var workspace = __webpack_require__(3595);
;// CONCATENATED MODULE: ./action/step/workflow-file.js



function workflowText() {
    const [path] = /\.github\/workflows\/[^/\\]+?\.ya?ml(?=@|$)/.exec(process.env.GITHUB_WORKFLOW_REF ?? '') ?? [];
    try {
        return path ? (0,external_node_fs_.readFileSync)((0,external_node_path_.join)((0,workspace/* workspaceDirectory */.x)(), path), 'utf8') : '';
    }
    catch {
        // The job has no checkout, or has it in another folder.
        return '';
    }
}
/**
 * The lines of the running workflow's file, trimmed, and the texts of its one-line inputs. A line of
 * an input that is among these is the author's own: no expression has put a value into it.
 */
function workflowLines() {
    return new Set(workflowText()
        .split('\n')
        .flatMap((line) => {
        const text = line.trim();
        return [text, /^(?:set|template): +(["']?)(.*)\1$/.exec(text)?.[2] ?? text];
    }));
}

;// CONCATENATED MODULE: ./action/step/index.js











const MOST_STAND_INS = 50;
/** The step's own lists and `env:` put an end to these. */
const SOLVED_BY_STEP = new Set([
    'missing',
    'required',
    'empty-value',
    'blocked',
    'unlisted',
    'unfilled',
    'undeclared-secret',
    'misspelt-input',
    'mixed-dollars',
    'no-list',
    'script-name',
    'script-default',
    'compose-dollars',
]);
const given = (name) => core.getInput(name, { trimWhitespace: false });
function actionName() {
    const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = process.env;
    return repository && ref ? `${repository}@${ref}` : 'OWNER/envfill@v1';
}
/** Writes the step that a dry run ends with: the same files, with lists, `env:` and `strict: all`. */
class StepWriter {
    settings;
    usage = new Usage();
    constructor(settings) {
        this.settings = settings;
    }
    /** Lines of YAML that are safe to log. */
    lines(run) {
        const names = sortNames(run, this.settings, this.usage);
        const inline = this.inlineLines(run, names);
        const { syntax, escaped } = this.dollars(run, names);
        const { variables, env } = valueLines(names.own);
        const text = (name) => {
            if (name === 'syntax')
                return syntax;
            // `warn` and `error` also apply to a name that `!NAME` excludes.
            const wouldFail = names.others.length > 0 && this.settings.onUnlisted !== 'keep';
            return name === 'on-unlisted' && wouldFail ? '' : given(name);
        };
        const carry = (name) => {
            if (name !== 'template' && name !== 'set')
                return inputLines(name, text(name), run);
            return this.settings[name] ? inline : [];
        };
        const inputs = [
            ...FILE_INPUTS.flatMap(carry),
            ...allowLines(names, escaped),
            ...secretsLines(names),
            ...variables,
            ...this.syntaxNotes(run, syntax),
            ...OTHER_INPUTS.flatMap(carry),
            ...this.strictNotes(run, names),
            'strict: all',
        ];
        const [uses] = entry('uses', actionName());
        return [`- ${uses}`, ...indented(['with:', ...indented(inputs), ...env])];
    }
    /** The lines of `template` or `set`. Adds the names that stand in for text to `names`. */
    inlineLines(run, names) {
        const { template, set, syntax } = this.settings;
        if (!template && !set)
            return [];
        const name = set ? 'set' : 'template';
        const inline = new InlineText(run, workflowLines());
        const text = set ? inline.set(set) : inline.template(template, syntax);
        const { standIns } = inline;
        if (standIns.length > MOST_STAND_INS) {
            return [
                ...comment(`Your "${name}" may hold values, so it is not shown. Put it back here.`),
                ...entry(name, `\${{ secrets.ENVFILL_${name.toUpperCase()} }}`),
            ];
        }
        names.own.push(...standIns);
        const note = remark('Your own text may hold values, so it is not shown. Put it back, or set what stands for it', standIns.map((standIn) => standIn.name));
        return [...note, ...inputLines(name, text, run)];
    }
    /**
     * Under a list, `$${NAME}` loses a dollar only for a listed name. `double-dollar` mends that, but
     * it halves every `$$`. So where there are others, those names are listed instead.
     */
    dollars({ redactor }, { own, others }) {
        const { escapedNames, hasOtherDollars } = this.usage;
        const syntax = given('syntax').trim() || table/* OPTIONS */.lw.syntax.default;
        const filled = new Set(own.map(({ name }) => name));
        const unlisted = [...escapedNames].filter(([name]) => !filled.has(name));
        if (unlisted.length === 0 ||
            this.settings.syntax.doubleDollar ||
            this.settings.onUnlisted === 'keep')
            return { syntax, escaped: [] };
        if (!hasOtherDollars && !this.settings.set)
            return { syntax: `${syntax} double-dollar`, escaped: [] };
        const excluded = new Set(others.map(({ name }) => name));
        const escaped = unlisted.filter(([name, file]) => !excluded.has(name) && redactor.name(name, file) === name);
        return { syntax, escaped: escaped.map(([name]) => name) };
    }
    syntaxNotes({ redactor }, syntax) {
        const current = redactor.path(syntax).replace(/\s+/g, ' ');
        const others = [...this.usage.otherSyntaxes].join(' ');
        if (others === '')
            return [];
        return [
            ...comment('The files also have placeholders in another syntax. To fill them, run a dry run with'),
            ...comment(`syntax: '${current} ${others}'`),
        ];
    }
    strictNotes({ report }, { own, hidden }) {
        const codes = [...report.problems, ...report.notices].map(({ code }) => code);
        // Once a name is listed, it draws a warning where it stands in another syntax.
        if (own.some(({ name }) => this.usage.inOtherSyntax.has(name)))
            codes.push('other-syntax');
        const open = [...new Set(codes)].filter((code) => !SOLVED_BY_STEP.has(code));
        return [
            ...(hidden > 0
                ? comment(`Left out here: ${(0,base_text/* plural */.LS)(hidden, 'name')} that may be part of a value.`)
                : []),
            ...remark('This step may fail until you fix the problems with these codes', open),
        ];
    }
}


/***/ }),

/***/ 8669:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CF: () => (/* binding */ checkKubeletDollars),
/* harmony export */   EE: () => (/* binding */ checkComposeCommand),
/* harmony export */   EI: () => (/* binding */ isShellScript),
/* harmony export */   Oy: () => (/* binding */ MOST_WORDS),
/* harmony export */   Ty: () => (/* binding */ startsScript)
/* harmony export */ });
/* harmony import */ var _escaping_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6889);
/* harmony import */ var _yaml_content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5701);
/* harmony import */ var _yaml_key_path_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1355);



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
    return [...earlier, ...own.slice(0, index)].map(({ start, end }) => draft.text.slice(start, end).replace(/^["']|["']$/g, ''));
}
/** Whether a scalar is the script after `sh -c`, `bash -o pipefail -ec` or Compose's `CMD-SHELL`. */
function isShellScript(draft, manifest, site) {
    const list = site.path?.key === _yaml_key_path_js__WEBPACK_IMPORTED_MODULE_2__/* .ITEM */ .Uo ? site.path.parent : undefined;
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
    if (key === _yaml_key_path_js__WEBPACK_IMPORTED_MODULE_2__/* .ITEM */ .Uo)
        return parent?.key === 'args' || parent?.key === 'command';
    return key === 'value' && parent?.key === _yaml_key_path_js__WEBPACK_IMPORTED_MODULE_2__/* .ITEM */ .Uo && parent.parent?.key === 'env';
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
/** What Compose acts on, as it splits a command into words, outside and inside each quote. */
const SPLITS = { '': /[\s"'\\;&|<>()`]/, '"': /["\\]/, "'": /'/ };
/** Checks the secrets in a service's `command` or `entrypoint` that is one string. */
function checkComposeCommand(draft, site) {
    const { text, offsets } = (0,_yaml_content_js__WEBPACK_IMPORTED_MODULE_1__/* .contentOf */ .$)(draft, site);
    // A reference that is the whole command is meant to be split.
    if (offsets.length === 1 && text.trim() === 'x')
        return;
    let [quote, at] = ['', 0];
    site.holes.forEach((hole, index) => {
        for (; at < (offsets[index] ?? 0); at++) {
            const char = text.charAt(at);
            if (char === '\\' && quote !== "'")
                at++;
            else if (char === quote)
                quote = '';
            else if (quote === '' && (char === '"' || char === "'"))
                quote = char;
        }
        if (!hole.secret)
            return;
        const isEscapedByHand = quote === '' && /^(?:'[^']*'|"[^"\\]*")$/.test(hole.text);
        const isSplit = SPLITS[quote]?.test(hole.text) === true;
        const isInScript = quote !== '' && /\bsh +-\w*c\b|bash +-\w*c\b/.test(text) && !(0,_escaping_context_js__WEBPACK_IMPORTED_MODULE_0__/* .isHarmless */ .EW)(hole.text);
        if (isSplit && !isEscapedByHand)
            draft.escaper.warn('compose-command', hole, {});
        else if (isSplit || isInScript)
            draft.escaper.notice('compose-command', hole, {});
    });
}


/***/ }),

/***/ 4037:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ readBlock),
/* harmony export */   n: () => (/* binding */ writeBlock)
/* harmony export */ });
/* harmony import */ var _base_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6955);
/* harmony import */ var _escaping_escapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6962);
/* harmony import */ var _parsers_spans_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9979);
/* harmony import */ var _quoted_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(674);




function readBlock(draft, site) {
    const headerLine = draft.text.slice(site.header, (0,_base_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .lineEnd */ .kd)(draft.text, site.header));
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
        draft.escaper.noteForm(hole, (0,_quoted_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeDouble */ .f6)(withoutFinalBreaks(hole.text)));
    return {
        start: site.header,
        end: site.end,
        text: `"${(0,_quoted_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeDouble */ .f6)(content)}"${headerTail}${ending}`,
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
    if (holes.some(({ text }) => _quoted_js__WEBPACK_IMPORTED_MODULE_1__/* .NEEDS_ESCAPE */ .qq.test(text)) ||
        (needsIndicator && (step > 9 || site.parentIndent < 0)) ||
        (margin === '' && /^(?:---|\.\.\.)/m.test(body)) ||
        // Readers disagree on a last line that is only white space.
        (trimmed !== '' && trimmed.slice(trimmed.lastIndexOf('\n') + 1).trim() === '') ||
        // With no content, the block would take the comment after it as its text.
        (trimmed === '' && (body !== '' || (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_3__/* .neighbour */ .uo)(draft.text, site.end, 1) === '#'))) {
        return asDoubleQuoted(draft, site, block, marked);
    }
    const header = (staysFolded ? '>' : '|') + (needsIndicator ? String(step) : '');
    const rest = draft.text.slice(site.header + 1, site.start);
    const sameLines = staysFolded || !block.folded || marked === literal;
    const indented = (text) => (0,_escaping_escapes_js__WEBPACK_IMPORTED_MODULE_0__/* .indentLines */ .eT)(text, margin, draft.lineBreak);
    const escape = (value, { offset }) => value.endsWith('\n') && !/^\r?\n?$/.test(draft.text.charAt(offset + 1))
        ? indented(value) + margin
        : indented(value);
    const text = sameLines
        ? draft.fill(site, escape)
        : (body.startsWith('\n') ? '' : margin) + indented(body) + block.ending;
    return { start: site.header, end: site.end, text: header + rest + text };
}


/***/ }),

/***/ 5701:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ contentOf)
/* harmony export */ });
/* harmony import */ var _base_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6955);
/* harmony import */ var _block_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4037);


const ESCAPES = {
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
const SPECIAL = {
    plain: new RegExp(FOLD, 'g'),
    single: new RegExp(`''|${FOLD}`, 'g'),
    double: new RegExp(String.raw `\\(?:x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|\r?\n[ \t]*|[^x])|${FOLD}`, 'g'),
};
function decode(spelling) {
    if (spelling === "''")
        return "'";
    if (spelling[0] !== '\\')
        return '\n'.repeat(spelling.split('\n').length - 2) || ' ';
    if (spelling.includes('\n'))
        return '';
    const rest = spelling.slice(1);
    return rest.length > 1
        ? String.fromCharCode(parseInt(rest.slice(1), 16))
        : (ESCAPES[rest] ?? rest);
}
function readFlowScalar(draft, site, style, add) {
    const edge = style === 'plain' ? 0 : 1;
    const [start, end] = [site.start + edge, site.end - edge];
    let copied = start;
    for (const { 0: spelling, index } of draft.text.slice(start, end).matchAll(SPECIAL[style])) {
        add(draft.text.slice(copied, start + index), copied, start + index);
        copied = start + index + spelling.length;
        add(decode(spelling), start + index, copied);
    }
    add(draft.text.slice(copied, end), copied, end);
}
function readBlockScalar(draft, site, add) {
    const { indent, folded } = (0,_block_js__WEBPACK_IMPORTED_MODULE_0__/* .readBlock */ .G)(draft, site);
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
        const run = (0,_base_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .rangeAt */ .B3)(runs, offset);
        return run ? run.source.start + offset - run.start : (runs.at(-1)?.source.end ?? site.start);
    };
    const sourceOf = ({ start, end }) => {
        const last = end > start ? (0,_base_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .rangeAt */ .B3)(runs, end - 1) : undefined;
        return { start: sourceAt(start), end: last?.end === end ? last.source.end : sourceAt(end) };
    };
    return { text, offsets, sourceOf };
}


/***/ }),

/***/ 1355:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uo: () => (/* binding */ ITEM),
/* harmony export */   YD: () => (/* binding */ keysOf),
/* harmony export */   rj: () => (/* binding */ KeyPathTracker)
/* harmony export */ });
/** The key of a list's item. */
const ITEM = '-';
/** The lists that hold a program and its arguments. */
const COMMAND_KEYS = new Set(['command', 'args', 'entrypoint', 'test']);
const pathTo = (key, parent, column) => ({
    key,
    parent,
    column,
    kind: undefined,
    apiVersion: undefined,
    commands: undefined,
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
        this.here = pathTo(this.scalarAt(start, end), here, column);
    }
    open(bracket) {
        this.here = pathTo(bracket === '[' ? ITEM : '', this.here, Infinity);
    }
    flowKey(start, end) {
        this.close();
        this.here = pathTo(this.scalarAt(start, end), this.here, Infinity);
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
    scalarAt(start, end) {
        const text = this.textAt(start, end);
        return text[0] === '"' || text[0] === "'" ? text.slice(1, -1) : text;
    }
}


/***/ }),

/***/ 674:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UN: () => (/* binding */ doubleQuoted),
/* harmony export */   f6: () => (/* binding */ escapeDouble),
/* harmony export */   kd: () => (/* binding */ writeQuoted),
/* harmony export */   qq: () => (/* binding */ NEEDS_ESCAPE)
/* harmony export */ });
/* harmony import */ var _escaping_escapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6962);
/* harmony import */ var _parsers_spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9979);


/** What only double quotes can hold. YAML 1.1 takes U+0085, U+2028 and U+2029 as line breaks. */
const UNPRINTABLE = String.raw `\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff`;
const NEEDS_ESCAPE = new RegExp(`[${UNPRINTABLE}]`);
const SPECIAL = new RegExp(String.raw `["\\\n${UNPRINTABLE}]`, 'g');
const escapeDouble = (text) => (0,_escaping_escapes_js__WEBPACK_IMPORTED_MODULE_0__/* .backslashed */ ._n)(text, SPECIAL);
/** The author's text of each style, as it must be spelt inside double quotes. */
const AS_DOUBLE = {
    double: (text) => text,
    plain: (text) => (0,_escaping_escapes_js__WEBPACK_IMPORTED_MODULE_0__/* .backslashed */ ._n)(text, /["\\]/g),
    single: (text) => (0,_escaping_escapes_js__WEBPACK_IMPORTED_MODULE_0__/* .backslashed */ ._n)(text.replaceAll("''", "'"), /["\\]/g),
};
/** Line folding strips white space at the edges of lines, and reads an empty line as a break. */
function foldingWouldChange(text, { offset, text: value }) {
    return ((!/^[^ \t]/.test(value) && (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .atLineEdge */ .$s)(text, offset, -1)) ||
        (!/[^ \t]$/.test(value.slice(-1)) && (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .atLineEdge */ .$s)(text, offset + 1, 1)));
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
        return `"${draft.fill(content, escapeDouble, AS_DOUBLE[style])}"`;
    const marked = onOneLine(AS_DOUBLE[style](draft.marked(content)));
    return `"${draft.fillMarks(marked, content.holes, escapeDouble)}"`;
}
function writeQuoted(draft, site, style) {
    const content = { start: site.start + 1, end: site.end - 1, holes: site.holes };
    if (style === 'double')
        return doubleQuoted(draft, content, style);
    const fits = site.holes.every(({ text }) => !text.includes('\n') && !NEEDS_ESCAPE.test(text));
    const escapeSingle = (value) => value.replaceAll("'", "''");
    return fits && !isFolded(draft, content)
        ? draft.fill(site, escapeSingle)
        : doubleQuoted(draft, content, style);
}


/***/ }),

/***/ 4193:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lineArgs: () => (/* binding */ lineArgs),
/* harmony export */   parseSet: () => (/* binding */ parseSet),
/* harmony export */   spellingOf: () => (/* binding */ spellingOf),
/* harmony export */   unescaped: () => (/* binding */ unescaped),
/* harmony export */   withEvery: () => (/* binding */ withEvery)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9035);
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49);
/* harmony import */ var _parsers_spans_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9979);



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
/** Undoes the escapes of a text that stands behind this character. */
const unescaped = (text, quote) => quote === '"' ? text.replace(/\\(["\\])/g, '$1') : text;
/** The steps up to the `=`. `line` starts at `offset` in the text of `set`. */
function stepsOf(line, offset, grammar) {
    const scanned = grammar === FULL ? withBlankReferences(line) : line;
    if (!scanned.includes('='))
        return { reason: 'no-equals', at: 0 };
    const steps = [];
    for (let [at, lastEnd] = [0, 0];;) {
        const [kind, pattern] = grammar.find(([, some]) => (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .skip */ .iv)(scanned, some, at) > at) ?? [];
        if (!kind || !pattern)
            return { reason: line[at] === '[' ? 'brackets' : 'empty-key', at };
        const end = (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .skip */ .iv)(scanned, pattern, at);
        pattern.lastIndex = at;
        const [key, value] = (pattern.exec(scanned)?.indices ?? [])
            .slice(1)
            .map(([from, to] = [0, 0]) => {
            const quote = kind !== 'key' && /^(["']).*\1$/.test(line.slice(from, to)) ? line[from] : undefined;
            const [start, stop] = quote ? [from + 1, to - 1] : [from, to];
            return {
                text: unescaped(line.slice(start, stop), quote),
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
        if (count > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.depth)
            return { reason: 'too-long', at };
        const next = (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .skip */ .iv)(line, /\s*/y, end);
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
        throw (0,_diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .inputError */ .Xu)('bad-set-line', {
            reason: steps.reason,
            line: number,
            column: lead.length + steps.at + 1,
        });
    }
    const path = spellingOf(steps);
    const mayDiffer = Array.isArray(literal) && /\$\{|"|==/.test(path) && spellingOf(literal) === path;
    const range = { start: at + (0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .skip */ .iv)(line, /\s*=\s*/y, path.length), end: at + line.length };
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
function parseSet(texts) {
    const text = texts.join('\n');
    const lines = [...(0,_parsers_spans_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(text)].flatMap((range, index) => /^\s*(?:#|$)/.test(text.slice(range.start, range.end)) ? [] : parseLine(text, range, index + 1));
    if (lines.length === 0)
        throw (0,_diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .inputError */ .Xu)('bad-set-line', { reason: 'empty' });
    return { text, lines };
}
/** How a message names a line. A long word on its own is no path, but may be part of a pasted key. */
const lineArgs = ({ path, steps, number, }) => ({
    path: steps.length === 1 && path.length > 40 ? undefined : path,
    lineNumber: number,
});


/***/ })

};
;
