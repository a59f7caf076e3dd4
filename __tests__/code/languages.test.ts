import { expect, test } from '@jest/globals';
import { found, type Example } from './support.js';

test('Java', async () => {
  const examples: Example[] = [
    ['void f() { Integer.parseInt(System.getenv("A")); }', 'A nullable!'],
    ['String a = System.getenv().getOrDefault("A", "x");', 'A optional'],
    ['String a = Optional.ofNullable(System.getenv("A")).orElseThrow();', 'A required'],
    ['String a = Optional.ofNullable(System.getenv("A")).orElse("x");', 'A optional'],
    ['boolean a = "1".equals(System.getenv("A"));', 'A optional'],
    ['String a = Objects.requireNonNull(System.getenv("A"));', 'A required'],
    [
      'static final String K = "DB_A";\nString a = need(K);\nString need(String n) { String v = System.getenv(n); if (v == null || v.isEmpty()) throw new E(); return v; }',
      'DB_A required',
    ],
    ['@Value("${A}") String a; A(@Value("${B:1}") int b) {}', 'A required', 'B optional'],
    ['@Bean @Profile("x") B f(@Value("${A}") String a) {}', 'A required 0.6'],
  ];
  expect(await found('A.java', examples, (code) => `class A {\n${code}\n}\n`)).toEqual(examples);
});

test('Kotlin', async () => {
  const examples: Example[] = [
    ['val a = System.getenv("A") ?: "x"', 'A optional'],
    ['val a = System.getenv("A") ?: error("x")', 'A required'],
    ['val a = System.getenv("A")!!', 'A required'],
    ['val a = System.getenv("A").toInt()', 'A nullable!'],
    ['fun f() {\nval a = System.getenv("A")\nif (!a.isNullOrEmpty()) return\nthrow E()\n}', 'A required'],
    ['class A(@Value("\\${A}") val a: String)', 'A required'],
    [
      'fun env(n: String, d: String? = null) = System.getenv(n) ?: d ?: throw E()\nval a = env("DB_A")\nval b = env("DB_B", "x")',
      'DB_A required',
      'DB_B optional',
    ],
  ];
  expect(await found('a.kt', examples, (code) => `${code}\n`)).toEqual(examples);
});

test('C#', async () => {
  const examples: Example[] = [
    ['var a = Environment.GetEnvironmentVariable("A") ?? throw new E();', 'A required'],
    ['var a = Environment.GetEnvironmentVariable("A") ?? "x";', 'A optional'],
    ['int.Parse(Environment.GetEnvironmentVariable("A"));', 'A nullable!'],
    [
      'var a = builder.Configuration["Db:Host"];\nif (string.IsNullOrEmpty(a)) Environment.Exit(1);',
      'Db__Host|Db:Host required',
    ],
    [
      'var a = Environment.GetEnvironmentVariable("A");\nif (a is null || a.Length == 0) throw new E();',
      'A required',
    ],
    [
      'F(builder.Configuration.GetConnectionString("Db"));',
      'ConnectionStrings__Db|ConnectionStrings:Db nullable',
    ],
  ];
  expect(await found('Program.cs', examples)).toEqual(examples);
});

test('Ruby', async () => {
  const examples: Example[] = [
    ['ENV.fetch("A")', 'A required'],
    ['ENV.fetch("A", nil)', 'A nullable'],
    ['ENV.fetch("A") { 1 }', 'A optional'],
    ['ENV.fetch("A") { raise "x" }', 'A required'],
    ['a = ENV["A"]', 'A nullable'],
    ['ENV["A"] || raise("x")', 'A required'],
    ['abort "x" unless ENV.key?("A")', 'A required'],
    ['f(ENV["A"]) if ENV["A"].present?', 'A optional'],
    ['%w[DB_A DB_B].each { |n| raise n if ENV[n].nil? }', 'DB_A required', 'DB_B required'],
    ['ENV["A"] = "x"'],
    ['a, b = ENV.values_at("A", "B")', 'A nullable', 'B nullable'],
    ['Dotenv.require_keys("A", "B")', 'A required', 'B required'],
    ['def a\n  @a ||= ENV.fetch("A")\nend', 'A required'],
    ['ActiveModel::Type::Boolean.new.cast(ENV["A"])', 'A optional'],
  ];
  expect(await found('app.rb', examples)).toEqual(examples);
});

test('Rust', async () => {
  const examples: Example[] = [
    ['env::var("A").expect("x");', 'A required'],
    ['std::env::var("A").context("x")?;', 'A required'],
    ['env::var("A").unwrap_or_else(|_| "x".to_string());', 'A optional'],
    ['env::var("A").unwrap_or_else(|_| panic!("x"));', 'A required'],
    ['env::var("A").ok();', 'A optional'],
    ['if let Ok(a) = env::var("A") { g(a) }', 'A optional'],
    ['match env::var("A") { Ok(a) => a, Err(_) => exit(1) };', 'A required'],
    ['let Ok(a) = env::var("A") else { return Err(e) };', 'A required'],
    ['format!("{}", env::var("A").unwrap());', 'A required'],
    ['struct S { #[arg(env = "A")] a: String, #[arg(long, env)] b: Option<u8> }', 'A required', 'B optional'],
    ['#[test]\nfn t() { env::var("A").unwrap(); }'],
  ];
  expect(await found('main.rs', examples, (code) => `use std::env;\nfn main() {\n${code}\n}\n`)).toEqual(
    examples,
  );
});

test('PHP', async () => {
  const examples: Example[] = [
    ["$a = getenv('A');", 'A nullable'],
    ["getenv('A') ?: 'x';", 'A optional'],
    ["$_ENV['A'] ?? throw new E();", 'A required'],
    ["if (getenv('A') === false) { die('x'); }", 'A required'],
    ["if (isset($_ENV['A'])) { f($_ENV['A']); }", 'A optional'],
    ["return ['a' => env('A'), 'b' => env('B', 1)];", 'A nullable', 'B optional'],
    ["f($_SERVER['A'], $_SERVER['HTTP_HOST'], $_SERVER['argv']);", 'A nullable'],
    ["Dotenv::createImmutable(__DIR__)->required(['DB_A']);", 'DB_A required'],
    [
      "function need($n) { $v = getenv($n); if (!$v) { throw new E(); } return $v; }\nneed('DB_A');",
      'DB_A required',
    ],
  ];
  expect(await found('index.php', examples, (code) => `<?php\n${code}\n`)).toEqual(examples);
});

test('C++, without a grammar', async () => {
  const examples: Example[] = [
    ['std::string a = std::getenv("A");', 'A required 0.8'],
    ['const char* a = getenv("A");\nif (a) use(a);', 'A optional 0.6'],
    ['use(getenv("A"));', 'A nullable 0.6'],
    ['/* getenv("A") */ // getenv("B")'],
  ];
  expect(await found('main.cpp', examples)).toEqual(examples);
});

test('Elixir, without a grammar', async () => {
  const examples: Example[] = [
    ['System.get_env("A") ||\n  raise "x"', 'A required 0.8'],
    ['System.fetch_env!("A")', 'A required 0.8'],
    ['System.get_env("A", "x")', 'A optional 0.6'],
    ['# System.fetch_env!("A")'],
  ];
  expect(await found('runtime.exs', examples)).toEqual(examples);
});
