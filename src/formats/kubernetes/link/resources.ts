// The objects that the platform's table knows, as resources.
import { entriesOf, field, fieldsOf, mapChildren, type Doc } from '../../../model/document.js';
import { nodeId } from '../../../model/graph.js';
import type { Resource } from '../../../model/resource.js';
import { resourceType, settingsOf } from '../../../platforms/registry.js';
import { kindOf, nameOf, podOf } from '../parse/kinds.js';
import { withWildcards } from '../parse/payload.js';
import type { Manifest } from './bundle.js';
import { withScopes } from './identity.js';

export function resourcesOf(manifests: Manifest[], scope: string): Resource[] {
  const known = manifests.flatMap((manifest) => {
    const pod = podOf(manifest.doc);
    const type = resourceType(pod ? 'Workload' : kindOf(manifest.doc));
    const name = withWildcards(nameOf(manifest.doc));
    return type
      ? [{ manifest, type, name, pod, address: `${kindOf(manifest.doc).toLowerCase()}/${name}` }]
      : [];
  });
  return withScopes(known, ({ address }) => address, scope).map(
    ({ manifest, type, name, pod, ...object }) => {
      const { doc, isPartial, formerNames } = manifest;
      const settings = settingsOf(type, doc.site, (path) =>
        path[0] === 'template' ? field(pod, ...path.slice(1)) : field(doc, ...path),
      );
      const id = nodeId('k8s', object.address, object.scope);
      return {
        id,
        type: type.canonical,
        name,
        formerNames,
        site: doc.site,
        settings: withUnknowns(settings),
        isPartial,
      };
    },
  );
}

function withUnknowns(doc: Doc): Doc {
  if (typeof doc.value === 'string') return { ...doc, value: withWildcards(doc.value) };
  if (!fieldsOf(doc)) return mapChildren(doc, withUnknowns);
  return {
    ...doc,
    value: Object.fromEntries(
      entriesOf(doc).map(([key, entry]) => [withWildcards(key), withUnknowns(entry)]),
    ),
  };
}
