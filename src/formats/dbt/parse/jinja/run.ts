// Runs a template as far as its constants allow. What becomes of its output and calls is up to the listener.
import { ParseError } from '../../../../model/errors.js';
import { assign, evaluate, isScalar, type Scope, type Value } from './evaluate.js';
import { partsOf, type Call, type Expr } from './expression.js';
import type { Branch, Statement } from './template.js';

export interface Listener {
  /** Picks among the branches that may be taken. */
  choose(branches: Branch[], isConditional: boolean): Branch[];
  text?(text: string, line: number): void;
  output?(value: Expr, line: number, scope: Scope): void;
  /** `isConditional`: it may well never be made. */
  call?(call: Call, scope: Scope, isConditional: boolean): void;
}

interface Run {
  listener: Listener;
  scope: Scope;
  isConditional: boolean;
  isSilent: boolean;
  budget: { steps: number };
}

const MAX_STEPS = 200_000;
const DEFINITIONS = new Set(['macro', 'test', 'data_test', 'materialization', 'docs']);
const MUTATORS = new Set<unknown>(['append', 'extend', 'insert', 'pop', 'remove']);

export function isDefinition(tag: string): boolean {
  return DEFINITIONS.has(tag);
}

export function runTemplate(body: Statement[], listener: Listener, call?: Scope['call']): void {
  const scope = { variables: new Map<string, Value>(), call };
  runAll(body, { listener, scope, isConditional: false, isSilent: false, budget: { steps: MAX_STEPS } });
}

function runAll(body: Statement[], run: Run): void {
  run.budget.steps -= body.length + 1;
  if (run.budget.steps < 0) throw new ParseError(`its Jinja takes more than ${MAX_STEPS} steps`);
  for (const statement of body) runOne(statement, run);
}

function runOne(statement: Statement, run: Run): void {
  const { listener, scope, isSilent } = run;
  switch (statement.is) {
    case 'text':
      if (!isSilent) listener.text?.(statement.text, statement.line);
      return;
    case 'output':
      visit(statement.value, run);
      if (!isSilent) listener.output?.(statement.value, statement.line, scope);
      return;
    case 'set':
      visit(statement.value, run);
      assign(scope, statement.names, evaluate(statement.value, scope));
      return;
    case 'if':
      runBranches(statement.branches, run);
      return;
    case 'for':
      runLoop(statement, run);
      return;
    case 'block':
      if (isDefinition(statement.tag)) return;
      if (statement.tag !== 'filter') visit(statement.head, run);
      runAll(statement.body, { ...run, isSilent: isSilent || ['set', 'call'].includes(statement.tag) });
      if (statement.tag === 'set') scope.variables.delete(statement.name);
  }
}

function runBranches(branches: Branch[], run: Run): void {
  const possible: Branch[] = [];
  let isConditional = run.isConditional;
  for (const branch of branches) {
    if (branch.test) visit(branch.test, { ...run, isConditional });
    const holds = branch.test ? evaluate(branch.test, run.scope) : true;
    if (!isScalar(holds)) isConditional = true;
    if (!isScalar(holds) || holds) possible.push(branch);
    if (isScalar(holds) && holds) break;
  }
  const before = new Map(run.scope.variables);
  for (const { body } of run.listener.choose(possible, isConditional)) {
    runAll(body, { ...run, isConditional });
  }
  if (isConditional === run.isConditional) return;
  // What a branch sets is not known once the branches meet again.
  for (const [name, value] of run.scope.variables) {
    if (before.get(name) !== value) run.scope.variables.delete(name);
  }
}

/** A loop over something unknown runs once, with an unknown item. */
function runLoop({ names, over, body }: Extract<Statement, { is: 'for' }>, run: Run): void {
  visit(over, run);
  const known = evaluate(over, run.scope);
  const items = Array.isArray(known) ? known : [undefined];
  const outer = run.scope.variables.get('loop');
  items.forEach((item, index) => {
    const loop = new Map<string, Value>([
      ['first', index === 0],
      ['last', index === items.length - 1],
      ['index', items === known ? index + 1 : undefined],
    ]);
    assign(run.scope, names, item);
    run.scope.variables.set('loop', loop);
    runAll(body, { ...run, isConditional: run.isConditional || items !== known });
  });
  assign(run.scope, names, undefined);
  run.scope.variables.set('loop', outer);
}

function visit(expr: Expr, run: Run): void {
  if (expr.is === 'call') {
    run.listener.call?.(expr, run.scope, run.isConditional);
    const { callee } = expr;
    if (callee.is === 'member' && callee.of.is === 'name' && MUTATORS.has(evaluate(callee.key, run.scope))) {
      run.scope.variables.delete(callee.of.name);
    }
  }
  const isLazy = expr.is === 'operation' && ['if', 'and', 'or', 'chain'].includes(expr.operator);
  const takesFilter = expr.is === 'operation' && ['|', 'is', 'is not'].includes(expr.operator);
  partsOf(expr).forEach((part, index) => {
    // `| join(',')` and `is divisibleby(2)` only look like calls.
    if (takesFilter && index > 0) for (const argument of partsOf(part)) visit(argument, run);
    else visit(part, isLazy && index > 0 ? { ...run, isConditional: true } : run);
  });
}
