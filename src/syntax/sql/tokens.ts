// What can be told of SQL from its words and brackets alone, where the parser must not run or has given up.

interface Token {
  /** In lower case. */
  text: string;
  start: number;
}

const TOKEN =
  /--.*|\/\*[^]*?(?:\*\/|$)|(['"`])(?:\\[^]|[^])*?(?:\1|$)|\w+|[-+*/%=<>&^|~#@?:](?:[=<>&|~@:]{0,2})|\S/g;
const COMMENT = /^(--|\/\*)/;

const OPENERS = new Set(['(', '[', '{', 'case']);
const CLOSERS = new Set([')', ']', '}', 'end']);
/** Each of these starts a new expression. */
const SEPARATORS = new Set([',', 'when', 'then', 'else', 'select', 'join', 'where']);
const SET_OPERATORS = new Set(['union', 'intersect', 'except', 'minus', 'pivot', 'unpivot']);
const OPERATOR =
  /^(?:[-+*/%=<>&^|~#@?:![]|(?:and|x?or|is|in|[ir]?like|similar|regexp|match|glob|div|at|collate|not(?:null)?|overlaps|member|operator)$)/;

/** The words before a bracket that do not name a function. */
const NOT_A_FUNCTION =
  /^(?:\W.*|as|in|on|and|or|not|over|from|join|using|select|where|when|then|else|by|except|exclude|replace|rename|(?:un)?pivot|values)$/;

function tokensOf(sql: string): Token[] {
  return [...sql.matchAll(TOKEN)]
    .filter(([text]) => !COMMENT.test(text))
    .map(({ 0: text, index }) => ({ text: text.toLowerCase(), start: index }));
}

export function withoutComments(sql: string): string {
  return sql.replace(TOKEN, (text) => (COMMENT.test(text) ? ' ' : text));
}

/** What lies between two brackets. */
interface Group {
  /** Of the expression that is being read. */
  operators: number;
  setOperators: number;
  /** The longest chain in the brackets of that expression, and in the group so far. */
  inner: number;
  longest: number;
}

/** At most how many operators hang from one another, as in `a or b or c` or a run of unions. */
export function longestChain(sql: string): number {
  const outer: Group[] = [];
  let group: Group = { operators: 0, setOperators: 0, inner: 0, longest: 0 };
  let longest = 0;
  for (const { text } of tokensOf(sql)) {
    if (SEPARATORS.has(text)) group = { ...group, operators: 0, inner: 0 };
    else if (SET_OPERATORS.has(text)) group.setOperators++;
    else if (OPERATOR.test(text)) group.operators++;
    if (OPENERS.has(text)) {
      outer.push(group);
      group = { operators: 0, setOperators: 0, inner: 0, longest: 0 };
    } else if (CLOSERS.has(text)) {
      const closed = group.longest + group.setOperators;
      group = outer.pop() ?? group;
      group.inner = Math.max(group.inner, closed);
    }
    group.longest = Math.max(group.longest, group.operators + group.inner);
    longest = Math.max(longest, group.longest + group.setOperators);
  }
  return longest;
}

/** The innermost call of a function or `case` around `offset`, unless a subquery lies between. */
export function valueAround(sql: string, offset: number): { start: number; end: number } | undefined {
  const tokens = tokensOf(sql);
  for (const [at, { text, start }] of pairsAround(tokens, offset)) {
    const [name, opener, first] = [tokens[at - 1], tokens[at], tokens[at + 1]];
    const end = start + text.length;
    if (opener?.text === 'case') return { start: opener.start, end };
    if (first?.text === 'select' || first?.text === 'with') return undefined;
    if (opener?.text === '(' && name && !NOT_A_FUNCTION.test(name.text)) return { start: name.start, end };
  }
  return undefined;
}

/** The brackets around `offset`, innermost first: the index of each opener, and its closer. */
function pairsAround(tokens: Token[], offset: number): [number, Token][] {
  const opened: [number, Token][] = [];
  const pairs: [number, Token][] = [];
  for (const [index, token] of tokens.entries()) {
    if (OPENERS.has(token.text)) opened.push([index, token]);
    const opener = CLOSERS.has(token.text) ? opened.pop() : undefined;
    if (opener && opener[1].start < offset && token.start >= offset) pairs.push([opener[0], token]);
  }
  return pairs;
}
