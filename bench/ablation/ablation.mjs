#!/usr/bin/env node
// Turns off each doubt, sign and word list in turn, and tells in how many repositories it helps or harms.
// Usage: ablation.mjs [--kinds doubt,sign,list] [--only TEXT] CASES.jsonl...
// One run of each case notes which of them take part. Only those are then turned off, for that case.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundle } from '../../scripts/bundler.mjs';
import { git, materialize, readCases, scratchFor } from '../corpus/change.mjs';
import { isRight, judge } from '../corpus/judge.mjs';
import { switches } from './switches.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { kinds: { type: 'string', default: 'doubt,sign,list' }, only: { type: 'string', default: '' } },
});
const isChosen = (name) => values.kinds.split(',').some((kind) => name.startsWith(kind));

const folder = mkdtempSync(join(tmpdir(), 'ablation-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const names = new Set();
await bundle(folder, [switches(names)]);
const { check, memoryStorage } = await import(join(folder, 'index.js'));

/** `file` is the source file that is being evaluated, if any is. */
const state = { off: undefined, file: '', note: undefined };
globalThis.ablation = {
  isOn(name) {
    state.note?.(name, state.file);
    return name !== state.off;
  },
  within(file, work) {
    const outer = state.file;
    state.file = file;
    const result = work();
    state.file = outer;
    return result;
  },
};

async function outcomeOf(testCase, options, off, note) {
  Object.assign(state, { off, note, file: '' });
  const { verdict, findings } = await check(options);
  return judge(testCase, { verdict, findings: findings.filter((finding) => finding.state === 'new') });
}

/** A word list changes what is linked, but not what is parsed. */
function withOwnBaselines(shared) {
  const own = memoryStorage();
  const storageFor = (key) => (key.startsWith('baseline') ? own : shared);
  return {
    ...own,
    get: (key) => storageFor(key).get(key),
    set: (key, value) => storageFor(key).set(key, value),
  };
}

const rows = new Map();
const rowOf = (name) => rows.get(name) ?? rows.set(name, { runs: 0, helps: [], harms: [] }).get(name);

async function ablate(repo, cases) {
  const dir = scratchFor(repo);
  if (!dir) return console.log(`not-cloned\t${repo}`);
  const cache = memoryStorage();
  // The cache spares later cases the work in which a list took part, so that is remembered: by file, or else ''.
  const listsByFile = new Map();
  for (const testCase of cases) {
    const { base, head } = materialize(dir, testCase);
    const options = { repo: dir, base, head, cache };
    const involved = new Set();
    const outcome = await outcomeOf(testCase, options, undefined, (name, file) => {
      if (!name.startsWith('list')) involved.add(name);
      else listsByFile.set(file, (listsByFile.get(file) ?? new Set()).add(name));
    });
    console.log(`${outcome}\t${testCase.id}`);
    const changed = git(dir, ['diff-tree', '-r', '--name-only', base, head]).split('\n');
    const lists = ['', ...changed, ...(testCase.consumers ?? [])].flatMap((file) => [
      ...(listsByFile.get(file) ?? []),
    ]);
    for (const name of [...new Set([...involved, ...lists])].filter(isChosen)) {
      const storage = name.startsWith('list') ? withOwnBaselines(cache) : cache;
      const without = await outcomeOf(testCase, { ...options, cache: storage }, name);
      rowOf(name).runs++;
      if (isRight(without) === isRight(outcome)) continue;
      rowOf(name)[isRight(outcome) ? 'helps' : 'harms'].push(repo);
      console.log(`  ${without} without ${name}`);
    }
  }
}

const cases = positionals
  .flatMap(readCases)
  .filter(({ id, repo, tags }) => [id, repo, ...tags].some((text) => text.includes(values.only)));
for (const repo of new Set(cases.map((one) => one.repo))) {
  await ablate(
    repo,
    cases.filter((one) => one.repo === repo),
  );
}

const counted = (repos) => `${repos.length} in ${new Set(repos).size}`;
console.log('\nswitch\ttook part\thelps (cases in repositories)\tharms');
for (const name of [...new Set([...names, ...rows.keys()])].filter(isChosen).sort()) {
  const { runs, helps, harms } = rowOf(name);
  console.log([name, runs, counted(helps), counted(harms)].join('\t'));
}
