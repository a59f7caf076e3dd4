// Imports and exports, of ES modules and of CommonJS.
import { lineOf, type Node } from '../../../syntax/tree-sitter.js';
import { child, childOfType, childrenOf, childrenOfType, textAt, unquote } from '../../lower/index.js';
import type { ImportBinding, ImportFact } from '../../outline/outline.js';
import type { Declared } from '../language.js';

const FUNCTIONS = ['arrow_function', 'function_expression', 'method_definition', 'class'];

export function importsOf(node: Node): ImportFact[] {
  if (node.type === 'call_expression') return loadedBy(node);
  const required = childOfType(node, 'import_require_clause');
  const source = child(required ?? node, 'source');
  if (!source) return [];
  const typeOnly = node.child(1)?.type === 'type' || undefined;
  const bindings = childrenOf(node).flatMap(bindingsOf);
  if (node.type === 'export_statement' && node.child(1)?.type === '*') bindings.push({ local: '*' });
  return [{ specifier: unquote(source.text), line: lineOf(node), bindings, typeOnly }];
}

function bindingsOf(node: Node): ImportBinding[] {
  switch (node.type) {
    case 'import_clause':
    case 'named_imports':
    case 'export_clause':
    case 'object_pattern':
      return childrenOf(node).flatMap(bindingsOf);
    case 'identifier':
      return [{ local: node.text, imported: 'default' }];
    case 'namespace_import':
    case 'namespace_export':
    case 'import_require_clause':
      return [{ local: textAt(node, 0) }];
    case 'import_specifier':
    case 'export_specifier':
    case 'pair_pattern':
      return [{ local: textAt(node, -1), imported: textAt(node, 0) }];
    case 'shorthand_property_identifier_pattern':
      return [{ local: node.text, imported: node.text }];
    default:
      return [];
  }
}

/** `require('x')` and `import('x')`. */
function loadedBy(call: Node): ImportFact[] {
  if (!/^(require|import)\s*\(/.test(call.text)) return [];
  const source = child(child(call, 'arguments'), 0);
  if (source?.type !== 'string' || child(call, 'function')?.namedChildCount !== 0) return [];
  const holder = call.parent?.type === 'await_expression' ? call.parent.parent : call.parent;
  const target = holder?.type === 'variable_declarator' ? child(holder, 'name') : undefined;
  const bindings =
    target?.type === 'identifier' ? [{ local: target.text }] : childrenOf(target).flatMap(bindingsOf);
  return [{ specifier: unquote(source.text), line: lineOf(call), bindings }];
}

export function declares(node: Node): Declared | undefined {
  if (node.type === 'export_statement') return exportedBy(node);
  if (/^(lexical|variable)_declaration$/.test(node.type)) {
    const targets = childrenOf(node).flatMap((declarator) => child(declarator, 'name') ?? []);
    return { names: targets.flatMap(({ text }) => text.match(/[\w$]+/g) ?? []), lazy: holdsFunction(node) };
  }
  if (node.type.endsWith('_declaration')) return { names: [textAt(node, 'name')], lazy: true };
  if (node.type !== 'expression_statement') return undefined;
  const [, owner, property] = /^(?:module\.)?([\w$]+)(?:\.([\w$]+))?/.exec(node.text) ?? [];
  if (owner === 'exports') return { names: [property ?? 'default'], lazy: holdsFunction(node) };
  // `app.use(…)` adds to `app`.
  return owner === undefined ? undefined : { names: [owner] };
}

function exportedBy(node: Node): Declared | undefined {
  const declaration = child(node, 'declaration');
  const declared = declaration && declares(declaration);
  if (node.children.some(({ type }) => type === 'default')) {
    return { names: ['default', ...(declared?.names ?? [])], lazy: holdsFunction(node) ?? declared?.lazy };
  }
  const aliases = childrenOfType(childOfType(node, 'export_clause'), 'export_specifier').flatMap(
    (specifier) => child(specifier, 'alias')?.text ?? [],
  );
  return declared ?? { names: child(node, 'source') ? [] : aliases, lazy: true };
}

function holdsFunction(node: Node): true | undefined {
  return node.descendantsOfType(FUNCTIONS).length > 0 || undefined;
}
