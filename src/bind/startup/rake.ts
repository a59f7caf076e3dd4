// Which file holds the Rake task that a command names.
import type { Facts, Parser } from '../../model/project.js';
import { type Launch, locateAll, type Trace } from './trace.js';

const DEFINITION = /^[ \t]*(?:namespace|task)[ (]+[:'"]?(\w+)/gm;

/** The full name of a file's only task, such as `roster:export`. With several, it is the name of none. */
const rakeParser: Parser<Facts & { task: string }> = {
  name: 'rake-task',
  matches: () => false,
  parse: ({ text }) => ({ task: [...text.matchAll(DEFINITION)].map(([, name]) => name).join(':') }),
};

/** Reach is known file by file, so a task that shares its file with others is not located. */
export function rakeFileFor(trace: Trace, launch: Launch, program: string): string | undefined {
  const tasks = launch.words.slice(1).filter((word) => !/^-|=/.test(word));
  if (!/^(rake|rails)$/.test(program) || tasks.length !== 1) return undefined;
  const task = tasks[0]?.replace(/\[.*/, '');
  return locateAll(trace, launch, 'lib/tasks/*.rake').find(
    ({ file }) => trace.project.facts(rakeParser, file)?.task === task,
  )?.file;
}
