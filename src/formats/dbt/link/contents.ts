// What the files of a dbt project hold. A change to one file reads one folder again, and parses that file alone.
import type { Skipped } from '../../../api/index.js';
import { groupBy } from '../../../model/collections.js';
import { childOf, extensionOf, fileNameOf, resolvePath } from '../../../model/paths.js';
import { defineQuery, type Parser, type Project } from '../../../model/project.js';
import { isYamlPath } from '../../../syntax/document/yaml.js';
import { ignoreFilter } from '../../../syntax/ignore-file.js';
import type { Dialect } from '../../../syntax/sql/parse.js';
import type { Definitions, Kind } from '../parse/facts.js';
import { bareDefinition, pythonModelParser, seedParser, sqlParser } from '../parse/files.js';
import { PROJECT_FILE, projectParser, type Profile, type ProjectFacts } from '../parse/project.js';
import { propertiesParser, type Properties } from '../parse/properties.js';
import { variablesParser, type Variable } from '../parse/variables.js';
import { isTable } from './catalog.js';
import { foldersBelow, liesElsewhere, profileOf } from './layout.js';

type FileParser = Parser<Definitions & Partial<Properties>>;

interface Place {
  home: string;
  folder: string;
  kind: Kind;
  dialect?: Dialect;
}

export interface FolderContents extends Properties {
  skipped: Skipped[];
  /** It may define tables that cannot be seen: it has a symlink, or a file that does not parse. */
  hidesNames: boolean;
  /** The same, of macros. */
  hidesMacros: boolean;
}

export interface Contents {
  facts: ProjectFacts;
  profile?: Profile;
  variables: Variable[];
  /** Its vars.yml does not parse. */
  hidesVariables: boolean;
  /** `route` is the way from the kind's top folder, which is how dbt_project.yml addresses it. */
  folders: (FolderContents & { route: string[] })[];
}

/** Generic tests are macros too. */
const HOLDS_MACROS: Kind[] = ['macro', 'test'];

export function contentsOf(project: Project, home: string): Contents | undefined {
  const facts = project.facts(projectParser, childOf(home, PROJECT_FILE));
  if (!facts) return undefined;
  const profile = profileOf(project, home, facts.profile);
  const folders = facts.folders.flatMap(({ kind, path }) => {
    const top = resolvePath(home, path);
    if (top === undefined || liesElsewhere(project, top)) return [{ ...nothingRead(kind, true), route: [] }];
    return foldersBelow(project, top).map((folder) => ({
      ...project.ask(folderContents, { home, folder, kind, dialect: profile?.dialect }),
      route: folder.slice(top.length).split('/').filter(Boolean),
    }));
  });
  const varsFile = childOf(home, 'vars.yml');
  const variables = [...facts.variables, ...(project.facts(variablesParser, varsFile)?.variables ?? [])];
  const hidesVariables = project.failure(variablesParser, varsFile) !== undefined;
  return { facts, profile, variables, hidesVariables, folders };
}

const folderContents = defineQuery('dbt-folder', (project, place: Place): FolderContents => {
  // As in git, a pattern matches at any depth.
  const isIgnored = ignoreFilter(project, childOf(place.home, '.dbtignore'), (glob) => `**/${glob}{,/**}`);
  const listing = project.list(place.folder);
  const isRead = (path: string): boolean => !isIgnored(path) && !fileNameOf(path).startsWith('.');
  const contents = nothingRead(place.kind, listing.pointers.some(isRead));
  for (const paths of groupBy(listing.files.filter(isRead), extensionOf).values()) {
    const parser = parserFor(paths[0], place);
    if (!parser) continue;
    project.preload(parser, paths);
    for (const path of paths) add(contents, read(project, parser, path, place.kind));
  }
  return contents;
});

function nothingRead(kind: Kind, hasUnseen: boolean): FolderContents {
  return {
    definitions: [],
    sources: [],
    patches: [],
    reads: [],
    skipped: [],
    hidesNames: hasUnseen && isTable(kind),
    hidesMacros: hasUnseen && HOLDS_MACROS.includes(kind),
  };
}

function parserFor(path: string, { kind, dialect }: Place): FileParser | undefined {
  if (isYamlPath(path)) return propertiesParser;
  const extension = extensionOf(path);
  if (kind === 'seed') return extension === '.csv' ? seedParser : undefined;
  if (extension === '.py') return kind === 'model' ? pythonModelParser : undefined;
  return extension === '.sql' ? sqlParser(kind, dialect) : undefined;
}

function read(project: Project, parser: FileParser, path: string, kind: Kind): Partial<FolderContents> {
  const facts = project.facts(parser, path);
  const reason = facts ? facts.incomplete : project.failure(parser, path);
  const skipped = reason === undefined ? [] : [{ path, reason }];
  if (facts) return { ...facts, skipped };
  if (isYamlPath(path) || kind === 'snapshot') return { hidesNames: true, skipped };
  // A file that cannot be read still defines the node that is named after it.
  return { definitions: [bareDefinition(kind, path)], hidesMacros: HOLDS_MACROS.includes(kind), skipped };
}

function add(contents: FolderContents, more: Partial<FolderContents>): void {
  contents.definitions.push(...(more.definitions ?? []));
  contents.sources.push(...(more.sources ?? []));
  contents.patches.push(...(more.patches ?? []));
  contents.reads.push(...(more.reads ?? []));
  contents.skipped.push(...(more.skipped ?? []));
  contents.hidesNames ||= more.hidesNames === true;
  contents.hidesMacros ||= more.hidesMacros === true;
}
