/** The stages that a project goes through, each with the names that it goes by. */
export const STAGES = {
  development: ['dev', 'develop', 'development'],
  test: ['test', 'testing'],
  staging: ['qa', 'uat', 'sandbox', 'demo', 'stg', 'stage', 'staging', 'preprod', 'pre-prod'],
  production: ['prd', 'prod', 'production'],
};

/** `live` counts only where a stage is expected: `Dockerfile.live` may as well build a service of that name. */
export const STAGE_NAMES = [...Object.values(STAGES).flat(), 'live'];

/** Named like stages, but run only on a laptop or in a pipeline. */
export const UNDEPLOYED_STAGES = ['local', 'tests', 'ci'];

/** What a file of settings is called where it lies beneath those of every stage. */
export const ALL_STAGES = ['common', 'base', 'shared', 'global', 'globals', 'default', 'defaults'];
