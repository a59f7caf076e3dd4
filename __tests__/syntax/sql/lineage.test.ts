import { expect, test } from '@jest/globals';
import { lineageOf } from '../../../src/syntax/sql/lineage.js';

/** The output's columns, with `table.*` for a star and `?` where it is open, and then what is needed. */
function summaryOf(text: string) {
  const lineage = lineageOf([{ text, line: 1 }]);
  if (!lineage) return undefined;
  const { tables, output, needs } = lineage;
  const tableAt = (index: number) => tables[index]?.parts.join('.');
  const given = [
    ...output.columns.map(({ name }) => name),
    ...output.stars.map(({ table }) => `${tableAt(table)}.*`),
  ];
  const needed = needs.map((need) => `${need.tables.map(tableAt).join('|')}.${need.name}`);
  return `${[...given, ...(output.isOpen ? ['?'] : [])].join(' ')} <- ${needed.join(' ')}`.trim();
}

test.each([
  ['with c as (select a, b from t) select a from c', 'a <- t.a t.b'],
  ['select t.*, U.B as c from t join u on t.k = u.k', 'c t.* <- u.b t.k u.k'],
  ['select a from t union all select b from u', 'a <- t.a u.b'],
  ['select a + 1 as b, b * 2 as c from t order by c', 'b c <- t.a'],
  ['select a from t, u', 'a <- t|u.a'],
  ['select * exclude a rename b as c from t', 'c t.* <- t.a t.b'],
  ['select v:k::string as s, f(x => y) as z from t', 's z <- t.v t.y'],
  ['select s.field, e from `p.d.t`, unnest(list) as e', 'field e <- p.d.t.list p.d.t.s p.d.t.e'],
  ['select (select max(u.b) from u where u.k = t.k) as m from t', 'm <- u.b u.k t.k'],
  ["select * from t pivot (sum(a) for b in ('x'))", '? <-'],
  ['select from from (', undefined],
  ["select a, json_query(b, '$.x' with array wrapper) as c from t", 'a c <- t.a'],
  ['select case when (b) and f(b omit quotes) then 1 end as c, d from t', 'c d <- t.d'],
  ['select a from t where exists (select b from u v w)', undefined],
])('case %#', (sql, summary) => {
  expect(summaryOf(sql)).toBe(summary);
});

test.each([
  '+ b',
  'or b',
  "|| ','",
  'ilike b',
  '::int',
  '[1]',
  'union select a, b',
  '+ case when b then 1 end',
])('a long chain of `%s` is refused, and leaves the parser working', (link) => {
  expect(summaryOf(`select a ${`${link} `.repeat(1000)}`)).toBeUndefined();
  expect(summaryOf('select a from t')).toBe('a <- t.a');
});

test('many operators that make no long chain are read', () => {
  const branches = 'when b = 1 and c = 2 then 3 '.repeat(1000);
  expect(summaryOf(`-- ${'='.repeat(3000)}\nselect case ${branches} end as a from t`)).toBe('a <- t.b t.c');
});
