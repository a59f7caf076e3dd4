import { ParseError } from '../../model/errors.js';
import { firstErrorLine, withSyntaxTree, type Node } from '../tree-sitter.js';
import { blocksAsAttributes } from './blocks.js';
import { readExpression } from './expression.js';
import { modernise, restoreKey } from './legacy.js';
import { childrenOfType, deeper, lineIn, type Source } from './nodes.js';
import { joined } from './strings.js';
import { literal, type Block, type Expression, type HclFile } from './syntax.js';

const END_OF_TEMPLATE = 'END_OF_STITCHGATE_TEMPLATE';

/** Reads HCL's native syntax, today's or that of Terraform 0.11. Throws `ParseError`. */
export function parseHcl(text: string): HclFile {
  const parsed = attempt(text, 0);
  if (typeof parsed !== 'number') return parsed;
  const legacy = attempt(modernise(text), 0);
  if (typeof legacy !== 'number') return legacy;
  throw new ParseError('invalid HCL', parsed);
}

/** Reads text with `${…}` and `%{…}` in it, which starts at `line`. Throws `ParseError`. */
export function parseTemplate(text: string, line = 1): Expression {
  if (!/[$%]\{/.test(text)) return { kind: 'literal', value: text, verbatim: true, line };
  const parsed = attempt(`_ = <<${END_OF_TEMPLATE}\n${text}\n${END_OF_TEMPLATE}\n`, line - 2);
  if (typeof parsed === 'number') throw new ParseError('invalid template', Math.max(parsed, line));
  const heredoc = parsed.attributes[0]?.value ?? literal('', line);
  return joined(withoutLastLineBreak(heredoc.kind === 'template' ? heredoc.parts : [heredoc]), line);
}

function withoutLastLineBreak(parts: Expression[]): Expression[] {
  const last = parts.at(-1);
  if (last?.kind !== 'literal' || typeof last.value !== 'string') return parts;
  const value = last.value.replace(/\n$/, '');
  return [...parts.slice(0, -1), ...(value === '' ? [] : [{ ...last, value }])];
}

/** The file, or the line of its first syntax error. */
function attempt(text: string, lineOffset: number): HclFile | number {
  // The grammar wants a line break after a heredoc's closing word.
  const source = { text: `${text}\n`, lineOffset, depth: 0 };
  return withSyntaxTree('hcl', source.text, (root) => {
    const errorLine = firstErrorLine(root);
    return errorLine === undefined ? readBody(root, source) : errorLine + lineOffset;
  });
}

function readBody(owner: Node, source: Source): HclFile {
  const [body] = childrenOfType(owner, 'body');
  return {
    blocks: childrenOfType(body, 'block').map((block) => readBlock(block, deeper(source, block))),
    attributes: childrenOfType(body, 'attribute').map((attribute) => ({
      name: restoreKey(attribute.firstChild?.text ?? ''),
      line: lineIn(source, attribute),
      value: readExpression(childrenOfType(attribute, 'expression')[0], source),
    })),
  };
}

function readBlock(node: Node, source: Source): Block {
  const [type = '', ...labels] = node.children
    .filter((child) => child.type === 'identifier' || child.type === 'string_lit')
    .map(({ text }) => text.replace(/^"|"$/g, ''));
  const { attributes, blocks } = readBody(node, source);
  const line = lineIn(source, node);
  return { type, labels, line, attributes: [...attributes, ...blocksAsAttributes(blocks)] };
}
