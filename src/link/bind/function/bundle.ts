// Binds a function to the source that its bundle is made from.
import type { Binding } from '../../../model/binding.js';
import { unique } from '../../../model/collections.js';
import type { Runs } from '../../../model/deployment.js';
import type { Project, Query } from '../../../model/project.js';
import { stepAt } from '../../../model/site.js';
import { CONFIDENCE } from '../image/origin.js';
import { holdsSource, isSource, projectAround } from '../layout.js';
import { rootsHolding, rootsNamed } from './by-name.js';
import { handlerEntry, type Entry } from './handlers.js';
import { rootsOf, type Root } from './roots.js';

type Bundle = NonNullable<Runs['bundle']>;

type Deployed = Pick<Runs, 'folder' | 'names'>;

export function bindFunction(project: Project, bundle: Bundle, deployed: Deployed): Binding {
  const empty = { confidence: 1, evidence: [], supplies: [], openings: [], reads: [] };
  const found = locate(project, bundle, deployed);
  if (!found) return { ...empty, unbound: whyUnbound(bundle) };
  const { root, entry } = found;
  const files = bundle.paths.filter((path) => isSource(path) && project.kindOf(path) === 'file');
  const own = files.length > 0 ? files : [root.folder];
  const evidence = [stepAt(bundle.site, `runs the code in ${own.join(', ') || 'the root folder'}`)];
  if (!entry) {
    // Without its handler, a function would answer for the reads of every other one in the folder.
    const isNarrow = files.length > 0 || project.ask(isOneProgram, root.folder);
    const confidence = Math.min(root.confidence, isNarrow ? 1 : CONFIDENCE.ambiguous);
    return { ...empty, scope: { paths: own, entries: [] }, confidence, evidence };
  }
  const layers = bundle.paths.filter((path) => project.kindOf(path) === 'folder');
  return {
    ...empty,
    scope: { paths: unique([...own, ...layers]), entries: [entry] },
    confidence: root.confidence,
    evidence: [...evidence, stepAt(bundle.site, `starts at \`${entry.symbol ?? 'main'}\` in ${entry.path}`)],
  };
}

interface Located {
  root: Root;
  entry?: Entry;
}

function locate(project: Project, bundle: Bundle, deployed: Deployed): Located | undefined {
  let fallback: Root | undefined;
  for (const root of rootsOf(project, bundle.paths, bundle.handler ?? 'main', deployed.folder)) {
    if (fallback?.confidence === 1 && root.confidence < 1) break;
    const entry = entryIn(project, root, bundle);
    if (entry) return { root, entry };
    if (!root.isGuess && project.ask(holdsSource, root.folder)) fallback ??= root;
  }
  const within = fallback?.folder ?? projectAround(deployed.folder);
  return locateByName(project, bundle, deployed.names, within) ?? (fallback && { root: fallback });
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
  for (const guesses of [rootsNamed(project, names, within), rootsHolding(project, handler, within)]) {
    for (const root of guesses) {
      const entry = entryIn(project, root, bundle);
      if (entry) return { root, entry };
    }
  }
  return undefined;
}

function entryIn(project: Project, root: Root, { handler = 'main', runtime }: Bundle): Entry | null {
  return project.ask(handlerEntry, { root: root.output ?? root.folder, handler, runtime });
}

function whyUnbound({ paths: [path] }: Bundle): string {
  return path === undefined
    ? 'its code comes from outside the repository'
    : `no source was found for ${path}`;
}

const isOneProgram: Query<string, boolean> = {
  name: 'is-one-program',
  run: (project, folder) => project.filesUnder(folder).filter(isSource).length === 1,
};
