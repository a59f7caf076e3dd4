// The YAML files among a project's models: sources, exposures, versions, settings and tests.
import type { Site } from '../../../api/index.js';
import { compareText, uniqueBy } from '../../../model/collections.js';
import { digestOf, field, itemsOf, textOf, type Doc } from '../../../model/document.js';
import type { Parser } from '../../../model/project.js';
import type { Read } from '../../../model/read.js';
import { parseDocuments } from '../../../syntax/document/yaml.js';
import { OPEN } from '../../../syntax/sql/shape.js';
import { layered, noCalls } from './facts.js';
import type { Definition, Definitions, Kind, Reference, Settings } from './facts.js';
import { macroOf, semanticColumns, testedColumns, testsOf } from './generic-tests.js';
import { callsBelow, settingsIn, settingText } from './yaml.js';

export interface SourceTable {
  source: string;
  name: string;
  schema: string;
  table: string;
  site: Site;
  digest: string;
  settings: Settings;
}

/** What YAML adds to a node that another file defines. */
export interface Patch {
  name: string;
  settings: Settings;
  /** `file` is the name of the version's file, without its extension. */
  versions: { version: string; file: string; isLatest: boolean; settings: Settings }[];
}

export interface Properties extends Definitions {
  sources: SourceTable[];
  patches: Patch[];
  reads: Read[];
}

interface Entry {
  name: string;
  doc: Doc;
}

export const propertiesParser: Parser<Properties> = {
  name: 'dbt-properties',
  matches: () => false,
  parse(file) {
    const [doc] = parseDocuments(file);
    const tables = ['models', 'seeds', 'snapshots'].flatMap((key) => entriesAt(doc, key));
    return {
      definitions: [
        ...tables.flatMap(testsDefinition),
        ...entriesAt(doc, 'exposures').map((entry) => define('exposure', entry, 'depends_on')),
        ...entriesAt(doc, 'semantic_models').map(semanticModel),
        ...entriesAt(doc, 'unit_tests').map(unitTest),
        ...entriesAt(doc, 'snapshots')
          .filter((entry) => field(entry.doc, 'relation'))
          .map((entry) => define('snapshot', entry, 'relation')),
      ],
      sources: entriesAt(doc, 'sources').flatMap(sourceTables),
      patches: tables.map(patchOf),
      reads: file.text.includes('env_var') ? callsBelow(doc).reads : [],
    };
  },
};

function entriesAt(holder: Doc | undefined, key: string): Entry[] {
  return itemsOf(field(holder, key)).flatMap((doc) => {
    const name = settingText(field(doc, 'name'));
    return name ? [{ name, doc }] : [];
  });
}

function configOf(doc: Doc): Settings {
  return layered([{ tags: settingsIn(doc).tags }, settingsIn(field(doc, 'config'))]);
}

/** `key` holds its references. */
function define(kind: Kind, { name, doc }: Entry, key: string): Definition {
  const { references } = callsBelow(field(doc, key));
  return {
    kind,
    name,
    site: doc.site,
    digest: digestOf(doc),
    settings: configOf(doc),
    ...noCalls(),
    references,
  };
}

function semanticModel(entry: Entry): Definition {
  const definition = define('semantic-model', entry, 'model');
  const [subject] = definition.references;
  return { ...definition, columns: subject && semanticColumns(entry.doc, subject) };
}

function unitTest(entry: Entry): Definition {
  const subject: Reference = {
    kind: 'ref',
    name: textOf(entry.doc, 'model') ?? '',
    line: entry.doc.site.line,
  };
  return { ...define('test', entry, 'given'), columns: { tables: [subject], output: OPEN, needs: [] } };
}

/** All the generic tests of one node. Where its versions differ in their columns, they are left alone. */
function testsDefinition({ name, doc }: Entry): Definition[] {
  const tests = testsOf(doc);
  const columns = testedColumns(doc, tests, { kind: 'ref', name, line: doc.site.line });
  const references = tests.flatMap(({ parts: [body] }) => callsBelow(body).references);
  if (itemsOf(field(doc, 'versions')).some((version) => field(version, 'columns'))) columns.needs = [];
  if (columns.needs.length + tests.length === 0) return [];
  const calls = { ...noCalls(), references, macros: uniqueBy(tests.map(macroOf), (macro) => macro.name) };
  return [{ kind: 'test', name, site: doc.site, digest: '', settings: {}, ...calls, columns }];
}

function patchOf({ name, doc }: Entry): Patch {
  const versions = itemsOf(field(doc, 'versions')).map((entry) => ({
    entry,
    version: textOf(entry, 'v') ?? '',
  }));
  const ascending = versions
    .map(({ version }) => version)
    .sort((a, b) => Number(a) - Number(b) || compareText(a, b));
  const latest = textOf(doc, 'latest_version') ?? ascending.at(-1);
  return {
    name,
    settings: configOf(doc),
    versions: versions.map(({ entry, version }) => ({
      version,
      file: textOf(entry, 'defined_in') ?? `${name}_v${version}`,
      isLatest: version === latest,
      settings: configOf(entry),
    })),
  };
}

function sourceTables({ name: source, doc }: Entry): SourceTable[] {
  const schema = settingText(field(doc, 'schema') ?? field(doc, 'dataset')) ?? source;
  return entriesAt(doc, 'tables').map(({ name, doc: entry }) => {
    const table = settingText(field(entry, 'identifier')) ?? name;
    const settings = layered([configOf(doc), configOf(entry)]);
    return { source, name, schema, table, site: entry.site, digest: `${schema}.${table}`, settings };
  });
}
