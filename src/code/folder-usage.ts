import { lookup } from '../model/collections.js';
import { folderOf } from '../model/paths.js';
import { defineQuery, type Project } from '../model/project.js';
import { usageOfFile, type FileUsage, type FoundRead } from './evaluate/file-usage.js';
import { genericParser } from './generic/parser.js';
import { languageOf } from './languages/registry.js';
import { frameworkReads } from './settings/frameworks.js';

/** What the source files directly in a folder do with the environment, for those that do anything. */
export const folderUsage = defineQuery(
  'code-folder-usage',
  (project, folder: string): Record<string, FileUsage> => {
    const usages: Record<string, FileUsage> = {};
    for (const path of project.list(folder).files) {
      const usage = project.includes(path, folder) ? usageOfSource(project, path) : undefined;
      if (usage) usages[path] = usage;
    }
    return usages;
  },
);

function usageOfSource(project: Project, path: string): FileUsage | undefined {
  const named = frameworkReads(project, path);
  if (named) return onlyReading(named);
  if (languageOf(path)) return usageOfFile(project, path);
  const facts = genericParser.matches(path) ? project.facts(genericParser, path) : undefined;
  if (!facts) return undefined;
  const assigned = facts.assigned.map((name) => ({ name, site: { path, line: 1 } }));
  return { ...onlyReading(facts.reads), assigned };
}

function onlyReading(reads: FoundRead[]): FileUsage {
  return { reads, assigned: [], openings: [], envFiles: [], setUp: [], classUses: [], calls: [] };
}

/** For a file that is run although it is named like a test: `ab_test.py`. */
const fileUsage = defineQuery(
  'code-file-usage',
  (project, path: string) => usageOfSource(project, path) ?? null,
);

export function usageOf(project: Project, path: string): FileUsage | undefined {
  const folder = folderOf(path);
  if (project.includes(path, folder)) return lookup(project.ask(folderUsage, folder), path);
  return (project.includes(path, path) && project.ask(fileUsage, path)) || undefined;
}
