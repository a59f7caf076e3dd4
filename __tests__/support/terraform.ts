// Builds small Terraform projects, and shows what their deployments are given.
import type { Deployment } from '../../src/model/deployment.js';
import { inspectFiles } from './gate.js';
import type { Files } from './repository.js';

export function setsOf(files: Files) {
  return inspectFiles(files, ({ analysis }) => analysis.sets.filter(({ id }) => id.includes('terraform:')));
}

export async function deploymentsOf(files: Files) {
  return (await setsOf(files)).flatMap(({ deployments }) => deployments);
}

/** The names that are supplied, sorted, and then `PREFIX*` for each kind of opening. */
export function namesOf({ supplies, openings }: Deployment) {
  const open = openings.map(({ prefix = '' }) => `${prefix}*`);
  return [...new Set([...supplies.map(({ name }) => name).sort(), ...open])].join(' ');
}

export async function environmentsOf(files: Files) {
  return Object.fromEntries(
    (await deploymentsOf(files)).map((deployment) => [deployment.id, namesOf(deployment)]),
  );
}

export function lambda(variables: string, more = '') {
  return `resource "aws_lambda_function" "api" {
  handler = "app.handle"
  environment {
    variables = ${variables}
  }
  ${more}
}
`;
}
