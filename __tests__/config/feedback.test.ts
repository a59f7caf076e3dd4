import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { recordFeedback } from '../../src/config/feedback.js';
import { createCheckout } from '../support/repository.js';

const PATH = '.stitchgate/feedback.yaml';
const VERDICT = { source: 'infra:a', target: 'env:A', verdict: 'confirmed' } as const;
const ENTRY = '  - source: infra:a\n    target: env:A\n    verdict: confirmed\n';
const textIn = (repo: string) => readFileSync(join(repo, PATH), 'utf8');

test('the first verdict creates the file, and leaves nothing else', () => {
  const repo = createCheckout({ 'a.txt': '' });
  expect(recordFeedback(repo, VERDICT)).toEqual({ path: PATH, replaced: false });
  expect(textIn(repo)).toBe(`feedback:\n${ENTRY}`);
  expect(readdirSync(join(repo, '.stitchgate'))).toEqual(['feedback.yaml']);
});

test.each([
  '# Ours\n',
  '---\n# Ours\n',
  '# Ours\nfeedback: []\n',
  'feedback:\n  # Ours\n',
  'feedback: # Ours\n',
])('the comment in %j is kept', (text) => {
  const repo = createCheckout({ [PATH]: text });
  recordFeedback(repo, VERDICT);
  expect(textIn(repo)).toContain('# Ours\n');
  expect(textIn(repo)).toContain(ENTRY);
  expect(recordFeedback(repo, VERDICT).replaced).toBe(true);
});

test('a new verdict on the same ends replaces the old one in place', () => {
  const repo = createCheckout({
    [PATH]:
      'feedback:\n  # Asked the team\n  - source: env:A\n    target: infra:a\n    verdict: rejected # for now\n    score: 0.5\n',
  });
  recordFeedback(repo, VERDICT);
  expect(textIn(repo)).toBe(`feedback:\n  # Asked the team\n${ENTRY.trimEnd()} # for now\n`);
});

test('a file that is not valid is left alone', () => {
  const repo = createCheckout({ [PATH]: 'feedback: [' });
  expect(() => recordFeedback(repo, VERDICT)).toThrow('invalid YAML');
  expect(textIn(repo)).toBe('feedback: [');
});
