// Files as people save them give the findings and lines of clean ones, or a message that names the cause.
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { checkWithCli, stitchgate } from '../support/cli.js';
import { newFindings } from '../support/gate.js';
import { composeFile, configMap, LOST_HOST, pod, RENAME_HOST, REQUIRES_HOST } from '../support/projects.js';
import {
  applyEdits,
  commitFiles,
  createCheckout,
  createRepository,
  git,
  tempFolder,
  writeFiles,
} from '../support/repository.js';
import type { Edits, Files } from '../support/repository.js';

const CONFIG = '.stitchgate/config.yaml';
const POD = pod('api', 'env: [{ name: A, valueFrom: { configMapKeyRef: { name: app, key: PORT } } }]');
const LOST_KEY = ['error k8s-key-missing PORT k8s/pod.yaml:9'];

const breaksOf = (files: Files, edits: Edits) => newFindings(checkWithCli(createRepository(files, edits)));

function mapFiles(files: Files, change: (path: string, text: string) => [string, string | Buffer]) {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => change(path, text.toString())));
}

test.each<[string, (text: string) => Buffer]>([
  ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', (text) => Buffer.from(text, 'utf16le')],
  ['Latin-1', (text) => Buffer.from(`${text}# größe\n`, 'latin1')],
  ['Latin-1 pasted after a mark', (text) => Buffer.from(`\xEF\xBB\xBF${text}# größe\n`, 'latin1')],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['tabs at the ends of lines', (text) => Buffer.from(text.replaceAll('\n', '\t\n'))],
])('files and settings saved with %s', (_, save) => {
  const base = {
    ...REQUIRES_HOST,
    [CONFIG]: 'gate:\n  rules:\n    env-provider-removed: { level: warning }\n',
    'k8s/pod.yaml': POD,
    'k8s/map.yaml': configMap('app', 'PORT: "80"'),
    'main.tf': 'variable "port" {}\nlocals {\n\tport = var.port\n}\n',
  };
  const head = applyEdits(base, {
    ...RENAME_HOST,
    'k8s/map.yaml': ['PORT', 'P'],
    'main.tf': ['"port"', '"p"'],
  });
  const saved = (files: Files) => mapFiles(files, (path, text) => [path, save(text)]);
  expect(breaksOf(saved(base), saved(head)).sort()).toEqual([
    ...LOST_KEY,
    'error terraform-reference-undeclared port main.tf:3',
    'warning env-provider-removed DB_HOST api/app.py:2 in Compose service api (compose.yaml)',
  ]);
});

test.each([
  ['a duplicate key', configMap('app', 'PORT: "80"', 'A: b', 'A: c')],
  ['a merge key', `x: &x { PORT: "80" }\n${configMap('app', '<<: *x')}`],
  ['empty documents', `---\n---\n${configMap('app', 'PORT: "80"')}---\n# end\n...\n`],
  [
    'a List',
    `apiVersion: v1\nkind: List\nitems:\n- ${configMap('app', 'PORT: "80"').replaceAll('\n', '\n  ')}`,
  ],
])('a manifest with %s', (_, text) => {
  const files = { 'k8s/pod.yaml': POD, 'k8s/map.yaml': text };
  expect(breaksOf(files, { 'k8s/map.yaml': ['PORT', 'P'] })).toEqual(LOST_KEY);
});

test('Terraform with a space after a heredoc, a provider function and a keyword as a key', () => {
  const text = `
    variable "n" {}
    locals {
      x = <<T
    hi
    T${' '}
      p = { null = { source = "a/b" }, true = 1, if = 2 }
      y = provider::acme::slug(var.n)
    }`;
  expect(breaksOf({ 'main.tf': text }, { 'main.tf': ['"n"', '"m"'] })).toEqual([
    'error terraform-reference-undeclared n main.tf:7',
  ]);
});

test('an env file with `export`, whose key moves into a quoted value', () => {
  const compose = 'services:\n  api: { build: ./api, env_file: app.env }\n';
  const files = { ...REQUIRES_HOST, 'compose.yaml': compose, 'app.env': 'export\tDB_HOST=db\n' };
  expect(breaksOf(files, { 'app.env': 'A="one\nDB_HOST=two"\n' })).toEqual(LOST_HOST);
});

test.each([
  ['an open bracket', `${composeFile({ api: [] })}x: [`],
  ['a tab for indentation', 'services:\n\tapi: {}\n'],
  ['the marks of a conflict', `<<<<<<< ours\n${composeFile({ api: [] })}=======\n>>>>>>> theirs\n`],
  ['a Git LFS pointer', 'version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n'],
])('a file that is changed to hold %s is a finding, and nothing is taken as removed', (_, text) => {
  expect(breaksOf(REQUIRES_HOST, { 'compose.yaml': text })).toEqual([
    expect.stringMatching(/ file-unparsable /),
  ]);
});

