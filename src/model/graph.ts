import type { Edge, GraphNode, NodeId, Site } from '../api/index.js';
import { fileNameOf } from './paths.js';

/** Names the edge from infrastructure to a variable, whether files wire the two or only their names match. */
export const ENV_VAR_TO_INFRA_RULE = 'EnvVarToInfraRule';

export function nodeId(domain: string, name: string, scope: string): NodeId {
  return `${domain}:${name}@${scope || '.'}`;
}

export const FILE_PREFIX = 'file://';

export function fileId(path: string): NodeId {
  return FILE_PREFIX + path;
}

export function isFileId(id: NodeId): boolean {
  return id.startsWith(FILE_PREFIX);
}

/** The variable `name` as one deployment has it, or, given a file's id, as code that nothing deploys reads it. */
export function envId(name: string, owner: NodeId): NodeId {
  return nodeId('env', name, owner);
}

export function withoutScope(id: NodeId): string {
  const at = isFileId(id) ? -1 : id.indexOf('@');
  return at === -1 ? id : id.slice(0, at);
}

export function wired(from: NodeId, to: NodeId, rule: string, site?: Site): Edge {
  return { from, to, rule, confidence: 1, site };
}

export function fileNode(path: string): GraphNode {
  return { id: fileId(path), type: 'file', name: fileNameOf(path), site: { path, line: 1 } };
}

/** What a Terraform module defines is seen by its caller alone, even where the caller is in another repository. */
export function isInsideModule({ id, site, attributes }: GraphNode): boolean {
  if (attributes?.visibility === 'private') return true;
  return id.startsWith('infra:') && (/^[^@]*@.*:module\./.test(id) || /(^|\/)modules\/.*\//.test(site.path));
}
