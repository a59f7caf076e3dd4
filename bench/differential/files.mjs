// Reading inputs, and the small edits that are made to them.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isMap, parseAllDocuments, parseDocument } from 'yaml';

export const read = (path) => readFileSync(path, 'utf8');
export const hash = (text) => createHash('sha1').update(text).digest('hex');
export const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile();
export const isFolder = (path) => statSync(path, { throwIfNoEntry: false })?.isDirectory();

export const filesBelow = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => !/(^|\/)\.(git|terraform)\//.test(path))
    .map((path) => join(folder, path))
    .filter(isFile)
    .sort();

/** None where the text is not YAML. */
export function documentsOf(text) {
  try {
    const documents = parseAllDocuments(text, { uniqueKeys: false, merge: true, logLevel: 'silent' });
    return documents.map((document) => document.toJS({ maxAliasCount: -1 })).filter(Boolean);
  } catch {
    return [];
  }
}

export const stringsIn = (value) =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn);

/** The unquoted keys of a YAML file, down to a depth, each with the place where it ends. */
export function keysIn(text, depth) {
  const visit = (node, path) =>
    isMap(node) && path.length < depth
      ? node.items
          .filter(({ key }) => key?.type === 'PLAIN')
          .flatMap(({ key, value }) => [
            {
              path: [...path, key.value],
              end: key.range[1],
              hasKeys: isMap(value) && value.items.length > 0,
            },
            ...visit(value, [...path, key.value]),
          ])
      : [];
  return visit(parseDocument(text, { uniqueKeys: false }).contents, []);
}

/** An edit is `{ kind, what, file, text }`, where a text of null deletes the file. */
export function renaming(kind, what, { file, text }, end) {
  return { kind, what: `${what} in ${file}`, file, text: `${text.slice(0, end)}zz${text.slice(end)}` };
}

export const deleting = (file) => ({ kind: 'delete a file', what: file, file, text: null });
