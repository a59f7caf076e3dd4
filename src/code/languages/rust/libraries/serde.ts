// Structs that serde fills from the environment, through envy, config or figment.
import { doubtIf } from '../../../../model/doubt.js';
import { MAY_NOT_RUN, OTHER_SOURCE } from '../../../doubts.js';
import type { Invocation } from '../../../evaluate/calls.js';
import { settle } from '../../../evaluate/modules.js';
import { option, pathOf, textOf, UNKNOWN, type Val } from '../../../evaluate/values.js';
import type { Asking } from '../../../evaluate/variables.js';
import type { ClassExpr, Slot } from '../../../lower/program.js';
import { TYPE_ARGUMENT } from '../../../lower/type-argument.js';
import { settingsNear, type FileSettings } from '../../../settings/config-files.js';
import { asClass, leavesOf, readField, typeOf, type Leaf } from '../../../settings/fields.js';
import { notesOf, type Library } from '../../../settings/library.js';

/** A builder's sources are kept in its module, under names that no program can use. */
const SOURCES = {
  '<environment>': /\b(Environment\.(with_prefix|default|new)|Env\.(prefixed|raw))\(\)/,
  '<file>': /\b(File\.\w+|(Toml|Yaml|Json)\.file)\(\)/,
  '<defaults>': /\b(Serialized\.\w+|Config\.try_from)\(\)/,
};

interface Sources {
  prefix: string;
  /** What joins the levels. Without one, a nested field cannot be set. */
  separator?: string;
  files?: FileSettings;
  hasDefault(key: string): boolean;
}

export const serde: Library = {
  onCall(call) {
    const { name, args, callee, receiver, frame } = call;
    const { names } = frame.module.scope;
    for (const [key, pattern] of Object.entries(SOURCES)) {
      const source = args.find(({ value }) => pattern.test(pathOf(value)));
      if (source) names.set(key, source.value);
    }
    if (name === 'set_default') names.set(`<default ${textOf(args[0]?.value) ?? ''}>`, UNKNOWN);
    if (/^envy\.(prefixed\(\)\.)?from_env$/.test(pathOf(callee))) {
      fill(call, { prefix: given(receiver, /^prefixed$/) ?? '', hasDefault: () => false });
    } else if (/^(try_deserialize|try_into|extract)$/.test(name) && names.has('<environment>')) {
      fill(call, layeredSources(call));
    }
    return undefined;
  },
};

/** The text that one of the calls which made a value was given. */
function given(val: Val | undefined, name: RegExp): string | undefined {
  const call = val?.kind === 'unknown' ? val.calls?.findLast((one) => name.test(one.name)) : undefined;
  return call?.args[0] && textOf(settle(call.args[0].value, true));
}

function layeredSources({ frame: { module, run } }: Invocation): Sources {
  const { names } = module.scope;
  const environment = names.get('<environment>');
  const separator = given(environment, /^(separator|split)$/);
  const word = given(environment, /^(with_)?prefix$/);
  const joint = given(environment, /^prefix_separator$/) ?? separator ?? '_';
  return {
    prefix: word === undefined ? (given(environment, /^prefixed$/) ?? '') : word + joint,
    separator,
    files: names.has('<file>') ? settingsNear(run.project, module.path) : undefined,
    hasDefault: (key) => names.has('<defaults>') || names.has(`<default ${key}>`),
  };
}

function fill(call: Invocation, sources: Sources): void {
  const { prefix, separator, files } = sources;
  const type = asClass(option(call.args, TYPE_ARGUMENT), call.frame);
  for (const leaf of type ? leavesOf(type, call.frame) : []) {
    const path = [...leaf.parents, leaf.field];
    const keys = path.filter((slot) => !says(slot, /\bflatten\b/)).map(keyOf);
    const isSkipped = path.some((slot) => says(slot, /\bskip(_deserializing)?\b/));
    if (isSkipped || (keys.length > 1 && separator === undefined)) continue;
    const inFile = files?.find(keys.join('.'));
    const asking = inFile || sources.hasDefault(keys.join('.')) ? { fallback: UNKNOWN } : needOf(leaf, files);
    const name = (prefix + keys.join(separator)).toUpperCase();
    const variable = readField(leaf, name, { ...asking, spelling: 'caseless' }, call);
    if (variable.kind === 'variable') variable.read.fallback = inFile?.value;
  }
}

function serdeOf(item: Slot | ClassExpr): string {
  return notesOf(item)
    .filter((note) => note.startsWith('#[serde('))
    .join();
}

function says(item: Slot | ClassExpr, option: RegExp): boolean {
  return option.test(serdeOf(item).replace(/"[^"]*"/g, ''));
}

function keyOf(slot: Slot): string {
  return /\brename ?= ?"(\w+)"/.exec(serdeOf(slot))?.[1] ?? slot.name.replace(/^r#/, '');
}

function needOf({ field, cls, parents }: Leaf, files: FileSettings | undefined): Asking {
  const hasDefault = [cls.expr, ...parents, field].some((item) => says(item, /\bdefault\b/));
  if (hasDefault || /^(Option|HashMap|BTreeMap)\b/.test(typeOf(field))) return { unset: 'tolerates' };
  const isOfFeature = [...parents, field].flatMap(notesOf).some((note) => note.startsWith('#[cfg'));
  const doubts = [...doubtIf(isOfFeature, MAY_NOT_RUN), ...doubtIf(files?.isEmpty, OTHER_SOURCE)];
  return { unset: 'raises', doubts };
}
