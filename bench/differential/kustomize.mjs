import { basename, dirname, join, relative, resolve } from 'node:path';
import { parseAllDocuments } from 'yaml';
import {
  deleting,
  documentsOf,
  filesBelow,
  hash,
  isFile,
  isFolder,
  read,
  renaming,
  stringsIn,
} from './files.mjs';

const REMOTE = /:\/\/|^git@|^(github|gitlab)\.com|\?ref=/;
const MAX_FILES = 60;

const kustomizationIn = (folder) =>
  ['kustomization.yaml', 'kustomization.yml', 'Kustomization'].map((name) => join(folder, name)).find(isFile);

/** The files that a kustomization uses, or undefined where one is remote. */
function closureOf(folder, seen = new Set()) {
  const file = kustomizationIn(folder);
  if (!file || seen.has(file)) return seen;
  seen.add(file);
  const [document = {}] = documentsOf(read(file));
  const { resources, bases, components, transformers, generators, helmCharts } = document;
  const listed = stringsIn([resources, bases, components, transformers, generators]);
  if (
    helmCharts ||
    stringsIn(document).some(
      (text) => REMOTE.test(text) && (listed.includes(text) || /^\S+\.(ya?ml|json)$/.test(text)),
    )
  ) {
    return undefined;
  }
  for (const text of stringsIn(document).filter((one) => /^.{1,200}$/.test(one))) {
    const path = resolve(folder, text.replace(/^[^=]*=/, ''));
    if (isFile(path)) seen.add(path);
    else if (listed.includes(text) && isFolder(path) && !closureOf(path, seen)) return undefined;
  }
  return seen;
}

function unitOf(path, root) {
  const files = closureOf(dirname(path));
  const isComponent = documentsOf(read(path))[0]?.kind === 'Component';
  if (!files || files.size > MAX_FILES || isComponent) return [];
  return { root, files: [...files], entry: relative(root, dirname(path)) || '.' };
}

/** Renames each object that a kustomization or a patch mentions. */
function objectEdits(source, mentions) {
  if (!/\.ya?ml$/.test(source.file)) return [];
  const isMentioned = (name) =>
    mentions.some(({ file, text }) => file !== source.file && text.includes(`name: ${name}\n`));
  return parseAllDocuments(source.text, { uniqueKeys: false }).flatMap((document) => {
    const name = document.getIn(['metadata', 'name'], true);
    if (name?.type !== 'PLAIN' || !isMentioned(name.value)) return [];
    return renaming('rename an object', `${document.get('kind')} ${name.value}`, source, name.range[1]);
  });
}

/** Renames the first key in the path of each JSON patch that goes on below it. */
const pathEdits = (source) =>
  [...source.text.matchAll(/ path: "?(\/\w+)(?=\/)/g)].map((match) =>
    renaming("rename a patch's path", `${match[1]} at ${match.index}`, source, match.index + match[0].length),
  );

export const kustomize = {
  units: (folder) =>
    filesBelow(folder)
      .filter((path) => kustomizationIn(dirname(path)) === path)
      .flatMap((path) => unitOf(path, folder)),
  commands: (entry) => [['kustomize', 'build', entry]],
  edits(sources) {
    const mentions = sources.filter(({ file }) => /kustomization|patch/i.test(file));
    const listed = sources.filter(({ file }) => !/^kustomization/i.test(basename(file)));
    return [
      ...listed
        .filter(({ file }) => hash(file) < '4' || !/\.ya?ml$/.test(file))
        .map(({ file }) => deleting(file)),
      ...listed.flatMap((source) => objectEdits(source, mentions)),
      ...mentions.flatMap(pathEdits),
    ];
  },
};
