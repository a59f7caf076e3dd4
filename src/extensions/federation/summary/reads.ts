// The reads that only a match of names can tie to another repository.
import { variablesOf, whyWired } from '../../../judge/names/variables.js';
import type { Analysis } from '../../../model/analysis.js';
import { bandOf } from '../../../model/band.js';
import { groupBy, unique, uniqueBy } from '../../../model/collections.js';
import type { Config } from '../../../model/config.js';
import type { ImagePart, ReadPart } from '../../../model/parts.js';
import type { Read } from '../../../model/read.js';
import { imageKey } from '../keys.js';

export function readKey({ name, site }: Pick<Read, 'name' | 'site'>): string {
  return `${name} ${site.path}`;
}

export function readParts(analysis: Analysis, images: ImagePart[], config: Config): ReadPart[] {
  const linked = new Set(
    analysis.links.filter(({ confidence }) => bandOf(confidence) === 'high').map(({ to }) => to),
  );
  const holders = groupBy(
    images.flatMap(({ names, reads }) => reads.map((read) => ({ key: readKey(read), names }))),
    ({ key }) => key,
  );
  const imagesOf = (read: Read): string[] =>
    unique(
      (holders.get(readKey(read)) ?? []).flatMap(({ names }) => names.map(({ image }) => imageKey(image))),
    );
  const loose = variablesOf({ looseReads: analysis.looseReads, services: [] })
    .filter((variable) => !linked.has(variable.node.id) && !whyWired(variable, config))
    .flatMap(({ reads }) => reads);
  return [
    ...loose.map((read): ReadPart => ({ kind: 'read', read, images: imagesOf(read), composed: false })),
    ...composedReads(analysis, config).map((read): ReadPart => ({
      kind: 'read',
      read,
      images: imagesOf(read),
      composed: true,
    })),
  ];
}

/** A service's Compose file is often just for development, and says nothing about how it is deployed. */
function composedReads({ services }: Analysis, config: Config): Read[] {
  const readsOn = (compose: boolean): Read[] =>
    services
      .filter(({ deployment }) => (deployment.platform === 'compose') === compose)
      .flatMap(({ usage }) => usage.reads);
  const deployed = new Set(readsOn(false).map(readKey));
  const reads = uniqueBy(readsOn(true), (read) => `${readKey(read)} ${read.site.line}`);
  return variablesOf({ looseReads: reads.filter((read) => !deployed.has(readKey(read))), services: [] })
    .filter((variable) => !whyWired(variable, config))
    .flatMap((variable) => variable.reads);
}
