import type { Need, Site } from '../../api/index.js';
import type { Called } from '../../model/call.js';
import { groupBy, maxBy, unique } from '../../model/collections.js';
import { confidenceOf, doubtIf } from '../../model/doubt.js';
import { giveUp } from '../../model/gap.js';
import type { Project } from '../../model/project.js';
import { NEED_RANK, type Read } from '../../model/read.js';
import { MAY_NOT_RUN, PASSED_IN } from '../doubts.js';
import type { Layer } from '../languages/language.js';
import { type FunctionExpr, stepsOf } from '../lower/program.js';
import { sourceParser } from '../parser.js';
import { helpersSeenFrom } from '../traits.js';
import { invoke } from './calls.js';
import { MAX_STEPS } from './collections.js';
import { evaluateAll } from './evaluate.js';
import type { Effects, Module, Run } from './frame.js';
import { loadModule } from './modules.js';
import type { Context, FieldOwner, Tracked } from './values.js';
import type { Watch } from './watch.js';

export interface FoundRead extends Read {
  /** Its absence already shows when the file is loaded, whether or not anything uses the value. */
  eager?: boolean;

  /** The function or class through which other files get to it. */
  enteredBy?: string;
  /** The functions of its file, called by nothing else there, that get to it. */
  roots?: string[];
  /** Those of `roots` that surely get to it, where the others do so only under some setting. */
  sureRoots?: string[];
  /** Its root is a plain getter, which runs only where some code names it. */
  isInGetter?: boolean;
  /** The functions on the ways to it, where it runs only if some code names one of them. */
  through?: string[];
  /** Its doubt ends where its function is called without arguments. */
  standsIn?: boolean;
  heldAs?: string;
  heldIn?: string;
  layer?: Layer;

  owner?: FieldOwner;
  declaredAt?: Site;
  /** The Spring property in whose value it stands. */
  property?: string;
  /** A file of settings that cannot be seen may give it a value. */
  mayBeDefined?: boolean;
  /** It stands for this call, which goes through reach and guards just as a read does. */
  call?: Called;
}

export interface FileUsage extends Effects {
  reads: FoundRead[];
  /** The calls of functions in other files and the constructions of classes, with what guards them. */
  calls: (Omit<Context, 'root'> & { name: string; isBare: boolean })[];
}

export function startRun(project: Project, path: string, watch?: Watch): Run {
  const effects: Effects = { assigned: [], openings: [], envFiles: [], setUp: [], classUses: [] };
  return {
    project,
    path,
    effects,
    modules: new Map(),
    reads: [],
    guards: [],
    stack: [],
    closures: new Map(),
    timesCalled: new Map(),
    readers: new Set(),
    helpers: helpersSeenFrom(project, path),
    calls: [],
    watch,
    steps: 0,
    depth: 0,
  };
}

/** Evaluates a file's top level, and then each function that nothing in the file calls. */
function runFile(project: Project, path: string, urgently: boolean, watch?: Watch): Run | undefined {
  const run = startRun(project, path, watch);
  const module = loadModule(run, path, urgently || callsHelper(run));
  if (!module) return undefined;
  exploreFunctions(run, module);
  if (run.steps >= MAX_STEPS) {
    giveUp(path, `takes more than ${MAX_STEPS} steps to follow, so some of its reads may be missed`);
  }
  return run;
}

