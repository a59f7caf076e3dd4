import { describe, expect, test } from '@jest/globals';
import { GAP_CODES } from '../../src/model/gap.js';
import { formatMarkdown } from '../../src/report/markdown/markdown.js';
import { checkChange, scanFiles } from '../support/gate.js';
import { apiProject, pod, REQUIRES_HOST } from '../support/projects.js';
import type { Edits, Files } from '../support/repository.js';
import { readFileSync } from 'node:fs';

async function gapsOf(files: Files, edits: Edits) {
  const { coverage } = await checkChange(files, edits);
  expect(coverage.complete).toBe(coverage.unchecked.length === 0);
  return coverage.unchecked.map(({ code, path }) => `${code} ${path}`);
}

const PULUMI = {
  'infra/index.ts':
    "import * as aws from '@pulumi/aws';\nimport { NAME } from './names';\nnew aws.sqs.Queue(NAME);\n",
  'infra/names.ts': "export const NAME = 'jobs';\n",
  'README.md': 'A shop.\n',
};
const RENAME_QUEUE: Edits = { 'infra/names.ts': ['jobs', 'tasks'] };

describe('a stack that is not read', () => {
  test.each<[string, Edits, string[]]>([
    ['is edited', { 'infra/index.ts': ['Queue', 'Topic'] }, ['stack-not-read infra/index.ts']],
    ['imports what is edited', RENAME_QUEUE, ['stack-not-read infra/names.ts']],
    ['is deleted', { 'infra/index.ts': null }, ['stack-not-read infra/index.ts']],
    [
      'is added',
      { 'app.jsonnet': '{}', 'fly.toml': 'app = "a"' },
      ['stack-not-read app.jsonnet', 'stack-not-read fly.toml'],
    ],
    ['is left alone', { 'README.md': 'A fine shop.\n' }, []],
  ])('%s', async (_what, edits, expected) => {
    expect(await gapsOf(PULUMI, edits)).toEqual(expected);
  });

  test('is not called clear, and changes no verdict', async () => {
    const report = await checkChange(PULUMI, RENAME_QUEUE);
    expect(report.verdict).toBe('pass');
    expect(formatMarkdown(report)).toMatch(/Not fully checked[^]*infra\/names\.ts/);
    expect(formatMarkdown(report)).not.toMatch(/Clear|✅/);
  });

  test.each([
    [RENAME_QUEUE, 'block'],
    [{ 'README.md': 'A fine shop.\n' }, 'pass'],
  ])('under `unchecked: fail`, %j is a %s', async (edits, verdict) => {
    const files = { ...PULUMI, '.stitchgate/config.yaml': 'gate: { unchecked: fail }' };
    expect((await checkChange(files, edits)).verdict).toBe(verdict);
  });

  test('is listed by a scan, unless it is excluded', async () => {
    expect((await scanFiles(PULUMI)).coverage.unchecked).toHaveLength(2);
    const excluded = { ...PULUMI, '.stitchgate/config.yaml': 'exclude: [infra]' };
    expect((await scanFiles(excluded)).coverage.complete).toBe(true);
  });
});

describe('a deployment that is bound to no code', () => {
  const unbound = (image: string) => ({ 'k8s/pod.yaml': pod(image, 'env: [{ name: MODE, value: a }]') });
  const OWN = unbound('registry.example.com/shop/till:1');
  const LOSS: Edits = { 'k8s/pod.yaml': ['MODE', 'STYLE'] };

  test.each<[string, Files, Edits, string[]]>([
    ['loses a variable', OWN, LOSS, ['deployment-unbound k8s/pod.yaml']],
    ['gets a new tag', OWN, { 'k8s/pod.yaml': ['till:1', 'till:2'] }, []],
    ["runs somebody else's image", unbound('postgres:16'), LOSS, []],
    [
      'is ignored',
      { ...OWN, '.stitchgate/config.yaml': 'deployments: [{ match: "*", ignore: true }]' },
      LOSS,
      [],
    ],
  ])('%s', async (_what, files, edits, expected) => {
    expect(await gapsOf(files, edits)).toEqual(expected);
  });

  test.each([
    ['ghcr.io/acme/till', ['deployment-unbound k8s/pod.yaml']],
    ['ghcr.io/stranger/till', []],
  ])("has the image %s, and the team's others are acme's", async (image, expected) => {
    const compose = 'services:\n  api: { build: api, image: ghcr.io/acme/api }\n';
    expect(await gapsOf({ ...apiProject([]), 'compose.yaml': compose, ...unbound(image) }, LOSS)).toEqual(
      expected,
    );
  });

  test('was bound before its folder moved', async () => {
    const { 'api/Dockerfile': dockerfile, 'api/app.py': code } = REQUIRES_HOST;
    const moved = {
      'api/Dockerfile': null,
      'api/app.py': null,
      'web/Dockerfile': dockerfile,
      'web/app.py': code,
    };
    expect(await gapsOf(REQUIRES_HOST, moved)).toEqual(['binding-lost compose.yaml']);
  });
});

describe('a new read', () => {
  const WORKER = { ...REQUIRES_HOST, 'worker/run.py': 'import os\n' };

  test.each([
    ['os.environ["QUEUE_URL"]', ['code-not-deployed worker/run.py']],
    ['os.getenv("QUEUE_URL", "local")', []],
  ])('%s in code that nothing runs', async (read, expected) => {
    expect(await gapsOf(WORKER, { 'worker/run.py': `import os\n${read}\n` })).toEqual(expected);
  });

  test('that an untracked file may supply', async () => {
    const files = {
      ...apiProject([]),
      'compose.yaml': 'services:\n  api: { build: api, env_file: local.env }\n',
    };
    const edits = { 'api/app.py': 'import os\nos.environ["QUEUE_URL"]\n' };
    expect(await gapsOf(files, edits)).toEqual(['demand-unverified api/app.py']);
  });
});

test.each([
  ['version: 1.0.0', 'version: 1.0.1', []],
  ['version: 16.0.0', 'version: 17.0.0', ['file-skipped chart/Chart.yaml']],
])('a chart with a remote dependency goes from %s to %s', async (before, now, expected) => {
  const chart =
    'apiVersion: v2\nname: a\nversion: 1.0.0\ndependencies: [{ name: redis, version: 16.0.0, repository: "oci://example.com" }]\n';
  const files = { 'chart/Chart.yaml': chart, 'chart/templates/pod.yaml': pod('postgres') };
  expect(await gapsOf(files, { 'chart/Chart.yaml': [before, now] })).toEqual(expected);
});

test('the manual explains every kind of gap', () => {
  const manual = readFileSync(new URL('../../docs/limits.md', import.meta.url), 'utf8');
  expect(GAP_CODES.filter((code) => !manual.includes(`\`${code}\``))).toEqual([]);
});
