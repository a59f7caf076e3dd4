// The offers and demands of every shared contract, on their way out of this repository and into it.
import { sharedTerms } from '../../judge/sharing.js';
import type { Analysis, Comparison } from '../../model/analysis.js';
import type { Contract } from '../../model/contract.js';
import { partsOfKind, type Part } from '../../model/parts.js';

export function termParts(analysis: Analysis, contracts: Contract[]): Part[] {
  return contracts
    .filter(({ isShared, staysHome }) => isShared && !staysHome)
    .flatMap((shared) => {
      const { offers, demands } = sharedTerms(shared, analysis);
      return [
        ...offers.map((offer): Part => ({ kind: 'offer', contract: shared.kind, ...offer })),
        ...demands.map((demand): Part => ({ kind: 'demand', contract: shared.kind, ...demand })),
      ];
    });
}

/** Another repository's demand is open, so that only its loss is this one's business. */
export function termsAbroad(parts: Part[]): Comparison['abroad'] {
  return (kind) => ({
    offers: partsOfKind(parts, 'offer').filter(({ contract }) => contract === kind),
    demands: partsOfKind(parts, 'demand')
      .filter(({ contract }) => contract === kind)
      .map((demand) => ({
        ...demand,
        openings: [{ site: demand.site, reason: 'it is made in another repository' }],
      })),
  });
}
