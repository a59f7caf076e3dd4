// Makes ordinary checks of a plugin's. Each runs on both sides of a change, so that only what is new gates.
import type { CheckedDependency, GraphNode, Plugin, PluginCheck, Rule } from '../../api/index.js';
import type { Analysis, Check } from '../../model/analysis.js';
import type { Candidate } from '../../model/finding.js';
import { Architecture, type Dependency } from '../architecture/architecture.js';
import { endsOf } from '../architecture/check.js';
import type { CompiledLayer } from '../architecture/collectors.js';
import { dependencyDraft, nodeDraft } from '../architecture/findings.js';
import { labelOf } from '../architecture/label.js';
import { withStates, type Complaint, type Side } from '../architecture/novelty.js';
import { Guard } from './guard.js';
import { messageShape, problemsShape } from './shapes.js';

interface Objection extends Complaint {
  draft: Omit<Candidate, 'remedy'>;
}

export function checksOf({ name, checks = [] }: Plugin, layers: CompiledLayer[]): Check[] {
  return checks.map((check): Check => {
    const { description, level = 'error' } = check;
    const rule = {
      id: check.name,
      level,
      summary: description,
      help: `${description} (From the plugin ${name}.)`,
    };
    const guard = new Guard(name, `the check \`${check.name}\``);
    const sideOf = ({ graph }: Analysis): Side<Objection> => {
      const inquiry = { check, rule, guard, architecture: new Architecture(graph, layers) };
      return { graph, items: [...toDependencies(inquiry), ...toResult(inquiry)] };
    };
    return {
      rules: [rule],
      run({ base, head }) {
        const now = sideOf(head);
        return withStates(base === head ? now : sideOf(base), now, (objection) => objection).map(
          ({ item, state }) => ({ ...item.draft, state, remedy: description }),
        );
      },
    };
  });
}

interface Inquiry {
  check: PluginCheck;
  rule: Rule;
  guard: Guard;
  architecture: Architecture;
}

function toDependencies({ check, rule, guard, architecture }: Inquiry): Objection[] {
  if (!check.dependency) return [];
  const { nodes, edges } = architecture.graph;
  const placed = (node: GraphNode): CheckedDependency['depender'] => ({
    ...node,
    layers: architecture.layersOf(node),
  });
  return edges.flatMap((edge) => {
    const [dependency, depender] = [nodes.get(edge.from), nodes.get(edge.to)];
    if (!dependency || !depender) return [];
    const { site = depender.site, confidence } = edge;
    const message = guard.get(messageShape, () =>
      check.dependency?.({ depender: placed(depender), dependency: placed(dependency), site, confidence }),
    );
    if (message === undefined) return [];
    const use: Dependency = { depender, dependency, site, edges: [edge] };
    return [
      { kind: 'dependency', about: endsOf(use), draft: { ...dependencyDraft(rule, use, 'new'), message } },
    ];
  });
}

function toResult({ check, rule, guard, architecture }: Inquiry): Objection[] {
  if (!check.result) return [];
  const { graph } = architecture;
  const layersOf = (node: GraphNode): string[] => architecture.layersOf(node);
  return guard
    .get(problemsShape, () => check.result?.({ graph, layersOf }))
    .map(({ node: id, message }) => {
      const node = graph.nodes.get(id);
      if (!node) throw guard.fault(`named \`${id}\`, which is not in the graph`);
      const about = [{ id, label: labelOf(node) }];
      return { kind: 'result', about, draft: { ...nodeDraft(rule, node, 'new'), message } };
    });
}
