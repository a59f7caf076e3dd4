// viper: keys that are bound to variables one by one, or all at once by `AutomaticEnv`.
import type { Invocation } from '../evaluate/calls.js';
import { settle } from '../evaluate/modules.js';
import { constant, DOUBTFUL, pathOf, textOf, UNKNOWN, type Val } from '../evaluate/values.js';
import { readVariable } from '../evaluate/variables.js';
import type { Library } from './library.js';

const VIPER = /spf13\/viper\.((New|GetViper)\(\)\.)?\w+$/;

export const viper: Library = {
  onCall(call) {
    if (!VIPER.test(pathOf(call.callee))) return undefined;
    const { name, args, frame } = call;
    const [key, second] = args.map(({ value }) => settle(value, true));
    // What has been set up so far is kept in the module, under names that no program can use.
    const setUp = frame.module.scope.names;
    if (/^(SetEnvPrefix|AutomaticEnv|ReadInConfig)$/.test(name)) setUp.set(`<viper ${name}>`, key ?? UNKNOWN);
    if (name === 'SetDefault' && second) setUp.set(`<viper default ${textOf(key) ?? ''}>`, second);
    if (name === 'BindEnv' && second) setUp.set(`<viper bound ${textOf(key) ?? ''}>`, second);
    const isAutomatic = setUp.has('<viper AutomaticEnv>') || setUp.has(`<viper bound ${textOf(key) ?? ''}>`);
    const reads = name === 'BindEnv' || (isAutomatic && /^(Get(?!Viper)|IsSet|SetDefault)/.test(name));
    return reads ? read(textOf(key), call) : undefined;
  },
};

function read(key: string | undefined, { frame, site }: Invocation): Val | undefined {
  if (key === undefined) return undefined;
  const setUp = frame.module.scope.names;
  const prefix = textOf(setUp.get('<viper SetEnvPrefix>'));
  const derived = (prefix ? `${prefix}_${key}` : key).toUpperCase().replace(/[.-]/g, '_');
  return readVariable(frame, constant(textOf(setUp.get(`<viper bound ${key}>`)) ?? derived), site, {
    unset: 'tolerates',
    fallback: setUp.get(`<viper default ${key}>`),
    confidence: setUp.has('<viper ReadInConfig>') ? DOUBTFUL : undefined,
  });
}
