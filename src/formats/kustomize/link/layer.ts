import type { NodeId, Site } from '../../../api/index.js';
import { fileId } from '../../../model/graph.js';
import { childOf, fileNameOf, resolvePath } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import type { Refusal } from '../../../model/refusal.js';
import { isIgnoredByGit, isKeptOutOfGit } from '../../../syntax/gitignore.js';
import { joinBundles, type Bundle } from '../../kubernetes/link/bundle.js';
import { KUSTOMIZATION_NAMES, type Entry, type Kustomization } from '../parse/kustomization.js';
import { BUILD_FAILS, PATH_MISSING, TARGET_MISSING } from './rules.js';

/** One kustomization, as it is being applied. */
export interface Layer {
  project: Project;
  folder: string;
  kustomization: Kustomization;
  /** This kustomization or another of the build brings a schema for custom resources. */
  hasSchema: boolean;
}

const REMOTE = /^[\w+]+:(\/\/|:)|^git@|^(github|gitlab)\.com[/:]|^bitbucket\.org[/:]|\?(ref|version)=/;
/** Files like these are usually kept out of git, or written just before the build. */
const OFTEN_UNTRACKED = /secret|credential|\.env|generated|rendered|\.local\.|[${]/i;

export function kustomizationIn(project: Project, folder: string): string | undefined {
  return KUSTOMIZATION_NAMES.map((name) => childOf(folder, name)).find(
    (path) => project.kindOf(path) === 'file',
  );
}

/** Undefined where the entry points outside the repository. */
export function pathOf(folder: string, { text }: Entry): string | undefined {
  return REMOTE.test(text) ? undefined : resolvePath(folder, text);
}

/** What stands in for an entry that leads to nothing in the repository. */
export function unreachable(project: Project, folder: string, entry: Entry): Partial<Bundle> {
  const { text, site } = entry;
  const path = pathOf(folder, entry);
  // An address may hold credentials, so it is not quoted.
  if (path === undefined) {
    return { gaps: [{ path: site.path, reason: 'a remote resource is not fetched', isRemote: true }] };
  }
  const gaps = [{ path: site.path, reason: `${text} is not in the repository` }];
  if (OFTEN_UNTRACKED.test(text) || isIgnoredByGit(project, path)) {
    return { gaps, refusals: missingFile(project, folder, entry) };
  }
  return { gaps, unresolved: [{ ...absenceOf(path, site), source: fileId(site.path), certainty: 'absent' }] };
}

function absenceOf(path: string, site: Site): Refusal & { target: NodeId } {
  return {
    rule: PATH_MISSING.id,
    name: fileNameOf(path),
    target: fileId(path),
    site,
    message: `\`${path}\` does not exist, but a kustomization lists it.`,
    remedy: `Restore \`${path}\`, or update the entry.`,
  };
}

/** Such a file may be written before the build, but hardly one that was tracked until now. */
export function missingFile(project: Project, folder: string, entry: Entry, isSecret = false): Refusal[] {
  const path = pathOf(folder, entry);
  if (path === undefined || project.kindOf(path) || isKeptOutOfGit(project, path)) return [];
  const outside = { source: 'files', isAsked: isSecret || OFTEN_UNTRACKED.test(entry.text) };
  return [{ ...absenceOf(path, entry.site), outside }];
}

export function withFailure(
  bundle: Bundle,
  failure: Pick<Refusal, 'name' | 'site' | 'related'>,
  cause: string,
): Bundle {
  const refusal = {
    ...failure,
    rule: BUILD_FAILS.id,
    message: `\`kustomize build\` fails: ${cause}.`,
    remedy: `Update the entry in ${failure.site.path}, or the object that it is about.`,
  };
  return { ...bundle, refusals: [...bundle.refusals, refusal] };
}

/** Notes that an entry changes an object which is not there, unless it may be in a part that cannot be seen. */
export function withMissingTarget(bundle: Bundle, kind: string, name: string, site: Site): Bundle {
  if (bundle.gaps.length > 0) return bundle;
  const unresolved = {
    rule: TARGET_MISSING.id,
    name,
    target: `k8s:${kind.toLowerCase()}/${name}`,
    source: fileId(site.path),
    site,
    certainty: 'absent',
    message: `An overlay changes ${kind} \`${name}\`, but none of its resources defines that.`,
    remedy: `Update the name in the overlay, or define ${kind} \`${name}\` again.`,
  } as const;
  return joinBundles([bundle, { unresolved: [unresolved] }]);
}

/** Leaves every object open, after a step whose effect cannot be seen. */
export function withUnseenEdit(bundle: Bundle, site: Site, reason: string): Bundle {
  return {
    ...bundle,
    manifests: bundle.manifests.map((manifest) => ({
      ...manifest,
      isPartial: true,
      openings: [...(manifest.openings ?? []), { site, reason }],
    })),
    gaps: [...bundle.gaps, { path: site.path, reason }],
  };
}
