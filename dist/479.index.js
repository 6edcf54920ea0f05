"use strict";
exports.id = 479;
exports.ids = [479,172];
exports.modules = {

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

/***/ 3479:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeCompose: () => (/* binding */ writeCompose)
/* harmony export */ });
/* harmony import */ var _escaping_hole_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4370);
/* harmony import */ var _escaping_layers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2506);
/* harmony import */ var _yaml_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9560);
/* harmony import */ var _yaml_key_path_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1355);
/* harmony import */ var _yaml_plain_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4212);
/* harmony import */ var _yaml_types_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2621);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8669);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4172);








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
    return key !== '<<' && (key === _yaml_key_path_js__WEBPACK_IMPORTED_MODULE_2__/* .ITEM */ .Uo ? LISTS : MAPS).includes(inService.slice(0, -1).join('/'));
}
/** Quotes JSON that Compose would reject as a list or a mapping, or warns of it. */
const jsonAsText = (draft, _, site) => {
    if (!site.path || !(0,_yaml_plain_js__WEBPACK_IMPORTED_MODULE_3__/* .isBareValue */ .WP)(draft, site) || !(0,_yaml_types_js__WEBPACK_IMPORTED_MODULE_4__/* .looksLikeCollection */ .ay)(draft.fill(site)))
        return [];
    const [top, ...below] = (0,_yaml_key_path_js__WEBPACK_IMPORTED_MODULE_2__/* .keysOf */ .YD)(site.path, DEEPEST + 1);
    if (below.length >= DEEPEST)
        return [];
    const isService = top === 'services';
    const keys = isService ? below.slice(1) : below;
    if (isService && wantsScalar(keys))
        return (0,_yaml_plain_js__WEBPACK_IMPORTED_MODULE_3__/* .quotesAround */ .BE)(draft, site);
    // An extension may be merged into a service, or be another program's, which wants the list.
    const inExtension = top?.startsWith('x-') === true && wantsScalar(keys);
    // An item of `environment` must be `NAME=value`, which quotes would not make it.
    const isItem = isService && keys.at(-1) === _yaml_key_path_js__WEBPACK_IMPORTED_MODULE_2__/* .ITEM */ .Uo && MAPS.includes(keys.slice(0, -1).join('/'));
    if ((inExtension || isItem) && (0,_yaml_plain_js__WEBPACK_IMPORTED_MODULE_3__/* .fitsUnquoted */ .Q)(draft, site, false)) {
        for (const hole of site.holes)
            draft.escaper.warn('compose-json', hole, { isItem });
    }
    return [];
};
const commandString = (draft, _, site) => {
    const [top, , key, deeper] = site.path ? (0,_yaml_key_path_js__WEBPACK_IMPORTED_MODULE_2__/* .keysOf */ .YD)(site.path, DEEPEST) : [];
    const isCommand = top === 'services' && !deeper && (key === 'command' || key === 'entrypoint');
    if (isCommand && site.holes.some(({ secret }) => secret))
        (0,_commands_js__WEBPACK_IMPORTED_MODULE_5__/* .checkComposeCommand */ .EE)(draft, site);
    return [];
};
function writeCompose(draft) {
    const next = (0,_rules_js__WEBPACK_IMPORTED_MODULE_6__.withManifestRules)(draft, 'compose', [jsonAsText, commandString]);
    // The YAML around a value is escaped on its own, so the dollars are doubled in copies.
    const copies = next.holes
        .filter(({ text }) => text.includes('$'))
        .map((hole) => (0,_escaping_hole_js__WEBPACK_IMPORTED_MODULE_7__/* .holeFor */ .il)({ ...hole, isFromInnerFormat: false }, hole.offset));
    const edits = next.withEscaper(next.escaper.forDialect('compose')).place(copies, DOLLARS);
    return (0,_escaping_layers_js__WEBPACK_IMPORTED_MODULE_0__/* .editsVia */ .O7)(draft, (0,_escaping_layers_js__WEBPACK_IMPORTED_MODULE_0__/* .replaced */ .$3)(next, (0,_escaping_layers_js__WEBPACK_IMPORTED_MODULE_0__/* .asValues */ .XS)(next, edits)), _yaml_index_js__WEBPACK_IMPORTED_MODULE_1__/* .plainYaml */ .g.write);
}


/***/ }),

