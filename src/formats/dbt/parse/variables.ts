// What a project sets under `vars`, in dbt_project.yml or in vars.yml.
import type { Site } from '../../../api/index.js';
import { digestOf, entriesOf, field, type Doc } from '../../../model/document.js';
import type { Facts, Parser } from '../../../model/project.js';
import { parseDocuments } from '../../../syntax/document/yaml.js';

export interface Variable {
  name: string;
  /** The project or package that it is for, where it is not for all. */
  scope?: string;
  site: Site;
  digest: string;
}

export const variablesParser: Parser<Facts & { variables: Variable[] }> = {
  name: 'dbt-vars',
  matches: () => false,
  parse: (file) => ({ variables: variablesIn(parseDocuments(file)[0]) }),
};

/** A map is either one variable's value or the variables of a package, and is taken for both. */
export function variablesIn(doc: Doc | undefined): Variable[] {
  return entriesOf(field(doc, 'vars')).flatMap((entry) => [
    variableOf(entry),
    ...entriesOf(entry[1]).map((inner) => ({ ...variableOf(inner), scope: entry[0] })),
  ]);
}

function variableOf([name, doc]: [string, Doc]): Variable {
  return { name, site: doc.site, digest: digestOf(doc) };
}
