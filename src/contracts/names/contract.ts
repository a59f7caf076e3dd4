// The names that code and other stacks use for cloud resources, against the resources that bear them.
import type { Rule } from '../../api/index.js';
import { cloudCallsOf, type CloudCall } from '../../bind/cloud/operations.js';
import {
  mayBeSameName,
  nameOf,
  neighboursOf,
  spellsName,
  supplyOfTarget,
  wiredTarget,
} from '../../bind/cloud/targets.js';
import { isForgotten } from '../../formats/terraform/link/state/forgotten.js';
import { lackFinding, lossFinding } from '../../judge/evidence.js';
import { eachService, eachSet, eachTouchedService } from '../../judge/units.js';
import type { Analysis } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import { groupBy } from '../../model/collections.js';
import type { Contract, Demand, Lack, Loss } from '../../model/contract.js';
import type { DeploymentSet, Supply } from '../../model/deployment.js';
import { doubt, doubtIf, withDoubts } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { rememberedBy } from '../../model/lazy.js';
import { mayOverlap } from '../../model/phrase.js';
import type { Resource } from '../../model/resource.js';
import { nearestSpelling } from '../../model/spelling.js';
import { FUNCTION } from '../../platforms/aws/identities.js';
import { allBearers, INDEX, isTelling, losesAName, TABLE, type Bearer } from './bearers.js';

const NAME_LOST: Rule = {
  id: 'resource-name-lost',
  level: 'error',
  summary: 'A cloud resource is renamed or removed while code or another stack still asks for it by name.',
  help: 'Nothing ties a name that is written out to the resource that bears it, so the deployment succeeds and the call fails. Use the new name, or pass it in from the resource.',
};

const INDEX_MISSING: Rule = {
  id: 'table-index-missing',
  level: 'error',
  summary: 'Code reads an index that its table does not have.',
  help: 'The query will fail. Add the index to the table, or correct its name in the code.',
};

const NO_LONGER_MANAGED = doubt('no-longer-managed', 0.6, 'the resource may live on outside the repository');

type Unit = Service | DeploymentSet;

interface Mention extends Demand {
  setId: string;
  /** The variable that spells the name, where the code does not. */
  supply?: Supply;
  /** For an index, the tables that it may be of. */
  tables?: Resource[];
}

export const names: Contract<Unit, Mention, Bearer> = {
  kind: 'names',
  rules: [NAME_LOST, INDEX_MISSING],
  doubts: [NO_LONGER_MANAGED],
  edgeRule: 'ResourceNameRule',
  units: (comparison) => [
    ...(losesAName(comparison) ? eachService(comparison) : eachTouchedService(comparison, () => null)),
    ...eachSet(comparison),
  ],
  servedBy(id, analysis) {
    const [{ setId } = {}] = namedIn(analysis).get(id) ?? [];
    return setId === undefined
      ? []
      : [...analysis.services.filter((service) => service.setId === setId), ...analysis.sets];
  },
  offers: (_unit, analysis) => allBearers(analysis),
  demands: (unit, analysis) => ('deployment' in unit ? mentionsInCode(unit, analysis) : lookupsIn(unit)),
  match(mention, bearers) {
    const meeting = bearers.filter((bearer) => bears(bearer, mention));
    // Unrelated projects in one repository repeat their names.
    const own = meeting.filter(({ setId }) => setId === mention.setId);
    return own.length > 0 ? own : meeting;
  },
  lost,
  missing,
};

/** A function is altered far more often than it is invoked by name, and finding out is costly. */
const namedIn = rememberedBy((analysis: Analysis) =>
  groupBy(
    allBearers(analysis).filter(({ name, resource }) => isTelling(name) && resource.type !== FUNCTION),
    ({ id }) => id,
  ),
);

function mentionsInCode(service: Service, analysis: Analysis): Mention[] {
  if (allBearers(analysis).length === 0) return [];
  const { setId, deployment, binding } = service;
  return cloudCallsOf(service, analysis.project).flatMap((call) => {
    const { type, site, index, pattern, actions } = call;
    if (type === undefined || actions.some((action) => /:(Create|PutParameter)/.test(action))) return [];
    const common = {
      need: 'required' as const,
      site,
      setId,
      consumer: deployment.id,
      doubts: [...binding.doubts, ...(call.doubts ?? [])],
    };
    const given = supplyOfTarget(call, service);
    const supply = given?.value && given.resource === undefined ? given : undefined;
    const name = supply?.name ?? pattern;
    const mentions: Mention[] =
      supply || isTelling(pattern)
        ? [{ ...common, keys: [type], identity: `${type} ${name}`, name, supply }]
        : [];
    if (index === undefined) return mentions;
    return [
      ...mentions,
      {
        ...common,
        keys: [INDEX],
        identity: `${INDEX} ${index}`,
        name: index,
        tables: tablesOf(call, service, analysis),
      },
    ];
  });
}

