// What the functions of Go, Sprig and Helm take. Go checks the count and the types when it makes the call.
import { isDefined, lookup } from '../../../../model/collections.js';
import type { Expression } from '../../parse/ast.js';
import type { Fault } from '../engine/context.js';
import { asText, Dict, holdsUnknown, isText, type Data } from '../engine/value.js';

/**
 * A letter for each parameter: `s` text, `m` a map, `l` a list, `b` a boolean, `v` anything but nil, and `a` anything.
 * A star lets the last one repeat, or be left out.
 */
const BY_SIGNATURE: Record<string, string> = {
  s: `upper lower title untitle trim nospace initials swapcase snakecase camelcase kebabcase b64enc b64dec b32enc
    b32dec sha1sum sha256sum sha512sum adler32sum atoi base dir ext clean isAbs fromYaml fromJson fromYamlArray
    fromJsonArray fromToml fail semver urlParse regexQuoteMeta`,
  ss: `trimAll trimPrefix trimSuffix contains hasPrefix hasSuffix split splitList regexMatch regexFind semverCompare
    htpasswd`,
  sss: 'replace regexReplaceAll regexReplaceAllLiteral',
  ssa: 'regexSplit regexFindAll',
  ssss: 'lookup',
  as: 'indent nindent trunc repeat abbrev wrap',
  aas: 'substr',
  sa: 'include required join kindIs typeIs typeIsLike date',
  sv: 'tpl',
  'sa*': 'printf',
  'sm*': 'pluck',
  a: `toYaml toYamlPretty toJson toRawJson toPrettyJson toToml toString toStrings int int64 float64 not empty kindOf
    typeOf sortAlpha add1 floor ceil until randAlpha randAlphaNum randNumeric randAscii`,
  aa: 'ne has deepEqual sub div mod',
  'aa*': 'default eq mul max min',
  aab: 'ternary',
  v: 'len deepCopy',
  vv: 'lt le gt ge',
  'va*': 'index slice',
  l: 'first last rest initial reverse uniq compact',
  la: 'append push prepend',
  'la*': 'without',
  'l*': 'concat',
  m: 'values',
  ms: 'hasKey get unset',
  msa: 'set',
  'm*': 'keys',
  'mm*': 'merge mergeOverwrite',
  'ms*': 'pick omit',
  'a*': 'quote squote cat print println list tuple dict coalesce add all any dig',
};

const SIGNATURES = new Map(
  Object.entries(BY_SIGNATURE).flatMap(([signature, names]) =>
    names.split(/\s+/).map((name): [string, string] => [name, signature]),
  ),
);

const TYPES: Record<string, { noun: string; fits: (value: Data) => boolean }> = {
  s: { noun: 'text', fits: isText },
  m: { noun: 'a map', fits: (value) => value instanceof Dict },
  l: { noun: 'a list', fits: Array.isArray },
  b: { noun: 'a boolean', fits: (value) => typeof value === 'boolean' },
  v: { noun: 'a value', fits: (value) => value !== null },
};

type Misuse = Pick<Fault, 'cause' | 'kind'>;
type Call = Extract<Expression, { type: 'call' }>;

export function misuseOf(call: Call, args: Data[]): Misuse | undefined {
  const { name } = call;
  const signature = SIGNATURES.get(name.replace(/^must(.)/, (_, first: string) => first.toLowerCase()));
  if (signature === undefined) return undefined;
  const letters = signature.replace('*', '');
  const isVariadic = letters !== signature;
  if (isVariadic ? args.length < letters.length - 1 : args.length !== letters.length) {
    return { cause: `\`${name}\` is given the wrong number of arguments`, kind: 'misuse' };
  }
  const misfits = args.map((arg, at) => misfitOf(call, at, arg, letters[at] ?? letters.slice(-1)));
  return misfits.find(isDefined) ?? misuseByName(name, args);
}

function misfitOf({ name, args }: Call, at: number, arg: Data, letter: string): Misuse | undefined {
  const type = lookup(TYPES, letter);
  if (!type || type.fits(arg) || holdsUnknown(arg)) return undefined;
  if (arg !== null) {
    return { cause: `\`${name}\` needs ${type.noun}, and is given something else`, kind: 'misuse' };
  }
  // A nil that comes through a variable, parentheses or a pipe passes for an empty map.
  const written = args[at];
  const isPlainField = written?.type === 'field' && written.keys.length > 1 && !written.isEnclosed;
  return letter === 'm' && !isPlainField
    ? undefined
    : { cause: `\`${name}\` needs ${type.noun}, and is given nil`, kind: 'nil' };
}

function misuseByName(name: string, args: Data[]): Misuse | undefined {
  const [first = null, second = null] = args;
  const nil: Misuse = { cause: `\`${name}\` is led through nil`, kind: 'nil' };
  if (name === 'index') return leadsThroughNil(first, args.slice(1, -1)) ? nil : undefined;
  if (name === 'dig') return args.at(-1) === null ? nil : undefined;
  const types = [first, second].map((arg) => (isText(arg) && !holdsUnknown(arg) ? 'string' : typeof arg));
  const areUnlike = types[0] !== types[1] && !types.includes('object') && !args.some(holdsUnknown);
  const cause = `\`${name}\` compares values of different types`;
  return /^(eq|ne|[lg][te])$/.test(name) && areUnlike ? { cause, kind: 'misuse' } : undefined;
}

function leadsThroughNil(data: Data, [key, ...rest]: Data[]): boolean {
  if (key === undefined || !(data instanceof Dict) || holdsUnknown(key)) return data === null;
  return leadsThroughNil(data.at(asText(key)), rest);
}
