// Follows `.a.b.c`, and notes what that tells about the chart's values.
import type { Site } from '../../../../api/index.js';
import { UNKNOWN } from '../../../kubernetes/parse/payload.js';
import type { Frame, Miss } from './context.js';
import { Dict, isUnknown, truthOf, type Data } from './value.js';

const VARIABLES_KEY = /(^e|[a-z_]E|_e)nv(s|Vars?|From|Variables|ironmentVariables)?([A-Z_]|$)/;
const EXTRA_KEY = /extra|additional|custom/i;

/** `isPrinted` says that the result goes to the output with no default to stand in for it. */
export function followKeys(
  start: Data,
  keys: string[],
  frame: Frame,
  at: { site: Site; isPrinted: boolean },
): Data {
  // Go stops quietly at a nil that comes out of a variable or parentheses, and fails only in mid-chain.
  let current = start;
  for (const [index, key] of keys.entries()) {
    if (!(current instanceof Dict)) return isUnknown(current) ? UNKNOWN : null;
    const { path } = current;
    current = current.at(key);
    if (!path || isUnknown(current)) continue;
    const asked = [...path, ...keys.slice(index)];
    const miss: Miss = { path: asked, found: path.length, site: at.site, switches: frame.switches };
    if (index === keys.length - 1) noteRead(current, miss, frame, at.isPrinted);
    else if (!(current instanceof Dict)) {
      frame.seen.failures.push(miss);
      return UNKNOWN;
    }
  }
  return current;
}

function noteRead(value: Data, miss: Miss, { seen, switches }: Frame, isPrinted: boolean): void {
  if (switches.length > 0) return;
  const { path, site } = miss;
  const key = path.at(-1) ?? '';
  if (value === null && isPrinted) seen.blanks.push(miss);
  if (value !== null && (isPrinted || !(value instanceof Dict))) seen.reads.push({ path, site });
  const isLeftToUsers = EXTRA_KEY.test(key) || (truthOf(value) === false && value !== false);
  if (VARIABLES_KEY.test(key) && isLeftToUsers) seen.hooks.push({ path, site });
}
