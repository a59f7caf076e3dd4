// The panel under the graph: the files, lines and score of what is selected.
import type { Rated } from '../data.js';
import type { Actions } from './canvas.js';
import { button, count, html, pagedList, placeLink, sentence, type Child } from './dom.js';
import { dependentsOf, type Finding, type Item, type Link, type Model, type Vertex } from './model.js';

export function detailsOf(item: Item | undefined, actions: Actions, visible: Model): Child[] {
  if (!item) {
    const choices = visible.findings.length > 0 ? 'a finding, a node or a link' : 'a node or a link';
    return [
      visible.nodes.length > 0 &&
        html('p', { class: 'muted' }, `Select ${choices} for its files, lines and score.`),
    ];
  }
  const centre = button(
    { class: 'centre' },
    () => {
      actions.centre(item);
    },
    'Show its neighbourhood',
  );
  if (item.kind === 'finding') return [centre, ...findingDetails(item)];
  return [
    centre,
    ...(item.kind === 'node' ? nodeDetails(item, actions, visible) : linkDetails(item, actions)),
  ];
}

function findingDetails(finding: Finding): Child[] {
  const { level, rule, message, advice, place, evidence, snippet, suppress, suppression } = finding;
  const steps = pagedList(evidence, (step) => [
    placeLink(step.place),
    html('span', {}, ...sentence(step.note)),
  ]);
  steps.classList.add('steps');
  return [
    html('h2', {}, html('span', { class: `badge ${level}` }, level), ' ', ...sentence(message)),
    facts([
      ['Where', [placeLink(place)]],
      ['Fix', [...sentence(advice), snippet && html('pre', {}, snippet.join('\n'))]],
      ['Evidence', [evidence.length > 0 && steps]],
      ...ratingOf(finding),
      ['Doubts', finding.doubts.length > 0 ? sentence(finding.doubts.join('; ')) : []],
      ['Rule', [html('code', {}, rule)]],
      ['Id', [html('code', {}, finding.id)]],
      ['If this is wrong', [suppress !== undefined && html('pre', {}, suppress)]],
      ['In suppressions.yaml', [suppression && html('pre', {}, suppression.join('\n'))]],
    ]),
  ];
}

function nodeDetails(node: Vertex, actions: Actions, visible: Model): Child[] {
  const { id, type, state, place, lines = place ? [place] : [], layers } = node;
  const shown = new Set(visible.links);
  const links = node.links.filter((link) => shown.has(link));
  const findings = node.findings.filter((finding) => visible.findings.includes(finding));
  const hidden = node.links.length - links.length;
  const dependents = dependentsOf(node, shown);
  const linksAt = (end: 'from' | 'to'): Child => {
    const some = links.filter((link) => link[end] !== node);
    const row = (link: Link): Child[] => [
      opener(link[end], actions, link[end].id),
      ' ',
      opener(link, actions, `${link.rule ?? 'link'}, ${link.confidence.toFixed(2)}`),
    ];
    return some.length > 0 && pagedList(some, row);
  };
  const findingRow = (finding: Finding): Child[] => [opener(finding, actions, ...sentence(finding.message))];
  return [
    html('h2', {}, state && html('span', { class: 'badge warning' }, state), ' ', html('code', {}, id)),
    facts([
      ['Where', lines.flatMap((line) => [placeLink(line), ' '])],
      ['Type', [type]],
      ['Layers', [layers?.join(', ')]],
      ['Findings', [findings.length > 0 && pagedList(findings, findingRow)]],
      ['Depends on', [linksAt('from')]],
      ['Needed by', [linksAt('to')]],
      [
        `All ${count(dependents.length)} downstream`,
        [dependents.length > 0 && pagedList(dependents, (one) => [opener(one, actions, one.id)])],
      ],
      ['Hidden by filters', [hidden > 0 && `${count(hidden)} of its links`]],
    ]),
  ];
}

function linkDetails(link: Link, actions: Actions): Child[] {
  const { from, to, rule, place, note, broken } = link;
  const end = (node: Vertex): Child[] => [
    opener(node, actions, node.id),
    ' ',
    node.place && placeLink(node.place),
  ];
  return [
    html(
      'h2',
      {},
      broken && html('span', { class: 'badge error' }, 'broken'),
      ` ${from.caption[0]} → ${to.caption[0]}`,
    ),
    note !== undefined && html('p', {}, ...sentence(note)),
    facts([
      ['Provider', end(from)],
      ['Consumer', end(to)],
      ['Written at', [place && placeLink(place)]],
      ['Rule', [rule !== undefined && html('code', {}, rule)]],
      ...ratingOf(link),
      ['Doubts', link.doubts ? sentence(link.doubts.join('; ')) : []],
    ]),
  ];
}

type Fact = [label: string, value: Child[]];

function ratingOf({ confidence, band, score }: Rated): Fact[] {
  const row = (name: string, value: string): HTMLElement =>
    html('tr', {}, html('th', { scope: 'row' }, name), html('td', {}, value));
  // The base is the strongest signal, and a little for each of the others.
  const bonus = score ? score.base - Math.max(...score.signals.map(({ weight }) => weight)) : 0;
  const breakdown =
    score &&
    html(
      'table',
      {},
      ...score.signals.map(({ name, weight }) => row(`Signal: ${name}`, weight.toFixed(2))),
      score.signals.length > 1 && bonus >= 0 && row('Bonus for further signals', `+ ${bonus.toFixed(2)}`),
      row('Base', score.base.toFixed(2)),
      ...score.penalties.map(({ name, multiplier }) => row(`Penalty: ${name}`, `× ${multiplier.toFixed(2)}`)),
      row('Final', score.final.toFixed(2)),
    );
  return [
    ['Confidence', [`${band.toUpperCase()}, ${confidence.toFixed(2)}`]],
    ['Match of names', [breakdown]],
  ];
}

/** Leaves out the facts that have no value. */
function facts(all: Fact[]): HTMLElement {
  const known = all.filter(([, value]) => value.some(Boolean));
  return html(
    'dl',
    {},
    ...known.flatMap(([label, value]) => [html('dt', {}, label), html('dd', {}, ...value)]),
  );
}

function opener(item: Item, { select }: Actions, ...label: Child[]): HTMLElement {
  return button(
    { class: `plain to-${item.kind}` },
    () => {
      select(item);
    },
    ...label,
  );
}
