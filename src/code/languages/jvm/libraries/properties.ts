// Classes whose fields are properties: Spring's `@ConfigurationProperties`, and MicroProfile's annotations.
import { splitWords } from '../../../../conventions/words.js';
import { evaluateEntries } from '../../../evaluate/evaluate.js';
import { siteAt, type Frame } from '../../../evaluate/frame.js';
import { settle } from '../../../evaluate/modules.js';
import {
  argument,
  constant,
  isConstant,
  option,
  textOf,
  UNKNOWN,
  type Argument,
  type Class,
} from '../../../evaluate/values.js';
import { readVariable, type Asking } from '../../../evaluate/variables.js';
import { wordingOf } from '../../../evaluate/wording.js';
import type { Expr, Slot } from '../../../lower/program.js';
import { leavesOf, readField, typeOf, type Leaf } from '../../../settings/fields.js';

/** Types that the binder cannot make up a value for. */
const NEEDS_VALUE = /^(String|URI|URL|Duration)$/;
const VALIDATES = /^Not(Null|Blank|Empty)$/;

/** The arguments of an annotation. Undefined where it is not there. */
function annotation(name: RegExp, notes: Expr[] = [], frame: Frame): Argument[] | undefined {
  const note = notes.find((one) => name.test(wordingOf(one)));
  if (!note) return undefined;
  const args = note.is === 'call' ? evaluateEntries(note.args, frame) : [];
  return args.map((arg) => ({ ...arg, value: settle(arg.value, true) }));
}

export function readBoundClass(cls: Class, frame: Frame): void {
  const { notes } = cls.expr;
  const mapping = annotation(/^ConfigMapping$/, notes, frame);
  const prefix = textOf(
    argument(mapping ?? annotation(/^ConfigurationProperties$/, notes, frame) ?? [], 0, 'prefix', 'value'),
  );
  if (prefix === undefined) return;
  const segmentOf = (slot: Slot): string =>
    textOf(argument(annotation(/^(With)?Name$/, slot.notes, frame) ?? [], 0)) ??
    splitWords(slot.name).replaceAll('_', '-');
  const isValidated = annotation(/^Validated$/, notes, frame) !== undefined;
  for (const leaf of leavesOf(cls, frame)) {
    const { field, parents } = leaf;
    if (/^[A-Z]/.test(field.name)) continue;
    const key = [prefix, ...[...parents, field].map(segmentOf)].filter((part) => part !== '').join('.');
    const asking = mapping ? needOfMapping(field, frame) : needOfProperty(leaf, isValidated, frame);
    readField(
      leaf,
      key.toLowerCase(),
      { ...asking, layer: 'spring' },
      { frame, site: siteAt(frame, cls.expr.line) },
    );
  }
}

function needOfProperty({ field, cls, parents }: Leaf, isValidated: boolean, frame: Frame): Asking {
  const declared = annotation(/^DefaultValue$/, field.notes, frame);
  const initial = declared ? (argument(declared, 0) ?? UNKNOWN) : cls.scope.names.get(field.name);
  const isChecked = isValidated && annotation(VALIDATES, field.notes, frame) !== undefined;
  const isBlank = !initial || isConstant(initial, null) || (isChecked && isConstant(initial, ''));
  if (!isBlank) return { fallback: initial };
  const isKotlin = cls.module.language === 'kotlin';
  // A nested object that nothing binds is not made, and so not checked.
  const isAlwaysMade = parents.every((parent) => isKotlin && !parent.value && !typeOf(parent).endsWith('?'));
  const isNeeded = isChecked || (isKotlin && NEEDS_VALUE.test(typeOf(field)));
  return { unset: isAlwaysMade && isNeeded ? 'raises' : 'tolerates' };
}

function needOfMapping(field: Slot, frame: Frame): Asking {
  const fallback = argument(annotation(/^WithDefault$/, field.notes, frame) ?? [], 0);
  return { unset: mayBeAbsent(field) ? 'tolerates' : 'raises', fallback };
}

function mayBeAbsent(slot: Slot): boolean {
  return /^(Optional|Provider|Supplier|Instance|Map|ConfigValue)|\?$/.test(typeOf(slot));
}

/** `@ConfigProperty(name = "db.url")`. */
export function readConfigProperty(slot: Slot, frame: Frame): void {
  const args = annotation(/^ConfigProperty$/, slot.notes, frame) ?? [];
  const name = args.find(({ key }) => key === 'name');
  if (!name) return;
  readVariable(frame, constant(textOf(name.value) ?? null), name.site, {
    unset: mayBeAbsent(slot) ? 'tolerates' : 'raises',
    fallback: option(args, 'defaultValue'),
    layer: 'spring',
  });
}
