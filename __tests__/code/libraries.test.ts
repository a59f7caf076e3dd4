import { expect, test } from '@jest/globals';
import { type Example, found, readsOf, usageOf } from './support.js';

test('zod and Joi schemas', async () => {
  const all = 'z.object({ A: z.string(), B: z.string() })';
  const examples: Example[] = [
    [`${all}.omit({ B: true })`, 'A required'],
    [`${all}.pick({ B: true })`, 'B required'],
    [`${all}.partial({ B: true })`, 'A required', 'B optional'],
    [`${all}.extend({ B: z.string().default('b') })`, 'A required', 'B optional'],
    [
      "z.object({ A: z.union([z.literal('a'), z.literal('b')]), B: z.string().or(z.undefined()) })",
      'A required',
      'B optional',
    ],
    [
      "Joi.object({ A: Joi.string().default('a').required(), B: Joi.string().required().optional() })",
      'A required',
      'B optional',
    ],
  ];
  const wrap = (schema: string) =>
    `import { z } from 'zod';\nimport Joi from 'joi';\n${schema}.${schema.startsWith('z') ? 'parse' : 'validate'}(process.env);`;
  expect(await found('a.js', examples, wrap)).toEqual(examples);
});

test('an optional chain, and the address of a gRPC client', async () => {
  const examples: Example[] = [
    ['if (process.env.A?.toLowerCase().trim() === "true") go();', 'A optional'],
    ['const { A = "" } = process.env;\nnew CartClient(A, grpc.credentials.createInsecure());', 'A nullable!'],
  ];
  expect(await found('a.js', examples)).toEqual(examples);
});

test("pydantic's Optional fields and nested models", async () => {
  const examples: Example[] = [
    ['from pydantic_settings import BaseSettings\nclass S(BaseSettings):\n  a: Optional[str]', 'A required'],
    ['from pydantic import BaseSettings\nclass S(BaseSettings):\n  a: Optional[str]', 'A nullable'],
    [
      'from pydantic_settings import BaseSettings\nclass Db(BaseModel):\n  host: str\nclass S(BaseSettings):\n  db: Db',
      'DB required',
    ],
  ];
  expect(await found('a.py', examples)).toEqual(examples);
});

test("viper's replacer, and envconfig's empty default", async () => {
  const examples: Example[] = [
    [
      'func f() { viper.AutomaticEnv(); viper.SetEnvKeyReplacer(strings.NewReplacer(".", "__")); g(viper.GetString("a.b")) }',
      'A__B nullable',
    ],
    [
      'type C struct { A string `required:"true" default:""` }\nfunc f() { var c C; envconfig.Process("x", &c) }',
      'X_A required',
    ],
  ];
  const wrap = (code: string) =>
    `package main\nimport (\n"github.com/spf13/viper"\n"github.com/kelseyhightower/envconfig"\n)\n${code}`;
  expect(await found('main.go', examples, wrap)).toEqual(examples);
});

test('a helper is followed however the name is spelt, and only a helper', async () => {
  const files = {
    'cfg.py': 'import os\ndef need(n):\n    return os.environ[n]\ndef greet(n):\n    return n\n',
    'app.py': 'from cfg import need as n, greet\nn("TOKEN")\nn("db_host")\ngreet("world")\n',
  };
  expect(await readsOf(files)).toEqual(['TOKEN required', 'db_host required']);
});

test('a helper requires the list that its caller picks', async () => {
  const files = {
    'go.mod': 'module a\n',
    'main.go': 'package main\nimport "a/settings"\nfunc main() { settings.Load("picker") }\n',
    'settings/s.go': `package settings\nimport "os"\nvar needed []string\nfunc Load(role string) {
      switch role {\ncase "picker":\nneeded = []string{"barn"}\ncase "sorter":\nneeded = []string{"belt"}\n}
      for _, key := range needed { if os.Getenv(key) == "" { panic(key) } }\n}\n`,
  };
  expect(await readsOf(files)).toEqual(['barn required']);
});

test('prose about a setting is no test of it', async () => {
  const reading = 'import os\nPAY_URL = os.getenv("PAY_URL")\n';
  expect(
    await readsOf({ 'a.py': `"""PAY_URL is the address."""\n${reading}print("if PAY_URL or")\n` }),
  ).toEqual(['PAY_URL nullable']);
  expect(
    await readsOf({ 'a.py': reading, 'b.py': 'from a import PAY_URL\nif PAY_URL is None:\n    skip()\n' }),
  ).toEqual(['PAY_URL optional']);
});

test("a script's own module comes before the standard one of that name", async () => {
  const files = { 'app.py': 'import calendar\n', 'calendar.py': 'import os\nos.environ["KEY"] = load()\n' };
  const scope = { entries: [{ path: 'app.py' }] };
  expect((await usageOf(files, scope)).assigned).toEqual(['KEY']);
  expect((await usageOf({ ...files, '__init__.py': '' }, scope)).assigned).toEqual([]);
});

test(".NET's generic helpers, trigger attributes and sections that are handed on", async () => {
  const files = {
    'App.csproj': '<Project/>',
    'BusOptions.cs': 'public class BusOptions { public string Topic { get; set; } }',
    'Wiring.cs': `public static class Wiring { public static void Use<T>(this IServiceCollection services, string section) {
      services.AddOptions<T>().Configure<IConfiguration>((target, config) => { config.GetSection(section).Bind(target); }); } }`,
    'Sweeper.cs': 'public class Sweeper { public void Run([TimerTrigger("%Sweep%")] TimerInfo timer) { } }',
    'Program.cs':
      'services.Use<BusOptions>("Bus");\nproxy.LoadFromConfig(builder.Configuration.GetSection("Relay"));',
    'appsettings.json': '{ "Relay": { "Address": "a" }, "Other": "a" }',
  };
  expect((await readsOf(files)).sort()).toEqual([
    'Bus__Topic|Bus:Topic nullable 0.8',
    'Relay__Address|Relay:Address optional',
    'Sweep required',
  ]);
});

test('env-var, in a file that never names the environment', async () => {
  expect(
    await readsOf({ 'a.js': "import env from 'env-var';\nenv.get('A').required().asString();" }),
  ).toEqual(['A required']);
});
