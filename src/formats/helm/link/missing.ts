// Decides which of the things that templates ask for in vain are the chart's own fault.
import { foldName } from '../../../conventions/words.js';
import { unique, uniqueBy } from '../../../model/collections.js';
import type { DeploymentSet, Unresolved } from '../../../model/deployment.js';
import { field } from '../../../model/document.js';
import { fileId, nodeId } from '../../../model/graph.js';
import type { Project } from '../../../model/project.js';
import { isSecretName } from '../../../model/secrets.js';
import { formatSite } from '../../../model/site.js';
import { partsOf, type Expression } from '../parse/ast.js';
import { valuesParser } from '../parse/values.js';
import { effectOf, type Effect } from './blanks.js';
import type { ChartRoot } from './charts.js';
import type { Miss } from './engine/context.js';
import { pathsSetOnInstall } from './on-install.js';
import type { Release } from './release.js';
import type { Rendering } from './render.js';
import { TEMPLATE_MISSING, VALUE_MISSING } from './rules.js';
import { strayValuesFiles } from './stray-values.js';
import { valueId } from './value-graph.js';
import { isEnvironmentFile } from './values-files.js';

const LIBRARY = /common|lib|base|shared|helper|template|util|generic|toolkit/i;

export interface Installation {
  project: Project;
  root: ChartRoot;
  release: Release;
  scope: string;
}

export function missingValues(
  rendering: Rendering,
  set: DeploymentSet,
  installation: Installation,
): Unresolved[] {
  const { files } = rendering;
  const demanded = new Set(files.flatMap(({ seen }) => [...seen.demanded]));
  const isFault = (miss: Miss): boolean =>
    !demanded.has(miss.path[miss.found] ?? '') && !isGuarded(miss) && !isPassedIn(miss, installation);
  const faults = (misses: Miss[]): Miss[] =>
    uniqueBy(
      misses.toSorted((a, b) => a.switches.length - b.switches.length),
      ({ path, site }) => `${path.join('.')} ${formatSite(site)}`,
    ).filter(isFault);
  return [
    ...faults(files.flatMap(({ seen }) => seen.failures)).map((miss) => failureOf(miss, installation)),
    ...faults(files.flatMap(({ seen }) => seen.blanks)).map((miss) =>
      blankOf(miss, effectOf(miss, rendering, set, installation.release), installation),
    ),
  ];
}

/** Whether one of the conditions that would have to change tests the missing value, or may do so unseen. */
function isGuarded({ path, found, switches }: Miss): boolean {
  const keys = path.slice(0, found + 1);
  const mayTest = (part: Expression): boolean => {
    switch (part.type) {
      case 'literal':
        return keys.includes(String(part.value));
      case 'variable':
        return part.name !== '.' && part.name !== '$';
      case 'field':
        return keys.includes(part.keys.at(-1) ?? '') || part.keys.includes(keys.at(-1) ?? '');
      case 'call':
        return part.name === 'include' || part.name === 'tpl';
    }
  };
  return switches.flatMap(partsOf).some(mayTest);
}

/** Whether a values file that may be passed along with this one has the missing key. */
export function isPassedIn({ path, found, switches }: Miss, { project, root }: Installation): boolean {
  const { valuesFile, valuesFiles, isComplete } = root;
  const standsAlone = isComplete && switches.length === 0;
  return [...valuesFiles, ...project.ask(strayValuesFiles, null)]
    .filter((other) => other !== valuesFile && !(standsAlone && isEnvironmentFile(other)))
    .some((other) => field(project.facts(valuesParser, other)?.values, ...path.slice(0, found + 1)));
}

/** A feature's own block is often left for whoever switches the feature on, and so is a key shown in a comment. */
export function isLeftToUsers({ path, found, switches }: Miss, release: Release): boolean {
  const parentKey = path[found - 1];
  const belongsToSwitch = switches
    .flatMap(partsOf)
    .some((part) => part.type === 'field' && parentKey !== undefined && part.keys.includes(path[0] ?? ''));
  return (
    belongsToSwitch ||
    release.hasHiddenValues ||
    path[0] === 'global' ||
    release.suggestedKeys.includes(path[found] ?? '')
  );
}

