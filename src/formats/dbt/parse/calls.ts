// Finds the calls in some Jinja that dbt acts on: ref, source, env_var, var, config and macros.
import type { Site } from '../../../api/index.js';
import { MAY_NOT_RUN } from '../../../code/doubts.js';
import { uniqueBy } from '../../../model/collections.js';
import { withDoubts } from '../../../model/doubt.js';
import { ParseError } from '../../../model/errors.js';
import type { Read } from '../../../model/read.js';
import { valueOf } from '../../../model/value.js';
import { allCalls, COMPUTED, noCalls, TEXT_SETTINGS } from './facts.js';
import type { Calls, MacroCall, Reference, Settings, VariableUse } from './facts.js';
import { evaluate, isScalar, type Scope, type Value } from './jinja/evaluate.js';
import { pathOf, type Call } from './jinja/expression.js';
import { runTemplate } from './jinja/run.js';
import { namesBoundIn, parseTemplate, type Statement } from './jinja/template.js';

export function callsIn(body: Statement[], path: string): Calls & { settings: Settings } {
  const own = noCalls();
  const hooks: Calls[] = [];
  const settings: Settings = {};
  runTemplate(body, {
    choose: (branches) => branches,
    call(call, scope, isConditional) {
      const name = pathOf(call.callee);
      const reference = referenceOf(call, scope);
      const doubt = isConditional && { isConditional };
      if (reference) own.references.push({ ...reference, ...doubt });
      else if (name === 'config') {
        Object.assign(settings, settingsOf(call, scope, isConditional));
        hooks.push(...hooksOf(call, scope, path));
      } else if (name === 'env_var') own.reads.push(...readOf(call, scope, path, isConditional));
      else if (name === 'var') own.variables.push(...useOf(call, scope).map((use) => ({ ...use, ...doubt })));
      else own.macros.push({ ...calledMacro(call, scope), ...doubt });
    },
  });
  const { references, reads, variables, macros } = allCalls([own, ...hooks]);
  const locals = namesBoundIn(body);
  return {
    references: firstOfEach(references),
    reads: uniqueBy(reads, (read) => JSON.stringify(read)),
    variables: firstOfEach(variables),
    macros: firstOfEach(macros.filter(({ name, owner = name }) => !locals.has(owner))),
    settings,
  };
}

function firstOfEach<Mention extends { line: number }>(mentions: Mention[]): Mention[] {
  return uniqueBy(mentions, (mention) => JSON.stringify({ ...mention, line: 0 }));
}

/** The calls in a string that dbt may render, all placed at `site`. */
export function callsInString(text: string, site: Site): Calls {
  const placed = <Mention>(mention: Mention): Mention => ({ ...mention, line: site.line });
  try {
    const { references, reads, variables, macros } = callsIn(parseTemplate(text), site.path);
    return {
      references: references.map(placed),
      reads: reads.map((read) => ({ ...read, site })),
      variables: variables.map(placed),
      macros: macros.map(placed),
    };
  } catch (error) {
    // dbt renders only some of the strings, and the others may hold any braces.
    if (error instanceof ParseError) return noCalls();
    throw error;
  }
}

/** The macros that the strings of `pre_hook` and `post_hook` call. */
function hooksOf({ named, line }: Call, scope: Scope, path: string): Calls[] {
  return named
    .filter(([key]) => key.endsWith('_hook'))
    .flatMap(([, value]) => [evaluate(value, scope)].flat())
    .filter((hook) => typeof hook === 'string')
    .map((hook) => callsInString(hook, { path, line }).macros)
    .map((macros) => ({ ...noCalls(), macros: macros.map((call) => ({ ...call, isConditional: true })) }));
}

/** Undefined for any other call, and where a name is computed. */
export function referenceOf({ callee, args, named, line }: Call, scope: Scope): Reference | undefined {
  const kind = pathOf(callee);
  if (kind !== 'ref' && kind !== 'source') return undefined;
  const [first, second] = args.map((arg) => evaluate(arg, scope));
  if (typeof first !== 'string') return undefined;
  const pinned = named.find(([key]) => key === 'v' || key === 'version');
  const version = pinned && evaluate(pinned[1], scope);
  const rest = {
    kind,
    line,
    ...(isScalar(version) && version !== null && { version: String(version) }),
  } as const;
  if (args.length === 1 && kind === 'ref') return { ...rest, name: first };
  return typeof second === 'string' ? { ...rest, owner: first, name: second } : undefined;
}

function calledMacro({ callee, args: [first], line }: Call, scope: Scope): MacroCall {
  const path = pathOf(callee);
  const dot = path.lastIndexOf('.');
  if (callee.is === 'name') return { name: path, line };
  const dispatched = path === 'adapter.dispatch' && first ? evaluate(first, scope) : undefined;
  const name = typeof dispatched === 'string' ? `default__${dispatched}` : path.slice(dot + 1);
  return { name, owner: path.slice(0, dot), line };
}

function useOf({ args, named, line }: Call, scope: Scope): VariableUse[] {
  const name = args[0] && evaluate(args[0], scope);
  if (typeof name !== 'string') return [];
  return [args.length + named.length > 1 ? { name, line, hasDefault: true } : { name, line }];
}

function readOf({ args, named, line }: Call, scope: Scope, path: string, isConditional: boolean): Read[] {
  const [name, fallback] = [...args, ...named.map(([, value]) => value)].map((arg) => evaluate(arg, scope));
  if (typeof name !== 'string') return [];
  const read: Read = {
    name,
    need: args.length + named.length > 1 ? 'optional' : 'required',
    site: { path, line },
  };
  if (isScalar(fallback) && fallback !== null) read.fallback = valueOf(fallback);
  return [isConditional ? withDoubts(read, MAY_NOT_RUN) : read];
}

function settingsOf({ args: [first], named }: Call, scope: Scope, isConditional: boolean): Settings {
  const values = new Map(named.map(([key, value]): [unknown, Value] => [key, evaluate(value, scope)]));
  const dict = first?.is === 'operation' && first.operator === 'dict' ? first.operands : [];
  const entries = dict.map((operand) => evaluate(operand, scope));
  for (let index = 0; index < entries.length; index += 2) values.set(entries[index], entries[index + 1]);
  const settings: Settings = {};
  for (const key of TEXT_SETTINGS.filter((name) => values.has(name))) {
    const value = values.get(key);
    settings[key] = isScalar(value) && !isConditional ? String(value ?? '') : COMPUTED;
  }
  const tags = [values.get('tags')].flat().filter((tag) => typeof tag === 'string');
  return tags.length > 0 ? { ...settings, tags } : settings;
}
