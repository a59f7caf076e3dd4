// Bundles the CLI, the Action and the library, with everything that they need to run without node_modules.
import { createHash } from 'node:crypto';
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { bundlePage } from './bundle-page.mjs';
import { noticesFor } from './notices.mjs';
import { writeTypes } from './types.mjs';

const ENTRY_POINTS = {
  cli: 'src/cli/main.ts',
  action: 'src/github/main.ts',
  index: 'src/index.ts',
  'parse-thread': 'src/engine/threads/parse-thread.ts',
};

// The CommonJS packages in the bundle expect these two.
const BANNER = [
  "import { createRequire as __createRequire } from 'node:module';",
  "import { fileURLToPath as __fileURLToPath } from 'node:url';",
  'const require = __createRequire(import.meta.url);',
  "const __dirname = __fileURLToPath(new URL('.', import.meta.url));",
].join('');

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

export function filesBelow(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

function buildId() {
  const hash = createHash('sha256');
  for (const path of ['package-lock.json', ...filesBelow('src')]) hash.update(readFileSync(path));
  return hash.digest('hex').slice(0, 16);
}

export async function bundle(outdir, plugins = []) {
  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(outdir, { recursive: true });
  const { metafile } = await build({
    entryPoints: ENTRY_POINTS,
    outdir,
    plugins,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    // ES module builds shake better, and some UMD builds load their parts in ways that cannot be bundled.
    mainFields: ['module', 'main'],
    target: 'node20',
    minify: !process.env.READABLE,
    lineLimit: 200,
    legalComments: 'none',
    metafile: true,
    banner: { js: BANNER },
    define: { BUILD: JSON.stringify({ version: readJson('package.json').version, id: buildId() }) },
  });
  const assets = Object.entries(readJson('src/bundle/assets.json'));
  for (const [name, source] of assets) {
    writeFileSync(join(outdir, name), readFileSync(`node_modules/${source}`));
  }
  const shipped = [...Object.keys(metafile.inputs), ...assets.map(([, source]) => `node_modules/${source}`)];
  writeFileSync(join(outdir, 'NOTICES.txt'), noticesFor([...shipped, ...(await bundlePage(outdir))]));
  writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }\n');
  writeTypes(join(outdir, 'types'));
  chmodSync(join(outdir, 'cli.js'), 0o755);
}
