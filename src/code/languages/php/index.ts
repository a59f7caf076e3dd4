import { lineOf, type Node } from '../../../syntax/tree-sitter.js';
import { packageResolver } from '../../imports/packages.js';
import { child, childOfType, declaresName, textAt } from '../../lower/index.js';
import type { ImportFact } from '../../outline/outline.js';
import type { Idioms, Language } from '../language.js';
import { syntax } from './syntax.js';

const idioms: Idioms = {
  environment: /^\$_(ENV|SERVER)$/,
  otherKeys:
    /^\$_SERVER\.(HTTP_|HTTPS$|REQUEST_|SERVER_|REMOTE_|SCRIPT_|PHP_|PATH_|QUERY_|DOCUMENT_|CONTENT_|CONTEXT_|REDIRECT_|GATEWAY_INTERFACE|AUTH_TYPE|ORIG_|SSL_|UNENCODED_|IIS_|X_|[a-z]|$)/,
  absent: null,
  assignsLocally: true,
  readers: [
    { callee: /^getenv$/ },
    {
      callee: /^(env|Illuminate\\Support\.Env\.get)$/,
      fallbackAt: 1,
      elsewhere: "Laravel's configuration names services that need not be in use",
    },
    { callee: /Dotenv\.create\w+\(\)\.required$/, takesMany: true, unset: 'raises' },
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

export function php(): Language {
  return {
    name: 'php',
    grammars: { '.php': 'php' },
    hint: /getenv|\$_(ENV|SERVER)|\benv\(|putenv|Dotenv/,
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
    resolver: packageResolver,
  };
}
