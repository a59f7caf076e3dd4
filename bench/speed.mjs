// `npm run bench`: times the built CLI beside its yardsticks, and prints Markdown. See docs/performance.md.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { changesFor, pathsOf } from './changes.mjs';
import { generateMonorepo } from './generate.mjs';
import { median, secondsOf, withMemory } from './measure.mjs';
import { speedReport } from './speed-report.mjs';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const PARSE_ONLY = fileURLToPath(new URL('parse-only.mjs', import.meta.url));
const USAGE = `Usage: npm run bench -- [options] [REPOSITORY...]

  --sizes LIST   the files in each generated monorepo, or "none" (default: 1400,14000,140000)
  --runs N       new pull requests of each kind to time on a warm cache (default: 5)
  --cold-runs N  cold checks to time (default: 1)

A repository is measured at its HEAD, in a scratch clone, and is never written to.`;

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      sizes: { type: 'string', default: '1400,14000,140000' },
      runs: { type: 'string', default: '5' },
      'cold-runs': { type: 'string', default: '1' },
    },
  });
  const count = (text) => {
    if (/^[1-9]\d*$/.test(text)) return Number(text);
    throw new Error(`"${text}" is not a whole number from 1.`);
  };
  return {
    sizes: values.sizes === 'none' ? [] : values.sizes.split(',').map(count),
    runs: count(values.runs),
    coldRuns: count(values['cold-runs']),
    repositories: positionals.map((path) => resolve(process.env.INIT_CWD ?? '.', path)),
  };
}

/** Asks for the commit at once, so that a wrong path fails before minutes have gone into the others. */
function clonerOf(source) {
  const git = (...args) => execFileSync('git', args, { encoding: 'utf8' }).trim();
  const commit = git('-C', source, 'rev-parse', 'HEAD');
  return (repo) => {
    git('clone', '--quiet', '--bare', '--shared', source, repo);
    git('-C', repo, 'update-ref', 'refs/heads/main', commit);
  };
}

/** Each yardstick runs right beside what it is compared with, so that both meet the same load. */
function measure(repo, { runs, coldRuns }) {
  const cache = `${repo}-cache`;
  const check = (head) => [
    ...[CLI, 'check', '--repo', repo, '--base', 'main', '--head', head],
    ...['--cache-dir', cache, '--format', 'json'],
  ];
  const changes = changesFor(repo);
  const cold = Array.from({ length: coldRuns }, () => {
    rmSync(cache, { recursive: true, force: true });
    return { parseOnly: secondsOf([PARSE_ONLY, repo, 'main']), ...withMemory(check(changes.rename(0))) };
  });
  const cacheMegabytes = statSync(join(cache, 'cache.sqlite')).size / 1e6;
  const warm = Array.from({ length: runs }, (_, index) => ({
    node: secondsOf(['-e', '0']),
    rename: secondsOf(check(changes.rename(index + 1))),
    edits: secondsOf(check(changes.edits(index + 1))),
    documents: secondsOf(check(changes.documents(index + 1))),
  }));
  const medianOf = (rounds, key) => median(rounds.map((round) => round[key]));
  return {
    files: pathsOf(repo).length,
    cold: medianOf(cold, 'seconds'),
    parseOnly: medianOf(cold, 'parseOnly'),
    peakMegabytes: Math.max(...cold.map(({ megabytes }) => megabytes)),
    cacheMegabytes,
    ...Object.fromEntries(Object.keys(warm[0]).map((key) => [key, medianOf(warm, key)])),
  };
}

function run(options) {
  const subjects = [
    ...options.sizes.map((size) => ({
      generated: true,
      name: 'generated',
      make: (to) => generateMonorepo(to, size),
    })),
    ...options.repositories.map((path) => ({ name: basename(path), make: clonerOf(path) })),
  ];
  return subjects.map(({ make, ...subject }, index) => {
    console.error(`Measuring ${subject.name} (${index + 1} of ${subjects.length})`);
    const scratch = mkdtempSync(join(tmpdir(), 'stitchgate-bench-'));
    try {
      make(join(scratch, 'repo'));
      return { ...subject, ...measure(join(scratch, 'repo'), options) };
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  });
}

try {
  const options = readOptions();
  console.log(speedReport(run(options), options));
} catch (error) {
  console.error(`error: ${error.message}\n\n${USAGE}`);
  process.exitCode = 2;
}
