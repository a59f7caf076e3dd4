import { groupBy } from '../../../model/collections.js';
import { formatSite } from '../../../model/site.js';
import { counted } from '../../../report/wording.js';
import type { Radius } from '../radius.js';
import { decimal, section, table } from './layout.js';

export function radiusLines({ origins, direction, reached, hidden }: Radius): string[] {
  const bands = [...groupBy(reached, ({ band }) => band)].flatMap(([band, members]) => {
    const rows = members.map((member) => [
      decimal(member.confidence),
      member.id,
      formatSite(member),
      member.depth > 1 ? `through ${member.from}` : '',
    ]);
    return section(`${band.toUpperCase()} (${members.length})`, table(rows));
  });
  const total = reached.length + hidden;
  return [
    `${total === 0 ? 'Nothing' : counted(total, 'thing')} ${direction} of ${origins.join(', ')}`,
    ...bands,
    ...(hidden > 0 ? ['', `${hidden} with LOW confidence not shown: add --show-low.`] : []),
  ];
}
