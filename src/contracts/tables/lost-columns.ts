// Columns that a model had at base, that it lacks at head, and that a query still needs.
import type { GraphNode, Site } from '../../api/index.js';
import { guessRename } from '../../judge/rename.js';
import { doubtIf } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { GUESSED_COLUMN } from './doubts.js';
import { draftOf, tableNameOf, type Change } from './evidence.js';
import { TABLE_COLUMN_REMOVED } from './rules.js';
import type { TableMatch } from './tables.js';
import { keysParser } from './uses/parser.js';

export function judgeColumns(use: GraphNode, former: TableMatch, change: Change): Candidate[] {
  const { before, now } = change;
  const makers = now.makersOf(use).map(({ provider }) => provider);
  if (makers.length === 0 || makers.some(({ attributes }) => attributes?.columns !== 'all-known')) return [];
  const [had, has] = [before.columnsOf(former.provider), makers.flatMap((maker) => now.columnsOf(maker))];
  const notIn = (others: GraphNode[]) => (column: GraphNode) =>
    !others.some(({ name }) => name === column.name);
  return had.filter(notIn(has)).flatMap((lost) => {
    const { name } = lost;
    const selected = now.columnsOf(use).find((column) => column.name === name);
    const sites = selected ? [selected.site] : lookUpsOf(name, use, change);
    const isSure = selected !== undefined && !selected.attributes?.contested;
    const replacement = guessRename(lost, has.filter(notIn(had)));
    return sites.map((site): Candidate => {
      const draft = draftOf(TABLE_COLUMN_REMOVED, { use, match: former, lost, name, site, replacement });
      return {
        ...draft,
        level: selected ? draft.level : 'warning',
        doubts: [...draft.doubts, ...doubtIf(!isSure, GUESSED_COLUMN)],
        message: `${site.path} ${selected ? 'selects' : 'looks up'} \`${name}\`, but \`${tableNameOf(use)}\` no longer has that column.`,
        remedy: `Update ${site.path}, or keep \`${name}\` in ${lost.site.path} until nothing needs it.`,
      };
    });
  });
}

/** Whole rows are taken apart by the file that asks for them, or by one that it imports. */
function lookUpsOf(column: string, { site, attributes }: GraphNode, { head }: Change): Site[] {
  if (!attributes?.takesAll) return [];
  const imported = head.imports.filter((one) => one.site.path === site.path).map(({ target }) => target);
  return [site.path, ...imported].flatMap((path) => {
    const key = head.project.facts(keysParser, path)?.keys.find(({ name }) => name.toLowerCase() === column);
    return key ? [{ path, line: key.line }] : [];
  });
}
