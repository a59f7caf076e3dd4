// Tells rendered text that Helm would refuse from text that is broken only by what cannot be known here.
import { ParseError, unlessBroken } from '../../../model/errors.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Refusal } from '../../../model/refusal.js';
import { formatSite } from '../../../model/site.js';
import { parseDocuments } from '../../../syntax/document/yaml.js';
import { UNKNOWN } from '../../kubernetes/parse/payload.js';
import { Traced } from './engine/value.js';
import { RENDER_FAILS } from './rules.js';

const KEY = /^\s*(?:- +)?([A-Za-z][\w./-]*):(?:\s|$)/;
/** Go's parser lets pass a comment that touches a quotation mark or a bracket. */
const TIGHT_COMMENT = /["'\]}]#/;
/** It also takes the `|` of a block scalar on a line of its own, level with its key, as `toYaml | indent` puts it. */
const LONE_BLOCK_HEADER = /^ *[|>][+\d-]* *$/;
/** How many lines on either side of the parser's position may be the cause. */
const REACH = 2;

export function indentOf(line = ''): number {
  return line.search(/\S/);
}

export function invalidYaml({ text, sites }: Traced, error: ParseError, path: string): Refusal[] {
  if (!error.message.startsWith('invalid YAML') || isValidOnceTrimmed(text)) return [];
  const lines = text
    .split('\n')
    .map((line, index) => ({ line, index, site: sites[index] }))
    .filter(({ line }) => /^\s*[^\s#]/.test(line));
  const at = lines.findLastIndex(({ index }) => index < error.line);
  const culprit = lines[at];
  if (!culprit) return [];
  const parent = lines.slice(0, at).findLastIndex(({ line }) => indentOf(line) < indentOf(culprit.line));
  const near = lines.slice(Math.max(at - REACH, 0), at + REACH + 1);
  const isUncertain =
    lines.slice(Math.max(parent, 0), at + REACH).some(({ line }) => line.trimStart().startsWith(UNKNOWN)) ||
    lines.slice(Math.max(at - 1, 0), at + 1).some(({ line }) => mayHideStructure(line)) ||
    near.some(({ line }) => TIGHT_COMMENT.test(line) || LONE_BLOCK_HEADER.test(line));
  if (isUncertain) return [];

  const keys = [lines[parent], culprit].flatMap((one) => KEY.exec(one?.line ?? '')?.[1] ?? []);
  const where = keys.map((key, index) => `${index < keys.length - 1 ? ' under' : ' at'} \`${key}\``).join('');
  const site = culprit.site ?? { path, line: 1 };
  const others = near
    .flatMap((one) => one.site ?? [])
    .filter((other) => formatSite(other) !== formatSite(site));
  return [
    {
      rule: RENDER_FAILS.id,
      name: keys.at(-1) ?? fileNameOf(path),
      site,
      related: others,
      message: `The chart renders ${error.message}${where}.`,
      remedy: 'Mend the indentation or the quoting. `helm template --debug` shows the text.',
    },
  ];
}

/** An unknown within quotes, or after other text, is part of a scalar. One right after its key may be a whole block. */
function mayHideStructure(line: string): boolean {
  return (
    new RegExp(`[:-] +${UNKNOWN}|${UNKNOWN}[\\da-f]*:`).test(line) ||
    (/[[{]/.test(line) && line.includes(UNKNOWN))
  );
}

/** Helm trims each document, which moves its first line to the margin. */
function isValidOnceTrimmed(text: string): boolean {
  return unlessBroken(() => parseDocuments({ path: '', text: text.trim() })) !== undefined;
}
