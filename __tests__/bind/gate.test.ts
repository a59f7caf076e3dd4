import { expect, test } from '@jest/globals';
import { breaksOf } from '../support/gate.js';

const SHOP = {
  'compose.yaml': `
    services:
      web:
        build: shop
        environment: { PORT: 80, LEVEL: info }
      worker:
        build: shop
        command: [python, worker.py]
        environment: { QUEUE: jobs }`,
  'shop/Dockerfile':
    'FROM python\nENV LEVEL=info\nCOPY . .\nCMD gunicorn -b :$PORT --log-level $LEVEL web:app',
  'shop/web.py': 'import os\n',
  'shop/worker.py': 'import os\nqueue = os.environ["QUEUE"]\n',
};

test('a variable that the command needs is missed', async () => {
  expect(await breaksOf(SHOP, { 'compose.yaml': ['PORT: 80, ', ''] })).toEqual([
    'error env-provider-removed PORT shop/Dockerfile:4 in Compose service web (compose.yaml)',
  ]);
});

test('one that the image sets as well is not', async () => {
  expect(await breaksOf(SHOP, { 'compose.yaml': [', LEVEL: info', ''] })).toEqual([]);
});

test("the web process does not answer for the worker's reads", async () => {
  const edits = {
    'shop/worker.py': 'import os\nos.environ["TOPIC"]\n',
    'compose.yaml': ['QUEUE', 'TOPIC'] as [string, string],
  };
  expect(await breaksOf(SHOP, edits)).toEqual([]);
});

test.each([
  ['acme/shop:latest', ['error env-read-unsupplied REGION shop/start.sh:1 in Pod shop (k8s)']],
  ['acme/shop:v1.2.0', []],
])('a new need of a start-up script, with %s', async (image, expected) => {
  const files = {
    'k8s/pod.yaml': `apiVersion: v1\nkind: Pod\nmetadata: { name: shop }\nspec:\n  containers:\n  - { name: shop, image: "${image}" }`,
    'shop/Dockerfile': 'FROM alpine\nCOPY start.sh /\nCMD ["/start.sh"]',
    'shop/start.sh': 'sleep 1',
  };
  expect(await breaksOf(files, { 'shop/start.sh': ': ${REGION:?}' })).toEqual(expected);
});
