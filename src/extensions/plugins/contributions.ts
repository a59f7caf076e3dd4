// Gathers what the plugins' parsers found in every file, in the model's own terms.
import type { GraphNode, Site } from '../../api/index.js';
import type { Deployment, Supply } from '../../model/deployment.js';
import { fileId, withoutScope } from '../../model/graph.js';
import { folderOf, resolvePath } from '../../model/paths.js';
import type { Parser, Project, Query } from '../../model/project.js';
import type { Read } from '../../model/read.js';
import type { Contribution } from './parsers.js';

/** An edge as a plugin wrote it. Each end is an id, a short form of one, or a pattern. */
export interface Reference {
  from: string;
  to: string;
  site: Site;
  /** The parser that found it. */
  rule: string;
  required?: boolean;
}

export interface Contributions {
  files: string[];
  nodes: GraphNode[];
  references: Reference[];
  reads: Read[];
  supplies: { to: string; supply: Supply }[];
  deployments: { deployment: Deployment; code: string[] }[];
}

export type ContributionsQuery = Query<null, Contributions>;

export function contributionsQuery(parsers: Parser<Contribution>[]): ContributionsQuery {
  return {
    name: 'plugin-contributions',
    run(project) {
      const parts = parsers.flatMap((parser) =>
        project.filesOf(parser).flatMap((path) => partOf(project, parser, path)),
      );
      return {
        files: parts.flatMap(({ files }) => files),
        nodes: parts.flatMap(({ nodes }) => nodes),
        references: parts.flatMap(({ references }) => references),
        reads: parts.flatMap(({ reads }) => reads),
        supplies: parts.flatMap(({ supplies }) => supplies),
        deployments: parts.flatMap(({ deployments }) => deployments),
      };
    },
  };
}

function partOf(project: Project, parser: Parser<Contribution>, path: string): Contributions[] {
  const facts = project.facts(parser, path);
  if (!facts) return [];
  const at = (line = 1): Site => ({ path, line });
  const part: Contributions = {
    files: [path],
    nodes: facts.nodes.map(({ id, type, name = nameIn(id), line, definition, attributes }) => ({
      id,
      type,
      name,
      attributes,
      site: at(line),
      digest: definition,
    })),
    references: facts.edges.map(({ from, to = fileId(path), line, required }) => ({
      from,
      to,
      required,
      site: at(line),
      rule: parser.name,
    })),
    reads: facts.reads.map(({ name, line, need = 'required' }) => ({ name, need, site: at(line) })),
    supplies: facts.supplies.map(({ name, to, line }) => ({ to, supply: { name, site: at(line) } })),
    deployments: facts.deployments.map(({ id, code, line, open }) => ({
      deployment: deploymentOf(id, at(line), open),
      code: code.flatMap((one) => resolvePath('', one) ?? []),
    })),
  };
  return [part];
}

function deploymentOf(id: string, site: Site, isOpen = false): Deployment {
  const label = `\`${withoutScope(id)}\``;
  return {
    id,
    label,
    platform: 'plugin',
    site,
    supplies: [],
    openings: isOpen ? [{ site, reason: `${label} also gets variables from elsewhere` }] : [],
    runs: { folder: folderOf(site.path), names: [] },
  };
}

export function nameIn(id: string): string {
  return withoutScope(id).replace(/^[^:]*:(\/\/)?/, '');
}
