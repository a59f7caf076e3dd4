// The ConfigMaps and Secrets that a container has as files.
import { posix } from 'node:path';
import type { Edge } from '../../../api/index.js';
import type { Opening, Runs, Unresolved, Volume } from '../../../model/deployment.js';
import { field, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { wired } from '../../../model/graph.js';
import { withWildcards } from '../parse/payload.js';
import { follow, keysOf, missingKey, missingObject, type Reference, type Referrer } from './references.js';

type Mount = NonNullable<Runs['mounts']>[number];

export interface Volumes {
  edges: Edge[];
  mounts: Mount[];
  volumes: Volume[];
  openings: Opening[];
  unresolved: Unresolved[];
}

interface Source {
  reference: Reference;
  /** The keys that it picks out. With none, every key becomes a file of its own name. */
  items: Doc[];
}

/** The files that Spring and .NET read alongside the environment. */
const SETTINGS_FILE = /^(application([.-]\w+)*\.(ya?ml|properties)|appsettings(\.\w+)*\.json)$/i;

/** A volume that no container mounts is never set up, so it cannot stop the pod. */
export function volumesOf(container: Doc, pod: Doc, referrer: Referrer): Volumes {
  const volumes = itemsOf(field(pod, 'spec', 'volumes'));
  const mounted = itemsOf(field(container, 'volumeMounts')).flatMap((mount) => {
    const volume = volumes.find((candidate) => textOf(candidate, 'name') === textOf(mount, 'name'));
    return sourcesOf(volume, referrer).map((source) => ({ mount, source }));
  });
  return {
    edges: mounted.flatMap(({ source }) =>
      keysOf(source.reference)
        .filter(({ name }) => fileOf(name, source) !== undefined)
        .map(({ id }) => wired(id, referrer.id, 'VolumeMountRule', source.reference.site)),
    ),
    mounts: mounted.flatMap(({ mount, source }) => repositoryFiles(mount, source)),
    volumes: itemsOf(field(container, 'volumeMounts')).map((mount) =>
      volumeAt(
        mount,
        mounted.filter((one) => one.mount === mount).map(({ source }) => source),
      ),
    ),
    openings: mounted.flatMap(({ source }) => settingsFiles(source)),
    unresolved: mounted.flatMap(({ source: { reference, items } }) => [
      ...missingObject(reference, referrer),
      ...items.flatMap((item) => missingKey(reference, field(item, 'key'), referrer)),
    ]),
  };
}

function volumeAt(mount: Doc, sources: Source[]): Volume {
  const volume = { target: withWildcards(textOf(mount, 'mountPath') ?? '*'), site: mount.site };
  const isInView = ({ reference: { stores } }: Source): boolean =>
    stores.length > 0 && stores.every(({ openings }) => openings.length === 0);
  if (sources.length === 0 || !sources.every(isInView) || field(mount, 'subPath')) return volume;
  const files = sources.flatMap((source) =>
    keysOf(source.reference).flatMap(({ name }) => fileOf(name, source) ?? []),
  );
  return { ...volume, files };
}

function sourcesOf(volume: Doc | undefined, referrer: Referrer): Source[] {
  return [volume, ...itemsOf(field(volume, 'projected', 'sources'))].flatMap((holder) => {
    const configMap = field(holder, 'configMap');
    const selector = configMap ?? field(holder, 'secret');
    if (!selector) return [];
    const reference = follow(configMap ? 'ConfigMap' : 'Secret', selector, referrer);
    return [{ reference, items: itemsOf(field(selector, 'items')) }];
  });
}

/** The path that a key has inside the volume. */
function fileOf(key: string, { items }: Source): string | undefined {
  if (items.length === 0) return key;
  return textOf(
    items.find((item) => textOf(item, 'key') === key),
    'path',
  );
}

function settingsFiles(source: Source): Opening[] {
  return keysOf(source.reference)
    .filter(({ name }) => SETTINGS_FILE.test(fileOf(name, source) ?? ''))
    .map(({ name, site, digest }) => ({ site, reason: `settings are mounted as ${name}`, digest }));
}

function repositoryFiles(mount: Doc, source: Source): Mount[] {
  const mountPath = textOf(mount, 'mountPath') ?? '/';
  const subPath = textOf(mount, 'subPath');
  return source.reference.stores
    .flatMap(({ manifest }) => manifest.files ?? [])
    .flatMap(({ key, path }) => {
      const file = fileOf(key, source);
      if (file === undefined || (subPath && subPath !== file)) return [];
      return [{ source: path, target: subPath ? mountPath : posix.join(mountPath, file), site: mount.site }];
    });
}
