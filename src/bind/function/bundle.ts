// Binds a function to the source that its bundle is made from.
import type { Binding } from '../../model/binding.js';
import { unique } from '../../model/collections.js';
import { doubtIf } from '../../model/doubt.js';
import { defineQuery, type Project } from '../../model/project.js';
import { stepAt } from '../../model/site.js';
import { WIDE_SCOPE } from '../doubts.js';
import { isSource } from '../layout.js';
import { locateApplication, locateHandler, type Bundle, type Deployed } from './locate.js';

export function bindFunction(project: Project, bundle: Bundle, deployed: Deployed): Binding {
  const empty = { doubts: [], evidence: [], supplies: [], openings: [], reads: [] };
  const found = (bundle.isWhole ? locateApplication : locateHandler)(project, bundle, deployed);
  if (!found) return { ...empty, unbound: whyUnbound(bundle) };
  const { root, entry } = found;
  const files = bundle.paths.filter((path) => isSource(path) && project.kindOf(path) === 'file');
  const own = files.length > 0 ? files : [root.folder];
  const evidence = [stepAt(bundle.site, `runs the code in ${own.join(', ') || 'the root folder'}`)];
  if (!entry) {
    // Without its handler, a function would answer for the reads of every other one in the folder.
    const isNarrow = bundle.isWhole ?? (files.length > 0 || project.ask(isOneProgram, root.folder));
    const doubts = [...root.doubts, ...doubtIf(!isNarrow, WIDE_SCOPE)];
    return { ...empty, scope: { paths: own, entries: [] }, doubts, evidence };
  }
  const layers = bundle.paths.filter((path) => project.kindOf(path) === 'folder');
  return {
    ...empty,
    scope: { paths: unique([...own, ...layers]), entries: [entry] },
    doubts: root.doubts,
    evidence: [...evidence, stepAt(bundle.site, `starts at \`${entry.symbol ?? 'main'}\` in ${entry.path}`)],
  };
}

function whyUnbound({ paths: [path] }: Bundle): string {
  return path === undefined
    ? 'its code comes from outside the repository'
    : `no source was found for ${path}`;
}

const isOneProgram = defineQuery(
  'is-one-program',
  (project, folder: string): boolean => project.filesUnder(folder).filter(isSource).length === 1,
);
