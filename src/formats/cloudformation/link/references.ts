// What each reference of a template leads to.
import type { Edge, GraphNode, NodeId } from '../../../api/index.js';
import type { Unresolved } from '../../../model/deployment.js';
import { confidenceOf, doubtIf } from '../../../model/doubt.js';
import { fileId, nodeId, wired } from '../../../model/graph.js';
import { matchesWildcard } from '../../../model/id-pattern.js';
import type { Project } from '../../../model/project.js';
import type { Reference, TemplateFacts } from '../parse/facts.js';
import { MAY_BE_GENERATED, PARTLY_NAMED } from './doubts.js';
import { exportersOf, isTelling } from './exports.js';
import { missingOutput, type Child } from './nested.js';
import { logicalId, outputId } from './nodes.js';
import { OUTPUT_MISSING, REFERENCE_MISSING } from './rules.js';

export const REFERENCE_RULE = 'InfraToInfraRule';

export interface Scope {
  project: Project;
  path: string;
  facts: TemplateFacts;
  declared: ReadonlySet<string>;
  /** By the logical id of the stack. */
  children: ReadonlyMap<string, Child>;
}

export interface Resolution {
  target?: NodeId;
  unresolved?: Unresolved;
  /** What ties an import to its export. */
  nodes?: GraphNode[];
  edges?: Edge[];
}

/** `source` is the node that makes the reference. */
export function resolve(reference: Reference, source: NodeId, scope: Scope): Resolution {
  if (reference.isImport) return resolveImport(reference, source, scope);
  const { name, attribute, site } = reference;
  const { path, facts, declared, children } = scope;
  const child = children.get(name);
  if (child && attribute?.startsWith('Outputs.')) {
    const output = attribute.slice('Outputs.'.length);
    const exists = child.facts.outputs.some((other) => other.name === output);
    return exists
      ? { target: outputId(output, child.path) }
      : { unresolved: missingOutput(output, child, { site, source }) };
  }
  if (declared.has(name)) return { target: logicalId(name, path) };
  const maker = facts.resources.find(({ generates }) => generates.some((id) => matchesWildcard(id, name)));
  if (maker) return { target: logicalId(maker.name, path) };
  const unresolved: Unresolved = {
    rule: REFERENCE_MISSING.id,
    name,
    target: logicalId(name, path),
    parent: fileId(path),
    source,
    site,
    certainty: facts.isOpen ? 'unknown' : 'absent',
    // What cannot be evaluated may have taken over a resource that was written out before.
    doubts: doubtIf(facts.incomplete !== undefined, MAY_BE_GENERATED),
    message: `${path} refers to \`${name}\`, but declares no resource or parameter of that name.`,
    remedy: `Declare \`${name}\`, or change the reference to it in ${site.path}.`,
  };
  return { unresolved };
}

/** A stack outside the repository may export it, so only the loss of an export that was here counts. */
function resolveImport(
  { name: pattern, site }: Reference,
  source: NodeId,
  { project, path }: Scope,
): Resolution {
  if (!isTelling(pattern)) return {};
  const name = pattern.replace(/^[*:_-]+|(?<![*:_-])[*:_-]+$/g, '');
  const target = nodeId('infra', `import.${pattern}`, path);
  const doubts = doubtIf(pattern.includes('*'), PARTLY_NAMED);
  const [exporter, ...rivals] = exportersOf(project, pattern);
  if (exporter) {
    const confidence = confidenceOf(doubts);
    const edges =
      rivals.length > 0 ? [] : [{ ...wired(exporter.id, target, REFERENCE_RULE, site), confidence }];
    return { target, nodes: [{ id: target, type: 'export', name, site: exporter.site }], edges };
  }
  const unresolved: Unresolved = {
    rule: OUTPUT_MISSING.id,
    name,
    target,
    source,
    site,
    certainty: 'unknown',
    doubts,
    message: `No template exports \`${name}\` any more, but it is still imported.`,
    remedy: `Keep the export \`${name}\` until ${site.path} no longer imports it.`,
  };
  return { unresolved };
}
