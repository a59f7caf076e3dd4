import { groupBy, isDefined, unique } from '../../model/collections.js';
import { ancestorsOf, folderOf, isWithin, resolvePath } from '../../model/paths.js';
import type { Project, Query } from '../../model/project.js';
import type { CodeScope, CodeUsage, Read } from '../../model/read.js';
import type { Site } from '../../model/site.js';
import { dotenvParser } from '../../parse/dotenv/dotenv.js';
import type { FileUsage, FoundRead } from './evaluate/file-usage.js';
import { DOUBTFUL } from './evaluate/values.js';
import { usageOf } from './folder-usage.js';
import { reachOf } from './reach.js';

/** What the code in a scope reads. */
export const codeUsage: Query<CodeScope, CodeUsage> = {
  name: 'code-usage',
  run(project, scope) {
    const reach = reachOf(project, scope);
    const usages = reach.files.map((path) => usageOf(project, path)).filter(isDefined);
    const isInService = ({ path }: Site): boolean => !reach.aside.has(path);
    const reads = withoutFilledFields(usages)
      .filter((read) => reach.runs(read))
      .map((read) => (isInService(read.site) ? read : doubted(read)));
    const own = usages.flatMap(({ assigned }) => assigned).filter(({ site }) => isInService(site));
    const envFiles = usages.flatMap((usage) => usage.envFiles).filter(({ site }) => isInService(site));
    return {
      reads: reads.map(asRead),
      files: reach.files,
      assigned: unique([
        ...own.map(({ name }) => name),
        ...envFiles.flatMap((file) => namesInEnvFile(project, file, scope)),
      ]),
      openings: usages.flatMap(({ openings }) => openings).filter(isInService),
    };
  },
};

function doubted(read: FoundRead): FoundRead {
  return { ...read, confidence: Math.min(read.confidence ?? 1, DOUBTFUL) };
}

/** Leaves out what only this stage needs, and what is undefined. */
export function asRead(read: FoundRead): Read {
  return JSON.parse(
    JSON.stringify({ ...read, eager: undefined, layer: undefined, owner: undefined }),
  ) as Read;
}

/** A settings class does not read what every construction passes it, and a mere base class reads nothing. */
function withoutFilledFields(usages: FileUsage[]): FoundRead[] {
  const uses = groupBy(
    usages.flatMap(({ classUses }) => classUses),
    ({ className }) => className,
  );
  return usages
    .flatMap(({ reads }) => reads)
    .flatMap((read) => {
      const all = read.owner && uses.get(read.owner.className);
      if (!all) return [read];
      const keys = [read.owner?.field, read.name].map((key) => key?.toLowerCase());
      const open = all.flatMap(({ given }) =>
        !given || given.some((key) => keys.includes(key.toLowerCase())) ? [] : [given],
      );
      if (open.length === 0) return [];
      return [open.every((given) => given.includes('*')) ? doubted(read) : read];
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
