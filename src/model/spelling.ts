import { distance } from 'fastest-levenshtein';
import { maxBy } from './collections.js';

/** From 0, nothing alike, to 1, the same but for case. */
export function similarity(a: string, b: string): number {
  return 1 - distance(a.toLowerCase(), b.toLowerCase()) / Math.max(a.length, b.length, 1);
}

/** The choice that `name` is most likely a misspelling of, if any is close enough. */
export function nearestSpelling(name: string, choices: Iterable<string>, atLeast = 0.75): string | undefined {
  const others = [...choices].filter((choice) => choice !== name);
  const nearest = maxBy(others, (choice) => similarity(name, choice));
  return nearest !== undefined && similarity(name, nearest) >= atLeast ? nearest : undefined;
}
