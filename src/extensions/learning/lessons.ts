// What examples teach about names and about places.
import { tokenize } from '../../judge/names/tokens.js';
import { compareText, groupBy, maxBy, unique } from '../../model/collections.js';
import { folderOf } from '../../model/paths.js';
import type { Example } from './examples.js';
import type { Learned } from './file.js';

/** One pair of names may be chance. */
const ENOUGH_NAMES = 2;
const ENOUGH_NEIGHBOURS = 4;
const NEARLY_ALL = 0.9;

export interface Ends {
  provider: string;
  variable: string;
}

/**
 * The two names with `{}` for the longest run of words that they share.
 *
 *     orders_stream_endpoint, ORDERS_FEED    {}_stream_endpoint, {}_feed
 */
export function templateOf({ provider, variable }: Ends): (Ends & { shared: string }) | undefined {
  const [left, right] = [provider, variable].map((name) => `_${tokenize(name).join('_')}_`) as [
    string,
    string,
  ];
  const words = tokenize(variable);
  const runs = words.flatMap((_, start) =>
    words.slice(start).map((_word, extra) => words.slice(start, start + extra + 1).join('_')),
  );
  const shared = maxBy(
    runs.filter((run) => left.includes(`_${run}_`)),
    (run) => run.length,
  );
  if (shared === undefined || left === right) return undefined;
  const blank = (name: string): string => name.replace(`_${shared}_`, '_{}_').slice(1, -1);
  return { provider: blank(left), variable: blank(right), shared };
}

/** The words that each name has and the other lacks. */
export function leftOver({ provider, variable }: Ends): { provider: string[]; variable: string[] } {
  const [left, right] = [tokenize(provider), tokenize(variable)];
  return {
    provider: left.filter((word) => !right.includes(word)),
    variable: right.filter((word) => !left.includes(word)),
  };
}

export function lessonsFrom(examples: Example[]): Pick<Learned, 'patterns' | 'synonyms' | 'neighbours'> {
  const pairs = examples.flatMap(({ target, sources }) =>
    sources.map(({ name }) => ({ provider: name, variable: target.name })),
  );
  const swaps = pairs.flatMap((pair) => {
    const {
      provider: [ours, ...more],
      variable: [theirs, ...others],
    } = leftOver(pair);
    const isOneForOne = ours !== undefined && theirs !== undefined && more.length + others.length === 0;
    return isOneForOne ? [{ provider: ours, variable: theirs, shared: pair.variable }] : [];
  });
  return {
    patterns: recurring(pairs.flatMap((pair) => templateOf(pair) ?? [])),
    synonyms: recurring(swaps),
    neighbours: neighboursIn(examples),
  };
}

function recurring(seen: (Ends & { shared: string })[]): Learned['patterns'] {
  return [...groupBy(seen, ({ provider, variable }) => `${provider} ${variable}`)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, group]) => ({
      provider: group[0].provider,
      variable: group[0].variable,
      examples: unique(group.map(({ shared }) => shared)).length,
    }))
    .filter(({ examples }) => examples >= ENOUGH_NAMES);
}

function neighboursIn(examples: Example[]): Learned['neighbours'] {
  const byFolder = groupBy(examples, ({ target }) => folderOf(target.site.path) || '.');
  return [...byFolder]
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([variable, group]) => {
      const folders = group.flatMap(({ sources }) =>
        unique(sources.map(({ site }) => folderOf(site.path) || '.')),
      );
      const usual = [...groupBy(folders, (folder) => folder)].filter(
        ([, { length }]) => length >= Math.max(ENOUGH_NEIGHBOURS, NEARLY_ALL * group.length),
      );
      return usual.map(([provider, { length }]) => ({ provider, variable, examples: length }));
    });
}
