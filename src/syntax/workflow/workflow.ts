// The one reader of GitHub workflows and actions. It holds their text, so a parser keeps only what it derives.
import type { Site, SourceFile } from '../../api/index.js';
import { isDefined } from '../../model/collections.js';
import { entriesOf, field, itemsOf, oneOrMany, textOf, type Doc } from '../../model/document.js';
import { fileNameOf, folderOf } from '../../model/paths.js';
import { isYamlPath, parseDocuments } from '../document/yaml.js';
import { ROOT, within } from '../shell/folders.js';
import { UNKNOWN } from '../template/placeholders.js';
import { combinationsOf, evaluate, withEnvironment, type Known } from './expressions.js';

/** An action is read as a workflow with one job. */
export interface Workflow {
  doc: Doc;
  /** Where it declares the inputs, secrets and outputs that a caller sees. Absent where it cannot be called. */
  signature?: Doc;
  jobs: Job[];
}

export interface Job {
  id: string;
  doc: Doc;
  /** Its steps, once for each combination of its matrix. A job that calls a workflow is its own only step. */
  variants: Step[][];
}

export interface Step {
  doc: Doc;
  uses?: string;
  /** The first of these inputs that it passes. */
  input(...names: string[]): string | undefined;
  /** Its `run`, with the site of the first line. */
  script?: { text: string; site: Site; isPosix: boolean };
  /** Where its script runs, within the workspace. Absent where that is outside it. */
  folder?: string;
  folderSite?: Site;
  variables: Record<string, string>;
  /** The workspace is this repository at this commit, by the time that the step runs. */
  isInRepository: boolean;
  /** Its paths hold as they are written: no caller, condition or earlier download has a say in them. */
  isAsWritten: boolean;
}

interface Surroundings {
  workflow: Doc;
  job: Doc;
  isCalled: boolean;
}

const BUILT_IN: Known = { 'github.workspace': ROOT, 'github.repository': `${UNKNOWN}/${UNKNOWN}` };
/** An action, or a command, that may put any file into the workspace. */
const BRINGS_FILES =
  /download|restore|cache@|\bgit +(?:clone|checkout|switch|pull|merge|reset|submodule|worktree|apply)\b|\b(?:unzip|tar|rsync)\b/;
const MAIN_BRANCH = /^(?:refs\/heads\/)?(?:main|master|develop)$/;

export function isWorkflowPath(path: string): boolean {
  return folderOf(path) === '.github/workflows' && isYamlPath(path);
}

export function isActionPath(path: string): boolean {
  return /^action\.ya?ml$/.test(fileNameOf(path)) && !isWorkflowPath(path);
}

export function readWorkflow(file: SourceFile): Workflow | undefined {
  const [doc] = parseDocuments(file);
  if (!doc) return undefined;
  if (isActionPath(file.path)) return actionOf(doc, folderOf(file.path));
  const triggers = field(doc, 'on');
  const signature =
    field(triggers, 'workflow_call') ?? oneOrMany(triggers).find((one) => one.value === 'workflow_call');
  const known = withEnvironment(doc, { ...BUILT_IN, ...defaultInputs(triggers) });
  const jobs = entriesOf(field(doc, 'jobs')).map(([id, job]): Job => {
    const around = { workflow: doc, job, isCalled: signature !== undefined };
    const matrices = combinationsOf(field(job, 'strategy', 'matrix'));
    const variants = matrices.map((matrix) => stepsOf(around, withEnvironment(job, { ...known, ...matrix })));
    return { id, doc: job, variants };
  });
  return { doc, signature, jobs };
}

function actionOf(doc: Doc, folder: string): Workflow | undefined {
  const job = field(doc, 'runs');
  if (!job) return undefined;
  const own = `${ROOT}/${folder}`;
  const known = { ...BUILT_IN, 'github.action_path': own, 'env.GITHUB_ACTION_PATH': own };
  // Whoever calls a local action has checked the repository out, but may have done anything since.
  const steps = stepsOf({ workflow: doc, job, isCalled: true }, known).map((step) => ({
    ...step,
    isInRepository: true,
    isAsWritten: false,
  }));
  return { doc, signature: doc, jobs: [{ id: '', doc: job, variants: [steps] }] };
}

