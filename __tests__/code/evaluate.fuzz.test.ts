import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readsOf, usageOf } from './support.js';

const TOKENS = [
  ...[
    'process.env.A',
    'os.environ["A"]',
    'os.Getenv("A")',
    'System.getenv("A")',
    'ENV["A"]',
    'env::var("A")',
    "getenv('A')",
  ],
  ...'if else try catch except for in return throw raise def function func fn class import from switch case'.split(
    ' ',
  ),
  ...[
    'a',
    'f',
    '"DB_A"',
    '(',
    ')',
    '[',
    ']',
    '{',
    '}',
    '=',
    '||',
    '&&',
    '!',
    '.',
    ',',
    ':',
    ';',
    '=>',
    '\n',
    '\n  ',
  ],
];
const EXTENSIONS = ['py', 'ts', 'js', 'go', 'java', 'kt', 'cs', 'rb', 'rs', 'php', 'cpp'];

test('any jumble of code gives reads on real lines, and no crash', async () => {
  const jumble = fc
    .array(fc.constantFrom(...TOKENS), { minLength: 10, maxLength: 60 })
    .map((tokens) => tokens.join(' '));
  const texts = fc.sample(jumble, { seed: 1, numRuns: Number(process.env['FUZZ_RUNS'] ?? 20) });
  const files = Object.fromEntries(
    texts.flatMap((text, index) =>
      EXTENSIONS.map((extension) => [
        `case${index}/a.${extension}`,
        extension === 'php' ? `<?php ${text}` : text,
      ]),
    ),
  );
  const { reads } = await usageOf(files);
  expect(reads.length).toBeGreaterThan(0);
  expect(
    reads.filter(({ site }) => site.line < 1 || site.line > (files[site.path] ?? '').split('\n').length),
  ).toEqual([]);
});

test('values and calls that double at every step still end', async () => {
  const doubling = (step: (index: number) => string) =>
    Array.from({ length: 60 }, (_, index) => step(index)).join('\n');
  const code = [
    "let text = 'AB', list = ['AB'], test = !process.env.A;",
    doubling(() => 'text = text + text; list = [list, list]; test = (test && test) || !test; g(list);'),
    doubling(
      (index) =>
        `function f${index}(n) { f${index + 1}(n); f${index + 1}(n); f${index + 1}(n); f${index + 1}(n); }`,
    ),
    "const loop = {}; loop.self = [loop]; g(loop); f0('DB_A');",
  ];
  expect(await readsOf({ 'app.js': code.join('\n') })).toEqual(['A optional']);
});

test('imports, schemas and configs that double at every step still end', async () => {
  const configs = Array.from({ length: 60 }, (_, at) => [
    at === 0 ? 'tsconfig.json' : `${at}.json`,
    JSON.stringify({ extends: [`./${at + 1}`, `./${at + 1}`] }),
  ]);
  const code = [
    "import { z } from 'zod'; import { NAME } from './name.js';",
    'let text = NAME, schema = z.object({ A: z.string() });',
    'text = text + text; schema = schema.merge(schema);\n'.repeat(60),
    'process.env[text]; schema.parse(process.env);',
  ];
  const files = { ...Object.fromEntries(configs), 'name.js': "export const NAME = 'N';" };
  expect(await readsOf({ ...files, 'app.js': code.join('\n') })).toEqual(['A required']);
});

test('a struct that holds itself many times over still ends', async () => {
  const fields = Array.from({ length: 60 }, (_, at) => `F${at} *T \`envPrefix:"F_"\``);
  const code = `package a\nvar a = os.Getenv("A")\ntype T struct {\n${fields.join('\n')}\n}`;
  expect(await readsOf({ 'a.go': code })).toEqual(['A nullable']);
});
