// `explain A B` and `explain-why-not A B`.
import type { Band, Score } from '../../api/index.js';
import { tokenOverlap, round, sharedTokens } from '../../judge/names/score.js';
import { bandOf } from '../../model/band.js';
import type { Config } from '../../model/config.js';
import { assess, type Assessment } from './assessment.js';
import { connectionBetween, type Basis, type Connection } from './connection.js';
import type { Obstacle } from './obstacle.js';
import { optionsFor, type Option } from './options.js';
import type { Workbench } from './workbench.js';

export interface Linkage extends Connection {
  linked: true;
  verdict: string;
}

export interface NoLinkage {
  linked: false;
  source: string;
  target: string;
  verdict: string;
  obstacle: Obstacle['kind'];
  rule?: string;
  tokens: { source: string[]; target: string[]; shared: string[]; jaccard: number };
  score: Score;
  band: Band;
  threshold: number;
  /** How far the score is below the threshold, or 0. */
  shortfall: number;
  options: Option[];
}

export type PairExplanation = Linkage | NoLinkage;

const BASES: Record<Basis, string> = {
  wired: 'the files wire them together',
  declared: 'the config declares it',
  confirmed: 'someone confirmed it',
  inferred: 'their names match',
  ruled: 'a rule ties them together',
};

export function explainPair(a: string, b: string, bench: Workbench): PairExplanation {
  const [left, right] = [bench.selector.select(a), bench.selector.select(b)];
  const connection = connectionBetween(left, right, bench);
  if (!connection) return noLinkage(assess(left, right, bench), bench);
  return { linked: true, ...connection, verdict: verdictOn(connection, bench.config) };
}

function verdictOn({ basis, confidence }: Connection, { gate }: Config): string {
  const standing = confidence >= gate.minConfidence ? 'enough' : 'not enough';
  return `Linked: ${BASES[basis]}. That is ${standing} to block on: the gate asks for ${gate.minConfidence.toFixed(2)}.`;
}

function noLinkage(assessment: Assessment, { selector, context }: Workbench): NoLinkage {
  const { rule, score, threshold, obstacle } = assessment;
  const ids = {
    source: selector.shorten(assessment.source.id),
    target: selector.shorten(assessment.target.id),
  };
  const source = context.vocabulary.parse(assessment.source.name);
  const target = context.vocabulary.parse(assessment.target.name);
  return {
    linked: false,
    ...ids,
    verdict: `Not linked: ${obstacle.reason}.`,
    obstacle: obstacle.kind,
    rule,
    tokens: {
      source: [...source.significant],
      target: [...target.significant],
      shared: sharedTokens(source, target),
      jaccard: round(tokenOverlap(source, target)),
    },
    score,
    band: bandOf(score.final),
    threshold,
    shortfall: round(Math.max(threshold - score.final, 0)),
    options: optionsFor(assessment, ids),
  };
}
