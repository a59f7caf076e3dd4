// `feedback confirm|reject A B`.
import type { GraphNode } from '../../api/index.js';
import { CONFIRMED_RULE } from '../../judge/names/declared.js';
import type { Feedback } from '../../model/config.js';
import { UsageError } from '../../model/errors.js';
import { matchesId } from '../../model/id-pattern.js';
import { assess } from './assessment.js';
import { connectionBetween, type Connection } from './connection.js';
import type { Workbench } from './workbench.js';

/** The record of a verdict: provider first, with the score that `calibrate` will need. */
export function feedbackOn(
  [a, b]: [string, string],
  verdict: Feedback['verdict'],
  bench: Workbench,
): Feedback {
  const [left, right] = [bench.selector.select(a), bench.selector.select(b)];
  if (left.id === right.id) {
    throw new UsageError(`Both ends are \`${left.id}\`.`, 'Give a provider and a consumer.');
  }
  const connection = connectionBetween(left, right, bench);
  if (connection) requireGuess(connection);
  const { source, target, rule, score } = assess(left, right, bench);
  const idOf = (node: GraphNode): string => {
    const { id } = left.nodes.includes(node) ? left : right;
    // A file stands for all that it defines, and the verdict is on one of those.
    return matchesId(id, node.id) ? id : bench.selector.shorten(node.id);
  };
  const { learning, today } = bench.config;
  const ends = {
    source: idOf(source),
    target: idOf(target),
    verdict,
    ...(learning.decay && { date: today }),
  };
  if (rule === undefined || score.final === 0) return ends;
  return { ...ends, rule, score: score.final, signals: score.signals.map(({ name }) => name) };
}

function requireGuess({ basis, source, target, links }: Connection): void {
  if (basis === 'wired') {
    throw new UsageError(
      `The files wire \`${source}\` to \`${target}\`, so there is no guess to judge.`,
      'To silence a finding about them, use `stitchgate suppress add`.',
    );
  }
  if (basis === 'declared') {
    throw new UsageError(
      `The config declares the link from \`${source}\` to \`${target}\`.`,
      'Edit `links` in the config instead.',
    );
  }
  const guess = links.find(({ rule, score }) => score !== undefined || rule === CONFIRMED_RULE);
  if (guess && links.length > 1) {
    throw new UsageError(
      `\`${source}\` reaches \`${target}\` through several links.`,
      `Give the ends of the one that is a guess: ${guess.from} and ${guess.to}.`,
    );
  }
}
