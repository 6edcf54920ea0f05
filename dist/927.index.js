"use strict";
exports.id = 927;
exports.ids = [927];
exports.modules = {

/***/ 927:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TokenReader: () => (/* reexport */ lexer/* TokenReader */.vR),
  firstError: () => (/* reexport */ validity/* firstError */.b),
  lenientRaws: () => (/* reexport */ lenientRaws),
  writeYaml: () => (/* reexport */ writeYaml)
});

// EXTERNAL MODULE: ./escaping/layers.js
var escaping_layers = __webpack_require__(2506);
// EXTERNAL MODULE: ./parsers/json.js
var json = __webpack_require__(466);
// EXTERNAL MODULE: ./formats/yaml/locate.js + 1 modules
var locate = __webpack_require__(2446);
;// CONCATENATED MODULE: ./formats/yaml/lenient-raws.js



/**
 * The raw values that are JSON on several lines, as jq prints it, and are a whole scalar. The YAML
 * standard wants such lines indented, but kubectl, yq and PyYAML read them as they are.
 */
function lenientRaws(draft) {
    const raws = draft.raws.filter(({ text }) => /^[[{][^\t]*\n[^\t]*$/.test(text) && (0,json/* isJson */.F)(text));
    if (raws.length === 0)
        return [];
    const probe = (0,escaping_layers/* replaced */.$3)(draft, raws.map((raw) => ({ ...raw, by: raw })));
    const whole = ((0,locate/* keyedScalars */.m)(probe)?.scalars ?? [])
        .filter(({ kind, start, end, previous }) => kind === 'plain' && end - start === 1 && previous !== 'scalar')
        .map(({ holes }) => holes[0]?.at);
    const places = new Set(whole);
    return raws.filter(({ at }) => places.has(at));
}

// EXTERNAL MODULE: ./formats/yaml/lexer.js
var lexer = __webpack_require__(7106);
// EXTERNAL MODULE: ./formats/yaml/validity.js
var validity = __webpack_require__(5964);
// EXTERNAL MODULE: ./escaping/context.js
var context = __webpack_require__(6889);
// EXTERNAL MODULE: ./escaping/sites.js
var sites = __webpack_require__(6998);
// EXTERNAL MODULE: ./formats/comments.js
var comments = __webpack_require__(1242);
// EXTERNAL MODULE: ./formats/yaml/block.js
var block = __webpack_require__(4037);
// EXTERNAL MODULE: ./formats/yaml/harmless.js
var harmless = __webpack_require__(3101);
// EXTERNAL MODULE: ./formats/yaml/plain.js
var plain = __webpack_require__(4212);
// EXTERNAL MODULE: ./formats/yaml/quoted.js
var quoted = __webpack_require__(674);
// EXTERNAL MODULE: ./formats/yaml/types.js
var types = __webpack_require__(2621);
;// CONCATENATED MODULE: ./formats/yaml/write.js












const IN_DOUBLE = (0,context/* withBackslashes */.VZ)({ special: /["\\\n]/g, escapes: /\\(?:["\\/0abefnrtv]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4})/g }, { escape: quoted/* escapeDouble */.f6, json: context/* ALL_OF_JSON */.dN });
const IN_SINGLE = {
    escape: (value) => value.replaceAll("'", "''"),
    meaningAsIs: (0,context/* meaningUnder */._t)({ special: /['\n]/g, escapes: /''/g }),
};
function writeScalar(draft, site) {
    const { kind, start, end, holes } = site;
    if (kind === 'block')
        return (0,block/* writeBlock */.n)(draft, site);
    if (kind !== 'single' && kind !== 'double')
        return (0,plain/* writePlain */.yi)(draft, site);
    draft.review(holes, kind === 'single' ? IN_SINGLE : IN_DOUBLE);
    if (kind === 'double')
        (0,sites/* warnOfDoubleEscape */.Wn)(draft, site);
    return { start, end, text: (0,quoted/* writeQuoted */.kd)(draft, site, kind) };
}
/** A template that is not valid, such as a Helm chart, takes only harmless values. */
function writeInvalid(draft, scalars) {
    const context = (0,sites/* invalidTemplate */.kU)(draft, 'YAML', (text) => (0,validity/* firstError */.b)(text, false));
    draft.place(draft.holes, context);
    // `1.10` is harmless inside quotes or a word, but not as a scalar of its own.
    return scalars.flatMap((site) => {
        const text = draft.fill(site);
        if (site.kind !== 'plain' ||
            !((0,types/* isTyped */.xN)(text) || text === '-') ||
            (0,plain/* fitsUnquoted */.Q)(draft, site, false))
            return [];
        const isSurelyValue = (0,types/* isTypedOnlyByGo */.yT)(text) || draft.text[site.start - 1] === ':';
        if (isSurelyValue)
            return (0,plain/* writePlain */.yi)(draft, site) ?? [];
        return draft.place(site.holes, { ...context, isSafe: () => false });
    });
}
/** A reference alone on a line may stand for YAML, so it is never quoted. */
function checkAlone(draft, { alone, valid }) {
    const collections = [];
    for (const site of alone) {
        const text = draft.fill(site);
        if (text === '' || (0,plain/* fitsUnquoted */.Q)(draft, site, false)) {
            if ((0,types/* looksLikeCollection */.ay)(text))
                collections.push(site);
        }
        else if (!(0,types/* isTypedOnlyByGo */.yT)(text))
            (0,plain/* refuseToQuote */.U7)(draft, site, 'alone');
        else
            for (const hole of site.holes)
                draft.escaper.warn('needs-quotes', hole, { where: 'alone' });
    }
    if (collections.length === 0 || !valid)
        return;
    // JSON is valid as the only thing under a key, and not beside other entries.
    const filled = (0,escaping_layers/* replaced */.$3)(draft, alone.map((site) => ({ ...site, by: draft.fill(site) })));
    if ((0,validity/* firstError */.b)((0,sites/* withoutKeptReferences */.pM)(filled.text), false) === undefined)
        return;
    for (const hole of collections.flatMap(({ holes }) => holes))
        draft.escaper.warn('json-among-entries', hole, {});
}
/** The lexer cannot tell a value in a comment from one in an anchor or a tag. */
const isInComment = (text, { offset }) => /(?:^|\s)#[^\n]*$/.test(text.slice(Math.max(0, offset - 500), offset));
function writeYaml(draft) {
    const { text, escaper } = draft;
    (0,lexer/* checkYamlSize */.zt)(text.length);
    const layout = (0,locate/* locate */.x)(draft);
    const { scalars, elsewhere, valid } = layout;
    checkAlone(draft, layout);
    if (!valid)
        return writeInvalid(draft, scalars);
    for (const hole of elsewhere) {
        const staysInComment = escaper.policy.fillsComments && isInComment(text, hole);
        draft.place([hole], staysInComment ? comments/* LINE */.pj : { reason: 'outside-scalar' });
    }
    const mayNeedWork = ({ text: value, offset }) => !(0,harmless/* isInert */.ND)(value) || text[offset - 1] === '\\';
    return scalars.flatMap((site) => (site.holes.some(mayNeedWork) && writeScalar(draft, site)) || []);
}

;// CONCATENATED MODULE: ./formats/yaml/reader.js
// The parts of YAML that need a document's structure. They load together, through reader.lazy.ts.






/***/ })

};
;
