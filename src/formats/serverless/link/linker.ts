import type { Site } from '../../../api/index.js';
import { uniqueBy } from '../../../model/collections.js';
import { deploymentSet, type DeploymentSet, type Unresolved } from '../../../model/deployment.js';
import { field } from '../../../model/document.js';
import { fileId, nodeId } from '../../../model/graph.js';
import { folderOf } from '../../../model/paths.js';
import type { Linker, Project, Root } from '../../../model/project.js';
import { formatSite } from '../../../model/site.js';
import { TEMPLATE_RULES } from '../../cloudformation/link/rules.js';
import { setOfTemplate } from '../../cloudformation/link/set.js';
import { literalOf } from '../../cloudformation/parse/intrinsics.js';
import { serverlessParser } from '../parse/config.js';
import { refusalsOf, VARIABLE_MISSING } from './refusals.js';
import { templateOf } from './service.js';
import { Evaluator } from './variables.js';

/** The framework makes these itself. A service declares one only to adjust it, and may stop doing so. */
const MADE_BY_FRAMEWORK =
  /^(?:ApiGateway|HttpApi|Websockets|ServerlessDeploymentBucket|IamRoleLambdaExecution|S3Bucket|SNSTopic|CognitoUserPool|CloudFrontDistribution)/;

type Wired = Omit<DeploymentSet, 'id'>;

export const serverlessLinker: Linker = {
  name: 'serverless',
  parsers: [serverlessParser],
  rules: [...TEMPLATE_RULES, VARIABLE_MISSING],
  findRoots: (project) => project.filesOf(serverlessParser).map((path) => ({ path })),
  link,
};

function link(project: Project, { path }: Root): DeploymentSet[] {
  const root = project.facts(serverlessParser, path)?.root;
  if (!root) return [];
  const id = `serverless:${path}`;
  const evaluator = new Evaluator(project, folderOf(path), root);
  const service = evaluator.evaluate(root);
  if ((literalOf(field(service, 'provider', 'name')) ?? 'aws') !== 'aws') {
    const skipped = [{ path, reason: 'only services on AWS are analysed' }];
    return [deploymentSet(id, { skipped })];
  }
  const template = templateOf(service);
  const set = setOfTemplate(project, path, template);
  const missing = uniqueBy(evaluator.missing, ({ address, site }) => `${address} ${formatSite(site)}`);
  const unresolved = [
    ...set.unresolved.filter(({ name }) => !MADE_BY_FRAMEWORK.test(name)),
    ...missing.map(({ address, site }) => missingSetting(address, site, path)),
  ];
  const skipped = template.incomplete === undefined ? [] : [{ path, reason: template.incomplete }];
  const stages = [...evaluator.stages].filter((stage) => stage !== evaluator.stage());
  const others = stages.map((stage) => new Evaluator(project, folderOf(path), root, stage));
  const staged = others.map((other) =>
    setOfTemplate(project, path, templateOf(other.evaluate(root)), other.stage()),
  );
  const refusals = refusalsOf(project, evaluator, others);
  return [{ ...withStages(set, staged), id, unresolved, refusals, skipped }];
}

/** Another stage is a deployment of its own where it takes its variables from other lines. */
function withStages(set: Wired, stages: Wired[]): Wired {
  const linesOf = ({ deployments }: Wired): string =>
    deployments
      .flatMap(({ supplies }) => supplies.map(({ name, site }) => `${name} ${formatSite(site)}`))
      .join();
  const distinct = uniqueBy([set, ...stages], linesOf);
  return {
    ...set,
    nodes: uniqueBy(
      distinct.flatMap(({ nodes }) => nodes),
      ({ id }) => id,
    ),
    edges: uniqueBy(
      distinct.flatMap(({ edges }) => edges),
      ({ from, to }) => `${from} ${to}`,
    ),
    deployments: distinct.flatMap(({ deployments }) => deployments),
  };
}

function missingSetting(address: string, site: Site, path: string): Unresolved {
  return {
    rule: VARIABLE_MISSING.id,
    name: address.slice(address.lastIndexOf('.') + 1),
    target: nodeId('infra', address, path),
    source: fileId(site.path),
    site,
    certainty: 'absent',
    message: `\`${address}\` is used, but ${path} does not define it.`,
    remedy: `Define \`${address}\` in ${path}, or give the variable a fallback.`,
  };
}
