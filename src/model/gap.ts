// What could not be checked. A parser or a query reports a gap from any depth, and the cache keeps it with the result.
import type { Gap, Skipped } from '../api/index.js';
import { uniqueBy } from './collections.js';

const REMEDIES = {
  'stack-not-read': 'Review it by hand, or list it under `exclude` in the config.',
  'file-skipped': 'Mend the file, or list it under `exclude` in the config.',
  'set-skipped': 'Review it by hand, or list it under `exclude` in the config.',
  'limit-reached': 'Split it up, or review it by hand.',
  'deployment-unbound':
    'Under `deployments` in the config, give its `code`, or `ignore: true` if it runs none from here.',
  'binding-lost': 'Check the paths that build it, or give its `code` under `deployments` in the config.',
  'code-not-deployed':
    'Set it wherever that code runs. To have that checked, bind the code under `deployments` in the config.',
  'demand-unverified': 'Make sure that it is there before you deploy.',
};

export const GAP_CODES = Object.keys(REMEDIES);

/** `reason` is a clause about the file or folder at `path`. It quotes no value. */
export function gap(code: keyof typeof REMEDIES, path: string, reason: string): Gap {
  return { path, code, reason, remedy: REMEDIES[code] };
}

export function skippedGap({ path, reason }: Skipped): Gap {
  return gap('file-skipped', path, reason);
}

/** The gaps of each computation in progress, innermost last. */
const collectors: Gap[][] = [];

/** Every limit that loses information and carries on says so here. One that stops the work throws instead. */
export function giveUp(path: string, reason: string): void {
  reportGaps([gap('limit-reached', path, reason)]);
}

export function reportGaps(gaps: Gap[]): void {
  collectors.at(-1)?.push(...gaps);
}

export function collectGaps<Value>(work: () => Value): { value: Value; gaps: Gap[] } {
  const gaps: Gap[] = [];
  collectors.push(gaps);
  try {
    const value = work();
    return { value, gaps: distinctGaps(gaps) };
  } finally {
    collectors.pop();
  }
}

export function distinctGaps<One extends Gap>(gaps: One[]): One[] {
  return gaps.length < 2 ? gaps : uniqueBy(gaps, ({ path, reason }) => `${path} ${reason}`);
}
