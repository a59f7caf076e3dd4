// The tables that code or a dbt source names, against the models and resources that make them.
import type { Analysis } from '../../model/analysis.js';
import type { Contract } from '../../model/contract.js';
import { COMPUTED_TABLE, OUTSIDE_DBT, SHARED_SCHEMA, TABLE_MATCH } from './doubts.js';
import { changedWarehouse, tableNameOf, type Provider, type Use } from './evidence.js';
import { lostTable, takesPlaceOf } from './lost-table.js';
import { notBuilt } from './not-built.js';
import { TABLE_NOT_BUILT, TABLE_REMOVED } from './rules.js';
import { tablesOf } from './tables.js';

/** The key of a dataset or a schema, which names no table. */
const SCHEMA = '';

export const tables: Contract<Analysis, Use, Provider> = {
  kind: 'tables',
  rules: [TABLE_REMOVED, TABLE_NOT_BUILT],
  doubts: [TABLE_MATCH, COMPUTED_TABLE, OUTSIDE_DBT, SHARED_SCHEMA],
  units: changedWarehouse,
  offers: (analysis) =>
    tablesOf(analysis)
      .named.filter(({ type }) => type !== 'query')
      .map((node) => ({ ...node, keys: [node.attributes?.table?.toLowerCase() ?? SCHEMA] })),
  demands: (analysis) =>
    ['query', 'source'].flatMap((type) =>
      tablesOf(analysis)
        .ofType(type)
        .map((use) => ({
          keys: [use.attributes?.table ?? SCHEMA, ...(type === 'source' ? [SCHEMA] : [])],
          identity: `${type} ${tableNameOf(use)}`,
          name: use.name,
          need: 'required',
          site: use.site,
          consumer: use.id,
          use,
        })),
    ),
  // Anything of that name in that schema meets the demand, but only its likeliest makers can be lost.
  match({ use }, namesakes, analysis) {
    const all = tablesOf(analysis);
    const likely = [...all.makersOf(use), ...(use.type === 'source' ? all.schemasOf(use) : [])];
    return namesakes
      .filter((offer) => all.score(use, offer))
      .map((offer) => ({ ...offer, match: likely.find(({ provider }) => provider.id === offer.id) }));
  },
  succeeds: (offer, former, { demand }) => takesPlaceOf(offer, former, demand.use),
  lost: lostTable,
  missing: notBuilt,
};
