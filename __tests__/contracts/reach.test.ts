import { describe, expect, test } from '@jest/globals';
import { checkChange } from '../support/gate.js';
import { apiProject, composeFile, configMap, pod } from '../support/projects.js';
import type { Edits, Files } from '../support/repository.js';

/** Each new finding's level and name, and its doubts. */
async function verdicts(files: Files, edits: Edits) {
  const { findings } = await checkChange(files, edits);
  return findings
    .filter(({ state }) => state === 'new')
    .map(({ level, name, doubts }) => [level, name, ...doubts.map(({ code }) => code)].join(' '));
}

const without = (...variables: string[]) => ({ 'compose.yaml': composeFile({ api: variables }) });
const PYTHON = 'FROM python:3.13\nCOPY . .\nCMD ["python", "app.py"]\n';
const sam = (...functions: [handler: string, runtime: string, ...variables: string[]][]) =>
  JSON.stringify({
    Transform: 'AWS::Serverless-2016-10-31',
    Resources: Object.fromEntries(
      functions.map(([Handler, Runtime, ...names]) => [
        Handler.replace(/\W/g, ''),
        {
          Type: 'AWS::Serverless::Function',
          Properties: {
            CodeUri: 'src',
            Handler,
            Runtime,
            Environment: { Variables: Object.fromEntries(names.map((name) => [name, 'a'])) },
          },
        },
      ]),
    ),
  });

describe('a read that becomes reachable', () => {
  const handler = (name: string, body: string) =>
    `package a;\npublic class ${name} { public String run(String in) { return ${body}; } }\n`;
  const files = {
    'src/a/Settings.java':
      'package a;\npublic class Settings { public String key() { return System.getenv("KEY"); } }\n',
    'src/a/Issue.java': handler('Issue', 'new Settings().key()'),
    'src/a/Renew.java': handler('Renew', 'new Settings().toString()'),
    'template.json': sam(['a.Issue::run', 'java21', 'KEY'], ['a.Renew::run', 'java21']),
  };
  const calling = { 'src/a/Renew.java': handler('Renew', 'new Settings().key()') };

  test('is new, and is met by a variable that comes with it', async () => {
    expect(await verdicts(files, calling)).toEqual(['error KEY']);
    const both = sam(['a.Issue::run', 'java21', 'KEY'], ['a.Renew::run', 'java21', 'KEY']);
    expect(await verdicts(files, { ...calling, 'template.json': both })).toEqual([]);
  });

  test('needs what the function that it is merged from got', async () => {
    const before = {
      'src/link.js': 'exports.run = () => ({ socket: process.env.FEED });\n',
      'template.json': sam(['link.run', 'nodejs22.x', 'FEED']),
    };
    const router = { 'src/router.js': 'const link = require("./link");\nexports.run = () => link.run();\n' };
    expect(await verdicts(before, { ...router, 'template.json': sam(['router.run', 'nodejs22.x']) })).toEqual(
      ['error FEED'],
    );
    expect(
      await verdicts(before, { ...router, 'template.json': sam(['router.run', 'nodejs22.x', 'FEED']) }),
    ).toEqual([]);
  });
});

test('a Rake task is held to the classes that it names, and only doubtfully to the rest', async () => {
  const files = {
    'api/Dockerfile':
      'FROM ruby:3.3\nWORKDIR /app\nCOPY . .\nCMD ["bundle", "exec", "rake", "roster:export"]\n',
    'api/Gemfile': '',
    'api/lib/tasks/roster.rake':
      'namespace :roster do\n  task export: :environment do\n    Export.new.call\n  end\nend\n',
    'api/app/export.rb': 'class Export\n  def call = ENV.fetch("BUCKET")\nend\n',
    'api/app/mailer.rb': 'class Mailer\n  def call = ENV.fetch("SENDER")\nend\n',
    ...without('BUCKET: a', 'SENDER: a'),
  };
  expect(await verdicts(files, without())).toEqual(['error BUCKET', 'warning SENDER side-script']);
});

test('a read under an option is sure only where the deployment passes it', async () => {
  const project = apiProject(
    ['FIELD_ID: a'],
    'import argparse',
    'opts = argparse.ArgumentParser().parse_args()',
    'if opts.field:',
    '    os.environ["FIELD_ID"]',
  );
  expect(await verdicts(project, without())).toEqual(['warning FIELD_ID may-not-run']);
  const passing = { ...project, 'api/Dockerfile': PYTHON.replace('"app.py"', '"app.py", "--field=east"') };
  expect(await verdicts(passing, without())).toEqual(['error FIELD_ID']);
});

