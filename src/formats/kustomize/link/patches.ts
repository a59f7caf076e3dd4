import { entriesOf, field, type Doc } from '../../../model/document.js';
import { joinBundles, namesOf, type Bundle, type Manifest } from '../../kubernetes/link/bundle.js';
import { kindOf, nameOf, namespaceOf } from '../../kubernetes/parse/kinds.js';
import { isPartlyUnknown } from '../../kubernetes/parse/payload.js';
import type { Patch } from '../parse/kustomization.js';
import { patchParser, type PatchFacts } from '../parse/patch.js';
import { editAt, mapDoc } from './edit.js';
import { applyOperation } from './json-patch.js';
import { pathOf, unreachable, withMissingTarget, withUnseenEdit, type Layer } from './layer.js';
import { isSelected } from './select.js';
import { strategicMerge } from './strategic-merge.js';

export function applyPatch(bundle: Bundle, patch: Patch, { project, folder }: Layer): Bundle {
  const { file, inline, target } = patch;
  if (!file) return inline ? applyContents(bundle, inline, target) : bundle;
  const path = pathOf(folder, file);
  const contents = path === undefined ? undefined : project.facts(patchParser, path);
  if (contents) return applyContents(bundle, contents, target);
  const exists = path !== undefined && project.kindOf(path) !== undefined;
  const { unresolved } = exists ? { unresolved: [] } : unreachable(project, folder, file);
  const reason = `the patch ${path ?? 'from outside the repository'} cannot be read`;
  return withUnseenEdit(joinBundles([bundle, { unresolved }]), patch.site, reason);
}

function applyContents(bundle: Bundle, { merges, operations }: PatchFacts, target: Doc | undefined): Bundle {
  const merged = merges.reduce((result, merge) => applyMerge(result, merge, target), bundle);
  if (!target || operations.length === 0) return merged;
  const manifests = merged.manifests.map((manifest) =>
    isSelected(manifest, target)
      ? withDoc(manifest, operations.reduce(applyOperation, manifest.doc))
      : manifest,
  );
  return { ...merged, manifests };
}

function applyMerge(bundle: Bundle, merge: Doc, target: Doc | undefined): Bundle {
  const selected = target
    ? bundle.manifests.filter((manifest) => isSelected(manifest, target))
    : namedBy(merge, bundle.manifests);
  if (selected.length === 0 && !target && !isPartlyUnknown(nameOf(merge))) {
    const { site } = field(merge, 'metadata', 'name') ?? merge;
    return withMissingTarget(bundle, kindOf(merge), nameOf(merge), site);
  }
  const changes = withoutIdentity(merge);
  const manifests = bundle.manifests.flatMap((manifest) => {
    const doc = selected.includes(manifest) ? strategicMerge(manifest.doc, changes) : manifest.doc;
    return doc ? [withDoc(manifest, doc)] : [];
  });
  return { ...bundle, manifests };
}

/** The namespace only decides between objects of one name. */
function namedBy(merge: Doc, manifests: Manifest[]): Manifest[] {
  const named = manifests.filter(
    (manifest) => kindOf(manifest.doc) === kindOf(merge) && namesOf(manifest).includes(nameOf(merge)),
  );
  const inNamespace = named.filter(({ doc }) => namespaceOf(doc) === namespaceOf(merge));
  return inNamespace.length > 0 ? inNamespace : named;
}

/** A patch's kind, name and namespace pick its object. They do not change it. */
function withoutIdentity(merge: Doc): Doc {
  const body = mapDoc(
    entriesOf(merge).filter(([key]) => key !== 'kind' && key !== 'apiVersion'),
    merge.site,
  );
  return ['name', 'namespace'].reduce((doc, key) => editAt(doc, ['metadata', key], () => []), body);
}

/** Remembers the old name, where the edit gave the object a new one. */
export function withDoc(manifest: Manifest, doc: Doc): Manifest {
  if (doc === manifest.doc) return manifest;
  const isRenamed = nameOf(doc) !== nameOf(manifest.doc);
  return { ...manifest, doc, formerNames: isRenamed ? namesOf(manifest) : manifest.formerNames };
}
