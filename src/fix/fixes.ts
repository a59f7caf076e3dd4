// Proposes fixes, and keeps those that a second check bears out.
import type { Finding, Fix, Report } from '../api/index.js';
import type { Draft } from './draft.js';
import { movedFixes } from './moved.js';
import { renameFixes } from './rename.js';
import { statementFixes } from './statement.js';

const PROPOSERS = [movedFixes, renameFixes, statementFixes];

/** Each trial links the change again, so a report gets only so many. `stitchgate fix` has no limit. */
const TRIALS_IN_REPORT = 12;

export interface Repair {
  /** In order: the positions in each fix are those after the ones before it. */
  applied: { finding: Finding; fix: Fix }[];
  /** What a check says once they are all made. */
  report: Report;
}

export async function withFixes(draft: Draft): Promise<Report> {
  const findings: Finding[] = [];
  let trials = TRIALS_IN_REPORT;
  for (const finding of draft.report.findings) {
    const proposals = trials > 0 ? proposalsFor(finding, draft).slice(0, trials) : [];
    const proven = await firstProven(proposals, finding, draft);
    trials -= proven ? proposals.indexOf(proven.fix) + 1 : proposals.length;
    findings.push(proven ? { ...finding, fixes: [proven.fix] } : finding);
  }
  return { ...draft.report, findings };
}

export async function repair(start: Draft, unsafe: boolean): Promise<Repair> {
  const applied: Repair['applied'] = [];
  let draft = start;
  for (const { id } of start.report.findings) {
    // An earlier fix may have mended it, or moved its lines.
    const finding = draft.report.findings.find((one) => one.id === id);
    if (!finding) continue;
    const proposals = proposalsFor(finding, draft).filter(({ safe }) => safe || unsafe);
    const proven = await firstProven(proposals, finding, draft);
    if (!proven) continue;
    applied.push({ finding, fix: proven.fix });
    draft = proven.after;
  }
  return { applied, report: await withFixes(draft) };
}

function proposalsFor(finding: Finding, draft: Draft): Fix[] {
  return finding.state === 'new' ? PROPOSERS.flatMap((propose) => propose(finding, draft)) : [];
}

async function firstProven(
  proposals: Fix[],
  finding: Finding,
  draft: Draft,
): Promise<{ fix: Fix; after: Draft } | undefined> {
  for (const fix of proposals) {
    const after = await draft.with(fix.edits);
    if (isMended(finding, draft.report, after.report)) return { fix, after };
  }
  return undefined;
}

/** A new gap counts against it, since a finding also goes when its file can no longer be read. */
function isMended({ id }: Finding, before: Report, after: Report): boolean {
  const troubles = ({ findings, coverage }: Report): string[] => [
    ...findings.map((one) => `${one.id} ${one.state} ${one.level}`),
    ...coverage.unchecked.map(({ path, code }) => `${path} ${code}`),
  ];
  const known = new Set(troubles(before));
  return !after.findings.some((one) => one.id === id) && troubles(after).every((one) => known.has(one));
}
