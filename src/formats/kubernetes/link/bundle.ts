import type { Step } from '../../../api/index.js';
import type { Opening, Unresolved } from '../../../model/deployment.js';
import type { Doc } from '../../../model/document.js';
import type { Project } from '../../../model/project.js';
import type { Refusal } from '../../../model/refusal.js';
import { nameOf } from '../parse/kinds.js';
import { manifestParser } from '../parse/manifest.js';

/** One Kubernetes object, with what is known of how it came to be. */
export interface Manifest {
  doc: Doc;
  /** What it was called before each prefix or suffix, oldest first. References may use any of these. */
  formerNames?: string[];
  formerNamespaces?: string[];
  /** The kustomizations that it passed through. Of same-named objects, a reference means the nearest. */
  trail?: string[];
  /** Why it may hold more variables or keys than can be seen. */
  openings?: Opening[];
  /** Part of it cannot be seen, or something unseen edits it. */
  isPartial?: boolean;
  /** Where it is known, the keys below which the unseen parts lie. The top level is ''. */
  partialUnder?: string[];
  /** Kustomize appends a hash to its name, and to the references that it can tie to it. */
  isHashed?: boolean;
  /** The repository files behind the keys of a generated ConfigMap or Secret. */
  files?: { key: string; path: string }[];
  /** How it gets into the set. */
  via?: Step[];
}

export interface UnseenPart {
  path: string;
  /** Absent for a file that failed to parse, which the report lists anyway. */
  reason?: string;
  /** It is someone else's, so the set's own objects are unlikely to move into it. */
  isRemote?: boolean;
}

/** The objects that are applied together, whether a folder, a kustomization or a chart yields them. */
export interface Bundle {
  manifests: Manifest[];
  /** Parts whose objects cannot be seen: a broken file, a remote base, a chart that is not vendored. */
  gaps: UnseenPart[];
  /** What would stop the bundle from being built. */
  unresolved: Unresolved[];
  refusals: Refusal[];
}

export function joinBundles(parts: Partial<Bundle>[]): Bundle {
  return {
    manifests: parts.flatMap(({ manifests = [] }) => manifests),
    gaps: parts.flatMap(({ gaps = [] }) => gaps),
    unresolved: parts.flatMap(({ unresolved = [] }) => unresolved),
    refusals: parts.flatMap(({ refusals = [] }) => refusals),
  };
}

export function bundleOfFile(project: Project, path: string): Partial<Bundle> {
  if (project.failure(manifestParser, path) !== undefined) return { gaps: [{ path }] };
  return { manifests: project.facts(manifestParser, path)?.objects.map((doc) => ({ doc })) };
}

/** Every name that the object has had. The first is the one that its own file gives it. */
export function namesOf({ doc, formerNames = [] }: Manifest): [string, ...string[]] {
  const [first, ...rest] = formerNames;
  return first === undefined ? [nameOf(doc)] : [first, ...rest, nameOf(doc)];
}
