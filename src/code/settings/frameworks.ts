// What becomes of a variable that a framework's own file names, where it is unset.
import { isDefined, lookup } from '../../model/collections.js';
import { ancestorsOf, childOf, fileNameOf, folderOf } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import type { Value } from '../../model/value.js';
import { dotenvParser } from '../../syntax/dotenv/dotenv.js';
import type { FoundRead } from '../evaluate/file-usage.js';
import { defaultsParser, frameworkParser, type Framework, type Mention } from './framework-files.js';

type Judge = (
  project: Project,
  path: string,
  mention: Mention,
) => Pick<FoundRead, 'need' | 'fallback' | 'heldAs' | 'heldIn'>;

/** A setting that the code never asks for does no harm, so one without a default is not required. */
const nodeConfig: Judge = (project, path, { key }) => {
  const files = project
    .list(folderOf(path))
    .files.filter((file) => /^(default|production)\./.test(fileNameOf(file)));
  const fallback = valueIn(project, files, key);
  const [heldAs, heldIn] = key.split('.').toReversed();
  const hasDefaultsInCode = files.some((file) => !/\.(json|ya?ml)$/.test(file));
  return { need: fallback || hasDefaultsInCode ? 'optional' : 'nullable', fallback, heldAs, heldIn };
};

/** A default is in the committed `.env`, in a parameter, or among the encrypted secrets. */
const symfony: Judge = (project, path, { name, hasDefault }) => {
  const config = ancestorsOf(folderOf(path)).find((folder) => fileNameOf(folder) === 'config') ?? '';
  const withParameters = [path, ...project.list(config).files].filter((file) =>
    frameworkParser.matches(file),
  );
  const fallback = valueIn(project, withParameters, `parameters.env(${name})`);
  const isInEnvFile = project
    .list(folderOf(config))
    .files.filter((file) => /^\.env(\.prod|\.dist)?$/.test(fileNameOf(file)))
    .some((file) => project.facts(dotenvParser, file)?.entries.some((entry) => entry.name === name));
  const isSecret = project
    .list(childOf(config, 'secrets/prod'))
    .files.some((file) => file.includes(`/prod.${name}.`));
  return { need: hasDefault || fallback || isInEnvFile || isSecret ? 'optional' : 'required', fallback };
};

const JUDGES: Record<Framework, Judge> = {
  'node-config': nodeConfig,
  // The code may give the client another URL.
  prisma: () => ({ need: 'nullable' }),
  symfony,
};

function valueIn(project: Project, files: string[], key: string): Value | undefined {
  return files
    .filter((file) => /\.(json|ya?ml)$/.test(file))
    .map((file) => lookup(project.facts(defaultsParser, file)?.values ?? {}, key))
    .findLast(isDefined);
}

export function frameworkReads(project: Project, path: string): FoundRead[] | undefined {
  const facts = frameworkParser.matches(path) ? project.facts(frameworkParser, path) : undefined;
  return facts?.mentions.map((mention) => ({
    name: mention.name,
    site: { path, line: mention.line },
    ...JUDGES[facts.framework](project, path, mention),
  }));
}

/** The packages that load such a file, and the folders in which they look for it. */
const LOADERS: [specifier: RegExp, folders: string[]][] = [
  [/^config$/, ['config']],
  [/^@prisma\/client|generated\/prisma/, ['prisma', 'prisma/schema']],
];

/** The framework files that a JavaScript file loads by importing these packages. */
export function frameworkFilesOf(project: Project, path: string, packages: string[]): string[] {
  return LOADERS.filter(([pattern]) => packages.some((name) => pattern.test(name))).flatMap(([, folders]) => {
    const filesBeside = (above: string): string[] =>
      folders
        .flatMap((folder) => project.list(childOf(above, folder)).files)
        .filter((file) => frameworkParser.matches(file) && project.facts(frameworkParser, file));
    return (
      ancestorsOf(folderOf(path))
        .map(filesBeside)
        .find((files) => files.length > 0) ?? []
    );
  });
}
