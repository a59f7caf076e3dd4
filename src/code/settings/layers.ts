// Some frameworks look a key up in several sources, of which the environment is one.
import type { Project } from '../../model/project.js';
import type { FoundRead } from '../evaluate/file-usage.js';
import type { Layer } from '../languages/language.js';
import { languages } from '../languages/registry.js';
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
  const layers = languages().flatMap(({ layer }) => layer ?? []);
  return [
    ...of(reads),
    ...layers.flatMap((layer) => layer.resolve(project, of(reads, layer.name), of(setUp, layer.name), paths)),
  ];
}
