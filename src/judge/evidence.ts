// The finding for a breach, as far as it is the same in every kind of contract.
import type { Location, NodeId, Rule, Sided, Site, Step } from '../api/index.js';
import type { Claim, Lack, Loss, Offer } from '../model/contract.js';
import type { Candidate } from '../model/finding.js';
import { stepAt } from '../model/site.js';

export interface Wording extends Pick<Candidate, 'message' | 'remedy'> {
  rule: Pick<Rule, 'id' | 'level'>;
}

/** `replacement` is what the offer seems to have been renamed to. */
export function lossFinding(
  loss: Loss<unknown>,
  wording: Wording,
  replacement?: Pick<Offer, 'name' | 'site'>,
): Candidate {
  const { lost, doubts, isRepointed } = loss;
  const finding = findingOf(loss, wording, lost.id);
  // Where only the demand changed, the offer's line may still be there, but the base is where it was seen.
  const note = isRepointed ? `it led to \`${lost.name}\`, defined here` : `\`${lost.name}\` was defined here`;
  return {
    ...finding,
    doubts,
    locations: [...finding.locations, ...lossLocations(lost.site, replacement?.site)],
    chain: [formerStep(lost.site, note), ...finding.chain],
    renamedTo: replacement?.name,
  };
}

/** `wanted` is the id that the offer would have. */
export function lackFinding(lack: Lack<unknown>, wording: Wording, wanted: NodeId): Candidate {
  return { ...findingOf(lack, wording, wanted), state: lack.state };
}

function findingOf(
  { demand }: Claim<unknown>,
  { rule, message, remedy }: Wording,
  provider: NodeId,
): Candidate {
  const { identity, name, need, site, consumer, doubts = [], via = [] } = demand;
  return {
    rule: rule.id,
    key: identity,
    level: need === 'optional' ? 'warning' : rule.level,
    state: 'new',
    name,
    message,
    remedy,
    doubts,
    locations: [{ role: 'consumer', ...site }],
    chain: [...via, stepAt(site, `refers to \`${name}\``)],
    providers: [provider],
    consumers: [consumer],
    deployments: [],
  };
}

/** A step of evidence at a line of the base. */
export function formerStep(site: Site, note: string): Step & Sided {
  return { ...stepAt(site, note), side: 'base' };
}

/** Where a provider was, and where its new name is if it has one. */
export function lossLocations(lost: Site, replacement?: Site): Location[] {
  const provider: Location = { role: 'provider', ...lost, side: 'base' };
  return replacement ? [provider, { role: 'replacement', ...replacement }] : [provider];
}
