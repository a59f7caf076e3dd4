import { dirname, relative, resolve } from 'node:path';
import { filesBelow, read, renaming } from './files.mjs';

/** A module and those that it calls. Undefined where one is remote or needs a provider, which cannot be had offline. */
function closureOf(folder, filesIn, seen = new Set()) {
  if (seen.has(folder)) return seen;
  const text = filesIn(folder)
    .map(read)
    .join('\n')
    .replace(/^\s*#.*$/gm, '');
  const sources = [...text.matchAll(/^\s*source\s*=\s*"(.*)"/gm)].map(([, source]) => source);
  if (/^(resource|data|provider) "/m.test(text) || sources.some((source) => !source.startsWith('.'))) {
    return undefined;
  }
  seen.add(folder);
  return sources.every((source) => closureOf(resolve(folder, source), filesIn, seen)) ? seen : undefined;
}

export const terraform = {
  units(root) {
    const files = filesBelow(root).filter(
      (path) => path.endsWith('.tf') && !path.slice(root.length).includes('/test/'),
    );
    const filesIn = (folder) => files.filter((path) => dirname(path) === folder);
    return [...new Set(files.map(dirname))].flatMap((folder) => {
      const folders = closureOf(folder, filesIn);
      return folders
        ? { root, files: [...folders].flatMap(filesIn), entry: relative(root, folder) || '.' }
        : [];
    });
  },
  commands: (entry) => ['get', 'validate'].map((verb) => ['tofu', `-chdir=${entry}`, verb, '-no-color']),
  edits: (sources) =>
    sources.flatMap((source) =>
      [...source.text.matchAll(/^(variable|output|module) "([\w-]+)/gm)].map((match) =>
        renaming('rename a declaration', `${match[1]} ${match[2]}`, source, match.index + match[0].length),
      ),
    ),
};
