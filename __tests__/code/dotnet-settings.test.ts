import { describe, expect, it } from '@jest/globals';
import { found, readsOf, usageOf, type Example } from './support.js';

const OPTIONS = 'class Db { public const string Section = "Db"; public string Host { get; set; } }';
const HOST = 'Db__Host|Db:Host nullable 0.8';

it('follows sections, and the classes that they are bound to', async () => {
  const examples: Example[] = [
    ['var s = config.GetSection("A"); F(s["B"]);', 'A__B|A:B nullable'],
    ['F(config.GetSection("A").GetSection("B").Value);', 'A__B|A:B nullable'],
    ['F(config.GetRequiredSection("A").GetValue<int>("B"));', 'A__B|A:B optional'],
    ['F(config.GetSection(name)["B"], config.GetSection("A").GetChildren());'],
    ['services.Configure<Db>(builder.Configuration.GetSection(Db.Section));', HOST],
    ['services.AddOptions<Db>().Bind(config.GetSection(nameof(Db)));', HOST],
    ['services.AddOptions<Db>().BindConfiguration("Db");', HOST],
    ['config.GetSection("Db").Get<Db>();', HOST],
    ['var db = new Db(); config.GetSection("Db").Bind(db);', HOST],
    ['services.Configure<Db>(Configuration);', 'Host nullable 0.8'],
    ['services.Configure<Db>(db => db.Host = "a"); cache.Get<Db>("a");'],
    ['config.AddEnvironmentVariables("APP_"); F(config["A"]);', 'A|APP_A nullable'],
  ];
  expect(
    await found('Program.cs', examples, (code) => `${OPTIONS}\nclass P { void M() { ${code} } }`),
  ).toEqual(examples);
});

it('judges each property of an options class', async () => {
  const files = {
    'api.csproj': '<Project />',
    'Program.cs': 'builder.Services.Configure<Shop>(builder.Configuration);',
    'Options/Shop.cs': `namespace A;
      public class Shop {
        [Required] public string Key { get; set; } = string.Empty;
        public string Url { get; init; } = default!;
        public string Mode { get; set; } = "a";
        public string? Note { get; set; }
        public int Size { get; set; }
        public Db Db { get; set; } = new();
        public string Label => Url;
      }
      ${OPTIONS}`,
  };
  expect(await readsOf(files)).toEqual([
    'Key required 0.8',
    'Url nullable 0.8',
    'Mode optional',
    'Note optional',
    'Size optional',
    HOST,
  ]);
});

describe('appsettings.json', () => {
  it('gives no default by an empty value', async () => {
    const files = {
      'Program.cs': 'F(config["A"], config["B"]);',
      'appsettings.json': '{ "A": "", "B": null }',
    };
    expect(await readsOf(files)).toEqual(['A nullable', 'B nullable']);
  });

  it('is joined by the files that the program adds, seen or not', async () => {
    const program = (file: string) => `config.AddJsonFile("${file}"); F(config["A"]);`;
    const beside = { 'shop.json': '{ "A": "x" }' };
    expect(await readsOf({ ...beside, 'Program.cs': program('shop.json') })).toEqual(['A optional']);
    expect((await usageOf({ ...beside, 'Program.cs': program('/secrets/all.json') })).reads).toMatchObject([
      { name: 'A', elsewhere: 'a file of settings may hold it' },
    ]);
  });

  it('serves the libraries of its application', async () => {
    const files = { 'core/Client.cs': 'F(config["A"]);', 'api/appsettings.json': '{ "a": "x" }' };
    expect(await readsOf(files, { paths: ['api', 'core'] })).toEqual(['A optional']);
  });
});

it('reaches an extension method in a referenced project, but no design-time factory', async () => {
  const files = {
    'api/api.csproj':
      '<Project><ItemGroup><ProjectReference Include="../bus/bus.csproj" /></ItemGroup></Project>',
    'api/Program.cs': 'builder.Services.AddBus();',
    'api/Factory.cs':
      'class Factory : IDesignTimeDbContextFactory<Db> { Db Make() => Open(config["Local"]); }',
    'bus/bus.csproj': '<Project />',
    'bus/Bus.cs': 'static class Bus { static void AddBus(this IServices all) { Use(config["Broker"]); } }',
    'bus/Mail.cs': 'static class Mail { static void AddMail(this IServices all) { Use(config["Smtp"]); } }',
  };
  expect(await readsOf(files, { paths: ['api'] })).toEqual(['Broker nullable']);
});

it('takes an option that is checked before use for optional', async () => {
  const files = {
    'Program.cs': `services.Configure<Db>(Configuration);\n${OPTIONS}`,
    'Client.cs': 'class Client { void M() { if (!string.IsNullOrEmpty(_options.Value.Host)) Connect(); } }',
  };
  expect(await readsOf(files)).toEqual(['Host optional 0.8']);
});