describe('a container that does not serve', () => {
  const project = (line: string) => ({
    ...apiProject([]),
    'compose.yaml': `${composeFile({ api: [] })}    ${line}\n`,
  });
  const reading = { 'api/app.py': 'import os\nos.environ["REGION"]\nuse(os.getenv("ZONE"))\n' };

  test('cannot block on a new read', async () => {
    expect(await verdicts(project('profiles: [tools]'), reading)).toEqual(['warning REGION not-production']);
    expect(await verdicts(project('profiles: [prod]'), reading)).toEqual(['error REGION', 'warning ZONE']);
  });
});

describe('a setting that leaves the environment', () => {
  const files = {
    'api/Dockerfile': 'FROM golang:1.23\nCOPY . .\nRUN go build -o /api .\nCMD ["/api"]\n',
    'api/go.mod': 'module a\n',
    'api/main.go':
      'package main\nimport "github.com/spf13/viper"\nfunc main() { viper.AutomaticEnv(); viper.ReadInConfig(); get(viper.GetString("issuer")) }\n',
    'k8s/api.yaml': pod('acme/api', 'env: [{ name: ISSUER, value: a }]'),
  };
  const mounting = (setting: string) => ({
    'k8s/api.yaml': `${pod('acme/api', 'volumeMounts: [{ name: c, mountPath: /etc/api }]')}  volumes: [{ name: c, configMap: { name: c } }]\n`,
    'k8s/config.yaml': configMap('c', 'config.yaml: |', `  ${setting}: a`),
  });

  test('is no loss where a mounted file has it', async () => {
    expect(await verdicts(files, mounting('issuer'))).toEqual([]);
    expect(await verdicts(files, mounting('audience'))).toEqual(['error ISSUER same-name']);
  });

  test('is no loss where it becomes a Spring argument, which can be lost in turn', async () => {
    const spring = {
      'api/Dockerfile': 'FROM eclipse-temurin:21\nCOPY . .\nENTRYPOINT ["java", "-jar", "api.jar"]\n',
      'api/src/main/java/Barn.java': 'class Barn { @Value("${barn.door}") String door; }\n',
      'k8s/api.yaml': pod('acme/api', 'env: [{ name: BARN_DOOR, value: a }]'),
    };
    const asArgument = { 'k8s/api.yaml': pod('acme/api', 'args: ["--barn.door=a"]') };
    expect(await verdicts(spring, asArgument)).toEqual([]);
    expect(await verdicts({ ...spring, ...asArgument }, { 'k8s/api.yaml': ['door', 'gate'] })).toEqual([
      'error barn.door same-name',
    ]);
  });

  test('is meant to where the same change gives it a default', async () => {
    const project = apiProject(['ORIGIN: a'], 'use(os.getenv("ORIGIN", "b"))');
    expect(await verdicts(project, without())).toEqual(['warning ORIGIN']);
    expect(await verdicts(project, { ...without(), 'api/app.py': ['"b"', '"c"'] })).toEqual([]);
  });
});

describe('an env file', () => {
  test('supplies nothing where it stays behind in a build stage', async () => {
    const files = { ...apiProject([], 'import dotenv', 'dotenv.load_dotenv()'), 'api/.env': 'KEY=a\n' };
    const reading: Edits = { 'api/app.py': ['load_dotenv()', 'load_dotenv()\nos.environ["KEY"]'] };
    const staged =
      'FROM python AS b\nCOPY . /s\nFROM python\nCOPY --from=b /s/app.py /\nCMD ["python", "app.py"]\n';
    expect(await verdicts(files, reading)).toEqual([]);
    expect(await verdicts({ ...files, 'api/Dockerfile': staged }, reading)).toEqual(['error KEY']);
  });

  test('is loaded by Next.js unasked', async () => {
    const files = {
      ...without(),
      'api/Dockerfile': 'FROM node\nCOPY . .\nCMD ["next", "start"]\n',
      'api/next.config.js': 'module.exports = {};\n',
      'api/.env.production': 'BASE=a\n',
    };
    const page = (name: string) => ({ 'api/pages/index.js': `fetch(process.env.${name});\n` });
    expect(await verdicts(files, page('BASE'))).toEqual([]);
    expect(await verdicts(files, page('OTHER'))).toEqual(['error OTHER']);
  });
});

test('USER is never missing, but can be lost', async () => {
  expect(await verdicts(apiProject([]), { 'api/app.py': 'import os\nos.environ["USER"]\n' })).toEqual([
    'note USER',
  ]);
  expect(await verdicts(apiProject(['USER: a'], 'os.environ["USER"]'), without())).toEqual(['error USER']);
});

