// Follows a function's archive back to the source that goes into it.
import { isDefined, unique } from '../../../../model/collections.js';
import type { Runs } from '../../../../model/deployment.js';
import { setting } from '../evaluate/access.js';
import type { ModuleInstance } from '../evaluate/instance.js';
import type { Resource } from '../evaluate/scope.js';
import { patternsOf, repositoryPath } from '../evaluate/text.js';
import { isNull, shapeOf, type Value } from '../evaluate/value.js';
import { firstSetting, patternOf } from './workload.js';

interface Carrier {
  /** The argument by which others name it. */
  name: string;
  /** The arguments that say what it holds. */
  contents: string[];
}

const ARCHIVE: Carrier = { name: 'output_path', contents: ['source_dir', 'source_file', 'source.content'] };
const S3_OBJECT: Carrier = { name: 'key', contents: ['source'] };

/** The resources that code passes through on its way to a function. */
const CARRIERS = new Map<string, Carrier>([
  ['data.archive_file', ARCHIVE],
  ['archive_file', ARCHIVE],
  ['aws_s3_object', S3_OBJECT],
  ['aws_s3_bucket_object', S3_OBJECT],
  ['google_storage_bucket_object', { name: 'name', contents: ['source'] }],
  ['azurerm_storage_blob', { name: 'name', contents: ['source'] }],
]);

/** As opposed to code that is written into an archive's `source` block. */
const IS_PATH = /^[^\s(){};=]+$/;

export interface BundleSettings {
  /** Paths on the machine that runs Terraform. */
  files: Value[];
  /** Keys of objects in a bucket. */
  objects?: Value[];
  handler?: Value;
  runtime?: Value;
}

export function bundleOf(
  { declaration }: Resource,
  root: ModuleInstance,
  settings: BundleSettings,
): NonNullable<Runs['bundle']> {
  const { files, objects = [], handler, runtime } = settings;
  const carriers = root.resources((type) => CARRIERS.has(type));
  const trace = (value: Value, isFile: boolean, seen: Resource[]): string[] => {
    const carrier = carrierOf(
      value,
      carriers.filter((other) => !seen.includes(other)),
    );
    if (!carrier) return isFile ? pathsIn(value, root) : [];
    const contents = CARRIERS.get(carrier.type)?.contents ?? [];
    return contents.flatMap((name) => trace(firstSetting(carrier.body, name), true, [...seen, carrier]));
  };
  const paths = [
    ...files.flatMap((file) => trace(file, true, [])),
    ...objects.flatMap((key) => trace(key, false, [])),
  ];
  return {
    paths: unique(paths),
    handler: handler && patternOf(handler),
    runtime: runtime && patternOf(runtime),
    site: declaration.site,
  };
}

/** An application that is deployed as code, all of which runs. */
export function applicationOf(
  resource: Resource,
  root: ModuleInstance,
  archive: Value,
  runtime?: string,
): Runs['bundle'] {
  return { ...bundleOf(resource, root, { files: [archive] }), runtime, isWhole: true };
}

/** The carrier that a value was read from, or else the one that has the same name. */
function carrierOf(value: Value, carriers: Resource[]): Resource | undefined {
  if (isNull(value)) return undefined;
  const options = withGuesses(value);
  const isNamed = ({ type, body }: Resource): boolean => {
    const name = shapeOf(setting(body, CARRIERS.get(type)?.name ?? ''));
    return options.some((option) => shapeOf(option) === name);
  };
  return carriers.find((carrier) => options.some(({ owner }) => owner === carrier)) ?? carriers.find(isNamed);
}

function withGuesses(value: Value): Value[] {
  return value.kind === 'unknown' ? [value, ...(value.guesses ?? [])] : [value];
}

function pathsIn(value: Value, { evaluation }: ModuleInstance): string[] {
  const options = withGuesses(value);
  const files = options.flatMap((option) => (option.kind === 'unknown' ? (option.file ?? []) : []));
  if (files.length > 0) return files;
  return patternsOf(value)
    .filter((pattern) => IS_PATH.test(pattern))
    .map((pattern) => repositoryPath(pattern, evaluation.folder))
    .filter(isDefined);
}

/** `source_path` of the Lambda module: a path, or a list of paths and of objects that have one. */
export function sourcePathsIn(value: Value): Value[] {
  const items = value.kind === 'list' ? value.items : [value];
  return items.map((item) => (item.kind === 'map' ? setting(item, 'path') : item));
}
