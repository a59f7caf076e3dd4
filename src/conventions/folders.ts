import { wordsOf } from './words.js';

export const DEPLOYMENT_WORDS = ['deploy', 'deployment', 'deployments', 'helm', 'k8s', 'kubernetes'];

const INFRASTRUCTURE_WORDS = new Set([
  ...DEPLOYMENT_WORDS,
  ...`infra infrastructure iac provisioning ops devops gitops terraform tf tofu opentofu terragrunt
  cloudformation cfn kustomize manifests openshift chart charts`.split(/\s+/),
]);

/** These hold a file or a folder for each stage. */
export const ENVIRONMENT_FOLDERS = ['env', 'envs', 'environment', 'environments'];

/**
 * Whether a folder holds the infrastructure of the folder above it: each word of its name says so.
 *
 *     .infra    k8s-manifests    but not deploy-bot
 */
export function isInfrastructureFolder(name: string): boolean {
  const words = wordsOf(name);
  return words.length > 0 && words.every((word) => INFRASTRUCTURE_WORDS.has(word));
}
