import { expect, test } from '@jest/globals';
import { found, type Example } from './support.js';

test('reads and their needs', async () => {
  const examples: Example[] = [
    ['var a = os.Getenv("A")', 'A nullable'],
    ['func f() { if os.Getenv("A") == "" { log.Fatal("x") } }', 'A required'],
    ['func f() { a := os.Getenv("A"); if a == "" { a = "x" } }', 'A optional'],
    [
      'func f() error { if _, ok := os.LookupEnv("A"); !ok { return errors.New("x") }; return nil }',
      'A required',
    ],
    ['func f() { if v, ok := os.LookupEnv("A"); ok { g(v) } }', 'A optional'],
    ['func f() { _, err := strconv.Atoi(os.Getenv("A")); if err != nil { panic(err) } }', 'A required'],
    [
      'func f() { if s := os.Getenv("A"); s != "" { _, err := strconv.Atoi(s); if err != nil { panic(err) } } }',
      'A optional',
    ],
    ['func f() { s := new(server); s.addr = os.Getenv("A"); if s.addr != "" { g() } }', 'A optional'],
    [
      'const key = "DB_A"\nfunc must(t *string, k string) { v := os.Getenv(k); if len(v) == 0 { panic(k) }; *t = v }\nfunc f() { must(&a, key) }',
      'DB_A required',
    ],
    [
      'func f() { for _, k := range []string{"DB_A", "DB_B"} { if os.Getenv(k) == "" { os.Exit(1) } } }',
      'DB_A required',
      'DB_B required',
    ],
    ['import "cmp"\nvar a = cmp.Or[string](os.Getenv("A"), "x")', 'A optional'],
    ['func get[T any](k string) T { return parse(os.Getenv(k)) }\nvar a = get[int]("DB_A")', 'DB_A nullable'],
    ['import "example.com/kit/env"\nvar a = env.Get("DB_A", "x")', 'DB_A optional 0.8'],
    ['func f() { os.Setenv("A", "x") }'],
  ];
  expect(
    await found(
      'main.go',
      examples,
      (code) =>
        `package main\nimport ("os"; "github.com/caarlos0/env/v11"; "github.com/kelseyhightower/envconfig"; "github.com/spf13/viper")\n${code}\n`,
    ),
  ).toEqual(examples);
});

test('struct tags and viper', async () => {
  const examples: Example[] = [
    [
      'type c struct {\nA string `env:"A,required"`\nB int `env:"B" envDefault:"1"`\nC string `env:"C"`\nD string `json:"d"`\n}',
      'A required',
      'B optional',
      'C optional',
    ],
    [
      'type db struct { Host string `env:"HOST,notEmpty"` }\ntype c struct { DB db `envPrefix:"DB_"` }\nfunc f() { var x c; env.Parse(&x) }',
      'DB_HOST required',
    ],
    [
      'type c struct {\nDbHost string `required:"true" split_words:"true"`\nPort int `envconfig:"PORT" default:"1"`\n}\nfunc f() { var x c; envconfig.Process("app", &x) }',
      'APP_DB_HOST required',
      'APP_PORT|PORT optional',
    ],
    [
      'func f() { viper.SetEnvPrefix("app"); viper.AutomaticEnv()\nif viper.GetString("db.host") == "" { panic(1) } }',
      'APP_DB.HOST required',
    ],
    ['func f() { viper.GetString("host") }'],
    [
      'type c struct { Host string `env:"HOST,required"` }\nfunc f() { x := c{}; env.ParseWithOptions(&x, env.Options{Prefix: "APP_"}) }',
      'APP_HOST required',
    ],
  ];
  expect(
    await found(
      'main.go',
      examples,
      (code) =>
        `package main\nimport ("os"; "github.com/caarlos0/env/v11"; "github.com/kelseyhightower/envconfig"; "github.com/spf13/viper")\n${code}\n`,
    ),
  ).toEqual(examples);
});
