// The plugins in examples/ and in the tutorial, through both bundles.
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { stitchgate } from '../../support/cli.js';
import { Hub } from '../../support/github/runner.js';
import { createCheckout, type Edits } from '../../support/repository.js';
import { CONFIG } from '../architecture/support.js';

const EXAMPLES = ['kafka-topics.mjs', 'queue-workers.mjs', 'one-line.mjs'];

const FILES = {
  ...Object.fromEntries(
    EXAMPLES.map((name) => [
      `tools/${name}`,
      readFileSync(new URL(`../../../examples/plugins/${name}`, import.meta.url)),
    ]),
  ),
  [CONFIG]: `plugins:\n${EXAMPLES.map((name) => `  ./tools/${name}:\n`).join('')}`,
  'topics.json': '{\n  "orders": { "partitions": 3 }\n}\n',
  'infra/queue.tf': 'resource "aws_sqs_queue" "invoices" {\n  delay_seconds = 1\n}\n',
  'jobs/invoices_worker.py':
    'from bus import producer\nproducer.send("orders", b"")\nproducer.send(f"{zone}.x")\n',
};
const EDITS: Edits = { 'topics.json': ['orders', 'orders.v2'], 'infra/queue.tf': ['1', '2'] };

const LINE =
  'topics.json:2: error: `kafka:orders` is no longer in topics.json, but jobs/invoices_worker.py still depends on it. [plugin-reference-missing]\n';

function expectQueueToReachWorker({ blastRadius }) {
  expect(blastRadius.find(({ id }) => id === 'infra:aws_sqs_queue.invoices').downstream).toMatchObject([
    { id: 'file://jobs/invoices_worker.py', rule: 'QueueToWorkerRule', confidence: 0.9 },
  ]);
}

test('the CLI', () => {
  const repo = createCheckout(FILES, EDITS);
  const check = (format: string) => stitchgate(repo, 'check', '--base', 'main', '--format', format);
  expect(check('one-line')).toEqual({ status: 1, stdout: LINE, stderr: '' });
  expectQueueToReachWorker(JSON.parse(check('json').stdout));
});

test('the tutorial works as it is written', () => {
  const page = readFileSync(new URL('../../../docs/plugins.md', import.meta.url), 'utf8');
  const blockOf = (language: string) => page.split(`\`\`\`${language}`)[1].split('```')[0];
  const files = {
    'tools/flags.mjs': blockOf('js'),
    [CONFIG]: blockOf('yaml'),
    'flags.txt': 'checkout\nsearch\n',
    'app.py': 'enabled("checkout")\n',
  };
  const repo = createCheckout(files, { 'flags.txt': 'search\n' });
  expect(stitchgate(repo, 'check', '--base', 'main').stdout).toContain(blockOf('text').trim());
});

test('the Action', async () => {
  const hub = await Hub.start(FILES);
  const { status, outputs, report } = await hub.run(hub.pullRequest(EDITS), {
    inputs: { format: 'one-line' },
  });
  expect([status, readFileSync(outputs['report-file'], 'utf8')]).toEqual([1, LINE]);
  expectQueueToReachWorker(report);
});
