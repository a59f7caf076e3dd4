// Go structs whose tags name variables: caarlos0/env, go-envconfig, cleanenv, and kelseyhightower/envconfig.
import type { Site } from '../../../model/site.js';
import type { Slot } from '../../../parse/code/program.js';
import { MAX_STEPS } from '../evaluate/collections.js';
import { evaluate } from '../evaluate/evaluate.js';
import { siteAt, type Frame } from '../evaluate/frame.js';
import { settle } from '../evaluate/modules.js';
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
  type Class,
} from '../evaluate/values.js';
import { readVariable, type Asking } from '../evaluate/variables.js';
import { notesOf, type Library } from './library.js';

const FILLS_STRUCT =
  /(caarlos0\/env|envconfig|cleanenv|go-env)(\/v\d+)?\.(Parse|(Must)?Process|Read(Env|Config)|Unmarshal)\w*$/;
const TAG = /(?<![\w-])([\w-]+):"([^"]*)"/g;
const MAX_NESTING = 5;

interface Filling {
  frame: Frame;
  prefix: string;
  depth: number;
  /** Where the struct is filled, or else declared. It stands in for fields that are in other files. */
  site: Site;
  /** Only the declaration is at hand. */
  isDeclaration?: boolean;
  /** kelseyhightower/envconfig reads every field, tagged or not. */
  readsEveryField?: boolean;
  allRequired?: boolean;
}

export const structTags: Library = {
  onClass(cls, frame) {
    fill(cls, { frame, prefix: '', depth: 0, site: siteAt(frame, cls.expr.line), isDeclaration: true });
  },
  onCall({ callee, args, frame, site }) {
    const path = pathOf(callee);
    if (!FILLS_STRUCT.test(path)) return undefined;
    const values = args.map(({ value }) => settle(value, true));
    const target = values.find((val) => val.kind === 'class');
    const options = values.flatMap((val) => [...argumentsOf(val), ...entriesOf(val)]);
    const readsEveryField = path.includes('kelseyhightower');
    const given = textOf(readsEveryField ? values[0] : option(options, 'Prefix')) ?? '';
    const prefix = readsEveryField && given !== '' ? `${given}_` : given;
    const allRequired = isConstant(option(options, 'RequiredIfNoDef'), true);
    // Without a prefix, the declaration has said it all, and on the lines that name the variables.
    const addsNothing = prefix === '' && !allRequired && target?.module.path !== site.path;
    if (target && !addsNothing) fill(target, { frame, prefix, depth: 0, site, readsEveryField, allRequired });
    return UNKNOWN;
  },
};

function tagsOf(field: Slot): Map<string, string> {
  const pairs = [...notesOf(field).join(' ').matchAll(TAG)];
  return new Map(pairs.map(([, key = '', value = '']) => [key, value]));
}

function fill(cls: Class, filling: Filling): void {
  const { frame, site, depth, isDeclaration } = filling;
  // What is read under a prefix is not also read as declared.
  if (!isDeclaration || depth > 0) frame.run.effects.classUses.push({ ...idOf(cls), site });
  for (const field of cls.expr.fields) {
    const tags = tagsOf(field);
    if (tags.get('ignored') === 'true' || /^[a-z]/.test(field.name)) continue;
    const prefix = prefixOf(field, tags, filling);
    const inner =
      prefix === undefined
        ? UNKNOWN
        : settle(evaluate(field.type, { ...frame, module: cls.module, scope: cls.scope }), true);
    if (inner.kind !== 'class') readField(field, tags, cls, filling);
    else if (depth < MAX_NESTING && frame.run.steps < MAX_STEPS) {
      fill(inner, { ...filling, prefix: filling.prefix + (prefix ?? ''), depth: depth + 1 });
    }
  }
}

/** What a field adds to the names inside it, if it is a struct. Undefined where that is left to its own declaration. */
function prefixOf(
  field: Slot,
  tags: Map<string, string>,
  { readsEveryField, prefix, isDeclaration }: Filling,
): string | undefined {
  if (readsEveryField) return field.name === '' ? '' : `${tags.get('envconfig') ?? wordsOf(field, tags)}_`;
  const tagged =
    tags.get('envPrefix') ?? tags.get('env-prefix') ?? /prefix=(\w+)/.exec(tags.get('env') ?? '')?.[1];
  return tagged ?? (prefix !== '' || !isDeclaration || field.type?.is === 'class' ? '' : undefined);
}

function wordsOf({ name }: Slot, tags: Map<string, string>): string {
  return tags.get('split_words') === 'true'
    ? name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_')
    : name;
}

function readField(field: Slot, tags: Map<string, string>, cls: Class, filling: Filling): void {
  const { frame, prefix, readsEveryField, isDeclaration, depth } = filling;
  const [tagged = ''] = (tags.get('env') ?? tags.get('envconfig') ?? '').split(',');
  const key = tagged === '' && readsEveryField ? wordsOf(field, tags) : tagged;
  if (key === '') return;
  const site = cls.module === frame.module ? siteAt(frame, field.line) : filling.site;
  readVariable(frame, constant(readsEveryField ? (prefix + key).toUpperCase() : prefix + key), site, {
    ...needOf(tags, filling),
    alternatives: readsEveryField && tagged !== '' && prefix !== '' ? [tagged.toUpperCase()] : undefined,
    owner: isDeclaration && depth === 0 ? idOf(cls) : undefined,
  });
}

function needOf(tags: Map<string, string>, { allRequired }: Filling): Asking {
  const options = tags.get('env') ?? '';
  const written =
    tags.get('envDefault') ??
    tags.get('env-default') ??
    tags.get('default') ??
    /default=(.*)/.exec(options)?.[1];
  const isRequired =
    allRequired === true ||
    /,\s*(required|notEmpty)/.test(options) ||
    [tags.get('required'), tags.get('env-required')].includes('true');
  // An unset field that is not required keeps its zero value.
  return {
    unset: isRequired ? 'raises' : 'tolerates',
    fallback: written === undefined ? undefined : constant(written),
  };
}
