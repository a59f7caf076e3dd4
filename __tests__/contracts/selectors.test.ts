import { describe, expect, test } from '@jest/globals';
import { checkChange } from '../support/gate.js';
import { breaksAmong } from '../support/organisation.js';
import type { Edits, Files } from '../support/repository.js';

const service = (selector = '{ app: kiln }', namespace = 'shop') =>
  `apiVersion: v1\nkind: Service\nmetadata: { name: kiln, namespace: ${namespace} }\nspec:\n  selector: ${selector}\n`;
const workload = (labels = '{ app: kiln }', name = 'kiln') => `apiVersion: apps/v1
kind: Deployment
metadata: { name: ${name}, namespace: shop }
spec:
  selector: {}
  template:
    metadata:
      labels: ${labels}
    spec:
      containers: [{ name: main, image: nginx }]
`;
const OVEN = '{ app: oven }';
const APP: Files = { 'k8s/service.yaml': service(), 'k8s/pods.yaml': workload() };
const BLOCK = ['error kiln'];

async function outcomeOf(files: Files, edits: Edits) {
  const { findings } = await checkChange(files, edits);
  expect(findings.filter(({ rule }) => rule !== 'k8s-selector-unmatched')).toEqual([]);
  return findings.map(({ level, name, doubts }) =>
    [level, name, ...doubts.map(({ code }) => code)].join(' '),
  );
}

describe('in one folder', () => {
  test('relabelling the pods names both sides', async () => {
    const { findings } = await checkChange(APP, { 'k8s/pods.yaml': workload(OVEN) });
    expect(findings).toMatchObject([
      {
        rule: 'k8s-selector-unmatched',
        blocking: true,
        anchor: { path: 'k8s/pods.yaml', line: 8 },
        locations: [
          { role: 'consumer', path: 'k8s/service.yaml', line: 5 },
          { role: 'provider', path: 'k8s/pods.yaml', line: 8 },
        ],
      },
    ]);
  });

  test.each<[string, Edits, string[]]>([
    ['the selector is changed', { 'k8s/service.yaml': service(OVEN) }, BLOCK],
    ['the workload is renamed with its label', { 'k8s/pods.yaml': workload(OVEN, 'kiln-v2') }, BLOCK],
    ['the pods leave the namespace', { 'k8s/pods.yaml': ['namespace: shop', 'namespace: yard'] }, BLOCK],
    ['both are changed', { 'k8s/service.yaml': service(OVEN), 'k8s/pods.yaml': workload(OVEN) }, []],
    ['another workload takes over', { 'k8s/pods.yaml': workload('{ app: kiln }', 'furnace') }, []],
    ['the pods gain a label', { 'k8s/pods.yaml': workload('{ app: kiln, tier: api }') }, []],
    ['a label is filled in later', { 'k8s/pods.yaml': workload('{ app: "${APP}" }') }, []],
    [
      'a controller adds the label',
      { 'k8s/service.yaml': service('{ app: kiln, pod-template-hash: x }') },
      [],
    ],
    ['the Service goes too', { 'k8s/service.yaml': null, 'k8s/pods.yaml': workload(OVEN) }, []],
    ['the workload is deleted', { 'k8s/pods.yaml': null }, ['warning kiln left-over']],
    [
      'the selector asks for a label that pods may get as they run',
      { 'k8s/service.yaml': service('{ app: kiln, role: primary }') },
      ['warning kiln unseen-labels'],
    ],
  ])('%s', async (_, edits, expected) => {
    expect(await outcomeOf(APP, edits)).toEqual(expected);
  });

  test('of two Services with one name, the idle one is not taken for the other, edited', async () => {
    const idle = { 'k8s/canary.yaml': service(OVEN) };
    expect(await outcomeOf(APP, idle)).toEqual([]);
    expect(await outcomeOf({ ...APP, ...idle }, { 'k8s/pods.yaml': ['nginx', 'httpd'] })).toEqual([]);
  });

  test('a new Service may be for pods that are made elsewhere', async () => {
    expect(await outcomeOf({ 'k8s/pods.yaml': workload() }, { 'k8s/service.yaml': service(OVEN) })).toEqual(
      [],
    );
  });
});

