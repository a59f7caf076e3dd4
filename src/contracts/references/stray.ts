// One change adds both a reference and the object that it is meant for, and the two miss each other.
import type { GraphNode } from '../../api/graph.js';
import type { Comparison } from '../../model/analysis.js';
import type { DeploymentSet, Unresolved } from '../../model/deployment.js';
import { withoutScope } from '../../model/graph.js';
import { isWithin } from '../../model/paths.js';
import { similarity } from '../../model/spelling.js';

export const ALL_BUT_THE_SAME = 0.88;
/** As `picker-tuning` and `sorter-tuning` are. */
const ALIKE = 0.65;
/** Operators copy a Secret or a ConfigMap into other namespaces where an annotation asks for it. */
const REPLICATED = /replicat|reflect|kubed|\bsync\b/i;

/**
 * The new object of the same kind that nothing refers to, under a slip of the name or in another namespace.
 *
 *     configMapKeyRef: { name: queue-config }    is added with the ConfigMap `queues-config`
 */
export function strayTargetOf(
  { name, target, source }: Unresolved,
  set: DeploymentSet,
  comparison: Comparison,
): GraphNode | undefined {
  const { base, head, versions } = comparison;
  if (!target.startsWith('k8s:')) return undefined;
  const kind = withoutScope(target).slice(0, -name.length);
  const namespace = set.deployments.find(({ id }) => id === source)?.attributes?.namespace;
  const isMeant = (node: GraphNode, home: DeploymentSet): boolean => {
    if (withoutScope(node.id) !== kind + node.name) return false;
    if (node.name !== name) return home === set && similarity(node.name, name) >= ALIKE;
    return areApart(namespace, node.attributes?.namespace);
  };
  const isStray = ({ site, name: own }: GraphNode, home: DeploymentSet): boolean => {
    const texts = versions(site.path);
    if (!texts || REPLICATED.test(texts.head)) return false;
    return (
      !base.sets.some(({ nodes }) => nodes.some(({ id }) => withoutScope(id) === kind + own)) &&
      !isUsed(kind + own, home)
    );
  };
  const meant = head.sets.flatMap((home) =>
    home.nodes.filter((node) => isMeant(node, home)).map((node) => ({ node, home })),
  );
  // A namesake in the right namespace may be in any set.
  const isServed = head.sets.some(({ nodes }) =>
    nodes.some(
      ({ id, attributes }) => withoutScope(id) === kind + name && !areApart(namespace, attributes?.namespace),
    ),
  );
  return isServed ? undefined : meant.find(({ node, home }) => isStray(node, home))?.node;
}

function areApart(...namespaces: (string | undefined)[]): boolean {
  return namespaces.every((one) => one !== undefined && !one.includes('*')) && new Set(namespaces).size > 1;
}

function isUsed(object: string, { edges }: DeploymentSet): boolean {
  return edges.some(({ from, rule }) => rule !== 'ContainsRule' && isWithin(withoutScope(from), object));
}
