import { basename, dirname } from 'node:path';
import { deleting, filesBelow, read, renaming } from './files.mjs';

const DECLARATION = /^(param|var|resource|module|output) (\w+)/gm;

/** A folder with a `main.bicep` that needs no module from a registry. */
function unitOf(path) {
  const root = dirname(path);
  const files = filesBelow(root).filter((file) => /\.(bicep|json|xml|ya?ml|sh|ps1)$/.test(file));
  return files.some((file) => /^module \w+ '(br|ts)[:/]/m.test(read(file)))
    ? []
    : { root, files, entry: basename(path) };
}

export const bicep = {
  units: (folder) =>
    filesBelow(folder)
      .filter((path) => basename(path) === 'main.bicep')
      .flatMap(unitOf),
  commands: (entry) => [['bicep', 'build', '--no-restore', '--stdout', entry]],
  edits: (sources, entry) =>
    sources
      .filter(({ file }) => file.endsWith('.bicep'))
      .flatMap((source) => [
        ...[...source.text.matchAll(DECLARATION)].map(({ 0: all, 1: kind, index }) =>
          renaming(`rename a ${kind}`, all, source, index + all.length),
        ),
        ...(source.file === entry ? [] : [deleting(source.file)]),
      ]),
};
