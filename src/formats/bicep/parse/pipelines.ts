// What workflows and shell scripts do to Azure apps: package code, upload it, add settings and deploy templates.
import type { Site, SourceFile } from '../../../api/index.js';
import { lookup, unique, uniqueBy } from '../../../model/collections.js';
import { field, textOf } from '../../../model/document.js';
import { unlessBroken } from '../../../model/errors.js';
import { fileNameOf, folderOf } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';
import { ownFolderVariable, within } from '../../../syntax/shell/folders.js';
import { optionValues } from '../../../syntax/shell/options.js';
import { inlineScript } from '../../../syntax/shell/parser.js';
import { expand } from '../../../syntax/template/placeholders.js';
import { isWorkflowPath, type Job, readWorkflow, type Step } from '../../../syntax/workflow/workflow.js';

/** As the Azure CLI calls them. */
const APP_KINDS = ['webapp', 'functionapp', 'containerapp'] as const;
export type AppKind = (typeof APP_KINDS)[number];

export type Act = { site: Site } & (
  | { does: 'pack'; archive: string; folder: string }
  /** `app` is a name, or `${VARIABLE}`. `source` is a folder, or the bare name of an archive. */
  | { does: 'upload'; kind: AppKind; app: string; source: string }
  /** The name '' stands for those that cannot be seen. */
  | { does: 'set'; kind: AppKind; names: string[] }
  /** `parameters` is a `.bicepparam` file, and `variables` the names in the step's environment. */
  | { does: 'deploy'; parameters: string; variables: string[]; isOpen: boolean }
);

interface Start {
  folder?: string;
  site: Site;
  variables: Record<string, string>;
}

const CONCERNS_AZURE =
  /\bzip\b|\baz +(?:webapp|functionapp|containerapp)|\bfunc +azure|azure\/|\.bicepparam/i;
const UPLOADERS: [action: RegExp, kind: AppKind, app: string, source: string][] = [
  [/^azure\/webapps-deploy@/i, 'webapp', 'app-name', 'package'],
  [/^azure\/functions-action@/i, 'functionapp', 'app-name', 'package'],
  [/^azure\/container-apps-deploy-action@/i, 'containerapp', 'containerAppName', 'appSourcePath'],
];
const SETTINGS_OPTION = /^--(?:settings|slot-settings|(?:set-|replace-)?env-vars)$/;
/** Any other action may export variables to the steps after it. */
const EXPORTS_NOTHING =
  /^(?:actions\/(?:checkout|setup-|cache|\w+-artifact)|azure\/(?:login|arm-deploy|bicep-deploy)@)/i;

export const pipelineParser: Parser<Facts & { acts: Act[] }> = {
  name: 'azure-pipeline',
  matches: () => false,
  parse(file) {
    if (!CONCERNS_AZURE.test(file.text)) return undefined;
    const acts = isWorkflowPath(file.path) ? actsOfWorkflow(file) : actsOfFile(file);
    return { acts: uniqueBy(acts, (act) => JSON.stringify(act)) };
  },
};

/** A script runs from the root or from its own folder. A folder that turns out not to exist is dropped later. */
function actsOfFile({ path, text }: SourceFile): Act[] {
  const start = { site: { path, line: 1 }, variables: ownFolderVariable(folderOf(path)) };
  return unique(['', folderOf(path)]).flatMap((folder) => actsOfScript(text, { ...start, folder }));
}

function actsOfWorkflow(file: SourceFile): Act[] {
  return (unlessBroken(() => readWorkflow(file))?.jobs ?? []).flatMap((job) =>
    job.variants.flatMap((steps) =>
      steps.flatMap((step, index) => [
        ...(step.script
          ? actsOfScript(step.script.text, { ...step, site: step.script.site })
          : actsOfAction(step)),
        ...deploymentsIn(step, steps.slice(0, index + 1), job),
      ]),
    ),
  );
}

function actsOfAction(step: Step): Act[] {
  const {
    uses = '',
    doc: { site },
  } = step;
  if (/^azure\/appservice-settings@/i.test(uses)) {
    return (['webapp', 'functionapp'] as const).map((kind) => ({ does: 'set', site, kind, names: [''] }));
  }
  const inline = step.input('inlineScript');
  if (inline !== undefined) return actsOfScript(inline, { ...step, folder: '', site });
  const [, kind, app = '', input = ''] = UPLOADERS.find(([action]) => action.test(uses)) ?? [];
  if (!kind) return [];
  const settings = step.input('environmentVariables')?.trim().split(/\s+/);
  return [
    ...upload(kind, step.input(app), sourceOf('', step.input(input)), site),
    ...(settings ? [{ does: 'set' as const, site, kind, names: namesIn(settings) }] : []),
  ];
}

