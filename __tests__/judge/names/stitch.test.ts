import { describe, expect, test } from '@jest/globals';
import { stringify } from 'yaml';
import { unmatchedLinkNotices } from '../../../src/judge/names/declared.js';
import { stitch } from '../../../src/judge/names/stitch.js';
import { withoutScope } from '../../../src/model/graph.js';
import { inspectFiles } from '../../support/gate.js';
import { config, configMap, deployed, outputs, PAYMENTS, reads, suppressions, verdicts } from './projects.js';

const brief = ({ from, to, confidence }) => `${withoutScope(from)} ${withoutScope(to)} ${confidence}`;
const linksOf = (files) => inspectFiles(files, ({ analysis }) => analysis.links.map(brief));
const endsOf = (files) =>
  inspectFiles(files, ({ analysis }) => analysis.links.map(({ from, to }) => `${from} ${to}`));
const confidencesOf = (files) =>
  inspectFiles(files, ({ analysis }) => analysis.links.map((link) => link.confidence));

const LINK = 'infra:output.payment_db_host env:PAYMENT_DB_HOST';

describe('choosing among providers', () => {
  test('a provider of the same name leaves no room for similar ones', async () => {
    const files = { ...PAYMENTS, 'infra/more.tf': outputs('payment_db_host_v2', 'payment_db_endpoint') };
    expect(await linksOf(files)).toEqual([`${LINK} 0.9`]);
  });

  test('three that match as well are each ambiguous', async () => {
    const files = {
      'infra/outputs.tf': outputs('payment_db_host', 'orders_db_host', 'users_db_host'),
      'api/db.py': reads('DB_HOST'),
    };
    expect(await linksOf(files)).toEqual([]);
    const penalties = await inspectFiles({ ...files, ...config({ preset: 'exploratory' }) }, ({ analysis }) =>
      analysis.links.map(({ score }) => score.penalties.at(-1)),
    );
    expect(penalties).toEqual(Array(3).fill({ name: 'ambiguity', multiplier: 0.765 }));
  });

  test('one name in three environments is not ambiguous', async () => {
    const roots = ['dev', 'staging', 'prod'].map((name) => [
      `infra/${name}/main.tf`,
      outputs('payment_db_host'),
    ]);
    const files = { ...Object.fromEntries(roots), 'api/db.py': reads('PAYMENT_DB_HOST') };
    expect(await confidencesOf(files)).toEqual([0.9, 0.9, 0.9]);
  });

  test('Jaccard similarity orders equal scores', async () => {
    const files = {
      'infra/outputs.tf': outputs('a1_a2_orders_queue', 'z1_orders_queue'),
      'api/db.py': reads('ORDERS_QUEUE'),
    };
    expect(await linksOf(files)).toEqual([
      'infra:output.z1_orders_queue env:ORDERS_QUEUE 0.74',
      'infra:output.a1_a2_orders_queue env:ORDERS_QUEUE 0.74',
    ]);
  });

  test('a port does not provide a host', async () => {
    expect(await linksOf({ ...PAYMENTS, 'infra/outputs.tf': outputs('payment_db_port') })).toEqual([]);
  });

  test('a word or two of a long name is chance', async () => {
    const files = {
      'infra/outputs.tf': outputs('shop_app_url'),
      'api/db.py': reads('SHOP_CART_STORE_REDIS_READER_URL'),
    };
    expect(await linksOf(files)).toEqual([]);
  });

  test("a resource's label is weaker evidence than an output", async () => {
    const files = { ...PAYMENTS, 'infra/outputs.tf': 'resource "aws_ssm_parameter" "payment_db_host" {}\n' };
    expect(await confidencesOf(files)).toEqual([0.675]);
  });

  test('a ConfigMap key provides by name', async () => {
    const files = {
      'k8s/settings.yaml': configMap('PAYMENT_DB_HOST'),
      'api/db.py': reads('PAYMENT_DB_HOST'),
    };
    expect(await confidencesOf(files)).toEqual([1]);
  });
});

