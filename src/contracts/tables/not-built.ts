// A new query of a table that dbt might be expected to build, and does not.
import type { GraphNode } from '../../api/index.js';
import { COMPUTED } from '../../formats/dbt/parse/facts.js';
import type { Analysis } from '../../model/analysis.js';
import type { Lack } from '../../model/contract.js';
import { scored } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { fileId } from '../../model/graph.js';
import { stepAt } from '../../model/site.js';
import { nearestSpelling } from '../../model/spelling.js';
import { OUTSIDE_DBT, SHARED_SCHEMA, TABLE_MATCH } from './doubts.js';
import { tableNameOf, type Use } from './evidence.js';
import { TABLE_NOT_BUILT } from './rules.js';
import { isBySchema } from './table-score.js';
import { isMaker, tablesOf, type Tables } from './tables.js';

export function notBuilt({ demand: { use: query }, state, comparison }: Lack<Analysis, Use>): Candidate[] {
  if (state === 'existing' || query.attributes?.access !== 'read') return [];
  const [before, now] = [tablesOf(comparison.base), tablesOf(comparison.head)];
  const name = tableNameOf(query);
  const scores = now.named
    .filter((node) => isMaker(node) && node.type !== 'resource')
    .flatMap((model) => {
      const score = now.score(query, model);
      return score && isBySchema(score) && model.attributes?.customSchema !== ''
        ? [{ model, final: score.final }]
        : [];
    });
  const [first] = scores;
  if (!first) return [];
  const tables = scores.map(({ model }) => model.attributes?.table ?? COMPUTED);
  const isShared =
    tables.includes(COMPUTED) || before.named.some((other) => isOutsider(other, query, before));
  return [
    {
      rule: TABLE_NOT_BUILT.id,
      key: name,
      level: TABLE_NOT_BUILT.level,
      state: 'new',
      name: query.name,
      message: `${query.site.path} reads \`${name}\`, but no dbt model builds that table.`,
      remedy: `Add the model \`${query.name}\`, correct the name, or declare the table as a dbt source.`,
      doubts: [...scored(TABLE_MATCH, first.final), isShared ? SHARED_SCHEMA : OUTSIDE_DBT],
      locations: [{ role: 'consumer', ...query.site }],
      chain: [
        stepAt(first.model.site, 'dbt builds the tables of that schema, such as this one'),
        stepAt(query.site, `reads \`${name}\``),
      ],
      providers: [query.id],
      consumers: [fileId(query.site.path)],
      deployments: [],
      didYouMean: nearestSpelling(query.name, tables),
    },
  ];
}

/** A table in the query's schema that dbt does not build. */
function isOutsider(other: GraphNode, query: GraphNode, tables: Tables): boolean {
  const { schema, table } = other.attributes ?? {};
  if (table === undefined || schema !== query.attributes?.schema) return false;
  return other.type === 'resource' || (!isMaker(other) && tables.makersOf(other).length === 0);
}
