// What is known of the source behind a command that is neither a script nor a stock tool.
import { isDefined } from '../../model/collections.js';
import { fileNameOf, folderOf } from '../../model/paths.js';
import { filesIn } from '../image/files.js';
import { isManifest, isPackage, isSource, packageOf } from '../layout.js';
import { compiledProgram } from './compiled.js';
import { entriesFor, isInterpreter } from './interpreters.js';
import { rakeFileFor } from './rake.js';
import { isChore, isFramework, isStartedBy } from './stock.js';
import { expanded, locate, sourcesFor, type Launch, type Program, type Trace } from './trace.js';

export function programOf(trace: Trace, launch: Launch): Program {
  const [first = ''] = launch.words;
  const name = fileNameOf(expanded(launch, first));
  const task = rakeFileFor(trace, launch, name);
  if (task !== undefined) return { entries: [task], site: launch.site };
  const entries = entriesFor(trace, launch, name);
  const found = entries ? { entries } : compiledProgram(trace, launch, name);
  const isUnknown = !found && !isInterpreter(name) && !isFramework(name) && !locate(trace, launch, first);
  const isImagesOwn = launch.baked || isStartedBy(trace.image, name);
  return {
    ...(found ?? { folder: packageOfScript(trace, launch) ?? packageInWorkdir(trace, launch) }),
    isUnknown,
    isPartial: isChore(launch.words) || (isUnknown && !isImagesOwn),
    site: launch.site,
  };
}

/** A script that a build generates, such as a framework's `server.js`, still lies in its package. */
function packageOfScript(trace: Trace, launch: Launch): string | undefined {
  const script = launch.words.findLast(isSource);
  const [source] = script === undefined ? [] : sourcesFor(trace, launch, script);
  return source === undefined ? undefined : packageOf(trace.project, folderOf(source));
}

function packageInWorkdir(trace: Trace, launch: Launch): string | undefined {
  const { project, placements } = trace;
  const copied = sourcesFor(trace, launch, '.').find((source) => isPackage(project, source));
  const manifest = [...filesIn(project, placements, launch.workdir).values()].find(isManifest);
  return [copied, manifest && folderOf(manifest)].find(isDefined);
}
