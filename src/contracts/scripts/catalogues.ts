// The names that a command can ask for: a package's scripts, a Makefile's targets and a root's outputs.
import type { Site } from '../../api/index.js';
import { manifestParser } from '../../bind/builds/manifest.js';
import { setIdOf } from '../../formats/terraform/link/roots.js';
import type { Analysis } from '../../model/analysis.js';
import { nodeId } from '../../model/graph.js';
import { ancestorsOf, childOf, folderOf, resolvePath } from '../../model/paths.js';
import { defineQuery, type Facts, type Parser } from '../../model/project.js';
import type { CommandNeed } from './needs.js';

export interface Catalogue {
  /** The file or folder that holds it. */
  path: string;
  /** `isBinary`: it only starts the binary of its own name, which `yarn tsc` finds without it. */
  entries: { name: string; site: Site; isBinary?: boolean }[];
  /** It may hold more than these. */
  isOpen: boolean;
}

interface MakeFacts extends Facts {
  targets: { name: string; line: number }[];
  includes: string[];
}

const MAKEFILES = ['GNUmakefile', 'makefile', 'Makefile'];
const RULE = /^([^\s#:=][^#:=]*):(?![:]?=)/;
const INCLUDE = /^\s*[-s]?include\s(.*)/;

export function catalogueFor({ kind, path }: CommandNeed, analysis: Analysis): Catalogue | null {
  if (kind === 'terraform-output') return outputsOf(path, analysis);
  return analysis.project.ask(kind === 'make-target' ? makeTargets : packageScripts, path);
}

/** A package manager takes the nearest manifest at or above its folder. */
const packageScripts = defineQuery('package-scripts', (project, folder: string): Catalogue | null => {
  const path = ancestorsOf(folder)
    .map((above) => childOf(above, 'package.json'))
    .find((file) => project.kindOf(file));
  if (path === undefined || (folder !== '' && !project.kindOf(folder))) return null;
  const manifest = project.facts(manifestParser, path);
  const entries = Object.entries(manifest?.scripts ?? {}).map(([name, { text, line }]) => ({
    name,
    site: { path, line },
    isBinary: text.split(' ')[0] === name,
  }));
  return { path, entries, isOpen: !manifest || folderOf(path) !== folder };
});

const makefileParser: Parser<MakeFacts> = {
  name: 'make-targets',
  matches: () => false,
  parse({ text }) {
    const lines = text.split('\n');
    const wordsOf = (line: string, pattern: RegExp): string[] => pattern.exec(line)?.[1]?.match(/\S+/g) ?? [];
    // `$(eval …)` may define any target.
    const namesIn = (line: string): string[] =>
      line.includes('$(eval') && !line.startsWith('\t') ? ['$'] : wordsOf(line, RULE);
    return {
      targets: lines.flatMap((line, index) => namesIn(line).map((name) => ({ name, line: index + 1 }))),
      includes: lines.flatMap((line) => wordsOf(line, INCLUDE)),
    };
  },
};

const makeTargets = defineQuery('make-targets', (project, place: string): Catalogue | null => {
  const candidates = [place, ...MAKEFILES.map((name) => childOf(place, name))];
  const path = candidates.find((file) => project.kindOf(file) === 'file');
  if (path === undefined) return null;
  const files = new Set([path]);
  const entries: Catalogue['entries'] = [];
  let isOpen = false;
  for (const file of files) {
    const facts = project.facts(makefileParser, file);
    isOpen ||= !facts;
    for (const include of facts?.includes ?? []) files.add(resolvePath(folderOf(path), include) ?? include);
    entries.push(...(facts?.targets ?? []).map(({ name, line }) => ({ name, site: { path: file, line } })));
  }
  return { path, entries, isOpen: isOpen || entries.some(({ name }) => /[%$]|^\.DEFAULT$/.test(name)) };
});

function outputsOf(folder: string, { sets }: Analysis): Catalogue | null {
  const root = sets.find(({ id }) => id === setIdOf(folder));
  if (!root) return null;
  const entries = root.nodes.filter(({ id, name }) => id === nodeId('infra', `output.${name}`, folder));
  return { path: folder || '.', entries, isOpen: root.skipped.length > 0 };
}