test('a default that differs in case is another value, unless it is a flag', async () => {
  const project = apiProject(
    ['BUCKET: Orders', 'SAME: Orders', 'FLAG: "True"'],
    'use(os.getenv("BUCKET", "orders"), os.getenv("SAME", "Orders"), os.getenv("FLAG", "true"))',
  );
  expect(await verdicts(project, without())).toEqual(['warning BUCKET']);
  const { blastRadius } = await checkChange(project, {
    'compose.yaml': ['BUCKET: Orders', 'BUCKET: orders'],
  });
  expect(blastRadius).not.toEqual([]);
});

describe('an image', () => {
  const code = { 'api/Dockerfile': PYTHON, 'api/app.py': 'import os\n' };
  const reading = { 'api/app.py': 'import os\nos.environ["TOKEN"]\n' };

  test('tagged 1.16.0 is a release, unless `helm create` wrote that', async () => {
    expect(await verdicts({ ...code, 'k8s/api.yaml': pod('acme/api:1.16.0') }, reading)).toEqual([]);
    const chart = {
      'chart/Chart.yaml': 'apiVersion: v2\nname: api\nversion: 0.1.0\nappVersion: "1.16.0"\n',
      'chart/templates/api.yaml': pod('acme/api:{{ .Chart.AppVersion }}'),
    };
    expect(await verdicts({ ...code, ...chart }, reading)).toEqual(['error TOKEN same-name']);
  });

  test('is followed from the workflow that builds it to the variable that deploys it', async () => {
    const files = {
      ...code,
      'other/Dockerfile': PYTHON,
      'other/app.py': '',
      '.github/workflows/ship.yml':
        'on: push\njobs:\n  ship:\n    runs-on: ubuntu-latest\n    env: { TAG: "r.io/shop:${{ github.sha }}" }\n    steps:\n      - run: docker build -t $TAG api\n      - run: terraform -chdir=infra apply -var="live=$TAG"\n',
      'infra/main.tf':
        'variable "live" {}\nresource "google_cloud_run_v2_service" "shop" {\n template {\n containers {\n image = var.live\n }\n }\n}\n',
    };
    expect(await verdicts(files, reading)).toEqual(['error TOKEN']);
    expect(await verdicts(files, { 'other/app.py': reading['api/app.py'] })).toEqual([]);
  });

  test('is told from its fellows by what only their tags have', async () => {
    const files = {
      ...code,
      'db/Dockerfile': 'FROM postgres\n',
      'ci/compose.yml':
        'services:\n  db: { build: ../db, image: "acme/shop:try-db" }\n  api: { build: ../api, image: "acme/shop:try", environment: { TOKEN: a } }\n',
      'k8s/api.yaml': pod('acme/shop'),
    };
    expect(await verdicts(files, reading)).toEqual(['error TOKEN']);
  });

  test('for Lambda runs what its dotted handler imports, and not all that it copies', async () => {
    const files = {
      ...without(),
      'api/Dockerfile':
        'FROM public.ecr.aws/lambda/python:3.12\nCOPY common common\nCOPY backup jobs/backup\nCMD ["jobs.backup.index.handle"]\n',
      'api/common/db.py': 'import os\n',
      'api/backup/index.py': 'def handle(event, context):\n    pass\n',
    };
    expect(await verdicts(files, { 'api/common/db.py': reading['api/app.py'] })).toEqual([]);
    expect(
      await verdicts(files, {
        'api/backup/index.py': `${reading['api/app.py']}${files['api/backup/index.py']}`,
      }),
    ).toEqual(['error TOKEN']);
  });
});

test("a bundler's own script is not its input", async () => {
  const files = {
    'template.json': sam(['index.handler', 'nodejs22.x']),
    'src/package.json': '{ "scripts": { "build": "node ./esbuild.mjs" } }',
    'src/esbuild.mjs': '',
    'src/index.ts': 'export const handler = () => 1;\n',
  };
  expect(await verdicts(files, { 'src/index.ts': ['1', 'process.env.TABLE.trim()'] })).toEqual([
    'error TABLE',
  ]);
});

test('a template that CDK made may lag the code', async () => {
  const template = {
    ...JSON.parse(sam(['app.run', 'python3.13'])),
    Parameters: { BootstrapVersion: { Type: 'String' } },
  } as object;
  const files = {
    'template.json': JSON.stringify(template),
    'src/app.py': 'import os\ndef run(e, c):\n    pass\n',
  };
  expect(await verdicts(files, { 'src/app.py': ['pass', 'os.environ["KEY"]'] })).toEqual([]);
});

