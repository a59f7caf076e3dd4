import type { Linker, Project, Root } from '../model/project.js';
import type { Build } from './builds/facts.js';
import type { Launch, Program, Trace } from './startup/trace.js';

/** A format that also helps to bind the deployments of other formats. */
export interface BindingLinker<R extends Root = Root> extends Linker<R> {
  /** The images that its files build. */
  builds?(project: Project): Build[];
  /** Adds to the trace what a command runs of its files. True where the program is the format's own tool. */
  follow?(trace: Trace, launch: Launch, program: Program): boolean;
}
