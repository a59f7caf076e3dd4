import { extensionOf } from '../../model/paths.js';
import { go } from './go/language.js';
import { javascript } from './javascript/language.js';
import type { Language } from './language.js';
import { python } from './python/language.js';

const LANGUAGES: Language[] = [python, javascript, go];

const BY_EXTENSION = new Map(
  LANGUAGES.flatMap((language) => Object.keys(language.grammars).map((extension) => [extension, language])),
);

export function languageOf(path: string): Language | undefined {
  return BY_EXTENSION.get(extensionOf(path));
}
