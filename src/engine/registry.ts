import type { BaselineFormat, Formatter, Rule, Storage } from '../api/index.js';
import * as bindingDoubts from '../bind/doubts.js';
import { bindingParsers } from '../bind/index.js';
import * as codeDoubts from '../code/doubts.js';
import { codeParsers } from '../code/index.js';
import { accounts } from '../contracts/accounts/contract.js';
import { addresses } from '../contracts/addresses/contract.js';
import { buildVariables } from '../contracts/build-variables/contract.js';
import { builds } from '../contracts/builds/contract.js';
import { entryPoints } from '../contracts/entry-points/contract.js';
import { environment } from '../contracts/environment/contract.js';
import { handlers } from '../contracts/handlers/contract.js';
import { immutableFieldsCheck } from '../contracts/immutable/check.js';
import { links } from '../contracts/links/contract.js';
import { modules } from '../contracts/modules/contract.js';
import { monitors } from '../contracts/monitors/contract.js';
import { mounts } from '../contracts/mounts/contract.js';
import { objects } from '../contracts/objects/contract.js';
import { ports } from '../contracts/ports/contract.js';
import { probes } from '../contracts/probes/contract.js';
import { names } from '../contracts/names/contract.js';
import { permissions } from '../contracts/permissions/contract.js';
import { rbac } from '../contracts/rbac/contract.js';
import { references } from '../contracts/references/contract.js';
import { refusalsCheck } from '../contracts/references/refusals.js';
import { scripts } from '../contracts/scripts/contract.js';
import { selectors } from '../contracts/selectors/contract.js';
import { statefulResourcesCheck } from '../contracts/state/check.js';
import { stores } from '../contracts/stores/contract.js';
import { columns } from '../contracts/tables/columns.js';
import { tables } from '../contracts/tables/contract.js';
import { tableToCodeRule, tableToSourceRule } from '../contracts/tables/links.js';
import { tableUsesLinker } from '../contracts/tables/table-uses.js';
import { workflows } from '../contracts/workflows/contract.js';
import type { CompiledLayer } from '../extensions/architecture/collectors.js';
import { LAYER_RULES } from '../extensions/architecture/rules.js';
import * as federationDoubts from '../extensions/federation/doubts.js';
import type { Likeness } from '../extensions/learning/signals.js';
import { PLUGIN_REFERENCE_MISSING } from '../extensions/plugins/reference-rule.js';
import { airflowLinker } from '../formats/airflow/link/linker.js';
import { bicepLinker } from '../formats/bicep/link/linker.js';
import { cdkLinker } from '../formats/cdk/link/linker.js';
import { cloudformationLinker } from '../formats/cloudformation/link/linker.js';
import { composeLinker } from '../formats/compose/link/linker.js';
import { dbtLinker } from '../formats/dbt/link/linker.js';
import { ecsLinker } from '../formats/ecs/link/linker.js';
import { helmLinker } from '../formats/helm/link/linker.js';
import { kubernetesLinker } from '../formats/kubernetes/link/linker.js';
import { serverlessLinker } from '../formats/serverless/link/linker.js';
import { terraformLinker } from '../formats/terraform/link/linker.js';
import { unreadLinker } from '../formats/unread/link/linker.js';
import * as gateDoubts from '../gate/doubts.js';
import { suppressionParsers } from '../gate/suppress.js';
import * as judgeDoubts from '../judge/doubts.js';
import { checkOf } from '../judge/judge.js';
import { INFERRED_LINK, NAME_MATCH, UNUSUAL_LINK } from '../judge/names/doubts.js';
import type { StitchRule } from '../judge/names/rule.js';
import { envVarToInfraRule } from '../judge/names/rules/env-var-to-infra.js';
import { infraToInfraRule } from '../judge/names/rules/infra-to-infra.js';
import { FILE_UNPARSABLE } from '../judge/unparsable.js';
import type { Check, Linked } from '../model/analysis.js';
import { unique, uniqueBy } from '../model/collections.js';
import type { Contract } from '../model/contract.js';
import type { Doubt } from '../model/doubt.js';
import type { Hooks } from '../model/hooks.js';
import type { HouseFunctions, Linker, Parser } from '../model/project.js';

const LINKERS: Linker[] = [
  terraformLinker,
  kubernetesLinker,
  helmLinker,
  composeLinker,
  cloudformationLinker,
  cdkLinker,
  serverlessLinker,
  ecsLinker,
  bicepLinker,
  dbtLinker,
  tableUsesLinker,
  airflowLinker,
  unreadLinker,
];

const CONTRACTS: Contract[] = [
  environment,
  references,
  links,
  tables,
  columns,
  handlers,
  selectors,
  objects,
  stores,
  accounts,
  monitors,
  addresses,
  ports,
  probes,
  workflows,
  scripts,
  builds,
  modules,
  buildVariables,
  entryPoints,
  mounts,
  permissions,
  rbac,
  names,
];

/** What a change destroys has no consumer to ask for it, so it is a check and no contract. */
const CHECKS: Check[] = [
  ...CONTRACTS.map(checkOf),
  refusalsCheck,
  statefulResourcesCheck,
  immutableFieldsCheck,
];

/** Everything that takes part in a run. */
export interface Registry {
  parsers: Parser[];
  /** Whether a plugin reads the file in the parser's place. */
  isReplaced?: (parser: Parser, path: string) => boolean;
  house?: HouseFunctions;
  linkers: Linker[];
  contracts: Contract[];
  afterLinking: ((linked: Linked) => Linked)[];
  checks: Check[];
  rules: Rule[];
  doubts: Doubt[];
  stitchRules: StitchRule[];
  layers: CompiledLayer[];
  /** The next six hold only what plugins bring. */
  formatters: Formatter[];
  likenesses?: Likeness[];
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
    ...CONTRACTS.flatMap(({ parsers = [] }) => parsers),
    ...LINKERS.flatMap(({ parsers }) => parsers),
  ]),
  linkers: LINKERS,
  contracts: CONTRACTS,
  checks: CHECKS,
  stitchRules: [envVarToInfraRule, infraToInfraRule, tableToCodeRule, tableToSourceRule],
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
  doubts: unique([
    ...[...CHECKS, ...LINKERS].flatMap(({ doubts = [] }) => doubts),
    ...[codeDoubts, bindingDoubts, judgeDoubts, gateDoubts, federationDoubts].flatMap((module) =>
      Object.values<Doubt>(module),
    ),
    NAME_MATCH,
    INFERRED_LINK,
    UNUSUAL_LINK,
  ]),
};
