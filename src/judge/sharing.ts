// What the sets of a shared contract offer to, and demand of, other sets and repositories.
import type { Analysis } from '../model/analysis.js';
import type { Contract, Demand, Offer } from '../model/contract.js';
import { doubtIf, withDoubts } from '../model/doubt.js';
import { OTHER_SET, USED_AT_HOME } from './doubts.js';
import { ledgerOf } from './ledger.js';

export interface Terms {
  offers: Offer[];
  demands: Demand[];
}

/** Every offer, with the doubts that it has outside its own set, and each demand that its own set does not meet. */
export function sharedTerms(contract: Contract, analysis: Analysis): Terms {
  const terms = analysis.sets.map((unit): Terms => {
    const ledger = ledgerOf(contract, { unit, analysis });
    const used = new Set(ledger.demands().flatMap((demand) => ledger.offersFor(demand).map(({ id }) => id)));
    return {
      offers: ledger
        .offers()
        .map((offer) => withDoubts(offer, OTHER_SET, ...doubtIf(used.has(offer.id), USED_AT_HOME))),
      demands: ledger.demands().filter((demand) => ledger.offersFor(demand).length === 0),
    };
  });
  return { offers: terms.flatMap(({ offers }) => offers), demands: terms.flatMap(({ demands }) => demands) };
}

export function offersAround(contract: Contract, analysis: Analysis, abroad: Offer[] = []): Offer[] {
  return [...sharedTerms(contract, analysis).offers, ...abroad].map((offer) => ({
    ...offer,
    isElsewhere: true,
  }));
}
