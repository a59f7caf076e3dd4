import { lineOf, type Node } from '../../../syntax/tree-sitter.js';
import { child, textAt, unquote } from '../../lower/index.js';
import type { ImportFact } from '../../outline/outline.js';
import type { Declared, Idioms, Language } from '../language.js';
import { flags } from './libraries/flags.js';
import { structTags } from './libraries/struct-tags.js';
import { viper } from './libraries/viper.js';
import { goResolver } from './resolver.js';
import { throughViper } from './settings-files.js';
import { receiverTypeOf, syntax } from './syntax.js';

const idioms: Idioms = {
  environment: /^os\.Environ\(\)$/,
  absent: '',
  readers: [{ callee: /^(os|syscall)\.Getenv$/ }, { callee: /^os\.LookupEnv$/, returns: 'pair' }],
  writers: /^os\.Setenv$/,
  dotenv: /(godotenv|gotenv)(\.(Load|Overload)|\/autoload)$/,
  parsers: [{ callee: /^(strconv\.(Atoi|Parse\w+)|time\.ParseDuration)$/, failure: 'returns-error' }],
};

function importsOf(node: Node): ImportFact[] {
  const specifier = unquote(textAt(node, 'path'));
  const packageName =
    /(?<![^/])([^/]+?)([./]v\d+)?$/.exec(specifier)?.[1]?.replace(/^go-|-go$/g, '') ?? specifier;
  const local = child(node, 'name')?.text ?? packageName;
  return [
    {
      specifier,
      line: lineOf(node),
      bindings: local === '_' ? [] : [{ local: local === '.' ? '*' : local }],
    },
  ];
}

function declares(node: Node): Declared | undefined {
  if (/^(function|method)_declaration$/.test(node.type)) {
    return { names: [receiverTypeOf(node) ?? textAt(node, 'name')], lazy: true };
  }
  const specs = node.descendantsOfType(['const_spec', 'var_spec', 'type_spec']);
  return specs.length > 0 ? { names: specs.map((spec) => textAt(spec, 'name')) } : undefined;
}

export function go(): Language {
  return {
    name: 'go',
    grammars: { '.go': 'go' },
    hint: /Getenv|LookupEnv|\benv(config)?:"|envconfig|dotenv|gotenv|viper|caarlos0|cleanenv|envdecode|\benv:[A-Z]|ardanlabs\/conf|EnvVar|Envar/,
    syntax,
    sharesNames: true,
    importTypes: ['import_spec'],
    importsOf,
    declares,
    main: /^func main\(\)/m,
    grammarGaps: /\bnew\(/,
    idioms,
    resolver: goResolver,
    importsWholePackages: true,
    buildsFolders: true,
    libraries: [structTags, viper, flags],
    manifests: {
      'go.mod': (text) => ({ ecosystem: 'go', name: /^module\s+"?([^\s"]+)/m.exec(text)?.[1], targets: {} }),
    },
    layer: { name: 'viper', resolve: throughViper },
  };
}
