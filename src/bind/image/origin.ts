import type { Step } from '../../api/index.js';
import { confidenceOf, type Doubt } from '../../model/doubt.js';
import type { Recipe } from '../builds/facts.js';
import { BY_CONVENTION } from '../doubts.js';

/** How a deployment's image is believed to be made. */
export interface Origin {
  recipe: Recipe;
  doubts: Doubt[];
  evidence: Step[];
}

/** Whether the guess is good enough to look no further. */
export function isLikely({ doubts }: { doubts: Doubt[] }): boolean {
  return confidenceOf(doubts) >= BY_CONVENTION.confidence;
}
