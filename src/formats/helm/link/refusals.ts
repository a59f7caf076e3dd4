// Why Helm, or the cluster after it, would refuse a release, and whether values from outside could mend that.
import { groupBy, uniqueBy } from '../../../model/collections.js';
import type { DeploymentSet } from '../../../model/deployment.js';
import { entriesOf, field } from '../../../model/document.js';
import { doubtIf } from '../../../model/doubt.js';
import { childOf } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import type { Refusal } from '../../../model/refusal.js';
import { isSecretName } from '../../../model/secrets.js';
import { formatSite } from '../../../model/site.js';
import { nearestSpelling } from '../../../model/spelling.js';
import { valuesParser } from '../parse/values.js';
import { chartIn, subchartsOf, type Subchart } from './charts.js';
import { MAY_BE_PASSED } from './doubts.js';
import type { Fault, Miss, Observations } from './engine/context.js';
import { failureOf, isLeftToUsers, isPassedIn, type Installation } from './missing.js';
import { pathsSetOnInstall } from './on-install.js';
import type { Release } from './release.js';
import type { Rendering } from './render.js';
import { RENDER_FAILS, VALUE_MISSING } from './rules.js';
import { violationsOf, type Violation } from './schema.js';
import { valueId } from './value-graph.js';
import { isEnvironmentFile } from './values-files.js';
import { satisfies } from './versions.js';

type Lack = Pick<Miss, 'path' | 'found'>;

export function refusalsOf(rendering: Rendering, set: DeploymentSet, installation: Installation): Refusal[] {
  const { project, release } = installation;
  const observed = rendering.files.map(({ seen }) => seen);
  const filled = new Set(observed.flatMap((seen) => [...seen.filled]));
  const demanded = new Set(observed.flatMap((seen) => [...seen.demanded]));
  const isReal = (miss?: Miss): boolean => !filled.has(miss?.path[miss.found] ?? '');
  const blanks = groupBy(
    observed.flatMap((seen) => seen.empties),
    ({ site }) => formatSite(site),
  );
  const all = [
    ...observed
      .flatMap(({ failures }) => failures)
      .filter((miss) => miss.switches.length === 0 && isReal(miss))
      .flatMap((miss) => blamedOn(miss, nilPointer(miss, demanded, installation), installation)),
    ...observed
      .flatMap(({ faults }) => faults)
      .filter(({ miss }) => isReal(miss))
      .flatMap((fault) => ofFault(fault, installation)),
    ...(set.refusals ?? []).flatMap((refusal) => ofOutput(refusal, blanks, installation)),
    ...observed.flatMap(({ shortcuts }) => shortcuts).map(ofShortcut),
    ...violationsOf(project, release).flatMap((violation) => ofViolation(violation, installation)),
    ...release.members
      .flatMap(({ folder }) => subchartsOf(project, folder))
      .flatMap((one) => ofVersion(project, one)),
  ];
  return uniqueBy(all, ({ message, site }) => `${message} ${formatSite(site)}`);
}

function nilPointer(miss: Miss, demanded: Set<string>, installation: Installation): Refusal {
  const { rule, name, site, message, remedy } = failureOf(miss, installation);
  const isAsked = demanded.has(miss.path[miss.found] ?? '') || demanded.has(name);
  return { rule, name, site, message, remedy, outside: { source: 'values', isAsked } };
}

function ofFault({ name, site, cause, miss, kind }: Fault, installation: Installation): Refusal[] {
  const refusal: Refusal = {
    rule: RENDER_FAILS.id,
    name,
    site,
    message: `Rendering fails: ${cause}.`,
    remedy: 'Mend the template, or the values that it is given.',
    outside: kind === 'misuse' ? undefined : { source: 'values', isAsked: kind === 'demand' },
  };
  if (!miss) return mayBeMendedByOtherFile(refusal, installation) ? [] : [refusal];
  return blamedOn(miss, { ...forLackOf(miss, refusal), rule: VALUE_MISSING.id }, installation);
}

/** Where no value can be blamed, any file that may be passed along with this one could hold it. */
function mayBeMendedByOtherFile({ outside }: Refusal, { root }: Installation): boolean {
  return (
    outside !== undefined &&
    !root.isComplete &&
    root.valuesFiles.some((path) => path !== root.valuesFile && isEnvironmentFile(path))
  );
}

