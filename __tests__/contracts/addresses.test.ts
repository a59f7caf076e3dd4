import { describe, expect, test } from '@jest/globals';
import { addressesIn, hostDigest, portDigest } from '../../src/model/address.js';
import { checkChange } from '../support/gate.js';
import { deployment, object, outcomeOf, service, type Case } from './support.js';

test.each([
  ['postgres://me:pw@db:5432/shop', [{ host: hostDigest('db'), port: portDigest(5432) }]],
  ['kiln.shop.svc.cluster.local', [{ host: hostDigest('kiln'), namespace: hostDigest('shop') }]],
  ['http://kiln.*', [{ host: hostDigest('kiln'), namespace: '' }]],
  ['a:9092,b:9092', ['a', 'b'].map((name) => ({ host: hostDigest(name), port: portDigest(9092) }))],
  ...['kiln', 'https://grafana.com', 'postgres:16', 'http://localhost:80', 'http://a.b.acme.io'].map(
    (text): [string, []] => [text, []],
  ),
])('the addresses in %s', (text, expected) => {
  expect(addressesIn(text)).toEqual(expected);
});

describe('in a cluster', () => {
  const caller = (value: string) => deployment('studio', { env: [{ name: 'KILN_URL', value }] });
  const FILES = {
    'k8s/kiln.yaml': deployment('kiln'),
    'k8s/service.yaml': service('kiln'),
    'k8s/studio.yaml': caller('http://kiln:80/private'),
  };
  const LOST = ['error address-unanswered kiln'];

  test.each<Case>([
    ['the Service is renamed', { 'k8s/service.yaml': service('oven') }, LOST],
    [
      'the caller follows',
      { 'k8s/service.yaml': service('oven'), 'k8s/studio.yaml': caller('http://oven') },
      [],
    ],
    ['its port changes', { 'k8s/service.yaml': service('kiln', { port: 81 }) }, LOST],
    ['the caller names another port', { 'k8s/studio.yaml': caller('http://kiln:8080') }, LOST],
    ['the caller goes elsewhere', { 'k8s/studio.yaml': caller('http://other:8080') }, []],
    [
      'the Service goes, and nothing is seen to call it',
      { 'k8s/service.yaml': null },
      ['warning address-unanswered kiln left-behind'],
    ],
  ])('%s', async (_, edits, expected) => {
    expect(await outcomeOf(FILES, edits)).toEqual(expected);
  });

  test('an address in a ConfigMap counts, and shows nowhere', async () => {
    const files = {
      ...FILES,
      'k8s/map.yaml': object('ConfigMap', 'map', { data: { url: 'http://me:hunter@kiln/private' } }),
      'k8s/studio.yaml': deployment('studio', {
        env: [{ name: 'KILN_URL', valueFrom: { configMapKeyRef: { name: 'map', key: 'url' } } }],
      }),
    };
    const stored: string[] = [];
    const cache = {
      get: () => undefined,
      set: (_: string, value: string) => stored.push(value),
      close: () => Promise.resolve(),
    };
    const report = await checkChange(files, { 'k8s/service.yaml': service('oven') }, { cache });
    expect(report.findings).toMatchObject([{ rule: 'address-unanswered', name: 'kiln', renamedTo: 'oven' }]);
    expect(JSON.stringify([report, stored])).not.toMatch(/hunter|\/private/);
  });

  test('the blast radius shows who calls a changed workload', async () => {
    const withMode = (value: string) => deployment('kiln', { env: [{ name: 'MODE', value }] });
    const { blastRadius } = await checkChange(
      { ...FILES, 'k8s/kiln.yaml': withMode('a') },
      { 'k8s/kiln.yaml': withMode('b') },
    );
    expect(blastRadius[0]?.downstream.map(({ id }) => id)).toEqual([
      'k8s:deployment/kiln',
      'k8s:service/kiln',
      'k8s:deployment/studio',
    ]);
  });
});

