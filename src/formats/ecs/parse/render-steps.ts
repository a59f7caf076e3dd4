// Workflow steps that add variables to a task definition just before it is deployed.
import type { Site } from '../../../api/index.js';
import { entriesOf, field, itemsOf, textOf, type Doc } from '../../../model/document.js';
import type { Facts, Parser } from '../../../model/project.js';
import { isYamlPath, parseDocuments } from '../../../syntax/document/yaml.js';
import { literalOf } from '../../cloudformation/parse/intrinsics.js';

export interface RenderFacts extends Facts {
  /** The file and the container are absent where the workflow computes them. */
  steps: { file?: string; container?: string; site: Site }[];
}

export const WORKFLOWS = '.github/workflows';
const ACTION = 'amazon-ecs-render-task-definition';
const VARIABLE_INPUTS = ['environment-variables', 'env-files', 'secrets'];

export const renderStepsParser: Parser<RenderFacts> = {
  name: 'ecs-render-steps',
  matches: (path) => path.startsWith(`${WORKFLOWS}/`) && isYamlPath(path),
  parse(file) {
    if (!file.text.includes(ACTION)) return undefined;
    const steps = entriesOf(field(parseDocuments(file)[0], 'jobs'))
      .flatMap(([, job]) => itemsOf(field(job, 'steps')))
      .filter((step) => textOf(step, 'uses')?.includes(ACTION))
      .filter((step) => VARIABLE_INPUTS.some((input) => field(step, 'with', input)));
    return {
      steps: steps.map((step) => ({
        file: inputOf(step, 'task-definition'),
        container: inputOf(step, 'container-name'),
        site: step.site,
      })),
    };
  },
};

function inputOf(step: Doc, name: string): string | undefined {
  return literalOf(field(step, 'with', name));
}
