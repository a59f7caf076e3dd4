import { field, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';
import { parseDocuments } from '../../../syntax/document/yaml.js';

export interface Dependency {
  name: string;
  alias?: string;
  /** Paths of values, of which the first that exists switches the dependency on or off. */
  conditions: string[];
  /** Where the repository is `file://` and a path. */
  folder?: string;
  /** Whether some of its values are copied into the parent's. */
  importsValues: boolean;
}

export interface ChartFacts extends Facts {
  name?: string;
  version?: string;
  appVersion?: string;
  isLibrary: boolean;
  dependencies: Dependency[];
}

/** Also reads `requirements.yaml`, where charts of the first API version list their dependencies. */
export const chartParser: Parser<ChartFacts> = {
  name: 'helm-chart',
  matches: (path) => fileNameOf(path) === 'Chart.yaml',
  parse(file) {
    const [doc] = parseDocuments(file);
    return {
      name: textOf(doc, 'name'),
      version: textOf(doc, 'version'),
      appVersion: textOf(doc, 'appVersion'),
      isLibrary: textOf(doc, 'type') === 'library',
      dependencies: itemsOf(field(doc, 'dependencies')).map(dependencyOf),
    };
  },
};

function dependencyOf(doc: Doc): Dependency {
  return {
    name: textOf(doc, 'name') ?? '',
    alias: textOf(doc, 'alias'),
    conditions:
      textOf(doc, 'condition')
        ?.split(',')
        .map((path) => path.trim()) ?? [],
    folder: /^file:\/\/(.*)/.exec(textOf(doc, 'repository') ?? '')?.[1],
    importsValues: field(doc, 'import-values') !== undefined,
  };
}
