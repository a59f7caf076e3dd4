import { expect, test } from '@jest/globals';
import { found, type Example } from './support.js';

test('the forms of a read', async () => {
  const examples: Example[] = [
    ['os.environ["A"]', 'A required'],
    ['a = os.getenv("A")', 'A nullable'],
    ['os.environ.get("A", "x")', 'A optional'],
    ['os.getenv("A", default=1)', 'A optional'],
    ['int(os.getenv("A"))', 'A nullable!'],
    ['os.getenv("A").split(",")', 'A nullable!'],
    ['os.getenv("A") or "x"', 'A optional'],
    ['os.getenv("A") or os.environ["B"]', 'A|B required'],
    ['from os import environ as e, getenv\ne["A"]\ngetenv("B")', 'A required', 'B nullable'],
    ['import os as o\nenv = o.environ\nenv["A"]', 'A required'],
    ['KEY = "A"\nos.environ[KEY]\nos.environ[f"{KEY}_URL"]', 'A required', 'A_URL required'],
    ['os.getenv("A") == "true"', 'A optional'],
    ['print(os.getenv("A"))', 'A optional'],
  ];
  expect(await found('app.py', examples, (code) => `import os, sys\n${code}\n`)).toEqual(examples);
});

test('what is not a read', async () => {
  const examples: Example[] = [
    ['# os.environ["A"]'],
    ['"os.environ[\'A\']"'],
    ['os.environ["A"] = "x"'],
    ['del os.environ["A"]'],
    ['environ = {}\nenviron["A"]'],
    ['os.environ[sys.argv[1]]'],
  ];
  expect(await found('app.py', examples, (code) => `import os, sys\n${code}\n`)).toEqual(examples);
});

test('guards, failures and flags', async () => {
  const examples: Example[] = [
    ['if os.getenv("A"):\n  os.environ["A"]', 'A optional', 'A optional'],
    ['if "A" in os.environ:\n  os.environ["A"]', 'A optional', 'A optional'],
    ['if os.environ["A"]:\n  go()', 'A required'],
    ['a = os.getenv("A", "")\nif a == "":\n  raise Exception()', 'A required'],
    ['a = os.getenv("A", "x")\nif not a:\n  raise Exception()', 'A optional'],
    ['a = os.getenv("A")\nif a is None:\n  sys.exit(1)', 'A required'],
    ['if not os.getenv("A"):\n  sys.exit(0)', 'A optional'],
    ['assert os.getenv("A")', 'A required'],
    ['try:\n  os.environ["A"]\nexcept KeyError:\n  pass', 'A optional'],
    ['try:\n  os.environ["A"]\nexcept KeyError:\n  sys.exit(1)', 'A required'],
    ['try:\n  os.environ["A"]\nexcept OSError:\n  pass', 'A required'],
    [
      'def f():\n  try:\n    os.environ["A"]\n  except Exception:\n    return {"statusCode": 500}',
      'A required',
    ],
    ['if os.getenv("FLAG") == "true":\n  os.environ["A"]', 'FLAG optional', 'A required if FLAG'],
    [
      'def f():\n  if not os.getenv("FLAG"):\n    return\n  os.environ["A"]',
      'FLAG optional',
      'A required if FLAG',
    ],
    ['def f():\n  os.environ["A"]\nif os.getenv("FLAG"):\n  f()', 'A required if FLAG', 'FLAG optional'],
    ['if settings.tracing:\n  os.environ["A"]', 'A required 0.6'],
    ['def f(event):\n  enabled = event.get("x")\n  if enabled:\n    os.environ["A"]', 'A required'],
    ['def f(region=None):\n  return region or os.environ["A"]', 'A required 0.6'],
  ];
  expect(await found('app.py', examples, (code) => `import os, sys\n${code}\n`)).toEqual(examples);
});

test('helpers and lists of names', async () => {
  const examples: Example[] = [
    [
      'def env(name, default=None):\n  v = os.getenv(name, default)\n  if v is None:\n    raise KeyError(name)\n  return v\nenv("DB_A")\nenv("DB_B", "x")',
      'DB_A required',
      'DB_B optional',
    ],
    [
      'class C:\n  def get(self, n):\n    return os.environ[n]\n  def load(self):\n    self.get("DB_A")',
      'DB_A required',
    ],
    [
      'for n in ["DB_A", "DB_B"]:\n  if n not in os.environ:\n    raise KeyError(n)',
      'DB_A required',
      'DB_B required',
    ],
    [
      'missing = [n for n in ("DB_A", "DB_B") if not os.getenv(n)]\nif missing:\n  sys.exit(1)',
      'DB_A required',
      'DB_B required',
    ],
    ['missing = []\nfor n in ["DB_A"]:\n  if not os.getenv(n):\n    missing.append(n)', 'DB_A required'],
    [
      'a = os.getenv("A")\nb = os.getenv("B")\nif not all([a, b]):\n  raise ValueError()',
      'A required',
      'B required',
    ],
  ];
  expect(await found('app.py', examples, (code) => `import os, sys\n${code}\n`)).toEqual(examples);
});

