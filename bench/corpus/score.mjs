#!/usr/bin/env node
// Scores the gate on labelled pull requests. Cases tagged `beyond-static` are left out.
// Usage: score.mjs [--only TEXT]... [--precision 0.98] [--recall 0.9] CASES.jsonl...
import { parseArgs } from 'node:util';
import { materialize, readCases, scratchFor } from './change.mjs';
import { isRight, judge } from './judge.mjs';
import { describe, percent, runCheck } from './run-check.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', multiple: true, default: [''] },
    precision: { type: 'string', default: '0' },
    recall: { type: 'string', default: '0' },
  },
});

function run(testCase) {
  const dir = scratchFor(testCase.repo);
  if (!dir) return { outcome: 'not-cloned', detail: testCase.repo };
  const { base, head } = materialize(dir, testCase);
  const result = runCheck(dir, base, head);
  return {
    outcome: judge(testCase, result),
    detail: describe(result),
    isClear: result.verdict === 'pass' && !result.admitsGap,
  };
}

const isChosen = ({ id, repo, tags }) =>
  !tags.includes('beyond-static') &&
  [id, repo, ...tags].some((text) => values.only.some((part) => text.includes(part)));

const results = positionals
  .flatMap(readCases)
  .filter(isChosen)
  .map((testCase) => {
    const { outcome, detail, isClear } = run(testCase);
    if (!isRight(outcome)) console.log(`${outcome}\t${testCase.id}\t${detail}`);
    return { ...testCase, outcome, isClear };
  });

const count = (outcome, among = results) => among.filter((result) => result.outcome === outcome).length;
const recallOf = (among) => percent(count('caught', among), among.length);
const breaks = results.filter(({ expect }) => expect === 'block');
const caught = count('caught');
const blocked = caught + count('false-block') + count('blocked-for-another-reason');

console.log(Object.fromEntries(results.map(({ outcome }) => [outcome, count(outcome)])));
for (const tag of new Set(
  breaks.flatMap(({ tags }) => tags.filter((one) => /^(kind|stack):/.test(one))).sort(),
)) {
  console.log(`${tag}\t${recallOf(breaks.filter(({ tags }) => tags.includes(tag)))}`);
}
console.log(
  `precision ${percent(caught, blocked)}, recall ${recallOf(breaks)}, ` +
    `of shipped breaks ${recallOf(breaks.filter(({ origin }) => origin === 'history'))}, ` +
    `breaks called clear ${breaks.filter(({ isClear }) => isClear).length}, ` +
    `crashes ${count('crash')}, not cloned ${count('not-cloned')}`,
);
const holds =
  caught > 0 &&
  caught / blocked >= Number(values.precision) &&
  caught / breaks.length >= Number(values.recall) &&
  count('crash') + count('not-cloned') === 0;
process.exitCode = holds ? 0 : 1;
