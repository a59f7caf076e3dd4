// A root with its module calls, as they are written: one branch a call, however often it is repeated.
import type { NodeId } from '../../../api/index.js';
import { nodeId, withoutScope } from '../../../model/graph.js';
import type { Project } from '../../../model/project.js';
import {
  configurationFiles,
  declared,
  localSourceOf,
  readModule,
  type Declaration,
  type Module,
} from './module.js';

export interface Branch {
  module: Module;
  /** Each call has its own, so that nothing travels from one caller of a module to another. */
  scope: string;
  /** The local modules that it calls, by the name of the call. */
  children: Map<string, Branch>;
}

/** Modules that each call the next one twice would otherwise never end. */
const MAX_CALLS = 2000;

/** `root` is the folder that Terraform is run for, which under Terragrunt is not the module's. */
export function treeOf(project: Project, folder: string, root: string): Branch {
  const modules = new Map<string, Module>();
  let size = 0;
  const grow = (at: string, calls: string[], callers: string[]): Branch => {
    if (++size > MAX_CALLS) throw new Error(`it makes more than ${MAX_CALLS} module calls`);
    const module = modules.get(at) ?? readModule(project, at);
    modules.set(at, module);
    const children = new Map<string, Branch>();
    for (const call of declared(module, 'module')) {
      const source = localSourceOf(project, call, at);
      if (source === undefined || source === at || callers.includes(source)) continue;
      if (configurationFiles(project.list(source).files).length === 0) continue;
      children.set(call.name, grow(source, [...calls, call.address], [...callers, at]));
    }
    return { module, scope: scopeOf(root, calls), children };
  };
  return grow(folder, [], []);
}

/** `infra/prod`, or `infra/prod:module.db.module.replica` inside a call. */
export function scopeOf(root: string, calls: string[] = []): string {
  return [root || '.', calls.join('.')].filter(Boolean).join(':');
}

export function branchesOf(branch: Branch): Branch[] {
  return [branch, ...[...branch.children.values()].flatMap(branchesOf)];
}

export function idIn({ scope }: Pick<Branch, 'scope'>, address: string): NodeId {
  return nodeId('infra', address, scope);
}

/** Undoes `idIn` and `scopeOf`: the root's folder, and the declaration's whole address within it. */
export function placeOf(id: NodeId): { root: string; address: string } {
  const bare = withoutScope(id);
  const [root = '.', ...calls] = id.slice(bare.length + 1).split(':');
  return { root: root === '.' ? '' : root, address: [...calls, bare.slice('infra:'.length)].join('.') };
}

/** What the declarations of a branch are members of. */
export function parentIn(
  branch: Pick<Branch, 'scope'>,
  { kind, type }: Pick<Declaration, 'kind' | 'type'>,
): NodeId {
  return idIn(branch, `${kind}.${type ?? '*'}`);
}
