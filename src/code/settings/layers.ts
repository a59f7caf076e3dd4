// Some frameworks look a key up in several sources, of which the environment is one.
import type { Project } from '../../model/project.js';
import type { FoundRead } from '../evaluate/file-usage.js';
import { throughAppSettings } from '../languages/csharp/settings-files.js';
import { throughViper } from '../languages/go/settings-files.js';
import { hoconParser } from '../languages/jvm/hocon.js';
import { throughSpring } from '../languages/jvm/spring-settings.js';
import type { Layer } from '../languages/language.js';
import { filesIn } from '../reach/reach.js';
import type { SetUp } from './layer.js';

/** Turns keys into the variables that override them, and adds the reads in the files of settings under `paths`. */
export function throughLayers(
  project: Project,
  reads: FoundRead[],
  paths: string[],
  setUp: SetUp,
): FoundRead[] {
  const of = <Item extends { layer?: Layer }>(items: Item[], wanted?: Layer): Item[] =>
    items.filter(({ layer }) => layer === wanted);
  return [
    ...of(reads),
    ...throughViper(project, of(reads, 'viper'), of(setUp, 'viper')),
    ...throughAppSettings(project, of(reads, 'dotnet'), of(setUp, 'dotnet'), paths),
    ...throughSpring(project, of(reads, 'spring'), paths),
    ...filesIn(project, hoconParser, paths).flatMap((path) => project.facts(hoconParser, path)?.reads ?? []),
  ];
}
