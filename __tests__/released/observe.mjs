// Lists what a build offers, one fact on each line, through its public entry points alone.
// The same code records the pins from a release and observes the source in the tests.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';

const sorted = (facts) => [...new Set(facts)].sort();

function commit(repo, branch, edits) {
  for (const [name, edit] of Object.entries(edits)) {
    const path = join(repo, name);
    mkdirSync(dirname(path), { recursive: true });
    if (edit === null) rmSync(path);
    else writeFileSync(path, Array.isArray(edit) ? readFileSync(path, 'utf8').replace(...edit) : edit);
  }
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) =>
    execFileSync('git', [...settings.flatMap((one) => ['-c', one]), ...args], { cwd: repo, stdio: 'pipe' });
  git('init', '--template=');
  git('checkout', '-b', branch);
  git('add', '--force', '.');
  git('commit', '--no-verify', '--message', branch);
  return repo;
}

/** `main` has the files, `change` the edits, and `later` a harmless change on top, to which all is old. */
async function withProject({ files, edits }, use) {
  const folder = mkdtempSync(join(tmpdir(), 'stitchgate-'));
  try {
    const repo = commit(join(folder, 'ours'), 'main', files);
    commit(repo, 'change', edits);
    commit(repo, 'later', { 'harmless.py': 'print(1)\n' });
    return await use(repo, folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function observeProject(library, project) {
  return withProject(project, async (repo, folder) => {
    const graphs = [];
    const watcher = { name: 'watcher', hooks: { stitchComplete: ({ graph }) => graphs.push(graph) } };
    const cache = library.memoryStorage();
    const sharedStore = project.others && library.memorySharedStore();
    for (const [name, files] of Object.entries(project.others ?? {})) {
      const other = commit(join(folder, name), 'main', files);
      await library.publishSnapshot({ repo: other, name, cache, sharedStore });
    }
    const plan = project.plan && join(folder, 'plan.json');
    if (plan) writeFileSync(plan, JSON.stringify(project.plan));

    const options = { repo, cache, sharedStore, plugins: project.plugins };
    const reports = {
      check: await library.check({ ...options, base: 'main', head: 'change', plan }),
      later: await library.check({ ...options, base: 'change', head: 'later' }),
      scan: await library.scan({ ...options, head: 'change' }),
    };
    const plugins = [...(project.plugins ?? []), watcher];
    await library.check({ ...options, base: 'main', head: 'change', plugins });
    const printed = JSON.parse(JSON.stringify(reports));
    const facts = [
      ...Object.entries(printed).flatMap(([run, report]) => findingFacts(run, report)),
      ...graphs.flatMap(graphFacts),
      ...Object.values(printed).flatMap((report) => fieldsOf(report, 'field report')),
    ];
    return { reports: Object.values(printed), facts: sorted(facts) };
  });
}

/** The ends are what suppressions match. */
function findingFacts(run, { findings, suppressed }) {
  return [...findings, ...suppressed].flatMap(({ id, state, rule, name, providers, consumers, reason }) => [
    `finding ${run} ${reason ? 'suppressed' : state} ${rule} ${name} ${id}`,
    ...providers.map((end) => `end ${id} provider ${end}`),
    ...consumers.map((end) => `end ${id} consumer ${end}`),
  ]);
}

function graphFacts({ nodes, edges }) {
  return [
    ...[...nodes.values()].flatMap(({ id, type, attributes = {} }) => [
      `node ${id} ${type}`,
      // A digest is free to change.
      ...Object.entries(attributes).map(
        ([key, value]) => `attribute ${id} ${key}=${value.replace(/^[\da-f]{20}$/, '…')}`,
      ),
    ]),
    ...edges.map(({ rule, from, to }) => `edge ${rule} ${from} -> ${to}`),
  ];
}

function fieldsOf(value, path) {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (typeof value !== 'object') return [`${path} ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${path}.${key}`));
}

function cli(root, ...args) {
  const command = [join(root, 'dist/cli.js'), ...args];
  const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  if (stdout === '') throw new Error(stderr);
  return stdout;
}

export function observeSarif(root, project) {
  return withProject(project, (repo) => {
    const flags = ['--repo', repo, '--base', 'main', '--head', 'change', '--format', 'sarif', '--no-cache'];
    const { results } = JSON.parse(cli(root, 'check', ...flags)).runs[0];
    return sorted(results.map((result) => `${result.ruleId} ${JSON.stringify(result.partialFingerprints)}`));
  });
}

/** Each command with its arguments, flags and their choices, as `--help` gives them. */
export function observeCli(root, command = []) {
  const help = cli(root, ...command, '--help');
  const entries = (title) =>
    (new RegExp(`^${title}:\\n((?: .*\\n)+)`, 'm').exec(help)?.[1] ?? '').split(/^ {2}(?=\S)/m).slice(1);
  const name = ['stitchgate', ...command].join(' ');
  const flags = entries('Options').flatMap((entry) => {
    const [term] = entry.split(/ {2}|\n/);
    const spellings = term.match(/(?<![\w-])--?[\w-]+/g);
    const listed = /choices:((?:\s+"[^"]*",?)+)|the report:((?:\s+\w+,)+)/.exec(entry);
    const choices = (listed?.[1] ?? listed?.[2])?.match(/[\w-]+/g) ?? [];
    const takes = term.includes('<') ? ' <value>' : '';
    return [...spellings.map((flag) => flag + takes), ...choices.map((one) => `${spellings.at(-1)} ${one}`)];
  });
  const operands = /^Usage: .*/.exec(help)[0].match(/[<[](?!options)\S+/g) ?? [];
  const below = entries('Commands').map((entry) => entry.split(/[\s|]/)[0]);
  return sorted([
    name,
    ...[...flags, ...operands].map((term) => `${name} ${term}`),
    ...below.filter((one) => one !== 'help').flatMap((one) => observeCli(root, [...command, one])),
  ]);
}

export function observeAction(root) {
  const { inputs, outputs } = parse(readFileSync(join(root, 'action.yml'), 'utf8'));
  return sorted([
    ...Object.entries(inputs).map(([name, input]) => `input ${name} ${JSON.stringify(input.default ?? '')}`),
    ...Object.keys(outputs).map((name) => `output ${name}`),
  ]);
}

/** Each key and each choice of the settings files, from the schemas that their validators generate. */
export function observeSettings(root) {
  const keysOf = (file) => {
    const whole = JSON.parse(readFileSync(join(root, `schema/${file}.json`), 'utf8'));
    const walk = (schema, path, open) => {
      if (typeof schema !== 'object' || open.includes(schema)) return [];
      const into = (child, suffix = '') => walk(child, path + suffix, [...open, schema]);
      const target = schema.$ref
        ?.split('/')
        .slice(1)
        .reduce((at, key) => at[key], whole);
      return [
        path,
        ...(schema.enum ?? []).map((choice) => `${path} = ${choice}`),
        ...Object.entries(schema.properties ?? {}).flatMap(([key, child]) => into(child, `.${key}`)),
        ...[target, schema.anyOf, schema.oneOf, schema.allOf].flat().flatMap((child) => into(child)),
        ...into(schema.propertyNames, '.<key>'),
        ...into(schema.additionalProperties, '.*'),
        ...into(schema.items, '[]'),
      ];
    };
    return walk(whole, file, []);
  };
  return sorted(['config', 'feedback', 'suppressions'].flatMap(keysOf));
}
