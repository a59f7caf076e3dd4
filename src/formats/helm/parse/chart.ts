import type { Site } from '../../../api/index.js';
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
  /** Where no condition decides, it is off if the values switch off one of these, and none on. */
  tags: string[];
  /** The maps of its values that are copied into the parent's. */
  imports: { child: string[]; parent: string[] }[];
  version?: { range: string; site: Site };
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
  const version = field(doc, 'version');
  return {
    name: textOf(doc, 'name') ?? '',
    alias: textOf(doc, 'alias'),
    conditions:
      textOf(doc, 'condition')
        ?.split(',')
        .map((path) => path.trim()) ?? [],
    folder: /^file:\/\/(.*)/.exec(textOf(doc, 'repository') ?? '')?.[1],
    tags: itemsOf(field(doc, 'tags')).flatMap((tag) => textOf(tag) ?? []),
    imports: itemsOf(field(doc, 'import-values')).map((item) => ({
      child: keysOf(textOf(item, 'child') ?? `exports.${textOf(item) ?? ''}`),
      parent: keysOf(textOf(item, 'parent') ?? ''),
    })),
    version: version && { range: textOf(version) ?? '*', site: version.site },
  };
}

function keysOf(path: string): string[] {
  return path.split('.').filter(Boolean);
}
