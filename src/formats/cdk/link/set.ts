// The deployment set of one app.
import type { Edge, GraphNode, NodeId } from '../../../api/index.js';
import { piecesOf, presentIn, spellingOf } from '../../../code/evaluate/concrete/values.js';
import { textOf, type Argument } from '../../../code/evaluate/values.js';
import { isDefined, uniqueBy } from '../../../model/collections.js';
import {
  deploymentSet,
  type Deployment,
  type DeploymentSet,
  type Opening,
  type Supply,
} from '../../../model/deployment.js';
import { digest } from '../../../model/digest.js';
import { digestOf } from '../../../model/document.js';
import { ENV_VAR_TO_INFRA_RULE, fileId, nodeId, wired } from '../../../model/graph.js';
import { ancestorsOf, folderOf, resolvePath } from '../../../model/paths.js';
import { referenceIn } from '../../../model/phrase.js';
import type { Project } from '../../../model/project.js';
import type { Refusal } from '../../../model/refusal.js';
import type { Resource } from '../../../model/resource.js';
import { valueOf } from '../../../model/value.js';
import { isIgnoredByGit } from '../../../syntax/gitignore.js';
import { REFERENCE_RULE } from '../../cloudformation/link/references.js';
import {
  constructsIn,
  enclosing,
  ownerOf,
  prop,
  siteOf,
  type App,
  type Construct,
} from './library/construct.js';
import { logicalIdOf, pathOf, patternOf, stackNameOf } from './library/names.js';
import { assetOf, codeOf } from './code.js';
import { textDoc, type Synthesis } from './documents.js';
import { describe, typeOf } from './resources.js';
import { ENTRY_MISSING } from './rules.js';

interface Linking extends Synthesis {
  project: Project;
  /** That of cdk.json. */
  path: string;
}

export function setOfApp(project: Project, path: string, app: App): DeploymentSet {
  const linking: Linking = { project, path, app, addresses: addressesIn(app) };
  const resources = [...linking.addresses].flatMap(
    ([construct, address]) => resourceOf(construct, address, linking) ?? [],
  );
  const runners = app.constructs.filter(
    ({ kind, isImported }) => (kind === 'function' || kind === 'container') && !isImported,
  );
  const deployments = uniqueBy(
    runners.map((runner) => deploymentOf(runner, linking)),
    ({ id }) => id,
  );
  return deploymentSet(`cdk:${path}`, {
    nodes: resources.map(nodeOf),
    edges: deployments.flatMap(({ id, site, declaredBy }): Edge[] =>
      declaredBy?.address === undefined
        ? []
        : [wired(idAt(declaredBy.address, linking), id, REFERENCE_RULE, site)],
    ),
    deployments,
    resources,
    refusals: uniqueBy(
      runners.flatMap((runner) => missingEntry(runner, linking)),
      ({ message }) => message,
    ),
  });
}

function stackOf(construct: Construct): string {
  const stack = enclosing(construct, 'stack');
  return stack ? patternOf(stackNameOf(stack)) : '*';
}

/** Two constructs have one address where they are on either side of a condition, or their ids are not known. */
function addressesIn({ constructs }: App): Map<Construct, string> {
  const counts = new Map<string, number>();
  const addressed = constructs.filter(typeOf).map((construct) => {
    const address = `${stackOf(construct)}/${logicalIdOf(construct)}`;
    const count = (counts.get(address) ?? 0) + 1;
    counts.set(address, count);
    return { construct, address, count };
  });
  for (const { construct, address } of addressed) {
    if (counts.get(address) !== 1) construct.isOverridden ??= construct.kind === 'resource' || undefined;
  }
  return new Map(
    addressed.map(({ construct, address, count }) => [
      construct,
      count > 1 ? `${address}~${count}` : address,
    ]),
  );
}

function idAt(address: string, { path }: Linking): NodeId {
  return nodeId('infra', address, path);
}

function resourceOf(construct: Construct, address: string, linking: Linking): Resource | undefined {
  const described = describe(construct, linking);
  const name = textOf(construct.logicalId) ?? pathOf(construct);
  const lifecycle = /~\d+$/.test(address) ? undefined : described?.lifecycle;
  return (
    described && { id: idAt(address, linking), name, address, site: construct.site, ...described, lifecycle }
  );
}

