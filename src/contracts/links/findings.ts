// Words the finding for a link that has lost its provider.
import type { Edge, GraphNode, Location, Rule } from '../../api/index.js';
import { formerStep, lossLocations } from '../../judge/evidence.js';
import { DECLARED_RULE, isStated } from '../../judge/names/declared.js';
import { doubtsOfLink, LEARNED_RULE } from '../../judge/names/doubts.js';
import type { Variable } from '../../judge/names/variables.js';
import type { Candidate } from '../../model/finding.js';
import { fileId, withoutScope } from '../../model/graph.js';
import type { Read } from '../../model/read.js';
import { stepAt } from '../../model/site.js';
import { DEFAULT_FALLBACK, PROVIDER_REMOVED } from '../environment/rules.js';

export const LINK_PROVIDER_REMOVED: Rule = {
  id: 'link-provider-removed',
  level: 'error',
  summary: 'The provider of a declared or confirmed link was removed or renamed.',
  help: 'The config declares this dependency, or someone confirmed it, and what depends on the provider is still there. Restore the provider, or update the link if the dependency has changed too.',
};

export interface LostLink {
  link: Edge;
  /** As it stood at base. */
  provider: GraphNode;
  /** What it seems to have been renamed to. */
  replacement?: GraphNode;
}

export function lostVariable(lost: LostLink, variable: Variable): Candidate[] {
  return variable.reads.map((read) => lostRead(lost, read, variable));
}

export function lostDependency(lost: LostLink, consumer: GraphNode): Candidate {
  const draft = draftFor(LINK_PROVIDER_REMOVED, lost, consumer);
  const [from, to] = [lost.provider.id, consumer.id].map(withoutScope);
  return {
    ...draft,
    name: lost.provider.name,
    message: `${describeLoss(lost)}, but \`${to ?? ''}\` still depends on it.`,
    remedy: `Keep \`${from ?? ''}\` in ${lost.provider.site.path}, or update the link in ${whereStated(lost.link)}.`,
  };
}

function lostRead(lost: LostLink, read: Read, { node, service }: Variable): Candidate {
  const { name, site, need, via = [] } = read;
  const isOptional = need === 'optional';
  const draft = draftFor(isOptional ? DEFAULT_FALLBACK : PROVIDER_REMOVED, lost, { ...node, name, site });
  const deployments = service ? [service.deployment] : [];
  return {
    ...draft,
    name,
    message: isOptional
      ? `${describeLoss(lost)}, so ${site.path} may silently fall back when it reads \`${name}\`.`
      : `${describeLoss(lost)}, but ${site.path} still reads \`${name}\`.`,
    remedy: remedyFor(lost, read),
    doubts: [...draft.doubts, ...(read.doubts ?? []), ...(service?.binding.doubts ?? [])],
    locations: [
      ...draft.locations,
      ...deployments.map(({ site }): Location => ({ role: 'deployment', ...site })),
    ],
    chain: [
      ...draft.chain.slice(0, -1),
      ...(service?.binding.evidence ?? []),
      ...via,
      stepAt(site, `reads \`${name}\`, ${basisOf(lost.link)}`),
    ],
    consumers: [node.id, fileId(site.path)],
    deployments: deployments.map(({ label }) => label),
  };
}

function draftFor(
  rule: Rule,
  { link, provider, replacement }: LostLink,
  consumer: GraphNode,
): Omit<Candidate, 'name' | 'message' | 'remedy'> {
  return {
    rule: rule.id,
    key: `${withoutScope(consumer.id)} ${provider.site.path}`,
    // Whatever the thresholds, what was only learned does not block until someone confirms it.
    level: link.rule === LEARNED_RULE ? 'warning' : rule.level,
    state: 'new',
    doubts: doubtsOfLink(link),
    score: link.score,
    locations: [{ role: 'consumer', ...consumer.site }, ...lossLocations(provider.site, replacement?.site)],
    chain: [
      formerStep(provider.site, `${labelOf(provider)} was defined here`),
      stepAt(consumer.site, `defines \`${consumer.name}\`, ${basisOf(link)}`),
    ],
    providers: [provider.id],
    consumers: [consumer.id],
    deployments: [],
    renamedTo: replacement?.name,
  };
}

function labelOf({ type, name }: GraphNode): string {
  return `${type.replaceAll('-', ' ')} \`${name}\``;
}

function describeLoss({ provider, replacement }: LostLink): string {
  return `The ${labelOf(provider)} was ${replacement ? 'renamed in' : 'removed from'} ${provider.site.path}`;
}

function whereStated({ rule }: Edge): string {
  return rule === DECLARED_RULE ? '`links` in the config' : 'the feedback file';
}

function basisOf(link: Edge): string {
  return isStated(link) ? `which ${whereStated(link)} ties to it` : 'which matches it by name';
}

function remedyFor({ link, provider, replacement }: LostLink, { name, site }: Read): string {
  const keep = `Keep \`${provider.name}\` in ${provider.site.path} until nothing reads \`${name}\``;
  if (isStated(link)) return `${keep}, or update the link in ${whereStated(link)}.`;
  return replacement
    ? `${keep}, or rename the variable in ${site.path} to match \`${replacement.name}\`.`
    : `${keep}, or stop reading it in ${site.path}.`;
}
