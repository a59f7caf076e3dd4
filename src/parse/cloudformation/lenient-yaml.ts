// CloudFormation accepts brackets and quoted text that go on at any indentation, which YAML 1.2 does not.
import { CST, Lexer } from 'yaml';
import { ParseError } from '../../model/errors.js';
import type { SourceFile } from '../../model/project.js';
import type { Doc } from '../document/document.js';
import { parseDocuments } from '../document/yaml.js';

/** Each repair takes another pass over the file, so together they may read this many characters. */
const REPAIR_BUDGET = 10_000_000;
const DEEPER_THAN_ANY_KEY = ' '.repeat(80);
const MARKS: string[] = [CST.DOCUMENT, CST.SCALAR];

/** As `parseDocuments`, but such lines are first moved to the right. Line numbers stay as they are. */
export function parseLeniently(file: SourceFile): Doc[] {
  try {
    return parseDocuments(file);
  } catch (error) {
    const text = error instanceof ParseError ? reindented(file.text) : undefined;
    if (text === undefined || text === file.text) throw error;
    return parseDocuments({ ...file, text });
  }
}

/** Undefined where something is never closed. */
function reindented(original: string): string | undefined {
  let text = original;
  let repaired = -1;
  for (let spent = 0; spent < REPAIR_BUDGET; spent += text.length) {
    const cut = firstCut(text);
    if (cut === undefined) return text;
    const ahead = text.slice(cut).search(/\S/);
    const line = text.lastIndexOf('\n', cut + ahead) + 1;
    if (ahead === -1 || line <= repaired) return undefined;
    text = text.slice(0, line) + DEEPER_THAN_ANY_KEY + text.slice(line);
    repaired = line;
  }
  return undefined;
}

/** Where the lexer first gives up on a bracket or a quotation for lack of indentation. */
function firstCut(text: string): number | undefined {
  let offset = 0;
  let previous = '';
  for (const token of new Lexer().lex(text)) {
    if (token === CST.FLOW_END) return offset;
    if (!MARKS.includes(token)) offset += token.length;
    const isQuoted = previous !== CST.SCALAR && /^["']/.test(token);
    if (isQuoted && (token.length === 1 || !token.endsWith(token.charAt(0)))) return offset;
    previous = token;
  }
  return undefined;
}
