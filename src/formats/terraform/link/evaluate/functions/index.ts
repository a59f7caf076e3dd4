import { lookup } from '../../../../../model/collections.js';
import { derived, sourcesOf, type Value } from '../value.js';
import type { Call, Functions } from './call.js';
import { COLLECTION_FUNCTIONS } from './collections.js';
import { FALLBACK_FUNCTIONS } from './fallbacks.js';
import { FILE_FUNCTIONS } from './files.js';
import { STRING_FUNCTIONS } from './strings.js';
import { TERRAGRUNT_FUNCTIONS } from './terragrunt.js';

const FUNCTIONS: Functions = {
  ...COLLECTION_FUNCTIONS,
  ...FALLBACK_FUNCTIONS,
  ...FILE_FUNCTIONS,
  ...STRING_FUNCTIONS,
  ...TERRAGRUNT_FUNCTIONS,
};

export function callFunction(name: string, args: Value[], call: Call): Value {
  const result = lookup(FUNCTIONS, name)?.(args, call) ?? derived(name, args, call.site);
  const joined = args.flatMap((argument) => (argument.kind === 'list' ? argument.items : [argument]));
  return result.sources?.length ? result : { ...result, sources: sourcesOf(joined) };
}
