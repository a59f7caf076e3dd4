import type { Site } from '../api/index.js';
import { groupBy, isDefined, unique } from '../model/collections.js';
import { withDoubts } from '../model/doubt.js';
import { ancestorsOf, childOf, fileNameOf, folderOf, isWithin, resolvePath } from '../model/paths.js';
import { defineQuery, type Project } from '../model/project.js';
import type { CodeScope, CodeUsage, Read } from '../model/read.js';
import { stepAt } from '../model/site.js';
import { dotenvParser } from '../syntax/dotenv/dotenv.js';
import { MAY_NOT_RUN, NEVER_CALLED, PASSED_IN, SIDE_SCRIPT } from './doubts.js';
import type { FileUsage, FoundRead } from './evaluate/file-usage.js';
import type { ClassId } from './evaluate/values.js';
import { usageOf } from './folder-usage.js';
import { languages } from './languages/registry.js';
import { underCallers } from './reach/callers.js';
import { reachOf, type Reach } from './reach/reach.js';
import { asTestedIn } from './reach/tested-elsewhere.js';
import { throughLayers } from './settings/layers.js';

/** What the code in a scope reads. */
export const codeUsage = defineQuery('code-usage', (project, scope: CodeScope): CodeUsage => {
  const reach = reachOf(project, scope);
  const usages = reach.files.map((path) => usageOf(project, path)).filter(isDefined);
  const isInService = ({ path }: Site): boolean => !reach.aside.has(path);
  const setUp = usages.flatMap((usage) => usage.setUp).filter(({ site }) => isInService(site));
  const own = usages.flatMap(({ assigned }) => assigned).filter(({ site }) => isInService(site));
  const running = asRunIn(project, reach, withoutFilledFields(usages));
  const reads = throughLayers(project, running, scope.paths, setUp).map((read) => asPlacedIn(reach, read));
  const envFiles = usages.flatMap((usage) => usage.envFiles).filter(({ site }) => isInService(site));
  return {
    reads: reads.map(asRead),
    files: unique([...reach.files, ...reads.map(({ site }) => site.path)]),
    assigned: unique([
      ...own.map(({ name }) => name),
      ...envFiles.flatMap((file) => namesInEnvFile(project, file, scope)),
      ...namesLoadedByFramework(project, reach.files),
    ]),
    openings: [...usages.flatMap(({ openings }) => openings).filter(isInService), ...unseenSettings(reads)],
  };
});

/** Keeps what the scope gets to, under the conditions of its callers and of its file's stage. */
export function asRunIn(project: Project, reach: Reach, found: FoundRead[]): FoundRead[] {
  const { files } = reach;
  const running = found
    .filter((read) => reach.runs(read))
    .map((read) => (reach.mayNotRun?.(read) ? withDoubts(read, MAY_NOT_RUN) : read))
    .map((read) => (reach.isNeverCalled?.(read) ? withDoubts(read, NEVER_CALLED) : read))
    .map(asTestedIn(project, files));
  return languages().reduce(
    (reads, language) => language.inTheirStages?.(project, reads, files) ?? reads,
    underCallers(project, running, files),
  );
}

export function asPlacedIn({ aside }: Reach, read: FoundRead): FoundRead {
  return aside.has(read.site.path) ? withDoubts(read, SIDE_SCRIPT) : read;
}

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
  const { elsewhere, declaredAt, sureWith } = found;
  return {
    name,
    need,
    site: declaredAt ?? site,
    alternatives,
    spelling,
    usedAtOnce,
    fallback,
    onlyIf,
    sureWith,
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
  { paths, placed = paths }: CodeScope,
): string[] {
  const file = ancestorsOf(folderOf(site.path))
    .map((folder) => resolvePath(folder, name))
    .find(
      (path) =>
        path !== undefined && placed.some((root) => isWithin(path, root)) && project.kindOf(path) === 'file',
    );
  return file === undefined
    ? []
    : (project.facts(dotenvParser, file)?.entries.map((entry) => entry.name) ?? []);
}

/** Next.js loads these by itself, and copies them into a standalone build. */
function namesLoadedByFramework(project: Project, files: string[]): string[] {
  return files
    .filter((path) => fileNameOf(path).startsWith('next.config.'))
    .flatMap((config) => ['.env', '.env.production'].map((name) => childOf(folderOf(config), name)))
    .flatMap((path) => project.facts(dotenvParser, path)?.entries.map(({ name }) => name) ?? []);
}
