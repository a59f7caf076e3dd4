// Airflow tasks that start a pod: in Python, or in the YAML of a DAG factory.
import type { SourceFile } from '../../../api/index.js';
import * as code from '../../../code/flat-program.js';
import type { Call, Entry, Expr } from '../../../code/lower/program.js';
import { childrenOf, entriesOf, itemsOf, textOf, type Doc } from '../../../model/document.js';
import { folderOf } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';
import { withoutSecrets } from '../../../model/secrets.js';
import { isYamlPath, parseDocuments } from '../../../syntax/document/yaml.js';
import { HOLE } from '../../../syntax/sql/syntax.js';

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
const TEMPLATE = new RegExp(`\\{\\{[^{}]*\\}\\}|\\{%.{0,1000}%\\}|${HOLE}`, 'g');

export const podTasksParser: Parser<PodFacts> = {
  name: 'airflow-pods',
  matches: (path) => (path.endsWith('.py') || isYamlPath(path)) && DAG_FOLDER.test(folderOf(path)),
  parse(file) {
    const isYaml = isYamlPath(file.path);
    if (!(isYaml ? OPERATOR_IN_YAML.test(file.text) : file.text.includes('PodOperator'))) return undefined;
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
  const program = code.programOf(file);
  if (!program) return [];
  const docOf = (written: Expr, line: number, isShallow = false): Doc => {
    const expr = isShallow ? written : program.resolve(written);
    const site = { path: file.path, line };
    // One name is followed on each path, so that a value which holds itself comes to an end.
    const inner = (value: Expr, at: number): Doc => docOf(value, at, isShallow || expr !== written);
    const fields = (entries: Entry[]): Doc => ({
      site,
      value: Object.fromEntries(entries.map(({ key = '*', value, line: at }) => [key, inner(value, at)])),
    });
    if (expr.is === 'list') return { site, value: expr.items.map((item) => inner(item, line)) };
    if (expr.is === 'record') {
      return isChanged(written, program) ? { site, value: '*' } : fields(expr.entries);
    }
    return expr.is === 'call' ? fields(expr.args) : { site, value: code.textOf(expr, program) };
  };
  return program.all
    .filter(
      (expr): expr is Call => expr.is === 'call' && OPERATOR.test(code.namesOf(expr.callee).at(-1) ?? ''),
    )
    .map((call) => docOf({ is: 'record', entries: call.args }, call.line));
}

/** As by `env["NAME"] = …` or `env.update(…)`. */
function isChanged(expr: Expr, { all }: code.Program): boolean {
  return (
    expr.is === 'name' &&
    all.some((other) => other.is === 'member' && other.of.is === 'name' && other.of.name === expr.name)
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
  return (doc && !Array.isArray(doc.value) ? [doc] : itemsOf(doc))
    .filter((secret) => textOf(secret, 'deploy_type') !== 'volume')
    .map((secret) => ({ name: wordOf(secret, 'deploy_target'), line: secret.site.line }));
}
