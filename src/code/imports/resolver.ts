import { lazy } from '../../model/lazy.js';
import { ancestorsOf, fileNameOf, folderOf } from '../../model/paths.js';
import { defineQuery, type Facts, type Parser, type Project } from '../../model/project.js';
import { languages } from '../languages/registry.js';
import type { ImportFact } from '../outline/outline.js';

export interface ResolvedImport extends ImportFact {
  /** None for what is not in the repository. Several for a package. */
  files: string[];
}

/** How the imports of one language find their files. */
export interface Resolver {
  resolve(project: Project, from: string, fact: ImportFact): ResolvedImport[];
  /** The files that may declare a name which `from` uses without importing it. */
  neighbours?(project: Project, from: string, name: string): string[];
  /** The files that are loaded together with `path`, whatever it imports. */
  companions?(project: Project, path: string, imports: ImportFact[]): string[];
  /** Its imports name all the code that a program loads. Otherwise, an entry stands for its whole folder. */
  isComplete: boolean;
}

export interface PackageFacts extends Facts {
  ecosystem: string;
  name?: string;
  /** Where specifiers lead: npm's `.`, `./x` and `#x`. The best target is first. */
  targets: Record<string, string[]>;
}

const manifests = lazy(
  () => new Map(languages().flatMap((language) => Object.entries(language.manifests ?? {}))),
);

export const packageParser: Parser<PackageFacts> = {
  name: 'package',
  matches: (path) => manifests().has(fileNameOf(path)),
  parse: ({ path, text }) => manifests().get(fileNameOf(path))?.(text),
};

export interface Package {
  folder: string;
  name?: string;
}

/** The packages of the repository, in one ecosystem. */
export const packagesOf = defineQuery('code-packages', (project, ecosystem: string): Package[] =>
  project.filesOf(packageParser).flatMap((path) => {
    const facts = project.facts(packageParser, path);
    return facts?.ecosystem === ecosystem ? [{ folder: folderOf(path), name: facts.name }] : [];
  }),
);

/** How many folders above a function's file its layers are looked for. */
const LAYER_DISTANCE = 4;

/** The folders that may be shipped with the function that holds `from`: layers, shared code, and those in them. */
export function layersNear(project: Project, from: string): string[] {
  return ancestorsOf(folderOf(from))
    .slice(0, LAYER_DISTANCE)
    .flatMap((above) => project.list(above).folders)
    .filter((folder) => /(^|[_-])layers?$|[a-z]Layers?$|^(shared|common)$/.test(fileNameOf(folder)))
    .flatMap((folder) => [folder, ...project.list(folder).folders]);
}

/** Asks by folder, since one listing answers for many candidates. */
export function isFile(project: Project, path: string): boolean {
  return project.list(folderOf(path)).files.includes(path);
}
