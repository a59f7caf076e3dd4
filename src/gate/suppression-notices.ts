// Tells of suppressions that have stopped doing anything, and of those that a change brings along.
import type { Notice } from '../api/index.js';
import type { Comparison } from '../model/analysis.js';
import { unique, uniqueBy } from '../model/collections.js';
import type { Config, Suppression } from '../model/config.js';
import type { Candidate } from '../model/finding.js';
import { matchesCandidate, matchesLink } from '../model/suppressions.js';

const SUPPRESSIONS_FILE = /^\.(stitchgate|jnkn)\/suppressions\.ya?ml$/;

export function expiredNotices(expired: Suppression[]): Notice[] {
  return noticesFor(expired, ({ expires = '' }) => `expired on ${expires}. Renew it, or remove it`);
}

/**
 * A suppression that let a loss through often has nothing left to hide once that is merged. Later changes
 * have no part in it, so only an audit, or a change that edits the suppressions, hears of unused ones.
 */
export function unusedNotices(
  inForce: Suppression[],
  candidates: Candidate[],
  comparison: Comparison,
): Notice[] {
  const { base, head, config, changedPaths } = comparison;
  if (base !== head && ![...changedPaths].some((path) => SUPPRESSIONS_FILE.test(path))) return [];
  const idle = withoutUsed(inForce, (one) =>
    candidates.some((candidate) => matchesCandidate(one, candidate)),
  );
  if (idle.length === 0) return [];
  const unsuppressed: Config = { ...config, suppressions: [] };
  const links = unique([base, head]).flatMap((side) => side.linksUnder(unsuppressed));
  const unused = withoutUsed(idle, (one) => links.some((link) => matchesLink(one, link)));
  return noticesFor(unused, () => 'is unused. Unless an open change still needs it, remove it');
}

/** The suppressions that one entry of the file stands for share its id, and are used or unused together. */
function withoutUsed(suppressions: Suppression[], isUsed: (one: Suppression) => boolean): Suppression[] {
  const used = new Set(suppressions.filter(isUsed).map(({ id }) => id));
  return suppressions.filter(({ id }) => !used.has(id));
}

function noticesFor(suppressions: Suppression[], advice: (one: Suppression) => string): Notice[] {
  return uniqueBy(suppressions, ({ id }) => id).map((one) => ({
    kind: 'suppression',
    message: `The suppression of \`${one.sourcePattern}\` with \`${one.targetPattern}\` ${advice(one)} with \`stitchgate suppress remove --id ${one.id}\`.`,
  }));
}

/** Calls out what a change hides with comments of its own, as its edits to the settings are. */
export function selfExcusedNotices(hidden: Candidate[]): Notice[] {
  const breaks = hidden.filter(({ state, level }) => state === 'new' && level !== 'note');
  if (breaks.length === 0) return [];
  const listed = unique(breaks.map(({ level, rule, name }) => `${level} ${rule} \`${name}\``));
  return [
    {
      kind: 'policy',
      message: `This change's own \`stitchgate-ignore\` comments hide: ${listed.join('; ')}.`,
    },
  ];
}
