// Where a pipeline uploads a function's code, only its names and its handler say which code that is.
import { unique } from '../../../model/collections.js';
import { ancestorsOf, fileNameOf, folderOf, isWithin } from '../../../model/paths.js';
import type { Project, Query } from '../../../model/project.js';
import { CONFIDENCE } from '../image/origin.js';
import { isGenericName, isSource, wordsOf } from '../layout.js';
import { essenceOf, type Root } from './roots.js';

/** Modules that nearly any function may have. */
const USUAL_MODULE =
  /^((src|dist|app)\/)?(index|main|app|handlers?|bootstrap|function|lambda(_function|_handler)?)$/;

/** The folders at or below `within` that are named like the function, its most specific name first. */
export function* rootsNamed(project: Project, names: string[], within: string): Generator<Root> {
  for (const name of names) {
    const words = wordsOf(name);
    // A name often starts with the project and the stage.
    const endings = unique(words.map((_, start) => essenceOf(words.slice(start).join(' '))));
    for (const ending of endings.filter((one) => one !== '' && !isGenericName(one))) {
      const folders = project.ask(foldersNamed, { name: ending, within });
      const confidence = folders.length > 1 ? CONFIDENCE.ambiguous : CONFIDENCE.convention;
      for (const folder of folders) yield { folder, confidence, isGuess: true };
    }
  }
}

/** The folder from which a handler's own path leads to a file, where only one does. */
export function* rootsHolding(project: Project, handler: string, within: string): Generator<Root> {
  const [type = ''] = handler.split('::');
  const module = (handler.includes('::') ? type : handler.replace(/\.\w+$/, '')).replaceAll('.', '/');
  if (module === handler || USUAL_MODULE.test(module)) return;
  const [folder, ...others] = project.ask(foldersHolding, { module, within });
  if (folder !== undefined && others.length === 0) {
    yield { folder, confidence: CONFIDENCE.convention, isGuess: true };
  }
}

const foldersNamed: Query<{ name: string; within: string }, string[]> = {
  name: 'function-folders-named',
  run: (project, { name, within }) =>
    project.ask(sourceFolders, within).filter((folder) => essenceOf(fileNameOf(folder)) === name),
};

const sourceFolders: Query<string, string[]> = {
  name: 'source-folders',
  run(project, within) {
    const holders = unique(project.filesUnder(within).filter(isSource).map(folderOf));
    return unique(holders.flatMap(ancestorsOf)).filter((folder) => isWithin(folder, within));
  },
};

const foldersHolding: Query<{ module: string; within: string }, string[]> = {
  name: 'function-folders-holding',
  run: (project, { module, within }) =>
    project
      .filesUnder(within)
      .filter(isSource)
      .map((path) => `/${path.replace(/\.\w+$/, '')}`)
      .filter((stem) => stem.endsWith(`/${module}`))
      .map((stem) => stem.slice(1, -module.length - 1)),
};
