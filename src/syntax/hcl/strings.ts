// Quoted strings and heredocs. The grammar drops white space from their text, so it is cut from the source.
import { lookup } from '../../model/collections.js';
import type { Node } from '../tree-sitter.js';
import { childrenOfType, deeper, lineIn, loopNames, type Source } from './nodes.js';
import { literal, type Expression } from './syntax.js';

type ReadExpression = (node: Node | undefined, source: Source) => Expression;

interface Reading {
  source: Source;
  read: ReadExpression;
  /** How many columns to take off each line. Undefined in a quoted string, which has escapes instead. */
  indent?: number;
}

/** The stretch of text between two nodes. */
interface Span {
  after: Node;
  before: Node;
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

export function readString(node: Node, source: Source, read: ReadExpression): Expression {
  const { children } = node;
  const line = lineIn(source, node);
  const isHeredoc = node.type === 'heredoc_template';
  const [after, before] = [children[isHeredoc ? 1 : 0], children.at(-1)];
  if (!after || !before) return literal('', line);
  const indent = isHeredoc ? indentOf(node) : undefined;
  return joined(readParts(children, { after, before }, { source, read, indent }), line);
}

/** A lone interpolation stands for its value, whatever the type. */
export function joined(parts: Expression[], line: number): Expression {
  const [first = literal('', line)] = parts;
  return parts.length > 1 ? { kind: 'template', parts, line } : first;
}

function indentOf({ text }: Node): number {
  if (!text.startsWith('<<-')) return 0;
  const lines = text.split('\n').slice(1, -1);
  const indents = lines.map((line) => line.search(/\S/)).filter((column) => column >= 0);
  return indents.reduce((least, column) => Math.min(least, column), text.length);
}

function readParts(siblings: Node[], span: Span, reading: Reading): Expression[] {
  const parts: Expression[] = [];
  let after = span.after;
  for (const node of siblings) {
    if (node.type !== 'template_interpolation' && node.type !== 'template_directive') continue;
    if (node.startIndex < span.after.endIndex || node.endIndex > span.before.startIndex) continue;
    parts.push(...readText({ after, before: node }, reading), readInsertion(node, reading));
    after = node;
  }
  return [...parts, ...readText({ after, before: span.before }, reading)];
}

function readText({ after, before }: Span, { source, indent }: Reading): Expression[] {
  let text = source.text.slice(after.endIndex, before.startIndex);
  let line = after.endPosition.row + 1 + source.lineOffset;
  if (before.type === 'heredoc_identifier') text = text.slice(0, text.lastIndexOf('\n') + 1);
  if (indent) text = text.replace(/\n[ \t]+/g, (start) => `\n${start.slice(1 + indent)}`);
  const opensHeredoc = after.type === 'heredoc_identifier';
  if (opensHeredoc || source.text.startsWith('~}', after.endIndex - 2)) {
    const stripped = /^[ \t]*\n?/.exec(text)?.[0] ?? '';
    text = text.slice(stripped.length);
    if (stripped.endsWith('\n')) line++;
  }
  if (source.text.startsWith('{~', before.startIndex + 1)) text = text.trimEnd();
  text = text.replace(/([$%])\1\{/g, '$1{');
  if (text === '') return [];
  return [
    indent === undefined
      ? literal(unescaped(text), line)
      : { kind: 'literal', value: text, verbatim: true, line },
  ];
}

function unescaped(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/g, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (lookup(ESCAPES, code) ?? code),
  );
}

function readInsertion(node: Node, outer: Reading): Expression {
  const reading = { ...outer, source: deeper(outer.source, node) };
  const { source, read } = reading;
  const line = lineIn(source, node);
  if (node.type === 'template_interpolation') {
    const [inner] = childrenOfType(node, 'expression');
    return inner ? read(inner, source) : literal('', line);
  }
  const children = node.firstChild?.children ?? [];
  const [intro, second, third] = children.filter(({ type }) => /_(intro|start|end)$/.test(type));
  const between = (after: Node | undefined, before: Node | undefined): Expression => {
    const parts = after && before ? readParts(children, { after, before }, reading) : [];
    return { kind: 'template', parts, line };
  };
  const subject = read(childrenOfType(intro, 'expression')[0], source);
  const body = between(intro, second);
  if (intro?.type === 'template_if_intro') {
    return { kind: 'if', condition: subject, then: body, otherwise: between(second, third), line };
  }
  const loop: Expression = { kind: 'for', ...loopNames(intro), collection: subject, value: body, line };
  return { kind: 'call', name: 'join', args: [literal('', line), loop], line };
}
