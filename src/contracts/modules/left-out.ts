// The imports of an image's code that lead to a file which its Dockerfile, copying by name, leaves out.
import type { Site } from '../../api/index.js';
import type { Recipe } from '../../bind/builds/facts.js';
import { dockerfileParser } from '../../bind/dockerfile/parser.js';
import { builtImage } from '../../bind/image/contents.js';
import { isSource, packageOf } from '../../bind/layout.js';
import { importsOf } from '../../code/imports/imports.js';
import { reachOf } from '../../code/reach/reach.js';
import { ancestorsOf, extensionOf, folderOf, isWithin } from '../../model/paths.js';
import { defineQuery, type Facts, type Parser, type Project } from '../../model/project.js';
import type { CodeScope } from '../../model/read.js';

export interface LeftOut {
  /** The file or folder to copy. */
  path: string;
  site: Site;
}

export interface Shipment {
  recipe: Recipe;
  scope: CodeScope;
  mounted: string[];
}

/** These load each import from a file as they start. */
const INTERPRETED = /\.(?:py|[cm]?[jt]s)$/;

/** An import that is indented may be in a function, a `try` or a test for a type checker. */
const indentedParser: Parser<Facts & { lines: number[] }> = {
  name: 'indented-imports',
  matches: () => false,
  parse: ({ text }) => ({
    lines: text
      .split('\n')
      .flatMap((line, index) => (/^\s.*\b(?:import|require)\b/.test(line) ? [index + 1] : [])),
  }),
};

export const leftOutOf = defineQuery(
  'modules-left-out',
  (project, { recipe, scope, mounted }: Shipment): LeftOut[] => {
    const { sources } = project.ask(builtImage, recipe);
    const copied = new Set([...sources, ...mounted]);
    const isShipped = (path: string): boolean => ancestorsOf(path).some((above) => copied.has(above));
    const holdsCode = (source: string): boolean => isSource(source) || extensionOf(source) === '';
    // The folders from which code is picked piece by piece.
    const picked = new Set(
      sources
        .filter(holdsCode)
        .map(folderOf)
        .filter((folder) => !isShipped(folder)),
    );
    if (picked.size === 0 || copiesUnknown(project, recipe)) return [];
    const { files, aside } = reachOf(project, scope);
    return files
      .filter((file) => INTERPRETED.test(file) && isShipped(file) && !aside.has(file))
      .flatMap((file) =>
        importsOf(project, file).flatMap(({ files: targets, line, typeOnly }) => {
          const target = typeOnly ? undefined : targets.find((one) => !isShipped(one));
          const path = target && ancestorsOf(target).find((above) => picked.has(folderOf(above)));
          if (!path || !isWithin(file, folderOf(path)) || /(?:^|\/)__init__\.py$|\.d\.ts$/.test(path)) {
            return [];
          }
          // A package with a manifest of its own may be installed from a registry.
          if (isWithin(packageOf(project, folderOf(target)) ?? '', path)) return [];
          return project.facts(indentedParser, file)?.lines.includes(line)
            ? []
            : [{ path, site: { path: file, line } }];
        }),
      );
  },
);

function copiesUnknown(project: Project, { dockerfile = '' }: Recipe): boolean {
  return (project.facts(dockerfileParser, dockerfile)?.stages ?? []).some(({ directives }) =>
    directives.some(
      (one) =>
        one.kind === 'copy' &&
        one.sources.some((source) => source.includes('$') || folderOf(source).includes('*')),
    ),
  );
}
