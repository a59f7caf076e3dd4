// One unit's offers and demands at one commit, indexed. Nothing is worked out until it is asked for.
import type { Analysis } from '../model/analysis.js';
import { groupBy, unique } from '../model/collections.js';
import type { Contract, Demand, Offer } from '../model/contract.js';
import type { Opening } from '../model/deployment.js';
import { lazy, rememberedBy } from '../model/lazy.js';

export interface Ledger {
  offers(): Offer[];
  demands(): Demand[];
  /** The unit's own offers that meet a demand or, failing any, those from elsewhere. */
  offersFor(demand: Demand): Offer[];
  offersElsewhereFor(demand: Demand): Offer[];
  openingsFor(demand: Demand): Opening[];
  demandsLike(demand: Demand): Demand[];
  demandsInSlot(demand: Demand): Demand[];
}

export interface Party {
  /** Undefined for the base's side of a unit that the change adds. */
  unit: unknown;
  analysis: Analysis;
  /** What other sets and repositories offer, where the contract is shared. */
  elsewhere?: () => Offer[];
}

const none = (): never[] => [];
const EMPTY: Ledger = {
  offers: none,
  demands: none,
  offersFor: none,
  offersElsewhereFor: none,
  openingsFor: none,
  demandsLike: none,
  demandsInSlot: none,
};

export function ledgerOf(contract: Contract, { unit, analysis, elsewhere }: Party): Ledger {
  if (unit === undefined) return EMPTY;
  const offers = lazy(() => contract.offers(unit, analysis));
  const demands = lazy(() => contract.demands(unit, analysis));
  const byIdentity = lazy(() => groupBy(demands(), ({ identity }) => identity));
  const bySlot = lazy(() => groupBy(demands(), ({ slot }) => slot));
  const meeting = (demand: Demand, among: Offer[]): Offer[] => {
    const filed = unique(demand.keys.flatMap((key) => indexOf(among).get(key) ?? []));
    return contract.match?.(demand, filed, unit, analysis) ?? filed;
  };
  const offersElsewhereFor = (demand: Demand): Offer[] => (elsewhere ? meeting(demand, elsewhere()) : []);
  return {
    offers,
    demands,
    offersElsewhereFor,
    offersFor(demand) {
      const own = meeting(demand, offers());
      return own.length > 0 ? own : offersElsewhereFor(demand);
    },
    openingsFor: (demand) => [
      ...(demand.openings ?? []),
      ...(contract.openings?.(demand, unit, analysis) ?? []),
    ],
    demandsLike: ({ identity }) => byIdentity().get(identity) ?? [],
    demandsInSlot: ({ slot }) => (slot === undefined ? [] : (bySlot().get(slot) ?? [])),
  };
}

const indexOf = rememberedBy((offers: Offer[]): Map<string, Offer[]> => {
  const index = new Map<string, Offer[]>();
  for (const offer of offers) {
    for (const key of offer.keys) if (!index.get(key)?.push(offer)) index.set(key, [offer]);
  }
  return index;
});
