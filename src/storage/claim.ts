// One run at a time owns a cache folder. Any other works on a private copy, and so never waits.
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Claim {
  file: string;
  release: () => void;
}

/** Whether a process on another machine is alive cannot be asked, so its claim lapses. */
const LAPSES_AFTER_MS = 30 * 60_000;

export function claimFile(folder: string, name: string): Claim {
  const file = join(folder, name);
  const owner = `${file}.owner`;
  try {
    mkdirSync(folder, { recursive: true });
    if (isAbandoned(owner)) rmSync(owner, { recursive: true, force: true });
    writeFileSync(owner, `${process.pid} ${hostname()}`, { flag: 'wx' });
    return {
      file,
      release: () => {
        rmSync(owner, { force: true });
      },
    };
  } catch {
    return privateCopy(file, name);
  }
}

function privateCopy(original: string, name: string): Claim {
  const folder = mkdtempSync(join(tmpdir(), 'stitchgate-cache-'));
  const file = join(folder, name);
  if (statSync(original, { throwIfNoEntry: false })?.isFile()) copyFileSync(original, file);
  return {
    file,
    release: () => {
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

function isAbandoned(owner: string): boolean {
  const stats = statSync(owner, { throwIfNoEntry: false });
  if (!stats) return false;
  if (!stats.isFile() || Date.now() - stats.mtimeMs > LAPSES_AFTER_MS) return true;
  const [, pid, host] = /^(\d+) (.*)$/.exec(readFileSync(owner, 'utf8')) ?? [];
  return pid === undefined || (host === hostname() && !isAlive(Number(pid)));
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
