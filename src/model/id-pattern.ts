import type { NodeId } from '../api/index.js';
import { FILE_PREFIX, isFileId, withoutScope } from './graph.js';

/** Whether `text` matches a pattern in which `*` stands for any run of characters and `?` for one. */
export function matchesWildcard(pattern: string, text: string): boolean {
  let [p, t, star, resume] = [0, 0, -1, 0];
  while (t < text.length) {
    if (pattern[p] === '*') [star, resume] = [p++, t];
    else if (pattern[p] === '?' || pattern[p] === text[t]) [p, t] = [p + 1, t + 1];
    else if (star === -1) return false;
    else [p, t] = [star + 1, ++resume];
  }
  return /^\**$/.test(pattern.slice(p));
}

export function matchesAnyWildcard(patterns: string[], text: string): boolean {
  return patterns.some((pattern) => matchesWildcard(pattern, text));
}

/** The ways to write an id, fullest first: `infra:output.host@infra`, `infra:output.host`, …, `infra:host`. */
export function spellingsOf(id: NodeId): string[] {
  if (isFileId(id)) return [id, id.slice(FILE_PREFIX.length)];
  const bare = withoutScope(id);
  const short = bare.startsWith('env:') ? bare : withoutKind(bare);
  return [...new Set([id, bare, short + id.slice(bare.length), short])];
}

/** `infra:output.host` is `infra:host`, and `k8s:configmap/app/log.level` is `k8s:log.level`. */
function withoutKind(id: string): string {
  const start = id.indexOf(':') + 1;
  const end = ['/', '.'].map((separator) => id.lastIndexOf(separator)).find((at) => at >= start);
  return start === 0 || end === undefined ? id : id.slice(0, start) + id.slice(end + 1);
}

export function matchesId(pattern: string, id: NodeId): boolean {
  return spellingsOf(id).some((spelling) => matchesWildcard(pattern, spelling));
}
