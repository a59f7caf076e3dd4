// Libraries that check `process.env` against a schema: zod, valibot, t3-env, Joi, yup, envalid and env-var.
import { invoke, type Invocation } from '../../../evaluate/calls.js';
import { isEnvironment } from '../../../evaluate/members.js';
import { settle } from '../../../evaluate/modules.js';
import {
  argumentsOf,
  CONFIGURED,
  constant,
  entriesOf,
  itemsOf,
  option,
  pathOf,
  PROCESS_ENV,
  textOf,
  UNKNOWN,
} from '../../../evaluate/values.js';
import type { Argument, Unknown, Val, Variable } from '../../../evaluate/values.js';
import { elsewhereFor, insistOn, readVariable, withDefault } from '../../../evaluate/variables.js';
import { readDeclared, type Library } from '../../../settings/library.js';

const OBJECT_BUILDERS = /^(object|strictObject|looseObject|extend|keys|shape)$/;
const RESHAPES = /^(omit|pick|partial|fork)$/;
const PRESENCE = /^(required|exist|defined|optional|notRequired)$/;
const ZOD_ACCEPTS_ABSENCE =
  /\.(optional|nullish|any|unknown|undefined|void|preprocess|coerce\.(boolean|string))\(\)/;
const VALIDATES = /^((safeP|p)arse(Async)?|validate(Sync|Async)?|attempt)$/;

export const schemas: Library = {
  onCall(call) {
    const { callee, receiver, name, args } = call;
    const path = pathOf(callee);
    const [first, second] = args.map(({ value }) => settle(value));
    if (/^envalid\.(custom)?[cC]leanEnv$/.test(path)) return readSchema(entriesOf(second), call);
    if (/^@t3-oss\/.*createEnv$/.test(path)) return readT3(entriesOf(first), call);
    if (path.endsWith('ConfigModule.forRoot')) readNestOptions(entriesOf(first), call);
    if (/^env-var(\.from\(\))?\.get\(\).*\.as\w+$/.test(path) && callee.kind === 'unknown') {
      return readEnvVar(callee, call);
    }
    if (!VALIDATES.test(name) || !first) return undefined;
    if (second && /^valibot\.\w+$/.test(path)) return readValidated(first, second, call);
    return readValidated(second && /joi\.\w+$/.test(path) ? second : receiver, first, call);
  },
};

function readNestOptions(options: Argument[], call: Invocation): void {
  readSchema(fieldsOf(option(options, 'validationSchema')), call);
  const validate = settle(option(options, 'validate') ?? UNKNOWN, true);
  if (validate.kind === 'closure') invoke(validate, [{ value: PROCESS_ENV, site: call.site }], call.frame);
}

/** The fields of an object schema, after each call that adds, replaces or drops some. */
function fieldsOf(val: Val | undefined, seen = new Set<Val>()): Argument[] {
  const schema = val && settle(val, true);
  if (!schema || seen.has(schema)) return [];
  seen.add(schema);
  return callsOf(schema).reduce<Argument[]>((fields, { name, args: [first] }) => {
    const given = (): Argument[] => entriesOf(first && settle(first.value, true));
    if (OBJECT_BUILDERS.test(name)) return overriding(fields, given());
    if (/^(merge|concat)$/.test(name)) return overriding(fields, fieldsOf(first?.value, seen));
    if (name === 'and') return [...fields, ...fieldsOf(first?.value, seen)];
    return RESHAPES.test(name) ? reshaped(fields, name, first?.value) : fields;
  }, []);
}

function overriding(fields: Argument[], later: Argument[]): Argument[] {
  const replaced = new Set(later.map(({ key }) => key));
  return [...fields.filter(({ key }) => !replaced.has(key)), ...later];
}

/** zod names the fields in a record, and yup in a list. A mask that cannot be read may name any. */
function reshaped(fields: Argument[], how: string, mask: Val | undefined): Argument[] {
  const settled = mask && settle(mask, true);
  const keys =
    settled?.kind === 'list' ? settled.items.map(textOf) : entriesOf(settled).map(({ key }) => key);
  const isKnown = keys.length > 0 && !keys.includes(undefined);
  if (how === 'partial' || how === 'fork' || !isKnown) {
    return fields.map((field) =>
      !isKnown || keys.includes(field.key) ? { ...field, value: UNKNOWN } : field,
    );
  }
  return fields.filter(({ key }) => keys.includes(key) === (how === 'pick'));
}

function callsOf(val: Val | undefined): NonNullable<Unknown['calls']> {
  return (val?.kind === 'unknown' && val.calls) || [];
}

