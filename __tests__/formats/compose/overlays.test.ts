import { expect, test } from '@jest/globals';
import { breaksOf } from '../../support/gate.js';
import { API, setsOf } from '../kubernetes/support.js';

test('COMPOSE_FILE lays a file over one in another folder', async () => {
  const sets = await setsOf({
    'compose.yaml': 'services:\n  api: { image: api, environment: { HOST: a } }\n',
    'ci/compose.yaml': 'services:\n  api: { image: built, environment: { CI: "1" } }\n',
    '.env': 'COMPOSE_FILE=compose.yaml:ci/compose.yaml\n',
  });
  const supplied = sets.map(({ id, deployments }) => [
    id,
    deployments.flatMap(({ supplies }) => supplies.map(({ name }) => name)),
  ]);
  expect(Object.fromEntries(supplied)).toEqual({
    'compose:compose.yaml': ['HOST'],
    'compose:ci/compose.yaml': ['HOST', 'CI'],
  });
});

const UNVERIFIED = 'note env-read-unverified TOKEN api/main.py:3 in Compose service api (compose.yaml)';
const ON_WINDOWS = 'Compose service api (compose.yaml + compose.windows.yaml)';

test.each([
  ['', [`${UNVERIFIED}, ${ON_WINDOWS}`]],
  [
    ', environment: { HOST: b }',
    [`error env-read-unsupplied TOKEN api/main.py:3 in ${ON_WINDOWS}`, UNVERIFIED],
  ],
])(
  'a stack without the override needs its variables only if it has some of its own%s',
  async (own, findings) => {
    const override = (names: string) => ({
      'compose.override.yaml': `services:\n  api: { environment: { ${names} } }\n`,
    });
    const files = {
      ...API,
      'compose.yaml': 'services:\n  api: { build: api }\n',
      'compose.windows.yaml': `services:\n  api: { platform: windows${own} }\n`,
      ...override('HOST: a'),
    };
    const edits = {
      ...override('HOST: a, TOKEN: b'),
      'api/main.py': `${API['api/main.py']}os.environ["TOKEN"]\n`,
    };
    expect(await breaksOf(files, edits)).toEqual(findings);
  },
);

test('a service at the end of a very long chain of `extends` is left open', async () => {
  const links = Array.from({ length: 40 }, (_, index) => `  s${index + 1}: { extends: s${index} }\n`);
  const [set] = await setsOf({ 'compose.yaml': `services:\n  s0: { image: api }\n${links.join('')}` });
  const reasons = [1, 40].map((index) => set.deployments[index].openings.map(({ reason }) => reason));
  expect([reasons, set.unresolved]).toEqual([[[], ['it extends service s9, which cannot be found']], []]);
});
