// The edges of plugins that lead from nothing.
import type { GraphNode } from '../../api/index.js';
import { withLostTarget } from '../../judge/loss.js';
import { nodeFinder } from '../../judge/names/node-finder.js';
import type { Analysis, Check, Comparison } from '../../model/analysis.js';
import type { Candidate } from '../../model/finding.js';
import { stepAt } from '../../model/site.js';
import { nameIn, type ContributionsQuery, type Reference } from './contributions.js';
import { PLUGIN_REFERENCE_MISSING } from './reference-rule.js';

export function pluginReferencesCheck(query: ContributionsQuery): Check {
  const referencesOf = ({ project }: Analysis): Reference[] => project.ask(query, null).references;
  return {
    rules: [PLUGIN_REFERENCE_MISSING],
    run(comparison) {
      const { base, head } = comparison;
      if (referencesOf(head).length === 0) return [];
      const findNow = nodeFinder(head.graph.nodes.values());
      const dangling = referencesOf(head).filter(({ from }) => findNow(from).length === 0);
      if (dangling.length === 0) return [];
      const findBefore = nodeFinder(base.graph.nodes.values());
      const askedBefore = new Set(referencesOf(base).map(({ from }) => from));
      return dangling.flatMap((reference) => {
        const [lost] = findBefore(reference.from);
        if (lost) return [lossOf(reference, lost, comparison)];
        const state = askedBefore.has(reference.from) ? 'existing' : 'new';
        return reference.required ? [candidateOf(reference, state)] : [];
      });
    },
  };
}

function candidateOf({ from, to, site }: Reference, state: Candidate['state']): Candidate {
  return {
    rule: PLUGIN_REFERENCE_MISSING.id,
    key: from,
    level: PLUGIN_REFERENCE_MISSING.level,
    state,
    name: nameIn(from),
    message: `${site.path} depends on \`${from}\`, which nothing defines.`,
    remedy: `Define \`${from}\`, or update what refers to it.`,
    doubts: [],
    locations: [{ role: 'consumer', ...site }],
    chain: [stepAt(site, `refers to \`${from}\``)],
    providers: [from],
    consumers: [to],
    deployments: [],
  };
}

function lossOf(reference: Reference, lost: GraphNode, { base, head }: Comparison): Candidate {
  const newcomers = [...head.graph.nodes.values()].filter(
    ({ id, type }) => type === lost.type && !base.graph.nodes.has(id),
  );
  return {
    ...withLostTarget(candidateOf(reference, 'new'), lost, newcomers),
    message: `\`${reference.from}\` is no longer in ${lost.site.path}, but ${reference.site.path} still depends on it.`,
    remedy: `Keep \`${reference.from}\`, or update what refers to it.`,
  };
}
