import { expect, test } from '@jest/globals';
import type { Files } from '../support/repository.js';
import { bind, codeOf, entriesOf, site } from './support.js';

function bindBundle(paths: string[], handler: string, runtime: string | undefined, files: Files) {
  return bind(files, { bundle: { paths, handler, runtime, site } }, 'lambda');
}

const empty = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, '']));

test.each([
  ['python3.12', 'jobs.daily.run', 'fn/jobs/daily.py#run'],
  ['python3.12', 'jobs/daily.run', 'fn/jobs/daily.py#run'],
  ['python311', 'on_event', 'fn/main.py#on_event'],
  [undefined, 'jobs/daily.run', 'fn/jobs/daily.py#run'],
  ['nodejs22.x', 'src/api.get', 'fn/src/api.ts#get'],
  ['nodejs22.x', 'dist/api.get', 'fn/src/api.ts#get'],
  ['ruby3.3', 'hook.Hooks::Push.process', 'fn/hook.rb#process'],
  ['java21', 'com.acme.Orders::handle', 'fn/src/main/java/com/acme/Orders.java#handle'],
  ['dotnet8', 'Shop::Shop.Functions::Get', 'fn/Functions.cs#Get'],
  ['go1.x', 'bin/sync', 'fn/cmd/sync/main.go'],
  ['go1.x', 'bin/send-mail', 'fn/jobs/sendmail/main.go'],
  ['provided.al2023', 'bootstrap', 'fn/src/bin/handler.rs'],
])('%s handler %s', async (runtime, handler, expected) => {
  const files = empty(
    ...[
      'fn/jobs/daily.py',
      'fn/main.py',
      'fn/package.json',
      'fn/src/api.ts',
      'fn/hook.rb',
      'fn/Functions.cs',
    ],
    ...[
      'fn/src/main/java/com/acme/Orders.java',
      'fn/cmd/sync/main.go',
      'fn/jobs/sendmail/main.go',
      'fn/src/bin/handler.rs',
    ],
  );
  const binding = await bindBundle(['fn'], handler, runtime, files);
  expect([codeOf(binding), entriesOf(binding)]).toEqual(['fn 1', [expected]]);
});

test.each([
  ['a file', 'fn/a.py', 'a.run', empty('fn/a.py', 'fn/b.py'), 'fn/a.py 1'],
  ['a zip beside its folder', 'deploy/fn.zip', 'a.run', empty('deploy/fn/a.py'), 'deploy/fn 0.95'],
  ['a zip in its package', 'fn/build/x.zip', 'a.run', empty('fn/setup.py', 'fn/a.py'), 'fn 0.95'],
  [
    'a zip named like a folder',
    'deploy/lambda_scan.zip',
    'main.run',
    empty('fns/scan/main.py', 'fns/send/main.py'),
    'fns/scan 0.85',
  ],
  [
    'a handler with a full path',
    'deploy/x.zip',
    'fns.scan.main.run',
    empty('setup.py', 'fns/scan/main.py'),
    '. 0.85',
  ],
  [
    'a committed zip and a far-off folder',
    'deploy/scan.zip',
    'main.run',
    empty('deploy/scan.zip', 'other/scan/main.py'),
    'other/scan 0.6',
  ],
  [
    'a zip with a common name',
    'deploy/app.zip',
    'app.run',
    empty('other/app/app.py'),
    'no source was found for deploy/app.zip',
  ],
  ['a shared folder without the handler', 'fn', 'gone.run', empty('fn/a.py', 'fn/b.py'), 'fn 0.6'],
])('%s', async (_, path, handler, files, expected) => {
  expect(codeOf(await bindBundle([path], handler, 'python3.12', files))).toBe(expected);
});

test("a bundler's index is the file that the build script names", async () => {
  const files = {
    ...empty('fn/src/lambda.ts', 'fn/src/index.ts'),
    'fn/package.json': '{"scripts":{"build":"ncc build src/lambda.ts -o dist"}}',
  };
  const binding = await bindBundle(['fn/out.zip'], 'index.scale', 'nodejs22.x', files);
  expect([codeOf(binding), entriesOf(binding)]).toEqual(['fn 0.95', ['fn/src/lambda.ts#scale']]);
});

test('each output folder is compiled from the source folder of its name', async () => {
  const files = { ...empty('src/index.ts', 'src/send/index.ts'), 'package.json': '{"main":"dist/index.js"}' };
  expect(entriesOf(await bindBundle(['dist/send.zip'], 'index.run', 'nodejs22.x', files))).toEqual([
    'src/send/index.ts#run',
  ]);
});

