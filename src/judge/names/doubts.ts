import type { Edge } from '../../api/index.js';
import { doubt, doubtIf, scored, type Doubt } from '../../model/doubt.js';

export const NAME_MATCH = doubt('name-match', 1, 'only their names tie the two together');
export const INFERRED_LINK = doubt('inferred-link', 1, 'a link on the way is inferred');

export const UNUSUAL_LINK = doubt('unusual-link', 0.7, 'the links beside it lead elsewhere');

export const LEARNED_RULE = 'LearnedRule';
/** The penalty of a link that departs from where its neighbours lead. */
export const ANOMALY = 'anomaly';

/** An edge is public, and keeps only a number. */
export function doubtsOfLink({ confidence, score, rule }: Edge): Doubt[] {
  return [
    ...scored(score && rule !== LEARNED_RULE ? NAME_MATCH : INFERRED_LINK, confidence),
    ...doubtIf(
      score?.penalties.some(({ name }) => name === ANOMALY),
      UNUSUAL_LINK,
    ),
  ];
}
