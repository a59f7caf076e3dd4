// Compares Stitchgate's import edges with the TypeScript compiler's, in a checkout of a TypeScript project.
// Usage: node bench/import-agreement.mjs CHECKOUT
import { execFileSync } from 'node:child_process';
import { readFileSync, realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { scan } from '../dist/index.js';

const root = realpathSync(process.argv[2]);
const SOURCE = /\.[cm]?[jt]sx?$/;
const tracked = execFileSync('git', ['-C', root, 'ls-files', '-z'], {
  encoding: 'utf8',
  maxBuffer: Infinity,
});
const sources = new Set(tracked.split('\0').filter((path) => SOURCE.test(path)));

const importers = [];
const ours = new Set();
const hooks = {
  fileParsed({ path }) {
    if (sources.has(path) && !importers.includes(path)) importers.push(path);
  },
  stitchComplete({ graph }) {
    for (const { rule, site, from } of graph.edges) {
      if (rule === 'ImportRule' && sources.has(site.path)) {
        ours.add(`${site.path} ${graph.nodes.get(from).site.path}`);
      }
    }
  },
};
await scan({ repo: root, cache: false, plugins: [{ name: 'import-agreement', hooks }] });
const theirs = new Set(importers.flatMap(edgesOf));

const missed = [...theirs].filter((edge) => !ours.has(edge));
const extra = [...ours].filter((edge) => !theirs.has(edge));
const [both, either] = [theirs.size - missed.length, theirs.size + extra.length];
for (const edge of missed) console.log(`only TypeScript: ${edge}`);
for (const edge of extra) console.log(`only Stitchgate: ${edge}`);
console.log(
  `${importers.length} files, TypeScript ${ts.version}: ${theirs.size} edges there, ${ours.size} here.`,
);
console.log(`${both} of ${either} agree: ${((100 * both) / either).toFixed(2)}%`);

function edgesOf(path) {
  const file = join(root, path);
  const options = optionsFor(ts.findConfigFile(dirname(file), ts.sys.fileExists));
  return ts.preProcessFile(readFileSync(file, 'utf8'), true, true).importedFiles.flatMap(({ fileName }) => {
    const { resolvedModule } = ts.resolveModuleName(fileName, file, options, ts.sys);
    const target = resolvedModule && relative(root, resolvedModule.resolvedFileName);
    return sources.has(target) && target !== path ? [`${path} ${target}`] : [];
  });
}

function optionsFor(config) {
  if (config === undefined) return { allowJs: true };
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: console.error };
  return ts.getParsedCommandLineOfConfigFile(config, { allowJs: true }, host).options;
}
