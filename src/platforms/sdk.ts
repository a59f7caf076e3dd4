// What a call of a cloud's SDK does, in that cloud's own terms.
import type { Called, Known, KnownEntry } from '../model/call.js';

export interface Operation {
  /** What it must be allowed to do, such as `s3:GetObject`. */
  actions: string[];
  /** The canonical type of the resource that it acts on, where its arguments name one. */
  type?: string;
  target?: Known;
  /** The index of a table that it reads. */
  index?: Known;
}

export interface Sdk {
  /** The sources of regular expressions, as in a `CallPattern`. */
  hint: string;
  callee: string;
  naming?: string;
  operationsOf(call: Called): Operation[];
}

/** The last argument with one of these keys, in any case, looked for inside records and option objects too. */
export function argumentNamed(args: KnownEntry[], ...keys: string[]): Known | undefined {
  const wanted = keys.map((key) => key.toLowerCase());
  const entries = args.flatMap((entry) => [
    entry,
    ...(entry.key === undefined ? entriesIn(entry.value) : []),
  ]);
  const found = entries.findLast(({ key }) => wanted.includes(key?.toLowerCase() ?? ''));
  return found && unwrapped(found.value);
}

function entriesIn(known: Known): KnownEntry[] {
  return known.is === 'record' ? known.entries : [];
}

/** Go's SDK takes `aws.String(name)`. */
function unwrapped(known: Known): Known {
  const inner = known.is === 'result' && known.path.endsWith('.String') ? known.args[0]?.value : undefined;
  return inner ?? known;
}
