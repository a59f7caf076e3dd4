import { Language, Parser, Query, type Node } from 'web-tree-sitter';
import { readAsset } from '../../bundle/assets.js';
import { ParseError } from '../../model/errors.js';

export type { Node };

export type Grammar =
  | 'bash'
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
  const tree = load(grammar).parser.parse(text);
  if (!tree) throw new ParseError(`the ${grammar} grammar could not read it`);
  try {
    return use(tree.rootNode);
  } finally {
    tree.delete();
  }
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
