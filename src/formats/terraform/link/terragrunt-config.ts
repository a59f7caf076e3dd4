// The files that configure one Terragrunt unit: its own, and those that it includes or reads.
import { folderOf } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import { attributeAt, type Block, type Expression, type HclFile } from '../../../syntax/hcl/syntax.js';
import { terragruntParser } from '../parse/parsers.js';
import { evaluate } from './evaluate/expression.js';
import { recordOf } from './evaluate/loop.js';
import { stepCounter, type Evaluation, type Scope } from './evaluate/scope.js';
import { repositoryPath } from './evaluate/text.js';
import { known, lazy, textOf, unknown, type Value } from './evaluate/value.js';

export interface Config {
  path: string;
  file: HclFile;
  evaluate: (expression: Expression) => Value;
}

/** Where a file is evaluated. An included file sees the unit's folder as its own. */
interface Setting {
  evaluation: Evaluation;
  /** The files that are being read, so that one which reads itself comes to an end. */
  readers: string[];
  parent?: () => string | undefined;
  included?: (label: string) => Config | undefined;
}

/** The included files and then the unit's own, so that a later one wins. Empty where there is no unit. */
export function configsOf(project: Project, path: string): Config[] {
  const evaluation = { project, folder: folderOf(path), spend: stepCounter(), choices: new Map() };
  const included = new Map<string, Config>();
  const own = configAt(path, {
    evaluation,
    readers: [],
    parent: () => [...included.values()][0]?.path,
    included: (label) => included.get(label),
  });
  if (!own) return [];
  for (const { labels, attributes } of blocksOf(own, 'include')) {
    const target = pathIn(own, attributeAt(attributes, 'path'), evaluation.folder);
    const config = target && configAt(target, { evaluation, readers: [path], parent: () => target });
    if (config) included.set(labels.join(), config);
  }
  return [...included.values(), own];
}

export function blocksOf({ file }: Config, type: string): Block[] {
  return file.blocks.filter((block) => block.type === type);
}

/** Undefined where it is not known, or is not in the repository. */
export function pathIn(config: Config, expression: Expression | undefined, from: string): string | undefined {
  const text = expression && textOf(config.evaluate(expression));
  return text === undefined ? undefined : repositoryPath(text, from);
}

export function inputsOf({ path, file, evaluate }: Config): Value {
  const inputs = attributeAt(file.attributes, 'inputs');
  return inputs ? evaluate(inputs) : known(null, { path, line: 1 });
}

function configAt(path: string, setting: Setting): Config | undefined {
  const { evaluation, readers, parent, included } = setting;
  const file = readers.includes(path) ? undefined : evaluation.project.facts(terragruntParser, path);
  if (!file) return undefined;
  const config: Config = {
    path,
    file,
    evaluate: (expression) => evaluate(expression, { scope, path, bindings: new Map() }),
  };
  const locals = localsOf(config);
  const scope: Scope = {
    evaluation,
    folder: evaluation.folder,
    resolve(address, site) {
      const [kind, name = ''] = address.split('.');
      const value = kind === 'include' ? exposed(included?.(name)) : locals.get(address)?.();
      return value ?? unknown(`\`${address}\` is not known before the apply`, address, site);
    },
    terragrunt: {
      includedFile: () => parent?.(),
      read: (other) =>
        exposed(
          configAt(other, {
            evaluation: { ...evaluation, folder: folderOf(other) },
            readers: [...readers, path],
          }),
        ),
    },
  };
  return config;
}

function localsOf(config: Config): Map<string, () => Value> {
  const locals = blocksOf(config, 'locals').flatMap(({ attributes }) => attributes);
  return new Map(
    locals.map(({ name, line, value }) => [
      `local.${name}`,
      lazy(() => config.evaluate(value), { path: config.path, line }),
    ]),
  );
}

/** What another file sees of this one. */
function exposed(config: Config | undefined): Value | undefined {
  if (!config) return undefined;
  const site = { path: config.path, line: 1 };
  const locals = [...localsOf(config)].map(
    ([address, value]) => [address.slice('local.'.length), value] as const,
  );
  return recordOf(
    { locals: () => recordOf(Object.fromEntries(locals), site), inputs: () => inputsOf(config) },
    site,
  );
}
