import type { Parser, Project, Query } from '../../model/project.js';
import type { CodeScope, CodeUsage, Import, Read } from '../../model/read.js';

export const codeParsers: Parser[] = [];

/** What the code in a scope reads. */
export const codeUsage: Query<CodeScope, CodeUsage> = {
  name: 'code-usage',
  run: () => ({ reads: [], files: [], assigned: [], openings: [] }),
};

/** Every read in the repository's source, whatever runs it. */
export const allReads: (project: Project) => Read[] = () => [];

/** Every import of one source file by another. */
export const allImports: (project: Project) => Import[] = () => [];
