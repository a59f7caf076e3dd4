import { expect, test } from '@jest/globals';
import { coverageOf } from '../../src/commands/setup/coverage.js';
import { coverageLines, summaryLines } from '../../src/commands/setup/text.js';
import { radiusOf } from '../../src/commands/triage/radius.js';
import { withServed } from '../../src/judge/served.js';
import { inspectFiles } from '../support/gate.js';

const FILES = {
  'main.tf': 'module "db" {\n  source = "./db"\n}\noutput "host" {\n  value = module.db.address\n}\n',
  'db/main.tf':
    'resource "aws_db_instance" "main" {}\noutput "address" {\n  value = aws_db_instance.main.address\n}\n',
  'k8s/all.yaml': `
    apiVersion: v1
    kind: Service
    metadata: { name: api }
    spec: { ports: [{ port: 80 }] }
    ---
    apiVersion: v1
    kind: Pod
    metadata: { name: web }
    spec:
      containers:
        - { name: web, image: web, env: [{ name: API_URL, value: 'http://api:80' }] }
  `,
};

test.each([
  ['module.db', 'output.host'],
  ['aws_db_instance.main', 'output.host'],
  ['module.db.aws_db_instance.main[0]', 'output.host'],
  ['db/main.tf', 'output.host'],
  ['Service/api', 'pod/web'],
  ['svc/api', 'pod/web'],
  ['api', 'pod/web'],
])('blast-radius takes %s', async (typed, expected) => {
  const { reached } = await inspectFiles(FILES, ({ analysis, registry }) =>
    radiusOf(withServed(analysis, registry.contracts, new Set(Object.keys(FILES))).graph, [typed], {}),
  );
  expect(reached.map(({ id }) => id).join()).toContain(expected);
});

test('stats fits one screen, and lists a service once for all its overlays', async () => {
  const services = Array.from({ length: 20 }, (_, index) => `  s${index}:\n    image: vendor/s${index}\n`);
  const overlay = 'services:\n  s0:\n    environment: { A: b }\n';
  const coverage = await inspectFiles(
    {
      'compose.yaml': `services:\n${services.join('')}`,
      'compose.prod.yaml': overlay,
      'compose.dev.yaml': overlay,
      'job/a.py': 'import os\nos.environ["A"]\n',
    },
    coverageOf,
  );
  expect(summaryLines(coverage).length).toBeLessThanOrEqual(24);
  expect(summaryLines(coverage).join('\n')).toMatch(/job: 1 read\nNot bound[^]*--all/);
  expect(coverageLines(coverage).filter((line) => line.includes('service s7 '))).toEqual([
    expect.stringContaining('variants)'),
  ]);
});
