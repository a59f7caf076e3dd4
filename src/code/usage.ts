import type { Site } from '../api/index.js';
import { groupBy, isDefined, unique } from '../model/collections.js';
import { withDoubts } from '../model/doubt.js';
import { ancestorsOf, folderOf, isWithin, resolvePath } from '../model/paths.js';
import { defineQuery, type Project } from '../model/project.js';
import type { CodeScope, CodeUsage, Read } from '../model/read.js';
import { stepAt } from '../model/site.js';
import { dotenvParser } from '../syntax/dotenv/dotenv.js';
import { MAY_NOT_RUN, PASSED_IN, SIDE_SCRIPT } from './doubts.js';
import type { FileUsage, FoundRead } from './evaluate/file-usage.js';
import type { ClassId } from './evaluate/values.js';
import { usageOf } from './folder-usage.js';
import { underCallers } from './reach/callers.js';
import { reachOf } from './reach/reach.js';
import { asTestedIn } from './reach/tested-elsewhere.js';
import { throughLayers } from './settings/layers.js';
import { DJANGO_SETTINGS, inItsStage } from './settings/stages.js';

/** What the code in a scope reads. */
export const codeUsage = defineQuery('code-usage', (project, scope: CodeScope): CodeUsage => {
  const reach = reachOf(project, scope);
  const usages = reach.files.map((path) => usageOf(project, path)).filter(isDefined);
  const isInService = ({ path }: Site): boolean => !reach.aside.has(path);
  const running = withoutFilledFields(usages)
    .filter((read) => reach.runs(read))
    .map((read) => (reach.mayNotRun?.(read) ? withDoubts(read, MAY_NOT_RUN) : read))
    .map(asTestedIn(project, reach.files));
  const setUp = usages.flatMap((usage) => usage.setUp).filter(({ site }) => isInService(site));
  const assignments = usages.flatMap(({ assigned }) => assigned);
  const own = assignments.filter(({ site }) => isInService(site));
  const defaults = assignments.flatMap(({ name, value }) => (name === DJANGO_SETTINGS && value) || []);
  const called = underCallers(project, running, reach.files).flatMap((read) =>
    inItsStage(project, read, { files: reach.files, defaults }),
  );
  const reads = throughLayers(project, called, scope.paths, setUp).map((read) =>
    isInService(read.site) ? read : withDoubts(read, SIDE_SCRIPT),
  );
  const envFiles = usages.flatMap((usage) => usage.envFiles).filter(({ site }) => isInService(site));
  return {
    reads: reads.map(asRead),
    files: unique([...reach.files, ...reads.map(({ site }) => site.path)]),
    assigned: unique([
      ...own.map(({ name }) => name),
      ...envFiles.flatMap((file) => namesInEnvFile(project, file, scope)),
    ]),
    openings: [...usages.flatMap(({ openings }) => openings).filter(isInService), ...unseenSettings(reads)],
  };
});

function unseenSettings(reads: FoundRead[]): CodeUsage['openings'] {
  return reads
    .filter(({ mayBeDefined, need }) => mayBeDefined && need !== 'optional')
    .map(({ name, site }) => ({
      ...stepAt(site, 'a profile or a library may give the property a value'),
      prefix: name,
      isCommon: true,
    }));
}

/** Leaves out what only this stage needs. */
export function asRead(found: FoundRead): Read {
  const { name, need, site, alternatives, spelling, usedAtOnce, fallback, onlyIf, doubts, via } = found;
  const { elsewhere, declaredAt } = found;
  return {
    name,
    need,
    site: declaredAt ?? site,
    alternatives,
    spelling,
    usedAtOnce,
    fallback,
    onlyIf,
    elsewhere,
    doubts,
    via,
  };
}

/** A settings class does not read what every construction passes it, and a mere base class reads nothing. */
function withoutFilledFields(usages: FileUsage[]): FoundRead[] {
  const keyOf = ({ className, declaredIn }: ClassId): string => `${declaredIn} ${className}`;
  const usesByClass = groupBy(
    usages.flatMap(({ classUses }) => classUses),
    keyOf,
  );
  return usages
    .flatMap(({ reads }) => reads)
    .flatMap((read) => {
      const uses = read.owner && usesByClass.get(keyOf(read.owner));
      if (!uses) return [read];
      const constructions = uses.map(({ given }) => given).filter(isDefined);
      // A struct that a library is seen to fill has been read there, under its prefix.
      if (read.owner?.field === undefined) return constructions.length < uses.length ? [] : [read];
      const keys = [read.owner.field, read.name].map((key) => key.toLowerCase());
      const lacking = constructions.filter((given) => !given.some((key) => keys.includes(key.toLowerCase())));
      if (lacking.length === 0) return [];
      return [lacking.every((given) => given.includes('*')) ? withDoubts(read, PASSED_IN) : read];
    });
}

/** The names in the nearest env file of that name which ships with the code. */
function namesInEnvFile(
  project: Project,
  { name, site }: FileUsage['envFiles'][number],
  { paths }: CodeScope,
): string[] {
  const file = ancestorsOf(folderOf(site.path))
    .map((folder) => resolvePath(folder, name))
    .find(
      (path) =>
        path !== undefined && paths.some((root) => isWithin(path, root)) && project.kindOf(path) === 'file',
    );
  return file === undefined
    ? []
    : (project.facts(dotenvParser, file)?.entries.map((entry) => entry.name) ?? []);
}
