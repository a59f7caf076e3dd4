// SARIF 2.1.0, as GitHub code scanning reads it.
import type { Log, Notification, ReportingDescriptor, Run } from 'sarif';
import type { Finding, FormatOptions, Report, Rule } from '../../api/index.js';
import { VERSION } from '../../bundle/build.js';
import { uniqueBy } from '../../model/collections.js';
import { clip, printableJson } from '../printable.js';
import { capped, SHOWN } from '../selection.js';
import { counted, describeGap } from '../wording.js';
import { resultOf, sarifText } from './result.js';

export interface SarifOptions extends FormatOptions {
  maxResults?: number;
  /** Leaves out the old findings that are in doubt, which would fill a Security tab with noise. */
  provenOnly?: boolean;
}

/** GitHub keeps this many results of a run. */
export const MAX_RESULTS = 5000;
const MAX_DESCRIPTION = 1024;

export function formatSarif(
  report: Report,
  { category, maxResults = MAX_RESULTS, provenOnly = false }: SarifOptions = {},
): string {
  // Old findings belong here too: code scanning closes every alert that a log leaves out.
  const findings = report.findings.filter(
    (finding) => isAlert(finding) && (!provenOnly || isProven(finding, report.rules)),
  );
  const kept = findings.slice(0, maxResults);
  const rules = uniqueBy(report.rules, ({ id }) => id).map(descriptorOf);
  const notifications = notificationsOf(report, findings.length - kept.length);
  const run: Run = {
    tool: { driver: { name: 'Stitchgate', version: VERSION, semanticVersion: VERSION, rules } },
    // Up to its last slash, the id is the category. Without one, whoever uploads the log may choose it.
    automationDetails: category ? { id: `${category}/` } : undefined,
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    results: kept.map(resultOf),
    properties: { verdict: report.verdict, ...report.commits },
  };
  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [run],
  };
  return printableJson(log);
}

/** One result without a file makes GitHub reject the whole log. */
function isAlert({ level, anchor }: Finding): boolean {
  return level !== 'note' && anchor.path !== '';
}

/** No change vouches for an old finding. One below its rule's level is about something that may not be needed. */
function isProven({ state, level, doubts, rule }: Finding, rules: Rule[]): boolean {
  if (state === 'new') return true;
  return (
    doubts.length === 0 &&
    (level === 'error' || !rules.some((one) => one.id === rule && one.level === 'error'))
  );
}

function descriptorOf({ id, level, summary, help }: Rule): ReportingDescriptor {
  return {
    id,
    name: id.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase()),
    shortDescription: { text: clip(summary, MAX_DESCRIPTION) },
    fullDescription: { text: clip(help, MAX_DESCRIPTION) },
    help: { text: help, markdown: `**${summary}**\n\n${help}` },
    defaultConfiguration: { level },
    properties: { tags: ['reliability'], precision: 'high' },
  };
}

function notificationsOf(report: Report, cut: number): Notification[] {
  const texts = [
    ...(cut > 0 ? [`Left out ${counted(cut, 'less important result')} to keep within the limits.`] : []),
    ...report.notices.map(({ message }) => message),
    ...capped(report.coverage.unchecked, SHOWN.files, describeGap),
  ];
  return texts.map((text) => ({ level: 'warning', message: { text: sarifText(text) } }));
}
