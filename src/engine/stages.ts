// The parsers, linkers and checks, behind one import that a run makes only once it needs them.
import { isFederated } from './across/dispatch.js';
import { retries } from './incremental/indexing.js';
import { inputOf } from './incremental/inputs.js';
import { BUILT_IN } from './registry.js';
import { reportOn, type Occasion } from './reporting.js';
import type { Session } from './session.js';
import type { StandingReport } from './incremental/standing-report.js';

export { fullReport } from './across/dispatch.js';
export { inSession } from './session.js';

/** Stores the report of no change to this base, where that depends on nothing but the base and the settings. */
export function keepStanding(standing: StandingReport, occasion: Occasion, session: Session): void {
  const { analyser, config, registry } = session;
  if (registry !== BUILT_IN || isFederated(config, {}) || standing.isStored()) return;
  const head = analyser.analyseChange(occasion.base, new Map());
  const report = reportOn({ ...occasion, head, changedPaths: new Set() }, session);
  const lacksBlobs = [occasion.base, head].some(({ project }) => !project.isReusable);
  if (lacksBlobs || retries(head.project.index).size > 0) return;
  const inputs = head.project.inputs();
  // A report marks the skipped files that the change touches.
  for (const { path } of report.skipped) inputs.add(inputOf('contents', path));
  const stats = { ...report.stats, parsed: 0, cached: report.stats.files };
  standing.remember({ ...report, stats }, inputs, config);
}
