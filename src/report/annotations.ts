import type { Finding, Report } from '../api/index.js';
import { groupBy, isDefined } from '../model/collections.js';
import { clip, printable } from './printable.js';
import { capped, SHOWN, shownFindings } from './selection.js';
import { counted, describeGap, hintOf } from './wording.js';

export interface Annotation {
  level: 'error' | 'warning' | 'notice';
  message: string;
  properties?: { title?: string; file?: string; startLine?: number };
}

/**
 * A step keeps ten of each level. Three warnings are left for a change of policy and for trouble with the
 * API, and two notices for the gaps and for counting the rest.
 */
const ROOM = { error: 10, warning: 7, notice: 8 };
const MAX_MESSAGE = 4096;

export function annotationsOf(report: Report): Annotation[] {
  const findings = shownFindings(report);
  const kept = [...groupBy(findings, levelOf)].flatMap(([level, group]) => group.slice(0, ROOM[level]));
  const annotations = kept.map(annotationOf);
  const policy = report.notices.filter(({ kind }) => kind === 'policy').map(({ message }) => message);
  if (policy.length > 0) {
    const properties = { title: "Stitchgate: the gate's rules changed" };
    annotations.push({ level: 'warning', message: messageFrom(policy), properties });
  }
  for (const { message } of report.notices.filter(({ kind }) => kind === 'store')) {
    const properties = { title: 'Stitchgate: the store was not reached' };
    annotations.unshift({ level: 'warning', message: messageFrom([message]), properties });
  }
  if (!report.coverage.complete) {
    const message = messageFrom(capped(report.coverage.unchecked, SHOWN.gaps, describeGap));
    const level =
      report.verdict === 'block' && !findings.some(({ blocking }) => blocking) ? 'error' : 'notice';
    annotations.push({ level, message, properties: { title: 'Stitchgate: not fully checked' } });
  }
  if (kept.length < findings.length) {
    const rest = counted(findings.length - kept.length, 'more finding');
    annotations.push({ level: 'notice', message: `${rest} could not be annotated. See the job summary.` });
  }
  return annotations;
}

/** Red is for what fails the step. */
function levelOf({ blocking, level }: Finding): Annotation['level'] {
  if (blocking) return 'error';
  return level === 'note' ? 'notice' : 'warning';
}

function annotationOf(finding: Finding): Annotation {
  const { rule, message, remedy, anchor } = finding;
  const place = anchor.path ? { file: printable(anchor.path), startLine: anchor.line } : {};
  return {
    level: levelOf(finding),
    message: messageFrom([message, remedy, hintOf(finding)].filter(isDefined)),
    properties: { title: `Stitchgate: ${printable(rule)}`, ...place },
  };
}

function messageFrom(lines: string[]): string {
  return clip(lines.map(printable).join('\n'), MAX_MESSAGE);
}
