// What can stop a link, and the obstacles that any rule can meet.
import { isRejected } from '../../judge/names/declared.js';
import type { Pair } from '../../judge/names/rule.js';
import type { Config, Suppression } from '../../model/config.js';
import { suppressionOfLink } from '../../model/suppressions.js';

export interface Obstacle {
  kind:
    | 'no-rule'
    | 'rejected'
    | 'already-wired'
    | 'other-scope'
    | 'filtered'
    | 'suppressed'
    | 'below-threshold'
    | 'outranked';
  /** A clause, with names in backticks. */
  reason: string;
  suppression?: Suppression;
}

export const BELOW_THRESHOLD: Obstacle = {
  kind: 'below-threshold',
  reason: 'the score is below the threshold',
};

export function rejectionOf({ source, target }: Pair, { feedback }: Config): Obstacle | undefined {
  if (!isRejected(source.id, target.id, feedback)) return undefined;
  return { kind: 'rejected', reason: 'the link was rejected with `stitchgate feedback`' };
}

export function silencingOf({ source, target }: Pair, rule: string, config: Config): Obstacle | undefined {
  const suppression = suppressionOfLink({ from: source.id, to: target.id, rule }, config);
  if (!suppression) return undefined;
  const reason = `the suppression \`${suppression.id}\` silences it (${suppression.reason})`;
  return { kind: 'suppressed', reason, suppression };
}
