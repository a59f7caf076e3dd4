// Services that span two repositories go through the same check as any other.
import { readsOf } from '../../../bind/environment.js';
import { environment } from '../../../contracts/environment/contract.js';
import { READ_UNSUPPLIED, READ_UNVERIFIED } from '../../../contracts/environment/rules.js';
import { judge } from '../../../judge/judge.js';
import { pairUp } from '../../../judge/pairing.js';
import type { Analysis, Comparison } from '../../../model/analysis.js';
import type { Service } from '../../../model/binding.js';
import type { Candidate } from '../../../model/finding.js';
import type { Joined, Sides } from '../join/join.js';
import { isForeign } from '../qualify.js';

export function judgeServices(joined: Sides<Joined>, comparison: Comparison): Candidate[] {
  const now = joined.head.services.filter(({ isOurs }) => isOurs).map(({ service }) => service);
  if (now.length === 0) return [];
  const before = joined.base.services.map(({ service }) => service);
  const judgeAmong = (services: Service[]): Candidate[] => {
    const base = withServices(comparison.base, before);
    const head = withServices(comparison.head, services);
    return judge(environment, { ...comparison, base, head, ...pairUp(base, head) }).filter(({ locations }) =>
      locations.some(isForeign),
    );
  };
  const pinned = now.filter(({ binding, deployment }) => binding.released && isForeign(deployment.site));
  return [
    ...judgeAmong(now),
    ...(pinned.length > 0 ? judgeAmong(pinned.map(asRebuilt)).flatMap(asReminder) : []),
  ];
}

/** The repository's own services stay, as evidence of what the same code gets elsewhere. */
function withServices(analysis: Analysis, services: Service[]): Analysis {
  const own = analysis.services.filter(({ binding }) => binding.scope);
  // A change that only makes an image recognisable, by adding its build, adds none of its reads.
  const looseReads = [...analysis.looseReads, ...own.flatMap(readsOf)];
  return { ...analysis, services: [...own, ...services], looseReads };
}

function asRebuilt(service: Service): Service {
  return { ...service, binding: { ...service.binding, released: false } };
}

/** Nothing breaks until the pin moves. That happens in another repository, whose authors do not see this change. */
function asReminder(candidate: Candidate): Candidate[] {
  const { rule, state, level, name, deployments } = candidate;
  if (rule !== READ_UNSUPPLIED.id || state !== 'new' || level !== 'error') return [];
  return [
    {
      ...candidate,
      rule: READ_UNVERIFIED.id,
      level: READ_UNVERIFIED.level,
      message: `${deployments.join(', ')} runs a released image, and does not supply \`${name}\`, which the next release needs.`,
      remedy: `Add \`${name}\` to that deployment before it moves to a release with this change.`,
    },
  ];
}
