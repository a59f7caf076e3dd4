// The paths that a program works out. The repository is taken to lie at a root of its own.
import { folderOf, resolvePath } from '../../../model/paths.js';
import { constant, textOf, UNKNOWN, type Val } from '../values.js';
import { joinedText } from './values.js';

const ROOT = '/<repository>';

export function absolute(path: string): Val {
  return constant(path === '' ? ROOT : `${ROOT}/${path}`);
}

/** The path in the repository, where it is known and lies there. A relative one starts at `folder`. */
export function repositoryPath(val: Val | undefined, folder: string): string | undefined {
  const text = textOf(val);
  if (text?.startsWith(ROOT)) return resolvePath('', `./${text.slice(ROOT.length)}`);
  return text === undefined || text.startsWith('/') ? undefined : resolvePath(folder, text);
}

export function joinPaths(parts: Val[]): Val {
  const start = parts.findLastIndex((part) => textOf(part)?.startsWith(ROOT));
  return joinedText(
    parts.slice(Math.max(start, 0)).flatMap((part, at) => (at > 0 ? [constant('/'), part] : [part])),
  );
}

export function resolved(val: Val, folder: string): Val {
  const path = repositoryPath(val, folder);
  return path === undefined ? UNKNOWN : absolute(path);
}

export function parentOf(val: Val | undefined): Val {
  const path = repositoryPath(val, '');
  if (!path) return UNKNOWN;
  return textOf(val)?.startsWith(ROOT) ? absolute(folderOf(path)) : constant(folderOf(path) || '.');
}

/** Python's `Path` is kept as its text. */
export function memberOfPath(path: Val, name: string): Val {
  if (name === 'parent') return parentOf(path);
  if (name !== 'parents') return UNKNOWN;
  const items = [parentOf(path)];
  while (items.at(-1) !== UNKNOWN) {
    items.push(textOf(items.at(-1)) === '.' ? UNKNOWN : parentOf(items.at(-1)));
  }
  return { kind: 'list', items };
}

/** `import.meta`. A file's URL is kept as its path, too. */
export function metaOf(path: string): Val {
  const entries = Object.entries({ url: path, filename: path, dirname: folderOf(path) });
  return {
    kind: 'table',
    entries: entries.map(([key, one]) => ({ key, value: absolute(one), site: { path, line: 1 } })),
  };
}
