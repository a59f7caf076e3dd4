import { lineOf, type Node } from '../../../syntax/tree-sitter.js';
import { DISPENSABLE_KEYS, ESSENTIAL_KEYS } from '../../evaluate/sdk-options.js';
import type { PackageFacts } from '../../imports/resolver.js';
import { child, childOfType, childrenOfType, textAt } from '../../lower/index.js';
import type { ImportFact } from '../../outline/outline.js';
import type { Declared, Idioms, Language } from '../language.js';
import { commandLine } from './libraries/command-line.js';
import { djangoConfigurations } from './libraries/django-configurations.js';
import { databaseUrl, djangoEnviron } from './libraries/django-environ.js';
import { pydantic } from './libraries/pydantic.js';
import { pythonResolver } from './resolver.js';
import { inDjangoStages } from './stages.js';
import { syntax } from './syntax.js';

const idioms: Idioms = {
  environment: /^os\.environ(\.keys\(\))?$/,
  absent: null,
  indexRaises: true,
  assignsLocally: true,
  addingAbsentRaises: true,
  runsDecorators: true,
  readers: [
    { callee: /^os\.(getenv|environ\.get)$/, fallbackAt: 1 },
    { callee: /^os\.environ\.pop$/, fallbackAt: 1, unset: 'raises' },
    { callee: /^decouple\.(config|(Auto)?Config\(\))$/, fallbackAt: 1, unset: 'raises' },
    { callee: /^starlette\.config\.Config\(\)$/, fallbackAt: 2, unset: 'raises' },
  ],
  writers: /^os\.(putenv|environ\.(setdefault|update))$/,
  dotenv: /^dotenv\.load_dotenv$|^environs?\..*read_env$|^decouple\.config$|^starlette\.config\.Config$/,
  clients:
    /^(requests|httpx)\.(get|post|put|patch|delete)$|\.(urlopen|create_(async_)?engine|from_url|from_connection_string|insecure_channel|Table|Bucket|bucket|get_bucket|topic_path)$|^jwt\.(en|de)code$|\.Fernet$/,
  essentialKeys: ESSENTIAL_KEYS,
  dispensableKeys: DISPENSABLE_KEYS,
  parsers: [
    { callee: /^(int|float|json\.loads)$/, failure: 'raises', refusesEmpty: true },
    {
      callee: /^(pathlib\.Path|base64\.b64decode|os\.path\.join|open)$/,
      failure: 'raises',
    },
  ],
};

function importsOf(node: Node): ImportFact[] {
  const line = lineOf(node);
  const typeOnly = textAt(node.parent?.parent, 'condition').endsWith('TYPE_CHECKING') || undefined;
  const names = node.childrenForFieldName('name').map((name) => {
    const imported = (child(name, 'name') ?? name).text;
    return { imported, local: child(name, 'alias')?.text ?? imported };
  });
  if (node.type === 'import_statement') {
    return names.map(({ imported, local }) => ({
      specifier: imported,
      line,
      bindings: [{ local }],
      typeOnly,
    }));
  }
  const bindings = childOfType(node, 'wildcard_import') ? [{ local: '*' }] : names;
  return [{ specifier: textAt(node, 'module_name'), line, bindings, typeOnly }];
}

function firstWord({ text }: Node): string[] {
  return /\w+/.exec(text)?.slice(0, 1) ?? [];
}

function declares(node: Node): Declared | undefined {
  if (node.type.endsWith('_definition')) {
    // `@app.route(…)` adds the function to `app`.
    const registries = childrenOfType(node, 'decorator')
      .filter(({ text }) => /^@\w+\.(?!.*(inject_lambda|capture_|log_metrics))/.test(text))
      .flatMap(firstWord);
    return { names: [textAt(child(node, 'definition') ?? node, 'name'), ...registries], lazy: true };
  }
  if (node.type === 'expression_statement') return { names: firstWord(node) };
  // The block under `if __name__ == '__main__'` does not run when the file is imported.
  return textAt(node, 'condition').includes('__main__') ? { names: ['__main__'], lazy: true } : undefined;
}

export function python(): Language {
  const project = (): PackageFacts => ({ ecosystem: 'python', targets: {} });
  return {
    name: 'python',
    grammars: { '.py': 'python' },
    hint: /\bconfigurations\b|environ|getenv|dotenv|decouple|dj_database_url|envvar|starlette\.config|(Settings|Config)\w{0,80}[(),]|\benv\.\w+\(/,
    syntax,
    importTypes: ['import_statement', 'import_from_statement'],
    importsOf,
    declares,
    mainBlock: '__main__',
    main: /^if __name__ ==/m,
    loadsDynamically:
      /import_module\(|__import__\(|DJANGO_SETTINGS_MODULE|INSTALLED_APPS|autodiscover|(iter_modules|walk_packages|from_object|import_string|spec_from_file_location)\(|\.run\(\s*['"][\w.]+:\w+|\b(include|imports)\s*=\s*[[(]\s*['"]/,
    exportsUnnamed: /import \*|__getattr__|\b(globals|locals|setattr|exec)\(/,
    idioms,
    resolver: pythonResolver,
    libraries: [pydantic, djangoEnviron, databaseUrl, djangoConfigurations, commandLine],
    manifests: { 'pyproject.toml': project, 'setup.py': project },
    inTheirStages: inDjangoStages,
  };
}
