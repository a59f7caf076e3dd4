import { expect, it } from '@jest/globals';
import { isSetByPlatform } from '../../src/platforms/variables.js';

it.each([
  ['compose', 'HOSTNAME', true],
  ['compose', 'npm_package_version', true],
  ['compose', 'PORT', false],
  ['compose', 'PATH_PREFIX', false],
  ['kubernetes', 'KUBERNETES_SERVICE_HOST', true],
  ['kubernetes', 'REDIS_PORT_6379_TCP_ADDR', true],
  ['kubernetes', 'AWS_REGION', false],
  ['lambda', 'AWS_LAMBDA_FUNCTION_NAME', true],
  ['lambda', 'AWS_ACCOUNT_ID', false],
  ['ecs', 'ECS_CONTAINER_METADATA_URI_V4', true],
  ['cloud-run', 'PORT', true],
  ['cloud-run', 'GOOGLE_CLOUD_PROJECT', false],
  ['cloud-functions', 'FUNCTION_TARGET', true],
  ['azure-app', 'WEBSITE_SITE_NAME', true],
  ['azure-app', 'WEBSITE_URL', false],
  ['constructor', 'NAME', false],
])('%s sets %s: %s', (platform, name, expected) => {
  expect(isSetByPlatform(platform, name)).toBe(expected);
});

it('only the oldest runtimes of Cloud Functions name the project', () => {
  expect(isSetByPlatform('cloud-functions', 'GCP_PROJECT', 'python37')).toBe(true);
  expect(isSetByPlatform('cloud-functions', 'GCP_PROJECT', 'python312')).toBe(false);
});
