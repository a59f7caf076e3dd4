import { expect, it } from '@jest/globals';
import { breaksOf } from '../support/gate.js';

const compose = (name: string) => ({
  'compose.yaml': `services:\n  checks:\n    build: .\n    environment: [${name}=x]\n`,
});

it('does not block for a start-up script among the tests', async () => {
  const files = {
    ...compose('HOST'),
    Dockerfile: 'FROM alpine\nCOPY test/run.sh /run.sh\nCMD ["/run.sh"]\n',
    'test/run.sh': '#!/bin/sh\ncurl "$HOST"\n',
  };
  expect(await breaksOf(files, compose('OTHER'))).toEqual([
    'warning env-provider-removed HOST test/run.sh:2 in Compose service checks (compose.yaml)',
  ]);
});
