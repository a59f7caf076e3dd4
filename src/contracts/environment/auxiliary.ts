// Containers that share the service's image, but are no part of what serves.
import { STAGES } from '../../conventions/stages.js';
import { wordsOf } from '../../conventions/words.js';
import type { Deployment } from '../../model/deployment.js';

const CHORES = ['test', 'tests', 'testing', 'e2e', 'ci', 'lint', 'cypress', 'playwright', 'devcontainer'];

/**
 * Elsewhere `test` names a stage that is really deployed, so only Compose's names are gone by.
 *
 *     profiles: [tools]    target: test-runner    compose.ci.yaml
 */
export function isAuxiliary({ platform, attributes = {}, runs, site }: Deployment): boolean {
  if (platform !== 'compose') return false;
  const profiles = Object.keys(attributes).filter((key) => key.startsWith('profile.'));
  if (profiles.length > 0) return !profiles.flatMap(wordsOf).some((word) => STAGES.production.includes(word));
  return [...runs.names, runs.build?.target ?? '', site.path]
    .flatMap(wordsOf)
    .some((word) => CHORES.includes(word));
}
