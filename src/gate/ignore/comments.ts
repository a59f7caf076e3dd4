// Finds the comments of a file in any language or format that can hold a provider or a consumer.
import { CST, Lexer } from 'yaml';
import type { SourceFile } from '../../api/index.js';
import { lookup } from '../../model/collections.js';
import { extensionOf, fileNameOf } from '../../model/paths.js';
import { isYamlPath } from '../../syntax/document/yaml.js';
import { withSyntaxTree, type Grammar, type Node } from '../../syntax/tree-sitter.js';

type Span = [start: number, end: number];

const EXTENSIONS: Record<Grammar, string[]> = {
  bash: ['.sh', '.bash'],
  // Its grammar finds comments inside strings.
  bicep: [],
  csharp: ['.cs'],
  go: ['.go'],
  hcl: ['.tf', '.tofu', '.tfvars', '.hcl'],
  java: ['.java'],
  javascript: ['.js', '.jsx', '.mjs', '.cjs'],
  kotlin: ['.kt', '.kts'],
  php: ['.php'],
  python: ['.py'],
  ruby: ['.rb', '.rake', '.ru'],
  rust: ['.rs'],
  tsx: ['.tsx'],
  typescript: ['.ts', '.mts', '.cts'],
};

// Formats with no grammar here. Each pattern steps over strings, and captures comments in its one group.
// An unclosed comment runs to the end and an escaped quote opens nothing, so no text is scanned over and over.
const SLASHES =
  /(?<!\\)(?:"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|(\/\/.*|\/\*[^]*?(?:\*\/|$)|<!--[^]*?(?:-->|$))/g;
const MARKUP = /<!\[CDATA\[[^]*?(?:\]\]>|$)|(<!--[^]*?(?:-->|$))/g;
const SQL = /'[^']*'|(--.*|\/\*[^]*?(?:\*\/|$)|\{#[^]*?(?:#\}|$))/g;
const WHOLE_LINES = /^[ \t]*([#!;].*)/gm;
const HASHES = /(?<!\\)"(?:\\[^]|[^"\\])*"|(?<!\w)'[^']*'|(?<!\S)(#.*)/g;
const TEMPLATE = /(\{\{-?\s*\/\*[^]*?(?:\*\/|$))/g;

const LEXICONS: Record<string, RegExp> = {
  '.json': SLASHES,
  '.jsonc': SLASHES,
  '.vue': SLASHES,
  '.svelte': SLASHES,
  '.astro': SLASHES,
  '.gradle': SLASHES,
  '.bicep': SLASHES,
  '.bicepparam': SLASHES,
  '.xml': MARKUP,
  '.config': MARKUP,
  '.html': MARKUP,
  '.sql': SQL,
  '.properties': WHOLE_LINES,
  '.ini': WHOLE_LINES,
  '.tpl': TEMPLATE,
};

/** Of the offsets, which must be in order, those that lie in a comment. */
export function inComments(file: SourceFile, offsets: number[]): number[] {
  const spans = commentSpans(file).sort(([a], [b]) => a - b);
  let next = 0;
  return offsets.filter((offset) => {
    while ((spans[next]?.[1] ?? Infinity) <= offset) next++;
    return (spans[next]?.[0] ?? Infinity) <= offset;
  });
}

function commentSpans({ path, text }: SourceFile): Span[] {
  const extension = extensionOf(path);
  const grammar = (Object.keys(EXTENSIONS) as Grammar[]).find((one) => EXTENSIONS[one].includes(extension));
  if (grammar) return withSyntaxTree(grammar, text, commentNodes);
  // A Helm template is lexed as the YAML that it mostly is.
  if (isYamlPath(path)) return [...yamlComments(text), ...capturedBy(TEMPLATE, text)];
  // In a Dockerfile, a `#` that does not start its line is an argument.
  if (/dockerfile|containerfile/i.test(fileNameOf(path))) return capturedBy(WHOLE_LINES, text);
  return capturedBy(lookup(LEXICONS, extension) ?? HASHES, text);
}

function commentNodes(root: Node): Span[] {
  const types = root.tree.language.types.filter((type) => type.endsWith('comment'));
  return root.descendantsOfType(types).map(({ startIndex, endIndex }) => [startIndex, endIndex]);
}

function capturedBy(lexicon: RegExp, text: string): Span[] {
  return [...text.matchAll(lexicon)]
    .filter(([, comment]) => comment !== undefined)
    .map(({ index, 0: token }) => [index, index + token.length]);
}

function yamlComments(text: string): Span[] {
  const spans: Span[] = [];
  let offset = 0;
  let previous = '';
  for (const token of new Lexer().lex(text)) {
    // The lexer announces scalars and documents with tokens that stand for no text.
    const isScalar = previous === CST.SCALAR;
    const isSignal = !isScalar && [CST.SCALAR, CST.DOCUMENT, CST.FLOW_END].includes(token);
    if (!isScalar && token.startsWith('#')) spans.push([offset, offset + token.length]);
    if (!isSignal) offset += token.length;
    previous = token;
  }
  return spans;
}