function nodeOf({ id, name, site, type, settings, lifecycle }: Resource): GraphNode {
  const fixed = (lifecycle?.fixed ?? []).map(({ known }) => known).join();
  return {
    id,
    type: 'resource',
    name,
    site,
    digest: digest(digestOf(settings) + fixed),
    parent: fileId(site.path),
    attributes: { resourceType: type },
  };
}

function deploymentOf(runner: Construct, linking: Linking): Deployment {
  const { app, path, project, addresses } = linking;
  const { kind, site, environment } = runner;
  const declarer = kind === 'function' ? runner : constructsIn(app, prop(runner.props, 'taskDefinition'))[0];
  const address = declarer && addresses.get(declarer);
  const [platform, name] = [kind === 'function' ? 'lambda' : 'ecs', pathOf(runner)];
  const openings: Opening[] = [
    ...environment
      .filter(({ key }) => key === undefined)
      .map((one) => ({ site: one.site, reason: 'part of its environment is computed' })),
    ...(runner.isOpen ? [{ site, reason: 'it is handed to code that may add to its environment' }] : []),
  ];
  const given = environment.filter(({ key, value }) => key !== undefined && presentIn(value).length > 0);
  return {
    id: nodeId(platform, `${stackOf(runner)}/${name}${/~\d+$/.exec(address ?? '')?.[0] ?? ''}`, path),
    label: `${kind} ${name} (stack ${stackOf(runner)})`,
    platform,
    site,
    supplies: uniqueBy(given.toReversed(), ({ key }) => key)
      .toReversed()
      .map((entry) => supplyOf(entry, given, linking)),
    openings: uniqueBy(openings, ({ reason }) => reason),
    runs: { ...codeOf(runner, app, project), folder: app.folder, names: name.split('/').toReversed() },
    declaredBy: { address },
  };
}

/** A variable that is set twice may have either value, since a condition may stand before one. */
function supplyOf({ key = '', value, site }: Argument, all: Argument[], linking: Linking): Supply {
  const isSure = all.filter((one) => one.key === key).length === 1;
  const owners = presentIn(value).flatMap(piecesOf).map(ownerOf).filter(isDefined);
  const addresses = owners.map((owner) => linking.addresses.get(owner)).filter(isDefined);
  return {
    name: key,
    site,
    value:
      isSure && value.kind === 'constant' && value.value !== null && !('isDefault' in value)
        ? valueOf(value.value)
        : undefined,
    digest: digest([spellingOf(value), ...addresses].join()),
    resource: isSure ? referenceIn(textDoc(value, site, linking)) : undefined,
    sources: addresses.map((address) => ({ id: idAt(address, linking), rule: ENV_VAR_TO_INFRA_RULE })),
  };
}

/** The constructs that bundle their own code look for it as soon as they are made. */
function missingEntry(fn: Construct, { app, project }: Linking): Refusal[] {
  const entry =
    /(Nodejs|Python)Function$/.test(fn.type) && !prop(fn.props, 'code') ? assetOf(fn, app) : undefined;
  if (entry === undefined) return [];
  const index = prop(fn.props, 'index') ? textOf(prop(fn.props, 'index')) : 'index.py';
  const file =
    fn.type.endsWith('PythonFunction') && index !== undefined ? resolvePath(entry, index) : undefined;
  const missing = [entry, file].find((path) => path !== undefined && !project.kindOf(path));
  if (missing === undefined || mayBeMade(project, missing)) return [];
  const site = siteOf(fn, missing === entry ? 'entry' : 'index');
  return [
    {
      rule: ENTRY_MISSING.id,
      name: missing,
      site,
      message: `The function \`${pathOf(fn)}\` is bundled from \`${missing}\`, which is not there.`,
      remedy: `Correct the path in ${site.path}, or add the code.`,
      target: fileId(missing),
    },
  ];
}

/** A build may write it, or it may lie in a submodule. */
function mayBeMade(project: Project, path: string): boolean {
  const isBehindPointer = ancestorsOf(path).some((one) => project.list(folderOf(one)).pointers.includes(one));
  const isBuilt =
    /(^|\/)(dist|build|out|node_modules)(\/|$)/.test(path) ||
    project.kindOf(path.replace(/js$/, 'ts')) !== undefined;
  return isBehindPointer || isBuilt || isIgnoredByGit(project, path);
}
