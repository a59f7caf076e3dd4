import { describe, expect, test } from '@jest/globals';
import { ambiguityPenalties, tokenOverlap, scoreNames } from '../../../src/judge/names/score.js';
import { tokenize } from '../../../src/judge/names/tokens.js';
import { Vocabulary } from '../../../src/judge/names/vocabulary.js';

const DEFAULTS = {
  minConfidence: 0.5,
  minTokenOverlap: 2,
  minTokenLength: 2,
  stopWords: [],
  commonTokens: [],
  signalWeights: {},
  penaltyMultipliers: {},
  rules: {},
};

function scored(a, b, { near = false, names = [], ...settings } = {}) {
  const vocabulary = new Vocabulary({ ...DEFAULTS, ...settings }, () => names);
  const { final, signals, penalties } = scoreNames(a, b, vocabulary, near);
  return [final, ...[...signals, ...penalties].map(({ name }) => name)].join(' ');
}

test.each([
  ['PAYMENT_DB_HOST', 'payment db host'],
  ['paymentDbHost', 'payment db host'],
  ['PaymentDBHost', 'payment db host'],
  ['payment-db.host', 'payment db host'],
  ['/payment/db:host', 'payment db host'],
  ['Payment__Db Host', 'payment db host'],
  ['s3Bucket', 's3 bucket'],
  ['K8S_API', 'k8s api'],
  ['subnetIDs', 'subnet ids'],
  ['AWSId', 'aws id'],
  ['größeÄnderung', 'größe änderung'],
  ['__', ''],
])('%s has the tokens "%s"', (name, tokens) => {
  expect(tokenize(name).join(' ')).toBe(tokens);
});

describe('the worked table', () => {
  test.each([
    ['PAYMENT_DB_HOST', 'payment_db_host', '0.9 normalized_match'],
    ['STRIPE_API_KEY', 'stripe_api_key', '0.9 normalized_match'],
    ['DB_HOST', 'db_host', '0.63 normalized_match common_token'],
    ['DB_CONNECTION_URL', 'database_url', '0.21 token_overlap_medium common_token short_token'],
    ['API_KEY', 'payment_service_key', '0'],
  ])('%s and %s', (a, b, expected) => {
    expect(scored(a, b)).toBe(expected);
    expect(scored(b, a)).toBe(expected);
  });

  test('ambiguity starts at three candidates and grows', () => {
    const multipliers = [2, 3, 7].map((rivals) => ambiguityPenalties(rivals, DEFAULTS)[0]?.multiplier);
    expect(multipliers).toEqual([undefined, 0.765, 0.64]);
  });
});

describe('signals and penalties', () => {
  test.each([
    ['ORDERS_QUEUE', 'ORDERS_QUEUE', '1 exact_match'],
    ['ORDERS_QUEUE', 'shop_orders_queue', '0.74 suffix_match token_overlap_medium contains'],
    ['ORDERS_QUEUE_URL', 'orders', '0.72 prefix_match contains'],
    ['ORDERS_QUEUE', 'shop_orders_queue_v2', '0.62 token_overlap_medium contains'],
    ['ORDERS', 'shop_orders_queue', '0.4 contains'],
    ['HOST', 'ghost', '0'],
    ['DBHOST', 'db_host', '0.63 normalized_match common_token'],
    ['SQS_ARN', 'sqs_arn', '0.9 normalized_match'],
    ['PRIMARY_DB', 'primary_db', '0.54 normalized_match low_value_token'],
    ['BUCKET_A', 'bucket_b', '0'],
    ['CACHE_PWD', 'cache_password', '0.6 token_overlap_medium'],
    ['URL_OF_THE_SHOP', 'name_of_the_shop', '0'],
    ['REACT_APP_TITLE', 'react_app_version', '0'],
    ['constructor', 'CONSTRUCTOR', '0.9 normalized_match'],
  ])('%s and %s', (a, b, expected) => {
    expect(scored(a, b)).toBe(expected);
  });

  test('no bonus lifts a partial match to the gate', () => {
    expect(scored('PAYMENT_DB_HOST', 'payment_db_host_v2', { near: true })).toBe(
      '0.79 token_overlap_high prefix_match contains proximity partial_match',
    );
  });

  test('nearness adds to a partial match, and to nothing else', () => {
    expect(scored('ORDERS_QUEUE_URL', 'orders', { near: true })).toBe('0.76 prefix_match contains proximity');
    expect(scored('ORDERS', 'orders', { near: true })).toBe('0.9 normalized_match');
    expect(scored('ORDERS', 'billing', { near: true })).toBe('0');
  });

  test('Jaccard similarity is that of the tokens that count', () => {
    const vocabulary = new Vocabulary(DEFAULTS);
    expect(tokenOverlap(vocabulary.parse('DB_CONNECTION_URL'), vocabulary.parse('the_database_url'))).toBe(
      2 / 3,
    );
  });
});

describe('settings', () => {
  test.each([
    [{ minTokenOverlap: 1 }, 'ORDERS_IN', 'new_orders', '0.2 single_token'],
    [{ minTokenOverlap: 3 }, 'ORDERS_NEW_QUEUE', 'orders_old_queue', '0'],
    [{ minTokenLength: 4 }, 'SQS_NEW_QUEUE', 'sqs_old_queue', '0'],
    [{ stopWords: ['acme'] }, 'ACME_NEW_QUEUE', 'acme_old_queue', '0'],
    [{ commonTokens: ['acme'] }, 'ACME_HOST', 'acme_host', '0.63 normalized_match common_token'],
    [{ signalWeights: { normalized_match: 0.95 } }, 'ORDERS', 'orders', '0.95 normalized_match'],
    [{ penaltyMultipliers: { common_token: 1 } }, 'DB_HOST', 'db_host', '0.9 normalized_match common_token'],
  ])('%j', (settings, a, b, expected) => {
    expect(scored(a, b, settings)).toBe(expected);
  });

  test('a token in over a fifth of enough names is common', () => {
    const names = (withToken, total) =>
      Array.from({ length: total }, (_, index) => `${index < withToken ? 'acme_' : ''}thing${index}`);
    expect(scored('ACME_HOST', 'acme_host', { names: names(11, 50) })).toBe(
      '0.63 normalized_match common_token',
    );
    expect(scored('ACME_HOST', 'acme_host', { names: names(10, 50) })).toBe('0.9 normalized_match');
    expect(scored('ACME_HOST', 'acme_host', { names: names(20, 20) })).toBe('0.9 normalized_match');
  });
});
