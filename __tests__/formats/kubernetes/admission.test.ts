import { expect, it } from '@jest/globals';
import { breaksOf } from '../../support/gate.js';

const FILE = 'k8s/api.yaml';
const SOUND = `apiVersion: apps/v1
kind: Deployment
metadata: {name: api}
spec:
  strategy: {type: Recreate}
  selector: {matchLabels: {app: api}}
  template:
    metadata: {labels: {app: api, tier: web}}
    spec:
      volumes: [{name: data}]
      containers:
        - name: api
          image: api
          env: [{name: LIMIT, value: "1"}]
          volumeMounts: [{name: data, mountPath: /data}]
`;
const SERVICE = 'apiVersion: v1\nkind: Service\nmetadata: {name: api}\n';
const editing = (from: string | RegExp, to: string) =>
  breaksOf({ [FILE]: SOUND }, { [FILE]: SOUND.replace(from, to) });

it.each([
  ['"1"', '1', 'LIMIT', 14],
  ['"1"', '1_000', 'LIMIT', 14],
  ['"1"', 'true', 'LIMIT', 14],
  ['volumes: [{name: data', 'volumes: [{name: disk', 'data', 15],
  ['/data', '""', 'mountPath', 15],
  ['app: api, tier', 'app: web, tier', 'app', 6],
  ['{type: Recreate}', 'Recreate', 'strategy', 5],
  [/containers:[^]*/, 'containers: []', 'containers', 11],
  ['apps/v1', '', 'apiVersion', 2],
  [/$/, SERVICE, 'kind', 17],
])('blocks %s turned into %j', async (from, to, name, line) => {
  expect(await editing(from, to)).toEqual([`error k8s-object-invalid ${name} ${FILE}:${line}`]);
});

it.each([
  ['"1"', '"2"'],
  ['"1"', '"${LIMIT}"'],
  [/name: data/g, 'name: disk'],
  ['tier: web', 'tier: api'],
  [/$/, `---\n${SERVICE}`],
])('accepts %s turned into %j', async (from, to) => {
  expect(await editing(from, to)).toEqual([]);
});

it('finds nothing new in an old fault that is renamed or moved', async () => {
  const broken = SOUND.replace('"1"', '1');
  const edits = { [FILE]: null, 'k8s/web.yaml': `# Moved.\n${broken.replace('{name: api}', '{name: web}')}` };
  expect(await breaksOf({ [FILE]: broken }, edits)).toEqual([]);
});

it('blocks a manifest that is no longer YAML, unless it has become a template', async () => {
  expect(await editing('      containers', '     containers')).toEqual([`error file-unparsable ${FILE}`]);
  expect(await editing('      containers', '<% x %>\n      containers')).toEqual([
    `warning file-unparsable ${FILE}`,
  ]);
});
