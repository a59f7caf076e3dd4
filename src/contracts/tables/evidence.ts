// What the findings about tables have in common.
import type { GraphNode, Rule, Site } from '../../api/index.js';
import { formerStep, lossLocations } from '../../judge/evidence.js';
import { isRejected } from '../../judge/names/declared.js';
import { thresholdFor } from '../../judge/names/match.js';
import { wholeRepository } from '../../judge/units.js';
import type { Analysis, Comparison } from '../../model/analysis.js';
import type { Config } from '../../model/config.js';
import type { Demand, Offer, Paired } from '../../model/contract.js';
import { scored } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { fileId, withoutScope } from '../../model/graph.js';
import { stepAt } from '../../model/site.js';
import { TABLE_MATCH } from './doubts.js';
import { tableToCodeRule, tableToSourceRule } from './links.js';
import { hasTables, type TableMatch } from './tables.js';

export interface Use extends Demand {
  /** A query or a source. */
  use: GraphNode;
}

export interface Provider extends Offer, GraphNode {
  /** Where it is among the likeliest makers of the table that is asked for, or is a column of one. */
  match?: TableMatch;
}

/** Only a change can break a table's readers, since anything may have made a table that is already read. */
export function changedWarehouse(comparison: Comparison): Paired<Analysis>[] {
  const { base, head, changedPaths } = comparison;
  return changedPaths.size > 0 && hasTables(base) && hasTables(head) ? wholeRepository(comparison) : [];
}

/** Whether the match is good enough to be a link, and nobody has rejected it. */
export function isLink({ provider, score }: TableMatch, use: GraphNode, config: Config): boolean {
  const { name } = use.type === 'query' ? tableToCodeRule : tableToSourceRule;
  return (
    score.final >= thresholdFor(name, use.site.path, config) &&
    !isRejected(provider.id, use.id, config.feedback)
  );
}

interface LostPart {
  use: GraphNode;
  match: TableMatch;
  /** The provider, or one of its columns, as it was at base. */
  lost: GraphNode;
  name: string;
  site: Site;
  replacement?: GraphNode;
}

export function tableNameOf({ attributes }: GraphNode): string {
  return [attributes?.schema, attributes?.table].filter(Boolean).join('.');
}

export function draftOf(
  rule: Rule,
  { use, match, lost, name, site, replacement }: LostPart,
): Omit<Candidate, 'message' | 'remedy'> {
  return {
    rule: rule.id,
    key: withoutScope(lost.id),
    level: rule.level,
    state: 'new',
    name,
    doubts: scored(TABLE_MATCH, match.score.final),
    score: match.score,
    locations: [{ role: 'consumer', ...site }, ...lossLocations(lost.site, replacement?.site)],
    chain: [
      formerStep(lost.site, `\`${name}\` was made here`),
      stepAt(use.site, `reads \`${tableNameOf(use)}\``),
      ...(site === use.site ? [] : [stepAt(site, `needs \`${name}\``)]),
    ],
    providers: [lost.id],
    consumers: [use.id, fileId(site.path)],
    deployments: [],
    renamedTo: replacement?.name === name ? undefined : replacement?.name,
  };
}
