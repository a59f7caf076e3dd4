// Looks for each column that a model or a test needs in the models that it reads.
import { isDefined, unique } from '../../../model/collections.js';
import type { Unresolved } from '../../../model/deployment.js';
import { doubtIf } from '../../../model/doubt.js';
import { wired } from '../../../model/graph.js';
import type { Need } from '../../../syntax/sql/shape.js';
import { OTHER_TABLE } from '../parse/doubts.js';
import type { Resource } from './catalog.js';
import { columnId } from './nodes.js';
import type { Links } from './references.js';
import { COLUMN_MISSING, DBT_REF_RULE } from './rules.js';
import type { Workspace } from './workspace.js';

export function linkNeeds(consumer: Resource, workspace: Workspace): Links {
  const links: Links = { edges: [], unresolved: [] };
  const read = (consumer.columns?.tables ?? []).map((table) => workspace.model(table, consumer.home));
  for (const need of consumer.columns?.needs ?? []) {
    const { name, line } = need;
    const site = { path: consumer.site.path, line };
    const models = unique(need.tables.map((table) => read[table]));
    const provider = models.find((model) => workspace.columns(model).origins.has(name));
    const origin = workspace.columns(provider).origins.get(name)?.model;
    if (origin) {
      links.edges.push(wired(columnId(origin.id, name), consumer.id, DBT_REF_RULE, site));
      continue;
    }
    const open = models.filter((model) => workspace.columns(model).opening !== undefined);
    for (const model of models.filter(isDefined)) {
      const { opening } = workspace.columns(model);
      const standing = open.some((other) => other !== model) ? 'contested' : need.standing;
      const unresolved = missing({ ...need, standing }, model, consumer, models.length === 1);
      if (opening === undefined) links.unresolved.push(unresolved);
      else if (standing !== 'contested') {
        links.unresolved.push({ ...unresolved, certainty: 'unknown', opening });
      }
    }
  }
  return links;
}

function missing(
  { name, line, standing }: Need,
  model: Resource,
  consumer: Resource,
  isAlone: boolean,
): Unresolved {
  return {
    rule: COLUMN_MISSING.id,
    name,
    target: columnId(model.id, name),
    source: consumer.id,
    parent: model.id,
    site: { path: consumer.site.path, line },
    certainty: standing === 'certain' && isAlone && consumer.kind !== 'analysis' ? 'absent' : 'unknown',
    doubts: doubtIf(standing === 'contested', OTHER_TABLE),
    // dbt compiles an analysis and never runs it.
    optional: consumer.kind === 'analysis',
    message: `The column \`${name}\` is needed from \`${model.name}\`, which does not have it.`,
    remedy: `Select \`${name}\` in ${model.site.path} or upstream of it, or update what needs it.`,
  };
}
