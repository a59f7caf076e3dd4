// The renames that a change shows: lines that it rewrote with one other word, and files that it moved.
import { diffArrays } from 'diff';
import { uniqueBy } from '../model/collections.js';
import { rememberedBy } from '../model/lazy.js';
import { similarity } from '../model/spelling.js';
import type { Draft } from './draft.js';
import type { Renaming } from './occurrences.js';

/** A file that differs by more lines than this was rewritten, and shows no rename. */
const MAX_DIFFERENCE = 500;
/** A change of more files than this is searched only as far. */
const MAX_FILES = 200;
const LEAST_SIMILARITY = 0.5;
const WORD = /(\w[\w-]*)/;

export interface Seen extends Renaming {
  /** No line went or came beside it. Where four reads become one, none of them was renamed. */
  isAlone?: boolean;
}

export const renamesIn = rememberedBy((draft: Draft): Seen[] => {
  const all = draft.changedPaths.slice(0, MAX_FILES).flatMap((path): Seen[] => {
    const moved = draft.movedTo(path);
    if (moved !== undefined) return [differingPart({ from: path, to: moved })];
    const [base, head] = [draft.textOf(path, 'base'), draft.textOf(path)];
    return base && head ? rewrittenLines(base, head).flatMap(firstOtherWord) : [];
  });
  // Where lines went or came too, the two that share a place may have nothing else in common.
  const likely = all.filter(
    ({ from, to, isAlone }) => isAlone !== false || similarity(from, to) >= LEAST_SIMILARITY,
  );
  return uniqueBy(likely, ({ from, to }) => `${from} ${to}`);
});

/** `app` and `main` of `src/app.py` and `src/main.py`, which is as true of a module's name as of the path. */
export function differingPart({ from, to }: Renaming): Renaming {
  const [old, now] = [from.split(/([./:])/), to.split(/([./:])/)];
  const hasMore = (): boolean => old.length > 1 && now.length > 1;
  while (hasMore() && old[0] === now[0]) for (const parts of [old, now]) parts.shift();
  while (hasMore() && old.at(-1) === now.at(-1)) for (const parts of [old, now]) parts.pop();
  return { from: old.join(''), to: now.join('') };
}

function rewrittenLines(base: string, head: string): Seen[] {
  const parts = diffArrays(base.split('\n'), head.split('\n'), { maxEditLength: MAX_DIFFERENCE }) ?? [];
  return parts.flatMap(({ removed, value }, index) => {
    const next = parts[index + 1];
    if (!removed || !next?.added) return [];
    return next.value
      .slice(0, value.length)
      .map((to, line) => ({ from: value[line] ?? '', to, isAlone: value.length === next.value.length }));
  });
}

/** What follows it may differ too, as a value does that is changed along with its name. */
function firstOtherWord(lines: Seen): Seen[] {
  const [old, now] = [lines.from.split(WORD), lines.to.split(WORD)];
  const at = old.findIndex((part, index) => part !== now[index]);
  const [from, to] = [old[at], now[at]];
  // Words stand at the odd places.
  return at % 2 === 1 && from && to && !/^\d/.test(from) ? [{ ...lines, from, to }] : [];
}
