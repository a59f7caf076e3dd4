// What a Compose service refers to and its files do not define.
import type { NodeId, Rule, Site } from '../../../api/index.js';
import type { Unresolved } from '../../../model/deployment.js';
import { fileId, nodeId } from '../../../model/graph.js';
import { childOf, folderOf } from '../../../model/paths.js';
import { defineQuery, type Project } from '../../../model/project.js';
import { dotenvParser } from '../../../syntax/dotenv/dotenv.js';
import { isSubstitution } from '../../../syntax/dotenv/interpolation.js';
import { isKeptOutOfGit } from '../../../syntax/gitignore.js';
import { invocationsParser } from '../parse/invocations.js';
import { settingsIn, type MergedService, type PlacedSetting } from './stack.js';
import { expand, keyId, type Key } from './variables.js';

export const VARIABLE_UNDEFINED: Rule = {
  id: 'compose-variable-undefined',
  level: 'error',
  summary: 'A variable was removed from .env while a Compose file still uses it.',
  help: 'Compose puts an empty string in its place, or refuses to start where the variable is marked as required. Restore the variable, give the use a default with ${NAME:-default}, or remove the use.',
};

export const SERVICE_MISSING: Rule = {
  id: 'compose-service-missing',
  level: 'error',
  summary: 'A Compose service depends on, or extends, a service that is not defined.',
  help: 'Compose refuses to start the project. Restore the service, or change the reference to it in the same pull request.',
};

/** Compose itself always defines it. */
const PROJECT_NAME = 'COMPOSE_PROJECT_NAME';

/** An empty string in one of these stops nothing from running. */
const HARMLESS_WHEN_EMPTY =
  /^(?:labels|annotations|hostname|container_name|logging|build (?:args|cache_|labels))/;

const REFUSED_WHEN_EMPTY = ['image', 'volumes'];

export function serviceId(name: string, path: string): NodeId {
  return nodeId('compose', name, path);
}

/** The shell may set any of them, so none is missing unless the change took it out of the env file. */
export function undefinedVariables(project: Project, setting: PlacedSetting, source: NodeId): Unresolved[] {
  const { section, key, site, values, context } = setting;
  const { envFile, variables } = context;
  if (envFile === undefined) return leftBehind(project, setting, source);
  // Whether a variable that is only passed on is needed is for the code that reads it to say.
  const isPassedOn = section === 'environment' && values.length === 0;
  const optional = isPassedOn || HARMLESS_WHEN_EMPTY.test(`${section} ${key}`);
  const expansions = (isPassedOn ? [[{ name: key }]] : values).map((value) => expand(value, variables));
  return expansions.flatMap(({ missing, keys }) => [
    ...missing
      .filter((name) => name !== PROJECT_NAME)
      .map((name) => ({ ...undefinedVariable(name, envFile, site, source), optional })),
    ...keys.flatMap(undefinedInKey).map((reference) => ({ ...reference, optional })),
  ]);
}

/** A `.env` often leaves git on purpose. Its variables are lost where it turns up next door, or one is demanded. */
function leftBehind(
  project: Project,
  { section, key, site, values, context }: PlacedSetting,
  source: NodeId,
): Unresolved[] {
  const names = values.flatMap((value) => expand(value, context.variables).missing);
  if (names.length === 0) return [];
  const { isKeptOut, nextDoor } = project.ask(absentEnvFile, context.folder);
  const demanded = values.flatMap((value) =>
    value
      .filter(isSubstitution)
      .filter(
        ({ operator }) => operator === '?' || (value.length === 1 && REFUSED_WHEN_EMPTY.includes(section)),
      )
      .map(({ name }) => name),
  );
  const optional = HARMLESS_WHEN_EMPTY.test(`${section} ${key}`);
  return names
    .filter(
      (name) => name !== PROJECT_NAME && !isKeptOut && (nextDoor.includes(name) || demanded.includes(name)),
    )
    .map((name) => ({ ...undefinedVariable(name, childOf(context.folder, '.env'), site, source), optional }));
}

const absentEnvFile = defineQuery('compose-absent-env-file', (project, folder: string) => {
  const neighbours = [folderOf(folder), ...project.list(folder).folders];
  const entries = neighbours.flatMap(
    (home) => project.facts(dotenvParser, childOf(home, '.env'))?.entries ?? [],
  );
  const isNamed = project
    .filesOf(invocationsParser)
    .some((path) => project.facts(invocationsParser, path)?.namesEnvFile);
  return {
    isKeptOut: isNamed || isKeptOutOfGit(project, childOf(folder, '.env')),
    nextDoor: entries.map(({ name }) => name),
  };
});

function undefinedInKey({ id, site, expansion }: Key): Unresolved[] {
  return expansion.missing.map((name) => undefinedVariable(name, site.path, site, id));
}

function undefinedVariable(name: string, envFile: string, site: Site, source: NodeId): Unresolved {
  return {
    rule: VARIABLE_UNDEFINED.id,
    name,
    target: keyId(name, envFile),
    parent: fileId(envFile),
    source,
    site,
    certainty: 'unknown',
    message: `${envFile} no longer defines \`${name}\`, but Compose still uses it.`,
    remedy: `Define \`${name}\` in ${envFile} again, or stop using it in ${site.path}.`,
  };
}

/** `certaintyOf` is undefined for a service that is there, or may be. */
export function missingServices(
  service: MergedService,
  top: string,
  certaintyOf: (name: string) => Unresolved['certainty'] | undefined,
): Unresolved[] {
  const missing = (
    name: string,
    site: Site,
    certainty: Unresolved['certainty'],
    path: string,
  ): Unresolved => ({
    rule: SERVICE_MISSING.id,
    name,
    target: serviceId(name, top),
    parent: fileId(top),
    source: serviceId(service.name, top),
    site,
    certainty,
    message: `Compose service \`${name}\` is referred to, but ${path} does not define it.`,
    remedy: `Define \`${name}\`, or change the reference to it in ${site.path}.`,
  });
  const mentions = service.settings.flatMap((setting) =>
    setting.refersTo?.kind === 'service' ? [{ ...setting, key: setting.refersTo.name }] : [],
  );
  const dependencies = [...settingsIn(service, 'depends_on'), ...mentions].flatMap(
    ({ key, site, optional }) => {
      const certainty = optional || key.includes('$') ? undefined : certaintyOf(key);
      return certainty ? [missing(key, site, certainty, top)] : [];
    },
  );
  const parents = service.lostParents
    .filter(({ name, isAbsent }) => isAbsent && !name.includes('$'))
    .map(({ name, site, path = top }) => missing(name, site, 'absent', path));
  return [...dependencies, ...parents];
}
