// Which objects a patch's or a replacement's selector means.
import { textOf, type Doc } from '../../../model/document.js';
import { namesOf, type Manifest } from '../../kubernetes/link/bundle.js';
import { compilePattern } from '../../kubernetes/link/pattern.js';
import { groupOf, isBuiltIn, kindOf, namespaceOf } from '../../kubernetes/parse/kinds.js';

const REQUIREMENT = /(!?)([\w./-]+)\s*(?:(==?|!=)\s*([\w.-]*)|\s(in|notin)\s*\(([^)]*)\))?/g;

const CLUSTER_WIDE =
  /^(Namespace|Node|PersistentVolume|CustomResourceDefinition|APIService|PodSecurityPolicy|FlowSchema)$|^(Cluster|CSI|Validating|Mutating)|(Class|Configuration)$/;

export function isSelected(manifest: Manifest, selector: Doc): boolean {
  const { doc } = manifest;
  const matches = (key: string, texts: string[]): boolean => {
    const pattern = textOf(selector, key);
    return !pattern || texts.some((text) => matchesWhole(pattern, text));
  };
  return (
    matches('kind', [kindOf(doc)]) &&
    matches('group', [groupOf(doc)]) &&
    matches('version', [textOf(doc, 'apiVersion')?.split('/').at(-1) ?? '']) &&
    matches('name', namesOf(manifest)) &&
    matches('namespace', namespacesOf(manifest)) &&
    meets(doc, 'labels', textOf(selector, 'labelSelector')) &&
    meets(doc, 'annotations', textOf(selector, 'annotationSelector'))
  );
}

export function namespacesOf({ doc, formerNamespaces = [] }: Manifest): string[] {
  return [...formerNamespaces, namespaceOf(doc) ?? 'default'];
}

/** Kustomize takes every custom resource to lie in a namespace. */
export function isClusterWide(object: Doc): boolean {
  return isBuiltIn(object) && CLUSTER_WIDE.test(kindOf(object));
}

function matchesWhole(pattern: string, text: string): boolean {
  return pattern === text || (compilePattern(`^(?:${pattern})$`, text)?.test(text) ?? false);
}

/** Requirements read `key`, `!key`, `key=value`, `key!=value`, `key in (a, b)` or `key notin (a, b)`. */
function meets(doc: Doc, map: 'labels' | 'annotations', selector = ''): boolean {
  return [...selector.matchAll(REQUIREMENT)].every(
    ([, not, key = '', equality, value, membership, values]) => {
      const actual = textOf(doc, 'metadata', map, key);
      const operator = equality ?? membership;
      if (operator === undefined) return (actual === undefined) === (not === '!');
      const isListed = (value ?? values ?? '').split(',').some((choice) => choice.trim() === actual);
      return isListed !== (operator === '!=' || operator === 'notin');
    },
  );
}
