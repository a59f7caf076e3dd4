// The variables in a HOCON file, as Ktor, Play, Akka and Pekko keep their settings.
import { fileNameOf } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';
import type { Read } from '../../../model/read.js';
import { valueOf, type Value } from '../../../model/value.js';
import { MAY_BE_EMPTY } from '../../doubts.js';

/** A quoted text, a substitution, a comment, a delimiter, or a bare word. */
const TOKEN =
  /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|\$\{[^}\n]{0,200}\}|(?:#|\/\/).*|\+=|[{}[\]=:,\n]|[^\s{}[\]=:,"#$]+/g;
const SUBSTITUTION = /^\$\{(\?)?([A-Z][A-Z\d_]*)\}$/;
const MAX_LEVELS = 20;
const ALWAYS_LOADED = /^(application|reference)\.conf$/;

interface Entry {
  key: string;
  line: number;
  value: string[];
}

export const hoconParser: Parser<Facts & { reads: Read[] }> = {
  name: 'hocon',
  matches: (path) => /(^|\/)(resources\/[\w.-]+|conf\/application[\w.-]*)\.conf$/.test(path),
  parse({ path, text }) {
    if (!text.includes('${')) return undefined;
    const entries = entriesIn(text);
    const keys = new Set(entries.map(({ key }) => key));
    const mayHaveMore = /^\s{0,40}include\s/m.test(text) || !ALWAYS_LOADED.test(fileNameOf(path));
    const elsewhere = ALWAYS_LOADED.test(fileNameOf(path))
      ? undefined
      : 'the file may not be the one that is loaded';
    const earlier = new Map<string, Value | undefined>();
    const reads = entries.flatMap(({ key, line, value }) => {
      const found = value.flatMap((token): Read[] => {
        const [, optional, name] = SUBSTITUTION.exec(token) ?? [];
        if (name === undefined || keys.has(name)) return [];
        const read = { name, site: { path, line }, elsewhere };
        if (!optional) return [{ ...read, need: 'required' }];
        if (earlier.has(key) || value.length > 1 || mayHaveMore) {
          return [{ ...read, need: 'optional', fallback: earlier.get(key) }];
        }
        // The code may ask whether the key exists, or a library's own file may give it a value.
        return [{ ...read, need: 'nullable', doubts: [MAY_BE_EMPTY] }];
      });
      const isLiteral = value.length === 1 && !value.join().includes('${');
      earlier.set(key, isLiteral ? valueOf(unquoted(value.join())) : undefined);
      return found;
    });
    return { reads };
  },
};

function unquoted(token: string): string {
  return token.replace(/^"|"$/g, '');
}

/** Each `key = value`, with the keys of the objects around it. What a list holds is listed under the list's key. */
function entriesIn(text: string): Entry[] {
  const entries: Entry[] = [];
  const around: string[] = [];
  let key = '';
  let open: Entry | undefined;
  let line = 1;
  for (const [token] of text.matchAll(TOKEN)) {
    if (/^[{}[\],\n]$/.test(token)) {
      if (token === '{' || token === '[') around.push(key);
      if (token === '}' || token === ']') around.pop();
      [key, open] = ['', undefined];
    } else if (!/^(#|\/\/)/.test(token)) {
      const startsValue = !open && (/^(\+?=|:)$/.test(token) || token.startsWith('${'));
      if (startsValue) {
        entries.push(
          (open = { key: [...around.slice(-MAX_LEVELS), key].filter(Boolean).join('.'), line, value: [] }),
        );
      }
      if (!open) key += unquoted(token);
      else if (!startsValue || token.startsWith('${')) open.value.push(token);
    }
    line += token.split('\n').length - 1;
  }
  return entries;
}