/** What is validated is the environment itself, one variable, or a record that picks several. */
function readValidated(schema: Val | undefined, input: Val, call: Invocation): Val | undefined {
  if (input.kind === 'variable') return readSingle(schema, input, call);
  const picked = entriesOf(input);
  const isWhole = [input, ...picked.map(({ value }) => value)].some((val) => isEnvironment(val, call.frame));
  if (!isWhole && !picked.some(({ value }) => value.kind === 'variable')) return undefined;
  const fields = fieldsOf(schema);
  // A helper in another file applies the schema for the file that gave it the environment.
  const site =
    (input.kind === 'unknown' && call.site.path !== call.frame.run.path && input.givenAt) || call.site;
  if (isWhole) return fields.length > 0 ? readSchema(fields, { ...call, site }) : undefined;
  return readPicked(fields, picked, call);
}

function readSingle(rule: Val | undefined, variable: Variable, { name, frame }: Invocation): Val | undefined {
  if (!rule || name !== 'parse' || !/^zod\b/.test(pathOf(rule))) return undefined;
  const fallback = defaultOf(rule);
  return fallback ? withDefault(variable, fallback) : insistOn(variable, frame.run);
}

function readPicked(fields: Argument[], picked: Argument[], call: Invocation): Val {
  for (const field of fields) {
    const source = option(picked, field.key ?? '');
    if (source?.kind !== 'variable' || source.absent !== null) continue;
    source.read.merged = true;
    readSchema([{ ...field, key: source.read.name }], call);
  }
  return CONFIGURED;
}

function readT3(options: Argument[], call: Invocation): Val {
  for (const { value } of entriesOf(
    option(options, 'runtimeEnv', 'experimental__runtimeEnv', 'runtimeEnvStrict'),
  )) {
    if (value.kind === 'variable') value.read.merged = true;
  }
  return readSchema(
    ['server', 'shared', 'client'].flatMap((part) => entriesOf(option(options, part))),
    call,
  );
}

function readSchema(fields: Argument[], call: Invocation): Val {
  const entries = fields.flatMap(({ key, value, site }): Argument[] => {
    if (key === undefined) return [];
    const [fallback, elsewhere] = [defaultOf(settle(value, true)), elsewhereFor(`.${key}`, call.frame)];
    return [
      { key, site, value: readDeclared(constant(key), site, { unset: 'raises', fallback, elsewhere }, call) },
    ];
  });
  return { kind: 'table', entries };
}

/** Undefined where the rule insists on a value. A rule that is not understood is taken not to. */
function defaultOf(rule: Val): Val | undefined {
  const path = pathOf(rule);
  const calls = callsOf(rule);
  const argumentOf = (...names: string[]): Val | undefined =>
    calls.findLast(({ name }) => names.includes(name))?.args[0]?.value;
  if (path.startsWith('envalid.')) return option(entriesOf(calls.at(-1)?.args[0]?.value), 'default');
  if (path.startsWith('valibot.')) return valibotDefaultOf(rule);
  const given = argumentOf('default', 'catch', 'prefault');
  const insists = isDeclaredRequired(rule);
  // Joi checks that a key is there before it applies a default. yup applies the default first.
  if (/^(@hapi\/)?joi\b/.test(path)) return insists ? undefined : (given ?? UNKNOWN);
  if (given) return given;
  if (/^yup\b/.test(path)) return insists ? undefined : UNKNOWN;
  return zodRefusesAbsence(rule) ? undefined : UNKNOWN;
}

function valibotDefaultOf(rule: Val): Val | undefined {
  const path = pathOf(rule);
  const [inner, given] = argumentsOf(rule).map(({ value }) => value);
  if (inner && path.endsWith('.pipe()')) return defaultOf(inner);
  return /\.(string|picklist|enum_?|literal)\(\)$/.test(path) ? undefined : (given ?? UNKNOWN);
}

/** In Joi and yup, the last word on a key's presence counts. */
function isDeclaredRequired(rule: Val): boolean {
  const presence = callsOf(rule).findLast(({ name }) => PRESENCE.test(name))?.name ?? '';
  return /^(required|exist|defined)$/.test(presence) && !pathOf(rule).includes('.when(');
}

function zodRefusesAbsence(rule: Val): boolean {
  const path = pathOf(rule);
  if (!/^zod\b/.test(path) || ZOD_ACCEPTS_ABSENCE.test(path)) return false;
  return callsOf(rule)
    .filter(({ name }) => name === 'union' || name === 'or')
    .flatMap(({ args }) => itemsOf(args[0]?.value))
    .every((member) => defaultOf(settle(member, true)) === undefined);
}

function readEnvVar(chain: Unknown, { frame, site }: Invocation): Val {
  const callTo = (wanted: string): Argument[] | undefined =>
    callsOf(chain).find(({ name }) => name === wanted)?.args;
  const isRequired = callTo('required')?.length === 0;
  const fallback = callTo('default')?.[0]?.value ?? (isRequired ? undefined : UNKNOWN);
  return readVariable(frame, callTo('get')?.[0]?.value, site, { unset: 'raises', fallback });
}
