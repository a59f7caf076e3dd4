import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { check } from '../../src/index.js';
import { checkChange } from '../support/gate.js';
import { RENAME_HOST, REQUIRES_HOST } from '../support/projects.js';
import { createCheckout } from '../support/repository.js';

const CONFIG = '.stitchgate/config.yaml';
const INTRO = `This change edits the gate's own settings (${CONFIG}).`;

test.each(['provided_externally: ["*"]', 'exclude: [api]', 'gate: { fail_on: never }'])(
  'a change that adds %s is called out with what it hides',
  async (config) => {
    const { verdict, notices } = await checkChange(REQUIRES_HOST, { ...RENAME_HOST, [CONFIG]: config });
    expect(verdict).not.toBe('block');
    expect(notices).toEqual([
      {
        kind: 'policy',
        message: `${INTRO} The edits hide or soften: error env-provider-removed \`DB_HOST\` in compose.yaml.`,
      },
    ]);
  },
);

test('harmless edits are called out as such', async () => {
  const { notices } = await checkChange(REQUIRES_HOST, { [CONFIG]: 'exclude: [docs]' });
  expect(notices).toEqual([{ kind: 'policy', message: `${INTRO} The edits hide nothing in this change.` }]);
});

test('a change may repair settings that were not valid', async () => {
  const { verdict, notices } = await checkChange({ [CONFIG]: 'exclud: []' }, { [CONFIG]: 'exclude: []' });
  expect([verdict, notices[0].message]).toEqual(['pass', expect.stringContaining('not valid')]);
});

test.each([CONFIG, 'ci/gate.yaml'])(
  'with the config from the base, edits to %s are ignored',
  async (path) => {
    const repo = createCheckout(REQUIRES_HOST, { ...RENAME_HOST, [path]: 'gate: { fail_on: never }' });
    const config = path === CONFIG ? undefined : join(repo, path);
    const { verdict, notices } = await check({ repo, config, configFrom: 'base', cache: false });
    expect([verdict, notices[0].message]).toEqual(['block', expect.stringContaining('without those edits')]);
  },
);
