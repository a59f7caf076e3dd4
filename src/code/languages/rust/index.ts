import { lineOf, type Node } from '../../../syntax/tree-sitter.js';
import { child, childrenOf, declaresName, textAt } from '../../lower/index.js';
import type { ImportFact } from '../../outline/outline.js';
import type { Declared, Idioms, Language } from '../language.js';
import { clap } from './libraries/clap.js';
import { serde } from './libraries/serde.js';
import { rustResolver } from './resolver.js';
import { syntax } from './syntax.js';

const idioms: Idioms = {
  environment: /^(std\.)?env\.vars\(\)$/,
  absent: null,
  absentHasMethods: true,
  returnsLast: true,
  methodsStandApart: true,
  // The result is a `Result`: the code must either unwrap it, which fails, or cope.
  readers: [{ callee: /^((std\.)?env|dotenvy?)\.var(_os)?$/, unset: 'tolerates' }],
  writers: /^(std\.)?env\.set_var$/,
  dotenv: /^dotenvy?\.(dotenv|from_filename|var)$/,
};

/** The paths that a `use` tree names, each with the name that it goes by. */
function leavesOf(node: Node | undefined, prefix: string[]): { path: string[]; local?: string }[] {
  const segmentsOf = (text: string): string[] => [
    ...prefix,
    ...text.split('::').filter((segment) => segment !== 'self' || prefix.length === 0),
  ];
  switch (node?.type) {
    case undefined:
      return [];
    case 'scoped_use_list':
      return leavesOf(child(node, 'list'), segmentsOf(textAt(node, 'path')));
    case 'use_list':
      return childrenOf(node).flatMap((item) => leavesOf(item, prefix));
    case 'use_as_clause':
      return [{ path: segmentsOf(textAt(node, 'path')), local: textAt(node, 'alias') }];
    default:
      return [{ path: segmentsOf(node?.text ?? '') }];
  }
}

function importsOf(node: Node): ImportFact[] {
  const line = lineOf(node);
  if (node.type === 'mod_item') {
    const name = textAt(node, 'name');
    return child(node, 'body')
      ? []
      : [{ specifier: 'self', line, bindings: [{ local: name, imported: name }] }];
  }
  return leavesOf(child(node, 'argument'), []).map(({ path, local }) => {
    const imported = path.at(-1) ?? '';
    if (path.length === 1) return { specifier: imported, line, bindings: [{ local: local ?? imported }] };
    const binding = imported === '*' ? { local: '*' } : { local: local ?? imported, imported };
    return { specifier: path.slice(0, -1).join('.'), line, bindings: [binding] };
  });
}

/** A block of methods adds to its type. */
function declares(node: Node): Declared | undefined {
  return node.type === 'impl_item' ? { names: [textAt(node, 'type')], lazy: true } : declaresName(node);
}

export function rust(): Language {
  return {
    name: 'rust',
    grammars: { '.rs': 'rust' },
    hint: /\benv\b|dotenv|envy::|envconfig|\bEnv(ironment)?::/,
    syntax,
    importTypes: ['use_declaration', 'mod_item'],
    importsOf,
    declares,
    sharesNames: true,
    // Such a module is not where its name says.
    loadsDynamically: /#\[path ?=|^ {1,40}(pub )?mod \w+;/m,
    main: /^(pub )?(async )?fn main\(/m,
    idioms,
    resolver: rustResolver,
    importsWholePackages: true,
    namesByFullPath: true,
    libraries: [clap, serde],
  };
}
