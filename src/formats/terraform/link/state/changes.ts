// Compares two inventories of one root: which objects would Terraform destroy, and are they made again?
import type { Site } from '../../../../api/index.js';
import { maxBy } from '../../../../model/collections.js';
import { destinationsOf, isModule, liesWithin, mayBeSame, mayBeSameKey, withoutKeys } from './address.js';
import type { Address, Move, Segment } from './address.js';
import type { Inventory, RemoteCall, Stateful } from './inventory.js';

export interface Loss {
  before: Stateful;
  /** The same object under its new address. Absent where it is simply gone. */
  now?: Stateful;
  /** The new call of a remote module that is given its name, and so makes it again. */
  madeBy?: RemoteCall;
}

/** How much of their settings two resources with no name at the provider share, where one is the other renamed. */
const SAME_SETTINGS = 0.75;

export function lossesBetween(base: Inventory, head: Inventory): Loss[] {
  const newcomers = new Set(head.resources);
  const gone = base.resources.filter((before) => {
    const destinations = destinationsOf(before.address, head.moves);
    const heirs = head.resources.filter(({ address }) =>
      destinations.some((destination) => mayBeSame(destination, address)),
    );
    for (const heir of heirs) newcomers.delete(heir);
    return heirs.length === 0 && !destinations.some((destination) => isSpared(destination, head));
  });
  const newCalls = head.remote.filter(
    ({ address }) => !base.remote.some((old) => mayBeSame(old.address, address)),
  );
  return gone.map((before) => {
    const now = maxBy(
      [...newcomers].filter((candidate) => isSameObject(before, candidate)),
      (candidate) => likeness(before, candidate),
    );
    if (now) newcomers.delete(now);
    return { before, now, madeBy: newCalls.find(({ names }) => names.includes(before.identity ?? '')) };
  });
}

function isSpared(address: Address, { forgotten, opaque, resources }: Inventory): boolean {
  const isHiddenBy = (call: Address): boolean => {
    if (call.length === 0) return true;
    // A stateful module of the registry is an object of its own, whose keys can be compared.
    const isCompared =
      call.length === address.length &&
      resources.some((other) => withoutKeys(other.address) === withoutKeys(call));
    return liesWithin(address, call) && !isCompared;
  };
  const isTakenApart =
    address.every(isModule) &&
    resources.some((other) => other.address.length > address.length && liesWithin(other.address, address));
  return isTakenApart || opaque.some(isHiddenBy) || forgotten.some((prefix) => liesWithin(address, prefix));
}

/** With another name at the provider it is another object, which no `moved` block would save. */
function isSameObject(before: Stateful, now: Stateful): boolean {
  if (before.type !== now.type || before.identity !== now.identity) return false;
  if (before.identity !== undefined || withoutKeys(before.address) === withoutKeys(now.address)) return true;
  return sharedSettings(before, now) >= SAME_SETTINGS;
}

function likeness(before: Stateful, now: Stateful): number {
  const isKept = ({ name }: Segment): boolean => now.address.some((segment) => segment.name === name);
  return sharedSettings(before, now) + before.address.filter(isKept).length;
}

function sharedSettings(a: Stateful, b: Stateful): number {
  const most = Math.max(a.settings.length, b.settings.length);
  return most === 0 ? 1 : a.settings.filter((setting) => b.settings.includes(setting)).length / most;
}

/** The shortest `moved` block that covers the loss, and the block of the head that it belongs beside. */
export function moveFor(
  before: Stateful,
  now: Stateful,
  head: Inventory,
): Move & { site: Site; formerSite: Site } {
  const isSameStep = (a?: Segment, b?: Segment): boolean =>
    a !== undefined && a.name === b?.name && mayBeSameKey(a.key, b.key);
  const [from, to] = [[...before.address], [...now.address]];
  // A block inside a module serves each of its callers.
  let start = 0;
  while (start < Math.min(from.length, to.length) - 1 && isSameStep(from[start], to[start])) start++;
  const [wholeFrom, wholeTo] = [[...from], [...to]];
  while (Math.min(from.length, to.length) > start + 1 && isSameStep(from.at(-1), to.at(-1))) {
    from.pop();
    to.pop();
  }
  // A call that is still there cannot be moved whole: only this resource has left it.
  const callRemains =
    withoutKeys(from) !== withoutKeys(to) &&
    head.calls.some((call) => withoutKeys(call) === withoutKeys(from));
  const [source, target] = callRemains ? [wholeFrom, wholeTo] : [from, to];
  return {
    ...withoutKeptKey(source.slice(start), target.slice(start)),
    site: now.callSites[start] ?? now.site,
    formerSite: before.callSites[start] ?? before.site,
  };
}

/** Where a block is renamed and its instances keep their keys, one `moved` block covers them all. */
function withoutKeptKey(from: Address, to: Address): Move {
  const [a, b] = [from.at(-1)?.key, to.at(-1)?.key];
  if (!mayBeSameKey(a, b)) return { from, to };
  const bare = (address: Address): Address =>
    address.map((segment, at) => (at === address.length - 1 ? { name: segment.name } : segment));
  return { from: bare(from), to: bare(to) };
}
