import { beforeAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { terraformParser } from '../../../src/formats/terraform/parse/parsers.js';
import { ParseError } from '../../../src/model/errors.js';
import { startTreeSitter } from '../../../src/syntax/tree-sitter.js';

beforeAll(startTreeSitter);

const SAMPLE = `resource "a" "b" {
  x = { for k, v in var.m : k => "\${v.y[*].z} %{ if !v.on }-%{ endif }" if v != null }
  dynamic "d" {
    for_each = f(local.l...)
    content { y = d.value.*.id[0] > 1 ? [] : <<-T
      \${d.key}
      T
    }
  }
}`;

function outcomeOf(text: string) {
  try {
    return terraformParser.parse({ path: 'main.tf', text });
  } catch (error) {
    if (error instanceof ParseError) return { line: error.line };
    throw error;
  }
}

test('a damaged file gives plain facts or a ParseError', () => {
  const damage = fc.tuple(
    fc.nat(SAMPLE.length),
    fc.nat(8),
    fc.constantFrom('', '"', '{', '}', '${', '\n', '.', '(', ','),
  );
  fc.assert(
    fc.property(damage, ([at, length, inserted]) => {
      const outcome = outcomeOf(SAMPLE.slice(0, at) + inserted + SAMPLE.slice(at + length));
      expect(JSON.parse(JSON.stringify(outcome))).toEqual(outcome);
    }),
    { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 200) },
  );
});
