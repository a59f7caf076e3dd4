#!/usr/bin/env node
// Scores the gate on labelled pull requests.
// Usage: score.mjs [--only TEXT] [--precision 0.98] [--recall 0.9] CASES.jsonl...
import { parseArgs } from 'node:util';
import { materialize, readCases, scratchFor } from './change.mjs';
import { describe, percent, runCheck } from './run-check.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: '' },
    precision: { type: 'string', default: '0' },
    recall: { type: 'string', default: '0' },
  },
});

function namesTheBreak(finding, { name, alsoNames = [], consumers }) {
  return (
    [name, ...alsoNames].some((broken) => broken.toLowerCase() === finding.name?.toLowerCase()) &&
    finding.locations.some((location) => consumers.includes(location.path))
  );
}

function judge(testCase, { verdict, findings }) {
  if (verdict === 'crash') return 'crash';
  if (testCase.expect !== 'block' && verdict === 'block') return 'false-block';
  if (testCase.expect === 'pass') return verdict === 'pass' ? 'quiet' : 'needless-warning';
  const levels = findings
    .filter((finding) => namesTheBreak(finding, testCase))
    .map((finding) => finding.level);
  if (testCase.expect === 'warn') return levels.includes('warning') ? 'warned' : 'missed-warning';
  if (verdict === 'block') return levels.includes('error') ? 'caught' : 'blocked-for-another-reason';
  return levels.includes('warning') ? 'only-warned' : 'missed';
}

const cases = positionals
  .flatMap(readCases)
  .filter(({ id, repo, tags }) => [id, repo, ...tags].some((text) => text.includes(values.only)));
const tally = {};
for (const testCase of cases) {
  const dir = scratchFor(testCase.repo);
  let outcome = 'not-cloned';
  let detail = testCase.repo;
  if (dir) {
    const { base, head } = materialize(dir, testCase);
    const result = runCheck(dir, base, head);
    outcome = judge(testCase, result);
    detail = describe(result);
  }
  tally[outcome] = (tally[outcome] ?? 0) + 1;
  if (!['caught', 'warned', 'quiet'].includes(outcome)) console.log(`${outcome}\t${testCase.id}\t${detail}`);
}

const count = (outcome) => tally[outcome] ?? 0;
const caught = count('caught');
const blocked = caught + count('false-block') + count('blocked-for-another-reason');
const breaks = cases.filter((testCase) => testCase.expect === 'block').length;
console.log(tally);
console.log(
  `precision ${percent(caught, blocked)}, recall ${percent(caught, breaks)}, ` +
    `crashes ${count('crash')}, not cloned ${count('not-cloned')}`,
);
const holds =
  caught > 0 &&
  caught / blocked >= Number(values.precision) &&
  caught / breaks >= Number(values.recall) &&
  count('crash') + count('not-cloned') === 0;
process.exitCode = holds ? 0 : 1;
