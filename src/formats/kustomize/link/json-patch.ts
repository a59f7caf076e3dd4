import { isDefined } from '../../../model/collections.js';
import { itemsOf, type Doc } from '../../../model/document.js';
import { isOpaque } from '../../kubernetes/parse/outline.js';
import type { Operation } from '../parse/patch.js';
import { docAt, editAt } from './edit.js';

export function applyOperation(doc: Doc, { op, path, from, value }: Operation): Doc {
  switch (op) {
    case 'add':
      return add(doc, path, value);
    case 'replace':
      return value ? editAt(doc, path, () => [value]) : doc;
    case 'remove':
      return remove(doc, path);
    case 'copy':
      return add(doc, path, docAt(doc, from));
    case 'move':
      return add(remove(doc, from), path, docAt(doc, from));
    default:
      return doc;
  }
}

/** In a list the old item moves down; in a map only the first, the new one, is kept. */
function add(doc: Doc, path: string[], value: Doc | undefined): Doc {
  return value ? editAt(doc, path, (old) => [value, old].filter(isDefined)) : doc;
}

function remove(doc: Doc, path: string[]): Doc {
  return editAt(doc, path, () => []);
}

/** The step of an operation's paths at which Kustomize would stop. Its `replace` may add a map's last key. */
export function deadEndOf(doc: Doc, { op, path, from }: Operation): string | undefined {
  if (op === 'test' || (op !== 'remove' && isAnnotation(path))) return undefined;
  const source = op === 'move' || op === 'copy' ? missingStep(doc, from) : undefined;
  const holder = docAt(doc, path.slice(0, -1));
  const last = path.at(-1) ?? '';
  const addsItem = op !== 'replace' && (last === '-' || Number(last) === itemsOf(holder).length);
  const mayBeNew = op !== 'remove' && (!Array.isArray(holder?.value) || addsItem);
  return source ?? missingStep(doc, mayBeNew ? path.slice(0, -1) : path);
}

/** While it builds, every object has annotations of Kustomize's own. */
function isAnnotation(path: string[]): boolean {
  return path.length <= 3 && path[0] === 'metadata' && path[1] === 'annotations';
}

function missingStep(doc: Doc, [key, ...rest]: string[]): string | undefined {
  // An index may count from the end, and a null is not the same in every version.
  if (key === undefined || key.startsWith('-') || doc.value === null || isOpaque(doc)) return undefined;
  const inner = docAt(doc, [key]);
  return inner ? missingStep(inner, rest) : key;
}