describe('scope', () => {
  test.each([
    ['outputs.tf', 'api/db.py', [0.9]],
    ['terraform/envs/prod/outputs.tf', 'services/api/db.py', [0.9]],
    ['shop/infra/outputs.tf', 'shop/api/db.py', [0.9]],
    ['database/outputs.tf', 'api/db.py', [0.9]],
    ['infra/api/outputs.tf', 'api/db.py', [0.9]],
    ['shop/infra/outputs.tf', 'blog/api/db.py', []],
    ['shop/outputs.tf', 'blog/db.py', []],
    ['infra/shop/outputs.tf', 'blog/db.py', [0.63]],
    ['infra/modules/db/outputs.tf', 'api/db.py', []],
  ])('%s and %s', async (provider, consumer, expected) => {
    const files = { [provider]: outputs('payment_db_host'), [consumer]: reads('PAYMENT_DB_HOST') };
    expect(await confidencesOf({ ...files, 'shop/main.py': 'print()\n' })).toEqual(expected);
  });

  test.each([
    [2, [0.63]],
    [5, []],
  ])(
    'among %i folders of Terraform alone, one is less surely meant for the code',
    async (count, expected) => {
      const others = Array.from({ length: count - 1 }, (_, index) => [`p${index}/main.tf`, outputs('other')]);
      const files = { ...Object.fromEntries(others), 'db/main.tf': outputs('payment_db_host') };
      expect(await confidencesOf({ ...files, 'api/db.py': reads('PAYMENT_DB_HOST') })).toEqual(expected);
    },
  );

  test("a project's own provider hides the repository's", async () => {
    expect(await endsOf({ ...PAYMENTS, 'api/infra/outputs.tf': outputs('payment_db_host') })).toEqual([
      'infra:output.payment_db_host@api/infra env:PAYMENT_DB_HOST@file://api/db.py',
    ]);
  });

  test('the output of a called module provides nothing', async () => {
    const files = {
      'infra/main.tf': 'module "db" {\n  source = "./db"\n}\n',
      'infra/db/outputs.tf': outputs('payment_db_host'),
      'api/db.py': reads('PAYMENT_DB_HOST'),
    };
    expect(await linksOf(files)).toEqual([]);
  });
});

describe('wiring first', () => {
  test.each([
    ['is fully known', deployed(), []],
    ['supplies the variable', deployed('env_file: absent.env', 'environment: [PAYMENT_DB_HOST=db]'), []],
    ['is open', deployed('env_file: absent.env'), [`${LINK} 0.9`]],
  ])('where the deployment %s', async (_, deployment, expected) => {
    expect(await linksOf({ ...PAYMENTS, ...deployment })).toEqual(expected);
  });

  test('a ConfigMap that another folder defines is the only provider behind its name', async () => {
    const pod = {
      apiVersion: 'v1',
      kind: 'Pod',
      metadata: { name: 'api' },
      spec: {
        containers: [{ name: 'api', image: 'api', envFrom: [{ configMapRef: { name: 'settings' } }] }],
      },
    };
    const files = {
      ...PAYMENTS,
      'k8s/api/pod.yaml': stringify(pod),
      'api/Dockerfile': 'FROM python:3\nCOPY . .\n',
    };
    const elsewhere = (key) => ({
      ...files,
      'k8s/shared/kustomization.yaml': 'resources: [settings.yaml]\n',
      'k8s/shared/settings.yaml': configMap(key),
    });
    expect(await linksOf(files)).toEqual([expect.stringContaining(LINK)]);
    expect(await linksOf(elsewhere('OTHER'))).toEqual([]);
    expect(await linksOf(elsewhere('PAYMENT_DB_HOST'))).toEqual([
      'k8s:configmap/settings/PAYMENT_DB_HOST env:PAYMENT_DB_HOST 1',
    ]);
  });

  test('a deployment of unknown code that sets the variable is the likelier provider', async () => {
    const compose = 'services:\n  x:\n    image: acme/unknown\n    environment: [PAYMENT_DB_HOST=db]\n';
    expect(await linksOf({ ...PAYMENTS, 'compose.yaml': compose })).toEqual([]);
  });

  test('what another platform sets gets no provider in an open deployment', async () => {
    const files = {
      'infra/outputs.tf': outputs('aws_lambda_function_name'),
      'api/db.py': reads('AWS_LAMBDA_FUNCTION_NAME'),
    };
    expect(await linksOf({ ...files, ...deployed('env_file: absent.env') })).toEqual([]);
  });

  test('what a platform or something outside sets gets no provider', async () => {
    const files = {
      'infra/outputs.tf': outputs('aws_region', 'dd_agent'),
      'api/db.py': reads('AWS_REGION', 'DD_AGENT'),
    };
    expect(await linksOf({ ...files, ...config({ provided_externally: ['DD_*'] }) })).toEqual([]);
  });
});

describe('between roots', () => {
  const variable = 'variable "cluster_arn" {}\n';

  test("an output provides another root's variable", async () => {
    const files = { 'infra/base/main.tf': outputs('cluster_arn'), 'infra/app/main.tf': variable };
    expect(await linksOf(files)).toEqual(['infra:output.cluster_arn infra:var.cluster_arn 1']);
  });

  test('nothing is guessed within a root, or between equal ranks', async () => {
    expect(await linksOf({ 'infra/main.tf': outputs('cluster_arn') + variable })).toEqual([]);
    expect(await linksOf({ 'infra/a/main.tf': variable, 'infra/b/main.tf': variable })).toEqual([]);
  });

  test('what a root does not export is a weak provider', async () => {
    const files = {
      'infra/a/main.tf': 'data "aws_vpc" "shared" {}\n',
      'infra/b/main.tf': 'resource "aws_vpc" "shared" {}\n',
    };
    expect(await linksOf(files)).toEqual([]);
    expect(await linksOf({ ...files, ...config({ preset: 'exploratory' }) })).toEqual([
      'infra:data.aws_vpc.shared infra:aws_vpc.shared 0.375',
    ]);
  });
});

