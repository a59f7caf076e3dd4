// Makes up pull requests against the `main` of a scratch repository. Each `number` gives a different one.
import { execFileSync, spawnSync } from 'node:child_process';
import { commit } from './generate.mjs';

const FILES_PER_CHANGE = 10;
const EDITABLE = /\.(py|[jt]sx?|go|java|cs|rb|rs|tf|ya?ml)$/;
/** A key such as `DATABASE_URL:` or `DATABASE_URL =`, written so that both git and JavaScript read it. */
const VARIABLE = '^( +[A-Z][A-Z0-9]*_[A-Z0-9_]+)( *[:=])';
/** A README is not among these: Stitchgate looks there for Compose commands and for the project's name. */
const DOCUMENT = /(?<!readme|contributing)\.(md|mdx|rst|adoc)$/i;

const git = (repo, ...args) =>
  execFileSync('git', ['-C', repo, ...args], { encoding: 'utf8', maxBuffer: Infinity });

export function pathsOf(repo) {
  return git(repo, 'ls-tree', '-r', '-z', '--name-only', 'main').split('\0').slice(0, -1);
}

function filesWithVariables(repo) {
  const search = ['grep', '-l', '-z', '-E', VARIABLE, 'main', '--', '*.tf', '*.yaml', '*.yml'];
  const { stdout } = spawnSync('git', ['-C', repo, ...search], { encoding: 'utf8', maxBuffer: Infinity });
  return stdout
    .split('\0')
    .slice(0, -1)
    .map((match) => match.slice('main:'.length));
}

/** Evenly spread, at a varying offset, since a regular layout would otherwise give files of one kind. */
function spreadOver(paths, count, number) {
  const stride = Math.max(Math.floor(paths.length / count), 1);
  const pick = (_, index) => paths[index * stride + ((index * 7 + number * 13) % stride)];
  return Array.from({ length: count }, pick).filter(Boolean);
}

/** Gives three kinds of change, each as a function from a number to a new branch. */
export function changesFor(repo) {
  const paths = pathsOf(repo);
  const editable = paths.filter((path) => EDITABLE.test(path));
  const documents = paths.filter((path) => DOCUMENT.test(path));
  const withVariables = filesWithVariables(repo);
  const textOf = (path) => git(repo, 'show', `main:${path}`);
  // New first lines move all the others, so everything that is known about the file has to be redone.
  const shifted = (among, count, number) =>
    spreadOver(among, count, number).map((path) => [path, '\n'.repeat(number + 1) + textOf(path)]);
  const renamed = (number) =>
    spreadOver(withVariables, 1, number).map((path) => [
      path,
      textOf(path).replace(new RegExp(VARIABLE, 'm'), `$1_V${number}$2`),
    ]);
  const branch = (name, files) => {
    commit(repo, name, files, 'refs/heads/main');
    return name;
  };
  return {
    rename: (number) =>
      branch(`rename-${number}`, [
        ...shifted(editable, FILES_PER_CHANGE - 1, 2 * number),
        ...renamed(number),
      ]),
    edits: (number) => branch(`edits-${number}`, shifted(editable, FILES_PER_CHANGE, 2 * number + 1)),
    documents: (number) => branch(`documents-${number}`, shifted(documents, FILES_PER_CHANGE, number)),
  };
}
