// What one workflow or action offers to others and to its own steps, and what it refers to.
import type { Site } from '../../api/index.js';
import { childrenOf, entriesOf, field, itemsOf, oneOrMany, textOf, type Doc } from '../../model/document.js';
import type { Facts, Parser } from '../../model/project.js';
import { EXPRESSION } from '../../syntax/workflow/expressions.js';
import { isActionPath, isWorkflowPath, readWorkflow, type Job } from '../../syntax/workflow/workflow.js';

export interface Named {
  name: string;
  site: Site;
}

export interface Parameter extends Named {
  isRequired: boolean;
}

/** The `uses` of a workflow or an action in this repository. Its name is the path. */
export interface Call extends Named {
  inputs: Named[];
  /** Absent where they are all inherited. */
  secrets?: Named[];
}

/** A job or a step. Its name is its id. */
export interface Producer extends Named {
  call?: Call;
  /** Absent where they cannot all be seen here. */
  outputs?: Named[];
  /** The shell scripts that it runs, which may write more. */
  scripts?: string[];
}

/** `steps.ID.outputs.NAME`, or the same of `needs` or `jobs`. */
export interface OutputUse extends Named {
  context: string;
  id: string;
  /** It has a fallback, is only logged, or is tested for being something else. */
  toleratesEmpty: boolean;
}

export interface JobFacts extends Producer {
  needs: Named[];
  steps: Producer[];
  uses: OutputUse[];
}

export interface WorkflowFacts extends Facts {
  signature?: { inputs: Parameter[]; secrets: Parameter[]; outputs?: Named[] };
  jobs: JobFacts[];
}

const OUTPUT_USE = /(?<![\w.-])(steps|needs|jobs)\.([\w-]+)\.outputs\.([\w-]+)/g;
const WRITES_OUTPUT = /GITHUB_OUTPUT|::set-output/;
const WRITTEN_NAME = /\becho +["']?(?:::set-output name=([\w-]+)::|([\w-]+)(?:=|<<))/;
const SHELL_SCRIPT = /(?<![\w./-])[\w./-]+\.sh\b/g;
/** Another program may write outputs of its own. */
const RUNS_PROGRAM =
  /\.\/|\.(?:sh|py|[cm]?[jt]s)\b|\b(?:make|just|npm|npx|yarn|pnpm|node|python3?|terraform|tofu)\b/;

export const workflowFactsParser: Parser<WorkflowFacts> = {
  name: 'workflow-references',
  matches: (path) => isWorkflowPath(path) || isActionPath(path),
  parse(file) {
    const workflow = readWorkflow(file);
    if (!workflow) return undefined;
    const { signature, jobs } = workflow;
    const using = textOf(workflow.doc, 'runs', 'using');
    // An action that is a program may set outputs that it does not declare.
    const declaresAll = using === undefined || using === 'composite';
    const outputs = field(signature, 'outputs');
    return {
      signature: signature && {
        inputs: parametersOf(field(signature, 'inputs')),
        secrets: parametersOf(field(signature, 'secrets')),
        outputs: declaresAll ? keysOf(outputs) : undefined,
      },
      jobs: jobs.map((job, index) => jobFacts(job, index === 0 ? outputs : undefined)),
    };
  },
};

/** Has facts only for a script that writes no outputs, and runs nothing that may. */
export const silentScriptParser: Parser = {
  name: 'writes-no-outputs',
  matches: () => false,
  parse({ text }) {
    const commands = text.replace(/^[ \t]*#.*/gm, '');
    return WRITES_OUTPUT.test(commands) || RUNS_PROGRAM.test(commands) ? undefined : {};
  },
};

function keysOf(map: Doc | undefined): Named[] {
  return entriesOf(map).map(([name, { site }]) => ({ name, site }));
}

function parametersOf(map: Doc | undefined): Parameter[] {
  return entriesOf(map).map(([name, doc]) => ({
    name,
    site: doc.site,
    isRequired: textOf(doc, 'required') === 'true' && !field(doc, 'default'),
  }));
}

/** `exported` are the outputs of the whole file, which count among the uses of its first job. */
function jobFacts({ id, doc }: Job, exported: Doc | undefined): JobFacts {
  return {
    name: id,
    site: doc.site,
    call: callOf(doc),
    outputs: field(doc, 'uses') ? undefined : keysOf(field(doc, 'outputs')),
    needs: oneOrMany(field(doc, 'needs')).flatMap((need) => {
      const name = textOf(need);
      return name === undefined ? [] : [{ name, site: need.site }];
    }),
    steps: itemsOf(field(doc, 'steps')).map((step) => ({
      name: textOf(step, 'id') ?? '',
      site: (field(step, 'id') ?? step).site,
      call: callOf(step),
      outputs: writtenOutputs(field(step, 'run')),
      scripts: textOf(step, 'run')?.match(SHELL_SCRIPT) ?? undefined,
    })),
    uses: [...usesIn(doc), ...(exported ? usesIn(exported) : [])],
  };
}

function callOf(caller: Doc): Call | undefined {
  const uses = field(caller, 'uses');
  const name = textOf(uses);
  if (!uses || !name?.startsWith('./') || name.includes('${{')) return undefined;
  const secrets = field(caller, 'secrets');
  return {
    name,
    site: uses.site,
    inputs: keysOf(field(caller, 'with')),
    secrets: textOf(secrets) === 'inherit' ? undefined : keysOf(secrets),
  };
}

function writtenOutputs(run: Doc | undefined): Named[] | undefined {
  const script = textOf(run) ?? '';
  const names = script
    .split('\n')
    .filter((line) => WRITES_OUTPUT.test(line))
    .map((line) => WRITTEN_NAME.exec(line)?.slice(1).join(''));
  if (!run || names.length === 0 || RUNS_PROGRAM.test(script.replace(SHELL_SCRIPT, ''))) return undefined;
  return names.every((name) => name !== undefined)
    ? names.map((name) => ({ name, site: run.site }))
    : undefined;
}

function usesIn(doc: Doc, key = ''): OutputUse[] {
  const text = textOf(doc);
  if (text === undefined) {
    const inner =
      entriesOf(doc).length > 0 ? entriesOf(doc) : childrenOf(doc).map((item) => ['', item] as const);
    return inner.flatMap(([name, child]) => usesIn(child, name));
  }
  return text.split('\n').flatMap((line, index, lines) => {
    const expressions = key === 'if' ? [line] : [...line.matchAll(EXPRESSION)].map(([whole]) => whole);
    const isLogged = key === 'name' || (key === 'run' && /^\s*(?:#|echo\b[^>|]*$)/.test(line));
    const site = { ...doc.site, line: doc.site.line + (lines.length > 1 ? index + 1 : 0) };
    return expressions.flatMap((expression) =>
      [...expression.matchAll(OUTPUT_USE)].map(([, context = '', id = '', name = '']) => ({
        context,
        id,
        name,
        site,
        toleratesEmpty: isLogged || /\|\||!/.test(key === 'if' ? text : expression),
      })),
    );
  });
}
