import type { GraphNode, NodeId } from '../../../api/index.js';
import { fileId, nodeId } from '../../../model/graph.js';
import type { Declaration, Resource } from '../parse/facts.js';

/** Parameters and resources share one space of names. */
export function logicalId(name: string, template: string): NodeId {
  return nodeId('infra', name, template);
}

export function outputId(name: string, template: string): NodeId {
  return nodeId('infra', `output.${name}`, template);
}

export function parameterNode({ name, site, digest }: Declaration, template: string): GraphNode {
  return { id: logicalId(name, template), type: 'variable', name, site, digest, parent: fileId(template) };
}

export function resourceNode(resource: Resource, template: string): GraphNode {
  return {
    ...parameterNode(resource, template),
    type: 'resource',
    attributes: { resourceType: resource.type },
  };
}

export function outputNode(output: Declaration, template: string): GraphNode {
  return { ...parameterNode(output, template), id: outputId(output.name, template), type: 'output' };
}
