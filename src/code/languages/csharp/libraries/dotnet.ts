// .NET's configuration sections, and the options classes that they are bound to.
import { MAY_BE_EMPTY } from '../../../doubts.js';
import { type Invocation, invoke } from '../../../evaluate/calls.js';
import { siteAt } from '../../../evaluate/frame.js';
import { lineageOf } from '../../../evaluate/members.js';
import { settle } from '../../../evaluate/modules.js';
import {
  argument,
  constant,
  isConstant,
  option,
  pathOf,
  textOf,
  UNKNOWN,
  type Argument,
  type Val,
} from '../../../evaluate/values.js';
import { readVariable, type Asking } from '../../../evaluate/variables.js';
import { wordingOf } from '../../../evaluate/wording.js';
import { TYPE_ARGUMENT } from '../../../lower/type-argument.js';
import { asClass, leavesOf, needOfBareText, readField, typeOf, type Leaf } from '../../../settings/fields.js';
import { type Library, noteSetUp, notesOf } from '../../../settings/library.js';
import { CONFIGURATION, HANDS_SECTION } from '../configuration.js';

const ROOT = new RegExp(`${CONFIGURATION}$`);
const SECTION = /\bGet(Required)?Section\(\)$/;

export const dotnetConfiguration: Library = {
  onMember(object, key, site, frame) {
    if (!SECTION.test(object.path)) return undefined;
    const section = sectionOf(object);
    const name = textOf(settle(key, true));
    if (!section || name === undefined || /^(Key|Path)$/.test(name)) return undefined;
    const full = name === 'Value' ? section : [...section, name];
    return readVariable(frame, constant(full.join(':')), site, { layer: 'dotnet' });
  },
  onFunction({ expr }, frame) {
    for (const param of expr.params) {
      for (const note of notesOf(param)) {
        readVariable(frame, constant(note.slice(1, -1)), siteAt(frame, param.line), {
          unset: 'raises',
          layer: 'dotnet',
        });
      }
    }
  },
  onCall(call) {
    const { name, receiver, args, frame, site } = call;
    if (/^Add(EnvironmentVariables|(Json|Yaml)File)$/.test(name)) noteSetUp('dotnet', call);
    if (/^(Configure|Get|Bind|BindConfiguration)$/.test(name)) bind(call);
    else noteHandedSections(call);
    if (name === 'Configure') configure(call);
    const section =
      /^Get(Value|String)$/.test(name) && SECTION.test(pathOf(receiver)) ? sectionOf(receiver) : undefined;
    const key = section && textOf(settle(argument(args, 0) ?? UNKNOWN, true));
    if (!section || key === undefined) return undefined;
    return readVariable(frame, constant([...section, key].join(':')), site, {
      layer: 'dotnet',
      unset: name === 'GetValue' ? 'tolerates' : undefined,
      fallback: argument(args, 1),
    });
  },
};

/** The keys that lead to a section, and none for the whole configuration. Undefined for anything else. */
function sectionOf(val: Val | undefined): string[] | undefined {
  if (val?.kind !== 'unknown') return undefined;
  if (!SECTION.test(val.path)) return ROOT.test(val.path) ? [] : undefined;
  const steps = (val.calls ?? []).filter(({ name }) => SECTION.test(`${name}()`));
  return textsOf(steps.flatMap(({ args }) => args));
}

function textsOf(args: Argument[]): string[] | undefined {
  const texts = args.map(({ value }) => textOf(settle(value, true)));
  return texts.every((text) => text !== undefined) ? texts : undefined;
}

/** `Configure<T>(section)`, `AddOptions<T>().Bind(section)`, `section.Get<T>()` or `section.Bind(options)`. */
function bind(call: Invocation): void {
  const { receiver, args, frame } = call;
  const section = boundSection(call);
  const earlier = receiver?.kind === 'unknown' ? (receiver.calls ?? []).flatMap((one) => one.args) : [];
  const type = option([...earlier, ...args], TYPE_ARGUMENT) ?? args.at(-1)?.value;
  const target = section && asClass(type, frame);
  if (!section || !target) return;
  const leaves = lineageOf(target).flatMap((cls) => leavesOf(cls, frame));
  for (const leaf of leaves.filter(({ field }) => field.type)) {
    const key = [...section, ...[...leaf.parents, leaf.field].map((slot) => slot.name)].join(':');
    readField(leaf, key, { ...needOf(leaf, key), layer: 'dotnet' }, call);
  }
}

/** `AddOptions<T>().Configure((options, …) => …)` calls its function with a `T`. */
function configure({ receiver, args, frame, site }: Invocation): void {
  const earlier = receiver?.kind === 'unknown' ? (receiver.calls ?? []).flatMap((one) => one.args) : [];
  const target = asClass(option(earlier, TYPE_ARGUMENT) ?? option(args, TYPE_ARGUMENT), frame);
  const action = args[0]?.value;
  if (!target || action?.kind !== 'closure') return;
  const given = action.expr.params.map((_, position) => ({ value: position === 0 ? target : UNKNOWN, site }));
  invoke(action, given, frame);
}

/** A library that is handed a section may read any key in it. */
function noteHandedSections({ args, site, frame }: Invocation): void {
  for (const { value } of args) {
    const section = SECTION.test(pathOf(value)) ? sectionOf(value) : undefined;
    if (section) {
      frame.run.effects.setUp.push({ layer: 'dotnet', name: HANDS_SECTION, args: [section.join('.')], site });
    }
  }
}

function boundSection({ name, receiver, args }: Invocation): string[] | undefined {
  const plain = args.filter(({ key }) => key === undefined);
  if (name === 'BindConfiguration') return textsOf(plain.slice(0, 1));
  const given = plain.map(({ value }) => sectionOf(value)).find((keys) => keys !== undefined);
  // `configuration.Bind("Db", options)` names a section below its receiver.
  const [own, below] = [sectionOf(receiver), textsOf(plain.slice(0, -1))];
  return given ?? (own && below && [...own, ...below]);
}

function needOf({ field, cls, parents }: Leaf, key: string): Asking {
  const initial = cls.scope.names.get(field.name);
  const isBlank =
    !field.value ||
    isConstant(initial, '') ||
    isConstant(initial, null) ||
    /^string\.Empty$/i.test(pathOf(initial));
  if (!isBlank) return { fallback: initial ?? UNKNOWN };
  const isText = /^(string|String|Uri)\??$/.test(typeOf(field));
  if (!isText || parents.some((parent) => typeOf(parent).endsWith('?'))) return { unset: 'tolerates' };
  if (field.notes?.some((note) => wordingOf(note) === 'Required')) {
    return { unset: 'raises', doubts: [MAY_BE_EMPTY] };
  }
  return typeOf(field).endsWith('?') ? { unset: 'tolerates' } : needOfBareText(key);
}
