import { extensionOf } from '../../model/paths.js';
import { csharp } from './csharp/language.js';
import { go } from './go/language.js';
import { javascript } from './javascript/language.js';
import { java } from './jvm/java/language.js';
import { kotlin } from './jvm/kotlin/language.js';
import type { Language } from './language.js';
import { php } from './php/language.js';
import { python } from './python/language.js';
import { ruby } from './ruby/language.js';
import { rust } from './rust/language.js';

const LANGUAGES: Language[] = [python, javascript, go, java, kotlin, csharp, ruby, rust, php];

const BY_EXTENSION = new Map(
  LANGUAGES.flatMap((language) => Object.keys(language.grammars).map((extension) => [extension, language])),
);

export function languageByExtension(path: string): Language | undefined {
  return BY_EXTENSION.get(extensionOf(path));
}

/** Also for a file of another format that may hold code. */
export function languageOf(path: string): Language | undefined {
  return languageByExtension(path) ?? LANGUAGES.find(({ embedded }) => embedded?.path.test(path));
}
