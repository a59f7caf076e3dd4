import { describe, expect, test } from '@jest/globals';
import { importsOf, readsOf } from './support.js';

const needs = (name: string) => `import os\nos.environ["${name}"]\n`;

describe('a folder', () => {
  test('scripts and other programs are doubted, unless the service imports them', async () => {
    const files = {
      'api/app.py': `${needs('APP')}from tools import used\nif __name__ == "__main__": pass\n`,
      'api/jobs/backfill.py': `${needs('JOB')}if __name__ == "__main__": pass\n`,
      'api/scripts/seed.py': needs('SEED'),
      'api/tools/used.py': needs('USED'),
      'web/app.py': needs('WEB'),
    };
    expect(await readsOf(files, { paths: ['api'] })).toEqual([
      'APP required',
      'JOB required 0.6',
      'SEED required 0.6',
      'USED required',
    ]);
  });

  test('a Java package may be called anything', async () => {
    const files = { 'api/src/main/java/examples/A.java': 'class A { @Value("${A}") String a; }' };
    expect(await readsOf(files, { paths: ['api'] })).toEqual(['A required']);
  });
});

describe('an entry', () => {
  const entries = [{ path: 'app.py' }];

  test('runs what it imports and nothing else', async () => {
    const files = { 'app.py': 'import db\n', 'db.py': needs('DB'), 'other.py': needs('OTHER') };
    expect(await readsOf(files, { entries })).toEqual(['DB required']);
  });

  test('that loads modules by name runs the whole folder', async () => {
    const files = { 'app.py': 'importlib.import_module(name)\n', 'plugin.py': needs('PLUGIN') };
    expect(await readsOf(files, { entries })).toEqual(['PLUGIN required']);
  });

  test('in Go leaves out the other programs in its folder', async () => {
    const program = (name: string) =>
      `package main\nimport "os"\nfunc main() { use(os.Getenv("${name}")) }\n`;
    const files = { 'create.go': program('CREATE'), 'delete.go': program('DELETE') };
    expect(await readsOf(files, { entries: [{ path: 'create.go' }] })).toEqual(['CREATE nullable']);
  });

  test('in Go does not surely run a loader that only a sibling calls', async () => {
    const loader = (name: string) => `func Load${name}() { if os.Getenv("${name}") == "" { panic(1) } }\n`;
    const files = {
      'go.mod': 'module shop\n',
      'cmd/a/main.go': 'package main\nimport "shop/config"\nfunc main() { config.LoadA() }\n',
      'config/config.go': `package config\nimport "os"\n${loader('A')}${loader('B')}`,
    };
    expect(await readsOf(files, { entries: [{ path: 'cmd/a/main.go' }] })).toEqual([
      'A required',
      'B required 0.6',
    ]);
  });
});

