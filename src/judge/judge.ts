// The one place that decides what is lost, missing, unverified or merely old, for every kind of contract.
import type { Check, Comparison } from '../model/analysis.js';
import type { Claim, Contract, Demand, Loss, Offer, Paired } from '../model/contract.js';
import { deploymentSet, type Opening } from '../model/deployment.js';
import { doubtIf } from '../model/doubt.js';
import type { Candidate } from '../model/finding.js';
import { lazy } from '../model/lazy.js';
import { NEED_RANK } from '../model/read.js';
import { MAY_HAVE_MOVED } from './doubts.js';
import { ledgerOf, type Ledger } from './ledger.js';
import { offersAround } from './sharing.js';

/** A claim with the ledgers of both commits. For a unit that the change adds, the base's is empty. */
interface Case {
  contract: Contract;
  claim: Claim<unknown>;
  base: Ledger;
  head: Ledger;
}

export function checkOf(contract: Contract): Check {
  return { rules: contract.rules, doubts: contract.doubts, run: (comparison) => judge(contract, comparison) };
}

export function judge(contract: Contract, comparison: Comparison): Candidate[] {
  const abroad = comparison.abroad?.(contract.kind);
  const [atBase, atHead] = [comparison.base, comparison.head].map((analysis) =>
    contract.isShared ? lazy(() => offersAround(contract, analysis, abroad?.offers)) : undefined,
  );
  const judgeUnit = ({ before, now }: Paired<unknown>, demands?: Demand[]): Candidate[] => {
    const base = ledgerOf(contract, { unit: before, analysis: comparison.base, elsewhere: atBase });
    const head = ledgerOf(contract, { unit: now, analysis: comparison.head, elsewhere: atHead });
    return (demands ?? head.demands()).flatMap((demand) =>
      decide({ contract, claim: { demand, before, now, comparison }, base, head }),
    );
  };
  return [
    ...contract.units(comparison).flatMap((paired) => judgeUnit(paired)),
    ...(abroad ? judgeUnit({ before: NO_SET, now: NO_SET }, abroad.demands) : []),
  ];
}

/** Other repositories' demands are judged as those of a set that offers nothing. */
const NO_SET = deploymentSet('', {});

/**
 * A demand is met by an offer, open where only an unseen source may meet it, and otherwise unmet.
 *
 *     at base         at head         outcome
 *     any             met             nothing
 *     met             unmet or open   lost
 *     not demanded    unmet           missing
 *     not demanded    open            unverified
 *     unmet or open   open            nothing
 *     unmet           unmet           existing
 *     open            unmet           missing if it is required, since its source went; else existing
 */
function decide(one: Case): Candidate[] {
  const { contract, claim, base, head } = one;
  const { demand } = claim;
  const offers = head.offersFor(demand);
  const losses = lossesOf(one, offers);
  if (losses.length > 0 || offers.length > 0) return losses.flatMap((loss) => contract.lost(loss));

  const openings = head.openingsFor(demand);
  const former = lackedAtBase(one);
  if (former.length === 0) {
    const live = openings.filter((opening) => !contract.rulesOut?.(opening, claim));
    if (live.length === 0) return contract.missing?.({ ...claim, state: 'new', openings }) ?? [];
    const unverified = contract.unverified?.({ ...claim, state: 'new', openings: live }) ?? [];
    return unverified.map((candidate) => ({ ...candidate, isUnverified: demand.need === 'required' }));
  }
  if (openings.length > 0) return [];
  const lostItsSource = demand.need === 'required' && former.every((old) => base.openingsFor(old).length > 0);
  return contract.missing?.({ ...claim, state: lostItsSource ? 'new' : 'existing', openings }) ?? [];
}

/** The base's demands that are this one, and were not met either. One that is needed more than it was is new. */
function lackedAtBase({ contract, claim, base }: Case): Demand[] {
  return [...base.demandsLike(claim.demand), ...(contract.askedElsewhere?.(claim) ?? [])].filter(
    (old) => NEED_RANK[old.need] >= NEED_RANK[claim.demand.need] && base.offersFor(old).length === 0,
  );
}

/** The head's demand is put to the base as it is written now, so it makes no difference where it has moved. */
function lossesOf(one: Case, offers: Offer[]): Loss<unknown>[] {
  const { contract, base, head } = one;
  const { before, demand } = one.claim;
  if (before === undefined) return [];
  const claim = { ...one.claim, before };
  const met = base.offersFor(demand);
  const isRepointed = met.length + offers.length === 0 && base.demandsLike(demand).length === 0;
  const replaced = isRepointed
    ? base.demandsInSlot(demand).filter((old) => head.demandsLike(old).length === 0)
    : [];
  const formers = [...met, ...replaced.flatMap((old) => base.offersFor(old))];
  // Another set's offer does not make up for the set's own: most breaks update one set and miss another.
  const succeeds = (offer: Offer, former: Offer): boolean =>
    (former.isElsewhere ?? !offer.isElsewhere) && (contract.succeeds?.(offer, former, claim) ?? true);
  return formers
    .filter((former) => !offers.some((offer) => succeeds(offer, former)))
    .map((lost) => ({
      ...claim,
      lost,
      isRepointed,
      standIns: offers,
      doubts: [
        ...(demand.doubts ?? []),
        ...(lost.doubts ?? []),
        ...doubtIf(mayHaveMoved(demand, base, head), MAY_HAVE_MOVED),
      ],
      newcomers: () => without(head.offers(), base.offers()),
    }));
}

/** The same change adds a source that cannot be seen, or makes the same offer in another set. */
function mayHaveMoved(demand: Demand, base: Ledger, head: Ledger): boolean {
  return (
    gainsOpening(base.openingsFor(demand), head.openingsFor(demand)) ||
    without(head.offersElsewhereFor(demand), base.offersElsewhereFor(demand)).length > 0
  );
}

export function gainsOpening(before: Opening[], now: Opening[]): boolean {
  return now.some(
    ({ reason, digest }) => !before.some((old) => old.reason === reason && old.digest === digest),
  );
}

function without(offers: Offer[], others: Offer[]): Offer[] {
  const ids = new Set(others.map(({ id }) => id));
  return offers.filter(({ id }) => !ids.has(id));
}
