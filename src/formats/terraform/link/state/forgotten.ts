import type { NodeId } from '../../../../api/index.js';
import type { Project } from '../../../../model/project.js';
import { placeOf } from '../tree.js';
import { withoutKeys } from './address.js';
import { inventoryOf } from './inventory.js';

/** Whether a `removed` block lets go of a resource, or of a module around it, and leaves the object standing. */
export function isForgotten(project: Project, resource: NodeId): boolean {
  const { root, address } = placeOf(resource);
  const forgotten = project.ask(inventoryOf, root)?.forgotten.map(withoutKeys) ?? [];
  return forgotten.some((block) => address === block || address.startsWith(`${block}.`));
}
