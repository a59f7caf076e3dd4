// Masks what a template writes out under a Secret's `data` or `stringData`. Lines keep their numbers.
import { masked } from '../../kubernetes/parse/payload.js';

/** While the YAML is gone through, a hole stands for each action. */
const HOLE = '\uE001';
const VALUE_HOLE = '\uE002';
const DEFINE_HOLE = '\uE003';
const HOLES = /[\uE001-\uE003]/g;
const ACTION =
  /\{\{(?:-?\s*\/\*[^]*?(?:\*\/|$))?(?:"(?:[^"\\]|\\[^])*(?:"|\\?$)|`[^`]*(?:`|$)|\}(?!\})|[^"`}])*\}{0,2}|[\uE001-\uE003]/g;

const SECRET_KIND = /^([ -]*)kind: *["']?Secret\b/m;
const PAYLOAD_KEY = /^ *(?:data|stringData):/;
const KEY = /^[^:#]*:(?=\s|$)/;
const BLOCK_SCALAR = /^ *[|>][+\d-]* *$/;
const EMPTY_OR_FLAG = /^(""|''|\{\}|\[\]|true|false|null)$/;
/** Steps over escapes and tags. Punctuation stays too, so that the YAML keeps its shape. */
const WORD = /\\(?:[xuU][\da-f]+|.)|!!\w+|([\p{L}\d][\p{L}\d_+/=-]*)/gu;

const ENCODED_LITERAL = /"[^"\\\n]+"(?= *\| *b64enc)|"(?<=b64enc +")[^"\\\n]+"/g;
/** Other strings of an action may name a template, a file or a key. */
const PRINTED_LITERAL = /"(?<=(?:^\{\{-? *(?:printf? +)?|\b(?:default|s?quote) +)")(?:[^"\\\n]|\\.)+"/g;

export function maskTemplate(text: string): string {
  if (!SECRET_KIND.test(text)) return text;
  const actions = text.match(ACTION) ?? [];
  const outline = text.replace(ACTION, (action) => (/^\{\{-? *define /.test(action) ? DEFINE_HOLE : HOLE));
  let next = 0;
  return outline
    .split(/^(?=---)|(?=\uE003)/m)
    .map(maskDocument)
    .join('')
    .replace(HOLES, (hole) => {
      const action = actions[next++] ?? '';
      return hole !== VALUE_HOLE
        ? action
        : action.replace(PRINTED_LITERAL, maskLiteral).replace(ENCODED_LITERAL, maskLiteral);
    });
}

function maskLiteral(literal: string): string {
  return `"${masked(literal)}"`;
}

function maskDocument(document: string): string {
  const objectIndent = SECRET_KIND.exec(document)?.[1]?.length;
  if (objectIndent === undefined) return document;
  let isInPayload = false;
  let blockIndent = Infinity;
  return document.replace(/^.+$/gm, (line) => {
    if (line.replace(HOLES, '').trim() === '') return line;
    const indent = line.search(/\S/);
    if (indent > blockIndent) return maskValue(line);
    const [key = ''] = KEY.exec(line) ?? [];
    const value = line.slice(key.length);
    blockIndent = Infinity;
    if (indent <= objectIndent && /^ *[\w-]/.test(line)) {
      isInPayload = indent === objectIndent && PAYLOAD_KEY.test(line);
      return isInPayload ? key + value.replace(/:[^,]*/g, maskWords) : line;
    }
    if (!isInPayload) return line;
    if (!BLOCK_SCALAR.test(value)) return key === '' ? maskWords(line) : key + maskValue(value);
    blockIndent = indent;
    return line;
  });
}

function maskValue(value: string): string {
  if (EMPTY_OR_FLAG.test(value.trim())) return value;
  const isPlain = !/[\uE001"'#[{]/.test(value);
  return isPlain ? value.replace(/\S.*/, masked) : maskWords(value).replaceAll(HOLE, VALUE_HOLE);
}

function maskWords(text: string): string {
  return text.replace(WORD, (match, word?: string) => (word === undefined ? match : masked(word)));
}
