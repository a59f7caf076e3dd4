// The columns that code selects, against those of the model that makes the table.
import type { GraphNode, Site } from '../../api/index.js';
import { columnId } from '../../formats/dbt/link/nodes.js';
import { lackFinding } from '../../judge/evidence.js';
import { guessRename } from '../../judge/rename.js';
import type { Analysis } from '../../model/analysis.js';
import type { Contract, Lack, Loss } from '../../model/contract.js';
import { doubtIf, scored } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { nearestSpelling } from '../../model/spelling.js';
import { GUESSED_COLUMN, TABLE_MATCH } from './doubts.js';
import { changedWarehouse, draftOf, isLink, tableNameOf, type Provider, type Use } from './evidence.js';
import { isInSamePlace } from './lost-table.js';
import { TABLE_COLUMN_MISSING, TABLE_COLUMN_REMOVED } from './rules.js';
import { isMaker, tablesOf } from './tables.js';
import { keysParser } from './uses/parser.js';

interface ColumnUse extends Use {
  /** Absent for a demand of whole rows. */
  selected?: GraphNode;
}

export const columns: Contract<Analysis, ColumnUse, Provider> = {
  kind: 'columns',
  rules: [TABLE_COLUMN_REMOVED, TABLE_COLUMN_MISSING],
  doubts: [GUESSED_COLUMN],
  units: changedWarehouse,
  offers(analysis) {
    const tables = tablesOf(analysis);
    return tables.named.filter(isMaker).flatMap((maker) => {
      const table = maker.attributes?.table?.toLowerCase();
      return tables.columnsOf(maker).map((one) => ({ ...one, keys: [keyOf(table), keyOf(table, one)] }));
    });
  },
  demands(analysis) {
    const tables = tablesOf(analysis);
    return tables
      .ofType('query')
      .flatMap((use) => [
        ...tables.columnsOf(use).map((selected) => demandOf(use, selected)),
        ...(use.attributes?.takesAll ? [demandOf(use)] : []),
      ]);
  },
  match({ use }, offers, analysis) {
    const makers = tablesOf(analysis).makersOf(use);
    return makers.flatMap((match) =>
      offers.filter(({ parent }) => parent === match.provider.id).map((offer) => ({ ...offer, match })),
    );
  },
  succeeds: (offer, former) => offer.name === former.name,
  lost: lostColumn,
  missing: missingColumn,
};

function keyOf(table = '', column?: GraphNode): string {
  return `${table} ${column?.name ?? ''}`;
}

function demandOf(use: GraphNode, selected?: GraphNode): ColumnUse {
  const { name, site } = selected ?? use;
  const key = keyOf(use.attributes?.table, selected);
  return { keys: [key], identity: key, name, need: 'required', site, consumer: use.id, use, selected };
}

function lostColumn({ demand, lost, before, now }: Loss<Analysis, ColumnUse, Provider>): Candidate[] {
  const { use, selected } = demand;
  const { name, match } = lost;
  const tables = tablesOf(now);
  const makers = tables.makersOf(use);
  if (!match || !isLink(match, use, now.config) || !makers.some((one) => isInSamePlace(one, match))) {
    return [];
  }
  if (makers.some(({ provider }) => provider.attributes?.columns !== 'all-known')) return [];
  if (!selected && tables.columnsOf(use).some((column) => column.name === name)) return [];

  const had = new Set(
    tablesOf(before)
      .columnsOf(match.provider)
      .map((column) => column.name),
  );
  const newcomers = makers
    .flatMap(({ provider }) => tables.columnsOf(provider))
    .filter((one) => !had.has(one.name));
  const replacement = guessRename(lost, newcomers);
  const isSure = selected !== undefined && !selected.attributes?.contested;
  return (selected ? [selected.site] : lookUpsOf(name, use, now)).map((site): Candidate => {
    const draft = draftOf(TABLE_COLUMN_REMOVED, { use, match, lost, name, site, replacement });
    return {
      ...draft,
      level: selected ? draft.level : 'warning',
      doubts: [...draft.doubts, ...doubtIf(!isSure, GUESSED_COLUMN)],
      message: `${site.path} ${selected ? 'selects' : 'looks up'} \`${name}\`, but \`${tableNameOf(use)}\` no longer has that column.`,
      remedy: `Update ${site.path}, or keep \`${name}\` in ${lost.site.path} until nothing needs it.`,
    };
  });
}

function missingColumn(lack: Lack<Analysis, ColumnUse>): Candidate[] {
  const {
    demand: { use, selected, name, site },
    now,
    state,
  } = lack;
  const tables = tablesOf(now);
  const makers = tables.makersOf(use);
  const [match] = makers;
  if (state === 'existing' || !selected || selected.attributes?.contested) return [];
  if (!match || !isLink(match, use, now.config)) return [];
  if (makers.some(({ provider }) => provider.attributes?.columns !== 'all-known')) return [];

  const known = tables.columnsOf(match.provider).map((column) => column.name);
  // An application's own table may only share its name with a model, and then has few of its columns.
  const shared = tables.columnsOf(use).filter((column) => known.includes(column.name));
  const isSure = 2 * shared.length >= tables.columnsOf(use).length;
  const wording = {
    rule: TABLE_COLUMN_MISSING,
    message: `${site.path} selects \`${name}\`, but \`${tableNameOf(use)}\` has no such column.`,
    remedy: `Add \`${name}\` to ${match.provider.site.path}, or update the query.`,
  };
  const finding = lackFinding(lack, wording, columnId(match.provider.id, name));
  return [
    {
      ...finding,
      doubts: [...scored(TABLE_MATCH, match.score.final), ...doubtIf(!isSure, GUESSED_COLUMN)],
      score: match.score,
      locations: [...finding.locations, { role: 'provider', ...match.provider.site }],
      didYouMean: nearestSpelling(name, known),
    },
  ];
}

/** Whole rows are taken apart by the file that asks for them, or by one that it imports. */
function lookUpsOf(column: string, { site }: GraphNode, { imports, project }: Analysis): Site[] {
  const imported = imports.filter((one) => one.site.path === site.path).map(({ target }) => target);
  return [site.path, ...imported].flatMap((path) => {
    const key = project.facts(keysParser, path)?.keys.find(({ name }) => name.toLowerCase() === column);
    return key ? [{ path, line: key.line }] : [];
  });
}
