// Spring's annotations: placeholders in `@Value` and its kin, under `@Profile` and `@ConditionalOn…`.
import { evaluateEntries } from '../../../evaluate/evaluate.js';
import { holderOf, type Frame } from '../../../evaluate/frame.js';
import { assuming } from '../../../evaluate/guards.js';
import { settle } from '../../../evaluate/modules.js';
import { CONFIGURED, constant, itemsOf, textOf, UNKNOWN } from '../../../evaluate/values.js';
import { readVariable } from '../../../evaluate/variables.js';
import { wordingOf } from '../../../evaluate/wording.js';
import type { Expr, Slot } from '../../../lower/program.js';
import type { Library } from '../../../settings/library.js';
import { placeholdersIn } from '../placeholders.js';
import { readBoundClass, readConfigProperty } from './properties.js';

const TAKES_PLACEHOLDERS = /^(Value|Scheduled|FeignClient|\w+Listener|\w+Mapping|CrossOrigin)$/;
const CONDITIONAL = /^(Profile|Conditional\w*|Lazy|Requires|(If|Unless)Build\w+|Lookup(If|Unless)Property)$/;

export const springAnnotations: Library = {
  onClass(cls, frame) {
    readNotes(cls.expr.notes, cls.expr.fields, frame);
    inBean([], frame, () => {
      readBoundClass(cls, frame);
    });
  },
  onFunction({ expr }, frame) {
    readNotes(expr.notes, expr.params, frame);
  },
};

function readNotes(own: Expr[] = [], slots: Slot[], frame: Frame): void {
  const notes = [...own, ...slots.flatMap((slot) => slot.notes ?? [])];
  inBean(notes, frame, () => {
    for (const slot of slots) readConfigProperty(slot, frame);
    for (const note of notes) {
      if (note.is === 'call' && TAKES_PLACEHOLDERS.test(wordingOf(note))) readPlaceholders(note, frame);
    }
  });
}

/** A bean that is made only under a condition may never read anything. */
function inBean(notes: Expr[], frame: Frame, read: () => void): void {
  const owner = holderOf(frame.scope, 'this')?.names.get('this');
  const around = [...notes, ...((owner?.kind === 'class' && owner.expr.notes) || [])];
  const isConditional = around.some((note) => CONDITIONAL.test(wordingOf(note)));
  assuming(frame.run, isConditional ? CONFIGURED : constant(true), read);
}

function readPlaceholders({ args }: Extract<Expr, { is: 'call' }>, frame: Frame): void {
  for (const { value, site } of evaluateEntries(args, frame)) {
    const texts = itemsOf(value).map((item) => textOf(settle(item, true)) ?? '');
    for (const { name, alternatives, hasDefault, fallback } of texts.flatMap(placeholdersIn)) {
      const variable = readVariable(frame, constant(name), site, {
        unset: 'raises',
        fallback: hasDefault ? UNKNOWN : undefined,
        alternatives: alternatives.length > 0 ? alternatives : undefined,
        layer: 'spring',
      });
      if (variable.kind === 'variable') variable.read.fallback = fallback;
    }
  }
}
