// Builds in GitHub workflows, once for each combination of a job's matrix.
import { isDefined, lookup } from '../../model/collections.js';
import { entriesOf, field, itemsOf, textOf, type Doc } from '../../model/document.js';
import { resolvePath } from '../../model/paths.js';
import type { Parser } from '../../model/project.js';
import { isYamlPath, parseDocuments } from '../../syntax/document/yaml.js';
import { UNKNOWN } from '../../syntax/template/placeholders.js';
import { MAY_BUILD_OR_DEPLOY, mergeFacts, ROOT, scriptFacts } from './commands.js';
import { argumentOf, buildFacts, dockerRecipe, type BuildFacts } from './facts.js';

/** What is known of the expressions in `${{ }}`, by their text: `matrix.service.name`, `env.IMAGE`. */
type Known = Record<string, string>;

/** GitHub's own limit. */
const MAX_COMBINATIONS = 256;
const BUILT_IN: Known = { 'github.workspace': ROOT, 'github.repository': `${UNKNOWN}/${UNKNOWN}` };

export const workflowParser: Parser<BuildFacts> = {
  name: 'workflow-builds',
  matches: (path) => path.startsWith('.github/workflows/') && isYamlPath(path),
  parse(file) {
    if (!MAY_BUILD_OR_DEPLOY.test(file.text) && !/dockerfile/i.test(file.text)) return undefined;
    const [workflow] = parseDocuments(file);
    const given = { ...BUILT_IN, ...defaultInputs(workflow) };
    const { builds, retagged, inputs } = mergeFacts(
      entriesOf(field(workflow, 'jobs')).flatMap(([, job]) =>
        combinationsOf(field(job, 'strategy', 'matrix')).map((matrix) =>
          jobFacts(job, withEnvironment(job, withEnvironment(workflow, { ...given, ...matrix }))),
        ),
      ),
    );
    return buildFacts(builds, retagged, inputs);
  },
};

function defaultInputs(workflow: Doc | undefined): Known {
  const inputs = ['workflow_dispatch', 'workflow_call'].flatMap((trigger) =>
    entriesOf(field(workflow, 'on', trigger, 'inputs')),
  );
  return Object.fromEntries(
    inputs.flatMap(([name, input]) => {
      const value = evaluate(field(input, 'default'), BUILT_IN);
      return value ? [[`inputs.${name}`, value] as const] : [];
    }),
  );
}

function combinationsOf(matrix: Doc | undefined): Known[] {
  const axes = entriesOf(matrix).filter(
    ([key, axis]) => !['include', 'exclude'].includes(key) && itemsOf(axis).length > 0,
  );
  let crossed: Known[] = [{}];
  for (const [key, axis] of axes) {
    crossed = crossed
      .flatMap((known) => itemsOf(axis).map((item) => ({ ...known, ...flatten(`matrix.${key}`, item) })))
      .slice(0, MAX_COMBINATIONS);
  }
  const included = itemsOf(field(matrix, 'include')).map((item) => flatten('matrix', item));
  return [...crossed, ...included];
}

function flatten(prefix: string, doc: Doc): Known {
  const text = textOf(doc);
  if (text !== undefined) return { [prefix]: text };
  return Object.fromEntries(
    entriesOf(doc).flatMap(([key, inner]) => Object.entries(flatten(`${prefix}.${key}`, inner))),
  );
}

function withEnvironment(owner: Doc | undefined, known: Known): Known {
  const entries = entriesOf(field(owner, 'env')).map(
    ([name, value]) => [`env.${name}`, evaluate(value, known) ?? UNKNOWN] as const,
  );
  return { ...known, ...Object.fromEntries(entries) };
}

function evaluate(doc: Doc | undefined, known: Known): string | undefined {
  return textOf(doc)?.replace(/\$\{\{([^{}]*)\}\}/g, (_, expression: string) => {
    const values = expression
      .split('||')
      .map((term) => /^\s*'(.*)'\s*$/.exec(term)?.[1] ?? lookup(known, term.trim()));
    return values.find(isDefined) ?? UNKNOWN;
  });
}

function jobFacts(job: Doc, outer: Known): BuildFacts {
  const known = { ...outer };
  // A job that calls a reusable workflow takes its inputs as a step does.
  const steps = [job, ...itemsOf(field(job, 'steps'))].map((step) => {
    const own = withEnvironment(step, known);
    if (textOf(step, 'uses')?.startsWith('docker/metadata-action')) {
      known[`steps.${textOf(step, 'id') ?? ''}.outputs.tags`] =
        evaluate(field(step, 'with', 'images'), own) ?? UNKNOWN;
    }
    return field(step, 'run') ? runFacts(step, job, own) : actionFacts(step, own);
  });
  return mergeFacts(steps);
}

function runFacts(step: Doc, job: Doc, known: Known): BuildFacts {
  const directory = field(step, 'working-directory') ?? field(job, 'defaults', 'run', 'working-directory');
  const folder = resolvePath('', relative(evaluate(directory, known)) ?? '.');
  const run = field(step, 'run');
  if (!run || folder === undefined) return mergeFacts([]);
  const environment = Object.entries(known).flatMap(([key, value]) =>
    key.startsWith('env.') ? [[key.slice(4), value] as const] : [],
  );
  const variables = { GITHUB_WORKSPACE: ROOT, ...Object.fromEntries(environment) };
  return scriptFacts(evaluate(run, known) ?? '', { folder, site: run.site, variables });
}

/** `docker/build-push-action`, and the many actions and reusable workflows that take the same inputs. */
function actionFacts(step: Doc, known: Known): BuildFacts {
  const input = (...names: string[]): string | undefined =>
    names.map((name) => evaluate(field(step, 'with', name), known)).find(isDefined);
  const [context, file] = [
    relative(input('context', 'build-context')),
    relative(input('file', 'dockerfile', 'dockerfile-path')),
  ];
  const isDockerAction = textOf(step, 'uses')?.startsWith('docker/build-push-action') === true;
  const isBuild = isDockerAction || (context ?? file) !== undefined;
  const args = linesOf(input('build-args'), /\n/).map(argumentOf);
  const target = input('target', 'build_target', 'build-target');
  // Other actions differ in where they look for the Dockerfile. The place that holds none is dropped later.
  const mayBeInContext = !isDockerAction && context !== undefined && file !== undefined;
  const places = [{ file }, ...(mayBeInContext ? [{ dockerfile: file }] : [])];
  const recipes = isBuild
    ? places.flatMap((place) => dockerRecipe('', { context, target, args, ...place }) ?? [])
    : [];
  const images = linesOf(
    input('image', 'image-name', 'image_name', 'docker-image-name', 'repository', 'tags'),
    /[\n,]/,
  );
  return {
    builds: recipes
      .toReversed()
      .flatMap((recipe) => images.map((image) => ({ ...recipe, image, site: step.site }))),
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
