// Files, templates, and text that holds JSON or YAML.
import { ParseError } from '../../../../model/errors.js';
import { parseTemplate } from '../../../../parse/terraform/hcl.js';
import { dataParser, templateParser } from '../../../../parse/terraform/parsers.js';
import type { Expression } from '../../../../parse/terraform/syntax.js';
import { decodeText } from '../decode.js';
import { absolutePath, repositoryPath } from '../text.js';
import { asMap, union } from '../union.js';
import { derived, sourcesOf, textOf, unknown, type Value } from '../value.js';
import type { Call, Functions, Implementation } from './call.js';

const encode: Implementation = ([value], { site }) => {
  if (!value) return undefined;
  const members = value.kind === 'map' ? [...value.entries.values()].map((entry) => entry.value()) : [];
  const items = value.kind === 'list' ? value.items : members;
  return {
    ...derived('encode', [value, ...members], site),
    sources: sourcesOf([value, ...items]),
    encoded: value,
    failed: false,
  };
};

const decoding: Implementation = ([text], call) => text && decode(text, call);
const ownFolder: Implementation = (_, { context, site }) => absolutePath(context.scope.folder, site);

export const FILE_FUNCTIONS: Functions = {
  jsonencode: encode,
  yamlencode: encode,
  jsondecode: decoding,
  yamldecode: decoding,
  file: ([path], call) => path && fileAt(path, call),
  templatefile: ([path, variables], call) => path && variables && render(fileAt(path, call), variables, call),
  templatestring: ([template, variables], call) => template && variables && render(template, variables, call),
  get_terragrunt_dir: ownFolder,
  get_original_terragrunt_dir: ownFolder,
  get_repo_root: (_, { site }) => absolutePath('', site),
  get_path_to_repo_root: (_, { site }) => absolutePath('', site),
};

function fileAt(name: Value, { context, site }: Call): Value {
  const text = textOf(name);
  if (text === undefined) return derived('file', [name], site);
  const file = repositoryPath(text, context.scope.evaluation.folder);
  if (file === undefined) return unknown('a file lies outside the repository', 'file', site);
  return { ...unknown(`${file} cannot be read`, `file ${file}`, site), file };
}

/** The value that a JSON or YAML text holds, as far as it can be seen. */
export function decode(text: Value, call: Call): Value {
  if (text.kind === 'unknown') {
    if (text.encoded) return text.encoded;
    if (text.guesses?.length) {
      return union(
        text.guesses.map((guess) => decode(guess, call)),
        text.site,
      );
    }
    if (text.file === undefined && !text.pieces) return text;
    if (text.file !== undefined) {
      const facts = call.context.scope.evaluation.project.facts(dataParser, text.file);
      return facts ? call.evaluate(facts.expression, { ...call.context, path: text.file }) : text;
    }
  }
  return text.kind === 'map' || text.kind === 'list'
    ? text
    : decodeText(text, (inner) => decode(inner, call));
}

export function render(template: Value, variables: Value, call: Call): Value {
  const { context, evaluate } = call;
  const file = template.kind === 'unknown' ? template.file : undefined;
  const expression =
    file === undefined
      ? inlineTemplate(template)
      : context.scope.evaluation.project.facts(templateParser, file)?.expression;
  if (!expression) return template;
  const bindings = new Map([...asMap(variables).entries].map(([name, entry]) => [name, entry.value()]));
  return evaluate(expression, { scope: context.scope, path: file ?? template.site.path, bindings });
}

function inlineTemplate(template: Value): Expression | undefined {
  const text = textOf(template);
  try {
    return text === undefined ? undefined : parseTemplate(text, template.site.line);
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}