test('a folder may have any name', () => {
  const folders = [
    'größe',
    'my infra',
    'a:b',
    '5%',
    '-rf',
    'a@b',
    'line\nbreak',
    '"quoted"',
    '[a]*',
    '__proto__',
  ];
  const inEach = (files: Files) =>
    Object.assign(
      {},
      ...folders.map((folder) => mapFiles(files, (path, text) => [`${folder}/${path}`, text])),
    );
  expect(breaksOf(inEach(REQUIRES_HOST), inEach(applyEdits(REQUIRES_HOST, RENAME_HOST))).sort()).toEqual(
    folders
      .map(
        (folder) =>
          `error env-provider-removed DB_HOST ${folder}/api/app.py:2 in Compose service api (${folder}/compose.yaml)`,
      )
      .sort(),
  );
});

test('a file that cannot be read is named, and the rest is still checked', () => {
  const unreadable = {
    'a/main.tf': 'version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n',
    'b/main.tf': Buffer.from([1, 2, 3, 0, 0, 0, 4]),
  };
  const report = checkWithCli(createRepository({ ...REQUIRES_HOST, ...unreadable }, RENAME_HOST));
  expect(newFindings(report)).toEqual(LOST_HOST);
  expect(report.skipped).toEqual([
    { path: 'a/main.tf', reason: expect.stringMatching(/Git LFS pointer/) },
    { path: 'b/main.tf', reason: expect.stringMatching(/binary/) },
  ]);
});

test('no symlink, submodule or path leads outside the repository', () => {
  const outside = tempFolder();
  const repo = createCheckout({
    'moved/main.tf': '',
    'infra/main.tf': `module "a" { source = "../../${outside.split('/').at(-1)}" }\nmodule "b" { source = "${outside}" }\n`,
  });
  writeFiles(outside, { 'main.tf': 'variable "needed" {}\noutput "a" { value = var.undeclared }\n' });
  symlinkSync(join(outside, 'main.tf'), join(repo, 'tracked.tf'));
  git(repo, 'add', '.');
  symlinkSync(join(outside, 'main.tf'), join(repo, 'untracked.tf'));
  rmSync(join(repo, 'moved'), { recursive: true });
  symlinkSync(outside, join(repo, 'moved'));
  git(repo, 'update-index', '--add', '--cacheinfo', `160000,${git(repo, 'rev-parse', 'HEAD')},library`);
  const { findings, skipped } = JSON.parse(stitchgate(repo, 'scan', '--format', 'json').stdout);
  expect(findings).toEqual([]);
  expect(skipped).toEqual(
    expect.arrayContaining([
      { path: 'library', reason: 'a submodule, which is not followed' },
      ...['tracked.tf', 'untracked.tf'].map((path) => ({
        path,
        reason: 'a symlink that leads to nothing in the repository',
      })),
    ]),
  );
});

test.each([
  ['gate:\n\tfail_on: never\n', /config.yaml:2: a tab is used to indent/],
  ['gate: {}\n---\n# end\n', /config.yaml:2: a second YAML document/],
  ['gate: {}\ngate: {}\n', /config.yaml:2: this key is written twice/],
  ['version https://git-lfs.github.com/spec/v1\n', /config.yaml: a Git LFS pointer/],
])('the config %j stops the run with its cause', (text, cause) => {
  const { status, stderr } = stitchgate(createCheckout({ [CONFIG]: text }), 'check');
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(cause) });
});

test('the config may have merge keys', () => {
  const config = '---\ngate:\n  <<: { fail_on: never }\n';
  expect(
    checkWithCli(createRepository({ ...REQUIRES_HOST, [CONFIG]: config }, RENAME_HOST)).verdict,
  ).not.toBe('block');
});

test.each([
  [CONFIG, '../ci/config.yaml'],
  ['.stitchgate', 'ci'],
])('%s cannot be a link, which would hide edits to the settings', (link, target) => {
  const repo = createCheckout({ 'ci/config.yaml': 'gate: { fail_on: never }\n' });
  mkdirSync(dirname(join(repo, link)), { recursive: true });
  symlinkSync(target, join(repo, link));
  const refusal = { status: 2, stderr: expect.stringMatching(/config.yaml is reached through a link/) };
  expect(stitchgate(repo, 'check')).toMatchObject(refusal);
  git(repo, 'add', '.');
  git(repo, 'commit', '--message', 'Link');
  commitFiles(repo, 'change', {}, 'refs/heads/main');
  expect(stitchgate(repo, 'check', '--head', 'change', '--config-from', 'base')).toMatchObject(refusal);
});
