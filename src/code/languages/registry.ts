import { lazy } from '../../model/lazy.js';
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

/**
 * A language's libraries use the interpreter, which uses this file. So each language is a function, and none is
 * called until all the modules of that cycle have loaded.
 */
export const languages = lazy(() =>
  [python, javascript, go, csharp, java, kotlin, ruby, rust, php].map((make) => make()),
);

const byExtension = lazy(
  () =>
    new Map(
      languages().flatMap((language) =>
        Object.keys(language.grammars).map((extension) => [extension, language]),
      ),
    ),
);

export function languageByExtension(path: string): Language | undefined {
  return byExtension().get(extensionOf(path));
}

/** Also for a file of another format that may hold code. */
export function languageOf(path: string): Language | undefined {
  return languageByExtension(path) ?? languages().find(({ embedded }) => embedded?.path.test(path));
}
