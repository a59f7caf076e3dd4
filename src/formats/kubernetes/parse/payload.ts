// The contents of ConfigMaps and Secrets are swapped for digests before they can reach a cache or a report.
import type { Site } from '../../../api/index.js';
import { digest } from '../../../model/digest.js';
import { fieldsOf, mapChildren, textOf, type Doc } from '../../../model/document.js';
import { valueOf, type Value } from '../../../model/value.js';

/** Stands in rendered text for a part that cannot be known. A private-use character is plain text to YAML. */
export const UNKNOWN = '\uE000';

export const PAYLOAD_FIELDS = ['data', 'stringData', 'binaryData', 'encryptedData'];

const STATES: Value['state'][] = ['empty', 'off', 'on'];

/** `${NAME}`, `$(NAME)` and `{{ name }}` are filled in by some later step. A digest may follow an unknown. */
const PLACEHOLDER =
  /\$\{[^{}]*\}|\$\([\w.-]+\)|\{\{[^{}]*\}\}|\$[A-Z_][A-Z0-9_]+|(?:\uE000(?:[\da-f]{20})?)+/g;

export function isPartlyUnknown(text: string): boolean {
  return text.search(PLACEHOLDER) !== -1;
}

export function withWildcards(text: string): string {
  return text.replace(PLACEHOLDER, '*');
}

/** Unknown text that still changes when `text` does. */
export function masked(text: string): string {
  return UNKNOWN + digest(text);
}

export function concealed({ digest, exact, state, addresses }: Value, site: Site): Doc {
  return { site, value: exact === undefined ? digest : `${digest}.${exact}`, tag: `!${state}`, addresses };
}

/** Conceals a scalar, or each entry of a map. Null stays, since a patch deletes a key with it. */
export function conceal(doc: Doc, encoding: 'utf8' | 'base64' = 'utf8'): Doc {
  if (fieldsOf(doc)) {
    return mapChildren(doc, (entry, key) => (key === '$patch' ? entry : conceal(entry, encoding)));
  }
  if (doc.value === null) return doc;
  const text = textOf(doc);
  if (text === undefined) return { site: doc.site, value: UNKNOWN };
  if (isPartlyUnknown(text)) {
    const { addresses } = valueOf(withWildcards(text));
    return { site: doc.site, value: UNKNOWN + valueOf(text).digest, addresses };
  }
  return concealed(valueOf(Buffer.from(text, encoding).toString()), doc.site);
}

/** What a scalar holds, concealed or not. Undefined where that cannot be known. */
export function valueAt(doc: Doc | undefined): Value | undefined {
  if (!doc || doc.value === null) return valueOf('');
  const text = textOf(doc);
  if (text === undefined) return undefined;
  const state = STATES.find((candidate) => doc.tag === `!${candidate}`);
  const [caseless = '', exact] = text.split('.');
  if (state) return { digest: caseless, exact, state, addresses: doc.addresses };
  return isPartlyUnknown(text) ? undefined : valueOf(text);
}

/** The addresses in a scalar, even one that is concealed or known only in part. */
export function addressesAt(doc: Doc | undefined): Value['addresses'] {
  return doc?.addresses ?? valueOf(withWildcards(textOf(doc) ?? '')).addresses;
}
