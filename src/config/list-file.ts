// Edits `suppressions.yaml` and `feedback.yaml`, each a list under the file's own name.
import { isMap, isNode, isSeq, YAMLSeq, type Document } from 'yaml';
import { UsageError } from '../model/errors.js';
import { settingsOnDisk } from '../source/settings.js';
import { findSettings, folderInUse } from './folder.js';
import { replaceFile } from './write.js';
import { parseYamlFile, type YamlFile } from './yaml-file.js';

export type ListName = 'suppressions' | 'feedback';

/** The file in the work tree, or an empty one in the folder in use. Throws where it does not parse. */
export function openList(root: string, name: ListName): YamlFile {
  const source = settingsOnDisk(root);
  const folder = folderInUse(source);
  return parseYamlFile(findSettings(source, folder, name) ?? { path: `${folder}/${name}.yaml`, text: '' });
}

/** Lets `edit` change the list of a valid file, and saves it with its comments. */
export function editList(root: string, file: YamlFile, name: ListName, edit: (list: YAMLSeq) => void): void {
  const list = listOf(file, name);
  // `[]` is only how an empty list is written, not a choice of style.
  if (list.items.length === 0) list.flow = false;
  edit(list);
  replaceFile(root, file.path, textOf(file));
}

/** Appends an entry or, given its index, rewrites one in place. Keys without a value are left out. */
export function putEntry(list: YAMLSeq, index: number, entry: object, document: Document): void {
  const node = list.items[index];
  if (!isMap(node)) {
    list.items[index === -1 ? list.items.length : index] = document.createNode(entry);
    return;
  }
  for (const [key, value] of Object.entries(entry)) {
    if (value === undefined) node.delete(key);
    else node.set(key, value);
  }
}

/** Comment lines above the entry stay, since they may head more than this one. */
export function dropEntry(list: YAMLSeq, index: number): void {
  const [dropped] = list.items.splice(index, 1);
  if (!isNode(dropped)) return;
  const next = list.items[index];
  const around = [dropped.commentBefore, dropped.comment];
  if (isNode(next)) next.commentBefore = joinComments(...around, next.commentBefore);
  else list.comment = joinComments(...around, list.comment);
}

function joinComments(...comments: (string | null | undefined)[]): string {
  return comments.filter(Boolean).join('\n');
}

function listOf({ document }: YamlFile, name: ListName): YAMLSeq {
  const editable: Document = document;
  const former = isMap(editable.contents) ? editable.get(name, true) : editable.contents;
  if (isSeq(former)) return former;
  const list = new YAMLSeq();
  if (isNode(former)) list.commentBefore = joinComments(former.commentBefore, former.comment);
  if (!isMap(editable.contents)) editable.contents = editable.createNode({});
  editable.set(name, list);
  return list;
}

function textOf({ document, path }: YamlFile): string {
  try {
    return document.toString({ lineWidth: 0, flowCollectionPadding: false });
  } catch {
    throw new UsageError(`${path} has an alias that depends on this entry.`, 'Edit the file by hand.');
  }
}
