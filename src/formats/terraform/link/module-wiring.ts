// A module is wired once, however many roots and calls use it. Each of them then adds its own scope.
import type { NodeId } from '../../../api/index.js';
import { defineQuery, type Project } from '../../../model/project.js';
import { readModule, type Module } from './module.js';
import { branchesOf, scopeOf, type Branch } from './tree.js';
import { wire, type ModuleWiring, type Wiring } from './wiring.js';

/** What a module's wiring depends on, besides its files and those of the modules that it calls. */
interface Shape extends Pick<Module, 'folder' | 'open' | 'partial'> {
  isRoot: boolean;
  /** The name and the folder of each call that is followed. */
  calls: [string, string][];
}

/** A branch as plain data. */
export interface Placement {
  scope: string;
  shape: Shape;
}

/** Stands for the scope in an id. No path holds it. */
const SCOPE = '\0';

const wiringOfShape = defineQuery('terraform-module-wiring', (project, shape: Shape): ModuleWiring => {
  const { folder, open, partial, isRoot, calls } = shape;
  const children = calls.map(([name, source]): [string, Branch] => {
    const scope = isRoot ? scopeOf(SCOPE, [`module.${name}`]) : `${SCOPE}.module.${name}`;
    return [name, { module: readModule(project, source), scope, children: new Map() }];
  });
  const module = { ...readModule(project, folder), open, partial };
  return wire(project, { module, scope: SCOPE, children: new Map(children) }, isRoot);
});

export function placementsOf(root: Branch): Placement[] {
  return branchesOf(root).map(({ module: { folder, open, partial }, scope, children }) => {
    const calls = [...children].map(([name, { module }]): [string, string] => [name, module.folder]);
    return { scope, shape: { folder, open, partial, isRoot: scope === root.scope, calls } };
  });
}

export function unscopedWiring(project: Project, { shape }: Placement): ModuleWiring {
  return project.ask(wiringOfShape, shape);
}

/** The wiring of a root's modules. With `pick`, only some of it is given its scope, which is the costly part. */
export function scopedWirings(
  project: Project,
  placements: Placement[],
  pick = (all: Wiring) => all,
): Wiring[] {
  const modules = placements.map((one) => [unscopedWiring(project, one), one.scope] as const);
  return (['declarations', 'calls', 'uses'] as const).flatMap((part) =>
    modules.map(([wiring, scope]) => inScope(pick(wiring[part]), scope)),
  );
}

function inScope({ nodes, edges, unresolved }: Wiring, scope: string): Wiring {
  const scoped = (id: NodeId): NodeId => id.replace(SCOPE, () => scope);
  return {
    nodes: nodes.map((node) => ({
      ...node,
      id: scoped(node.id),
      parent: node.parent && scoped(node.parent),
    })),
    edges: edges.map((edge) => ({ ...edge, from: scoped(edge.from), to: scoped(edge.to) })),
    unresolved: unresolved.map((one) => {
      const { target, source, parent } = one;
      return { ...one, target: scoped(target), source: scoped(source), parent: parent && scoped(parent) };
    }),
  };
}
