// Judges each table that code or a dbt source names against what made it at base and what makes it at head.
import type { GraphNode } from '../../api/index.js';
import { isRejected } from '../../judge/names/declared.js';
import { thresholdFor } from '../../judge/names/match.js';
import type { Check } from '../../model/analysis.js';
import type { Candidate } from '../../model/finding.js';
import * as doubts from './doubts.js';
import type { Change } from './evidence.js';
import { tableToCodeRule, tableToSourceRule } from './links.js';
import { judgeColumns } from './lost-columns.js';
import { judgeTable } from './lost-table.js';
import { judgeUnbuilt } from './not-built.js';
import { TABLE_COLUMN_REMOVED, TABLE_NOT_BUILT, TABLE_REMOVED } from './rules.js';
import { hasTables, Tables, type TableMatch } from './tables.js';

export const tablesCheck: Check = {
  rules: [TABLE_REMOVED, TABLE_NOT_BUILT, TABLE_COLUMN_REMOVED],
  doubts: Object.values(doubts),
  run(comparison) {
    const { base, head, changedPaths } = comparison;
    if (changedPaths.size === 0 || !hasTables(base) || !hasTables(head)) return [];
    const change: Change = { ...comparison, before: new Tables(base), now: new Tables(head) };
    return [
      ...change.now.ofType('query').flatMap((query) => judgeQuery(query, change)),
      ...change.now.ofType('source').flatMap((source) => judgeSource(source, change)),
    ];
  },
};

/** The query is matched against the base as it is written now, so it makes no difference where it has moved. */
function judgeQuery(query: GraphNode, change: Change): Candidate[] {
  const makers = change.before.makersOf(query);
  if (makers.length === 0) return judgeUnbuilt(query, change);
  return linked(makers, query, tableToCodeRule.name, change).flatMap((former) => {
    const gone = judgeTable(query, former, change);
    return gone.length > 0 ? gone : judgeColumns(query, former, change);
  });
}

function judgeSource(source: GraphNode, change: Change): Candidate[] {
  const makers = change.before.makersOf(source);
  const formers = makers.length > 0 ? makers : change.before.schemasOf(source);
  return linked(formers, source, tableToSourceRule.name, change).flatMap((former) =>
    judgeTable(source, former, change),
  );
}

function linked(matches: TableMatch[], use: GraphNode, rule: string, { config }: Change): TableMatch[] {
  return matches.filter(
    ({ provider, score }) =>
      score.final >= thresholdFor(rule, use.site.path, config) &&
      !isRejected(provider.id, use.id, config.feedback),
  );
}
