import type { Step } from '../../api/index.js';
import type { Recipe } from '../builds/facts.js';

/** How a deployment's image is believed to be made. */
export interface Origin {
  recipe: Recipe;
  confidence: number;
  evidence: Step[];
}

/** By default a finding blocks from 0.8, so only the first three can. */
export const CONFIDENCE = {
  /** A build names the image, though under another registry. */
  declaredName: 0.95,
  /** The one Dockerfile whose folder has the image's name. */
  folderName: 0.85,
  /** The one candidate that follows a common way of naming things. */
  convention: 0.8,
  /** Part of the name matches, and nothing else speaks for it. */
  loose: 0.7,
  /** Several candidates are as good, or more source is in scope than can be running. */
  ambiguous: 0.6,
} as const;
