import { clap } from './clap.js';
import { commandLine } from './command-line.js';
import { djangoConfigurations } from './django-configurations.js';
import { djangoEnviron } from './django-environ.js';
import type { Library } from './library.js';
import { pydantic } from './pydantic.js';
import { schemas } from './schemas.js';
import { springAnnotations } from './spring.js';
import { structTags } from './struct-tags.js';
import { viper } from './viper.js';

/** By the name of the language. */
const LIBRARIES = new Map<string, Library[]>([
  ['python', [pydantic, djangoEnviron, djangoConfigurations, commandLine]],
  ['javascript', [schemas]],
  ['go', [structTags, viper]],
  ['java', [springAnnotations]],
  ['kotlin', [springAnnotations]],
  ['rust', [clap]],
]);

export function librariesOf(language: string): Library[] {
  return LIBRARIES.get(language) ?? [];
}
