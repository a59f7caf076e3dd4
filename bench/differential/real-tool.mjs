// Asks the real programs whether they accept a folder. Their answers are kept, since they never change.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hash, isFile, read } from './files.mjs';

export const SCRATCH = join(tmpdir(), 'stitchgate-differential');

/** The PATH holds no git, so nothing can be cloned. */
function run([program, ...args], cwd, home) {
  const { TOOLS } = process.env;
  const env = { PATH: TOOLS, HOME: home, CHECKPOINT_DISABLE: '1', TF_DATA_DIR: join(home, 'terraform') };
  const stdio = ['ignore', 'ignore', 'pipe'];
  const { status, stderr, error } = spawnSync(join(TOOLS, program), args, {
    cwd,
    env,
    stdio,
    timeout: 90_000,
  });
  if (error) throw error;
  const said = String(stderr)
    .split('\n')
    .filter((line) => !/^# Warning|level=warn/i.test(line));
  return status === 0 ? null : said.join(' ').replace(/\s+/g, ' ').trim().slice(-400);
}

/** What the tool says in refusing, or null where it accepts. `key` stands for the folder's contents. */
export function refusalOf(commands, cwd, key) {
  const [answers, home] = [join(SCRATCH, 'answers'), `${cwd}-home`];
  const kept = join(answers, hash(JSON.stringify([commands, key])));
  if (isFile(kept)) return JSON.parse(read(kept));
  rmSync(home, { recursive: true, force: true });
  for (const folder of [answers, home]) mkdirSync(folder, { recursive: true });
  const refusal = commands.reduce((earlier, command) => earlier ?? run(command, cwd, home), null);
  writeFileSync(kept, JSON.stringify(refusal));
  return refusal;
}
