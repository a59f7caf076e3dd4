import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Evaluator } from '../../../src/formats/serverless/link/variables.js';
import { entriesOf, field } from '../../../src/model/document.js';
import { parseDocuments } from '../../../src/syntax/document/yaml.js';
import { FUZZ_OPTIONS, textsOf } from '../../support/fuzz.js';
import { inspectFiles } from '../../support/gate.js';

const FRAGMENTS = [
  ...['${self:custom.a}', '${self:custom.b}', '${self:custom}', '${sls:stage}', '${file(x.yml)}'],
  ...['${', '}', '${self:custom.', '${opt:x, ', 'a', "'", ','],
];
const value = textsOf(FRAGMENTS, 5);

test('variables that are broken or refer to each other come to an end', async () => {
  await inspectFiles({ 'x.yml': 'a: ${self:custom.a}' }, ({ analysis: { project } }) => {
    fc.assert(
      fc.property(value, value, value, (a, b, stage) => {
        const text = JSON.stringify({ custom: { a, b }, provider: { stage } });
        const services = parseDocuments({ path: 'serverless.json', text }).map((root) =>
          new Evaluator(project, '', root).evaluate(root),
        );
        expect(entriesOf(field(services[0], 'custom')).map(([key]) => key)).toEqual(['a', 'b']);
      }),
      FUZZ_OPTIONS,
    );
  });
});
