// Tells from its contents whether a Compose file is an overlay of another, or stands alone.
import type { Project } from '../../../model/project.js';
import { composeParser } from '../parse/compose.js';
import type { Setting } from '../parse/facts.js';
import { identityOf, isRunnable, loadStack, settingsIn, type MergedService } from './stack.js';

export interface Layer {
  path: string;
  services: MergedService[];
  /** The services that it can start. */
  defines: Set<string>;
  /** The services that it changes or depends on, and cannot start. */
  needs: string[];
  /** It makes no sense without a file beneath it. */
  isPartial: boolean;
}

const OVERRIDE_NAME = /[._-]override\.ya?ml$/;
/** An overlay has no reason to say again what its base says. A file that repeats this much is a copy. */
const REPEATED_BY_A_COPY = 0.5;

export function isOverrideFile(path: string): boolean {
  return OVERRIDE_NAME.test(path);
}

export function layerOf(project: Project, path: string): Layer {
  const services = [...loadStack(project, [path]).services.values()];
  const defines = new Set(services.filter(isRunnable).map(({ name }) => name));
  const mentioned = services.flatMap((service) => [service.name, ...dependenciesOf(service)]);
  const written = project.facts(composeParser, path)?.services ?? [];
  const removes = written.some((service) => service.removals.length > 0 && !service.extends);
  const adjusts = services.some((service) => !isRunnable(service) && service.lostParents.length === 0);
  return {
    path,
    services,
    defines,
    needs: mentioned.filter((name) => !defines.has(name)),
    isPartial: isOverrideFile(path) || removes || adjusts,
  };
}

export function mentions({ services }: Layer, name: string): boolean {
  return services.some((service) => service.name === name);
}

export function isOverlayOf(layer: Layer, base: Layer): boolean {
  if (layer.isPartial) return true;
  const overlaps = layer.services.some(({ name }) => mentions(base, name));
  return overlaps ? !isCopyOf(layer, base) : layer.needs.some((name) => mentions(base, name));
}

/** A copy says most of the same things, or sets most of the same variables to values of its own. */
export function isCopyOf(layer: Layer, base: Layer): boolean {
  const pairs = layer.services.flatMap((service) => {
    const said = new Map(service.settings.map((setting) => [identityOf(setting), setting]));
    const original = base.services.find(({ name }) => name === service.name)?.settings ?? [];
    return original.map((setting) => ({ setting, again: said.get(identityOf(setting)) }));
  });
  const identical = pairs.filter(({ setting, again }) => again && isSame(setting, again));
  const variables = pairs.filter(({ setting }) => setting.section === 'environment');
  const setAgain = variables.filter(({ again }) => again);
  if (identical.length === 0) return variables.length > 0 && setAgain.length === variables.length;
  return (
    identical.length / pairs.length >= REPEATED_BY_A_COPY ||
    setAgain.length / variables.length >= REPEATED_BY_A_COPY
  );
}

function isSame(a: Setting, b: Setting): boolean {
  return JSON.stringify(a.values) === JSON.stringify(b.values);
}

function dependenciesOf(service: MergedService): string[] {
  return settingsIn(service, 'depends_on')
    .filter(({ optional }) => !optional)
    .map(({ key }) => key);
}
