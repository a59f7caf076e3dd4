// Walks a script in the order in which it runs, keeping track of what guards each statement.
import { lookup } from '../../model/collections.js';
import { withoutSecrets } from '../../model/secrets.js';
import { lineOf, type Node } from '../tree-sitter.js';
import { exportWord, POSITIONAL, runBuiltin, setArguments } from './builtins.js';
import { casesWhen, equality, isTest, narrow, type Case } from './conditions.js';
import { endingOf } from './endings.js';
import { standingOf } from './standing.js';
import { addRead, countStep, type Context, type Shell, type Word } from './state.js';
import { assign, copiedVariable, readExpansion, setLocal, type Use } from './variables.js';
import { expansionOf, textOf, variableOf, wordsOf } from './words.js';

/** Gives the context of the statements that follow, where this one changes it. */
type Walker = (node: Node, context: Context, shell: Shell) => Context | undefined;

const LOGGING = /^(echo|printf|:|log\w*|info|warn|debug)$/;

const WALKERS: Record<string, Walker> = {
  command: walkCommand,
  list: walkList,
  if_statement: walkIf,
  case_statement: walkCase,
  for_statement: walkFor,
  pipeline: walkPipeline,
  redirected_statement: walkRedirected,
  declaration_command: walkDeclaration,
  variable_assignment: (node, context, shell) => walkAssignment(node, false, context, shell),
  test_command: (node, context, shell) => walkWord(node, 'test', context, shell),
  function_definition(node, context, shell) {
    const body = node.childForFieldName('body');
    if (body) shell.functions.set(node.childForFieldName('name')?.text ?? '', body);
    return context;
  },
};

export function walkAll(statements: Node[], context: Context, shell: Shell): Context {
  return statements.reduce((current, statement) => walk(statement, current, shell), context);
}

function walk(node: Node, context: Context, shell: Shell): Context {
  countStep(node, shell);
  const walker = lookup(WALKERS, node.type);
  if (walker) return walker(node, context, shell) ?? context;
  if (expansionOf(node)) return walkWord(node, 'value', context, shell);
  const after = walkAll(node.namedChildren, context, shell);
  return node.type === 'compound_statement' ? after : context;
}

function walkWord(node: Node, use: Use, context: Context, shell: Shell): Context {
  const expansion = expansionOf(node);
  if (node.type === 'command_substitution' && !variableOf(node, shell)) {
    walkAll(node.namedChildren, { ...context, captured: true }, shell);
    return context;
  }
  const name = expansion && variableOf(node, shell)?.text;
  if (expansion || node.type === 'command_substitution') readExpansion(node, use, context, shell);
  // The word in `${A:-word}` counts only where A is not set, and the one in `${A:+word}` only where it is.
  const negated = expansion?.operator !== '+';
  const conditions = name && expansion.operator !== 'edit' ? [{ name, is: 'set', negated } as const] : [];
  const inner = narrow(context, [{ conditions, uncertain: false }]);
  for (const child of node.namedChildren) {
    walkWord(child, expansion?.operator === '?' ? 'log' : use, inner, shell);
  }
  return context;
}

function walkAssignment(node: Node, exported: boolean, context: Context, shell: Shell): Context {
  const value = node.childForFieldName('value');
  // A private copy is needed only as much as its own uses say.
  const use = !exported && copiedVariable(value, shell) ? 'test' : 'value';
  if (value) walkWord(value, use, context, shell);
  assign(node, exported, shell);
  return context;
}

function walkDeclaration(node: Node, context: Context, shell: Shell): undefined {
  const exported = node.firstChild?.text === 'export' || node.children.some(({ text }) => text === '-x');
  for (const child of node.namedChildren) {
    if (child.type === 'variable_assignment') walkAssignment(child, exported, context, shell);
    else {
      const word = { text: textOf(child, shell), line: lineOf(child) };
      walkWord(child, 'value', context, shell);
      if (exported) exportWord(word, shell);
      else if (child.type === 'variable_name') shell.locals.set(word.text, shell.locals.get(word.text) ?? {});
    }
  }
}

