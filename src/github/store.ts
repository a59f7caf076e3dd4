// Keeps the shared store at the tip of the default branch.
import { info, warning } from '@actions/core';
import type { RunOptions } from '../api/index.js';
import { inspect } from '../engine/run.js';
import { STORE_URL_VARIABLE, StoreError } from '../model/shared-store.js';
import type { Job } from './analysis.js';
import type { Clone } from './clone.js';
import { isDefaultBranch } from './context.js';

/** Others, such as `issue_comment`, run on the default branch but may check out anything. */
const PUBLISHING_EVENTS = ['push', 'schedule', 'workflow_dispatch'];

export async function publishToStore(
  { context, inputs }: Job,
  options: RunOptions,
  clone: Clone,
): Promise<void> {
  const isDue =
    PUBLISHING_EVENTS.includes(context.eventName) && isDefaultBranch(context) && options.head === context.sha;
  if (!isDue || !inputs.publish || !process.env[STORE_URL_VARIABLE]) return;
  const { describePublished, publishSnapshot } = await import('../extensions/federation/run/publish.js');
  try {
    info(
      describePublished(
        await publishSnapshot({ ...options, currentTip: () => clone.findOnRemote(context.ref) }),
      ),
    );
  } catch (error) {
    if (!(error instanceof StoreError)) throw error;
    if (await inspect(options, ({ config }) => config.federation.store.onUnreachable === 'fail')) throw error;
    warning(`${error.message}\n${error.remedy}`, { title: 'Stitchgate: nothing was published' });
  }
}
