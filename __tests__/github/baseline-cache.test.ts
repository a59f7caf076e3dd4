import { expect, test } from '@jest/globals';
import { CacheService } from '../support/github/cache-service.js';
import { BREAK, HARMLESS, Hub, PROJECT } from '../support/github/runner.js';

const QUIET = { 'upload-sarif': 'false', comment: 'false' };
const EXTRA = { 'infra/extra.tf': 'locals {\n  extra = 1\n}\n' };
/** Only the changed file is parsed. */
const WARM = { files: 4, parsed: 1, cached: 3 };

/** A repository whose last push to main added a file and saved a baseline. */
async function afterPush(version: 1 | 2) {
  const [hub, cache] = [await Hub.start(PROJECT), await new CacheService().start()];
  const step = { inputs: QUIET, env: cache.environment(version) };
  const before = hub.sha('main');
  const pushed = hub.commit('main', EXTRA);
  await hub.run(hub.event('push', 'main', { before }), step);
  expect(cache.entries.map(({ key }) => key)).toEqual([expect.stringMatching(`^stitchgate-.*-${pushed}$`)]);
  return { hub, cache, step };
}

test.each([1, 2] as const)(
  'a pull request restores what a push saved (service version %i)',
  async (version) => {
    const { hub, cache, step } = await afterPush(version);
    const { report, warnings } = await hub.run(hub.pullRequest({ ...EXTRA, ...BREAK }), step);
    expect(report).toMatchObject({ verdict: 'block', stats: WARM });
    expect([warnings, cache.hits.length, cache.entries.length]).toEqual([[], 1, 1]);
  },
);

test('an older baseline serves where the base has none', async () => {
  const { hub, step } = await afterPush(2);
  const { report } = await hub.run(hub.pullRequest({ ...EXTRA, ...BREAK }, { ...EXTRA, ...HARMLESS }), step);
  // The README has changed on main since that baseline.
  expect(report.stats).toMatchObject({ files: 4, parsed: 2, cached: 2 });
});

test('a damaged archive, a hung service and `cache: false` only cost time', async () => {
  const { hub, cache, step } = await afterPush(2);
  const event = hub.pullRequest({ ...EXTRA, ...BREAK });
  const cold = await hub.run(event, { ...step, inputs: { ...QUIET, cache: 'false' } });
  expect([cold.status, cold.report.stats.cached, cache.hits]).toEqual([1, 0, []]);
  cache.fault = 'hang';
  const hung = await hub.run(event, { ...step, inputs: { ...QUIET, timeout: '0.4' } });
  expect(hung.log).toContain('The baseline was not restored');
  expect(hung.report).toEqual(cold.report);
  cache.fault = undefined;
  cache.entries[0].archive = cache.entries[0].archive.subarray(0, 40);
  expect((await hub.run(event, step)).report).toEqual(cold.report);
});

test('a push to another branch saves nothing', async () => {
  const [hub, cache] = [await Hub.start(), await new CacheService().start()];
  hub.commit('topic', HARMLESS);
  const { status } = await hub.run(hub.event('push', 'topic'), { inputs: QUIET, env: cache.environment(2) });
  expect([status, cache.entries]).toEqual([0, []]);
});
