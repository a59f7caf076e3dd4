import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterFile } from './cleanup.js';

export type Files = Record<string, string | Buffer>;
/** New contents, `null` to delete the file, or `[find, replace]` for text that stands exactly once. */
export type Edits = Record<string, string | Buffer | null | [string, string]>;

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'stitchgate-'));
  afterFile(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function git(repo: string, ...args: string[]) {
  const identity = [
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  return execFileSync('git', [...identity, '-C', repo, ...args], { encoding: 'utf8', stdio: 'pipe' }).trim();
}

/** Lets a test indent a file with its code. Text that starts with a line break loses it and its margin. */
export function dedent(text: string | Buffer) {
  if (typeof text !== 'string' || !text.startsWith('\n')) return text;
  const margin = /^\n( *)/.exec(text)![1].length;
  const lines = text
    .slice(1)
    .split('\n')
    .map((line) => line.replace(new RegExp(`^ {0,${margin}}`), ''));
  return `${lines.join('\n').trimEnd()}\n`;
}

export function applyEdits(files: Files, edits: Edits): Files {
  const edited = Object.fromEntries(Object.entries(files).map(([path, text]) => [path, dedent(text)]));
  for (const [path, edit] of Object.entries(edits)) {
    if (edit === null) delete edited[path];
    else if (!Array.isArray(edit)) edited[path] = dedent(edit);
    else {
      const parts = edited[path].toString().split(edit[0]);
      if (parts.length !== 2) throw new Error(`"${edit[0]}" stands ${parts.length - 1} times in ${path}`);
      edited[path] = parts.join(edit[1]);
    }
  }
  return edited;
}

export function writeFiles(repo: string, files: Files) {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(repo, path)), { recursive: true });
    writeFileSync(join(repo, path), dedent(contents));
  }
}

/** Commits exactly these files to a branch, without touching the work tree. */
export function commitFiles(repo: string, branch: string, files: Files, parent?: string) {
  const header = `commit refs/heads/${branch}\ncommitter Test <test@example.com> 1700000000 +0000\ndata 0\n`;
  const chunks = Object.entries(files).flatMap(([path, contents]) => {
    const bytes = Buffer.from(dedent(contents));
    const quoted = `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
    return [Buffer.from(`M 100644 inline ${quoted}\ndata ${bytes.length}\n`), bytes, Buffer.from('\n')];
  });
  const start = Buffer.from(`${header}${parent ? `from ${parent}^0\n` : ''}deleteall\n`);
  execFileSync('git', ['-C', repo, 'fast-import', '--quiet', '--force'], {
    input: Buffer.concat([start, ...chunks]),
  });
}

/** A repository with `files` on `main` and, given edits, a branch `change`. Nothing is checked out. */
export function createRepository(files: Files, edits?: Edits) {
  const repo = tempFolder();
  git(repo, 'init', '--quiet', '--template=', '--initial-branch=main');
  commitFiles(repo, 'main', files);
  if (edits) commitFiles(repo, 'change', applyEdits(files, edits), 'refs/heads/main');
  return repo;
}

/** The same, with `change` checked out if there is one, and `main` otherwise. */
export function createCheckout(files: Files, edits?: Edits) {
  const repo = createRepository(files, edits);
  git(repo, 'checkout', '--quiet', '--force', edits ? 'change' : 'main');
  return repo;
}
