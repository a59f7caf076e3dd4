import { referencesCheck } from '../../../contracts/references/contract.js';
import { pairUp } from '../../../judge/pairing.js';
import type { Check, Comparison } from '../../../model/analysis.js';
import type { Candidate } from '../../../model/finding.js';
import type { Joined, Sides } from '../join/join.js';
import { judgeNames } from './names.js';
import { judgeServices } from './services.js';

/** It has no rules of its own: a break is the same break whichever repositories its ends are in. */
export function acrossCheck(joined: Sides<Joined>): Check {
  return {
    rules: [],
    run: (comparison) => [
      ...judgeServices(joined, comparison),
      ...judgeNames(joined, comparison.config),
      ...judgeReferences(joined, comparison),
    ],
  };
}

function judgeReferences(joined: Sides<Joined>, comparison: Comparison): Candidate[] {
  const base = { ...comparison.base, sets: joined.base.sets, services: [] };
  const head = { ...comparison.head, sets: joined.head.sets, services: [] };
  return referencesCheck.run({ ...comparison, base, head, ...pairUp(base, head) });
}
