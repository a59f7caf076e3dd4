// Runs statements. A branch that today's values switch off is tried as well, and its text thrown away,
// since any user may switch it on.
import type { Site } from '../../../../api/index.js';
import { ParseError } from '../../../../model/errors.js';
import { LIMITS } from '../../../../model/limits.js';
import { UNKNOWN } from '../../../kubernetes/parse/payload.js';
import { partsOf, type Block, type Pipeline, type Statement } from '../../parse/ast.js';
import { parseTemplate } from '../../parse/template.js';
import {
  noObservations,
  noteFault,
  Scope,
  spend,
  supposing,
  type Definition,
  type Engine,
  type Frame,
  type Observations,
} from './context.js';
import { Evaluator } from './evaluate.js';
import { Output } from './output.js';
import {
  asText,
  Dict,
  holdsUnknown,
  isText,
  isUnknown,
  RenderError,
  Traced,
  truthOf,
  type Data,
} from './value.js';

type Jump = 'break' | 'continue' | undefined;

const SETS_VARIABLE = /^[ \t]*(- +name: +["']?[A-Z][A-Z\d_]+["']? *$|["']?[A-Z][A-Z\d_]+["']?:)/m;
const CARRIES_VARIABLES = /\b(secretRef|configMapRef):|^kind: *(Secret|ConfigMap)\b/m;

const evaluator = new Evaluator({ include, tpl });

/** Throws `RenderError`. */
export function renderFile(
  engine: Engine,
  file: Definition,
  context: Data,
): { text: Traced; seen: Observations } {
  const frame: Frame = {
    engine,
    seen: noObservations(),
    explored: new Set(),
    siteOf: (line) => ({ path: file.path, line }),
    scope: Scope.root(context),
    calls: [],
    conditions: [],
    switches: [],
    isInLoop: false,
  };
  return { text: render(file.body, frame), seen: frame.seen };
}

function render(body: Statement[], frame: Frame): Traced {
  const output = new Output();
  execute(body, frame, output);
  return output.toTraced();
}

function execute(body: Statement[], frame: Frame, output: Output): Jump {
  for (const statement of body) {
    spend(frame);
    const jump = executeOne(statement, frame, output);
    if (jump) return jump;
  }
  return undefined;
}

function executeOne(statement: Statement, frame: Frame, output: Output): Jump {
  switch (statement.type) {
    case 'text':
      spend(frame, Math.floor(statement.text.length / 100));
      output.writeText(statement.text, (offset) => frame.siteOf(statement.line + offset));
      return undefined;
    case 'action': {
      const isPrinted = statement.variables.length === 0;
      const value = evaluator.evaluate(statement.expression, frame, isPrinted);
      if (isPrinted) output.writeValue(value, frame.siteOf(statement.line), frame.isInLoop);
      else bind(statement, [value], frame.scope);
      return undefined;
    }
    case 'if':
    case 'with':
    case 'range':
      return executeBlock(statement, frame, output);
    default:
      return statement.type;
  }
}

/** Of a key and a value, a single variable takes the value. */
function bind({ variables, reassigns }: Pipeline, values: Data[], scope: Scope): void {
  const taken = values.slice(-variables.length);
  variables.forEach((name, index) => {
    if (reassigns) scope.assign(name, taken[index] ?? null);
    else scope.declare(name, taken[index] ?? null);
  });
}

function executeBlock(block: Block, outer: Frame, output: Output): Jump {
  const frame = {
    ...outer,
    scope: new Scope(outer.scope),
    conditions: [...outer.conditions, block.expression],
  };
  const value = headOf(block, outer);
  if (block.type !== 'range') bind(block, [value], frame.scope);
  const truth = truthOf(value);
  // A flag that is off is a decision. An empty value is more often one that is passed at install time.
  const isUndecided = truth === undefined || (!truth && value !== false);
  // A test for a map that the chart defines is no switch: it tells which chart a shared helper runs in.
  const isSwitch = !(truth && value instanceof Dict) && !isAboutChart(block);
  const other = isSwitch ? explore(block, frame, { isBody: truth === false, isUndecided }) : undefined;
  if (other && block.type !== 'range') offer(other, frame, output);
  if (truth === false) return execute(block.otherwise, frame, output);
  if (truth) return executeBody(block, value, frame, output);
  const supposed = { ...frame, switches: [...frame.switches, block.expression] };
  // A jump that may not happen must not hide what follows it.
  executeBody(block, UNKNOWN, supposed, output);
  return undefined;
}

/** No user can make `eq .Chart.Version "0.29.0"` hold. */
function isAboutChart({ expression }: Block): boolean {
  const fields = partsOf(expression).filter((part) => part.type === 'field');
  return fields.length > 0 && fields.every(({ keys }) => keys[0] === 'Chart');
}

function headOf({ type, expression, line }: Block, frame: Frame): Data {
  const { empties, tests } = frame.seen;
  const readBefore = empties.length;
  const value = evaluator.evaluate(expression, frame);
  tests.push(...empties.slice(readBefore));
  if (type === 'range' && (typeof value === 'boolean' || (isText(value) && !holdsUnknown(value)))) {
    const cause = '`range` is given neither a list nor a map';
    noteFault(frame, { name: type, site: frame.siteOf(line), cause, kind: 'misuse' });
  }
  return value;
}

function explore(
  block: Block,
  frame: Frame,
  { isBody, isUndecided }: Record<string, boolean>,
): Traced | undefined {
  const isRepeat = frame.explored.has(block) && !frame.engine.takesOptions;
  if (isRepeat || (!isBody && block.otherwise.length === 0)) return undefined;
  frame.explored.add(block);
  const supposed = supposing(frame, block.expression);
  const output = new Output();
  for (const name of block.variables) supposed.scope.declare(name, UNKNOWN);
  if (isBody) executeBody(block, UNKNOWN, supposed, output);
  else execute(block.otherwise, supposed, output);
  const other = output.toTraced();
  if (isUndecided && frame.switches.length === 0) {
    frame.seen.dormant.push({ text: other.text, site: frame.siteOf(block.line) });
  }
  return other;
}

/** It goes before the branch that is on, which therefore wins where both have one key. */
function offer({ text, sites }: Traced, { engine, seen }: Frame, output: Output): void {
  const setsVariable = SETS_VARIABLE.test(text);
  seen.hasOptions ||= setsVariable;
  const isWholeLines = /^[ \t]*\n/.test(text) || output.isAtStartOfLine();
  if (engine.takesOptions && isWholeLines && (setsVariable || CARRIES_VARIABLES.test(text))) {
    output.writeText(text, (offset) => sites[offset]);
  }
}

function executeBody(block: Block, value: Data, frame: Frame, output: Output): Jump {
  if (block.type !== 'range') {
    const scope = new Scope(frame.scope);
    if (block.type === 'with') scope.declare('.', value);
    return execute(block.body, { ...frame, scope }, output);
  }
  for (const [key, item] of iterationsOf(value)) {
    spend(frame);
    const scope = new Scope(frame.scope).declare('.', item);
    bind(block, [key, item], scope);
    if (execute(block.body, { ...frame, scope, isInLoop: true }, output) === 'break') break;
  }
  return undefined;
}

function iterationsOf(value: Data): [Data, Data][] {
  if (Array.isArray(value)) return value.map((item, index) => [index, item]);
  if (!(value instanceof Dict)) return [[UNKNOWN, UNKNOWN]];
  return value.sorted().filter(([, item]) => typeof item !== 'function');
}

function include(name: Data, context: Data, frame: Frame, site: Site): Data {
  const definition = frame.engine.definitions.get(asText(name));
  if (definition) {
    const siteOf = (line: number): Site => ({ path: definition.path, line });
    return call(asText(name), definition.body, context, { ...frame, siteOf });
  }
  // A computed name may be made of values, which must not be shown.
  if (typeof name === 'string' && !holdsUnknown(name) && frame.switches.length === 0) {
    frame.seen.undefinedTemplates.push({ name, site });
  }
  return UNKNOWN;
}

function tpl(source: Data, context: Data, frame: Frame, site: Site): Data {
  const text = asText(source);
  if (!text.includes('{{')) return source;
  spend(frame, text.length);
  const sites = source instanceof Traced ? source.sites : [];
  try {
    const siteOf = (line: number): Site => sites[line - 1] ?? sites[0] ?? site;
    return call(text, parseTemplate(text).body, context, { ...frame, siteOf });
  } catch (error) {
    if (error instanceof ParseError) return UNKNOWN;
    throw error;
  }
}

function call(name: string, body: Statement[], context: Data, frame: Frame): Data {
  // What would end the recursion may be the very thing that is unknown or supposed.
  if (frame.calls.includes(name) && (frame.switches.length > 0 || isUnknown(context))) return UNKNOWN;
  if (frame.calls.length > LIMITS.nesting) {
    throw new RenderError('its templates include each other without end');
  }
  return render(body, {
    ...frame,
    scope: Scope.root(context),
    calls: [...frame.calls, name],
    isInLoop: false,
  });
}
