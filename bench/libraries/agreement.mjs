#!/usr/bin/env node
// Takes each variable away from each program, and compares whether it then fails with whether the gate blocks.
// Usage: agreement.mjs FOLDER, from the project's root. docs/accuracy.md says what to install in FOLDER.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { stringify } from 'yaml';
import { check, memoryStorage } from '../../dist/index.js';
import { git } from '../corpus/change.mjs';
import { PROGRAMS } from './programs.mjs';

const LANGUAGES = {
  node: { file: 'main.mjs', command: [process.execPath, 'main.mjs'] },
  python: { file: 'main.py', command: [process.env.PYTHON ?? 'python3', 'main.py'] },
  go: { file: 'main.go', build: ['go', 'build', '-o', 'main', 'main.go'], command: ['./main'] },
};

// Below FOLDER, so that Node finds the packages there.
const repo = mkdtempSync(join(resolve(process.argv[2] ?? '.'), 'programs-'));
process.on('exit', () => rmSync(repo, { recursive: true, force: true }));

function succeeds([program, ...args], name, env) {
  return spawnSync(program, args, { cwd: join(repo, name), env }).status === 0;
}

const without = (environment, name) =>
  Object.fromEntries(Object.entries(environment).filter(([key]) => key !== name));

function commit(name, environment) {
  writeFileSync(join(repo, 'compose.yaml'), stringify({ services: { app: { build: name, environment } } }));
  git(repo, ['add', '--', 'compose.yaml', `${name}/Dockerfile`, `${name}/main.*`]);
  git(repo, ['commit', '-q', '--allow-empty', '-m', name]);
  return git(repo, ['rev-parse', 'HEAD']).trim();
}

git(repo, ['init', '-q']);
const cache = memoryStorage();
const tally = { agrees: 0, missed: 0, 'false-block': 0, 'does-not-start': 0 };
for (const [name, { language, code, environment }] of Object.entries(PROGRAMS)) {
  const { file, build, command } = LANGUAGES[language];
  mkdirSync(join(repo, name));
  writeFileSync(join(repo, name, file), code);
  writeFileSync(join(repo, name, 'Dockerfile'), 'FROM scratch\nCOPY . .\n');
  const starts = (given) =>
    succeeds(command, name, { PATH: process.env.PATH, NODE_ENV: 'production', ...given });
  if ((build && !succeeds(build, name, process.env)) || !starts(environment)) {
    tally['does-not-start']++;
    console.log(`does-not-start\t${name}`);
    continue;
  }
  const base = commit(name, environment);
  for (const variable of Object.keys(environment)) {
    const rest = without(environment, variable);
    const { verdict } = await check({ repo, base, head: commit(name, rest), cache });
    const [fails, blocks] = [!starts(rest), verdict === 'block'];
    const wrong = blocks ? 'false-block' : 'missed';
    tally[fails === blocks ? 'agrees' : wrong]++;
    if (fails !== blocks) console.log(`${wrong}\t${name}\t${variable}`);
  }
}
console.log(tally);
process.exitCode = tally['does-not-start'] === 0 ? 0 : 1;
