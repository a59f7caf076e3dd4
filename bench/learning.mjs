#!/usr/bin/env node
// Sums, over the corpus's repositories, how well each half of the wired variables is linked by what the other teaches.
// Usage: learning.mjs CASES.jsonl...
import { execFileSync } from 'node:child_process';
import { readCases, scratchFor } from './corpus/change.mjs';
import { percent } from './corpus/run-check.mjs';

const CLI = process.env.STITCHGATE_CLI ?? 'dist/cli.js';
const commits = new Map(
  process.argv
    .slice(2)
    .flatMap(readCases)
    .map(({ repo, base }) => [repo, base]),
);
const totals = {};
for (const [repo, commit] of commits) {
  const args = [
    'learn',
    '--repo',
    scratchFor(repo),
    '--head',
    commit,
    '--dry-run',
    '--no-cache',
    '--format',
    'json',
  ];
  const { examples, keptDefaults, heldOut } = JSON.parse(execFileSync(process.execPath, [CLI, ...args]));
  console.log(`${repo}\t${examples} variables\t${keptDefaults ? 'defaults' : 'fitted'}`);
  for (const [name, tally] of Object.entries(heldOut)) {
    totals[name] ??= { variables: 0, linked: 0, right: 0 };
    for (const key of Object.keys(tally)) totals[name][key] += tally[key];
  }
}
for (const [name, { variables, linked, right }] of Object.entries(totals)) {
  console.log(`${name}\tprecision ${percent(right, linked)}\trecall ${percent(right, variables)}`);
}
