import { maxBy } from '../model/collections.js';
import { similarity } from '../model/spelling.js';

/** Past this many, a list of choices is too long to read in an error. */
const MAX_LISTED = 12;
/** A choice less alike than this is no likely correction. */
const MIN_LIKENESS = 0.4;
const CUT_SHORT_BONUS = 0.4;

/** The remedy for a word that is not one of `choices`. */
export function suggestChoice(given: unknown, choices: readonly string[]): string {
  const all = `The choices are ${choices.join(', ')}.`;
  if (typeof given !== 'string') return all;
  const nearest = maxBy(choices, (choice) => likeness(given, choice));
  if (nearest === undefined) return 'Remove it.';
  if (likeness(given, nearest) < MIN_LIKENESS) return all;
  return `Did you mean \`${nearest}\`?${choices.length > MAX_LISTED ? '' : ` ${all}`}`;
}

/** A word that was cut short, such as `source` for `source_pattern`, is nearer than its spelling says. */
function likeness(given: string, choice: string): number {
  return similarity(given, choice) + (given.length > 2 && choice.includes(given) ? CUT_SHORT_BONUS : 0);
}
