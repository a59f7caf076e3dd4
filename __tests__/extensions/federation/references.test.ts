import { describe, expect, test } from '@jest/globals';
import { breaksAmong, checkAmong, INFRA, newBreaks, PAYMENTS } from '../../support/organisation.js';
import { applyEdits, type Edits } from '../../support/repository.js';

describe('remote state', () => {
  const root = (key: string, bucket = 'acme') =>
    `terraform {\n  backend "s3" {\n    bucket = "${bucket}"\n    key = "${key}"\n  }\n}\noutput "vpc_id" {\n  value = 1\n}\n`;
  const reader = (key: string, value = 'data.terraform_remote_state.net.outputs.vpc_id') => ({
    'main.tf': `
      variable "env" {}
      data "terraform_remote_state" "net" {
        backend = "s3"
        config  = { bucket = "acme", key = "${key}" }
      }
      resource "aws_subnet" "app" {
        vpc_id = ${value}
      }
    `,
  });
  const KEY = 'prod/network/terraform.tfstate';
  const NETWORK = { 'prod/main.tf': root(KEY) };
  const RENAME: Edits = { 'prod/main.tf': ['"vpc_id"', '"main_vpc_id"'] };
  const LOSS = 'terraform-remote-output-missing vpc_id app//main.tf:7';

  test('renaming an output is blocked for a root in another repository', async () => {
    const report = await checkAmong({ app: reader(KEY) }, 'network', NETWORK, RENAME);
    expect(newBreaks(report)).toEqual([`error ${LOSS}`]);
    expect(report.findings[0]).toMatchObject({
      confidence: 1,
      renamedTo: 'main_vpc_id',
      anchor: { path: 'prod/main.tf', line: 7 },
    });
    expect(report.blastRadius[0].downstream).toMatchObject([{ id: 'infra:aws_subnet.app', repo: 'app' }]);
  });

  test('reading an output that the other repository lacks is blocked', async () => {
    const report = await checkAmong({ network: NETWORK }, 'app', reader(KEY), {
      'main.tf': ['outputs.vpc_id', 'outputs.vpc_ids'],
    });
    expect(newBreaks(report)).toEqual(['error terraform-remote-output-missing vpc_ids main.tf:7']);
    expect(report.findings[0]).toMatchObject({ didYouMean: 'vpc_id', locations: [{}, { repo: 'network' }] });
  });

  test.each([
    [
      'a key that is partly unknown',
      reader('${var.env}/network/terraform.tfstate'),
      NETWORK,
      RENAME,
      [`error ${LOSS}`],
    ],
    [
      'a key that fits several',
      reader('${var.env}/network/terraform.tfstate'),
      { ...NETWORK, 'dev/main.tf': root('dev/network/terraform.tfstate') },
      RENAME,
      [`warning ${LOSS}`],
    ],
    [
      'a fallback',
      reader(KEY, 'try(data.terraform_remote_state.net.outputs.vpc_id, 0)'),
      NETWORK,
      RENAME,
      [`warning ${LOSS}`],
    ],
    [
      'a root that goes',
      reader(KEY),
      { ...NETWORK, 'README.md': '' },
      { 'prod/main.tf': null },
      [`warning ${LOSS}`],
    ],
    ['a root that moves', reader(KEY), NETWORK, { 'prod/main.tf': null, 'live/main.tf': root(KEY) }, []],
    ['another key', reader('dev/network/terraform.tfstate'), NETWORK, RENAME, []],
    ['another bucket', reader(KEY), { 'prod/main.tf': root(KEY, 'other') }, RENAME, []],
  ])('with %s', async (_, app, files, edits, expected) => {
    expect(await breaksAmong({ app }, 'network', files, edits)).toEqual(expected);
  });
});

describe('ConfigMaps', () => {
  const MAP = 'shared/ledger.yaml';
  const PLATFORM = {
    [MAP]: 'apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: ledger\ndata:\n  LEDGER_URL: a\n  OTHER: b\n',
  };
  const DROP: Edits = { [MAP]: ['  LEDGER_URL: a\n', ''] };
  const byKey = applyEdits(INFRA, {
    'k8s/payments.yaml': [
      'value: http://ledger.internal',
      'valueFrom: { configMapKeyRef: { name: ledger, key: LEDGER_URL } }',
    ],
  });

  test('dropping a key is blocked for a workload that refers to it', async () => {
    expect(await breaksAmong({ shop: byKey }, 'platform', PLATFORM, DROP)).toEqual([
      'error k8s-key-missing LEDGER_URL shop//k8s/payments.yaml:12',
    ]);
  });

  test('dropping a key is blocked for code that gets it through envFrom', async () => {
    const manifest = String(applyEdits(INFRA, {})['k8s/payments.yaml']).replace(
      /env:[^]*/,
      'envFrom: [{ configMapRef: { name: ledger } }]\n',
    );
    const image = /image: (\S+?)(:\w+)?\s/.exec(manifest)![1];
    const skaffold = `apiVersion: skaffold/v4beta1\nkind: Config\nbuild: { artifacts: [{ image: ${image} }] }\n`;
    const shop = { ...PAYMENTS, 'skaffold.yaml': skaffold, 'k8s/payments.yaml': manifest };
    expect(await breaksAmong({ shop }, 'platform', PLATFORM, DROP)).toEqual([
      'error env-provider-removed LEDGER_URL shop//main.py:3',
    ]);
  });

  test('a repository with its own object of that name is left alone', async () => {
    expect(await breaksAmong({ shop: { ...byKey, ...PLATFORM } }, 'platform', PLATFORM, DROP)).toEqual([]);
  });

  test('another namespace is left alone', async () => {
    const inNamespace = (name: string): [string, string] => [
      'metadata:\n',
      `metadata:\n  namespace: ${name}\n`,
    ];
    const shop = applyEdits(byKey, { 'k8s/payments.yaml': inNamespace('shop') });
    expect(
      await breaksAmong({ shop }, 'platform', applyEdits(PLATFORM, { [MAP]: inNamespace('bank') }), DROP),
    ).toEqual([]);
  });
});
