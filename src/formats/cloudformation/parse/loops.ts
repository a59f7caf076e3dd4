// `Fn::ForEach` of the language extensions. A loop over anything but a written list is left as it stands.
import { isDefined } from '../../../model/collections.js';
import { entriesOf, fieldsOf, itemsOf, mapChildren, textOf, type Doc } from '../../../model/document.js';

const LOOP = 'Fn::ForEach::';
/** Loops nest, and each multiplies what it holds. */
const MAX_ROUNDS = 2000;

export function withLoopsUnrolled(root: Doc): Doc {
  let rounds = 0;
  const unrollEntry = ([key, entry]: [string, Doc]): [string, Doc][] => {
    const [variable, collection, body] = key.startsWith(LOOP) ? itemsOf(entry) : [];
    const name = textOf(variable);
    const items = itemsOf(collection).map((item) => (item.tag ? undefined : textOf(item)));
    const isWritten = name !== undefined && items.length > 0 && !collection?.tag && items.every(isDefined);
    if (!body || !isWritten || (rounds += items.length) > MAX_ROUNDS) return [[key, unroll(entry)]];
    return items.flatMap((item) => entriesOf(filledIn(body, name, item)).flatMap(unrollEntry));
  };
  const unroll = (doc: Doc): Doc =>
    fieldsOf(doc)
      ? { ...doc, value: Object.fromEntries(entriesOf(doc).flatMap(unrollEntry)) }
      : mapChildren(doc, unroll);
  return unroll(root);
}

function filledIn(doc: Doc, name: string, item: string): Doc {
  // `&{Name}` drops what a logical id may not hold.
  const fill = (text: string): string =>
    text
      .split(`\${${name}}`)
      .join(item)
      .split(`&{${name}}`)
      .join(item.replace(/[^a-z\d]/gi, ''));
  const { site, tag, value } = doc;
  if ((tag === '!Ref' ? value : textOf(doc, 'Ref')) === name) return { site, value: item };
  if (typeof value === 'string') return { ...doc, value: fill(value) };
  if (!fieldsOf(doc)) return mapChildren(doc, (inner) => filledIn(inner, name, item));
  const entries = entriesOf(doc).map(([key, inner]): [string, Doc] => [
    fill(key),
    filledIn(inner, name, item),
  ]);
  return { ...doc, value: Object.fromEntries(entries) };
}
