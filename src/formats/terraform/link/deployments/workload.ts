import type { Site } from '../../../../api/index.js';
import type { Command, Runs } from '../../../../model/deployment.js';
import { withoutSecrets } from '../../../../model/secrets.js';
import { setting } from '../evaluate/access.js';
import type { ModuleInstance } from '../evaluate/instance.js';
import type { Resource } from '../evaluate/scope.js';
import { patternsOf, piecesOf } from '../evaluate/text.js';
import { asList } from '../evaluate/union.js';
import { isNull, known, type Value } from '../evaluate/value.js';
import type { Environment } from './environment.js';

/** A function or a container, as one resource describes it. */
export interface Workload {
  /** Tells the containers of one resource apart. */
  container?: string;
  site?: Site;
  environment: Environment[];
  runs: Omit<Runs, 'folder' | 'names'>;
  names: Value[];
}

export interface WorkloadType {
  platform: string;
  /** What a message calls it. */
  noun: string;
  read: (resource: Resource, root: ModuleInstance) => Workload[];
}

/** By resource type, or by the name of a module in the registry. */
export type WorkloadTypes = Record<string, WorkloadType>;

export function patternOf(value: Value): string | undefined {
  return patternsOf(value)[0];
}

/** The first of these settings that is set. A dot leads into a nested block. */
export function firstSetting(value: Value, ...paths: string[]): Value {
  const settings = paths.map((path) => setting(value, ...path.split('.')));
  return settings.find((found) => !isNull(found)) ?? known(null, value.site);
}

/** The nested blocks or objects that can be seen into. */
export function blocksIn(value: Value): Value[] {
  return asList(value).items.filter(({ kind }) => kind === 'map');
}

export function commandOf(value: Value): Command | undefined {
  const words = value.kind === 'list' ? value.items.map((word) => patternOf(word) ?? '*') : [];
  return words.some((word) => word !== '*') ? { words: withoutSecrets(words), site: value.site } : undefined;
}

/** What every platform says of a container, given its names for the entry point and the arguments. */
export function containerOf(
  block: Value,
  environment: Environment[],
  entrypoint: string[],
  command: string,
): Workload {
  const name = setting(block, 'name');
  return {
    container: patternOf(name),
    site: block.site,
    environment,
    runs: {
      image: patternOf(setting(block, 'image')),
      imageInput: wholeInput(setting(block, 'image')),
      entrypoint: commandOf(firstSetting(block, ...entrypoint)),
      command: commandOf(setting(block, command)),
    },
    names: [name, ...inputBehind(setting(block, 'image'))],
  };
}

function wholeInput(image: Value): string | undefined {
  const [piece, ...others] = piecesOf(image);
  return piece?.kind === 'unknown' && others.length === 0 ? piece.input?.replace(/^var\./, '') : undefined;
}

const IMAGE_WORD = /(?:^|_)(?:docker|container|ecr|image|repo|registry|artifact)/;

/** A pipeline that passes `var.billing_image_uri` says by that name which image it is. */
export function inputBehind(image: Value): Value[] {
  const [first] = piecesOf(image);
  const input = first?.kind === 'unknown' ? first.input : undefined;
  const [name = ''] = input?.replace(/^var\./, '').split(IMAGE_WORD) ?? [];
  return name === '' || !IMAGE_WORD.test(input ?? '') ? [] : [known(name, image.site)];
}