function defaultInputs(triggers: Doc | undefined): Known {
  const inputs = ['workflow_dispatch', 'workflow_call'].flatMap((trigger) =>
    entriesOf(field(triggers, trigger, 'inputs')),
  );
  return Object.fromEntries(
    inputs.flatMap(([name, input]) => {
      const value = evaluate(field(input, 'default'), BUILT_IN);
      return value ? [[`inputs.${name}`, value] as const] : [];
    }),
  );
}

function stepsOf(around: Surroundings, outer: Known): Step[] {
  const { job } = around;
  const known = { ...outer };
  const callsWorkflow = field(job, 'uses') !== undefined;
  let [isInRepository, isPristine] = [callsWorkflow, !callsWorkflow];
  return (callsWorkflow ? [job] : itemsOf(field(job, 'steps'))).map((doc): Step => {
    const step = stepOf(doc, around, withEnvironment(doc, known));
    const placed = { ...step, isInRepository, isAsWritten: isPristine && !dependsOnOthers(doc, around) };
    if (step.uses?.startsWith('actions/checkout')) {
      const isAtRoot = within('', step.input('path') ?? '.') === '';
      if (isAtRoot) isInRepository = checksOutThis(doc);
      else isPristine = false;
    } else if (BRINGS_FILES.test(step.uses ?? step.script?.text ?? '')) isPristine = false;
    if (step.uses?.startsWith('docker/metadata-action')) {
      known[`steps.${textOf(doc, 'id') ?? ''}.outputs.tags`] = step.input('images') ?? UNKNOWN;
    }
    return placed;
  });
}

/** A caller may give it other paths, or a condition may skip it where its paths do not hold. */
function dependsOnOthers(step: Doc, { job, isCalled }: Surroundings): boolean {
  const takesInput =
    isCalled && /\binputs\.|\benv\.|\$\{?[A-Z]/.test(JSON.stringify([step, field(job, 'defaults')]));
  return takesInput || /matrix\.|steps\.|hashFiles|false/.test(textOf(step, 'if') ?? '');
}

function checksOutThis(step: Doc): boolean {
  const [repository, ref] = [textOf(step, 'with', 'repository'), textOf(step, 'with', 'ref')];
  const isThisRepository = repository === undefined || repository.includes('github.');
  return isThisRepository && (ref === undefined || ref.includes('${{') || MAIN_BRANCH.test(ref));
}

function stepOf(
  doc: Doc,
  { workflow, job }: Surroundings,
  known: Known,
): Omit<Step, 'isInRepository' | 'isAsWritten'> {
  const setting = (name: string): Doc | undefined =>
    field(doc, name) ?? field(job, 'defaults', 'run', name) ?? field(workflow, 'defaults', 'run', name);
  const [run, directory] = [field(doc, 'run'), setting('working-directory')];
  const text = evaluate(run, known) ?? '';
  const isWindows = /windows/i.test(evaluate(field(job, 'runs-on'), known) ?? '');
  const shell = textOf(setting('shell')) ?? (isWindows ? 'pwsh' : 'bash');
  const environment = Object.entries(known).flatMap(([key, value]) =>
    key.startsWith('env.') ? [[key.slice('env.'.length), value] as const] : [],
  );
  return {
    doc,
    uses: textOf(doc, 'uses'),
    input: (...names) => names.map((name) => evaluate(field(doc, 'with', name), known)).find(isDefined),
    script: run && {
      text,
      // A block of text starts on the line after its key.
      site: { ...run.site, line: run.site.line + Number(text.includes('\n')) },
      isPosix: /^(?:ba)?sh\b/.test(shell),
    },
    folder: within('', evaluate(directory, known) ?? '.'),
    folderSite: directory?.site,
    variables: { GITHUB_WORKSPACE: ROOT, ...Object.fromEntries(environment) },
  };
}
