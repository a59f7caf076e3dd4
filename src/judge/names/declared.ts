// What people have said about links: `links:` in the config, and feedback.
import type { Edge, NodeId, Notice } from '../../api/index.js';
import type { Analysis } from '../../model/analysis.js';
import type { Config, Feedback } from '../../model/config.js';
import { wired } from '../../model/graph.js';
import { matchesId } from '../../model/id-pattern.js';
import { isWithin } from '../../model/paths.js';
import type { StitchContext } from './context.js';
import { nodeFinder, type NodeFinder } from './node-finder.js';
import type { Pair } from './rule.js';

export const DECLARED_RULE = 'DeclaredLinkRule';
export const CONFIRMED_RULE = 'ConfirmedLinkRule';

export function isStated({ rule }: Edge): boolean {
  return rule === DECLARED_RULE || rule === CONFIRMED_RULE;
}

export function hasStatedLinks({ links, feedback }: Config): boolean {
  return links.length > 0 || feedback.some(({ verdict }) => verdict === 'confirmed');
}

/** The links that the config declares or a person confirmed. They are certain. */
export function statedLinks(context: StitchContext): Edge[] {
  if (!hasStatedLinks(context.config)) return [];
  const { links, feedback } = context.config;
  const confirmed = feedback.filter(({ verdict }) => verdict === 'confirmed');
  const find = nodeFinder(context.graph.nodes.values());
  const edgeOf = ({ source, target }: Pair, rule: string): Edge =>
    wired(source.id, target.id, rule, target.site);
  return [
    ...links.flatMap(({ from, to }) => pairsOf(from, to, find)).map((pair) => edgeOf(pair, DECLARED_RULE)),
    ...confirmed
      .flatMap(({ source, target }) => meantAmong(pairsOf(source, target, find).map(providerFirst), context))
      .filter(({ source, target }) => !isRejected(source.id, target.id, feedback))
      .map((pair) => edgeOf(pair, CONFIRMED_RULE)),
  ];
}

export function isRejected(from: NodeId, to: NodeId, feedback: Feedback[]): boolean {
  return feedback.some((one) => one.verdict === 'rejected' && isAbout(one, { from, to }));
}

/** A verdict's ends match a link's in either order. */
export function isAbout({ source, target }: Feedback, { from, to }: Pick<Edge, 'from' | 'to'>): boolean {
  return (
    (matchesId(source, from) && matchesId(target, to)) || (matchesId(source, to) && matchesId(target, from))
  );
}

/** Says which ends of `links:` match nothing on either side of a change, since such a link guards nothing. */
export function unmatchedLinkNotices(sides: Analysis[], { links }: Config): Notice[] {
  if (links.length === 0) return [];
  const find = nodeFinder(sides.flatMap(({ graph }) => [...graph.nodes.values()]));
  return links.flatMap(({ from, to }) =>
    [from, to]
      .filter((end) => find(end).length === 0)
      .map((end): Notice => ({
        kind: 'config',
        message: `The link from \`${from}\` to \`${to}\` has no effect, since nothing is called \`${end}\`. Correct or remove it under \`links\`.`,
      })),
  );
}

function pairsOf(from: string, to: string, find: NodeFinder): Pair[] {
  const targets = find(to);
  return find(from).flatMap((source) =>
    targets.filter((target) => target !== source).map((target) => ({ source, target })),
  );
}

/** A verdict that was written by hand may name the variable first. */
function providerFirst({ source, target }: Pair): Pair {
  const isBackwards = source.type === 'env' && !['env', 'file'].includes(target.type);
  return isBackwards ? { source: target, target: source } : { source, target };
}

/** A verdict on short ids is about the pairs that could be inferred, not their namesakes in other projects. */
function meantAmong(pairs: Pair[], { scopes, unwired }: StitchContext): Pair[] {
  const plausible = pairs.filter(
    ({ source, target }) =>
      (target.type !== 'env' || unwired.has(target.id)) &&
      isWithin(target.site.path, scopes.of(source.site.path).folder),
  );
  return plausible.length > 0 ? plausible : pairs;
}
