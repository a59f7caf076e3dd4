// `stitchgate learn`. It is the only command that reads history.
import type { RunOptions } from '../api/index.js';
import { folderInUse } from '../config/folder.js';
import { workTreeOf } from '../config/work-tree.js';
import { replaceFile } from '../config/write.js';
import { inspect } from '../engine/run.js';
import { formatLearned } from '../extensions/learning/file.js';
import { learn, type Learning } from '../extensions/learning/learn.js';
import { gitLine } from '../source/git.js';
import { settingsOnDisk } from '../source/settings.js';
import type { Answer } from './triage/commands.js';
import { section, table } from './triage/text/layout.js';

const COMMITS = 2000;

export async function learnLinks(options: RunOptions & { dryRun?: boolean }): Promise<Answer> {
  const commits = commitsOf(options);
  const { learning, path } = await inspect(options, ({ analysis, config, registry }) => ({
    learning: learn(analysis, commits, registry.likenesses ?? []),
    path: config.learning.file?.path ?? `${folderInUse(settingsOnDisk(options.repo ?? '.'))}/learned.yaml`,
  }));
  const text = formatLearned(learning.learned);
  if (!options.dryRun) replaceFile(workTreeOf(options.repo), path, text);
  const outcome = options.dryRun ? text.split('\n') : [`Wrote ${path}. Read it, and commit it.`];
  return { data: { ...learning, path }, lines: [...summaryOf(learning, commits.length), '', ...outcome] };
}

/** The paths of each recent commit. A shallow clone gives what it has. */
function commitsOf({ repo = '.', head = 'HEAD' }: RunOptions): string[][] {
  const log = [
    'log',
    `--max-count=${COMMITS}`,
    '--no-merges',
    '--no-renames',
    '--name-only',
    '--format=%x01',
    '-z',
  ];
  const commits = (gitLine(repo, [...log, '--end-of-options', head, '--']) ?? '').split('\x01').slice(1);
  return commits.map((commit) =>
    commit
      .split('\0')
      .map((path) => path.trim())
      .filter(Boolean),
  );
}

function summaryOf({ examples, keptDefaults, heldOut }: Learning, commits: number): string[] {
  const rows = Object.entries(heldOut).map(([name, { linked, right }]) => [
    name,
    `${linked} linked`,
    `${right} right`,
  ]);
  return [
    `Learned from ${examples} variables whose provider is known, and ${commits} commits.`,
    keptDefaults === undefined ? 'The weights were fitted.' : `The default weights stand: ${keptDefaults}.`,
    ...section(
      'Each half of those variables, by what the other half taught',
      examples > 0 ? table(rows) : [],
    ),
  ];
}
