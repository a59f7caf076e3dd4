// The variables that a template uses, against those that `templatefile` gives it.
import type { Site } from '../../../../api/index.js';
import { uniqueBy } from '../../../../model/collections.js';
import { resolvePath } from '../../../../model/paths.js';
import type { Project } from '../../../../model/project.js';
import {
  childrenOf,
  literalText,
  type Expression,
  type ExpressionOf,
} from '../../../../syntax/hcl/syntax.js';
import { templateParser } from '../../parse/parsers.js';
import { fixedAttributes } from './shapes.js';

export interface Ungiven {
  name: string;
  /** Where the template uses it. */
  use: Site;
  /** The line of the call. */
  line: number;
}

export function ungivenVariables(project: Project, expression: Expression, folder: string): Ungiven[] {
  if (expression.kind === 'call' && (expression.name === 'try' || expression.name === 'can')) return [];
  const inner = childrenOf(expression).flatMap((child) => ungivenVariables(project, child, folder));
  if (expression.kind !== 'call' || expression.name !== 'templatefile') return inner;
  const [path, given] = [fileInModule(expression.args[0], folder), fixedAttributes(expression.args[1])];
  const template = given && path !== undefined ? project.facts(templateParser, path) : undefined;
  if (!template || !given || path === undefined) return inner;
  const free = freeNames(template.expression, new Set(given.map(({ name }) => name)));
  const own = uniqueBy(free, ({ name }) => name).map(({ name, line }) => ({
    name,
    use: { path, line },
    line: expression.line,
  }));
  return [...inner, ...own];
}

/** Only `"${path.module}/name"` means the same file whoever calls the module. */
function fileInModule(expression: Expression | undefined, folder: string): string | undefined {
  const [start, rest, ...more] = expression?.kind === 'template' ? expression.parts : [];
  const isModulePath =
    start?.kind === 'access' &&
    start.base.kind === 'name' &&
    start.base.name === 'path' &&
    start.steps[0] === 'module';
  const text = literalText(rest);
  return isModulePath && text !== undefined && more.length === 0
    ? resolvePath(folder, `.${text}`)
    : undefined;
}

function freeNames(expression: Expression, bound: ReadonlySet<string | undefined>): ExpressionOf<'name'>[] {
  if (expression.kind === 'name') return bound.has(expression.name) ? [] : [expression];
  const isLoop = expression.kind === 'for';
  const inside = isLoop ? new Set([...bound, expression.keyName, expression.valueName]) : bound;
  return childrenOf(expression).flatMap((child) =>
    freeNames(child, isLoop && child === expression.collection ? bound : inside),
  );
}
