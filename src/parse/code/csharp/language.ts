import type { Idioms, Language } from '../language.js';
import { declaresName } from '../lower/index.js';
import { syntax } from './syntax.js';

const CONFIGURATION = String.raw`(^|\.)_?([cC]onfiguration|[cC]onfig|ConfigurationBuilder\(\).*Build\(\))`;

const idioms: Idioms = {
  environment: /Environment\.GetEnvironmentVariables\(\)$/,
  absent: null,
  implicitThis: true,
  readers: [
    { callee: /(^|\.)GetEnvironmentVariable$/ },
    { callee: new RegExp(`${CONFIGURATION}\\[\\]$`), layer: 'dotnet' },
    // A value type has a default of its own, and the type is not known here.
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

export const csharp: Language = {
  name: 'csharp',
  grammars: { '.cs': 'csharp' },
  hint: /EnvironmentVariable|[cC]onfig(uration)?(\[|\.(GetValue|Add))|GetConnectionString/,

  syntax,
  sharesNames: true,
  importTypes: [],
  importsOf: () => [],
  declares: declaresName,
  containers: ['namespace_declaration', 'declaration_list'],
  loadsDynamically: /UseStartup|AddControllers|AspNetCoreServer/,
  grammarGaps: /^\s*#|\bextension\b|\[\]|\[\.\./,
  idioms,
};
