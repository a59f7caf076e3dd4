// A value as plain data, for the stages that know no Terraform.
import { digest } from '../../../../model/digest.js';
import type { Doc, Part } from '../../../../model/document.js';
import { phrase } from '../../../../model/phrase.js';
import { decode } from './functions/files.js';
import { addressOf } from './scope.js';
import type { Call } from './functions/call.js';
import { piecesOf, prefixOf } from './text.js';
import { isNull, shapeOf, textOf, type Value } from './value.js';

const MAX_DEPTH = 12;
/** Nothing that is judged depends on these, and a condition may hold a secret. */
const LEFT_OUT = /^(condition|sid)$/i;

/** JSON text becomes what it encodes. */
export function documentOf(value: Value, call: Call, depth = 0): Doc {
  const { site } = value;
  const inner = (member: Value): Doc => documentOf(member, call, depth + 1);
  if (depth > MAX_DEPTH) return phrase([{ shape: 'deep' }], site);
  if (value.kind === 'list') return { site, value: value.items.filter((item) => !isNull(item)).map(inner) };
  if (value.kind === 'map') {
    const entries = [...value.entries, ...value.gaps.map((gap) => ['*', gap] as const)]
      .filter(([name, entry]) => !LEFT_OUT.test(name) && !isNull(entry.value()))
      .map(([name, entry]): [string, Doc] => [name, inner(entry.value())]);
    return { site, value: Object.fromEntries(entries) };
  }
  const decoded = isJson(value) ? decode(value, call) : value;
  return decoded.kind === 'map' || decoded.kind === 'list' ? inner(decoded) : phrase(partsOf(value), site);
}

/** The address of the resource that a text holds the name, the URL or the ARN of. */
export function resourceIn(value: Value): string | undefined {
  const owner = value.owner ?? piecesOf(value)[0]?.owner;
  return owner && addressOf(owner);
}

function isJson(value: Value): boolean {
  const isEncoded = value.kind === 'unknown' && (value.encoded ?? value.file) !== undefined;
  return isEncoded || prefixOf(value).trimStart().startsWith('{');
}

function partsOf(value: Value): Part[] {
  return piecesOf(value).map(
    (piece) =>
      textOf(piece) ?? { shape: digest(shapeOf(piece)), resource: piece.owner && addressOf(piece.owner) },
  );
}
