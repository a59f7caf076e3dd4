// Whether a file may define a handler. It errs towards yes, since a no is what blocks.
import { languageOf } from '../../code/languages/registry.js';
import { withTree } from '../../code/parser.js';
import { declaredSymbol } from '../../code/reach/symbols.js';
import { defineQuery, type Facts, type Parser } from '../../model/project.js';

const NAMES = [
  'identifier',
  'property_identifier',
  'shorthand_property_identifier',
  'shorthand_property_identifier_pattern',
  'string_fragment',
];

/** Only where a runtime looks the handler up by name can a file be held to it. */
export function isLookedUpByName(path: string): boolean {
  return languageOf(path)?.exportsUnnamed !== undefined;
}

export const mayDefine = defineQuery(
  'may-define-handler',
  (project, { path, symbol }: { path: string; symbol: string }): boolean =>
    declaredSymbol(project, path, symbol) !== undefined ||
    project.facts(absenceParser(symbol), path) === undefined,
);

/** Has facts only for a file that surely lacks the name: it parses, never mentions it, and names all its exports. */
function absenceParser(symbol: string): Parser {
  return {
    name: `lacks-${symbol}`,
    matches: () => false,
    parse: (file) =>
      withTree(file, (root, { exportsUnnamed }, code): Facts | undefined => {
        const isMentioned = root.descendantsOfType(NAMES).some(({ text }) => text === symbol);
        return root.hasError || isMentioned || exportsUnnamed?.test(code) ? undefined : {};
      }),
  };
}
