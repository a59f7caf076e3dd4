import { lineOf, type Node } from '../../../syntax/tree-sitter.js';
import { child, declaresName, textAt } from '../../lower/index.js';
import type { ImportFact } from '../../outline/outline.js';
import type { Declared, Idioms, Language } from '../language.js';
import { RAILS_YAML, rubyInYaml } from './erb.js';
import { rubyResolver } from './resolver.js';
import { inRailsEnvironment } from './stages.js';
import { syntax } from './syntax.js';

const idioms: Idioms = {
  environment: /^ENV$/,
  absent: null,
  returnsLast: true,
  implicitThis: true,
  addingAbsentRaises: true,
  readers: [
    { callee: /^ENV\.fetch$/, fallbackAt: 1, unset: 'raises', nullIsNoDefault: true },
    { callee: /^ENV\.(key|has_key|include|member)\?$/, returns: 'presence' },
    { callee: /^ENV\.values_at$/, takesMany: true },
    { callee: /^(ENV\.fetch_values|(Dotenv|Figaro)\.require_keys)$/, takesMany: true, unset: 'raises' },
  ],
  writers: /^ENV\.(store|update|merge!)$/,
  dotenv: /^Dotenv\.(load|overload)$|^dotenv\/load$/,
  essentialKeys: /^(queue_url|(topic|target|state_machine)_arn|secret_id)$/,
  parsers: [{ callee: /^(Integer|Float|URI|(JSON|URI)\.parse|File\.(read|join))$/, failure: 'raises' }],
};

function importsOf(node: Node): ImportFact[] {
  const [, relative, path] = /^require(_relative)?[ (]+['"]([\w./-]+)['"]/.exec(node.text) ?? [];
  if (path === undefined) return [];
  return [{ specifier: relative ? `./${path}` : path, line: lineOf(node), bindings: [{ local: '*' }] }];
}

function declares(node: Node): Declared | undefined {
  return child(node, 'left')?.type === 'constant' ? { names: [textAt(node, 'left')] } : declaresName(node);
}

export function ruby(): Language {
  return {
    name: 'ruby',
    grammars: { '.rb': 'ruby', '.ru': 'ruby', '.rake': 'ruby' },
    chores: { file: /\.rake$/, boot: /(^|\/)config\/(?!puma|unicorn)/ },
    hint: /\bENV\b|[dD]otenv|Figaro/,
    embedded: { path: RAILS_YAML, grammar: 'ruby', extract: rubyInYaml },
    syntax,
    sharesNames: true,
    importTypes: ['call'],
    importsOf,
    declares,
    idioms,
    resolver: rubyResolver,
    inTheirStages: (_, reads) => reads.flatMap(inRailsEnvironment),
  };
}
