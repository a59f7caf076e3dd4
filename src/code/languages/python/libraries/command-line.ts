// Click and Typer: an option that may come from a variable.
import { doubtIf } from '../../../../model/doubt.js';
import { MAY_BE_FLAG } from '../../../doubts.js';
import { evaluate } from '../../../evaluate/evaluate.js';
import type { Frame } from '../../../evaluate/frame.js';
import {
  argument,
  argumentsOf,
  constant,
  isConstant,
  itemsOf,
  option,
  pathOf,
  textOf,
  UNKNOWN,
} from '../../../evaluate/values.js';
import type { Argument, Val } from '../../../evaluate/values.js';
import { readVariable } from '../../../evaluate/variables.js';
import type { Expr } from '../../../lower/program.js';
import type { Library } from '../../../settings/library.js';

export const commandLine: Library = {
  onFunction({ expr }, frame) {
    for (const note of expr.notes ?? []) {
      const args = declarationIn(note, frame);
      const isRequired = isConstant(option(args, 'required'), true);
      read(args, option(args, 'default') ?? (isRequired ? undefined : UNKNOWN), frame);
    }
    for (const { value, type } of expr.params) {
      const plain = declarationIn(value, frame);
      const given = argument(plain, 0, 'default', 'default_factory');
      read(plain, pathOf(given) === '...' ? undefined : given, frame);
      if (type?.is === 'member') read(declarationIn(type.key, frame), value && UNKNOWN, frame);
    }
  },
};

/** The arguments of `click.option(…)` or `typer.Option(…)`. */
function declarationIn(expr: Expr | undefined, frame: Frame): Argument[] {
  const calls = (expr?.is === 'list' ? expr.items : [expr]).filter(
    (one) => one?.is === 'call' && one.args.some(({ key }) => key === 'envvar'),
  );
  const declared = calls.map((call) => evaluate(call, frame)).find((val) => /click|typer/.test(pathOf(val)));
  return argumentsOf(declared);
}

function read(args: Argument[], fallback: Val | undefined, frame: Frame): void {
  const envvar = args.find(({ key }) => key === 'envvar');
  const [name, ...others] = itemsOf(envvar?.value).flatMap((item) => textOf(item) ?? []);
  if (!envvar || name === undefined) return;
  readVariable(frame, constant(name), envvar.site, {
    unset: 'raises',
    fallback,
    alternatives: others.length > 0 ? others : undefined,
    doubts: doubtIf(!fallback, MAY_BE_FLAG),
  });
}