test('pydantic settings', async () => {
  const examples: Example[] = [
    [
      'class S(BaseSettings):\n  host: str\n  port: int = 1\n  dsn: str | None = None\n  _own: str\n  k: ClassVar[int]',
      'HOST required',
      'PORT optional',
      'DSN nullable',
    ],
    [
      'class S(BaseSettings):\n  model_config = SettingsConfigDict(env_prefix="app_")\n  host: str\n  key: str = Field(alias="API_KEY")',
      'APP_HOST required',
      'API_KEY required',
    ],
    [
      'class S(BaseSettings):\n  host: str = Field(..., env=["A", "B"])\n  port: int\n  class Config:\n    env_prefix = "X_"',
      'A|B required',
      'X_PORT required',
    ],
    [
      'class S(BaseSettings):\n  a: Annotated[str, Field(validation_alias=AliasChoices("A", "B"))]',
      'A|B required',
    ],
    [
      'class Db(BaseModel):\n  host: str\nclass S(BaseSettings, env_nested_delimiter="__"):\n  db: Db',
      'DB__HOST|DB required',
    ],
    ['class S(BaseSettings):\n  host: str\n  port: int\nS(host="x")', 'PORT required'],
    ['class S(BaseModel):\n  host: str'],
    [
      'class S(BaseSettings):\n  a: str\n  @model_validator(mode="before")\n  def fill(cls, v): pass',
      'A required 0.6',
    ],
    [
      'class S(BaseSettings):\n  a: str\n  @model_validator(mode="after")\n  def check(self): pass',
      'A required',
    ],
    [
      'class S(BaseSettings):\n  a: str | None = None\n  @validator("a", pre=True)\n  def fill(cls, v): pass',
      'A optional',
    ],
    [
      'class S(BaseSettings):\n  host: str\nif os.getenv("FLAG"):\n  S()',
      'HOST required if FLAG',
      'FLAG optional',
    ],
    [
      'class S(BaseSettings):\n  trace: bool = False\ns = S()\nif s.trace:\n  os.environ["A"]',
      'TRACE optional',
      'A required if TRACE',
    ],
  ];
  expect(
    await found(
      'app.py',
      examples,
      (code) => `import os\nfrom pydantic import *\nfrom pydantic_settings import BaseSettings\n${code}\n`,
    ),
  ).toEqual(examples);
});

test('other settings libraries', async () => {
  const examples: Example[] = [
    [
      'import environ\nenv = environ.Env(DEBUG=(bool, False))\nenv("DEBUG")\nenv("KEY")\nenv.int("N", default=1)\nenv.db()',
      'DEBUG optional',
      'KEY required',
      'N optional',
      'DATABASE_URL required',
    ],
    ['from decouple import config\nconfig("A")\nconfig("B", default=None)', 'A required', 'B optional'],
    [
      'import click\n@click.option("--a", envvar="A", required=True)\n@click.option("--b", envvar="B")\ndef main(a, b): pass',
      'A required 0.8',
      'B optional',
    ],
    [
      'import typer\ndef main(a: str = typer.Option(..., envvar="A"), b: Annotated[str, typer.Option(envvar="B")] = "x"): pass',
      'A required 0.8',
      'B optional',
    ],
  ];
  expect(await found('app.py', examples)).toEqual(examples);
});

test('flags, comparisons and helpers from libraries', async () => {
  const examples: Example[] = [
    ['if os.getenv("A", "false") != "true": raise Forbidden()', 'A optional'],
    ['def f(request):\n  if request.key != os.getenv("A"): raise Forbidden()', 'A nullable'],
    ['if os.getenv("A") == Stage.PROD: pass', 'A optional'],
    ['from lib import get_env\na = get_env("DB_A")', 'DB_A nullable 0.8'],
    ['from lib import get_env\na = get_env("DB_A", "x")', 'DB_A optional 0.8'],
    ['from lib import require_env\na = require_env("DB_A")', 'DB_A required 0.8'],
    ['from lib import set_env, get_envelope\nset_env("DB_A")\nget_envelope("DB_B")'],
  ];
  expect(await found('app.py', examples, (code) => `import os\n${code}\n`)).toEqual(examples);
});