test('a function with no local code says so', async () => {
  expect(codeOf(await bindBundle([], 'a.run', undefined, empty('b.py')))).toBe(
    'its code comes from outside the repository',
  );
});

test.each([
  ['its name', 'app.run', 'python3.12', [], 'shop-prod-resize', 'jobs/resize/app.py#run'],
  ['its handler', 'mailer.send', 'python3.12', [], 'other', 'jobs/mail/mailer.py#send'],
  ['its name, among several programs', 'bootstrap', 'provided.al2', ['go'], '*-Sync', 'go/cmd/Sync/main.go'],
  ['nothing, with a handler that any function may have', 'app.run', 'python3.12', [], 'other', undefined],
  ['nothing, where its code is inline', undefined, undefined, [], 'sync', undefined],
])('a function that a pipeline builds is found by %s', async (_, handler, runtime, paths, name, expected) => {
  const files = empty(
    'jobs/resize/app.py',
    'jobs/mail/mailer.py',
    'go/cmd/Sync/main.go',
    'go/cmd/Load/main.go',
  );
  const binding = await bind(files, { bundle: { paths, handler, runtime, site }, names: [name] }, 'lambda');
  expect(entriesOf(binding)?.[0]).toBe(expected);
});

test('a function is not found by name in another project', async () => {
  const bundle = { paths: [], handler: 'app.run', runtime: 'python3.12', site };
  const runs = { bundle, names: ['resize'], folder: 'one/infra' };
  expect(entriesOf(await bind(empty('two/resize/app.py'), runs, 'lambda'))).toBeUndefined();
});

const byName = (files: Files, name: string, handler: string, runtime: string, folder = 'deploy') =>
  bind(files, { bundle: { paths: [], handler, runtime, site }, names: [name], folder }, 'lambda');

test.each([
  ['public-search', 'api/public/search 0.8'],
  ['search', 'api/admin/search 0.6'],
])('of two folders with one name, the rest of the name %s decides', async (name, expected) => {
  const files = empty('api/admin/search/app.py', 'api/public/search/app.py');
  expect(codeOf(await byName(files, name, 'app.run', 'python3.12'))).toBe(expected);
});

test('of two modules with one name, the one that declares the handler is taken', async () => {
  const files = { 'a/report.py': 'def helper(): pass\n', 'b/report.py': 'def run(): pass\n' };
  expect(codeOf(await byName(files, 'other', 'report.run', 'python3.12'))).toBe('b 0.8');
});

test('a folder named like the archive is passed over where it lacks the handler', async () => {
  const files = {
    'hook/package.json': '{"scripts":{"build":"ncc build src/lambda.ts"}}',
    'hook/src/lambda.ts': 'export function run() {}',
    'hook/src/hook/index.ts': 'export function helper() {}',
  };
  const binding = await bindBundle(['hook/hook.zip'], 'index.run', 'nodejs22.x', files);
  expect(entriesOf(binding)).toEqual(['hook/src/lambda.ts#run']);
});

test('code is looked for above a folder of modules that holds none', async () => {
  const binding = await byName(empty('cmd/sync/main.go'), 'other', 'sync', 'provided.al2', 'modules/jobs');
  expect(entriesOf(binding)).toEqual(['cmd/sync/main.go']);
});

test('a Go program that is one file among others goes by its name', async () => {
  const program = 'package main\nfunc main() {}\n';
  const files = { 'fn/todos/create.go': program, 'fn/todos/list.go': program };
  expect(entriesOf(await bindBundle(['fn'], 'bin/list', 'go1.x', files))).toEqual(['fn/todos/list.go']);
});

test.each([
  ['func helper() {}', 'fn 1'],
  ['func Other() {}', 'fn 0.6'],
])('a Go Cloud Function beside %s', async (other, expected) => {
  const files = { 'fn/a.go': 'package fn\nfunc Send() {}\n', 'fn/b.go': `package fn\n${other}\n` };
  expect(codeOf(await bindBundle(['fn'], 'Send', 'go122', files))).toBe(expected);
});

test.each([
  ['export const handler = () => {};', ['fn/src/images/resize-image.ts#handler']],
  ['export const helper = () => {};', []],
])('a bundle is made from the module of its name, given %s', async (source, expected) => {
  const files = { 'fn/package.json': '{}', 'fn/src/images/resize-image.ts': source, 'fn/src/other.ts': '' };
  const binding = await bindBundle(['fn/out/resizeImageFunction.zip'], 'index.handler', 'nodejs22.x', files);
  expect(entriesOf(binding)).toEqual(expected);
});