describe('through Kustomize', () => {
  const listing = 'resources: [service.yaml, pods.yaml]\n';
  const files = { ...APP, 'k8s/kustomization.yaml': listing };
  const moveLabels = (labels: string) => ({
    'k8s/pods.yaml': workload('{}'),
    'k8s/kustomization.yaml': listing + labels,
  });

  test.each([
    ['commonLabels: { app: kiln }', []],
    ['commonLabels: { app: oven }', []],
    ['labels: [{ pairs: { app: kiln }, includeTemplates: true }]', []],
    ['labels: [{ pairs: { app: oven }, includeSelectors: true }]', []],
    ['labels: [{ pairs: { app: oven }, includeTemplates: true }]', BLOCK],
    ['labels: [{ pairs: { app: kiln } }]', BLOCK],
  ])('the labels move to %s', async (labels, expected) => {
    expect(await outcomeOf(files, moveLabels(labels))).toEqual(expected);
  });

  test('a label transformer is not run, so it only warns', async () => {
    const edits = {
      ...moveLabels('transformers: [labels.yaml]'),
      'k8s/labels.yaml': 'apiVersion: builtin\nkind: LabelTransformer\nmetadata: { name: all }\n',
    };
    expect(await outcomeOf(files, edits)).toEqual(['warning kiln unseen-labels']);
  });
});

test('a Helm value that only the pods follow', async () => {
  const chart = (selector: string) => ({
    'chart/Chart.yaml': 'apiVersion: v2\nname: kiln\nversion: 1.0.0\n',
    'chart/values.yaml': 'app: kiln\n',
    'chart/templates/service.yaml': service(selector),
    'chart/templates/pods.yaml': workload('{ app: {{ .Values.app }} }'),
  });
  const edits = { 'chart/values.yaml': 'app: oven\n' };
  expect(await outcomeOf(chart('{ app: kiln }'), edits)).toEqual(BLOCK);
  expect(await outcomeOf(chart('{ app: {{ .Values.app }} }'), edits)).toEqual([]);
});

describe('across sets', () => {
  const RELABEL = { 'apps/pods.yaml': workload(OVEN) };
  const apart = { 'network/service.yaml': service(), 'apps/pods.yaml': workload() };

  test('pods in another folder count', async () => {
    expect(await outcomeOf(apart, RELABEL)).toEqual(['error kiln other-set']);
  });

  test('pods that have their own Service may be another project', async () => {
    const files = { ...apart, 'apps/service.yaml': service() };
    expect(await outcomeOf(files, { ...RELABEL, 'apps/service.yaml': service(OVEN) })).toEqual([
      'warning kiln used-at-home other-set',
    ]);
  });

  test("another environment's pods do not make up for the set's own", async () => {
    const files = { ...APP, 'staging/service.yaml': service(), 'staging/pods.yaml': workload() };
    expect(await outcomeOf(files, { 'k8s/pods.yaml': workload(OVEN) })).toEqual(BLOCK);
  });

  test('pods that move to another folder may still be applied', async () => {
    expect(await outcomeOf(APP, { 'k8s/pods.yaml': null, 'apps/pods.yaml': workload() })).toEqual([
      'warning kiln may-have-moved left-over',
    ]);
  });
});

describe('across repositories, with no code of its own', () => {
  const [network, apps] = [{ 'service.yaml': service() }, { 'pods.yaml': workload() }];

  test("relabelling pods breaks another repository's Service", async () => {
    expect(await breaksAmong({ network }, 'apps', apps, { 'pods.yaml': workload(OVEN) })).toEqual([
      'error k8s-selector-unmatched kiln network//service.yaml:5',
    ]);
  });

  test("a selector leaves another repository's pods", async () => {
    expect(await breaksAmong({ apps }, 'network', network, { 'service.yaml': service(OVEN) })).toEqual([
      'error k8s-selector-unmatched kiln service.yaml:5',
    ]);
  });

  test('a third repository still has such pods', async () => {
    expect(
      await breaksAmong({ network, spare: apps }, 'apps', apps, { 'pods.yaml': workload(OVEN) }),
    ).toEqual([]);
  });
});
