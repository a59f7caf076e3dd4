import type { BaselineFormat, Formatter, Rule, Storage } from '../api/index.js';
import { environmentCheck } from '../compare/environment/check.js';
import { lostLinksCheck } from '../compare/lost-links.js';
import { referencesCheck } from '../compare/references.js';
import { statefulResourcesCheck } from '../compare/stateful-resources.js';
import { tablesCheck } from '../compare/tables/check.js';
import { FILE_UNPARSABLE } from '../compare/unparsable.js';
import { suppressionParsers } from '../gate/suppress.js';
import type { CompiledLayer } from '../layers/collectors.js';
import { LAYER_RULES } from '../layers/rules.js';
import { airflowLinker } from '../link/airflow/linker.js';
import { bindingParsers } from '../link/bind/index.js';
import { cloudformationLinker } from '../link/cloudformation/linker.js';
import { codeParsers } from '../link/code/index.js';
import { composeLinker } from '../link/compose/linker.js';
import { dbtLinker } from '../link/dbt/linker.js';
import { tableUsesLinker } from '../link/dbt/table-uses.js';
import { ecsLinker } from '../link/ecs/linker.js';
import { helmLinker } from '../link/helm/linker.js';
import { kubernetesLinker } from '../link/kubernetes/linker.js';
import { serverlessLinker } from '../link/serverless/linker.js';
import { terraformLinker } from '../link/terraform/linker.js';
import type { Check, Linked } from '../model/analysis.js';
import { unique, uniqueBy } from '../model/collections.js';
import type { Hooks } from '../model/hooks.js';
import type { HouseFunctions, Linker, Parser } from '../model/project.js';
import { PLUGIN_REFERENCE_MISSING } from '../plugins/reference-rule.js';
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
  dbtLinker,
  tableUsesLinker,
  airflowLinker,
];

const CHECKS: Check[] = [
  environmentCheck,
  referencesCheck,
  lostLinksCheck,
  statefulResourcesCheck,
  tablesCheck,
];

/** Everything that takes part in a run. */
export interface Registry {
  parsers: Parser[];
  /** Whether a plugin reads the file in the parser's place. */
  isReplaced?: (parser: Parser, path: string) => boolean;
  house?: HouseFunctions;
  linkers: Linker[];
  afterLinking: ((linked: Linked) => Linked)[];
  checks: Check[];
  rules: Rule[];
  stitchRules: StitchRule[];
  layers: CompiledLayer[];
  /** The next five hold only what plugins bring. */
  formatters: Formatter[];
  openStorage?: (folder: string) => Promise<Storage>;
  baseline?: BaselineFormat;
  hooks: Hooks;
  pluginFiles: string[];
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
  afterLinking: [],
  formatters: [],
  hooks: {},
  pluginFiles: [],
  variant: '',
  rules: uniqueBy(
    [
      ...[...CHECKS, ...LINKERS].flatMap(({ rules }) => rules),
      FILE_UNPARSABLE,
      ...LAYER_RULES,
      PLUGIN_REFERENCE_MISSING,
    ],
    ({ id }) => id,
  ),
};
