// Compares two analyses, gates the result and assembles the report.
import type { Report } from '../api/index.js';
import { gate, withCoverage } from '../gate/gate.js';
import { blastRadius } from '../judge/blast-radius.js';
import { coverageOfChange, coverageOfCommit } from '../judge/coverage/coverage.js';
import { definesTheSame } from '../judge/graph.js';
import { unmatchedLinkNotices } from '../judge/names/declared.js';
import { pairUp } from '../judge/pairing.js';
import { withBrokenFiles } from '../judge/unparsable.js';
import type { Comparison } from '../model/analysis.js';
import { compareText, unique, uniqueBy } from '../model/collections.js';
import type { Analysed } from './analyser.js';
import type { Session } from './session.js';

export interface Occasion
  extends
    Pick<Report, 'mode' | 'commits'>,
    Pick<Comparison, 'changedPaths' | 'versions' | 'obeysBase' | 'abroad' | 'joined'> {
  base: Analysed;
  head: Analysed;
}

export function reportOn(occasion: Occasion, session: Session): Report {
  const { mode, commits, base, head, changedPaths } = occasion;
  const { config, registry } = session;
  const comparison: Comparison = { ...occasion, config, ...pairUp(base, head) };
  const candidates = withBrokenFiles(
    registry.checks.flatMap((one) => one.run(comparison)),
    head.broken,
    occasion.versions,
  );
  const { verdict, findings, suppressed, notices, kept } = gate(candidates, comparison, mode, registry.rules);
  const coverage =
    mode === 'scan' ? coverageOfCommit(head, occasion.joined) : coverageOfChange(comparison, kept);
  const named = new Set([...findings, ...suppressed].map(({ rule }) => rule));
  return {
    schemaVersion: 1,
    mode,
    // A scan lists every gap of the repository, so only those of a change can block.
    verdict: mode === 'scan' ? verdict : withCoverage(verdict, coverage, config),
    commits,
    findings,
    suppressed,
    blastRadius: definesTheSame(base, head) ? [] : blastRadius(comparison, registry.contracts),
    skipped: uniqueBy(head.skipped, ({ path, reason }) => `${path} ${reason}`)
      .map((entry) => (changedPaths.has(entry.path) ? { ...entry, changed: true } : entry))
      .sort((a, b) => compareText(a.path, b.path) || compareText(a.reason, b.reason)),
    coverage,
    notices: [
      ...session.notices,
      ...unmatchedLinkNotices(unique([base, head]), config),
      ...registry.checks.flatMap((one) => one.notices?.(comparison) ?? []),
      ...notices,
    ],
    rules: registry.rules.filter(({ id }) => named.has(id)),
    stats: session.analyser.statsOf(head),
  };
}
