// The objects that the platform's table knows, as resources.
import { lookup } from '../../../model/collections.js';
import { entriesOf, field, fieldsOf, type Doc } from '../../../model/document.js';
import { nodeId } from '../../../model/graph.js';
import type { Resource } from '../../../model/resource.js';
import { KUBERNETES_SETTINGS, WORKLOAD } from '../../../platforms/kubernetes.js';
import { kindOf, nameOf, podOf } from '../parse/kinds.js';
import { withWildcards } from '../parse/payload.js';
import type { Manifest } from './bundle.js';
import { withScopes } from './identity.js';

export function resourcesOf(manifests: Manifest[], scope: string): Resource[] {
  const known = manifests.flatMap((manifest) => {
    const pod = podOf(manifest.doc);
    const type = pod ? WORKLOAD : `k8s/${kindOf(manifest.doc)}`;
    const paths = lookup(KUBERNETES_SETTINGS, type);
    const name = withWildcards(nameOf(manifest.doc));
    return paths ? [{ manifest, type, name, paths, holder: pod ?? manifest.doc }] : [];
  });
  return withScopes(known, ({ manifest, name }) => `${kindOf(manifest.doc)} ${name}`, scope).map((object) => {
    const { manifest, type, name, paths, holder } = object;
    const { doc, isPartial } = manifest;
    const settings = [
      ['namespace', field(doc, 'metadata', 'namespace')] as const,
      ...Object.entries(paths).map(([setting, path]) => [setting, field(holder, ...path)] as const),
    ].flatMap(([setting, written]): [string, Doc][] => (written ? [[setting, withUnknowns(written)]] : []));
    return {
      id: nodeId('k8s', `${kindOf(doc).toLowerCase()}/${name}`, object.scope),
      type,
      name,
      site: doc.site,
      settings: { site: doc.site, value: Object.fromEntries(settings) },
      isPartial,
    };
  });
}

function withUnknowns(doc: Doc): Doc {
  if (typeof doc.value === 'string') return { ...doc, value: withWildcards(doc.value) };
  if (!fieldsOf(doc)) return doc;
  return {
    ...doc,
    value: Object.fromEntries(
      entriesOf(doc).map(([key, entry]) => [withWildcards(key), withUnknowns(entry)]),
    ),
  };
}
