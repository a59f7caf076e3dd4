import { expect, test } from '@jest/globals';
import { found, type Example } from './support.js';

test('the forms of a read', async () => {
  const examples: Example[] = [
    ['const a = process.env.A!;', 'A nullable'],
    ["f(process.env['A'] as string);", 'A nullable'],
    ["const { A, B = 'x', C: c } = process.env;", 'A nullable', 'B optional', 'C nullable'],
    ["import { env } from 'node:process';\nf(env.A);", 'A nullable'],
    ["process.env.A ?? 'x';", 'A optional'],
    ['f(process.env.A || process.env.B);', 'A|B nullable'],
    ["process.env.A || process.env.B || 'x';", 'A|B optional'],
    ['JSON.parse(process.env.A);', 'A nullable!'],
    ["process.env.A.split(',');", 'A nullable!'],
    ["process.env.A?.split(',') ?? [];", 'A optional'],
    ['parseInt(process.env.A);', 'A nullable!'],
    ['app.listen(process.env.PORT);', 'PORT nullable!'],
    ['bind(`0.0.0.0:${process.env.PORT}`);', 'PORT nullable!'],
    ['Number(process.env.A) || 1;', 'A optional'],
    ["process.env.A === 'true';", 'A optional'],
    ['f(import.meta.env.A, process.env.NEXT_PUBLIC_B.trim());', 'A nullable', 'NEXT_PUBLIC_B nullable!'],
    ["enum K { A = 'DB_A' }\nf(process.env[K.A]);", 'DB_A nullable'],
  ];
  expect(await found('app.ts', examples)).toEqual(examples);
});

test('what is not a read', async () => {
  const examples: Example[] = [
    ['// process.env.A'],
    ["process.env.A = 'x';"],
    ['delete process.env.A;'],
    ['type T = typeof process.env.A;'],
    ['declare namespace NodeJS { interface ProcessEnv { A: string } }'],
    ['function f(process) { return other.env.A; }'],
  ];
  expect(await found('app.ts', examples)).toEqual(examples);
});

test('guards, failures and flags', async () => {
  const examples: Example[] = [
    ['if (!process.env.A) throw new Error();', 'A required'],
    ['if (!process.env.A) reject(new Error());', 'A required'],
    ['const error = new Error();\nf(process.env.A);', 'A nullable'],
    ['const { A, B } = process.env;\nif (!A || !B) process.exit(1);', 'A required', 'B required'],
    ["if (typeof process.env.A === 'undefined') throw 1;", 'A required'],
    ['if (process.env.A) JSON.parse(process.env.A);', 'A optional'],
    ['process.env.A ? f(process.env.A) : g();', 'A optional'],
    ["if (!process.env.A) console.warn('off');", 'A optional'],
    ['const fail = () => { throw 1; };\nconst a = process.env.A || fail();', 'A required'],
    ["import assert from 'node:assert';\nassert(process.env.A);", 'A required'],
    ["if (process.env.MODE === 's3' && !process.env.A) throw 1;", 'MODE optional', 'A required if MODE'],
    [
      "switch (process.env.MODE) {\ncase 's3': f(process.env.A); break;\n}",
      'MODE optional',
      'A nullable if MODE',
    ],
    ['try { JSON.parse(process.env.A); } catch { }', 'A optional'],
  ];
  expect(await found('app.js', examples)).toEqual(examples);
});

test('helpers and lists of names', async () => {
  const examples: Example[] = [
    [
      "function env(n: string, d?: string) { const v = process.env[n]; if (v) return v; if (d !== undefined) return d; throw new Error(n); }\nenv('DB_A');\nenv('DB_B', 'x');",
      'DB_A required',
      'DB_B optional',
    ],
    [
      "const env = (n, { required = true } = {}) => { if (required && !process.env[n]) throw 1; };\nenv('DB_A');\nenv('DB_B', { required: false });",
      'DB_A required',
    ],
    ["['DB_A', 'DB_B'].forEach((n) => { if (!process.env[n]) throw 1; });", 'DB_A required', 'DB_B required'],
    ["const gone = ['DB_A'].filter((n) => !process.env[n]);\nif (gone.length > 0) throw 1;", 'DB_A required'],
    ['function need(v) { if (v === undefined) throw 1; return v; }\nneed(process.env.A);', 'A required'],
  ];
  expect(await found('app.ts', examples)).toEqual(examples);
});

test('schemas', async () => {
  const examples: Example[] = [
    [
      "import { z } from 'zod';\nz.object({ A: z.string(), B: z.string().optional(), C: z.coerce.number().default(1) }).parse(process.env);",
      'A required',
      'B optional',
      'C optional',
    ],
    ["import { z } from 'zod';\nz.object({ a: z.string() }).parse({ a: process.env.A });", 'A required'],
    ["import { z } from 'zod';\nz.object({ A: z.string() }).parse(body); process.env;"],
    [
      "import { cleanEnv, str } from 'envalid';\ncleanEnv(process.env, { A: str(), B: str({ default: 'x' }) });",
      'A required',
      'B optional',
    ],
    [
      "import { createEnv } from '@t3-oss/env-nextjs';\nimport { z } from 'zod';\ncreateEnv({ server: { A: z.string() }, client: { NEXT_PUBLIC_B: z.string() }, runtimeEnv: { A: process.env.A } });",
      'A required',
      'NEXT_PUBLIC_B required',
    ],
    [
      "import * as Joi from 'joi';\nConfigModule.forRoot({ validationSchema: Joi.object({ A: Joi.string().required(), B: Joi.string() }) });",
      'A required',
      'B optional',
    ],
    [
      "class S { f() { this.configService.getOrThrow<string>('DB_A'); this.configService.get('DB_B', 1); this.configService.get('db.host'); } }",
      'DB_A required 0.85',
      'DB_B optional 0.85',
    ],
    ["const env = require('env-var');\nenv.get('DB_A').required().asString();", 'DB_A required'],
  ];
  expect(await found('app.ts', examples)).toEqual(examples);
});
