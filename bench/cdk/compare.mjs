// Synthesises small apps with the real aws-cdk-lib, and compares its templates with Stitchgate's reading.
// Usage: TOOLS/node_modules/.bin/tsx bench/cdk/compare.mjs TOOLS [APP...]
// TOOLS is a folder outside the project with `npm install aws-cdk-lib constructs tsx`. For an app in Python,
// the `python3` on the path must have aws-cdk-lib.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from '../../src/engine/run.ts';

const STATEFUL =
  /^AWS::(DynamoDB::\w*Table|S3::Bucket|SQS::Queue|Kinesis::Stream|KMS::Key|SecretsManager::Secret)$/;
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const many = (value) => [value ?? []].flat();

/** One line for each deployment, variable, action and resource that holds data. */
function factsInTemplate({ Resources = {} }) {
  const resources = Object.entries(Resources);
  const actionsIn = ({ PolicyDocument }) => many(PolicyDocument.Statement).flatMap(({ Action }) => Action);
  const grantsOf = (arn) => {
    const id = arn['Fn::GetAtt'][0];
    const { Policies, ManagedPolicyArns } = Resources[id].Properties;
    const attached = resources
      .map(([, { Properties }]) => Properties)
      .filter((one) => many(one?.Roles).some(({ Ref }) => Ref === id));
    const managed = many(ManagedPolicyArns).map((one) => /(\w+)"]+}$/.exec(JSON.stringify(one))[1]);
    return [...[...many(Policies), ...attached].flatMap(actionsIn), ...managed];
  };
  return resources.flatMap(([id, { Type, Properties: own = {}, DeletionPolicy }]) => {
    if (STATEFUL.test(Type)) return `data ${id} ${DeletionPolicy === 'Retain' ? 'retained' : 'deleted'}`;
    const isFunction = Type === 'AWS::Lambda::Function';
    if (!isFunction && Type !== 'AWS::ECS::TaskDefinition') return [];
    const listed = many(own.ContainerDefinitions).flatMap((one) => [
      ...many(one.Environment),
      ...many(one.Secrets),
    ]);
    const variables = [...Object.keys(own.Environment?.Variables ?? {}), ...listed.map(({ Name }) => Name)];
    return factsOfRunner(id, variables, grantsOf(isFunction ? own.Role : own.TaskRoleArn));
  });
}

function factsOfRunner(id, variables, grants) {
  return [
    `deployment ${id}`,
    ...variables.map((name) => `variable ${id} ${name}`),
    ...grants.map((name) => `grant ${id} ${name}`),
  ];
}

function grantsIn({ value }) {
  if (Array.isArray(value)) return value.flatMap(grantsIn);
  return typeof value === 'string' ? [value] : grantsIn(value.Action);
}

function factsInSet({ deployments, resources }) {
  const at = (address) => resources.find((one) => one.address === address);
  const idOf = (address) => address.split('/').at(-1);
  const data = resources.filter(({ lifecycle }) => lifecycle);
  return [
    ...data.map(
      ({ address, lifecycle }) => `data ${idOf(address)} ${lifecycle.onDelete ? 'retained' : 'deleted'}`,
    ),
    ...deployments.flatMap(({ declaredBy: { address }, supplies, openings }) => {
      const role = at(/"resource":"([^"]+)"/.exec(JSON.stringify(at(address).settings.value.role))[1]);
      const unseen = (isOpen) => (isOpen ? ['(unseen)'] : []);
      const variables = [...supplies.map(({ name }) => name), ...unseen(openings.length > 0)];
      return factsOfRunner(idOf(address), variables, [
        ...grantsIn(role.settings.value.grants ?? { value: [] }),
        ...unseen(role.isPartial),
      ]);
    }),
  ];
}

async function ourFacts(repo) {
  const git = (...args) =>
    execFileSync('git', ['-C', repo, '-c', 'user.name=bench', '-c', 'user.email=bench@example.com', ...args]);
  for (const args of [
    ['init', '-q'],
    ['add', '.'],
    ['commit', '-qm', 'app'],
  ]) {
    git(...args);
  }
  return inspect({ repo, cache: false }, ({ analysis }) =>
    analysis.sets.filter(({ id }) => id.startsWith('cdk:')).flatMap(factsInSet),
  );
}

function realFacts(folder) {
  const { app, context = {} } = readJson(join(folder, 'cdk.json'));
  const out = join(folder, 'cdk.out');
  execFileSync('sh', ['-c', app], {
    cwd: folder,
    stdio: 'pipe',
    env: { ...process.env, CDK_OUTDIR: out, CDK_CONTEXT_JSON: JSON.stringify(context) },
  });
  const templates = readdirSync(out, { recursive: true }).filter((path) => path.endsWith('.template.json'));
  return templates.flatMap((path) => factsInTemplate(readJson(join(out, path))));
}

const [tools, ...chosen] = process.argv.slice(2);
const apps =
  chosen.length > 0
    ? chosen
    : [here('../../examples/parcels'), ...readdirSync(here('apps')).map((name) => here(`apps/${name}`))];
for (const app of apps) {
  const folder = mkdtempSync(join(resolve(tools), 'app-'));
  try {
    cpSync(app, folder, { recursive: true });
    const [ours, real] = [new Set(await ourFacts(folder)), new Set(realFacts(folder))];
    const tally = ['deployment', 'variable', 'grant', 'data'].map((kind) => {
      const wanted = [...real].filter((fact) => fact.startsWith(kind));
      return `${kind} ${wanted.filter((fact) => ours.has(fact)).length}/${wanted.length}`;
    });
    const differences = [
      ...[...real].filter((fact) => !ours.has(fact)).map((fact) => `  missed ${fact}`),
      ...[...ours].filter((fact) => !real.has(fact)).map((fact) => `  extra ${fact}`),
    ];
    console.log([`${app.split('/').at(-1)}: ${tally.join(', ')}`, ...differences].join('\n'));
    if (differences.length > 0) process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
