// Version ranges, as Helm reads them in a dependency and in `semverCompare`.
import { lookup } from '../../../model/collections.js';

const VERSION = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?/;
const BOUND = /^([<>]=?|!?=|[~^]|)v?([\dxX*]+(?:\.[\dxX*]+){0,2})(?:[-+][\w.+-]+)?$/;

/** Undefined where either is not understood. Pre-releases count as the release that they precede. */
export function satisfies(version: string, range: string): boolean | undefined {
  const [whole, ...parts] = VERSION.exec(version) ?? [];
  if (whole === undefined) return undefined;
  const numbers = parts.map((part) => Number(part) || 0);
  const outcomes = range.split('||').map((choice) =>
    choice
      .replace(/(\S{1,50}) - /, '>=$1 <=')
      .replace(/([<>=~^]) +/g, '$1')
      .trim()
      .split(/[\s,]+/)
      .map((bound) => meetsBound(numbers, bound)),
  );
  return outcomes.flat().includes(undefined) ? undefined : outcomes.some((all) => all.every(Boolean));
}

function meetsBound(version: number[], bound: string): boolean | undefined {
  const [, operator, written] = BOUND.exec(bound) ?? [];
  if (written === undefined) return undefined;
  // Only the places that are written count: `1.2` and `1.2.x` stand for every `1.2`.
  const wanted = written.split('.').map(Number).filter(Number.isInteger);
  const orderOver = (places: number): number =>
    wanted.slice(0, places).reduce((order, number, at) => order || (version[at] ?? 0) - number, 0);
  const order = orderOver(3);
  const significant = wanted.findIndex((number) => number > 0) + 1 || 3;
  const outcomes: Record<string, boolean> = {
    '>': order > 0,
    '>=': order >= 0,
    '<': order < 0,
    '<=': order <= 0,
    '!=': order !== 0,
    '~': order >= 0 && orderOver(2) === 0,
    '^': order >= 0 && orderOver(significant) === 0,
  };
  return lookup(outcomes, operator ?? '') ?? order === 0;
}
