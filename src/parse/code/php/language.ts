import { lineOf, type Node } from '../../syntax/tree-sitter.js';
import type { Idioms, Language } from '../language.js';
import { child, childOfType, declaresName, textAt } from '../lower/index.js';
import type { ImportFact } from '../outline.js';
import { syntax } from './syntax.js';

const idioms: Idioms = {
  environment: /^\$_ENV$/,
  absent: null,
  assignsLocally: true,
  readers: [
    { callee: /^getenv$/ },
    // Laravel's stock configuration names every service that it could use, nearly all without a default.
    { callee: /^(env|Illuminate\\Support\.Env\.get)$/, fallbackAt: 1, unset: 'tolerates' },
  ],
  writers: /^putenv$/,
  dotenv: /Dotenv(\.create\w*|\(\)\.(load|bootEnv|loadEnv))$/,
};

function importsOf(node: Node): ImportFact[] {
  const line = lineOf(node);
  if (node.type !== 'namespace_use_clause') {
    const path = /^\w+[\s(]*(?:(?:__DIR__|dirname\(__FILE__\))\s*\.\s*)?['"]\/?([\w./-]+)['"]/.exec(
      node.text,
    )?.[1];
    return path === undefined ? [] : [{ specifier: `./${path}`, line, bindings: [{ local: '*' }] }];
  }
  const group =
    node.parent?.type === 'namespace_use_group'
      ? childOfType(node.parent.parent, 'namespace_name')
      : undefined;
  const segments = `${group?.text ?? ''}\\${textAt(node, 0)}`.split('\\').filter((segment) => segment !== '');
  const imported = segments.pop() ?? '';
  return [
    {
      specifier: segments.join('\\'),
      line,
      bindings: [{ local: child(node, 'alias')?.text ?? imported, imported }],
    },
  ];
}

export const php: Language = {
  name: 'php',
  grammars: { '.php': 'php' },
  hint: /getenv|\$_ENV|\benv\(|putenv|Dotenv/,
  syntax,
  importTypes: [
    'namespace_use_clause',
    'require_expression',
    'require_once_expression',
    'include_expression',
    'include_once_expression',
  ],
  importsOf,
  declares: declaresName,
  containers: ['namespace_definition', 'compound_statement'],
  namespace: /^(?:<\?php\s+)?namespace\s+([\w\\]+)/m,
  idioms,
};
