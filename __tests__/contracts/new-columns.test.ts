import { expect, it } from '@jest/globals';
import { breaksOf } from '../support/gate.js';

const query = (columns: string) =>
  `exports.load = (db) => db.query("SELECT ${columns} FROM web__order_totals");\n`;
const MODEL = 'warehouse/models/web__order_totals.sql';
const FILES = {
  'warehouse/dbt_project.yml': 'name: shop\nprofile: shop\n',
  [MODEL]: 'select 1 as order_id, 2 as total\n',
  'site/totals.js': query('order_id, total'),
};
const EDIT = { 'site/totals.js': query('order_id, total, tax') };

it('blocks a newly selected column that the model lacks', async () => {
  expect(await breaksOf(FILES, EDIT)).toEqual(['error table-column-missing tax site/totals.js:1']);
});

it.each([
  ['gains it', 'select 1 as order_id, 2 as total, 3 as tax\n'],
  ['may have it', 'select 1 as order_id, 2 as total, * from raw.orders\n'],
])('accepts it where the model %s', async (_, model) => {
  expect(await breaksOf(FILES, { ...EDIT, [MODEL]: model })).toEqual([]);
});
