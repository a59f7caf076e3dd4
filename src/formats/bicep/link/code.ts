// Ties apps to their code, through `azure.yaml` and through the pipelines that upload it.
import type { Site } from '../../../api/index.js';
import { homeOf } from '../../../bind/function/by-name.js';
import { unique, uniqueBy } from '../../../model/collections.js';
import type { Runs } from '../../../model/deployment.js';
import { ancestorsOf, childOf, fileNameOf, folderOf } from '../../../model/paths.js';
import { defineQuery, type Project } from '../../../model/project.js';
import { isWorkflowPath } from '../../../syntax/workflow/workflow.js';
import { azdParser, type AzdService } from '../parse/json.js';
import { type Act, type AppKind, pipelineParser } from '../parse/pipelines.js';
import type { App } from './apps.js';
import type { Expansion } from './evaluate/modules.js';
import { shapeOf, textOf } from './evaluate/values.js';

export type Code = Pick<Runs, 'build' | 'bundle'>;

interface Upload {
  kind: AppKind;
  app: string;
  folder: string;
  site: Site;
}

const pipelineFiles = defineQuery('azure-pipeline-files', (project): string[] => [
  ...project.list('.github/workflows').files.filter(isWorkflowPath),
  ...project.filesUnder('').filter((path) => path.endsWith('.sh')),
]);

export const pipelineActs = defineQuery('azure-pipeline-acts', (project): Act[] => {
  const paths = project.ask(pipelineFiles, null);
  project.preload(pipelineParser, paths);
  return paths.flatMap((path) => project.facts(pipelineParser, path)?.acts ?? []);
});

const functionProjects = defineQuery('azure-function-projects', (project, within: string): string[] =>
  project
    .filesUnder(within)
    .filter((path) => fileNameOf(path) === 'host.json')
    .map(folderOf),
);

/** Undefined where the template is in no azd project. */
export function azdServicesFor(project: Project, template: string): AzdService[] | undefined {
  const file = ancestorsOf(folderOf(template))
    .flatMap((folder) => ['azure.yaml', 'azure.yml'].map((name) => childOf(folder, name)))
    .find((path) => project.kindOf(path) === 'file');
  return file === undefined ? undefined : (project.facts(azdParser, file)?.services ?? []);
}

export function codeOf(
  project: Project,
  template: string,
  apps: App[],
  outputs: Expansion['outputs'],
): Map<App, Code> {
  const found = new Map<App, Code>();
  const mains = apps.filter(({ sidecar }) => sidecar === undefined);
  if (mains.length === 0) return found;
  const services = azdServicesFor(project, template) ?? [];
  let uploads = uploadsIn(project);
  for (const app of mains) {
    const service = services.find(
      ({ name, resourceName = '' }) => name === app.service || resourceName === textOf(app.name),
    );
    const upload = uploads.find((one) => one.kind === app.kind && isNamedBy(one.app, app, outputs));
    if (service) found.set(app, codeIn(project, app, service));
    else if (upload) found.set(app, codeIn(project, app, upload));
    uploads = uploads.filter(({ folder }) => folder !== (service ?? upload)?.folder);
  }
  // Where one app of a kind is left, and one folder is deployed to such an app, they go together.
  for (const kind of ['webapp', 'functionapp'] as const) {
    const left = mains.filter((app) => app.kind === kind && app.image === undefined && !found.has(app));
    const [app, rival] = left.filter(({ instance }) => !/\/slots$/i.test(instance.type));
    if (!app || rival) continue;
    const taken = [...found.values()].flatMap(({ bundle }) => bundle?.paths ?? []);
    const uploaded = uploads.filter((one) => one.kind === kind && /[$*]/.test(one.app));
    const hosts =
      kind === 'functionapp' && uploaded.length === 0
        ? project.ask(functionProjects, homeOf(project, folderOf(template)))
        : [];
    const sources = [...uploaded, ...hosts.map((folder) => ({ folder, site: app.instance.site }))];
    const [source, other] = uniqueBy(sources, ({ folder }) => folder).filter(
      ({ folder }) => !taken.includes(folder),
    );
    if (source && !other) for (const one of left) found.set(one, codeIn(project, one, source));
  }
  return found;
}

/** By its name, or by a variable that is called as the output which gives that name. */
function isNamedBy(written: string, { name }: App, outputs: Expansion['outputs']): boolean {
  const output = outputs.get(/^\$\{(\w+)\}$/.exec(written)?.[1] ?? '')?.();
  return name !== undefined && shapeOf(name) === (output ? shapeOf(output) : written);
}

function uploadsIn(project: Project): Upload[] {
  const acts = project.ask(pipelineActs, null);
  const packed = (archive: string): string[] =>
    acts.flatMap((act) => (act.does === 'pack' && act.archive === archive ? act.folder : []));
  return acts.flatMap((act) => {
    if (act.does !== 'upload') return [];
    const written = act.source.endsWith('.zip') ? unique(packed(act.source)) : [act.source];
    // The root is also where a job unpacks what another one built.
    const [folder, rival] = written.filter(
      (one) => one !== '' && one !== folderOf(act.site.path) && project.kindOf(one) === 'folder',
    );
    return folder === undefined || rival !== undefined ? [] : { ...act, folder };
  });
}

function codeIn(
  project: Project,
  app: App,
  source: Pick<AzdService, 'folder' | 'site'> & Partial<AzdService>,
): Code {
  const {
    folder,
    site,
    context = folder,
    dockerfile = childOf(folder, 'Dockerfile'),
    target,
    hasDocker,
  } = source;
  const isImage = (app.image !== undefined || hasDocker === true) && project.kindOf(dockerfile) === 'file';
  return isImage
    ? { build: { context, dockerfile, target, site } }
    : { bundle: { paths: [folder], runtime: app.runtime, isWhole: true, site } };
}
