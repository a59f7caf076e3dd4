import type { Site, Step } from '../api/index.js';

export function stepAt({ path, line }: Site, note: string): Step {
  return { path, line, note };
}

/** No path holds two slashes in a row, so `payments//src/db.py` can only mean another repository's file. */
export const REPO_SEPARATOR = '//';

export function formatSite({ path, line, repo }: Site): string {
  return `${repo === undefined ? '' : repo + REPO_SEPARATOR}${path}:${line}`;
}
