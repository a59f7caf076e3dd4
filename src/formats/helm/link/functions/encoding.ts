import type { Site } from '../../../../api/index.js';
import { fieldsOf } from '../../../../model/document.js';
import { ParseError } from '../../../../model/errors.js';
import { masked, UNKNOWN } from '../../../kubernetes/parse/payload.js';
import { parseTraced } from '../engine/output.js';
import {
  assertFinite,
  asText,
  Dict,
  fromDoc,
  holdsUnknown,
  isText,
  isUnknown,
  Traced,
  type Data,
  type Method,
} from '../engine/value.js';
import { unknownWhere } from './strict.js';

interface Line {
  text: string;
  site?: Site;
}

const PLAIN_SCALAR = /^[A-Za-z_/][\w./-]*$/;
const KEYWORD = /^(true|false|null|yes|no|on|off|y|n)$/i;

export const ENCODING_FUNCTIONS: Record<string, Method> = {
  b64enc: (value) =>
    holdsUnknown(value) ? masked(asText(value)) : Buffer.from(asText(value)).toString('base64'),
  ...unknownWhere(holdsUnknown, { b64dec: (value) => Buffer.from(asText(value), 'base64').toString() }),
  ...unknownWhere(isUnknown, {
    toYaml,
    toYamlPretty: toYaml,
    toJson,
    toRawJson: toJson,
    toPrettyJson: toJson,
    fromYaml: (text) => decode(text, new Dict()),
    fromJson: (text) => decode(text, new Dict()),
    fromYamlArray: (text) => decode(text, []),
    fromJsonArray: (text) => decode(text, []),
  }),
};

/** Written out by hand, so that each line can point at the key that it comes from. */
export function toYaml(value: Data = null): Traced {
  assertFinite(value);
  const lines = linesOf(value);
  return new Traced(
    lines.map(({ text }) => text).join('\n'),
    lines.map(({ site }) => site),
  );
}

function linesOf(value: Data): Line[] {
  if (Array.isArray(value) && value.length > 0) {
    return value.flatMap((item) => prefixed(linesOf(item), '- ', '  '));
  }
  if (!(value instanceof Dict) || value.size === 0) return scalarLines(value);
  return value.sorted().flatMap(([key, inner]) => {
    const [site] = key.sites;
    const lines = linesOf(inner);
    const label = `${scalarText(key.text)}:`;
    const isBlock = Array.isArray(inner) ? inner.length > 0 : inner instanceof Dict && inner.size > 0;
    if (!isBlock) return prefixed(lines, `${label} `, '').map((line) => ({ ...line, site }));
    const margin = Array.isArray(inner) ? '' : '  ';
    return [{ text: label, site }, ...prefixed(lines, margin, margin)];
  });
}

function prefixed(lines: Line[], first: string, rest: string): Line[] {
  return lines.map(({ text, site }, at) => ({ text: (at === 0 ? first : rest) + text, site }));
}

function scalarLines(value: Data): Line[] {
  if (!isText(value)) return [{ text: jsonOf(value) }];
  const site = value instanceof Traced ? value.sites[0] : undefined;
  const text = asText(value);
  if (!text.includes('\n')) return [{ text: scalarText(text), site }];
  return ['|2', ...text.trimEnd().split('\n')].map((line, at) => ({
    text: at > 0 ? `  ${line}` : line,
    site,
  }));
}

/** Single quotes leave a template inside the text as it is, for `tpl` to run. */
function scalarText(text: string): string {
  return PLAIN_SCALAR.test(text) && !KEYWORD.test(text) ? text : `'${text.replaceAll("'", "''")}'`;
}

function toJson(value: Data = null): string {
  assertFinite(value);
  return jsonOf(value);
}

function jsonOf(value: Data): string {
  if (Array.isArray(value)) return `[${value.map(jsonOf).join(',')}]`;
  if (value instanceof Dict) {
    const entries = value.sorted().map(([key, inner]) => `${jsonOf(key)}:${jsonOf(inner)}`);
    return `{${entries.join(',')}}`;
  }
  return JSON.stringify(isText(value) || typeof value === 'function' ? asText(value) : value);
}

function decode(source: Data, empty: Data): Data {
  const traced = source instanceof Traced ? source : new Traced(asText(source), []);
  const fallback = traced.sites.find((site) => site !== undefined);
  try {
    const [doc] = parseTraced(traced, fallback ?? { path: '', line: 1 });
    if (!doc) return empty;
    // Helm gives a description of the error where the text is not of the shape that is asked for.
    if (Array.isArray(empty) ? !Array.isArray(doc.value) : !fieldsOf(doc)) return UNKNOWN;
    return fallback ? fromDoc(doc) : withoutSites(fromDoc(doc));
  } catch (error) {
    if (error instanceof ParseError) return UNKNOWN;
    throw error;
  }
}

/** What was decoded from computed text has no place in any file. */
function withoutSites(value: Data): Data {
  if (Array.isArray(value)) return value.map(withoutSites);
  if (value instanceof Dict) return new Dict([...value].map(([key, inner]) => [key, withoutSites(inner)]));
  return value instanceof Traced ? value.text : value;
}
