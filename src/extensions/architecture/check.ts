// Turns what the layer rules say about each side of a change into findings.
import type { Graph, GraphNode } from '../../api/index.js';
import type { Analysis, Check } from '../../model/analysis.js';
import { uniqueBy } from '../../model/collections.js';
import type { Candidate } from '../../model/finding.js';
import type { Layering, Skip } from '../../model/layers.js';
import { Architecture, type Dependency } from './architecture.js';
import type { CompiledLayer } from './collectors.js';
import { overlapFinding, staleFinding, uncoveredFinding, violationFinding } from './findings.js';
import { labelOf, usedAs } from './label.js';
import { withStates, type Complaint } from './novelty.js';
import { LAYER_RULES } from './rules.js';
import { skipFinder, violationsOf, type Crossing } from './violations.js';

interface Audit {
  graph: Graph;
  violations: Crossing[];
  uncovered: Dependency[];
  stale: Skip[];
  /** One node for each combination of layers. */
  overlaps: { node: GraphNode; layers: string[] }[];
}

export function layersCheck(layers: CompiledLayer[]): Check {
  return {
    rules: LAYER_RULES,
    run({ base, head, config: { layering } }) {
      const now = audit(head, layers, layering);
      return findingsOf(base === head ? now : audit(base, layers, layering), now, layering);
    },
  };
}

function audit({ graph, project }: Analysis, layers: CompiledLayer[], layering: Layering): Audit {
  const architecture = new Architecture(graph, layers);
  const skipsOf = skipFinder(layering.skips);
  const violations = violationsOf(architecture, layering);
  const used = new Set(violations.flatMap(skipsOf));
  const isUncovered = ({ dependency }: Dependency): boolean =>
    architecture.isUnassigned(dependency) && project.includes(dependency.site.path);
  const overlaps = [...graph.nodes.values()]
    .filter((node) => architecture.membershipsOf(node).length > 1)
    .map((node) => ({ node, layers: architecture.layersOf(node) }));
  return {
    graph,
    violations: violations.filter((violation) => skipsOf(violation).length === 0),
    uncovered: layering.uncovered === 'ignore' ? [] : architecture.dependencies.filter(isUncovered),
    stale: layering.skips.filter((skip) => !used.has(skip)),
    overlaps: uniqueBy(overlaps, (overlap) => overlap.layers.join('\n')),
  };
}

function findingsOf(before: Audit, now: Audit, { uncovered }: Layering): Candidate[] {
  const dated = <Item>(
    itemsOf: (side: Audit) => Item[],
    complaintOf: (item: Item) => Complaint,
  ): { item: Item; state: Candidate['state'] }[] =>
    withStates({ ...before, items: itemsOf(before) }, { ...now, items: itemsOf(now) }, complaintOf);
  return [
    ...dated(
      (side) => side.violations,
      (one) => ({ kind: `${one.from} ${one.to}`, about: endsOf(one) }),
    ).map(({ item, state }) => violationFinding(item, state)),
    ...dated(
      (side) => side.uncovered,
      (one) => ({ kind: '', about: endsOf(one) }),
    ).map(({ item, state }) => uncoveredFinding(item, state, uncovered === 'fail')),
    ...dated(
      (side) => side.stale,
      ({ depender, dependency }) => ({ kind: `${depender} ${dependency}`, about: [] }),
    ).map(({ item, state }) => staleFinding(item, state)),
    ...dated(
      (side) => side.overlaps,
      ({ layers }) => ({ kind: layers.join('\n'), about: [] }),
    ).map(({ item, state }) => overlapFinding(item.node, item.layers, state)),
  ];
}

export function endsOf({ depender, dependency }: Dependency): Complaint['about'] {
  return [
    { id: depender.id, label: labelOf(depender) },
    { id: dependency.id, label: usedAs(dependency) },
  ];
}
