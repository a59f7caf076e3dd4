// What the things that code does with a variable's value say about how much it needs one.
import type { Frame, Run } from './frame.js';
import { contextOf, isKnownToBeSet } from './guards.js';
import { NEEDS_ENDPOINT } from './sdk-options.js';
import { type Argument, pathOf, textOf, type Val, type Variable } from './values.js';

const ADDRESS = /(UR[LI]|HOST|HOSTNAME|ENDPOINT|ADDR|ADDRESS|DOMAIN|PORT|_API)$/i;
const GRPC_CREDENTIALS = /[cC]redentials\.create(Insecure|Ssl)\(\)$/;

function mayBeAbsent({ read, absent }: Variable, run: Run): boolean {
  return absent !== undefined && !absent && !read.tolerated && !isKnownToBeSet(run, read.name);
}

/** The value is used in a way that an absent one does not survive. */
export function useAtOnce(variable: Variable, run: Run): void {
  if (variable.absent === null && mayBeAbsent(variable, run)) variable.read.crashes.push(contextOf(run));
}

/** The code may go on without the value, but what it does here comes to nothing. */
export function relyOn(val: Val, run: Run): void {
  if (val.kind === 'variable' && mayBeAbsent(val, run)) val.read.reliances.push(contextOf(run));
}

/** Nothing can listen on a port that is missing. */
export function useAsPort(val: Val, run: Run): void {
  if (val.kind === 'variable' && /PORT$/i.test(val.read.name)) relyOn(val, run);
}

/** `parts` are joined into a text. An empty default is meant for just that, and a message does no harm. */
export function useInText(parts: Val[], run: Run): void {
  if (run.isReporting) return;
  parts.forEach((part, position) => {
    if (part.kind !== 'variable' || part.read.fallback || !mayBeAbsent(part, run)) return;
    part.read.inText = true;
    const [before = '', after = ''] = [textOf(parts[position - 1]), textOf(parts[position + 1])];
    // An empty prefix leaves a path that works, where `undefined` leaves none.
    const startsPath = after.startsWith('/') && part.absent !== '';
    const isInAddress = /(:|:\/\/|@)$/.test(before) || after.startsWith(':') || startsPath;
    if (isInAddress && ADDRESS.test(part.read.name)) relyOn(part, run);
  });
}

/** The keyed arguments of a call, or the entries of a record. */
export function useAsOptions(entries: Argument[], { module, run }: Frame): void {
  const { essentialKeys, dispensableKeys } = module.idioms;
  const needsAll = NEEDS_ENDPOINT.test(textOf(entries[0]?.value) ?? '');
  for (const { key, value } of entries) {
    if (key === undefined || value.kind !== 'variable') continue;
    if (essentialKeys?.test(key)) relyOn(value, run);
    if (!needsAll && dispensableKeys?.test(key)) value.read.allowedFor = true;
  }
}

/** The arguments of a library's function, which is known by its path. */
export function useAsArguments(path: string, args: Argument[], { module, run }: Frame): void {
  // A gRPC client has a generated name, but always takes an address and then its credentials.
  if (args[0] && GRPC_CREDENTIALS.test(pathOf(args[1]?.value))) relyOn(args[0].value, run);
  if (!module.idioms.clients?.test(path)) return;
  for (const { key, value } of args) if (key === undefined) relyOn(value, run);
}

/** Evaluates the text of a log line or of an error. */
export function reporting<Result>(run: Run, body: () => Result): Result {
  const { isReporting } = run;
  run.isReporting = true;
  const result = body();
  run.isReporting = isReporting;
  return result;
}
