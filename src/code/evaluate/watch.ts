// Notes the calls that a pattern asks for. A run that only looks for reads has no watch, and skips all of this.
import type { Site } from '../../api/index.js';
import type { Called, Known, KnownEntry } from '../../model/call.js';
import { isSafeToKeep, isSecretName, looksSecret } from '../../model/secrets.js';
import type { Expr } from '../lower/program.js';
import type { Invocation } from './calls.js';
import { siteAt, type Frame, type Run } from './frame.js';
import { contextOf } from './guards.js';
import { settle } from './modules.js';
import {
  argumentsOf,
  textOf,
  UNKNOWN,
  type Argument,
  type Constant,
  type Context,
  type Unknown,
  type Val,
} from './values.js';
import { wordingOf } from './wording.js';

/** How many values of one call are reported, and how deep. A record may hold itself. */
const [MAX_VALUES, MAX_DEPTH] = [5000, 8];
/** A program may double a text again and again. */
const [MAX_PARTS, MAX_CHARACTERS] = [1000, 200_000];

export interface Watch {
  callee: RegExp;
  key?: RegExp;
  /** A file with its texts whole. Undefined where the hint does not match it, unless it is wanted urgently. */
  programOf(path: string, urgently: boolean): Expr | undefined;
  /** The calls will be cached, so a literal that may be a secret is reported as unknown. */
  hidesSecrets: boolean;
  /** The keys, and the callees, whose texts are names even where they look secret: `SecretId`. */
  naming?: RegExp;
  /** The run starts where the program does, and follows every call into whichever file. */
  isTracing?: boolean;
  /** A part of a longer text is reported with the whole, and a text that stands alone is documentation. */
  passedOver: Set<Expr>;
  seen: { expr: Expr; call: Called; site: Site; context: Context }[];
}

function textPartsOf(expr: Expr): Expr[] {
  if (expr.is === 'template') return expr.parts;
  return expr.is === 'operation' && expr.operator === '+' ? expr.operands : [];
}

/** Evaluates an expression, and notes it if it writes out a text, a list or a record. */
export function watching(expr: Expr, frame: Frame, watch: Watch, evaluate: () => Val): Val {
  for (const part of expr.is === 'block' ? expr.steps : textPartsOf(expr)) watch.passedOver.add(part);
  const val = evaluate();
  if (expr.is === 'literal' && val.kind === 'constant' && expr.line !== undefined) {
    return { ...val, writtenAt: siteAt(frame, expr.line) };
  }
  const site = siteAt(frame, firstLineOf(expr) ?? 1);
  const args = val.kind === 'table' ? val.entries : [{ value: val, site }];
  const isWhole = textPartsOf(expr).length > 0 && !watch.passedOver.has(expr);
  if (isWhole || expr.is === 'record' || expr.is === 'list') {
    noteCall(expr, { path: isWhole ? '<text>' : `<${expr.is}>` }, { args, site, frame });
  }
  return val;
}

function firstLineOf(expr: Expr): number | undefined {
  if (expr.is === 'record') return expr.entries[0]?.line;
  if ('line' in expr) return expr.line;
  return (expr.is === 'list' ? expr.items : textPartsOf(expr)).map(firstLineOf).find(Boolean);
}

/** Lets a text remember what it was put together from. */
export function withParts(text: Val, given: Val[]): Val {
  const parts = given.flatMap((part) => (isText(part) && part.pieces) || [part]);
  const length = parts.reduce((sum, part) => sum + (textOf(part)?.length ?? 0), 0);
  return isText(text) && parts.length <= MAX_PARTS && length <= MAX_CHARACTERS
    ? { ...text, pieces: parts }
    : text;
}

function isText(val: Val): val is Extract<Val, { kind: 'constant' | 'unknown' }> {
  return val.kind === 'constant' || val.kind === 'unknown';
}

