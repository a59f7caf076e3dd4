// Makes up pull requests against the `main` of a scratch repository.
import { execFileSync } from 'node:child_process';
import { commit } from './generate.mjs';

const FILES_PER_CHANGE = 10;
const EDITABLE = /\.(py|[jt]sx?|go|java|cs|rb|rs|tf|ya?ml)$/;

const git = (repo, ...args) =>
  execFileSync('git', ['-C', repo, ...args], { encoding: 'utf8', maxBuffer: Infinity });

export function pathsOf(repo) {
  return git(repo, 'ls-tree', '-r', '-z', '--name-only', 'main').split('\0').slice(0, -1);
}

/**
 * Edits ten source and deployment files, spread evenly over the repository and different for each `number`.
 * A new first line moves all the others, so everything that is known about the file has to be redone.
 */
export function relevantChange(repo, paths, number) {
  const editable = paths.filter((path) => EDITABLE.test(path));
  const stride = Math.floor(editable.length / FILES_PER_CHANGE);
  // The offset within each stretch varies, or a regular layout would give ten files of one kind.
  const edited = Array.from(
    { length: FILES_PER_CHANGE },
    (_, index) => editable[index * stride + ((index * 7 + number * 13) % (stride || 1))],
  );
  const files = [...new Set(edited)]
    .filter(Boolean)
    .map((path) => [path, '\n'.repeat(number + 1) + git(repo, 'show', `main:${path}`)]);
  commit(repo, `relevant-${number}`, files, 'refs/heads/main');
  return `relevant-${number}`;
}

/** Edits a page of documentation and adds another. */
export function irrelevantChange(repo, paths, number) {
  const pages = paths.filter((path) => path.endsWith('.md'));
  const page = pages[(number * 13) % pages.length] ?? 'NOTES.md';
  const files = [page, page.replace(/\.md$/, '-2.md')].map((path) => [path, `# Edition ${number}\n`]);
  commit(repo, `irrelevant-${number}`, files, 'refs/heads/main');
  return `irrelevant-${number}`;
}
