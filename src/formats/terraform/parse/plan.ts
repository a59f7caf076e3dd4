import * as z from 'zod/mini';
import type { SourceFile } from '../../../api/index.js';
import { UsageError } from '../../../model/errors.js';
import { jsonIn } from '../../../syntax/document/data.js';

/** A resource instance that a Terraform plan lists. */
export interface PlannedChange {
  address: string;
  type: string;
  action: 'delete' | 'replace' | 'keep';
}

// A plan holds secrets. Only these fields are read, and no message quotes any of it.
const RESOURCE_CHANGE = z.object({
  address: z.string(),
  mode: z.optional(z.string()),
  type: z.string(),
  deposed: z.optional(z.string()),
  change: z.object({ actions: z.array(z.string()) }),
});

const PLAN = z.object({
  format_version: z.string(),
  planned_values: z.optional(z.unknown()),
  resource_changes: z.optional(z.array(RESOURCE_CHANGE)),
});

const REMEDY = 'Write it with `terraform plan -out=tfplan && terraform show -json tfplan > plan.json`.';

/** What the output of `terraform show -json` says of each object. Throws `UsageError`. */
export function parsePlan(file: SourceFile): PlannedChange[] {
  const json = jsonIn(file.text);
  if (json === undefined) throw new UsageError(`The plan ${file.path} is not JSON.`, REMEDY);
  const { data: plan } = PLAN.safeParse(json);
  // Without a plan file, `terraform show -json` prints the state, which has neither field.
  if (!plan || (!plan.resource_changes && !plan.planned_values)) {
    throw new UsageError(`${file.path} is JSON, but not a Terraform plan.`, REMEDY);
  }
  return (plan.resource_changes ?? [])
    .filter(({ mode, deposed }) => mode !== 'data' && !deposed)
    .map(({ address, type, change }) => ({
      address,
      type,
      action: actionOf(change.actions),
    }));
}

function actionOf(actions: string[]): PlannedChange['action'] {
  if (!actions.includes('delete')) return 'keep';
  return actions.includes('create') ? 'replace' : 'delete';
}