/** After `PASSWORD = "…"`, the text is a secret wherever it is passed. */
export function heldUnder(target: Expr, val: Val, { watch }: Run): Val {
  const isWritten = val.kind === 'constant' || (val.kind === 'unknown' && val.pieces !== undefined);
  return watch?.hidesSecrets && isWritten && isSecretName(wordingOf(target)) ? UNKNOWN : val;
}

type Callee = Pick<Unknown, 'path' | 'calls'>;

export function noteCall(
  expr: Expr,
  callee: Callee,
  { args, site, frame: { run } }: Pick<Invocation, 'args' | 'site' | 'frame'>,
): void {
  const { watch } = run;
  if (!watch || (site.path !== run.path && !watch.isTracing)) return;
  if (!watch.callee.test(callee.path) && !args.some(({ key }) => key && watch.key?.test(key))) return;
  watch.seen.push({ expr, call: describe(callee, args, site, watch), site, context: contextOf(run) });
}

function describe(callee: Callee, given: Argument[], { path: file, line }: Site, watch: Watch): Called {
  let budget = MAX_VALUES;
  const entriesOf = (args: Argument[], depth: number, outer = ''): KnownEntry[] =>
    args.map(({ key, value, site }) => ({
      key,
      value: knownOf(
        value,
        depth + 1,
        isSecretName(outer) || (key === undefined && watch.naming?.test(outer)) ? outer : (key ?? ''),
      ),
      line: site.path === file ? site.line : line,
    }));
  const calledOf = ({ path, calls = [] }: Callee, args: Argument[], depth: number, key = ''): Called => ({
    path,
    args: entriesOf(args, depth, key),
    chain: calls.map((call) => ({ name: call.name, args: entriesOf(call.args, depth, key) })),
  });
  const knownOf = (pending: Val, depth: number, key: string): Known => {
    if (budget-- <= 0 || depth > MAX_DEPTH) return { is: 'unknown' };
    // Another file is parsed only for what is named like a constant.
    const val = settle(pending, pending.kind === 'unknown' && /\b[A-Z][A-Z\d_]+$/.test(pending.path));
    // In `["--password", "…"]` and `"token=" + "…"`, a word tells what the next one is.
    const each = (vals: Val[]): Known[] =>
      vals.map((one, at) =>
        knownOf(one, depth + 1, [textOf(vals[at - 1]) ?? '', key].find(isSecretName) ?? key),
      );
    const parts = isText(val) ? val.pieces : undefined;
    if (parts) return joined(each(parts));
    if (val.kind === 'list') return { is: 'list', items: each(val.items) };
    if (val.kind === 'table') return { is: 'record', entries: entriesOf(val.entries, depth, key) };
    if (val.kind === 'variable') return { is: 'variable', name: val.read.name };
    return val.kind === 'constant' ? literalOf(val, key) : resultOf(val, depth, key);
  };
  const literalOf = ({ value, writtenAt }: Constant, key: string): Known => {
    const line = writtenAt?.path === file ? writtenAt.line : undefined;
    if (watch.naming?.test(key)) return nameIn(String(value), line);
    return watch.hidesSecrets && !isSafeToKeep(key, String(value))
      ? { is: 'unknown' }
      : { is: 'literal', value, line };
  };
  const resultOf = (val: Val, depth: number, key: string): Known => {
    if (val.kind !== 'unknown' || !val.path.endsWith('()')) return { is: 'unknown' };
    const maker = { path: val.path.slice(0, -'()'.length), calls: val.calls?.slice(0, -1) };
    return { is: 'result', ...calledOf(maker, argumentsOf(val), depth, key) };
  };
  return calledOf(callee, given, 0);
}

function joined(parts: Known[]): Known {
  return parts.length > 1 ? { is: 'template', parts } : (parts[0] ?? { is: 'literal', value: '' });
}

/** Of a URL, only the name at its end is kept. */
function nameIn(text: string, line?: number): Known {
  const value = text.includes('://') ? text.slice(text.lastIndexOf('/') + 1) : text;
  return looksSecret(value) || value.includes('?') ? { is: 'unknown' } : { is: 'literal', value, line };
}
