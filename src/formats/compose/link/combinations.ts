// Which Compose files are run together: as a written command says, or else as their contents suggest.
import { maxBy } from '../../../model/collections.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import { isCopyOf, isOverlayOf, layerOf, mentions, type Layer } from './layering.js';

/** The Compose files of one folder, and what the rest of the repository says about them. */
export interface Family {
  files: string[];
  /** The default files of the folders above, nearest first. They serve where no file beside is a base. */
  outerBases: string[];
  /** The commands that name one of `files`, shortest first. */
  invocations: string[][];
}

export interface Combination {
  /** The file that it is named after: the last of `files`. */
  top: string;
  /** A base, and the overlays that are laid over it in turn. */
  files: string[];
  /** Its top file could stand alone as well, and its base does. */
  isDoubtful: boolean;
}

const DEFAULT_NAME = /^(?:docker-)?compose\.ya?ml$/;
const SHARED_NAME = /(?:^|[._-])(?:base|common|shared)[._-]/;

export function isDefaultFile(path: string): boolean {
  return DEFAULT_NAME.test(fileNameOf(path));
}

/** One combination for each file, except a base that is only there to be shared. */
export function combinationsOf(project: Project, family: Family): Combination[] {
  const layers = family.files.map((path) => layerOf(project, path)).sort(likeliestBaseFirst);
  const bases: Layer[] = [];
  const overlays = new Map<Layer, Layer[]>();
  for (const layer of layers) {
    const beneath =
      commandedBeneath(project, layer, family) ?? inferredBeneath(project, layer, bases, family);
    if (beneath.length > 0) overlays.set(layer, beneath);
    else bases.push(layer);
  }
  const built = new Set([...overlays.values()].map(([base]) => base?.path));
  const alone = bases.filter(({ path }) => !(isShared(path) && built.has(path)));
  const layered = [...overlays].map(([overlay, beneath]): Combination => {
    const base = beneath[0]?.path;
    const siblings = layers.filter((other) => (overlays.get(other)?.[0]?.path ?? base) === base);
    return {
      top: overlay.path,
      files: withWhatItNeeds(beneath, overlay, siblings).map(({ path }) => path),
      isDoubtful: !overlay.isPartial && alone.some(({ path }) => path === base),
    };
  });
  return [...alone.map(({ path }) => ({ top: path, files: [path], isDoubtful: false })), ...layered];
}

function isShared(path: string): boolean {
  return SHARED_NAME.test(fileNameOf(path));
}

function likeliestBaseFirst(a: Layer, b: Layer): number {
  const rank = ({ path, needs }: Layer): number =>
    4 * Number(isDefaultFile(path)) + 2 * Number(isShared(path)) + Number(needs.length === 0);
  const size = ({ services }: Layer): number => services.flatMap(({ settings }) => settings).length;
  return rank(b) - rank(a) || size(b) - size(a);
}

/** Undefined where no command names the file in a way that could work. */
function commandedBeneath(project: Project, layer: Layer, { invocations }: Family): Layer[] | undefined {
  const files = invocations.find((paths) => paths.indexOf(layer.path) >= Number(layer.isPartial));
  return files?.slice(0, files.indexOf(layer.path)).map((path) => layerOf(project, path));
}

function inferredBeneath(project: Project, layer: Layer, bases: Layer[], { outerBases }: Family): Layer[] {
  if (isDefaultFile(layer.path)) return [];
  const needsMet = (base: Layer): number => layer.needs.filter((name) => mentions(base, name)).length;
  // Between equals, `compose.ci.debug.yaml` belongs to `compose.ci.yaml`.
  const nameShared = ({ path }: Layer): number =>
    layer.path.startsWith(path.replace(/ya?ml$/, '')) ? path.length / layer.path.length : 0;
  const candidates = bases.filter((base) => isOverlayOf(layer, base));
  const base =
    maxBy(candidates, (candidate) => needsMet(candidate) + nameShared(candidate)) ??
    (layer.needs.length > 0 ? outerBases : []).map((path) => layerOf(project, path)).find(needsMet);
  return base ? [base] : [];
}

function withWhatItNeeds(beneath: Layer[], overlay: Layer, siblings: Layer[]): Layer[] {
  const others = siblings.filter((other) => other !== overlay);
  let layers = beneath;
  for (const name of overlay.needs) {
    if (layers.some(({ defines }) => defines.has(name))) continue;
    // A copy of the base is an alternative to it, not an addition.
    const provider = others.find(
      (other) => other.defines.has(name) && !beneath.some((layer) => isCopyOf(other, layer)),
    );
    if (provider) layers = withWhatItNeeds(layers, provider, others);
  }
  return [...layers, overlay];
}
