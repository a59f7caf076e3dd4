// Evaluates expressions. The functions that steer evaluation are here; the rest are in `functions/`.
import type { Site } from '../../../../api/index.js';
import { lookup } from '../../../../model/collections.js';
import { LIMITS } from '../../../../model/limits.js';
import { UNKNOWN } from '../../../kubernetes/parse/payload.js';
import { partsOf, type Expression } from '../../parse/ast.js';
import { FUNCTIONS, MUTATORS } from '../functions/index.js';
import { misuseOf } from '../functions/signatures.js';
import { noteFault, spend, supposing, type Frame, type Miss } from './context.js';
import { followKeys, noteIndex } from './fields.js';
import { retrace } from './output.js';
import { asText, Dict, isText, isUnknown, RenderError, Traced, truthOf, type Data } from './value.js';

/** Runs a named template, or the text that `tpl` is given. */
export interface Templates {
  include(name: Data, context: Data, frame: Frame, site: Site): Data;
  tpl(source: Data, context: Data, frame: Frame, site: Site): Data;
}

type Call = Extract<Expression, { type: 'call' }>;

/** What these are given is printed much as it is. */
const PRINTERS = new Set(['quote', 'squote', 'toString', 'b64enc', 'toYaml', 'indent', 'nindent', 'printf']);

export class Evaluator {
  constructor(private readonly templates: Templates) {}

  evaluate(expression: Expression, frame: Frame, isPrinted = false): Data {
    spend(frame);
    switch (expression.type) {
      case 'literal':
        return expression.value;
      case 'variable': {
        const value = frame.scope.get(expression.name);
        return value === undefined ? UNKNOWN : value;
      }
      case 'field': {
        const { target, keys, args, line } = expression;
        const at = { site: frame.siteOf(line), isPrinted };
        const value = followKeys(this.evaluate(target, frame), keys, frame, at);
        return typeof value === 'function' ? value(...args.map((arg) => this.evaluate(arg, frame))) : value;
      }
      case 'call':
        return this.call(expression, frame, isPrinted && PRINTERS.has(expression.name));
    }
  }

  private call(call: Call, frame: Frame, isPrinted: boolean): Data {
    const { name, line } = call;
    if (name === 'and' || name === 'or') return this.shortCircuit(call, frame);
    const { empties, faults } = frame.seen;
    const [readBefore, faultsBefore] = [empties.length, faults.length];
    const args = call.args.map((arg) => this.evaluate(arg, frame, isPrinted));
    const [first = null, second = null] = args;
    const site = frame.siteOf(line);
    if (name === 'index') noteIndex(first, args.slice(1), frame, site);
    const miss = empties.length > readBefore ? empties.at(-1) : undefined;
    const misuse = frame.switches.length === 0 ? misuseOf(call, args) : undefined;
    // Lost parentheses leave a function among the arguments with none of its own, which is the same fault.
    if (misuse) faults.length = faultsBefore;
    if (misuse) noteFault(frame, { ...misuse, name, site, miss: misuse.kind === 'nil' ? miss : undefined });
    switch (name) {
      case 'include':
      case 'tpl':
        return this.templates[name](first, second, frame, site);
      case 'required':
        return required(call, second, frame, miss);
      case 'fail':
        return fail(frame, site);
      default:
        return apply(name, args, frame);
    }
  }

  private shortCircuit({ name, args }: Call, frame: Frame): Data {
    const deciding = name === 'or';
    let current = frame;
    let decided: { value: Data } | undefined;
    let last: Data = null;
    let isUncertain = false;
    for (const arg of args) {
      last = this.evaluate(arg, current);
      const truth = truthOf(last);
      if (truth === deciding) decided ??= { value: last };
      if (truth === undefined) isUncertain = true;
      // Go would stop here. The rest is still looked at, as other values would reach it.
      if (truth !== !deciding) current = supposing(current, arg);
    }
    if (decided) return decided.value;
    return isUncertain ? UNKNOWN : last;
  }
}

function required({ name, args, line }: Call, value: Data, frame: Frame, miss: Miss | undefined): Data {
  if (isUnknown(value)) return demand(args, frame);
  if (isText(value) ? asText(value) !== '' : value !== null) return value;
  noteFault(frame, {
    name,
    site: frame.siteOf(line),
    miss,
    cause: '`required` is given nothing',
    kind: 'demand',
  });
  return demand(args, frame);
}

/** The user will have to pass whatever the test around it looks at. */
function fail(frame: Frame, site: Site): Data {
  const tests = frame.conditions.slice(-1);
  const keys = tests.flatMap(partsOf).flatMap((part) => (part.type === 'field' ? part.keys.slice(-1) : []));
  const miss = frame.seen.empties.findLast(({ path }) => keys.includes(path.at(-1) ?? ''));
  noteFault(frame, { name: keys[0] ?? 'fail', site, miss, cause: 'a `fail` is reached', kind: 'demand' });
  demand(tests, frame);
  return '';
}

function demand(expressions: Expression[], { seen }: Frame): Data {
  for (const part of expressions.flatMap(partsOf)) {
    if (part.type === 'field') for (const key of part.keys) seen.demanded.add(key);
    if (part.type === 'literal' && typeof part.value === 'string') seen.demanded.add(part.value);
  }
  return UNKNOWN;
}

function apply(name: string, args: Data[], frame: Frame): Data {
  const implementation = lookup(FUNCTIONS, name);
  if (!implementation) return UNKNOWN;
  if (frame.switches.length > 0 && MUTATORS.has(name)) {
    // A branch that does not run must change nothing, but it may be what fills in a value.
    const [, key] = args;
    for (const filled of key instanceof Dict ? key.keys() : [asText(key)]) {
      frame.seen.demanded.add(filled);
      frame.seen.filled.add(filled);
    }
    return UNKNOWN;
  }
  const result = implementation(...args);
  const size = isText(result) ? asText(result).length : Number(Array.isArray(result) && result.length);
  if (size > LIMITS.fileBytes) throw new RenderError('a value is too large');
  spend(frame, Math.floor(size / 100));
  const input = args.findLast((arg) => arg instanceof Traced);
  return typeof result === 'string' && input ? retrace(result, input) : result;
}
