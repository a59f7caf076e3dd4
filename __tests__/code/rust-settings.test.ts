import { expect, it } from '@jest/globals';
import { found, readsOf, type Example } from './support.js';

it('reads the fields of a struct that envy or envconfig fills', async () => {
  const examples: Example[] = [
    [
      'struct C {\nurl: String,\nport: Option<u16>,\n#[serde(default = "x")]\nmode: String,\n#[serde(skip)]\nown: bool }\nimpl C { fn load() -> Result<Self> { envy::from_env() } }\nfn main() { C::load(); }',
      'URL required',
      'PORT optional',
      'MODE optional',
    ],
    ['struct C { url: String }\nfn f() { envy::prefixed("APP_").from_env::<C>(); }', 'APP_URL required'],
    [
      '#[serde(default)]\nstruct C { url: String }\nfn f() { let c: C = envy::from_env().unwrap(); }',
      'URL optional',
    ],
    ['struct C { #[cfg(feature = "a")] url: String }\nfn f() { envy::from_env::<C>(); }', 'URL required 0.6'],
    [
      'struct C {\n#[envconfig(from = "A")] a: String,\n#[envconfig(from = "B", default = "1")] b: u8 }',
      'A required',
      'B optional',
    ],
    ['struct C { url: String }\nfn f() { env::args(); let c: C = text.try_into(); }'],
  ];
  expect(await found('main.rs', examples)).toEqual(examples);
});

it('needs of the environment only what the files of the config crate leave out', async () => {
  const files = {
    'Cargo.toml': '',
    'config/base.toml': '[db]\nhost = "a"\n',
    'src/main.rs': `use config::{Config, Environment, File};
      struct Settings { db: Db }
      struct Db {\nhost: String,\npass: String,\nport: u16 }
      fn load() -> Result<Settings, ConfigError> {
        Config::builder()
          .set_default("db.port", 1)?
          .add_source(File::with_name("config/base"))
          .add_source(Environment::with_prefix("app").separator("__"))
          .build()?
          .try_deserialize()
      }`,
  };
  expect(await readsOf(files)).toEqual([
    'APP__DB__HOST optional',
    'APP__DB__PASS required',
    'APP__DB__PORT optional',
  ]);
});

it('runs the crates of a workspace that a program depends on, and no others', async () => {
  const reads = (name: string) => `std::env::var("${name}").unwrap();`;
  const files = {
    'Cargo.toml': '[workspace.dependencies]\nshop-db = { path = "db" }\n',
    'api/Cargo.toml': '[package]\nname = "api"\n[dependencies]\nshop-db.workspace = true\n',
    'api/src/main.rs':
      'use shop_db::need;\nfn main() { api::serve(); need("DB_USER"); shop_db::pool::open(); }',
    'api/src/lib.rs': `pub fn serve() { ${reads('PORT')} }`,
    'db/Cargo.toml': '[package]\nname = "shop-db"\n',
    'db/src/lib.rs': 'pub mod pool;\npub fn need(name: &str) -> String { std::env::var(name).unwrap() }',
    'db/src/pool.rs': `pub fn open() { ${reads('DB_URL')} }\nimpl Replica { fn open() { ${reads('REPLICA_URL')} } }`,
    'mail/Cargo.toml': '[package]\nname = "mail"\n',
    'mail/src/lib.rs': `pub fn send() { ${reads('SMTP_URL')} }`,
  };
  expect(await readsOf(files, { entries: [{ path: 'api/src/main.rs' }] })).toEqual([
    'PORT required',
    'DB_USER required',
    'DB_URL required',
    'REPLICA_URL required 0.6',
  ]);
});
