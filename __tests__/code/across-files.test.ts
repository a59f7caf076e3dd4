import { describe, expect, test } from '@jest/globals';
import { scanFiles } from '../support/gate.js';
import { readsOf, usageOf } from './support.js';

describe('helpers and constants in other files', () => {
  test('a read is where the name is given, and goes through the helper', async () => {
    const { reads } = await usageOf({
      'lib/env.ts': 'export function must(n) {\n if (!process.env[n]) throw 1;\n}',
      'lib/index.ts': "export * from './env.js';",
      'names.ts': "export const KEY = 'DB_HOST';",
      'app.ts': "import { must as mustEnv } from './lib';\nimport { KEY } from './names';\nmustEnv(KEY);",
    });
    expect(reads).toMatchObject([
      {
        name: 'DB_HOST',
        need: 'required',
        site: { path: 'app.ts', line: 3 },
        via: [{ path: 'lib/env.ts', line: 2 }],
      },
    ]);
  });

  test.each([
    [
      'Python',
      {
        'pkg/env.py': 'import os\ndef need(n):\n  return os.environ[n]\n',
        'app.py': 'from pkg import env\nenv.need("DB_HOST")\n',
      },
    ],
    [
      'CommonJS',
      {
        'env.js': 'function need(n) { if (!process.env[n]) throw 1; }\nmodule.exports = { need };',
        'app.js': "const { need } = require('./env');\nneed('DB_HOST');",
      },
    ],
    [
      'Go',
      {
        'env.go': 'package main\nimport "os"\nfunc need(n string) { if os.Getenv(n) == "" { panic(n) } }\n',
        'main.go': 'package main\nfunc main() { need("DB_HOST") }\n',
      },
    ],
    [
      'Java',
      {
        'u/Env.java':
          'package u;\nclass Env { static String need(String n) { return Objects.requireNonNull(System.getenv(n)); } }',
        'a/App.java': 'package a;\nimport static u.Env.need;\nclass App { String a = need("DB_HOST"); }',
      },
    ],
    [
      'C#',
      {
        'App.csproj': '<Project/>',
        'Util/Env.cs':
          'class Env { static string Need(string n) => Environment.GetEnvironmentVariable(n) ?? throw new E(); }',
        'Program.cs': 'Env.Need("DB_HOST");',
      },
    ],
    [
      'Rust',
      {
        'src/util.rs': 'pub fn need(n: &str) -> String { std::env::var(n).unwrap() }',
        'src/main.rs': 'mod util;\nfn main() { util::need("DB_HOST"); }',
      },
    ],
  ])('in %s', async (_, files) => {
    expect(await readsOf(files)).toEqual(['DB_HOST required']);
  });

  test('a settings class takes its fields and its prefix from bases in other files', async () => {
    const files = {
      'base.py': 'from pydantic_settings import BaseSettings\nclass Base(BaseSettings):\n  region: str\n',
      'db.py': 'from base import Base\nclass DbConfig(Base, env_prefix="DB_"):\n  host: str\n',
    };
    expect(await readsOf(files)).toEqual(['DB_REGION required', 'DB_HOST required']);
  });

  test('a function that another file calls under a flag reads under that flag', async () => {
    const files = {
      'tracing.py': 'import os\ndef start():\n  os.environ["COLLECTOR"]\n',
      'app.py': 'import os, tracing\nif os.getenv("TRACE"):\n  tracing.start()\n',
    };
    expect(await readsOf(files)).toEqual(['TRACE optional', 'COLLECTOR required if TRACE']);
  });

  test('a setting that another file tests before use is optional', async () => {
    const files = {
      'config.js': 'export const config = { dsn: process.env.DSN, db: process.env.DB };',
      'app.js':
        "import { config } from './config.js';\nif (config.dsn) report(config.dsn);\nconnect(config.db);",
    };
    expect(await readsOf(files)).toEqual(['DSN optional', 'DB nullable']);
  });

  test('import cycles end', async () => {
    const files = {
      'a.js': "export * from './b.js';\nimport { KEY } from './b.js';\nf(process.env[KEY], process.env.A);",
      'b.js': "export * from './a.js';",
    };
    expect(await readsOf(files)).toEqual(['A nullable']);
  });
});

describe('what the code supplies for itself', () => {
  test('writes, and a tracked env file that it loads', async () => {
    const files = { 'api/app.js': "require('dotenv').config();\nprocess.env.B = 'x';", 'api/.env': 'A=1\n' };
    expect((await usageOf(files, { paths: ['api'] })).assigned).toEqual(['B', 'A']);
  });

  test('not an env file that is not shipped, or not loaded', async () => {
    const files = {
      'api/app.js': "import 'dotenv/config';",
      '.env': 'A=1\n',
      'web/app.js': '',
      'web/.env': 'B=1\n',
    };
    expect((await usageOf(files, { paths: ['api', 'web'] })).assigned).toEqual([]);
  });

  test('computed names are an opening', async () => {
    const { openings } = await usageOf({
      'app.py': 'import os\nfor k, v in secret().items():\n  os.environ[k] = v\n',
    });
    expect(openings).toMatchObject([{ path: 'app.py', line: 3 }]);
  });
});

describe('layered settings', () => {
  const resources = 'src/main/resources';

  test('Spring: a placeholder is a read, unless a file defines it', async () => {
    const files = {
      [`${resources}/application.properties`]:
        '# a=${GONE}\ndb.url=${DB_URL}\nname=x\ngreeting=${name} ${POOL:1}\n',
      [`${resources}/application-prod.yml`]: 'cache:\n  host: ${CACHE}\n',
      'src/main/java/A.java': 'class A { @Value("${db.url}") String a; @Value("${not.defined}") String b; }',
    };
    expect(await readsOf(files)).toEqual([
      'NOT_DEFINED required',
      'CACHE|CACHE_HOST required if SPRING_PROFILES_ACTIVE',
      'DB_URL required',
      'POOL|GREETING optional',
      'CACHE|CACHE_HOST required if !SPRING_PROFILES_ACTIVE',
    ]);
  });

  test('.NET: appsettings.json gives a default, and the development file only in development', async () => {
    const files = {
      'Program.cs': 'F(config["Db:Host"], config["Key"]);',
      'appsettings.json': '{ "Db": { "Host": "x" } }',
      'appsettings.Development.json': '{ "Key": "x" }',
    };
    expect(await readsOf(files)).toEqual([
      'Db__Host|Db:Host optional',
      'Key nullable if !ASPNETCORE_ENVIRONMENT,!DOTNET_ENVIRONMENT',
      'Key optional if ASPNETCORE_ENVIRONMENT',
      'Key optional if DOTNET_ENVIRONMENT',
    ]);
  });
});

test('a syntax error is reported, and what was understood is kept', async () => {
  const files = {
    'app.py': 'import os\nos.environ["A"]\ndef broken(:\n',
    'ui.ts': 'const B = styled.div<{ a: 1 }>`x`;',
  };
  expect((await scanFiles(files)).skipped.map(({ path }) => path)).toEqual(['app.py']);
  expect(await readsOf(files)).toEqual(['A required']);
});
