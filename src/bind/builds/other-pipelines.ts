// CI systems and task runners differ in layout, but all build an image by a command or by a step with a few inputs.
import type { SourceFile } from '../../api/index.js';
import { isDefined, lookup } from '../../model/collections.js';
import { childrenOf, entriesOf, field, itemsOf, textOf, type Doc } from '../../model/document.js';
import { folderOf, resolvePath } from '../../model/paths.js';
import { parseDocuments } from '../../syntax/document/yaml.js';
import { expand, UNKNOWN } from '../../syntax/template/placeholders.js';
import { scriptFacts, type Place } from './commands.js';
import { dockerRecipe, type BuildFacts } from './facts.js';

export const OTHER_PIPELINE =
  /(^|\/)(\.(circleci|buildkite|woodpecker|azure-?pipelines|azuredevops|pipelines|github\/actions)\/|(azure-pipelines|bitbucket-pipelines|Taskfile|\.(drone|travis|woodpecker))[^/]*$)/;

const VARIABLE_MAPS = ['variables', 'vars', 'env', 'environment'];
const FOLDER_KEYS = /^(dir|working[_-]?directory)$/i;
const INPUTS = {
  image: /^(image(name)?|repo(sitory)?)$/i,
  dockerfile: /^dockerfile$/i,
  context: /^(build)?context$/i,
};
/** Azure's `$(name)`, Task's `{{.NAME}}`, CircleCI's `<< parameters.name >>` and `${{ expression }}`. */
const REFERENCE = /\$\(([\w.]+)\)|\$?\{\{ *(?! )\.?([^{}]*)\}\}|<< *(\w+\.[\w.-]+) *>>/g;
const ROOT_VARIABLE = /^(Build\.SourcesDirectory|System\.DefaultWorkingDirectory|ROOT_DIR)$/;

export function readAnyPipeline(file: SourceFile, folder: string): BuildFacts[] {
  return parseDocuments(file).flatMap((doc) => factsIn(doc, { folder, site: doc.site, variables: {} }));
}

function factsIn(doc: Doc, outer: Place): BuildFacts[] {
  const text = textOf(doc);
  if (text !== undefined) return [scriptFacts(inShellSyntax(text), { ...outer, site: doc.site })];
  const variables = { ...outer.variables, ...variablesIn(doc, outer) };
  const folder = resolvePath(outer.folder, settingOf(doc, FOLDER_KEYS, variables) ?? '.');
  // A folder such as `~/project` is where the repository is checked out.
  const isKnown = folder !== undefined && !/[~*]/.test(folder);
  const place = { variables, site: doc.site, folder: isKnown ? folder : outer.folder };
  return [...stepFacts(doc, place), ...childrenOf(doc).flatMap((child) => factsIn(child, place))];
}

function inShellSyntax(text: string): string {
  return text.replace(REFERENCE, (_, ...groups: (string | undefined)[]) => {
    const name = groups.slice(0, 3).find(isDefined)?.trim() ?? '';
    if (ROOT_VARIABLE.test(name)) return '.';
    return /^\w+$/.test(name) ? `\${${name}}` : UNKNOWN;
  });
}

function textWith(doc: Doc | undefined, variables: Place['variables']): string | undefined {
  const text = textOf(doc);
  return text && expand(inShellSyntax(text), (name) => lookup(variables, name));
}

function settingOf(doc: Doc, key: RegExp, variables: Place['variables']): string | undefined {
  return textWith(entriesOf(doc).find(([name]) => key.test(name))?.[1], variables);
}

/** They are a map, or a list of names and values. */
function variablesIn(doc: Doc, { variables }: Place): Place['variables'] {
  const entries = VARIABLE_MAPS.map((key) => field(doc, key)).flatMap((group) => [
    ...entriesOf(group),
    ...itemsOf(group).map((item) => [textOf(item, 'name') ?? '', field(item, 'value')] as const),
  ]);
  return Object.fromEntries(entries.map(([name, value]) => [name, textWith(value, variables) ?? UNKNOWN]));
}

/** With no context, Azure's task, which takes a `repository`, builds in the Dockerfile's folder. */
function stepFacts(step: Doc, { folder, site, variables }: Place): BuildFacts[] {
  const image = settingOf(step, INPUTS.image, variables);
  const file = settingOf(step, INPUTS.dockerfile, variables);
  if (image === undefined || file === undefined) return [];
  const context = settingOf(step, INPUTS.context, variables) ?? (field(step, 'repository') && folderOf(file));
  const recipe = dockerRecipe(folder, { context, file });
  return recipe ? [{ builds: [{ ...recipe, image, site }], retagged: [] }] : [];
}
