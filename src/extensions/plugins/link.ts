// Joins what the plugins found to what the built-in linkers did.
import type { Edge } from '../../api/index.js';
import { codeUsage } from '../../code/index.js';
import { sourceParser } from '../../code/parser.js';
import { buildGraph } from '../../judge/graph.js';
import { nodeFinder } from '../../judge/names/node-finder.js';
import type { Linked } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import { deploymentSet } from '../../model/deployment.js';
import { fileNode, wired } from '../../model/graph.js';
import { matchesId } from '../../model/id-pattern.js';
import { isWithin } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import type { Read } from '../../model/read.js';
import { stepAt } from '../../model/site.js';
import type { Contributions, Reference } from './contributions.js';

const SET_ID = 'plugins';

export function withContributions(linked: Linked, found: Contributions): Linked {
  const own = found.deployments.map((entry) => serviceOf(entry, linked.project));
  const services = [...linked.services, ...own].map((service) => completed(service, found));
  const isLoose = (among: Service[]) => (read: Read) => !among.some((service) => runs(service, read));
  const set = deploymentSet(SET_ID, {
    nodes: [...found.nodes, ...found.files.map(fileNode)],
    deployments: own.map(({ deployment }) => deployment),
  });
  const joined: Linked = {
    ...linked,
    sets: [...linked.sets, set],
    services,
    looseReads: [...linked.looseReads.filter(isLoose(own)), ...found.reads.filter(isLoose(services))],
  };
  return { ...joined, sets: [...linked.sets, { ...set, edges: edgesOf(found.references, joined) }] };
}

function serviceOf({ deployment, code }: Contributions['deployments'][number], project: Project): Service {
  const scope = { paths: code, entries: [] };
  const evidence = [stepAt(deployment.site, `runs ${code.join(', ') || 'the root folder'}`)];
  return {
    setId: SET_ID,
    deployment,
    binding: { scope, doubts: [], evidence, supplies: [], openings: [], reads: [] },
    usage: project.ask(codeUsage, scope),
  };
}

function completed(service: Service, found: Contributions): Service {
  const { deployment, usage } = service;
  const supplies = found.supplies
    .filter(({ to }) => matchesId(to, deployment.id))
    .map(({ supply }) => supply);
  const reads = found.reads.filter((read) => runs(service, read));
  if (supplies.length + reads.length === 0) return service;
  return {
    ...service,
    deployment: { ...deployment, supplies: [...deployment.supplies, ...supplies] },
    usage: { ...usage, reads: [...usage.reads, ...reads] },
  };
}

/** Source has to be in reach of the deployment's entry. Any other file need only be shipped. */
function runs({ binding, usage }: Service, { site: { path } }: Read): boolean {
  if (sourceParser.matches(path)) return usage.files.includes(path);
  return binding.scope?.paths.some((shipped) => isWithin(path, shipped)) ?? false;
}

function edgesOf(references: Reference[], linked: Linked): Edge[] {
  if (references.length === 0) return [];
  const find = nodeFinder(buildGraph(linked, []).nodes.values());
  return references.flatMap(({ from, to, rule, site }) =>
    find(from).flatMap((source) => find(to).map((target) => wired(source.id, target.id, rule, site))),
  );
}
