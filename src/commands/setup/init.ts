// Sets a repository up, without overwriting anything.
import type { RunOptions } from '../../api/index.js';
import { findSettings, folderInUse } from '../../config/folder.js';
import { ignoredWarnings, workTreeOf } from '../../config/work-tree.js';
import { createFile } from '../../config/write.js';
import { inspect } from '../../engine/run.js';
import { gitLine } from '../../source/git.js';
import { settingsOnDisk } from '../../source/settings.js';
import { coverageOf, type Coverage } from './coverage.js';
import { configTemplate, workflowTemplate } from './templates.js';

export interface SetupFile {
  path: string;
  action: 'created' | 'kept';
}

export interface Setup {
  files: SetupFile[];
  warnings: string[];
  coverage: Coverage;
}

const WORKFLOWS = '.github/workflows';
const USUAL_BRANCHES = ['main', 'master', 'trunk'];

export async function init(options: Pick<RunOptions, 'repo'>): Promise<Setup> {
  const root = workTreeOf(options.repo);
  const coverage = await inspect({ repo: root }, coverageOf);
  const settings = settingsOnDisk(root);
  // A new `.stitchgate/` beside `.jnkn/` would put the settings there out of use.
  const folder = folderInUse(settings);
  const config = findSettings(settings, folder, 'config')?.path ?? `${folder}/config.yaml`;
  const workflow = workflowWithAction(root) ?? `${WORKFLOWS}/stitchgate.yml`;
  const create = (path: string, text: string): SetupFile => ({
    path,
    action: createFile(root, path, text) ? 'created' : 'kept',
  });
  const files = [
    create(config, configTemplate(coverage)),
    create(workflow, workflowTemplate(defaultBranch(root))),
  ];
  return { files, warnings: files.flatMap(({ path }) => ignoredWarnings(root, path)), coverage };
}

function workflowWithAction(root: string): string | undefined {
  const search = ['grep', '--untracked', '-z', '-l', '-E', '^[^#]*uses:.*/stitchgate@', '--', WORKFLOWS];
  return gitLine(root, search)?.split('\0')[0];
}

/** The remote's default branch, else a usual one that exists, else the current one, even if unborn. */
function defaultBranch(root: string): string {
  const branchAt = (ref: string): string | undefined =>
    gitLine(root, ['symbolic-ref', '--quiet', ref])?.replace(/^refs\/(heads|remotes\/origin)\//, '');
  const exists = (name: string): boolean =>
    Boolean(gitLine(root, ['for-each-ref', `refs/heads/${name}`, `refs/remotes/origin/${name}`]));
  return branchAt('refs/remotes/origin/HEAD') ?? USUAL_BRANCHES.find(exists) ?? branchAt('HEAD') ?? 'main';
}
