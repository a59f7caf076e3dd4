// Assesses a pair under the rules that the config and plugins bring.
import { thresholdFor } from '../../judge/names/match.js';
import { isPairRule, type Pair } from '../../judge/names/rule.js';
import { maxBy } from '../../model/collections.js';
import type { Assessment } from './assessment.js';
import { BELOW_THRESHOLD, rejectionOf, silencingOf, type Obstacle } from './obstacle.js';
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

function obstacleTo(pair: Pair, rule: string, { config }: Workbench): Obstacle {
  return rejectionOf(pair, config) ?? silencingOf(pair, rule, config) ?? BELOW_THRESHOLD;
}