function walkCommand(node: Node, context: Context, shell: Shell): undefined {
  const parts = [...node.childrenForFieldName('name'), ...node.childrenForFieldName('argument')];
  const [first, ...args] = parts.flatMap((part) =>
    wordsOf(part.type === 'command_name' ? (part.firstChild ?? part) : part, shell),
  );
  if (!first) return;
  const body = shell.functions.get(first.text);
  const use = useBy(node, first.text, context, body !== undefined);
  for (const child of node.namedChildren) {
    if (child.type === 'variable_assignment') walkAssignment(child, true, context, shell);
    else walkWord(child, use, context, shell);
  }
  if (body) walkFunction([first, ...args], body, context, shell);
  else if (!runBuiltin(first.text, args, shell)) {
    shell.script.calls.push({
      words: withoutSecrets([first, ...args].map(({ text }) => text)),
      line: lineOf(node),
      onlyIf: context.conditions,
      input: context.input,
      exportsAll: shell.options.has('allexport') || undefined,
      ...standingOf(node, context, shell),
    });
  }
}

function useBy(command: Node, name: string, { captured }: Context, isFunction: boolean): Use {
  if (LOGGING.test(name) && !captured) return 'log';
  // A function may well check its argument before it uses it.
  return isTest(command) || isFunction ? 'test' : 'value';
}

function walkFunction([name, ...args]: Word[], body: Node, context: Context, shell: Shell): void {
  if (!name || shell.calling.includes(name.text)) return;
  const outer = POSITIONAL.map((key) => [key, shell.locals.get(key)] as const);
  setArguments(shell.locals, args);
  for (const [index, { text, line }] of args.slice(0, POSITIONAL.length - 1).entries()) {
    const copied = /^\$\{(\w+)\}$/.exec(text)?.[1];
    if (copied) {
      shell.locals.set(String(index + 1), { words: [{ text, line }], copyOf: { text: copied, line } });
    }
  }
  shell.calling.push(name.text);
  walk(body, context, shell);
  shell.calling.pop();
  for (const [key, local] of outer) {
    if (local) shell.locals.set(key, local);
    else shell.locals.delete(key);
  }
}

/** Walks what runs in some cases. Where that is to fail, the variables that are then missing are required. */
function walkBranch(statements: Node[], cases: Case[], context: Context, shell: Shell): void {
  if (endingOf(statements, shell) === 'fails') {
    for (const { missing, conditions, uncertain } of cases) {
      const [first, ...others] = missing;
      const rest = conditions.filter(({ name }) => !missing.some(({ text }) => text === name));
      const alternatives = others.length > 0 ? others.map(({ text }) => text) : undefined;
      const guard = narrow(context, [{ conditions: rest, uncertain }]);
      if (first && !uncertain) addRead(shell, guard, first, { need: 'required', alternatives });
    }
  }
  walkAll(statements, narrow(context, cases), shell);
}

function walkList(node: Node, context: Context, shell: Shell): Context | undefined {
  const [left, ...right] = node.namedChildren;
  if (!left) return undefined;
  const onSuccess = node.child(1)?.type === '&&';
  walk(left, context, shell);
  const cases = casesWhen(left, onSuccess, shell);
  // In `migrate && serve`, the first is expected to succeed.
  const isSequence = onSuccess && !isTest(left) && cases.every(({ conditions }) => conditions.length === 0);
  if (isSequence) return walkAll(right, context, shell);
  const otherwise = narrow(context, casesWhen(left, !onSuccess, shell));
  walkBranch(right, cases, context, shell);
  return endingOf(right, shell) === 'leaves' ? otherwise : context;
}

