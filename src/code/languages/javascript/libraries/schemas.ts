// Libraries that check `process.env` against a schema: zod, valibot, t3-env, Joi, yup, envalid and env-var.
import { invoke, type Invocation } from '../../../evaluate/calls.js';
import { isEnvironment } from '../../../evaluate/members.js';
import { settle } from '../../../evaluate/modules.js';
import {
  argumentsOf,
  CONFIGURED,
  constant,
  entriesOf,
  option,
  pathOf,
  PROCESS_ENV,
  UNKNOWN,
} from '../../../evaluate/values.js';
import type { Argument, Unknown, Val, Variable } from '../../../evaluate/values.js';
import { elsewhereFor, insistOn, readVariable, withDefault } from '../../../evaluate/variables.js';
import { readDeclared, type Library } from '../../../settings/library.js';

const OBJECT_BUILDERS = /^(object|strictObject|looseObject|extend|keys|shape)$/;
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

/** The fields of an object schema, through `extend` and `merge`. */
function fieldsOf(val: Val | undefined, seen = new Set<Val>()): Argument[] {
  const schema = val && settle(val, true);
  if (!schema || seen.has(schema)) return [];
  seen.add(schema);
  return callsOf(schema).flatMap(({ name, args }) => {
    if (OBJECT_BUILDERS.test(name)) return entriesOf(args[0] && settle(args[0].value, true));
    return /^(merge|and|concat)$/.test(name) ? fieldsOf(args[0]?.value, seen) : [];
  });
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
  const fields = callsOf(schema).some(({ name }) => name === 'partial') ? [] : fieldsOf(schema);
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
  if (path.startsWith('valibot.')) {
    const [inner, given] = argumentsOf(rule).map(({ value }) => value);
    if (inner && path.endsWith('.pipe()')) return defaultOf(inner);
    return /\.(string|picklist|enum_?|literal)\(\)$/.test(path) ? undefined : (given ?? UNKNOWN);
  }
  const given = argumentOf('default', 'catch', 'prefault');
  if (given) return given;
  if (/^(@hapi\/)?joi\b|^yup\b/.test(path)) {
    return /\.(required|exist|defined)\(\)/.test(path) && !path.includes('.when(') ? undefined : UNKNOWN;
  }
  const acceptsAnything =
    /\.(optional|nullish|any|unknown|preprocess|union|or|coerce\.(boolean|string))\(\)/.test(path);
  return /^zod\b/.test(path) && !acceptsAnything ? undefined : UNKNOWN;
}

function readEnvVar(chain: Unknown, { frame, site }: Invocation): Val {
  const callTo = (wanted: string): Argument[] | undefined =>
    callsOf(chain).find(({ name }) => name === wanted)?.args;
  const isRequired = callTo('required')?.length === 0;
  const fallback = callTo('default')?.[0]?.value ?? (isRequired ? undefined : UNKNOWN);
  return readVariable(frame, callTo('get')?.[0]?.value, site, { unset: 'raises', fallback });
}