describe('in Compose', () => {
  const FILES = {
    'compose.yaml':
      'services:\n  app:\n    build: app\n  edge:\n    image: nginx\n    volumes: [./site.conf:/etc/nginx/conf.d/a.conf]\n  stash:\n    image: redis\n',
    'site.conf':
      'upstream stash {\n  server app:8000;\n}\nserver {\n  location / {\n    proxy_pass http://stash;\n  }\n}\n',
    'app/Dockerfile': 'FROM python\nCOPY . .\nCMD ["python", "main.py"]\n',
    'app/main.py': 'connect(host="stash")\n',
  };
  const renamed = { 'compose.yaml': ['  stash:', '  store:'] } satisfies Case[1];

  test.each<Case>([
    ['a host in code is renamed', renamed, ['error address-unanswered stash']],
    ['it is only a default', { ...renamed, 'app/main.py': 'connect(os.getenv("A", "redis://stash"))\n' }, []],
    [
      'it stays as an alias',
      { 'compose.yaml': ['  stash:', '  store:\n    networks: { default: { aliases: [stash] } }'] },
      [],
    ],
    ['an upstream is renamed', { 'compose.yaml': ['  app:', '  api:'] }, ['error address-unanswered app']],
    ['the upstream follows', { 'compose.yaml': ['  app:', '  api:'], 'site.conf': ['app:', 'api:'] }, []],
  ])('%s', async (_, edits, expected) => {
    expect(await outcomeOf(FILES, edits)).toEqual(expected);
  });
});

describe('ports', () => {
  const pods = (port: string, rest: object = {}) =>
    deployment('kiln', {
      env: [{ name: 'PORT', value: port }],
      ports: [{ name: 'web', containerPort: Number(port) }],
      ...rest,
    });
  const to = (targetPort: number | string) => service('kiln', { port: 80, targetPort });
  const FILES = { 'k8s/pods.yaml': pods('8000'), 'k8s/service.yaml': to(8000) };
  const probed = (port: number | string) => pods('8000', { livenessProbe: { tcpSocket: { port } } });

  test.each<Case>([
    ['the container moves', { 'k8s/pods.yaml': pods('9000') }, ['error port-unanswered 8000']],
    ['the Service moves', { 'k8s/service.yaml': to(9000) }, ['error port-unanswered 9000']],
    ['both move', { 'k8s/pods.yaml': pods('9000'), 'k8s/service.yaml': to(9000) }, []],
    ['the Service goes by name', { 'k8s/pods.yaml': pods('9000'), 'k8s/service.yaml': to('web') }, []],
    ['the name is not declared', { 'k8s/service.yaml': to('http') }, ['error port-unanswered http']],
    [
      'an argument overrides the variable',
      { 'k8s/pods.yaml': pods('9000', { command: ['app', '--port=8000'] }) },
      [],
    ],
    ['only the declaration goes', { 'k8s/pods.yaml': pods('8000', { ports: [] }) }, []],
    ['a probe knocks on the port', { 'k8s/pods.yaml': probed(8000) }, []],
    ['a probe knocks on another', { 'k8s/pods.yaml': probed(8001) }, ['error port-unanswered 8001']],
  ])('%s', async (_, edits, expected) => {
    expect(await outcomeOf(FILES, edits)).toEqual(expected);
  });

  test('a declared port alone only warns', async () => {
    const files = { ...FILES, 'k8s/pods.yaml': pods('8000', { env: [] }) };
    expect(await outcomeOf(files, { 'k8s/pods.yaml': pods('9000', { env: [] }) })).toEqual([
      'warning port-unanswered 8000 only-declared',
    ]);
  });

  test('a published port follows the literal in the entry file', async () => {
    const files = {
      'compose.yaml': 'services:\n  app:\n    build: .\n    ports: ["80:3000"]\n',
      Dockerfile: 'FROM node\nCOPY . .\nCMD ["node", "main.js"]\n',
      'main.js': 'server.listen(3000);\n',
    };
    const moved = { 'main.js': 'server.listen(4000);\n' };
    expect(await outcomeOf(files, moved)).toEqual(['error port-unanswered 3000']);
    expect(await outcomeOf(files, { ...moved, 'compose.yaml': ['3000', '4000'] })).toEqual([]);
  });
});
