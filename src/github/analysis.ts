// From an event to a report: fetch, restore, analyse, save.
import { join } from 'node:path';
import { info } from '@actions/core';
import type { CheckOptions, Formatter, Report } from '../api/index.js';
import { formatterNamed } from '../engine/formats.js';
import { check, scan } from '../engine/run.js';
import { isDefined, unique } from '../model/collections.js';
import { digest } from '../model/digest.js';
import { restoreBaseline, saveBaseline, type BaselineCache } from './baseline-cache.js';
import { openCheckout } from './checkout.js';
import { Clone } from './clone.js';
import { isDefaultBranch, type Context } from './context.js';
import type { Inputs } from './inputs.js';
import { revisionsOf, type Revisions } from './revisions.js';
import { publishToStore } from './store.js';
import { trustedCommit } from './trust.js';

export interface Job {
  context: Context;
  inputs: Inputs;
  /** A folder of this step's own. */
  scratch: string;
}

export interface Outcome {
  report: Report;
  /** What code scanning is given. */
  alerts: Report;
  revisions: Revisions;
  /** The one that the `format` input names. */
  formatter?: Formatter;
  /** Present where `html-file` asks for it. */
  page?: Formatter;
}

/** Transfers get this many times as long as one API request. */
const PATIENCE = { fetch: 15, cache: 5 };

export async function analyse(job: Job): Promise<Outcome> {
  const { context, inputs } = job;
  const repository = openCheckout(inputs, job.scratch);
  const clone = new Clone(repository, {
    serverUrl: context.serverUrl,
    token: inputs.token,
    timeoutMs: inputs.timeoutMs * PATIENCE.fetch,
  });
  const revisions = revisionsOf(context, clone, inputs.base);
  const { base, head } = revisions;
  info(base ? `Comparing ${head} with ${base}.` : `Auditing ${head}.`);
  const pluginsFrom = trustedCommit(context, revisions, inputs.configFrom, clone);
  clone.fetchContents(unique([base, head, pluginsFrom]).filter(isDefined));

  const cache = baselineCacheOf(job);
  const options = { ...optionsOf(job, revisions), pluginsFrom, cache: inputs.cache, cacheDir: cache.folder };
  if (inputs.cache) await restoreBaseline(cache, base ?? head);
  const mode = base ? 'check' : 'scan';
  const formatter =
    inputs.format === undefined ? undefined : await formatterNamed(inputs.format, options, mode);
  const page = inputs.htmlFile === undefined ? undefined : await formatterNamed('html', options, mode);
  // First, so that the store stays current whatever the check finds.
  await publishToStore(job, options, clone);
  const report = await (base ? check(options) : scan(options));
  // A check leaves the baseline of its base. The audit leaves that of its head, where the next changes start.
  const isRolling = base !== undefined && (isDefaultBranch(context) || base === context.payload.before);
  const alerts = isRolling ? await lastingAlerts(report, options) : report;
  // Every branch can read what the default branch saves. What a pull request saves, only it can.
  if (inputs.cache && isDefaultBranch(context) && head === context.sha) await saveBaseline(cache, head);
  return { revisions, formatter, page, alerts, report: withAuditNotice(report, revisions) };
}

/**
 * Where the base moves with each push, the next push cannot see what this one lost, and would close that alert as
 * fixed. So only what the head shows by itself becomes one.
 */
function lastingAlerts(report: Report, options: CheckOptions): Promise<Report> {
  // This fails only where the head's config is bad and the check obeyed the base's.
  return scan(options).catch(() => ({
    ...report,
    findings: report.findings.filter(({ state }) => state === 'existing'),
  }));
}

/** The toolkit matches entries by the folder's path, so it must be the same from run to run. */
function baselineCacheOf({ context, inputs: { category, timeoutMs } }: Job): BaselineCache {
  const folder = join(context.temp, `stitchgate-cache-${digest(category).slice(0, 8)}`);
  return { folder, category, timeoutMs: timeoutMs * PATIENCE.cache };
}

function optionsOf({ context, inputs }: Job, { base, head, noBaseBecause }: Revisions): CheckOptions {
  // That event gives a stranger's pull request a token that can write.
  const configFrom = inputs.configFrom ?? (context.eventName === 'pull_request_target' ? 'base' : 'head');
  return {
    repo: inputs.repo,
    head,
    base,
    exactBase: true,
    configFrom: base ? configFrom : 'head',
    config: inputs.config,
    overrides: noBaseBecause ? { ...inputs.overrides, failOn: 'never' } : inputs.overrides,
    plan: inputs.plan,
    manifest: inputs.manifest,
  };
}

function withAuditNotice(report: Report, { noBaseBecause }: Revisions): Report {
  if (!noBaseBecause) return report;
  const message = `This push was audited, not compared, and nothing in it blocks: ${noBaseBecause}.`;
  return { ...report, notices: [{ kind: 'config', message }, ...report.notices] };
}
