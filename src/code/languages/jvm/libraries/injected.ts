// A method of a settings object that was handed in, of which only the declared type is known.
import { invoke } from '../../../evaluate/calls.js';
import { holderOf, type Frame } from '../../../evaluate/frame.js';
import { lineageOf, memberOfClass } from '../../../evaluate/members.js';
import { settle } from '../../../evaluate/modules.js';
import { textOf, type Class } from '../../../evaluate/values.js';
import type { Slot } from '../../../lower/program.js';
import { classOfField, typeOf } from '../../../settings/fields.js';
import type { Library } from '../../../settings/library.js';

const HOLDS_SETTINGS = /Config|Env|Setting|Propert/;
const GETS_SETTING = /^(get|require|must|read|lookup)|env/i;

export const injectedSettings: Library = {
  onCall({ callee, receiver, name, args, frame }) {
    const [first] = args;
    if (callee.kind !== 'unknown' || receiver?.kind !== 'unknown' || !first || !GETS_SETTING.test(name)) {
      return undefined;
    }
    const slots = slotsInReach(frame).filter(({ slot }) => HOLDS_SETTINGS.test(typeOf(slot)));
    if (slots.length === 0 || !/^[A-Z][A-Z\d_]+$/.test(textOf(settle(first.value, true)) ?? '')) {
      return undefined;
    }
    const method = slots
      .flatMap(({ slot, where }) => classOfField(slot, where, frame) ?? [])
      .map((cls) => memberOfClass(cls, name))
      .find((member) => member?.kind === 'closure');
    const readsSoFar = frame.run.reads.length;
    const result = method && invoke(method, args, frame);
    return frame.run.reads.length > readsSoFar ? result : undefined;
  },
};

/** The parameters of the function and the fields of its class, each with where its type is named. */
function slotsInReach(frame: Frame): { slot: Slot; where: Frame | Class }[] {
  const self = holderOf(frame.scope, 'this')?.names.get('this');
  const classes = self?.kind === 'class' ? lineageOf(self) : [];
  return [
    ...(frame.run.stack.at(-1)?.params ?? []).map((slot) => ({ slot, where: frame })),
    ...classes.flatMap((cls) => cls.expr.fields.map((slot) => ({ slot, where: cls }))),
  ];
}
