// Binds a function to the source that its bundle is made from.
import type { Binding } from '../../../model/binding.js';
import { unique } from '../../../model/collections.js';
import type { Runs } from '../../../model/deployment.js';
import { ancestorsOf, childOf, fileNameOf, folderOf } from '../../../model/paths.js';
import type { Project, Query } from '../../../model/project.js';
import { stepAt } from '../../../model/site.js';
import { CONFIDENCE } from '../image/origin.js';
import { foldName, holdsSource, isSource, nearest, packageOf, programFolders, wordsOf } from '../layout.js';
import { handlerEntry, type Entry } from './handlers.js';

type Bundle = NonNullable<Runs['bundle']>;

/** A folder that may be what is packed. */
interface Root {
  folder: string;
  confidence: number;
  /** Nothing but finding the handler there would speak for it. */
  needsHandler?: boolean;
}

const ARCHIVE = /\.(zip|jar|war|tgz|tar\.gz)$/;
const OUTPUT_FOLDER = /^\.?(dist|build|out|target|bin|publish|package)$/;
const FILLER_WORD = /^(lambda|function|fn|handler|payload|package|deployment|code|src|source)$/;
/** The archive is not there to look into, but its path lies inside the package. */
const INSIDE_PACKAGE = 0.95;

export function bindFunction(project: Project, bundle: Bundle, runs: Runs): Binding {
  const empty = { confidence: 1, evidence: [], supplies: [], openings: [], reads: [] };
  const files = bundle.paths.filter((path) => isSource(path) && project.kindOf(path) === 'file');
  const found = locate(project, bundle, runs);
  if (!found) {
    const [path] = bundle.paths;
    return {
      ...empty,
      unbound:
        path === undefined ? 'its code comes from outside the repository' : `no source was found for ${path}`,
    };
  }
  const { root, entry } = found;
  const paths = files.length > 0 ? files : [root.folder];
  const evidence = [stepAt(bundle.site, `runs the code in ${paths.join(', ') || 'the root folder'}`)];
  if (entry)
    evidence.push(stepAt({ path: entry.path, line: 1 }, `holds the handler \`${bundle.handler ?? 'main'}\``));
  // Without its handler, a function would answer for the reads of every other one in the folder.
  const isNarrow = entry !== undefined || files.length > 0 || project.ask(isOneProgram, root.folder);
  const confidence = Math.min(root.confidence, isNarrow ? 1 : CONFIDENCE.ambiguous);
  return { ...empty, scope: { paths, entries: entry ? [entry] : [] }, confidence, evidence };
}

function locate(project: Project, bundle: Bundle, runs: Runs): { root: Root; entry?: Entry } | undefined {
  const { handler = 'main', runtime } = bundle;
  let fallback: Root | undefined;
  for (const root of rootsOf(project, bundle, runs)) {
    const entry = project.ask(handlerEntry, { root: root.folder, handler, runtime });
    if (entry) return { root, entry };
    if (root.needsHandler || !project.ask(holdsSource, root.folder)) continue;
    if (root.confidence === 1) return { root };
    fallback ??= root;
  }
  return fallback && { root: fallback };
}

/** Surest first, and lazily, so that a plain folder depends on no repository-wide index. */
function* rootsOf(project: Project, { paths, handler = '' }: Bundle, runs: Runs): Generator<Root> {
  for (const path of paths) yield* wiredRoots(project, path);
  const archives = paths.filter((path) => project.kindOf(path) !== 'folder');
  for (const path of archives) yield* namedRoots(project, fileNameOf(path).replace(ARCHIVE, ''), runs.folder);
  const needsHandler = true;
  for (const folder of unique(archives.map(folderOf)))
    yield { folder, confidence: CONFIDENCE.folderName, needsHandler };
  // A handler with a path of its own says where it is, from the project's root.
  if (handler.split(/[./]/).length > 2) {
    for (const folder of ancestorsOf(runs.folder))
      yield { folder, confidence: CONFIDENCE.folderName, needsHandler };
  }
}

function* wiredRoots(project: Project, path: string): Generator<Root> {
  const kind = project.kindOf(path);
  if (kind === 'folder') yield { folder: path, confidence: 1 };
  if (kind === 'file' && isSource(path)) yield { folder: folderOf(path), confidence: 1 };
  const unpacked = path.replace(ARCHIVE, '');
  if (unpacked !== path && project.kindOf(unpacked) === 'folder')
    yield { folder: unpacked, confidence: INSIDE_PACKAGE };
  const owner = packageOf(project, folderOf(path));
  if (kind === 'folder' || owner === undefined) return;
  const between = folderOf(path).slice(owner.length).split('/').filter(Boolean);
  const isOutput = between.length === 0 || OUTPUT_FOLDER.test(between[0] ?? '');
  // `dist/worker/index.js` and `dist/worker.zip` are compiled from `src/worker`.
  if (isOutput) yield { folder: unpacked, confidence: INSIDE_PACKAGE, needsHandler: true };
  if (isOutput)
    yield {
      folder: childOf(owner, `cmd/${fileNameOf(unpacked)}`),
      confidence: INSIDE_PACKAGE,
      needsHandler: true,
    };
  yield { folder: owner, confidence: isOutput ? INSIDE_PACKAGE : CONFIDENCE.loose, needsHandler: !isOutput };
}

function* namedRoots(project: Project, archive: string, deployedFrom: string): Generator<Root> {
  const essence = (name: string): string =>
    wordsOf(name)
      .filter((word) => !FILLER_WORD.test(word))
      .join('');
  const isMatch = (folder: string): boolean =>
    essence(archive) !== '' &&
    [essence(fileNameOf(folder)), foldName(fileNameOf(folder))].includes(essence(archive));
  const matches = nearest(project.ask(programFolders, '').filter(isMatch), deployedFrom, (folder) => folder);
  const confidence = matches.length === 1 ? CONFIDENCE.folderName : CONFIDENCE.ambiguous;
  for (const folder of matches) yield { folder, confidence, needsHandler: true };
}

/** Whether a folder is small and flat enough that all of it must be the one function. */
const isOneProgram: Query<string, boolean> = {
  name: 'is-one-program',
  run: (project, folder) => project.filesUnder(folder).filter(isSource).length === 1,
};
