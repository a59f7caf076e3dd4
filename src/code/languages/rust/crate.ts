import type { Facts, Parser } from '../../../model/project.js';
import { parseToml } from '../../../syntax/document/toml.js';

export interface CrateFacts extends Facts {
  /** As code spells it. */
  name?: string;
  /** The root file of its library, if it has one. */
  library: string;
  /** The crates that it is built with. One without a path is the workspace's, or is not in the repository. */
  dependencies: Dependency[];
  /** What a workspace offers to its members. */
  shared: Dependency[];
}

interface Dependency {
  name: string;
  path?: string;
}

type Table = Record<string, unknown>;

export const crateParser: Parser<CrateFacts> = {
  name: 'cargo',
  matches: () => false,
  parse({ text }) {
    const manifest = parseToml(text);
    const library = tableOf(manifest.lib);
    return {
      name: textOf(library.name ?? tableOf(manifest.package).name)?.replaceAll('-', '_'),
      library: textOf(library.path) ?? 'src/lib.rs',
      dependencies: dependenciesOf(manifest),
      shared: dependenciesOf(tableOf(manifest.workspace)),
    };
  },
};

function dependenciesOf({ dependencies }: Table): Dependency[] {
  return Object.entries(tableOf(dependencies))
    .filter(([, source]) => tableOf(source).path ?? tableOf(source).workspace)
    .map(([name, source]) => ({ name: name.replaceAll('-', '_'), path: textOf(tableOf(source).path) }));
}

function tableOf(value: unknown): Table {
  return typeof value === 'object' && value !== null ? (value as Table) : {};
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}
