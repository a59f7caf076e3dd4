import type { Site } from './site.js';

/**
 * `domain:name@scope`, such as `infra:output.db_host@infra/prod`, or `file://path`. Ids hold no line
 * numbers. Users see them without the scope wherever the rest is unique.
 */
export type NodeId = string;

export interface GraphNode {
  id: NodeId;
  /** Open-ended, since plugins bring their own: `env`, `file`, `deployment`, `output`, `resource`, `config-key`… */
  type: string;
  /** The bare name that a consumer would ask for. */
  name: string;
  site: Site;
  /** Differs between two commits exactly when the definition does. Lines and formatting play no part. */
  digest?: string;
  /** What it is a member of: a key's ConfigMap, an output's module. A rename is looked for among siblings. */
  parent?: NodeId;
  /** What checks and layers select by: `resourceType`, `namespace`, `label.app`, `tag.nightly`… */
  attributes?: Record<string, string>;
}

/** `to` depends on `from`: edges point downstream, the way that a break travels. */
export interface Edge {
  from: NodeId;
  to: NodeId;
  /** The rule that made the edge, such as `ConfigMapToEnvRule`. */
  rule: string;
  /** 1 where files wire the two together. */
  confidence: number;
  /** It only orders or labels `to`, as `depends_on` and `tags` do. The blast radius does not follow it. */
  passive?: boolean;
  /** Where the dependency is written. */
  site?: Site;
  /** Why the confidence is below 1, where no score says. */
  doubts?: string[];
  /** How a link that was inferred from names came by its confidence. */
  score?: Score;
  /** What a plugin's rule has to say about the link. */
  metadata?: Record<string, string>;
}

export interface Score {
  signals: { name: string; weight: number }[];
  penalties: { name: string; multiplier: number }[];
  base: number;
  final: number;
}

export interface Graph {
  nodes: ReadonlyMap<NodeId, GraphNode>;
  edges: readonly Edge[];
  edgesFrom(id: NodeId): readonly Edge[];
  edgesTo(id: NodeId): readonly Edge[];
}
