// Runs an app from its cdk.json.
import type { Gap } from '../../../api/index.js';
import { runProgram } from '../../../code/evaluate/concrete/run.js';
import { concreteParser } from '../../../code/evaluate/concrete/syntax.js';
import { wordingOf } from '../../../code/evaluate/wording.js';
import { partsOf, type Expr } from '../../../code/lower/program.js';
import type { DeploymentSet } from '../../../model/deployment.js';
import { distinctGaps, gap } from '../../../model/gap.js';
import { folderOf, resolvePath } from '../../../model/paths.js';
import { defineQuery, type Project } from '../../../model/project.js';
import { unreadParser } from '../../unread/parse/stacks.js';
import type { App } from './library/construct.js';
import { hostFor } from './library/host.js';
import { appParser, contextParser } from '../parse/config.js';
import { setOfApp } from './set.js';

export interface Reading {
  sets: DeploymentSet[];
  /** The files that ran. */
  files: string[];
  gaps: Gap[];
}

export const readApp = defineQuery('cdk-app', (project, path: string): Reading => {
  const folder = folderOf(path);
  const { script = '' } = project.facts(appParser, path) ?? {};
  const entry = entryOf(project, folder, script);
  if (entry === undefined) return { sets: [], files: [], gaps: [] };
  const context = project.facts(contextParser, path)?.context;
  const app: App = { folder, context, constructs: [], byObject: new Map(), unread: [], aspects: [] };
  const { files, idle, isCutShort } = runProgram(project, entry, folder, hostFor(app));
  if (!app.constructs.some(({ kind }) => kind === 'stack')) return { sets: [], files: [], gaps: [] };
  const unreached = idle
    .filter(({ expr, module }) => project.facts(unreadParser, module.path) && mayBuild(expr))
    .map(({ module: { path: file } }) => ({
      path: file,
      reason: 'has CDK code that the app was not seen to run',
    }));
  const broken = files.filter((file) => project.facts(concreteParser, file)?.incomplete);
  const skipped = [
    ...broken.map((file) => ({ path: file, reason: 'has a syntax error, so the CDK app was not read' })),
    ...(isCutShort
      ? [{ path: entry, reason: 'takes too many steps to follow, so the CDK app was not read' }]
      : []),
  ];
  // A compiled app starts its paths from another folder than its source does.
  const isInPlace = folderOf(entry) === folderOf(resolvePath(folder, script) ?? '');
  const set = { ...setOfApp(project, path, app), ...(!isInPlace && { refusals: [] }) };
  return {
    // What was not run may have added to any deployment.
    sets: [
      isCutShort ? { ...set, deployments: [], resources: [], refusals: [], skipped } : { ...set, skipped },
    ],
    files: [path, ...files],
    gaps: distinctGaps(
      [...app.unread, ...unreached].map((one) => gap('stack-not-read', one.path, one.reason)),
    ),
  };
});

/** The command may start what is compiled from the app, as `node dist/bin/app.js` does. */
function entryOf(project: Project, folder: string, script: string): string | undefined {
  const source = script.replace(/\.([cm]?)js$/, '.$1ts');
  const output = /^(\.\/)?(dist|build|out|lib)\//;
  return [
    source,
    script,
    source.replace(output, ''),
    source.replace(output, 'src/'),
    script.replace(/\.py$/, '/__main__.py'),
  ]
    .flatMap((one) => resolvePath(folder, one) ?? [])
    .find((path) => project.kindOf(path) === 'file');
}

/** Whether code may make a construct, as `new Queue(scope, id)` does, or add to one. */
function mayBuild(expr: Expr): boolean {
  const name = expr.is === 'call' ? (wordingOf(expr).split('.').at(-1) ?? '') : '';
  const makes = expr.is === 'call' && /^[A-Z]/.test(name) && expr.args.length > 1;
  return makes || /^(grant|add|attach)(_|[A-Z])/.test(name) || partsOf(expr).some(mayBuild);
}
