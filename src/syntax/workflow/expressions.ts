// What can be known of the expressions in a workflow's `${{ }}`, and the combinations of a matrix.
import { isDefined, lookup } from '../../model/collections.js';
import { entriesOf, field, itemsOf, textOf, type Doc } from '../../model/document.js';
import { UNKNOWN } from '../template/placeholders.js';

/** Values by the text of their expression: `matrix.service.name`, `env.IMAGE`. */
export type Known = Record<string, string>;

export const EXPRESSION = /\$\{\{((?:[^{}]|\{\d\})*)\}\}/g;
/** GitHub's own limit. */
const MAX_COMBINATIONS = 256;

/** A scalar's text, with `*` for each expression that is unknown. */
export function evaluate(doc: Doc | undefined, known: Known): string | undefined {
  return textOf(doc)?.replace(EXPRESSION, (_, expression: string) => {
    const values = expression
      .split('||')
      .map((term) => /^\s*'([^']*)'\s*$/.exec(term)?.[1] ?? lookup(known, term.trim()));
    return values.find(isDefined) ?? UNKNOWN;
  });
}

export function withEnvironment(owner: Doc | undefined, known: Known): Known {
  const entries = entriesOf(field(owner, 'env')).map(
    ([name, value]) => [`env.${name}`, evaluate(value, known) ?? UNKNOWN] as const,
  );
  return { ...known, ...Object.fromEntries(entries) };
}

/** An entry of `include` extends each combination whose own values it keeps, and otherwise stands alone. */
export function combinationsOf(matrix: Doc | undefined): Known[] {
  const rowsAt = (key: string): Known[] => itemsOf(field(matrix, key)).map((row) => flatten('matrix', row));
  const [included, excluded] = [rowsAt('include'), rowsAt('exclude')];
  const crossed = crossedAxes(matrix).filter(
    (one) => !excluded.some((row) => Object.entries(row).every(([key, value]) => one[key] === value)),
  );
  const fits = (row: Known, one: Known): boolean =>
    Object.entries(row).every(([key, value]) => (one[key] ?? value) === value);
  const all = [
    ...crossed.map((one) =>
      included.reduce((sofar, row) => (fits(row, one) ? { ...sofar, ...row } : sofar), one),
    ),
    ...included.filter((row) => !crossed.some((one) => fits(row, one))),
  ];
  return all.length > 0 ? all.slice(0, MAX_COMBINATIONS) : [{}];
}

function crossedAxes(matrix: Doc | undefined): Known[] {
  const axes = entriesOf(matrix).filter(
    ([key, axis]) => !['include', 'exclude'].includes(key) && itemsOf(axis).length > 0,
  );
  return axes.reduce<Known[]>(
    (crossed, [key, axis]) =>
      crossed
        .flatMap((known) => itemsOf(axis).map((item) => ({ ...known, ...flatten(`matrix.${key}`, item) })))
        .slice(0, MAX_COMBINATIONS),
    axes.length > 0 ? [{}] : [],
  );
}

function flatten(prefix: string, doc: Doc): Known {
  const text = textOf(doc);
  if (text !== undefined) return { [prefix]: text.replace(EXPRESSION, UNKNOWN) };
  return Object.fromEntries(
    entriesOf(doc).flatMap(([key, inner]) => Object.entries(flatten(`${prefix}.${key}`, inner))),
  );
}
