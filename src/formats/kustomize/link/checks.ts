// The entries of a kustomization that only name objects, and fail the build where there is none, or more than one.
import type { Site } from '../../../api/index.js';
import { groupBy } from '../../../model/collections.js';
import { textOf } from '../../../model/document.js';
import { namesOf, type Bundle, type Manifest } from '../../kubernetes/link/bundle.js';
import { kindOf, nameOf, namespaceOf, podOf } from '../../kubernetes/parse/kinds.js';
import { isPartlyUnknown, UNKNOWN } from '../../kubernetes/parse/payload.js';
import type { Entry, Kustomization } from '../parse/kustomization.js';
import { withText } from './edit.js';
import { withFailure } from './layer.js';
import { withDoc } from './patches.js';

export function withReplicasSet(bundle: Bundle, { text: name, site }: Entry): Bundle {
  const isMeant = (manifest: Manifest): boolean =>
    namesOf(manifest).includes(name) && podOf(manifest.doc) !== undefined;
  if (bundle.gaps.length === 0 && !bundle.manifests.some((manifest) => namesOf(manifest).includes(name))) {
    return withFailure(
      bundle,
      { name, site },
      `\`replicas\` names \`${name}\`, but there is no such workload`,
    );
  }
  const manifests = bundle.manifests.map((manifest) =>
    isMeant(manifest) ? withDoc(manifest, withText(manifest.doc, ['spec', 'replicas'], UNKNOWN)) : manifest,
  );
  return { ...bundle, manifests };
}

export function withVarChecked(bundle: Bundle, { object }: Kustomization['vars'][number]): Bundle {
  const [kind, name] = [textOf(object, 'kind'), textOf(object, 'name')];
  if (!object || name === undefined || bundle.gaps.length > 0) return bundle;
  if (bundle.manifests.some((one) => kindOf(one.doc) === kind && namesOf(one).includes(name))) return bundle;
  return withFailure(
    bundle,
    { name, site: object.site },
    `\`vars\` reads \`${name}\`, but there is no such object`,
  );
}

export function withTwinsChecked(bundle: Bundle, listing: Site): Bundle {
  const idOf = ({ doc }: Manifest): string =>
    [textOf(doc, 'apiVersion'), kindOf(doc), namespaceOf(doc) ?? 'default', nameOf(doc)].join(' ');
  const known = bundle.manifests.filter(({ doc, isPartial }) => !isPartial && !isPartlyUnknown(nameOf(doc)));
  return [...groupBy(known, idOf).values()].reduce((result, [first, second]) => {
    const name = nameOf(first.doc);
    if (!second || name === '') return result;
    const failure = { name, site: listing, related: [first.doc.site, second.doc.site] };
    return withFailure(result, failure, `${kindOf(first.doc)} \`${name}\` is defined twice`);
  }, bundle);
}
