import { isDefined } from '../../model/collections.js';
import { entriesOf, field, itemsOf, textOf, type Doc } from '../../model/document.js';
import { folderOf, resolvePath } from '../../model/paths.js';
import type { Parser } from '../../model/project.js';
import { isYamlPath, parseDocuments } from '../../syntax/document/yaml.js';
import { buildFacts, dockerRecipe, type Build, type BuildFacts, type Recipe } from './facts.js';

const MANIFEST_LISTS = [
  ['manifests', 'rawYaml'],
  ['manifests', 'kustomize', 'paths'],
  ['deploy', 'kubectl', 'manifests'],
  ['deploy', 'kustomize', 'paths'],
];
const DEFAULT_MANIFESTS = 'k8s/*.yaml';

export const skaffoldParser: Parser<BuildFacts> = {
  name: 'skaffold',
  matches: (path) => isYamlPath(path) && path.includes('skaffold'),
  parse(file) {
    if (!/^apiVersion:\s*["']?skaffold\//m.test(file.text)) return undefined;
    const folder = folderOf(file.path);
    const pipelines = parseDocuments(file).flatMap((doc) => [doc, ...itemsOf(field(doc, 'profiles'))]);
    const builds = pipelines
      .flatMap((pipeline) => itemsOf(field(pipeline, 'build', 'artifacts')))
      .map((artifact) => buildOf(artifact, folder));
    const manifests = pipelines.flatMap(manifestsOf);
    const retagged = (manifests.length > 0 ? manifests : [DEFAULT_MANIFESTS]).map((path) =>
      resolvePath(folder, path),
    );
    return buildFacts(builds.filter(isDefined), retagged.filter(isDefined));
  },
};

function buildOf(artifact: Doc, folder: string): Build | undefined {
  const image = textOf(artifact, 'image') ?? textOf(artifact, 'imageName');
  const recipe = recipeOf(artifact, folder);
  return image === undefined || !recipe ? undefined : { ...recipe, image, site: artifact.site };
}

function recipeOf(artifact: Doc, folder: string): Recipe | undefined {
  const context = textOf(artifact, 'context') ?? textOf(artifact, 'workspace') ?? '.';
  const module = moduleOf(artifact);
  if (module !== undefined) {
    const source = resolvePath(folder, `${context}/${module}`);
    return source === undefined ? undefined : { context: source };
  }
  const docker = field(artifact, 'docker') ?? field(artifact, 'kaniko');
  return dockerRecipe(folder, {
    context,
    dockerfile: textOf(docker, 'dockerfile'),
    target: textOf(docker, 'target'),
    args: entriesOf(field(docker, 'buildArgs')).map(([name, value]) => [
      name,
      textOf(value)?.replace(/\{\{.{0,1000}\}\}/, '*'),
    ]),
  });
}

/** The source folder, below the context, of a builder that needs no Dockerfile. */
function moduleOf(artifact: Doc): string | undefined {
  const jib = field(artifact, 'jib') ?? field(artifact, 'jibMaven') ?? field(artifact, 'jibGradle');
  // Gradle writes the path of a project with colons.
  if (jib) return (textOf(jib, 'project') ?? textOf(jib, 'module') ?? '.').replaceAll(':', '/');
  const ko = field(artifact, 'ko');
  if (ko) {
    return `${textOf(ko, 'dir') ?? '.'}/${textOf(ko, 'main') ?? '.'}`.replace(/\/(\.\.\.|\w+\.go)$/, '');
  }
  return field(artifact, 'buildpacks') && '.';
}

function manifestsOf(pipeline: Doc): string[] {
  const listed = MANIFEST_LISTS.flatMap((keys) => itemsOf(field(pipeline, ...keys))).map((path) =>
    textOf(path),
  );
  const charts = ['manifests', 'deploy']
    .flatMap((section) => itemsOf(field(pipeline, section, 'helm', 'releases')))
    .map((release) => textOf(release, 'chartPath'));
  return [...listed, ...charts].filter(isDefined);
}
