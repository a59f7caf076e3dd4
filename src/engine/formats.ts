import type { CheckOptions, Formatter, Report } from '../api/index.js';
import { suggestChoice } from '../config/choices.js';
import { unique } from '../model/collections.js';
import { UsageError } from '../model/errors.js';
import { FORMAT_NAMES, FORMATTERS } from '../report/formatters.js';

/** A built-in format, or else one of the plugins that a run with these options has. */
export async function formatterNamed(
  name: string,
  options: CheckOptions,
  mode: Report['mode'],
): Promise<Formatter> {
  if (name === 'html') return (await import('./page.js')).pageFormatter(mode, options);
  const isWanted = (formatter: Formatter): boolean => formatter.name === name;
  const builtIn = FORMATTERS.find(isWanted);
  if (builtIn) return builtIn;
  const { registryFor } = await import('./setup.js');
  const all = [...FORMATTERS, ...(await registryFor(options)).formatters];
  const formatter = all.find(isWanted);
  if (formatter) return formatter;
  const names = unique([...FORMAT_NAMES, ...all.map((one) => one.name)]);
  throw new UsageError(`There is no format \`${name}\`.`, suggestChoice(name, names));
}
