import type { Site } from '../../../../api/index.js';
import { LIMITS } from '../../../../model/limits.js';
import type { Block, Expression, Statement } from '../../parse/ast.js';
import { RenderError, type Data } from './value.js';

export interface Definition {
  path: string;
  body: Statement[];
}

/** A path of `.Values` that a template asks for, and that leads to nothing. */
export interface Miss {
  path: string[];
  /** How many keys of the path exist. Unless that is all but the last, the render fails. */
  found: number;
  site: Site;
  /** The conditions that would have to turn out otherwise for it to be reached. */
  switches: Expression[];
}

/** Something that stops Helm with today's values. */
export interface Fault {
  /** The function or field at which it stops. */
  name: string;
  site: Site;
  /** A clause that quotes no value. */
  cause: string;
  /** The empty value that is to blame, if one can be told. */
  miss?: Miss;
  /** `demand`: the chart stops on purpose. `nil`: it gets nothing where it needs something. */
  kind: 'demand' | 'nil' | 'misuse';
}

/** What rendering one file finds out, besides its text. */
export interface Observations {
  reads: { path: string[]; site: Site }[];
  /** Paths that would fail the render. */
  failures: Miss[];
  /** Paths that are printed as nothing. */
  blanks: Miss[];
  /** Paths that are read with today's values, and hold nothing or an empty text. */
  empties: Miss[];
  /** Undefined paths that decide a branch. */
  tests: Miss[];
  /** Every path that is read in any branch, joined with dots. */
  used: Set<string>;
  /** Paths into a chart that cannot be seen, each with a longer one that the values spell out. */
  shortcuts: { miss: Miss; spelledOut: string[] }[];
  faults: Fault[];
  /** Keys that a branch which may run puts into a map. */
  filled: Set<string>;
  /** Keys that the chart demands of its users, with `required` or `fail`. */
  demanded: Set<string>;
  undefinedTemplates: { name: string; site: Site }[];
  /** Lists and maps of variables that users are meant to fill. */
  hooks: { path: string[]; site: Site }[];
  /** Text that is left out only because a value is empty or unknown. */
  dormant: { text: string; site: Site }[];
  /** Whether a branch that is switched off sets a variable. */
  hasOptions: boolean;
}

/** What the files of one chart share while it is rendered. */
export interface Engine {
  definitions: Map<string, Definition>;
  steps: number;
  /** Branches that are switched off are rendered too, where they hold variables or what provides them. */
  takesOptions?: boolean;
}

/** Where evaluation stands. It is copied on the way into a block or a named template. */
export interface Frame {
  engine: Engine;
  seen: Observations;
  /** The blocks whose other branch was already tried for this file. */
  explored: Set<Block>;
  /** The place of a line of the template that is being run. */
  siteOf: (line: number) => Site;
  scope: Scope;
  /** The named templates that are being run, outermost first. */
  calls: string[];
  /** The conditions around this point, and those among them that today's values do not meet. */
  conditions: Expression[];
  switches: Expression[];
  isInLoop: boolean;
}

export class Scope {
  private readonly variables = new Map<string, Data>();

  /** With `isTrial`, assignments do not reach the scopes outside. */
  constructor(
    private readonly outer?: Scope,
    private readonly isTrial = false,
  ) {}

  static root(context: Data): Scope {
    return new Scope().declare('$', context).declare('.', context);
  }

  get(name: string): Data | undefined {
    return this.variables.has(name) ? this.variables.get(name) : this.outer?.get(name);
  }

  declare(name: string, value: Data): this {
    this.variables.set(name, value);
    return this;
  }

  assign(name: string, value: Data): void {
    if (this.variables.has(name) || this.isTrial || !this.outer) this.declare(name, value);
    else this.outer.assign(name, value);
  }
}

export function spend({ engine }: Frame, steps = 1): void {
  engine.steps += steps;
  if (engine.steps > LIMITS.evaluationSteps) {
    throw new RenderError(`the chart takes more than ${LIMITS.evaluationSteps} steps`);
  }
}

/** The frame for a branch that runs only if `condition` turns out otherwise than it does today. */
export function supposing(frame: Frame, condition: Expression): Frame {
  return { ...frame, scope: new Scope(frame.scope, true), switches: [...frame.switches, condition] };
}

/** Only what runs with today's values can stop the render. */
export function noteFault({ seen, switches }: Frame, fault: Fault): void {
  if (switches.length === 0) seen.faults.push(fault);
}

export function noObservations(): Observations {
  return {
    reads: [],
    failures: [],
    blanks: [],
    empties: [],
    tests: [],
    used: new Set(),
    shortcuts: [],
    faults: [],
    filled: new Set(),
    demanded: new Set(),
    undefinedTemplates: [],
    hooks: [],
    dormant: [],
    hasOptions: false,
  };
}
