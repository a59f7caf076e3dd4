import type { Location, Notice } from '../api/index.js';
import type { Analysis, Comparison } from '../model/analysis.js';
import { isDefined } from '../model/collections.js';
import type { Candidate } from '../model/finding.js';
import type { Parser } from '../model/project.js';
import { formatSite } from '../model/site.js';
import { hasExpired, matchesCandidate } from '../model/suppressions.js';
import { ignoreParser, type Ignore } from './ignore/parser.js';
import { expiredNotices, selfExcusedNotices, unusedNotices } from './suppression-notices.js';

export const suppressionParsers: Parser[] = [ignoreParser];

export interface Sifted {
  kept: Candidate[];
  suppressed: (Candidate & { reason: string })[];
  notices: Notice[];
}

/** Sets aside what suppressions and inline comments silence. */
export function sift(candidates: Candidate[], comparison: Comparison): Sifted {
  const { suppressions, today } = comparison.config;
  const inForce = suppressions.filter((one) => !hasExpired(one, today));
  const expired = suppressions.filter((one) => hasExpired(one, today));
  const sifted: Sifted = {
    kept: [],
    suppressed: [],
    notices: [...expiredNotices(expired), ...unusedNotices(inForce, candidates, comparison)],
  };
  const selfExcused: Candidate[] = [];
  for (const candidate of candidates) {
    const standing =
      inForce.find((one) => matchesCandidate(one, candidate))?.reason ??
      inlineReason(candidate, comparison, true);
    // Where the base's settings rule, a change cannot excuse itself with a comment either.
    const reason = standing ?? (comparison.obeysBase ? undefined : inlineReason(candidate, comparison));
    if (reason === undefined) sifted.kept.push(candidate);
    else sifted.suppressed.push({ ...candidate, reason });
    if (reason !== standing) selfExcused.push(candidate);
  }
  sifted.notices.push(...selfExcusedNotices(selfExcused));
  return sifted;
}

/** A comment at the provider speaks for all its consumers. One at a consumer speaks only for itself. */
function inlineReason(
  { locations }: Candidate,
  comparison: Comparison,
  mustBeAtBase = false,
): string | undefined {
  const reasonsAt = (role: Location['role']): (string | undefined)[] =>
    locations.filter((at) => at.role === role).map((at) => commentAt(at, comparison, mustBeAtBase));
  const atConsumers = reasonsAt('consumer');
  const forAllConsumers = atConsumers.every(isDefined) ? atConsumers[0] : undefined;
  return forAllConsumers ?? reasonsAt('provider').find(isDefined);
}

function commentAt(
  location: Location,
  { base, head }: Comparison,
  mustBeAtBase: boolean,
): string | undefined {
  const ignoresIn = ({ project }: Analysis): Ignore[] =>
    project.facts(ignoreParser, location.path)?.ignores ?? [];
  const ignore = ignoresIn(location.side === 'base' ? base : head).find(({ line }) => line === location.line);
  if (!ignore) return undefined;
  if (mustBeAtBase && !ignoresIn(base).some(({ digest }) => digest === ignore.digest)) return undefined;
  return ignore.reason ?? `A stitchgate-ignore comment covers ${formatSite(location)}`;
}
