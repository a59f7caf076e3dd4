import type { Site, Step } from '../../api/index.js';
import type { Project } from '../../model/project.js';
import type { Value } from '../../model/value.js';
import type { Idioms, Layer } from '../languages/language.js';
import type { Expr, FunctionExpr, Literal } from '../lower/program.js';
import type { Library } from '../settings/library.js';
import type { ClassId, Closure, Context, Tracked, Val } from './values.js';
import type { Watch } from './watch.js';

/** The evaluation of one file, together with whatever it takes from others. */
export interface Run {
  project: Project;
  path: string;
  modules: Map<string, Module>;
  reads: Tracked[];
  effects: Effects;
  /** What holds on the way to the code that is being evaluated, outermost first. */
  guards: Guard[];
  /** The functions that are being evaluated, outermost first. */
  stack: FunctionExpr[];
  root?: FunctionExpr;
  closures: Map<FunctionExpr, Closure>;
  timesCalled: Map<FunctionExpr, number>;
  /** The functions that were seen to read a variable, or to make a call that is watched for. */
  readers: Set<FunctionExpr>;
  /** The functions in sight that read a variable whose name their caller decides. */
  helpers: Set<string>;
  /** Where this file called the helper that is being evaluated. */
  helperCall?: Site;
  /** The text of a log line or of an error is being put together. */
  isReporting?: boolean;
  /** The calls of functions in other files, and the constructions of classes. */
  calls: { name: string; site: Site; context: Context; isBare: boolean }[];
  watch?: Watch;
  mode?: Mode;
  steps: number;
  depth: number;
}

export type Evaluators = { [Kind in Expr['is']]: (expr: Extract<Expr, { is: Kind }>, frame: Frame) => Val };

/** Another use of the interpreter, which gives some kinds of expression a meaning of its own. */
export interface Mode {
  evaluators: Partial<Evaluators>;
  programOf(path: string): Expr | undefined;
}

/** What a file does to the environment and to settings classes, besides reading. */
export interface Effects {
  assigned: { name: string; site: Site; value?: Value }[];
  openings: Step[];
  envFiles: { name: string; site: Site }[];
  /** The calls that tell a layer how its keys become variables, for the whole program. */
  setUp: { layer: Layer; name: string; args: Literal[]; site: Site }[];
  /** `given` lists the fields that a construction passes, with `*` for unknown ones. Without it, the class is extended. */
  classUses: (ClassId & { given?: string[]; site: Site })[];
}

export interface Guard {
  holds: Val;
  /** The other way left early, so this holds for the rest of the enclosing body. */
  lingering?: boolean;
  /** An error was logged under it. */
  complained?: boolean;
}

export interface Module {
  path: string;
  language: string;
  idioms: Idioms;
  libraries: Library[];
  /** The files all of whose names it imports. */
  wildcards: string[];
  scope: Scope;
}

export interface Scope {
  names: Map<string, Val>;
  parent?: Scope;
  /** How many guards held when it was made. Under more, an assignment to it may or may not happen. */
  depth: number;
}

/** The evaluation of a file's top level, or of one call. */
export interface Frame {
  run: Run;
  module: Module;
  scope: Scope;
  returned: Val[];
}

export function scopeIn(parent: Scope | undefined, { guards }: Run): Scope {
  return { names: new Map(), parent, depth: guards.length };
}

export function holderOf(scope: Scope | undefined, name: string): Scope | undefined {
  return !scope || scope.names.has(name) ? scope : holderOf(scope.parent, name);
}

export function siteAt({ module }: Frame, line: number): Site {
  return { path: module.path, line };
}
