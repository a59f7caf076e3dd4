// Reading and writing variables, and what code does with their values.
import type { Site } from '../../api/index.js';
import { formatSite, stepAt } from '../../model/site.js';
import { valueOf } from '../../model/value.js';
import type { Reader } from '../languages/language.js';
import type { Literal } from '../lower/program.js';
import { turnsOnExtra } from './extras.js';
import type { Frame, Run } from './frame.js';
import { contextOf, isKnownToBeSet } from './guards.js';
import { asTest } from './logic.js';
import { settle } from './modules.js';
import {
  CONFIGURED,
  derivedFrom,
  entriesOf,
  isConstant,
  textOf,
  type Tracked,
  type Val,
  type Variable,
} from './values.js';

/** A variable that was read further away than this has other uses, and is a read in its own right. */
const NEARBY_LINES = 4;
const VARIABLE_NAME = /^[A-Za-z_][\w.:-]*$/;

export type Asking = Pick<Reader, 'unset'> &
  Partial<
    Pick<
      Tracked,
      'alternatives' | 'spelling' | 'doubts' | 'layer' | 'owner' | 'elsewhere' | 'declaredAt' | 'isIndexed'
    >
  > & {
    fallback?: Val;
  };

export function readVariable(frame: Frame, key: Val | undefined, site: Site, asking: Asking = {}): Val {
  const { run, module } = frame;
  const given = key && settle(key, true);
  const name = textOf(given);
  if (given?.kind !== 'constant' || name === undefined || !VARIABLE_NAME.test(name)) return CONFIGURED;
  const { unset, fallback, ...details } = asking;
  const read: Tracked = {
    ...details,
    name,
    site: given.givenAt ?? site,
    context: contextOf(run),
    stack: [...run.stack],
    failures: [],
    crashes: [],
    reliances: [],
    allowedFor: isOnlyReported(name, run),
  };
  if (formatSite(read.site) !== formatSite(site)) {
    read.via = [stepAt(site, 'a helper reads the variable that it is given the name of')];
  }
  run.reads.push(read);
  const variable: Variable = { kind: 'variable', read, absent: module.idioms.absent };
  read.tolerated = unset === 'tolerates' || isKnownToBeSet(run, name);
  if (unset === 'raises' && !fallback) insistOn(variable, run);
  // A default of null only tells a reader not to raise.
  return fallback && (unset === 'raises' || !isConstant(fallback, null))
    ? withDefault(variable, fallback)
    : variable;
}

function isOnlyReported(name: string, { isReporting }: Run): boolean {
  return isReporting === true || turnsOnExtra(name);
}

/** What else may serve a variable, going by the path of the expression that reads it. */
export function elsewhereFor(path: string, { module }: Frame): string | undefined {
  return module.idioms.buildTime?.test(path) ? 'the build may inline it' : undefined;
}

/** The code fails here if the variable is unset. */
export function insistOn(variable: Variable, run: Run): Variable {
  const { read, absent } = variable;
  if (absent !== undefined && !absent && !isKnownToBeSet(run, read.name)) read.failures.push(contextOf(run));
  return variable;
}

/** `String(value)`, which is a text even where the variable is unset. */
export function asText(variable: Variable): Variable {
  return variable.absent === null ? { ...variable, absent: '' } : variable;
}

export function withDefault(variable: Variable, fallback: Val): Variable {
  const { read } = variable;
  if (variable.absent === undefined || variable.absent) return variable;
  if (fallback.kind === 'variable' && fallback.read.name !== read.name) {
    return withAlternative(variable, fallback);
  }
  const absent: Literal | undefined = fallback.kind === 'constant' ? fallback.value : undefined;
  if (absent === '' || absent === null) read.allowedFor = true;
  else read.tolerated = true;
  if (fallback.kind === 'stop') return variable;
  if (absent !== undefined && absent !== null) read.fallback = valueOf(absent);
  return { kind: 'variable', read, absent };
}

