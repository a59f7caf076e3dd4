// Of the parts of an object that no contract reads, only the shape is kept: a patch must still find its way there.
import { mapChildren, type Doc } from '../../../model/document.js';
import { isSafeToKeep } from '../../../model/secrets.js';
import { isPartlyUnknown, UNKNOWN } from './payload.js';

/** Marks an unknown that is certainly no map and no list. */
const SCALAR = '!scalar';
/** Patches pick the items of a list by these. */
const IDENTIFYING_KEYS = new Set(['name', '$patch']);

export function outlineOf(doc: Doc, key = ''): Doc {
  const { site, value } = doc;
  if (typeof value === 'object') return mapChildren(doc, outlineOf);
  const text = String(value);
  if (IDENTIFYING_KEYS.has(key) && isSafeToKeep(key, text)) return doc;
  return isPartlyUnknown(text) ? { site, value: UNKNOWN } : { site, value: UNKNOWN, tag: SCALAR };
}

export function isHiddenScalar(doc: Doc | undefined): boolean {
  return doc?.tag === SCALAR;
}

/** Whether it stands for something that cannot be seen, which may well be a map or a list. */
export function isOpaque(doc: Doc | undefined): boolean {
  return typeof doc?.value === 'string' && !isHiddenScalar(doc) && isPartlyUnknown(doc.value);
}
