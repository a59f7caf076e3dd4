// The files that say where a package's modules are.
import { parse as parseJson } from 'jsonc-parser';
import { fileNameOf } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';
import { objectOf } from '../../../syntax/document/data.js';
import type { PackageFacts } from '../../imports/resolver.js';

export interface TsconfigFacts extends Facts {
  extends: string[];
  baseUrl?: string;
  paths?: Record<string, string[]>;
}

/** Every string at any depth, which is how conditional exports are flattened. */
function textsOf(value: unknown): string[] {
  return typeof value === 'string' ? [value] : Object.values(objectOf(value)).flatMap(textsOf);
}

function targetsOf(value: unknown): Record<string, string[]> {
  return Object.fromEntries(Object.entries(objectOf(value)).map(([key, target]) => [key, textsOf(target)]));
}

export function npmPackage(text: string): PackageFacts {
  const { name, exports, imports, source, module, main, types } = objectOf(parseJson(text));
  const hasSubpaths = Object.keys(objectOf(exports)).some((key) => key.startsWith('.'));
  const targets = { ...targetsOf(hasSubpaths ? exports : { '.': exports }), ...targetsOf(imports) };
  targets['.'] = textsOf([source, targets['.'], module, main, types]);
  return { ecosystem: 'npm', name: textsOf(name)[0], targets };
}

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
