// Turns an app into a deployment.
import { unique, uniqueBy } from '../../../model/collections.js';
import type { Command, Deployment, Opening, Runs, Supply } from '../../../model/deployment.js';
import { digest } from '../../../model/digest.js';
import { ENV_VAR_TO_INFRA_RULE, nodeId } from '../../../model/graph.js';
import { folderOf } from '../../../model/paths.js';
import { isHole } from '../../../model/phrase.js';
import { withoutCredentials, withoutSecrets } from '../../../model/secrets.js';
import { valueOf } from '../../../model/value.js';
import type { Act } from '../parse/pipelines.js';
import type { App, Setting } from './apps.js';
import type { Code } from './code.js';
import {
  itemsOf,
  partsOf,
  patternOf,
  scalarOf,
  shapeOf,
  textOf,
  type Unknown,
  type Value,
} from './evaluate/values.js';
import type { BicepRoot } from './roots.js';

export interface Surroundings {
  root: BicepRoot;
  acts: Act[];
  /** What may add settings to any app of the set. */
  openings: Opening[];
}

const KEY_VAULT_REFERENCE = /^@Microsoft\.(?:KeyVault|AppConfiguration)\(/i;

export function deploymentOf(
  app: App,
  code: Code | undefined,
  { root, acts, openings }: Surroundings,
): Deployment {
  const { instance, noun, sidecar, settings } = app;
  const name = [instance.symbols.join('.'), sidecar].filter(Boolean).join('/');
  const place = [root.path, ...(root.isOneOfMany && root.parameters ? [root.parameters] : [])];
  const all = [...openingsOf(app), ...addedByPipelines(app, acts), ...openings];
  return {
    id: nodeId('azure-app', name, place.join('#')),
    label: `${noun} ${name} (${place.join(', ')})`,
    platform: 'azure-app',
    site: instance.site,
    supplies: uniqueBy(settings.toReversed().flatMap(supplyOf), (supply) => supply.name).reverse(),
    openings: uniqueBy(all, ({ reason, prefix }) => `${reason} ${prefix ?? ''}`),
    runs: runsOf(app, code, root.path),
  };
}

function supplyOf({ name: written, value }: Setting): Supply[] {
  const name = textOf(written);
  if (name === undefined) return [];
  const scalar = value?.isAssumed ? undefined : scalarOf(value);
  const isKnown = scalar !== undefined && scalar !== null && !KEY_VAULT_REFERENCE.test(String(scalar));
  const resources = (value ? partsOf(value) : []).flatMap((part) =>
    isHole(part) ? (part.resource ?? []) : [],
  );
  return [
    {
      name,
      site: written.site,
      ...(isKnown ? { value: valueOf(scalar) } : { digest: value && digest(shapeOf(value)) }),
      sources: unique(resources).map((id) => ({ id, rule: ENV_VAR_TO_INFRA_RULE })),
    },
  ];
}

function openingsOf({ instance: { site }, kind, settings, unseen, added = [] }: App): Opening[] {
  const computed = settings.filter(({ name }) => textOf(name) === undefined);
  const isBare = kind !== 'containerapp' && settings.length === 0;
  return [
    ...unseen.map(openingOf),
    ...computed.map(({ name }) => ({
      site: name.site,
      reason: 'the name of a setting is computed',
      prefix: patternOf(name)?.split('*')[0],
    })),
    ...added.map((prefix) => ({ site, reason: 'its module adds settings', prefix })),
    // A template that gives a site no settings leaves those that it has alone.
    ...(isBare ? [{ site, reason: 'its settings are made elsewhere' }] : []),
  ];
}

function openingOf({ site, parameter, isSpare, shape }: Unknown): Opening {
  const reason =
    parameter === undefined
      ? 'some settings are known only when it is deployed'
      : `settings come from the parameter ${parameter}`;
  return { site, reason, isSpare, digest: digest(shape) };
}

function addedByPipelines({ kind }: App, acts: Act[]): Opening[] {
  return acts.flatMap((act) =>
    act.does === 'set' && act.kind === kind
      ? act.names.map((name) => ({
          site: act.site,
          reason: `${act.site.path} sets ${name || 'variables'} after deploying`,
          prefix: name || undefined,
        }))
      : [],
  );
}

function runsOf(app: App, code: Code | undefined, template: string): Runs {
  const { instance, service, sidecar, name, image, runtime } = app;
  const symbols = instance.symbols.flatMap((symbol) => symbol.split(/[[\]]/).reverse());
  const names = (sidecar === undefined ? [service, ...symbols, patternOf(name)] : [sidecar]).flatMap((one) =>
    one ? withoutSecrets([one]) : [],
  );
  const own =
    image === undefined
      ? { bundle: { paths: [], runtime, isWhole: true, site: instance.site } }
      : { image: withoutCredentials(image) };
  return {
    ...(code ?? own),
    entrypoint: commandOf(app.command),
    command: commandOf(app.args),
    folder: folderOf(template),
    names: unique(names),
  };
}

function commandOf(value: Value | undefined): Command | undefined {
  const words = itemsOf(value).map((word) => patternOf(word) ?? '');
  return value && words.length > 0 ? { words: withoutSecrets(words), site: value.site } : undefined;
}
