// The edges of plugins, as demands on the whole graph.
import type { GraphNode } from '../../api/index.js';
import { lackFinding, lossFinding } from '../../judge/evidence.js';
import { guessRename } from '../../judge/rename.js';
import { wholeRepository } from '../../judge/units.js';
import type { Analysis } from '../../model/analysis.js';
import type { Contract, Demand, Offer } from '../../model/contract.js';
import { matchesId, spellingsOf } from '../../model/id-pattern.js';
import { nameIn, type ContributionsQuery, type Reference } from './contributions.js';
import { PLUGIN_REFERENCE_MISSING as rule } from './reference-rule.js';

/** Every node is also filed under this key, where a pattern with wildcards looks. */
const ANY = '';

export function pluginReferences(query: ContributionsQuery): Contract<Analysis, Demand, Offer & GraphNode> {
  return {
    kind: 'plugin-references',
    rules: [rule],
    units: wholeRepository,
    offers: ({ graph }) =>
      [...graph.nodes.values()].map((node) => ({ ...node, keys: [...spellingsOf(node.id), ANY] })),
    demands: ({ project }) => project.ask(query, null).references.map(demandOf),
    match: ({ identity }, nodes) => nodes.filter(({ id }) => matchesId(identity, id)).slice(0, 1),
    lost(loss) {
      const { lost, demand } = loss;
      const wording = {
        rule,
        message: `\`${demand.identity}\` is no longer in ${lost.site.path}, but ${demand.site.path} still depends on it.`,
        remedy: `Keep \`${demand.identity}\`, or update what refers to it.`,
      };
      const rivals = loss.newcomers().filter(({ type }) => type === lost.type);
      return [
        {
          ...lossFinding(loss, wording, guessRename(lost, rivals)),
          name: nameIn(demand.identity),
          providers: [demand.identity],
        },
      ];
    },
    missing(lack) {
      const { identity, site } = lack.demand;
      const message = `${site.path} depends on \`${identity}\`, which nothing defines.`;
      const remedy = `Define \`${identity}\`, or update what refers to it.`;
      return [{ ...lackFinding(lack, { rule, message, remedy }, identity), name: nameIn(identity) }];
    },
  };
}

function demandOf({ from, to, site, required }: Reference): Demand {
  return {
    keys: /[*?]/.test(from) ? [from, ANY] : [from],
    identity: from,
    name: from,
    need: 'required',
    site,
    consumer: to,
    openings: required ? [] : [{ site, reason: 'the plugin does not require it to be defined' }],
  };
}
