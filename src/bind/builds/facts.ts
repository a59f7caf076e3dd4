import type { Site } from '../../api/index.js';
import { unique, uniqueBy } from '../../model/collections.js';
import { childOf, resolvePath } from '../../model/paths.js';
import type { Facts } from '../../model/project.js';
import { keepsText } from '../../syntax/shell/secrecy.js';

/** How an image is made. Paths are the repository's. */
export interface Recipe {
  context: string;
  /** Absent where a tool such as Jib, ko or a buildpack makes the image straight from the source in `context`. */
  dockerfile?: string;
  target?: string;
  args?: Record<string, string>;
}

/** A file's word that an image of this name is made in this way. Unknown parts of the name are `*`. */
export interface Build extends Recipe {
  image: string;
  site: Site;
  /** The file gives the image no name, so `image` is that of the service, target or module. */
  unnamed?: boolean;
  /** Its paths are surely as they are read here, so one that is not in the repository is a fault. */
  isCertain?: boolean;
}

export interface BuildFacts extends Facts {
  builds: Build[];
  /** Manifests, kustomizations and charts (or globs of them) whose image tags are replaced on deploying. */
  retagged: string[];
  inputs?: ImageInput[];
}

/** `terraform apply -var api_image=acme/api:*`, run in `folder`. */
export interface ImageInput {
  name: string;
  image: string;
  folder: string;
  site: Site;
}

export function buildFacts(
  builds: Build[],
  retagged: string[] = [],
  given: ImageInput[] = [],
): BuildFacts | undefined {
  if (builds.length + retagged.length === 0) return undefined;
  // Any other value that is passed may be a secret, and is not kept.
  const inputs = given.filter(
    ({ image }) => /[a-z]/.test(image) && builds.some((build) => build.image === image),
  );
  return {
    builds: uniqueBy(builds, (build) => JSON.stringify(build)),
    retagged: unique(retagged),
    ...(inputs.length > 0 && { inputs }),
  };
}

export interface DockerOptions {
  context?: string;
  /** Relative to the context. */
  dockerfile?: string;
  /** Relative to the folder that the tool runs in, as `docker build --file` is. */
  file?: string;
  target?: string;
  args?: [string, string | undefined][];
}

/** Undefined where the context or the Dockerfile is outside the repository. */
export function dockerRecipe(folder: string, options: DockerOptions): Recipe | undefined {
  const context = resolvePath(folder, options.context ?? '.');
  if (context === undefined || options.context?.includes('://')) return undefined;
  const dockerfile =
    options.file === undefined
      ? resolvePath('', childOf(context, options.dockerfile ?? 'Dockerfile'))
      : resolvePath(folder, options.file);
  if (dockerfile === undefined) return undefined;
  const args = (options.args ?? []).flatMap(([name, value]): [string, string][] =>
    value !== undefined && keepsText(name, value) ? [[name, value]] : [],
  );
  const recipe = { context, dockerfile, target: options.target };
  return args.length > 0 ? { ...recipe, args: Object.fromEntries(args) } : recipe;
}

/** Splits `NAME=value`. */
export function argumentOf(assignment: string): [string, string | undefined] {
  const equals = assignment.indexOf('=');
  return equals === -1
    ? [assignment, undefined]
    : [assignment.slice(0, equals), assignment.slice(equals + 1)];
}