function walkIf(node: Node, context: Context, shell: Shell): Context {
  const isClause = ({ type }: Node): boolean => type === 'elif_clause' || type === 'else_clause';
  let [remaining, after] = [context, context];
  let failed: { cases: Case[]; context: Context } | undefined;
  for (const clause of [node, ...node.namedChildren.filter(isClause)]) {
    const then = clause.children.find(({ type }) => type === 'then')?.startIndex ?? 0;
    const statements = clause.namedChildren.filter((child) => !isClause(child) && child.type !== 'comment');
    const tests = statements.filter(({ startIndex }) => startIndex < then);
    const [test, body] = [tests.at(-1), statements.slice(tests.length)];
    walkAll(tests, remaining, shell);
    if (!test) {
      walkBranch(body, failed?.cases ?? [], failed?.context ?? remaining, shell);
      break;
    }
    failed = { cases: casesWhen(test, false, shell), context: remaining };
    walkBranch(body, casesWhen(test, true, shell), remaining, shell);
    if (endingOf(body, shell) === 'leaves') after = narrow(after, failed.cases);
    remaining = narrow(remaining, failed.cases);
  }
  return after;
}

function walkCase(node: Node, context: Context, shell: Shell): undefined {
  const subject = node.childForFieldName('value');
  if (!subject) return;
  walkWord(subject, 'test', context, shell);
  let remaining = context;
  for (const item of node.namedChildren.filter(({ type }) => type === 'case_item')) {
    const patterns = item.childrenForFieldName('value');
    const body = item.namedChildren.slice(patterns.length);
    const casesOf = (holds: boolean): Case[] =>
      patterns.map((pattern) => equality(subject, textOf(pattern, shell), holds, shell));
    if (patterns.some(({ text }) => text === '*')) walkAll(body, remaining, shell);
    else for (const one of casesOf(true)) walkBranch(body, [one], context, shell);
    remaining = casesOf(false).reduce((outer, one) => narrow(outer, [one]), remaining);
  }
}

/** Once for each item, since the items may be the names of variables. */
function walkFor(node: Node, context: Context, shell: Shell): undefined {
  const name = { text: node.childForFieldName('variable')?.text ?? '', line: lineOf(node) };
  const values = node.childrenForFieldName('value');
  for (const value of values) walkWord(value, 'test', context, shell);
  const items =
    values.length > 0 ? values.flatMap((value) => wordsOf(value, shell)) : shell.locals.get('@')?.words;
  for (const item of items ?? [undefined]) {
    setLocal(name, { words: item && [item] }, undefined, shell);
    walkAll(node.childrenForFieldName('body'), context, shell);
  }
}

function walkPipeline(node: Node, context: Context, shell: Shell): undefined {
  let { input } = context;
  for (const stage of node.namedChildren) {
    walk(stage, { ...context, input, captured: true }, shell);
    const file = stage.firstChild?.text === 'cat' ? stage.childForFieldName('argument') : null;
    if (file) input = textOf(file, shell);
  }
}

function walkRedirected(node: Node, context: Context, shell: Shell): Context {
  const redirects = node.childrenForFieldName('redirect');
  const fileOf = (operator: RegExp): string | undefined => {
    const redirect = redirects.find(({ firstChild }) => operator.test(firstChild?.type ?? ''));
    const file = redirect?.childForFieldName('destination');
    return file ? textOf(file, shell) : undefined;
  };
  const captured = context.captured === true || fileOf(/^>>?$/)?.startsWith('/dev/') === false;
  // The program is likely to load an env file that its script writes.
  if (/(^|\/)\.env(\.[a-z]+)?$/.test(fileOf(/^>>?$/) ?? '')) shell.script.unseen.push(lineOf(node));
  const inner = { ...context, input: fileOf(/^<$/) ?? context.input, captured };
  const { conditions, uncertain } = walkAll(node.childrenForFieldName('body'), inner, shell);
  walkAll(redirects, context, shell);
  return { ...context, conditions, uncertain };
}
