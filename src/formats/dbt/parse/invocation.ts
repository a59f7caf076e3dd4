import { callsIn } from '../../../code/calls.js';
import { textWith, type ApiCall, type CallPattern } from '../../../model/call.js';
import type { Parser } from '../../../model/project.js';

const COMMAND_LINE = /^dbt (build|run|test|compile|seed|snapshot|docs|source)\b/;

const STARTS: CallPattern = {
  hint: /["'`]dbt[ "'`]|dbtRunner/.source,
  callee: /^<list>$|(^|\.)(dbtRunner|run|call|check_\w+|system|Popen|exec\w*|spawn\w*)$/.source,
};

/** Has facts for a program that starts dbt. */
export const invocationParser: Parser = {
  name: 'dbt-invocation',
  matches: () => false,
  parse: (file) => (callsIn(file, STARTS).some(startsDbt) ? {} : undefined),
};

function startsDbt({ path, args }: ApiCall): boolean {
  const isCommand = args.some(({ value }) =>
    value.is === 'list'
      ? value.items[0] && textWith('*', value.items[0]) === 'dbt'
      : COMMAND_LINE.test(textWith('*', value)),
  );
  return isCommand || path.endsWith('dbtRunner');
}