function tablesOf(call: CloudCall, service: Service, analysis: Analysis): Resource[] {
  const wired = wiredTarget(call, service, neighboursOf(service, analysis));
  if (wired) return wired.isLookup ? [] : [wired];
  const named = ({ keys, name }: Bearer): boolean =>
    keys[0] === TABLE && isTelling(name) && mayBeSameName(name, call.pattern);
  return isTelling(call.pattern)
    ? allBearers(analysis)
        .filter(named)
        .map(({ resource }) => resource)
    : [];
}

function lookupsIn({ id: setId, resources = [] }: DeploymentSet): Mention[] {
  return resources
    .filter((resource) => resource.isLookup && isTelling(nameOf(resource)))
    .map((resource) => {
      const { id, type, site } = resource;
      const name = nameOf(resource);
      return { keys: [type], identity: `${type} ${name}`, name, need: 'required', site, setId, consumer: id };
    });
}

function bears({ name, resource }: Bearer, mention: Mention): boolean {
  if (mention.supply) return spellsName(mention.supply, resource);
  if (!mention.tables) return isTelling(name) && mayBeSameName(name, mention.name);
  // The mention is put to both commits, so its tables are told by their ids.
  const isOfTable =
    resource.type !== TABLE ||
    mention.tables.length === 0 ||
    mention.tables.some(({ id }) => id === resource.id);
  return isOfTable && mayOverlap(name, mention.name);
}

function lost(loss: Loss<Unit, Mention, Bearer>): Candidate[] {
  const { demand, lost: bearer, comparison } = loss;
  // Nothing applies the removal of a set that is deleted whole.
  if (bearer.name === '*' || !comparison.head.sets.some(({ id }) => id === bearer.setId)) return [];
  const kin = allBearers(comparison.head).filter(
    ({ id, keys }) => id === bearer.id && keys[0] === bearer.keys[0],
  );
  const renamed = demand.tables ? undefined : kin[0];
  // A name that is now computed may be the same.
  if (renamed && mayBeSameName(renamed.name, bearer.name)) return [];
  const asker = demand.supply ? `\`${demand.supply.name}\` in ${demand.supply.site.path}` : demand.site.path;
  const finding = lossFinding(
    loss,
    {
      rule: demand.tables ? INDEX_MISSING : NAME_LOST,
      message: `The ${nounOf(bearer)} \`${bearer.name}\` is ${renamed ? 'renamed' : 'gone'}, but ${asker} still names it.`,
      remedy: `Update the name in ${(demand.supply ?? demand).site.path}, or restore it in ${bearer.site.path}.`,
    },
    renamed,
  );
  if (demand.supply) finding.locations.push({ role: 'consumer', ...demand.supply.site });
  const mayLiveOn = !renamed && !demand.tables;
  return [
    withDoubts(
      placed({ ...finding, name: bearer.name }, loss),
      ...doubtIf(mayLiveOn && isKept(bearer, loss), NO_LONGER_MANAGED),
    ),
  ];
}

function nounOf({ keys, resource: { lifecycle, type } }: Bearer): string {
  return keys[0] === INDEX ? INDEX : (lifecycle?.noun ?? type.slice(type.indexOf('/') + 1));
}

/** It is retained, or its set now looks it up or lets go of it. */
function isKept(
  { resource, name, setId }: Bearer,
  { comparison: { head } }: Loss<Unit, Mention, Bearer>,
): boolean {
  const { resources = [] } = head.sets.find(({ id }) => id === setId) ?? {};
  return (
    resource.lifecycle?.onDelete === 'retain' ||
    resources.some((one) => one.isLookup && one.type === resource.type && mayOverlap(nameOf(one), name)) ||
    (setId.startsWith('terraform:') && isForgotten(head.project, resource.id))
  );
}

/** Any name may be made elsewhere, but a table that is in view has all its indexes in view. */
function missing(lack: Lack<Unit, Mention>): Candidate[] {
  const { demand, state, comparison } = lack;
  const [table] = demand.tables ?? [];
  if (!table || state !== 'new') return [];
  const finding = lackFinding(
    lack,
    {
      rule: INDEX_MISSING,
      message: `${demand.site.path} reads the index \`${demand.name}\`, which the table \`${table.name}\` does not have.`,
      remedy: `Add the index in ${table.site.path}, or correct its name.`,
    },
    table.id,
  );
  finding.locations.push({ role: 'provider', ...table.site });
  const others = allBearers(comparison.head).filter(({ id, keys }) => id === table.id && keys[0] === INDEX);
  return [
    placed(
      {
        ...finding,
        didYouMean: nearestSpelling(
          demand.name,
          others.map(({ name }) => name),
        ),
      },
      lack,
    ),
  ];
}

function placed(finding: Candidate, { demand, now }: { demand: Mention; now: Unit }): Candidate {
  const deployments = 'deployment' in now ? [now.deployment.label] : [];
  return { ...finding, key: `${demand.identity} ${demand.site.path}`, deployments };
}
