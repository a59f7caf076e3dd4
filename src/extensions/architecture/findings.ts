// Words the findings of the layer rules.
import type { GraphNode, Rule } from '../../api/index.js';
import { doubtsOfLink } from '../../judge/names/doubts.js';
import type { Candidate } from '../../model/finding.js';
import { fileId, withoutScope } from '../../model/graph.js';
import type { Skip } from '../../model/layers.js';
import { stepAt } from '../../model/site.js';
import type { Dependency } from './architecture.js';
import { labelOf, usedAs } from './label.js';
import { LAYER_OVERLAP, LAYER_SKIP_STALE, LAYER_UNCOVERED, LAYER_VIOLATION } from './rules.js';
import type { Crossing } from './violations.js';

type State = Candidate['state'];
type Draft = Omit<Candidate, 'message' | 'remedy'>;

export function violationFinding(crossing: Crossing, state: State): Candidate {
  const { from, to, verdict } = crossing;
  const [depender, dependency] = [labelOf(crossing.depender), usedAs(crossing.dependency)];
  const draft = dependencyDraft(LAYER_VIOLATION, crossing, state);
  if (verdict === 'private') {
    return {
      ...draft,
      message: `\`${depender}\` uses \`${dependency}\`, which is private to the layer \`${to}\`.`,
      remedy: `Use a public member of \`${to}\` instead.`,
    };
  }
  return {
    ...draft,
    message: `\`${depender}\` uses \`${dependency}\`, but the layer \`${from}\` may not use \`${to}\`.`,
    remedy: `Remove the dependency, or add \`${to}\` to \`ruleset.${from}\` in the config.`,
  };
}

export function uncoveredFinding(use: Dependency, state: State, fails: boolean): Candidate {
  const dependency = usedAs(use.dependency);
  return {
    ...dependencyDraft(LAYER_UNCOVERED, use, state),
    level: fails ? 'error' : LAYER_UNCOVERED.level,
    message: `\`${labelOf(use.depender)}\` uses \`${dependency}\`, which is in no layer.`,
    remedy: `Add a collector for \`${dependency}\` under \`layers\` in the config.`,
  };
}

export function staleFinding({ depender, dependency, site }: Skip, state: State): Candidate {
  return {
    ...nodeDraft(LAYER_SKIP_STALE, { id: fileId(site.path), name: dependency, site }, state),
    key: `${depender} ${dependency}`,
    message: `\`${depender}\` is let off for using \`${dependency}\`, but there is no such violation.`,
    remedy: `Delete the entry from ${site.path}.`,
  };
}

export function overlapFinding(node: GraphNode, layers: string[], state: State): Candidate {
  return {
    ...nodeDraft(LAYER_OVERLAP, node, state),
    key: layers.join(' '),
    message: `\`${labelOf(node)}\` is in the layers ${layers.map((name) => `\`${name}\``).join(' and ')}.`,
    remedy: 'If that is not meant, narrow one of them with a `bool` collector and `must_not`.',
  };
}

export function dependencyDraft({ id, level }: Rule, use: Dependency, state: State): Draft {
  const { depender, dependency, site, edges } = use;
  const steps = edges.flatMap(({ from, to, site: at }) =>
    at ? [stepAt(at, `\`${shown(to)}\` uses \`${shown(from)}\``)] : [],
  );
  return {
    rule: id,
    key: `${labelOf(depender)} ${usedAs(dependency)}`,
    level,
    state,
    name: usedAs(dependency),
    doubts: edges.flatMap(doubtsOfLink),
    locations: [{ role: 'consumer', ...site }],
    chain: [stepAt(dependency.site, `defines \`${labelOf(dependency)}\``), ...steps],
    providers: [dependency.id],
    consumers: [depender.id],
    deployments: [],
  };
}

/** For a finding about one thing alone. */
export function nodeDraft(rule: Rule, node: Pick<GraphNode, 'id' | 'name' | 'site'>, state: State): Draft {
  return {
    rule: rule.id,
    key: withoutScope(node.id),
    level: rule.level,
    state,
    name: node.name,
    doubts: [],
    locations: [{ role: 'consumer', ...node.site }],
    chain: [],
    providers: [node.id],
    consumers: [node.id],
    deployments: [],
  };
}

function shown(id: string): string {
  return withoutScope(id).replace('file://', '');
}
