import { expect, test } from '@jest/globals';
import { found, readsOf, usageOf, type Example } from './support.js';

const python = (examples: Example[]) => found('app.py', examples, (code) => `import os, sys\n${code}\n`);

test('a comparison or an empty default gives way to a use that needs a value', async () => {
  const examples: Example[] = [
    ['a = os.getenv("A")\nif a != "local":\n  f(f"{a}-events")', 'A nullable'],
    ['a = os.getenv("A")\nif a == "local":\n  f(f"{a}-events")', 'A optional'],
    ['a = os.getenv("A")\nif a == "local":\n  go()\nprint(f"in {a}")', 'A optional'],
    ['a = os.getenv("A")\nif a not in ("x", "y"):\n  a = "x"\nf(f"{a}-events")', 'A optional'],
    ['f(TableName=os.getenv("A", ""))', 'A nullable!'],
    ['f(TableName=os.getenv("A", "orders"))', 'A optional'],
    ['url = os.getenv("API_URL", "")\nf(f"{url}/orders")', 'API_URL optional'],
  ];
  expect(await python(examples)).toEqual(examples);
});

test('what a request cannot do without', async () => {
  const examples: Example[] = [
    ['const t = process.env.A;\nfunction f() { db.put({ TableName: t }); }', 'A nullable!'],
    ['const t = process.env.A;\nif (t) db.put({ TableName: t });', 'A optional'],
    [
      'const t = process.env.A;\nif (process.env.FLAG) db.put({ TableName: t });',
      'A nullable! if FLAG',
      'A nullable',
      'FLAG optional',
    ],
    ['fetch(process.env.A);', 'A nullable!'],
    ['fetch(`${process.env.API_URL}/orders`);', 'API_URL nullable!'],
    ['f(`${process.env.PREFIX}/orders`);', 'PREFIX nullable'],
    ['console.log(`at ${process.env.API_URL}/orders`);', 'API_URL optional'],
    ["require('jsonwebtoken').sign(user, process.env.A);", 'A nullable!'],
  ];
  expect(await found('app.js', examples)).toEqual(examples);
});

test('an empty prefix still leaves a path', async () => {
  const examples: Example[] = [
    ['route(os.Getenv("BASE_URL") + "/cart")', 'BASE_URL nullable'],
    ['get("http://" + os.Getenv("CART_HOST") + "/cart")', 'CART_HOST nullable!'],
  ];
  const inMain = (code: string) => `package main\nimport "os"\nfunc main() {\n${code}\n}\n`;
  expect(await found('main.go', examples, inMain)).toEqual(examples);
});

test('what a library does without', async () => {
  const examples: Example[] = [
    ['import sentry_sdk\nsentry_sdk.init(dsn=os.getenv("SENTRY_DSN"))', 'SENTRY_DSN optional'],
    ['client("s3", endpoint_url=os.getenv("A"))', 'A optional'],
    ['connect(dsn=os.getenv("A"))', 'A nullable'],
    ['"x" + os.getenv("A")', 'A nullable!'],
  ];
  expect(await python(examples)).toEqual(examples);
});

test('giving up after an error', async () => {
  const lacking = (name: string, ...steps: string[]) =>
    `def ${name}():\n  if not os.getenv("A"):\n    ${steps.join('\n    ')}`;
  const examples: Example[] = [
    [lacking('f', 'log.error("no")', 'return None'), 'A nullable'],
    [lacking('f', 'log.warning("no")', 'return None'), 'A optional'],
    [lacking('f', 'log.error("no")', 'return False'), 'A required'],
    [lacking('main', 'log.error("no")', 'return'), 'A required'],
    [lacking('main', 'return 1'), 'A required'],
    [lacking('f', 'return 1'), 'A optional'],
    [lacking('f', 'return "no", 500'), 'A required'],
    [lacking('f', 'return Response(status=500)'), 'A required'],
    [lacking('f', 'return Response(status=204)'), 'A optional'],
  ];
  expect(await python(examples)).toEqual(examples);
});

