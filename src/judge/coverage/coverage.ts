// Gathers what could not be judged: of a change, only what bears on it; of a commit, everything.
import type { Coverage, Gap } from '../../api/index.js';
import type { Analysis, Comparison } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import { compareText } from '../../model/collections.js';
import type { Candidate } from '../../model/finding.js';
import { distinctGaps, gap, skippedGap } from '../../model/gap.js';
import { folderOf } from '../../model/paths.js';
import { newUndeployedReads, undeployedReads } from './reads.js';
import { gapsOfService, gapsOfServiceChange } from './services.js';

export function coverageOfChange(comparison: Comparison, candidates: Candidate[]): Coverage {
  const { base, head, changedPaths, joined = [] } = comparison;
  // A gap may name a folder, such as a chart's. A README in that folder is no change to it.
  const folders = new Set(
    [...changedPaths].filter((path) => isDeploymentFile(path, head)).map((path) => folderOf(path) || '.'),
  );
  const isChanged = ({ path }: Gap): boolean => changedPaths.has(path) || folders.has(path);
  const isDeletedUnread = ({ code, path }: Gap): boolean =>
    code === 'stack-not-read' && changedPaths.has(path) && !head.project.kindOf(path);
  return coverageWith([
    ...head.gaps.filter((one) => one.isTouched ?? isChanged(one)),
    ...base.gaps.filter(isDeletedUnread),
    ...gapsInFiles(head).filter((one) => isChanged(one) && !wasRemote(one, base)),
    ...unjoined(head, joined).flatMap((now) => gapsOfServiceChange(comparison.formerService(now), now, head)),
    ...notRunBy(joined, newUndeployedReads(comparison)),
    ...candidates.filter(({ isUnverified }) => isUnverified).flatMap(unverifiedGap),
  ]);
}

export function coverageOfCommit(analysis: Analysis, joined: Service[] = []): Coverage {
  return coverageWith([
    ...analysis.gaps,
    ...gapsInFiles(analysis),
    ...unjoined(analysis, joined).flatMap((service) => gapsOfService(service, analysis)),
    ...notRunBy(joined, undeployedReads(analysis)),
  ]);
}

/** A deployment whose code another repository holds is bound there. */
function unjoined({ services }: Analysis, joined: Service[]): Service[] {
  const ids = new Set(joined.map(({ deployment }) => deployment.id));
  return services.filter(({ deployment }) => !ids.has(deployment.id));
}

function notRunBy(joined: Service[], gaps: Gap[]): Gap[] {
  const paths = new Set(joined.flatMap(({ usage }) => usage.reads.map(({ site }) => site.path)));
  return gaps.filter(({ path }) => !paths.has(path));
}

function isDeploymentFile(path: string, { project }: Analysis): boolean {
  return (
    project.includes(path) &&
    project.linkers.some(({ parsers }) => parsers.some((parser) => parser.matches(path)))
  );
}

/** A new version of a chart is no change to the remote charts that it depends on. */
function wasRemote({ path, reason }: Gap, base: Analysis): boolean {
  return base.sets.some(
    ({ remote, skipped }) =>
      remote?.includes(path) && skipped.some((one) => one.path === path && one.reason === reason),
  );
}

function gapsInFiles({ skipped, services }: Analysis): Gap[] {
  return [...skipped.map(skippedGap), ...services.flatMap(({ gaps = [] }) => gaps)];
}

function unverifiedGap({ name, locations: [consumer] }: Candidate): Gap[] {
  const reason = `now needs \`${name}\`, which may come from a source that cannot be seen`;
  return consumer ? [gap('demand-unverified', consumer.path, reason)] : [];
}

function coverageWith(gaps: Gap[]): Coverage {
  const unchecked = distinctGaps(gaps)
    .map(({ path, code, reason, remedy }) => ({ path, code, reason, remedy }))
    .sort((a, b) => compareText(a.path, b.path) || compareText(a.reason, b.reason));
  return { complete: unchecked.length === 0, unchecked };
}
