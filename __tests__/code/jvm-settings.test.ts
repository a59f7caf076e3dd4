import { describe, expect, it } from '@jest/globals';
import { found, readsOf, type Example } from './support.js';

const PROPERTIES = 'src/main/resources/application.properties';

describe('classes of properties', () => {
  it('in Java', async () => {
    const examples: Example[] = [
      [
        '@Validated @ConfigurationProperties(prefix = A.PREFIX) class A { static final String PREFIX = "db";\n@NotBlank String hostName;\nString user; }',
        'DB_HOST_NAME required',
        'DB_USER optional',
      ],
      ['@ConfigurationProperties("db") class A { @NotBlank String host; }', 'DB_HOST optional'],
      [
        '@ConfigurationProperties("db") record A(Pool pool) { record Pool(int size) {} }',
        'DB_POOL_SIZE optional',
      ],
      ['class A { @ConfigProperty(name = "db.url") String a; }', 'DB_URL required'],
      ['class A { A(@ConfigProperty(name = "db.url") Optional<String> a) {} }', 'DB_URL optional'],
      ['class A { @ConfigProperty(name = "db.url", defaultValue = "x") String a; }', 'DB_URL optional'],
      [
        '@ConfigMapping(prefix = "db") interface A {\nString url();\n@WithDefault("1") int poolSize(); }',
        'DB_URL required',
        'DB_POOL_SIZE optional',
      ],
    ];
    expect(await found('A.java', examples)).toEqual(examples);
  });

  it('in Kotlin, where a text that cannot be null is required', async () => {
    const code =
      '@ConfigurationProperties(prefix = "db")\ndata class A(\nval host: String,\nval user: String?,\nval name: String = "a",\n)\n';
    expect(await readsOf({ 'A.kt': code })).toEqual([
      'DB_HOST required',
      'DB_USER optional',
      'DB_NAME optional',
    ]);
  });
});

describe('files of properties', () => {
  it('have addresses that a deployment may override', async () => {
    const text = 'spring.datasource.url=jdbc:h2:mem\nspring.jpa.show-sql=true\nserver.port=1\n';
    expect(await readsOf({ [PROPERTIES]: text })).toEqual(['SPRING_DATASOURCE_URL optional']);
  });

  it("have Quarkus's profiles, of which prod is the default", async () => {
    const text = '%prod.a=${PROD}\n%dev,test.a=${LOCAL}\n';
    expect(await readsOf({ [PROPERTIES]: text })).toEqual([
      'PROD|A required if !QUARKUS_PROFILE',
      'LOCAL|A required if QUARKUS_PROFILE',
      'LOCAL|A required if QUARKUS_PROFILE',
    ]);
  });
});

it('reads the substitutions of HOCON', async () => {
  const examples: Example[] = [
    ['db { url = ${DB_URL} }', 'DB_URL required'],
    ['db.port = 1\ndb {\n  port = ${?PORT}\n}', 'PORT optional'],
    ['a.key = 1\nb.key: ${?KEY}', 'KEY nullable 0.8'],
    ['include "base"\nkey = ${?KEY}', 'KEY optional'],
    ['url = "http://"${HOST}"/a" // ${GONE}\nhosts = [${OTHER}]', 'HOST required', 'OTHER required'],
    ['# a = ${GONE}\nb = "${QUOTED}"\nOWN = 1\nc = ${OWN}\nd = ${b}'],
  ];
  expect(await found('src/main/resources/application.conf', examples)).toEqual(examples);
});

it('follows the constant of an enum into the method of an injected object', async () => {
  const files = {
    'Name.java': 'enum Name { TABLE, QUEUE, UNUSED }',
    'Settings.java': 'class Settings { String get(Name name) { return System.getenv(name.name()); } }',
    'Store.java': `class Store { Settings settings; Map<String, String> cache;
      void open() { use(settings.get(Name.TABLE), settings.getEnvironment(), cache.remove("QUEUE")); } }`,
  };
  expect(await readsOf(files)).toEqual(['TABLE nullable']);
});

it('reads through dotenv and the configuration objects of frameworks', async () => {
  const examples: Example[] = [
    ['Dotenv.configure().load().get("A", "x");', 'A optional'],
    ['use(dotenv.get("A"));', 'A nullable'],
    ['use(env.getProperty("db.url"));', 'DB_URL nullable'],
    ['ConfigProvider.getConfig().getValue("db.url", String.class);', 'DB_URL required'],
    ['use(properties.getProperty("db.url"));'],
  ];
  expect(await found('A.java', examples, (code) => `class A { void f() { ${code} } }`)).toEqual(examples);
});
