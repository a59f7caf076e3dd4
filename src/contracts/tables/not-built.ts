// A new query of a table that dbt might be expected to build, and does not.
import type { GraphNode } from '../../api/index.js';
import { COMPUTED } from '../../formats/dbt/parse/facts.js';
import { scored } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { fileId } from '../../model/graph.js';
import { stepAt } from '../../model/site.js';
import { nearestSpelling } from '../../model/spelling.js';
import { OUTSIDE_DBT, SHARED_SCHEMA, TABLE_MATCH } from './doubts.js';
import { tableNameOf, type Change } from './evidence.js';
import { TABLE_NOT_BUILT } from './rules.js';
import { isBySchema } from './table-score.js';
import { isMaker, type Tables } from './tables.js';

export function judgeUnbuilt(query: GraphNode, { before, now }: Change): Candidate[] {
  const name = tableNameOf(query);
  const isOld = before
    .namesakesOf(query)
    .some((other) => other.type === 'query' && tableNameOf(other) === name);
  if (isOld || query.attributes?.access !== 'read' || isProvided(query, now)) return [];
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

function isProvided(query: GraphNode, tables: Tables): boolean {
  return tables
    .namesakesOf(query)
    .some((other) => other.type !== 'query' && tables.score(query, other) !== undefined);
}

/** A table in the query's schema that dbt does not build. */
function isOutsider(other: GraphNode, query: GraphNode, tables: Tables): boolean {
  const { schema, table } = other.attributes ?? {};
  if (table === undefined || schema !== query.attributes?.schema) return false;
  return other.type === 'resource' || (!isMaker(other) && tables.makersOf(other).length === 0);
}
