// Nested blocks as expressions, so that one evaluator and one search for references serve for both.
import { groupBy } from '../../model/collections.js';
import { attributeAt, literal, literalText, objectOf } from './syntax.js';
import type { Attribute, Block, Expression } from './syntax.js';

/** One attribute for each type of block, which holds the list of those blocks. */
export function blocksAsAttributes(blocks: Block[]): Attribute[] {
  const nameOf = ({ type, labels }: Block): string => (type === 'dynamic' ? (labels[0] ?? type) : type);
  return [...groupBy(blocks, nameOf)].map(([name, group]) => {
    const { line } = group[0];
    const fixed = group.filter(({ type }) => type !== 'dynamic');
    const loops = group.filter(({ type }) => type === 'dynamic').map(loopOf);
    const list: Expression = { kind: 'list', items: fixed.map(underLabels), line };
    const value: Expression =
      loops.length === 0 ? list : { kind: 'call', name: 'concat', args: [list, ...loops], line };
    return { name, line, value };
  });
}

/** `backend "s3" { … }` is `{ s3 = { … } }`, as in JSON. */
function underLabels({ labels, attributes, line }: Block): Expression {
  return labels.reduceRight(
    (value, name) => objectOf([{ name, line, value }], line),
    objectOf(attributes, line),
  );
}

function loopOf({ labels, attributes, line }: Block): Expression {
  const iterator = attributeAt(attributes, 'iterator');
  const content = attributeAt(attributes, 'content');
  return {
    kind: 'for',
    dynamic: true,
    valueName: (iterator?.kind === 'name' ? iterator.name : literalText(iterator)) ?? labels[0] ?? '',
    collection: attributeAt(attributes, 'for_each') ?? literal(null, line),
    value: (content?.kind === 'list' ? content.items[0] : content) ?? objectOf([], line),
    line,
  };
}
