import type { Analysis } from '../../../model/analysis.js';
import type { Contract } from '../../../model/contract.js';
import type { Part } from '../parts.js';
import { termParts } from '../terms.js';
import { deploymentParts } from './deployments.js';
import { imageParts } from './images.js';
import { kubernetesParts } from './kubernetes.js';
import { readParts } from './reads.js';
import { terraformParts } from './terraform.js';

/** What one commit of the repository `name` provides to others and needs from them. It still holds values' digests. */
export function summarise(analysis: Analysis, name: string, contracts: Contract[]): Part[] {
  const { config } = analysis;
  const images = imageParts(analysis.project, name, config);
  return [
    ...deploymentParts(analysis, images, config),
    ...images,
    ...terraformParts(analysis),
    ...kubernetesParts(analysis, config),
    ...readParts(analysis, images, config),
    ...termParts(analysis, contracts),
  ];
}
