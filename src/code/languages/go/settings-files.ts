// viper looks a key up in flags, the environment, a file and its defaults.
import { unique } from '../../../model/collections.js';
import type { Project } from '../../../model/project.js';
import { valueOf, type Value } from '../../../model/value.js';
import type { FoundRead } from '../../evaluate/file-usage.js';
import { settingsNear } from '../../settings/config-files.js';
import { FILE_MAY_HOLD_IT, type SetUp, withFallback } from '../../settings/layer.js';

export function throughViper(project: Project, reads: FoundRead[], setUp: SetUp): FoundRead[] {
  const [loader] = callsOf(setUp, /Config$/);
  const files = loader && settingsNear(project, loader.site.path);
  return reads.flatMap((read) => {
    const [name, ...others] = variablesFor(read.name, setUp);
    if (name === undefined) return [];
    const variable = { ...read, name, alternatives: others.length > 0 ? others : undefined };
    const beneath = files?.find(read.name) ?? defaultFor(read.name, setUp);
    if (beneath) return [withFallback(variable, beneath.value)];
    return [loader ? { ...variable, elsewhere: FILE_MAY_HOLD_IT } : variable];
  });
}

function callsOf(setUp: SetUp, name: RegExp): SetUp {
  return setUp.filter((call) => name.test(call.name));
}

function isAbout(key: string, { args }: SetUp[number]): boolean {
  return String(args[0]).toLowerCase() === key.toLowerCase();
}

function variablesFor(key: string, setUp: SetUp): string[] {
  const binding = callsOf(setUp, /BindEnv$/).find((call) => isAbout(key, call));
  const bound = binding?.args.slice(1).filter((name) => typeof name === 'string') ?? [];
  const [prefix = '', ...others] = unique(callsOf(setUp, /^SetEnvPrefix$/).map(({ args }) => args[0]));
  const isAutomatic = binding?.args.length === 1 || callsOf(setUp, /^AutomaticEnv$/).length > 0;
  if (!isAutomatic || typeof prefix !== 'string' || others.length > 0) return bound;
  const derived = (prefix === '' ? key : `${prefix}_${key}`).toUpperCase();
  return unique([...bound, ...replaced(derived, setUp)]);
}

/** With no replacer, the key `db.host` is looked for as `DB.HOST`. One that cannot be read is taken for the usual. */
function replaced(name: string, setUp: SetUp): string[] {
  const replacers = callsOf(setUp, /EnvKeyReplacer$/);
  if (replacers.length === 0) return [name];
  return replacers.map(({ args }) => {
    const pairs = args.length > 0 && !args.includes(null) ? args.map(String) : ['.', '_', '-', '_'];
    return pairs.reduce(
      (text, from, at) => (at % 2 === 0 ? text.split(from).join(pairs[at + 1]) : text),
      name,
    );
  });
}

function defaultFor(key: string, setUp: SetUp): { value?: Value } | undefined {
  const calls = callsOf(setUp, /^(Set|SetDefault|BindPFlags?)$/);
  const own = calls.find((call) => isAbout(key, call));
  // What is registered in a loop, or as a whole set of flags, may be for any key.
  if (!own) return calls.some(({ name, args }) => name !== 'Set' && args[0] === null) ? {} : undefined;
  const [, given = null] = own.args;
  if (given === '') return undefined;
  return given === null ? {} : { value: valueOf(given) };
}