/** `A || B` is one read, which needs either as much as it needed `B`. */
function withAlternative({ read }: Variable, other: Variable): Variable {
  const second = other.read;
  if (second.site.path !== read.site.path || Math.abs(second.site.line - read.site.line) > NEARBY_LINES) {
    read.tolerated = true;
    return other;
  }
  const unconditional = ({ name }: { name: string }): boolean => name !== read.name;
  second.merged = true;
  read.alternatives = [
    ...new Set([...(read.alternatives ?? []), second.name, ...(second.alternatives ?? [])]),
  ];
  read.failures.push(
    ...second.failures.map((failure) => ({ ...failure, onlyIf: failure.onlyIf.filter(unconditional) })),
  );
  read.tolerated = second.tolerated;
  read.allowedFor = second.allowedFor;
  read.fallback = second.fallback;
  return { kind: 'variable', read, absent: other.absent };
}

/** A value that is any one of these, such as the results of two branches. */
export function merge(all: Val[]): Val {
  const vals = [...new Set(all)].filter(({ kind }) => kind !== 'stop');
  const [first] = vals;
  if (!first || vals.length === 1) return first ?? derivedFrom([]);
  // Several results, as in Go, are merged one by one.
  if (vals.every((val) => val.kind === 'list')) {
    const items = vals[0]?.items.map((_, position) =>
      merge(vals.flatMap((val) => val.items[position] ?? []).filter(({ kind }) => kind !== 'list')),
    );
    return { kind: 'list', items: items ?? [] };
  }
  const variables = vals.filter((val) => val.kind === 'variable');
  const [variable] = variables;
  if (!variable) return vals.find(({ kind }) => kind === 'class') ?? vals.find(isClient) ?? derivedFrom(vals);
  if (variables.some(({ read }) => read.name !== variable.read.name)) return eitherOf(vals);
  const fallback = vals.findLast(({ kind }) => kind !== 'variable');
  // A value that is replaced only where it was found to be unset has a default. Any other may still be absent.
  return fallback && (variable.read.tolerated === true || variable.read.allowedFor)
    ? withDefault(variable, fallback)
    : (variables.at(-1) ?? variable);
}

/** One that is made on first use: `if not client: client = boto3.client("s3")`. */
function isClient(val: Val): boolean {
  return val.kind === 'unknown' && /\.(client|resource)\(\)$/.test(val.path);
}

/** Of two variables, the one that was tested gives way to the other, as in `a ? a : b`. */
function eitherOf(vals: Val[]): Val {
  const variables = vals.filter((val) => val.kind === 'variable');
  const tested = variables.find(({ read }) => read.tolerated);
  // One that is kept under a name has uses of its own.
  const other = variables.find(({ read }) => !read.tolerated && read.heldAs === undefined);
  return vals.length === 2 && tested && other ? withDefault(tested, other) : CONFIGURED;
}

/** Notes the name under which other files may get at a variable's value. */
export function holdAs(name: string | undefined, val: Val): void {
  if (val.kind === 'variable' && name !== undefined) val.read.heldAs = name;
}

/** Likewise for the variables in a group of settings, such as the `db` of `{ db: { host } }`. */
export function holdIn(group: string | undefined, val: Val): void {
  for (const { value } of entriesOf(val)) if (value.kind === 'variable') value.read.heldIn = group;
}

/** Whether a variable is set, whatever its value. */
export function isSet(frame: Frame, key: Val | undefined, site: Site): Val {
  return asTest(readVariable(frame, key, site));
}

export function writeVariable({ run }: Frame, key: Val | undefined, site: Site, val?: Val): void {
  const [name, text] = [textOf(key && settle(key, true)), textOf(val)];
  if (name !== undefined) run.effects.assigned.push({ name, site, value: text ? valueOf(text) : undefined });
  else run.effects.openings.push(stepAt(site, `${site.path} sets variables under names that it computes`));
}
