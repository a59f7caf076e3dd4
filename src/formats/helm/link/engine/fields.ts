// Follows `.a.b.c`, and notes what that tells about the chart's values.
import type { Site } from '../../../../api/index.js';
import { UNKNOWN } from '../../../kubernetes/parse/payload.js';
import { noteFault, type Frame, type Miss } from './context.js';
import { asDict, asText, Dict, holdsUnknown, isText, isUnknown, truthOf, type Data } from './value.js';

const VARIABLES_KEY = /(^e|[a-z_]E|_e)nv(s|Vars?|From|Variables|ironmentVariables)?([A-Z_]|$)/;
const EXTRA_KEY = /extra|additional|custom/i;

/** `isPrinted` says that the result goes to the output with no default to stand in for it. */
export function followKeys(
  start: Data,
  keys: string[],
  frame: Frame,
  at: { site: Site; isPrinted: boolean },
): Data {
  let current = start;
  for (const [index, key] of keys.entries()) {
    if (!(current instanceof Dict)) return fieldOfScalar(current, keys.slice(0, index + 1), frame, at.site);
    const holder = current;
    const { path } = holder;
    current = holder.at(key);
    if (!path) continue;
    const asked = [...path, ...keys.slice(index)];
    const miss: Miss = { path: asked, found: path.length, site: at.site, switches: frame.switches };
    const isLast = index === keys.length - 1;
    if (isUnknown(current)) noteShortcut(holder, miss, frame);
    else if (isLast) noteRead(current, miss, frame, at.isPrinted);
    else if (!(current instanceof Dict)) {
      frame.seen.failures.push(miss);
      return UNKNOWN;
    }
  }
  return current;
}

/** Go stops quietly at a nil that comes out of a variable or parentheses, and fails only in mid-chain. */
function fieldOfScalar(holder: Data, keys: string[], frame: Frame, site: Site): Data {
  if (holdsUnknown(holder) || typeof holder === 'function') return UNKNOWN;
  if (holder === null && keys.length === 1) return null;
  const name = keys.at(-1) ?? '';
  const cause = `\`.${keys.join('.')}\` asks ${holder === null ? 'nil' : 'what is no map'} for \`${name}\``;
  if (!keys.some((key) => frame.seen.filled.has(key))) {
    noteFault(frame, { name, site, cause, kind: holder === null ? 'nil' : 'misuse' });
  }
  return UNKNOWN;
}

/** Notes `.Values.db.auth.user`, where the values of the remote chart `db` have `global.auth.user`. */
function noteShortcut(holder: Dict, miss: Miss, { seen }: Frame): void {
  const rest = miss.path.slice(miss.found);
  if (!holder.isOpen || rest.length < 2) return;
  for (const [key, inner] of holder) {
    if (rest.reduce<Data | undefined>((data, step) => asDict(data).get(step), inner) === undefined) continue;
    seen.shortcuts.push({ miss, spelledOut: miss.path.toSpliced(miss.found, 0, key) });
  }
}

function noteRead(value: Data, miss: Miss, { seen, switches }: Frame, isPrinted: boolean): void {
  const { path, site } = miss;
  seen.used.add(path.join('.'));
  if (switches.length > 0) return;
  if (value === null || (isText(value) && asText(value) === '')) seen.empties.push(miss);
  const key = path.at(-1) ?? '';
  if (value === null && isPrinted) seen.blanks.push(miss);
  if (value !== null && (isPrinted || !(value instanceof Dict))) seen.reads.push({ path, site });
  const isLeftToUsers = EXTRA_KEY.test(key) || (truthOf(value) === false && value !== false);
  if (VARIABLES_KEY.test(key) && isLeftToUsers) seen.hooks.push({ path, site });
}

/** `index .Values "a-b" "c"` is how a template reads a key that is no identifier. */
export function noteIndex(start: Data, keys: Data[], { seen, switches }: Frame, site: Site): void {
  if (!(start instanceof Dict) || !start.path || !keys.every((key) => isText(key) && !holdsUnknown(key))) {
    return;
  }
  const names = keys.map(asText);
  const path = [...start.path, ...names];
  seen.used.add(path.join('.'));
  let current: Data = start;
  for (const [index, name] of names.entries()) {
    if (!(current instanceof Dict)) return;
    current = current.at(name);
    // A key that comes from a variable may be a value, which must not be shown.
    const isWritten = keys.every((key) => typeof key === 'string');
    if (current === null && isWritten && switches.length === 0) {
      seen.empties.push({ path, found: start.path.length + index, site, switches });
    }
  }
}
