// Takes what a shell script reads and sets into the trace, and gives the commands that it runs.
import type { Site } from '../../api/index.js';
import type { Condition } from '../../model/read.js';
import { stepAt } from '../../model/site.js';
import { valueOf } from '../../model/value.js';
import { ARGUMENTS, type Call, type Script, type ScriptRead } from '../../syntax/shell/script.js';
import { isLiteral } from '../../syntax/shell/words.js';
import { PARTIAL_SCRIPT } from '../doubts.js';
import { absolute } from '../image/files.js';
import { addRead, expanded, type Launch, type Trace } from './trace.js';

export interface Running {
  script: Script;
  /** Its words are the script's arguments. */
  launch: Launch;
  /** It is a file of its own. The lines of an inline script cannot be told apart. */
  isFile: boolean;
}

/** `follow` is called for each command, after the reads before it and before those after it. */
export function runScript(trace: Trace, running: Running, follow: (launch: Launch) => void): void {
  const { script, launch } = running;
  let { workdir } = launch;
  const inherited = new Set(trace.assigned);
  // What the script sets is there for its commands; what a sourced file sets is there for the script.
  const own = script.assignments.map(({ name }) => name).filter((name) => !inherited.has(name));
  const exported = script.assignments
    .filter((one) => one.exported || launch.exportsAll)
    .map(({ name }) => name);
  for (const name of own) trace.assigned.add(name);
  for (const call of script.calls) {
    const next = launchOf(call, running, workdir);
    if (next?.words[0] === 'cd') workdir = absolute(workdir, expanded(next, next.words[1] ?? '.'));
    else if (next) follow(next);
  }
  for (const name of own) trace.assigned.delete(name);
  for (const read of script.reads) takeRead(trace, read, running);
  for (const name of own) trace.assigned.add(name);
  for (const { name, line, value } of script.assignments.filter(({ name }) => exported.includes(name))) {
    const site = siteOf(line, running);
    trace.supplies.push({ name, value, site, via: [stepAt(site, 'is exported when the container starts')] });
  }
  for (const line of script.unseen) {
    const site = siteOf(line, running);
    trace.openings.push({
      site,
      reason: `${site.path} sets variables whose names it works out when it runs`,
    });
  }
}

function siteOf(line: number, { launch, isFile }: Running): Site {
  return isFile ? { path: launch.site.path, line } : launch.site;
}

function takeRead(trace: Trace, { line, ...read }: ScriptRead, running: Running): void {
  const { script, launch } = running;
  const onlyIf = forArguments(read.onlyIf, launch);
  const doubts = script.incomplete === undefined ? undefined : [PARTIAL_SCRIPT];
  if (onlyIf) addRead(trace, launch, { ...read, onlyIf, doubts, site: siteOf(line, running) });
}

function launchOf(call: Call, running: Running, workdir: string): Launch | undefined {
  const { launch } = running;
  const onlyIf = forArguments(call.onlyIf, launch);
  if (!onlyIf) return undefined;
  return {
    ...launch,
    words: call.words.flatMap((word) => (word === ARGUMENTS ? launch.words : word)),
    site: siteOf(call.line, running),
    onlyIf: [...launch.onlyIf, ...onlyIf],
    workdir,
    input: call.input,
    exportsAll: call.exportsAll,
    isGuarded: launch.isGuarded ?? call.isGuarded,
  };
}

/** The conditions that are left once the first argument is known. Undefined where it rules them out. */
function forArguments(conditions: Condition[], launch: Launch): Condition[] | undefined {
  const first = expanded(launch, launch.words[0] ?? '');
  const fails = ({ name, is, negated = false }: Condition): boolean => {
    if (name !== '1' || !isLiteral(first)) return false;
    return (typeof is === 'string' ? first !== '' : is.digest === valueOf(first).digest) === negated;
  };
  return conditions.some(fails) ? undefined : conditions.filter(({ name }) => name !== '1');
}
