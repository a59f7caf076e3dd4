// A function that reads a variable may be called, from other files, only under a flag.
import { groupBy, uniqueBy } from '../../model/collections.js';
import { withDoubts } from '../../model/doubt.js';
import { folderOf } from '../../model/paths.js';
import { defineQuery, type Project } from '../../model/project.js';
import { MAY_NOT_RUN, NEVER_CALLED } from '../doubts.js';
import { CONSTRUCTORS } from '../evaluate/calls.js';
import { usageOfFile, type FileUsage, type FoundRead } from '../evaluate/file-usage.js';
import { importsOf, resolverOf } from '../imports/imports.js';
import { languageOf } from '../languages/registry.js';
import { sourceParser } from '../parser.js';

/** What is called from more files than this is surely called without a guard in one of them. */
const MAX_CALLERS = 4;

const callsIn = defineQuery(
  'code-calls',
  (project, path: string): FileUsage['calls'] => usageOfFile(project, path, true)?.calls ?? [],
);

/** Gives each read the conditions under which `files` call the function or class that makes it. */
export function underCallers(project: Project, reads: FoundRead[], files: string[]): FoundRead[] {
  const imports = files.flatMap((path) =>
    importsOf(project, path).flatMap((one) => one.files.map((target) => ({ path, target }))),
  );
  const importers = groupBy(imports, ({ target }) => target);
  const byFolder = groupBy(files, folderOf);
  const candidatesFor = (path: string): string[] => {
    const direct = importers.get(path)?.map((edge) => edge.path) ?? [];
    const throughIndex = direct.flatMap((one) =>
      /\/(index|__init__)\.\w+$/.test(one) ? (importers.get(one) ?? []) : [],
    );
    const inPackage = resolverOf(path)?.neighbours ? (byFolder.get(folderOf(path)) ?? []) : [];
    return [...new Set([...direct, ...throughIndex.map((edge) => edge.path), ...inPackage])].filter(
      (one) => one !== path,
    );
  };
  return reads.flatMap((read) => {
    const { enteredBy: name, need, site } = read;
    if (name === undefined || need === 'optional') return [read];
    const candidates = candidatesFor(site.path);
    const users = languageOf(site.path)?.namesByFullPath
      ? files.filter((path) => path !== site.path)
      : candidates;
    if (isUnused(project, read, users)) {
      return [withDoubts(read, NEVER_CALLED)];
    }
    // A settings class reads where it is constructed, which may be in its own file too.
    const callers = [...candidates, ...(read.owner ? [site.path] : [])].filter((path) =>
      mayCall(project, path, name),
    );
    const calls =
      callers.length > MAX_CALLERS
        ? []
        : callers.flatMap((path) => project.ask(callsIn, path).filter((call) => call.name === name));
    if (calls.length === 0 || calls.some(({ onlyIf, doubtful }) => onlyIf.length === 0 && !doubtful)) {
      return [calls.some((call) => leavesItToRead(call, read)) ? { ...read, doubts: undefined } : read];
    }
    return uniqueBy(calls, (call) => JSON.stringify(call)).map((call) => under(read, call));
  });
}

/** Go imports whole packages and Rust whole crates, so a program often takes in loaders that only its siblings call. */
function isUnused(project: Project, { site, enteredBy = '' }: FoundRead, candidates: string[]): boolean {
  if (!languageOf(site.path)?.importsWholePackages || !/^[A-Z]/.test(enteredBy)) return false;
  return ![site.path, ...candidates]
    .flatMap((path) =>
      (project.facts(sourceParser, path)?.declarations ?? []).filter(
        ({ names }) => path !== site.path || !names.includes(enteredBy),
      ),
    )
    .some(({ uses }) => uses.some((use) => use.split(/[.(]/).includes(enteredBy)));
}

/** In `region or os.environ['REGION']`, a caller that passes nothing leaves it to the variable. */
function leavesItToRead(call: FileUsage['calls'][number], { standsIn, roots = [] }: FoundRead): boolean {
  const isCalled = roots.some((root) => root === call.name || CONSTRUCTORS.includes(root));
  return standsIn === true && isCalled && call.isBare && !call.doubtful && call.onlyIf.length === 0;
}

function mayCall(project: Project, path: string, name: string): boolean {
  const declarations = project.facts(sourceParser, path)?.declarations ?? [];
  return declarations.some(({ uses }) =>
    uses.some((use) => use === `${name}()` || use.endsWith(`.${name}()`) || use.startsWith(`${name}.`)),
  );
}

function under(read: FoundRead, { onlyIf, doubtful }: FileUsage['calls'][number]): FoundRead {
  const isGuardedByItself = onlyIf.some(({ name, negated }) => name === read.name && !negated);
  if (isGuardedByItself) return { ...read, need: 'optional', usedAtOnce: undefined };
  const conditions = [...onlyIf, ...(read.onlyIf ?? [])];
  return {
    ...(doubtful ? withDoubts(read, MAY_NOT_RUN) : read),
    onlyIf: conditions.length > 0 ? conditions : undefined,
  };
}
