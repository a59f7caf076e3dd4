// The ways in which a query can look at a commit, and which of them a change touches.
import { ancestorsOf, folderOf } from '../../model/paths.js';
import { fileAt, isMissing, type FileIndex, type IndexedFile } from './file-index.js';
import { holdsAnything } from './folders.js';

type Aspect = 'contents' | 'kind' | 'files' | 'folders' | 'pointers' | 'under' | `filesOf ${string}`;

/** A hash of an aspect and a path. A collision costs one needless computation, and nothing else. */
export type Input = number;

/** 30 bits of FNV-1a, which the engine stores as a plain small integer. */
export function inputOf(aspect: Aspect, path: string): Input {
  let hash = 0x811c9dc5;
  for (const text of [aspect, path]) {
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  }
  return hash >>> 2;
}

/** Every input that may look different in `now` than in `before`, which differ at most at `paths`. */
export function touchedInputs(before: FileIndex, now: FileIndex, paths: Iterable<string>): Set<Input> {
  const touched = new Set<Input>();
  const touch = (aspect: Aspect, path: string): void => void touched.add(inputOf(aspect, path));
  for (const path of paths) {
    const [old, file] = [fileAt(before, path), fileAt(now, path)];
    if (isSame(old, file)) continue;
    const folders = ancestorsOf(folderOf(path));
    touch('contents', path);
    const isRelinked = old?.summary.link?.folder !== file?.summary.link?.folder;
    for (const parser of parsersOfOne(old, file, isRelinked)) {
      for (const folder of folders) touch(`filesOf ${parser}`, folder);
    }
    if (old && file && old.summary.pointer === file.summary.pointer && !isRelinked) continue;
    touch('kind', path);
    touch('files', folderOf(path));
    touch('pointers', folderOf(path));
    for (const folder of folders) {
      touch('under', folder);
      if (holdsAnything(before.paths, folder) === holdsAnything(now.paths, folder)) continue;
      touch('kind', folder);
      touch('folders', folderOf(folder));
    }
  }
  return touched;
}

function isSame(old: IndexedFile | undefined, file: IndexedFile | undefined): boolean {
  if (!old || !file) return old === file;
  const [before, now] = [old.summary, file.summary];
  return (
    old.blob === file.blob &&
    before.pointer === now.pointer &&
    before.link?.folder === now.link?.folder &&
    isMissing(before) === isMissing(now)
  );
}

/** The parsers that list the file on one side only, or in other folders than they did. */
function parsersOfOne(
  old: IndexedFile | undefined,
  file: IndexedFile | undefined,
  isRelinked: boolean,
): string[] {
  const [left, right] = [old?.summary.parsers ?? [], file?.summary.parsers ?? []];
  if (isRelinked) return [...left, ...right];
  return [...left.filter((name) => !right.includes(name)), ...right.filter((name) => !left.includes(name))];
}