/** What is wrong with the rendered text is often the doing of an empty value on the same line. */
function ofOutput(refusal: Refusal, blanks: Map<string, Miss[]>, installation: Installation): Refusal[] {
  const isOfYaml = refusal.rule === RENDER_FAILS.id;
  const sites = [refusal.site, ...(isOfYaml ? (refusal.related ?? []) : [])];
  const [miss] =
    isOfYaml || refusal.outside ? sites.flatMap((site) => blanks.get(formatSite(site)) ?? []) : [];
  const own = isOfYaml ? { ...refusal, related: [] } : refusal;
  if (miss) {
    return blamedOn(miss, { ...forLackOf(miss, own), rule: VALUE_MISSING.id, site: miss.site }, installation);
  }
  return mayBeMendedByOtherFile(own, installation) ? [] : [own];
}

function forLackOf({ path }: Lack, refusal: Refusal): Refusal {
  return {
    ...refusal,
    name: path.at(-1) ?? refusal.name,
    message: `${refusal.message.slice(0, -1)}, where \`.Values.${path.join('.')}\` has no value.`,
    remedy: `Define \`${path.join('.')}\`, or update the path in the template.`,
  };
}

function blamedOn(lack: Lack, refusal: Refusal, installation: Installation): Refusal[] {
  const { project, release, scope } = installation;
  const miss = { ...lack, site: refusal.site, switches: [] };
  if (isPassedIn(miss, installation)) return [];
  const dotted = lack.path.join('.');
  const isSet = project.ask(pathsSetOnInstall, null).includes(dotted);
  // A secret is often taken out of the values so that it can be passed when the chart is installed.
  const isSecret = lack.found === lack.path.length - 1 && isSecretName(dotted) && !hasNamesake(lack, release);
  const isPlaceholder = field(release.values, ...lack.path) !== undefined;
  const isAsked = refusal.outside?.isAsked === true || isPlaceholder || isLeftToUsers(miss, release);
  if (isSet) return [];
  return [
    {
      ...refusal,
      target: valueId(lack.path, scope),
      outside: { source: 'values', isAsked: isSecret || (isAsked && !isForgotten(lack, installation)) },
      doubts: doubtIf(isSecret || release.hasHiddenValues, MAY_BE_PASSED),
    },
  ];
}

/** Beside the missing key lies one of much the same name, which is the mark of a rename. */
function hasNamesake({ path }: Lack, { values }: Release): boolean {
  const keys = entriesOf(field(values, ...path.slice(0, -1))).map(([key]) => key);
  return nearestSpelling(path.at(-1) ?? '', keys, 0.7) !== undefined;
}

/** Another environment's file has the value, so that is where this one's would be. */
function isForgotten({ path }: Lack, { project, root }: Installation): boolean {
  const hasIt = (file: string): boolean =>
    Boolean(field(project.facts(valuesParser, file)?.values, ...path)?.value);
  return root.isComplete && root.valuesFiles.some(hasIt);
}

function ofViolation({ path, problem, rule, written }: Violation, installation: Installation): Refusal[] {
  const refusal: Refusal = {
    rule: RENDER_FAILS.id,
    name: path.at(-1) ?? 'values',
    site: written ?? rule,
    related: written ? [rule] : [],
    message: `The values break their schema: \`${path.join('.') || '.Values'}\` ${problem}.`,
    remedy: `Mend the values, or ${rule.path}.`,
  };
  if (written) return [refusal];
  const asked = { ...refusal, outside: { source: 'values', isAsked: true } };
  return blamedOn({ path, found: path.length - 1 }, asked, installation);
}

/** The remote chart may have such a map, but hardly where the template read the longer path until now. */
function ofShortcut({ miss: { path, site }, spelledOut }: Observations['shortcuts'][number]): Refusal {
  const [asked, meant] = [path.join('.'), spelledOut.join('.')];
  return {
    rule: VALUE_MISSING.id,
    name: path.at(-1) ?? '',
    site,
    replaces: `.${meant}`,
    message: `A template now reads \`.Values.${asked}\`, but the values have it at \`${meant}\`.`,
    remedy: `Read \`.Values.${meant}\`, or define \`${asked}\`.`,
  };
}

function ofVersion(project: Project, { name, folder, version, isCopied }: Subchart): Refusal[] {
  if (!isCopied || folder === undefined || !version) return [];
  if (satisfies(chartIn(project, folder)?.version ?? '', version.range) !== false) return [];
  return [
    {
      rule: RENDER_FAILS.id,
      name,
      site: version.site,
      related: [{ path: childOf(folder, 'Chart.yaml'), line: 1 }],
      message: `The chart in ${folder} does not have the version that the dependency \`${name}\` asks for.`,
      remedy: `Update the dependency's version in ${version.site.path}.`,
    },
  ];
}
