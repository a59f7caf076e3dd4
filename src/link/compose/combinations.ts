// Which files are run together is said on a command line, so it has to be told from the files themselves.
import { maxBy } from '../../model/collections.js';
import { fileNameOf } from '../../model/paths.js';
import type { Project } from '../../model/project.js';
import { composeParser } from '../../parse/compose/compose.js';
import type { Setting } from '../../parse/compose/facts.js';
import { identityOf, isRunnable, loadStack, settingsIn, type MergedService } from './stack.js';

export interface Combination {
  /** The file that it is named after: the last of `files`. */
  top: string;
  /** A base, and the overlays that are laid over it in turn. */
  files: string[];
}

interface File {
  path: string;
  services: MergedService[];
  /** The services that it can start. */
  defines: Set<string>;
  /** The services that it changes or depends on, and cannot start. */
  needs: string[];
  /** It uses `!reset` or `!override` on something other than a service that it extends. */
  removes: boolean;
}

const DEFAULT_NAME = /^(?:docker-)?compose\.ya?ml$/;
const OVERRIDE_NAME = /[._-]override\.ya?ml$/;
const SHARED_NAME = /(?:^|[._-])(?:base|common|shared)[._-]/;
/** An overlay has no reason to say again what its base says. A file that repeats this much is a copy. */
const REPEATED_BY_A_COPY = 0.5;

export function isDefaultFile(path: string): boolean {
  return DEFAULT_NAME.test(fileNameOf(path));
}

export function isOverrideFile(path: string): boolean {
  return OVERRIDE_NAME.test(path);
}

/** One combination for each of `paths`. `outerBases` lie in folders above, and serve where no file beside does. */
export function combinationsOf(project: Project, paths: string[], outerBases: string[]): Combination[] {
  const files = paths.map((path) => describe(project, path)).sort(likeliestBaseFirst);
  const bases: File[] = [];
  const overlays = new Map<File, File>();
  for (const file of files) {
    const base = isDefaultFile(file.path)
      ? undefined
      : (baseFor(file, bases) ?? outerBaseFor(file, project, outerBases));
    if (base) overlays.set(file, base);
    else bases.push(file);
  }
  const isOnlyShared = (base: File): boolean =>
    SHARED_NAME.test(fileNameOf(base.path)) && [...overlays.values()].includes(base);
  const alone = bases.filter((base) => !isOnlyShared(base)).map((base) => [base]);
  const layered = [...overlays].map(([overlay, base]) => {
    const siblings = files.filter((other) => other !== base && (overlays.get(other) ?? base) === base);
    return withWhatItNeeds([base], overlay, siblings);
  });
  return [...alone, ...layered].map((layers) => {
    const layerPaths = layers.map(({ path }) => path);
    return { top: layerPaths.at(-1) ?? '', files: layerPaths };
  });
}

function describe(project: Project, path: string): File {
  const services = [...loadStack(project, [path]).services.values()];
  const defines = new Set(services.filter(isRunnable).map(({ name }) => name));
  const mentioned = services.flatMap((service) => [service.name, ...dependenciesOf(service)]);
  const written = project.facts(composeParser, path)?.services ?? [];
  return {
    path,
    services,
    defines,
    needs: mentioned.filter((name) => !defines.has(name)),
    removes: written.some((service) => service.removals.length > 0 && !service.extends),
  };
}

function dependenciesOf(service: MergedService): string[] {
  return settingsIn(service, 'depends_on')
    .filter(({ optional }) => !optional)
    .map(({ key }) => key);
}

function likeliestBaseFirst(a: File, b: File): number {
  const rank = ({ path, needs }: File): number =>
    4 * Number(isDefaultFile(path)) +
    2 * Number(SHARED_NAME.test(fileNameOf(path))) +
    Number(needs.length === 0);
  const size = ({ services }: File): number => services.flatMap(({ settings }) => settings).length;
  return rank(b) - rank(a) || size(b) - size(a);
}

function baseFor(file: File, bases: File[]): File | undefined {
  const stem = (base: File): string => base.path.replace(/ya?ml$/, '');
  const fit = (base: File): number =>
    file.needs.filter((name) => mentions(base, name)).length +
    (file.path.startsWith(stem(base)) ? stem(base).length / file.path.length : 0);
  const candidates = bases.filter((base) => isOverlayOf(file, base));
  return maxBy(candidates, fit);
}

function outerBaseFor(file: File, project: Project, outerBases: string[]): File | undefined {
  if (file.needs.length === 0) return undefined;
  return outerBases
    .map((path) => describe(project, path))
    .find((base) => file.needs.some((name) => mentions(base, name)));
}

function mentions({ services }: File, name: string): boolean {
  return services.some((service) => service.name === name);
}

function isOverlayOf(file: File, base: File): boolean {
  if (isOverrideFile(file.path) || file.removes) return true;
  if (file.services.some((service) => !isRunnable(service) && service.lostParents.length === 0)) return true;
  const overlaps = file.services.some(({ name }) => mentions(base, name));
  return overlaps ? !repeats(file, base) : file.needs.some((name) => mentions(base, name));
}

function repeats(file: File, base: File): boolean {
  // A copy gives its variables other values, so for those the name is enough.
  const gist = (setting: Setting): string =>
    identityOf(setting) + (setting.section === 'environment' ? '' : JSON.stringify(setting.values));
  const outcomes = file.services.flatMap((service) => {
    const said = new Set(service.settings.map(gist));
    const original = base.services.find(({ name }) => name === service.name)?.settings ?? [];
    return original.map((setting) => ({ section: setting.section, isRepeated: said.has(gist(setting)) }));
  });
  return [outcomes, outcomes.filter(({ section }) => section === 'environment')].some(
    (some) => some.filter(({ isRepeated }) => isRepeated).length / some.length >= REPEATED_BY_A_COPY,
  );
}

function withWhatItNeeds(beneath: File[], overlay: File, siblings: File[]): File[] {
  const others = siblings.filter((other) => other !== overlay);
  let layers = beneath;
  for (const name of overlay.needs) {
    if (layers.some(({ defines }) => defines.has(name))) continue;
    const provider = others.find((other) => other.defines.has(name) && !layers.includes(other));
    // Files that stand alone are alternatives to the base, not additions to it.
    if (provider && !beneath.some((layer) => repeats(provider, layer))) {
      layers = withWhatItNeeds(layers, provider, others);
    }
  }
  return [...layers, overlay];
}
