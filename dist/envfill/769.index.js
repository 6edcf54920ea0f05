export const id = 769;
export const ids = [769];
export const modules = {

/***/ 7769:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Preview: () => (/* binding */ Preview)
});

// EXTERNAL MODULE: ./base/text.js
var base_text = __webpack_require__(1440);
// EXTERNAL MODULE: ./report/table.js
var table = __webpack_require__(4456);
;// CONCATENATED MODULE: ./report/preview/excerpt.js

// The runner masks only whole texts, and a value may be a secret that the step did not declare. So a
// value is shown whole or not at all, and other text is cut only between words.
const LONGEST_LINE = 300;
const LONGEST_VALUE = 200;
/** How much text stays on each side of a value in a line that is too long. */
const CONTEXT = 40;
const GAP = '…';
const head = (text) => text.slice(0, CONTEXT).replace(/[^\s,;"'<>(){}]*$/, '');
const tail = (text) => text.slice(-CONTEXT).replace(/^[^\s,;"'<>(){}]*/, '');
/** What stays of a piece, before and after the gap. Undefined where all of it stays. */
function cut({ kind, text }, isFirst, isLast) {
    if (kind !== 'text')
        return text.length > LONGEST_VALUE ? ['', ''] : undefined;
    if (text.length <= 2 * CONTEXT)
        return undefined;
    return [isFirst ? '' : head(text), isLast ? '' : tail(text)];
}
/** A line's text. Of a long line, its first values with the text around them. */
function excerpt(all) {
    const pieces = all.filter(({ text }) => text !== '');
    let leftOut = pieces.reduce((sum, { text }) => sum + text.length, 0);
    if (leftOut <= LONGEST_LINE)
        return pieces.map(({ text }) => text).join('');
    let shown = '';
    for (const [index, piece] of pieces.entries()) {
        const parts = cut(piece, index === 0, index === pieces.length - 1) ?? [piece.text];
        const text = parts.join(GAP);
        if (shown.length + text.length > LONGEST_LINE) {
            shown += GAP;
            break;
        }
        shown += text;
        leftOut -= parts.join('').length;
    }
    return `${shown} (${(0,base_text/* plural */.LS)(leftOut, 'character')} left out)`;
}

// EXTERNAL MODULE: ./diagnostics/argument-types.js
var argument_types = __webpack_require__(7315);
;// CONCATENATED MODULE: ./report/preview/lines.js

const LINE_BREAK = /\r\n?|\n/g;
/** The result as the author's text and the values, in order. No piece has a secret's text. */
function* piecesOf(result, written, holders) {
    let copied = 0;
    for (const value of written) {
        const { start, end, secret, standsInFor } = value;
        if (start > copied)
            yield { kind: 'text', text: result.slice(copied, start) };
        const text = result.slice(Math.max(start, copied), end);
        const isHidden = secret || (text !== '' && holders.has(value, text));
        const standIn = standsInFor ?? (isHidden ? argument_types/* HIDDEN */.RG : undefined);
        if (standIn === undefined)
            yield { kind: 'value', text };
        else
            yield { kind: 'stand-in', text: standIn, lineBreaks: text.match(LINE_BREAK)?.length ?? 0 };
        copied = Math.max(copied, end);
    }
    yield { kind: 'text', text: result.slice(copied) };
}
/** The lines of a result that received a value. A secret of several lines shows on its first. */
function* filledLines(result, written, holders) {
    let number = 1;
    let line = { number, pieces: [] };
    let hasValue = false;
    for (const { kind, text, lineBreaks = 0 } of piecesOf(result, written, holders)) {
        let start = 0;
        for (const { 0: lineBreak, index } of kind === 'stand-in' ? [] : text.matchAll(LINE_BREAK)) {
            if (hasValue || kind === 'value') {
                line.pieces.push({ kind, text: text.slice(start, index) });
                yield line;
            }
            line = { number: ++number, pieces: [] };
            hasValue = false;
            start = index + lineBreak.length;
        }
        line.pieces.push({ kind, text: text.slice(start) });
        number += lineBreaks;
        // A value that ends in a line break gives nothing to the next line.
        hasValue ||= kind !== 'text' && (start === 0 || start < text.length);
    }
    if (hasValue)
        yield line;
}

// EXTERNAL MODULE: ./base/mask-length.js
var mask_length = __webpack_require__(5624);
// EXTERNAL MODULE: ./report/hidden-texts.js
var hidden_texts = __webpack_require__(4195);
;// CONCATENATED MODULE: ./report/preview/secret-holders.js


/**
 * Finds values that are not declared, but have a secret inside, as after
 * `URL: postgres://shop:${{ secrets.PW }}@db`. A short secret would match by chance, and is skipped.
 */
class SecretHolders {
    variables;
    secrets;
    byName = new Map();
    constructor(variables) {
        this.variables = variables;
        const lines = [...variables.secretValues()].flatMap(({ value }) => (0,mask_length/* linesToMask */.rh)(value));
        this.secrets = lines.map((line) => line.trim()).filter(({ length }) => length >= hidden_texts/* PIECE */.T);
    }
    /** The variable's own value counts too, since escaping or a filter may have changed `text`. */
    has({ name }, text) {
        let holds = this.byName.get(name);
        if (holds === undefined) {
            holds = this.isIn(this.variables.lookup(name).value ?? '');
            this.byName.set(name, holds);
        }
        return holds || this.isIn(text);
    }
    isIn(text) {
        return text.length >= hidden_texts/* PIECE */.T && this.secrets.some((secret) => text.includes(secret));
    }
}

;// CONCATENATED MODULE: ./report/preview/index.js





const MOST_LINES = 500;
const MOST_CHARACTERS = 60_000;
const LONGEST_PATH = 200;
/** Tabs are common in a file, and harmless. */
const printable = (line) => line.split('\t').map(table/* logSafe */.sN).join('\t');
/** A result up to the place from which its values are no longer tracked. */
function trackedPart(text, written) {
    const rest = written.findIndex(({ isRest }) => isRest);
    if (rest === -1)
        return { text, written };
    return { text: text.slice(0, written[rest]?.start), written: written.slice(0, rest) };
}
/** Collects the first lines that received a value. They hold no secret, and are in no report. */
class Preview {
    files = [];
    room = { lines: MOST_LINES, characters: MOST_CHARACTERS };
    leftOut = { lines: 0, files: 0, stopped: 0, cut: 0 };
    holders;
    add = (file, result, findings, variables) => {
        const { isStopped } = findings;
        const { room, leftOut } = this;
        if (isStopped)
            leftOut.stopped++;
        if (isStopped || findings.written.length === 0)
            return;
        const { text, written } = trackedPart(result, findings.written);
        if (written.length < findings.written.length)
            leftOut.cut++;
        this.holders ??= new SecretHolders(variables);
        const lines = [];
        let more = 0;
        for (const { number, pieces } of filledLines(text, written, this.holders)) {
            if (room.lines > 0 && room.characters > 0) {
                const line = printable(excerpt(pieces));
                lines.push({ number, text: line });
                room.lines--;
                room.characters -= line.length + Math.min(file.length, LONGEST_PATH);
            }
            else
                more++;
        }
        if (lines.length > 0)
            this.files.push({ file, lines });
        leftOut.lines += more;
        if (more > 0)
            leftOut.files++;
    };
    text(redactor) {
        const lines = this.files.flatMap(({ file, lines: shown }) => {
            const path = (0,base_text/* shorten */.ml)((0,table/* logSafe */.sN)(redactor.path(file)), LONGEST_PATH);
            // The lines of one file start in one column, so that their indentation shows.
            const width = `${shown.at(-1)?.number}:`.length;
            return shown.map(({ number, text }) => `${path}:${`${number}:`.padEnd(width)} ${text}`);
        });
        const { lines: more, files, stopped, cut } = this.leftOut;
        const notes = [
            more > 0 && `Left out here: ${(0,base_text/* plural */.LS)(more, 'more line')} in ${(0,base_text/* plural */.LS)(files, 'file')}.`,
            cut > 0 && `Left out here: the end of ${(0,base_text/* plural */.LS)(cut, 'file')} with too many values to count.`,
            stopped > 0 && `Left out here: ${(0,base_text/* plural */.LS)(stopped, 'file')} that could not be filled.`,
            lines.length + stopped + cut === 0 && 'No line received a value.',
        ].filter((note) => note !== false);
        const heading = 'Preview of the lines that received a value, with secrets hidden:';
        return { lines, notes, log: [heading, ...lines, ...notes] };
    }
}


/***/ })

};