describe('a handler', () => {
  test('is not sure to run a read that only another gets to unguarded', async () => {
    const files = {
      'index.ts': [
        'function connect() { f(process.env.KEY); }',
        'export function onEvent(config) { if (!config.enableSync) return; connect(); }',
        'export function onRetry() { connect(); }',
      ].join('\n'),
    };
    const reads = (symbol: string) => readsOf(files, { entries: [{ path: 'index.ts', symbol }] });
    expect(await reads('onEvent')).toEqual(['KEY nullable 0.6']);
    expect(await reads('onRetry')).toEqual(['KEY nullable']);
  });

  test('runs what it reaches, and what its modules do while they load', async () => {
    const files = {
      'index.ts': [
        "import { up, down } from './scale.js';",
        'export const onUp = async () => up();',
        'export async function onDown() { down(); }',
        'const wrap = () => { middy(onUp); middy(onDown); JSON.parse(process.env.LOADING); };',
        'wrap();',
      ].join('\n'),
      'scale.ts': [
        'const low = process.env.LOW;',
        'export function up() { f(process.env.UP); }',
        'export function down() { f(low, process.env.DOWN); }',
      ].join('\n'),
    };
    const reads = (symbol: string) => readsOf(files, { entries: [{ path: 'index.ts', symbol }] });
    expect(await reads('onUp')).toEqual(['LOADING nullable!', 'UP nullable']);
    expect(await reads('onDown')).toEqual(['LOADING nullable!', 'LOW nullable', 'DOWN nullable']);
  });

  test('does not run a class that it only names as a type', async () => {
    const files = {
      'index.ts': 'class Other { url = process.env.URL; }\nexport function handler(config: Other) {}',
    };
    expect(await readsOf(files, { entries: [{ path: 'index.ts', symbol: 'handler' }] })).toEqual([]);
  });

  test('runs only the entry that it takes from a table of functions', async () => {
    const files = {
      'index.ts': [
        'function up() { f(process.env.UP); }',
        'function down() { f(process.env.DOWN); }',
        'const providers = { vm: { grow: up, shrink: down } };',
        'export function onUp(type) { providers[type].grow(); }',
        'export function onDown(type) { providers[type].shrink(); }',
      ].join('\n'),
    };
    expect(await readsOf(files, { entries: [{ path: 'index.ts', symbol: 'onUp' }] })).toEqual([
      'UP nullable',
    ]);
  });

  test('runs the routes of the app that it wraps', async () => {
    const files = {
      'app.py':
        'import os\napp = App()\n@app.get("/")\ndef home():\n  os.environ["A"]\nhandler = Mangum(app)\n',
    };
    expect(await readsOf(files, { entries: [{ path: 'app.py', symbol: 'handler' }] })).toEqual([
      'A required',
    ]);
  });

  test('that is a method runs neither the other methods nor the other classes', async () => {
    const read = (name: string) => `G(Environment.GetEnvironmentVariable("${name}"));`;
    const files = {
      'App.csproj': '<Project/>',
      'Functions.cs': `class Functions {\nvoid Get() { ${read('GET')} new Store(); }\nvoid Put() { ${read('PUT')} }\n}`,
      'Store.cs': `class Store { Store() { ${read('TABLE')} } }`,
      'Other.cs': `class Other { void F() { ${read('OTHER')} } }`,
    };
    expect(await readsOf(files, { entries: [{ path: 'Functions.cs', symbol: 'Functions.Get' }] })).toEqual([
      'GET nullable',
      'TABLE nullable',
    ]);
  });
});

describe('imports', () => {
  test('Python: relative, from a root above, and never the standard library', async () => {
    const files = {
      'src/shop/__init__.py': '',
      'src/shop/a.py': 'import json\nfrom . import b\nfrom shop.c import x\n',
      'src/shop/b.py': '',
      'src/shop/c.py': '',
      'src/shop/json.py': '',
    };
    expect(await importsOf(files)).toEqual([
      'src/shop/a.py -> src/shop/b.py',
      'src/shop/a.py -> src/shop/c.py',
    ]);
  });

  test('TypeScript: inherited paths, and a workspace package mapped back to its source', async () => {
    const files = {
      'tsconfig.base.json': '{ "compilerOptions": { "paths": { "@/*": ["./app/src/*"] } } }',
      'app/tsconfig.json': '{ "extends": "../tsconfig.base.json" }',
      'app/src/a.ts': "import '@/b';\nimport { c } from '@shop/lib';\nimport 'react';",
      'app/src/b/index.ts': '',
      'pkg/package.json': '{ "name": "@shop/lib", "exports": { ".": { "import": "./dist/main.js" } } }',
      'pkg/src/main.ts': '',
    };
    expect(await importsOf(files)).toEqual([
      'app/src/a.ts -> app/src/b/index.ts',
      'app/src/a.ts -> pkg/src/main.ts',
    ]);
  });

  test('PHP: by namespace and by path', async () => {
    const files = {
      'index.php': "<?php\nuse Shop\\{Cart};\nrequire __DIR__ . '/boot.php';",
      'boot.php': '<?php',
      'src/Cart.php': '<?php\nnamespace Shop;\nclass Cart {}',
    };
    expect(await importsOf(files)).toEqual(['index.php -> src/Cart.php', 'index.php -> boot.php']);
  });
});

test('handlers that share a decorator do not reach each other', async () => {
  const handler = (name: string) =>
    `@framework.http\ndef ${name}(request): os.environ["${name.toUpperCase()}"]\n`;
  const files = { 'main.py': `import os, framework\n${handler('one')}${handler('two')}` };
  expect(await readsOf(files, { entries: [{ path: 'main.py', symbol: 'one' }] })).toEqual(['ONE required']);
});