test('a function app is not the class library with the nearest name', async () => {
  const files = {
    'infra/main.tf':
      'resource "azurerm_linux_function_app" "ledger" {\n name = "ledger"\n app_settings = { FUNCTIONS_WORKER_RUNTIME = "dotnet" }\n}\n',
    'Ledger/Ledger.csproj': '<Project/>',
    'Ledger/Sums.cs': 'class Sums { }',
    'Host/Host.csproj': '<Project/>',
    'Host/Program.cs': '',
  };
  const reading = {
    'Host/Program.cs': 'var zone = Environment.GetEnvironmentVariable("ZONE") ?? throw new Exception();',
  };
  expect(await verdicts(files, reading)).toEqual(['error ZONE by-convention']);
});

describe('a Helm value', () => {
  const chart = (values: string, read: string) => ({
    'api/Dockerfile': PYTHON,
    'api/app.py': `import os\nuse(${read})\n`,
    'chart/Chart.yaml': 'apiVersion: v2\nname: api\nversion: 0.1.0\n',
    'chart/values.yaml': `port: 1\nmode: ${values}\n`,
    'chart/templates/api.yaml': pod('acme/api', 'env:', '  - name: MODE', '    value: "{{ .Values.mode }}"'),
  });

  test('that is left to be filled still goes astray under another name', async () => {
    expect(
      await verdicts(chart('', 'os.getenv("MODE", "a")'), { 'chart/templates/api.yaml': ['MODE', 'MODUS'] }),
    ).toEqual(['warning MODE same-name']);
  });

  test('that only kept a flag off may go', async () => {
    const dropped = { 'chart/values.yaml': 'port: 1\n' };
    expect(await verdicts(chart('false', 'os.getenv("MODE") == "true"'), dropped)).toEqual([]);
    expect(await verdicts(chart('true', 'os.getenv("MODE") == "true"'), dropped)).toEqual(['warning mode']);
  });
});

describe('a reference that comes with its object', () => {
  const inNamespace = (manifest: string, namespace: string) =>
    manifest.replace('metadata:\n', `metadata:\n  namespace: ${namespace}\n`);
  const adding = (name: string, namespace: string, note = '') => ({
    'k8s/api.yaml': inNamespace(pod('redis', 'envFrom: [{ configMapRef: { name: queue-config } }]'), 'shop'),
    'k8s/config.yaml': inNamespace(configMap(name, 'A: a'), namespace + note),
  });
  const files = { 'k8s/api.yaml': inNamespace(pod('redis'), 'shop') };

  test('must meet it, by name and by namespace', async () => {
    expect(await verdicts(files, adding('queue-config', 'shop'))).toEqual([]);
    expect(await verdicts(files, adding('queues-config', 'shop'))).toEqual(['error queue-config']);
    expect(await verdicts(files, adding('queue-config', 'other'))).toEqual(['error queue-config']);
  });

  test('may be served by a copy that an operator makes', async () => {
    const note = '\n  annotations: { replicator.v1.mittwald.de/replicate-to: shop }';
    expect(await verdicts(files, adding('queue-config', 'other', note))).toEqual([]);
  });
});

test.each([
  [
    'py',
    'python3.13',
    'import os\nclass Users:\n  def add(self):\n    pass\n  def pool(self):\n    os.environ["POOL"]\ndef admin(e, c):\n  Users().pool()\ndef run(e, c):\n  Users().add()\n',
  ],
  [
    'js',
    'nodejs22.x',
    'class Users { add() {} pool() { return process.env.POOL.trim(); } }\nexports.run = () => new Users().add();\n',
  ],
])('a handler is held only to the methods that it calls: %s', async (extension, runtime, code) => {
  const path = `src/app.${extension}`;
  const files = { [path]: code, 'template.json': sam(['app.run', runtime, 'STAGE']) };
  expect(await verdicts(files, { [path]: ['POOL', 'OTHER'] })).toEqual(['warning OTHER never-called']);
  expect(await verdicts(files, { [path]: ['().add()', '().pool()'] })).toEqual(['error POOL']);
});

test("a block scalar's header may stand level with its key, as Helm allows", async () => {
  const chart = {
    'chart/Chart.yaml': 'apiVersion: v2\nname: db\nversion: 0.1.0\n',
    'chart/values.yaml': 'sql: |\n  a;\n  b;\n',
  };
  const template = `${configMap('sql', 'init.sql:')}{{ toYaml .Values.sql | indent 2 }}\n`;
  expect(
    (await checkChange(chart, { 'chart/templates/sql.yaml': template })).findings.filter(
      ({ rule }) => rule === 'helm-render-fails',
    ),
  ).toEqual([]);
});
