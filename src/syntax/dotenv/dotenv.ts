import { digest } from '../../model/digest.js';
import { fileNameOf } from '../../model/paths.js';
import type { Facts, Parser } from '../../model/project.js';
import { isSafeToKeep } from '../../model/secrets.js';
import { valueOf, type Value } from '../../model/value.js';
import { conceal, isSubstitution, parseTemplate, type Template } from './interpolation.js';
import { pieceDetector } from './pieces.js';

export interface DotenvFacts extends Facts {
  /** In the file's order. Of two with one name, the later one is in force. */
  entries: DotenvEntry[];
}

export interface DotenvEntry {
  name: string;
  line: number;
  /** Absent where the value refers to other variables, and for a name that stands alone. */
  value?: Value;
  /** Changes when the value as written does. Absent for a name that stands alone. */
  digest?: string;
  /** The value, for interpolation. Its literal parts are concealed unless `text` is kept. */
  template?: Template;
  /** The value, with `$$` for a literal dollar sign. Kept only for paths, images and flags, never secrets. */
  text?: string;
}

const IGNORED_LINE = /[ \t]*(?:#.*)?(?:\n|$)/y;
const NAME = /[ \t]*(?:export[ \t]+)?([A-Za-z_][\w.[\]-]*)[ \t]*(?:(=|:(?=\s))|(?=#|\n|$))/y;
const QUOTED = /[ \t]*(?:"((?:[^"\\]|\\[^])*)"|'((?:[^'\\]|\\[^])*)')[^\n]*\n?/y;
const REST_OF_LINE = /([^\n]*)\n?/y;

export const dotenvParser: Parser<DotenvFacts> = {
  name: 'dotenv',
  matches: (path) => /^\.env(?!.*[.-][cm]?[jt]s$)(?:[.-][\w.-]+)?$|\.env$/.test(fileNameOf(path)),
  parse({ path, text }) {
    const facts = readEntries(text);
    return /secret/i.test(fileNameOf(path)) ? { ...facts, entries: facts.entries.map(concealed) } : facts;
  },
};

function concealed(entry: DotenvEntry): DotenvEntry {
  const { template, text } = entry;
  return template && text !== undefined ? { ...entry, template: conceal(template), text: undefined } : entry;
}

function readEntries(text: string): DotenvFacts {
  const facts: DotenvFacts = { entries: [] };
  let at = 0;
  let line = 1;
  const isPieceOfValue = pieceDetector();
  const take = (pattern: RegExp): (string | undefined)[] | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    at += match?.[0].length ?? 0;
    line += (match?.[0] ?? '').split('\n').length - 1;
    return match;
  };
  while (at < text.length) {
    if (take(IGNORED_LINE)) continue;
    const start = line;
    const [, name, separator] = take(NAME) ?? [];
    const quoted = separator ? take(QUOTED) : null;
    const written = quoted ? unquote(quoted) : withoutComment(take(REST_OF_LINE)?.[1] ?? '');
    const isPiece = isPieceOfValue({
      name,
      hasSeparator: Boolean(separator),
      written,
      isQuoted: quoted !== null,
    });
    if (name === undefined || isPiece) facts.incomplete ??= `line ${start} is not of the form NAME=value`;
    else facts.entries.push(separator ? entryOf(name, start, written) : { name, line: start });
  }
  return facts;
}

/** Between single quotes a dollar sign is plain text; between double quotes only an escaped one is. */
function unquote([, double, single = '']: (string | undefined)[]): string {
  if (double === undefined) return single.replaceAll("\\'", "'").replaceAll('$', '$$$$');
  return double.replace(/\\(["\\$])/g, (_, character: string) => (character === '$' ? '$$' : character));
}

function withoutComment(text: string): string {
  return text.replace(/[ \t]#.*/, '').trim();
}

function entryOf(name: string, line: number, text: string): DotenvEntry {
  const template = parseTemplate(text);
  const entry: DotenvEntry = { name, line, digest: digest(text) };
  if (!template.some(isSubstitution)) entry.value = valueOf(text.replaceAll('$$', '$'));
  return isSafeToKeep(name, text) ? { ...entry, template, text } : { ...entry, template: conceal(template) };
}
