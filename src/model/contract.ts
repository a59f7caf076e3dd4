// A kind of contract says what is offered, what is demanded, and the words for a breach. The judge does the rest.
import type { Need, NodeId, Rule, Site, Step } from '../api/index.js';
import type { Analysis, Comparison } from './analysis.js';
import type { Opening } from './deployment.js';
import type { Doubt } from './doubt.js';
import type { Candidate } from './finding.js';
import type { Parser } from './project.js';

interface Term {
  /** An offer can meet a demand only where the two have a key in common. */
  keys: string[];
  /** The bare name that is offered or asked for. */
  name: string;
  site: Site;
  doubts?: Doubt[];
  /** What `match` needs of a shared contract's term. Other repositories get to see it, so it holds no value. */
  details?: [name: string, text: string][];
}

export interface Offer extends Term {
  id: NodeId;
  /** Differs exactly when the definition does, which helps to tell a rename. */
  digest?: string;
  /** Set by the judge on the offers of other sets and repositories. */
  isElsewhere?: boolean;
}

export interface Demand extends Term {
  /** Tells which demands of the base's unit are the same one. It holds no line numbers. */
  identity: string;
  /** The setting that makes the demand, where an edit can point it at something else: a Service's selector. */
  slot?: string;
  need: Need;
  consumer: NodeId;
  /** What may meet this demand unseen, at either commit. */
  openings?: Opening[];
  via?: Step[];
}

/** A unit of judgement, such as a service or a deployment set, and what it was at base. */
export interface Paired<Unit> {
  before?: Unit;
  now: Unit;
}

export interface Claim<Unit, D extends Demand = Demand> extends Paired<Unit> {
  demand: D;
  comparison: Comparison;
}

/** What met the demand at base does not at head. */
export interface Loss<Unit, D extends Demand = Demand, O extends Offer = Offer> extends Claim<Unit, D> {
  before: Unit;
  lost: O;
  /** The demand itself changed, away from `lost`. */
  isRepointed: boolean;
  /** What meets the demand now, though not in the place of `lost`. */
  standIns: O[];
  /** Those of the demand, of the offer, and of the loss itself. */
  doubts: Doubt[];
  /** The unit's offers that the change brought. One of them may be `lost`, renamed. */
  newcomers(): O[];
}

/** Nothing meets the demand, and nothing did at base. */
export interface Lack<Unit, D extends Demand = Demand> extends Claim<Unit, D> {
  state: Candidate['state'];
  /** Of an unverified demand, those that may hold it. Of a missing one, those that were ruled out. */
  openings: Opening[];
}

export interface Contract<Unit = unknown, D extends Demand = Demand, O extends Offer = Offer> {
  /** Stable: other repositories store it. */
  kind: string;
  rules: Rule[];
  doubts?: Doubt[];
  /** Those of its own that look at every file which they match. */
  parsers?: Parser[];
  /** A demand that its own deployment set does not meet may be met by any other set or repository. */
  isShared?: boolean;
  /** Its terms are shared between this repository's sets only: they hold digests, or travel in another form. */
  staysHome?: boolean;
  /** Names the edge from each offer to whoever it serves. Such edges join the blast radius. */
  edgeRule?: string;
  units(comparison: Comparison): Paired<Unit>[];
  /** Where demands are costly to find: the units that a node may serve. Its edges are then drawn only on request. */
  servedBy?(id: NodeId, analysis: Analysis): Unit[];
  offers(unit: Unit, analysis: Analysis): O[];
  demands(unit: Unit, analysis: Analysis): D[];
  /**
   * Which of the offers with one of its keys meet the demand. By default they all do. Offers that are too many
   * to list, such as files, are looked up here.
   */
  match?(demand: D, offers: O[], unit: Unit, analysis: Analysis): O[];
  /** The unit's sources that cannot be seen into, and that may meet the demand. */
  openings?(demand: D, unit: Unit, analysis: Analysis): Opening[];
  /** Whether an offer of the head does all that one of the base did. By default any does. */
  succeeds?(offer: O, former: O, claim: Claim<Unit, D> & { before: Unit }): boolean;
  /** The base's demands that are this one, though the unit did not make them. */
  askedElsewhere?(claim: Claim<Unit, D>): D[];
  /** Whether the change shows that an opening does not hold what a new demand asks for. */
  rulesOut?(opening: Opening, claim: Claim<Unit, D>): boolean;
  lost(loss: Loss<Unit, D, O>): Candidate[];
  missing?(lack: Lack<Unit, D>): Candidate[];
  unverified?(lack: Lack<Unit, D>): Candidate[];
}
