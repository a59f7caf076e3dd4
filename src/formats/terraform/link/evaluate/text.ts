// Strings of which only some pieces may be known, and the paths that they spell.
import type { Site } from '../../../../api/index.js';
import { unique } from '../../../../model/collections.js';
import { resolvePath } from '../../../../model/paths.js';
import { derived, known, sourcesOf, textOf, type Known, type Value } from './value.js';

/** Stands for wherever the repository is checked out. */
const CHECKOUT = '/checkout';

export function concatenate(parts: Value[], site: Site): Value {
  const pieces = parts.flatMap(piecesOf);
  if (!parts.every(({ kind }) => kind === 'known')) return { ...derived('text', pieces, site), pieces };
  const text = pieces.map((piece) => textOf(piece) ?? '').join('');
  return { ...known(text, site), sources: sourcesOf(parts), pieces };
}

export function piecesOf(value: Value): Value[] {
  const pieces = value.kind === 'known' || value.kind === 'unknown' ? value.pieces : undefined;
  return pieces?.map((piece) => ({ ...piece, sources: value.sources })) ?? [value];
}

/** What a string may well be, with `*` for its unknown parts. Empty where nothing is known of it. */
export function patternsOf(value: Value): string[] {
  if (value.kind !== 'unknown') return [textOf(value) ?? ''].filter(Boolean);
  if (value.guesses) return unique(value.guesses.flatMap(patternsOf));
  const pattern = value.pieces?.map((piece) => textOf(piece) ?? patternsOf(piece)[0] ?? '*').join('') ?? '*';
  return /^\**$/.test(pattern) ? [] : [pattern.replace(/\*+/g, '*')];
}

/** The text that a string is certain to start with. */
export function prefixOf(value: Value): string {
  const pieces = piecesOf(value);
  const end = pieces.findIndex(({ kind }) => kind !== 'known');
  return pieces
    .slice(0, end === -1 ? undefined : end)
    .map((piece) => textOf(piece) ?? '')
    .join('');
}

export function absolutePath(folder: string, site: Site): Known {
  return known(folder ? `${CHECKOUT}/${folder}` : CHECKOUT, site);
}

/** Undefined where the path leads out of the repository, or starts nobody knows where. */
export function repositoryPath(path: string, from: string): string | undefined {
  if (path.startsWith('*') || /^\w+:/.test(path)) return undefined;
  const isAbsolute = path === CHECKOUT || path.startsWith(`${CHECKOUT}/`);
  return isAbsolute ? resolvePath('', `.${path.slice(CHECKOUT.length)}`) : resolvePath(from, path);
}
