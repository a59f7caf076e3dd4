import { describe, expect, it, test } from '@jest/globals';
import { describeRead, found, importsOf, readsOf, usageOf, type Example } from './support.js';

test('settings libraries for Node', async () => {
  const validator = "import { IsString, IsOptional, ValidateIf } from 'class-validator';\n";
  const zod = "import { z } from 'zod';\n";
  const examples: Example[] = [
    [
      `${validator}class Env {\n@IsString() DB_A: string;\n@IsOptional() DB_B: string;\n@IsString() DB_C = 'x';\n@ValidateIf((env) => !env.DB_B) DB_D: string;\n}`,
      'DB_A required',
      'DB_B optional',
      'DB_C optional',
      'DB_B optional',
      'DB_D required if !DB_B',
    ],
    [`${validator}class OrderDto { @IsString() SKU: string; }`],
    [`${validator}class ConfigDto { @IsString() SKU: string; @IsString() name: string; }`],
    [
      "import convict from 'convict';\nconvict({ env: { default: 'x', env: 'A' }, db: { url: { default: null, env: 'B' } } });",
      'A optional',
      'B nullable',
    ],
    [
      "import envSchema from 'env-schema';\nenvSchema({ schema: { required: ['A'], properties: { A: {}, B: {} } } });",
      'A required',
      'B optional',
    ],
    [
      "import * as v from 'valibot';\nv.parse(v.object({ A: v.pipe(v.string()), B: v.optional(v.string()) }), process.env);",
      'A required',
      'B optional',
    ],
    [`${zod}z.string().parse(process.env.A);`, 'A required'],
    [
      `${zod}ConfigModule.forRoot({ validate: (all) => z.object({ A: z.string() }).parse(all) });`,
      'A required',
    ],
    ['@Module({ imports: [f(process.env.A)] })\nexport class App {}', 'A nullable'],
    ['export function load(source: NodeJS.ProcessEnv) { f(source.A); }', 'A nullable'],
    ["const all = { ...process.env, B: 'x' };\nf(all.A, all.B);", 'A nullable'],
    [
      "module.exports = { env(key) { return process.env[key]; }, url() { return this.env('DB_A'); } };",
      'DB_A nullable',
    ],
  ];
  expect(await found('app.ts', examples)).toEqual(examples);
});

test('settings libraries for Python', async () => {
  const examples: Example[] = [
    [
      'from environs import Env\ndef load():\n  env = Env()\n  with env.prefixed("DB_"):\n    env.str(name="A")\n  env.int("B", 1)',
      'DB_A required',
      'B optional',
    ],
    ['import dj_database_url\ndj_database_url.config()', 'DATABASE_URL nullable'],
    ['import dj_database_url\ndj_database_url.config(env="A", default="sqlite://")', 'A optional'],
    ['import os\nwith contextlib.suppress(KeyError):\n  os.environ["A"]', 'A optional'],
    ['import os\n@app.task(queue=os.environ["A"])\ndef work(): pass', 'A required'],
    ['import os\nclass Key(Enum):\n  A = "DB_A"\nos.environ[Key.A.value]', 'DB_A required'],
  ];
  expect(await found('app.py', examples)).toEqual(examples);
});

test('a schema from another file is the consumer', async () => {
  const { reads } = await usageOf({
    'app.ts': "import { schema } from './schema.js';\nschema.parse(process.env);\n",
    'schema.ts': "import { z } from 'zod';\nexport const schema = z.object({\n  A: z.string(),\n});\n",
  });
  expect(reads.map(({ site }) => site)).toEqual([{ path: 'schema.ts', line: 3 }]);
});

describe('files that name variables', () => {
  const fromEntry = { entries: [{ path: 'src/app.js' }] };

  it("judges node-config's by their defaults and by `has`", async () => {
    const files = {
      'config/custom-environment-variables.json': JSON.stringify({
        db: { host: 'A', port: { __name: 'B', __format: 'number' }, key: 'C' },
      }),
      'config/default.json': '{ "db": { "port": 5432 } }',
      'src/app.js': "const config = require('config');\nif (config.has('db.key')) f();\n",
    };
    expect(await readsOf(files, fromEntry)).toEqual(['A nullable', 'B optional', 'C optional']);
    expect(await readsOf({ ...files, 'src/app.js': 'f();\n' }, fromEntry)).toEqual([]);
  });

  it("reads Prisma's URL where its client is imported", async () => {
    const files = {
      'prisma/schema.prisma':
        'datasource db {\n  url = env("A")\n  directUrl = env("B")\n  // url = env("C")\n}\n',
      'src/app.js': "import { PrismaClient } from '@prisma/client';\n",
    };
    expect(await readsOf(files, fromEntry)).toEqual(['A nullable']);
  });

  it("requires Symfony's unless something gives a default", async () => {
    const { reads } = await usageOf({
      '.env': 'B=x\n',
      'config/services.yaml': 'parameters:\n  env(C): x\n',
      'config/packages/app.yaml': `app:
  a: '%env(resolve:A)%'
  others: ['%env(B)%', '%env(int:C)%', '%env(default::D)%']
when@test:
  e: '%env(E)%'
`,
      'config/packages/dev/app.yaml': "f: '%env(F)%'\n",
    });
    expect(reads.map(describeRead)).toEqual(['A required', 'B optional', 'C optional', 'D optional']);
  });
});

test('imports from Lambda layers', async () => {
  const files = {
    'shop/functions/a/app.py': 'import shared\nimport jwt\nfrom tools.db import f\n',
    'shop/common/__init__.py': '',
    'shop/common/jwt.py': 'x = 1\n',
    'shop/shared/src/tools/db.py': 'x = 1\n',
    'shop/functions/b/app.js': "require('/opt/nodejs/shared');\n",
    'shop/layers/common/python/shared.py': 'x = 1\n',
    'shop/layers/common/nodejs/shared.js': 'f();\n',
    'other/app.py': 'import shared\n',
  };
  expect(await importsOf(files)).toEqual([
    'shop/functions/a/app.py -> shop/layers/common/python/shared.py',
    'shop/functions/a/app.py -> shop/shared/src/tools/db.py',
    'shop/functions/b/app.js -> shop/layers/common/nodejs/shared.js',
  ]);
});
