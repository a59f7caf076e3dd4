// Addresses in Terraform's state, such as `module.db["eu"].aws_db_instance.main[0]`.
import { literalText, type Expression } from '../../../../syntax/hcl/syntax.js';

export interface Segment {
  /** `module.db`, or `aws_db_instance.main`. */
  name: string;
  /** Absent for a block that is not repeated, or, in a `moved` block, for all of its instances. */
  key?: Key;
}

/** The key itself, or only the kind of key where it is not known. */
export type Key = string | number | { any: 'count' | 'for_each' };

export type Address = Segment[];

export interface Move {
  from: Address;
  to: Address;
}

export function addressIn(expression: Expression | undefined): Address {
  if (expression?.kind !== 'access' || expression.base.kind !== 'name') return [];
  const address: Address = [];
  let prefix: string | undefined = expression.base.name;
  for (const step of expression.steps) {
    const last = address.at(-1);
    if (typeof step !== 'string') {
      if (last) {
        last.key = step.kind === 'literal' && typeof step.value === 'number' ? step.value : literalText(step);
      }
    } else if (prefix === undefined) prefix = step;
    else {
      address.push({ name: `${prefix}.${step}` });
      prefix = undefined;
    }
  }
  return address;
}

export function formatAddress(address: Address): string {
  const formatKey = (key: Key): string =>
    typeof key === 'object' ? { count: '0', for_each: '"KEY"' }[key.any] : JSON.stringify(key);
  return address.map(({ name, key }) => (key === undefined ? name : `${name}[${formatKey(key)}]`)).join('.');
}

export function withoutKeys(address: Address): string {
  return address.map(({ name }) => name).join('.');
}

export function isModule({ name }: Segment): boolean {
  return name.startsWith('module.');
}

function kindOf(key: Key | undefined): 'count' | 'for_each' | undefined {
  if (typeof key === 'object') return key.any;
  if (key === undefined) return undefined;
  return typeof key === 'number' ? 'count' : 'for_each';
}

function isSameKind(a: Key | undefined, b: Key | undefined): boolean {
  return kindOf(a) === kindOf(b);
}

export function mayBeSameKey(a: Key | undefined, b: Key | undefined): boolean {
  return typeof a === 'object' || typeof b === 'object' ? isSameKind(a, b) : a === b;
}

/** Terraform itself moves a resource, though not a module call, to and from instance 0 when `count` comes or goes. */
export function mayBeSame(a: Address, b: Address): boolean {
  const keyOf = (segment: Segment): Key | undefined => segment.key ?? (isModule(segment) ? undefined : 0);
  return (
    a.length === b.length &&
    a.every((segment, at) => segment.name === b[at]?.name && mayBeSameKey(keyOf(segment), keyOf(b[at])))
  );
}

/** Whether `address` is what `prefix` names, or lies inside it. A step with no key stands for every instance. */
export function liesWithin(address: Address, prefix: Address): boolean {
  return (
    prefix.length > 0 &&
    prefix.every(
      ({ name, key }, at) =>
        name === address[at]?.name && (key === undefined || mayBeSameKey(key, address[at].key ?? key)),
    )
  );
}

/** Every address that the object may have on its way along a chain of moves. Each move is used once. */
export function destinationsOf(address: Address, moves: Move[]): Address[] {
  const reached = [address];
  const unused = new Set(moves);
  for (const current of reached) {
    for (const move of unused) {
      if (!liesWithin(current, move.from)) continue;
      unused.delete(move);
      reached.push(afterMove(current, move));
    }
  }
  return reached;
}

function afterMove(address: Address, { from, to }: Move): Address {
  const namesInstance = from.at(-1)?.key !== undefined || to.at(-1)?.key !== undefined;
  const moved = to.map((segment, at) => {
    const isLast = at === to.length - 1;
    // The calls that lead to the module which holds the block keep their keys.
    const kept = segment.name === address[at]?.name && !isLast ? address[at].key : undefined;
    return {
      name: segment.name,
      key: segment.key ?? (isLast && !namesInstance ? address[from.length - 1]?.key : kept),
    };
  });
  return [...moved, ...address.slice(from.length)];
}
