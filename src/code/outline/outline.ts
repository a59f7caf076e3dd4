// What is kept of every source file: enough to follow imports and to tell which declarations reach which.
import { unique } from '../../model/collections.js';
import { digest } from '../../model/digest.js';
import type { Facts } from '../../model/project.js';
import { lineOf, type Node } from '../../syntax/tree-sitter.js';
import type { Language } from '../languages/language.js';
import { childrenOf } from '../lower/index.js';
import { throughDispatchTables, type Written } from './dispatch-tables.js';
import { testedSettingsIn, type TestedSettings } from './guarded-settings.js';

export interface Outline extends Facts, TestedSettings {
  imports: ImportFact[];
  declarations: Declaration[];
  /** The file may read the environment. */
  mayRead?: boolean;
  /** Its functions that read a variable whose name they are given, or work out. */
  helpers?: string[];
  namespace?: string;
  isMain?: boolean;
  loadsDynamically?: boolean;
}

export interface ImportFact {
  specifier: string;
  line: number;
  bindings: ImportBinding[];
  /** It is erased before the code runs. */
  typeOnly?: boolean;
}

/** Without `imported`, `local` is the module itself. A `local` of `*` takes all of the module's names. */
export interface ImportBinding {
  local: string;
  imported?: string;
}

/** A statement at the top of a file. All those that declare nothing are merged into one without names. */
export interface Declaration {
  names: string[];
  lines: [first: number, last: number];
  lazy?: boolean;
  /** The declared and imported names that it uses, as `name` or `name.member`, with `()` where called. */
  uses: string[];
  /** What it takes from any object, and so the methods that it may call. Also as `.name` where it is its own. */
  members?: string[];
}

/** Comments, and TypeScript's types: a name in these is no use of it. */
const INERT = ['comment', 'line_comment', 'block_comment', 'type_annotation'];
const REFERENCE = /(?<![\w$])([A-Za-z_$][\w$]*)(\.[A-Za-z_$][\w$]*)?(\s*\()?/g;
const MEMBER = /(?<=\.)[A-Za-z_$][\w$]*/g;
/** A dispatcher may have a method's name in quotes. */
const QUOTED_WORD = /(?<=['"])[a-z_]\w*(?=['"])/g;

export function outlineOf(root: Node, text: string, language: Language): Outline {
  const inert: Node[] = [];
  const imports: ImportFact[] = [];
  for (const node of root.descendantsOfType([...INERT, ...language.importTypes])) {
    if (INERT.includes(node.type)) inert.push(node);
    else imports.push(...language.importsOf(node));
  }
  const code = blankedOut(text, inert);
  return {
    imports,
    declarations: declarationsOf(root, code, imports, language),
    ...testedSettingsIn(code, root),
    namespace: language.namespace?.exec(code)?.[1],
    ...(language.main?.test(code) && { isMain: true }),
    ...(language.loadsDynamically?.test(code) && { loadsDynamically: true }),
  };
}

/** Keeps every position. */
function blankedOut(text: string, nodes: Node[]): string {
  let code = '';
  for (const { startIndex, endIndex } of nodes) {
    if (startIndex >= code.length) {
      code += text.slice(code.length, startIndex) + ' '.repeat(endIndex - startIndex);
    }
  }
  return code + text.slice(code.length);
}

function statementsOf(node: Node, language: Language): Node[] {
  return childrenOf(node).flatMap((statement) =>
    language.containers?.includes(statement.type) ? statementsOf(statement, language) : [statement],
  );
}

/** In Ruby an import is a call like any other. */
function isImport(node: Node, language: Language): boolean {
  return language.importTypes.includes(node.type) && language.importsOf(node).length > 0;
}

function declarationsOf(root: Node, code: string, imports: ImportFact[], language: Language): Declaration[] {
  const statements = statementsOf(root, language)
    .filter((node) => node.type.startsWith('export') || !isImport(node, language))
    .map((node) => ({ node, declared: language.declares(node) }));
  const known = new Set([
    ...(language.sharesNames ? ['*'] : []),
    ...statements.flatMap(({ declared }) => declared?.names ?? []),
    ...imports.flatMap(({ bindings }) => bindings.map(({ local }) => local)),
  ]);
  const usesOf = ({ startIndex, endIndex }: Node): string[] =>
    usesIn(code.slice(startIndex, endIndex), known);
  const membersOf = (nodes: Node[]): string[] | undefined =>
    language.sharesNames
      ? undefined
      : membersIn(nodes.map(({ startIndex, endIndex }) => code.slice(startIndex, endIndex)).join('\n'));
  const loose = statements.filter(({ declared }) => !declared).map(({ node }) => node);
  const written = statements.flatMap(({ node, declared }): Written[] => {
    if (!declared) return [];
    const declaration: Declaration = {
      ...declared,
      lines: [lineOf(node), node.endPosition.row + 1],
      uses: usesOf(node),
      members: membersOf([node]),
    };
    return [{ declaration, text: code.slice(node.startIndex, node.endIndex) }];
  });
  return [
    { names: [], lines: [0, 0], uses: unique(loose.flatMap(usesOf)), members: membersOf(loose) },
    ...throughDispatchTables(written),
  ];
}

function membersIn(code: string): string[] {
  const own = code.match(/(?<=\b(?:this|self))\.[\w$]+/g) ?? [];
  return unique([
    ...(code.match(MEMBER) ?? []),
    ...own,
    ...unique(code.match(QUOTED_WORD) ?? []).map(quoted),
  ]);
}

/** How `members` holds a word in quotes, which may be a password. */
export function quoted(word: string): string {
  return `"${digest(word).slice(0, 6)}`;
}

function usesIn(code: string, known: Set<string>): string[] {
  const uses = new Set<string>();
  for (const { 1: name = '', 2: member = '', 3: bracket, index } of code.matchAll(REFERENCE)) {
    // Java's `settings::issuer` hands the method on to be called.
    const called =
      bracket !== undefined ||
      (code.endsWith('::', index) && /^[a-z]\w*[,)]/.test(code.slice(index, index + 80)));
    // What a wildcard brings in is not listed: any call or type may be one of its names.
    const mayBeImported = known.has('*') && (called || /^[A-Z]/.test(name));
    if (known.has(name) || mayBeImported) uses.add(`${name}${member}${called ? '()' : ''}`);
  }
  return [...uses];
}
