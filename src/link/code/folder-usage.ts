import { lookup } from '../../model/collections.js';
import { folderOf } from '../../model/paths.js';
import type { Project, Query } from '../../model/project.js';
import { languageOf } from '../../parse/code/registry.js';
import { usageOfFile, type FileUsage } from './evaluate/file-usage.js';

/** What the source files directly in a folder do with the environment, for those that do anything. */
export const folderUsage: Query<string, Record<string, FileUsage>> = {
  name: 'code-folder-usage',
  run(project, folder) {
    const usages: Record<string, FileUsage> = {};
    for (const path of project.list(folder).files) {
      const usage = languageOf(path) && project.includes(path) ? usageOfFile(project, path) : undefined;
      if (usage) usages[path] = usage;
    }
    return usages;
  },
};

export function usageOf(project: Project, path: string): FileUsage | undefined {
  return lookup(project.ask(folderUsage, folderOf(path)), path);
}
