#!/usr/bin/env node
// Replays the newest mainline commits of each repository in the case files as pull requests, and lists
// those that the gate blocks. Merged commits are mostly sound, so each one listed needs reading.
// Usage: replay.mjs [--commits 100] [--only TEXT] [--most 0.01] [--true-breaks FILE] [--gaps] CASES.jsonl...
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { git, readCases, scratchFor } from './change.mjs';
import { describe, describeGaps, percent, runCheck } from './run-check.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    commits: { type: 'string', default: '100' },
    only: { type: 'string', default: '' },
    most: { type: 'string', default: '1' },
    gaps: { type: 'boolean' },
    'true-breaks': { type: 'string' },
  },
});

const cases = positionals.flatMap(readCases).filter(({ repo }) => repo.includes(values.only));
const trueBreaks = new Set([
  ...cases.filter(({ origin, expect }) => origin === 'history' && expect === 'block').map(({ head }) => head),
  ...(values['true-breaks']
    ? (readFileSync(values['true-breaks'], 'utf8').match(/\b[0-9a-f]{40}\b/g) ?? [])
    : []),
]);

/** [commit, first parent] pairs, oldest first, that people rather than update bots made. */
function mainline(dir, repo) {
  const bases = cases.filter((testCase) => testCase.repo === repo).map(({ base }) => base);
  const newest = git(dir, ['rev-list', '--no-walk', ...bases]).split('\n')[0];
  return git(dir, ['log', '--first-parent', '--format=%H %P\t%an %s', newest])
    .split('\n')
    .filter((line) => line && !/\[bot\]|renovate|dependabot/i.test(line))
    .map((line) => line.split('\t')[0].trim().split(' '))
    .filter(([, parent]) => parent)
    .slice(0, Number(values.commits))
    .reverse();
}

const tally = { pass: 0, warn: 0, block: 0, crash: 0, 'true-break': 0 };
let notCloned = 0;
let notFullyChecked = 0;
for (const repo of new Set(cases.map((testCase) => testCase.repo))) {
  const dir = scratchFor(repo);
  if (!dir) {
    notCloned += 1;
    console.log(`not-cloned\t${repo}`);
    continue;
  }
  for (const [commit, parent] of mainline(dir, repo)) {
    const result = runCheck(dir, parent, commit);
    const outcome = result.verdict === 'block' && trueBreaks.has(commit) ? 'true-break' : result.verdict;
    tally[outcome] += 1;
    if (result.admitsGap) notFullyChecked += 1;
    if (result.admitsGap && values.gaps) console.log(`gap\t${repo}\t${commit}\t${describeGaps(result)}`);
    if (outcome === 'block' || outcome === 'crash') {
      console.log(`${outcome}\t${repo}\t${commit}\t${describe(result)}`);
    }
  }
}

const total = Object.values(tally).reduce((sum, n) => sum + n);
console.log(
  `blocked ${percent(tally.block, total)}, warned ${percent(tally.warn, total)}, ` +
    `not fully checked ${percent(notFullyChecked, total)}, ` +
    `true breaks ${tally['true-break']}, crashes ${tally.crash}, not cloned ${notCloned}`,
);
process.exitCode = tally.block / total <= Number(values.most) && tally.crash + notCloned === 0 ? 0 : 1;
