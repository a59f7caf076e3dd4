import { statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { deleting, filesBelow, keysIn, read, renaming } from './files.mjs';

const COMPOSE_FILE = /compose.*\.ya?ml$/;
const MAX_BYTES = 200_000;

function unitOf(path) {
  const [root, text] = [dirname(path), read(path)];
  const isAlternative = (file) =>
    file !== path &&
    dirname(file) === root &&
    COMPOSE_FILE.test(basename(file)) &&
    !text.includes(basename(file));
  const files = filesBelow(root).filter((file) => statSync(file).size < MAX_BYTES && !isAlternative(file));
  const isRemote = (file) => /\.ya?ml$/.test(file) && /^include:[^]*?(:\/\/|git@)/m.test(read(file));
  return files.some(isRemote) ? [] : { root, files, entry: basename(path) };
}

export const compose = {
  units: (folder) =>
    filesBelow(folder)
      .filter((path) => COMPOSE_FILE.test(basename(path)) && !basename(path).includes('override'))
      .flatMap(unitOf),
  commands: (entry) => [['docker-compose', '-p', 'p', '--profile', '*', '-f', entry, 'config']],
  edits(sources, entry) {
    const source = sources.find(({ file }) => file === entry);
    const declarations = keysIn(source.text, 2).filter(({ path }) => path.length === 2);
    return [
      ...declarations.map(({ path, end }) => renaming('rename a declaration', path.join('.'), source, end)),
      ...sources.filter(({ file }) => file.endsWith('.env')).map(({ file }) => deleting(file)),
    ];
  },
};
