// Assesses a pair under the rules that the config and plugins bring.
import { maxBy } from '../model/collections.js';
import { suppressionOfLink } from '../model/suppressions.js';
import { isRejected } from '../stitch/declared.js';
import { thresholdFor } from '../stitch/match.js';
import { isPairRule, type Pair } from '../stitch/rule.js';
import type { Assessment, Obstacle } from './assessment.js';
import type { Workbench } from './workbench.js';

/** The pair that comes nearest to a link, where such a rule has a say on any. */
export function assessByOwnRules(pairs: Pair[], bench: Workbench): Assessment | undefined {
  const assessments = bench.rules.flatMap((rule) =>
    pairs.flatMap((pair) => {
      const verdict = isPairRule(rule) ? undefined : rule.judge?.(pair, bench.context);
      return verdict === undefined ? [] : [assessmentOf(pair, rule.name, verdict, bench)];
    }),
  );
  return maxBy(assessments, ({ score }) => score.final);
}

function assessmentOf(pair: Pair, rule: string, verdict: number | string, bench: Workbench): Assessment {
  const final = typeof verdict === 'number' ? verdict : 0;
  return {
    ...pair,
    rule,
    score: { signals: final > 0 ? [{ name: rule, weight: final }] : [], penalties: [], base: final, final },
    threshold: thresholdFor(rule, pair.target.site.path, bench.config),
    obstacle:
      typeof verdict === 'string' ? { kind: 'filtered', reason: verdict } : obstacleTo(pair, rule, bench),
  };
}

function obstacleTo({ source, target }: Pair, rule: string, { config }: Workbench): Obstacle {
  if (isRejected(source.id, target.id, config.feedback))
    return { kind: 'rejected', reason: 'the link was rejected with `stitchgate feedback`' };
  const suppression = suppressionOfLink({ from: source.id, to: target.id, rule }, config);
  if (!suppression) return { kind: 'below-threshold', reason: 'the score is below the threshold' };
  const reason = `the suppression \`${suppression.id}\` silences it (${suppression.reason})`;
  return { kind: 'suppressed', reason, suppression };
}
