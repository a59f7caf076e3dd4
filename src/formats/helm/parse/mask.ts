// Rendering needs a chart's text, so facts keep it, with a digest in the place of whatever may be secret.
import { fieldsOf, mapChildren, textOf, type Doc } from '../../../model/document.js';
import { isSecretName, looksSecret } from '../../../model/secrets.js';
import { masked } from '../../kubernetes/parse/payload.js';
import { maskTemplate } from './mask-secret.js';

/** Such a key names a Secret or one of its keys, and does not hold a payload. */
const NAMING_KEY = /name$|^existing|ref$|^(key|secret|type|kind)$|(password|secret|user(name)?|token)key$/i;
const PAYLOAD_MAP = /secrets?(env|data|values|vars)?$|^stringData$|credentials$/i;
const SETTING = /^(\s*(?:- |export )?["']?([\w.-]+)["']?(?:: +| *= *))(\S.*)$/;
const BLOCK_SCALAR_OR_EMPTY = /^([|>][+-]?\d?|""|''|\{\}|\[\]|true|false|null)$/;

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
    return mapChildren(doc, (entry, name) => {
      const label = name === 'value' ? (textOf(doc, 'name') ?? key) : name;
      const holdsData = name === 'data' && (textOf(doc, 'kind') === 'Secret' || PAYLOAD_MAP.test(key));
      return maskValues(entry, holdsData ? 'stringData' : label, key);
    });
  }
  if (typeof doc.value !== 'string') return doc;
  if (isConfidential(key, doc.value, parentKey)) return { site: doc.site, value: masked(doc.value) };
  // A chart may take whole manifests as text.
  return { ...doc, value: maskTemplate(doc.value) };
}

/** For a file of `key: value` or `key=value` lines. */
export function maskSettings(text: string): string {
  return text.replace(/^.*$/gm, (line) => {
    const [, start, key = '', value = ''] = SETTING.exec(line) ?? [];
    if (start === undefined) return looksSecret(line) ? line.replace(/\S.*/, masked) : line;
    return isConfidential(key, value) && !BLOCK_SCALAR_OR_EMPTY.test(value) ? start + masked(value) : line;
  });
}
