// Any user of a chart may switch an option on, so what its branch supplies must not be lost either.
import {
  variantIn,
  type Deployment,
  type DeploymentSet,
  type Unresolved,
} from '../../../model/deployment.js';
import type { Project } from '../../../model/project.js';
import { joinBundles } from '../../kubernetes/link/bundle.js';
import { linkBundle } from '../../kubernetes/link/deployment-set.js';
import { OBJECT_MISSING } from '../../kubernetes/link/rules.js';
import type { Place } from '../../kubernetes/link/workloads.js';
import { bundleOf } from './objects.js';
import type { Release } from './release.js';
import { renderRelease } from './render.js';

const SUFFIX = '+options';

/** Nobody installs all options at once, so nothing is missing from this set unless a change takes it away. */
export function withAllOptions(
  project: Project,
  release: Release,
  place: Place,
  usual: DeploymentSet,
): DeploymentSet {
  const { files, gaps } = renderRelease(project, release, { takesOptions: true });
  const bundle = joinBundles([release, { gaps }, ...files.map((file) => bundleOf(file, true))]);
  const set = linkBundle(bundle, { ...place, id: place.id + SUFFIX, scope: place.scope + SUFFIX });
  const isLeftToUsers = ({ rule, name }: Unresolved): boolean =>
    rule === OBJECT_MISSING.id &&
    usual.unresolved.some((other) => other.rule === rule && other.name === name);
  return {
    ...set,
    deployments: set.deployments.map((deployment) => supposed(deployment, usual)),
    unresolved: set.unresolved
      .filter((reference) => !isLeftToUsers(reference))
      .map((reference) => ({ ...reference, certainty: 'unknown' })),
    refusals: [],
    skipped: [],
  };
}

/** Whoever switches an option on also gives it its values, so those that the defaults yield say nothing. */
function supposed(deployment: Deployment, usual: DeploymentSet): Deployment {
  const usualNames = new Set(variantIn(usual, deployment)?.supplies.map(({ name }) => name));
  const supplies = deployment.supplies.map((supply) =>
    usualNames.has(supply.name)
      ? supply
      : { ...supply, value: undefined, digest: supply.value?.digest ?? supply.digest },
  );
  return { ...deployment, supplies, isHypothetical: true };
}
