// Builds in the configs of CI systems, in Makefiles and in build scripts.
import type { SourceFile } from '../../api/index.js';
import { isDefined, lookup } from '../../model/collections.js';
import { entriesOf, field, itemsOf, textOf, type Doc } from '../../model/document.js';
import { fileNameOf, folderOf, resolvePath } from '../../model/paths.js';
import type { Parser } from '../../model/project.js';
import { isYamlPath, parseDocuments } from '../../syntax/document/yaml.js';
import { ownFolderVariable, ROOT } from '../../syntax/shell/folders.js';
import { expand, UNKNOWN } from '../../syntax/template/placeholders.js';
import { commandFacts, MAY_BUILD_OR_DEPLOY, mergeFacts, scriptFacts } from './commands.js';
import { buildFacts, type BuildFacts } from './facts.js';
import { readMakefile } from './makefile.js';
import { OTHER_PIPELINE, readAnyPipeline } from './other-pipelines.js';

type Variables = Record<string, string>;

/** `folder` is where the commands are taken to run. */
type Reader = (file: SourceFile, folder: string) => BuildFacts[];

const READERS: [matches: (name: string) => boolean, read: Reader][] = [
  [(name) => isYamlPath(name) && name.includes('cloudbuild'), readCloudBuild],
  [(name) => isYamlPath(name) && name.includes('gitlab-ci'), readGitLab],
  [(name) => isYamlPath(name) && name.includes('buildspec'), readCodeBuild],
  [(name) => /^(GNUm|M|m)akefile$/.test(name), readMakefile],
  [
    (name) => name.endsWith('.sh') && /build|docker|image|push|publish|release|deploy/.test(name),
    readBuildScript,
  ],
];
/** A Cloud Build config may have any name. */
const CLOUD_BUILD_MARKS = [/^steps:/m, /gcr\.io\/(cloud-builders|kaniko-project)\//];
/** GitLab's own limit. */
const MAX_MATRIX_JOBS = 200;

export const pipelineParser: Parser<BuildFacts> = {
  name: 'pipeline-builds',
  matches: (path) => isYamlPath(path) || READERS.some(([matches]) => matches(fileNameOf(path))),
  parse(file) {
    const read = readerOf(file);
    if (!read) return undefined;
    // These run from their own folder or from the root. A build whose Dockerfile is not there is dropped later.
    const folders = new Set([folderOf(file.path), ...(/akefile$/.test(file.path) ? [] : [''])]);
    const { builds, retagged, inputs } = mergeFacts([...folders].flatMap((folder) => read(file, folder)));
    return buildFacts(builds, retagged, inputs);
  },
};

function readerOf({ path, text }: SourceFile): Reader | undefined {
  const byName = READERS.find(([matches]) => matches(fileNameOf(path)))?.[1];
  if (byName) return MAY_BUILD_OR_DEPLOY.test(text) ? byName : undefined;
  if (CLOUD_BUILD_MARKS.every((mark) => mark.test(text))) return readCloudBuild;
  return OTHER_PIPELINE.test(path) && /docker/i.test(text) ? readAnyPipeline : undefined;
}

function variablesOf(doc: Doc | undefined, outer: Variables = {}): Variables {
  const variables = new Map(Object.entries(outer));
  for (const [name, value] of entriesOf(doc)) {
    variables.set(
      name,
      expand(textOf(value) ?? UNKNOWN, (other) => variables.get(other)),
    );
  }
  return Object.fromEntries(variables);
}

function textsOf(doc: Doc | undefined): string[] {
  return [doc, ...itemsOf(doc)].map((item) => textOf(item)).filter(isDefined);
}

function readCloudBuild(file: SourceFile, root: string): BuildFacts[] {
  const [config] = parseDocuments(file);
  const variables = variablesOf(field(config, 'substitutions'));
  return itemsOf(field(config, 'steps')).flatMap((step) => {
    const folder = resolvePath(root, textOf(step, 'dir') ?? '.');
    if (folder === undefined) return [];
    const place = { folder, variables, site: step.site };
    const args = textsOf(field(step, 'args'));
    const script = textOf(step, 'script') ?? (args[0] === '-c' ? args[1] : undefined);
    if (script !== undefined) return scriptFacts(script, place);
    const tool = textOf(step, 'entrypoint') ?? textOf(step, 'name')?.replace(/[:@].*/, '') ?? '';
    return commandFacts(
      [tool, ...args.map((word) => expand(word, (name) => lookup(variables, name)))],
      place,
    );
  });
}

function readGitLab(file: SourceFile, folder: string): BuildFacts[] {
  const pipeline = parseDocuments(file).at(-1);
  const builtIn = { CI_PROJECT_DIR: ROOT, CI_REGISTRY_IMAGE: `${UNKNOWN}/${UNKNOWN}` };
  const global = variablesOf(field(pipeline, 'variables'), builtIn);
  return entriesOf(pipeline).flatMap(([, job]) => {
    const layers = [...textsOf(field(job, 'extends')).map((name) => field(pipeline, name)), job];
    const script = layers.map((layer) => field(layer, 'script')).findLast(isDefined);
    if (!script) return [];
    return gitLabMatrix(job).map((matrix) => {
      // The job's own come first too, since those of a template are written in terms of them.
      const variables = [job, ...layers].reduce(
        (outer, layer) => variablesOf(field(layer, 'variables'), outer),
        { ...global, ...matrix },
      );
      return scriptFacts(textsOf(script).join('\n'), { folder, variables, site: script.site });
    });
  });
}

function gitLabMatrix(job: Doc): Variables[] {
  const rows = itemsOf(field(job, 'parallel', 'matrix')).flatMap((row) =>
    entriesOf(row).reduce<Variables[]>(
      (all, [name, values]) =>
        all
          .flatMap((one) => textsOf(values).map((value) => ({ ...one, [name]: value })))
          .slice(0, MAX_MATRIX_JOBS),
      [{}],
    ),
  );
  return rows.length > 0 ? rows : [{}];
}

function readCodeBuild(file: SourceFile, folder: string): BuildFacts[] {
  const [spec] = parseDocuments(file);
  const phases = field(spec, 'phases');
  const script = entriesOf(phases).flatMap(([, phase]) => textsOf(field(phase, 'commands')));
  const variables = variablesOf(field(spec, 'env', 'variables'), { CODEBUILD_SRC_DIR: ROOT });
  return phases ? [scriptFacts(script.join('\n'), { folder, variables, site: phases.site })] : [];
}

function readBuildScript({ path, text }: SourceFile, folder: string): BuildFacts[] {
  return [
    scriptFacts(text, { folder, variables: ownFolderVariable(folderOf(path)), site: { path, line: 1 } }),
  ];
}
