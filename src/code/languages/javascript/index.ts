import { CONFIG_KEY } from '../../doubts.js';
import { DISPENSABLE_KEYS, ESSENTIAL_KEYS } from '../../evaluate/sdk-options.js';
import type { Idioms, Language } from '../language.js';
import { classValidator } from './libraries/class-validator.js';
import { declaredOptions } from './libraries/declared-options.js';
import { schemas } from './libraries/schemas.js';
import { npmPackage, tsconfigParser } from './manifests.js';
import { declares, importsOf } from './modules.js';
import { javascriptResolver } from './resolver.js';
import { syntax } from './syntax.js';

const NEST_CONFIG = String.raw`(^|\.)_?(cfg|conf|config|\w{0,40}[cC]onfigService|ConfigService\(\))`;

const idioms: Idioms = {
  environment:
    /^((globalThis|global)\.)?(process\.env|import\.meta\.env|Bun\.env|Deno\.env\.toObject\(\))$|^\$env\/dynamic\/private\.env$/,
  absent: null,
  absentIsOmitted: true,
  dotReads: true,
  shortCircuitsChains: true,
  buildTime: /^import\.meta\.env\.|\.(NEXT_PUBLIC|REACT_APP|VITE|VUE_APP|GATSBY|EXPO_PUBLIC)_\w*$/,
  readers: [
    { callee: /^Deno\.env\.get$/ },
    { callee: /^(Deno\.env\.has|process\.env\.hasOwnProperty)$/, returns: 'presence' },
    { callee: new RegExp(`${NEST_CONFIG}\\.get$`), fallbackAt: 1, upperCaseOnly: true, doubts: [CONFIG_KEY] },
    { callee: /\.getOrThrow$/, fallbackAt: 1, unset: 'raises', upperCaseOnly: true, doubts: [CONFIG_KEY] },
  ],
  importers: /^(require|import)$/,
  writers: /^Deno\.env\.set$/,
  dotenv:
    /^(dotenv(-flow|-safe)?|@dotenvx\/dotenvx)(\.config|\/config)$|^process\.loadEnvFile$|ConfigModule\.forRoot$/,
  clients:
    /^(fetch|node-fetch|axios(\.(get|post|put|patch|delete))?|mongoose\.(connect|createConnection)|mongodb\.MongoClient(\.connect)?|jsonwebtoken\.(sign|verify))$|\.(bucket|topic|createHmac|fromConnectionString)$/,
  essentialKeys: ESSENTIAL_KEYS,
  dispensableKeys: DISPENSABLE_KEYS,
  parsers: [
    { callee: /^(JSON\.parse|URL|url\.URL)$/, failure: 'raises', refusesEmpty: true },
    {
      callee: /^(Buffer\.from|BigInt|path\.(join|resolve)|fs\.readFileSync)$/,
      failure: 'raises',
    },
    { callee: /^(Number|(Number\.)?parse(Int|Float))$/, failure: 'garbage' },
  ],
};

export function javascript(): Language {
  return {
    name: 'javascript',
    grammars: {
      '.js': 'javascript',
      '.mjs': 'javascript',
      '.cjs': 'javascript',
      '.jsx': 'javascript',
      '.ts': 'typescript',
      '.mts': 'typescript',
      '.cts': 'typescript',
      '.tsx': 'tsx',
    },
    hint: /\.env\b|\benv\b.{0,500}\bprocess\b|dotenv|ConfigModule|process\[|ProcessEnv|convict|env-(schema|var)|@fastify\/env|\)\s{1,40}[A-Z][A-Z\d_]{2,80}[!?]?:/,
    syntax,
    importTypes: ['import_statement', 'export_statement', 'call_expression'],
    importsOf,
    declares,
    loadsDynamically:
      /\b(require|import)\(\s*(?!['"\s])|from ['"]next['"]|require\(['"]next['"]\)|autoload|require\.context/,
    // `export * from`, `module.exports = other`, `{ ...others }` as the exports, and `exports[name]`.
    exportsUnnamed: /\bexport ?[*=]|\bexports ?= ?(?:[^{\s]|\{[^}]{0,2000}\.\.\.)|\bexports ?(?:[,)[]|=\n)/,
    // Newer TypeScript, type arguments on a tagged template, and a bare ampersand in JSX text.
    grammarGaps:
      /\b(export type \*|import type|accessor|using|satisfies|declare|infer|typeof import|with \{|assert \{)|<(in|out|const) |&|\bstyled\b|>`|\bimport\(/,
    idioms,
    resolver: javascriptResolver,
    libraries: [schemas, classValidator, declaredOptions],
    manifests: { 'package.json': npmPackage },
    parsers: [tsconfigParser],
  };
}
