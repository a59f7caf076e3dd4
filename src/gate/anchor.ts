import { diffArrays } from 'diff';
import type { Sided, Site } from '../api/index.js';
import type { Versions } from '../model/analysis.js';
import type { Candidate } from '../model/finding.js';

interface LineChanges {
  added: Set<number>;
  /** For each line of the base that was rewritten, the line of the head that took its place. */
  rewritten: Map<number, number>;
}

/** Past this many changed lines a file is as good as new, and diffing it is slow. */
const MAX_EDITS = 2000;

/** Picks the line to pin a finding to. GitHub shows a finding on a pull request only at a changed line. */
export function anchorFinder(versions: Versions): (candidate: Candidate) => Site {
  const diffs = new Map<string, LineChanges | undefined>();
  const changedLineFor = ({ path, line, side }: Site & Sided): Site[] => {
    if (!diffs.has(path)) diffs.set(path, diffLines(versions(path)));
    const changes = diffs.get(path);
    const now = side === 'base' ? changes?.rewritten.get(line) : line;
    return now !== undefined && changes?.added.has(now) ? [{ path, line: now }] : [];
  };
  return ({ state, locations, chain }) => {
    const replacements = locations.filter(({ role }) => role === 'replacement');
    const [changed] =
      state === 'new' ? [...replacements, ...locations, ...chain].flatMap(changedLineFor) : [];
    const { path = '', line = 1 } =
      changed ?? locations.find(({ side }) => side !== 'base') ?? locations[0] ?? {};
    return { path, line };
  };
}

function diffLines(texts: ReturnType<Versions>): LineChanges | undefined {
  if (!texts) return undefined;
  const changes: LineChanges = { added: new Set(), rewritten: new Map() };
  const head = texts.head.split('\n');
  const hunks = diffArrays(texts.base.split('\n'), head, { maxEditLength: MAX_EDITS });
  if (!hunks) return { ...changes, added: new Set(head.map((_, index) => index + 1)) };
  let [baseLine, headLine] = [1, 1];
  hunks.forEach(({ added, removed, count }, index) => {
    const next = hunks[index + 1];
    for (let offset = 0; offset < count; offset++) {
      if (added) changes.added.add(headLine + offset);
      if (removed && next?.added) {
        changes.rewritten.set(baseLine + offset, headLine + Math.min(offset, next.count - 1));
      }
    }
    if (!added) baseLine += count;
    if (!removed) headLine += count;
  });
  return changes;
}
