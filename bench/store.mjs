// Usage: store.mjs [small] [large] [rounds]. Times whole checks against a store of 10 repositories and one of 1,000.
// It starts its own PostgreSQL server. Run `npm run bundle` first.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import postgres from 'postgres';
import { memorySharedStore, openPostgresStore, publishSnapshot } from '../dist/index.js';
import { startPostgres } from '../scripts/postgres-server.mjs';
import { median } from './measure.mjs';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const [small = 10, large = 1000, rounds = 9] = process.argv.slice(2).map(Number);

/** Every service reads these, so their keys are as crowded as they are in a real organisation. */
const SHARED = ['DATABASE_URL', 'LOG_FORMAT', 'REDIS_URL', 'SENTRY_DSN', 'SIGNING_KEY'];
/** The infrastructure repository deploys this many of the services, in either store. */
const DEPLOYED = 5;

const numbers = (count) => Array.from({ length: count }, (_, index) => index);
const nameOf = (number) => `svc${String(number).padStart(5, '0')}`;
const variablesOf = (name) => [
  ...SHARED,
  ...numbers(25).map((index) => `${name.toUpperCase()}_OPTION_${index}`),
];

function serviceFiles(name, variables = variablesOf(name)) {
  const outputs = numbers(5).map((index) => `output "${name}_queue_${index}" {\n  value = ${index}\n}\n`);
  return {
    Dockerfile: 'FROM python:3.12\nCOPY . .\nCMD ["python", "main.py"]\n',
    'main.py': `import os\n${variables.map((variable) => `os.environ["${variable}"]\n`).join('')}`,
    'infra/main.tf': `terraform {\n  backend "s3" {\n    bucket = "acme"\n    key = "${name}.tfstate"\n  }\n}\n${outputs.join('')}`,
  };
}

function manifest(name, variables = variablesOf(name)) {
  const container = {
    name,
    image: `ghcr.io/acme/${name}`,
    env: variables.map((one) => ({ name: one, value: 'x' })),
  };
  const spec = JSON.stringify({ template: { spec: { containers: [container] } } }, null, 2);
  return {
    [`k8s/${name}.yaml`]: `apiVersion: apps/v1\nkind: Deployment\nmetadata: { name: ${name} }\nspec: ${spec.replaceAll('\n', '\n ')}\n`,
  };
}

/** `files` are on main, and `edits` in the work tree. */
function createRepository(folder, files, edits) {
  const write = (contents) => {
    for (const [path, text] of Object.entries(contents)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
  };
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.com', ...args], {
      cwd: folder,
    });
  write(files);
  git('init', '--quiet', '--initial-branch=main');
  git('add', '.');
  git('commit', '--quiet', '--no-gpg-sign', '--message=Start');
  write(edits);
  return folder;
}

/** What `publish` sends to the store for a repository. */
async function publicationOf(repo) {
  let sent;
  const replace = async (publication) => Boolean((sent = publication));
  await publishSnapshot({ repo, sharedStore: { ...memorySharedStore(), replace } });
  return sent;
}

/** The services differ only in their names, so one is analysed and the others are renamed copies of it. */
async function fill(url, size, infra, service) {
  const store = await openPostgresStore(url, 60_000);
  await store.migrate();
  await store.replace(infra);
  for (const name of numbers(size - 1).map(nameOf)) {
    const text = JSON.stringify(service)
      .replaceAll(nameOf(0), name)
      .replaceAll(nameOf(0).toUpperCase(), name.toUpperCase());
    await store.replace(JSON.parse(text));
  }
  await store.close();
}

function secondsToCheck(repo, url) {
  const start = performance.now();
  const env = { ...process.env, STITCHGATE_STORE_URL: url };
  const run = spawnSync(process.execPath, [CLI, 'check', '--repo', repo, '--format', 'json'], { env });
  const seconds = (performance.now() - start) / 1000;
  // Only the store can give this verdict, so it shows that the run did its work.
  if (run.status !== 1 || JSON.parse(run.stdout).findings.length !== 1) {
    throw new Error(`Not one break:\n${run.stdout}${run.stderr}`);
  }
  return seconds;
}

const scratch = mkdtempSync(join(tmpdir(), 'stitchgate-bench-'));
const server = await startPostgres();
const admin = postgres(server.url);
try {
  const first = nameOf(0);
  const manifests = Object.assign({}, ...numbers(DEPLOYED).map((number) => manifest(nameOf(number))));
  const changes = {
    'The infrastructure drops a variable': createRepository(
      join(scratch, 'infra'),
      manifests,
      manifest(first, variablesOf(first).slice(1)),
    ),
    'A service needs a new variable': createRepository(
      join(scratch, first),
      serviceFiles(first),
      serviceFiles(first, [...variablesOf(first), 'NEW_TOKEN']),
    ),
  };
  const publications = [];
  for (const repo of Object.values(changes)) publications.push(await publicationOf(repo));
  const urls = [];
  for (const size of [small, large]) {
    await admin.unsafe(`create database store_${size}`);
    urls.push(server.url.replace(/postgres$/, `store_${size}`));
    await fill(urls.at(-1), size, ...publications);
  }
  console.log(
    `${cpus().length} x ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}, Node ${process.versions.node}`,
  );
  console.log(`${publications[1].entries.length} parts for each service; medians of ${rounds} rounds\n`);
  console.log(
    `| Change | ${small} repositories | ${large} repositories | Ratio |\n| --- | --- | --- | --- |`,
  );
  for (const [change, repo] of Object.entries(changes)) {
    secondsToCheck(repo, urls[0]);
    // The two stores take turns, so that whatever else the machine does slows both alike.
    const pairs = numbers(rounds).map(() => urls.map((url) => secondsToCheck(repo, url)));
    const [few, many] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
    console.log(`| ${change} | ${few.toFixed(2)} s | ${many.toFixed(2)} s | ${(many / few).toFixed(2)} |`);
  }
} finally {
  await admin.end();
  await server.stop();
  rmSync(scratch, { recursive: true, force: true });
}
