// The deployment set of one combination of Compose files.
import type { Edge, GraphNode } from '../../../api/index.js';
import { uniqueBy } from '../../../model/collections.js';
import type { Deployment, DeploymentSet, Supply, Unresolved } from '../../../model/deployment.js';
import { digest } from '../../../model/digest.js';
import { withDoubts } from '../../../model/doubt.js';
import { fileId, wired } from '../../../model/graph.js';
import type { Project } from '../../../model/project.js';
import { formatSite } from '../../../model/site.js';
import type { Combination } from './combinations.js';
import { MAY_STAND_ALONE } from './doubts.js';
import { environmentOf, KEY_RULE } from './environment.js';
import { plumbingOf } from './plumbing.js';
import { missingServices, serviceId, undefinedVariables } from './references.js';
import { refusalsOf } from './refusals.js';
import { runsOf } from './runs.js';
import { identityOf, isRunnable, loadStack, settingsIn, type MergedService } from './stack.js';
import { expand, nodeOf, type Key } from './variables.js';

/** `mayBeElsewhere` tells whether a file outside the combination could define a service. */
export function setOf(
  project: Project,
  { top, files, isDoubtful }: Combination,
  isWhole: boolean,
  mayBeElsewhere: (service: string) => boolean,
): DeploymentSet {
  const stack = loadStack(project, files);
  const services = [...stack.services.values()].filter(
    (service) => isRunnable(service) || service.lostParents.length > 0,
  );
  const environments = services.map((service) => ({ service, ...environmentOf(project, service) }));
  const keys = uniqueBy(
    [
      ...stack.contexts.flatMap(({ variables }) => [...variables.values()]),
      ...environments.flatMap((environment) => environment.keys),
    ],
    ({ id }) => id,
  );
  const certaintyOf = (name: string): Unresolved['certainty'] | undefined => {
    if (stack.services.has(name) || stack.skipped.length > 0) return undefined;
    return mayBeElsewhere(name) ? 'unknown' : 'absent';
  };
  const unresolved = services.flatMap((service) => [
    ...missingServices(service, top, certaintyOf),
    ...service.settings.flatMap((setting) =>
      undefinedVariables(project, setting, serviceId(service.name, top)),
    ),
  ]);
  unresolved.push(...stack.settings.flatMap((setting) => undefinedVariables(project, setting, fileId(top))));
  return {
    id: `compose:${top}`,
    nodes: [...keys.map(nodeOf), ...services.map((service) => serviceNode(service, top))],
    edges: [...keys.flatMap(edgesToKey), ...services.flatMap((service) => edgesToService(service, top))],
    deployments: environments.map(({ service, supplies, openings }): Deployment => ({
      id: serviceId(service.name, top),
      label: `Compose service ${service.name} (${files.join(' + ')})`,
      platform: 'compose',
      site: service.site,
      supplies: isDoubtful ? supplies.map((supply) => doubtedIfInherited(supply, top)) : supplies,
      openings,
      runs: runsOf(project, service, stack),
      attributes: attributesOf(service),
      ...plumbingOf(service),
    })),
    unresolved: uniqueBy(
      unresolved,
      ({ target, site, optional }) => `${target} ${formatSite(site)} ${optional}`,
    ),
    refusals: refusalsOf(project, stack, top, isWhole),
    skipped: stack.skipped,
  };
}

function doubtedIfInherited(supply: Supply, top: string): Supply {
  const isOwn = [supply.site, ...(supply.via ?? [])].some(({ path }) => path === top);
  return isOwn ? supply : withDoubts(supply, MAY_STAND_ALONE);
}

function attributesOf(service: MergedService): Record<string, string> {
  return Object.fromEntries(settingsIn(service, 'profiles').map(({ key }) => [`profile.${key}`, 'true']));
}

/** Variables have nodes of their own, so they play no part in the digest. */
function serviceNode(service: MergedService, top: string): GraphNode {
  const { name, site, settings } = service;
  const definition = settings
    .filter(({ section }) => section !== 'environment')
    .map((setting) => identityOf(setting) + JSON.stringify(setting.values));
  return {
    id: serviceId(name, top),
    type: 'deployment',
    name,
    site,
    digest: digest(definition.sort().join('\n')),
    parent: fileId(top),
    attributes: attributesOf(service),
  };
}

function edgesToKey({ id, site, expansion }: Key): Edge[] {
  return expansion.keys.filter((used) => used.id !== id).map((used) => wired(used.id, id, KEY_RULE, site));
}

function edgesToService(service: MergedService, top: string): Edge[] {
  const id = serviceId(service.name, top);
  const edges = service.settings.flatMap(({ section, key, site, values, context }) => {
    if (section === 'environment') return [];
    if (section === 'depends_on') {
      return [{ ...wired(serviceId(key, top), id, 'ComposeDependencyRule', site), passive: true }];
    }
    const used = values.flatMap((value) => expand(value, context.variables).keys);
    return used.map((source) => wired(source.id, id, KEY_RULE, site));
  });
  return uniqueBy(edges, ({ from }) => from);
}
