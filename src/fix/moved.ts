// Adds the `moved` block that a finding has worked out.
import type { Finding, Fix } from '../api/index.js';
import type { Draft } from './draft.js';

export function movedFixes({ snippet = '', locations }: Finding, draft: Draft): Fix[] {
  const path = locations.find(({ role }) => role === 'consumer')?.path ?? '';
  // The address inside a remote module is left for the reader to finish.
  const isWhole = snippet.startsWith('moved {') && !snippet.endsWith('.NAME\n}');
  const lines = isWhole && /\.(?:tf|tofu)$/.test(path) ? draft.textOf(path)?.split('\n') : undefined;
  if (!lines) return [];
  const last = lines.at(-1) ?? '';
  const text = `${last === '' ? '' : '\n'}\n${snippet}\n`;
  const edit = { path, line: lines.length, column: last.length + 1, length: 0, text };
  return [{ title: `Add a \`moved\` block to ${path}`, safe: true, edits: [edit] }];
}
