// Turns a template into SQL, with a hole wherever its text cannot be known.
import type { Piece } from '../../../syntax/sql/parse.js';
import { HOLE } from '../../../syntax/sql/syntax.js';
import { referenceOf } from './calls.js';
import type { Reference } from './facts.js';
import { evaluate, isScalar, type Scope, type Value } from './jinja/evaluate.js';
import { pathOf, type Call, type Expr } from './jinja/expression.js';
import { runTemplate } from './jinja/run.js';
import { statementsIn, type Branch, type Statement } from './jinja/template.js';

export interface Rendered {
  /** One text for each way through the template's conditions, until every branch has been taken once. */
  variants: Piece[][];
  /** Some branches were left out. */
  isPartial: boolean;
  isConditional: boolean;
  /** By the schema that stands for each in the SQL. */
  references: Map<string, Reference>;
}

const MAX_VARIANTS = 6;
const COLUMN_NAME = /^[a-z_]\w*(\.[a-z_]\w*)?$/i;
const COLUMN_ARGUMENT = /^(column|field|expression)/;
/** Their string arguments are not columns of the select that calls them. */
const NOT_ABOUT_COLUMNS = /(^|\.)(var|env_var|star|get|quote|log|(?=\w*(literal|type))\w+)$/;

export function render(body: Statement[]): Rendered {
  const rendered: Rendered = { variants: [], isPartial: true, isConditional: false, references: new Map() };
  const waiting = new Set<Branch>();
  const taken = new Set<Branch>();
  const hasWaiting = (branch: Branch): boolean =>
    !taken.has(branch) || branchesIn(branch.body).some((inner) => waiting.has(inner));
  while (rendered.isPartial && rendered.variants.length < MAX_VARIANTS) {
    const pieces: Piece[] = [];
    const chosen = new Set<Branch>();
    const choose = (branches: Branch[], isInDoubt: boolean): Branch[] => {
      rendered.isConditional ||= isInDoubt;
      const branch = branches.find(hasWaiting) ?? branches[0];
      for (const other of branches) waiting.add(other);
      if (branch) chosen.add(branch);
      return branch ? [branch] : [];
    };
    runTemplate(
      body,
      {
        choose,
        text: (text, line) => pieces.push({ text, line }),
        output: (value, line, scope) => pieces.push(pieceOf(value, line, scope)),
      },
      (call, scope) => valueOfCall(call, scope, rendered.references),
    );
    for (const branch of chosen) taken.add(branch);
    for (const branch of taken) waiting.delete(branch);
    rendered.variants.push(pieces);
    rendered.isPartial = waiting.size > 0;
  }
  return rendered;
}

function branchesIn(body: Statement[]): Branch[] {
  return statementsIn(body).flatMap((statement) => (statement.is === 'if' ? statement.branches : []));
}

function valueOfCall(call: Call, scope: Scope, references: Map<string, Reference>): Value {
  const name = pathOf(call.callee);
  if (name === 'config') return '';
  // An incremental run gives the same columns as a full one, and needs more.
  if (name === 'is_incremental') return true;
  const reference = referenceOf(call, scope);
  if (!reference) return undefined;
  const schema = `reference__${references.size}`;
  references.set(schema, reference);
  // The table keeps its name, by which the query may qualify its columns.
  return `${schema}.${reference.name.replace(/\W|^\d/g, '_')}`;
}

function pieceOf(expr: Expr, line: number, scope: Scope): Piece {
  const value = evaluate(expr, scope);
  if (isScalar(value)) return { text: String(value ?? ''), line, isComputed: true };
  const columns = expr.is === 'call' ? columnArguments(expr, scope).map((name) => `'${name}'`) : [];
  return { text: columns.length > 0 ? `${HOLE}(${columns.join()})` : HOLE, line, isHole: true };
}

function columnArguments({ callee, args, named }: Call, scope: Scope): string[] {
  if (NOT_ABOUT_COLUMNS.test(pathOf(callee))) return [];
  return [...args, ...named.filter(([key]) => COLUMN_ARGUMENT.test(key)).map(([, value]) => value)]
    .flatMap((arg) => (arg.is === 'call' ? [] : [evaluate(arg, scope)].flat()))
    .filter((value): value is string => typeof value === 'string' && COLUMN_NAME.test(value));
}
