import { expect, test } from '@jest/globals';
import { digestOf, entriesOf, field, textOf } from '../../src/model/document.js';
import { parseDocuments } from '../../src/syntax/document/yaml.js';

const parse = (text: string) => parseDocuments({ path: 'a.yaml', text });

test('merge keys give way to own keys and keep the line where they were written', () => {
  const [doc] = parse('x: &x\n  A: 1\n  B: 2\ny:\n  B: 3\n  <<: *x\n');
  const entries = entriesOf(field(doc, 'y')).map(([key, { value, site }]) => [key, value, site.line]);
  expect(entries).toEqual([
    ['B', 3, 5],
    ['A', 1, 2],
  ]);
});

test('the last of duplicate keys wins, and empty documents are dropped', () => {
  expect(parse('---\n# none\n---\na: 1\na: 2\n---\n').map((doc) => textOf(doc, 'a'))).toEqual(['2']);
});

test('a version keeps its trailing zero, and a tag is kept', () => {
  const [doc] = parse('v: 1.10\nr: !Ref Table\n');
  expect([textOf(doc, 'v'), field(doc, 'r')?.tag, field(doc, 'constructor')]).toEqual([
    '1.10',
    '!Ref',
    undefined,
  ]);
});

test('a digest ignores order and layout but not values', () => {
  const [a, b, c] = ['a: 1\nb: 2', '\n{ b: 2, a: 1 }', 'a: 1\nb: 3'].map((text) => digestOf(parse(text)[0]));
  expect([a === b, a === c]).toEqual([true, false]);
});

test('aliases that multiply are refused', () => {
  const levels = Array.from({ length: 9 }, (_, n) => `l${n + 1}: &l${n + 1} [${`*l${n},`.repeat(9)}]`);
  expect(() => parse(['l0: &l0 x', ...levels].join('\n'))).toThrow('expands to more than');
});
