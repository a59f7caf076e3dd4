// The yardstick for a cold check: one thread that reads every supported file from git and only parses it.
// Usage: parse-only.mjs REPO REF
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { Language, Parser } from 'web-tree-sitter';
import { parseAllDocuments } from 'yaml';

const GRAMMARS = {
  bash: ['.sh'],
  csharp: ['.cs'],
  go: ['.go'],
  hcl: ['.tf', '.tfvars', '.hcl'],
  java: ['.java'],
  javascript: ['.js', '.mjs', '.cjs', '.jsx'],
  kotlin: ['.kt'],
  php: ['.php'],
  python: ['.py'],
  ruby: ['.rb'],
  rust: ['.rs'],
  tsx: ['.tsx'],
  typescript: ['.ts'],
};

const [repo, ref] = process.argv.slice(2);
const git = (args, input) => execFileSync('git', ['-C', repo, ...args], { input, maxBuffer: Infinity });
const grammarOf = (path) => Object.keys(GRAMMARS).find((name) => GRAMMARS[name].includes(extname(path)));

const files = git(['ls-tree', '-r', '-z', ref])
  .toString()
  .split('\0')
  .map((record) => /^100\d+ blob (?<blob>\w+)\t(?<path>.*)$/s.exec(record)?.groups)
  .filter((file) => file && (grammarOf(file.path) || /\.ya?ml$/.test(file.path)));
const blobs = git(['cat-file', '--batch', '--buffer'], files.map(({ blob }) => `${blob}\n`).join(''));

await Parser.init();
const parsers = new Map();
let at = 0;
for (const { path } of files) {
  const start = blobs.indexOf('\n', at) + 1;
  const size = Number(blobs.toString('latin1', at, start).split(' ')[2] ?? -1);
  at = start + size + 1;
  const text = blobs.toString('utf8', start, start + size);
  const grammar = grammarOf(path);
  if (grammar && !parsers.has(grammar)) {
    const language = await Language.load(readFileSync(new URL(`../dist/${grammar}.wasm`, import.meta.url)));
    parsers.set(grammar, new Parser().setLanguage(language));
  }
  if (grammar) parsers.get(grammar).parse(text).delete();
  else parseAllDocuments(text, { logLevel: 'silent' });
}
console.log(files.length);
