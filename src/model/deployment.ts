import type { Edge, GraphNode, NodeId, Site, Skipped, Step } from '../api/index.js';
import type { Address } from './address.js';
import type { Doubt } from './doubt.js';
import { withoutScope } from './graph.js';
import type { Refusal } from './refusal.js';
import type { Resource } from './resource.js';
import type { Value } from './value.js';

/** Things that are applied together: a Terraform root, a kustomization, a chart with one values file… */
export interface DeploymentSet {
  /** Unique, and the same from commit to commit: the format and the folder or files that define the set. */
  id: string;
  nodes: GraphNode[];
  edges: Edge[];
  deployments: Deployment[];
  resources?: Resource[];
  unresolved: Unresolved[];
  refusals?: Refusal[];
  skipped: Skipped[];
  /** The paths of `skipped` that name something remote. It is a gap only of the change that brings it. */
  remote?: string[];
}

export function deploymentSet(id: string, contents: Partial<DeploymentSet>): DeploymentSet {
  return { id, nodes: [], edges: [], deployments: [], unresolved: [], skipped: [], ...contents };
}

export function resourcesOfType({ resources = [] }: DeploymentSet, type: string): Resource[] {
  return resources.filter((resource) => resource.type === type);
}

/** One container, function or Compose service. Its node, and one for each variable, are derived from it. */
export interface Deployment extends Plumbing {
  id: NodeId;
  /** How a message names it: "Deployment frontend (k8s/overlays/prod)". */
  label: string;
  /** Decides which variables are set without anyone asking: `kubernetes`, `lambda`, `ecs`, `compose`… */
  platform: string;
  site: Site;
  supplies: Supply[];
  openings: Opening[];
  runs: Runs;
  attributes?: Record<string, string>;
  /** The address and variant of the resource that declares it. */
  declaredBy?: Pick<Resource, 'address' | 'variant'>;
  /** No file installs it like this, so only what it loses counts, and it is no evidence about others. */
  isHypothetical?: boolean;
}

/** How a container is reached, and what it has mounted. */
export interface Plumbing {
  /** The resource whose pods it is in. */
  workload?: NodeId;
  /** The names that it answers to in its own set, where no resource stands in front of it. */
  hostnames?: string[];
  /** The ports that it declares, which makes nothing listen. */
  ports?: Port[];
  /** Its ports to which the platform forwards those of the host. */
  published?: Port[];
  probes?: Probe[];
  volumes?: Volume[];
}

export interface Port {
  /** `*` where it is unknown. */
  number: string;
  name?: string;
  site: Site;
}

export interface Probe {
  /** The setting that holds it, such as `livenessProbe`. */
  kind: string;
  /** Absent where it makes no HTTP request. */
  path?: string;
  /** A number, or the name of one of `ports`. */
  port?: number | string;
  site: Site;
}

export interface Volume {
  target: string;
  /** The repository path that is bound there, whether or not it is committed. */
  source?: string;
  /** The paths below `target` that it holds, where they are all known. */
  files?: string[];
  site: Site;
}

/** A variable that a deployment visibly gets, or may get under a condition that cannot be evaluated. */
export interface Supply {
  name: string;
  /** Where the name is written: the line that someone would edit to rename it. */
  site: Site;
  /** Absent where the value is not known. */
  value?: Value;
  /** Those in a value that is known only in part. */
  addresses?: Address[];
  /** Changes when the expression behind an unknown value does. */
  digest?: string;
  /** The address of the resource whose name, URL or ARN it holds. */
  resource?: string;
  /** The platform sets it in every container, as with a Service link. It matters only where it is read. */
  implicit?: boolean;
  /** Where it is only inferred that the deployment gets it. */
  doubts?: Doubt[];
  /** How it travels from `site` to the deployment. */
  via?: Step[];
  /** The nodes that its value comes from, each with the rule that names the edge. */
  sources?: { id: NodeId; rule: string }[];
}

/** A source of variables whose names cannot be seen. While there is one, no name is called missing. */
export interface Opening {
  site: Site;
  /** Free of line numbers, since it also identifies the opening: "Secret db is made elsewhere". */
  reason: string;
  /** Only names that start with this can come from it. */
  prefix?: string;
  /** Changes when what the source holds does. */
  digest?: string;
  /** It is the same in every environment, as a remote chart is, so it lacks a name that any of them spells out. */
  isCommon?: boolean;
  /** The absent node, where the set also lists the reference to it as unresolved. */
  target?: NodeId;
  /** It need not hold anything, like an input that has a default. It counts only where the code depends on it. */
  isSpare?: boolean;
  /** It holds nothing with the values that the repository gives, as a branch that they leave off does. */
  isDormant?: boolean;
}

/** What a deployment says about the code that it runs. Paths are resolved; unknown parts of a name are `*`. */
export interface Runs {
  image?: string;
  /** The root's variable that holds all of the image, for a pipeline to fill. */
  imageInput?: string;
  build?: {
    context: string;
    dockerfile?: string;
    target?: string;
    args?: Record<string, string>;
    site: Site;
  };
  /** Replaces the image's ENTRYPOINT. */
  entrypoint?: Command;
  /** Replaces the image's CMD. */
  command?: Command;
  /** Replaces the image's WORKDIR. */
  workdir?: string;
  /** Files and folders of the repository that appear inside the container. */
  mounts?: { source: string; target: string; site: Site }[];
  /** A function's code. A path may be a folder, a file, or an archive that is never committed. */
  bundle?: {
    paths: string[];
    handler?: string;
    runtime?: string;
    /** All of it runs in one environment, as an App Service's or a function app's code does. */
    isWhole?: boolean;
    site: Site;
  };
  /** The set's folder and the deployment's own names, for when nothing wires it to code. */
  folder: string;
  names: string[];
}

export interface Command {
  words: string[];
  site: Site;
}

/** A reference to something that its set does not define. */
export interface Unresolved {
  rule: string;
  /** The bare name that is asked for. */
  name: string;
  /** The id that the target would have. Where the base had this node, the change took it away. */
  target: NodeId;
  source: NodeId;
  site: Site;
  /** `absent`: it can come from nowhere else. `unknown`: it may be made elsewhere, so only its loss counts. */
  certainty: 'absent' | 'unknown';
  /** The reference tolerates absence, which makes its finding a warning. */
  optional?: boolean;
  /** The variables and keys that are empty without the target. Code that needs one does not tolerate that. */
  feeds?: NodeId[];
  /**
   * A digest of what may make the target out of sight, such as a macro among a model's columns. It did not do so
   * while the target was spelled out, so the loss counts where the lost node has the same `attributes.opening`.
   */
  opening?: string;
  /** Where the reference, or the absence of its target, is a guess. */
  doubts?: Doubt[];
  /** The node that the target would be a member of. Its other members give the "did you mean". */
  parent?: NodeId;
  /** The key that is asked of the target, where the target is a whole ConfigMap or Secret. */
  member?: string;
  /** Where the other side of the contract is written, such as the declaration of a required input. */
  provider?: Site;
  /** One sentence that is true of every consumer of the target, with names in backticks. */
  message: string;
  remedy: string;
  via?: Step[];
}

/** The same deployment in another set, such as one with an overlay. */
export function variantIn({ deployments }: DeploymentSet, deployment: Deployment): Deployment | undefined {
  return deployments.find(({ id }) => withoutScope(id) === withoutScope(deployment.id));
}
