import { expect, test } from '@jest/globals';
import { suggestionsFor } from '../../src/github/suggestions.js';
import { Hub } from '../support/github/runner.js';
import { finding } from '../support/reports.js';

const OUTPUTS = 'output "where" {\n  value = var.region\n}\n';

test('a fix on an added line is suggested once, and only on request', async () => {
  const hub = await Hub.start();
  const event = hub.pullRequest({
    'infra/variables.tf': ['"region"', '"regions"'],
    'infra/outputs.tf': OUTPUTS,
  });
  hub.api.files = [
    {
      filename: 'infra/outputs.tf',
      patch: '@@ -1,3 +1,3 @@\n output "where" {\n-  value = 1\n+  value = var.region\n }',
    },
  ];
  await hub.run(event, { inputs: { 'upload-sarif': 'false' } });
  expect(hub.api.reviewComments).toEqual([]);
  const options = { inputs: { 'upload-sarif': 'false', suggest: 'true' } };
  expect((await hub.run(event, options)).warnings).toEqual([]);
  await hub.run(event, options);
  expect(hub.api.reviewComments).toMatchObject([
    {
      path: 'infra/outputs.tf',
      line: 2,
      body: expect.stringContaining('```suggestion\n  value = var.regions\n```'),
    },
  ]);
});

test('none is made of a line that is unchanged or holds a value, nor of the rest of its fix', () => {
  const edits = [1, 2].map((line) => ({ path: 'a.yaml', line, column: 1, length: 3, text: 'NEW' }));
  const findings = [finding({ fixes: [{ title: 'Rename', safe: false, edits }] })];
  const count = (...lines: string[]) => suggestionsFor(findings, (_, line) => lines[line - 1]).length;
  expect([count('OLD', 'OLD'), count('OLD'), count('OLD', 'OLD: swordfish')]).toEqual([2, 0, 0]);
});
