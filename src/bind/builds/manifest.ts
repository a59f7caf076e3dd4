// What a package's manifest says about its name and about how it is started.
import { parse as parseJson } from 'jsonc-parser';
import type { SourceFile } from '../../api/index.js';
import { lookup } from '../../model/collections.js';
import { entriesOf, field, textOf } from '../../model/document.js';
import { unlessBroken } from '../../model/errors.js';
import { fileNameOf } from '../../model/paths.js';
import type { Facts, Parser } from '../../model/project.js';
import { withoutSecrets } from '../../model/secrets.js';
import { at, stringAt } from '../../syntax/document/data.js';
import { parseToml } from '../../syntax/document/toml.js';
import { parseDocuments } from '../../syntax/document/yaml.js';

export interface Manifest extends Facts {
  name?: string;
  main?: string;
  /** npm scripts. */
  scripts?: Record<string, { text: string; line: number }>;
  /** The commands that installing it provides, each with its file or Python `module:function`. */
  commands?: Record<string, string>;
  /** Where the TypeScript compiler reads and writes. */
  rootDir?: string;
  outDir?: string;
}

const READERS: Record<string, (file: SourceFile) => Manifest> = {
  'package.json': readPackageJson,
  'tsconfig.json': readTsconfig,
  'pyproject.toml': readPyproject,
  'Cargo.toml': readCargo,
  'README.md': ({ text }) => ({ name: /^#[ \t]+([\w .-]+)/m.exec(text)?.[1]?.trim() }),
  'settings.gradle': readGradleSettings,
  'settings.gradle.kts': readGradleSettings,
  'go.mod': ({ text }) => ({ name: /^module\s+(\S+)/m.exec(text)?.[1]?.replace(/\/v\d+$/, '') }),
};

export const NAMED_MANIFESTS = [
  'package.json',
  'pyproject.toml',
  'Cargo.toml',
  'go.mod',
  'settings.gradle',
  'settings.gradle.kts',
  'README.md',
];

/** Read on demand only: few of a repository's packages are ever deployed. */
export const manifestParser: Parser<Manifest> = {
  name: 'start-manifest',
  matches: () => false,
  parse: (file) => lookup(READERS, fileNameOf(file.path))?.(file),
};

function readPackageJson(file: SourceFile): Manifest {
  const [doc] = parseDocuments(file);
  const scripts = entriesOf(field(doc, 'scripts')).map(
    ([name, script]) =>
      [name, { text: withoutSecrets([textOf(script) ?? '']).join(), line: script.site.line }] as const,
  );
  return { name: textOf(doc, 'name'), main: textOf(doc, 'main'), scripts: Object.fromEntries(scripts) };
}

function readGradleSettings({ text }: SourceFile): Manifest {
  return { name: /^rootProject\.name\s*=\s*['"]([\w.-]+)/m.exec(text)?.[1] };
}

function readTsconfig({ text }: SourceFile): Manifest {
  const options = at(parseJson(text), 'compilerOptions');
  return { rootDir: stringAt(options, 'rootDir'), outDir: stringAt(options, 'outDir') };
}

function readPyproject({ text }: SourceFile): Manifest {
  const toml = tomlOf(text);
  const project = at(toml, 'project', 'name') ? at(toml, 'project') : at(toml, 'tool', 'poetry');
  const scripts = [at(toml, 'project', 'scripts'), at(toml, 'tool', 'poetry', 'scripts')];
  const commands = scripts
    .flatMap((table) => Object.entries(table ?? {}))
    .filter((entry): entry is [string, string] => typeof entry[1] === 'string');
  return { name: stringAt(project, 'name'), commands: Object.fromEntries(commands) };
}

function readCargo({ text }: SourceFile): Manifest {
  const toml = tomlOf(text);
  const bins = at(toml, 'bin');
  const commands = (Array.isArray(bins) ? bins : []).flatMap((bin: unknown): [string, string][] => {
    const [name, path] = [stringAt(bin, 'name'), stringAt(bin, 'path')];
    return name && path ? [[name, path]] : [];
  });
  return { name: stringAt(toml, 'package', 'name'), commands: Object.fromEntries(commands) };
}

/** A broken manifest only means that it gives no clue. */
function tomlOf(text: string): unknown {
  return unlessBroken(() => parseToml(text));
}
