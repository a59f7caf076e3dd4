import { expect, test } from '@jest/globals';
import { stockImage } from '../../src/bind/image/contents.js';
import { isServer } from '../../src/bind/startup/stock.js';
import { isInfrastructureFolder } from '../../src/conventions/folders.js';
import { isSampleFile } from '../../src/conventions/samples.js';
import { isEnvironmentFile, isValuesFolder } from '../../src/formats/helm/link/values-files.js';

test('a folder holds infrastructure where each word of its name says so', () => {
  const folders = ['.infra', 'K8s', 'helm_deploy', 'kubernetes-manifests', 'tofu', 'gitops'];
  expect([...folders, 'deploy-bot', 'shops', '_', ''].filter(isInfrastructureFolder)).toEqual(folders);
});

test('a folder of values may end in .d', () => {
  const folders = ['chart/envs', 'env.d', 'chart/values.d'];
  expect([...folders, 'conf.d', 'envoy'].filter(isValuesFolder)).toEqual(folders);
});

test('a sample is told by a word or a suffix', () => {
  const files = ['Example.tfvars', 'values-sample.yaml', 'config.dist.yml', 'values.tmpl.yaml'];
  expect([...files, 'distribution.tfvars'].filter(isSampleFile)).toEqual(files);
});

test("a chart's values for a pipeline describe no environment", () => {
  const files = ['values-pre-prod.yaml', 'values-live.yaml', 'values-qa2.yaml', 'values-local.yaml'];
  expect([...files, 'values-ci.yaml'].filter(isEnvironmentFile)).toEqual(files);
});

test("Cypress's image is told by its whole name", () => {
  const images = ['cypress/included:13', 'docker.io/cypress/included', 'bitnami/nginx', 'postgres:16'];
  const others = ['acme/included', 'nginx/agent'];
  expect([...images, ...others].filter((image) => isServer(stockImage(image)))).toEqual(images);
});
