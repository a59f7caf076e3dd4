// The deployment set of one template with one parameter file.
import type { GraphNode } from '../../../api/index.js';
import { type DeploymentSet, deploymentSet, type Opening } from '../../../model/deployment.js';
import { withDoubts } from '../../../model/doubt.js';
import { gap, giveUp, reportGaps } from '../../../model/gap.js';
import { wired } from '../../../model/graph.js';
import type { Project } from '../../../model/project.js';
import { appsAmong, typeOf } from './apps.js';
import { codeOf, pipelineActs } from './code.js';
import { deploymentOf } from './deployments.js';
import { expand, type Instance, TooLarge } from './evaluate/modules.js';
import { filesFrom } from './files.js';
import { argumentsFor, parameterWiring } from './parameters.js';
import { resourcesAmong } from './resources.js';
import type { BicepRoot } from './roots.js';
import { UNCALLED_MODULE } from './rules.js';
import { ownSecrets, vaultReferences, vaultSecrets } from './secrets.js';
import { joinWiring, REFERENCE_RULE, type Wiring, wiringOf } from './symbols.js';

type Deployed = Pick<DeploymentSet, 'deployments' | 'resources'> & { wiring: Partial<Wiring>[] };

export function setOf(project: Project, root: BicepRoot): DeploymentSet {
  const id = `bicep:${root.path}${root.isOneOfMany ? `#${root.parameters ?? ''}` : ''}`;
  const files = filesFrom(project, root.path).map((path) => {
    const wiring = project.ask(wiringOf, path);
    return { ...wiring, nodes: wiring.nodes.map((node) => withVisibility(node, root)) };
  });
  if (root.isUncalled) {
    const { unresolved, refusals, ...graph } = joinWiring(files);
    return deploymentSet(id, {
      ...graph,
      unresolved: unresolved.map((one) => withDoubts(one, UNCALLED_MODULE)),
      refusals: refusals.map((one) => withDoubts(one, UNCALLED_MODULE)),
    });
  }
  const { wiring, ...deployed } = withinLimits(root.path, () => deployedBy(project, root, id));
  return deploymentSet(id, {
    ...joinWiring([...files, ...parameterWiring(project, root), ...wiring]),
    ...deployed,
  });
}

/** Only a root's outputs leave a deployment, so no other name is matched with what is outside it. */
function withVisibility(node: GraphNode, { path, isUncalled }: BicepRoot): GraphNode {
  const isExported = node.type === 'output' && node.site.path === path && !isUncalled;
  return isExported ? node : { ...node, attributes: { ...node.attributes, visibility: 'private' } };
}

function withinLimits(path: string, work: () => Deployed): Deployed {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TooLarge || error instanceof RangeError)) throw error;
    giveUp(path, 'is too large or too deeply nested to evaluate');
    return { deployments: [], wiring: [] };
  }
}

function deployedBy(project: Project, root: BicepRoot, scope: string): Deployed {
  const { instances, outputs } = expand(project, root.path, argumentsFor(project, root));
  const apps = appsAmong(instances);
  const code = codeOf(project, root.path, apps, outputs);
  const acts = apps.length > 0 ? project.ask(pipelineActs, null) : [];
  const openings = instances.flatMap(unseenModule);
  const secrets = vaultSecrets(instances, scope);
  const declared = new Set(secrets.map(({ id }) => id));
  const deployed = apps.map((app) => ({
    app,
    deployment: deploymentOf(app, code.get(app), {
      root,
      acts,
      openings: app.kind === 'containerapp' ? [] : openings,
    }),
  }));
  return {
    deployments: deployed.map(({ deployment }) => deployment),
    resources: resourcesAmong(instances),
    wiring: [
      { nodes: secrets },
      ...deployed.flatMap(({ app, deployment: { id, site } }) => [
        { edges: [wired(app.instance.node, id, REFERENCE_RULE, site)] },
        ownSecrets(app, id),
        ...vaultReferences(app, id, declared, scope),
      ]),
    ],
  };
}

/** What an Azure Verified Module makes is known from its path. Any other that cannot be read may configure a site. */
function unseenModule(instance: Instance): Opening[] {
  const { isModule, site, symbols, type } = instance;
  const isKnown =
    typeOf(instance) === '' ? type.startsWith('br/public:') : !typeOf(instance).endsWith('/config');
  if (!isModule || isKnown) return [];
  const reason = `the module ${symbols.join('.')} cannot be seen into`;
  reportGaps([gap('set-skipped', site.path, reason)]);
  return [{ site, reason }];
}
