// Gives the other repositories' lines their `repo`, and pins every finding to a line of this one.
import type { Finding, Report, Site } from '../../api/index.js';
import type { Versions } from '../../model/analysis.js';
import { isForeign, withRepoField } from './qualify.js';

export function placed(report: Report, versions: Versions): Report {
  const place = <F extends Finding>(finding: F): F => ({
    ...finding,
    locations: finding.locations.map(withRepoField),
    chain: finding.chain.map(withRepoField),
    anchor: isForeign(finding.anchor) ? anchorAtHome(finding, versions) : finding.anchor,
  });
  return {
    ...report,
    findings: report.findings.map(place),
    suppressed: report.suppressed.map(place),
    blastRadius: report.blastRadius.map((impact) => ({
      ...impact,
      downstream: impact.downstream.map(withRepoField),
    })),
  };
}

/** A line at head, or else the place where the removed line was. */
function anchorAtHome({ locations, chain }: Finding, versions: Versions): Site {
  const ours = [...locations, ...chain].filter((site) => !isForeign(site));
  const { path = '', line = 1, side } = ours.find((site) => site.side !== 'base') ?? ours[0] ?? {};
  if (side !== 'base') return { path, line };
  const lines = versions(path)?.head.trimEnd().split('\n').length ?? 1;
  return { path, line: Math.min(line, lines) };
}
