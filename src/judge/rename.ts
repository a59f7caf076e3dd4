import type { Site } from '../api/index.js';
import { maxBy } from '../model/collections.js';
import { similarity } from '../model/spelling.js';

interface Named {
  name: string;
  site: Site;
  digest?: string;
}

/** Which of the things that a change brought, if any, is `lost` under a new name. */
export function guessRename<Newcomer extends Named>(
  lost: Named,
  newcomers: Newcomer[],
): Newcomer | undefined {
  const likeness = ({ name, site, digest }: Named): number => {
    const samePlace = site.path === lost.site.path && site.line === lost.site.line;
    const sameContents = Boolean(digest) && digest === lost.digest;
    const extended = name.includes(lost.name) || lost.name.includes(name);
    return (
      similarity(name, lost.name) +
      0.4 * Number(samePlace) +
      0.5 * Number(sameContents) +
      0.2 * Number(extended)
    );
  };
  const best = maxBy(newcomers, likeness);
  return best && likeness(best) >= 0.7 ? best : undefined;
}
