import type { Analysis } from '../../../model/analysis.js';
import type { Contract } from '../../../model/contract.js';
import type { Part, Sharing } from '../../../model/parts.js';
import type { Linker } from '../../../model/project.js';
import { termParts } from '../terms.js';
import { deploymentParts } from './deployments.js';
import { imageParts } from './images.js';
import { readParts } from './reads.js';

/** What one commit of the repository `name` provides to others and needs from them. It still holds values' digests. */
export function summarise(
  analysis: Analysis,
  name: string,
  contracts: Contract[],
  formats: Sharing[],
): Part[] {
  const { config } = analysis;
  const images = imageParts(analysis.project, name, config);
  return [
    ...deploymentParts(analysis, images, config),
    ...images,
    ...formats.flatMap((format) => format.parts(analysis)),
    ...readParts(analysis, images, config),
    ...termParts(analysis, contracts),
  ];
}

export function sharingFormats(linkers: Linker[]): Promise<Sharing[]> {
  return Promise.all(linkers.flatMap((linker) => linker.sharing?.() ?? []));
}
