// Go structs that a library fills from the environment.
import type { Site } from '../../../../api/index.js';
import { doubtIf } from '../../../../model/doubt.js';
import { MAY_BE_FLAG, OTHER_SOURCE, UNKNOWN_PREFIX } from '../../../doubts.js';
import type { Invocation } from '../../../evaluate/calls.js';
import { holderOf, siteAt, type Frame } from '../../../evaluate/frame.js';
import { asFlag } from '../../../evaluate/logic.js';
import { settle } from '../../../evaluate/modules.js';
import {
  argumentsOf,
  constant,
  entriesOf,
  idOf,
  isConstant,
  option,
  pathOf,
  textOf,
  UNKNOWN,
} from '../../../evaluate/values.js';
import type { Argument, Class, Val } from '../../../evaluate/values.js';
import type { Asking } from '../../../evaluate/variables.js';
import type { Slot } from '../../../lower/program.js';
import { settingsNear, type FileSettings } from '../../../settings/config-files.js';
import {
  classOfField,
  leavesOf,
  needOfBareText,
  ownSite,
  readField,
  typeOf,
  type Leaf,
} from '../../../settings/fields.js';
import type { Library } from '../../../settings/library.js';
import {
  asConf,
  asEnvconfig,
  asTagged,
  defaultOf,
  isIgnored,
  isRequired,
  keyOf,
  prefixOf,
  tagOf,
  type Naming,
} from './tags.js';

interface Filler {
  callee: RegExp;
  naming: Naming;
  /** Its first argument is the prefix. Others take one among their options. */
  prefixFirst?: boolean;
  /** It loads a file of settings first. */
  loadsFile?: boolean;
}

const FILLERS: Filler[] = [
  { callee: /kelseyhightower\/envconfig\.(Must)?Process$/, naming: asEnvconfig, prefixFirst: true },
  { callee: /ardanlabs\/conf(\/v\d+)?\.Parse$/, naming: asConf, prefixFirst: true },
  { callee: /cleanenv\.ReadConfig$/, naming: asTagged, loadsFile: true },
  {
    callee:
      /(caarlos0\/env|envconfig|cleanenv|go-env|envdecode)(\/v\d+)?\.(Must|Strict)?(Parse|Process|ReadEnv|Unmarshal|Decode)\w*$/,
    naming: asTagged,
  },
];

/** Tags that show a field to have a second source: the command line, or a file. */
const FLAG_TAGS = ['help', 'long', 'short', 'arg'];
const FILE_TAGS = ['yaml', 'toml', 'json'];

/** Marks a struct, under a name that no field can have, as filled from a file and the environment both. */
const LOADED = '<loaded>';

interface Filling {
  frame: Frame;
  naming: Naming;
  /** Undefined where it cannot be known. */
  prefix: string | undefined;
  /** Where the library is called. Without it, only the declaration is at hand. */
  site?: Site;
  allRequired?: boolean;
  /** What the files that are loaded first hold. */
  settings?: FileSettings;
}

export const structTags: Library = {
  onClass(cls, frame) {
    const isEnvconfig = cls.expr.fields.some((field) => tagOf(field, 'envconfig') !== undefined);
    // An untagged struct within it is left to its own declaration.
    const enters = (field: Slot): boolean =>
      (prefixOf(field) ?? tagOf(field, 'envconfig')) !== undefined || field.type?.is === 'class';
    const leaves = leavesOf(cls, frame, enters).filter(({ field }) => field.notes);
    const inner = leaves.filter((leaf) => leaf.cls !== cls);
    noteUse(
      inner.map((leaf) => leaf.cls),
      siteAt(frame, cls.expr.line),
      frame,
    );
    fill(cls, leaves, { frame, prefix: '', naming: isEnvconfig ? asEnvconfig : asTagged });
  },
  onCall(call) {
    const { frame, site } = call;
    const filler = FILLERS.find(({ callee }) => callee.test(pathOf(call.callee)));
    if (!filler) return undefined;
    const options = call.args.flatMap(({ value }) => [...argumentsOf(value), ...entriesOf(value)]);
    const target = structAmong([...call.args, ...options], frame);
    if (!target || target.scope.names.has(LOADED)) return UNKNOWN;
    const leaves = leavesOf(target, frame, (field) => !isIgnored(field));
    // What is read here is not also read as declared.
    noteUse([target, ...leaves.map(({ cls }) => cls)], ownSite(site, frame), frame);
    fill(target, leaves, {
      frame,
      site,
      naming: filler.naming,
      prefix: givenPrefix(filler, call, options),
      allRequired: isConstant(option(options, 'RequiredIfNoDef'), true),
      settings: filler.loadsFile ? settingsNear(frame.run.project, frame.run.path) : undefined,
    });
    if (filler.loadsFile) target.scope.names.set(LOADED, UNKNOWN);
    return UNKNOWN;
  },
};

