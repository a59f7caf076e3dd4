// The `${source:address, fallback}` syntax of the Serverless Framework.

export interface Piece {
  /** For a variable, what stands between its braces. */
  text: string;
  isVariable: boolean;
}

/** Splits a text into its literal parts and its outermost variables. */
export function piecesOf(text: string): Piece[] {
  const pieces: Piece[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/\$\{|\}/g)) {
    if (token === '${' && depth++ === 0) {
      pieces.push({ text: text.slice(start, index), isVariable: false });
      start = index;
    } else if (token === '}' && depth > 0 && --depth === 0) {
      pieces.push({ text: text.slice(start + 2, index), isVariable: true });
      start = index + 1;
    }
  }
  pieces.push({ text: text.slice(start), isVariable: false });
  return pieces.filter((piece) => piece.isVariable || piece.text !== '');
}

/** A variable's first choice and its fallbacks. */
export function choicesOf(variable: string): string[] {
  const choices: string[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: token, index } of variable.matchAll(/'[^']*'|"[^"]*"|[{(]|[})]|,/g)) {
    if (token === '{' || token === '(') depth++;
    if (token === '}' || token === ')') depth--;
    if (token !== ',' || depth > 0) continue;
    choices.push(variable.slice(start, index));
    start = index + 1;
  }
  return [...choices, variable.slice(start)].map((choice) => choice.trim());
}
