import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { applyOperation } from '../../../src/formats/kustomize/link/json-patch.js';
import { strategicMerge } from '../../../src/formats/kustomize/link/strategic-merge.js';
import { parseDocuments } from '../../../src/syntax/document/yaml.js';

const RUNS = { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 200) };

const key = fc.constantFrom('env', 'name', '$patch', 'constructor', '0', '-1', '-');
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, 'a', 'delete', 'replace'),
    fc.array(tie('data'), { maxLength: 3 }),
    fc.dictionary(key, tie('data'), { maxKeys: 3 }),
  ),
}));
const doc = data.map((env) => parseDocuments({ path: 'a.yaml', text: JSON.stringify({ env }) })[0]);
const pointer = fc.array(key, { maxLength: 4 });
const op = fc.constantFrom('add', 'replace', 'remove', 'copy', 'move', 'test');

test('any patch leaves the object that it is given as it was', () => {
  fc.assert(
    fc.property(doc, fc.record({ op, path: pointer, from: pointer, value: doc }), (object, operation) => {
      const before = JSON.stringify(object);
      applyOperation(object, operation);
      strategicMerge(object, operation.value);
      expect(JSON.stringify(object)).toBe(before);
    }),
    RUNS,
  );
});