export function referenceTo(
  { path, site }: Pick<Miss, 'path' | 'site'>,
  scope: string,
): Omit<Unresolved, 'certainty' | 'message' | 'remedy'> {
  return {
    rule: VALUE_MISSING.id,
    name: path.at(-1) ?? '',
    target: valueId(path, scope),
    source: fileId(site.path),
    site,
    parent: valueId(path.slice(0, -1), scope),
  };
}

export function failureOf(miss: Miss, { root, release, scope }: Installation): Unresolved {
  const asked = `.Values.${miss.path.join('.')}`;
  const missing = miss.path.slice(0, miss.found + 1).join('.');
  const when = miss.switches.length > 0 ? ' once that part of the template is switched on' : '';
  return {
    ...referenceTo(miss, scope),
    certainty: isLeftToUsers(miss, release) ? 'unknown' : 'absent',
    message: `A template reads \`${asked}\`, but the values have no map \`${missing}\`, so rendering fails${when}.`,
    remedy: `Define \`${missing}\` in ${root.valuesFile ?? 'values.yaml'}, or update the path in the template.`,
  };
}

function blankOf(miss: Miss, effect: Effect, { project, release, scope }: Installation): Unresolved {
  const path = miss.path.join('.');
  const { isRenamed, isInvalid, feeds } = effect;
  // A secret is often taken out of the values so that it can be passed when the chart is installed.
  const mayBePassed =
    release.hasHiddenValues ||
    project.ask(pathsSetOnInstall, null).includes(path) ||
    (!isRenamed && isSecretName(path));
  return {
    ...referenceTo(miss, scope),
    certainty: isRenamed && !mayBePassed && !isLeftToUsers(miss, release) ? 'absent' : 'unknown',
    optional: mayBePassed || !isInvalid,
    feeds: mayBePassed ? [] : feeds,
    message: `A template prints \`.Values.${path}\`, which is not defined, so it renders as nothing.`,
    remedy: `Define \`${path}\`, or update the path in the template.`,
  };
}

/** With part of the chart unseen, the definition may be there. */
export function missingTemplates(rendering: Rendering, { release, scope }: Installation): Unresolved[] {
  if (rendering.gaps.length > 0) return [];
  const wanted = rendering.files.flatMap(({ seen }) => seen.undefinedTemplates);
  const mayBeRemote = remoteTest(unique(wanted.map(({ name }) => name)), rendering, release);
  return wanted
    .filter(({ name }) => !mayBeRemote(name))
    .map(({ name, site }) => ({
      rule: TEMPLATE_MISSING.id,
      name,
      target: nodeId('helm', `template/${name}`, scope),
      source: fileId(site.path),
      site,
      certainty: 'absent',
      message: `A template includes \`${name}\`, but the chart does not define it.`,
      remedy: `Define \`${name}\`, or update the name.`,
    }));
}

/** By convention a helper's name starts with that of its chart. A library's may start with anything. */
function remoteTest(
  wanted: string[],
  { definitions }: Rendering,
  release: Release,
): (name: string) => boolean {
  const remotes = release.remoteNames;
  if (remotes.length === 0) return () => false;
  const prefixOf = (name: string): string => foldName(name.split(/[./]/)[0] ?? '');
  const own = new Set([...definitions.keys()].map(prefixOf));
  const isNamedForRemote = (name: string): boolean =>
    LIBRARY.test(prefixOf(name)) ||
    remotes
      .map(foldName)
      .some((remote) => remote.includes(prefixOf(name)) || prefixOf(name).includes(remote));
  const strangers = wanted.filter((name) => !own.has(prefixOf(name)) && !isNamedForRemote(name));
  const hasLibrary = strangers.length > 1 || remotes.some((remote) => LIBRARY.test(remote));
  return (name) =>
    isNamedForRemote(name) || (hasLibrary && (strangers.includes(name) || !name.includes('.')));
}
