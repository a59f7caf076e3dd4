import { extensionOf } from '../../model/paths.js';
import { csharp } from './csharp/index.js';
import { go } from './go/index.js';
import { javascript } from './javascript/index.js';
import { java } from './jvm/java/index.js';
import { kotlin } from './jvm/kotlin/index.js';
import type { Language } from './language.js';
import { php } from './php/index.js';
import { python } from './python/index.js';
import { ruby } from './ruby/index.js';
import { rust } from './rust/index.js';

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
