// Learns from one commit, and measures what it learned on the examples that it was not shown.
import { StitchContext } from '../../judge/names/context.js';
import { isRejected } from '../../judge/names/declared.js';
import { variablesOf } from '../../judge/names/variables.js';
import type { Analysis } from '../../model/analysis.js';
import { compareText, unique } from '../../model/collections.js';
import { changedTogether, namedTogether } from './evidence.js';
import { examplesOf, providersIn, type Example } from './examples.js';
import type { Learned } from './file.js';
import { fit, meritOf, sum, tally, type Tally, type Trial } from './fit.js';
import { lessonsFrom } from './lessons.js';
import { DEFAULT_WEIGHTS, Reader, type Likeness, type Weights } from './signals.js';

export interface Learning {
  learned: Learned;
  examples: number;
  /** Why the default weights stand, where they do. */
  keptDefaults?: string;
  /** For each half of the examples, with what the other half taught: by names alone, with each signal, and with all. */
  heldOut: Record<string, Tally>;
}

const ENOUGH_EXAMPLES = 30;
/** What each signal weighs when it is tried alone, whether or not it is on by default. */
const TRIAL_WEIGHTS: Weights = { pattern: 4, synonym: 4, history: 1.5, document: 4, anomaly: -1.5 };

/** Each of `commits` is a list of paths. */
export function learn(analysis: Analysis, commits: string[][], likenesses: Likeness[]): Learning {
  const context = new StitchContext(analysis, analysis.config);
  const examples = examplesOf(analysis, context);
  const ends = { providers: providersIn(context), variables: variablesOf(analysis).map(({ node }) => node) };
  const evidence = {
    history: changedTogether(commits, ends),
    documents: namedTogether(analysis.project, ends),
  };
  const halves = halvesOf(examples);
  const [first = [], second = []] = halves.map((half, at) => {
    const reader = new Reader({ ...lessonsFrom(halves[1 - at] ?? []), ...evidence }, context, likenesses);
    return half.map((example) => trialOf(example, reader));
  });
  const learned = { ...lessonsFrom(examples), ...evidence };
  const trials = [...first, ...second];
  const given = Object.fromEntries(likenesses.map(({ name, weight }) => [name, weight]));
  const defaults = { ...DEFAULT_WEIGHTS, ...given };
  const byNames = { bias: DEFAULT_WEIGHTS.bias ?? 0, name: DEFAULT_WEIGHTS.name ?? 0 };
  const rejected = rejectedTrials(analysis, new Reader(learned, context, likenesses));
  const fitTo = (some: Trial[]): Weights => fit([...some, ...rejected], defaults);
  const alone = Object.entries({ ...TRIAL_WEIGHTS, ...given }).map(
    ([name, weight]) => [name, tally(trials, { ...byNames, [name]: weight })] as const,
  );
  const [unfitted, fitted] = [
    tally(trials, defaults),
    sum([tally(first, fitTo(second)), tally(second, fitTo(first))]),
  ];
  const keptDefaults = whyKeepDefaults(examples.length, fitted, unfitted);
  return {
    learned: { weights: keptDefaults === undefined ? fitTo(trials) : undefined, ...learned },
    examples: examples.length,
    keptDefaults,
    heldOut: { names: tally(trials, byNames), ...Object.fromEntries(alone), defaults: unfitted, fitted },
  };
}

function whyKeepDefaults(examples: number, fitted: Tally, unfitted: Tally): string | undefined {
  if (examples < ENOUGH_EXAMPLES) return `it takes ${ENOUGH_EXAMPLES} examples to fit them`;
  return meritOf(fitted) > meritOf(unfitted)
    ? undefined
    : 'fitted ones did no better on examples that they had not seen';
}

/** All the reads of one name fall in the same half, or one would give the other away. */
function halvesOf(examples: Example[]): Example[][] {
  const names = unique(examples.map(({ target }) => target.name)).sort(compareText);
  const sides = new Map(names.map((name, at) => [name, at % 2]));
  return [0, 1].map((side) => examples.filter(({ target }) => sides.get(target.name) === side));
}

/** One name in several environments is one provider. */
function trialOf({ target, sources }: Example, reader: Reader): Trial {
  return reader.candidatesFor(target).map((source) => ({
    signals: reader.signalsOf({ source, target }),
    isRight: sources.some(({ name }) => name === source.name),
  }));
}

function rejectedTrials(analysis: Analysis, reader: Reader): Trial[] {
  const { feedback } = analysis.config;
  if (!feedback.some(({ verdict }) => verdict === 'rejected')) return [];
  return variablesOf(analysis).flatMap(({ node: target }) =>
    reader
      .candidatesFor(target)
      .filter(({ id }) => isRejected(id, target.id, feedback))
      .map((source) => [{ signals: reader.signalsOf({ source, target }), isRight: false }]),
  );
}
