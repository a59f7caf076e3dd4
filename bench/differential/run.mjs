#!/usr/bin/env node
// Compares "the real tool now refuses this" with "the gate blocks it", on seeded edits of local checkouts.
//
//   TOOLS=DIR node bench/differential/run.mjs <helm|kustomize|compose|terraform|bicep> [--edits N] [--units N] CHECKOUT...
//
// TOOLS holds helm, kustomize, docker-compose, tofu and bicep. Each unit (a chart, an overlay, a Compose project, a
// module or a template) that needs nothing remote is copied to a repository of its own.
// Disagreements are listed, then the totals.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { check } from '../../dist/index.js';
import { bicep } from './bicep.mjs';
import { compose } from './compose.mjs';
import { hash, read } from './files.mjs';
import { helm } from './helm.mjs';
import { kustomize } from './kustomize.mjs';
import { refusalOf, SCRATCH } from './real-tool.mjs';
import { terraform } from './terraform.mjs';

const {
  values: options,
  positionals: [format, ...checkouts],
} = parseArgs({
  allowPositionals: true,
  options: { edits: { type: 'string', default: '6' }, units: { type: 'string', default: 'Infinity' } },
});
const tool = { helm, kustomize, compose, terraform, bicep }[format];
if (!tool || !process.env.TOOLS) {
  throw new Error('Name a format, and set TOOLS to the folder of the real programs.');
}

const repo = join(SCRATCH, format);
const totals = {};

/** The same few for every run, whatever their order. */
const draw = (items, count, keyOf) =>
  items.toSorted((a, b) => hash(keyOf(a)).localeCompare(hash(keyOf(b)))).slice(0, Number(count));

function commit() {
  const identity = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid'];
  for (const args of [
    ['init', '-q'],
    ['add', '-Af'],
    ['commit', '-qm', 'base'],
  ]) {
    execFileSync('git', [...identity, ...args], { cwd: repo, stdio: 'ignore' });
  }
}

async function compare({ kind, what, file, text }, { name, commands, key }) {
  const path = join(repo, file);
  const original = readFileSync(path);
  if (text === null) rmSync(path);
  else writeFileSync(path, text);
  const refusal = refusalOf(commands, repo, [key, file, text]);
  const { verdict, findings } = await check({ repo, base: 'HEAD', cacheDir: join(repo, '.git/cache') });
  writeFileSync(path, original);

  const [isRefused, isBlocked] = [refusal !== null, verdict === 'block'];
  const row = (totals[kind] ??= { refused: 0, 'refused, blocked': 0, accepted: 0, 'accepted, blocked': 0 });
  const column = isRefused ? 'refused' : 'accepted';
  row[column]++;
  row[`${column}, blocked`] += Number(isBlocked);
  if (isRefused === isBlocked) return;
  const said = findings
    .filter(({ state }) => state === 'new')
    .map(({ level, message }) => `${level}: ${message}`);
  console.log(
    [`${column}, ${verdict}: ${name}: ${kind}: ${what}`, refusal ?? [], said.slice(0, 2)]
      .flat()
      .join('\n    '),
  );
}

const units = checkouts.flatMap((checkout) =>
  tool
    .units(resolve(checkout))
    .map((unit) => ({ ...unit, name: join(basename(checkout), relative(checkout, unit.root), unit.entry) })),
);
let accepted = 0;
for (const { root, files, entry, name } of draw(units, options.units, (unit) => unit.name)) {
  rmSync(repo, { recursive: true, force: true });
  const sources = files.map((path) => ({ file: relative(root, path), text: read(path) }));
  for (const { file } of sources) cpSync(join(root, file), join(repo, file), { dereference: true });
  const unit = { name, commands: tool.commands(entry), key: hash(JSON.stringify(sources)) };
  const edits = draw(tool.edits(sources, entry), options.edits, ({ what }) => name + what);
  if (edits.length === 0 || refusalOf(unit.commands, repo, unit.key) !== null) continue;
  accepted++;
  commit();
  for (const edit of edits) await compare(edit, unit);
}
console.log(`${format}: edits of ${accepted} units that the tool accepts`);
console.table(totals);
