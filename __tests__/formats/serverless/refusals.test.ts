import { expect, it } from '@jest/globals';
import { breaksOf } from '../../support/gate.js';

const service = (value: string) => `service: shop\nprovider: {name: aws}\ncustom:\n  price: ${value}\n`;
const FILES = {
  'serverless.yml': service('1'),
  'config-dev.yml': 'a: 1\nprice: 2\n',
  'config-prod.yml': 'a: 1\n',
};
const using = (value: string) => breaksOf(FILES, { 'serverless.yml': service(value) });

it.each([
  ['${file(config-${sls:stage}.yml):price}', 'price'],
  ['${file(config-${sls:stage}):a}', 'config-dev'],
])('blocks %s', async (value, name) => {
  expect(await using(value)).toEqual([`error serverless-variable-missing ${name} serverless.yml:4`]);
});

it.each(['${file(config-${sls:stage}.yml):a}', '${file(config-${sls:stage}.yml):price, 1}'])(
  'accepts %s',
  async (value) => {
    expect(await using(value)).toEqual([]);
  },
);

it('only warns of a new file that the deployer may write, and blocks the loss of a tracked one', async () => {
  const value = '${file(local.yml):a}';
  expect(await using(value)).toEqual(['warning serverless-variable-missing local.yml serverless.yml:4']);
  expect(
    await breaksOf({ 'serverless.yml': service(value), 'local.yml': 'a: 1\n' }, { 'local.yml': null }),
  ).toEqual(['error serverless-variable-missing local.yml serverless.yml:4']);
});
