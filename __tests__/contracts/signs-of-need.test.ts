import { describe, expect, test } from '@jest/globals';
import { API, deployment, env, yaml } from '../formats/kubernetes/support.js';
import { breaksOf } from '../support/gate.js';
import { composeFile } from '../support/projects.js';

describe('a variable that only the cluster gets', () => {
  const using = (...names: string[]) => ({
    'api/main.py': `import os\n${names.map((name) => `connect(os.getenv("${name}"))\n`).join('')}`,
    'k8s/api.yaml': yaml(deployment(env(...names))),
  });
  const withCompose = (...variables: string[]) => ({
    ...API,
    ...using('A'),
    'compose.yaml': composeFile({ api: variables }),
  });

  test('is only warned of where Compose already does without another', async () => {
    expect(await breaksOf(withCompose(), using('A', 'B'))).toEqual([
      'warning env-read-unsupplied B api/main.py:3 in Compose service api (compose.yaml)',
    ]);
  });

  test('blocks where Compose had them all, however many come at once', async () => {
    expect(await breaksOf(withCompose('A: a'), using('A', 'B', 'C', 'D', 'E'))).toEqual([
      'error env-read-unsupplied B api/main.py:3 in Compose service api (compose.yaml)',
      'error env-read-unsupplied C api/main.py:4 in Compose service api (compose.yaml)',
      'error env-read-unsupplied D api/main.py:5 in Compose service api (compose.yaml)',
      'error env-read-unsupplied E api/main.py:6 in Compose service api (compose.yaml)',
    ]);
  });
});

test('a new deployment may do without what a released one does without', async () => {
  const running = (image: string, ...names: string[]) => yaml(deployment({ image, ...env(...names) }));
  const files = {
    ...API,
    'api/main.py': 'import os\ntrace(os.getenv("AGENT"))\n',
    'traced/api.yaml': running('api', 'AGENT'),
    'stable/api.yaml': running('api:1.2.0'),
  };
  expect(await breaksOf(files, { 'edge/api.yaml': running('api') })).toEqual([
    'warning env-read-unsupplied AGENT api/main.py:2 in Deployment api (edge)',
  ]);
});
