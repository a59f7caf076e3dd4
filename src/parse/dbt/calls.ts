// Finds the calls in some Jinja that dbt acts on: ref, source, env_var and config.
import { unique, uniqueBy } from '../../model/collections.js';
import type { Read } from '../../model/read.js';
import { valueOf } from '../../model/value.js';
import { COMPUTED, noCalls, TEXT_SETTINGS, type Calls, type Reference, type Settings } from './facts.js';
import { evaluate, isScalar, type Scope, type Value } from './jinja/evaluate.js';
import { pathOf, type Call } from './jinja/expression.js';
import { runTemplate } from './jinja/run.js';
import type { Statement } from './jinja/template.js';

/** A read in a branch that may never be taken. */
export const MAY_NOT_RUN = 0.6;

export function callsIn(body: Statement[], path: string): Calls & { settings: Settings } {
  const { references, reads, macros } = noCalls();
  const settings: Settings = {};
  runTemplate(body, {
    choose: (branches) => branches,
    call(call, scope, isConditional) {
      const name = pathOf(call.callee);
      const reference = referenceOf(call, scope);
      if (reference) references.push(isConditional ? { ...reference, isConditional } : reference);
      else if (name === 'config') Object.assign(settings, settingsOf(call, scope, isConditional));
      else if (name === 'env_var') reads.push(...readOf(call, scope, path, isConditional));
      else macros.push(calledMacro(call, scope));
    },
  });
  return {
    references: uniqueBy(references, (reference) => JSON.stringify({ ...reference, line: 0 })),
    reads: uniqueBy(reads, (read) => JSON.stringify(read)),
    macros: unique(macros),
    settings,
  };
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

function calledMacro({ callee, args: [first] }: Call, scope: Scope): string {
  const path = pathOf(callee);
  const dispatched = path === 'adapter.dispatch' && first ? evaluate(first, scope) : undefined;
  return typeof dispatched === 'string' ? `default__${dispatched}` : path.slice(path.lastIndexOf('.') + 1);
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
  return [isConditional ? { ...read, confidence: MAY_NOT_RUN } : read];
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
