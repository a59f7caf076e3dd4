// The ConfigMaps and Secrets that a workload takes from another chart, folder or Terraform root.
import { isSampleFile } from '../../conventions/samples.js';
import { KEY_MISSING, OBJECT_MISSING } from '../../formats/kubernetes/link/rules.js';
import { SET_PREFIX } from '../../formats/terraform/link/roots.js';
import { USED_AT_HOME } from '../../judge/doubts.js';
import { lossFinding } from '../../judge/evidence.js';
import { guessRename } from '../../judge/rename.js';
import { eachSet, isHypothetical } from '../../judge/units.js';
import type { Analysis } from '../../model/analysis.js';
import type { Contract, Demand, Loss, Offer } from '../../model/contract.js';
import type { DeploymentSet, Unresolved } from '../../model/deployment.js';
import { doubtIf, withDoubts } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { withoutScope } from '../../model/graph.js';
import { rememberedBy } from '../../model/lazy.js';
import { fileNameOf, folderOf } from '../../model/paths.js';
import { identityOf, mayBeSameNamespace } from '../../platforms/kubernetes.js';

interface Wanted extends Demand {
  written: Unresolved;
  isKey: boolean;
  namespace: string;
}

interface Store extends Offer {
  namespace: string;
  isUsed: boolean;
}

const STORE = /^k8s:(?:configmap|secret)\//;

/** A linker resolves what its own set makes, so the demands here are the references that it left dangling. */
export const stores: Contract<DeploymentSet, Wanted, Store> = {
  kind: 'stores',
  rules: [],
  isShared: true,
  staysHome: true,
  edgeRule: 'ObjectReferenceRule',
  units: eachSet,
  offers: rememberedBy((set) =>
    isHypothetical(set) ? [] : storesOf(set).filter(({ site }) => !isSampleFile(fileNameOf(site.path))),
  ),
  demands: (set) =>
    set.unresolved.filter(({ rule }) => rule === OBJECT_MISSING.id).flatMap((one) => demandsOf(one, set)),
  match: (demand, offers) =>
    offers.filter(({ namespace }) => mayBeSameNamespace(namespace, demand.namespace)),
  lost: (loss) => (loss.lost.isElsewhere ? lostElsewhere(loss) : []),
};

function storesOf(set: DeploymentSet): Store[] {
  // Terraform's nodes are dear to work out, and none of them is such an object.
  if (set.id.startsWith(SET_PREFIX)) return madeByTerraform(set);
  const nodes = set.nodes.filter(({ id }) => STORE.test(id));
  if (nodes.length === 0) return [];
  const sources = new Set([
    ...set.deployments.flatMap(({ supplies }) =>
      supplies.flatMap(({ sources = [] }) => sources.map(({ id }) => id)),
    ),
    ...set.edges.filter(({ rule }) => rule === 'VolumeMountRule').map(({ from }) => from),
  ]);
  const used = new Set(nodes.filter(({ id }) => sources.has(id)).map(({ parent }) => parent));
  return nodes.map(({ id, name, site, digest, parent, attributes }) => ({
    keys: [withoutScope(id)],
    id,
    name,
    site,
    digest,
    namespace: attributes?.namespace ?? '*',
    isUsed: used.has(parent ?? id),
  }));
}

function madeByTerraform({ resources = [] }: DeploymentSet): Store[] {
  return resources
    .filter(({ type }) => type === 'k8s/Secret' || type === 'k8s/ConfigMap')
    .map((resource) => {
      const { id, type, site } = resource;
      const { name, namespace } = identityOf(resource);
      return {
        keys: [`${type.toLowerCase().replace('/', ':')}/${name}`],
        id,
        name,
        site,
        namespace,
        isUsed: false,
      };
    });
}

function demandsOf(written: Unresolved, { deployments }: DeploymentSet): Wanted[] {
  const { name, target, member, site, source, optional, doubts } = written;
  const namespace = deployments.find(({ id }) => id === source)?.attributes?.namespace ?? '*';
  const wanted = (key: string, bare: string, isKey: boolean): Wanted => ({
    keys: [key],
    identity: key,
    name: bare,
    need: optional ? 'optional' : 'required',
    site,
    consumer: source,
    doubts,
    written,
    isKey,
    namespace,
  });
  const store = withoutScope(target);
  return [wanted(store, name, false), ...(member ? [wanted(`${store}/${member}`, member, true)] : [])];
}

function allStores(analysis: Analysis): Store[] {
  return analysis.sets.flatMap((set) => stores.offers(set, analysis));
}

function lostElsewhere(loss: Loss<DeploymentSet, Wanted, Store>): Candidate[] {
  const { demand, lost, comparison } = loss;
  const { name, target, message, remedy } = demand.written;
  const [former, present] = [allStores(comparison.base), allStores(comparison.head)];
  const holder = present.find(({ keys }) => keys.includes(withoutScope(target)));
  // The loss of a whole object is reported once, and Terraform's keys are not seen.
  if (demand.isKey && (!holder || !STORE.test(holder.id))) return [];
  const known = new Set(former.flatMap(({ keys }) => keys));
  const scopeOf = ({ keys: [key = ''] }: Store): string => folderOf(key);
  const renamed = guessRename(
    lost,
    present.filter((one) => scopeOf(one) === scopeOf(lost) && !known.has(one.keys.join())),
  );
  const wording = demand.isKey
    ? {
        rule: KEY_MISSING,
        message: `\`${name}\` no longer has the key \`${demand.name}\`, but a workload refers to it.`,
        remedy: `Add \`${demand.name}\` to \`${name}\` again, or update the reference.`,
      }
    : { rule: OBJECT_MISSING, message, remedy };
  return [withDoubts(lossFinding(loss, wording, renamed), ...doubtIf(lost.isUsed, USED_AT_HOME))];
}
