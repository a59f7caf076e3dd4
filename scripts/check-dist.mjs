// Fails where the committed bundles, API report or report schema are not what the source builds to.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { apiFiles } from './api-files.mjs';
import { bundle, filesBelow } from './bundler.mjs';

// Beside dist/, since the names of chunks depend on their paths relative to the source.
const fresh = mkdtempSync('.dist-');
try {
  await bundle(fresh);
  const names = new Set(
    ['dist', fresh].flatMap((folder) => filesBelow(folder).map((path) => relative(folder, path))),
  );
  const bytesOf = (path) => (existsSync(path) ? readFileSync(path) : Buffer.alloc(0));
  const stale = [...names].filter((name) => !bytesOf(join('dist', name)).equals(bytesOf(join(fresh, name))));
  if (stale.length > 0) {
    console.error(
      `dist/ does not match the source (${stale.join(', ')}). Run \`npm run bundle\` and commit it.`,
    );
    process.exitCode = 1;
  }
  for (const [path, text] of await apiFiles(join(fresh, 'types'))) {
    if (bytesOf(path).toString() === text) continue;
    console.error(`${path} does not match the public types. Run \`node scripts/api.mjs\` and commit it.`);
    process.exitCode = 1;
  }
} finally {
  rmSync(fresh, { recursive: true, force: true });
}
