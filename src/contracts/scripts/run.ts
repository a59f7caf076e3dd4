// Goes through a script in order, keeping track of its folder and of the files that it makes.
import type { Site } from '../../api/index.js';
import { lookup } from '../../model/collections.js';
import { ancestorsOf } from '../../model/paths.js';
import type { Call, Script } from '../../syntax/shell/script.js';
import { expand } from '../../syntax/template/placeholders.js';
import { needsOf, outputsOf, pathIn, withoutWrappers, type CommandNeed } from './needs.js';

export interface PlacedNeed extends CommandNeed {
  site: Site;
  /** Where the command runs. */
  folder?: string;
  /** Its step may fail without failing the job. */
  isOptional?: boolean;
}

export interface Start {
  folder?: string;
  /** Of the script's first line. */
  site: Site;
  variables: Record<string, string>;
  /** What has been made so far. It grows. */
  made: Set<string>;
}

export function needsOfScript({ calls, incomplete }: Script, start: Start): PlacedNeed[] {
  const { variables, made } = start;
  const folders = new Map([['', start.folder]]);
  const expanded = (word: string): string => expand(word, (name) => lookup(variables, name));
  return calls.flatMap((call): PlacedNeed[] => {
    const words = withoutWrappers(call.words.map(expanded));
    const [shell, folder] = shellOf(call, folders);
    const isConditional = call.isGuarded === true || call.onlyIf.length > 0;
    const isMove = /^(?:cd|pushd|popd)$/.test(words[0] ?? '');
    const needs = isMove ? moveOf(words, folder) : needsOf(words, folder);
    if (isMove) folders.set(shell, isConditional ? undefined : needs[0]?.path);
    const unmade = needs.filter(({ kind, path }) => kind !== 'path' || !made.has(path));
    const site = { ...start.site, line: start.site.line + call.line - 1 };
    const placed = unmade.map((need) => {
      const isInMade = ancestorsOf(need.path).some((above) => made.has(above));
      return { ...need, site, folder, isSure: need.isSure && !isConditional && !isInMade && !incomplete };
    });
    for (const word of [...outputsOf(words), expanded(call.output ?? '')]) {
      const path = pathIn(folder, word);
      if (path) made.add(path);
    }
    return call.isGuarded ? [] : placed;
  });
}

/** The shell or subshell of a call, and its folder, which it inherits until it changes it. */
function shellOf(
  { subshells = [] }: Call,
  folders: Map<string, string | undefined>,
): [string, string | undefined] {
  const around = ['', ...subshells];
  return [around.at(-1) ?? '', folders.get(around.findLast((shell) => folders.has(shell)) ?? '')];
}

function moveOf([, word = '~']: string[], folder: string | undefined): CommandNeed[] {
  const path = pathIn(folder, word);
  return path === undefined ? [] : [{ kind: 'path', path, isSure: true }];
}