/***/ 2043:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M6: () => (/* binding */ imageTagField),
/* harmony export */   UK: () => (/* binding */ fieldAt),
/* harmony export */   Xo: () => (/* binding */ otherField),
/* harmony export */   e0: () => (/* binding */ fieldByKind),
/* harmony export */   e1: () => (/* binding */ DEEPEST_FIELD),
/* harmony export */   ul: () => (/* binding */ fieldByKeyName),
/* harmony export */   yk: () => (/* binding */ builtInField)
/* harmony export */ });
/* unused harmony export fieldTypeAt */
/* harmony import */ var _parsers_load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3704);
/* harmony import */ var _built_in_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6455);
/* harmony import */ var _other_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(987);



/** No field of a table is deeper than this, and none below `**` is deeper than that. */
const DEEPEST_FIELD = 40;
const DEEPEST_ANYWHERE = 4;
let table;
const types = new Map();
/** The fields of a type of the table, whose names have dots. Any other word is a scalar's type. */
function resolved(name) {
    if (!types.has(name))
        types.set(name, name.includes('.') ? table?.typeOf(name) : name);
    return types.get(name) ?? name;
}
const own = (record, key) => Object.hasOwn(record, key) ? record[key] : undefined;
function walk(start, keys, from) {
    let [fields, name] = [start, ''];
    for (let index = from; fields !== undefined; index++) {
        if (typeof fields === 'string')
            fields = resolved(fields);
        const key = keys[index];
        if (key === undefined)
            return { type: typeof fields === 'string' ? fields : 'collection', name };
        if (typeof fields === 'string')
            return undefined;
        const exact = key === '*' ? undefined : own(fields, key);
        if (exact !== undefined && key !== '-')
            name = key;
        fields = exact ?? (key === '-' ? undefined : fields['*']);
    }
    return undefined;
}
/** A scalar field of some hand-written rows. */
function inRows(rows, keys) {
    const anywhere = typeof rows === 'string' ? undefined : rows['**'];
    let found = keys.length < DEEPEST_FIELD ? walk(rows, keys, 0) : undefined;
    // The longest match wins: `labels.port` is a label.
    for (let from = Math.max(0, keys.length - DEEPEST_ANYWHERE); from < keys.length; from++) {
        if (found && found.type !== 'collection')
            break;
        found = walk(anywhere, keys, from);
    }
    return found?.type === 'collection' ? undefined : found;
}
const typeNames = new Map();
/** A version that the table no longer has takes the fields of a later one. */
function typeNameOf({ kinds }, apiVersion, kind) {
    const key = `${apiVersion} ${kind}`;
    if (!typeNames.has(key) && typeNames.size < 1000) {
        const group = apiVersion.slice(0, apiVersion.indexOf('/') + 1);
        const groups = group === 'extensions/' ? ['apps/', 'networking.k8s.io/'] : group ? [group] : [];
        const isLater = (other) => other.endsWith(` ${kind}`) && groups.some((name) => other.startsWith(name));
        typeNames.set(key, own(kinds, key) ?? own(kinds, Object.keys(kinds).findLast(isLater) ?? ''));
    }
    return typeNames.get(key) ?? own(kinds, key);
}
/** A field of a built-in kind, from the generated table. */
function builtInField({ apiVersion = '', kind }, keys) {
    if (kind === undefined || !(0,_built_in_js__WEBPACK_IMPORTED_MODULE_1__/* .mayBeBuiltIn */ .G)(apiVersion) || keys.length >= DEEPEST_FIELD)
        return undefined;
    table ??= (0,_parsers_load_js__WEBPACK_IMPORTED_MODULE_2__/* .loadKubernetesFields */ .C)();
    return walk(typeNameOf(table, apiVersion, kind), keys, 0);
}
/** A field that every Kubernetes resource is taken to have, wherever its key stands. */
const fieldByKeyName = (keys) => inRows(_other_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .BY_KEY_NAME */ .sO, keys);
/** A field of a ConfigMap, a Secret or a Service, at some keys below its mapping. */
function fieldByKind(kind, keys) {
    const rows = own(_other_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .BY_KIND */ .Rd, kind);
    return rows === undefined ? undefined : inRows(rows, keys);
}
/** A field of the rows that are written by hand. */
function otherField(tables, keys) {
    for (const rows of tables) {
        const found = inRows(rows, keys);
        if (found)
            return found;
    }
    return undefined;
}
/** `imageTag`, and `tag` under a key that ends in `image`, in any YAML and any letter case. */
function imageTagField(keys) {
    const [parent = '', key = ''] = [keys.at(-2), keys.at(-1)];
    const isTag = /^imagetag$/i.test(key) || (/^tag$/i.test(key) && /image$/i.test(parent));
    return isTag ? { type: 'string', name: 'tag' } : undefined;
}
/** The field at some keys of a document. A list's item is the key `-`. */
function fieldAt(document, keys) {
    return builtInField(document, keys) ?? otherField((0,_other_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .rowsFor */ .f4)(document), keys) ?? imageTagField(keys);
}
/** The type of a scalar field, if a table has it. */
function fieldTypeAt(document, keys) {
    const type = fieldAt(document, keys)?.type;
    return type === 'collection' ? undefined : type;
}