describe('what people say', () => {
  const strict = { min_confidence: 0.95 };
  const ends = { source: 'env:PAYMENT_DB_HOST', target: 'infra:payment_db_host' };

  test.each([
    ['a threshold', config({ stitching: strict }), []],
    ["a rule's threshold", config({ stitching: { rules: { EnvVarToInfraRule: strict } } }), []],
    ["another rule's", config({ stitching: { rules: { InfraToInfraRule: strict } } }), [0.9]],
    ["a path's", config({ overrides: [{ paths: ['api/**'], stitching: strict }] }), []],
    ["another path's", config({ overrides: [{ paths: ['web/**'], stitching: strict }] }), [0.9]],
    ['a confirmation', verdicts({ ...ends, verdict: 'confirmed' }), [1]],
    ['a rejection', verdicts({ ...ends, verdict: 'rejected' }), []],
    ['a suppression', suppressions({ source_pattern: 'env:*_HOST', target_pattern: 'infra:*' }), []],
    [
      'an expired one',
      suppressions({ source_pattern: 'env:*', target_pattern: 'infra:*', expires: '2020-01-01' }),
      [0.9],
    ],
  ])('%s', async (_, settings, expected) => {
    expect(await confidencesOf({ ...PAYMENTS, ...settings })).toEqual(expected);
  });

  test('a declared link takes the place of a guess', async () => {
    const links = [{ from: 'infra:rds_endpoint', to: 'env:PAYMENT_DB_HOST' }];
    const files = { ...PAYMENTS, 'infra/rds.tf': outputs('rds_endpoint'), ...config({ links }) };
    expect(await linksOf(files)).toEqual(['infra:output.rds_endpoint env:PAYMENT_DB_HOST 1']);
  });

  test('a confirmation does not spread to a namesake in another project', async () => {
    const files = {
      'shop/infra/outputs.tf': outputs('payment_db_host'),
      'shop/db.py': reads('PAYMENT_DB_HOST'),
      'blog/db.py': reads('PAYMENT_DB_HOST'),
      ...verdicts({ ...ends, verdict: 'confirmed' }),
    };
    expect(await endsOf(files)).toEqual([
      'infra:output.payment_db_host@shop/infra env:PAYMENT_DB_HOST@file://shop/db.py',
    ]);
  });

  test('an end that matches nothing is said', async () => {
    const files = { ...PAYMENTS, ...config({ links: [{ from: 'infra:rds', to: 'env:PAYMENT_DB_HOST' }] }) };
    const notices = await inspectFiles(files, ({ analysis, config }) =>
      unmatchedLinkNotices([analysis], config),
    );
    expect(notices).toEqual([
      { kind: 'config', message: expect.stringContaining('nothing is called `infra:rds`') },
    ]);
  });
});

describe('rules of your own', () => {
  const linksBy = (rule) =>
    inspectFiles(PAYMENTS, ({ analysis, config }) =>
      stitch(analysis, config, [rule]).map((link) => `${link.rule} ${brief(link)}`),
    );
  const pairRule = { name: 'Mine', sourceTypes: ['output'], targetTypes: ['env'] };

  test('a pair rule has a filter and a confidence', async () => {
    expect(await linksBy(pairRule)).toEqual([`Mine ${LINK} 0.9`]);
    expect(await linksBy({ ...pairRule, refuse: () => 'never' })).toEqual([]);
    const confidence = (_, byName) => ({ ...byName, final: 0.6 });
    expect(await linksBy({ ...pairRule, confidence })).toEqual([`Mine ${LINK} 0.6`]);
  });

  test('a graph rule sees everything, and its links must have ends and reach the threshold', async () => {
    const links = (graph) =>
      [...graph.nodes.values()].flatMap(({ id, type }) =>
        type === 'output'
          ? [
              { from: id, to: 'file://api/db.py', confidence: 0.7 },
              { from: 'file://api/db.py', to: id, confidence: 0.1 },
              { from: id, to: 'file://absent.py', confidence: 1 },
            ]
          : [],
      );
    expect(await linksBy({ name: 'Mine', links })).toEqual([
      'Mine infra:output.payment_db_host file://api/db.py 0.7',
    ]);
  });

  test('a rule is offered only the pairs that share a telling token', async () => {
    const names = Array.from({ length: 300 }, (_, index) => `part${index}_host`);
    const files = {
      'infra/outputs.tf': outputs(...names),
      'api/db.py': reads(...names.map((name) => `MY_${name.toUpperCase()}`)),
    };
    let offered = 0;
    const refuse = () => void offered++;
    await inspectFiles(files, ({ analysis, config }) => stitch(analysis, config, [{ ...pairRule, refuse }]));
    expect(offered).toBe(300);
  });
});
