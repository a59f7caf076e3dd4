// Carries the cache folder from the default branch to other runs. Whatever goes wrong here only costs time.
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { info } from '@actions/core';
import { BUILD_ID } from '../bundle/build.js';
import { digest } from '../model/digest.js';
import { messageOf } from '../model/errors.js';
import { printable } from '../report/printable.js';

export interface BaselineCache {
  folder: string;
  category: string;
  timeoutMs: number;
}

type Toolkit = typeof import('@actions/cache');

/** Restores the baseline of this commit or else the newest one, which is likely to be close. */
export async function restoreBaseline(cache: BaselineCache, commit: string): Promise<void> {
  await transfer(cache, 'restored', ({ restoreCache }) =>
    restoreCache([cache.folder], prefixOf(cache) + commit, [prefixOf(cache)]),
  );
}

export async function saveBaseline(cache: BaselineCache, commit: string): Promise<void> {
  if (!existsSync(cache.folder)) return;
  await transfer(cache, 'saved', ({ saveCache }) => saveCache([cache.folder], prefixOf(cache) + commit));
}

/** No build uses what another one stored, so there is no point in downloading it. */
function prefixOf({ category }: BaselineCache): string {
  return `stitchgate-${BUILD_ID}-${digest(category).slice(0, 8)}-`;
}

async function transfer(
  { timeoutMs }: BaselineCache,
  done: string,
  operation: (toolkit: Toolkit) => Promise<unknown>,
): Promise<void> {
  const giveUp = async (): Promise<never> => {
    await sleep(timeoutMs, undefined, { ref: false });
    throw new Error('the cache service did not answer in time');
  };
  try {
    // It is most of the bundle's size.
    const toolkit = await import('@actions/cache');
    if (toolkit.isFeatureAvailable()) await Promise.race([operation(toolkit), giveUp()]);
  } catch (error) {
    info(printable(`The baseline was not ${done}: ${messageOf(error)}.`));
  }
}
