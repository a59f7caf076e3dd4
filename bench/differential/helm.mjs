import { basename, dirname, join } from 'node:path';
import { documentsOf, filesBelow, hash, isFile, isFolder, keysIn, read, renaming } from './files.mjs';

const OTHER_VALUES = /\/(ci|unittests|examples)\/|values[-.].*\.ya?ml$/;

function unitOf(path) {
  const root = dirname(path);
  const [chart = {}] = documentsOf(read(path));
  const isVendored = ({ name }) => isFolder(join(root, 'charts', name));
  const isRemote = !(chart.dependencies ?? []).every(isVendored) || isFile(join(root, 'requirements.yaml'));
  if (isRemote || chart.type === 'library') return [];
  const files = filesBelow(root).filter((file) => !OTHER_VALUES.test(file.slice(root.length)));
  return { root, files, entry: chart.name };
}

/** Most leaves are optional, so maps are favoured: every one that has keys, and one in eight of the rest. */
const valueEdits = (source) =>
  keysIn(source.text, 2)
    .filter(({ path, hasKeys }) => hasKeys || hash(path.join()) < '2')
    .map(({ path, end }) => renaming('rename a value', path.join('.'), source, end));

const helperEdits = (source) =>
  [...source.text.matchAll(/define "([^"]+)/g)].map((match) =>
    renaming('rename a helper', match[1], source, match.index + match[0].length),
  );

/** Moves one in sixteen of the lines that hold a key one space to the left. */
const indentEdits = ({ file, text }) =>
  [...text.matchAll(/^ {4,}(\w+):/gm)]
    .filter(({ index }) => hash(file + index) < '1')
    .map(({ index, 1: key }) => ({
      kind: 'shift a line',
      what: `${key} at ${index} in ${file}`,
      file,
      text: text.slice(0, index) + text.slice(index + 1),
    }));

export const helm = {
  units: (folder) =>
    filesBelow(folder)
      .filter((path) => basename(path) === 'Chart.yaml')
      .flatMap(unitOf),
  commands: (name) => [['helm', 'template', name, '.', '--kube-version', '1.31.0']],
  edits: (sources) => [
    ...sources.filter(({ file }) => file === 'values.yaml').flatMap(valueEdits),
    ...sources
      .filter(({ file }) => file.startsWith('templates/'))
      .flatMap((source) => [...helperEdits(source), ...indentEdits(source)]),
  ],
};
