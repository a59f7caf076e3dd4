import { namesOf, programOf, textOf, type Program } from '../../../code/flat-program.js';
import type { Expr } from '../../../code/lower/program.js';
import type { Parser } from '../../../model/project.js';

const COMMAND_LINE = /^dbt (build|run|test|compile|seed|snapshot|docs|source)\b/;

/** Has facts for a program that starts dbt. */
export const invocationParser: Parser = {
  name: 'dbt-invocation',
  matches: () => false,
  parse(file) {
    const program = /["'`]dbt[ "'`]|dbtRunner/.test(file.text) ? programOf(file) : undefined;
    return program?.all.some((expr) => startsDbt(expr, program)) ? {} : undefined;
  },
};

function startsDbt(expr: Expr, program: Program): boolean {
  if (expr.is === 'list') return expr.items[0] !== undefined && textOf(expr.items[0], program) === 'dbt';
  if (expr.is !== 'call') return false;
  const callee = namesOf(expr.callee).at(-1) ?? '';
  const runsCommand = /^(run|call|check_\w+|system|Popen|exec\w*|spawn\w*)$/.test(callee);
  return (
    callee === 'dbtRunner' ||
    (runsCommand && expr.args.some(({ value }) => COMMAND_LINE.test(textOf(value, program))))
  );
}
