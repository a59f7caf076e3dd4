// Runs a program from where it starts, across its files. A call that is seen on the way is surely reachable,
// and has the arguments that this program gives it.
import type { ApiCall } from '../../model/call.js';
import { doubtIf } from '../../model/doubt.js';
import type { Project } from '../../model/project.js';
import type { CodeScope } from '../../model/read.js';
import { MAY_NOT_RUN } from '../doubts.js';
import { invoke } from './calls.js';
import { startRun } from './file-usage.js';
import type { Module, Run } from './frame.js';
import { memberOfClass } from './members.js';
import { exportOf, loadModule, settle } from './modules.js';
import type { Closure, Val } from './values.js';
import type { Watch } from './watch.js';
import { wordingOf } from './wording.js';

/** A framework calls what is marked like this: `@app.get("/")`, `@GetMapping`, `@app.resolver(…)`. */
const ROUTE = /(^|\.)(get|post|put|patch|delete|route|api_route|resolver|task|command)$|Mapping$/i;
const STARTS = ['main', 'handleRequest'];

/** `loaded` are further files whose top level runs, as that of any import does. */
export function traceCalls(
  project: Project,
  entries: CodeScope['entries'],
  loaded: string[],
  watch: Watch,
): ApiCall[] {
  const run = startRun(project, entries[0]?.path ?? '', { ...watch, isTracing: true });
  for (const path of [...loaded, ...entries.map((entry) => entry.path)]) loadModule(run, path, true);
  const seenOnLoad = watch.seen.length;
  for (const { path, symbol } of entries) {
    const module = loadModule(run, path, true);
    for (const start of module ? startsOf(module, symbol, run) : []) enter(start, run);
  }
  for (const closure of run.closures.values()) if (isRoute(closure)) enter(closure, run);
  return watch.seen.map(({ call, site, context: { onlyIf, doubtful } }, at) => ({
    ...call,
    isOnLoad: at < seenOnLoad || undefined,
    site,
    onlyIf: onlyIf.length > 0 ? onlyIf : undefined,
    doubts: doubtIf(doubtful, MAY_NOT_RUN),
  }));
}

/** A symbol may be `handler`, `Class.method` or `package.Class::method`. */
function startsOf({ path, scope }: Module, symbol: string | undefined, run: Run): Val[] {
  const names = [...(symbol?.split(/[.:]+/) ?? []), ...STARTS];
  const found = names.flatMap((name) => scope.names.get(name) ?? exportOf(run, [path], name, true) ?? []);
  const start = found[0] && settle(found[0], true);
  if (start?.kind !== 'class') return start ? [start] : [];
  return names
    .flatMap((name) => memberOfClass(start, name) ?? [])
    .filter(({ kind }) => kind === 'closure')
    .slice(-1);
}

function enter(start: Val, run: Run): void {
  if (start.kind !== 'closure') return;
  invoke(start, undefined, { run, module: start.module, scope: start.scope, returned: [] });
}

function isRoute({ expr }: Closure): boolean {
  return (expr.notes ?? []).some((note) => ROUTE.test(wordingOf(note.is === 'call' ? note.callee : note)));
}
