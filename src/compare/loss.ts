import type { Candidate, Location } from '../model/finding.js';
import type { GraphNode } from '../model/graph.js';
import { stepAt } from '../model/site.js';
import { guessRename } from './rename.js';

/** Adds to a dangling reference where its target was, and which of `newcomers` may be that renamed. */
export function withLostTarget(candidate: Candidate, lost: GraphNode, newcomers: GraphNode[]): Candidate {
  const replacement = guessRename(lost, newcomers);
  const replacements: Location[] = replacement ? [{ role: 'replacement', ...replacement.site }] : [];
  return {
    ...candidate,
    locations: [...candidate.locations, { role: 'provider', ...lost.site, side: 'base' }, ...replacements],
    chain: [{ ...stepAt(lost.site, `\`${lost.name}\` was defined here`), side: 'base' }, ...candidate.chain],
    renamedTo: replacement?.name,
  };
}
