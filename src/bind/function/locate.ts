// Chooses among the folders that a bundle may be made from.
import { declaredSymbol } from '../../code/reach/symbols.js';
import { wordsOf } from '../../conventions/words.js';
import { maxBy } from '../../model/collections.js';
import type { Runs } from '../../model/deployment.js';
import { confidenceOf, doubtIf } from '../../model/doubt.js';
import { folderOf } from '../../model/paths.js';
import { defineQuery, type Project } from '../../model/project.js';
import { BY_CONVENTION, RIVAL_CODE } from '../doubts.js';
import { holdsSource } from '../layout.js';
import { foldersHolding, foldersNamed, homeOf, modulesNamed, packagesIn } from './by-name.js';
import { handlerEntry, type Entry } from './handlers.js';
import { looseRoots, outputNameOf, rootsOf, type Root } from './roots.js';

export type Bundle = NonNullable<Runs['bundle']>;

export type Deployed = Pick<Runs, 'folder' | 'names'>;

export interface Located {
  root: Root;
  entry?: Entry;
}

export function locateHandler(project: Project, bundle: Bundle, deployed: Deployed): Located | undefined {
  const roots = rootsOf(project, bundle.paths, bundle.handler ?? 'main', deployed.folder);
  const wired = firstWithHandler(project, roots, bundle);
  if (wired?.entry) return wired;
  const within = wired?.root.folder ?? homeOf(project, deployed.folder);
  const outputs = bundle.paths.filter((path) => !project.kindOf(path)).map(outputNameOf);
  const names = [...outputs, ...deployed.names];
  const named = locateByName(project, bundle, names, within) ?? locateModule(project, bundle, names, within);
  if (named || wired?.root.doubts.length === 0) return named ?? wired;
  return firstWithHandler(project, looseRoots(project, bundle.paths), bundle) ?? wired;
}

/** Of equally sure roots, one whose file declares the handler wins. Failing any file, a root that holds source. */
function firstWithHandler(project: Project, roots: Iterable<Root>, bundle: Bundle): Located | undefined {
  let withFile: Located | undefined;
  let withSource: Located | undefined;
  let floor = 0;
  for (const root of roots) {
    const confidence = confidenceOf(root.doubts);
    if (confidence < floor) break;
    const entry = entryIn(project, root, bundle);
    if (entry) {
      if (confidence === 1 || project.ask(isDeclared, entry)) return { root, entry };
      withFile ??= { root, entry };
      floor = confidenceOf(withFile.root.doubts);
    } else if (isSourceOfBundle(project, root)) {
      withSource ??= { root };
      if (confidence === 1) floor = 1;
    }
  }
  return withFile ?? withSource;
}

function isSourceOfBundle(project: Project, { folder, isGuess }: Root): boolean {
  return !isGuess && project.ask(holdsSource, folder);
}

function locateByName(
  project: Project,
  bundle: Bundle,
  names: string[],
  within: string,
): Located | undefined {
  const { handler = '', runtime = '' } = bundle;
  // Code that is written into the deployment itself has neither.
  if (handler === '' && runtime === '') return undefined;
  for (const guesses of [foldersNamed(project, names, within), foldersHolding(project, handler, within)]) {
    for (const folders of guesses) {
      const holders = folders.flatMap((one) => {
        const entry = entryIn(project, { folder: one }, bundle);
        return entry ? [{ folder: one, entry }] : [];
      });
      const declaring = holders.filter(({ entry }) => project.ask(isDeclared, entry));
      const found = likeliest(declaring.length > 0 ? declaring : holders, names);
      if (found) return found;
    }
  }
  return undefined;
}

/** `index.handler` in `out/resize.zip` is bundled from `src/images/resize.ts`, if that declares `handler`. */
function locateModule(
  project: Project,
  { handler = '' }: Bundle,
  names: string[],
  within: string,
): Located | undefined {
  const symbol = /^index\.(\w+)$/.exec(handler)?.[1];
  if (symbol === undefined) return undefined;
  for (const paths of modulesNamed(project, names, within)) {
    const entries = paths.map((path) => ({ path, symbol })).filter((entry) => project.ask(isDeclared, entry));
    const found = likeliest(
      entries.map((entry) => ({ folder: folderOf(entry.path), entry })),
      names,
    );
    if (found) return found;
  }
  return undefined;
}

/** An application has no handler: it is the folder that is archived, or else a package in its language. */
export function locateApplication(project: Project, bundle: Bundle, deployed: Deployed): Located | undefined {
  for (const root of rootsOf(project, bundle.paths, '', deployed.folder)) {
    if (isSourceOfBundle(project, root)) return { root };
  }
  const within = homeOf(project, deployed.folder);
  const packages = project.ask(packagesIn, { within, runtime: bundle.runtime ?? '' });
  const named = [...foldersNamed(project, deployed.names, within)]
    .map((folders) => folders.filter((folder) => packages.includes(folder)))
    .find(({ length }) => length > 0);
  const found = likeliest(
    (named ?? packages).map((folder) => ({ folder })),
    deployed.names,
  );
  return found?.root.doubts.includes(RIVAL_CODE) ? undefined : found;
}

/** Of `api/admin/search` and `api/public/search`, the function `public-search` is the second. */
function likeliest(guesses: { folder: string; entry?: Entry }[], names: string[]): Located | undefined {
  const words = new Set(names.flatMap(wordsOf));
  const scoreOf = ({ folder }: { folder: string }): number =>
    new Set(wordsOf(folder).filter((word) => words.has(word))).size;
  const best = maxBy(guesses, scoreOf);
  if (!best) return undefined;
  const hasRival = guesses.some((other) => scoreOf(other) === scoreOf(best) && !isSame(other, best));
  const doubts = [BY_CONVENTION, ...doubtIf(hasRival, RIVAL_CODE)];
  return { root: { folder: best.folder, doubts }, entry: best.entry };
}

function isSame(...guesses: { folder: string; entry?: Entry }[]): boolean {
  return new Set(guesses.map(({ folder, entry }) => entry?.path ?? folder)).size === 1;
}

function entryIn(
  project: Project,
  { folder, output = folder }: Pick<Root, 'folder' | 'output'>,
  { handler = 'main', runtime }: Bundle,
): Entry | null {
  return project.ask(handlerEntry, { root: output, handler, runtime });
}

/** As a query, it shields a binding from every other edit to the file. */
const isDeclared = defineQuery(
  'handler-is-declared',
  (project, { path, symbol }: Entry): boolean =>
    symbol === undefined || declaredSymbol(project, path, symbol) !== undefined,
);
