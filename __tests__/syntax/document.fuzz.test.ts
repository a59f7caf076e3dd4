import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { templateParser } from '../../src/formats/cloudformation/parse/template.js';
import { taskDefinitionParser } from '../../src/formats/ecs/parse/task-definition.js';
import { ParseError } from '../../src/model/errors.js';
import type { Parser } from '../../src/model/project.js';
import { FUZZ_OPTIONS, textsOf } from '../support/fuzz.js';

const VALUES = [
  ...['a', '[]', '{}', '~', '&x [*x]', '"${A.b}"', '"${"', '!Ref ', '!GetAtt ', '!Sub ', '!If ', '!Join '],
  ...['[a, [b], { Ref: c }]', '[{ Name: A, Value: b }]', '{ <<: [] }', '[a,\nb]', '"', '{{ x }}', '{% if %}'],
];
const TEMPLATE = 'Resources:\n  F:\n    Type: AWS::Serverless::Function\n    Properties:\n      ';

function outcomeOf(parser: Parser, text: string) {
  try {
    return parser.parse({ path: 'a.yml', text }) ?? null;
  } catch (error) {
    if (error instanceof ParseError) return { line: error.line };
    throw error;
  }
}

test.each([
  [`${TEMPLATE}Environment:\n        Variables:\n          A: `, templateParser],
  [`${TEMPLATE}CodeUri: `, templateParser],
  ['containerDefinitions:\n  - name: a\n    environment: ', taskDefinitionParser],
])('any value after %j gives plain facts or a ParseError', (start, parser) => {
  fc.assert(
    fc.property(textsOf(VALUES, 3), (value) => {
      const outcome = outcomeOf(parser, start + value);
      expect(JSON.parse(JSON.stringify(outcome))).toEqual(outcome);
    }),
    FUZZ_OPTIONS,
  );
});
