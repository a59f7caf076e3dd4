import { describe, expect, test } from '@jest/globals';
import { deployment, env, yaml } from '../formats/kubernetes/support.js';
import { breaksOf } from '../support/gate.js';

const NAMES = ['LEDGER_URL', 'LEDGER_TOKEN', 'INVOICE_BUCKET', 'TAX_REGION'];
const reading = (...names: string[]) =>
  `import os\n${names.map((name) => `os.environ["${name}"]\n`).join('')}`;
const DOCKERFILE = 'FROM python\nCOPY . .\nCMD ["python", "main.py"]\n';
const manifest = (image: string, names: string[]) => ({
  'k8s/app.yaml': yaml(deployment({ image, ...env(...names) }, {}, 'main')),
});
const project = (image: string, names = NAMES) => ({
  'README.md': '# Acme\n',
  'billing/Dockerfile': DOCKERFILE,
  'billing/main.py': reading(...names),
  'search/Dockerfile': DOCKERFILE,
  'search/main.py': reading('INDEX_URL'),
  'compose.yaml': yaml({ services: { billing: { build: 'billing', environment: names } } }),
  ...manifest(image, names),
});

describe('a container whose image names no code', () => {
  test.each(['${IMAGE}', 'SET-BY-PIPELINE', 'acme/backend:stable'])(
    '%s is bound by its variables',
    async (image) => {
      expect(await breaksOf(project(image), manifest(image, NAMES.slice(1)))).toEqual([
        'error env-provider-removed LEDGER_URL billing/main.py:2 in Deployment main (k8s)',
      ]);
    },
  );

  test("somebody else's image may get the same variables", async () => {
    const image = 'vendor/dashboard';
    expect(await breaksOf(project(image), manifest(image, NAMES.slice(1)))).toEqual([]);
  });

  test('names that any program reads tell nothing', async () => {
    const names = ['POSTGRES_USER', 'POSTGRES_DB', 'REDIS_URL', 'PORT'];
    expect(await breaksOf(project('${IMAGE}', names), manifest('${IMAGE}', names.slice(1)))).toEqual([]);
  });

  test('it is held to a new read only where one image fits best', async () => {
    const edits = {
      'billing/main.py': reading(...NAMES, 'AUDIT_URL'),
      'compose.yaml': project('${IMAGE}', [...NAMES, 'AUDIT_URL'])['compose.yaml'],
    };
    const twins = { ...project('${IMAGE}'), 'search/main.py': reading(...NAMES) };
    expect(await breaksOf(project('${IMAGE}'), edits)).toEqual([
      'error env-read-unsupplied AUDIT_URL billing/main.py:6 in Deployment main (k8s)',
    ]);
    expect(await breaksOf(twins, edits)).toEqual([
      'note env-read-unverified AUDIT_URL billing/main.py:6 in Deployment main (k8s)',
    ]);
  });
});
