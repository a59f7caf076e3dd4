import type { GraphNode } from '../../../api/index.js';
import { openingsFor } from '../../../bind/environment.js';
import type { Service } from '../../../model/binding.js';
import type { Opening } from '../../../model/deployment.js';
import { ENV_VAR_TO_INFRA_RULE, withoutScope } from '../../../model/graph.js';
import type { StitchContext } from '../context.js';
import type { Pair, PairRule } from '../rule.js';
import { isSameName, tokenOverlap, penalised, penalty } from '../score.js';
import { fold } from '../tokens.js';

const KEY_TYPES = ['config-key', 'secret-key'];

/** Long names share a word or two by chance. */
const MIN_JACCARD = 1 / 3;

/** The last word of a name says what kind of value it holds. A port is never a host, however alike the rest. */
const KINDS_OF_VALUE = [
  ['host', 'addr', 'endpoint', 'url', 'dns', 'domain', 'fqdn', 'ip'],
  ['port'],
  ['user'],
  ['password', 'secret', 'token', 'key'],
  ['name', 'id'],
  ['arn'],
  ['region'],
];

/** Outputs, resources and config keys provide the environment variables that are named after them. */
export const envVarToInfraRule: PairRule = {
  name: ENV_VAR_TO_INFRA_RULE,
  sourceTypes: ['output', 'resource', ...KEY_TYPES],
  targetTypes: ['env'],
  refuse: (pair, context) =>
    mostlyDifferent(pair, context) ?? differentKinds(pair, context) ?? wiredOtherwise(pair, context),
  confidence(pair, byName, context) {
    const { stitching } = context.config;
    if (pair.source.type === 'resource') return penalised(byName, [penalty('local_label', stitching)]);
    return hasOtherUse(pair, context) ? penalised(byName, [penalty('other_project', stitching)]) : byName;
  },
};

/** A key that is there for Compose, or for a deployment of other code, may reach this code only by chance. */
function hasOtherUse({ source }: Pair, context: StitchContext): boolean {
  if (!KEY_TYPES.includes(source.type)) return false;
  return (
    source.id.startsWith('dotenv:') || context.servicesFedBy(source.id).some(({ binding }) => binding.scope)
  );
}

function mostlyDifferent({ source, target }: Pair, { vocabulary }: StitchContext): string | undefined {
  const [offered, wanted] = [vocabulary.parse(source.name), vocabulary.parse(target.name)];
  const likeness = tokenOverlap(offered, wanted);
  const isChance = likeness > 0 && likeness < MIN_JACCARD && !isSameName(offered, wanted);
  return isChance ? 'the names share less than a third of their tokens' : undefined;
}

function differentKinds({ source, target }: Pair, { vocabulary }: StitchContext): string | undefined {
  const kindOf = ({ name }: GraphNode): string[] | undefined => {
    const last = fold(vocabulary.parse(name).tokens.at(-1) ?? '');
    return KINDS_OF_VALUE.find((kind) => kind.includes(last));
  };
  const [offered, wanted] = [kindOf(source), kindOf(target)];
  // `API_KEY_ID` may well come from `api_key`: one name goes on where the other ends.
  const goesOn = vocabulary
    .parse(target.name)
    .normalized.startsWith(vocabulary.parse(source.name).normalized);
  if (!offered || !wanted || offered === wanted || goesOn) return undefined;
  return `\`${source.name}\` and \`${target.name}\` end in words for different kinds of value`;
}

export function wiredOtherwise({ source, target }: Pair, context: StitchContext): string | undefined {
  const variable = context.unwired.get(target.id);
  if (!variable) return undefined;
  if (variable.service) return cannotReach(source, target, variable.service, context);
  const fed = context.servicesFedBy(source.id);
  if (KEY_TYPES.includes(source.type) && fed[0] && fed.every(({ binding }) => binding.scope)) {
    return `\`${source.name}\` is wired to ${fed[0].deployment.label}, which runs other code`;
  }
  const likely = context.likelySuppliesOf(variable);
  if (!likely[0] || likely.some(({ supply }) => supply.sources?.some(({ id }) => id === source.id))) {
    return undefined;
  }
  return `${likely[0].service.deployment.label} sets \`${target.name}\` itself, and may run this code`;
}

/** Only a source that cannot be seen leaves room for a guess, and only of what could be behind it. */
function cannotReach(
  source: GraphNode,
  target: GraphNode,
  service: Service,
  context: StitchContext,
): string | undefined {
  const mayBeBehind = ({ target: store }: Opening): boolean => {
    if (KEY_TYPES.includes(source.type)) {
      return store !== undefined && withoutScope(store) === withoutScope(source.parent ?? '');
    }
    // A ConfigMap that another folder defines is not made from Terraform's outputs.
    const isMadeElsewhere = store === undefined || !context.isDefinedAnywhere(store);
    return isMadeElsewhere && context.setOf(source.id)?.id !== service.setId;
  };
  if (openingsFor(service, target.name).some(mayBeBehind)) return undefined;
  return `the files of ${service.deployment.label} would show it if it took \`${source.name}\`, and they do not`;
}
