import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { FUZZ_OPTIONS } from '../../support/fuzz.js';
import { lambda, setsOf } from '../../support/terraform.js';

const LEAVES = ['null', '-1', '"a"', '[]', '{ A = "b" }', '["a", 1]', 'var.x', 'local.self', 'path.module'];
const FUNCTIONS =
  `merge concat flatten toset setsubtract keys zipmap element one length contains lookup try coalesce
  join split format replace jsonencode jsondecode yamldecode templatestring file map compact`.split(/\s+/);

const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const inner = tie('expression');
  const call = fc.tuple(fc.constantFrom(...FUNCTIONS), fc.array(inner, { maxLength: 3 }));
  const compound = fc
    .tuple(inner, inner)
    .chain(([a, b]) =>
      fc.constantFrom(
        `(${a})[${b}]`,
        `(${a})[*].A`,
        `(var.x ? ${a} : ${b})`,
        `{ for k, v in ${a} : v => ${b} }`,
      ),
    );
  return {
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...LEAVES),
      call.map(([name, args]) => `${name}(${args.join(', ')})`),
      compound,
    ),
  };
});

test('ill-typed and circular expressions still give their deployment', async () => {
  // One root for each expression, so that a single repository serves them all.
  const roots = fc
    .sample(expression, FUZZ_OPTIONS)
    .map((text, index): [string, string] => [
      `root${index}/main.tf`,
      `variable "x" {}\nlocals {\n  self = ${text}\n}\n${lambda('local.self')}`,
    ]);
  const sets = await setsOf(Object.fromEntries(roots));
  expect(sets.flatMap(({ skipped }) => skipped)).toEqual([]);
  expect(sets.flatMap(({ deployments }) => deployments)).toHaveLength(roots.length);
});
