// The secrets that settings refer to: a container app's own, and those in a Key Vault.
import type { GraphNode, NodeId, Site } from '../../../api/index.js';
import type { Unresolved } from '../../../model/deployment.js';
import { nodeId, wired } from '../../../model/graph.js';
import { type App, typeOf } from './apps.js';
import type { Instance } from './evaluate/modules.js';
import { at, itemsOf, patternOf, textOf, unseenIn, type Value } from './evaluate/values.js';
import { REFERENCE_MISSING } from './rules.js';
import { REFERENCE_RULE, type Wiring } from './symbols.js';

const IN_VAULT = /^@Microsoft\.KeyVault\(.*(?:secrets\/|SecretName=)([\w-]+)[/;)]/i;
const VAULT_URL = /secrets\/([\w-]+)(?:\/|$)/;

/** A vault ignores the case of names. */
function vaultSecretId(name: string, scope: string): NodeId {
  return nodeId('infra', `vault-secret.${name.toLowerCase()}`, scope);
}

export function vaultSecrets(instances: Instance[], scope: string): GraphNode[] {
  return instances
    .filter((one) => !one.isExisting && typeOf(one) === 'microsoft.keyvault/vaults/secrets')
    .flatMap((secret) => {
      const name = patternOf(at(secret.body(), 'name'))?.split('/').at(-1) ?? '*';
      return name.includes('*')
        ? []
        : { id: vaultSecretId(name, scope), type: 'secret', name, site: secret.site };
    });
}

/** People put secrets into a vault by hand, and a deployment deletes none. So only a loss counts, and it only warns. */
export function vaultReferences(
  { settings, secrets }: App,
  source: NodeId,
  declared: Set<NodeId>,
  scope: string,
): Partial<Wiring>[] {
  const nameIn = (value: Value | undefined, pattern: RegExp): [string, Site][] => {
    const name = pattern.exec(patternOf(value) ?? '')?.[1];
    return value && name !== undefined ? [[name, value.site]] : [];
  };
  return [
    ...settings.flatMap(({ value }) => nameIn(value, IN_VAULT)),
    ...itemsOf(secrets).flatMap((secret) => nameIn(at(secret, 'keyVaultUrl'), VAULT_URL)),
  ].map(([name, site]) => {
    const target = vaultSecretId(name, scope);
    if (declared.has(target)) return { edges: [wired(target, source, REFERENCE_RULE, site)] };
    const message = `A setting refers to the Key Vault secret \`${name}\`, which no template makes, so a new environment will lack it.`;
    const remedy = `Declare the secret \`${name}\`, or update the reference in ${site.path}.`;
    return {
      unresolved: [
        {
          rule: REFERENCE_MISSING.id,
          name,
          target,
          source,
          site,
          certainty: 'unknown',
          optional: true,
          message,
          remedy,
        },
      ],
    };
  });
}

/** Azure refuses a container whose `secretRef` is not among its app's secrets. */
export function ownSecrets({ settings, secrets }: App, source: NodeId): Partial<Wiring> {
  const written = itemsOf(secrets).map((secret) => at(secret, 'name'));
  const idOf = (name: string): NodeId => nodeId('infra', `secret.${name}`, source);
  const nodes = written.flatMap((one): GraphNode[] => {
    const name = textOf(one);
    return one && name !== undefined
      ? [{ id: idOf(name), type: 'secret', name, site: one.site, parent: source }]
      : [];
  });
  if (!secrets || unseenIn(secrets).length > 0 || nodes.length < written.length) return { nodes };
  const unresolved = settings.flatMap(({ secretRef }): Unresolved[] => {
    const name = secretRef?.isAssumed ? undefined : textOf(secretRef);
    if (!secretRef || !name || nodes.some((node) => node.name === name)) return [];
    const { site } = secretRef;
    const message = `A container refers to the secret \`${name}\`, which its app does not have.`;
    const remedy = `Add \`${name}\` to the app's \`secrets\`, or update the \`secretRef\` in ${site.path}.`;
    return [
      {
        rule: REFERENCE_MISSING.id,
        name,
        target: idOf(name),
        source,
        site,
        certainty: 'absent',
        parent: source,
        message,
        remedy,
      },
    ];
  });
  return { nodes, unresolved };
}
