import { describe, expect, it } from '@jest/globals';
import { found, readsOf, usageOf, type Example } from './support.js';

const IMPORTS = [
  'github.com/alecthomas/kingpin/v2',
  'github.com/ardanlabs/conf/v3',
  'github.com/caarlos0/env/v11',
  'github.com/ilyakaznacheev/cleanenv',
  'github.com/kelseyhightower/envconfig',
  'github.com/spf13/viper',
  'github.com/urfave/cli/v3',
];
const imports = (...paths: string[]) => `import (${paths.map((path) => `"${path}"`).join('; ')})`;
const program = (code: string, ...own: string[]) =>
  `package main\n${imports(...IMPORTS, ...own)}\n${code.replaceAll("'", '`')}\n`;
const MODULE = { 'go.mod': 'module shop\n' };

describe('struct tags', () => {
  it('names and judges each field as its library does', async () => {
    const examples: Example[] = [
      [
        `type c struct {\nHost string 'env:"HOST"'\nPort int 'env:"PORT"'\nName string 'env:"NAME"'\n}\nfunc f() { x := c{Name: "a"}; env.Parse(&x) }`,
        'HOST nullable 0.8',
        'PORT optional',
        'NAME optional',
      ],
      [
        `type c struct {\nA string 'env:"A"'\nB string 'env:"B"'\n}\nfunc f() { var x c; env.Parse(&x); if x.A == "" { panic(1) }; if x.B != "" { g() } }`,
        'A required',
        'B optional',
      ],
      [
        `func f() { x := struct {\nDB struct {\nAPIHost string 'conf:"required"'\nUser string 'conf:"default:a,env:LOGIN"'\n}\n}{}\nconf.Parse("SHOP", &x) }`,
        'SHOP_DB_API_HOST required',
        'SHOP_LOGIN optional',
      ],
      [
        `type c struct { DB db 'envconfig:"PG"' }\ntype db struct { Conn string 'envconfig:"CONN" required:"true"' }`,
        'PG_CONN|CONN required',
      ],
      [
        `type c struct { A string 'env:"A,required"' }\nfunc f(x *c) { env.ParseWithOptions(x, env.Options{Prefix: "P_"}) }`,
        'P_A required',
      ],
      [
        `type c struct { A string 'required:"true"' }\nfunc f(prefix string) (x c) { envconfig.Process(prefix, &x); return }`,
        'A optional 0.6',
      ],
      [`type c struct { A string 'env:"A" required:"" help:"a"' }`, 'A required 0.8'],
      [
        `type c struct {\nA string 'env:"SCOPE"'\nB string 'env:"SENTRY_DSN"'\n}\nfunc f() { var x c; env.Parse(&x) }`,
        'SCOPE optional',
        'SENTRY_DSN optional',
      ],
      [`type c struct { A string 'json:"a" validate:"required"' }`],
    ];
    expect(await found('main.go', examples, (code) => program(code))).toEqual(examples);
  });

  it('points at the field, through a helper in a third file', async () => {
    const { reads } = await usageOf({
      ...MODULE,
      'db/config.go': 'package db\ntype Config struct {\nHost string `envconfig:"HOST" required:"true"`\n}\n',
      'kit/load.go': `package kit\n${imports(...IMPORTS)}\nfunc Load(into any) { envconfig.Process("shop", into) }\n`,
      'main.go': program('func main() { var c db.Config; kit.Load(&c) }', 'shop/db', 'shop/kit'),
    });
    expect(reads).toMatchObject([
      { name: 'SHOP_HOST', need: 'required', site: { path: 'db/config.go', line: 3 } },
    ]);
  });

  describe('beneath which a file is loaded', () => {
    const main = program(`type c struct { DB db 'yaml:"db"' }
      type db struct {\nHost string 'yaml:"host" env:"HOST" env-required:"true"'\nPass string 'yaml:"pass" env:"PASS" env-required:"true"'\n}
      func main() { x := &c{}; cleanenv.ReadConfig(path, x); cleanenv.ReadEnv(x) }`);

    it('need only what the file leaves empty', async () => {
      const files = { ...MODULE, 'main.go': main, 'config/prod.yml': 'db:\n  host: a\n  pass: ""\n' };
      expect(await readsOf(files)).toEqual(['HOST optional', 'PASS required']);
    });

    it('are in doubt where the file is not in the repository', async () => {
      expect(await readsOf({ ...MODULE, 'main.go': main })).toEqual([
        'HOST required 0.6',
        'PASS required 0.6',
      ]);
    });
  });
});

describe('viper', () => {
  it('is set up in one file and asked in another', async () => {
    const files = {
      'setup.go': program(
        'func init() { viper.SetEnvPrefix("app"); viper.AutomaticEnv(); viper.SetEnvKeyReplacer(strings.NewReplacer(".", "_")); viper.SetDefault("mode", "a") }',
      ),
      'main.go': program('func main() { g(viper.GetString("db.host"), viper.GetInt("size")) }'),
    };
    expect(await readsOf(files)).toEqual(['APP_DB_HOST nullable', 'APP_SIZE optional', 'APP_MODE optional']);
  });

  it('fills a struct from a file and the environment', async () => {
    const files = {
      'app.env': 'MODE=a\nDB_URL=\n',
      'main.go':
        program(`type c struct {\nMode string 'mapstructure:"MODE"'\nSource string 'mapstructure:"DB_URL"'\n}
        func load() (x c, err error) { viper.AutomaticEnv(); viper.ReadInConfig(); err = viper.Unmarshal(&x); return }`),
    };
    expect((await usageOf(files)).reads).toMatchObject([
      { name: 'MODE', need: 'optional' },
      { name: 'DB_URL', need: 'nullable', elsewhere: 'a file of settings may hold it' },
    ]);
  });

  it('reads only the bound keys unless it is told to read all', async () => {
    const main = program(
      'func main() { viper.BindEnv("a", "DB_A", "DB_B")\ng(viper.GetString("a"), viper.GetString("c")) }',
    );
    expect(await readsOf({ 'main.go': main })).toEqual(['DB_A|DB_B optional', 'DB_A|DB_B nullable']);
  });
});

it('reads flags that may come from a variable', async () => {
  const examples: Example[] = [
    ['var a = &cli.StringFlag{Name: "a", EnvVars: []string{"A", "B"}, Required: true}', 'A|B required 0.8'],
    ['var a = []cli.Flag{&cli.IntFlag{Name: "a", Sources: cli.EnvVars("A"), Value: 1}}', 'A optional'],
    ['var a = &cli.StringFlag{Name: "a", Required: true}'],
    ['var a = kingpin.Flag("a", "").Envar("A").Required().String()', 'A required 0.8'],
    ['var a = kingpin.Flag("a", "").Default("x").Envar("A").String()', 'A optional'],
  ];
  expect(await found('main.go', examples, (code) => program(code))).toEqual(examples);
});
