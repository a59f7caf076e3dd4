// django-configurations: a class attribute such as `values.Value(default)` is a variable.
import type { Site } from '../../../../api/index.js';
import { siteAt, type Frame } from '../../../evaluate/frame.js';
import { asFlag } from '../../../evaluate/logic.js';
import { argument, constant, isConstant, option, pathOf, textOf } from '../../../evaluate/values.js';
import type { Argument, Val } from '../../../evaluate/values.js';
import { holdAs, readVariable } from '../../../evaluate/variables.js';
import type { Library } from '../../../settings/library.js';

/** Its own classes, and those that other packages derive from them. */
const VALUE_CLASS = /(?:^|\.)configurations?\.values\.(\w*Value)(?:\(\))?$/;
/** These read `DATABASE_URL` and the like, with no prefix. */
const IMPLIED = new Map([
  ['DatabaseURLValue', 'DATABASE_URL'],
  ['CacheURLValue', 'CACHE_URL'],
  ['EmailURLValue', 'EMAIL_URL'],
  ['SearchURLValue', 'SEARCH_URL'],
]);

export const djangoConfigurations: Library = {
  onCall({ callee, args, site, frame }) {
    const type = VALUE_CLASS.exec(pathOf(callee))?.[1];
    const name = textOf(option(args, 'environ_name')) ?? IMPLIED.get(type ?? '');
    return type === undefined || name === undefined ? undefined : read({ type, name, args, site }, frame);
  },
  // Without `environ_name`, the variable is named after the attribute.
  onClass({ expr, scope }, frame) {
    for (const { name, line } of expr.fields) {
      const declared = scope.names.get(name);
      const type = VALUE_CLASS.exec(pathOf(declared))?.[1];
      const args = declared?.kind === 'unknown' ? declared.calls?.at(-1)?.args : undefined;
      if (type === undefined || !args || option(args, 'environ_name')) continue;
      const variable = read({ type, name, args, site: siteAt(frame, line) }, frame);
      if (!variable) continue;
      holdAs(name, variable);
      scope.names.set(name, variable);
    }
  },
};

interface Declaration {
  type: string;
  name: string;
  args: Argument[];
  site: Site;
}

function read({ type, name, args, site }: Declaration, frame: Frame): Val | undefined {
  if (isConstant(option(args, 'environ'), false)) return undefined;
  const given = option(args, 'environ_prefix');
  const usual = IMPLIED.has(type) ? '' : 'DJANGO';
  const prefix = given ? (textOf(given) ?? '') : usual;
  const key = [prefix.replace(/_$/, ''), name.toUpperCase()].filter(Boolean).join('_');
  const isRequired = type === 'SecretValue' || isConstant(option(args, 'environ_required'), true);
  // Types such as lists start out empty.
  const implied = /^(List|Tuple|Set|Dict|Backends|SingleNested\w+)Value$/.test(type)
    ? constant('')
    : undefined;
  const variable = readVariable(frame, constant(key), site, {
    unset: isRequired ? 'raises' : undefined,
    fallback: isRequired ? undefined : (argument(args, 0, 'default') ?? implied),
    alternatives: type === 'SecretFileValue' ? [`${key}_FILE`] : undefined,
  });
  return type === 'BooleanValue' && variable.kind === 'variable' ? asFlag(variable) : variable;
}
