import { Language, Parser, Query, type Node, type Tree } from 'web-tree-sitter';
import { readAsset } from '../bundle/assets.js';
import { ParseError } from '../model/errors.js';

export type { Node };

export type Grammar =
  | 'bash'
  | 'bicep'
  | 'csharp'
  | 'go'
  | 'hcl'
  | 'java'
  | 'javascript'
  | 'kotlin'
  | 'php'
  | 'python'
  | 'ruby'
  | 'rust'
  | 'tsx'
  | 'typescript';

interface Loaded {
  language: Language;
  parser: Parser;
  queries: Map<string, Query>;
}

const PIECE_LENGTH = 256;
/** How often a file may be read over, beyond an allowance that any file gets. Real ones are read about once. */
const REREADS = 30;
const SPARE_PIECES = 40_000;

const loaded = new Map<Grammar, Loaded>();
let started: Promise<void> | undefined;

/** Must have resolved before anything is parsed. All else here is synchronous. */
export function startTreeSitter(): Promise<void> {
  return (started ??= Parser.init({ wasmBinary: readAsset('web-tree-sitter.wasm') }));
}

function load(grammar: Grammar): Loaded {
  let entry = loaded.get(grammar);
  if (!entry) {
    const language = Language.loadSync(new WebAssembly.Module(readAsset(`${grammar}.wasm`)));
    entry = { language, parser: new Parser().setLanguage(language), queries: new Map() };
    loaded.set(grammar, entry);
  }
  return entry;
}

/** Lends the syntax tree of `text` to `use`. Trees are freed by hand, so no node may outlive the call. */
export function withSyntaxTree<Result>(grammar: Grammar, text: string, use: (root: Node) => Result): Result {
  const tree = parseWithinBudget(grammar, text);
  try {
    return use(tree.rootNode);
  } finally {
    tree.delete();
  }
}

/**
 * A lexer may scan to the end of the file for each of many unclosed tokens. So the text is handed over in
 * pieces, and ends early once too many have been asked for.
 */
function parseWithinBudget(grammar: Grammar, text: string): Tree {
  let piecesLeft = SPARE_PIECES + (REREADS * text.length) / PIECE_LENGTH;
  let read = (at: number): string => (piecesLeft-- > 0 ? text.slice(at, at + PIECE_LENGTH) : '');
  const tree = load(grammar).parser.parse((at) => read(at));
  // The tree goes on calling it, for the text of its nodes.
  read = (at) => text.slice(at);
  if (tree && piecesLeft > 0) return tree;
  tree?.delete();
  throw new ParseError(`too tangled for the ${grammar} grammar to read`);
}

/** Compiles a tree-sitter query once. That takes tens of milliseconds on the larger grammars. */
export function compileQuery(grammar: Grammar, source: string): Query {
  const { language, queries } = load(grammar);
  const query = queries.get(source) ?? new Query(language, source);
  queries.set(source, query);
  return query;
}

export function lineOf(node: Node): number {
  return node.startPosition.row + 1;
}

/** The line of the first syntax error below `node`, if there is one. */
export function firstErrorLine(node: Node): number | undefined {
  if (!node.hasError) return undefined;
  let inner = node;
  for (let next: Node | undefined = node; next; next = next.children.find((child) => child.hasError)) {
    inner = next;
  }
  return lineOf(inner);
}
