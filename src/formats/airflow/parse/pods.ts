// Airflow tasks that start a pod: in Python, or in the YAML of a DAG factory.
import type { SourceFile } from '../../../api/index.js';
import { callsIn } from '../../../code/calls.js';
import { textWith, type Known } from '../../../model/call.js';
import { uniqueBy } from '../../../model/collections.js';
import { childrenOf, entriesOf, itemsOf, oneOrMany, textOf, type Doc } from '../../../model/document.js';
import { folderOf } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';
import { withoutSecrets } from '../../../model/secrets.js';
import { isYamlPath, parseDocuments } from '../../../syntax/document/yaml.js';

export interface PodFacts extends Facts {
  /** The operator's arguments, with `*` for whatever is computed. Only the names of variables are kept. */
  tasks: PodTask[];
}

export interface PodTask {
  name?: string;
  line: number;
  image: string;
  entrypoint?: string[];
  command?: string[];
  variables: { name: string; line: number }[];
  /** Why it may get more variables. */
  opening?: string;
}

const DAG_FOLDER = /(^|[/_-])(dags?|airflow|composer|mwaa|orchestration)($|[/_-])/;
const OPERATOR = /PodOperator$/;
/** Airflow's own Helm chart mentions the operator too, in templates that are not YAML. */
const OPERATOR_IN_YAML = /\boperator['"]?: *['"]?[\w.]*PodOperator\b/;
const OTHER_SOURCES = [
  '*',
  'env_from',
  'configmaps',
  'pod_template_file',
  'pod_template_dict',
  'full_pod_spec',
];
const TEMPLATE = /\{\{[^{}]*\}\}|\{%.{0,1000}%\}/g;

export const podTasksParser: Parser<PodFacts> = {
  name: 'airflow-pods',
  matches: (path) => (path.endsWith('.py') || isYamlPath(path)) && DAG_FOLDER.test(folderOf(path)),
  parse(file) {
    const isYaml = isYamlPath(file.path);
    if (isYaml && !OPERATOR_IN_YAML.test(file.text)) return undefined;
    const tasks = (isYaml ? parseDocuments(file).flatMap(tasksInYaml) : tasksInPython(file)).flatMap(taskOf);
    return tasks.length > 0 ? { tasks } : undefined;
  },
};

function tasksInYaml(doc: Doc): Doc[] {
  if (OPERATOR.test(textOf(doc, 'operator') ?? '')) return [doc];
  return childrenOf(doc).flatMap(tasksInYaml);
}

/** Gives each call's arguments the form that they would have in YAML. */
function tasksInPython(file: SourceFile): Doc[] {
  const docOf = (known: Known, line: number): Doc => {
    const site = { path: file.path, line };
    if (known.is === 'list') return { site, value: known.items.map((item) => docOf(item, line)) };
    if (known.is !== 'record' && known.is !== 'result') return { site, value: textWith('*', known) };
    const entries = known.is === 'record' ? known.entries : known.args;
    return {
      site,
      value: Object.fromEntries(entries.map((one) => [one.key ?? '*', docOf(one.value, one.line)])),
    };
  };
  const calls = callsIn(file, { hint: 'PodOperator', callee: OPERATOR.source });
  return uniqueBy(calls, ({ site, args }) => JSON.stringify([site, args])).map(({ args, site }) =>
    docOf({ is: 'record', entries: args }, site.line),
  );
}

function wordOf(doc: Doc | undefined, ...keys: string[]): string {
  return textOf(doc, ...keys)?.replace(TEMPLATE, '*') ?? '*';
}

function taskOf(doc: Doc): PodTask[] {
  const args = new Map(entriesOf(doc));
  const words = (key: string): string[] | undefined => {
    const given = args.get(key);
    if (!given) return undefined;
    return Array.isArray(given.value) ? withoutSecrets(given.value.map((word) => wordOf(word))) : ['*'];
  };
  if (!args.has('image')) return [];
  const variables = [...variablesIn(args.get('env_vars')), ...secretsIn(args.get('secrets'))];
  const other = OTHER_SOURCES.find((key) => args.has(key));
  const isComputed = other !== undefined || variables.some(({ name }) => !/^[A-Za-z_]\w*$/.test(name));
  return [
    {
      name: textOf(doc, 'task_id') && wordOf(doc, 'task_id'),
      line: doc.site.line,
      image: wordOf(doc, 'image'),
      entrypoint: words('cmds'),
      command: words('arguments'),
      variables: variables.filter(({ name }) => /^\w+$/.test(name)),
      ...(isComputed && { opening: 'some of its variables are computed, or come from the cluster' }),
      ...(!args.has('env_vars') && { opening: "it may get variables from its DAG's default arguments" }),
    },
  ];
}

/** A map, or a list of `V1EnvVar`. */
function variablesIn(doc: Doc | undefined): PodTask['variables'] {
  if (!doc) return [];
  if (typeof doc.value !== 'object') return [{ name: '*', line: doc.site.line }];
  return [
    ...entriesOf(doc).map(([name, { site }]) => ({ name, line: site.line })),
    ...itemsOf(doc).map((item) => ({ name: wordOf(item, 'name'), line: item.site.line })),
  ];
}

function secretsIn(doc: Doc | undefined): PodTask['variables'] {
  return oneOrMany(doc)
    .filter((secret) => textOf(secret, 'deploy_type') !== 'volume')
    .map((secret) => ({ name: wordOf(secret, 'deploy_target'), line: secret.site.line }));
}
