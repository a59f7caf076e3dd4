// Libraries for Node whose schema is plain data: convict, and env-schema with its Fastify plugin.
import type { Invocation } from '../../../evaluate/calls.js';
import { settle } from '../../../evaluate/modules.js';
import {
  constant,
  entriesOf,
  isConstant,
  itemsOf,
  option,
  pathOf,
  textOf,
  UNKNOWN,
} from '../../../evaluate/values.js';
import type { Argument, Val } from '../../../evaluate/values.js';
import { readDeclared, type Library } from '../../../settings/library.js';

const MAX_NESTING = 8;

export const declaredOptions: Library = {
  onCall(call) {
    const [first, second] = call.args.map(({ value }) => value);
    const callee = moduleOf(call.callee);
    if (callee === 'convict') readConvict(tableOf(first), call, 0);
    if (/^env-schema(\.envSchema)?$/.test(callee)) readJsonSchema(tableOf(first), call);
    if (/^(@fastify\/|fastify-)env\b/.test(moduleOf(first))) readJsonSchema(tableOf(second), call);
    return undefined;
  },
};

function moduleOf(val: Val | undefined): string {
  return pathOf(val).replace(/\.default$/, '');
}

function tableOf(val: Val | undefined): Argument[] {
  return entriesOf(val && settle(val, true));
}

/** Every setting has a `default`. One of null fails validation, unless a loaded file gives a value. */
function readConvict(setting: Argument[], call: Invocation, depth: number): void {
  const env = setting.find(({ key, value }) => key === 'env' && value.kind === 'constant');
  if (env) {
    const unset = isConstant(option(setting, 'nullable'), true) ? 'tolerates' : undefined;
    readDeclared(env.value, env.site, { unset, fallback: option(setting, 'default') }, call);
  } else if (depth < MAX_NESTING) {
    for (const { value } of setting) readConvict(entriesOf(value), call, depth + 1);
  }
}

function readJsonSchema(options: Argument[], call: Invocation): void {
  const schema = tableOf(option(options, 'schema'));
  const required = itemsOf(option(schema, 'required')).map(textOf);
  for (const property of tableOf(option(schema, 'properties'))) {
    const fallback =
      option(entriesOf(property.value), 'default') ?? (required.includes(property.key) ? undefined : UNKNOWN);
    readDeclared(constant(property.key ?? null), property.site, { unset: 'raises', fallback }, call);
  }
}
