// Flags that may come from a variable: urfave/cli and kingpin.
import { doubtIf } from '../../../../model/doubt.js';
import { MAY_BE_FLAG } from '../../../doubts.js';
import type { Invocation } from '../../../evaluate/calls.js';
import { settle } from '../../../evaluate/modules.js';
import {
  argumentsOf,
  constant,
  isConstant,
  itemsOf,
  option,
  pathOf,
  textOf,
  UNKNOWN,
  type Val,
} from '../../../evaluate/values.js';
import { readVariable } from '../../../evaluate/variables.js';
import type { Library } from '../../../settings/library.js';

export const flags: Library = {
  onCall(call) {
    const path = pathOf(call.callee);
    if (/urfave\/cli(\.v\d+|\/v\d+)?\.\w+Flag$/.test(path)) readCliFlag(call);
    else if (/\.(Flag|Arg)\(\)\.(\w+\(\)\.){0,20}Envar\(\)/.test(path)) readKingpinFlag(call);
    return undefined;
  },
};

function readCliFlag(call: Invocation): void {
  const { args } = call;
  const given = args.find(({ key = '' }) => /^(EnvVars?|Sources)$/.test(key));
  if (!given) return;
  const sources = pathOf(given.value).endsWith('.EnvVars()')
    ? argumentsOf(given.value).map(({ value }) => value)
    : itemsOf(given.value);
  const isRequired = isConstant(option(args, 'Required'), true);
  read(sources, option(args, 'Value') ?? (isRequired ? undefined : UNKNOWN), { ...call, site: given.site });
}

/** The chain of calls ends with the flag's type. */
function readKingpinFlag(call: Invocation): void {
  if (
    call.callee.kind !== 'unknown' ||
    /^(Required|Default|Short|Hidden|PlaceHolder|Action)$/.test(call.name)
  ) {
    return;
  }
  const { calls = [] } = call.callee;
  const step = (name: string): (typeof calls)[number] | undefined =>
    calls.findLast((one) => one.name === name);
  const fallback = step('Default')?.args[0]?.value ?? (step('Required') ? undefined : UNKNOWN);
  const envar = step('Envar');
  if (envar) {
    read(
      envar.args.map(({ value }) => value),
      fallback,
      { ...call, site: envar.site },
    );
  }
}

function read(sources: Val[], fallback: Val | undefined, { frame, site }: Invocation): void {
  const [name, ...others] = sources.flatMap((source) => textOf(settle(source, true))?.split(/,\s*/) ?? []);
  if (name === undefined) return;
  readVariable(frame, constant(name), site, {
    unset: 'raises',
    fallback,
    alternatives: others.length > 0 ? others : undefined,
    doubts: doubtIf(!fallback, MAY_BE_FLAG),
  });
}
