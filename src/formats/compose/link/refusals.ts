// What makes Compose refuse a project, besides a missing service or variable.
import type { Rule, Site } from '../../../api/index.js';
import { fileId } from '../../../model/graph.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Project } from '../../../model/project.js';
import type { Refusal } from '../../../model/refusal.js';
import { isKeptOutOfGit } from '../../../syntax/gitignore.js';
import { serviceId } from './references.js';
import { isRunnable, settingsIn, type MergedService, type PlacedSetting, type Stack } from './stack.js';
import { pathOf } from './variables.js';

export const PROJECT_INVALID: Rule = {
  id: 'compose-project-invalid',
  level: 'error',
  summary: 'A Compose project lacks a volume, network, secret, config, image or file that it needs.',
  help: 'Compose refuses to start any of the project. `docker compose config` with the same files shows the same error. Declare what the finding names, or update the reference to it.',
};

/** `isWhole` says that no other file is laid over or under these. */
export function refusalsOf(project: Project, stack: Stack, top: string, isWhole: boolean): Refusal[] {
  const services = [...stack.services.values()];
  const outside = isWhole ? undefined : { source: 'overlays', isAsked: true };
  const settings = services.flatMap((service) => service.settings);
  const isSeen = stack.skipped.length === 0;
  const incomplete = [
    ...settings.flatMap((setting) => undeclared(setting, stack)),
    ...services.flatMap((service) => imageless(service, top)),
  ];
  const files = [
    ...stack.absentFiles,
    ...services.flatMap(({ lostParents }) => lostParents),
    ...settingsIn({ settings }, 'env_file')
      .filter(({ optional }) => !optional)
      .map(({ values: [written = []], site, context }) => ({
        path: pathOf(written, context.folder, context.variables),
        site,
      })),
  ];
  return [
    ...(isSeen ? incomplete.map((refusal) => ({ ...refusal, outside })) : []),
    ...files.flatMap(({ path, site }) => (path === undefined ? [] : absentFile(project, path, site))),
  ];
}

function undeclared({ refersTo, site }: PlacedSetting, { declared }: Stack): Refusal[] {
  if (!refersTo || refersTo.kind === 'service') return [];
  const { kind, name } = refersTo;
  if (kind === 'network' && name === 'default') return [];
  if (declared.some((other) => other.kind === kind && other.name === name)) return [];
  const message = `A service uses the ${kind} \`${name}\`, but the project does not declare it.`;
  const remedy = `Declare \`${name}\` under the top-level \`${kind}s\`, or update the service.`;
  return [{ rule: PROJECT_INVALID.id, name, site, message, remedy }];
}

/** An overlay's settings are left over where the service beneath them is renamed. */
function imageless(service: MergedService, top: string): Refusal[] {
  const { name, site, settings, lostParents } = service;
  const isElsewhere = lostParents.length > 0 || settingsIn(service, 'provider').length > 0;
  if (isRunnable(service) || isElsewhere || settings.length === 0) return [];
  const message = `Compose service \`${name}\` has neither an image nor a build.`;
  const remedy = `Give \`${name}\` one, or update the name in ${site.path}.`;
  return [{ rule: PROJECT_INVALID.id, name, site, message, remedy, target: serviceId(name, top) }];
}

function absentFile(project: Project, path: string, site: Site): Refusal[] {
  if (project.kindOf(path) || isKeptOutOfGit(project, path)) return [];
  return [
    {
      rule: PROJECT_INVALID.id,
      name: fileNameOf(path),
      target: fileId(path),
      site,
      message: `\`${path}\` does not exist, but a Compose file needs it.`,
      remedy: `Restore \`${path}\`, update the entry, or list the file in .gitignore if each deployer writes it.`,
      outside: { source: 'files', isAsked: true },
    },
  ];
}
