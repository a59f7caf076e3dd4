// Programs that load their settings with a library, each with an environment under which it starts.

const node = (imports) => (code, environment) => ({
  language: 'node',
  code: `${imports}\n${code};\n`,
  environment,
});
const zod = (schema, environment) =>
  node("import { z } from 'zod';")(`${schema}.parse(process.env)`, environment);
const joi = (schema, environment) =>
  node("import Joi from 'joi';")(`Joi.attempt(process.env, ${schema}.unknown())`, environment);
const yup = (schema, environment) =>
  node("import * as yup from 'yup';")(`${schema}.validateSync(process.env)`, environment);
const valibot = (schema, environment) =>
  node("import * as v from 'valibot';")(`v.parse(${schema}, process.env)`, environment);
const envalid = node("import { cleanEnv, str, port } from 'envalid';");
const envVar = node("import env from 'env-var';");

const pydantic = (classes, environment) => ({
  language: 'python',
  code: `from typing import Optional
from pydantic import AliasChoices, BaseModel, Field
from pydantic_settings import BaseSettings, SettingsConfigDict
${classes}
settings = Settings()
`,
  environment,
});

const go = (imports, declarations, main, environment) => ({
  language: 'go',
  code: `package main\nimport (\n${imports.map((path) => `"${path}"`).join('\n')}\n)\n${declarations}\nfunc main() {\n${main}\n}\n`,
  environment,
});
const viper = (setUp, keys, environment) =>
  go(
    ['log', 'strings', 'github.com/spf13/viper'],
    'var _ = strings.ToUpper',
    [setUp, ...keys.map((key) => `if viper.GetString("${key}") == "" { log.Fatal("unset") }`)].join('\n'),
    environment,
  );
const envconfig = (fields, environment) =>
  go(
    ['log', 'github.com/kelseyhightower/envconfig'],
    `type Config struct {\n${fields.join('\n')}\n}`,
    'var c Config\nif err := envconfig.Process("app", &c); err != nil { log.Fatal(err) }',
    environment,
  );

const ones = (names) => Object.fromEntries(names.split(' ').map((name) => [name, '1']));
const [AB, ABCD] = [ones('AA BB'), ones('AA BB CC DD')];
const BOTH = 'z.object({ AA: z.string(), BB: z.string() })';

export const PROGRAMS = {
  'zod-modifiers': zod(
    "z.object({ AA: z.string().min(1), BB: z.string().optional(), CC: z.string().default('a'), DD: z.string().nullable() })",
    ABCD,
  ),
  'zod-coercion': zod(
    "z.object({ AA: z.coerce.number(), BB: z.coerce.boolean(), CC: z.string().catch('a'), DD: z.enum(['1']) })",
    ABCD,
  ),
  'zod-unions': zod(
    "z.object({ AA: z.union([z.literal('1'), z.literal('2')]), BB: z.union([z.string(), z.string().optional()]), CC: z.string().or(z.number()) })",
    ones('AA BB CC'),
  ),
  'zod-omit': zod(`${BOTH}.omit({ BB: true })`, AB),
  'zod-pick': zod(`${BOTH}.pick({ BB: true })`, AB),
  'zod-partial': zod(`${BOTH}.partial({ BB: true })`, AB),
  'zod-extend': zod(`${BOTH}.extend({ BB: z.string().default('a'), CC: z.string() })`, ones('AA BB CC')),
  'zod-merge': zod(`${BOTH}.merge(z.object({ AA: z.string().optional() }))`, AB),
  'joi-presence': joi(
    "Joi.object({ AA: Joi.string().required(), BB: Joi.string(), CC: Joi.string().default('a').required(), DD: Joi.string().required().optional() })",
    ABCD,
  ),
  'joi-keys': joi(
    'Joi.object({ AA: Joi.string().required() }).keys({ AA: Joi.string(), BB: Joi.number().exist() })',
    AB,
  ),
  'joi-fork': joi(
    "Joi.object({ AA: Joi.string().required(), BB: Joi.string().required() }).fork(['AA'], (one) => one.optional())",
    AB,
  ),
  'yup-presence': yup(
    "yup.object({ AA: yup.string().required(), BB: yup.string(), CC: yup.string().default('a').required(), DD: yup.string().defined() })",
    ABCD,
  ),
  'yup-omit': yup(
    "yup.object({ AA: yup.string().required(), BB: yup.string().required() }).omit(['BB'])",
    AB,
  ),
  valibot: valibot(
    "v.object({ AA: v.string(), BB: v.optional(v.string()), CC: v.pipe(v.string(), v.minLength(1)), DD: v.optional(v.string(), 'a') })",
    ABCD,
  ),
  envalid: envalid(
    "cleanEnv(process.env, { AA: str(), BB: port({ default: 1 }), CC: str({ default: undefined }), DD: str({ devDefault: 'a' }) })",
    ABCD,
  ),
  'env-var': envVar(
    "env.get('AA').required().asString(); env.get('BB').asString(); env.get('CC').required().default('a').asString(); env.get('DD').required(false).asString()",
    ABCD,
  ),
  'pydantic-fields': pydantic(
    "class Settings(BaseSettings):\n    aa: str\n    bb: Optional[str]\n    cc: Optional[str] = None\n    dd: str = Field(default='a')",
    ABCD,
  ),
  'pydantic-unions': pydantic(
    'class Settings(BaseSettings):\n    aa: str | None\n    bb: str = Field(...)\n    cc: str = Field(default_factory=str)',
    ones('AA BB CC'),
  ),
  'pydantic-names': pydantic(
    "class Settings(BaseSettings):\n    model_config = SettingsConfigDict(env_prefix='APP_')\n    aa: str\n    other: str = Field(alias='BB')\n    third: str = Field(validation_alias=AliasChoices('CC', 'DD'))",
    ones('APP_AA BB CC'),
  ),
  'pydantic-nested': pydantic(
    "class Db(BaseModel):\n    host: str\n    size: int = 1\nclass Settings(BaseSettings):\n    model_config = SettingsConfigDict(env_nested_delimiter='__')\n    db: Db",
    ones('DB__HOST DB__SIZE'),
  ),
  'pydantic-json': pydantic(
    'class Db(BaseModel):\n    host: str\nclass Settings(BaseSettings):\n    db: Db',
    { DB: '{"host": "a"}' },
  ),
  'viper-replacer': viper(
    'viper.SetEnvPrefix("app")\nviper.SetEnvKeyReplacer(strings.NewReplacer(".", "__"))\nviper.AutomaticEnv()',
    ['db.host', 'aa'],
    ones('APP_DB__HOST APP_AA'),
  ),
  'viper-plain': viper(
    'viper.AutomaticEnv()\nviper.SetDefault("bb", "a")',
    ['db.host', 'bb'],
    ones('DB.HOST BB'),
  ),
  'viper-bound': viper('viper.BindEnv("host", "AA")', ['host'], ones('AA')),
  envconfig: envconfig(
    [
      'Aa string `required:"true"`',
      'Bb string `required:"true" default:"a"`',
      'Cc string `required:"true" default:""`',
      'Dd int',
      'TwoWords string `required:"true" split_words:"true"`',
    ],
    ones('APP_AA APP_BB APP_CC APP_DD APP_TWO_WORDS'),
  ),
};
