import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { breaksOf, checkChange, inspectFiles, newFindings, scanFiles } from '../../support/gate.js';

const MAIN = 'infra/main.bicep';
const CLINIC = Object.fromEntries(
  readdirSync('examples/clinic', { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => [relative('examples/clinic', path).replaceAll('\\', '/'), readFileSync(path, 'utf8')]),
);
const NEEDS_HOST = 'import os\nhost = os.environ["DB_HOST"]\n';
const API = {
  'azure.yaml': 'services:\n  api: { project: api, host: appservice }\n',
  'api/requirements.txt': '',
  'api/app.py': '',
};

const site = (settings: string, name = 'api') => `
resource ${name} 'Microsoft.Web/sites@2023-01-01' = {
  name: '${name}'
  tags: { 'azd-service-name': '${name}' }
  properties: { siteConfig: { appSettings: ${settings} } }
}
`;
const pair = (name: string) => `[{ name: '${name}', value: 'x' }]`;
const workflow = (...steps: string[]) =>
  `on: push\njobs:\n  ship:\n    runs-on: ubuntu-latest\n    steps:\n${steps.map((step) => `      - ${step}\n`).join('')}`;
const rulesOf = async (...change: Parameters<typeof breaksOf>) =>
  (await breaksOf(...change)).map((finding) => finding.split(' ').slice(0, 3).join(' '));
const suppliesOf = (text: string, files = {}) =>
  inspectFiles({ [MAIN]: text, ...files }, ({ analysis }) =>
    analysis.sets.flatMap(({ deployments }) =>
      deployments.map(({ supplies }) => supplies.map(({ name }) => name).join(' ')),
    ),
  );

describe('the example in Bicep', () => {
  it('is sound, and all of it is read', async () => {
    const { findings, coverage, stats } = await scanFiles(CLINIC);
    expect([findings, coverage.unchecked, stats.deployments, stats.bound]).toEqual([[], [], 2, 2]);
  });

  it('blocks a setting that is renamed on one side', async () => {
    expect(await breaksOf(CLINIC, { [MAIN]: ['REMINDER_QUEUE', 'QUEUE'] })).toEqual([
      'error env-provider-removed REMINDER_QUEUE src/reminders/function_app.py:4 in Azure app reminders.app (infra/main.bicep)',
    ]);
  });

  it('lets a symbol be renamed', async () => {
    const renamed = CLINIC[MAIN]?.replace(/(?<=resource |\()queue\b/g, 'outbox') ?? '';
    expect(await breaksOf(CLINIC, { [MAIN]: renamed })).toEqual([]);
  });

  it.each([
    [MAIN, 'param image', 'param picture', 'bicep-reference-missing image'],
    [MAIN, 'param image string', 'param image string\nvar image = 1', 'bicep-declared-twice image'],
    [MAIN, "kind: 'StorageV2'", "kind: 'a'\n  kind: 'b'", 'bicep-declared-twice kind'],
    [
      MAIN,
      "    name: 'reminders'\n    l",
      "    name: 'reminders'\n    tier: 1\n    l",
      'bicep-parameter-mismatch tier',
    ],
    [MAIN, 'modules/function', 'modules/app', 'bicep-reference-missing infra/modules/app.bicep'],
    ['infra/modules/function.bicep', 'output host', 'output url', 'bicep-reference-missing host'],
    [
      'infra/modules/function.bicep',
      'param name',
      'param tier int\nparam name',
      'bicep-parameter-mismatch tier',
    ],
  ])('does not compile where %s goes from %j to %j', async (path, from, to, fault) => {
    expect(await rulesOf(CLINIC, { [path]: [from, to] })).toContain(`error ${fault}`);
  });

  it.each([
    'param tier int = 1',
    'param tier int?',
    'type size = int?\nparam tier size',
    "output name string = 'a'",
  ])('still compiles with %j in its module', async (line) => {
    expect(
      await breaksOf(CLINIC, { 'infra/modules/function.bicep': ['param name', `${line}\nparam name`] }),
    ).toEqual([]);
  });

  it('has a gap, and does not block, where a module is not understood', async () => {
    const report = await checkChange(CLINIC, {
      'infra/modules/function.bicep': ['param name', 'novel ~ {\nparam name'],
    });
    expect(newFindings(report).filter((finding) => finding.startsWith('error'))).toEqual([]);
    expect(report.coverage.unchecked.map(({ path }) => path)).toContain('infra/modules/function.bicep');
  });
});

describe('the settings of an app in Bicep', () => {
  it.each([
    [`concat(${pair('A')}, union(${pair('B')}, ${pair('B')}))`, 'A B'],
    [`on ? ${pair('A')} : ${pair('B')}`, 'A B'],
    [`1 > 2 || !empty('') ? ${pair('A')} : ${pair('B')}`, 'B'],
    [
      `[\n  { name: 'A', value: 'https://a/\${on}//b' } // it's\n  ...(on ? ${pair('B')} : [])\n  ...${pair('C')}\n]`,
      'A B C',
    ],
    ["[for (n, i) in ['a', 'b']: { name: '${toUpper(n)}_${i + 1}', value: '''it's\n''' }]", 'A_1 B_2'],
    ['map(filter(items({ A: 1, B: 2 }), e => e.value == 2), e => { name: e.key })', 'B'],
    [`{ dev: ${pair('A')} }.?prod ?? ${pair('B')}`, 'B'],
    ["[named('A')]", 'A'],
    [`true || { a: 1 }.a == 2 && !{ b: true }.b ? { c: ${pair('A')} }.c : { c: ${pair('B')} }.c`, 'A'],
    ["loadJsonContent('settings.json')", 'A'],
  ])('are read from %s', async (expression, names) => {
    const files = {
      'infra/names.bicep':
        '@export()\nfunc setting(name string) object => { name: name }\n@export()\nvar other = 1\n',
      'infra/settings.json': '[{ "name": "A" }]',
    };
    const head = "import {\n  setting as named\n  other\n} from 'names.bicep'\nparam on bool = false\n";
    expect(await suppliesOf(`${head}var all array = ${expression}\n${site('all')}`, files)).toEqual([names]);
  });

  it('come from another module that looks the site up', async () => {
    const module = `param name string
resource app 'Microsoft.Web/sites@2023-01-01' existing = { name: name }
resource config 'Microsoft.Web/sites/config@2023-01-01' = { parent: app, name: 'appsettings', properties: { A: 1 } }`;
    const main = `${site('[]')}${site('[]', 'web')}module set 'set.bicep' = { params: { name: web.name } }`;
    expect(await suppliesOf(main, { 'infra/set.bicep': module })).toEqual(['', 'A']);
  });

  it('come from the parameters of Azure Verified Modules', async () => {
    const main = `module a 'br/public:avm/res/web/site:0.6.0' = { params: { appSettingsKeyValuePairs: { A: 1 } } }
module b 'br/public:avm/res/app/container-app:0.9.0' = { params: { containers: [{ env: ${pair('B')} }] } }`;
    expect(await suppliesOf(main)).toEqual(['A', 'B']);
  });

  it('are lacking in the environment whose parameter file was forgotten', async () => {
    const parameters = (name: string) => `using 'main.bicep'\nparam settings = ${pair(name)}\n`;
    const files = {
      ...API,
      [MAIN]: `param settings array\n${site('settings')}`,
      'infra/dev.bicepparam': parameters('DB_HOST'),
      'infra/prod.bicepparam': parameters('OTHER'),
    };
    expect(await breaksOf(files, { 'api/app.py': NEEDS_HOST })).toEqual([
      'error env-read-unsupplied DB_HOST api/app.py:2 in Azure app api (infra/main.bicep, infra/prod.bicepparam)',
    ]);
  });

  it.each([
    ['a parameter', { [MAIN]: `param more array\n${site(`concat(more, ${pair('A')})`)}` }],
    ['a private module', { [MAIN]: `${site(pair('A'))}module more 'br:acme.azurecr.io/more:1' = {}` }],
    ['a script', { 'ship.sh': 'az webapp config appsettings set -n api --settings B=1 DB_HOST=db' }],
  ])('may come from %s', async (_, more) => {
    const report = await checkChange(
      { ...API, [MAIN]: site(pair('A')), ...more },
      { 'api/app.py': NEEDS_HOST },
    );
    expect(report.verdict).not.toBe('block');
  });
});

describe('an app in Bicep', () => {
  const files = {
    [MAIN]: `${site(pair('A'), 'one')}${site(pair('A'), 'two')}output FRONT string = one.name\n`,
    'x/app.py': '',
    'y/app.py': '',
  };

  it.each([
    [
      'an action',
      {
        '.github/workflows/a.yml': workflow(
          '{ uses: azure/webapps-deploy@v3, with: { app-name: one, package: x } }',
        ),
      },
    ],
    [
      'a script that zips a folder',
      {
        'ops/pack.sh': '(cd x; zip -r ../out/a.zip .)',
        'ops/ship.sh': 'az webapp deploy --name $FRONT --src-path a.zip',
      },
    ],
  ])('is tied to its code by %s', async (_, pipeline) => {
    expect(
      await breaksOf({ ...files, ...pipeline }, { 'x/app.py': NEEDS_HOST, 'y/app.py': NEEDS_HOST }),
    ).toEqual(['error env-read-unsupplied DB_HOST x/app.py:2 in Azure app one (infra/main.bicep)']);
  });

  it('needs the secret that a container refers to', async () => {
    const text = `resource app 'Microsoft.App/containerApps@2024-03-01' = { name: 'a', properties: {
  configuration: { secrets: [{ name: 'db' }, { name: 'spare' }] }
  template: { containers: [{ image: 'nginx', env: [{ name: 'DB', secretRef: 'db' }] }] }
} }`;
    expect(await rulesOf({ [MAIN]: text }, { [MAIN]: ["name: 'db'", "name: 'pg'"] })).toEqual([
      'error bicep-reference-missing db',
    ]);
    expect(await rulesOf({ [MAIN]: text }, { [MAIN]: ['spare', 'other'] })).toEqual([]);
  });

  it('warns of a Key Vault secret that is no longer made', async () => {
    const text = `resource secret 'Microsoft.KeyVault/vaults/secrets@2023-07-01' = { name: 'vault/db' }
${site("[{ name: 'DB', value: '@Microsoft.KeyVault(VaultName=vault;SecretName=db)' }]")}`;
    expect(await rulesOf({ [MAIN]: text }, { [MAIN]: ['vault/db', 'vault/pg'] })).toEqual([
      'warning bicep-reference-missing db',
    ]);
  });
});

describe('a parameter file', () => {
  const FILE = 'infra/main.bicepparam';
  const files = { [MAIN]: 'param zone string\n', [FILE]: "using 'main.bicep'\nparam zone = 'a'\n" };

  it('must give what its template requires', async () => {
    expect(await rulesOf(files, { [MAIN]: 'param zone string\nparam size int\n' })).toEqual([
      'error bicep-parameter-mismatch size',
    ]);
  });

  it.each([
    ["'ZONE'", '{}', ['error bicep-parameter-mismatch ZONE']],
    ["'ZONE'", '{ ZONE: "${{ vars.ZONE }}" }', []],
    ["'ZONE', 'a'", '{}', []],
  ])('reads the variable %s in a step with %s', async (args, env, expected) => {
    const step = workflow(`{ run: az deployment group create --parameters ${FILE}, env: ${env} }`);
    expect(
      await rulesOf(
        { ...files, '.github/workflows/a.yml': step },
        { [FILE]: ["'a'", `readEnvironmentVariable(${args})`] },
      ),
    ).toEqual(expected);
  });

  it('in JSON loses a parameter, unless azd passes it', async () => {
    const json = {
      [MAIN]: 'param zone string\n',
      'infra/main.parameters.json': '{ "parameters": { "zone": { "value": "a" } } }',
    };
    expect(await rulesOf(json, { [MAIN]: ['zone', 'area'] })).toEqual([
      'error bicep-parameter-mismatch zone',
    ]);
    expect(await rulesOf({ ...json, ...API }, { [MAIN]: ['zone', 'area'] })).toEqual([]);
  });
});

describe('a resource that holds data', () => {
  const text = `resource orders 'Microsoft.DocumentDB/databaseAccounts/sqlDatabases/containers@2023-04-15' = {
  name: 'shop/main/orders'
  properties: { resource: { partitionKey: { paths: ['/id'] } } }
}`;

  it('cannot change its partition key, whatever its symbol', async () => {
    const after = text.replace('/id', '/user').replace('orders', 'sales');
    expect(await rulesOf({ [MAIN]: text }, { [MAIN]: after })).toEqual([
      'error stateful-resource-replaced sales',
    ]);
  });

  it('is left behind under a new name', async () => {
    expect(await rulesOf({ [MAIN]: text }, { [MAIN]: ['main/orders', 'main/sales'] })).toEqual([
      'warning stateful-resource-replaced orders',
    ]);
  });

  it('stands when it leaves the template', async () => {
    expect(await breaksOf({ [MAIN]: text }, { [MAIN]: 'param zone string\n' })).toEqual([]);
  });
});
