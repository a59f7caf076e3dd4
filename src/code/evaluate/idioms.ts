// The calls that a language's table of idioms describes, and those whose names speak for themselves.
import { stepAt } from '../../model/site.js';
import { GUESSED_HELPER } from '../doubts.js';
import type { Reader } from '../languages/language.js';
import type { Call } from '../lower/program.js';
import { orElse } from './built-ins.js';
import type { Invocation } from './calls.js';
import { fail } from './guards.js';
import { asFlag, asTest, not } from './logic.js';
import { isEnvironment } from './members.js';
import { importedBy, settle } from './modules.js';
import { concatenate } from './operations.js';
import { relyOn, useAsArguments, useAtOnce } from './uses.js';
import {
  argument,
  constant,
  entriesOf,
  isConstant,
  itemsOf,
  option,
  pathOf,
  textOf,
  UNKNOWN,
  type Stop,
  type Val,
  type Variable,
} from './values.js';
import { readVariable, writeVariable } from './variables.js';
import { ENDS_PROGRAM, GETS_VARIABLE, LOGS_ERROR, NOTES_PROBLEM, wordingOf } from './wording.js';

type Reading = Omit<Reader, 'callee'>;

export function heedWording(call: Invocation, expr: Call): Stop | undefined {
  const { args, frame } = call;
  const { run } = frame;
  const wording = wordingOf(expr.callee);
  if (ENDS_PROGRAM.test(wording)) {
    return isConstant(args[0]?.value, 0) ? { kind: 'stop', fails: false } : fail(run);
  }
  const guard = run.guards.at(-1);
  const answers = answersWithError(call);
  if (guard && !guard.lingering && (answers || LOGS_ERROR.test(wording))) guard.complained = true;
  // An error is made, or a problem is collected to be reported with others.
  if (
    answers ||
    NOTES_PROBLEM.test(wording === 'append' ? `${wordingOf(expr.args[0]?.value)} append` : wording)
  ) {
    fail(run);
  }
  return undefined;
}

/** `res.status(500)`, or a response that is made with that status. */
function answersWithError({ name, args }: Invocation): boolean {
  const options = [...args, ...entriesOf(args.at(-1)?.value)];
  const position = /^(status|sendStatus|code|writeHead)$/.test(name) ? 0 : undefined;
  return isConstant(argument(options, position, 'status', 'status_code', 'statusCode'), 500);
}

export function callIdiom(call: Invocation): Val | undefined {
  const { args, frame } = call;
  const { idioms, libraries } = frame.module;
  for (const library of libraries) {
    const result = library.onCall?.(call);
    if (result) return result;
  }
  const path = pathOf(settle(call.callee));
  if (path === '') return undefined;
  if (idioms.importers?.test(path)) {
    return importedBy(frame.module, textOf(args[0]?.value) ?? '', frame.run);
  }
  noteEffects(path, call);
  useAsArguments(path, args, frame);
  const reader = idioms.readers.find(({ callee }) => callee.test(path));
  if (!reader) return parse(path, call);
  return reader.takesMany ? readEach(reader, call) : read(reader, call);
}

function noteEffects(path: string, call: Invocation): void {
  const { args, frame, site } = call;
  const { dotenv, writers, otherSources } = frame.module.idioms;
  if (dotenv?.test(path)) loadEnvFile(call);
  if (writers?.test(path)) write(call, argument(args, 0));
  if (path === 'Object.assign' && args[0] && isEnvironment(args[0].value, frame)) write(call, args[1]?.value);
  if (otherSources?.test(path)) {
    frame.run.effects.openings.push(
      stepAt(site, `${site.path} takes settings from ${call.name.replace(/^Add/, '')}`),
    );
  }
}

function parse(path: string, { args, frame }: Invocation): Val | undefined {
  const parser = frame.module.idioms.parsers?.find(({ callee }) => callee.test(path));
  const input = parser && args[0] && settle(args[0].value);
  if (!parser || input?.kind !== 'variable') return undefined;
  if (parser.failure === 'raises') useAtOnce(input, frame.run);
  const hasDefault = input.read.fallback !== undefined;
  if (hasDefault ? parser.refusesEmpty : parser.failure !== 'raises') relyOn(input, frame.run);
  const parsed = /bool/i.test(path) ? asFlag(input) : input;
  return parser.failure === 'returns-error' ? { kind: 'list', items: [parsed, not(input)] } : parsed;
}

