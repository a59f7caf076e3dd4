import { field, textOf, type Doc } from '../../../model/document.js';
import { joinBundles, namesOf, type Bundle, type Manifest } from '../../kubernetes/link/bundle.js';
import { isBuiltIn, kindOf, nameOf, namespaceOf } from '../../kubernetes/parse/kinds.js';
import { isPartlyUnknown } from '../../kubernetes/parse/payload.js';
import type { Patch } from '../parse/kustomization.js';
import { patchParser, type Operation, type PatchFacts } from '../parse/patch.js';
import { editAt } from './edit.js';
import { applyOperation, deadEndOf } from './json-patch.js';
import { pathOf, unreachable, withFailure, withMissingTarget, withUnseenEdit, type Layer } from './layer.js';
import { isClusterWide, isSelected, namespacesOf } from './select.js';
import { strategicMerge } from './strategic-merge.js';

export function applyPatch(bundle: Bundle, patch: Patch, layer: Layer): Bundle {
  const { project, folder } = layer;
  const { file, inline } = patch;
  if (!file) return inline ? applyContents(bundle, inline, patch, layer) : bundle;
  const path = pathOf(folder, file);
  const contents = path === undefined ? undefined : project.facts(patchParser, path);
  if (contents) return applyContents(bundle, contents, patch, layer);
  const exists = path !== undefined && project.kindOf(path) !== undefined;
  const absence = exists ? {} : unreachable(project, folder, file);
  const reason = `the patch ${path ?? 'from outside the repository'} cannot be read`;
  return withUnseenEdit(joinBundles([bundle, { ...absence, gaps: [] }]), patch.site, reason);
}

function applyContents(
  bundle: Bundle,
  { merges, operations }: PatchFacts,
  patch: Patch,
  layer: Layer,
): Bundle {
  const { target } = patch;
  let result = merges.reduce((sofar, merge) => applyMerge(sofar, merge, patch, layer), bundle);
  if (!target) return result;
  const selected = new Set(
    result.manifests.flatMap((manifest, at) => (isSelected(manifest, target) ? [at] : [])),
  );
  for (const operation of operations) result = applyToEach(result, operation, selected);
  return result;
}

function applyToEach(bundle: Bundle, operation: Operation, selected: Set<number>): Bundle {
  const manifests = bundle.manifests.map((manifest, at) =>
    selected.has(at) ? withDoc(manifest, applyOperation(manifest.doc, operation)) : manifest,
  );
  const seen = bundle.manifests.filter(({ isPartial }, at) => selected.has(at) && !isPartial);
  return seen.reduce(
    (result, { doc }) => {
      const name = deadEndOf(doc, operation);
      if (name === undefined) return result;
      const cause = `a patch names \`/${operation.path.join('/')}\`, but its ${kindOf(doc)} has no \`${name}\` there`;
      return withFailure(result, { name, site: operation.site, related: [doc.site] }, cause);
    },
    { ...bundle, manifests },
  );
}

function applyMerge(bundle: Bundle, merge: Doc, patch: Patch, { hasSchema }: Layer): Bundle {
  const { target } = patch;
  const selected = bundle.manifests.filter((manifest) =>
    target ? isSelected(manifest, target) : isNamedBy(merge, manifest),
  );
  if (selected.length === 0 && !target && !isPartlyUnknown(nameOf(merge))) {
    const { site } = field(merge, 'metadata', 'name') ?? merge;
    return withMissingTarget(bundle, kindOf(merge), nameOf(merge), site);
  }
  const changes = withoutIdentity(merge, patch);
  const manifests = bundle.manifests.flatMap((manifest) => {
    if (!selected.includes(manifest)) return [manifest];
    // Only a schema says which lists merge, and Kustomize has none for a custom resource.
    const doc = strategicMerge(manifest.doc, changes, hasSchema || isBuiltIn(manifest.doc));
    return doc ? [withDoc(manifest, doc)] : [];
  });
  return { ...bundle, manifests };
}

/** A patch must give the API version of its object, and a name and a namespace that it has had. */
function isNamedBy(merge: Doc, manifest: Manifest): boolean {
  const { doc } = manifest;
  const [wanted, actual] = [merge, doc].map((one) => textOf(one, 'apiVersion'));
  return (
    kindOf(doc) === kindOf(merge) &&
    (wanted === undefined || wanted === actual) &&
    namesOf(manifest).includes(nameOf(merge)) &&
    (isClusterWide(doc) || namespacesOf(manifest).includes(namespaceOf(merge) ?? 'default'))
  );
}

/** A patch's kind, name and namespace pick its object. They do not change it, unless an option says so. */
function withoutIdentity(merge: Doc, { changesName, changesKind }: Patch): Doc {
  const paths = [
    ...(changesKind ? [] : [['kind'], ['apiVersion']]),
    ...(changesName ? [] : [['metadata', 'name']]),
    ['metadata', 'namespace'],
  ];
  return paths.reduce((doc, path) => editAt(doc, path, () => []), merge);
}

/** Remembers the old name and namespace, where the edit gave the object new ones. */
export function withDoc(manifest: Manifest, doc: Doc): Manifest {
  if (doc === manifest.doc) return manifest;
  const isRenamed = nameOf(doc) !== nameOf(manifest.doc);
  const isMoved = namespaceOf(doc) !== namespaceOf(manifest.doc);
  return {
    ...manifest,
    doc,
    formerNames: isRenamed ? namesOf(manifest) : manifest.formerNames,
    formerNamespaces: isMoved ? namespacesOf(manifest) : manifest.formerNamespaces,
  };
}
