// A small logistic model of the signals' weights, and how well any weights find the right provider.
import { maxBy, unique } from '../../model/collections.js';
import { confidenceFrom, type Signals, type Weights } from './signals.js';

/** The candidates of one variable. */
export type Trial = { signals: Signals; isRight: boolean }[];

export interface Tally {
  variables: number;
  linked: number;
  right: number;
}

export const LINKED_FROM = 0.5;
const ROUNDS = 300;
const STEP = 4;
/** Draws each weight towards where it started, so that a signal with few examples stays there. */
const PULL = 0.5;

/** Links each variable to its best candidate, if that is good enough. */
export function tally(trials: Trial[], weights: Weights): Tally {
  const chosen = trials.flatMap((trial) => {
    const best = maxBy(trial, ({ signals }) => confidenceFrom(signals, weights));
    return best && confidenceFrom(best.signals, weights) >= LINKED_FROM ? [best] : [];
  });
  return {
    variables: trials.length,
    linked: chosen.length,
    right: chosen.filter(({ isRight }) => isRight).length,
  };
}

export function sum(tallies: Tally[]): Tally {
  const total = (key: keyof Tally): number => tallies.reduce((all, one) => all + one[key], 0);
  return { variables: total('variables'), linked: total('linked'), right: total('right') };
}

/** The F-score that counts precision twice. */
export function meritOf({ variables, linked, right }: Tally): number {
  return right === 0 ? 0 : (1.25 * right) / (0.25 * variables + linked);
}

/** Gradient descent from `start`. Each variable counts the same, however many candidates it has. */
export function fit(trials: Trial[], start: Weights): Weights {
  const rows = trials.flatMap((trial) => contendersIn(trial, start));
  const names = unique([...Object.keys(start), ...rows.flatMap(({ signals }) => Object.keys(signals))]);
  let weights = start;
  for (let round = 0; round < ROUNDS; round++) {
    const current = weights;
    const errors = rows.map(({ signals, isRight }) => confidenceFrom(signals, current) - Number(isRight));
    const slopeOf = (name: string): number =>
      rows.reduce(
        (all, { signals }, at) =>
          all + (errors[at] ?? 0) * (name === 'bias' ? 1 : (signals[name]?.strength ?? 0)),
        PULL * ((current[name] ?? 0) - (start[name] ?? 0)),
      );
    weights = Object.fromEntries(
      names.map((name) => [name, (current[name] ?? 0) - (STEP * slopeOf(name)) / (rows.length + 1)]),
    );
  }
  return Object.fromEntries(
    Object.entries(weights).map(([name, weight]) => [name, Math.round(weight * 100) / 100]),
  );
}

/** The best right candidate and the best wrong one. The rest would drown them. */
function contendersIn(trial: Trial, weights: Weights): Trial {
  const promise = ({ signals }: Trial[number]): number =>
    confidenceFrom(signals, weights) + Object.keys(signals).length / 100;
  return [true, false].flatMap(
    (side) =>
      maxBy(
        trial.filter(({ isRight }) => isRight === side),
        promise,
      ) ?? [],
  );
}
