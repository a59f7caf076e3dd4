// What a Compose service says about the code that it runs.
import { isDefined } from '../../../model/collections.js';
import type { Command, Runs } from '../../../model/deployment.js';
import type { Project } from '../../../model/project.js';
import { settingsIn, type MergedService, type PlacedSetting, type Stack } from './stack.js';
import { expand, fromWorkingFolder, pathOf } from './variables.js';

type Mount = NonNullable<Runs['mounts']>[number];

export function runsOf(project: Project, service: MergedService, stack: Stack): Runs {
  const [entrypoint, command, image, containerName] = [
    'entrypoint',
    'command',
    'image',
    'container_name',
  ].map((section) => settingsIn(service, section)[0]);
  const mounts = [
    ...settingsIn(service, 'volumes').map(bindMount),
    ...settingsIn(service, 'configs').map((setting) => configMount(setting, stack)),
  ];
  return {
    image: textOf(image),
    build: buildOf(settingsIn(service, 'build')),
    entrypoint: entrypoint && commandOf(entrypoint),
    command: command && commandOf(command),
    workdir: textOf(settingsIn(service, 'working_dir')[0]),
    mounts: mounts.filter(isDefined).filter(({ source }) => project.kindOf(source)),
    folder: service.settings.at(-1)?.context.folder ?? '',
    names: [service.name, textOf(containerName)].filter(isDefined),
  };
}

function textOf(setting: PlacedSetting | undefined, index = 0): string | undefined {
  const template = setting?.values[index];
  return setting && template && expand(template, setting.context.variables).text;
}

function commandOf({ values, site, context }: PlacedSetting): Command {
  return { words: values.map((word) => expand(word, context.variables).text), site };
}

function buildOf(settings: PlacedSetting[]): Runs['build'] {
  const [given, dockerfile, target] = ['context', 'dockerfile', 'target'].map((name) =>
    settings.find(({ key }) => key === name),
  );
  const anchor = given ?? settings[0];
  if (!anchor) return undefined;
  const context = pathOf(given?.values[0] ?? ['.'], anchor.context.folder, anchor.context.variables);
  if (context === undefined) return undefined;
  const build = { context, target: textOf(target), args: argumentsOf(settings), site: anchor.site };
  if (!dockerfile) return build;
  // Falling back on the default Dockerfile would bind the service to some other service's code.
  const path = pathOf(dockerfile.values[0] ?? [], context, dockerfile.context.variables);
  return path === undefined ? undefined : { ...build, dockerfile: path };
}

/** Only those whose values are known. */
function argumentsOf(settings: PlacedSetting[]): Record<string, string> {
  const entries = settings
    .filter(({ key }) => key.startsWith('args.'))
    .map((setting): [string, string] => [setting.key.slice('args.'.length), textOf(setting) ?? '*']);
  return Object.fromEntries(entries.filter(([, text]) => !text.includes('*')));
}

function bindMount(setting: PlacedSetting): Mount | undefined {
  const { values, site, context } = setting;
  const [written = []] = values;
  // Any other source is a named volume, or a path on the host.
  if (!expand(fromWorkingFolder(written), context.variables).text.startsWith('.')) return undefined;
  const source = pathOf(written, context.folder, context.variables);
  return source === undefined ? undefined : { source, target: textOf(setting, 1) ?? '', site };
}

function configMount(setting: PlacedSetting, { configs }: Stack): Mount | undefined {
  const source = configs.get(setting.key);
  return source === undefined ? undefined : { source, target: textOf(setting) ?? '', site: setting.site };
}
