// Adds the `moved` block that a finding has worked out.
import type { Finding, Fix } from '../api/index.js';
import type { Draft } from './draft.js';

export function movedFixes({ snippet = '', locations }: Finding, draft: Draft): Fix[] {
  const { path = '', line = 1 } = locations.find(({ role }) => role === 'consumer') ?? {};
  // The address inside a remote module is left for the reader to finish.
  const isWhole = snippet.startsWith('moved {') && !snippet.endsWith('.NAME\n}');
  const lines = isWhole && /\.(?:tf|tofu)$/.test(path) ? draft.textOf(path)?.split('\n') : undefined;
  if (!lines) return [];
  // Above the block and its comments, where a reviewer sees the two together.
  let start = lines.slice(0, line).findLastIndex((text) => /^(?:resource|module)\b/.test(text));
  while (/^(?:#|\/\/|\/\*| \*)/.test(lines[start - 1] ?? '')) start--;
  const edit = { path, line: Math.max(start, 0) + 1, column: 1, length: 0, text: `${snippet}\n\n` };
  return [{ title: `Add a \`moved\` block to ${path}`, safe: true, edits: [edit] }];
}
