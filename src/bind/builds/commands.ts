// The builds and deployments that a pipeline's command lines make.
import type { Site } from '../../api/index.js';
import { lookup } from '../../model/collections.js';
import { childOf, fileNameOf, folderOf } from '../../model/paths.js';
import { within } from '../../syntax/shell/folders.js';
import { optionValues } from '../../syntax/shell/options.js';
import { inlineScript } from '../../syntax/shell/parser.js';
import { expand } from '../../syntax/template/placeholders.js';
import {
  argumentOf,
  type Build,
  type BuildFacts,
  dockerRecipe,
  type ImageInput,
  type Recipe,
} from './facts.js';

/** Where a command runs. */
export interface Place {
  folder: string;
  site: Site;
  variables: Record<string, string>;
}

/** A cheap test of whether a file can hold any of these commands. */
export const MAY_BUILD_OR_DEPLOY =
  /\b(docker|podman|buildah|nerdctl|pack|acr)\b.{0,1000}\b(build|bud)\b|kaniko|builders\/docker|builds submit|set image|helm (upgrade|install)/;

const DOCKER_TOOLS = ['docker', 'podman', 'buildah', 'nerdctl', 'depot', 'az'];
const DOCKER_SWITCH =
  /^(-q|--(quiet|push|load|pull|no-cache|rm|force-rm|squash|compress|layers|no-logs|no-wait|provenance|sbom))$/;
const NOTHING: BuildFacts = { builds: [], retagged: [] };

export function mergeFacts(all: BuildFacts[]): BuildFacts {
  return {
    builds: all.flatMap(({ builds }) => builds),
    retagged: all.flatMap(({ retagged }) => retagged),
    inputs: all.flatMap(({ inputs = [] }) => inputs),
  };
}

/** The script starts at the line of `place.site`. */
export function scriptFacts(text: string, place: Place): BuildFacts {
  if (!MAY_BUILD_OR_DEPLOY.test(text) && !/\bdocker tag\b|\s-var\b/.test(text)) return NOTHING;
  const facts: Required<Pick<BuildFacts, 'builds' | 'retagged' | 'inputs'>> = {
    builds: [],
    retagged: [],
    inputs: [],
  };
  let folder: string | undefined = place.folder;
  for (const call of inlineScript(text).calls) {
    const words = call.words.map((word) => expand(word, (name) => lookup(place.variables, name)));
    const site = { ...place.site, line: place.site.line + call.line - 1 };
    if (words[0] === 'cd' || words[0] === 'pushd') folder = within(folder, words[1] ?? '.');
    if (folder === undefined) continue;
    const { builds, retagged } = commandFacts(words, { ...place, folder, site });
    facts.builds.push(...builds, ...renamed(words, facts.builds, site));
    facts.retagged.push(...retagged);
    facts.inputs.push(...inputsIn(words, folder, site));
  }
  return facts;
}

/** `docker tag` gives a build that came before it another name. */
function renamed([tool, verb, from, image]: string[], builds: Build[], site: Site): Build[] {
  if (tool !== 'docker' || verb !== 'tag' || image === undefined) return [];
  const build = builds.findLast((one) => [one.image, `${one.image}:latest`].includes(from ?? ''));
  return build ? [{ ...build, image, site }] : [];
}

function inputsIn([tool = '', ...args]: string[], workdir: string, site: Site): ImageInput[] {
  if (!/^(terraform|tofu|terragrunt)$/.test(tool)) return [];
  // A folder that is worked out when the pipeline runs may be any below.
  const [known = '', unknown] = (within(workdir, optionValues(args, '-chdir')[0] ?? '.') ?? '').split('*');
  const folder = unknown === undefined ? known : folderOf(`${known}*`);
  return optionValues(args, '-var')
    .map(argumentOf)
    .map(([name, image = '']) => ({ name, image, folder, site }));
}

export function commandFacts(words: string[], place: Place): BuildFacts {
  const [first = '', ...args] = words[0] === 'sudo' ? words.slice(1) : words;
  const tool = fileNameOf(first);
  const { images = [], recipe } = buildBy(tool, args, place.folder) ?? {};
  const builds = recipe ? images.map((image) => ({ ...recipe, image, site: place.site })) : [];
  return { builds, retagged: retaggedBy(tool, args, place.folder) };
}

function buildBy(
  tool: string,
  args: string[],
  folder: string,
): { images: string[]; recipe?: Recipe } | undefined {
  const verb = args.findIndex((word) => ['build', 'bud', 'submit'].includes(word));
  const rest = args.slice(verb + 1);
  if (tool === 'executor') {
    const [context = '.'] = optionValues(args, '--context', '-c');
    const root = within(folder, context.replace(/^dir:\/\//, ''));
    const [file = 'Dockerfile'] = optionValues(args, '--dockerfile', '-f');
    return {
      images: optionValues(args, '--destination', '-d'),
      recipe: recipeOf(root, within(root, file), args),
    };
  }
  if (verb === -1 || verb > 2) return undefined;
  if (tool === 'pack') {
    const context = within(folder, optionValues(rest, '--path', '-p')[0] ?? '.');
    return { images: operandsOf(rest).slice(0, 1), recipe: context === undefined ? undefined : { context } };
  }
  if (![...DOCKER_TOOLS, 'gcloud'].includes(tool) || args[0] === 'compose') return undefined;
  const context = within(
    folder,
    operandsOf(rest).findLast((word) => word !== '*') ?? (tool === 'gcloud' ? '.' : '*'),
  );
  const [file] = optionValues(rest, '-f', '--file');
  const dockerfile = file === undefined ? childOf(context ?? '', 'Dockerfile') : within(folder, file);
  return {
    images: optionValues(rest, '-t', '--tag', '--image'),
    recipe: recipeOf(context, dockerfile, rest),
  };
}

function recipeOf(context: string | undefined, file: string | undefined, args: string[]): Recipe | undefined {
  if (context === undefined || file === undefined) return undefined;
  const [target] = optionValues(args, '--target');
  return dockerRecipe('', {
    context: context || '.',
    file,
    target,
    args: optionValues(args, '--build-arg').map(argumentOf),
  });
}

function operandsOf(args: string[]): string[] {
  const takesNext = (word = ''): boolean =>
    word.startsWith('-') && !word.includes('=') && !DOCKER_SWITCH.test(word);
  return args.filter((word, index) => !word.startsWith('-') && !takesNext(args[index - 1]));
}

/** Only a tag that is worked out when the pipeline runs replaces the one in the files. */
function retaggedBy(tool: string, args: string[], folder: string): string[] {
  if (tool === 'kustomize') return args.join(' ').startsWith('edit set image') ? [folder] : [];
  const setsTag = optionValues(args, '--set', '--set-string').some((setting) =>
    /(tag|image|version)=[^=]*\*/i.test(setting),
  );
  if (tool !== 'helm' || !setsTag) return [];
  return args.slice(2).flatMap((word) => (/^[\w.][\w./-]*$/.test(word) ? (within(folder, word) ?? []) : []));
}
