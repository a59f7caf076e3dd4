// Most tools accept brackets and quoted text that go on at any indentation, which YAML 1.2 does not.
import { CST, Lexer } from 'yaml';

/** Each repair takes another pass over the file, so together they may read this many characters. */
const REPAIR_BUDGET = 10_000_000;
const DEEPER_THAN_ANY_KEY = ' '.repeat(80);
const MARKS: string[] = [CST.DOCUMENT, CST.SCALAR];

/** Moves such lines to the right, so line numbers stay. Undefined where something is never closed. */
export function reindented(original: string): string | undefined {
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
