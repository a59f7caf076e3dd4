// What the findings about tables have in common.
import type { GraphNode, Rule, Site } from '../../api/index.js';
import { formerStep, lossLocations } from '../../judge/loss.js';
import type { Comparison } from '../../model/analysis.js';
import { scored } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { fileId, withoutScope } from '../../model/graph.js';
import { stepAt } from '../../model/site.js';
import { TABLE_MATCH } from './doubts.js';
import type { TableMatch, Tables } from './tables.js';

export interface Change extends Comparison {
  before: Tables;
  now: Tables;
}

export interface Loss {
  /** A query or a source. */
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
  { use, match, lost, name, site, replacement }: Loss,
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
