// AWS::Serverless::Function and AWS::Lambda::Function.
import { entriesOf, field, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { fileNameOf } from '../../../model/paths.js';
import { isSafeToKeep } from '../../../model/secrets.js';
import { commandOf } from './containers.js';
import { joined, mappedEnvironment } from './environment.js';
import type { Environment, Workload } from './facts.js';
import { branchesOf, literalOf, patternOf, referencesIn } from './intrinsics.js';

/** `globals` is the `Function` section of SAM's `Globals`, where it applies. */
export function functionOf(name: string, resource: Doc, globals: Doc | undefined): Workload {
  const own = field(resource, 'Properties');
  const setting = (key: string): Doc | undefined => field(own, key) ?? field(globals, key);
  const common = { platform: 'lambda', site: resource.site, ...environmentOf(own, globals) } as const;
  if (textOf(setting('PackageType')) === 'Image') return { ...common, names: [name], ...imageOf(resource) };
  const location = setting('CodeUri') ?? field(own, 'Code');
  const isInline = (field(own, 'InlineCode') ?? field(location, 'ZipFile')) !== undefined;
  const site = location?.site ?? resource.site;
  if (isInline) return { ...common, names: [name], code: { layers: [], site } };
  const code = {
    path: location ? localPath(location) : '.',
    handler: handlerOf(literalOf(setting('Handler')), resource),
    runtime: literalOf(setting('Runtime')),
    layers: [globals, own].flatMap((doc) => referencesIn(field(doc, 'Layers'))).map((layer) => layer.name),
    site,
  };
  return { ...common, names: [name], code };
}

/** A path that is packaged on deployment, as opposed to the address of something already uploaded. */
export function localPath(doc: Doc | undefined): string | undefined {
  const text = literalOf(doc);
  return text?.includes(':') ? undefined : text?.replaceAll('\\', '/');
}

/** Only those whose values are known, and not secret. */
export function buildArguments(doc: Doc | undefined): Record<string, string> {
  const entries = entriesOf(doc).map(([name, value]): [string, string] => [name, patternOf(value) ?? '*']);
  return Object.fromEntries(entries.filter(([name, text]) => isSafeToKeep(name, text)));
}

function environmentOf(own: Doc | undefined, globals: Doc | undefined): Environment {
  const inherited = mappedEnvironment(globals, 'Environment', 'Variables');
  const unset = entriesOf(field(own, 'Environment', 'Variables'))
    .filter(([, value]) => branchesOf(value).length === 0)
    .map(([name]) => name);
  return joined([
    { ...inherited, variables: inherited.variables.filter(({ name }) => !unset.includes(name)) },
    mappedEnvironment(own, 'Environment', 'Variables'),
  ]);
}

function imageOf(resource: Doc): Partial<Workload> {
  const own = field(resource, 'Properties');
  const metadata = field(resource, 'Metadata');
  const context = localPath(field(metadata, 'DockerContext'));
  const build = {
    dockerfile: textOf(metadata, 'Dockerfile'),
    target: textOf(metadata, 'DockerBuildTarget'),
    args: buildArguments(field(metadata, 'DockerBuildArgs')),
    site: metadata?.site ?? resource.site,
  };
  return {
    image: patternOf(field(own, 'ImageUri') ?? field(own, 'Code', 'ImageUri')),
    build: context === undefined ? undefined : { context, ...build },
    entrypoint: commandOf(field(own, 'ImageConfig', 'EntryPoint')),
    command: commandOf(field(own, 'ImageConfig', 'Command')),
  };
}

/** With esbuild the handler names the bundle, which is made from an entry point that may lie deeper. */
function handlerOf(handler: string | undefined, resource: Doc): string | undefined {
  if (handler === undefined) return undefined;
  const bundle = fileNameOf(handler.slice(0, handler.lastIndexOf('.')));
  const entry = itemsOf(field(resource, 'Metadata', 'BuildProperties', 'EntryPoints'))
    .map((item) => literalOf(item)?.replace(/\.[cm]?[jt]sx?$/, ''))
    .find((stem) => stem !== undefined && fileNameOf(stem) === bundle);
  return entry === undefined ? handler : entry + handler.slice(handler.lastIndexOf('.'));
}
