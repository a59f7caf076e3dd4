// Jinja's expressions. What matters is calls and constants, so the parser takes whatever else it meets in its stride.
import { lookup } from '../../../../model/collections.js';
import { checkNesting } from '../../../../syntax/nesting.js';
import type { Token } from './tokens.js';

export type Expr =
  | { is: 'literal'; value: string | number | boolean | null }
  | { is: 'name'; name: string }
  | { is: 'list'; items: Expr[] }
  | { is: 'member'; of: Expr; key: Expr }
  | Operation
  | Call;

/** `if` has the test, then both outcomes. `|` has the value, then the filter. For `chain`, see `linked`. */
interface Operation {
  is: 'operation';
  operator: string;
  operands: Expr[];
}

export interface Call {
  is: 'call';
  callee: Expr;
  args: Expr[];
  named: [string, Expr][];
  line: number;
}

const NOTHING: Expr = { is: 'literal', value: null };
const CONSTANTS: Record<string, boolean | null> = { true: true, false: false, none: null };
/** From the loosest to the tightest. */
const BINARY = ['or', 'and', '== != < <= > >= in not is', '+ -', '~', '* / // % **', '|'].map((level) =>
  level.split(' '),
);
const COMPARISON = 2;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const MAX_HEIGHT = 100;

export class ExpressionParser {
  private position = 0;
  private depth = 0;
  private readonly heights = new Map<Expr, number>();

  constructor(private readonly tokens: Token[]) {}

  /** All that is left, as one expression or a list of them. */
  rest(): Expr {
    return single(this.entries().args);
  }

  /** Takes the next token if it is one of these words or symbols. */
  private accept(...texts: string[]): Token | undefined {
    const token = this.tokens[this.position];
    if (!token || token.kind === 'string' || !texts.includes(token.text)) return undefined;
    this.position++;
    return token;
  }

  private entries(closer = ''): Pick<Call, 'args' | 'named'> {
    const entries: Pick<Call, 'args' | 'named'> = { args: [], named: [] };
    while (this.position < this.tokens.length && !this.accept(closer)) {
      if (this.accept(',', ':')) continue;
      const value = this.nested(() => this.conditional());
      if (value.is === 'name' && this.accept('=')) {
        entries.named.push([value.name, this.nested(() => this.conditional())]);
      } else entries.args.push(value);
    }
    return entries;
  }

  private nested(parse: () => Expr): Expr {
    checkNesting(++this.depth, this.tokens[0]?.line);
    const result = parse();
    this.depth--;
    return result;
  }

  /**
   * Each link of `a ~ b ~ c` or `a.b.c` holds all the earlier ones, and whatever walks the tree recurses.
   * So the links of a long chain are put side by side: its value is lost, and its calls are kept.
   */
  private linked(link: Expr): Expr {
    if (this.heightOf(link) <= MAX_HEIGHT) return link;
    const [first = NOTHING, ...rest] = partsOf(link);
    const chain =
      first.is === 'operation' && first.operator === 'chain' ? first : operation('chain', [first]);
    for (const part of rest) chain.operands.push(part);
    return chain;
  }

  private heightOf(expr: Expr): number {
    const height =
      this.heights.get(expr) ??
      partsOf(expr).reduce((most, part) => Math.max(most, this.heightOf(part) + 1), 0);
    this.heights.set(expr, height);
    return height;
  }

  private conditional(): Expr {
    const value = this.binary(0);
    if (!this.accept('if')) return value;
    const test = this.binary(0);
    const otherwise = this.accept('else') ? this.nested(() => this.conditional()) : NOTHING;
    return operation('if', [test, value, otherwise]);
  }

  private binary(level: number): Expr {
    const operators = BINARY[level];
    if (!operators) return this.postfix(this.primary());
    if (level === COMPARISON && this.accept('not')) {
      return operation('not', [this.nested(() => this.binary(level))]);
    }
    let left = this.binary(level + 1);
    for (let token = this.accept(...operators); token; token = this.accept(...operators)) {
      const second = level === COMPARISON ? this.accept('in', 'not') : undefined;
      const operator = second ? `${token.text} ${second.text}` : token.text;
      left = this.linked(operation(operator, [left, this.binary(level + 1)]));
    }
    return left;
  }

  private postfix(start: Expr): Expr {
    let of = start;
    for (let token = this.accept('.', '(', '['); token; token = this.accept('.', '(', '[')) {
      if (token.text === '(') of = { is: 'call', callee: of, ...this.entries(')'), line: token.line };
      else if (token.text === '[') of = { is: 'member', of, key: single(this.entries(']').args) };
      else of = { is: 'member', of, key: { is: 'literal', value: this.tokens[this.position++]?.text ?? '' } };
      of = this.linked(of);
    }
    return of;
  }

  private primary(): Expr {
    const token = this.tokens[this.position++];
    if (!token) return NOTHING;
    const { kind, text } = token;
    if (kind === 'string') return { is: 'literal', value: text + this.adjacentStrings() };
    if (kind === 'number') return { is: 'literal', value: Number(text.replaceAll('_', '')) };
    if (kind === 'name') {
      const value = lookup(CONSTANTS, text.toLowerCase());
      return value === undefined ? { is: 'name', name: text } : { is: 'literal', value };
    }
    const closer = lookup(CLOSERS, text);
    if (!closer) return operation(`unary ${text}`, [this.postfix(this.nested(() => this.primary()))]);
    const items = this.entries(closer).args;
    if (text === '{') return operation('dict', items);
    return text === '(' ? single(items) : { is: 'list', items };
  }

  private adjacentStrings(): string {
    let text = '';
    while (this.tokens[this.position]?.kind === 'string') text += this.tokens[this.position++]?.text ?? '';
    return text;
  }
}

function operation(operator: string, operands: Expr[]): Operation {
  return { is: 'operation', operator, operands };
}

function single(items: Expr[]): Expr {
  return items.length === 1 && items[0] ? items[0] : { is: 'list', items };
}

export function partsOf(expr: Expr): Expr[] {
  switch (expr.is) {
    case 'list':
      return expr.items;
    case 'member':
      return [expr.of, expr.key];
    case 'operation':
      return expr.operands;
    case 'call':
      return [expr.callee, ...expr.args, ...expr.named.map(([, value]) => value)];
    default:
      return [];
  }
}

/** `ref`, or `dbt_utils.star`. Empty for a callee that is computed. */
export function pathOf(expr: Expr): string {
  if (expr.is === 'name') return expr.name;
  return expr.is === 'member' && expr.key.is === 'literal'
    ? `${pathOf(expr.of)}.${String(expr.key.value)}`
    : '';
}
