// What a program is told on its command line.
import { isDefined, unique } from '../../model/collections.js';
import type { Runs, Supply } from '../../model/deployment.js';
import { valueOf } from '../../model/value.js';
import type { Program } from './trace.js';

/** Spring takes `--db.url=…` and `-Ddb.url=…` as it takes `DB_URL`. */
const PROPERTY = /^(?:--|-D)([a-z][\w-]*(?:\.[\w-]+)+)=(.*)$/s;
const LONG_OPTION = /^--[a-z][\w-]*(?==|$)/;

/** Their names have dots, so only a read that ignores separators is met by one. */
export function propertiesIn({ entrypoint, command }: Runs): Supply[] {
  return [entrypoint, command].filter(isDefined).flatMap(({ words, site }) =>
    words.flatMap((word) => {
      const [, name, text = ''] = PROPERTY.exec(word) ?? [];
      return name === undefined ? [] : { name, site, value: /[*$]/.test(text) ? undefined : valueOf(text) };
    }),
  );
}

export function optionsOf(programs: Program[]): string[] | undefined {
  const options = programs.flatMap(({ words = [] }) => words.flatMap((word) => LONG_OPTION.exec(word) ?? []));
  return options.length > 0 ? unique(options.map((option) => option.replaceAll('_', '-'))) : undefined;
}
