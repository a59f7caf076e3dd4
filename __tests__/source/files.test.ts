import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { check, memoryStorage, scan } from '../../src/index.js';
import { inclusionFilter } from '../../src/source/inclusion.js';
import { breaksOf, checkChange, newFindings } from '../support/gate.js';
import { composeFile, RENAME_HOST, REQUIRES_HOST } from '../support/projects.js';
import { createCheckout, createRepository, git, tempFolder, writeFiles } from '../support/repository.js';

const LOST_HOST = ['error env-provider-removed DB_HOST api/app.py:2'];

test.each<[string, (text: string) => Buffer]>([
  ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', (text) => Buffer.from(text, 'utf16le')],
  ['Latin-1', (text) => Buffer.from(`${text}# größe\n`, 'latin1')],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
])('files saved with %s give the same findings and lines', async (_, save) => {
  const files = Object.fromEntries(Object.entries(REQUIRES_HOST).map(([path, text]) => [path, save(text)]));
  expect(await breaksOf(files, { 'compose.yaml': save(composeFile({ api: [] })) })).toEqual(LOST_HOST);
});

test.each(['größe', 'my infra', 'a:b', '5%', '-rf', 'a@b', 'line\nbreak', '"quoted"'])(
  'a folder may be called %j',
  async (folder) => {
    const files = Object.fromEntries(
      Object.entries(REQUIRES_HOST).map(([path, text]) => [`${folder}/${path}`, text]),
    );
    expect(await breaksOf(files, { [`${folder}/compose.yaml`]: RENAME_HOST['compose.yaml'] })).toEqual([
      `error env-provider-removed DB_HOST ${folder}/api/app.py:2`,
    ]);
  },
);

test.each([
  ['version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n', /Git LFS pointer/],
  [Buffer.from([1, 2, 3, 0, 0, 0, 4]), /binary/],
  [`# ${'x'.repeat(2_100_000)}`, /larger than 2 MB/],
])('a file that cannot be read is named, and the rest is still checked (%#)', async (contents, reason) => {
  const report = await checkChange({ ...REQUIRES_HOST, 'other/main.tf': contents }, RENAME_HOST);
  expect(newFindings(report)).toEqual(LOST_HOST);
  expect(report.skipped).toContainEqual({ path: 'other/main.tf', reason: expect.stringMatching(reason) });
});

test('a missing blob is a skipped file, and is read once it has arrived', async () => {
  const repo = createRepository(REQUIRES_HOST, RENAME_HOST);
  const blob = git(repo, 'rev-parse', 'main:api/app.py');
  rmSync(join(repo, '.git/objects', blob.slice(0, 2), blob.slice(2)));
  const options = { repo, base: 'main', head: 'change', cache: memoryStorage() };
  expect((await check(options)).skipped).toContainEqual({
    path: 'api/app.py',
    reason: 'its contents are missing from this clone',
  });
  writeFiles(repo, REQUIRES_HOST);
  git(repo, 'hash-object', '-w', 'api/app.py');
  expect(newFindings(await check(options))).toEqual(LOST_HOST);
});

test('symlinks and submodules are named and never followed', async () => {
  const [repo, outside] = [createCheckout({ 'notes.txt': 'x' }), tempFolder()];
  writeFiles(outside, { 'main.tf': 'output "a" { value = var.undeclared }\n' });
  symlinkSync(join(outside, 'main.tf'), join(repo, 'tracked.tf'));
  git(repo, 'add', '.');
  symlinkSync(join(outside, 'main.tf'), join(repo, 'untracked.tf'));
  git(repo, 'update-index', '--add', '--cacheinfo', `160000,${git(repo, 'rev-parse', 'HEAD')},library`);
  const { findings, skipped } = await scan({ repo, cache: false });
  expect(findings).toEqual([]);
  expect(skipped.map(({ path, reason }) => `${path}: ${reason}`)).toEqual([
    'library: a submodule, which is not followed',
    'tracked.tf: a symlink, which is not followed',
    'untracked.tf: a symlink, which is not followed',
  ]);
});

test.each([
  ['api/app.py', ['**'], true],
  ['examples/basic/main.tf', ['**'], true],
  ['k8s/overlays/test/kustomization.yaml', ['**'], true],
  ['api/tests/helpers.py', ['**'], false],
  ['api/test_app.py', ['**'], false],
  ['web/app.spec.ts', ['**/*.ts'], false],
  ['web/env.d.ts', ['web'], false],
  ['web/node_modules/x/index.js', ['web/**'], false],
  ['vendor/ours/main.go', ['**', 'vendor/ours'], true],
  ['api/app.py', ['web'], false],
])('%s under include %j: %s', (path, include, expected) => {
  expect(inclusionFilter({ include, exclude: [] })(path)).toBe(expected);
});
