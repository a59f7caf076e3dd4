// In `const table = { up: scaleUp, down: scaleDown }`, code that takes `.up` has no use for `scaleDown`.
import type { Declaration } from './outline.js';

export interface Written {
  declaration: Declaration;
  text: string;
}

const ENTRY = /\b(\w+): (\w+)(?=\s*[,}])/g;

/** Moves the use of each entry from its table to the declarations, in the same file, that take it by its key. */
export function throughDispatchTables(all: Written[]): Declaration[] {
  const uses = new Map(all.map(({ declaration }) => [declaration, new Set(declaration.uses)]));
  for (const { declaration: table, text } of all.filter(({ declaration }) => !declaration.lazy)) {
    const entries = [...text.matchAll(ENTRY)]
      .filter(([, , value = '']) => table.uses.includes(value))
      .map(([, key = '', value = '']) => ({ value, takers: takersOf(key, all) }));
    // Where an entry is taken elsewhere or by a computed key, so may the others be.
    if (entries.length < 2 || entries.some(({ takers }) => takers.length === 0)) continue;
    for (const { value, takers } of entries) {
      uses.get(table)?.delete(value);
      for (const { declaration } of takers) uses.get(declaration)?.add(value);
    }
  }
  return [...uses].map(([declaration, used]) => ({ ...declaration, uses: [...used] }));
}

function takersOf(key: string, all: Written[]): Written[] {
  const access = new RegExp(`\\.${key}\\b`);
  return all.filter(({ declaration, text }) => declaration.lazy && access.test(text));
}
