import type { Site } from '../../../api/index.js';
import { field, fieldsOf, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { ParseError } from '../../../model/errors.js';
import type { Facts, Parser } from '../../../model/project.js';
import { parseDocuments } from '../../../syntax/document/yaml.js';
import { condense, prune } from '../../kubernetes/parse/condense.js';
import { conceal, PAYLOAD_FIELDS } from '../../kubernetes/parse/payload.js';

/** One step of a JSON patch (RFC 6902), with its pointers split into keys. */
export interface Operation {
  op: string;
  path: string[];
  from: string[];
  value?: Doc;
  site: Site;
}

/** A patch holds either partial objects to merge, or operations. */
export interface PatchFacts extends Facts {
  merges: Doc[];
  operations: Operation[];
}

/** Nothing marks a file as a patch but the kustomization that names it, so it is parsed on demand. */
export const patchParser: Parser<PatchFacts> = {
  name: 'kustomize-patch',
  matches: () => false,
  parse: (file) => patchOf(parseDocuments(file)),
};

/** Parses a patch that is written as a string inside a kustomization. */
export function inlinePatch(text: string, { path, line }: Site): PatchFacts {
  // A block scalar starts on the line after its key. Padding makes the lines come out as the file's.
  const linesBefore = text.includes('\n') ? line : line - 1;
  try {
    return patchOf(parseDocuments({ path, text: '\n'.repeat(linesBefore) + text }));
  } catch (error) {
    throw error instanceof ParseError ? new ParseError(`${error.message} in a patch`, error.line) : error;
  }
}

function patchOf(docs: Doc[]): PatchFacts {
  return {
    merges: docs.filter(fieldsOf).map(condense),
    operations: docs.flatMap(itemsOf).map(operationOf),
  };
}

function operationOf(doc: Doc): Operation {
  const path = keysOf(textOf(doc, 'path'));
  const value = field(doc, 'value');
  // The name of the variable is not in sight here, so any value may be a secret.
  const setsVariable = path.at(-3) === 'env' && path.at(-1) === 'value';
  const isPayload = setsVariable || path.some((key) => PAYLOAD_FIELDS.includes(key));
  return {
    op: textOf(doc, 'op') ?? '',
    path,
    site: (field(doc, 'path') ?? doc).site,
    from: keysOf(textOf(doc, 'from')),
    value: value && (isPayload ? conceal(value) : prune(value)),
  };
}

function keysOf(pointer = ''): string[] {
  return pointer
    .replace(/^\//, '')
    .split('/')
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}
