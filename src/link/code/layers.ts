// Spring and .NET look a key up in several sources, of which the environment is one.
import { unique, uniqueBy } from '../../model/collections.js';
import { ancestorsOf, childOf, fileNameOf, folderOf } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import type { Condition } from '../../model/read.js';
import { stepAt, type Site } from '../../model/site.js';
import { valueOf } from '../../model/value.js';
import { appSettingsParser, springParser, type Property } from '../../parse/code/settings-files.js';
import { doubted, type FoundRead } from './evaluate/file-usage.js';
import { filesIn } from './reach.js';

/** Profiles under which nothing is deployed for real. */
const LOCAL_PROFILE = /^(dev|development|local\w*|tests?|h2|hsqldb|mock\w*|stub\w*|it|integration.*)$/;
const RAILS_ENVIRONMENT = /(?:^|\/)config\/(?:environments|settings)\/(\w+)\.(?:rb|yml)$/;
const PROFILES = 'SPRING_PROFILES_ACTIVE';
/** Properties that Spring itself provides. */
const BUILT_IN =
  /^(random|local|java|user|os|project|git|info|vcap|spring\.application|server\.(port|error))\b|^(sys|env|PID)$/;
/** Keys that bring in properties from outside the repository. */
const IMPORTS_MORE = /^spring\.(config\.import|cloud\.(config|vault|consul|nacos|kubernetes))/;

interface Defined extends Property {
  site: Site;
  /** Undefined for a property that applies under no profile in particular. */
  onlyIf?: Condition[];
}

/** Turns keys into the variables that override them, and adds the placeholders in Spring's own files. */
export function throughLayers(project: Project, reads: FoundRead[], paths: string[]): FoundRead[] {
  const roots = unique([
    ...paths,
    ...reads.filter(({ layer }) => layer === 'spring').flatMap(({ site }) => resourcesOf(site.path)),
  ]);
  const properties = propertiesIn(project, filesIn(project, springParser, roots));
  const own = new Set(filesIn(project, springParser, paths));
  return [...reads, ...properties.filter(({ site }) => own.has(site.path)).flatMap(placeholderReads)].flatMap(
    (read) => {
      if (read.layer === 'dotnet') return [throughAppSettings(project, read)];
      return read.layer === 'spring' ? throughProperties(read, properties) : inRailsEnvironment(read);
    },
  );
}

function resourcesOf(path: string): string[] {
  const main = /^(.*\bsrc\/main)\//.exec(path)?.[1];
  return main === undefined ? [] : [childOf(main, 'resources')];
}

function propertiesIn(project: Project, files: string[]): Defined[] {
  const all = files.flatMap((path) => {
    const facts = project.facts(springParser, path);
    return facts ? [{ path, ...facts }] : [];
  });
  const active = ['default', ...all.flatMap(({ activeProfiles }) => activeProfiles)];
  const conditionsOf = (profile: string): Condition[] =>
    active.includes(profile)
      ? [{ name: PROFILES, is: 'set', negated: true }]
      : [{ name: PROFILES, is: valueOf(profile) }];
  return all.flatMap(({ path, properties }) =>
    properties.map((property) => ({
      ...property,
      site: { path, line: property.line },
      onlyIf: property.profile === undefined ? undefined : conditionsOf(property.profile),
    })),
  );
}

function variableFor(key: string): string {
  return key.replace(/[.-]/g, '_').toUpperCase();
}

function folded(key: string): string {
  return key.replace(/[^a-z\d]/gi, '').toLowerCase();
}

/** A property that the environment overrides is never resolved, so its own name serves as well. */
function placeholderReads({ key, placeholders, site, onlyIf }: Defined): FoundRead[] {
  return placeholders.map(({ name, alternatives, hasDefault, fallback }) => ({
    name,
    need: hasDefault ? 'optional' : 'required',
    site,
    alternatives: [...alternatives, key],
    fallback,
    onlyIf,
    layer: 'spring',
    property: key,
  }));
}

