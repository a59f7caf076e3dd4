// An esbuild plugin that puts a switch on each doubt, sign and word list. The source knows nothing of it.
// Each switch asks `globalThis.ablation.isOn(name)` at the moment when it would have an effect.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import ts from 'typescript';

/** The functions by which the contract guesses that a variable is needed, or that its loss does no harm. */
const SIGNS = `suppliedSibling suppliedPredecessor isCutDown
  gotAllThatItNeeded isSpelledOutElsewhere isRetired isAuxiliary`.split(/\s+/);
/** Parsers are left out: every variant shares their facts. */
const HOLDS_LISTS =
  /^src\/(code\/(evaluate|reach|settings\/fields)|bind\/(?!builds|dockerfile)|contracts\/environment)/;
/** A pattern with this many alternatives is a list of words. */
const MIN_WORDS = 5;

const HOOKS = `
const ablatedSign = (name, result) => (result && !(globalThis.ablation?.isOn(name) ?? true) ? undefined : result);
const ablatedList = (name, list) => Array.isArray(list)
  ? list.map((pattern) => ablatedList(name, pattern))
  : Object.assign(list, { exec: (text) => ablatedSign(name, RegExp.prototype.exec.call(list, text)) ?? null });
`;

/** Places that are patched by their text. The build fails where one is no longer found. */
const PATCHES = {
  // Only a doubt that keeps a new error from blocking can change a verdict.
  'src/gate/thresholds.ts': [
    '!gate.doubtsOff.includes(code)',
    `(candidate.state !== 'new' || level !== 'error' ||
      (confidenceOf(withTheirSum(candidate.doubts)) >= threshold || globalThis.ablation.isOn('doubt ' + code)))`,
  ],
  'src/code/evaluate/file-usage.ts': [
    'const run = runFile(project, path, urgently);',
    'const run = globalThis.ablation.within(path, () => runFile(project, path, urgently));',
  ],
};

function isWordList(node) {
  const patterns = ts.isArrayLiteralExpression(node) ? node.elements : [node];
  return patterns.every(ts.isRegularExpressionLiteral) && node.getText().split('|').length >= MIN_WORDS;
}

/** Each is the span of the text to replace, the switch's name, and the new text. */
function editsOf(statement, path) {
  if (
    ts.isFunctionDeclaration(statement) &&
    path.includes('/environment/') &&
    SIGNS.includes(statement.name.text)
  ) {
    const name = `sign ${statement.name.text}`;
    return [
      [statement.body, name, `{ return ablatedSign('${name}', (() => ${statement.body.getText()})()); }`],
    ];
  }
  if (!ts.isVariableStatement(statement) || !HOLDS_LISTS.test(path)) return [];
  return statement.declarationList.declarations
    .filter(({ initializer }) => initializer && isWordList(initializer))
    .map(({ name: { text }, initializer }) => {
      const name = `list ${path.slice('src/'.length, -'.ts'.length)} ${text}`;
      return [initializer, name, `ablatedList('${name}', ${initializer.getText()})`];
    });
}

/** Adds the names of the signs and lists to `names`. */
export function switches(names) {
  const onLoad = (file) => {
    const path = relative('.', file.path);
    const source = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
    const edits = source.statements.flatMap((statement) => editsOf(statement, path));
    let contents = source.text;
    for (const [node, name, text] of edits.toReversed()) {
      names.add(name);
      contents = contents.slice(0, node.getStart()) + text + contents.slice(node.end);
    }
    const [find = '', replacement = ''] = PATCHES[path] ?? [];
    if (!contents.includes(find)) throw new Error(`${path} no longer holds ${find}`);
    return { contents: (edits.length > 0 ? HOOKS : '') + contents.replace(find, replacement), loader: 'ts' };
  };
  return { name: 'switches', setup: (build) => build.onLoad({ filter: /\.ts$/ }, onLoad) };
}
