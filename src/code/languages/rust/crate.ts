import type { Facts, Parser } from '../../../model/project.js';
import { objectOf, stringAt } from '../../../syntax/document/data.js';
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

export const crateParser: Parser<CrateFacts> = {
  name: 'cargo',
  matches: () => false,
  parse({ text }) {
    const manifest = parseToml(text);
    const library = objectOf(manifest.lib);
    return {
      name: stringAt(library.name ?? objectOf(manifest.package).name)?.replaceAll('-', '_'),
      library: stringAt(library.path) ?? 'src/lib.rs',
      dependencies: dependenciesOf(manifest),
      shared: dependenciesOf(objectOf(manifest.workspace)),
    };
  },
};

function dependenciesOf({ dependencies }: Record<string, unknown>): Dependency[] {
  return Object.entries(objectOf(dependencies))
    .filter(([, source]) => objectOf(source).path ?? objectOf(source).workspace)
    .map(([name, source]) => ({ name: name.replaceAll('-', '_'), path: stringAt(source, 'path') }));
}
