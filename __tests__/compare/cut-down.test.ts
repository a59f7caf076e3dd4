import { expect, it } from '@jest/globals';
import { API, deployment, env, yaml } from '../link/kubernetes/support.js';
import { breaksOf } from '../support/gate.js';

const using = (...names: string[]) => ({
  'api/main.py': `import os\n${names.map((name) => `connect(os.getenv("${name}"))\n`).join('')}`,
  'k8s/api.yaml': yaml(deployment(env(...names))),
});

it('only warns of a new nullable read where the deployment already does without many', async () => {
  const files = { ...API, ...using('A', 'B', 'C'), 'compose.yaml': 'services:\n  api:\n    build: api\n' };
  expect(await breaksOf(files, using('A', 'B', 'C', 'D'))).toEqual([
    'warning env-read-unsupplied D api/main.py:5',
  ]);
});
