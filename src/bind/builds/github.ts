// Builds in GitHub workflows, once for each combination of a job's matrix.
import type { Parser } from '../../model/project.js';
import { ROOT } from '../../syntax/shell/folders.js';
import { UNKNOWN } from '../../syntax/template/placeholders.js';
import { isWorkflowPath, readWorkflow, type Step } from '../../syntax/workflow/workflow.js';
import { MAY_BUILD_OR_DEPLOY, mergeFacts, scriptFacts } from './commands.js';
import { argumentOf, buildFacts, dockerRecipe, type BuildFacts } from './facts.js';

export const workflowParser: Parser<BuildFacts> = {
  name: 'workflow-builds',
  matches: isWorkflowPath,
  parse(file) {
    if (!MAY_BUILD_OR_DEPLOY.test(file.text) && !/dockerfile/i.test(file.text)) return undefined;
    const steps = readWorkflow(file)?.jobs.flatMap(({ variants }) => variants.flat()) ?? [];
    const { builds, retagged, inputs } = mergeFacts(steps.map(stepFacts));
    return buildFacts(builds, retagged, inputs);
  },
};

function stepFacts(step: Step): BuildFacts {
  const { script, folder, variables, isInRepository, isAsWritten } = step;
  if (script && folder === undefined) return mergeFacts([]);
  const facts = script
    ? scriptFacts(script.text, { folder: folder ?? '', site: script.site, variables })
    : actionFacts(step);
  // A script may change folders or make files in ways that are not followed.
  const isPlain = script ? !/\b(?:cd|pushd|if|cp|mv|cat)\b/.test(script.text) : isDockerAction(step);
  const isCertain = (isInRepository && isAsWritten && isPlain) || undefined;
  return { ...facts, builds: facts.builds.map((build) => ({ ...build, isCertain })) };
}

function isDockerAction({ uses }: Step): boolean {
  return uses?.startsWith('docker/build-push-action') === true;
}

/** `docker/build-push-action`, and the many actions and reusable workflows that take the same inputs. */
function actionFacts(step: Step): BuildFacts {
  const [context, file] = [
    relative(step.input('context', 'build-context')),
    relative(step.input('file', 'dockerfile', 'dockerfile-path')),
  ];
  const isBuild = isDockerAction(step) || (context ?? file) !== undefined;
  const args = linesOf(step.input('build-args'), /\n/).map(argumentOf);
  const target = step.input('target', 'build_target', 'build-target');
  // Other actions differ in where they look for the Dockerfile. The place that holds none is dropped later.
  const mayBeInContext = !isDockerAction(step) && context !== undefined && file !== undefined;
  const places = [{ file }, ...(mayBeInContext ? [{ dockerfile: file }] : [])];
  const recipes = isBuild
    ? places.flatMap((place) => dockerRecipe('', { context, target, args, ...place }) ?? [])
    : [];
  const named = step.input('image', 'image-name', 'image_name', 'docker-image-name', 'repository', 'tags');
  const images = linesOf(named ?? (isDockerAction(step) ? UNKNOWN : undefined), /[\n,]/);
  return {
    builds: recipes
      .toReversed()
      .flatMap((recipe) => images.map((image) => ({ ...recipe, image, site: step.doc.site }))),
    retagged: [],
  };
}

function relative(path: string | undefined): string | undefined {
  return path?.replace(ROOT, '.').replace(/^\{\{\s*defaultContext\s*\}\}:?/, './');
}

function linesOf(text: string | undefined, separator: RegExp): string[] {
  return (text ?? '')
    .split(separator)
    .map((line) => line.trim())
    .filter(Boolean);
}
