import type { PairRule } from '../rule.js';
import { penalised, penalty } from '../score.js';

/** Each provides for those after it. */
const RANKS = ['output', 'variable', 'data', 'resource', 'module'];

/** One Terraform root provides what another has under the same name. */
export const infraToInfraRule: PairRule = {
  name: 'InfraToInfraRule',
  sourceTypes: RANKS.slice(0, -1),
  targetTypes: RANKS.slice(1),
  wholeNames: true,
  refuse({ source, target }, context) {
    if (RANKS.indexOf(source.type) >= RANKS.indexOf(target.type)) {
      return `links between roots run only in the order ${RANKS.join(', ')}`;
    }
    const inOneRoot = context.setOf(source.id) === context.setOf(target.id);
    return inOneRoot ? 'both are in one root, whose references are all known' : undefined;
  },
  confidence: ({ source, target }, byName, { config: { stitching } }) =>
    penalised(byName, [
      ...(source.type === 'output' ? [] : [penalty('not_exported', stitching)]),
      ...(target.type === 'variable' ? [] : [penalty('local_label', stitching)]),
    ]),
};
