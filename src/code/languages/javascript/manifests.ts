// The files that say where a package's modules are.
import { parse as parseJson } from 'jsonc-parser';
import { fileNameOf } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';

export interface PackageFacts extends Facts {
  ecosystem: 'npm' | 'go' | 'python';
  name?: string;
  /** Where specifiers lead: npm's `.`, `./x` and `#x`. The best target is first. */
  targets: Record<string, string[]>;
}

export interface TsconfigFacts extends Facts {
  extends: string[];
  baseUrl?: string;
  paths?: Record<string, string[]>;
}

function objectOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

/** Every string at any depth, which is how conditional exports are flattened. */
function textsOf(value: unknown): string[] {
  return typeof value === 'string' ? [value] : Object.values(objectOf(value)).flatMap(textsOf);
}

function targetsOf(value: unknown): Record<string, string[]> {
  return Object.fromEntries(Object.entries(objectOf(value)).map(([key, target]) => [key, textsOf(target)]));
}

function npmPackage(text: string): PackageFacts {
  const { name, exports, imports, source, module, main, types } = objectOf(parseJson(text));
  const hasSubpaths = Object.keys(objectOf(exports)).some((key) => key.startsWith('.'));
  const targets = { ...targetsOf(hasSubpaths ? exports : { '.': exports }), ...targetsOf(imports) };
  targets['.'] = textsOf([source, targets['.'], module, main, types]);
  return { ecosystem: 'npm', name: textsOf(name)[0], targets };
}

const READERS = new Map<string, (text: string) => PackageFacts>([
  ['package.json', npmPackage],
  ['go.mod', (text) => ({ ecosystem: 'go', name: /^module\s+"?([^\s"]+)/m.exec(text)?.[1], targets: {} })],
  ['pyproject.toml', () => ({ ecosystem: 'python', targets: {} })],
  ['setup.py', () => ({ ecosystem: 'python', targets: {} })],
]);

export const packageParser: Parser<PackageFacts> = {
  name: 'package',
  matches: (path) => READERS.has(fileNameOf(path)),
  parse: ({ path, text }) => READERS.get(fileNameOf(path))?.(text),
};

export const tsconfigParser: Parser<TsconfigFacts> = {
  name: 'tsconfig',
  matches: (path) => /^[tj]sconfig(\.[\w-]+)?\.json$/.test(fileNameOf(path)),
  parse({ text }) {
    const config = objectOf(parseJson(text));
    const { baseUrl, paths } = objectOf(config['compilerOptions']);
    return {
      extends: textsOf(config['extends']),
      baseUrl: textsOf(baseUrl)[0],
      paths: paths ? targetsOf(paths) : undefined,
    };
  },
};
