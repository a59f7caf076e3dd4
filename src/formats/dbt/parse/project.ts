// dbt_project.yml, and the files beside it that name its packages and its warehouse.
import { MAY_NOT_RUN } from '../../../code/doubts.js';
import { lookup, unique } from '../../../model/collections.js';
import {
  childrenOf,
  digestOf,
  entriesOf,
  field,
  fieldsOf,
  itemsOf,
  textOf,
  type Doc,
} from '../../../model/document.js';
import { withDoubts } from '../../../model/doubt.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';
import type { Read } from '../../../model/read.js';
import { parseDocuments } from '../../../syntax/document/yaml.js';
import { DIALECTS, type Dialect } from '../../../syntax/sql/parse.js';
import { COMPUTED, type Definition, type Kind, type Settings } from './facts.js';
import { variablesIn, type Variable } from './variables.js';
import { callsBelow, settingsIn, settingText, textsOf } from './yaml.js';

export const PROJECT_FILE = 'dbt_project.yml';

export interface ProjectFacts extends Facts {
  /** The project itself, with what its hooks and settings call. */
  definition: Definition;
  profile?: string;
  variables: Variable[];
  /** As they are written, relative to the project. */
  folders: { kind: Kind; path: string }[];
  /** Outer ones first. `at` is the section, then the project, its folders and a node, as far as it goes. */
  defaults: { at: string[]; settings: Settings }[];
}

/** The default folder of each kind of node, and the keys that change it. */
const FOLDERS: [Kind, string, ...string[]][] = [
  ['model', 'models', 'model-paths', 'source-paths'],
  ['seed', 'seeds', 'seed-paths', 'data-paths'],
  ['snapshot', 'snapshots', 'snapshot-paths'],
  ['analysis', 'analyses', 'analysis-paths'],
  ['test', 'tests', 'test-paths'],
  ['macro', 'macros', 'macro-paths'],
];

export const projectParser: Parser<ProjectFacts> = {
  name: 'dbt-project',
  matches: (path) => fileNameOf(path) === PROJECT_FILE,
  parse(file) {
    const [doc] = parseDocuments(file);
    const name = textOf(doc, 'name');
    if (!doc || name === undefined) return undefined;
    const { vars, ...rest } = fieldsOf(doc) ?? {};
    const [always, onDemand] = [callsBelow({ ...doc, value: rest }), callsBelow(vars)];
    const definition: Definition = {
      kind: 'project',
      name,
      site: { path: file.path, line: 1 },
      digest: digestOf(doc),
      settings: {},
      references: [...always.references, ...onDemand.references].map((one) => ({
        ...one,
        isConditional: true,
      })),
      reads: [...always.reads, ...onDemand.reads.map(doubted)],
      variables: always.variables,
      macros: [...always.macros, ...onDemand.macros],
    };
    return {
      definition,
      profile: textOf(doc, 'profile'),
      variables: variablesIn(doc),
      folders: FOLDERS.flatMap(([kind, usual, ...keys]) => {
        const given = keys.map((key) => field(doc, key)).find(Boolean);
        return (given ? textsOf(given) : [usual]).map((path) => ({ kind, path }));
      }),
      defaults: ['models', 'seeds', 'snapshots', 'tests', 'data_tests'].flatMap((key) =>
        defaultsIn(field(doc, key), [key]),
      ),
    };
  },
};

function doubted(read: Read): Read {
  return withDoubts(read, MAY_NOT_RUN);
}

function defaultsIn(doc: Doc | undefined, at: string[]): ProjectFacts['defaults'] {
  if (!fieldsOf(doc)) return [];
  const inner = entriesOf(doc).flatMap(([key, value]) =>
    key.startsWith('+') ? [] : defaultsIn(value, [...at, key]),
  );
  return [{ at, settings: settingsIn(doc) }, ...inner];
}

export interface Package {
  /** The last part of its name or address. */
  name: string;
  /** The folder of one that lies in the repository. */
  local?: string;
}

export const packagesParser: Parser<Facts & { packages: Package[] }> = {
  name: 'dbt-packages',
  matches: () => false,
  parse: (file) => ({
    packages: itemsOf(field(parseDocuments(file)[0], 'packages')).map((item) => {
      const address = textOf(item, 'package') ?? textOf(item, 'git') ?? '';
      return {
        name: /(?<![\w-])([\w-]+)(?:\.git)?\/?$/.exec(address)?.[1] ?? '',
        local: textOf(item, 'local'),
      };
    }),
  }),
};

export interface Profile {
  name: string;
  dialect?: Dialect;
  /** The default schema of each target. */
  schemas: string[];
  reads: Read[];
}

const ADAPTERS: Record<string, Dialect> = {
  postgres: 'postgresql',
  spark: 'databricks',
  sqlserver: 'mssql',
  fabric: 'mssql',
};

export const profilesParser: Parser<Facts & { profiles: Profile[] }> = {
  name: 'dbt-profiles',
  matches: () => false,
  parse: (file) => ({
    profiles: entriesOf(parseDocuments(file)[0]).map(([name, doc]) => profileOf(name, doc)),
  }),
};

function profileOf(name: string, doc: Doc): Profile {
  const targets = childrenOf(field(doc, 'outputs'));
  const adapter = textOf(targets[0], 'type') ?? '';
  const reads = targets.map((target) => callsBelow(target).reads);
  // dbt renders only the target that it runs against.
  const isInAll = (read: Read): boolean =>
    reads.every((others) => others.some((other) => other.name === read.name));
  return {
    name,
    dialect: lookup(ADAPTERS, adapter) ?? DIALECTS.find((dialect) => dialect === adapter),
    schemas: unique(
      targets.map((target) => settingText(field(target, 'schema') ?? field(target, 'dataset')) ?? COMPUTED),
    ),
    reads: [
      ...callsBelow(field(doc, 'target')).reads,
      ...reads.flat().map((read) => (isInAll(read) ? read : doubted(read))),
    ],
  };
}
