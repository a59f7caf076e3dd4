// The functions that read a variable whose name their caller decides.
//
//     def need(name): return os.environ[name]
import { wordingOf } from '../evaluate/wording.js';
import { type Expr, partsOf } from '../lower/program.js';

/** What the environment, or a call that reads it, is written as. */
const READS =
  /(^|\.)(environ(\.get)?|[gG]etenv|LookupEnv|GetEnvironmentVariable|env\.var|process\.env|_?ENV(\.fetch)?|viper\.(IsSet|Get\w*))$/;

export function helpersIn(program: Expr): string[] {
  const helpers = new Set<string>();
  const visit = (expr: Expr, owner?: string): void => {
    if (owner !== undefined && readsComputedName(expr)) helpers.add(owner);
    const inner = nameOfFunction(expr) ?? owner;
    for (const part of partsOf(expr)) visit(part, inner);
  };
  visit(program);
  return [...helpers];
}

function nameOfFunction(expr: Expr): string | undefined {
  const [name, value] =
    expr.is === 'assign'
      ? [wordingOf(expr.target).split('.').at(-1), expr.value]
      : [expr.is === 'function' ? expr.name : undefined, expr];
  return value.is === 'function' && value.params.length > 0 ? name : undefined;
}

function readsComputedName(expr: Expr): boolean {
  if (expr.is === 'member') return expr.key.is !== 'literal' && READS.test(wordingOf(expr.of));
  if (expr.is !== 'call') return false;
  return (expr.args[0]?.value.is ?? 'literal') !== 'literal' && READS.test(wordingOf(expr.callee));
}
