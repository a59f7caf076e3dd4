import type { Node } from '../../../syntax/tree-sitter.js';
import { child, childrenOf, declaresName, textAt } from '../../lower/index.js';
import type { Declared, Idioms, Language } from '../language.js';
import { CONFIGURATION } from './configuration.js';
import { dotnetConfiguration } from './libraries/dotnet.js';
import { csharpResolver } from './resolver.js';
import { throughAppSettings } from './settings-files.js';
import { syntax } from './syntax.js';

const idioms: Idioms = {
  environment: /Environment\.GetEnvironmentVariables\(\)$/,
  absent: null,
  implicitThis: true,
  hasExtensions: true,
  shortCircuitsChains: true,
  readers: [
    { callee: /(^|\.)GetEnvironmentVariable$/ },
    { callee: new RegExp(`${CONFIGURATION}\\[\\]$`), layer: 'dotnet' },
    { callee: new RegExp(`${CONFIGURATION}\\.GetString$`), fallbackAt: 1, layer: 'dotnet' },
    // A value type has a default of its own.
    {
      callee: new RegExp(`${CONFIGURATION}\\.GetValue$`),
      fallbackAt: 1,
      unset: 'tolerates',
      layer: 'dotnet',
    },
    { callee: /\.GetConnectionString$/, prefix: 'ConnectionStrings:', layer: 'dotnet' },
  ],
  writers: /Environment\.SetEnvironmentVariable$/,
  dotenv: /(^|\.)(Env|DotEnv)\.Load$/,
  parsers: [{ callee: /\.Parse$|(^|\.)Uri$|^Path\.Combine$/, failure: 'raises' }],
  otherSources:
    /\.Add(AzureKeyVault|AzureAppConfiguration|SystemsManager|SecretsManager|KeyPerFile|Consul|Vault\w*)$/,
};

/** A class also declares its extension methods, as `.Name`. */
function declares(node: Node): Declared | undefined {
  const declared = declaresName(node);
  const extensions = childrenOf(child(node, 'body'))
    .filter((member) => /^\(\s*this\s/.test(textAt(member, 'parameters')))
    .map((method) => `.${textAt(method, 'name')}`);
  return declared && { ...declared, names: [...declared.names, ...extensions] };
}

export function csharp(): Language {
  return {
    name: 'csharp',
    grammars: { '.cs': 'csharp' },
    hint: /EnvironmentVariable|[cC]onfig(uration)?(\[|\.(Get|Add|\w+(<\w+>)?\("))|GetConnectionString|Section\(|\.Configure<|BindConfiguration|(Options|Settings|Config\w{0,10})>\("|Trigger\(.{0,200}%/,
    syntax,
    sharesNames: true,
    importTypes: [],
    importsOf: () => [],
    declares,
    containers: ['namespace_declaration', 'declaration_list'],
    loadsDynamically: /UseStartup|AddControllers|AspNetCoreServer/,
    grammarGaps: /^\s*#|\bextension\b|\[\]|\[\.\./,
    idioms,
    resolver: csharpResolver,
    libraries: [dotnetConfiguration],
    layer: { name: 'dotnet', resolve: throughAppSettings },
  };
}
