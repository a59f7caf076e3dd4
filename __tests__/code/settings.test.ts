import { describe, expect, it } from '@jest/globals';
import { configMap, deployment, env, yaml } from '../formats/kubernetes/support.js';
import { breaksOf } from '../support/gate.js';
import { readsOf } from './support.js';

describe('a Spring property that only the environment sets', () => {
  const files = {
    'settings.gradle': "rootProject.name = 'api'\n",
    'build.gradle': '',
    Dockerfile: 'FROM eclipse-temurin\nCOPY api-*.jar app.jar\nCMD ["java", "-jar", "app.jar"]\n',
    'src/main/java/Client.java': 'class Client {\n  @Value("${orders.url}") String url;\n}\n',
    'src/main/resources/application-local.yml': 'orders.url: http://localhost\n',
    'k8s/api.yaml': yaml(deployment(env('ORDERS_URL'))),
  };
  const finding = (level: string, rule: string, name = 'ORDERS_URL') => [
    `${level} ${rule} ${name} src/main/java/Client.java:2 in Deployment api (k8s)`,
  ];

  it('blocks when it is lost, although a local profile has a value', async () => {
    const edits = { 'k8s/api.yaml': yaml(deployment()) };
    expect(await breaksOf(files, edits)).toEqual(finding('error', 'env-provider-removed'));
  });

  it('does not block when it may have moved to a mounted file', async () => {
    const mounting = (text: string, container = {}) => ({
      'k8s/api.yaml': yaml(
        configMap('api', { 'application.yml': text }),
        deployment(
          { ...container, volumeMounts: [{ name: 'config', mountPath: '/config' }] },
          { volumes: [{ name: 'config', configMap: { name: 'api' } }] },
        ),
      ),
    });
    const before = { ...files, ...mounting('a: b', env('ORDERS_URL')) };
    expect(await breaksOf(before, mounting('orders.url: x'))).toEqual(
      finding('warning', 'env-provider-removed'),
    );
  });

  describe('under a profile', () => {
    const profiled = { ...files, 'src/main/resources/application-cloud.yml': 'a: ${BROKER}\n' };
    const deployedWith = (profiles: string | undefined, ...names: string[]) => ({
      'k8s/api.yaml': yaml(
        deployment({
          env: [
            ...(profiles === undefined ? [] : [{ name: 'SPRING_PROFILES_ACTIVE', value: profiles }]),
            ...['ORDERS_URL', ...names].map((name) => ({ name, value: 'x' })),
          ],
        }),
      ),
    });
    const loss = [
      'error env-provider-removed BROKER src/main/resources/application-cloud.yml:1 in Deployment api (k8s)',
    ];

    it.each([
      ['is one of several', 'cloud,docs', loss],
      ['may be on the command line', undefined, loss],
      ['is not the one in force', 'docs', []],
    ])('is judged when it is lost, where the profile %s', async (_, profiles, findings) => {
      const before = { ...profiled, ...deployedWith(profiles, 'BROKER') };
      expect(await breaksOf(before, deployedWith(profiles))).toEqual(findings);
    });
  });

  it('blocks when the code renames it alone', async () => {
    const edits = {
      'src/main/java/Client.java': 'class Client {\n  @Value("${orders.uri}") String url;\n}\n',
    };
    expect(await breaksOf(files, edits)).toEqual(finding('error', 'env-read-unsupplied', 'ORDERS_URI'));
  });
});

describe('.NET configuration', () => {
  it('follows an extension method into a referenced project', async () => {
    const files = {
      'api/api.csproj':
        '<Project><ItemGroup><ProjectReference Include="..\\core\\core.csproj" /></ItemGroup></Project>',
      'api/Client.cs': 'class Client { void Start() { Use(_configuration.Demand("Orders:Url")); } }',
      'core/core.csproj': '<Project />',
      'core/Extensions.cs': `static class Extensions {
        public static string Demand(this IConfiguration source, string key) {
          var value = source.GetValue<string>(key);
          return string.IsNullOrEmpty(value) ? throw new Exception(key) : value;
        } }`,
    };
    expect(await readsOf(files, { paths: ['api'] })).toEqual(['Orders__Url|Orders:Url required']);
  });

  it('knows that a string has no default, unlike a number', async () => {
    const code =
      'class A { void M() { Use(config.GetValue<string>("Name"), config.GetValue<int>("Size")); } }';
    expect(await readsOf({ 'A.cs': code })).toEqual(['Name nullable', 'Size optional']);
  });
});

describe('django-configurations', () => {
  it('reads each value under its name and prefix', async () => {
    const code = `from configurations import Configuration, values
class Base(Configuration):
    SECRET_KEY = values.SecretValue()
    HOSTS = values.ListValue()
    ISSUER = values.Value(None, environ_prefix=None)
    DATABASES = {"HOST": values.Value("localhost", environ_name="DB_HOST", environ_prefix=None)}
    FIXED = values.Value(1, environ=False)
`;
    expect(await readsOf({ 'settings.py': code })).toEqual([
      'DJANGO_SECRET_KEY required',
      'DJANGO_HOSTS optional',
      'ISSUER nullable',
      'DB_HOST optional',
    ]);
  });
});

describe('Rails', () => {
  it('reads the ERB of its YAML, by environment', async () => {
    const text = `default: &default
  pool: <%= ENV.fetch("POOL") { 5 } %>
  # url: <%= ENV["SHOWN"] %>
production:
  host: <%= ENV["HOST"] %>
key: <%= ENV.fetch("KEY") %>
`;
    expect(await readsOf({ 'config/database.yml': text })).toEqual([
      'POOL optional',
      'RAILS_ENV optional',
      'HOST nullable if RAILS_ENV',
      'KEY required',
    ]);
  });

  it('loads only the file of its environment', async () => {
    expect(await readsOf({ 'config/environments/production.rb': 'ENV.fetch("HOST")' })).toEqual([
      'HOST required if RAILS_ENV',
    ]);
  });
});
