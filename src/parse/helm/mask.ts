// Rendering needs a chart's text, so facts keep it, with a digest in the place of whatever may be secret.
import { digest } from '../../model/digest.js';
import { isSecretName, looksSecret } from '../../model/secrets.js';
import { entriesOf, fieldsOf, textOf, type Doc } from '../document/document.js';
import { UNKNOWN } from '../kubernetes/payload.js';

/** Such a key names a Secret or one of its keys, and does not hold a payload. */
const NAMING_KEY = /name$|^existing|ref$|^(key|secret|type|kind)$|(password|secret|user(name)?|token)key$/i;
const PAYLOAD_MAP = /secrets?(env|data|values|vars)?$|^stringData$|credentials$/i;
const SETTING = /^(\s*(?:- |export )?["']?([\w.-]+)["']?(?:: +| *= *))(\S.*)$/;
const ENCODED_LITERAL = /"([^"\n]+)"(?= *\| *b64enc)|"(?<=b64enc +")([^"\n]+)"/g;
const BLOCK_SCALAR_OR_EMPTY = /^([|>][+-]?\d?|""|''|\{\}|\[\]|true|false|null)$/;

export function masked(text: string): string {
  return UNKNOWN + digest(text);
}

function isConfidential(key: string, text: string, parentKey = ''): boolean {
  if (text === '' || text.includes('{{')) return false;
  if (looksSecret(text) && !/tag|image|digest|repository|registry/i.test(key)) return true;
  // A secret key, unlike the key of a Secret, is no short identifier.
  if (NAMING_KEY.test(key) && /^[\w./-]+$/.test(text) && !/^secret_?key$/i.test(key)) return false;
  return isSecretName(key) || PAYLOAD_MAP.test(parentKey);
}

export function maskValues(doc: Doc, key = '', parentKey = ''): Doc {
  if (Array.isArray(doc.value)) return { ...doc, value: doc.value.map((item) => maskValues(item)) };
  if (fieldsOf(doc)) {
    const entries = entriesOf(doc).map(([name, entry]): [string, Doc] => {
      const label = name === 'value' ? (textOf(doc, 'name') ?? key) : name;
      return [name, maskValues(entry, label, key)];
    });
    return { ...doc, value: Object.fromEntries(entries) };
  }
  const isMasked = typeof doc.value === 'string' && isConfidential(key, doc.value, parentKey);
  return isMasked ? { site: doc.site, value: masked(textOf(doc) ?? '') } : doc;
}

/** For a file of `key: value` or `key=value` lines. */
export function maskSettings(text: string): string {
  return text.replace(/^.*$/gm, (line) => {
    const [, start, key = '', value = ''] = SETTING.exec(line) ?? [];
    if (start === undefined) return looksSecret(line) ? line.replace(/\S.*/, masked) : line;
    return isConfidential(key, value) && !BLOCK_SCALAR_OR_EMPTY.test(value) ? start + masked(value) : line;
  });
}

/** Masks what a template writes out under a Secret's `data` or `stringData`. Lines keep their numbers. */
export function maskTemplate(text: string): string {
  return text
    .split(/^(?=---)/m)
    .map((document) => (/^kind: *["']?Secret\b/m.test(document) ? maskSecret(document) : document))
    .join('');
}

function maskSecret(document: string): string {
  let isInPayload = false;
  let isInAction = false;
  let keyIndent: number | undefined;
  return document.replace(/^.*\S.*$/gm, (line) => {
    const isLiteral = !isInAction && !line.includes('{{');
    if (/\{\{|\}\}/.test(line)) isInAction = line.lastIndexOf('{{') > line.lastIndexOf('}}');
    if (/^\w/.test(line)) isInPayload = /^(data|stringData):/.test(line);
    if (!isInPayload || /^\w|^\s*#/.test(line)) return line;
    const [, start, , value = ''] = SETTING.exec(line) ?? [];
    const indent = line.search(/\S/);
    if (start !== undefined) keyIndent ??= indent;
    if (!isLiteral) return line.replace(ENCODED_LITERAL, (literal) => `"${masked(literal)}"`);
    if (keyIndent !== undefined && indent > keyIndent) return line.replace(/\S.*/, masked);
    return start === undefined || BLOCK_SCALAR_OR_EMPTY.test(value) ? line : start + masked(value);
  });
}