function throughProperties(read: FoundRead, properties: Defined[]): FoundRead[] {
  if (BUILT_IN.test(read.name)) return [];
  const definitions = properties.filter(
    ({ key, site }) => folded(key) === folded(read.name) && site !== read.site,
  );
  const definition = definitions.find((one) => !isLocal(one) || read.onlyIf);
  const variable = asVariable(read);
  if (definition && !readsOwnName(definition)) {
    const via = [stepAt(definition.site, `\`${definition.key}\` has a value here`)];
    return read.property === undefined ? [{ ...variable, need: 'optional', via }] : [];
  }
  // `db.url=${DB_URL}` is the read, and what asks for `db.url` adds nothing to it.
  if (definition && read.property === undefined) return [];
  const overrides = read.onlyIf
    ? []
    : properties.filter(({ key, onlyIf }) => onlyIf && key === read.property);
  const served = properties.some(({ key }) => IMPORTS_MORE.test(key))
    ? { ...variable, elsewhere: 'a property source outside the repository may hold it' }
    : variable;
  if (!overrides.every(isLocal)) return [doubted(served)];
  // A dotted key may also have a value in a library's files.
  return [
    unlessUnder([...definitions, ...overrides], { ...served, mayBeDefined: variable.name !== read.name }),
  ];
}

function isLocal({ profile = '' }: Defined): boolean {
  return LOCAL_PROFILE.test(profile);
}

/** The read matters only where none of these properties applies. That is unsure, as several profiles can be active. */
function unlessUnder(properties: Defined[], read: FoundRead): FoundRead {
  const conditions = uniqueBy(properties, ({ profile }) => profile ?? '')
    .flatMap(({ onlyIf = [] }) => onlyIf)
    .map((condition) => ({ ...condition, negated: !condition.negated }));
  if (conditions.length === 0) return read;
  return { ...read, onlyIf: [...(read.onlyIf ?? []), ...conditions], mayBeDefined: true };
}

/** Rails loads only the file of the environment that it runs in, which is `development` unless it is told. */
function inRailsEnvironment(read: FoundRead): FoundRead[] {
  const environment = RAILS_ENVIRONMENT.exec(read.site.path)?.[1];
  if (environment === undefined) return [read];
  const conditions: Condition[] = [{ name: 'RAILS_ENV', is: valueOf(environment) }];
  if (environment === 'development') conditions.push({ name: 'RAILS_ENV', is: 'set', negated: true });
  return conditions.map((condition) => ({ ...read, onlyIf: [condition, ...(read.onlyIf ?? [])] }));
}

function readsOwnName({ key, placeholders }: Defined): boolean {
  return placeholders.some(({ name }) => folded(name) === folded(key));
}

function asVariable(read: FoundRead): FoundRead {
  const name = variableFor(read.name);
  const alternatives = (read.alternatives ?? [])
    .map(variableFor)
    .filter((other) => folded(other) !== folded(name));
  return {
    ...read,
    name,
    spelling: 'relaxed',
    alternatives: alternatives.length > 0 ? alternatives : undefined,
  };
}

function throughAppSettings(project: Project, read: FoundRead): FoundRead {
  const underscored = (key: string): string => key.replaceAll(':', '__');
  const candidates = ancestorsOf(folderOf(read.site.path)).map((folder) =>
    project
      .list(folder)
      .files.filter(
        (path) => appSettingsParser.matches(path) && !/\.(development|local|test)\./i.test(fileNameOf(path)),
      ),
  );
  const files = candidates.find((paths) => paths.length > 0) ?? [];
  const isDefined = files.some((path) =>
    project.facts(appSettingsParser, path)?.keys.some((key) => key.toLowerCase() === read.name.toLowerCase()),
  );
  return {
    ...read,
    ...(isDefined && { need: 'optional', usedAtOnce: undefined }),
    name: underscored(read.name),
    alternatives: read.name.includes(':')
      ? [read.name, ...(read.alternatives ?? []).map(underscored)]
      : read.alternatives?.map(underscored),
    spelling: 'caseless',
  };
}
