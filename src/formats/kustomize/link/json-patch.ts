import { isDefined } from '../../../model/collections.js';
import type { Doc } from '../../../model/document.js';
import type { Operation } from '../parse/patch.js';
import { docAt, editAt } from './edit.js';

/** Objects are condensed, so a path that leads nowhere may be sound, and is no error here. */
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
