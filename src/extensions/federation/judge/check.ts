import { references } from '../../../contracts/references/contract.js';
import { judge } from '../../../judge/judge.js';
import { pairUp } from '../../../judge/pairing.js';
import type { Check, Comparison } from '../../../model/analysis.js';
import type { Candidate } from '../../../model/finding.js';
import type { Joined, Sides } from '../join/join.js';
import { namesAcross } from './names.js';
import { judgeServices } from './services.js';

/** It has no rules of its own: a break is the same break whichever repositories its ends are in. */
export function acrossCheck(joined: Sides<Joined>): Check {
  return {
    rules: [],
    run: (comparison) => [
      ...judgeServices(joined, comparison),
      ...judge(namesAcross(joined, comparison.config), comparison),
      ...judgeReferences(joined, comparison),
    ],
  };
}

function judgeReferences(joined: Sides<Joined>, comparison: Comparison): Candidate[] {
  const base = { ...comparison.base, sets: joined.base.sets, services: [] };
  const head = { ...comparison.head, sets: joined.head.sets, services: [] };
  return judge(references, { ...comparison, base, head, ...pairUp(base, head) });
}
