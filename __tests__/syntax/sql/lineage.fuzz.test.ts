import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { withHoles } from '../../../src/contracts/tables/uses/parser.js';
import { lineageOf } from '../../../src/syntax/sql/lineage.js';
import { FUZZ_OPTIONS, textsOf } from '../../support/fuzz.js';

const ITEMS = [
  ', a',
  ', t.*',
  ', * except (a)',
  ', f(b) as c',
  ', {x}',
  ' {x}',
  ', (select b from u)',
  ' + 1',
];
const CLAUSES = [
  ' join u using (a)',
  ', unnest(a) e',
  ' {x}',
  ' where t.b[0].c',
  ' union select 1',
  ' v (a)',
  ')',
];

test('whatever a query needs comes from a table that it reads', () => {
  fc.assert(
    fc.property(textsOf(ITEMS, 4), textsOf(CLAUSES, 3), (items, clauses) => {
      const { tables = [], needs = [] } = lineageOf(withHoles(`select k${items} from t${clauses}`, 1)) ?? {};
      expect(needs.flatMap((need) => need.tables).filter((index) => !tables[index])).toEqual([]);
    }),
    FUZZ_OPTIONS,
  );
});
