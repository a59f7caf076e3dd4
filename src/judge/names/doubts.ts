import type { Edge } from '../../api/index.js';
import { doubt, scored, type Doubt } from '../../model/doubt.js';

export const NAME_MATCH = doubt('name-match', 1, 'only their names tie the two together');
export const INFERRED_LINK = doubt('inferred-link', 1, 'a link on the way is inferred');

/** An edge is public, and keeps only a number. */
export function doubtsOfLink({ confidence, score }: Edge): Doubt[] {
  return scored(score ? NAME_MATCH : INFERRED_LINK, confidence);
}
