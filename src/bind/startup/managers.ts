// The commands that supervisord, a Procfile runner or Make starts.
import { posix } from 'node:path';
import { lookup } from '../../model/collections.js';
import { afterOptions, optionValues } from '../../syntax/shell/options.js';
import { processParser, type Process } from '../builds/processes.js';
import { absolute } from '../image/files.js';
import { addRead, into, locateAll, type Launch, type Located, type Trace } from './trace.js';

interface Manager {
  /** Those that name its config. */
  options: string[];
  /** Where it looks otherwise. A distribution's own config includes the folders among them. */
  configs: string[];
  /** The processes that the arguments ask for. */
  pick(processes: Process[], args: string[]): Process[];
}

const PROCFILE_RUNNER: Manager = {
  options: ['-f', '--procfile'],
  configs: ['Procfile'],
  pick(processes, args) {
    const named = processes.filter(({ name }) => args.includes(name));
    return named.length > 0 ? named : processes;
  },
};

const MANAGERS: Record<string, Manager> = {
  supervisord: {
    options: ['-c', '--configuration'],
    configs: [
      ...['supervisord.conf', '/etc/supervisord.conf', '/etc/supervisor/supervisord.conf'],
      ...['/etc/supervisor/conf.d', '/etc/supervisor.d', '/etc/supervisord.d'],
    ],
    pick: (processes) => processes,
  },
  foreman: PROCFILE_RUNNER,
  forego: PROCFILE_RUNNER,
  honcho: PROCFILE_RUNNER,
  overmind: PROCFILE_RUNNER,
  make: {
    options: ['-f', '--file'],
    configs: ['Makefile'],
    pick(processes, args) {
      const goals = afterOptions(args, /^-f$/).filter((word) => !word.includes('='));
      const first = processes.filter(({ name }) => !name.startsWith('.')).slice(0, 1);
      return goals.length > 0 ? processes.filter(({ name }) => goals.includes(name)) : first;
    },
  },
};

/** Undefined where the program is no such manager, or what it starts cannot be found. */
export function managedProcesses(trace: Trace, launch: Launch, program: string): Launch[] | undefined {
  const manager = lookup(MANAGERS, program);
  if (!manager) return undefined;
  const args = launch.words.slice(1);
  const places = [...optionValues(args, ...manager.options), ...manager.configs];
  const configs =
    places.map((place) => locateAll(trace, launch, place)).find(({ length }) => length > 0) ?? [];
  const all = [...configs, ...configs.flatMap((config) => includedBy(trace, launch, config))];
  const launches = all.flatMap((config) => {
    const { processes = [], needs = [], sets = [] } = trace.project.facts(processParser, config.file) ?? {};
    const inside = into(trace, launch, config, 'starts what is in');
    const siteOf = (line: number): Launch['site'] => ({ path: config.file, line });
    for (const { name, line } of needs) {
      addRead(trace, inside, { name, need: 'required', site: siteOf(line) });
    }
    trace.supplies.push(...sets.map(({ name, line }) => ({ name, site: siteOf(line) })));
    return manager.pick(processes, args).map(({ text, line, directory = '.' }) => ({
      ...inside,
      words: ['sh', '-c', text],
      site: siteOf(line),
      workdir: absolute(launch.workdir, directory),
    }));
  });
  return launches.length > 0 ? launches : undefined;
}

function includedBy(trace: Trace, launch: Launch, { file, path }: Located): Located[] {
  const globs = trace.project.facts(processParser, file)?.includes ?? [];
  return globs.flatMap((glob) => locateAll(trace, launch, absolute(posix.dirname(path), glob)));
}