function callsHelper({ project, path, helpers }: Run): boolean {
  if (helpers.size === 0) return false;
  const { declarations = [], imports = [] } = project.facts(sourceParser, path) ?? {};
  const names = [
    ...declarations.flatMap(({ uses }) => uses.flatMap((use) => use.split(/[.(]/))),
    ...imports.flatMap(({ bindings }) => bindings.flatMap(({ imported }) => imported ?? [])),
  ];
  return names.some((name) => helpers.has(name));
}

/** The calls that a watch asks for, in the order of their lines. */
export function callsOfFile(project: Project, path: string, watch: Watch): FoundRead[] {
  const run = runFile(project, path, true, watch);
  if (!run) return [];
  const counts = ({ root }: Context): boolean => !root || !run.timesCalled.has(root);
  const seenFromCallers = new Set(
    watch.seen.filter(({ context }) => counts(context)).map(({ expr }) => expr),
  );
  return watch.seen
    .filter(({ expr, context }) => counts(context) || !seenFromCallers.has(expr))
    .map(({ call, site, context }) => {
      const read = { name: call.path, site, context, failures: [], crashes: [], reliances: [] };
      return { ...found(read, 'required', context), enteredBy: entranceOf(read, run), call };
    })
    .sort((a, b) => a.site.line - b.site.line);
}

export function usageOfFile(project: Project, path: string, urgently = false): FileUsage | undefined {
  const run = runFile(project, path, urgently);
  if (!run) return undefined;
  const { effects } = run;
  const isOwn = ({ site }: { site: Site }): boolean => site.path === path;
  // What a function did on its own does not count where its real callers were seen later.
  const counts = ({ root }: Context): boolean => !root || !run.timesCalled.has(root);
  const own = run.reads.filter(isOwn);
  const seenFromCallers = new Set(own.filter(({ context }) => counts(context)).map(placeOf));
  // The way from its callers may have been cut short, by a limit or by a call that could not be followed.
  const tracked = own.filter(
    (read) => !read.merged && (counts(read.context) || !seenFromCallers.has(placeOf(read))),
  );
  return {
    reads: distinct(
      tracked.flatMap((read) =>
        conclude(read, counts(read.context) ? counts : () => true).map((one) => ({
          ...one,
          enteredBy: entranceOf(read, run),
          through: wayTo(read, run),
        })),
      ),
    ),
    calls: run.calls
      .filter((call) => isOwn(call) && counts(call.context))
      .map(({ name, isBare, context: { onlyIf, doubtful } }) => ({ name, isBare, onlyIf, doubtful })),
    assigned: effects.assigned.filter(isOwn),
    openings: effects.openings.filter((step) => step.path === path),
    envFiles: effects.envFiles.filter(isOwn),
    setUp: effects.setUp.filter(isOwn),
    classUses: effects.classUses.filter(isOwn),
  };
}

function placeOf({ name, site }: Tracked): string {
  return `${name} ${site.line}`;
}

function exploreFunctions(run: Run, module: Module): void {
  for (const closure of run.closures.values()) {
    if (closure.module !== module) continue;
    const frame = { run, module, scope: closure.scope, returned: [] };
    run.root = undefined;
    for (const library of module.libraries) library.onFunction?.(closure, frame);
    if (module.idioms.runsDecorators) evaluateAll(closure.expr.notes ?? [], frame);
    run.root = closure.expr;
    // The callers in this file may all take one branch, and those in other files the other.
    if (run.watch || !run.timesCalled.has(closure.expr)) invoke(closure, undefined, frame);
  }
}

function entranceOf({ context: { root }, owner }: Tracked, { closures }: Run): string | undefined {
  const self = root && closures.get(root)?.scope.names.get('this');
  return self?.kind === 'class' ? self.expr.name : (root?.owner ?? root?.name ?? owner?.className);
}

function wayTo({ stack = [], context: { root } }: Tracked, { closures }: Run): string[] | undefined {
  if (root?.name === undefined || stack.length === 0) return undefined;
  const isCalledUnnamed = (expr: FunctionExpr): boolean => {
    const self = closures.get(expr)?.scope.names.get('this');
    if (self?.kind !== 'class') return false;
    // A framework finds a method by a decorator or a base class, and the language calls `__call__` by itself.
    const { bases, members } = self.expr;
    const isDecorated =
      Boolean(expr.notes?.length) || members.some(({ is }) => is === 'call' || is === 'other');
    return bases.length > 0 || isDecorated || /^(__|constructor$|toJSON$|toString$)/.test(expr.name ?? '');
  };
  return isCalledUnnamed(root) ? undefined : stack.flatMap(({ name }) => name ?? []);
}

function conclude(read: Tracked, counts: (context: Context) => boolean): FoundRead[] {
  const { context, tolerated } = read;
  const failures = read.failures.filter(counts);
  const required = failures.map((failure) => found(read, 'required', failure));
  if (failures.some(({ onlyIf, doubtful }) => !doubtful && onlyIf.length <= context.onlyIf.length)) {
    return required;
  }
  const atOnce = (use: Context): FoundRead => ({ ...found(read, 'nullable', use), usedAtOnce: true });
  const crashes = read.crashes.filter(counts).map(atOnce);
  if (crashes.length > 0) return [...required, ...crashes];
  const reliances = tolerated ? [] : read.reliances.filter(counts).map(atOnce);
  const need = needWhereNothingFails(read);
  const plain = need === 'optional' || required.length === 0 ? [found(read, need, context)] : [];
  // What does not fail on the spot matters only to the code that uses the value.
  return [...required, ...[...reliances, ...plain].map((one) => ({ ...one, eager: undefined }))];
}

function needWhereNothingFails({ missed, tolerated, allowedFor, inText }: Tracked): Need {
  if (missed) return 'nullable';
  return tolerated === true || (allowedFor && !inText) ? 'optional' : 'nullable';
}

/** Why a variable that is not supplied need not be missing. */
function excuseFor({ elsewhere, missed }: Tracked, need: Need): string | undefined {
  return elsewhere ?? (missed && need === 'nullable' ? 'the code skips its work without it' : undefined);
}

function found(read: Tracked, need: Need, context: Context): FoundRead {
  const { name, site, alternatives, spelling, via, layer, owner, heldAs, heldIn, declaredAt } = read;
  const onlyIf = context.onlyIf.filter((condition) => condition.name !== name);
  const isDoubtful = context.doubtful || read.context.doubtful;
  const doubts = [
    ...(read.doubts ?? []),
    ...doubtIf(isDoubtful, MAY_NOT_RUN),
    ...doubtIf(read.standsIn, PASSED_IN),
  ];
  return {
    ...{ name, need, site, alternatives, spelling, via, layer, owner, heldAs, heldIn, declaredAt },
    roots: read.context.root?.name === undefined ? undefined : [read.context.root.name],
    fallback: need === 'optional' ? read.fallback : undefined,
    onlyIf: onlyIf.length > 0 ? onlyIf : undefined,
    sureWith: optionsFor(read, context),
    isInGetter: isGetter(read.context.root) || undefined,
    elsewhere: excuseFor(read, need),
    standsIn: (read.standsIn && !isDoubtful && !read.doubts?.length) || undefined,
    doubts: doubts.length > 0 ? doubts : undefined,
    eager: (need !== 'optional' && !context.root) || undefined,
  };
}

function optionsFor({ context: own }: Tracked, { options }: Context): string[] | undefined {
  return own.doubtful && !own.options ? undefined : options;
}

/** It only returns a value, and has no annotation by which a framework could find it. */
function isGetter(root: FunctionExpr | undefined): boolean {
  if (!root || root.params.length > 0 || root.notes?.length) return false;
  return stepsOf(root.body).every(({ is }) => is === 'return');
}

/** One read for each name, line and condition. A guard shares the default of the read that it guards. */
function distinct(reads: FoundRead[]): FoundRead[] {
  const groups = groupBy(reads, ({ name, site, onlyIf, owner }) =>
    JSON.stringify([name, site.line, onlyIf, owner]),
  );
  const withDefaults = groupBy(
    reads.filter(({ fallback }) => fallback),
    ({ name }) => name,
  );
  return [...groups.values()]
    .map((group): FoundRead => {
      const read = maxBy(group, strengthOf);
      const sure = group.filter(({ doubts }) => confidenceOf(doubts) > MAY_NOT_RUN.confidence);
      return {
        ...read,
        fallback:
          read.need === 'optional' ? (read.fallback ?? withDefaults.get(read.name)?.[0].fallback) : undefined,
        roots: rootsOf(group),
        through: group.every(({ through }) => through)
          ? unique(group.flatMap(({ through = [] }) => through))
          : undefined,
        sureRoots: sure.length > 0 && sure.length < group.length ? rootsOf(sure) : undefined,
        enteredBy: group.every(({ enteredBy }) => enteredBy === read.enteredBy) ? read.enteredBy : undefined,
      };
    })
    .sort((a, b) => a.site.line - b.site.line);
}

function rootsOf(reads: FoundRead[]): string[] | undefined {
  return reads.every(({ roots }) => roots) ? unique(reads.flatMap(({ roots = [] }) => roots)) : undefined;
}

/** Need counts most, then confidence. */
function strengthOf({ need, usedAtOnce, doubts }: FoundRead): number {
  return NEED_RANK[need] * 10 + confidenceOf(doubts) + (usedAtOnce ? 0.1 : 0);
}
