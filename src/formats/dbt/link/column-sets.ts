// The columns that each model has, with those that its stars pass on.
import { digest } from '../../../model/digest.js';
import type { Columns } from '../parse/facts.js';
import { isEnabled, type Resource } from './catalog.js';
import { withMacros } from './macros.js';
import type { Workspace } from './workspace.js';

export interface ColumnSet {
  /** For each column, the model that spells it out, which is further upstream for one that a star passes on. */
  origins: Map<string, { model: Resource; line: number }>;
  /** Set where it may have other columns too. While it stays the same, so do they. */
  opening?: string;
}

export const UNKNOWN: ColumnSet = { origins: new Map(), opening: 'unknown' };

export function columnSetOf(model: Resource, workspace: Workspace): ColumnSet {
  if (!model.columns) return { origins: new Map(), opening: model.digest };
  const { output, tables } = model.columns;
  const origins: ColumnSet['origins'] = new Map(
    output.columns.map(({ name, line }) => [name, { model, line }]),
  );
  const causes = ownCauses(model, model.columns, workspace);
  for (const { table, except } of output.stars) {
    const reference = tables[table];
    const upstream = workspace.model(reference, model.home);
    const passed = workspace.columns(upstream);
    for (const [name, origin] of passed.origins) {
      if (!except.includes(name) && !origins.has(name)) origins.set(name, origin);
    }
    if (!reference) causes.push(model.digest);
    else if (passed.opening !== undefined) {
      const source = workspace.source(reference, model.home);
      causes.push([upstream ? passed.opening : (source?.digest ?? reference.name), except]);
    }
  }
  return causes.length > 0 ? { origins, opening: digest(JSON.stringify(causes)) } : { origins };
}

/** All that decides which columns the model makes without spelling them out. */
function ownCauses(model: Resource, columns: Columns, workspace: Workspace): unknown[] {
  const causes: unknown[] = [];
  // A snapshot adds columns of its own, and of namesakes it is not known which one is enabled.
  if (model.kind === 'snapshot') causes.push(model.kind);
  const namesakes = (workspace.catalog(model.home)?.tables.get(model.name) ?? []).filter(
    (other) => other.name === model.name && isEnabled(other),
  );
  if (namesakes.length > 1) causes.push(namesakes.map((other) => other.digest));
  if (!columns.output.isOpen) return causes;
  const written = columns.output.holes === undefined ? model.digest : [columns.output.holes, columns.jinja];
  return [...causes, written, ...inputsOfMacros(model, columns, workspace)];
}

/** A macro makes columns from its own text, from variables, and from the columns of the models that it is given. */
function inputsOfMacros(model: Resource, { output, tables }: Columns, workspace: Workspace): unknown[] {
  const catalog = workspace.catalog(model.home);
  if (!catalog) return [];
  const running = [...withMacros([model], catalog)];
  const used = new Set(running.flatMap(({ variables }) => variables.map(({ name }) => name)));
  const starred = output.stars.map(({ table }) => workspace.model(tables[table], model.home));
  const others = running
    .flatMap(({ references }) => references.flatMap((one) => workspace.model(one, model.home) ?? []))
    .filter((other) => !starred.includes(other))
    .map((other) => workspace.columns(other));
  return [
    running.filter((macro) => macro !== model).map((macro) => macro.digest),
    catalog.contents.variables.filter(({ name }) => used.has(name)).map((variable) => variable.digest),
    others.map(({ origins, opening }) => [[...origins.keys()], opening]),
  ];
}
