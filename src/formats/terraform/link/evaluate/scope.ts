import type { NodeId, Site } from '../../../../api/index.js';
import { LIMITS } from '../../../../model/limits.js';
import type { Project } from '../../../../model/project.js';
import type { Declaration } from '../module.js';
import type { MapValue, Value } from './value.js';

/** One evaluation of one root. */
export interface Evaluation {
  project: Project;
  /** The folder that relative paths start from. */
  folder: string;
  /** Counts work, and throws once there has been too much. */
  spend: (steps: number) => void;
  /** For each input that picks from a map of configurations, the keys that it could pick. */
  choices: Map<string, Set<string>>;
  workspace?: string;
}

/** Gives meaning to the references of one module instance, or of one Terragrunt file. */
export interface Scope {
  evaluation: Evaluation;
  folder: string;
  resolve(address: string, site: Site): Value;
  terragrunt?: {
    /** The file that the unit includes, which in an included file is that file. */
    includedFile: () => string | undefined;
    /** The locals and inputs of another file. */
    read: (path: string) => Value | undefined;
  };
}

export interface Context {
  scope: Scope;
  /** The file that the expression stands in. */
  path: string;
  /** `each`, `count`, and the variables of loops and templates. */
  bindings: ReadonlyMap<string, Value>;
}

/** One step of an address: a module call or a resource, and which of its instances. */
export interface Instance {
  declaration: Declaration;
  /** Absent where it is not repeated, or the key is not known. */
  key?: string | number;
  /** The instance may not exist, or there may be others that cannot be seen. */
  uncertain?: boolean;
}

/** An instance of a resource, a data source, or a call of a remote module. */
export interface Resource extends Instance {
  id: NodeId;
  /** Its resource type, `data.` and the type of a data source, or its module's name in the registry. */
  type: string;
  /** The module calls that lead to it from the root. */
  callers: Instance[];
  scope: Scope;
  body: MapValue;
}

/** The first instance of a count goes by the block's own name, so that adding a switch renames nothing. */
export function addressOf(resource: Resource): string {
  const stepOf = ({ declaration: { address }, key }: Instance): string =>
    key === undefined || key === 0 ? address : `${address}[${JSON.stringify(key)}]`;
  return [...resource.callers, resource].map(stepOf).join('.');
}

export function stepCounter(): Evaluation['spend'] {
  let spent = 0;
  return (steps) => {
    spent += steps;
    if (spent > LIMITS.evaluationSteps) throw new Error(`it takes more than ${LIMITS.evaluationSteps} steps`);
  };
}
