// The service accounts that roles are granted to, against the pods that run as them.
import type { Rule } from '../../api/index.js';
import { LEFT_BEHIND } from '../../judge/doubts.js';
import { lossFinding } from '../../judge/evidence.js';
import { eachSet } from '../../judge/units.js';
import type { Contract, Demand, Loss, Offer } from '../../model/contract.js';
import { resourcesOfType, type DeploymentSet } from '../../model/deployment.js';
import { field, textOf } from '../../model/document.js';
import { doubtIf, withDoubts } from '../../model/doubt.js';
import type { Candidate } from '../../model/finding.js';
import { withoutScope } from '../../model/graph.js';
import { WORKLOAD } from '../../platforms/kubernetes.js';
import { referencesOf } from '../objects/references.js';

const ACCOUNT_DROPPED: Rule = {
  id: 'k8s-account-dropped',
  level: 'error',
  summary: 'A workload no longer runs as the service account that its roles are granted to.',
  help: "Its pods start as the namespace's default account, and are then forbidden what they need. Set `serviceAccountName` again, or remove the binding too.",
};

export const accounts: Contract<DeploymentSet> = {
  kind: 'accounts',
  rules: [ACCOUNT_DROPPED],
  units: eachSet,
  offers: (set) =>
    resourcesOfType(set, WORKLOAD).flatMap(({ id, name, settings }): Offer[] => {
      const account = field(settings, 'serviceAccount');
      return account ? [{ keys: [textOf(account) ?? ''], id, name, site: account.site }] : [];
    }),
  demands: (set) =>
    ['k8s/RoleBinding', 'k8s/ClusterRoleBinding']
      .flatMap((type) => resourcesOfType(set, type))
      .flatMap((binding) =>
        referencesOf(binding)
          .filter(({ kind, name }) => kind === 'ServiceAccount' && name !== 'default')
          .map(({ name, site }): Demand => ({
            keys: [name],
            identity: name,
            name,
            need: 'required',
            site,
            consumer: binding.id,
          })),
      ),
  lost,
};

function lost(loss: Loss<DeploymentSet>): Candidate[] {
  const { demand, lost: pods, now, comparison } = loss;
  const workload = resourcesOfType(now, WORKLOAD).find(
    ({ id }) => withoutScope(id) === withoutScope(pods.id),
  );
  if (!workload || workload.isPartial || textOf(workload.settings, 'serviceAccount')) return [];
  // The line is still there, so a condition or a value has switched it off, which is seldom meant.
  const { base = '', head = '' } = comparison.versions(pods.site.path) ?? {};
  const isStillWritten = head.includes(base.split('\n')[pods.site.line - 1] ?? '');
  const finding = lossFinding(loss, {
    rule: ACCOUNT_DROPPED,
    message: `Roles are granted to \`${demand.name}\`, but \`${pods.name}\` has lost its \`serviceAccountName\` and runs as the default account.`,
    remedy: `Set \`serviceAccountName\` in ${pods.site.path} again, or remove the binding in ${demand.site.path}.`,
  });
  return [withDoubts(finding, ...doubtIf(!isStillWritten, LEFT_BEHIND))];
}
