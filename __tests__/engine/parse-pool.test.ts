import { expect, test } from '@jest/globals';
import { scan } from '../../src/index.js';
import { stitchgate } from '../support/cli.js';
import { createRepository } from '../support/repository.js';

test('the bundle, which parses many files on threads, reports what one thread does', async () => {
  const modules = Array.from({ length: 1200 }, (_, n) => [
    `api/part_${n % 12}/module_${n}.py`,
    `import os\n${n % 100 === 0 ? `os.environ["SETTING_${n}"]` : ''}\n${n % 400 === 1 ? 'def (' : ''}\n`,
  ]);
  const repo = createRepository({
    'compose.yaml': 'services:\n  api:\n    build: api\n',
    'api/Dockerfile': 'FROM python\nCOPY . .\n',
    ...Object.fromEntries(modules),
  });
  const alone = await scan({ repo, head: 'main', cache: false });
  const { stdout } = stitchgate(repo, 'scan', '--head', 'main', '--no-cache', '--format', 'json');
  expect([alone.findings.length, alone.skipped.length]).toEqual([12, 3]);
  expect(JSON.parse(stdout)).toEqual(alone);
});
