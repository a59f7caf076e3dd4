// Settles with a manifest what the files leave open. It need not be of either commit that is compared.
import type { GraphNode } from '../../../api/index.js';
import { lookup } from '../../../model/collections.js';
import type { DeploymentSet, Unresolved } from '../../../model/deployment.js';
import { withoutScope } from '../../../model/graph.js';
import type { Manifest } from '../parse/manifest.js';
import { MAY_BE_PACKAGED } from './references.js';

export function sharpened(set: DeploymentSet, manifest: Manifest): DeploymentSet {
  if (!set.nodes.some(({ type, name }) => type === 'dbt-project' && name === manifest.project)) {
    return set;
  }
  const packaged = new Set(manifest.packaged);
  const placed = (node: GraphNode): GraphNode => {
    const custom = node.attributes?.customSchema;
    const schema = custom === undefined ? undefined : lookup(manifest.schemas, custom);
    return schema ? { ...node, attributes: { ...node.attributes, schema } } : node;
  };
  const settled = (reference: Unresolved): Unresolved[] => {
    if (packaged.has(withoutScope(reference.target))) return [];
    const isInDoubt = reference.via?.[0]?.note === MAY_BE_PACKAGED;
    return [isInDoubt ? { ...reference, certainty: 'absent', via: [] } : reference];
  };
  return { ...set, nodes: set.nodes.map(placed), unresolved: set.unresolved.flatMap(settled) };
}
