// The targets of `docker buildx bake`.
import { isDefined } from '../../model/collections.js';
import { fileNameOf, folderOf } from '../../model/paths.js';
import type { Parser } from '../../model/project.js';
import { parseHcl } from '../../syntax/hcl/hcl.js';
import {
  attributeAt,
  attributesOf,
  literalText,
  type Attribute,
  type Block,
  type Expression,
} from '../../syntax/hcl/syntax.js';
import { UNKNOWN } from '../../syntax/template/placeholders.js';
import { buildFacts, dockerRecipe, type Build, type BuildFacts } from './facts.js';

export const bakeParser: Parser<BuildFacts> = {
  name: 'bake',
  matches: (path) => /^docker-bake.*\.hcl$/.test(fileNameOf(path)),
  parse({ path, text }) {
    const { blocks } = parseHcl(text);
    return buildFacts(
      blocks.filter(({ type }) => type === 'target').flatMap((target) => buildsOf(target, blocks, path)),
    );
  },
};

function buildsOf(target: Block, blocks: Block[], path: string): Build[] {
  const attributes = withInherited(target, blocks, []);
  const text = (expression: Expression | undefined): string | undefined =>
    expression && textOf(expression, blocks);
  const recipe = dockerRecipe(folderOf(path), {
    context: text(attributeAt(attributes, 'context')),
    dockerfile: text(attributeAt(attributes, 'dockerfile')),
    target: text(attributeAt(attributes, 'target')),
    args: attributesOf(attributeAt(attributes, 'args')).map(({ name, value }) => [name, text(value)]),
  });
  if (!recipe) return [];
  const site = { path, line: target.line };
  const tags = itemsOf(attributeAt(attributes, 'tags')).map(text).filter(isDefined);
  if (tags.length === 0) return [{ ...recipe, site, image: target.labels.join(), unnamed: true }];
  return tags.map((image) => ({ ...recipe, site, image }));
}

function withInherited(target: Block, blocks: Block[], seen: Block[]): Attribute[] {
  seen.push(target);
  const names = itemsOf(attributeAt(target.attributes, 'inherits')).map(literalText);
  const parents = blocks.filter(
    (block) => block.type === 'target' && names.includes(block.labels[0]) && !seen.includes(block),
  );
  return [...parents.flatMap((parent) => withInherited(parent, blocks, seen)), ...target.attributes];
}

function itemsOf(expression: Expression | undefined): Expression[] {
  return expression?.kind === 'list' ? expression.items : [];
}

function textOf(expression: Expression, blocks: Block[]): string {
  if (expression.kind === 'template') return expression.parts.map((part) => textOf(part, blocks)).join('');
  if (expression.kind !== 'name') return literalText(expression) ?? UNKNOWN;
  const variable = blocks.find(({ type, labels }) => type === 'variable' && labels[0] === expression.name);
  const fallback = literalText(attributeAt(variable?.attributes ?? [], 'default'));
  // An empty default is there to be overridden.
  return fallback === undefined || fallback === '' ? UNKNOWN : fallback;
}
