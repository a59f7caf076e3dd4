// django-environ, environs and dj-database-url: `env('NAME')` and its typed kin, which raise unless there is a default.
import { asFlag } from '../../../evaluate/logic.js';
import { settle } from '../../../evaluate/modules.js';
import { concatenate } from '../../../evaluate/operations.js';
import {
  argument,
  constant,
  itemsOf,
  option,
  pathOf,
  textOf,
  type Unknown,
  type Val,
} from '../../../evaluate/values.js';
import { readVariable } from '../../../evaluate/variables.js';
import type { Library } from '../../../settings/library.js';

const READER =
  /^(environ\.(FileAware)?Env\(\)|environs\.(Env\(\)|env)(\.prefixed\(\))*)(\.(?!read_env|prefixed|seal|dump|add_)\w+)?$/;

/** Methods that know which variable to read. */
const IMPLIED = new Map([
  ['db', 'DATABASE_URL'],
  ['db_url', 'DATABASE_URL'],
  ['cache', 'CACHE_URL'],
  ['cache_url', 'CACHE_URL'],
  ['email_url', 'EMAIL_URL'],
  ['search_url', 'SEARCH_URL'],
]);

export const djangoEnviron: Library = {
  onCall({ callee: called, name, args, site, frame }) {
    const callee = settle(called);
    if (callee.kind !== 'unknown' || !READER.test(callee.path)) return undefined;
    const key = settle(argument(args, 0, 'var', 'name') ?? constant(IMPLIED.get(name) ?? null), true);
    // `Env(DEBUG=(bool, False))` declares a cast and a default ahead of the read.
    const [, declared] = itemsOf(option(callee.calls?.[0]?.args ?? [], textOf(key) ?? ''));
    const takesCastFirst =
      callee.path.startsWith('environ.') && /(\(\)|\.(list|dict|tuple|get_value))$/.test(callee.path);
    const fallback = argument(args, takesCastFirst ? 2 : 1, 'default') ?? declared;
    const variable = readVariable(frame, concatenate([...prefixesOf(callee), key]), site, {
      unset: 'raises',
      fallback,
    });
    return name === 'bool' && variable.kind === 'variable' ? asFlag(variable) : variable;
  },
};

export const databaseUrl: Library = {
  onCall({ callee, args, site, frame }) {
    if (pathOf(callee) !== 'dj_database_url.config') return undefined;
    const key = argument(args, 0, 'env') ?? constant('DATABASE_URL');
    return readVariable(frame, key, site, { fallback: argument(args, 1, 'default') });
  },
};

/** From `Env(prefix=…)` and each `with env.prefixed(…)`. */
function prefixesOf({ calls = [] }: Unknown): Val[] {
  return calls.flatMap(
    ({ name, args }) => argument(args, name === 'prefixed' ? 0 : undefined, 'prefix') ?? [],
  );
}
