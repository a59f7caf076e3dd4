// class-validator: a class whose checked fields are all named like variables describes the environment.
import { invoke } from '../../../evaluate/calls.js';
import { evaluate, evaluateAll } from '../../../evaluate/evaluate.js';
import { siteAt, type Frame } from '../../../evaluate/frame.js';
import { assuming } from '../../../evaluate/guards.js';
import { asTest } from '../../../evaluate/logic.js';
import {
  argumentsOf,
  CONFIGURED,
  constant,
  pathOf,
  PROCESS_ENV,
  UNKNOWN,
  type Val,
} from '../../../evaluate/values.js';
import { readVariable } from '../../../evaluate/variables.js';
import type { Expr, Slot } from '../../../lower/program.js';
import type { Library } from '../../../settings/library.js';

const NAMED_AS_ENVIRONMENT = /env|config/i;

export const classValidator: Library = {
  onClass({ expr }, frame) {
    if (!NAMED_AS_ENVIRONMENT.test(expr.name)) return;
    const checked = expr.fields
      .map((field) => ({ field, checks: checksOf(field.notes, frame) }))
      .filter(({ checks }) => checks.length > 0);
    if (!checked.every(({ field }) => /^[A-Z][A-Z\d_]+$/.test(field.name))) return;
    for (const { field, checks } of checked) readField(field, checks, frame);
  },
};

function checksOf(notes: Expr[] | undefined, frame: Frame): Val[] {
  return evaluateAll(notes ?? [], frame).filter((note) => pathOf(note).startsWith('class-validator.'));
}

function readField({ name, line, value }: Slot, checks: Val[], frame: Frame): void {
  const checkNamed = (pattern: RegExp): Val | undefined =>
    checks.find((check) => pattern.test(pathOf(check)));
  const isOptional = checkNamed(/\.(IsOptional|Allow)\(/) !== undefined;
  const site = siteAt(frame, line);
  const fallback = value ? evaluate(value, frame) : undefined;
  assuming(frame.run, conditionOf(checkNamed(/\.ValidateIf\(/), frame), () =>
    readVariable(frame, constant(name), site, {
      unset: 'raises',
      fallback: fallback ?? (isOptional ? UNKNOWN : undefined),
    }),
  );
}

/** `@ValidateIf((env) => env.DRIVER === 's3')`. */
function conditionOf(check: Val | undefined, frame: Frame): Val {
  const [given] = argumentsOf(check);
  if (given?.value.kind !== 'closure') return check ? CONFIGURED : constant(true);
  const holds = asTest(invoke(given.value, [{ value: PROCESS_ENV, site: given.site }], frame));
  return holds.kind === 'unknown' ? CONFIGURED : holds;
}
