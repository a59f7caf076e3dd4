// The deployment set of one template.
import type { Edge, NodeId } from '../../../api/index.js';
import { isDefined, uniqueBy } from '../../../model/collections.js';
import type { DeploymentSet } from '../../../model/deployment.js';
import { fileId, wired } from '../../../model/graph.js';
import type { Project } from '../../../model/project.js';
import type { Resource } from '../../../model/resource.js';
import { formatSite } from '../../../model/site.js';
import type { Reference, TemplateFacts } from '../parse/facts.js';
import { deploymentOf, type Declarer } from './deployment.js';
import { childOf, mismatchedParameters, type Child } from './nested.js';
import { logicalId, outputId, outputNode, parameterNode, resourceNode } from './nodes.js';
import { REFERENCE_RULE, resolve, type Resolution, type Scope } from './references.js';

export function setOfTemplate(
  project: Project,
  path: string,
  facts: TemplateFacts,
  stage?: string,
): Omit<DeploymentSet, 'id'> {
  const { parameters, resources, outputs } = facts;
  const scope = scopeOf(project, path, facts);
  const links = linksOf(scope);
  const declarer: Declarer = {
    path,
    stage,
    resources,
    targetOf: (reference) => resolve(reference, fileId(path), scope).target,
  };
  const deployed = resources.flatMap(({ name, workloads }) =>
    workloads.map((workload) => ({
      owner: logicalId(name, path),
      deployment: {
        ...deploymentOf(workload, declarer),
        declaredBy: { address: name },
        isHypothetical: isSynthesized(facts) || undefined,
      },
    })),
  );
  const nodes = [
    ...parameters.map((parameter) => parameterNode(parameter, path)),
    ...resources.map((resource) => resourceNode(resource, path)),
    ...outputs.map((output) => outputNode(output, path)),
    // What the parent can lose of a nested stack must be among its own nodes.
    ...[...scope.children.values()].flatMap((child) => [
      ...child.facts.parameters.map((parameter) => parameterNode(parameter, child.path)),
      ...child.facts.outputs.map((output) => outputNode(output, child.path)),
    ]),
    ...links.flatMap((link) => link.nodes ?? []),
  ];
  const edges = [
    ...links.flatMap(edgeOf),
    ...links.flatMap((link) => link.edges ?? []),
    ...deployed.map(({ owner, deployment }) => wired(owner, deployment.id, REFERENCE_RULE, deployment.site)),
  ];
  const unresolved = [
    ...links.map((link) => link.unresolved).filter(isDefined),
    ...resources.flatMap((stack) => {
      const child = scope.children.get(stack.name);
      return child ? mismatchedParameters(stack, child, logicalId(stack.name, path)) : [];
    }),
  ];
  return {
    nodes: uniqueBy(nodes, ({ id }) => id),
    edges: uniqueBy(edges, ({ from, to }) => `${from} ${to}`),
    deployments: deployed.map(({ deployment }) => deployment),
    resources: isSynthesized(facts) ? [] : resourcesOf(facts, path),
    unresolved: uniqueBy(unresolved, ({ target, site }) => `${target} ${formatSite(site)}`),
    skipped: [],
  };
}

interface Link extends Resolution {
  source: NodeId;
  reference: Reference;
}

function linksOf(scope: Scope): Link[] {
  return usesOf(scope).map((use) => ({ ...use, ...resolve(use.reference, use.source, scope) }));
}

function edgeOf({ target, source, reference }: Link): Edge[] {
  if (!target || target === source) return [];
  const edge = wired(target, source, REFERENCE_RULE, reference.site);
  return [reference.onlyOrders ? { ...edge, passive: true } : edge];
}

/** CDK makes its template anew on each deployment, so a committed one may lag the code. */
function isSynthesized({ parameters }: TemplateFacts): boolean {
  return parameters.some(({ name }) => name === 'BootstrapVersion');
}

function resourcesOf({ resources }: TemplateFacts, path: string): Resource[] {
  return resources.flatMap(({ name, site, described }) =>
    described ? { id: logicalId(name, path), name, address: name, site, ...described } : [],
  );
}

function scopeOf(project: Project, path: string, facts: TemplateFacts): Scope {
  const children = new Map<string, Child>();
  for (const resource of facts.resources) {
    const child = childOf(project, resource, path);
    if (child) children.set(resource.name, child);
  }
  const declared = new Set([...facts.parameters, ...facts.resources].map(({ name }) => name));
  return { project, path, facts, declared, children };
}

function usesOf({ path, facts, children }: Scope): { reference: Reference; source: NodeId }[] {
  const passed = facts.resources.flatMap(({ name: stack, nested }) => {
    const child = children.get(stack);
    return child && nested?.arguments
      ? nested.arguments.map(({ name, references }) => ({ references, source: logicalId(name, child.path) }))
      : [];
  });
  return [
    ...facts.resources.map(({ name, references }) => ({ references, source: logicalId(name, path) })),
    ...facts.outputs.map(({ name, references }) => ({ references, source: outputId(name, path) })),
    ...passed,
    { references: facts.otherReferences, source: fileId(path) },
  ].flatMap(({ references, source }) => references.map((reference) => ({ reference, source })));
}