test('a helper may take its default from another variable, or mark its absence with an object', async () => {
  const examples: Example[] = [
    [
      'def get(n, d):\n  v = os.getenv(n)\n  if not v:\n    return d\n  return v\nf(get("DB_A", os.getenv("DB_B")))',
      'DB_A|DB_B nullable',
    ],
    [
      'NO = object()\ndef get(n, d=NO):\n  if n not in os.environ and d is NO:\n    raise KeyError(n)\nget("DB_A")\nget("DB_B", 1)',
      'DB_A required',
      'DB_B optional',
    ],
  ];
  expect(await python(examples)).toEqual(examples);
});

test('a read is kept however often its function is called', async () => {
  const callers = [1, 2, 3, 4].map((n) => `def step${n}():\n  table()`).join('\n');
  const code = `def table():\n  return os.environ["A"]\n${callers}\ndef handler():\n  step1(); step2(); step3(); step4()`;
  const examples: Example[] = [[code, 'A required']];
  expect(await python(examples)).toEqual(examples);
});

test('another file may insist on a value, or guard its use', async () => {
  const withUser = (setting: string, user: string) =>
    readsOf({
      'config.py': `import os\n${setting}\n`,
      'app.py': `from config import *\n${user}\n`,
    });
  const check = 'if not DB_A:\n  raise ValueError()';
  expect(await withUser('DB_A = os.getenv("A", "")', check)).toEqual(['A nullable']);
  expect(await withUser('DB_A = os.getenv("A", "x")', check)).toEqual(['A optional']);
  expect(await withUser('DB_A = os.getenv("A")', check)).toEqual(['A nullable!']);
  expect(await withUser('DB_A = os.getenv("A", "")', 'if not DB_A and on:\n  raise ValueError()')).toEqual([
    'A optional',
  ]);
  const sender = 'DB_A = os.getenv("A")\ndef send():\n  put(Bucket=DB_A)';
  expect(await withUser(sender, 'if DB_A:\n  send()')).toEqual(['A optional']);
});

test('a variable that stands in for an argument is needed where none is passed', async () => {
  const calledWith = (args: string) =>
    readsOf({
      'store.py':
        'import os\nclass Store:\n  def __init__(self, a=None):\n    self.a = a or os.environ["A"]\n',
      'app.py': `from store import Store\nStore(${args})\n`,
    });
  expect(await calledWith('')).toEqual(['A required']);
  expect(await calledWith('"x"')).toEqual(['A required 0.6']);
});

test('the environment is followed into a function of another file', async () => {
  const files = {
    'app.js': "import { load } from './settings.js';\nload(process.env);\n",
    'settings.js': 'export function load(source) {\n  return f(source.A);\n}\n',
  };
  expect(await readsOf(files)).toEqual(['A nullable']);
});

test('a handler for everything is no default for the work that it surrounds', async () => {
  const attempt = (catches: string, handler: string) =>
    `try:\n  a = os.environ["A"]\n  f(a)\n  g(a)\nexcept ${catches}:\n  ${handler}`;
  const examples: Example[] = [
    [attempt('Exception as e', 'print(e)'), 'A nullable'],
    [attempt('Exception', 'pass'), 'A optional'],
    [attempt('Exception', 'log.warning("tracing is off")'), 'A optional'],
    [attempt('ValueError', 'pass'), 'A required'],
    [attempt('KeyError', 'print("tracing is off")'), 'A optional'],
  ];
  expect(await python(examples)).toEqual(examples);
});

test('turning a request away casts no doubt on what follows', async () => {
  const after = (test: string) => `def f(request):\n  if ${test}:\n    return\n  os.environ["A"]`;
  const examples: Example[] = [
    [after('request.key != os.getenv("KEY")'), 'KEY nullable', 'A required'],
    [after('os.getenv("KEY") and not is_signed(request)'), 'KEY optional', 'A required'],
    [after('not os.getenv("KEY") and not settings.audit'), 'KEY optional', 'A required 0.6'],
  ];
  expect(await python(examples)).toEqual(examples);
});

