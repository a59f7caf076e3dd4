// Turns a corpus case into two commits in a scratch repository. The clone it reads is never written.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const IDENTITY = Object.fromEntries(
  ['AUTHOR', 'COMMITTER'].flatMap((who) => [
    [`GIT_${who}_NAME`, 'corpus'],
    [`GIT_${who}_EMAIL`, 'corpus@example.com'],
    [`GIT_${who}_DATE`, '2026-01-01T00:00:00Z'],
  ]),
);

export function git(dir, args, { input, env } = {}) {
  return execFileSync('git', ['-c', 'safe.directory=*', '-C', dir, ...args], {
    input,
    env: { ...process.env, ...IDENTITY, ...env },
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    stdio: ['pipe', 'pipe', 'pipe'],
  });
}

export function readCases(file) {
  return readFileSync(file, 'utf8')
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => JSON.parse(line));
}

/** The object folder of `owner/name` under CORPUS_DIR, or undefined where it has not been cloned. */
function findObjects(repo) {
  if (!process.env.CORPUS_DIR) throw new Error('Set CORPUS_DIR to the folder that holds the clones.');
  const clone = resolve(process.env.CORPUS_DIR, repo.replace('/', '+'));
  return ['', '.git', 'repo', 'repo/.git'].map((sub) => join(clone, sub, 'objects')).find(existsSync);
}

/** An empty repository that borrows the objects of `repo`, or undefined where that has not been cloned. */
export function scratchFor(repo) {
  const objects = findObjects(repo);
  if (!objects) return undefined;
  const dir = join(tmpdir(), 'corpus-scratch', repo.replace('/', '+'));
  if (!existsSync(join(dir, '.git'))) {
    mkdirSync(dir, { recursive: true });
    git(dir, ['init', '-q']);
  }
  writeFileSync(join(dir, '.git/objects/info/alternates'), `${objects}\n`);
  return dir;
}

function editedTree(dir, { id, base, head, only, edits = [] }) {
  const env = { GIT_INDEX_FILE: join(dir, '.git', `index-${process.pid}`) };
  const run = (args, input) => git(dir, args, { env, input });
  const put = (path, blob) => run(['update-index', '--add', '--cacheinfo', `100644,${blob},${path}`]);
  const drop = (path) => run(['update-index', '--force-remove', '--', path]);
  try {
    run(['read-tree', head && !only ? head : base]);
    if (only) {
      const fields = run(['diff-tree', '-r', '-z', '--no-renames', base, head, '--', ...only]).split('\0');
      for (let i = 0; i + 1 < fields.length; i += 2) {
        const [, , , blob, status] = fields[i].split(' ');
        if (status === 'D') drop(fields[i + 1]);
        else put(fields[i + 1], blob);
      }
    }
    for (const { path, find, replace, all, remove, moveTo } of edits) {
      let text = run(['cat-file', 'blob', `:0:${path}`]);
      if (find !== undefined) {
        const parts = text.split(find);
        if (parts.length === 1 || (parts.length > 2 && !all)) {
          throw new Error(`${id}: "${find}" stands ${parts.length - 1} times in ${path}`);
        }
        text = parts.join(replace);
      }
      if (remove || moveTo) drop(path);
      if (!remove) put(moveTo ?? path, run(['hash-object', '-w', '--stdin'], text).trim());
    }
    return run(['write-tree', '--missing-ok']).trim();
  } finally {
    rmSync(env.GIT_INDEX_FILE, { force: true });
  }
}

/** The case as a pull request: `head` is a child of `base`. */
export function materialize(dir, testCase) {
  const base = git(dir, ['rev-parse', `${testCase.base}^{commit}`]).trim();
  const tree = editedTree(dir, testCase);
  if (tree === git(dir, ['rev-parse', `${base}^{tree}`]).trim()) {
    throw new Error(`${testCase.id}: changes nothing`);
  }
  return { base, head: git(dir, ['commit-tree', tree, '-p', base, '-m', testCase.id]).trim() };
}
