// viper's keys. Which variables they stand for depends on set-up calls anywhere in the program.
import type { Invocation } from '../../../evaluate/calls.js';
import { settle } from '../../../evaluate/modules.js';
import { argumentsOf, pathOf, UNKNOWN, type Val } from '../../../evaluate/values.js';
import { readVariable, type Asking } from '../../../evaluate/variables.js';
import { leavesOf, needOfBareText, readField, typeOf } from '../../../settings/fields.js';
import { noteSetUp, type Library } from '../../../settings/library.js';
import { keep, structAmong } from './struct-tags.js';
import { isIgnored, isRequired, keyOf } from './tags.js';

/** The package itself, an instance that it made, or one that goes by the usual name. */
const VIPER = /spf13\/viper\.((New\w*|GetViper)\(\)\.)?\w+$|^(\w+\.)?(v|vp|vip|viper)\.\w+$/;
const SETS_UP =
  /^(SetEnvPrefix|AutomaticEnv|(Read|Merge)(In|Remote)?Config|Set|SetDefault|(Must)?BindEnv|BindPFlags?)$/;
/** Getters whose zero value is no value at all. */
const GETS_TEXT = /^Get(String)?$/;

export const viper: Library = {
  onCall(call) {
    const { name, args, frame, site } = call;
    if (!frame.module.scope.names.has('viper') || !VIPER.test(pathOf(call.callee))) return undefined;
    if (/^Unmarshal(Exact)?$/.test(name)) return unmarshal(call);
    if (SETS_UP.test(name)) noteSetUp('viper', call);
    // What counts is the pairs in `strings.NewReplacer(".", "_")`.
    if (name.endsWith('EnvKeyReplacer')) noteSetUp('viper', { ...call, args: argumentsOf(args[0]?.value) });
    if (!/^(Get(?!Viper|EnvPrefix)\w*|IsSet|SetDefault|(Must)?BindEnv)$/.test(name)) return undefined;
    const key = args[0] && settle(args[0].value, true);
    return readVariable(frame, key, site, {
      layer: 'viper',
      unset: GETS_TEXT.test(name) ? undefined : 'tolerates',
    });
  },
};

function unmarshal({ args, frame, site }: Invocation): Val {
  const target = structAmong(args, frame);
  for (const leaf of target ? leavesOf(target, frame, (field) => !isIgnored(field)) : []) {
    if (isIgnored(leaf.field)) continue;
    const key = keyOf(leaf, 'mapstructure');
    const bare: Asking = typeOf(leaf.field) === 'string' ? needOfBareText(key) : { unset: 'tolerates' };
    const asking: Asking = isRequired(leaf.field) ? { unset: 'raises' } : bare;
    keep(leaf, readField(leaf, key, { ...asking, layer: 'viper' }, { frame, site }));
  }
  return UNKNOWN;
}