/** The struct that a call is given: as a value, or as a parameter or a field of that type. */
export function structAmong(args: Argument[], frame: Frame): Class | undefined {
  const self = holderOf(frame.scope, 'this')?.names.get('this');
  const slots = new Map([
    ...(frame.run.stack.at(-1)?.params ?? []).map((param) => [param.name, param] as const),
    ...(self?.kind === 'class' ? self.expr.fields : []).map(
      (field) => [`this.${field.name}`, field] as const,
    ),
  ]);
  return args
    .map(({ value }) => {
      const slot = slots.get(pathOf(value));
      return slot ? classOfField(slot, frame, frame) : settle(value, true);
    })
    .find((val) => val?.kind === 'class');
}

function noteUse(classes: Class[], site: Site, { run }: Frame): void {
  for (const cls of new Set(classes)) run.effects.classUses.push({ ...idOf(cls), site });
}

function givenPrefix({ prefixFirst }: Filler, { args }: Invocation, options: Argument[]): string | undefined {
  const lookuper = [...args, ...options].find(({ value }) => pathOf(value).endsWith('.PrefixLookuper()'));
  const given = prefixFirst
    ? args[0]?.value
    : (option(options, 'Prefix') ?? argumentsOf(lookuper?.value)[0]?.value);
  if (!given) return '';
  const prefix = settle(given, true);
  // A prefix that is itself a variable is taken to be left unset.
  return textOf(prefix.kind === 'variable' ? constant(prefix.absent ?? null) : prefix);
}

function fill(root: Class, leaves: Leaf[], filling: Filling): void {
  const { frame, naming, prefix = '', site, settings } = filling;
  for (const leaf of leaves) {
    const [name, ...others] = [...leaf.parents, leaf.field].some(isIgnored) ? [] : naming(leaf, prefix);
    if (name === undefined) continue;
    const asking: Asking = {
      ...needOf(leaf, name, filling),
      alternatives: others.length > 0 ? others : undefined,
      owner: site ? undefined : idOf(root),
    };
    const variable = readField(leaf, name, asking, { frame, site: site ?? siteAt(frame, root.expr.line) });
    if (variable.kind !== 'variable') continue;
    variable.read.fallback = inFile(leaf, name, settings)?.value ?? variable.read.fallback;
    if (site) keep(leaf, variable);
  }
}

/** Code that goes on to check a field is checking its variable. */
export function keep({ cls, field }: Leaf, variable: Val): void {
  if (variable.kind !== 'variable') return;
  cls.scope.names.set(field.name, typeOf(field) === 'bool' ? asFlag(variable) : variable);
}

function inFile(
  leaf: Leaf,
  name: string,
  settings: FileSettings | undefined,
): ReturnType<FileSettings['find']> {
  return settings?.find(keyOf(leaf, ...FILE_TAGS)) ?? settings?.find(name);
}

function needOf(leaf: Leaf, name: string, filling: Filling): Asking {
  const { prefix, settings, allRequired, site } = filling;
  const { field } = leaf;
  const written = defaultOf(field);
  const hasAny = (tags: string[]): boolean => tags.some((tag) => tagOf(field, tag) !== undefined);
  if (prefix === undefined) return { unset: 'tolerates', doubts: [UNKNOWN_PREFIX] };
  if (inFile(leaf, name, settings)) return { fallback: UNKNOWN };
  // envconfig cannot tell `default:""` from no default.
  const isVoid = tagOf(field, 'default') === '' && tagOf(field, 'required') === 'true';
  if (written !== undefined && !isVoid) return { fallback: constant(written) };
  if (allRequired === true || isRequired(field)) {
    const fileIsUnseen = settings ? settings.isEmpty : !site && hasAny(FILE_TAGS);
    const doubts = [...doubtIf(fileIsUnseen, OTHER_SOURCE), ...doubtIf(hasAny(FLAG_TAGS), MAY_BE_FLAG)];
    return { unset: 'raises', doubts };
  }
  // An unset field keeps its zero value, which only for a text is no value at all.
  const isLeftEmpty =
    site !== undefined && typeOf(field) === 'string' && !hasAny(FILE_TAGS) && !isPreset(leaf, filling);
  return isLeftEmpty && !settings ? needOfBareText(name) : { unset: 'tolerates' };
}

/** The struct was given a value for the field before it was filled. */
function isPreset({ cls, field }: Leaf, { frame }: Filling): boolean {
  const held = cls.scope.names.get(field.name);
  return (
    (held !== undefined && held.kind !== 'variable') ||
    frame.run.effects.classUses.some(
      ({ className, given }) => className === cls.expr.name && given?.includes(field.name),
    )
  );
}