function deploymentsIn(step: Step, upToIt: Step[], job: Job): Act[] {
  const text = step.script?.text ?? step.input('parameters', 'parameters-file', 'inlineScript') ?? '';
  const files = text.split(/[\s'"=@]+/).filter((word) => word.endsWith('.bicepparam'));
  if (files.length === 0) return [];
  const mayExport = ({ uses, script }: Step): boolean =>
    script ? /GITHUB_ENV|\.(?:sh|ps1)\b/.test(script.text) : !EXPORTS_NOTHING.test(uses ?? '');
  const isOpen =
    upToIt.some(mayExport) ||
    /\b(?:export|source|eval|cd)\b|\$env:|^[ \t]*(?:\. |\w+=)/m.test(text) ||
    field(job.doc, 'container') !== undefined ||
    !/^(?:ubuntu|windows|macos)-/.test(textOf(job.doc, 'runs-on') ?? '');
  return files.flatMap((file) => {
    const parameters = within(step.script ? step.folder : '', file);
    const variables = Object.keys(step.variables);
    return parameters ? { does: 'deploy', site: step.doc.site, parameters, variables, isOpen } : [];
  });
}

function actsOfScript(text: string, start: Start): Act[] {
  if (!CONCERNS_AZURE.test(text)) return [];
  const folders = new Map([['', start.folder]]);
  return inlineScript(text).calls.flatMap((call) => {
    const words = call.words.map((word) => expand(word, (name) => lookup(start.variables, name)));
    const shells = ['', ...(call.subshells ?? [])];
    const folder = folders.get(shells.findLast((shell) => folders.has(shell)) ?? '');
    const site = { ...start.site, line: start.site.line + call.line - 1 };
    if (/^(?:cd|pushd|popd)$/.test(words[0] ?? '')) {
      folders.set(shells.at(-1) ?? '', words[0] === 'popd' ? start.folder : within(folder, words[1] ?? '.'));
    }
    const [variable] = optionValues(call.words, '--name', '-n').filter((name) => /^\$\{\w+\}$/.test(name));
    return actsOfCommand(words, folder, site, variable);
  });
}

function actsOfCommand(words: string[], folder: string | undefined, site: Site, variable?: string): Act[] {
  const [tool, group, ...args] = words;
  if (tool === 'zip') return packing(words.slice(1), folder, site);
  if (words.slice(0, 4).join(' ') === 'func azure functionapp publish') {
    return upload('functionapp', words[4], folder, site);
  }
  const kind = APP_KINDS.find((one) => one === group);
  if (tool !== 'az' || !kind) return [];
  const [name = '*'] = optionValues(args, '--name', '-n');
  const [source = kind === 'webapp' && args[0] === 'up' ? '.' : undefined] = optionValues(
    args,
    '--src-path',
    '--src',
    '--source',
  );
  const option = (index: number): string =>
    args.slice(0, index + 1).findLast((word) => word.startsWith('-')) ?? '';
  const settings = args.filter((word, index) => !word.startsWith('-') && SETTINGS_OPTION.test(option(index)));
  return [
    ...upload(kind, name === '*' ? variable : name, sourceOf(folder, source), site),
    ...(settings.length > 0 ? [{ does: 'set' as const, site, kind, names: namesIn(settings) }] : []),
  ];
}

/** `zip -r out/api.zip . -x "tests/*"` */
function packing(args: string[], workdir: string | undefined, site: Site): Act[] {
  const filters = args.findIndex((word) => /^(?:-[xi]|--(?:ex|in)clude)$/.test(word));
  const [archive = '', content = '', ...others] = args
    .slice(0, filters === -1 ? undefined : filters)
    .filter((word) => !word.startsWith('-'));
  const folder = within(workdir, content.replace(/(^|\/)\*$/, '$1.'));
  const isPlain = folder !== undefined && others.length === 0 && !fileNameOf(archive).includes('*');
  return isPlain ? [{ does: 'pack', site, archive: fileNameOf(archive), folder }] : [];
}

function sourceOf(folder: string | undefined, written: string | undefined): string | undefined {
  if (written === undefined) return undefined;
  return written.endsWith('.zip') ? fileNameOf(written) : within(folder, written);
}

function upload(kind: AppKind, app: string | undefined, source: string | undefined, site: Site): Act[] {
  return source === undefined ? [] : [{ does: 'upload', site, kind, app: app ?? '*', source }];
}

function namesIn(assignments: string[]): string[] {
  return unique(assignments.map((assignment) => /^([\w.:-]+)=/.exec(assignment)?.[1] ?? ''));
}
