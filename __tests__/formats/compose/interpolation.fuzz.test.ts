import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { expand } from '../../../src/formats/compose/link/variables.js';
import { dotenvParser } from '../../../src/syntax/dotenv/dotenv.js';
import { parseTemplate } from '../../../src/syntax/dotenv/interpolation.js';

const OPTIONS = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const TOKENS = ['A', '=', '$', '${', '}', '{', ':-', ':?', '+', '"', "'", '\\', '#', ' ', '\n', 'export '];
const text = fc.array(fc.constantFrom(...TOKENS), { maxLength: 40 }).map((tokens) => tokens.join(''));

it('reads any env file into entries that point at their names', () => {
  const property = fc.property(text, (contents) => {
    const { entries } = dotenvParser.parse({ path: '.env', text: contents })!;
    const lines = contents.split('\n');
    expect(entries.filter(({ name, line }) => !lines[line - 1].includes(name))).toEqual([]);
  });
  fc.assert(property, OPTIONS);
});

it('gives any text back once its dollar signs are escaped', () => {
  const property = fc.property(text, (literal) => {
    expect(expand(parseTemplate(literal.replaceAll('$', '$$$$')), new Map()).text).toBe(literal);
  });
  fc.assert(property, OPTIONS);
});
