// Which code a function or a container runs.
import type { Site } from '../../../api/index.js';
import { repositoryPath } from '../../../code/evaluate/concrete/paths.js';
import { presentIn } from '../../../code/evaluate/concrete/values.js';
import { argumentsOf, textOf, type Argument, type Val } from '../../../code/evaluate/values.js';
import { isDefined } from '../../../model/collections.js';
import type { Command, Runs } from '../../../model/deployment.js';
import { extensionOf, fileNameOf, resolvePath } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import { isSafeToKeep, withoutCredentials, withoutSecrets } from '../../../model/secrets.js';
import {
  allOf,
  camelCase,
  constructsIn,
  fieldsIn,
  prop,
  siteOf,
  type App,
  type Construct,
} from './library/construct.js';
import { makerOf, patternOf } from './library/names.js';
import { constantName } from './documents.js';

type Code = Omit<Runs, 'folder' | 'names'>;
type Given = Pick<Construct, 'props' | 'site'>;

export function codeOf(construct: Construct, app: App, project: Project): Code {
  const { props, kind } = construct;
  if (kind === 'container') {
    return {
      ...imageOf(prop(props, 'image'), construct, app),
      ...commandsOf(construct, 'command', 'entryPoint'),
    };
  }
  const code = prop(props, 'code');
  if (construct.type.includes('DockerImage') || /Image$/.test(makerOf(code) ?? '')) {
    return imageOf(code, construct, app);
  }
  if (makerOf(code)?.endsWith('.fromInline')) return { bundle: { paths: [], site: construct.site } };
  if (makerOf(code) === 'lambda.Code.fromDockerBuild') return builtInDocker(construct, code, app);
  const { path, handler } = sourceOf(construct, app, project);
  const layers = allOf(construct, 'layers').flatMap(({ value }) => constructsIn(app, value));
  // A layer alone is not the function's code.
  const paths =
    path === undefined ? [] : [path, ...layers.map((layer) => assetOf(layer, app)).filter(isDefined)];
  return {
    bundle: {
      paths,
      handler,
      runtime: runtimeOf(construct),
      site: siteOf(construct, props.some(({ key }) => key === 'handler') ? 'handler' : 'entry'),
    },
  };
}

/** The file or folder that a function or a layer is made from. */
export function assetOf({ props }: Construct, { folder }: App): string | undefined {
  const [code, ...others] = presentIn(prop(props, 'code'));
  const isAsset =
    others.length === 0 && /^lambda\.(Code\.fromAsset|AssetCode(\.fromAsset)?)$/.test(makerOf(code) ?? '');
  return repositoryPath(isAsset ? argumentsOf(code)[0]?.value : prop(props, 'entry'), folder);
}

function sourceOf(fn: Construct, app: App, project: Project): { path?: string; handler?: string } {
  const { type, props } = fn;
  const text = (key: string, fallback: string): string =>
    prop(props, key) ? patternOf(prop(props, key)) : fallback;
  const path = assetOf(fn, app);
  if (type.endsWith('PythonFunction')) {
    const module = text('index', 'index.py')
      .replace(/^\.\/|\.py$/g, '')
      .replaceAll('/', '.');
    return { path, handler: `${module}.${text('handler', 'handler')}` };
  }
  if (type.endsWith('GoFunction')) return { path, handler: 'bootstrap' };
  if (!type.endsWith('NodejsFunction') || props.some(({ key }) => key === 'code')) {
    return { path, handler: text('handler', '*') };
  }
  const entry = prop(props, 'entry') ? path : besideDefinition(fn, project);
  const module = entry === undefined ? 'index' : fileNameOf(entry).slice(0, -extensionOf(entry).length);
  return { path: entry, handler: `${module}.${text('handler', 'handler').replace(/^.*\./, '')}` };
}

/** With no entry, the function `api` of `stack.ts` is in `stack.api.ts`. */
function besideDefinition({ site, id }: Construct, project: Project): string | undefined {
  const stem = `${site.path.slice(0, -extensionOf(site.path).length)}.${patternOf(id)}`;
  return ['.ts', '.js', '.mjs', '.mts', '.cts', '.cjs']
    .map((ending) => stem + ending)
    .find((path) => project.kindOf(path));
}

/** `Runtime.PYTHON_3_12` is `python3.12`. */
function runtimeOf({ props, type }: Construct): string | undefined {
  const name = constantName(prop(props, 'runtime'))?.toLowerCase().replace('_', '').replaceAll('_', '.');
  return name ?? /^lambda-(nodejs|python)\./.exec(type)?.[1];
}

/** The arguments of a call that takes a source and then options, with the source as `directory`. */
function sourceAndOptions(made: Val | undefined, site: Site): Argument[] {
  return argumentsOf(made).flatMap((one, at) => {
    if (one.key === undefined) return at === 0 ? { ...one, key: 'directory' } : fieldsIn(one.value, site);
    return { ...one, key: /^(path|name|repository|asset)$/.test(one.key) ? 'directory' : camelCase(one.key) };
  });
}

/** The bundle is what a Dockerfile leaves in one folder of its image. */
function builtInDocker(fn: Construct, code: Val | undefined, app: App): Code {
  const { site } = fn;
  const options = sourceAndOptions(code, site);
  const handler = patternOf(prop(fn.props, 'handler'));
  return {
    image: '*',
    build: buildOf(options, site, app),
    workdir: textOf(prop(options, 'imagePath')) ?? '/asset',
    command: { words: [handler], site },
    bundle: { paths: [], handler, runtime: runtimeOf(fn), site },
  };
}

function imageOf(image: Val | undefined, { site }: Given, app: App): Code {
  const maker = makerOf(image) ?? '';
  const options = sourceAndOptions(image, site);
  const first = options.find(({ key }) => key === 'directory');
  const commands = commandsOf({ props: options, site }, 'cmd', 'entrypoint');
  const [source] = constructsIn(app, first?.value);
  if (/(fromAsset|fromImageAsset|AssetImage)$/.test(maker) && first) {
    return {
      build: buildOf(options, first.site, app),
      image: '*',
      ...commands,
    };
  }
  if (source?.type.endsWith('DockerImageAsset')) {
    return { build: buildOf(source.props, source.site, app), image: '*' };
  }
  const name = maker.endsWith('fromRegistry') ? first?.value : source && prop(source.props, 'repositoryName');
  return { image: withoutCredentials(patternOf(name)), ...commands };
}

function buildOf(props: Argument[], site: Site, { folder }: App): Runs['build'] {
  const context = repositoryPath(prop(props, 'directory'), folder);
  const file = prop(props, 'file') ? textOf(prop(props, 'file')) : 'Dockerfile';
  if (context === undefined || file === undefined) return undefined;
  const given = presentIn(prop(props, 'buildArgs')).flatMap((one) =>
    one.kind === 'table' ? one.entries : [],
  );
  const args = given
    .map(({ key = '', value }) => [key, patternOf(value)] as const)
    .filter(([key, text]) => key && isSafeToKeep(key, text));
  return {
    context,
    dockerfile: resolvePath(context, file),
    target: textOf(prop(props, 'target')),
    args: Object.fromEntries(args),
    site,
  };
}

function commandsOf(given: Given, command: string, entrypoint: string): Code {
  const wordsOf = (key: string): Command | undefined => {
    const val = prop(given.props, key);
    return (
      val && {
        words: val.kind === 'list' ? withoutSecrets(val.items.map(patternOf)) : ['*'],
        site: siteOf(given, key),
      }
    );
  };
  return { command: wordsOf(command), entrypoint: wordsOf(entrypoint) };
}
