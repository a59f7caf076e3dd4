// Judges dependencies by the ruleset.
import { groupBy } from '../../model/collections.js';
import { matchesId } from '../../model/id-pattern.js';
import type { Layering, Skip } from '../../model/layers.js';
import type { Architecture, Dependency } from './architecture.js';
import { labelOf, usedAs } from './label.js';

/** A dependency that leaves a layer. With overlapping layers, one dependency can be several. */
export interface Crossing extends Dependency {
  from: string;
  to: string;
  verdict: 'allowed' | 'forbidden' | 'private';
}

export function crossingsOf(architecture: Architecture, { allowances }: Layering): Crossing[] {
  const isAllowed = (from: string, to: string): boolean =>
    allowances.some(({ layer, grants }) => layer === from && grants.includes(to));
  return architecture.dependencies.flatMap((use) => {
    const own = architecture.layersOf(use.depender);
    const entered = architecture.membershipsOf(use.dependency).filter(({ layer }) => !own.includes(layer));
    return entered.flatMap(({ layer: to, isPrivate }) =>
      own.map((from): Crossing => {
        if (isPrivate) return { ...use, from, to, verdict: 'private' };
        return { ...use, from, to, verdict: isAllowed(from, to) ? 'allowed' : 'forbidden' };
      }),
    );
  });
}

export function violationsOf(architecture: Architecture, layering: Layering): Crossing[] {
  return crossingsOf(architecture, layering).filter(({ verdict }) => verdict !== 'allowed');
}

/** Gives the entries that let a dependency stand. A baseline is long, so its plain entries are indexed. */
export function skipFinder(skips: Skip[]): (use: Dependency) => Skip[] {
  const isPlain = ({ depender }: Skip): boolean => !/[*?:]/.test(depender);
  const byPath = groupBy(skips.filter(isPlain), ({ depender }) => depender);
  const others = skips.filter((skip) => !isPlain(skip));
  return ({ depender, dependency }) =>
    [
      ...(byPath.get(labelOf(depender)) ?? []),
      ...others.filter((skip) => matchesId(skip.depender, depender.id)),
    ].filter((skip) => skip.dependency === usedAs(dependency) || matchesId(skip.dependency, dependency.id));
}
