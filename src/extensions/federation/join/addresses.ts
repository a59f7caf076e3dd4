// Which state, ConfigMap or Secret of another repository a reference means.
import { groupBy, unique } from '../../../model/collections.js';
import { doubtIf, withDoubts, type Doubt } from '../../../model/doubt.js';
import { matchesWildcard } from '../../../model/id-pattern.js';
import {
  involvesUs,
  partsOfKind,
  type Address,
  type HolderPart,
  type Part,
  type ReferencePart,
} from '../../../model/parts.js';
import { MAY_LIVE_ON, PARTIAL_ADDRESS, RIVAL_TARGET } from '../doubts.js';
import { keysOf, segmentsOfState } from '../keys.js';

export interface Resolved {
  reference: ReferencePart;
  holder: HolderPart;
  doubts: Doubt[];
  /** The holder is as it stood at base: the change removes it. */
  isGone?: boolean;
}

export function resolveReferences(parts: Part[]): Resolved[] {
  const holders = groupBy(
    partsOfKind(parts, 'holder').flatMap((holder) =>
      keysOf(holder).filedUnder.map((key) => ({ key, holder })),
    ),
    ({ key }) => key,
  );
  return partsOfKind(parts, 'reference').flatMap((reference) => {
    const filed = keysOf(reference).looksFor.flatMap((key) => holders.get(key) ?? []);
    const fitting = unique(filed.map(({ holder }) => holder)).filter(
      ({ repo, address }) => repo !== reference.repo && fits(reference.address, address),
    );
    // One object in several overlays is one candidate. Each root is a state of its own.
    const rivals = unique(
      fitting.map(({ repo, node }) => (reference.address.type === 'state' ? node.id : repo)),
    );
    const doubts = [...(reference.doubts ?? []), ...doubtIf(rivals.length > 1, RIVAL_TARGET)];
    return fitting
      .filter((holder) => involvesUs(holder, reference))
      .map((holder) => ({
        reference,
        holder,
        doubts: [...doubts, ...doubtsAbout(reference.address, holder)],
      }));
  });
}

/** Adds what other repositories' references meant at base, where they now mean nothing. */
export function withVanished(now: Resolved[], before: Resolved[]): Resolved[] {
  const resolved = new Set(now.map(({ reference }) => reference));
  const vanished = before
    .filter(({ reference }) => reference.repo !== undefined && !resolved.has(reference))
    .map((use) => withDoubts({ ...use, isGone: true }, MAY_LIVE_ON));
  return [...now, ...vanished];
}

function fits(wanted: Address, held: Address): boolean {
  if (!matchesWildcard(wanted.name, held.name)) return false;
  if (wanted.place !== undefined && held.place !== undefined) {
    return matchesWildcard(wanted.place, held.place);
  }
  // `terraform.tfstate` is every root's key, so only the bucket can tell.
  return wanted.type !== 'state' || segmentsOfState(held.name).length > 0;
}

function doubtsAbout(wanted: Address, { address, usedAtHome }: HolderPart): Doubt[] {
  if (wanted.name === address.name && wanted.place !== undefined && wanted.place === address.place) return [];
  return [PARTIAL_ADDRESS, ...doubtIf(usedAtHome, RIVAL_TARGET)];
}
