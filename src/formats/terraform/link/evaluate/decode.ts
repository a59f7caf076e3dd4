// Reads JSON or YAML out of a string with unknown pieces, by putting a placeholder where each one stands.
import type { Site } from '../../../../api/index.js';
import type { Doc } from '../../../../model/document.js';
import { ParseError } from '../../../../model/errors.js';
import { parseDocuments } from '../../../../syntax/document/yaml.js';
import { concatenate, piecesOf } from './text.js';
import { known, listOf, mapOf, textOf, unknown, type Value } from './value.js';

interface Layout {
  text: string;
  /** Where each line of the text was written. */
  sites: Site[];
  holes: Value[];
  /** The known strings that were put in, which were written somewhere else. */
  inserted: Map<string, Value>;
  decodeInner: (text: Value) => Value;
}

/** How far back to look for the start of a line that holds only indentation so far. */
const DEEPEST_INDENT = 200;
const HOLE = /__hole_(\d+)__/;

export function decodeText(text: Value, decodeInner: Layout['decodeInner']): Value {
  const layout: Layout = { text: '', sites: [], holes: [], inserted: new Map(), decodeInner };
  for (const piece of piecesOf(text)) append(layout, piece);
  try {
    const [doc] = parseDocuments({ path: text.site.path, text: layout.text });
    return doc ? valueIn(doc, layout) : known(null, text.site);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return unknown(
      `JSON or YAML in ${text.site.path} cannot be read before it is rendered`,
      'undecodable',
      text.site,
    );
  }
}

function append(layout: Layout, piece: Value): void {
  const fragment = piece.kind === 'known' ? undefined : fragmentOf(piece);
  if (fragment) {
    for (const part of piecesOf(fragment)) append(layout, part);
    return;
  }
  const text = piece.kind === 'known' ? (textOf(piece) ?? '') : `__hole_${layout.holes.push(piece) - 1}__`;
  const isVerbatim = piece.kind === 'known' && piece.verbatim === true;
  if (!isVerbatim) layout.inserted.set(text, piece);
  const lines = text
    .split('\n')
    .map((_, offset) => ({ ...piece.site, line: piece.site.line + (isVerbatim ? offset : 0) }));
  // A line belongs to the piece that starts it.
  if (/(^|\n)[ \t]*$/.test(layout.text.slice(-DEEPEST_INDENT))) layout.sites.splice(-1, 1, ...lines);
  else layout.sites.push(...lines.slice(1));
  layout.text += text;
}

/** Text that `%{ if … }` may add to the document, as opposed to a value. All that may be there is read. */
function fragmentOf(piece: Value): Value | undefined {
  if (piece.kind !== 'unknown' || !piece.guesses?.length) return undefined;
  const isMarkup = (part: Value): boolean =>
    part.kind === 'known' && part.verbatim === true && /[\n{,]|": /.test(String(part.value));
  return piece.guesses.find((guess) => piecesOf(guess).some(isMarkup));
}

function valueIn({ site: { line }, value }: Doc, layout: Layout): Value {
  const siteOf = (at: number): Site => layout.sites[at - 1] ?? layout.sites[0] ?? { path: '', line: 1 };
  const site = siteOf(line);
  if (typeof value === 'string') return stringIn(value, site, layout);
  if (typeof value !== 'object' || value === null) return known(value, site);
  if (Array.isArray(value)) {
    return listOf(
      value.map((item) => valueIn(item, layout)),
      site,
    );
  }
  const pairs = Object.entries(value).map(([key, doc]) => ({
    key: stringIn(key, siteOf(doc.site.line), layout),
    value: () => valueIn(doc, layout),
  }));
  return mapOf(pairs, site);
}

function stringIn(text: string, site: Site, layout: Layout): Value {
  const whole = layout.inserted.get(text);
  if (whole) {
    return whole.kind === 'unknown' && (whole.encoded ?? whole.guesses?.some(isEncoded))
      ? layout.decodeInner(whole)
      : whole;
  }
  const parts = text
    .split(HOLE)
    .map((part, position) => (position % 2 === 1 && layout.holes[Number(part)]) || known(part, site));
  return concatenate(parts, site);
}

function isEncoded(value: Value): boolean {
  return value.kind === 'unknown' && value.encoded !== undefined;
}
