import { lookup } from '../../model/collections.js';

const SEPARATORS = /[_.\-/:\s]+/;
/** `dbHost`, `s3Bucket`, and the end of an acronym, as in `DBHost` but not `subnetIDs`. */
const CASE_BOUNDARY =
  /(?<=\p{Ll})(?=\p{Lu})|(?<=\d)(?=\p{Lu}\p{Ll})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2}|\p{Lu}[^\P{Ll}s])/u;

/** What a framework puts before a name to pass it on. It says nothing about the value. */
const FRAMEWORK_PREFIX = /^(REACT_APP|VUE_APP|NEXT_PUBLIC|NUXT_PUBLIC|EXPO_PUBLIC|VITE|GATSBY|TF_VAR)_/;

const ABBREVIATIONS: Record<string, string> = {
  address: 'addr',
  application: 'app',
  configuration: 'config',
  database: 'db',
  directory: 'dir',
  environment: 'env',
  hostname: 'host',
  identifier: 'id',
  passwd: 'password',
  pwd: 'password',
  svc: 'service',
  uri: 'url',
  username: 'user',
};

/** The lower-case words of a name, in any naming convention. */
export function tokenize(name: string): string[] {
  return name
    .split(SEPARATORS)
    .flatMap((part) => part.split(CASE_BOUNDARY))
    .filter((token) => token !== '')
    .map((token) => token.toLowerCase());
}

export function withoutFrameworkPrefix(name: string): string {
  return name.replace(FRAMEWORK_PREFIX, '');
}

/** One spelling for a word and its abbreviation. */
export function fold(token: string): string {
  return lookup(ABBREVIATIONS, token) ?? token;
}