/** A call of one of the functions that `env_functions` in the config names. */
export function callHouseFunction(call: Invocation, wording: string): Val | undefined {
  const { house } = call.frame.run.project;
  if (!house) return undefined;
  // The path sees through an alias in an import.
  const spellings = [wording, pathOf(call.callee)];
  const reader = house.functions.find(({ name }) => spellings.some((one) => `.${one}`.endsWith(`.${name}`)));
  return reader && read(reader, call);
}

/** A call such as `getEnv('NAME', 'default')` of a function from a library, which cannot be looked into. */
export function callForeignHelper(call: Invocation): Val | undefined {
  const path = pathOf(call.callee);
  if (!GETS_VARIABLE.test(path)) return undefined;
  const strict = /must|require|throw|fail|panic|raise/i.test(call.name) ? 'raises' : undefined;
  const unset = /optional|default/i.test(call.name) ? 'tolerates' : strict;
  return read({ fallbackAt: 1, unset, upperCaseOnly: true, doubts: [GUESSED_HELPER] }, call);
}

function readEach({ unset }: Reading, { args, frame, site }: Invocation): Val {
  const names = args.flatMap(({ value }) => itemsOf(value));
  return { kind: 'list', items: names.map((name) => readVariable(frame, name, site, { unset })) };
}

function read(reader: Reading, call: Invocation): Val | undefined {
  const { args, frame, site } = call;
  const { layer, doubts, elsewhere, prefix, upperCaseOnly } = reader;
  const key = argument(args, reader.nameAt ?? 0, 'key', 'name', 'variable');
  if (!key || (upperCaseOnly && !/^[A-Z][A-Z\d_]+$/.test(textOf(settle(key, true)) ?? ''))) return undefined;
  const name = prefix === undefined ? key : concatenate([constant(prefix), key]);
  const fallback = fallbackOf(reader, call);
  const unset = reader.nullIsNoDefault && isConstant(fallback, null) ? undefined : reader.unset;
  const variable = readVariable(
    frame,
    name,
    site,
    fallback?.kind === 'closure' ? { layer } : { unset, layer, doubts, elsewhere, fallback },
  );
  if (variable.kind !== 'variable') return variable;
  return fallback?.kind === 'closure' ? orElse(variable, call) : resultOf(variable, reader, call);
}

function fallbackOf({ fallbackAt }: Reading, { args }: Invocation): Val | undefined {
  const given = fallbackAt === undefined ? undefined : argument(args, fallbackAt, 'default', 'defaultValue');
  // NestJS takes its options in the same place.
  return option(entriesOf(given), 'infer') ? undefined : given;
}

function resultOf(variable: Variable, { returns }: Reading, { args }: Invocation): Val {
  if (returns === 'presence') return asTest(variable);
  if (returns === 'pair') return { kind: 'list', items: [variable, asTest(variable)] };
  return pathOf(option(args, 'cast')) === 'bool' ? asFlag(variable) : variable;
}

/** `target` is a name, `NAME=value`, or a table of variables. */
function write({ args, frame, site }: Invocation, target: Val | undefined): void {
  const keys = [...(target ? entriesOf(target) : args)].map(({ key }) =>
    key === undefined ? UNKNOWN : constant(key),
  );
  const name = textOf(target)?.split('=')[0];
  const names = name === undefined ? [target] : [constant(name)];
  for (const key of target && target.kind !== 'table' ? names : keys) {
    writeVariable(frame, key, site, args[1]?.value);
  }
}

function loadEnvFile({ args, frame, site }: Invocation): void {
  const texts = [...args, ...entriesOf(args[0]?.value)].flatMap(({ value }) => textOf(value) ?? []);
  const name = texts.find((text) => /\.env\b/.test(text)) ?? '.env';
  frame.run.effects.envFiles.push({ name, site });
}
