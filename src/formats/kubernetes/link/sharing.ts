// ConfigMaps and Secrets, and what refers to those that nothing here defines.
import type { NodeId } from '../../../api/index.js';
import { isTakenCareOf, liveReadsOf, supplyFor } from '../../../bind/environment.js';
import type { Analysis } from '../../../model/analysis.js';
import { realServices, type Service } from '../../../model/binding.js';
import { groupBy } from '../../../model/collections.js';
import type { Config } from '../../../model/config.js';
import type { DeploymentSet } from '../../../model/deployment.js';
import { fileNode, withoutScope } from '../../../model/graph.js';
import type { Address, HolderKind, HolderPart, Part, ReferencePart, Sharing } from '../../../model/parts.js';
import { EDGE_RULES } from './references.js';
import { KEY_MISSING, OBJECT_MISSING } from './rules.js';
import type { StoreKind } from './stores.js';

const OBJECT_ID = /^k8s:(configmap|secret)\/([^/*@]+)@/;

export const sharing: Sharing = {
  parts,
  holders: { configmap: holderKind('ConfigMap'), secret: holderKind('Secret') },
};

function holderKind(kind: StoreKind): HolderKind {
  return {
    noun: kind,
    memberNoun: 'key',
    edgeRule: EDGE_RULES[kind],
    ruleFor: (key) => (key === undefined ? OBJECT_MISSING.id : KEY_MISSING.id),
    memberId: (holder, key) => `${holder}/${key}`,
  };
}

function parts({ sets, services, config }: Analysis): Part[] {
  const holders = sets.flatMap(holdersIn);
  const nameOf = ({ address }: HolderPart | ReferencePart): string => `${address.type} ${address.name}`;
  const references = [
    ...sets.flatMap(referencesIn),
    ...realServices(services).flatMap((service) => loadedKeys(service, config)),
  ];
  const [defined, used] = [new Set(holders.map(nameOf)), new Set(references.map(nameOf))];
  return [
    ...holders.map((holder) => ({ ...holder, usedAtHome: holder.usedAtHome || used.has(nameOf(holder)) })),
    ...references.filter((reference) => !defined.has(nameOf(reference))),
  ];
}

function addressOf(id: NodeId, attributes: Record<string, string> = {}): Address | undefined {
  const [, type, name] = OBJECT_ID.exec(id) ?? [];
  if (name === undefined) return undefined;
  return { type: type === 'secret' ? 'secret' : 'configmap', name, place: attributes.namespace };
}

function holdersIn({ nodes, edges, deployments }: DeploymentSet): HolderPart[] {
  const objects = nodes.filter(({ id }) => OBJECT_ID.test(id));
  if (objects.length === 0) return [];
  const keys = groupBy(nodes, ({ parent }) => parent);
  const used = new Set([
    ...edges.filter(({ rule }) => rule !== 'ContainsRule').map(({ from }) => from),
    ...deployments.flatMap(({ supplies }) =>
      supplies.flatMap(({ sources = [] }) => sources.map(({ id }) => id)),
    ),
  ]);
  return objects.flatMap((node) => {
    const address = addressOf(node.id, node.attributes);
    const members = keys.get(node.id) ?? [];
    const usedAtHome = [node, ...members].some(({ id }) => used.has(id));
    // Another repository's version of an object may be the one that is applied, so only a key's loss counts.
    return address ? { kind: 'holder', address, node, members, complete: false, usedAtHome } : [];
  });
}

function referencesIn({ unresolved, deployments }: DeploymentSet): ReferencePart[] {
  return unresolved
    .filter(({ rule }) => rule === OBJECT_MISSING.id)
    .flatMap(({ target, source: id, member, site, optional = false }) => {
      const user = deployments.find((deployment) => deployment.id === id);
      const address = addressOf(target, user?.attributes);
      const source = { id, type: 'deployment', name: withoutScope(id), site: user?.site ?? site };
      return address ? { kind: 'reference', address, member, source, site, optional } : [];
    });
}

/** What the code reads and only an `envFrom` of an absent object can supply. */
function loadedKeys(service: Service, config: Config): ReferencePart[] {
  const { deployment, binding } = service;
  return deployment.openings.flatMap(({ target, prefix = '' }) => {
    const address = target === undefined ? undefined : addressOf(target, deployment.attributes);
    if (!address) return [];
    return liveReadsOf(service)
      .filter((read) => read.name.startsWith(prefix))
      .filter((read) => !supplyFor(service, read) && !isTakenCareOf(service, read, config))
      .map(({ name, site, need, doubts = [] }) => ({
        kind: 'reference',
        address,
        member: name.slice(prefix.length),
        source: fileNode(site.path),
        site,
        optional: need === 'optional',
        doubts: [...doubts, ...binding.doubts],
      }));
  });
}
