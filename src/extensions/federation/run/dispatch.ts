// A run that involves no other repository does not load the code for them.
import type { Report, RunOptions } from '../../../api/index.js';
import { reportOn, type Occasion } from '../../../engine/reporting.js';
import type { Session } from '../../../engine/session.js';
import type { Config } from '../../../model/config.js';
import { STORE_URL_VARIABLE } from '../../../model/shared-store.js';
import type { Subject } from '../../../source/subject.js';

export interface Invocation {
  subject: Subject;
  options: RunOptions;
}

export function hasStore({ federation }: Config, { sharedStore }: RunOptions): boolean {
  return federation.store.expected || sharedStore !== undefined || Boolean(process.env[STORE_URL_VARIABLE]);
}

/** Whether the report depends on more than this repository's commits and settings. */
export function isFederated(config: Config, options: RunOptions): boolean {
  return config.federation.repos.length > 0 || hasStore(config, options);
}

export async function fullReport(occasion: Occasion, session: Session, run: Invocation): Promise<Report> {
  if (!isFederated(session.config, run.options)) return reportOn(occasion, session);
  const { reportAcross } = await import('./report.js');
  return reportAcross(occasion, session, run);
}
