// Variables written as a map, as a function's are, or as a list of names and values, as a container's are.
import type { Site } from '../../../api/index.js';
import { digestOf, entriesOf, field, fieldsOf, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { isConcealed, valueIn } from './concealed.js';
import type { Environment, Variable } from './facts.js';
import { branchesOf, callOf, patternOf, referencesIn } from './intrinsics.js';

/** The map that `keys` lead to, through any conditions on the way. */
export function mappedEnvironment(doc: Doc | undefined, ...keys: string[]): Environment {
  const [key, ...rest] = keys;
  const parts = branchesOf(doc).map((branch): Environment => {
    if (branch.value === null) return joined([]);
    if (callOf(branch) || !fieldsOf(branch)) return unseen(branch.site);
    if (key !== undefined) return mappedEnvironment(field(branch, key), ...rest);
    return joined(entriesOf(branch).map(([name, value]) => mappedEntry(name, value)));
  });
  return eitherOf(parts);
}

/** With `isIndirect`, an entry says where its value is kept rather than what it is. */
export function listedEnvironment(doc: Doc | undefined, isIndirect = false): Environment {
  const parts = branchesOf(doc).map((list) => {
    if (list.value === null) return joined([]);
    if (callOf(list) || !Array.isArray(list.value)) return unseen(list.site);
    const entries = itemsOf(list).map((item) =>
      branchesOf(item).map((entry) => listedEntry(entry, isIndirect)),
    );
    return joined(entries.map(eitherOf));
  });
  return eitherOf(parts);
}

export function joined(parts: Environment[]): Environment {
  return {
    variables: parts.flatMap(({ variables }) => variables),
    openings: parts.flatMap(({ openings }) => openings),
  };
}

export function unseen(
  site: Site,
  reason = 'part of its environment is computed',
  prefix?: string,
): Environment {
  return { variables: [], openings: [{ site, reason, prefix }] };
}

/** CloudFormation capitalises the keys that the ECS API writes in camel case. */
export function property(doc: Doc | undefined, key: string): Doc | undefined {
  return field(doc, key) ?? field(doc, key.charAt(0).toLowerCase() + key.slice(1));
}

/** Whatever one branch supplies may be supplied, but which value it has cannot be said. */
function eitherOf(branches: Environment[]): Environment {
  const all = joined(branches);
  if (branches.length <= 1) return all;
  return { ...all, variables: all.variables.map((variable) => ({ ...variable, value: undefined })) };
}

function mappedEntry(name: string, value: Doc): Environment {
  if (name.startsWith('Fn::') || name.includes('${')) return unseen(value.site);
  return {
    variables: branchesOf(value).length > 0 ? [variableOf(name, value.site, value)] : [],
    openings: [],
  };
}

function listedEntry(entry: Doc, isIndirect: boolean): Environment {
  const nameDoc = property(entry, 'Name');
  const name = patternOf(nameDoc);
  if (!nameDoc || name === undefined || isConcealed(name)) return unseen(entry.site);
  if (name.includes('*')) {
    return unseen(
      nameDoc.site,
      'the name of one of its variables is computed',
      name.slice(0, name.indexOf('*')),
    );
  }
  const variable = variableOf(name, nameDoc.site, property(entry, isIndirect ? 'ValueFrom' : 'Value'));
  return { variables: [isIndirect ? { ...variable, value: undefined } : variable], openings: [] };
}

function variableOf(name: string, site: Site, doc: Doc | undefined): Variable {
  const text = callOf(doc) ? undefined : textOf(doc);
  const value = text === undefined ? undefined : valueIn(text);
  return { name, site, value, digest: digestOf(doc), references: referencesIn(doc) };
}
