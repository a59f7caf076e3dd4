import { dotnetConfiguration } from '../languages/csharp/libraries/dotnet.js';
import { flags } from '../languages/go/libraries/flags.js';
import { structTags } from '../languages/go/libraries/struct-tags.js';
import { viper } from '../languages/go/libraries/viper.js';
import { classValidator } from '../languages/javascript/libraries/class-validator.js';
import { declaredOptions } from '../languages/javascript/libraries/declared-options.js';
import { schemas } from '../languages/javascript/libraries/schemas.js';
import { injectedSettings } from '../languages/jvm/libraries/injected.js';
import { springAnnotations } from '../languages/jvm/libraries/spring.js';
import { commandLine } from '../languages/python/libraries/command-line.js';
import { djangoConfigurations } from '../languages/python/libraries/django-configurations.js';
import { databaseUrl, djangoEnviron } from '../languages/python/libraries/django-environ.js';
import { pydantic } from '../languages/python/libraries/pydantic.js';
import { clap } from '../languages/rust/libraries/clap.js';
import { serde } from '../languages/rust/libraries/serde.js';
import type { Library } from './library.js';

/** By the name of the language. */
const LIBRARIES = new Map<string, Library[]>([
  ['python', [pydantic, djangoEnviron, databaseUrl, djangoConfigurations, commandLine]],
  ['javascript', [schemas, classValidator, declaredOptions]],
  ['go', [structTags, viper, flags]],
  ['csharp', [dotnetConfiguration]],
  ['java', [springAnnotations, injectedSettings]],
  ['kotlin', [springAnnotations, injectedSettings]],
  ['rust', [clap, serde]],
]);

export function librariesOf(language: string): Library[] {
  return LIBRARIES.get(language) ?? [];
}
