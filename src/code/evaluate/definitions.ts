import type { ClassExpr, Expr, FunctionExpr } from '../lower/program.js';
import { evaluateBlock } from './control.js';
import { evaluate, evaluateEntries } from './evaluate.js';
import { holderOf, scopeIn, type Frame } from './frame.js';
import type { Class, Closure, Val } from './values.js';

export function defineFunction(expr: FunctionExpr, frame: Frame): Val {
  const { run, module, scope } = frame;
  const closure: Closure = { kind: 'closure', expr, scope, module };
  if (expr.owner === undefined && expr.name !== undefined) overload(closure, expr.name);
  if (!run.closures.has(expr)) run.closures.set(expr, closure);
  return closure;
}

/** Functions of one name are told apart by how many arguments they take. */
export function overloadKey(name: string, arity: number): string {
  return `${name}/${arity}`;
}

function overload(closure: Closure, name: string): void {
  closure.scope.names.set(name, closure);
  closure.scope.names.set(overloadKey(name, closure.expr.params.length), closure);
}

/** The class of a method that is declared outside it. */
export function ownerOf({ expr, scope }: Closure): Class | undefined {
  const owner = holderOf(scope, expr.owner ?? '')?.names.get(expr.owner ?? '');
  return owner?.kind === 'class' ? owner : undefined;
}

function isDefinition({ is }: Expr): boolean {
  return is === 'function' || is === 'class';
}

export function defineClass(expr: ClassExpr, outer: Frame): Class {
  const scope = scopeIn(outer.scope, outer.run);
  const cls: Class = {
    kind: 'class',
    expr,
    scope,
    module: outer.module,
    bases: evaluateEntries(expr.bases, outer),
  };
  if (expr.name !== '') outer.scope.names.set(expr.name, cls);
  scope.names.set('this', cls).set('self', cls);
  const frame = { ...outer, scope };
  const [methods, statements] = [
    expr.members.filter(isDefinition),
    expr.members.filter((member) => !isDefinition(member)),
  ];
  evaluateBlock(methods, frame);
  for (const { name, value } of expr.fields) if (value) scope.names.set(name, evaluate(value, frame));
  evaluateBlock(statements, frame);

  for (const library of outer.module.libraries) library.onClass?.(cls, frame);
  return cls;
}
