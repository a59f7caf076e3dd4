// Spring and Quarkus look a key up in the environment, then in the application's own files.
import type { Site } from '../../../api/index.js';
import { foldName } from '../../../conventions/words.js';
import { groupBy, unique, uniqueBy } from '../../../model/collections.js';
import { withDoubts } from '../../../model/doubt.js';
import { childOf } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import type { Condition } from '../../../model/read.js';
import { stepAt } from '../../../model/site.js';
import { valueOf } from '../../../model/value.js';
import { OTHER_SOURCE } from '../../doubts.js';
import type { FoundRead } from '../../evaluate/file-usage.js';
import { filesIn } from '../../reach/reach.js';
import { withFallback } from '../../settings/layer.js';
import { springParser, type Property } from './settings-files.js';

/** Profiles under which nothing is deployed for real. */
const LOCAL_PROFILE = /^(dev|development|local\w*|tests?|h2|hsqldb|mock\w*|stub\w*|it|integration.*)$/;
/** Properties that Spring itself provides. */
const BUILT_IN =
  /^(random|local|java|user|os|project|git|info|vcap|spring\.application|server\.(port|error))\b|^(sys|env|PID)$/;
/** Keys that bring in properties from outside the repository. */
const IMPORTS_MORE = /^spring\.(config\.import|cloud\.(config|vault|consul|nacos|kubernetes))/;
const DIFFERS_BY_DEPLOYMENT =
  /(ur[il]s?|hosts?|port|username|password|secret|servers?|zone|addr(ess(es)?)?|endpoint|database|nodes)$/i;

interface Defined extends Property {
  site: Site;
  /** Undefined for a property that applies under no profile in particular. */
  onlyIf?: Condition[];
}

interface Files {
  /** By the folded key. */
  byKey: Map<string, Defined[]>;
  importsMore: boolean;
}

/** `reads` are the keys that code asks for. The placeholders in the files under `paths` are reads as well. */
export function throughSpring(project: Project, reads: FoundRead[], paths: string[]): FoundRead[] {
  const roots = unique([...paths, ...reads.flatMap(({ site }) => resourcesOf(site.path))]);
  const properties = propertiesIn(project, filesIn(project, springParser, roots));
  const ownFiles = new Set(filesIn(project, springParser, paths));
  const own = properties.filter(({ site }) => ownFiles.has(site.path));
  const files: Files = {
    byKey: groupBy(properties, ({ key }) => foldName(key)),
    importsMore: properties.some(({ key }) => IMPORTS_MORE.test(key)),
  };
  return [
    ...[...reads, ...own.flatMap(placeholderReads), ...own.flatMap(underUnseenProfile)].flatMap((read) =>
      throughProperties(read, files),
    ),
    ...overridable(own, reads),
  ];
}

/** The framework reads these keys itself, and deployments give them another value than the file does. */
function overridable(properties: Defined[], asked: FoundRead[]): FoundRead[] {
  const askedFor = new Set(asked.map(({ name }) => foldName(name)));
  const deployed = properties.filter((one) => DIFFERS_BY_DEPLOYMENT.test(one.key) && !isLocal(one));
  // A profile's value wins over the plain one.
  const inForce = uniqueBy([...deployed.filter(({ onlyIf }) => onlyIf), ...deployed], ({ key }) =>
    foldName(key),
  );
  return inForce
    .filter(
      ({ key, placeholders }) =>
        placeholders.length === 0 && !askedFor.has(foldName(key)) && !BUILT_IN.test(key),
    )
    .map(({ key, site, value }) => asVariable({ name: key, need: 'optional', site, fallback: value }));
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
  const isQuarkus = all.some((facts) => facts.isQuarkus);
  const name = isQuarkus ? 'QUARKUS_PROFILE' : 'SPRING_PROFILES_ACTIVE';
  const active = [isQuarkus ? 'prod' : 'default', ...all.flatMap(({ activeProfiles }) => activeProfiles)];
  const conditionsOf = (profile: string): Condition[] =>
    active.includes(profile)
      ? [{ name, is: 'set', negated: true }]
      : [{ name, is: valueOf(profile), among: true }];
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

/** A command line may turn a profile on. A deployment that names none, and supplies a profile's variable, does so. */
function underUnseenProfile(property: Defined): FoundRead[] {
  const [condition] = property.onlyIf ?? [];
  if (!condition?.among || isLocal(property)) return [];
  const onlyIf: Condition[] = [{ name: condition.name, is: 'set', negated: true }];
  return placeholderReads({ ...property, onlyIf }).map((read) => ({
    ...read,
    elsewhere: 'its profile may not be active',
  }));
}

function throughProperties(read: FoundRead, { byKey, importsMore }: Files): FoundRead[] {
  if (BUILT_IN.test(read.name)) return [];
  const under = (key = ''): Defined[] => byKey.get(foldName(key)) ?? [];
  const definitions = under(read.name).filter(({ site }) => site !== read.site);
  const definition = definitions.find((one) => !isLocal(one) || read.onlyIf);
  const variable = asVariable(read);
  if (definition && !readsOwnName(definition)) {
    const via = [stepAt(definition.site, `\`${definition.key}\` has a value here`)];
    return read.property === undefined ? [{ ...withFallback(variable, definition.value), via }] : [];
  }
  // `db.url=${DB_URL}` is the read, and what asks for `db.url` adds nothing to it.
  if (definition && read.property === undefined) return [];
  const overrides = read.onlyIf ? [] : under(read.property).filter(({ onlyIf }) => onlyIf);
  const served = importsMore
    ? { ...variable, elsewhere: 'a property source outside the repository may hold it' }
    : variable;
  if (!overrides.every(isLocal)) return [withDoubts(served, OTHER_SOURCE)];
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

function readsOwnName({ key, placeholders }: Defined): boolean {
  return placeholders.some(({ name }) => foldName(name) === foldName(key));
}

function asVariable(read: FoundRead): FoundRead {
  const name = variableFor(read.name);
  const alternatives = (read.alternatives ?? [])
    .map(variableFor)
    .filter((other) => foldName(other) !== foldName(name));
  return {
    ...read,
    name,
    spelling: 'relaxed',
    alternatives: alternatives.length > 0 ? alternatives : undefined,
  };
}
