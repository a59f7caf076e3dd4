// How findings point at what a change took away.
import type { GraphNode, Location, Sided, Site, Step } from '../api/index.js';
import type { Candidate } from '../model/finding.js';
import { stepAt } from '../model/site.js';
import { guessRename } from './rename.js';

/** A step of evidence at a line of the base. */
export function formerStep(site: Site, note: string): Step & Sided {
  return { ...stepAt(site, note), side: 'base' };
}

/** Where a provider was, and where its new name is if it has one. */
export function lossLocations(lost: Site, replacement?: Site): Location[] {
  const provider: Location = { role: 'provider', ...lost, side: 'base' };
  return replacement ? [provider, { role: 'replacement', ...replacement }] : [provider];
}

/** Adds to a dangling reference where its target was, and which of `newcomers` may be that renamed. */
export function withLostTarget(candidate: Candidate, lost: GraphNode, newcomers: GraphNode[]): Candidate {
  const replacement = guessRename(lost, newcomers);
  return {
    ...candidate,
    locations: [...candidate.locations, ...lossLocations(lost.site, replacement?.site)],
    chain: [formerStep(lost.site, `\`${lost.name}\` was defined here`), ...candidate.chain],
    renamedTo: replacement?.name,
  };
}
