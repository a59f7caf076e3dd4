// While a run lasts, another repository's paths and ids carry its name. So nothing can take one for ours,
// and the sentences of the ordinary checks name the repository by themselves.
import type { NodeId, Site } from '../../api/index.js';
import { FILE_PREFIX, isFileId } from '../../model/graph.js';
import type { Part } from '../../model/parts.js';
import { REPO_SEPARATOR } from '../../model/site.js';

export function qualify(part: Part, repo: string): Part {
  const prefix = repo + REPO_SEPARATOR;
  const revive = (key: string, value: unknown): unknown => {
    if (typeof value !== 'string') return value;
    if (key === 'path' || key === 'setId') return prefix + value;
    if (key === 'id' || key === 'consumer') return qualifyId(value, prefix);
    return key === 'label' ? `${value} in ${repo}` : value;
  };
  return { ...(JSON.parse(JSON.stringify(part), revive) as Part), repo };
}

function qualifyId(id: NodeId, prefix: string): NodeId {
  const scopeAt = isFileId(id) ? FILE_PREFIX.length : id.indexOf('@') + 1;
  return id.slice(0, scopeAt) + prefix + id.slice(scopeAt);
}

export function isForeign({ path }: Site): boolean {
  return path.includes(REPO_SEPARATOR);
}

/** For the report: moves the repository's name from the path to a field of its own. */
export function withRepoField<S extends Site>(site: S): S {
  const at = site.path.indexOf(REPO_SEPARATOR);
  if (at === -1) return site;
  return { ...site, repo: site.path.slice(0, at), path: site.path.slice(at + REPO_SEPARATOR.length) };
}
