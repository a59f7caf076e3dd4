import { lineOf, type Node } from '../../../../syntax/tree-sitter.js';
import { packageResolver } from '../../../imports/packages.js';
import { declaresName } from '../../../lower/index.js';
import type { ImportFact } from '../../../outline/outline.js';
import { filesIn } from '../../../reach/reach.js';
import type { Idioms, Language, SettingsLayer } from '../../language.js';
import { hoconParser } from '../hocon.js';
import { injectedSettings } from '../libraries/injected.js';
import { springAnnotations } from '../libraries/spring.js';
import { springParser } from '../settings-files.js';
import { throughSpring } from '../spring-settings.js';
import { syntax } from './syntax.js';

const idioms: Idioms = {
  environment: /System\.getenv\(\)$/,
  absent: null,
  implicitThis: true,
  readers: [
    { callee: /(^|\.)System\.getenv(\(\)\.(get|getOrDefault))?$/, fallbackAt: 1 },
    { callee: /System\.getenv\(\)\.getValue$/, unset: 'raises' },
    { callee: /System\.getenv\(\)\.containsKey$/, returns: 'presence' },
    { callee: /(^|\.)env(ironment)?\.getProperty$/, fallbackAt: 1, layer: 'spring' },
    { callee: /ConfigProvider\.getConfig\(\)\.getValue$/, unset: 'raises', layer: 'spring' },
    { callee: /ConfigProvider\.getConfig\(\)\.getOptionalValue$/, layer: 'spring' },
    { callee: /(^|\.)dotenv\w{0,20}(\(\))?(\.\w+\(\)){0,6}(\.get|\[\])$/i, fallbackAt: 1 },
    { callee: /\.getRequiredProperty$/, unset: 'raises', layer: 'spring' },
  ],
  dotenv: /\.Dotenv\.(load|configure)$|\.dotenv\.dotenv$/,
  parsers: [
    {
      callee:
        /(^|\.)((Integer|Long|Double|Float|Duration)\.(parse\w*|valueOf)|URI(\.create)?|URL|File|Path\.of|Paths\.get)$/,
      failure: 'raises',
    },
  ],
};

/** `import a.b.C`, with `static`, `.*` or Kotlin's `as`. */
function importsOf(node: Node): ImportFact[] {
  const [, path, wildcard, alias] =
    /^import\s+(?:static\s+)?([\w.]*\w)(\.\*)?(?:\s+as\s+(\w+))?/.exec(node.text) ?? [];
  if (path === undefined) return [];
  const line = lineOf(node);
  if (wildcard) return [{ specifier: path, line, bindings: [{ local: '*' }] }];
  const dot = path.lastIndexOf('.');
  const imported = path.slice(dot + 1);
  return [
    { specifier: path.slice(0, Math.max(dot, 0)), line, bindings: [{ local: alias ?? imported, imported }] },
  ];
}

const throughJvmSettings: SettingsLayer['resolve'] = (project, reads, _, paths) => [
  ...throughSpring(project, reads, paths),
  ...filesIn(project, hoconParser, paths).flatMap((path) => project.facts(hoconParser, path)?.reads ?? []),
];

/** What the languages that run on the JVM have in common. */
export function jvm(): Omit<Language, 'name' | 'grammars' | 'syntax' | 'importTypes' | 'declares'> {
  return {
    hint: /getenv|@(\w+:)?Value\b|@Config(urationProperties|Property|Mapping)|getRequiredProperty|[eE]nv(ironment)?\.getProperty|[dD]ot[eE]nv|ConfigProvider|Env\w{0,20}\.[A-Z_]{3}|"\\?\$\{/,
    sharesNames: true,
    importsOf,
    namespace: /^package\s+([\w.]+)/m,
    loadsDynamically: /@(\w+\.)*(SpringBootApplication|Autowired|Inject|Component)\b/,
    idioms,
    resolver: packageResolver,
    importsStatics: true,
    libraries: [springAnnotations, injectedSettings],
  };
}

export function java(): Language {
  return {
    name: 'java',
    grammars: { '.java': 'java' },
    ...jvm(),

    syntax,
    importTypes: ['import_declaration'],
    declares: declaresName,
    main: /\bvoid main\(/,
    callsByName: true,
    // It serves Kotlin too.
    layer: { name: 'spring', resolve: throughJvmSettings, files: [springParser, hoconParser] },
  };
}
