// The folders that a function's bundle may be made from.
import { FUNCTION_FILLER, isGenericName, splitWords, wordsOf } from '../../conventions/words.js';
import { unique } from '../../model/collections.js';
import { doubtIf, type Doubt } from '../../model/doubt.js';
import { ancestorsOf, childOf, fileNameOf, folderOf, nearest, sharedDepth } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import { NEAR_ARCHIVE, OUTER_PACKAGE, RIVAL_CODE, SAME_NAME, UNSEEN_ARCHIVE } from '../doubts.js';
import { isSource, packageOf, programFolders } from '../layout.js';

export interface Root {
  folder: string;
  /** Where the handler's path starts, if not at `folder`: a compiler's output, which need not exist. */
  output?: string;
  doubts: Doubt[];
  /** Nothing but finding the handler there would speak for it. */
  isGuess?: boolean;
}

const ARCHIVE = /\.(zip|jar|war|tgz|tar\.gz)$/;
const OUTPUT_FOLDER = /^\.?(dist|build|out|target|bin|publish|package)$/;

/** Surest first, and lazily, so that a plain folder depends on no repository-wide index. */
export function* rootsOf(
  project: Project,
  paths: string[],
  handler: string,
  deployedFrom: string,
): Generator<Root> {
  for (const path of paths) yield* wiredRoots(project, path);
  const archives = paths.filter((path) => project.kindOf(path) !== 'folder');
  for (const path of archives) yield* namedRoots(project, path, deployedFrom);
  const beside = unique(archives.map(folderOf));
  // A handler with a path of its own says where it is, from the root of the project.
  const above = handler.split(/[./]/).length > 2 && archives.length > 0 ? ancestorsOf(deployedFrom) : [];
  for (const folder of [...beside, ...above]) {
    yield { folder, doubts: [NEAR_ARCHIVE], isGuess: true };
  }
}

/** The packages that the archives lie somewhere in. */
export function looseRoots(project: Project, paths: string[]): Root[] {
  return paths
    .filter((path) => project.kindOf(path) !== 'folder')
    .flatMap((archive) => packageOf(project, folderOf(archive)) ?? [])
    .map((folder) => ({ folder, doubts: [OUTER_PACKAGE], isGuess: true }));
}

function* wiredRoots(project: Project, path: string): Generator<Root> {
  const kind = project.kindOf(path);
  if (kind === 'folder') yield { folder: path, doubts: [] };
  else if (kind === 'file' && isSource(path)) yield { folder: folderOf(path), doubts: [] };
  else yield* compiledRoots(project, path);
}

function* compiledRoots(project: Project, path: string): Generator<Root> {
  const doubts = [UNSEEN_ARCHIVE];
  const unpacked = path.replace(ARCHIVE, '');
  if (project.kindOf(unpacked) === 'folder') yield { folder: unpacked, doubts };
  const folder = packageOf(project, folderOf(path));
  if (folder === undefined) return;
  const [first = '', ...deeper] = path.slice(folder.length).split('/').filter(Boolean);
  if (deeper.length > 0 && !OUTPUT_FOLDER.test(first)) return;
  // `dist/worker.zip` is compiled from `src/worker` or from `cmd/worker`, if there is such a folder.
  const name = outputNameOf(path);
  const outputs = [unpacked, childOf(folder, `src/${name}`), childOf(folder, `cmd/${name}`)];
  for (const output of outputs) yield { folder, output, doubts, isGuess: true };
  yield { folder, doubts };
}

function* namedRoots(project: Project, archive: string, deployedFrom: string): Generator<Root> {
  const name = essenceOf(fileNameOf(archive).replace(ARCHIVE, ''));
  if (name === '' || isGenericName(name)) return;
  const named = project.ask(programFolders, '').filter((folder) => essenceOf(fileNameOf(folder)) === name);
  const matches = nearest(named, deployedFrom, (folder) => folder);
  for (const folder of matches) {
    // An archive that is committed may well be all that there is, and a far-off folder another project's.
    const isFarOff = project.kindOf(archive) === 'file' && sharedDepth(folder, archive) === 0;
    const doubts = [SAME_NAME, ...doubtIf(matches.length > 1 || isFarOff, RIVAL_CODE)];
    yield { folder, doubts, isGuess: true };
  }
}

/** What a build calls the function whose archive, folder or binary this is. */
export function outputNameOf(path: string): string {
  const name = fileNameOf(path).replace(ARCHIVE, '');
  return name === 'bootstrap' ? fileNameOf(folderOf(path)) : name;
}

export function essenceOf(name: string): string {
  return wordsOf(splitWords(name))
    .filter((word) => !FUNCTION_FILLER.includes(word))
    .join('');
}
