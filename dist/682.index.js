"use strict";
exports.id = 682;
exports.ids = [682];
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
// EXTERNAL MODULE: ./options/table.js + 4 modules
var table = __webpack_require__(9841);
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
            if ((0,set_lines/* lineArgs */.C3)(line).path === undefined)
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
// EXTERNAL MODULE: ./action/workspace.js
var workspace = __webpack_require__(9893);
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


/***/ })

};
;
