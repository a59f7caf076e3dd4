import type { Finding, Level, Report } from '../api/index.js';
import { printable, printableJson } from './printable.js';

const SEVERITIES: Record<Level, string> = { error: 'major', warning: 'minor', note: 'info' };

/** GitLab Code Quality. It tells new from old by fingerprint, so those from before the change are listed too. */
export function formatGitlab({ findings }: Report): string {
  return printableJson(findings.map(issueOf));
}

function issueOf({ id, rule, level, blocking, message, remedy, anchor }: Finding): object {
  return {
    description: printable(`${message} ${remedy}`),
    check_name: rule,
    fingerprint: id,
    severity: blocking ? 'blocker' : SEVERITIES[level],
    location: { path: anchor.path, lines: { begin: anchor.line } },
  };
}
