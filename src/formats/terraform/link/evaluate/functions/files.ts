// Files, templates, and text that holds JSON or YAML.
import { unlessBroken } from '../../../../../model/errors.js';
import { folderOf } from '../../../../../model/paths.js';
import { parseTemplate } from '../../../../../syntax/hcl/hcl.js';
import type { Expression } from '../../../../../syntax/hcl/syntax.js';
import { dataParser, templateParser } from '../../../parse/parsers.js';
import { recordChoice } from '../access.js';
import { decodeText } from '../decode.js';
import type { Evaluation } from '../scope.js';
import { piecesOf, repositoryPath } from '../text.js';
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
export const FILE_FUNCTIONS: Functions = {
  jsonencode: encode,
  yamlencode: encode,
  jsondecode: decoding,
  yamldecode: decoding,
  file: ([path], call) => path && fileAt(path, call),
  templatefile: ([path, variables], call) => path && variables && render(fileAt(path, call), variables, call),
  templatestring: ([template, variables], call) => template && variables && render(template, variables, call),
};

function fileAt(name: Value, { context, site }: Call): Value {
  const text = textOf(name);
  if (text === undefined) {
    recordFileChoice(name, context.scope.evaluation);
    return derived('file', [name], site);
  }
  const file = repositoryPath(text, context.scope.evaluation.folder);
  if (file === undefined) return unknown('a file lies outside the repository', 'file', site);
  return { ...unknown(`${file} cannot be read`, `file ${file}`, site), file };
}

/** In `config/${var.stage}.yaml`, the input picks one of the files that fit. */
function recordFileChoice(name: Value, evaluation: Evaluation): void {
  const pieces = piecesOf(name);
  const [picker, ...others] = pieces.filter(({ kind }) => kind !== 'known');
  if (!picker || others.length > 0) return;
  const pattern = repositoryPath(pieces.map((piece) => textOf(piece) ?? '*').join(''), evaluation.folder);
  const [before, after] = pattern?.split('*') ?? [];
  if (before === undefined || after === undefined) return;
  const { files, folders } = evaluation.project.list(folderOf(before));
  const [ending = ''] = after.split('/');
  const keys = [...files, ...folders]
    .map((path) => path.slice(before.length, path.length - ending.length))
    .filter((key) => key !== '' && evaluation.project.kindOf(before + key + after) === 'file');
  recordChoice(picker, keys, evaluation);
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
  return unlessBroken(() => (text === undefined ? undefined : parseTemplate(text, template.site.line)));
}