/***/ }),

/***/ 7878:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Oh: () => (/* binding */ decodesToText),
/* harmony export */   RB: () => (/* binding */ fitsField),
/* harmony export */   W9: () => (/* binding */ takesString)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);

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
/** Whether Kubernetes decodes a text, given as a string, in a field of this type. */
function takesString(type, text) {
    if (type === 'base64')
        return isBase64(text);
    if (type === 'quantity')
        return QUANTITY.test(text.trim());
    if (type === 'time')
        return TIME.test(text);
    return !['integer', 'long', 'number', 'boolean'].includes(type);
}
function decodesToText(base64) {
    const bytes = Buffer.from(base64, 'base64');
    return ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) && !bytes.some((byte) => byte < 9 || (byte > 13 && byte < 32 && byte !== 27)));
}


/***/ }),

/***/ 987:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NC: () => (/* binding */ isResource),
/* harmony export */   Rd: () => (/* binding */ BY_KIND),
/* harmony export */   f4: () => (/* binding */ rowsFor),
/* harmony export */   sO: () => (/* binding */ BY_KEY_NAME)
/* harmony export */ });
/* unused harmony export ALL_ROWS */
// The fields of the documents that Kubernetes' own description does not cover.
const STRINGS = { '*': 'string' };
/** For every resource, where the generated table does not have the field. */
const BY_KEY_NAME = {
    '**': {
        metadata: { name: 'string', namespace: 'string' },
        labels: STRINGS,
        annotations: STRINGS,
        matchLabels: STRINGS,
        nodeSelector: STRINGS,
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
    ConfigMap: { data: STRINGS, stringData: STRINGS },
    Secret: { data: STRINGS, stringData: STRINGS },
    Service: { spec: { selector: STRINGS } },
};
const KUSTOMIZATION = {
    images: { '-': { newTag: 'string' } },
    namespace: 'string',
    namePrefix: 'string',
    nameSuffix: 'string',
    commonLabels: STRINGS,
    commonAnnotations: STRINGS,
    labels: { '-': { pairs: STRINGS } },
};
const ARGO_CD = {
    '**': {
        targetRevision: 'string',
        helm: { parameters: { '-': { value: 'string' } }, values: 'yaml-document' },
        kustomize: KUSTOMIZATION,
    },
};
const FLUX = {
    spec: {
        ...KUSTOMIZATION,
        targetNamespace: 'string',
        ref: { tag: 'string', branch: 'string', commit: 'string' },
        chart: { spec: { version: 'string' } },
        postBuild: { substitute: STRINGS },
    },
};
const CHART = { version: 'string', appVersion: 'string' };
const COMPOSE = { services: { '*': { image: 'string', restart: 'string' } } };
/** A Kubernetes resource has `apiVersion` and `kind`. Under `escape: kubernetes`, any document is one. */
const isResource = ({ apiVersion, kind, format }) => format === 'kubernetes' || (apiVersion !== undefined && kind !== undefined);
const isCalled = ({ stems }, name) => stems.some((stem) => name.test(stem));
const TABLES = [
    [
        (document) => document.apiVersion === undefined
            ? document.kind === 'Kustomization' || isCalled(document, /^kustomization(?:\.ya?ml)?$/)
            : document.apiVersion.startsWith('kustomize.config.k8s.io/'),
        KUSTOMIZATION,
    ],
    [
        ({ apiVersion, kind = '' }) => !!apiVersion?.startsWith('argoproj.io/') && /^Application(?:Set)?$/.test(kind),
        ARGO_CD,
    ],
    [({ apiVersion }) => !!apiVersion?.includes('.toolkit.fluxcd.io/'), FLUX],
    [(document) => isCalled(document, /^chart\.ya?ml$/), CHART],
    [({ format }) => format === 'compose', COMPOSE],
    [isResource, BY_KEY_NAME],
];
const ALL_ROWS = [BY_KIND, ...TABLES.map(([, rows]) => rows)];
/** The rows that hold for a document. The first that has a field decides. */
const rowsFor = (document) => TABLES.filter(([applies]) => applies(document)).map(([, fields]) => fields);


/***/ }),

