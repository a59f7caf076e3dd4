// The containers whose start is judged: each deployment's, and each built image as it would start by itself.
import type { NodeId } from '../../api/index.js';
import type { Container } from '../../bind/startup/start.js';
import { eachService } from '../../judge/units.js';
import type { Analysis, Comparison } from '../../model/analysis.js';
import type { Service } from '../../model/binding.js';
import type { Paired } from '../../model/contract.js';
import type { Volume } from '../../model/deployment.js';
import type { Doubt } from '../../model/doubt.js';
import { fileId } from '../../model/graph.js';
import { buildsOf } from '../builds/recipes.js';

export interface Started {
  id: NodeId;
  label: string;
  container: Container;
  volumes: Volume[];
  doubts: Doubt[];
}

export function eachContainer(comparison: Comparison): Paired<Started>[] {
  const [former, images] = [imagesOf(comparison.base), imagesOf(comparison.head)];
  // A released image lags its Dockerfile, which is judged by itself.
  const isJudged = ({ now: { deployment, binding } }: Paired<Service>): boolean =>
    !deployment.isHypothetical && !binding.released && !deployment.runs.bundle;
  return [
    ...eachService(comparison)
      .filter(isJudged)
      .map(({ before, now }) => ({ before: before && deployed(before), now: deployed(now) })),
    ...[...images].map(([key, now]) => ({ before: former.get(key), now })),
  ];
}

function deployed({ deployment, binding }: Service): Started {
  const { id, label, runs, site, platform, volumes = [] } = deployment;
  return { id, label, container: { runs, site, platform }, volumes, doubts: binding.doubts };
}

/** An image that a Compose service builds starts with that service's command and mounts, so it is left to it. */
function imagesOf(analysis: Analysis): Map<string, Started> {
  const published = buildsOf(analysis).filter(({ isDeployed }) => !isDeployed);
  return new Map(
    published.map(({ recipe, site, doubts }) => {
      const { dockerfile, context, target } = recipe;
      const label = `The image of ${dockerfile}${target ? ` (${target})` : ''}`;
      const runs = { build: { ...recipe, site }, folder: context, names: [] };
      const container = { runs, site, platform: 'image' };
      return [`${label} ${context}`, { id: fileId(dockerfile), label, container, volumes: [], doubts }];
    }),
  );
}
