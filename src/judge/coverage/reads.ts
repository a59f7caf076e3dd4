// Gaps for code that needs a variable, where nothing is known to run that code.
import type { Gap } from '../../api/index.js';
import { isTooling } from '../../code/reach/reach.js';
import type { Analysis, Comparison } from '../../model/analysis.js';
import { groupBy, unique } from '../../model/collections.js';
import { gap } from '../../model/gap.js';
import { matchesAnyWildcard } from '../../model/id-pattern.js';
import type { Read } from '../../model/read.js';

export function undeployedReads(analysis: Analysis): Gap[] {
  return gapsFor(analysis.looseReads.filter((read) => needsADeployment(read, analysis)));
}

/** A read that only moves between the changed files is not new. */
export function newUndeployedReads({ base, head, changedPaths }: Comparison): Gap[] {
  const isChanged = ({ site }: Read): boolean => changedPaths.has(site.path);
  const reads = head.looseReads.filter((read) => isChanged(read) && needsADeployment(read, head));
  if (reads.length === 0) return [];
  const atBase = [...base.looseReads, ...base.services.flatMap(({ usage }) => usage.reads)];
  const former = new Set(
    atBase.filter((read) => isChanged(read) && read.need === 'required').map(({ name }) => name),
  );
  return gapsFor(reads.filter(({ name }) => !former.has(name)));
}

function needsADeployment({ name, need, site }: Read, { config }: Analysis): boolean {
  return (
    need === 'required' && !isTooling(site.path, ['']) && !matchesAnyWildcard(config.providedExternally, name)
  );
}

function gapsFor(reads: Read[]): Gap[] {
  return [...groupBy(reads, ({ site }) => site.path)].map(([path, inFile]) => {
    const names = unique(inFile.map(({ name }) => `\`${name}\``)).join(', ');
    return gap('code-not-deployed', path, `needs ${names}, and no deployment is known to run it`);
  });
}
