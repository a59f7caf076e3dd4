// Bundles the script and the style that go into each HTML report.
import { build } from 'esbuild';
import { noticesFor } from './notices.mjs';

const PAGE = 'src/report/html/page';
// Dagre's build has graphlib inside it, where the bundler cannot see it.
const LIBRARIES = ['node_modules/@dagrejs/dagre', 'node_modules/@dagrejs/graphlib'];

/** Gives the files that went into them. */
export async function bundlePage(outdir) {
  const { metafile } = await build({
    entryPoints: [`${PAGE}/main.ts`, `${PAGE}/style.css`].map((path) => ({ in: path, out: 'page' })),
    outdir,
    bundle: true,
    format: 'iife',
    target: 'es2023',
    minify: !process.env.READABLE,
    lineLimit: 200,
    legalComments: 'none',
    metafile: true,
    // A report travels without NOTICES.txt.
    banner: { js: `/*\n${noticesFor(LIBRARIES)}*/` },
  });
  return [...Object.keys(metafile.inputs), ...LIBRARIES];
}
