// Where each kind of object keeps its pods, or the name and keys of the Secret that it asks for.
import type { Site } from '../../../api/index.js';
import { isDefined, lookup } from '../../../model/collections.js';
import { entriesOf, field, itemsOf, textOf, type Doc } from '../../../model/document.js';

/** Matching by shape finds the pods of custom resources too. The empty path is a Pod itself. */
const POD_PATHS = [
  ['spec', 'template'],
  ['spec', 'jobTemplate', 'spec', 'template'],
  ['spec', 'jobTargetRef', 'template'],
  ['spec', 'template', 'spec', 'template'],
  [],
];

/** The pod template of a workload, with its `metadata` and `spec`. */
export function podOf(object: Doc): Doc | undefined {
  return POD_PATHS.map((path) => field(object, ...path)).find((pod) => field(pod, 'spec', 'containers'));
}

/** The keys under which charts and operators take variables, or the Secrets and ConfigMaps that hold them. */
export const VARIABLES_KEY =
  /^(?!.*(pull|tls|volume|mount|file|annotation|label))(?=.*(env|secret|vault|variables|config(maps?)?$))/i;

/** Where a Flux release and an Argo CD application keep a chart's values. */
const VALUES_PATHS: Record<string, string[]> = {
  HelmRelease: ['spec', 'values'],
  Application: ['spec', 'source', 'helm', 'valuesObject'],
};

/** What an object tells a chart or an operator about the workloads to make, if it has no pod of its own. */
export function settingsOf(object: Doc): Doc | undefined {
  if (field(object, 'spec', 'image') && field(object, 'spec', 'env')) return field(object, 'spec');
  const path = lookup(VALUES_PATHS, kindOf(object));
  return path && field(object, ...path);
}

export function containersOf(pod: Doc | undefined): Doc[] {
  return ['containers', 'initContainers'].flatMap((list) => itemsOf(field(pod, 'spec', list)));
}

export function kindOf(object: Doc): string {
  return textOf(object, 'kind') ?? '';
}

/** Empty for the core group. */
export function groupOf(object: Doc): string {
  return textOf(object, 'apiVersion')?.split('/').at(-2) ?? '';
}

/** Whether Kubernetes itself defines its kind. The group of a custom resource is a domain. */
export function isBuiltIn(object: Doc): boolean {
  return /^[a-z]*$|^(?!.*(gateway|snapshot|autoscaling))[a-z.]+\.k8s\.io$/.test(groupOf(object));
}

export function nameOf(object: Doc): string {
  return textOf(object, 'metadata', 'name') ?? textOf(object, 'metadata', 'generateName') ?? '';
}

export function namespaceOf(object: Doc): string | undefined {
  return textOf(object, 'metadata', 'namespace');
}

/** A Secret that a controller makes from a custom resource. */
export interface MadeSecret {
  /** Defaults to the name of the custom resource. */
  name?: string;
  keys: { name: string; site: Site }[];
  /** Whether `keys` are all that it will hold. */
  complete: boolean;
}

type SecretMaker = (spec: Doc | undefined) => MadeSecret[];

function keysOf(map: Doc | undefined): MadeSecret['keys'] {
  return entriesOf(map).map(([name, { site }]) => ({ name, site }));
}

function keysNamedBy(list: Doc | undefined, key: string): MadeSecret['keys'] {
  return itemsOf(list)
    .map((item) => field(item, key))
    .filter(isDefined)
    .map((name) => ({ name: textOf(name) ?? '', site: name.site }));
}

function namedAt(...path: string[]): SecretMaker {
  return (spec) => [{ name: textOf(spec, ...path), keys: [], complete: false }];
}

function externalSecret(spec: Doc | undefined): MadeSecret[] {
  const template = field(spec, 'target', 'template');
  const templated = keysOf(field(template, 'data'));
  const fetched = keysNamedBy(field(spec, 'data'), 'secretKey');
  const hasUnseenKeys =
    field(spec, 'dataFrom') !== undefined ||
    field(template, 'templateFrom') !== undefined ||
    textOf(spec, 'target', 'creationPolicy') === 'Merge';
  const templateReplaces = templated.length > 0 && textOf(template, 'mergePolicy') !== 'Merge';
  const keys = templateReplaces ? templated : [...fetched, ...templated];
  return [{ name: textOf(spec, 'target', 'name'), keys, complete: keys.length > 0 && !hasUnseenKeys }];
}

const SECRET_MAKERS: Record<string, SecretMaker> = {
  SealedSecret: (spec) => {
    const keys = [...keysOf(field(spec, 'encryptedData')), ...keysOf(field(spec, 'template', 'data'))];
    return [{ keys, complete: keys.length > 0 }];
  },
  ExternalSecret: externalSecret,
  SecretProviderClass: (spec) =>
    itemsOf(field(spec, 'secretObjects')).map((secret) => ({
      name: textOf(secret, 'secretName'),
      keys: keysNamedBy(field(secret, 'data'), 'key'),
      complete: true,
    })),
  SopsSecret: (spec) =>
    itemsOf(field(spec, 'secretTemplates')).map((secret) => ({
      name: textOf(secret, 'name'),
      keys: [...keysOf(field(secret, 'data')), ...keysOf(field(secret, 'stringData'))],
      complete: true,
    })),
  Certificate: namedAt('secretName'),
  VaultStaticSecret: namedAt('destination', 'name'),
  VaultDynamicSecret: namedAt('destination', 'name'),
  VaultPKISecret: namedAt('destination', 'name'),
  VaultSecret: namedAt('name'),
  OnePasswordItem: namedAt('name'),
  DopplerSecret: namedAt('managedSecret', 'name'),
  InfisicalSecret: namedAt('managedSecretReference', 'secretName'),
  AzureKeyVaultSecret: namedAt('output', 'secret', 'name'),
};

export function secretsMadeBy(object: Doc): MadeSecret[] {
  return lookup(SECRET_MAKERS, kindOf(object))?.(field(object, 'spec')) ?? [];
}