/***/ 4172:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  withFieldTypes: () => (/* binding */ withFieldTypes),
  withManifestRules: () => (/* binding */ withManifestRules)
});

// EXTERNAL MODULE: ./escaping/layers.js
var escaping_layers = __webpack_require__(2506);
// EXTERNAL MODULE: ./formats/yaml/locate.js + 1 modules
var locate = __webpack_require__(2446);
// EXTERNAL MODULE: ./formats/yaml/types.js
var types = __webpack_require__(2621);
// EXTERNAL MODULE: ./formats/manifests/commands.js
var commands = __webpack_require__(8669);
// EXTERNAL MODULE: ./escaping/draft.js
var escaping_draft = __webpack_require__(3445);
// EXTERNAL MODULE: ./escaping/hole.js
var escaping_hole = __webpack_require__(4370);
// EXTERNAL MODULE: ./escaping/sites.js
var sites = __webpack_require__(6998);
// EXTERNAL MODULE: ./parsers/json.js
var json = __webpack_require__(466);
// EXTERNAL MODULE: ./formats/unknown.js
var unknown = __webpack_require__(9916);
// EXTERNAL MODULE: ./formats/yaml/content.js
var yaml_content = __webpack_require__(5701);
;// CONCATENATED MODULE: ./formats/manifests/embedded-in-set.js
// `set` has a hole for the literal text of a line too. For a document inside the string, that text
// is the template, as in `{"password": "${PW}"}`.
/** A scalar's content with the line's own text in place, and the holes that are left in it. */
function withOwnText(content, all) {
    const holes = [];
    const offsets = [];
    let text = '';
    for (const hole of all) {
        if (hole.reference) {
            const isJson = hole.reference.filters?.at(-1) === 'json';
            holes.push(isJson ? { ...hole, escapedFor: 'json' } : hole);
            offsets.push(text.length);
        }
        text += hole.reference ? 'x' : hole.text;
    }
    // A raw value has no hole, and may be any part of the document.
    const hasRaw = content.text.replace(/\n+$/, '').length !== all.length;
    return [{ text, offsets, sourceOf: (range) => range }, hasRaw ? [] : holes];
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

;// CONCATENATED MODULE: ./formats/manifests/embedded.js









// A string that is a document of its own: a file in a ConfigMap, Argo CD's values, the script after
// `sh -c`, or JSON. Its format writes the values first, and YAML then writes what comes of that.
/** A scalar's content as a draft of its own. */
function innerDraft(draft, holes, content, escaper) {
    const inner = holes.map((hole, index) => (0,escaping_hole/* holeFor */.il)(hole, content.offsets[index] ?? 0));
    const settings = { ...draft.settings, escaper, lineBreak: '\n', knowsEncoding: false };
    return new escaping_draft/* Draft */.K(content.text, inner, {
        ...settings,
        stems: [],
        recognise: undefined,
        written: undefined,
    });
}
function written(inner, content, format) {
    return (0,escaping_layers/* asValues */.XS)(inner, format?.write(inner) ?? []).map(({ by, ...range }) => ({
        ...content.sourceOf(range),
        by: typeof by === 'string' ? by : { ...by, isFromInnerFormat: true },
    }));
}
/** `'{"user": "${USER}"}'`. With no string of its own, `"[${ENV}]"` is more likely a label. */
function isJsonDocument(inner) {
    const { text, holes } = inner;
    if (!/^\s*[[{]/.test(text) || !text.includes('"'))
        return false;
    return (0,json/* isJson */.F)((0,sites/* withoutKeptReferences */.pM)(inner.marked({ start: 0, end: text.length, holes }).replaceAll(escaping_draft/* MARK */.M, '1')));
}
/**
 * Compose makes one dollar of two before the shell sees the script. Unless `isExact`, a value whose
 * dollars are all in pairs counts as doubled already.
 */
function writeComposeScript(inner, content, shell, isExact) {
    const isDoubled = ({ text }) => text.includes('$$') && !text.replaceAll('$$', '').includes('$');
    const doubled = inner.holes.filter((hole) => hole.escapedFor === 'compose' || (isDoubled(hole) && !isExact));
    const places = new Set(doubled.map(({ at }) => at));
    for (const hole of doubled)
        hole.text = hole.text.replaceAll('$$', () => '$');
    return written(inner, content, shell).map(({ by, ...range }) => {
        if (typeof by === 'string' || !places.has(by.at))
            return { ...range, by };
        const text = by.text.replaceAll('$', () => '$$');
        inner.escaper.noteForm(by, text);
        return { ...range, by: { ...by, text, escapedFor: 'compose' } };
    });
}
/** The same for a line of `set`, whatever the style of the old value. */
function writeEmbeddedInSet(draft, manifest, site) {
    const { escaper, settings } = draft;
    const { path, holes } = site;
    if (!path || holes.length === 1 || !holes.some(({ reference }) => !reference))
        return [];
    const own = withOwnText((0,yaml_content/* contentOf */.$)(draft, site), holes);
    const [content, values] = own;
    if (values.length === 0)
        return [];
    const inner = innerDraft(draft, values, content, escaper.forNested());
    const isYaml = path.key === 'values' && manifest.fieldAt(path)?.type === 'yaml-document';
    const isScript = (0,commands/* isShellScript */.EI)(draft, manifest, site);
    if (!isYaml && !isScript && !isJsonDocument(inner))
        return [];
    const name = isYaml ? 'values.yaml' : isScript ? 'script.sh' : 'document.json';
    return asOneValue(holes, own, written(inner, content, settings.recognise?.(name, '')));
}
/** The values of a scalar as the document in it has them, if it holds one. */
function writeEmbedded(draft, manifest, site) {
    const { escaper, settings, text } = draft;
    const { recognise } = settings;
    const { path, kind, holes } = site;
    if (!recognise || !path)
        return [];
    if (escaper.target.origin === 'set')
        return writeEmbeddedInSet(draft, manifest, site);
    const isScript = (0,commands/* isShellScript */.EI)(draft, manifest, site);
    const isYaml = path.key === 'values' && manifest.fieldAt(path)?.type === 'yaml-document';
    const mayBeJson = kind !== 'plain' &&
        /^\s*[[{]/.test(text.slice(site.start + 1 - Number(kind === 'block'), site.end));
    if (kind !== 'block' && !isScript && !isYaml && !mayBeJson)
        return [];
    const content = (0,yaml_content/* contentOf */.$)(draft, site);
    // A reference that is the whole scalar is the document itself.
    if (holes.length === 1 && content.text.trim() === 'x')
        return [];
    const asFile = innerDraft(draft, holes, content, escaper.forDialect('kubernetes', 'embedded'));
    const file = kind === 'block' && manifest.isResource ? recognise(path.key, content.text) : undefined;
    if (file && file.name !== 'none')
        return written(asFile, content, file);
    const nested = innerDraft(draft, holes, content, escaper.forNested());
    if (isYaml)
        return written(nested, content, recognise('values.yaml', ''));
    if (isScript) {
        const shell = recognise('script.sh', '');
        if (manifest.format !== 'compose')
            return written(nested, content, shell);
        return writeComposeScript(nested, content, shell, escaper.target.isNamed);
    }
    if (isJsonDocument(nested))
        return written(nested, content, recognise('document.json', ''));
    if (file)
        file.write(asFile);
    else if (kind === 'block' && /\.\w+$/.test(path.key))
        (0,unknown/* checkUnescaped */.Z)(asFile, 'block');
    return [];
}

// EXTERNAL MODULE: ./formats/yaml/key-path.js
var key_path = __webpack_require__(1355);
// EXTERNAL MODULE: ./formats/manifests/field-types.js
var field_types = __webpack_require__(2043);
// EXTERNAL MODULE: ./formats/manifests/other-kinds.js
var other_kinds = __webpack_require__(987);
;// CONCATENATED MODULE: ./formats/manifests/manifest.js



/** Looks up the fields of one document. */
class Manifest {
    root;
    format;
    isResource;
    document;
    rows;
    constructor({ settings }, root, format) {
        this.root = root;
        this.format = format;
        this.document = { apiVersion: root.apiVersion, kind: root.kind, stems: settings.stems, format };
        this.isResource = (0,other_kinds/* isResource */.NC)(this.document);
        this.rows = (0,other_kinds/* rowsFor */.f4)(this.document);
    }
    /** The resource that a path is in: an item of a `List`, or else the document. */
    resourceOf(path) {
        const { root } = this;
        if (root.kind !== 'List')
            return root;
        let depth = 0;
        for (let at = path; at.parent && depth++ < field_types/* DEEPEST_FIELD */.e1; at = at.parent) {
            if (at.parent.key === 'items' && at.parent.parent === root)
                return at;
        }
        return root;
    }
    fieldAt(path) {
        const resource = this.resourceOf(path);
        const { apiVersion, kind } = resource;
        const document = resource === this.root ? this.document : { ...this.document, apiVersion, kind };
        const keys = (0,key_path/* keysOf */.YD)(path, field_types/* DEEPEST_FIELD */.e1, resource);
        // The rows that are written by hand are for YAML.
        if (this.format === 'json')
            return (0,field_types/* builtInField */.yk)(document, keys);
        const rows = resource === this.root ? this.rows : (0,other_kinds/* rowsFor */.f4)(document);
        return ((0,field_types/* builtInField */.yk)(document, keys) ??
            this.fieldByKind(path) ??
            (0,field_types/* otherField */.Xo)(rows, keys) ??
            (0,field_types/* imageTagField */.M6)(keys));
    }
    /** A ConfigMap, a Secret or a Service is known by its `kind`, wherever it stands in a resource. */
    fieldByKind(path) {
        if (!this.isResource)
            return undefined;
        for (const owner of [path.parent?.parent, path.parent?.parent?.parent]) {
            const field = owner?.kind === undefined ? undefined : (0,field_types/* fieldByKind */.e0)(owner.kind, (0,key_path/* keysOf */.YD)(path, 3, owner));
            if (field)
                return field;
        }
        return undefined;
    }
}

// EXTERNAL MODULE: ./escaping/shortcuts.js
var shortcuts = __webpack_require__(9645);
// EXTERNAL MODULE: ./parsers/spans.js
var spans = __webpack_require__(9979);
// EXTERNAL MODULE: ./template/sink.js
var sink = __webpack_require__(4381);
// EXTERNAL MODULE: ./formats/yaml/harmless.js
var harmless = __webpack_require__(3101);
// EXTERNAL MODULE: ./formats/yaml/lexer.js
var lexer = __webpack_require__(7106);
// EXTERNAL MODULE: ./formats/yaml/plain.js
var plain = __webpack_require__(4212);
// EXTERNAL MODULE: ./template/tokens.js
var tokens = __webpack_require__(8280);
// EXTERNAL MODULE: ./formats/manifests/field-values.js
var field_values = __webpack_require__(7878);
;// CONCATENATED MODULE: ./formats/manifests/field-checks.js


/** What a later tool replaces: `${X}`, `$(X)`, `{{ x }}`, `<path:…>`, SOPS' `ENC[…]` and vals' `ref+`. */
const PLACEHOLDER = /\$[{(]\w|\$[A-Z_]{2}|[{#]\{|^<.*>$|^__\w+__$|^ENC\[|^ref\+/;
/** Reports a scalar that Kubernetes would reject, or would decode to something else. */
function checkField(draft, { field, site, text, isQuoted, isInSecret }) {
    const { escaper } = draft;
    const { type, name } = field;
    const fits = (0,field_values/* fitsField */.RB)(type, text);
    if ((0,field_values/* takesString */.W9)(type, text) || (fits && !isQuoted)) {
        const isEncoded = site.holes.some(({ reference }) => reference?.filters?.includes('base64'));
        if (type !== 'base64' || !isInSecret || isEncoded || (0,field_values/* decodesToText */.Oh)(text))
            return;
        for (const hole of site.holes) {
            escaper.notice('maybe-not-base64', hole, {
                spelling: hole.reference && (0,tokens/* withFilter */.pZ)(hole.reference, 'base64', 'last'),
            });
        }
        return;
    }
    const isFilledLater = PLACEHOLDER.test(draft
        .fill({ ...site, holes: site.holes.filter(({ secret }) => !secret) })
        .replace(/^["']|["']$/g, ''));
    const report = isFilledLater ? 'notice' : 'warn';
    for (const hole of site.holes) {
        if (type === 'base64') {
            const spelling = hole.reference && (0,tokens/* withFilter */.pZ)(hole.reference, 'base64', 'last');
            escaper[report]('not-base64', hole, { field: name, isInSecret, spelling });
        }
        else if (type !== 'string' &&
            type !== 'int-or-string' &&
            type !== 'maybe-integer' &&
            type !== 'yaml-document') {
            escaper[report]('wrong-type', hole, { field: name, type, isQuoted: fits });
        }
    }
}

// EXTERNAL MODULE: ./formats/manifests/ordinary-fields.js + 1 modules
var ordinary_fields = __webpack_require__(3219);
;// CONCATENATED MODULE: ./formats/manifests/typed-fields.js














// Gives each scalar of a manifest the type that its field wants.
/** A default that is only the text of a scalar. `${A:-[]}` and `${A:-"x"}` are YAML of the author's. */
const isScalarText = (text) => /^(?:[\w.+/-](?:[\w.+/@=-]|[: ](?=\w))*)?$/.test(text) &&
    !/^-(?: |$)/.test(text) &&
    text !== 'null';
/** The draft with a hole for each default too. Such a hole has no `reference`. */
function withDefaultsAsHoles(draft) {
    const defaults = draft.defaults.flatMap(({ start, end, name, at }) => {
        const text = draft.text.slice(start, end);
        return isScalarText(text) ? { start, end, by: (0,sink/* literalValue */.XP)(text, name, at) } : [];
    });
    return (0,escaping_layers/* replaced */.$3)(draft, defaults);
}
function withDefaultsAsText(draft) {
    const defaults = draft.holes.filter(({ reference }) => !reference);
    return (0,escaping_layers/* replaced */.$3)(draft, defaults.map(({ offset, text }) => ({ start: offset, end: offset + 1, by: text })));
}
function textOf(draft, site) {
    if (site.kind === 'plain')
        return draft.fill(site);
    const { text, offsets } = (0,yaml_content/* contentOf */.$)(draft, site);
    let [result, copied] = ['', 0];
    offsets.forEach((offset, index) => {
        result += text.slice(copied, offset) + site.holes[index]?.text;
        copied = offset + 1;
    });
    return result + text.slice(copied);
}
/** A shortcut: in YAML a word needs nothing in a string field, and these keys are those of no other field. */
function suitsEveryField({ holes }, { key, parent }) {
    return shortcuts/* shortcuts */.a.areOn && !(0,ordinary_fields/* isTypedKey */.ks)(key) && !(0,ordinary_fields/* isTypedKey */.ks)(parent?.key ?? '') && (0,harmless/* areInert */.Xs)(holes);
}
/** Under an inferred policy the engine quotes nothing, so a string field asks for it outright. */
function isSurelyMisread(draft, site, text) {
    if (!draft.escaper.isInferred || site.flow || /^["'*&!|>]|\n/.test(text))
        return false;
    return !(0,plain/* fitsUnquoted */.Q)(draft, site, false);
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
    const keys = (0,key_path/* keysOf */.YD)(path, 4);
    // Null leaves a field unset, which may be meant. In a label or an argument it never is.
    if (mayBeNull &&
        !manifest.fieldByKind(path) &&
        !(manifest.isResource && (0,field_types/* fieldByKeyName */.ul)(keys)?.type === 'string')) {
        for (const hole of text === '' ? [] : holes)
            draft.escaper.notice('null-value', hole, {});
        return [];
    }
    const isCollection = (0,types/* looksLikeCollection */.ay)(text);
    // The key of an image's tag says less than a schema does, so a list of tags stays one.
    if (isCollection && (0,field_types/* imageTagField */.M6)(keys) && !(manifest.isResource && (0,field_types/* fieldByKeyName */.ul)(keys)))
        return [];
    for (const hole of holes)
        [hole.mode, hole.isInStringField] = ['string', true];
    return text === '' || isCollection || (0,types/* isTyped */.xN)(text) || isSurelyMisread(draft, site, text)
        ? (0,plain/* quotesAround */.BE)(draft, site)
        : [];
}
function leaveUnquoted(holes) {
    for (const hole of holes)
        hole.staysUnquoted = true;
    return [];
}
function retype(draft, manifest, site, path, type, text) {
    const { holes } = site;
    const asked = holes.find(({ askedType }) => askedType)?.askedType;
    if (asked)
        return [];
    if ((0,field_values/* fitsField */.RB)(type, text))
        return leaveUnquoted(holes);
    if (type === 'maybe-integer')
        return [];
    if ((0,field_values/* takesString */.W9)(type, text) || type === 'base64') {
        // An amount may be a number too.
        const mayBeNumber = type === 'quantity' && (0,types/* keepsItsType */.rj)(text);
        return mayBeNumber ? [] : asString(draft, manifest, site, path, text);
    }
    // It has drawn a message of its own, so its quotes need none.
    if ((0,types/* isTyped */.xN)(text) && !(0,types/* keepsItsType */.rj)(text))
        for (const hole of holes)
            hole.mode = 'string';
    return [];
}
/** Whether a scalar is the whole value of its key, or a whole item. */
function isValue(draft, site) {
    if (site.tag || !lexer/* VALUE_FOLLOWS */.t5.includes(site.previous) || (0,plain/* isKey */.m0)(draft, site))
        return false;
    if (site.kind !== 'plain')
        return true;
    const source = draft.text.slice(site.start, site.end);
    // A reference alone on its line may stand for further entries.
    const isAlone = !site.flow && (0,spans/* atLineEdge */.$s)(draft.text, site.start, -1);
    return !source.includes('\n') && !(isAlone && draft.fill(site) === '');
}
/** Checks a scalar against its field. It gives the quotes to add, and marks values that must have none. */
function applyFieldType(draft, manifest, site) {
    const { path, holes } = site;
    const isYaml = manifest.format !== 'json';
    if (!path || (isYaml && suitsEveryField(site, path)) || !isValue(draft, site))
        return [];
    const field = manifest.fieldAt(path);
    if (!field || field.type === 'collection')
        return [];
    const { type, name } = field;
    const text = textOf(draft, site);
    const isPlain = site.kind === 'plain';
    const asked = holes.find(({ askedType }) => askedType)?.askedType;
    // Null leaves a field unset, and an empty value in `[…]` leaves its item out.
    const isNull = text === 'null' && holes.every(({ mode }) => mode === 'plain');
    const isLeftOut = text === '' && (site.flow === '[' || holes.every(({ reference }) => !reference));
    const isUnset = isPlain && !asked && (isNull || isLeftOut);
    if (asked === 'number' && isPlain && (0,types/* isTyped */.xN)(text) && (type === 'string' || type === 'base64')) {
        for (const hole of holes)
            draft.escaper.warn('wrong-type', hole, { field: name, type: 'string', isQuoted: false });
    }
    else if (!isUnset) {
        const isInSecret = name === 'data' && path.key !== key_path/* ITEM */.Uo && manifest.resourceOf(path).kind === 'Secret';
        checkField(draft, {
            field: { type, name },
            site,
            text,
            isQuoted: !isPlain || asked === 'string',
            isInSecret,
        });
    }
    return isPlain ? retype(draft, manifest, site, path, type, text) : [];
}

;// CONCATENATED MODULE: ./formats/manifests/rules.js







function applied(draft, format, rules) {
    const found = (0,locate/* keyedScalars */.m)(draft);
    if (!found) {
        const doubtful = draft.holes.find(({ text }) => (0,types/* isTyped */.xN)(text));
        if (doubtful && (format === 'kubernetes' || draft.text.includes('apiVersion')))
            draft.escaper.warn('manifest-too-large', doubtful, {});
        return draft;
    }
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
    return (0,escaping_layers/* replaced */.$3)(draft, replacements);
}
const embeddedDocument = (draft, manifest, site) => {
    const replacements = writeEmbedded(draft, manifest, site);
    if (manifest.isResource)
        (0,commands/* checkKubeletDollars */.CF)(draft, site, replacements);
    return replacements;
};
/** The draft once its values and defaults have the types of their fields. */
function withFieldTypes(draft, format) {
    if (draft.defaults.length === 0)
        return applied(draft, format, [applyFieldType]);
    return withDefaultsAsText(applied(withDefaultsAsHoles(draft), format, [applyFieldType]));
}
/** The draft once the rules for manifests, and `more` of a dialect's, have been applied. */
function withManifestRules(draft, format, more = []) {
    if (draft.defaults.length === 0)
        return applied(draft, format, [embeddedDocument, applyFieldType, ...more]);
    // A default is the author's own text, so only its type is checked.
    const typed = withFieldTypes(draft, format);
    return typed.holes.length > 0 ? applied(typed, format, [embeddedDocument, ...more]) : typed;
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


/***/ })

};
;
