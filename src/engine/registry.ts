import { environmentCheck } from '../compare/environment/check.js';
import { lostLinksCheck } from '../compare/lost-links.js';
import { referencesCheck } from '../compare/references.js';
import { statefulResourcesCheck } from '../compare/stateful-resources.js';
import { FILE_UNPARSABLE } from '../compare/unparsable.js';
import { suppressionParsers } from '../gate/suppress.js';
import type { CompiledLayer } from '../layers/collectors.js';
import { LAYER_RULES } from '../layers/rules.js';
import { bindingParsers } from '../link/bind/index.js';
import { cloudformationLinker } from '../link/cloudformation/linker.js';
import { codeParsers } from '../link/code/index.js';
import { composeLinker } from '../link/compose/linker.js';
import { ecsLinker } from '../link/ecs/linker.js';
import { helmLinker } from '../link/helm/linker.js';
import { kubernetesLinker } from '../link/kubernetes/linker.js';
import { serverlessLinker } from '../link/serverless/linker.js';
import { terraformLinker } from '../link/terraform/linker.js';
import type { Check } from '../model/analysis.js';
import { unique, uniqueBy } from '../model/collections.js';
import type { Rule } from '../model/finding.js';
import type { Hooks } from '../model/hooks.js';
import type { BaselineFormat } from '../model/layers.js';
import type { Linker, Parser } from '../model/project.js';
import type { StitchRule } from '../stitch/rule.js';
import { STITCH_RULES } from '../stitch/rules/index.js';

const LINKERS: Linker[] = [
  terraformLinker,
  kubernetesLinker,
  helmLinker,
  composeLinker,
  cloudformationLinker,
  serverlessLinker,
  ecsLinker,
];

const CHECKS: Check[] = [environmentCheck, referencesCheck, lostLinksCheck, statefulResourcesCheck];

/** Everything that takes part in a run. */
export interface Registry {
  parsers: Parser[];
  linkers: Linker[];
  checks: Check[];
  rules: Rule[];
  stitchRules: StitchRule[];
  layers: CompiledLayer[];
  /** A plugin's format for the layer baseline. */
  baseline?: BaselineFormat;
  hooks: Hooks;
  /** Differs whenever plugins or settings may make built-in parsers or linkers answer differently. */
  variant: string;
}

export const BUILT_IN: Registry = {
  parsers: unique([
    ...codeParsers,
    ...bindingParsers,
    ...suppressionParsers,
    ...LINKERS.flatMap(({ parsers }) => parsers),
  ]),
  linkers: LINKERS,
  checks: CHECKS,
  stitchRules: STITCH_RULES,
  layers: [],
  hooks: {},
  variant: '',
  rules: uniqueBy(
    [...[...CHECKS, ...LINKERS].flatMap(({ rules }) => rules), FILE_UNPARSABLE, ...LAYER_RULES],
    ({ id }) => id,
  ),
};
