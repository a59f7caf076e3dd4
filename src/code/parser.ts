import type { SourceFile } from '../api/index.js';
import { lookup } from '../model/collections.js';
import { extensionOf } from '../model/paths.js';
import type { Facts, Parser } from '../model/project.js';
import { firstErrorLine, withSyntaxTree, type Node } from '../syntax/tree-sitter.js';
import type { Language } from './languages/language.js';
import { languageOf } from './languages/registry.js';
import { lowerTree } from './lower/index.js';
import type { Expr } from './lower/program.js';
import { withWholeTexts } from './lower/whole-texts.js';
import { helpersIn } from './outline/helpers.js';
import { outlineOf, type Outline } from './outline/outline.js';

/** A call that may hand a variable's name to a helper: by the look of the callee, or of the name. */
const HELPER_CALL =
  /(?:[eE]nv|ENV|[sS]etting)\w{0,20}(?:<\w+>)?\(|[(,] ?\s{0,40}['"`][A-Z][A-Z\d]*_[A-Z\d_]+['"`]\s*[,)]|(?:[gG]et|[mM]ust|[rR]equire|[cC]onfig)\w{0,20}\(['"`][A-Z]{3,}['"`]|(?:[cC]onfig|[sS]ecret|[rR]equire)\w{0,20}\((?:\w{1,40}\.)?[A-Z][A-Z\d_]{2,80}[,)]/;

/** Outlines every source file, and lowers those that may read the environment. */
export const sourceParser: Parser<Outline> = {
  name: 'source',
  matches: (path) => languageOf(path) !== undefined,
  parse: (file) =>
    withTree(file, (root, language, text) => {
      const outline = outlineOf(root, text, language);
      if (language.hint.test(text) || HELPER_CALL.test(text)) {
        outline.mayRead = true;
        const facts = lowered(root, language);
        const helpers = helpersIn(facts.program);
        if (helpers.length > 0) outline.helpers = helpers;
        outline.byProducts = { [programParser.name]: facts };
      }
      const line = firstErrorLine(root);
      if (line !== undefined && !language.grammarGaps?.test(text.split('\n')[line - 1] ?? '')) {
        outline.incomplete = `has a syntax error at line ${line}, so some of its reads may be missed`;
      }
      return outline;
    }),
};

type Lowered = Facts & { program: Expr };

/** Any other file is lowered on demand, when a constant, a base class or a helper is taken from it. */
export const programParser: Parser<Lowered> = {
  name: 'program',
  matches: () => false,
  parse: (file) => withTree(file, lowered),
};

/** Lowers a file whose calls are asked for. */
export const wholeProgramParser: Parser<Lowered> = {
  name: 'whole-program',
  matches: () => false,
  mayHoldSecrets: true,
  parse: (file) =>
    withTree(file, (root, { syntax }) => ({ program: lowerTree(root, withWholeTexts(syntax)) })),
};

function lowered(root: Node, { syntax }: Language): Lowered {
  return { program: lowerTree(root, syntax) };
}

export function withTree<Result>(
  { path, text }: SourceFile,
  use: (root: Node, language: Language, code: string) => Result,
): Result | undefined {
  const language = languageOf(path);
  if (!language) return undefined;
  const own = lookup(language.grammars, extensionOf(path));
  const [grammar, code] = own ? [own, text] : [language.embedded?.grammar, language.embedded?.extract(text)];
  if (!grammar || code === undefined) return undefined;
  return withSyntaxTree(grammar, code, (root) => use(root, language, code));
}
