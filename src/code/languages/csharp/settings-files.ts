// .NET looks a key up in the environment, then in the appsettings files.
import { unique } from '../../../model/collections.js';
import { ancestorsOf, fileNameOf, folderOf } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import type { Condition } from '../../../model/read.js';
import { valueOf } from '../../../model/value.js';
import type { FoundRead } from '../../evaluate/file-usage.js';
import { settingsIn } from '../../settings/config-files.js';
import { FILE_MAY_HOLD_IT, type SetUp, withFallback } from '../../settings/layer.js';
import { HANDS_SECTION } from './configuration.js';

const APP_SETTINGS = /^appsettings(?:\.(\w+))?\.json$/i;
const NOT_DEPLOYED = /\.(development|local|test)\./i;
const IN_DEVELOPMENT: Condition[] = ['ASPNETCORE_ENVIRONMENT', 'DOTNET_ENVIRONMENT'].map((name) => ({
  name,
  is: valueOf('Development'),
}));

export function throughAppSettings(
  project: Project,
  reads: FoundRead[],
  setUp: SetUp,
  paths: string[],
): FoundRead[] {
  const prefixes = firstArgumentsOf(setUp, /^AddEnvironmentVariables$/);
  const added = firstArgumentsOf(setUp, /File$/).map(fileNameOf);
  return [...reads, ...keysOfHandedSections(project, reads, setUp)].flatMap((read) => {
    // A library has no files of its own, and gets those of the application.
    const files = unique(
      [folderOf(read.site.path), ...paths].flatMap((start) => nearestFiles(project, start, added)),
    );
    const key = read.name.replaceAll(':', '.');
    const isUnseen = (name: string): boolean =>
      !APP_SETTINGS.test(name) && !files.some((path) => fileNameOf(path) === name);
    const elsewhere = added.some(isUnseen) ? FILE_MAY_HOLD_IT : undefined;
    const variable = { ...asVariable(read, prefixes), elsewhere };
    const deployed = settingsIn(
      project,
      files.filter((path) => !NOT_DEPLOYED.test(fileNameOf(path))),
    ).find(key);
    if (deployed) return [withFallback(variable, deployed.value)];
    const local = settingsIn(
      project,
      files.filter((path) => /\.development\.json$/i.test(path)),
    ).find(key);
    if (!local || read.need === 'optional') return [variable];
    const under = (...conditions: Condition[]): FoundRead => ({
      ...variable,
      onlyIf: [...(read.onlyIf ?? []), ...conditions],
    });
    return [
      under(...IN_DEVELOPMENT.map((condition) => ({ ...condition, negated: true }))),
      ...IN_DEVELOPMENT.map((condition) => withFallback(under(condition), local.value)),
    ];
  });
}

/** The files of settings show which keys a section has. A variable may override each. */
function keysOfHandedSections(project: Project, reads: FoundRead[], setUp: SetUp): FoundRead[] {
  const asked = new Set(reads.map(({ name }) => name.toLowerCase()));
  return setUp
    .filter(({ name }) => name === HANDS_SECTION)
    .flatMap(({ args: [section], site }) =>
      settingsIn(project, nearestFiles(project, folderOf(site.path), []))
        .keysUnder(String(section))
        .map((key): FoundRead => ({ name: key.replaceAll('.', ':'), need: 'optional', site })),
    )
    .filter(({ name }) => !asked.has(name.toLowerCase()));
}

function firstArgumentsOf(setUp: SetUp, name: RegExp): string[] {
  const calls = setUp.filter((call) => name.test(call.name));
  return calls.map(({ args }) => args[0]).filter((text) => typeof text === 'string');
}

function nearestFiles(project: Project, start: string, added: string[]): string[] {
  const isLoaded = (name: string): boolean => APP_SETTINGS.test(name) || added.includes(name);
  const candidates = ancestorsOf(start).map((folder) =>
    project.list(folder).files.filter((path) => isLoaded(fileNameOf(path))),
  );
  return candidates.find((files) => files.length > 0) ?? [];
}

/** Levels are joined by two underscores, or by a colon where the platform allows one. */
function asVariable(read: FoundRead, prefixes: string[]): FoundRead {
  const keys = [read.name, ...(read.alternatives ?? [])];
  const [name = read.name, ...others] = unique(
    ['', ...prefixes].flatMap((prefix) =>
      keys.flatMap((key) => [prefix + key.replaceAll(':', '__'), prefix + key]),
    ),
  );
  return { ...read, name, alternatives: others.length > 0 ? others : undefined, spelling: 'caseless' };
}
