import { expect, test } from '@jest/globals';
import { checkChange } from '../support/gate.js';
import { apiProject, composeFile, RENAME_HOST, REQUIRES_HOST } from '../support/projects.js';

const CONFIG = '.stitchgate/config.yaml';
const outcomeOf = ({ verdict, findings }) => [verdict, ...findings.map(({ level }) => level)];

test.each([
  ['gate: { fail_on: never }', ['warn', 'error']],
  ['gate: { rules: { env-provider-removed: { level: warning } } }', ['warn', 'warning']],
  ['gate: { fail_on: warning, rules: { env-provider-removed: { level: warning } } }', ['block', 'warning']],
  ['gate: { rules: { env-provider-removed: { level: off } } }', ['pass']],
  ['exclude: [api/app.py]', ['pass']],
])('%s', async (config, expected) => {
  expect(outcomeOf(await checkChange({ ...REQUIRES_HOST, [CONFIG]: config }, RENAME_HOST))).toEqual(expected);
});

test.each([
  ['{}', ['warn', 'warning']],
  ['gate: { min_confidence: 0.5 }', ['block', 'error']],
  ['gate: { rules: { env-provider-removed: { min_confidence: 0.5 } } }', ['block', 'error']],
])('a finding of confidence 0.5 under %s', async (config, expected) => {
  const edits = { 'compose.yaml': `${composeFile({ api: [] })}    env_file: untracked.env\n` };
  const files = { ...REQUIRES_HOST, '.gitignore': 'untracked.env\n', [CONFIG]: config };
  expect(outcomeOf(await checkChange(files, edits))).toEqual(expected);
});

test('a deletion, which leaves no changed line, is pinned to the consumer', async () => {
  const files = apiProject(['DB_HOST: db', 'OTHER: x'], 'host = os.environ["DB_HOST"]');
  const { findings } = await checkChange(files, { 'compose.yaml': ['      DB_HOST: db\n', ''] });
  expect(findings[0].anchor).toEqual({ path: 'api/app.py', line: 2 });
});

test('a line that is commented out is pinned where it now stands', async () => {
  const edits = { 'compose.yaml': `# Shop\n${composeFile({ api: ['OTHER: x', '# DB_HOST: db'] })}` };
  const { findings } = await checkChange(
    apiProject(['OTHER: x', 'DB_HOST: db'], 'os.environ["DB_HOST"]'),
    edits,
  );
  expect(findings[0].anchor).toEqual({ path: 'compose.yaml', line: 7 });
});

test('a finding keeps its id when lines shift', async () => {
  const shifted = { ...REQUIRES_HOST, 'api/app.py': `# Shop\n${REQUIRES_HOST['api/app.py']}` };
  const [first, second] = await Promise.all(
    [REQUIRES_HOST, shifted].map((files) => checkChange(files, RENAME_HOST)),
  );
  expect(second.findings[0].id).toBe(first.findings[0].id);
});
