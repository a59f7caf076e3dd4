import type { NodeId } from '../../api/index.js';
import type { Inspection } from '../../engine/run.js';
import { StitchContext } from '../../judge/names/context.js';
import type { StitchRule } from '../../judge/names/rule.js';
import { variablesOf, type Variable } from '../../judge/names/variables.js';
import type { Analysis } from '../../model/analysis.js';
import type { Config } from '../../model/config.js';
import { Selector } from './selection.js';

/** One commit, with the indexes that questions about its links need. */
export interface Workbench {
  analysis: Analysis;
  config: Config;
  rules: StitchRule[];
  context: StitchContext;
  selector: Selector;
  /** Every variable that code reads, wired or not. */
  variables: ReadonlyMap<NodeId, Variable>;
}

export function workbenchFor({ analysis, config, registry }: Inspection): Workbench {
  return {
    analysis,
    config,
    rules: registry.stitchRules,
    context: new StitchContext(analysis, config),
    selector: new Selector(analysis.graph),
    variables: new Map(variablesOf(analysis).map((variable) => [variable.node.id, variable])),
  };
}
