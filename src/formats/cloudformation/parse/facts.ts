// What CloudFormation, SAM, the Serverless Framework and ECS task definitions all come down to.
import type { Site } from '../../../api/index.js';
import type { Command, Opening, Runs } from '../../../model/deployment.js';
import type { Facts } from '../../../model/project.js';
import type { Value } from '../../../model/value.js';
import type { Described } from './settings.js';

export interface TemplateFacts extends Facts {
  parameters: Parameter[];
  resources: Resource[];
  outputs: Output[];
  /** The references of conditions and rules. */
  otherReferences: Reference[];
  /** Something that cannot be evaluated may add resources. */
  isOpen?: boolean;
}

export interface Declaration {
  name: string;
  site: Site;
  digest: string;
}

export interface Parameter extends Declaration {
  isRequired: boolean;
}

export interface Output extends Declaration {
  references: Reference[];
  /** The name under which other stacks import it, with `*` for what is computed. */
  exportedAs?: string;
}

export interface Resource extends Declaration {
  type: string;
  references: Reference[];
  /** The logical ids, with wildcards, of the resources that are made from this one. */
  generates: string[];
  workloads: Workload[];
  /** Absent where no platform's table knows its type. */
  described?: Described;
  /** The local path of a layer's contents. */
  layerPath?: string;
  nested?: NestedStack;
}

export interface NestedStack {
  path: string;
  /** Absent where they cannot all be seen. */
  arguments?: { name: string; site: Site; references: Reference[] }[];
}

export interface Reference {
  /** A logical id, or for an import the name of the export. */
  name: string;
  attribute?: string;
  isImport?: boolean;
  /** It stands in `DependsOn`. */
  onlyOrders?: boolean;
  site: Site;
}

export interface Variable extends Declaration {
  value?: Value;
  references: Reference[];
}

export interface Environment {
  variables: Variable[];
  openings: Opening[];
}

/** A function or a container. Its paths are as written: relative to the file that declares it. */
export interface Workload extends Environment {
  platform: 'lambda' | 'ecs';
  /** Its own name, after that of its task where it is a container. */
  names: string[];
  site: Site;
  image?: string;
  build?: Runs['build'];
  entrypoint?: Command;
  command?: Command;
  code?: { path?: string; handler?: string; runtime?: string; layers: string[]; site: Site };
}
