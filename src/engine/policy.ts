// A change can edit the gate that judges it. That is allowed, but never in silence.
import type { Finding, Notice, Report } from '../api/index.js';
import { SETTINGS_FOLDERS } from '../config/folder.js';
import { LEVEL_RANK } from '../model/finding.js';
import { isWithin } from '../model/paths.js';

const LISTED = 10;

/** `elsewhere` names the config file and the plugins' files, which may lie outside the settings folder. */
export function editedSettings(
  changedPaths: ReadonlySet<string>,
  elsewhere: (string | undefined)[],
): string[] {
  const isSetting = (path: string): boolean =>
    elsewhere.includes(path) || SETTINGS_FOLDERS.some((folder) => isWithin(path, folder));
  return [...changedPaths].filter(isSetting).sort();
}

export function ignoredEditsNotice(edited: string[]): Notice {
  return {
    kind: 'policy',
    message: `${introduce(edited)} It was judged by the settings of its base, without those edits.`,
  };
}

/** `underBase` is the same change judged by the settings of its base, where those could be loaded. */
export function appliedEditsNotice(edited: string[], report: Report, underBase: Report | undefined): Notice {
  const effect = underBase
    ? describeHidden(hiddenFindings(report, underBase))
    : 'The settings of its base are not valid, so what the edits hide is not known.';
  return { kind: 'policy', message: `${introduce(edited)} ${effect}` };
}

function introduce(edited: string[]): string {
  return `This change edits the gate's own settings (${edited.join(', ')}).`;
}

function hiddenFindings({ findings }: Report, underBase: Report): Finding[] {
  const standsAsItWas = (former: Finding): boolean =>
    findings.some(
      ({ id, state, level, blocking }) =>
        id === former.id &&
        state === 'new' &&
        LEVEL_RANK[level] >= LEVEL_RANK[former.level] &&
        (blocking || !former.blocking),
    );
  return underBase.findings.filter(
    (former) => former.state === 'new' && former.level !== 'note' && !standsAsItWas(former),
  );
}

function describeHidden(hidden: Finding[]): string {
  if (hidden.length === 0) return 'The edits hide nothing in this change.';
  const listed = hidden
    .slice(0, LISTED)
    .map(({ level, rule, name, anchor }) => `${level} ${rule} \`${name}\` in ${anchor.path}`);
  const rest = hidden.length > LISTED ? [`and ${hidden.length - LISTED} more`] : [];
  return `The edits hide or soften: ${[...listed, ...rest].join('; ')}.`;
}
