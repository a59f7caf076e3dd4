import { field, itemsOf, textOf } from '../../../model/document.js';
import type { Facts, Parser } from '../../../model/project.js';
import { parseDocuments } from '../../../syntax/document/yaml.js';
import { kindOf, namespaceOf } from '../../kubernetes/parse/kinds.js';

/** The settings of a transformer that is built into Kustomize, as far as they change what objects are called. */
export interface Transformer {
  kind: string;
  prefix: string;
  suffix: string;
  namespace?: string;
  /** The kinds whose names it changes, where '' stands for all. */
  renames: string[];
}

export const transformersParser: Parser<Facts & { transformers: Transformer[] }> = {
  name: 'kustomize-transformers',
  matches: () => false,
  parse: (file) => ({
    transformers: parseDocuments(file).map((doc) => ({
      kind: kindOf(doc),
      prefix: textOf(doc, 'prefix') ?? '',
      suffix: textOf(doc, 'suffix') ?? '',
      namespace: kindOf(doc) === 'NamespaceTransformer' ? namespaceOf(doc) : undefined,
      renames: itemsOf(field(doc, 'fieldSpecs'))
        .filter((spec) => textOf(spec, 'path') === 'metadata/name')
        .map((spec) => textOf(spec, 'kind') ?? ''),
    })),
  }),
};
