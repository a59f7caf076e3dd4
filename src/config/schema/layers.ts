// The keys of architecture rules. They are spelled as Deptrac spells them.
import * as z from 'zod/mini';
import type { Collector } from '../../model/layers.js';
import { described, flag, listOf, oneOf, optional, section, text, texts } from './values.js';

const collectors: z.ZodMiniType<Collector[]> = z.lazy(() => listOf(collector));

const collector = section({
  type: described('How it selects, such as "glob" or "resource_type".', text),
  value: optional('What it selects.', text),
  private: optional('Other layers may not use what it selects.', flag),
  must: optional('For "bool": collectors that all have to match.', collectors),
  must_not: optional('For "bool": collectors of which none may match.', collectors),
});

const layer = section({
  name: described('How `ruleset` and findings name it.', text),
  collectors: described('What any of these selects is in the layer.', collectors),
});

export const violationsSchema = z.record(
  z.string(),
  texts,
  "Write a map from a depender's path or id to a list of them.",
);

export const layerKeys = {
  layers: optional('The parts of the architecture.', listOf(layer)),
  ruleset: optional(
    'The layers that each layer may use. "+Name" adds what that one may use.',
    z.record(z.string(), texts, "Write a map from a layer's name to a list of names."),
  ),
  skip_violations: optional('Violations to let stand, by depender.', violationsSchema),
  uncovered: optional(
    'What to do about a dependency on something in no layer.',
    oneOf('ignore', 'report', 'fail'),
  ),
};