test('an empty default does not satisfy a parser', async () => {
  const examples: Example[] = [
    ['int(os.getenv("A", ""))', 'A nullable!'],
    ['int(os.getenv("A", 0))', 'A optional'],
    ['os.path.join(os.getenv("A", ""), "x")', 'A optional'],
  ];
  expect(await python(examples)).toEqual(examples);
});

test('a guard on one group of settings leaves the others alone', async () => {
  const files = {
    'config.js': 'module.exports = { db: { key: process.env.A }, cache: { key: process.env.B } };\n',
    'app.js': "const config = require('./config');\nif (config.cache.key) f();\n",
  };
  expect(await readsOf(files)).toEqual(['A nullable', 'B optional']);
});

test('the forms that a guard takes in another file', async () => {
  const inPython = (user: string) =>
    readsOf({ 'settings.py': 'import os\nKEY = os.getenv("A")\n', 'app.py': `def f():\n  ${user}\n` });
  expect(await inPython('key = settings.KEY\n  if not key:\n    return')).toEqual(['A optional']);
  expect(await inPython('key = settings.KEY\n  if not key:\n    raise E()')).toEqual(['A nullable!']);
  expect(await inPython('key = settings.KEY\n  if other:\n    g(key)')).toEqual(['A nullable']);
  expect(await inPython('if app.config.get("KEY"):\n    g()')).toEqual(['A optional']);
  expect(await inPython('if getattr(settings, "KEY", None):\n    g()')).toEqual(['A optional']);
  expect(
    await readsOf({
      'config/application.rb': 'config.x.mail.url = ENV["A"]\nconfig.x.chat.url = ENV["B"]\n',
      'app/chat.rb': 'on = Rails.configuration.x.chat.url.present?\n',
    }),
  ).toEqual(['A nullable', 'B optional']);
});

test('an empty value is not a missing one', async () => {
  const helper = 'function get(n, d) { const v = process.env[n] ?? d; if (v === undefined) throw 1; }\n';
  const strict = 'function get(n, d) { if (!process.env[n] && d === undefined) throw 1; }\n';
  const examples: Example[] = [
    [`${helper}get('DB_A', '');\nget('DB_B');`, 'DB_A optional', 'DB_B required'],
    [
      `${strict}get('DB_A', null);\nget('DB_B', []);\nget('DB_C', undefined);`,
      'DB_A optional',
      'DB_B optional',
      'DB_C required',
    ],
    ['const a = process.env.A ?? 0;\nif (a == null) throw 1;', 'A optional'],
    ["const a = process.env.A ?? '';\nif (!a) throw 1;", 'A required'],
    ["String(process.env.A).toLowerCase() === 'true';", 'A optional'],
  ];
  expect(await found('app.js', examples)).toEqual(examples);
});

test('defaults and tests at one remove', async () => {
  const examples: Example[] = [
    ['function start(port = 80) { f(port); }\nstart(process.env.A);', 'A optional'],
    ['f(levels[process.env.A] || 1);', 'A optional'],
    ['f(/^true$/i.test(process.env.A));', 'A optional'],
    ["if (process.env.A !== 'test') throw 1;", 'A optional'],
    ["if (process.env.A !== 'test' && process.env.A !== 'live') throw 1;", 'A required'],
  ];
  expect(await found('app.js', examples)).toEqual(examples);
});

test('work that is skipped with a logged error can lose its variable, but never lacks it', async () => {
  const code = 'import os\ndef f():\n  if not os.getenv("A"):\n    log.error("no")\n    return\n';
  const { reads } = await usageOf({ 'app.py': code });
  expect(reads).toMatchObject([{ need: 'nullable', elsewhere: expect.any(String) }]);
});

test('a name that reaches a helper as an imported constant is read', async () => {
  const files = {
    'config.py': 'import os\nREGION = "DB_A"\ndef get_config(key):\n  return os.getenv(key)\n',
    'app.py': 'from config import REGION, get_config\nf(get_config(REGION))\n',
  };
  expect(await readsOf(files)).toEqual(['DB_A nullable']);
});
