import { expect, test } from '@jest/globals';
import { dotenvParser } from '../../src/syntax/dotenv/dotenv.js';

const namesIn = (text: string) => dotenvParser.parse({ path: '.env', text })!.entries.map(({ name }) => name);

test.each([
  ['a token on a line of its own', 'TOKEN=\nghp_hushHushHush12345678\nB=1'],
  ['a wrapped token', 'TOKEN=eyJhbGciOi\nJIUzI1NiIs\nX7Q2==\nB=1'],
  ['a wrapped token in capitals', 'TOKEN=ABC\nHUSHHUSH\nB=1'],
  ['a passphrase', 'TOKEN=correct\nhorse_battery\nB=1'],
  ['a key without quotes', 'TOKEN=-----BEGIN KEY-----\nMIIEvQ\nab+c/d\nHUSH\nhush=\n-----END KEY-----\nB=1'],
])('%s gives no name', (_what, text) => {
  expect(namesIn(text)).toEqual(['TOKEN', 'B']);
});

test('names that stand alone or are empty are still names', () => {
  expect(namesIn('HOME\nTOKEN=a\nAWS_REGION\nSECRET=b\nDEBUG=\ndb_host=\n')).toEqual([
    'HOME',
    'TOKEN',
    'AWS_REGION',
    'SECRET',
    'DEBUG',
    'db_host',
  ]);
});
