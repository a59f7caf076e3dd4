// The columns that code selects, against those of the model that makes the table.
import type { GraphNode, Site } from '../../api/index.js';
import { guessRename } from '../../judge/rename.js';
import type { Analysis } from '../../model/analysis.js';
import type { Contract, Loss } from '../../model/contract.js';
import { doubtIf } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { GUESSED_COLUMN } from './doubts.js';
import { changedWarehouse, draftOf, isLink, tableNameOf, type Provider, type Use } from './evidence.js';
import { isInSamePlace } from './lost-table.js';
import { TABLE_COLUMN_REMOVED } from './rules.js';
import { isMaker, tablesOf } from './tables.js';
import { keysParser } from './uses/parser.js';

interface ColumnUse extends Use {
  /** Absent for a demand of whole rows. */
  selected?: GraphNode;
}

export const columns: Contract<Analysis, ColumnUse, Provider> = {
  kind: 'columns',
  rules: [TABLE_COLUMN_REMOVED],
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

/** Whole rows are taken apart by the file that asks for them, or by one that it imports. */
function lookUpsOf(column: string, { site }: GraphNode, { imports, project }: Analysis): Site[] {
  const imported = imports.filter((one) => one.site.path === site.path).map(({ target }) => target);
  return [site.path, ...imported].flatMap((path) => {
    const key = project.facts(keysParser, path)?.keys.find(({ name }) => name.toLowerCase() === column);
    return key ? [{ path, line: key.line }] : [];
  });
}
