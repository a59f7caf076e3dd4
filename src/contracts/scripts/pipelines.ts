// What the steps of workflows need of the repository, with the shell scripts that they run.
import { uniqueBy } from '../../model/collections.js';
import { entriesOf, field, textOf } from '../../model/document.js';
import { giveUp } from '../../model/gap.js';
import { folderOf } from '../../model/paths.js';
import { defineQuery, type Facts, type Parser, type Project } from '../../model/project.js';
import { ownFolderVariable } from '../../syntax/shell/folders.js';
import { inlineScript, shellParser } from '../../syntax/shell/parser.js';
import type { Script } from '../../syntax/shell/script.js';
import {
  isActionPath,
  isWorkflowPath,
  readWorkflow,
  type Job,
  type Step,
} from '../../syntax/workflow/workflow.js';
import { pathIn } from './needs.js';
import { needsOfScript, type PlacedNeed } from './run.js';

interface StepFacts extends Facts {
  needs: PlacedNeed[];
  /** The paths that its commands write. */
  made: string[];
}

const MAX_SCRIPTS = 1000;
/** The inputs by which actions are usually given something to read. */
const PATH_INPUT =
  /(?:working[-_]?dir(?:ectory)?|workdir|version-file|dependency-path|config(?:[-_]?(?:file|path))?|compose[-_]?file)$/i;

export const stepsParser: Parser<StepFacts> = {
  name: 'workflow-commands',
  matches: (path) => isWorkflowPath(path) || isActionPath(path),
  parse(file) {
    const scripts = new Map<string, Script>();
    const scriptOf = (text: string): Script => {
      const script = scripts.get(text) ?? inlineScript(text);
      scripts.set(text, script);
      return script;
    };
    const runs = (readWorkflow(file)?.jobs ?? [])
      .filter(({ doc }) => !isOff(textOf(doc, 'if')))
      .flatMap((job) =>
        job.variants.map((steps) => {
          const made = new Set<string>();
          return { needs: steps.flatMap((step) => needsOfStep(step, job, made, scriptOf)), made };
        }),
      );
    return {
      needs: uniqueBy(
        runs.flatMap(({ needs }) => needs),
        (need) => JSON.stringify(need),
      ),
      made: [...new Set(runs.flatMap(({ made }) => [...made]))],
    };
  },
};

/** It is switched off, or first looks whether its files are there. */
function isOff(condition = ''): boolean {
  return /^(?:\$\{\{ *)?false\b|hashFiles|exist/i.test(condition);
}

function needsOfStep(
  step: Step,
  job: Job,
  made: Set<string>,
  scriptOf: (text: string) => Script,
): PlacedNeed[] {
  const { doc, script, folder, folderSite, variables, isAsWritten } = step;
  if (!step.isInRepository || isOff(textOf(doc, 'if'))) return [];
  const isFolderMade = [...made].some(
    (path) => `${path}/`.startsWith(`${folder ?? ''}/`) || folder?.startsWith(`${path}/`),
  );
  const home = script && folderSite && !isFolderMade ? pathIn(folder, '.') : undefined;
  const needs: PlacedNeed[] = [
    ...(home && folderSite ? [{ kind: 'path', path: home, site: folderSite, isSure: true } as const] : []),
    ...inputPaths(step).filter(({ path }) => !made.has(path)),
    ...(script?.isPosix
      ? needsOfScript(scriptOf(script.text), { folder, site: script.site, variables, made })
      : []),
  ];
  const isOptional = [doc, job.doc].some(
    (owner) => (textOf(owner, 'continue-on-error') ?? 'false') !== 'false',
  );
  return needs.map((need) => ({
    ...need,
    isSure: need.isSure && isAsWritten,
    isOptional: isOptional || undefined,
  }));
}

function inputPaths(step: Step): PlacedNeed[] {
  return entriesOf(field(step.doc, 'with')).flatMap(([name, { site }]): PlacedNeed[] => {
    const path = PATH_INPUT.test(name) ? pathIn('', step.input(name) ?? '') : undefined;
    return path ? [{ kind: 'path', path, site, isSure: false }] : [];
  });
}

export const pipelineNeeds = defineQuery('pipeline-needs', (project): PlacedNeed[] => {
  const needs = project.filesOf(stepsParser).flatMap((path) => project.facts(stepsParser, path)?.needs ?? []);
  const followed = new Set<string>();
  // The list grows as it is gone through, by the needs of each script that is run.
  for (const need of needs) {
    const key = `${need.path} ${need.folder ?? '*'}`;
    if (!need.isRun || followed.has(key) || followed.size >= MAX_SCRIPTS) continue;
    followed.add(key);
    needs.push(...needsOfFile(project, need));
  }
  if (followed.size >= MAX_SCRIPTS) {
    giveUp('.github/workflows', `its workflows run more than ${MAX_SCRIPTS} scripts`);
  }
  return needs;
});

/** A script may be told to do one of several things, so nothing in it is sure to be needed. */
function needsOfFile(project: Project, { path, folder, isOptional }: PlacedNeed): PlacedNeed[] {
  const script = /\.(?:ba)?sh$/.test(path) ? project.facts(shellParser, path) : undefined;
  if (!script) return [];
  const start = {
    folder,
    site: { path, line: 1 },
    variables: ownFolderVariable(folderOf(path)),
    made: new Set<string>(),
  };
  return needsOfScript(script, start).map((need) => ({ ...need, isSure: false, isOptional }));
}

/** Whether a step of any workflow writes this path, or a folder that holds it. */
export const isMadeByWorkflow = defineQuery('made-by-workflow', (project, path: string): boolean =>
  project
    .filesOf(stepsParser)
    .some((file) => project.facts(stepsParser, file)?.made.some((made) => `${path}/`.startsWith(`${made}/`))),
);
